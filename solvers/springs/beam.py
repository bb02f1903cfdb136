"""Free beams on a spring at each node, joined end to end, by the equation of three moments.

The unknowns are the moments M at the nodes. With D the change of slope at a node, and F the elements' flexibility,
D·w = F·M and k·w + Dᵀ·M = p, so (F + D·Dᵀ/k)·M = D·p/k. That is exact for cubic elements, as a stiffness matrix would
be, but it has one unknown to a node instead of two, and a narrower band.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from solvers.arrays import Array, divide


class Beam(NamedTuple):
    """By node. At the ends of a wall D is zero and F is one, which holds the moment there at zero."""

    above: Array  # D's factor on the deflection of the node above
    own: Array
    below: Array
    flexibility: Array  # F's diagonal
    shared_flexibility: Array  # with the next node

    @staticmethod
    def of_elements(lengths: Array, rigidity: Array) -> Beam:
        """The beams of these lengths, m, and rigidities, kN·m²/m.

        Both are of the element under each node. A toe's has no length.
        """
        lengths_above = np.roll(lengths, 1)
        inner = (lengths > 0) & (lengths_above > 0)
        above, below = divide(1.0, lengths_above * inner), divide(1.0, lengths * inner)
        flexibility = np.where(inner, (lengths_above + lengths) / (3 * rigidity), 1.0)
        return Beam(above, -above - below, below, flexibility, (inner & np.roll(inner, -1)) * lengths / (6 * rigidity))

    def on_springs(self, stiffness: Array, force: Array) -> tuple[Array, Array]:
        """The deflection of each node, m, and the part of its force that the beam takes, kN/m.

        By the equation of three moments. Every stiffness is positive.
        """
        from scipy.linalg.lapack import dpbsv  # start-up: charts and readings never need it

        compliance = 1 / stiffness
        # The solver behind solveh_banded, whose checks take longer than a few walls do.
        _, moments, failed = dpbsv(
            self._band(compliance), self._kinks(force * compliance), lower=True, overwrite_ab=True, overwrite_b=True
        )
        if failed:
            raise np.linalg.LinAlgError("a wall's matrix is not positive definite")
        bending = self._forces(moments)
        return (force - bending) * compliance, bending

    def _band(self, compliance: Array) -> Array:
        """F + D·Dᵀ/k, as LAPACK's lower band."""
        above, own, below = self.above[1:], self.own, self.below[:-1]
        by_own, by_below = own * compliance, below * compliance[1:]
        diagonal = self.flexibility + by_own * own
        diagonal[1:] += above * above * compliance[:-1]
        diagonal[:-1] += by_below * below
        band = np.zeros((3, len(own)), order="F")
        band[0] = diagonal
        band[1, :-1] = self.shared_flexibility[:-1] + by_own[:-1] * above + by_below * own[1:]
        band[2, :-2] = by_below[:-1] * above[1:]
        return band

    def _kinks(self, deflection: Array) -> Array:
        """D·w."""
        kinks = self.own * deflection
        kinks[1:] += self.above[1:] * deflection[:-1]
        kinks[:-1] += self.below[:-1] * deflection[1:]
        return kinks

    def _forces(self, moments: Array) -> Array:
        """Dᵀ·M."""
        forces = self.own * moments
        forces[:-1] += self.above[1:] * moments[1:]
        forces[1:] += self.below[:-1] * moments[:-1]
        return forces
