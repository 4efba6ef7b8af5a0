"""A weighted sum of the entries of a symmetric matrix is bounded by its eigenvalues and those of the weights."""

from flint import arb, ctx, fmpq_mat, fmpz_mat

from ...exact.balls import ball
from ...exact.isolation import root_balls
from ...exact.problem import Problem
from ...exact.text import rounded_text
from ..fields import Proof, integer_matrix, require
from .enclosure import working_bits

MAX_MAJORIZATION_ORDER = 60


def refutation(problem: Problem, proof: Proof) -> str:
    n, pins = problem.n, problem.pins
    require(problem.symmetric and 2 <= n <= MAX_MAJORIZATION_ORDER, "this needs symmetry and a smaller order")
    y = integer_matrix(proof.get("weights"), "weights", n, n)
    largest = max(map(abs, y.entries()))
    require(y == y.transpose() and 0 < largest < 2**64, "the weights must be symmetric and short")
    require(
        all(y[i, j] >= 0 for i in range(n) for j in range(n) if (i, j) not in pins),
        "a free entry has a negative weight",
    )
    with ctx.workprec(working_bits(problem)):
        least = sum((y[place] * ball(value).real for place, value in pins.items()), arb(0))
        values, most, weights = _descending([z.real for z in problem.spectrum.balls()]), arb(0), fmpq_mat(y)
        if problem.unit_sums:  # the eigenvalue 1 belongs to the vector of ones, and the others to its complement
            centring = fmpq_mat(fmpz_mat([[n * (i == j) - 1 for j in range(n)] for i in range(n)])) / n
            values, most, weights = values[1:], arb(sum(y.entries())) / n, centring * weights * centring
        polynomial = tuple(map(int, weights.charpoly().numer().coeffs()))[bool(problem.unit_sums) :]
        partners = _descending([z.real for z in root_balls(polynomial, ctx.prec)])
        reach = arb(0, arb(problem.tolerance or 0).upper())
        most += sum((value + reach) * partner for value, partner in zip(values, partners, strict=True))
        require(most < least, "the weighted sum is within its bound")
        return (
            f"majorization: a weighted sum of the entries is at least {rounded_text(least / largest)} as prescribed, "
            f"but the eigenvalues allow {rounded_text(most / largest)} at most"
        )


def _descending(balls: list[arb]) -> list[arb]:
    """The k-th largest number lies between the k-th largest lower end and the k-th largest upper end."""
    lows, highs = (sorted(map(end, balls), reverse=True) for end in (arb.lower, arb.upper))
    return [low.union(high) for low, high in zip(lows, highs, strict=True)]
