"""What a curve promises, and the few worst grounds that stand for all of it. kN, m, kPa, degrees."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

from solvers.earth.coefficients import caquot_kerisel, rankine
from solvers.earth.side_loads import single_loads
from solvers.earth.strata import Stratum
from solvers.members.limit_states import LimitStates
from sweeps.design.kits import Kit, Trial
from sweeps.design.problem import STIFF_CLAY, WIDTH_STEP, Problem, System
from sweeps.design.shallow_parts import BOX_LINING, foot_over, needed_width
from sweeps.sheet.plane import Plane, Strength

Soil = Literal["marked", "strong", "clay"]
"""A sand with the marked c and φ; a soil far stronger, drained or not; or a clay with the marked c and φ and an su."""

# No list of grounds holds every layering, so members keep this much in hand, on the load factor.
_RESERVE, _RESERVE_IN_LAYERS = 1.035, 1.015
_PASSIVE_RESERVE = 1.01  # the toe keeps this much
_SU_COUNTED = 0.94  # for the same reason, only this share of the least su is counted on
_STRONG = Strength(42.0, 60.0)
_ALONG_THE_TOE = (("mcmc", 0.3), ("mmmc", 0.45), ("mcmc", 0.6))  # soils, and the share of the embedment above the last
_STRONG_BELOW = (0.2, 0.35, 0.5)  # shares of the embedment
_MODULI = (7_500.0, 60_000.0)  # kPa; those that a design infers for a loose and for a dense soil


class Variant(NamedTuple):
    """One worst ground. Its four soils lie in the upper and the lower half of the cut, just under it, and below."""

    loading: int = 0
    soils: tuple[Soil, Soil, Soil, Soil] = ("marked",) * 4
    weights: Literal["heavy above", "heavy top", "heavy", "light"] = "heavy above"
    below: float = 1.2  # m under the bottom, where the last soil begins
    narrow: bool = False
    depth: float | None = None  # if it is not the deep end
    dry: bool = False
    undrained: bool = False  # whether its soils are known by su alone, which spares the drained cases
    modulus: float | None = None  # Es, if it is not the usual one
    reserve: float = _RESERVE_IN_LAYERS


def _layered(code: str) -> tuple[Soil, Soil, Soil, Soil]:
    names: dict[str, Soil] = {"m": "marked", "s": "strong", "c": "clay"}
    return names[code[0]], names[code[1]], names[code[2]], names[code[3]]


@dataclass(frozen=True)
class Promise:
    problems: Mapping[System, Sequence[Problem]]  # at the deep end and the greatest width, by loading; the idle last
    plane: Plane
    shallowest: float
    water_share: float  # the water's depth over the trench's; inf where it lies under the toe
    widths: tuple[float, float]
    unit_weights: tuple[float, float]
    longest_pile: float

    @cached_property
    def lead(self) -> Problem:
        return next(iter(self.problems.values()))[0]

    @property
    def is_wet(self) -> bool:
        return self.water_share < 1

    @cached_property
    def _loaded(self) -> list[int]:
        """The loadings that have a load, the greatest thrust first."""
        depth, problems = self.lead.depth, next(iter(self.problems.values()))
        loads = (single_loads(problem.soil.side_loads) for problem in problems)
        thrusts = [sum(float(load.thrust(depth)) for load in each) for each in loads]
        return sorted((n for n, thrust in enumerate(thrusts) if thrust), key=lambda n: -thrusts[n]) or [0]

    def usual(self, system: System) -> list[Variant]:
        """Uniform grounds, which govern nearly everywhere."""
        variants = [Variant(loading, reserve=_RESERVE) for loading in self._loaded]
        if system == "continuous":
            variants.append(Variant(self._loaded[0], weights="light", narrow=True, reserve=_RESERVE))
        return variants

    def rare(self, kit: Kit, at_the_centre: bool) -> list[Variant]:
        """Where less load, or stronger soil in one place, may shift the forces to a member's harm."""
        codes = () if kit.box else ("smmm", "mmss", "msss", "ssss")  # a box has no members to share the load
        shapes = [Variant(soils=_layered(code)) for code in codes]
        shapes += [Variant(weights="light", narrow=True), Variant(weights="heavy", dry=True)]
        shapes += [Variant(modulus=modulus) for modulus in _MODULI if kit.steel]
        shapes += [Variant(depth=depth) for depth in self._inner_depths(kit)]
        # A long toe that ends its first stage in a strong layer kicks back hardest there.
        if kit.steel and (embedment := kit.steel.length - self.lead.depth) > self.lead.depth:
            shapes += [Variant(soils=_layered("mmms"), below=share * embedment) for share in _STRONG_BELOW]
        if kit.steel:
            shapes.append(Variant(weights="heavy top", depth=self.shallowest, reserve=_RESERVE))
        first = [shape._replace(loading=self._loaded[0]) for shape in shapes]
        # The lesser load is the nearer one, which tells in the first stage and on the top level.
        early = [first[-1]._replace(loading=loading) for loading in self._loaded[1:] if kit.steel]
        if not at_the_centre:
            return [*(shape for shape in first if "marked" in shape.soils), *early]
        at_the_top = (shape for shape in shapes if "strong" in shape.soils or shape.modulus or not kit.steel)
        others = [shape._replace(loading=loading) for shape in at_the_top for loading in self._loaded[1:]]
        return [*first, *early, *others, Variant(len(self.problems[kit.system]) - 1)]

    def in_clay(self, kit: Kit) -> list[Variant]:
        """Those that find the least su, at the middle of a curve."""
        first, *others = (
            Variant(loading, _layered("cccc"), undrained=bool(kit.steel), reserve=_RESERVE) for loading in self._loaded
        )
        others += [first._replace(depth=depth) for depth in self._inner_depths(kit)]
        others += [first._replace(soils=_layered(code)) for code in ("sccc", "sscc", "ccss")]
        if not self.is_wet:
            others.append(Variant(first.loading, _layered("mmcc")))
        return [first, *others, first._replace(weights="heavy", dry=True), first._replace(weights="light", narrow=True)]

    def among_clay(self, kit: Kit) -> list[Variant]:
        """Those in which the marked c and φ count too. A soft clay also has softer springs."""
        clay = Variant(self._loaded[0], _layered("cccc"), reserve=_RESERVE)
        if self.is_wet:
            return [clay, clay._replace(weights="heavy top", depth=self.shallowest)]
        variants = [clay, *(Variant(clay.loading, _layered(code)) for code in ("ccmm", "mcmm", "mccc", "mmcc"))]
        # Deep down a clay resists less than a sand, so it does most harm where it begins part way along the toe.
        embedment = kit.steel.length - self.lead.depth if kit.steel else 0.0
        deep = (Variant(clay.loading, _layered(code), below=share * embedment) for code, share in _ALONG_THE_TOE)
        return [*variants, *(variant for variant in deep if embedment)]

    def _inner_depths(self, kit: Kit) -> list[float]:
        depth, changes = self.lead.depth, [self.shallowest]
        if kit.timber:
            changes += kit.timber.changing_depths(depth, foot_over(self.lead.pipe.height, kit.timber))
        return sorted({each for each in changes if self.shallowest <= each < depth})

    def least_width(self, kit: Kit) -> float:
        """Of the range, or what the kit's members need."""
        if kit.steel:
            spare = min(kit.strut_lengths, default=kit.width) - self.lead.least_gap
            needed = math.ceil((kit.width - spare) / WIDTH_STEP - 1e-6) * WIDTH_STEP
        else:
            needed = needed_width(self.lead, kit.timber.lining if kit.timber else BOX_LINING)
        return round(min(max(self.widths[0], needed), kit.width), 6)

    def trial(self, kit: Kit, variant: Variant, marked: Strength, su: float = 0.0) -> Trial:
        problem = self.problem(kit.system, variant, marked, su)
        return Trial(kit.with_width(self.least_width(kit)) if variant.narrow else kit, problem)

    def problem(self, system: System, variant: Variant, marked: Strength, su: float = 0.0) -> Problem:
        base = self.problems[system][variant.loading]
        depth = variant.depth or base.depth
        strata = self._strata(base, variant, depth, marked, su)
        water = math.inf if variant.dry else self.water_share * depth
        unknown = [None] * len(strata)
        assert isinstance(base.code, LimitStates)
        return replace(
            base,
            depth=depth,
            width=self.widths[0] if variant.narrow else base.width,
            soil=replace(base.soil, strata=strata, water_depth=water),
            springs=base.springs._replace(
                given_moduli=[variant.modulus] * len(strata), moduli_by_blows=unknown, subgrade_moduli=unknown
            ),
            pressures=base.pressures._replace(passive_factor=_PASSIVE_RESERVE * base.pressures.passive_factor),
            code=_with_reserve(base.code, variant.reserve),
            # Under water the promise is for ground of one kind, where no strong layer is a plug over a sand.
            assumes_su="strong" in variant.soils,
        )

    def _strata(
        self, base: Problem, variant: Variant, depth: float, marked: Strength, su: float
    ) -> tuple[Stratum, ...]:
        light, heavy = self.unit_weights
        heavy_layers = {"light": 0, "heavy top": 1, "heavy above": 2, "heavy": 4}[variant.weights]
        weights = [heavy] * heavy_layers + [light] * (4 - heavy_layers)
        spans = pairwise([0.0, depth / 2, depth, depth + variant.below, math.inf])
        strata: list[Stratum] = []
        for (top, bottom), soil, weight in zip(spans, variant.soils, weights, strict=True):
            phi, cohesion = _STRONG if soil == "strong" else marked
            strength = {"marked": 0.0, "strong": STIFF_CLAY, "clay": _SU_COUNTED * su}[soil]
            ka, kp = _coefficients(phi, base.is_embedded)
            stratum = Stratum(
                top, bottom, weight, cohesion, phi, ka, kp, strength, named="clay" if strength else "sand"
            )
            if variant.undrained:
                stratum = stratum._replace(cohesion=strength, phi=0.0, ka=1.0, kp=1.0)
            if strata and strata[-1][2:] == stratum[2:]:
                stratum = stratum._replace(top=strata.pop().top)
            strata.append(stratum)
        return tuple(strata)


@lru_cache(maxsize=64)
def _with_reserve(code: LimitStates, reserve: float) -> LimitStates:
    return replace(code, load_factor=code.load_factor * reserve)


@lru_cache(maxsize=4096)
def _coefficients(phi: float, is_embedded: bool) -> tuple[float, float]:
    ka, kp = (caquot_kerisel if is_embedded else rankine)(phi)
    return float(ka), float(kp)
