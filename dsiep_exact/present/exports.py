"""A matrix for a paper or for another system. The scripts end in a check that should print true."""

import io
from typing import Any

import numpy as np
import sympy

from ..checker.lists import ListAnswer, claim_text
from ..checker.rates.certificate import RateAnswer
from ..errors import InputError
from ..exact.balls import accurate_ball, approximate
from ..exact.parse import parse_number
from ..exact.rationals import midpoint
from .claims import Blocks, Claims, claims_of
from .dialects import DIALECTS, in_dialect
from .formats import FORMATS
from .precision import ScriptMatrix, matrix_for_algebra, matrix_for_doubles, plain_matrix, required_matrix
from .ranks import coefficients_in_doubles, staircase_threshold


def export(answer: ListAnswer | RateAnswer, name: str) -> str | bytes:
    decimals = required_matrix(answer)
    if name not in FORMATS:
        raise InputError(f"the format must be one of {', '.join(FORMATS)}")
    if name == "python":
        raise InputError("the format python proves an inequality or a region, and this result is a matrix")
    if name == "npy":
        buffer = io.BytesIO()
        np.save(buffer, np.array([[float(entry) for entry in row] for row in decimals]))
        return buffer.getvalue()
    if name == "csv":
        return "".join(",".join(row) + "\n" for row in decimals)
    heading = f"{answer.status}: {_claim(answer)}"
    if name == "latex":
        return _latex(heading, answer)
    claims = claims_of(answer)
    if name == "matlab":
        return _matlab(heading, answer, claims)
    return _script(heading, name, matrix_for_algebra(answer, claims, name), claims)


def _claim(answer: ListAnswer | RateAnswer) -> str:
    if isinstance(answer, RateAnswer):
        return f"the rate is from {answer.lower} to {answer.upper}"
    if answer.status == "numerical":
        return f"this matrix meets every equation to 1e-{answer.digits}; existence is not claimed"
    subject = "this matrix" if answer.status == "exact" else f"a matrix within 1e-{answer.digits} of this"
    return f"{subject} {claim_text(answer.problem, answer.kind)}"


def _latex(heading: str, answer: ListAnswer | RateAnswer) -> str:
    is_exact = answer.status not in ("enclosed", "numerical")

    def entry(text: str) -> str:
        return str(sympy.latex(parse_number(text))) if is_exact and not text.isdigit() else text

    denominator, rows = plain_matrix(answer)
    body = " \\\\\n".join("  " + " & ".join(map(entry, row)) for row in rows)
    factor = f"\\frac{{1}}{{{denominator}}}" if denominator != "1" else ""
    return f"% {heading}\n{factor}\\left(\\begin{{array}}{{{'c' * len(rows)}}}\n{body}\n\\end{{array}}\\right)\n"


def _matlab(heading: str, answer: ListAnswer | RateAnswer, claims: Claims) -> str:
    denominator, rows = matrix_for_doubles(answer)
    n = len(rows)
    tolerance = f"{n} * 1e-13"
    if answer.status == "numerical":  # an error e in each entry moves the trace of A^k by k n e at most
        tolerance += f" + {min(n, 30) * n} * 1e-{len(rows[0][0].partition('.')[2])}"
    values = []
    if isinstance(answer, ListAnswer):
        values = [*answer.problem.spectrum.doubles.tolist(), *map(approximate, answer.rest)]
    body = ";\n  ".join(" ".join(row) for row in rows)
    lines = [
        f"% {heading}",
        "% The check below runs in doubles, so it is no proof.",
        f"A = [\n  {body}] / {denominator};",
    ]
    if values:
        lines.append("lambda = [" + ", ".join(f"{z.real!r}{z.imag:+}i" for z in values) + "];")
    if claims.stationary:
        lines.append("w = [" + ", ".join(repr(float(parse_number(share))) for share in claims.stationary) + "];")
    errors = ";\n  ".join(f"({error})" for error in _matlab_errors(claims, n))
    lines += [f"tol = {tolerance};", f"errors = [{errors}];"]
    if claims.irreducible:  # each squaring doubles the length of the walks
        lines += [
            f"reached = eye({n}) + (A > 0);",
            f"for k = 1:{n.bit_length()}, reached = double(reached * reached > 0); end",
            "errors = [errors; nnz(~reached)];",
        ]
    for blocks in claims.blocks:
        lines += _matlab_staircase(np.array(rows, dtype=float) / float(denominator), blocks)
    return "\n".join([*lines, "disp(mat2str(max(abs(errors)) < tol && min(A(:)) >= -tol))", ""])


def _matlab_staircase(matrix: np.ndarray, blocks: Blocks) -> list[str]:
    coefficients = coefficients_in_doubles(blocks)
    polynomial = " + ".join(f"complex({c.real!r}, {c.imag!r}) * A^{k}" for k, c in enumerate(coefficients))
    if (threshold := staircase_threshold(matrix, blocks)) is None:
        return [f"% Doubles cannot tell the ranks of the powers of {polynomial}, so those blocks are not checked."]
    return [
        f"B = {polynomial};",
        f"for growth = {np.diff([0, *blocks.nullities]).tolist()}",
        "  [~, S, V] = svd(B);",
        f"  V = V(:, diag(S) > {threshold:.3g});",
        "  errors = [errors; size(B, 1) - size(V, 2) - growth];",
        "  B = V' * B * V;",
        "end",
    ]


