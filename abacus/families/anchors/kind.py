"""The families of the anchors booklet, and its table of tendons."""

import templates
from abacus.families.anchors import (
    anchor_force,
    anchor_ratio,
    bars,
    facing_punching,
    free_length,
    rock_bolts,
    soil_nails,
)
from abacus.families.anchors.grid import AnchorsContext, AnchorsGrid
from abacus.families.explanations import explain
from abacus.families.family import Kind
from abacus.inputs.catalogues.sections import tendons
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


ANCHORS = Kind(
    AnchorsGrid,
    [
        anchor_force.AF,
        free_length.AL,
        anchor_ratio.AN,
        bars.AT,
        bars.AB,
        soil_nails.SN,
        rock_bolts.RB,
        facing_punching.PF,
    ],
    front_matter=_tendon_table,
)
