"""Trying every cut with every form. One value is the answer, and several or none are a refusal."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, NoReturn, TypeVar

from ...errors import InputError, excerpt
from ..files.graph import node_name
from ..files.source import Source
from ..notes import collected_notes, lookalikes, note, note_skipped
from .table import NEARLY, Doubt, Misfit, Table

Value = TypeVar("Value")


@dataclass(frozen=True)
class Form(Generic[Value]):
    title: str
    read: Callable[[Table], Value]  # raises Misfit, with the reason, unless it accounts for every cell
    layouts: Sequence[str]  # the values of --as that keep it in the list; the first is the one to suggest
    remedy: str = ""  # for a reading that no option picks


class Reading(NamedTuple):
    value: Any
    form: Form[Any]
    table: Table
    notes: list[str]


def refuse(readings: dict[str, str]) -> NoReturn:
    """Name each reading that fits, with the option that picks it."""
    raise Doubt("it may be " + ", or ".join(f"{reading} ({option})" for reading, option in readings.items()))


def only_reading(
    source: Source,
    tables: Iterable[Table | Misfit],
    forms: Sequence[Form[Value]],
    meaning: Callable[[Value], object] = lambda value: value,
) -> Value:
    """Values with the same `meaning` count once. It may raise InputError for one that makes no sense here."""
    readings: list[Reading] = []
    meanings: list[object] = []
    furthest = Misfit()
    for outcome in _outcomes(source, tables, forms):
        try:
            if isinstance(outcome, InputError):
                raise outcome
            if (own := meaning(outcome.value)) not in meanings:
                readings.append(outcome)
                meanings.append(own)
        except Doubt:
            raise
        except InputError as error:
            misfit = error if isinstance(error, Misfit) else Misfit(error.message, NEARLY)
            furthest = max(furthest, misfit, key=lambda each: each.progress)
    if not readings:
        titles = "; ".join(form.title for form in forms if not form.remedy)
        raise InputError(furthest.args[0] or f"it has none of these forms: {titles}")
    if len(readings) > 1:
        refuse(_choices_among(readings))
    _leave_notes(source, readings[0])
    value: Value = readings[0].value
    return value


def _outcomes(
    source: Source, tables: Iterable[Table | Misfit], forms: Sequence[Form[Any]]
) -> Iterator[Reading | InputError]:
    for table in tables:
        if isinstance(table, Misfit):
            yield table
            continue
        table = replace(table, layout=source.layout, columns=source.columns)
        for form in (form for form in forms if source.layout in (None, *form.layouts)):
            try:
                with collected_notes() as notes:
                    outcome: Reading | InputError = Reading(form.read(table), form, table, notes)
            except InputError as error:
                outcome = error
            yield outcome


def _choices_among(readings: list[Reading]) -> dict[str, str]:
    if len({reading.form.title for reading in readings}) > 1:
        return {each.form.title: each.form.remedy or f"--as {each.form.layouts[0]}" for each in readings}
    if len({reading.table.mark for reading in readings}) > 1:
        return {"a table with decimal points": "--decimal .", "one with decimal commas": "--decimal ,"}
    widths = (f"a table of {reading.table.height} rows of {reading.table.width} cells" for reading in readings)
    return dict.fromkeys(widths, "save it with tabs between its cells, and no title")


def _leave_notes(source: Source, reading: Reading) -> None:
    source.title = source.title or reading.form.title
    if reading.table.comments:
        note_skipped("comments")
    for what, lines in (("the title", reading.table.titles), ("the note", reading.table.notes)):
        if lines:
            note_skipped(what, *lines)
    for text in reading.notes:
        note(text)


def require_one_spelling(names: Iterable[str], layout: str) -> None:
    """A slip in a name would add a state. Symbols of one or two letters are meant to differ."""
    for one, other in lookalikes(node_name(name) for name in names if len(name) > 2):
        refuse({f"that {excerpt(one)} is {excerpt(other)}": "spell them alike", "that they differ": f"--as {layout}"})
