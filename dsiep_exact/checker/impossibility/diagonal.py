"""At odd order, a very negative eigenvalue forces a negative diagonal entry."""

import sympy

from ...exact.problem import Problem
from ...exact.signs import sign, tidy
from ...exact.text import short_text
from ..fields import Proof, integer_between, require
from .terms import extremes


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: let A be doubly stochastic of odd order n, and symmetric unless n = 3. Let a and b be the largest and
    the smallest eigenvalue of A^k once one 1 is taken out. Then 1/n + a(n - 1)/n - (a - b)/(n - 1) >= 0.

    Fields: `k`, which is odd. Proved in docs/conditions.md, "Bounds at odd order".
    """
    n = problem.n
    require(
        n == 3 or (problem.symmetric and n % 2 == 1 and n > 1), "this bound needs order 3, or symmetry at odd order"
    )
    k = integer_between(proof.get("k"), "k", 1, 99)
    require(k % 2 == 1, "the power must be odd")
    second, last = (value**k for value in extremes(problem.spectrum))
    bound = tidy(sympy.Rational(1, n) + second * (n - 1) / n - (second - last) / (n - 1))
    require(sign(bound) < 0, "the bound on the diagonal is not negative")
    return (
        f"diagonal bound at odd order: with a = {short_text(second)} and b = {short_text(last)}, the extreme "
        f"eigenvalues of A^{k} besides 1, 1/{n} + {n - 1}a/{n} - (a - b)/{n - 1} must be >= 0, "
        f"but it is {short_text(bound)}"
    )
