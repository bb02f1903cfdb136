"""What the springs found on some candidates, as a guess at the forces on others with the same levels."""

from dataclasses import replace

import numpy as np

from sweeps.design.search.candidates import Candidate
from sweeps.design.search.wall_candidates import Walls, WallTable
from sweeps.design.stages import Envelope

_MARGIN = 1.02  # so that most guesses pass at their first try


class SpringEstimates:
    """Arrays along the last axis by arrangement of levels."""

    def __init__(self, table: WallTable) -> None:
        levels = table.levels
        self.known = np.zeros(levels.shape[1], bool)
        self._moment, self._shear, self._extra_length = np.zeros((3, levels.shape[1]))
        self._on_levels = np.zeros(levels.shape)
        self._falls_at = np.full(levels.shape[1], np.inf)

    def learn(self, candidate: Candidate, found: Envelope, extra_length: float) -> None:
        """found: its forces with the springs'. extra_length: what it needs to stand, beyond limit equilibrium."""
        at = candidate.frame.arrangement
        for rows, value in (
            (self._moment, found.moment),
            (self._shear, found.shear),
            (self._on_levels, found.wale_forces),
        ):
            rows[..., at] = np.maximum(rows[..., at], _MARGIN * value)
        self._extra_length[at] = max(self._extra_length[at], extra_length)
        self._falls_at[at], self.known[at] = found.falls_at, True

    def applied(self, walls: Walls) -> Walls:
        at, forces = walls.arrangement, walls.forces
        guessed = replace(
            forces,
            least_built=forces.least_built + self._extra_length[at],
            moment=np.maximum(forces.moment, self._moment[at]),
            shear=np.maximum(forces.shear, self._shear[at]),
            wale_forces=np.maximum(forces.wale_forces, self._on_levels[:, at]),
            strut_forces=np.maximum(forces.strut_forces, self._on_levels[:, at]),
            falls_at=self._falls_at[at],
        )
        return replace(walls, forces=guessed)
