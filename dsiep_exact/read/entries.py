"""Prescribed entries: a matrix with gaps, rows of (row, column, value), a dict, or a diagonal."""

import numbers
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

from sympy import Expr

from ..errors import InputError, excerpt
from ..exact.problem import Place
from ..exact.signs import is_real
from .choices import choices, choosing
from .files.json_objects import require_accounted
from .files.market import ABSENT
from .files.source import Source, source_of
from .lists import text_cells
from .notes import counted, note
from .tables.cuts import tables_of, typed_table
from .tables.frames import frame_table, is_frame
from .tables.long_forms import Moves, moves_by_heading, moves_by_place
from .tables.readings import Form, only_reading, refuse
from .tables.states import Matrix, state_name
from .tables.table import BAD_CELL, Misfit, Table, require
from .tables.wide_forms import WIDE_FORMS
from .text.cells import WHOLE, Grid, naming, number_of, written
from .text.lists import object_cells
from .text.printouts import printout_of
from .text.typed import typed_rows
from .text.values import as_sequence, cell_text, is_row

Entries = list[tuple[Place, Expr]]

_FREE = "free"
_STAND_IN = "0.0e-9999"  # a number stands in for each gap, so that the usual forms tell labels from entries
_TRIPLES = ("triples", "triples-from-0", "triples-from-1")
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


def read_entries(given: Any, n: int) -> Entries:
    with source_of(given, "entries", "the entries") as source, _gaps_as_written():
        entries = [] if is_row(given) and not len(given) else _entries(source, n)
        source.size = counted(len(entries), "prescribed entry", "prescribed entries")
    return entries


def _entries(source: Source, n: int) -> Entries:
    content = source.content
    if source.title == "JSON" and isinstance(content.get("entries"), list):
        require_accounted(content, ["entries"], n, "give the entries alone")
        return [_placed(_numbered(row[:2]), cell_text(row[2]), n) for row in _triples(content["entries"])]
    if isinstance(content, Mapping) and not source.title:
        return [_placed(place, cell_text(value), n) for place, value in content.items()]
    tables: list[Table | Misfit]
    if isinstance(content, str):
        printout = printout_of(_GAP.sub(_STAND_IN, content))
        tables = [*typed_table(printout, typed_rows), *tables_of(printout), *tables_of(printout, keeps_gaps=True)]
    elif is_frame(content):
        tables = [frame_table(content)]
    else:
        tables = [Table.of(_object_rows(content, source.layout), has_header=False)]
    first = None if isinstance(content, str) or source.title else 0  # Python counts from 0
    if source.title == "Matrix Market":
        source.layout = "matrix"
    forms = [
        *(Form(form.title, partial(_of_matrix, form, n), form.layouts) for form in WIDE_FORMS),
        Form("triples under a header", partial(_of_triples, moves_by_heading, n, first), _TRIPLES),
        Form("triples", partial(_of_triples, moves_by_place, n, first), _TRIPLES),
    ]
    with choosing(has_gaps=True):
        return only_reading(source, tables, forms)


def _is_free(cell: str) -> bool:
    return written(cell) in ("", _STAND_IN)


def _of_matrix(form: Form[Matrix], n: int, table: Table) -> Entries:
    cells = form.read(replace(table, layout=table.layout or ("matrix" if choices().symmetric else None))).cells
    require(
        len(cells) == n, f"it must be a matrix of order {n} with ? for each free entry, or rows of triples", BAD_CELL
    )
    return [((i, j), _value(x, i, j)) for i, row in enumerate(cells) for j, x in enumerate(row) if not _is_free(x)]


def _of_triples(read: Callable[[Table], Moves], n: int, first: int | None, table: Table) -> Entries:
    """Rows of row, column and value. `first` is the number of the first row, if that is known."""
    moves = read(table)
    require(moves.values, "beside the row and the column, one column must be headed value")
    places = [(state_name(i), state_name(j)) for i, j in zip(moves.starts, moves.ends, strict=True)]
    for number, (place, value) in enumerate(zip(places, moves.values or (), strict=True), 1):
        require(
            all(map(WHOLE.fullmatch, place)),
            f"triple {number} needs whole numbers for its row and column",
            BAD_CELL + (read is moves_by_heading),
        )
        require(not _is_free(value), f"triple {number} has no value; leave a free entry out", BAD_CELL + 1)
    (values,) = table.numbers([moves.values or []], is_sure=True)
    if first is None and not table.layout and [*places[0], values[0]] == [str(n), str(n), str(len(values) - 1)]:
        refuse({"triples under a line of sizes": "remove that line", "triples throughout": "--as triples"})
    first = _first_index([int(k) for place in places for k in place], n, table.layout) if first is None else first
    return [_placed((int(i) - first, int(j) - first), value, n) for (i, j), value in zip(places, values, strict=True)]


def _first_index(indices: list[int], n: int, layout: str | None) -> int:
    if layout and layout[-1].isdigit():
        return int(layout[-1])
    if min(indices) > 0 and max(indices) < n:
        unclear = f"counted from 0, as neither index 0 nor index {n} occurs"
        refuse({unclear: "--as triples-from-0", "from 1": "--as triples-from-1"})
    note(f"rows and columns count from {int(min(indices) > 0)}")
    return int(min(indices) > 0)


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


def _object_rows(content: Any, layout: str | None) -> Grid:
    rows = as_sequence(content.get("matrix") if isinstance(content, dict) else content, "they")
    if not rows or not all(is_row(row) and len(row) for row in rows):
        raise InputError("give a dict from (row, column) to value, a matrix with None for each free entry, or triples")
    if not layout and any(x is ABSENT for row in rows for x in row):
        refuse({"a matrix whose other entries are 0": "--as matrix", "just the entries to prescribe": "--as triples"})
    return [
        [_STAND_IN if _is_gap(x) or (x is ABSENT and layout != "matrix") else cell_text(x) for x in row] for row in rows
    ]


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
