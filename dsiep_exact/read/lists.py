"""The entries of a list of eigenvalues, as cells."""

import re
from collections.abc import Mapping
from typing import Any

import sympy

from ..errors import InputError, excerpt
from ..exact.parse import CONSTANTS
from ..limits import MAX_TEXT_CHARACTERS, require_order
from .cells import PLAIN_REAL, WHOLE, Cell, Grid, Lines, complex_cell, is_count, naming, require_sound, written
from .documents import document_of, has_decimal_commas
from .expressions import TIGHT_SIGNS
from .literals import cell_of
from .tables import Table, is_label, is_title
from .values import as_sequence, cell_text, is_row, require_two_axes

_ROLES = {
    "re": r"re|real",
    "im": r"im|imag|imaginary",
    "count": r"m|mult|multiplicity|multiplicities|count|times|copies|repeats",
    "derived": r"abs|mod|modulus|magnitude|arg|angle|phase",
    "value": r"eig|eigs|ev|eigenvalues?|eigvals?|lambda|λ|values?|spectrum",
}
_REPEAT = re.compile(r"twice|thrice|double|triple|repeat|mult|times|[x×]\s?\d|\d\s?[x×]", re.IGNORECASE)
_DECIMAL_COMMA_LINE = re.compile(r"\s*[-+−]?\d+(,\d+)?([eE][-+]?\d+)?\s*")
_SHORTEST_WRAPPED_LINE = 40  # consoles wrap later than this, so shorter lines of equal length are rows


def text_cells(text: str) -> list[str]:
    """
    >>> text_cells("{1, 1/4 ± Sqrt[3] I/4}")
    ['1', '1/4+sqrt(3)*I/4', '1/4-sqrt(3)*I/4']
    """
    if len(text) > MAX_TEXT_CHARACTERS:
        raise InputError(f"the list is over the limit of {MAX_TEXT_CHARACTERS} characters")
    if not text.strip():
        raise InputError("the list is empty")
    if (column := _decimal_comma_column(text)) is not None:
        return column
    document = document_of(text, is_list=True)
    if isinstance(document.value, Table):
        cells = _table_cells(document.value, document.printout.last_comment)
    else:
        cells = _flattened(document.value)
    document.printout.require_size(len(cells), 1)
    return _both_signs(document.scaled(cells))


def object_cells(values: Any) -> tuple[list[str], list[Any]]:
    """The entries as cells, and as they were given."""
    if isinstance(values, Mapping | sympy.Dict):
        entries = _repeated(values)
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
    return _both_signs(cells), entries


def _repeated(multiplicities: Any) -> list[Any]:
    entries: list[Any] = []
    for value, count in multiplicities.items():
        if not WHOLE.fullmatch(str(count)) or not int(str(count)):
            raise InputError(f"a dict maps each eigenvalue to its multiplicity, and {excerpt(count)} is not one")
        require_order(len(entries) + int(str(count)))
        entries += [value] * int(str(count))
    return entries


def _decimal_comma_column(text: str) -> list[str] | None:
    """One number on each line, some with a decimal comma, which a table would take for two columns."""
    lines = [line for line in text.replace("\r", "\n").split("\n") if line.strip() and not line.startswith("#")]
    titles = next((k for k, line in enumerate(lines) if not is_title(line, False)), len(lines))
    data = lines[titles:]
    if len(data) < 2 or not any("," in line for line in data) or not all(map(_DECIMAL_COMMA_LINE.fullmatch, data)):
        return None
    if all("," in line for line in data):
        if titles and "," in lines[titles - 1].strip(","):
            return None
        if is_count([line.partition(",")[0].strip() for line in data]):
            raise InputError(f"{excerpt(data[0])} may be a decimal, or an index and a value; add a header row")
    has_decimal_commas("\n".join(data))
    return _column([cell_of(line.strip(), commas=True) for line in data], bool(titles))


def _flattened(value: Any) -> list[str]:
    if not isinstance(value, list):
        return [value]
    rows = [item for item in value if isinstance(item, list)]
    if not rows:
        return list(value)
    if len(rows) < len(value):
        raise InputError("it holds both numbers and lists; give one flat list")
    if any(isinstance(cell, list) for row in rows for cell in row):
        if len(rows) == 1:
            return _flattened(rows[0])
        raise InputError("the lists are nested three deep; give one flat list")
    if len(rows) > 1 and any(len(row) > 1 for row in rows) and not (isinstance(value, Lines) and _is_wrapped(rows)):
        raise _not_a_list(rows)
    return [cell for row in rows for cell in row]


def _is_wrapped(rows: Grid) -> bool:
    full, last = {len(row) for row in rows[:-1]}, len(rows[-1])
    long = len(" ".join(map(written, rows[0]))) >= _SHORTEST_WRAPPED_LINE and len(rows[0]) != len(rows)
    goes_on = any(re.match(r"[-+−] ", written(row[0])) for row in rows[1:])
    return not goes_on and (long or (len(full) == 1 and last < min(full)))


