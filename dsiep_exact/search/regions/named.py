"""The classical inequalities. Nothing rests on this table: each is proved anew before it is used."""

from collections.abc import Iterator
from typing import NamedTuple

from flint import fmpq_mpoly

from ...checker.fields import Proof
from ...checker.impossibility.graph_forms import MatrixClass
from ...checker.regions.question import FamilyProblem
from ...checker.regions.sharp import proof_ring
from ...checker.theorems.system import System
from ...exact.polynomials import Reader
from ..numerics.writing import polynomial_text
from ..theorems.hierarchy import Refutation

_TOP_DEGREE = 6


class Named(NamedTuple):
    name: str
    larger: str
    smaller: str
    eigenvalues: tuple[fmpq_mpoly, ...] = ()  # the entries that l2, l3, ... stand for, if it is not in the power sums

    @property
    def text(self) -> str:
        return f"{self.larger} >= {self.smaller}"


def named_inequalities(question: FamilyProblem) -> Iterator[Named]:
    """Those that hold for each nonnegative matrix with the family's order and, if that is 0, its trace."""
    n, has_trace = question.family.n, not question.family.power_sum(1).is_zero()
    if not has_trace and n % 2 and n > 1:
        yield Named("Laffey and Meehan's inequality", f"{n - 1}*s4", "s2**2")
    for degree in range(2, _TOP_DEGREE + 1):
        for k in range(1 if has_trace else 2, degree):
            if degree % k == 0:
                power = degree // k
                yield Named("the JLL inequality", f"{n ** (power - 1)}*s{degree}", f"s{k}**{power}")


def violation_of(question: FamilyProblem, inequality: Named) -> System:
    """With none of the family's equations but a trace of 0, which keeps the proof short."""
    ring = proof_ring(question.family)
    zero, read = (ring.gen(0),) if question.family.power_sum(1).is_zero() else (), Reader(ring)
    matrices = MatrixClass(question.family.n, False, False)
    return System(matrices, ring, None, (), zero, (), (read(inequality.smaller) - read(inequality.larger),))


def sharp_proof(question: FamilyProblem, system: System, steps: list[Proof]) -> Proof:
    """Without the inequalities that no step uses."""
    used = {sign for step in steps for block in step["blocks"] for sign in block["signs"]}
    positive, nonnegative = (
        [text for text in map(polynomial_text, signs) if text in used]
        for signs in (system.positive, system.nonnegative)
    )
    proof: Proof = {"kind": "sharp", "positive": positive, "nonnegative": nonnegative}
    needs_radius = any(
        any(block["minor"] for block in step["blocks"]) or any(r["name"] == "singular" for r in step["relations"])
        for step in steps
    )
    if system.radius is not None and needs_radius and not question.shape.unit_sums:
        proof["radius"] = polynomial_text(system.radius)
    return proof | {"steps": steps}


def named_proof(question: FamilyProblem, system: System, most_unknowns: int) -> Proof | None:
    refutation = Refutation(system, most_unknowns)
    while refutation.advance(_TOP_DEGREE):
        pass
    return sharp_proof(question, system, refutation.steps) if refutation.is_complete else None
