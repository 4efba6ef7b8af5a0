"""Pieces with fixed eigenvectors. In A = P B P^-1 the entries are then linear in the eigenvalues."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly, fmpz_mat

from ...checker.existence.cayley import cayley_factors
from ...checker.regions.question import FamilyProblem
from ...clock import tick
from ...exact.family import Family
from ..existence.rounding import balanced_columns, cayley_parameter, integer_basis, integer_skew
from ..numerics.isospectral import Point, frame_of, random_point
from ..numerics.polynomials import values_at
from ..schedule import budgets
from ..schedule.meter import spend
from ..schedule.threads import scipy

Combination = list[tuple[fmpq_mpoly, fmpq_mat]]  # the matrix is the sum of these products
_CLIMBING_STEPS = 240
_SCALES = (1, 2, 3, 4, 6, 9, 14, 20, 30, 50, 100, *(10**power * factor for power in range(2, 12) for factor in (3, 10)))


class Eigenvectors:
    """The search near one point. B has the entry that is the Perron root there first, and the others descending."""

    def __init__(self, question: FamilyProblem, point: np.ndarray, linked: bool) -> None:
        """With `linked`, entries that are equal throughout the family form a Jordan block."""
        family, shape, n = question.family, question.shape, question.family.n
        self.symmetric = question.symmetric
        # A nonnegative matrix loses nothing by having a constant Perron vector, unless it must be symmetric.
        self.sums = (
            (bool(shape.unit_sums),) * 2
            if self.symmetric
            else (not shape.unit_columns or shape.unit_rows, shape.unit_columns)
        )
        sizes = [[values_at(part, point[None])[0] for part in entry] for entry in family.entries]
        order = sorted(range(n), key=lambda k: (-sizes[k][0], abs(sizes[k][1]), str(family.entries[k].real)))
        entries = [
            family.entries[k]
            for k in order
            if family.entries[k].imag.is_zero() or family.entries[k].imag.leading_coefficient() > 0
        ]
        self.form: dict[tuple[int, int], fmpq_mpoly] = {}
        at = 0
        for k, (real, imaginary) in enumerate(entries):
            width = 1 if imaginary.is_zero() else 2
            self.form |= {(at + d, at + d): real for d in range(width)}
            if width == 2:
                self.form |= {(at, at + 1): imaginary, (at + 1, at): -imaginary}
            if linked and k > 1 and entries[k - 1] == entries[k]:
                self.form |= {(at + d - width, at + d): family.constant(fmpq(1, 4)) for d in range(width)}
            at += width
        self.radius = max(np.hypot(*size) for size in sizes) or 1.0
        self.at_point, self.n = self.forms_at(point[None], n)[0], n

    def forms_at(self, points: np.ndarray, n: int) -> np.ndarray:
        forms = np.zeros((len(points), n, n))
        for (i, j), polynomial in self.form.items():
            forms[:, i, j] = values_at(polynomial, points) / self.radius
        return forms

    @cached_property
    def generators(self) -> np.ndarray:
        """A basis of the X for which exp(X) P keeps the sums and the symmetry, each flat in a row."""
        left, right = frame_of(self.n, self.sums[1]), frame_of(self.n, self.sums[0])
        products = np.einsum("ia,jb->abij", left, right)
        if self.symmetric:
            products = (products - products.mT)[np.triu_indices(len(products), 1)]
        return np.asarray(products.reshape(-1, self.n**2))

    @cached_property
    def places(self) -> np.ndarray:
        """Where the entries that may differ lie in a flat matrix."""
        return np.flatnonzero(np.triu(np.ones((self.n, self.n)), 0 if self.symmetric else -self.n))

    def _moved(self, basis: np.ndarray, steps: np.ndarray) -> np.ndarray:
        """By the Cayley transform of this combination of the generators."""
        half = (steps @ self.generators).reshape(*steps.shape[:-1], self.n, self.n) / 2
        return np.asarray(np.linalg.solve(np.eye(self.n) - half, basis + half @ basis))

    def _inverse(self, basis: np.ndarray) -> np.ndarray:
        return basis.mT if self.symmetric else np.linalg.inv(basis)

    def widest(self, rng: np.random.Generator) -> tuple[np.ndarray, float]:
        """From a random start, a basis that makes the least entry at the point large; and that entry."""
        basis, count = random_point(self.at_point, self.symmetric, (), rng).basis, len(self.generators)
        spend(budgets.EIGENVECTOR_START)
        if not self.sums[0] and self.symmetric:
            basis = self._moved(basis, rng.standard_normal(count) / 4)

        def entries(steps: np.ndarray) -> np.ndarray:
            moved = self._moved(basis, steps)
            matrices = moved @ self.at_point @ self._inverse(moved)
            return np.asarray(matrices.reshape(*steps.shape[:-1], -1)[..., self.places])

        # The unknowns are the steps, and then a floor under all entries, which is to be raised.
        nudges, downwards = 1e-30j * np.eye(count), -np.eye(count + 1)[-1]
        above_the_floor = {
            "type": "ineq",
            "fun": lambda x: entries(x[:-1]) - x[-1],
            "jac": lambda x: np.vstack([entries(x[:-1] + nudges).imag * 1e30, -np.ones(len(self.places))]).T,
        }
        try:
            for _ in range(6 if count else 0):  # each round may rotate the basis only so far
                tick("searching")
                found = scipy().optimize.minimize(
                    lambda x: -x[-1],
                    np.append(np.zeros(count), entries(np.zeros(count)).min()),
                    jac=lambda x: downwards,
                    method="SLSQP",
                    bounds=[(-0.7, 0.7)] * count + [(None, None)],
                    constraints=above_the_floor,
                    options={"maxiter": 40, "ftol": 1e-10},
                )
                basis = self._moved(basis, found.x[:-1])
                if abs(found.x[:-1]).max() < 0.69:
                    break
            return basis, float(entries(np.zeros(count)).min())
        except np.linalg.LinAlgError:
            return basis, -np.inf

    def widened_over(self, basis: np.ndarray, points: np.ndarray, softness: float) -> np.ndarray:
        """A basis nearby that is nonnegative at more of these points, by Adam's method on a smoothed count of them."""
        forms = self.forms_at(points, self.n).reshape(len(points), -1)
        used = np.flatnonzero(forms.any(axis=0))
        forms, (i, j) = np.ascontiguousarray(forms[:, used].T), np.divmod(used, self.n)
        mean, square, best, most = 0.0, 0.0, basis, -1
        wishes = np.zeros((len(used), self.n**2))
        for step in range(_CLIMBING_STEPS if len(self.generators) else 0):
            width = softness * 0.02 ** (step / _CLIMBING_STEPS)
            parts = basis.T[i][:, :, None] * self._inverse(basis)[j][:, None, :]
            entries = parts.reshape(len(used), -1).T[self.places] @ forms  # a column for each point
            least = entries.min(axis=0)
            if (count := int(np.count_nonzero(least > 0))) > most:
                best, most = basis, count
            # Each point pulls on its least entries, and hardest when it is about to come in or drop out.
            pulls = np.exp(np.maximum((least - entries) / width, -50), dtype=np.float32)
            totals = pulls.sum(axis=0)
            urgency = np.cosh(np.clip(least / width - np.log(totals), -60, 60) / 2) ** -2 / totals
            wishes[:, self.places] = (forms * urgency) @ pulls.T
            wished = wishes.reshape(parts.shape)
            gradient = self.generators @ (wished @ parts.mT - parts.mT @ wished).sum(axis=0).ravel()
            mean, square = 0.8 * mean + 0.2 * gradient, 0.9 * square + 0.1 * gradient @ gradient
            basis = self._moved(basis, mean * min(6 * width, 0.2) / (square**0.5 + 1e-300))
        return best

    def least_entries(self, basis: np.ndarray, points: np.ndarray) -> np.ndarray:
        return np.asarray((basis @ self.forms_at(points, self.n) @ np.linalg.inv(basis)).min(axis=(1, 2)))

    def roundings(self, basis: np.ndarray) -> Iterator[fmpq_mat]:
        """Exact bases with the sums and the symmetry, ever nearer to this one."""
        basis = self._with_real_peaks(basis)
        point = Point(basis, self.at_point, self.symmetric, sums=(self.sums[0], self.sums[1]))
        parameter = (
            cayley_parameter(point) if self.symmetric else balanced_columns(replace(point, form=self._pattern()))
        )
        for scale in _SCALES:
            if self.symmetric:
                plus, minus = cayley_factors(
                    fmpz_mat(integer_skew(point, parameter, scale).tolist()), scale, (1,) * self.n
                )
                yield plus.solve(minus)
            elif (rounded := fmpq_mat(integer_basis(point, parameter * scale).tolist())).det():
                yield rounded

    def _with_real_peaks(self, basis: np.ndarray) -> np.ndarray:
        """The same matrix, with the largest entry of each complex eigenvector real. That rounds to shorter numbers."""
        basis = basis.copy()
        for k in range(self.n - 1):
            is_linked = (k, k + 2) in self.form or (k - 2, k) in self.form
            if (k + 1, k) in self.form and not is_linked:
                vector = basis[:, k] + 1j * basis[:, k + 1]
                vector /= vector[abs(vector).argmax()]
                basis[:, k], basis[:, k + 1] = vector.real, vector.imag
        return basis

    def _pattern(self) -> np.ndarray:
        pattern = np.zeros((self.n, self.n))
        pattern[tuple(zip(*self.form, strict=True))] = 1
        return pattern

    def combination(self, basis: fmpq_mat) -> Combination:
        columns, rows = basis.transpose().tolist(), basis.inv().tolist()
        return [
            (entry, fmpq_mat([columns[i]]).transpose() * fmpq_mat([rows[j]])) for (i, j), entry in self.form.items()
        ]


