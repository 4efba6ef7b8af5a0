"""Cutting a line, or a plane into strips, so that each polynomial keeps its sign on each cell. All of it is exact.

docs/region-proofs.md, "Why a region is complete", has the theorem.
"""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from flint import fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from ...clock import tick
from ...exact.algebraic import Root, ascending, between, real_roots, value_of
from ...exact.polynomials import factors_of, leading_in, resultant, univariate
from .conditions import Condition, holds, signs_in
from .intervals import Interval

Point = tuple[Root, ...]
Curves = dict[str, fmpq_mpoly]  # irreducible polynomials, by their text


def sign_at(polynomial: fmpq_mpoly, point: Point) -> int:
    values = {k: value for k, root in enumerate(point) if (value := root.rational) is not None}
    if len(values) == len(point):
        value = polynomial(*values.values())
        return int(value > 0) - int(value < 0)
    rest = polynomial.subs(values) if values else polynomial
    if len(values) == len(point) - 1:  # a division shows a zero much sooner than digits do
        (k,) = set(range(len(point))) - set(values)
        if (univariate(rest, k) % fmpq_poly(list(point[k].coefficients))).is_zero():
            return 0
    return value_of(rest, [root.number for root in point]).sign


@dataclass
class Cell:
    """A point of a line, or an open interval of it with one of its points."""

    point: Point
    is_interval: bool
    cover: int | None = None  # the position of a condition that holds on it

    def meets(self, condition: Condition) -> bool:
        return holds(condition, lambda polynomial: sign_at(polynomial, self.point))


@dataclass
class Decomposition:
    """Of the ranges of one or two parameters. A line runs along the last, and the first is fixed on it."""

    ring: fmpq_mpoly_ctx
    ranges: Sequence[Interval]
    _factors: dict[str, Curves] = field(default_factory=dict)
    _critical: dict[tuple[str, str], list[Root]] = field(default_factory=dict)

    def curves_of(self, condition: Condition) -> Curves:
        curves: Curves = {}
        for sign in signs_in(condition):
            if (key := str(sign.polynomial)) not in self._factors:
                self._factors[key] = {str(factor): factor for factor, _ in factors_of(sign.polynomial)}
            curves |= self._factors[key]
        return curves

    def _roots_on(self, line: Point, curve: fmpq_mpoly) -> list[Root]:
        """Every place where the line crosses the curve, and perhaps others."""
        if curve.degrees()[-1] <= 0:
            return []
        for root in line:
            if (value := root.rational) is not None:
                curve = curve.subs({0: value})
            elif curve.degrees()[0] > 0:
                minimal = self.ring.from_dict({(k, 0): c for k, c in enumerate(root.coefficients)})
                curve = resultant(minimal, curve, 0)
        low, high = map(Root.of, self.ranges[-1])
        return [root for root in real_roots(univariate(curve, len(line))) if low < root < high]

    def cells(
        self, line: Point, curves: Curves, conditions: Sequence[Condition], wants_cover: Callable[[Cell], bool]
    ) -> tuple[list[Cell], Curves]:
        """The line cut by these curves and by those of each condition that covers a cell; and all those curves.

        A condition that is true on a cell's point is true on the cell, since its curves are among the cuts.
        """
        cuts, chosen, new = set(map(Root.of, self.ranges[-1])), list[int](), curves
        curves = {}
        while True:
            cuts.update(root for key, curve in new.items() if key not in curves for root in self._roots_on(line, curve))
            curves, ends, new = curves | new, ascending(cuts), {}
            cells = [Cell((*line, ends[0]), False)]
            for low, high in itertools.pairwise(ends):
                cells += [Cell((*line, Root.of(between(low, high))), True), Cell((*line, high), False)]
            for cell in sorted(filter(wants_cover, cells), key=lambda cell: not cell.is_interval):
                tick("checking that the region is complete")
                others = (k for k in range(len(conditions)) if k not in chosen)
                cell.cover = next((k for k in itertools.chain(chosen, others) if cell.meets(conditions[k])), None)
                if cell.cover is not None and cell.cover not in chosen:
                    chosen.append(cell.cover)
                    new |= self.curves_of(conditions[cell.cover])
            if new.keys() <= curves.keys():
                return cells, curves

    def critical_values(self, curves: Curves) -> set[Root]:
        """The first parameter's values between which no curve ends, turns, or meets another or an end of the range."""
        along = self.ring.gen(1)
        curves = curves | {str(along - end): along - end for end in self.ranges[1]}
        low, high = map(Root.of, self.ranges[0])
        found: set[Root] = set()
        for pair in itertools.combinations_with_replacement(sorted(curves), 2):
            if pair not in self._critical:
                roots = (
                    root for p in _projections(*map(curves.__getitem__, pair)) for root in real_roots(univariate(p))
                )
                self._critical[pair] = [root for root in roots if low < root < high]
            found.update(self._critical[pair])
        return found

    def sweep(self, examine: Callable[[Point], Curves]) -> Iterator[Root]:
        """Examine one line in each open strip, and yield the borders between the strips.

        `examine` returns the curves that it relied on, and their critical values end its strip.
        """
        pending = [(Root.of(self.ranges[0][0]), Root.of(self.ranges[0][1]))]
        while pending:
            low, high = pending.pop()
            middle = Root.of(between(low, high))
            critical = self.critical_values(examine((middle,)))
            left = ascending([low, *(root for root in critical if root <= middle)])[-1]
            right = ascending([high, *(root for root in critical if middle <= root)])[0]
            pending += [(a, b) for a, b in ((low, left), (right, high)) if a != b]
            yield from {left, right} - {low, high}


def _projections(first: fmpq_mpoly, second: fmpq_mpoly) -> Iterable[fmpq_mpoly]:
    degree = first.degrees()[1]
    if first == second:
        leading = leading_in(first, 1)
        return [leading, resultant(first, first.derivative(1), 1)] if degree > 1 else [leading]
    if degree <= 0 or second.degrees()[1] <= 0:
        return []
    return [resultant(first, second, 1)]
