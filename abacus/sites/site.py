"""The site file."""

import hashlib
import math
from typing import Annotated, Literal, Self, get_args

from pydantic import BeforeValidator, Field, StrictBool, model_validator

from abacus.base.choices import WallChoice
from abacus.base.messages import Message
from abacus.inputs import quantities as q
from abacus.inputs.catalogues.sections import SectionRow, beam_sections, pipe_widths, sheet_piles, steel_sections
from abacus.inputs.catalogues.timber_types import TimberRow, timber_named, timber_types
from abacus.inputs.catalogues.yard import BoxRating, BoxRow, ClearHeight, ClearLength
from abacus.inputs.cells import simplified
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.quantities import BackfillName, Bedding, LayoutName, VehicleClass
from abacus.inputs.validation import FieldError, Many, Model, Name, Range, Several, distinct_by, one_of
from abacus.inputs.vocabulary import vocabulary
from abacus.sites.layer import SiteLayer
from abacus.sites.loads import Load
from abacus.sites.soils.defaults import SiltReading
from abacus.sites.soils.names import READ_BOTH_WAYS, soil_kind
from solvers.earth.coefficients import TABLE_PHI
from solvers.earth.pressures import EMBEDMENT_LIMIT
from solvers.pipes import outer_diameter
from solvers.shallow.timbering import TimberType
from solvers.thermal import STIFFEST_SOIL

MOST_LAYERS = 50
DEEPEST_WATER = 100  # m
_LEAST_COVER = 0.3  # m
_SHALLOWEST = 0.3  # m
MOST_NEIGHBOURS = 50
MOST_LOADS = 20


def _none_if_dry(value: object) -> object:
    is_dry = isinstance(value, str) and vocabulary("stretches.words").get(simplified(value)) == "dry"
    return None if is_dry else value


class Trench(Model):
    depth: Annotated[float, Range(_SHALLOWEST, 20, "m")]
    width: Annotated[float, Range(0.5, 25, "m")] | None = None
    struts: Many[q.StrutDepth] | None = None
    surcharge: q.Surcharge = 10
    water_depth: Annotated[Annotated[float, Range(0, DEEPEST_WATER, "m")] | None, BeforeValidator(_none_if_dry)] = None
    wall: WallChoice = "soldier-piles"
    slope: Annotated[float, Range(-45, 45, "°")] = 0
    length: Annotated[float, Range(0.1, 1e6, "m")] | None = None
    open_length: Annotated[float, Range(1, 1e6, "m")] | None = None
    temperature_rise: q.TemperatureRise = 0
    soil_factor: q.SoilFactor = STIFFEST_SOIL
    relief_wells: StrictBool = False

    @model_validator(mode="after")
    def _struts_fit(self) -> Self:
        q.check_struts(self.struts or (), self.depth)
        return self


class Basis(MemberBasis):
    shape: Literal["rectified", "triangular", "actual"] = "rectified"
    coefficients: Literal["caquot-kerisel", "rankine"] = "caquot-kerisel"
    passive_factor: q.SafetyFactor = 1.5
    minimum_thrust: StrictBool = True
    arching: StrictBool | None = None
    slack: Annotated[float, Range(0, 50, "mm")] | None = None
    preload: Many[Annotated[float, Range(0, 1000, "kN/m")]] = ()
    deflection_limit: Annotated[float, Range(1, 1000, "mm")] | None = None
    silt: SiltReading | None = None
    walls: Several[Literal["none", "timber", "box", "soldier-piles", "continuous"]] | None = None


class Neighbour(Model):
    """A building, by its distances from the wall."""

    name: Name = ""
    near: Annotated[float, Range(0, 200, "m")]
    far: Annotated[float, Range(0, 500, "m")]

    @model_validator(mode="after")
    def _has_a_width(self) -> Self:
        if self.far <= self.near:
            raise FieldError(("far",), self.far, Message("refusals.loads.far", near=self.near))
        return self


