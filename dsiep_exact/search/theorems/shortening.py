"""A proof with few squares of small integers, from one that a semidefinite program found.

Each block offers many squares with small whole coefficients. A linear program picks a few of those, and of the
relations, that add up as before. Its weights are renewed from the last solution, which drives small terms to 0. The
coefficients are then solved for exactly.
"""

import itertools
import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from math import gcd
from typing import Any

import numpy as np
from flint import fmpq, fmpq_mat

from ...checker.fields import Proof
from ...checker.theorems.identities import Contradiction, added_up, require_contradiction
from ...checker.theorems.system import System
from ...clock import tick
from ...errors import Rejected
from ...exact.polynomials import Reader
from ..numerics.programs import pivots_of
from ..numerics.writing import polynomial_text
from ..schedule.budgets import Spent
from ..schedule.meter import allowance, metered, spend
from ..schedule.threads import one_thread, scipy
from .hierarchy import Refutation

Column = dict[tuple[Any, ...], fmpq]  # a coefficient for each graph and monomial
_MOST_ENTRIES = 4_000  # of the Gram matrices of a step; a longer proof fits no page, however it is shortened
_SCALES = (1, 2, 3, 4, 6, 10, 30, 100, 1_000)
_REWEIGHTINGS = 6
_HOPELESS_LENGTH = 30_000  # characters; banning terms will not bring such a step down to a page
_MOST_BANS = 40
_MOST_UNKNOWNS = 70
_SEARCH_BUDGET = 10  # nominal seconds


def gram_rows(gram: list[str]) -> list[list[fmpq]]:
    """The symmetric matrix with this lower triangle."""
    lower = [list(map(fmpq, row.split())) for row in gram]
    return [[lower[max(i, j)][min(i, j)] for j in range(len(lower))] for i in range(len(lower))]


def squares_of(gram: Any) -> list[tuple[fmpq, list[int]]]:
    """Positive coefficients and whole vectors, whose squares add up to a semidefinite matrix.

    >>> squares_of(gram_rows(["2", "1 1"]))
    [(1/2, [2, 1]), (1/2, [0, 1])]
    """
    rest, found = np.array(gram, dtype=object), []
    for k in range(len(rest)):
        if pivot := rest[k, k]:
            numerators, denominator = fmpq_mat([(rest[k] / pivot).tolist()]).numer_denom()
            found.append((pivot / denominator**2, list(map(int, numerators.entries()))))
            rest = rest - np.outer(rest[k], rest[k]) / pivot
    return found


def one_square(block: Proof, combination: Any, coefficient: fmpq) -> Proof:
    """The block of one combination of a block's vectors."""
    vector = np.array(combination, dtype=object) @ np.array(
        [list(map(int, row.split())) for row in block["vectors"]], dtype=object
    )
    used = np.flatnonzero(vector != 0).tolist()
    own = {key: [block[key][k] for k in used] for key in ("basis", "factors")}
    return block | own | {"vectors": [" ".join(str(vector[k]) for k in used)], "gram": [str(coefficient)]}


@dataclass(frozen=True)
class _Term:
    """A square, or a multiple of a relation, or a product of entries that is left over."""

    column: Column
    length: int  # about how much room it takes in print
    block: int | None = None
    combination: tuple[int, ...] = ()
    relation: Proof | None = None
    is_needed: bool = False  # as it gives an equation that the proof goes on with


