"""What a long run needs to know of its process: its cores, and when to heed a signal."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from types import FrameType


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _handling(handler: Callable[[int, FrameType | None], None]) -> Iterator[None]:
    """Send Ctrl-C and SIGTERM to this handler. One that is ignored stays so, and only the main thread gets any."""
    is_main = threading.current_thread() is threading.main_thread()
    usual = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM) if is_main}
    usual = {number: action for number, action in usual.items() if action not in (signal.SIG_IGN, None)}
    try:
        for number in usual:
            signal.signal(number, handler)
        yield
    finally:
        for number, action in usual.items():
            signal.signal(number, action)


@contextmanager
def uninterrupted() -> Iterator[list[int]]:
    """Hold back Ctrl-C and SIGTERM until the block ends, so that they cannot cut a save or an update in two.

    The block gets the list of those that are waiting.
    """
    caught: list[int] = []
    try:
        with _handling(lambda number, frame: caught.append(number)):
            yield caught
    finally:
        if caught:
            signal.raise_signal(caught[0])


class _Stopped(BaseException):
    """A signal asks the run to wind down."""


@contextmanager
def winding_down() -> Iterator[None]:
    """On Ctrl-C or SIGTERM, leave the block through its `finally` clauses, and only then let the signal take effect.

    A second signal does not stop the block from saving its work.
    """
    caught: list[int] = []

    def stop_once(number: int, frame: FrameType | None) -> None:
        caught.append(number)
        if not isinstance(sys.exception(), _Stopped):  # Python drops one that is raised in a finalizer
            raise _Stopped

    with suppress(_Stopped), _handling(stop_once):
        yield
    if caught:
        signal.raise_signal(caught[0])
        raise KeyboardInterrupt  # the caller's own handler has returned, and there is no result to go on with
