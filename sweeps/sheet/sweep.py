"""From what a sheet promises to its kits, each with its curve and its least su."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from solvers.arrays import Array
from sweeps.design.kits import Kit, Trial
from sweeps.design.problem import STIFF_CLAY
from sweeps.sheet.edges import Edge, settle
from sweeps.sheet.offers import Offer, box_offers, steel_offers, timber_offers, typical_stress
from sweeps.sheet.plane import CENTRE, PATHS, STEPS, crossing, kept_apart, point
from sweeps.sheet.promise import Promise, Variant

MOST_KITS = 9
_ENDS = (0, PATHS - 1)
_SU_STEP = 5  # kPa
_STRIDE, _BLIND_STRIDE = 4, STEPS // 3  # steps, from a good guess and from none
_BETWEEN_PATHS = 1  # step, by which a curve is raised, since the true edge may bulge between two paths


class _Spacing(NamedTuple):
    """Between two curves, as shares of the plane's side."""

    on_the_diagonal: float  # room for a number
    anywhere: float

    @property
    def steps(self) -> float:
        return self.on_the_diagonal * STEPS / abs(1 + 1j)


_OF_KITS, _OF_BOXES = _Spacing(0.055, 0.024), _Spacing(0.17, 0.08)


class KitZone(NamedTuple):
    """A kit, and the ground in which it holds."""

    kit: Kit  # at the greatest width
    curve: Array  # rows of φ and least c, by rising φ
    least_su: float  # kPa
    widths: tuple[float, float]  # m


class SweptSheet(NamedTuple):
    """Each zone takes in the one before it."""

    kits: list[KitZone]  # lightest first
    boxes: list[KitZone]  # the lowest rating first


@dataclass
class _Traced:
    kit: Kit
    centre: Edge[Variant]
    others: dict[int, Edge[Variant]] = field(default_factory=dict)
    least_su: float | None = None

    def step(self, path: int) -> int:
        """The last of the path, if the kit holds nowhere on it."""
        found = self.others.get(path, self.centre).holds
        return STEPS if found is None else min(found + _BETWEEN_PATHS * bool(found), STEPS)


def sweep_sheet(promise: Promise) -> SweptSheet:
    """Every check of a design decides each curve, in the worst grounds of the promise."""
    steel = steel_offers(promise, "continuous" if promise.is_wet else "soldier-piles")
    offers = [*timber_offers(promise), *sorted(steel, key=lambda offer: offer.kit.steel_mass)]
    kits, boxes = ([_begun(promise, offer) for offer in each] for each in (offers, box_offers(promise)))
    settle([each.centre for each in kits + boxes])
    kits, boxes = _fewest(_useful(kits, _OF_KITS)), _useful(boxes, _OF_BOXES)
    _trace(promise, kits + boxes)
    return SweptSheet(_nested(promise, kits, _OF_KITS), _nested(promise, boxes, _OF_BOXES))


def _edge(promise: Promise, kit: Kit, path: int, variants: Sequence[Variant], guess: int, stride: int) -> Edge[Variant]:
    def trial_at(variant: Variant, step: int) -> Trial:
        return promise.trial(kit, variant, promise.plane.strength(point(path, step)))

    followed, *untried = dict.fromkeys(variants)
    return Edge(trial_at, STEPS, followed, untried, guess, stride)


def _begun(promise: Promise, offer: Offer) -> _Traced:
    kit, guess = offer
    variants = [*promise.usual(kit.system), *promise.rare(kit, at_the_centre=True)]
    return _Traced(kit, _edge(promise, kit, CENTRE, variants, guess, _STRIDE if kit.steel else _BLIND_STRIDE))


def _useful(offered: Sequence[_Traced], spacing: _Spacing) -> list[_Traced]:
    """Those that reach far enough beyond the lighter ones."""
    kept: list[_Traced] = []
    reach = STEPS - spacing.steps / 2
    for each in offered:
        if each.centre.holds is not None and each.centre.holds <= reach - spacing.steps:
            kept.append(each)
            reach = each.centre.holds
    return kept


