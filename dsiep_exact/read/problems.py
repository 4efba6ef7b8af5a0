"""From the arguments of a call or a command to one exact problem."""

import json
import numbers
from dataclasses import replace
from typing import Any

import numpy as np
import sympy
from flint import fmpq
from sympy import Expr

from ..errors import InputError, Unsettled
from ..exact.problem import Problem
from ..exact.rationals import gaussian_parts, to_fmpq, to_sympy
from ..files import PathLike, read_bytes
from ..limits import CLASSES, DOUBLY, require_order
from .cells import naming, number_of, written
from .decoding import content_of
from .documents import json_object
from .entries import read_diagonal, read_entries
from .graphs import read_zeros
from .lists import object_cells, text_cells
from .mending import ROUNDING, decimal_places, looks_machine_made, mended
from .polynomials import looks_like_polynomial, read_polynomial
from .values import cell_text, is_machine_float

QUESTION_KEYS = ("spectrum", "charpoly", "symmetric", "among", "order", "entries", "diagonal", "tolerance")


def read_problem(spectrum: Any, charpoly: Any, symmetric: bool, among: str = DOUBLY) -> Problem:
    if (spectrum is None) == (charpoly is None):
        raise InputError("give either a spectrum or a characteristic polynomial")
    if not isinstance(symmetric, bool | np.bool_):
        raise InputError("symmetric must be true or false")
    if not isinstance(among, str) or among not in CLASSES:
        raise InputError(f"the class must be one of {', '.join(CLASSES)}")
    try:
        if charpoly is not None:
            return Problem.of_polynomial(read_polynomial(charpoly), symmetric=bool(symmetric), among=among)
        if isinstance(spectrum, str):
            return _list_problem(text_cells(spectrum), False, bool(symmetric), among)
        cells, entries = object_cells(spectrum)
        floats = any(map(is_machine_float, entries)) and all(is_machine_float(x) or isinstance(x, int) for x in entries)
        return _list_problem(cells, floats, bool(symmetric), among)
    except Unsettled as obstacle:
        raise InputError(f"cannot evaluate the list: {obstacle}") from None


def constrained(
    problem: Problem, order: Any = None, zeros: Any = None, entries: Any = None, diagonal: Any = None
) -> Problem:
    """The problem with the options that say more about the matrix."""
    if order is not None:
        order = (
            int(order) if isinstance(order, str) and order.isascii() and order.isdigit() and len(order) < 9 else order
        )
        if isinstance(order, bool) or not isinstance(order, numbers.Integral) or int(order) < problem.spectrum.n:
            raise InputError(
                f"the order must be a whole number, and at least the {problem.spectrum.n} entries of the list"
            )
        require_order(int(order))
        problem = replace(problem, order=int(order) if int(order) > problem.spectrum.n else None)
    if zeros is not None:
        held, notes = read_zeros(zeros, problem.n, problem.symmetric)
        problem = replace(problem, zeros=held, adjustments=(*problem.adjustments, *notes))
    try:
        given = [] if entries is None else read_entries(entries, problem.n)
        given += [] if diagonal is None else read_diagonal(diagonal, problem.n)
    except Unsettled as obstacle:
        raise InputError(f"cannot evaluate an entry: {obstacle}") from None
    return replace(problem, entries=tuple(dict.fromkeys(given)))


def question_in(fields: dict[str, Any]) -> dict[str, Any]:
    """The keywords that a JSON object holds. It may name no file, and its entries count from 0."""
    found = {key: fields[key] for key in (*QUESTION_KEYS, "zeros") if fields.get(key) is not None}
    if isinstance(found.get("zeros"), str) or isinstance(found.get("entries"), str):
        raise InputError("zeros and entries must be written out, not the name of a file")
    if isinstance(entries := found.get("entries"), list):
        found["entries"] = json.dumps({"entries": entries}) + "\n"
    return found


def problem_in_file(path: PathLike) -> dict[str, Any]:
    """The keywords `spectrum` or `charpoly` that a file stands for, and `symmetric` if it says so."""
    data = read_bytes(path)
    with naming(path):
        content = content_of(data)
        if not isinstance(content, str):
            return {"spectrum": content}
        if (fields := json_object(content)) is not None:
            found = question_in(fields)
            if "format" in fields and isinstance(found.get("zeros"), list):
                found["zeros"] = _mask_of_certificate(found)
            if "spectrum" in found or "charpoly" in found:
                return found
            lists = [value for value in fields.values() if isinstance(value, list)]
            if len(lists) != 1:
                raise InputError("the JSON object needs a key spectrum or charpoly")
            return {"spectrum": lists[0], **found}
        return {"charpoly": content} if looks_like_polynomial(content) else {"spectrum": text_cells(content)}


def _mask_of_certificate(fields: dict[str, Any]) -> np.ndarray:
    """A certificate lists the places that are held at 0, where an edge list would name the others."""
    n = constrained(read_problem(fields.get("spectrum"), fields.get("charpoly"), False), fields.get("order")).n
    held = {
        tuple(place) for place in fields["zeros"] if isinstance(place, list) and all(isinstance(k, str) for k in place)
    }
    mask = np.array([[(str(i), str(j)) not in held for j in range(n)] for i in range(n)])
    if (~mask).sum() != len(fields["zeros"]):
        raise InputError("its zeros must be distinct places in the matrix")
    return mask


def _list_problem(cells: list[str], floats: bool, symmetric: bool, among: str) -> Problem:
    if not any(cells):
        raise InputError("the list is empty")
    require_order(len(cells))
    values = []
    for number, cell in enumerate(cells, 1):
        with naming(f"entry {number}"):
            values.append(number_of(cell))
    notes: list[str] = []
    if floats or looks_machine_made(cells):
        values, notes = _mended_values(values, cells, symmetric, among != "nonnegative")
    problem = Problem.of_values(values, symmetric=symmetric, among=among, adjustments=tuple(notes))
    places = {value: max(decimal_places(cell), default=0) for value, cell in zip(values, cells, strict=True)}
    return replace(problem, places={value: count for value, count in places.items() if 0 < count < 1000})


def _mended_values(values: list[Expr], cells: list[str], symmetric: bool, to_one: bool) -> tuple[list[Expr], list[str]]:
    parts = [gaussian_parts(value) for value in values]
    points = [(to_fmpq(part[0]), to_fmpq(part[1])) for part in parts if part]
    if len(points) < len(values):
        return values, []
    notes = []
    for i, (x, y) in enumerate(mended(points, ROUNDING, symmetric, to_one)):
        if (x, y) != points[i]:
            values[i] = to_sympy(x) + to_sympy(y) * sympy.I
            change = "taken as 1" if (x, y) == (1, 0) else "moved to meet its conjugate" if y else "taken as real"
            notes.append(f"entry {i + 1}, {written(cells[i])}, was {change}: it misses by rounding alone")
    return values, notes


def read_tolerance(tolerance: Any, name: str = "tolerance") -> fmpq:
    with naming(name):
        value = number_of(cell_text(tolerance))
        if not value.is_Rational or value < 0:
            raise InputError("it must be a rational number that is not negative")
    return to_fmpq(value)
