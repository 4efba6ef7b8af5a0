"""Regions that must hold each single eigenvalue. Each function returns the violation in words, or raises Rejected."""

import sympy
from flint import acb, arb, ctx
from sympy import Expr

from ..errors import Rejected
from ..exact.balls import ball
from ..exact.functions import function
from ..exact.problem import Problem
from ..exact.signs import real_and_imaginary, sign
from ..exact.text import rounded_text, short_text
from .fields import Proof, require
from .inequalities import chosen


def _upper_point(problem: Problem, proof: Proof) -> tuple[Expr, Expr, str]:
    """x and |y| of the chosen eigenvalue x + iy, and its name."""
    value = problem.spectrum.values[chosen(problem, proof)]
    x, y = real_and_imaginary(value)
    require(sign(y) != 0, "that eigenvalue is real")
    return x, y * sign(y), short_text(value)


def wedge(problem: Problem, proof: Proof) -> str:
    n = problem.n
    require(n >= 2, "the order is below 2")
    x, y, name = _upper_point(problem, proof)
    excess = y * function("sin", sympy.pi / n) - (1 - x) * function("cos", sympy.pi / n)
    require(sign(excess) > 0, "that eigenvalue is in the wedge")
    return (
        f"wedge: |y| sin(pi/{n}) <= (1 - x) cos(pi/{n}) must hold, but x + iy = {name} is over by {short_text(excess)}"
    )


def order_four(problem: Problem, proof: Proof) -> str:
    require(problem.n == 4, "the order is not 4")
    x, y, name = _upper_point(problem, proof)
    outside_square = sign(x * sign(x) + y - 1) > 0
    outside_triangle = sign(2 * x + 1) < 0 or sign(sympy.sqrt(3) * y + x - 1) > 0
    require(outside_square and outside_triangle, "that eigenvalue is in the triangle or the square")
    return f"region of order 4: {name} lies in neither the triangle of cube roots of 1 nor the square of fourth roots"


def karpelevich(problem: Problem, proof: Proof) -> str:
    require(problem.n >= 4, "the order is below 4")
    x, y, name = _upper_point(problem, proof)
    for bits in (128, 1024, 8192):
        with ctx.workprec(bits):
            found = karpelevich_excess(acb(ball(x).real, ball(y).real), problem.n)
            if found and found[0] > 0:
                return (
                    f"Karpelevich region of order {problem.n}: {name} lies beyond the arc between "
                    f"{found[1]} of a turn; the arc's inequality fails by {rounded_text(found[0])}"
                )
    raise Rejected("that eigenvalue is not shown to be outside the Karpelevich region")


def karpelevich_excess(point: acb, n: int) -> tuple[arb, str] | None:
    """A number that is positive just outside the region, and the arc. None if the arc cannot be told."""
    turns = point.arg() / (2 * arb.pi())
    low, high = (0, 1), (1, 2)
    if not (turns > 0 and 2 * turns < 1):
        return None
    while low[1] + high[1] <= n:
        mediant = (low[0] + high[0], low[1] + high[1])
        if turns * mediant[1] < mediant[0]:
            high = mediant
        elif turns * mediant[1] > mediant[0]:
            low = mediant
        else:
            return None
    (p, q), (r, s) = sorted((low, high), key=lambda fraction: fraction[1])
    d = n // q
    a, b = 2 * arb.pi() * abs(q * turns - p), 2 * arb.pi() * abs(r - s * turns) / d
    radius = abs(point)
    return radius.root(d) ** s * a.sin() + radius**q * b.sin() - (a + b).sin(), f"{p}/{q} and {r}/{s}"
