"""A card's rows, one for each case, and its kits, which serve several."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from abacus.cards.cases import Band, CardCase, Table
from abacus.cards.kit import LineMembers
from abacus.designs.design import Calculation, Design
from solvers.shallow.timbering import TimberType
from sweeps.design.kits import Kit

_NOT_IN_JSON = ("case", "kit", "built", "timbering", "no_clay", "limits", "action")


class TimberLevels(NamedTuple):
    """A type of timber shoring, and its levels at a band's deep end."""

    kind: TimberType
    levels: int
    top: float
    foot: float  # from the lowest level to the bottom
    fewer: tuple[tuple[int, float], ...]  # each smaller number of levels in the band, and the greatest depth with it


@dataclass(frozen=True)
class CardRow:
    case: CardCase
    kit: LineMembers | None = None
    site: Table | None = None
    built: Kit | None = field(default=None, compare=False, repr=False)  # the same members, as the checks take them
    timbering: TimberLevels | None = None
    steel_kg_m: float | None = None
    longest_pipe_m: float | None = None  # None where no strut is in its way
    movement_mm: float | None = None
    box_rating_kPa: float | None = None
    widths_m: list[float] | None = None  # the least and the greatest, of its kit
    least_su_kPa: float | None = None  # likewise, for the layers that may be clay and have no su
    no_clay: bool = False  # whether no su would serve in those
    embedment_m: float | None = None
    moment_kNm_m: float | None = None
    strut_force_kN_m: float | None = None
    conditions: list[str] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)  # the conditions that state its widths and su
    warnings: list[str] = field(default_factory=list)
    reason: str | None = None
    remedy: str | None = None
    action: str = "call"  # the key of what its line says to do, unless a drier line serves
    kit_number: int | None = None
    notes: list[str] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        band, surcharge, water, water_depth, situation = self.case
        own = {key: value for key, value in vars(self).items() if key not in _NOT_IN_JSON}
        return {
            "from_m": band.shallow,
            "to_m": band.deep,
            "water": water,
            "water_depth_m": water_depth,
            "surcharge_kPa": surcharge,
            "situation": situation,
            "wall": self.kit.wall if self.kit else None,
            "pile_length_m": self.kit.length if self.kit and self.kit.is_steel else None,
            **own,
        }


def row_of(case: CardCase, kit: LineMembers, site: Table, working: Calculation) -> CardRow:
    """Without the limits and the box, which belong to its kit."""
    design, envelope = working.design, working.design.envelope if kit.is_steel else None
    return CardRow(
        case=case,
        kit=kit,
        site=site,
        built=working.kit,
        timbering=_timbering(working, case.band),
        steel_kg_m=_steel_of(design),
        longest_pipe_m=_longest_pipe(working),
        movement_mm=design.movement.greatest_mm if design.movement else None,
        embedment_m=design.members.wall.embedment_m if design.members else None,
        moment_kNm_m=envelope.moment_kNm_m if envelope else None,
        strut_force_kN_m=max(envelope.strut_forces_kN_m, default=0.0) if envelope else None,
        conditions=design.conditions,
        warnings=design.warnings,
        notes=design.notes,
    )


def _steel_of(design: Design) -> float:
    return design.members.quantities.steel_kg_m if design.members else 0.0


def _timbering(working: Calculation, band: Band) -> TimberLevels | None:
    timbering = working.shallow.timbering if working.shallow else None
    if timbering is None:
        return None
    kind, levels = timbering.kind, timbering.levels
    depths = (step / 100 for step in range(round(100 * band.shallow), math.ceil(100 * band.deep)))
    deepest = {len(kind.levels(depth, timbering.foot)): depth for depth in depths}
    fewer = tuple((count, depth) for count, depth in reversed(deepest.items()) if count < len(levels))
    return TimberLevels(kind, len(levels), levels[0], round(band.deep - levels[-1], 2), fewer)


def _longest_pipe(working: Calculation) -> float | None:
    if working.design.timber:
        return working.design.timber.longest_pipe_m
    longest = working.shoring.longest_pipe if working.shoring else None
    return longest and round(longest, 6)


class CardKit(NamedTuple):
    """A kit, and the rows that name it. Each figure is the worst of theirs."""

    number: int
    members: LineMembers
    rows: Sequence[CardRow]

    @property
    def deepest(self) -> CardRow:
        return max(self.rows, key=lambda row: row.case.band.deep)

    @property
    def movement(self) -> int | None:
        return rounded_up(max(row.movement_mm or 0 for row in self.rows))

    @property
    def longest_pipe(self) -> float | None:
        lengths = [row.longest_pipe_m for row in self.rows if row.longest_pipe_m]
        return math.floor(10 * min(lengths) + 1e-6) / 10 if lengths else None


def rounded_up(value: float | None) -> int | None:
    return math.ceil(value - 1e-9) if value else None


def kits_of(rows: Sequence[CardRow]) -> list[CardKit]:
    members = {row.kit_number: row.kit for row in rows if row.kit_number and row.kit}
    return [CardKit(n, members[n], [row for row in rows if row.kit_number == n]) for n in sorted(members)]
