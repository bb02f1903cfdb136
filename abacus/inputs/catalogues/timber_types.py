"""Types of timber shoring, from templates/catalogues and from a user's file."""

from collections.abc import Sequence
from functools import cache
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, StrictBool, model_validator

import templates
from abacus.base.choices import Language
from abacus.base.messages import Message
from abacus.inputs.cells import simplified
from abacus.inputs.validation import FieldError, Model, Name, Range
from abacus.text.wording import Voice
from solvers.shallow.timbering import TimberType

_CM_PER_M = 100
_THINNEST_POLE = 8  # cm
_Size = Annotated[float, Range(1, 50, "cm")]
_Spacing = Annotated[float, Range(30, 400, "cm")]


class TimberRow(Model):
    name: Annotated[Name, Field(min_length=1, max_length=24)]
    board: tuple[_Size, _Size]
    centres: Annotated[float, Range(1, 400, "cm")] | None = None
    wale: tuple[_Size, _Size] | None = None
    strut: Annotated[float, Range(4, 60, "cm")] = 20
    strut_spacing: _Spacing = 135
    level_spacing: _Spacing = 100
    joints: Literal["open", "touching", "tongued"] = "touching"
    chosen: StrictBool = True
    plate: Annotated[float, Range(8, 60, "cm")] | None = None
    screw_rating: Annotated[float, Range(1, 1000, "kN")] | None = None
    charted: StrictBool = True

    @model_validator(mode="after")
    def _boards_fit(self) -> Self:
        centres = self.centres or self.board[1]
        if centres < self.board[1] or (centres > self.board[1]) != (self.joints == "open"):
            raise FieldError(("centres",), self.centres, Message("refusals.timber.centres"))
        if not self.wale and centres != self.strut_spacing:
            raise FieldError(("wale",), None, Message("refusals.timber.wale"))
        if self.strut < _THINNEST_POLE and not self.screw_rating:
            raise FieldError(("strut",), self.strut, Message("refusals.timber.thin_pole", least=_THINNEST_POLE))
        if self.screw_rating and not self.plate:
            raise FieldError(("plate",), None, Message("refusals.timber.plate"))
        return self

    def timber_type(self) -> TimberType:
        return TimberType(
            name=self.name,
            board_thickness=self.board[0] / _CM_PER_M,
            board_width=self.board[1] / _CM_PER_M,
            board_centres=(self.centres or self.board[1]) / _CM_PER_M,
            wale=self.wale and (self.wale[0] / _CM_PER_M, self.wale[1] / _CM_PER_M),
            strut_diameter=self.strut / _CM_PER_M,
            strut_spacing=self.strut_spacing / _CM_PER_M,
            level_spacing=self.level_spacing / _CM_PER_M,
            joints=self.joints,
            chosen=self.chosen,
            plate=self.plate and self.plate / _CM_PER_M,
            screw_rating=self.screw_rating,
            charted=self.charted,
        )


@cache
def _built_in() -> list[TimberRow]:
    return [TimberRow.checked(row, "timber.toml") for row in templates.table("catalogues/timber.toml")["types"]]


def timber_types(own: Sequence[TimberRow] = ()) -> dict[str, TimberType]:
    """A type of the user's replaces the catalogue's that goes by its name, so that no two are printed alike."""
    replacing = {_catalogue_names().get(simplified(row.name)): row for row in own}
    rows = (*(replacing.get(row.name, row) for row in _built_in()), *own)
    return {row.name: row.timber_type() for row in rows}


def timber_words(name: str, voice: Voice) -> str:
    """A type as it is printed. The user's own keep their names."""
    return str(voice.entry("design.timber.names").get(name, name))


def timber_named(text: str, own: Sequence[TimberRow] = ()) -> TimberType | None:
    """By its key or as any language prints it, with or without its accents."""
    known = timber_types(own)
    return known.get(text) or next((kind for name, kind in known.items() if _meant(name) == _meant(text)), None)


def _meant(name: str) -> str:
    return _catalogue_names().get(simplified(name), simplified(name))


@cache
def _catalogue_names() -> dict[str, str]:
    """Each simplified name, in any language, to its key."""
    voices = [Voice(language) for language in get_args(Language)]
    return {simplified(timber_words(row.name, voice)): row.name for row in _built_in() for voice in voices}
