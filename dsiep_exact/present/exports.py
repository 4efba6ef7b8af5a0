"""A matrix for a paper or for another system. The scripts end in a check that should print true."""

import io
import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from ..decide.certify import more_places
from ..errors import InputError
from ..exact.balls import approximate
from ..exact.parse import parse_number
from ..exact.problem import Problem
from ..exact.rationals import gaussian_parts
from ..exact.signs import is_algebraic
from .dialects import DIALECTS, spelled
from .formats import FORMATS
from .fractions import Texts, over_common_denominator

_DOUBLE_PLACES = 20
_LEAST_CHECKED_DIGITS = 15


@dataclass(frozen=True)
class _Claims:
    """What a script tests, besides signs."""

    rows: bool
    columns: bool
    symmetric: bool
    entries: list[tuple[int, int, str]]
    values: list[str]  # the whole spectrum, or what `charpoly` leaves of it
    charpoly: str | None
    within: str | None  # if given, each value need only be this near to an eigenvalue
    rate: str | None
    size: float  # a bound on the entries

    @classmethod
    def of(cls, certificate: dict[str, Any], problem: Problem | None) -> "_Claims":
        if problem is None:
            n, edges = len(certificate["nodes"]), set(map(tuple, certificate["edges"]))
            absent = [(i, j, "0") for j in range(n) for i in range(j) if (i, j) not in edges]
            return cls(True, True, True, absent, [], None, None, certificate["rate"]["upper"], 1)
        entries = [*map(tuple, certificate.get("entries", [])), *((i, j, "0") for i, j in certificate.get("zeros", []))]
        values = [*certificate.get("spectrum", []), *certificate["proof"].get("rest", [])]
        size = max(1, *(float(entry) for row in certificate["matrix"] for entry in row))
        sums = problem.unit_rows, problem.unit_columns, problem.symmetric
        if certificate["proof"]["kind"] == "within":
            values = certificate.get("spectrum") or [f"{z.real:.17f}{z.imag:+.17f}*I" for z in problem.spectrum.doubles]
            return cls(*sums, entries, values, None, certificate["tolerance"], None, size)
        return cls(*sums, entries, values, certificate.get("charpoly"), None, None, size)


def export(certificate: dict[str, Any], problem: Problem | None, name: str) -> str | bytes:
    """`problem` is None for the fastest mixing weights."""
    if name not in FORMATS:
        raise InputError(f"the format must be one of {', '.join(FORMATS)}")
    if name == "python":
        raise InputError("the format python proves an inequality or a region, and this result is a matrix")
    if name == "npy":
        buffer = io.BytesIO()
        np.save(buffer, np.array([[float(entry) for entry in row] for row in certificate["matrix"]]))
        return buffer.getvalue()
    if name == "csv":
        return "".join(",".join(row) + "\n" for row in certificate["matrix"])
    exact = certificate["exact_matrix"]
    denominator, rows = over_common_denominator(exact) if exact else ("1", certificate["matrix"])
    # The reason of a graph may hold the names of nodes, which must not reach a script.
    reason = certificate["reason"] if problem else "the rate is from {lower} to {upper}".format(**certificate["rate"])
    claim = f"{certificate['status']}: {reason}"
    if name == "latex":
        return _latex(claim, denominator, rows, bool(exact))
    if name == "matlab":
        return _matlab(certificate, problem, claim, denominator, rows)
    return _script(certificate, problem, name, claim, denominator, rows)


def _latex(claim: str, denominator: str, rows: Texts, exact: bool) -> str:
    def entry(text: str) -> str:
        return str(sympy.latex(parse_number(text))) if exact and not text.isdigit() else text

    body = " \\\\\n".join("  " + " & ".join(map(entry, row)) for row in rows)
    factor = f"\\frac{{1}}{{{denominator}}}" if denominator != "1" else ""
    return f"% {claim}\n{factor}\\left(\\begin{{array}}{{{'c' * len(rows)}}}\n{body}\n\\end{{array}}\\right)\n"


