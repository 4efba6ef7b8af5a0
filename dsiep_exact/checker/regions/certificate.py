"""Proving every piece and every interval of a region again."""

from collections import Counter

from flint import fmpq

from ...errors import InputError
from ...exact.family import Family
from ...exact.text import abridged_list
from ..fields import Proof, is_text_list, items, rational, record, require
from ..question import matrix_class, switch
from .intervals import Interval, merged, piece_intervals
from .pieces import FamilyProblem, Piece

REGION_STATUSES = ("covered", "partial")
REGION_KEYS = ("spectrum", "ranges", "symmetric", "among", "gap", "open", "pieces", "intervals")


def family_problem_of(certificate: Proof) -> FamilyProblem:
    if missing := [key for key in REGION_KEYS[:-1] if key not in certificate]:
        raise InputError(f"the certificate lacks {missing[0]}")
    if not is_text_list(certificate["spectrum"]):
        raise InputError("spectrum must be a list of strings")
    symmetric, among = switch(certificate["symmetric"], "symmetric"), matrix_class(certificate["among"])
    return FamilyProblem(Family(certificate["spectrum"]), symmetric, among)


def ranges_of(certificate: Proof, family: Family) -> list[Interval]:
    stated = record(certificate["ranges"], "ranges")
    require(set(stated) == set(family.names), "there must be one range for each parameter")
    ends = [[rational(end, "an end of a range") for end in items(stated[name], "a range", 2)] for name in family.names]
    require(all(low < high for low, high in ends), "a range is empty")
    return [(low, high) for low, high in ends]


def pieces_of(certificate: Proof, question: FamilyProblem) -> list[Piece]:
    pieces = []
    for stated in items(certificate["pieces"], "pieces"):
        pieces.append(Piece.proved(question, record(stated, "a piece").get("proof")))
        require(stated.get("answer") == pieces[-1].answer, "a piece claims another answer than it proves")
    return pieces


def question_text(question: FamilyProblem, ranges: list[Interval]) -> str:
    spans = [f"{name} from {low} to {high}" for name, (low, high) in zip(question.family.names, ranges, strict=True)]
    symmetry = "symmetric" if question.symmetric else "not necessarily symmetric"
    return "; ".join(
        [f"the family {abridged_list(question.family.texts)}", ", ".join(spans), question.shape.class_name, symmetry]
    )


def confirmed_region(certificate: Proof) -> str:
    """Each piece is a theorem. With one parameter so is each closed interval, and the open share is exact."""
    question = family_problem_of(certificate)
    ranges, pieces = ranges_of(certificate, question.family), pieces_of(certificate, question)
    share, gap = rational(certificate["open"], "open"), rational(certificate["gap"], "gap")
    require((share <= gap) == (certificate["status"] == "covered"), "the status does not fit the gap")
    counts = Counter(piece.answer for piece in pieces)
    account = f"its {counts['realizable']} realizable and {counts['impossible']} impossible pieces hold"
    if len(ranges) == 1:
        _require_intervals(question, pieces, ranges[0], certificate.get("intervals"), share)
        account += ", and so does each interval"
    else:
        require("intervals" not in certificate, "only a family with one parameter has intervals")
        account += "; the open share is an estimate, and was not checked"
    return f"{account}. The question: {question_text(question, ranges)}"


def _require_intervals(
    question: FamilyProblem, pieces: list[Piece], span: Interval, stated: object, share: fmpq
) -> None:
    proved = {
        answer: merged(
            found for piece in pieces if piece.answer == answer for found in piece_intervals(question, piece, span)
        )
        for answer in ("realizable", "impossible")
    }
    reached, open_length = span[0], fmpq(0)
    for interval in items(stated, "intervals"):
        low, high = (rational(record(interval, "an interval").get(key), "an end") for key in ("from", "to"))
        require(low == reached and low <= high, "the intervals must follow each other from the start of the range")
        reached, answer = high, interval.get("answer")
        if answer == "open":
            open_length += high - low
        else:
            is_proved = answer in tuple(proved) and any(a <= low and high <= b for a, b in proved[answer])
            require(is_proved, f"no pieces prove the interval from {low} to {high}")
    require(reached == span[1], "the intervals must end with the range")
    require(share == open_length / (span[1] - span[0]), "open is not the share of the open intervals")
