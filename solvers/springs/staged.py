"""Walls taken through their stages, many at a time.

Each cell has a spring on both faces. Its pressure is a·K0·σv′ ∓ m·kh·(w − slip), held between a times the active
pressure and m times the passive; a and m are 1, or the shares of separate piles below the deepest floor so far. A stage
is solved in one step from the last, and only then do the slips move. This follows D-Sheet Piling's published output.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask, divide, floats
from solvers.earth.side_loads import side_pressure
from solvers.records import places_by
from solvers.springs.balance import Balance, Springs, balanced
from solvers.springs.mesh import Chain, Mesh, columns_of
from solvers.springs.model import BACKFILL, SpringWall

_NODES_AT_ONCE = 10000  # so that the arrays stay in the cache
_NO_WORK = 1e-6  # kN·m/m
_OUTER, _INNER = slice(0, 2), slice(2, 4)  # rows of the springs: the cells above and below a node, on each face
_STRUT = 2  # a strut takes the row of the inner spring above its node, where the soil is dug away


class Response(NamedTuple):
    """Of one wall, with a row for each stage in which it stood."""

    stands: bool  # in every stage
    depths: Array  # of the nodes
    deflections: Array
    moments: Array
    pressures: Array  # net, kPa
    shear: Array  # the largest
    strut_forces: Array  # a column per strut
    passive_reserve: Array  # the inner face's limit over its load; 1 when it is exhausted

    @property
    def deflection(self) -> Array:
        """The largest absolute deflection in each stage, m."""
        return floats(np.abs(self.deflections).max(axis=1))

    @property
    def moment(self) -> Array:
        """The largest absolute moment in each stage, kN·m/m."""
        return floats(np.abs(self.moments).max(axis=1))


def follow(walls: Sequence[SpringWall]) -> list[Response]:
    """The response of each wall through its stages, in order, in kN, m and kPa per metre of trench.

    The method, above, follows D-Sheet Piling's published output.
    """
    found: dict[int, Response] = {}
    for places in _batches(walls):
        found.update(zip(places, _responses([walls[place] for place in places]), strict=True))
    return [found[place] for place in range(len(walls))]


def _responses(walls: Sequence[SpringWall]) -> list[Response]:
    """A wall whose matrix cannot be solved counts as fallen, and spoils none of the others."""
    try:
        return _Staging(walls).responses()
    except np.linalg.LinAlgError:
        if len(walls) > 1:
            return [response for wall in walls for response in _responses([wall])]
    depths = Mesh(walls).depth
    by_node, by_stage = np.zeros((0, len(depths))), np.zeros(0)
    return [Response(False, depths, by_node, by_node, by_node, by_stage, np.zeros((0, len(walls[0].struts))), by_stage)]


def _batches(walls: Sequence[SpringWall]) -> Iterator[list[int]]:
    """The places of walls with about as many stages, since a batch goes on until its last wall is done."""
    batch: list[int] = []
    nodes = 0.0
    for place in sorted(range(len(walls)), key=lambda place: len(walls[place].stages)):
        batch.append(place)
        nodes += walls[place].length / walls[place].element
        if nodes > _NODES_AT_ONCE:
            yield batch
            batch, nodes = [], 0.0
    if batch:
        yield batch


def can_stand(walls: Sequence[SpringWall]) -> Mask:
    """Whether each has an equilibrium in every stage. That depends on the limits alone, so nothing is solved."""
    staging = _Staging(walls)
    stands = np.ones(len(walls), bool)
    for number in range(staging.stage_count):
        stands &= ~staging.collapses(staging.enter(number))
    return stands


class _Struts:
    """Those of all walls, in one row."""

    def __init__(self, mesh: Mesh) -> None:
        rows = [(n, place, *strut) for n, wall in enumerate(mesh.walls) for place, strut in enumerate(wall.struts)]
        walls, self.place, depth, self.stiffness, self.slack, self.preload = columns_of(rows, 6)
        self.wall: Indices = walls.astype(np.intp)
        self.node = mesh.nodes_at(self.wall, depth)
        self.origin = np.zeros(len(rows))  # the deflection from which each is shortened
        self.placed: Mask = np.zeros(len(rows), bool)
        self.jacking: Mask = np.zeros(len(rows), bool)

    def enter(self, counts: Array, deflection: Array) -> None:
        placed = self.place < counts[self.wall]
        new = placed & ~self.placed
        self.origin = np.where(new | self.jacking, deflection[self.node], self.origin)
        self.placed, self.jacking = placed, new & (self.preload != 0)

    @property
    def locked(self) -> Mask:
        return self.placed & ~self.jacking

    def add_to(self, springs: Springs) -> None:
        locked = self.locked
        at = _STRUT, self.node[locked]
        springs.rest[at] = (self.stiffness * (self.origin + self.slack) - self.preload)[locked]
        springs.stiffness[at], springs.least[at] = self.stiffness[locked], -np.inf
        springs.constant[self.node[self.jacking]] -= self.preload[self.jacking]

    def forces(self, held: Array) -> Array:
        return floats(np.where(self.locked, 0 - held[_STRUT, self.node], self.preload * self.jacking))


class _Staging:
    def __init__(self, walls: Sequence[SpringWall]) -> None:
        self.walls, self.mesh = walls, Mesh(walls)
        self.chain, self.cells, self.struts = self.mesh.chain, self.mesh.cells, _Struts(self.mesh)
        self.stages = np.array([len(wall.stages) for wall in walls])
        self.stage_count = int(self.stages.max())
        self.floors, self.strut_counts = columns_of((stage for wall in walls for stage in wall.stages), 2)
        by_wall = floats([(wall.water_depth, wall.surcharge, wall.water_unit_weight, *wall.shares) for wall in walls])
        self.water_depth, surcharge, self.water_weight, self.resisting, self.loaded = map(self.chain.spread, by_wall.T)
        self.outer_water = self.water_weight * np.maximum(self.cells.centre - self.water_depth, 0)
        self.outer_stress = surcharge + self.cells.weight_above - self.outer_water
        self.local = self._local_pressure()
        self.active_cohesion = 2 * self.cells.cohesion * np.sqrt(self.cells.ka)
        self.passive_cohesion = 2 * self.cells.cohesion * np.sqrt(self.cells.kp)
        self.outer_active, self.outer_passive = self._limits(self.outer_stress)

        nodes = len(self.mesh.depth)
        self.balance = Balance(np.zeros(nodes), np.zeros(nodes))
        self.slip = np.zeros((4, nodes))
        self.deepest: Array = np.zeros(len(walls))
        self.filled: Mask = np.zeros((2, nodes), bool)

    def _local_pressure(self) -> Array:
        found = np.zeros(self.cells.centre.shape)
        loadings = [(tuple(wall.side_loads), max(stage.floor for stage in wall.stages)) for wall in self.walls]
        for places in places_by(loadings):
            loads, floor = loadings[places[0]]
            if loads:
                nodes = np.flatnonzero(self.chain.spread(np.isin(np.arange(len(loadings)), places)))
                found[:, nodes] = side_pressure(loads, self.cells.centre[:, nodes], floor)
        return found

    def _limits(self, stress: Array) -> tuple[Array, Array]:
        active = np.maximum(self.cells.ka * stress - self.active_cohesion, 0)
        return active, np.maximum((self.cells.kp * stress + self.passive_cohesion) / self.cells.passive_factor, active)

    def enter(self, number: int) -> Springs:
        """The springs of a stage. A wall with fewer stages stays in its last."""
        places = Chain(self.stages).starts + np.minimum(number, self.stages - 1)
        floors, counts = self.floors[places], self.strut_counts[places]
        if number == 0 or (floors > self.deepest).any():
            self._dig(np.maximum(self.deepest, floors))
        cells, spread = self.cells, self.chain.spread
        removed = self.mesh.weight_above(self.deepest) - BACKFILL.unit_weight * (self.deepest - floors)
        stress = np.maximum(self.buoyed_weight - spread(removed), 0)
        active, passive = self._limits(stress)
        loaded, resisting = self.inner_widths

        rest, stiffness, least, most = self.dug_springs.copy()
        rest[_INNER], least[_INNER], most[_INNER] = -cells.k0 * stress * loaded, -passive * resisting, -active * loaded
        springs = Springs(rest, stiffness, least, most, self.imposed.sum(axis=0))
        if (floors < self.deepest).any():
            self._add_fill(springs, spread(floors))
        rest += stiffness * self.slip
        self.inner_limit = -self.chain.total(least[_INNER].sum(axis=0))
        self.struts.enter(counts, self.balance.deflection)
        self.struts.add_to(springs)
        return springs

    def _dig(self, deepest: Array) -> None:
        """What depends on the deepest floor alone, and so stays as it is through the backfill."""
        self.deepest, cells, floor = deepest, self.cells, self.chain.spread(deepest)
        self.undug = cells.centre > floor
        loaded = cells.length * np.where(self.undug, self.loaded, 1)
        resisting = cells.length * np.where(self.undug, self.resisting, 1)
        self.inner_widths = loaded * self.undug, resisting * self.undug
        inner_water = self.water_weight * np.maximum(cells.centre - np.maximum(floor, self.water_depth), 0)
        self.buoyed_weight = cells.weight_above - inner_water
        self.imposed = (self.outer_water + self.local - inner_water) * loaded

        rest, stiffness, least, most = self.dug_springs = np.zeros((4, *self.slip.shape))
        rest[_OUTER] = cells.k0 * self.outer_stress * loaded
        stiffness[_OUTER], stiffness[_INNER] = cells.kh * resisting, cells.kh * self.inner_widths[1]
        least[_OUTER], most[_OUTER] = self.outer_active * loaded, self.outer_passive * resisting

    def _add_fill(self, springs: Springs, floor: Array) -> None:
        """Fresh fill starts from where the wall stands."""
        filled = ~self.undug & (self.cells.centre > floor)
        self.slip[_INNER] = np.where(filled & ~self.filled, self.balance.deflection, self.slip[_INNER])
        self.filled = filled
        length = self.cells.length * filled
        weight = BACKFILL.unit_weight * (self.cells.centre - floor) * length
        springs.rest[_INNER] -= BACKFILL.k0 * weight
        springs.stiffness[_INNER] += BACKFILL.kh * length
        springs.least[_INNER] -= BACKFILL.kp * weight
        springs.most[_INNER] -= BACKFILL.ka * weight

    def collapses(self, springs: Springs) -> Mask:
        """Whether a rigid turn about some node gains work with every spring at its limit, and shortens no strut."""
        chain, depth = self.chain, self.mesh.depth
        strutted = floats(np.isinf(springs.least[_STRUT]))
        moving_in = np.where(np.isinf(springs.least), 0, springs.least).sum(axis=0) + springs.constant
        moving_out = springs.most.sum(axis=0) + springs.constant

        def moments(force: Array) -> tuple[Array, Array]:
            """About each node, of the forces above it and of those below."""
            about_the_top = force * depth
            above = depth * chain.before(force) - chain.before(about_the_top)
            whole = chain.spread(chain.total(about_the_top)) - depth * chain.spread(chain.total(force))
            return above, whole + above

        (top_in, toe_in), (top_out, toe_out) = moments(moving_in), moments(moving_out)
        struts_above = chain.before(strutted)
        struts_below = chain.spread(chain.total(strutted)) - struts_above - strutted
        kicks_in = np.where(struts_below == 0, toe_in - top_out, 0)
        topples = np.where(struts_above == 0, top_in - toe_out, 0)
        return chain.greatest(np.maximum(kicks_in, topples)) > _NO_WORK

    def responses(self) -> list[Response]:
        standing = np.ones(len(self.walls), bool)
        stood = np.zeros(len(self.walls), np.intp)
        history = []
        for number in range(self.stage_count):
            springs, has_stage = self.enter(number), number < self.stages
            wanted = standing & has_stage & ~self.collapses(springs)
            self.balance, solved = balanced(self.chain, self.mesh.beam, springs, self.balance, wanted)
            standing &= solved | ~has_stage
            stood += solved
            history.append(self._settle(springs))
        deflections, moments, pressures, shears, struts, reserves = (
            np.array(rows) for rows in zip(*history, strict=True)
        )

        found = []
        strut_starts = np.searchsorted(self.struts.wall, np.arange(len(self.walls) + 1)).tolist()
        for n, (start, count, stages) in enumerate(np.array([self.chain.starts, self.chain.counts, stood]).T.tolist()):
            nodes = slice(start, start + count)
            found.append(
                Response(
                    stands=bool(standing[n]),
                    depths=self.mesh.depth[nodes],
                    deflections=deflections[:stages, nodes],
                    moments=moments[:stages, nodes],
                    pressures=pressures[:stages, nodes],
                    shear=shears[:stages, n],
                    strut_forces=struts[:stages, strut_starts[n] : strut_starts[n + 1]],
                    passive_reserve=reserves[:stages, n],
                )
            )
        return found

    def _settle(self, springs: Springs) -> tuple[Array, ...]:
        """Let yielded springs slip, and return the stage's results."""
        chain, deflection = self.chain, self.balance.deflection
        trial = springs.trial(deflection)
        held = springs.held(trial)
        self.slip += divide(held - trial, springs.stiffness)
        strut_forces = self.struts.forces(held)
        struts = _STRUT, self.struts.node[self.struts.locked]
        held[struts] = 0

        on_cells = held[_OUTER] + held[_INNER] + self.imposed
        at_points = np.zeros(len(deflection))
        np.subtract.at(at_points, self.struts.node, strut_forces)
        of_the_ground = on_cells.sum(axis=0)
        on_nodes = of_the_ground + at_points
        from_above = chain.before(on_nodes)
        moments = -chain.before((from_above + on_nodes) * self.mesh.below)
        just_above = from_above + on_cells[0]
        shear = chain.greatest(np.maximum(np.abs(just_above), np.abs(just_above + at_points)))
        pressures = of_the_ground / self.cells.length.sum(axis=0)
        reserve = divide(self.inner_limit, -chain.total(held[_INNER].sum(axis=0)), np.inf)
        return deflection, moments, pressures, shear, strut_forces, reserve
