"""Square real matrices, from files, text or Python objects."""

import os
import re
from functools import cached_property
from typing import Any

import numpy as np
from sympy import Expr

from ..clock import tick
from ..errors import InputError, Unsettled, excerpt
from ..exact.balls import approximate
from ..exact.problem import Rows
from ..exact.signs import is_real, sign
from ..files import read_bytes
from ..limits import LARGEST_ENTRY, require_order
from .cells import PLAIN_REAL, WHOLE, Grid, is_count, naming, number_of, require_sound, written
from .decoding import content_of
from .documents import document_of, json_object
from .mending import decimal_places
from .tables import Table, is_label
from .triples import end_columns
from .values import as_sequence, cell_text, is_row, require_two_axes


class InputMatrix:
    """Holds doubles at once, and works out exact entries only when asked, as there may be millions."""

    def __init__(self, cells: np.ndarray) -> None:
        self.cells = cells  # doubles, or text
        self.n = len(cells)
        if cells.dtype == float:
            self.doubles = cells
        else:
            self.doubles = np.array(
                [[self._double(i, j, c) for j, c in enumerate(r)] for i, r in enumerate(cells.tolist())]
            )
        for i, j in np.argwhere(~(abs(self.doubles) < LARGEST_ENTRY))[:1]:
            raise InputError(
                f"row {i + 1}, column {j + 1}: {excerpt(written(cells[i, j]))} is not a finite number below 1e100"
            )

    def _double(self, i: int, j: int, cell: str) -> float:
        return float(cell) if type(cell) is str and PLAIN_REAL.fullmatch(cell) else approximate(self.exact(i, j)).real

    def signs(self) -> np.ndarray:
        """Exact, since a tiny entry is no 0 and a hidden 0 is one."""
        signs = np.sign(self.doubles).astype(int)
        for i, j in np.argwhere(abs(self.doubles) < 1e-20) if self.cells.dtype == object else ():
            try:
                signs[i, j] = 0 if self.cells[i, j] == "0" else sign(self.exact(i, j))
            except Unsettled as obstacle:
                raise InputError(f"row {i + 1}, column {j + 1}: {obstacle}") from None
        return signs

    def text(self, i: int, j: int) -> str:
        return str(self.cells[i, j])

    def exact(self, i: int, j: int) -> Expr:
        with naming(f"row {i + 1}, column {j + 1}"):
            cell = self.cells[i, j] if self.cells.dtype == object else self.text(i, j)
            value = number_of(cell)
            try:
                real = is_real(value)
            except Unsettled as obstacle:
                raise InputError(f"cannot tell whether {excerpt(written(cell))} is real: {obstacle}") from None
            if not real:
                raise InputError(f"{excerpt(written(cell))} is not real")
        return value

    @cached_property
    def rows(self) -> Rows:
        rows = []
        for i in range(self.n):
            tick("reading the matrix")
            rows.append([self.exact(i, j) for j in range(self.n)])
        return rows

    @cached_property
    def printed_digits(self) -> int | None:
        """The decimal places of the large entries, at most 15 for a double; None if no entry is a decimal."""
        places = np.array([max(decimal_places(str(cell)), default=0) for cell in self.cells.ravel().tolist()])
        if not (places > 0).any():
            return None
        sizes = np.where(places > 0, abs(self.doubles).ravel(), -1)
        leading = places[sizes >= (10 ** np.floor(np.log10(sizes.max())) if sizes.max() > 0 else 0)].max()
        # Dropped trailing zeros make short entries look coarse, as 0.5 beside 0.0625.
        found = int(leading if leading >= 4 else places.max())
        return min(found, 15) if found < 22 else found


def read_matrix(source: Any) -> InputMatrix:
    """A path, or the matrix itself as text, nested sequences, or a matrix of NumPy, SymPy or mpmath."""
    content, name = file_or_literal(source)
    with naming(name):
        return InputMatrix(square(cells_of(content)))


def file_or_literal(source: Any) -> tuple[Any, object]:
    literal = (
        isinstance(source, str)
        and not os.path.exists(source)
        and re.search(r"^\s*[\[{(\\$<]|\n|\[.*[,; ]|\w\(.*,", source)
    )
    if literal or not isinstance(source, str | os.PathLike):
        return source, "the matrix"
    data = read_bytes(source)
    with naming(source):
        return content_of(data), source


def cells_of(content: Any) -> np.ndarray | Grid:
    """A rectangle of cells or of doubles, without any header, index or label."""
    if isinstance(content, str):
        fields = json_object(content)
        if fields is None:
            return _text_rows(content)
        content = _json_rows(fields)
    require_two_axes(content)
    if type(content) is np.ndarray and content.ndim == 2 and content.dtype == float:
        return content
    if hasattr(content, "columns") and hasattr(content, "index") and set(content.columns) == set(content.index):
        content = content[list(content.index)]  # a DataFrame whose columns come in another order than its rows
    rows = as_sequence(content, "a matrix")
    if not all(map(is_row, rows)):
        raise InputError("a matrix must be a list of rows")
    require_order(min(len(rows), len(rows[0])) if rows else 0)
    _require_flat_rows(rows)
    return rectangle([[str(int(x)) if isinstance(x, bool | np.bool_) else cell_text(x) for x in row] for row in rows])


