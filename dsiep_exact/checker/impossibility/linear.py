"""Free entries on which the characteristic polynomial depends linearly, so that Farkas's lemma decides."""

from dataclasses import dataclass

import sympy
from flint import fmpq, fmpq_mat
from sympy import Expr

from ...clock import tick
from ...exact.problem import Problem
from ...exact.rationals import to_sympy
from ...exact.signs import sign, tidy
from ..affine import AffineMatrices, open_places
from ..existence.divisor import divided
from ..fields import Proof, integers, require

MAX_LINEAR_ORDER = 60


@dataclass(frozen=True)
class LinearSystem:
    """Affine forms in the free entries t >= 0, each as its coefficients with the constant last."""

    matrices: AffineMatrices
    equations: list[list[Expr]]  # all are 0 exactly if the list is in the spectrum
    signs: list[list[Expr]]  # the entries that the sums fix, which must be >= 0

    @classmethod
    def of(cls, problem: Problem) -> "LinearSystem":
        """Raises Rejected unless all directions share one row space or one column space of dimension 1.

        Then any change of the matrix has rank 1 at most, and the determinant is affine along such changes.
        """
        n, places = problem.n, open_places(problem)
        require(n <= MAX_LINEAR_ORDER and len(places) <= 3 * n, "there are too many free entries")
        require(problem.spectrum.self_conjugate, "the list lacks a conjugate")
        matrices = AffineMatrices.of(problem, places, problem.self_adjoint)
        require(_has_rank_one(matrices, False) or _has_rank_one(matrices, True), "the equations are not linear")
        divisor = problem.spectrum.coefficients()

        def remainder(values: dict[int, fmpq]) -> list[Expr]:
            tick()
            return divided(list(map(to_sympy, matrices.at(values).charpoly().coeffs())), divisor)[1]

        constants, moved = remainder({}), [remainder({k: fmpq(1)}) for k in range(len(matrices.free))]
        equations = [[*(tidy(values[m] - c) for values in moved), c] for m, c in enumerate(constants)]
        parts = [*matrices.directions, matrices.base]
        signs = [[to_sympy(part.get(place, fmpq(0))) for part in parts] for place in matrices.dependent]
        return cls(matrices, equations, signs)


def _has_rank_one(matrices: AffineMatrices, transposed: bool) -> bool:
    """Whether all rows of all directions, or all their columns, are multiples of one vector."""
    lines: dict[tuple[int, int], list[fmpq]] = {}
    for k, direction in enumerate(matrices.directions):
        for place, value in direction.items():
            line, position = place[::-1] if transposed else place
            lines.setdefault((k, line), [fmpq(0)] * matrices.n)[position] = value
    return not lines or bool(fmpq_mat(list(lines.values())).rank() <= 1)


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Farkas): a combination of the equations, plus nonnegative multiples of entries, is nonnegative at any
    realization. It cannot be if its constant is negative and no free entry has a positive coefficient.

    Fields: `multipliers`, for the equations and then the signs of `LinearSystem`. Proved in docs/conditions.md,
    "Zeros and prescribed entries".
    """
    system = LinearSystem.of(problem)
    forms = [*system.equations, *system.signs]
    multipliers = integers(proof.get("multipliers"), "multipliers", len(forms))
    require(min(multipliers[len(system.equations) :], default=0) >= 0, "an entry has a negative multiplier")
    *slopes, constant = (
        sign(sympy.Add(*(y * x for y, x in zip(multipliers, column, strict=True))))
        for column in zip(*forms, strict=True)
    )
    require(constant < 0 and max(slopes, default=0) <= 0, "the combination may be nonnegative")
    return "prescribed entries: the list is linear in the free entries, and no nonnegative choice of them gives it"
