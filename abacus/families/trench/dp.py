"""DP: soldier piles in bending."""

from collections.abc import Iterable

from abacus.booklets.family import Family, NoCase, single
from abacus.charts.model import Chart, Panel, Worked, curves
from abacus.charts.worked import middle
from abacus.families.trench.grid import TrenchContext
from abacus.families.trench.sketches import lagging_sketch
from solvers.arrays import Array
from solvers.members.piles import pile_moment
from solvers.members.sections import KPA_PER_MPA, STEEL_BENDING_STRESS
from sweeps.trench import column

_SPACINGS = (0.7, 3.0)  # m; an office's own spacings widen the range


def spacing_span(context: TrenchContext, steps: Iterable[float] = ()) -> Array:
    spacings = (*_SPACINGS, *context.grid.members.pile_spacings)
    return context.span(min(spacings), max(spacings), steps)


def _chart(context: TrenchContext, _case: NoCase) -> Chart:
    sections, spacings = context.grid.members.steel, spacing_span(context)
    moments = pile_moment(column([section.modulus for section in sections]), spacings)
    lines = curves([section.name for section in sections], spacings, moments)
    section, spacing = middle(sections), middle(context.grid.members.pile_spacings)
    moment = float(pile_moment(section.modulus, spacing))
    return Chart(
        [Panel(context.axis("e"), context.axis("M_allowed", log=True), lines)],
        context.say("key.section"),
        context.say("DP.basis", stress=STEEL_BENDING_STRESS / KPA_PER_MPA),
        lagging_sketch(),
        Worked({0: (spacing, moment)}, context.say("DP.worked", section=section.name, e=spacing, M=moment)),
        notes=context.say_all("DP.notes"),
    )


DP = Family("DP", single, _chart)
