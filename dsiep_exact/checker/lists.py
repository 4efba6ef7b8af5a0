"""Proving the certificate of one list again."""

import re
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from ..errors import InputError
from ..exact.parse import parse_number
from ..exact.problem import Problem, Rows
from ..exact.signs import is_zero
from ..exact.text import exact_text
from ..limits import require_size
from ..options import structure_words
from .claims import Existence, Printed, prove_existence, require_neighbours, require_rounding, require_small_residuals
from .existence.matrix import suits_sympy
from .fields import Proof, exact_numbers, exact_rows, is_text_list, kind_of, require, strings
from .impossibility.inequality import Inequality
from .kinds import cited_theorems, refutation_from
from .question import STORED_VALUES, problem_of

KINDS_WITH_ENTRIES = ("matrix", "within", "divisor")
CHECKED_IN_FLINT = "its polynomial checked in FLINT, as SymPy would be slow"
_REQUIRED_KEYS = ("status", "reason", "symmetric", "digits", "adjustments", "matrix", "exact_matrix", "proof")
LIST_KEYS = (*_REQUIRED_KEYS, *STORED_VALUES, "spectrum", "charpoly", "nearest_proved", "nearest_refuted")
_FRACTION = re.compile(r"(?:0|[1-9][0-9]*)(?:/[1-9][0-9]*)?")

Texts = list[list[str]]


@dataclass(frozen=True)
class ListAnswer:
    """What a certificate proves about one list. It is built only for one that the checker has accepted."""

    problem: Problem
    _certificate: Proof

    @property
    def status(self) -> str:
        return str(self._certificate["status"])

    @property
    def digits(self) -> int:
        return int(self._certificate["digits"])

    @property
    def kind(self) -> str:
        return kind_of(self._certificate["proof"])

    @property
    def matrix(self) -> Texts | None:
        return self._certificate["matrix"]

    @cached_property
    def exact_matrix(self) -> Texts | None:
        """Each entry is written anew from its value, so no text of the file's own is passed on."""
        rows = self._certificate["exact_matrix"]
        distinct = {text for row in rows or () for text in row}
        anew = {text: exact_text(parse_number(text)) for text in distinct if not _FRACTION.fullmatch(text)}
        return [[anew.get(text, text) for text in row] for row in rows] if anew else rows

    @property
    def entries(self) -> Rows:
        """For the kinds of proof that give the matrix entry by entry."""
        return exact_rows(proof_of(self._certificate)["entries"], "the exact matrix", self.problem.n)

    @cached_property
    def rest(self) -> list[Expr]:
        """The eigenvalues with which the proof completes a part of a spectrum."""
        return exact_numbers(self._certificate["proof"]["rest"], "rest") if self.kind == "completion" else []

    @cached_property
    def inequality(self) -> Inequality | None:
        return Inequality.of(self._certificate["proof"]) if self.kind == "inequality" else None

    def existence(self, places: int) -> Existence:
        """The proved matrix, to any number of places."""
        return prove_existence(self.problem, proof_of(self._certificate), places)

    @cached_property
    def reason(self) -> str:
        """In the checker's own words."""
        problem, digits = self.problem, self.digits
        if self.status == "impossible":
            return refutation_text(problem, self._certificate["proof"]) + self._citation
        if self.status == "undecided":
            return "nothing is claimed about this list"
        if self.status == "numerical":
            return f"the matrix meets every equation to 1e-{digits}, but no proof of existence was found"
        if self.status == "enclosed":
            return f"a realization lies within 1e-{digits} of the matrix, proved in ball arithmetic ({self.kind})"
        return f"the exact matrix {claim_text(problem, self.kind)}, {self._grounds}"

    @property
    def _citation(self) -> str:
        cited = cited_theorems(self._certificate["proof"])
        return f"; this relies on what the docs cite and do not prove: {'; '.join(cited)}" if cited else ""

    @property
    def _grounds(self) -> str:
        if self.kind == "within":
            return "proved in ball arithmetic"
        if self.kind in KINDS_WITH_ENTRIES:
            return "checked in SymPy" if suits_sympy(self.entries) else CHECKED_IN_FLINT
        return f"by its construction ({self.kind})"


def confirmed_list(certificate: Proof) -> tuple[ListAnswer, str]:
    """With an account of what was proved."""
    if missing := [key for key in _REQUIRED_KEYS if key not in certificate]:
        raise InputError(f"the certificate lacks {missing[0]}")
    if not isinstance(certificate["reason"], str) or not is_text_list(certificate["adjustments"]):
        raise InputError("reason must be a string, and adjustments a list of strings")
    require_size(1, certificate["digits"])
    problem = problem_of(certificate)
    account = f"{_confirmed(problem, certificate)}. The question: {problem.question_text}"
    if cited := cited_theorems([certificate["proof"], certificate.get("nearest_refuted")]):
        account += f". It relies on what the docs cite and do not prove: {'; '.join(cited)}"
    if certificate["adjustments"]:
        account += ". Its adjustments say how this differs from what was typed"
    return ListAnswer(problem, certificate), account


def proof_of(certificate: Proof) -> Proof:
    """The proof of existence, with the entries that a certificate need not print twice."""
    proof = certificate["proof"]
    return {"entries": certificate["exact_matrix"], **proof} if kind_of(proof) in KINDS_WITH_ENTRIES else dict(proof)


def _confirmed(problem: Problem, certificate: Proof) -> str:
    status, proof, digits = certificate["status"], certificate["proof"], certificate["digits"]
    require(status == "exact" or certificate["exact_matrix"] is None, "only an exact result has an exact_matrix")
    require_neighbours(problem, certificate)
    if status in ("impossible", "undecided"):
        require(certificate["matrix"] is None, f"an {status} result has no matrix")
        if status == "impossible":
            return refutation_text(problem, proof)
        require(proof == {"kind": "none"}, "an undecided result has no proof")
        return "nothing is claimed about this list"
    printed = Printed.read(strings(certificate["matrix"], "matrix", problem.n))
    require(printed.places >= digits, f"matrix has fewer than {digits} digits")
    if status == "numerical":
        require(proof == {"kind": "none"}, "a numerical result has no proof")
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
    return f"exact_matrix {claim_text(problem, kind_of(proof))}"


def refutation_text(problem: Problem, proof: Proof) -> str:
    scope = f"for every list within {problem.tolerance_text}: " if problem.tolerance else ""
    return scope + refutation_from(problem, proof)


def claim_text(problem: Problem, kind_of_proof: str) -> str:
    kind = ", ".join(
        [problem.class_name, *(word.replace("Jordan", "has the Jordan") for word in structure_words(problem))]
    )
    if problem.stationary:
        kind += f", {'is reversible for' if problem.reversible else 'has'} this stationary distribution,"
    if kind_of_proof == "within":
        return f"is {kind.rstrip(',')}, and its eigenvalues match the list within {problem.tolerance_text}"
    return f"is {kind} and has {'these eigenvalues' if problem.free else 'exactly this spectrum'}"
