"""Sharing time between searches by nominal cost, not by the clock, so that a seed fixes the outcome."""

import heapq
import warnings
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from .checker.fields import Proof
from .clock import tick
from .errors import InputError, OutOfTime, Rejected, SearchFailure, Unsettled

T = TypeVar("T")

# A search yields the nominal seconds that it has just spent, or a candidate proof.
Search = Iterator[float | Proof]
# A task yields nominal seconds, and returns a checked proof or None.
Task = Generator[float, None, Proof | None]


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


def in_turn(*searches: Search) -> Search:
    for search in searches:
        with contained():
            yield from search


def interleave(searches: Iterable[tuple[Search, float, float]]) -> Search:
    """Run (search, share, delay) triples in turn. A search sets out once the others have spent its delay."""
    queue = [(delay, k, share, search) for k, (search, share, delay) in enumerate(searches)]
    heapq.heapify(queue)
    while queue:
        tick()
        due, k, share, search = heapq.heappop(queue)
        step = None
        with contained():
            step = next(search, None)
        if step is not None:
            heapq.heappush(queue, (due + (0 if isinstance(step, dict) else step / share), k, share, search))
            yield step


def within(budget: float, task: Generator[float, None, T | None]) -> Generator[float, None, T | None]:
    """The task's answer, or None once it has spent more than the budget."""
    while True:
        try:
            cost = next(task)
        except StopIteration as finished:
            return finished.value
        yield cost
        if budget < 0:
            return None
        budget -= cost


def finish(task: Generator[float, None, T]) -> T:
    while True:
        try:
            next(task)
        except StopIteration as finished:
            return finished.value
