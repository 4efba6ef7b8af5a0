"""From a claim to its certificate: first the cheap search for a counterexample, then that interleaved with proofs."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from flint import fmpq_mat

from ...checker.fields import Proof
from ...checker.theorems.lemmas import failures_despite
from ...checker.theorems.system import failures_of, hypotheses_of
from ...errors import InputError, OutOfTime, Rejected, excerpt
from ...exact.claim import Claim
from ..numerics.writing import polynomial_text
from ..schedule.interleaving import contained
from ..schedule.meter import metered, spent
from ..shipped.claims import SHIPPED, shipped_certificate
from .hierarchy import Refutation
from .instances import Instances
from .lemmas import Lemma, lemma_for

_FIRST_DESCENTS = 8
_MOST_DESCENTS = 400
_MOST_COEFFICIENT_BITS = 500  # so that a square fits in a double
_VACUOUS_DEGREE = 4  # hypotheses that no matrix was found to meet are tried alone up to here, before the claim


class Settling:
    def __init__(self, claim: Claim, theorems: Sequence[Proof] = ()) -> None:
        """`theorems` are the certificates of proved claims, which must apply to this one."""
        self.claim, self.instances = claim, Instances(claim, np.random.default_rng(0))
        self.cases = list(map(Refutation, failures_of(claim)))
        self.vacuity = Refutation(hypotheses_of(claim))
        self.lemmas: list[Lemma] = []
        for theorem in theorems:
            try:
                self.lemmas.append(lemma_for(claim, theorem))
            except Rejected as obstacle:
                raise InputError(f"the lemma {excerpt(theorem['claim'])} does not apply: {obstacle}") from None
        for name in (name for name in SHIPPED if claim.given or not shipped_certificate(name)["given"]):
            with suppress(Rejected):
                self.lemmas.append(lemma_for(claim, shipped_certificate(name)))
        claims = [lemma.claim for lemma in self.lemmas]
        self.aided_cases = list(map(Refutation, failures_despite(claim, claims))) if claims else self.cases

    @property
    def is_proved(self) -> bool:
        return self.vacuity.is_complete or any(
            all(case.is_complete for case in cases) for cases in (self.cases, self.aided_cases)
        )

    def run(self) -> None:
        """Until the claim is settled, the time is up, or nothing is left to try."""
        instances = self.instances
        with suppress(OutOfTime), metered():
            instances.try_simple_matrices()
            while instances.counterexample is None and instances.descents < _FIRST_DESCENTS:
                self._descend()
            while instances.counterexample is None and not self.is_proved:
                started = spent()
                has_advanced = self._advance()
                until = spent() + (spent() - started) * (4 if instances.looks_false else 0.3)
                while not self.is_proved and instances.counterexample is None and instances.descents < _MOST_DESCENTS:
                    if has_advanced and spent() > until:
                        break
                    self._descend()
                if not has_advanced:
                    break

    def _descend(self) -> None:
        with contained():
            self.instances.descend()
        if self.instances.descents % 40 == 0 and self.instances.counterexample is None:
            self.instances.try_simple_matrices()

    def _advance(self) -> bool:
        if not self._fits_doubles():
            return False
        top_degree = max(_VACUOUS_DEGREE, *(case.degree for case in self.cases))
        with contained():
            if self.instances.lowest == math.inf and self.vacuity.advance(top_degree):
                return True
            # At each degree a proof without lemmas comes first, as its certificate is the shorter.
            waiting = [
                (level.degree, case) for case in (*self.cases, *self.aided_cases) if (level := case.next_level())
            ]
            return bool(waiting) and min(waiting, key=lambda pair: pair[0])[1].advance()
        return False

    def _fits_doubles(self) -> bool:
        """The semidefinite programs start in doubles."""
        claim = self.claim
        polynomials = [claim.conclusion.polynomial, *(p for p, _ in claim.hypotheses), *claim.radicands]
        return all(c.height_bits() < _MOST_COEFFICIENT_BITS for p in polynomials for c in p.coeffs())

    def _identities(self) -> Proof:
        if all(case.is_complete for case in self.cases):
            return {"kind": "identities", "cases": [case.steps for case in self.cases]}
        cases = [case.steps for case in self.aided_cases]
        parts = [part for steps in cases for step in steps for part in (*step["blocks"], *step["relations"])]
        texts = {text for part in parts for text in (*part.get("signs", ()), part.get("equation"))}

        def is_needed(lemma: Claim) -> bool:
            brings_eigenvalues = lemma.has_eigenvalues and not self.claim.has_eigenvalues
            return brings_eigenvalues or polynomial_text(lemma.conclusion.polynomial) in texts

        lemmas = [lemma.use for lemma in self.lemmas if is_needed(lemma.claim)]
        return {"kind": "identities", **({"lemmas": lemmas} if lemmas else {}), "cases": cases}

    def certificate(self) -> dict[str, Any]:
        claim, instances = self.claim, self.instances
        proof: Proof = {"kind": "none"}
        notes: dict[str, Any] = {}
        if instances.counterexample is not None:
            status, proof = "false", {"kind": "counterexample"}
        elif self.vacuity.is_complete:
            status, proof = "proved", {"kind": "vacuous", "steps": self.vacuity.steps}
        elif self.is_proved:
            status, proof = "proved", self._identities()
            if instances.attained is not None:
                proof["attained"] = _rows(instances.attained)
        else:
            least = instances.least_value if instances.lowest < math.inf else None
            degree = min(case.degree for case in self.cases if not case.is_complete)
            status, notes = "undecided", {"unproved": {"least_value": least, "degree": degree}}
        return {
            "format": 4,
            "status": status,
            **claim.statement,
            "exact_matrix": None if instances.counterexample is None else _rows(instances.counterexample),
            **notes,
            "proof": proof,
        }


def _rows(matrix: fmpq_mat) -> list[list[str]]:
    return [list(map(str, row)) for row in matrix.tolist()]
