"""Nominal time. A search divides its work by this, so that the load of the machine cannot change its course.

>>> with metered():
...     with allowance(2):
...         while True:
...             spend(Spent(0.75))
...     spent()
2.25
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from ...errors import OutOfTime
from .budgets import Spent


@dataclass
class _Meter:
    seconds: float = 0
    limit: float = math.inf


class _Exhausted(OutOfTime):
    """An allowance is used up."""


_meter: ContextVar[_Meter | None] = ContextVar("meter", default=None)


@contextmanager
def metered() -> Iterator[None]:
    """Count from 0, apart from any outer count."""
    token = _meter.set(_Meter())
    try:
        yield
    finally:
        _meter.reset(token)


def spent() -> float:
    return (_meter.get() or _Meter()).seconds


def spend(cost: Spent) -> None:
    if meter := _meter.get():
        meter.seconds += cost.seconds
        if meter.seconds > meter.limit:
            raise _Exhausted


@contextmanager
def allowance(seconds: float) -> Iterator[None]:
    """Leave the block once it has spent this much. It needs a `metered` block around it."""
    meter = _meter.get() or _Meter()
    outer = meter.limit
    meter.limit = min(outer, meter.seconds + seconds)
    try:
        yield
    except _Exhausted:
        if meter.seconds > outer:
            raise
    finally:
        meter.limit = outer
