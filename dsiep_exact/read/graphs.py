"""Graphs as people hold them, and the zeros that they prescribe."""

import io
import re
from collections.abc import Mapping, Set
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError, excerpt
from ..exact.problem import Zeros
from ..limits import MAX_ORDER, require_order
from .cells import WHOLE, naming
from .edges import edge_rows, text_rows
from .matrices import InputMatrix, cells_of, file_or_literal, row_labels

_NUMBERS = re.compile(r"[0-9]{1,9}(?:\.0*)?(?:e\+?0?[0-9])?")
_TRUTH = re.compile(r"(?i)\b(?:true|false)\b")


@dataclass(frozen=True)
class Graph:
    nodes: list[str]
    links: np.ndarray  # true where a node may give weight to another
    is_mask: bool = False  # if so its diagonal is meant too; otherwise each node may keep weight
    counted: bool = False  # whether the nodes are numbers that only edges mention, so that others may be missing

    @property
    def edges(self) -> list[tuple[int, int]]:
        return [(i, j) for i, j in np.argwhere(np.triu(self.links, 1)).tolist()]


def read_graph(source: Any) -> Graph:
    """An undirected graph."""
    content, name = file_or_literal(source)
    with naming("the graph" if content is source else name):
        graph = _graph(content, None)
        for i, j in np.argwhere(graph.links & ~graph.links.T)[:1]:
            link = f"{excerpt(graph.nodes[i])} links to {excerpt(graph.nodes[j])} but not back"
            if graph.is_mask and _is_incidence(graph.links):
                raise InputError("it may be an incidence matrix or a directed graph; give an edge list")
            raise InputError(f"the graph is directed: {link}, and symmetric weights need an undirected one")
    return graph


def read_zeros(source: Any, n: int, symmetric: bool) -> tuple[Zeros, list[str]]:
    """The entries held at 0, and a note on the order of the rows if the nodes have names."""
    content, name = file_or_literal(source)
    with naming("the pattern" if content is source else name):
        graph = _graph(content, n)
        allowed = _numbered(graph, n) if graph.counted else graph.links
        if len(allowed) != n:
            what = f"the mask has order {len(allowed)}" if graph.is_mask else f"the graph has {len(allowed)} nodes"
            raise InputError(f"{what}, but the matrix has order {n}")
    allowed = allowed if graph.is_mask else allowed | np.eye(n, dtype=bool)
    zeros = frozenset((i, j) for i, j in np.argwhere(~(allowed & allowed.T if symmetric else allowed)).tolist())
    named = not all(map(WHOLE.fullmatch, graph.nodes)) or max(map(int, graph.nodes)) > n
    return zeros, [f"the rows are the nodes {', '.join(map(ascii_name, graph.nodes))}"] * named


def ascii_name(name: str) -> str:
    """As it is, unless it holds something that a terminal would act on."""
    return name if name.isprintable() else ascii(name)


def _numbered(graph: Graph, n: int) -> np.ndarray:
    numbers = np.array(list(map(int, graph.nodes)))
    if len(numbers) == n:
        return graph.links
    if numbers.min() > 0 and numbers.max() < n:
        raise InputError(
            f"neither node 0 nor node {n} occurs, so the numbering is unclear; add the edge '0 0' or '{n} {n}'"
        )
    numbers -= numbers.min() > 0
    if numbers.max() >= n:
        raise InputError(f"the node numbers do not fit 0 to {n - 1}, or 1 to {n}")
    links = np.zeros((n, n), dtype=bool)
    links[np.ix_(numbers, numbers)] = graph.links
    return links


def _graph(content: Any, n: int | None) -> Graph:
    if isinstance(content, str) and re.match(
        r"\s*(?:<\?xml|<graphml|(?:Creator.*\s+|Version.*\s+)*graph\s*\[)", content
    ):
        content = _from_markup(content)
    if hasattr(content, "is_directed"):
        if content.is_directed() and n is None:
            raise InputError("the graph is directed, and symmetric weights need an undirected one")
        return _of_edges(list(content.edges()), list(content.nodes), content.is_directed())
    if isinstance(content, Mapping) and not isinstance(content, Set):
        return _of_edges([(a, b) for a, others in content.items() for b in others], list(content), True)
    if isinstance(content, str):
        content = _TRUTH.sub(lambda word: str(int(word[0].lower() == "true")), content)
        rows = text_rows(content)
    elif hasattr(content, "toarray") or hasattr(content, "columns") and len(content.columns) > 3:
        rows = None
    else:
        content = sorted(content, key=str) if isinstance(content, set | frozenset) else content
        rows = edge_rows(content)
    if rows is not None and _are_edges(rows, n):
        return _of_rows(rows)
    return _of_matrix(content, n)


def _from_markup(text: str) -> Any:
    try:
        import networkx
    except ImportError:
        raise InputError("GraphML and GML need NetworkX: install this package as in pip install '.[graphs]'") from None
    if "<!ENTITY" in text:
        raise InputError("the GraphML defines entities, which are not read")
    try:
        if text.lstrip().startswith("<"):
            return networkx.read_graphml(io.BytesIO(re.sub(r"^\s*<\?xml[^>]*>", "", text).encode()))
        return networkx.parse_gml(text, label="label" if re.search(r"node\s*\[[^]]*\blabel\b", text) else "id")
    except Exception as error:  # the parsers raise many types for a damaged file
        raise InputError(f"damaged GraphML or GML: {' '.join(str(error).split())[:100]}") from None


