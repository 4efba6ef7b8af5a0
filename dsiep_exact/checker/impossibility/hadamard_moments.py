"""No doubly stochastic matrix of order 4: in Hadamard's coordinates, a mean of squares comes out negative.

The three columns of H below and the vector of ones are orthogonal. So each such matrix is A = (J + H B H^T)/4, where B
has order 3, entries in [-1, 1], and the other three eigenvalues. Renaming the rows of A only renames those of B and
changes their signs. So the mean of a polynomial in B, over all renamings and the transpose, has few terms.

>>> mean(B[0][1] + B[0][1] * B[1][0] - B[1][2] * B[2][1] + 5).values()
dict_values([0, 5])
"""

import itertools
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache

from flint import ctx, fmpq, fmpq_mpoly

from ...clock import tick
from ...errors import InputError, Rejected, excerpt
from ...exact.polynomials import Reader, product, ring_of, times
from ...exact.problem import Problem
from ...exact.rationals import midpoint
from ..fields import Proof, items, record, require
from .enclosure import power_sum_ball, working_bits
from .gram import gram_entries, texts

Exponents = tuple[int, ...]

H = ((1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1))
_PLACES = list(itertools.product(range(3), repeat=2))
RING = ring_of([*(f"b{u}{v}" for u, v in _PLACES), "x1", "x2", "x3"])  # each variable lies in [-1, 1]
B = [RING.gens()[3 * u : 3 * u + 3] for u in range(3)]
X = RING.gens()[9:]
ENTRIES = {
    (i, j): sum((H[i][u] * B[u][v] * H[j][v] for u, v in _PLACES), RING.constant(1)) / 4
    for i in range(4)
    for j in range(4)
}
_MAX_SIGNS = 6  # of one block


def _power_sum(k: int) -> fmpq_mpoly:
    """tr(A^k) is 1 + tr(B^k), which sums over the closed walks."""
    walks = itertools.product(range(3), repeat=k)
    return 1 + sum(product(RING, (B[walk[i - 1]][walk[i]] for i in range(k))) for walk in walks)


POWER_SUMS = [_power_sum(k) for k in (1, 2, 3)]


@cache
def leader(exponents: Exponents) -> Exponents | None:
    """One fixed monomial with the same mean. None if the mean is 0, as a change of one row's sign negates it."""
    powers = dict(zip(_PLACES, exponents, strict=False))
    if any(sum(powers[u, v] + powers[v, u] for v in range(3)) % 2 for u in range(3)):
        return None
    images = []
    for row in itertools.permutations(range(3)):
        images.append(tuple(powers[row[u], row[v]] for u, v in _PLACES))
        images.append(tuple(powers[row[v], row[u]] for u, v in _PLACES))
    return max(images) + exponents[9:]


def mean(polynomial: fmpq_mpoly) -> dict[Exponents, fmpq]:
    """As a combination of the means of leaders."""
    total: dict[Exponents, fmpq] = defaultdict(fmpq)
    for exponents, coefficient in polynomial.terms():
        if (moment := leader(tuple(map(int, exponents)))) is not None:
            total[moment] += coefficient
    return total


def known_signs(hypotheses: Mapping[str, fmpq_mpoly]) -> dict[str, fmpq_mpoly]:
    """What is nonnegative, by its name in a proof: "01" is an entry of A, and "x1" is 1 - x1^2."""
    entries = {f"{i}{j}": entry for (i, j), entry in ENTRIES.items()}
    return entries | {str(x): 1 - x**2 for x in X} | dict(hypotheses)


def require_no_matrix(proof: Proof, sums: Sequence[fmpq_mpoly], hypotheses: Mapping[str, fmpq_mpoly]) -> None:
    """Theorem: no doubly stochastic A of order 4 has tr(A^k) = sums[k - 1] for k = 1, 2, 3 at any x in [-1, 1]^3, while
    the hypotheses are >= 0 at each of its renamings and their transposes.

    For there the blocks and the multiples of these equations would add up to at least 0, and so would their mean. But
    its constant is negative, and outweighs all its other terms.
    """
    require(largest_mean(proof, sums, hypotheses) < 0, "the mean of the squares is not negative")


def largest_mean(proof: Proof, sums: Sequence[fmpq_mpoly], hypotheses: Mapping[str, fmpq_mpoly]) -> fmpq:
    """A bound on the mean of the blocks and the multiples of the equations."""
    read, signs, total = cache(Reader(RING).__call__), known_signs(hypotheses), RING.constant(0)
    multipliers = items(proof.get("multipliers"), "multipliers", 3)
    try:
        for text, power_sum, value in zip(multipliers, POWER_SUMS, sums, strict=True):
            total += times(Reader(RING)(text), power_sum - value)
        for stated in items(proof.get("blocks"), "blocks"):
            block = record(stated, "a block", "signs basis factor")
            basis = list(map(read, texts(block.get("basis"), "basis")))
            total += times(_weight(block, signs), _sum_of_squares(block, basis))
    except InputError as error:
        raise Rejected(str(error)) from None
    terms = mean(total)
    constant = terms.pop((0,) * RING.nvars(), 0)
    return constant + sum(map(abs, terms.values()))


def _weight(block: Proof, signs: Mapping[str, fmpq_mpoly]) -> fmpq_mpoly:
    names = texts(block.get("signs"), "signs")
    require(len(names) <= _MAX_SIGNS, "a block has too many signs")
    for name in names:
        require(name in signs, f"{excerpt(name)} is not known to be nonnegative")
    return product(RING, (signs[name] for name in names))


def _sum_of_squares(block: Proof, basis: list[fmpq_mpoly]) -> fmpq_mpoly:
    require(all(len(member) == 1 and member.total_degree() <= 4 for member in basis), "a basis must be of monomials")
    tick("moments")
    rows = [RING.constant(0) for _ in basis]
    for i, j, coefficient in gram_entries(block, len(basis)):
        rows[i] += coefficient * basis[j]
    return sum(map(times, basis, rows), RING.constant(0))


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: that of `require_no_matrix`, where x_k places tr(A^k) in a ball that holds it for every realization.

    Fields: `multipliers`, three polynomials in b00 to b22; and `blocks`, each with its `signs`, `basis` and `factor`.
    Proved in docs/order-four-proofs.md, "Hadamard's coordinates".
    """
    require(problem.n == 4, "Hadamard's coordinates are for order 4")
    with ctx.workprec(working_bits(problem)):
        balls = [power_sum_ball(problem, k) for k in (1, 2, 3)]
    sums = [midpoint(ball) + midpoint(ball.rad()) * x for ball, x in zip(balls, X, strict=True)]
    require_no_matrix(proof, sums, {})
    return (
        "moments in Hadamard's coordinates: a mean of squares times entries is >= 0 for every doubly stochastic matrix "
        "of order 4, but the power sums of the list make it negative"
    )
