"""The answer of `region`, for a family of lists and for one eigenvalue."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import sympy

from ..checker.certificate import is_of_one_eigenvalue
from ..checker.eigenvalue import certificate as of_eigenvalues
from ..checker.eigenvalue.pieces import answer_at, in_testing_order
from ..checker.eigenvalue.plane import Point
from ..checker.regions import certificate as of_lists
from ..checker.regions.cells import Cell
from ..checker.regions.conditions import All, Sign
from ..errors import InputError, Unsettled, excerpt
from ..exact.algebraic import Root
from ..exact.rationals import to_sympy
from ..files import PathLike
from ..options import Number
from ..present.formats import THEOREM_FORMATS
from ..present.notes import Notes
from ..present.regions.report import result_text
from ..present.regions.statement import Statement
from ..present.symbolic import as_root, polynomial_expression
from ..read.families import by_parameter, read_real
from ..search.regions.lookup import Lookup
from .answer import Answer

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, repr=False)
class Region(Answer):
    """The answer of `region`: pieces, each of which proves a part of the family realizable or impossible."""

    _certificate: dict[str, Any]
    _proved: Any = field(compare=False)  # the checker's RegionAnswer or EigenvalueAnswer
    _notes: Notes = field(default=Notes(), compare=False)
    _given_symbols: dict[str, sympy.Symbol] = field(default_factory=dict, compare=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return region_of, (self._certificate, self._notes, self._given_symbols)

    @property
    def _question(self) -> Any:
        return self._proved.question

    @property
    def _pieces(self) -> list[Any]:
        return list(self._proved.pieces)

    @property
    def status(self) -> str:
        """Either "covered", if the open share of the ranges is at most the gap, or "partial"."""
        return str(self._certificate["status"])

    @property
    def reason(self) -> str:
        """How much is open, beside the gap."""
        return result_text(self._proved.coverage)

    @property
    def read(self) -> list[str]:
        """For each file or graph that was read: its format, its size, and anything that was skipped."""
        return list(self._certificate.get("read", []))

    @property
    def open(self) -> str:
        """The share of the ranges that no piece covers: an exact fraction with one parameter, and else an estimate."""
        return str(self._certificate["open"])

    @property
    def pieces(self) -> list[dict[str, Any]]:
        """Each piece, with its `answer` and its `proof`."""
        return copy.deepcopy(self._certificate["pieces"])

    @property
    def intervals(self) -> list[dict[str, str]] | None:
        """With one parameter, the intervals in ascending order, each with `from`, `to` and `answer`. Otherwise None."""
        return copy.deepcopy(self._certificate.get("intervals"))

    @property
    def symbols(self) -> tuple[sympy.Symbol, ...]:
        """The parameters, in alphabetical order. They are the caller's own, if the family was given in SymPy."""
        return tuple(self._given_symbols.get(name, sympy.Symbol(name)) for name in self._question.family.names)

    @property
    def realizable(self) -> sympy.Basic | None:
        """For a complete region, exactly where the family is realizable within the ranges. Otherwise None.

        With one parameter it is a SymPy set. With more it is a SymPy condition in `symbols`, which claims nothing
        outside the ranges or where a hypothesis fails. Where the theorem of order 4 decides the region, the condition
        has no polynomials, and becomes true or false once numbers are put in.
        """
        return self._realizable() if self._proved.coverage.is_complete else None

    @property
    def realizable_in_ranges(self) -> sympy.Basic | None:
        """`realizable` together with the ranges and the hypotheses, so that it is true only where that is proved."""
        if (condition := self.realizable) is None or len(self.symbols) == 1:
            return condition
        ranges = zip(self.symbols, self._proved.coverage.ranges, strict=True)
        given = (polynomial_expression(polynomial, self.symbols) >= 0 for polynomial in self._proved.coverage.given)
        return sympy.And(
            condition, *given, *((x >= to_sympy(low)) & (x <= to_sympy(high)) for x, (low, high) in ranges)
        )

    def answer(self, point: Mapping[Any, Number]) -> str:
        """What the pieces prove at one point, exactly.

        Parameters
        ----------
        point : dict
            A real algebraic number for each parameter, such as ``{"t": "3/10"}`` or ``{t: sqrt(2)}``.

        Returns
        -------
        str
            "realizable", "impossible" or "open".

        Raises
        ------
        InputError
            If a parameter is missing or unknown, or its value is no such number.
        """
        names = self._question.family.names
        values = by_parameter(point, names, "the point")
        if missing := [name for name in names if name not in values]:
            raise InputError(f"the point lacks the parameter {missing[0]}")
        try:
            return self._answer([read_real(values[name], name) for name in names])
        except Unsettled:
            return "open"

    def to_dict(self) -> dict[str, Any]:
        """The certificate, ready for `json.dump` and for `check`."""
        return copy.deepcopy(self._certificate)

    def to_sympy(self) -> list[sympy.Matrix]:
        """The matrices that the realizable pieces state as formulas, in `symbols`.

        One realizes the list where the report says so: where it is real and nonnegative. For one eigenvalue they
        are the corners of the loops, whose mixtures are the realizations.

        Returns
        -------
        list of sympy.Matrix
        """
        statement = self._statement
        return [sympy.Matrix(statement.formula(piece, self.symbols).matrix()) for piece in statement.formula_pieces]

    def plot(self, path: PathLike | None = None) -> "Figure":
        """Draw a line, a plane, a panel of slices, or the unit disc of one eigenvalue.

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
        return self._plot(path)

    def __repr__(self) -> str:
        return f"<Region {self.status}, {len(self._pieces)} pieces, open share {self.open}>"

    def _repr_html_(self) -> str:
        from ..present.regions.notebook import region_html

        return region_html(lambda: self._plot(None), str(self))

    def _own_formats(self) -> tuple[str, ...]:
        is_beyond_the_script = any(piece.kind == "neighbourhood" for piece in self._pieces)
        return ("latex",) if is_beyond_the_script else THEOREM_FORMATS

    @cached_property
    def _statement(self) -> Statement:
        return Statement(self._proved)

    @cached_property
    def _lookup(self) -> Lookup:
        return Lookup(self._question.family, self._pieces)

    def _realizable(self) -> sympy.Basic:
        return self._statement.sympy_set(self.symbols)

    def _answer(self, values: list[sympy.Expr]) -> str:
        point, statement = tuple(map(_algebraic, values)), self._statement
        ranges, cell = self._proved.coverage.ranges, Cell(point, False)
        is_in_ranges = all(Root.of(low) <= x <= Root.of(high) for x, (low, high) in zip(point, ranges, strict=True))
        is_in_ranges = is_in_ranges and cell.meets(All(list(map(Sign, self._proved.coverage.given))))
        if statement.is_complete and is_in_ranges:
            if statement.is_line:
                is_inside = any(low <= point[0] <= high for low, high in statement.segments)
            else:
                is_inside = cell.meets(self._proved.condition)
            return "realizable" if is_inside else "impossible"
        return self._answer_of_pieces(point)

    def _answer_of_pieces(self, point: tuple[Root, ...]) -> str:
        if all(x.rational is not None for x in point):
            return self._lookup.answer([x.rational for x in point])
        cell, family = Cell(point, False), self._question.family
        return next((piece.answer for piece in self._pieces if any(map(cell.meets, piece.conditions(family)))), "open")

    def _exported(self, format: str) -> str:
        from ..present.regions.exports import export_region

        return export_region(self._statement, format)

    def _plot(self, path: PathLike | None) -> "Figure":
        from ..present.regions.plots import plot_region

        return plot_region(self._statement, path)

    def _report(self) -> str:
        from ..present.regions.report import region_report

        return region_report(self._statement, self._notes)


class EigenvalueRegion(Region):
    """The region of one eigenvalue."""

    def to_sympy(self) -> list[sympy.Matrix]:
        loops = (piece.corners(self._question.matrices) for piece in self._pieces if piece.kind == "loop")
        matrices = [
            sympy.Matrix([list(map(to_sympy, row)) for row in corner.tolist()]) for loop in loops for corner in loop
        ]
        return [matrix.T if self._question.among == "column-stochastic" else matrix for matrix in matrices]

    to_sympy.__doc__ = Region.to_sympy.__doc__

    def _realizable(self) -> sympy.Basic:
        from ..present.eigenvalue.report import polygons_expression

        return polygons_expression(self._question.order, *self._question.real_and_imaginary(self.symbols))

    def _answer(self, values: list[sympy.Expr]) -> str:
        return answer_at(in_testing_order(self._pieces), Point.upper(*self._question.real_and_imaginary(values)))

    def _exported(self, format: str) -> str:
        from ..present.eigenvalue.exports import export_eigenvalues

        return export_eigenvalues(self._proved, format)

    def _plot(self, path: PathLike | None) -> "Figure":
        from ..present.eigenvalue.plots import plot_eigenvalues

        return plot_eigenvalues(self._proved, path)

    def _report(self) -> str:
        from ..present.eigenvalue.report import eigenvalue_report

        return eigenvalue_report(self._proved, self._notes)


class ExtremesRegion(Region):
    """A region of order 4 that the families of extreme matrices decide."""

    def _own_formats(self) -> tuple[str, ...]:
        return THEOREM_FORMATS

    def _realizable(self) -> sympy.Basic:
        from ..present.regions.extremes import IsRealizable

        return IsRealizable.of(self._proved, self.symbols)

    def _answer(self, values: list[sympy.Expr]) -> str:
        point, family = tuple(map(_algebraic, values)), self._question.family
        if (answer := self._answer_of_pieces(point)) != "open":
            return answer
        return "realizable" if self._proved.extremes.realizes(family, point) else "impossible"


def region_class(answer: of_lists.RegionAnswer) -> type[Region]:
    return ExtremesRegion if answer.extremes else Region


def _algebraic(value: sympy.Expr) -> Root:
    if (root := as_root(value)) is None:
        raise InputError(f"{excerpt(value)} is not known to be an algebraic number")
    return root


def region_of(certificate: dict[str, Any], notes: Notes, symbols: dict[str, sympy.Symbol]) -> Region:
    """Of a certificate that the checker has confirmed."""
    if is_of_one_eigenvalue(certificate):
        return EigenvalueRegion(certificate, of_eigenvalues.EigenvalueAnswer.of_confirmed(certificate), notes, symbols)
    question = of_lists.family_problem_of(certificate)
    answer = of_lists.RegionAnswer.read(certificate, question, of_lists.pieces_of(certificate, question))
    return region_class(answer)(certificate, answer, notes, symbols)
