"""Finding a `moments` piece: the relaxation of one list, with its numbers as polynomials in the parameters.

The unknowns are the means of x^p times a graph, where x runs over a box and p is a tuple of powers. With the mean of
each x^p alone held at 0, the dual is a polynomial that is negative at the centre and at no realizable point of the box.
"""

import itertools
from collections import defaultdict
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from flint import fmpq, fmpq_mpoly

from ...checker.fields import Proof
from ...checker.impossibility.graph_forms import MatrixClass
from ...checker.impossibility.graph_means import Graph, graph_text
from ...checker.regions.box import Box
from ...checker.regions.moments import system_in
from ...checker.regions.question import FamilyProblem
from ...checker.theorems.system import System
from ...exact.claim import POWER_SUMS
from ..impossibility.moments.flags import Block
from ..impossibility.moments.graphs import name_of, structure_of, unit_rows
from ..impossibility.moments.relaxation import Relaxation, Square, split_by_group
from ..numerics.writing import polynomial_text, to_integers
from ..schedule import budgets
from ..schedule.budgets import GraphLevel
from ..schedule.threads import scipy

Powers = tuple[int, ...]
Named = list[tuple[str, Graph, Powers]]  # relations, with the graph and the powers of x that multiply each


def _powers_up_to(degree: int, count: int) -> list[Powers]:
    return sorted((p for p in itertools.product(range(degree + 1), repeat=count) if sum(p) <= degree), key=sum)


def _added(first: Powers, second: Powers) -> Powers:
    return tuple(int(a + b) for a, b in zip(first, second, strict=True))


def _text(powers: Powers) -> str:
    return "*".join(f"x{k}" if p == 1 else f"x{k}**{p}" for k, p in enumerate(powers, 1) if p) or "1"


class _Unknowns:
    """With the blocks. They are the same for every box."""

    def __init__(self, matrices: MatrixClass, level: GraphLevel, count: int, has_loops: bool) -> None:
        self.structure = structure_of(matrices, level, knows_traces=True, has_loops=has_loops)
        self.degree, self.count = level.degree, count
        pairs = [
            (k, powers)
            for k, graph in enumerate(self.structure.moments)
            for powers in _powers_up_to(level.degree - len(graph), count)
        ]
        self.graphs, self.powers = np.array([k for k, _ in pairs]), [powers for _, powers in pairs]
        self.identity = scipy().sparse.eye_array(len(pairs), format="csr")
        self._shifts: dict[Powers, Any] = {}

    def shift(self, powers: Powers) -> Any:
        """The matrix that turns a form in the graphs into x^powers times that form. Too high a degree is dropped."""
        if powers not in self._shifts:
            columns = np.flatnonzero([own == powers for own in self.powers])
            shape = len(self.structure.moments), len(self.powers)
            places = self.graphs[columns], columns
            self._shifts[powers] = scipy().sparse.csr_array((np.ones(len(columns)), places), shape=shape)
        return self._shifts[powers]

    @cached_property
    def signs(self) -> Any:
        """Each graph is nonnegative, also times 1 + x^p and 1 - x^p."""
        plain = np.searchsorted(self.graphs, self.graphs)  # where each graph stands with no power of x
        moving = np.flatnonzero((plain != np.arange(len(plain))) & (self.graphs > 0))
        alone = np.setdiff1d(plain, [0, *plain[moving]])
        sides = [self.identity[plain[moving]] + side * self.identity[moving] for side in (1, -1)]
        return scipy().sparse.vstack([self.identity[alone], *sides]).tocsr()

    @cached_property
    def squares(self) -> list[Square]:
        return list(map(self._square, self.structure.blocks()))

    def _square(self, block: Block) -> Square:
        """Each flag of the block, times all powers of x that the degree leaves room for."""
        half, size = (self.degree - len(block.weight) - len(block.minor)) // 2, len(block.basis)
        basis = [(k, p) for k, flag in enumerate(block.basis) for p in _powers_up_to(half - len(flag), self.count)]
        pairs = list(itertools.product(basis, repeat=2))
        entries = self.structure.entries(block)[[i * size + j for (i, _), (j, _) in pairs]]
        sums = [_added(p, q) for (_, p), (_, q) in pairs]
        forms = sum(
            scipy().sparse.diags_array([float(own == powers) for own in sums]) @ entries @ self.shift(powers)
            for powers in sorted(set(sums))
        )
        places = {member: place for place, member in enumerate(basis)}
        group = [[places[images[k], powers] for k, powers in basis] for images in block.symmetries]
        members = {"basis": [graph_text(block.basis[k]) for k, _ in basis], "factors": [_text(p) for _, p in basis]}
        return Square({"signs": [], "minor": [], **name_of(block), **members}, split_by_group(forms, group))

    def relations(self, system: System, family: str) -> tuple[Named, list[Any]]:
        """Those of one list, times all powers of x that the degree leaves room for."""
        own, rows = self.structure.relations(family)
        numbers, lengths = _numbers(system, family), np.array(list(map(len, self.structure.moments)))
        degrees = (
            np.max([(part != 0).multiply(lengths).max(axis=1).toarray().ravel() for part in rows.values()], axis=0)
            if own
            else np.zeros(0)
        )
        named: Named = []
        parts = []
        for powers in _powers_up_to(self.degree, self.count):
            if len(chosen := np.flatnonzero((degrees > 0) & (degrees + sum(powers) <= self.degree))):
                terms = (
                    float(c) * part[chosen] @ self.shift(_added(powers, exponents[len(POWER_SUMS) :]))
                    for number, part in rows.items()
                    for exponents, c in numbers[number].terms()
                )
                parts.append(sum(terms))
                named += [(*own[k], powers) for k in chosen]
        return named, parts


