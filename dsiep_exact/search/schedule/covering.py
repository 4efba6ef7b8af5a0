"""The one loop of regions, maps and surveys: pick open work, run it, hand on what it found, and save now and then.

>>> waiting = [Job(pow, (2, 10)), Job(pow, (3, 2))]
>>> [found for _, found in results(Workers(), lambda: waiting.pop() if waiting else None)]
[9, 1024]
"""

import threading
import time
from collections.abc import Callable, Generator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, wait
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any

from ...clock import deadline, remaining, tick
from .budgets import Spent
from .executors import Cluster, Workers
from .meter import metered, spend, spent

SECONDS_BETWEEN_SAVES = 15.0
_MOST_SAVING_SHARE = 0.05  # of a run, since a large file takes long

_one_at_a_time = threading.Lock()


@dataclass(frozen=True, eq=False)
class Job:
    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    subject: Any = None  # what it is about; this stays in the calling process


@dataclass(frozen=True)
class _Outcome:
    found: Any = None
    seconds: float = 0  # nominal
    error: Exception | None = None  # of the job itself, which must not be taken for one of its worker


def _run(function: Callable[..., Any], arguments: tuple[Any, ...], seconds: float, is_threaded: bool) -> _Outcome:
    """FLINT's precision is global, so the threads of a cluster's worker wait for each other."""
    with deadline(seconds), _one_at_a_time if is_threaded else nullcontext(), metered():
        try:
            return _Outcome(function(*arguments), spent())
        except Exception as error:
            return _Outcome(error=error)


def results(
    workers: Workers, next_job: Callable[[], Job | None], stage: Callable[[], str] = str, per_slot: int = 1
) -> Generator[tuple[Job, Any], None, None]:
    """Each job with what it found, until none runs and `next_job` has none.

    When a worker dies, each job that was running is tried again alone. One that is the cause finds None.
    """
    running: dict[Future[_Outcome], Job] = {}
    suspects: list[Job] = []
    try:
        while True:
            tick(stage())
            slots, is_trial = workers.slots(), bool(suspects)
            if is_trial and not running:
                running[_submitted(workers, suspects[0])] = suspects[0]
            while not is_trial and len(running) < slots * per_slot and (job := next_job()):
                running[_submitted(workers, job)] = job
            if not running:
                return
            done = wait(running, min(max(remaining(), 0), 1), FIRST_COMPLETED).done
            for future in [future for future in running if future in done]:
                job, outcome = running.pop(future), _outcome(workers, future)
                if suspects and job is suspects[0]:
                    del suspects[0]
                    yield job, outcome and outcome.found
                elif outcome:
                    yield job, outcome.found
                else:
                    suspects.append(job)
                if outcome:
                    spend(Spent(outcome.seconds / slots))
                elif not running:
                    workers.abandon()
    finally:
        for future in running:
            future.cancel()
        if running:
            workers.abandon()


def _submitted(workers: Workers, job: Job) -> Future[_Outcome]:
    try:
        return workers.executor.submit(_run, job.function, job.arguments, remaining(), isinstance(workers, Cluster))
    except Exception as error:
        failed: Future[_Outcome] = Future()
        failed.set_exception(error)
        return failed


def _outcome(workers: Workers, future: Future[_Outcome]) -> _Outcome | None:
    """None if its worker died."""
    try:
        outcome = future.result()
    except workers.deaths:
        return None
    except (Exception, CancelledError) as error:
        raise workers.failure(error) from None
    if outcome.error:
        raise outcome.error
    return outcome


class Autosave:
    """Calls `save` now and then. Saving changes nothing in the course of a run, so this may go by the clock."""

    def __init__(self, save: Callable[[], None]) -> None:
        self._save = save
        self._due = time.monotonic() + SECONDS_BETWEEN_SAVES

    def if_due(self) -> None:
        if (started := time.monotonic()) > self._due:
            self._save()
            self._due = started + max(SECONDS_BETWEEN_SAVES, (time.monotonic() - started) / _MOST_SAVING_SHARE)
