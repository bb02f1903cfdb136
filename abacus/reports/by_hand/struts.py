"""The working of a strut, of steel or a pole."""

from collections.abc import Iterator

from abacus.reports.by_hand import sections
from abacus.reports.by_hand.steps import WorkedCheck, applying, check_title, steps
from abacus.text.wording import Voice
from solvers import thermal
from solvers.members import steel, timber
from solvers.members.limit_states import PERSON, LimitStates, bearing_area, weight
from solvers.members.sections import CM2_PER_M2, Pole, SteelSection, StrutSection
from sweeps.design.parts import Strut


def strut_working(strut: Strut, code: LimitStates, voice: Voice) -> Iterator[WorkedCheck]:
    rated, problem, section = applying(strut), strut.problem, strut.section
    if "struts" not in rated:
        return
    lines = []
    if strut.thermal_force:
        ratio = strut.stiffness_ratio
        values = {
            "eta": ratio,
            "D": strut.wall_height,
            "t": strut.bay.closed.span,
            "c": 0.5 if problem.continuous else 2,
        }
        values["P"] = thermal.restrained_gradient(section.area)
        lines += steps(voice, "warming", **values, rise=problem.temperature_rise, NT=strut.thermal_force)
    if strut.bay.strut_out:
        lines += steps(voice, "carried", bay=strut.bay, share=problem.strut_out_share)
    loads = {"F": strut.force, "Q": strut.equipment, "carried": strut.carried_length, "NT": strut.thermal_force}
    lines += steps(voice, "strut_force", **loads, N=strut.axial_force)
    lines += strut_capacity(section, float(strut.length), code, voice)
    yield WorkedCheck(
        check_title("struts", voice), lines + steps(voice, "strut_use", use=100 * rated["struts"].utilisation)
    )
    if bearing := rated.get("strut_bearing"):
        area = CM2_PER_M2 * bearing_area(section, strut.flange_width)
        lines = steps(
            voice, "pole_end" if isinstance(section, Pole) else "plate_end", bf=1000 * strut.flange_width, A=area
        )
        strength = "fc90d" if problem.timber_packing else "fc0d"
        lines += steps(voice, "bearing_use", strength=strength, use=100 * bearing.utilisation)
        yield WorkedCheck(check_title("strut_bearing", voice), lines)


def strut_capacity(section: StrutSection, length: float, code: LimitStates, voice: Voice) -> list[str]:
    is_pole, slenderness = isinstance(section, Pole), length / section.least_radius
    most = timber.SLENDERNESS_LIMIT if is_pole else steel.SLENDERNESS_LIMIT
    lines = steps(voice, "slenderness", l=length, slenderness=slenderness, most=most)
    moment = float(code.strut_moment(section, length))
    lines += steps(voice, "strut_moment", g=weight(section), P=PERSON, M=moment, ea=1000 * code.eccentricity)
    if code.blow:
        lines += steps(voice, "blow", blow=code.blow)
    allowed = float(code.strut_force(section, length)) if length > 0 else 0.0
    if not allowed:
        return lines + steps(voice, "no_capacity")
    if isinstance(section, SteelSection):
        return lines + _steel(section, length, allowed, moment, code, voice)
    relative = code.timber.relative_slenderness(slenderness)
    if relative <= timber.STOCKY:
        return lines + steps(voice, "stocky_pole", relative=relative, allowed=allowed)
    k = (1 + timber.SAWN * (relative - timber.STOCKY) + relative**2) / 2
    return lines + steps(
        voice, "pole", relative=relative, k=k, kc=code.timber.buckling_factor(slenderness), allowed=allowed
    )


def _steel(
    section: SteelSection, length: float, allowed: float, moment: float, code: LimitStates, voice: Voice
) -> list[str]:
    metal = code.steel
    loads = metal.buckling_loads(section, length, length, length)
    squared = float(section.area * metal.yield_strength / min(map(float, loads)))
    stocky, resistance = squared <= 1.5**2, metal.compression(section, loads)
    reduction = 0.658**squared if stocky else 0.877 / squared
    effective = CM2_PER_M2 * resistance / (metal.resistance_factor * reduction * metal.yield_strength)
    lines = steps(voice, "euler", loads=loads) + ([] if section.is_tube else steps(voice, "twist", loads=loads))
    lines += steps(voice, "squash" if stocky else "slender_squash", squared=squared, chi=reduction)
    lines += steps(voice, "compression", A=effective, NRd=resistance)
    lines += sections.weak_bending(metal, section, voice, with_flange=True)
    design = code.gamma * allowed
    axial, amplified = design / resistance, 1 / (1 - design / loads.weak)
    bending = amplified * (code.gamma * moment + design * code.eccentricity) / metal.weak_moment(section)
    key, total = ("heavy", axial + 8 / 9 * bending) if axial >= 0.2 else ("light", axial / 2 + bending)
    lines += steps(voice, "interaction", allowed=allowed, n=axial, B1=amplified, m=bending)
    return lines + steps(voice, key, total=total)
