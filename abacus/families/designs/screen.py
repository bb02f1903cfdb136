"""What a screen shows of a design sheet's kits."""

from typing import Any

from abacus.drawing import style
from abacus.families.designs.grid import DesignsContext, KitCase
from abacus.families.designs.lines import kit_line
from abacus.families.designs.page import assumptions, box_note
from abacus.families.designs.rules import building_rules, stop_rule, wet_rules
from abacus.families.designs.section import kit_section
from abacus.families.designs.sites import swept
from abacus.paper.page import Page
from abacus.render.svg import to_svg
from sweeps.sheet.sweep import KitZone

_SECTION_HEIGHT = 60.0  # mm


def screen_values(context: DesignsContext, case: KitCase, page: Page) -> dict[str, Any]:
    kits, boxes = swept(context.grid, case)

    def of_kit(number: int, zone: KitZone, band: list[float]) -> dict[str, Any]:
        return {
            "curve": zone.curve.tolist(),
            "cells": kit_line(context, case, number, zone),
            "band": band,
            "section": to_svg(kit_section(context, case, zone.kit, "", _SECTION_HEIGHT)),
            "rules": building_rules(context, case, [zone.kit]),
        }

    design = {
        "header": context.say_all("cells.header"),
        "kits": [of_kit(n, *pair) for n, pair in enumerate(zip(kits, _table_lines(page), strict=True), 1)],
        "boxes": [{"curve": zone.curve.tolist(), "rating": zone.kit.box_rating} for zone in boxes],
        "boxNote": box_note(context, boxes) if boxes else "",
        "basis": assumptions(context, case),
        "none": context.say("KT.shaded" if kits else "KT.no_kit"),
    }
    return {"design": design, "warnings": [stop_rule(context, case), *wet_rules(context, case)]}


def _table_lines(page: Page) -> list[list[float]]:
    """The left, bottom, right and top of each, under the header."""
    cells = [stroke.paths[0] for stroke in page.strokes if stroke.closed and stroke.pen == style.MAJOR_GRID]
    heights = sorted({(float(cell.imag.min()), float(cell.imag.max())) for cell in cells}, reverse=True)
    return [[page.printable.left, bottom, page.printable.right, top] for bottom, top in heights[1:]]
