"""A multiset of exact complex numbers."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np
import sympy
from flint import acb, acb_poly, arb, ctx, fmpq, fmpq_poly
from sympy import Expr

from ..clock import tick
from ..errors import Unsettled
from .balls import accurate_ball, approximate, ball
from .isolation import Coefficients, irreducible_factors
from .parse import written_bits
from .rationals import gaussian_parts, guess_fraction, nearest_integer, to_fmpq, to_sympy
from .roots import Root, root_of_unity, roots_of_irreducible
from .signs import conjugate, is_real, is_zero, sign, squared_modulus, tidy

_ORDER_BITS = 256
_NEAR = 1e-14
_MAX_GUESSED_DEGREE = 64


def _rank(value: Expr) -> int:
    if not value.is_Rational:
        tick()
    enclosure = accurate_ball(value, _ORDER_BITS + 64)
    with ctx.workprec(_ORDER_BITS + 64):
        return -int(nearest_integer((enclosure.real + enclosure.imag / arb.pi()) * 2**_ORDER_BITS))


def _equal(first: Expr, second: Expr) -> bool:
    if first == second:
        return True
    return not (gaussian_parts(first) and gaussian_parts(second)) and is_zero(first - second)


class Spectrum:
    """The values in descending order of Re + Im/pi, which is the order that proofs refer to."""

    def __init__(self, values: Iterable[Expr], minimal: dict[Expr, Coefficients] | None = None) -> None:
        self.as_given = list(values)
        self.n = len(self.as_given)
        self._minimal = dict(minimal or {})
        self._given: fmpq_poly | None = None
        self._power_sums: list[fmpq] = []

    @classmethod
    def of_polynomial(cls, polynomial: fmpq_poly) -> "Spectrum":
        """The roots are isolated on first use, so that a problem can be stated however long that takes."""
        spectrum = cls([])
        spectrum.n, spectrum._given = polynomial.degree(), polynomial / polynomial.leading_coefficient()
        return spectrum

    def __reduce__(self) -> tuple[Any, ...]:
        """FLINT's polynomials do not pickle, so only what the spectrum was made from is kept."""
        if self._given is None:
            return Spectrum, (self.as_given, self._minimal)
        return _of_coefficients, (list(map(int, self._given.numer().coeffs())),)

    @cached_property
    def _factors(self) -> list[tuple[Coefficients, int]]:
        return [] if self._given is None else irreducible_factors(self._given.numer())

    @cached_property
    def minimal(self) -> dict[Expr, Coefficients]:
        """The irreducible polynomial of each value, where known."""
        return self._minimal | {root: factor for factor, _ in self._factors for root in roots_of_irreducible(factor)}

    @cached_property
    def values(self) -> list[Expr]:
        roots = [root for factor, count in self._factors for root in roots_of_irreducible(factor) * count]
        return sorted([*self.as_given, *roots], key=_rank)

    def part(self, indices: Iterable[int]) -> "Spectrum":
        return Spectrum((self.values[i] for i in indices), self.minimal)

    def balls(self) -> list[acb]:
        return [ball(value) for value in self.values]

    @cached_property
    def doubles(self) -> np.ndarray:
        return np.array([approximate(value) for value in self.values])

    def is_within(self, radius: float) -> bool:
        """Whether each modulus is below the radius. By Fujiwara's bound small coefficients settle it without roots."""
        if self._given is not None:
            bits = math.floor(math.log2(radius)) - 2
            lower = enumerate(self._given.coeffs()[-2::-1], 1)
            if all(c.p.bit_length() - c.q.bit_length() < k * bits for k, c in lower):
                return True
        return bool(abs(self.doubles).max() < radius)

    def find(self, value: Expr) -> list[int]:
        """Every position that holds exactly this value."""
        point = approximate(value)
        # Equal numbers have doubles that differ by a rounding at most, so this filter drops none.
        far = np.abs(self.doubles - point) > _NEAR * (1 + abs(point))
        return [int(i) for i in np.flatnonzero(~far) if _equal(self.values[i], value)]

    @cached_property
    def groups(self) -> list[list[int]]:
        """The positions of each distinct value."""
        groups: list[list[int]] = []
        seen: set[int] = set()
        for i, value in enumerate(self.values):
            if i not in seen:
                tick()
                groups.append(self.find(value))
                seen.update(groups[-1])
        return groups

    @cached_property
    def ones(self) -> list[int]:
        return self.find(sympy.S.One)

    @cached_property
    def real(self) -> list[bool]:
        return [is_real(value) for value in self.values]

    @cached_property
    def mirror(self) -> list[int | None]:
        """For each position a position of its conjugate, used once, or None where the list lacks one."""
        partners: list[int | None] = [i if real else None for i, real in enumerate(self.real)]
        for group in self.groups:
            if partners[group[0]] is None:
                for i, j in zip(group, self.find(conjugate(self.values[group[0]])), strict=False):
                    partners[i], partners[j] = j, i
        return partners

    @property
    def self_conjugate(self) -> bool:
        return None not in self.mirror

    @cached_property
    def moduli(self) -> list[int]:
        """The sign of |value| - 1 at each position."""
        with ctx.workprec(64):
            sizes = [abs(z) for z in self.balls()]
        return [1 if size > 1 else -1 if size < 1 else sign(squared_modulus(value) - 1)
                for value, size in zip(self.values, sizes, strict=True)]  # fmt: skip

    @cached_property
    def lead(self) -> int:
        """The position of the first 1, or else of the first real value. There must be one."""
        return self.ones[0] if self.ones else self.real.index(True)

    @cached_property
    def perron(self) -> int | None:
        """A position whose value is the largest modulus, if there is one."""
        reals = [i for i, real in enumerate(self.real) if real]
        if not reals:
            return None
        top = reduce(lambda i, j: j if sign(self.values[j] - self.values[i]) > 0 else i, reals)
        radius = self.values[top]
        with ctx.workprec(64):
            doubtful = {value for value in self.values if value != radius and not abs(ball(value)) < ball(radius).real}
        return top if sign(radius) >= 0 and all(sign(squared_modulus(z) - radius**2) <= 0 for z in doubtful) else None

    def divided(self, divisor: Expr) -> "Spectrum":
        if divisor.is_Rational and self._given is not None:
            return Spectrum.of_polynomial(self._given(fmpq_poly([0, to_fmpq(divisor)])))
        if divisor.is_Rational and any(value.has(Root) for value in self.values) and self.polynomial is not None:
            return Spectrum.of_polynomial(self.polynomial).divided(divisor)
        return Spectrum(tidy(value / divisor) for value in self.values)

    def extended(self, more: Iterable[Expr]) -> "Spectrum":
        return Spectrum([*self.values, *more], self.minimal)

    @cached_property
    def blocks(self) -> list[tuple[int, ...]]:
        """Every position but the lead: real values alone, conjugates in pairs."""
        return [(i,) if i == j else (i, j)
                for i, j in enumerate(self.mirror) if j is not None and i <= j and i != self.lead]  # fmt: skip

    @cached_property
    def polynomial(self) -> fmpq_poly | None:
        """The monic polynomial with these roots if it is proved rational, and otherwise None."""
        if self._given is not None:
            return self._given
        try:
            self._find_minimal_polynomials()
            multiplicities = defaultdict(list)
            for group in self.groups:
                multiplicities[self.minimal.get(self.values[group[0]])].append(len(group))
        except Unsettled:
            return None
        factors = []
        for coefficients, counts in multiplicities.items():
            if coefficients is None or counts != counts[:1] * (len(coefficients) - 1):
                return None
            factors.append(fmpq_poly(list(coefficients), coefficients[-1]) ** counts[0])
        while len(factors) > 1:
            tick()
            factors = [a * b for a, b in zip(factors[::2], [*factors[1::2], 1], strict=False)]
        return factors[0]

    def _find_minimal_polynomials(self) -> None:
        for value in self.values:
            if value not in self.minimal and (parts := gaussian_parts(value)):
                a, b = map(to_fmpq, parts)
                factor = fmpq_poly([a * a + b * b, -2 * a, 1] if b else [-a, 1])
                self.minimal[value] = tuple(map(int, factor.numer().coeffs()))
        unknown = [value for value in self.values if value not in self.minimal]
        if not 0 < len(unknown) <= _MAX_GUESSED_DEGREE or any(value.has(Root) for value in unknown):
            return
        with ctx.workprec(2048):
            enclosure = acb_poly.from_roots([ball(value) for value in unknown])
            guesses = []
            for coefficient in enclosure.coeffs():
                if (guess := guess_fraction(coefficient.real, 1 << 900)) is None:
                    return
                guesses.append(guess)
        for factor, _ in irreducible_factors(fmpq_poly(guesses).numer()):
            self.minimal.update({value: factor for value in unknown if _is_root(factor, value)})

    @cached_property
    def input_bits(self) -> int:
        """The length of the longest number in the statement of the list."""
        heights = (max(map(abs, root.coefficients)).bit_length() for value in self.values for root in value.atoms(Root))
        return max(*map(written_bits, self.values), *heights, 1)

    def power_sum(self, k: int) -> Expr:
        if self.polynomial is None or (self.n > 64 and all(map(gaussian_parts, self.values))):
            return sympy.Add(*(tidy(value**k) * count for value, count in Counter(self.values).items()))
        if k > len(self._power_sums):
            _extend_power_sums(self._power_sums, self.polynomial, k)
        return to_sympy(self._power_sums[k - 1])

    def orbits(self, period: int) -> list[int] | None:
        """The first position of each orbit under rotation by 2*pi/period, or None if the list is not invariant."""
        unused = set(range(self.n))
        leaders = []
        while unused:
            leaders.append(min(unused))
            for k in range(period):
                matches = unused.intersection(self.find(self.values[leaders[-1]] * root_of_unity(k, period)))
                if not matches:
                    return None
                unused.remove(min(matches))
        return leaders

    def powered(self, period: int) -> "Spectrum | None":
        """The roots of q, if the list is that of the roots of q(x^period)."""
        if self.polynomial is not None:
            coefficients = self.polynomial.coeffs()
            if any(c for degree, c in enumerate(coefficients) if degree % period):
                return None
            return Spectrum.of_polynomial(fmpq_poly(coefficients[::period]))
        leaders = self.orbits(period)
        return None if leaders is None else Spectrum(tidy(self.values[i] ** period) for i in leaders)

    def coefficients(self) -> Sequence[Expr]:
        """Those of the monic polynomial with these roots, the constant term first."""
        if self.polynomial is not None:
            return [to_sympy(c) for c in self.polynomial.coeffs()]
        product = [sympy.S.One]
        for value in self.values:
            tick()
            product = [tidy(low - value * high) for low, high in zip([0, *product], [*product, 0], strict=True)]
        return product


def _of_coefficients(coefficients: list[int]) -> Spectrum:
    return Spectrum.of_polynomial(fmpq_poly(coefficients))


def _is_root(polynomial: Coefficients, value: Expr) -> bool:
    return is_zero(sympy.Add(*(c * value**k for k, c in enumerate(polynomial))))


def _extend_power_sums(sums: list[fmpq], polynomial: fmpq_poly, count: int) -> None:
    """Up to s_count, by Newton's identities."""
    c = polynomial.coeffs()[::-1] + [fmpq(0)] * count
    for k in range(len(sums) + 1, count + 1):
        tick()
        sums.append(-k * c[k] - sum(c[i] * sums[k - i - 1] for i in range(1, min(k, polynomial.degree() + 1))))
