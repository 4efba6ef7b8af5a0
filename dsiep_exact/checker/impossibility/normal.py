"""Every realization is normal, and so diagonalizable."""

import sympy

from ...exact.claim import POWER_SUMS
from ...exact.polynomials import ring_of
from ...exact.problem import Problem
from ...exact.rationals import to_fmpq
from ...exact.signs import squared_modulus, tidy
from ..fields import Proof, require
from ..theorems.identities import require_contradiction
from ..theorems.system import System
from .graph_forms import MatrixClass


def system_of(problem: Problem) -> System:
    """A realization whose squared entries add up to more than the squared moduli of its list, by x1 > 0."""
    spectrum, ring = problem.spectrum, ring_of([*POWER_SUMS, "x1"])
    require(any(sizes[0] > 1 for _, sizes in problem.jordan), "no Jordan block larger than 1 is asked")
    require(problem.n <= len(POWER_SUMS), "the order is too large")
    sums = [spectrum.power_sum(k) for k in range(1, problem.n + 1)]
    squares = tidy(sympy.Add(*map(squared_modulus, spectrum.values)))
    require(all(number.is_Rational for number in (squares, *sums)), "the list's sums are not rational")
    zero, excess = tuple(ring.gen(k) - to_fmpq(value) for k, value in enumerate(sums)), ring.gens()[-1]
    matrices = MatrixClass.of(problem.shape, symmetric=False)
    return System(matrices, ring, ring.constant(1), (), zero, (), (excess,), squares=excess + to_fmpq(squares))


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Schur): the squared entries of a matrix that is not diagonalizable add up to more than the squared
    moduli of its eigenvalues.

    Fields: `steps`, which contradict that as they would a claim. Proved in docs/structure-proofs.md, "Refutations".
    """
    require_contradiction(system_of(problem), proof.get("steps"))
    return "Jordan form: every doubly stochastic matrix with this list is normal, and so is diagonalizable"
