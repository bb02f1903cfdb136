"""Validation with pydantic, and its findings as one line: the field, the value and what is allowed."""

import difflib
import hashlib
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Self, TypeVar, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails, core_schema

from abacus.base.choices import Units
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.text.fonts import missing_characters
from abacus.text.units import unit_name, unit_size

Location = tuple[str | int, ...]
Item = TypeVar("Item")


class FieldError(InputError):
    """A wrong value, with its place in the input so that a caller can name it in its own terms."""

    def __init__(self, location: Location, value: object, allowed: Message | str, source: object = None) -> None:
        super().__init__(location, value, allowed, source)
        self.location, self.value, self.allowed, self.source = location, value, allowed, source

    def __str__(self) -> str:
        return str(self.message).replace("\n", " ")

    @property
    def message(self) -> Message:
        name = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.location)
        prefix = f"{self.source}: " if self.source else ""
        return located(f"{prefix}{name.lstrip('.')}{self.shown_value}", self.allowed)

    @property
    def shown_value(self) -> str:
        if self.value is None:
            return ""
        shown = f"{self.value:g}" if isinstance(self.value, float) else repr(self.value)
        return f" = {shown if len(shown) < 60 else shown[:57] + '...'}"


def located(place: object, cause: object) -> Message:
    """A cause after its place, such as a file, or a Message that names a row."""
    return Message("files.refusals.located", place=place, cause=cause)


@dataclass(frozen=True)
class Range:
    """Marks a number with its SI unit and bounds. A value typed in tf is converted as it is checked."""

    low: float
    high: float
    unit: str = ""

    def describe(self, units: Units = "si") -> str:
        size = unit_size(self.unit, units)
        unit = unit_name(self.unit, units)
        return f"{self.low / size:g} to {self.high / size:g}{unit if unit in ('', '°') else ' ' + unit}"

    def _check(self, value: object, info: core_schema.ValidationInfo) -> float:
        units: Units = (info.context or {}).get("units", "si")
        if isinstance(value, bool | str) or not hasattr(value, "__float__"):
            raise ValueError(f"must be a number from {self.describe(units)}")
        size = unit_size(self.unit, units)
        number: Any = value
        if not self.low / size <= number <= self.high / size:
            raise ValueError(f"must be from {self.describe(units)}")
        return round(float(number) * size, 12)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_before_validator_function(self._check, handler(source))


def distinct_by(key: str = "") -> AfterValidator:
    """Marks a list whose items, or one key of them, must all differ."""

    def check(items: tuple[Item, ...]) -> tuple[Item, ...]:
        if len({getattr(item, key) if key else item for item in items}) < len(items):
            raise ValueError(f"must not repeat a {key or 'value'}")
        return items

    return AfterValidator(check)


def _not_empty(items: tuple[Item, ...]) -> tuple[Item, ...]:
    if not items:
        raise ValueError("needs at least one value")
    return items


def _few(items: tuple[Item, ...]) -> tuple[Item, ...]:
    if len(items) > MOST_CURVES:
        raise ValueError(f"must have at most {MOST_CURVES} values, or their curves cannot be told apart")
    return items


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str | int | float) else value


def _printable(text: str) -> str:
    text = unicodedata.normalize("NFC", text)
    if len(text) > LONGEST_NAME:
        raise ValueError(f"must be at most {LONGEST_NAME} characters")
    if text and (missing := missing_characters(text)):
        raise ValueError(f"the font cannot print {missing!r}; use one line of Latin, Greek or Cyrillic text")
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


def one_of(choices: Sequence[object]) -> str:
    return "must be one of " + ", ".join(f"{c:g}" if isinstance(c, float) else str(c) for c in choices)


def _explained(model: type[BaseModel], error: ErrorDetails, source: object) -> FieldError:
    location, value = error["loc"], error["input"]
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, FieldError):
        return FieldError(location + cause.location, cause.value, cause.allowed, source)
    if error["type"] == "missing":
        return FieldError(location, None, "is required", source)
    if error["type"] == "extra_forbidden":
        keys = list(_model_at(model, location[:-1]).model_fields)
        hint = "".join(f" (did you mean {k}?)" for k in difflib.get_close_matches(str(location[-1]), keys, 1))
        return FieldError(location, value, f"unknown key{hint}; allowed are {', '.join(keys)}", source)
    if error["type"] == "too_long":
        return FieldError(location, None, Message("refusals.values.too_many", most=error["ctx"]["max_length"]), source)
    kinds = {"tuple_type": "must be a list", "model_type": "must be a table", "dict_type": "must be a table"}
    if isinstance(cause, InputError):
        return FieldError(location, value, cause.message, source)
    allowed = str(cause) if cause else kinds.get(error["type"], error["msg"].replace("Input should", "must"))
    return FieldError(location, value, allowed, source)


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
