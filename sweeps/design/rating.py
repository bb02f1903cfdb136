"""Many kits in many grounds at once, by the one list of checks. There are numbers here, and no words."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Indices, Mask, floats
from solvers.records import gathered, picked, places_by, side_by_side
from sweeps import progress
from sweeps.design.apparent_pressure import apparent_forces
from sweeps.design.bays import bay_of
from sweeps.design.checks import ratings
from sweeps.design.checks.rating import FULLY_USED
from sweeps.design.kits import Kit, Trial
from sweeps.design.levels import level_rows
from sweeps.design.on_springs import Followed, follow_all
from sweeps.design.parts import Excavation, Part, Room, Stages, Strut, Wale, Wall
from sweeps.design.problem import Problem
from sweeps.design.shallow_parts import solve_boards
from sweeps.design.shoring import Level
from sweeps.design.stage_loads import stage_table
from sweeps.design.stages import Envelope, envelope
from sweeps.parallel import run_batches

_TRIALS_AT_ONCE = 600  # bounds the memory that the springs take
_PAIRS_WORTH_WORKERS = 1000
_WORTH_SIFTING = 6  # trials; for fewer, the springs cost less than checking the members twice
_YES_OR_NO = ("springs", "timber_joints")  # their utilisation says nothing of how near a member is to its limit


@dataclass
class Outcome:
    """Of one kit in one problem."""

    failed: dict[str, float] = field(default_factory=dict)  # the utilisation of each check that it fails
    use: float = 0.0  # the greatest utilisation of its wall, wales, struts or timber
    forces: Envelope | None = None  # on steel
    on_springs: Followed | None = None

    @property
    def holds(self) -> bool:
        return not self.failed

    @property
    def overload(self) -> float:
        """Zero if it holds. Each check that fails adds one, and up to one more the worse it fails."""
        return sum(2 - 1 / use for use in self.failed.values())


class Ratings(NamedTuple):
    """By kit and problem."""

    holds: Mask
    use: Array  # as in `Outcome`; where a kit fails, only as far as it was checked


def rate(kits: Sequence[Kit], problems: Sequence[Problem], jobs: int | None = 1) -> Ratings:
    """Every kit in every problem, all of one system. jobs: workers; None for every core, or joblib's configuration."""
    worth_workers = _PAIRS_WORTH_WORKERS // max(len(kits), 1)
    size = max(_TRIALS_AT_ONCE // max(len(kits), 1), 1)
    chunks = [problems[start : start + size] for start in range(0, len(problems), size)]
    found = run_batches(partial(_rate_chunks, kits), chunks, jobs, worth_workers // size + 1)
    holds, use = floats([pair for chunk in found for pair in chunk]).reshape(len(problems), len(kits), 2).T
    return Ratings(holds > 0, use)


def _rate_chunks(kits: Sequence[Kit], chunks: Sequence[Sequence[Problem]]) -> list[list[tuple[bool, float]]]:
    trials = ([Trial(kit, problem) for problem in problems for kit in kits] for problems in chunks)
    return [[(outcome.holds, outcome.use) for outcome in rate_trials(each)] for each in trials]


def rate_trials(trials: Sequence[Trial], thorough: bool = False, like: Sequence[Outcome] = ()) -> list[Outcome]:
    """The outcome of each, of any systems.

    The checks go from the cheap to the dear, and a trial stops at the first group that it fails.
    thorough: make every check all the same, and keep the runs on springs.
    like: for each, an outcome whose forces it takes instead of finding its own.
    """
    outcomes = [Outcome() for _ in trials]
    for outcome, other in zip(outcomes, like, strict=False):
        outcome.forces, outcome.on_springs = other.forces, other.on_springs
    for start in range(0, len(trials), _TRIALS_AT_ONCE):
        batch = _Batch(trials[start : start + _TRIALS_AT_ONCE], outcomes[start : start + _TRIALS_AT_ONCE], thorough)
        batch.check_ground()
        batch.check_shallow()
        batch.check_steel()
        progress.on_checks.get()(len(batch.trials))
    return outcomes


@dataclass(frozen=True)
class _Batch:
    trials: Sequence[Trial]
    outcomes: Sequence[Outcome]
    thorough: bool

    def _going_on(self, places: Iterable[int]) -> list[int]:
        return [place for place in places if self.thorough or self.outcomes[place].holds]

    def _groups(self, places: Sequence[int], keys: Iterable[object]) -> Iterator[list[int]]:
        return ([places[each] for each in group] for group in places_by(keys))

    def _check(self, part: Part, owners: Sequence[int], is_member: bool = False) -> None:
        """owners: the trial that each of the part's candidates belongs to."""
        for name, rating in ratings(part):
            uses = rating.utilisation
            if not (is_member or (uses > FULLY_USED).any()):
                continue
            for owner, use in zip(owners, np.broadcast_to(uses, len(owners)).tolist(), strict=True):
                outcome = self.outcomes[owner]
                if use > FULLY_USED:
                    outcome.failed[name] = max(use, outcome.failed.get(name, 0.0))
                if is_member and use > outcome.use and name not in _YES_OR_NO:
                    outcome.use = use

    def check_ground(self) -> None:
        for places in places_by((trial.problem, trial.kit.pipe_class) for trial in self.trials):
            own = [self.trials[place] for place in places]
            widths, embedments = floats([(trial.kit.width, trial.embedment) for trial in own]).T
            self._check(Excavation(own[0].problem, widths, embedments, own[0].kit.pipe_class), places)

    def check_shallow(self) -> None:
        shallow = self._going_on(place for place, trial in enumerate(self.trials) if not trial.kit.steel)
        for places in self._groups(shallow, (self.trials[place].problem for place in shallow)):
            self._check(self.trials[places[0]].cut, places)
        shallow = self._going_on(shallow)
        solve_boards([timbering for place in shallow if (timbering := self.trials[place].timbering)])
        for place in shallow:
            for part in self.trials[place].linings:
                self._check(part, [place], is_member=True)

    def check_steel(self) -> None:
        steel = self._going_on(place for place, trial in enumerate(self.trials) if trial.kit.steel)
        for place in (place for place in steel if not _fits(self.trials[place])):
            self.outcomes[place].failed["headroom"] = np.inf
        steel = [place for place in steel if _fits(self.trials[place])]
        unknown = [place for place in steel if self.outcomes[place].forces is None]
        for places in self._groups(unknown, (self.trials[place].kit.system for place in unknown)):
            for place, forces in zip(places, balanced_forces([self.trials[each] for each in places]), strict=True):
                self.outcomes[place].forces = forces
        if not self.thorough and len(unknown) > _WORTH_SIFTING:
            self._check_members(unknown)
            steel, unknown = self._going_on(steel), self._going_on(unknown)
        self._follow([place for place in unknown if self._forces(place).solved])
        self._check_members(steel)

    def _forces(self, place: int) -> Envelope:
        forces = self.outcomes[place].forces
        assert forces is not None
        return forces

    def _follow(self, places: Sequence[int]) -> None:
        for place, followed in zip(places, follow_all([self.trials[each] for each in places]), strict=True):
            self.outcomes[place].forces = followed.added_to(self._forces(place))
            self.outcomes[place].on_springs = followed if self.thorough else None

    def _check_members(self, steel: Sequence[int]) -> None:
        for places in self._groups(steel, (self.trials[place].problem.member_basis for place in steel)):
            trials, forces = [self.trials[place] for place in places], [self._forces(place) for place in places]
            for part, owners in _member_parts(trials, forces):
                self._check(part, [places[owner] for owner in owners], isinstance(part, Wall | Wale | Strut))


def _fits(trial: Trial) -> bool:
    return trial.embedment >= 0 and all(level < trial.problem.depth for level in trial.steel.depths)


def balanced_forces(trials: Sequence[Trial]) -> list[Envelope]:
    """On each, by limit equilibrium: the worst of a continuous wall, its separate piles and Henkel's pressure."""
    arrangements = {key: n for n, key in enumerate(dict.fromkeys((each.problem, each.steel.depths) for each in trials))}
    as_built = [(arrangements[each.problem, each.steel.depths], *each.steel.shares) for each in trials]
    as_continuous = [(arrangement, 1.0, 1.0) for arrangement, _, _ in as_built]
    walls = {key: place for place, key in enumerate(dict.fromkeys([*as_continuous, *as_built]))}
    places, resisting, loaded = floats(list(walls)).T
    solved = envelope(stage_table(list(arrangements)), places.astype(np.intp), (resisting, loaded))
    continuous, piles = (
        picked(solved, ..., np.array([walls[key] for key in keys])) for keys in (as_continuous, as_built)
    )
    worse, found = continuous.with_piles(piles), []
    for place, trial in enumerate(trials):
        own, levels = picked(worse, ..., place), floats(trial.steel.depths)
        apparent = apparent_forces(trial.problem, trial.kit.width, levels)
        on_wales, on_struts = (
            np.maximum(rows[: len(levels)], apparent) for rows in (own.wale_forces, own.strut_forces)
        )
        found.append(replace(own, wale_forces=on_wales, strut_forces=on_struts))
    return found


def _member_parts(trials: Sequence[Trial], forces: Sequence[Envelope]) -> Iterator[tuple[Part, Sequence[int]]]:
    """As `Shoring.parts`, in arrays, for trials that agree in their `member_basis`. Each has its trials' places."""
    problem, every = trials[0].problem, range(len(trials))
    depth, embedment, width, spacing, plank = floats(
        [
            (each.problem.depth, each.embedment, each.kit.width, each.steel.spacing, each.steel.plank or 0)
            for each in trials
        ]
    ).T
    piles, levels = gathered([each.steel.pile for each in trials]), level_rows([each.steel.depths for each in trials])
    no_levels = np.zeros(0)
    on_walls = side_by_side([replace(each, wale_forces=no_levels, strut_forces=no_levels) for each in forces])
    yield Stages(problem, on_walls), every
    yield Wall(problem, piles, spacing, levels, embedment, on_walls, depth, plank), every
    yield Room(problem, width, piles, 0.0), every

    placed = [(owner, index) for owner in every for index in range(len(trials[owner].steel.levels))]
    for group in places_by(type(trials[owner].steel.levels[index].strut) for owner, index in placed):
        own = [placed[place] for place in group]
        owners: Indices = np.array([owner for owner, _ in own])
        members = [trials[owner].steel.levels[index] for owner, index in own]
        steels = (trials[owner].steel for owner, _ in own)
        bay = gathered([bay_of(each.layout, each.spacing, problem.pipe.lowered_length) for each in steels])
        wales, struts = gathered([each.wale for each in members]), gathered([each.strut for each in members])
        on_wales, on_struts, length = floats(
            [(forces[n].wale_forces[at], forces[n].strut_forces[at], trials[n].kit.strut_lengths[at]) for n, at in own]
        ).T
        is_top, stiffened = np.array([index == 0 for _, index in own]), np.array([each.stiffened for each in members])
        heights = (depth + embedment)[owners], wales.flange_width, depth[owners] - [each.depth for each in members]
        room = Room(problem, width[owners], picked(piles, owners), wales.height)
        wale = Wale(problem, bay, on_wales, is_top, wales, stiffened)
        strut = Strut(problem, bay, on_struts, is_top, struts, length, *heights)
        yield from ((part, owners.tolist()) for part in Level(0.0, room, wale, strut).parts)
