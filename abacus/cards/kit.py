"""The members that a line names, and the sites that prove them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from abacus.cards.cases import CardCase, Table, changed, site_at
from abacus.designs.design import Design
from abacus.designs.fixing import passes
from abacus.designs.limits import inner_depths, with_su
from abacus.designs.problem import problem_of
from abacus.designs.records import Members
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site
from sweeps.design import kits
from sweeps.design.shallow_parts import ShallowCut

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


def kit_of(design: Design) -> LineMembers:
    if design.members is None:
        return LineMembers(design.wall, round(design.width_m, 6), design.timber.type if design.timber else None)
    return steel_kit(design.members, design.wall, design.depth_m)


def steel_kit(members: Members, system: str, depth: float) -> LineMembers:
    wall, levels = members.wall, members.levels
    return LineMembers(
        wall=system,
        width=round(members.width_m, 6),
        pile=wall.section,
        spacing=wall.spacing_m,
        length=math.ceil(100 * (depth + wall.embedment_m) - 1e-6) / 100,
        levels=tuple(level.depth_m for level in levels),
        wales=tuple(level.wale for level in levels),
        struts=tuple(level.strut for level in levels),
        layout=members.layout,
        stiffeners=any(level.stiffeners for level in levels),
        plank=wall.lagging_thickness_m and round(wall.lagging_thickness_m, 6),
    )


def fitted(site: Table, kit: LineMembers, embedment: float | None = None) -> Table:
    """The site with every member fixed. Unless an embedment is given, the piles have the kit's length."""
    site = changed(site, "trench", wall=kit.wall, width=kit.width)
    if not kit.is_steel:
        return changed(site, "members", timber=kit.timber)
    return changed(
        changed(site, "trench", struts=list(kit.levels)),
        "members",
        pile=kit.pile,
        pile_spacing=kit.spacing,
        embedment=round(kit.length - site["trench"]["depth"] if embedment is None else embedment, 6),
        wales=list(kit.wales),
        struts=list(kit.struts),
        layout=kit.layout,
        stiffeners=kit.stiffeners,
        lagging_thickness=kit.plank,
    )


def depths_inside(ground: Table, case: CardCase, kit: LineMembers) -> list[float]:
    """Where, besides its deep end, a line could fail."""
    site = Site.checked(changed(site_at(ground, case, case.band.deep), "members", timber=kit.timber))
    # Of all the members, only timber has depths of its own.
    frame = kits.Kit("timber", kit.width, timber=site.members.named_timber)
    return sorted(inner_depths(frame, site, case.band.shallow))


def inner_sites(ground: Table, case: CardCase, kit: LineMembers) -> Iterator[Table]:
    """Short of the deep end: with shorter piles that keep the embedment, and with piles of the printed length."""
    for depth in depths_inside(ground, case, kit):
        site = site_at(ground, case, depth)
        if kit.is_steel:
            yield fitted(site, kit, kit.length - case.band.deep)
        yield fitted(site, kit)


def holds(site: Table, su: float | None = None) -> bool:
    """su: of the layers that may be clay and have none."""
    try:
        return all(map(passes, _readings(site, su)))
    except FieldError:  # such as a level under the floor
        return False


def _readings(site: Table, su: float | None) -> list[Site]:
    return [with_su(reading, su) if su else reading for reading in Site.checked(site).readings]


def box_rating(ground: Table, case: CardCase, width: float, su: float | None) -> float | None:
    """What a box must allow over the whole band, drained and at that su.

    None where none serves, or the file names another wall.
    """
    if ground["trench"]["wall"] not in ("any", "box"):
        return None
    box = LineMembers("box", width)
    sites = [fitted(site_at(ground, case, case.band.deep), box), *inner_sites(ground, case, box)]
    trials = [(site, strength) for site in sites for strength in dict.fromkeys((None, su))]
    if not all(holds(*trial) for trial in trials):
        return None
    readings = [reading for trial in trials for reading in _readings(*trial)]
    return max(float(ShallowCut(problem_of(reading)).pressure.box_rating) for reading in readings)
