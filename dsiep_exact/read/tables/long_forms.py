"""The forms that have a row for each move: a state, the next state, and a value."""

from collections import Counter
from operator import itemgetter
from typing import NamedTuple

from flint import fmpq

from ...errors import InputError, excerpt
from ...exact.parse import parse_rational
from ...exact.rationals import to_fmpq
from ...limits import require_order
from ..choices import choices
from ..files.graph import MISSING
from ..notes import note, note_skipped
from ..text.cells import WHOLE, Grid, naming, number_of, written
from .headings import TOTAL, chosen_columns, end_columns, has_role, is_index
from .readings import Form, refuse, require_one_spelling
from .states import Matrix, mirrored, state_name
from .table import BAD_CELL, NEARLY, RAGGED, Misfit, Table, is_number, require

_LAYOUTS = ("long", "triangle")


class Moves(NamedTuple):
    starts: list[str]
    ends: list[str]
    values: list[str] | None  # None if the table has no column for them


def is_header(row: list[str]) -> bool:
    """pandas heads an unnamed column of values with 0."""
    return not any(map(is_number, row[:-1] if row[-1] == "0" and len(row) > 2 else row))


def _moves(rows: Grid, used: list[int]) -> Moves:
    starts, ends, *values = (list(map(itemgetter(k), rows)) for k in used)
    return Moves(starts, ends, values[0] if values else None)


def moves_by_heading(table: Table) -> Moves:
    """Each column must have a role by its heading, unless --columns picks them. No heading is also a state."""
    header, *below = table.head
    require(table.has_header is not False and below and len(header) > 1 and is_header(header))
    require(table.layout or {row[0] for row in below}.isdisjoint(set(header[1:]) - {"0", ""}))
    require(len(table.columns) in (0, 2, 3))
    used = chosen_columns(table.columns, header, len(header)) or _columns_by_heading(table)
    rows = table.rectangle()[1:]
    if others := [name or "(index)" for k, name in enumerate(header) if k not in used]:
        note_skipped("the column", *others)
    note(f"it goes from {excerpt(header[used[0]])} to {excerpt(header[used[1]])}")
    return _moves(rows, used)


def _columns_by_heading(table: Table) -> list[int]:
    """Those of the two states, and that of the values if there is one. A further column must hold words."""
    header, *below = table.head
    ends = end_columns(header) or ([0, 1] if table.layout in _LAYOUTS and len(header) < 4 else [])
    require(ends)
    first = int(header[0] in ("", "X", "Unnamed: 0"))
    others = [k for k in range(first, len(header)) if k not in ends]
    values = [k for k in others if has_role(header[k], "value") or header[k] == "0"]
    if len(others) == 1 and (table.layout or not choices().counts) and not is_index(header[others[0]]):
        values = others  # without counts a value is needed, and there is no other
    unknown = [k for k in others if k not in values and any(is_number(row[k]) for row in below if len(row) > k)]
    if unknown or len(values) > 1:
        both = f"--columns {header[ends[0]]},{header[ends[1]]}"
        advice = f"{both},{header[(values or unknown[-1:])[0]]}" + f" or {both}" * choices().counts
        raise Misfit(f"its headings do not say which column holds the values; give {advice}")
    return ends + values


def moves_by_place(table: Table) -> Moves:
    """From, to and value in this order, unless --columns gives their numbers."""
    require(not table.has_header and (len(table.columns) in (2, 3) or (table.width == 3 and not table.columns)))
    require(all(map(str.isdecimal, table.columns)))
    used = chosen_columns(table.columns, [], table.width) or [0, 1, 2]
    table.with_rows(table.head).rectangle()
    require(len(used) == 2 or is_number(table.head[0][used[2]]))
    require(not end_columns(table.head[0]) or not is_header(table.head[0]))
    return _moves(table.rectangle(), used)


def headed_long(table: Table) -> Matrix:
    return matrix_of_moves(table, moves_by_heading(table))


def bare_long(table: Table) -> Matrix:
    """Three rows of three numbers are a matrix, and whole numbers alone may be anything."""
    if not (table.layout or table.columns):
        require(all(len(row) == 3 for row in table.head))
        starts, ends = ([state_name(row[k]) for row in table.head] for k in (0, 1))
        require(all(starts + ends) and not set(starts).isdisjoint(ends))
        require(all(WHOLE.fullmatch(name) or not is_number(name) for name in starts + ends))
        if all(map(is_number, starts + ends)):
            _require_more_than_a_matrix(table)
        else:
            require(not any(map(is_number, starts + ends)) or table.height > 3)
    return matrix_of_moves(table, moves_by_place(table))


