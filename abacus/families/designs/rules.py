"""How the kits of a sheet must be built, and when the work must stop."""

from collections.abc import Sequence

from abacus.designs.conditions import LOAD_REACH
from abacus.families.designs.grid import DesignsContext, KitCase, pumped_code
from abacus.families.designs.lines import timber_foot
from abacus.inputs.catalogues.yard import yard
from solvers.members.limit_states import STIFFENER_THICKNESS
from solvers.members.sections import SheetPile
from solvers.shallow.timbering import OVERHANG
from solvers.walls.braced import OVERDIG
from sweeps.design.bays import bay_of
from sweeps.design.kits import Kit
from sweeps.trench import water_depth


def building_rules(context: DesignsContext, case: KitCase, kits: Sequence[Kit]) -> list[str]:
    """Those that apply to any of these kits."""
    members, pipe = context.grid.members, context.grid.job(case.job).pipe
    walls = [kit.steel for kit in kits if kit.steel]
    braced = [steel for steel in walls if steel.levels]
    lowered = 0.0 if pipe.slid_in else pipe.length
    applies = {
        "lagged": any(steel.plank for steel in walls),
        "sheets": any(not steel.plank for steel in walls),
        "crimped": any(isinstance(steel.pile, SheetPile) and steel.pile.needs_crimping for steel in walls),
        "spliced": any(steel.length > yard().bar_length for steel in walls),
        "stages": braced,
        "fixing": braced,
        "doubled": any(not steel.layout.overhang for steel in braced),
        "stiffeners": any(steel.levels[0].stiffened for steel in braced),
        "strut_out": any(bay_of(steel.layout, steel.spacing, lowered).strut_out for steel in braced),
        "slid_in": kits and pipe.slid_in,
        "materials": kits,
        "terms": kits,
    }
    values = {"overdig": OVERDIG, "plate": 1000 * STIFFENER_THICKNESS, "bar": yard().bar_length}
    rules = context.voice.say_those(
        "designs.rules", applies, fy=members.yield_strength, timber=members.timber_class, **values
    )
    return list(dict.fromkeys([*rules, *(rule for kit in kits for rule in _of_timber(context, case, kit))]))


def _of_timber(context: DesignsContext, case: KitCase, kit: Kit) -> list[str]:
    if not (kind := kit.timber):
        return []
    thickness = kind.plate_thickness(context.grid.members.member_code().timber_stresses.across_grain)
    values = {"top": OVERHANG, "apart": kind.level_spacing, "foot": timber_foot(context, case, kind)}
    plates = {"length": 100 * (kind.plate or 0), "thickness": 1000 * thickness}
    applies = {"timber": True, "spread": True, "plates": kind.plate}
    return context.voice.say_those("designs.rules", applies, **values, **plates)


def stop_rule(context: DesignsContext, case: KitCase) -> str:
    water = context.say(f"stop.water.{case.water}")
    return context.say("stop.rule", water=water, reach=LOAD_REACH * case.depth)


def wet_rules(context: DesignsContext, case: KitCase) -> list[str]:
    pumped = pumped_code(context.grid, case)
    applies = {"one_kind": water_depth(case.water, 1.0) < 1, "pumped": pumped}
    return context.voice.say_those("designs.stop", applies, sheet=context.refer(pumped))
