"""The forms of a matrix that have a row and a column for each state."""

import re

import numpy as np

from ...errors import excerpt
from ...limits import MAX_ORDER, require_order
from ..choices import choices
from ..notes import note, note_skipped
from ..text.cells import PLAIN_REAL, WHOLE, Grid, is_count, scaled, written
from .headings import TOTAL, end_columns, is_known
from .readings import Form
from .states import Labelled, Matrix, agreement, mirrored, state_name
from .table import BAD_CELL, BLANK, RAGGED, Misfit, Table, is_number, require


def _entries(table: Table, rows: Grid) -> Grid:
    may_be_blank = choices().counts or choices().has_gaps or choices().symmetric or table.layout == "triangle"
    cells = table.numbers(rows, may_be_blank)
    size = len(cells), len(cells[0])
    if table.size not in (None, size):
        raise Misfit("its size line says {} by {}, but it holds {} by {}".format(*table.size or (), *size))
    return cells


def _square(table: Table, cells: Grid, states: list[str]) -> Matrix:
    require_order(len(cells))
    if choices().transpose:
        note("its columns were read as its rows")
        cells = [list(column) for column in zip(*cells, strict=True)]
    return mirrored(Matrix(cells, states), table.layout, "--as matrix")


def bare(table: Table) -> Matrix:
    """Numbers alone. A blank corner is that of a header, unless the whole diagonal is blank."""
    require(not table.has_header and not table.columns and table.height <= 10 * MAX_ORDER)
    rows = table.rectangle()
    if table.height != table.width:
        require(table.width > 1 or all(is_number(row[0]) for row in table.head))
        table.numbers(rows[:3])
        advice = "; separate rows by line breaks or semicolons" if table.height == 1 else ""
        raise Misfit(f"it is not square: {table.height} rows of {table.width} entries{advice}", BAD_CELL)
    is_blank_diagonal = not any(row[k] for k, row in enumerate(rows))
    require(rows[0][0] or is_blank_diagonal or table.layout or (choices().has_gaps and not _has_numbered_frame(rows)))
    cells = _entries(table, rows)
    if choices().counts and not table.layout and len(cells) > 2:
        sides = _doubles(cells), _doubles(cells).T
        reason = "its last row and column add up the others; remove them, or keep them with --as matrix"
        require(not all(map(_last_adds_up, sides)), reason)
    return _square(table, cells, [])


def _has_numbered_frame(rows: Grid) -> bool:
    return len(rows) > 2 and is_count(rows[0][1:]) and is_count([row[0] for row in rows[1:]])


def headed(table: Table) -> Matrix:
    """The names of the states above the columns. Numbers are names only if they count in even steps."""
    require(table.has_header is not False and table.height == table.width + 1 and not table.columns)
    require(table.width > 1 or table.has_header or table.head[0][0].isalnum())
    names, *rows = table.rectangle()
    require(all(names) and len(set(names)) == len(names))
    if not (table.has_header or table.layout):
        numbers = [is_number(name) for name in names]
        require(not all(numbers) or _count_evenly(names))
        require(numbers[0] or not all(numbers[1:]) or len(names) == 1)  # or the word is a corner
    require(table.layout or not _names_a_long_table(names))
    return _square(table, _entries(table, rows), list(map(state_name, names)))


def _count_evenly(names: list[str]) -> bool:
    """As 0, 1, 2 or 10, 20, 30 do."""
    if len(names) < 2 or not WHOLE.fullmatch(names[0]):
        return False
    return is_count(names) or names == [str(int(names[0]) * k) for k in range(1, len(names) + 1)]


def _names_a_long_table(header: list[str]) -> bool:
    words = [name for name in header if len(name) > 1 and is_known(name)]
    is_lettered = bool(end_columns(header)) and len(header) == 3 and bool(words)
    return len(header) <= 4 and (len(words) > 1 or is_lettered)


