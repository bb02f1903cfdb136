"""The parts of a trench with no embedment, as the checks see them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

import numpy as np

from solvers.arrays import Array, Indices, floats, stack
from solvers.diagram import Diagram
from solvers.earth.coefficients import rankine
from solvers.earth.cracks import standing_depth
from solvers.earth.pressures import below_bottom
from solvers.earth.side_loads import SideLoad, peak_pressure
from solvers.earth.strata import SoilProfile, Stratum
from solvers.members.code import Limits
from solvers.members.piles import LAGGING_ARCHING
from solvers.members.struts import ROOM_AT_PIPE_ENDS, longest_lowered, longest_turned
from solvers.records import picked, places_by
from solvers.shallow import timbering
from solvers.shallow.pressure import UNSHORED_DEPTH, ShallowPressure, shallow_pressure
from solvers.shallow.timbering import OVERHANG, BoardForces, TimberType
from sweeps.design.levels import ROOM_OVER_PIPE
from sweeps.design.parts import SHORTEST_STRUT, Part
from sweeps.design.problem import BoxRoom, Problem
from sweeps.design.stage_loads import cases_as_one

BARE_CUT_FACTOR = 2.0  # on c, tan φ and su
BAY_FOR_PEOPLE, BAY_FOR_A_MACHINE = 1.1, 1.5  # m clear between struts
BOX_LINING = 0.1  # m of the trench's width, on each side


@dataclass(frozen=True)
class ShallowCut(Part):
    # By the levels' spacing and the foot; `solve_boards` fills it.
    boards: dict[tuple[float, float], BoardForces] = field(default_factory=dict, compare=False, repr=False)

    @cached_property
    def floors(self) -> Array:
        """Those of the digging, from where it needs shoring, at which the pressure may be at its greatest."""
        soil, depth = self.problem.soil, self.problem.depth
        first = min(UNSHORED_DEPTH, depth)
        return floats(sorted({first, *(floor for floor in soil.floors(depth) if floor > first)}))

    @cached_property
    def local_peak(self) -> float:
        return float(self._local_peaks[self._worst_floor])

    @cached_property
    def _local_peaks(self) -> Array:
        return _peaks(self.problem.soil.side_loads, tuple(self.floors.tolist()))  # type: ignore[arg-type]

    @cached_property
    def least_strength(self) -> float:
        """su within the cut; inf if no layer there has one."""
        return _least_strength(self.problem.soil, self.problem.depth)

    @cached_property
    def _pressures(self) -> ShallowPressure:
        soil, floors = self.problem.soil, self.floors.tolist()
        strengths = floats([_least_strength(soil, floor) for floor in floors])
        weights = floats([soil.local_weight(floor) for floor in floors])
        return shallow_pressure(soil.as_entered, self.floors, self._local_peaks, strengths, weights)

    @cached_property
    def _worst_floor(self) -> int:
        return int(self._pressures.uniform.argmax())

    @cached_property
    def pressure(self) -> ShallowPressure:
        """At the floor where it is greatest: the bottom, unless firmer ground lies there or a load is very near."""
        worst = ShallowPressure(*(values[self._worst_floor] for values in self._pressures))
        return worst._replace(at_bottom=self._pressures.at_bottom.max())

    @cached_property
    def standing_depth(self) -> float:
        return self._standing_depth(self.problem.soil)

    @cached_property
    def factored_standing_depth(self) -> float:
        soil = self.problem.soil
        strata = tuple(_weakened(stratum, soil.slope) for stratum in soil.strata)
        return self._standing_depth(replace(soil, strata=strata))

    def _standing_depth(self, soil: SoilProfile) -> float:
        """z0, drained or undrained, with the local loads as a surcharge that presses as hard."""
        least_ka = min(stratum.ka for stratum in soil.between(0, self.problem.depth))
        surcharge = soil.surcharge + float(self._local_peaks.max()) / least_ka
        grounds = soil.as_entered, soil.undrained()
        return min(standing_depth(replace(ground, surcharge=surcharge)) for ground in grounds)

    @cached_property
    def arching(self) -> float:
        problem = self.problem
        return 1.0 if problem.head or problem.has_soft_clay else LAGGING_ARCHING


@lru_cache(maxsize=1024)
def _peaks(loads: tuple[SideLoad, ...], floors: tuple[float, ...]) -> Array:
    return peak_pressure(loads, floats(floors)) if loads else np.zeros(len(floors))


@lru_cache(maxsize=1024)
def shallow_cut(problem: Problem) -> ShallowCut:
    """The same one for every kit that is tried in it, so that its pressures are found once."""
    return ShallowCut(problem)


@dataclass(frozen=True)
class HiredBox(Part):
    cut: ShallowCut
    rating: float  # kPa


@dataclass(frozen=True)
class BoxLining(Part):
    width: float
    room: BoxRoom

    @property
    def longest_pipe(self) -> float:
        return max(self.room.between_struts - ROOM_AT_PIPE_ENDS, longest_turned(*self.room, self.problem.pipe.height))


def _least_strength(soil: SoilProfile, depth: float) -> float:
    return min((stratum.undrained_strength for stratum in soil.between(0, depth) if stratum.has_su), default=math.inf)


def _weakened(stratum: Stratum, slope: float) -> Stratum:
    phi = math.degrees(math.atan(math.tan(math.radians(stratum.phi)) / BARE_CUT_FACTOR))
    return stratum._replace(
        cohesion=stratum.cohesion / BARE_CUT_FACTOR,
        phi=phi,
        ka=float(rankine(phi, min(max(slope, 0), phi))[0]),
        undrained_strength=stratum.undrained_strength / BARE_CUT_FACTOR,
        gradient=stratum.gradient / BARE_CUT_FACTOR,
    )


def needed_width(problem: Problem, lining: float) -> float:
    """In steps of 5 cm, for people and the pipe to fit."""
    return math.ceil(20 * (problem.least_gap + 2 * lining) - 1e-9) / 20


def widened(problem: Problem, lining: float) -> float:
    """The trench's width, m, made wide enough for that lining if it may be."""
    return max(problem.width, needed_width(problem, lining)) if problem.may_widen else problem.width


