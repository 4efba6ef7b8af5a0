"""A family: a list whose entries are polynomials in a few real parameters, with Gaussian rational coefficients."""

import itertools
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from ..clock import tick
from ..errors import InputError, excerpt
from ..limits import MAX_FAMILY_DEGREE, MAX_FAMILY_ORDER, MAX_PARAMETERS
from .grammar import DECIMAL, FUNCTIONS, NOT_FINITE, evaluate
from .parse import CONSTANTS
from .polynomials import times

Symmetry = tuple[tuple[int, int], ...]  # parameter k is replaced by sign * parameter source, for each (source, sign)
_NAME = re.compile(rf"{DECIMAL}|([^\W\d]\w*)")
_MAX_DEGREE, _MAX_WORK, _MAX_BITS = MAX_FAMILY_DEGREE * MAX_FAMILY_ORDER, 10**6, 20_000


class Entry(NamedTuple):
    real: fmpq_mpoly
    imag: fmpq_mpoly

    def times(self, other: "Entry") -> "Entry":
        real = times(self.real, other.real) - times(self.imag, other.imag)
        return Entry(real, times(self.real, other.imag) + times(self.imag, other.real))

    @property
    def squared_modulus(self) -> fmpq_mpoly:
        return self.real**2 + self.imag**2


def parameter_names(texts: Sequence[str]) -> list[str]:
    """Every word that is no constant and no function, in alphabetical order."""
    words = {word for text in texts for word in _NAME.findall(text) if word}
    return sorted(words - {*CONSTANTS, *FUNCTIONS, *NOT_FINITE})


def polynomial_as_text(polynomial: fmpq_mpoly, names: Sequence[str], unit: str = "") -> str:
    """In SymPy's syntax, the lowest degree first. Each term is multiplied by the `unit`, if there is one."""
    text = ""
    for exponents, coefficient in sorted(polynomial.terms(), key=lambda term: sum(term[0])):
        factors = [name if k == 1 else f"{name}**{k}" for name, k in zip(names, exponents, strict=True) if k]
        if unit:
            factors.append(unit)
        if abs(coefficient.p) != 1 or not factors:
            factors.insert(0, str(abs(coefficient.p)))
        text += (" - " if coefficient < 0 else " + ") + "*".join(factors)
        if coefficient.q != 1:
            text += f"/{coefficient.q}"
    return text[3:] if text.startswith(" + ") else "-" + text[3:] if text else "0"


