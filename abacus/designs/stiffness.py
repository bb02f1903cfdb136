"""The stiffness of a site's ground, and the play in its struts."""

from abacus.inputs.quantities import MOST_LEVELS
from abacus.sites.layering import placed_layers
from abacus.sites.site import Site
from abacus.text.wording import Voice
from sweeps.design.problem import USUAL_MODULUS, Problem, SpringBasis

_USUAL_SLACKS = (0.0, 3.0)  # mm


def spring_basis(site: Site) -> SpringBasis:
    basis, layers = site.basis, placed_layers(site)
    slacks = _USUAL_SLACKS if basis.slack is None else (basis.slack,)
    return SpringBasis(
        given_moduli=[layer.values.modulus for layer in layers],
        moduli_by_blows=[layer.modulus_by_blows for layer in layers],
        subgrade_moduli=[layer.values.kh for layer in layers],
        slacks=[slack / 1000 for slack in slacks],
        preloads=((basis.preload or (0.0,)) * MOST_LEVELS)[:MOST_LEVELS],
        deflection_limit=basis.deflection_limit and basis.deflection_limit / 1000,
    )


def stiffness_notes(site: Site, problem: Problem, voice: Voice) -> list[str]:
    known = zip(placed_layers(site), problem.known_moduli, strict=True)
    unknown = sorted({layer.number for layer, modulus in known if not (modulus or layer.values.kh)})
    return voice.say_those("design.notes", {"modulus": unknown}, layers=unknown, modulus=USUAL_MODULUS)
