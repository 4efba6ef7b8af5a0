"""The forms of a list of eigenvalues, and of a distribution."""

import re

from ...errors import excerpt
from ...exact.parse import parse_rational
from ..notes import note_skipped
from ..text.cells import WHOLE, Grid, complex_cell, is_count, naming, number_of, written
from ..text.lists import repeated_values
from .headings import TOTAL, chosen_columns, has_role, is_index
from .readings import Form
from .states import state_name
from .table import BAD_CELL, Table, is_number, require

_REPEAT = re.compile(r"(?i)twice|thrice|double|triple|repeat|mult|times|[x×]\s?\d|\d\s?[x×]")
_ROLES = ("re", "im", "multiplicity", "modulus", "eigenvalue")

Named = tuple[list[str], list[str]]  # the names, or none, and the cells


def _role(heading: str) -> str:
    return next((role for role in _ROLES if has_role(heading, role)), "")


def _is_word(cell: str) -> bool:
    return bool(re.match(r"[^\W\d]", cell)) and not is_number(cell) and cell.lower() not in ("nan", "inf", "n/a", "na")


def _numbers(table: Table, cells: list[str]) -> list[str]:
    (found,) = table.numbers([cells])
    stated = table.size or (len(found), 1)
    require(
        sorted(stated) == [1, len(found)],
        "its size line says {} by {}".format(*stated) + f", but it has {len(found)} entries",
    )
    return found


def one_row(table: Table) -> list[str]:
    require(table.height == 1 and not table.columns)
    return _numbers(table, table.head[0])


def headed_row(table: Table) -> Named:
    """Under words, or under a count of the columns. The row may start with a label of its own."""
    require(table.height == 2 and table.width > 1 and table.has_header is not False and not table.columns)
    header, row = table.rectangle()
    if not header[0] or _is_word(row[0]):
        header, row = header[1:], row[1:]
    require(table.has_header or all(map(_is_word, header)) or (is_count(header) and len(header) > 1))
    require(not {"re", "im", "multiplicity"} & set(map(_role, header)) or all(len(name) == 1 for name in header))
    require(not any(map(TOTAL.fullmatch, header)), "one of its columns may be a total; remove it")
    return header, _numbers(table, row)


def one_column(table: Table) -> list[str]:
    """With or without a heading."""
    require(table.width == 1 and table.height > 1 and table.columns in ((), ("1",), tuple(table.head[0])))
    cells = [cell for (cell,) in table.rectangle()]
    if table.has_header or (_is_word(cells[0]) and table.has_header is None):
        require(
            cells[0] not in ("e", "E", "i", "I") or table.has_header,
            f"{excerpt(cells[0])} may be a heading or an entry; write it out",
        )
        require(_role(cells[0]) not in ("im", "modulus"), f"the column {excerpt(cells[0])} is not the eigenvalues")
        note_skipped("the heading", cells.pop(0))
    return _numbers(table, cells)


def column_with_an_extra_line(table: Table) -> list[str]:
    """A rival to `one_column`: its first line may count the others or be the 0 of pandas, and its last be their sum."""
    require(not table.size and table.has_header is None)
    cells = one_column(table)
    values = [value for cell in cells if (value := parse_rational(cell.lstrip("+"))) is not None]
    if len(cells) == table.height:
        first, below = written(cells[0]), values[1:]
        is_of_pandas = first == "0" and all(re.search(r"[.,j]|\de", written(cell)) for cell in cells[1:])
        # The lines below a count must be a spectrum by themselves, and so hold their largest modulus.
        if is_of_pandas or (first == str(len(cells) - 1) != "1" and below and max(below) >= -min(below)):
            return cells[1:]
    require(len(values) == len(cells) > 3)
    *others, last = values
    require(last and last not in others and sum(others) == last)
    require(values != sorted(values, reverse=True) and values != sorted(values, key=abs, reverse=True))
    return cells[:-1]


def by_headings(table: Table) -> list[str]:
    """A column of values, or of their two parts, perhaps with multiplicities. An index and words are skipped."""
    require(table.width > 1 and (table.has_header is not False or table.columns))
    rows = table.rectangle()
    first = rows[0]
    is_headed = table.has_header or first == ["", "0"] or not any(map(is_number, first))
    header, body = (first, rows[1:]) if is_headed else ([], rows)
    require(body)
    columns = [list(column) for column in zip(*body, strict=True)]
    roles = _chosen_roles(table, header, columns) if table.columns else _roles(header, columns)
    if skipped := [header[k] or "(index)" if header else k + 1 for k in range(len(columns)) if k not in roles.values()]:
        note_skipped("the column", *skipped)
    cells = {role: _numbers(table, columns[k]) for role, k in roles.items()}
    values = cells.get("eigenvalue") or cells["re"]
    if "im" in cells:
        values = list(map(complex_cell, values, cells["im"]))
    with naming("the multiplicities"):
        counts = cells.get("multiplicity", ["1"] * len(values))
        return [copy for value, count in zip(values, counts, strict=True) for copy in repeated_values({value: count})]


