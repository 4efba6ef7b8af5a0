"""Proved claims that a proof may use: the caller's, and those that ship with the package."""

import json
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from ...checker.fields import Proof, require
from ...checker.theorems.certificate import CLAIM_KEYS, claim_of
from ...checker.theorems.lemmas import in_class_of, unmet_hypotheses
from ...exact.claim import Claim
from .hierarchy import Refutation

SHIPPED = {"kaddoura-mourad": "Kaddoura and Mourad's inequality"}  # proofs/showpieces.py writes their files
_MOST_UNKNOWNS = 150  # of the proof that a hypothesis is met
_SPARE_DEGREE = 2


@cache
def shipped_certificate(name: str) -> dict[str, Any]:
    """That of a claim about the ordered eigenvalues of a symmetric doubly stochastic matrix."""
    return dict(json.loads(files(__package__).joinpath(f"{name}.json").read_text()))


def shipped_name(claim: Claim) -> str | None:
    """Of the shipped theorem that says just this."""
    return next(
        (name for file, name in SHIPPED.items() if claim.says_the_same(claim_of(shipped_certificate(file)))), None
    )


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
    return Lemma(lemma, {"theorem": {key: certificate[key] for key in ("status", *CLAIM_KEYS)}, "cases": cases})
