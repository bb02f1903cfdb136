"""The members that a line names, and the grounds that they must serve."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from abacus.cards.cases import CardCase, Table, changed, site_at
from abacus.designs.grounds import Grounds
from abacus.designs.shallow import box_for_all
from abacus.sites.site import Site
from sweeps.design.kits import Kit, Trial
from sweeps.design.limits import in_clay_of
from sweeps.design.rating import rate_trials
from sweeps.design.search.steel import given_kit

STEEL_WALLS = ("soldier-piles", "continuous")


class LineMembers(NamedTuple):
    """All that is fixed over a line's range of depth. Lengths in m."""

    wall: str
    width: float
    timber: str | None = None
    pile: str | None = None  # None for a sheet pile that is known by its modulus
    spacing: float | None = None
    length: float = 0.0
    levels: tuple[float, ...] = ()
    wales: tuple[str, ...] = ()
    struts: tuple[str, ...] = ()
    layout: str | None = None
    stiffeners: bool = False  # at every level, if any needs them
    plank: float | None = None

    @property
    def is_steel(self) -> bool:
        return self.wall in STEEL_WALLS

    @property
    def sections(self) -> set[str]:
        return set(filter(None, (self.pile, *self.wales, *self.struts)))


def line_members(kit: Kit) -> LineMembers:
    steel = kit.steel
    if steel is None:
        return LineMembers(kit.system, round(kit.width, 6), kit.timber.name if kit.timber else None)
    return LineMembers(
        wall=kit.system,
        width=round(kit.width, 6),
        pile=steel.pile.name or None,
        spacing=None if kit.system == "continuous" else steel.spacing,
        length=steel.length,
        levels=steel.depths,
        wales=tuple(level.wale.name for level in steel.levels),
        struts=tuple(level.strut.name for level in steel.levels),
        layout=steel.layout.name if steel.levels else None,
        stiffeners=any(level.stiffened for level in steel.levels),
        plank=steel.plank and round(steel.plank, 6),
    )


def with_stiffeners(kit: Kit, stiffened: bool) -> Kit:
    """A line has them at every level or at none."""
    if not kit.steel:
        return kit
    levels = tuple(level._replace(stiffened=stiffened) for level in kit.steel.levels)
    return replace(kit, steel=replace(kit.steel, levels=levels))


def named_kit(grounds: Grounds) -> Kit:
    """That of a site which fixes every member."""
    lead = grounds.problems(grounds.systems[0])[0]
    if lead.is_embedded:
        return with_stiffeners(given_kit(lead), lead.stock.stiffeners)
    timber = lead.stock.timber if lead.system == "timber" else None
    return Kit(lead.system, lead.width, timber=timber, box_rating=lead.stock.box_rating)


def fitted(site: Table, kit: LineMembers) -> Table:
    """The site with every member fixed."""
    site = changed(site, "trench", wall=kit.wall, width=kit.width)
    if not kit.is_steel:
        return changed(site, "members", timber=kit.timber)
    return changed(
        changed(site, "trench", struts=list(kit.levels)),
        "members",
        pile=kit.pile,
        pile_spacing=kit.spacing,
        embedment=round(kit.length - site["trench"]["depth"], 6),
        wales=list(kit.wales),
        struts=list(kit.struts),
        layout=kit.layout,
        stiffeners=kit.stiffeners,
        lagging_thickness=kit.plank,
    )


def grounds_of(ground: Table, case: CardCase, members: LineMembers | None = None) -> Grounds:
    """Over the case's whole band. members: to be fixed in its site."""
    site = site_at(ground, case, case.band.deep)
    return Grounds([Site.checked(fitted(site, members) if members else site)], case.band.shallow)


def as_given(trials: Sequence[Trial]) -> list[Trial]:
    """Without those in a stiff clay that is only assumed."""
    return [trial for trial in trials if not trial.problem.assumes_su]


def box_trials(grounds: Grounds, width: float, su: float | None) -> list[Trial]:
    """A box over the whole band, drained and at that su."""
    rating = grounds.sites[0].members.box_rating
    trials = as_given(grounds.trials(Kit("box", width, box_rating=rating)))
    return [*trials, *in_clay_of(trials, su)]


def box_rating(ground: Table, trials: Sequence[Trial]) -> float | None:
    """What a box must allow in all of them, kPa. None where none serves, or the file names another wall."""
    if ground["trench"]["wall"] not in ("any", "box") or not all(found.holds for found in rate_trials(trials)):
        return None
    return box_for_all([trial.problem for trial in trials]).rating_kPa
