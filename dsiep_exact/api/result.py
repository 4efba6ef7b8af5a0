"""A certificate as a Python object."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import mpmath
import numpy as np
import sympy

from ..checker.lists import ListAnswer
from ..errors import InputError
from ..exact.parse import parse_number
from ..exact.problem import Problem
from ..files import PathLike
from ..present.formats import MATRIX_FORMATS, THEOREM_FORMATS
from ..present.notes import Notes
from ..present.precision import decimal_matrix, exact_matrix, required_matrix
from ..present.symbolic import inequality_expression, plain_matrix
from ..search.strategy.certify import Certificate
from .answer import Answer
from .conditions import Conditions

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _copied(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _copied(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_copied(item) for item in value] if value and isinstance(value[0], list | dict) else value[:]
    return value


@dataclass(frozen=True, repr=False)
class Certified(Answer):
    """A certificate, with conversions. `status` says what is claimed, and `reason` why."""

    _certificate: Certificate
    _answer: Any = field(compare=False)
    _notes: Notes = field(default=Notes(), compare=False)

    @property
    def status(self) -> str:
        """What is claimed, in one word."""
        return str(self._certificate["status"])

    @property
    def reason(self) -> str:
        """An account of the claim, in a sentence."""
        return self._notes.reason or self._answer.reason

    @property
    def read(self) -> list[str]:
        """For each file or graph that was read: its format, its size, and anything that was skipped."""
        return list(self._certificate.get("read", []))

    @property
    def matrix(self) -> list[list[str]] | None:
        """The rows as decimals with every certified digit, or None if there is no matrix."""
        return _copied(decimal_matrix(self._answer))

    @property
    def exact_matrix(self) -> list[list[str]] | None:
        """The rows as exact numbers in SymPy's syntax, or None unless the matrix is known exactly."""
        return _copied(exact_matrix(self._answer))

    def to_dict(self) -> Certificate:
        """The certificate, ready for `json.dump` and for `check`."""
        return dict(_copied(self._certificate))

    def to_numpy(self) -> np.ndarray:
        """The matrix rounded to doubles. The claim is about the digits of `matrix`, and not about these.

        Returns
        -------
        numpy.ndarray

        Raises
        ------
        InputError
            If the result has no matrix.
        """
        return np.array([[float(entry) for entry in row] for row in required_matrix(self._answer)])

    def to_mpmath(self) -> mpmath.matrix:
        """The matrix with all its digits, whatever the precision of `mpmath.mp`.

        Returns
        -------
        mpmath.matrix

        Raises
        ------
        InputError
            If the result has no matrix.
        """
        with mpmath.workdps(max(len(entry) for row in required_matrix(self._answer) for entry in row) + 5):
            fractions = [[parse_number(entry) for entry in row] for row in required_matrix(self._answer)]
            return mpmath.matrix([[mpmath.mpf(x.p) / x.q for x in row] for row in fractions])

    def to_sympy(self) -> sympy.Matrix:
        """The exact matrix if there is one, and otherwise the decimal one as Floats.

        Returns
        -------
        sympy.Matrix

        Raises
        ------
        InputError
            If the result has no matrix.
        """
        if exact := exact_matrix(self._answer):
            return plain_matrix(exact)
        return sympy.Matrix(
            [[parse_number(entry).evalf(len(entry)) for entry in row] for row in required_matrix(self._answer)]
        )

    def birkhoff(self) -> list[tuple[sympy.Expr, tuple[int, ...]]]:
        """The exact matrix as a weighted sum of permutation matrices.

        Returns
        -------
        list of (sympy.Expr, tuple of int)
            Each weight, with its permutation p, whose ones are at (i, p[i]).

        Raises
        ------
        InputError
            If the matrix is not known exactly, or is not doubly stochastic.
        """
        from ..present.birkhoff import permutation_mixture

        if not (rows := exact_matrix(self._answer)):
            raise InputError(f"a Birkhoff decomposition needs an exact result, and this one is {self.status}")
        return permutation_mixture([list(map(parse_number, row)) for row in rows])


@dataclass(frozen=True, repr=False)
class Result(Certified):
    """The answer of `realize`. Its `status` is "exact", "enclosed", "impossible", "numerical" or "undecided".

    Examples
    --------
    >>> from dsiep_exact import realize
    >>> realize("1, -1/3").exact_matrix
    [['1/3', '2/3'], ['2/3', '1/3']]
    """

    _answer: ListAnswer = field(compare=False)
    conditions: Conditions | None = field(default=None, compare=False)

    @property
    def adjustments(self) -> list[str]:
        """Each way in which the question that was answered differs from what was typed."""
        return list(self._certificate["adjustments"])

    @property
    def residuals(self) -> list[str]:
        """The norm of X - Y after each step of the last run of the projection method; otherwise empty."""
        return list(self._certificate.get("residuals", []))

    @property
    def inequality(self) -> sympy.Expr | None:
        """A polynomial in s1, s2, ... that is nonnegative for every matrix of the class and negative here, or None.

        The symbol sk stands for tr(A^k)/rho^k, where rho is the spectral radius.
        """
        return inequality_expression(self._answer.inequality) if self._answer.inequality else None

    @property
    def _problem(self) -> Problem:
        return self._answer.problem

    def _own_formats(self) -> tuple[str, ...]:
        return THEOREM_FORMATS if self._answer.inequality else MATRIX_FORMATS if self._answer.matrix else ()

    def _exported(self, format: str) -> str | bytes:
        from ..present.exports import export
        from ..present.inequalities import export_inequality

        if self._answer.inequality and format in THEOREM_FORMATS:
            return export_inequality(self._answer.inequality, self._problem, format)
        return export(self._answer, format)

    def plot(self, path: PathLike | None = None) -> "Figure":
        """Draw the list in the complex plane, beside the matrix as a heat map.

        Parameters
        ----------
        path : path, optional
            A .png, .pdf or .svg file to save it in.

        Returns
        -------
        matplotlib.figure.Figure

        Raises
        ------
        InputError
            If Matplotlib is not installed, or the file cannot be written.
        """
        from ..present.plots import plot_result

        return plot_result(self._answer, self._notes, path)

    def _report(self) -> str:
        from ..present.terminal import result_report

        return result_report(self._answer, self._notes, self.conditions)

    def __repr__(self) -> str:
        return f"<Result {self.status}, order {self._problem.n}: {self.reason}>"

    def _repr_html_(self) -> str:
        from ..present.notebook import result_html

        return result_html(self._answer, self._notes)
