"""Which exhaustive searches to run for a list that no simple argument refutes."""

from ...checker.impossibility.partition import part_problem, split_count, splits
from ...exact.problem import Problem
from ..eigenvalue.points import eigenvalue_refutations
from ..schedule import budgets
from ..schedule.budgets import EVEN
from ..schedule.interleaving import Search, first, in_sequence, interleave
from ..shipped.order_four import is_decided, realizing_family, shipped_extremes
from .broken_claims import broken_claims
from .inequalities import inequality_refutations
from .moments.hierarchy import moment_refutations
from .prescriptions import majorization_refutations
from .simple import reduction, refuted_side
from .subdivision import subdivision_refutations


def exhaustive_refutations(problem: Problem) -> Search:
    """Those that use the pattern, beside those that use the list alone."""
    searches = [(_of_the_list(problem), EVEN), (eigenvalue_refutations(problem), budgets.EIGENVECTOR_ORDERS)]
    if problem.pins or problem.is_weighted:
        searches += [(majorization_refutations(problem), EVEN), (subdivision_refutations(problem), budgets.SUBDIVISION)]
    return interleave(searches)


def _of_the_list(problem: Problem) -> Search:
    spectrum, n = problem.spectrum, problem.n
    found = reduction(problem) if n <= budgets.MAX_ENTRY_MOMENT_ORDER else None
    if found and problem.free:
        yield from _reduced(*found)
        return
    knows_blocks = problem.diagonalizable or problem.jordan  # which an inequality of the whole class cannot use
    inequalities = iter(()) if knows_blocks else inequality_refutations(problem, is_asked=False)
    searches = [(in_sequence(inequalities, moment_refutations(problem)), EVEN)]
    if n == 4 and problem.unit_sums == 2 and not (problem.free or problem.tolerance):
        searches.append((_by_shipped_theorems(problem), budgets.AFTER_SHORT_PROOFS))
    if found and len(found[1].spectrum.ones) > 1:  # a repeated Perron root splits the list
        searches.append((_reduced(*found), EVEN))
    if problem.unit_sums and not (problem.free or problem.tolerance):
        period, doubly = spectrum.moduli.count(0), problem.unit_sums == 2
        if len(spectrum.ones) > 1 and split_count(spectrum) <= budgets.MAX_REFUTED_SPLITS:
            searches.append((_partitions(problem), EVEN))
        elif doubly and len(spectrum.ones) == 1 < period and not problem.symmetric:
            searches.append((_powers(problem, period), EVEN))
    yield from interleave(searches)


def _by_shipped_theorems(problem: Problem) -> Search:
    """They reach right up to the border, but take seconds to check."""
    yield from broken_claims(problem)
    if is_decided(problem):
        yield budgets.ALL_FAMILIES
        if realizing_family(problem) is None:
            yield {"kind": "extremes", "extremes": shipped_extremes()}


def _reduced(kind: str, other: Problem) -> Search:
    if inner := (yield from first(exhaustive_refutations(other))):
        yield {"kind": kind, "proof": inner}


def _powers(problem: Problem, period: int) -> Search:
    smaller = problem.spectrum.powered(period)
    if smaller and (inner := (yield from first(exhaustive_refutations(Problem(smaller))))):
        yield {"kind": "period", "proof": inner}


def _partitions(problem: Problem) -> Search:
    def side(positions: list[int], rest: bool) -> Search:
        part = part_problem(problem, positions)
        if proof := (yield from first(exhaustive_refutations(part))):
            yield {"rest": rest, "proof": proof}

    cases = []
    for block, rest in splits(problem.spectrum):
        yield budgets.SCREENING * 2
        case = refuted_side(problem, (block, rest))
        case = case or (yield from first(interleave([(side(block, False), EVEN), (side(rest, True), EVEN)])))
        if case is None:
            return
        cases.append(case)
    yield {"kind": "partition", "cases": cases}