def _matlab(certificate: dict[str, Any], problem: Problem | None, claim: str, denominator: str, rows: Texts) -> str:
    claims, n = _Claims.of(certificate, problem), len(rows)
    if problem and (len(denominator) > 15 or not all(entry.isdigit() for row in rows for entry in row)):
        denominator, rows = "1", more_places(certificate, problem, _DOUBLE_PLACES)
    tolerance = f"{n} * 1e-13"
    if certificate["status"] == "numerical":  # an error e in each entry moves the trace of A^k by k n e at most
        tolerance += f" + {min(n, 30) * n} * 1e-{len(rows[0][0].partition('.')[2])}"
    values = [*(problem.spectrum.doubles.tolist() if problem else ())]
    values += [approximate(parse_number(text)) for text in certificate["proof"].get("rest", [])]
    listed = "lambda = [" + ", ".join(f"{z.real!r}{z.imag:+}i" for z in values) + "];\n"
    errors = ["sum(A, 2) - 1"] * claims.rows + ["sum(A, 1)' - 1"] * claims.columns
    errors += ["A(:) - reshape(A', [], 1)"] * claims.symmetric
    errors += [f"A({i + 1}, {j + 1}) - {approximate(parse_number(x)).real!r}" for i, j, x in claims.entries]
    if claims.rate:
        errors.append(f"max(max(abs(eig(A - 1 / {n}))) - {claims.rate}, 0)")
    elif claims.within:
        errors.append(f"numel(lambda) - sprank(sparse(double(abs(eig(A) - lambda) <= {claims.within} + tol)))")
    else:
        radius = "" if claims.rows or claims.columns else " / max([abs(lambda), 1e-300])"
        errors.append(f"arrayfun(@(m) trace((A{radius})^m) - sum((lambda{radius}).^m), (1:{min(n, 30)})')")
    body, errors_text = ";\n  ".join(" ".join(row) for row in rows), ";\n  ".join(f"({error})" for error in errors)
    return (
        f"% {claim}\n% The check below runs in doubles, so it is no proof.\nA = [\n  {body}] / {denominator};\n"
        f"{listed * bool(values)}tol = {tolerance};\nerrors = [{errors_text}];\n"
        "disp(mat2str(max(abs(errors)) < tol && min(A(:)) >= -tol))\n"
    )


def _script(
    certificate: dict[str, Any], problem: Problem | None, name: str, claim: str, denominator: str, rows: Texts
) -> str:
    dialect, n, claims = DIALECTS[name], len(rows), _Claims.of(certificate, problem)
    digits = certificate.get("digits", 0)
    if certificate["status"] != "numerical":
        digits = max(digits, _LEAST_CHECKED_DIGITS)
    # An error e in each entry moves a coefficient by at most n^2 (2 r)^n e, where r bounds the sums. So the script
    # carries that many more places.
    places = digits + math.ceil(
        math.log10(n * n) + n * math.log10(2 if claims.rows or claims.columns else 2 * n * claims.size)
    )
    exact = bool(certificate["exact_matrix"])
    if problem and not exact:  # as integers, since each system would round a long decimal in its own way
        rows = more_places(certificate, problem, places)
        denominator = f"10^{len(rows[0][0].partition('.')[2])}"
        rows = [[re.sub(r"^(-?)0*(?=\d)", r"\1", entry.replace(".", "")) for entry in row] for row in rows]
    numbers = map(parse_number, {*claims.values, *(x for _, _, x in claims.entries), *(x for row in rows for x in row)})
    # GP evaluates roots in floating point, and no system decides equalities between transcendental numbers.
    exact = exact and not (claims.within or claims.rate)
    exact = exact and all(gaussian_parts(x) if name == "gp" else is_algebraic(x) for x in numbers)
    values = [dialect.number.format(spelled(value, name)) for value in claims.values]
    factors = [f"({spelled(claims.charpoly, name)})"] if claims.charpoly else []
    errors = [dialect.rows] * claims.rows + [dialect.columns] * claims.columns + [dialect.symmetry] * claims.symmetric
    errors.append(dialect.rate if claims.rate else dialect.nearness if claims.within else dialect.polynomial)
    fields = {
        "n": n,
        "rows": spelled(dialect.between_rows.join(dialect.row.format(", ".join(row)) for row in rows), name),
        "denominator": denominator,
        "values": ", ".join(values),
        "bound": claims.within or (claims.rate and str(parse_number(claims.rate))),
        "precision": places + n + 20,
        "field": "QQbar" if exact else f"ComplexField({4 * (places + n + 20)})",
        "tolerance": f"1/10^{digits}",
    }
    lines = [
        *map(
            dialect.comment.format, [claim] + ["The check below allows for rounding, so it is no proof."] * (not exact)
        )
    ]
    lines.append(dialect.setup.format(**fields))
    if not (claims.rate or claims.within):
        lines.append(dialect.assignment.format("p", "*".join([*factors, *(f"(x - {value})" for value in values)])))
    errors = [error.format(**fields) for error in errors]
    if claims.entries:
        gaps = (
            dialect.entry.format(i + 1, j + 1, dialect.number.format(spelled(x, name))) for i, j, x in claims.entries
        )
        errors.append(dialect.listing.format(", ".join(gaps)))
    lines.append(dialect.assignment.format("errors", dialect.joined.format(", ".join(errors))))
    return "\n".join([*lines, (dialect.exact_check if exact else dialect.decimal_check).format(**fields), ""])
