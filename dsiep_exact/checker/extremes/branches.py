"""The rules by which a proof splits a case, and ends one. docs/order-four-theorem.md, "The rules", proves each."""

import itertools
from collections.abc import Sequence

from flint import fmpq_mpoly

from ...errors import Rejected, excerpt
from ...exact.polynomials import Reader, product, remainder, ring_of, times
from ..fields import Proof, integer_between, items, kind_of, proof_record, record, require
from .cases import RING, A, Case, Z, is_in_entries, read
from .families import MatrixFamily
from .supports import SYMMETRIES

RELATIONS = ring_of(["p1", "p2", "p3"])
_MAX_DEPTH = 60  # of branches within branches
MAX_WEIGHT = 6  # of a relation between power sums; the discriminant of a cubic has that


def require_settled(case: Case, stated: object, families: list[MatrixFamily], depth: int = 0) -> None:
    """Each step takes a polynomial to be 0, and has a branch of its own for the matrices at which it is not."""
    require(depth <= _MAX_DEPTH, f"the branches are nested more than {_MAX_DEPTH} deep")
    branch = record(stated, "a branch", "steps end")
    for stated_step in items(branch.get("steps", []), "steps"):
        step = record(stated_step, "a step", "zero otherwise")
        polynomial = read(step.get("zero"))
        require_settled(case.with_nonzero(polynomial), step.get("otherwise"), families, depth + 1)
        case = case.with_zero(polynomial)
    end = branch.get("end")
    match kind_of(end):
        case "contradiction":
            require_contradiction(case, proof_record(end, "cofactors positive nonzero"))
        case "curve":
            require_curve(case, proof_record(end, "equations"))
        case "cone":
            require_cone(case, proof_record(end, "equations relation"))
        case "family":
            require_family(case, proof_record(end, "equations family symmetry"), families)
        case "flows":
            flows = proof_record(end, "equations height fields then")
            require_settled(after_flows(case, flows), flows.get("then"), families, depth + 1)
        case kind:
            raise Rejected(f"{excerpt(kind)} is no end of a branch")


def _cited(known: Sequence[fmpq_mpoly], position: object) -> fmpq_mpoly:
    return known[integer_between(position, "a cited position", 0, len(known) - 1)]


def _cited_equations(case: Case, end: Proof) -> list[fmpq_mpoly]:
    equations = [case.simplified(_cited(case.equations, k)) for k in items(end.get("equations"), "equations")]
    require(all(map(is_in_entries, equations)), "a cited equation has a multiplier")
    return [equation for equation in equations if not equation.is_zero()]


def require_contradiction(case: Case, end: Proof) -> None:
    """Theorem: a sum of multiples of the equations is 0, so it is no product of polynomials that are not 0.

    The factor `positive` is not: it has no negative coefficient, and a term whose variables are all known not to be 0.
    """
    positive = read(end.get("positive"))
    may_vanish = [variable not in case.nonzero for variable in RING.gens()]
    require(all(coefficient > 0 for coefficient in positive.coeffs()), "positive has a negative coefficient")
    require(
        any(not any(itertools.compress(exponents, may_vanish)) for exponents in positive.monoms()),
        "each term of positive may be 0",
    )
    factors = [positive, *(_cited(case.nonzero, k) for k in items(end.get("nonzero", []), "nonzero"))]
    difference = product(RING, map(case.simplified, factors))
    for pair in items(end.get("cofactors"), "cofactors"):
        position, cofactor = items(pair, "a cofactor with its position", 2)
        difference -= times(read(cofactor), case.simplified(_cited(case.equations, position)))
    require(difference.is_zero(), "the identity of a contradiction does not hold")


def require_curve(case: Case, end: Proof) -> None:
    """Theorem: equations leave at most a curve if, for any two entries, a leading monomial has no other variable.

    The lists of a curve lie on too few rays to matter.
    """
    equations = [*filter(is_in_entries, case.linear), *_cited_equations(case, end)]
    leading = [{k for k, exponent in enumerate(equation.monomial(0)) if exponent} for equation in equations]
    for pair in itertools.combinations(range(len(Z), len(Z) + len(A)), 2):
        require(any(variables <= set(pair) for variables in leading), "the equations may leave more than a curve")


def require_cone(case: Case, end: Proof) -> None:
    """Theorem: a relation between the power sums p1, p2, p3 whose terms have one weight holds on whole rays.

    Unless it is 0 itself, those are too few to matter.
    """
    relation = Reader(RELATIONS)(end.get("relation"))
    weights = {sum(k * exponent for k, exponent in enumerate(exponents, 1)) for exponents in relation.monoms()}
    require(len(weights) == 1 and max(weights) <= MAX_WEIGHT, f"a relation needs one weight, up to {MAX_WEIGHT}")
    value = relation.compose(*case.power_sums)
    require(remainder(value, _cited_equations(case, end)).is_zero(), "the relation does not follow")


def require_family(case: Case, end: Proof, families: list[MatrixFamily]) -> None:
    """Theorem: the matrix has the spectrum of one of a family, if a renumbering of it or of its transpose is one."""
    family = families[integer_between(end.get("family"), "family", 0, len(families) - 1)]
    symmetry = SYMMETRIES[integer_between(end.get("symmetry"), "symmetry", 0, len(SYMMETRIES) - 1)]
    equations = _cited_equations(case, end)
    for condition in family.conditions_on(case.matrix(symmetry)):
        require(remainder(condition, equations).is_zero(), "the matrix is not shown to be in its family")


def after_flows(case: Case, end: Proof) -> Case:
    """Theorem: of the realizations with this support that meet the cited equations, one has the greatest `height`.

    There the height has the derivative 0 along each vector field that keeps those equations and the power sums.
    """
    equations, height = _cited_equations(case, end), case.simplified(read(end.get("height")))
    then = case.keeping(equations)
    for stated in items(end.get("fields"), "fields"):
        speeds = record(stated, "a field", " ".join(map(str, A.values())))
        field = {name: case.simplified(read(text)) for name, text in speeds.items()}
        require(all(map(is_in_entries, (height, *field.values()))), "a height or a field has a multiplier")
        for kept in (*equations, *case.power_sums):
            require(remainder(_derivative(kept, field), equations).is_zero(), "a field changes the list or the case")
        then = then.with_zero(_derivative(height, field))
    return then


def _derivative(polynomial: fmpq_mpoly, field: dict[str, fmpq_mpoly]) -> fmpq_mpoly:
    return sum((times(speed, polynomial.derivative(name)) for name, speed in field.items()), RING.constant(0))
