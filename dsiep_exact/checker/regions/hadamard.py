"""The piece that excludes a whole box of a family of order 4, by one mean of squares in Hadamard's coordinates."""

from flint import fmpq_mpoly

from ..fields import Proof, require
from ..impossibility.hadamard_moments import RING, X, require_no_matrix
from .box import Box
from .conditions import All, Condition
from .question import FamilyProblem


def is_of_order_four(question: FamilyProblem) -> bool:
    """Whether it asks for a doubly stochastic matrix with four given eigenvalues."""
    return question.family.n == question.shape.n == 4 and question.shape.unit_sums == 2


def sums_in(question: FamilyProblem, box: Box) -> list[fmpq_mpoly]:
    """The first three power sums of the list, as polynomials in the variables of the box."""
    count = len(box.centre)
    require(is_of_order_four(question) and count <= len(X), "the piece is for doubly stochastic matrices of order 4")
    return [question.family.power_sum(k).compose(*box.parameters(X[:count]), ctx=RING) for k in (1, 2, 3)]


def hadamard_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Box]:
    """Theorem: no list of the box is realizable, if `require_no_matrix` holds for their power sums.

    Fields: `centre` and `reach`; and `multipliers` and `blocks`, as for one list. Proved in docs/order-four-proofs.md,
    "Hadamard's coordinates".
    """
    box = Box.of(question.family, proof)
    require_no_matrix(proof, sums_in(question, box), {})
    return All(box.sides(question.family)), box
