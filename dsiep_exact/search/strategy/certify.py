"""Writing certificates. Each status is what the checker returned for the proof, never what a search believed."""

from contextlib import suppress
from typing import Any

import numpy as np
from flint import arb, ctx, fmpz

from ...checker.claims import Existence, Printed, prove_existence, require_rounding, require_small_residuals, spare_bits
from ...checker.existence.forms import MAX_EXACT_ORDER
from ...checker.fields import Proof, exact_rows, require
from ...checker.lists import KINDS_WITH_ENTRIES, ListAnswer
from ...clock import tick
from ...errors import Rejected
from ...exact.problem import Problem, Rows
from ...exact.rationals import bits_for, nearest_integer
from ...exact.roots import Root
from ...exact.text import exact_text, fixed_point
from ...options import format_for

Certificate = dict[str, Any]

_NO_PROOF = {"kind": "none"}
_GUARD_PLACES = 6


def _certificate(problem: Problem, digits: int, status: str, proof: Proof, **matrices: Any) -> Certificate:
    certificate = {
        "format": format_for(problem.options),
        "status": status,
        "reason": "",
        "symmetric": problem.symmetric,
        "digits": digits,
        **problem.statement,
        **problem.options,
        "adjustments": list(problem.adjustments),
        **({"read": list(problem.read)} if problem.read else {}),
        "matrix": None,
        "exact_matrix": None,
        **matrices,
        "proof": dict(proof),
    }
    return certificate | {"reason": ListAnswer(problem, certificate).reason}


def impossible(problem: Problem, digits: int, proof: Proof) -> Certificate:
    """Raises Rejected unless the proof holds, since its reason is the checker's account of it."""
    return _certificate(problem, digits, "impossible", proof)


def undecided(problem: Problem, digits: int, reason: str) -> Certificate:
    return _certificate(problem, digits, "undecided", _NO_PROOF) | {"reason": reason}


def numerical(problem: Problem, digits: int, matrix: np.ndarray) -> Certificate:
    with ctx.workprec(bits_for(digits) + 100):
        printed = _rounded([arb(x) for x in matrix.ravel()], digits + _GUARD_PLACES)
    require_small_residuals(problem, printed, digits)
    return _certificate(problem, digits, "numerical", _NO_PROOF, matrix=_rows(printed, problem.n))


def realized(problem: Problem, digits: int, proof: Proof, anchor: np.ndarray | None = None) -> Certificate:
    """Raises Rejected unless the proof holds, and puts the matrix at the anchor if there is one."""
    existence = prove_existence(problem, proof, digits)
    if anchor is not None:
        require(distance(existence, anchor, digits) < arb(10) ** -(digits + 1), "the proof is about another matrix")
    return of_existence(problem, digits, proof, existence)


def of_existence(problem: Problem, digits: int, proof: Proof, existence: Existence) -> Certificate:
    printed = _rounded(existence.balls, digits)
    require_rounding(printed, existence)
    matrix, exact = _rows(printed, problem.n), _exact_texts(existence.entries)
    if exact is None:
        return _certificate(problem, digits, "enclosed", proof, matrix=matrix)
    rational = all(entry.is_Rational for row in existence.entries or [] for entry in row)
    if proof["kind"] not in (*KINDS_WITH_ENTRIES, "completion") and rational and problem.n <= MAX_EXACT_ORDER:
        with suppress(Rejected):
            return realized(problem, digits, {"kind": "matrix", "entries": exact})
    if proof["kind"] in KINDS_WITH_ENTRIES:  # `exact_matrix` has them
        proof = {"kind": proof["kind"]}
    return _certificate(problem, digits, "exact", proof, matrix=matrix, exact_matrix=exact)


def more_places(answer: ListAnswer, places: int) -> list[list[str]]:
    """The certified matrix to at least this many places. A numerical one has only those that it was printed with."""
    if answer.status == "numerical" or answer.digits >= places:
        return list(answer.matrix or ())
    return _rows(_rounded(answer.existence(places).balls, places), answer.problem.n)


def distance(existence: Existence, matrix: np.ndarray, digits: int) -> arb:
    """An upper bound on how far any entry of the proved matrix is from that of `matrix`."""
    with ctx.workprec(bits_for(digits) + 100):
        return max((ball - arb(x)).abs_upper() for ball, x in zip(existence.balls, matrix.ravel(), strict=True))


def _rounded(balls: list[arb], places: int) -> Printed:
    tick("printing")
    with ctx.workprec(bits_for(places) + spare_bits(balls)):
        scale = arb(fmpz(10) ** places)
        return Printed([nearest_integer(ball * scale) for ball in balls], places)


def _rows(printed: Printed, n: int) -> list[list[str]]:
    return [[fixed_point(k, printed.places) for k in printed.scaled[i * n : (i + 1) * n]] for i in range(n)]


def _exact_texts(entries: Rows | None) -> list[list[str]] | None:
    """None unless every entry can be written in a form that the checker reads back."""
    distinct = {entry for row in entries or [] for entry in row}
    if entries is None or any(entry.has(Root) for entry in distinct if not entry.is_Rational):
        return None
    texts = {entry: exact_text(entry) for entry in distinct}
    rows = [[texts[entry] for entry in row] for row in entries]
    if not all(entry.is_Rational for entry in distinct):
        try:
            exact_rows(rows, "exact_matrix", len(rows))
        except Rejected:
            return None
    return rows
