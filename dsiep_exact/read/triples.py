"""The header of a table of (row, column, value) triples, whose columns may come in any order."""

import re

_ROW, _COLUMN = "row|from", "col|column|to"
# These may also be the labels of a matrix.
_LOOSE_ROW, _LOOSE_COLUMN = r"row\w*|from\w*|source|src|i", r"col\w*|to|target|dst|dest\w*|j"
_VALUE = "value|val|entry|weight|prob|probability"


def end_columns(header: list[str]) -> list[int]:
    """Where the row and the column stand, or nothing if this is no header of triples."""
    if len(header) < 3:
        return []
    if ends := _one_of_each(header, _ROW, _COLUMN):
        return ends
    ends = _one_of_each(header, _LOOSE_ROW, _LOOSE_COLUMN)
    return ends if value_columns(header) or (len(header) == 3 and 2 not in ends) else []


def value_columns(header: list[str]) -> list[int]:
    return _columns(header, _VALUE)


def _one_of_each(header: list[str], row: str, column: str) -> list[int]:
    rows, columns = _columns(header, row), _columns(header, column)
    return rows + columns if len(rows) == len(columns) == 1 else []


def _columns(header: list[str], names: str) -> list[int]:
    return [k for k, name in enumerate(header) if re.fullmatch(rf"(?:{names})s?(?:[\W_].*)?", name, re.IGNORECASE)]
