"""What a file says of one boring, before it is made into layers."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message, located

Values = dict[str, object]  # a layer's keys, as a site file would hold them
Place = Callable[[str], Message]  # of a row, or of its cell for a key
Part = Literal["whole", "tests", "strata", "water"]

SAME_DEPTH = 0.005  # m


class Test(NamedTuple):
    depth: float
    values: Values
    place: Place


class LoggedStratum(NamedTuple):
    top: float
    base: float | None  # None if the last goes on
    soil: str
    values: Values
    place: Place


@dataclass
class Record:
    name: str
    source: object
    part: Part = "whole"
    is_named: bool = True  # or else it is called after its file or its sheet
    tests: list[Test] = field(default_factory=list)
    strata: list[LoggedStratum] = field(default_factory=list)
    has_bounds: bool = True  # or else each description only stands beside a sample
    waters: list[float] = field(default_factory=list)  # inf for "dry"
    water_in_hole: float = math.inf  # while drilling, so perhaps not the ground's
    fault: InputError | None = None


def fault_at(place: Place, key: str, /, **values: object) -> InputError:
    return InputError(located(place(""), Message(f"ground.refusals.{key}", **values)))