def _are_edges(rows: list[list[str]], n: int | None) -> bool:
    """Whether rows of two or three cells are edges rather than a small or narrow matrix."""
    cells = {cell.removesuffix(".0") for row in rows for cell in row}
    if len({len(row) for row in rows}) > 1 or not all(_NUMBERS.fullmatch(cell) for row in rows for cell in row[:2]):
        return not all(re.fullmatch(r"[-+\d./eE]+", cell) for row in rows for cell in row[:2]) or len(rows[0]) != len(
            rows[-1]
        )
    if len(rows[0]) == 2:
        if len(rows) == 3 and sorted(rows) == [["0", "1"], ["1", "0"], ["1", "1"]]:
            raise InputError("it may be edges between nodes 0 and 1, or an incidence matrix; list each edge once")
        if len(rows) == 2 and n is None and cells <= {"0", "1"} and rows[0][1] != rows[1][0]:
            raise InputError("it may be two edges or a matrix of order 2; give just the one edge")
        return n != 2 or len(rows) != 2
    if cells <= {"0", "1"} or (len(rows[0]) == 3 and len(rows) == 3 and n not in (3, None)):
        return len(rows) == 1 or not cells <= {"0", "1"}
    pairs = {frozenset(row[:2]) for row in rows}
    if len(set().union(*pairs)) > 3 and not any(_NUMBERS.fullmatch(row[2]) for row in rows):
        return True
    if (
        len(rows) == 3
        and len(pairs) == 3
        and all(len(pair) == 2 for pair in pairs)
        and len(set().union(*pairs)) <= (n or 6)
    ):
        raise InputError(
            "it may be three weighted edges or a matrix of order 3; drop the weights, or write a mask of 0 and 1"
        )
    return len(rows) != 3


def _of_rows(rows: list[list[str]]) -> Graph:
    for number, row in enumerate(rows, 1):
        weight = re.fullmatch(r"\+?[\d./]+(?:[eE][-+]?\d+)?", row[-1]) and re.search(
            "[1-9]", row[-1].lower().split("e")[0]
        )
        if not all(row) or len(row) > 3 or (len(row) == 3 and not weight):
            raise InputError(f"edge {number}, {excerpt(' '.join(row))}, is not two nodes and perhaps a positive weight")
    if len({len(row) for row in rows if len(row) > 1}) > 1:
        raise InputError("its lines differ in length, so it may be edges or lists of neighbours; give two nodes a line")
    if all(len(row) == 1 for row in rows):
        raise InputError("no line holds two nodes; separate them by a blank, a comma or a tab")
    ends = [row[:2] for row in rows]
    counted = all(_NUMBERS.fullmatch(end) for pair in ends for end in pair)
    if counted:
        ends = [[str(int(float(end))) for end in pair] for pair in ends]
    elif stray := next((end for pair in ends for end in pair if re.fullmatch(r"-\d+|\d*\.\d+", end)), None):
        raise InputError(f"{excerpt(stray)} is neither a node's number nor its name")
    graph = _of_edges(
        [(pair[0], pair[-1]) for pair in ends], list(dict.fromkeys(end for pair in ends for end in pair)), False
    )
    return Graph(graph.nodes, graph.links, counted=counted)


def _of_edges(edges: list[tuple[Any, Any]], nodes: list[Any], directed: bool) -> Graph:
    nodes = list(dict.fromkeys([*nodes, *(end for edge in edges for end in edge)]))
    if not nodes:
        raise InputError("it has no nodes")
    require_order(len(nodes))
    if all(WHOLE.fullmatch(str(node)) for node in nodes):
        nodes.sort(key=lambda node: int(str(node)))
    if len(set(map(str, nodes))) < len(nodes):
        raise InputError("two of its nodes have the same name")
    places = {node: k for k, node in enumerate(nodes)}
    links = np.zeros((len(nodes), len(nodes)), dtype=bool)
    for a, b in edges:
        links[places[a], places[b]] = True
    return Graph(list(map(str, nodes)), links if directed else links | links.T)


def _of_matrix(content: Any, n: int | None) -> Graph:
    if hasattr(content, "toarray"):
        require_order(min(content.shape))
        if content.shape[0] * content.shape[1] > 10 * MAX_ORDER**2:
            raise InputError("the matrix is too large; give an edge list")
        content = content.toarray().astype(float)
    cells = cells_of(content)
    values = InputMatrix(np.array(cells, dtype=object) if isinstance(cells, list) else cells).signs()
    height, width = values.shape
    for side in (values, values.T):
        oriented = (side < 0).any() and not side.sum(axis=0).any()
        if _is_incidence(side != 0) and (oriented or height != width) and n in (None, len(side)):
            return _of_edges(
                [tuple(np.flatnonzero(column).tolist()) for column in side.T], list(range(len(side))), False
            )
    if height != width:
        raise InputError(f"{height} rows of {width} entries are neither a square matrix, an incidence matrix nor edges")
    laplacian = (values.diagonal() >= 0).all() and (values - np.diag(values.diagonal()) <= 0).all()
    if (values < 0).any() and not laplacian:
        raise InputError("a mask or an adjacency matrix cannot have negative entries")
    return Graph(_labels(content, height), values != 0, is_mask=True)


def _is_incidence(filled: np.ndarray) -> bool:
    return bool((filled.sum(axis=0) == 2).all())


def _labels(content: Any, count: int) -> list[str]:
    """The names beside the rows of a table, or else their numbers."""
    if hasattr(content, "columns"):
        return list(map(str, content.index))
    return (isinstance(content, str) and row_labels(content, count)) or list(map(str, range(count)))
