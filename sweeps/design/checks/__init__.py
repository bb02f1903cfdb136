"""The one list of checks. The search, the verdict and the report all read it, and nothing else."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

import numpy as np

from solvers.arrays import Array, floats
from sweeps.design.checks import bracing, ground, room, shallow, wall
from sweeps.design.checks.rating import FULLY_USED, Check, Rating
from sweeps.design.parts import Excavation, Headroom, Opening, Part, Room, Stages, Strut, Wale, Wall
from sweeps.design.problem import Problem
from sweeps.design.shallow_parts import BoxLining, HiredBox, ShallowCut, Timbering


def _by_limit_states(problem: Problem) -> bool:
    return not problem.code.is_superseded


def _is_shored_or_limited(problem: Problem) -> bool:
    """A bare cut has its own check of buildings."""
    return problem.system != "none" or problem.springs.deflection_limit is not None


def _has_a_pipe_in_a_box(problem: Problem) -> bool:
    return problem.system == "box" and problem.pipe.height > 0


CHECKS: list[Check[Any]] = [
    Check("known_ground", Excavation, ground.known, lambda problem: problem.unknown_ground is not None),
    Check("shallow_depth", ShallowCut, shallow.depth),
    Check("dry_cut", ShallowCut, shallow.dry_cut, lambda problem: problem.system == "none"),
    Check("clear_of_buildings", ShallowCut, shallow.clear_of_buildings, lambda problem: problem.system == "none"),
    Check("standing_cut", ShallowCut, shallow.stands_bare, lambda problem: problem.system == "none"),
    Check("firm_cut", ShallowCut, shallow.firm_enough),
    Check("unchecked_movement", ShallowCut, shallow.movement_is_free, _is_shored_or_limited),
    Check("box_rating", HiredBox, shallow.box_rating),
    Check("box_clearance", BoxLining, shallow.box_width),
    Check("box_headroom", BoxLining, shallow.box_headroom, _has_a_pipe_in_a_box),
    Check("box_passage", BoxLining, shallow.box_passage, _has_a_pipe_in_a_box),
    Check("timber_strength", Timbering, shallow.strength),
    Check("timber_joints", Timbering, shallow.joints),
    Check("timber_levels", Timbering, shallow.levels_hold),
    Check("timber_clearance", Timbering, shallow.room),
    # A type that the user gave is only warned of.
    Check("timber_bay", Timbering, shallow.bay, lambda problem: problem.stock.timber is None),
    Check("timber_passage", Timbering, shallow.passage, lambda problem: problem.pipe.length > 0),
    Check("equilibrium", Stages, wall.equilibrium),
    Check("embedment", Wall, wall.embedment, lambda problem: problem.continuous),
    Check("discontinuous_embedment", Wall, wall.embedment, lambda problem: not problem.continuous),
    Check("springs", Wall, wall.stands_on_springs),
    Check("deflection", Wall, wall.deflection, lambda problem: problem.springs.deflection_limit is not None),
    Check("toe_stability", Excavation, ground.under_the_toe, lambda problem: problem.is_embedded),
    Check("base_heave", Excavation, ground.heave),
    Check("piping", Excavation, ground.piping),
    # Where a layer would lift only if it were a clay, the design states that it must not be one.
    Check("uplift", Excavation, ground.uplift, lambda problem: not problem.assumes_su),
    Check("running_ground", Excavation, ground.running_ground, lambda problem: not problem.continuous),
    Check("soft_clay", Excavation, ground.squeezing_clay, lambda problem: not problem.continuous),
    Check("lagging", Wall, wall.lagging, lambda problem: not problem.continuous),
    Check("wall_bending", Wall, wall.bending),
    Check("wall_shear", Wall, wall.shear, _by_limit_states),
    Check("wales", Wale, bracing.wale_bending),
    Check("wale_shear", Wale, bracing.wale_shear, _by_limit_states),
    Check("wale_web", Wale, bracing.wale_web, _by_limit_states),
    Check("wales_strut_out", Wale, bracing.wale_with_strut_out, lambda problem: problem.pipe.length > 0),
    Check("struts", Strut, bracing.strut_compression),
    Check("strut_bearing", Strut, bracing.strut_bearing, _by_limit_states),
    Check("clearance", Room, room.between_wales),
    Check("headroom", Headroom, room.over_the_pipe, lambda problem: problem.pipe.height > 0),
    Check("pipe_passage", Opening, room.between_struts, lambda problem: problem.pipe.length > 0),
    Check("pipe_class", Excavation, room.pipe_strength, lambda problem: problem.pipe.rigid is not None),
]
_CHECKS_OF = {check.part: [each for each in CHECKS if each.part is check.part] for check in CHECKS}


def ratings(part: Part) -> Iterator[tuple[str, Rating]]:
    """Every check of this part, by name."""
    for check in _CHECKS_OF[type(part)]:
        if check.listed(part.problem):
            yield check.name, check.rate(part)


def failures(part: Part) -> Array:
    """How many of its checks each candidate fails."""
    return floats(sum(rating.utilisation > FULLY_USED for _, rating in ratings(part)))


def overload(*parts: Part) -> Array:
    """Zero where every check passes. Each that fails adds one, and up to one more the worse it fails."""
    total = floats(0)
    for _, rating in chain.from_iterable(map(ratings, parts)):
        use = np.maximum(rating.utilisation, 1)
        total = total + (use > FULLY_USED) * (2 - 1 / use)
    return total
