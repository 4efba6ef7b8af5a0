"""Showing that no matrix meets a system, by identities in exact rational numbers. Each needs no margin."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from flint import fmpq, fmpq_mat, fmpq_mpoly

from ...clock import tick
from ...errors import InputError, Rejected, excerpt
from ...exact.claim import POWER_SUMS, weighted_degree
from ...exact.polynomials import Reader, product, times
from ..fields import Proof, items, record, require
from ..impossibility.graph_forms import relation_forms
from ..impossibility.graph_means import MAX_DEGREE, Form, Graph, vertex_count
from .steps import STEP_KEYS, Block, Step
from .system import System

Mixed = dict[Graph, fmpq_mpoly]  # the sum of moments, each times a polynomial in the system's variables
_MAX_STEPS = 40


@dataclass(frozen=True)
class Identity:
    """A step that holds: its blocks, its relations and the negated `leftover` add up to 0."""

    system: System  # what is known before it
    step: Step
    leftover: Mixed  # moments with constant coefficients <= 0
    vanishing: list[fmpq_mpoly]  # what it shows to be 0


@dataclass(frozen=True)
class Contradiction:
    """The proof that no matrix meets a system."""

    system: System
    identities: list[Identity]
    proof: list[Proof]  # for an exported script, which proves it again, and for the search that shortens it


def require_contradiction(system: System, steps: object) -> Contradiction:
    """Theorem: no matrix of the class meets the system, with any real values of the parameters.

    Each step shows that some polynomials are 0 at every solution, and later steps may use that. One must be a constant
    other than 0. Proved in docs/claim-proofs.md, "Why a proof holds".
    """
    stated = [record(step, "a step", STEP_KEYS) for step in items(steps, "steps")]
    require(len(stated) <= _MAX_STEPS, "the proof has too many steps")
    known, identities = system, []
    try:
        for step in stated:
            identities.append(proved_identity(known, step))
            known = replace(known, zero=(*known.zero, *identities[-1].vanishing))
    except InputError as error:
        raise Rejected(str(error)) from None
    require(is_contradictory(known), "the steps end in no contradiction")
    return Contradiction(system, identities, stated)


def is_contradictory(system: System) -> bool:
    return any(p.is_constant() and not p.is_zero() for p in system.zero)


def proved_identity(system: System, stated: Proof) -> Identity:
    """Theorem: if blocks, relations and moments with coefficients >= 0 add up to 0, then every block is 0.

    A block with no entry of the matrix in it is a product of signs and a definite form in some polynomials. So each of
    those, times the signs that may be 0, is 0.
    """
    step = Step.read(system.matrices, Reader(system.ring), stated)
    total, found = _sum_of(system, step)
    for coefficient in total.values():
        is_harmless = coefficient.is_constant() and sum(coefficient.coeffs()) <= 0
        require(is_harmless, "the blocks and relations of a step do not add up")
    return Identity(system, step, total, found)


def added_up(system: System, stated: Proof) -> tuple[Mixed, list[fmpq_mpoly]]:
    """The sum of a step's blocks and relations, and the polynomials that are 0 if its blocks are."""
    return _sum_of(system, Step.read(system.matrices, Reader(system.ring), stated))


def _sum_of(system: System, step: Step) -> tuple[Mixed, list[fmpq_mpoly]]:
    system = replace(system, matrices=step.matrices)
    total: Mixed = {}
    for relation in step.relations:
        stated = relation.name if relation.equation is None else relation.equation
        for graph, multiplier in relation.multipliers:
            _add(total, relation_times(system, stated, graph), multiplier)
    found = [polynomial for block in step.blocks for polynomial in _add_block(total, system, block)]
    return without_power_sums(system, total), found


def _add(total: Mixed, form: Form | Mixed, factor: fmpq_mpoly) -> None:
    tick("checking an identity")
    for moment, coefficient in form.items():
        term = coefficient * factor if isinstance(coefficient, int) else times(coefficient, factor)
        total[moment] = total[moment] + term if moment in total else term


def with_radius(system: System, form: Form, degree: int) -> Mixed:
    """A form of this degree with a minor of I - A in it, as the same with a minor of rho I - A."""
    if system.radius is None:
        raise Rejected("a minor needs the spectral radius")
    powers = [system.ring.constant(1)]
    for _ in range(degree - min(map(len, form), default=degree)):
        powers.append(times(powers[-1], system.radius))
    return {moment: count * powers[degree - len(moment)] for moment, count in form.items()}


