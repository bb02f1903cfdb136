"""A site file as the numbers that the search for members takes."""

from itertools import accumulate

import numpy as np

from abacus.catalogues import all_section_names, pipe_length, pipe_widths, steel_sections
from abacus.inputs.quantities import MOST_LEVELS
from abacus.sites.site import Site
from solvers.earth.coefficients import caquot_kerisel, rankine
from solvers.earth.pressures import Ground, Layer
from solvers.members.sections import Pole, SteelSection
from solvers.members.wales import LAYOUTS, STRUT_OUT_SHARE, STRUT_OUT_SHARE_WITHOUT_ARCHING
from sweeps.bracing import Section, Stock
from sweeps.shoring import Brief
from sweeps.stages import Profile, trial_levels

_SHORTEST_STRUT = 0.3  # m
_LEAST_HEADROOM = 1.0  # m under the lowest level that is chosen
_OVER_THE_PIPE = 0.5
_SHEET_AS_PILES = 0.1  # m: a continuous wall loads its wales like piles this close


def profile_of(site: Site) -> Profile:
    trench, basis = site.trench, site.basis
    coefficients = rankine if basis.coefficients == "rankine" else caquot_kerisel
    phis = np.array([layer.phi for layer in site.layers])
    # The slope is behind the wall only; the bottom of the trench is level.
    kas, kps = coefficients(phis, trench.slope)[0].tolist(), coefficients(phis)[1].tolist()
    tops = accumulate((layer.thickness or 0 for layer in site.layers), initial=0.0)
    layers = [
        Layer(top, layer.unit_weight, layer.cohesion, ka, kp)
        for top, layer, ka, kp in zip(tops, site.layers, kas, kps, strict=False)
    ]
    ground = Ground(layers, np.inf if trench.water_depth is None else trench.water_depth, trench.surcharge)
    return Profile(ground, trench.depth, basis.shape, basis.passive_factor, basis.minimum_thrust)


def arches(site: Site) -> bool:
    """Unless the file says, the triangular shape marks a soil that cannot arch."""
    return site.basis.shape != "triangular" if site.basis.arching is None else site.basis.arching


def tabled_width(site: Site) -> float:
    assert site.pipe is not None
    return next(width for diameter, width in pipe_widths(site.pipe.material) if diameter >= site.pipe.diameter)


def brief_of(site: Site) -> Brief:
    trench, members, pipe = site.trench, site.members, site.pipe
    own, continuous = members.own_sections, trench.wall == "continuous"
    names = members.sections or [row.name for row in own] or all_section_names()
    steel = tuple(sorted(steel_sections(names, own), key=lambda section: section.mass))
    poles = {pole.name: pole for pole in map(Pole, sorted(members.poles))}

    def strut(name: str) -> Section:
        return poles[name] if name in poles else steel_sections([name], own, ("members", "struts"), list(poles))[0]

    wales: list[tuple[SteelSection, ...]] = [(section,) for section in steel_sections(members.wales, own)] or [steel]
    struts: list[tuple[Section, ...]] = [(strut(name),) for name in members.struts] or [(*poles.values(), *steel)]
    stock = Stock(
        layouts=tuple(LAYOUTS[name] for name in members.layout or LAYOUTS),
        spacings=(_SHEET_AS_PILES,) if continuous else members.pile_spacing,
        wales=tuple(wales * MOST_LEVELS)[:MOST_LEVELS],
        struts=tuple(struts * MOST_LEVELS)[:MOST_LEVELS],
        width=trench.width or tabled_width(site),
        may_widen=trench.width is None,
        least_gap=max(site.pipe_height, _SHORTEST_STRUT),
        pipe_length=(pipe.length or pipe_length(pipe.material, pipe.diameter)) if pipe else 0.0,
        strut_out_share=STRUT_OUT_SHARE if arches(site) else STRUT_OUT_SHARE_WITHOUT_ARCHING,
        temperature_rise=trench.temperature_rise,
        soil_factor=trench.soil_factor,
        rigid=continuous,
    )
    headroom = max(_LEAST_HEADROOM, site.pipe_height + _OVER_THE_PIPE)
    return Brief(
        profile_of(site),
        trial_levels(trench.depth, headroom) if trench.struts is None else [trench.struts],
        [] if continuous else steel_sections([members.pile], own) if members.pile else steel,
        stock,
        members.embedment,
        members.sheet_mass,
    )
