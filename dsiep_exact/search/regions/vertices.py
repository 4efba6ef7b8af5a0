"""A realization with so many zeros and equal entries that its list fixes it. It then moves with the parameters."""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from ...checker.regions.question import FamilyProblem
from ...clock import tick
from ..schedule import budgets
from ..schedule.meter import spend
from ..schedule.threads import scipy
from .sampling import eigenvalues_at

_SOLVED = 1e-13
_MOST_STEPS = 60
_REGULAR = 1e-6  # the least singular value of a system that fixes its solution


@dataclass(frozen=True)
class Vertex:
    """The matrix over its spectral radius is the sum of the unknowns times their places."""

    places: np.ndarray  # one matrix of zeros and ones for each unknown
    unknowns: np.ndarray

    @property
    def matrix(self) -> np.ndarray:
        return np.tensordot(self.unknowns, self.places, 1)

    def only(self, kept: np.ndarray) -> "Vertex":
        return Vertex(self.places[kept], self.unknowns[kept])


class Equations:
    """What a realization meets at one point. One that need not be symmetric is taken to have equal row sums."""

    def __init__(self, question: FamilyProblem, point: np.ndarray) -> None:
        self.question, self.n, shape = question, question.family.n, question.shape
        values = eigenvalues_at(question.family, point[None])[0]
        self.perron = int(np.argmax(values.real - abs(values.imag)))
        self.radius = float(values.real[self.perron])
        self.values = values / (self.radius or 1)
        self.sides = min(shape.unit_sums, 1) if shape.symmetric else max(shape.unit_sums, 1)  # with equal sums
        self.is_transposed = shape.unit_columns and not shape.unit_rows
        self.may_be_solved = self.radius > 0 and not (shape.symmetric and values.imag.any())
        self.distinct = list({text: k for k, text in enumerate(question.family.texts)}.values())

    def polynomial_misses(self, matrices: np.ndarray, sums: Any, roots: Any, radius: Any) -> np.ndarray:
        """For a stack of matrices in any kind of number, with these power sums and distinct eigenvalues.

        A repeated eigenvalue of a symmetric matrix makes the traces singular, which the minimal polynomial is not.
        """
        identity, power = np.eye(self.n, dtype=int), matrices
        parts = [matrices.sum(axis=axis) - radius for axis in (2, 1)[: self.sides]]
        if self.question.symmetric and len(self.distinct) < self.n:
            power = reduce(np.matmul, (matrices - identity * root for root in roots))
            return np.concatenate([*parts, power.reshape(len(matrices), -1)], axis=1)
        for total in sums:
            parts.append(np.trace(power, axis1=1, axis2=2)[:, None] - total)
            power = power @ matrices
        return np.concatenate(parts, axis=1)

    @cached_property
    def _sums(self) -> np.ndarray:
        return np.array([(self.values**k).sum().real for k in range(1, self.n + 1)])

    def polynomial_system(self, vertex: Vertex) -> tuple[np.ndarray, np.ndarray]:
        """The misses and their slopes, by complex steps."""
        matrices = vertex.matrix + 1e-30j * vertex.places
        table = self.polynomial_misses(matrices, self._sums, self.values.real[self.distinct], 1)
        return table[0].real, table.imag.T * 1e30

    @cached_property
    def _pairs(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The ascending eigenvalues, and the pairs of their positions at which they are equal."""
        ascending = np.sort(self.values.real)
        rows, columns = np.nonzero(np.triu(ascending[:, None] == ascending))
        return ascending, rows, columns

    def system(self, vertex: Vertex) -> tuple[np.ndarray, np.ndarray]:
        """The same, but better scaled for a symmetric matrix: by Friedland, Nocedal and Overton's equations."""
        if not self.question.symmetric:
            return self.polynomial_system(vertex)
        matrix, (wanted, i, j) = vertex.matrix, self._pairs
        found, vectors = np.linalg.eigh(matrix)
        misses, slopes = np.where(i == j, (found - wanted)[i], 0), (vectors.T @ vertex.places @ vectors)[:, i, j].T
        if self.sides:
            return np.append(misses, matrix.sum(axis=1) - 1), np.vstack([slopes, vertex.places.sum(axis=2).T])
        return misses, slopes

    def solved(self, vertex: Vertex) -> Vertex | None:
        """By Levenberg and Marquardt's method, with nonnegative least squares for each step."""
        tick("searching")
        if not len(vertex.unknowns):
            return None
        (misses, slopes), damping, identity, sizes = self.system(vertex), 0.3, np.eye(len(vertex.unknowns)), []
        for _ in range(_MOST_STEPS):
            sizes.append(size := float(np.linalg.norm(misses)))
            spend(budgets.VERTEX_STEP)
            if size < _SOLVED:
                return vertex
            if not size < (0.9 * sizes[-8] if len(sizes) > 8 else np.inf):
                break
            weight = damping * max(size, 1e-9) ** 0.75
            goal = np.append(slopes @ vertex.unknowns - misses, weight * vertex.unknowns)
            try:
                trial = Vertex(vertex.places, scipy().optimize.nnls(np.vstack([slopes, weight * identity]), goal)[0])
            except RuntimeError:
                break
            system = self.system(trial)
            if np.linalg.norm(system[0]) < size:
                vertex, (misses, slopes), damping = trial, system, damping / 2
            else:
                damping *= 4
        return None

    def random_start(self, rng: np.random.Generator) -> Vertex:
        """Mostly one that a renaming of the rows keeps, as extreme matrices often are."""
        n, symmetric, images = self.n, self.question.symmetric, np.arange(self.n)
        if (draw := rng.random()) < 0.45:
            swapped = 2 * rng.integers(1, n // 2 + 1) if n > 1 else 0
            images[:swapped] ^= 1
        elif draw < 0.65:
            images = rng.permutation(n)
        transposes = self.sides == 2 and draw < 0.2
        orbits = {}
        for i, j in np.ndindex(n, n):
            orbit = np.zeros((n, n))
            while not orbit[i, j]:
                orbit[i, j] = 1
                i, j = (images[j], images[i]) if transposes else (images[i], images[j])
            orbit = np.maximum(orbit, orbit.T) if symmetric else orbit
            is_allowed = not any(orbit[place[::-1] if self.is_transposed else place] for place in self.question.zeros)
            if is_allowed and (abs(self._sums[0]) > 1e-14 or not orbit.trace()):
                orbits[orbit.tobytes()] = orbit
        places = np.array(list(orbits.values())).reshape(-1, n, n)
        unknowns = rng.random(len(places)) ** rng.integers(1, 5)
        return Vertex(places, unknowns * n / (places.sum(axis=(1, 2)) @ unknowns or 1))

    def is_fixed(self, vertex: Vertex) -> bool:
        slopes = self.system(vertex)[1]
        return len(slopes) >= slopes.shape[1] and np.linalg.svd(slopes, compute_uv=False)[-1] > _REGULAR

    def thinned(self, vertex: Vertex, rng: np.random.Generator) -> Vertex | None:
        """Set entries to 0 while that can be done, and then equal to each other, until the rest is fixed."""
        while True:
            vertex = vertex.only(vertex.unknowns > 0)
            if not len(vertex.unknowns):
                return None
            if vertex.unknowns.min() > _REGULAR and self.is_fixed(vertex):
                return vertex
            count = len(vertex.unknowns)
            order = np.argsort(vertex.unknowns * np.exp(rng.normal(size=count)))
            trials = [vertex.only(np.arange(count) != k) for k in order]
            ascending = np.argsort(vertex.unknowns)
            for k in np.argsort(np.diff(vertex.unknowns[ascending]))[:3]:
                places = vertex.places.copy()
                places[ascending[k]] += places[ascending[k + 1]]
                trials.append(Vertex(places, vertex.unknowns).only(np.arange(count) != ascending[k + 1]))
            if (thinner := next(filter(None, map(self.solved, trials)), None)) is None:
                return None
            vertex = thinner
