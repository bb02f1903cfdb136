"""Measuring a design sheet: against a fresh sweep, and by checking each printed kit in fresh grounds on its curve."""

import zlib
from collections.abc import Sequence

import numpy as np

from abacus.base.errors import InputError
from abacus.drawing import style
from abacus.drawing.canvas import Box, Points
from abacus.families.designs.grid import DesignsContext, KitCase
from abacus.families.designs.lines import kit_line
from abacus.families.designs.page import box_note
from abacus.families.designs.rules import building_rules, stop_rule, wet_rules
from abacus.families.designs.sites import kit_site, open_site, swept
from abacus.families.designs.values import zone_panel
from abacus.families.designs.zones import NUMBER_SIZE, STRIP, zones_at
from abacus.paper.panels import Placement
from abacus.verification.calibration import UnreadableError, calibrate, frames
from abacus.verification.kit_grounds import Promised, failed_checks, promised_site
from abacus.verification.kit_lines import in_one_line, printed_kit, table_rows
from abacus.verification.marks import Marks
from abacus.verification.sheet import DISTANCE_LIMIT, Findings
from abacus.verification.tracing import separation
from solvers.arrays import Array
from sweeps.sheet.sweep import KitZone

_GROUNDS_A_CURVE = 4
_HAIR = 0.02  # mm; a PDF's points are rounded to a hundredth


def measure_kits(findings: Findings, marks: Marks, context: DesignsContext, case: KitCase) -> None:
    kits, boxes = swept(context.grid, case)
    found = frames(marks)
    if len(found) != 1 + bool(boxes):
        findings.problems.append(f"{len(found)} panels are drawn, and {1 + bool(boxes)} are due")
        return
    rows = table_rows(marks)
    findings.problems += _wording_problems(marks, rows, context, case)
    try:
        curves = _curves(findings, marks, found[0], context, kits)
        promises = [_of_line(row, context, case) for row in rows]
        findings.problems += _unsafe(findings.code, "kit", promises, curves)
        if boxes:
            curves = _curves(findings, marks, found[1], context, boxes)
            findings.problems += _unsafe(findings.code, "box", [_of_box(zone, context, case) for zone in boxes], curves)
    except (UnreadableError, InputError) as error:
        findings.problems.append(str(error))


def _wording_problems(marks: Marks, rows: list[list[str]], context: DesignsContext, case: KitCase) -> list[str]:
    kits, boxes = swept(context.grid, case)
    due = [list(map(in_one_line, kit_line(context, case, number, zone))) for number, zone in enumerate(kits, 1)]
    problems = [f"the table has {len(rows)} lines, and {len(due)} are due"] * (len(rows) != len(due))
    for row, line in zip(rows, due, strict=False):
        problems += [f"line {line[0]} says '{a}', and '{b}' is due" for a, b in zip(row, line, strict=False) if a != b]
    rules = [*building_rules(context, case, [zone.kit for zone in kits]), stop_rule(context, case)]
    rules += [*wet_rules(context, case)[:1], *([box_note(context, boxes)] if boxes else [])]
    printed = "".join("".join(words.text.split()) for words in marks.words)
    return problems + [f"it lacks '{in_one_line(rule)}'" for rule in rules if "".join(rule.split()) not in printed]


def _curves(findings: Findings, marks: Marks, frame: Box, context: DesignsContext, zones: list[KitZone]) -> list[Array]:
    """Rows of φ and c for each curve as it is drawn, the strongest soil's first."""
    voice, panel = context.voice, zone_panel(context, zones)
    x, y = (calibrate(marks, frame, side, voice.number(0.5)[1]) for side in ("bottom", "left"))
    placement = Placement(panel, frame, x, y, voice)
    drawn = [line for line in marks.drawn_with(style.CURVE) if frame.holds(line, -5).all()]
    drawn.sort(key=lambda line: -float(np.mean(np.interp(np.linspace(frame.left, frame.right), line.real, line.imag))))
    if len(drawn) != len(zones):
        raise UnreadableError(f"{len(drawn)} curves are drawn, and {len(zones)} are due")
    findings.curves += len(drawn)
    for line, curve in zip(drawn, panel.curves, strict=True):
        distance = separation(line, placement.points(curve.x, curve.y))
        findings.distance = max(findings.distance, distance)
        if distance > DISTANCE_LIMIT:
            findings.problems.append(f"curve {curve.label} lies {distance:.2f} mm from the true one")
    findings.label_problems += _number_problems(marks, frame, drawn, [curve.label for curve in panel.curves])
    values = (np.column_stack([x.value(line.real), y.value(line.imag) * voice.unit_size("kPa")]) for line in drawn)
    return [rows.clip(0) for rows in values]


def _number_problems(marks: Marks, frame: Box, drawn: Sequence[Points], labels: Sequence[str]) -> list[str]:
    numbers = [w for w in marks.words if abs(w.size - NUMBER_SIZE) < 0.05 and frame.holds(np.array(w.centre))]
    # Those of the strip under the chart stand for its bottom edge.
    strip = frame._replace(bottom=frame.bottom - 2 * STRIP, top=frame.bottom)
    under = [w for w in marks.words if abs(w.size - style.BODY) < 0.05 and strip.holds(np.array(w.centre))]
    places = [*(w.centre for w in numbers), *(complex(w.centre.real, frame.bottom + _HAIR) for w in under)]
    zones = zones_at(np.array(places, complex), drawn).tolist()
    problems = [
        f"the number {words.text} lies outside its zone"
        for words, zone in zip(numbers + under, zones, strict=True)
        if [*labels, ""][zone] != words.text
    ]
    return problems + [f"zone {label} has no number" for zone, label in enumerate(labels) if zone not in zones]


def _of_line(row: Sequence[str], context: DesignsContext, case: KitCase) -> Promised:
    grid, kit = context.grid, printed_kit(row, case.depth, context.voice)
    site = open_site(grid, case, "soldier-piles")
    site["trench"] |= {"wall": kit.wall} | ({} if kit.levels is None else {"struts": kit.levels})
    site["members"] = {key: site["members"][key] for key in ("own_sections", "poles")} | kit.members
    return Promised(site, grid.shallow_end(case.depth), case.water, kit.widths, grid.unit_weight, kit.least_su)


def _of_box(zone: KitZone, context: DesignsContext, case: KitCase) -> Promised:
    """Its rating and its note have been found on the page already."""
    grid = context.grid
    limits = zone.widths, grid.unit_weight, zone.least_su
    return Promised(kit_site(grid, case, zone), grid.shallow_end(case.depth), case.water, *limits)


def _unsafe(code: str, name: str, promises: Sequence[Promised], curves: Sequence[Array]) -> list[str]:
    random = np.random.default_rng(zlib.crc32(code.encode()))
    marks = []
    for number, (promised, curve) in enumerate(zip(promises, curves, strict=False), 1):
        shares = (np.arange(_GROUNDS_A_CURVE) + random.random()) / _GROUNDS_A_CURVE
        for phi in (curve[0, 0] + shares * np.ptp(curve[:, 0])).tolist():
            cohesion = float(np.interp(phi, *curve.T))
            marks.append((number, phi, cohesion, promised_site(random, promised, phi, cohesion)))
    failures = failed_checks([site for *_, site in marks])
    return [
        f"{name} {number} fails {', '.join(failed)} on its curve, at φ = {phi:.1f}° and c = {cohesion:.1f} kPa"
        for (number, phi, cohesion, _), failed in zip(marks, failures, strict=True)
        if failed
    ]
