"""A layer of a site file: measured values, an SPT blow count, or both."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, SerializerFunctionWrapHandler, StrictBool, model_serializer, model_validator

from abacus.base.errors import InputError
from abacus.base.messages import Message
from abacus.inputs import quantities as q
from abacus.inputs.validation import FieldError, Model, Name, Range
from abacus.sites.soils.defaults import Defaults, SiltReading, defaults, of_consistency
from abacus.sites.soils.names import FILLS, SoilKind, clay_class, is_topsoil, named_as, soil_kind
from abacus.sites.soils.untested import untested_blows

GroundEnd = Literal["rock", "unknown_soil", "gap"]

LARGEST_COUNT = 200
LAYER_UNITS = {
    "thickness": "m",
    "unit_weight": "kN/m³",
    "cohesion": "kPa",
    "phi": "°",
    "undrained_strength": "kPa",
    "undrained_gradient": "kN/m³",
    "modulus": "kPa",
    "kh": "kN/m³",
}
_NEED_NO_COUNT = (*FILLS, "organic")
_THIN_TOPSOIL = 0.6  # m


def _whole_count(value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= LARGEST_COUNT or value % 1:
        raise InputError(Message("refusals.layers.blows", most=LARGEST_COUNT))
    return int(value)


class SiteLayer(Model):
    name: Name = ""
    thickness: Annotated[float, Range(0.01, 200, "m")] | None = None
    unit_weight: q.UnitWeight | None = None
    cohesion: q.Cohesion | None = None
    phi: q.FrictionAngle | None = None
    undrained_strength: Annotated[float, Range(1, 1000, "kPa")] | None = None
    undrained_gradient: Annotated[float, Range(0, 20, "kN/m³")] = 0
    modulus: Annotated[float, Range(200, 1e6, "kPa")] | None = None
    kh: Annotated[float, Range(100, 2e6, "kN/m³")] | None = None
    spt: Annotated[int, BeforeValidator(_whole_count)] | None = None
    soil: Name = ""
    untested: StrictBool = False  # its spt, if it has one, is assumed
    ends_at: GroundEnd | None = None  # what lies under the last layer, if the log does not simply stop

    @model_serializer(mode="wrap")
    def _without_idle_marks(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """So that a site which has neither keeps the fingerprint that is printed on its cards."""
        return {key: value for key, value in dump(self).items() if value or key not in ("untested", "ends_at")}

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.undrained_gradient and not self.clay_strength:
            raise FieldError(("undrained_gradient",), self.undrained_gradient, Message("refusals.layers.gradient"))
        if self.kind is None:
            self._check_measured()
        if self.kind is None or self.phi == 0:
            self._check_undrained()
        return self

    def _check_measured(self) -> None:
        has_strength = self.undrained_strength or None not in (self.cohesion, self.phi)
        if self.unit_weight is None or not has_strength:
            if self.spt is not None and not self.soil:
                raise FieldError(("soil",), None, Message("refusals.layers.soil_required"))
            if self.soil and not soil_kind(self.soil):
                raise FieldError(("soil",), self.soil, Message("refusals.layers.soil_unknown"))
            if self.soil:
                raise FieldError(("spt",), None, Message("refusals.layers.spt_required"))
        if self.unit_weight is None:
            raise FieldError(("unit_weight",), None, Message("refusals.values.required"))
        for key in ("cohesion", "phi"):
            if getattr(self, key) is None and (self.phi or not self.undrained_strength):
                raise FieldError((key,), None, Message("refusals.layers.strength_required"))
        if self.phi is None and self.cohesion:
            raise FieldError(("phi",), None, Message("refusals.layers.phi_required"))

    def _check_undrained(self) -> None:
        if not self.cohesion and not self.phi and not self.undrained_strength:
            raise FieldError(("phi",), self.phi, Message("refusals.layers.phi_zero"))
        if not self.phi and self.cohesion and self.undrained_strength not in (None, self.cohesion):
            allowed = Message("refusals.layers.undrained_differs")
            raise FieldError(("undrained_strength",), self.undrained_strength, allowed)

    @property
    def clay_strength(self) -> float | None:
        """su, if the layer is known to be a clay."""
        return self.undrained_strength or (self.cohesion if self.phi == 0 else None)

    @property
    def kind(self) -> SoilKind | None:
        """None unless the layer says enough for its missing values to be inferred."""
        if self.is_thin_topsoil or (self.untested and not self.soil):
            return "sandy_fill"  # the weakest
        kind = soil_kind(self.soil)
        return kind if self.blows is not None or kind in _NEED_NO_COUNT else None

    @property
    def is_thin_topsoil(self) -> bool:
        return self.thickness is not None and self.thickness <= _THIN_TOPSOIL and is_topsoil(self.soil)

    @property
    def blows(self) -> int | None:
        return untested_blows(self.soil) if self.untested and self.spt is None else self.spt

    def defaults(self, silt_as: SiltReading) -> Defaults | None:
        return defaults(self.kind, self.blows, silt_as) if self.kind else None

    def inferred_strengths(self, silt_as: SiltReading) -> dict[str, float]:
        """By key, those that were not measured."""
        by_name = self._by_consistency(silt_as)
        strength = by_name and by_name.undrained_strength
        return self._inferred_by_kind(silt_as) | ({"undrained_strength": strength} if strength else {})

    def _by_consistency(self, silt_as: SiltReading) -> Defaults | None:
        """For a clay that has neither an su nor an N, but is called soft, stiff or the like."""
        name = clay_class(self.soil)
        is_unmeasured = self.blows is None and not self.clay_strength and self.kind != "organic"
        return of_consistency(name) if name and is_unmeasured and named_as(self.soil, silt_as) == "clay" else None

    def _inferred_by_kind(self, silt_as: SiltReading) -> dict[str, float]:
        usual = self.defaults(silt_as)
        if usual is None or self.phi == 0 or (usual.too_soft and not self.is_too_soft(silt_as)):
            return {}
        found = {"cohesion": usual.cohesion, "phi": usual.phi, "undrained_strength": usual.undrained_strength}
        return {key: value for key, value in found.items() if value is not None and getattr(self, key) is None}

    def is_too_soft(self, silt_as: SiltReading) -> bool:
        """For a design, until its strength is measured: su in a clay, and c and φ in any other soil."""
        if by_name := self._by_consistency(silt_as):
            return by_name.too_soft
        usual = self.defaults(silt_as)
        if usual is None or not usual.too_soft:
            return False
        drained = [value is not None for value in (self.cohesion, self.phi)]
        if usual.undrained_strength:
            return not (self.clay_strength and (all(drained) or not self.phi))
        return not (all(drained) or (self.clay_strength and not self.phi))

    @property
    def least_phi(self) -> float:
        readings: tuple[SiltReading, ...] = ("clay", "sand")
        return min(self.inferred_strengths(silt_as).get("phi", self.phi or 0.0) for silt_as in readings)
