"""Existence of a realization with prescribed zeros, by Krawczyk's test in ball arithmetic."""

import numpy as np
from flint import arb, arb_mat, ctx, fmpq, fmpq_mat, fmpz_mat

from ...clock import tick
from ...errors import Rejected
from ...exact.rationals import to_sympy
from ...exact.signs import is_zero
from ...exact.spectrum import Spectrum
from ..fields import (
    Proof,
    integer_between,
    integer_matrix,
    integers,
    items,
    rational,
    record,
    require,
    strings,
    weights_of,
)
from .equations import Cluster, Equations
from .forms import weighted_rows
from .realization import Imprecise, Realization, balance_for, require_nonnegative

MAX_KRAWCZYK_ORDER = 80
_NEWTON_STEPS = 30


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    """Theorem: let A(t) = centre + sum of t_j * direction_j, and let F(t) = 0 be as many equations as directions that
    force the spectrum (see equations.py). If the Krawczyk operator of F maps a box strictly into itself, then F has a
    zero in the box. Sums, symmetry and balance are linear, so they hold for every A(t) if they hold for its parts.

    Jordan form: diagonal if W A is symmetric. Otherwise it fixes only the polynomial, and vouches for none.
    Fields: `centre`, `directions` as triples of row, column and value, `clusters` for the repeated eigenvalues of a
    symmetric or reversible matrix, and optionally `weights`. Proved in docs/proofs.md, "Krawczyk's test".
    """
    n = spectrum.n
    require(n <= MAX_KRAWCZYK_ORDER, f"the order is above {MAX_KRAWCZYK_ORDER}")
    centre = fmpq_mat(n, n, [rational(entry, "centre") for entry in strings(proof.get("centre"), "centre", n)])
    texts = items(proof.get("directions"), "directions")
    require(0 < len(texts) <= min(n * n, 600), "there are no directions, or too many")
    directions = [_direction(text, n) for text in texts]
    ones, weights = fmpz_mat([[1] * n]), weights_of(proof, n)
    masses, is_uniform = fmpz_mat([weights]), len(set(weights)) == 1
    rows = ones * centre.transpose() == ones and all((ones * d.transpose()).is_zero() for d in directions)
    columns = masses * centre == masses and all((masses * d).is_zero() for d in directions)
    flows = (weighted_rows(matrix, weights) for matrix in (centre.numer_denom()[0], *directions))
    symmetric = all(flow == flow.transpose() for flow in flows)

    support = np.any([[bool(x) for x in matrix.entries()] for matrix in (centre, *directions)], axis=0).reshape(n, n)
    traces = [sum(matrix[i, i] for i in range(n)) for matrix in (centre, *directions)]
    trace_holds = not any(traces[1:]) and is_zero(to_sympy(traces[0]) - spectrum.power_sum(1))
    equations = Equations(
        spectrum, support, _clusters(spectrum, proof, symmetric), trace_holds, rows or columns, weights
    )
    require(equations.components <= len(spectrum.ones), "the matrix has more blocks than the list has ones")
    require(equations.count == len(directions), f"there must be {equations.count} directions")
    system = _System(equations, centre, directions)
    moving = {place for move in system.moves for place, _ in move}
    known = {divmod(place, n): to_sympy(x) for place, x in enumerate(centre.entries()) if place not in moving}
    sums, balance = (rows, columns and is_uniform), balance_for(weights, columns, symmetric)
    return Realization(symmetric and is_uniform, system.enclose, None, sums, known, balance, () if symmetric else None)


def _direction(text: object, n: int) -> fmpz_mat:
    numbers = integers(text, "a direction")
    require(len(numbers) % 3 == 0, "a direction must be triples: row, column, value")
    direction = fmpz_mat(n, n)
    for i, j, value in zip(numbers[::3], numbers[1::3], numbers[2::3], strict=True):
        direction[integer_between(i, "a row", 0, n - 1), integer_between(j, "a column", 0, n - 1)] = value
    return direction


def _clusters(spectrum: Spectrum, proof: Proof, symmetric: bool) -> list[Cluster]:
    clusters = []
    taken = set(spectrum.ones)
    for entry in items(proof.get("clusters", []), "clusters"):
        position = integer_between(
            record(entry, "a cluster", "position border").get("position"), "position", 0, spectrum.n - 1
        )
        require(symmetric and spectrum.real[position], "clusters need a symmetric matrix and a real eigenvalue")
        require(position not in taken, "a cluster repeats another, or is at 1")
        copies = spectrum.find(spectrum.values[position])
        taken.update(copies)
        clusters.append(Cluster(position, integer_matrix(entry.get("border"), "border", spectrum.n, len(copies))))
    return clusters


class _System:
    def __init__(self, equations: Equations, centre: fmpq_mat, directions: list[fmpz_mat]) -> None:
        self.equations, self.centre = equations, centre
        self.moves = []
        for direction in directions:  # long weights make long directions, so each is scaled to a largest entry of 1
            largest = max(map(abs, direction.entries()))
            self.moves.append([(place, fmpq(x, largest)) for place, x in enumerate(direction.entries()) if x])

    @property
    def directions(self) -> arb_mat:
        columns = arb_mat(self.centre.nrows() ** 2, len(self.moves))
        for k, move in enumerate(self.moves):
            for place, value in move:
                columns[place, k] = value
        return columns

    def matrix(self, t: arb_mat) -> arb_mat:
        entries = [arb(entry) for entry in self.centre.entries()]
        for step, move in zip(t.entries(), self.moves, strict=True):
            for place, value in move:
                entries[place] += step * value
        return arb_mat(self.centre.nrows(), self.centre.nrows(), entries)

    def linearised(self, t: arb_mat) -> tuple[arb_mat, arb_mat]:
        residuals, gradients = self.equations.at(self.matrix(t))
        return residuals, gradients * self.directions

    def enclose(self) -> arb_mat:
        with ctx.workprec(ctx.prec + 8 * self.centre.nrows()):  # power sums lose a few bits for each eigenvalue
            return self.tested_box()

    def tested_box(self) -> arb_mat:
        """A(t) over a small box that passes Krawczyk's test."""
        t = self.newton()
        residuals, jacobian = self.linearised(t)
        inverse = jacobian.mid().solve(jacobian**0, algorithm="approx").mid()
        step = inverse * residuals
        radius = 4 * _largest(step) + arb(2) ** -ctx.prec
        offsets = arb_mat([[arb(0, radius.upper())] for _ in self.moves])
        image = (jacobian**0 - inverse * self.linearised(t + offsets)[1]) * offsets - step
        if not all(abs(x) < radius for x in image.entries()):
            raise Imprecise
        matrix = self.matrix(t + offsets)
        require_nonnegative(matrix)
        return matrix

    def newton(self) -> arb_mat:
        """A point near a solution. Nothing rests on it until the test above has passed."""
        t = arb_mat(len(self.moves), 1)
        for count in range(_NEWTON_STEPS):
            tick("Newton's method")
            residuals, jacobian = self.linearised(t)
            step = jacobian.mid().solve(residuals.mid(), algorithm="approx")
            t = (t - step).mid()
            if _largest(step) < arb(2) ** -(ctx.prec * 2 // 3) or all(x.contains(0) for x in residuals.entries()):
                return t
            if not _largest(step) < arb(2) ** -max(3 * count - 9, 0):
                break
        raise Rejected("Newton's method does not converge from the centre")


def _largest(column: arb_mat) -> arb:
    return max(x.abs_upper() for x in column.entries())
