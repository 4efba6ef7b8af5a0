"""Few free entries: their cube is cut into boxes, and on each a combination of the equations keeps one sign."""

import math
from dataclasses import dataclass

import numpy as np
from flint import acb, acb_poly, arb, ctx, fmpq, fmpq_mpoly_ctx, fmpz

from ...clock import tick
from ...exact.problem import Problem
from ..affine import AffineMatrices, open_places
from ..fields import Proof, integer_between, integers, items, require
from .enclosure import working_bits

MAX_SUBDIVISION_ORDER = 9
_MAX_UNKNOWNS = 10
_MAX_POINTS = 2_048
_MAX_DEPTH = 400


@dataclass(frozen=True)
class System:
    """Polynomials in the free entries: first those of det(xI - A), then the dependent entries, which are >= 0."""

    bernstein: np.ndarray  # integers, with an axis for each free entry and a last one for the polynomials
    scale: int  # their common denominator

    @classmethod
    def of(cls, problem: Problem) -> "System":
        n = problem.n
        require(
            n <= MAX_SUBDIVISION_ORDER and all(x.is_Rational for x in problem.pins.values()), "the order is too large"
        )
        matrix, dependent, count = _family(problem)
        polynomials, product = [], matrix.copy()
        for k in range(1, n + 1):  # Faddeev and LeVerrier
            tick()
            polynomials.append(-product.trace() / k)
            for i in range(n):
                product[i, i] += polynomials[-1]
            product = matrix @ product if k < n else product
        polynomials += dependent
        shape = [max(int(p.degrees()[axis]) for p in polynomials) + 1 for axis in range(count)]
        require(math.prod(shape) <= _MAX_POINTS, "there are too many free entries")
        table = np.full((*shape, len(polynomials)), fmpq(0), dtype=object)
        for k, polynomial in enumerate(polynomials):
            for exponents, value in polynomial.terms():
                table[(*map(int, exponents), k)] = value
        for axis, size in enumerate(shape):
            change = [[fmpq(math.comb(i, j), math.comb(size - 1, j)) for j in range(size)] for i in range(size)]
            table = np.moveaxis(np.tensordot(np.array(change, dtype=object), table, (1, axis)), 0, axis)
        scale = math.lcm(*(int(x.q) for x in table.flat))
        return cls(np.frompyfunc(lambda x: int((x * scale).p), 1, 1)(table), scale)


def _family(problem: Problem) -> tuple[np.ndarray, list[object], int]:
    """All matrices with the sums and the pins, the entries that the sums fix, and the number of unknowns in [0, 1]."""
    n, w, places = problem.n, problem.weights, open_places(problem)
    if problem.is_weighted and not problem.reversible:  # solving for one row and column keeps every degree at 1
        places.sort(key=lambda place: (w.index(max(w)) not in place, place[0] != place[1]))
    else:
        places.sort(key=lambda place: place[0] != place[1])
    family = AffineMatrices.of(problem, places, problem.self_adjoint)
    require(len(family.free) <= _MAX_UNKNOWNS, "the sums leave too many entries free")
    ring = fmpq_mpoly_ctx.get(("t", max(len(family.free), 1)), "lex")
    matrix = np.full((n, n), None, dtype=object)
    for place in np.ndindex(n, n):
        matrix[place] = ring.constant(family.base.get((place[0], place[1]), 0))
    for (i, j), direction, unknown in zip(family.free, family.directions, ring.gens(), strict=False):
        largest = min(fmpq(w[j], w[i]), fmpq(1))  # no more can flow into j than it holds
        for place, value in direction.items():
            matrix[place] += unknown * value * largest
    return matrix, [matrix[place] for place in family.dependent], max(len(family.free), 1)


def wanted_coefficients(problem: Problem) -> list[arb]:
    """Those of det(xI - A) after the leading 1, for every list within the tolerance."""
    reach = arb(0, arb(problem.tolerance or 0).upper())
    roots = [
        z + acb(reach, 0 if problem.self_adjoint and z.imag.is_zero() else reach) for z in problem.spectrum.balls()
    ]
    return [c.real for c in acb_poly.from_roots(roots).coeffs()[-2::-1]]


def halves(table: np.ndarray, axis: int) -> tuple[np.ndarray, np.ndarray]:
    """De Casteljau's algorithm. Both halves come out multiplied by 2^degree."""
    level, low, high = np.moveaxis(table, axis, 0), [], []
    while len(level):
        low.append(level[0] * 2 ** (len(level) - 1))
        high.append(level[-1] * 2 ** (len(level) - 1))
        level = level[:-1] + level[1:]
    return np.stack(low, axis), np.stack(high[::-1], axis)


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: on a box, a polynomial is at most its largest Bernstein coefficient. Take any combination of the
    coefficients of det(xI - A), plus nonnegative multiples of entries. If on each box of a subdivision of the free
    entries it stays below what the list demands, then no matrix has the list.

    Fields: `nodes`, the tree of boxes in preorder: an axis to halve, or the multipliers of a leaf. Proved in
    docs/conditions.md, "Zeros and prescribed entries".
    """
    system, n, leaves = System.of(problem), problem.n, 0
    pending, count = [(system.bernstein, system.scale)], system.bernstein.shape[-1]
    with ctx.workprec(working_bits(problem) + 128):
        wanted = wanted_coefficients(problem)
        for node in items(proof.get("nodes"), "nodes"):
            tick("checking the subdivision")
            require(pending, "the subdivision has more nodes than boxes")
            table, scale = pending.pop()
            if isinstance(node, str):
                y = integers(node, "a leaf", count)
                most = fmpq(fmpz((table.reshape(-1, count) @ np.array(y, dtype=object)).max()), scale)
                needed = sum((x * c for x, c in zip(y, wanted, strict=False)), arb(0))
                require(min(y[n:], default=0) >= 0 and arb(most) < needed, "a leaf does not exclude its box")
                leaves += 1
            else:
                axis = integer_between(node, "an axis", 0, table.ndim - 2)
                require(scale < system.scale << (n * _MAX_DEPTH), "the subdivision is too deep")
                pending += [(half, scale << (table.shape[axis] - 1)) for half in reversed(halves(table, axis))]
    require(not pending, "the subdivision leaves a box open")
    return (
        f"exhaustive search: the pattern leaves {system.bernstein.ndim - 1} entries free, and no choice of them "
        f"keeps the rest nonnegative and gives the characteristic polynomial (shown on {leaves} boxes)"
    )
