"""Choosing the lines of one surcharge: light, sound over their range, and of few sections."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.cards.cases import CardCase, Table, Water, bands, cases_in, changed, site_at
from abacus.cards.kit import LineMembers, fitted, holds, inner_sites, kit_of, steel_kit
from abacus.cards.limits import has_bound, in_stiff_clay, limited
from abacus.cards.rows import CardRow, lines_of, row_of, steel_of
from abacus.designs.design import Calculation, Design
from abacus.designs.members import members_of
from abacus.designs.problem import problem_of
from abacus.designs.search import design_in_all
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from sweeps.design.levels import raised_levels
from sweeps.design.search.steel import lightest_under

WORTH_SAME_MEMBERS = 1.1  # times the least steel
_LONGER = (0.3, 0.7, 1.2)  # m of pile to add, in turn
_HEAVIER = (5.0, 15.0)  # kPa of surcharge to add, in turn
_STRONGER_WALLS = {"none": "timber", "timber": "soldier-piles", "soldier-piles": "continuous"}


class Offer(NamedTuple):
    kit: LineMembers
    steel: float  # kg per metre of trench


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
        kit = shared[place - 1].kit if row.case.water == water else None
        if kit and kit != row.kit:
            shared[place] = chooser.proved(row.case, kit) or row
    return chooser.with_limits(shared)


class _Chooser:
    def __init__(self, ground: Table, voice: Voice) -> None:
        self.ground, self.voice = ground, voice
        self.pipe_height = Site.checked(ground).pipe_height
        self._designs: dict[str, Calculation] = {}
        self._verdicts: dict[str, bool] = {}

    def rows(self, surcharge: float) -> list[CardRow]:
        """Chosen from the bottom up, since a deeper line's members may serve a shallower one."""
        found: list[list[CardRow]] = []
        for band in reversed(bands(self.ground)):
            rows: list[CardRow] = []
            for place, case in enumerate(cases_in(self.ground, band, surcharge)):
                rows.append(self._row(case, rows[-1] if rows else None, found[-1][place].kit if found else None))
            found.append(rows)
        return self.with_limits([row for rows in reversed(found) for row in rows])

    def with_limits(self, rows: Sequence[CardRow]) -> list[CardRow]:
        """Found again for each line that has gained a row."""
        found: list[CardRow] = []
        for line in lines_of(rows):
            site, is_new = line.first.site, any(row.widths_m is None for row in line.rows)
            found += limited(self.ground, line.rows, self._designed(site), self.voice) if site and is_new else line.rows
        return found

    def _row(self, case: CardCase, wetter: CardRow | None, deeper: LineMembers | None) -> CardRow:
        if wetter and wetter.case.level == case.level:
            return replace(wetter, case=case)
        # Water that lies under the toe already loads no member, so lowering it buys nothing.
        kit = wetter.kit if wetter else None
        is_idle = wetter and kit and wetter.case.level >= max(kit.length, case.band.deep)
        if kit and is_idle and (row := self.proved(case, kit)):
            return row
        try:
            Site.checked(site_at(self.ground, case, case.band.shallow))
        except FieldError:  # the file was sound at its own depth, so this is its pipe
            return CardRow(case, reason=self._say("no_cover"), remedy=self._say("dig_deeper"))
        for offer in self._offers(case):
            for kit in self._preferred(case, offer, wetter, deeper):
                if row := self.proved(case, kit):
                    return row
        return (wetter and wetter.kit and self.proved(case, wetter.kit)) or self._refusal(case)

    def _preferred(
        self, case: CardCase, offer: Offer, wetter: CardRow | None, deeper: LineMembers | None
    ) -> Iterator[LineMembers]:
        """Before the offer itself, a neighbour's members where they cost little more."""
        affordable = WORTH_SAME_MEMBERS * offer.steel
        if offer.kit.is_steel:
            if wetter and wetter.kit and wetter.kit.is_steel and (wetter.steel_kg_m or 0) <= affordable:
                yield wetter.kit
            if deeper and deeper.wall == offer.kit.wall and not offer.kit.sections <= deeper.sections:
                for site in self._of_same_members(case, deeper, offer.kit):
                    yield from self._affordable(site, affordable)
        yield offer.kit

    def _of_same_members(self, case: CardCase, deeper: LineMembers, own: LineMembers) -> Iterator[Table]:
        """The deeper line shortened, and then its sections at this line's own levels and spacing."""
        site = changed(site_at(self.ground, case, case.band.deep), "trench", wall=deeper.wall)
        site = changed(site, "members", pile=deeper.pile)
        if deeper.levels and deeper.levels[-1] < case.band.shallow and not self._raised(case, deeper.levels):
            same = changed(site, "trench", struts=list(deeper.levels))
            members = {"wales": list(deeper.wales), "struts": list(deeper.struts), "layout": deeper.layout}
            yield changed(same, "members", pile_spacing=deeper.spacing, **members)
        poles = [float(name[1:]) / 100 for name in deeper.struts if name.startswith("Ø")]
        rolled = sorted(name for name in deeper.sections if not name.startswith("Ø"))
        stock = {"sections": rolled, "poles": sorted(set(poles))} if deeper.levels and own.levels else {}
        site = changed(site, "trench", struts=list(own.levels))
        yield changed(site, "members", layout=own.layout, **stock)

    def _affordable(self, values: Table, steel: float) -> Iterator[LineMembers]:
        """The site's design, if it takes no more steel than that. Most take more, and are dropped unfinished."""
        try:
            site = Site.checked(values)
            problems = [problem_of(reading) for reading in site.readings]
        except FieldError:  # as in `_offer`
            return
        if len(problems) > 1 or problems[0].springs.deflection_limit:
            yield from (offer.kit for offer in self._offer(values) if offer.steel <= steel)
        elif shoring := lightest_under(problems[0], steel):
            yield steel_kit(members_of(shoring), site.trench.wall, site.trench.depth)

    def _offers(self, case: CardCase) -> Iterator[Offer]:
        """The lightest design of the deep end, and then stronger ones, for as long as the caller finds them unsound."""
        site = site_at(self.ground, case, case.band.deep)
        may_change_wall = site["trench"]["wall"] == "any"
        while (design := self._designed(site).design).passed:
            kit = kit_of(design)
            if kit.is_steel:
                yield from self._steel_offers(case, changed(site, "trench", wall=kit.wall), design)
            else:
                yield Offer(kit, 0.0)
            if not may_change_wall or kit.wall not in _STRONGER_WALLS:
                return
            site = changed(site, "trench", wall=_STRONGER_WALLS[kit.wall])
            while not self._designed(site).design.passed and site["trench"]["wall"] in _STRONGER_WALLS:
                site = changed(site, "trench", wall=_STRONGER_WALLS[site["trench"]["wall"]])

    def _steel_offers(self, case: CardCase, site: Table, design: Design) -> Iterator[Offer]:
        lightest = Offer(kit_of(design), steel_of(design))
        offers = [lightest]
        if arrangements := self._raised(case, lightest.kit.levels):
            raised = (changed(site, "trench", struts=levels) for levels in arrangements)
            offers = sorted((offer for each in raised for offer in self._offer(each)), key=lambda offer: offer.steel)
        yield from offers
        for kit, _ in offers[:1]:
            framed = changed(site, "trench", struts=list(kit.levels))
            same_wall = changed(framed, "members", pile=kit.pile, pile_spacing=kit.spacing)
            for extra in _LONGER:
                embedment = round(kit.length + extra - case.band.deep, 6)
                yield from self._offer(changed(same_wall, "members", embedment=embedment))
            # Members sized for more load have room to spare at every depth.
            for extra in _HEAVIER:
                yield from self._offer(changed(framed, "trench", surcharge=case.surcharge + extra))
            # What the depth that fails would choose, on the same levels, carried to the deep end.
            for inner in inner_sites(self.ground, case, kit):
                if not self._holds(inner):
                    free = changed(framed, "trench", depth=inner["trench"]["depth"])
                    for needed, _ in self._offer(free):
                        embedment = max(needed.length - inner["trench"]["depth"], kit.length - case.band.deep)
                        yield from self._offer(fitted(site, needed, embedment))
                    break

    def _raised(self, case: CardCase, levels: Sequence[float]) -> list[list[float]]:
        """They must clear the pipe at the shallow end too. Nothing, if they do."""
        return raised_levels(levels, case.band.deep, case.band.shallow - self.pipe_height)

    def _offer(self, site: Table) -> Iterator[Offer]:
        """One, or none if the site fails."""
        try:
            design = self._designed(site).design
        except FieldError:  # levels or sections borrowed from another depth may not fit this one
            return
        if design.passed:
            yield Offer(kit_of(design), steel_of(design))

    def proved(self, case: CardCase, kit: LineMembers) -> CardRow | None:
        if not all(map(self._holds, inner_sites(self.ground, case, kit))):
            return None
        site = fitted(site_at(self.ground, case, case.band.deep), kit)
        working = self._designed(site)
        if not working.design.passed or not has_bound(working, Site.checked(site), self.voice, case.band.shallow):
            return None
        return row_of(case, kit, site, working)

    def _refusal(self, case: CardCase) -> CardRow:
        working = self._designed(site_at(self.ground, case, case.band.deep))
        design, unknown = working.design, working.problem.unknown_ground
        if design.passed:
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

    def _designed(self, site: Table) -> Calculation:
        key = json.dumps(site, sort_keys=True)
        if key not in self._designs:
            checked = Site.checked(site)
            working = design_in_all([checked], self.voice)
            if working.design.passed and not has_bound(working, checked, self.voice):
                working = design_in_all([*checked.readings, *in_stiff_clay(checked)], self.voice)
            self._designs[key] = working
        return self._designs[key]

    def _holds(self, site: Table) -> bool:
        key = json.dumps(site, sort_keys=True)
        if key not in self._verdicts:
            self._verdicts[key] = holds(site)
        return self._verdicts[key]

    def _say(self, key: str, **values: object) -> str:
        return plain(self.voice.say(f"card.refusals.{key}", **values))
