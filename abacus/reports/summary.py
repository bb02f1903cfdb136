"""A design on a terminal."""

from dataclasses import asdict

from abacus.designs.design import Design
from abacus.reports.tables import (
    check_table,
    cross_check_note,
    governing_table,
    movement_lines,
    neighbour_table,
    option_table,
    quantity_table,
    spring_table,
    stage_table,
    system_lines,
    system_table,
    timber_table,
)
from abacus.text.wording import Voice, plain


def summary(design: Design, voice: Voice) -> str:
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
    parts = ["\n".join(system_lines(design, voice))]
    parts += [table.as_text() for table in tables if table.rows]
    parts += cross_check_note(design, voice) + movement_lines(design, voice)
    if design.conditions:
        parts.append("\n- ".join([voice.say("design.conditions.title"), *design.conditions]))
    return plain("\n\n".join([*parts, voice.say("design.not_covered")]))


class PrintableDesign(Design):
    """What a caller gets: a design that prints as its summary."""

    def __str__(self) -> str:
        return summary(self, self._voice)


def printable_design(design: Design) -> PrintableDesign:
    return PrintableDesign(**vars(design))