def _fewest(kits: list[_Traced]) -> list[_Traced]:
    """No more than fit a page. The kit whose zone costs the least under the next one goes first."""

    def loss(place: int) -> float:
        own, heavier = kits[place], kits[place + 1]
        zone = ((kits[place - 1].centre.holds or 0) if place else STEPS) - (own.centre.holds or 0)
        return zone * (heavier.kit.steel_mass + 1) / (own.kit.steel_mass + 1) - zone

    while len(kits) > MOST_KITS:
        kits.pop(min(range(len(kits) - 1), key=loss))
    return kits


def _trace(promise: Promise, traced: Sequence[_Traced]) -> None:
    """The ends and then the other paths, with the least su beside them, since even a small batch costs much."""
    for each in traced:
        each.others = {path: _at_an_end(promise, each, path) for path in _ENDS}
    in_clay: list[Edge[Any]] = [_clay_edge(promise, each) for each in traced]
    settle([*in_clay, *(edge for each in traced for edge in each.others.values())])
    for each, clay in zip(traced, in_clay, strict=True):
        inner = (path for path in range(PATHS) if path not in (CENTRE, *_ENDS))
        each.others |= {path: _between(promise, each, path) for path in inner}
        clay.untried = [(variant, path) for path in _ENDS for variant in promise.among_clay(each.kit)]
    settle([*in_clay, *(edge for each in traced for edge in each.others.values())])
    for each, clay in zip(traced, in_clay, strict=True):
        each.least_su = None if clay.holds is None else float(_SU_STEP * (clay.holds + 1))


def _at_an_end(promise: Promise, traced: _Traced, path: int) -> Edge[Variant]:
    """Begun at a soil as strong as that of the centre's edge."""
    kit, centre, plane, stress = traced.kit, traced.centre, promise.plane, typical_stress(promise)
    strength = plane.strength(point(CENTRE, traced.step(CENTRE))).at_stress(stress)
    variants = [centre.followed, *promise.usual(kit.system), *centre.setbacks, *promise.rare(kit, at_the_centre=False)]
    return _edge(promise, kit, path, variants, plane.step_of(path, strength, stress), 2 * _STRIDE)


def _between(promise: Promise, traced: _Traced, path: int) -> Edge[Variant]:
    """Begun on the chord from the centre to the nearer end. Any ground that moved one of those is tried here too."""
    end = _ENDS[path > CENTRE]
    chord = (point(each, traced.step(each)) for each in (CENTRE, end))
    setbacks = [variant for edge in (traced.centre, traced.others[end]) for variant in edge.setbacks]
    nearer = traced.centre if abs(path - CENTRE) < abs(path - end) else traced.others[end]
    variants = [nearer.followed, *promise.usual(traced.kit.system), *setbacks]
    return _edge(promise, traced.kit, path, variants, crossing(path, *chord) - _BETWEEN_PATHS, 1)


def _clay_edge(promise: Promise, traced: _Traced) -> Edge[tuple[Variant, int]]:
    """Over rising su. Each variant comes with the path on which its c and φ lie."""

    def trial_at(placed: tuple[Variant, int], step: int) -> Trial:
        variant, path = placed
        marked = promise.plane.strength(point(path, traced.step(path)))
        return promise.trial(traced.kit, variant, marked, _SU_STEP * (step + 1))

    followed, *others = ((variant, CENTRE) for variant in promise.in_clay(traced.kit))
    soft = trial_at(followed, 0).problem.soil.soft_strength(promise.lead.depth)
    return Edge(trial_at, int(STIFF_CLAY / _SU_STEP) - 1, followed, others, int(soft / _SU_STEP), 1)


def _nested(promise: Promise, traced: Sequence[_Traced], spacing: _Spacing) -> list[KitZone]:
    """A lighter kit gives way wherever its curve would near or cross that of a heavier one."""
    zones: list[KitZone] = []
    weaker: list[int] | None = None
    for each in reversed(traced):
        own = [each.step(path) for path in range(PATHS)]
        steps = own if weaker is None else kept_apart(own, weaker, spacing.anywhere)
        if each.least_su and steps and max(steps) < STEPS:
            widths = promise.least_width(each.kit), each.kit.width
            zones.insert(0, KitZone(each.kit, promise.plane.curve(steps), each.least_su, widths))
            weaker = steps
    return zones
