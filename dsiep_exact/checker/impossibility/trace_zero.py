"""At odd order and trace 0, s_4 cannot be small beside s_2."""

from ...exact.problem import Problem
from ...exact.signs import is_zero, sign
from ..fields import Proof, require
from .terms import excess_text, power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a nonnegative matrix of odd order n and trace 0 has s_2^2 <= (n - 1) s_4.

    It has no fields. Proved in docs/conditions.md, "Bounds at odd order".
    """
    n, spectrum = problem.n, problem.spectrum
    require(n % 2 == 1 and is_zero(power_sum(spectrum, 1)), "the order is even, or the trace is not 0")
    left, right = power_sum(spectrum, 2) ** 2, (n - 1) * power_sum(spectrum, 4)
    require(sign(left - right) > 0, "the trace-zero inequality holds")
    return f"trace 0 at odd order: s_2^2 <= {n - 1} * s_4 must hold, but {excess_text(left, right)}"
