"""Earth and water pressures on a trench wall (Guazzelli 1997, §3.1). kN, m, kPa."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from solvers.arrays import Array, Values, divide, floats, lift, stack
from solvers.diagram import Diagram
from solvers.earth.coefficients import caquot_kerisel
from solvers.records import distinct_objects

WATER_UNIT_WEIGHT = 10.0
EMBEDMENT_LIMIT = 30.0  # m; a wall that needs more has no solution
MINIMUM_THRUST_RATIO = 0.1

Shape = Literal["rectified", "triangular"]


class Layer(NamedTuple):
    top: Values  # depth; the first layer's is 0, and the last layer goes on without end
    unit_weight: Values
    cohesion: Values  # at its top
    ka: Values
    kp: Values
    gradient: Values = 0.0  # of the cohesion, kPa/m


@dataclass(frozen=True)
class Ground:
    layers: Sequence[Layer]
    water_depth: Values = np.inf
    surcharge: Values = 0.0

    @staticmethod
    def uniform(unit_weight: Values, cohesion: Values, phi: Values, water_depth: Values, surcharge: Values) -> Ground:
        """One soil with Caquot-Kérisel's coefficients, as the charts assume."""
        return Ground([Layer(0.0, unit_weight, cohesion, *caquot_kerisel(phi))], water_depth, surcharge)

    @staticmethod
    def side_by_side(grounds: Sequence[Ground]) -> Ground:
        """One ground with a case for each of these. The same one may come many times."""
        distinct, places = distinct_objects(grounds)
        if len(distinct) == 1:
            return distinct[0]
        tables = [[*ground.distinct_layers] for ground in distinct]
        most = max(map(len, tables))
        padded = floats([rows + [rows[-1]._replace(top=np.inf)] * (most - len(rows)) for rows in tables])
        water_depth, surcharge = floats([(ground.water_depth, ground.surcharge) for ground in distinct]).T[:, places]
        by_layer = np.ascontiguousarray(padded.transpose(1, 2, 0)).take(places, axis=-1)
        return Ground([Layer(*rows) for rows in by_layer], water_depth, surcharge)

    @cached_property
    def distinct_layers(self) -> list[Layer]:
        """Without those that only repeat the one above, as most of a log's do."""
        changes = (below for above, below in pairwise(self.layers) if below[1:] != above[1:] or below.gradient)
        return [self.layers[0], *changes]

    @cached_property
    def case_axes(self) -> int:
        return max(map(np.ndim, (self.water_depth, self.surcharge, *(v for layer in self.layers for v in layer))))

    @cached_property
    def changes(self) -> Array:
        """The depths at which a layer or the water begins, in order, from −inf to inf."""
        return np.sort(stack(-np.inf, self.water_depth, *(layer.top for layer in self.layers[1:]), np.inf), axis=0)

    @cached_property
    def table(self) -> Array | None:
        """A row for each field of `Layer`. None where there is no gain in it, or the layers vary by case."""
        return None if self.case_axes or len(self.layers) == 1 else floats(self.layers).T

    def total_stress(self, depth: Values) -> Array:
        """Weight of the ground above `depth`, without the surcharge, kPa."""
        if self.table is not None:
            tops, unit_weights = self.table[:2]
            gains = unit_weights - np.append(0, unit_weights[:-1])
            return floats((gains * np.maximum(floats(depth)[..., None] - tops, 0)).sum(axis=-1))
        stress, above = floats(0), floats(0)
        for layer in self.layers:
            stress = stress + (layer.unit_weight - above) * np.maximum(depth - layer.top, 0)
            above = floats(layer.unit_weight)
        return stress

    def effective_stress(self, depth: Values) -> Array:
        """Vertical effective stress outside the trench, surcharge included, kPa."""
        head = np.maximum(depth - self.water_depth, 0)
        return floats(self.surcharge + self.total_stress(depth) - WATER_UNIT_WEIGHT * head)


class Pressures(NamedTuple):
    """Diagrams on the same segments, each positive in its own sense."""

    active: Diagram
    passive: Diagram  # before any safety factor; meaningful below the bottom only
    water: Diagram  # outside less inside

    def net(self, passive_factor: Values, passive_share: Values = 1.0, active_share: Values = 1.0) -> Diagram:
        """Active and water less factored passive, each on its share of the wall's width."""
        active, passive, water = (part.lifted(passive_factor, passive_share, active_share) for part in self)
        resisting = passive_share / passive_factor
        return Diagram(
            active.edges,
            (active.pressure + water.pressure) * active_share - passive.pressure * resisting,
            (active.slope + water.slope) * active_share - passive.slope * resisting,
        )


def above_bottom(ground: Ground, depth: Values) -> Pressures:
    """Pressures from the surface to the bottom of a trench `depth` deep."""
    return _pressures(ground, depth, 0.0, depth)


def below_bottom(ground: Ground, depth: Values) -> Pressures:
    """Pressures from the bottom down to EMBEDMENT_LIMIT.

    active = max(0, Ka·σv′ − 2c·√Ka); passive = Kp·σv′ + 2c·√Kp, with σv′ from zero at the bottom.
    Water inside stands at the bottom, or at the outside level if that is lower.
    """
    return _pressures(ground, depth, depth, depth + EMBEDMENT_LIMIT)


