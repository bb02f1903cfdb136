"""DS: struts in compression, with every strut in and with one out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from abacus.charts.model import Chart, Curve, Panel, Worked
from abacus.charts.worked import middle, round_between
from abacus.families.family import Family
from abacus.families.member_basis import basis_line, strut_load_notes
from abacus.families.trench.capacities import LevelForce, without_arching
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.piles import section_warnings
from abacus.families.trench.sketches import layout_sketch
from solvers.arrays import Array, stack
from solvers.members import steel, timber
from solvers.members.code import least
from solvers.members.sections import Pole, StrutSection
from solvers.members.struts import PACKING
from solvers.members.wales import LAYOUTS
from solvers.walls.braced import EQUIPMENT_LOAD, RECTIFIED_STRUT_FACTOR
from sweeps.refinement import refined

_LENGTHS = (0.2, 4.0)  # m
_LEAST_FORCE = 1.0  # kN/m; a strut that bending all but uses up would stretch the log scale without end


class StrutsCase(NamedTuple):
    struts: str  # "all" or "out"
    wale: str
    spacing: float


def _cases(grid: TrenchGrid) -> Iterator[StrutsCase]:
    layouts, spacings = grid.members.layouts, grid.members.pile_spacings
    yield from (StrutsCase("all", name, e) for name in layouts for e in spacings)
    yield from (StrutsCase("out", name, e) for name in layouts if LAYOUTS[name].removable for e in spacings)


def _curve(context: TrenchContext, level: LevelForce, section: StrutSection, look: int) -> Curve:
    def rows(lengths: Array) -> Array:
        limits = level.strut(section, lengths)
        return stack(least(limits), limits["buckling"])

    turns = level.members.rules.turning_lengths(section)
    lengths, (force, buckling) = refined(context.span(*_LENGTHS, turns), rows, np.array([True]))
    allowed = np.where(lengths <= turns[-1], force, np.inf)
    return Curve(section.name, lengths, allowed, look).banded_where(force < buckling)


def _panel(context: TrenchContext, title: str, lines: Sequence[Curve]) -> Panel:
    low = _LEAST_FORCE if any(line.y.min() < _LEAST_FORCE for line in lines) else None
    force = context.axis("F_allowed", low=low, log=True)
    return Panel(context.axis("l", reach=(0,)), force, lines, title=context.say(title))


def _panels(context: TrenchContext, level: LevelForce) -> list[Panel]:
    members = context.grid.members
    metal = [*members.steel, *members.tube_struts]
    sections: list[StrutSection] = [*metal, *map(Pole, members.poles)]
    lines = [_curve(context, level, section, look) for look, section in enumerate(sections)]
    poles = _panel(context, "DS.timber", lines[len(metal) :])
    return [_panel(context, "DS.steel", lines[: len(metal)]), *([poles] if poles.visible else [])]


def _worked(context: TrenchContext, level: LevelForce) -> Worked | None:
    section = middle(level.members.steel)
    length = round_between(_LENGTHS[0], min(_LENGTHS[1], level.members.rules.turning_lengths(section)[-1]))
    force = float(least(level.strut(section, length)))
    story = context.say("DS.worked", section=section.name, l=length, F=force)
    return Worked({0: (length, force)}, story) if force >= _LEAST_FORCE else None


def _chart(context: TrenchContext, case: StrutsCase) -> Chart:
    members, layout, out = context.grid.members, LAYOUTS[case.wale], case.struts == "out"
    level, code = LevelForce.of(members, layout, case.spacing, out), members.rules
    panels = _panels(context, level)
    rules = context.say("DS.basis", steel=steel.SLENDERNESS_LIMIT, timber=timber.SLENDERNESS_LIMIT)
    increase = context.say("DS.increase", Q=EQUIPMENT_LOAD, factor=RECTIFIED_STRUT_FACTOR)
    warnings = context.voice.say_those("trench.DS", {"packing": not code.is_superseded})
    details = context.voice.say_those(
        "trench.DS",
        {"out": out, "band": any(panel.has_bands for panel in panels)},
        factor=without_arching(code),
    )
    return Chart(
        panels,
        context.say("key.section"),
        f"{basis_line(context.voice, members, steel=True, timber=bool(members.poles))} {rules}",
        layout_sketch(layout, out, context.voice),
        _worked(context, level),
        columns=len(panels),
        warnings=[*section_warnings(context), increase, *warnings],
        notes=[*context.say_all("DS.notes", packing=PACKING), *details, *strut_load_notes(context.voice, members)],
    )


DS = Family("DS", _cases, _chart, aliases={"struts": {None: "all", "in": "all"}})
