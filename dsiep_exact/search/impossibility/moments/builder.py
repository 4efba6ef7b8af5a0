"""The one builder of relaxations in graphs, for single lists, inequalities, regions and claims.

A *moment* is the mean of a graph, times a monomial in the parameters. A single list has no parameters. A *form* is a
combination of moments. The builder turns the relations and the blocks of flags.py into forms, exactly. Its callers
choose the blocks, and solve in doubles or in integers.

>>> builder = Builder(Space(MatrixClass(3, True, True), edges=1, degree=1, parameters=((12, 1),)))
>>> builder.moments
[((), (0,)), ((), (1,)), (((0, 0),), (0,)), (((0, 1),), (0,))]
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from flint import fmpq, fmpq_mpoly

from ....checker.fields import Proof
from ....checker.impossibility.graph_forms import MatrixClass, relation_forms
from ....checker.impossibility.graph_means import Form, Graph, graph_text
from ....checker.theorems.system import System
from ....clock import tick
from ....exact.claim import POWER_SUMS, weighted_degree
from ...numerics.triangles import packing
from ...numerics.writing import polynomial_text
from ...schedule.threads import scipy
from .flags import Site, WithRowSums, class_relations, has_all_graphs, moments_up_to, polynomial_relations

Monomial = tuple[int, ...]  # the exponents of the parameters
Moment = tuple[Graph, Monomial]
Named = list[tuple[str, Graph]]  # relations, and the graphs that they are multiplied by
Parts = Iterable[tuple[fmpq_mpoly, Any]]  # a sum of polynomials in the s_k and the parameters, each times some rows


@dataclass(frozen=True)
class Space:
    """Which moments there are."""

    matrices: MatrixClass
    edges: int  # the most of a graph
    degree: int  # the most of a moment, in the entries and the parameters together
    all_graphs: bool = False  # not just cycles, even without symmetry; that needs a doubly stochastic matrix
    parameters: tuple[tuple[int, int], ...] = ()  # for each, its place in the ring of a system, and its degree
    has_loops: bool = True  # a trace of 0 leaves none
    homogeneous: bool = False  # whether each moment has just that degree


class Multiple(NamedTuple):
    """A relation, by its name or as an equation, times a moment."""

    relation: str | fmpq_mpoly
    moment: Moment


@dataclass(frozen=True)
class Forms:
    """Form rows[k] has the term values[k] times graphs[k] times the monomial powers[k]. The rows ascend."""

    count: int
    rows: np.ndarray
    graphs: np.ndarray
    powers: np.ndarray
    values: np.ndarray
    denominator: int = 1  # of all the values

    def taken(self, chosen: np.ndarray, monomials: np.ndarray) -> "Forms":
        """The chosen forms, each times its own monomial."""
        starts = np.searchsorted(self.rows, np.arange(self.count + 1))
        lengths = np.diff(starts)[chosen]
        rows = np.repeat(np.arange(len(chosen)), lengths)
        terms = np.arange(len(rows)) + (starts[chosen] + lengths - np.cumsum(lengths))[rows]
        powers = self.powers[terms] + monomials[rows]
        return Forms(len(chosen), rows, self.graphs[terms], powers, self.values[terms], self.denominator)


class Builder:
    """Its sparse matrices have a column for each graph, and hold integers."""

    def __init__(self, space: Space) -> None:
        matrices, self.space = space.matrices, space
        self.means = WithRowSums(matrices.n, False) if space.all_graphs and not matrices.symmetric else matrices.means
        self.graphs = list(filter(self.may_be_positive, moments_up_to(self.means, space.edges)))
        self._places = {graph: k for k, graph in enumerate(self.graphs)}
        self._lengths = np.array(list(map(len, self.graphs)))
        self._degrees = np.array([degree for _, degree in space.parameters], dtype=int)
        self._monomials = [self._monomials_up_to(room) for room in range(space.degree + 1)]
        self.moments = [(graph, own) for graph in self.graphs for own in self.monomials(space.degree - len(graph))]
        self._families: dict[tuple[str, int], tuple[Named, dict[str, Any]]] = {}
        self._traces: dict[int, Any] = {}

    def may_be_positive(self, graph: Graph) -> bool:
        return self.space.has_loops or all(u != v for u, v in graph)

    def degree(self, moment: Moment) -> int:
        return len(moment[0]) + int(self._degrees @ moment[1])

    def _monomials_up_to(self, room: int) -> list[Monomial]:
        found: list[tuple[int, Monomial]] = [(0, ())]
        for degree in self._degrees.tolist():
            found = [(used + k * degree, (*own, k)) for used, own in found for k in range((room - used) // degree + 1)]
        return [monomial for used, monomial in sorted(found) if used == room or not self.space.homogeneous]

    def monomials(self, room: int) -> list[Monomial]:
        """Those that fit into this much degree, the lowest first."""
        return self._monomials[room] if room >= 0 else []

    def polynomial(self, system: System, monomial: Monomial) -> fmpq_mpoly:
        powers = (system.ring.gen(place) ** k for (place, _), k in zip(self.space.parameters, monomial, strict=True))
        return math.prod(powers, start=system.ring.constant(1))

    def basis(self, flags: Sequence[Graph], room: int) -> tuple[Moment, ...]:
        """The flags times monomials whose squares fit into this much degree."""
        if room % 2 and self.space.homogeneous:
            return ()
        basis = [(flag, monomial) for flag in flags for monomial in self.monomials(room // 2 - len(flag))]
        return tuple(sorted(basis, key=lambda moment: (self.degree(moment), len(moment[0]))))

    # Forms in the graphs alone

    def rows(self, forms: Iterable[Form]) -> Any:
        starts, places, counts = [0], list[int](), list[int]()
        for form in forms:
            terms = [(graph, count) for graph, count in form.items() if count and self.may_be_positive(graph)]
            places += [self._places[graph] for graph, _ in terms]
            counts += [count for _, count in terms]
            starts.append(len(places))
        shape = len(starts) - 1, len(self.graphs)
        return scipy().sparse.csr_array((np.array(counts, dtype=float), places, starts), shape=shape)

    def entries(self, site: Site, flags: Sequence[Graph]) -> Any:
        """The lower triangle of a block, row by row."""
        tick("moments")
        means = self.space.matrices.means
        pairs = ((first, second) for i, second in enumerate(flags) for first in flags[: i + 1])
        return self.rows(means.square_entry(*site, *pair) for pair in pairs)

    def family(self, name: str, edges: int) -> tuple[Named, dict[str, Any]]:
        """The relations of "class", "trace", "squares", "minimal d" or "deflated d" with at most so many edges. With
        their rows, for each number that `relation_forms` names in them.
        """
        if (name, edges) not in self._families:
            named = list(self._named(name, edges))
            forms = [relation_forms(self.space.matrices, *pair) for pair in named]
            numbers = sorted({"1", *(number for parts in forms for number in parts)})
            rows = {number: self.rows(parts.get(number, {}) for parts in forms) for number in numbers}
            self._families[name, edges] = named, rows
        return self._families[name, edges]

    def _named(self, family: str, edges: int) -> Iterator[tuple[str, Graph]]:
        matrices = self.space.matrices
        for graph in self.graphs:
            tick("moments")
            room = edges - len(graph)
            if family == "trace":
                yield from ((f"trace {k}", graph) for k in range(1, min(room, matrices.n) + 1))
            elif family == "squares":
                yield from [("squares", graph)] if room >= 2 else []
            elif family == "class":
                yield from class_relations(self.means, matrices.doubly_stochastic, graph, room)
            else:
                kind, degree = family.split()
                yield from polynomial_relations(self.means, kind, int(degree), graph, room)

    def _times_trace(self, rows: Any, k: int) -> Any:
        """Their graphs must leave room for k more edges."""
        if k not in self._traces:
            means, room = self.space.matrices.means, self.space.edges - k
            self._traces[k] = self.rows(means.times_trace(g, k) if len(g) <= room else {} for g in self.graphs)
        return rows @ self._traces[k]

    # Forms in the moments

    def forms(self, rows: Any) -> Forms:
        terms = rows.tocoo()
        return Forms(rows.shape[0], terms.row, terms.col, np.zeros((terms.nnz, len(self._degrees)), int), terms.data)

    def added_up(self, parts: Parts) -> Forms:
        """With each s_k written out in graphs. The values are Python's integers."""
        terms = [(*term, rows) for polynomial, rows in parts for term in list(polynomial.terms()) or [((), fmpq(0))]]
        denominator, found = math.lcm(*(int(coefficient.q) for _, coefficient, _ in terms)), []
        for exponents, coefficient, rows in terms:
            tick("moments")
            for k, count in enumerate(exponents[: len(POWER_SUMS)], 1):
                for _ in range(count):
                    rows = self._times_trace(rows, k)
            own = self.forms(rows if coefficient else rows[:, :0])
            powers = own.powers + [int(exponents[place]) if exponents else 0 for place, _ in self.space.parameters]
            values = own.values.astype(np.int64).astype(object) * int((coefficient * denominator).p)
            found.append((own.rows, own.graphs, powers.astype(int), values))
        places, graphs, powers, values = map(np.concatenate, zip(*found, strict=True))
        order = np.argsort(places, kind="stable")
        return Forms(own.count, places[order], graphs[order], powers[order], values[order], denominator)

    def with_radius(self, rows: Any, edges: np.ndarray, radius: Any) -> Parts:
        """Rows with a minor of I - A and this many edges each, as the same with a minor of rho I - A."""
        terms = rows.tocoo()
        missing = edges[terms.row] - self._lengths[terms.col]
        for k in range(missing.max(initial=0) + 1):
            part = scipy().sparse.csr_array((terms.data * (missing == k), terms.coords), shape=rows.shape)
            part.eliminate_zeros()
            yield radius**k, part

    def block(self, basis: Sequence[Moment], of_flags: Forms) -> Forms:
        """The lower triangle for a basis of flags times monomials, from that for its distinct flags."""
        numbers = {flag: k for k, flag in enumerate(flags_of(basis))}
        flags = np.array([numbers[flag] for flag, _ in basis])
        monomials = np.array([monomial for _, monomial in basis], dtype=int)
        i, j, _, _ = packing(len(basis))
        return of_flags.taken(packing(len(numbers)).places[flags[i], flags[j]], monomials[i] + monomials[j])

    def relations(self, system: System, has_radius: bool, may_overflow: bool) -> Iterator[tuple[list[Multiple], Forms]]:
        """All multiples of the system's relations that fit. If they `may_overflow`, just their edges must."""
        for named, parts in self._relations(system, has_radius):
            forms = self.added_up(parts)
            degrees = self._lengths[forms.graphs] + (0 if may_overflow else forms.powers @ self._degrees)
            highest = np.full(forms.count, -1)
            np.maximum.at(highest, forms.rows, degrees)
            chosen = [
                (k, monomial)
                for k in np.flatnonzero(highest >= 0).tolist()
                for monomial in self.monomials(self.space.degree - highest[k])
            ]
            if chosen:
                multiples = [Multiple(named[k][0], (named[k][1], monomial)) for k, monomial in chosen]
                rows, monomials = (np.array(column, dtype=int) for column in zip(*chosen, strict=True))
                yield multiples, forms.taken(rows, monomials)

    def _relations(self, system: System, has_radius: bool) -> Iterator[tuple[Sequence[tuple[Any, Graph]], Parts]]:
        edges, matrices, one = self.space.edges, self.space.matrices, system.ring.constant(1)
        identity = scipy().sparse.eye_array(len(self.graphs), format="csr")
        for equation in system.zero:
            count = (self._lengths + weighted_degree(equation, range(1, len(POWER_SUMS) + 1)) <= edges).sum()
            if count:
                yield [(equation, graph) for graph in self.graphs[:count]], [(equation, identity[:count])]
        families: dict[str, Mapping[str, fmpq_mpoly]] = {}
        if system.squares is not None and has_all_graphs(self.means):
            families["squares"] = {"1": one, "squares": system.squares}
        if matrices.symmetric and system.eigenvalues:
            kind = "deflated" if matrices.doubly_stochastic else "minimal"
            coefficients = system.minimal_polynomial(matrices.doubly_stochastic)
            degree = len(coefficients) - 1
            numbers = {f"{kind} {k} {degree}": coefficient for k, coefficient in enumerate(coefficients)}
            families[f"{kind} {degree}"] = numbers | {"1": one, f"j {degree}": sum(coefficients) / matrices.n}
        for name, values in families.items():
            named, rows = self.family(name, edges)
            yield named, [(values[number], own) for number, own in rows.items()]
        if has_radius:
            named, rows = self.family("class", edges)
            lengths = np.array([len(graph) + matrices.n for _, graph in named], dtype=int)
            yield (
                named,
                [(one, rows["1"])] if system.radius == 1 else self.with_radius(rows["1"], lengths, system.radius),
            )

    def _codes(self, graphs: np.ndarray, powers: np.ndarray) -> np.ndarray:
        """One number for each graph times a monomial. An exponent that is too high gives that of no moment."""
        base = self.space.degree + 2
        digits = base ** np.arange(len(self._degrees) + 1)
        return np.asarray(powers.clip(max=base - 1) @ digits[:-1] + graphs * digits[-1])

    @cached_property
    def _sorted_codes(self) -> tuple[np.ndarray, np.ndarray]:
        """Those of the moments, with the place of each."""
        graphs = np.array([self._places[graph] for graph, _ in self.moments])
        codes = self._codes(graphs, np.array([monomial for _, monomial in self.moments], dtype=int))
        order = np.argsort(codes)
        return codes[order], order

    def columns(self, forms: Forms) -> np.ndarray:
        """The place of each term among the moments, or -1 if it is none."""
        known, places = self._sorted_codes
        wanted = self._codes(forms.graphs, forms.powers)
        found = np.searchsorted(known, wanted).clip(max=len(known) - 1)
        return np.where(known[found] == wanted, places[found], -1)

    def in_doubles(self, forms: Forms) -> Any:
        """A sparse matrix with a column for each moment. Terms of too high a degree are dropped."""
        columns = self.columns(forms)
        kept = columns >= 0
        values = (forms.values[kept] / forms.denominator).astype(float)
        return scipy().sparse.csr_array((values, (forms.rows[kept], columns[kept])), (forms.count, len(self.moments)))

    def written(self, system: System, multiples: Iterable[tuple[Multiple, fmpq | int]]) -> list[Proof]:
        """The key `relations` of a step, from multiples and their coefficients."""
        groups: dict[tuple[str, str], dict[str, fmpq_mpoly]] = defaultdict(lambda: defaultdict(int))
        for (relation, (graph, monomial)), coefficient in multiples:
            if coefficient:
                key = (relation, "") if isinstance(relation, str) else ("equation", polynomial_text(relation))
                groups[key][graph_text(graph)] += self.polynomial(system, monomial) * coefficient
        return [
            {
                "name": name,
                **({"equation": equation} if equation else {}),
                "multipliers": {graph: polynomial_text(polynomial) for graph, polynomial in group.items()},
            }
            for (name, equation), group in groups.items()
        ]


def flags_of(basis: Sequence[Moment]) -> tuple[Graph, ...]:
    return tuple(dict.fromkeys(flag for flag, _ in basis))


def permuted(basis: Sequence[Moment], flags: Sequence[Graph], images: Sequence[int]) -> list[int]:
    """The permutation of a basis that a permutation of its flags brings about."""
    moved = {flag: flags[k] for flag, k in zip(flags, images, strict=True)}
    places = {member: k for k, member in enumerate(basis)}
    return [places[moved[flag], monomial] for flag, monomial in basis]
