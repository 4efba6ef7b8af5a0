"""The constructors of Python, NumPy, SymPy, mpmath, R, Julia, Maple, Sage and PARI/GP."""

import re
from collections.abc import Callable
from typing import Any

from ...errors import InputError
from .cells import WHOLE, Cell, complex_cell, require_sound

Keywords = dict[str, str]  # as written
Call = Callable[[list[Any], Keywords], Any]

ELEMENT_TYPE = re.compile(r"(?:Complex|Float|ComplexF|Int|BigFloat|Any|Real|Rational)[0-9]*")
_ABOUT_STORAGE = {"dtype", "shape", "datatype", "storage", "precision", "device", "grad_fn", "requires_grad"}
_RINGS = {"QQ", "ZZ", "RR", "CC", "RDF", "CDF", "SR", "AA", "QQbar"}


def transposed(array: list[Any]) -> list[Any]:
    if not any(isinstance(row, list) for row in array):
        return array
    if not all(isinstance(row, list) and len(row) == len(array[0]) for row in array):
        raise InputError("the rows of the transposed array differ in length")
    return [list(column) for column in zip(*array, strict=True)]


def _checked(arguments: list[Any], count: int, keywords: Keywords) -> list[Any]:
    if unknown := sorted(set(keywords) - _ABOUT_STORAGE):
        raise InputError(f"the argument {unknown[0]} is not understood")
    if len(arguments) != count:
        raise InputError(f"{count} argument{'s' if count > 1 else ''} expected, and {len(arguments)} found")
    return arguments


def _numbers(arguments: list[Any], count: int, keywords: Keywords) -> list[str]:
    for argument in _checked(arguments, count, keywords):
        if isinstance(argument, list):
            raise InputError("a list stands where one number is needed")
        require_sound(argument)
    return arguments


def _same(arguments: list[Any], keywords: Keywords) -> Any:
    return _numbers(arguments, 1, keywords)[0]


def _quotient(arguments: list[Any], keywords: Keywords) -> Any:
    return (
        _same(arguments, keywords)
        if len(arguments) == 1
        else Cell("({})/({})".format(*_numbers(arguments, 2, keywords)))
    )


def _complex(arguments: list[Any], keywords: Keywords) -> Any:
    return _same(arguments, keywords) if len(arguments) == 1 else complex_cell(*_numbers(arguments, 2, keywords))


def _size(text: Any) -> int:
    if not isinstance(text, str) or not WHOLE.fullmatch(text.strip()) or not int(text):
        raise InputError("a size must be a positive whole number")
    return int(text)


def _flat(value: Any) -> list[Any]:
    return [cell for item in value for cell in _flat(item)] if isinstance(value, list) else [value]


def _array(arguments: list[Any], keywords: Keywords) -> Any:
    """Sizes may come first, and must then fit. A flat list fills the rows."""
    arguments = arguments[1:] if arguments and isinstance(arguments[0], str) and arguments[0] in _RINGS else arguments
    *sizes, array = _checked(arguments, min(max(len(arguments), 1), 3), keywords)
    if not isinstance(array, list):
        raise InputError("the entries must be in a list")
    shape = list(map(_size, sizes))
    if len(shape) == 2 and array == _flat(array):
        array = [array[k : k + shape[1]] for k in range(0, len(array), shape[1])]
    if shape and (len(array) != shape[0] or (len(shape) == 2 and len(_flat(array)) != shape[0] * shape[1])):
        raise InputError(f"the entries do not fit the stated size, {' by '.join(sizes)}")
    return array


def _matrix(arguments: list[Any], keywords: Keywords) -> Any:
    """R puts the entries first, and fills the columns unless told otherwise."""
    if not arguments or not isinstance(arguments[0], list) or not (arguments[1:] or {"nrow", "ncol"} & set(keywords)):
        return _array(arguments, keywords)
    options = dict(zip([k for k in ("nrow", "ncol", "byrow") if k not in keywords], arguments[1:], strict=False))
    options |= keywords
    if "dimnames" in options:
        _require_one_list_of_names(options["dimnames"])
    if len(options) != len(arguments) + len(keywords) - 1 or options.get("byrow", "F") not in (
        "T",
        "TRUE",
        "F",
        "FALSE",
    ):
        raise InputError("byrow must be TRUE or FALSE, and the last argument")
    by_row = options.pop("byrow", "F").startswith("T")
    cells = _flat(arguments[0])
    sizes = {key: _size(options.pop(key)) for key in ("nrow", "ncol") if key in options}
    _checked([], 0, {key: value for key, value in options.items() if key != "dimnames"})
    height = sizes.get("nrow") or len(cells) // sizes.get("ncol", 1)
    width = sizes.get("ncol") or len(cells) // height
    if height * width != len(cells):
        raise InputError(f"{len(cells)} entries do not fill the stated size")
    return [cells[i * width : (i + 1) * width] if by_row else cells[i::height] for i in range(height)]


def _require_one_list_of_names(dimnames: str) -> None:
    """With the same names on both sides, the entries mean what they would without them."""
    inside = re.sub(r"\s|\b\w+\s*=", "", dimnames)
    if not re.fullmatch(r"list\((?:(.+),\1|NULL,.+|.+,NULL)\)", inside[:20_000]):
        raise InputError("dimnames must give the rows and the columns the same names, in the same order")


def _vector(arguments: list[Any], keywords: Keywords) -> Any:
    return _flat(_checked(arguments, len(arguments), keywords))


def _rows(arguments: list[Any], keywords: Keywords) -> Any:
    return [_flat(row) for row in _checked(arguments, len(arguments), keywords)]


def _transpose(arguments: list[Any], keywords: Keywords) -> Any:
    return transposed(_array(arguments, keywords))


def _tex_rows(arguments: list[Any], keywords: Keywords) -> Any:
    (rows,) = _checked(arguments, 1, keywords)
    return list(rows) if isinstance(rows, list) else [[rows]]


CALLS: dict[str, Call] = {
    **dict.fromkeys(("float", "float16", "float32", "float64", "longdouble", "int32", "int64"), _same),
    **dict.fromkeys(("Decimal", "mpf", "HFloat", "Integer", "Float", "S"), _same),
    **dict.fromkeys(("Fraction", "Rational"), _quotient),
    **dict.fromkeys(("complex", "complex64", "complex128", "Complex", "mpc"), _complex),
    **dict.fromkeys(("array", "asarray", "tensor", "Matrix", "Mat", "Vector", "vector", "Array"), _array),
    **dict.fromkeys(("t", "transpose", "Transpose"), _transpose),
    "matrix": _matrix,
    "pmatrix": _tex_rows,
    "c": _vector,
    "rbind": _rows,
    "cbind": lambda arguments, keywords: transposed(_rows(arguments, keywords)),
}
