"""What the search may choose among for a site: what it fixes, and else its yard or the catalogues."""

import math

from abacus.base.messages import Message
from abacus.inputs.catalogues.sections import (
    all_section_names,
    sheet_piles,
    steel_sections,
    trench_tables,
)
from abacus.inputs.catalogues.timber_types import timber_types
from abacus.inputs.catalogues.yard import yard
from abacus.inputs.quantities import MOST_LEVELS
from abacus.inputs.validation import FieldError
from abacus.sites.site import Site
from solvers.members.estimates import estimated_sheet
from solvers.members.sections import CM3_PER_M3, Pile, Pole, SheetPile, SteelSection, StrutSection
from solvers.members.wales import LAYOUTS
from sweeps.design.levels import trial_levels
from sweeps.design.problem import BoxRoom, BoxType, Stock

_SHEET_AS_PILES = 0.1  # m: a continuous wall loads its wales like piles this close


def stock_of(site: Site, shallowest: float = math.inf, beyond_yard: bool = False) -> Stock:
    """shallowest: the least depth at which the levels must still clear the pipe, m. beyond_yard: ignore the yard."""
    trench, members, own = site.trench, site.members, site.members.own_sections
    in_yard = site.uses_yard and not beyond_yard
    names = members.rolled_names or [row.name for row in own] or list(yard().sections if in_yard else ())
    catalogue = trench_tables()["sections_1997"] if site.basis.code == "1997" else all_section_names()
    steel = tuple(sorted(steel_sections(names or catalogue, own), key=lambda section: float(section.mass)))
    beams = tuple(section for section in steel if not section.is_tube)
    poles = {pole.name: pole for pole in map(Pole, sorted(members.poles))}

    def strut(name: str) -> StrutSection:
        return poles[name] if name in poles else steel_sections([name], own, ("members", "struts"), list(poles))[0]

    wales: list[tuple[SteelSection, ...]] = [(section,) for section in steel_sections(members.wales, own)] or [beams]
    struts: list[tuple[StrutSection, ...]] = [(strut(name),) for name in members.struts] or [(*poles.values(), *steel)]
    piles: list[Pile] = list(
        _sheet_piles(site, in_yard) if trench.wall == "continuous" else _soldier_piles(site, beams)
    )
    if not piles or not wales[0]:
        raise FieldError(("members", "sections"), names, Message("refusals.members.only_tubes"))
    timbers = [kind for kind in timber_types(members.timber_types).values() if kind.chosen]
    if trench.wall == "timber" and not (timbers or members.timber):
        raise FieldError(("members", "timber_types"), None, Message("refusals.timber.no_type"))
    crown = min(shallowest, trench.depth) - site.pipe_height
    return Stock(
        arrangements=trial_levels(trench.depth, crown) if trench.struts is None else [trench.struts],
        spacings=(_SHEET_AS_PILES,) if trench.wall == "continuous" else members.pile_spacing,
        piles=piles,
        layouts=tuple(LAYOUTS[name] for name in members.layout or LAYOUTS),
        wales=(wales * MOST_LEVELS)[:MOST_LEVELS],
        struts=(struts * MOST_LEVELS)[:MOST_LEVELS],
        embedment=members.embedment,
        plank=members.lagging_thickness,
        stiffeners=members.stiffeners,
        timbers=timbers,
        timber=members.named_timber,
        box_rating=members.box_rating,
        box_room=BoxRoom(members.box_clear_length, members.box_clear_height),
        boxes=_boxes(site),
        planks=tuple(sorted(yard().planks)) if in_yard else (),
        length_step=yard().length_step if in_yard else None,
        same_on_all_levels=in_yard and len(wales) == len(struts) == 1,
        beyond_yard=beyond_yard,
    )


def _boxes(site: Site) -> list[BoxType]:
    """None where the file describes the box at hand."""
    members = site.members
    if members.box_rating or members.model_fields_set & {"box_clear_length", "box_clear_height"}:
        return []
    rows = members.boxes or yard().boxes
    return [BoxType(row.name, row.rating, BoxRoom(row.clear_length, row.clear_height)) for row in rows]


def _soldier_piles(site: Site, steel: tuple[SteelSection, ...]) -> list[SteelSection]:
    pile = site.members.pile if site.trench.wall == "soldier-piles" else None
    return steel_sections([pile], site.members.own_sections, ("members", "pile")) if pile else list(steel)


def _sheet_piles(site: Site, in_yard: bool) -> list[SheetPile]:
    """The one named, or the one whose modulus is given, or those in stock, or else the yard's or the catalogue's."""
    members, catalogue = site.members, sheet_piles()
    if members.pile in catalogue:
        return [catalogue[members.pile]]
    if members.sheet_modulus:
        return [estimated_sheet(members.sheet_modulus / CM3_PER_M3, members.sheet_mass)]
    in_stock = [sheet for name, sheet in catalogue.items() if name in (members.sections or ())]
    return in_stock or [sheet for name, sheet in catalogue.items() if name in yard().sheet_piles or not in_yard]
