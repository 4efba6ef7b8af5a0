"""Showing that a condition holds on a dense part of a box in x1, x2 and x3. SymPy factors, eliminates, and isolates.

A point with rational coordinates stands for an open cell: the interval around its last coordinate that no polynomial of
its deciding signs crosses, over the cell of its other coordinates. That cell is kept so small that the ends of the
intervals above it go on, and are crossed by nothing.
"""

import random
from fractions import Fraction
from functools import cache
from typing import Any

import sympy

from .pieces import Condition
from .reading import Polynomial, require

COORDINATES = sympy.symbols("x1:4")


class Vanishes(ValueError):
    """A polynomial is 0 at the point, which therefore stands for no open cell."""


@cache
def in_sympy(polynomial: Polynomial) -> Any:
    terms = {
        tuple(term.count(str(x)) for x in COORDINATES): sympy.QQ(c.numerator, c.denominator)
        for term, c in polynomial.terms.items()
    }
    return sympy.Poly.from_dict(terms, *COORDINATES, domain="QQ")


@cache
def surfaces_of(polynomial: Any) -> frozenset[Any]:
    """The irreducible factors. 0 has none."""
    return frozenset(factor.monic() for factor, _ in polynomial.factor_list()[1])


@cache
def meetings(first: Any, second: Any, k: int) -> frozenset[Any]:
    """The factors of the resultant in coordinate k. It is 0 only if the irreducible first divides the second."""
    order = [COORDINATES[k], *COORDINATES[:k]]
    one, other = (sympy.Poly(p.clear_denoms()[1].as_expr(), *order, domain="ZZ") for p in (first, second))
    return surfaces_of(sympy.Poly(one.resultant(other).as_expr(), *COORDINATES, domain="QQ"))


@cache
def folds(surface: Any, k: int) -> frozenset[Any]:
    """Where a root in coordinate k may run off, or meet another root of the same surface."""
    leading = sympy.Poly(surface.as_expr(), COORDINATES[k]).LC()
    found = surfaces_of(sympy.Poly(leading, *COORDINATES, domain="QQ"))
    return found | meetings(surface, surface.diff(COORDINATES[k]), k) if surface.degree(k) > 1 else found


def value_of(polynomial: Any, point: list[Fraction]) -> Fraction:
    result = Fraction(0)
    for powers, coefficient in polynomial.terms():
        term = Fraction(int(coefficient.p), int(coefficient.q))
        for x, power in zip(point, powers, strict=False):
            term *= x**power
        result += term
    return result


class Wall:
    """A real root of an irreducible polynomial, between two fractions; and the surface that it comes from."""

    def __init__(self, minimal: Any, position: int, bounds: Any, surface: Any) -> None:
        self.minimal, self.position, self.surface = minimal, position, surface
        self.low, self.high = (Fraction(int(end.p), int(end.q)) for end in bounds)

    @classmethod
    def at(cls, value: Fraction, k: int) -> "Wall":
        number = sympy.Rational(value.numerator, value.denominator)
        return walls_of(sympy.Poly(COORDINATES[k] - number, *COORDINATES, domain="QQ"), [], k)[0]

    def halve(self) -> None:
        middle = (self.low + self.high) / 2
        if value_of(self.minimal, [self.low]) * value_of(self.minimal, [middle]) > 0:
            self.low = middle
        else:
            self.high = middle

    def __lt__(self, other: "Wall") -> bool:
        if self.minimal == other.minimal:
            return self.position < other.position
        while self.low <= other.high and other.low <= self.high:
            self.halve()
            other.halve()
        return self.high < other.low


def walls_of(surface: Any, start: list[Fraction], k: int) -> list[Wall]:
    """Where the line over `start` crosses the surface."""
    values = [sympy.Rational(c.numerator, c.denominator) for c in start]
    on_line = sympy.Poly((surface(*values) if values else surface).as_expr(), COORDINATES[k], domain="QQ")
    walls = []
    for minimal in surfaces_of(on_line):
        bounds = [[-minimal.TC()] * 2] if minimal.degree() == 1 else sorted(minimal.intervals(sqf=True))
        walls += [Wall(minimal, position, ends, surface) for position, ends in enumerate(bounds)]
    return walls


def deciding(condition: Condition, point: list[Fraction]) -> frozenset[Any] | None:
    """Surfaces whose sides at the point make the condition true, if none goes through it. None if it is false."""
    kind, content = condition
    if kind in (">", ">="):
        if value_of(in_sympy(content), point) < 0 or (kind == ">" and content == 0):
            return None
        return surfaces_of(in_sympy(content))
    options = []
    for part in content:
        if (found := deciding(part, point)) is not None:
            options.append(found)
        elif kind == "and":
            return None
    if kind == "and":
        return frozenset().union(*options)
    return min(options, key=lambda found: sum(p.length() * p.total_degree() ** 2 for p in found), default=None)


class Cells:
    def __init__(self, spans: list[list[Fraction]], condition: Condition) -> None:
        self.spans, self.condition, self.rng = spans, condition, random.Random(0)

    def over(self, start: list[Fraction]) -> set[Any] | None:
        """Surfaces in the first coordinates that bound a cell around `start`, over which the condition holds densely.

        None if it is false at some point over `start`.
        """
        surfaces = self.along_the_line(start) if len(start) < 3 else deciding(self.condition, start)
        if surfaces is None:
            return None
        if any(value_of(surface, start) == 0 for surface in surfaces):
            raise Vanishes("no point was found that stands for its cell")
        return set(surfaces)

    def along_the_line(self, start: list[Fraction]) -> set[Any] | None:
        k, found = len(start), set[Any]()
        pending = [(Wall.at(self.spans[k][0], k), Wall.at(self.spans[k][1], k))]
        while pending:
            low, high = below, above = pending.pop()
            sample, surfaces = self.sampled(start, low, high)
            if surfaces is None:
                return None
            crossing = sorted((surface for surface in surfaces if surface.degree(k) > 0), key=str)
            found |= surfaces.difference(crossing).union(*(folds(surface, k) for surface in crossing))
            for wall in (wall for surface in crossing for wall in walls_of(surface, start, k)):
                below = wall if below < wall < sample else below
                above = wall if sample < wall < above else above
            for surface in (*crossing, below.surface):
                found |= meetings(surface, below.surface, k) | meetings(surface, above.surface, k)
            pending += [(first, second) for first, second in ((low, below), (above, high)) if first is not second]
        return found

    def sampled(self, start: list[Fraction], low: Wall, high: Wall) -> tuple[Wall, set[Any] | None]:
        require(low < high, "an interval is empty")
        while high.low - low.high <= (high.high - low.low) / 2:
            low.halve()
            high.halve()
        width = high.low - low.high
        for _ in range(4):
            aim = low.high + width * Fraction(self.rng.randrange(300, 700), 1000)
            value = aim.limit_denominator(int(100 / width) + 100)
            try:
                return Wall.at(value, len(start)), self.over([*start, value])
            except Vanishes:
                continue
        raise Vanishes("no point was found that stands for its cell")


def holds_densely(spans: list[list[Fraction]], condition: Condition) -> bool:
    return Cells(spans, condition).over([]) is not None
