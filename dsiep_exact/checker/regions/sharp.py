"""The piece that excludes a set of parameters right up to its border."""

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from ...exact.claim import POWER_SUMS, weighted_degree
from ...exact.family import Entry, Family
from ...exact.polynomials import Reader, product, ring_of
from ..fields import Proof, items, require
from ..impossibility.graph_forms import MatrixClass
from ..impossibility.graph_means import MAX_DEGREE
from ..theorems.identities import Contradiction, require_contradiction
from ..theorems.system import System
from .conditions import All, Condition, Sign
from .question import FamilyProblem


def proof_ring(family: Family) -> fmpq_mpoly_ctx:
    """The parameters are x1, x2, ... here, since a user may have called one s1."""
    return ring_of([*POWER_SUMS, *(f"x{k}" for k in range(1, len(family.names) + 1))])


def lifted(family: Family, polynomial: fmpq_mpoly) -> fmpq_mpoly:
    return proof_ring(family).from_dict({(0,) * len(POWER_SUMS) + m: c for m, c in polynomial.terms()})


def at_the_list(family: Family, polynomial: fmpq_mpoly) -> fmpq_mpoly:
    """With the family's power sums for the s_k."""
    count, total = len(POWER_SUMS), family.constant(0)
    require(weighted_degree(polynomial, range(1, count + 1)) <= MAX_DEGREE, "a degree is too high")
    for exponents, coefficient in polynomial.terms():
        sums = [family.power_sum(k) for k, times in enumerate(exponents[:count], 1) for _ in range(times)]
        total += product(family.ring, [family.ring.term(coefficient, exponents[count:]), *sums])
    return total


def system_of(question: FamilyProblem, proof: Proof) -> System:
    """A realization of the list, at parameters that meet the piece's `positive`, `nonnegative` and `radius`."""
    family, ring = question.family, proof_ring(question.family)
    read, radius = Reader(ring), ring.constant(1) if question.shape.unit_sums else None
    if "radius" in proof:
        require(radius is None, "the spectral radius is 1 in this class")
        radius = read(proof["radius"])
        require(any(lifted(family, x) == radius and y.is_zero() for x, y in family.entries), "the radius is no entry")
    sums = tuple(ring.gen(k - 1) - lifted(family, family.power_sum(k)) for k in range(1, family.n + 1))
    is_real = question.symmetric and all(entry.imag.is_zero() for entry in family.entries)
    eigenvalues = tuple(lifted(family, entry.real) for entry in family.entries) if is_real else ()
    nonnegative, positive = (tuple(map(read, items(proof.get(key), key))) for key in ("nonnegative", "positive"))
    return System(
        MatrixClass.of(question.shape, question.symmetric), ring, radius, eigenvalues, sums, nonnegative, positive
    )


def condition_of(question: FamilyProblem, system: System) -> All:
    family = question.family
    signs = [Sign(at_the_list(family, polynomial), strict=True) for polynomial in system.positive]
    signs += [Sign(at_the_list(family, polynomial)) for polynomial in system.nonnegative]
    if system.radius is not None and not question.shape.unit_sums:
        radius = Entry(at_the_list(family, system.radius), family.constant(0))
        signs += [
            Sign(radius.real),
            *(Sign(radius.squared_modulus - entry.squared_modulus) for entry in family.entries),
        ]
    return All(signs)


def sharp_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Contradiction]:
    """Theorem: if a realization of the list contradicts some signs of polynomials, there is none where they hold.

    Here s_k = tr(A^k), with no scaling. Fields: `positive`, `nonnegative` and `steps`; and `radius`, an entry that is
    taken to be the spectral radius. Proved in docs/region-proofs.md, "Why each piece holds".
    """
    system = system_of(question, proof)
    contradiction = require_contradiction(system, proof.get("steps"))
    return condition_of(question, system), contradiction
