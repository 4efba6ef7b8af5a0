"""The relaxations in cycle moments and in symmetric moments. docs/inequalities.md derives them."""

import itertools
import math
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from flint import ctx

from ....checker.fields import Proof
from ....checker.impossibility.graph_forms import MatrixClass, relation_forms
from ....checker.impossibility.graph_means import Form, Graph, graph_text, vertex_count
from ....checker.impossibility.graph_proofs import minimal_positions, number_named
from ....clock import tick
from ....exact.problem import Problem
from ...numerics.writing import to_integers
from ...schedule.budgets import GraphLevel
from ...schedule.threads import scipy
from .flags import (
    Block,
    KnownSums,
    WithRowSums,
    blocks_of,
    class_relations,
    has_all_graphs,
    moments_up_to,
    polynomial_relations,
    walk_block,
)
from .relaxation import Relaxation, Square, split_by_group

Named = list[tuple[str, Graph]]  # relations, and the graphs that they are multiplied by


class Structure:
    """All that depends on the class and the level, and not on the list."""

    def __init__(self, matrices: MatrixClass, level: GraphLevel, knows_traces: bool, has_loops: bool) -> None:
        self.matrices, self.degree, self.level, self.has_loops = matrices, level.degree, level, has_loops
        self.means = WithRowSums(matrices.n, False) if level.all_graphs else matrices.means
        self.moments = list(filter(self._may_be_positive, moments_up_to(self.means, level.top_degree)))
        self.columns = {moment: k for k, moment in enumerate(self.moments)}
        # The usual size of each moment: the rows share their weight among the ways to place its vertices.
        self.units = np.array([math.perm(matrices.n, vertex_count(g)) ** -0.5 * 0.7 ** len(g) for g in self.moments])
        self.kept = np.arange(len(self.moments))
        self._relations: dict[str, tuple[Named, dict[str, Any]]] = {}
        self._walk_squares = [self._walk_square(level.walk_length)] if level.walk_length else []
        self._known = KnownSums(rows=has_all_graphs(self.means) and matrices.doubly_stochastic, traces=knows_traces)

    def _may_be_positive(self, graph: Graph) -> bool:
        return self.has_loops or all(u != v for u, v in graph)

    def blocks(self) -> Iterator[Block]:
        level = self.level
        for block in blocks_of(self.means, level.degree, level.widest_minor, level.spare_vertices, self._known):
            if self._may_be_positive(block.weight) and (block.weight or not level.walk_length):
                yield block.only(list(map(self._may_be_positive, block.basis)))

    @cached_property
    def squares(self) -> list[Square]:
        own = (Square(name_of(block), split_by_group(self.entries(block), block.symmetries)) for block in self.blocks())
        return [*self._walk_squares, *own]

    def _walk_square(self, length: int) -> Square:
        """It sees only a few combinations of the top moments, so just as many of those stay unknowns."""
        block, basis = walk_block(self.matrices.means, length)
        basis = scipy().linalg.orth(basis) if self.matrices.n < 4 else basis / np.linalg.norm(basis, axis=0)
        mixing = scipy().sparse.csr_array(basis.T)
        forms = scipy().sparse.kron(mixing, mixing, format="csr") @ self.entries(block)
        low = len(moments_up_to(self.matrices.means, self.degree))
        _, order, rank, _ = scipy().linalg.lapack.dpstrf((forms[:, low:].T @ forms[:, low:]).toarray(), tol=1e-11)
        self.kept = np.concatenate([np.arange(low), low + np.sort(order[:rank] - 1)])
        return Square(name_of(block), [(basis, forms[:, self.kept])])

    def rows(self, forms: Iterable[Form]) -> Any:
        """Forms as the rows of a sparse matrix, in the units of the moments."""
        starts = [0]
        columns: list[int] = []
        counts: list[int] = []
        for form in forms:
            terms = [(moment, count) for moment, count in form.items() if count and self._may_be_positive(moment)]
            columns += [self.columns[moment] for moment, _ in terms]
            counts += [count for _, count in terms]
            starts.append(len(columns))
        values = np.array(counts, dtype=float) * self.units[columns]
        matrix = scipy().sparse.csr_array((values, columns, starts), shape=(len(starts) - 1, len(self.moments)))
        return matrix[:, self.kept]

    def entries(self, block: Block) -> Any:
        """The forms of the block, a row for each of its entries."""
        means, size = self.matrices.means, len(block.basis)
        i, j = np.triu_indices(size)
        places = np.zeros((size, size), dtype=int)
        places[i, j] = places[j, i] = np.arange(len(i))
        tick("moments")
        pairs = itertools.combinations_with_replacement(block.basis, 2)
        upper = self.rows(means.square_entry(block.weight, block.minor, block.placed, *pair) for pair in pairs)
        return upper[places.ravel()]

    def relations(self, family: str) -> tuple[Named, dict[str, Any]]:
        """Those of "class", of "trace", or of "minimal d" or "deflated d"; and their rows for each number in them."""
        if family not in self._relations:
            named = list(self._named(family))
            forms = [relation_forms(self.matrices, *pair) for pair in named]
            numbers = {"1", *(number for parts in forms for number in parts)}
            rows = {number: self.rows(parts.get(number, {}) for parts in forms) for number in sorted(numbers)}
            self._relations[family] = named, rows
        return self._relations[family]

    def _named(self, family: str) -> Iterator[tuple[str, Graph]]:
        for graph in self.moments:
            tick("moments")
            room = self.degree - len(graph)
            if family == "trace":
                yield from ((f"trace {k}", graph) for k in range(1, min(room, self.matrices.n) + 1))
            elif family == "class":
                yield from class_relations(self.means, self.matrices.doubly_stochastic, graph, room)
            else:
                kind, degree = family.split()
                yield from polynomial_relations(self.means, kind, int(degree), graph, room)

    @cached_property
    def signs(self) -> Any:
        """The moments themselves, which are nonnegative."""
        return scipy().sparse.eye_array(len(self.kept), format="csr")[1 : len(moments_up_to(self.means, self.degree))]

    @property
    def bounds(self) -> np.ndarray:
        return np.asarray(1 / self.units[self.kept])


def name_of(block: Block) -> Proof:
    name = {"placed": block.placed, "weight": graph_text(block.weight), "basis": list(map(graph_text, block.basis))}
    return name | ({"minor": list(block.minor)} if block.minor else {})


@lru_cache(maxsize=12)
def structure_of(
    matrices: MatrixClass, level: GraphLevel, knows_traces: bool = False, has_loops: bool = True
) -> Structure:
    """`knows_traces` if it is for one list, and not for an inequality of the whole class. Trace 0 leaves no loops."""
    return Structure(matrices, level, knows_traces, has_loops)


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
    deflated = problem.unit_sums == 2 and has_all_graphs(structure.means)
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
