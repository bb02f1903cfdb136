"""Which sheets a booklet holds, and in what order."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import islice
from typing import NamedTuple

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.booklets.file import Booklet
from abacus.families.family import AnyFamily, Context, sheet_code
from abacus.families.kinds import KINDS
from abacus.inputs.validation import FieldError, Model, one_of

MOST_SHEETS = 20_000


class Planned(NamedTuple):
    """One sheet. It names its family, so that it is cheap to send to a worker."""

    code: str
    family: str
    case: NamedTuple


def family_of(kind: str, name: str) -> AnyFamily:
    return next(family for family in KINDS[kind].families if family.name == name)


def families(booklet: Booklet) -> list[AnyFamily]:
    return [family for family in booklet.kind.families if family.layout in (None, booklet.settings.layout)]


def whole_grid(booklet: Booklet) -> list[Planned]:
    sheets = ((family.name, case) for family in families(booklet) for case in family.cases(booklet.grid))
    first = list(islice(sheets, MOST_SHEETS + 1))
    if len(first) > MOST_SHEETS:
        raise InputError(Message("refusals.booklets.too_many_sheets", most=MOST_SHEETS))
    planned = [Planned(sheet_code(name, *case), name, case) for name, case in first]
    if len({sheet.code for sheet in planned}) < len(planned):
        raise InputError(Message("refusals.booklets.shared_code"))
    return planned


def plan(booklet: Booklet) -> list[Planned]:
    """The whole grid, or a field pack: the sheets that pass the filters, and those that they send a reader to.

    A superseded family comes only if it, or a sheet of it, is named.
    """
    sheets = whole_grid(booklet)
    codes = {sheet.code for sheet in sheets} & set(booklet.settings.pack.only)
    names = [name for name in booklet.settings.pack.only if name not in codes]
    if booklet.settings.pack.only:
        wanted = _named(families(booklet), names) if names else set()
    else:
        wanted = {family.name for family in families(booklet) if not family.superseded}
    filters = {key: values for key, values in booklet.settings.pack if values and key != "only"}
    if filters:
        # Families of one name are read together, so each asks for what the other needs.
        shared = {name for family in families(booklet) if family.name in wanted for name in family.also_called}
        asking = _named(families(booklet), [*wanted, *shared])
        chosen = [sheet for sheet in _filtered(booklet, sheets, filters) if sheet.family in asking]
        kept = _with_needs(booklet, sheets, chosen)
        codes |= _successors(booklet, [sheet for sheet in sheets if sheet.code in codes and sheet not in kept])
        sheets = kept
    sheets = [sheet for sheet in sheets if sheet.family in wanted or sheet.code in codes]
    if not sheets:
        raise InputError(Message("refusals.filters.none_pass"))
    return sheets


def _successors(booklet: Booklet, sheets: Iterable[Planned]) -> set[str]:
    kind, grid = booklet.settings.kind, booklet.grid
    return {code for sheet in sheets for code in family_of(kind, sheet.family).successors(grid, sheet.case)}


def _named(available: Sequence[AnyFamily], names: Iterable[str]) -> set[str]:
    wanted: set[str] = set()
    for name in names:
        found = {f.name for f in available if name.lower() in map(str.lower, (f.name, *f.also_called))}
        if not found:
            raise FieldError(
                ("only",),
                name,
                Message("refusals.filters.unknown_family", one_of=one_of([family.name for family in available])),
            )
        wanted |= found
    return wanted or {family.name for family in available}


def _filtered(booklet: Booklet, sheets: Sequence[Planned], filters: dict[str, Sequence[float | str]]) -> list[Planned]:
    """A sheet that does not depend on a filter's quantity passes it."""
    by_name = {family.name: family for family in families(booklet)}
    covered = [
        {key: (value,) for key, value in sheet.case._asdict().items()}
        | dict(by_name[sheet.family].curves(booklet.grid, sheet.case))
        for sheet in sheets
    ]
    for key, values in filters.items():
        known = list(dict.fromkeys(value for cover in covered for value in cover.get(key, ())))
        for value in values:
            if value not in known:
                raise FieldError((key,), value, one_of(known) if known else Message("refusals.filters.not_applicable"))
    passing = [
        (sheet, cover)
        for sheet, cover in zip(sheets, covered, strict=True)
        if all(key not in cover or set(values) & set(cover[key]) for key, values in filters.items())
    ]
    if not any(filters.keys() <= cover.keys() for _, cover in passing):
        keys: list[object] = [*filters]
        together = reduce(lambda one, other: Message("refusals.values.both", one=one, other=other), keys)
        raise InputError(Message("refusals.filters.not_together", keys=together))
    return [sheet for sheet, _ in passing]


def _with_needs(booklet: Booklet, sheets: Sequence[Planned], chosen: list[Planned]) -> list[Planned]:
    by_name = {family.name: family for family in families(booklet)}
    by_code = {sheet.code: sheet for sheet in sheets}
    kept = {sheet.code for sheet in chosen}
    while chosen:
        sheet = chosen.pop()
        needed = (set(by_name[sheet.family].needs(booklet.grid, sheet.case)) & by_code.keys()) - kept
        kept |= needed
        chosen += [by_code[code] for code in needed]
    return [sheet for sheet in sheets if sheet.code in kept]


def code_note(context: Context[Model], topic: str) -> list[str]:
    """Codes are the same in every edition, so one in tf must say that their cohesion is not."""
    voice = context.voice
    applies = voice.units == "tf" and "cohesion" in voice.entry(f"{context.kind}.case")
    return voice.say_those(topic, {"code_in_kpa": applies})


def phrase(context: Context[Model], field: str, value: object) -> str:
    """One value of a case, in words."""
    entry = context.voice.entry(f"{context.kind}.case.{field}")
    sentence = (
        entry if isinstance(entry, str) else entry.get(value if isinstance(value, str) else "", entry.get("other"))
    )
    return context.voice.fill(sentence, value=value)


def case_line(context: Context[Model], case: NamedTuple) -> str:
    return " · ".join(filter(None, (phrase(context, *item) for item in case._asdict().items())))
