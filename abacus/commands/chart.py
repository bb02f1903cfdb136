"""One sheet on its own."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from typing import Any

from abacus.base.choices import ChartLayout, Code, Language, Paper, Units
from abacus.base.messages import Message
from abacus.booklets.file import Pack, load_booklet
from abacus.booklets.pages import sheet_page
from abacus.booklets.plan import Planned, whole_grid
from abacus.commands.booklet_source import booklet_file, refusing_as_booklet
from abacus.families.family import sheet_code
from abacus.families.kinds import KINDS
from abacus.inputs.validation import FieldError, one_of
from abacus.outputs.progress import counting_checks
from abacus.render.sheet import Sheet
from abacus.text.units import unit_size


def chart(
    family: str,
    *,
    booklet: str | PathLike[str] | None = None,
    lang: Language | None = None,
    units: Units | None = None,
    paper: Paper | None = None,
    layout: ChartLayout | None = None,
    code: Code | None = None,
    mono: bool | None = None,
    **case: float | str,
) -> Sheet:
    """One sheet of a booklet's grid, by its family and case, or by its sheet code. `code` is that of the members.

    mono: in pure black, as a master for photocopying.

    >>> chart("ES1", depth=4.5, shape="triangular", water="bottom", cohesion=5)
    <Sheet ES1-4.5-T-B-5>
    """
    options = {"language": lang, "units": units, "paper": paper, "layout": layout, "code": code, "mono": mono}
    with refusing_as_booklet(booklet, lang):
        return _sheet(family, booklet, options, case)


def _sheet(
    family: str, booklet: str | PathLike[str] | None, options: dict[str, Any], case: Mapping[str, float | str]
) -> Sheet:
    name = family.partition("-")[0].lower()
    kinds: list[str] = [load_booklet(booklet).settings.kind] if booklet else list(KINDS)
    known = ((kind, each) for kind in kinds for each in KINDS[kind].families)
    kind, found = next((item for item in known if item[1].name.lower() == name), (None, None))
    if kind is None or found is None:
        raise FieldError(("family",), family, one_of([f.name for kind in kinds for f in KINDS[kind].families]))
    loaded = load_booklet(booklet or kind, options | {"layout": found.layout or options["layout"]})
    sheets = [sheet for sheet in whole_grid(loaded) if sheet.family == found.name]
    if not sheets:
        raise FieldError(("family",), family, Message("refusals.sheets.none_in_grid"))
    if "-" in family:
        coded = [sheet for sheet in sheets if sheet.code.lower() == family.lower()]
        if not coded:
            raise FieldError(("code",), family, Message("refusals.sheets.unknown_code", code=sheets[0].code))
        sheets = coded
    chosen = _chosen(sheets, case, found.aliases, options["units"] or "si")
    # Its booklet file names it alone, so that its PDF can be verified.
    loose = {"pack": Pack(only=(chosen.code,)), "fold": False, "signature": 0, "two_sided": False}
    alone = replace(loaded, settings=loaded.settings.model_copy(update=loose))
    with counting_checks(chosen.code):
        page = sheet_page(alone, alone.context(), chosen)
    values = {"family": found.name, "case": chosen.case._asdict(), **found.values(alone.grid, chosen.case)}
    settings, source = alone.settings, booklet_file(booklet)
    return Sheet(chosen.code, page, alone.complete_text(), settings.mono, source, settings.language, values)


def _chosen(
    sheets: list[Planned],
    case: Mapping[str, float | str],
    aliases: Mapping[str, Mapping[str | None, str]],
    units: Units,
) -> Planned:
    fields = sheets[0].case._fields
    for key in case.keys() - set(fields):
        refusal = "refusals.sheets.takes_others" if fields else "refusals.sheets.takes_nothing"
        raise FieldError((key,), case[key], Message(refusal, family=sheets[0].family, keys=list(fields)))
    for field in fields:
        size = unit_size("kPa", units) if field == "cohesion" else 1
        values = [getattr(sheet.case, field) for sheet in sheets]
        typed = [value if isinstance(value, str) else round(value / size, 9) for value in values]
        choices = list(dict.fromkeys(typed))
        if field in case or len(choices) > 1:
            given = case.get(field)
            meant = next((own for alias, own in aliases.get(field, {}).items() if alias == given), given)
            sheets = [
                sheet for sheet, value in zip(sheets, typed, strict=True) if meant in (value, sheet_code("", value)[1:])
            ]
            if not sheets:
                raise FieldError((field,), given, Message("refusals.sheets.off_the_grid", one_of=one_of(choices)))
    return sheets[0]