def foot_over(pipe_height: float, kind: TimberType) -> float:
    """From the lowest level to the bottom: more than usual where the pipe needs the room under its struts."""
    needed = pipe_height + ROOM_OVER_PIPE + kind.strut_diameter / 2
    return max(OVERHANG, math.ceil(100 * needed - 1e-9) / 100) if pipe_height else OVERHANG


@dataclass(frozen=True)
class Timbering(Part):
    cut: ShallowCut
    kind: TimberType
    width: float

    @property
    def gap(self) -> float:
        return self.width - 2 * self.kind.lining

    @property
    def foot(self) -> float:
        return foot_over(self.problem.pipe.height, self.kind)

    @property
    def longest_pipe(self) -> float:
        return round(float(longest_lowered(self.kind.strut_spacing, self.kind.strut_diameter)), 6)

    @property
    def least_bay(self) -> float:
        """The clear room between struts that the work needs, m. Ground that does not stand is dug between them."""
        return BAY_FOR_A_MACHINE if self.problem.depth > self.cut.standing_depth else BAY_FOR_PEOPLE

    @property
    def levels(self) -> list[float]:
        return self.kind.levels(self.problem.depth, self.foot)

    @property
    def kick(self) -> tuple[float, float]:
        """About a lone level, kN·m/m: the moment of the load under it, and the most that the bank above it holds."""
        problem, level = self.problem, self.levels[0]
        loads = _board_loads([(self.cut, problem.depth)])[0]
        _, kick = loads.about(level, level, problem.depth)
        grounds = problem.soil.as_entered, problem.soil.undrained()
        passive = min(float(below_bottom(ground, 0.0).passive.integral(level, 1)) for ground in grounds)
        return float(kick.max()), passive / problem.pressures.passive_factor

    @cached_property
    def limits(self) -> Limits:
        code = self.problem.code
        strut = self.kind.screw_rating or code.timbering_strut(self.kind.strut, max(self.gap, SHORTEST_STRUT))
        solve_boards([self])
        boards = self.cut.boards[self.kind.level_spacing, self.foot]
        return timbering.pressure_limits(
            self.kind, code.timber_stresses, strut, self.cut.arching, boards, self.problem.equipment
        )

    @property
    def sawn_volume(self) -> float:
        """Boards and wales of both sides, m³ per metre of trench."""
        kind = self.kind
        boards = kind.board_thickness * kind.board_width / kind.board_centres * self.problem.depth
        return 2 * (boards + len(self.levels) * (math.prod(kind.wale) if kind.wale else 0.0))

    @property
    def pole_length(self) -> float:
        """Per metre of trench."""
        return 0.0 if self.kind.screw_rating else len(self.levels) * max(self.gap, 0.0) / self.kind.strut_spacing

    @property
    def volume(self) -> float:
        return self.sawn_volume + self.pole_length * float(self.kind.strut.area)


