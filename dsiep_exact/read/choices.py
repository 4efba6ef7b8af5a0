"""What the caller has said about the tables that are being read. It holds for every stage, as the notes do."""

from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

from ..errors import InputError


@dataclass(frozen=True)
class Choices:
    transpose: bool = False
    decimal: str | None = None  # the decimal mark
    counts: bool = False
    has_gaps: bool = False  # a blank is a free entry
    may_lack_rows: bool = False  # a state without one is absorbing
    symmetric: bool = False
    keeps_direction: bool = False  # the class does not take a row for a state's moves, so no heading turns a table

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise InputError("the decimal mark must be a point or a comma")
        if self.transpose not in (True, False):
            raise InputError("transpose must be true or false")


_choices: ContextVar[Choices | None] = ContextVar("choices", default=None)


def choices() -> Choices:
    return _choices.get() or Choices()


@contextmanager
def choosing(**chosen: Any) -> Iterator[None]:
    """Add the choices that are not None or False."""
    given = {name: value for name, value in chosen.items() if value is not None and value is not False}
    token = _choices.set(replace(choices(), **given))
    try:
        yield
    finally:
        _choices.reset(token)


def keeps_direction(among: object) -> bool:
    return isinstance(among, str) and among in ("column-stochastic", "nonnegative")


def choosing_for(
    options: Mapping[str, Any], transpose: Any, decimal: Any, counts: Any = False
) -> AbstractContextManager[None]:
    """For a matrix, and the other tables of a question with these options."""
    is_kept = keeps_direction(options.get("among")) and counts is not True
    return choosing(
        transpose=transpose, decimal=decimal, symmetric=options.get("symmetric") is True, keeps_direction=is_kept
    )
