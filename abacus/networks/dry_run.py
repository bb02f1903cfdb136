"""What a run understood of its files, with nothing designed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from abacus.base.errors import InputError
from abacus.inputs.tables.column_choices import TableReading
from abacus.networks.ends import End
from abacus.networks.network import read_network
from abacus.networks.pairing import Entry
from abacus.networks.rows import RowReader
from abacus.outputs.terminal import text_table
from abacus.sites.borings.boring import Boring
from abacus.sites.layer import LAYER_UNITS
from abacus.sites.overrides import Overrides
from abacus.sites.site import Site
from abacus.text.refusals import worded
from abacus.text.wording import Voice, plain

_GIVEN = {key: unit for key, unit in LAYER_UNITS.items() if key != "thickness"}


@dataclass(frozen=True)
class ReadLayer:
    top_m: float
    base_m: float | None  # None if it goes on down
    soil: str
    spt: int | None
    untested: bool  # its spt, if it has one, is assumed
    ends_at: str | None  # what ends the known ground under it
    given: dict[str, float]  # its weight, strength and stiffness, in SI, by their keys in a site file


@dataclass(frozen=True)
class ReadBoring:
    name: str
    water: str  # "met", "dry" or "unstated"
    water_depth_m: float | None
    layers: list[ReadLayer]
    error: str | None  # which fails the stretches that use it


@dataclass(frozen=True)
class ReadStretch:
    row: int | None  # None for a site file
    name: str
    sheet: str = ""
    error: str | None = None
    length_m: float | None = None
    depth_m: float | None = None
    ends: list[End] = field(default_factory=list)
    width_m: float | None = None
    pipe_diameter_mm: float | None = None
    water_depth_m: float | None = None  # the highest of its own and its borings'
    wall: str | None = None
    borings: list[str] = field(default_factory=list)
    layers: list[ReadLayer] = field(default_factory=list)  # its own, if there is no ground


@dataclass(frozen=True)
class DryRun:
    tables: list[TableReading]
    stretches: list[ReadStretch]
    borings: list[ReadBoring]
    notes: list[str]
    warnings: list[str]
    _voice: Voice = field(repr=False, compare=False)

    @property
    def problems(self) -> list[str]:
        return [stretch.error for stretch in self.stretches if stretch.error]

    @property
    def exit_status(self) -> int:
        return InputError.exit_status if self.problems else 0

    def to_dict(self) -> dict[str, Any]:
        return {
            "tables": [
                {"source": table.source, "columns": [column._asdict() for column in table.columns]}
                for table in self.tables
            ],
            "stretches": [asdict(stretch) for stretch in self.stretches],
            "borings": [asdict(boring) for boring in self.borings],
            "notes": self.notes,
            "warnings": self.warnings,
        }

    def __str__(self) -> str:
        voice, words = self._voice, self._voice.entry("stretches.dry_run")
        blocks = [words["title"]]
        for table in self.tables:
            rows = [[column.header, column.meaning or words["ignored"]] for column in table.columns]
            blocks.append(f"{table.source}\n{text_table(words['columns'], rows)}")
        blocks.append(text_table(words["stretches"], [_stretch_line(stretch, voice) for stretch in self.stretches]))
        for stretch in self.stretches:
            if stretch.layers:
                title = voice.fill(words["own_soil"], name=stretch.name or str(stretch.row or "-"))
                blocks.append(_layer_table(title, stretch.layers, voice))
        for boring in self.borings:
            water = words.get(boring.water) or voice.show(boring.water_depth_m, "m")
            title = voice.fill(words["boring"], name=boring.name, water=water)
            blocks.append(f"{title}\n{boring.error}" if boring.error else _layer_table(title, boring.layers, voice))
        return plain("\n\n".join(filter(None, [*blocks, "\n".join(self.notes)])))


def network_as_read(path: Path, overrides: Overrides, voice: Voice) -> DryRun:
    network = read_network(path, overrides, voice)
    stretches = [_entry(table.reader, entry) for table in network.tables for entry in table.entries]
    read = _dry_run(network.readings, stretches, network.warnings, overrides, voice)
    return replace(read, notes=[*network.notes, *read.notes])


def site_as_read(sites: Sequence[Site], overrides: Overrides, voice: Voice) -> DryRun:
    return _dry_run([], [ReadStretch(None, sites[0].name, **_of_sites(sites, overrides))], [], overrides, voice)


def _dry_run(
    tables: list[TableReading], stretches: list[ReadStretch], warnings: list[str], overrides: Overrides, voice: Voice
) -> DryRun:
    warnings = [*warnings, *overrides.warnings]
    if not (ground := overrides.ground):
        return DryRun(tables, stretches, [], [], warnings, voice)
    borings = [_boring(boring, voice) for boring in ground.borings]
    return DryRun([*tables, *ground.tables], stretches, borings, ground.notes, warnings, voice)


def _entry(reader: RowReader, entry: Entry) -> ReadStretch:
    which = entry.rows[0].number, reader.name(entry), reader.sheet
    try:
        found = reader.read(entry)
    except InputError as error:
        return ReadStretch(*which, error=worded(reader.explain(entry, error), reader.voice.language))
    return ReadStretch(*which, ends=found.ends, **_of_sites(found.sites, reader.overrides))


def _of_sites(sites: Sequence[Site], overrides: Overrides) -> dict[str, Any]:
    first = sites[0]
    waters = [site.trench.water_depth for site in sites if site.trench.water_depth is not None]
    own = [] if overrides.ground else [layer.model_dump(exclude_defaults=True) for layer in first.layers]
    return {
        "length_m": first.trench.length,
        "depth_m": first.trench.depth,
        "width_m": first.trench.width,
        "pipe_diameter_mm": first.pipe.diameter if first.pipe else None,
        "water_depth_m": min(waters, default=None),
        "wall": first.trench.wall,
        "borings": [site.boring for site in sites if site.boring],
        "layers": _layers(own, Voice()),
    }


def _boring(boring: Boring, voice: Voice) -> ReadBoring:
    depth = boring.water_depth
    water = "unstated" if depth is None else "dry" if math.isinf(depth) else "met"
    error = worded(boring.fault, voice.language) if boring.fault else None
    return ReadBoring(boring.name, water, depth if water == "met" else None, _layers(boring.layers, voice), error)


def _layers(layers: Sequence[Mapping[str, Any]], voice: Voice) -> list[ReadLayer]:
    """layers: as a site file holds them, in the voice's units."""
    found, top = [], 0.0
    for layer in layers:
        base = round(top + layer["thickness"], 6) if layer.get("thickness") else None
        given = {key: layer[key] * voice.unit_size(unit) for key, unit in _GIVEN.items() if layer.get(key) is not None}
        marks = layer.get("untested", False), layer.get("ends_at")
        found.append(ReadLayer(top, base, layer.get("soil", ""), layer.get("spt"), *marks, given))
        top = base or top
    return found


