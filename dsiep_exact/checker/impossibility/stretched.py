"""A positive matrix has room to spare, so its list cannot lie on the border."""

from flint import fmpq_mpoly

from ...errors import InputError, Rejected
from ...exact.family import Family
from ...exact.problem import Problem
from ...exact.rationals import gaussian_parts
from ..fields import Proof, require
from ..graphs import allowed_entries
from ..regions.conditions import Condition, holds
from ..regions.pieces import Piece
from ..regions.question import FamilyProblem


def stretched_family(problem: Problem) -> FamilyProblem:
    """Every eigenvalue but the Perron root, times 1 + t."""
    spectrum, texts = problem.spectrum, []
    require(problem.positive and allowed_entries(problem).all(), "not every entry need be positive")
    require(spectrum.perron is not None, "the list has no Perron root")
    for position, value in enumerate(spectrum.values):
        require(parts := gaussian_parts(value), "the list is not rational")
        texts.append("({} + ({})*I)".format(*parts or ()) + ("" if position == spectrum.perron else "*(1 + t)"))
    try:
        return FamilyProblem(Family(texts), problem.symmetric, problem.among)
    except InputError as error:
        raise Rejected(str(error)) from None


def holds_just_above_zero(condition: Condition) -> bool:
    """There each polynomial has the sign of its term of lowest degree."""

    def lowest_coefficient(polynomial: fmpq_mpoly) -> int:
        return min(polynomial.terms(), default=((), 0))[1]

    return holds(condition, lowest_coefficient)


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: if a positive matrix has the list, then for all small t > 0 a matrix of its class has the list with
    every eigenvalue but the Perron root multiplied by 1 + t.

    Fields: `piece`, which refutes that family as a piece of a region does.
    Proved in docs/structure-proofs.md, "Refutations".
    """
    piece = Piece.proved(stretched_family(problem), proof.get("piece"))
    require(piece.answer == "impossible" and holds_just_above_zero(piece.condition), "the piece does not start at 0")
    return (
        "stretching: a positive matrix would allow every eigenvalue but the Perron root to be multiplied by some "
        f"number above 1, and no such list near this one is realizable ({piece.proof['kind']})"
    )
