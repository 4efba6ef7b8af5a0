"""What a region's report and its LaTeX both say: the exact set, the names of its borders, and its matrices."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import sympy
from flint import fmpq_mpoly

from ...checker.regions.cells import Cell, Decomposition
from ...checker.regions.certificate import RegionAnswer
from ...checker.regions.conditions import All, Condition, Sign, Some, signs_in
from ...checker.regions.matrices import Radicals, has_sums
from ...checker.regions.pieces import Piece
from ...checker.regions.question import FamilyProblem
from ...checker.regions.realizable import Segment
from ...checker.regions.shares import Interval
from ...checker.regions.sharp import at_the_list, proof_ring
from ...checker.regions.thresholds import Approach
from ...exact.algebraic import Root
from ...exact.polynomials import Reader, primitive
from ...exact.rationals import to_sympy
from ...search.regions.named import Named, named_inequalities
from ...search.regions.shipped import instances
from ..symbolic import polynomial_expression, root_expression

Rows = list[list[sympy.Expr]]
_LONGEST_COEFFICIENT = 10**8  # with a longer one, the end of a piece is an accident of its rounding
_OUR_SYMBOLS = re.compile(r"(?:rho|varrho|sigma|lambda|lamda|Delta|[AR])_?[0-9]*|(?:[slw]|theta)_?[0-9]+|s_?k|[ρσλ].*")


@dataclass(frozen=True)
class Statement:
    answer: RegionAnswer

    @property
    def question(self) -> FamilyProblem:
        return self.answer.question

    @property
    def pieces(self) -> list[Piece]:
        return self.answer.pieces

    @property
    def ranges(self) -> dict[str, Interval]:
        return dict(zip(self.question.family.names, self.answer.coverage.ranges, strict=True))

    @property
    def is_never(self) -> bool:
        """Whether a complete region is realizable nowhere."""
        return self.answer.segments == [] or (self.is_complete and not self.is_line and self.condition == Some([]))

    @property
    def is_always(self) -> bool:
        return self.answer.segments == [self.span] or self.condition == All([])

    @property
    def is_line(self) -> bool:
        return len(self.question.family.names) == 1

    @property
    def is_complete(self) -> bool:
        return self.answer.coverage.is_complete

    @property
    def has_clashing_names(self) -> bool:
        """Whether a parameter could be taken for the spectral radius, a power sum or a matrix."""
        return any(map(_OUR_SYMBOLS.fullmatch, self.question.family.names))

    @cached_property
    def span(self) -> tuple[Root, Root]:
        low, high = self.answer.coverage.ranges[0]
        return Root.of(low), Root.of(high)

    @cached_property
    def segments(self) -> list[Segment]:
        return self.answer.segments or []

    @cached_property
    def condition(self) -> Condition:
        """With three parameters it is for those that are sorted as `orders` says."""
        return self.answer.solid.condition if self.answer.solid else self.answer.condition or Some([])

    @property
    def orders(self) -> list[tuple[int, int]]:
        """Pairs of parameters of which the theorem takes the first to be the larger, as they may be exchanged."""
        return self.answer.domain.descending if self.answer.solid else []

    @property
    def given(self) -> tuple[fmpq_mpoly, ...]:
        return () if self.is_line else self.answer.coverage.given

    @property
    def thresholds(self) -> list[Root]:
        """The ends of the realizable intervals that lie inside the range, and the single points."""
        ends = (end for low, high in self.segments for end in (low, high) if low == high or end not in self.span)
        return list(dict.fromkeys(ends))

    def cells_of(self, pieces: list[Piece]) -> list[tuple[bool, Root, Root]]:
        """On a line, its points and open intervals in turn: whether these pieces cover each, and its two ends."""
        family = self.question.family
        covered = Some([condition for piece in pieces for condition in piece.conditions(family)])
        line = Decomposition(family.ring, self.answer.coverage.ranges)
        cells, _ = line.cells((), line.curves_of(covered), [covered], lambda cell: True)
        return [
            (cell.cover is not None, cells[k - cell.is_interval].point[0], cells[k + cell.is_interval].point[0])
            for k, cell in enumerate(cells)
        ]

    def irrational_ends(self) -> list[Root]:
        """On a line, where what the matrices cover begins or ends. The rational `intervals` stop a hair short."""
        intervals = self.cells_of([piece for piece in self.pieces if piece.answer == "realizable"])[1::2]
        ends = [end for (before, _, end), (after, _, _) in itertools.pairwise(intervals) if before != after]
        return [end for end in ends if end.rational is None and max(map(abs, end.coefficients)) < _LONGEST_COEFFICIENT]

    def sympy_set(self, symbols: Sequence[sympy.Symbol]) -> sympy.Basic:
        if self.is_line:
            return sympy.Union(*(sympy.Interval(*map(root_expression, segment)) for segment in self.segments))

        def converted(condition: Condition) -> sympy.Basic:
            if isinstance(condition, Sign):
                return polynomial_expression(condition.polynomial, symbols) >= 0
            return (sympy.And if isinstance(condition, All) else sympy.Or)(*map(converted, condition.parts))

        return converted(self.answer.condition or Some([]))

    @cached_property
    def _named_differences(self) -> list[tuple[Named, fmpq_mpoly]]:
        """Each classical inequality, with the difference of its sides at the list."""
        family, read = self.question.family, Reader(proof_ring(self.question.family))
        traces = [Named("the trace condition", f"s{k}", "0") for k in range(1, min(family.n, 6) + 1)]
        sides = [
            (named, at_the_list(family, read(named.larger) - read(named.smaller)))
            for named in (*traces, *named_inequalities(self.question))
        ]
        sides += [(found.named, -next(signs_in(found.condition)).polynomial) for found in instances(self.question)]
        return sides

    def name_of(self, curve: fmpq_mpoly) -> Named | None:
        """The classical inequality that turns into an equality on this curve."""
        for named, difference in self._named_differences:
            if not difference.is_zero() and not curve.is_constant() and (difference % curve).is_zero():
                return named
        return None

    def in_power_sums(self, polynomial: fmpq_mpoly) -> str | None:
        """The classical inequality in the s_k that says just that this is >= 0."""
        for named, difference in self._named_differences:
            if not named.eigenvalues and primitive(difference) == primitive(polynomial):
                return named.text
        return None

    def borders(self) -> Iterator[tuple[fmpq_mpoly, Named | None]]:
        ring = self.question.family.ring
        if self.is_line:
            curves = [ring.from_dict({(k,): c for k, c in enumerate(root.coefficients)}) for root in self.thresholds]
        else:
            curves = [sign.polynomial for sign in signs_in(self.condition)]
        for curve in {str(curve): curve for curve in curves}.values():
            yield curve, self.name_of(curve)

    @property
    def formula_pieces(self) -> list[Piece]:
        """Those that state their matrix outright."""
        return [piece for piece in self.pieces if isinstance(piece.grounds, Radicals)]

    def formula(self, piece: Piece, values: Sequence[sympy.Expr]) -> "Formula":
        assert isinstance(piece.grounds, Radicals)
        return Formula(self.question, piece.grounds, values)

    def extreme_matrix(self, threshold: Root) -> Rows | None:
        """Exact at a rational threshold, and else in decimals. None if no piece holds at the very point."""
        for piece in self.formula_pieces:
            for side, condition in zip((1, -1), piece.conditions(self.question.family), strict=False):
                if Cell((threshold,), False).meets(condition):
                    exact = threshold.rational
                    value = to_sympy(exact) if exact is not None else to_sympy(threshold.bounds(400)[0]).evalf(100)
                    rows = self.formula(piece, [side * value]).matrix()
                    return rows if exact is not None else [[_decimal(x) for x in row] for row in rows]
        for grounds in (piece.grounds for piece in self.pieces):
            if isinstance(grounds, Approach) and grounds.extreme and grounds.threshold.root == threshold:
                if threshold.rational is not None and grounds.threshold.theta.rational is not None:
                    return [list(map(to_sympy, row)) for row in grounds.extreme]
                if threshold.rational is None:
                    return [[_decimal(to_sympy(x)) for x in row] for row in grounds.extreme]
        return None


def _decimal(value: sympy.Expr) -> sympy.Expr:
    rough = float(sympy.re(value.evalf(50)))
    return sympy.Integer(round(rough)) if abs(rough - round(rough)) < 1e-12 else sympy.Float(f"{rough:.6g}", 6)


@dataclass(frozen=True)
class Formula:
    """The matrix of a realizable piece, in SymPy, with `values` for the parameters."""

    question: FamilyProblem
    radicals: Radicals
    values: Sequence[sympy.Expr]

    @property
    def radicands(self) -> list[sympy.Expr]:
        return [polynomial_expression(radicand, self.values) for radicand in self.radicals.radicands]

    @property
    def hypotheses(self) -> list[tuple[fmpq_mpoly, str]]:
        """Each radicand is >= 0, even if its root cancels from the entries; and the denominator is != 0."""
        radicals = self.radicals
        signs = [(radicals.lowered(p), ">=") for p in radicals.radicands] + [(radicals.denominator, "!=")]
        return [
            (p, relation)
            for p, relation in signs
            if not p.is_constant() or (relation == ">=" and p != 0 and p.coeffs()[0] < 0)
        ]

    @property
    def denominator(self) -> sympy.Expr:
        return polynomial_expression(self.radicals.denominator, self.values)

    def numerators(self, roots: Sequence[sympy.Expr]) -> Rows:
        return [[polynomial_expression(x, [*self.values, *roots]) for x in row] for row in self.radicals.matrix]

    @property
    def needs_balancing(self) -> bool:
        """Whether the realization is the matrix of the sqrt(R_ij R_ji)."""
        rows = self.radicals.matrix
        return self.question.symmetric and any(x != rows[j][i] for i, row in enumerate(rows) for j, x in enumerate(row))

    @property
    def lacks_sums(self) -> bool:
        return not has_sums(self.question, self.radicals.matrix, self.radicals.lifted(self.radicals.denominator))

    def matrix(self) -> Rows:
        """For values that are numbers."""
        rows = [[x / self.denominator for x in row] for row in self.numerators(list(map(sympy.sqrt, self.radicands)))]
        if self.needs_balancing:
            return [
                [sympy.sqrt(sympy.expand(x * rows[j][i])) if i != j else x for j, x in enumerate(row)]
                for i, row in enumerate(rows)
            ]
        return rows

    @property
    def remark(self) -> str:
        """How the realization follows from the matrix, where that is not the matrix itself."""
        if self.lacks_sums:
            return f" and no modulus exceeds 1, so that a {self.question.shape.class_name} matrix has its spectrum"
        return ""
