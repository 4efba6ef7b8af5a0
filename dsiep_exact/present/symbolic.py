"""Exact numbers as plain SymPy objects, for a caller."""

from contextlib import suppress

import sympy
from sympy import Expr

from ..errors import InputError, Unsettled
from ..exact.parse import parse_number
from ..exact.power_sums import polynomial_in_power_sums
from ..exact.sealed import Sealed
from ..exact.signs import is_zero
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


def inequality_expression(text: str) -> Expr:
    """The polynomial in the symbols s1, s2, ..."""
    terms = polynomial_in_power_sums(text).items()
    return sympy.Add(*(sympy.Mul(c, *(sympy.Symbol(f"s{k}") for k in product)) for product, c in terms))
