"""Which family of extreme matrices realizes each of many lists of order 4, in doubles. It serves pictures alone."""

import itertools

import numpy as np
from flint import fmpq_mpoly
from scipy.spatial import KDTree

from ...checker.extremes.families import Cone
from ...checker.extremes.theorem import Extremes
from ..numerics.polynomials import values_at

_GRID = 60  # values of each free parameter, at which a family is sampled
_NEAR = 0.25  # a family is not tried on a ray that is farther than this from all of its samples
_NEWTON_STEPS = 12
_SLACK = 1e-9


def least_weights(extremes: Extremes, power_sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each row s1, s2, s3, the least w for which a mixture wA + (1 - w)J/4 has them, and the family of that A.

    So the list is realizable if w <= 1, and its ray ends at 1/w times it.
    """
    weights = np.array([_weights(family.cone, power_sums) for family in extremes.families])
    least = weights.min(axis=0)
    return least, (weights <= least * (1 + _SLACK)).argmax(axis=0)


def _values(polynomials: list[fmpq_mpoly], points: np.ndarray) -> np.ndarray:
    return np.column_stack([values_at(polynomial, points) for polynomial in polynomials])


def _is_nonnegative(cone: Cone, points: np.ndarray) -> np.ndarray:
    return np.asarray(_values(list(itertools.chain(*cone.matrix)), points).min(axis=1) > -_SLACK)


def _samples(cone: Cone) -> np.ndarray:
    """Of the unknowns, with w = 1. A third parameter is put where the equation changes its sign."""
    axes = [np.linspace(0, 1, _GRID)] * (cone.ring.nvars() - 1)
    grid = np.stack(np.meshgrid(*axes, [1.0], indexing="ij"), axis=-1)[..., 0, :]
    points = grid.reshape(-1, cone.ring.nvars())
    for equation in cone.equations:
        signs = np.sign(values_at(equation, points)).reshape(grid.shape[:-1])
        points = np.vstack([np.delete(grid, 0, axis)[np.diff(signs, axis=axis) != 0] for axis in range(len(axes))])
    return np.asarray(points[_is_nonnegative(cone, points)])


def _rays_and_sizes(power_sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The ray of a list is its s_k - 1, once its entries besides the 1 are scaled to the size 1."""
    sizes = (abs(power_sums - 1) ** [6, 3, 2]).sum(axis=1, keepdims=True) ** (1 / 6) + _SLACK
    return (power_sums - 1) / sizes ** [1, 2, 3], sizes


def _weights(cone: Cone, power_sums: np.ndarray) -> np.ndarray:
    """By Newton's method from the sample with the nearest ray. It is infinite where that finds no matrix."""
    weights, samples = np.full(len(power_sums), np.inf), _samples(cone)
    if not len(samples):
        return weights
    (rays, sizes), (own_rays, own_sizes) = map(_rays_and_sizes, (power_sums, _values(cone.power_sums, samples)))
    distances, nearest = KDTree(own_rays).query(rays, distance_upper_bound=_NEAR)
    tried = np.flatnonzero(np.isfinite(distances))
    points = samples[nearest[tried]] * sizes[tried] / own_sizes[nearest[tried]]
    system = [*cone.power_sums, *cone.equations]
    wanted = np.pad(power_sums[tried], ((0, 0), (0, len(cone.equations))))
    slopes = [polynomial.derivative(k) for polynomial in system for k in range(len(system))]
    for _ in range(_NEWTON_STEPS):
        jacobians = _values(slopes, points).reshape(-1, len(system), len(system))
        jacobians[np.linalg.det(jacobians) == 0] = np.eye(len(system))
        steps = np.linalg.solve(jacobians, (_values(system, points) - wanted)[..., None])[..., 0]
        points = points - steps.clip(-0.2, 0.2)
    is_found = (abs(_values(system, points) - wanted).max(axis=1) < _SLACK**1.5) & _is_nonnegative(cone, points)
    weights[tried[is_found]] = points[is_found, -1]
    return weights
