"""With no closed walk of length k, the k-th power sum is 0."""

from ...exact.problem import Problem
from ...exact.signs import is_zero
from ...exact.text import short_text
from ..fields import Proof, integer_between, require
from ..graphs import allowed_entries, closed_walks
from .terms import power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: the trace of A^k is a sum over closed walks of length k. So it is 0 if the pattern allows none.

    Fields: `k`. Proved in docs/conditions.md, "Zeros and prescribed entries".
    """
    k = integer_between(proof.get("k"), "k", 1, problem.n)
    total = power_sum(problem.spectrum, k)
    *_, walk_exists = closed_walks(allowed_entries(problem), k)
    require(not walk_exists and not is_zero(total), f"the pattern does not contradict s_{k}")
    return f"zero pattern: it has no closed walk of length {k}, so s_{k} must be 0, but it is {short_text(total)}"
