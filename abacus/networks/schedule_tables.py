"""A schedule as tables, on the screen and in a spreadsheet."""

import math
from dataclasses import fields
from typing import Any

from abacus.designs.records import Quantities
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.inputs.validation import LONGEST_NAME
from abacus.networks.areas import Band, Item, ShoredArea, item_of, shored_area
from abacus.networks.said_once import about_rows
from abacus.networks.schedule import Schedule, Stretch
from abacus.outputs.spreadsheets import Row, csv_table, xlsx_book
from abacus.reports.ground_words import cohesion_words
from abacus.reports.tables import (
    TextTable,
    layout_words,
    lowering_lines,
    quantity_table,
    system_words,
    wale_words,
    wall_words,
)
from abacus.text.wording import Voice, plain

_BRIEF = (
    "row",
    "name",
    "status",
    "length",
    "depth",
    "width",
    "levels",
    "wall",
    "embedment",
    "layout",
    "wales",
    "struts",
    "steel",
)


def stretch_values(stretch: Stretch, voice: Voice) -> dict[str, Any]:
    """By the keys of the wording's schedule columns, in SI."""
    design = stretch.design
    values: dict[str, Any] = {
        "row": stretch.row,
        "name": stretch.name,
        "status": voice.say(f"stretches.status.{stretch.status}"),
        "length": stretch.length_m,
        "notes": " ".join([*design.problems, *design.warnings, *lowering_lines(design, voice), *design.notes])
        if design
        else stretch.error,
    }
    if not design:
        return values
    item, weakened = item_of(design), design.without_cohesion
    values |= {
        "boring": design.boring,
        "without_cohesion": weakened and cohesion_words(weakened, "stretches.cohesion", voice),
        "area": stretch.length_m and design.quantities and shored_area(design, stretch.length_m),
        "sinapi": item and _sinapi_words(item, voice),
        "depth": design.depth_m,
        "width": design.width_m,
        "system": "–" if design.is_undesigned else system_words(design.wall, voice),
        "box": design.box and math.ceil(design.box.rating_kPa),
        "pipe": design.pipe and f"{design.pipe.pipe_class or '–'} ({design.pipe.bedding})",
        "conditions": " ".join(design.conditions),
        "excavation": stretch.length_m and design.quantities and stretch.length_m * design.quantities.excavation_m3_m,
    }
    if timber := design.timber:
        levels = " / ".join(voice.show(level) for level in timber.levels_m)
        layout = voice.say("stretches.timber_layout", spacing=timber.strut_spacing_m)
        named = voice.say("stretches.timber", name=timber_words(timber.type, voice))
        return values | {
            "wall": named,
            "levels": levels,
            "layout": layout,
            "wales": timber.wale,
            "struts": timber.strut,
        }
    if not (design.members and design.envelope):
        boxed = design.wall == "box" and voice.say("stretches.box", rating=values["box"])
        return values | {"wall": boxed or values["system"]}
    members, wall = design.members, design.members.wall
    layout = layout_words(members.layout, voice) if members.layout else ""
    return values | {
        "levels": " / ".join(voice.show(level.depth_m) for level in members.levels),
        "wall": wall_words(wall, voice),
        "embedment": wall.embedment_m,
        "layout": voice.say("stretches.strut_out", layout=layout) if members.strut_out else layout or None,
        "wales": " / ".join(wale_words(level, voice) for level in members.levels),
        "struts": " / ".join(level.strut for level in members.levels),
        "lagging": wall.lagging_thickness_m and 100 * wall.lagging_thickness_m,
        "moment": design.envelope.moment_kNm_m,
        "movement": design.movement and round(design.movement.greatest_mm),
        "steel": round(members.quantities.steel_kg_m),
        "total": stretch.length_m and round(stretch.length_m * members.quantities.steel_kg_m),
    }


def _sinapi_words(item: Item | ShoredArea, voice: Voice) -> str:
    return str(item.sinapi_code or plain(voice.say("stretches.areas.nearest", code=str(item.nearest_sinapi_code))))


