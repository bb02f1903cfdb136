"""Terzaghi and Peck's strut loads for a site."""

from collections.abc import Sequence

from abacus.sites.outcome import CrossCheck
from abacus.sites.site import Site
from solvers.earth.coefficients import rankine
from solvers.earth.envelopes import SOFT_FROM, clay_envelope, hinged_reactions, sand_envelope
from sweeps.stages import Profile


def terzaghi_peck(site: Site, profile: Profile, struts: Sequence[float]) -> CrossCheck | None:
    """A cut that is half clay or more takes a clay envelope on their mean su.

    Any other is taken as sand of the mean φ of its other layers, without cohesion, and with the water added.
    """
    if not struts:
        return None
    depth, surcharge, ground = site.trench.depth, site.trench.surcharge, profile.ground
    strata = site.strata(0, depth)
    clays = [(layer.clay_strength, thickness) for layer, thickness in strata if layer.clay_strength]
    if sum(thickness for _, thickness in clays) >= depth / 2 - 1e-9:
        strength, overburden = _mean(clays), float(ground.total_stress(depth)) + surcharge
        name = "soft_clay" if overburden > SOFT_FROM * strength else "stiff_clay"
        load = soil = clay_envelope(overburden, strength, depth)
    else:
        phi = _mean([(layer.phi, thickness) for layer, thickness in strata if not layer.clay_strength])
        name = "sand"
        soil = sand_envelope(
            float(rankine(phi)[0]), float(ground.effective_stress(depth)) - surcharge, surcharge, depth
        )
        load = soil + profile.load(depth, struts).water
    return CrossCheck(name, float(soil.peak()), hinged_reactions(load, struts))


def _mean(values: Sequence[tuple[float, float]]) -> float:
    return sum(value * weight for value, weight in values) / sum(weight for _, weight in values)
