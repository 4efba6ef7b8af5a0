"""No nonnegative matrix: a nonnegative combination of means of products along cycles comes out negative."""

from ...exact.problem import Problem
from ..fields import Proof
from .graph_proofs import refutation_by_moments


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: at a realization scaled to spectral radius 1, each relation vanishes, each block is nonnegative, and the
    mean product along any union of cycles lies in [0, 1].

    Fields: `relations` and `blocks`, on graphs with directions. Proved in docs/moments.md, "Moments of graphs".
    """
    return "cycle moments, " + refutation_by_moments(problem, proof, symmetric=False)
