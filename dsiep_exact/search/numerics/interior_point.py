"""A primal-dual interior-point method for "maximise t with linear forms >= 0 and blocks semidefinite", in doubles.

A subclass supplies the linear maps and the normal equations, since their structure is where a general solver loses.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...clock import tick
from ..schedule.threads import scipy

_MOST_STEPS = 80
_TO_THE_BOUNDARY = 0.93  # the share of the way there that a step goes

Matrices = list[np.ndarray]  # each is a matrix, or a stack of them


@dataclass(frozen=True)
class Iterate:
    point: np.ndarray  # it is feasible, and its last entry is t
    bound: float  # no t is larger, once the residual is 0
    residual: np.ndarray  # of the dual's equations
    weights: np.ndarray  # the dual of the linear forms
    grams: Matrices  # and of the blocks


class InteriorPoint(ABC):
    offsets: np.ndarray  # the linear forms at 0
    constants: Matrices  # the blocks at 0

    @property
    def count(self) -> int:
        """The forms and the rows of the blocks."""
        return len(self.offsets) + sum(c[..., 0].size for c in self.constants)

    @abstractmethod
    def changes(self, step: np.ndarray) -> tuple[np.ndarray, Matrices]:
        """What a step adds to the forms and to the blocks."""

    @abstractmethod
    def adjoint(self, weights: np.ndarray, matrices: Matrices) -> np.ndarray: ...

    @abstractmethod
    def normal(self, ratios: np.ndarray, frames: Matrices, gap: float) -> np.ndarray:
        """The Gram matrix of the changes, with forms weighted by `ratios` and blocks seen through `frames`.

        The wider the duality gap, the less accurate it need be.
        """

    def iterates(self, x: np.ndarray) -> Iterator[Iterate]:
        """From a strictly feasible point, until doubles allow no further step."""
        goal = np.eye(1, len(x), len(x) - 1)[0]
        count = self.count
        weights = np.full(len(self.offsets), 1 / count)
        grams = [diagonal(np.full(c.shape[:-1], 1 / count)) for c in self.constants]
        for _ in range(_MOST_STEPS):
            tick("solving a semidefinite program")
            try:
                x, weights, grams = self.step(x, weights, grams, goal)
            except np.linalg.LinAlgError:
                return
            bound = self.offsets @ weights + sum((c * z).sum() for c, z in zip(self.constants, grams, strict=True))
            yield Iterate(x, bound, self.adjoint(weights, grams) + goal, weights, grams)

    def step(
        self, x: np.ndarray, weights: np.ndarray, grams: Matrices, goal: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, Matrices]:
        """Towards a larger goal·x, by Mehrotra's predictor and corrector in the scaling of Nesterov and Todd.

        Raises LinAlgError when doubles no longer suffice.
        """
        forms, blocks = self.changes(x)
        slacks = self.offsets + forms
        if not slacks.min(initial=1) > 0:
            raise np.linalg.LinAlgError
        scalings = [scaling(c + b, gram) for c, b, gram in zip(self.constants, blocks, grams, strict=True)]
        frames, levels = [frame for frame, _ in scalings], [level for _, level in scalings]
        gap, linalg = slacks @ weights + sum((d * d).sum() for d in levels), scipy().linalg
        try:
            factor = _factored(self.normal(weights / slacks, frames, gap))
        except np.linalg.LinAlgError:
            factor = _factored(self.normal(weights / slacks, frames, 0))

        def direction(linear: np.ndarray, aims: Matrices, refinements: int) -> tuple[Any, ...]:
            """After a full step the duals are these aims, less the scaled change of their slacks."""
            dx, ds, moves = 0 * x, 0 * slacks, [0 * aim for aim in aims]
            for _ in range(1 + refinements):
                ends = [r @ (aim - move) @ r.mT for r, aim, move in zip(frames, aims, moves, strict=True)]
                residual = goal + self.adjoint(linear - ds * weights / slacks, ends)
                dx = dx + linalg.cho_solve(factor, residual, check_finite=False)
                ds, moves = self.changes(dx)
                moves = [r.mT @ move @ r for r, move in zip(frames, moves, strict=True)]
            dw = linear - weights - ds * weights / slacks
            duals = [aim - diagonal(d) - move for aim, d, move in zip(aims, levels, moves, strict=True)]
            return dx, ds, dw, moves, duals, _reach(ds / slacks, moves, levels), _reach(dw / weights, duals, levels)

        _, ds, dw, moves, duals, primal, dual = direction(0 * weights, [0 * gram for gram in grams], 0)
        aim = gap / self.count * max(1 - min(primal, dual), 0.05) ** 2
        aims = [
            (2 * aim * np.eye(d.shape[-1]) - a @ b - b @ a) / (d[..., None] + d[..., None, :])
            for d, a, b in zip(levels, moves, duals, strict=True)
        ]
        dx, _, dw, _, duals, primal, dual = direction((aim - ds * dw) / slacks, aims, 1 + (gap < 1e-5))
        if not max(primal, dual) > 1e-3:
            raise np.linalg.LinAlgError
        grams = [r @ (diagonal(d) + dual * change) @ r.mT for r, d, change in zip(frames, levels, duals, strict=True)]
        return x + primal * dx, weights + dual * dw, grams


def diagonal(values: np.ndarray) -> np.ndarray:
    return np.asarray(values[..., None] * np.eye(values.shape[-1]))


def _factored(normal: np.ndarray) -> Any:
    normal[np.diag_indices(len(normal))] = normal.diagonal() * (1 + 1e-14) + 1e-30
    return scipy().linalg.cho_factor(normal.T, overwrite_a=True, check_finite=False)


def scaling(slack: np.ndarray, gram: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """R and d with R^T slack R = diag(d) and gram = R diag(d) R^T."""
    root = np.linalg.cholesky((gram + gram.mT) / 2)
    squares, vectors = np.linalg.eigh(root.mT @ slack @ root)
    if not squares.min() > 0:
        raise np.linalg.LinAlgError
    return root @ vectors / squares[..., None, :] ** 0.25, np.sqrt(squares)


def _reach(relative: np.ndarray, changes: Matrices, levels: Matrices) -> float:
    least = [
        np.linalg.eigvalsh(c / np.sqrt(d[..., None] * d[..., None, :])).min()
        for c, d in zip(changes, levels, strict=True)
    ]
    return float(_TO_THE_BOUNDARY / max(-min([relative.min(initial=0), *least]), _TO_THE_BOUNDARY))
