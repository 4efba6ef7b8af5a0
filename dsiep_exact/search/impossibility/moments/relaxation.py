"""Solving one relaxation, until its dual rounds to a proof or it proves too weak."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....checker.fields import Proof
from ...numerics.interior_point import Matrices
from ...numerics.semidefinite import MarginProgram
from ...numerics.writing import integer_rows, to_integers
from ...schedule import budgets
from ...schedule.interleaving import Search
from ...schedule.threads import scipy
from .elimination import Elimination


@dataclass(frozen=True)
class Square:
    """One block, after a change of basis that splits it by symmetry."""

    name: dict[str, Any]  # its weight and basis, as a proof names them
    parts: list[tuple[np.ndarray, Any]]  # combinations of the basis in columns, and the forms of their products


@dataclass(frozen=True)
class Relaxation:
    """Forms are the rows of sparse matrices, whose columns are the moments in units of their usual size."""

    relations: Any
    inequalities: Any  # forms that are nonnegative
    squares: list[Square]
    bounds: np.ndarray  # on each moment, in those units
    written: Callable[[np.ndarray, np.ndarray, list[Proof]], Proof]  # from both kinds of multiplier, and the blocks
    weights: np.ndarray | float = 1  # of the inequalities in the margin


def refutations(relaxation: Relaxation, depth: float = 0) -> Search:
    """`depth` is the share of the best margin that a dual must reach before it is rounded."""
    elimination = Elimination(relaxation.relations)
    yield budgets.elimination(elimination.null_basis.size)
    scaled = _Scaled(relaxation, elimination)
    program = MarginProgram(scaled.rows, scaled.blocks, elimination.null_basis)
    attempts = 0
    for iterate in program.iterates(program.start()):
        yield budgets.interior_point_step(program.flops, len(scaled.blocks))
        if iterate.point[-1] > -budgets.THINNEST_MOMENT_MARGIN:
            return
        leftover = abs(iterate.residual[:-1]).sum()
        is_deep = iterate.bound < min(-leftover, depth * iterate.point[-1])
        if is_deep and (proof := scaled.rounded(iterate.weights, program.unstacked(iterate.grams))):
            yield proof
            attempts += 1
            if attempts == 3:
                return


class _Scaled:
    """The relaxation in its free moments, with each row and each block's diagonal brought to size 1."""

    def __init__(self, relaxation: Relaxation, elimination: Elimination) -> None:
        self.relaxation, self.elimination = relaxation, elimination
        sparse = scipy().sparse
        parts = [(k, basis, forms) for k, square in enumerate(relaxation.squares) for basis, forms in square.parts]
        self.singles = [part for part in parts if part[1].shape[1] == 1]
        self.linear = sparse.vstack([relaxation.inequalities, *(forms for _, _, forms in self.singles)]).tocsr()
        self.row_scales = 1 / _sizes(self.linear)
        self.row_scales[: relaxation.inequalities.shape[0]] *= relaxation.weights
        self.rows = sparse.diags_array(self.row_scales) @ self.linear
        self.larger = [part for part in parts if part[1].shape[1] > 1]
        self.scales = [_sizes(forms)[:: basis.shape[1] + 1] ** -0.5 for _, basis, forms in self.larger]
        self.blocks = [
            (sparse.diags_array(np.outer(scale, scale).ravel()) @ forms).tocsr()
            for scale, (_, _, forms) in zip(self.scales, self.larger, strict=True)
        ]

    def rounded(self, weights: np.ndarray, grams: Matrices) -> Proof | None:
        """The dual in integers, if in doubles that looks like a proof."""
        relaxation, weights = self.relaxation, weights * self.row_scales
        count = relaxation.inequalities.shape[0]
        grams = [gram * np.outer(scale, scale) for gram, scale in zip(grams, self.scales, strict=True)]
        form = self.linear.T @ weights + sum(
            forms.T @ g.ravel() for g, (_, _, forms) in zip(grams, self.larger, strict=True)
        )
        multipliers = self.elimination.multipliers(form)
        total = form + relaxation.relations.T @ multipliers
        if not total[0] + abs(total[1:]) @ relaxation.bounds[1:] < total[0] / 4:
            return None
        # The grid is as coarse as the margin allows, which keeps the numbers short.
        unit = 2.0 ** np.ceil(np.log2(budgets.MOMENT_ROUNDING / -total[0]))
        factors: dict[int, list[np.ndarray]] = {}
        grams += [np.array([[weight]]) for weight in weights[count:]]
        for gram, (k, basis, _) in zip(grams, self.larger + self.singles, strict=True):
            values, vectors = np.linalg.eigh(gram)
            factors.setdefault(k, []).append(basis @ (vectors * np.sqrt(np.maximum(values, 0)) * unit))
        blocks = []
        for k, columns in factors.items():
            rows = np.rint(np.linalg.qr(np.hstack(columns).T, mode="r"))  # a triangle has half the numbers
            if rows.any():
                blocks.append(
                    {**relaxation.squares[k].name, "factor": integer_rows(to_integers(rows[rows.any(axis=1)]))}
                )
        return relaxation.written(multipliers * unit**2, weights[:count] * unit**2, blocks)


def _sizes(forms: Any) -> np.ndarray:
    return np.asarray(np.maximum(np.sqrt(forms.multiply(forms).sum(axis=1)), 1e-12))


def split(forms: Any, symmetries: list[list[int]]) -> list[tuple[np.ndarray, Any]]:
    """The parts of a block that commuting involutions of its basis leave. `forms` has a row for each entry."""
    size, sparse = round(forms.shape[0] ** 0.5), scipy().sparse
    projectors = [np.eye(size)]
    for images in symmetries:
        projectors = [p + side * p[images] for p in projectors for side in (1, -1)]
    parts = []
    for projector in projectors:
        basis = np.sign(projector[:, [k for k in range(size) if projector[k, k] and not projector[:k, k].any()]])
        if basis.size:
            parts.append((basis, sparse.kron(*[sparse.csr_array(basis.T)] * 2, format="csr") @ forms))
    return parts


def split_by_group(forms: Any, group: list[list[int]]) -> list[tuple[np.ndarray, Any]]:
    """The same for any group of permutations, with one part for each of its irreducible representations.

    The eigenspaces of a random symmetric combination of the group split the block. Copies of one part are told by
    their having the same norm at random moments.
    """
    size, sparse, rng = round(forms.shape[0] ** 0.5), scipy().sparse, np.random.default_rng(0)
    if len(group) < 2:
        return [(np.eye(size), forms)]
    mixture = np.zeros((size, size))
    for images in group:
        mixture[np.arange(size), images] += rng.standard_normal()
    values, vectors = np.linalg.eigh(mixture + mixture.T)
    sample, used = (forms @ rng.standard_normal(forms.shape[1])).reshape(size, size), np.unique(forms.indices)
    by_moment = sparse.csr_array(forms[:, used].T.reshape((-1, size)))
    placing = sparse.eye_array(forms.shape[1], format="csr")[used]
    parts, norms = [], [0.0]
    for basis in np.split(vectors, np.flatnonzero(np.diff(values) > 1e-7) + 1, axis=1):
        norm = float(np.linalg.norm(basis.T @ sample @ basis) / np.linalg.norm(sample))
        if min(abs(norm - other) for other in norms) > 1e-11:
            norms.append(norm)
            dense = (basis.T @ (by_moment @ basis).reshape(len(used), size, -1)).reshape(len(used), -1)
            dense[abs(dense) < 1e-13 * abs(dense).max()] = 0
            parts.append((basis, sparse.csr_array(dense.T) @ placing))
    return parts
