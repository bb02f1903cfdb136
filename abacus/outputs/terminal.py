"""Tables for a terminal."""

import os
import re
import shlex
from collections.abc import Sequence

from abacus.text.wording import plain


def text_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [[plain(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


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
