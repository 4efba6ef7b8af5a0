"""Proved claims that a proof may use: the caller's, and those that ship with the package."""

from typing import NamedTuple

from ...checker.fields import Proof, require
from ...checker.theorems.certificate import claim_of
from ...checker.theorems.lemmas import in_class_of, unmet_hypotheses
from ...exact.claim import Claim
from ..shipped.claims import as_theorem
from .hierarchy import Refutation

_MOST_UNKNOWNS = 150  # of the proof that a hypothesis is met
_SPARE_DEGREE = 2


class Lemma(NamedTuple):
    claim: Claim  # in the class of the claim that uses it
    use: Proof  # as that claim's proof states it


def lemma_for(claim: Claim, certificate: Proof) -> Lemma:
    """Raises Rejected, with the reason, unless the proved claim is shown to apply."""
    lemma, cases = in_class_of(claim, claim_of(certificate)), []
    degree = _SPARE_DEGREE + max((lemma.degree(polynomial) for polynomial, _ in lemma.hypotheses), default=0)
    for system in unmet_hypotheses(claim, lemma):
        refutation = Refutation(system, _MOST_UNKNOWNS)
        while refutation.advance(degree):
            pass
        require(refutation.is_complete, f"its hypotheses, {' and '.join(lemma.given)}, were not shown to hold here")
        cases.append(refutation.steps)
    return Lemma(lemma, {"theorem": as_theorem(certificate), "cases": cases})