def named_rows(table: Table) -> Matrix:
    """The name of each state before its row, or its number in the count of the rows."""
    require(table.has_header is None and table.height + 1 == table.width > 2 and not table.columns)
    rows = table.rectangle()
    names = [state_name(row[0]) for row in rows]
    require(len(set(names)) == len(names) and all(names) and (is_count(names) or not any(map(is_number, names))))
    return _square(table, _entries(table, [row[1:] for row in rows]), names)


def labelled(table: Table) -> Matrix:
    """A header and one column that name the same states."""
    require(table.has_header is not False and 1 < table.height <= min(MAX_ORDER + 5, 3 * table.width + 5))
    header, *body = table.all_rows()
    beside: list[str] = []
    if len(body) > 1 and body[0][0] and not any(body[0][1:]) and body[0][0] not in header:  # pandas names its index so
        beside.append(body.pop(0)[0])
    if table.is_aligned:
        header, body = _with_names_joined(header, body)
    header = [""] * (len(header) == len(body[-1]) - 1) + header  # R writes no corner
    header, *body = table.with_rows([header, *body]).rectangle()
    is_in_percent = False
    if len(body) > 1 and not body[0][0] and not any(map(is_number, body[0])) and body[0][-1]:
        units = body.pop(0)
        is_in_percent = set(units) == {"", "%"} and all(units[1:])
        note_skipped("the row of units")
    columns = [list(column) for column in zip(header, *body, strict=True)]
    corner, *rows = columns.pop(_label_column(table, columns))
    for column in [column for column in columns if _is_text(column[1:]) and column[0] not in rows]:
        columns.remove(column)
        beside += [] if column[0] else filter(None, column[1:])
        note_skipped("the column", column[0] or "".join(column))
    require(columns and all(rows) and (len(rows) > 1 or " " not in corner))
    names = [state_name(column[0]) for column in columns]
    cells = _entries(table, [list(row) for row in zip(*(column[1:] for column in columns), strict=True)])
    cells = scaled(cells, after="/100") if is_in_percent else cells
    found = Labelled(cells, list(map(state_name, rows)), names, beside, table.titles[-1:], corner)
    if table.has_header:  # the name of a DataFrame's index is that of its rows, whatever it says
        found.beside, found.corner = [corner], corner * bool(re.search(r"[\\/]", corner))
    found = _restricted(found, table) if table.columns else _without_totals(found)
    if any(map(is_number, corner.split())) and all(map(is_number, rows)) and table.layout != "labelled":
        _require_numbers_as_labels(table, found)
    return mirrored(found.matrix(as_it_stands=table.layout == "matrix"), table.layout, "--as matrix")


def _is_text(cells: list[str]) -> bool:
    return not any(map(is_number, cells)) and not all(BLANK.fullmatch(written(cell)) for cell in cells)


def _with_names_joined(header: list[str], body: Grid) -> tuple[list[str], Grid]:
    """Where blanks separate, a name such as "Stage 1" and a corner such as "Opening grade" have been cut up."""
    n = len(body)
    names = [" ".join(row[:-n]) for row in body]
    words = " ".join(names).split()
    if len(words) > n and all(names) and header[-len(words) :] == words:
        rows = [[name, *row[-n:]] for name, row in zip(names, body, strict=True)]
        return [" ".join(header[: -len(words)]), *names], rows
    surplus = len(header) - len(body[-1])
    if surplus > 0 and not any(map(is_number, header[: surplus + 1])):
        return [" ".join(header[: surplus + 1]), *header[surplus + 1 :]], body
    return header, body


def _label_column(table: Table, columns: Grid) -> int:
    """The first, unless a later one names the states that the header does."""
    header = [column[0] for column in columns]
    for k, column in enumerate(columns):
        is_words = not any(map(is_number, column[1:]))
        if (is_words or not k) and agreement(column[1:], [name for j, name in enumerate(header) if j != k and name]):
            return k
    names, labels = set(map(state_name, header[1:])), list(map(state_name, columns[0][1:]))
    is_numbered = is_count(labels) and not header[0] or len(set(labels)) == len(labels) == len(names)
    is_named = all(WHOLE.fullmatch(label) or not is_number(label) for label in labels) or table.has_header
    require(is_named and (is_numbered or not names.isdisjoint(labels)))
    require(len(set(labels)) == len(labels) or not all(map(is_number, labels)))
    require(not _names_a_long_table(header[1:]) and not (end_columns(header) and len(set(labels)) < len(labels)))
    return 0


