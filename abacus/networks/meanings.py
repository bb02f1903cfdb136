"""What one header of a table of stretches means, by its words."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from abacus.inputs.cells import Cell, simplified
from abacus.inputs.tables.written_units import BRACKETED, is_unit, names_and_units, unit_named
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.layer import LAYER_UNITS

ENDS = ("upstream", "downstream")
BOTH_ENDS = "both"  # as in "Depth up/down", over a row for each end
DEPTHS = ("depth", "trench_depth", "pipe_depth", "manhole_depth")
LEVELS = ("ground_level", "invert_level")
OF_A_LAYER = {**LAYER_UNITS, "spt": "blows", "soil": "text"}
OF_AN_END = {**dict.fromkeys((*DEPTHS, *LEVELS), "m"), "manhole": "text"}

_DBASE_NAME = 10  # bytes
_SHORTEST_STUMP = 3  # letters


class Meaning(NamedTuple):
    key: str
    layer: int = 0  # from 1; 0 if none is named
    end: str = ""  # one of ENDS, BOTH_ENDS, or empty
    unit: str = ""
    spelling: str = ""

    @property
    def name(self) -> str:
        """As `--column` takes it."""
        end = "/".join(ENDS) if self.end == BOTH_ENDS else self.end
        parts = (end, self.key.replace("_", " "), self.layer, self.unit and f"({self.unit})")
        return " ".join(str(part) for part in parts if part)


@lru_cache(maxsize=4096)
def meaning_of(header: Cell) -> Meaning | None:
    text = str(header)
    if simplified(text) in _known() and not any(is_unit(unit_named(each)) for each in BRACKETED.findall(text)):
        return _of_words(simplified(text))
    return _with_brackets(text) if BRACKETED.search(text) else _plain(text) or _completed(text)


def unit_in(header: Cell) -> str:
    """The unit that a header names, whatever else it says. A lone bracket counts even if it is not known."""
    bracketed = [unit_named(each) for each in BRACKETED.findall(str(header))]
    return next(filter(is_unit, bracketed), "") or names_and_units(header)[-1][1]


def _plain(text: str) -> Meaning | None:
    found = ((_of_words(spelling), unit) for spelling, unit in names_and_units(text))
    return next((meaning._replace(unit=unit) for meaning, unit in found if meaning), None)


def _with_brackets(text: str) -> Meaning | None:
    """Brackets hold a unit, an end, as in "Invert (Start) (m)", or a remark on where an end is measured."""
    bracketed = [unit_named(each) for each in BRACKETED.findall(text)]
    units, others = [each for each in bracketed if is_unit(each)], [each for each in bracketed if not is_unit(each)]
    outside, unit = simplified(BRACKETED.sub(" ", text)), next(iter(units), "")
    if len(set(units)) > 1:
        return None
    whole, bare = _of_words(" ".join([outside, *others]).strip()), _of_words(outside)
    if whole and (not others or whole.key in OF_AN_END):
        return whole._replace(unit=unit)
    if bare and bare.end and all(vocabulary("stretches.network_fillers").get(each) == "pipe" for each in others):
        return bare._replace(unit=unit)
    return bare._replace(unit=others[0]) if bare and len(bracketed) == 1 else None


def _completed(text: str) -> Meaning | None:
    """A name that dBase cut short, if its last word can be finished in one way only."""
    words = simplified(text).split()
    if _DBASE_NAME not in (len(text), len(text.encode(errors="replace"))) or not words:
        return None
    *before, stump = words
    known = {word for spelling in (*_known(), *vocabulary("stretches.ends")) for word in spelling.split()}
    endings = [word for word in known if word.startswith(stump) and len(stump) >= _SHORTEST_STUMP]
    found = {meaning._replace(spelling="") for word in endings if (meaning := _of_words(" ".join([*before, word])))}
    return found.pop() if len(found) == 1 else None


def _of_words(spelling: str) -> Meaning | None:
    known, ends = _known(), vocabulary("stretches.ends")
    if spelling in known:
        return Meaning(_of_an_end().get(_bag(spelling.split()), known[spelling]), spelling=spelling)
    text = f" {vocabulary('stretches.abbreviations').get(spelling, spelling).replace('_', ' ')} "
    for phrase, end in ends.items():
        if " " in phrase:
            text = re.sub(f"(?<= ){phrase}(?= )", end, text)
    # "Depth to invert" names no end.
    words = text.replace(" to invert ", " invert ").split() if " depth " in text else text.split()
    numbers = [int(word[:9]) for word in words if word.isdigit()]
    named = {ends[word] for word in words if word in ends}
    rest = [word for word in words if not (word.isdigit() or word in ends or known.get(word) == "layer")]
    key = _of_an_end().get(_bag(rest)) or known.get(" ".join(rest), "")
    if not key or len(numbers) > (key in (*OF_A_LAYER, "notes")) or (named and key not in OF_AN_END):
        return None
    return Meaning(key, next(iter(numbers), 0), BOTH_ENDS if len(named) > 1 else next(iter(named), ""), "", spelling)


@cache
def _known() -> dict[str, str]:
    return vocabulary("stretches.columns") | vocabulary("stretches.network_depths")


@cache
def _of_an_end() -> dict[frozenset[str], str]:
    """Offices order these words in every way: "Elevation Ground", "Cotas - Terreno no ponto de montante"."""
    return {_bag(spelling.split()): key for spelling, key in _known().items() if key in OF_AN_END}


def _bag(words: Iterable[str]) -> frozenset[str]:
    return frozenset(word for word in words if vocabulary("stretches.network_fillers").get(word) != "of")
