"""No symmetric doubly stochastic matrix: a nonnegative combination of means of its eigenvectors comes out negative.

A letter is an eigenvector, and a word their product. The monomial "ab.c.aab" is v_a v_b at row i, times v_c at row j,
times the mean of v_a^2 v_b. A moment is a product of such means.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from string import ascii_letters

from flint import arb, ctx, fmpq

from ...clock import tick
from ...exact.balls import accurate_ball
from ...exact.problem import Problem
from ...exact.rationals import nearest_integer
from ..fields import Proof, items, mapping, record, require
from .gram import MAX_PRODUCTS, gram_entries, margin_text, multipliers, texts

LETTERS = ascii_letters
UNIT = 1 << 48  # the integer that stands for an eigenvalue 1
_MAX_DEGREE = 14

Monomial = tuple[str, ...]  # the words at rows i and j, and then those of the means
Moment = tuple[str, ...]
Polynomial = dict[Monomial, int]


@lru_cache(maxsize=1 << 18)
def _word(letters: str) -> str:
    return "".join(sorted(letters))


def times(x: Monomial, y: Monomial) -> Monomial:
    return _word(x[0] + y[0]), _word(x[1] + y[1]), *x[2:], *y[2:]


@lru_cache(maxsize=1 << 18)
def _moment(words: tuple[str, ...]) -> Moment | None:
    """None where orthonormality makes one of the means 0."""
    if any(len(word) == 1 or (len(word) == 2 and word[0] != word[1]) for word in words):
        return None
    return tuple(sorted(word for word in words if len(word) > 2))


def averaged(monomial: Monomial, n: int) -> Iterator[tuple[Moment, int]]:
    """n - 1 times its mean over all pairs of distinct rows."""
    if (apart := _moment(monomial)) is not None:
        yield apart, n
    if (together := _moment((_word(monomial[0] + monomial[1]), *monomial[2:]))) is not None:
        yield together, -1


def entry_monomials(place: str, n: int) -> list[Monomial]:
    """1, and then v_k v_k at the rows "ii", "ij" or "jj" for each k."""
    require(place in ("ii", "ij", "jj"), "an entry must be ii, ij or jj")
    return [("", ""), *((k * place.count("i"), k * place.count("j")) for k in LETTERS[: n - 1])]


def identity_coefficients(place: str, n: int) -> list[int]:
    return [1 if place == "ij" else 1 - n, *[1] * (n - 1)]


def entry_coefficients(problem: Problem) -> list[int]:
    """With these the entry's monomials sum to at least UNIT * n * A_ij, for every list within the tolerance."""
    with ctx.workprec(128):
        balls = [accurate_ball(value, 64).real for value in problem.spectrum.values]
        require(all(abs(x) < 4 for x in balls), "an eigenvalue is far outside the unit disc")
        _, *centres = sorted((int(nearest_integer(x * UNIT)) for x in balls), reverse=True)
    radius = 1 + int((fmpq(problem.tolerance or 0) * UNIT).ceil())
    return [UNIT + radius * (problem.n - 1), *centres]


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: at a symmetric doubly stochastic realization, each relation vanishes, each block is nonnegative, and
    each mean of a product of eigenvectors is within its `bound`. So no combination of them can be negative for all such
    means.

    Fields: `relations`, each with its `monomials` and `multipliers`; and `blocks`, each with its `weight`, `basis` and
    `factor`.
    Proved in docs/moments.md, "Moments of the eigenvectors".
    """
    n = problem.n
    require(
        problem.symmetric and 2 <= n <= len(LETTERS) + 1,
        f"this needs symmetry and an order of {len(LETTERS) + 1} at most",
    )
    sum_of_terms: Polynomial = defaultdict(int)
    products, largest = 0, 1
    for polynomial, places, coefficients, scale in _summands(problem, proof):
        largest = max([largest, *map(abs, polynomial.values())])
        for place in places:
            products += len(polynomial) * n
            require(products <= MAX_PRODUCTS, "the proof is too large")
            polynomial = _product(polynomial, dict(zip(entry_monomials(place, n), coefficients, strict=True)))
        for monomial, value in polynomial.items():
            sum_of_terms[monomial] += value * scale
    totals: dict[Moment, int] = defaultdict(int)
    for monomial, value in sum_of_terms.items():
        for moment, count in averaged(monomial, n):
            totals[moment] += value * count
    total = totals.pop((), 0) + sum(abs(value) * bound(moment, n) for moment, value in totals.items())
    require(total < 0, "the combination of moments is not negative")
    degree = max(len("".join(monomial)) for monomial in sum_of_terms)
    return (
        f"moments of the eigenvectors, degree {degree}: orthonormality links the means of all products of up to "
        f"{degree} of their coordinates, and {margin_text(arb(total), largest * UNIT**3 * (n - 1))}"
    )


def bound(moment: Moment, n: int) -> int:
    return math.isqrt(n ** sum(len(word) - 2 for word in moment)) + 1


def _product(first: Polynomial, second: Polynomial) -> Polynomial:
    tick("moments")
    product: Polynomial = defaultdict(int)
    for x, a in first.items():
        for y, b in second.items():
            product[times(x, y)] += a * b
    return product


def _monomials(value: object, n: int) -> list[Monomial]:
    found = texts(value, "monomials")
    rule = re.compile(rf"[{LETTERS[: n - 1]}]*(?:\.[{LETTERS[: n - 1]}]*)+")
    require(all(rule.fullmatch(text) and len(text) <= _MAX_DEGREE + 3 for text in found), "a monomial is malformed")
    return [tuple(map(_word, text.split("."))) for text in found]


def _summands(problem: Problem, proof: Proof) -> Iterator[tuple[Polynomial, list[str], list[int], int]]:
    """A polynomial, the entries that multiply it and their coefficients, and a factor that brings all to one scale."""
    n, entry, pairs = problem.n, entry_coefficients(problem), 0
    for place, group in mapping(proof.get("relations"), "relations").items():
        monomials = _monomials(record(group, "a relation", "monomials multipliers").get("monomials"), n)
        values = multipliers(group.get("multipliers"), len(monomials))
        yield dict(zip(monomials, values, strict=True)), [place], identity_coefficients(place, n), UNIT**3
    for block in items(proof.get("blocks"), "blocks"):
        weight, basis = (
            texts(record(block, "a block", "weight basis factor").get("weight"), "weight"),
            _monomials(block.get("basis"), n),
        )
        pairs += len(basis) ** 2
        require(len(weight) <= 3 and pairs <= MAX_PRODUCTS, "the proof is too large")
        square: Polynomial = defaultdict(int)
        for i, j, value in gram_entries(block, len(basis)):
            square[times(basis[i], basis[j])] += value
        yield square, weight, entry, UNIT ** (3 - len(weight))
