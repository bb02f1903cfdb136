"""A design as tables, the same on a terminal and in the report."""

import math
from collections.abc import Sequence
from dataclasses import asdict
from typing import NamedTuple

from abacus.designs.design import Design
from abacus.designs.movement import category_words
from abacus.designs.records import (
    Bracing,
    CheckResult,
    Governing,
    Members,
    Movement,
    Option,
    SpringResults,
    TimberShoring,
    WallMembers,
)
from abacus.exact.results import Reading
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.outputs.terminal import text_table
from abacus.reports.ground_words import ground_lines
from abacus.text.wording import Voice

# Their ratio is 1 or nothing, or compares two things of which neither is a strength.
_YES_OR_NO = ("equilibrium", "springs", "timber_joints", "running_ground")


class TextTable(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]

    def as_text(self) -> str:
        return f"{self.title}\n{text_table(self.header, self.rows)}"


def _table(voice: Voice, name: str, rows: list[list[str]]) -> TextTable:
    return TextTable(voice.say(f"design.{name}.title"), voice.say_all(f"design.{name}.header"), rows)


def stage_table(design: Design, voice: Voice) -> TextTable:
    def row(name: str, depth: float | None, wall: Reading) -> list[str]:
        return [
            name,
            voice.show(depth, "m") if depth else "",
            voice.show(wall.thrust_kN_m, "3s kN/m"),
            voice.show(wall.embedment_m, ".2 m"),
            voice.show(wall.moment_kNm_m, "3s kN·m/m"),
            voice.show(wall.strut_forces_kN_m, "3s kN/m") or "–",
            voice.show(wall.base_shear_kN_m, "3s kN/m"),
        ]

    rows = [
        row(voice.say(f"design.stages.{kind}", stage=len(stage.struts_m) + 1), stage.depth_m, wall)
        for stage in design.stages
        for kind, wall in (("continuous", stage), ("discontinuous", stage.discontinuous))
        if wall
    ]
    for case in design.cases:
        name = voice.say("design.stages.case", case=voice.say(f"design.cases.{case.name}"))
        rows.append(row(name, None, case.envelope))
    if design.envelope:
        rows.append(row(voice.say("design.stages.envelope"), None, design.envelope))
    if cross := design.terzaghi_peck:
        name = voice.say(f"design.stages.{cross.envelope}")
        rows.append([name, "", "", "", "", voice.show(cross.strut_forces_kN_m, "3s kN/m"), ""])
    return _table(voice, "stages", rows)


def spring_table(springs: SpringResults, voice: Voice) -> TextTable:
    rows = [
        [
            voice.say(f"design.springs.{name}", number=number, step=voice.say(f"design.springs.{stage.step}")),
            voice.show(stage.floor_m, "m"),
            voice.show(stage.deflection_mm, ".0 mm") if name == "stage" else "–",
            voice.show(round(stage.moment_kNm_m, 2), "3s kN·m/m"),
            voice.show([round(force, 2) for force in stage.strut_forces_kN_m], "3s kN/m") or "–",
            voice.show(stage.passive_reserve, ".2") if stage.passive_reserve else "–",
        ]
        for name, stages in (("stage", springs.stages), ("factored", springs.factored_stages))
        for number, stage in enumerate(stages, 1)
    ]
    return _table(voice, "springs", rows)


def neighbour_table(movement: Movement, voice: Voice) -> TextTable:
    rows = [
        [
            each.name or str(number),
            " – ".join(voice.show(distance, "m") for distance in (each.near_m, each.far_m)),
            " – ".join(voice.show(moved, ".0 mm") for moved in (each.near_mm, each.far_mm)),
            voice.show(each.strain_percent, ".3 %"),
            category_words(each, voice),
        ]
        for number, each in enumerate(movement.neighbours, 1)
    ]
    return _table(voice, "neighbours", rows)


def movement_lines(design: Design, voice: Voice) -> list[str]:
    if not (design.movement and design.springs):
        return design.notes
    trough = voice.say(f"design.movement.{design.movement.ground}", movement=design.movement, springs=design.springs)
    return [trough, *voice.say_all("design.movement.limits"), *design.notes]


def governing_table(governing: Governing, voice: Voice) -> TextTable:
    rows = [
        [
            voice.say(f"design.governing.{origin.member}", level=origin.level),
            voice.say(f"design.cases.{origin.case}"),
            voice.show(origin.stage),
            support_words(origin.on_separate_piles, origin.support, voice),
        ]
        for origin in governing.members
    ]
    return _table(voice, "governing", rows)


def support_words(on_separate_piles: bool, support: str, voice: Voice) -> str:
    applies = {"separate": on_separate_piles, support: support != "whole"}
    return voice.show(voice.say_those("design.governing", applies))


def option_table(design: Design, voice: Voice) -> TextTable:
    """A column per option, the chosen one first."""
    assert design.members
    options = [design.members, *design.alternatives]
    cells = [_option(option, voice) for option in options]
    fullest = max(cells, key=len)
    rows = [[name, *(column.get(name, "–") for column in cells)] for name in fullest]
    header = ["", *voice.say_all("design.options.header")[: len(options)]]
    return TextTable(voice.say("design.options.title"), header, rows)


def wall_words(wall: WallMembers, voice: Voice) -> str:
    kind = "piles" if wall.spacing_m else "sheet" if wall.section else "modulus"
    return voice.say(f"design.walls.{kind}", wall=wall)


def layout_words(layout: str, voice: Voice) -> str:
    """As a table of stretches may spell it."""
    return str(next(iter(voice.entry("stretches.words")[layout]), layout))


def wale_words(level: Bracing, voice: Voice) -> str:
    return voice.say("design.walls.stiffened", wale=level.wale) if level.stiffeners else level.wale


