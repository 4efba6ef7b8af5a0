"""The entries of a list that Python objects hold, and entries that stand for two."""

import re
from collections.abc import Mapping
from typing import Any

import sympy

from ...errors import InputError, excerpt
from ...limits import require_order
from .cells import WHOLE, Cell, naming, written
from .expressions import TIGHT_SIGNS
from .values import as_sequence, cell_text, is_row, require_two_axes


def object_cells(values: Any) -> tuple[list[str], list[Any]]:
    """The entries as cells, and as they were given."""
    if isinstance(values, Mapping | sympy.Dict):
        entries = repeated_values(values)
    else:
        require_two_axes(values)
        entries = as_sequence(values, "the spectrum")
    if entries and all(map(is_row, entries)):
        if len(entries) > 1 and any(len(row) != 1 for row in entries):
            raise InputError("the spectrum must be a list, and this is a matrix")
        entries = [entry for row in entries for entry in row]
    require_order(len(entries))
    cells = []
    for number, entry in enumerate(entries, 1):
        with naming(f"entry {number}"):
            cells.append(cell_text(entry))
    return with_both_signs(cells), entries


def repeated_values(multiplicities: Any) -> list[Any]:
    entries: list[Any] = []
    for value, count in multiplicities.items():
        if not WHOLE.fullmatch(str(count)) or not int(str(count)):
            raise InputError(f"a dict maps each eigenvalue to its multiplicity, and {excerpt(count)} is not one")
        require_order(len(entries) + int(str(count)))
        entries += [value] * int(str(count))
    return entries


def with_both_signs(cells: list[str]) -> list[str]:
    expanded: list[str] = []
    for cell in cells:
        if getattr(cell, "fault", "") or not re.search(f"[±∓{TIGHT_SIGNS}]", cell):
            expanded.append(cell)
        elif TIGHT_SIGNS in cell and cell.replace(TIGHT_SIGNS, "+") in cells:  # a program printed a + and then a -
            expanded.append(Cell(cell.replace(TIGHT_SIGNS, "-"), written(cell)))
        elif (text := cell.replace(TIGHT_SIGNS, "±")).count("±") > 1 or text.count("∓") > 1:
            raise InputError(f"{excerpt(written(cell))} may mean two numbers or four; write them out")
        else:
            expanded += [Cell(text.replace("±", a).replace("∓", b), written(cell)) for a, b in (("+", "-"), ("-", "+"))]
    return expanded