def _shown(value: float | None, voice: Voice) -> str:
    return "" if value is None else voice.number(value)


def _stretch_line(stretch: ReadStretch, voice: Voice) -> list[str]:
    is_dry = stretch.water_depth_m is None and not stretch.error
    return [
        f"{stretch.sheet} {stretch.row or ''}".strip(),
        stretch.name,
        _shown(stretch.length_m, voice),
        voice.say("stretches.status.error") if stretch.error else _shown(stretch.depth_m, voice),
        " / ".join(voice.number(end.depth_m) for end in stretch.ends),
        _shown(stretch.width_m, voice),
        _shown(stretch.pipe_diameter_mm, voice),
        voice.say("stretches.dry_run.dry") if is_dry else _shown(stretch.water_depth_m, voice),
        stretch.wall or "",
        voice.show(stretch.borings),
    ]


def _layer_table(title: str, layers: Sequence[ReadLayer], voice: Voice) -> str:
    untested = voice.say("stretches.dry_run.untested")
    rows = [
        [
            voice.number(layer.top_m),
            _shown(layer.base_m, voice),
            layer.soil,
            f"{_shown(layer.spt, voice)} {untested if layer.untested else ''}".strip(),
            voice.show([f"{key} = {voice.show(value, _GIVEN[key])}" for key, value in layer.given.items()]),
        ]
        for layer in layers
    ]
    return f"{title}\n{text_table(voice.entry('stretches.dry_run.layers'), rows)}"
