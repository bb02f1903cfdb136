"""Terzaghi and Peck's strut loads for a site."""

from collections.abc import Callable, Sequence

from abacus.designs.records import CrossCheck
from solvers.earth.coefficients import rankine
from solvers.earth.envelopes import clay_envelope, hinged_reactions, sand_envelope
from solvers.earth.strata import Stratum
from sweeps.design.problem import Problem


def terzaghi_peck(problem: Problem, struts: Sequence[float]) -> CrossCheck | None:
    """A cut that is half clay or more takes a clay envelope on their mean su; any other, that of sand with the water.

    They were measured in sand and in undrained clay, so a cut with a soil that has both c and φ gets none.
    """
    depth, soil = problem.depth, problem.soil
    strata = soil.between(0, depth)
    clays, others = [s for s in strata if s.has_su], [s for s in strata if not s.has_su]
    if not struts or any(stratum.cohesion for stratum in others):
        return None
    if sum(clay.thickness for clay in clays) >= depth / 2 - 1e-9:
        strength = _mean(clays, lambda clay: float(clay.strength_at(clay.top + clay.thickness / 2)))
        name = "soft_clay" if strength < soil.soft_strength(depth) else "stiff_clay"
        load = earth = clay_envelope(soil.overburden(depth), strength, depth)
    else:
        name, ka = "sand", float(rankine(_mean(others, lambda sand: sand.phi))[0])
        earth = sand_envelope(
            ka, float(soil.as_entered.effective_stress(depth)) - soil.surcharge, soil.surcharge, depth
        )
        load = earth + problem.cases[0].load(depth, struts).water
    return CrossCheck(name, float(earth.peak()), hinged_reactions(load, struts))


def _mean(strata: Sequence[Stratum], value: Callable[[Stratum], float]) -> float:
    return sum(value(stratum) * stratum.thickness for stratum in strata) / sum(stratum.thickness for stratum in strata)
