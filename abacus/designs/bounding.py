"""A design with the limits within which it holds: the least su of ground that may be clay, and the trench's width."""

import math
from dataclasses import replace

from abacus.designs.design import Calculation
from abacus.designs.grounds import Grounds
from abacus.exact.results import native
from abacus.sites.soils.defaults import blows_for
from abacus.text.wording import Voice
from solvers.shallow.timbering import OVERHANG
from sweeps.design.kits import Kit
from sweeps.design.limits import KitLimits, in_clay_of
from sweeps.design.problem import STIFF_CLAY
from sweeps.design.rating import rate_trials
from sweeps.design.shallow_parts import foot_over


def with_limits(working: Calculation, grounds: Grounds, limits: KitLimits, voice: Voice) -> Calculation:
    """Of a design that passes. A box that is offered beside it stays only if it holds at the same su."""
    design, kit, box = working.design, working.kit, working.design.box
    assert kit
    if box and kit.system != "box":
        model = next((each for each in working.problem.stock.boxes if each.name == box.model), None)
        offered = grounds.trials(Kit("box", kit.width, box_rating=math.ceil(box.rating_kPa), box=model))
        trials = [*offered, *in_clay_of(offered, limits.least_su)]
        box = box if all(outcome.holds for outcome in rate_trials(trials)) else None
    # At 1 kPa, any clay will do.
    stated = limits._replace(least_su=None) if limits.least_su == 1 else limits
    conditions = native(limit_conditions(stated, voice))
    if kit.timber and grounds.shallowest < grounds.depth:
        foot = foot_over(working.problem.pipe.height, kit.timber)
        spread = voice.say("design.conditions.spread_levels", top=OVERHANG, apart=kit.timber.level_spacing, foot=foot)
        conditions.append(native(spread))
    doubts = native(voice.say_those("design.warnings", {"no_clay": limits.no_clay}, su=STIFF_CLAY))
    depth, *others = design.conditions
    limited = replace(
        design,
        least_su_kPa=limits.least_su,
        widths_m=list(limits.widths),
        box=box,
        conditions=[depth, *conditions, *others],
        warnings=[*design.warnings, *doubts],
    )
    return working._replace(design=limited)


def limit_conditions(limits: KitLimits, voice: Voice) -> list[str]:
    (least, greatest), su = limits.widths, limits.least_su
    applies = {"widths": least < greatest, "width": least == greatest, "least_su": su, "no_clay": limits.no_clay}
    return voice.say_those("design.conditions", applies, least=least, greatest=greatest, su=su, N=su and blows_for(su))
