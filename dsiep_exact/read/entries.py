"""Prescribed entries: a matrix with gaps, rows of (row, column, value), a dict, or a diagonal."""

import numbers
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from sympy import Expr

from ..errors import InputError, excerpt
from ..exact.problem import Place
from ..exact.signs import is_real
from .cells import WHOLE, Grid, naming, number_of, written
from .documents import document_of, json_object
from .lists import object_cells, text_cells
from .matrices import cells_of, file_or_literal
from .printouts import is_content
from .tables import Table
from .triples import end_columns, value_columns
from .values import as_sequence, cell_text, is_row

Entries = list[tuple[Place, Expr]]

_FREE = "free"
_STAND_IN = "0.0e-99999"
_GAP = re.compile(r"(?<![^\s,;&\[{(\"'])(?:\?|\*|None|null|nan|NaN)(?![^\s,;&\]})\"'\\])(?<!\d \*)(?<!\) \*)")


def read_diagonal(source: Any, n: int) -> Entries:
    with naming("the diagonal"):
        if isinstance(source, str):
            cells = text_cells(re.sub(r"\?", _FREE, source))
        else:
            cells = object_cells([_FREE if _is_gap(x) else x for x in as_sequence(source, "it")])[0]
        if len(cells) != n:
            raise InputError(f"it has {len(cells)} entries, but the matrix has order {n}; write ? for a free one")
        return [((i, i), _value(cell, i, i)) for i, cell in enumerate(cells) if cell not in ("", _FREE)]


def read_entries(source: Any, n: int) -> Entries:
    content, name = file_or_literal(source)
    with naming("the entries" if content is source else name), _gaps_as_written():
        if isinstance(content, Mapping):
            return [_placed(place, cell_text(value), n) for place, value in content.items()]
        if isinstance(content, str) and (fields := json_object(content)) and isinstance(fields.get("entries"), list):
            return [_placed(_numbered(row[:2]), cell_text(row[2]), n) for row in _triples(fields["entries"])]
        rows, headed = _text_rows(content, n) if isinstance(content, str) else (_object_rows(content), False)
        triples = all(
            len(row) == 3 and WHOLE.fullmatch(row[0]) and WHOLE.fullmatch(row[1]) and row[2] not in ("", _FREE)
            for row in rows
        )
        if triples and not headed and len(rows) == n == 3:
            raise InputError("it may be a matrix or three triples; put the header row,column,value above triples")
        if triples:
            first = 0 if content is source and not isinstance(content, str) else _first_index(rows, n)
            return [_placed((int(i) - first, int(j) - first), cell, n) for i, j, cell in rows]
        if len(rows) != n or any(len(row) != n for row in rows):
            raise InputError(
                f"it must be a matrix of order {n} with ? for each free entry, or rows of (row, column, value)"
            )
        return [
            ((i, j), _value(x, i, j)) for i, row in enumerate(rows) for j, x in enumerate(row) if x not in ("", _FREE)
        ]


@contextmanager
def _gaps_as_written() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(str(error).replace(_STAND_IN, "?")) from None


def _triples(rows: list[Any]) -> list[Any]:
    if not all(is_row(row) and len(row) == 3 for row in rows):
        raise InputError("each entry must be a row, a column and a value")
    return rows


def _numbered(pair: Any) -> Any:
    return tuple(int(k) if WHOLE.fullmatch(str(k)) else k for k in pair)


def _is_gap(value: Any) -> bool:
    return (
        value is None
        or (isinstance(value, str) and value.strip() in ("", "?"))
        or (isinstance(value, float) and value != value)
    )


def _object_rows(content: Any) -> Grid:
    rows = as_sequence(content, "they")
    if not all(map(is_row, rows)):
        raise InputError("give a dict from (row, column) to value, a matrix with None for each free entry, or triples")
    return [[_FREE if _is_gap(x) else cell_text(x) for x in row] for row in rows]


def _text_rows(text: str, n: int) -> tuple[Grid, bool]:
    """The rows, and whether a header marks them as triples. A row of bare separators is a row of free entries."""
    lines = [
        line
        for line in text.strip("\n").split("\n")
        if is_content(line) or re.fullmatch(r"[ ,;\t]*[,;\t][ ,;\t]*", line)
    ]
    if not lines:
        raise InputError("there are no entries in it")
    for mark in "\t;,":
        if end_columns([name.strip() for name in lines[0].split(mark)]):
            break
        if all(line.count(mark) == n - 1 for line in lines) and not re.search(r'[\[{\\"]', text):
            lines = [mark.join(cell.strip() or "?" for cell in line.split(mark)) for line in lines]
            break
    # A number stands in for the gaps, so that the usual rules tell labels from data.
    marked = _GAP.sub(_STAND_IN, "\n".join(lines))
    table = document_of(marked, is_list=False).value
    if isinstance(table, Table) and (ends := end_columns(table.header)):
        return _headed_triples(table, ends), True
    return [[_FREE if written(cell) == _STAND_IN else cell for cell in row] for row in cells_of(marked)], False


def _headed_triples(table: Table, ends: list[int]) -> Grid:
    header, triples = table.header, []
    others = [k for k, name in enumerate(header) if name and k not in ends]
    values = others if len(others) == 1 else [k for k in value_columns(header) if k in others]
    if len(values) != 1:
        raise InputError("beside the row and the column, exactly one column must be headed value")
    for number, row in enumerate(table.rows, 1):
        if len(row) != len(header):
            raise InputError(f"triple {number} has {len(row)} cells, and the header has {len(header)}")
        *place, value = table.cells([re.sub(r"(?<=\d)\.0+$", "", row[k]) for k in ends] + [row[values[0]]])
        if not all(map(WHOLE.fullmatch, place)):
            raise InputError(f"triple {number} needs whole numbers for its row and its column")
        if written(value) in ("", _STAND_IN):
            raise InputError(f"triple {number} has no value; leave a free entry out")
        triples.append([*place, value])
    return triples


def _first_index(rows: Grid, n: int) -> int:
    indices = [int(index) for row in rows for index in row[:2]]
    if min(indices) > 0 and max(indices) < n:
        raise InputError(
            f"neither index 0 nor index {n} occurs, so the numbering is unclear; give a matrix with ? for free entries"
        )
    return int(min(indices) > 0)


def _placed(place: Any, cell: str, n: int) -> tuple[Place, Expr]:
    whole = isinstance(place, tuple) and len(place) == 2 and all(isinstance(k, numbers.Integral) for k in place)
    if not whole or not all(0 <= k < n for k in place):
        raise InputError(f"{excerpt(place)} is not a row and a column from 0 to {n - 1}")
    i, j = map(int, place)
    return (i, j), _value(cell, i, j)


def _value(cell: str, i: int, j: int) -> Expr:
    with naming(f"row {i + 1}, column {j + 1}"):
        if not is_real(value := number_of(cell)):
            raise InputError(f"{excerpt(written(cell))} is not real")
    return value
