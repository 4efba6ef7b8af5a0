"""Square real matrices, from files, text or Python objects."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np
from flint import fmpq
from sympy import Expr

from ..clock import tick
from ..errors import InputError, Unsettled, excerpt
from ..exact.balls import accurate_ball, approximate
from ..exact.parse import parse_rational
from ..exact.problem import Rows
from ..exact.rationals import bits_for, midpoint, to_sympy
from ..exact.signs import is_real, sign
from ..limits import LARGEST_ENTRY, require_order
from .choices import choices, choosing
from .files.json_objects import chosen_key, require_accounted
from .files.source import Source, source_of
from .mending import decimal_places
from .notes import note_lookalikes
from .tables.cuts import tables_of, typed_table
from .tables.frames import frame_table, is_frame
from .tables.long_forms import LONG_FORMS, Moves, count_of, matrix_of_moves
from .tables.readings import only_reading, refuse
from .tables.states import Labelled, Matrix, state_name
from .tables.table import Misfit, Table
from .tables.wide_forms import WIDE_FORMS
from .text.cells import PLAIN_REAL, Grid, naming, number_of, written
from .text.printouts import printout_of
from .text.python_values import python_literal
from .text.typed import typed_rows
from .text.values import as_sequence, entry_text, is_row, require_two_axes


class InputMatrix:
    """Holds doubles at once, and works out exact entries only when asked, as there may be millions."""

    def __init__(self, cells: np.ndarray, labels: Sequence[str] = (), doubles: np.ndarray | None = None) -> None:
        self.cells = cells  # doubles, or text
        self.labels = list(labels)  # of the rows, if they have any
        self.n = len(cells)
        self.absorbing: list[int] = []  # the rows of a table of counts that had none
        if cells.dtype == float or doubles is not None:
            self.doubles = cells if doubles is None else doubles
        else:
            self.doubles = np.array(
                [[self._double(i, j, c) for j, c in enumerate(r)] for i, r in enumerate(cells.tolist())]
            )
        if self.doubles.min(initial=0) > -LARGEST_ENTRY and self.doubles.max(initial=0) < LARGEST_ENTRY:
            return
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

    @cached_property
    def support(self) -> np.ndarray:
        """True wherever an entry may be other than 0."""
        if self.cells.dtype == float:
            return np.asarray(self.cells != 0)
        zeros = {cell for cell in set(self.cells[self.doubles == 0].tolist()) if parse_rational(cell) == 0}
        return ~np.frompyfunc(zeros.__contains__, 1, 1)(self.cells).astype(bool)

    def scaled(self, i: np.ndarray, j: np.ndarray, places: int) -> np.ndarray:
        """The entries at these places times 10^places, rounded down to Python's integers."""
        unit, found = 10**places, dict[Any, int]()
        cells = self.cells[i, j].tolist()
        for k, cell in enumerate(cells):
            if cell not in found:
                if not k % 4_096:
                    tick()
                if isinstance(cell, float):
                    top, bottom = Decimal(repr(cell)).as_integer_ratio()
                    found[cell] = top * unit // bottom
                elif (value := parse_rational(cell)) is not None:
                    found[cell] = int((value * unit).floor())
                else:
                    ball = accurate_ball(self.exact(i[k], j[k]), bits_for(places))
                    found[cell] = int((midpoint(ball.real) * unit).floor())
        return np.array([found[cell] for cell in cells], dtype=object)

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


def read_matrix(given: Any, counts: bool = False) -> InputMatrix:
    """A path, or the matrix itself as text, nested sequences, or a matrix of NumPy, pandas, SymPy or mpmath.

    With `counts` each row is divided by its sum.
    """
    with choosing(counts=counts), source_of(given, "matrix", "the matrix") as source:
        if is_doubles(source.content) and source.layout in (None, "matrix"):
            require_order(len(source.content))
            cells, labels = source.content.T if choices().transpose else source.content, []
        else:
            found = _matrix_in(source)
            cells, labels = np.array(found.cells, dtype=object), found.states
            note_lookalikes(labels, "states")
        matrix = Shares(cells, labels) if counts else InputMatrix(cells, labels)
        source.size = f"{matrix.n} by {matrix.n}"
    return matrix


