"""The grid of a thermal booklet file."""

from typing import Annotated, NamedTuple, Self, TypeAlias

from pydantic import Field, model_validator

from abacus.base.messages import Message
from abacus.families.family import Context
from abacus.inputs.catalogues.sections import SectionRow, steel_sections
from abacus.inputs.member_basis import MemberBasis
from abacus.inputs.quantities import StrutLength, WallStiffness
from abacus.inputs.validation import Curves, FieldError, Many, Model, Range, Several, distinct_by, few


class WarmStrut(Model):
    section: str
    count: Annotated[int, Field(ge=1, le=4, strict=True)] = 1


class Charted(NamedTuple):
    name: str
    value: float


class ThermalGrid(MemberBasis):
    temperature_rise: Annotated[float, Range(1, 80, "°C")]
    walls: Several[WallStiffness]
    struts: Curves[WarmStrut]
    own_sections: Annotated[tuple[SectionRow, ...], distinct_by("name")]
    heights_above_lowest: Curves[Annotated[float, Range(0, 25, "m")]]
    thermal_loads: Curves[Annotated[float, Range(0, 1000, "kN")]]
    capacity_sections: Annotated[Many[str], distinct_by(), few]
    capacity_length: StrutLength

    @model_validator(mode="after")
    def _sections_serve(self) -> Self:
        self.areas()
        for name, capacity in self.capacities():
            if not capacity:
                allowed = Message("refusals.grids.too_slender", length=self.capacity_length)
                raise FieldError(("capacity_sections",), name, allowed)
        return self

    def areas(self) -> list[Charted]:
        """Of the struts and of the sections that TC marks, the least first."""
        sections = steel_sections([strut.section for strut in self.struts], self.own_sections, ("struts",))
        areas = {
            f"{strut.count}×{section.name}".removeprefix("1×"): strut.count * float(section.area)
            for strut, section in zip(self.struts, sections, strict=True)
        }
        marked = steel_sections(self.capacity_sections, self.own_sections, ("capacity_sections",))
        areas |= {section.name: float(section.area) for section in marked}
        return sorted(map(Charted._make, areas.items()), key=lambda strut: strut.value)

    def capacities(self) -> list[Charted]:
        sections = steel_sections(self.capacity_sections, self.own_sections, ("capacity_sections",))
        code = self.member_code()
        return [Charted(section.name, float(code.strut_force(section, self.capacity_length))) for section in sections]


ThermalContext: TypeAlias = Context[ThermalGrid]
