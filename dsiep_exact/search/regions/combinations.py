"""A combination of the equations of order 4 that is 0 at the extreme matrix, and positive all around it.

It is the Lagrangian of "go as far along the line as a realization allows", made convex along the face. The checker's
`NearFace` tests it.
"""

import itertools
from collections.abc import Sequence

import numpy as np
from flint import fmpq, fmpq_mpoly, fmpq_poly

from ...checker.fields import Proof
from ...checker.regions.matrices import rows_of
from ...checker.regions.thresholds import value_in
from ..numerics.writing import polynomial_text
from ..schedule.threads import scipy
from .extremes import Coordinates, Extreme, power_sum_slopes


def short_fraction(value: float) -> fmpq:
    """To six digits."""
    mantissa, exponent = f"{value:.5e}".replace(".", "").split("e")
    return int(mantissa) * fmpq(10) ** (int(exponent) - 5)


def short_combination(numbers: np.ndarray, polynomials: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
    return sum(short_fraction(x) * polynomial for x, polynomial in zip(numbers, polynomials, strict=True))


def near_face_fields(extreme: Extreme, outwards: np.ndarray) -> Proof:
    """Those of `NearFace`, but for the distance. Past the threshold, the list's power sums move `outwards`."""
    face, theta = extreme.face, extreme.face.ring.gen(0)
    is_reversed = extreme.in_doubles(extreme.normal) @ outwards > 0
    normal = [-weight if is_reversed else weight for weight in extreme.normal]
    return {
        "zeros": list(map(list, face.zeros)),
        "coordinates": [list(map(list, places)) for places in face.coordinates],
        "entries": rows_of(list(map(polynomial_text, face.entries)), 4),
        "balance": polynomial_text(_balance(face, extreme.in_doubles(normal))),
        "point": [polynomial_text(value_in(coordinate, theta)) for coordinate in extreme.point],
        "multipliers": list(map(polynomial_text, _multipliers(extreme, normal))),
    }


def _balance(face: Coordinates, normal: np.ndarray) -> fmpq_mpoly:
    """A multiple of a relation between the zeros moves slope from some of them to others. A linear program makes the
    least slope as large as it can be, at all the extreme matrices.
    """
    if not face.relations:
        return face.ring.constant(0)
    of_entries = face.slopes(face.entries, face.z)
    slopes = np.concatenate([normal @ power_sum_slopes(matrix) @ of_entries for matrix in face.matrices])
    factors = [face.ring.constant(1), *face.v[face.steady_count :]]
    values = [[1, *face.coordinates_of(matrix)[face.steady_count :]] for matrix in face.matrices]
    changes = np.kron(values, face.slopes(face.relations, face.z).T)
    rows = np.column_stack([-changes, np.ones(len(slopes))])  # the last unknown is the least slope
    best = scipy().optimize.linprog(-np.eye(rows.shape[1])[-1], rows, slopes, bounds=(None, None))
    return short_combination(best.x[:-1], [factor * relation for factor in factors for relation in face.relations])


def _multipliers(extreme: Extreme, normal: list[fmpq_poly]) -> list[fmpq_mpoly]:
    """The normal, with linear terms. Those remove the coordinates along which the matrix can slide, and make the
    combination convex in the directions in which an equation changes.
    """
    face, theta = extreme.face, extreme.face.ring.gen(0)
    steady, sums, weights = list(face.v[: face.steady_count]), face.power_sums(), extreme.in_doubles(normal)
    point = [value_in(coordinate, theta) for coordinate in extreme.point]
    multipliers = [value_in(weight, theta) for weight in normal]
    slopes = face.slopes(sums, steady)
    hessians = [face.slopes([own.derivative(str(v)) for v in steady], steady) for own in sums]
    hessian = np.tensordot(weights, hessians, 1)
    if len(face.v) == len(steady) + 2:
        ratio = _sliding_ratio(face)
        multipliers[1] -= multipliers[2] * (ratio - ratio.compose(theta, theta, *point, *face.z))
        change = -weights[2] * np.outer(face.slopes([ratio], steady), slopes[1])
        hessian += change + change.T
        slopes = slopes[:1]  # a multiple of another equation would bring those coordinates back
    deviations = [v - value for v, value in zip(steady, point, strict=False)]
    for k, row in enumerate(_convexifying(hessian, slopes)):
        multipliers[k] += short_combination(row, deviations)
    return multipliers


def _sliding_ratio(face: Coordinates) -> fmpq_mpoly:
    """The power sums see the last two coordinates only through one quadratic form. This is the ratio of its
    coefficients in the third and in the second, which is linear in the steady coordinates.
    """
    pairs = itertools.combinations_with_replacement(map(str, face.v[-2:]), 2)
    curvatures = ([own.derivative(u).derivative(v) for own in face.power_sums()[1:]] for u, v in pairs)
    return next(third / second for second, third in curvatures if second != 0)


def _convexifying(hessian: np.ndarray, slopes: np.ndarray) -> np.ndarray:
    """L for which W + L^T S + S^T L is W on the kernel of the slopes S, and as curved as that across it."""
    inverse = np.linalg.pinv(slopes, rcond=1e-5)
    across = inverse @ slopes
    along = np.eye(len(hessian)) - across
    curvature = max(np.linalg.eigvalsh(along @ hessian @ along).max(), 1)
    return np.asarray(inverse.T @ ((curvature * across - hessian @ across) / 2 - hessian @ along))
