"""A survey from start to finish, or from wherever it was stopped."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from tqdm import tqdm

from ..errors import InputError
from ..files import PathLike
from ..search.schedule.covering import Job, results
from ..search.schedule.executors import workers_for
from ..search.schedule.processes import core_count
from .cases import Settings, cases_in, failure_line, solve_case
from .ledger import Ledger

_QUEUED_PER_WORKER = 3  # so that none waits while a result is being written

Lines = Callable[[], Iterable[tuple[int, str]]]


def survey(lines: Lines, output: PathLike, settings: Settings, jobs: int | None, scheduler: str | None) -> Counter[str]:
    """The count of each status in the whole output. `lines` is called anew for each pass over the input."""
    if jobs is not None and jobs < 1:
        raise InputError("--jobs must be at least 1")
    if next(cases_in(lines(), settings), None) is None:
        raise InputError("there are no lists to survey")
    with Ledger(output) as ledger:
        total = ledger.resume(cases_in(lines(), settings))
        done = ledger.counts.total()
        waiting = (Job(solve_case, (case,), case) for case in cases_in(lines(), settings) if not ledger.has(case))
        with (
            workers_for(max(min(jobs or core_count(), total - done), 1), scheduler) as workers,
            tqdm(total=total, initial=done, unit="list", disable=None, leave=False) as bar,
        ):
            per_slot = _QUEUED_PER_WORKER if workers.deaths else 1
            for job, line in results(workers, partial(next, waiting, None), per_slot=per_slot):
                result: Any = ledger.append(line or failure_line(job.subject, "the worker process died on this list"))
                bar.update()
                if "error" in result:
                    bar.write(f"line {result['survey']['line']}: {result['error']}", file=sys.stderr)
        return ledger.counts
