"""The families of extreme matrices of order 4. Nothing rests on this table: the checker proves each matrix anew.

Each is linear in x and y. Its lists form a surface, and a part of that lies on the border of the realizable lists. Some
have a third unknown z, of which only the square matters. Then the surface is where the lists fold over.
docs/order-four.md shows them all.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import sympy
from flint import fmpq_mpoly

from ...checker.regions.matrices import three_traces
from ...exact.polynomials import Reader, ring_of
from ...exact.rationals import to_sympy
from ...exact.signs import tidy

RING = ring_of(["x", "y", "z", "s1", "s2", "s3"])
_X, _Y, _Z, *_SUMS = RING.gens()


class _Elimination(NamedTuple):
    """Polynomials in y and the power sums."""

    x: fmpq_mpoly
    z_squared: fmpq_mpoly
    fixing: fmpq_mpoly  # of degree 1 or 2 in y, which is a root of it
    surface: fmpq_mpoly  # at that root it is 0 just on the surface


@dataclass(frozen=True)
class ExtremeFamily:
    """
    >>> FAMILIES[1].elimination.x
    -y + 1/2*s1
    """

    name: str
    rows: tuple[str, ...]

    @cached_property
    def matrix(self) -> list[list[fmpq_mpoly]]:
        return [list(map(Reader(RING), row.split(","))) for row in self.rows]

    @cached_property
    def elimination(self) -> _Elimination:
        """The trace is linear in x, and the other two power sums are linear in z^2."""
        equations = [trace - power_sum for trace, power_sum in zip(three_traces(self.matrix), _SUMS, strict=True)]
        x = _X - equations[0] / equations[0].derivative("x")
        second, third = (equation.compose(x, _Y, _Z, *_SUMS) for equation in equations[1:])
        if second.derivative("z") == 0:
            return _Elimination(x, 0 * x, second, third)
        z_squared = _Z**2 - second / (second // _Z**2)
        cubic = third % _Z**2 + third // _Z**2 * z_squared
        return _Elimination(x, z_squared, cubic.derivative("y"), cubic)

    def _variables(self, sums: Sequence[Any], side: int) -> list[Any]:
        """The values of x, y, z and the sums, for one root y. They are SymPy's numbers or NumPy's, as the sums are."""
        root = sympy.sqrt if isinstance(sums[0], sympy.Expr) else np.emath.sqrt
        x, z_squared, fixing, _ = self.elimination
        coefficients = fixing // _Y**2, fixing // _Y, fixing
        a, b, c = (_value(polynomial, [0, 0, 0, *sums]) for polynomial in coefficients)
        y = -c / b if coefficients[0] == 0 else (side * root(b * b - 4 * a * c) - b) / (2 * a)
        return [_value(x, [0, y, 0, *sums]), y, root(_value(z_squared, [0, y, 0, *sums])), *sums]

    def sides_at(self, sums: np.ndarray, error: float) -> Iterator[int]:
        """The roots for which the matrix seems to be nonnegative, and to have these three power sums in doubles."""
        for side in (1, -1):
            with np.errstate(all="ignore"):
                values = self._variables(list(sums), side)
                if not abs(_value(self.elimination.surface, values)) < error:
                    continue
            entries = np.array([_value(entry, values) for row in self.matrix for entry in row])
            if max(abs(entries.imag).max(), -entries.real.min()) < error**0.5:
                yield side

    def realization(self, sums: Sequence[sympy.Expr], side: int) -> list[list[sympy.Expr]]:
        values = list(map(tidy, self._variables(sums, side)))
        return [[tidy(_value(entry, values)) for entry in row] for row in self.matrix]


def _value(polynomial: fmpq_mpoly, values: Sequence[Any]) -> Any:
    """In the kind of number that the last value is."""
    total = 0 * values[-1]
    for exponents, coefficient in polynomial.terms():
        term = to_sympy(coefficient) if isinstance(total, sympy.Expr) else float(coefficient)
        total += math.prod((value ** int(k) for value, k in zip(values, exponents, strict=True)), start=term)
    return total


_E = "0, 0, 2*x+2*y-1, 2-2*x-2*y"  # the third row of both forms of the family E
FAMILIES = (
    ExtremeFamily("A", ("x, 1-x-y, y, 0", "1-x, x, 0, 0", "0, 0, 1-y, y", "0, y, 0, 1-y")),
    ExtremeFamily("B", ("x, 1-y, y-x, 0", "0, y, 1+x-2*y, y-x", "0, 0, y, 1-y", "1-x, 0, 0, x")),
    ExtremeFamily("C", ("x, 1-x-y, y, 0", "1-x, x, 0, 0", "0, 0, 0, 1", "0, y, 1-y, 0")),
    ExtremeFamily("D", ("x, y, 1-x-y, 0", "y, 0, 0, 1-y", "0, 1-y, 0, y", "1-x-y, 0, x+y, 0")),
    ExtremeFamily("E", ("x+z, y, 1-x-y-z, 0", "y, x-z, 1-x-y+z, 0", _E, "1-x-y-z, 1-x-y+z, 0, 2*x+2*y-1")),
    ExtremeFamily("E", ("x, y+z, 1-x-y-z, 0", "y-z, x, 1-x-y+z, 0", _E, "1-x-y+z, 1-x-y-z, 0, 2*x+2*y-1")),
    ExtremeFamily("F", ("y, x, 1-x-y, 0", "x, 1-2*x-y, x+y, 0", "0, 0, 0, 1", "1-x-y, x+y, 0, 0")),
    ExtremeFamily("F", ("x, y, 1-x-y, 0", "1-2*x-y, x, x+y, 0", "0, 0, 0, 1", "x+y, 1-x-y, 0, 0")),
    ExtremeFamily("G", ("1-x, x, 0, 0", "x, 0, y, 1-x-y", "0, 1-x-y, 0, x+y", "0, y, 1-y, 0")),
    ExtremeFamily("H", ("x, x+y, 1-2*x-y, 0", "y, 0, 0, 1-y", "0, 1-x-y, x, y", "1-x-y, 0, x+y, 0")),
    ExtremeFamily("K", ("x+z, x+y-z, 1-2*x-y, 0", "y, 0, 0, 1-y", "0, 1-x-y+z, x-z, y", "1-x-y-z, 0, x+y+z, 0")),
    ExtremeFamily("L", ("x, y, y, 1-x-2*y", "y, 0, 1-y, 0", "1-x-2*y, 0, 0, x+2*y", "y, 1-y, 0, 0")),
    ExtremeFamily("M", ("x, 1-x-y, y, 0", "1-x, x, 0, 0", "0, y, 0, 1-y", "0, 0, 1-y, y")),
)