def _option(option: Members, voice: Voice) -> dict[str, str]:
    def line(key: str, **values: object) -> tuple[str, str]:
        name, text = voice.say_all(f"design.options.{key}", **values)
        return name, text

    wall = option.wall
    lines = [line("wall", wall=wall_words(wall, voice), use=100 * wall.utilisation)]
    lines.append(line("embedment", f=wall.embedment_m))
    lines.append(line("width", width=option.width_m))
    if wall.lagging_thickness_m:
        lines.append(line("lagging", t=100 * wall.lagging_thickness_m))
    if option.layout:
        lines.append(line("layout_out" if option.strut_out else "layout", layout=layout_words(option.layout, voice)))
    for number, level in enumerate(option.levels, 1):
        values = {"level": number, **asdict(level), "wale": wale_words(level, voice)}
        lines.append(line("wale", use=100 * level.wale_utilisation, **values))
        lines.append(line("strut", use=100 * level.strut_utilisation, **values))
    return dict([*lines, line("steel", steel=option.quantities.steel_kg_m)])


def timber_table(timber: TimberShoring, width: float, voice: Voice) -> TextTable:
    governs = voice.say(f"design.timber.members.{timber.governs}")
    keys = ["type", "boards", *(["wales"] if timber.wale else []), "struts", "levels", "width", "pressure", "rating"]
    values = {"timber": timber, "name": timber_words(timber.type, voice), "width": width, "governs": governs}
    rows = [voice.say_all(f"design.timber.rows.{key}", **values) for key in keys]
    return _table(voice, "timber", rows)


def system_lines(design: Design, voice: Voice) -> list[str]:
    """Which shoring it is, why no plainer one serves, and what box would."""
    if design.is_undesigned:
        return [voice.say("design.system.not_designed"), *ground_lines(design, voice)]
    lines = [voice.say("design.system.chosen", wall=system_words(design.wall, voice))]
    for each in design.rejected:
        titles = [voice.say(f"design.checks.{name}.title") for name in each.failed_checks]
        lines.append(voice.say("design.system.rejected", wall=system_words(each.wall, voice), checks=titles))
    if design.box:
        lines.append(voice.say("design.system.box", box=design.box, rating=math.ceil(design.box.rating_kPa)))
        lines += voice.say_those("design.system", {"model": design.box.model}, box=design.box)
    return [*lines, *lowering_lines(design, voice), *ground_lines(design, voice)]


def lowering_lines(design: Design, voice: Voice) -> list[str]:
    return [
        " ".join([voice.say("design.lowering.offer", option=each, wall=system_words(each.wall, voice)), *each.warnings])
        for each in design.options
        if each.lift_m
    ]


def system_table(design: Design, voice: Voice) -> TextTable:
    """It has no rows where there is nothing to compare."""

    def row(option: Option) -> list[str]:
        amounts, water = option.quantities, option.water_depth_m
        level = "–" if water is None else voice.show(water, "m")
        return [
            system_words(option.wall, voice),
            timber_words(option.members, voice) if option.members else "–",
            voice.say("design.systems.lowered", depth=water) if option.lift_m else level,
            voice.show(option.width_m, "m"),
            voice.show(amounts.steel_kg_m, "3s kg") if amounts.steel_kg_m else "–",
            voice.show(amounts.lagging_m3_m, "3s m³") if amounts.lagging_m3_m else "–",
            voice.show(amounts.excavation_m3_m, "3s m³"),
        ]

    return _table(voice, "systems", [row(option) for option in design.options] if len(design.options) > 1 else [])


def system_words(wall: str, voice: Voice) -> str:
    return voice.say(f"design.system.names.{wall}")


def measured_use(check: CheckResult) -> float | None:
    """None for a check that only says yes or no, that does not apply, or in which nothing resists."""
    return None if check.name in _YES_OR_NO else check.utilisation


def use_words(check: CheckResult, voice: Voice) -> str:
    """A failure is never rounded to 100 %."""
    use = measured_use(check)
    return "–" if use is None else voice.show(100 * (use if check.passed else max(use, 1.01)), ".0 %")


def _margin_words(check: CheckResult, voice: Voice) -> str:
    use = measured_use(check)
    return "–" if use is None else voice.show(1 / use if check.passed else min(1 / use, 0.99), ".2")


def check_table(design: Design, voice: Voice) -> TextTable:
    rows = [
        [
            voice.say(f"design.checks.{check.name}.title"),
            _margin_words(check, voice),
            voice.say(f"design.verdict.{check.status}"),
            " ".join(filter(None, (check.detail, check.remedy))),
        ]
        for check in design.checks
    ]
    return _table(voice, "check_table", rows)


def clause_table(checks: Sequence[CheckResult], voice: Voice) -> TextTable:
    """For the report: each check in full."""
    rows = [
        [
            voice.say(f"design.checks.{check.name}.title"),
            check.clause,
            " ".join(filter(None, (check.detail, check.remedy))),
            use_words(check, voice),
            voice.say(f"design.verdict.{check.status}"),
        ]
        for check in checks
    ]
    return _table(voice, "clause_table", rows)


def quantity_table(per_metre: dict[str, float], length: float | None, voice: Voice) -> TextTable:
    rows = []
    for key, value in per_metre.items():
        name, unit = voice.entry(f"design.quantities.{key}")
        total = [voice.show(value * length, f"3s {unit}")] if length else []
        rows.append([name, voice.show(value, f"3s {unit}/m"), *total])
    header = voice.say_all("design.quantities.header", length=length or 0)
    return TextTable(voice.say("design.quantities.title"), header[: 3 if length else 2], rows)


def cross_check_note(design: Design, voice: Voice) -> list[str]:
    return voice.say_those("design.stages", {"cross_check": design.terzaghi_peck})
