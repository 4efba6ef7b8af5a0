"""Multipliers for many boxes at once, by descent on a smoothed assignment bound. It is quick, and misses thin gaps."""

import itertools

import numpy as np

from ..checker.impossibility.boxes import GRAIN, UNIT, Space
from ..schedule import budgets
from ..schedule.budgets import Spent

_STEPS = 24


class Descent:
    """The box is the last axis throughout, so that every operation runs along it."""

    def __init__(self, space: Space) -> None:
        self.space, n = space, space.n
        self.values = np.array(space.values, dtype=np.float32) / GRAIN
        self.trace = np.float32(space.trace / GRAIN)
        self.permutations = np.eye(n, dtype=np.float32)[list(itertools.permutations(range(n)))].reshape(-1, n * n)

    def first_state(self) -> list[np.ndarray]:
        return [np.zeros((1, self.space.axes + 1), dtype=np.float32)]

    def run(self, boxes: np.ndarray, state: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray, Spent]:
        """The best multipliers for each box, what cutting each axis promises, and the nominal cost."""
        (guesses,) = state
        ends = np.ascontiguousarray(np.moveaxis(boxes, 0, -1), dtype=np.float32) / UNIT
        centre, radius = (ends[1] + ends[0]) / 2, (ends[1] - ends[0]) / 2
        point = guesses.T.copy()
        live = (boxes[:, 0, :, 0] == UNIT).any(axis=-1).T.repeat(2 * self.space.n, axis=0)
        live = np.vstack([live, np.ones(len(boxes), dtype=bool)])
        point[:-1] += 0.005 * centre.reshape(self.space.axes, -1) * live[:-1]
        best, lowest = point, np.full(len(boxes), np.inf, dtype=np.float32)
        velocity = np.zeros_like(point)
        for step in range(_STEPS):
            point = point / np.maximum(np.sqrt((point * point).sum(axis=0)), 1e-9)
            cooling = 0.88**step
            bound, gradient, _ = self._bound(point, centre, radius, 0.06 * cooling)
            best, lowest = np.where(bound < lowest, point, best), np.minimum(bound, lowest)
            gradient = (gradient - point * (gradient * point).sum(axis=0)) * live
            velocity = 0.6 * velocity + gradient / np.maximum(np.sqrt((gradient * gradient).sum(axis=0)), 1e-9)
            point = point - 0.15 * cooling * velocity
        guesses[:] = best.T
        pulls = self._bound(best, centre, radius, 0.08, pulls=True)[2]
        promise = (pulls / np.maximum(pulls.max(axis=(0, 1, 2)), 1e-9) + 0.15) * radius
        cost = budgets.box_descent(len(boxes), len(self.values), self.space.n, len(self.permutations))
        return guesses, np.moveaxis(promise, -1, 0), cost

    def _bound(
        self, point: np.ndarray, centre: np.ndarray, radius: np.ndarray, temperature: float, pulls: bool = False
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        n, count = self.space.n, point.shape[1]
        y = point[:-1].reshape(centre.shape)
        costs = np.eye(n, dtype=np.float32)[:, :, None] * point[-1]
        terms = []
        for v, (a, b) in enumerate(self.values):
            p, q = y[v]
            factors = np.stack([p[:, None] - (a * p - b * q), (a * q + b * p) - q[:, None]])
            worst = centre[v][:, None] + np.copysign(radius[v][:, None], factors)
            cost = (factors * worst).sum(axis=0)
            costs += cost.swapaxes(0, 1) if self.space.left[v] else cost
            terms.append((factors, worst))
        totals = self.permutations @ costs.reshape(n * n, count)
        top = totals.max(axis=0)
        totals -= top
        totals /= np.float32(temperature)
        weights = np.exp(np.maximum(totals, -30, out=totals), out=totals)
        matrix = (self.permutations.T @ weights).reshape(n, n, count)
        matrix /= matrix[0].sum(axis=0)
        gradient = np.empty_like(point)
        gradient[-1] = np.einsum("iik->k", matrix) - self.trace
        slopes, strengths = gradient[:-1].reshape(centre.shape), np.zeros_like(centre)
        for v, ((a, b), (factors, worst)) in enumerate(zip(self.values, terms, strict=True)):
            mix = matrix.swapaxes(0, 1) if self.space.left[v] else matrix
            flow = worst * mix
            rows, columns = flow.sum(axis=2), flow.sum(axis=1)
            slopes[v, 0] = rows[0] - a * columns[0] + b * columns[1]
            slopes[v, 1] = -rows[1] + b * columns[0] + a * columns[1]
            if pulls:
                strengths[v] = (abs(factors) * mix).sum(axis=1)
        return top - point[-1] * self.trace, gradient, strengths
