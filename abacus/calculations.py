"""Exact values for one case of a companion booklet's method."""

import importlib
from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple, get_args, get_origin

from abacus.choices import Language, Units
from abacus.inputs.validation import FieldError, Model, Range, nested_types, one_of
from abacus.inputs.voice import checked_voice
from abacus.results import Result
from abacus.wording import Voice

METHODS = {  # and the booklet whose `exact` module holds each
    "thermal": "thermal",
    "cantilever": "cantilever",
    "pile": "cantilever",
    "pipe": "pipes",
    "anchor": "anchors",
    "bond": "anchors",
    "nails": "anchors",
    "bolts": "anchors",
    "punching": "anchors",
}


class Method(NamedTuple):
    inputs: type[Model]  # its docstring and its fields' descriptions are the command's help
    solve: Callable[[Any, Voice], Result]


def method_named(name: str) -> Method:
    if name not in METHODS:
        raise FieldError(("method",), name, one_of(list(METHODS)))
    method: Method = importlib.import_module(f"abacus.families.{METHODS[name]}.exact").METHODS[name]
    return method


def calc(method: str, /, *, units: Units = "si", lang: Language = "en", **inputs: Any) -> Any:
    """One case of a method. Inputs are in `units`; the result's attributes name their SI unit.

    `abacus calc METHOD --help` lists the inputs. Where a source is unsafe, `published=True` gives its own form.

    >>> round(calc("punching", plate=0.2, depth=0.21, fck=25).anchor_load_kN)
    277
    """
    voice, found = checked_voice(lang, units), method_named(method)
    return found.solve(found.inputs.checked(inputs, units=units), voice)


def describe_inputs(method: Method) -> Iterator[tuple[str, str, str]]:
    """Each input's name, its form (value, text, list or flag) and its help."""
    for name, field in method.inputs.model_fields.items():
        parts = [*nested_types(field.annotation), *field.metadata]
        allowed = [part.describe() for part in parts if isinstance(part, Range)]
        allowed += [", ".join(map(str, get_args(part))) for part in parts if get_origin(part) is Literal]
        form = (
            "list"
            if any(get_origin(part) is tuple for part in parts)
            else "flag"
            if bool in parts
            else "text"
            if str in parts
            else "value"
        )
        usual = (
            ["required"]
            if field.is_required()
            else [f"default {field.default}"] * (field.default not in (None, ()) and form != "flag")
        )
        details = "; ".join(allowed + usual)
        yield name, form, f"{field.description or ''} {f'[{details}]' if details else ''}".strip()
