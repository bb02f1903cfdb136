"""The anchor force that holds a single wedge through the toe of a wall (GeoRio 1999, ch. 3, Table 3.1)."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Mask, Values, floats, lift
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.roots import bracketed_root, highest

_HAIR = 1e-4  # degrees
_RISES = (0.25, 0.5, 0.75, 1.0)  # of the wall's height; the highest slope is not always the worst


def mobilised_friction(phi: Values, safety: Values) -> Array:
    """φm = atan(tan φ/FS), in degrees (GeoRio 1999, ch. 3)."""
    return floats(np.degrees(np.arctan(np.tan(np.radians(phi)) / safety)))


def friction_needed(angle: Values, safety: Values) -> Array:
    """The φ whose φm is `angle`, in degrees: the inverse of `mobilised_friction`."""
    return mobilised_friction(angle, 1 / safety)


class WorstPlane(NamedTuple):
    """Where either flag is set no anchor force is enough, and `force` is inf."""

    force: Array  # kN/m along the anchors; zero if none is needed
    plane: Array
    crest_fails: Mask  # the slope behind the wall lacks the safety factor by itself
    too_steep: Mask  # the anchors drag a steep wedge down more than they hold it


class Anchorage(NamedTuple):
    worst: WorstPlane
    plane: Array  # θ, behind which the bond begins
    free_length_ratio: Array  # inf where no anchor is needed, or none is enough


@dataclass(frozen=True)
class Wedge:
    """One soil. Angles from the horizontal; `dip` is that of the anchors, and `water` a height above the toe.

    The crest slopes up to `rise` above the wall and is level from there; with no `rise` it never ends.
    The uplift γw·zw²/(4·sin Ψ) assumes a draining face: behind a watertight wall it is twice that.
    """

    height: Values
    unit_weight: Values
    cohesion: Values
    phi: Values
    safety: Values
    dip: Values
    surcharge: Values = 0.0
    crest: Values = 0.0
    water: Values = 0.0
    face: Values = 90.0
    seismic: Values = 0.0
    rise: Values | None = None

    @property
    def _set_back(self) -> Array:
        """Of the top of the face from the toe, on plan."""
        return floats(self.height / np.tan(np.radians(self.face)))

    @property
    def _run(self) -> Array:
        """Of the slope, on plan."""
        return floats((np.inf if self.rise is None else self.rise) / np.maximum(np.tan(np.radians(self.crest)), 1e-12))

    def _base_and_area(self, slip: Array) -> tuple[Array, Array]:
        """The length of a plane from the toe to the ground, and the area of the soil above it."""
        face, crest = np.radians(self.face), np.radians(self.crest)
        along_face = self.height / np.sin(face)
        base = along_face * np.sin(face - crest) / np.maximum(np.sin(slip - crest), 1e-12)
        area = base * along_face * np.sin(face - slip) / 2
        if self.rise is None:
            return floats(base), floats(area)
        top = self.height + self.rise
        to_level = top / np.sin(slip)
        open_air = self._set_back * (self.height / 2 + self.rise) + self._run * self.rise / 2
        return np.minimum(base, to_level), np.where(to_level < base, top**2 / np.tan(slip) / 2 - open_air, area)

    def force(self, plane: Values) -> Array:
        """T = (FS·S − c·A − N·tan φ)/(FS·cos ω + sin ω·tan φ) for one slip plane, kN/m. GeoRio (1999), Table 3.1."""
        slip = floats(np.radians(plane))
        base, area = self._base_and_area(slip)
        loaded_width = base * np.cos(slip) - self._set_back
        weight = self.unit_weight * area + self.surcharge * loaded_width
        uplift = WATER_UNIT_WEIGHT * self.water**2 / (4 * np.sin(slip))
        driving = weight * (np.sin(slip) + self.seismic * np.cos(slip))
        normal = weight * (np.cos(slip) - self.seismic * np.sin(slip)) - uplift
        friction, angle = np.tan(np.radians(self.phi)), slip + np.radians(self.dip)
        deficit = self.safety * driving - self.cohesion * base - normal * friction
        return floats(deficit / (self.safety * np.cos(angle) + np.sin(angle) * friction))

    @property
    def published_plane(self) -> Values:
        """The manual's fixed plane, in degrees.

        It is the worst only at FS = 1, with a level crest and level anchors.
        """
        return (self.face + self.phi) / 2

    @property
    def on_cohesion(self) -> Mask:
        """Whether friction alone leaves the slope behind the wall short of the safety factor."""
        return np.asarray(mobilised_friction(self.phi, self.safety) <= self.crest)

    @property
    def _flattest_plane(self) -> Values:
        return _HAIR + (self.crest if self.rise is None else 0.0)

    @cached_property
    def _peaks(self) -> tuple[Array, Array]:
        """The worst plane that comes out on the level ground, and the worst on the slope. Each has its own peak."""
        shape = self.force(self._flattest_plane).shape
        low, high = (np.broadcast_to(end, shape) for end in (self._flattest_plane, self.face - _HAIR))
        if self.rise is None:
            plane = highest(self.force, low, high)
            return plane, plane
        corner = np.clip(np.degrees(np.arctan2(self.height + self.rise, self._set_back + self._run)), low, high)
        return highest(self.force, low, corner), highest(self.force, corner, high)

    def worst(self) -> WorstPlane:
        """The largest force, kN/m, over all planes from the toe to the ground behind the wall. The search is ours."""
        flattest = self.force(self._flattest_plane)
        crest_fails = (flattest > 0) & (flattest > self.force(self._flattest_plane + _HAIR))
        crest_fails = crest_fails | (self.on_cohesion & (floats(self.cohesion) == 0))
        too_steep = np.broadcast_to(
            self.dip >= mobilised_friction(self.phi, self.safety) + 90 - self.face, flattest.shape
        )
        with np.errstate(divide="ignore"):
            flat, steep = self._peaks
            plane = np.where(self.force(flat) > self.force(steep), flat, steep)
            force = np.where(crest_fails | too_steep, np.inf, np.maximum(self.force(plane), 0))
        return WorstPlane(force, plane, crest_fails, too_steep)

    def anchorage_plane(self, worst: WorstPlane) -> Array:
        """The flattest plane that still needs anchors, in degrees. By our rule, bond lengths begin behind it."""
        low = np.broadcast_to(self._flattest_plane, worst.plane.shape)
        needed = (worst.force > 0) & np.isfinite(worst.force) & (self.force(low) < 0)
        flat = self._peaks[0]
        high = np.where(self.force(flat) > 0, flat, worst.plane)
        return bracketed_root(self.force, low, np.where(needed, high, low))

    def free_length_ratio(self, plane: Values) -> Array:
        """An anchor's length from the face to `plane`, over the height of its head above the toe; inf if it misses."""
        face, slip = np.radians(self.face), np.radians(plane)
        crossing = np.sin(slip + np.radians(self.dip))
        return np.where(crossing > 0, np.sin(face - slip) / np.sin(face) / np.maximum(crossing, 1e-12), np.inf)

    def anchorage(self) -> Anchorage:
        """What the anchors must give, in kN/m, and on which plane. The rule below is ours.

        No force holds an endless slope that stands on cohesion: above a plane flatter than the slope, the weight
        grows with the square of the length and the cohesion only with the length. Planes that come out on the slope
        do not show this. So unless its rise is given, such a slope is also tried with rises up to the wall's height,
        and the answer serves no higher one.
        """
        worst = self.worst()
        behind = self.anchorage_plane(worst)
        leaning = self.on_cohesion & np.isfinite(worst.force)
        if self.rise is None and leaning.any():
            slopes, planes, _ = replace(self, rise=lift(floats(_RISES), leaning.ndim) * self.height).anchorage()
            forces = np.concatenate([worst.force[None], np.where(leaning, slopes.force, 0)])
            governing = forces.argmax(axis=0)[None]
            plane = np.take_along_axis(np.concatenate([worst.plane[None], slopes.plane]), governing, axis=0)[0]
            behind = np.where(forces > 0, np.concatenate([behind[None], planes]), self.face).min(axis=0)
            worst = worst._replace(force=forces.max(axis=0), plane=plane)
        anchored = (worst.force > 0) & np.isfinite(worst.force)
        return Anchorage(worst, behind, np.where(anchored, self.free_length_ratio(behind), np.inf))
