"""What kind of soil a log's description names."""

import re
from functools import lru_cache
from itertools import takewhile
from typing import Literal, NamedTuple

from abacus.inputs.vocabulary import keys_in
from solvers.earth.strata import Named

SoilKind = Literal["clay", "sand", "sandy_silt", "silt", "fill", "sandy_fill", "clayey_fill", "mixed_fill", "organic"]
FILLS = ("fill", "sandy_fill", "clayey_fill", "mixed_fill")
READ_BOTH_WAYS = ("silt", "mixed_fill")

_CLAY_CLASSES = ("very_soft", "soft", "medium", "stiff", "hard")
_SAND_CLASSES = ("very_loose", "loose", "medium_dense", "dense", "very_dense")
_NOUNS = ("clay", "silt", "sand")
_REMEMBERED = 4096
_BRACKETED = re.compile(r"[(\[]([^)\]]*)[)\]]?")
_CAPITALS = re.compile(r"\b[A-ZÀ-Þ]{3,}\b")
_ATTRIBUTE = re.compile(r"\b[A-Za-z][a-z]+(?:-[a-z]+ed| sized?)\b")  # as in sand-laminated
_SYMBOL = r"(?:[GS][WPMC]|[CMO][LH]|CI|MI|PT)"
_SYMBOLS = re.compile(rf"{_SYMBOL}(?: ?[-/–] ?{_SYMBOL})*", re.IGNORECASE)
_BY_SYMBOL = {"G": "sand", "S": "sand", "C": "clay", "M": "silt", "O": "organic", "P": "peat"}


class _Description(NamedTuple):
    words: frozenset[str]  # the keys of all that it says
    nouns: frozenset[str]  # the soils that it may chiefly be


def _keys(text: str) -> list[str]:
    return keys_in(text, "ground.soils")


@lru_cache(maxsize=_REMEMBERED)
def _read(description: str) -> _Description:
    outside, asides = _BRACKETED.sub(" ", description), _BRACKETED.findall(description)
    words = _keys(outside)
    nouns = _chief_nouns(outside, words)
    for aside in asides:
        said = _keys(aside)
        # A formation's name, in capitals, says nothing of what the layer is made of.
        if not nouns and "rock" not in words and (aside[1:].islower() or description.isupper()):
            nouns = _chief_nouns(aside, said)
            words += said
        words += [word for word in said if word in ("fill", "peat", "organic", "topsoil", "sandy")]
    parts = (part.strip() for part in re.split(r"[(\[\]),;:]| - ", description))
    symbols = [_BY_SYMBOL[each[0]] for part in parts if _SYMBOLS.fullmatch(part) for each in _letters(part)]
    nouns |= set(symbols).intersection(_NOUNS)
    return _Description(frozenset([*words, *symbols]), frozenset(nouns))


def _letters(symbols: str) -> list[str]:
    return re.findall(_SYMBOL, symbols.upper())


def _chief_nouns(text: str, words: list[str]) -> set[str]:
    """Those in capitals; or else those that no word such as "with" makes a lesser part."""
    capitals = _capital_nouns(text)
    if capitals and capitals[0][1] == "rock":
        return set()
    if "interbedded" in words:
        return set(words).intersection(_NOUNS)
    if capitals:
        # A noun before them may be the soil, and they the name of its formation.
        before = _keys(_ATTRIBUTE.sub(" ", text[: capitals[0][0]]))
        return {*before, *(noun for _, noun in capitals)}.intersection(_NOUNS)
    leading = set(takewhile(lambda word: word != "with", words)).intersection(_NOUNS)
    lesser = set(words).intersection(_NOUNS)
    # What is only said to hold some clay is not known to be one.
    return leading or (lesser | {"silt"} if "clay" in lesser else lesser)


def _capital_nouns(text: str) -> list[tuple[int, str]]:
    """Each with its place. None where all is in capitals."""
    found = () if text.isupper() else _CAPITALS.finditer(text)
    return [(word.start(), key) for word in found for key in _keys(word[0]) if key in (*_NOUNS, "rock")]


