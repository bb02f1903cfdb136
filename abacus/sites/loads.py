"""A site file's loads beside the trench."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import model_validator

from abacus.base.messages import Message
from abacus.inputs.validation import FieldError, Model, Name, Range
from solvers.earth.machines import track_strips
from solvers.earth.side_loads import Line, Point, SingleLoad, Strip

SPOIL_WEIGHT = 17.0  # kN/m³
SPOIL_SETBACK = 1.0  # m (NR-18, 18.7.2.7)
LANE_PRESSURE, LANE_WIDTH = 14.4, 3.6  # kPa and m: an HS-20 truck (Caltrans, §5-1.04)
WHEEL_FORCE = 50.0  # kN
# Behind a bare cut (DIN 4124, read at second hand). The forces that stand for 12 t are ours: kN, and kN/m of one track.
_LIGHT_SETBACK, _HEAVY_SETBACK = 1.0, 2.0  # m, for plant of up to 12 t and over
_HEAVY_MASS, _HEAVY_POINTS, _HEAVY_STRIP = 12.0, 118.0, 20.0

_KEYS = {  # those that each kind needs, and those that it may add
    "strip": ({"pressure", "far"}, {"depth"}),
    "line": ({"force"}, {"depth"}),
    "point": ({"force"}, {"depth", "along"}),
    "spoil": ({"height", "far"}, set()),
    "lane": (set(), {"pressure", "far"}),
    "wheel": (set(), {"force", "along"}),
    "footing": ({"force"}, {"depth", "far"}),
    "machine": ({"mass"}, set()),
}


class Load(Model):
    name: Name = ""
    kind: Literal["strip", "line", "point", "spoil", "lane", "wheel", "footing", "machine"]
    side: Literal["left", "right"] | None = None  # None for both
    near: Annotated[float, Range(0, 200, "m")]
    far: Annotated[float, Range(0, 1000, "m")] | None = None
    pressure: Annotated[float, Range(0, 1000, "kPa")] | None = None
    force: Annotated[float, Range(0, 5000, "kN")] | None = None  # per metre, for a line or a footing
    height: Annotated[float, Range(0, 10, "m")] | None = None  # the mean of a heap
    depth: Annotated[float, Range(0, 20, "m")] | None = None
    along: Annotated[float, Range(-100, 100, "m")] | None = None
    mass: Annotated[float, Range(1, 60, "t")] | None = None

    @model_validator(mode="before")
    @classmethod
    def _machine_at_the_setback(cls, values: object) -> object:
        is_machine = isinstance(values, Mapping) and values.get("kind") == "machine"
        return {"near": SPOIL_SETBACK, **values} if is_machine and isinstance(values, Mapping) else values

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        needed, optional = _KEYS[self.kind]
        given = {key for key, value in self if value is not None} - {"name", "kind", "near", "side"}
        for key in sorted(needed - given):
            raise FieldError((key,), None, Message("refusals.loads.required", kind=self.kind))
        for key in sorted(given - needed - optional):
            allowed = Message(
                "refusals.loads.not_applicable", kind=self.kind, keys=sorted({"near", *needed, *optional})
            )
            raise FieldError((key,), getattr(self, key), allowed)
        if self.far is not None and self.far <= self.near:
            raise FieldError(("far",), self.far, Message("refusals.loads.far", near=self.near))
        if self.kind in ("spoil", "machine") and self.near < SPOIL_SETBACK:
            raise FieldError(("near",), self.near, Message("refusals.loads.setback", least=SPOIL_SETBACK))
        return self

    def side_loads(self) -> Sequence[SingleLoad]:
        return track_strips(self.mass, self.near) if self.mass else [self._single()]

    def _single(self) -> SingleLoad:
        depth, far = self.depth or 0.0, self.far or self.near + LANE_WIDTH
        force = WHEEL_FORCE if self.force is None else self.force
        if self.kind in ("point", "wheel"):
            return Point(force, self.near, depth, self.along or 0.0)
        if self.kind == "line" or (self.kind == "footing" and self.far is None):
            return Line(force, self.near, depth)
        if self.kind == "footing":
            return Strip(force / (far - self.near), self.near, far, depth)
        if self.height is not None:
            return Strip(SPOIL_WEIGHT * self.height, self.near, far)
        return Strip(LANE_PRESSURE if self.pressure is None else self.pressure, self.near, far, depth)


class Loading(NamedTuple):
    """The loads that may stand behind one wall at one time. Both walls are built for the worst."""

    name: str  # its side and whether the machine is away, as a key of the wording; empty if there is no other
    loads: tuple[Load, ...]


def loadings(loads: Sequence[Load]) -> list[Loading]:
    sides = ("left", "right") if any(load.side for load in loads) else ("",)
    names = {tuple(load for load in loads if load.side in (None, side)): side for side in sides}
    for own, side in list(names.items()):
        names.setdefault(tuple(load for load in own if not load.mass), f"{side}_idle".lstrip("_"))
    return [Loading(name, own) for own, name in names.items()]


def are_set_back(loads: Sequence[Load]) -> bool:
    """Whether each stands as far from the edge as custom asks of a bare cut."""
    acting = [load.side_loads()[0] for load in loads]
    on_points = sum(float(each.load) for each in acting if isinstance(each, Point))

    def is_heavy(load: Load, each: SingleLoad) -> bool:
        if load.mass:
            return load.mass > _HEAVY_MASS
        if isinstance(each, Point):
            return on_points > _HEAVY_POINTS
        return bool(each.load * (each.far - each.near if isinstance(each, Strip) else 1) > _HEAVY_STRIP)

    return all(
        load.near >= (_HEAVY_SETBACK if load.kind != "spoil" and is_heavy(load, each) else _LIGHT_SETBACK)
        for load, each in zip(loads, acting, strict=True)
    )
