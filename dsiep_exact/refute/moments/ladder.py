"""Climbing from cheap relaxations to dear ones."""

from collections.abc import Callable, Iterator
from functools import partial

from ...exact.problem import Problem
from ...schedule import budgets
from ...schedule.turns import Search, in_turn
from .eigenvectors import eigenvector_relaxation
from .entries import entry_relaxation
from .graphs import Rung, graph_relaxation
from .relaxation import Relaxation, refutations


def moment_refutations(problem: Problem, rungs: int | None = None) -> Search:
    """`rungs` stops the climb early."""
    return in_turn(*map(_climbed, list(_relaxations(problem))[:rungs]))


def _climbed(build: Callable[[], Relaxation]) -> Search:
    yield budgets.SCREENING
    yield from refutations(build())


def _relaxations(problem: Problem) -> Iterator[Callable[[], Relaxation]]:
    n, doubly = problem.n, problem.unit_sums == 2
    if n < 2 or (problem.free and not problem.unit_sums):
        return
    cycles = [
        partial(graph_relaxation, problem, False, Rung(*rung)) for *rung, last in budgets.CYCLE_RUNGS if n <= last
    ]
    entries = [partial(entry_relaxation, problem, degree, min(widest, n)) for degree, widest in budgets.ENTRY_RUNGS]
    entries = entries if problem.unit_sums and n <= budgets.MAX_ENTRY_MOMENT_ORDER else []
    if problem.free:
        yield from entries[:-1]
    elif problem.self_adjoint:
        rungs = [(degree, cheap) for degree, cheap, last in budgets.EIGENVECTOR_RUNGS if doubly and n <= last]
        yield from (partial(eigenvector_relaxation, problem, degree) for degree, cheap in rungs if n <= cheap)
        for *rung, last_order in budgets.SYMMETRIC_RUNGS:
            if n <= last_order:
                yield partial(graph_relaxation, problem, True, Rung(*rung))
        yield from (partial(eigenvector_relaxation, problem, degree) for degree, cheap in rungs if n > cheap)
        yield from cycles
    elif problem.tolerance:  # far fewer moments of the entries are then eliminated, so their top rung is out of reach
        yield from (*entries[:-1], *cycles)
    elif doubly:
        yield from (*entries[:-1], *cycles[1:2], *entries[-1:], *cycles[2:])
    else:
        yield from cycles
