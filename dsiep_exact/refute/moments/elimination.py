"""Solving the relations for as many moments as they fix. Column 0 is the constant, and later columns go first."""

from typing import Any

import numpy as np

from ...clock import tick
from ...schedule.threads import scipy

_NOISE = 1e-10


class Elimination:
    """All moments are `spread` times the free ones, the constant first among them."""

    def __init__(self, relations: Any) -> None:
        sparse = scipy().sparse
        relations = _cleaned(sparse.csr_array(relations))
        self.relations, count = relations, relations.shape[1]
        filled = np.flatnonzero(np.diff(relations.indptr))
        leads = relations.indices[relations.indptr[filled + 1] - 1]
        # Relations with different last moments form a triangular system, which is solved by substitution.
        self.pivots, first = np.unique(leads[leads > 0], return_index=True)
        self.used = filled[leads > 0][first]
        triangle = relations[self.used]
        ends = triangle.data[triangle.indptr[1:] - 1]
        placing = sparse.csr_array((1 / ends, (self.pivots, np.arange(len(ends)))), shape=(count, len(ends)))
        step = _cleaned(sparse.eye_array(count, format="csr") - placing @ triangle)
        free = np.setdiff1d(np.arange(count), self.pivots)
        spread = step
        while len(self.pivots) and spread[:, self.pivots].nnz:
            tick("moments")
            spread = _cleaned(spread @ spread)
        self.spread = spread[:, free]
        self._eliminate_the_rest(np.setdiff1d(filled, self.used), free)

    def _eliminate_the_rest(self, others: np.ndarray, free: np.ndarray) -> None:
        sizes = abs(self.relations[others]) @ abs(self.spread) @ np.ones(len(free))
        rest = _cleaned(
            scipy().sparse.diags_array(1 / np.maximum(sizes, _NOISE)) @ self.relations[others] @ self.spread
        )
        alive = np.flatnonzero(np.diff(rest[:, 1:].indptr))
        if not len(alive):
            self.spread = self.spread.toarray()
            return
        touched = np.union1d([0], rest.indices)
        dense, linalg = rest[alive][:, touched].toarray(), scipy().linalg
        dense /= np.linalg.norm(dense, axis=1, keepdims=True)
        tick("moments")
        # A relation that is left out only weakens the relaxation, so those that are nearly dependent may go.
        _, order, rank, _ = linalg.lapack.dpstrf(dense[:, 1:] @ dense[:, 1:].T, tol=_NOISE)
        chosen = order[:rank] - 1
        pivots = 1 + np.argsort(linalg.lu(dense[chosen, 1:].T, p_indices=True)[0])[:rank]
        step = np.eye(len(free))
        step[np.ix_(touched[pivots], touched)] -= np.linalg.solve(dense[np.ix_(chosen, pivots)], dense[chosen])
        self.spread = self.spread @ np.delete(step, touched[pivots], axis=1)
        self.used, self.pivots = (
            np.append(self.used, others[alive[chosen]]),
            np.append(self.pivots, free[touched[pivots]]),
        )

    def multipliers(self, form: np.ndarray) -> np.ndarray:
        """Those with which the relations cancel the form on every moment that they fix."""
        found = np.zeros(self.relations.shape[0])
        if len(self.used):
            square = self.relations[self.used][:, self.pivots].T.tocsc()
            factor, right = scipy().sparse.linalg.splu(square), -form[self.pivots]
            rough = factor.solve(right)
            found[self.used] = rough + factor.solve(right - square @ rough)
        return found


def _cleaned(matrix: Any) -> Any:
    matrix = matrix.tocsr()
    matrix.sum_duplicates()
    matrix.data[abs(matrix.data) < _NOISE / 1000] = 0
    matrix.eliminate_zeros()
    return matrix
