"""A design as tables, the same on a terminal and in the report."""

from __future__ import annotations

from dataclasses import asdict
from typing import TYPE_CHECKING, NamedTuple

from abacus.results import Reading
from abacus.sites.outcome import Members
from abacus.terminal import text_table
from abacus.wording import Voice, plain

if TYPE_CHECKING:
    from abacus.sites.design import Design


class Table(NamedTuple):
    title: str
    header: list[str]
    rows: list[list[str]]

    def as_text(self) -> str:
        return f"{self.title}\n{text_table(self.header, self.rows)}"


def _table(voice: Voice, name: str, rows: list[list[str]]) -> Table:
    return Table(voice.say(f"design.{name}.title"), voice.say_all(f"design.{name}.header"), rows)


def stage_table(design: Design, voice: Voice) -> Table:
    def row(name: str, depth: float, wall: Reading) -> list[str]:
        return [
            name,
            voice.show(depth, "m"),
            voice.show(wall.thrust_kN_m, "3s kN/m"),
            voice.show(wall.embedment_m, ".2 m"),
            voice.show(wall.moment_kNm_m, "3s kN·m/m"),
            voice.show(wall.strut_forces_kN_m, "3s kN/m") or "–",
            voice.show(wall.base_shear_kN_m, "3s kN/m"),
        ]

    assert design.envelope and design.governing
    rows = [
        row(voice.say(f"design.stages.{kind}", stage=number), stage.depth_m, wall)
        for number, stage in enumerate(design.stages, 1)
        for kind, wall in (("continuous", stage), ("discontinuous", stage.discontinuous))
        if wall
    ]
    rows.append(row(voice.say("design.stages.envelope"), design.stages[-1].depth_m, design.envelope))
    by, cross = design.governing, design.terzaghi_peck
    rows.append(
        [
            voice.say("design.stages.governs"),
            "",
            "",
            *(voice.show(n) for n in (by.embedment, by.moment, by.strut_forces)),
            "",
        ]
    )
    if design.loose_envelope:
        rows.append(row(voice.say("design.stages.loose"), design.stages[-1].depth_m, design.loose_envelope))
    if cross:
        name = voice.say(f"design.stages.{cross.envelope}")
        rows.append([name, "", "", "", "", voice.show(cross.strut_forces_kN_m, "3s kN/m"), ""])
    return _table(voice, "stages", rows)


def option_table(design: Design, voice: Voice) -> Table:
    """A column per option, the chosen one first."""
    assert design.members
    options = [design.members, *design.alternatives]
    cells = [_option(option, voice) for option in options]
    fullest = max(cells, key=len)
    rows = [[name, *(column.get(name, "–") for column in cells)] for name in fullest]
    header = ["", *voice.say_all("design.options.header")[: len(options)]]
    return Table(voice.say("design.options.title"), header, rows)


def _option(option: Members, voice: Voice) -> dict[str, str]:
    def line(key: str, **values: object) -> tuple[str, str]:
        name, text = voice.say_all(f"design.options.{key}", **values)
        return name, text

    wall = option.wall
    use = voice.show(100 * wall.utilisation, ".0 %") if wall.utilisation is not None else "–"
    lines = [line("piles" if wall.section else "sheet", use=use, **asdict(wall)), line("embedment", f=wall.embedment_m)]
    lines.append(line("width", width=option.width_m))
    if wall.lagging_thickness_m:
        lines.append(line("lagging", t=100 * wall.lagging_thickness_m))
    if option.layout:
        lines.append(line("layout_out" if option.strut_out else "layout", layout=option.layout))
    for number, level in enumerate(option.levels, 1):
        values = {"level": number, **asdict(level)}
        lines.append(line("wale", use=100 * level.wale_utilisation, **values))
        lines.append(line("strut", use=100 * level.strut_utilisation, **values))
    return dict([*lines, line("steel", steel=option.quantities.steel_kg_m)])


def check_table(design: Design, voice: Voice) -> Table:
    rows = [
        [
            voice.say(f"design.checks.{check.name}.title"),
            "–" if check.margin is None else voice.show(check.margin, ".2"),
            voice.say(f"design.verdict.{'none' if check.margin is None else 'passed' if check.passed else 'failed'}"),
            " ".join(filter(None, (check.detail, check.remedy))),
        ]
        for check in design.checks
    ]
    return _table(voice, "check_table", rows)


def quantity_table(per_metre: dict[str, float], length: float | None, voice: Voice) -> Table:
    rows = []
    for key, value in per_metre.items():
        name, unit = voice.entry(f"design.quantities.{key}")
        total = [voice.show(value * length, f"3s {unit}")] if length else []
        rows.append([name, voice.show(value, f"3s {unit}/m"), *total])
    header = voice.say_all("design.quantities.header", length=length or 0)
    return Table(voice.say("design.quantities.title"), header[: 3 if length else 2], rows)


def cross_check_note(design: Design, voice: Voice) -> list[str]:
    return voice.say_those("design.stages", {"cross_check": design.terzaghi_peck})


def summary(design: Design, voice: Voice) -> str:
    tables = [check_table(design, voice)]
    if design.members:
        quantities = quantity_table(asdict(design.members.quantities), None, voice)
        tables = [stage_table(design, voice), option_table(design, voice), quantities, *tables]
    parts = [table.as_text() for table in tables]
    return plain("\n\n".join([*parts, *cross_check_note(design, voice), voice.say("design.not_covered")]))