def _require_more_than_a_matrix(table: Table) -> None:
    require(table.height != 3 and len({tuple(row[:2]) for row in table.head}) == len(table.head))
    if all(WHOLE.fullmatch(row[2]) for row in table.head):
        shape = f"it is not square: {table.height} rows of 3 entries"
        raise Misfit(f"{shape}; for rows of from, to and value give --as long", BAD_CELL + 0.99)
    may_have_a_header = table.height == 4 and all(map(WHOLE.fullmatch, table.head[0])) and len(set(table.head[0])) == 3
    require(not may_have_a_header)


def count_of(cell: str) -> fmpq:
    """A blank is 0."""
    if (value := parse_rational(cell or "0")) is None:
        if not (number := number_of(cell)).is_Rational:
            raise InputError(f"{excerpt(written(cell))} is not a decimal or a fraction")
        value = to_fmpq(number)
    if value < 0:
        raise InputError(f"the count {excerpt(written(cell))} is negative")
    return value


def matrix_of_moves(table: Table, moves: Moves) -> Matrix:
    """A pair that is missing is 0. Among counts a pair may be repeated, and a row without a value counts 1."""
    counts = choices().counts
    require(moves.values is not None or counts, "it has no column of values; to count its rows, give nearest --counts")
    (values,) = table.numbers([moves.values], counts, is_sure=True) if moves.values else [["1"] * len(moves.starts)]
    cells = dict.fromkeys(cell for pair in zip(moves.starts, moves.ends, strict=True) for cell in pair)
    require("" not in cells, "a row lacks its state or its next state; drop such rows")
    names = list(dict.fromkeys(map(state_name, cells)))
    require_order(len(names))
    for name in (name for name in names if not table.layout and (MISSING.fullmatch(name) or TOTAL.fullmatch(name))):
        without = f"a table in which {excerpt(name)} is no state"
        refuse({without: "remove those rows", "one with that state": "--as long"})
    if not table.layout:
        require_one_spelling(names, "long")
    names = sorted(names, key=int) if all(map(WHOLE.fullmatch, names)) else names
    places = {name: k for k, name in enumerate(names)}
    place_of = {cell: places[state_name(cell)] for cell in cells}
    starts, ends = (moves.ends, moves.starts) if choices().transpose else (moves.starts, moves.ends)
    grid = [[""] * len(names) for _ in names]
    for (start, end, value), repeats in Counter(zip(starts, ends, values, strict=True)).items():
        row, j = grid[place_of[start]], place_of[end]
        if row[j] or repeats > 1:
            require(
                counts, f"the pair {excerpt(start)}, {excerpt(end)} occurs twice; nearest --counts adds such rows up"
            )
            with naming(f"from {excerpt(start)} to {excerpt(end)}"):
                value = str(count_of(row[j]) + repeats * count_of(value))
        row[j] = value
    grid = mirrored(Matrix(grid), table.layout, "--as long").cells
    return Matrix([[cell or "0" for cell in row] for row in grid], names)


def no_sequence(table: Table) -> Matrix:
    """It never fits, and names what is often taken for a table of moves."""
    header, *rows = table.head
    advice = "and no table of moves; pair each state with the next one first"
    states = [name for name in header if has_role(name, "state")]
    if len(header) > 2 and len(states) == 1 and not end_columns(header):
        seen = [row[header.index(states[0])] for row in rows if len(row) == len(header)]
        require(len(set(seen)) == len(seen), f"it is a panel of states, {advice}", NEARLY + 1)
    last = [row[-1] for row in rows]
    is_one_column = table.width == 1 or (len(header) == 2 and is_index(header[0]))
    if is_one_column and len(set(last)) < len(last) and all(cell.replace("_", "").isalnum() for cell in last):
        raise Misfit(f"it is a sequence of states, {advice}")
    if table.width == 2 and is_header(header):
        raise Misfit("for a table of moves, name its columns with --columns FROM,TO", RAGGED - 0.1)
    raise Misfit()


LONG_FORMS = (
    Form("a long table", headed_long, _LAYOUTS),
    Form("a long table without a header", bare_long, _LAYOUTS),
    Form("a sequence of states", no_sequence, (), remedy="it is not read"),
)
