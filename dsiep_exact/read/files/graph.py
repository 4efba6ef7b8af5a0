"""The graph that every reader of graphs gives."""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError
from ...limits import require_nodes
from ..notes import counted, note
from ..text.cells import WHOLE

ZERO = re.compile(r"(?i)[-+]?(?:0+\.?0*|\.0+)(?:e[-+]?\d+)?|false")
MISSING = re.compile(r"<?NA>?|#?N/A|NaN|nan|NULL|null|None")  # what programs write in place of a name


@dataclass(frozen=True)
class Graph:
    nodes: list[str]
    arcs: np.ndarray  # a row (i, j) wherever node i may give weight to node j; ascending, and each once
    is_directed: bool = False  # whether its source says so
    is_mask: bool = False  # if so its diagonal is meant too; otherwise each node may keep weight
    may_lack_nodes: bool = False  # its nodes are numbers that only edges mention

    @property
    def edges(self) -> list[tuple[int, int]]:
        return [(i, j) for i, j in self.arcs.tolist() if i < j]

    @property
    def one_way_arcs(self) -> np.ndarray:
        return np.asarray(self.arcs[~np.isin(self.arcs @ [1, len(self.nodes)], self.arcs @ [len(self.nodes), 1])])


def arcs_of(starts: Any, ends: Any, n: int, directed: bool) -> np.ndarray:
    starts, ends = np.array(starts, dtype=np.int64), np.array(ends, dtype=np.int64)
    keys = starts * n + ends if directed else np.append(starts * n + ends, ends * n + starts)
    return np.column_stack(np.divmod(np.unique(keys), n))


def node_name(node: object) -> str:
    """One spelling for the Unicode forms of a name, and for the kinds of blank in it."""
    name = str(node)
    return (
        name
        if name.isascii()
        else re.sub(r"[^\S\0-\x7f]", " ", re.sub("[\u200b\u2060\u00ad]", "", unicodedata.normalize("NFC", name)))
    )


def graph_of(edges: Sequence[Sequence[Hashable]], nodes: Iterable[Hashable] = (), directed: bool = False) -> Graph:
    """Numbered nodes take the rows in ascending order, and named ones in order of appearance."""
    given = dict.fromkeys([*nodes, *(end for edge in edges for end in edge)])
    if not given:
        raise InputError("it has no nodes")
    require_nodes(len(given))
    if len(set(map(str, given))) < len(given):
        raise InputError("two of its nodes have the same name")
    names = list(dict.fromkeys(map(node_name, given)))
    if all(map(WHOLE.fullmatch, names)):
        names.sort(key=int)
    row_of_name = {name: row for row, name in enumerate(names)}
    row_of = {node: row_of_name[node_name(node)] for node in given}
    return Graph(
        names, arcs_of([row_of[a] for a, _ in edges], [row_of[b] for _, b in edges], len(names), directed), directed
    )


def graph_of_sparse(matrix: Any) -> Graph:
    """A square SciPy matrix of adjacencies, or a Laplacian, without ever being dense."""
    require_nodes(n := matrix.shape[0])
    entries = matrix.tocsr().tocoo()
    if not np.isfinite(entries.data).all() or entries.data.dtype.kind == "c":
        raise InputError("an entry is not a finite real number")
    signs = np.sign(entries.data.astype(float)) * np.where(entries.row == entries.col, 1, -1)
    if entries.data.min(initial=0) < 0 and signs.min() < 0:
        raise InputError("a mask or an adjacency matrix cannot have negative entries")
    return Graph(
        list(map(str, range(n))), arcs_of(entries.row[signs != 0], entries.col[signs != 0], n, True), is_mask=True
    )


def is_link(attributes: Mapping[Any, Any]) -> bool:
    """An edge of weight 0 is no link. GML calls a weight `value`."""
    weights = (str(value).strip('" ') for key, value in attributes.items() if str(key).lower() in ("weight", "value"))
    return not any(map(ZERO.fullmatch, weights))


def graph_of_networkx(graph: Any, labels: dict[Any, Any] | None = None) -> Graph:
    """Labels name the nodes. Where they repeat or are missing, each node's own id is added."""
    names = {node: node for node in graph}
    if labels and len(set(map(node_name, labels.values()))) == len(names):
        names = labels
    elif labels:
        names = {node: f"{labels[node]} ({node})" if node in labels else str(node) for node in graph}
    defaults = graph.graph.get("edge_default", {})  # of GraphML
    links = [(names[a], names[b]) for a, b, attributes in graph.edges(data=True) if is_link(defaults | attributes)]
    if dropped := graph.number_of_edges() - len(links):
        note(f"skipped {counted(dropped, 'edge')} of weight 0")
    return graph_of(links, map(names.get, graph), graph.is_directed())
