"""The level force, in kN/m, that a wale or a strut admits on the member sheets."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from abacus.families.trench.grid import MemberGrid
from solvers.arrays import Array, Values, floats
from solvers.members.code import Limits, MemberCode, least
from solvers.members.sections import Pole, SteelSection, StrutSection
from solvers.members.wales import Layout
from solvers.walls.braced import EQUIPMENT_LOAD, RECTIFIED_STRUT_FACTOR
from sweeps.members import Effects, effects_of, strut_limits, wale_limits


@dataclass(frozen=True)
class LevelForce:
    """A wale on its struts, at one pile spacing or many."""

    members: MemberGrid
    effects: Effects
    share: float  # of the level's force that it must carry

    @staticmethod
    def of(members: MemberGrid, layout: Layout, spacing: Values, strut_out: bool = False) -> "LevelForce":
        """One spacing is one to build, so at a step in the effects it takes the worse side."""
        standing = layout.with_strut_out() if strut_out else layout
        effects = effects_of(standing, spacing, worse_side=np.ndim(spacing) == 0)
        return LevelForce(members, effects, members.rules.strut_out_share(arches=True) if strut_out else 1.0)

    def wale(self, section: SteelSection, stiffened: bool = False) -> Limits:
        limits = wale_limits(self.members.rules, section, self.effects, stiffened)
        return {name: force / self.share for name, force in limits.items()}

    def strut(self, section: StrutSection, length: Values) -> Limits:
        """Safe on any wale that DW gives."""
        flange = self._narrowest_flange(section) if isinstance(section, Pole) else np.inf
        limits = strut_limits(self.members.rules, section, length, flange)
        return {name: self._level_force(force) for name, force in limits.items()}

    def _level_force(self, strut_force: Array) -> Array:
        return floats(strut_force / (self.effects.reaction * self.share))

    def _narrowest_flange(self, pole: Pole) -> float:
        """Among the wales strong enough to crush the pole's end. A weaker one is never chosen for such a force."""
        flanges, greatest = self._wales_at_their_limit
        can_crush = greatest > self._level_force(self.members.rules.pole_bearing(pole, flanges))
        return float(flanges[can_crush].min(initial=np.inf))

    @cached_property
    def _wales_at_their_limit(self) -> tuple[Array, Array]:
        """By wale, its flange's width and the greatest force that a strut on it is chosen for."""
        wales = self.members.steel
        admitted = floats([least(self.wale(wale, stiffened=True)) for wale in wales])
        return floats([wale.flange_width for wale in wales]), RECTIFIED_STRUT_FACTOR * admitted + EQUIPMENT_LOAD


def without_arching(code: MemberCode) -> float:
    """What multiplies the force on a sheet for one strut out, where the soil cannot arch."""
    return code.strut_out_share(arches=False) / code.strut_out_share(arches=True)


def drawable(capacity: Array) -> Array:
    """A curve ends where the member carries nothing."""
    return np.where(capacity > 0, capacity, np.inf)
