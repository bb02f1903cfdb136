"""The steps between a section and its capacity, for the report. Each takes one member."""

from solvers.arrays import Values
from solvers.members import limit_states
from solvers.members.allowable_stress import TEMPORARY_WORKS_GAIN
from solvers.members.code import MemberCode
from solvers.members.limit_states import LimitStates
from solvers.members.sections import CM2_PER_M2, KPA_PER_MPA, Pole, SteelSection, StrutSection

_MM_PER_M = 1000


def basis(code: MemberCode) -> dict[str, object]:
    """The factors and strengths that a formula prints; none for the 1997 method."""
    if not isinstance(code, LimitStates):
        return {}
    return {
        "gamma": code.load_factor,
        "fy": code.steel.yield_strength / KPA_PER_MPA,
        "fc0d": code.timber.compression / KPA_PER_MPA,
        "fmd": code.timber.bending / KPA_PER_MPA,
        "fvd": code.timber.shear / KPA_PER_MPA,
        "fc90d": code.timber.across_grain / KPA_PER_MPA,
    }


def design_value(code: MemberCode, capacity: Values) -> dict[str, object]:
    """The resistance behind a characteristic capacity."""
    return {**basis(code), "Rd": capacity * code.gamma}


def web(code: MemberCode, section: SteelSection, from_end: Values) -> dict[str, object]:
    """Design resistances without stiffeners, under an outer strut."""
    assert isinstance(code, LimitStates)
    return {
        **basis(code),
        "ln": limit_states.BEARING_LENGTH * _MM_PER_M,
        "plate": limit_states.STIFFENER_THICKNESS * _MM_PER_M,
        "yielding": code.steel.web_yielding(section, limit_states.BEARING_LENGTH, from_end),
        "crippling": code.steel.web_crippling(section, limit_states.BEARING_LENGTH, from_end),
        "buckling": code.steel.web_buckling(section, from_end),
        "stiffeners": code.stiffener_resistance(section),
    }


def strut(code: MemberCode, section: StrutSection, length: Values) -> dict[str, object]:
    """The steps of a strut's resistance, as its formula prints them."""
    slenderness = length / section.least_radius
    found = {**basis(code), "slenderness": slenderness, "A": section.area * CM2_PER_M2}
    if not isinstance(code, LimitStates):
        stress = code.strut_force(section, length) / (TEMPORARY_WORKS_GAIN * section.area)
        return found | {"gain": TEMPORARY_WORKS_GAIN, "stress": stress / KPA_PER_MPA}
    found |= {"P": limit_states.PERSON, "M0": code.strut_moment(section, length)}
    if isinstance(section, Pole):
        return found | {"kc": code.timber.buckling_factor(slenderness)}
    loads = code.steel.buckling_loads(section, length, length, length)
    resistances = {"NRd": code.steel.compression(section, loads), "MRd": code.steel.weak_moment(section)}
    return found | resistances | {"Ne": loads.weak}
