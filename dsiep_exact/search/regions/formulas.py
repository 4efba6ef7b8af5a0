"""From a vertex at one point to its formula in the parameters.

Newton's method follows the vertex to rational points nearby, to many digits. If each entry is rational or quadratic
there, its exact values are interpolated by rational functions.
"""

import math
from collections.abc import Iterator
from functools import reduce

import numpy as np
from flint import arb, ctx, fmpq, fmpq_mpoly, fmpz

from ...checker.fields import Proof
from ...checker.regions.matrices import MAX_RADICALS
from ...exact.family import Family
from ...exact.polynomials import factors_of, primitive
from ..schedule import budgets
from ..schedule.meter import spend
from .interpolation import Quotient, points_needed, quadratic_of, quotient_through
from .vertices import Equations, Vertex

_TOP_DEGREE = {1: 14, 2: 8, 3: 6, 4: 4}  # by the number of parameters
_BITS = 900  # a miss is still a double
_STRIDES = (1009, 30_011, 1_000_003, 100_000_007)  # primes, so that no point is special
Quadratic = tuple[fmpq, fmpq]  # m and d in m ± sqrt(d)


class Branch:
    """The matrices with the places of one vertex, near its point."""

    def __init__(self, equations: Equations, vertex: Vertex, point: list[fmpq], rng: np.random.Generator) -> None:
        self.question, self.perron, self.vertex, self.point = equations.question, equations.perron, vertex, point
        self.rng, self.family, self.places = rng, equations.question.family, vertex.places.astype(int)
        self.tree = _spanning_forest(vertex.matrix) if self.question.symmetric and not equations.sides else []

    def entries_at(self, point: list[fmpq]) -> np.ndarray | None:
        equations, vertex = Equations(self.question, np.array(point, dtype=float)), self.vertex
        spend(budgets.FORMULA_POINT)
        for _ in range(12):
            misses, slopes = equations.polynomial_system(vertex)
            inverse = np.linalg.pinv(slopes)
            vertex = Vertex(vertex.places, vertex.unknowns - inverse @ misses)
            if not abs(vertex.unknowns - self.vertex.unknowns).max() < 0.1:
                return None
            if abs(misses).max() < 1e-14:
                break
        radius = self.family.entries[self.perron].real(*point)
        sums = [arb(self.family.power_sum(k)(*point) / radius**k) for k in range(1, self.family.n + 1)]
        roots = [arb(self.family.entries[k].real(*point) / radius) for k in equations.distinct]
        unknowns, last = np.array([arb(x) for x in vertex.unknowns], dtype=object), math.inf
        while True:
            matrix = np.append(unknowns, arb(0))[np.where(self.places.any(axis=0), self.places.argmax(axis=0), -1)]
            misses = equations.polynomial_misses(matrix[None], sums, roots, 1)[0].astype(float)
            if (size := abs(misses).max()) < 2.0 ** -(_BITS + 30):
                return self._without_roots(matrix * arb(radius))
            if not size < last / 1000:
                return None
            unknowns, last = np.array([x.mid() for x in unknowns - inverse @ misses], dtype=object), size

    def _without_roots(self, matrix: np.ndarray) -> np.ndarray:
        """By the diagonal similarity that makes each edge of the tree 1 one way, and so its square the other."""
        scales = np.array([arb(1)] * len(matrix), dtype=object)
        for parent, child in self.tree:
            scales[child] = scales[parent] / matrix[parent, child]
        return np.asarray(matrix * scales / scales[:, None])

    def quadratics(self, entries: np.ndarray) -> list[Quadratic] | None:
        found = []
        for entry in entries:
            if (quadratic := quadratic_of(entry, _BITS - 30)) is None:
                return None
            found.append(quadratic)
        return found

    def points_nearby(self) -> Iterator[tuple[list[fmpq], np.ndarray]]:
        """On ever finer grids, while too few can be reached."""
        seen = set()
        for stride in _STRIDES:
            misses = reached = 0
            while misses < 6 + 3 * reached:
                offsets = self.rng.integers(-40, 41, len(self.point)).tolist()
                point = [fmpq((x * stride).round() + k, stride) for x, k in zip(self.point, offsets, strict=True)]
                if str(point) in seen or (entries := self.entries_at(point)) is None:
                    misses += 1
                else:
                    reached += 1
                    yield point, entries
                seen.add(str(point))


def _spanning_forest(matrix: np.ndarray) -> list[tuple[int, int]]:
    """Each parent comes before its children."""
    edges, reached = [], list[int]()
    for position in range(len(matrix)):
        if position == len(reached):
            reached.append(next(k for k in range(len(matrix)) if k not in reached))
        children = [k for k in np.flatnonzero(matrix[reached[position]]).tolist() if k not in reached]
        edges += [(reached[position], child) for child in children]
        reached += children
    return edges


