"""A site file as the numbers that the search for members takes."""

import math
from functools import lru_cache

from abacus.designs.stiffness import spring_basis
from abacus.designs.stock import stock_of
from abacus.inputs.catalogues.sections import (
    pipe_length,
    pipe_widths,
    trench_tables,
)
from abacus.sites.layer import SiteLayer
from abacus.sites.layering import PlacedLayer, placed_layers, unknown_ground
from abacus.sites.loads import Loading, are_set_back
from abacus.sites.site import Site
from abacus.sites.soils.names import named_as
from solvers import pipes
from solvers.earth.coefficients import caquot_kerisel, rankine
from solvers.earth.side_loads import at_worst_section
from solvers.earth.strata import SoilProfile, Stratum
from solvers.walls.braced import EQUIPMENT_LOAD
from sweeps.design.problem import LaidPipe, PressureBasis, Problem, RigidPipe, Stock

_SHALLOW = ("timber", "box", "none")
_NARROWEST = 0.8  # m, for those


def problem_of(site: Site, stock: Stock | None = None, loading: Loading | None = None) -> Problem:
    """Of a site that names its wall and has one reading. stock, loading: instead of its own stock and all its loads."""
    trench, basis = site.trench, site.basis
    assert trench.wall != "any" and len(site.readings) == 1
    buildings = [each.near for each in site.neighbours] + [load.near for load in site.loads if load.kind == "footing"]
    return Problem(
        soil=soil_of(site, loading),
        depth=trench.depth,
        width=trench.width or _tabled_width(site),
        may_widen=trench.width is None,
        open_length=trench.open_length or math.inf,
        system=trench.wall,
        nearest_building=min(buildings, default=math.inf),
        loads_set_back=are_set_back(site.loads),
        relief_wells=trench.relief_wells,
        pressures=PressureBasis(basis.shape, basis.passive_factor, basis.minimum_thrust),
        stock=stock or stock_of(site),
        pipe=_pipe(site),
        code=basis.member_code(site.members.lagging_stress),
        # Unless the file says, the triangular shape marks a soil that cannot arch.
        may_arch=basis.shape != "triangular" if basis.arching is None else basis.arching,
        driven=site.members.driven,
        timber_packing=site.members.packing == "timber",
        springs=spring_basis(site),
        temperature_rise=trench.temperature_rise,
        soil_factor=trench.soil_factor,
        unknown_ground=unknown_ground(site),
        equipment=0.0 if site.has_machine else EQUIPMENT_LOAD,
        loading=loading.name if loading else "",
    )


def soil_of(site: Site, loading: Loading | None = None) -> SoilProfile:
    trench = site.trench
    strata = tuple(_named(_stratum(site, layer), layer.values, site) for layer in placed_layers(site))
    water_depth = math.inf if trench.water_depth is None else trench.water_depth
    loads = loading.loads if loading else site.loads
    side_loads = at_worst_section([each for load in loads for each in load.side_loads()])
    return SoilProfile(strata, water_depth, trench.surcharge, trench.slope, side_loads)


def _named(stratum: Stratum, layer: SiteLayer, site: Site) -> Stratum:
    """A layer's own `name` is a free label, so it may raise a doubt but settles none."""
    if named := named_as(layer.soil, site.basis.silt or "sand"):
        return stratum._replace(named=named)
    label = named_as(layer.name, "sand")
    is_at_odds = (label == "sand" and not stratum.may_be_sand) or (label == "clay" and not stratum.may_be_clay)
    return stratum._replace(named="other") if is_at_odds else stratum


def _stratum(site: Site, placed: PlacedLayer) -> Stratum:
    layer, top, bottom, weight = placed.values, placed.top, placed.bottom, placed.unit_weight
    strength, gradient = layer.clay_strength or 0.0, layer.undrained_gradient
    if not layer.phi:
        return Stratum(top, bottom, weight, strength, 0.0, 1.0, 1.0, strength, gradient)
    # A wall with no toe carries no friction.
    by_rankine = site.basis.coefficients == "rankine" or site.trench.wall in _SHALLOW
    ka, kp = _coefficients(layer.phi, site.trench.slope, by_rankine)
    return Stratum(top, bottom, weight, layer.cohesion or 0.0, layer.phi, ka, kp, strength, gradient)


@lru_cache(maxsize=1024)
def _coefficients(phi: float, slope: float, by_rankine: bool) -> tuple[float, float]:
    coefficients, slope = (rankine, max(slope, 0)) if by_rankine else (caquot_kerisel, slope)
    # The slope is behind the wall only; the bottom of the trench is level.
    return float(coefficients(phi, slope)[0]), float(coefficients(phi)[1])


def _tabled_width(site: Site) -> float:
    assert site.pipe is not None
    if site.trench.wall in _SHALLOW or site.pipe.material is None:
        return max(math.ceil(20 * (site.pipe_height + pipes.WORKING_ROOM) - 1e-9) / 20, _NARROWEST)
    return next(width for diameter, width in pipe_widths(site.pipe.material) if diameter >= site.pipe.diameter)


def _pipe(site: Site) -> LaidPipe:
    pipe, rigid = site.pipe, None
    if pipe is None:
        return LaidPipe()
    if pipe.material is None:
        return LaidPipe(site.pipe_height, pipe.length or 0.0)
    if pipe.material == "concrete":
        from_class_c_up = list(pipes.BEDDING_FACTORS)[1:]
        rigid = RigidPipe(
            bore=pipe.diameter / 1000,
            cover=pipe.cover or site.trench.depth - site.pipe_height,
            backfill=pipes.BACKFILLS[pipe.backfill],
            vehicle=pipes.VEHICLES[pipe.vehicle],
            beddings=[pipe.bedding] if pipe.bedding else from_class_c_up,
        )
    threaded = pipe.diameter <= trench_tables()["pipes"][pipe.material].get("threaded_up_to", 0)
    return LaidPipe(site.pipe_height, pipe.length or pipe_length(pipe.material, pipe.diameter), threaded, rigid)
