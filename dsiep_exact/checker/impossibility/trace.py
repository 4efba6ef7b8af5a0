"""Each power of a nonnegative matrix has a nonnegative trace."""

from ...exact.problem import Problem
from ...exact.signs import sign
from ...exact.text import short_text
from ..fields import Proof, integer_between, require
from .terms import MAX_POWER, power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: the power sum s_k is the trace of A^k, which is nonnegative if A is.

    Fields: `k`. Proved in docs/conditions.md, "Classical conditions".
    """
    k = integer_between(proof.get("k"), "k", 1, MAX_POWER)
    total = power_sum(problem.spectrum, k)
    require(sign(total) < 0, f"s_{k} is not negative")
    return f"trace: s_{k} = tr(A^{k}) must be >= 0, but it is {short_text(total)}"
