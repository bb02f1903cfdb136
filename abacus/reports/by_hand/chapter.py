"""The working of a design, member by member."""

from collections.abc import Callable, Hashable, Iterable, Iterator

from abacus.designs.design import Calculation
from abacus.paper.flow import Flow
from abacus.reports.by_hand.ground import ground_working
from abacus.reports.by_hand.steps import WorkedCheck, check_title, steps
from abacus.reports.by_hand.struts import strut_working
from abacus.reports.by_hand.timbering import timber_working
from abacus.reports.by_hand.wales import strut_out_working, wale_working
from abacus.reports.by_hand.walls import wall_working
from abacus.reports.elsewhere import worse_elsewhere
from abacus.reports.tables import measured_use, use_words
from abacus.text.fonts import line_pitch
from abacus.text.wording import Voice
from solvers.arrays import Values
from solvers.members.limit_states import LimitStates
from solvers.members.sections import KPA_PER_MPA
from sweeps.design.checks.working import basis
from sweeps.design.shoring import Level, Shoring

_SIZE = 8.0
_SHARES = (1.0, 6.0)

Titled = tuple[str, Iterable[WorkedCheck]]


def by_hand(flow: Flow, working: Calculation, voice: Voice) -> None:
    parts = [(title, rows) for title, checks in _parts(working, voice) if (rows := list(checks))]
    for place, (title, checks) in enumerate(parts):
        # A row is never split, and some of its lines wrap.
        keep = 1.5 * line_pitch(_SIZE) * len(checks[0].lines)
        if not place:
            flow.heading(voice.say("report.hand.title"), keep=keep + 40)
            flow.paragraph(voice.say("report.hand.key"), _SIZE)
            _say_what_is_worse(flow, working, voice)
        flow.heading(title, 1, keep=keep)
        flow.table([], [[check.title, "\n".join(check.lines)] for check in checks], _SIZE, _SHARES)


def _say_what_is_worse(flow: Flow, working: Calculation, voice: Voice) -> None:
    worse = [check for check in worse_elsewhere(working) if measured_use(check)]
    if uses := [f"{check_title(check.name, voice)} ({use_words(check, voice)})" for check in worse]:
        flow.paragraph(voice.say("report.hand.elsewhere", uses=uses), _SIZE, bold=True)


def _parts(working: Calculation, voice: Voice) -> Iterator[Titled]:
    shoring, shallow = working.shoring, working.shallow
    timbering = shallow.timbering if shallow else None
    if shoring or timbering:
        yield voice.say("report.hand.basis"), _materials(working, voice)
    if shoring and isinstance(code := shoring.problem.code, LimitStates):
        yield from _steel(shoring, code, voice)
    if timbering:
        yield voice.say("design.timber.title"), timber_working(timbering, voice)
    if built := shoring or shallow:
        yield voice.say("report.hand.ground"), ground_working(built.excavation, voice)


def _materials(working: Calculation, voice: Voice) -> Iterator[WorkedCheck]:
    code = working.problem.code
    if not isinstance(code, LimitStates):
        yield WorkedCheck(voice.say("report.hand.allowable"), steps(voice, "stresses_1997"))
        return
    if working.shoring:
        moduli = {"E": code.steel.modulus / KPA_PER_MPA, "G": code.steel.shear_modulus / KPA_PER_MPA}
        lines = steps(voice, "steel_basis", **basis(code), **moduli, factor=code.steel.resistance_factor)
        yield WorkedCheck(voice.say("report.hand.steel"), lines)
    grade = {name: value / KPA_PER_MPA for name, value in code.timber.grade._asdict().items()}
    lines = steps(voice, "timber_basis", **basis(code), **grade, kmod=code.timber.modification)
    yield WorkedCheck(voice.say("report.hand.wood"), lines)


def _steel(shoring: Shoring, code: LimitStates, voice: Voice) -> Iterator[Titled]:
    def most_loaded(kind: Callable[[Level], Hashable], load: Callable[[Level], Values]) -> list[tuple[int, Level]]:
        """One level of each kind: the others have its resistances."""
        rising = sorted(enumerate(shoring.levels, 1), key=lambda pair: float(load(pair[1])))
        worst = {kind(level): (number, level) for number, level in rising if load(level) > 0}
        return sorted(worst.values(), key=lambda pair: pair[0])

    def wale_kind(level: Level) -> Hashable:
        return level.wale.section.name, bool(level.wale.stiffened)

    def strut_kind(level: Level) -> Hashable:
        return level.strut.section.name, level.wale.section.name

    def title(key: str, number: int, name: str) -> str:
        return voice.say(f"report.hand.{key}", number=number, name=name).strip()

    yield title("of_wall", 0, shoring.pile.name), wall_working(shoring.wall, code, voice)
    for number, level in most_loaded(wale_kind, lambda level: level.wale.force):
        yield title("of_wale", number, level.wale.section.name), wale_working(level.wale, code, voice)
    if shoring.bay.strut_out:
        for number, level in most_loaded(wale_kind, lambda level: level.wale.force + level.wale.equipment):
            yield title("of_open_wale", number, level.wale.section.name), strut_out_working(level.wale, code, voice)
    for number, level in most_loaded(strut_kind, lambda level: level.strut.axial_force):
        yield title("of_strut", number, level.strut.section.name), strut_working(level.strut, code, voice)
