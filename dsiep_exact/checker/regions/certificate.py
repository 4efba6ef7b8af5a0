"""Proving every piece of a region again, and what the region says of them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from flint import fmpq

from ...errors import InputError, Rejected
from ...exact.algebraic import Root
from ...exact.family import Family
from ...exact.text import abridged, abridged_list
from ...limits import MAX_FAMILY_ORDER
from ..extremes.theorem import Extremes
from ..fields import Proof, integer_between, is_text_list, items, place_of, rational, record, require
from ..question import matrix_class, switch
from .completeness import Completeness
from .conditions import Condition, holds_at
from .hadamard import is_of_order_four
from .intervals import Interval, merged, piece_intervals
from .pieces import Piece, images
from .question import FamilyProblem
from .realizable import Segment, condition_from, condition_text, realizable_text, segments_from
from .shares import Coverage, confirmed_estimate, ranges_text
from .solids import Domain, Solid, require_complete

REGION_KEYS = ("spectrum", "ranges", "symmetric", "among", "gap", "open", "pieces")
OPTIONAL_KEYS = ("intervals", "realizable", "order", "zeros", "given", "solid", "extremes")


class Stretch(NamedTuple):
    """An interval of a line, with its answer. Unless that is "open", it holds at both ends too."""

    low: fmpq
    high: fmpq
    answer: str


@dataclass(frozen=True)
class RegionAnswer:
    """What a certificate proves about a family."""

    question: FamilyProblem
    coverage: Coverage
    pieces: list[Piece]
    intervals: list[Stretch]  # of a line
    segments: list[Segment] | None  # where a complete line is realizable
    condition: Condition | None  # the same with more parameters
    solid: Solid | None  # with three, the same for sorted parameters
    statement: Proof  # the keys that state all this, for an exported script, which proves it again
    extremes: Extremes | None = None  # at order 4, the families that decide every list, in place of a condition

    @classmethod
    def read(cls, certificate: Proof, question: FamilyProblem, pieces: list[Piece]) -> "RegionAnswer":
        """`confirmed_statement` proves it."""
        coverage = Coverage.read(certificate, question.family)
        if "extremes" in certificate:
            return cls._of_extremes(certificate, question, coverage, pieces)
        is_line, is_complete = len(coverage.ranges) == 1, "realizable" in certificate
        require(is_line or "intervals" not in certificate, "only a family with one parameter has intervals")
        intervals = list(map(_stretch, items(certificate.get("intervals"), "intervals"))) if is_line else []
        try:
            segments = segments_from(certificate["realizable"]) if is_complete and is_line else None
            condition = (
                condition_from(certificate["realizable"], question.family) if is_complete and not is_line else None
            )
            solid = Solid.read(certificate["solid"], question.family) if "solid" in certificate else None
        except InputError as error:
            raise Rejected(str(error)) from None
        is_solid = is_complete and len(coverage.ranges) == 3
        require(is_solid == (solid is not None), "just a complete region in three parameters has the key solid")
        keys: tuple[str, ...] = ("ranges", "realizable", "intervals") if is_line else ()
        if is_complete and not is_line:
            keys = ("ranges", "given", "solid" if is_solid else "realizable")
        statement = question.statement | {key: certificate[key] for key in (*keys, "pieces") if key in certificate}
        return cls(question, coverage, pieces, intervals, segments, condition, solid, statement)

    @classmethod
    def _of_extremes(
        cls, certificate: Proof, question: FamilyProblem, coverage: Coverage, pieces: list[Piece]
    ) -> "RegionAnswer":
        require(extremes_decide(question), "extremes are for plain doubly stochastic lists of order 4, and no line")
        require(coverage.share == 0, "with extremes nothing is open")
        require(not {"realizable", "intervals", "solid"} & set(certificate), "extremes must be the only statement")
        theorem, coverage = certificate["extremes"], replace(coverage, is_complete=True)
        return cls(question, coverage, pieces, [], None, None, None, theorem, Extremes.read(theorem))

    @property
    def domain(self) -> Domain:
        return Domain(self.question.family, self.coverage.ranges, self.coverage.given)

    @property
    def status(self) -> str:
        return self.coverage.status


def extremes_decide(question: FamilyProblem) -> bool:
    """Whether the theorem of order 4 is about its class. A line has exact thresholds instead."""
    is_in_class = is_of_order_four(question) and not question.symmetric
    return is_in_class and question.is_plain and len(question.family.names) > 1


def _stretch(stated: object) -> Stretch:
    interval = record(stated, "an interval", "from to answer")
    return Stretch(
        rational(interval.get("from"), "an end"), rational(interval.get("to"), "an end"), str(interval.get("answer"))
    )


def family_problem_of(certificate: Proof) -> FamilyProblem:
    if missing := [key for key in REGION_KEYS if key not in certificate]:
        raise InputError(f"the certificate lacks {missing[0]}")
    if not is_text_list(certificate["spectrum"]):
        raise InputError("spectrum must be a list of strings")
    symmetric, among = switch(certificate["symmetric"], "symmetric"), matrix_class(certificate["among"])
    family = Family(certificate["spectrum"], is_part="order" in certificate)
    order = integer_between(certificate["order"], "order", family.n + 1, MAX_FAMILY_ORDER) if family.is_part else None
    zeros = frozenset(place_of(place, order or family.n) for place in items(certificate.get("zeros", []), "zeros"))
    return FamilyProblem(family, symmetric, among, order, zeros)


def pieces_of(certificate: Proof, question: FamilyProblem) -> list[Piece]:
    pieces = []
    for stated in items(certificate["pieces"], "pieces"):
        pieces.append(Piece.proved(question, record(stated, "a piece", "answer proof").get("proof")))
        require(stated.get("answer") == pieces[-1].answer, "a piece claims another answer than it proves")
    return pieces


def question_text(question: FamilyProblem, coverage: Coverage) -> str:
    symmetry = "symmetric" if question.symmetric else "not necessarily symmetric"
    return "; ".join(
        [
            f"the family {abridged_list(question.family.texts)}",
            ranges_text(question.family, coverage.ranges, coverage.given),
            question.shape.class_name,
            symmetry,
            *([] if question.is_plain else [f"each list is to be {question.text}"]),
        ]
    )


def confirmed_region(certificate: Proof) -> tuple[RegionAnswer, str]:
    """Each piece is a theorem, and so are `realizable` and each closed interval."""
    question = family_problem_of(certificate)
    return confirmed_statement(certificate, question, pieces_of(certificate, question))


def confirmed_statement(certificate: Proof, question: FamilyProblem, pieces: list[Piece]) -> tuple[RegionAnswer, str]:
    """What the certificate says of its pieces, which have been proved.

    The open share is exact with one parameter. With more it is an estimate, and is held against one that is made here.
    """
    answer = RegionAnswer.read(certificate, question, pieces)
    coverage, ranges = answer.coverage, answer.coverage.ranges
    counts = Counter(piece.answer for piece in pieces)
    account = f"its {counts['realizable']} realizable and {counts['impossible']} impossible pieces hold"
    if answer.extremes:
        count = len(Extremes.proved(certificate["extremes"]).families)
        account += (
            ", and a list of order 4 is realizable just if it is the spectrum of a mixture of the uniform matrix "
            f"with a matrix of one of its {count} families"
        )
    elif coverage.is_complete:
        require(coverage.share == 0 and len(ranges) <= 3, "only a complete line, plane or solid has the key realizable")
        require(question.is_plain, "the key realizable needs whole lists and no zeros")
        try:
            _require_complete(answer)
        except InputError as error:
            raise Rejected(str(error)) from None
        where = abridged(_realizable_text(certificate, answer), 2_000)
        account += f", and they prove that within the ranges the family is realizable just where this holds: {where}"
    elif len(ranges) == 1:
        low, high = span = ranges[0]
        open_length = _open_length(answer.intervals, span, _proved_by(question, pieces, span))
        require(coverage.share == open_length / (high - low), "open is not the share of the open intervals")
        intervals = abridged_list([f"{part.answer} from {part.low} to {part.high}" for part in answer.intervals])
        account += f", and so does each interval: {intervals}"
    else:
        conditions = list({str(piece.proof): piece.condition for piece in pieces}.values())

        def is_open(point: list[fmpq]) -> bool:
            points = images(question.family, point)
            return not any(holds_at(condition, image) for condition in conditions for image in points)

        account += f". {confirmed_estimate(certificate, coverage, is_open)}"
    return answer, f"{account}. {coverage.text}. The question: {question_text(question, coverage)}"


Proves = Callable[[object, fmpq, fmpq], bool]  # whether this answer is proved from one number to another


def _realizable_text(certificate: Proof, region: RegionAnswer) -> str:
    family = region.question.family
    if region.solid is None:
        return realizable_text(certificate["realizable"], family)
    orders = " and ".join(f"{family.names[i]} >= {family.names[j]}" for i, j in region.domain.descending)
    return condition_text(family, region.solid.condition) + (f", once it is sorted to {orders}" if orders else "")


def _require_complete(region: RegionAnswer) -> None:
    if region.solid is not None:
        require(region.condition == region.domain.unsorted(region.solid.condition), "realizable is not the solid")
        require_complete(region.domain, region.solid, region.pieces)
        return
    completeness = Completeness.of(region.question.family, region.coverage.ranges, region.pieces)
    if region.condition is not None:
        completeness.require_exactly(region.condition, region.coverage.given)
        return
    segments = completeness.segments()
    require(region.segments == segments, "realizable is not the set that the pieces prove")

    def proves(answer: object, start: fmpq, end: fmpq) -> bool:
        low, high = Root.of(start), Root.of(end)
        if answer == "realizable":
            return any(a <= low and high <= b for a, b in segments)
        return answer == "impossible" and all(b < low or high < a for a, b in segments)

    _open_length(region.intervals, region.coverage.ranges[0], proves)


def _proved_by(question: FamilyProblem, pieces: list[Piece], span: Interval) -> Proves:
    proved = {
        answer: merged(
            found for piece in pieces if piece.answer == answer for found in piece_intervals(question, piece, span)
        )
        for answer in ("realizable", "impossible")
    }
    return lambda answer, low, high: (
        answer in tuple(proved) and any(a <= low and high <= b for a, b in proved[str(answer)])
    )


def _open_length(intervals: list[Stretch], span: Interval, proves: Proves) -> fmpq:
    """Raises Rejected unless the intervals fill the span, and each closed one is proved."""
    reached, open_length = span[0], fmpq(0)
    for low, high, answer in intervals:
        require(low == reached and low <= high, "the intervals must follow each other from the start of the range")
        reached = high
        if answer == "open":
            open_length += high - low
        else:
            require(proves(answer, low, high), f"no pieces prove the interval from {low} to {high}")
    require(reached == span[1], "the intervals must end with the range")
    return open_length
