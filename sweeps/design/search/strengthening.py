"""Following candidates on springs, and strengthening each until its members hold their own forces."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from solvers.arrays import floats
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.springs.model import LONGEST_ELEMENT
from sweeps import progress
from sweeps.design.kits import Trial
from sweeps.design.on_springs import Followed, follow_all, standing_embedment
from sweeps.design.search.bracing import Bracer
from sweeps.design.search.candidates import Candidate
from sweeps.design.search.estimates import SpringEstimates
from sweeps.design.search.ranking import Shortlist, frame_forces, in_order, sized
from sweeps.design.search.wall_candidates import OVERLOAD_COST
from sweeps.design.stages import Envelope

_AT_ONCE = 12
_SCOUTING_ELEMENT = 0.3  # m
_HOPELESS_ROUNDS = 2  # of candidates that are bound to fail, once there is one to show
_EASED = 0.9  # stiffer bracing may take this much off a wall, so it is not given up yet
_RELIEVING_LENGTHS = (0.2, 0.5, 1.0, 2.0)  # m


class Strengthener:
    """Its shortlist holds only candidates that were followed exactly as they are."""

    def __init__(self, bracer: Bracer, shortlist: Shortlist, estimates: SpringEstimates | None = None) -> None:
        self.bracer, self.shortlist, self.estimates = bracer, shortlist, estimates or SpringEstimates(bracer.table)
        self.followed: dict[tuple[object, ...], Followed] = {}

    def follow(self, candidates: Sequence[Candidate], element: float = LONGEST_ELEMENT) -> list[Followed]:
        """Each with its runs in every ground of the search."""
        grounds = self.bracer.table.grounds
        found = follow_all([Trial(each.kit, problem) for each in candidates for problem in grounds], element)
        progress.on_checks.get()(len(found))
        by_candidate = (found[start : start + len(grounds)] for start in range(0, len(found), len(grounds)))
        return [
            Followed([run for each in own for run in each.runs], [one for each in own for one in each.responses])
            for own in by_candidate
        ]

    def _standing_embedment(self, candidate: Candidate, followed: Followed) -> float | None:
        """For one that fell, if its length is free and a longer one would stand."""
        may_grow = math.isfinite(followed.falls_at) and self.bracer.stock.embedment is None
        return standing_embedment(candidate.embedment, followed) if may_grow else None

    def scout(self, candidates: Sequence[Candidate]) -> None:
        """Learn from these on a coarse mesh."""
        longer = []
        for candidate, followed in zip(candidates, self.follow(candidates, _SCOUTING_ELEMENT), strict=True):
            if length := self._standing_embedment(candidate, followed):
                longer.append((candidate.embedded(length), length - candidate.embedment))
            else:
                self.estimates.learn(candidate, followed.added_to(candidate.forces), 0.0)
        again = self.follow([candidate for candidate, _ in longer], _SCOUTING_ELEMENT)
        for (candidate, extra), followed in zip(longer, again, strict=True):
            self.estimates.learn(candidate, followed.added_to(candidate.forces), extra)

    def prove(self, candidates: Sequence[Candidate], thorough: bool) -> None:
        """Cheapest first. thorough: go on until none could enter the shortlist, and try longer walls for relief."""
        waiting, hopeless = sorted(candidates, key=in_order), 0
        lengthened = set()
        while waiting and waiting[0].cost < self.shortlist.cutoff():
            hopeless += bool(self.shortlist.best) and waiting[0].cost >= OVERLOAD_COST
            if hopeless > _HOPELESS_ROUNDS or (not thorough and self.shortlist.has_sound):
                return
            batch = [each for each in waiting[:_AT_ONCE] if each.cost < self.shortlist.cutoff()]
            changed, overloaded = self._try(batch)
            relievable = [each for each in overloaded if thorough and each.frame not in lengthened]
            lengthened |= {each.frame for each in relievable}
            waiting = sorted([*waiting[len(batch) :], *changed, *self._longer(relievable)], key=in_order)

    def _try(self, batch: Sequence[Candidate]) -> tuple[list[Candidate], list[Candidate]]:
        """Returns what replaces those that had to change, and those that the springs overload."""
        new = [each for each in batch if each.built not in self.followed]
        self.followed |= {each.built: followed for each, followed in zip(new, self.follow(new), strict=True)}
        frames = [each.frame for each in batch]
        balanced = frame_forces(self.bracer, frames)
        found = [self.followed[each.built].added_to(forces) for each, forces in zip(batch, balanced, strict=True)]
        to_hold = [self._to_hold(each, forces) for each, forces in zip(batch, found, strict=True)]

        changed, eased, overloaded = [], [], []
        for tried, resized, own, least in zip(batch, sized(self.bracer, frames, to_hold), found, balanced, strict=True):
            extra_length = float(resized.forces.least_built - least.least_built)
            self.estimates.learn(tried, replace(own, falls_at=resized.forces.falls_at), extra_length)
            if resized.built != tried.built:
                changed.append(tried.frame)
                eased.append(_eased(resized.forces, least))
                continue
            self.shortlist.offer(replace(resized, forces=own))
            if tried.cost < OVERLOAD_COST <= resized.cost and math.isinf(own.falls_at):
                overloaded.append(tried)
        return sized(self.bracer, changed, eased), overloaded

    def _to_hold(self, tried: Candidate, found: Envelope) -> Envelope:
        """Its levels are never sized for less than before, so that strengthening comes to an end."""
        forces = replace(
            found,
            least_built=tried.forces.least_built,
            wale_forces=np.maximum(found.wale_forces, tried.forces.wale_forces),
            strut_forces=np.maximum(found.strut_forces, tried.forces.strut_forces),
        )
        if length := self._standing_embedment(tried, self.followed[tried.built]):
            return replace(forces, least_built=floats(length), falls_at=floats(np.inf))
        return forces

    def _longer(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        if not candidates or self.bracer.stock.embedment is not None:
            return []
        balanced = frame_forces(self.bracer, [candidate.frame for candidate in candidates])
        longer = [
            (candidate.frame, replace(forces, least_built=floats(min(candidate.embedment + extra, EMBEDMENT_LIMIT))))
            for candidate, forces in zip(candidates, balanced, strict=True)
            for extra in _RELIEVING_LENGTHS
        ]
        return sized(self.bracer, [frame for frame, _ in longer], [forces for _, forces in longer])


def _eased(forces: Envelope, least: Envelope) -> Envelope:
    return replace(
        forces,
        moment=np.maximum(_EASED * forces.moment, least.moment),
        shear=np.maximum(_EASED * forces.shear, least.shear),
    )
