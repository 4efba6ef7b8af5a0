"""Which exhaustive searches to run for a list that no simple argument refutes."""

from ..checker.impossibility.cones import MAX_CONE_ORDER
from ..checker.impossibility.partition import split_count, splits
from ..exact.problem import Problem
from ..schedule import budgets
from ..schedule.budgets import EVEN
from ..schedule.turns import Search, first, interleave
from .boxes import box_refutations
from .cones import cone_refutations
from .simple import refuted_side


def exhaustive_refutations(problem: Problem) -> Search:
    spectrum, n = problem.spectrum, problem.n
    period = spectrum.moduli.count(0)
    if len(spectrum.ones) > 1:
        if split_count(spectrum) <= budgets.MAX_REFUTED_SPLITS:
            yield from _partitions(problem)
    elif period > 1:
        smaller = spectrum.powered(period)
        if (
            smaller
            and not problem.symmetric
            and (inner := (yield from first(exhaustive_refutations(Problem(smaller)))))
        ):
            yield {"kind": "period", "proof": inner}
    elif problem.symmetric and 4 <= n <= MAX_CONE_ORDER:
        yield from cone_refutations(problem)
    elif not problem.symmetric and 4 <= n <= budgets.MAX_BOX_SEARCH_ORDER:
        yield from box_refutations(problem)


def _partitions(problem: Problem) -> Search:
    def side(positions: list[int], rest: bool) -> Search:
        part = Problem(problem.spectrum.part(positions), problem.symmetric)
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
