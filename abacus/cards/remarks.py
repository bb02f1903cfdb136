"""The conditions and warnings of a card's designs, each said once, with a letter on the lines that it concerns."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from string import Formatter, ascii_lowercase
from typing import NamedTuple

from abacus.cards.rows import CardLine
from abacus.text.wording import Voice, plain

# The table and the card's own rules say these, or they only explain how a force was found.
_UNSAID = {
    *("depth", "stages", "water", "dry", "stiffeners", "backfill", "title"),
    *("edge", "dry_cut", "access", "box", "box_room", "needless", "water_unstated"),
    *("surcharge", "machine", "spoil", "lane", "local_loads", "no_loads"),
    *("widths", "width", "least_su", "stiff_clay"),
    *("minimum", "negative", "widened", "deep_table", "leaks", "sheet_mass", "unknown_pipe"),
}
# These hold wherever there is such a member, so they need no letter.
_OF_STEEL = {"driven", "steel_packing", "wale_held", "materials"}
_GENERAL = {*_OF_STEEL, "threaded", "open_length", "timber", "relief_wells"}
_READINGS = re.compile(r"^(\[[^]]*],? )+")  # of a silt, before a sentence that holds in only one


class Remarks(NamedTuple):
    steel: list[str]
    timber: list[str]
    general: list[str]
    lettered: dict[str, str]
    letters: list[str]  # by line


@cache
def _patterns(voice: Voice) -> dict[str, re.Pattern[str]]:
    def pattern(sentence: str) -> re.Pattern[str]:
        parts = Formatter().parse(plain(sentence))
        return re.compile("".join(re.escape(literal) + (".*" if name else "") for literal, name, _, _ in parts))

    topics = {topic: voice.entry(f"design.{topic}") for topic in ("conditions", "warnings")}
    return {f"{topic}.{key}": pattern(text) for topic, entries in topics.items() for key, text in entries.items()}


def _sentences(line: CardLine, voice: Voice) -> Iterator[tuple[str, str]]:
    """Each with its key in the wording. One whose figures differ from line to line has the card's own words."""
    own_words = voice.entry("card.remarks")
    said = (text for row in line.rows for text in (*row.conditions, *row.warnings))
    for text in dict.fromkeys(_READINGS.sub("", text) for text in said):
        found = (key for key, pattern in _patterns(voice).items() if pattern.fullmatch(text))
        key = next(found, "").rpartition(".")[2]
        if key not in _UNSAID:
            yield key, voice.say(f"card.remarks.{key}") if key in own_words else text


def remarks_of(lines: Sequence[CardLine], voice: Voice) -> Remarks:
    said = [list(_sentences(line, voice)) for line in lines]
    served = [{text for _, text in each} for each, line in zip(said, lines, strict=True) if line.first.kit]
    steel: list[str] = []
    timber: list[str] = []
    general: list[str] = []
    letter_of: dict[str, str] = {}
    for key, text in dict.fromkeys(item for each in said for item in each):
        if key in _GENERAL or all(text in texts for texts in served) or len(letter_of) == len(ascii_lowercase):
            (steel if key in _OF_STEEL else timber if key == "timber" else general).append(text)
        elif text not in letter_of:
            letter_of[text] = ascii_lowercase[len(letter_of)]
    letters = [" ".join(sorted({letter_of[text] for _, text in each if text in letter_of})) for each in said]
    return Remarks(steel, timber, general, {letter: text for text, letter in letter_of.items()}, letters)