def supply_table(schedule: Schedule, voice: Voice) -> TextTable:
    rows = []
    for supply in schedule.to_bring:
        item, amount = voice.say_all(f"stretches.supplies.{supply.item}", amount=supply.per_10_m)
        longest, served = (voice.show(each, "m") if each else "–" for each in (supply.length_m, supply.trench_m))
        rows.append([plain(cell) for cell in (item, timber_words(supply.name, voice), longest, amount, served)])
    return TextTable(voice.say("stretches.supplies.title"), voice.say_all("stretches.supplies.header"), rows)


def _rows(schedule: Schedule, keys: tuple[str, ...], voice: Voice) -> tuple[list[str], list[Row]]:
    columns = [voice.entry(f"stretches.schedule.{key}") for key in keys]
    header = [f"{name} ({voice.unit(unit)})" if unit else name for name, unit in columns]
    rows: list[Row] = []
    for stretch in schedule.pieces:
        values = stretch_values(stretch, voice)
        cells = ((values.get(key), voice.unit_size(unit)) for key, (_, unit) in zip(keys, columns, strict=True))
        rows.append([round(v / size, 3) if isinstance(v, int | float) else v and plain(v) for v, size in cells])
    return header, rows


def brief_table(schedule: Schedule, voice: Voice) -> TextTable:
    has_borings = any(stretch.design and stretch.design.boring for stretch in schedule.stretches)
    header, rows = _rows(schedule, (*_BRIEF, "boring", "without_cohesion") if has_borings else _BRIEF, voice)
    cells = [["" if value is None else voice.show(value)[:LONGEST_NAME] for value in row] for row in rows]
    return TextTable(voice.say("stretches.title"), header, cells)


def total_tables(schedule: Schedule, voice: Voice) -> tuple[list[TextTable], list[str]]:
    totals = schedule.totals
    length = totals["length_m"]
    failed = sum(stretch.status == "failed" for stretch in schedule.stretches)
    notes = voice.say_those(
        "stretches.totals",
        {"left_out": totals["left_out"], "failed": failed},
        left_out=totals["left_out"],
        failed=failed,
    )
    offers = [lowering_lines(piece.design, voice) if piece.design else [] for piece in schedule.pieces]
    notes += about_rows(offers, schedule.row_names)
    supplies = [supply_table(schedule, voice)] if schedule.to_bring else []
    if not length:
        return supplies, notes
    per_metre = {item.name: totals[item.name.removesuffix("_m")] / length for item in fields(Quantities)}
    tables = [*supplies, quantity_table(per_metre, length, voice)]
    if not schedule.shored_areas:
        return tables, notes
    rows = [[_shown(cell, voice) for cell in _area_row(area, voice)] for area in schedule.shored_areas]
    areas = TextTable(voice.say("stretches.areas.title"), voice.say_all("stretches.areas.header"), rows)
    return [*tables, areas], [*notes, voice.say("stretches.areas.note")]


def _shown(cell: str | float | None, voice: Voice) -> str:
    return voice.show(cell, ".1") if cell else "–"


def _area_row(area: ShoredArea, voice: Voice) -> Row:
    def band(limits: Band) -> str:
        return plain(voice.say(f"stretches.areas.{'band' if limits[1] else 'open'}", low=limits[0], high=limits[1]))

    shoring = system_words(area.wall, voice)
    if area.timber:
        shoring = plain(voice.say("stretches.timber", name=timber_words(area.timber, voice)))
    code = _sinapi_words(area, voice)
    amounts = (round(amount, 3) for amount in (area.length_m, area.area_m2))
    return [shoring, band(area.depth_band_m), band(area.width_band_m), code, *amounts]


def spreadsheet(schedule: Schedule, suffix: str, voice: Voice) -> bytes:
    header, rows = _rows(schedule, tuple(voice.entry("stretches.schedule")), voice)
    if suffix == ".csv":
        return csv_table([header, *rows], voice)
    areas = [voice.say_all("stretches.areas.header"), *(_area_row(area, voice) for area in schedule.shored_areas)]
    bring = supply_table(schedule, voice)
    sheets = {voice.say("stretches.title"): [header, *rows], voice.say("stretches.areas.title"): areas}
    return xlsx_book(sheets | {bring.title: [bring.header, *bring.rows]})
