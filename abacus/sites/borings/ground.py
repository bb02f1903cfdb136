"""A ground of one boring or many, and the sites of a trench in it."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from abacus.base.messages import Message
from abacus.inputs.cells import simplified
from abacus.inputs.tables.column_choices import TableReading
from abacus.inputs.validation import FieldError
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.borings.boring import Boring

SiteValues = Mapping[str, Any]  # as a site file holds them

_BETWEEN_NAMES = re.compile(r"\s*[;,/+&]\s*|\s+(?:e|and)\s+")
_NAMES_LISTED = 12


def boring_key(name: str) -> str:
    """
    >>> boring_key("SP-01") == boring_key("sp 1")
    True
    """
    return " ".join(word.lstrip("0") or "0" for word in simplified(name).split()) or name


@dataclass(frozen=True)
class Borings:
    path: Path
    borings: Sequence[Boring]
    shared: SiteValues  # what else a site file holds for every trench
    warnings: list[str]
    names_borings: bool  # if not, its one boring is called after its file
    tables: Sequence[TableReading] = ()  # how each was read
    notes: list[str] = field(default_factory=list)  # what was assumed in the file as a whole

    @cached_property
    def _by_key(self) -> dict[str, list[Boring]]:
        found: dict[str, list[Boring]] = {}
        for boring in self.borings:
            found.setdefault(boring_key(boring.name), []).append(boring)
        return found

    def _called(self, name: str) -> list[Boring]:
        """Where spellings differ only in their zeros and signs, the exact one; failing that, all of them."""
        alike = self._by_key.get(boring_key(name), [])
        return [boring for boring in alike if boring.name == name] or alike

    def named(self, names: str | None) -> Sequence[Boring]:
        """One name or several; all the borings if there is none."""
        if not names:
            return self.borings
        parts = [names] if boring_key(names) in self._by_key else _BETWEEN_NAMES.split(names)
        found = [self._called(part) for part in parts]
        if not all(found):
            key = "boring_not_found" if self.names_borings else "boring_unnamed"
            raise FieldError(("boring",), names, Message(f"ground.refusals.{key}", names=self.listed, file=self.path))
        return list({boring.name: boring for borings in found for boring in borings}.values())

    @property
    def listed(self) -> list[str]:
        names = [boring.name for boring in self.borings]
        return names if len(names) <= _NAMES_LISTED else [*names[:_NAMES_LISTED], "..."]

    def sites(self, own: SiteValues, names: str | None) -> list[SiteValues]:
        """own: the trench's values, which win over the file's, except that the higher water holds."""
        values = _over(self._shared_with(own), own)
        trench = values.get("trench", {})
        if not isinstance(trench, Mapping):
            return [values]  # for validation to refuse
        return [
            {
                **values,
                "boring": boring.name,
                "layers": boring.layers,
                "trench": {"wall": "any", **trench, "water_depth": self.water_in(boring, trench)},
            }
            for boring in self.named(names)
        ]

    def water_in(self, boring: Boring, trench: SiteValues) -> object:
        """A boring's fault is raised here, since this is where a trench comes to use it."""
        if boring.fault:
            raise FieldError(("boring",), boring.name, boring.fault.message)
        given = trench.get("water_depth")
        if boring.water_depth is None and "water_depth" not in trench:
            named = Message("refusals.places.boring", file=self.path, name=boring.name)
            where = named if self.names_borings else self.path
            raise FieldError(("water_depth",), None, Message("ground.refusals.blank_water"), where)
        logged = boring.water_in_hole if boring.water_depth is None else boring.water_depth
        if math.isinf(logged):
            return given
        if given is None or vocabulary("stretches.words").get(simplified(given)) == "dry":
            return logged
        is_number = isinstance(given, int | float) and not isinstance(given, bool)
        return min(given, logged) if is_number else given

    def _shared_with(self, own: SiteValues) -> SiteValues:
        """The file's width and pipe are for a trench that does not bring its own."""
        shared, pipe = dict(self.shared), own.get("pipe")
        if isinstance(pipe, Mapping) and "diameter" in pipe:
            shared["trench"] = {key: value for key, value in shared.get("trench", {}).items() if key != "width"}
        if isinstance(pipe, Mapping) and "material" in pipe:
            shared.pop("pipe", None)
        return shared


def _over(under: SiteValues, over: SiteValues) -> dict[str, Any]:
    """Table by table."""
    tables = {
        key: {**under[key], **over[key]}
        for key in under
        if all(isinstance(each.get(key), Mapping) for each in (under, over))
    }
    return {**under, **over, **tables}
