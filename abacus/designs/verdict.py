"""The list of checks on one design, in words: each with its margin and, if it fails, what would mend it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from abacus.designs.records import CheckResult
from abacus.text.wording import Voice, plain
from sweeps.design.checks import CHECKS, ratings
from sweeps.design.checks.rating import FULLY_USED, Rating
from sweeps.design.parts import Part
from sweeps.design.shoring import Shoring

_ORDER = {check.name: place for place, check in enumerate(CHECKS)}


class RatedPart(NamedTuple):
    """One check of one part. subject: the level and section that it is, if the design has several."""

    name: str
    rating: Rating
    subject: str = ""


def rated_parts(parts: Iterable[Part]) -> Iterator[RatedPart]:
    return (RatedPart(name, rating) for part in parts for name, rating in ratings(part))


def rated_shoring(shoring: Shoring, voice: Voice) -> list[RatedPart]:
    found = []
    for part, level in shoring.parts:
        subject = ""
        if level:
            member = level.wale if part is level.room or part is level.wale else level.strut
            number = shoring.depths.index(level.depth) + 1
            subject = voice.say("design.at_level", level=number, section=member.section.name)
        found += [RatedPart(name, rating, subject) for name, rating in ratings(part)]
    return found


def verdict(rated: Iterable[RatedPart], voice: Voice) -> list[CheckResult]:
    """Each check once, on the part that it uses most."""
    worst = {each.name: each for each in sorted(rated, key=lambda each: float(each.rating.utilisation))}
    return [worded(worst[name], voice) for name in sorted(worst, key=_ORDER.__getitem__)]


def worded(rated: RatedPart, voice: Voice) -> CheckResult:
    name, rating = rated.name, rated.rating
    entry = voice.entry(f"design.checks.{name}")
    variants = [variant for variant, applies in rating.variants.items() if applies]
    numbers = {**rating.numbers, **(rating.working() if rating.utilisation else {})}
    if "bedding" in numbers:
        numbers["bedding"] = voice.say(f"design.beddings.{numbers['bedding']}")

    def say(part: str) -> str:
        key = next((key for variant in variants if (key := f"{part}_{variant}") in entry), part)
        return plain(voice.fill(entry[key], **numbers))

    use = float(rating.utilisation)
    if not use:
        return CheckResult(name, True, None, say("not_needed"), status="not_applicable", clause=say("clause"))
    detail = f"{rated.subject} {say('detail')}".strip()
    check = CheckResult(
        name, True, 1 / use, detail, clause=say("clause"), utilisation=use if math.isfinite(use) else None
    )
    return check if use <= FULLY_USED else replace(check, passed=False, remedy=say("remedy"), status="failed")
