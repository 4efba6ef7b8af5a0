"""A simple 1 and other eigenvalues of modulus 1 force a cyclic structure."""

from ...exact.problem import Problem
from ..fields import Proof, require
from ..kinds import refutation_from


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: let a doubly stochastic matrix have a simple eigenvalue 1, and h eigenvalues of modulus 1. Then h
    divides its order, and its polynomial is q(x^h) for the polynomial q of a smaller doubly stochastic matrix.

    Fields: `proof`, which refutes the roots of q, unless h or the list already fails.
    Proved in docs/conditions.md, "Block structure".
    """
    spectrum = problem.spectrum
    require(len(spectrum.ones) == 1, "1 is not a simple eigenvalue")
    h = spectrum.moduli.count(0)
    require(h > 1, "no other eigenvalue has modulus 1")
    opening = f"period: with a simple 1 and {h} eigenvalues of modulus 1 the matrix has period {h}"
    if problem.n % h:
        return f"{opening}, which does not divide the order {problem.n}"
    smaller = spectrum.powered(h)
    if smaller is None:
        return f"{opening}, but the list is not invariant under 1/{h} of a turn"
    inner = refutation_from(Problem(smaller), proof.get("proof"))
    return f"{opening}, so one block of A^{h} has the {h}-th powers, which are impossible ({inner})"