def _not_a_list(rows: Grid) -> InputError:
    for cell in (cell for row in rows for cell in row):
        require_sound(cell)
    number, row = next((number, row) for number, row in enumerate(rows, 1) if len(row) > 1)
    return InputError(
        f"a list must be one row or one column, but row {number} of {len(rows)} has {len(row)} entries; "
        "separate all entries alike, or head two columns re and im"
    )


def _role(name: str) -> str:
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower())
    return next((role for role, rule in _ROLES.items() if any(re.fullmatch(rule, word) for word in words)), "")


def _table_cells(table: Table, comment: str) -> list[str]:
    rows, header = table.rows, table.header
    if (
        not header
        and len(names := re.split(r"[\s,;]+", comment.strip())) == len(rows[0]) > 1
        and any(map(_role, names))
    ):
        header = names
    if (
        not header
        and len(rows) == 2
        and is_count(rows[0])
        and len(rows[0]) == len(rows[1]) > 1 + is_count([r[0] for r in rows])
    ):
        header, rows = rows[0], rows[1:]
    roles = [_role(name) for name in header] or [""] * len(rows[-1])
    if len(rows) == 1 and not {"re", "im", "count"} & set(roles):
        indexed = header and not header[0] and (is_label(rows[0][0]) or rows[0][0] in ("0", "1"))
        return table.cells(rows[0][1:] if indexed else rows[0])
    if any(len(row) != len(roles) for row in rows):
        cells = [table.cells(row) for row in rows]
        if not header:
            return _flattened(Lines(cells))
        if any(len(row) > len(roles) for row in rows):
            raise _not_a_list(cells)
        rows = [row + [""] * (len(roles) - len(row)) for row in rows]
    columns = [list(column) for column in zip(*rows, strict=True)]
    kept = [k for k, column in enumerate(columns) if not _is_aside(column, k, roles, bool(header))]
    return _from_columns({k: table.cells(columns[k]) for k in kept}, roles, header)


def _is_aside(column: list[str], k: int, roles: list[str], headed: bool) -> bool:
    """An index, labels, notes, or something that follows from the value."""
    if len(roles) == 1 or roles[k] in ("re", "im", "count"):
        return False
    if roles[k] == "derived":
        return "re" in roles or "value" in roles
    if all(is_label(cell) or (headed and not cell) for cell in column) and (headed or k == 0):
        if note := next((cell for cell in column if k and _REPEAT.search(cell)), None):
            raise InputError(f"the note {excerpt(note)} may repeat an entry; head a column multiplicity, or remove it")
        return True
    if roles[k] == "value":
        return False
    numbered = all(map(WHOLE.fullmatch, column)) and len(set(column)) == len(column)
    return (is_count(column) and (k == 0 or "re" in roles or "value" in roles)) or (
        numbered and "re" in roles and k == 0
    )


def _from_columns(columns: dict[int, list[str]], roles: list[str], header: list[str]) -> list[str]:
    by_role = {roles[k]: column for k, column in columns.items()}
    counts = by_role.pop("count", None) if len(columns) > 1 else None
    if len(by_role) + (counts is not None) < len(columns) or not (set(by_role) == {"re", "im"} or len(by_role) == 1):
        if not columns:
            raise InputError("there are no numbers in it")
        raise _not_a_list([list(row) for row in zip(*columns.values(), strict=True)])
    if set(by_role) <= {"im", "derived"}:
        raise InputError(f"the column {excerpt(header[min(columns)])} is not the eigenvalues; add a column re")
    if "im" in by_role:
        cells = []
        for number, (real, imaginary) in enumerate(zip(by_role["re"], by_role["im"], strict=True), 1):
            with naming(f"entry {number}"):
                if not (real and imaginary):
                    raise InputError(f"its {'im' if real else 're'} cell is empty; write 0 if that is meant")
                cells.append(complex_cell(real, imaginary))
    else:
        cells = _column(next(iter(by_role.values())), bool(header) or len(roles) > 1)
    return (
        cells
        if counts is None
        else [cell for pair in zip(cells, counts, strict=True) for cell in _repeated(dict([pair]))]
    )


def _column(cells: list[str], headed: bool) -> list[str]:
    first, rest = written(cells[0]), [written(cell) for cell in cells[1:]]
    if not headed and rest:
        pandas = first == "0" and all(re.search(r"[.,j]|\de", cell) for cell in rest)
        if pandas or (first in CONSTANTS and first != "pi" and all(map(PLAIN_REAL.fullmatch, rest))):
            raise InputError(
                f"the first line, {excerpt(first)}, may be a header or an entry; remove it, or put a header above it"
            )
    return cells


def _both_signs(cells: list[str]) -> list[str]:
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
