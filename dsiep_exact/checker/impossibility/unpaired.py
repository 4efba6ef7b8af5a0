"""A real matrix has each eigenvalue as often as its conjugate."""

from ...exact.problem import Problem
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import chosen


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a real matrix has each eigenvalue as often as its conjugate.

    Fields: `position`, of the eigenvalue. Proved in docs/conditions.md, "Classical conditions".
    """
    i = chosen(problem, proof)
    require(problem.spectrum.mirror[i] is None, "that eigenvalue has its conjugate")
    return f"conjugation: {short_text(problem.spectrum.values[i])} occurs more often than its conjugate"
