"""The spectral radius of a nonnegative matrix is one of its eigenvalues."""

from ...exact.problem import Problem
from ..fields import Proof, require


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Perron and Frobenius): the largest modulus of an eigenvalue of a nonnegative matrix is an eigenvalue.

    It has no fields. Stated in docs/conditions.md, "Nonnegative matrices".
    """
    require(problem.spectrum.perron is None, "the largest modulus is in the list")
    return "Perron root: the largest modulus must itself be an eigenvalue, and it is not in the list"
