"""Unit row sums make 1 an eigenvalue."""

from ...exact.problem import Problem
from ..fields import Proof, require


def refutation(problem: Problem, proof: Proof) -> str:
    require(not problem.spectrum.ones, "the list contains 1")
    return "Perron root: unit row sums make 1 an eigenvalue, and the list does not contain 1"