class Pipe(Model):
    material: Literal["iron", "pvc", "pe", "grp", "steel", "clay", "concrete"] | None = None
    diameter: Annotated[float, Range(50, 3000, "mm")]
    length: Annotated[float, Range(0.3, 20, "m")] | None = None
    cover: Annotated[float, Range(0.1, 20, "m")] | None = None
    backfill: BackfillName = "saturated-clay"
    bedding: Bedding | None = None
    vehicle: VehicleClass = 45

    @model_validator(mode="after")
    def _has_a_class(self) -> Self:
        if self.material == "concrete" and not 300 <= self.diameter <= 2000:
            raise FieldError(("diameter",), self.diameter, Message("refusals.pipes.concrete"))
        return self


class GivenMembers(Model):
    pile: str | None = None
    pile_spacing: Several[q.PileSpacing] = (1.0, 1.5, 2.0, 2.5, 3.0)
    layout: Several[LayoutName] | None = None
    wales: Many[str] = ()
    struts: Many[str] = ()
    embedment: Annotated[float, Range(0, EMBEDMENT_LIMIT, "m")] | None = None
    sections: Several[str] | None = None
    own_sections: Annotated[tuple[SectionRow, ...], distinct_by("name")] = ()
    poles: Many[q.PoleDiameter] = (0.15, 0.2, 0.25, 0.3)
    lagging_stress: q.TimberStress | None = None
    lagging_thickness: Annotated[float, Range(0.02, 0.5, "m")] | None = None
    sheet_mass: Annotated[float, Range(10, 500, "kg/m²")] = 100
    sheet_modulus: Annotated[float, Range(10, 20_000, "cm³/m")] | None = None
    stiffeners: StrictBool = True
    packing: Literal["steel", "timber"] = "steel"
    driven: StrictBool = True
    timber: str | None = None
    timber_types: Annotated[tuple[TimberRow, ...], distinct_by("name"), Field(max_length=MOST_LAYERS)] = ()
    boxes: Annotated[tuple[BoxRow, ...], distinct_by("name"), Field(max_length=MOST_LAYERS)] = ()
    box_rating: BoxRating | None = None
    # Those of a standard box, from makers' figures read at second hand.
    box_clear_length: ClearLength = 3.1
    box_clear_height: ClearHeight = 1.55
    stock: Literal["yard", "catalogue"] | None = None

    @model_validator(mode="after")
    def _sections_are_known(self) -> Self:
        if self.timber is not None and not self.named_timber:
            raise FieldError(("timber",), self.timber, one_of(list(timber_types(self.timber_types))))
        sheets = list(sheet_piles())
        if self.pile and self.pile not in sheets:
            beam_sections([self.pile], self.own_sections, ("pile",), sheets)
        beam_sections(self.wales, self.own_sections, ("wales",))
        steel_sections(self.rolled_names, self.own_sections, ("sections",), sheets)
        return self

    @property
    def named_timber(self) -> TimberType | None:
        return None if self.timber is None else timber_named(self.timber, self.timber_types)

    @property
    def rolled_names(self) -> list[str]:
        """The sections in stock that are not sheet piles."""
        sheets = sheet_piles().keys() - {row.name for row in self.own_sections}
        return [name for name in self.sections or () if name not in sheets]


