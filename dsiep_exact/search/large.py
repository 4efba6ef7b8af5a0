"""First-order searches, whose steps cost n^3 however many entries are negative."""

from dataclasses import replace

import numpy as np

from ..clock import tick
from ..schedule.threads import scipy
from .isospectral import Point, helmert
from .levenberg import shortfall


def reflect(point: Point, margin: np.ndarray, pinned: np.ndarray, steps: int) -> Point:
    """Douglas-Rachford between the symmetric isospectral set and the matrices above the margin."""
    frame = helmert(len(point.basis))
    inner = frame[:, 1:]
    best, shadow, least = point, point.matrix, np.inf
    for _ in range(steps):
        tick("searching")
        if _clear(point.matrix, margin, pinned):
            return point
        shadow = shadow + np.where(pinned, 0, np.maximum(2 * point.matrix - shadow, margin)) - point.matrix
        vectors = np.linalg.eigh(inner.T @ shadow @ inner)[1][:, ::-1]
        point = replace(point, basis=np.column_stack([frame[:, 0], inner @ vectors]))
        if (lack := abs(shortfall(point.matrix, 0.0, pinned)).max()) < least:
            best, least = point, lack
    return best


def quasi_newton(point: Point, margin: np.ndarray, pinned: np.ndarray, steps: int) -> Point:
    """L-BFGS on the basis, with the squared shortfall as the cost."""
    n = len(point.basis)

    class Arrived(Exception):
        pass

    def basis_of(flat: np.ndarray) -> np.ndarray:
        columns = flat.reshape(n, n - 1)
        return np.column_stack([point.basis[:, 0], columns - columns.mean(axis=0)])

    def cost(flat: np.ndarray) -> tuple[float, np.ndarray]:
        tick("searching")
        basis = basis_of(flat)
        inverse = np.linalg.inv(basis)
        matrix = basis @ point.form @ inverse
        if _clear(matrix, margin, pinned):
            raise Arrived(basis)
        lack = n * shortfall(matrix, margin, pinned)
        gradient = (n * (matrix.T @ lack - lack @ matrix.T) @ inverse.T)[:, 1:]
        return float((lack * lack).sum() / 2), (gradient - gradient.mean(axis=0)).ravel()

    options = {"maxfun": steps, "maxiter": steps, "maxcor": 6, "ftol": 0, "gtol": 0}
    try:
        found = scipy().optimize.minimize(
            cost, point.basis[:, 1:].ravel(), jac=True, method="L-BFGS-B", options=options
        )
    except Arrived as arrival:
        return replace(point, basis=arrival.args[0])
    except np.linalg.LinAlgError:
        return point
    return replace(point, basis=basis_of(found.x))


def _clear(matrix: np.ndarray, margin: np.ndarray, pinned: np.ndarray) -> bool:
    return bool(np.where(pinned, abs(matrix) < 1e-7, matrix > margin / 100).all())
