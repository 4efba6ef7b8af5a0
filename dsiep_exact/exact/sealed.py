"""Hiding a number from SymPy, which would otherwise rewrite roots and functions by signs that it takes from floats."""

from typing import Any

from sympy import Expr
from sympy.printing.precedence import precedence


class Sealed(Expr):
    """Equal to its one argument. To SymPy it is an unknown, so only rewrites that hold for every value apply."""

    is_number = False
    is_commutative = True

    @property
    def precedence(self) -> int:
        return int(precedence(self.args[0]))

    def _sympystr(self, printer: Any) -> str:
        return str(printer._print(self.args[0]))

    def _latex(self, printer: Any) -> str:
        return rf"\left({printer._print(self.args[0])}\right)"


def without_outer_seals(value: Expr) -> Expr:
    """The same number, with no seal left on what is only added, multiplied or raised to a whole power."""
    if not value.has(Sealed):
        return value
    if isinstance(value, Sealed):
        return without_outer_seals(value.args[0])
    if value.is_Add or value.is_Mul or (value.is_Pow and value.exp.is_Integer):
        return value.func(*map(without_outer_seals, value.args))
    if value.is_Pow and value.exp.p > value.exp.q:
        integer_part = value.exp.p // value.exp.q
        return without_outer_seals(value.base) ** integer_part * value.base ** (value.exp - integer_part)
    return value
