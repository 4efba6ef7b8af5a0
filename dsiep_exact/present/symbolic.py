"""Exact numbers as plain SymPy objects, for a caller."""

from collections.abc import Sequence
from contextlib import suppress

import sympy
from flint import fmpq_mpoly, fmpz_poly
from sympy import Expr
from sympy.polys.polyerrors import NotAlgebraic

from ..checker.impossibility.inequality import Inequality
from ..errors import InputError, Unsettled
from ..exact.algebraic import Root, between, real_roots
from ..exact.parse import parse_number
from ..exact.rationals import to_fmpq, to_sympy
from ..exact.roots import Root as ListedRoot
from ..exact.sealed import Sealed
from ..exact.signs import is_zero, sign
from ..read.text.symbolic import symbolic_text


def plain_sympy(value: Expr) -> Expr:
    """In SymPy's usual form if that is proved to be the same number, and otherwise unevaluated."""
    if not value.has(Sealed):
        return value
    usual = _rebuilt(value, True)
    with suppress(InputError, Unsettled):
        if is_zero(parse_number(symbolic_text(usual)) - value):
            return usual
    return _rebuilt(value, False)


def _rebuilt(value: Expr, evaluate: bool) -> Expr:
    if isinstance(value, Sealed):
        return _rebuilt(value.args[0], evaluate)
    return value.func(*(_rebuilt(part, evaluate) for part in value.args), evaluate=evaluate) if value.args else value


def plain_matrix(rows: list[list[str]]) -> sympy.Matrix:
    entries = {text: plain_sympy(parse_number(text)) for text in {text for row in rows for text in row}}
    return sympy.Matrix([[entries[text] for text in row] for row in rows])


def inequality_expression(inequality: Inequality) -> Expr:
    """The polynomial in the symbols s1, s2, ..."""
    terms = inequality.terms.items()
    return sympy.Add(*(sympy.Mul(c, *(sympy.Symbol(f"s{k}") for k in product)) for product, c in terms))


def polynomial_expression(polynomial: fmpq_mpoly, values: Sequence[Expr]) -> Expr:
    """With these for its variables. Those that do not occur may be left out at the end."""
    terms = (
        (to_sympy(c), *(x ** int(k) for x, k in zip(values, powers, strict=False))) for powers, c in polynomial.terms()
    )
    return sympy.Add(*(sympy.Mul(*factors) for factors in terms))


def root_expression(root: Root) -> Expr:
    """In radicals if it is a square root of a rational or a quadratic number, or is one itself. Else as a CRootOf."""
    coefficients = root.coefficients
    if root.rational is not None:
        return to_sympy(root.rational)
    if len(coefficients) == 3:
        return _quadratic(coefficients, root.position)
    if len(coefficients) == 5 and not any(coefficients[1::2]):
        roots = real_roots(fmpz_poly(list(coefficients)))
        is_outer = root in (roots[0], roots[-1])  # then its square is the larger root of the quadratic
        return sympy.sqrt(_quadratic(coefficients[::2], int(is_outer))) * root.number.sign
    return sympy.CRootOf(sympy.Poly(coefficients[::-1], sympy.Symbol("x")), root.position)


def as_root(value: Expr) -> Root | None:
    """An exact real number as a root, if it is algebraic. SymPy guesses its polynomial, and a test confirms it."""
    if value.is_Rational:
        return Root.of(to_fmpq(value))
    x = sympy.Symbol("x")
    roots = {
        root: sympy.CRootOf(sympy.Poly(root.coefficients[::-1], x), root.index) for root in value.atoms(ListedRoot)
    }
    try:
        coefficients = sympy.minimal_polynomial(_rebuilt(value.xreplace(roots), True), x, polys=True).all_coeffs()[::-1]
    except (NotAlgebraic, NotImplementedError):
        return None
    if not is_zero(sympy.Add(*(c * value**k for k, c in enumerate(coefficients)))):
        return None
    candidates = real_roots(fmpz_poly(list(map(int, coefficients))))
    for root in candidates[:-1]:
        if sign(value - to_sympy(between(root, candidates[candidates.index(root) + 1]))) < 0:
            return root
    return candidates[-1]


def _quadratic(coefficients: Sequence[int], position: int) -> Expr:
    c, b, a = coefficients
    return (-b + (1 if position else -1) * sympy.sqrt(b * b - 4 * a * c)) / sympy.Integer(2 * a)
