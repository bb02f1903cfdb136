"""Loads on rigid concrete pipes in trenches, after Silva (2014). m, kN, kPa; loads per metre of pipe."""

from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats

CLASS_LOADS = {"PA1": 40.0, "PA2": 60.0, "PA3": 90.0}  # crack load per metre of bore (NBR 8890, 2008)
BEDDING_FACTORS = {"D": 1.1, "C": 1.5, "B": 1.9, "A": 2.25, "A-reinforced": 3.4}
WORKING_ROOM = 0.6  # the width of his unshored trench, less the pipe's outer diameter
_SPREAD = 1.4  # growth of each side of the loaded area per metre of cover: 35° from the vertical
_IMPACT_COVERS, _IMPACT_FACTORS = (0.3, 0.6, 0.9), (1.3, 1.2, 1.1, 1.0)  # Table 5
_MODEL_BORES, _MODEL_FACTORS = (0.3, 0.4, 0.5, 0.6), (1.0, 1.4, 1.6, 1.8)  # Table 19


class Backfill(NamedTuple):
    friction: float  # kμ
    unit_weight: float


BACKFILLS = {  # Table 9
    "cohesionless": Backfill(0.19, 19.0),
    "sand-and-gravel": Backfill(0.165, 17.6),
    "saturated-soil": Backfill(0.15, 19.2),
    "clay": Backfill(0.13, 19.2),
    "saturated-clay": Backfill(0.11, 21.0),
}


class Vehicle(NamedTuple):
    """Three axles of NBR 7188 (Table 6)."""

    wheel_load: float
    patch_across: float
    patch_along: float = 0.2
    axle_spacing: float = 1.5
    track: float = 2.0

    @property
    def axles_overlap(self) -> float:
        """The cover at which the axles' spread areas meet, m, by Silva's prism spreading."""
        return (self.axle_spacing - self.patch_along) / _SPREAD

    @property
    def wheel_lines_overlap(self) -> float:
        """The cover at which the spread areas of the two lines of wheels meet, m, likewise."""
        return (self.track - self.patch_across) / _SPREAD

    @property
    def steps(self) -> tuple[float, ...]:
        """The covers at which its load on a pipe jumps, m."""
        return (*_IMPACT_COVERS, self.axles_overlap, self.wheel_lines_overlap)


VEHICLES = {45: Vehicle(75.0, 0.5), 30: Vehicle(50.0, 0.4)}


def outer_diameter(bore: Values) -> Array:
    """The outer diameter, m, with a wall of a tenth of the bore and at least 45 mm (inferred from Silva's Table 8)."""
    return floats(bore + 2 * np.maximum(0.1 * bore, 0.045))


def bore_of(outside: float) -> float:
    """The bore, m, of the pipe that has this outer diameter by `outer_diameter`."""
    return min(outside / 1.2, outside - 0.09)


def minimum_cover(bore: Values) -> Array:
    """The least cover over the outer crown, m: Rio-Águas asks 0.40 + D/2 over the inner one (eq. 2.1)."""
    return floats(0.4 + bore - outer_diameter(bore) / 2)


def marston_coefficient(cover_ratio: Values, friction: Values) -> Array:
    """Marston's coefficient Cd = [1 − exp(−2kμ·h/B)]/(2kμ), eq. 1.7."""
    return floats(-np.expm1(-2 * friction * cover_ratio) / (2 * friction))


def earth_load(cover: Values, width: Values, backfill: Backfill, cohesion: Values = 0.0) -> Array:
    """Marston's W = Cd·γ·B², kN/m (eq. 1.6). A cohesion gives Janssen's (eq. 1.4); take none for design."""
    weight = np.maximum(backfill.unit_weight - 2 * cohesion / width, 0)
    return floats(marston_coefficient(cover / width, backfill.friction) * weight * width**2)


def impact_factor(cover: Values) -> Array:
    """The factor f on traffic under a cover in metres (Silva's Table 5)."""
    return floats(np.take(_IMPACT_FACTORS, np.searchsorted(_IMPACT_COVERS, np.round(cover, 9))))


def traffic_load(cover: Values, outer: Values, vehicle: Vehicle, along_pipe: bool, impact: bool = True) -> Array:
    """qm = f·n·Q·min(De, t)/(t·le), kN/m, by prism spreading (eqs. 1.22 to 1.36), with a wheel line over the pipe.

    along_pipe: add 1.05·De to le, as the equations do. His tables leave it out, and the impact too.
    """
    axles, lines = cover > vehicle.axles_overlap, cover > vehicle.wheel_lines_overlap
    across = vehicle.patch_across + lines * vehicle.track + _SPREAD * cover
    along = vehicle.patch_along + axles * 2 * vehicle.axle_spacing + _SPREAD * cover + along_pipe * 1.05 * outer
    wheels = np.where(lines, 6, np.where(axles, 3, 1))
    load = wheels * vehicle.wheel_load * np.minimum(outer, across) / (across * along)
    return floats(load * impact_factor(cover) if impact else load)


def boussinesq_load(cover: Values, outer: Values, vehicle: Vehicle) -> Array:
    """De times the stress at the crown from six point loads, a middle one over it, kN/m (eq. 1.18). No impact."""
    offsets = [x * x + y * y for x in (-vehicle.axle_spacing, 0, vehicle.axle_spacing) for y in (0, vehicle.track)]
    spread = sum((1 + squared / cover**2) ** -2.5 for squared in offsets)
    return floats(outer * 3 * vehicle.wheel_load * spread / (2 * np.pi * cover**2))


def design_traffic(cover: Values, bore: Values, vehicle: Vehicle) -> Array:
    """`traffic_load` as we design for it, kN/m.

    With impact, and without the 1.05·De term, which no published number checks and which lowers the load.
    """
    return traffic_load(cover, outer_diameter(bore), vehicle, along_pipe=False)


def design_bedding(cover: Values, bore: Values, vehicle: Vehicle, bedding: float) -> Array:
    """Fe, held to the factor of his finite-element model (Table 19) while a single wheel governs.

    The classical method misses that wheel's local effect and is unsafe for small pipes. The model's factors
    were fitted at minimum cover on class C bedding, so they only ever lower Fe here.
    """
    model = np.take(_MODEL_FACTORS, np.maximum(np.searchsorted(_MODEL_BORES, np.round(bore, 9), side="right") - 1, 0))
    return np.where(cover <= vehicle.axles_overlap, np.minimum(model, bedding), bedding)


def required_test_load(
    cover: Values, bore: Values, width: Values, backfill: Backfill, vehicle: Vehicle, bedding: float
) -> Array:
    """The three-edge-bearing load F = (W + qm)/Fe, kN/m (eq. 1.38), in its safe form."""
    load = earth_load(cover, width, backfill) + design_traffic(cover, bore, vehicle)
    return load / design_bedding(cover, bore, vehicle, bedding)


def rated_bore(bore: Values) -> Array:
    """What multiplies CLASS_LOADS, m: the bore, except that the standard rates DN 1800 as 1.75 m."""
    return np.where(np.isclose(bore, 1.8), 1.75, bore)


def pipe_class(test_load: float, bore: float) -> str | None:
    """The name of the lowest class of CLASS_LOADS whose crack load is enough."""
    return next((name for name, load in CLASS_LOADS.items() if load * rated_bore(bore) >= test_load), None)
