"""Comparing the spectrum of a matrix with the list."""

from contextlib import suppress

import numpy as np
from flint import acb, arb, arb_mat, ctx, fmpq

from ..checker.existence.divisor import has_part
from ..checker.existence.matrix import characteristic_coefficients, require_affordable
from ..checker.fields import require
from ..clock import tick
from ..errors import Rejected, Unsettled
from ..exact.balls import ball
from ..exact.eigenvalues import distances, eigenvalue_balls, gershgorin_balls, matched_gaps
from ..exact.matching import perfect_matching
from ..exact.problem import Problem, Rows
from ..exact.signs import is_zero
from ..exact.text import rounded_text, short_text, upper_bound_text
from .report import Check
from .structure import size_of

_MAX_POLYNOMIAL_ORDER = 100
_MAX_POWER = 30
_SMALL_ORDER = 60  # up to here the tightest enclosure is always worth its cost


def polynomial_check(rows: Rows, problem: Problem, exact: bool) -> Check:
    """It "fails" if the polynomials of an exact matrix and of the list differ at all."""
    name = "characteristic polynomial"
    try:
        require(exact or len(rows) <= _MAX_POLYNOMIAL_ORDER, "at this order it says little")
        require_affordable(rows)
        gaps = [a - b for a, b in zip(characteristic_coefficients(rows), problem.spectrum.coefficients(), strict=True)]
        if all(map(is_zero, gaps)):
            return Check(name, "holds", "0")
    except (Rejected, Unsettled) as obstacle:
        return Check(name, "unsettled" if exact else "reported", "", f"skipped: {obstacle}")
    residual = upper_bound_text(max(map(size_of, gaps)))
    return Check(name, "fails" if exact else "reported", residual, "largest error of a coefficient")


def divides(rows: Rows, problem: Problem) -> bool:
    """Whether the polynomial of the list is proved to divide that of the matrix."""
    with suppress(Rejected, Unsettled):
        return has_part(rows, problem.spectrum)
    return False


class Comparison:
    """The eigenvalues of one exact matrix beside the list."""

    def __init__(self, rows: Rows, problem: Problem, allowed: list[fmpq]) -> None:
        self.spectrum = problem.spectrum
        for self.found in eigenvalue_balls(rows):  # noqa: B020
            self.gaps = distances(self.spectrum.balls(), self.found)
            if len(rows) > _SMALL_ORDER and (self.within(allowed) or self.beyond(allowed)):
                break
        self.distance = max(gap.upper() for gap in matched_gaps(self.gaps))

    def within(self, allowed: list[fmpq]) -> bool:
        near = [[gap <= reach for gap in row] for row, reach in zip(self.gaps, map(arb, allowed), strict=True)]
        return perfect_matching(np.array(near)) is not None

    def beyond(self, allowed: list[fmpq]) -> bool:
        return _no_matching(self.gaps, allowed)

    def mismatch(self) -> str:
        from scipy.optimize import linear_sum_assignment

        # A concave cost keeps the good matches together, and so singles out the eigenvalue that is off.
        costs = np.array([[min(float(gap.mid()), 1e100) for gap in row] for row in self.gaps]) ** 0.2
        i, k = max(zip(*linear_sum_assignment(costs), strict=True), key=lambda pair: costs[pair])
        return f"the list has {short_text(self.spectrum.values[i])} where the matrix has {_complex_text(self.found[k])}"


def _no_matching(gaps: list[list[arb]], allowed: list[fmpq]) -> bool:
    possible = [[not gap > reach for gap in row] for row, reach in zip(gaps, map(arb, allowed), strict=True)]
    return perfect_matching(np.array(possible)) is None


def out_of_reach(rows: Rows, unit: fmpq, problem: Problem, allowed: list[fmpq], comparison: Comparison) -> bool:
    """Whether no matrix within `unit` of this one, entry by entry, has eigenvalues within `allowed` of the list."""
    n, wanted = len(rows), problem.spectrum.balls()
    # Weyl: a symmetric matrix within 3 units of the compared one has its eigenvalues within 3 n units.
    if problem.symmetric and comparison.beyond([reach + 3 * n * unit for reach in allowed]):
        return True
    box = arb_mat([[ball(entry).real + arb(0, arb(unit).upper()) for entry in row] for row in rows])
    if _no_matching(distances(wanted, gershgorin_balls(box)), allowed):
        return True
    if problem.free:
        return False
    errors = [arb(0, arb(reach).upper()) for reach in allowed]
    values = [z + acb(error, error) for z, error in zip(wanted, errors, strict=True)]
    power = box
    for k in range(1, min(n, _MAX_POWER) + 1 if n <= _MAX_POLYNOMIAL_ORDER else 3):
        tick("verifying")
        if not sum((z**k for z in values), acb(0)).overlaps(acb(power.trace())):
            return True
        power *= box
    return False


def _complex_text(z: acb) -> str:
    with ctx.workprec(64):
        real = rounded_text(z.real, 12) if not z.real.contains(0) else "0"
        side = "-" if z.imag < 0 else "+"
        return real if z.imag.contains(0) else f"{real} {side} {rounded_text(abs(z.imag), 12)}*I"
