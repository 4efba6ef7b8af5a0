"""Where tasks run: in this process, in a pool of local ones, or on a Dask cluster. Each has a standard `Executor`."""

import importlib.metadata
import logging
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager, suppress
from typing import Any

from ...errors import InputError
from ...version import __version__

WORKER_PATIENCE = 15.0  # seconds that a scheduler may be silent, or without a worker
_MOST_WINDOWS_WORKERS = 61  # Python's pool refuses more
_RESUME = "what is done is kept, so run the same command again to resume"


class _Inline(Executor):
    def submit(self, function: Callable[..., Any], /, *arguments: Any, **keywords: Any) -> Future[Any]:
        future: Future[Any] = Future()
        future.set_result(function(*arguments, **keywords))
        return future


class Workers:
    """This process alone."""

    deaths: tuple[type[Exception], ...] = ()  # what a future raises if its worker has died

    def __init__(self) -> None:
        self.executor: Executor = _Inline()

    def slots(self) -> int:
        """How many tasks can run at once."""
        return 1

    def abandon(self) -> None:
        """Give up the tasks that still run, and be ready for new ones."""

    def failure(self, error: BaseException) -> BaseException:
        """What to raise for an error of the executor itself."""
        return error


class Pool(Workers):
    deaths = (BrokenProcessPool,)

    def __init__(self, jobs: int) -> None:
        self.jobs = jobs
        self._start()

    def _start(self) -> None:
        """The processes start with the first task."""
        self._others = set(multiprocessing.active_children())
        self.executor = ProcessPoolExecutor(self.jobs, multiprocessing.get_context("spawn"), _follow_parent)

    def slots(self) -> int:
        return self.jobs

    def abandon(self) -> None:
        self.close()
        self._start()

    def close(self) -> None:
        for worker in set(multiprocessing.active_children()) - self._others:
            worker.terminate()
        # Python's pool would wait for ever for the rest of an answer that was cut short, as it keeps the pipe open.
        self.executor._result_queue._writer.close()  # type: ignore[attr-defined]
        self.executor.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Ctrl-C is the parent's to handle, and a worker must not outlive a parent that was killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


class Cluster(Workers):
    def __init__(self, address: str) -> None:
        try:
            from distributed import Client, KilledWorker
        except ImportError:
            advice = "install this package with its extra, as in pip install '.[dask]'"
            raise InputError(f"--scheduler needs Dask: {advice}") from None
        logging.disable(logging.CRITICAL)  # Dask's tracebacks would bury the one line of an error
        # A client that fails to connect must be closed too. Left to the collector, it can lock up the next one.
        self.client = Client.__new__(Client)
        try:
            Client.__init__(self.client, address, timeout=10, set_as_default=False)
        except Exception as error:  # it raises many types for a bad address, for TLS, and for an older scheduler
            self.close()
            cause = " ".join(str(error).split())[:120]
            raise InputError(f"cannot reach a Dask scheduler at {address}: {cause}") from None
        self.address, self.deaths = address, (KilledWorker,)
        self.executor = self.client.get_executor(pure=False)
        self._approved: set[str] = set()

    def slots(self) -> int:
        """It waits for a first worker, and makes sure that each new one has this release."""
        end = time.monotonic() + WORKER_PATIENCE
        while not (threads := self._threads()):
            if time.monotonic() > end:
                raise InputError(f"the Dask scheduler at {self.address} has no workers; start some: {_RESUME}")
            time.sleep(0.2)
        if new := [worker for worker in threads if worker not in self._approved]:
            self._require_this_release(new)
        return sum(threads.values())

    def _threads(self) -> dict[str, int]:
        try:
            return dict(self.client.sync(self.client.scheduler.ncores, callback_timeout=WORKER_PATIENCE))
        except Exception as error:
            raise self.failure(error) from None

    def _require_this_release(self, workers: list[str]) -> None:
        try:
            releases = self.client.run(importlib.metadata.version, "dsiep-exact", workers=workers, on_error="return")
        except Exception as error:
            raise self.failure(error) from None
        for worker, release in releases.items():
            if release == __version__:
                self._approved.add(worker)
            elif not isinstance(release, OSError):  # else it has just died
                has = f"release {release} of" if isinstance(release, str) else "no"
                raise InputError(f"the Dask worker {worker} has {has} dsiep-exact; install release {__version__} there")

    def failure(self, error: BaseException) -> BaseException:
        return InputError(f"the Dask scheduler at {self.address} closed or failed ({type(error).__name__}); {_RESUME}")

    def close(self) -> None:
        with suppress(Exception):
            self.client.close(timeout=2)
        logging.disable(logging.NOTSET)


def usable_jobs(jobs: int) -> int:
    """How many of these processes can be started. A daemon, such as a worker of another pool, may have no children."""
    if multiprocessing.current_process().daemon:
        return 1
    return min(jobs, _MOST_WINDOWS_WORKERS) if sys.platform == "win32" else jobs


@contextmanager
def workers_for(jobs: int, scheduler: str | None) -> Iterator[Workers]:
    """Tasks that still run at the end are given up."""
    if not scheduler and usable_jobs(jobs) == 1:
        yield Workers()
        return
    with closing(Cluster(scheduler) if scheduler else Pool(usable_jobs(jobs))) as workers:
        yield workers
