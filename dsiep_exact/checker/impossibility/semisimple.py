"""Eigenvalues whose Jordan blocks all have size 1."""

from ...exact.problem import Problem
from ..fields import Proof, require


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a symmetric or reversible matrix is diagonalizable. The powers of a stochastic matrix are bounded, so
    it has no larger block at an eigenvalue of modulus 1.

    It has no fields. Proved in docs/structure-proofs.md, "Refutations".
    """
    defective = [position for position, sizes in problem.asked_blocks.items() if sizes[0] > 1]
    if defective and problem.self_adjoint:
        return "Jordan form: a symmetric or reversible matrix is diagonalizable"
    require(problem.unit_sums and any(problem.spectrum.moduli[i] == 0 for i in defective), "no such block is asked")
    return "Jordan form: a block larger than 1 at an eigenvalue of modulus 1 would make the powers unbounded"
