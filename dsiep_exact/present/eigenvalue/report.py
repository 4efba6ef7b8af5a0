"""The region of one eigenvalue in plain text, and as a SymPy condition."""

from collections import Counter

import sympy

from ...checker.eigenvalue.certificate import EigenvalueAnswer, EigenvalueProblem
from ...checker.eigenvalue.pieces import Piece, open_angles
from ...checker.eigenvalue.plane import largest_polygons
from ..notes import Notes
from ..regions.report import number_text, result_text
from ..terminal import labelled, read_lines
from ..theorems.report import counted


def polygons_expression(n: int, x: sympy.Symbol, y: sympy.Symbol) -> sympy.Basic:
    parts = []
    for k in largest_polygons(n):
        normals = [j * sympy.pi / k for j in range(1, 2 * k, 2)]
        sides = [sympy.cos(sympy.pi / k) - x * sympy.cos(angle) - y * sympy.sin(angle) for angle in normals]
        parts.append(sympy.And(*(side >= 0 for side in (sides if k > 2 else [y, -y, 1 - x, 1 + x]))))
    return sympy.Or(*parts)


def theorem_text(question: EigenvalueProblem) -> str:
    """Of a complete region."""
    return f"an eigenvalue of a {question.class_text} if and only if it lies in {question.polygons_text}"


def open_degrees(question: EigenvalueProblem, pieces: list[Piece]) -> str:
    """The angles at which the border is not proved to be that of the polygons, rounded outwards."""
    ends = [((36_000 * a).floor(), (36_000 * b).ceil()) for a, b in open_angles(question.matrices, pieces)]
    return " and ".join(f"from {int(a) / 100:g} to {int(b) / 100:g}" for a, b in ends)


def findings(question: EigenvalueProblem, pieces: list[Piece]) -> list[tuple[str, str]]:
    """What the pieces of each kind prove, in sentences that need no formula."""
    n, counts = question.order, Counter(piece.kind for piece in pieces)

    def trees(kind: str) -> str:
        leaves = sum(piece.leaves for piece in pieces if piece.kind == kind)
        return f"by the orders of the eigenvector's entries, in trees with {leaves:,} leaves"

    texts = {
        "polygons": f"every point in {question.polygons_text}, by mixing the powers of a cycle",
        "loop": f"every point that the determinant winds around, on one of {counted(counts['loop'], 'loop')}",
        "unit-disc": "every point outside the unit disc",
        "wedge": f"every point beyond an edge at 1 of the regular polygon with {n} vertices",
        "order-three": "every point that is not real and has a real part below -1/2, by the trace",
        "karpelevich": "every point outside Karpelevich's region",
        "border": f"every point outside the polygons in {counted(counts['border'], 'interval')} of angles, "
        + trees("border"),
        "eigenvector-orders": f"every point in or behind one of {counted(counts['eigenvector-orders'], 'disc')}, "
        + trees("eigenvector-orders"),
    }
    if question.zeros and not question.matrices.has_identity:
        texts["eigenvector-orders"] = texts["eigenvector-orders"].replace("in or behind", "in")
    answers = {piece.kind: piece.answer for piece in pieces}
    return [(answers[kind], text) for kind, text in texts.items() if kind in answers]


def eigenvalue_report(region: EigenvalueAnswer, notes: Notes) -> str:
    question, pieces, coverage = region.question, region.pieces, region.coverage
    number = question.family.texts[0]
    if region.coverage.is_complete:
        lines = [labelled("Theorem", f"{number} is {theorem_text(question)}")]
    else:
        ranges = (
            f"{name} from {number_text(a)} to {number_text(b)}"
            for name, (a, b) in zip(question.family.names, coverage.ranges, strict=True)
        )
        lines = [
            labelled("Question", f"whether {number} is an eigenvalue of a {question.class_text}"),
            labelled("Ranges", ", ".join(ranges)),
        ]
        if not question.zeros and any(piece.kind == "border" for piece in pieces):
            text = f"it is one if and only if it lies in {question.polygons_text}, except perhaps at angles "
            lines.append(
                labelled("Theorem", f"{text}{open_degrees(question, pieces)} degrees, above or below the real axis")
            )
    lines += read_lines(notes.read)
    lines += [labelled(answer.capitalize(), text) for answer, text in findings(question, pieces)]
    if cited := region.cited_theorems:
        lines.append(labelled("Cited", "; ".join(cited)))
    return "\n".join([*lines, labelled("Result", f"{coverage.status}: {result_text(coverage)}")])
