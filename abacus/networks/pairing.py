"""Which rows make one stretch: many offices give each end a row of its own."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from abacus.base.messages import Message
from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.column_choices import column_option
from abacus.inputs.tables.sheets import Row
from abacus.networks.columns import NetworkColumn, ends_with_depths
from abacus.networks.meanings import BOTH_ENDS, ENDS, OF_AN_END


class Entry(NamedTuple):
    """One stretch, as the table has it."""

    rows: Sequence[Row]  # its one row, or that of each end
    fault: Message | None = None


def is_of_either_end(column: NetworkColumn) -> bool:
    """Whether the column is about the end that its row stands for, where each end has a row."""
    return column.meaning.key in OF_AN_END and column.meaning.end not in ENDS


def entries_of(rows: Sequence[Row], columns: Sequence[NetworkColumn | None]) -> list[Entry]:
    if ends_with_depths(columns) != [""]:
        return [Entry([row]) for row in rows]
    layout = _RowLayout(rows, columns)
    groups: list[list[Row]] = []
    for row in rows:
        if groups and layout.continues(groups[-1], row):
            groups[-1].append(row)
        else:
            groups.append([row])
    has_pairs = any(len(group) > 1 for group in groups)
    if has_pairs and layout.names_come_late(groups):
        return [Entry(group, Message("stretches.refusals.name_late")) for group in groups]
    lone = layout.fault_of_a_lone_row(has_pairs)

    def fault(group: Sequence[Row]) -> Message | None:
        if len(group) > len(ENDS):
            return Message("stretches.refusals.many_ends", count=len(group) - 1)
        return lone if len(group) == 1 and layout.has_an_end(group[0]) else None

    return [Entry(group, fault(group)) for group in groups]


class _RowLayout:
    def __init__(self, rows: Sequence[Row], columns: Sequence[NetworkColumn | None]) -> None:
        known = {index: column for index, column in enumerate(columns) if column}
        self._of_an_end = {index: column for index, column in known.items() if is_of_either_end(column)}
        self._whole = {column.place: index for index, column in known.items() if index not in self._of_an_end}
        self._manhole = next((each for each in self._of_an_end.values() if each.meaning.key == "manhole"), None)
        self._names_both_ends = any(
            each.meaning.end == BOTH_ENDS for each in self._of_an_end.values() if each is not self._manhole
        )
        # Cells merged over the two rows come repeated in both.
        in_twos = set(Counter(self._name(row) for row in rows).values()) == {len(ENDS)}
        self._repeats_are_ends = in_twos or self._names_both_ends or self._manhole is not None

    def _at(self, row: Row, *place: str) -> Cell:
        cell = row.at(self._whole[place]) if place in self._whole else ""
        return cell if simplified(cell) or str(cell).isalpha() else ""  # a dash or a ditto mark

    def _name(self, row: Row) -> Cell:
        return self._at(row, "name")

    def _ends(self, row: Row) -> list[Cell]:
        return [row.at(index) for index in self._of_an_end]

    def has_an_end(self, row: Row) -> bool:
        return any(cell != "" for cell in self._ends(row))

    def continues(self, group: Sequence[Row], row: Row) -> bool:
        first = group[0]
        if not (self.has_an_end(first) and self.has_an_end(row)):
            return False
        pairs = [(first.at(index), row.at(index)) for index in self._whole.values()]
        agree = all(one == other or "" in (one, other) for one, other in pairs)
        lacks_length = self._at(first, "trench", "length") != "" and self._at(row, "trench", "length") == ""
        if self._name(row) != "":
            differs = self._ends(row) != self._ends(first)
            is_alike = len(group) == 1 and self._name(row) == self._name(first) and agree
            return is_alike and (lacks_length or (differs and self._repeats_are_ends) or self._names_both_ends)
        is_bare = all(other == "" for _, other in pairs) and any(one != "" for one, _ in pairs)
        if self._name(first) == "":
            return is_bare or (lacks_length and agree)
        brings_length = self._at(first, "trench", "length") == "" and self._at(row, "trench", "length") != ""
        is_marked = self._names_both_ends or self._manhole is not None
        return is_bare or lacks_length or (agree and (brings_length or is_marked))

    def names_come_late(self, groups: Sequence[Sequence[Row]]) -> bool:
        """Whether each name stands beside the second end, so that every pair would take an end of the next stretch."""
        own = [group for group in groups if self.has_an_end(group[0])]
        return len(own) > 2 and len(own[0]) == 1 and self._name(own[0][0]) == "" and len(own[-1]) == 1

    def fault_of_a_lone_row(self, has_pairs: bool) -> Message | None:
        """The end that has no row may be the deeper."""
        if has_pairs or self._names_both_ends:
            return Message("stretches.refusals.one_end")
        if self._manhole and self._manhole.meaning.end != BOTH_ENDS:
            return Message("stretches.refusals.one_manhole", option=column_option(self._manhole.header))
        return None
