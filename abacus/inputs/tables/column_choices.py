"""What the user says that the columns of their tables mean, and what each column was taken for."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs.cells import Cell, simplified

IGNORE = "ignore"
_IGNORING = (IGNORE, "ignored", "ignorar", "skip")


@dataclass(frozen=True)
class ColumnChoices:
    """One set serves every table of a run. A meaning is `IGNORE`, or a header that we know, and perhaps a unit."""

    meanings: Mapping[str, str] = field(default_factory=dict)  # by header, as typed

    @staticmethod
    def of(choices: Mapping[str, str] | Iterable[str] | str | None) -> "ColumnChoices":
        """From a mapping, or from texts of the form HEADER=MEANING."""
        if choices is None or isinstance(choices, Mapping):
            return ColumnChoices({str(header): str(meaning) for header, meaning in (choices or {}).items()})
        meanings: dict[str, str] = {}
        for text in [choices] if isinstance(choices, str) else choices:
            header, _, meaning = (part.strip() for part in text.rpartition("="))
            if not header or not meaning:
                raise InputError(Message("files.refusals.column_form", text=text))
            if meanings.setdefault(header, meaning) != meaning:
                raise InputError(Message("files.refusals.column_twice", header=header))
        return ColumnChoices(meanings)

    def meaning_of(self, header: Cell) -> str | None:
        meaning = next((meaning for named, meaning in self.meanings.items() if _key(named) == _key(header)), None)
        return IGNORE if meaning and simplified(meaning) in _IGNORING else meaning

    def check_all_met(self, tables: Iterable["TableReading"]) -> None:
        """A choice that names no column was mistyped, and the column that it meant would go unread."""
        headers = {_key(column.header) for table in tables for column in table.columns}
        for header in self.meanings:
            if _key(header) not in headers:
                raise InputError(Message("files.refusals.column_not_found", header=header))


def _key(header: Cell) -> str:
    """Case and spacing do not matter. Signs do, since they may be all that tells two headers apart."""
    return "".join((f"{header:g}" if isinstance(header, float) else str(header)).casefold().split())


def column_option(header: str, meaning: str = IGNORE) -> str:
    """The option to copy, in quotes that both cmd.exe and a POSIX shell take off."""
    text = f"{' '.join(header.split())}={meaning}"
    return "--column '" + text.replace("'", "'\\''") + "'" if re.search(r'["$`\\]', text) else f'--column "{text}"'


class ColumnReading(NamedTuple):
    header: str
    meaning: str | None  # as `--column` would name it; None if it is ignored


class TableReading(NamedTuple):
    source: str  # the file's name, and the sheet if it has several
    columns: Sequence[ColumnReading]
