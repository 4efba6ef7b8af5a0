"""The entries of a list, from typed text, a file or a DataFrame."""

import itertools
import re

from ..errors import InputError
from ..limits import MAX_ORDER, MAX_TEXT_CHARACTERS
from .files.source import Source
from .tables.cuts import tables_of, typed_table
from .tables.list_forms import LIST_FORMS
from .tables.readings import only_reading
from .tables.table import Misfit, Table
from .text.lists import with_both_signs
from .text.printouts import Printout, printout_of
from .text.typed import is_typed, typed_list

_BETWEEN_ENTRIES = re.compile(r"[,;\n]|\d[ \t]++[-.\d]")
_MOST_CELLS = 20 * MAX_ORDER  # a table may have several columns beside the list


def list_printout(text: str) -> Printout:
    if len(text) > MAX_TEXT_CHARACTERS:
        raise InputError(f"the list is over the limit of {MAX_TEXT_CHARACTERS} characters")
    if next(itertools.islice(_BETWEEN_ENTRIES.finditer(text), _MOST_CELLS, None), None):
        raise InputError(f"the list is over the limit of {MAX_ORDER} entries")
    if not text.strip():
        raise InputError("the list is empty")
    return printout_of(re.sub(r"\r\n?", "\n", text))


def list_tables(printout: Printout) -> list[Table | Misfit]:
    """One line is typed text and nothing else, since its commas may stand inside brackets."""
    typed = list(typed_table(printout, typed_list))
    return typed if typed and len(printout.lines) == 1 else [*typed, *tables_of(printout)]


def list_cells(source: Source) -> list[str]:
    """
    >>> list_cells(Source("{1, 1/4 ± Sqrt[3] I/4}"))
    ['1', '1/4+sqrt(3)*I/4', '1/4-sqrt(3)*I/4']
    """
    printout = list_printout(source.content)
    is_plain = len(printout.lines) == 1 and not (source.columns or printout.size or printout.factor)
    if is_plain and is_typed(printout.lines) and len(rows := typed_list(printout.lines)) == 1:
        return with_both_signs(rows[0])  # its entries may hold parameters, which the caller judges
    return with_both_signs(only_reading(source, list_tables(printout), LIST_FORMS))


def text_cells(text: str) -> list[str]:
    return list_cells(Source(text))
