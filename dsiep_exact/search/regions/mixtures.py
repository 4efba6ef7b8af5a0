"""Which family of extreme matrices realizes each of many lists of order 4, in doubles. It serves pictures alone."""

import itertools

import numpy as np
from flint import fmpq_mpoly
from scipy.spatial import KDTree

from ...checker.extremes.families import Cone
from ...checker.extremes.theorem import Extremes
from ..numerics.polynomials import values_at

_GRID = 60  # values of each free parameter, at which a family is sampled
_PATCHES = 3  # along each free parameter
_NEAR = 0.1  # a patch is not tried on a ray that is farther than this from all of its samples
_NEWTON_STEPS = 16
_SLACK = 1e-9  # an entry this negative counts as 0
_SOLVED = 1e-13
_TIE = 1e-7  # of two families whose weights are this near, the first counts


def least_weights(extremes: Extremes, power_sums: np.ndarray, enough: float = 0) -> tuple[np.ndarray, np.ndarray]:
    """For each row s1, s2, s3, the least w for which a mixture wA + (1 - w)J/4 has them, and the family of that A.

    So the list is realizable if w <= 1, and its ray ends at 1/w times it. A w of `enough` is not improved.
    """
    least, positions = np.full(len(power_sums), np.inf), np.zeros(len(power_sums), dtype=int)
    for position, family in enumerate(extremes.families):
        left = np.flatnonzero(least > enough)
        weights = _weights(family.cone, power_sums[left])
        is_less = weights < least[left] * (1 - _TIE)
        least[left[is_less]], positions[left[is_less]] = weights[is_less], position
    return least, positions


def _values(polynomials: list[fmpq_mpoly], points: np.ndarray) -> np.ndarray:
    return np.column_stack([values_at(polynomial, points) for polynomial in polynomials])


def _least_entries(cone: Cone, points: np.ndarray) -> np.ndarray:
    return np.asarray(_values(list(itertools.chain(*cone.matrix)), points).min(axis=1))


def _patches(cone: Cone) -> list[np.ndarray]:
    """Samples of the unknowns, with w = 1, in groups of nearby ones. A ray may meet a family in several places.

    A third parameter is put where the equation changes its sign.
    """
    axes = [(np.arange(_GRID) + 0.3 + 0.1 * k) / _GRID for k in range(cone.ring.nvars() - 1)]  # off the folds
    grid = np.stack(np.meshgrid(*axes, [1.0], indexing="ij"), axis=-1)[..., 0, :]
    points = grid.reshape(-1, cone.ring.nvars())
    for equation in cone.equations:
        signs = np.sign(values_at(equation, points)).reshape(grid.shape[:-1])
        points = np.vstack([np.delete(grid, 0, axis)[np.diff(signs, axis=axis) != 0] for axis in range(len(axes))])
    points = points[_least_entries(cone, points) > -_SLACK]
    cells = (points[:, :2] * (_PATCHES - _SLACK)).astype(int) @ [_PATCHES, 1]
    return [points[cells == cell] for cell in np.unique(cells)]


def _rays_and_sizes(power_sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The ray of a list is its s_k - 1, once its entries besides the 1 are scaled to the size 1."""
    sizes = (abs(power_sums - 1) ** [6, 3, 2]).sum(axis=1, keepdims=True) ** (1 / 6) + _SLACK
    return (power_sums - 1) / sizes ** [1, 2, 3], sizes


def _starts(cone: Cone, power_sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rows of the power sums, and for each the sample of a patch with the nearest ray, scaled to its size."""
    rays, sizes = _rays_and_sizes(power_sums)
    rows, starts = [np.zeros(0, dtype=int)], [np.zeros((0, cone.ring.nvars()))]
    for samples in _patches(cone):
        own_rays, own_sizes = _rays_and_sizes(_values(cone.power_sums, samples))
        distances, nearest = KDTree(own_rays).query(rays, distance_upper_bound=_NEAR)
        rows.append(near := np.flatnonzero(np.isfinite(distances)))
        starts.append(samples[nearest[near]] * sizes[near] / own_sizes[nearest[near]])
    return np.concatenate(rows), np.vstack(starts)


def _weights(cone: Cone, power_sums: np.ndarray) -> np.ndarray:
    """By Newton's method. A weight is infinite where that finds no matrix."""
    rows, points = _starts(cone, power_sums)
    system = [*cone.power_sums, *cone.equations]
    wanted = np.pad(power_sums[rows], ((0, 0), (0, len(cone.equations))))
    slopes = [polynomial.derivative(k) for polynomial in system for k in range(len(system))]
    for _ in range(_NEWTON_STEPS):
        jacobians = _values(slopes, points).reshape(-1, len(system), len(system))
        jacobians[np.linalg.det(jacobians) == 0] = np.eye(len(system))
        steps = np.linalg.solve(jacobians, (_values(system, points) - wanted)[..., None])[..., 0]
        points = points - steps.clip(-0.2, 0.2)
    misses = abs(_values(system, points) - wanted).max(axis=1)
    is_found = (misses < _SOLVED) & (_least_entries(cone, points) > -_SLACK)
    weights = np.full(len(power_sums), np.inf)
    np.minimum.at(weights, rows[is_found], points[is_found, -1])
    return weights
