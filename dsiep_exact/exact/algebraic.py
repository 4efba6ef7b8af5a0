"""Real algebraic numbers with exact signs. docs/claim-proofs.md, "Exact signs", proves the test for zero."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from flint import arb, ctx, fmpq, fmpq_mpoly, fmpq_poly, fmpz, fmpz_poly

from ..clock import tick
from ..errors import Unsettled
from .isolation import irreducible_factors, root_balls
from .rationals import midpoint

_MAX_BITS = 1 << 19


@dataclass(frozen=True, eq=False)
class Algebraic:
    """A real x for which `denominator * x` is an algebraic integer, whose conjugates have moduli up to `size`.

    It lies in the field that its `generators` span. Each is a key, and the most that it multiplies the degree by.
    """

    ball: Callable[[int], arb]  # holds x, and shrinks to it as the number of bits grows
    denominator: fmpz
    size: fmpz
    generators: frozenset[tuple[object, int]]

    @cached_property
    def sign(self) -> int:
        """The norm of a nonzero algebraic integer is at least 1, so x is 0 if it is smaller than that allows."""
        degree = math.prod(factor for _, factor in self.generators)
        zero_bits, bits = self.denominator.bit_length() + (degree - 1) * self.size.bit_length(), 64
        while bits <= _MAX_BITS:
            tick()
            with ctx.workprec(bits):
                ball = self.ball(bits)
                if ball > 0 or ball < 0:
                    return 1 if ball > 0 else -1
                if abs(ball) * arb(2) ** zero_bits < 1:
                    return 0
            bits *= 2
        raise Unsettled("a sign could not be decided")

    def square_root(self) -> "Algebraic":
        """Of a number that is not negative."""
        if not self.sign:
            return exactly(fmpq(0))
        size, generators = (self.denominator * self.size).isqrt() + 1, self.generators | {(self, 2)}
        return Algebraic(lambda bits: self.ball(bits).sqrt(), self.denominator, size, generators)


def exactly(value: fmpq) -> Algebraic:
    return Algebraic(lambda bits: arb(value), value.q, abs(value.p), frozenset())


def value_of(polynomial: fmpq_mpoly, numbers: Sequence[Algebraic]) -> Algebraic:
    """The polynomial at these values of its first variables. No other variable may occur."""
    degrees = [max(int(degree), 0) for degree in polynomial.degrees()]
    used = [k for k, degree in enumerate(degrees) if degree]
    terms = [([int(exponents[k]) for k in used], coefficient) for exponents, coefficient in polynomial.terms()]
    denominator = fmpz(math.lcm(*(int(coefficient.q) for _, coefficient in terms)))
    size = (denominator * sum((abs(coefficient) for _, coefficient in terms), fmpq(0))).p
    for k in used:
        denominator *= numbers[k].denominator ** degrees[k]
        size *= max(numbers[k].size, numbers[k].denominator) ** degrees[k]

    def ball(bits: int) -> arb:
        powers = [[arb(1), numbers[k].ball(bits)] for k in used]
        for row, k in zip(powers, used, strict=True):
            for _ in range(degrees[k] - 1):
                row.append(row[-1] * row[1])
        total = arb(0)
        for exponents, coefficient in terms:
            total += math.prod((row[k] for row, k in zip(powers, exponents, strict=True)), start=arb(coefficient))
        return total

    return Algebraic(ball, denominator, size, frozenset().union(*(numbers[k].generators for k in used)))


@dataclass(frozen=True)
class Root:
    """A real root of an irreducible polynomial, so two are equal just if their fields are."""

    coefficients: tuple[int, ...]  # coprime, from the constant up to a positive leading one
    position: int  # among the real roots, from the least

    @classmethod
    def of(cls, value: fmpq) -> "Root":
        return cls((-int(value.p), int(value.q)), 0)

    @property
    def rational(self) -> fmpq | None:
        return fmpq(-self.coefficients[0], self.coefficients[1]) if len(self.coefficients) == 2 else None

    def bounds(self, bits: int) -> tuple[fmpq, fmpq]:
        if (value := self.rational) is not None:
            return value, value
        return _enclosures(self.coefficients, bits)[self.position]

    def __float__(self) -> float:
        return float(self.bounds(64)[0])

    def __lt__(self, other: "Root") -> bool:
        if self.coefficients == other.coefficients:
            return self.position < other.position
        return bool(_apart(self, other)[0] < _apart(other, self)[0])

    def __le__(self, other: "Root") -> bool:
        return not other < self

    @cached_property
    def number(self) -> Algebraic:
        """By Cauchy's bound on the roots."""
        if (value := self.rational) is not None:
            return exactly(value)

        def ball(bits: int) -> arb:
            low, high = self.bounds(bits)
            return arb(low).union(arb(high))

        size, degree = 2 * max(map(abs, self.coefficients)), len(self.coefficients) - 1
        return Algebraic(ball, fmpz(self.coefficients[-1]), fmpz(size), frozenset({(self, degree)}))

    @property
    def reciprocal(self) -> Algebraic:
        """It is a root of the reversed polynomial, and lies in the same field."""
        number, size = self.number, fmpz(2 * max(map(abs, self.coefficients)))
        return Algebraic(lambda bits: 1 / number.ball(bits), fmpz(abs(self.coefficients[0])), size, number.generators)


@cache
def _enclosures(coefficients: tuple[int, ...], bits: int) -> list[tuple[fmpq, fmpq]]:
    """Of the real roots, ascending. FLINT's balls are disjoint, and only a real one has an imaginary part of just 0."""
    reals = [root.real for root in root_balls(coefficients, bits) if root.imag.is_zero()]
    return sorted((midpoint(x) - midpoint(x.rad()), midpoint(x) + midpoint(x.rad())) for x in reals)


def _apart(root: Root, other: Root) -> tuple[fmpq, fmpq]:
    """Bounds on the root that do not meet those on a different one."""
    bits = 64
    while bits <= _MAX_BITS:
        (low, high), (other_low, other_high) = root.bounds(bits), other.bounds(bits)
        if high < other_low or other_high < low:
            return low, high
        bits *= 4
    raise Unsettled("two roots are too close to tell apart")


def real_roots(polynomial: fmpq_poly | fmpz_poly) -> list[Root]:
    """Ascending, each as often as it occurs. A constant has none."""
    tick()
    found = []
    for factor, count in irreducible_factors(fmpq_poly(polynomial).numer()) if polynomial.degree() > 0 else ():
        coefficients = tuple(int(c) if factor[-1] > 0 else -int(c) for c in factor)
        reals = 1 if len(coefficients) == 2 else len(_enclosures(coefficients, 64))
        found += [Root(coefficients, position) for position in range(reals)] * count
    return ascending(found)


def ascending(roots: Iterable[Root]) -> list[Root]:
    return sorted(roots)


def simplest_between(low: fmpq, high: fmpq) -> fmpq:
    """The fraction of the closed interval with the least denominator, by the continued fraction that its ends share."""
    if low <= 0 <= high:
        return fmpq(0)
    wholes = []
    while low.ceil() > high:
        wholes.append(low.floor())
        low, high = 1 / (high - wholes[-1]), 1 / (low - wholes[-1])
    value = fmpq(low.ceil())
    for whole in reversed(wholes):
        value = whole + 1 / value
    return value


def between(low: Root, high: Root) -> fmpq:
    """A short fraction strictly between two roots, of which the first is the smaller."""
    start, end = _apart(low, high)[1], _apart(high, low)[0]
    return simplest_between(start + (end - start) / 4, end - (end - start) / 4)
