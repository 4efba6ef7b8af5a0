"""`nearest`: the doubly stochastic matrix that is closest in the Frobenius norm."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..clock import deadline, reading, seconds_allowed
from ..errors import OutOfTime
from ..limits import plain_integer, require_method, require_size
from ..read.matrices import read_matrix
from ..read.notes import collected_notes
from ..search.nearest import Dual, Nearest


def nearest(
    matrix: Any, *, symmetric: bool = False, digits: int = 50, method: str = "auto", time_limit: float | None = 60
) -> Nearest:
    """The nearest (symmetric) doubly stochastic matrix: the limit of the paper's Algorithm 1.

    "projection" runs that algorithm alone, in mpmath. "auto" reaches the same limit by Newton's method on its dual.

    >>> nearest([[1, 0], [0.5, 0.5]], digits=4).matrix
    [['0.7500', '0.2500'], ['0.2500', '0.7500']]
    """
    require_method(method)
    digits = plain_integer(digits)
    seconds = seconds_allowed(time_limit)
    with deadline(seconds), suppress(OutOfTime):
        with reading(), collected_notes() as notes:
            given = read_matrix(matrix)
        require_size(given.n, digits)
        dual = Dual(given, symmetric, digits)
        dual.run_dykstra() if method == "projection" else dual.run_newton()
    return replace(dual.answer(digits), read=tuple(notes))
