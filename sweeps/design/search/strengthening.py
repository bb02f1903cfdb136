"""Following candidates on springs, and strengthening each until its members hold their own forces."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from solvers.arrays import floats
from solvers.earth.pressures import EMBEDMENT_LIMIT
from sweeps.design.on_springs import Followed, follow_all, standing_embedment
from sweeps.design.search.bracing import Bracer
from sweeps.design.search.estimates import SpringEstimates
from sweeps.design.search.ranking import Shortlist, balanced_forces, in_order, sized
from sweeps.design.search.wall_candidates import OVERLOAD_COST
from sweeps.design.shoring import Shoring
from sweeps.design.stages import Envelope

_AT_ONCE = 12
_SCOUTING_ELEMENT = 0.3  # m
_HOPELESS_ROUNDS = 2  # of candidates that are bound to fail, once there is one to show
_EASED = 0.9  # stiffer bracing may take this much off a wall, so it is not given up yet
_RELIEVING_LENGTHS = (0.2, 0.5, 1.0, 2.0)  # m


class Strengthener:
    """Its shortlist holds only shorings that were followed exactly as they are."""

    def __init__(self, bracer: Bracer, shortlist: Shortlist) -> None:
        self.bracer, self.shortlist, self.lessons = bracer, shortlist, SpringEstimates(bracer.table)
        self.followed: dict[tuple[object, ...], Followed] = {}

    def scout(self, shorings: Sequence[Shoring]) -> None:
        """Learn from these on a coarse mesh."""
        longer = []
        for shoring, followed in zip(shorings, follow_all(shorings, _SCOUTING_ELEMENT), strict=True):
            if math.isfinite(followed.falls_at) and (length := standing_embedment(shoring, followed)):
                longer.append((replace(shoring, embedment=length), length - shoring.embedment))
            else:
                self.lessons.learn(shoring, followed.added_to(shoring.forces), 0.0)
        again = follow_all([shoring for shoring, _ in longer], _SCOUTING_ELEMENT)
        for (shoring, extra), followed in zip(longer, again, strict=True):
            self.lessons.learn(shoring, followed.added_to(shoring.forces), extra)

    def prove(self, candidates: Sequence[Shoring], thorough: bool) -> None:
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

    def _try(self, batch: Sequence[Shoring]) -> tuple[list[Shoring], list[Shoring]]:
        """Returns what replaces those that had to change, and those that the springs overload."""
        new = [each for each in batch if each.built not in self.followed]
        self.followed |= {each.built: followed for each, followed in zip(new, follow_all(new), strict=True)}
        frames = [each.frame for each in batch]
        balanced = balanced_forces(self.bracer, frames)
        found = [self.followed[each.built].added_to(forces) for each, forces in zip(batch, balanced, strict=True)]
        to_hold = [self._to_hold(each, forces) for each, forces in zip(batch, found, strict=True)]

        changed, eased, overloaded = [], [], []
        for tried, resized, own, least in zip(batch, sized(self.bracer, frames, to_hold), found, balanced, strict=True):
            extra_length = float(resized.forces.least_built - least.least_built)
            self.lessons.learn(tried, replace(own, falls_at=resized.forces.falls_at), extra_length)
            if resized.built != tried.built:
                changed.append(tried.frame)
                eased.append(_eased(resized.forces, least))
                continue
            self.shortlist.offer(replace(resized, forces=own))
            if tried.cost < OVERLOAD_COST <= resized.cost and math.isinf(own.falls_at):
                overloaded.append(tried)
        return sized(self.bracer, changed, eased), overloaded

    def _to_hold(self, tried: Shoring, found: Envelope) -> Envelope:
        """Its levels are never sized for less than before, so that strengthening comes to an end."""
        forces = replace(
            found,
            least_built=tried.forces.least_built,
            wale_forces=np.maximum(found.wale_forces, tried.forces.wale_forces),
            strut_forces=np.maximum(found.strut_forces, tried.forces.strut_forces),
        )
        if math.isfinite(found.falls_at) and (length := standing_embedment(tried, self.followed[tried.built])):
            return replace(forces, least_built=floats(length), falls_at=floats(np.inf))
        return forces

    def _longer(self, shorings: Sequence[Shoring]) -> list[Shoring]:
        if not shorings or self.bracer.stock.embedment is not None:
            return []
        balanced = balanced_forces(self.bracer, [shoring.frame for shoring in shorings])
        longer = [
            (shoring.frame, replace(forces, least_built=floats(min(shoring.embedment + extra, EMBEDMENT_LIMIT))))
            for shoring, forces in zip(shorings, balanced, strict=True)
            for extra in _RELIEVING_LENGTHS
        ]
        return sized(self.bracer, [frame for frame, _ in longer], [forces for _, forces in longer])


def _eased(forces: Envelope, least: Envelope) -> Envelope:
    return replace(
        forces,
        moment=np.maximum(_EASED * forces.moment, least.moment),
        shear=np.maximum(_EASED * forces.shear, least.shear),
    )
