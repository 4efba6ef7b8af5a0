"""Whether polynomial equations have a real solution at which some further polynomials are not negative, exactly.

Multiplication by a polynomial is a linear map of the remainders by a Groebner basis, and its eigenvalues are the values
at the solutions (Stickelberger). docs/order-four-theorem.md, "Deciding one list", has the argument.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly, fmpz_mpoly_ctx, fmpz_mpoly_vec

from ..clock import tick
from ..errors import Unsettled
from .algebraic import Algebraic, Root, real_roots, value_of
from .polynomials import factors_of, primitive, remainder, resultant, ring_of


@dataclass(frozen=True)
class Solution:
    """Each unknown is a polynomial in one real algebraic number."""

    root: Root
    unknowns: list[fmpq_poly]

    def value(self, polynomial: fmpq_mpoly) -> fmpq_poly:
        """As a polynomial in the root, of a lower degree than that has."""
        total = fmpq_poly(0)
        for exponents, coefficient in polynomial.terms():
            total += math.prod(map(pow, self.unknowns, map(int, exponents)), start=coefficient)
        return total % fmpq_poly(list(self.root.coefficients))

    def number(self, polynomial: fmpq_mpoly) -> Algebraic:
        terms = {(k,): coefficient for k, coefficient in enumerate(self.value(polynomial).coeffs())}
        return value_of(ring_of("x").from_dict(terms), [self.root.number])


def nonnegative_solution(equations: Sequence[fmpq_mpoly], signs: Sequence[fmpq_mpoly]) -> Solution | None:
    """A real solution at which each of `signs` is >= 0, or None if there is none. Those solutions must be bounded.

    A curve of solutions is narrowed to finitely many. Where that fails, this raises Unsettled.

    >>> x, y = ring_of("xy").gens()
    >>> nonnegative_solution([x**2 - 4, y - 3 * x], [x]).value(y)
    6
    """
    ring, basis = signs[0].context(), groebner_basis(equations)
    if is_finite(ring, basis):
        wanted = (point for point in real_solutions(basis) if all(point.number(sign).sign >= 0 for sign in signs))
        return next(wanted, None)
    cases = (nonnegative_solution([*basis, zero], signs) for zero in _further_zeros(basis, signs))
    return next((point for point in cases if point is not None), None)


def _further_zeros(basis: list[fmpq_mpoly], signs: Sequence[fmpq_mpoly]) -> list[fmpq_mpoly]:
    """Theorem: if there is a wanted solution, there is one at which one of these is 0. None is in the ideal.

    They are the factors of an equation or a resultant, if one splits. Otherwise n - 1 equations in n unknowns give a
    vector field, by Jacobi's determinant. If it keeps every equation, then where an unknown is greatest, a sign is 0
    or the field leaves that unknown at rest.
    """
    variables, pairs = signs[0].context().gens(), itertools.combinations(sorted(basis, key=len), 2)
    resultants = (
        resultant(f, g, k) for f, g in pairs for k in range(len(variables)) if f.degrees()[k] * g.degrees()[k]
    )
    for member in itertools.chain(basis, resultants):
        factors = [factor for factor, _ in factors_of(member)] if not member.is_zero() else []
        if factors and not any(remainder(factor, basis).is_zero() for factor in factors):
            return factors
    for chosen in itertools.combinations(basis, len(variables) - 1):
        if all(remainder(_jacobian([*chosen, equation]), basis).is_zero() for equation in basis):
            speeds = (remainder(_jacobian([*chosen, variable]), basis) for variable in variables)
            if (speed := next((speed for speed in speeds if not speed.is_zero()), None)) is not None:
                return [speed, *(sign for sign in signs if not remainder(sign, basis).is_zero())]
    raise Unsettled("equations have infinitely many solutions, which could not be followed")


def _jacobian(polynomials: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
    """The determinant of their derivatives by as many of the first variables."""
    if not polynomials:
        return fmpq(1)
    minors = (_jacobian([*polynomials[:k], *polynomials[k + 1 :]]) for k in range(len(polynomials)))
    last = len(polynomials) - 1
    return sum((-1) ** (last + k) * polynomials[k].derivative(last) * minor for k, minor in enumerate(minors))


def groebner_basis(equations: Sequence[fmpq_mpoly]) -> list[fmpq_mpoly]:
    """The reduced one."""
    tick()
    ring = equations[0].context()
    integers = fmpz_mpoly_ctx.get(ring.names(), ring.ordering())
    whole = [integers.from_dict({m: c.p for m, c in primitive(f).terms()}) for f in equations if not f.is_zero()]
    basis = fmpz_mpoly_vec(whole, integers).buchberger_naive().autoreduction() if whole else []
    return [ring.from_dict(f.to_dict()) for f in basis]


def is_finite(ring: fmpq_mpoly_ctx, basis: Sequence[fmpq_mpoly]) -> bool:
    """Theorem: there are finitely many solutions just if a power of each variable is a leading monomial."""
    leading = [f.monomial(0) for f in basis]
    return all(any(monomial[k] == sum(monomial) for monomial in leading) for k in range(ring.nvars()))


class _Quotient:
    """The remainders by a Groebner basis, as a vector space of finite dimension."""

    def __init__(self, basis: list[fmpq_mpoly]) -> None:
        self.basis, self.ring = basis, basis[0].context()
        leading = [f.monomial(0) for f in basis]
        below = itertools.product(*(range(max(exponents)) for exponents in zip(*leading, strict=True)))
        self.monomials = [m for m in below if not any(all(x >= y for x, y in zip(m, d, strict=True)) for d in leading)]

    def columns(self, polynomials: Sequence[fmpq_mpoly]) -> fmpq_mat:
        remainders = [remainder(polynomial, self.basis) for polynomial in polynomials]
        return fmpq_mat([[f[monomial] for f in remainders] for monomial in self.monomials])

    def multiplication(self, polynomial: fmpq_mpoly) -> fmpq_mat:
        return self.columns([polynomial * self.ring.term(1, monomial) for monomial in self.monomials])

    def unknowns_in_powers(self, multiplication: fmpq_mat) -> list[fmpq_poly]:
        """Each unknown as a polynomial in the one that this matrix multiplies by."""
        powers = [self.columns([self.ring.constant(1)])]
        while len(powers) < len(self.monomials):
            tick()
            powers.append(multiplication * powers[-1])
        system = fmpq_mat([power.entries() for power in powers]).transpose()
        return list(map(fmpq_poly, system.solve(self.columns(self.ring.gens())).transpose().tolist()))


def real_solutions(basis: list[fmpq_mpoly]) -> list[Solution]:
    """Of a Groebner basis that `is_finite`. Each occurs once."""
    ring, base = basis[0].context(), 2
    while not any(f.is_constant() for f in basis):
        quotient, form = _Quotient(basis), sum(base**k * unknown for k, unknown in enumerate(ring.gens()))
        step = quotient.multiplication(form)
        values = step.charpoly()
        distinct = values // values.gcd(values.derivative())
        if distinct == values:  # so the form tells the solutions apart, and its powers span the remainders
            roots = real_roots(values)
            unknowns = quotient.unknowns_in_powers(step) if roots else []
            return [Solution(root, unknowns) for root in roots]
        # This is 0 at each solution too, and a few such make all of them simple (Seidenberg).
        zero = ring.constant(0)
        for coefficient in reversed(distinct.coeffs()):
            zero = remainder(zero * form + coefficient, basis)
        basis, base = groebner_basis([*basis, zero]), base + 1
    return []
