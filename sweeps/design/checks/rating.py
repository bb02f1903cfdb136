"""What a check is."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Generic, TypeVar

import numpy as np

from solvers.arrays import Array, Mask, Values, divide
from solvers.members.code import MemberCode
from sweeps.design.parts import Part
from sweeps.design.problem import Problem

Checked = TypeVar("Checked", bound=Part)
FULLY_USED = 1 + 1e-6  # so that rounding never fails a member that is just enough


@dataclass(frozen=True)
class Rating:
    """A check's result on one candidate or on arrays of them. With no demand, the check does not apply.

    numbers: what its wording prints, in SI. variants: wordings that replace the usual one where they are true.
    working: further numbers, which are worked out only for a design that is shown.
    """

    demand: Values
    capacity: Values
    numbers: Mapping[str, object] = field(default_factory=dict)
    variants: Mapping[str, bool | Mask] = field(default_factory=dict)
    working: Callable[[], Mapping[str, object]] = dict

    @property
    def utilisation(self) -> Array:
        """inf where there is a demand and no capacity."""
        return np.where(self.demand > 0, divide(self.demand, np.maximum(self.capacity, 0), np.inf), 0.0)


def code_variants(code: MemberCode, **own: bool | Mask) -> dict[str, bool | Mask]:
    """The wordings of a member's check, the most particular first."""
    superseded = {f"{name}_1997": applies & code.is_superseded for name, applies in own.items()}
    return {**superseded, "1997": code.is_superseded, **own, "aisc": code.name == "aisc"}


def always(_problem: Problem) -> bool:
    """For a check that every kind of design has."""
    return True


@dataclass(frozen=True)
class Check(Generic[Checked]):
    """Its title, formula and remedy stand in the wording, under `design.checks.NAME`.

    listed: whether this kind of design has the check at all.
    """

    name: str
    part: type[Checked]
    rate: Callable[[Checked], Rating]
    listed: Callable[[Problem], bool] = always
