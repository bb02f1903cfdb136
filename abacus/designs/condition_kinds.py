"""Telling a design's conditions apart, for a screen that has no room for them all."""

import re
from collections.abc import Iterable
from functools import cache
from string import Formatter

from abacus.text.wording import Voice, plain

# How to build it, as against the limits of the trench, the ground and the loads. A new condition counts as a limit.
OF_WORKMANSHIP = tuple(
    f"design.conditions.{key}"
    for key in (
        *("backfill", "access", "open_joints", "crimped", "driven", "steel_packing", "wale_held", "stiffeners"),
        *("materials", "strut_out", "threaded", "unknown_pipe", "timber", "plates", "screws", "box_room"),
        "spread_levels",
    )
)


def other_than(keys: tuple[str, ...], conditions: Iterable[str], voice: Voice) -> list[str]:
    """keys: of the wording."""
    return [text for text in conditions if not _pattern(keys, voice).fullmatch(text)]


@cache
def _pattern(keys: tuple[str, ...], voice: Voice) -> re.Pattern[str]:
    def sentence(key: str) -> str:
        parts = Formatter().parse(plain(voice.entry(key)))
        return "".join(re.escape(literal) + (".*" if name else "") for literal, name, _, _ in parts)

    # The borings in which it applies may stand before it.
    return re.compile(rf"(?:\[.*\] )?(?:{'|'.join(map(sentence, keys))})")
