"""Karpelevich's region of the eigenvalues of stochastic matrices."""

from flint import acb, arb, ctx

from ...errors import Rejected
from ...exact.balls import ball
from ...exact.problem import Problem
from ...exact.text import rounded_text
from ..fields import Proof, require
from .wedge import upper_point


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Karpelevich): no eigenvalue of a stochastic matrix of order n >= 4 has a positive `karpelevich_excess`.

    Fields: `position`, of the eigenvalue. Cited, and not proved, in docs/conditions.md, "Regions for one eigenvalue".
    """
    require(problem.n >= 4, "the order is below 4")
    x, y, name = upper_point(problem, proof)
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
