"""No eigenvalue exceeds 1 in modulus."""

from ...exact.problem import Problem
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import chosen


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: no eigenvalue of a stochastic matrix exceeds 1 in modulus.

    Fields: `position`, of the eigenvalue. Proved in docs/conditions.md, "Classical conditions".
    """
    i = chosen(problem, proof)
    require(problem.spectrum.moduli[i] > 0, "that eigenvalue is in the unit disc")
    return f"Perron root: no eigenvalue may exceed 1 in modulus, but |{short_text(problem.spectrum.values[i])}| > 1"
