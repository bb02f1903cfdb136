"""A schedule on a terminal: a line for each stretch, or in full."""

from abacus.designs.condition_kinds import OF_WORKMANSHIP, other_than
from abacus.designs.conditions import LOAD_REACH
from abacus.designs.design import Design
from abacus.inputs.validation import LONGEST_NAME
from abacus.networks.said_once import about_rows, with_figures
from abacus.networks.schedule import Schedule, Stretch
from abacus.networks.schedule_tables import brief_table, stretch_values, total_tables
from abacus.outputs.terminal import blocks, bullets, fitted_table, paragraphs
from abacus.reports.summary import titled
from abacus.reports.tables import TextTable, lowering_lines
from abacus.text.wording import Voice

# The table gives these, or one sentence for every row does. The order of digging is left to the full text.
_SAID_OTHERWISE = (
    *(f"design.conditions.{key}" for key in ("depth", "width", "widths", "box", "local_loads", "no_loads", "stages")),
    *("stretches.part.placed", "stretches.part.by_depth"),
)
_FIRST_HALF = 9  # columns of the schedule, as far as the embedment


def _verdict(schedule: Schedule, voice: Voice) -> str:
    count, passed = len(schedule.stretches), sum(stretch.passed for stretch in schedule.stretches)
    failing = [place for place, piece in enumerate(schedule.pieces) if not piece.passed]
    key = "failed" if failing else "cautioned" if schedule.warnings else "passed"
    rows = schedule.row_names.of(failing) if failing else ""
    verdict = paragraphs([voice.say(f"stretches.short.{key}", count=count, passed=passed, rows=rows)])
    return bullets(verdict, schedule.problems) or verdict


def _shoring(piece: Stretch, design: Design, voice: Voice) -> str:
    values = stretch_values(piece, voice)
    if design.timber:
        return voice.say("stretches.short.timber", **values)
    if not (design.members and design.envelope):
        return str(values["wall"])
    wall, levels = voice.say("stretches.short.steel", **values), design.members.levels
    if not levels:
        return wall
    wales, struts = [each.wale + "*" * each.stiffeners for each in levels], [each.strut for each in levels]
    sizes = {
        key: names[0] if len(set(names)) == 1 else " / ".join(names)
        for key, names in (("wales", wales), ("struts", struts))
    }
    return voice.say("stretches.short.levels", wall=wall, levels=values["levels"], **sizes)


def _line(piece: Stretch, voice: Voice) -> list[str]:
    own = [str(piece.row), piece.name[:LONGEST_NAME], voice.say(f"stretches.status.{piece.status}")]
    if not (design := piece.design):
        return [*own, "", "", ""]
    widths = "–".join(dict.fromkeys(map(voice.show, design.widths_m or [design.width_m])))
    return [*own, voice.show(design.depth_m), widths, _shoring(piece, design, voice)]


def _limits(schedule: Schedule, voice: Voice) -> list[str]:
    said = [
        other_than((*OF_WORKMANSHIP, *_SAID_OTHERWISE), piece.design.conditions, voice)
        if piece.design and piece.passed
        else []
        for piece in schedule.pieces
    ]
    if not any(said):
        return []
    table, loads = (voice.say(f"stretches.short.{key}", reach=LOAD_REACH) for key in ("table", "loads"))
    return [table, *with_figures(said, schedule.row_names), loads]


def short_schedule(schedule: Schedule, voice: Voice) -> str:
    pieces = schedule.pieces
    steel = [piece.design.members for piece in pieces if piece.design and piece.design.members]
    marks = {"key": steel, "stiffened": any(level.stiffeners for members in steel for level in members.levels)}
    table = fitted_table(voice.say_all("stretches.short.header"), [_line(piece, voice) for piece in pieces])
    weakened = [piece.design and piece.design.without_cohesion for piece in pieces]
    fragile = [place for place, result in enumerate(weakened) if result and not result.members_hold]
    cohesion = [voice.say("stretches.short.cohesion", rows=schedule.row_names.of(fragile))] if fragile else []
    offers = [lowering_lines(p.design, voice) if p.design and not p.passed else [] for p in pieces]
    return blocks(
        [
            _verdict(schedule, voice),
            paragraphs(about_rows(offers, schedule.row_names)),
            f"{table}\n{paragraphs(voice.say_those('stretches.short', marks))}".rstrip(),
            bullets(voice.say("design.short.warnings"), schedule.warnings),
            bullets(voice.say("stretches.short.limits"), _limits(schedule, voice)),
            paragraphs([*cohesion, voice.say("design.not_covered"), voice.say("stretches.short.rest")]),
        ]
    )


def _halves(table: TextTable) -> list[TextTable]:
    """It is too wide for a terminal. Each half begins with the row and the name, and has no empty column."""
    rest = [place for place in range(2, len(table.header)) if any(row[place] for row in table.rows)]
    halves = [place for place in rest if place < _FIRST_HALF], [place for place in rest if place >= _FIRST_HALF]
    found = []
    for half in filter(None, halves):
        header, *rows = ([row[place] for place in (0, 1, *half)] for row in (table.header, *table.rows))
        found.append(TextTable(table.title, header, rows))
    return found


def full_schedule(schedule: Schedule, voice: Voice) -> str:
    totals, remarks = total_tables(schedule, voice)
    return blocks(
        [
            _verdict(schedule, voice),
            bullets(voice.say("design.short.warnings"), schedule.warnings),
            *map(titled, (*_halves(brief_table(schedule, voice)), *totals)),
            paragraphs(remarks),
            bullets(voice.say("design.notes.title"), schedule.notes),
            bullets(voice.say("design.conditions.title"), schedule.conditions),
            paragraphs([voice.say("design.not_covered")]),
        ]
    )


class PrintableSchedule(Schedule):
    """What a caller gets: a schedule that prints as a line for each stretch, with its limits."""

    def __str__(self) -> str:
        return short_schedule(self, self._voice)

    def full_text(self) -> str:
        """What `abacus design --full` prints."""
        return full_schedule(self, self._voice)
