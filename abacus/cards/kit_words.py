"""A kit's sizes and limits as sentences, which `verify` reads back."""

from collections.abc import Iterator

from abacus.cards.kit import LineMembers
from abacus.cards.rows import CardKit
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.sites.soils.defaults import blows_for
from abacus.text.wording import Voice
from solvers.members.wales import LAYOUTS, Layout
from solvers.shallow.timbering import OVERHANG, TimberType

CM_PER_M = 100
POLE = "Ø"  # begins the name of one


def kit_title(kit: CardKit, voice: Voice) -> str:
    return voice.say("card.kit.title", number=kit.number, system=voice.say(f"card.systems.{kit.members.wall}"))


def kit_sentences(kit: CardKit, voice: Voice) -> list[str]:
    members, row = kit.members, kit.deepest
    if members.is_steel:
        sizes = list(_steel(members, voice))
    elif row.timbering:
        sizes = [*timber_sizes(row.timbering.kind, voice), *_timber_levels(kit, voice)]
    else:
        sizes = [voice.say(f"card.kit.{members.wall}")]
    (least, greatest), su = row.widths_m or (members.width,) * 2, row.least_su_kPa
    applies = {
        "widths": least < greatest,
        "width": least == greatest,
        "su": su,
        "no_clay": row.no_clay,
        "pipe": kit.longest_pipe,
        "moves": kit.movement,
    }
    values = {"least": least, "greatest": greatest, "su": su, "N": su and blows_for(su)}
    return [*sizes, *voice.say_those("card.kit", applies, length=kit.longest_pipe, mm=kit.movement, **values)]


def _steel(kit: LineMembers, voice: Voice) -> Iterator[str]:
    if kit.plank:
        yield voice.say("card.kit.piles", name=kit.pile, length=kit.length, spacing=kit.spacing)
        yield voice.say("card.kit.planks", thickness=CM_PER_M * kit.plank)
    else:
        yield voice.say("card.kit.sheets", name=kit.pile or voice.say("card.kit.own_sheet"), length=kit.length)
    if not kit.layout:
        yield voice.say("card.kit.no_levels")
        return
    layout = LAYOUTS[kit.layout]
    yield voice.say("card.kit.levels", levels=kit.levels)
    wales = _by_level(kit.wales, voice)
    yield voice.say(f"card.kit.{'stiffened' if kit.stiffeners else 'wales'}", names=wales, length=layout.length)
    struts = _by_level(tuple(strut_words(name, voice) for name in kit.struts), voice)
    yield voice.say("card.kit.struts", names=struts, places=layout_words(layout, voice))


def strut_words(name: str, voice: Voice) -> str:
    return voice.say("card.kit.pole", size=name.removeprefix(POLE)) if name.startswith(POLE) else name


def layout_words(layout: Layout, voice: Voice) -> str:
    key = "inset" if layout.overhang else "at_ends"
    return voice.say(f"card.kit.{key}", span=layout.longest_span, overhang=layout.overhang)


def _by_level(names: tuple[str, ...], voice: Voice) -> str:
    """One name stands for every level."""
    return voice.say("card.kit.then").join(names[:1] if len(set(names)) == 1 else names)


def timber_sizes(kind: TimberType, voice: Voice) -> list[str]:
    thickness, width, centres = (
        CM_PER_M * size for size in (kind.board_thickness, kind.board_width, kind.board_centres)
    )
    across, high = (CM_PER_M * size for size in kind.wale or (0, 0))
    strut = voice.say("card.kit.screws") if kind.screw_rating else strut_words(kind.strut.name, voice)
    return [
        voice.say("card.kit.timber", name=timber_words(kind.name, voice)),
        voice.say("card.kit.boards", size=voice.say(f"design.timber.{kind.joints}", t=thickness, b=width, e=centres)),
        *voice.say_those("card.kit", {"timber_wales": kind.wale}, across=across, high=high),
        voice.say("card.kit.timber_struts", name=strut, span=kind.strut_spacing),
    ]


def _timber_levels(kit: CardKit, voice: Voice) -> list[str]:
    deepest: dict[int, float] = {}
    for row in kit.rows:
        assert row.timbering
        for count, depth in (*row.timbering.fewer, (row.timbering.levels, row.case.band.deep)):
            deepest[count] = max(depth, deepest.get(count, 0))
    assert kit.deepest.timbering
    counts = [voice.say("card.kit.count", count=count, depth=deepest[count]) for count in sorted(deepest)]
    applies = {"counts": True, "spread": max(deepest) > 1, "one_level": 1 in deepest}
    return voice.say_those("card.kit", applies, counts=counts, top=OVERHANG, foot=kit.deepest.timbering.foot)
