"""A Hessenberg matrix that holds right up to a threshold of any algebraic degree.

At the threshold t0 the best shares make the least totals 0, and are polynomials in t0. The same polynomials in t give
a matrix for every t. Adding multiples of the polynomial of t0 tilts it, so that its totals grow from there.
"""

from collections.abc import Sequence
from operator import mul

import numpy as np
from flint import arb, ctx, fmpq, fmpq_mpoly, fmpq_poly

from ...checker.fields import Proof
from ...checker.regions.question import FamilyProblem
from ...exact.algebraic import simplest_between
from ...exact.family import Family
from ...exact.polynomials import ring_of
from ...exact.rationals import from_double, midpoint
from ..numerics.hessenberg import Shares, best_shares, diagonal_totals
from ..numerics.number_fields import ball_at, in_terms_of, minimal_polynomial, solution_near
from ..schedule import budgets
from .attempts import admits_hessenberg, hessenberg_entries, proof_of_entries
from .sampling import scaled_coefficients_at

_BITS = 2_600  # to which a threshold is solved for
_ROUNDS, _TRIES = 4, 6
_REACH = 1e-9  # a piece must hold at least this far from its threshold
_NO_SHARE, _TIED = 1e-4, 1e-7
_SINGULAR = 1e-7  # the ratio of the extreme singular values of Newton's matrix, below which a share is not determined


def fold_piece(question: FamilyProblem, near: float, rng: np.random.Generator) -> Proof | None:
    """An unchecked piece that holds on one side of a threshold near this value of the one parameter.

    A search for the best shares may end at a local optimum, so several are tried, the best first.
    """
    family = question.family
    if not admits_hessenberg(question) or not 2 < family.n <= budgets.MAX_HESSENBERG_ORDER:
        return None
    coefficients = scaled_coefficients_at(family, np.array([near]))
    best = -np.inf
    for _ in range(_ROUNDS):
        trials = [[list(map(float, part)) for part in list(best_shares(coefficients, rng))[-1]] for _ in range(_TRIES)]
        totals = np.array([diagonal_totals(coefficients.tolist(), shares) for shares in trials])
        least = totals[:, 1:].min(axis=1)
        best = max(best, least.max())
        for k in np.argsort(-least)[: (least > best - _TIED).sum()]:
            tied = [d for d in range(1, family.n) if totals[k, d] < least[k] + _TIED]
            if proof := _piece_through(family, _Fold(family, trials[k], tied), near):
                return proof
    return None


def _piece_through(family: Family, fold: "_Fold", near: float) -> Proof | None:
    fold.hold_undetermined_shares(near)
    with ctx.workprec(_BITS):
        point = fold.solved(near)
        moving = None if point is None else fold.shares_through(point)
    if point is None or moving is None:
        return None
    exact = fold.shares([family.ring.from_dict({(k,): c for k, c in enumerate(share.coeffs())}) for share in moving])
    entries = hessenberg_entries(family, exact)
    beside = (from_double(float(point[0]) + step) for step in (-_REACH, _REACH))
    is_of_use = any(all(entry(t) >= 0 for row in entries for entry in row) for t in beside)
    return proof_of_entries(family, entries) if is_of_use else None


class _Fold:
    """The least totals, as polynomials in the parameter and the shares that are free to move."""

    def __init__(self, family: Family, shares: Shares, least: list[int]) -> None:
        self.family, self.least, self.largest = family, least, [int(np.argmax(part)) for part in shares]
        empty = [0, *least] if family.power_sum(1).is_zero() else least  # their shares have no effect
        self.free = {  # with the value that each starts from
            (d, j): share
            for d, part in enumerate(shares)
            for j, share in enumerate(part)
            if share > _NO_SHARE and j != self.largest[d] and d not in empty
        }
        self.held: dict[tuple[int, int], fmpq] = {}
        self._set_up()

    def _set_up(self) -> None:
        """The equations of the threshold: the totals are 0, and a weighted mean of them has no slope in any share."""
        ring, count = ring_of([f"x{k}" for k in range(1 + len(self.free) + len(self.least))]), len(self.free)
        parameter, *others = ring.gens()
        coefficients = [c.compose(parameter, ctx=ring) for c in self.family.coefficients]
        totals, weights = diagonal_totals(coefficients, self.shares(others[:count])), others[count:]
        self.totals: list[fmpq_mpoly] = [totals[d] for d in self.least]
        mean = sum(map(mul, weights, self.totals), ring.constant(0))
        self.equations = [*self.totals, *map(mean.derivative, range(1, 1 + count)), sum(weights, ring.constant(-1))]
        self.slopes = [[equation.derivative(k) for k in range(ring.nvars())] for equation in self.equations]

    def shares(self, values: Sequence[fmpq_mpoly]) -> Shares:
        """The largest share of each diagonal takes the rest."""
        n = self.family.n
        shares: Shares = [[int(j == self.largest[d]) for j in range(n - d)] for d in range(n)]
        for (d, j), value in (*zip(self.free, values, strict=True), *self.held.items()):
            shares[d][j], shares[d][self.largest[d]] = value, shares[d][self.largest[d]] - value
        return shares

    def _start(self, near: float) -> list[arb]:
        """The weights are those that best cancel the slopes of the totals."""
        point = list(map(arb, [near, *self.free.values(), *[0] * len(self.least)]))
        rows = [[float(ball_at(x, *point)) for x in row[-len(self.least) :]] for row in self.slopes[len(self.least) :]]
        weights = np.linalg.lstsq(np.array(rows), np.eye(len(rows))[-1])[0]
        return [*point[: -len(self.least)], *map(arb, weights.tolist())]

    def hold_undetermined_shares(self, near: float) -> None:
        """Often a whole face of shares is best, and Newton's matrix is singular. Short fractions pick one point."""
        while self.free:
            point = self._start(near)
            _, sizes, directions = np.linalg.svd([[float(ball_at(x, *point)) for x in row] for row in self.slopes])
            if sizes[-1] > _SINGULAR * sizes[0]:
                return
            place = list(self.free)[int(abs(directions[-1, 1 : 1 + len(self.free)]).argmax())]
            share = from_double(self.free.pop(place))
            self.held[place] = simplest_between(share * fmpq(99, 100), share)
            self._set_up()

    def solved(self, near: float) -> list[arb] | None:
        return solution_near(self.equations, self._start(near))

    def shares_through(self, point: list[arb]) -> list[fmpq_poly] | None:
        """Polynomials with the point's shares at the threshold, along which all the least totals change alike."""
        threshold, count = point[0], 1 + len(self.free)
        if (polynomial := minimal_polynomial(threshold)) is None:
            return None
        slopes = np.array(
            [[float(ball_at(total.derivative(k), *point)) for k in range(count)] for total in self.totals]
        )
        growth = np.array(point[count:], dtype=float) @ slopes[:, 0]
        slope_changes = np.linalg.lstsq(slopes[:, 1:], growth - slopes[:, 0], rcond=1e-9)[0]
        steepness, found = ball_at(polynomial.derivative(), threshold), []
        for share, change in zip(point[1:count], slope_changes, strict=True):
            if (through := in_terms_of(share, threshold, polynomial)) is None:
                return None
            ends = [(change + error - ball_at(through.derivative(), threshold)) / steepness for error in (-1e-4, 1e-4)]
            found.append(through + polynomial * simplest_between(*sorted(map(midpoint, ends))))
        return found
