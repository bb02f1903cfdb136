"""The grid of a trench booklet file."""

from typing import Annotated, Self, TypeAlias

from pydantic import model_validator

from abacus.base.choices import ThrustShape, WaterLevel
from abacus.base.messages import Message
from abacus.families.family import Context
from abacus.inputs import quantities as q
from abacus.inputs.catalogues.sections import SectionRow, beam_sections, steel_sections
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.quantities import LayoutName
from abacus.inputs.validation import MOST_CURVES, Curves, FieldError, Many, Model, Range, Several, distinct_by, few
from solvers.earth.pressures import EMBEDMENT_LIMIT, shaped_thrust
from solvers.members.code import MemberCode
from solvers.members.sections import SteelSection
from solvers.walls.many_levels import solve_beam
from sweeps.trench import ChartTrench

LongestEmbedment = Annotated[float, Range(1, EMBEDMENT_LIMIT, "m")]


class Soil(Model):
    cohesion: q.Cohesion
    phi: Curves[q.TablePhi]


class OneLevel(Model):
    depths: Annotated[Many[q.Depth], distinct_by()]
    longest_embedment: LongestEmbedment


class TwoLevelWall(Model):
    depth: q.Depth
    second_strut: q.StrutDepth


class TwoLevels(Model):
    walls: Annotated[tuple[TwoLevelWall, ...], distinct_by("depth")]
    longest_embedment: LongestEmbedment
    embedment_lines: Curves[Annotated[float, Range(0, EMBEDMENT_LIMIT, "m")]]


class MemberGrid(MemberBasis):
    sections: Curves[str]
    own_sections: Annotated[tuple[SectionRow, ...], distinct_by("name")]
    tubes: Annotated[Many[str], distinct_by(), few]
    poles: Annotated[Many[q.PoleDiameter], distinct_by(), few]
    layouts: Several[LayoutName]
    pile_spacings: Curves[q.PileSpacing]
    lagging_stress: q.TimberStress | None = None

    @property
    def rules(self) -> MemberCode:
        return self.member_code(self.lagging_stress)

    @property
    def steel(self) -> list[SteelSection]:
        return beam_sections(self.sections, self.own_sections)

    @property
    def tube_struts(self) -> list[SteelSection]:
        """The dissertation has none."""
        return [] if self.rules.is_superseded else steel_sections(self.tubes)

    @model_validator(mode="after")
    def _sections_are_known(self) -> Self:
        beam_sections(self.sections, self.own_sections)
        for section in steel_sections(self.tubes, location=("tubes",)):
            if not section.is_tube:
                raise FieldError(("tubes",), section.name, Message("refusals.grids.not_tube"))
        return self


class Sensitivity(Model):
    surcharge: q.Surcharge | None = None
    unit_weight: q.UnitWeight | None = None


class TrenchGrid(Model):
    unit_weight: q.UnitWeight
    surcharge: q.Surcharge
    passive_factor: q.SafetyFactor
    first_strut: q.StrutDepth
    shapes: Several[ThrustShape]
    water: Several[WaterLevel]
    soils: Annotated[Several[Soil], distinct_by("cohesion")]
    phi_above: Curves[q.TablePhi]
    one_level: OneLevel
    two_levels: TwoLevels
    members: MemberGrid
    sensitivity: Sensitivity

    @model_validator(mode="after")
    def _struts_fit(self) -> Self:
        if not self.depths:
            raise FieldError(("one_level", "depths"), [], Message("refusals.grids.no_depth"))
        for depth in self.one_level.depths:
            # Lower down, the strut nears the centre of the thrust and free earth support ceases to apply.
            if self.first_strut > depth / 2:
                allowed = Message("refusals.grids.first_strut", depth=depth, most=depth / 2)
                raise FieldError(("first_strut",), self.first_strut, allowed)
        for index, wall in enumerate(self.two_levels.walls):
            location = ("two_levels", "walls", index, "second_strut")
            try:
                q.check_struts([self.first_strut, wall.second_strut], wall.depth)
            except FieldError:
                allowed = Message("refusals.grids.second_strut", first=self.first_strut, depth=wall.depth)
                raise FieldError(location, wall.second_strut, allowed) from None
            loads = (shaped_thrust(1.0, shape, wall.depth, self.first_strut) for shape in self.shapes)
            if any(solve_beam(load, [self.first_strut, wall.second_strut], 0.0).base_shear <= 0 for load in loads):
                allowed = Message("refusals.grids.second_strut_low")
                raise FieldError(location, wall.second_strut, allowed)
        return self

    @property
    def depths(self) -> list[float]:
        return sorted({*self.one_level.depths, *(wall.depth for wall in self.two_levels.walls)})

    @property
    def cohesions(self) -> list[float]:
        return [soil.cohesion for soil in self.soils]

    def phis(self, cohesion: float) -> list[float]:
        return sorted(next(soil.phi for soil in self.soils if soil.cohesion == cohesion))

    def looks(self, cohesion: float) -> list[int]:
        """Each friction angle keeps its dashes throughout the booklet, if there are enough to go round."""
        angles = sorted({phi for soil in self.soils for phi in soil.phi})
        angles = angles if len(angles) <= MOST_CURVES else self.phis(cohesion)
        return [angles.index(phi) for phi in self.phis(cohesion)]

    def two_struts(self, depth: float) -> tuple[float, float]:
        return self.first_strut, next(wall.second_strut for wall in self.two_levels.walls if wall.depth == depth)

    def trench(self, depth: float, water: str | float) -> ChartTrench:
        return ChartTrench(depth, water, self.unit_weight, self.surcharge, self.passive_factor)


TrenchContext: TypeAlias = Context[TrenchGrid]
