"""Polynomials with rational coefficients in named real variables: reading them, and products of a bounded size."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly, fmpz

from ..clock import tick
from ..errors import InputError, excerpt
from .grammar import evaluate

_MAX_DEGREE, _MAX_TERMS = 200, 20_000
_MAX_WORK = 2 * 10**7  # pairs of terms times words of a coefficient; FLINT needs well under a second for that


def ring_of(names: Sequence[str]) -> fmpq_mpoly_ctx:
    return fmpq_mpoly_ctx.get(tuple(names), "deglex")


@cache
def _variables_of(ring: fmpq_mpoly_ctx) -> dict[str, fmpq_mpoly]:
    return dict(zip(ring.names(), ring.gens(), strict=True))


def _words(polynomial: fmpq_mpoly) -> int:
    """FLINT keeps one denominator for all terms, so that counts too."""
    denominator, bits = fmpz(1), 0
    for coefficient in polynomial.coeffs():
        denominator, bits = denominator.lcm(coefficient.q), max(bits, coefficient.p.bit_length())
        if denominator.bit_length() > _MAX_WORK // len(polynomial):
            break
    return int(1 + (bits + denominator.bit_length()) // 64)


def times(left: fmpq_mpoly, right: fmpq_mpoly) -> fmpq_mpoly:
    """The product. No clock can stop FLINT, so one that would take long raises InputError."""
    tick()
    if max(len(left), len(right)) > _MAX_TERMS:
        raise InputError("a polynomial is too large")
    work = len(left) * len(right) * (_words(left) + _words(right))
    if work > _MAX_WORK or left.total_degree() + right.total_degree() > _MAX_DEGREE:
        raise InputError("a polynomial is too large")
    return left * right


def product(ring: fmpq_mpoly_ctx, factors: Iterable[fmpq_mpoly]) -> fmpq_mpoly:
    result = ring.constant(1)
    for factor in factors:
        result = times(result, factor)
    return result


def primitive(polynomial: fmpq_mpoly) -> fmpq_mpoly:
    """The positive multiple whose coefficients are coprime integers."""
    content = fmpq(0)
    for coefficient in polynomial.coeffs():
        content = content.gcd(coefficient)
    return polynomial / content if content else polynomial


def univariate(polynomial: fmpq_mpoly, variable: int = 0) -> fmpq_poly:
    """No other variable may occur."""
    terms = {int(exponents[variable]): coefficient for exponents, coefficient in polynomial.terms()}
    return fmpq_poly([terms.get(k, 0) for k in range(max(terms, default=0) + 1)])


@dataclass(frozen=True)
class Reader:
    """Reads text as a polynomial of the ring. `variable` gives the value of a name, and `root` that of `sqrt`."""

    ring: fmpq_mpoly_ctx
    variable: Callable[[str], fmpq_mpoly] | None = None
    root: Callable[[fmpq_mpoly], fmpq_mpoly] | None = None

    def __call__(self, text: object) -> fmpq_mpoly:
        if not isinstance(text, str):
            raise InputError("a polynomial must be a string")
        return evaluate(text, self)

    def rational(self, value: fmpq) -> fmpq_mpoly:
        return self.ring.constant(value)

    def name(self, name: str) -> fmpq_mpoly:
        if self.variable:
            return self.variable(name)
        if name not in (variables := _variables_of(self.ring)):
            raise InputError(f"{excerpt(name)} is no variable")
        return variables[name]

    def call(self, name: str, argument: fmpq_mpoly) -> fmpq_mpoly:
        if name != "sqrt" or not self.root:
            raise InputError(f"{name} is not allowed here")
        return self.root(argument)

    def add(self, terms: list[fmpq_mpoly]) -> fmpq_mpoly:
        return sum(terms, self.ring.constant(0))

    def multiply(self, left: fmpq_mpoly, right: fmpq_mpoly) -> fmpq_mpoly:
        return times(left, right)

    def power(self, base: fmpq_mpoly, exponent: fmpq_mpoly) -> fmpq_mpoly:
        count = sum(exponent.coeffs(), fmpq(0))
        if not exponent.is_constant() or count.q != 1:
            raise InputError("an exponent must be a whole number")
        if abs(count) > _MAX_DEGREE:
            raise InputError(f"an exponent is over the limit of {_MAX_DEGREE}")
        if count < 0:
            if not base.is_constant():
                raise InputError("it divides by a variable or a square root; multiply both sides by that")
            if base.is_zero():
                raise InputError("division by zero")
            base = self.ring.constant(1 / base.leading_coefficient())
        return product(self.ring, [base] * abs(int(count.p)))


def leading_in(polynomial: fmpq_mpoly, variable: int) -> fmpq_mpoly:
    """The coefficient of the highest power of one variable."""
    degree = polynomial.degrees()[variable]
    terms = {(*m[:variable], 0, *m[variable + 1 :]): c for m, c in polynomial.terms() if m[variable] == degree}
    return polynomial.context().from_dict(terms)


def factors_of(polynomial: fmpq_mpoly) -> list[tuple[fmpq_mpoly, int]]:
    """The irreducible ones, each with a positive leading coefficient, and their multiplicities."""
    tick()
    if len(polynomial) * _words(polynomial) * polynomial.total_degree() ** 2 > _MAX_WORK:
        raise InputError("a polynomial is too large")
    factors = polynomial.factor()[1]
    return [(primitive(factor / factor.leading_coefficient()), int(count)) for factor, count in factors]


def resultant(first: fmpq_mpoly, second: fmpq_mpoly, variable: int) -> fmpq_mpoly:
    tick()
    degree = int(first.total_degree() * second.total_degree())
    if degree > 2 * _MAX_DEGREE or degree**2.5 * (_words(first) + _words(second)) > _MAX_WORK:
        raise InputError("two polynomials are too large")
    return first.resultant(second, variable)


def remainder(polynomial: fmpq_mpoly, divisors: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
    """It differs from the polynomial by multiples of the divisors, and no leading monomial of theirs divides a term."""
    while True:
        tick()
        before = polynomial
        for divisor in divisors:
            polynomial %= divisor
        if polynomial == before:
            return polynomial
