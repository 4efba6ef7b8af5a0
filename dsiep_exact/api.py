"""`realize`, `conditions` and `check`."""

import numbers
from collections.abc import Mapping
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np
from flint import fmpq
from threadpoolctl import ThreadpoolController

from . import certify
from .certify import Certificate
from .checker.certificate import Verdict, judge, problem_of
from .clock import deadline, reading, remaining, seconds_allowed
from .errors import InputError, OutOfTime, Unsettled
from .exact.problem import Problem
from .files import PathLike
from .limits import require_method, require_size
from .read.certificates import single_certificate
from .read.graphs import read_zeros
from .read.matrices import read_matrix
from .read.problems import read_problem, read_tolerance
from .result import Result
from .schedule import finish, within
from .screening import Conditions, screen
from .search.arithmetic import Multiprecision
from .search.progress import Progress
from .solver import decide, unsettled
from .tolerance import decide_nearby, decide_within, rules_out_nearby, softened

_HINT_BUDGET = 0.15
_MAX_HINTED_ORDER = 30
_MAX_ONE_THREAD_ORDER = 300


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
) -> Result:
    """Find a doubly stochastic matrix with this spectrum, or prove that there is none.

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
            problem = read_problem(spectrum, charpoly, symmetric)
            require_size(problem.n, digits)
            if zeros is not None:
                held, notes = read_zeros(zeros, problem.n, problem.symmetric)
                problem = replace(problem, zeros=held, adjustments=(*problem.adjustments, *notes))
            progress = Progress(np.random.default_rng(seed), _starting_matrix(start, problem.n, digits), digits)
            reach = read_tolerance(tolerance) if tolerance is not None else None
        # At small orders BLAS threads cost more than they save, and would let the core count change the result.
        with (
            _blas().limit(limits=1) if problem.n <= _MAX_ONE_THREAD_ORDER else nullcontext(),
            np.errstate(all="ignore"),
        ):
            return _solve(problem, method, reach, progress)


def require_options(digits: object, method: object, seed: object) -> None:
    require_size(1, digits)
    require_method(method)
    if type(seed) is not int or seed < 0:
        raise InputError("the seed must be a whole number that is not negative")


@cache
def _blas() -> ThreadpoolController:
    return ThreadpoolController()


def _starting_matrix(start: Any, n: int, digits: int) -> np.ndarray | None:
    if start is None:
        return None
    matrix = read_matrix(start)
    if matrix.n != n:
        raise InputError(f"the starting matrix has order {matrix.n}, but the list has {n} entries")
    return np.frompyfunc(Multiprecision(digits + 20).real, 1, 1)(np.array(matrix.rows, dtype=object))


def _solve(problem: Problem, method: str, tolerance: fmpq | None, progress: Progress) -> Result:
    table, certificate, why = None, None, "no proof was found either way"
    try:
        table = screen(problem)
        certificate = finish(
            decide_within(table, tolerance, method, progress) if tolerance else decide(table, method, progress)
        )
    except OutOfTime:
        why = "the time limit passed with no proof either way"
    except Unsettled as obstacle:
        why = str(obstacle)
    if certificate and tolerance and (reason := softened(certificate, problem, tolerance)):
        certificate = certify.undecided(problem, progress.digits, reason)
    elif certificate and certificate["status"] == "impossible" and tolerance is None:
        certificate["reason"] += _last_digit_hint(problem, progress)
    certificate = certificate or unsettled(problem, table, progress, why)
    if progress.residuals:
        certificate["residuals"] = progress.residuals
    return _result(certificate, problem, table)


def _result(certificate: Certificate, problem: Problem, table: Conditions | None) -> Result:
    if len(certificate["adjustments"]) > len(problem.adjustments):  # the tolerance led to another list
        with deadline(np.inf):
            problem = replace(problem_of(certificate), adjustments=tuple(certificate["adjustments"]))
            table = screen(problem)
    return Result(certificate, problem, table)


def _last_digit_hint(problem: Problem, progress: Progress) -> str:
    if problem.last_place is None or problem.n > _MAX_HINTED_ORDER or remaining() < 0:
        return ""
    unit = fmpq(1, 10**problem.last_place)
    with suppress(OutOfTime, Unsettled):
        if rules_out_nearby(problem, unit):
            return ""
        nearby = finish(within(_HINT_BUDGET, decide_nearby(problem, unit, Progress(progress.rng, digits=1))))
        if nearby:
            return f"; it is impossible by less than its last typed digit, so try --tolerance 1e-{problem.last_place}"
    return ""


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


def check(certificate: Mapping[str, Any] | Result | PathLike, *, time_limit: float | None = None) -> Verdict:
    """Prove a certificate again, with no search. It may be a dict, a Result, or the path of a JSON file.

    The verdict is true only if every claim was proved. Raises InputError for what is not a certificate.

    >>> bool(check(realize("1, 0, -1")))
    True
    """
    seconds = seconds_allowed(time_limit)
    data = certificate.to_dict() if isinstance(certificate, Result) else single_certificate(certificate)
    with deadline(seconds):
        return judge(data)
