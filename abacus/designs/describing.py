"""A kit in one ground, put into words."""

import math
from collections.abc import Sequence
from dataclasses import fields, replace

from abacus.designs import staging
from abacus.designs.cautions import (
    Caution,
    basis_cautions,
    ground_cautions,
    input_cautions,
    notes_in,
    shallow_cautions,
    stage_cautions,
    wall_cautions,
    warnings_in,
)
from abacus.designs.conditions import conditions_of, shallow_conditions
from abacus.designs.cross_check import terzaghi_peck
from abacus.designs.design import Calculation, Design
from abacus.designs.governing import governing_of
from abacus.designs.layers import layer_notes, soil_layers
from abacus.designs.members import members_of
from abacus.designs.movement import movement_of, neighbour_cautions
from abacus.designs.pipe import pipe_class
from abacus.designs.problem import problem_of
from abacus.designs.records import (
    CheckResult,
    Stage,
)
from abacus.designs.shallow import box_of, shallow_bay, shallow_quantities, timber_of
from abacus.designs.springs import springs_of
from abacus.designs.stiffness import stiffness_notes
from abacus.designs.verdict import rated_parts, rated_shoring, verdict
from abacus.exact.results import Reading, native
from abacus.inputs.catalogues.timber_types import timber_words
from abacus.sites.site import Site
from abacus.text.wording import Voice
from solvers.records import picked
from sweeps.design.kits import Trial
from sweeps.design.parts import Excavation
from sweeps.design.problem import Problem
from sweeps.design.rating import Outcome
from sweeps.design.search.systems import Choice
from sweeps.design.search.wall_candidates import WallTable
from sweeps.design.shoring import Shoring


def described(site: Site, choice: Choice, place: int, voice: Voice) -> Calculation:
    """place: among the choice's problems, that of the site."""
    problem = choice.problems[place]
    if choice.kit and not problem.is_embedded:
        working = _shallow(site, Trial(choice.kit, problem), choice, voice)
    elif choice.kit and choice.outcomes[place].on_springs:
        working = _embedded(site, Trial(choice.kit, problem), choice.outcomes[place], choice, voice)
    else:
        working = Calculation(site, problem, _unsolved(site, problem, voice))
    return _with_notes(working, voice)


def not_designed(site: Site, voice: Voice) -> Calculation:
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
    return _with_notes(Calculation(site, problem, design), voice)


def _with_notes(working: Calculation, voice: Voice) -> Calculation:
    site = working.site
    has_struts = working.design.timber or (working.shoring and working.shoring.depths)
    equipment = working.problem.equipment
    allowance = native(voice.say_those("design.notes", {"allowance": has_struts and equipment}, Q=equipment))
    notes = [*working.design.notes, *allowance, *layer_notes(site, voice)]
    design = replace(working.design, layers=soil_layers(site), boring=site.boring or None, notes=notes)
    return working._replace(design=design)


def _shallow(site: Site, trial: Trial, choice: Choice, voice: Voice) -> Calculation:
    problem = trial.problem
    # A box that is still to be hired has no rating to check.
    shallow = Trial(replace(trial.kit, box_rating=problem.stock.box_rating), problem)
    rated = list(rated_parts([shallow.cut, shallow.excavation, *shallow.linings]))
    timber = timber_of(shallow, choice.passing_timbers, voice)
    pipe, of_the_pipe = pipe_class(site, choice.trials, voice)
    said = [*shallow_cautions(site, shallow, voice), *input_cautions(site, voice), *of_the_pipe]
    checks = verdict(rated, voice)
    if timber:
        said += basis_cautions(site, problem, voice)
        names = [timber_words(name, voice) for name in timber.passing_types]
        offer = voice.say(f"design.timber.{'offer' if names else 'no_offer'}", names=names)
        checks = [_offering(check, offer) for check in checks]
    design = Design(
        checks=checks,
        warnings=warnings_in(said),
        notes=notes_in(said),
        pipe=pipe,
        conditions=native(shallow_conditions(site, shallow, choice.problems, voice)),
        code=site.basis.code,
        depth_m=problem.depth,
        wall=problem.system,
        width_m=shallow.kit.width,
        quantities=shallow_quantities(shallow),
        timber=timber,
        clear_bay_m=shallow_bay(shallow),
        box=box_of(shallow.cut) if problem.system == "box" else None,
        _voice=voice,
    )
    return Calculation(site, problem, design, trial.kit, shallow=shallow)


def _offering(check: CheckResult, offer: str) -> CheckResult:
    is_of_the_type = check.remedy and check.name in ("timber_strength", "timber_joints")
    return replace(check, remedy=f"{check.remedy} {offer}") if is_of_the_type else check


def _embedded(site: Site, trial: Trial, outcome: Outcome, choice: Choice, voice: Voice) -> Calculation:
    assert outcome.forces and outcome.on_springs
    problem, best = trial.problem, Shoring(trial, outcome.forces)
    states = staging.wall_states(problem, best.depths, best.pile_shares)
    stages = staging.stages_of(staging.chosen_states(problem, states))
    governing = staging.governing_states(problem, states)
    rated = rated_shoring(best, voice)
    springs = springs_of(trial, outcome.on_springs)
    movement = movement_of(site, best) if math.isinf(best.forces.falls_at) else None
    pipe, of_the_pipe = pipe_class(site, choice.trials, voice)
    said = [
        *basis_cautions(site, problem, voice),
        *ground_cautions(site, problem, best.embedment, voice),
        *stage_cautions(stages, voice),
        *wall_cautions(site, best, voice),
        *map(Caution, neighbour_cautions(movement, voice) if movement else ()),
        *input_cautions(site, voice),
        *of_the_pipe,
    ]
    members = members_of(best)
    envelope = _envelope(best, states)
    design = Design(
        final=_final(stages, best.depths, warnings_in(said)),
        envelope=replace(envelope, warnings=warnings_in(said)),
        stages=stages,
        members=members,
        checks=verdict(rated, voice),
        warnings=warnings_in(said),
        loose_envelope=envelope if any(state.support == "loose" for state in states) else None,
        governing=governing_of(best, governing, springs),
        alternatives=[members_of(other) for other in choice.alternatives],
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
        clear_bay_m=best.clear_bay,
        movement=movement,
        notes=[*native(stiffness_notes(site, problem, voice)), *notes_in(said)],
        _voice=voice,
    )
    return Calculation(site, problem, design, trial.kit, best, states, governing, rated, outcome.on_springs)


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
    arrangements, every = problem.stock.arrangements, WallTable([problem]).dug
    place = max(range(len(arrangements)), key=lambda n: (every.forces.fails_at[n], arrangements[n][::-1]))
    struts = arrangements[place]
    stages = staging.stages_of(staging.chosen_states(problem, staging.wall_states(problem, struts, None)))
    dug = replace(every, forces=picked(every.forces, ..., place))
    ground = Excavation(problem, problem.width, problem.stock.embedment or 0.0)
    said = basis_cautions(site, problem, voice) + ground_cautions(site, problem, problem.width, voice)
    return Design(
        final=_final(stages, struts, warnings_in(said)),
        stages=stages if len(stages) > len(struts) else [],
        checks=verdict(rated_parts([dug, ground]), voice),
        warnings=warnings_in(said),
        notes=notes_in(said),
        terzaghi_peck=terzaghi_peck(problem, struts),
        code=site.basis.code,
        depth_m=problem.depth,
        wall=problem.system,
        width_m=problem.width,
        _voice=voice,
    )
