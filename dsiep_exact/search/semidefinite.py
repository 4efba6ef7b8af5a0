"""Maximising t with every form - t and every block - t I nonnegative, where each block touches few unknowns."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ..schedule.threads import scipy
from .interior_point import InteriorPoint, Matrices

_THIN_SHARE = 0.02  # a matrix that is fuller than this is multiplied faster as a dense array
_CHUNK = 1024


@dataclass(frozen=True)
class Block:
    constant: np.ndarray
    unknowns: np.ndarray  # the positions of those that occur, t last
    slopes: np.ndarray  # a matrix for each of them

    def change(self, step: np.ndarray) -> np.ndarray:
        return (step[self.unknowns] @ self.slopes.reshape(len(self.unknowns), -1)).reshape(self.constant.shape)


class Program(InteriorPoint):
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
        self.constants = [block.constant for block in self.blocks]
        self.flops = (
            (self.size / 3 + len(self.rows) * 0.7) * self.size**2
            + 2 * min(self.lift.size, self.sparse_lift.nnz / _THIN_SHARE) * sum(self.lift.shape)
            + sum(b.slopes.size * (len(b.unknowns) / 2 + 6 * len(b.constant) + 200) for b in self.blocks)
        )

    def adjoint(self, weights: np.ndarray, matrices: list[np.ndarray]) -> np.ndarray:
        total = np.zeros(self.lift.shape[0])
        for block, matrix in zip(self.blocks, matrices, strict=True):
            total[block.unknowns] += block.slopes.reshape(len(block.unknowns), -1) @ matrix.ravel()
        return np.asarray(self.rows.T @ weights + self.lift.T @ total)

    def start(self) -> np.ndarray:
        least = min([self.offsets.min(initial=0), *(np.linalg.eigvalsh(c)[0] for c in self.constants)])
        return np.append(np.zeros(self.size - 1), least - 1)

    def changes(self, step: np.ndarray) -> tuple[np.ndarray, Matrices]:
        lifted = self.lift @ step
        return self.rows @ step, [block.change(lifted) for block in self.blocks]

    def normal(self, ratios: np.ndarray, frames: Matrices) -> np.ndarray:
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
        return normal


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
