"""A trench with no embedment: bare, timbered, or dug inside a box."""

from abacus.designs.records import BoxToHire, Quantities, TimberShoring
from abacus.exact.results import native
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site
from abacus.text.wording import Voice
from solvers.members.code import governing, least
from solvers.shallow.pressure import OshaSoil, osha_pressure
from sweeps.design.checks import failures, overload
from sweeps.design.problem import Problem
from sweeps.design.shallow_parts import ShallowCut, ShallowShoring, Timbering

_CM_PER_M = 100
_TYPE_B_STRENGTH = 24.0  # kPa: half of OSHA's least qu for that type


def shallow_of(site: Site, problem: Problem) -> ShallowShoring:
    """Of timber, the type named, or else the least timber that passes, or else the least overloaded."""
    cut = ShallowCut(problem)
    if problem.system != "timber":
        return ShallowShoring(cut, None)
    if named := site.members.named_timber:
        return ShallowShoring(cut, Timbering(problem, cut, named))
    if not (options := _timberings(cut)):
        raise FieldError(("members", "timber_types"), None, "leaves no type that may be chosen: name one in timber")
    return ShallowShoring(cut, min(options, key=lambda option: float(overload(option))))


def _timberings(cut: ShallowCut) -> list[Timbering]:
    """Those that may be chosen, with the least timber first."""
    options = (Timbering(cut.problem, cut, kind) for kind in cut.problem.stock.timbers if kind.chosen)
    return sorted(options, key=lambda option: option.volume)


def shallow_quantities(shallow: ShallowShoring) -> Quantities:
    timbering = shallow.timbering
    poles, sawn = (timbering.pole_length, timbering.sawn_volume) if timbering else (0.0, 0.0)
    return Quantities(0.0, 0.0, 0.0, 0.0, poles, sawn, shallow.cut.problem.depth * shallow.width)


def timber_of(shallow: ShallowShoring, voice: Voice) -> TimberShoring | None:
    if not (timbering := shallow.timbering):
        return None
    kind, limits = timbering.kind, timbering.limits
    thickness, width, centres = (
        _CM_PER_M * size for size in (kind.board_thickness, kind.board_width, kind.board_centres)
    )
    across, high = (_CM_PER_M * size for size in kind.wale or (0, 0))
    return TimberShoring(
        type=kind.name,
        pressure_kPa=float(shallow.cut.pressure.uniform),
        rating_kPa=float(least(limits)),
        governs=governing(limits),
        ratings_kPa=native(dict(limits)),
        boards=native(voice.say(f"design.timber.{kind.joints}", t=thickness, b=width, e=centres)),
        wale=native(voice.say("design.timber.wale", across=across, high=high)) if kind.wale else None,
        strut=kind.strut.name,
        strut_length_m=round(timbering.gap, 3),
        strut_spacing_m=kind.strut_spacing,
        levels_m=timbering.levels,
        longest_pipe_m=timbering.longest_pipe,
        standing_depth_m=shallow.cut.standing_depth,
        passing_types=[option.kind.name for option in _timberings(shallow.cut) if not failures(option)],
    )


def box_of(cut: ShallowCut) -> BoxToHire:
    """OSHA's type is B for dry, firm clay, and else C. Traffic and old trenches rule out A."""
    problem = cut.problem
    all_clay = all(stratum.has_su for stratum in problem.soil.between(0, problem.depth))
    soil: OshaSoil = "B" if all_clay and cut.least_strength > _TYPE_B_STRENGTH and not problem.head else "C"
    return BoxToHire(float(cut.pressure.box_rating), soil, float(osha_pressure(soil, problem.depth)))
