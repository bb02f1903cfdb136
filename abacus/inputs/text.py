"""The one place where a user's file becomes text."""

import codecs
import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.inputs import decimal_commas
from abacus.inputs.code_pages import Decoded, from_code_page
from abacus.inputs.formats import refuse_foreign_bytes, refuse_foreign_text

MEGABYTE = 1_000_000
LARGEST_TOML = MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InputError(Message("refusals.reading.failed", file=path, cause=error.strerror)) from None
    if len(content) > limit:
        raise InputError(Message("refusals.reading.too_large", file=path, size=limit / MEGABYTE))
    return content


def decode(content: bytes, source: object) -> str:
    return decoded(content, source).text


def decoded(content: bytes, source: object) -> Decoded:
    """By the byte-order mark if there is one; else UTF-16 by its zero bytes, UTF-8, or the likeliest code page."""
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    # Latin text in UTF-16 is nearly half zeros. A stray one is damage.
    if not encoding and 8 * content[:200].count(0) > len(content[:200]):
        encoding = "utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"
    found: Decoded | None
    try:
        found = Decoded(content.decode(encoding or "utf-8"))
    except UnicodeDecodeError:
        # UTF-8 with a damaged byte would pass for a code page, and garble every accent.
        mostly_utf8 = re.search(rb"\xc3[\xa0-\xbc]", content)
        found = None if encoding or mostly_utf8 else from_code_page(content)
    if found is None or "\0" in found.text:
        raise InputError(Message("refusals.reading.not_text", file=source))
    # Old DOS tools end a file with Ctrl-Z.
    text = found.text.rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return found._replace(text=unicodedata.normalize("NFC", text))


def read_text(path: Path, limit: int = LARGEST_TOML) -> str:
    content = read_bytes(path, limit)
    refuse_foreign_bytes(content, path)
    return decode(content, path)


def parse_toml(text: str, source: object) -> dict[str, Any]:
    try:
        values = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        refuse_foreign_text(text, source)
        line = int(found[1]) if (found := re.search(r"at line (\d+)", str(error))) else text.count("\n") + 1
        if number := decimal_commas.in_invalid_line(text, line):
            raise _decimal_comma(source, line, number) from None
        raise InputError(Message("refusals.reading.not_toml", file=source, cause=str(error))) from None
    if misread := decimal_commas.in_valid_list(text):
        raise _decimal_comma(source, *misread)
    return values


def _decimal_comma(source: object, line: int, typed: str) -> InputError:
    right = decimal_commas.with_points(typed)
    place = Message("refusals.places.line", file=source, line=line)
    return InputError(located(place, Message("refusals.reading.decimal_comma", right=right, typed=typed)))
