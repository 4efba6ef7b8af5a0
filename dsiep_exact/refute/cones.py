"""Branch and bound over cones of eigenvectors, with a semidefinite relaxation in each cell."""

from collections.abc import Iterator
from functools import lru_cache

import clarabel
import numpy as np
from flint import ctx, fmpz_mat

from ..checker.fields import Proof
from ..checker.impossibility.cones import Cell, Cone, excludes, halves, lengths, orthants, root_cell, sorted_cone
from ..exact.balls import ball
from ..exact.problem import Problem
from ..schedule import budgets
from ..schedule.threads import scipy
from ..schedule.turns import Search
from ..search.isospectral import helmert
from ..search.writing import integer_rows

_FRESH_PENALTY = 0.07  # a new vector costs 2^(n-2) cells, and a cut costs 2
_NARROWEST = 1e-10
_LOPSIDED = 1 << 200


def cone_refutations(problem: Problem) -> Search:
    n, spectrum = problem.n, problem.spectrum
    relaxation = _Relaxation(np.array([spectrum.doubles[i].real for (i,) in spectrum.blocks]))
    with ctx.workprec(256):
        values = [ball(spectrum.values[i]).real for (i,) in spectrum.blocks]
    first = int(abs(relaxation.values).argmax())
    pending = [root_cell(n, first)]
    nodes: list[Proof] = []
    while pending:
        cell = pending.pop()
        least, grams, dual = relaxation.solve(cell)
        yield budgets.cone_cell(n)
        with ctx.workprec(256):
            candidates = relaxation.leaves(cell, dual, least) if least < 0 else iter(())
            leaf = next((numbers for numbers in candidates if excludes(cell, values, numbers)), None)
        if leaf:
            nodes.append({"leaf": " ".join(map(str, leaf))})
            continue
        if not (branch := relaxation.branch(cell, grams)):
            return
        nodes.append(branch[0])
        pending += reversed(branch[1])
    yield {"kind": "cones", "first": first, "nodes": nodes}


