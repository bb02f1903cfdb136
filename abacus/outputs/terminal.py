"""Tables and paragraphs for a terminal."""

import os
import re
import shlex
import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from abacus.text.wording import NO_BREAK, plain

COLUMNS = 120
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:[cm]?m|[kM]Pa|kN|kg|tf?)\b|%)")


def text_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [[plain(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _lines(text: str, width: int) -> list[str]:
    whole = _BEFORE_UNIT.sub(NO_BREAK, text)
    return [plain(line) for line in textwrap.wrap(whole, width, break_long_words=False, break_on_hyphens=False)]


def paragraphs(texts: Iterable[str]) -> str:
    return "\n".join(line for text in texts for line in _lines(text, COLUMNS))


def bullets(title: str, texts: Sequence[str]) -> str:
    """Nothing if there are no texts."""
    items = ["- " + "\n  ".join(_lines(text, COLUMNS - 2)) for text in texts]
    return "\n".join(filter(None, [title, *items])) if items else ""


def fitted_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Its widest columns wrap until it fits. No word is broken, so one with very many columns stays wider."""
    table = [header, *rows]
    columns = list(zip(*table, strict=True))
    widths = [max(1, *map(len, column)) for column in columns]
    least = [max((len(word) for cell in column for word in _lines(cell, 1)), default=1) for column in columns]
    for _ in range(sum(widths) + 2 * (len(widths) - 1) - COLUMNS):
        if loose := [place for place, width in enumerate(widths) if width > least[place]]:
            widths[max(loose, key=lambda place: widths[place] - least[place])] -= 1
    first, *rest = (line for row in table for line in zip_longest(*map(_lines, row, widths), fillvalue=""))
    return text_table(first, rest)


def blocks(texts: Iterable[str]) -> str:
    return plain("\n\n".join(filter(None, texts)))


def command_line(*words: str) -> str:
    """To copy, in quotes that both cmd.exe and a POSIX shell take off.

    >>> print(command_line("abacus", "build", "Rua A.pdf"))
    abacus build "Rua A.pdf"
    """

    def quoted(word: str) -> str:
        if os.name != "nt" and re.search(r'["$`\\!]', word):
            return shlex.quote(word)
        return word if re.fullmatch(r"[\w./:\\-]+", word) else f'"{word}"'

    return " ".join(map(quoted, words))
