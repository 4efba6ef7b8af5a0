"""No realization: the space of a few eigenvectors is cut into boxes, and each is excluded by an assignment bound.

All arithmetic is on 64-bit integers. `Space.largest_value` bounds every intermediate value, and is tested first.
"""

import itertools
from dataclasses import dataclass
from functools import cache

import numpy as np
from flint import arb, ctx

from ...clock import tick
from ...exact.balls import accurate_ball
from ...exact.problem import Problem
from ...exact.rationals import nearest_integer
from ..fields import Proof, integer_between, integers, items, record, require

MAX_BOX_ORDER = 8
MAX_VECTORS = 3
MAX_MULTIPLIER = 1 << 12
UNIT = 1 << 16  # the coordinate that stands for 1
GRAIN = 1 << 24  # the same for eigenvalues and the trace
LEAF = -1
_BATCH = 4096


@dataclass(frozen=True)
class Space:
    """A batch of boxes has the axes: box, end (low, high), vector, part (real, imaginary), coordinate."""

    n: int
    values: list[tuple[int, int]]  # each part is within 1 of GRAIN times the true one
    left: list[bool]
    real: list[bool]
    trace: int

    @classmethod
    def of(cls, problem: Problem, vectors: list[Proof]) -> "Space":
        n, spectrum = problem.n, problem.spectrum
        require(3 <= n <= MAX_BOX_ORDER and 1 <= len(vectors) <= MAX_VECTORS, "too large an order, or too many vectors")
        require(spectrum.self_conjugate and max(spectrum.moduli) <= 0, "the list fails a simpler condition")
        positions = [
            integer_between(record(v, "a vector", "position left").get("position"), "position", 0, n - 1)
            for v in vectors
        ]
        require(not set(positions) & set(spectrum.ones), "an eigenvector of 1 need not have sum 0")
        balls = [accurate_ball(spectrum.values[i], 64) for i in positions]
        values = [(_grains(z.real), _grains(z.imag)) for z in balls]
        trace = _grains(accurate_ball(spectrum.power_sum(1), 64).real)
        return cls(n, values, [v.get("left") is True for v in vectors], [spectrum.real[i] for i in positions], trace)

    @property
    def axes(self) -> int:
        return len(self.values) * 2 * self.n

    def root(self) -> np.ndarray:
        boxes = np.zeros((1, 2, len(self.values), 2, self.n), dtype=np.int64)
        boxes[:, 0], boxes[:, 1] = -UNIT, UNIT
        boxes[:, :, self.real, 1] = 0
        boxes[:, 0, 0, 0, 0] = UNIT
        boxes[:, :, 0, 1, 0] = 0
        return tightened(boxes)[0]

    def children(self, boxes: np.ndarray, actions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The parts of each box that are not empty, and the box that each came from.

        An action below `axes` halves that axis. Action `axes + v` tries each coordinate of vector v as its 1.
        """
        counts = np.where(actions == LEAF, 0, np.where(actions < self.axes, 2, self.n))
        parents = np.repeat(np.arange(len(boxes)), counts)
        turn = np.arange(len(parents)) - np.repeat(np.cumsum(counts) - counts, counts)
        parts, action = boxes[parents].reshape(len(parents), 2, self.axes), actions[parents]
        cut = np.flatnonzero(action < self.axes)
        parts[cut, 1 - turn[cut], action[cut]] = (parts[cut, 0, action[cut]] + parts[cut, 1, action[cut]]) // 2
        pivot = np.flatnonzero(action >= self.axes)
        parts[pivot, 0, (action[pivot] - self.axes) * 2 * self.n + turn[pivot]] = UNIT
        parts, alive = tightened(parts.reshape(len(parents), *boxes.shape[1:]))
        return parts[alive], parents[alive]

    def largest_value(self, boxes: np.ndarray, multipliers: np.ndarray) -> int:
        """A bound on every number in `excluded`, in Python's unbounded integers."""
        coordinate = max(UNIT, -int(boxes.min(initial=0)), int(boxes.max(initial=0)))
        multiplier = max(-int(multipliers.min(initial=0)), int(multipliers.max(initial=0)))
        # A cost has the trace's term, and for each vector a real and an imaginary part of (y_i - lambda y_j) z_j.
        cost = GRAIN + sum(2 * (GRAIN + abs(a) + abs(b)) for a, b in self.values)
        rounding = 2 * (self.axes + 1)
        return (self.n * cost + abs(self.trace) + rounding) * multiplier * coordinate

    def excluded(self, boxes: np.ndarray, multipliers: np.ndarray) -> np.ndarray:
        """For each box, whether its multipliers bound below 0 a sum that is 0 for every realization."""
        require(self.largest_value(boxes, multipliers) <= np.iinfo(np.int64).max, "the numbers are too large")
        t, y = multipliers[:, -1], multipliers[:, :-1].reshape(len(boxes), len(self.values), 2, self.n)
        costs = t[:, None, None] * np.eye(self.n, dtype=np.int64) * GRAIN * UNIT
        for v, (a, b) in enumerate(self.values):
            p, q = y[:, v, 0], y[:, v, 1]
            real = GRAIN * p[:, :, None] - (a * p - b * q)[:, None, :]
            imaginary = GRAIN * q[:, :, None] - (a * q + b * p)[:, None, :]
            ends = boxes[:, :, v, :, None, :]
            cost = (real[:, None] * ends[:, :, 0]).max(axis=1) + (-imaginary[:, None] * ends[:, :, 1]).max(axis=1)
            costs += cost.transpose(0, 2, 1) if self.left[v] else cost
        # The eigenvalues and the trace were rounded to grains.
        rounding = 2 * UNIT * np.abs(multipliers).sum(axis=1)
        return np.asarray(best_assignment(costs) - t * self.trace * UNIT + rounding < 0)


def _grains(value: arb) -> int:
    with ctx.workprec(128):
        return int(nearest_integer(value * GRAIN))


@cache
def _room_beside() -> np.ndarray:
    """For each x, the least whole y with x^2 + y^2 >= UNIT^2."""
    squares = np.arange(UNIT + 1, dtype=np.int64) ** 2
    return np.searchsorted(squares, UNIT * UNIT - squares)


def tightened(boxes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Shrink the boxes by what every normalised eigenvector obeys, and tell which are not empty."""
    low, high = boxes[:, 0], boxes[:, 1]
    for _ in range(2):
        high[:, 0, 0] = np.minimum.accumulate(high[:, 0, 0], axis=-1)
        low[:, 0, 0] = np.maximum.accumulate(low[:, 0, 0, ::-1], axis=-1)[:, ::-1]
        nearest = np.maximum(np.maximum(low, -high), 0)
        room = _room_beside()[np.minimum(nearest, UNIT)][:, :, ::-1]
        new_low = np.maximum(high - high.sum(axis=-1, keepdims=True), -room)
        new_high = np.minimum(low - low.sum(axis=-1, keepdims=True), room)
        np.maximum(low, new_low, out=low)
        np.minimum(high, new_high, out=high)
    return boxes, np.asarray((low <= high).all(axis=(1, 2, 3)))


def best_assignment(costs: np.ndarray) -> np.ndarray:
    """For each matrix, the largest sum of one entry from each row and column."""
    n = costs.shape[1]
    by_place = np.ascontiguousarray(costs.transpose(1, 2, 0))
    best: dict[tuple[int, ...], np.ndarray] = {(): np.zeros_like(by_place[0, 0])}
    for row in range(n):
        best = {
            used: np.maximum.reduce([best[used[:k] + used[k + 1 :]] + by_place[row, j] for k, j in enumerate(used)])
            for used in itertools.combinations(range(n), row + 1)
        }
    return best[tuple(range(n))]


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a few scaled eigenvectors of a doubly stochastic matrix A lie in one box of any subdivision. For any y,
    the sum of A_ij (y_i - lambda y_j) z_j is 0 at an eigenvector z. So they lie in no box on which that sum is bounded
    below 0 for every permutation matrix in place of A.

    Fields: `vectors`, each with a `position` and perhaps `left`; `actions`, one for each box; and `multipliers`, the y
    and t of each leaf.
    Proved in docs/conditions.md, "Exhaustive searches".
    """
    space = Space.of(problem, items(proof.get("vectors"), "vectors"))
    actions = _bounded(proof.get("actions"), "actions", LEAF, space.axes + len(space.values) - 1)
    numbers = _bounded(proof.get("multipliers"), "multipliers", -MAX_MULTIPLIER, MAX_MULTIPLIER)
    leaves = int((actions == LEAF).sum())
    require(len(numbers) == leaves * (space.axes + 1), "the multipliers do not match the leaves")
    multipliers = numbers.reshape(leaves, space.axes + 1)
    queue = space.root()
    while len(queue):
        tick("checking the subdivision")
        require(len(queue) <= len(actions), "the subdivision leaves a box open")
        boxes = queue[:_BATCH]
        batch, actions = actions[: len(boxes)], actions[len(boxes) :]
        ends = boxes[batch == LEAF]
        require(space.excluded(ends, multipliers[: len(ends)]).all(), "a leaf does not exclude its box")
        multipliers = multipliers[len(ends) :]
        queue = np.concatenate([queue[_BATCH:], space.children(boxes, batch)[0]])
    require(not len(actions), "the subdivision has more nodes than boxes")
    return f"exhaustive search: all eigenvectors fall in {leaves} boxes, and none fits a doubly stochastic matrix"


def _bounded(text: object, name: str, least: int, most: int) -> np.ndarray:
    numbers = integers(text, name)
    require(least <= min(numbers, default=0) and max(numbers, default=0) <= most, f"{name} are out of range")
    return np.array(numbers, dtype=np.int64)
