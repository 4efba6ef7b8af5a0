"""`conditions`."""

from dataclasses import replace
from typing import Any

from ..clock import deadline, reading, seconds_allowed
from ..limits import DOUBLY
from ..read.problems import constrained, read_problem, read_tolerance
from ..refute.conditions import Conditions, screen


def conditions(
    spectrum: Any = None,
    *,
    charpoly: Any = None,
    symmetric: bool = False,
    time_limit: float | None = 60,
    tolerance: Any = None,
    zeros: Any = None,
    among: str = DOUBLY,
    entries: Any = None,
    diagonal: Any = None,
    order: int | None = None,
) -> Conditions:
    """The table of necessary conditions. It is true if all of them hold, which proves nothing about existence.

    >>> conditions("1, -1/2, -1/2, -1/3").outcome
    'fails'
    """
    with deadline(seconds_allowed(time_limit)):
        with reading():
            problem = constrained(read_problem(spectrum, charpoly, symmetric, among), order, zeros, entries, diagonal)
        return screen(replace(problem, tolerance=None if tolerance is None else read_tolerance(tolerance) or None))
