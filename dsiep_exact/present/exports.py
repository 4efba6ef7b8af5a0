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
from ..exact.parse import parse_number
from ..exact.problem import Problem
from ..exact.rationals import gaussian_parts
from ..exact.signs import is_algebraic
from .formats import FORMATS
from .fractions import Texts, over_common_denominator

_DOUBLE_PLACES = 20
_LEAST_CHECKED_DIGITS = 15


@dataclass(frozen=True)
class Dialect:
    """Templates for one system. A is the matrix, p the polynomial in x, and tol the allowed error."""

    comment: str
    row: str
    between_rows: str
    setup: str
    exact_check: str
    decimal_check: str
    symmetry: str
    pi: str = "Pi"


_DIALECTS = {
    "maple": Dialect(
        "# {}",
        "[{}]",
        ",\n  ",
        "with(LinearAlgebra): x := 'x': Digits := {precision}:\nA := Matrix([\n  {rows}]) / {denominator};\n"
        "p := {polynomial}: u := Vector({n}, 1):\n"
        "errors := [coeffs(expand(CharacteristicPolynomial(A, x) - p), x),\n"
        "  op(convert(A . u - u, list)), op(convert(Transpose(A) . u - u, list)){symmetry}]:",
        "andmap(e -> evalb(simplify(e) = 0), errors) and andmap(e -> is(e >= 0), convert(A, set));",
        "evalb(max(map(abs, evalf(errors))) <= {tolerance} and min(evalf(A)) >= -{tolerance});",
        ", op(convert(A - Transpose(A), set))",
    ),
    "mathematica": Dialect(
        "(* {} *)",
        "{{{}}}",
        ",\n  ",
        "Clear[x];\nA = {{\n  {rows}}} / {denominator};\np = {polynomial};\n"
        "errors = Join[CoefficientList[(-1)^{n} CharacteristicPolynomial[A, x] - p, x],\n"
        "  Total[A] - 1, Total[Transpose[A]] - 1{symmetry}];",
        "AllTrue[RootReduce[errors], # == 0 &] && AllTrue[RootReduce[Flatten[A]], # >= 0 &]",
        "Max[Abs[N[errors, {{Infinity, {precision}}}]]] <= {tolerance} && Min[N[A, {precision}]] >= -{tolerance}",
        ", Flatten[A - Transpose[A]]",
    ),
    "sage": Dialect(
        "# {}",
        "[{}]",
        ",\n  ",
        "K = {field}\nx = polygen(K)\nA = matrix(K, [\n  {rows}]) / {denominator}\np = x.parent()({polynomial})\n"
        "errors = (A.charpoly()(x) - p).list() + [sum(v) - 1 for v in A.rows() + A.columns()]{symmetry}",
        "print(all(e == 0 for e in errors) and all(AA(a) >= 0 for a in A.list()))",
        "print(all(abs(e) <= {tolerance} for e in errors) and all(a.real() >= -{tolerance} for a in A.list()))",
        " + (A - A.transpose()).list()",
        "pi",
    ),
    "gp": Dialect(
        "\\\\ {}",
        "{}",
        ";\n  ",
        "default(realprecision, {precision});\n{{A = Mat([\n  {rows}]) / {denominator};}}\n"
        "p = {polynomial}; u = vector({n}, k, 1);\n"
        "errors = concat([Vec(charpoly(A, 'x) - p), u * A - u, u * A~ - u{symmetry}]);",
        "print(if(errors == 0 && vecmin(A) >= 0, true, false));",
        "print(if(normlp(errors) <= {tolerance} && vecmin(real(A)) >= -{tolerance}, true, false));",
        ", concat(Vec(A - A~))~",
    ),
}


def export(certificate: dict[str, Any], problem: Problem, name: str) -> str | bytes:
    if name not in FORMATS:
        raise InputError(f"the format must be one of {', '.join(FORMATS)}")
    if name == "npy":
        buffer = io.BytesIO()
        np.save(buffer, np.array([[float(entry) for entry in row] for row in certificate["matrix"]]))
        return buffer.getvalue()
    if name == "csv":
        return "".join(",".join(row) + "\n" for row in certificate["matrix"])
    exact = certificate["exact_matrix"]
    denominator, rows = over_common_denominator(exact) if exact else ("1", certificate["matrix"])
    claim = f"{certificate['status']}: {certificate['reason']}"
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


