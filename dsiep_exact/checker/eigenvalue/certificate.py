"""Proving the region of one eigenvalue again, and what it says of its pieces."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from flint import fmpq

from ...errors import InputError
from ...exact.family import Family
from ...exact.problem import Zeros
from ...exact.rationals import to_sympy
from ...exact.shape import Shape, zeros_text
from ..fields import Proof, integer_between, is_text_list, items, place_of, record, require
from ..kinds import cited_theorems
from ..question import matrix_class
from ..regions.shares import Coverage, confirmed_estimate, ranges_text
from .cases import Matrices
from .orders import MAX_TREE_ORDER
from .pieces import Piece, answer_at, in_testing_order, is_complete
from .plane import Point, largest_polygons
from .points import matrices_of
from .trees import leaf_count

EIGENVALUE_KEYS = ("spectrum", "ranges", "symmetric", "among", "order", "gap", "open", "pieces", "zeros", "realizable")


def parts_of(family: Family) -> tuple[int, int] | None:
    """The places of the parameters x and y, if the family is the one number x + iy."""
    variables = list(family.ring.gens())
    if family.n != 1 or len(variables) != 2 or list(family.entries[0]) not in (variables, variables[::-1]):
        return None
    return variables.index(family.entries[0].real), variables.index(family.entries[0].imag)


def asks_one_eigenvalue(part: Family, symmetric: bool, among: object) -> bool:
    return parts_of(part) is not None and not symmetric and among != "nonnegative"


@dataclass(frozen=True)
class EigenvalueProblem:
    """Which numbers x + iy are eigenvalues of a matrix of this class?"""

    family: Family
    among: str
    order: int
    zeros: Zeros

    def __post_init__(self) -> None:
        if parts_of(self.family) is None:
            raise InputError('with an order, the family must be one eigenvalue alone, as in "a + b*i"')
        if self.among == "nonnegative" or not 2 <= self.order <= MAX_TREE_ORDER:
            raise InputError(f"the region of one eigenvalue needs unit sums, and an order from 2 to {MAX_TREE_ORDER}")

    @property
    def statement(self) -> dict[str, Any]:
        """The keys with which a certificate states it."""
        keys = {"spectrum": self.family.texts, "symmetric": False, "among": self.among, "order": self.order}
        return keys | ({"zeros": sorted(map(list, self.zeros))} if self.zeros else {})

    @cached_property
    def matrices(self) -> Matrices:
        return matrices_of(Shape(self.order, False, self.among, self.zeros))

    def real_and_imaginary(self, values: list[Any]) -> tuple[Any, Any]:
        """From something for each parameter, in the order of their names."""
        first, second = values if parts_of(self.family) == (0, 1) else values[::-1]
        return first, second

    @property
    def class_text(self) -> str:
        return Shape(self.order, False, self.among).text + zeros_text(self.zeros)

    @property
    def polygons_text(self) -> str:
        sizes = [str(k) for k in largest_polygons(self.order) if k > 2]
        if self.order <= 3:
            return "the segment from -1 to 1" + (", or in the triangle of the cube roots of 1" if sizes else "")
        return f"the union of the regular polygons with {', '.join(sizes[:-1])} and {sizes[-1]} vertices"

    @property
    def polygons_condition(self) -> str:
        """The value of the key `realizable`, in SymPy's syntax."""
        x, y = self.real_and_imaginary(self.family.names)
        parts = []
        for k in largest_polygons(self.order):
            sides = [f"cos(pi/{k}) - {x}*cos({j}*pi/{k}) - {y}*sin({j}*pi/{k})" for j in range(1, 2 * k, 2)]
            sides = sides if k > 2 else [y, f"-{y}", f"1 - {x}", f"1 + {x}"]
            parts.append(f"And({', '.join(f'{side} >= 0' for side in sides)})")
        return f"Or({', '.join(parts)})"


def family_problem_of(certificate: Proof) -> EigenvalueProblem:
    if missing := [key for key in EIGENVALUE_KEYS[:-2] if key not in certificate]:
        raise InputError(f"the certificate lacks {missing[0]}")
    if not is_text_list(certificate["spectrum"]) or certificate["symmetric"] is not False:
        raise InputError("spectrum must be a list of strings, and symmetric must be false")
    n = integer_between(certificate["order"], "order", 2, MAX_TREE_ORDER)
    zeros = frozenset(place_of(place, n) for place in items(certificate.get("zeros", []), "zeros"))
    return EigenvalueProblem(
        Family(certificate["spectrum"], is_part=True), matrix_class(certificate["among"]), n, zeros
    )


def pieces_of(certificate: Proof, question: EigenvalueProblem) -> list[Piece]:
    pieces = []
    for stated in items(certificate["pieces"], "pieces"):
        pieces.append(Piece.proved(question.matrices, record(stated, "a piece", "answer proof").get("proof")))
        require(stated.get("answer") == pieces[-1].answer, "a piece claims another answer than it proves")
    return pieces


@dataclass(frozen=True)
class EigenvalueAnswer:
    """What a certificate proves about one eigenvalue."""

    question: EigenvalueProblem
    coverage: Coverage
    pieces: list[Piece]

    @classmethod
    def of_confirmed(cls, certificate: Proof) -> "EigenvalueAnswer":
        """For a certificate that has been confirmed, without walking its trees again."""
        question, pieces = family_problem_of(certificate), []
        for proof in (stated["proof"] for stated in certificate["pieces"]):
            leaves = leaf_count(proof.get("trees", []), question.order)
            pieces.append(Piece.with_checked_trees(question.matrices, proof, leaves))
        return cls(question, Coverage.read(certificate, question.family), pieces)

    @property
    def status(self) -> str:
        return self.coverage.status

    @property
    def cited_theorems(self) -> list[str]:
        return cited_theorems([piece.proof for piece in self.pieces])


def confirmed_eigenvalues(certificate: Proof) -> tuple[EigenvalueAnswer, str]:
    """Each piece is a theorem, and so is `realizable`."""
    question = family_problem_of(certificate)
    return confirmed_statement(certificate, question, pieces_of(certificate, question))


def confirmed_statement(
    certificate: Proof, question: EigenvalueProblem, pieces: list[Piece]
) -> tuple[EigenvalueAnswer, str]:
    """What the certificate says of its pieces, which have been proved."""
    coverage = Coverage.read(certificate, question.family)
    answer = EigenvalueAnswer(question, coverage, pieces)
    counts, leaves = Counter(piece.answer for piece in pieces), sum(piece.leaves for piece in pieces)
    account = f"its {counts['realizable']} realizable and {counts['impossible']} impossible pieces hold"
    account += f", with {leaves} leaves" if leaves else ""
    if coverage.is_complete:
        require(is_complete(question.matrices, pieces), "the pieces leave a part of the border open")
        require(coverage.share == 0, "a complete region has no open share")
        require(certificate["realizable"] == question.polygons_condition, "realizable is not the union of the polygons")
        account += f", and they prove that a number is an eigenvalue just if it lies in {question.polygons_text}"
    else:
        ordered = in_testing_order(pieces)

        def is_open(values: list[fmpq]) -> bool:
            return answer_at(ordered, Point.upper(*map(to_sympy, question.real_and_imaginary(values)))) == "open"

        account += f". {confirmed_estimate(certificate, coverage, is_open)}"
    account += f". {coverage.text}. The question: whether {question.family.texts[0]} is an eigenvalue of a "
    account += f"{question.class_text}; {ranges_text(question.family, coverage.ranges)}"
    if cited := answer.cited_theorems:
        account += f". It relies on what the docs cite and do not prove: {'; '.join(cited)}"
    return answer, account
