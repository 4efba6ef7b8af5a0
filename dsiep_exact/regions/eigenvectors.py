"""Pieces with fixed eigenvectors. In A = P B P^-1 the entries are then linear in the eigenvalues."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly, fmpz_mat

from ..checker.existence.cayley import cayley_factors
from ..checker.regions.pieces import FamilyProblem
from ..clock import tick
from ..exact.family import Family
from ..prove.rounding import balanced_columns, cayley_parameter, integer_basis, integer_skew
from ..schedule.threads import scipy
from ..search.isospectral import Point, frame_of, random_point
from .sampling import values_at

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

    def _generators(self) -> np.ndarray:
        """A basis of the X for which exp(X) P keeps the sums and the symmetry."""
        left, right = frame_of(self.n, self.sums[1]), frame_of(self.n, self.sums[0])
        products = np.einsum("ia,jb->abij", left, right)
        if self.symmetric:
            return np.asarray((products - products.mT)[np.triu_indices(len(products), 1)])
        return np.asarray(products.reshape(-1, self.n, self.n))

    def _moved(self, basis: np.ndarray, steps: np.ndarray) -> np.ndarray:
        identity = np.eye(self.n)
        return np.asarray(np.linalg.solve(identity - steps / 2, (identity + steps / 2) @ basis))

    def widest(self, rng: np.random.Generator) -> tuple[np.ndarray, float]:
        """From a random start, a basis that makes the least entry at the point large; and that entry."""
        basis, generators = random_point(self.at_point, self.symmetric, (), rng).basis, self._generators()
        if not self.sums[0] and self.symmetric:
            basis = self._moved(basis, np.tensordot(rng.standard_normal(len(generators)) / 4, generators, 1))
        rows, columns = np.triu_indices(self.n) if self.symmetric else np.indices((self.n, self.n)).reshape(2, -1)

        def entries(x: np.ndarray) -> np.ndarray:
            moved = self._moved(basis, np.tensordot(x, generators, 1))
            return np.asarray((moved @ self.at_point @ np.linalg.inv(moved))[..., rows, columns])

        def slopes(x: np.ndarray) -> np.ndarray:
            """By complex steps."""
            return np.column_stack([entries(x[:-1] + 1e-30j * np.eye(len(x) - 1)).imag.T * 1e30, -np.ones(len(rows))])

        goal, least = -np.eye(len(generators) + 1)[-1], -np.inf
        try:
            for _ in range(6 if len(generators) else 0):  # each round may turn the basis only so far
                tick("searching")
                found = (
                    scipy()
                    .optimize.minimize(
                        lambda x: -x[-1],
                        goal * -entries(goal[:-1]).min(),
                        jac=lambda x: goal,
                        method="SLSQP",
                        bounds=[(-0.7, 0.7)] * len(generators) + [(None, None)],
                        constraints={"type": "ineq", "fun": lambda x: entries(x[:-1]) - x[-1], "jac": slopes},
                        options={"maxiter": 40, "ftol": 1e-11},
                    )
                    .x[:-1]
                )
                basis = self._moved(basis, np.tensordot(found, generators, 1))
                if abs(found).max() < 0.69:
                    break
            least = float(entries(goal[:-1]).min())
        except np.linalg.LinAlgError:
            pass
        return basis, least

    def spread(self, basis: np.ndarray, points: np.ndarray, softness: float) -> np.ndarray:
        """A basis nearby that is nonnegative at more of these points, by Adam's method on a smoothed count of them."""
        forms, generators = self.forms_at(points, self.n).reshape(len(points), -1), self._generators()
        used = np.flatnonzero(forms.any(axis=0))
        forms, (i, j) = forms[:, used], np.divmod(used, self.n)
        flat, mean, square = generators.reshape(len(generators), -1), 0.0, 0.0
        best, most = basis, -1
        for step in range(_CLIMBING_STEPS if len(generators) else 0):
            cooling = 0.02 ** (step / _CLIMBING_STEPS)
            parts = basis.T[i][:, :, None] * np.linalg.inv(basis)[j][:, None, :]
            matrices, width = forms @ parts.reshape(len(used), -1), softness * cooling
            least = matrices.min(axis=1)
            if (count := int((least > 0).sum())) > most:
                best, most = basis, count
            pulls = np.exp(np.maximum((least[:, None] - matrices) / width, -50))
            totals = pulls.sum(axis=1)
            pulls *= (1 / np.cosh(np.clip(least / width - np.log(totals), -60, 60) / 2) ** 2 / totals)[:, None]
            wishes = (forms.T @ pulls).reshape(parts.shape)
            gradient = flat @ (wishes @ parts.mT - parts.mT @ wishes).sum(axis=0).ravel()
            mean, square = 0.8 * mean + 0.2 * gradient, 0.9 * square + 0.1 * gradient @ gradient
            basis = self._moved(basis, np.tensordot(mean * min(6 * width, 0.2) / (square**0.5 + 1e-300), generators, 1))
        return best

    def least_entries(self, basis: np.ndarray, points: np.ndarray) -> np.ndarray:
        return np.asarray((basis @ self.forms_at(points, self.n) @ np.linalg.inv(basis)).min(axis=(1, 2)))

    def roundings(self, basis: np.ndarray) -> Iterator[fmpq_mat]:
        """Exact bases with the sums and the symmetry, ever nearer to this one."""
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