def _pressures(ground: Ground, depth: Values, top: Values, bottom: Values) -> Pressures:
    axes = max(np.ndim(depth), ground.case_axes)
    edges = np.minimum(np.maximum(lift(ground.changes, axes), top), bottom)
    if (long := (edges[1:] > edges[:-1]).reshape(len(edges) - 1, -1).any(axis=1)).any():
        edges = edges[np.append(long, True)]
    layer_top, _, cohesion, ka, kp, gradient = _layer_at(ground, (edges[1:] + edges[:-1]) / 2)
    cohesion = cohesion + gradient * (edges[:-1] - layer_top)
    lengths = edges[1:] - edges[:-1]

    stress = ground.effective_stress(edges)
    weight = divide(stress[1:] - stress[:-1], lengths)
    head = WATER_UNIT_WEIGHT * np.maximum(np.minimum(edges, depth) - ground.water_depth, 0)
    active = ka * stress[:-1] - 2 * cohesion * np.sqrt(ka)
    passive = kp * (stress[:-1] - ground.effective_stress(depth)) + 2 * cohesion * np.sqrt(kp)

    # Each stretch splits where its tension zone ends, so that both parts are straight.
    active_slope = ka * weight - 2 * gradient * np.sqrt(ka)
    crack = np.clip(divide(-active, active_slope), 0, lengths)

    shape = crack.shape[1:]
    # Segments that have no length in any case are left out, since every solver pays for each one.
    used = np.asarray(np.stack([crack > 0, lengths > crack], axis=1).reshape(2 * len(crack), -1).any(axis=1))
    used[0] |= not used.any()

    def pairs(upper: Values, lower: Values) -> Array:
        rows = np.empty((len(used), *np.broadcast_shapes(shape, np.shape(lower)[1:])))
        rows[0::2], rows[1::2] = upper, lower
        return rows[used]

    split = np.concatenate([pairs(edges[:-1], edges[:-1] + crack), np.broadcast_to(edges[-1:], (1, *shape))])

    def line(pressure: Array, slope: Array) -> Diagram:
        return Diagram(split, pairs(pressure, pressure + slope * crack), pairs(slope, slope))

    # Where a clay gains strength faster than weight, its tension zone is the lower part.
    pushing, fades = np.maximum(active, 0), active_slope < 0
    return Pressures(
        Diagram(
            split,
            pairs(pushing * fades, pushing * ~fades),
            pairs(np.minimum(active_slope, 0), np.maximum(active_slope, 0)),
        ),
        line(passive, kp * weight + 2 * gradient * np.sqrt(kp)),
        line(head[:-1], divide(head[1:] - head[:-1], lengths)),
    )


def _layer_at(ground: Ground, depth: Array) -> Layer:
    if ground.table is not None:
        return Layer(*ground.table[:, np.searchsorted(ground.table[0, 1:], depth, "right")])
    found = ground.layers[0]
    for layer in ground.layers[1:]:
        reached = depth >= layer.top
        found = Layer(*(np.where(reached, new, old) for new, old in zip(layer, found, strict=True)))
    return found


def minimum_thrust(unit_weight: Values, depth: Values) -> Array:
    """E_min = 0.1·γ·H², kN/m."""
    return floats(MINIMUM_THRUST_RATIO * unit_weight * depth * depth)


def shaped_thrust(thrust: Values, shape: Shape, depth: Values, first_strut: Values) -> Diagram:
    """A thrust (kN/m) spread over the depth.

    triangular: zero at the surface, linear to the bottom.
    rectified: zero at the surface, linear to the first strut, then constant at E/(H − z1/2).
    """
    if shape == "triangular":
        return Diagram.between(stack(0.0, depth), stack(0.0), stack(2 * thrust / depth))
    plateau = thrust / (depth - first_strut / 2)
    return Diagram.between(stack(0.0, first_strut, depth), stack(0.0, plateau), stack(plateau, plateau))


class WallLoad(NamedTuple):
    """What pushes on the wall above the bottom."""

    soil: Diagram  # surcharge included
    water: Diagram

    def total(self) -> Diagram:
        return self.soil + self.water


def water_pressure(depth: Values, water_depth: Values) -> Diagram:
    """The water's triangle above the bottom. Its resultant is Ew = γw·(H − zw)²/2."""
    level = np.minimum(water_depth, depth)
    at_bottom = WATER_UNIT_WEIGHT * (depth - level)
    return Diagram.between(stack(0.0, level, depth), stack(0.0, 0.0), stack(0.0, at_bottom))


def wall_load(soil_thrust: Values, shape: Shape, depth: Values, first_strut: Values, water_depth: Values) -> WallLoad:
    """The soil's thrust (kN/m, surcharge included) in its shape, and the water in its own triangle.

    Only soil arches, so water is never reshaped (Guazzelli 1997, §3.2.2). Sheets, readings and designs all use this.
    """
    return WallLoad(shaped_thrust(soil_thrust, shape, depth, first_strut), water_pressure(depth, water_depth))


def profile_load(
    ground: Ground,
    depth: Values,
    shape: Shape | Literal["actual"],
    first_strut: Values = 0.0,
    with_minimum: bool = True,
) -> WallLoad:
    """The load of a soil profile. Only the soil part is raised to E_min and reshaped; water keeps its own.

    E_min takes the mean unit weight over the depth. Under `actual`, each depth takes the greater of the active
    pressure and E_min's triangle, so that more cohesion never raises a pressure.
    """
    active = above_bottom(ground, depth).active
    least = minimum_thrust(ground.total_stress(depth) / depth, depth) if with_minimum else 0.0
    if shape == "actual":
        soil = active.at_least(2 * least / np.square(depth)) if with_minimum else active
        return WallLoad(soil, water_pressure(depth, ground.water_depth))
    return wall_load(np.maximum(active.resultant(), least), shape, depth, first_strut, ground.water_depth)
