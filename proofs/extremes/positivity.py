"""Finding a member of an ideal that has no negative coefficient, by a linear program over products of variables."""

import itertools
import math

import numpy as np
from flint import fmpq, fmpq_mat, fmpq_mpoly
from ideals import Ideals, Polynomials
from scipy import sparse
from scipy.optimize import linprog

from dsiep_exact.checker.extremes.cases import RING, Case, is_in_entries
from dsiep_exact.exact.polynomials import primitive, ring_of


def distinct(case: Case, polynomials: Polynomials) -> list[fmpq_mpoly]:
    """The first of those that simplify to multiples of each other, and none that simplifies to a constant."""
    found = {}
    for polynomial in polynomials:
        if not (simple := case.simplified(polynomial)).is_constant():
            found.setdefault(str(primitive(simple)), polynomial)
    return list(found.values())


class Products:
    """Those of the nonnegative variables of a case."""

    def __init__(self, case: Case, ideals: Ideals) -> None:
        self.case, self.ideals, self.small_ring = case, ideals, ring_of(ideals.variables)
        variables = sorted(RING.gens(), key=lambda variable: variable not in case.nonzero)
        self.simple = {str(variable): case.simplified(variable) for variable in variables}
        self.multipliers = distinct(case, [x for x in variables if not is_in_entries(x)])
        self.entries = distinct(case, [x for x in variables if is_in_entries(x)])
        for entry in list(self.entries):  # one that is a positive combination of the others adds nothing
            others = [other for other in self.entries if other != entry]
            system = _System([-self.simple[str(entry)], *(self.simple[str(other)] for other in others)])
            if system.dependence(np.arange(len(self.entries)) == 0):
                self.entries = others

    def member_of(self, basis: Polynomials, entries: int, multipliers: int) -> fmpq_mpoly | None:
        """A sum of products of this many entries and at most this many multipliers. If it can, one term is not 0."""
        one, choose = RING.constant(1), itertools.combinations_with_replacement
        terms = [
            first + second
            for first in choose(self.entries or [one], entries)
            for size in range(multipliers + 1)
            for second in choose(self.multipliers, size)
        ]
        values = [math.prod((self.simple.get(str(x), x) for x in term), start=one) for term in terms]
        system = _System([f.project_to_context(self.small_ring) for f in self.ideals.remainders(basis, values)])
        doubtful = [str(x) for x in self.multipliers if x not in self.case.nonzero]
        doubts = np.array([len({str(x) for x in term}.intersection(doubtful)) for term in terms])
        for doubt in sorted(set(doubts)):
            if weights := system.dependence(doubts == doubt):
                return primitive(sum(weight * math.prod(terms[k], start=one) for k, weight in weights.items()))
        return None


class _System:
    """Polynomials as the columns of a matrix."""

    def __init__(self, columns: Polynomials) -> None:
        self.columns, self.rows = columns, {}
        cells = [(self.rows.setdefault(m, len(self.rows)), k, c) for k, f in enumerate(columns) for m, c in f.terms()]
        i, j, values = zip(*cells, strict=True) if cells else ((), (), ())
        self.matrix = sparse.csr_array((list(map(float, values)), (i, j)), shape=(len(self.rows), len(columns)))

    def dependence(self, is_wanted: np.ndarray) -> dict[int, fmpq] | None:
        """Positive weights on some columns, one of them wanted, under which they add up to 0."""
        system = sparse.vstack([self.matrix, sparse.csr_array(is_wanted[None, :].astype(float))])
        found = linprog(np.ones(len(self.columns)), A_eq=system, b_eq=[0] * len(self.rows) + [1], method="highs-ds")
        if found.status:
            return None
        used = np.flatnonzero(found.x > 1e-9).tolist()
        exact = [[self.columns[k][monomial] for k in used] + [0] for monomial in self.rows]
        echelon, rank = fmpq_mat([*exact, [int(is_wanted[k]) for k in used] + [1]]).rref()
        weights = [echelon[k, len(used)] for k in range(rank)]
        is_solved = rank == len(used) and all(echelon[k, k] == 1 for k in range(rank)) and min(weights) > 0
        return dict(zip(used, weights, strict=True)) if is_solved else None
