"""The layers of a boring: its tests placed in its strata, as far down as the ground is known."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from abacus.sites.borings.records import SAME_DEPTH, LoggedStratum, Place, Record, Test, Values, fault_at
from abacus.sites.layer import GroundEnd
from abacus.sites.soils.names import is_rock, is_topsoil, soil_kind
from abacus.sites.soils.untested import described_blows, is_of_higher_class, untested_blows

# All in m.
_STANDS_FOR = 1.0  # under a test that no other follows
_WIDEST_GAP = 1.6  # between tests; 5 ft is usual in North America
_DEEPEST_FIRST = 2.0
_MOST_GUESSED = 3.0  # of ground whose description does not rule out a very soft clay
_MID_DRIVE = 0.3  # from a test's depth to the middle of the blows that count
_VERY_LOW = 2  # blows


class Piece(NamedTuple):
    top: float
    base: float  # inf if it goes on
    soil: str
    values: Values
    place: Place


class Profile(NamedTuple):
    pieces: list[Piece]
    ends_at: GroundEnd | None


def profile_of(record: Record) -> Profile:
    tests = sorted(record.tests, key=lambda test: test.depth)
    pieces: list[Piece] = []
    reached = 0.0
    for stratum in _from_the_surface(record, tests):
        if stratum.top < reached - SAME_DEPTH or (not pieces and stratum.top > SAME_DEPTH):
            raise fault_at(stratum.place, "layer_top", depth=reached)
        for piece in _pieces(stratum, tests, record.has_bounds):
            if piece.top > reached + SAME_DEPTH:
                if not pieces:
                    raise fault_at(piece.place, "no_test", depth=piece.top)
                return Profile(pieces, "gap")
            if pieces and not _is_known(piece):
                return Profile(pieces, "rock" if is_rock(piece.soil) else "unknown_soil")
            pieces.append(piece)
            reached = piece.base
    goes_on = any(test.depth > reached for test in tests) or any((each.base or 0) > reached for each in record.strata)
    return Profile(pieces, "gap" if goes_on and pieces else None)


def _is_known(piece: Piece) -> bool:
    is_measured = bool(piece.values.keys() & {"phi", "undrained_strength"})
    return is_measured or soil_kind(piece.soil) is not None or (not piece.top and not piece.soil)


def _from_the_surface(record: Record, tests: Sequence[Test]) -> list[LoggedStratum]:
    strata = _topsoil_joined(sorted(record.strata, key=lambda stratum: stratum.top))
    if not strata or strata[0].top <= SAME_DEPTH:
        return strata
    first = strata[0]
    if not record.has_bounds and first.top <= _DEEPEST_FIRST:
        return [first._replace(top=0.0), *strata[1:]]
    if not record.has_bounds and first.top > _MOST_GUESSED:
        raise fault_at(first.place, "no_test", depth=first.top)
    if record.has_bounds and (first.top > _DEEPEST_FIRST or not tests or tests[0].depth < first.top):
        return strata
    # A pit dug by hand, of which the log says nothing. Over very weak ground it is taken as more of that.
    blows = _blows(tests[0]) if tests else None
    is_weak = soil_kind(first.soil) == "organic" or (blows is not None and blows <= _VERY_LOW)
    pit: Values = {"untested": True, **({"spt": blows} if is_weak and blows is not None else {})}
    return [LoggedStratum(0.0, first.top, first.soil if is_weak else "", pit, first.place), *strata]


def _topsoil_joined(strata: Sequence[LoggedStratum]) -> list[LoggedStratum]:
    """Or thick topsoil, logged in two parts, would pass for thin."""
    joined: list[LoggedStratum] = []
    for stratum in strata:
        if joined and joined[-1].base == stratum.top and is_topsoil(stratum.soil) and is_topsoil(joined[-1].soil):
            joined[-1] = joined[-1]._replace(base=stratum.base)
        else:
            joined.append(stratum)
    return joined


def _blows(test: Test) -> int | None:
    blows = test.values.get("spt")
    return blows if isinstance(blows, int) else None


def _pieces(stratum: LoggedStratum, tests: Sequence[Test], has_bounds: bool) -> Iterator[Piece]:
    """A test stands only for its own stratum. Where no piece is given, the ground is not known."""
    top, base = stratum.top, math.inf if stratum.base is None else stratum.base
    own = [test for test in tests if top - SAME_DEPTH <= test.depth < base - SAME_DEPTH]
    # A drive that began just above the stratum was mostly made in it.
    entering = [test for test in tests if has_bounds and top - _MID_DRIVE < test.depth < top - SAME_DEPTH]
    if base - top <= SAME_DEPTH:
        return
    if not own or is_topsoil(stratum.soil):
        if has_bounds or base - top <= _MOST_GUESSED or not soil_kind(stratum.soil):
            yield from _untested(stratum, top, base if has_bounds else min(base, top + _MOST_GUESSED), entering + own)
        elif math.isinf(base):
            yield from _untested(stratum, top, top + _STANDS_FOR, own)
        return
    first = own[0]
    if first.depth - top > SAME_DEPTH and not _stands_above(first, stratum, entering, has_bounds):
        yield from _untested(stratum, top, first.depth, [*entering, first])
        top = first.depth
    for number, test in enumerate(own, 1):
        following = own[number : number + 1]
        end = following[0].depth if following else base
        reach = end if end - test.depth <= _WIDEST_GAP + 1e-9 else test.depth + _STANDS_FOR
        # A soil that is not known is the fault of the row that describes it.
        place = test.place if soil_kind(stratum.soil) or not has_bounds else stratum.place
        yield Piece(top, reach, stratum.soil, stratum.values | test.values, place)
        if reach < end < math.inf and has_bounds:
            yield from _untested(stratum, reach, end, [test, *following])
        top = end


def _stands_above(test: Test, stratum: LoggedStratum, entering: Sequence[Test], has_bounds: bool) -> bool:
    """Whether a stratum's first test serves up to its top: it is near, and nothing says that the top is weaker."""
    if test.depth - stratum.top > (_WIDEST_GAP if stratum.top else _DEEPEST_FIRST) + 1e-9:
        return False
    blows = _blows(test)
    if blows is None or not (has_bounds or stratum.top):
        return True
    leaves = has_bounds and stratum.base is not None and test.depth + _MID_DRIVE > stratum.base
    described = untested_blows(stratum.soil) if leaves else described_blows(stratum.soil)
    others = (described, *map(_blows, entering))
    return not any(other is not None and is_of_higher_class(blows, other, stratum.soil) for other in others)


def _untested(stratum: LoggedStratum, top: float, base: float, nearest: Sequence[Test]) -> Iterator[Piece]:
    """By its description, and never stronger than the tests beside it."""
    soil, values = stratum.soil, dict(stratum.values)
    if not values.keys() & {"spt", "phi", "undrained_strength"}:
        described = untested_blows(soil)
        counts = [blows for blows in map(_blows, nearest) if blows is not None]
        # A fill needs no N, but one that is very low must still stop it.
        least = min([described, *counts] if described else (n for n in counts if n <= _VERY_LOW), default=None)
        values |= {"untested": True} | ({} if least is None else {"spt": least})
        if math.isinf(base):
            base = top + _STANDS_FOR
        if soil_kind(soil) in ("clay", "silt") and described_blows(soil) is None:
            base = min(base, top + _MOST_GUESSED)
    yield Piece(top, base, soil, values, stratum.place)
