"""A list or a matrix that is typed in some notation, as nested lists of cells."""

import re
from typing import Any

from ...errors import InputError, excerpt
from ..choices import choices
from .cells import Grid, Lines, require_sound, written
from .literals import literal

_COMMA_NUMBER = re.compile(r"(?<!\d)(\d+),(\d+)")
_SHORTEST_WRAPPED_LINE = 40  # consoles wrap later than this, so shorter lines of equal length are rows


def is_typed(lines: list[str]) -> bool:
    """Whether it has the brackets of some notation, or is one line. A line that goes on ends in a comma or a sign."""
    first = lines[0].strip()
    if len(lines) == 1:
        return not re.search(r'\t|"\d+,\d+"|^\||%(?![a-z])', first)
    has_brackets = re.search(r"[\[{]|\\[A-Za-z(\[]|^[<$]|\w\(|\.\.\.$", first) or first.count("(") > first.count(")")
    return bool(has_brackets) or (
        all(line.rstrip().endswith((",", "+", "*")) for line in lines[:-1]) and not lines[-1].endswith(",")
    )


def typed_rows(lines: list[str]) -> Grid:
    value = literal("\n".join(lines).strip())
    items = value if isinstance(value, list) else [value]
    rows = [item if isinstance(item, list) else [item] for item in items] if _has_lists(items) else [items]
    if any(map(_has_lists, rows)):
        raise InputError(f"it is an array with three axes or more, with {len(rows)} along the first; give one slice")
    return rows


def _has_lists(items: list[Any]) -> bool:
    return any(isinstance(item, list) for item in items)


def typed_list(lines: list[str]) -> Grid:
    """As one row, unless it is a matrix."""
    text = "\n".join(lines).strip()
    value = literal(text, commas=has_decimal_commas(text))
    while isinstance(value, list) and len(value) == 1 and isinstance(value[0], list):
        value = value[0]
    if not isinstance(value, list) or not _has_lists(value):
        return [list(value) if isinstance(value, list) else [value]]
    if not all(isinstance(row, list) for row in value) or any(map(_has_lists, value)):
        raise InputError("it holds lists within lists; give one flat list")
    if all(len(row) == 1 for row in value) or (isinstance(value, Lines) and _is_wrapped(value)):
        return [[cell for row in value for cell in row]]
    for cell in (cell for row in value for cell in row):
        require_sound(cell)
    return list(value)


def _is_wrapped(rows: Grid) -> bool:
    full, last = {len(row) for row in rows[:-1]}, len(rows[-1])
    long = len(" ".join(map(written, rows[0]))) >= _SHORTEST_WRAPPED_LINE and len(rows[0]) != len(rows)
    goes_on = any(re.match(r"[-+−] ", written(row[0])) for row in rows[1:])
    return not goes_on and (long or (len(full) == 1 and last < min(full)))


def has_decimal_commas(text: str) -> bool:
    """Whether each comma in a list marks decimals. Refuses if some do, or if that cannot be told."""
    numbers = list(_COMMA_NUMBER.finditer(text))
    if choices().decimal:
        return choices().decimal == ","
    if not numbers or re.search(r"\d\.|\.\d", text):
        return False
    others = re.sub(r"(?<=\d),(?=\d)", "", text)
    if "," in others:
        if ", " in text and (doubt := re.search(r"\b0,(?:[2-9]|\d\d)\d*(?![\d/^*])", text)):
            raise InputError(
                f"{excerpt(doubt[0])} may be one number or two; with decimal commas, separate by semicolons"
            )
        return False
    if not re.search(r"[;\t\n]|\d +[-−]?\d", others) or re.search(r"\d,\d+,\d|/\d+,\d|\d,\d+/", text):
        return False
    if "; " in text or any(int(m[2]) and (m[1] == "0" or len(m[2]) > 1) for m in numbers):
        return True
    raise InputError(
        f"{excerpt(numbers[0][0])} may be one number or two; write a decimal point, or a blank after the comma"
    )
