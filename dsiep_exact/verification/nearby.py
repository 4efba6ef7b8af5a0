"""Proving that a true realization lies near the given matrix."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from flint import arb

from ..checker.claims import prove_existence
from ..checker.existence.krawczyk import MAX_KRAWCZYK_ORDER
from ..checker.fields import Proof
from ..decide import certify
from ..decide.certify import Certificate
from ..decide.solver import decide
from ..exact.problem import Problem
from ..exact.text import exact_text
from ..prove.pinning import krawczyk_proof
from ..prove.recognition import recognised_proofs
from ..read.matrices import InputMatrix
from ..refute.conditions import screen
from ..schedule import budgets
from ..schedule.turns import contained, finish, within
from ..search.arithmetic import Multiprecision
from ..search.progress import Progress

_CERTIFIED_DIGITS = 50


@dataclass(frozen=True)
class Neighbour:
    certificate: Certificate
    distance: arb  # an upper bound, entry by entry


class Neighbourhood:
    def __init__(self, given: InputMatrix, problem: Problem, digits: int | None) -> None:
        self.given, self.problem, self.digits = given, problem, digits
        self.places = max(_CERTIFIED_DIGITS, digits or 0)
        self.matrix = np.frompyfunc(Multiprecision(self.places + 30).real, 1, 1)(np.array(given.rows, dtype=object))

    def realization(self, near: arb) -> Neighbour | None:
        """The first that is proved within `near`, or else the nearest that is proved at all."""
        best = None
        if self.problem.spectrum.self_conjugate and not self.problem.free:
            for proof in self._candidates():
                found = self.measured(proof)
                best = found if found and (best is None or found.distance < best.distance) else best
                if best and best.distance <= near:
                    break
        return best

    def solved(self) -> Certificate | None:
        """The product's own answer. It may be the very matrix that was given, or a refutation."""
        progress = Progress(np.random.default_rng(0), digits=self.places)
        return finish(within(budgets.VERIFY_BUDGET, decide(screen(self.problem), "auto", progress)))

    def measured(self, proof: Proof) -> Neighbour | None:
        with contained():
            existence = prove_existence(self.problem, proof, self.places)
            certificate = certify.of_existence(self.problem, self.places, proof, existence)
            if proof.get("given"):
                return Neighbour(certificate, arb(0))
            # The last term covers the rounding of the given entries to mpmath numbers.
            gap = certify.distance(existence, self.matrix, self.places) + arb(10) ** -(self.places + 20)
            return Neighbour(certificate, gap.upper())
        return None

    def _candidates(self) -> Iterator[Proof]:
        given, matrix, problem, digits = self.given, self.matrix, self.problem, self.digits
        if digits is not None and given.n > MAX_KRAWCZYK_ORDER:
            return
        yield {"kind": "matrix", "given": True, "entries": [[exact_text(entry) for entry in row] for row in given.rows]}
        if digits is None:
            return
        looks_symmetric = all(problem.spectrum.real) and (abs(matrix - matrix.T) * 10**digits <= 2).all()
        for symmetric in dict.fromkeys((bool(looks_symmetric) or problem.symmetric, problem.symmetric)):
            centre = (matrix + matrix.T) / 2 if symmetric else matrix
            for units in (0, given.n):
                proof = None
                with contained():
                    proof = krawczyk_proof(problem, centre, centre * 10**digits > units, symmetric, digits + 6)
                if proof:
                    yield proof
        yield from recognised_proofs(problem.spectrum, given.doubles)
