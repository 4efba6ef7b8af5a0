"""Proving a certificate again from its data alone."""

from dataclasses import dataclass
from typing import Any

from ..clock import tick
from ..errors import InputError, OutOfTime, Rejected, Unsettled, excerpt
from ..exact.parse import parse_number, parse_polynomial
from ..exact.problem import Problem
from ..exact.signs import is_zero
from ..limits import require_order, require_size
from .claims import Printed, prove_existence, require_nearest_proved, require_rounding, require_small_residuals
from .fields import Proof, exact_rows, items, kind_of, require, strings, whole
from .kinds import refutation_from

FORMAT = 1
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
    if type(certificate["format"]) is not int or certificate["format"] != FORMAT:
        raise InputError(f"certificate format {excerpt(certificate['format'])} is unknown; this release reads {FORMAT}")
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
    require_size(bare.n, certificate["digits"])
    places = [items(place, "a zero", 2) for place in items(certificate.get("zeros", []), "zeros")]
    zeros = frozenset((whole(i, "a row", 0, bare.n - 1), whole(j, "a column", 0, bare.n - 1)) for i, j in places)
    return Problem(bare.spectrum, certificate["symmetric"], zeros, bare.statement)


def proof_of(certificate: Proof) -> Proof:
    """The proof of existence, with the entries that a certificate need not print twice."""
    proof = certificate["proof"]
    return {"entries": certificate["exact_matrix"], **proof} if kind_of(proof) == "matrix" else dict(proof)


def _confirmed(problem: Problem, certificate: Proof) -> str:
    status, proof, digits = certificate["status"], certificate["proof"], certificate["digits"]
    require(status == "exact" or certificate["exact_matrix"] is None, "only an exact result has an exact_matrix")
    if certificate.get("nearest_proved") is not None:
        require_nearest_proved(problem, certificate["nearest_proved"])
    if status in ("impossible", "undecided"):
        require(certificate["matrix"] is None, f"an {status} result has no matrix")
        if status == "impossible":
            return refutation_from(problem, proof)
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
    return "exact_matrix is doubly stochastic and has exactly this spectrum"
