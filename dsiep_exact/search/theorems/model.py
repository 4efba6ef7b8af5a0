"""The relaxation of a system at one degree. A moment is a graph times a monomial in the parameters."""

import itertools
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly

from ...checker.impossibility.graph_means import MAX_MINOR, Graph
from ...checker.theorems.identities import Mixed, relation_times, without_power_sums
from ...checker.theorems.system import System
from ...clock import tick
from ...exact.claim import POWER_SUMS, weighted_degree
from ...exact.polynomials import product
from ..impossibility.moments.flags import (
    WithRowSums,
    block_sites,
    class_relations,
    flag_symmetries,
    has_all_graphs,
    moments_up_to,
    polynomial_relations,
)

Monomial = tuple[int, ...]  # the exponents of the parameters that occur
Moment = tuple[Graph, Monomial]
Row = dict[Moment, fmpq]


@dataclass(frozen=True)
class IdentityLevel:
    """How large a relaxation is."""

    degree: int  # in the entries and the parameters together
    edges: int  # in the entries alone
    cycles_only: bool = False  # else all graphs, which needs symmetry or unit sums
    homogeneous: bool = False  # only terms of just that degree, and no minors
    spare: int = 1  # vertices that a block places beyond those of its weight

    @property
    def cost(self) -> int:
        """A rough rank."""
        return 2 * self.degree + self.edges


@dataclass(frozen=True)
class Shape:
    """A block: signs * weight * minor * (a square of combinations of the basis)."""

    signs: tuple[fmpq_mpoly, ...]
    weight: Graph
    minor: tuple[int, ...]
    placed: int
    basis: tuple[Moment, ...]  # flags times monomials

    @property
    def is_scalar(self) -> bool:
        """Whether it has no entry of the matrix, so that its vanishing is an equation."""
        return not (self.weight or self.minor or any(flag for flag, _ in self.basis))


class Multiple(NamedTuple):
    """A relation times a moment."""

    relation: str | fmpq_mpoly
    moment: Moment
    row: Row


def shifted(monomial: Monomial, other: Monomial) -> Monomial:
    return tuple(map(int.__add__, monomial, other))


