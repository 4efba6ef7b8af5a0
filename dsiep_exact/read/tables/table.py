"""A grid of cells, with the decimal mark that it is to be read by."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from ...clock import tick
from ...errors import InputError, excerpt
from ..choices import choices
from ..notes import note
from ..text.cells import PLAIN_REAL, Cell, Grid, number_of, scaled, written
from ..text.literals import cell_of

# How far a form came before it failed. The reason of the furthest is the one to show.
OTHER_SHAPE, RAGGED, BAD_CELL, NEARLY = 0, 1, 2, 4

BLANK = re.compile(r"|[-–—.]|NA|NaN|nan")  # what programs print where there is no count
_GROUPING = " \u00a0\u2009\u202f'’"  # between digits, these only ever mark thousands
_DIGITS = {
    mark: re.compile(
        rf"([-+]?)(\d*|[1-9]\d{{0,2}}([{other}{_GROUPING}])\d{{3}}(?:\3\d{{3}})*)(?:[{mark}](\d*))?([eE][-+]?\d+|\s?%)?"
    )
    for mark, other in (".,", ",.")
}


class Misfit(InputError):
    """Why a form does not fit a table."""

    def __init__(self, reason: str = "", progress: float = NEARLY) -> None:
        super().__init__(reason)
        self.progress = progress if reason else OTHER_SHAPE


class Doubt(Misfit):
    """A form fits in two ways, so the table has several readings whatever the other forms make of it."""


def require(condition: object, reason: str = "", progress: float = NEARLY) -> None:
    """With no reason, the table is plainly of another form."""
    if not condition:
        raise Misfit(reason, progress)


@lru_cache(maxsize=4096)
def number_cell(text: str, mark: str) -> str:
    """In the exact parser's notation. Raises InputError if it is no number.

    >>> number_cell("1.234,5", ","), number_cell("50 %", ".")
    ('1234.5', '50e-2')
    """
    if (found := _DIGITS[mark].fullmatch(text)) and (found[2] or found[4]):
        sign, whole, _, fraction, ending = found.groups("")
        exponent = "e-2" if "%" in ending else ending
        return Cell(sign + re.sub(r"\D", "", whole) + (f".{fraction}" if fraction else "") + exponent, text)
    if re.fullmatch(r"\([\d.,]+\)", text):
        raise InputError(f"{excerpt(text)} may be a spreadsheet's way to write a negative number; use a sign")
    if re.search(r"\d,\d" if mark == "." else r"\.", text) and not text.startswith("RootOf"):
        raise InputError(f"{excerpt(text)} is no number with the decimal mark {mark!r}")
    cell = cell_of(text, commas=mark == ",")
    number_of(Cell(re.sub("[±∓‡]", "+", cell), text, getattr(cell, "fault", "")))
    return cell


def is_number(text: str) -> bool:
    """Under either decimal mark. The names i and e count as words."""
    if PLAIN_REAL.fullmatch(text):
        return True
    for mark in ".," if re.search(r"\d|^pi$|[π¼-¾]", text) else "":
        try:
            return bool(number_cell(text, mark))
        except InputError:
            continue
    return False


@dataclass(frozen=True)
class Table:
    head: Grid  # its first rows, by which most forms can tell that they do not fit
    height: int
    all_rows: Callable[[], Grid]
    mark: str = "."
    titles: Sequence[str] = ()
    notes: Sequence[str] = ()  # the lines of prose below it
    comments: Sequence[str] = ()
    has_header: bool | None = None  # None if its source does not say
    is_aligned: bool = False  # blanks separate its cells, so a name may have been cut in two
    size: tuple[int, int] | None = None  # as a printout states it
    factor: str = ""  # of every entry, as a printout states it
    layout: str | None = None  # the user's --as
    columns: Sequence[str] = ()  # the user's --columns

    @classmethod
    def of(cls, rows: Grid, **details: Any) -> "Table":
        return cls(rows[:20], len(rows), lambda: rows, **details)

    def with_rows(self, rows: Grid) -> "Table":
        return replace(self, head=rows[:20], height=len(rows), all_rows=lambda: rows)

    @property
    def width(self) -> int:
        return len(self.head[-1])

    def rectangle(self) -> Grid:
        """All its rows, which must be of one length."""
        _require_one_length(self.head)
        _require_one_length(rows := self.all_rows())
        return rows

    def numbers(self, rows: Grid, may_be_blank: bool = False, is_sure: bool = False) -> Grid:
        """These cells in the exact parser's notation. A blank stays "", where one may be.

        `is_sure` says that the form fits in all else, so that a bad cell is the likely fault.
        """
        known: dict[str, str] = {}
        plain: set[str] = set()
        is_plain = PLAIN_REAL.fullmatch if self.mark == "." else str.isdecimal
        for i, row in enumerate(rows):
            tick("reading")
            for text in set(row).difference(plain, known):
                if is_plain(text) and type(text) is str:
                    plain.add(text)
                elif may_be_blank and BLANK.fullmatch(written(text)):
                    known[text] = ""
                elif not _is_readable(text, self.mark, known):
                    raise self._first_bad_cell(rows, i, may_be_blank, is_sure or self.has_header is False)
        self._require_sign_of_thousands(plain, known)
        rows = [[known.get(text, text) for text in row] for row in rows] if known else rows
        return list(scaled(rows, f"{self.factor}*")) if self.factor else rows

    def _first_bad_cell(self, rows: Grid, i: int, may_be_blank: bool, is_sure: bool) -> Misfit:
        for j, text in enumerate(rows[i]):
            try:
                if not (may_be_blank and BLANK.fullmatch(written(text))):
                    _cell(text, self.mark)
            except InputError as error:
                place = f"entry {i + j + 1}" if 1 in (len(rows), len(rows[i])) else f"row {i + 1}, column {j + 1}"
                share = sum(map(is_number, rows[i][:j])) / len(rows[i]) + i
                return Misfit(f"{place}: {error}", BAD_CELL + share / len(rows) if share or is_sure else RAGGED / 2)
        return Misfit()

    def _require_sign_of_thousands(self, plain: set[str], known: dict[str, str]) -> None:
        """1.250 is taken for a thousand and more only beside a decimal comma, a second point, or a whole count."""
        points = [text for text in known if "." in text and known[text]] if self.mark == "," else []
        if points and not choices().decimal:
            has_count = any(int(text[:9]) >= (1 if choices().counts else 10) for text in plain)
            require(has_count or any("," in text or text.count(".") > 1 for text in known))
        if any(re.search(rf"\d[{_GROUPING}{',' if self.mark == '.' else '.'}]\d{{3}}", text) for text in known):
            note("a mark between digits separates thousands")


def _cell(text: str, mark: str) -> str:
    if not isinstance(text, Cell) and text:
        return number_cell(text, mark)
    number_of(Cell(re.sub("[±∓‡]", "+", text), written(text), getattr(text, "fault", "")))  # it was typed in a notation
    return text


def _is_readable(text: str, mark: str, known: dict[str, str]) -> bool:
    try:
        known[text] = _cell(text, mark)
    except InputError:
        return False
    return True


def _require_one_length(rows: Grid) -> None:
    if len(set(map(len, rows))) > 1:
        number, row = next((number, row) for number, row in enumerate(rows, 1) if len(row) != len(rows[0]))
        line = excerpt(", ".join(map(written, row)))
        raise Misfit(f"row {number} has {len(row)} cells, but row 1 has {len(rows[0])}: {line}", RAGGED)
