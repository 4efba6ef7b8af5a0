"""The inequalities of Johnson, Loewy and London."""

from ...exact.problem import Problem
from ...exact.signs import sign
from ..fields import Proof, require, whole
from .terms import MAX_POWER, excess_text, power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    k, m = whole(proof.get("k"), "k", 1, MAX_POWER), whole(proof.get("m"), "m", 2, MAX_POWER)
    right = problem.n ** (m - 1) * power_sum(problem.spectrum, k * m)
    left = power_sum(problem.spectrum, k) ** m
    require(sign(left - right) > 0, "that JLL inequality holds")
    return f"JLL: s_{k}^{m} <= {problem.n}^{m - 1} * s_{k * m} must hold, but {excess_text(left, right)}"
