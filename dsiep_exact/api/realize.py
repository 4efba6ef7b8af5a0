"""`realize`."""

import numbers
from contextlib import nullcontext, suppress
from dataclasses import replace
from typing import Any

import numpy as np
from flint import fmpq

from ..clock import deadline, reading, seconds_allowed
from ..decide.answer import answer
from ..decide.certify import Certificate
from ..decide.tolerance import region_refutation
from ..errors import InputError, OutOfTime, Unsettled
from ..limits import DOUBLY, LARGEST_ENTRY, require_method, require_size
from ..read.matrices import read_matrix
from ..read.problems import constrained, read_problem, read_tolerance
from ..schedule import budgets
from ..schedule.threads import one_thread
from ..schedule.turns import finish
from ..search.arithmetic import Multiprecision
from ..search.progress import Progress
from .result import Result


def realize(
    spectrum: Any = None,
    *,
    charpoly: Any = None,
    symmetric: bool = False,
    digits: int = 50,
    method: str = "auto",
    start: Any = None,
    seed: int = 0,
    time_limit: float | None = 60,
    tolerance: Any = None,
    zeros: Any = None,
    among: str = DOUBLY,
    entries: Any = None,
    diagonal: Any = None,
    order: int | None = None,
) -> Result:
    """Find a matrix of the class with this spectrum, or prove that there is none.

    Only the statuses `exact`, `enclosed` and `impossible` are proofs. Raises InputError for bad input.

    >>> realize("1, 0, -2/3", symmetric=True).to_sympy().tolist()
    [[0, 2/3, 1/3], [2/3, 0, 1/3], [1/3, 1/3, 1/3]]
    """
    digits, seed = (
        int(x) if isinstance(x, numbers.Integral) and not isinstance(x, bool) else x for x in (digits, seed)
    )
    require_options(digits, method, seed)
    seconds = seconds_allowed(time_limit)
    with deadline(seconds):
        with reading():
            problem = constrained(read_problem(spectrum, charpoly, symmetric, among), order, zeros, entries, diagonal)
            require_size(problem.n, digits)
            if method == "projection" and (problem.entries or problem.free):
                raise InputError("the projection method takes neither prescribed entries nor a part of a spectrum")
            if (
                not problem.unit_sums
                and problem.spectrum.as_given
                and abs(problem.spectrum.doubles).max() >= LARGEST_ENTRY
            ):
                raise InputError("an eigenvalue of 1e100 or more is over the limit")
            progress = Progress(np.random.default_rng(seed), _starting_matrix(start, problem.n, digits), digits)
            reach = read_tolerance(tolerance) if tolerance is not None else None
        with (
            one_thread() if problem.n <= budgets.MAX_ONE_THREAD_ORDER else nullcontext(),
            np.errstate(all="ignore"),
        ):
            return Result(*answer(problem, method, reach, progress))


def require_options(digits: object, method: object, seed: object) -> None:
    require_size(1, digits)
    require_method(method)
    if type(seed) is not int or seed < 0:
        raise InputError("the seed must be a whole number that is not negative")


def _starting_matrix(start: Any, n: int, digits: int) -> np.ndarray | None:
    if start is None:
        return None
    matrix = read_matrix(start)
    if matrix.n != n:
        raise InputError(f"the starting matrix has order {matrix.n}, but the list has {n} entries")
    return np.frompyfunc(Multiprecision(digits + 20).real, 1, 1)(np.array(matrix.rows, dtype=object))


def refuted_within(result: Result, reach: fmpq, seconds: float) -> Certificate | None:
    """A certificate that widens a refutation to every list within this further distance, if one comes cheaply."""
    problem = replace(result._problem, tolerance=reach + (result._problem.tolerance or 0))
    with deadline(seconds), one_thread(), np.errstate(all="ignore"), suppress(OutOfTime, Unsettled):
        return finish(
            region_refutation(problem, Progress(np.random.default_rng(0), digits=result._certificate["digits"]))
        )
    return None
