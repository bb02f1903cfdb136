"""A card's rules: its own, and the conditions and warnings of its designs, each said once with its kits' numbers."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from string import Formatter

from abacus.cards.rows import CardKit
from abacus.sites.site import Site
from abacus.text.wording import Voice, plain
from solvers.members.limit_states import STIFFENER_THICKNESS
from solvers.walls.braced import OVERDIG
from sweeps.design.problem import BoxRoom

# The tables, the kits and the card's own rules say these.
_UNSAID = {
    *("depth", "stages", "water", "dry", "stiffeners", "backfill", "title"),
    *("edge", "dry_cut", "access", "box", "box_room", "water_unstated", "unknown_pipe"),
    *("machine", "spoil", "lane", "local_loads", "no_loads"),
    *("widths", "width", "least_su", "no_clay"),
}
_READINGS = re.compile(r"^(\[[^]]*],? )+")  # of a silt, before a sentence that holds in only one


@cache
def _patterns(voice: Voice) -> dict[str, re.Pattern[str]]:
    def pattern(sentence: str) -> re.Pattern[str]:
        parts = Formatter().parse(plain(sentence))
        return re.compile("".join(re.escape(literal) + (".*" if name else "") for literal, name, _, _ in parts))

    topics = {topic: voice.entry(f"design.{topic}") for topic in ("conditions", "warnings")}
    return {f"{topic}.{key}": pattern(text) for topic, entries in topics.items() for key, text in entries.items()}


def _sentences(kit: CardKit, preload: float, voice: Voice) -> Iterator[str]:
    """One whose figures differ from line to line has the card's own words."""
    own_words = voice.entry("card.remarks")
    said = (text for row in kit.rows for text in (*row.conditions, *row.warnings))
    for text in dict.fromkeys(_READINGS.sub("", text) for text in said):
        found = (key for key, pattern in _patterns(voice).items() if pattern.fullmatch(text))
        key = next(found, "").rpartition(".")[2]
        if key not in _UNSAID:
            yield voice.say(f"card.remarks.{key}", preload=preload) if key in own_words else text


def rules_of(site: Site, kits: Sequence[CardKit], voice: Voice) -> list[str]:
    has_box = any(row.box_rating_kPa for kit in kits for row in kit.rows)
    room = BoxRoom(site.members.box_clear_length, site.members.box_clear_height)
    values = {"overdig": OVERDIG, "plate": 1000 * STIFFENER_THICKNESS}
    numbers: dict[str, list[int]] = {}
    for kit in kits:
        applies = {"levels": kit.members.levels, "stiffeners": kit.members.stiffeners}
        own = voice.say_those("card.rules", applies, **values)
        for text in dict.fromkeys([*own, *_sentences(kit, max(site.basis.preload, default=0), voice)]):
            numbers.setdefault(text, []).append(kit.number)

    def of_kits(text: str, its: list[int]) -> str:
        key = "of_kits" if len(its) > 1 else "of_kit"
        return text if len(its) == len(kits) else voice.say(f"card.rules.{key}", numbers=its, text=text)

    general = {
        "terms": any(kit.members.levels or kit.members.timber for kit in kits),
        "longer_pipe": any(kit.longest_pipe for kit in kits),
        "box": has_box,
    }
    return [
        *(of_kits(text, its) for text, its in sorted(numbers.items(), key=lambda item: (-len(item[1]), item[1]))),
        *voice.say_those("card.rules", general),
        *voice.say_those("design.conditions", {"box_room": has_box and site.pipe}, room=room),
        *voice.say_those("card.rules", {"access": True, "not_covered": True}),
    ]