def relation_times(system: System, relation: fmpq_mpoly | str, graph: Graph) -> Mixed:
    """The mean of a graph times something that is 0: an equation of the system, or a relation of `relation_forms`."""
    matrices, one = system.matrices, system.ring.constant(1)
    if isinstance(relation, fmpq_mpoly):
        require(relation in system.zero, f"{excerpt(relation)} is not known to be 0")
        require(len(graph) <= MAX_DEGREE and vertex_count(graph) <= matrices.n, "a graph is too large")
        return {matrices.means.moment(graph): relation}
    forms = relation_forms(matrices, relation, graph)
    kind, *numbers = relation.split()
    if kind == "singular":
        return with_radius(system, forms["1"], len(graph) + matrices.n)
    values = {"1": one} if system.squares is None else {"1": one, "squares": system.squares}
    if kind in ("minimal", "deflated"):
        require(system.eigenvalues and matrices.symmetric, "the minimal polynomial needs the eigenvalues")
        coefficients = system.minimal_polynomial(deflated=kind == "deflated")
        degree = len(coefficients) - 1
        require(degree == int(numbers[2]), "the minimal polynomial has another degree")
        values = {f"{kind} {k} {degree}": c for k, c in enumerate(coefficients)}
        values[f"j {degree}"] = sum(coefficients) / matrices.n
    require(set(forms) <= set(values), "a relation is not known")
    total: Mixed = {}
    for number, form in forms.items():
        _add(total, form, values[number])
    return total


def _add_block(total: Mixed, system: System, block: Block) -> list[fmpq_mpoly]:
    """A block is >= 0 if its signs are known to be. Returns the polynomials that are 0 if the block is."""
    known = (*system.positive, *system.nonnegative, *system.power_sums)
    for sign in block.signs:
        require(sign in known, f"{excerpt(sign)} is not known to be nonnegative")
    flags, factors = block.flags, block.factors
    by_flags: dict[tuple[Graph, Graph], fmpq_mpoly] = {}
    for i, row in enumerate(_rows_of_congruence(block.vectors, block.gram)):
        for j, coefficient in enumerate(row[: i + 1]):
            pair = flags[j], flags[i]
            term = times(factors[i], factors[j]) * coefficient * (1 if i == j else 2)
            by_flags[pair] = by_flags[pair] + term if pair in by_flags else term
    own: Mixed = {}
    for (first, second), polynomial in by_flags.items():
        form = system.matrices.means.square_entry(block.weight, block.minor, block.placed, first, second)
        degree = len(block.weight) + len(block.minor) + len(first) + len(second)
        _add(own, with_radius(system, form, degree) if block.minor and system.radius != 1 else form, polynomial)
    _add(total, own, product(system.ring, block.signs))
    if block.has_entries:
        return []
    weak = product(system.ring, (sign for sign in block.signs if sign not in system.positive))
    return [times(weak, sum(c * f for c, f in zip(row, factors, strict=True))) for row in block.vectors.tolist()]


def _rows_of_congruence(vectors: fmpq_mat, gram: fmpq_mat) -> Iterator[list[fmpq]]:
    """Of V^T G V, one at a time so that the clock can stop it."""
    for column in vectors.transpose().tolist():
        tick()
        yield (fmpq_mat([column]) * gram * vectors).entries()


def without_power_sums(system: System, total: Mixed) -> Mixed:
    """The same sum with each s_k written out in moments. If the trace is 0, so is each moment with a loop."""
    means, count, result = system.matrices.means, len(POWER_SUMS), {}
    pending, drops_loops = dict(total), system.has_empty_diagonal
    while pending:
        graph = min(pending, key=len)  # a trace only adds edges, so no graph comes up twice
        polynomial = pending.pop(graph)
        if polynomial.is_zero() or (drops_loops and any(u == v for u, v in graph)):
            continue
        if any(polynomial.degrees()[:count]):
            require(len(graph) + weighted_degree(polynomial, range(1, count + 1)) <= MAX_DEGREE, "a degree is too high")
            for k, power_sum in enumerate(system.power_sums, 1):
                quotient, polynomial = divmod(polynomial, power_sum)
                if not quotient.is_zero():
                    _add(pending, means.times_trace(graph, k), quotient)
        result[graph] = polynomial
    return result
