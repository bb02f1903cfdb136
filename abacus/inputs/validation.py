"""Validation with pydantic, and its findings as one line: the field, the value and what is allowed."""

import difflib
import hashlib
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self, TypeVar, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails, core_schema

from abacus.base.choices import Units
from abacus.base.errors import InputError
from abacus.base.messages import Message, located
from abacus.text.fonts import missing_characters
from abacus.text.units import unit_name, unit_size

Location = tuple[str | int, ...]
Item = TypeVar("Item")


class FieldError(InputError):
    """A wrong value, with its place in the input so that a caller can name it in its own terms."""

    def __init__(self, location: Location, value: object, allowed: Message, source: object = None) -> None:
        self.args = (location, value, allowed, source)  # what pickle rebuilds it from
        self.location, self.value, self.allowed, self.source = location, value, allowed, source

    def __str__(self) -> str:
        return str(self.message).replace("\n", " ")

    @property
    def message(self) -> Message:
        name = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.location)
        fault = located(name.lstrip(".") + shown_value(self.value), self.allowed)
        return located(self.source, fault) if self.source else fault


def shown_value(value: object) -> str:
    """As it follows its name in a refusal."""
    if value is None:
        return ""
    shown = f"{value:g}" if isinstance(value, float) else repr(value)
    return f" = {shown if len(shown) < 60 else shown[:57] + '...'}"


@dataclass(frozen=True)
class Range:
    """Marks a number with its SI unit and bounds. A value typed in tf is converted as it is checked."""

    low: float
    high: float
    unit: str = ""

    def describe(self, units: Units = "si") -> str:
        return "{low:g} to {high:g}{unit}".format(**self._shown(units))

    def _shown(self, units: Units) -> dict[str, Any]:
        size, unit = unit_size(self.unit, units), unit_name(self.unit, units)
        return {"low": self.low / size, "high": self.high / size, "unit": unit if unit in ("", "°") else f" {unit}"}

    def _check(self, value: object, info: core_schema.ValidationInfo) -> float:
        units: Units = (info.context or {}).get("units", "si")
        if isinstance(value, bool | str) or not hasattr(value, "__float__"):
            raise InputError(Message("refusals.values.number_in_range", **self._shown(units)))
        size = unit_size(self.unit, units)
        number: Any = value
        if not self.low / size <= number <= self.high / size:
            raise InputError(Message("refusals.values.in_range", **self._shown(units)))
        return round(float(number) * size, 12)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_before_validator_function(self._check, handler(source))


_REPEATED = {
    "": Message("refusals.values.repeated_value"),
    "name": Message("refusals.values.repeated_name"),
    "depth": Message("refusals.values.repeated_depth"),
    "cohesion": Message("refusals.values.repeated_cohesion"),
}


def distinct_by(key: Literal["", "name", "depth", "cohesion"] = "") -> AfterValidator:
    """Marks a list whose items, or one key of them, must all differ."""

    def check(items: tuple[Item, ...]) -> tuple[Item, ...]:
        if len({getattr(item, key) if key else item for item in items}) < len(items):
            raise InputError(_REPEATED[key])
        return items

    return AfterValidator(check)


def _not_empty(items: tuple[Item, ...]) -> tuple[Item, ...]:
    if not items:
        raise InputError(Message("refusals.values.empty"))
    return items


def _few(items: tuple[Item, ...]) -> tuple[Item, ...]:
    if len(items) > MOST_CURVES:
        raise InputError(Message("refusals.values.too_many_curves", most=MOST_CURVES))
    return items


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str | int | float) else value


def _printable(text: str) -> str:
    text = unicodedata.normalize("NFC", text)
    if len(text) > LONGEST_NAME:
        raise InputError(Message("refusals.values.too_long", most=LONGEST_NAME))
    if text and (missing := missing_characters(text)):
        raise InputError(Message("refusals.values.unprintable", signs=missing))
    return text


LONGEST_NAME = 120
MOST_CURVES = 14
few = AfterValidator(_few)  # marks a list that gives a curve per value
Many = Annotated[tuple[Item, ...], BeforeValidator(_as_list)]
Several = Annotated[Many[Item], AfterValidator(_not_empty), distinct_by()]
Curves = Annotated[Several[Item], few]
Name = Annotated[str, AfterValidator(_printable)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def fingerprint(self) -> str:
        """A short hash of the values, to print."""
        return hashlib.sha256(self.model_dump_json().encode()).hexdigest()[:8]

    @classmethod
    def checked(cls, values: Mapping[str, Any], source: object = None, units: Units = "si") -> Self:
        """The model of `values`, typed in `units`, or a FieldError for the first thing wrong with them."""
        if units not in get_args(Units):
            raise FieldError(("units",), units, one_of(get_args(Units)))
        try:
            return cls.model_validate(values, context={"units": units})
        except ValidationError as error:
            # A misspelt key also makes its right spelling missing; the misspelling is the cause.
            first = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
            raise _explained(cls, first, source) from None


def one_of(choices: Sequence[object]) -> Message:
    return Message("refusals.values.one_of", choices=[f"{c:g}" if isinstance(c, float) else c for c in choices])


def _explained(model: type[BaseModel], error: ErrorDetails, source: object) -> FieldError:
    location, value = error["loc"], error["input"]
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, FieldError):
        return FieldError(location + cause.location, cause.value, cause.allowed, source)
    if error["type"] == "missing":
        return FieldError(location, None, Message("refusals.values.required"), source)
    if error["type"] == "extra_forbidden":
        keys = list(_model_at(model, location[:-1]).model_fields)
        if close := difflib.get_close_matches(str(location[-1]), keys, 1):
            return FieldError(location, value, Message("refusals.values.misspelt_key", key=close[0], keys=keys), source)
        return FieldError(location, value, Message("refusals.values.unknown_key", keys=keys), source)
    if error["type"] == "too_long":
        return FieldError(location, None, Message("refusals.values.too_many", most=error["ctx"]["max_length"]), source)
    if error["type"] == "tuple_type":
        return FieldError(location, value, Message("refusals.values.list"), source)
    if error["type"] in ("model_type", "dict_type"):
        return FieldError(location, value, Message("refusals.values.table"), source)
    if isinstance(cause, InputError):
        return FieldError(location, value, cause.message, source)
    finding = str(cause) if cause else error["msg"].replace("Input should", "must")
    return FieldError(location, value, Message("refusals.passed_on.library", cause=finding), source)


def nested_types(annotation: Any) -> Iterator[Any]:
    """An annotation and everything inside it."""
    yield annotation
    for part in get_args(annotation):
        yield from nested_types(part)


def _model_at(model: type[BaseModel], location: Location) -> type[BaseModel]:
    for name in location:
        if isinstance(name, str):
            inside = nested_types(model.model_fields[name].annotation)
            model = next(kind for kind in inside if isinstance(kind, type) and issubclass(kind, BaseModel))
    return model