class _Step:
    def __init__(self, system: System, step: Proof, wanted: list[Any]) -> None:
        self.system, self.step, self.wanted = system, step, wanted
        self.terms = [*self._relations(), *(term for k in range(len(step["blocks"])) for term in self._squares(k))]
        moments = sorted({moment for term in self.terms for moment in term.column})
        self.terms += [_Term({moment: fmpq(1)}, 2) for moment in moments if not any(moment[1])]
        rows = {moment: k for k, moment in enumerate(moments)}
        entries = [(float(c), rows[m], k) for k, term in enumerate(self.terms) for m, c in term.column.items()]
        values, i, j = zip((0.0, 0, 0), *entries, strict=True)  # under a trace of 0, every term may vanish
        matrix = scipy().sparse.csc_array((values, (i, j)), shape=(max(len(rows), 1), len(self.terms)))
        self.sizes = np.maximum(abs(matrix).max(axis=0).toarray().ravel(), 1e-30)
        self.matrix = (matrix / self.sizes).tocsc()
        self.is_free = np.array([term.relation is not None for term in self.terms])
        self.is_needed = np.array([term.is_needed for term in self.terms])

    def _expanded(self, blocks: list[Proof], relations: list[Proof]) -> tuple[Column, list[Any]]:
        total, equations = added_up(self.system, self.step | {"blocks": blocks, "relations": relations})
        return {(graph, m): c for graph, polynomial in total.items() for m, c in polynomial.terms()}, equations

    def _relations(self) -> Iterator[_Term]:
        read = Reader(self.system.ring)
        for relation in self.step["relations"]:
            for graph, text in relation["multipliers"].items():
                for monomial in read(text).monoms():
                    single = relation | {"multipliers": {graph: polynomial_text(self.system.ring.term(1, monomial))}}
                    yield _Term(self._expanded([], [single])[0], 3, relation=single)

    def _squares(self, place: int) -> Iterator[_Term]:
        block = self.step["blocks"][place]
        units, products, needed = np.eye(len(block["gram"]), dtype=int), {}, set()
        for i, j in itertools.combinations_with_replacement(range(len(units)), 2):
            column, equations = self._expanded([one_square(block, units[i] | units[j], fmpq(1))], [])
            products[i, j] = column
            if i == j and equations and equations[0] in self.wanted:
                self.wanted = [equation for equation in self.wanted if equation != equations[0]]
                needed.add(tuple(units[i].tolist()))
        for combination in _combinations(block["gram"]):
            tick("shortening the proof")
            column, total = {}, sum(combination)
            for (i, j), part in products.items():  # (e_i + e_j)^2 holds the two plain squares too
                times = combination[i] * (2 * combination[i] - total if i == j else combination[j])
                for moment, coefficient in part.items() if times else ():
                    column[moment] = column.get(moment, 0) + times * coefficient
            length = 3 + len(one_square(block, combination, fmpq(1))["vectors"][0]) + len(block["signs"])
            yield _Term({m: c for m, c in column.items() if c}, length, place, combination, None, combination in needed)

    def sparse_solution(self, is_banned: np.ndarray) -> np.ndarray | None:
        lengths, free = np.array([term.length for term in self.terms], float), np.flatnonzero(self.is_free)
        matrix = scipy().sparse.hstack([self.matrix, -self.matrix[:, free]])
        bounds = np.column_stack([self.is_needed, np.where(is_banned, 0, np.inf)])
        bounds, weights, solution = np.vstack([bounds, bounds[free]]), lengths, None
        for _ in range(_REWEIGHTINGS):
            tick("shortening the proof")
            spend(Spent(0.003 + 4e-6 * matrix.nnz))
            costs = np.append(weights, weights[free])
            found = scipy().optimize.linprog(
                costs, A_eq=matrix, b_eq=np.zeros(matrix.shape[0]), bounds=bounds, method="highs-ds"
            )
            if found.status:
                break
            previous, solution = solution, found.x[: len(lengths)].copy()
            solution[free] -= found.x[len(lengths) :]
            if previous is not None and np.allclose(previous, solution):
                break
            weights = lengths / (abs(solution) + 0.1 * np.median(abs(solution[abs(solution) > 1e-9])))
        return solution

    def exact(self, solution: np.ndarray) -> Proof | None:
        """The terms that the equations leave free keep their values, as short fractions."""
        used = sorted(np.flatnonzero(abs(solution) > 1e-9).tolist(), key=lambda k: bool(self.is_needed[k]))
        moments = sorted({moment for k in used for moment in self.terms[k].column})
        echelon, rank = fmpq_mat(
            len(moments), len(used), [self.terms[k].column.get(m, 0) for m in moments for k in used]
        ).rref()
        pivots, rough = pivots_of(echelon, rank), solution[used] / self.sizes[used]
        free = [k for k in range(len(used)) if k not in pivots]
        values = {
            k: fmpq(*Fraction(rough[k] / rough[free[-1]]).limit_denominator(10**4).as_integer_ratio()) for k in free
        }
        values |= {k: -sum((echelon[row, j] * values[j] for j in free), fmpq(0)) for row, k in enumerate(pivots)}
        chosen = [(self.terms[used[k]], value) for k, value in sorted(values.items()) if value]
        if (
            any(value < 0 and not term.relation for term, value in chosen)
            or sum(t.is_needed for t, _ in chosen) < self.is_needed.sum()
        ):
            return None
        return self._written(chosen)

    def _written(self, chosen: list[tuple[_Term, fmpq]]) -> Proof:
        read, blocks, relations = Reader(self.system.ring), [], []
        for place, block in enumerate(self.step["blocks"]):
            own = [(value, term.combination) for term, value in chosen if term.block == place]
            options: list[list[tuple[fmpq, Any]]] = [own]
            if len(own) > 1 and not any(term.is_needed for term, _ in chosen if term.block == place):
                gram = sum(np.outer(*[np.array(vector, dtype=object)] * 2) * value for value, vector in own)
                options.append(squares_of(gram))
            written = ([one_square(block, vector, value) for value, vector in option] for option in options)
            blocks += min(written, key=lambda squares: _length({"blocks": squares, "relations": []}))
        for term, value in chosen:
            if term.relation:
                ((graph, text),) = term.relation["multipliers"].items()
                relations.append(term.relation | {"multipliers": {graph: polynomial_text(read(text) * value)}})
        return self.step | {"blocks": blocks, "relations": relations}

    def shortest(self) -> Iterator[Proof]:
        """Ever shorter steps. Each of the longer terms is banned in turn, to see whether the rest can do without it."""
        is_banned, is_tried = np.zeros(len(self.terms), bool), self.is_needed.copy()
        trial, best, least = is_banned, None, np.inf
        for _ in range(_MOST_BANS):
            solution = self.sparse_solution(trial)
            if solution is not None and (step := self.exact(solution)) and _length(step) < least:
                is_banned, best, least = trial, solution, _length(step)
                yield step
            if best is None or not len(left := np.flatnonzero((abs(best) > 1e-9) & ~is_tried)):
                return
            longest = max(left, key=lambda k: self.terms[k].length)
            trial, is_tried[longest] = is_banned | (np.arange(len(self.terms)) == longest), True


