"""Finding a `fixed-point` piece: from a realization in doubles, its Taylor polynomial and the widest box for it."""

import itertools
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from flint import fmpq, fmpq_mat, fmpq_mpoly

from ...checker.fields import Proof
from ...checker.regions.box import Box
from ...checker.regions.fixed_point import MAX_UNKNOWNS, Unknowns, is_moderate, newton_map
from ...checker.regions.matrices import Matrix
from ...checker.regions.question import FamilyProblem
from ...exact.rationals import from_double
from ..numerics.writing import polynomial_text
from .sampling import eigenvalues_at

_TAYLOR_DEGREE = {1: 3, 2: 2, 3: 1, 4: 1}  # by the number of parameters
_ZERO = 1e-9
_REACHES, _RADII = (
    np.array([float(f"{ratio**k:.2g}") for k in range(start, 60)]) for ratio, start in ((0.85, 0), (0.7, 5))
)
_LARGEST_IMAGE = 0.97  # of the cube; the rest is room for rounding


@dataclass(frozen=True)
class _Plane:
    """The matrices with the sums, the symmetry and the zeros of one realization, in exact coordinates."""

    origin: np.ndarray
    axes: np.ndarray  # one matrix for each coordinate
    coordinates: np.ndarray  # those of the realization, in doubles

    @classmethod
    def of(cls, question: FamilyProblem, matrix: np.ndarray) -> "_Plane":
        n, shape = len(matrix), question.shape
        places = [(i, j) for i, j in np.argwhere(matrix > _ZERO).tolist() if i <= j or not shape.symmetric]
        places.sort(key=lambda place: -matrix[place])  # the sums then fix the largest entries
        units = np.zeros((len(places), n, n), dtype=int)
        for unit, (i, j) in zip(units, places, strict=True):
            unit[i, j] = 1
            unit[j, i] |= shape.symmetric
        sums = [units.sum(axis=axis).T for axis, is_one in ((2, shape.unit_rows), (1, shape.unit_columns)) if is_one]
        rows = [[*row, 1] for part in sums for row in part.tolist()]
        reduced = [row for row in (fmpq_mat(rows).rref()[0].tolist() if rows else []) if any(row[:-1])]
        fixed = {next(k for k, x in enumerate(row) if x): row for row in reduced}
        free = [k for k in range(len(places)) if k not in fixed]
        exact = units.astype(object)
        origin = sum((exact[k] * row[-1] for k, row in fixed.items()), np.zeros((n, n), dtype=object))
        axes = [exact[j] - sum(exact[k] * row[j] for k, row in fixed.items()) for j in free]
        return cls(origin, np.array(axes).reshape(-1, n, n), np.array([matrix[places[j]] for j in free]))

    def matrix(self, coordinates: list[fmpq_mpoly]) -> Matrix:
        n, pairs = len(self.origin), list(zip(self.axes, coordinates, strict=True))
        return [[sum(x * axis[i, j] for axis, x in pairs) + self.origin[i, j] for j in range(n)] for i in range(n)]


def _slopes(question: FamilyProblem, matrix: np.ndarray, values: np.ndarray, axes: np.ndarray) -> np.ndarray:
    """How a move along each axis breaks the spectrum, to first order. Each axis has a column."""
    if question.symmetric:
        found, vectors = np.linalg.eigh(matrix)
        is_listed = abs(found[:, None] - values).min(axis=1) < 1e-7
        i, j = np.nonzero(np.triu(abs(found[:, None] - found) < 1e-7) & is_listed)
        return np.asarray((vectors.T @ axes @ vectors)[:, i, j].T)
    lonely = [value.conjugate() for value in values if abs(values - value.conjugate()).min() > _ZERO]
    divisor, step = np.poly([*values, *lonely]).real, 1e-5
    changes = [(np.poly(matrix + step * axis) - np.poly(matrix - step * axis)).real / (2 * step) for axis in axes]
    for change in changes:  # what is left of it after division
        for k in range(len(change) - len(divisor) + 1):
            change[k : k + len(divisor)] -= change[k] * divisor
    return np.array(changes).T