class Site(Model):
    format: Literal[1] = 1
    name: Name = ""
    office: Name = ""
    boring: Name = ""
    trench: Trench
    layers: tuple[SiteLayer, ...]
    basis: Basis = Basis.model_construct()
    pipe: Pipe | None = None
    members: GivenMembers = GivenMembers.model_construct()
    neighbours: Annotated[tuple[Neighbour, ...], Field(max_length=MOST_NEIGHBOURS)] = ()
    loads: Annotated[tuple[Load, ...], Field(max_length=MOST_LOADS)] = ()

    @model_validator(mode="after")
    def _layers_serve(self) -> Self:
        if not 0 < len(self.layers) <= MOST_LAYERS:
            raise FieldError(("layers",), None, Message("refusals.layers.count", most=MOST_LAYERS))
        slope, tabled = self.trench.slope, self.basis.coefficients == "caquot-kerisel"
        for index, layer in enumerate(self.layers):
            if layer.thickness is None and index < len(self.layers) - 1:
                raise FieldError(("layers", index, "thickness"), None, Message("refusals.layers.thickness"))
            phi = layer.least_phi
            if tabled and phi and not TABLE_PHI[0] <= phi <= TABLE_PHI[1]:
                allowed = Message("refusals.layers.phi_off_the_table", low=TABLE_PHI[0], high=TABLE_PHI[1])
                raise FieldError(("layers", index, "phi"), phi, allowed)
            least = -phi if tabled else 0
            if not least <= slope <= phi:
                allowed = Message("refusals.trench.slope", low=least, high=phi, layer=index + 1)
                raise FieldError(("trench", "slope"), slope, allowed)
        return self

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        trench, pipe = self.trench, self.pipe
        if trench.width is None and pipe is None:
            raise FieldError(("trench", "width"), None, Message("refusals.trench.width_required"))
        if pipe and pipe.material and trench.width is None:
            largest = pipe_widths(pipe.material)[-1][0]
            if pipe.diameter > largest:
                allowed = Message("refusals.pipes.no_width", most=largest)
                raise FieldError(("pipe", "diameter"), pipe.diameter, allowed)
        if pipe and self.pipe_height >= min(trench.width or trench.depth, trench.depth - _LEAST_COVER):
            raise FieldError(("pipe", "diameter"), pipe.diameter, Message("refusals.pipes.too_large"))
        for key in ("wales", "struts"):
            names = getattr(self.members, key)
            if len(names) > 1 and len(names) != len(trench.struts or ()):
                raise FieldError(("members", key), list(names), Message("refusals.members.per_level"))
        if len(preloads := self.basis.preload) > 1 and len(preloads) != len(trench.struts or ()):
            raise FieldError(("basis", "preload"), list(preloads), Message("refusals.struts.preloads"))
        return self

    @property
    def pipe_height(self) -> float:
        """The pipe's outer diameter; a concrete wall stands in for any other, which errs on the large side."""
        return float(outer_diameter(self.pipe.diameter / 1000)) if self.pipe else 0.0

    @property
    def uses_yard(self) -> bool:
        """Unless the file says, a list of its own sections or the 1997 method means that it does not."""
        members = self.members
        if members.stock:
            return members.stock == "yard"
        return not (members.sections or members.own_sections or self.basis.code == "1997")

    @property
    def has_machine(self) -> bool:
        return any(load.mass for load in self.loads)

    @property
    def has_silt(self) -> bool:
        """One that may be a clay or a sand."""
        return any(soil_kind(layer.soil) in READ_BOTH_WAYS for layer in self.layers)

    @property
    def least_depth(self) -> float:
        """At which a site file could hold this trench and its pipe."""
        return max(math.floor(100 * (self.pipe_height + _LEAST_COVER) + 1) / 100, _SHALLOWEST)

    @property
    def readings(self) -> list["Site"]:
        """The site itself or, if it has a silt that may be either, one as a clay and one as a sand."""
        if self.basis.silt or not self.has_silt:
            return [self]
        bases = (self.basis.model_copy(update={"silt": reading}) for reading in get_args(SiltReading))
        return [self.model_copy(update={"basis": basis}) for basis in bases]

    def fingerprint(self) -> str:
        """Defaults are left out, so that a key which a later release adds changes no printed stamp."""
        return hashlib.sha256(self.model_dump_json(exclude_defaults=True).encode()).hexdigest()[:8]

    def with_wall(self, wall: WallChoice) -> "Site":
        return self._with_trench(wall=wall)

    def with_water_no_higher_than(self, depth: float) -> "Site":
        own = self.trench.water_depth
        return self if own is None or own >= depth else self._with_trench(water_depth=depth)

    def at_depth(self, depth: float) -> "Site":
        """Without any given levels that would lie under that bottom."""
        trench = self.trench
        struts = {} if trench.struts is None else {"struts": tuple(level for level in trench.struts if level < depth)}
        return self._with_trench(depth=depth, **struts)

    def _with_trench(self, **keys: object) -> "Site":
        return self.model_copy(update={"trench": self.trench.model_copy(update=keys)})
