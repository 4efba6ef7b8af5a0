"""A family of lists and the ranges of its parameters, as they were typed."""

import re
from collections.abc import Mapping
from typing import Any

import sympy
from flint import fmpq

from ..errors import InputError, excerpt
from ..exact.family import Family, parameter_names
from ..exact.rationals import to_fmpq
from ..exact.signs import is_real
from .lists import text_cells
from .text.cells import naming, number_of, require_sound
from .text.lists import object_cells
from .text.symbolic import EVERY_SYMBOL, symbolic_text
from .text.values import as_sequence, cell_text, is_row


def read_family(given: Any, is_part: bool = False) -> Family:
    if isinstance(given, str):
        cells = text_cells(given)
    else:
        values = [given] if isinstance(given, sympy.Expr) and not given.is_Matrix else as_sequence(given, "the family")
        cells = object_cells([symbolic_text(x, EVERY_SYMBOL) if isinstance(x, sympy.Expr) else x for x in values])[0]
    for cell in cells:
        require_sound(cell)
    names = parameter_names(cells)
    for name in names:
        is_imaginary = re.fullmatch(r"[A-Za-z][ijI]|[ijI][A-Za-z]", name) and name != "xi"
        if is_imaginary or (len(name) > 1 and set(name) <= {*names, "i"}):
            raise InputError(f"{excerpt(name)} may be one parameter or a product; write a *, or use another name")
    family = Family(cells, is_part)
    if family.n == 1 and not is_part and (len(names) > 1 or family.entries[0].real.total_degree() > 1):
        raise InputError(
            f"{excerpt(cells[0])} looks like a characteristic polynomial, and a family is a list of eigenvalues; "
            'give its roots, as in "1, a ± b*i", or use realize --charpoly for one polynomial'
        )
    return family


def ranges_in(texts: list[str]) -> dict[str, tuple[str, str]]:
    """From the command line's t=0:1."""
    ranges = {}
    for text in texts:
        if not (found := re.fullmatch(r"\s*(\w+)\s*=([^:]+):([^:]+)", text)):
            raise InputError(f"the range {excerpt(text)} must be like t=-1:1")
        ranges[found[1]] = found[2], found[3]
    return ranges


def by_parameter(given: Any, names: list[str], what: str) -> dict[str, Any]:
    """A dict whose keys are parameters, as names or as SymPy symbols."""
    if not isinstance(given, Mapping):
        raise InputError(f"{what} must be a dict with the parameters as keys")
    for key in given:
        if str(key) not in names:
            raise InputError(f"{excerpt(key)} in {what} is no parameter of the list, which has {', '.join(names)}")
    return {str(key): value for key, value in given.items()}


def read_rational(value: Any, role: str) -> fmpq:
    with naming(role):
        if not (number := number_of(cell_text(value))).is_Rational:
            raise InputError(f"{excerpt(value)} is not a rational number")
    return to_fmpq(number)


def read_real(value: Any, role: str) -> sympy.Expr:
    with naming(role):
        if not is_real(number := number_of(cell_text(value))):
            raise InputError(f"{excerpt(value)} is not a real number")
    return number


def symbols_in(given: Any) -> dict[str, sympy.Symbol]:
    """The caller's own symbols by their names. Two symbols of one name differ if their assumptions do."""
    values = (
        [given]
        if isinstance(given, str | sympy.Expr) and not hasattr(given, "rows")
        else as_sequence(given, "the family")
    )
    symbols = {symbol for value in values if isinstance(value, sympy.Expr) for symbol in value.free_symbols}
    if len(by_name := {symbol.name: symbol for symbol in symbols}) < len(symbols):
        raise InputError("two symbols of the family have one name, and different assumptions")
    return by_name


def read_ranges(given: Any, names: list[str]) -> list[tuple[fmpq, fmpq]]:
    """One for each name. The default is -1 to 1."""
    stated, ranges = by_parameter({} if given is None else given, names, "the ranges"), []
    for name in names:
        ends, role = stated.get(name, (-1, 1)), f"the range of {name}"
        if not is_row(ends) or len(ends) != 2:
            raise InputError(f"{role} must be two numbers")
        low, high = (read_rational(end, role) for end in ends)
        if low >= high:
            raise InputError(f"{role} is empty; it must run from a rational number to a larger one")
        ranges.append((low, high))
    return ranges
