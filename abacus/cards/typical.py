"""Cards for typical grounds, behind an index."""

from collections.abc import Sequence
from itertools import accumulate

from abacus.base.choices import Code, Paper
from abacus.cards.card import printed_card
from abacus.cards.cases import Table, ground_of
from abacus.cards.page import SIDES
from abacus.drawing import style
from abacus.drawing.canvas import Box
from abacus.inputs.catalogues.sections import trench_tables
from abacus.inputs.catalogues.spt_classes import SptClass, spt_classes, spt_rules
from abacus.paper import blocks
from abacus.paper.page import Bookmark, Link, Page
from abacus.sites.site import Site
from abacus.text.wording import Voice

DEPTH, WATER_DEPTH = 6.0, 3.0  # m
_PIPE = {"material": "pvc", "diameter": 300}
_SAO_PAULO_WEIGHT = 19.0  # kN/m³; Table 7 gives none
_WITHOUT_A_CARD = ("alluvial_clay",)  # "Soft clay" is the same soil, with its su
_SIZE = 9.0


def named_grounds(voice: Voice) -> list[tuple[str, float, Table]]:
    """Each card's title, its unit weight, and its soil's name and strength."""

    def soil(kind: str) -> Table:
        return {"soil": voice.say(f"card.typical.kinds.{kind}")}

    grounds = []
    for name, ranges in trench_tables()["soils"].items():
        if name not in _WITHOUT_A_CARD:
            least = soil(name.rpartition("_")[2]) | {key: ends[0] for key, ends in ranges.items()}
            grounds.append((voice.say(f"card.typical.soils.{name}"), _SAO_PAULO_WEIGHT, least))
    classes = (each for each in spt_classes() if each.designed)
    return grounds + [
        (_class_name(each, voice), each.unit_weight, soil(each.soil) | _strength(each)) for each in classes
    ]


def typical_grounds(voice: Voice, code: Code | None = None) -> list[Table]:
    trench = {"depth": DEPTH, "water_depth": WATER_DEPTH}
    # Each line gives a box's rating anyway, so its own shoring tells more if it is another.
    basis: Table = {"walls": ["timber", "soldier-piles", "continuous"]} | ({"code": code} if code else {})
    sites = [
        {"name": name, "trench": trench, "layers": _layers(weight, strength), "pipe": _PIPE, "basis": basis}
        for name, weight, strength in named_grounds(voice)
    ]
    return [ground_of(Site.checked(site)) for site in sites]


def _layers(weight: float, strength: Table) -> list[Table]:
    """Heavy where weight loads the wall, and light under the deepest bottom, where it helps."""
    neutral = spt_rules().neutral_weight
    return [
        {"thickness": DEPTH, "unit_weight": max(weight, neutral), **strength},
        {"unit_weight": min(weight, neutral), **strength},
    ]


def _strength(found: SptClass) -> Table:
    drained = {"cohesion": found.cohesion, "phi": found.phi}
    return drained | ({"undrained_strength": spt_rules().su_per_blow * found.least} if found.soil == "clay" else {})


def _class_name(found: SptClass, voice: Voice) -> str:
    # No card is for N = 0, where the sampler sinks under its own weight.
    blows = f"N ≥ {found.least}" if found.most is None else f"N {max(found.least, 1)}–{found.most}"
    return f"{voice.say(f'card.typical.{found.soil}.{found.name}')}, {blows}"


def typical_cards(paper: Paper, voice: Voice, grounds: Sequence[Table]) -> list[list[Page]]:
    cards = [printed_card(ground, paper, voice, jobs=1, typical=True)[1] for ground in grounds]
    for ground, pages in zip(grounds, cards, strict=True):
        pages[0].bookmarks.append(Bookmark(ground["name"], 0))
    return cards


def bound(grounds: Sequence[Table], cards: Sequence[Sequence[Page]], paper: Paper, voice: Voice) -> list[Page]:
    """The index and the cards, numbered. Printed on both sides, each begins a sheet."""
    sheets = [_whole_sheets(pages, paper) for pages in cards]
    firsts = list(accumulate(map(len, sheets), initial=SIDES + 1))[:-1]
    pages = _whole_sheets([_index_page(grounds, firsts, paper, voice)], paper)
    pages += [page for own in sheets for page in own]
    for number, page in enumerate(pages[SIDES:], SIDES + 1):
        area = page.printable
        page.write(complex(area.right, area.bottom), str(number), style.BODY, "right", bold=True)
    return pages


def _whole_sheets(pages: Sequence[Page], paper: Paper) -> list[Page]:
    return [*pages, *(Page.blank(paper) for _ in range(len(pages) % SIDES))]


def _index_page(grounds: Sequence[Table], firsts: Sequence[int], paper: Paper, voice: Voice) -> Page:
    page = Page.blank(paper)
    area = page.printable
    rows = [voice.say_all("card.typical.header", unit=voice.unit("kPa"))]
    for ground, number in zip(grounds, firsts, strict=True):
        layer = ground["layers"][0]
        c, su = (layer.get(key) for key in ("cohesion", "undrained_strength"))
        stresses = ["–" if value is None else voice.number(value / voice.unit_size("kPa")) for value in (c, su)]
        rows.append([ground["name"], *stresses, voice.show(layer["phi"], "°"), str(number)])
    texts = voice.say_all("card.typical.about", depth=DEPTH, water=WATER_DEPTH, diameter=_PIPE["diameter"])
    title = blocks.paragraph(voice.say("card.typical.title"), area.width, 16, bold=True)
    index = blocks.table(rows, area.width, _SIZE, wide=0)
    whole = blocks.stacked([title, *(blocks.paragraph(text, area.width, _SIZE) for text in texts), index], 3)
    bottom, pitch = area.top - whole.height, index.height / len(rows)
    page.place(whole, complex(area.left, bottom))
    for count, number in enumerate(reversed(firsts)):
        page.links.append(
            Link(Box(area.left, bottom + count * pitch, area.right, bottom + (count + 1) * pitch), number)
        )
    page.bookmarks.append(Bookmark(voice.say("card.typical.title"), 0))
    return page
