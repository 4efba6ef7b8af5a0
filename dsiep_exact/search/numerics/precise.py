"""A semidefinite program to many digits, at nearly the speed of doubles.

The program is: minimise g·y where each block C + y·A is semidefinite. A round of an interior-point method in doubles,
with Nesterov and Todd's scaling, gains about six digits. Then the data are rescaled in long numbers, so that the
iterate is the identity and the slopes are orthonormal, and the next round starts from there.

Blocks of one size n form a *group*: an array of shape (blocks, n(n+1)/2, 1 + unknowns), with the lower triangles of C
and of each A.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

import numpy as np
from flint import arb, arb_mat

from ...clock import tick
from .interior_point import InteriorPoint, Matrices, diagonal, scaling
from .triangles import packing, size_of
from .wide import LIMB_BITS, Wide, stacked

_GAIN = 1e-6  # of one round
_MOST_STEPS = 50  # of one round
_GUARD_BITS = 70  # of the long numbers, beyond the digits that are still to be gained
_QR_ROWS = 20_000  # that are factored at once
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


class _Round(InteriorPoint):
    """The program in doubles. Each group comes as full matrices, with C and then each A along the last axis."""

    def __init__(self, groups: list[np.ndarray]) -> None:
        self.groups, self.offsets = groups, np.zeros(0)
        self.constants = [np.ascontiguousarray(group[..., 0]) for group in groups]

    def changes(self, step: np.ndarray) -> tuple[np.ndarray, Matrices]:
        moved = np.append(0, step)
        return self.offsets, [(g.reshape(-1, len(moved)) @ moved).reshape(g.shape[:-1]) for g in self.groups]

    def adjoint(self, weights: np.ndarray, matrices: Matrices) -> np.ndarray:
        parts = [m.ravel() @ group.reshape(m.size, -1) for m, group in zip(matrices, self.groups, strict=True)]
        return np.asarray(np.sum(parts, axis=0)[1:])

    def normal(self, ratios: np.ndarray, frames: Matrices, gap: float) -> np.ndarray:
        return np.sum([rows.T @ rows for rows in self._slopes(frames)], axis=0)[1:, 1:]

    def _slopes(self, frames: Matrices) -> Iterator[np.ndarray]:
        """Each group as seen through its frames, with one row for each entry of a lower triangle."""
        for frame, group in zip(frames, self.groups, strict=True):
            tick()
            factor = np.ascontiguousarray(frame.mT)
            packed = _from_the_right(factor, _from_the_left(factor, group))
            packed *= packing(factor.shape[1]).weights[:, None]
            yield packed.reshape(-1, group.shape[-1])

    def triangle(self, frames: Matrices) -> np.ndarray:
        """The R of the slopes' QR factors, without the constant. Batches of rows spare two copies of them."""
        triangle = np.zeros((0, self.groups[0].shape[-1] - 1))
        for slopes in self._slopes(frames):
            for start in range(0, len(slopes), _QR_ROWS):
                tick()
                triangle = np.asarray(
                    np.linalg.qr(np.vstack([triangle, slopes[start : start + _QR_ROWS, 1:]]), mode="r")
                )
        return triangle

    def solved(self, grams: Matrices, objective: np.ndarray) -> tuple[np.ndarray, Matrices, Matrices] | None:
        """From y = 0 and these duals X. The last y, with the frames R and the levels d of `scaling` there.

        None if the gap has hardly fallen.
        """
        point, found, first = np.zeros(len(objective)), None, 0.0
        with suppress(np.linalg.LinAlgError):
            for _ in range(_MOST_STEPS):
                slacks = map(np.add, self.constants, self.changes(point)[1])
                frames, levels = map(list, zip(*map(scaling, slacks, grams), strict=True))
                gap = _gap(levels)
                first = first or gap
                found = (point, frames, levels) if gap < first / 10 else None
                if gap < _GAIN * first:
                    break
                point, _, grams = self.step(point, self.offsets, grams, -objective)
        return found


def _gap(levels: Matrices) -> float:
    return float(sum((level**2).sum() for level in levels))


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
        identities = [diagonal(np.ones(levels.shape)) for levels in self.diagonals]
        self._change_unknowns(np.eye(self.unknowns + 1)[0], self._in_doubles().triangle(identities))
        self._divide_objective(math.frexp(float(np.linalg.norm(self.objective.doubles())))[1])
        while self.gap > 10.0**-self.digits:
            program = self._in_doubles()
            if (found := program.solved(list(map(diagonal, self.diagonals)), self.objective.doubles()[1:])) is None:
                return
            point, frames, levels = found
            self.gap, self._point = math.ldexp(_gap(levels), self.unit), np.append(1, point)
            shift = 4 * round(math.log2(_gap(levels) / program.count) / 4)  # brings the levels back near 1
            self.diagonals = [level * 2.0 ** (-shift // 2) for level in levels]
            self._factors.append([frame.mT * 2.0 ** (-shift // 4) for frame in frames])
            self._divide_objective(shift)
            yield
            factors = [_rounded(w, abs(w).max() * abs(np.linalg.inv(w)).max()) for w in self._factors[-1]]
            self._factors[-1] = [factor.doubles() for factor in factors]  # the next round starts from the rounded ones
            triangle = program.triangle(frames) * 2.0 ** (-shift // 2)
            del program
            self._change_unknowns(self._point, triangle, factors)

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

    def _in_doubles(self) -> _Round:
        pairs = zip(self.groups, self.diagonals, strict=True)
        return _Round([np.ascontiguousarray(group.doubles()[:, packing(d.shape[1]).places]) for group, d in pairs])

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
