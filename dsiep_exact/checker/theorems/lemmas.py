"""When one proved claim may be used in the proof of another."""

from dataclasses import replace

from ...exact.claim import Claim
from ...exact.shape import Shape
from ..fields import require
from .system import System, failures_of


def require_wider_class(lemma: Claim, shape: Shape) -> None:
    """Raises Rejected unless the lemma's class holds all these matrices, and it has no square root.

    A matrix and its transpose have one spectrum, so unit rows and unit columns serve alike.
    """
    require(lemma.n == shape.n, f"it is about order {lemma.n}")
    require(shape.symmetric or not lemma.symmetric, "it is about symmetric matrices")
    require(lemma.shape.unit_sums <= shape.unit_sums, f"it is about {lemma.shape.class_name} matrices")
    require(not lemma.radicands, "it has a square root")


def in_class_of(claim: Claim, lemma: Claim) -> Claim:
    """The lemma for the claim's matrices. Raises Rejected unless it is about all of them."""
    require_wider_class(lemma, claim.shape)
    return Claim(lemma.text, lemma.given, claim.n, claim.symmetric, claim.among)


def unmet_hypotheses(claim: Claim, lemma: Claim) -> list[System]:
    """Each way in which a matrix that meets the claim's hypotheses could miss one of the lemma's."""
    own = (Claim(text, claim.given, claim.n, claim.symmetric, claim.among) for text in lemma.given)
    return [system for hypothesis in own for system in failures_of(hypothesis)]


def failures_despite(claim: Claim, lemmas: list[Claim]) -> list[System]:
    """The ways in which the claim could fail, with the conclusions of these lemmas of its class as further facts."""
    zero = tuple(lemma.conclusion.polynomial for lemma in lemmas if lemma.conclusion.is_equality)
    signs = tuple(lemma.conclusion.polynomial for lemma in lemmas if not lemma.conclusion.is_equality)
    systems = failures_of(claim, with_eigenvalues=any(lemma.has_eigenvalues for lemma in lemmas))
    return [replace(system, zero=system.zero + zero, nonnegative=system.nonnegative + signs) for system in systems]
