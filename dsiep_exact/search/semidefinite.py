"""A primal-dual interior-point method for "maximise t with every block - t I semidefinite", in doubles.

Each block touches few of the unknowns, so the normal equations are summed from small dense pieces. That is what a
general conic solver cannot exploit.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ..clock import tick
from ..schedule.threads import scipy

_MOST_STEPS = 60
_TO_THE_BOUNDARY = 0.93
_THIN_SHARE = 0.02  # a matrix that is fuller than this is multiplied faster as a dense array
_CHUNK = 1024


@dataclass(frozen=True)
class Block:
    constant: np.ndarray
    unknowns: np.ndarray  # the positions of those that occur, t last
    slopes: np.ndarray  # a matrix for each of them

    def change(self, step: np.ndarray) -> np.ndarray:
        return (step[self.unknowns] @ self.slopes.reshape(len(self.unknowns), -1)).reshape(self.constant.shape)


@dataclass(frozen=True)
class Iterate:
    reached: float  # a value of t that is attained
    bound: float  # no t is larger, once the residual is 0
    residual: np.ndarray  # of the dual's equations
    weights: np.ndarray  # the dual of the linear rows
    grams: list[np.ndarray]  # and of the blocks


class Program:
    """Linear rows, and blocks with an entry in each row, as sparse forms in unknowns that `spread` ties together.

    Unknown 0 is the constant 1, and `spread` gives them all from the free ones, of which it is again the first.
    """

    def __init__(self, rows: Any, blocks: list[Any], spread: np.ndarray) -> None:
        self.size = spread.shape[1]  # the constant's place is taken by t, at the end
        spread = np.where(abs(spread) < 1e-13, 0, spread)
        constants = spread[:, 0].copy()
        self.offsets = rows @ constants
        spread[:, :-1], spread[:, -1] = spread[:, 1:], 0
        self.rows = rows @ spread
        self.rows[:, -1] = -1
        self.singles, self.lengths = self.rows.astype(np.float32), np.einsum("ij,ij->i", self.rows, self.rows)
        touched = np.unique(np.concatenate([[0], *(forms.indices for forms in blocks)]))
        self.lift = np.vstack([spread[touched], np.eye(1, self.size, self.size - 1)])
        self.sparse_lift = scipy().sparse.csr_array(self.lift.T)
        self.is_thin = self.sparse_lift.nnz < _THIN_SHARE * self.lift.size
        self.blocks = [_block(forms, touched, constants) for forms in blocks]
        self.flops = (
            (self.size / 3 + len(self.rows) * 0.7) * self.size**2
            + 2 * min(self.lift.size, self.sparse_lift.nnz / _THIN_SHARE) * sum(self.lift.shape)
            + sum(b.slopes.size * (len(b.unknowns) / 2 + 6 * len(b.constant) + 200) for b in self.blocks)
        )

    def _adjoint(self, weights: np.ndarray, matrices: list[np.ndarray]) -> np.ndarray:
        total = np.zeros(self.lift.shape[0])
        for block, matrix in zip(self.blocks, matrices, strict=True):
            total[block.unknowns] += block.slopes.reshape(len(block.unknowns), -1) @ matrix.ravel()
        return np.asarray(self.rows.T @ weights + self.lift.T @ total)

    def iterates(self) -> Iterator[Iterate]:
        """Ends when doubles allow no further step."""
        x, goal = np.zeros(self.size), np.eye(1, self.size, self.size - 1)[0]
        x[-1] = min([self.offsets.min(initial=0), *(np.linalg.eigvalsh(b.constant)[0] for b in self.blocks)]) - 1
        count = len(self.offsets) + sum(len(block.constant) for block in self.blocks)
        weights, grams = np.full(len(self.offsets), 1 / count), [np.eye(len(b.constant)) / count for b in self.blocks]
        for _ in range(_MOST_STEPS):
            try:
                x, weights, grams = self._step(x, weights, grams, goal, count)
            except np.linalg.LinAlgError:
                return
            bound = self.offsets @ weights + sum(
                (b.constant * z).sum() for b, z in zip(self.blocks, grams, strict=True)
            )
            yield Iterate(x[-1], bound, self._adjoint(weights, grams) + goal, weights, grams)

    def _step(
        self, x: np.ndarray, weights: np.ndarray, grams: list[np.ndarray], goal: np.ndarray, count: int
    ) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
        """Mehrotra's predictor and corrector, in the scaling of Nesterov and Todd."""
        slacks, lifted = self.offsets + self.rows @ x, self.lift @ x
        scalings = [_scaling(b.constant + b.change(lifted), gram) for b, gram in zip(self.blocks, grams, strict=True)]
        solve = self._factored(weights / slacks, [frame for frame, _ in scalings])
        gap = (slacks @ weights + sum(d @ d for _, d in scalings)) / count

        def direction(linear: np.ndarray, aims: list[np.ndarray]) -> tuple[Any, ...]:
            """After a full step the duals are these aims, less the scaled change of their slacks."""
            pairs = list(zip(self.blocks, scalings, aims, strict=True))
            dx = solve(goal + self._adjoint(linear, [r @ aim @ r.T for _, (r, _), aim in pairs]))
            ds, moved = self.rows @ dx, self.lift @ dx
            dw = linear - weights - ds * weights / slacks
            changes = [r.T @ block.change(moved) @ r for block, (r, _), _ in pairs]
            duals = [aim - np.diag(d) - change for (_, (_, d), aim), change in zip(pairs, changes, strict=True)]
            return (
                dx,
                ds,
                dw,
                changes,
                duals,
                _reach(ds / slacks, changes, scalings),
                _reach(dw / weights, duals, scalings),
            )

        _, ds, dw, changes, duals, primal, dual = direction(0 * weights, [0 * gram for gram in grams])
        aim = gap * max(1 - min(primal, dual), 0.05) ** 2
        aims = [
            (2 * aim * np.eye(len(d)) - a @ b - b @ a) / np.add.outer(d, d)
            for (_, d), a, b in zip(scalings, changes, duals, strict=True)
        ]
        dx, _, dw, _, duals, primal, dual = direction((aim - ds * dw) / slacks, aims)
        if not max(primal, dual) > 1e-3:
            raise np.linalg.LinAlgError
        grams = [r @ (np.diag(d) + dual * change) @ r.T for (r, d), change in zip(scalings, duals, strict=True)]
        return x + primal * dx, weights + dual * dw, grams

    def _factored(self, ratios: np.ndarray, frames: list[np.ndarray]) -> Any:
        tick("moments")
        normal = np.zeros((self.size, self.size))
        # Single precision is twice as fast, and its error is lost beside the heavy rows.
        order = np.argsort(-ratios * self.lengths)
        for start in range(0, len(order), _CHUNK):
            chosen = order[start : start + _CHUNK]
            rows = self.rows if start < 1.5 * self.size else self.singles
            scaled = rows[chosen] * np.sqrt(ratios[chosen, None]).astype(rows.dtype)
            normal += scaled.T @ scaled
        pieces = np.zeros((self.lift.shape[0],) * 2)
        for block, frame in zip(self.blocks, frames, strict=True):
            side = len(frame)
            places, weights = _upper(side)
            half = (block.slopes.reshape(-1, side) @ frame).reshape(-1, side, side).swapaxes(1, 2)
            packed = (half.reshape(-1, side) @ frame).reshape(-1, side * side)[:, places] * weights
            pieces[block.unknowns[:, None], block.unknowns] += packed @ packed.T
        lowering = self.sparse_lift if self.is_thin else self.lift.T
        normal += lowering @ (lowering @ pieces).T
        normal[np.diag_indices(self.size)] = normal.diagonal() * (1 + 1e-13) + 1e-30
        linalg = scipy().linalg
        factor = linalg.cho_factor(normal.T, overwrite_a=True, check_finite=False)
        return lambda right: linalg.cho_solve(factor, right, check_finite=False)


