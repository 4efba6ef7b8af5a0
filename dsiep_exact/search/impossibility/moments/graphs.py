"""The relaxations in cycle moments and in symmetric moments, in doubles. docs/moments.md derives them."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from flint import ctx

from ....checker.fields import Proof
from ....checker.impossibility.graph_forms import MatrixClass
from ....checker.impossibility.graph_means import Graph, graph_text, vertex_count
from ....checker.impossibility.graph_proofs import minimal_positions, number_named
from ....exact.claim import POWER_SUMS
from ....exact.problem import Problem
from ...numerics.triangles import packing
from ...numerics.writing import to_integers
from ...schedule.budgets import GraphLevel
from ...schedule.threads import scipy
from .builder import Builder, Moment, Named, Space, flags_of, permuted
from .flags import (
    KnownSums,
    Site,
    blocks_of,
    has_all_graphs,
    walk_block,
)
from .relaxation import Relaxation, Square, split_by_group


class Structure:
    """All that depends on the class and the level, and not on the list. A moment's unit is its usual size."""

    def __init__(
        self, matrices: MatrixClass, level: GraphLevel, knows_traces: bool, has_loops: bool, count: int
    ) -> None:
        self.level = level
        parameters = tuple((len(POWER_SUMS) + k, 1) for k in range(count))
        self.builder = Builder(
            Space(matrices, level.top_degree, level.top_degree, level.all_graphs, parameters, has_loops)
        )
        # The usual size of each moment: the rows share their weight among the ways to place its vertices.
        sizes = (
            math.perm(matrices.n, vertex_count(graph)) ** -0.5 * 0.7 ** len(graph) for graph, _ in self.builder.moments
        )
        self.units = np.fromiter(sizes, float)
        self.kept = np.arange(len(self.units))
        self._relations: dict[str, tuple[Named, dict[str, Any]]] = {}
        self._within_degree = sum(len(graph) <= level.degree for graph, _ in self.builder.moments)
        self._walk_squares = [self._walk_square(level.walk_length)] if level.walk_length else []
        has_rows = has_all_graphs(self.builder.means) and matrices.doubly_stochastic
        self._known = KnownSums(rows=has_rows, traces=knows_traces)

    def in_units(self, forms: Any) -> Any:
        return (forms @ scipy().sparse.diags_array(self.units)).tocsr()[:, self.kept]

    def relations(self, family: str) -> tuple[Named, dict[str, Any]]:
        """As `Builder.family`, where there are no parameters."""
        if family not in self._relations:
            named, rows = self.builder.family(family, self.level.degree)
            self._relations[family] = named, {number: self.in_units(own) for number, own in rows.items()}
        return self._relations[family]

    @cached_property
    def squares(self) -> list[Square]:
        builder, level, found = self.builder, self.level, list(self._walk_squares)
        for block in blocks_of(builder.means, level.degree, level.widest_minor, level.spare_vertices, self._known):
            weight, minor, _ = block.site
            if builder.may_be_positive(weight) and (weight or not level.walk_length):
                block = block.only(list(map(builder.may_be_positive, block.basis)))
                basis = builder.basis(block.basis, level.degree - len(weight) - len(minor))
                group = [permuted(basis, block.basis, images) for images in block.symmetries]
                found.append(
                    Square(self._name(block.site, basis), split_by_group(self._block(block.site, basis), group))
                )
        return found

    def _block(self, site: Site, basis: Sequence[Moment]) -> Any:
        """With a row for each entry."""
        builder = self.builder
        triangle = builder.block(basis, builder.forms(builder.entries(site, flags_of(basis))))
        return self.in_units(builder.in_doubles(triangle))[packing(len(basis)).places.ravel()]

    def _name(self, site: Site, basis: Sequence[Moment]) -> Proof:
        name = {"placed": site.placed, "weight": graph_text(site.weight), "basis": [graph_text(g) for g, _ in basis]}
        if self.builder.space.parameters:
            return name | {"minor": list(site.minor), "factors": [monomial for _, monomial in basis]}
        return name | ({"minor": list(site.minor)} if site.minor else {})

    def _walk_square(self, length: int) -> Square:
        """It sees only a few combinations of the top moments, so just as many of those stay unknowns."""
        matrices, low = self.builder.space.matrices, self._within_degree
        block, columns = walk_block(matrices.means, length)
        columns = scipy().linalg.orth(columns) if matrices.n < 4 else columns / np.linalg.norm(columns, axis=0)
        mixing, basis = scipy().sparse.csr_array(columns.T), [(flag, ()) for flag in block.basis]
        forms = scipy().sparse.kron(mixing, mixing, format="csr") @ self._block(block.site, basis)
        _, order, rank, _ = scipy().linalg.lapack.dpstrf((forms[:, low:].T @ forms[:, low:]).toarray(), tol=1e-11)
        self.kept = np.concatenate([np.arange(low), low + np.sort(order[:rank] - 1)])
        return Square(self._name(block.site, basis), [(columns, forms[:, self.kept])])

    @cached_property
    def signs(self) -> Any:
        """Each graph is nonnegative. So is its product with 1 + x^p and with 1 - x^p, for parameters in [-1, 1]."""
        identity = scipy().sparse.eye_array(len(self.kept), format="csr")
        is_plain = np.array([not any(monomial) for _, monomial in self.builder.moments[: self._within_degree]])
        plain = np.flatnonzero(is_plain)[np.cumsum(is_plain) - 1]  # where each graph stands with no monomial
        moving = np.flatnonzero(~is_plain & (plain > 0))
        alone = np.setdiff1d(plain, [0, *plain[moving]])
        sides = [identity[plain[moving]] + side * identity[moving] for side in (1, -1)]
        return scipy().sparse.vstack([identity[alone], *sides]).tocsr()

    @property
    def bounds(self) -> np.ndarray:
        return np.asarray(1 / self.units[self.kept])