def variable_degrees(system: System) -> list[int]:
    """An s_k has degree k. A parameter has degree 1, unless it is the square root of something of a higher degree."""
    degrees = [*range(1, len(POWER_SUMS) + 1), *[1] * (system.ring.nvars() - len(POWER_SUMS))]
    for k, variable in list(enumerate(system.ring.gens()))[len(POWER_SUMS) :]:
        for radicand in (variable**2 - equation for equation in system.zero):
            if radicand.degrees()[k] <= 0:
                degrees[k] = max((weighted_degree(radicand, degrees) + 1) // 2, 1)
                break
    return degrees


class Model:
    def __init__(self, system: System, level: IdentityLevel) -> None:
        if level.cycles_only:
            system = replace(system, matrices=replace(system.matrices, symmetric=False))
        self.system, self.level, self.means = system, level, system.matrices.means
        if not (level.cycles_only or system.matrices.symmetric):
            self.means = WithRowSums(self.means.n, False)
        self.degrees, self.drops_loops = variable_degrees(system), system.has_empty_diagonal
        stated = (*system.zero, *system.nonnegative, *system.positive)
        places = range(len(POWER_SUMS), system.ring.nvars())
        self.parameters = [k for k in places if any(p.degrees()[k] > 0 for p in stated)]
        self.has_minors = system.radius is not None and not level.homogeneous

    @cached_property
    def graphs(self) -> list[Graph]:
        return [graph for graph in moments_up_to(self.means, self.level.edges) if not self.vanishes(graph)]

    def vanishes(self, graph: Graph) -> bool:
        return self.drops_loops and any(u == v for u, v in graph)

    def monomial_degree(self, monomial: Monomial) -> int:
        return sum(exponent * self.degrees[k] for exponent, k in zip(monomial, self.parameters, strict=True))

    def moment_degree(self, moment: Moment) -> int:
        return len(moment[0]) + self.monomial_degree(moment[1])

    def monomials(self, degree: int) -> list[Monomial]:
        """Those that fill this much room."""
        found: list[Monomial] = [()] if degree >= 0 else []
        for _ in self.parameters:
            found = [(*start, k) for start in found for k in range(degree - sum(start) + 1)]
        least = degree if self.level.homogeneous else 0
        return [monomial for monomial in found if least <= self.monomial_degree(monomial) <= degree]

    def polynomial(self, monomial: Monomial) -> fmpq_mpoly:
        ring = self.system.ring
        return math.prod(
            (ring.gen(k) ** e for k, e in zip(self.parameters, monomial, strict=True)), start=ring.constant(1)
        )

    def row(self, mixed: Mixed) -> Row:
        return {
            (graph, tuple(int(exponents[k]) for k in self.parameters)): coefficient
            for graph, polynomial in without_power_sums(self.system, mixed).items()
            for exponents, coefficient in polynomial.terms()
        }

    def room_after(self, polynomial: fmpq_mpoly) -> tuple[int, int]:
        """The degree and the edges that are left beside it."""
        edges = weighted_degree(polynomial, self.degrees[: len(POWER_SUMS)])
        return self.level.degree - weighted_degree(polynomial, self.degrees), self.level.edges - edges

    def relations(self) -> Iterator[Multiple]:
        for leader in self.graphs:
            tick()
            for relation, graph in self._relations_at(leader):
                row = self.row(relation_times(self.system, relation, graph))
                for monomial in self.monomials(self.level.degree - max(map(self.moment_degree, row))) if row else ():
                    moved = {(g, shifted(e, monomial)): c for (g, e), c in row.items()}
                    yield Multiple(relation, (graph, monomial), moved)

    def _relations_at(self, graph: Graph) -> Iterator[tuple[str | fmpq_mpoly, Graph]]:
        system, matrices, room = self.system, self.system.matrices, self.level.edges - len(graph)
        yield from ((equation, graph) for equation in system.zero if min(self.room_after(equation)) >= len(graph))
        if system.squares is not None and has_all_graphs(self.means) and room >= 2:
            yield "squares", graph
        if matrices.symmetric and system.eigenvalues:
            kind = "deflated" if matrices.doubly_stochastic else "minimal"
            degree = len(system.minimal_polynomial(kind == "deflated")) - 1
            yield from polynomial_relations(self.means, kind, degree, graph, room)
        if self.has_minors:
            yield from class_relations(self.means, matrices.doubly_stochastic, graph, room)

    def shapes(self) -> Iterator[Shape]:
        system = self.system
        signs = (*system.positive, *system.nonnegative)
        scalar = [(), *((sign,) for sign in signs), *itertools.combinations(signs, 2)]
        scalar += [(sign, s) for sign in system.positive for s in system.power_sums[: self.level.edges]]
        scalar += [(*system.positive,)] if len(system.positive) > 2 else []
        for chosen in scalar:
            degree, edges = self.room_after(product(system.ring, chosen))
            if edges >= 0 and (basis := self._basis([()], degree)):
                yield Shape(chosen, (), (), 0, basis)
        for chosen in [(), *((sign,) for sign in signs)]:
            yield from self._matrix_shapes(chosen)

    def _basis(self, flags: Sequence[Graph], degree: int) -> tuple[Moment, ...]:
        if degree % 2 and self.level.homogeneous:
            return ()
        basis = [(flag, monomial) for flag in flags for monomial in self.monomials(degree // 2 - len(flag))]
        return tuple(sorted(basis, key=lambda moment: (self.moment_degree(moment), len(moment[0]))))

    def _matrix_shapes(self, signs: tuple[fmpq_mpoly, ...]) -> Iterator[Shape]:
        means, matrices = self.means, self.system.matrices
        degree, edges = self.room_after(product(self.system.ring, signs))
        edges = min(edges, degree)
        # With row sums, a minor of I - A is a sum of products of entries.
        needs_minors = self.has_minors and not (has_all_graphs(means) and matrices.doubly_stochastic)
        widest_minor = MAX_MINOR if needs_minors else 0
        for weight, minor, placed, flags in block_sites(means, edges, widest_minor, self.level.spare):
            flags = tuple(flag for flag in flags if not self.vanishes(flag))
            shape = Shape(signs, weight, minor, placed, self._basis(flags, degree - len(minor) - len(weight)))
            if shape.basis and not shape.is_scalar and not self.vanishes(weight):
                yield shape

    def symmetric_parts(self, shape: Shape) -> list[list[list[int]]]:
        """Combinations of the basis that split the block, by renamings of its vertices that are their own inverses."""
        flags = tuple(dict.fromkeys(flag for flag, _ in shape.basis))
        places, size = {moment: k for k, moment in enumerate(shape.basis)}, len(shape.basis)
        parts, chosen = [[Counter({k: 1}) for k in range(size)]], [list(range(size))]
        for renaming in flag_symmetries(self.means, shape.weight, shape.minor, shape.placed, flags, size):
            images = dict(zip(flags, (flags[k] for k in renaming), strict=True))
            move = [places[images[flag], monomial] for flag, monomial in shape.basis]
            commutes = all(move[other[k]] == other[move[k]] for other in chosen for k in range(size))
            if commutes and move not in chosen and all(move[move[k]] == k for k in range(size)):
                chosen += [[move[k] for k in other] for other in chosen]
                parts = [half for part in parts for sign in (1, -1) if (half := _eigenvectors(part, move, sign))]
        return [[[vector[k] for k in range(size)] for vector in part] for part in parts]


def _eigenvectors(vectors: list[Counter[int]], move: list[int], sign: int) -> list[Counter[int]]:
    found: dict[int, Counter[int]] = {}
    for vector in vectors:
        total = Counter(vector)
        total.update({move[k]: sign * c for k, c in vector.items()})
        if terms := {k: 1 if c > 0 else -1 for k, c in total.items() if c}:
            found.setdefault(min(terms), Counter(terms))
    return list(found.values())
