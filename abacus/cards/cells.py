"""A line as the text of its cells, and that text as a line again."""

import math
import re
from collections.abc import Mapping, Sequence

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.cards.kit import LineMembers
from abacus.cards.rows import CardLine, CardRow
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.sites.soils.defaults import blows_for
from abacus.text.wording import NO_BREAK, Voice, plain
from solvers.members.wales import LAYOUTS, Layout
from solvers.shallow.timbering import OVERHANG

COLUMNS = (
    *("depth", "water", "system", "levels", "pile", "spacing", "length", "wales", "struts", "layout"),
    *("lagging", "width", "su", "pipe", "movement", "box", "notes"),
)
NOTHING = "–"
_BETWEEN_LEVELS = " / "
_STIFFENED = "*"
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_CM_PER_M = 100
Cells = dict[str, str]


def case_cells(line: CardLine, voice: Voice) -> Cells:
    band, _, water, depth = line.first.case
    return {
        "depth": f"{voice.number(band.shallow)}–{voice.number(band.deep)}",
        "water": voice.say(f"card.water.{water}", depth=depth),
    }


def member_cells(line: CardLine, kit: LineMembers, voice: Voice) -> Cells:
    row, movement, box = line.first, line.movement, line.box_rating
    longest = row.longest_pipe_m and math.floor(10 * row.longest_pipe_m + 1e-6) / 10
    cells = {
        "system": voice.say(f"card.systems.{kit.wall}"),
        "width": voice.say("card.between_widths").join(map(voice.number, dict.fromkeys(row.widths_m or ()))),
        "su": _su_words(row, voice),
        "pipe": voice.number(longest) if longest else voice.say("card.any_pipe") if kit.is_steel else "",
        "movement": "" if movement is None else str(movement),
        "box": "" if box is None else voice.number(box / voice.unit_size("kPa")),
        **(_steel_cells(kit, voice) if kit.is_steel else timber_cells(row, voice)),
    }
    return {name: cells.get(name) or NOTHING for name in COLUMNS[2:-1]}


def _su_words(row: CardRow, voice: Voice) -> str:
    if su := row.least_su_kPa:
        return f"{voice.number(su / voice.unit_size('kPa'))} ({blows_for(su)})"
    return voice.say("card.no_clay") if row.no_clay else ""


def _steel_cells(kit: LineMembers, voice: Voice) -> Cells:
    return {
        "levels": _by_level([voice.number(level) for level in kit.levels]),
        "pile": kit.pile or voice.say("card.own_sheet"),
        "spacing": voice.number(kit.spacing) if kit.spacing else "",
        "length": voice.number(kit.length),
        "wales": _by_level(_shortened([name + _STIFFENED * kit.stiffeners for name in kit.wales])),
        "struts": _by_level(_shortened(kit.struts)),
        "layout": _layout_words(LAYOUTS[kit.layout], voice) if kit.layout else "",
        "lagging": voice.number(_CM_PER_M * kit.plank) if kit.plank else "",
    }


def timber_cells(row: CardRow, voice: Voice) -> Cells:
    timber = row.timbering
    if timber is None:
        return {}
    kind = timber.kind
    joints = {"touching": "", "tongued": "†", "open": f" @{_sizes([kind.board_centres], voice)}"}[kind.joints]
    levels = voice.say(f"card.{'timber_levels' if timber.levels > 1 else 'timber_level'}", timber=timber)
    fewer = [voice.say("card.fewer_levels", count=count, depth=depth) for count, depth in timber.fewer]
    return {
        "levels": " ".join([levels, *fewer]),
        "pile": timber_words(kind.name, voice),
        "wales": _sizes(kind.wale or (), voice),
        "struts": kind.strut.name,
        "layout": _strut_words(kind.strut_spacing, OVERHANG, voice),
        "lagging": _sizes([kind.board_thickness, kind.board_width], voice) + joints,
    }


def _sizes(sides: Sequence[float], voice: Voice) -> str:
    return "×".join(voice.number(_CM_PER_M * side) for side in sides)


def _shortened(names: Sequence[str]) -> Sequence[str]:
    """One name stands for every level."""
    return names[:1] if len(set(names)) == 1 else names


def _by_level(texts: Sequence[str]) -> str:
    return (NO_BREAK + _BETWEEN_LEVELS.lstrip()).join(texts)


def _layout_words(layout: Layout, voice: Voice) -> str:
    return _strut_words(layout.struts[1] - layout.struts[0], layout.struts[0], voice)


def _strut_words(spacing: float, from_end: float, voice: Voice) -> str:
    return f"{voice.number(spacing)} ({voice.number(from_end)})"


def numbers(text: str) -> list[float]:
    return [float(found.replace(",", ".")) for found in _NUMBER.findall(text)]


def read_kit(cells: Mapping[str, str], voice: Voice) -> LineMembers:
    """At its least width. Raises KeyError or ValueError if a cell is not as a card prints it."""
    text = {name: "" if cell == NOTHING else cell for name, cell in cells.items()}
    wall = {plain(words): name for name, words in voice.entry("card.systems").items()}[text["system"]]
    width, *_ = numbers(text["width"])
    kit = LineMembers(wall, width)
    if not kit.is_steel:
        return kit._replace(timber=text["pile"] if wall == "timber" else None)
    levels, (length,) = tuple(numbers(text["levels"])), numbers(text["length"])
    kit = kit._replace(pile=None if text["pile"] == voice.say("card.own_sheet") else text["pile"], length=length)
    if wall == "soldier-piles":
        (spacing,), (plank,) = numbers(text["spacing"]), numbers(text["lagging"])
        kit = kit._replace(spacing=spacing, plank=plank / _CM_PER_M)
    # A blank would be left for the search to fill, and so pass.
    if kit.pile == "" or (levels and not (text["wales"] and text["struts"])):
        raise InputError(Message("refusals.cards.missing_member"))
    if not levels:
        return kit
    wales = text["wales"].split(_BETWEEN_LEVELS)
    return kit._replace(
        levels=levels,
        wales=tuple(name.removesuffix(_STIFFENED) for name in wales),
        struts=tuple(text["struts"].split(_BETWEEN_LEVELS)),
        layout={_layout_words(layout, voice): name for name, layout in LAYOUTS.items()}[text["layout"]],
        stiffeners=all(name.endswith(_STIFFENED) for name in wales),
    )
