"""The question that a certificate states, and the keys that it may have."""

from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

from flint import fmpq

from ..clock import tick
from ..errors import InputError, excerpt
from ..exact.parse import parse_number, parse_polynomial
from ..exact.problem import Problem
from ..limits import CLASSES, MAX_ORDER, require_order, require_size
from ..options import NAMES, OPTIONS
from .fields import (
    Proof,
    distribution,
    exact_numbers,
    integer_between,
    is_text_list,
    items,
    place_of,
    placed_values,
    rational,
    require,
)

# Each changes what is claimed, so a certificate may have it only if its check reads it.
_QUESTION_KEYS = {
    *NAMES,
    "spectrum",
    "charpoly",
    "nodes",
    "edges",
    "rate",
    "gap",
    "ranges",
    "range",
    "pieces",
    "intervals",
    "realizable",
    "exact_weights",
    "claim",
    "given",
}
_NOTES = (
    "reason",
    "unfinished",
    "adjustments",
    "read",
    "residuals",
    "unproved",
    "survey",
    "shares",
    "open_points",
    "written_by",
)


def switch(value: Any, name: str) -> bool:
    if type(value) is not bool:
        raise InputError(f"{name} must be true or false")
    return value


def matrix_class(value: Any) -> str:
    if value not in CLASSES:
        raise InputError(f"{excerpt(value)} is not a class of matrices")
    return str(value)


def _tolerance(value: Any, problem: Problem) -> fmpq:
    tolerance = rational(value, "tolerance")
    require(tolerance >= 0, "the tolerance is negative")
    return tolerance


def _jordan(value: Any, problem: Problem) -> tuple[object, ...]:
    found = []
    for text, stated in (items(pair, "an item of jordan", 2) for pair in items(value, "jordan")):
        sizes = [integer_between(size, "the size of a block", 1, problem.n) for size in items(stated, "sizes")]
        found.append((exact_numbers([text], "jordan")[0], tuple(sorted(sizes, reverse=True))))
    return tuple(found)


# For each option that a certificate stores: from its value, and the problem so far, to that field of the problem.
STORED_VALUES: dict[str, Callable[[Any, Problem], object]] = {
    "symmetric": lambda value, problem: switch(value, "symmetric"),
    "among": lambda value, problem: matrix_class(value),
    "order": lambda value, problem: integer_between(value, "order", problem.n, MAX_ORDER),
    "tolerance": _tolerance,
    "zeros": lambda value, problem: frozenset(place_of(place, problem.n) for place in items(value, "zeros")),
    "entries": lambda value, problem: tuple(placed_values(value, problem.n)),
    "stationary": lambda value, problem: distribution(value, problem.n),
    "reversible": lambda value, problem: switch(value, "reversible"),
    "positive": lambda value, problem: switch(value, "positive"),
    "irreducible": lambda value, problem: switch(value, "irreducible"),
    "diagonalizable": lambda value, problem: switch(value, "diagonalizable"),
    "jordan": _jordan,
}


def problem_of(certificate: Proof) -> Problem:
    """The exact problem that a certificate about one list states."""
    spectrum, charpoly = certificate.get("spectrum"), certificate.get("charpoly")
    if charpoly is None and spectrum and is_text_list(spectrum):
        require_order(len(spectrum))
        values = []
        for text in spectrum:
            tick()
            values.append(parse_number(text))
        problem = Problem.of_values(values)
    elif spectrum is None and isinstance(charpoly, str):
        problem = Problem.of_polynomial(parse_polynomial(charpoly))
    else:
        raise InputError("a certificate needs either spectrum, a list of strings, or charpoly, a string")
    for option in OPTIONS:
        if option.format and option.name in certificate:
            field: dict[str, Any] = {option.name: STORED_VALUES[option.name](certificate[option.name], problem)}
            problem = replace(problem, **field)
    require_size(problem.n, certificate["digits"])
    require(problem.stationary or not problem.reversible, "reversible needs a stationary distribution")
    require(
        not problem.stationary or certificate.get("among") == "stochastic", "a distribution needs the class stochastic"
    )
    require(not (problem.is_weighted and problem.symmetric), "symmetric needs a uniform distribution")
    problem.require_consistent_blocks()
    return problem.as_chain()


def unchecked_keys(certificate: Proof, checked: Collection[str]) -> tuple[str, ...]:
    """The keys that somebody added as notes. Raises InputError for one that reads as part of the question."""
    others = tuple(str(key) for key in certificate if key not in checked and key not in _NOTES)
    for key in others:
        if key.strip(" -").lower() in _QUESTION_KEYS:
            status = excerpt(certificate.get("status"))
            raise InputError(f"the key {excerpt(key)} names an option that this {status} certificate does not prove")
    return others
