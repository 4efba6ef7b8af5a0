"""A region in plain text."""

import itertools
import re
from collections.abc import Callable
from fractions import Fraction

import sympy
from flint import fmpq

from ...checker.impossibility.inequality import Inequality
from ...checker.regions.box import Box
from ...checker.regions.conditions import Sign, signs_in
from ...checker.regions.pieces import Neighbourhood, Piece
from ...checker.regions.question import FamilyProblem
from ...checker.regions.realizable import condition_text
from ...checker.regions.shares import Coverage
from ...checker.regions.sharp import at_the_list
from ...checker.regions.thresholds import Approach
from ...checker.theorems.identities import Contradiction
from ...exact.algebraic import Root
from ...exact.claim import POWER_SUMS
from ...exact.family import Family, polynomial_as_text
from ...exact.parse import parse_rational
from ...exact.rationals import to_sympy
from ...exact.text import abridged, decimal_text
from ..notes import Notes
from ..symbolic import root_expression
from ..terminal import WIDTH, labelled, table
from ..theorems.report import proof_text
from .statement import Statement

_MOST_SHOWN_PIECES = 4  # of each answer
_LONGEST_RADICAL = 60


def number_text(fraction: str | fmpq) -> str:
    return decimal_text(to_sympy(parse_rational(str(fraction)))) or str(fraction)


def percentage(share: str | fmpq) -> str:
    return f"{100 * float(Fraction(str(share))):.3g}%"


def heading(question: FamilyProblem) -> str:
    matrices = ("symmetric " if question.symmetric else "") + question.shape.class_name
    order = f"{'part of a spectrum of ' if question.order else ''}order {question.shape.n}"
    return f"{', '.join(question.family.texts)}  ({order}), {matrices}{question.pattern_text}"


def symmetry_texts(family: Family) -> list[str]:
    """The images of the parameters under a few symmetries that generate the others."""
    generated, chosen = {family.symmetries[0]}, []
    for symmetry in family.symmetries:
        if symmetry not in generated:
            chosen.append(symmetry)
            while (
                more := {tuple((a[k][0], a[k][1] * sign) for k, sign in b) for a in generated for b in chosen}
                - generated
            ):
                generated |= more
    return [
        ", ".join(("-" if sign < 0 else "") + family.names[source] for source, sign in symmetry) for symmetry in chosen
    ]


def reason_text(question: FamilyProblem, piece: Piece) -> str:
    """For a piece with no matrix and no inequality."""
    if piece.kind == "not-real":
        return "an entry of the list is not real"
    if piece.kind == "interlacing":
        return "the second largest and the least entry add up to more than the trace"
    if question.order:
        return "a modulus exceeds 1"
    if question.shape.unit_sums:
        return "1 is not in the list, or a modulus exceeds 1"
    return "one modulus exceeds every real part in the list"


def approach_text(piece: Piece) -> str:
    """For a piece that ends at a threshold of order 4."""
    if piece.answer == "realizable":
        return "the extreme matrix at the threshold moves with the list, by Brouwer's theorem"
    return (
        "a mean of squares shows that a realization would nearly have the zeros of the extreme matrix, and there a "
        "combination of its equations is positive"
    )


def box_ends(box: Box) -> list[tuple[fmpq, fmpq]]:
    return [(centre - reach, centre + reach) for centre, reach in zip(box.centre, box.reach, strict=True)]


def _widened_text(family: Family, piece: Piece, around: Box | Neighbourhood) -> str:
    """For a piece that widens the proof of one point."""
    centre = ", ".join(f"{name} = {number_text(x)}" for name, x in zip(family.names, around.centre, strict=True))
    if isinstance(around, Neighbourhood):
        distance = number_text(around.tolerance)
        return f"wherever no entry is farther than {distance} from its value at {centre}, by {around.kind}"
    ends = zip(family.names, box_ends(around), strict=True)
    box = ", ".join(f"{number_text(low)} <= {name} <= {number_text(high)}" for name, (low, high) in ends)
    if piece.kind == "hadamard":
        return f"by moments in Hadamard's coordinates, wherever {box}"
    if piece.kind == "moments":
        return f"by moments, wherever {box} and a polynomial of the certificate is negative"
    return (
        f"wherever {box} and the certificate's lower bounds on the entries are nonnegative; a matrix at {centre} "
        "moves with the list, by Brouwer's theorem"
    )


