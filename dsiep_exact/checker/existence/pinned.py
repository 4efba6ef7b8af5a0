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
from ..fields import Proof, kind_of, placed_values, require
from . import cayley, similarity
from .realization import Imprecise, Realization, require_nonnegative

MAX_PINS = 1_000
_NEWTON_STEPS = 16


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    n, start = spectrum.n, proof.get("start")
    require(kind_of(start) in ("cayley", "similarity"), "the start must be a similarity or a Cayley transform")
    assert isinstance(start, dict)
    signed = (cayley if start["kind"] == "cayley" else similarity).signed(spectrum, start)
    pins = dict(placed_values(proof.get("entries"), n))
    require(0 < len(pins) <= MAX_PINS, "there are no entries, or too many")
    require(not signed.symmetric or all(i <= j for i, j in pins), "a symmetric matrix is pinned above its diagonal")
    equations = dict(pins)
    if all((i, i) in pins for i in range(n)) and is_zero(
        sympy.Add(*(pins[i, i] for i in range(n))) - spectrum.power_sum(1)
    ):
        del equations[n - 1, n - 1]  # the trace gives it
    require(equations, "there is nothing to solve")
    known = pins | {(j, i): value for (i, j), value in pins.items() if signed.symmetric}
    return Realization(signed.symmetric, lambda: _enclosure(signed, equations, known), None, signed.sums, known)


def _enclosure(signed: Realization, equations: dict[Place, Expr], known: dict[Place, Expr]) -> arb_mat:
    goal = arb(2) ** (40 - ctx.prec)
    with ctx.workprec(ctx.prec + 64):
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
    parts, term, k = [matrix**0, move], move, 1
    while not size ** (k + 1) < arb(2) ** -ctx.prec:
        tick()
        k += 1
        term = term * move / k
        parts[k % 2] += term
    even = parts[0] + arb_mat(n, n, [arb(0, (2 * size ** (k + 1)).upper())] * (n * n))
    return (even + parts[1]) * matrix * (even - parts[1])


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
        after, before = matrix * self.left, self.right * matrix
        lt, rt, al, ra = (m.tolist() for m in (self.left, self.right, after, before))
        inner, outer = (matrix.transpose() * before).tolist(), (after * matrix.transpose()).tolist()

        def slope(i: int, j: int, k: int, m: int) -> arb:
            return lt[i][k] * inner[m][j] + outer[i][k] * rt[m][j] - al[k][i] * ra[m][j] - al[i][k] * ra[j][m]

        self.jacobian = arb_mat(
            [[slope(*p, k, m) + (slope(*p, m, k) if self.symmetric else 0) for k, m in places] for p in places]
        )
        self.inverse = self.jacobian.mid().solve(self.jacobian**0, algorithm="approx").mid()

    def generator(self, t: arb_mat) -> arb_mat:
        y = self.matrix * 0
        for place, value in zip(self.places, t.entries(), strict=True):
            y[place] = value
        y, transposed = y + y.transpose() if self.symmetric else y, self.matrix.transpose()
        return self.left * (y * transposed - transposed * y) * self.right

    def reach(self, errors: arb_mat) -> arb:
        """A bound on how far each entry is from that of a matrix that meets the pins exactly, by Brouwer's theorem."""
        size, step = _norm(self.matrix), _norm(self.inverse * errors)
        radius = 2 * step.upper() + arb(2) ** -ctx.prec
        x = (
            16 * len(self.places) * radius * _norm(self.matrix.transpose())
        )  # at least the norm of X for |t_k| <= radius
        contraction = _norm(self.jacobian**0 - self.inverse * self.jacobian)
        if not (4 * x < 1 and step + contraction * radius + _norm(self.inverse) * 3 * size * x * x < radius):
            raise Imprecise
        return 3 * size * x


def _norm(matrix: arb_mat) -> arb:
    """An upper bound on the largest sum of moduli in a row."""
    return max(sum(map(abs, row), arb(0)).upper() for row in matrix.tolist())
