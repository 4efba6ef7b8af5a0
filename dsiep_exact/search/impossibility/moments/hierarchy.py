"""The hierarchy of relaxations for one list: its levels are tried in the order of their cost."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from ....exact.problem import Problem
from ...schedule import budgets
from ...schedule.budgets import GraphLevel
from ...schedule.interleaving import Search, in_sequence
from .eigenvectors import eigenvector_relaxation
from .entries import entry_relaxation
from .graphs import graph_relaxation
from .relaxation import Relaxation, refutations

Builder = Callable[[], Relaxation]  # so that a level costs nothing until it is reached


def moment_refutations(problem: Problem, levels: int | None = None) -> Search:
    """Of the first so many `levels`, or of all."""
    searches = list(map(_solved, list(_relaxations(problem))[:levels]))
    if levels is None and problem.n == 4 and problem.unit_sums == 2 and not (problem.self_adjoint or problem.free):
        from .hadamard import list_refutations

        searches.insert(budgets.LEVELS_BEFORE_HADAMARD, list_refutations(problem))
    return in_sequence(*searches)


def _solved(build: Builder) -> Search:
    yield budgets.SCREENING
    yield from refutations(build())


def _relaxations(problem: Problem) -> Iterator[Builder]:
    n, doubly = problem.n, problem.unit_sums == 2
    if n < 2 or (problem.free and not problem.unit_sums):
        return
    cycles = _graph_levels(problem, False, budgets.CYCLE_MOMENT_LEVELS)
    entries: list[Builder] = []
    if problem.unit_sums and n <= budgets.MAX_ENTRY_MOMENT_ORDER:
        entries = [
            partial(entry_relaxation, problem, level.degree, min(level.vertices, n)) for level in budgets.ENTRY_LEVELS
        ]
    lower_entries, top_entries = entries[:-1], entries[-1:]
    if problem.free:
        yield from lower_entries
    elif problem.self_adjoint:
        yield from _symmetric_relaxations(problem)
        yield from cycles
    elif problem.tolerance:  # far fewer moments of the entries are then eliminated, so their top level is out of reach
        yield from lower_entries
        yield from cycles
    elif doubly and (problem.diagonalizable or problem.jordan):  # only graphs can use the minimal polynomial
        yield from [
            *lower_entries,
            *cycles[:2],
            *_graph_levels(problem, False, [budgets.ALL_GRAPHS_LEVEL]),
            *cycles[2:],
        ]
    elif doubly:
        first_late_cycles = 2 if n <= budgets.MAX_EARLY_ENTRY_ORDER else 4
        yield from lower_entries
        yield from cycles[1:first_late_cycles]
        yield from top_entries
        yield from _graph_levels(problem, False, [budgets.ALL_GRAPHS_LEVEL])
        yield from cycles[first_late_cycles:]
    else:
        yield from cycles


def _symmetric_relaxations(problem: Problem) -> Iterator[Builder]:
    """Levels in graphs and in eigenvectors alternate, by their cost at this order. The latter need unit sums."""
    if problem.unit_sums < 2:
        yield from _graph_levels(problem, True, budgets.SYMMETRIC_LEVELS)
        return
    early, middle, late = [], [], []
    for level in budgets.EIGENVECTOR_LEVELS:
        build = partial(eigenvector_relaxation, problem, level.degree)
        if problem.n > level.last_order:
            continue
        if problem.n <= level.last_early_order:
            early.append(build)
        elif level.degree < budgets.TOP_SYMMETRIC_LEVEL.degree:
            middle.append(build)
        else:
            late.append(build)
    yield from early
    yield from _graph_levels(problem, True, budgets.SYMMETRIC_LEVELS)
    yield from middle
    yield from _graph_levels(problem, True, [budgets.TOP_SYMMETRIC_LEVEL])
    yield from late


def _graph_levels(problem: Problem, symmetric: bool, table: Sequence[GraphLevel]) -> list[Builder]:
    return [partial(graph_relaxation, problem, symmetric, level) for level in budgets.within_order(table, problem.n)]
