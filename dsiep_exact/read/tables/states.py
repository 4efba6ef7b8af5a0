"""Cells with the names of their rows and columns, on their way to a square matrix with one list of states."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from string import ascii_lowercase

from ...errors import excerpt
from ...limits import require_order
from ..choices import choices
from ..files.graph import node_name
from ..notes import note
from ..text.cells import WHOLE, Grid, is_count
from .headings import side_named
from .readings import refuse
from .table import require

_DRESSED, _DRESSING = re.compile(r"\d+\.0|'.*"), re.compile(r"^'(?=[=+@-])|(?<=\d)\.0$")


def state_name(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it, or the .0 that pandas gives a whole number."""
    return node_name(_DRESSING.sub("", cell) if _DRESSED.fullmatch(cell) else cell)


def _stems(names: Sequence[str]) -> list[str]:
    """Without what all the names begin or end with, as the from_ of from_low and from_high."""
    folded = [name.casefold() for name in names]
    is_numbered = all(name[-1:].isdigit() for name in folded)
    start = re.sub(r"\d*$" if is_numbered else r"[^\W_]*$", "", os.path.commonprefix(folded)[:200])
    end = re.sub(r"^[^\W_]*", "", os.path.commonprefix([name[::-1] for name in folded])[::-1])
    return [name.removeprefix(start).removesuffix(end) for name in folded] if len(folded) > 1 else folded


def _prefix(names: Sequence[str]) -> str:
    """The words that all the names begin with."""
    return re.sub(r"[^\W_]*$", "", os.path.commonprefix(list(names))[:200]) if len(names) > 1 else ""


def agreement(rows: Sequence[str], columns: Sequence[str]) -> list[int] | None:
    """For each row, the column with its name, if both sides name the same things. R writes X1 and a.b for 1 and a b."""
    in_r = [[re.sub(r"^X(?=[\d.])", "", re.sub(r"\W", ".", name)) for name in side] for side in (rows, columns)]
    for own, other in ((rows, columns), (_stems(rows), _stems(columns)), in_r):
        places = {name: k for k, name in enumerate(other)}
        if len(set(own)) == len(own) == len(other) and set(own) == set(places):
            return [places[name] for name in own]
    return None


@dataclass
class Matrix:
    cells: Grid  # a blank is ""
    states: list[str] = field(default_factory=list)


@dataclass
class Labelled:
    cells: Grid
    rows: list[str]
    columns: list[str]
    beside: Sequence[str] = ()  # words that name all the rows
    above: Sequence[str] = ()  # the same for the columns
    corner: str = ""

    def matrix(self, as_it_stands: bool) -> Matrix:
        """With a row for the moves from each state, and the columns in the order of the rows."""
        if choices().transpose or (not as_it_stands and not choices().keeps_direction and self._is_by_columns()):
            note("its columns were read as its rows")
            turned = Labelled([list(column) for column in zip(*self.cells, strict=True)], self.columns, self.rows)
            return turned._aligned(as_it_stands)
        return self._aligned(as_it_stands)

    def _is_by_columns(self) -> bool:
        r"""Whether its headings put "from" above the columns. The corner may name both sides, as to\from does."""
        beside, above = [*self.beside, _prefix(self.rows)], [*self.above, _prefix(self.columns)]
        corner = side_named(self.corner)
        if len(halves := re.split(r"[\\/|]", self.corner)) == 2:
            beside, above, corner = [*beside, halves[0]], [*above, halves[1]], ""
        elif any(self.beside):  # then the corner belongs to the line of the columns
            above, corner = [*above, self.corner], ""
        rows, columns = (set(map(side_named, labels)) for labels in (beside, above))
        if "from" in rows or "to" in columns or corner == "from":
            return False
        if corner == "to" and "from" not in columns:
            of_rows = f"a table whose corner {excerpt(self.corner)} names the rows"
            refuse({of_rows: "--transpose", "the columns": "--as matrix"})
        return "to" in rows or "from" in columns

    def _aligned(self, as_it_stands: bool) -> Matrix:
        rows, columns = self.rows, self.columns
        if len(rows) != len(columns):
            return self._completed()
        require_order(len(rows))
        order = list(range(len(rows))) if as_it_stands else agreement(rows, columns) or self._order_by_numbering()
        if order != sorted(order):
            note("the columns were put in the order of the rows")
        cells = [[row[k] for k in order] for row in self.cells] if order != sorted(order) else self.cells
        names = [columns[k] for k in order] if all(map(WHOLE.fullmatch, rows)) and all(columns) else rows
        return Matrix(cells, names if len(set(names)) == len(names) else [])

    def _order_by_numbering(self) -> list[int]:
        """Mere numbering, as R's V1, V2 beside named rows, says nothing against the order as it stands."""
        rows, columns = _stems(self.rows), _stems(self.columns)
        is_numbered = [is_count(side) or side == list(ascii_lowercase[: len(side)]) for side in (rows, columns)]
        is_numbering = all(is_numbered) or (any(is_numbered) and set(rows).isdisjoint(columns))
        stray = next((name for name, stem in zip(self.rows, rows, strict=True) if stem not in columns), self.rows[0])
        require(
            is_numbering and set(self.rows).isdisjoint(self.columns),
            f"no one column is labelled like the row {excerpt(stray)}; relabel it, or keep the order with --as matrix",
        )
        return list(range(len(rows)))

    def _completed(self) -> Matrix:
        """A state without a row is absorbing. Among counts, one may also lack its column."""
        rows, columns = ({name: k for k, name in enumerate(side)} for side in (self.rows, self.columns))
        shape = f"it is not square: {len(self.rows)} rows of {len(self.columns)} entries"
        is_distinct = (len(rows), len(columns)) == (len(self.rows), len(self.columns))
        require(is_distinct and (rows.keys() < columns.keys() or columns.keys() < rows.keys()), shape)
        is_absorbing = choices().may_lack_rows and len(rows) < len(columns)
        require(choices().counts or is_absorbing, f"{shape}; name the states with --columns, or give nearest --counts")
        names = max(self.rows, self.columns, key=len)
        require_order(len(names))
        cells = [[self.cells[rows[a]][columns[b]] if a in rows and b in columns else "0" for b in names] for a in names]
        for k, name in enumerate(names) if not choices().counts else ():
            if name not in rows:
                cells[k][k] = "1"
                note(f"{excerpt(name)} has no row, and is absorbing")
        return Matrix(cells, names)


def mirrored(matrix: Matrix, layout: str | None, as_zeros: str) -> Matrix:
    """A table with blanks may hold one triangle of a symmetric matrix."""
    if layout != "triangle" and (layout or not choices().symmetric):
        return matrix
    cells = matrix.cells
    is_one_sided = not any(cells[i][j] and cells[j][i] for i in range(len(cells)) for j in range(i))
    if layout != "triangle":
        if is_one_sided and any(cell for i, row in enumerate(cells) for j, cell in enumerate(row) if i != j):
            refuse({"one triangle of a symmetric matrix": "--as triangle", "a matrix that is 0 elsewhere": as_zeros})
        return matrix
    require(is_one_sided, "it is no triangle, as it gives some pair of states in both orders")
    note("it is one triangle of a symmetric matrix")
    return Matrix([[cell or cells[j][i] for j, cell in enumerate(row)] for i, row in enumerate(cells)], matrix.states)
