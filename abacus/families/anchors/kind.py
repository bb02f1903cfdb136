"""The families of the anchors booklet, and its table of tendons."""

import templates
from abacus.booklets.family import Kind
from abacus.booklets.front import explain
from abacus.families.anchors import af, an, bars, pf, rb, sn
from abacus.families.anchors.grid import AnchorsContext, AnchorsGrid, tendons
from abacus.paper.flow import Flow


def _tendon_table(flow: Flow, context: AnchorsContext) -> None:
    explain(flow, context, "tendons", keep=60)
    listed, show = templates.table("catalogues/tendons.toml"), context.voice.show
    rows = [
        [
            name,
            context.say(f"tendons.{'threaded' if listed[name].get('threaded') else 'full'}", **listed[name]),
            show(listed[name]["hole"], "mm"),
            show(tendons()[name].tabulated_test, "kN"),
            show(tendons()[name].working_load, "3s kN"),
        ]
        for name in context.grid.tendons
    ]
    flow.table(context.say_all("tendons.header"), rows)


KIND = Kind(AnchorsGrid, [af.AF, an.AN, bars.AT, bars.AB, sn.SN, rb.RB, pf.PF], front_matter=_tendon_table)
