"""A claim about every matrix A of a class. Each way in which A/rho could break it is shown to be contradictory."""

from typing import Any

from .identities import System, require_contradiction
from .reading import Parser, Polynomial, fields, items, require, total
from .statement import Claim


def system_of(claim: Claim, positive: list[Polynomial], lemmas: list[Claim]) -> System:
    """What is known of A/rho: the hypotheses, and the conclusions of the lemmas."""
    relations = [*claim.hypotheses, *(lemma.conclusion for lemma in lemmas)]
    zero = [root * root - radicand for root, radicand in zip(claim.roots.values(), claim.radicands, strict=True)]
    zero += [polynomial for polynomial, kind in relations if kind == "="]
    nonnegative = [*claim.roots.values(), *(polynomial for polynomial, kind in relations if kind == ">=")]
    values = list(claim.eigenvalues.values()) if any(each.has_eigenvalues for each in (claim, *lemmas)) else []
    zero += [Polynomial.of(f"s{k}") - total(value**k for value in values) for k in range(1, len(values) + 1)]
    nonnegative += [a - b for a, b in zip(values, [*values[1:], -1], strict=False)]
    read = Parser({name: value for name, value in claim.names.items() if name != "l1"} | claim.roots)
    return System(claim.matrices, read, Polynomial.of(1), values, zero, nonnegative, positive)


def failures_of(claim: Claim, lemmas: list[Claim]) -> list[System]:
    polynomial, kind = claim.conclusion
    return [system_of(claim, [side], lemmas) for side in ([-polynomial, polynomial] if kind == "=" else [-polynomial])]


def require_all_refuted(systems: list[System], cases: Any) -> None:
    for system, steps in zip(systems, items(cases), strict=True):
        require_contradiction(system, steps)


def proved_lemma(data: dict[str, Any], claim: Claim, stated: Any) -> Claim:
    """Another claim, whose class must hold these matrices, and whose hypotheses they must meet."""
    use = fields(stated, "theorem cases")
    prove(use["theorem"])
    lemma = Claim(use["theorem"])
    own, other = claim.matrices, lemma.matrices
    is_wider = other.unit_rows + other.unit_columns <= own.unit_rows + own.unit_columns
    require(is_wider and own.n == other.n and own.symmetric >= other.symmetric, "a lemma is about other matrices")
    require(not lemma.radicands, "a lemma has a square root")
    hypotheses = (Claim(data | {"claim": text}) for text in use["theorem"]["given"])
    require_all_refuted([system for hypothesis in hypotheses for system in failures_of(hypothesis, [])], use["cases"])
    return lemma


def prove(stated: Any) -> list[str]:
    data = fields(stated, "claim given order symmetric among proof")
    claim = Claim(data)
    if data["proof"]["kind"] == "vacuous":
        require_contradiction(system_of(claim, [], []), fields(data["proof"], "kind steps")["steps"])
        return [*claim.assumptions, "There is no such matrix."]
    if data["proof"] == {"kind": "interlacing"}:
        require(claim.matrices.symmetric and claim.matrices.n == 5, "interlacing needs symmetric order 5")
        require(claim.conclusion == (Polynomial.of("s1") - "l2" - "l5", ">="), "interlacing proves another claim")
        return [
            *claim.assumptions,
            "Then l2 + l5 <= s1. That is McDonald and Neumann's theorem, which is taken as known.",
        ]
    proof = fields(data["proof"], "kind cases", "lemmas")
    require(proof["kind"] == "identities", "the kind of proof is not known")
    lemmas = [proved_lemma(data, claim, use) for use in items(proof.get("lemmas", []))]
    require_all_refuted(failures_of(claim, lemmas), proof["cases"])
    return [*claim.assumptions, "Then {} {} 0.".format(*claim.conclusion)]
