"""The extreme matrix of a line of order 4: the realization at its threshold, first in doubles and then exactly.

It lies in a face, where a combination of its three equations is stationary. Those are as many equations as unknowns.
"""

import itertools
from dataclasses import dataclass

import numpy as np
from flint import arb, ctx, fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly

from ...checker.impossibility.hadamard_moments import ENTRIES, H
from ...checker.regions.faces import MAX_COORDINATES, variable_names
from ...checker.regions.intervals import Interval
from ...checker.regions.matrices import rows_of, three_traces
from ...clock import tick
from ...exact.algebraic import Root, real_roots, simplest_between
from ...exact.family import Family
from ...exact.polynomials import ring_of, univariate
from ...exact.problem import Place
from ...exact.rationals import from_double
from ..numerics.number_fields import in_terms_of, minimal_polynomial, solution_near
from ..numerics.programs import pivots_of
from ..schedule import budgets
from ..schedule.meter import spend
from ..schedule.threads import scipy

PLACES = list(ENTRIES)
_STARTS = 100  # where two families nearly meet, one start in six finds the better
_ZERO = 1e-7  # an entry below this is taken for 0
_BITS = 6_000  # enough for a threshold of degree 24 with coefficients of 60 digits
_FROM_HADAMARD = np.kron(H, H) / 4  # the entries of A are 1/4 plus this times those of B
_STRETCHES = np.geomspace(1 / 50, 50, 2_001)  # the factors that `_sliding` tries


def power_sum_slopes(matrix: np.ndarray) -> np.ndarray:
    """Of tr(A^k) for k = 1, 2, 3, in the entries."""
    return np.array([k * np.linalg.matrix_power(matrix.T, k - 1).ravel() for k in (1, 2, 3)])


def farthest_realization(
    family: Family, span: Interval, side: int, rng: np.random.Generator, starts: int = _STARTS
) -> tuple[float, np.ndarray] | None:
    """The parameter that is farthest to this side, and its matrix. None if that is at an end of the span."""
    coefficients = (univariate(family.power_sum(k)).coeffs() for k in (1, 2, 3))
    sums = [np.polynomial.Polynomial(np.array([*own, 0], dtype=float)) for own in coefficients]
    low, high = map(float, span)

    def misses(x: np.ndarray) -> np.ndarray:
        block = x[:9].reshape(3, 3)
        return np.array([1 + np.linalg.matrix_power(block, k).trace() - s(x[9]) for k, s in enumerate(sums, 1)])

    def slopes(x: np.ndarray) -> np.ndarray:
        return np.column_stack([power_sum_slopes(x[:9].reshape(3, 3)), [-s.deriv()(x[9]) for s in sums]])

    entries, goal, found = np.pad(_FROM_HADAMARD, ((0, 0), (0, 1))), -side * np.eye(10)[9], []
    demands = [
        {"type": "eq", "fun": misses, "jac": slopes},
        {"type": "ineq", "fun": lambda x: 0.25 + entries @ x, "jac": lambda x: entries},
    ]
    for _ in range(starts):
        tick("looking for the extreme matrix")
        spend(budgets.EXTREME_START)
        run = scipy().optimize.minimize(
            goal.dot,
            np.append(rng.uniform(-0.7, 0.7, 9), (low + high) / 2),
            jac=lambda x: goal,
            method="SLSQP",
            bounds=[(-1, 1)] * 9 + [(low, high)],
            constraints=demands,
            options={"ftol": 1e-14, "maxiter": 200},
        )
        if run.success:
            found.append(run.x)
            if abs(run.x[9] - (high if side > 0 else low)) < 1e-12:
                return None
    best = min(found, key=goal.dot, default=None)
    if best is None or not low < best[9] < high:
        return None
    return float(best[9]), (0.25 + entries @ best).reshape(4, 4)