@lru_cache(maxsize=_REMEMBERED)
def soil_kind(description: str) -> SoilKind | None:
    """Fill and organic matter count wherever they stand. A clayey silt is a clay; two nouns in doubt are a silt.

    >>> [soil_kind(text) for text in ("Areia fina argilosa", "sand-laminated CLAY", "SAND and CLAY", "SM", "rocha")]
    ['sand', 'clay', 'silt', 'sand', None]
    """
    words, nouns = _read(description)
    if "peat" in words or (words & {"organic", "topsoil"} and nouns != {"sand"}):
        return "organic"
    is_sandy = bool(words & {"sand", "sandy"})
    if "fill" in words or is_pavement(description):
        if "clay" in nouns:
            return "clayey_fill" if len(nouns) == 1 else "mixed_fill"
        return "sandy_fill" if is_sandy else "clayey_fill" if "clayey" in words else "fill"
    if "clay" in nouns:
        return "clay" if len(nouns) == 1 else "silt"
    if "silt" not in nouns:
        return "sand" if nouns else None
    is_either = "slightly_clayey" in words or is_sandy == ("clayey" in words)
    return "silt" if is_either else "sandy_silt" if is_sandy else "clay"


@lru_cache(maxsize=_REMEMBERED)
def named_as(description: str, silt_as: Literal["clay", "sand"]) -> Named:
    """What the description rules out. A sandy silt, and a fill that names neither soil, rule out nothing.

    >>> [named_as(text, "sand") for text in ("aterro de argila", "aterro de areia", "aterro", "silte arenoso", "")]
    ['clay', 'sand', 'other', 'other', '']
    """
    kind, nouns = soil_kind(description), _read(description).nouns
    if kind in READ_BOTH_WAYS:
        return silt_as
    if is_topsoil(description) and kind == "organic":
        return "other"
    if kind in ("clay", "clayey_fill") or (kind == "organic" and nouns == {"clay"}):
        return "clay"
    if kind in ("sand", "sandy_fill") and nouns == {"sand"}:
        return "sand"
    return "other" if kind else ""


def is_topsoil(description: str) -> bool:
    words = _read(description).words
    return "topsoil" in words and "peat" not in words


def is_pavement(description: str) -> bool:
    """Not a soil that only holds pieces of it."""
    words, nouns = _read(description)
    return "pavement" in words and not nouns and "rock" not in words


def is_rock(description: str) -> bool:
    return soil_kind(description) is None and "rock" in _read(description).words


@lru_cache(maxsize=_REMEMBERED)
def clay_class(description: str) -> str | None:
    """The weakest consistency that the description gives.

    >>> [clay_class(text) for text in ("argila mole a média", "very stiff CLAY", "CLAY with hard bands")]
    ['soft', 'stiff', None]
    """
    return _weakest(description, "ground.consistency", _CLAY_CLASSES)


@lru_cache(maxsize=_REMEMBERED)
def sand_class(description: str) -> str | None:
    """The weakest density that it gives."""
    name = _weakest(description, "ground.density", _SAND_CLASSES)
    return name and name.replace("medium_dense", "medium")


def _weakest(description: str, table: str, classes: tuple[str, ...]) -> str | None:
    """A word after the noun in capitals may be of a lesser part, so it can lower the class but not grant a firm one."""
    words = keys_in(description, table)
    weakest = next((name for name in classes if name in words), None)
    if weakest in classes[2:] and (capitals := _capital_nouns(description)):
        is_english = description[capitals[0][0] :].startswith(("CLAY", "SILT ", "SILT.", "SAND", "GRAVEL"))
        if is_english and not set(keys_in(description[: capitals[0][0]], table)).intersection(classes):
            return None
    return weakest


@lru_cache(maxsize=_REMEMBERED)
def shortened(description: str, short: str) -> str:
    """`short` if it means the same, or else the few words that do."""

    def meaning(text: str) -> tuple[object, ...]:
        return soil_kind(text), named_as(text, "sand"), is_topsoil(text), clay_class(text), sand_class(text)

    if short == description or meaning(short) == meaning(description):
        return short
    kind, named = soil_kind(description), named_as(description, "sand")
    if kind is None:
        return ""
    nouns = {
        ("mixed_fill", "sand"): "clay and sand fill",
        ("sandy_fill", "sand"): "sand fill",
        ("organic", "clay"): "organic clay",
        ("organic", "other"): "topsoil" if is_topsoil(description) else "organic soil",
    }
    density = sand_class(description)
    words = clay_class(description), "medium dense" if density == "medium" else density, nouns.get((kind, named), kind)
    return " ".join(filter(None, words)).replace("_", " ")