class Shares(InputMatrix):
    """A table of counts, with each row divided by its sum. A state whose row has no count stays where it is."""

    def __init__(self, cells: np.ndarray, labels: Sequence[str]) -> None:
        counts, self._positions = _counts_of(cells)
        denominator = math.lcm(*(int(count.q) for count in counts))
        self._counts = np.array([*(int(count * denominator) for count in counts), 1], dtype=object)
        absorbing = np.flatnonzero(~(self._counts != 0)[self._positions].any(axis=1))
        self._positions[absorbing, absorbing] = len(counts)
        self._totals, doubles = np.zeros(len(cells), dtype=object), np.zeros(cells.shape)
        for i, row in enumerate(self._positions):
            tick("reading")
            own = self._counts[row[(places := np.flatnonzero(row))]]
            self._totals[i] = own.sum()
            doubles[i, places] = own / self._totals[i]
        super().__init__(cells, labels, doubles)
        self.absorbing = absorbing.tolist()

    def exact(self, i: int, j: int) -> Expr:
        return to_sympy(fmpq(self._counts[self._positions[i, j]], self._totals[i]))

    @cached_property
    def support(self) -> np.ndarray:
        return np.asarray((self._counts != 0)[self._positions])

    def scaled(self, i: np.ndarray, j: np.ndarray, places: int) -> np.ndarray:
        return np.asarray(self._counts[self._positions[i, j]] * 10**places // self._totals[i])


def is_nested(fields: dict[Any, Any]) -> bool:
    """Whether it maps each state to a dict from next states to numbers."""
    rows = list(fields.values())
    is_flat = all(isinstance(row, dict) and not any(isinstance(x, dict | list) for x in row.values()) for row in rows)
    return is_flat and not set(map(str, fields)).isdisjoint(str(key) for row in rows for key in row)


def _json_rows(fields: dict[str, Any]) -> tuple[Any, list[str], list[str]]:
    """The rows, and the labels of the rows and of the columns."""
    keys = [key for key in ("exact_matrix", "matrix", "data") if fields.get(key)][:1]
    keys = keys or [key for key, value in fields.items() if isinstance(value, list) and all(map(is_row, value))]
    if len(keys) != 1 or not isinstance(rows := fields[keys[0]], list):
        raise InputError("the JSON object needs one list of rows, under the key matrix; or name it with --columns KEY")
    lists = {
        key: list(map(str, value))
        for key, value in fields.items()
        if isinstance(value, list) and len(value) == len(rows)
    }
    label_key = next((key for key in ("index", "rows", "labels", "states", "nodes") if key in lists), "")
    own = (
        [*keys, label_key, *(["columns"] if "columns" in lists else [])] if "converged" not in fields else list(fields)
    )
    require_accounted(fields, own, len(rows), f"use --columns {keys[0]}")
    return rows, lists.get(label_key, []), list(map(str, fields["columns"])) if "columns" in lists else []


def _counts_of(cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct counts, and for each cell the position of its own among them. Each text is parsed once."""
    positions = np.zeros(cells.shape, dtype=np.int32)
    known, counts = {"0": 0}, [fmpq(0)]
    for i, row in enumerate(cells.tolist()):
        tick("reading")
        for cell in set(row).difference(known):
            with naming(f"row {i + 1}, column {row.index(cell) + 1}"):
                counts.append(count_of(cell if isinstance(cell, str) else str(cell)))
            known[cell] = len(counts) - 1
        positions[i] = list(map(known.__getitem__, row))
    return np.array(counts, dtype=object), positions


def is_doubles(content: Any) -> bool:
    """A square array of them is read at once."""
    return (
        type(content) is np.ndarray
        and content.dtype == float
        and content.ndim == 2
        and 0 < len(content) == len(content.T)
    )


def _matrix_in(source: Source) -> Matrix:
    content = source.content
    if isinstance(content, str) and content.lstrip().startswith("{'"):
        content = python_literal(content) or content
    if isinstance(content, dict):
        return matrix_of_mapping(source, content)
    return only_reading(source, matrix_tables(content), (*WIDE_FORMS, *LONG_FORMS))


def matrix_tables(content: Any) -> list[Table | Misfit]:
    """Of text, a DataFrame, or nested sequences."""
    if isinstance(content, str):
        printout = printout_of(content)
        return [*typed_table(printout, typed_rows), *tables_of(printout)]
    return [frame_table(content) if is_frame(content) else Table.of(object_rows(content), has_header=False)]


def object_rows(content: Any) -> Grid:
    require_two_axes(content)
    rows = as_sequence(content, "a matrix")
    if not rows or not all(is_row(row) and len(row) for row in rows):
        raise InputError("a matrix must be a list of rows, and not be empty")
    require_order(min(len(rows), len(rows[0])))
    if any(is_row(row[0]) for row in rows):
        raise InputError(f"it is an array with three axes or more, with {len(rows)} along the first; give one slice")
    return [["" if x is None else x.strip() if type(x) is str else entry_text(x) for x in row] for row in rows]


def matrix_of_mapping(source: Source, content: dict[Any, Any]) -> Matrix:
    """Nested dicts of states, or a JSON object with rows and perhaps their labels."""
    fields = chosen_key(content, source.columns)
    if is_nested(fields):
        return _of_nested(source, fields)
    rows, labels, names = _json_rows(fields)
    table = Table.of(object_rows(rows), has_header=False)
    if not labels or not names:
        found = only_reading(replace(source, columns=()), [table], WIDE_FORMS)
        return Matrix(found.cells, list(map(state_name, labels or names)))
    cells = table.numbers(table.rectangle(), choices().counts)
    if len(names) != table.width:
        raise InputError(f"it names {len(names)} columns, and has {table.width}")
    labelled = Labelled(cells, list(map(state_name, labels)), list(map(state_name, names)))
    return labelled.matrix(as_it_stands=source.layout == "matrix")


def _of_nested(source: Source, fields: dict[Any, Any]) -> Matrix:
    """Each outer key is a row. But pandas writes a full table by its columns, so that must show its direction."""
    values = {(str(a), str(a)): "0" for a in fields}
    values |= {
        (str(a), str(b)): "" if x is None else entry_text(x) for a, row in fields.items() for b, x in row.items()
    }
    moves = Moves([start for start, _ in values], [end for _, end in values], list(values.values()))
    found = matrix_of_moves(Table.of([[""]], layout=source.layout or "long"), moves)
    doubles = np.array([[float(x) if PLAIN_REAL.fullmatch(x) else 0 for x in row] for row in found.cells])
    by_rows, by_columns = (np.allclose(doubles.sum(axis=axis), 1, atol=0.02) for axis in (1, 0))
    may_be_of_pandas = source.title == "JSON" and all(row.keys() == fields.keys() for row in fields.values())
    is_doubtful = (by_columns and not by_rows) or (may_be_of_pandas and by_rows == by_columns)
    is_told = source.layout or choices().transpose or (choices().keeps_direction and not may_be_of_pandas)
    if is_doubtful and not is_told and (doubles != doubles.T).any():
        refuse({"a table whose outer keys are its columns": "--transpose", "its rows": "--as matrix"})
    return found
