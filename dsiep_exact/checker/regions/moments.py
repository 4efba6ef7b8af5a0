"""The piece that widens a refutation by moments: the numbers of the list become polynomials on a box."""

from flint import fmpq, fmpq_mpoly

from ...exact.claim import POWER_SUMS
from ..fields import Proof, rational, require
from ..impossibility.graph_forms import MatrixClass, is_at_most_one
from ..theorems.identities import added_up
from ..theorems.system import System
from .box import Box, upper_bound
from .conditions import All, Condition, Sign
from .question import FamilyProblem
from .sharp import proof_ring


def system_in(question: FamilyProblem, box: Box, scale: fmpq) -> System:
    """What is known of a realization divided by the scale, where no entry of the list has a larger modulus."""
    family, ring = question.family, proof_ring(question.family)
    require(scale > 0 and (scale == 1 or not question.shape.unit_sums), "the scale is no bound on the spectral radius")
    variables = ring.gens()[len(POWER_SUMS) :]

    def scaled(polynomial: fmpq_mpoly, degree: int) -> fmpq_mpoly:
        return polynomial.compose(*box.parameters(variables), ctx=ring) / scale**degree

    sums = tuple(ring.gen(k - 1) - scaled(family.power_sum(k), k) for k in range(1, family.n + 1))
    is_real = question.symmetric and all(entry.imag.is_zero() for entry in family.entries)
    eigenvalues = tuple(scaled(entry.real, 1) for entry in family.entries) if is_real else ()
    has_radius_one = question.shape.unit_sums or any(x == scale and y.is_zero() for x, y in family.entries)
    matrices, radius = MatrixClass.of(question.shape, question.symmetric), ring.constant(1) if has_radius_one else None
    return System(matrices, ring, radius, eigenvalues, sums, (), ())


def moments_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Box]:
    """Theorem: at a realization the blocks and relations add up to at least 0. Their sum is P(x), plus moments times
    polynomials in x. Each moment lies in [0, 1], so in the box those terms are at most a constant c. So no list of the
    box with P(x) + c < 0 is realizable.

    Fields: `centre`, `reach` and `scale`; and `graphs`, `blocks` and `relations`, as in a step of a sharp piece.
    Proved in docs/region-proofs.md, "Why each piece holds".
    """
    family, box, scale = question.family, Box.of(question.family, proof), rational(proof.get("scale"), "scale")
    system = system_in(question, box, scale)
    total, _ = added_up(system, proof)
    most = total.pop((), system.ring.constant(0))
    for moment, coefficient in total.items():
        if (bound := upper_bound(coefficient)) > 0:
            require(is_at_most_one(system.matrices, moment), "a product of entries that is left over has no bound")
            most += bound
    value = most.compose(*[family.constant(0)] * len(POWER_SUMS), *box.variables(family), ctx=family.ring)
    moduli = [] if question.shape.unit_sums else [Sign(scale**2 - entry.squared_modulus) for entry in family.entries]
    return All([*box.sides(family), Sign(-value, strict=True), *moduli]), box
