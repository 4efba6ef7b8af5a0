"""`realize`."""

from contextlib import nullcontext, suppress
from dataclasses import replace
from typing import Unpack

import numpy as np
from flint import fmpq

from ..checker.lists import ListAnswer
from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError, OutOfTime, Unsettled
from ..exact.balls import approximate
from ..exact.problem import Problem
from ..limits import LARGEST_ENTRY, plain_integer, require_method, require_size
from ..options import STRUCTURE, Numbers, Options, Table
from ..read.matrices import read_matrix
from ..read.notes import collected_notes
from ..read.question import read_question, read_switch
from ..search.numerics.arithmetic import Multiprecision
from ..search.numerics.progress import Progress
from ..search.schedule import budgets
from ..search.schedule.interleaving import finish
from ..search.schedule.threads import one_thread
from ..search.strategy.answer import answer
from ..search.strategy.certify import Certificate
from ..search.strategy.tolerance import region_refutation
from ..version import stamped
from .conditions import Conditions
from .keywords import takes_question_options
from .notes import notes_of
from .result import Result
from .saving import announce


@takes_question_options
def realize(
    spectrum: Numbers | None = None,
    *,
    charpoly: Numbers | None = None,
    digits: int = 50,
    method: str = "auto",
    start: Table | None = None,
    seed: int = 0,
    time_limit: float | None = 60,
    inequality: bool = False,
    **options: Unpack[Options],
) -> Result:
    """Find a matrix with these eigenvalues, or prove that there is none.

    Parameters
    ----------
    spectrum : str or sequence of numbers, optional
        The list of eigenvalues. Decimals are exact: 0.85 is 17/20.
    charpoly : str, SymPy expression or sequence of numbers, optional
        The characteristic polynomial, in place of the list. Coefficients go from the highest power down.
    digits : int, default 50
        The decimal places to which the matrix is printed and certified.
    method : {"auto", "projection"}, default "auto"
        "projection" runs the alternating projections of Rammal, Mourad, Abbas and Issa in mpmath.
    start : path or array_like, optional
        The matrix that the first search starts from.
    seed : int, default 0
        The seed of the random starts.
    time_limit : float or None, default 60
        Seconds. None means no limit.
    inequality : bool, default False
        If the list is impossible, look for an inequality that shows it and holds for every matrix of the class.
    **options

    Returns
    -------
    Result
        Only the statuses "exact", "enclosed" and "impossible" are proofs.

    Raises
    ------
    InputError
        If the question cannot be read, or is past a limit.

    Examples
    --------
    >>> realize("1, 0, -2/3", symmetric=True).exact_matrix
    [['0', '2/3', '1/3'], ['2/3', '0', '1/3'], ['1/3', '1/3', '1/3']]
    """
    digits, seed = plain_integer(digits), plain_integer(seed)
    require_options(digits, method, seed)
    with deadline(seconds_allowed(time_limit)):
        with reading():
            problem = read_question(spectrum, charpoly, **options)
            _require_within_limits(problem, digits, method)
            announce(problem.statement | problem.options | {"digits": digits})
            with collected_notes() as notes:
                progress = Progress(np.random.default_rng(seed), _starting_matrix(start, problem.n, digits), digits)
            if problem.asks_structure:
                from ..search.regions.structure import structure_refutations

                progress.sharp_refutations = structure_refutations
            problem = replace(problem, read=(*problem.read, *notes))
        # A tolerance of 0 is kept apart from none, since only the latter earns a hint to try one.
        tolerance = None if options.get("tolerance") is None else problem.tolerance or fmpq(0)
        with one_thread() if problem.n <= budgets.MAX_ONE_THREAD_ORDER else nullcontext(), np.errstate(all="ignore"):
            wants_inequality = read_switch(inequality, "inequality")
            certificate, stated, table = answer(
                replace(problem, tolerance=None), method, tolerance, progress, wants_inequality
            )
        conditions = None if table is None else Conditions(**vars(table))
        return Result(stamped(certificate), ListAnswer(stated, certificate), notes_of(certificate), conditions)


def _require_within_limits(problem: Problem, digits: int, method: str) -> None:
    require_size(problem.n, digits)
    if method == "projection" and (problem.entries or problem.free):
        raise InputError("the projection method takes neither prescribed entries nor a part of a spectrum")
    if method == "projection" and problem.is_weighted:
        raise InputError("the projection method takes no stationary distribution but the uniform one")
    if method == "projection" and problem.asks_structure:
        raise InputError(
            f"the projection method does not take --{next(name for name in STRUCTURE if name in problem.options)}"
        )
    if problem.unit_sums:
        return
    if any(abs(approximate(value)) >= LARGEST_ENTRY for _, value in problem.entries):
        raise InputError("a prescribed entry of 1e100 or more is over the limit")
    if not problem.spectrum.is_within(LARGEST_ENTRY):
        raise InputError("an eigenvalue of 1e100 or more is over the limit")


def require_options(digits: object, method: object, seed: object) -> None:
    require_size(1, digits)
    require_method(method)
    if type(seed) is not int or seed < 0:
        raise InputError("the seed must be a whole number that is not negative")


def _starting_matrix(start: Table | None, n: int, digits: int) -> np.ndarray | None:
    if start is None:
        return None
    matrix = read_matrix(start)
    if matrix.n != n:
        raise InputError(f"the starting matrix has order {matrix.n}, but the list has {n} entries")
    return np.frompyfunc(Multiprecision(digits + 20).real, 1, 1)(np.array(matrix.rows, dtype=object))


def refuted_within(result: Result, reach: fmpq, seconds: float) -> Certificate | None:
    """A certificate that widens a refutation to every list within this further distance, if one comes cheaply."""
    if result._problem.jordan:
        return None
    problem = replace(result._problem, tolerance=reach + (result._problem.tolerance or 0))
    with deadline(seconds), one_thread(), np.errstate(all="ignore"), suppress(OutOfTime, Unsettled):
        return finish(
            region_refutation(problem, Progress(np.random.default_rng(0), digits=result._certificate["digits"]))
        )
    return None
