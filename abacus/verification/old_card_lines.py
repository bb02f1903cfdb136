"""A card of 0.2.0, read off its page. Its words are kept here, since today's wording no longer has them."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple, get_args

from abacus.base.choices import Language, Units
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cards.cases import Band, CardCase, Table, bands, cases_in
from abacus.cards.kit import LineMembers
from abacus.cards.kit_words import CM_PER_M
from abacus.cards.rows import CardRow
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.text.wording import Voice, plain
from abacus.verification.card_claims import KitClaim, PrintedCase, numbers
from abacus.verification.card_frames import NEAR, cells_under, frames_of
from abacus.verification.marks import Marks, Words
from solvers.members.wales import LAYOUTS
from solvers.shallow.timbering import OVERHANG

_HEAVY_EXTRA = 20.0  # kPa, in block B
_COLUMNS = (
    *("depth", "water", "system", "levels", "pile", "spacing", "length", "wales", "struts", "layout"),
    *("lagging", "width", "pipe", "movement", "box", "notes"),
)
_WALLS = ("none", "timber", "box", "soldier-piles", "continuous")
_NOTHING, _BETWEEN_LEVELS, _STIFFENED = "–", " / ", "*"
Cells = Mapping[str, str]


class _OldWords(NamedTuple):
    blocks: tuple[str, str]  # how their titles begin
    headings: str  # the first line of each
    systems: str
    refusal: str
    own_sheet: str
    to: str
    only_if: str


_WORDS = {
    "en": _OldWords(
        ("A. Usual even load", "B. Heavy even load"),
        "Depth|Water|System|Strut|Pile, or|Pile|Pile|Wales|Struts|Strut|Planks|Least|Pipe|Soil|Or a|See",
        "unshored|timber|box|piles|sheets",
        *("DO NOT DIG", "as in the file", "to", "if"),
    ),
    "pt": _OldWords(
        ("A. Sobrecarga usual", "B. Sobrecarga pesada"),
        "Prof.|Prof.|Sistema|Prof. dos|Estaca|A|Comp.|Longarinas|Estronca|Estr. a|Tábua|Larg.|Comp.|Solo|Ou|Ver",
        "nenhum|madeira|blindagem|perfis|cortina",
        *("NÃO ESCAVE", "ver arquivo", "a", "se"),
    ),
}


def old_cases(ground: Table) -> list[CardCase]:
    own = float(ground["trench"]["surcharge"])
    return [case for q, band in product((own, own + _HEAVY_EXTRA), bands(ground)) for case in cases_in(ground, band, q)]


def read_old_card(marks: Marks, page: int, ground: Table) -> tuple[list[PrintedCase], list[str]]:
    """Each block is its title, a row of headings, and the lines under them."""
    lines, problems = [], []
    for language, units, title in product(get_args(Language), get_args(Units), marks.words):
        voice, old = Voice(language, units), _WORDS[language]
        if not (title.text.startswith(old.blocks) and title.text.endswith(voice.unit("kPa")) and numbers(title.text)):
            continue
        surcharge = round(numbers(title.text)[-1] * voice.unit_size("kPa"), 6)
        for cells in _block(marks, title, old.headings.split("|")):
            ends, water = numbers(cells["depth"]), numbers(cells["water"])
            if len(ends) != 2:
                problems.append(f"'{cells['depth']}' is no range of depth")
                continue
            case = CardCase(Band(*ends), surcharge, "logged" if water else "dry", water[0] if water else None)
            name = f"block {title.text[0]}, depth {cells['depth']}, water {cells['water']}"
            refused = cells["system"].startswith(old.refusal)
            lines.append(PrintedCase(page, ground, voice, name, case, _claim(cells, voice), refused))
    return lines, problems


def _block(marks: Marks, title: Words, headings: list[str]) -> Iterator[Cells]:
    below = sorted((w for w in marks.words if w.start.imag < title.start.imag), key=lambda w: -round(w.start.imag, 1))
    corner = next((words for words in below if words.text == headings[0]), None)
    if corner is None:
        return
    level = [words for words in below if abs(words.start.imag - corner.start.imag) < NEAR]
    top_row = sorted(level, key=lambda words: words.start.real)[: len(headings)]
    if [words.text for words in top_row] != headings:
        return
    for box in list(cells_under(corner, frames_of(marks)))[1:]:
        inside = [words for words in below if box.bottom < words.start.imag < box.top]
        yield {
            name: " ".join(words.text for words in inside if abs(words.start.real - heading.start.real) < NEAR)
            for name, heading in zip(_COLUMNS, top_row, strict=True)
        }


def _claim(cells: Cells, voice: Voice) -> KitClaim | None:
    try:
        members = _members({name: "" if cell == _NOTHING else cell for name, cell in cells.items()}, voice)
    except (KeyError, ValueError):
        return None
    pipe, movement, box = (next(iter(numbers(cells[name])), None) for name in ("pipe", "movement", "box"))
    faults, rating = partial(_timber_faults, cells, voice), box and box * voice.unit_size("kPa")
    return KitClaim(members, numbers(cells["width"]), faults, pipe, movement, rating, states_su=False)


def _members(text: Cells, voice: Voice) -> LineMembers:
    old = _WORDS[voice.language]
    wall = dict(zip(old.systems.split("|"), _WALLS, strict=True))[text["system"]]
    width, *_ = numbers(text["width"])
    kit = LineMembers(wall, width)
    if not kit.is_steel:
        return kit._replace(timber=text["pile"] if wall == "timber" else None)
    levels, (length,) = tuple(numbers(text["levels"])), numbers(text["length"])
    kit = kit._replace(pile=None if text["pile"] == old.own_sheet else text["pile"], length=length)
    if wall == "soldier-piles":
        (spacing,), (plank,) = numbers(text["spacing"]), numbers(text["lagging"])
        kit = kit._replace(spacing=spacing, plank=plank / CM_PER_M)
    # A blank would be left for the search to fill, and so pass.
    if kit.pile == "" or (levels and not (text["wales"] and text["struts"])):
        raise InputError(Message("refusals.cards.missing_member"))
    if not levels:
        return kit
    wales = text["wales"].split(_BETWEEN_LEVELS)
    layouts = {_spacing(each.struts[1] - each.struts[0], each.struts[0], voice): name for name, each in LAYOUTS.items()}
    return kit._replace(
        levels=levels,
        wales=tuple(name.removesuffix(_STIFFENED) for name in wales),
        struts=tuple(text["struts"].split(_BETWEEN_LEVELS)),
        layout=layouts[text["layout"]],
        stiffeners=all(name.endswith(_STIFFENED) for name in wales),
    )


def _spacing(between: float, from_end: float, voice: Voice) -> str:
    return f"{voice.number(between)} ({voice.number(from_end)})"


def _timber_faults(cells: Cells, voice: Voice, row: CardRow) -> list[str]:
    if not (timber := row.timbering):
        return []

    def sizes(sides: Sequence[float]) -> str:
        return "×".join(voice.number(CM_PER_M * side) for side in sides)

    kind, old = timber.kind, _WORDS[voice.language]
    joints = {"touching": "", "tongued": "†", "open": f" @{sizes([kind.board_centres])}"}[kind.joints]
    top = f"{voice.number(timber.top)} {old.to} " * (timber.levels > 1)
    fewer = "".join(f" ({count} {old.only_if} ≤ {voice.number(depth)})" for count, depth in timber.fewer)
    true = {
        "levels": f"{timber.levels}: {top}{voice.number(timber.foot)}↑{fewer}",
        "pile": plain(timber_words(kind.name, voice)),
        "wales": sizes(kind.wale or ()) or _NOTHING,
        "struts": kind.strut.name,
        "layout": _spacing(kind.strut_spacing, OVERHANG, voice),
        "lagging": sizes([kind.board_thickness, kind.board_width]) + joints,
    }
    return [f"its {name} should read '{text}'" for name, text in true.items() if cells[name] != text]
