"""A trench with no embedment: bare, timbered, or dug inside a box."""

from collections.abc import Sequence
from dataclasses import replace

from abacus.designs.records import BoxToHire, Quantities, TimberShoring
from abacus.exact.results import native
from abacus.text.wording import Voice
from solvers.members.code import governing, least
from solvers.shallow.pressure import OshaSoil, osha_pressure
from solvers.shallow.timbering import TimberType
from sweeps.design.kits import Trial
from sweeps.design.problem import Problem
from sweeps.design.shallow_parts import ShallowCut, shallow_cut

_CM_PER_M = 100
_TYPE_B_STRENGTH = 24.0  # kPa: half of OSHA's least qu for that type


def shallow_quantities(shallow: Trial) -> Quantities:
    timbering = shallow.timbering
    poles, sawn = (timbering.pole_length, timbering.sawn_volume) if timbering else (0.0, 0.0)
    return Quantities(0.0, 0.0, 0.0, 0.0, poles, sawn, shallow.problem.depth * shallow.kit.width)


def timber_sizes(kind: TimberType, voice: Voice) -> tuple[str, str]:
    """Of its boards and of its wales, in words."""
    thickness, width, centres = (
        _CM_PER_M * size for size in (kind.board_thickness, kind.board_width, kind.board_centres)
    )
    across, high = (_CM_PER_M * size for size in kind.wale or (0, 0))
    boards = voice.say(f"design.timber.{kind.joints}", t=thickness, b=width, e=centres)
    return boards, voice.say("design.timber.wale", across=across, high=high)


def timber_of(shallow: Trial, passing: Sequence[str], voice: Voice) -> TimberShoring | None:
    if not (timbering := shallow.timbering):
        return None
    kind, limits = timbering.kind, timbering.limits
    boards, wale = timber_sizes(kind, voice)
    return TimberShoring(
        type=kind.name,
        pressure_kPa=float(shallow.cut.pressure.uniform),
        rating_kPa=float(least(limits)),
        governs=governing(limits),
        ratings_kPa=native(dict(limits)),
        boards=native(boards),
        wale=native(wale) if kind.wale else None,
        strut=kind.strut.name,
        strut_length_m=round(timbering.gap, 3),
        strut_spacing_m=kind.strut_spacing,
        levels_m=timbering.levels,
        longest_pipe_m=timbering.longest_pipe,
        standing_depth_m=shallow.cut.standing_depth,
        passing_types=list(passing),
    )


def box_of(cut: ShallowCut) -> BoxToHire:
    """OSHA's type is B for dry, firm clay, and else C. Traffic and old trenches rule out A."""
    problem = cut.problem
    all_clay = all(stratum.has_su for stratum in problem.soil.between(0, problem.depth))
    soil: OshaSoil = "B" if all_clay and cut.least_strength > _TYPE_B_STRENGTH and not problem.head else "C"
    return BoxToHire(float(cut.pressure.box_rating), soil, float(osha_pressure(soil, problem.depth)))


def box_for_all(problems: Sequence[Problem]) -> BoxToHire:
    boxes = [box_of(shallow_cut(problem)) for problem in problems if not problem.assumes_su]
    by_osha = max(boxes, key=lambda box: box.osha_pressure_kPa)
    return replace(by_osha, rating_kPa=max(box.rating_kPa for box in boxes))


def shallow_bay(shallow: Trial) -> float | None:
    if shallow.kit.system == "box":
        return shallow.box_lining.room.between_struts
    return shallow.kit.timber.clear_bay if shallow.kit.timber else None
