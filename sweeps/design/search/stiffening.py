"""Meeting a limit on deflection, by taking step after step whatever stiffens a candidate most for its steel."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solvers.arrays import floats
from solvers.members.sections import SteelSection
from sweeps.design.search.candidates import Candidate, Frame
from sweeps.design.search.ranking import Shortlist, frame_forces, sized
from sweeps.design.search.strengthening import Strengthener
from sweeps.design.search.wall_candidates import OVERLOAD_COST
from sweeps.design.stages import Envelope

_MOST_STEPS = 20
_STIFFER, _WIDER, _STRONGER_LEVELS = 1.4, 1.2, 1.5  # factors on a pile's inertia and flange, and on the levels' forces
_LONGER = (0.4, 1.2)  # m
_OTHER_ARRANGEMENTS = 4
_LEAST_PRICE = 0.005  # of the steel


def stiffened(strengthener: Strengthener, start: Candidate, limit: float) -> Candidate:
    """The first on the way that meets the limit, or else the stiffest reached. strengthener: one with no such limit."""
    current = held = start
    for _ in range(_MOST_STEPS):
        if current.forces.deflection <= limit:
            break
        steps = [each for each in _steps(strengthener, held) if each.cost < OVERLOAD_COST]
        merits = [
            _merit(current, step, max(followed.deflection, limit)) if math.isinf(followed.falls_at) else 0.0
            for step, followed in zip(steps, strengthener.follow(steps), strict=True)
        ]
        for place in np.argsort(merits)[::-1][: sum(merit > 0 for merit in merits)].tolist():
            strengthener.shortlist = Shortlist(1, ["layout"])
            strengthener.prove([steps[place]], thorough=False)
            if strengthener.shortlist.has_sound:
                current = strengthener.shortlist.best[0]
                held = replace(current, forces=_worse(current.forces, steps[place].forces))
                break
        else:
            break
    return current


def _merit(current: Candidate, step: Candidate, deflection: float) -> float:
    gain = 1 - deflection / float(current.forces.deflection)
    return gain / max(step.cost / current.cost - 1, _LEAST_PRICE)


def _worse(forces: Envelope, other: Envelope) -> Envelope:
    on_wales = np.maximum(forces.wale_forces, other.wale_forces)
    return replace(forces, wale_forces=on_wales, strut_forces=np.maximum(forces.strut_forces, other.strut_forces))


def _steps(strengthener: Strengthener, held: Candidate) -> list[Candidate]:
    """held: the candidate so far, with the forces that its levels are sized for."""
    kept = replace(held.forces, least_built=floats(held.embedment))
    frames = list(_other_frames(strengthener, held))
    forces = []
    for frame, balanced in zip(frames, frame_forces(strengthener.bracer, frames) if frames else [], strict=True):
        as_long = replace(balanced, least_built=np.maximum(balanced.least_built, held.embedment))
        forces.append(_worse(as_long, kept) if frame.arrangement == held.frame.arrangement else as_long)
    same_frame = [replace(kept, least_built=floats(held.embedment + extra)) for extra in _LONGER]
    same_frame.append(replace(kept, wale_forces=_STRONGER_LEVELS * kept.wale_forces))
    return sized(strengthener.bracer, frames + [held.frame] * len(same_frame), forces + same_frame)


def _other_frames(strengthener: Strengthener, held: Candidate) -> Iterator[Frame]:
    stock, frame, pile = strengthener.bracer.stock, held.frame, held.steel.pile
    closer = [place for place, spacing in enumerate(stock.spacings) if spacing < held.steel.spacing]
    if closer:
        yield frame._replace(spacing=max(closer, key=stock.spacings.__getitem__))
    stiffer = [place for place, other in enumerate(stock.piles) if other.inertia >= _STIFFER * pile.inertia]
    stiffest = max(range(len(stock.piles)), key=lambda place: float(stock.piles[place].inertia))
    wider = [
        place
        for place, other in enumerate(stock.piles)
        if isinstance(other, SteelSection) and isinstance(pile, SteelSection)
        if other.flange_width >= _WIDER * pile.flange_width and other.modulus >= pile.modulus
    ]
    yield from (frame._replace(pile=place) for place in {*(stiffer or [stiffest])[:1], *wider[:1]} - {frame.pile})
    shortest = min(range(len(stock.layouts)), key=lambda place: stock.layouts[place].longest_span)
    if stock.layouts[shortest].longest_span < held.steel.layout.longest_span:
        yield frame._replace(layout=shortest)
    yield from (frame._replace(arrangement=place) for place in _closer_levels(strengthener, held))


def _closer_levels(strengthener: Strengthener, held: Candidate) -> list[int]:
    """The arrangements with the shortest unsupported lengths, among those with at most one level more."""
    depth, arrangements = strengthener.bracer.problem.depth, strengthener.bracer.stock.arrangements

    def slackness(place: int) -> float:
        gaps = np.diff([-arrangements[place][0], *arrangements[place], depth + 1])
        return float((gaps**3).sum())

    near = [n for n in strengthener.bracer.table.standing if 0 < len(arrangements[n]) <= len(held.steel.depths) + 1]
    return [place for place in sorted(near, key=slackness) if place != held.frame.arrangement][:_OTHER_ARRANGEMENTS]
