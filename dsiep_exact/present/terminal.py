"""Plain-text reports. Large matrices and long lists are abridged, and the report says so."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..checker.lists import CHECKED_IN_FLINT, ListAnswer
from ..exact.problem import Problem
from ..exact.text import abridged as abridged_text
from ..exact.text import abridged_list, decimal_text, exact_text
from ..options import structure_words
from ..read.graphs import ascii_name, has_names
from .fractions import Texts, over_common_denominator
from .notes import Notes

if TYPE_CHECKING:
    from ..search.impossibility.conditions import Screening
    from ..verification.report import Findings

WIDTH = 110
_MAX_SHOWN_ORDER = 12
_CORNER = 4
_MAX_SHOWN_ENTRIES = 40


def labelled(label: str, text: str) -> str:
    return textwrap.fill(text, WIDTH, initial_indent=f"{label:<11}", subsequent_indent=" " * 11, break_on_hyphens=False)


def table(rows: Iterable[Sequence[str]]) -> list[str]:
    """Left-aligned columns, of which the last one wraps."""
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for *cells, last in rows:
        lead = "  " + "".join(cell.ljust(width + 2) for cell, width in zip(cells, widths, strict=False))
        lines += textwrap.wrap(
            last, max(WIDTH, len(lead) + 40), initial_indent=lead, subsequent_indent=" " * len(lead)
        ) or [lead.rstrip()]
    return lines


def read_lines(notes: Iterable[str]) -> list[str]:
    return [labelled("Read", note) for note in notes]


def problem_lines(problem: Problem) -> list[str]:
    if texts := problem.statement.get("spectrum"):
        typed = zip(problem.spectrum.as_given, texts, strict=True)
        values = [(value in problem.places and decimal_text(value)) or text for value, text in typed]
        shown = values if len(values) <= _MAX_SHOWN_ENTRIES else [*values[:8], "...", *values[-4:]]
        text = (
            ", ".join(abridged_text(value, 200) for value in shown)
            + f"  ({'part of ' if problem.free else ''}order {problem.n})"
        )
    else:
        text = (
            "roots of "
            + abridged_text(problem.statement["charpoly"], 600)
            + (f"  (part of order {problem.n})" if problem.free else "")
        )
    adjustments = problem.adjustments
    notes = [*adjustments[:10], *([f"and {len(adjustments) - 10} more"] if len(adjustments) > 10 else [])]
    text += (", symmetric" if problem.symmetric else "") + (f", {problem.among}" if "among" in problem.options else "")
    text += "".join(f", {word}" for word in structure_words(problem))
    chain = [labelled("Stationary", problem.distribution_text + ("; reversible" if problem.reversible else ""))]
    text += f", each within {problem.tolerance_text}" if problem.tolerance else ""
    return [
        labelled("List", text),
        *(chain if problem.stationary else []),
        *read_lines(problem.read),
        *(labelled("Adjusted", note) for note in notes),
    ]


def abridged(rows: Texts) -> Texts:
    if len(rows) <= _MAX_SHOWN_ORDER:
        return rows
    kept = [[*row[:_CORNER], "...", *row[-_CORNER:]] for row in (*rows[:_CORNER], *rows[-_CORNER:])]
    return [*kept[:_CORNER], ["..."] * len(kept[0]), *kept[_CORNER:]]


def displayed_matrix(matrix: Texts, exact: Texts | None, advice: str) -> tuple[str, str, Texts]:
    """A caption, a denominator and the entries: exact if they fit a line, and otherwise cut to fit."""
    n = len(matrix)
    corners = ", corners only" if n > _MAX_SHOWN_ORDER else ""
    if exact:
        for denominator, rows in (over_common_denominator(exact), ("1", exact)):
            rows = abridged(rows)
            if sum(max(map(len, column)) + 2 for column in zip(*rows, strict=True)) + len(denominator) <= WIDTH:
                return "exact" + corners, denominator, rows
    rows = abridged(matrix)
    length = min(max(WIDTH // len(rows) - 2, 7), 22)
    whole = length >= len(matrix[0][0]) and not corners and not exact
    caption = "in decimals" if whole else f"leading digits{corners}; {advice} all of it"
    return caption, "1", [["0" if not entry.strip("0.") else entry[:length] for entry in row] for row in rows]


def matrix_lines(matrix: Texts, exact: Texts | None, advice: str = "--json, -o and --format give") -> list[str]:
    caption, denominator, rows = displayed_matrix(matrix, exact, advice)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    heading = labelled("Matrix", caption + (f": 1/{denominator} times" if denominator != "1" else ""))
    return [heading, *("  " + "  ".join(map(str.rjust, row, widths)) for row in rows)]


def condition_lines(conditions: "Screening") -> list[str]:
    return ["Conditions", *table((row.name, row.outcome, row.detail) for row in conditions.rows)]


def conditions_report(conditions: "Screening") -> str:
    problem = conditions.problem
    closing = {
        "holds": "every condition holds; they are necessary only, so this does not show that a matrix exists",
        "fails": "impossible",
        "unsettled": "a condition could not be settled",
    }[conditions.outcome]
    lines = problem_lines(problem)
    return "\n".join([*lines, *condition_lines(conditions), labelled("Result", closing)])


def _check_lines(answer: ListAnswer) -> list[str]:
    problem, kind = answer.problem, answer.kind
    names = ["eigenvalues" if kind == "within" else "characteristic polynomial"]
    is_asked = {
        "row sums": problem.unit_rows,
        "column sums": problem.unit_columns,
        "signs": True,
        "symmetry": problem.symmetric,
        "prescribed zeros": problem.zeros,
        "stationary distribution": problem.stationary,
        "reversibility": problem.reversible,
        "prescribed entries": problem.entries,
        "positive": problem.positive,
        "irreducible": problem.irreducible,
        "diagonalizable": problem.diagonalizable,
        "Jordan blocks": problem.jordan,
    }
    names += [name for name in is_asked if is_asked[name]]
    if kind in ("matrix", "divisor"):
        in_flint = answer.reason.endswith(CHECKED_IN_FLINT)
        heading = "Checks, exact: the polynomial in FLINT, the rest in SymPy" if in_flint else "Checks in SymPy, exact"
        if problem.diagonalizable or problem.jordan:
            heading += "; ranks in FLINT"
        return [heading, *table((name, "holds") for name in names)]
    return [labelled("Checks", f"{', '.join(names)}: all follow from the {kind} proof, so SymPy does not repeat them")]


def result_report(answer: ListAnswer, notes: Notes, conditions: "Screening | None") -> str:
    problem = answer.problem
    lines = problem_lines(problem)
    if problem.zeros:
        lines.append(labelled("Zeros", f"{len(problem.zeros)} entries are held at 0"))
    if problem.entries:
        lines.append(labelled("Entries", f"{len(problem.entries)} are prescribed"))
    if rest := list(map(exact_text, answer.rest)):
        lines.append(labelled("Completed", "by " + abridged_text(", ".join(rest), 600)))
    if conditions is not None:
        lines += condition_lines(conditions)
    if residuals := notes.residuals:
        lines.append(labelled("Iteration", f"{len(residuals)} steps, |X - Y| from {residuals[0]} to {residuals[-1]}"))
    if answer.matrix:
        lines += matrix_lines(answer.matrix, answer.exact_matrix)
    if answer.status in ("exact", "enclosed"):
        lines += _check_lines(answer)
    if answer.inequality:
        lines.append(labelled("Inequality", f"{answer.inequality.text} >= 0"))
    if notes.best_fit:
        lines.append(labelled("UNPROVED", "the best fit on the pattern, in leading digits; --json gives all of it"))
        lines += [
            "  " + "  ".join(x if x == "..." else f"{float(x):.7f}" for x in row) for row in abridged(notes.best_fit)
        ]
    return "\n".join([*lines, labelled("Result", f"{answer.status}: {notes.reason or answer.reason}")])


def _chain_lines(verification: "Findings") -> list[str]:
    shares, states = list(verification.stationary or ()), list(verification.states)
    if not shares:
        text = "there are several, as the chain has more than one closed class of states"
    elif len(set(shares)) == 1:
        text = "uniform"
    elif states and has_names(states):
        text = abridged_list([f"{ascii_name(state)} = {share}" for state, share in zip(states, shares, strict=True)])
    else:
        text = abridged_list(shares)
    rate = f"about {verification.rate}, the largest modulus of an eigenvalue once one 1 is taken out"
    return [labelled("Stationary", text), labelled("Rate", rate)]


def verification_report(verification: "Findings") -> str:
    problem, digits = verification.problem, verification.digits
    lines = problem_lines(replace(problem, read=verification.read)) if problem else read_lines(verification.read)
    lines.append(labelled("Checks", f"to {digits} decimal places (--digits sets this)" if digits else "exact"))
    lines += table((c.name, c.outcome, c.residual, c.detail) for c in verification.checks)
    if verification.rate:
        lines += _chain_lines(verification)
    if verification.certificate:
        near = f"a true realization lies within {verification.distance} of this matrix, entry by entry"
        claim = "this very matrix is a realization" if verification.distance == "0" else near
        lines.append(labelled("Proved", f"{claim} (certificate: {verification.certified_status})"))
    return "\n".join([*lines, labelled("Result", verification.outcome)])
