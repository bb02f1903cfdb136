"""Reinforced concrete to NBR 6118: round piles, and punching under an anchor plate. kN, m; strengths in MPa."""

from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, Values, floats, lift
from solvers.members.sections import KPA_PER_MPA
from solvers.roots import bracketed_root

LOAD_FACTOR = 1.4
CONCRETE_FACTOR = 1.4
STEEL_STRENGTH = 500.0  # CA-50
STEEL_DESIGN_STRENGTH = STEEL_STRENGTH / 1.15
STIRRUP_DESIGN_STRENGTH = 435.0
STEEL_MODULUS = 210_000.0
STIRRUP_DIAMETER = 0.005
MOST_STEEL = 0.04  # of the section's area
LEAST_STEEL = 0.004  # likewise; our own rule, so that the bars outlast the cracking of the concrete
CLOSE_STIRRUPS_FROM = 0.67  # of VRd2
_CRUSHING_STRAIN, _PLATEAU_STRAIN, _STEEL_STRAIN = 0.0035, 0.002, 0.010


def bending_capacity(diameter: Values, bars: int, bar: Values, cover: Values, fck: Values, turn: Values) -> Array:
    """MRd of a round section with no axial force, kN·m, by strain compatibility.

    Parabola-rectangle at 0.85·fck/1.4, with strain limits of 3.5 ‰ (concrete) and 10 ‰ (steel); fck to 50 MPa.
    turn: of the cage, in bar pitches, from a bar at the most stretched fibre.
    """
    shape = np.broadcast_shapes(*(np.shape(value) for value in (diameter, bar, cover, fck, turn)))
    radius = diameter / 2
    angles = 2 * np.pi * (lift(np.arange(float(bars)), len(shape)) + turn) / bars
    heights = -(radius - cover - STIRRUP_DIAMETER - bar / 2) * np.cos(angles)
    lowest, bar_area = heights.min(axis=0), np.pi * bar**2 / 4
    nodes, weights = (lift(rows, len(shape)) for rows in np.polynomial.legendre.leggauss(24))

    def resultants(axis: Array) -> tuple[Array, Array]:
        """Compression and moment, for the neutral axis at this height above the centre."""
        curvature = np.minimum(_CRUSHING_STRAIN / (radius - axis), _STEEL_STRAIN / np.maximum(axis - lowest, 1e-9))
        # Integrated by the angle from the top, in which the width of the circle is smooth.
        reach = np.arccos(axis / radius)
        angle = reach * (nodes + 1) / 2
        height = radius * np.cos(angle)
        strain = np.minimum(curvature * (height - axis) / _PLATEAU_STRAIN, 1)
        concrete = (
            0.85 * fck / CONCRETE_FACTOR * strain * (2 - strain) * (radius * np.sin(angle)) ** 2 * reach * weights
        )
        steel = bar_area * np.clip(
            STEEL_MODULUS * curvature * (heights - axis), -STEEL_DESIGN_STRENGTH, STEEL_DESIGN_STRENGTH
        )
        return concrete.sum(axis=0) + steel.sum(axis=0), (concrete * height).sum(axis=0) + (steel * heights).sum(axis=0)

    whole = np.broadcast_to(0.999 * radius, shape)
    return resultants(bracketed_root(lambda axis: resultants(axis)[0], -whole, whole))[1] * KPA_PER_MPA


def least_bending_capacity(diameter: Values, bars: int, bar: Values, cover: Values, fck: Values) -> Array:
    """MRd, kN·m, for the worst of six turns of the cage, since it cannot be aimed on site. The rule is ours."""
    axes = max(np.ndim(value) for value in (diameter, bar, cover, fck))
    return floats(bending_capacity(diameter, bars, bar, cover, fck, lift(np.linspace(0, 0.5, 6), axes)).min(axis=0))


def thickest_bar(diameter: Values, bars: int, cover: Values) -> Array:
    """The bar that leaves its own width between neighbours, m. By geometry."""
    return floats(np.pi * (diameter - 2 * (cover + STIRRUP_DIAMETER)) / (2 * bars + np.pi))


class Shear(NamedTuple):
    """Ferrandin (2012), §5.5.3, after NBR 6118:2003, model I. Forces in kN; stirrups in m² of both legs per metre."""

    crushing: Array  # VRd2
    concrete: Array  # Vc
    least_stirrups: Array
    per_stirrup_area: Array
    widest_spacing: Array  # m, while Vd ≤ 0.67·VRd2

    def capacity(self, stirrups: Values) -> Array:
        """VRd, kN: the concrete's and the stirrups' shares, up to crushing (NBR 6118:2003, model I)."""
        return floats(np.minimum(self.crushing, self.concrete + self.per_stirrup_area * stirrups))


def effective_diameter(diameter: Values, cover: Values, bar: Values) -> Values:
    """The diameter less the cover and half a bar, m, as the shear check of Ferrandin (2012) takes it."""
    return diameter - cover - bar / 2


def shear_resistance(effective: Values, fck: Values, published: bool = False) -> Shear:
    """The parts of the resistance to shear, kN (Ferrandin 2012, §5.5.3).

    bw·d is taken as the area of the effective diameter.

    published: Vc = 1.2·fctd·Ae as in the source, which is twice what the standard allows.
    """
    area = np.pi * effective**2 / 4 * KPA_PER_MPA
    tension = 0.3 * floats(fck) ** (2 / 3)
    return Shear(
        floats(0.27 * (1 - fck / 250) * fck / CONCRETE_FACTOR * area),
        (1.2 if published else 0.6) * 0.7 * tension / CONCRETE_FACTOR * area,
        0.2 * tension / STEEL_STRENGTH * effective,
        floats(0.9 * area / effective * STIRRUP_DESIGN_STRENGTH),
        np.minimum(0.6 * floats(effective), 0.3),
    )


def punching_load(plate: Values, depth: Values, fck: Values) -> Array:
    """The working anchor load that a facing without links takes under a square plate, kN.

    GeoRio (1999), Annex 2, after a superseded NBR 6118: 1.4·Nk/(4·(a + d)·d) ≤ 0.63·√fck/(2·1.4) MPa.
    """
    stress = 0.63 * np.sqrt(fck) / (2 * CONCRETE_FACTOR) * KPA_PER_MPA
    return floats(stress * 4 * (plate + depth) * depth / LOAD_FACTOR)
