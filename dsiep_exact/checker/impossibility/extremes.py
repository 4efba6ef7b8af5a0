"""No family of extreme matrices of order 4 reaches the list."""

from ...exact.problem import Problem
from ..extremes.theorem import POWER_SUMS, Extremes, power_sums_of
from ..fields import Proof, require


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a realizable list of order 4 is the spectrum of a mixture of the uniform matrix with one of a family.

    Fields: `extremes`, the families with their proof. Proved in docs/order-four-theorem.md, "The argument".
    """
    power_sums = power_sums_of(problem.spectrum)
    extremes = Extremes.proved(proof.get("extremes"))
    require(extremes.mixture_with(POWER_SUMS, power_sums) is None, "a family realizes the list")
    return (
        f"every realizable list of order 4 is the spectrum of a mixture of the uniform matrix with a matrix of one of "
        f"{len(extremes.families)} families, and this one is not"
    )
