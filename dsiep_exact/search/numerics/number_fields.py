"""From a solution of polynomial equations in doubles to exact algebraic numbers. All of it is guessed, by lattices.

>>> from dsiep_exact.exact.polynomials import ring_of
>>> x, y = ring_of("xy").gens()
>>> with ctx.workprec(400):
...     root, square = solution_near([x**3 - 2, y - x**2], [1.26, 1.59])
...     polynomial = minimal_polynomial(root)
...     polynomial, in_terms_of(square, root, polynomial)
(x^3 + (-2), x^2)

Each function works to the precision of FLINT's context.
"""

from collections.abc import Sequence

import numpy as np
from flint import arb, arb_mat, arb_poly, ctx, fmpq_mpoly, fmpq_poly, fmpz_mat, fmpz_poly

from ...clock import tick
from ...exact.rationals import nearest_integer

_GUARD_BITS = 200  # of the precision, which are not trusted
_DEGREES = (4, 8, 16, 24, 36)  # at which a minimal polynomial is looked for
_NEWTON_STEPS = 30
_SURPRISE_BITS = 12  # by which the numbers of a relation must be shorter than chance allows


def ball_at(polynomial: fmpq_mpoly | fmpq_poly, *point: arb) -> arb:
    if isinstance(polynomial, fmpq_poly):
        return arb_poly(polynomial)(*point)
    total = arb(0)
    for exponents, coefficient in polynomial.terms():
        total += np.prod([arb(coefficient), *(x ** int(k) for x, k in zip(point, exponents, strict=True) if k)])
    return total


def solution_near(equations: Sequence[fmpq_mpoly], start: Sequence[float | arb]) -> list[arb] | None:
    """By Newton's method. None unless the equations fix one."""
    point = list(map(arb, start))
    slopes = [[equation.derivative(k) for k in range(len(point))] for equation in equations]
    for _ in range(_NEWTON_STEPS):
        tick("looking for the threshold")
        misses = arb_mat([[ball_at(equation, *point)] for equation in equations])
        try:
            steps = arb_mat([[ball_at(x, *point) for x in row] for row in slopes]).solve(misses).entries()
        except ZeroDivisionError:
            return None
        point = [(x - step).mid() for x, step in zip(point, steps, strict=True)]
        if all(abs(step) < arb(2) ** (_GUARD_BITS - ctx.prec) for step in steps):
            return point
    return None


def _relation(values: list[arb]) -> list[int] | None:
    """Integers that combine the values to 0, if some are much shorter than chance allows."""
    tick()
    size, bits = len(values), ctx.prec - _GUARD_BITS
    rows = [[int(i == k) for i in range(size)] + [nearest_integer(x * (1 << bits))] for k, x in enumerate(values)]
    relation = list(map(int, fmpz_mat(rows).lll().tolist()[0]))
    return relation[:-1] if max(x.bit_length() for x in relation) < bits / size - _SURPRISE_BITS else None


def minimal_polynomial(value: arb) -> fmpq_poly | None:
    for degree in _DEGREES:
        if relation := _relation([value**k for k in range(degree + 1)]):
            factors = [fmpq_poly(factor) for factor, _ in fmpz_poly(relation).factor()[1]]
            return min(factors, key=lambda factor: abs(ball_at(factor, value)).mid())
    return None


def in_terms_of(value: arb, root: arb, polynomial: fmpq_poly) -> fmpq_poly | None:
    """The value as a polynomial in a root of this one. Times the derivative, it has far shorter coordinates."""
    derivative = polynomial.derivative()
    relation = _relation([*(root**k for k in range(polynomial.degree())), -value * ball_at(derivative, root)])
    if relation is None or not relation[-1]:
        return None
    return fmpq_poly(relation[:-1]) * derivative.xgcd(polynomial)[1] / relation[-1] % polynomial
