"""Each power of a nonnegative matrix has a nonnegative trace."""

from ...exact.problem import Problem
from ...exact.signs import sign
from ...exact.text import short_text
from ..fields import Proof, require, whole
from .terms import MAX_POWER, power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    k = whole(proof.get("k"), "k", 1, MAX_POWER)
    total = power_sum(problem.spectrum, k)
    require(sign(total) < 0, f"s_{k} is not negative")
    return f"trace: s_{k} = tr(A^{k}) must be >= 0, but it is {short_text(total)}"