def _clusters(question: FamilyProblem, matrix: np.ndarray, values: np.ndarray) -> list[Proof]:
    """For each repeated entry of a symmetric matrix, the rows with the largest minor."""
    entries, n, found = question.family.entries, len(matrix), []
    for k, entry in enumerate(entries):
        if question.symmetric and entries.index(entry) == k and entries.count(entry) > 1:
            shifted = matrix - values[k].real * np.eye(n)
            choices = map(list, itertools.combinations(range(n), n - entries.count(entry)))
            found.append(
                {"entry": k, "rows": max(choices, key=lambda rows: abs(np.linalg.det(shifted[rows][:, rows])))}
            )
    return found


def _rounded(polynomial: fmpq_mpoly, unit: fmpq, degree: int = 99) -> fmpq_mpoly:
    terms = {powers: (c / unit).round() * unit for powers, c in polynomial.terms() if sum(powers) <= degree}
    return polynomial.context().from_dict(terms)


def _sizes(polynomial: fmpq_mpoly, count: int) -> np.ndarray:
    """The sum of its absolute terms, for each reach of the first `count` variables and each radius of the others."""
    powers = np.array([list(map(int, own)) for own in polynomial.monoms()]).reshape(len(polynomial), -1)
    of_reach, of_radius = powers[:, :count].sum(axis=1), powers[:, count:].sum(axis=1)
    sizes = abs(np.array(polynomial.coeffs(), dtype=float))
    return np.asarray((_REACHES[:, None] ** of_reach * sizes) @ (_RADII[:, None] ** of_radius).T)


def fixed_point_proof(question: FamilyProblem, widest: Box, matrix: np.ndarray) -> Proof | None:
    """In a box around the centre of the `widest`, where `matrix` is a realization."""
    plane, count = _Plane.of(question, matrix), len(widest.centre)
    if not len(plane.axes):
        return None
    values, axes = eigenvalues_at(question.family, np.array([widest.centre], dtype=float))[0], plane.axes.astype(float)
    # A small entry is moved little, so that it stays positive over a wide box.
    weighted = (axes / np.sqrt(np.where(matrix > _ZERO, matrix, 1))).reshape(len(axes), -1)
    frame = np.linalg.inv(np.linalg.cholesky(weighted @ weighted.T)).T
    _, singular, normals = np.linalg.svd(_slopes(question, matrix, values, axes) @ frame, full_matrices=False)
    directions = normals[singular > 1e-6] @ frame.T
    if not 0 < len(directions) <= MAX_UNKNOWNS:
        return None
    unknowns, clusters, fine = (
        Unknowns(question, widest, len(directions)),
        _clusters(question, matrix, values),
        fmpq(1, 10**9),
    )
    coordinates = [
        _rounded(
            sum(from_double(c) * t for c, t in zip(column, unknowns.t, strict=True)) + from_double(start),
            fmpq(1, 10**5),
        )
        for start, column in zip(plane.coordinates, directions.T, strict=True)
    ]
    entries = plane.matrix(coordinates)
    equations, nonzero, _ = unknowns.equations(entries, clusters)
    step, taylor = newton_map(equations, unknowns.t), [0 * t for t in unknowns.t]
    for degree in [0, *range(_TAYLOR_DEGREE[count] + 1), _TAYLOR_DEGREE[count]]:
        taylor = [_rounded(p.compose(*unknowns.x, *taylor), fine, degree) for p in step]
    moved = [p + t for p, t in zip(taylor, unknowns.t, strict=True)]
    if not is_moderate(unknowns, moved):
        return None
    images = newton_map([p.compose(*unknowns.x, *moved) for p in equations], unknowns.t)
    minors = [p.compose(*unknowns.x, *moved) for p in nonzero]
    sizes = [_sizes(image, count) / _RADII for image in images]
    sizes += [_sizes(minor / minor(*[0] * (count + len(moved))) - 1, count) for minor in minors]
    fits = np.max(sizes, axis=0) < _LARGEST_IMAGE
    if not fits.any():
        return None
    row = int(fits.any(axis=1).argmax())
    share, radius = (fmpq(*Fraction(f"{x:.2g}").as_integer_ratio()) for x in (_REACHES[row], _RADII[fits[row]].min()))
    scaled, unit = [*(share * x for x in unknowns.x), *(radius * t for t in unknowns.t)], fmpq(1, 1000 * radius.q)
    return {
        "kind": "fixed-point",
        "centre": list(map(str, widest.centre)),
        "reach": [str(reach * share) for reach in widest.reach],
        "entries": [list(map(polynomial_text, row)) for row in entries],
        "solution": [polynomial_text(_rounded(p.compose(*scaled), unit)) for p in moved],
        "clusters": clusters,
    }
