"""Guessing a short condition for the realizable part, from sample points. The checker then proves or rejects it.

A *curve* is the zero set of an irreducible factor of some piece's polynomials. A `Chart` holds sample points, many of
them in close pairs across the border, and knows the sign of each curve at each. A *clause* is a side of each of a few
curves, which together enclose no realizable point. In `1, a, b` one clause is `a > 1`, and another `a + 3b < -2`.
"""

import itertools
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from flint import fmpq_mpoly

from ...checker.regions.cells import Point, sign_at
from ...checker.regions.conditions import All, Condition, Sign, signs_in
from ...checker.regions.intervals import Interval
from ...checker.regions.pieces import Piece
from ...checker.regions.solids import Clause, Domain
from ...clock import tick
from ...exact.algebraic import Root, simplest_between
from ...exact.family import Family
from ...exact.polynomials import factors_of
from ...exact.rationals import from_double
from ..numerics.polynomials import values_at
from ..schedule import budgets
from ..schedule.meter import spend
from .sampling import meets_all, uniform_points

_POINTS = 6_000  # spread evenly over the ranges
_CLOUD = 48  # further ones around each exact point, at distances from 1e-2 to 1e-8 of the ranges
_FACE_POINTS = 150  # drawn on each face of a box in three parameters
_CROSSINGS = 300  # pairs across the border
_HALVINGS = 22  # that bring each pair together
_TRAIL_STEPS = (4, 7, 10, 13)  # after these, the outer point is kept as a target near the border
_MOST_CANDIDATES = 36  # curves, of which every choice of up to three is tried as a clause
_CURVE_DISCOUNT, _DEGREE_DISCOUNT = 0.7, 0.97  # of a clause's worth, for each curve and each degree


