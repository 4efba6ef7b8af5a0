"""One input with the user's choices about it, and the note that reading it leaves."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from ...errors import InputError, excerpt
from ...files import read_bytes
from ...layouts import LAYOUTS
from ..choices import Choices, choices, choosing
from ..notes import collected_notes, note
from ..text.cells import naming
from .formats import FORMAT_NAMES, WORKBOOK, load

_LONGEST_PATH = 4_096


@dataclass(frozen=True)
class InputFile:
    """The bytes of a file, and how to read them."""

    name: str
    data: bytes = field(repr=False)
    format: str | None = None
    columns: tuple[str, ...] = ()
    transpose: bool = False
    decimal: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        Choices(self.transpose, self.decimal)
        known = dict.fromkeys([*(name for names in LAYOUTS.values() for name in names), *FORMAT_NAMES])
        if self.format not in (None, *known):
            raise InputError(f"{excerpt(self.format)} is not a format; choose one of {', '.join(known)}")


@dataclass
class Source:
    """An input while it is being read. The reader says in `size` what it found."""

    content: Any  # bare text, an array, a JSON object, a graph, or a Python object
    title: str = ""  # the format, in words
    layout: str | None = None  # of a bare table, if the user chose one
    columns: Sequence[str] = ()
    size: str = ""


def is_file_name(source: Any) -> bool:
    if isinstance(source, str) and not os.path.exists(source):
        return "\n" not in source and not re.search(r"^\s*[\[{(\\$<]|\[.*[,; ]|\w\(.*,", source[:_LONGEST_PATH])
    return isinstance(source, str | os.PathLike)


@contextmanager
def source_of(given: Any, kind: str, role: str) -> Iterator[Source]:
    """Open a path, an InputFile, text or an object that should hold this `kind` of thing.

    Errors name the file, or else its `role`. A file leaves a note of its format and size, and of all that was skipped.
    """
    if is_file_name(given):
        given = InputFile(os.fspath(given), read_bytes(given))
    is_file = isinstance(given, InputFile)
    name = given.name if is_file else role
    own = {"transpose": given.transpose, "decimal": given.decimal} if is_file else {}
    with naming(name), collected_notes() as remarks, choosing(**own):
        if is_file or isinstance(given, str):
            chosen = given.format if is_file else None
            if chosen not in (None, *LAYOUTS[kind], *FORMAT_NAMES):
                raise InputError(f"--as {chosen} does not fit it; choose one of {', '.join(LAYOUTS[kind])}")
            content, title = load(given.data, kind, chosen, given.sheet) if is_file else load(given, kind, None)
            layout = chosen if chosen in LAYOUTS[kind] else None
            source = Source(content, title, layout, given.columns if is_file else ())
            if source.columns and not isinstance(content, str | dict):
                raise InputError(f"--columns picks from a table or from JSON, and this is {title}")
        else:
            source = Source(given.tocsr() if hasattr(given, "tocsr") else given)  # a DOK array is a dict too
        with choosing(decimal="." if source.title == WORKBOOK and not choices().decimal else None):
            yield source
    if is_file or remarks or kind == "graph":
        shown = "standard input" if name == "-" else name if name.isprintable() else ascii(name)
        note(f"{shown}: " + "; ".join([", ".join(filter(None, [source.title, source.size])), *remarks]))
