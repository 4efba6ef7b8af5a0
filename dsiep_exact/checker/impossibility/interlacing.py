"""McDonald and Neumann's inequality for symmetric matrices of order 5."""

from functools import cmp_to_key

from ...exact.problem import Problem
from ...exact.signs import compare, sign
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (McDonald and Neumann): a symmetric nonnegative matrix of order 5 has lambda_2 + lambda_5 <= s_1, with
    its eigenvalues in descending order.

    It has no fields. Proved in docs/conditions.md, "Bounds at odd order".
    """
    require(problem.self_adjoint and problem.n == 5, "the inequality is about symmetric matrices of order 5")
    require(all(problem.spectrum.real), "the list is not real")
    last, _, _, second, _ = sorted(problem.spectrum.values, key=cmp_to_key(compare))
    excess = second + last - power_sum(problem.spectrum, 1)
    require(sign(excess) > 0, "the inequality is not violated")
    return f"interlacing: at order 5, lambda_2 + lambda_5 cannot exceed the trace, but it does by {short_text(excess)}"
