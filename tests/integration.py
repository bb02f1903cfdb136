"""A slow wall solver that shares nothing with the product: pressures on a fine grid, summed numerically."""

import numpy as np
from scipy.optimize import brentq

STEP = 0.001  # inputs are whole centimetres, so no slice straddles a boundary


class Wall:
    """layers: rows of thickness, unit weight, cohesion and phi. Rankine's coefficients."""

    def __init__(self, layers, depth, water, surcharge, factor, shape, struts, minimum=True, shares=(1, 1)):
        self.z = z = (np.arange(round((depth + 30) / STEP)) + 0.5) * STEP
        self.depth, self.struts = depth, list(struts)
        rows = np.array(layers, float)
        index = np.minimum(np.searchsorted(np.cumsum(rows[:, 0]), z), len(rows) - 1)
        _, weight, cohesion, phi = rows[index].T
        ka, above = np.tan(np.radians(45 - phi / 2)) ** 2, z < depth

        def piled(weights):
            return (np.cumsum(weights) - weights / 2) * STEP

        active = np.maximum(ka * (surcharge + piled(weight - 10 * (z > water))) - 2 * cohesion * np.sqrt(ka), 0)
        passive = (piled((weight - 10 * (z > water)) * ~above) / ka + 2 * cohesion / np.sqrt(ka)) * ~above
        net_water = 10 * (np.maximum(z - water, 0) - np.maximum(z - max(water, depth), 0))
        own = (active * above).sum() * STEP
        least = 0.2 * weight[above].mean() * z * minimum
        soil = max(own, (least * above).sum() * STEP)
        outline = np.minimum(z, struts[0]) if shape == "rectified" and struts else z
        outline = outline * above / ((outline * above).sum() * STEP)
        reshaped = soil * outline if shape != "actual" and struts else np.maximum(active, least) * above
        self.load = reshaped + net_water * above
        self.net = ((active + net_water) * shares[1] - passive * shares[0] / factor) * ~above
        self.thrust = self.load.sum() * STEP

    def _down_to(self, values):
        return np.cumsum(values) * STEP

    def _first_fall(self, values):
        ends = self.z + STEP / 2
        falls = np.flatnonzero((ends[:-1] >= self.depth - 1e-9) & (values[:-1] > 0) & (values[1:] <= 0))
        at = falls[0]
        return ends[at] + STEP * values[at] / (values[at] - values[at + 1]) - self.depth

    def _moments(self, pressure, supports, reactions):
        ends = self.z + STEP / 2
        held = sum(force * np.maximum(ends - at, 0) for at, force in zip(supports, reactions, strict=True))
        return held - (ends * self._down_to(pressure) - self._down_to(pressure * self.z))

    def _beam(self, embedment):
        """By the flexibility method: no deflection at any support, with a free rigid-body movement."""
        supports = np.array([*self.struts, self.depth + 0.6 * embedment])
        count = len(supports)
        matrix, known = np.zeros((count + 2, count + 2)), np.zeros(count + 2)
        loaded = self.z < self.depth
        z, load = self.z[loaded], self.load[loaded] * STEP
        matrix[:count, :count] = np.maximum(supports[:, None] - supports, 0) ** 3 / 6
        matrix[:count, count], matrix[:count, count + 1] = 1, supports
        matrix[count, :count], matrix[count + 1, :count] = 1, supports
        known[:count] = np.maximum(supports[:, None] - z, 0) ** 3 / 6 @ load
        known[count:] = load.sum(), load @ z
        return supports, np.linalg.solve(matrix, known)[:count]

    def solve(self):
        """Embedment, moment and strut forces."""
        pressure, ends = self.load + self.net, self.z + STEP / 2
        if len(self.struts) > 1:

            def lacking(f):
                return self._beam(f)[1][-1] + np.interp(self.depth + f, ends, self._down_to(self.net))

            trials = np.arange(0, 30, 0.05)
            first = next(f for f in trials[:-1] if lacking(f) > 0 >= lacking(f + 0.05))
            embedment = brentq(lacking, first, first + 0.05)
            supports, reactions = self._beam(embedment)
            return embedment, np.abs(self._moments(self.load, supports, reactions)).max(), list(reactions[:-1])
        if self.struts:
            embedment = self._first_fall(self._down_to(pressure * (self.z - self.struts[0])))
            forces = [np.interp(self.depth + embedment, ends, self._down_to(pressure))]
        else:
            embedment, forces = self._first_fall(-self._moments(pressure, [], [])), []
        moment = np.abs(self._moments(pressure, self.struts, forces)[ends <= self.depth + embedment]).max()
        return embedment * (1 if self.struts else 1.2), moment, forces
