"""Spector's condition on symmetric matrices of order 5 and trace 0."""

from functools import cmp_to_key

from ...exact.problem import Problem
from ...exact.signs import compare, is_zero, sign
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Spector): a symmetric nonnegative matrix of order 5 and trace 0 has lambda_2 + lambda_5 <= 0, with its
    eigenvalues in descending order.

    It has no fields. Cited, and not proved, in docs/conditions.md, "Bounds at odd order".
    """
    require(problem.self_adjoint and problem.n == 5, "Spector's theorem is about symmetric matrices of order 5")
    require(all(problem.spectrum.real), "the list is not real")
    last, _, _, second, _ = sorted(problem.spectrum.values, key=cmp_to_key(compare))
    require(is_zero(power_sum(problem.spectrum, 1)) and sign(second + last) > 0, "Spector's condition is not violated")
    return f"Spector: at order 5 and trace 0, lambda_2 + lambda_5 must be <= 0, but it is {short_text(second + last)}"
