"""What a code of practice supplies. Every capacity is a characteristic load, in kN and m, that needs no factor."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import reduce
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from solvers.arrays import Array, Mask, Values, floats
from solvers.members.sections import Pile, Pole, SteelSection, StrutSection

CodeName: TypeAlias = Literal["nbr", "aisc", "1997"]
Limits: TypeAlias = Mapping[str, Array]  # a capacity for each way of failing


def least(limits: Limits) -> Array:
    """The least of the capacities, case by case, in their own unit."""
    return floats(reduce(np.minimum, limits.values()))


def governing(limits: Limits) -> str:
    """The name of the least capacity of one member. Of equal limits, the first."""
    return min(limits, key=lambda name: round(float(limits[name]), 9))


class TimberStresses(NamedTuple):
    """Allowable, kPa."""

    bending: float
    shear: float
    across_grain: float


class MemberCode(ABC):
    """A capacity is inf where the code makes no such check."""

    @property
    @abstractmethod
    def name(self) -> CodeName:
        """The key that chooses this code."""

    @property
    def is_superseded(self) -> bool:
        """Whether these are the allowable stresses of Guazzelli (1997)."""
        return self.name == "1997"

    @property
    def gamma(self) -> float:
        """A design resistance over its capacity."""
        return 1.0

    @abstractmethod
    def pile_moment(self, pile: Pile, unbraced: Values = 0.0) -> Array:
        """The capacity in bending of one soldier pile, kN·m, or of sheet piles, kN·m/m."""

    @abstractmethod
    def wale_moment(self, section: SteelSection, span: Values, overhang: Values, hung_every: Values) -> Array:
        """The capacity in bending, kN·m.

        span: the longest between struts. hung_every: between the places where it is held up.
        """

    @abstractmethod
    def shear(self, section: Pile) -> Array:
        """The capacity in shear of one section, kN, or of sheet piles, kN/m."""

    @abstractmethod
    def web_bearing(self, section: SteelSection, from_end: Values, stiffened: bool | Mask) -> Array:
        """The force of one strut that a wale's web bears, kN."""

    @abstractmethod
    def web_buckling(self, section: SteelSection, from_end: Values, stiffened: bool | Mask) -> Array:
        """The force that a wale can pass straight from a pile to the strut opposite, kN."""

    @abstractmethod
    def strut_force(self, section: StrutSection, length: Values) -> Array:
        """The capacity in compression of a pin-ended strut, kN; zero if it is too slender."""

    @abstractmethod
    def turning_lengths(self, section: StrutSection) -> tuple[float, ...]:
        """The lengths at which `strut_force` changes its formula, m. The last is the longest strut allowed."""

    @abstractmethod
    def pole_bearing(self, pole: Pole, flange_width: Values) -> Array:
        """The force that a pole's end grain bears on a wale, kN."""

    @abstractmethod
    def packing_bearing(self, section: StrutSection, flange_width: Values) -> Array:
        """The force that timber packing bears across the grain, between a strut and a wale, kN."""

    @property
    @abstractmethod
    def plank_stress(self) -> float:
        """The allowable stress of lagging in bending, kPa."""

    @abstractmethod
    def plank_thickness(self, pressure: Values, spacing: Values) -> Array:
        """The thickness, m, of a plank simply supported over the spacing, under the pressure that reaches it, kPa."""

    @property
    @abstractmethod
    def timber_stresses(self) -> TimberStresses:
        """The allowable stresses for the boards and wales of timber shoring, kPa."""

    def timbering_strut(self, pole: Pole, length: Values) -> Array:
        """The capacity in compression of a pole in timber shoring, kN."""
        return self.strut_force(pole, length)

    @abstractmethod
    def strut_out_share(self, arches: bool) -> float:
        """What multiplies the load while a strut is out for a short time."""
