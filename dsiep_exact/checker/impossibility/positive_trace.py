"""A closed walk on positive entries makes a trace positive."""

from ...exact.problem import Problem
from ...exact.signs import sign
from ..fields import Proof, integer_between, require
from ..graphs import allowed_entries, closed_walks
from .terms import power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: tr(A^k) is the sum of the products along the closed walks of length k.

    Fields: `k`. Proved in docs/structure-proofs.md, "Refutations".
    """
    k = integer_between(proof.get("k"), "k", 1, problem.n)
    require(problem.positive and list(closed_walks(allowed_entries(problem), k))[-1], "no such walk must be positive")
    require(sign(power_sum(problem.spectrum, k)) <= 0, "the power sum is positive")
    return f"positive trace: a closed walk of length {k} has positive entries, so s_{k} > 0, which fails for the list"
