"""The list breaks a claim that is proved for its whole class."""

from functools import cmp_to_key

import sympy
from flint import fmpq_mpoly

from ...errors import InputError, Rejected
from ...exact.claim import POWER_SUMS, Claim
from ...exact.problem import Problem
from ...exact.rationals import to_sympy
from ...exact.signs import compare, sign
from ...exact.text import abridged
from ..fields import Proof, require
from ..theorems.certificate import confirmed_theorem
from ..theorems.lemmas import require_wider_class
from .terms import power_sum


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: no matrix of a class has a list that meets the hypotheses of a proved claim, and breaks its conclusion.

    Fields: `theorem`, the certificate of the claim. Proved in docs/claim-proofs.md, "Why a proof holds".
    """
    try:
        claim = confirmed_theorem(proof.get("theorem")).claim
    except InputError as error:
        raise Rejected(str(error)) from None
    require_broken(claim, problem)
    text, *given = (abridged(" ".join(part.split()), 300) for part in (claim.text, *claim.given))
    return (
        f"the list breaks {text}, which every {claim.shape.text}{' with ' if given else ''}{' and '.join(given)} obeys"
    )


def require_broken(claim: Claim, problem: Problem) -> None:
    """The claim is about its class, and the list meets its hypotheses and not its conclusion."""
    require_wider_class(claim, problem.shape)
    spectrum, count = problem.spectrum, len(POWER_SUMS)
    require(all(spectrum.real) or not claim.has_eigenvalues, "the list is not real")
    descending = sorted(spectrum.values, key=cmp_to_key(compare), reverse=True) if claim.has_eigenvalues else []

    def variable(k: int) -> sympy.Expr:
        """The class has unit sums, so the spectral radius is 1. After the power sums comes l2."""
        return power_sum(spectrum, k + 1) if k < count else descending[k - count + 1]

    def sign_of(polynomial: fmpq_mpoly) -> int:
        terms = (
            sympy.Mul(to_sympy(coefficient), *(variable(k) ** int(power) for k, power in enumerate(powers) if power))
            for powers, coefficient in polynomial.terms()
        )
        return sign(sympy.Add(*terms))

    def holds(polynomial: fmpq_mpoly, is_equality: bool) -> bool:
        return sign_of(polynomial) == 0 if is_equality else sign_of(polynomial) >= 0

    require(all(holds(*hypothesis) for hypothesis in claim.hypotheses), "the list does not meet the hypotheses")
    require(not holds(*claim.conclusion), "the list does not break the claim")
