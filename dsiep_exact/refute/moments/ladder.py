"""Climbing from cheap relaxations to dear ones."""

from collections.abc import Callable, Iterator
from functools import partial

from ...exact.problem import Problem
from ...schedule import budgets
from ...schedule.turns import Search, in_turn
from .eigenvectors import eigenvector_relaxation
from .entries import entry_relaxation
from .relaxation import Relaxation, refutations


def moment_refutations(problem: Problem, rungs: int | None = None) -> Search:
    """`rungs` stops the climb early."""
    return in_turn(*map(_climbed, list(_relaxations(problem))[:rungs]))


def _climbed(build: Callable[[], Relaxation]) -> Search:
    yield budgets.SCREENING
    yield from refutations(build())


def _relaxations(problem: Problem) -> Iterator[Callable[[], Relaxation]]:
    n = problem.n
    if not problem.unit_sums or n < 2:
        return
    if problem.symmetric and not problem.free:
        for degree, last_order in budgets.EIGENVECTOR_RUNGS:
            if n <= last_order:
                yield partial(eigenvector_relaxation, problem, degree)
    elif n <= budgets.MAX_ENTRY_MOMENT_ORDER:
        # Without column sums or an exact list far fewer moments are eliminated, and the top rung is out of reach.
        full = problem.unit_sums == 2 and not (problem.free or problem.tolerance)
        for degree, widest in dict.fromkeys((d, min(w, n)) for d, w in budgets.ENTRY_RUNGS[: None if full else -1]):
            yield partial(entry_relaxation, problem, degree, widest)
