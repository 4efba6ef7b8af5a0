"""JSON objects. Each key must be used, or be one that cannot change the meaning."""

import re
from collections.abc import Collection, Sequence
from typing import Any

from ...errors import InputError, excerpt
from ...files import parse_json
from ...limits import CLASSES, require_nodes
from ..notes import note_skipped
from ..tables.headings import end_columns, words_of
from ..text.cells import WHOLE
from ..text.python_values import name_of
from .graph import Graph, graph_of, is_link

_ABOUT_THE_FILE = {
    "id",
    "seed",
    "run",
    "version",
    "date",
    "time",
    "timestamp",
    "year",
    "name",
    "title",
    "meta",
    "metadata",
}
_SIZES = {"n", "size", "shape", "dim", "dimension", "order", "count", "rows", "cols", "columns", "nodes", "length"}
_LAYOUT_WORDS = re.compile(
    r"(?i)\bcol(?:umn)?s?\b.?(?:major|wise)|transposed|^(?:columns?|F|percent|%|directed|true|false)$"
)


def json_object(text: str) -> dict[str, Any] | None:
    """Numbers stay text, so that none of their digits is lost."""
    text = re.sub(r"^```.*$", "", text, flags=re.MULTILINE) if "```" in text else text
    if not re.match(r'\s*\{\s*"[^"]*"\s*:', text):
        return None
    return dict(parse_json(text, parse_float=str, parse_int=str))


def require_accounted(fields: dict[str, Any], used: Collection[str], size: int, remedy: str) -> None:
    """Prose, labels, the file's own data and a restatement of `size` may be left over. Other values may not."""
    left = [key for key, value in fields.items() if key not in used and value not in (None, [], {})]
    for key in left if "format" not in fields or "status" not in fields else ():  # a certificate's keys are known
        values = fields[key] if isinstance(fields[key], list) else [fields[key]]
        words = set(words_of(key))
        is_size = set(map(str, values)) == {str(size)} and words & _SIZES
        if not (words & _ABOUT_THE_FILE or is_size or all(map(_is_prose, values))):
            raise InputError(f"the key {excerpt(key)} may change its meaning; remove it, or {remedy}")
    if left:
        note_skipped("the key" + ("s" if len(left) > 1 else ""), *left)


def _is_prose(value: Any) -> bool:
    return (
        isinstance(value, str)
        and not re.fullmatch(r"[-+\d\s.,/eEijI*^()]+", value)
        and value not in CLASSES
        and not _LAYOUT_WORDS.search(value)
    )


def chosen_key(fields: dict[str, Any], columns: Sequence[str]) -> dict[str, Any]:
    """With --columns, just the keys that it names."""
    for key in columns:
        if key not in fields:
            raise InputError(f"--columns: it has no key {excerpt(key)}")
    if columns and (others := [key for key in fields if key not in columns]):
        note_skipped("the keys", *others)
    return {key: fields[key] for key in columns} if columns else fields


def json_graph(fields: dict[str, Any]) -> Graph | None:
    """From node-link data, or NetworkX's adjacency data. None if the object has no key for edges."""
    key = next((key for key in ("edges", "links", "adjacency") if isinstance(fields.get(key), list)), None)
    nodes = fields.get("nodes") if isinstance(fields.get("nodes"), list) else []
    if key is None or (key == "adjacency" and not nodes):
        return None
    if type(directed := fields.get("directed", False)) is not bool:
        raise InputError("its key directed must be true or false")
    names = [_node(node, k) for k, node in enumerate(nodes or [])]
    if len(set(names)) < len(names):
        raise InputError("two of its nodes have the same name")
    if key == "adjacency" and all(
        isinstance(row, list) and all(isinstance(x, dict) for x in row) for row in fields[key]
    ):
        pairs = [
            (name, _node(other, 0))
            for name, row in zip(names, fields[key], strict=False)
            for other in row
            if is_link(other)
        ]
    else:
        pairs = [_ends(edge) for edge in fields[key] if is_link(_attributes(edge))]
        names = names or list(dict.fromkeys(end for edge in fields[key] for end in _ends(edge)))
    if names and not {end for pair in pairs for end in pair} <= set(names):  # as in D3, where an end is a position
        if not all(WHOLE.fullmatch(end) and int(end) < len(names) for pair in pairs for end in pair):
            raise InputError("an edge names a node that is not among its nodes")
        pairs = [(names[int(a)], names[int(b)]) for a, b in pairs]
    require_nodes(len(names))
    graph = graph_of(pairs, names, directed)
    used = [key, "directed", "multigraph", "graph", *(["nodes"] if names else [])]
    require_accounted(fields, used, len(graph.nodes), f"use --columns {key}")
    return graph


def _node(node: Any, position: int) -> str:
    return name_of(node.get("id", node.get("name", position)) if isinstance(node, dict) else node)


def _ends(edge: Any) -> tuple[str, str]:
    if isinstance(edge, dict):
        keys = (
            ["source", "target"]
            if {"source", "target"} <= set(edge)
            else [list(edge)[k] for k in end_columns(list(edge))]
        )
        if edge.get("directed") or any(value is False for key, value in edge.items() if key != "directed"):
            raise InputError("an edge has a switch, which may turn it off or give it a direction; remove those keys")
        edge = [edge[key] for key in keys]
    if not isinstance(edge, list) or len(edge) not in (2, 3) or None in edge[:2]:
        raise InputError("each of its edges must be two nodes")
    has_weight = len(edge) == 3 and not isinstance(edge[2], dict)
    if has_weight and not re.fullmatch(r"[0.]*[1-9][-+\d.eE]*", str(edge[2])):
        raise InputError(f"the edge {excerpt(name_of(edge))} has a weight that is not positive")
    return _node(edge[0], 0), _node(edge[1], 0)


def _attributes(edge: Any) -> dict[str, Any]:
    found = edge[-1] if isinstance(edge, list) and edge else edge
    return found if isinstance(found, dict) else {}
