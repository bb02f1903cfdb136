"""The worksheet's numbers. Its printed text, its filled example and its audit all take them from here."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from abacus.families.trench.grid import MemberGrid
from abacus.inputs.catalogues.sections import trench_tables
from solvers.earth.coefficients import caquot_kerisel
from solvers.members.sections import SteelSection
from solvers.members.struts import strut_length
from solvers.members.wales import LAYOUTS

TABLED_PHIS = range(15, 36)
WEAKEST_SOILS = ((0.0, 25.0), (10.0, 15.0))  # c and φ, with a straight line between
GREATEST_SURCHARGE = 25.0  # kPa
EXTRA_UNIT_WEIGHT = 3.0  # kN/m³ by which a soil may be heavier than the grid's
GREATEST_COHESION = 30.0  # kPa; more is not counted
UPPER_DEPTH = 2.0  # m, at which p1 is taken
LEAST_PRESSURE_SHARE = 0.2  # of γH: the triangle of E_min, at the bottom
LOOSE_PRESSURE = 8.0  # kPa of p1
GROUND_CLASSES = ("A", "B", "C", "D")
SPACINGS = (1.0, 1.25, 1.5, 1.75, 2.0, 2.25, 2.5)  # m
WALE_STEEL_PER_SPACING = 3.0  # kg/m² of wall that the wales gain with each metre of it; this only orders the piles
GREATEST_RATIO = 30.0  # e/b
SHORTEST_PILE = (3.4, 3.0)  # m, and a factor on p1/γ: what the first stages of the digging need
SHORTEST_UNDER_LOW_TOP = 5.9  # m, likewise, where the first level is the low one
EMBEDMENT_MARGIN = 0.2  # m
EMBEDMENT_STEP = 0.1  # m
PLANKS_CM = (4, 5, 6, 7, 8, 9, 10, 11, 12)
WIDTH_STEP = 0.05  # m
LEAST_GAP = 0.65  # m between the wales: a design's, and what a thicker pile flange may take
BESIDE_PIPE = 0.35  # m, likewise, on both sides together
STRUT_LENGTHS = (1.0, 1.5, 2.0, 2.25, 2.5, 2.75, 3.0, 3.25, 3.5, 4.0)  # m, of the table
PIPE_STEP = 0.01  # m


class Passage(NamedTuple):
    """A way to let a pipe down between the struts."""

    layout: str
    strut_out: bool

    @property
    def span(self) -> float:
        """Between the centres of the struts that stay, m."""
        layout = LAYOUTS[self.layout]
        return (layout.with_strut_out() if self.strut_out else layout).longest_span


PASSAGES = (Passage("2m", False), Passage("2m", True), Passage("3.45m", True))

Formula = Mapping[str, float]
"""A factor for each term; a term is a product of symbols, such as `s·p1`."""


def ground_class(symbols: Mapping[str, float]) -> str:
    """D pushes from near the surface, C from above p1's depth, B only lower down, and A less than the minimum."""
    if symbols["p1"] > 0:
        return "D" if symbols["p1"] > LOOSE_PRESSURE else "C"
    return "B" if symbols["p2"] > symbols["p0"] else "A"


def formulas(levels: int, ground: str) -> dict[str, Formula]:
    """Of M, and then of F1, F2 and so on."""
    return dict(trench_tables()["worksheet"]["levels"][str(levels)][ground])


def evaluated(formula: Formula, symbols: Mapping[str, float]) -> float:
    return sum(factor * math.prod(symbols[name] for name in term.split("·")) for term, factor in formula.items())


def rounded_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - 1e-9) * step, 9)


def rounded_down(value: float, step: float) -> float:
    return round(math.floor(value / step + 1e-9) * step, 9) if math.isfinite(value) else value


def coefficients(phi: float, passive_factor: float) -> tuple[float, float, float]:
    """Ka, Kc = 2·√Ka and Kr = 2·√Kp/FS as they are printed, of the next smaller tabled angle."""
    active, passive = map(float, caquot_kerisel(min(math.floor(phi), TABLED_PHIS[-1])))
    relieving, resisting = 2 * math.sqrt(active), 2 * math.sqrt(passive) / passive_factor
    return rounded_up(active, 0.01), rounded_down(relieving, 0.01), rounded_down(resisting, 0.01)


def width_taken(members: MemberGrid, wale: SteelSection) -> float:
    """The trench's width less the strut's length, rounded so that the strut is never taken short."""
    thinnest = min(float(section.flange_thickness) for section in members.steel)
    return -rounded_up(float(strut_length(0, wale.height, thinnest)), 0.01)
