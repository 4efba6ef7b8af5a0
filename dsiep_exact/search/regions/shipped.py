"""Sharp theorems that took long to find, and so ship with the package. The checker proves each anew when it is used."""

import itertools
from collections.abc import Iterator
from functools import cache, cached_property

from flint import fmpq_mpoly

from ...checker.fields import Proof
from ...checker.regions.conditions import All
from ...checker.regions.question import FamilyProblem
from ...checker.regions.sharp import condition_of, lifted, proof_ring, system_of
from ...checker.theorems.system import failures_of
from ...exact.claim import POWER_SUMS
from ...exact.polynomials import Reader
from ..numerics.writing import polynomial_text
from ..shipped.claims import SHIPPED, shipped_certificate, shipped_claim
from .named import Named


class Instance:
    """A shipped claim, with entries of the family for its eigenvalues."""

    def __init__(self, name: str, question: FamilyProblem, eigenvalues: tuple[fmpq_mpoly, ...]) -> None:
        self.question, self.name, self.eigenvalues = question, name, eigenvalues
        claim = shipped_claim(name)
        self.read, self.ring = Reader(claim.ring), proof_ring(question.family)
        own = [lifted(question.family, value) for value in eigenvalues]
        self.images = [*self.ring.gens()[: len(POWER_SUMS)], *own, *[self.ring.constant(0)] * len(claim.roots)]
        (system,) = failures_of(claim)
        self.signs = {
            "positive": list(map(self._moved, system.positive)),
            "nonnegative": list(map(self._moved, system.nonnegative)),
        }

    @cached_property
    def condition(self) -> All:
        """Where its piece holds. The first sign is that the claim fails."""
        return condition_of(self.question, system_of(self.question, self.signs))

    @property
    def named(self) -> Named:
        larger, smaller = shipped_certificate(self.name)["claim"].split(" >= ")
        return Named(SHIPPED[self.name], larger, smaller, self.eigenvalues)

    def _moved(self, polynomial: fmpq_mpoly | str) -> str:
        polynomial = self.read(polynomial) if isinstance(polynomial, str) else polynomial
        return polynomial_text(polynomial.compose(*self.images, ctx=self.ring))

    def proof(self) -> Proof:
        """An identity stays one when polynomials are put in for its parameters."""
        (steps,), moved = shipped_certificate(self.name)["proof"]["cases"], cache(self._moved)

        def block(own: Proof) -> Proof:
            return own | {key: list(map(moved, own[key])) for key in ("signs", "factors")}

        def relation(own: Proof) -> Proof:
            equation = {"equation": moved(own["equation"])} if "equation" in own else {}
            return own | equation | {"multipliers": {graph: moved(text) for graph, text in own["multipliers"].items()}}

        steps = [
            step | {"blocks": list(map(block, step["blocks"])), "relations": list(map(relation, step["relations"]))}
            for step in steps
        ]
        return {"kind": "sharp", **self.signs, "steps": steps}


def instances(question: FamilyProblem) -> Iterator[Instance]:
    """Of a claim about eigenvalues, one for each order of the entries besides a 1. They must be real and distinct."""
    family = question.family
    if family.n != 4 or question.shape.unit_sums < 2:
        return
    others = [x for x, y in family.entries if y.is_zero() and x != 1]
    if not question.symmetric:
        for name in ("quartic-low-trace", "quartic-high-trace"):
            yield Instance(name, question, ())
    elif len(set(map(str, others))) == len(others) == family.n - 1:
        yield from (Instance("kaddoura-mourad", question, order) for order in itertools.permutations(others))
