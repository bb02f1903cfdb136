"""The parts of a shoring, as the checks see them. Each holds one candidate, or arrays of many that broadcast."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solvers import thermal
from solvers.arrays import Array, Mask, Values, divide, floats
from solvers.members.limit_states import stiffener_mass
from solvers.members.piles import THICKEST_PLANK
from solvers.members.sections import Pile, SteelSection, StrutSection
from solvers.members.struts import longest_lowered, outer_size, strut_length
from solvers.walls.braced import OVERDIG
from sweeps.design.bays import Bay
from sweeps.design.problem import Problem, inner_flange
from sweeps.design.stages import Envelope

SHORTEST_STRUT = 0.05  # m; what is left of one where the wales do not fit at all
_THINNEST_PLANK, _PLANK_STEP = 0.025, 0.005


@dataclass(frozen=True)
class Part:
    problem: Problem


@dataclass(frozen=True)
class Stages(Part):
    """An arrangement of levels, dug as a continuous wall."""

    forces: Envelope


@dataclass(frozen=True)
class Excavation(Part):
    width: Values
    embedment: Values
    pipe_class: tuple[str, str] | None = None  # the bedding and the class of a concrete pipe, if they are fixed
    asked_width: float | None = None  # in a search, which must not widen a trench to shorten its wall

    @property
    def piping_width(self) -> Values:
        return self.asked_width or self.width

    def cut_off_under(self, floor: Values) -> Values:
        """How far below a floor the wall keeps soil and water out. Separate piles keep out neither."""
        return self.problem.depth - floor + self.embedment if self.problem.continuous else 0.0


@dataclass(frozen=True)
class Headroom(Part):
    """Between a level's struts and the bottom."""

    height: Values  # of its centre; inf where there is no level
    strut_size: Values

    @property
    def clear(self) -> Array:
        return floats(self.height - self.strut_size / 2)


@dataclass(frozen=True)
class Wall(Part):
    pile: Pile
    spacing: Values
    levels: Array  # a row per level; inf where a wall has no such level
    embedment: Values
    forces: Envelope
    depth: Values
    given_plank: Values | None

    @property
    def lowest_level(self) -> Array:
        """−inf for a cantilever."""
        return floats(np.where(np.isfinite(self.levels), self.levels, -np.inf).max(axis=0, initial=-np.inf))

    @property
    def shear(self) -> Array:
        """The largest, kN/m. A wall that is longer than its first stage needs kicks back less hard at its toe."""
        first_floor = np.minimum(self.levels.min(axis=0, initial=np.inf) + OVERDIG, self.depth)
        in_the_ground = self.depth + self.embedment - first_floor
        return np.maximum(self.forces.shear, divide(self.forces.toe_couple, in_the_ground))

    @property
    def tributary(self) -> Values:
        """The length of trench that one pile, or a metre of sheets, holds."""
        return 1.0 if self.problem.continuous else self.spacing

    @property
    def unbraced(self) -> Values:
        """In any stage: the longest reach from a level to the floor, or twice the cantilever."""
        if self.problem.driven or self.problem.continuous:
            return 0.0
        floors = np.minimum(self.levels + OVERDIG, self.depth)
        floors = np.concatenate([floors, np.full((1, *floors.shape[1:]), self.depth)])
        return floats(np.maximum(2 * floors[0], (floors[1:] - self.levels).max(axis=0, initial=0)))

    @property
    def mass(self) -> Array:
        """Of both sides, kg per metre of trench."""
        return floats(2 * self.pile.mass / self.tributary * (self.depth + self.embedment))

    @cached_property
    def needed_plank(self) -> Array:
        return self.problem.code.plank_thickness(self.forces.plank_pressure, self.spacing)

    @property
    def plank(self) -> Values:
        """The thickness given, or else the least usual one that serves."""
        if self.given_plank is not None:
            return self.given_plank
        if planks := self.problem.stock.planks:
            return floats(floats(planks)[np.searchsorted(planks[:-1], self.needed_plank - 1e-9)])
        rounded = np.round(np.ceil(self.needed_plank / _PLANK_STEP - 1e-9) * _PLANK_STEP, 6)
        return np.clip(rounded, _THINNEST_PLANK, THICKEST_PLANK)


@dataclass(frozen=True)
class Room(Part):
    """Across the trench at one level."""

    width: Values
    pile: Pile
    wale_height: Values

    @property
    def gap(self) -> Array:
        return strut_length(self.width, self.wale_height, inner_flange(self.pile))


@dataclass(frozen=True)
class Opening(Part):
    """Along the trench, between the struts."""

    bay: Bay
    strut_size: Values

    @property
    def longest_pipe(self) -> Array:
        return longest_lowered(self.bay.opened.span, self.strut_size)


@dataclass(frozen=True)
class Member(Part):
    """A wale or a strut."""

    bay: Bay
    force: Values  # on its level, kN/m
    is_top: bool | Mask

    @property
    def equipment(self) -> Values:
        """What plant beside the trench adds to the level, kN/m."""
        return self.problem.equipment * self.is_top


@dataclass(frozen=True)
class Wale(Member):
    section: SteelSection
    stiffened: bool | Mask  # at every strut

    @property
    def steel_mass(self) -> Values:
        """Of both sides, kg per metre of trench."""
        return 2 * (self.section.mass + self.stiffened * stiffener_mass(self.section) * self.bay.struts_per_metre)


@dataclass(frozen=True)
class Strut(Member):
    section: StrutSection
    length: Values
    wall_height: Values
    flange_width: Values  # of the wale that it bears on
    height: Values  # above the bottom

    @property
    def in_the_way(self) -> tuple[Headroom, Opening]:
        """What it leaves free for the pipe."""
        size = outer_size(self.section)
        return Headroom(self.problem, self.height, size), Opening(self.problem, self.bay, size)

    @property
    def carried_length(self) -> Array:
        """R1·e. With a strut out its neighbours take more, at the same relief as the wale."""
        bay = self.bay
        return np.maximum(bay.closed.reaction, self.problem.strut_out_share * bay.opened.reaction * bay.strut_out)

    @property
    def stiffness_ratio(self) -> Array:
        """Massad's η̄."""
        area, factor = self.section.area, self.problem.soil_factor
        return thermal.stiffness_ratio(area, self.wall_height, self.bay.closed.span, self.length, factor)

    @cached_property
    def thermal_force(self) -> Values:
        rise = self.problem.temperature_rise
        if not rise or not isinstance(self.section, SteelSection):
            return 0.0
        share = thermal.largest_share(self.stiffness_ratio, rigid=self.problem.continuous)
        return rise * thermal.restrained_gradient(self.section.area) * share

    @cached_property
    def axial_force(self) -> Array:
        """kN."""
        return floats((self.force + self.equipment) * self.carried_length + self.thermal_force)

    @property
    def steel_mass(self) -> Values:
        """kg per metre of trench. Poles count as none."""
        per_metre = self.section.mass if isinstance(self.section, SteelSection) else 0.0
        return per_metre * self.length * self.bay.struts_per_metre
