"""A few entries are brought exactly to their values by a small similarity, which keeps the spectrum and the sums."""

import sympy
from flint import arb, arb_mat, ctx
from sympy import Expr

from ...clock import tick
from ...errors import Rejected
from ...exact.balls import ball
from ...exact.problem import Place
from ...exact.signs import is_zero
from ...exact.spectrum import Spectrum
from ..fields import Proof, kind_of, placed_values, proof_record, require
from ..kinds import KINDS
from . import cayley, similarity
from .realization import Imprecise, Realization, require_nonnegative

MAX_PINS = 1_000
_NEWTON_STEPS = 16
_SLACK_BITS = 40  # Newton's method stops this far short of the precision; the test does not depend on it
_GUARD_BITS = 64
# L and R have norms of at most 2, the commutator doubles a norm, and so does making Y symmetric.
_GENERATOR_GROWTH = 2 * 2 * 2 * 2
# For x < 1/4, e^(2x) - 1 <= 3x and e^(2x) - 1 - 2x <= 3x^2.
_EXPONENTIAL_GROWTH = 3


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    """Theorem: exp(X) A exp(-X) has the spectrum of A, and for the X of `_System` its sums and symmetry too. If the
    test in `_System.reach` passes, then by Brouwer's theorem one such matrix near A has the pinned entries exactly.

    Jordan form: that of the start.
    Fields: `start`, a `similarity` or `cayley` proof for A; and `entries`, as triples of row, column and value.
    Proved in docs/proofs.md, "Pinned entries".
    """
    n, start = spectrum.n, proof.get("start")
    require(kind_of(start) in ("cayley", "similarity"), "the start must be a similarity or a Cayley transform")
    start = proof_record(start, KINDS[kind_of(start)].keys)
    signed = (cayley if start["kind"] == "cayley" else similarity).signed(spectrum, start)
    pins = dict(placed_values(proof.get("entries"), n))
    require(0 < len(pins) <= MAX_PINS, "there are no entries, or too many")
    require(not signed.symmetric or all(i <= j for i, j in pins), "a symmetric matrix is pinned above its diagonal")
    equations = dict(pins)
    diagonal = [pins[i, i] for i in range(n) if (i, i) in pins]
    if len(diagonal) == n and is_zero(sympy.Add(*diagonal) - spectrum.power_sum(1)):
        del equations[n - 1, n - 1]  # the trace gives it
    require(equations, "there is nothing to solve")
    known = pins | {(j, i): value for (i, j), value in pins.items() if signed.symmetric}
    return Realization(
        signed.symmetric, lambda: _enclosure(signed, equations, known), None, signed.sums, known, jordan=signed.jordan
    )


def _enclosure(signed: Realization, equations: dict[Place, Expr], known: dict[Place, Expr]) -> arb_mat:
    """Newton steps, each a similarity, and then balls that reach the matrix that meets the pins exactly."""
    goal = arb(2) ** (_SLACK_BITS - ctx.prec)
    with ctx.workprec(ctx.prec + _GUARD_BITS):
        matrix = signed.enclose()
        for _ in range(_NEWTON_STEPS):
            system = _System(matrix, signed, list(equations))
            errors = arb_mat([[matrix[place] - ball(value).real] for place, value in equations.items()])
            step = (system.inverse * errors).mid()
            if _norm(step) < goal:
                break
            require(_norm(step) < 1, "Newton's method does not converge from the start")
            matrix = _conjugated(matrix, system.generator(-step))
        else:
            raise Rejected("Newton's method does not converge from the start")
        slack = arb(0, system.reach(errors).upper())
        rows = [[x + slack for x in row] for row in matrix.tolist()]
        for (i, j), value in known.items():
            rows[i][j] = ball(value).real
    require_nonnegative(enclosure := arb_mat(rows))
    return enclosure


def _conjugated(matrix: arb_mat, move: arb_mat) -> arb_mat:
    """exp(X) A exp(-X), by one Taylor series for both factors. For a tiny X it is far shorter than FLINT's."""
    size, n = _norm(move), matrix.nrows()
    require(2 * size < 1, "Newton's method does not converge from the start")
    even_and_odd, term, k = [matrix**0, move], move, 1
    while not size ** (k + 1) < arb(2) ** -ctx.prec:
        tick()
        k += 1
        term = term * move / k
        even_and_odd[k % 2] += term
    even, odd = even_and_odd
    tail = arb(0, (2 * size ** (k + 1)).upper())  # a geometric series bounds the terms that are left out
    even += arb_mat(n, n, [tail] * (n * n))
    return (even + odd) * matrix * (even - odd)


class _System:
    """The pinned entries of exp(X) A exp(-X), for X = L (Y A^T - A^T Y) R with Y = the sum of t_k E_k over the pins.

    L and R take out the means that the sums forbid. For a symmetric matrix Y is made symmetric, so that X is skew.
    """

    def __init__(self, matrix: arb_mat, signed: Realization, places: list[Place]) -> None:
        tick("Newton's method")
        n, (rows, columns) = matrix.nrows(), signed.sums
        self.matrix, self.places, self.symmetric = matrix, places, signed.symmetric
        identity, mean = matrix**0, arb_mat(n, n, [arb(1) / n] * (n * n))
        self.left, self.right = identity - mean * int(columns), identity - mean * int(rows)
        require(rows == columns or not self.symmetric, "a symmetric matrix has both sums or neither")
        left, right = self.left.tolist(), self.right.tolist()
        a_left, right_a = (matrix * self.left).tolist(), (self.right * matrix).tolist()
        inner = (matrix.transpose() * self.right * matrix).tolist()  # A^T R A
        outer = (matrix * self.left * matrix.transpose()).tolist()  # A L A^T

        def slope(i: int, j: int, k: int, m: int) -> arb:
            """Entry (i, j) of X A - A X, where Y has a single 1 at (k, m)."""
            x_times_a = left[i][k] * inner[m][j] - a_left[k][i] * right_a[m][j]
            a_times_x = a_left[i][k] * right_a[j][m] - outer[i][k] * right[m][j]
            return x_times_a - a_times_x

        self.jacobian = arb_mat(
            [[slope(*p, k, m) + (slope(*p, m, k) if self.symmetric else 0) for k, m in places] for p in places]
        )
        self.inverse = self.jacobian.mid().solve(self.jacobian**0, algorithm="approx").mid()

    def generator(self, t: arb_mat) -> arb_mat:
        """X for these t."""
        y = self.matrix * 0
        for place, value in zip(self.places, t.entries(), strict=True):
            y[place] = value
        y, transposed = y + y.transpose() if self.symmetric else y, self.matrix.transpose()
        return self.left * (y * transposed - transposed * y) * self.right

    def reach(self, errors: arb_mat) -> arb:
        """A bound on how far each entry is from that of a matrix that meets the pins exactly, by Brouwer's theorem."""
        size, step = _norm(self.matrix), _norm(self.inverse * errors)
        radius = 2 * step.upper() + arb(2) ** -ctx.prec
        move = _GENERATOR_GROWTH * len(self.places) * radius * _norm(self.matrix.transpose())  # bounds X in the ball
        contraction = _norm(self.jacobian**0 - self.inverse * self.jacobian)
        second_order = _norm(self.inverse) * _EXPONENTIAL_GROWTH * size * move * move
        if not (4 * move < 1 and step + contraction * radius + second_order < radius):
            raise Imprecise
        return _EXPONENTIAL_GROWTH * size * move


def _norm(matrix: arb_mat) -> arb:
    """An upper bound on the largest sum of moduli in a row."""
    return max(sum(map(abs, row), arb(0)).upper() for row in matrix.tolist())
