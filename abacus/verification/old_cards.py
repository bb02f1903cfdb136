"""Cards printed before 0.3.0: how they differ from today's, and what of them to withdraw."""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, get_args

from abacus.base.choices import ATTACHMENT, Language
from abacus.cards.cases import Table
from abacus.cards.typical import named_grounds
from abacus.sites.site import Site
from abacus.text.wording import Voice

_CORRECTED_IN = (0, 3, 0)
_KEYS_ADDED_SINCE: dict[str, Any] = {
    "trench": {"relief_wells"},
    "basis": {"walls"},
    "members": {"box_clear_length": True, "box_clear_height": True, "boxes": True, "stock": True}
    | {"timber_types": {"__all__": {"plate", "screw_rating", "charted"}}},
    "loads": {"__all__": {"side", "mass"}},
    "layers": {"__all__": {"untested", "ends_at"}},
}
_ALLUVIAL_CLAY = ("Alluvial clay", "Argila aluvionar")
_ALLUVIAL_SAND = ("Alluvial sand", "Areia aluvionar")
_WEAKEST_SOIL = {"en": "Take the card of the weakest soil", "pt": "Use o quadro do solo mais fraco"}


class CheckedLine(NamedTuple):
    name: str
    is_wet: bool  # whether its water stands above the bottom
    faults: Sequence[str]
    overstates_pipe: bool


class CheckedCard(NamedTuple):
    page: int
    name: str
    lines: Sequence[CheckedLine]


def is_old(release: str | None) -> bool:
    return release is not None and tuple(map(int, release.split("."))) < _CORRECTED_IN


def old_fingerprint(site: Site) -> str:
    return hashlib.sha256(site.model_dump_json(exclude=_KEYS_ADDED_SINCE).encode()).hexdigest()[:8]


def with_soil_named(ground: Table) -> Table:
    """An old typical card named its soil in its title alone, and its layers must be checked as what that says."""
    soils: Mapping[str, str] = {
        name: layer["soil"] for language in get_args(Language) for name, _, layer in named_grounds(Voice(language))
    }
    soil = soils.get(ground.get("name", ""))
    return ground | {"layers": [{"soil": soil} | layer for layer in ground["layers"]]} if soil else ground


def is_dropped(ground: Table) -> bool:
    """Of a typical card."""
    return ground.get("name") in _ALLUVIAL_CLAY


def withdrawn(cards: Sequence[CheckedCard], release: str, typical: bool, voice: Voice) -> tuple[list[str], list[str]]:
    """What to take out of use, and the same in words, with the reasons and how to reprint."""
    items, words = [], [f"made by Abacus {release}"]
    if typical:
        items.append(f'page 1, the index: the sentence "{_WEAKEST_SOIL[voice.language]}"')
        words.append(
            'withdraw the index\'s advice to take the card of the "weakest soil": a typical card holds only in '
            "ground of its one kind, and a clay over a wet sand can lift"
        )
    for card in cards:
        items += [f"{_label(card)}: {item}" for item in _items(card, typical)]
        words += _reasons(card, typical)
    if any(line.overstates_pipe for card in cards for line in card.lines):
        words.append("withdraw the pipe lengths: they were measured between the struts' centres, and not in the clear")
    words.append("the lines that remain lack their greatest width and, in ground that may be clay, their least su")
    options = f" --lang {voice.language}" * (voice.language != "en") + f" --units {voice.units}" * (voice.units != "si")
    own = f"abacus card SITE, with the same options as before; the site is attached in SI, as {ATTACHMENT}"
    return items, [*words, f"reprint with: {f'abacus build cards{options}' if typical else own}"]


def _label(card: CheckedCard) -> str:
    return ", ".join(filter(None, (f"page {card.page}", card.name)))


def _unsound(card: CheckedCard, typical: bool) -> list[CheckedLine]:
    wet_ones_go = typical and card.name in _ALLUVIAL_SAND
    return [line for line in card.lines if line.faults or (wet_ones_go and line.is_wet)]


def _items(card: CheckedCard, typical: bool) -> Iterator[str]:
    unsound = _unsound(card, typical)
    if (typical and card.name in _ALLUVIAL_CLAY) or 0 < len(unsound) == len(card.lines):
        yield "the whole card"
        return
    yield from (line.name for line in unsound)
    if any(line.overstates_pipe for line in card.lines):
        yield "the column of pipe lengths"


def _reasons(card: CheckedCard, typical: bool) -> Iterator[str]:
    if typical and card.name in _ALLUVIAL_CLAY:
        yield f'withdraw the whole card "{card.name}": it is the soft clay, designed without its su'
    if typical and card.name in _ALLUVIAL_SAND and any(line.is_wet for line in card.lines):
        yield f'withdraw the lines of "{card.name}" with water above the bottom: it was not checked as a sand'
    if count := sum(bool(line.faults) for line in card.lines):
        yield f"withdraw {count} of the {len(card.lines)} lines of {_label(card)}, for failing today's checks"