def _require_numbers_as_labels(table: Table, found: Labelled) -> None:
    """A symmetric matrix has its first row as its first column, too. So under a number in the corner the labels must be
    whole, and the corner 0 or the entries not whole."""
    require(not table.layout and len(found.rows) > 1 and found.rows == found.columns and "0" not in found.rows)
    require(all(map(WHOLE.fullmatch, found.rows)) and found.rows == sorted(found.rows, key=int))
    require(state_name(found.corner) == "0" or not all(WHOLE.fullmatch(x) for row in found.cells for x in row))


def _kept(found: Labelled, rows: list[int], columns: list[int]) -> Labelled:
    found.cells = [[found.cells[i][j] for j in columns] for i in rows]
    found.rows, found.columns = [found.rows[i] for i in rows], [found.columns[j] for j in columns]
    return found


def _restricted(found: Labelled, table: Table) -> Labelled:
    states = set(map(state_name, table.columns)) - {found.corner}
    for name in sorted(states - {*found.rows, *found.columns}):
        raise Misfit(f"--columns: {excerpt(name)} is not one of its states", RAGGED)
    if others := [name for name in dict.fromkeys([*found.rows, *found.columns]) if name not in states]:
        note_skipped("the states", *others)
    rows, columns = ([k for k, name in enumerate(side) if name in states] for side in (found.rows, found.columns))
    require(rows and columns)
    return _kept(found, rows, columns)


def _doubles(cells: Grid) -> np.ndarray:
    return np.array([[float(x) if PLAIN_REAL.fullmatch(x) else np.nan if x else 0 for x in row] for row in cells])


def _last_adds_up(rows: np.ndarray, tolerance: float = 1e-9) -> bool:
    return bool(rows[-1].any() and np.allclose(rows[:-1].sum(axis=0), rows[-1], rtol=tolerance, atol=0))


def _without_totals(found: Labelled) -> Labelled:
    """A last row or column that adds up the others is no state, whatever its name."""
    names = found.rows[-1], found.columns[-1]
    is_named = [bool(TOTAL.fullmatch(name)) for name in names]
    values = _doubles(found.cells if any(is_named) or len(found.cells) < 100 else found.cells[-2:])
    has_shares = np.allclose(values.sum(axis=1), 1, atol=0.01) or np.allclose(values.sum(axis=1), 100, atol=1)
    adds_up = [
        len(side) > 2 - named and _last_adds_up(side, 0.02 if named else 1e-9)  # a total may have been rounded
        for side, named in zip((values, values.T), is_named, strict=True)
    ]
    if len(values) < len(found.cells):  # a large table, whose last rows show whether the rest is worth a look
        adds_up[0] = adds_up[1] and _last_adds_up(_doubles(found.cells))
    is_total = [adds and (named or not has_shares) for adds, named in zip(adds_up, is_named, strict=True)]
    if names[0] == names[1]:
        is_total = [all(is_total)] * 2
    else:
        is_total[0] = (is_total[0] or (is_named[0] and has_shares)) and names[0] not in found.columns
        is_total[1] = is_total[1] and names[1] not in found.rows
    for name, named, total in zip(names, is_named, is_total, strict=True):
        require(
            total or not named, f"{excerpt(name)} may be a total that does not add up; name the states with --columns"
        )
        if total:
            note_skipped("the total", name)
    rows, columns = list(range(len(found.rows) - is_total[0])), list(range(len(found.columns) - is_total[1]))
    require(rows and columns)
    return _kept(found, rows, columns) if any(is_total) else found


WIDE_FORMS = (
    Form("a matrix", bare, ("matrix", "triangle")),
    Form("a matrix under a header", headed, ("matrix", "triangle")),
    Form("a matrix with named rows", named_rows, ("matrix", "triangle")),
    Form("a labelled matrix", labelled, ("labelled", "matrix", "triangle")),
)