def _sliding(matrix: np.ndarray) -> tuple[dict[int, int], list[np.ndarray]]:
    """A similarity may stretch the difference of two states, and keep the matrix nonnegative. Then a whole curve of
    matrices is extreme. This is the exchange of those states, with the curve's middle and then all its points.
    """
    for i, j in itertools.combinations(range(4), 2):
        difference = np.eye(4)[i] - np.eye(4)[j]
        onto = np.outer(difference, difference) / 2
        curve = [(np.eye(4) + (k - 1) * onto) @ matrix @ (np.eye(4) + (1 / k - 1) * onto) for k in _STRETCHES]
        kept = [other for other in curve if other.min() > -_ZERO / 100]
        if kept and abs(kept[0] - kept[-1]).max() > _ZERO:
            return {i: j, j: i}, [kept[len(kept) // 2], *kept]
    return {}, [matrix]


class Coordinates:
    """The doubly stochastic matrices in coordinates v along the face of one, and in their entries z at its zeros.

    The first coordinates are *steady*: they keep their values where the matrix slides along a curve.
    """

    def __init__(self, matrix: np.ndarray) -> None:
        exchange, self.matrices = _sliding(matrix)
        self.zeros = [place for place in PLACES if self.matrices[0][place] < _ZERO]
        lines = [[place for place in PLACES if place[axis] == k] for axis in (0, 1) for k in range(4)]
        fixed = [*lines, *([place] for place in self.zeros)]
        # The similarity keeps the mean of two entries that the exchange swaps, so those come first.
        steady = [sorted({(i, j), (exchange.get(i, i), exchange.get(j, j))}) for i, j in PLACES]
        candidates = [*fixed, *steady, *([place] for place in PLACES)]
        chosen = [k for k in pivots_of(*_means(candidates).transpose().rref()) if k >= len(fixed)]
        self.coordinates = [candidates[k] for k in chosen]
        self.steady_count = sum(k < len(fixed) + len(steady) for k in chosen)
        self.ring = ring_of(variable_names(len(chosen), len(self.zeros)))
        self.v, self.z = self.ring.gens()[2 : 2 + len(chosen)], self.ring.gens()[2 + len(chosen) :]
        self.entries, self.relations = self._solved([*fixed, *self.coordinates])
        self.start = self.coordinates_of(self.matrices[0])

    def coordinates_of(self, matrix: np.ndarray) -> list[float]:
        return [float(np.mean([matrix[place] for place in places])) for places in self.coordinates]

    def _solved(self, means: list[list[Place]]) -> tuple[list[fmpq_mpoly], list[fmpq_mpoly]]:
        """The entries from their means. With some linear relations, where the sums tie the zeros to each other."""
        values = [*[self.ring.constant(fmpq(1, 4))] * 8, *self.z, *self.v]
        rows = [[*row, *(int(i == k) for i in range(len(means)))] for k, row in enumerate(_means(means).tolist())]
        solved = [
            sum(c * x for c, x in zip(row[16:], values, strict=True)) for row in fmpq_mat(rows).rref()[0].tolist()
        ]
        relations = [relation / relation.leading_coefficient() for relation in solved[16:] if relation != 0]
        return solved[:16], list({str(relation): relation for relation in relations}.values())

    def power_sums(self) -> list[fmpq_mpoly]:
        """tr(A^k) for k = 1, 2, 3, on the face."""
        return three_traces(rows_of([entry.subs(dict.fromkeys(map(str, self.z), 0)) for entry in self.entries], 4))

    def slopes(self, polynomials: list[fmpq_mpoly], variables: list[fmpq_mpoly]) -> np.ndarray:
        """At the matrix, in doubles. Each polynomial has a row."""
        point = [fmpq(0), fmpq(0), *map(from_double, self.start), *[fmpq(0)] * len(self.z)]
        return np.array([[float(p.derivative(str(x))(*point)) for x in variables] for p in polynomials])


def _means(groups: list[list[Place]]) -> fmpq_mat:
    return fmpq_mat([[fmpq(place in group, len(group)) for place in PLACES] for group in groups])


@dataclass(frozen=True)
class Extreme:
    """Its numbers are polynomials in theta."""

    face: Coordinates
    threshold: Root
    theta: Root
    value: fmpq_poly  # the threshold
    point: list[fmpq_poly]  # the coordinates
    normal: list[fmpq_poly]  # the weights of the equations whose combination is stationary there

    def in_doubles(self, numbers: list[fmpq_poly]) -> np.ndarray:
        theta = self.theta.bounds(200)[0]
        return np.array([float(number(theta)) for number in numbers])

    @classmethod
    def near(cls, family: Family, parameter: float, matrix: np.ndarray) -> "Extreme | None":
        """Theta is mostly the threshold. Where the face holds two extreme matrices, a coordinate is added."""
        face = Coordinates(matrix)
        if not 2 <= len(face.v) <= MAX_COORDINATES:
            return None
        with ctx.workprec(_BITS):
            solution = _stationary_point(family, face, parameter)
            if solution is None or (threshold := _as_root(solution[0])) is None:
                return None
            others = ((solution[0] + x, _as_root(solution[0] + x)) for x in solution[1:-3])
            for generator, theta in itertools.chain([(solution[0], threshold)], others):
                spend(budgets.EXACT_EXTREME)
                if theta:
                    polynomial = fmpq_poly(list(theta.coefficients))
                    found = (in_terms_of(x, generator, polynomial) for x in solution)
                    exact = list(itertools.takewhile(lambda number: number is not None, found))
                    if len(exact) == len(solution):
                        return cls(face, threshold, theta, exact[0], exact[1:-3], exact[-3:])
        return None


def _as_root(value: arb) -> Root | None:
    polynomial = minimal_polynomial(value)
    return min(real_roots(polynomial), key=lambda root: abs(float(root) - float(value))) if polynomial else None


def _stationary_point(family: Family, face: Coordinates, parameter: float) -> list[arb] | None:
    """The parameter, the coordinates and the normal. On a curve of extreme matrices, a short fraction picks one."""
    ring, count = ring_of(["t", *map(str, face.v), "m1", "m2", "m3"]), len(face.v)
    t, *others = ring.gens()
    coordinates, weights, zero = others[:count], others[count:], ring.constant(0)
    sums = face.power_sums()
    equations = [
        own.compose(zero, zero, *coordinates, *[zero] * len(face.z), ctx=ring)
        - family.power_sum(k).compose(t, ctx=ring)
        for k, own in enumerate(sums, 1)
    ]
    combination = sum(map(fmpq_mpoly.__mul__, weights, equations), zero)
    conditions = [combination.derivative(str(v)) for v in coordinates]
    slopes = face.slopes(sums, face.v)
    if face.steady_count < count:
        held = min(range(face.steady_count, count), key=lambda k: abs(slopes[1, k]))  # it runs most along the curve
        value, room = from_double(face.start[held]), fmpq(1, 10**4)
        conditions[held] = coordinates[held] - simplest_between(value - room, value + room)
    normal = np.linalg.svd(slopes.T)[2][-1]
    largest = int(abs(normal).argmax())
    start = [parameter, *face.start, *(normal / normal[largest]).tolist()]
    return solution_near([*equations, *conditions, weights[largest] - 1], start)
