"""Choosing the lines of one surcharge: light, sound over their range, and of few sections."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from abacus.cards.cases import CardCase, Table, Water, bands, cases_in, site_at
from abacus.cards.kit import fitted, grounds_of, line_members
from abacus.cards.limits import limited
from abacus.cards.rows import CardRow, lines_of, row_of
from abacus.designs.design import Calculation
from abacus.designs.trench import calculation_of, undesigned
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from sweeps.design.kits import Kit
from sweeps.design.rating import Outcome
from sweeps.design.search.sharing import with_sections_of
from sweeps.design.search.systems import Choice, as_chosen

WORTH_SAME_MEMBERS = 1.1  # times the least steel


def rows_of_blocks(ground: Table, voice: Voice, surcharges: Sequence[float]) -> list[list[CardRow]]:
    return [_Chooser(ground, voice).rows(surcharge) for surcharge in surcharges]


def shared_blocks(
    ground: Table, voice: Voice, water: Water, blocks: Sequence[Sequence[CardRow]]
) -> list[list[CardRow]]:
    return [sharing(ground, voice, rows, water) for rows in blocks]


def sharing(ground: Table, voice: Voice, rows: Sequence[CardRow], water: Water) -> list[CardRow]:
    """Fewer lines, at the cost of steel: each row of that water takes the wetter row's answer, where it holds."""
    chooser, shared = _Chooser(ground, voice), list(rows)
    for place, row in enumerate(rows):
        wetter = shared[place - 1] if row.case.water == water else None
        if wetter and wetter.built and wetter.kit != row.kit:
            shared[place] = chooser.proved(row.case, wetter.built) or row
    return chooser.with_limits(shared)


class _Chooser:
    def __init__(self, ground: Table, voice: Voice) -> None:
        self.ground, self.voice = ground, voice
        self.grounds_of = cache(partial(grounds_of, ground))

    def rows(self, surcharge: float) -> list[CardRow]:
        """Chosen from the bottom up, since a deeper line's members may serve a shallower one."""
        found: list[list[CardRow]] = []
        for band in reversed(bands(self.ground)):
            rows: list[CardRow] = []
            for place, case in enumerate(cases_in(self.ground, band, surcharge)):
                rows.append(self._row(case, rows[-1] if rows else None, found[-1][place].built if found else None))
            found.append(rows)
        return self.with_limits([row for rows in reversed(found) for row in rows])

    def with_limits(self, rows: Sequence[CardRow]) -> list[CardRow]:
        """Found again for each line that has gained a row."""
        new = [line for line in lines_of(rows) if line.first.kit and any(row.widths_m is None for row in line.rows)]
        found = {row.case: row for row in limited(self.ground, new, self.grounds_of, self.voice)}
        return [found.get(row.case, row) for row in rows]

    def _row(self, case: CardCase, wetter: CardRow | None, deeper: Kit | None) -> CardRow:
        if wetter and wetter.case.level == case.level:
            return replace(wetter, case=case)
        # Water that lies under the toe already loads no member, so lowering it buys nothing.
        kit = wetter.built if wetter else None
        is_idle = wetter and wetter.kit and wetter.case.level >= max(wetter.kit.length, case.band.deep)
        if kit and is_idle and (row := self.proved(case, kit)):
            return row
        try:
            Site.checked(site_at(self.ground, case, case.band.shallow))
        except FieldError:  # the file was sound at its own depth, so this is its pipe
            return CardRow(case, reason=self._say("no_cover"), remedy=self._say("dig_deeper"))
        grounds = self.grounds_of(case)
        if grounds.too_little_known:
            return self._refusal(case, undesigned(grounds, self.voice))
        lightest = grounds.lightest()
        # The card states the room of one box, so a line cannot count on another's.
        others = [system for system in grounds.systems if system != "box"]
        if lightest.system == "box" and lightest.kit and others and not grounds.holds(replace(lightest.kit, box=None)):
            lightest = grounds.lightest(systems=others)
        for offer, like in _offers(lightest, kit, deeper):
            if row := self.proved(case, offer, like):
                return row
        return self._refusal(case, calculation_of(lightest, grounds, self.voice))

    def proved(self, case: CardCase, kit: Kit, like: Sequence[Outcome] = ()) -> CardRow | None:
        """The row, if the kit holds as a line prints it. like: its outcomes in this case, where they are known."""
        # A line names no class of pipe, and its box is rated once its su is known.
        kit = replace(kit, pipe_class=None, box=None, box_rating=self.grounds_of(case).sites[0].members.box_rating)
        if kit.steel and (length := math.ceil(100 * kit.steel.length - 1e-6) / 100) != kit.steel.length:
            kit, like = replace(kit, steel=replace(kit.steel, length=length)), ()
        members = line_members(kit)
        grounds = grounds_of(self.ground, case, members)
        choice = as_chosen(kit, grounds.problems(kit.system), like if kit.steel else ())
        if not choice.holds:
            return None
        site = fitted(site_at(self.ground, case, case.band.deep), members)
        return row_of(case, members, site, calculation_of(choice, grounds, self.voice))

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


def _offers(lightest: Choice, wetter: Kit | None, deeper: Kit | None) -> Iterator[tuple[Kit, Sequence[Outcome]]]:
    """Before the lightest kit, a neighbour's members where they cost little more. With any known outcomes."""
    own = lightest.kit if lightest.holds else None
    if own and own.steel:
        affordable = WORTH_SAME_MEMBERS * own.steel_mass
        if wetter and wetter.steel and wetter.steel_mass <= affordable:
            yield wetter, ()
        alike = deeper and with_sections_of(deeper, lightest, lightest.problems, WORTH_SAME_MEMBERS)
        if alike and alike.kit:
            yield alike.kit, alike.outcomes
    if own:
        yield own, lightest.outcomes
    if wetter:
        yield wetter, ()
