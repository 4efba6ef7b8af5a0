"""Guessing the integer vectors in the kernel of a matrix from ever better approximations of it."""

import math

import numpy as np
from flint import fmpz_mat

from ...clock import tick
from .programs import integers

_STEADY_PIVOT = 0.6  # a pivot that keeps this share from one round to the next does not tend to 0


class KernelWatch:
    """Where the kernel is irrational, lattice reduction finds its rational part."""

    def __init__(self, size: int) -> None:
        self.rank, self.kernel = 0, np.eye(size, dtype=object)
        self.is_clear = False  # the whole kernel was found, beyond doubt
        self.is_steady = False  # the same part of it was found in several rounds, to many digits
        self._previous: np.ndarray | None = None
        self._repeats = 0

    def see(self, matrix: np.ndarray, shifts: np.ndarray, bits: int) -> None:
        """The matrix is D M D, as integers over 2^bits, where D has the diagonal 2^-shifts. The kernel is that of M."""
        previous, self._previous = self._previous, matrix
        if previous is None:
            return
        rows, error, is_settled = _ranges(matrix, previous, bits)
        size, rank = len(matrix), len(rows)
        if rank in (0, size):
            self.rank, self.kernel, self.is_clear = rank, np.eye(size, dtype=object)[: size - rank], is_settled
            self.is_steady = True
            return
        accuracy = bits - max(error, 1 << 40).bit_length()
        unscaled = np.array(rows) << (shifts - min(shifts))
        kernel, evidence = _integer_kernel(unscaled >> (max(shifts) - min(shifts)), bits, accuracy)
        same = rank == self.rank and len(kernel) == len(self.kernel)
        self._repeats = self._repeats + 1 if same else 0
        self.rank, self.kernel = rank, kernel
        self.is_clear = is_settled and len(kernel) == size - rank and evidence > (4 if self._repeats else 10)
        self.is_steady = self._repeats >= 2 and accuracy > 60


def _ranges(matrix: np.ndarray, previous: np.ndarray, bits: int) -> tuple[list[np.ndarray], int, bool]:
    """Rows that span the limit's range, their change in the last round, and whether the rank is beyond doubt."""
    rows: list[tuple[np.ndarray, np.ndarray]] = []
    is_settled = True
    while len(rows) < len(matrix):
        tick()
        k = int(np.argmax(matrix.diagonal()))
        pivot, earlier = matrix[k, k], previous[k, k]
        if min(pivot, earlier) <= 1 << 40 or pivot / earlier < _STEADY_PIVOT:
            is_settled &= min(pivot, earlier) <= 1 << 40 or pivot / earlier < _STEADY_PIVOT / 2
            break
        row, old = (matrix[k] << bits) // pivot, (previous[k] << bits) // earlier
        matrix, previous = matrix - (np.outer(matrix[k], row) >> bits), previous - (np.outer(previous[k], old) >> bits)
        rows = [(new - (new[k] * row >> bits), last - (last[k] * old >> bits)) for new, last in rows]
        rows.append((row, old))
    error = max((abs(new - last).max() for new, last in rows), default=0)
    return [new for new, _ in rows], error, is_settled


def _integer_kernel(rows: np.ndarray, bits: int, accuracy: int) -> tuple[np.ndarray, float]:
    """The short vectors that the rows nearly send to 0, and by how many bits they beat what chance would give."""
    rank, size = rows.shape
    reduced = integers(
        fmpz_mat(np.hstack([np.eye(size, dtype=object) << 8, rows.T >> (bits - max(accuracy, 0) - 8)]).tolist()).lll()
    )
    # The lengths after Gram and Schmidt jump where the true kernel ends.
    triangle = np.asarray(np.linalg.qr(reduced.astype(float).T, mode="r"))
    lengths = np.log2(abs(triangle.diagonal()) + 1e-300) - 8
    best, evidence = 0, 0.0
    for count in range(1, size - rank + 1):
        jump = lengths[count:].min() - max(lengths[:count].max(), 0)
        if jump > max(3, math.log2(size)) and jump > evidence / 2:
            best, evidence = count, jump
    return reduced[:best, :size] >> 8, evidence
