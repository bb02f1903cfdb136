"""Finding the first of a row of ever easier grounds in which a kit holds, for many kits at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from sweeps.design.kits import Trial
from sweeps.design.rating import Outcome, rate_trials

Variant = TypeVar("Variant")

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

    def wanted(self) -> list[tuple[Variant, int]]:
        """What to try next; nothing once the answer is known."""
        if self.holds is None:
            return [(self.followed, min(max(self.guess, 0), self.last))] if self.fails < self.last else []
        if self.holds - self.fails > 1:
            return [(self.followed, max(self.guess, (self.fails + self.holds) // 2))]
        return [(variant, self.holds) for variant in self.untried]

    def learn(self, tried: Sequence[tuple[Variant, int]], outcomes: Sequence[Outcome]) -> None:
        step = tried[0][1]
        if step == self.holds:
            self._learn_of_others(step, outcomes)
        elif outcomes[0].holds:
            self.holds, self.guess = step, step - self.stride
        else:
            self.fails, self.guess = step, step + self.stride if self.holds is None else step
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
    while asking := [(edge, tried) for edge in edges if (tried := edge.wanted())]:
        outcomes = iter(rate_trials([edge.trial_at(*each) for edge, tried in asking for each in tried]))
        for edge, tried in asking:
            edge.learn(tried, [next(outcomes) for _ in tried])
