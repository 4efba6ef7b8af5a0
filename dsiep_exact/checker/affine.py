"""All matrices that meet the linear demands of a problem: its sums, its balance and its rational prescribed entries."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mat

from ..clock import tick
from ..exact.problem import Place, Problem
from ..exact.rationals import to_fmpq
from .fields import require

Sparse = dict[Place, fmpq]


@dataclass(frozen=True)
class AffineMatrices:
    """base + sum of t_k * directions[k], where t_k is the entry at free[k]. Signs are not looked at."""

    n: int
    base: Sparse
    directions: list[Sparse]
    free: list[Place]
    dependent: list[Place]  # the entries that the sums are solved for

    @classmethod
    def of(cls, problem: Problem, places: Sequence[Place], mirrored: bool) -> "AffineMatrices":
        """The entries at `places` may vary, and the sums are solved for the first of them. The rest are as prescribed,
        or 0. If `mirrored`, each place brings the one across the diagonal, by w_i A_ij = w_j A_ji."""
        require(all(value.is_Rational for value in problem.pins.values()), "a prescribed entry is irrational")
        n, w = problem.n, problem.weights
        base = {place: to_fmpq(value) for place, value in problem.pins.items() if value != 0}
        units = [{(j, i): fmpq(w[i], w[j])} | {(i, j): fmpq(1)} if mirrored else {(i, j): fmpq(1)} for i, j in places]
        has_rows, has_columns = problem.unit_rows, problem.fixed_columns

        # One equation for each row and each column, with the right-hand side last.
        sums = fmpq_mat(2 * n, len(places) + 1)
        for k, entries in enumerate([*units, {place: -value for place, value in base.items()}]):
            for (i, j), value in entries.items():
                sums[i, k] += value * int(has_rows)
                sums[n + j, k] += value * w[i] * int(has_columns)
        for i in range(n):
            sums[i, len(places)] += int(has_rows)
            sums[n + i, len(places)] += w[i] * int(has_columns)
        echelon, rank = sums.rref()
        solved = {next(k for k, x in enumerate(row) if x): row for row in echelon.tolist()[:rank]}
        require(len(places) not in solved, "the sums cannot be met")

        def through_the_sums(column: int, sign: int) -> Sparse:
            tick()
            return {p: sign * row[column] * x for k, row in solved.items() if row[column] for p, x in units[k].items()}

        free = [k for k in range(len(places)) if k not in solved]
        directions = [through_the_sums(k, -1) | units[k] for k in free]
        return cls(
            n, base | through_the_sums(-1, 1), directions, [places[k] for k in free], [places[k] for k in solved]
        )

    def at(self, values: Mapping[int, fmpq]) -> fmpq_mat:
        """The matrix for these t_k, with the others 0."""
        matrix = fmpq_mat(self.n, self.n)
        for entries, factor in [(self.base, fmpq(1)), *((self.directions[k], t) for k, t in values.items())]:
            for place, value in entries.items():
                matrix[place] += value * factor
        return matrix


def open_places(problem: Problem) -> list[Place]:
    """Those that are not prescribed. Of a symmetric or reversible matrix, those on and above the diagonal."""
    n = problem.n
    return [(i, j) for i in range(n) for j in range(i * problem.self_adjoint, n) if (i, j) not in problem.pins]