@lru_cache(maxsize=12)
def structure_of(
    matrices: MatrixClass, level: GraphLevel, knows_traces: bool = False, has_loops: bool = True, parameters: int = 0
) -> Structure:
    """`knows_traces` if it is for one list or a family, and not for an inequality of the whole class."""
    return Structure(matrices, level, knows_traces, has_loops, parameters)


def written_relations(named: Named, multipliers: np.ndarray) -> Proof:
    groups: dict[str, list[tuple[Graph, int]]] = {}
    for (name, graph), number in zip(named, to_integers(multipliers), strict=True):
        if number:
            groups.setdefault(name, []).append((graph, number))
    return {
        name: {"graphs": [graph_text(graph) for graph, _ in pairs], "multipliers": " ".join(str(x) for _, x in pairs)}
        for name, pairs in groups.items()
    }


def unit_rows(matrix: Any) -> tuple[Any, np.ndarray]:
    """Each row over its largest entry, and the factors that did it."""
    scales = 1 / np.maximum(abs(matrix).max(axis=1).toarray().ravel(), 1e-30) if matrix.shape[0] else np.zeros(0)
    return scipy().sparse.csr_array(matrix.multiply(scales[:, None])), scales


def graph_relaxation(problem: Problem, symmetric: bool, level: GraphLevel) -> Relaxation:
    """Under a tolerance it is for the centre, and the checker tells whether the proof reaches far enough."""
    sparse, structure = scipy().sparse, structure_of(MatrixClass.of(problem.shape, symmetric), level, knows_traces=True)
    families = ["class", "trace"]
    deflated = problem.unit_sums == 2 and has_all_graphs(structure.builder.means)
    degree = len(minimal_positions(problem, deflated))
    bounds_blocks = (problem.diagonalizable or problem.jordan) and len(minimal_positions(problem, False)) < problem.n
    if (symmetric or bounds_blocks) and not (problem.tolerance or problem.free):
        families.append(f"{'deflated' if deflated else 'minimal'} {degree}")
    named: Named = []
    parts = []
    for family in families:
        own, rows = structure.relations(family)
        named += own
        with ctx.workprec(128):
            parts.append(sum(part * float(number_named(problem, number).mid()) for number, part in rows.items()))
    relations, scales = unit_rows(sparse.vstack(parts).tocsr())

    def written(multipliers: np.ndarray, _: np.ndarray, blocks: list[Proof]) -> Proof:
        kind = "symmetric-moments" if symmetric else "cycle-moments"
        return {"kind": kind, "relations": written_relations(named, multipliers * scales), "blocks": blocks}

    return Relaxation(relations, structure.signs, structure.squares, structure.bounds, written)