def _matlab(certificate: dict[str, Any], problem: Problem, claim: str, denominator: str, rows: Texts) -> str:
    if len(denominator) > 15 or not all(entry.isdigit() for row in rows for entry in row):
        denominator, rows = "1", more_places(certificate, problem, _DOUBLE_PLACES)
    n = problem.n
    tolerance = f"{n} * 1e-13"
    if certificate["status"] == "numerical":  # an error e in each entry moves the trace of A^k by k n e at most
        tolerance += f" + {min(n, 30) * n} * 1e-{len(rows[0][0].partition('.')[2])}"
    body = ";\n  ".join(" ".join(row) for row in rows)
    values = ", ".join(f"{z.real!r}{z.imag:+}i" for z in problem.spectrum.doubles.tolist())
    symmetry = "; A(:) - reshape(A', [], 1)" * problem.symmetric
    return (
        f"% {claim}\n% The check below runs in doubles, so it is no proof.\nA = [\n  {body}] / {denominator};\n"
        f"lambda = [{values}];\nk = (1:min({n}, 30))';\ntol = {tolerance};\n"
        f"errors = [arrayfun(@(m) trace(A^m) - sum(lambda.^m), k); sum(A, 2) - 1; sum(A, 1)' - 1{symmetry}];\n"
        f"disp(mat2str(max(abs(errors)) < tol && min(A(:)) >= -tol))\n"
    )


def _script(certificate: dict[str, Any], problem: Problem, name: str, claim: str, denominator: str, rows: Texts) -> str:
    dialect, n, digits = _DIALECTS[name], problem.n, certificate["digits"]
    exact = certificate["status"] == "exact"
    if certificate["status"] != "numerical":
        digits = max(digits, _LEAST_CHECKED_DIGITS)
    # An error e in each entry moves a coefficient by at most n^2 2^n e, so the script carries that many more places.
    places = digits + math.ceil(math.log10(n * n) + n * math.log10(2))
    if not exact:  # as integers, since each system would round a long decimal in its own way
        rows = more_places(certificate, problem, places)
        denominator = f"10^{len(rows[0][0].partition('.')[2])}"
        rows = [[re.sub(r"^(-?)0*(?=\d)", r"\1", entry.replace(".", "")) for entry in row] for row in rows]
    numbers = [*map(parse_number, {*certificate.get("spectrum", ()), *(entry for row in rows for entry in row)})]
    # GP evaluates roots in floating point, and no system decides equalities between transcendental numbers.
    exact = exact and all(gaussian_parts(x) if name == "gp" else is_algebraic(x) for x in numbers)
    wrap = "K({})" if name == "sage" else "({})"
    polynomial = certificate.get("charpoly") or "*".join(f"(x - {wrap.format(v)})" for v in certificate["spectrum"])
    fields = {
        "n": n,
        "rows": _spelled(dialect.between_rows.join(dialect.row.format(", ".join(row)) for row in rows), name),
        "denominator": denominator,
        "polynomial": _spelled(polynomial, name),
        "precision": places + n + 20,
        "field": "QQbar" if exact else f"ComplexField({4 * (places + n + 20)})",
        "symmetry": dialect.symmetry * problem.symmetric,
        "tolerance": f"1/10^{digits}",
    }
    notes = [claim] + ["The check below allows for rounding, so it is no proof."] * (not exact)
    check = dialect.exact_check if exact else dialect.decimal_check
    return "\n".join([*map(dialect.comment.format, notes), dialect.setup.format(**fields), check.format(**fields), ""])


def _spelled(text: str, name: str) -> str:
    text = re.sub(r"\bpi\b", _DIALECTS[name].pi, re.sub(r"\bE\b", "exp(1)", text.replace("**", "^")))
    if name != "mathematica":
        return text
    closers: list[str] = []

    def bracket(match: re.Match[str]) -> str:
        if match[0] == ")":
            return closers.pop()
        closers.append("]" if match[1] else ")")
        return f"{match[1].capitalize()}[" if match[1] else "("

    return re.sub(r"([a-z]*)\(|\)", bracket, text)
