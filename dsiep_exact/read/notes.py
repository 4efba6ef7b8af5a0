"""The account of what was read, which every report shows."""

import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..errors import excerpt

_notes: ContextVar[list[str] | None] = ContextVar("notes", default=None)
_MOST_REMARKS = 6


@contextmanager
def collected_notes() -> Iterator[list[str]]:
    """The list that `note` adds to, until the block ends."""
    notes: list[str] = []
    token = _notes.set(notes)
    try:
        yield notes
    finally:
        _notes.reset(token)


def note(text: str) -> None:
    if (notes := _notes.get()) is not None and text not in notes:
        notes.append(text)


def note_skipped(what: str, *texts: object) -> None:
    """
    >>> with collected_notes() as notes:
    ...     note_skipped("the title", "Run 7")
    >>> notes
    ["skipped the title 'Run 7'"]
    """
    note(" ".join(["skipped", what, ", ".join(map(excerpt, texts[:_MOST_REMARKS]))]).strip())


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def lookalikes(names: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Pairs that may be a slip, or two things as the genotypes AA and Aa are."""
    first: dict[str, str] = {}
    for name in names:
        if (other := first.setdefault(unicodedata.normalize("NFKC", name).casefold().rstrip("."), name)) != name:
            yield other, name


def note_lookalikes(names: Iterable[str], things: str) -> None:
    if pair := next(lookalikes(names), None):
        note(f"{excerpt(pair[0])} and {excerpt(pair[1])} are taken as two {things}, though spelled nearly alike")