class Curves:
    """Irreducible polynomials. A sign is found from theirs, which is both quicker and more accurate in doubles."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.polynomials: dict[str, fmpq_mpoly] = {}
        self._factors: dict[str, tuple[int, list[str]]] = {}
        self._conditions: dict[int, tuple[Piece, list[Condition]]] = {}

    def factors(self, polynomial: fmpq_mpoly) -> tuple[int, list[str]]:
        """The sign of the constant, and the names of the factors: once for an odd power, and twice for an even one."""
        if (key := str(polynomial)) not in self._factors:
            found = factors_of(polynomial)
            self.polynomials |= {str(factor): factor for factor, _ in found}
            constant = 0 if polynomial.is_zero() else 1 if polynomial.leading_coefficient() > 0 else -1
            self._factors[key] = constant, [str(factor) for factor, count in found for _ in range(2 - count % 2)]
        return self._factors[key]

    def conditions(self, piece: Piece) -> list[Condition]:
        if id(piece) not in self._conditions:
            self._conditions[id(piece)] = piece, piece.conditions(self.family)
        return self._conditions[id(piece)][1]

    def of(self, pieces: Iterable[Piece]) -> list[str]:
        signs = (sign for piece in pieces for condition in self.conditions(piece) for sign in signs_in(condition))
        return list(dict.fromkeys(name for sign in signs for name in self.factors(sign.polynomial)[1]))


class Signs:
    """Of the curves at some points in doubles, and then at some exact ones."""

    def __init__(self, curves: Curves, points: np.ndarray, exact: Sequence[Point] = ()) -> None:
        self.curves, self.points, self.exact = curves, points, exact
        self._rows: dict[str, np.ndarray] = {}

    def __len__(self) -> int:
        return len(self.points) + len(self.exact)

    def row(self, name: str) -> np.ndarray:
        if name not in self._rows:
            tick()
            polynomial = self.curves.polynomials[name]
            rough = np.sign(values_at(polynomial / max(map(abs, polynomial.coeffs())), self.points))
            self._rows[name] = np.append(rough, [sign_at(polynomial, point) for point in self.exact]).astype(np.int8)
        return self._rows[name]

    def holds(self, condition: Condition) -> np.ndarray:
        if isinstance(condition, Sign):
            constant, names = self.curves.factors(condition.polynomial)
            signs = np.full(len(self), constant, dtype=np.int8)
            for name in names:
                signs *= self.row(name)
            return np.asarray(signs > 0 if condition.strict else signs >= 0)
        needs_all = isinstance(condition, All)
        result = np.full(len(self), needs_all)
        for part in condition.parts:
            if (result == needs_all).any():
                result = result & self.holds(part) if needs_all else result | self.holds(part)
        return result

    def covered(self, pieces: Iterable[Piece]) -> np.ndarray:
        result = np.zeros(len(self), dtype=bool)
        for condition in (condition for piece in pieces for condition in self.curves.conditions(piece)):
            result |= self.holds(condition)
        return result


def _bits(chosen: np.ndarray) -> int:
    """A set of points as one integer, whose `&` is far quicker than NumPy's.

    >>> _bits(np.array([True, False, True]))
    5
    """
    return int.from_bytes(np.packbits(chosen, bitorder="little").tobytes(), "little")


def _greedy_clause(sides: list[tuple[fmpq_mpoly, int]], forbidden: int) -> Clause | None:
    """Take the side that shuts out the most forbidden points, until none is left."""
    clause = []
    while forbidden and sides:
        polynomial, members = min(sides, key=lambda side: (side[1] & forbidden).bit_count())
        if members & forbidden == forbidden:
            break
        clause.append(polynomial)
        forbidden &= members
    return None if forbidden else tuple(clause)


def _on_faces(domain: Domain, rng: np.random.Generator) -> Iterator[Point]:
    for k, span in enumerate(domain.ranges):
        for end, point in itertools.product(span, uniform_points(domain.ranges, _FACE_POINTS, rng)):
            values = [end if j == k else from_double(x) for j, x in enumerate(point)]
            if all(wall(*values) >= 0 for wall in domain.walls):
                yield tuple(map(Root.of, values))


class Chart:
    """Sample points with their answers. The first lie in pairs, one on either side of the realizable part's border."""

    def __init__(
        self, curves: Curves, domain: Domain, pieces: list[Piece], exact: list[Point], rng: np.random.Generator
    ) -> None:
        """Of a solid it takes the sorted part, with points on the faces of the ranges, where it may have a flap."""
        ranges, is_solid = domain.ranges, len(domain.ranges) == 3
        walls = domain.walls if is_solid else domain.given
        self.curves, self.pieces = curves, pieces
        spend(budgets.CHART)
        self.realizable = [piece for piece in pieces if piece.answer == "realizable"]
        low, high = np.array(ranges, dtype=float).T
        points = uniform_points(ranges, _POINTS, rng, walls)
        for point in exact:
            offsets = rng.standard_normal((_CLOUD, len(low))) * 10.0 ** -rng.integers(2, 9, (_CLOUD, 1))
            cloud = np.array(list(map(float, point))) + offsets * (high - low)
            points = np.vstack([points, cloud[((low < cloud) & (cloud < high)).all(axis=1) & meets_all(walls, cloud)]])
        inside, outside, trail = self._crossings(points, rng)
        self.pairs, self.exact_count = len(inside), len(exact)
        exact = [*exact, *(_on_faces(domain, rng) if is_solid else ())]
        self.signs = Signs(curves, np.vstack([inside, outside, *trail, points]), exact)
        self.points = np.vstack([self.signs.points, np.array(exact, dtype=float).reshape(-1, len(low))])
        self.trail = np.arange(2 * self.pairs, (2 + len(trail)) * self.pairs)
        self.is_asked = self.signs.holds(All(list(map(Sign, walls))))
        self.is_realizable = self.is_asked & self.signs.covered(self.realizable)
        is_impossible = self.signs.covered(piece for piece in pieces if piece.answer == "impossible")
        self.is_open = self.is_asked & ~self.is_realizable & ~is_impossible

    def _crossings(
        self, points: np.ndarray, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
        """By halving, between a realizable point and the nearest of a few others. Also some points on the way."""
        is_inside = Signs(self.curves, points).covered(self.realizable)
        if is_inside.all() or not is_inside.any():
            return points[:0], points[:0], []
        inside = rng.choice(points[is_inside], _CROSSINGS)
        others = rng.choice(points[~is_inside], (_CROSSINGS, 3))
        distances = ((others - inside[:, None]) ** 2).sum(axis=2)
        outside = others[np.arange(_CROSSINGS), distances.argmin(axis=1)]
        trail = []
        for step in range(_HALVINGS):
            middle = (inside + outside) / 2
            goes_in = Signs(self.curves, middle).covered(self.realizable)[:, None]
            inside, outside = np.where(goes_in, middle, inside), np.where(goes_in, outside, middle)
            if step in _TRAIL_STEPS:
                trail.append(outside)
        return inside, outside, trail

    def crossing(self, name: str) -> np.ndarray:
        """Which pairs the curve passes between."""
        row = self.signs.row(name)
        return np.asarray(row[: self.pairs] != row[self.pairs : 2 * self.pairs])

    def _candidates(self) -> list[str]:
        """The curves of the border, then what may tell their branches apart, and then the others. Short ones first."""
        curves, family = self.curves, self.curves.family
        named = [piece for piece in self.pieces if piece.proof["kind"] != "inequality" or not piece.proof["blocks"]]
        every = sorted(curves.of(named), key=len)
        border = [name for name in every if self.crossing(name).any()]
        reals = [entry.real for entry in family.entries if entry.imag.is_zero()]
        helpers = [a - b for a, b in itertools.combinations(reals, 2)]
        slopes = [curves.polynomials[name] for name in border]
        while slopes := [
            slope for p in slopes[:12] if p.total_degree() > 1 for slope in map(p.derivative, range(len(family.names)))
        ]:
            helpers += slopes
        extra = [name for polynomial in (*helpers, *family.ring.gens()) for name in curves.factors(polynomial)[1]]
        return list(dict.fromkeys([*border, *sorted([*extra, *every], key=len)]))

    def clause_at(self, target: int, wanted: np.ndarray) -> Clause | None:
        """The fewest curves that enclose the target and no realizable point, with as many wanted points as can be."""
        sides = []
        for name in self._candidates():
            if sign := int((row := self.signs.row(name))[target]):
                sides.append((sign * self.curves.polynomials[name], _bits(row == sign)))
        forbidden, prized = _bits(self.is_realizable), _bits(wanted)
        best: list[tuple[float, Clause]] = []
        for size in range(4):
            tick()
            for chosen in itertools.combinations(sides[:_MOST_CANDIDATES], size):
                enclosed = forbidden | prized
                for _, members in chosen:
                    enclosed &= members
                if not enclosed & forbidden:
                    length = sum(int(p.total_degree()) for p, _ in chosen)
                    worth = enclosed.bit_count() * _CURVE_DISCOUNT**size * _DEGREE_DISCOUNT**length
                    best.append((worth, tuple(p for p, _ in chosen)))
        return max(best, key=lambda pair: pair[0])[1] if best else _greedy_clause(sides, forbidden)

    def inside(self, clause: Clause) -> np.ndarray:
        return self.signs.holds(All([Sign(polynomial, strict=True) for polynomial in clause]))

    def touches(self, clause: Clause, polynomial: fmpq_mpoly) -> bool:
        """Whether a realizable point lies on this side of the clause's set, so that it must stay open there."""
        others = self.inside(tuple(other for other in clause if other != polynomial))
        (name,) = self.curves.factors(polynomial)[1]
        is_across = self.crossing(name) & self.inside(clause)[self.pairs : 2 * self.pairs]
        return bool(is_across.any() or (others & self.is_realizable & (self.signs.row(name) == 0)).any())

    def widest_strip(self, ranges: list[Interval]) -> tuple[fmpq_mpoly, list[fmpq_mpoly]] | None:
        """One curve of the border, and bounds on the parameters within which nothing beyond it is realizable.

        It keeps clear of the corners, where a proof needs a higher degree, and has the most open points.
        """
        options, ring = [], self.curves.family.ring
        for name in filter(lambda name: self.crossing(name).any(), self._candidates()):
            sign = 1 if self.signs.row(name)[self.pairs : 2 * self.pairs][self.crossing(name)].sum() > 0 else -1
            beyond = self.signs.row(name) == sign
            for k, side in itertools.product(range(len(ranges)), (1, -1)):
                places, end = side * self.points[:, k], side * ranges[k][side > 0]
                corner = from_double(places[beyond & self.is_realizable].max(initial=places.min()))
                start = simplest_between(corner + (end - corner) / 25, corner + (end - corner) / 8)
                if count := int((self.is_open & (inside := beyond & (places > float(start)))).sum()):
                    bounds = [side * ring.gen(k) - start, *self._ends_near(self.points[inside], ranges)]
                    options.append((count, sign * self.curves.polynomials[name], bounds))
        return max(options, key=lambda option: option[0])[1:] if options else None

    def _ends_near(self, points: np.ndarray, ranges: list[Interval]) -> list[fmpq_mpoly]:
        """The ends of the ranges that these points come close to, as polynomials that are nonnegative within."""
        ends = []
        for values, parameter, (low, high) in zip(points.T, self.curves.family.ring.gens(), ranges, strict=True):
            for end, side in ((low, 1), (high, -1)):
                if abs(values - float(end)).min() < float(high - low) / 20:
                    ends.append(side * (parameter - end))
        return ends

    def clauses(self) -> list[Clause] | None:
        """A few whose union is all that is not realizable."""
        is_outside = self.is_asked & ~self.is_realizable
        found, left = list[Clause](), is_outside.copy()
        while left.any():
            trials = (self.clause_at(int(k), left) for k in np.flatnonzero(left)[:: 1 + int(left.sum()) // 4])
            if not (options := [clause for clause in trials if clause is not None]):
                return None
            found.append(max(options, key=lambda clause: (self.inside(clause) & left).sum()))
            left &= ~self.inside(found[-1])
        for clause in found[::-1]:
            rest = [other for other in found if other is not clause]
            if rest and np.any(list(map(self.inside, rest)), axis=0)[is_outside].all():
                found = rest
        return found
