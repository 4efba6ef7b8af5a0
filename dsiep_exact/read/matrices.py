"""Square real matrices, from files, text or Python objects."""

import os
import re
from functools import cached_property
from typing import Any

import numpy as np
from sympy import Expr

from ..checker.fields import Rows
from ..clock import tick
from ..errors import InputError, Unsettled, excerpt
from ..exact.balls import approximate
from ..exact.parse import parse_number
from ..exact.signs import is_real
from ..files import read_bytes
from ..limits import require_order
from .decoding import content_of
from .layout import PLAIN_REAL, Grid
from .mending import decimal_places
from .problems import naming
from .tables import is_count, json_object, require_rectangle, table_of
from .values import as_sequence, cell_text, is_row

_LARGEST_ENTRY = 1e100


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
        for i, j in np.argwhere(~(abs(self.doubles) < _LARGEST_ENTRY))[:1]:
            raise InputError(f"row {i + 1}, column {j + 1}: {excerpt(cells[i, j])} is not a finite number below 1e100")

    def _double(self, i: int, j: int, cell: str) -> float:
        return float(cell) if PLAIN_REAL.fullmatch(cell) else approximate(self.exact(i, j)).real

    def text(self, i: int, j: int) -> str:
        return str(self.cells[i, j])

    def exact(self, i: int, j: int) -> Expr:
        with naming(f"row {i + 1}, column {j + 1}"):
            if not self.text(i, j):
                raise InputError("it is empty")
            value = parse_number(self.text(i, j))
            try:
                real = is_real(value)
            except Unsettled as obstacle:
                raise InputError(f"cannot tell whether {excerpt(self.text(i, j))} is real: {obstacle}") from None
            if not real:
                raise InputError(f"{excerpt(self.text(i, j))} is not real")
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
    literal = isinstance(source, str) and not os.path.exists(source) and re.search(r"^\s*[\[{(\\$]|\n", source)
    if literal or not isinstance(source, str | os.PathLike):
        return source, "the matrix"
    data = read_bytes(source)
    with naming(source):
        return content_of(data), source


def cells_of(content: Any) -> np.ndarray | Grid:
    if isinstance(content, str):
        fields = json_object(content)
        if fields is None:
            return table_of(content).rows
        found = [fields[key] for key in ("exact_matrix", "matrix", "data") if fields.get(key)]
        found = found or [value for value in fields.values() if isinstance(value, list) and all(map(is_row, value))]
        if not found or not ({"matrix", "data"} & set(fields) or len(found) == 1):
            raise InputError("the JSON object needs one list of rows, under the key matrix")
        content = found[0]
    if isinstance(content, np.ndarray) and content.ndim == 2 and content.dtype == float:
        return np.asarray(content)
    rows = as_sequence(content, "a matrix")
    if not all(map(is_row, rows)):
        raise InputError("a matrix must be a list of rows")
    require_order(len(rows))
    return [[str(int(x)) if isinstance(x, bool | np.bool_) else cell_text(x) for x in row] for row in rows]


def square(cells: np.ndarray | Grid) -> np.ndarray:
    if isinstance(cells, list):
        cells = _without_indices(cells)
        require_rectangle(cells)
    if not len(cells) or not len(cells[0]):
        raise InputError("it is empty")
    if len(cells) != len(cells[0]):
        raise InputError(f"it is not square: {len(cells)} rows of {len(cells[0])} entries")
    require_order(len(cells))
    return np.array(cells, dtype=object) if isinstance(cells, list) else cells


def _without_indices(rows: Grid) -> Grid:
    """Drop a first row or column that counts 0, 1, ... or 1, 2, ... if the rest is square."""
    if len(rows) < 2 or not all(rows):
        return rows
    width = len(rows[-1])
    if is_count(rows[0]) and len(rows[0]) == len(rows) - 1 > 1 and width in (len(rows), len(rows) - 1):
        rows = rows[1:]
    if width == len(rows) + 1 and is_count([row[0] for row in rows]):
        rows = [row[1:] for row in rows]
    return rows
