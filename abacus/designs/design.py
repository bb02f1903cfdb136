"""The design of one trench, as its user gets it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields
from typing import Any, NamedTuple

from abacus.designs import staging
from abacus.designs.records import (
    BoxToHire,
    CaseEnvelope,
    CheckResult,
    CrossCheck,
    Governing,
    Members,
    Movement,
    Option,
    PipeClass,
    Quantities,
    Rejected,
    SoilLayer,
    SpringResults,
    Stage,
    TimberShoring,
    WithoutCohesion,
)
from abacus.designs.verdict import RatedPart
from abacus.exact.results import Reading
from abacus.sites.site import Site
from abacus.text.wording import Voice
from sweeps.design.kits import Kit, Trial
from sweeps.design.on_springs import Followed
from sweeps.design.problem import Problem
from sweeps.design.shoring import Shoring


@dataclass(frozen=True, kw_only=True)
class Design:
    """Only steel has `members` and an `envelope`, and then only if some wall has a solution."""

    final: Reading | None = None  # the last stage of a continuous wall, in the first load case
    envelope: Reading | None = None  # the worst of all load cases and stages, on separate piles and on springs too
    stages: list[Stage] = field(default_factory=list)
    members: Members | None = None
    checks: list[CheckResult]
    warnings: list[str]  # what the user must act on
    loose_envelope: Reading | None = None  # `envelope` again, if it takes in a wall whose top levels are loose
    governing: Governing | None = None
    alternatives: list[Members] = field(default_factory=list)
    terzaghi_peck: CrossCheck | None = None
    pipe: PipeClass | None = None
    cases: list[CaseEnvelope] = field(default_factory=list)
    conditions: list[str] = field(default_factory=list)
    code: str  # by which the members were checked
    depth_m: float
    wall: str  # soldier-piles, continuous, timber, box or none; still `any` if the ground is too little known
    width_m: float
    quantities: Quantities | None = None
    timber: TimberShoring | None = None
    box: BoxToHire | None = None
    rejected: list[Rejected] = field(default_factory=list)  # the plainer walls that `any` passed over
    springs: SpringResults | None = None
    movement: Movement | None = None
    notes: list[str] = field(default_factory=list)  # what was assumed, and remarks on the method
    layers: list[SoilLayer] = field(default_factory=list)
    boring: str | None = None  # the one that governs
    borings: list[str] = field(default_factory=list)  # all in which it holds
    without_cohesion: WithoutCohesion | None = None
    least_su_kPa: float | None = None  # that its members need in the layers that may be clay and have no su
    widths_m: list[float] | None = None  # the least and the greatest at which its members pass
    clear_bay_m: float | None = None  # between the faces of two struts; None where there are none
    options: list[Option] = field(default_factory=list)  # the systems that pass, in the order in which they are tried
    _voice: Voice = field(repr=False, compare=False)

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def is_undesigned(self) -> bool:
        """Whether the ground in the cut is too little known for any shoring to be tried."""
        return [check.name for check in self.checks] == ["known_ground"]

    @property
    def exit_status(self) -> int:
        return 0 if self.passed else 1

    @property
    def problems(self) -> list[str]:
        say = self._voice.say
        return [
            say("design.failed", check=say(f"design.checks.{c.name}.title"), remedy=c.remedy)
            for c in self.checks
            if not c.passed
        ]

    def to_dict(self) -> dict[str, Any]:
        values = asdict(self)
        return {item.name: values[item.name] for item in fields(self) if item.repr} | {"passed": self.passed}


class Calculation(NamedTuple):
    """A design with what the report needs to show its working."""

    site: Site
    problem: Problem
    design: Design
    kit: Kit | None = None
    shoring: Shoring | None = None
    states: Sequence[staging.WallState] = ()
    governing: Sequence[staging.GoverningState] = ()
    rated: Sequence[RatedPart] = ()
    on_springs: Followed | None = None
    shallow: Trial | None = None
