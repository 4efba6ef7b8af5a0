"""A relaxation as integer matrices: the moments that its relations leave free, and its blocks in the moments."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from flint import fmpq, fmpz_mat, nmod_mat

from ...checker.impossibility.graph_means import Graph
from ...checker.theorems.identities import with_radius
from ...clock import require_time, tick
from ...exact.polynomials import primitive, product
from ..numerics.triangles import packing
from ..schedule import budgets
from ..schedule.meter import spend
from ..schedule.threads import scipy
from .model import Model, Moment, Multiple, Row, Shape, TooLarge, shifted

PRIME = 1_048_573  # ranks are guessed modulo this; a sum of 8,000 products of residues is exact in a double
_MOST_MOMENTS, _BATCH = 6_000, 3_000  # FLINT eliminates a dense matrix, and no clock can stop it
_MOST_BASIS = 400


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


@dataclass(frozen=True)
class Entries:
    """The lower triangle of a shape's matrix: entry rows[k] has values[k] times the moment columns[k]."""

    shape: Shape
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

    def residues_at(self, moments: np.ndarray) -> np.ndarray:
        """Modulo the prime, with one matrix along the last axis for each column of moments."""
        entries, vectors = self.entries, residues(self.vectors)
        packed = entries.sparse(residues(entries.values), len(moments)) @ moments % PRIME
        full = packed[packing(vectors.shape[1]).places]
        return np.asarray(vectors @ (np.tensordot(vectors, full, 1) % PRIME) % PRIME)


class IdentityProgram:
    def __init__(self, model: Model) -> None:
        self.model = model
        moments = [(g, e) for g in model.graphs for e in model.monomials(model.level.degree - len(g))]
        # The first moments are solved for, so those of a low degree stay free.
        self.moments = sorted(moments, key=lambda m: (len(m[0]), model.moment_degree(m)))[::-1]
        self.columns = {moment: k for k, moment in enumerate(self.moments)}
        if len(self.moments) > _MOST_MOMENTS:
            raise TooLarge
        spend(budgets.identity_program(len(self.moments)))
        require_time(3e-10 * len(self.moments) ** 3)  # the longest call into FLINT
        self.relations = self._independent(list(model.relations()))
        self._eliminate()

    def whole(self, row: Row) -> tuple[dict[int, int], int]:
        """By columns, times its common denominator; and that denominator."""
        denominator = math.lcm(*(int(c.q) for c in row.values()))
        return {self.columns[moment]: int((c * denominator).p) for moment, c in row.items()}, denominator

    def _independent(self, relations: list[Multiple]) -> list[Multiple]:
        relations = [relation for relation in relations if all(moment in self.columns for moment in relation.row)]
        relations.sort(key=lambda relation: len(relation.row))
        kept: list[Multiple] = []
        for start in range(0, len(relations), _BATCH):
            tick()
            kept += relations[start : start + _BATCH]
            matrix = nmod_mat(len(self.moments), len(kept), PRIME)
            for k, relation in enumerate(kept):
                for column, value in self.whole(relation.row)[0].items():
                    matrix[column, k] = value % PRIME
            kept = [kept[k] for k in pivots_of(*matrix.rref())]
        return kept

    def relation_matrix(self, columns: list[int]) -> fmpz_mat:
        places, matrix = {column: k for k, column in enumerate(columns)}, fmpz_mat(len(self.relations), len(columns))
        for k, relation in enumerate(self.relations):
            for column, value in self.whole(relation.row)[0].items():
                if column in places:
                    matrix[k, places[column]] = value
        return matrix

    def _eliminate(self) -> None:
        """The columns of `null_basis` span the moments that meet the relations."""
        everything = list(range(len(self.moments)))
        self.solved = pivots_of(*nmod_mat(self.relation_matrix(everything), PRIME).rref()) if self.relations else []
        free = sorted(set(everything) - set(self.solved), reverse=True)
        self.null_basis = np.zeros((len(self.moments), len(free)), dtype=object)
        denominator = 1
        if self.solved and free:
            tick()
            numerators, denominator = self.relation_matrix(self.solved).solve(self.relation_matrix(free)).numer_denom()
            self.null_basis[self.solved] = -integers(numerators)
        self.null_basis[free, range(len(free))] = int(denominator)
        self.null_basis //= np.gcd.reduce(self.null_basis, axis=0, initial=0)

    @cached_property
    def null_basis_residues(self) -> np.ndarray:
        return residues(self.null_basis)

    def blocks(self) -> list[Block]:
        """Without the combinations that the relations make 0, which one random point shows."""
        point = (
            self.null_basis_residues
            @ np.random.default_rng(0).integers(PRIME, size=(self.null_basis.shape[1], 1))
            % PRIME
        )
        found = []
        for shape in self.model.shapes():
            if len(shape.basis) > _MOST_BASIS:
                raise TooLarge
            if (entries := self._entries(shape)) is None:
                continue
            for vectors in self.model.symmetric_parts(shape):
                block = Block(entries, np.array(vectors, dtype=object))
                matrix = block.residues_at(point)[:, :, 0]
                if self.is_decisive(shape) and not matrix[0, 0]:
                    return [Block(entries, block.vectors[:1])]  # the relations alone are contradictory
                if kept := independent_columns(matrix):
                    found.append(Block(entries, block.vectors[kept]))
        return found

    def is_decisive(self, shape: Shape) -> bool:
        """Whether the first entry of the block is positive at every solution."""
        is_positive = all(sign in self.model.system.positive for sign in shape.signs)
        return shape.is_scalar and is_positive and not any(shape.basis[0][1])

    def _entries(self, shape: Shape) -> Entries | None:
        """None if the block leaves the moments of the relaxation."""
        system, rows, columns, values = self.model.system, [], [], []
        by_flags: dict[tuple[Graph, Graph], list[tuple[Moment, int]]] = {}
        signs = product(system.ring, shape.signs)
        radius = system.radius if shape.minor and system.radius is not None else system.ring.constant(1)
        scale = primitive(signs).leading_coefficient() / signs.leading_coefficient() if signs != 0 else fmpq(1)
        scale *= math.lcm(*(int(c.q) for c in radius.coeffs())) ** len(shape.minor)
        factor, place = signs * scale, 0
        for i, (second, later) in enumerate(shape.basis):
            tick()
            for first, earlier in shape.basis[: i + 1]:
                if (first, second) not in by_flags:
                    form = self.model.means.square_entry(shape.weight, shape.minor, shape.placed, first, second)
                    degree = len(shape.weight) + len(shape.minor) + len(first) + len(second)
                    mixed = with_radius(system, form, degree) if radius != 1 else form
                    row = self.model.row({graph: factor * count for graph, count in mixed.items()})
                    by_flags[first, second] = [(moment, int(c.p)) for moment, c in row.items()]
                monomial = shifted(earlier, later)
                for (graph, own), value in by_flags[first, second]:
                    if (column := self.columns.get((graph, shifted(own, monomial)))) is None:
                        return None
                    rows.append(place)
                    columns.append(column)
                    values.append(value)
                place += 1
        return Entries(shape, scale, np.array(rows, int), np.array(columns, int), np.array(values, object))
