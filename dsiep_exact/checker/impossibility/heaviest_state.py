"""A state that holds more than half of the stationary distribution must often stay where it is."""

from flint import arb, ctx, fmpq

from ...exact.problem import Problem
from ...exact.rationals import to_sympy
from ...exact.signs import sign
from ...exact.text import rounded_text
from ..fields import Proof, integer_between, require
from .enclosure import power_sum_ball, working_bits
from .terms import MAX_POWER, power_sum


def least_stay(problem: Problem) -> fmpq:
    """(2p - 1)/p, for the largest stationary probability p."""
    return 2 - fmpq(sum(problem.stationary), max(problem.stationary))


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: at most 1 - p flows into a state of stationary probability p from the others. So its diagonal entry is
    at least (2p - 1)/p, and so is the trace. A^k has the same distribution.

    Fields: `k`. Proved in docs/chain-proofs.md, "Why a chain is impossible".
    """
    require(problem.stationary, "there is no stationary distribution")
    k, least = integer_between(proof.get("k"), "k", 1, MAX_POWER), least_stay(problem)
    with ctx.workprec(working_bits(problem)):
        trace = power_sum_ball(problem, k)
        if problem.free or problem.tolerance:
            require(trace < arb(least), "the trace may be large enough")
        else:
            require(sign(power_sum(problem.spectrum, k) - to_sympy(least)) < 0, "the trace is large enough")
        share = fmpq(max(problem.stationary), sum(problem.stationary))
        return (
            f"heaviest state: it has probability p = {share}, so its entry on the diagonal of A^{k} is at least "
            f"(2p - 1)/p = {least}, but the whole trace is only about {rounded_text(trace.upper())}"
        )
