"""Enclosures of exact numbers, at FLINT's current precision."""

import sympy
from flint import acb, arb, ctx, fmpq
from sympy import Expr

from ..clock import tick
from ..errors import Unsettled
from .roots import Root
from .sealed import Sealed

LARGEST_DOUBLE = 1e150
_FUNCTIONS = {sympy.cos: acb.cos, sympy.sin: acb.sin, sympy.exp: acb.exp, sympy.cosh: acb.cosh, sympy.sinh: acb.sinh}


def ball(value: Expr) -> acb:
    """A complex ball that is certain to contain the value. Powers take the principal branch."""
    if value.is_Rational:
        return acb(arb(fmpq(value.p, value.q)))
    if value is sympy.I:
        return acb(0, 1)
    if value.is_Add:
        return sum(map(ball, value.args), acb(0))
    if value.is_Mul:
        product = acb(1)
        for factor in value.args:
            product *= ball(factor)
        return product
    if value.is_Pow and value.exp.is_Rational:
        return ball(value.base).root(value.exp.q) ** value.exp.p
    if isinstance(value, Root):
        return value.ball()
    if isinstance(value, Sealed):
        return ball(value.args[0])
    if value is sympy.pi:
        return acb.pi()
    if value is sympy.E:
        return acb(1).exp()
    if value.func in _FUNCTIONS:
        return _FUNCTIONS[value.func](ball(value.args[0]))
    raise Unsettled(f"no enclosure is known for a number of type {type(value).__name__}")


def accurate_ball(value: Expr, bits: int) -> acb:
    """A ball of radius below 2^-bits, whatever cancels inside the expression."""
    for extra in (16, 256, 4096, 65536, 1 << 20):
        if extra > 256:
            tick()
        with ctx.workprec(bits + extra):
            enclosure = ball(value)
            if enclosure.rad() < arb(2) ** -bits:
                return enclosure
    raise Unsettled("a number could not be evaluated accurately")


def approximate(value: Expr) -> complex:
    """In doubles, for a search or a picture. Each part is clipped, so that a modulus or a square cannot overflow."""
    z = complex(accurate_ball(value, 80).mid())
    return complex(*(max(min(part, LARGEST_DOUBLE), -LARGEST_DOUBLE) for part in (z.real, z.imag)))
