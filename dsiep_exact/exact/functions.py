"""Roots and elementary functions of exact numbers. Trusted code builds them here and nowhere else.

SymPy sees an argument only if it is so plain that no sign is in doubt. Any other is sealed, and each simplification
that needs a sign is made here, with a proved one (docs/proofs.md, "Exact numbers").
"""

from contextlib import suppress

import sympy
from sympy import Expr

from ..errors import Unsettled
from .rationals import gaussian_parts
from .sealed import Sealed, without_outer_seals
from .signs import is_real, is_zero, sign, tidy

_HALF_TURNS = (sympy.pi, sympy.pi * sympy.I)


def power(base: Expr, exponent: Expr) -> Expr:
    """The principal value, for a base that is not 0 and a rational exponent."""
    base = without_outer_seals(base)
    if exponent.is_Integer:
        return without_outer_seals(base**exponent)
    moduli, rest = [], sympy.S.One
    for factor in sympy.Mul.make_args(base):
        if is_real(factor):
            moduli.append(_power_of_modulus(factor, exponent))
            rest *= sign(factor)
        else:
            rest *= factor
    if is_real(rest) and sign(rest) < 0:
        moduli.append(sympy.exp(sympy.pi * sympy.I * exponent))
        rest = -rest
    return without_outer_seals(sympy.Mul(*moduli, _root(rest, exponent)))


def _power_of_modulus(real: Expr, exponent: Expr) -> Expr:
    if real.is_Pow and is_real(real.base):
        return _power_of_modulus(without_outer_seals(real.base), real.exp * exponent)
    if real is sympy.E or (real.func is sympy.exp and is_real(real.args[0])):
        return function("exp", exponent * (1 if real is sympy.E else without_outer_seals(real.args[0])))
    return _root(real * sign(real), exponent)


def _root(base: Expr, exponent: Expr) -> Expr:
    plain = exponent.is_Integer or base is sympy.pi or gaussian_parts(base)
    return (base if plain else Sealed(tidy(base))) ** exponent


def function(name: str, argument: Expr) -> Expr:
    """cos, sin, exp, cosh or sinh."""
    argument = tidy(argument)
    with suppress(Unsettled):
        argument = sympy.S.Zero if is_zero(argument) else argument
    if not _is_plain(argument):
        argument = sympy.Add(*map(_sealed_term, sympy.Add.make_args(argument)))
    return _resealed(getattr(sympy, name)(argument))


def _is_plain(argument: Expr) -> bool:
    return argument.as_coeff_Mul()[1] in (sympy.S.One, sympy.I)


def _sealed_term(term: Expr) -> Expr:
    """Signs and factors i stay outside, so that exp(x) and exp(-x) still cancel."""
    coefficient, rest = term.as_coeff_Mul()
    if rest in _HALF_TURNS:
        return term
    unit = sympy.I if sympy.I in sympy.Mul.make_args(rest) else sympy.S.One
    if rest is unit:
        return sign(coefficient) * unit * Sealed(coefficient * sign(coefficient))
    return coefficient * unit * Sealed(rest / unit)


def _resealed(value: Expr) -> Expr:
    """SymPy's table of cosines at fractions of pi holds nested roots, and taking out pi may leave a plain argument."""
    if value.is_Add or value.is_Mul:
        return value.func(*map(_resealed, value.args))
    if value.is_Pow and value.base.is_Add:
        return _root(_resealed(value.base), value.exp)
    if value.is_Function and _is_plain(argument := without_outer_seals(value.args[0])):
        return value.func(argument)
    return value
