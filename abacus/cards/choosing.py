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

_FEW_KITS, _MOST_KITS = 6, 8  # the most that fit the back of a sheet
_WORTH_A_KIT = 0.02  # of the mean cost of a line: a kit that saves less goes, however few there are
_WORTH_AN_EXTRA_KIT = 0.05  # likewise, once there are more than a few
_WORTH_TRYING = 0.8  # of the cost of a case's own kit: the search can miss a lighter one
_LONGER = (0.5, 1.0)  # m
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


def _lengthened(kit: Kit) -> list[Kit]:
    """Where a deeper line has less steel, either line's kit may serve both with longer piles."""
    if not (steel := kit.steel):
        return []
    return [replace(kit, steel=replace(steel, length=round(steel.length + extra, 2))) for extra in _LONGER]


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
        for pair in self._falling(self._plan(self._offered(), self._serves)):
            longer = {line_members(kit): kit for members in pair for kit in _lengthened(self.kits[members])}
            self.kits |= longer
            self.rank |= {members: self._rank(kit) for members, kit in longer.items()}
        offered = self._offered()
        plan = self._plan(offered, self._serves)
        while fewer := self._without_one([each for each in offered if each in plan.values()], self._price(plan)):
            plan = fewer
        return plan

    def _offered(self) -> list[LineMembers]:
        return sorted(self.kits, key=self.rank.__getitem__)

    def _without_one(self, used: Sequence[LineMembers], price: _Price) -> Plan | None:
        """Kits are taken to hold where they are untried, and only the best of those plans is put to the checks."""
        worth = _WORTH_A_KIT if len(used) <= _FEW_KITS else _WORTH_AN_EXTRA_KIT
        dearest = price._replace(cost=price.cost + worth if len(used) <= _MOST_KITS else math.inf)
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
            step, cost = self.rank[own]
            able = [each for each in offered if self.rank[each] >= (step, _WORTH_TRYING * cost)]
            if last:
                able = [each for each in able if self.rank[each][0] >= self.rank[last][0]]
                able.sort(key=lambda each: self._falls(last, each))
            if members := next((each for each in able if serves(each, case)), None):
                plan[case] = above[case.situation, case.water] = members
        return plan

    def _falls(self, above: LineMembers, below: LineMembers) -> bool:
        return self.rank[below] < self.rank[above] or self.kits[below].steel_mass < self.kits[above].steel_mass

    def _falling(self, plan: Plan) -> list[tuple[LineMembers, LineMembers]]:
        pairs, above = [], dict[tuple[str, str], LineMembers]()
        for case, members in plan.items():
            pairs.append((above.get((case.situation, case.water), members), members))
            above[case.situation, case.water] = members
        return [pair for pair in pairs if self._falls(*pair)]

    def _price(self, plan: Plan) -> _Price:
        cost = sum(math.log(self.rank[members][1]) for members in plan.values()) / max(len(self.own), 1)
        return _Price(len(self.own) - len(plan), len(self._falling(plan)), cost)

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
