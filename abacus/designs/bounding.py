"""A design with the limits within which it holds: the least su of ground that may be clay, and the trench's width."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from abacus.designs.design import Calculation, Design, design_site
from abacus.designs.fixing import chosen_keys, site_with
from abacus.designs.limits import STIFF_CLAY, Trial, layers_lacking_su, least_su, trials_of, widths, with_su
from abacus.exact.results import native
from abacus.sites.site import Site
from abacus.sites.soils.defaults import blows_for
from abacus.text.wording import Voice
from solvers.shallow.timbering import OVERHANG
from sweeps.design.kits import Kit
from sweeps.design.shallow_parts import foot_over

Designer = Callable[[Sequence[Site]], Calculation]


def bounded(
    working: Calculation, grounds: Sequence[Site], redesign: Designer, voice: Voice, shallowest: float = math.inf
) -> Calculation:
    """working: a design that holds in the grounds from their depth up to `shallowest`, or one that fails.

    Where no su would make its members pass, `redesign` is asked for some that hold in a stiff clay too.
    """
    if not working.design.passed:
        return working
    strength = least_su(trials_of(working.kit, grounds, shallowest))
    doubts = {"no_clay": strength == math.inf and _only_lifts(working.design, grounds, voice), "stiff_clay": False}
    if strength == math.inf and not doubts["no_clay"]:
        readings = [reading for site in grounds for reading in site.readings]
        working = redesign(list(dict.fromkeys([*readings, *(with_su(site, STIFF_CLAY) for site in readings)])))
        doubts["stiff_clay"] = True
        strength = least_su(trials_of(working.kit, grounds, shallowest)) if working.design.passed else None
    warnings = native(voice.say_those("design.warnings", doubts, su=STIFF_CLAY))
    design = replace(working.design, warnings=[*working.design.warnings, *warnings])
    if design.passed:
        design = _with_limits(design, working.kit, grounds, shallowest, strength, voice)
    return working._replace(design=design)


def _only_lifts(design: Design, grounds: Sequence[Site], voice: Voice) -> bool:
    """Whether its one fault, in a stiff clay, is the uplift of a layer that nothing else marks as a plug."""
    stiff = (with_su(reading, STIFF_CLAY) for site in grounds for reading in site.readings)
    again = (design_site(site_with(site, chosen_keys(design)), voice).design for site in stiff)
    return {check.name for each in again for check in each.checks if not check.passed} == {"uplift"}


def _with_limits(
    design: Design, kit: Kit, grounds: Sequence[Site], shallowest: float, strength: float | None, voice: Voice
) -> Design:
    stated = strength if strength and math.isfinite(strength) else None

    def in_all(kit: Kit) -> list[Trial]:
        trials = trials_of(kit, grounds, shallowest)
        in_doubt = (trial for trial in trials if layers_lacking_su(trial.site))
        return [*(trial.with_su(stated) for trial in in_doubt if stated), *trials]

    least, greatest = widths(in_all(kit))
    box = design.box
    if box and kit.system != "box":
        offered = Kit("box", kit.width, box_rating=math.ceil(box.rating_kPa))
        box = box if all(trial.holds for trial in in_all(offered)) else None
    applies = {
        "widths": least < greatest,
        "width": least == greatest,
        "least_su": stated and stated > 1,  # at 1 kPa, any clay will do
        "no_clay": strength == math.inf,
        "spread_levels": kit.timber and shallowest < design.depth_m,
    }
    values = {"least": least, "greatest": greatest, "su": stated, "N": stated and blows_for(stated)}
    if kit.timber:
        values |= {
            "top": OVERHANG,
            "apart": kit.timber.level_spacing,
            "foot": foot_over(grounds[0].pipe_height, kit.timber),
        }
    depth, *others = design.conditions
    conditions = [depth, *native(voice.say_those("design.conditions", applies, **values)), *others]
    return replace(design, least_su_kPa=stated, widths_m=[least, greatest], box=box, conditions=conditions)
