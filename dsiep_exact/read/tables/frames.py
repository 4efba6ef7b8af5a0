"""A table of pandas, Polars or xarray, which is a grid already. None of these libraries is imported."""

from typing import Any

import numpy as np

from ...errors import InputError
from ..text.cells import is_count
from ..text.values import entry_text, require_two_axes
from .headings import end_columns
from .table import Table


def is_frame(value: Any) -> bool:
    return any(hasattr(type(value), name) for name in ("iloc", "get_columns", "dims"))


def _texts_of(column: Any) -> list[str]:
    """A Float32 keeps its own shortest digits, and an integer stays one beside a missing value."""
    is_single = str(getattr(column, "dtype", "")).lower().startswith(("float32", "float[pyarrow]"))
    values = column.tolist() if isinstance(column, np.ndarray) else column.to_list()

    def text(value: Any) -> str:
        if isinstance(value, str):
            return value.strip()
        if value is None or str(value) in ("nan", "<NA>", "NaT"):
            return ""
        if hasattr(value, "real") or hasattr(value, "free_symbols"):
            return str(entry_text(np.float32(value) if is_single else value))
        return str(value)

    return list(map(text, values))


def _name(name: Any) -> str:
    return "" if name is None else str(name)


def frame_table(value: Any) -> Table:
    """The levels of its index come first, unless the index just counts the rows from 0."""
    if hasattr(value, "get_columns"):  # Polars
        return _table(list(value.columns), list(map(_texts_of, value.get_columns())))
    if not hasattr(value, "iloc"):  # xarray
        require_two_axes(value)
        if not getattr(value, "shape", ()):
            raise InputError("give one array of one or two axes")
        value = value.to_pandas()
    if value.ndim == 1:
        names, columns, above = [_name(value.name) or "value"], [_texts_of(value)], ""
    else:
        headings = [value.columns.get_level_values(k) for k in range(value.columns.nlevels)]
        varying = [level for level in headings if level.nunique() > 1] or headings[-1:]
        if len(varying) > 1:
            raise InputError("its columns have several levels; pick one block of them")
        names, above = _texts_of(varying[0]), _name(varying[0].name)
        columns = [_texts_of(value.iloc[:, k]) for k in range(value.shape[1])]
    levels = [value.index.get_level_values(k) for k in range(value.index.nlevels)]
    index_names, index = [_name(level.name) for level in levels], list(map(_texts_of, levels))
    if len(index) > 1 and not end_columns([*index_names, *names]):
        index_names[:2] = "from", "to"
    if index_names == [""] and index[0][:1] == ["0"] and is_count(index[0]) and not set(names) & set(index[0]):
        index_names, index = [], []
    return _table([*index_names, *names], [*index, *columns], above)


def _table(header: list[str], columns: list[list[str]], above: str = "") -> Table:
    if not columns or not columns[0]:
        raise InputError("it is empty")
    return Table.of([header, *map(list, zip(*columns, strict=True))], has_header=True, titles=[above] if above else ())
