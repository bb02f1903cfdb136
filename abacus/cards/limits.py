"""The least su and the widths within which a line holds, over its whole band and in all its water cases."""

import math
from collections.abc import Sequence
from dataclasses import replace

from abacus.cards.cases import CardCase, Table, changed, site_at
from abacus.cards.kit import box_rating, kit_of
from abacus.cards.rows import CardRow
from abacus.designs.design import Calculation, design_site
from abacus.designs.fixing import chosen_keys, site_with
from abacus.designs.limits import STIFF_CLAY, Trial, layers_lacking_su, least_su, trials_of, widths, with_su
from abacus.designs.search import design_in_all
from abacus.sites.site import Site
from abacus.sites.soils.defaults import blows_for
from abacus.text.wording import Voice, plain
from sweeps.design import kits


def in_stiff_clay(site: Site) -> list[Site]:
    """Each reading in which a layer lacks an su, with the greatest that is tried."""
    return [with_su(reading, STIFF_CLAY) for reading in site.readings if layers_lacking_su(reading)]


def only_lifts(site: Site, voice: Voice) -> bool:
    """Whether a site with fixed members has one fault in a stiff clay: the uplift of a layer that may be no plug."""
    designs = (design_site(each, voice).design for each in in_stiff_clay(site))
    return {check.name for design in designs for check in design.checks if not check.passed} == {"uplift"}


def has_bound(working: Calculation, site: Site, voice: Voice, shallowest: float = math.inf) -> bool:
    """Whether a line could say in which clay the members of a passing design hold: from some su up, or in none."""
    trials = trials_of(_as_printed(working), in_stiff_clay(site), shallowest)
    return all(trial.holds for trial in trials) or only_lifts(site_with(site, chosen_keys(working.design)), voice)


def _as_printed(working: Calculation) -> kits.Kit:
    """A line has stiffeners at every level or at none, and no class of pipe. Its box is rated once its su is known."""
    kit, stiffened = working.kit, kit_of(working.design).stiffeners
    if kit.steel:
        levels = tuple(level._replace(stiffened=stiffened) for level in kit.steel.levels)
        kit = replace(kit, steel=kit.steel._replace(levels=levels))
    return replace(kit, pipe_class=None, box_rating=working.site.members.box_rating)


def limited(ground: Table, rows: Sequence[CardRow], working: Calculation, voice: Voice) -> list[CardRow]:
    """The rows of one line, with the limits that hold in all of them. working: the design of the first."""
    kit, cases = _as_printed(working), list({row.case.level: row.case for row in rows}.values())
    trials = _trials(ground, cases, kit)
    strength = least_su(trials)
    stated = strength if strength and math.isfinite(strength) else None
    ratings = {case.level: box_rating(ground, case, kit.width, stated) for case in cases}
    has_box = None not in ratings.values()
    if has_box and kit.system != "box":
        trials += _trials(ground, cases, kits.Kit("box", kit.width))
    in_clay = [trial.with_su(stated) for trial in trials if stated and layers_lacking_su(trial.site)]
    least, greatest = widths([*in_clay, *trials])
    no_clay = strength == math.inf
    applies = {"widths": least < greatest, "width": least == greatest, "least_su": stated, "no_clay": no_clay}
    values = {"least": least, "greatest": greatest, "su": stated, "N": stated and blows_for(stated)}
    conditions = [plain(text) for text in voice.say_those("design.conditions", applies, **values)]
    return [
        replace(
            row,
            widths_m=[least, greatest],
            least_su_kPa=stated,
            no_clay=no_clay,
            box_rating_kPa=ratings[row.case.level] if has_box else None,
            movement_mm=_movement(row, (least, greatest), voice),
            conditions=[*(text for text in row.conditions if text not in row.limits), *conditions],
            limits=conditions,
        )
        for row in rows
    ]


def _trials(ground: Table, cases: Sequence[CardCase], kit: kits.Kit) -> list[Trial]:
    band = cases[0].band
    return trials_of(kit, [Site.checked(site_at(ground, case, band.deep)) for case in cases], band.shallow)


def _movement(row: CardRow, ends: Sequence[float], voice: Voice) -> float | None:
    """Longer struts shorten more, so the design's own width may not give the greatest."""
    if row.site is None or row.movement_mm is None:
        return None
    sites = (Site.checked(changed(row.site, "trench", width=width)) for width in ends)
    movements = (design_in_all([site], voice).design.movement for site in sites)
    return max([row.movement_mm, *(movement.greatest_mm for movement in movements if movement)])