def set_text(statement: Statement, name: str, end_text: Callable[[Root], str]) -> str:
    """The realizable intervals of a line, without the ends that are those of the range."""
    parts = []
    for low, high in statement.segments:
        if low == high:
            parts.append(f"{name} = {end_text(low)}")
        elif low == statement.span[0]:
            parts.append(f"{name} <= {end_text(high)}")
        elif high == statement.span[1]:
            parts.append(f"{name} >= {end_text(low)}")
        else:
            parts.append(f"{end_text(low)} <= {name} <= {end_text(high)}")
    return " or ".join(parts)


def end_text(root: Root) -> str:
    """In radicals where those are short, and in decimals too."""
    if root.rational is not None:
        return str(root.rational)
    expression, decimal = root_expression(root), f"{float(root):.12g}"
    if not expression.has(sympy.CRootOf) and len(str(expression)) <= _LONGEST_RADICAL:
        return f"{expression} (about {decimal})"
    return f"the root near {decimal} of {sympy.Poly(root.coefficients[::-1], sympy.Symbol('x')).as_expr()}"


def verdict_text(statement: Statement) -> str:
    """What a complete region says of its list."""
    family = statement.question.family
    if extremes := statement.answer.extremes:
        return (
            "realizable if and only if it is the spectrum of a mixture of the uniform matrix with a matrix of one of "
            f"{len(extremes.families)} families"
        )
    if statement.is_never:
        return "never realizable"
    if statement.is_always:
        return "always realizable"
    where = (
        set_text(statement, family.names[0], end_text)
        if statement.is_line
        else condition_text(family, statement.condition)
    )
    where = _with_power_sums(statement, where) if statement.answer.solid else where
    orders = " and ".join(f"{family.names[i]} >= {family.names[j]}" for i, j in statement.orders)
    return f"realizable if and only if{f', once sorted to {orders},' if orders else ''} {where}"


def _with_power_sums(statement: Statement, condition: str) -> str:
    """Each long polynomial of a solid gives way to the inequality in the s_k that it stands for."""
    family, shorter = statement.question.family, condition
    for polynomial in (sign.polynomial for sign in signs_in(statement.condition)):
        if polynomial.total_degree() > 2 and (named := statement.in_power_sums(polynomial)):
            own = re.escape(condition_text(family, Sign(polynomial)))
            shorter = re.sub(rf"(^|\(|and |or ){own}", rf"\g<1>{_our_symbols(statement, named)}", shorter)
    return condition if shorter == condition else f"{shorter}, with {_our_symbols(statement, 's_k = tr(A^k)')}"


def reach_text(statement: Statement, piece: Piece, number: Callable[[float], str]) -> list[str]:
    """On a line, the intervals on which the piece holds. A round bracket leaves its end out."""
    if not statement.is_line:
        return []
    texts = []
    for is_covered, run in itertools.groupby(statement.cells_of([piece]), key=lambda triple: triple[0]):
        cells = list(run)
        (_, low, after_low), (_, before_high, high) = cells[0], cells[-1]
        if is_covered:
            opening, closing = "[" if low == after_low else "(", "]" if before_high == high else ")"
            texts.append(f"{opening}{number(float(low))}, {number(float(high))}{closing}")
    return texts


def _our_symbols(statement: Statement, text: str) -> str:
    """Brackets keep them apart from a parameter that has such a name."""
    return re.sub(r"\b(s_k|[sl]\d+|rho|A)\b", r"[\1]", text) if statement.has_clashing_names else text