_unknowns_of = lru_cache(maxsize=6)(_Unknowns)


def _numbers(system: System, family: str) -> dict[str, fmpq_mpoly]:
    """The polynomials for which the numbers of these relations stand."""
    numbers, kind = {"1": system.ring.constant(1)}, family.split()[0]
    numbers |= {f"s {k + 1}": system.power_sums[k] - equation for k, equation in enumerate(system.zero)}
    if kind in ("minimal", "deflated"):
        coefficients = system.minimal_polynomial(deflated=kind == "deflated")
        degree = len(coefficients) - 1
        numbers |= {f"{kind} {k} {degree}": coefficient for k, coefficient in enumerate(coefficients)}
        numbers[f"j {degree}"] = sum(coefficients) / system.matrices.n
    return numbers


def box_relaxation(question: FamilyProblem, box: Box, scale: fmpq, level: GraphLevel, is_wide: bool) -> Relaxation:
    """If `is_wide`, the means of the even powers are not held at 0, but cost a little of the margin. The dual then
    gives up nearly all of its margin at the centre, so as to stay negative as far as it can on both sides.
    """
    system = system_in(question, box, scale)
    unknowns = _unknowns_of(system.matrices, level, len(box.centre), not system.has_empty_diagonal)
    families = ["class", "trace"] if system.radius is not None else ["trace"]
    if system.eigenvalues:
        deflated = system.matrices.doubly_stochastic
        families.append(f"{'deflated' if deflated else 'minimal'} {len(system.minimal_polynomial(deflated)) - 1}")
    found = [unknowns.relations(system, family) for family in families]
    named = [relation for own, _ in found for relation in own]
    alone = np.flatnonzero(unknowns.graphs == 0)[1:]
    is_even = np.array([is_wide and not any(p % 2 for p in unknowns.powers[k]) for k in alone])
    at_the_centre, even_powers = unknowns.identity[alone[~is_even]], unknowns.identity[alone[is_even]]
    rows = [part for _, parts in found for part in parts]
    relations, scales = unit_rows(scipy().sparse.vstack([*rows, at_the_centre]).tocsr())

    def written(multipliers: np.ndarray, _: np.ndarray, blocks: list[Proof]) -> Proof:
        return {
            "kind": "moments",
            "centre": list(map(str, box.centre)),
            "reach": list(map(str, box.reach)),
            "scale": str(scale),
            "graphs": "undirected" if system.matrices.symmetric else "directed",
            "relations": _written_relations(system, named, multipliers * scales),
            "blocks": [{"vectors": block.pop("factor"), **block} for block in blocks],
        }

    bounds = unknowns.structure.bounds[unknowns.graphs]
    signs = scipy().sparse.vstack([unknowns.signs, -even_powers]).tocsr()
    weights = np.append(np.ones(unknowns.signs.shape[0]), np.full(is_even.sum(), budgets.PRICE_OF_WIDTH))
    return Relaxation(relations, signs, unknowns.squares, bounds, written, weights)


def _written_relations(system: System, named: Named, multipliers: np.ndarray) -> list[Proof]:
    groups: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for (name, graph, powers), number in zip(named, to_integers(multipliers), strict=False):
        if number:
            groups[name][graph_text(graph)].append(f"{number}*{_text(powers)}".removesuffix("*1"))
    relations = []
    for name, group in groups.items():
        relation: Proof = {"name": name}
        if name.startswith("trace"):
            relation = {"name": "equation", "equation": polynomial_text(system.zero[int(name.split()[1]) - 1])}
        texts = {graph: " + ".join(terms).replace("+ -", "- ") for graph, terms in group.items()}
        relations.append(relation | {"multipliers": texts})
    return relations
