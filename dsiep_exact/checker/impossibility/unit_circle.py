"""An eigenvalue of modulus 1 must be a root of unity."""

from flint import ctx

from ...exact.balls import ball
from ...exact.problem import Problem
from ...exact.signs import is_zero
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import chosen


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: an eigenvalue of modulus 1 of a stochastic matrix of order n is a root of unity of order at most n.

    Fields: `position`, of the eigenvalue. Proved in docs/conditions.md, "Block structure".
    """
    i = chosen(problem, proof)
    value = problem.spectrum.values[i]
    require(problem.spectrum.moduli[i] == 0, "that eigenvalue is not on the unit circle")
    with ctx.workprec(128):
        near_one = [h for h in range(1, problem.n + 1) if (ball(value) ** h).contains(1)]
    require(not any(is_zero(value**h - 1) for h in near_one), "that eigenvalue is a root of unity")
    return f"unit circle: {short_text(value)} has modulus 1, but is no root of unity of order at most {problem.n}"
