"""DW: wales in bending, in shear and under their struts, with every strut in and with one out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from abacus.charts.model import Chart, Curve, Panel, Worked
from abacus.charts.worked import middle
from abacus.families.family import Family
from abacus.families.member_basis import basis_line
from abacus.families.trench.capacities import LevelForce, drawable, without_arching
from abacus.families.trench.grid import TrenchContext, TrenchGrid
from abacus.families.trench.piles import section_warnings, spacing_span
from abacus.families.trench.sketches import layout_sketch
from solvers.arrays import Array, floats, stack
from solvers.members.allowable_stress import STEEL_BENDING_STRESS
from solvers.members.code import least
from solvers.members.limit_states import BEARING_LENGTH, STIFFENER_THICKNESS
from solvers.members.sections import KPA_PER_MPA, SteelSection
from solvers.members.wales import LAYOUTS, Layout
from solvers.walls.braced import EQUIPMENT_LOAD
from sweeps.members import wale_steps
from sweeps.refinement import refined

_STEP = 0.05  # a drop of this share between neighbouring spacings earns a warning
_LEAST_GAIN = 1.03  # a stiffened curve nearer than this could not be told from the plain one
_MM_PER_M = 1000


class WalesCase(NamedTuple):
    struts: str  # "in" or "out"
    wale: str


def _cases(grid: TrenchGrid) -> Iterator[WalesCase]:
    yield from (WalesCase("in", name) for name in grid.members.layouts)
    yield from (WalesCase("out", name) for name in grid.members.layouts if LAYOUTS[name].removable)


def _spacings(context: TrenchContext, layout: Layout) -> Array:
    """With a sample between any two steps, without which a bend there would go unseen."""
    steps = floats(wale_steps(layout))
    samples, between = spacing_span(context, steps), (steps[1:] + steps[:-1]) / 2
    return np.union1d(samples, between[(between > samples[0]) & (between < samples[-1])])


def _curves(context: TrenchContext, case: WalesCase) -> tuple[list[Curve], list[Curve]]:
    """Of the plain wales, and of those that gain by stiffeners."""
    members, layout = context.grid.members, LAYOUTS[case.wale]
    sections = members.steel

    def rows(spacings: Array) -> Array:
        level = LevelForce.of(members, layout, spacings, case.struts == "out")
        plain = [level.wale(section) for section in sections]
        stiffened = [level.wale(section, stiffened=True) for section in sections]
        return stack(*map(least, plain), *map(least, stiffened), *(limits["bending"] for limits in plain))

    spacings, forces = refined(_spacings(context, layout), rows, np.array([True]))
    for end in (0, -1):
        # A step may fall on an end of the axis, with its lower side beyond it.
        forces[:, end] = rows(spacings[end])
    main, asides = [], []
    for look, name in enumerate(members.sections):
        plain, stiffened, bending = forces[look :: len(sections)]
        main.append(Curve(name, spacings, drawable(plain), look).banded_where(plain < bending))
        if (stiffened > _LEAST_GAIN * plain).any():
            aside = Curve(f"{name}*", spacings, drawable(stiffened), look, "aside")
            asides.append(aside.banded_where(stiffened < bending))
    return main, asides


def _stronger_than_heavier(
    sections: Sequence[SteelSection], main: Sequence[Curve], stiffened: Sequence[Curve]
) -> list[str]:
    """The wales that pass above a heavier one where its more slender web governs. It looks like a wrong label."""
    found = []
    for aside in stiffened:
        heavy, plain = sections[aside.look], main[aside.look].y
        web_governs = aside.y > plain
        found += [
            section.name
            for section, curve in zip(sections, main, strict=True)
            if section.mass < heavy.mass
            and section.web_flat / section.web_thickness < heavy.web_flat / heavy.web_thickness
            and (web_governs & np.isfinite(curve.y) & (curve.y > _LEAST_GAIN * plain)).any()
        ]
    return list(dict.fromkeys(found))


def _chart(context: TrenchContext, case: WalesCase) -> Chart:
    members, layout, out = context.grid.members, LAYOUTS[case.wale], case.struts == "out"
    main, stiffened = _curves(context, case)
    panel = Panel(context.axis("e"), context.axis("F_allowed", log=True), [*stiffened, *main])
    section, spacing = middle(members.steel), middle(members.pile_spacings)
    force = float(least(LevelForce.of(members, layout, spacing, out).wale(section)))
    story = context.say("DW.worked", section=section.name, e=spacing, F=force)
    stepped = any((np.abs(np.diff(np.log(curve.y))) > _STEP).any() for curve in panel.visible)
    rules = context.say(
        "DW.allowable" if members.rules.is_superseded else "DW.basis", stress=STEEL_BENDING_STRESS / KPA_PER_MPA
    )
    lighter = _stronger_than_heavier(members.steel, main, stiffened)
    details = context.voice.say_those(
        "trench.DW",
        {
            "band": panel.has_bands,
            "lighter": lighter,
            "stiffened": stiffened,
            "fixing": not members.rules.is_superseded,
        },
        sections=lighter,
        plate=_MM_PER_M * STIFFENER_THICKNESS,
        bearing=_MM_PER_M * BEARING_LENGTH,
    )
    notes = context.say_all(f"DW.notes_{case.struts}", Q=EQUIPMENT_LOAD, factor=without_arching(members.rules))
    return Chart(
        [panel],
        context.say("key.section"),
        f"{basis_line(context.voice, members, steel=True)} {rules}",
        layout_sketch(layout, out, context.voice),
        Worked({0: (spacing, force)}, story) if force else None,
        warnings=[*section_warnings(context), *([context.say("DW.steps")] if stepped else [])],
        notes=[*notes, *details],
    )


DW = Family("DW", _cases, _chart)
