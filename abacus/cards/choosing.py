"""Cutting the lightest kits of all the cases down to a few, which grow with the depth."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.cards.cases import Band, CardCase, Table, site_at
from abacus.cards.kit import LineMembers, fitted, grounds_of, line_members
from abacus.cards.limits import limited
from abacus.cards.rows import CardRow, kits_of, row_of
from abacus.cards.searching import plainness
from abacus.designs.grounds import Grounds
from abacus.designs.trench import calculation_of
from abacus.text.wording import Voice, plain
from sweeps.design.kits import Kit
from sweeps.design.search.systems import as_chosen

FEW_KITS = 6
_WORTH_A_KIT = 0.02  # of the mean cost of a line: a kit that saves less goes, however few there are
_COST_OF_A_STEP = 40.0  # kg/m of steel that stand for each step from one system to the next
_COST_OF_TIMBER = 100.0  # kg/m for each m³ of boards, wales and struts in a m² of wall

Plan = dict[CardCase, LineMembers]


class _Price(NamedTuple):
    unserved: int
    falls: int  # lines with less steel than the line above
    cost: float  # the mean of the logarithms, so that a shallow line counts as much as a deep one


def chosen_rows(ground: Table, lightest: Sequence[CardRow], voice: Voice) -> list[CardRow]:
    """lightest: each case with its own lightest kit, or its reason; by situation, depth and water."""
    chooser = _Chooser(ground, lightest, voice)
    served = chooser.served()
    found = {row.case: row for row in limited(ground, kits_of(served), chooser.grounds_of, voice)}
    reason, remedy = (plain(voice.say(f"card.refusals.{key}")) for key in ("not_whole_range", "own_design"))
    return [
        found.get(row.case, CardRow(row.case, reason=reason, remedy=remedy)) if row.built else row for row in lightest
    ]


def _timber_volume(kit: Kit) -> float:
    if not (kind := kit.timber):
        return 0.0
    on_a_level = math.prod(kind.wale or (0,)) + float(kind.strut.area) / kind.strut_spacing
    return kind.board_thickness * kind.board_width / kind.board_centres + on_a_level / kind.level_spacing


def _alike(case: CardCase) -> CardCase:
    """Two water cases at one level are one problem."""
    return case._replace(water="logged")


def _is_no_harder(case: CardCase, other: CardCase) -> bool:
    return case.situation <= other.situation and case.level >= other.level


class _Chooser:
    def __init__(self, ground: Table, lightest: Sequence[CardRow], voice: Voice) -> None:
        self.ground, self.voice = ground, voice
        self.own = {row.case: line_members(row.built) for row in lightest if row.built}
        self.kits = {line_members(row.built): row.built for row in lightest if row.built}
        self.rank = {members: self._rank(kit) for members, kit in self.kits.items()}
        self._grounds: dict[CardCase, Grounds] = {}
        self._holds: defaultdict[tuple[LineMembers, Band], dict[CardCase, bool]] = defaultdict(dict)
        for case, members in self.own.items():
            self._holds[members, case.band][_alike(case)] = True
        self._proofs: dict[tuple[LineMembers, CardCase], CardRow | None] = {}

    def _rank(self, kit: Kit) -> tuple[int, float]:
        step = plainness(self.ground, kit.system)
        return step, _COST_OF_A_STEP * (step + 1) + kit.steel_mass + _COST_OF_TIMBER * _timber_volume(kit)

    def grounds_of(self, case: CardCase) -> Grounds:
        if _alike(case) not in self._grounds:
            self._grounds[_alike(case)] = grounds_of(self.ground, case)
        return self._grounds[_alike(case)]

    def served(self) -> list[CardRow]:
        while True:
            plan = self._fewest()
            rows = {case: self._proved(members, case) for case, members in plan.items()}
            if all(rows.values()):
                used = sorted(dict.fromkeys(plan.values()), key=self.rank.__getitem__)
                return [
                    replace(row, case=case, kit_number=used.index(plan[case]) + 1) for case, row in rows.items() if row
                ]
            for case in (case for case, row in rows.items() if not row):
                self._holds[plan[case], case.band][_alike(case)] = False

    def _fewest(self) -> Plan:
        """The kit that is missed least goes, again and again. None goes that leaves a line worse than dearer."""
        offered = sorted(self.kits, key=self.rank.__getitem__)
        plan = self._plan(offered, self._serves)
        while fewer := self._without_one([each for each in offered if each in plan.values()], self._price(plan)):
            plan = fewer
        return plan

    def _without_one(self, used: Sequence[LineMembers], price: _Price) -> Plan | None:
        """Kits are taken to hold where they are untried, and only the best of those plans is put to the checks."""
        dearest = price._replace(cost=price.cost + _WORTH_A_KIT if len(used) <= FEW_KITS else math.inf)
        choices = [[each for each in used if each != gone] for gone in used]
        while choices:
            best = min(choices, key=lambda kits: self._price(self._plan(kits, self._may_serve)))
            hoped = self._plan(best, self._may_serve)
            if self._price(hoped) > dearest:
                break
            if all(self._serves(members, case) for case, members in reversed(hoped.items())):
                return hoped
        return None

    def _plan(self, offered: Sequence[LineMembers], serves: Callable[[LineMembers, CardCase], bool]) -> Plan:
        """Down each column, the first kit that holds and is no less than the one above; or else no plainer."""
        plan: Plan = {}
        above: dict[tuple[str, str], LineMembers] = {}
        for case, own in self.own.items():
            last = above.get((case.situation, case.water))
            able = [each for each in offered if self.rank[each] >= self.rank[own]]
            if last:
                able = [each for each in able if self.rank[each][0] >= self.rank[last][0]]
                able.sort(key=lambda each: self._falls(last, each))
            if members := next((each for each in able if serves(each, case)), None):
                plan[case] = above[case.situation, case.water] = members
        return plan

    def _falls(self, above: LineMembers, below: LineMembers) -> bool:
        return self.rank[below] < self.rank[above] or self.kits[below].steel_mass < self.kits[above].steel_mass

    def _price(self, plan: Plan) -> _Price:
        falls, above = 0, dict[tuple[str, str], LineMembers]()
        for case, members in plan.items():
            falls += self._falls(above.get((case.situation, case.water), members), members)
            above[case.situation, case.water] = members
        cost = sum(math.log(self.rank[members][1]) for members in plan.values()) / len(self.own)
        return _Price(len(self.own) - len(plan), falls, cost)

    def _likely(self, members: LineMembers, case: CardCase) -> bool | None:
        """From the other cases of the band, where they tell. It only guides the choice: each line is proved after."""
        known = self._holds[members, case.band]
        if _alike(case) in known:
            return known[_alike(case)]
        if any(level >= case.band.shallow for level in members.levels) or 0 < members.length < case.band.deep:
            return False
        if any(holds and _is_no_harder(case, other) for other, holds in known.items()):
            return True
        return False if any(not holds and _is_no_harder(other, case) for other, holds in known.items()) else None

    def _may_serve(self, members: LineMembers, case: CardCase) -> bool:
        return self._likely(members, case) is not False

    def _serves(self, members: LineMembers, case: CardCase) -> bool:
        if (holds := self._likely(members, case)) is None:
            grounds, kit = self.grounds_of(case), self.kits[members]
            holds = kit.system in grounds.systems and grounds.holds(kit)
            self._holds[members, case.band][_alike(case)] = holds
        return holds

    def _proved(self, members: LineMembers, case: CardCase) -> CardRow | None:
        """The row, if the kit holds in the site that fixes every member, as `verify` will try it."""
        key = members, _alike(case)
        if key not in self._proofs:
            grounds, kit = grounds_of(self.ground, case, members), self.kits[members]
            choice = as_chosen(kit, grounds.problems(kit.system))
            site = fitted(site_at(self.ground, case, case.band.deep), members)
            working = calculation_of(choice, grounds, self.voice) if choice.holds else None
            self._proofs[key] = row_of(case, members, site, working) if working else None
        return self._proofs[key]
