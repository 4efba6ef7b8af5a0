"""`verify`: how well a given matrix meets each requirement, and whether a true realization lies near it."""

from typing import Any

from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError
from ..limits import require_size
from ..read.matrices import read_matrix
from ..read.problems import read_problem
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
) -> Verification:
    """Check the sums, signs, symmetry and spectrum of a matrix. A decimal one is judged by its printed digits.

    >>> bool(verify([["1/3", "2/3"], ["2/3", "1/3"]], "1, -1/3"))
    True
    """
    with deadline(seconds_allowed(time_limit)):
        with reading():
            given = read_matrix(matrix)
            require_size(given.n, 1 if digits is None else digits)
            problem = None if spectrum is None and charpoly is None else read_problem(spectrum, charpoly, symmetric)
            if problem and problem.n != given.n:
                raise InputError(f"the matrix has order {given.n}, but the list has {problem.n} entries")
            leeway = Leeway.of(given) if digits is None else Leeway(digits)
        return Verifier(given, bool(symmetric), leeway).run(problem)
