"""Finding the first of a row of ever easier grounds in which a kit holds, for many kits at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from sweeps.design.kits import Trial
from sweeps.design.rating import Outcome, rate_trials

Variant = TypeVar("Variant")

_WORTH_A_BATCH = 12  # trials; a batch costs as much as so many, however few it has
_MOST_PROBES = 4
_AFTER_A_SETBACK = 2  # steps; a variant that fails where another holds seldom needs many more


@dataclass
class Edge(Generic[Variant]):
    """One variant of the ground is followed, by strides from a guess and then by halves. The others are tried at
    the step that it finds, and the worst that fails there is followed next.
    """

    trial_at: Callable[[Variant, int], Trial]
    last: int  # the easiest step
    followed: Variant
    untried: list[Variant]
    guess: int
    stride: int
    setbacks: list[Variant] = field(default_factory=list)  # the variants that moved it
    fails: int = -1  # the last step that is known to
    holds: int | None = None  # the first at which the followed variant is known to

    def wanted(self, probes: int) -> list[tuple[Variant, int]]:
        """What to try next, at up to so many rising steps; nothing once the answer is known."""
        if self.holds is None:
            strides = (self.guess + (2**number - 1) * self.stride for number in range(probes))
            steps = {min(max(step, 0), self.last) for step in strides if self.fails < self.last}
        elif self.holds - self.fails > 1:
            lowest = max(self.guess, self.fails + max((self.holds - self.fails) // (probes + 1), 1))
            steps = {lowest + (self.holds - lowest) * number // probes for number in range(probes)}
        else:
            return [(variant, self.holds) for variant in self.untried]
        return [(self.followed, step) for step in sorted(steps)]

    def learn(self, tried: Sequence[tuple[Variant, int]], outcomes: Sequence[Outcome]) -> None:
        if tried[0][1] == self.holds:
            self._learn_of_others(tried[0][1], outcomes)
            return
        failing = [step for (_, step), outcome in zip(tried, outcomes, strict=True) if not outcome.holds]
        self.fails = max(failing, default=self.fails)
        self.holds = next((step for _, step in tried if step > self.fails), self.holds)
        self.guess = self.fails + self.stride if self.holds is None else self.holds - self.stride
        if failing and self.holds is not None:
            self.guess = self.fails
        self.stride *= 2

    def _learn_of_others(self, step: int, outcomes: Sequence[Outcome]) -> None:
        worst_first = sorted(zip(self.untried, outcomes, strict=True), key=lambda pair: -pair[1].overload)
        self.untried = [variant for variant, outcome in worst_first if not outcome.holds]
        if self.untried:
            self.setbacks += self.untried
            self.followed = self.untried.pop(0)
            self.fails, self.holds = step, None
            self.guess, self.stride = step + _AFTER_A_SETBACK, _AFTER_A_SETBACK


def settle(edges: Sequence[Edge[Variant]]) -> None:
    """Afterwards each `holds` at its first step that every variant passes, or at None."""
    while going_on := [edge for edge in edges if edge.wanted(1)]:
        probes = min(max(_WORTH_A_BATCH // len(going_on), 1), _MOST_PROBES)
        asking = [(edge, edge.wanted(probes)) for edge in going_on]
        outcomes = iter(rate_trials([edge.trial_at(*each) for edge, tried in asking for each in tried]))
        for edge, tried in asking:
            edge.learn(tried, [next(outcomes) for _ in tried])
