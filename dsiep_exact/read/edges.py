"""The rows of an edge list: two nodes, and perhaps a weight or a dict of attributes."""

import csv
import re
from collections.abc import Mapping
from typing import Any

from ..errors import InputError
from .cells import WHOLE
from .documents import json_object
from .printouts import is_content
from .tables import is_label, is_title

_END = re.compile(
    r"from|to|source|target|src|dst|dest\w*|start|end|tail|head|[uvij]|(?:node|vertex|v)[ _]?[12ab]", re.IGNORECASE
)
_WEIGHT = re.compile(r"w|weight|prob\w*|value", re.IGNORECASE)
_ATTRIBUTES = re.compile(r"""[ \t,]+\{(?:|['"][^{}]*:[^{}]*)\}(?=\s*(?:$|[)\]]))""", re.MULTILINE)
_NODE = r"""(?:[\w.+-]+|'[^']*'|"[^"]*")"""
_TUPLE = re.compile(rf"[(\[{{]\s*({_NODE})[\s,]+({_NODE})(?:[\s,]+({_NODE}))?\s*[)\]}}]")
_ARROW = re.compile(r"\s+(?:--|-|<->|–)\s+")


def text_rows(text: str) -> list[list[str]] | None:
    """None if the text cannot be an edge list."""
    if (fields := json_object(text)) is not None:
        return _json_rows(fields)
    text = _ATTRIBUTES.sub("", text)
    lines = [line.strip() for line in text.split("\n") if is_content(line)]
    if not lines:
        raise InputError("there are no edges in it")
    if "->" in text.replace("<->", ""):
        raise InputError("its arrows make a directed graph; give pairs for links both ways, or a mask")
    body = re.sub(r"^(?:\w+\s*=\s*)?(?:(?:np\.)?array|EdgeView|EdgeDataView)?\(?(?=\s*[\[{])", "", "\n".join(lines))
    if body.startswith(("[", "(", "{")) and not re.match(r"\[\s*,?\d+,?\]\s+\S|\[,", body):
        if re.sub(r"[][(){}\s,;]", "", _TUPLE.sub("", body)):
            rows = [row.replace(",", " ").split() for row in re.split(r"[;\n]", body.strip("[];")) if row.strip()]
            return rows if rows and all(len(row) == 2 and all(map(WHOLE.fullmatch, row)) for row in rows) else None
        return [[end.strip("'\"") for end in found if end] for found in _TUPLE.findall(body)] or None
    if re.search(r"\\|\[", lines[0]):
        return None
    return _table_rows(lines)


def _table_rows(lines: list[str]) -> list[list[str]] | None:
    if any(line.count('"') % 2 for line in lines):
        raise InputError("a quotation mark is not closed on its line")
    delimiter = next((mark for mark in "\t;," if mark in re.sub(r'"[^"]*"', "x", lines[-1]).rstrip(";,")), " ")
    try:
        reader = csv.reader((_ARROW.sub(delimiter, line) for line in lines), delimiter=delimiter, skipinitialspace=True)
        rows = [[cell.strip() for cell in row] for row in reader]
    except csv.Error as error:
        raise InputError(f"cannot read the edges: {error}") from None
    for row in rows:
        while row and not row[-1]:
            row.pop()
    rows = [row for row in rows if row]
    if (edges := _under_a_header(rows)) is not None:
        return edges
    if all(re.match(r"\d", cell) for row in rows[-2:] for cell in row[:2]):
        while len(rows) > 1 and rows[0][0] and _is_heading(rows[0], len(rows[-1])):
            rows = rows[1:]
    labelled = len(rows) > 1 and all(is_label(row[0]) and not any(map(is_label, row[1:])) for row in rows[1:])
    matrix = labelled and len(rows[-1]) in (len(rows), len(rows) + 1) and (len(rows[-1]) > 2 or not rows[0][0])
    return None if not rows or matrix or not rows[0][0] or len(rows[-1]) > 3 else rows


def _is_heading(row: list[str], width: int) -> bool:
    return all(map(is_label, row)) or (len(row) != width and is_title(" ".join(row), True))


def _under_a_header(rows: list[list[str]]) -> list[list[str]] | None:
    """The two columns that a header names as the ends. A weight is kept only where it casts doubt on the edge."""
    for start, header in enumerate(rows[:4]):
        ends = [k for k, name in enumerate(header) if _END.fullmatch(name)]
        body = [row + [""] * (len(header) - len(row)) for row in rows[start + 1 :]]
        titled = all(len(row) != len(header) and is_title(" ".join(row), True) for row in rows[:start])
        if len(ends) == 2 and titled and not {row[k] for row in body for k in ends} & {header[k] for k in ends}:
            if not body or any(len(row) > len(header) for row in body):
                raise InputError("the lines below its header are missing, or longer than the header")
            weights = [k for k, name in enumerate(header) if _WEIGHT.fullmatch(name)]
            return [
                [row[k] for k in ends] + [row[k] for k in weights if re.fullmatch(r"-.*|[0.]+", row[k])] for row in body
            ]
    return None


def _json_rows(fields: dict[str, Any]) -> list[list[str]] | None:
    edges = fields.get("edges", fields.get("links"))
    if not isinstance(edges, list):
        return None
    if fields.get("directed"):
        raise InputError("the graph is directed; give an undirected one, or a mask")
    nodes = fields.get("nodes") if isinstance(fields.get("nodes"), list) else []
    names = [[str(node.get("id") if isinstance(node, dict) else node)] for node in nodes or []]
    pairs = edge_rows([(edge.get("source"), edge.get("target")) if isinstance(edge, dict) else edge for edge in edges])
    if pairs is None or any("None" in pair for pair in pairs):
        raise InputError("each of its edges must be two nodes")
    if names and not {end for pair in pairs for end in pair[:2]} <= {name for (name,) in names}:
        if not all(WHOLE.fullmatch(end) and int(end) < len(names) for pair in pairs for end in pair[:2]):
            raise InputError("an edge names a node that is not among its nodes")
        pairs = [[names[int(end)][0] for end in pair[:2]] for pair in pairs]
    return [*names, *pairs]


def edge_rows(edges: Any) -> list[list[str]] | None:
    """From Python's sequences. None if they cannot be edges."""
    if getattr(edges, "ndim", 2) != 2 or hasattr(edges, "rows") or not hasattr(edges, "__iter__"):
        return None
    rows = []
    for edge in edges.to_numpy() if hasattr(edges, "to_numpy") else edges:
        if isinstance(edge, str) or not hasattr(edge, "__len__") or len(edge) not in (2, 3):
            return None
        rows.append(
            [str(int(end) if type(end).__name__ == "bool" else end) for end in edge if not isinstance(end, Mapping)]
        )
    return rows or None
