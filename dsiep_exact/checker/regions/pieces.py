"""The pieces of a region. Each is a theorem about all the parameter values that meet its condition."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

import sympy
from flint import fmpq, fmpq_mpoly

from ...errors import InputError, Rejected, excerpt
from ...exact.family import Family
from ...exact.polynomials import product
from ...exact.power_sums import degree_of
from ...exact.problem import Problem
from ...exact.rationals import to_sympy
from ..fields import Proof, items, kind_of, proof_record, rational, require
from ..impossibility.inequality import Inequality, proved_inequality
from ..kinds import KINDS, refutation_from
from ..theorems.identities import Contradiction
from .box import Box
from .conditions import All, Condition, Sign, Some, moved
from .faces import past_threshold_piece
from .fixed_point import fixed_point_piece
from .hadamard import hadamard_piece
from .matrices import Radicals, matrix_piece, radical_piece
from .moments import moments_piece
from .question import FamilyProblem
from .sharp import sharp_piece
from .thresholds import Approach, up_to_threshold_piece


@dataclass(frozen=True)
class Neighbourhood:
    centre: list[fmpq]
    tolerance: fmpq
    kind: str  # of the refutation


Grounds = Radicals | Contradiction | Inequality | Box | Neighbourhood | Approach | None  # what a report may say of it


def inequality_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Inequality]:
    """Theorem: no matrix of the class has a list at which an inequality of the class is negative.

    With unit sums the spectral radius is 1. Otherwise it is whichever real entry r > 0 has the largest modulus, and
    there the inequality has the sign of a polynomial: itself times a power of r.

    Fields: those of an `inequality` for one list. Proved in docs/region-proofs.md, "Why each piece holds".
    """
    family, polynomial = question.family, proved_inequality(question.shape, proof)
    power_sum, degree = cache(family.power_sum), degree_of(polynomial)

    def is_violated(radius: fmpq_mpoly) -> Sign:
        total = family.constant(0)
        for indices, coefficient in polynomial.items():
            total += coefficient * product(family.ring, [*map(power_sum, indices), *[radius] * (degree - sum(indices))])
        return Sign(-total, strict=True)

    if question.shape.unit_sums or len({sum(product) for product, c in polynomial.items() if c}) == 1:
        # A homogeneous inequality has one sign at every scale, and is 0 at the list of zeros.
        return is_violated(family.constant(1)), Inequality.of(proof)
    cases = []
    for root in {str(entry): entry.real for entry in family.entries if entry.imag.is_zero()}.values():
        is_largest = [Sign(root**2 - entry.squared_modulus) for entry in family.entries]
        cases.append(All([Sign(root, strict=True), *is_largest, is_violated(root)]))
    return Some(cases), Inequality.of(proof)


def perron_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, None]:
    """Theorem (Perron and Frobenius): the largest modulus is itself an eigenvalue, and with unit sums it is 1.

    So a list is impossible if one modulus exceeds every real part; or with unit sums exceeds 1, or if 1 is no root.
    Of a part of a spectrum it says only that no modulus exceeds 1, with unit sums.

    It has no fields. Proved in docs/region-proofs.md, "Why each piece holds".
    """
    family = question.family
    moduli = [entry.squared_modulus for entry in family.entries]
    if question.order:
        return Some([Sign(square - 1, strict=True) for square in moduli if question.shape.unit_sums]), None
    if question.shape.unit_sums:
        excesses = [family.at_one, -family.at_one, *(square - 1 for square in moduli)]
        return Some([Sign(excess, strict=True) for excess in excesses]), None

    def exceeds(square: fmpq_mpoly, real_part: fmpq_mpoly) -> Condition:
        return Some([Sign(-real_part, strict=True), Sign(square - real_part**2, strict=True)])

    return Some([All([exceeds(square, other.real) for other in family.entries]) for square in moduli]), None


def not_real_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, None]:
    """Theorem: a symmetric matrix has real eigenvalues. The entries of a whole list come in conjugate pairs, so
    one sign is enough for it.

    It has no fields. Proved in docs/region-proofs.md, "Why each piece holds".
    """
    require(question.symmetric, "the matrix need not be symmetric")
    sides = (1, -1) if question.order else (1,)
    return Some([Sign(side * entry.imag, strict=True) for entry in question.family.entries for side in sides]), None


def interlacing_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, None]:
    """Theorem (McDonald and Neumann): a symmetric nonnegative matrix of order 5 has lambda_2 + lambda_5 <= s_1.

    So the list is impossible if its least entry, and one that another is not below, add up to more.
    It has no fields. Proved in docs/conditions.md, "Bounds at odd order".
    """
    family = question.family
    require(question.symmetric and family.n == 5, "the inequality is about symmetric matrices of order 5")
    values = [entry.real for entry in family.entries]
    cases = [
        All([Sign(first - second), *(Sign(x - last) for x in values), Sign(second + last - sum(values), strict=True)])
        for first, second, last in itertools.permutations(values, 3)
    ]
    return Some(cases), None


def neighbourhood_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Neighbourhood]:
    """Theorem: a refutation of one list with a tolerance holds for each list whose entries are that near to its own.

    Fields: `centre`, the values of the parameters; `tolerance`; and `proof`, of any kind that covers a tolerance.
    Proved in docs/region-proofs.md, "Why each piece holds".
    """
    family, tolerance = question.family, rational(proof.get("tolerance"), "tolerance")
    centre = [rational(text, "centre") for text in items(proof.get("centre"), "centre", len(family.names))]
    require(tolerance > 0, "the tolerance must be positive")
    refutation_from(replace(problem_at(question, centre), tolerance=tolerance), proof.get("proof"))
    is_near = All([Sign(tolerance**2 - (x - x(*centre)) ** 2 - (y - y(*centre)) ** 2) for x, y in family.entries])
    return is_near, Neighbourhood(centre, tolerance, kind_of(proof["proof"]))


def problem_at(question: FamilyProblem, point: list[fmpq]) -> Problem:
    values = [to_sympy(x(*point)) + sympy.I * to_sympy(y(*point)) for x, y in question.family.entries]
    options = {key: getattr(question, key) for key in ("symmetric", "among", "order", "zeros")}
    return Problem.of_values(values, **options)


class PieceKind(NamedTuple):
    answer: str
    theorem: Callable[[FamilyProblem, Proof], tuple[Condition, Grounds]]
    keys: str = ""  # those that its proof may have besides `kind`
    covers_parts: bool = False  # whether the family may be only a part of a spectrum


PIECE_KINDS = {
    "matrix": PieceKind("realizable", matrix_piece, "entries"),
    "radical": PieceKind("realizable", radical_piece, "entries denominator at"),
    "fixed-point": PieceKind("realizable", fixed_point_piece, "centre reach entries solution clusters", True),
    "up-to-threshold": PieceKind("realizable", up_to_threshold_piece, "threshold theta value side entries"),
    "past-threshold": PieceKind(
        "impossible",
        past_threshold_piece,
        "threshold theta value side zeros distance squares coordinates entries point multipliers balance",
    ),
    "hadamard": PieceKind("impossible", hadamard_piece, "centre reach multipliers blocks"),
    "sharp": PieceKind("impossible", sharp_piece, "positive nonnegative radius steps"),
    "inequality": PieceKind("impossible", inequality_piece, KINDS["inequality"].keys),
    "moments": PieceKind("impossible", moments_piece, "centre reach scale graphs blocks relations"),
    "neighbourhood": PieceKind("impossible", neighbourhood_piece, "centre tolerance proof", True),
    "perron": PieceKind("impossible", perron_piece, covers_parts=True),
    "interlacing": PieceKind("impossible", interlacing_piece),
    "not-real": PieceKind("impossible", not_real_piece, covers_parts=True),
}


@dataclass(frozen=True)
class Piece:
    """Its answer holds at a point if its condition holds there, or at an image of it under a symmetry of the family."""

    answer: str
    proof: Proof
    condition: Condition
    grounds: Grounds

    @classmethod
    def proved(cls, question: FamilyProblem, stated: object) -> "Piece":
        """Raises Rejected unless the proof holds."""
        require(kind_of(stated) in PIECE_KINDS, f"{excerpt(kind_of(stated))} is not a kind of piece")
        kind = PIECE_KINDS[kind_of(stated)]
        require(kind.covers_parts or not question.order, "that kind of piece needs the whole list")
        proof = proof_record(stated, kind.keys)
        try:
            return cls(kind.answer, proof, *kind.theorem(question, proof))
        except InputError as error:
            raise Rejected(f"a piece: {error}") from None

    @property
    def kind(self) -> str:
        return kind_of(self.proof)

    def conditions(self, family: Family) -> list[Condition]:
        """Its own, and that under each symmetry of the family."""
        return [self.condition, *(moved(self.condition, family, symmetry) for symmetry in family.symmetries[1:])]


def images(family: Family, point: list[fmpq]) -> list[list[fmpq]]:
    """The points with the same list, by the symmetries of the family."""
    return [[sign * point[source] for source, sign in symmetry] for symmetry in family.symmetries]
