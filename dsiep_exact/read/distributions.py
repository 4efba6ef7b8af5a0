"""A stationary distribution: a list of weights, or a table, dict or JSON object that names each state."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from flint import fmpq

from ..errors import InputError, excerpt
from ..exact.distribution import Weights, whole_weights
from ..exact.rationals import to_fmpq
from ..exact.text import abridged_list
from ..limits import MAX_WEIGHT_RATIO
from .files.graph import node_name
from .files.source import Source, source_of
from .graphs import ascii_name, has_names
from .lists import list_printout, list_tables
from .mending import FINE_PLACES, ROUNDING, decimal_places
from .notes import counted, note
from .tables.frames import frame_table, is_frame
from .tables.headings import TOTAL
from .tables.list_forms import DISTRIBUTION_FORMS, Named
from .tables.readings import only_reading
from .tables.table import Table
from .text.cells import WHOLE, is_count, naming, number_of, written
from .text.lists import object_cells
from .text.values import cell_text

_FILE_NAME = re.compile(r"-|.*\.[A-Za-z]\w{0,7}|[^\d,;=:]+")
_NAMED_WEIGHT = re.compile(r"\s*+([^=:,;\n]++)\s*+[=:]\s*+([^=:,;\s]++)\s*+(?:[,;]|$)")
_LIST_KEYS = ("stationary", "distribution", "pi", "weights")


class Distribution(NamedTuple):
    weights: Weights
    nodes: list[str]
    last_units: tuple[fmpq, ...]  # of each weight, as a share of it; empty unless they may have been rounded


def read_distribution(given: Any, n: int, nodes: Sequence[str] = ()) -> Distribution:
    """The weight of each row, and the names of the rows. `nodes` are those names, if something else has given them."""
    if isinstance(given, str) and not os.path.exists(given) and not _FILE_NAME.fullmatch(given.strip()):
        given += "\n"  # typed text, and no path
    with source_of(given, "distribution", "the stationary distribution") as source:
        names, cells = _named_cells(source)
        if names[:1] == ["0"] and is_count(names) and set(names) != set(nodes):
            names = []  # pandas gives a plain list the index 0, 1, 2
        names = list(map(node_name, names))
        if names:
            order = _order_of(names, list(nodes), n)
            names, cells = [names[k] for k in order], [cells[k] for k in order]
        if len(cells) != n:
            raise InputError(f"it has {counted(len(cells), 'weight')}, but there are {counted(n, 'state')}")
        if not names and nodes and has_names(list(nodes)):
            note(f"its weights go to the states in the order {abridged_list(list(map(ascii_name, nodes)))}")
        labels = [excerpt(name) for name in names or nodes] or [f"state {k}" for k in range(1, n + 1)]
        source.size = counted(n, "weight")
        values = list(map(_weight, cells, labels))
        weights = whole_weights(values)
        if max(weights) > MAX_WEIGHT_RATIO * min(weights):
            raise InputError(f"its largest weight is over the limit of {MAX_WEIGHT_RATIO:.0e} times its least")
    return Distribution(weights, list(nodes) if nodes and has_names(list(nodes)) else names, _last_units(cells, values))


def _last_units(cells: list[str], values: list[fmpq]) -> tuple[fmpq, ...]:
    """Two places are more likely exact, and a short weight among long ones has lost trailing zeros."""
    places = [max(decimal_places(cell), default=0) for cell in cells]
    if not 2 < max(places) < 1_000:
        return ()
    if FINE_PLACES <= max(places) < 22:  # printed doubles, which arithmetic has moved further than their last digit
        return tuple(2 * ROUNDING * max(values) / value for value in values)
    return tuple(
        1 / (value * 10 ** (own if own > 2 else max(places))) for own, value in zip(places, values, strict=True)
    )


def _weight(cell: str, label: str) -> fmpq:
    with naming(f"the weight of {label}"):
        value = number_of(cell)
        if not value.is_Rational:
            raise InputError(f"{excerpt(written(cell))} is not a decimal or a fraction")
        if value <= 0:
            raise InputError(f"it is {excerpt(written(cell))}, and every weight must be positive")
    return to_fmpq(value)


def _order_of(names: list[str], nodes: list[str], n: int) -> list[int]:
    """For each row, the place of its name among those given."""
    places = {name: k for k, name in enumerate(names)}
    if len(places) < len(names):
        raise InputError(f"it names {excerpt(next(x for k, x in enumerate(names) if places[x] != k))} twice")
    if not nodes and all(map(WHOLE.fullmatch, names)):
        nodes = [str(k) for k in range(n)] if "0" in places else [str(k + 1) for k in range(n)]
    if not nodes:
        if total := next(filter(TOTAL.fullmatch, names), None):
            raise InputError(f"{excerpt(total)} may be a total and no state; remove it, or rename the state")
        return list(range(len(names)))
    if unknown := [name for name in names if name not in set(nodes)]:
        raise InputError(
            f"{excerpt(unknown[0])} is not one of the states {abridged_list(list(map(ascii_name, nodes)))}"
        )
    if missing := [node for node in nodes if node not in places]:
        raise InputError(f"it has no weight for {excerpt(missing[0])}")
    return [places[node] for node in nodes]


def _named_cells(source: Source) -> Named:
    content = source.content
    if isinstance(content, str):
        return _of_text(source, content)
    if isinstance(content, Mapping) and source.title:  # JSON, where one key may hold it all
        keys = source.columns or [key for key in _LIST_KEYS if isinstance(content.get(key), list | dict)]
        if keys and (source.columns or len(content) == 1 or "format" in content):
            if keys[0] not in content:
                raise InputError(f"--columns: {excerpt(keys[0])} is not one of its keys")
            content = content[keys[0]]
    if is_frame(content):
        return only_reading(source, [frame_table(content)], DISTRIBUTION_FORMS)
    if isinstance(content, Mapping):
        pairs = list(content.items())
        return [str(name) for name, _ in pairs], [cell_text(value) for _, value in pairs]
    if isinstance(content, set | frozenset):
        raise InputError("a set has no order; give a list or a dict")
    return [], object_cells(content)[0]


def _of_text(source: Source, text: str) -> Named:
    line = text.strip().strip("{}")
    if re.fullmatch(f"(?:{_NAMED_WEIGHT.pattern}){{2,}}+", line):
        names, cells = zip(*_NAMED_WEIGHT.findall(line), strict=True)
        return [name.rstrip().strip("'\"") for name in names], Table.of([[]]).numbers([list(cells)])[0]
    return only_reading(source, list_tables(list_printout(text)), DISTRIBUTION_FORMS)
