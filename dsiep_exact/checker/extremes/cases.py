"""What a branch of the proof knows of an extreme matrix A, and of its multipliers Z."""

import itertools
import operator
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, reduce

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from ...exact.polynomials import Reader
from ...exact.problem import Place
from ..fields import require
from ..regions.matrices import Matrix, three_traces, transposed
from .supports import PLACES, STATES, Support

_MAX_DEGREE = 8  # since no clock stops FLINT while it eliminates a variable

# The multipliers come first, so a linear equation eliminates an entry only if it has no multiplier.
RING = fmpq_mpoly_ctx.get([f"{name}{i + 1}{j + 1}" for name in "za" for i, j in PLACES], "degrevlex")
Z = dict(zip(PLACES, RING.gens()[: len(PLACES)], strict=True))
A = dict(zip(PLACES, RING.gens()[len(PLACES) :], strict=True))


def read(text: object) -> fmpq_mpoly:
    polynomial = Reader(RING)(text)
    require(polynomial.total_degree() <= _MAX_DEGREE, f"a polynomial is over the limit of degree {_MAX_DEGREE}")
    return polynomial


def is_in_entries(polynomial: fmpq_mpoly) -> bool:
    return all(degree <= 0 for degree in polynomial.degrees()[: len(Z)])


def line_sums(matrix: Matrix) -> list[fmpq_mpoly]:
    return [sum(line) for line in (*matrix, *transposed(matrix))]


@dataclass(frozen=True)
class Case:
    """No variable is negative."""

    support: Support
    linear: tuple[fmpq_mpoly, ...] = ()  # each is 0, and serves to eliminate its first variable
    equations: tuple[fmpq_mpoly, ...] = ()  # each is 0, and a proof cites it by its position
    assumed_nonzero: tuple[fmpq_mpoly, ...] = ()

    @classmethod
    def of_support(cls, support: Support) -> "Case":
        """Theorem (Gordan): an extreme matrix has multipliers Z >= 0 on its zeros, which add up to 1, and for which
        <Z, XA - AX> = 0 whenever the rows and columns of X add up to 0.

        Proved in docs/order-four-theorem.md, "The multipliers".
        """
        case = cls(support)
        for place in PLACES:
            case = case.eliminating(Z[place] if place in support else A[place])
        for total in line_sums(case.matrix()):
            case = case.eliminating(total - 1)
        case = case.with_zero(sum(Z.values()) - 1)
        # <Z, XA - AX> = <ZA' - A'Z, X>, and the matrices X = (e_i - e_4)(e_j - e_4)' are a basis.
        bracket = {(i, j): sum(Z[i, k] * A[j, k] - A[k, i] * Z[k, j] for k in STATES) for i, j in PLACES}
        for i, j in itertools.product(STATES[:3], repeat=2):
            case = case.with_zero(bracket[i, j] - bracket[i, 3] - bracket[3, j] + bracket[3, 3])
        return case

    @cached_property
    def nonzero(self) -> list[fmpq_mpoly]:
        """A proof cites these by their position too."""
        return [*(A[place] for place in sorted(self.support)), *self.assumed_nonzero]

    @cached_property
    def power_sums(self) -> list[fmpq_mpoly]:
        """The first three of the eigenvalues of A besides its eigenvalue 1."""
        return [trace - 1 for trace in three_traces(self.matrix())]

    def matrix(self, symmetry: dict[Place, Place] | None = None) -> Matrix:
        """A or an image of it, simplified."""
        return [[self.simplified(A[symmetry[i, j] if symmetry else (i, j)]) for j in STATES] for i in STATES]

    def simplified(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        """The same value without the eliminated variables. No linear equation brings an earlier one back."""
        return reduce(operator.mod, self.linear, polynomial)

    def eliminating(self, zero: fmpq_mpoly) -> "Case":
        """Nothing changes unless it is linear."""
        simple = self.simplified(zero)
        return replace(self, linear=(*self.linear, simple)) if simple.total_degree() == 1 else self

    def with_zero(self, polynomial: fmpq_mpoly) -> "Case":
        return replace(self.eliminating(polynomial), equations=(*self.equations, self.simplified(polynomial)))

    def with_nonzero(self, polynomial: fmpq_mpoly) -> "Case":
        return replace(self, assumed_nonzero=(*self.assumed_nonzero, polynomial))

    def keeping(self, equations: Iterable[fmpq_mpoly]) -> "Case":
        """What is known of another matrix with this support, which meets these equations and the linear ones."""
        return Case(self.support, tuple(filter(is_in_entries, self.linear)), tuple(equations))
