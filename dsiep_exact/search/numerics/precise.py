"""A semidefinite program to many digits, at nearly the speed of doubles.

The program is: minimise g·y where each block C + y·A is semidefinite. A round of an interior-point method in doubles,
with Nesterov and Todd's scaling, gains about six digits. Then the data are rescaled in long numbers, so that the
iterate is the identity and the slopes are orthonormal, and the next round starts from there.

Blocks of one size n form a *group*: an array of shape (blocks, n(n+1)/2, 1 + unknowns), with the lower triangles of C
and of each A.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from flint import arb, arb_mat

from ...clock import tick
from ..schedule.threads import scipy
from .triangles import packing, size_of
from .wide import LIMB_BITS, Wide, stacked

_GAIN = 1e-6  # of one round
_MOST_STEPS = 50
_GUARD_BITS = 70
_QR_ROWS = 20_000
_MOST_PRODUCT_ENTRIES = 1_000_000  # at once; a long product holds some forty arrays of that size


def limbs_for(digits: float) -> int:
    return math.ceil((max(digits, 0) * math.log2(10) + _GUARD_BITS) / LIMB_BITS) + 1


def _from_the_left(factor: np.ndarray, full: np.ndarray) -> np.ndarray:
    blocks, n, _, width = full.shape
    return np.asarray(factor @ full.reshape(blocks, n, n * width)).reshape(blocks, -1, n, width)


def _from_the_right(factor: np.ndarray, half: np.ndarray) -> np.ndarray:
    """Only the lower triangle."""
    blocks, n, _, width = half.shape
    packed = np.empty((blocks, n * (n + 1) // 2, width))
    for i in range(n):
        np.matmul(factor[:, : i + 1], half[:, i], out=packed[:, i * (i + 1) // 2 : (i + 1) * (i + 2) // 2])
    return packed


def congruent(factor: Wide, group: Wide, limbs: int) -> Wide:
    """W M W^T for each matrix M of each block, where the factor has one W for each block."""
    places = packing(size_of(group.limbs[0].shape[1])).places
    blocks, _, width = group.limbs[0].shape
    step, parts = max(_MOST_PRODUCT_ENTRIES // (blocks * places.size), 1), []
    for start in range(0, width, step):
        tick()
        full = Wide([limb[:, places, start : start + step] for limb in group.limbs], group.exponent)
        parts.append(factor.times(factor.times(full, _from_the_left, limbs), _from_the_right, limbs))
    return parts[0] if len(parts) == 1 else stacked(parts, limbs, partial(np.concatenate, axis=2))


@dataclass
class _Scaling:
    """An iterate, by the W and the diagonal D of each group for which W S W^T = D and W^T D W = X."""

    point: np.ndarray  # starts with a 1, for the constant
    factors: list[np.ndarray]
    diagonals: list[np.ndarray]

    @property
    def gap(self) -> float:
        return float(sum((diagonal**2).sum() for diagonal in self.diagonals))

    def slopes(self, full: list[np.ndarray]) -> np.ndarray:
        """The scaled data, with one row for each entry of a lower triangle."""
        heights = [len(factor) * len(packing(factor.shape[1]).rows) for factor in self.factors]
        table = np.empty((sum(heights), len(self.point)))
        for factor, data, rows in zip(self.factors, full, np.split(table, np.cumsum(heights)[:-1]), strict=True):
            tick()
            packed = _from_the_right(factor, _from_the_left(factor, data))
            np.multiply(packed, packing(factor.shape[1]).weights[:, None], out=rows.reshape(packed.shape))
        return table

    def triangle(self, full: list[np.ndarray]) -> np.ndarray:
        """The R of the slopes' QR factors, without the constant. Batches of rows spare two copies of them."""
        slopes = self.slopes(full)[:, 1:]
        triangle = slopes[:0]
        for start in range(0, len(slopes), _QR_ROWS):
            tick()
            triangle = np.asarray(np.linalg.qr(np.vstack([triangle, slopes[start : start + _QR_ROWS]]), mode="r"))
        return triangle

    def packed(self, matrices: list[np.ndarray]) -> np.ndarray:
        layouts = (packing(matrix.shape[1]) for matrix in matrices)
        return np.concatenate([(m[:, i, j] * w).ravel() for m, (i, j, _, w) in zip(matrices, layouts, strict=True)])

    def unpacked(self, vector: np.ndarray) -> list[np.ndarray]:
        matrices, start = [], 0
        for blocks, n in (diagonal.shape for diagonal in self.diagonals):
            _, _, places, weights = packing(n)
            matrices.append((vector[start : start + blocks * len(weights)].reshape(blocks, -1) / weights)[:, places])
            start += blocks * len(weights)
        return matrices


