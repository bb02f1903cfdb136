"""A kit of a neighbour's sections, where that costs little more than the lightest."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from sweeps.design.kits import Kit, SteelMembers
from sweeps.design.problem import Problem, Stock
from sweeps.design.search.systems import Choice, lightest_of

Section = TypeVar("Section")


def with_sections_of(other: Kit, own: Choice, problems: Sequence[Problem], worth: float) -> Choice | None:
    """One that holds in the problems, for at most `worth` times the steel of `own`, which holds in them too.

    None if there is none, or if its own sections are among the other's already.
    """
    kit, stock = own.kit, problems[0].stock
    if not (kit and kit.steel and other.steel and other.system == kit.system and other.steel.pile in stock.piles):
        return None
    if kit.steel.pile == other.steel.pile and kit.steel.bracing <= other.steel.bracing:
        return None
    stock = _of_same_sections(stock, other.steel, kit.steel)
    alike = lightest_of([replace(problem, stock=stock) for problem in problems], ceiling=worth * kit.steel_mass)
    return replace(alike, problems=problems, searched=own.searched, rejected=own.rejected) if alike.holds else None


def _of_same_sections(stock: Stock, other: SteelMembers, own: SteelMembers) -> Stock:
    """On the levels and in the layout of either."""

    def among(offered: Sequence[tuple[Section, ...]], used: Sequence[Section]) -> list[tuple[Section, ...]]:
        return [tuple(section for section in level if section in used) or level for level in offered]

    return replace(
        stock,
        arrangements=sorted({own.depths} | ({other.depths} & set(stock.arrangements))),
        piles=[other.pile],
        layouts=tuple(layout for layout in stock.layouts if layout in (own.layout, other.layout)),
        wales=among(stock.wales, [level.wale for level in other.levels]),
        struts=among(stock.struts, [level.strut for level in other.levels]),
    )
