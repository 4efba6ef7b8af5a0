"""Proving a certificate again from its data alone."""

from dataclasses import dataclass, replace
from typing import Any

from flint import fmpq

from ..clock import tick
from ..errors import InputError, OutOfTime, Rejected, Unsettled, excerpt
from ..exact.parse import parse_number, parse_polynomial, parse_rational
from ..exact.problem import Problem
from ..exact.signs import is_zero
from ..exact.text import upper_bound_text
from ..limits import CLASSES, DOUBLY, MAX_ORDER, require_order, require_size
from .claims import Printed, prove_existence, require_neighbours, require_rounding, require_small_residuals
from .fields import Proof, exact_rows, items, kind_of, place_of, placed_values, rational, require, strings, whole
from .kinds import refutation_from
from .rate import RATE_STATUSES, confirmed_rate

FORMATS = (1, 2)
FORMAT_2_KEYS = ("among", "entries", "order", "tolerance", "nodes", "edges", "rate", "gap")
STATUSES = ("exact", "enclosed", "impossible", "numerical", "undecided")
_KEYS = ("status", "reason", "symmetric", "digits", "adjustments", "matrix", "exact_matrix", "proof")


@dataclass(frozen=True)
class Verdict:
    """True if every claim was proved again. `reason` is the checker's own account, not the certificate's."""

    valid: bool
    status: str
    reason: str

    def __bool__(self) -> bool:
        return self.valid


def judge(certificate: Any) -> Verdict:
    """Raises InputError for something that is not a certificate at all."""
    _require_readable(certificate)
    status = certificate["status"]
    try:
        if status in RATE_STATUSES:
            return Verdict(True, status, confirmed_rate(certificate))
        return Verdict(True, status, _confirmed(problem_of(certificate), certificate))
    except (Rejected, Unsettled) as failure:
        return Verdict(False, status, str(failure))
    except OutOfTime:
        return Verdict(False, status, "the time limit passed before the check was complete")
    except RecursionError:
        return Verdict(False, status, "the proof is nested too deeply")


def _require_readable(certificate: Any) -> None:
    if not isinstance(certificate, dict) or "format" not in certificate:
        raise InputError("not a certificate: it has no format")
    if type(certificate["format"]) is not int or certificate["format"] not in FORMATS:
        raise InputError(f"certificate format {excerpt(certificate['format'])} is unknown; this release reads 1 and 2")
    later = [key for key in FORMAT_2_KEYS if key in certificate]
    if bool(later) != (certificate["format"] == 2):
        raise InputError(
            f"format 1 has no key {later[0]}" if later else "it says format 2, but has no key of that format"
        )
    is_rate = certificate.get("status") in RATE_STATUSES
    others = ("spectrum", "charpoly", "zeros", *FORMAT_2_KEYS[:4]) if is_rate else FORMAT_2_KEYS[4:]
    if stray := [key for key in others if key in certificate]:
        raise InputError(f"the key {stray[0]} does not go with the status {excerpt(certificate.get('status'))}")
    if is_rate:
        return
    if missing := [key for key in _KEYS if key not in certificate]:
        raise InputError(f"the certificate lacks {missing[0]}")
    if certificate["status"] not in STATUSES:
        raise InputError(f"{excerpt(certificate['status'])} is not a status")
    if type(certificate["symmetric"]) is not bool:
        raise InputError("symmetric must be true or false")
    if not isinstance(certificate["reason"], str) or not _is_text_list(certificate["adjustments"]):
        raise InputError("reason must be a string, and adjustments a list of strings")
    require_size(1, certificate["digits"])


def _is_text_list(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def problem_of(certificate: Proof) -> Problem:
    spectrum, charpoly = certificate.get("spectrum"), certificate.get("charpoly")
    if charpoly is None and spectrum and _is_text_list(spectrum):
        require_order(len(spectrum))
        values = []
        for text in spectrum:
            tick()
            values.append(parse_number(text))
        bare = Problem.of_values(values)
    elif spectrum is None and isinstance(charpoly, str):
        bare = Problem.of_polynomial(parse_polynomial(charpoly))
    else:
        raise InputError("a certificate needs either spectrum, a list of strings, or charpoly, a string")
    order = whole(certificate["order"], "order", bare.n, MAX_ORDER) if "order" in certificate else None
    n, among = order or bare.n, certificate.get("among", DOUBLY)
    require_size(n, certificate["digits"])
    if among not in CLASSES:
        raise InputError(f"{excerpt(among)} is not a class of matrices")
    tolerance = rational(certificate["tolerance"], "tolerance") if "tolerance" in certificate else None
    require(tolerance is None or tolerance >= 0, "the tolerance is negative")
    return replace(
        bare,
        symmetric=certificate["symmetric"],
        zeros=frozenset(place_of(place, n) for place in items(certificate.get("zeros", []), "zeros")),
        among=among,
        entries=tuple(placed_values(certificate.get("entries", []), n)),
        order=order,
        tolerance=tolerance,
    )


def proof_of(certificate: Proof) -> Proof:
    """The proof of existence, with the entries that a certificate need not print twice."""
    proof = certificate["proof"]
    return {"entries": certificate["exact_matrix"], **proof} if kind_of(proof) in ("matrix", "within") else dict(proof)


def _confirmed(problem: Problem, certificate: Proof) -> str:
    status, proof, digits = certificate["status"], certificate["proof"], certificate["digits"]
    require(status == "exact" or certificate["exact_matrix"] is None, "only an exact result has an exact_matrix")
    require_neighbours(problem, certificate)
    if status in ("impossible", "undecided"):
        require(certificate["matrix"] is None, f"an {status} result has no matrix")
        if status == "impossible":
            return refutation_text(problem, proof)
        require(kind_of(proof) == "none", "an undecided result has no proof")
        return "nothing is claimed about this list"
    printed = Printed.read(strings(certificate["matrix"], "matrix", problem.n))
    require(printed.places >= digits, f"matrix has fewer than {digits} digits")
    if status == "numerical":
        require(kind_of(proof) == "none", "a numerical result has no proof")
        require_small_residuals(problem, printed, digits)
        return f"matrix meets every equation to 1e-{digits}; existence is not claimed"
    existence = prove_existence(problem, proof_of(certificate), printed.places)
    require_rounding(printed, existence)
    if status == "enclosed":
        return f"a realization lies within 1e-{digits} of matrix"
    claimed = exact_rows(certificate["exact_matrix"], "exact_matrix", problem.n)
    require(existence.entries, "the proof gives no exact entries")
    pairs = {pair for rows in zip(claimed, existence.entries or [], strict=True) for pair in zip(*rows, strict=True)}
    require(all(a == b or is_zero(a - b) for a, b in pairs), "exact_matrix is not the proved matrix")
    return f"exact_matrix {claim_text(problem, proof)}"


def refutation_text(problem: Problem, proof: Proof) -> str:
    scope = f"for every list within {tolerance_text(problem)}: " if problem.tolerance else ""
    return scope + refutation_from(problem, proof)


def tolerance_text(problem: Problem) -> str:
    exact = problem.tolerance or fmpq(0)
    short = upper_bound_text(exact)
    return short if parse_rational(short) == exact else str(exact)


def claim_text(problem: Problem, proof: Proof) -> str:
    if proof["kind"] == "within":
        return f"is {problem.class_name}, and its eigenvalues match the list within {tolerance_text(problem)}"
    return f"is {problem.class_name} and has {'these eigenvalues' if problem.free else 'exactly this spectrum'}"
