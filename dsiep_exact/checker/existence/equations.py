"""Equations in t that force A(t) = centre + sum of t_j * direction_j to have the spectrum."""

from dataclasses import dataclass

import numpy as np
from flint import arb, arb_mat, fmpz_mat

from ...clock import tick
from ...exact.balls import ball
from ...exact.distribution import Weights
from ...exact.signs import is_zero
from ...exact.spectrum import Spectrum
from ..graphs import closed_walks, component_count


@dataclass(frozen=True)
class Cluster:
    """A repeated eigenvalue of a symmetric matrix, and a border with one column for each copy."""

    position: int
    border: fmpz_mat


class Equations:
    def __init__(
        self,
        spectrum: Spectrum,
        support: np.ndarray,
        clusters: list[Cluster],
        trace_holds: bool,
        summed: bool,
        weights: Weights,
    ) -> None:
        """`support` covers the nonzero entries of every A(t); `trace_holds` if every A(t) has the right trace.

        `summed` if its rows sum to 1, or w A = w for the weights. Clusters need W A(t) symmetric.
        """
        self.spectrum, self.clusters, self.weights = spectrum, clusters, weights
        self.components = component_count(support) if summed else 0
        sizes = [cluster.border.ncols() for cluster in clusters]
        unknown = spectrum.n - self.components - sum(sizes)
        self.powers = [
            k
            for k, walk_exists in enumerate(closed_walks(support, unknown), 1)
            if not (k == 1 and trace_holds) and (walk_exists or not is_zero(spectrum.power_sum(k)))
        ]
        # With every other eigenvalue known, the trace fixes the last copy of the last cluster.
        spare = bool(clusters) and unknown == 0 and trace_holds
        self.count = len(self.powers) + sum(m * (m + 1) // 2 for m in sizes) - spare

    def at(self, matrix: arb_mat) -> tuple[arb_mat, arb_mat]:
        """The residuals, and in each row the gradient of one with respect to the n^2 entries."""
        residuals, gradients = self._power_sums(matrix)
        for cluster in self.clusters:
            more_residuals, more_gradients = self._bordered(matrix, cluster)
            residuals += more_residuals
            gradients += more_gradients
        return arb_mat([[r] for r in residuals[: self.count]]), arb_mat(gradients[: self.count])

    def _power_sums(self, matrix: arb_mat) -> tuple[list[arb], list[list[arb]]]:
        values = self.spectrum.balls()
        transposed = matrix.transpose()
        power = transposed**0
        residuals, gradients = [], []
        for k in range(1, max(self.powers, default=0) + 1):
            tick()
            previous, power = power, power * transposed
            if k in self.powers:
                residuals.append(power.trace() - sum((value**k).real for value in values))
                gradients.append((previous * k).entries())
        return residuals, gradients

    def _bordered(self, matrix: arb_mat, cluster: Cluster) -> tuple[list[arb], list[list[arb]]]:
        """The corner G of the inverse of [[W (A - value), U], [U^T, 0]] has the nullity of A - value."""
        tick()
        n, m = cluster.border.nrows(), cluster.border.ncols()
        shifted = matrix - matrix**0 * ball(self.spectrum.values[cluster.position]).real
        flows = [[x * weight for x in row] for row, weight in zip(shifted.tolist(), self.weights, strict=True)]
        rows = [left + right for left, right in zip(flows, cluster.border.tolist(), strict=True)]
        rows += [column + [0] * m for column in cluster.border.transpose().tolist()]
        last_columns = arb_mat([[int(i == n + a) for a in range(m)] for i in range(n + m)])
        x = arb_mat(rows).solve(last_columns, algorithm="precond").transpose().tolist()
        places = [(a, b) for a in range(m) for b in range(a + 1)]
        left = [[-u * weight for u, weight in zip(column, self.weights, strict=False)] for column in x]
        return [x[a][n + b] for a, b in places], [[u * v for u in left[a] for v in x[b][:n]] for a, b in places]