def _json_rows(fields: dict[str, Any]) -> Any:
    found = [fields[key] for key in ("exact_matrix", "matrix", "data") if fields.get(key)]
    found = found or [value for value in fields.values() if isinstance(value, list) and all(map(is_row, value))]
    if not found or not ({"matrix", "data"} & set(fields) or len(found) == 1):
        raise InputError("the JSON object needs one list of rows, under the key matrix")
    if factors := sorted({"factor", "scale", "denominator", "divisor"} & set(fields)):
        raise InputError(f"the JSON object has a {factors[0]}; apply it to the entries")
    return found[0]


def _require_flat_rows(rows: list[Any]) -> None:
    if any(is_row(cell) for row in rows for cell in row[:1]):
        raise InputError(f"it is an array with three axes or more, with {len(rows)} along the first; give one slice")


def _text_rows(text: str) -> Grid:
    document = document_of(text, is_list=False)
    value = document.value
    if isinstance(value, Table):
        rows = [value.cells(row) for row in _without_labels(value)]
    else:
        items = value if isinstance(value, list) else [value]
        rows = [item if isinstance(item, list) else [item] for item in items] if any(map(is_row, items)) else [items]
        _require_flat_rows(rows)
    rows = rectangle(rows)
    document.printout.require_size(len(rows), len(rows[0]))
    return document.scaled(rows)


def _without_labels(table: Table) -> Grid:
    rows, header = table.rows, table.header
    if header and all(len(row) == len(header) > len(rows) and is_label(row[-1]) for row in rows):
        rows, header = [row[:-1] for row in rows], header[:-1]  # a column of notes
    width, firsts = len(rows[-1]), [row[0] for row in rows]
    if end_columns(header):
        raise _triples()
    if not header and len(rows[0]) == len(rows) - 1 > 1 and is_count(rows[0]) and width == len(rows[0]):
        return rows[1:]
    if not header and len(rows) > 2 and is_count(rows[0][1:]) and rows[0][1:] == firsts[1:] and "." in rows[-1][-1]:
        raise InputError("its first row and column may be entries or indices; leave the corner empty, or remove them")
    named = width > 1 and any(map(is_label, firsts)) and all(re.match(r"\W*[^\W\d]", first) for first in firsts)
    numbered = width == len(rows) + 1 and (is_count(firsts) or sorted(firsts) == sorted(header[1:]))
    if not (named or numbered or (header and not header[0] and all(map(WHOLE.fullmatch, firsts)))):
        return rows
    if header and len(set(firsts)) == len(firsts) and sorted(firsts) == sorted(header[1:]):
        rows = rectangle(rows)
        return [[row[header.index(name, 1)] for name in firsts] for row in rows]
    return [row[1:] for row in rows]


def row_labels(text: str, count: int) -> list[str]:
    """The distinct names of the rows of a table, beside it or above it, if it has any."""
    table = None if json_object(text) else document_of(text, is_list=False).value
    if not isinstance(table, Table):
        return []
    names = [row[0] for row in table.rows] if len(table.rows[-1]) > count else table.header
    return names if len(set(names)) == count == len(names) else []


def _triples() -> InputError:
    return InputError("it holds (from, to, value) triples, and a matrix is needed; give all its rows in full")


def rectangle(rows: Grid) -> Grid:
    if not rows or not rows[0]:
        raise InputError("it is empty")
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows[0]):
            _require_sound_rows(rows)
            if len(rows[0]) == 1 and not is_label(rows[0][0]) and len(row) == len(rows) - 1:
                raise InputError(
                    f"{excerpt(written(rows[0][0]))} stands alone above the rows; if it is a factor, add a *"
                )
            raise InputError(f"row {number} has {len(row)} entries, but row 1 has {len(rows[0])}")
    return rows


def _require_sound_rows(rows: Grid) -> None:
    """What could not be read is the likelier cause of a wrong shape."""
    for i, row in enumerate(rows[:50], 1):
        for j, cell in enumerate(row, 1):
            with naming(f"row {i}, column {j}"):
                require_sound(cell)
                if cell:
                    number_of(cell)


def square(cells: np.ndarray | Grid) -> np.ndarray:
    if not len(cells) or not len(cells[0]):
        raise InputError("it is empty")
    height, width = len(cells), len(cells[0])
    if width == 3 and _are_triples(cells):
        raise _triples()
    if height != width:
        if isinstance(cells, list):
            _require_sound_rows(cells)
        shape = f"one row of {width} entries" if height == 1 else f"{height} rows of {width} entries"
        raise InputError(f"it is not square: {shape}" + "; separate rows by line breaks or semicolons" * (height == 1))
    require_order(height)
    return np.array(cells, dtype=object) if isinstance(cells, list) else cells


def _are_triples(cells: np.ndarray | Grid) -> bool:
    ends = [(str(row[0]).removesuffix(".0"), str(row[1]).removesuffix(".0")) for row in cells]
    if len(cells) < 2 or len(set(ends)) < len(ends) or not all(WHOLE.fullmatch(end) for pair in ends for end in pair):
        return False
    fractions = not any(WHOLE.fullmatch(str(row[2])) for row in cells) and isinstance(cells, list)
    return len(cells) > 3 or (
        fractions and max(int(end) for pair in ends for end in pair) > 1 and "." not in cells[0][0]
    )
