"""Choosing among the code pages in which old programs save Portuguese."""

import re
from typing import NamedTuple

_CODE_PAGES = {"cp1252": "Windows-1252", "cp850": "DOS 850", "mac-roman": "Mac Roman"}
_SMALL = "áàâãçéêíóôõúüñ"
_CAPITAL = _SMALL.upper()
# Neither a letter nor a sign that an office types; or a capital inside a word in small letters.
_ODD = re.compile(rf"[^\0-\x7f{_SMALL}{_CAPITAL}ºª°²³–—“”‘’·×±½¼¾Øø\xa0]|(?<=[a-z])[{_CAPITAL}]")


class Decoded(NamedTuple):
    text: str
    doubtful_encoding: str = ""  # its name, if it is a guess that the reader should check


def oddities(content: bytes, codec: str) -> int:
    return len(_ODD.findall(content.decode(codec, errors="replace")))


def likeliest_code_page(content: bytes) -> tuple[str, str]:
    """The codec with the fewest odd characters, Windows-1252 if there is a tie; and its name, if it is doubtful."""
    counts = {codec: oddities(content, codec) for codec in _CODE_PAGES}
    best = min(counts, key=counts.__getitem__)
    return best, _CODE_PAGES[best] if counts["cp1252"] else ""


def from_code_page(content: bytes) -> Decoded | None:
    codec, doubt = likeliest_code_page(content)
    text = content.decode(codec, errors="replace")
    return None if "\N{REPLACEMENT CHARACTER}" in text else Decoded(text, doubt)
