"""A list or a polynomial as it was typed, and the same with its rounding errors mended."""

from dataclasses import replace
from typing import Any

import sympy
from sympy import Expr

from ..errors import InputError
from ..exact.problem import Problem
from ..exact.rationals import gaussian_parts, to_fmpq, to_sympy
from ..limits import require_order
from .lists import text_cells
from .mending import ROUNDING, decimal_places, looks_machine_made, mended, mended_polynomial, scale_of
from .text.cells import naming, number_of, written
from .text.lists import object_cells
from .text.polynomials import coefficients_of, read_polynomial
from .text.values import is_machine_float


class TypedSpectrum:
    """`problem` has the list exactly as typed, and no options yet."""

    def __init__(self, spectrum: Any, charpoly: Any) -> None:
        if (spectrum is None) == (charpoly is None):
            raise InputError("give either a spectrum or a characteristic polynomial")
        self.cells: list[str] = []
        objects: list[Any] = []
        if charpoly is not None:
            if not isinstance(charpoly, str | sympy.Basic) and not hasattr(charpoly, "_sympy_"):
                charpoly = objects = coefficients_of(charpoly)
            self.problem = Problem.of_polynomial(read_polynomial(charpoly))
        else:
            self.cells, objects = (text_cells(spectrum), []) if isinstance(spectrum, str) else object_cells(spectrum)
            self.problem = self._with_values(Problem.of_values([]), self._values())
        inexact = [value for value in objects if not isinstance(value, int)]
        self.from_floats = bool(inexact) and all(map(is_machine_float, inexact))

    def _values(self) -> list[Expr]:
        if not any(self.cells):
            raise InputError("the list is empty")
        require_order(len(self.cells))
        values = []
        for number, cell in enumerate(self.cells, 1):
            with naming(f"entry {number}"):
                values.append(number_of(cell))
        return values

    def _with_values(self, problem: Problem, values: list[Expr]) -> Problem:
        places = {value: max(decimal_places(cell), default=0) for value, cell in zip(values, self.cells, strict=True)}
        listed = Problem.of_values(values)
        places = {value: count for value, count in places.items() if 0 < count < 1000}
        return replace(problem, spectrum=listed.spectrum, statement=listed.statement, places=places)

    def mended(self, problem: Problem) -> Problem:
        """The problem with what floating-point rounding broke repaired, and each repair among its adjustments."""
        if not self.cells:
            return _with_root_one(problem) if self.from_floats and problem.unit_sums and not problem.free else problem
        values = list(problem.spectrum.as_given)
        points = [(to_fmpq(part[0]), to_fmpq(part[1])) for part in map(gaussian_parts, values) if part]
        if len(points) < len(values) or not (self.from_floats or looks_machine_made(self.cells, scale_of(points))):
            return problem
        problem = replace(problem, is_computed=looks_machine_made(self.cells, scale_of(points)))
        repaired = mended(
            points, ROUNDING * scale_of(points), problem.self_adjoint, bool(problem.unit_sums), problem.free
        )
        notes = []
        for i, (x, y) in enumerate(repaired):
            if (x, y) != points[i]:
                values[i] = to_sympy(x) + to_sympy(y) * sympy.I
                change = "taken as 1" if (x, y) == (1, 0) else "moved to meet its conjugate" if y else "taken as real"
                notes.append(f"entry {i + 1}, {written(self.cells[i])}, was {change}: it misses by rounding alone")
        return replace(self._with_values(problem, values), adjustments=(*notes, *problem.adjustments))


def _with_root_one(problem: Problem) -> Problem:
    repaired = Problem.of_polynomial(mended_polynomial(problem.spectrum.polynomial))
    if repaired.statement == problem.statement:
        return problem
    notes = ("the coefficients were moved to make 1 a root: it misses by rounding alone", *problem.adjustments)
    return replace(problem, spectrum=repaired.spectrum, statement=repaired.statement, adjustments=notes)
