"""The claim of each status, tested against the printed matrix."""

import re
from dataclasses import dataclass

from flint import acb_poly, arb, arb_mat, ctx, fmpq, fmpz

from ..clock import tick
from ..exact.problem import Problem, Rows
from ..exact.rationals import bits_for, to_sympy
from ..exact.signs import is_zero
from ..exact.spectrum import Spectrum
from ..limits import MAX_DIGITS
from .fields import Proof, rational, record, require
from .kinds import realization_from

MAX_NUMERICAL_ORDER = 200
_FIXED_POINT = re.compile(r"-?[0-9]\.[0-9]+")


@dataclass(frozen=True)
class Printed:
    """A decimal matrix, row after row, as integers over 10^places."""

    scaled: list[fmpz]
    places: int

    @classmethod
    def read(cls, entries: list[str]) -> "Printed":
        require(all(map(_FIXED_POINT.fullmatch, entries)), "the entries of matrix must be decimals such as 0.25")
        places = {len(entry) - entry.index(".") - 1 for entry in entries}
        require(len(places) == 1 and max(places) <= 2 * MAX_DIGITS, "the entries of matrix must be of one length")
        return cls([fmpz(entry.replace(".", "")) for entry in entries], places.pop())


@dataclass(frozen=True)
class Existence:
    """A realization that is proved to exist and to meet the whole problem."""

    balls: list[arb]
    entries: Rows | None


def prove_existence(problem: Problem, proof: object, places: int) -> Existence:
    realization = realization_from(problem.spectrum, proof)
    require(realization.symmetric or not problem.symmetric, "the matrix is not proved symmetric")
    balls, entries = realization.enclosure(places), realization.entries
    for i, j in problem.zeros:
        vanishes = is_zero(entries[i][j]) if entries else balls[i * problem.n + j].is_zero()
        require(vanishes, f"entry ({i + 1}, {j + 1}) is not proved to be 0")
    return Existence(balls, entries)


def require_rounding(printed: Printed, existence: Existence) -> None:
    """Each entry is within 0.51 units of its last place, so that no printed digit goes unchecked."""
    tick("checking the digits")
    with ctx.workprec(bits_for(printed.places) + 64):
        scale, slack = arb(fmpz(10) ** printed.places), arb(fmpq(51, 100))
        close = all(abs(x * scale - k) < slack for x, k in zip(existence.balls, printed.scaled, strict=True))
    require(close, "matrix is not the rounding of the proved matrix")


def require_small_residuals(problem: Problem, printed: Printed, digits: int) -> None:
    n, scale = problem.n, fmpz(10) ** printed.places
    require(n <= MAX_NUMERICAL_ORDER, f"the order is above {MAX_NUMERICAL_ORDER}")
    rows = [printed.scaled[i * n : (i + 1) * n] for i in range(n)]
    errors = [sum(line) - scale for line in (*rows, *zip(*rows, strict=True))]
    errors += [min(0, *printed.scaled), *(rows[i][j] for i, j in problem.zeros)]
    if problem.symmetric:
        errors += [rows[i][j] - rows[j][i] for i in range(n) for j in range(i)]
    require(max(map(abs, errors)) * fmpz(10) ** digits <= scale, "a sum, a sign, a zero or the symmetry is off")
    with ctx.workprec(bits_for(printed.places) + 64 + 8 * n):
        difference = acb_poly((arb_mat(rows) / scale).charpoly()) - acb_poly.from_roots(problem.spectrum.balls())
        require(all(abs(c) <= arb(10) ** -digits for c in difference.coeffs()), "the characteristic polynomial is off")


def shrunk_problem(problem: Problem, scale: fmpq) -> Problem:
    """Every eigenvalue but one 1, times `scale`."""
    require(problem.spectrum.ones, "the list lacks 1")
    kept, factor = problem.spectrum.ones[0], to_sympy(scale)
    values = [value if i == kept else value * factor for i, value in enumerate(problem.spectrum.values)]
    return Problem(Spectrum(values), problem.symmetric, problem.zeros)


def require_nearest_proved(problem: Problem, claim: Proof) -> None:
    scale = rational(record(claim, "nearest_proved").get("scale"), "scale")
    prove_existence(shrunk_problem(problem, scale), claim.get("proof"), 1)
