"""Cutting text into tables: once for each separator and decimal mark. Titles and notes are set aside here."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache

from ...clock import tick
from ...errors import InputError, excerpt
from ...limits import MAX_ORDER
from ..choices import choices
from ..text.cells import Grid
from ..text.printouts import Printout, is_sentence
from ..text.typed import is_typed
from .headings import is_known
from .table import BAD_CELL, RAGGED, Misfit, Table, is_number

BLANKS, WIDE_BLANKS, NOTHING = " ", "  ", ""
_MARKS = "\t;|&,"  # one that occurs in every row rules out those after it, and blanks
_MOST_ASIDES = 12  # at either end
_SAMPLE = 60  # lines at either end, from which the width is found
_QUOTED = r'"(?:[^"]|"")*+"'
_BETWEEN_BLANKS = re.compile(rf"{_QUOTED}|\([^()]*+\)(?!\S)|\{{.*\}}$|[^ \t]++(?: %(?!\S))?")
_RULE = re.compile(r"[\s|+:=_,;-]*+")
_SCALING = re.compile(r"(?i)\b(?:scaled|multiplied|divided) by\b|[x×*] ?10\^")


def cut(lines: list[str], separator: str) -> Grid:
    """
    >>> cut(['a; "b;c" ;'], ";"), cut(['"New York" (0, 1) 5 %'], BLANKS)
    ([['a', 'b;c', '']], [['New York', '(0, 1)', '5 %']])
    """
    if separator == NOTHING:
        return [[_unquoted(line.strip())] for line in lines]
    if separator == WIDE_BLANKS:
        return [list(map(_unquoted, re.split(r"[ \t]{2,}+", line.strip()))) for line in lines]
    if separator == BLANKS:
        is_plain = not re.search(r'["({%\u00a0\u2009\u202f]', "".join(lines))
        return [line.split() if is_plain else list(map(_unquoted, _BETWEEN_BLANKS.findall(line))) for line in lines]
    if separator == "|":  # Markdown
        rows = (re.split(r"(?<!\\)\|", re.sub(r"^\s*\||(?<!\\)\|\s*$", "", line)) for line in lines)
        return [[re.sub(r"^(\*\*|`)(.+)\1$", r"\2", cell.strip()).replace("\\|", "|") for cell in row] for row in rows]
    try:
        grid = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise Misfit(f"it cannot be cut into cells: {error}", RAGGED) from None
    if len(grid) != len(lines):
        raise Misfit("a quotation mark is not closed on its line")
    is_padded = re.search(r"[^\S\t]" if separator == "\t" else r"\s", "".join(lines))
    return [list(map(str.strip, row)) for row in grid] if is_padded else grid


def _unquoted(cell: str) -> str:
    return cell[1:-1].replace('""', '"') if cell[:1] == '"' and re.fullmatch(_QUOTED, cell) else cell


def typed_table(printout: Printout, read: Callable[[list[str]], Grid]) -> Iterator[Table | Misfit]:
    """A notation such as [1 0; 0 1] is one more way to cut a text."""
    if is_typed(printout.lines):
        try:
            rows = read(printout.lines)
        except InputError as error:
            yield Misfit(str(error), BAD_CELL + 0.95)
            return
        details = {name: getattr(printout, name) for name in ("titles", "comments", "size", "factor")}
        yield Table.of(rows, has_header=False, **details) if rows and rows[0] else Misfit("it is empty")


def tables_of(printout: Printout, keeps_gaps: bool = False) -> Iterator[Table | Misfit]:
    """With `keeps_gaps`, rows and margins of empty cells belong to the table."""
    is_ruled = any("-+-" in line for line in printout.lines[:_SAMPLE])  # as by Stata, with bars beside blanks
    lines = [line for line in printout.lines if line[:1].isalnum() or not _is_empty(line, keeps_gaps)]
    sample = "\n".join(_ends_of(lines))
    separators = [mark for mark in _MARKS if mark in sample] + [gap for gap in (BLANKS, WIDE_BLANKS) if gap in sample]
    for separator in (*separators, NOTHING):
        tick("reading")
        own = [line.replace("|", " ") for line in lines] if is_ruled and separator == BLANKS else lines
        try:
            table = _table(own, separator, printout, keeps_gaps)
        except Misfit as misfit:
            yield misfit
            continue
        has_marks = any("." in line or ("," in line and (separator != "," or '"' in line)) for line in own)
        for mark in choices().decimal or (".," if has_marks else "."):
            yield replace(table, mark=mark)


def _is_empty(line: str, keeps_gaps: bool) -> bool:
    """Or a rule under the headings."""
    is_gaps = keeps_gaps and re.fullmatch(r" *[,;\t][ ,;\t]*", line)
    return bool(_RULE.fullmatch(line.replace('""', "") if len(line) > 2 else line)) and not is_gaps


def _ends_of(lines: list[str]) -> list[str]:
    return lines if len(lines) <= 2 * _SAMPLE else lines[:_SAMPLE] + lines[-_SAMPLE:]


def _table(lines: list[str], separator: str, printout: Printout, keeps_gaps: bool) -> Table:
    sample = _Sample(_ends_of(lines), separator, printout.set_apart)
    start, stop = sample.first_row(), len(lines) - sample.note_count()
    body = lines[start:stop]
    if not body or (sample.width == 1) != (separator == NOTHING) or _is_ruled_out(_ends_of(body), separator):
        raise Misfit()
    if len(body) == sample.width == 1 < len(lines):  # one cell among prose is rather a damaged table
        raise Misfit()
    if sample.width > MAX_ORDER + 2 and len(body) > MAX_ORDER:  # a label and a total may add two
        raise InputError(f"a row of {sample.width} entries is over the limit of order {MAX_ORDER}")
    titles = [*printout.titles, *(line.strip(' \t,;|"') for line in lines[:start])]
    notes = [line.strip(' \t,;|"') for line in lines[stop:]]
    for line in filter(_SCALING.search, (*titles, *notes)):
        raise Misfit(f"the line {excerpt(line)} may belong to the table; apply it to the entries, and remove it")
    rows = cut(_ends_of(body), separator)
    used = [k for row in rows for k, cell in enumerate(row) if cell or keeps_gaps] or [0]
    header = _header_in(printout.comments[-1:], rows[0], sample.width)

    def shaped(own: list[str]) -> Grid:
        grid = cut(own, separator)
        if separator in (BLANKS, WIDE_BLANKS) and own[0][0].isspace() and len(grid[0]) == sample.width - 1:
            grid[0].insert(0, "")  # an indented header has an empty corner
        elif min(used) or max(used) + 1 < max(map(len, rows)):
            grid = [_without_margins(row, min(used), max(used) + 1) for row in grid]
        return header + grid if header else grid

    return Table(
        shaped(body[:20]),
        len(header) + len(body),
        cache(lambda: shaped(body)),
        titles=titles,
        notes=notes,
        comments=printout.comments,
        is_aligned=separator == BLANKS,
        size=printout.size,
        factor=printout.factor,
    )


def _without_margins(row: list[str], start: int, stop: int) -> list[str]:
    """A row that has a cell out there keeps it, and so fits no form."""
    return row if any(row[:start]) or any(row[stop:]) else row[start:stop]


def _is_ruled_out(lines: list[str], separator: str) -> bool:
    """Whether a stronger mark occurs in every row, and not just as a decimal comma."""
    bare = [re.sub(rf"{_QUOTED}|\([^()]*+\)|\{{.*\}}", "", line) for line in lines]
    between_cells = re.sub(r"(?<=\d),(?=\d)", "", "\n".join(bare))
    stronger = _MARKS.partition(separator)[0] if separator.strip(" ") else _MARKS
    return any(mark in between_cells and all(mark in line for line in bare) for mark in stronger)


def _header_in(comments: list[str], first_row: list[str], width: int) -> Grid:
    """NumPy's savetxt writes its header as a comment."""
    words = re.split(r"[\s,;]+", "".join(comments).strip("#% \t"))
    is_header = len(words) == width > 1 and all(map(is_known, words)) and all(map(is_number, first_row))
    return [words] if is_header else []


