"""Placing a label for every curve of a panel.

A label goes beside its curve where no other curve is near, else on it, else in free space with a leader
that ends in a dot on the curve. Curves that nowhere part share one label.
"""

import cmath
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from abacus.errors import InputError
from abacus.paper import style
from abacus.paper.drawing import Box, Drawing, Points
from abacus.paper.fonts import text_width
from abacus.paper.geometry import resampled
from solvers.arrays import Array

_PARTED = 1.0  # mm; nearer than this, a dot cannot tell two curves apart
BUNDLE = 2.4  # mm from the dot of a shared label to the farthest curve that it may name
_STEP = 0.6  # mm between the points that stand for a curve
_HALF_HEIGHT = 1.3
_BESIDE = 1.8  # from a curve to the middle of a label beside it
_ROOM_BESIDE = 5.0  # to the next curve on that side, so that the label is plainly not that one's
_ROOM_ON = 1.75
_ANCHORS = 14
_FAR = 99.0
_LEADERS = np.outer([3.0, 5.5, 8.5, 12.5, 17.0], [1j, -1j, 0.6 + 0.8j, -0.6 + 0.8j, 0.6 - 0.8j, -0.6 - 0.8j]).ravel()
_ANYWHERE = np.outer(np.arange(3.0, 80, 3), np.exp(2j * np.pi * np.arange(20) / 20)).ravel()


class Label(NamedTuple):
    text: str
    centre: complex
    direction: complex  # of the baseline, one mm long
    owner: int | None  # None when it is shared
    leader: tuple[complex, complex] | None = None  # from the label's edge to the dot

    @property
    def corners(self) -> Points:
        half = complex(_half_width(self.text), _HALF_HEIGHT)
        return np.array([self.centre + self.direction * c for c in (-half, half.conjugate(), half, -half.conjugate())])


def _half_width(text: str) -> float:
    return text_width(text, style.LABEL) / 2 + 0.25


def draw_labels(drawing: Drawing, labels: Sequence[Label], colours: Sequence[str]) -> None:
    for label in labels:
        drawing.shape(label.corners, None, style.WHITE)
        angle, colour = (cmath.phase(label.direction), style.BLACK if label.owner is None else colours[label.owner])
        drawing.write(label.centre, label.text, style.LABEL, "centre", False, angle, colour, True)
        if label.leader:
            drawing.line(label.leader, style.LEADER)
            drawing.circle(label.leader[1], 0.38, None, style.BLACK)


def place_labels(
    names: Sequence[str], lines: Sequence[Points], frame: Box, avoid: Sequence[Points], separator: str
) -> list[Label]:
    """Labels for `lines` inside `frame`, clear of the polylines in `avoid` too."""
    return _Placer(names, lines, frame, avoid, separator).place_all()


class _Survey(NamedTuple):
    """What lies around some points of one curve."""

    anchors: Points
    tangents: Points
    nearest: Array  # anchors × curves; its own is _FAR
    above: Array  # room to the next curve, over the length of a label along the tangent
    below: Array
    straight: NDArray[np.bool_]