def _roles(header: list[str], columns: Grid) -> dict[str, int]:
    advice = "pick its columns with --columns VALUE[,MULTIPLICITY] or --columns RE,IM"
    roles: dict[str, int] = {}
    for k, column in enumerate(columns):
        role = _role(header[k]) if header else ""
        if not any(map(is_number, column)) and (header or not k) and role in ("", "modulus"):
            for cell in column:
                is_doubtful = TOTAL.fullmatch(cell) or (k and _REPEAT.search(cell))
                require(
                    not is_doubtful,
                    f"the row with {excerpt(cell)} may be a total or a repeat; remove that, or {advice}",
                )
        elif role != "modulus" and (role or not _is_an_index(header[k] if header else None, column, k)):
            require((role or "eigenvalue") not in roles, f"a list must be one row or one column; {advice}", BAD_CELL)
            roles[role or "eigenvalue"] = k
    parts = set(roles) - {"multiplicity"}
    require(
        parts in ({"eigenvalue"}, {"re"}, {"re", "im"}), f"its headings do not name the eigenvalues; {advice}", BAD_CELL
    )
    return roles


def _is_an_index(heading: str | None, column: list[str], k: int) -> bool:
    if heading is None:
        return not k and is_count(column) and len(column) > 1
    return (
        (is_index(heading) or heading in "ij") and all(map(WHOLE.fullmatch, column)) and len(set(column)) == len(column)
    )


def _chosen_roles(table: Table, header: list[str], columns: Grid) -> dict[str, int]:
    """In the order given: a value or its two parts, and then perhaps a multiplicity. Headings go before that order."""
    chosen = chosen_columns(table.columns, header, len(columns))
    require(len(chosen) <= 3, "--columns needs a value, or a real and an imaginary part, and perhaps a multiplicity")
    named = {_role(header[k]): k for k in chosen} if header else {}
    if len(named) == len(chosen) and set(named) - {"multiplicity"} in ({"eigenvalue"}, {"re", "im"}):
        return named
    has_counts = len(chosen) > 1 and all(WHOLE.fullmatch(cell) and int(cell) for cell in columns[chosen[-1]])
    parts = ["eigenvalue"] if len(chosen) - has_counts == 1 else ["re", "im"]
    return dict(zip([*parts, "multiplicity"], chosen, strict=False))


def diagonal(table: Table) -> list[str]:
    """As MATLAB's [V, D] = eig(A) gives."""
    require(table.height == table.width > 1 and not table.has_header and not table.columns)
    rows = table.numbers(table.rectangle())
    others = {cell for i, row in enumerate(rows) for j, cell in enumerate(row) if i != j}
    is_diagonal = all("±" not in cell and number_of(cell) == 0 for cell in others)
    require(is_diagonal, "a list must be one row or one column, or a diagonal matrix", BAD_CELL)
    return [row[k] for k, row in enumerate(rows)]


def named_weights(table: Table) -> Named:
    """A state and its weight in each row. The states are in the first column, unless only the second has words."""
    require(table.has_header is not False and table.width > 1 and len(table.columns) in (0, 2))
    rows = table.rectangle()
    is_headed = table.has_header or rows[0] == ["", "0"] or not any(map(is_number, rows[0]))
    header, body = (rows[0], rows[1:]) if is_headed else ([], rows)
    require(len(body) > 1)
    if table.width > 2 and not table.columns:
        has_remarks = header and not any(is_number(cell) for row in body for cell in row[2:])
        require(has_remarks, "pick its columns with --columns STATE,WEIGHT", BAD_CELL)
        note_skipped("the column", *header[2:])
    names, cells = ([row[k] for row in body] for k in chosen_columns(table.columns, header, table.width) or (0, 1))
    if not table.columns and not any(map(is_number, cells)):
        names, cells = cells, names
    names = list(map(state_name, names))
    require(all(WHOLE.fullmatch(name) or not is_number(name) for name in names) and len(set(names)) > 1)
    return names, _numbers(table, cells)


def picked_weights(table: Table) -> Named:
    require(len(table.columns) == 1 and table.width > 1)
    return [], by_headings(table)


LIST_FORMS = (
    Form("one row", one_row, ("list",)),
    Form("a row under a header", lambda table: headed_row(table)[1], ("list",)),
    Form("one column", one_column, ("list",)),
    Form("columns with headings", by_headings, ("list",)),
    Form("a diagonal matrix", diagonal, ("diagonal",)),
    Form("a column with a count, a heading or a sum in it", column_with_an_extra_line, (), remedy="remove that line"),
)
DISTRIBUTION_FORMS: tuple[Form[Named], ...] = (
    Form("one row", lambda table: ([], one_row(table)), ("list",)),
    Form("one column", lambda table: ([], one_column(table)), ("list",)),
    Form("a picked column", picked_weights, ("list",)),
    Form("weights under their states", headed_row, ("named-row",)),
    Form("a state and its weight in each row", named_weights, ("named",)),
)
