"""`verify`: how well a given matrix meets each requirement, and whether a true realization lies near it."""

from dataclasses import replace
from typing import Any

from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError
from ..limits import DOUBLY, require_size
from ..read.matrices import read_matrix
from ..read.problems import constrained, read_problem, read_tolerance
from ..verification.leeway import Leeway
from ..verification.report import Verification
from ..verification.verdict import Verifier


def verify(
    matrix: Any,
    spectrum: Any = None,
    *,
    charpoly: Any = None,
    symmetric: bool = False,
    digits: int | None = None,
    time_limit: float | None = 60,
    tolerance: Any = None,
    zeros: Any = None,
    among: str = DOUBLY,
    entries: Any = None,
    diagonal: Any = None,
    order: int | None = None,
) -> Verification:
    """Check the sums, signs, symmetry and spectrum of a matrix. A decimal one is judged by its printed digits.

    >>> bool(verify([["1/3", "2/3"], ["2/3", "1/3"]], "1, -1/3"))
    True
    """
    with deadline(seconds_allowed(time_limit)):
        with reading():
            given = read_matrix(matrix)
            require_size(given.n, 1 if digits is None else digits)
            listed = spectrum is not None or charpoly is not None
            if tolerance is not None and not listed:
                raise InputError("a tolerance needs a list to apply to")
            problem = read_problem(spectrum if listed else [1] * given.n, charpoly, symmetric, among)
            if (order or problem.n) != given.n and str(order) != str(given.n):
                asked = f"--order is {order}" if order else f"the list has {problem.n} entries"
                raise InputError(f"the matrix has order {given.n}, but {asked}")
            problem = constrained(problem, order, zeros, entries, diagonal)
            problem = replace(problem, tolerance=None if tolerance is None else read_tolerance(tolerance) or None)
            leeway = Leeway.of(given, problem) if digits is None else Leeway(digits)
        return Verifier(given, problem, leeway).run(problem if listed else None)
