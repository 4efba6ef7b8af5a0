"""A bare table of a matrix: its cells without a header or an index, and the labels of its rows.

,low,high       <- the columns are put in the order of the rows
high,0.1,0.9
low,0.6,0.4
"""

import os
import re
from collections.abc import Sequence
from typing import Any

from ...errors import InputError, excerpt
from ...exact.parse import parse_rational
from ..notes import note, note_skipped
from ..text.cells import WHOLE, Grid, is_count
from .graph import node_name
from .headers import TOTAL, chosen_columns, end_columns, has_role
from .tables import Table, is_label

TRIPLES = "it holds (from, to, value) triples, and a matrix is needed; give all its rows in full"


def names_triples(header: Sequence[str]) -> bool:
    """Labels such as i and j, or source and target, may also name two states of a matrix."""
    ends = end_columns(header) if len(header) > 2 else []
    is_plain = all(re.match(r"(?i)row|col|from|to\b", header[k]) for k in ends)
    has_value = any(has_role(name, "value") for k, name in enumerate(header) if k not in ends)
    return bool(ends) and (is_plain or has_value or (len(header) == 3 and 2 not in ends))


def matrix_table(table: Table, columns: Sequence[str], as_it_stands: bool) -> tuple[Grid, list[str]]:
    """`as_it_stands` if the user says that labels and totals need no second look."""
    rows, header = table.rows, table.header
    if any(len(row) != len(rows[-1]) for row in rows):
        return rows, []  # the caller names the row that is off
    if columns:
        kept = chosen_columns(columns, header, len(rows[0]))
        return [[row[k] for k in kept] for row in rows], [header[k] for k in kept if header]
    if names_triples(header) and not as_it_stands:
        raise InputError(TRIPLES)
    width = len(rows[0])
    if not header and len(rows) - 1 == width > 1 and is_count(rows[0]):
        note_skipped("the header", ", ".join(rows[0]))
        return rows[1:], []
    asides = _label_columns(rows, header)
    notes = [k for k in asides if k != asides[0] or (k and re.search(r"(?i)note|comment|remark", header[k]))]
    labels = [row[k] for k in asides if k not in notes for row in rows]
    if notes:
        note_skipped("the column", *(header[k] if header else k + 1 for k in notes))
    kept = [k for k in range(width) if k not in asides]
    cells, names = [[row[k] for k in kept] for row in rows], [header[k] for k in kept if header]
    if not as_it_stands:
        _require_entries_throughout(cells, labels, names)
        if labels and names and len(labels) == len(names):
            order = column_order(labels, names)
            cells = [[row[k] for k in order] for row in cells]
    labels = list(map(node_name, labels if any(map(is_label, labels)) or not names else names))
    return cells, labels if len(set(labels)) == len(labels) == len(rows) else []


def _label_columns(rows: Grid, header: list[str]) -> list[int]:
    """Columns of words or an index. The one that names the rows comes first."""
    columns, spare = list(zip(*rows, strict=True)), len(rows[0]) > len(rows)
    found = [
        k
        for k, column in enumerate(columns)
        if (k == 0 or (header and spare))
        and len(columns) > 1
        and any(map(is_label, column))
        and all(re.match(r"\W*[^\W\d]", cell) or (k and not cell) for cell in column)
    ]
    firsts = list(columns[0])
    is_index = len(columns) - len(found) == len(rows) + 1 and (is_count(firsts) or sorted(firsts) == sorted(header[1:]))
    if 0 not in found and (is_index or (header and not header[0] and all(map(WHOLE.fullmatch, firsts)))):
        found.insert(0, 0)
    found.sort(key=lambda k: not set(columns[k]) <= set(header))
    return found


def _stems(names: Sequence[str]) -> list[str]:
    """Without what all the names begin or end with, as the from_ of from_low and from_high."""
    folded = [node_name(name).casefold().strip() for name in names]
    start = re.sub(
        r"[^\W_]*$" if not all(name[-1:].isdigit() for name in folded) else r"\d*$", "", os.path.commonprefix(folded)
    )
    end = re.sub(r"^[^\W_]*", "", os.path.commonprefix([name[::-1] for name in folded])[::-1])
    return [name.removeprefix(start).removesuffix(end) for name in folded] if len(folded) > 1 else folded


def column_order(labels: Sequence[str], names: Sequence[str]) -> list[int]:
    """For each row, the column with the same label."""
    for rows, columns in ((list(labels), list(names)), (_stems(labels), _stems(names))):
        if sorted(rows) == sorted(columns) and len(set(rows)) == len(rows):
            if rows != columns:
                note("the columns were put in the order of the rows")
            return [columns.index(row) for row in rows]
    # Mere numbering, as R's V1, V2 beside named rows, says nothing against the order as it stands.
    is_numbered = [
        is_count(side) or side == list("abcdefghijklmnopqrstuvwxyz"[: len(side)]) for side in (rows, columns)
    ]
    if rows == columns or not any(names) or all(is_numbered) or (any(is_numbered) and set(rows).isdisjoint(columns)):
        return list(range(len(names)))
    stray = next((label for label, stem in zip(labels, rows, strict=True) if stem not in columns), labels[0])
    raise InputError(
        f"no one column is labelled like the row {excerpt(stray)}; relabel it, or keep the order with --as matrix"
    )


def _require_entries_throughout(cells: Grid, labels: list[str], names: list[str]) -> None:
    """Refuse a first row and column that may be indices, and last ones that may be totals."""
    remedy = "(remove them) or entries (--as matrix)"
    if len(cells) > 2 and len(cells[0]) > 2:
        top, side = cells[0], [row[0] for row in cells]
        has_decimals = all("." in cell for row in cells[1:] for cell in row[1:])
        is_framed = is_count(top[1:]) and top[1:] == side[1:] and ("." in cells[-1][-1] or len(cells) > 3)
        if not names and not labels and (is_framed or (has_decimals and (is_count(top) or is_count(side)))):
            raise InputError(f"its first row and column may be indices {remedy}")
        borders = (top, side, cells[-1], [row[-1] for row in cells])
        lasts: list[list[Any]] = [list(map(parse_rational, line)) for line in borders]
        is_summed = all(None not in line and line[-1] and sum(line[:-1]) == line[-1] for line in lasts)
        if is_summed and len(cells) > 3 or any(TOTAL.fullmatch(side[-1]) for side in (labels, names) if side):
            raise InputError(f"its last row and column may be totals {remedy}")
