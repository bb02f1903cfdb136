"""The lightest candidates under forces that are known beforehand.

It is a branch and bound. Each candidate is given a cost that it cannot beat, and candidates are worked out in the
order of that bound until it passes the cost of the last option wanted.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from solvers.arrays import Array, Indices, Values, floats
from solvers.records import picked, side_by_side
from sweeps.design.kits import Kit, KitLevel, SteelMembers
from sweeps.design.search.bracing import Braced, Bracer
from sweeps.design.search.candidates import Candidate, Frame
from sweeps.design.search.wall_candidates import COST_DECIMALS, OVERLOAD_COST, Walls
from sweeps.design.stages import Envelope

_WALLS_AT_ONCE = 200
_FRAMES_AT_ONCE = 40
_HOPELESS_BATCHES = 3  # of candidates that are bound to fail; the least overloaded of these is shown


class Shortlist:
    """The cheapest few, no two of which agree in all the fields of `Frame` that `kind` names."""

    def __init__(self, wanted: int, kind: Sequence[str], ceiling: float = np.inf) -> None:
        self.wanted, self.kind, self.ceiling = wanted, kind, ceiling
        self.best: list[Candidate] = []

    @property
    def has_sound(self) -> bool:
        return bool(self.best) and self.best[0].cost < OVERLOAD_COST

    def cutoff(self) -> float:
        """What any candidate must beat. Beside a sound design, only sound ones are wanted."""
        last = min(self.best[-1].cost if len(self.best) == self.wanted else np.inf, self.ceiling)
        return min(last, OVERLOAD_COST) if self.has_sound else last

    def cutoffs(self, **known: Indices) -> Values:
        """Lower, for candidates that are known to be of the same kind as one on the list."""
        found: Values = self.cutoff()
        for listed in self.best if known.keys() >= set(self.kind) else ():
            alike = reduce(np.logical_and, (known[field] == getattr(listed.frame, field) for field in self.kind))
            found = np.where(alike, listed.cost, found)
        return found

    def offer(self, option: Candidate) -> None:
        distinct: dict[tuple[int, ...], Candidate] = {}
        for each in sorted([*self.best, option], key=in_order):
            distinct.setdefault(tuple(getattr(each.frame, field) for field in self.kind), each)
        self.best = list(distinct.values())[: self.wanted]


def in_order(candidate: Candidate) -> tuple[float, Frame]:
    """A key for sorting: by cost, and of equals by the order of the stock."""
    return round(candidate.cost, COST_DECIMALS), candidate.frame


def rank(
    bracer: Bracer, walls: Walls, shortlist: Shortlist, adjust: Callable[[Walls], Walls] = lambda walls: walls
) -> None:
    """Offer the shortlist all that could enter it. walls: whole runs of every pile, under a continuous wall's forces.

    adjust: raises the walls' forces before they are sized.
    """
    bounds = _wall_bounds(bracer, adjust(walls))
    for batch in _promising(bounds, _WALLS_AT_ONCE, lambda at: shortlist.cutoffs(arrangement=walls.arrangement[at])):
        _try_walls(bracer, adjust(bracer.table.on_separate_piles(walls[batch])), shortlist)


def _promising(bounds: Array, size: int, cutoffs: Callable[[Indices], Values]) -> Iterator[Indices]:
    """Batches of places, lowest bound first, for as long as any lies under its cutoff."""
    waiting = np.argsort(bounds.round(COST_DECIMALS), kind="stable")
    hopeless = 0
    while len(waiting := waiting[bounds[waiting] < cutoffs(waiting)]) and hopeless < _HOPELESS_BATCHES:
        hopeless += bounds[waiting[0]] >= OVERLOAD_COST
        yield waiting[:size]
        waiting = waiting[size:]


def _wall_bounds(bracer: Bracer, walls: Walls) -> Array:
    """Under the forces of a continuous wall, so the bracing is the same for every pile."""
    alike = walls[np.flatnonzero(walls.pile == 0)]
    bracing = bracer.least_costs(alike).min(axis=0)
    return floats(bracer.table.build(walls, 0)[1] + np.repeat(bracing, len(bracer.stock.piles)))


def _try_walls(bracer: Bracer, walls: Walls, shortlist: Shortlist) -> None:
    _, wall_cost = bracer.table.build(walls, 0)
    hopeful = np.flatnonzero(wall_cost < shortlist.cutoff())
    if not len(hopeful):
        return
    walls = walls[hopeful]
    bounds = wall_cost[hopeful] + bracer.least_costs(walls)

    def cutoffs(at: Indices) -> Values:
        layouts, places = np.unravel_index(at, bounds.shape)
        return shortlist.cutoffs(arrangement=walls.arrangement[places], spacing=walls.spacing[places], layout=layouts)

    for batch in _promising(bounds.ravel(), _FRAMES_AT_ONCE, cutoffs):
        layouts, places = np.unravel_index(batch, bounds.shape)
        frames = walls[places]
        braced = bracer.brace(frames, layouts, shortlist.cutoff())
        while (entering := braced.cost < cutoffs(batch)).any():
            place = int(np.where(entering, braced.cost, np.inf).round(COST_DECIMALS).argmin())
            shortlist.offer(_candidate(bracer, frames, layouts, braced, place))
            braced.cost[place] = np.inf


def frame_forces(bracer: Bracer, frames: Sequence[Frame]) -> list[Envelope]:
    """On each frame, by limit equilibrium."""
    arrangement, spacing, pile, _ = np.array(frames).T
    walls = bracer.table.on_separate_piles(bracer.table.walls_of(arrangement, spacing, pile))
    return [picked(walls.forces, ..., place) for place in range(len(frames))]


def sized(bracer: Bracer, frames: Sequence[Frame], forces: Sequence[Envelope]) -> list[Candidate]:
    """Each frame with the lightest length, width, wales and struts for its forces."""
    if not frames:
        return []
    arrangement, spacing, pile, layouts = np.array(frames).T
    walls = replace(bracer.table.walls_of(arrangement, spacing, pile), forces=side_by_side(forces))
    braced = bracer.brace(walls, layouts)
    return [_candidate(bracer, walls, layouts, braced, place) for place in range(len(frames))]


def _candidate(bracer: Bracer, walls: Walls, layouts: Indices, braced: Braced, place: int) -> Candidate:
    stock = bracer.stock
    frame = Frame(*(int(rows[place]) for rows in (walls.arrangement, walls.spacing, walls.pile, layouts)))
    depths = stock.arrangements[frame.arrangement]
    levels = tuple(
        KitLevel(depth, stock.wales[n][braced.wales[n, place]], stock.struts[n][braced.struts[n, place]])
        for n, depth in enumerate(depths)
    )
    pile, spacing, layout = stock.piles[frame.pile], stock.spacings[frame.spacing], stock.layouts[frame.layout]
    embedment = float(braced.embedment[place])
    steel = SteelMembers(pile, spacing, round(bracer.problem.depth + embedment, 6), None, layout, levels)
    kit = Kit(bracer.problem.system, float(braced.width[place]), steel)
    return Candidate(frame, float(braced.cost[place]), kit, embedment, picked(walls.forces, ..., place))
