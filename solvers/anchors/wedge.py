"""The anchor force that holds a single wedge through the toe of a wall (GeoRio 1999, ch. 3, Table 3.1)."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Mask, Values, floats
from solvers.earth.pressures import WATER_UNIT_WEIGHT
from solvers.roots import bracketed_root, highest

_HAIR = 1e-4  # degrees


def mobilised_friction(phi: Values, safety: Values) -> Array:
    """φm = atan(tan φ/FS)."""
    return floats(np.degrees(np.arctan(np.tan(np.radians(phi)) / safety)))


def friction_needed(angle: Values, safety: Values) -> Array:
    """The φ whose φm is `angle`."""
    return mobilised_friction(angle, 1 / safety)


class WorstPlane(NamedTuple):
    """Where either flag is set no anchor force is enough, and `force` is inf."""

    force: Array  # kN/m along the anchors; zero if none is needed
    plane: Array
    crest_fails: Mask  # the slope behind the wall lacks the safety factor by itself
    too_steep: Mask  # the anchors drag a steep wedge down more than they hold it


@dataclass(frozen=True)
class Wedge:
    """One soil. Angles from the horizontal; `dip` is that of the anchors, and `water` a height above the toe.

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

    def force(self, plane: Values) -> Array:
        """T = (FS·S − c·A − N·tan φ)/(FS·cos ω + sin ω·tan φ) for one slip plane, kN/m."""
        slip, face, crest = np.radians(plane), np.radians(self.face), np.radians(self.crest)
        along_face = self.height / np.sin(face)
        along_crest = along_face * np.sin(face - slip) / np.sin(slip - crest)
        base = along_face * np.sin(face - crest) / np.sin(slip - crest)
        weight = self.unit_weight * base * along_face * np.sin(face - slip) / 2 + self.surcharge * along_crest * np.cos(
            crest
        )
        uplift = WATER_UNIT_WEIGHT * self.water**2 / (4 * np.sin(slip))
        driving = weight * (np.sin(slip) + self.seismic * np.cos(slip))
        normal = weight * (np.cos(slip) - self.seismic * np.sin(slip)) - uplift
        friction, angle = np.tan(np.radians(self.phi)), slip + np.radians(self.dip)
        deficit = self.safety * driving - self.cohesion * base - normal * friction
        return floats(deficit / (self.safety * np.cos(angle) + np.sin(angle) * friction))

    @property
    def published_plane(self) -> Values:
        """The manual's fixed plane. It is the worst only at FS = 1, with a level crest and level anchors."""
        return (self.face + self.phi) / 2

    def worst(self) -> WorstPlane:
        """The largest force over all planes between the crest and the face."""
        flattest = self.force(self.crest + _HAIR)
        crest_fails = (flattest > 0) & (flattest > 1.5 * self.force(self.crest + 2 * _HAIR))
        too_steep = np.broadcast_to(
            self.dip >= mobilised_friction(self.phi, self.safety) + 90 - self.face, flattest.shape
        )
        low, high = np.broadcast_arrays(self.crest + _HAIR, self.face - _HAIR, flattest)[:2]
        with np.errstate(divide="ignore"):
            plane = highest(self.force, low, high)
            force = np.where(crest_fails | too_steep, np.inf, np.maximum(self.force(plane), 0))
        return WorstPlane(force, plane, crest_fails, too_steep)

    def anchorage_plane(self, worst: WorstPlane) -> Array:
        """The flattest plane that still needs anchors: bond lengths begin behind it."""
        low = np.broadcast_to(self.crest + _HAIR, worst.plane.shape)
        needed = (worst.force > 0) & (self.force(low) < 0)
        return bracketed_root(self.force, low, np.where(needed, worst.plane, low))
