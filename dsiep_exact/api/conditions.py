"""`conditions`."""

from typing import Any

from ..clock import deadline, reading, seconds_allowed
from ..read.problems import read_problem
from ..refute.conditions import Conditions, screen


def conditions(
    spectrum: Any = None, *, charpoly: Any = None, symmetric: bool = False, time_limit: float | None = 60
) -> Conditions:
    """The table of necessary conditions. It is true if all of them hold, which proves nothing about existence.

    >>> conditions("1, -1/2, -1/2, -1/3").outcome
    'fails'
    """
    with deadline(seconds_allowed(time_limit)):
        with reading():
            problem = read_problem(spectrum, charpoly, symmetric)
        return screen(problem)
