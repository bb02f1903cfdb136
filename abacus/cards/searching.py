"""The lightest kit of each case on its own, or why there is none."""

import math
from collections.abc import Sequence
from dataclasses import replace

from abacus.cards.cases import CardCase, Table, Water, cases_of, site_at
from abacus.cards.kit import grounds_of, line_members, with_stiffeners
from abacus.cards.rows import CardRow
from abacus.designs.design import Calculation
from abacus.designs.grounds import Grounds
from abacus.designs.trench import calculation_of, undesigned
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from sweeps.design.kits import Kit
from sweeps.design.problem import System
from sweeps.design.search.systems import PLAINEST_FIRST


def lightest_rows(ground: Table, voice: Voice, situations: Sequence[str]) -> list[list[CardRow]]:
    """For each situation. A row has only its `built`, or its reason."""
    return [_Searcher(ground, voice).rows(situation) for situation in situations]


def plainness(ground: Table, system: System) -> int:
    """Its place among the systems: the site's own order, if it has one."""
    order = [*ground.get("basis", {}).get("walls", ()), *PLAINEST_FIRST]
    return order.index(system)


def _printable(kit: Kit, grounds: Grounds) -> Kit:
    """A card names no class of pipe, and its box is rated once its su is known."""
    kit = replace(kit, pipe_class=None, box=None, box_rating=grounds.sites[0].members.box_rating)
    if kit.steel:
        kit = replace(kit, steel=replace(kit.steel, length=math.ceil(100 * kit.steel.length - 1e-6) / 100))
    return with_stiffeners(kit, line_members(kit).stiffeners)


class _Searcher:
    def __init__(self, ground: Table, voice: Voice) -> None:
        self.ground, self.voice = ground, voice

    def rows(self, situation: str) -> list[CardRow]:
        rows: list[CardRow] = []
        reached: dict[Water, int] = {}
        for case in cases_of(self.ground, situation):
            wetter = rows[-1] if rows and rows[-1].case.band == case.band else None
            rows.append(self._row(case, wetter, reached.get(case.water, 0)))
            if kit := rows[-1].built:
                reached[case.water] = plainness(self.ground, kit.system)
        return rows

    def _row(self, case: CardCase, wetter: CardRow | None, reached: int) -> CardRow:
        """reached: the plainness of the line above, to which this one may not fall short."""
        if wetter and wetter.case.level == case.level:
            return replace(wetter, case=case)
        try:
            Site.checked(site_at(self.ground, case, case.band.shallow))
        except FieldError as error:
            if error.location[:1] != ("pipe",):
                raise
            return CardRow(case, reason=self._say("no_cover"), remedy=self._say("dig_deeper"))
        grounds = grounds_of(self.ground, case)
        if grounds.too_little_known:
            return self._refusal(case, undesigned(grounds, self.voice))
        kit = wetter.built if wetter else None
        # Water that lies under the toe already loads no member, so lowering it buys nothing.
        if wetter and kit and kit.steel and wetter.case.level >= kit.steel.length and grounds.holds(kit):
            return CardRow(case, built=kit)
        systems = [each for each in grounds.systems if plainness(self.ground, each) >= reached] or grounds.systems
        lightest = grounds.lightest(systems=systems)
        # The card states the room of one box, so a line cannot count on another's.
        others = [system for system in systems if system != "box"]
        if lightest.system == "box" and lightest.kit and others and not grounds.holds(replace(lightest.kit, box=None)):
            lightest = grounds.lightest(systems=others)
        own = _printable(lightest.kit, grounds) if lightest.kit and lightest.holds else None
        if offer := own or (kit if kit and grounds.holds(kit) else None):
            return CardRow(case, built=offer)
        return self._refusal(case, calculation_of(lightest, grounds, self.voice))

    def _refusal(self, case: CardCase, working: Calculation) -> CardRow:
        design, unknown = working.design, working.problem.unknown_ground
        if design.passed or design.depth_m < case.band.deep:
            return CardRow(case, reason=self._say("not_whole_range"), remedy=self._say("own_design"))
        failed = [check for check in design.checks if not check.passed]
        remedy = plain(" ".join(dict.fromkeys(check.remedy or "" for check in failed)))
        if unknown and any(check.name == "known_ground" for check in failed):
            why, action = ("too_soft", "measure") if unknown.too_soft else ("short_log", "bore")
            return CardRow(case, reason=self._say(why, depth=unknown.top), remedy=remedy, action=action)
        own_words = self.voice.entry("card.reasons")
        titles = (own_words.get(each.name) or self.voice.say(f"design.checks.{each.name}.title") for each in failed)
        reason = self.voice.show(list(dict.fromkeys(titles)))
        return CardRow(case, reason=reason, remedy=remedy)

    def _say(self, key: str, **values: object) -> str:
        return plain(self.voice.say(f"card.refusals.{key}", **values))
