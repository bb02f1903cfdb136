"""One record for each boring, from the tables that each hold a part of it."""

from collections.abc import Sequence
from dataclasses import replace

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.sites.borings.ground import boring_key
from abacus.sites.borings.records import Record


def joined(records: Sequence[Record], unnamed: str) -> list[Record]:
    groups: dict[str, list[Record]] = {}
    for record in _paired(records, unnamed):
        groups.setdefault(boring_key(record.name), []).append(record)
    return [_one(group) for group in groups.values()]


def _paired(records: Sequence[Record], unnamed: str) -> Sequence[Record]:
    """One boring's tests and strata need no name to be joined by."""
    halves = [record for record in records if record.part != "water"]
    if len(halves) != 2 or [record.part for record in halves].count("tests") != 1:
        return records
    names = [record.name for record in halves if record.is_named]
    if len(names) == 2 or not any(map(_is_strata, halves)):
        return records
    name = names[0] if names else unnamed
    return [record if record.is_named else replace(record, name=name) for record in records]


def _is_strata(record: Record) -> bool:
    """A table of layers with no N may serve as the strata of a table of tests."""
    has_blows = record.tests or any("spt" in stratum.values for stratum in record.strata)
    return record.part == "strata" or (record.part == "whole" and record.has_bounds and not has_blows)


def _one(group: Sequence[Record]) -> Record:
    tests = [record for record in group if record.part == "tests"]
    others = [record for record in group if record.part in ("strata", "whole")]
    first, *rest = [*tests, *others] or group
    if len(tests) > 1 or len(others) > 1 or (tests and others and not _is_strata(others[0])):
        values = {"name": first.name, "one": first.source, "other": rest[-1].source}
        raise InputError(Message("ground.refusals.name_twice", **values))
    waters = [level for record in group for level in record.waters]
    fault = next((record.fault for record in group if record.fault), None)
    if rest:
        return replace(first, part="whole", strata=rest[0].strata, has_bounds=True, waters=waters, fault=fault)
    if first.part != "whole":
        key = "no_strata" if first.part == "tests" else "no_tests"
        fault = InputError(Message(f"ground.refusals.{key}", source=first.source, name=first.name))
        # Under another spelling of its name, a boring would be designed without this water.
        if first.part == "water":
            raise fault
    return replace(first, waters=waters, fault=fault)
