"""Each eigenvalue lies in the wedge at 1 that the n-th roots of unity span."""

import sympy
from sympy import Expr

from ...exact.functions import function
from ...exact.problem import Problem
from ...exact.signs import real_and_imaginary, sign
from ...exact.text import short_text
from ..fields import Proof, require
from .terms import chosen


def upper_point(problem: Problem, proof: Proof) -> tuple[Expr, Expr, str]:
    """x and |y| of the chosen eigenvalue x + iy, and its name."""
    value = problem.spectrum.values[chosen(problem, proof)]
    x, y = real_and_imaginary(value)
    require(sign(y) != 0, "that eigenvalue is real")
    return x, y * sign(y), short_text(value)


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: each eigenvalue x + iy of a doubly stochastic matrix of order n has |y| sin(pi/n) <= (1 - x) cos(pi/n).

    Fields: `position`, of the eigenvalue. Proved in docs/conditions.md, "Regions for one eigenvalue".
    """
    n = problem.n
    require(n >= 2, "the order is below 2")
    x, y, name = upper_point(problem, proof)
    excess = y * function("sin", sympy.pi / n) - (1 - x) * function("cos", sympy.pi / n)
    require(sign(excess) > 0, "that eigenvalue is in the wedge")
    return (
        f"wedge: |y| sin(pi/{n}) <= (1 - x) cos(pi/{n}) must hold, but x + iy = {name} is over by {short_text(excess)}"
    )
