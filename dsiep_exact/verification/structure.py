"""Sums, signs, entries and symmetry, each judged alone by the printed digits."""

from collections.abc import Iterator

import numpy as np
import sympy
from flint import ctx, fmpq
from sympy import Expr

from ..clock import tick
from ..errors import Unsettled
from ..exact.balls import accurate_ball
from ..exact.problem import Problem, Rows
from ..exact.rationals import midpoint, to_fmpq, to_sympy
from ..exact.signs import is_zero, sign
from ..exact.text import short_text, upper_bound_text
from .leeway import LARGEST_SHORTFALL, Leeway, lines_of
from .report import Check

Span = tuple[Expr, fmpq, fmpq]  # an error, and how far below and above 0 the digits can explain it


def size_of(value: Expr) -> fmpq:
    """An upper bound on its modulus."""
    return abs(to_fmpq(value)) if value.is_Rational else midpoint(accurate_ball(value, ctx.prec).abs_upper())


def _judged(name: str, errors: dict[str, Span]) -> Check:
    failing, doubts, sizes = [], [], {}
    for place, (error, below, above) in errors.items():
        tick("verifying")
        sizes[place] = size_of(error)
        try:
            if is_zero(error):
                del sizes[place]
            elif sign(error + to_sympy(below)) < 0 or sign(error - to_sympy(above)) > 0:
                failing.append(place)
        except Unsettled as obstacle:
            doubts.append(f"{place}: {obstacle}")
    if not sizes:
        return Check(name, "holds", "0")
    worst = max(failing or sizes, key=sizes.__getitem__)
    residual = upper_bound_text(max(sizes.values()))
    if not failing and (doubts or sizes[worst] > LARGEST_SHORTFALL):
        return Check(name, "unsettled", residual, doubts[0] if doubts else f"too few digits to tell; worst at {worst}")
    return Check(name, "fails" if failing else "holds", residual, f"worst at {worst}")


def structure_checks(rows: Rows, shape: Problem, leeway: Leeway) -> Iterator[Check]:
    n, unit, down, lines = len(rows), leeway.unit, leeway.down, lines_of(rows, shape)
    for side in ("row", "column"):
        if sums := {name: (sympy.Add(*line, -1), n * unit, n * down) for name, line in lines.items() if side in name}:
            yield _judged(f"{side} sums", sums)
    places = [(i, j) for i in range(n) for j in range(n)]
    doubtful = [(i, j) for i, j in places if not _surely_nonnegative(rows[i][j])]
    yield _judged("signs", {f"({i + 1}, {j + 1})": (rows[i][j], unit, fmpq(1)) for i, j in doubtful})
    if shape.pins:
        misses = {f"({i + 1}, {j + 1}) = {short_text(x)}": rows[i][j] - x for (i, j), x in shape.prescriptions}
        yield _judged("entries", {place: (miss, unit, down) for place, miss in misses.items()})
    if shape.is_weighted:
        yield from _flow_checks(rows, shape, leeway)
    if shape.symmetric:
        gaps = {f"({i + 1}, {j + 1})": rows[i][j] - rows[j][i] for i, j in places if i < j}
        yield _judged("symmetry", {place: (gap, unit + down, unit + down) for place, gap in gaps.items()})


def _flow_checks(rows: Rows, shape: Problem, leeway: Leeway) -> Iterator[Check]:
    n, unit, down = len(rows), leeway.unit, leeway.down
    shares = [fmpq(weight, sum(shape.stationary)) for weight in shape.stationary]
    flows = np.array(rows, dtype=object) * np.array(list(map(to_sympy, shares)))[:, None]
    arrivals = {f"state {j + 1}": sympy.Add(*flows[:, j], -to_sympy(shares[j])) for j in range(n)}
    yield _judged("stationary distribution", {state: (error, unit, down) for state, error in arrivals.items()})
    if shape.reversible:
        spans = {
            f"({i + 1}, {j + 1})": (
                flows[i, j] - flows[j, i],
                shares[i] * unit + shares[j] * down,
                shares[i] * down + shares[j] * unit,
            )
            for j in range(n)
            for i in range(j)
        }
        yield _judged("reversibility", spans)


def rules_out_rounded_weights(rows: Rows, shape: Problem, leeway: Leeway) -> bool:
    """Whether a balance fails even if each weight may be off by its last typed place."""
    n, weights = len(rows), shape.stationary
    errors = [weight * unit for weight, unit in zip(weights, shape.weight_units, strict=True)]

    def is_off(terms: list[tuple[int, Expr]]) -> bool:
        """Each term is a state, and the factor of its weight."""
        room = sum(errors[i] * size_of(x) + (weights[i] + errors[i]) * leeway.unit for i, x in terms)
        total = sympy.Add(*(weights[i] * x for i, x in terms))
        return sign(total - to_sympy(room)) > 0 or sign(total + to_sympy(room)) < 0

    balances = [[(i, rows[i][j] - int(i == j)) for i in range(n)] for j in range(n)]
    if shape.reversible:
        balances += [[(i, rows[i][j]), (j, -rows[j][i])] for j in range(n) for i in range(j)]
    return any(map(is_off, balances))


def _surely_nonnegative(entry: Expr) -> bool:
    try:
        return sign(entry) >= 0
    except Unsettled:
        return False
