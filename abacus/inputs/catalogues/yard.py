"""The few sections, planks and boxes that a contractor owns and uses again."""

from functools import cache
from typing import Annotated

from pydantic import Field

import templates
from abacus.inputs.validation import Model, Name, Range, Several

BoxRating = Annotated[float, Range(1, 1000, "kPa")]
ClearLength = Annotated[float, Range(0.5, 20, "m")]
ClearHeight = Annotated[float, Range(0.3, 10, "m")]


class BoxRow(Model):
    name: Annotated[Name, Field(min_length=1, max_length=24)]
    rating: BoxRating
    clear_length: ClearLength
    clear_height: ClearHeight


class Yard(Model):
    sections: Several[str]
    sheet_piles: Several[str]
    planks: Several[Annotated[float, Range(0.02, 0.12, "m")]]
    length_step: Annotated[float, Range(0.1, 3, "m")]
    bar_length: Annotated[float, Range(3, 40, "m")]
    boxes: tuple[BoxRow, ...]


@cache
def yard() -> Yard:
    return Yard.checked(templates.table("catalogues/yard.toml"), "yard.toml")