def region_report(statement: Statement, notes: Notes) -> str:
    coverage, question, names = statement.answer.coverage, statement.question, statement.question.family.names
    ends = statement.ranges.items()
    ranges = ", ".join(f"{name} from {number_text(low)} to {number_text(high)}" for name, (low, high) in ends)
    ranges += "".join(f", {question.family.text(polynomial)} >= 0" for polynomial in statement.given)
    if statement.is_complete:
        theorem = f"{', '.join(question.family.texts)} is {verdict_text(statement)}  (for {ranges})"
        lines = [labelled("Theorem", theorem), labelled("Family", heading(question)), *_border_lines(statement)]
    else:
        lines = [
            labelled("Family", heading(question)),
            *(labelled("Read", note) for note in notes.read),
        ]
        lines += [labelled("Ranges", ranges), *_coverage_lines(statement, notes)]
    if not statement.answer.extremes and (symmetries := symmetry_texts(question.family)):
        moves = " or by ".join(f"({text})" for text in symmetries)
        lines.append(
            labelled("Symmetry", f"each piece also holds with ({', '.join(names)}) replaced by {moves}, repeatedly")
        )
    for answer in () if statement.answer.extremes else ("realizable", "impossible"):  # those need no piece
        own = [piece for piece in statement.pieces if piece.answer == answer]
        for piece in own[:_MOST_SHOWN_PIECES]:
            lines += _piece_lines(statement, piece)
        if len(own) > _MOST_SHOWN_PIECES:
            lines.append(labelled("", f"and {len(own) - _MOST_SHOWN_PIECES} more {answer} pieces; --json gives all"))
    return "\n".join([*lines, labelled("Result", f"{coverage.status}: {result_text(coverage)}")])


def result_text(coverage: Coverage) -> str:
    if coverage.is_complete:
        return "nothing is open"
    share = ("" if len(coverage.ranges) == 1 else "an estimated ") + percentage(coverage.share)
    side = "within" if coverage.status == "covered" else "above"
    return f"{share} is open, {side} the gap of {percentage(coverage.gap)}"


def _border_lines(statement: Statement) -> list[str]:
    family, lines = statement.question.family, []
    if statement.answer.extremes:
        lines.append(labelled("Families", "each has two free parameters, and --format latex lists them"))
    for curve, named in statement.borders():
        if named:
            symbols = (_our_symbols(statement, f"l{k}") for k in range(2, family.n + 1))
            values = (f"{symbol} = {family.text(x)}" for symbol, x in zip(symbols, named.eigenvalues, strict=False))
            legend = ", ".join(values) or _our_symbols(statement, "s_k = tr(A^k)")
            inequality = f"{_our_symbols(statement, named.text)} is an equality, with {legend}"
            lines.append(labelled("Border", f"where {family.text(curve)} = 0, {named.name} {inequality}"))
    for root in statement.thresholds if statement.is_line else ():
        if rows := statement.extreme_matrix(root):
            place = f"{root.rational}" if root.rational is not None else f"{float(root):.12g}, in decimals"
            lines += [
                labelled("Extreme", f"a matrix at {family.names[0]} = {place}"),
                *table([list(map(str, row)) for row in rows]),
            ]
    return lines


def _coverage_lines(statement: Statement, notes: Notes) -> list[str]:
    if statement.is_line:
        lines = ["Intervals"]
        for interval in statement.answer.intervals:
            low, high, answer = number_text(interval.low), number_text(interval.high), interval.answer
            relation = "<" if answer == "open" else "<="
            lines.append(f"  {answer:<12}{low} {relation} {statement.question.family.names[0]} {relation} {high}")
        for end in statement.irrational_ends():
            name = statement.question.family.names[0]
            lines.append(labelled("Exactly", f"the part that is proved realizable ends at {name} = {end_text(end)}"))
        return lines
    if not notes.shares:
        return []
    shares = (f"{percentage(notes.shares[answer])} {answer}" for answer in ("realizable", "impossible", "open"))
    points = (", ".join(f"{name} = {value}" for name, value in point.items()) for point in notes.open_points)
    lines = [labelled("Shares", f"{', '.join(shares)}; estimated from sample points")]
    return lines + [labelled("" if k else "Open at", text) for k, text in enumerate(points)]


