"""How far the numbers that a writer meant may be from those that were printed."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import sympy
from flint import fmpq
from sympy import Expr

from ..errors import Unsettled
from ..exact.problem import Problem, Rows
from ..exact.rationals import from_double
from ..exact.signs import is_zero
from ..read.matrices import InputMatrix
from ..read.mending import ROUNDING, leading_place

COARSEST = fmpq(1, 20)  # an agreement to no better than this means nothing
LARGEST_SHORTFALL = fmpq(1, 40)  # of a sum; to miss 1 by more, a row needs more than rounding
SHORT = 2  # so few places are more likely exact, as in 0.25, than rounded
_NOISY_DIGITS = 9  # from here on the last digit may be off by floating-point arithmetic, either way


@dataclass(frozen=True)
class Leeway:
    """An entry may have been rounded or cut off, so the true one is at most `down` below it and `unit` above it."""

    digits: int | None

    @classmethod
    def of(cls, given: InputMatrix, shape: Problem) -> "Leeway":
        """Whole numbers are exact, and so are short decimals whose sums are exactly 1 as the class asks."""
        digits = given.printed_digits
        whole = (given.doubles % 1 == 0).all() and all(entry.is_Integer for row in given.rows for entry in row)
        if digits is None or whole:
            return cls(None)
        with suppress(Unsettled):
            lines = lines_of(given.rows, shape) if digits <= SHORT else {}
            if lines and all(is_zero(sympy.Add(*line, -1)) for line in lines.values()):
                return cls(None)
        return cls(digits)

    @property
    def unit(self) -> fmpq:
        return fmpq(0) if self.digits is None else fmpq(1, 10**self.digits)

    @property
    def down(self) -> fmpq:
        return self.unit if (self.digits or 0) >= _NOISY_DIGITS else self.unit / 2


def lines_of(rows: Rows, shape: Problem) -> dict[str, list[Expr]]:
    """Those that must sum to 1."""
    sides: dict[str, list[Any]] = {
        "row": rows * shape.unit_rows,
        "column": list(zip(*rows, strict=True)) * shape.unit_columns,
    }
    return {f"{name} {k}": list(line) for name, lines in sides.items() for k, line in enumerate(lines, 1)}


def _scale(problem: Problem) -> fmpq:
    return from_double(abs(problem.spectrum.doubles).max())


def significant_places(problem: Problem) -> int:
    """The decimal places of the list, counted from the leading place of its largest entry if that is below 1."""
    return problem.last_place + min(leading_place(_scale(problem)), 0) if problem.last_place else 0


def list_leeway(problem: Problem) -> list[fmpq]:
    """For each position of the list, how far rounding to its typed places may have moved it."""

    def moved(places: int, real: bool) -> fmpq:
        if problem.last_place is None:
            return fmpq(0)
        if problem.is_computed:
            return ROUNDING * _scale(problem)
        # A short entry among long ones has lost trailing zeros.
        return fmpq(1 if real else 3, 2 if real else 4) / 10 ** (places if places > SHORT else problem.last_place)

    spectrum = problem.spectrum
    return [
        moved(problem.places.get(value, 0), real) for value, real in zip(spectrum.values, spectrum.real, strict=True)
    ]
