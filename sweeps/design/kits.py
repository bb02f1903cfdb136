"""A kit is a shoring with every member fixed, which can be put to the checks in any ground and at any depth."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from solvers.members.sections import Pile, SteelSection, StrutSection
from solvers.members.wales import Layout
from solvers.shallow.timbering import TimberType
from sweeps.design.checks import failures, ratings
from sweeps.design.parts import Excavation
from sweeps.design.problem import Problem, Stock, System
from sweeps.design.search.as_given import as_given
from sweeps.design.shallow_parts import ShallowCut, ShallowShoring, Timbering
from sweeps.design.shoring import Shoring


class KitLevel(NamedTuple):
    depth: float
    wale: SteelSection
    strut: StrutSection
    stiffened: bool


class SteelMembers(NamedTuple):
    pile: Pile
    spacing: float
    length: float  # from the surface
    plank: float | None
    layout: Layout
    levels: tuple[KitLevel, ...]


@dataclass(frozen=True)
class Kit:
    system: System
    width: float
    steel: SteelMembers | None = None
    timber: TimberType | None = None
    box_rating: float | None = None  # kPa
    pipe_class: tuple[str, str] | None = None  # the bedding and the class of a concrete pipe

    def shortened(self, by: float) -> "Kit":
        return replace(self, steel=self.steel._replace(length=self.steel.length - by)) if self.steel else self


def kit_of(shoring: Shoring | ShallowShoring) -> Kit:
    problem = shoring.excavation.problem
    kit = Kit(problem.system, shoring.width, pipe_class=_pipe_class(shoring.excavation))
    if isinstance(shoring, Shoring):
        levels = tuple(
            KitLevel(level.depth, level.wale.section, level.strut.section, bool(level.wale.stiffened))
            for level in shoring.levels
        )
        length, plank = problem.depth + shoring.embedment, None if problem.continuous else float(shoring.wall.plank)
        return replace(kit, steel=SteelMembers(shoring.pile, shoring.spacing, length, plank, shoring.layout, levels))
    if problem.system == "box":
        return replace(kit, box_rating=problem.stock.box_rating or math.ceil(shoring.cut.pressure.box_rating))
    return replace(kit, timber=shoring.timbering.kind if shoring.timbering else None)


def _pipe_class(cut: Excavation) -> tuple[str, str] | None:
    if not cut.problem.pipe.rigid:
        return None
    numbers = dict(ratings(cut))["pipe_class"].numbers
    return str(numbers["bedding"]), str(numbers["grade"])


def holds(kit: Kit, problem: Problem) -> bool:
    """Whether the kit passes every check of a problem of its own system."""
    if kit.steel and not _fits(kit.steel, problem.depth):
        return False
    problem = _fitted(kit, problem)
    if not kit.steel:
        cut = ShallowCut(problem)
        shallow = ShallowShoring(cut, Timbering(problem, cut, kit.timber) if kit.timber else None)
        return not any(map(failures, shallow.parts))
    if failures(Excavation(problem, kit.width, problem.stock.embedment or 0.0)):
        return False
    for shoring, _ in as_given(problem):
        pairs = zip(shoring.levels, kit.steel.levels, strict=True)
        lacks_stiffeners = any(level.wale.stiffened and not given.stiffened for level, given in pairs)
        return not lacks_stiffeners and not any(failures(part) for part, _ in shoring.parts)
    return False


def _fits(steel: SteelMembers, depth: float) -> bool:
    return steel.length >= depth and all(level.depth < depth for level in steel.levels)


def _fitted(kit: Kit, problem: Problem) -> Problem:
    pipe, stock = problem.pipe, replace(problem.stock, box_rating=kit.box_rating)
    if kit.pipe_class and pipe.rigid:
        bedding, grade = kit.pipe_class
        pipe = pipe._replace(rigid=pipe.rigid._replace(beddings=[bedding], grades=[grade]))
    if kit.steel:
        stock = _stock_of(kit.steel, stock, problem.depth)
    return replace(problem, width=kit.width, may_widen=False, stock=stock, pipe=pipe)


def _stock_of(steel: SteelMembers, stock: Stock, depth: float) -> Stock:
    return replace(
        stock,
        arrangements=[tuple(level.depth for level in steel.levels)],
        spacings=(steel.spacing,),
        piles=[steel.pile],
        layouts=(steel.layout,),
        wales=[(level.wale,) for level in steel.levels],
        struts=[(level.strut,) for level in steel.levels],
        embedment=round(steel.length - depth, 6),
        plank=steel.plank,
        stiffeners=any(level.stiffened for level in steel.levels),
    )
