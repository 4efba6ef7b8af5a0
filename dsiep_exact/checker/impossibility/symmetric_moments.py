"""No symmetric nonnegative matrix: a nonnegative combination of means of products of entries comes out negative."""

from ...exact.problem import Problem
from ..fields import Proof
from .graph_proofs import refutation_by_moments


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a symmetric realization scaled to spectral radius 1 has its entries in [0, 1] and obeys its minimal
    polynomial. So each relation vanishes there, and each block is nonnegative.

    Fields: `relations` and `blocks`, on graphs without directions. Proved in docs/moments.md, "Moments of graphs".
    """
    return "symmetric moments, " + refutation_by_moments(problem, proof, symmetric=True)
