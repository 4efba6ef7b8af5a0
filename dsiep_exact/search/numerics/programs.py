"""A relaxation in exact integers: linear relations between its moments, and blocks whose entries are linear in them.

>>> relations = Relations([{0: fmpq(1), 1: fmpq(-1, 2)}, {0: fmpq(2), 1: fmpq(-1)}], 2)
>>> relations.null_basis.tolist()
[[1], [2]]
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from flint import fmpq, fmpz_mat, nmod_mat

from ...clock import tick
from ..schedule.threads import scipy
from .triangles import packing

PRIME = 1_048_573  # ranks are guessed modulo this; a sum of 8,000 products of residues is exact in a double
_BATCH = 3_000  # of relations that are tested for dependence at once


class TooLarge(Exception):
    """The relaxation would not fit the memory that a run may use."""


def integers(matrix: Any) -> np.ndarray:
    """From FLINT's matrix to an array of Python's integers."""
    return np.array([int(x) for x in matrix.entries()], dtype=object).reshape(matrix.nrows(), matrix.ncols())


def residues(values: np.ndarray) -> np.ndarray:
    return np.asarray((values % PRIME).astype(float))


def pivots_of(echelon: Any, rank: int) -> list[int]:
    pivots, column = [], 0
    for row in range(rank):
        while echelon[row, column] == 0:
            column += 1
        pivots.append(column)
    return pivots


def independent_columns(matrix: np.ndarray) -> list[int]:
    """The first ones that are independent modulo the prime."""
    return pivots_of(*nmod_mat(matrix.astype(np.int64).tolist(), PRIME).rref()) if matrix.size else []


class Relations:
    """Each row maps some moments to their coefficients. The first moments are solved for, and the later stay free."""

    def __init__(self, rows: Sequence[Mapping[int, fmpq]], moments: int) -> None:
        self.moments = moments
        self._denominators = [math.lcm(*(int(c.q) for c in row.values())) for row in rows]
        self._rows = [
            {moment: int((c * denominator).p) for moment, c in row.items()}
            for row, denominator in zip(rows, self._denominators, strict=True)
        ]
        self._kept: list[int] = []  # independent rows
        for start in range(0, len(rows), _BATCH):
            tick()
            self._kept += range(start, min(start + _BATCH, len(rows)))
            echelon = nmod_mat(self._matrix(range(moments)), PRIME).transpose().rref()
            self._kept = [self._kept[k] for k in pivots_of(*echelon)]
        self._solved = pivots_of(*nmod_mat(self._matrix(range(moments)), PRIME).rref()) if self._kept else []
        self._free = sorted(set(range(moments)) - set(self._solved), reverse=True)
        self.null_basis = self._null_basis()

    def _matrix(self, moments: Sequence[int]) -> fmpz_mat:
        columns = {moment: k for k, moment in enumerate(moments)}
        matrix = fmpz_mat(len(self._kept), len(moments))
        for k, row in enumerate(self._kept):
            for moment, value in self._rows[row].items():
                if moment in columns:
                    matrix[k, columns[moment]] = value
        return matrix

    def _null_basis(self) -> np.ndarray:
        """Its columns span the moments that meet the relations."""
        free = self._free
        basis, denominator = np.zeros((self.moments, len(free)), dtype=object), 1
        if self._solved and free:
            tick()
            numerators, denominator = self._matrix(self._solved).solve(self._matrix(free)).numer_denom()
            basis[self._solved] = -integers(numerators)
        basis[free, range(len(free))] = int(denominator)
        return np.asarray(basis // np.gcd.reduce(basis, axis=0, initial=0))

    @cached_property
    def null_basis_residues(self) -> np.ndarray:
        return residues(self.null_basis)

    @cached_property
    def sample(self) -> np.ndarray:
        """One random solution modulo the prime, as a column. What is 0 there is taken to be 0 at all."""
        weights = np.random.default_rng(0).integers(PRIME, size=(self.null_basis.shape[1], 1))
        return np.asarray(self.null_basis_residues @ weights % PRIME)

    def reduced(self, form: np.ndarray) -> list[fmpq]:
        """What the relations leave of an integer combination: the coefficients of the free moments, the last first."""
        return [fmpq(x, self.null_basis[self._free[k], k]) for k, x in enumerate(form @ self.null_basis)]

    def multipliers(self, form: np.ndarray) -> dict[int, fmpq]:
        """Of the rows that cancel an integer combination of moments, on each moment that is solved for."""
        if not self._solved:
            return {}
        tick("rounding")
        found = self._matrix(self._solved).transpose().solve(fmpz_mat([[-x] for x in form[self._solved]])).entries()
        return {row: x * self._denominators[row] for row, x in zip(self._kept, found, strict=True) if x}


@dataclass(frozen=True)
class Entries:
    """The lower triangle of a shape's matrix: entry rows[k] has values[k] times the moment columns[k]."""

    shape: Any  # what the block stands for, with its `basis`
    scale: fmpq  # the values are the true ones times this
    rows: np.ndarray
    columns: np.ndarray
    values: np.ndarray

    def sparse(self, values: np.ndarray, moments: int) -> Any:
        size = len(self.shape.basis)
        return scipy().sparse.csr_array((values, (self.rows, self.columns)), (size * (size + 1) // 2, moments))

    def at(self, moments: np.ndarray) -> np.ndarray:
        """The matrix, at moments that are Python's integers."""
        rows, _, places, _ = packing(len(self.shape.basis))
        packed = np.zeros(len(rows), dtype=object)
        np.add.at(packed, self.rows, self.values * moments[self.columns])
        return np.asarray(packed[places])

    def add_product(self, total: np.ndarray, matrix: np.ndarray) -> None:
        """Add the inner product with an integer matrix, as a combination of moments."""
        i, j, _, _ = packing(len(matrix))
        packed = np.where(i == j, matrix[i, j], matrix[i, j] + matrix[j, i])
        np.add.at(total, self.columns, self.values * packed[self.rows])


@dataclass(frozen=True)
class Block:
    """The part of a shape that these integer combinations of its basis span."""

    entries: Entries
    vectors: np.ndarray

    def __len__(self) -> int:
        return len(self.vectors)

    def restricted(self, combinations: np.ndarray) -> "Block":
        return replace(self, vectors=integers(fmpz_mat((combinations @ self.vectors).tolist()).lll()))

    def independent(self, relations: Relations) -> "Block":
        """Without the combinations that the relations make 0."""
        return replace(self, vectors=self.vectors[independent_columns(self.residues_at(relations.sample)[:, :, 0])])

    def residues_at(self, moments: np.ndarray) -> np.ndarray:
        """Modulo the prime, with one matrix along the last axis for each column of moments."""
        entries, vectors = self.entries, residues(self.vectors)
        packed = entries.sparse(residues(entries.values), len(moments)) @ moments % PRIME
        full = packed[packing(vectors.shape[1]).places]
        return np.asarray(vectors @ (np.tensordot(vectors, full, 1) % PRIME) % PRIME)


def added_up(blocks: Sequence[Block], grams: Sequence[np.ndarray], moments: int) -> np.ndarray:
    """As a combination of moments. Each Gram matrix is of integers, and only its lower triangle is read."""
    total = np.zeros(moments, dtype=object)
    for block, gram in zip(blocks, grams, strict=True):
        tick("rounding")
        symmetric = np.tril(gram) + np.tril(gram, -1).T
        block.entries.add_product(total, block.vectors.T @ symmetric @ block.vectors)
    return total
