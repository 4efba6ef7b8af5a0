"""The nearest doubly stochastic matrix to any number of digits, through its dual."""

from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np
from flint import arb, ctx, fmpq, fmpz
from sympy import Add

from ..checker.existence.matrix import is_symmetric
from ..clock import tick
from ..errors import Unsettled
from ..exact.balls import accurate_ball
from ..exact.parse import parse_rational
from ..exact.rationals import bits_for, midpoint
from ..exact.signs import is_zero, sign
from ..exact.text import fixed_point, rounded_text
from ..read.matrices import InputMatrix
from .arithmetic import Multiprecision
from .dual_newton import dual_solution, newton_step
from .dykstra import Dykstra, affine_correction

_GUARD = 8
_CANCELLATION = 1e-4


@dataclass(frozen=True)
class Nearest:
    """A numerical answer, not a certificate. `residual` is the largest error of a row or column sum before rounding.

    `distance` is "0" only if the input is exactly doubly stochastic. One too small for `digits` is an upper bound.
    """

    matrix: list[list[str]] = field(repr=False)
    converged: bool
    residual: str
    distance: str
    digits: int
    symmetric: bool
    read: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "matrix": [list(row) for row in self.matrix], "read": list(self.read)}

    def to_numpy(self) -> np.ndarray:
        return np.array([[float(entry) for entry in row] for row in self.matrix])


class Dual:
    """u and v as integers over 10^places. Only entries that may be positive are ever read exactly."""

    def __init__(self, given: InputMatrix, symmetric: bool, digits: int) -> None:
        self.given, self.symmetric, self.n = given, symmetric, given.n
        self.rough = (given.doubles + given.doubles.T) / 2 if symmetric else given.doubles
        self.accuracy, self.places = digits + _GUARD, digits + 2 * _GUARD
        self.unit = 10**self.places
        self.entries = np.zeros((self.n, self.n), dtype=object)
        self.known = np.zeros((self.n, self.n), dtype=bool)
        self.u = self.v = np.zeros(self.n, dtype=object)

    def _entry(self, i: int, j: int) -> int:
        if self.given.cells.dtype == float:
            top, bottom = Decimal(repr(self.given.cells.item(i, j))).as_integer_ratio()
            return int(top * self.unit // bottom)
        value = parse_rational(self.given.text(i, j))
        if value is None:
            value = midpoint(accurate_ball(self.given.exact(i, j), bits_for(self.places)).real)
        return int((value * self.unit).floor())

    def _load(self, wanted: np.ndarray) -> None:
        for i, j in np.argwhere(wanted & ~self.known).tolist():
            self.entries[i, j] = (self._entry(i, j) + self._entry(j, i)) // 2 if self.symmetric else self._entry(i, j)
        self.known |= wanted

    def _move(self, du: np.ndarray, dv: np.ndarray, unit: int) -> None:
        def scaled(steps: np.ndarray) -> np.ndarray:
            return np.array([p * unit // q for p, q in map(float.as_integer_ratio, steps.tolist())], dtype=object)

        if self.symmetric:
            du = dv = (du + dv) / 2
        self.u, self.v = self.u + scaled(du), self.v + scaled(dv)

    def clipped(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The places that may be positive, the entries there, and what the row and the column sums lack."""
        u, v = ((shift / self.unit).astype(float) for shift in (self.u, self.v))
        size = abs(self.rough).max() + abs(u).max() + abs(v).max()
        candidates = self.rough + u[:, None] + v >= -1e-13 * size
        self._load(candidates)
        i, j = np.nonzero(candidates)
        values = np.maximum(self.entries[i, j] + self.u[i] + self.v[j], 0)
        lack = np.full((2, self.n), self.unit, dtype=object)
        np.subtract.at(lack[0], i, values)
        np.subtract.at(lack[1], j, values)
        return i, j, values, lack

    def run_newton(self) -> None:
        """Each step is found in doubles from the exact residual, and gains about ten digits."""
        self._move(*dual_solution(self.rough), self.unit)
        least, stalls = None, 0
        while True:
            tick("nearest matrix")
            i, j, values, lack = self.clipped()
            error = abs(lack).max()
            if error < 10**_GUARD:
                return
            stalls = 0 if least is None or 2 * error < least else stalls + 1
            least = error if least is None else min(least, error)
            rows, columns = (lack / error).astype(float)
            support = np.zeros((self.n, self.n), dtype=bool)
            support[i, j] = values > 0
            if stalls % 8 > 5:  # Dykstra's own step never fails to descend
                self._move(*affine_correction(rows, columns), error)
            else:
                self._move(*newton_step(support, rows, columns, 10.0 ** min(2 * stalls - 10, -(stalls % 3))), error)

    def run_dykstra(self) -> None:
        numbers = Multiprecision(self.places + int(np.log10(1 + abs(self.rough).max())) + 5)
        self._load(np.ones_like(self.known))
        dykstra = Dykstra(numbers, np.zeros_like(self.known), self.symmetric, leaps=0)
        try:
            dykstra.project(
                numbers.array(self.entries) / self.unit, numbers.mp.mpf(10) ** -self.accuracy / self.n, 10**12
            )
        finally:
            self.u, self.v = (numbers.integers(shift * self.unit) for shift in (dykstra.u, dykstra.v))

    def answer(self, digits: int) -> Nearest:
        i, j, values, lack = self.clipped()
        coarser = 10 ** (self.places - digits)
        rows = [[fixed_point(0, digits)] * self.n for _ in range(self.n)]
        for row, column, value in zip(i.tolist(), j.tolist(), values, strict=True):
            rows[row][column] = fixed_point((value + coarser // 2) // coarser, digits)
        error = abs(lack).max()
        with ctx.workprec(64):
            residual = rounded_text(arb(fmpq(fmpz(error), self.unit)), 2)
        converged = bool(error < 10**_GUARD)
        return Nearest(rows, converged, residual, self._distance(i, j, values), digits, bool(self.symmetric))

    def _distance(self, i: np.ndarray, j: np.ndarray, values: np.ndarray) -> str:
        """Doubles serve unless the two matrices nearly cancel."""
        found = np.zeros((self.n, self.n), dtype=object)
        found[i, j] = values
        rough = np.linalg.norm((found / self.unit).astype(float) - self.given.doubles)
        if rough > _CANCELLATION * self.n**0.5:
            return f"{rough:.10g}"
        total = sum((found[a, b] - self._entry(a, b)) ** 2 for a in range(self.n) for b in range(self.n))
        if total < (self.n * 10**_GUARD) ** 2:  # below what the iteration resolves
            return "0" if self._given_is_in_the_polytope() else f"1e-{self.accuracy - len(str(self.n))}"
        with ctx.workprec(64):
            return rounded_text(arb(fmpz(total)).sqrt() / self.unit, 10)

    def _given_is_in_the_polytope(self) -> bool:
        rows = self.given.rows
        with suppress(Unsettled):
            return (
                all(is_zero(Add(*line, -1)) for line in (*rows, *zip(*rows, strict=True)))
                and all(sign(entry) >= 0 for row in rows for entry in row)
                and (not self.symmetric or is_symmetric(rows))
            )
        return False
