"""Interleaving searches. Each is a generator that reports what it has spent, and hands out what it finds."""

import heapq
import warnings
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from ...checker.fields import Proof
from ...clock import tick
from ...errors import InputError, OutOfTime, Rejected, SearchFailure, Unsettled
from .budgets import Spent, TimeShare
from .meter import spend

T = TypeVar("T")

Search = Iterator[Spent | Proof]  # its proofs are candidates, which must still be checked
Task = Generator[Spent, None, T | None]  # ends with its one answer, or None


@contextmanager
def contained() -> Iterator[None]:
    """Let a search that is stuck, is wrong or breaks down cost that search alone."""
    try:
        yield
    except (OutOfTime, InputError, SearchFailure):
        raise
    except (Rejected, Unsettled):
        pass
    except Exception as error:
        warnings.warn(f"one search broke down and was left out: {error!r}", SearchFailure, stacklevel=3)


def in_sequence(*searches: Search) -> Search:
    for search in searches:
        with contained():
            yield from search


def interleave(searches: Iterable[tuple[Search, TimeShare]]) -> Search:
    queue = [(time.delay, k, time.share, search) for k, (search, time) in enumerate(searches)]
    heapq.heapify(queue)
    while queue:
        tick()
        due, k, share, search = heapq.heappop(queue)
        step = None
        with contained():
            step = next(search, None)
        if step is not None:
            heapq.heappush(queue, (due + (step.seconds / share if isinstance(step, Spent) else 0), k, share, search))
            yield step


def first(search: Search) -> Task[Proof]:
    for step in search:
        if not isinstance(step, Spent):
            return step
        yield step
    return None


def as_search(task: Task[Proof]) -> Search:
    if answer := (yield from task):
        yield answer


def within(budget: float, task: Task[T]) -> Task[T]:
    """The task's answer, or None once it has spent more than the budget."""
    while True:
        try:
            cost = next(task)
        except StopIteration as finished:
            return finished.value
        yield cost
        if budget < 0:
            return None
        budget -= cost.seconds


def finish(task: Task[T]) -> T | None:
    while True:
        try:
            spend(next(task))
        except StopIteration as finished:
            return finished.value