class _Placer:
    def __init__(
        self, names: Sequence[str], lines: Sequence[Points], frame: Box, avoid: Sequence[Points], separator: str
    ) -> None:
        self.names, self.frame, self.separator = names, frame, separator
        self.lines = [resampled(line, _STEP) for line in lines]
        self.starts = np.cumsum([0, *map(len, self.lines)])
        self.points = np.concatenate(self.lines).astype(np.complex64)
        self.avoided = np.concatenate([np.empty(0, complex), *(resampled(line, _STEP) for line in avoid)])
        self.taken: Points = np.empty(0, complex)  # the outlines of labels, and their leaders
        self.labels: list[Label] = []
        self.waiting: list[int] = []
        self.inseparable = np.zeros(len(lines), bool)

    def place_all(self) -> list[Label]:
        surveys = [self._survey(index, _ANCHORS) for index in range(len(self.lines))]
        freedom = [float(survey.nearest.min(axis=1).max()) for survey in surveys]
        self.inseparable = np.array(freedom) < _PARTED
        order = sorted(range(len(surveys)), key=freedom.__getitem__)
        self.waiting = [index for index in order if not self._put_along(index, surveys[index])]
        while self.waiting:
            first = self.waiting.pop(0)
            named = self._put_apart(first, surveys[first])
            # A curve that shares a label here but goes its own way elsewhere needs its own as well.
            self.waiting = [index for index in self.waiting if index not in named or freedom[index] > _ROOM_ON]
        return self.labels

    def _survey(self, index: int, count: int) -> _Survey:
        line = self.lines[index]
        picks = np.minimum(((np.arange(count) + 0.5) / count * len(line)).astype(int), len(line) - 1)
        anchors = line[picks]
        chords = line[np.minimum(picks + 3, len(line) - 1)] - line[np.maximum(picks - 3, 0)] + 1e-9
        tangents = chords / np.abs(chords)
        tangents *= np.where(tangents.real + 1e-3 * tangents.imag < 0, -1, 1)
        local = (self.points - anchors.astype(np.complex64)[:, None]) * tangents.conj().astype(np.complex64)[:, None]
        along, off = np.abs(local.real), local.imag.copy()
        nearest = np.sqrt(np.minimum.reduceat(along * along + off * off, self.starts[:-1], axis=1))
        nearest[:, index] = _FAR
        own = slice(self.starts[index], self.starts[index + 1])
        half = _half_width(self.names[index])
        under = along[:, own] < half
        straight = ~(under & (np.abs(off[:, own]) > 0.35)).any(axis=1) & (under.sum(axis=1) * _STEP > 1.6 * half)
        near = along < half + 1.5
        near[:, own] = False
        above = np.where(near & (off >= 0), off, np.float32(_FAR)).min(axis=1)
        below = -np.where(near & (off <= 0), off, np.float32(-_FAR)).max(axis=1)
        return _Survey(anchors, tangents, nearest, above, below, straight)

    def _put_along(self, index: int, survey: _Survey) -> bool:
        """Beside the curve or on it."""
        above, below = np.minimum(survey.above, 7), np.minimum(survey.below, 7)
        either = np.minimum(above, below)
        merit = np.array(
            [
                np.where((above >= _ROOM_BESIDE) & (below >= 1.2), 3.1 + either, -_FAR),
                np.where((below >= _ROOM_BESIDE) & (above >= 1.2), 3.0 + either, -_FAR),
                np.where(either >= _ROOM_ON, either, -_FAR),
            ]
        )
        count = len(above)
        # Neighbours prefer different places along their curves, so that their labels do not stack up.
        astray = np.abs(np.arange(count) / count - (0.75, 0.5)[index % 2])
        merit = (merit - 1.5 * astray - _FAR * ~survey.straight).ravel()
        for choice in np.argsort(-merit, kind="stable").tolist():
            if merit[choice] < 0:
                break
            side, anchor = divmod(choice, count)
            tangent = complex(survey.tangents[anchor])
            centre = complex(survey.anchors[anchor]) + tangent * 1j * (_BESIDE, -_BESIDE, 0)[side]
            if self._try(Label(self.names[index], centre, tangent, index)):
                return True
        return False

    def _put_apart(self, index: int, survey: _Survey) -> set[int]:
        """On a leader, or along the curve after a closer look. Returns the curves that the label names."""
        if self.inseparable[index]:
            if named := self._put_on_leader(index, survey, _LEADERS, False):
                return named
        elif self._put_on_leader(index, survey, _LEADERS, True):
            return {index}
        closer = self._survey(index, 4 * _ANCHORS)
        if self._put_along(index, closer):
            return {index}
        for alone in (True, False):
            for leaders in (_LEADERS, _LEADERS * 2.3, _LEADERS * 5 * cmath.rect(1, 0.3)):
                if named := self._put_on_leader(index, closer, leaders, alone):
                    return named
        # A bundle with too many names for one label gets several, and at last leaders that reach anywhere.
        for most in (4, 1):
            if named := self._put_on_leader(index, closer, _ANYWHERE, False, most):
                return named
        raise InputError(f"no room to label curve {self.names[index]} among {len(self.names)}: put fewer on a sheet")

    def _put_on_leader(
        self, index: int, survey: _Survey, leaders: Points, alone: bool, most: int = 99
    ) -> set[int] | None:
        close = survey.nearest < _PARTED
        for _ in range(0 if alone else 2):
            # A bundle takes in the neighbours of neighbours, so that one label names all of it.
            reach = np.where(close, survey.nearest, 0).max(axis=1, keepdims=True)
            close = survey.nearest < np.minimum(reach + _PARTED, BUNDLE)
        clear = np.minimum(np.where(close, _FAR, survey.nearest).min(axis=1), 3)
        merit = clear + 3 * (close * np.where(self.inseparable & (not alone), 1, -1)).sum(axis=1)
        for anchor in np.argsort(-merit, kind="stable").tolist():
            if alone and close[anchor].any():
                break
            others = np.flatnonzero(close[anchor]).tolist()
            named = sorted(
                [index, *(others if len(others) < most else [i for i in others if i in self.waiting][: most - 1])]
            )
            text = self.separator.join(dict.fromkeys(self.names[i] for i in named))
            dot = complex(survey.anchors[anchor])
            if len(self.taken) and np.abs(self.taken - dot).min() < 1.2:
                continue
            steps = leaders * survey.tangents[anchor]
            half = _half_width(text)
            # The leader meets the end of the label, or its middle when it comes from above or below.
            steep = np.abs(steps.imag) > 2 * np.abs(steps.real)
            centres = dot + steps + np.where(steep, 1j * _HALF_HEIGHT * np.sign(steps.imag), half * np.sign(steps.real))
            offsets = self.points - centres.astype(np.complex64)[:, None]
            blocked = ((np.abs(offsets.real) < half + 0.8) & (np.abs(offsets.imag) < _HALF_HEIGHT + 0.9)).any(axis=1)
            for choice in np.flatnonzero(~blocked & self.frame.holds(centres, _HALF_HEIGHT)).tolist():
                leader = (dot + complex(steps[choice]), dot)
                if self._try(Label(text, complex(centres[choice]), 1, None if len(named) > 1 else index, leader)):
                    return set(named)
        return None

    def _try(self, label: Label) -> bool:
        """Keep the label if it stays in the frame and touches nothing placed so far."""
        half, direction = _half_width(label.text), label.direction
        reach = complex(
            half * abs(direction.real) + _HALF_HEIGHT * abs(direction.imag) + 0.4,
            half * abs(direction.imag) + _HALF_HEIGHT * abs(direction.real) + 0.4,
        )
        low, high, frame = label.centre - reach, label.centre + reach, self.frame
        if low.real < frame.left or low.imag < frame.bottom or high.real > frame.right or high.imag > frame.top:
            return False
        for others, margin in ((self.taken, 1.0), (self.avoided, 0.5)):
            local = (others - label.centre) * direction.conjugate()
            if ((np.abs(local.real) < half + margin) & (np.abs(local.imag) < _HALF_HEIGHT + margin)).any():
                return False
        count = int(2 * half) + 2
        spine = (np.arange(count) * (2 / (count - 1)) - 1) * half
        outline = label.centre + direction * (spine + np.array([[-1j], [0], [1j]]) * _HALF_HEIGHT).ravel()
        if label.leader:
            leader = resampled(np.array(label.leader), _STEP)
            if len(self.taken) and np.abs(self.taken - leader[:, None]).min() < 0.9:
                return False
            outline = np.concatenate([outline, leader])
        self.taken = np.concatenate([self.taken, outline])
        self.labels.append(label)
        return True
