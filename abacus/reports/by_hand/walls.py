"""The working of the piles, the sheet piles and the lagging."""

from collections.abc import Iterator

from abacus.reports.by_hand import sections
from abacus.reports.by_hand.steps import WorkedCheck, applying, check_title, steps
from abacus.text.wording import Voice
from solvers.members.limit_states import LimitStates
from solvers.members.piles import plank_in_bending
from solvers.members.sections import SteelSection
from sweeps.design.parts import Wall


def wall_working(wall: Wall, code: LimitStates, voice: Voice) -> Iterator[WorkedCheck]:
    rated, pile, gamma = applying(wall), wall.pile, code.gamma

    def worked(name: str, before: list[str], key: str, **values: object) -> WorkedCheck:
        rating = rated[name]
        loads = {"force": rating.demand, "design": gamma * rating.demand * wall.tributary, "e": wall.spacing}
        return WorkedCheck(
            check_title(name, voice), before + steps(voice, key, **loads, use=100 * rating.utilisation, **values)
        )

    if "wall_bending" in rated:
        if isinstance(pile, SteelSection):
            resistance = sections.strong_bending(code.steel, pile, float(wall.unbraced), voice)
            yield worked("wall_bending", resistance, "pile_moment")
        else:
            yield worked("wall_bending", [], "sheet_moment", Rd=gamma * code.pile_moment(pile))
    if "wall_shear" in rated:
        if isinstance(pile, SteelSection):
            yield worked("wall_shear", sections.web_shear(code.steel, pile, voice), "pile_shear")
        else:
            yield worked("wall_shear", [], "sheet_shear", Rd=gamma * code.shear(pile))
    if "lagging" in rated:
        pressure, numbers = wall.forces.plank_pressure, rated["lagging"].numbers
        in_bending = 100 * plank_in_bending(pressure, wall.spacing, code.plank_stress)
        in_shear = 100 * 0.75 * gamma * pressure * wall.spacing / code.timber.shear
        given = {key: numbers[key] for key in ("p", "stress", "built")}
        yield worked("lagging", [], "lagging", **given, tM=in_bending, tV=in_shear)