def _stepped(at: _Scaling, full: list[np.ndarray], objective: np.ndarray) -> _Scaling:
    """One step of Mehrotra's predictor and corrector. Raises LinAlgError when doubles no longer suffice."""
    slopes, linalg = at.slopes(full), scipy().linalg
    schur = linalg.cho_factor((slopes.T @ slopes)[1:, 1:], check_finite=False)
    squares = [diagonal[:, :, None] * np.eye(diagonal.shape[1]) for diagonal in at.diagonals]
    centre = at.packed(squares)
    primal_miss, dual_miss = slopes @ at.point - centre, (objective - centre @ slopes)[1:]
    roots = at.packed([np.sqrt(d[:, :, None] * d[:, None]) for d in at.diagonals])
    weights = at.packed([np.ones(square.shape) for square in squares])

    def direction(aim: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        change, primal = np.zeros(len(at.point)), primal_miss
        for _ in range(2):  # the second pass refines the first
            change[1:] += linalg.cho_solve(schur, ((aim - primal) @ slopes)[1:] - dual_miss, check_finite=False)
            primal = slopes @ change + primal_miss
        return change, primal, aim - primal

    def longest(move: np.ndarray) -> float:
        least = min(np.linalg.eigvalsh(m)[:, 0].min() for m in at.unpacked(move / roots * weights))
        return float(min(1, 0.9 / max(-least, 1e-9)))

    _, primal, dual = direction(-centre)
    left = (centre + longest(primal) * primal) @ (centre + longest(dual) * dual) / at.gap
    target, aims = max(left**2, 0.02) * at.gap / sum(d.size for d in at.diagonals), []
    for d, first, second in zip(at.diagonals, at.unpacked(primal), at.unpacked(dual), strict=True):
        crossed = first @ second
        aims.append((2 * target * np.eye(d.shape[1]) - crossed - crossed.mT) / (d[:, :, None] + d[:, None]))
    change, primal, dual = direction(at.packed(aims) - centre)
    primal_step, dual_step = longest(primal), longest(dual)
    moved = _Scaling(at.point + primal_step * change, [], [])
    pairs = zip(at.unpacked(centre + primal_step * primal), at.unpacked(centre + dual_step * dual), strict=True)
    for factor, (slack, multiplier) in zip(at.factors, pairs, strict=True):
        root = np.linalg.cholesky(multiplier).mT
        rotation, diagonal, _ = np.linalg.svd(root @ np.linalg.cholesky(slack))
        moved.factors.append(rotation.mT @ root @ factor / np.sqrt(diagonal)[:, :, None])
        moved.diagonals.append(diagonal)
    return moved


def _rounded(values: np.ndarray, condition: float) -> Wide:
    """With enough limbs that the rounding hardly changes what the matrix does."""
    return Wide.of_doubles(values, math.ceil((math.log2(condition) + 14) / LIMB_BITS))


class Solver:
    """It starts from y = 0, where each C must be the identity. Balls that it returns need the caller's precision."""

    def __init__(self, groups: list[Wide], objective: Wide, digits: int) -> None:
        """The objective has the shape (1 + unknowns,), and starts with a 0."""
        self.groups, self.objective, self.digits = groups, objective, digits
        shapes = [(group.limbs[0].shape[0], size_of(group.limbs[0].shape[1])) for group in groups]
        self.unknowns, self.diagonals = len(objective.limbs[0]) - 1, [np.ones(shape) for shape in shapes]
        self.unit = 0  # the objective has been divided by 2^unit
        self.gap = math.inf
        self._changes: list[arb_mat] = []
        self._factors: list[list[np.ndarray]] = []

    def rounds(self) -> Iterator[None]:
        """Yields after each round, until the gap is below 10^-digits or stops falling."""
        self._change_unknowns(np.eye(self.unknowns + 1)[0], self._start().triangle(self._full()))
        self._divide_objective(math.frexp(float(np.linalg.norm(self.objective.doubles())))[1])
        while self.gap > 10.0**-self.digits:
            at, full, objective = self._start(), self._full(), self.objective.doubles()
            first = at.gap
            for _ in range(_MOST_STEPS):
                try:
                    at = _stepped(at, full, objective)
                except np.linalg.LinAlgError:
                    break
                if at.gap < _GAIN * first:
                    break
            if not at.gap < first / 10:
                return
            self.gap = math.ldexp(at.gap, self.unit)
            shift = 4 * round(math.log2(at.gap / sum(d.size for d in at.diagonals)) / 4)
            factors = [
                _rounded(w * 2.0 ** (-shift // 4), abs(w).max() * abs(np.linalg.inv(w)).max()) for w in at.factors
            ]
            self._factors.append([w * 2.0 ** (-shift // 4) for w in at.factors])
            self.diagonals, self._point = [d * 2.0 ** (-shift // 2) for d in at.diagonals], at.point
            self._divide_objective(shift)
            yield
            self._factors[-1] = [factor.doubles() for factor in factors]  # the next round starts from the rounded ones
            triangle = at.triangle(full) * 2.0 ** (-shift // 2)
            del full
            self._change_unknowns(at.point, triangle, factors)

    def point(self) -> arb_mat:
        """A row with 1 and then y."""
        row = arb_mat([self._point.tolist()])
        for change in reversed(self._changes):
            row = (row * change).mid()
        return row

    def multipliers(self, group: int, block: int) -> arb_mat:
        """The dual matrix X of one block."""
        matrix = arb_mat(np.diag(self.diagonals[group][block]).tolist()) * arb(2) ** self.unit
        for factors in reversed(self._factors):
            factor = arb_mat(factors[group][block].tolist())
            matrix = (factor.transpose() * matrix * factor).mid()
        return matrix

    def _start(self) -> _Scaling:
        identities = [np.tile(np.eye(d.shape[1]), (len(d), 1, 1)) for d in self.diagonals]
        return _Scaling(np.eye(self.unknowns + 1)[0], identities, self.diagonals)

    def _full(self) -> list[np.ndarray]:
        pairs = zip(self.groups, self.diagonals, strict=True)
        return [np.ascontiguousarray(group.doubles()[:, packing(d.shape[1]).places]) for group, d in pairs]

    def _divide_objective(self, bits: int) -> None:
        self.objective, self.unit = Wide(self.objective.limbs, self.objective.exponent - bits), self.unit + bits

    def _change_unknowns(self, point: np.ndarray, triangle: np.ndarray, factors: list[Wide] | None = None) -> None:
        """Move the origin to the point and make the slopes orthonormal. Each block is scaled by its factor."""
        change = np.zeros((self.unknowns + 1,) * 2)
        change[0], change[1:, 1:] = point, np.linalg.inv(triangle).T
        wide = _rounded(change, max(abs(change).max(), 1) * max(abs(triangle).max(), 1) * 100)
        self._changes.append(arb_mat(wide.doubles().tolist()))
        limbs = limbs_for(self.digits + min(math.log10(self.gap), 0))

        def changed(data: Wide) -> Wide:
            shape = data.limbs[0].shape
            flat = data.rearranged(lambda limb: limb.reshape(-1, shape[-1]))
            return wide.times(flat, lambda t, rows: rows @ t.T, limbs + 1).rearranged(lambda limb: limb.reshape(shape))

        self.objective = changed(self.objective.rearranged(lambda limb: limb * (np.arange(len(limb)) > 0)))
        self.objective = self.objective.rearranged(lambda limb: limb * (np.arange(len(limb)) > 0))
        for k, group in enumerate(self.groups):
            tick()
            self.groups[k] = congruent(factors[k], changed(group), limbs) if factors else changed(group)
