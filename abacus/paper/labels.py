"""Placing a label for every curve of a panel. Lengths are in mm.

A label goes beside its curve where no other curve is near, else on it, else in free space with a leader
that ends in a dot on the curve. Curves that nowhere part share one label.
"""

import cmath
from collections.abc import Sequence

import numpy as np

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.drawing.canvas import Box, Points
from abacus.paper.label_space import HALF_HEIGHT, Label, LabelSpace, half_width
from abacus.paper.label_survey import FAR, Survey, Surveyor
from solvers.arrays import Array, Mask

_ANCHORS = 14
_ANCHORS_OF_A_CLOSER_LOOK = 4 * _ANCHORS

# Along a curve. A place's merit is the room around it, with what follows added or taken off.
_SIDE_OFFSETS = (1.8, -1.8, 0)  # from a curve to the middle of a label above it, below it and on it
_ROOM_BESIDE = 5.0  # to the next curve on the label's side, so that the label is plainly not that one's
_ROOM_OPPOSITE = 1.2  # and to the next curve on the other side
_ROOM_ON = 1.75
_AMPLE_ROOM = 7.0  # more is no better
_ABOVE_BONUS, _BELOW_BONUS = 3.1, 3.0
_PREFERRED_PLACES = (0.75, 0.5)  # shares of a curve's length; neighbours alternate, so that labels do not stack up
_ASTRAY_PENALTY = 1.5  # per length of the curve from its preferred place

# On a leader.
_PARTED = 1.0  # nearer than this, a dot cannot tell two curves apart
BUNDLE = 2.4  # from the dot of a shared label to the farthest curve that it may name
_BUNDLE_ROUNDS = 2  # a bundle takes in the neighbours of neighbours, so that one label names all of it
_AMPLE_CLEARANCE = 3.0  # round a dot
_NEIGHBOUR_WEIGHT = 3.0  # in a dot's merit: for a curve that needs a shared label, and against any other
_STEEP = 2.0  # rise over run from which a leader meets the middle of its label
_CLEAR_OF_CURVES = complex(0.8, 0.9)  # along a label and across it
_LEADER_LENGTHS = (3.0, 5.5, 8.5, 12.5, 17.0)
_LEADER_DIRECTIONS = (1j, -1j, 0.6 + 0.8j, -0.6 + 0.8j, 0.6 - 0.8j, -0.6 - 0.8j)  # from the curve's tangent
_SHORT_LEADERS = np.outer(_LEADER_LENGTHS, _LEADER_DIRECTIONS).ravel()
_LONGER_LEADERS = _SHORT_LEADERS * 2.3
_LONGEST_LEADERS = _SHORT_LEADERS * 5 * cmath.rect(1, 0.3)  # turned a little, to try new directions
_ANYWHERE = np.outer(np.arange(3.0, 80, 3), np.exp(2j * np.pi * np.arange(20) / 20)).ravel()
_ANY_NUMBER = 99
_NAMES_OF_A_SPLIT_BUNDLE = (4, 1)


def place_labels(
    names: Sequence[str], lines: Sequence[Points], frame: Box, avoid: Sequence[Points], separator: str
) -> list[Label]:
    """Labels for `lines` inside `frame`, clear of the polylines in `avoid` too."""
    return _Placer(names, Surveyor(lines), LabelSpace(frame, avoid), separator).place_all()


def _merits_along(survey: Survey, preferred_place: float) -> Array:
    """By side (above, below, on) and anchor. A negative merit rules the place out."""
    above, below = np.minimum(survey.above, _AMPLE_ROOM), np.minimum(survey.below, _AMPLE_ROOM)
    room = np.minimum(above, below)
    fits_above = (above >= _ROOM_BESIDE) & (below >= _ROOM_OPPOSITE)
    fits_below = (below >= _ROOM_BESIDE) & (above >= _ROOM_OPPOSITE)
    merits = np.array(
        [
            np.where(fits_above, _ABOVE_BONUS + room, -FAR),
            np.where(fits_below, _BELOW_BONUS + room, -FAR),
            np.where(room >= _ROOM_ON, room, -FAR),
        ]
    )
    places = np.arange(len(room)) / len(room)
    astray = np.abs(places - preferred_place)
    return np.asarray(merits - _ASTRAY_PENALTY * astray - FAR * ~survey.straight)


def _bundles(survey: Survey, rounds: int) -> Mask:
    """By anchor and curve: whether a dot there would stand for that curve too."""
    close = survey.nearest < _PARTED
    for _ in range(rounds):
        reach = np.where(close, survey.nearest, 0).max(axis=1, keepdims=True)
        close = survey.nearest < np.minimum(reach + _PARTED, BUNDLE)
    return close


