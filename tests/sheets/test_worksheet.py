"""The curves of WF, which is all that is left of the worksheet."""

import numpy as np
import pytest

from solvers.earth.coefficients import caquot_kerisel
from sweeps.worksheet import Toes


def test_a_reading_of_wf_holds_its_load():
    toes = Toes(17, 1.5, 1.5, 5, 25)
    assert toes.push(np.array(toes.for_push(20))) == pytest.approx(20, abs=0.01)
    assert toes.demand(np.array(toes.for_demand(900))) == pytest.approx(900, abs=0.1)
    assert toes.for_push(1000) == np.inf


def test_the_demand_grows_as_the_passive_thrust():
    embedment, kp = np.array(2.0), caquot_kerisel(25)[1]
    sand, clay = (Toes(17, 1.5, np.inf, cohesion, 25).demand(embedment) for cohesion in (0, 10))
    assert clay / sand == pytest.approx(1 + 2 * 10 * np.sqrt(kp) * 2 / (kp * 17 * 2**2 / 2))