def _piece_lines(statement: Statement, piece: Piece) -> list[str]:
    question, grounds = statement.question, piece.grounds
    label, reach = piece.answer.capitalize(), ""
    if statement.is_line:
        spans = " and ".join(reach_text(statement, piece, "{:.7g}".format))
        reach = f"for {question.family.names[0]} in about {spans}: " if spans else "outside this range: "
    if isinstance(grounds, Inequality):
        text = f"the list violates {abridged(grounds.text, 400)} >= 0, with s_k = tr(A^k)/rho^k"
        return [labelled(label, reach + _our_symbols(statement, text))]
    if isinstance(grounds, Contradiction):
        return [labelled(label, reach + _sharp_text(statement, grounds))]
    if isinstance(grounds, Box | Neighbourhood):
        return [labelled(label, reach + _widened_text(question.family, piece, grounds))]
    if isinstance(grounds, Approach):
        return [labelled(label, reach + approach_text(piece))]
    if grounds is None:
        return [labelled(label, reach + reason_text(question, piece))]
    formula, rows = statement.formula(piece, sympy.symbols(f"x:{len(question.family.names)}")), grounds.entry_texts
    text = "".join(f"{question.family.names[k]} = {value} and " for k, value in grounds.fixed.items()) + "this matrix"
    text += f", divided by {grounds.denominator_text}," if grounds.denominator_text != "1" else ""
    text += f" is nonnegative{formula.remark}"
    if hypotheses := formula.hypotheses:
        texts = (f"{abridged(question.family.text(p), 300)} {relation} 0" for p, relation in hypotheses)
        text += f", provided that {' and '.join(texts)}"
    if formula.needs_balancing:
        text += "; the geometric mean of each entry and its mirror image gives a symmetric one with its spectrum"
    lines = [labelled(label, reach + text)]
    if sum(max(map(len, column)) + 2 for column in zip(*rows, strict=True)) <= WIDTH:
        return lines + table(rows)
    is_mirrored, places = question.symmetric and not formula.needs_balancing, dict[str, list[str]]()
    for i, row in enumerate(rows):
        for j in range(i if is_mirrored else 0, len(rows)):
            places.setdefault(row[j], []).append(f"({i + 1}, {j + 1})")
    has_zeros = places.pop("0", None)
    if len(str(places)) > 12 * WIDTH:
        return [*lines, "  its numbers are long; --json gives it"]
    lines += table((" ".join(own), entry) for entry, own in places.items())
    if is_mirrored or has_zeros:
        lines.append("  the other entries are 0, or follow by symmetry" if is_mirrored else "  the other entries are 0")
    return lines


def _sharp_text(statement: Statement, contradiction: Contradiction) -> str:
    family, system = statement.question.family, contradiction.system
    names = [*(_our_symbols(statement, name) for name in POWER_SUMS), *family.names]
    signs = [f"{polynomial_as_text(sign, names)} > 0" for sign in system.positive]
    signs += [f"{polynomial_as_text(sign, names)} >= 0" for sign in system.nonnegative]
    if system.radius is not None and not statement.question.shape.unit_sums:
        signs.append(f"the largest modulus is {polynomial_as_text(system.radius, names)}")
    text = f"no matrix has the list{' where ' if signs else ''}{' and '.join(signs)}"
    if any(max(sign.degrees()[: len(POWER_SUMS)]) > 0 for sign in system.positive):
        text += _our_symbols(statement, ", with s_k = tr(A^k)")
    if system.positive and (named := statement.name_of(at_the_list(family, system.positive[0]))):
        text += f", which breaks {named.name}"
    return f"{text}, by {proof_text([contradiction])}"
