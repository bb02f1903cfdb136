"""A shoring whose every member is given. It needs its forces, and no search."""

from collections.abc import Iterator
from dataclasses import replace

from solvers.records import picked
from sweeps.design.on_springs import Followed, follow_all
from sweeps.design.problem import Problem
from sweeps.design.search.wall_candidates import WallTable
from sweeps.design.shoring import Frame, Shoring


def leaves_no_choice(problem: Problem) -> bool:
    stock = problem.stock
    levels = len(stock.arrangements[0])
    choices = [stock.arrangements, stock.spacings, stock.piles, *stock.wales[:levels], *stock.struts[:levels]]
    choices += [stock.layouts] if levels else []
    return stock.embedment is not None and not problem.may_widen and all(len(each) == 1 for each in choices)


def as_given(problem: Problem) -> Iterator[tuple[Shoring, Followed]]:
    """The one shoring, unless its wall has no equilibrium. With nothing to be compared with, it is not costed."""
    table, stock = WallTable(problem), problem.stock
    walls, depths = table.every_wall(), stock.arrangements[0]
    if not len(walls):
        return
    shoring = Shoring(
        problem=problem,
        frame=Frame(0, 0, 0, 0),
        cost=0.0,
        width=problem.width,
        pile=stock.piles[0],
        spacing=stock.spacings[0],
        embedment=float(table.embedments[0]),
        depths=depths,
        layout=stock.layouts[0],
        bay=picked(table.bays, 0, 0),
        wales=tuple(given for (given,) in stock.wales[: len(depths)]),
        struts=tuple(given for (given,) in stock.struts[: len(depths)]),
        forces=picked(table.on_separate_piles(walls).forces, ..., 0),
    )
    (followed,) = follow_all([shoring])
    yield replace(shoring, forces=followed.added_to(shoring.forces)), followed