def radical_proof(equations: Equations, vertex: Vertex, point: list[fmpq], rng: np.random.Generator) -> Proof | None:
    """The formula of the matrices with this vertex's places, or None if they are not quadratic."""
    branch, family = Branch(equations, vertex, point, rng), equations.question.family
    with ctx.workprec(_BITS + 100):
        if (matrix := branch.entries_at(point)) is None:
            return None
        _, chosen, layout = np.unique(matrix.astype(float).round(13).ravel(), return_index=True, return_inverse=True)
        if (fitted := _fitted(branch, chosen)) is None:
            return None
        signs = [
            x > arb(top(*point) / bottom(*point))
            for x, ((top, bottom), _) in zip(matrix.flat[chosen], fitted, strict=True)
        ]
    if (written := _written(family, fitted, signs, point)) is None:
        return None
    rows = np.array(written[0], dtype=object)[layout].reshape(matrix.shape)
    rows = rows.T if equations.is_transposed else rows
    return {"kind": "radical", "denominator": written[1], "entries": rows.tolist()}


def _fitted(branch: Branch, chosen: np.ndarray) -> list[tuple[Quotient, Quotient]] | None:
    """The m and d of each chosen entry."""
    ring, points, table = branch.family.ring, list[list[fmpq]](), []
    found: dict[tuple[int, int], Quotient] = {}
    nearby = branch.points_nearby()
    for degree in range(1, _TOP_DEGREE[ring.nvars()] + 1):
        while len(points) < points_needed(ring.nvars(), degree):
            point, entries = next(nearby, (None, None))
            if point is None or entries is None or (quadratics := branch.quadratics(entries.flat[chosen])) is None:
                return None
            points.append(point)
            table.append(quadratics)
        for k, part in np.ndindex(len(chosen), 2):
            if (k, part) not in found:
                if (quotient := quotient_through(ring, degree, points, [row[k][part] for row in table])) is None:
                    break
                found[k, part] = quotient
        else:
            return [(found[k, 0], found[k, 1]) for k in range(len(chosen))]
    return None


class _SquareRoots:
    """Independent ones, in which every other that is met is written."""

    def __init__(self, family: Family, point: list[fmpq]) -> None:
        self.one, self.point = family.constant(1), point
        self.radicands: list[fmpq_mpoly] = []

    def written(self, top: fmpq_mpoly, bottom: fmpq_mpoly) -> tuple[Quotient, tuple[int, ...]]:
        """sqrt(top/bottom) as a quotient times some of the roots."""
        while True:
            for bits in range(1 << len(self.radicands)):
                subset = tuple(k for k in range(len(self.radicands)) if bits >> k & 1)
                divisor = math.prod((self.radicands[k] for k in subset), start=bottom)
                outside, inside = self._split(top * divisor)
                if inside == 1:
                    return (outside * (1 if (outside * divisor)(*self.point) > 0 else -1), divisor), subset
            self.radicands.append(self._split(top * bottom)[1])

    def _split(self, polynomial: fmpq_mpoly) -> tuple[fmpq_mpoly, fmpq_mpoly]:
        """It is the square of the first times the second, which has no small square factor."""
        factors = factors_of(polynomial)
        outside = math.prod((factor ** (count // 2) for factor, count in factors), start=self.one)
        inside = polynomial / outside**2
        content = inside.leading_coefficient() / primitive(inside).leading_coefficient()
        root = fmpz(1)
        for prime, count in (content.p * content.q).factor_smooth(20):
            root *= prime.isqrt() ** count if prime.is_square() else prime ** (count // 2)
        return outside * fmpq(root, content.q), inside / fmpq(root, content.q) ** 2


def _written(
    family: Family, fitted: list[tuple[Quotient, Quotient]], signs: list[bool], point: list[fmpq]
) -> tuple[list[str], str] | None:
    """The numerators, and their one denominator."""
    roots, entries = _SquareRoots(family, point), []
    for (mean, square), is_above in zip(fitted, signs, strict=True):
        parts: list[tuple[Quotient, tuple[int, ...]]] = [(mean, ())]
        if square[0] != 0:
            (top, bottom), subset = roots.written(*square)
            parts.append(((top if is_above else -top, bottom), subset))
        entries.append(
            [(top / top.gcd(bottom), bottom / top.gcd(bottom), subset) for (top, bottom), subset in parts if top != 0]
        )
        if len(roots.radicands) > MAX_RADICALS:
            return None
    terms = [term for entry in entries for term in entry]
    common = primitive(reduce(lambda a, b: a * b / a.gcd(b), (bottom for _, bottom, _ in terms), roots.one))
    common *= math.lcm(*(int(c.q) for top, bottom, _ in terms for c in (top * common / bottom).coeffs()))
    common *= 1 if common(*point) > 0 else -1

    def text(top: fmpq_mpoly, bottom: fmpq_mpoly, subset: tuple[int, ...]) -> str:
        factor, unit = top * common / bottom, "*".join(f"sqrt({family.text(roots.radicands[k])})" for k in subset)
        return f"({family.text(factor)})*{unit}" if unit and len(factor) > 1 else family.text(factor, unit)

    texts = [" + ".join(text(*term) for term in entry).replace("+ -", "- ") or "0" for entry in entries]
    return texts, family.text(common)
