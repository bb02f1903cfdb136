"""The stiffness of a site's ground, and the play in its struts."""

from abacus.inputs.quantities import MOST_LEVELS
from abacus.sites.layer import SiteLayer
from abacus.sites.layering import placed_layers
from abacus.sites.site import Site
from abacus.text.wording import Voice
from solvers.earth.strata import SoilProfile
from sweeps.design.problem import Problem, SpringBasis

USUAL_MODULUS = 15_000.0  # kPa, where nothing tells
_USUAL_SLACKS = (0.0, 3.0)  # mm
_SOFT_MODULUS_RATIO = 200.0  # Es/su
_SOFT_BY_CONSISTENCY = 25.0  # kPa


def inferred_modulus(layer: SiteLayer, soft_strength: float) -> float | None:
    strength = layer.clay_strength
    if strength and strength <= max(soft_strength, _SOFT_BY_CONSISTENCY):
        return _SOFT_MODULUS_RATIO * strength
    return None


def soil_moduli(site: Site, soil: SoilProfile) -> list[float | None]:
    """Es by layer; None where nothing tells."""
    soft = soil.soft_strength(site.trench.depth)
    return [
        layer.values.modulus or inferred_modulus(layer.values, soft) or layer.modulus_by_blows
        for layer in placed_layers(site)
    ]


def spring_basis(site: Site, soil: SoilProfile) -> SpringBasis:
    basis = site.basis
    slacks = _USUAL_SLACKS if basis.slack is None else (basis.slack,)
    return SpringBasis(
        soil_moduli=[modulus or USUAL_MODULUS for modulus in soil_moduli(site, soil)],
        subgrade_moduli=[layer.values.kh for layer in placed_layers(site)],
        slacks=[slack / 1000 for slack in slacks],
        preloads=((basis.preload or (0.0,)) * MOST_LEVELS)[:MOST_LEVELS],
        deflection_limit=basis.deflection_limit and basis.deflection_limit / 1000,
    )


def stiffness_notes(site: Site, problem: Problem, voice: Voice) -> list[str]:
    known = zip(placed_layers(site), soil_moduli(site, problem.soil), strict=True)
    unknown = sorted({layer.number for layer, modulus in known if not (modulus or layer.values.kh)})
    return voice.say_those("design.notes", {"modulus": unknown}, layers=unknown, modulus=USUAL_MODULUS)