class _Relaxation:
    """Maximise the least entry of J + sum of value_k E_k, where E_k = V_k X_k V_k^T stands for v_k v_k^T."""

    def __init__(self, values: np.ndarray) -> None:
        self.values = values
        self.d = d = len(values)
        self.n = d + 1
        self.frame = helmert(self.n)[:, 1:]
        self.b, self.a = np.tril_indices(d)  # Clarabel's order: the upper triangle by columns
        self.weights = np.where(self.a == self.b, 1.0, np.sqrt(2))
        self.off_diagonal = np.flatnonzero(self.a != self.b)
        self.settings = clarabel.DefaultSettings()
        self.settings.verbose = self.settings.equilibrate_enable = self.settings.iterative_refinement_enable = False
        self.settings.chordal_decomposition_enable = self.settings.presolve_enable = False
        self.settings.tol_gap_abs = self.settings.tol_gap_rel = self.settings.tol_feas = 1e-6
        self.settings.max_threads = 1
        # A cell shares all its cones but one with its parent.
        self.generators, self.maps = lru_cache(256)(self._generators), lru_cache(256)(self._maps)
        self.upper, self.strict = np.triu_indices(self.n), np.triu_indices(d, 1)
        self.no_quadratic = scipy().sparse.csc_matrix((d * len(self.a) + 1,) * 2)

    def _maps(self, cone: Cone | None) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """From the packed X to the entries of E, to its share of the identity, and to its trace."""
        v, (i, j) = self.generators(cone), self.upper
        entries = self._entries(v, i, j)
        share = self._entries(self.frame.T @ v, self.a, self.b) * self.weights[:, None]
        return entries, share, entries[i == j].sum(axis=0)

    def _generators(self, cone: Cone | None) -> np.ndarray:
        if cone is None:
            return self.frame
        return np.array([[x / length for x in v] for v, length in zip(cone, lengths(cone), strict=True)]).T

    def _entries(self, v: np.ndarray, i: np.ndarray, j: np.ndarray) -> np.ndarray:
        """The linear map from the packed X to the entries (i, j) of V X V^T."""
        return (v[i][:, self.a] * v[j][:, self.b] + v[i][:, self.b] * v[j][:, self.a]) * self.weights / 2

    def _unpacked(self, packed: np.ndarray) -> np.ndarray:
        matrix = np.zeros((self.d, self.d))
        matrix[self.a, self.b] = matrix[self.b, self.a] = packed / self.weights
        return matrix

    def solve(self, cell: Cell) -> tuple[float, list[np.ndarray], np.ndarray]:
        d, size = self.d, len(self.a)
        entries, shares, diagonals = zip(*map(self.maps, cell), strict=True)
        total = np.hstack(shares)
        traces = (np.eye(d)[:, :, None] * diagonals).reshape(d, -1)[:-1]  # the last one is implied
        signs = [k * size + self.off_diagonal for k, cone in enumerate(cell) if cone]
        identity = np.eye(d * size)
        matrix = np.hstack([-value * e for value, e in zip(self.values, entries, strict=True)])
        rows = np.vstack([total, traces, matrix, -identity[np.concatenate(signs)], -identity])
        equalities = size + d - 1
        least, right = np.zeros((2, len(rows)))
        least[equalities : equalities + len(self.upper[0])] = 1
        right[:size], right[size:equalities] = self.a == self.b, 1
        right += least / self.n
        cones = [clarabel.ZeroConeT(equalities), clarabel.NonnegativeConeT(len(rows) - equalities - d * size)]
        cost = np.append(np.zeros(d * size), -1.0)
        constraints = scipy().sparse.csc_matrix(np.column_stack([rows, least]))
        cones += [clarabel.PSDTriangleConeT(d)] * d
        solution = clarabel.DefaultSolver(self.no_quadratic, cost, constraints, right, cones, self.settings).solve()
        x, dual = np.nan_to_num(solution.x), np.nan_to_num(solution.z)
        return float(right @ dual), [self._unpacked(part) for part in x[:-1].reshape(d, size)], dual

    def leaves(self, cell: Cell, dual: np.ndarray, least: float) -> Iterator[list[int]]:
        """The dual solution in integers, coarsely and finely."""
        scale = 200 / -least
        return (self._leaf(cell, dual * s) for s in (scale, scale * 1000) if s * abs(dual).max() < 1e15)

    def _leaf(self, cell: Cell, dual: np.ndarray) -> list[int]:
        n, d, size = self.n, self.d, len(self.a)
        upper, strict = self.upper, self.strict
        z = np.rint(self.frame @ self._unpacked(dual[:size]) @ self.frame.T)
        z = np.triu(z) + np.triu(z, 1).T
        rest = np.maximum(dual[size + d - 1 :], 0)
        y = np.zeros((n, n))
        y[upper], rest = rest[: len(upper[0])], rest[len(upper[0]) :]
        y = np.rint((y + y.T) / 2)
        shifts: list[float] = []
        slacks: list[float] = []
        for cone, value in zip(cell, self.values, strict=True):
            v, packed = self.generators(cone), np.zeros(size)
            if cone:
                packed[self.off_diagonal], rest = rest[: len(strict[0])], rest[len(strict[0]) :]
            slack = np.floor(self._unpacked(packed))
            slacks += slack[strict].tolist() if cone else []
            try:
                shifts.append(scipy().linalg.eigvalsh(v.T @ (value * y - z) @ v + slack, v.T @ v)[-1] // 1 + 2)
            except np.linalg.LinAlgError:
                shifts.append(0)
        return [int(x) for x in (*y[upper], *z[upper], *shifts, *slacks)]

    def branch(self, cell: Cell, grams: list[np.ndarray]) -> tuple[Proof, list[Cell]] | None:
        """Split the eigenvector whose relaxation overlaps most with those of distant eigenvalues."""
        vectors = [self.generators(cone) for cone in cell]
        projectors = np.array([v @ x @ v.T for v, x in zip(vectors, grams, strict=True)])
        overlaps = np.einsum("kab,jab->kj", projectors, projectors) * np.subtract.outer(self.values, self.values) ** 2
        k = int((overlaps.sum(axis=1) * [1 if cone else _FRESH_PENALTY for cone in cell]).argmax())
        if (cone := cell[k]) is None:
            columns = np.rint(1000 * self.frame @ np.linalg.eigh(grams[k])[1]).astype(int)
            columns[-1] -= columns.sum(axis=0)
            independent = fmpz_mat(columns.tolist()).rank() == self.d
            basis = tuple(map(tuple, columns.T.tolist())) if independent else sorted_cone(self.n)
            return {"vector": k, "basis": integer_rows(np.array(basis))}, orthants(cell, k, basis)
        used = np.sqrt(np.maximum(grams[k].diagonal(), 1e-9))
        cosines = vectors[k].T @ vectors[k]
        widths = (np.add.outer(cosines.diagonal(), cosines.diagonal()) / 2 - cosines) * np.outer(used, used)
        a, b = map(int, np.unravel_index(widths.argmax(), widths.shape))
        if not widths[a, b] > _NARROWEST:
            return None
        long_a, long_b = lengths((cone[a], cone[b]))
        if max(long_a, long_b) > _LOPSIDED * min(long_a, long_b):
            return None
        p, q = (max(1, round(8 * length / min(long_a, long_b))) for length in (long_b, long_a))
        return {"vector": k, "cut": f"{a} {b} {p} {q}"}, halves(cell, k, a, b, p, q)
