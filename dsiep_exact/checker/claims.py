"""The claim of each status, tested against the printed matrix."""

import re
from dataclasses import dataclass, replace
from typing import Any

from flint import acb_poly, arb, arb_mat, ctx, fmpq, fmpz

from ..clock import tick
from ..exact.balls import ball
from ..exact.problem import Problem, Rows
from ..exact.rationals import bits_for, to_sympy
from ..exact.signs import is_zero
from ..exact.spectrum import Spectrum
from ..limits import MAX_DIGITS
from .fields import Proof, kind_of, rational, record, require
from .kinds import answer_from, refutation_from
from .structure import require_structure

MAX_NUMERICAL_ORDER = 200
_FIXED_POINT = re.compile(r"-?(?:0|[1-9][0-9]{0,999})\.[0-9]+")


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


def prove_existence(problem: Problem, proof: Any, places: int) -> Existence:
    realization = answer_from(problem, proof)
    require(realization.symmetric or not problem.symmetric, "the matrix is not proved symmetric")
    require(realization.sums[0] or not problem.unit_rows, "the rows are not proved to sum to 1")
    require(realization.sums[1] or not problem.unit_columns, "the columns are not proved to sum to 1")
    if problem.stationary:
        failure = "reversible for the distribution" if problem.reversible else "to have the stationary distribution"
        require(realization.is_balanced(problem.stationary, problem.reversible), f"the matrix is not proved {failure}")
    balls, entries = realization.enclosure(places), realization.entries
    for (i, j), wanted in problem.prescriptions:
        found = entries[i][j] if entries else realization.known.get((i, j))
        if found is None and balls[i * problem.n + j].is_zero():
            found = to_sympy(0)
        require(
            found is not None and (found == wanted or is_zero(found - wanted)),
            f"entry ({i + 1}, {j + 1}) is not as prescribed",
        )
    if problem.asks_structure:
        require_structure(problem, realization, balls, is_listed=not problem.free and kind_of(proof) != "within")
    return Existence(balls, entries)


def spare_bits(balls: list[arb]) -> int:
    """Enough for the digits before the point."""
    return 64 + int(max(map(arb.abs_upper, balls)).ceil().unique_fmpz().bit_length())


def require_rounding(printed: Printed, existence: Existence) -> None:
    """Each entry is within 0.51 units of its last place, so that no printed digit goes unchecked."""
    tick("checking the digits")
    with ctx.workprec(bits_for(printed.places) + spare_bits(existence.balls)):
        scale, slack = arb(fmpz(10) ** printed.places), arb(fmpq(51, 100))
        close = all(abs(x * scale - k) < slack for x, k in zip(existence.balls, printed.scaled, strict=True))
    require(close, "matrix is not the rounding of the proved matrix")


def require_small_residuals(problem: Problem, printed: Printed, digits: int) -> None:
    n, scale = problem.n, fmpz(10) ** printed.places
    require(n <= MAX_NUMERICAL_ORDER, f"the order is above {MAX_NUMERICAL_ORDER}")
    rows = [printed.scaled[i * n : (i + 1) * n] for i in range(n)]
    require(not problem.free, "a numerical answer needs the whole list")
    require(not problem.asks_structure, "a numerical answer shows no structure")
    lines = [*rows * problem.unit_rows, *list(zip(*rows, strict=True)) * problem.unit_columns]
    errors = [min(0, *printed.scaled), *(sum(line) - scale for line in lines)]
    if problem.symmetric:
        errors += [rows[i][j] - rows[j][i] for i in range(n) for j in range(i)]
    if problem.is_weighted:
        w, total = problem.stationary, sum(problem.stationary)
        errors += [fmpq(sum(w[i] * rows[i][j] for i in range(n)) - w[j] * scale, total) for j in range(n)]
        pairs = [(i, j) for i in range(n) for j in range(i) if problem.reversible]
        errors += [fmpq(w[i] * rows[i][j] - w[j] * rows[j][i], total) for i, j in pairs]
    require(max(map(abs, errors)) * fmpz(10) ** digits <= scale, "a sum, a sign or the symmetry is off")
    with ctx.workprec(
        bits_for(printed.places) + 64 + n * (8 + int(max(map(abs, printed.scaled)) // scale).bit_length())
    ):
        difference = acb_poly((arb_mat(rows) / scale).charpoly()) - acb_poly.from_roots(problem.spectrum.balls())
        gaps = [ball(value) - arb(rows[i][j]) / scale for (i, j), value in problem.prescriptions]
        require(all(abs(gap) <= arb(10) ** -digits for gap in gaps), "a prescribed entry is off")
        require(all(abs(c) <= arb(10) ** -digits for c in difference.coeffs()), "the characteristic polynomial is off")


def shrunk_problem(problem: Problem, scale: fmpq) -> Problem:
    """Every eigenvalue but one 1, times `scale`."""
    require(problem.spectrum.ones and not problem.jordan, "the list lacks 1, or its Jordan blocks are asked")
    kept, factor = problem.spectrum.ones[0], to_sympy(scale)
    values = [value if i == kept else value * factor for i, value in enumerate(problem.spectrum.values)]
    return replace(problem, spectrum=Spectrum(values), statement={}, places={})


def require_neighbours(problem: Problem, certificate: Proof) -> None:
    """The lists on either side of an undecided one."""
    for key in ("nearest_proved", "nearest_refuted"):
        if certificate.get(key) is not None:
            claim = record(certificate[key], key, "scale proof")
            scaled = shrunk_problem(problem, rational(claim.get("scale"), "scale"))
            if key == "nearest_proved":
                prove_existence(scaled, claim.get("proof"), 1)
            else:
                refutation_from(scaled, claim.get("proof"))
