"""What a design returns. Attribute names are the keys of the JSON output, and values are SI."""

from dataclasses import dataclass, field
from typing import Literal

from abacus.exact.results import Reading


@dataclass(frozen=True)
class Stage(Reading):
    """A continuous wall at one stage; `discontinuous` is the same stage on separate piles."""

    depth_m: float
    struts_m: list[float]
    discontinuous: Reading | None


@dataclass(frozen=True)
class CaseEnvelope:
    """The worst of all stages in one load case."""

    name: str
    envelope: Reading


@dataclass(frozen=True)
class Origin:
    """The load case and the stage that size a member."""

    member: str  # embedment, wall, lagging, wale or strut
    level: int | None  # from 1, for a wale or a strut
    case: str
    stage: int
    on_separate_piles: bool
    support: str  # whole; loose or hanging, without top levels or a toe that pull; or wedged, with a level just added


@dataclass(frozen=True)
class Governing:
    """The number of the stage, from 1, that governs each value of the envelope."""

    embedment: int
    moment: int
    strut_forces: list[int]
    members: list[Origin]


@dataclass(frozen=True)
class WallMembers:
    section: str | None  # None for sheet piles that are given by their modulus alone
    spacing_m: float | None  # None for a continuous wall
    embedment_m: float
    required_modulus_cm3_m: float
    utilisation: float
    lagging_thickness_m: float | None


@dataclass(frozen=True)
class Bracing:
    depth_m: float
    wale: str
    wale_utilisation: float
    strut: str
    strut_length_m: float
    strut_force_kN: float
    thermal_force_kN: float
    strut_utilisation: float
    stiffeners: bool = False  # in the wale's web, at every strut


@dataclass(frozen=True)
class Quantities:
    """Per metre of trench, both sides."""

    wall_kg_m: float
    wales_kg_m: float
    steel_struts_kg_m: float
    steel_kg_m: float
    timber_struts_m_m: float
    lagging_m3_m: float
    excavation_m3_m: float


@dataclass(frozen=True)
class Members:
    width_m: float
    layout: str | None
    strut_out: bool
    wall: WallMembers
    levels: list[Bracing]
    quantities: Quantities


@dataclass(frozen=True)
class CheckResult:
    """margin: what is there over what is needed, so that 1 or more passes. None where it does not apply."""

    name: str
    passed: bool
    margin: float | None
    detail: str
    remedy: str | None = None
    status: Literal["passed", "failed", "not_applicable"] = "passed"
    clause: str = ""  # or the source of the rule
    utilisation: float | None = None  # None where it does not apply, or nothing resists


@dataclass(frozen=True)
class CrossCheck:
    envelope: str  # sand, soft_clay or stiff_clay
    pressure_kPa: float
    strut_forces_kN_m: list[float]


@dataclass(frozen=True)
class PipeClass:
    pipe_class: str | None
    bedding: str
    cover_m: float
    test_load_kN_m: float


@dataclass(frozen=True)
class SpringStageResult:
    """The worst of the runs with no factor."""

    step: str  # dig, preload, fill or remove
    floor_m: float
    struts_m: list[float]  # those in place, top first
    deflection_mm: float
    moment_kNm_m: float
    shear_kN_m: float
    strut_forces_kN_m: list[float]
    passive_reserve: float | None  # the inner face's limit over its load: 1 is exhausted; None if it has no load


@dataclass(frozen=True)
class SpringResults:
    EI_kNm2_m: float
    kh_kN_m3: list[float]  # by layer
    strut_stiffness_kN_m_m: list[float]  # by level
    slack_mm: list[float]
    deflection_mm: float
    stages: list[SpringStageResult]  # as far as the wall stands
    factored_stages: list[SpringStageResult]  # the digging, with the passive pressure or su divided by its factor


@dataclass(frozen=True)
class NeighbourDamage:
    name: str
    near_m: float
    far_m: float
    near_mm: float
    far_mm: float
    angular_distortion: float
    strain_percent: float
    category: str  # negligible, very slight, slight, moderate or severe


@dataclass(frozen=True)
class Movement:
    """Settlement, and as much horizontally: the greatest up to one distance, and straight to zero at another."""

    ground: str  # sand, stiff_clay or soft_clay
    greatest_mm: float
    level_to_m: float
    ends_at_m: float
    neighbours: list[NeighbourDamage]


@dataclass(frozen=True)
class TimberShoring:
    type: str
    pressure_kPa: float
    rating_kPa: float
    governs: str  # board_bending, board_shear, wale_bending, wale_shear, strut or bearing
    ratings_kPa: dict[str, float]  # by each of those
    boards: str  # sizes, in cm
    wale: str | None
    strut: str
    strut_length_m: float
    strut_spacing_m: float
    levels_m: list[float]
    longest_pipe_m: float  # that can be lowered between the struts
    standing_depth_m: float
    passing_types: list[str]  # lightest first


@dataclass(frozen=True)
class BoxToHire:
    """The allowable pressure to hire a box or hydraulic shores for."""

    rating_kPa: float
    osha_soil: str
    osha_pressure_kPa: float
    model: str | None = None  # the first of the catalogue that serves


@dataclass(frozen=True)
class Option:
    """A system that passes, with the water as it is or lowered."""

    wall: str
    water_depth_m: float | None
    quantities: Quantities
    width_m: float
    members: str | None  # its type of timber, its box, or its pile
    lift_m: float = 0.0  # by which the water is lowered
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Rejected:
    wall: str
    failed_checks: list[str]


@dataclass(frozen=True)
class SoilLayer:
    """As it was designed."""

    name: str
    top_m: float
    spt: int | None
    unit_weight_kN_m3: float
    cohesion_kPa: float | None
    phi_deg: float
    undrained_strength_kPa: float | None
    inferred: list[str]  # the keys of a site file whose values were not measured


@dataclass(frozen=True)
class WithoutCohesion:
    """The same trench if the inferred cohesion is lost."""

    members_hold: bool
    wall: str | None  # what it then needs; None if nothing passes
    timber: str | None
    steel_kg_m: float | None
    box_rating_kPa: float | None
