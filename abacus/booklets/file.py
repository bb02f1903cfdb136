"""The booklet file: its keys, its defaults, and the complete copy that a PDF carries."""

from __future__ import annotations

from collections.abc import Mapping, MutableMapping
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import PlainValidator, StrictBool

import templates
from abacus.base.choices import BookletKind, ChartLayout, Language, Paper, Units, WaterLevel
from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.families.family import Context, Kind
from abacus.families.kinds import KINDS
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.quantities import Cohesion, Depth, TablePhi
from abacus.inputs.text import decode, parse_toml, read_text
from abacus.inputs.validation import FieldError, Many, Model, Name, one_of
from abacus.text.wording import Voice

_THICKEST_SIGNATURE = 50


def _sheet_count(value: object) -> int:
    if type(value) is int and 0 <= value <= _THICKEST_SIGNATURE:
        return value
    raise InputError(Message("refusals.booklets.signature", most=_THICKEST_SIGNATURE))


class Pack(Model):
    only: Many[str] = ()
    depth: Many[Depth] = ()
    water: Many[WaterLevel] = ()
    cohesion: Many[Cohesion] = ()
    phi: Many[TablePhi] = ()


class Settings(Model):
    format: Literal[1]
    kind: BookletKind
    office: Name
    language: Language
    units: Units
    paper: Paper
    layout: ChartLayout
    mono: StrictBool
    two_sided: StrictBool
    fold: StrictBool
    signature: Annotated[int, PlainValidator(_sheet_count)]
    pack: Pack
    grid: dict[str, Any]


def starter(kind: str) -> str:
    """The built-in booklet file: the settings that all kinds share, then this kind's grid."""
    shared = templates.text("booklets/settings.toml").replace('kind = "trench"', f'kind = "{kind}"')
    return f"{shared}\n{templates.text(f'booklets/{kind}.toml')}"


@dataclass(frozen=True)
class Booklet:
    name: str
    settings: Settings
    grid: Model
    text: str  # as its author wrote it

    @property
    def kind(self) -> Kind:
        return KINDS[self.settings.kind]

    @property
    def voice(self) -> Voice:
        return Voice(self.settings.language, self.settings.units)

    @cached_property
    def fingerprint(self) -> str:
        """Of the grid alone, so that packs and translations of one booklet share it."""
        return self.grid.fingerprint()

    def context(self, **options: Any) -> Context[Model]:
        return Context(self.settings.kind, self.grid, self.voice, self.settings.layout, **options)

    def complete_text(self) -> str:
        """The file with its comments, and with every default and option written in, so that it stands alone."""
        import tomlkit  # start-up: workers never write the file

        values = self.settings.model_dump(mode="json") | {"grid": self.grid.model_dump(mode="json", exclude_none=True)}
        if parse_toml(self.text, self.name) == values:
            return self.text
        document = tomlkit.parse(self.text)
        _write_in(document, values)
        text = tomlkit.dumps(document)
        # Tables that are split or dotted in unusual ways may not take the additions; then comments are given up.
        return text if _holds(text, values) else tomlkit.dumps(values)


def _holds(text: str, values: Mapping[str, Any]) -> bool:
    try:
        return parse_toml(text, "") == values
    except InputError:
        return False


def _write_in(table: MutableMapping[str, Any], values: Mapping[str, Any]) -> None:
    for key, value in values.items():
        if isinstance(value, dict) and key in table:
            _write_in(table[key], value)
        elif key not in table or table[key] != value:
            table[key] = value


def _merged(base: Mapping[str, Any], over: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    for key, value in over.items():
        nested = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = _merged(base[key], value) if nested else value
    return merged


def _with_code(options: Mapping[str, Any], kind: Kind) -> dict[str, Any]:
    """The options, with `code` moved to where this kind of booklet keeps it. One with no members drops it."""
    others = {key: value for key, value in options.items() if key != "code"}
    nested: dict[str, Any] = {"code": MemberBasis.checked({"code": options["code"]}).code}
    for table in reversed(kind.member_keys):
        nested = {table: nested}
    return _merged(others, nested) if kind.member_keys else others


def load_booklet(source: str | PathLike[str], options: Mapping[str, Any] | None = None) -> Booklet:
    """From a built-in name, a TOML file or a PDF of ours. Options that are not None override the file."""
    if isinstance(source, str) and source in KINDS:
        return parse_booklet(starter(str(source)), str(source), options)
    path = Path(source)
    if not path.suffix and not path.exists():
        raise FieldError(
            ("booklet",), str(source), Message("refusals.booklets.unknown", one_of=one_of([*KINDS, "all"]))
        )
    if path.suffix.lower() == ".pdf":
        from abacus.inputs.pdf import attached_booklet  # start-up: only a PDF needs pdfium

        return parse_booklet(decode(attached_booklet(path), path), path, options)
    return parse_booklet(read_text(path), path, options)


def parse_booklet(text: str, source: str | Path, options: Mapping[str, Any] | None = None) -> Booklet:
    written = parse_toml(text, source)
    if not written:
        raise InputError(Message("refusals.booklets.no_settings", file=source))
    if isinstance(written.get("format"), int) and written["format"] > 1:
        raise FieldError(("format",), written["format"], Message("refusals.booklets.later_format"), source)
    kind = written.get("kind", "trench")
    values = _merged(parse_toml(starter(kind if kind in list(KINDS) else "trench"), source), written)
    Settings.checked(values, source)

    given = {key: value for key, value in (options or {}).items() if value is not None}
    pack = {key: given.pop(key) for key in Pack.model_fields if key in given}
    if pack:
        # The file is always SI; only what is typed beside `--units tf` is in tf.
        typed = Pack.checked(pack, units=given.get("units", "si"))
        given["pack"] = typed.model_dump(include=set(pack))
    if "code" in given:
        given = _with_code(given, KINDS[kind])
    if given.get("fold") is False:
        given.setdefault("signature", 0)  # unfolding a booklet undoes its signatures too
    settings = Settings.checked(_merged(values, given))
    if settings.fold and settings.paper == "A3":
        raise FieldError(("paper",), settings.paper, Message("refusals.booklets.folded_paper"))
    if settings.signature and not settings.fold:
        raise FieldError(("signature",), settings.signature, Message("refusals.booklets.not_folded"))
    try:
        grid = KINDS[settings.kind].grid.checked(settings.grid)
    except FieldError as error:
        raise FieldError(("grid", *error.location), error.value, error.allowed, source) from None
    return Booklet(Path(source).stem, settings, grid, text)
