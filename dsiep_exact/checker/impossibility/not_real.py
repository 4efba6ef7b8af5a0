"""A symmetric matrix has real eigenvalues."""

from ...exact.problem import Problem
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import chosen


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a symmetric matrix has real eigenvalues, and so has a reversible chain, which is similar to one.

    Fields: `position`, of the eigenvalue. Proved in docs/conditions.md, "Classical conditions".
    """
    i = chosen(problem, proof)
    require(problem.self_adjoint and not problem.spectrum.real[i], "that eigenvalue is real, or need not be")
    return f"symmetry: a symmetric matrix has real eigenvalues, and {short_text(problem.spectrum.values[i])} is not"