def widened(family: Family, matrix: fmpq_mat, point: list[fmpq]) -> Combination | None:
    """From a rational realization at one point, the matrix with its eigenvectors for the whole family.

    Each eigenvalue moves on its own invariant subspace. None if two entries that differ meet at the point.
    """
    identity, combination = matrix**0, [(family.constant(1), matrix)]
    whole_polynomial, seen = matrix.charpoly(), set()
    for (real, imaginary), count in (
        (entry, family.entries.count(entry)) for entry in {str(e): e for e in family.entries}.values()
    ):
        a, b = real(*point), imaginary(*point)
        if (a, b) in seen or (not b and not imaginary.is_zero()):
            return None
        seen.add((a, b))
        if b < 0:
            continue
        factor = fmpq_poly([a * a + b * b, -2 * a, 1] if b else [-a, 1])
        own = factor**count
        rest = whole_polynomial // own
        projector = rest * rest.xgcd(own)[1]
        combination.append((real - a, _evaluated(projector, matrix, identity)))
        if b:
            root = fmpq_poly([0, 1])  # Newton's method makes it the semisimple part of x, modulo `own`
            for _ in range(count):
                root = (root - factor(root) * (2 * root - 2 * a).xgcd(own)[1]) % own
            combination.append(
                ((imaginary - b) / b, _evaluated(projector * (root - a) % whole_polynomial, matrix, identity))
            )
    return combination


def _evaluated(polynomial: fmpq_poly, matrix: fmpq_mat, identity: fmpq_mat) -> fmpq_mat:
    result = 0 * identity
    for coefficient in reversed(polynomial.coeffs()):
        result = result * matrix + identity * coefficient
    return result


def entries_of(family: Family, combination: Combination) -> list[list[fmpq_mpoly]]:
    places = range(family.n)
    return [
        [sum((weight * part[i, j] for weight, part in combination), family.constant(0)) for j in places] for i in places
    ]
