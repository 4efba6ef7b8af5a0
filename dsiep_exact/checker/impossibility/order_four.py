"""The region of single eigenvalues at order 4, by Levick, Pereira and Kribs."""

import sympy

from ...exact.problem import Problem
from ...exact.signs import sign
from ..fields import Proof, require
from .wedge import upper_point


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Levick, Pereira and Kribs): a complex eigenvalue of a doubly stochastic matrix of order 4 lies in the
    triangle of the cube roots of 1, or in the square of the fourth roots.

    Fields: `position`, of the eigenvalue. Cited, and not proved, in docs/conditions.md, "Regions for one eigenvalue".
    """
    require(problem.n == 4, "the order is not 4")
    x, y, name = upper_point(problem, proof)
    outside_square = sign(x * sign(x) + y - 1) > 0
    outside_triangle = sign(2 * x + 1) < 0 or sign(sympy.sqrt(3) * y + x - 1) > 0
    require(outside_square and outside_triangle, "that eigenvalue is in the triangle or the square")
    return f"region of order 4: {name} lies in neither the triangle of cube roots of 1 nor the square of fourth roots"
