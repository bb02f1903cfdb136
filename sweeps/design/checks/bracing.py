"""Checks of the wales and the struts."""

from solvers.members.code import least
from solvers.members.limit_states import bearing_area
from solvers.members.sections import CM2_PER_M2, CM3_PER_M3, KPA_PER_MPA, Pole
from sweeps import members
from sweeps.design.checks import working
from sweeps.design.checks.rating import Rating, code_variants
from sweeps.design.parts import Strut, Wale


def wale_bending(wale: Wale) -> Rating:
    """The level force against the one that the wale admits in bending, by the code."""
    code, section, effects = wale.problem.code, wale.section, wale.bay.closed
    allowed = members.wale_in_bending(code, section, effects)
    numbers = {"effects": effects, "allowed": allowed, "F": wale.force}

    def steps() -> dict[str, object]:
        moment = allowed * effects.moment
        return {
            **working.design_value(code, moment),
            "Lb": max(float(effects.span), 2 * float(effects.overhang)),
            "stress": moment / section.modulus / KPA_PER_MPA,
            "W": section.modulus * CM3_PER_M3,
        }

    return Rating(wale.force, allowed, numbers, code_variants(code), steps)


def wale_shear(wale: Wale) -> Rating:
    """The same in shear."""
    code, effects = wale.problem.code, wale.bay.closed
    allowed = members.wale_in_shear(code, wale.section, effects)
    numbers = {"effects": effects, "allowed": allowed, "F": wale.force}
    return Rating(
        wale.force, allowed, numbers, code_variants(code), lambda: working.design_value(code, allowed * effects.shear)
    )


def wale_web(wale: Wale) -> Rating:
    """The same for its web under a strut."""
    code, effects = wale.problem.code, wale.bay.closed
    allowed = members.wale_web(code, wale.section, effects, wale.stiffened)
    numbers = {"effects": effects, "allowed": allowed, "F": wale.force}
    variants = code_variants(code, stiffened=wale.stiffened)
    return Rating(wale.force, allowed, numbers, variants, lambda: working.web(code, wale.section, effects.overhang))


def wale_with_strut_out(wale: Wale) -> Rating:
    """The least of the checks above, over the longer span."""
    code, share, effects = wale.problem.code, wale.problem.strut_out_share, wale.bay.opened
    force = (wale.force + wale.equipment) * wale.bay.strut_out
    limits = members.wale_limits(code, wale.section, effects, wale.stiffened)
    allowed = least(limits) / share
    numbers = {"effects": effects, "share": share, "allowed": allowed, "F": force, **limits}
    return Rating(force, allowed, numbers, code_variants(code))


def strut_compression(strut: Strut) -> Rating:
    """The axial force against the one that the strut admits, kN, by the code."""
    code, section, force = strut.problem.code, strut.section, strut.axial_force
    allowed = code.strut_force(section, strut.length)

    def steps() -> dict[str, object]:
        loads = {"F": strut.force, "Q": strut.equipment, "thermal": strut.thermal_force, "N": force}
        lengths = {"carried": strut.carried_length, "l": strut.length}
        return {**loads, **lengths, "allowed": allowed, **working.strut(code, section, strut.length)}

    return Rating(force, allowed, {}, code_variants(code, pole=isinstance(section, Pole)), steps)


def strut_bearing(strut: Strut) -> Rating:
    """On timber packing across its grain or, with steel packing, a pole's own end grain."""
    code, section, flange = strut.problem.code, strut.section, strut.flange_width
    if strut.problem.timber_packing:
        allowed = code.packing_bearing(section, flange)
    elif isinstance(section, Pole):
        allowed = code.pole_bearing(section, flange)
    else:
        return Rating(0.0, 1.0)

    def steps() -> dict[str, object]:
        return {**working.basis(code), "A": bearing_area(section, flange) * CM2_PER_M2}

    numbers = {"N": strut.axial_force, "allowed": allowed}
    return Rating(strut.axial_force, allowed, numbers, {"packing": strut.problem.timber_packing}, steps)
