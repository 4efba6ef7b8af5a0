"""Unit row sums make 1 an eigenvalue."""

from ...exact.problem import Problem
from ..fields import Proof, require


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a matrix whose rows sum to 1 has the eigenvalue 1.

    It has no fields. Proved in docs/conditions.md, "Classical conditions".
    """
    require(not problem.spectrum.ones, "the list contains 1")
    return "Perron root: unit row sums make 1 an eigenvalue, and the list does not contain 1"