class _Sample:
    """The lines at both ends of a text, under one separator. It tells prose from the rows of the table."""

    def __init__(self, lines: list[str], separator: str, set_apart: set[str]) -> None:
        self.lines, self.set_apart = lines, set_apart
        self.rows = [cut([line], separator)[0] for line in lines]
        plain = [row for row, line in zip(self.rows, lines, strict=True) if not is_sentence(line)] or self.rows
        lengths = Counter(map(len, plain))
        self.width = max(lengths, key=lambda length: (lengths[length], length), default=0)
        self.typical = next((row for row in reversed(plain) if len(row) == self.width), [])
        self.occurrences = Counter(cell for row in self.rows if len(row) == self.width for cell in set(row) if cell)

    def first_row(self) -> int:
        for k, line in enumerate(self.lines[:_MOST_ASIDES]):
            is_announced = k and self.lines[k - 1].rstrip().endswith(":") and len(self.rows[k]) != self.width
            is_inside_a_title = is_announced and is_sentence("".join(self.lines[k + 1 : k + 2]))
            if not (is_inside_a_title or self._is_prose(k, is_title=True)) or not line.strip(" ,;\t"):
                return k
        return 0

    def note_count(self) -> int:
        places = range(len(self.lines) - 1, max(len(self.lines) - 1 - _MOST_ASIDES, 0), -1)
        return next((count for count, k in enumerate(places) if not self._is_prose(k, is_title=False)), len(places))

    def _is_prose(self, k: int, is_title: bool) -> bool:
        """A line of words, which does not name what the other rows name."""
        line, row = self.lines[k], self.rows[k]
        if line == '""':  # an empty row of one column, which is an empty entry unless it stands above the heading
            return is_title and not any(map(is_number, self.lines[k + 1 : k + 2]))
        cells, is_full = list(filter(None, row)), len(row) == self.width
        if not re.search(r"[^\W\d]", line) or 2 * sum(map(is_number, cells)) > len(cells):
            return False
        if " " not in line.strip() and any(re.match(r"[^[(]*[,;|\t]", cell) for cell in cells):
            return False  # it is a row under another separator
        if is_full and (len(cells) > 1 or self.width == 1):
            if any(self.occurrences[cell] > 1 for cell in cells if not is_number(cell)) and self.width > 1:
                return False
            if self.width > 1 and ((is_title and all(map(is_known, cells))) or self._has_the_usual_numbers(row, line)):
                return False
            return is_sentence(line) or (is_title and self.width == 1 and line in self.set_apart)
        words = set(re.split(r"[\s,;|]+", line.strip())) | set(cells)
        named = [word for word in words - {""} if self.occurrences[word] > is_full]
        is_indented_header = line[0].isspace() and len(row) == self.width - 1 and not is_sentence(line)
        if len(named) > 1 or 2 * len(named) >= len(words - {""}) or is_indented_header:
            return False
        is_wordy = is_sentence(line) or len(cells) == 1 or not any(map(is_number, cells))
        return is_title or (len(words) > 1 and is_wordy)

    def _has_the_usual_numbers(self, row: list[str], line: str) -> bool:
        """Whether its numbers stand where those of the table do. A line like "Source: a survey; 2024" is no row."""
        shape = list(map(is_number, row))
        return any(shape) and shape == list(map(is_number, self.typical)) and not re.match(r"[\w ]+: [^\W\d]", line)
