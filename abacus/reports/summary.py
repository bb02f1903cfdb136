"""A design on a terminal: on one screen, or in full."""

import math
from dataclasses import asdict, replace

from abacus.designs.condition_kinds import OF_WORKMANSHIP, other_than
from abacus.designs.design import Design
from abacus.outputs.terminal import blocks, bullets, fitted_table, paragraphs
from abacus.reports.ground_words import ground_lines
from abacus.reports.tables import (
    TextTable,
    check_table,
    cross_check_note,
    governing_table,
    lowering_lines,
    movement_lines,
    neighbour_table,
    option_table,
    quantity_table,
    spring_table,
    stage_table,
    system_lines,
    system_table,
    system_words,
    timber_table,
)
from abacus.text.wording import Voice


def titled(table: TextTable) -> str:
    return f"{table.title}\n{fitted_table(table.header, table.rows)}" if table.rows else ""


def _verdict(design: Design, voice: Voice) -> str:
    """With each failed check, its numbers and its remedy."""
    key = "failed" if not design.passed else "cautioned" if design.warnings else "passed"
    wall = system_words(design.wall, voice)
    verdict = voice.say(f"design.short.{key}", wall=wall, depth=design.depth_m, width=design.width_m)
    details = (check.detail for check in design.checks if not check.passed)
    failures = [f"{problem} ({detail})" for problem, detail in zip(design.problems, details, strict=True)]
    return bullets(verdict, failures) or verdict


def _members(design: Design, voice: Voice) -> str:
    if design.members:
        table = option_table(replace(design, alternatives=[]), voice)
    elif design.timber:
        table = timber_table(design.timber, design.width_m, voice)
    elif design.box and design.wall == "box" and design.passed:
        applies = {"box": True, "model": design.box.model}
        rating = math.ceil(design.box.rating_kPa)
        return paragraphs(voice.say_those("design.system", applies, box=design.box, rating=rating))
    else:
        return ""
    bay = [voice.say_all("design.short.bay", clear=design.clear_bay_m)] if design.clear_bay_m else []
    first, *rest = (["", *row] for row in (*table.rows, *bay))
    return f"{table.title if design.passed else voice.say('design.short.tried')}\n{fitted_table(first, rest)}"


def short_summary(design: Design, voice: Voice) -> str:
    # A design that fails is not to be built, within any limits.
    limits = other_than(OF_WORKMANSHIP, design.conditions, voice) if design.passed else []
    context = ground_lines(design, voice) if design.passed else system_lines(design, voice)
    if design.passed:
        context += lowering_lines(design, voice)
    has_more = design.passed and len(limits) < len(design.conditions)
    rest = voice.say(f"design.short.{'rest_with_conditions' if has_more else 'rest'}")
    return blocks(
        [
            _verdict(design, voice),
            _members(design, voice),
            bullets(voice.say("design.short.warnings"), design.warnings),
            bullets(voice.say("design.short.limits"), limits),
            paragraphs([*context, voice.say("design.not_covered"), rest]),
        ]
    )


def full_summary(design: Design, voice: Voice) -> str:
    tables = [system_table(design, voice), stage_table(design, voice)]
    if design.springs:
        tables.append(spring_table(design.springs, voice))
    if design.movement:
        tables.append(neighbour_table(design.movement, voice))
    if design.members and design.governing:
        tables.append(governing_table(design.governing, voice))
        tables.append(option_table(design, voice))
    if design.timber:
        tables.append(timber_table(design.timber, design.width_m, voice))
    if design.quantities:
        tables.append(quantity_table(asdict(design.quantities), None, voice))
    tables.append(check_table(design, voice))
    return blocks(
        [
            _verdict(design, voice),
            paragraphs(system_lines(design, voice)),
            bullets(voice.say("design.short.warnings"), design.warnings),
            *map(titled, tables),
            paragraphs(cross_check_note(design, voice)),
            paragraphs(line for line in movement_lines(design, voice) if line not in design.notes),
            bullets(voice.say("design.notes.title"), design.notes),
            bullets(voice.say("design.conditions.title"), design.conditions),
            paragraphs([voice.say("design.not_covered")]),
        ]
    )


class PrintableDesign(Design):
    """What a caller gets: a design that prints as one screen."""

    def __str__(self) -> str:
        return short_summary(self, self._voice)

    def full_text(self) -> str:
        """What `abacus design --full` prints."""
        return full_summary(self, self._voice)


def printable_design(design: Design) -> PrintableDesign:
    return PrintableDesign(**vars(design))
