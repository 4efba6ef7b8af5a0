"""Sums, signs and symmetry, and a matrix that has them exactly and fits the printed digits."""

from collections.abc import Iterator

import numpy as np
import sympy
from flint import arb, ctx, fmpq
from sympy import Expr

from ..clock import tick
from ..errors import Unsettled
from ..exact.balls import accurate_ball
from ..exact.problem import Problem, Rows
from ..exact.rationals import midpoint, to_fmpq, to_sympy
from ..exact.signs import is_zero, sign
from ..exact.text import short_text, upper_bound_text
from ..search.balancing import balanced
from .leeway import COARSEST, Leeway, lines_of
from .report import Check

_GRAINS = 64  # to a unit of the last place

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
    if not failing and (doubts or sizes[worst] > COARSEST):
        return Check(name, "unsettled", residual, doubts[0] if doubts else f"too few digits to tell; worst at {worst}")
    return Check(name, "fails" if failing else "holds", residual, f"worst at {worst}")


def structure_checks(rows: Rows, shape: Problem, leeway: Leeway) -> Iterator[Check]:
    n, unit, down, lines = len(rows), leeway.unit, leeway.down, lines_of(rows, shape)
    for side in ("row", "column"):
        if sums := {name: (sympy.Add(*line, -1), n * unit, n * down) for name, line in lines.items() if side in name}:
            yield _judged(f"{side} sums", sums)
    places = [(i, j) for i in range(n) for j in range(n)]
    # Rounding never turns a nonnegative entry negative, but arithmetic in doubles may.
    noise = unit if down == unit else fmpq(0)
    doubtful = [(i, j) for i, j in places if not _surely_nonnegative(rows[i][j])]
    yield _judged("signs", {f"({i + 1}, {j + 1})": (rows[i][j], noise, fmpq(1)) for i, j in doubtful})
    if shape.pins:
        misses = {f"({i + 1}, {j + 1}) = {short_text(x)}": rows[i][j] - x for (i, j), x in shape.prescriptions}
        yield _judged("entries", {place: (miss, unit, down) for place, miss in misses.items()})
    if shape.symmetric:
        gaps = {f"({i + 1}, {j + 1})": rows[i][j] - rows[j][i] for i, j in places if i < j}
        yield _judged("symmetry", {place: (gap, unit + down, unit + down) for place, gap in gaps.items()})


def _surely_nonnegative(entry: Expr) -> bool:
    try:
        return sign(entry) >= 0
    except Unsettled:
        return False


def exact_neighbour(rows: Rows, shape: Problem, symmetric: bool, leeway: Leeway) -> Rows | None:
    """A matrix of the class that the digits may stand for, or None if there provably is none."""
    total = _GRAINS * int(leeway.unit.q)
    floors = np.array([[_floor(entry, total) for entry in row] for row in rows], dtype=object)
    # One grain more on each side covers the flooring.
    low, high = np.maximum(floors - int(leeway.down * total) - 1, 0), floors + _GRAINS + 2
    for place, value in shape.prescriptions:
        low[place] = max(low[place], _floor(value, total))
        high[place] = min(high[place], -_floor(-value, total))
    if symmetric:
        floors, low, high = (floors + floors.T) // 2, np.maximum(low, low.T), np.minimum(high, high.T)
    if (low > high).any():
        return None
    start = np.minimum(np.maximum(floors, low), high)
    down, up = (start - low).astype(int), (high - start).astype(int)
    for reach in (_GRAINS // 8, _GRAINS // 2, 3 * _GRAINS):
        tick("verifying")
        room = np.minimum(down, reach), np.minimum(up, reach)
        found = balanced(start, total, *room) if shape.unit_sums == 2 else _one_sided(start, total, *room, shape)
        if found is not None:
            doubled = found + (found.T if symmetric else found)
            return [[sympy.Rational(int(x), 2 * total) for x in row] for row in doubled]
    return None


def _one_sided(matrix: np.ndarray, total: int, down: np.ndarray, up: np.ndarray, shape: Problem) -> np.ndarray | None:
    if not shape.unit_sums:
        return matrix
    flip = np.transpose if shape.unit_columns else np.asarray
    lack = (total - flip(matrix).sum(axis=1))[:, None]
    room = np.where(lack > 0, flip(up), flip(down)).astype(object)
    if (room.sum(axis=1) < abs(lack[:, 0])).any():
        return None
    steps = np.diff(np.minimum(np.cumsum(room, axis=1), abs(lack)), axis=1, prepend=0)
    return np.asarray(matrix + flip(np.where(lack > 0, steps, -steps)))


def _floor(entry: Expr, scale: int) -> int:
    value = to_fmpq(entry) if entry.is_Rational else midpoint(arb(accurate_ball(entry, scale.bit_length() + 20).real))
    return int((value * scale).floor())
