"""Multipliers for many boxes at once, by Wolfe's algorithm for the point of least norm in a polytope.

Each permutation P and corner z of a box gives a residual (Pz - value z, tr P - s_1). A realization would put 0 in the
convex hull of those, and otherwise the hull's point of least norm points along multipliers that exclude the box.
This finds the thinnest gaps, at several times the cost of `descent`.
"""

import itertools
from dataclasses import dataclass

import numpy as np

from ..checker.impossibility.boxes import GRAIN, UNIT, Space
from ..schedule import budgets
from ..schedule.budgets import Spent

_STEPS = 40
_MINOR_STEPS = 4
_TRACE_WEIGHT = 0.3
_RESOLUTION = 4e-4  # a smaller gap would not survive rounding the multipliers


@dataclass
class Corrals:
    """For each box, a few residuals by their permutation and corner, and convex weights. Children inherit them."""

    permutations: np.ndarray
    corners: np.ndarray  # true where the coordinate is at its upper end
    weights: np.ndarray


class Separator:
    def __init__(self, space: Space) -> None:
        self.space, n = space, space.n
        self.values = np.array([complex(*value) for value in space.values]) / GRAIN
        self.images = np.array(list(itertools.permutations(range(n))))
        self.sources = np.stack([self.images.argsort(axis=1) if left else self.images for left in space.left], axis=1)
        self.matrices = np.eye(n, dtype=np.float32)[self.images].reshape(-1, n * n)
        self.trace_gaps = _TRACE_WEIGHT * ((self.images == np.arange(n)).sum(axis=1) - space.trace / GRAIN)
        self.size = sum(n if real else 2 * n for real in space.real) + 2

    def first_state(self) -> list[np.ndarray]:
        corners = np.zeros((1, self.size, len(self.values), 2, self.space.n), dtype=bool)
        return [np.zeros((1, self.size), dtype=np.int16), corners, np.eye(self.size)[:1]]

    def run(self, boxes: np.ndarray, state: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray, Spent]:
        """The best multipliers for each box, what cutting each axis promises, and the nominal cost."""
        corrals, ends = Corrals(*state), self._ends(boxes)
        points = self._residuals(ends, corrals.permutations, corrals.corners)
        gram = points @ points.swapaxes(1, 2)
        multipliers = np.zeros((len(boxes), points.shape[2]))
        live, active, steps = np.arange(len(boxes)), corrals.weights > 0, 0
        for _ in range(_STEPS):
            steps += len(live)
            corrals.weights[live] = weights = _least_norm_weights(gram[live], corrals.weights[live], active)
            nearest = (weights[:, None] @ points[live])[:, 0]
            multipliers[live] = -nearest
            length = np.linalg.norm(nearest, axis=1)
            permutation, corner = self._furthest(ends[live], -nearest / np.maximum(length, 1e-12)[:, None])
            point = self._residuals(ends[live], permutation[:, None], corner[:, None])[:, 0]
            going = (length > _RESOLUTION) & ((point * nearest).sum(axis=1) < _RESOLUTION * length)
            live, point, active, slot = live[going], point[going], weights[going] > 0, weights[going].argmin(axis=1)
            if len(live) <= len(boxes) // 100:
                break
            corrals.permutations[live, slot], corrals.corners[live, slot] = permutation[going], corner[going]
            points[live, slot], active[np.arange(len(live)), slot] = point, True
            gram[live, slot] = gram[live, :, slot] = (points[live] @ point[:, :, None])[:, :, 0]
        multipliers[:, -1] *= _TRACE_WEIGHT
        return multipliers, self._disagreement(ends, corrals), budgets.box_separation(steps, self.size)

    def _disagreement(self, ends: np.ndarray, corrals: Corrals) -> np.ndarray:
        """For each axis, how far the entries of the mixed matrix are from seeing one and the same coordinate."""
        count, n, weights = len(ends), self.space.n, corrals.weights
        centred = corrals.corners - np.einsum("bk,bkvpj->bvpj", weights, corrals.corners)[:, None]
        mix = (self.matrices[corrals.permutations] * weights[:, :, None]).reshape(count, self.size, n, n)
        scores = [
            abs(mix.transpose((0, 2, 3, 1) if left else (0, 3, 2, 1)) @ centred[:, :, v].transpose(0, 3, 1, 2))
            for v, left in enumerate(self.space.left)
        ]
        return (np.stack(scores, axis=1).sum(axis=3).swapaxes(2, 3) + 0.05) * (ends[:, 1] - ends[:, 0])

    def _ends(self, boxes: np.ndarray) -> np.ndarray:
        """A vector whose 1 has not been placed yet may be 0, so it is left out."""
        return boxes / UNIT * (boxes[:, :1, :, :1] == UNIT).any(axis=-1, keepdims=True)

    def _residuals(self, ends: np.ndarray, permutations: np.ndarray, corners: np.ndarray) -> np.ndarray:
        parts = np.where(corners, ends[:, 1:], ends[:, :1])
        z = parts[..., 0, :] + 1j * parts[..., 1, :]
        gaps = np.take_along_axis(z, self.sources[permutations], axis=-1) - self.values[:, None] * z
        flat = np.stack([gaps.real, -gaps.imag], axis=-2).reshape(*permutations.shape, -1)
        return np.concatenate([flat, self.trace_gaps[permutations][..., None]], axis=-1)

    def _furthest(self, ends: np.ndarray, directions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The permutation and corner whose residual reaches furthest in each direction."""
        count, n = len(ends), self.space.n
        # The box is the last axis here, so that each operation runs along it.
        y = np.ascontiguousarray(directions.T, dtype=np.float32)
        low, high = np.ascontiguousarray(np.moveaxis(ends, 0, -1), dtype=np.float32)
        costs = np.eye(n, dtype=np.float32)[:, :, None] * (_TRACE_WEIGHT * y[-1])
        slopes = []
        for v, (p, q) in enumerate(y[:-1].reshape(low.shape)):
            a, b = float(self.values[v].real), float(self.values[v].imag)
            slopes.append(np.stack([p[:, None] - (a * p - b * q), (a * q + b * p) - q[:, None]]))
            cost = np.maximum(slopes[v] * low[v][:, None], slopes[v] * high[v][:, None]).sum(axis=0)
            costs += cost.swapaxes(0, 1) if self.space.left[v] else cost
        best = (costs.reshape(n * n, count).T @ self.matrices.T).argmax(axis=1)
        rows = self.sources[best].argsort(axis=-1)
        corners = [slope[:, rows[:, v], np.arange(n), np.arange(count)[:, None]] > 0 for v, slope in enumerate(slopes)]
        return best, np.stack(corners).transpose(2, 0, 1, 3)


def _least_norm_weights(gram: np.ndarray, weights: np.ndarray, active: np.ndarray) -> np.ndarray:
    """Move towards the least norm in the affine hull, dropping each point whose weight reaches 0 on the way."""
    diagonal = np.arange(gram.shape[1])
    todo = np.arange(len(gram))
    for _ in range(_MINOR_STEPS):
        system = (gram[todo] + 1) * (active[:, :, None] & active[:, None])
        system[:, diagonal, diagonal] += np.where(active, 1e-11, 1)
        target = np.linalg.solve(system, active[:, :, None].astype(float))[:, :, 0]
        target /= target.sum(axis=1, keepdims=True)
        current = weights[todo]
        room = np.where(target < 0, current / np.maximum(current - target, 1e-300), 1)
        length = room.min(axis=1, keepdims=True)
        blocked = (target < 0) & (room <= length)
        weights[todo] = np.where(blocked, 0, current + length * (target - current))
        again = blocked.any(axis=1)
        todo, active = todo[again], (active & ~blocked)[again]
        if not len(todo):
            break
    return weights