def _matlab_errors(claims: Claims, n: int) -> list[str]:
    errors = (["sum(A, 2) - 1"] if claims.rows else []) + (["sum(A, 1)' - 1"] if claims.columns else [])
    if claims.symmetric:
        errors.append("A(:) - reshape(A', [], 1)")
    if claims.stationary:
        errors.append("(w * A - w)'")
    if claims.reversible:
        errors.append("reshape(w' .* A - A' .* w, [], 1)")
    errors += [f"A({i + 1}, {j + 1}) - {approximate(parse_number(x)).real!r}" for i, j, x in claims.entries]
    if claims.positive_entries is not None:
        errors.append(f"nnz(A > 0) - {claims.positive_entries}")
    if claims.rate:
        limit = "w" if claims.stationary else f"1 / {n}"
        return [*errors, f"max(max(abs(eig(A - {limit}))) - {claims.rate}, 0)"]
    if claims.within:
        return [*errors, f"numel(lambda) - sprank(sparse(double(abs(eig(A) - lambda) <= {claims.within} + tol)))"]
    if claims.is_part:
        size = f"(2 * max(norm(A), 1))^{n}"
        return [*errors, f"(poly(A) - conv(deconv(poly(A), poly(lambda)), poly(lambda))).' / {size}"]
    radius = "" if claims.rows or claims.columns else " / max([abs(lambda), 1e-300])"
    return [*errors, f"arrayfun(@(m) trace((A{radius})^m) - sum((lambda{radius}).^m), (1:{min(n, 30)})')"]


def _structure_errors(name: str, matrix: ScriptMatrix, claims: Claims, fields: dict[str, Any]) -> list[str]:
    """Each is a count less what it should be."""
    dialect, errors = DIALECTS[name], []
    fields = fields | {"tiny": f"1/10^{matrix.digits // 2}"}
    if claims.positive_entries is not None:
        errors.append(f"{dialect.positive_count.format(**fields)} - {claims.positive_entries}")
    if claims.irreducible:
        errors.append(dialect.unreached_count.format(**fields))
    rank = dialect.rank if matrix.is_checked_exactly else dialect.decimal_rank
    for blocks in claims.blocks:
        coefficients = (dialect.number.format(in_dialect(text, name)) for text in blocks.polynomial)
        polynomial = " + ".join(f"{c}*{dialect.power.format('A', k)}" for k, c in enumerate(coefficients))
        for exponent, nullity in enumerate(blocks.nullities, 1):
            power = dialect.power.format(polynomial, exponent)
            errors.append(f"{rank.format(**fields, matrix=power)} - {fields['n'] - nullity}")
    return errors


def _script(heading: str, name: str, matrix: ScriptMatrix, claims: Claims) -> str:
    dialect, n = DIALECTS[name], len(matrix.rows)

    def number(text: str) -> str:
        if "RootOf" in text:  # the systems name a root in ways that differ, and the matrix is in decimals anyway
            z = accurate_ball(parse_number(text), 4 * matrix.working_digits)
            text = f"{midpoint(z.real)} + ({midpoint(z.imag)})*I"
        return dialect.number.format(in_dialect(text, name))

    values = list(map(number, claims.values))
    fields = {
        "n": n,
        "rows": in_dialect(dialect.between_rows.join(dialect.row.format(", ".join(row)) for row in matrix.rows), name),
        "denominator": matrix.denominator,
        "values": ", ".join(values),
        "shares": ", ".join(claims.stationary),
        "bound": claims.within or (claims.rate and str(parse_number(claims.rate))),
        "precision": matrix.working_digits,
        "field": "QQbar" if matrix.is_checked_exactly else f"ComplexField({4 * matrix.working_digits})",
        "tolerance": f"1/10^{matrix.digits}",
    }
    remarks = [heading] + (
        ["The check below allows for rounding, so it is no proof."] if not matrix.is_checked_exactly else []
    )
    lines = [*map(dialect.comment.format, remarks), dialect.setup.format(**fields)]
    if claims.blocks and dialect.rank_setup and not matrix.is_checked_exactly:
        lines.append(dialect.rank_setup.format(**fields))
    tests = (
        ([dialect.rows] if claims.rows else [])
        + ([dialect.columns] if claims.columns else [])
        + ([dialect.symmetry] if claims.symmetric else [])
    )
    if claims.stationary:
        lines.append(dialect.assignment.format("W", dialect.distribution.format(**fields)))
        tests.append(dialect.reversibility if claims.reversible else dialect.stationarity)
    if claims.rate:
        tests.append(dialect.weighted_rate if claims.stationary else dialect.rate)
    elif claims.within:
        tests.append(dialect.nearness)
    else:
        factors = [*(f"({in_dialect(factor, name)})" for factor in claims.factors), *(f"(x - {z})" for z in values)]
        lines.append(dialect.assignment.format("p", "*".join(factors)))
        tests.append(dialect.polynomial)
    errors = [test.format(**fields) for test in tests]
    if claims.entries:
        gaps = (dialect.entry.format(i + 1, j + 1, number(value)) for i, j, value in claims.entries)
        errors.append(dialect.listing.format(", ".join(gaps)))
    if counts := _structure_errors(name, matrix, claims, fields):
        errors.append(dialect.listing.format(", ".join(counts)))
    lines.append(dialect.assignment.format("errors", dialect.joined.format(", ".join(errors))))
    check = dialect.exact_check if matrix.is_checked_exactly else dialect.decimal_check
    return "\n".join([*lines, check.format(**fields), ""])
