"""Proving a claim again, or the matrix that breaks it."""

from dataclasses import dataclass, field, replace

from flint import fmpq_mat

from ...errors import InputError
from ...exact.claim import Claim
from ...exact.text import abridged, abridged_list
from ..fields import Proof, is_text_list, items, kind_of, proof_record, record, require
from ..question import matrix_class, switch
from .identities import Contradiction, require_contradiction
from .instances import conclusion_at, is_broken, rational_matrix
from .lemmas import failures_despite, in_class_of, unmet_hypotheses
from .system import System, hypotheses_of

CLAIM_KEYS = ("claim", "given", "order", "symmetric", "among", "proof", "exact_matrix")
_PROOF_KEYS = {  # by status and kind
    "proved": {"identities": "cases lemmas attained", "vacuous": "steps", "interlacing": ""},
    "false": {"counterexample": ""},
    "undecided": {"none": ""},
}


@dataclass(frozen=True)
class ClaimAnswer:
    """What a certificate proves about a claim."""

    claim: Claim
    status: str
    counterexample: fmpq_mat | None = None
    is_vacuous: bool = False  # then its one case refutes the hypotheses alone
    cases: list[Contradiction] = field(default_factory=list)  # one for each way in which the claim could fail
    lemmas: list["Lemma"] = field(default_factory=list)
    is_by_interlacing: bool = False  # then it is McDonald and Neumann's inequality, and has no cases
    attained: fmpq_mat | None = None  # a matrix at which its two sides are equal


@dataclass(frozen=True)
class Lemma:
    theorem: ClaimAnswer
    applied: Claim  # in the class of the claim that uses it
    cases: list[Contradiction]  # one for each way in which its hypotheses could be missed


def claim_of(certificate: Proof) -> Claim:
    if missing := [key for key in CLAIM_KEYS if key not in certificate]:
        raise InputError(f"the certificate lacks {missing[0]}")
    if not isinstance(certificate["claim"], str) or not is_text_list(certificate["given"]):
        raise InputError("claim must be a string, and given a list of strings")
    symmetric, among = switch(certificate["symmetric"], "symmetric"), matrix_class(certificate["among"])
    return Claim(certificate["claim"], certificate["given"], certificate["order"], symmetric, among)


def hypotheses_text(claim: Claim) -> str:
    roots = f" and makes each square root real ({abridged_list(claim.root_hypotheses)})" if claim.radicands else ""
    return f"meets the hypotheses{roots}"


def claim_text(claim: Claim) -> str:
    text, *given = (
        abridged(" ".join(text.split()), 600) for text in (claim.text, *claim.given, *claim.root_hypotheses)
    )
    hypotheses = f" with {' and '.join(given)}" if given else ""
    return f"every {claim.shape.text}{hypotheses} has {text}, where {claim.variables_text}"


def confirmed_claim(certificate: Proof) -> tuple[ClaimAnswer, str]:
    """Theorem: a claim holds if each way for it to fail is contradictory, and is false if one matrix breaks it."""
    claim, status, kind = claim_of(certificate), certificate["status"], kind_of(certificate["proof"])
    require(kind in _PROOF_KEYS[status], f"that kind of proof does not fit the status {status}")
    require(status == "false" or certificate["exact_matrix"] is None, "only a false claim has an exact_matrix")
    proof, answer = proof_record(certificate["proof"], _PROOF_KEYS[status][kind]), ClaimAnswer(claim, status)
    if status == "undecided":
        account = "nothing is claimed"
    elif status == "false":
        matrix = rational_matrix(certificate["exact_matrix"], claim.n)
        require(is_broken(claim, conclusion_at(claim, matrix)), "the matrix does not break the claim")
        answer = replace(answer, counterexample=matrix)
        account = "exact_matrix is of the class, meets the hypotheses and breaks the claim"
    elif kind == "vacuous":
        contradiction = require_contradiction(hypotheses_of(claim), proof.get("steps"))
        answer = replace(answer, is_vacuous=True, cases=[contradiction])
        account = f"no matrix of the class {hypotheses_text(claim)}, so the claim holds for want of any"
    elif kind == "interlacing":  # proved in docs/conditions.md, "Bounds at odd order"
        inequality = Claim("l2 + l5 <= s1", [], 5, True, "nonnegative")
        require(claim.says_the_same(inequality), "interlacing proves only l2 + l5 <= s1, at symmetric order 5")
        answer = replace(answer, is_by_interlacing=True)
        account = "the claim holds"
    else:
        lemmas = [_confirmed_lemma(claim, use) for use in items(proof.get("lemmas", []), "lemmas")]
        failures = failures_despite(claim, [lemma.applied for lemma in lemmas])
        answer = replace(answer, lemmas=lemmas, cases=_contradictions(failures, proof.get("cases")))
        account = "the claim holds"
    if "attained" in proof:
        matrix = rational_matrix(proof["attained"], claim.n)
        require(conclusion_at(claim, matrix).sign == 0, "it is not attained there")
        answer = replace(answer, attained=matrix)
        account += ", with equality at the matrix that the proof gives"
    return answer, f"{account}. The question: whether {claim_text(claim)}"


def _contradictions(systems: list[System], cases: object) -> list[Contradiction]:
    return list(map(require_contradiction, systems, items(cases, "cases", len(systems))))


def confirmed_theorem(stated: object) -> ClaimAnswer:
    """A proved claim inside another proof."""
    certificate = record(stated, "the theorem of a lemma", " ".join(["status", *CLAIM_KEYS]))
    require(certificate.get("status") == "proved", "a lemma is not proved")
    return confirmed_claim(certificate)[0]


def _confirmed_lemma(claim: Claim, stated: object) -> Lemma:
    """Theorem: a proved claim holds for another claim's matrices, if its class holds them and they meet its hypotheses.

    Fields: `theorem`, its certificate; and `cases`, which refute each of `unmet_hypotheses`.
    """
    use = record(stated, "a lemma", "theorem cases")
    theorem = confirmed_theorem(use.get("theorem"))
    applied = in_class_of(claim, theorem.claim)
    return Lemma(theorem, applied, _contradictions(unmet_hypotheses(claim, applied), use.get("cases")))
