"""What the working of a check is."""

from typing import NamedTuple

from abacus.text.wording import Voice
from sweeps.design.checks import ratings
from sweeps.design.checks.rating import Rating
from sweeps.design.parts import Part


class WorkedCheck(NamedTuple):
    """Its resistances and its use are the solvers' own, so that a wrong step cannot hide a wrong result."""

    title: str
    lines: list[str]


def steps(voice: Voice, key: str, /, **values: object) -> list[str]:
    return voice.say_all(f"report.hand.{key}", **values)


def check_title(name: str, voice: Voice) -> str:
    return voice.say(f"design.checks.{name}.title")


def applying(part: Part) -> dict[str, Rating]:
    return {name: rating for name, rating in ratings(part) if rating.utilisation}