def solve_boards(timberings: Sequence[Timbering]) -> None:
    """Find the forces in the boards of all of these at once, and keep them with each one's cut.

    They are the worst of the bottom, and of each earlier floor with its levels spread over the depth dug so far.
    """
    wanted = {(id(each.cut), each.kind.level_spacing, each.foot): each for each in timberings}
    unsolved = [each for (_, *key), each in wanted.items() if tuple(key) not in each.cut.boards]
    if not unsolved:
        return
    frames = [(owner, *frame) for owner, each in enumerate(unsolved) for frame in _frames(each)]
    loads, frame_of = _board_loads([(unsolved[owner].cut, floor) for owner, floor, _ in frames])
    worst = np.zeros((len(unsolved), len(BoardForces._fields)))
    for columns in places_by(len(frames[frame][2]) for frame in frame_of):
        owners, _, levels = zip(*(frames[frame] for frame in frame_of[columns]), strict=True)
        forces = timbering.as_a_beam(picked(loads, ..., np.array(columns)), list(floats(levels).T))
        np.maximum.at(worst, np.array(owners), forces.T)
    for each, forces in zip(unsolved, worst, strict=True):
        least = timbering.by_tributary_height(each.kind, each.foot)
        by_pressure = np.maximum(forces / each.cut.pressure.uniform, least).tolist()
        each.cut.boards[each.kind.level_spacing, each.foot] = BoardForces(*by_pressure)


def _frames(each: Timbering) -> list[tuple[float, list[float]]]:
    """Each floor, with its levels."""
    depth, kind = each.problem.depth, each.kind
    earlier = {*each.cut.floors.tolist(), *kind.fullest_depths(depth)} - {depth}
    return [(depth, each.levels), *((floor, kind.levels(floor)) for floor in earlier)]


def _board_loads(floors: Sequence[tuple[ShallowCut, float]]) -> tuple[Diagram, Indices]:
    """A column for the uniform pressure and for each case's actual ones, and the place in `floors` of each column."""
    pressure = stack(floats([cut.pressure.uniform for cut, _ in floors]))
    diagrams = [Diagram.between(stack(0.0, floats([floor for _, floor in floors])), pressure, pressure)]
    owners = [*range(len(floors))]
    actual = [(n, case) for n, (cut, _) in enumerate(floors) for case in cut.problem.cases if case.shape == "actual"]
    for group in places_by((case.with_minimum, case.side_loads) for _, case in actual):
        places, cases = zip(*(actual[each] for each in group), strict=True)
        dug = floats([floors[place][1] for place in places])
        diagrams.append(cases_as_one(cases).load(dug, []).total().spread(dug.shape))
        owners += places
    return Diagram.side_by_side(diagrams), np.array(owners)