class _Placer:
    def __init__(self, names: Sequence[str], surveyor: Surveyor, space: LabelSpace, separator: str) -> None:
        self.names, self.surveyor, self.space, self.separator = names, surveyor, space, separator
        self.surveys = surveyor.surveys(dict(enumerate(map(half_width, names))), _ANCHORS)
        self.freedom = [survey.freedom for survey in self.surveys]
        self.inseparable = np.array(self.freedom) < _PARTED
        self.waiting: list[int] = []

    def place_all(self) -> list[Label]:
        most_crowded_first = sorted(range(len(self.names)), key=self.freedom.__getitem__)
        self.waiting = [index for index in most_crowded_first if not self._put_along(index, self.surveys[index])]
        while self.waiting:
            named = self._put_apart(self.waiting.pop(0))
            # A curve that shares a label here but goes its own way elsewhere needs its own as well.
            self.waiting = [index for index in self.waiting if index not in named or self.freedom[index] > _ROOM_ON]
        return self.space.labels

    def _put_along(self, index: int, survey: Survey) -> bool:
        """Beside the curve or on it."""
        preferred_place = _PREFERRED_PLACES[index % len(_PREFERRED_PLACES)]
        merits = _merits_along(survey, preferred_place).ravel()
        for choice in np.argsort(-merits, kind="stable").tolist():
            if merits[choice] < 0:
                break
            side, anchor = divmod(choice, len(survey.anchors))
            tangent = complex(survey.tangents[anchor])
            centre = complex(survey.anchors[anchor]) + tangent * 1j * _SIDE_OFFSETS[side]
            if self.space.take(Label(self.names[index], centre, tangent, index)):
                return True
        return False

    def _put_apart(self, index: int) -> set[int]:
        """On a leader, or along the curve after a closer look. Returns the curves that the label names."""
        if named := self._put_on_leader(index, self.surveys[index], _SHORT_LEADERS, alone=not self.inseparable[index]):
            return named
        (closer,) = self.surveyor.surveys({index: half_width(self.names[index])}, _ANCHORS_OF_A_CLOSER_LOOK)
        if self._put_along(index, closer):
            return {index}
        for alone in (True, False):
            for leaders in (_SHORT_LEADERS, _LONGER_LEADERS, _LONGEST_LEADERS):
                if named := self._put_on_leader(index, closer, leaders, alone=alone):
                    return named
        # A bundle with too many names for one label gets several, and at last leaders that reach anywhere.
        for most_names in _NAMES_OF_A_SPLIT_BUNDLE:
            if named := self._put_on_leader(index, closer, _ANYWHERE, alone=False, most_names=most_names):
                return named
        raise InputError(Message("refusals.sheets.no_room_for_label", label=self.names[index], count=len(self.names)))

    def _put_on_leader(
        self, index: int, survey: Survey, leaders: Points, *, alone: bool, most_names: int = _ANY_NUMBER
    ) -> set[int]:
        """Returns the curves that the label names; none if it finds no room."""
        bundles = _bundles(survey, 0 if alone else _BUNDLE_ROUNDS)
        clearance = np.minimum(np.where(bundles, FAR, survey.nearest).min(axis=1), _AMPLE_CLEARANCE)
        welcome = np.where(self.inseparable & (not alone), 1, -1)
        merits = clearance + _NEIGHBOUR_WEIGHT * (bundles * welcome).sum(axis=1)
        for anchor in np.argsort(-merits, kind="stable").tolist():
            others = np.flatnonzero(bundles[anchor]).tolist()
            if alone and others:
                break
            if len(others) >= most_names:
                others = [other for other in others if other in self.waiting][: most_names - 1]
            named = sorted([index, *others])
            if self._lead_from(complex(survey.anchors[anchor]), leaders * survey.tangents[anchor], named):
                return set(named)
        return set()

    def _lead_from(self, dot: complex, leaders: Points, named: Sequence[int]) -> bool:
        """Put the label at the end of the first leader that reaches free space."""
        if not self.space.has_room_for_dot(dot):
            return False
        text = self.separator.join(dict.fromkeys(self.names[index] for index in named))
        owner = named[0] if len(named) == 1 else None
        half = half_width(text)
        steep = np.abs(leaders.imag) > _STEEP * np.abs(leaders.real)
        to_centre = np.where(steep, 1j * HALF_HEIGHT * np.sign(leaders.imag), half * np.sign(leaders.real))
        centres = dot + leaders + to_centre

        offsets = self.surveyor.points - centres.astype(np.complex64)[:, None]
        alongside = np.abs(offsets.real) < half + _CLEAR_OF_CURVES.real
        on_a_curve = (alongside & (np.abs(offsets.imag) < HALF_HEIGHT + _CLEAR_OF_CURVES.imag)).any(axis=1)
        free = ~on_a_curve & self.space.frame.holds(centres, HALF_HEIGHT)
        for choice in np.flatnonzero(free).tolist():
            leader = (dot + complex(leaders[choice]), dot)
            if self.space.take(Label(text, complex(centres[choice]), 1, owner, leader)):
                return True
        return False