class Family:
    """Its entries must come in conjugate pairs for every value of the parameters, unless it is part of a spectrum."""

    def __init__(self, texts: Sequence[str], is_part: bool = False) -> None:
        self.n, self.names, self.is_part = len(texts), parameter_names(texts), is_part
        if self.n > MAX_FAMILY_ORDER:
            raise InputError(f"order {self.n} is over the limit of {MAX_FAMILY_ORDER} for a family")
        if not 0 < len(self.names) <= MAX_PARAMETERS:
            found = (
                f"{len(self.names)}: {excerpt(', '.join(self.names))}"
                if self.names
                else "none; use realize for one list"
            )
            raise InputError(f"a family needs from 1 to {MAX_PARAMETERS} parameters, and this one has {found}")
        self.ring = fmpq_mpoly_ctx.get(("x", len(self.names)), "deglex")
        self.entries = [evaluate(text, _Polynomials(self)) for text in texts]
        self._powers = [self.entries]
        for k, name in enumerate(self.names):
            if all(part.degrees()[k] <= 0 for entry in self.entries for part in entry):
                raise InputError(
                    f"the parameter {excerpt(name)} cancels, so the list does not depend on it; leave it out"
                )
        for text, entry in zip(texts, self.entries, strict=True):
            if max(part.total_degree() for part in entry) > MAX_FAMILY_DEGREE:
                raise InputError(f"the entry {excerpt(text)} is over the limit of degree {MAX_FAMILY_DEGREE}")
            if not is_part and self.entries.count(entry) != self.entries.count(Entry(entry.real, -entry.imag)):
                raise InputError(f"the entry {excerpt(text)} lacks its conjugate; write a ± b*i for both")

    def __reduce__(self) -> tuple[Any, ...]:
        return Family, (self.texts, self.is_part)

    def constant(self, value: int | fmpq) -> fmpq_mpoly:
        return self.ring.constant(value)

    def real_polynomial(self, text: str) -> fmpq_mpoly:
        real, imaginary = evaluate(text, _Polynomials(self))
        if not imaginary.is_zero():
            raise InputError(f"{excerpt(text)} is not real")
        return real

    def text(self, polynomial: fmpq_mpoly, unit: str = "") -> str:
        """In SymPy's syntax, the lowest degree first."""
        return polynomial_as_text(polynomial, self.names, unit)

    @cached_property
    def texts(self) -> list[str]:
        parts = ([self.text(real), self.text(imaginary, "I")] for real, imaginary in self.entries)
        return [" + ".join(part for part in pair if part != "0").replace("+ -", "- ") or "0" for pair in parts]

    def power_sum(self, k: int) -> fmpq_mpoly:
        while len(self._powers) < k:
            self._powers.append([power.times(x) for power, x in zip(self._powers[-1], self.entries, strict=True)])
        return sum((power.real for power in self._powers[k - 1]), self.constant(0))

    @cached_property
    def coefficients(self) -> list[fmpq_mpoly]:
        """c_1 to c_n of the characteristic polynomial x^n + c_1 x^(n-1) + ... + c_n."""
        zero = Entry(self.constant(0), self.constant(0))
        product = [Entry(self.constant(1), zero.imag)]
        for entry in self.entries:
            tick()
            lower = [zero, *(entry.times(term) for term in product)]
            product = [Entry(a.real - b.real, a.imag - b.imag) for a, b in zip([*product, zero], lower, strict=True)]
        return [term.real for term in product[1:]]

    @property
    def at_one(self) -> fmpq_mpoly:
        """The characteristic polynomial at 1. It is 0 just where the list has an entry 1."""
        return 1 + sum(self.coefficients)

    def moved(self, polynomial: fmpq_mpoly, symmetry: Symmetry) -> fmpq_mpoly:
        parameters = self.ring.gens()
        return polynomial.compose(*(sign * parameters[source] for source, sign in symmetry))

    @cached_property
    def symmetries(self) -> list[Symmetry]:
        """The exchanges and changes of sign of the parameters that only reorder the list. The identity comes first."""
        count, own, found = len(self.names), sorted(map(str, self.entries)), []
        for sources, signs in itertools.product(
            itertools.permutations(range(count)), itertools.product((1, -1), repeat=count)
        ):
            symmetry = tuple(zip(sources, signs, strict=True))
            if sorted(str(Entry(*(self.moved(part, symmetry) for part in entry))) for entry in self.entries) == own:
                found.append(symmetry)
        return found


class _Polynomials:
    """The algebra in which an entry is evaluated."""

    def __init__(self, family: Family) -> None:
        self.family, self.zero = family, family.constant(0)

    def rational(self, value: fmpq) -> Entry:
        return Entry(self.family.constant(value), self.zero)

    def name(self, name: str) -> Entry:
        if name in self.family.names:
            return Entry(self.family.ring.gens()[self.family.names.index(name)], self.zero)
        if name not in ("i", "I", "j"):
            raise InputError(f"{excerpt(name)} is no parameter, and the coefficients must be rational")
        return Entry(self.zero, self.family.constant(1))

    def call(self, name: str, argument: Entry) -> Entry:
        raise InputError("it is no polynomial with rational coefficients; map takes any formula")

    def add(self, terms: list[Entry]) -> Entry:
        return Entry(sum((term.real for term in terms), self.zero), sum((term.imag for term in terms), self.zero))

    def multiply(self, left: Entry, right: Entry) -> Entry:
        tick("reading")
        sizes = [(max(part.total_degree() for part in side), sum(map(len, side))) for side in (left, right)]
        bits = max((c.height_bits() for part in (*left, *right) for c in part.coeffs()), default=0)
        if sizes[0][0] + sizes[1][0] > _MAX_DEGREE or sizes[0][1] * sizes[1][1] > _MAX_WORK or bits > _MAX_BITS:
            raise InputError("the polynomial is too large")
        return left.times(right)

    def power(self, base: Entry, exponent: Entry) -> Entry:
        origin = [fmpq(0)] * len(self.family.names)
        count, is_number = exponent.real(*origin), all(part.is_constant() for part in base)
        if (
            not exponent.real.is_constant()
            or not exponent.imag.is_zero()
            or count.q != 1
            or (count < 0 and not is_number)
        ):
            return self.call("", base)
        if abs(count) > 1_000:
            raise InputError("the polynomial is too large")
        if count < 0:
            if not (size := base.squared_modulus(*origin)):
                raise InputError("division by zero")
            base = Entry(base.real / size, -base.imag / size)
        result = self.rational(fmpq(1))
        for _ in range(abs(int(count.p))):
            result = self.multiply(result, base)
        return result
