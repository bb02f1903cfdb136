"""A kit as a line of the table, in a foreman's words."""

from abacus.designs.shallow import timber_sizes
from abacus.families.designs.grid import DesignsContext, KitCase
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.sites.soils.defaults import blows_for
from solvers.members.sections import Pole
from solvers.shallow.timbering import TimberType
from sweeps.design.kits import SteelMembers
from sweeps.design.shallow_parts import foot_over
from sweeps.sheet.sweep import KitZone

_CM_PER_M = 100


def kit_line(context: DesignsContext, case: KitCase, number: int, zone: KitZone) -> list[str]:
    """Its number, wall, levels, wales, struts, width, the least su and its steel."""
    kit, (least, greatest) = zone.kit, zone.widths
    members = _timber(context, case, kit.timber) if kit.timber else _steel(context, kit.steel)
    return [
        str(number),
        *members,
        context.say("cells.range" if least < greatest else "cells.width", least=least, greatest=greatest),
        context.say("cells.clay", su=zone.least_su, N=blows_for(zone.least_su)),
        context.voice.number(kit.steel_mass, 0),
    ]


def _steel(context: DesignsContext, steel: SteelMembers | None) -> list[str]:
    assert steel
    sizes = {"name": steel.pile.name, "spacing": steel.spacing, "length": steel.length}
    wall = context.say("cells.piles" if steel.plank else "cells.sheets", plank=_CM_PER_M * (steel.plank or 0), **sizes)
    if not steel.levels:
        return [wall, *[context.say("cells.none")] * 3]
    (_, wale, strut, stiffened), layout = steel.levels[0], steel.layout
    name = context.say("cells.pole", name=strut.name) if isinstance(strut, Pole) else strut.name
    spans = {"span": layout.longest_span, "overhang": layout.overhang}
    return [
        wall,
        context.say("cells.levels", levels=steel.depths),
        context.say("cells.stiffened" if stiffened else "cells.wale", name=wale.name, length=layout.length),
        context.say("cells.inset" if layout.overhang else "cells.at_ends", name=name, **spans),
    ]


def timber_foot(context: DesignsContext, case: KitCase, kind: TimberType) -> float:
    return foot_over(context.grid.job(case.job).pipe.outside, kind)


def _timber(context: DesignsContext, case: KitCase, kind: TimberType) -> list[str]:
    voice = context.voice
    boards, wale = timber_sizes(kind, voice)
    pole = context.say("cells.pole", name=kind.strut.name)
    return [
        context.say("cells.timber", name=timber_words(kind.name, voice), boards=boards),
        context.say("cells.spread", levels=kind.levels(case.depth, timber_foot(context, case, kind))),
        context.say("cells.timber_wale", size=wale),
        context.say("cells.on_plates" if kind.plate else "cells.timber_strut", name=pole, span=kind.strut_spacing),
    ]
