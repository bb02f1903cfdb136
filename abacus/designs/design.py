"""The design of one trench."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from typing import Any, NamedTuple

from abacus.base.choices import WallChoice
from abacus.designs import staging
from abacus.designs.cautions import (
    basis_cautions,
    ground_cautions,
    input_cautions,
    shallow_cautions,
    stage_cautions,
    wall_cautions,
)
from abacus.designs.conditions import conditions_of, shallow_conditions
from abacus.designs.cross_check import terzaghi_peck
from abacus.designs.governing import governing_of
from abacus.designs.layers import layer_notes, soil_layers
from abacus.designs.members import members_of
from abacus.designs.movement import movement_of, neighbour_cautions
from abacus.designs.pipe import pipe_class
from abacus.designs.problem import problem_of
from abacus.designs.records import (
    BoxToHire,
    CaseEnvelope,
    CheckResult,
    CrossCheck,
    Governing,
    Members,
    Movement,
    PipeClass,
    Quantities,
    Rejected,
    SoilLayer,
    SpringResults,
    Stage,
    TimberShoring,
    WithoutCohesion,
)
from abacus.designs.shallow import box_of, shallow_of, shallow_quantities, timber_of
from abacus.designs.springs import springs_of
from abacus.designs.stiffness import stiffness_notes
from abacus.designs.verdict import RatedPart, rated_parts, rated_shoring, verdict
from abacus.exact.results import Reading, native
from abacus.inputs.catalogues.sections import sheet_piles
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.sites.layering import unknown_ground
from abacus.sites.site import Site
from abacus.text.wording import Voice
from solvers.records import picked
from solvers.shallow.pressure import GREATEST_DEPTH, UNSHORED_DEPTH
from sweeps.design.checks import ratings
from sweeps.design.checks.rating import FULLY_USED
from sweeps.design.kits import Kit, kit_of
from sweeps.design.on_springs import Followed
from sweeps.design.parts import Excavation
from sweeps.design.problem import Problem
from sweeps.design.search.steel import lightest
from sweeps.design.search.wall_candidates import dug_stages
from sweeps.design.shallow_parts import ShallowShoring
from sweeps.design.shoring import Shoring

_BEYOND_LAGGING = ("piping", "uplift", "running_ground", "soft_clay")


@dataclass(frozen=True, kw_only=True)
class Design:
    """Only steel has `members` and an `envelope`, and then only if some wall has a solution."""

    final: Reading | None = None  # the last stage of a continuous wall, in the first load case
    envelope: Reading | None = None  # the worst of all load cases and stages, on separate piles and on springs too
    stages: list[Stage] = field(default_factory=list)
    members: Members | None = None
    checks: list[CheckResult]
    warnings: list[str]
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
    notes: list[str] = field(default_factory=list)  # what was assumed for want of data
    layers: list[SoilLayer] = field(default_factory=list)
    boring: str | None = None  # the one that governs
    borings: list[str] = field(default_factory=list)  # all in which it holds
    without_cohesion: WithoutCohesion | None = None
    least_su_kPa: float | None = None  # that its members need in the layers that may be clay and have no su
    widths_m: list[float] | None = None  # the least and the greatest at which its members pass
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
    shoring: Shoring | None = None
    states: Sequence[staging.WallState] = ()
    governing: Sequence[staging.GoverningState] = ()
    rated: Sequence[RatedPart] = ()
    on_springs: Followed | None = None
    shallow: ShallowShoring | None = None

    @property
    def kit(self) -> Kit:
        """Of a design that has members."""
        shoring = self.shoring or self.shallow
        assert shoring
        return kit_of(shoring)


def design_site(site: Site, voice: Voice) -> Calculation:
    """In one reading of one ground: see `design_in_all`."""
    working = _working(site, voice)
    notes = [*working.design.notes, *layer_notes(site, voice)]
    design = replace(working.design, layers=soil_layers(site), boring=site.boring or None, notes=notes)
    return working._replace(design=design)


def _working(site: Site, voice: Voice) -> Calculation:
    unknown = unknown_ground(site)
    if unknown and unknown.top < site.trench.depth:
        return _not_designed(site, voice)
    if site.trench.wall == "any":
        return _first_that_passes(site, voice)
    problem = problem_of(site)
    return _embedded(site, problem, voice) if problem.is_embedded else _shallow(site, problem, voice)


def _not_designed(site: Site, voice: Voice) -> Calculation:
    """Members sized on strengths that nobody knows would only mislead."""
    problem = problem_of(site.with_wall("none") if site.trench.wall == "any" else site)
    rated = (each for each in rated_parts([Excavation(problem, problem.width, 0.0)]) if each.name == "known_ground")
    design = Design(
        checks=verdict(rated, voice),
        warnings=[],
        code=site.basis.code,
        depth_m=problem.depth,
        wall=site.trench.wall,
        width_m=problem.width,
        _voice=voice,
    )
    return Calculation(site, problem, design)


def _first_that_passes(site: Site, voice: Voice) -> Calculation:
    """Or else sheet piles, failing."""
    rejected = []
    for wall in _plainer_walls(site):
        candidate = site.with_wall(wall)
        failed = _ruled_out(candidate)
        if not failed:
            working = _working(candidate, voice)
            failed = [check.name for check in working.design.checks if not check.passed]
        if not failed:
            break
        rejected.append(Rejected(wall, failed))
    else:
        working = _working(site.with_wall("continuous"), voice)
    boxed = _working(site.with_wall("box"), voice).design if "timber" in _plainer_walls(site) else None
    box = boxed.box if boxed and boxed.passed else None
    rejected += [Rejected("box", [c.name for c in boxed.checks if not c.passed])] if boxed and not box else []
    return working._replace(design=replace(working.design, box=box, rejected=rejected))


def _plainer_walls(site: Site) -> list[WallChoice]:
    depth, names_a_sheet = site.trench.depth, site.members.pile in sheet_piles()
    possible: dict[WallChoice, bool] = {
        "none": depth <= UNSHORED_DEPTH,
        "timber": depth <= GREATEST_DEPTH and site.trench.struts is None,  # it sets its own levels
        "soldier-piles": not names_a_sheet,
    }
    return [wall for wall, may_serve in possible.items() if may_serve]


def _ruled_out(site: Site) -> list[str]:
    """The checks of the ground that no choice of soldier piles could meet, which spares their search."""
    if site.trench.wall != "soldier-piles":
        return []
    problem = problem_of(site)
    found = ratings(Excavation(problem, problem.width, 0.0))
    return [name for name, rating in found if name in _BEYOND_LAGGING and rating.utilisation > FULLY_USED]


def _shallow(site: Site, problem: Problem, voice: Voice) -> Calculation:
    shallow = shallow_of(site, problem)
    rated, timber = list(rated_parts(shallow.parts)), timber_of(shallow, voice)
    pipe, pipe_warnings = pipe_class(site, shallow.excavation, voice)
    warnings = [*shallow_cautions(site, shallow, voice), *input_cautions(site, voice), *pipe_warnings]
    checks = verdict(rated, voice)
    if timber:
        warnings += basis_cautions(site, problem, voice)
        names = [timber_words(name, voice) for name in timber.passing_types]
        offer = voice.say(f"design.timber.{'offer' if names else 'no_offer'}", names=names)
        checks = [_offering(check, offer) for check in checks]
    design = Design(
        checks=checks,
        warnings=native(warnings),
        pipe=pipe,
        conditions=native(shallow_conditions(site, shallow, voice)),
        code=site.basis.code,
        depth_m=problem.depth,
        wall=problem.system,
        width_m=shallow.width,
        quantities=shallow_quantities(shallow),
        timber=timber,
        box=box_of(shallow.cut) if problem.system == "box" else None,
        _voice=voice,
    )
    return Calculation(site, problem, design, shallow=shallow)


def _offering(check: CheckResult, offer: str) -> CheckResult:
    is_of_the_type = check.remedy and check.name in ("timber_strength", "timber_joints")
    return replace(check, remedy=f"{check.remedy} {offer}") if is_of_the_type else check


def _embedded(site: Site, problem: Problem, voice: Voice) -> Calculation:
    options = lightest(problem)
    if not options:
        return Calculation(site, problem, _unsolved(site, problem, voice))
    best = options[0].shoring
    states = staging.wall_states(problem, best.depths, best.pile_shares)
    stages = staging.stages_of(staging.chosen_states(problem, states))
    governing = staging.governing_states(problem, states)
    rated = rated_shoring(best, voice)
    springs = springs_of(options[0])
    movement = movement_of(site, best) if math.isinf(best.forces.falls_at) else None
    pipe, pipe_warnings = pipe_class(site, best.excavation, voice)
    warnings = [
        *basis_cautions(site, problem, voice),
        *ground_cautions(site, problem, best.embedment, voice),
        *stage_cautions(stages, voice),
        *wall_cautions(site, best, voice),
        *(neighbour_cautions(movement, voice) if movement else ()),
        *input_cautions(site, voice),
        *pipe_warnings,
    ]
    members = members_of(best)
    envelope = _envelope(best, states)
    design = Design(
        final=_final(stages, best.depths, warnings),
        envelope=replace(envelope, warnings=warnings),
        stages=stages,
        members=members,
        checks=verdict(rated, voice),
        warnings=native(warnings),
        loose_envelope=envelope if any(state.support == "loose" for state in states) else None,
        governing=governing_of(best, governing, springs),
        alternatives=[members_of(option.shoring) for option in options[1:]],
        terzaghi_peck=terzaghi_peck(problem, best.depths),
        pipe=pipe,
        cases=staging.case_envelopes(problem, states),
        conditions=native(conditions_of(site, best, voice)),
        code=site.basis.code,
        depth_m=problem.depth,
        wall=problem.system,
        width_m=best.width,
        quantities=members.quantities,
        springs=springs,
        movement=movement,
        notes=native(stiffness_notes(site, problem, voice)),
        _voice=voice,
    )
    return Calculation(site, problem, design, best, states, governing, rated, options[0].on_springs)


def _envelope(shoring: Shoring, states: Sequence[staging.WallState]) -> Reading:
    problem, forces = shoring.problem, shoring.forces
    balanced = staging.worst_of(states, problem.depth)
    thrusts = (float(case.load(problem.depth, []).total().resultant()) for case in problem.cases if not case.crack)
    return replace(
        balanced,
        embedment_m=float(forces.least_built),
        moment_kNm_m=float(forces.moment),
        strut_forces_kN_m=forces.wale_forces[: len(shoring.depths)].tolist(),
        thrust_kN_m=max(balanced.thrust_kN_m, *thrusts),
    )


def _final(stages: Sequence[Stage], struts: Sequence[float], warnings: list[str]) -> Reading | None:
    if not stages or len(stages[-1].struts_m) < len(struts):
        return None
    return Reading(*(getattr(stages[-1], item.name) for item in fields(Reading) if not item.kw_only), warnings=warnings)


def _unsolved(site: Site, problem: Problem, voice: Voice) -> Design:
    """Shown on the arrangement that can be dug deepest, and of those on the one with the lowest level."""
    arrangements, every = problem.stock.arrangements, dug_stages(problem)
    place = max(range(len(arrangements)), key=lambda n: (every.forces.fails_at[n], arrangements[n][::-1]))
    struts = arrangements[place]
    stages = staging.stages_of(staging.chosen_states(problem, staging.wall_states(problem, struts, None)))
    dug = replace(every, forces=picked(every.forces, ..., place))
    ground = Excavation(problem, problem.width, problem.stock.embedment or 0.0)
    warnings = basis_cautions(site, problem, voice) + ground_cautions(site, problem, problem.width, voice)
    return Design(
        final=_final(stages, struts, warnings),
        stages=stages if len(stages) > len(struts) else [],
        checks=verdict(rated_parts([dug, ground]), voice),
        warnings=native(warnings),
        terzaghi_peck=terzaghi_peck(problem, struts),
        code=site.basis.code,
        depth_m=problem.depth,
        wall=problem.system,
        width_m=problem.width,
        _voice=voice,
    )
