"""How far a kit's ground and width may move from those of its design, with every check still passing."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sweeps.design.kits import Kit, Trial
from sweeps.design.problem import STIFF_CLAY, WIDTH_STEP, Problem
from sweeps.design.rating import Outcome, rate_trials

_WIDEST = 25.0  # m, as in a site file
_WIDE_ENOUGH = 6.0  # m; no wider trench is tried, unless the design's own is over half of that
_PROBES_AT_ONCE = 12  # in all; a round costs as much as so many trials, however few it has
_MOST_PROBES = 6  # on one ladder

Rater = Callable[[Sequence[Trial]], Sequence[Outcome]]


@dataclass
class Ladder:
    """Steps that are ever harder, for several trials. `climb` finds how many of them all the trials survive."""

    values: Sequence[float]  # positive; probes are spread evenly over their logarithm
    count: int  # of trials
    trial_at: Callable[[int, float], Trial]  # from a trial's number and a value
    first_probes: Sequence[int] = ()
    sound: int = 0  # so many steps are taken to hold
    unsound: int = field(init=False)  # the first step that is known to fail
    _watched: list[int] = field(default_factory=lambda: [0])  # the trials that have shown themselves to matter
    _found: dict[tuple[int, int], bool] = field(default_factory=dict)  # by trial and step

    def __post_init__(self) -> None:
        self.unsound = len(self.values)

    def wanted(self, probes: int) -> list[tuple[int, int]]:
        """The trials and the steps to try next; none once the answer is known."""
        steps, trials = list(self.first_probes if not self._found else ()), self._watched
        if self.sound < self.unsound and not steps:
            ends = np.log([self.values[self.sound], self.values[self.unsound - 1]])
            targets = np.linspace(ends[0], ends[1], probes + 2)[1:-1]
            between = np.log(self.values[self.sound : self.unsound])
            steps = (self.sound + np.abs(between - targets[:, None]).argmin(axis=1)).tolist()
        elif self.sound and self.sound == self.unsound:
            steps, trials = [self.sound - 1], list(range(self.count))
        return [key for key in dict.fromkeys((n, step) for step in steps for n in trials) if key not in self._found]

    def learn(self, found: dict[tuple[int, int], bool]) -> None:
        self._found |= found
        failures = sorted((step, trial) for (trial, step), holds in self._found.items() if not holds)
        if failures:
            self.unsound, trial = failures[0]
            self._watched = [trial]
        tried = (step for (trial, step) in self._found if trial == self._watched[0] and step < self.unsound)
        self.sound = max(tried, default=-1) + 1


def climb(ladders: Sequence[Ladder], rater: Rater = rate_trials) -> list[int]:
    """For each ladder, the number of its steps that hold. The last of those has been tried with every trial."""
    going_on = list(ladders)
    while going_on:
        probes = min(max(_PROBES_AT_ONCE // len(going_on), 1), _MOST_PROBES)
        wanted = [(ladder, keys) for ladder in going_on if (keys := ladder.wanted(probes))]
        trials = [ladder.trial_at(trial, ladder.values[step]) for ladder, keys in wanted for trial, step in keys]
        outcomes = iter(rater(trials))
        for ladder, keys in wanted:
            ladder.learn({key: next(outcomes).holds for key in keys})
        going_on = [ladder for ladder, _ in wanted]
    return [ladder.sound for ladder in ladders]


class KitLimits(NamedTuple):
    least_su: float | None  # kPa, for the layers that may be clay and have none; None if there are none such
    no_clay: bool  # whether no su would serve in those
    widths: tuple[float, float]  # the least and the greatest, m


def limits_of(duties: Sequence[Sequence[Trial]]) -> list[KitLimits]:
    """Of each kit, given as all the trials in which it holds. Its widths hold at its least su too."""
    given = [[trial for trial in trials if not trial.problem.assumes_su] for trials in duties]
    strengths = least_strengths(given)
    stated = [strength if strength and math.isfinite(strength) else None for strength in strengths]
    widths = width_ranges([[*in_clay_of(trials, su), *trials] for trials, su in zip(given, stated, strict=True)])
    return [KitLimits(su, least == math.inf, ends) for su, least, ends in zip(stated, strengths, widths, strict=True)]


def in_clay_of(trials: Sequence[Trial], strength: float | None) -> list[Trial]:
    """Those whose ground may be clay and lacks an su, with that su in kPa."""
    return [Trial(kit, problem.with_su(strength)) for kit, problem in trials if strength and problem.lacks_su]


def least_strengths(duties: Sequence[Sequence[Trial]]) -> list[float | None]:
    """For each list of trials, the least su in whole kPa. None if no layer lacks one, and inf if none would serve."""
    strengths = [float(su) for su in range(int(STIFF_CLAY), 0, -1)]

    def ladder(trials: Sequence[Trial]) -> Ladder:
        return Ladder(strengths, len(trials), lambda number, su: in_clay_of([trials[number]], su)[0])

    lacking = [[trial for trial in trials if trial.problem.lacks_su] for trials in duties]
    counts = iter(climb([ladder(trials) for trials in lacking if trials]))
    return [[math.inf, *strengths][next(counts)] if trials else None for trials in lacking]


def width_ranges(duties: Sequence[Sequence[Trial]]) -> list[tuple[float, float]]:
    """For each list of trials, the least and the greatest width at which all hold, m. They hold at their own."""
    sides = [(trials, steps) for trials in duties for steps in _width_steps(*trials[0])]

    def ladder(trials: Sequence[Trial], steps: Sequence[float], first_probes: Sequence[int]) -> Ladder:
        def trial_at(number: int, width: float) -> Trial:
            return Trial(trials[number].kit.with_width(width), trials[number].problem)

        return Ladder(steps, len(trials), trial_at, first_probes)

    # The forces barely change with the width. So those at the kit's own show quickly where to look.
    leading = [trials[:1] for trials, _ in sides]
    firsts = [trials[0] for trials in duties]
    known = {(id(kit.steel), problem): found for (kit, problem), found in zip(firsts, rate_trials(firsts), strict=True)}

    def estimate(trials: Sequence[Trial]) -> list[Outcome]:
        return rate_trials(trials, like=[known[id(kit.steel), problem] for kit, problem in trials])

    estimates = climb([ladder(trials, steps, ()) for trials, (_, steps) in zip(leading, sides, strict=True)], estimate)
    near = [(trials, steps[:count]) for (trials, steps), count in zip(sides, estimates, strict=True)]
    counts = climb([ladder(trials, steps, [len(steps) - 1] * bool(steps)) for trials, steps in near])
    ends = [[trials[0].kit.width, *steps][count] for (trials, steps), count in zip(near, counts, strict=True)]
    return list(zip(ends[::2], ends[1::2], strict=True))


def _width_steps(kit: Kit, problem: Problem) -> tuple[list[float], list[float]]:
    """Ever narrower, and ever wider."""
    widest = min(max(_WIDE_ENOUGH, 2 * kit.width), _WIDEST)
    every = [round(step * WIDTH_STEP, 6) for step in range(round(widest / WIDTH_STEP) + 1)]
    narrower = [width for width in reversed(every) if problem.least_gap - 1e-9 <= width < kit.width]
    return narrower, [width for width in every if kit.width < width <= widest]
