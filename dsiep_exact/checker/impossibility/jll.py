"""The inequalities of Johnson, Loewy and London."""

from ...exact.problem import Problem
from ...exact.signs import sign
from ..fields import Proof, integer_between, require
from .terms import MAX_POWER, excess_text, power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Johnson; Loewy and London): a nonnegative matrix of order n has s_k^m <= n^(m-1) s_km, where s_k is the
    sum of the k-th powers of its eigenvalues.

    Fields: `k` and `m`. Proved in docs/conditions.md, "Classical conditions".
    """
    k, m = integer_between(proof.get("k"), "k", 1, MAX_POWER), integer_between(proof.get("m"), "m", 2, MAX_POWER)
    right = problem.n ** (m - 1) * power_sum(problem.spectrum, k * m)
    left = power_sum(problem.spectrum, k) ** m
    require(sign(left - right) > 0, "that JLL inequality holds")
    return f"JLL: s_{k}^{m} <= {problem.n}^{m - 1} * s_{k * m} must hold, but {excess_text(left, right)}"