def _combinations(gram: list[str]) -> list[tuple[int, ...]]:
    """Small whole vectors: those with few entries, and roundings of the squares that the Gram matrix has."""
    size = len(gram)
    found: list[Any] = list(np.eye(size, dtype=int))
    for count, values in ((2, (1, -1, 2, -2) if size <= 8 else (1, -1)), (3, (1, -1) if size <= 6 else ())):
        for places, entries in itertools.product(
            itertools.combinations(range(size), count), itertools.product(values, repeat=count)
        ):
            found.append(np.bincount(places, entries, size))
    rows = gram_rows(gram)
    directions = list(np.linalg.eigh(np.array(rows, dtype=float))[1].T)
    directions += [np.array(vector, dtype=float) for _, vector in squares_of(rows)]
    found += [np.rint(direction / abs(direction).max() * scale) for direction in directions for scale in _SCALES]
    whole = (list(map(int, vector)) for vector in found)
    return list(dict.fromkeys(tuple(x // gcd(*v) * (1 if next(filter(None, v)) > 0 else -1) for x in v) for v in whole))


def _length(step: Proof) -> int:
    squares = (20 + 8 * len(block["basis"]) + len(block["vectors"][0] + block["gram"][0]) for block in step["blocks"])
    return sum(squares) + sum(20 + len(json.dumps(relation["multipliers"])) for relation in step["relations"])


def in_single_squares(step: Proof) -> Proof:
    blocks = [
        one_square(block, vector, value)
        for block in step["blocks"]
        for value, vector in squares_of(gram_rows(block["gram"]))
    ]
    return step | {"blocks": blocks}


def shortened(contradiction: Contradiction) -> Contradiction:
    """A shorter proof if one is found, and otherwise this one."""
    system, found = contradiction.system, list[Proof]()
    proved = [*system.zero, *(p for identity in contradiction.identities for p in identity.vanishing)]
    wanted = [next(p for p in proved if p.is_constant() and not p.is_zero())]
    for identity, step in reversed(list(zip(contradiction.identities, contradiction.proof, strict=True))):
        own = [
            equation for equation in wanted if equation in identity.vanishing and equation not in identity.system.zero
        ]
        if not own:
            continue
        if sum(len(block["vectors"]) ** 2 for block in step["blocks"]) <= _MOST_ENTRIES:
            step = step | {"blocks": [{"gram": _identity_rows(len(b["vectors"]))} | b for b in step["blocks"]]}
            shorter = step
            with metered(), allowance(_SEARCH_BUDGET):
                for candidate in _Step(identity.system, step, own).shortest():
                    shorter = candidate
                    if _length(shorter) > _HOPELESS_LENGTH:
                        break
            step = shorter if shorter is not step and _length(shorter) < _length(in_single_squares(step)) else step
        found.insert(0, step)
        wanted += [Reader(system.ring)(each["equation"]) for each in step["relations"] if "equation" in each]
    with suppress(Rejected):
        return require_contradiction(system, found)
    return contradiction


def _identity_rows(size: int) -> list[str]:
    return ["0 " * k + "1" for k in range(size)]


def short_refutation(system: System, degree: int) -> Contradiction | None:
    """A proof for a system that is known to be contradictory, if a small relaxation has one."""
    refutation = Refutation(system, _MOST_UNKNOWNS)
    with metered(), allowance(_SEARCH_BUDGET), one_thread(), np.errstate(all="ignore"):
        while refutation.advance(degree):
            pass
    return require_contradiction(system, refutation.steps) if refutation.is_complete else None