def _block(forms: Any, touched: np.ndarray, constants: np.ndarray) -> Block:
    side = round(forms.shape[0] ** 0.5)
    used, columns = np.unique(forms.indices, return_inverse=True)
    slopes = np.zeros((len(used) + 1, side * side))
    slopes[columns, np.repeat(np.arange(side * side), np.diff(forms.indptr))] = forms.data
    slopes[-1] = -np.eye(side).ravel()
    unknowns = np.append(np.searchsorted(touched, used), len(touched))
    return Block((forms @ constants).reshape(side, side), unknowns, slopes.reshape(-1, side, side))


@cache
def _upper(side: int) -> tuple[np.ndarray, np.ndarray]:
    i, j = np.triu_indices(side)
    return i * side + j, np.where(i == j, 1, 2**0.5)


def _scaling(slack: np.ndarray, gram: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """R and d with R^T slack R = diag(d) and gram = R diag(d) R^T."""
    root = np.linalg.cholesky((gram + gram.T) / 2)
    squares, vectors = np.linalg.eigh(root.T @ slack @ root)
    if not squares[0] > 0:
        raise np.linalg.LinAlgError
    return root @ vectors / squares**0.25, np.sqrt(squares)


def _reach(relative: np.ndarray, changes: list[np.ndarray], scalings: list[tuple[np.ndarray, np.ndarray]]) -> float:
    least = [np.linalg.eigvalsh(c / np.sqrt(np.outer(d, d)))[0] for c, (_, d) in zip(changes, scalings, strict=True)]
    return float(_TO_THE_BOUNDARY / max(-min([relative.min(initial=0), *least]), _TO_THE_BOUNDARY))
