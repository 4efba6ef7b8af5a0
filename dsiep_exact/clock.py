"""A cooperative deadline, and a hook through which long runs report progress."""

import math
import numbers
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .errors import InputError, OutOfTime

_READING_GRACE = 2.0
_deadline: ContextVar[tuple[float, float]] = ContextVar("deadline", default=(math.inf, math.inf))  # end and length
_listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def seconds_allowed(time_limit: object) -> float:
    """Validate a caller's time limit. None means no limit."""
    if time_limit is None:
        return math.inf
    if isinstance(time_limit, bool) or not isinstance(time_limit, numbers.Real) or not float(time_limit) > 0:
        raise InputError("the time limit must be a positive number of seconds")
    return float(time_limit)


@contextmanager
def deadline(seconds: float) -> Iterator[None]:
    """Make `tick` raise after this many seconds, in place of any outer deadline."""
    token = _deadline.set((time.monotonic() + seconds, seconds))
    try:
        yield
    finally:
        _deadline.reset(token)


@contextmanager
def reading() -> Iterator[None]:
    """The time limit covers reading. But even an undecided answer must state its problem, so there is a grace."""
    with deadline(max(remaining(), _READING_GRACE)):
        try:
            yield
        except OutOfTime:
            raise InputError("the time limit passed while the input was being read; raise it") from None


def remaining() -> float:
    """For a search to stop by, and for nothing else."""
    return _deadline.get()[0] - time.monotonic()


def time_limit() -> float:
    """The seconds that were allowed, however many have passed."""
    return _deadline.get()[1]


def tick(stage: str = "") -> None:
    """Raise OutOfTime once the deadline has passed. Every long loop calls this."""
    if listener := _listener.get():
        listener(stage)
    if remaining() < 0:
        raise OutOfTime


@contextmanager
def reporting_to(listener: Callable[[str], None]) -> Iterator[None]:
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def require_time(seconds: float) -> None:
    """Stop now, ahead of a step that no clock can interrupt and that would end well past the deadline."""
    if seconds > max(remaining(), _READING_GRACE):
        raise OutOfTime
