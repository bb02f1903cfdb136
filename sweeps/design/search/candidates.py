"""A steel kit as the search holds it: with its places in the stock, its cost and the forces that it was sized for."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from sweeps.design.kits import Kit, SteelMembers
from sweeps.design.stages import Envelope


class Frame(NamedTuple):
    """A wall in a layout, as places in the stock."""

    arrangement: int
    spacing: int
    pile: int
    layout: int


@dataclass(frozen=True)
class Candidate:
    frame: Frame
    cost: float  # kg of steel per metre of trench, and any charge for overload
    kit: Kit  # still without its planks and stiffeners
    embedment: float  # under the deepest bottom, m
    forces: Envelope

    @property
    def steel(self) -> SteelMembers:
        assert self.kit.steel
        return self.kit.steel

    @property
    def built(self) -> tuple[object, ...]:
        """What tells it from any other candidate of its search."""
        members = (member.name for level in self.steel.levels for member in (level.wale, level.strut))
        return self.frame, self.kit.width, self.embedment, *members

    def embedded(self, embedment: float) -> "Candidate":
        steel = replace(self.steel, length=self.steel.length - self.embedment + embedment)
        return replace(self, kit=replace(self.kit, steel=steel), embedment=embedment)
