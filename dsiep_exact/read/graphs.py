"""Graphs from files, text or Python objects, and the zeros that they prescribe."""

import re
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..errors import InputError, excerpt
from ..exact.problem import Zeros
from ..limits import MAX_ORDER, require_order
from .files.graph import Graph, graph_of, graph_of_networkx, graph_of_sparse, is_link
from .files.json_objects import chosen_key, json_graph
from .files.source import Source, source_of
from .matrices import InputMatrix, is_doubles, is_nested, matrix_of_mapping, object_rows
from .notes import counted, note, note_lookalikes
from .tables.cuts import tables_of, typed_table
from .tables.frames import frame_table, is_frame
from .tables.graph_forms import EDGE_FORMS, is_konect
from .tables.headings import end_columns
from .tables.readings import Form, only_reading
from .tables.states import Matrix
from .tables.table import BAD_CELL, Misfit, Table, require
from .tables.wide_forms import WIDE_FORMS
from .text.cells import Grid, is_count
from .text.printouts import printout_of
from .text.python_values import name_of, python_literal
from .text.typed import typed_rows

_MOST_DENSE_NODES = 500  # a larger square matrix that is sparse is not tried as an incidence matrix
_TRUTH = re.compile(r"(?i)\b(?:true|false)\b")


def read_graph(given: Any) -> Graph:
    """An undirected graph."""
    with source_of(given, "graph", "the graph") as source:
        graph = any_graph(source, None, is_undirected=True)
        _require_undirected(graph)
    return graph


def _require_undirected(graph: Graph) -> None:
    require(not graph.is_directed, "the graph is directed, and these weights need an undirected one")
    for i, j in graph.one_way_arcs[:1]:
        link = f"{excerpt(graph.nodes[i])} links to {excerpt(graph.nodes[j])} but not back"
        advice = "; for an incidence matrix give --as incidence" * graph.is_mask
        raise Misfit(f"the graph is directed: {link}, and these weights need an undirected one{advice}")


def read_zeros(given: Any, n: int, symmetric: bool, order: list[str] | None = None) -> tuple[Zeros, list[str]]:
    """The entries held at 0, and the node of each row. If `order` has the same names, the rows take its order."""
    with source_of(given, "graph", "the pattern") as source:
        graph = any_graph(source, n)
        graph = _with_missing_nodes(graph, n) if graph.may_lack_nodes else graph
        if len(graph.nodes) != n:
            what = "the mask has order {}" if graph.is_mask else "the graph has {} nodes"
            raise InputError(f"{what.format(len(graph.nodes))}, but the matrix has order {n}")
        nodes, allowed = graph.nodes, np.zeros((n, n), dtype=bool) if graph.is_mask else np.eye(n, dtype=bool)
        allowed[tuple(graph.arcs.T)] = True
        if order and set(order) == set(nodes):
            rows = [nodes.index(name) for name in order]
            nodes, allowed = order, allowed[np.ix_(rows, rows)]
        elif order and has_names(nodes):
            raise InputError(f"its node {excerpt(min(set(nodes) - set(order)))} is no state of the matrix")
        if symmetric and (allowed != allowed.T).any():
            note("as the matrix is symmetric, a link that goes one way only is held at 0")
    return frozenset((i, j) for i, j in np.argwhere(~(allowed & allowed.T if symmetric else allowed)).tolist()), nodes


def has_names(nodes: list[str]) -> bool:
    """Whether the nodes are more than the numbers of the rows, in their order."""
    return not is_count(nodes)


def ascii_name(name: str) -> str:
    """As it is, unless it holds something that a terminal would act on."""
    return name if name.isprintable() else ascii(name)


def _with_missing_nodes(graph: Graph, n: int) -> Graph:
    numbers = np.array([min(int(node), MAX_ORDER + 1) for node in graph.nodes])
    if len(numbers) == n:
        return graph
    if numbers.min() > 0 and numbers.max() < n:
        raise InputError(
            f"neither node 0 nor node {n} occurs, so the numbering is unclear; add the edge '0 0' or '{n} {n}'"
        )
    first = int(numbers.min() > 0)
    if numbers.max() >= first + n:
        raise InputError(f"the node numbers do not fit 0 to {n - 1}, or 1 to {n}")
    note(f"{counted(n - len(numbers), 'node')} that no edge mentions")
    return Graph([str(first + k) for k in range(n)], numbers[graph.arcs] - first, graph.is_directed)


def any_graph(source: Source, n: int | None, is_undirected: bool = False) -> Graph:
    """Directed or not. `n` is the number of nodes, if that is known."""
    graph = _graph_in(source, source.content, n, is_undirected)
    if graph.is_mask and n and np.equal(*graph.arcs.T).sum() < len(graph.nodes):
        note("its diagonal is meant too, so a 0 there is held at 0")
    if not graph.is_mask:
        note_lookalikes(graph.nodes, "nodes")
    is_directed = graph.is_directed or len(graph.one_way_arcs)
    links = counted(len(graph.arcs), "directed link") if is_directed else counted(len(graph.edges), "edge")
    source.size = f"{counted(len(graph.nodes), 'node')}, {links}"
    return graph


def _graph_in(source: Source, content: Any, n: int | None, is_undirected: bool) -> Graph:
    if isinstance(content, Graph):
        return content
    if hasattr(content, "is_directed"):
        return graph_of_networkx(content)
    if hasattr(content, "tocsr") and content.shape[0] == content.shape[1] > _MOST_DENSE_NODES:
        return graph_of_sparse(content)
    if isinstance(content, str) and re.match(r"\s*(?:\w+\s*=\s*)?(?:\{|\[\s*\{)", content):
        literal = python_literal(content)
        content = literal if isinstance(literal, dict) or _is_records(literal) else content
    if _is_records(content):
        content = {"edges": content}
    if isinstance(content, Mapping) and not isinstance(content, Set):
        return _of_mapping(source, dict(content))
    content = _dense(content)
    is_large = is_doubles(content) and len(content) > 3
    if is_large and source.layout in (None, "matrix") and not _may_be_incidence(content):
        return _of_matrix(InputMatrix(content))

    def meaning(graph: Graph) -> object:
        if is_undirected:
            _require_undirected(graph)
        if n is not None and graph.is_mask:
            require(
                len(graph.nodes) == n, f"the mask has order {len(graph.nodes)}, but the matrix has order {n}", BAD_CELL
            )
        arcs = graph.arcs[graph.arcs[:, 0] != graph.arcs[:, 1]] if n is None or not graph.is_mask else graph.arcs
        return graph.nodes, arcs.tobytes(), graph.is_directed

    matrix_forms = [Form(form.title, partial(_as_a_graph, form, n), form.layouts) for form in WIDE_FORMS]
    return only_reading(source, _tables(content, source.layout), [*EDGE_FORMS, *matrix_forms], meaning)


def _is_records(content: Any) -> bool:
    return isinstance(content, list) and bool(content) and all(isinstance(item, dict) for item in content)


def _may_be_incidence(matrix: np.ndarray) -> bool:
    return any(((matrix != 0).sum(axis=axis) == 2).all() for axis in (0, 1)) and bool((matrix < 0).any())


def _dense(content: Any) -> Any:
    if hasattr(content, "toarray"):
        require_order(min(content.shape))
        if content.shape[0] * content.shape[1] > 10 * MAX_ORDER**2:
            raise InputError("the matrix is too large; give an edge list")
        content = content.toarray()
    is_square = type(content) is np.ndarray and content.ndim == 2 and len(content) == len(content.T) > 3
    return content.astype(float) if is_square and content.dtype.kind in "biu" else content


def _tables(content: Any, layout: str | None) -> Iterator[Table | Misfit]:
    if is_frame(content):
        yield frame_table(content)
    elif isinstance(content, str):
        yield from _text_tables(_TRUTH.sub(_as_a_digit, content) if _is_a_mask(content) else content, layout)
    else:
        rows = _edge_rows(sorted(content, key=str) if isinstance(content, set | frozenset) else content)
        yield Table.of(rows or object_rows(content), has_header=False)


def _text_tables(text: str, layout: str | None) -> Iterator[Table | Misfit]:
    """Pairs in brackets are edges, unless each line has several and so they are rather the names of nodes."""
    printout = printout_of(text, may_be_named=layout != "adjacency-list")
    first = printout.lines[0].strip()
    names_nodes = len(printout.lines) > 1 and re.fullmatch(r"\([^()]*\)[\s,]*\(.*[^,]", first) and layout != "pairs"
    if not names_nodes and (rows := _edge_rows(python_literal("\n".join(printout.lines)))):
        yield Table.of(rows, has_header=False, titles=printout.titles, comments=printout.comments)
        return
    ends_in_attributes = first.endswith("}") and not first.startswith("{")
    if not (names_nodes or ends_in_attributes) and re.search(r"[\[{(\\]", text):
        yield from typed_table(printout, typed_rows)
    yield from tables_of(printout)


def _is_a_mask(text: str) -> bool:
    """Whether it is mostly True and False."""
    return 2 * len(_TRUTH.findall(text[:2_000])) > len(re.findall(r"\w+", text[:2_000]))


def _as_a_digit(word: re.Match[str]) -> str:
    return str(int(word[0].lower() == "true"))


def _edge_rows(edges: Any) -> Grid | None:
    """None unless these are sequences of two or three items. A dict of attributes stands for its weight."""
    if getattr(edges, "ndim", 2) != 2 or hasattr(edges, "rows") or not isinstance(edges, Iterable):
        return None
    rows = []
    for edge in edges:
        if isinstance(edge, str | Mapping) or not hasattr(edge, "__len__") or len(edge) not in (2, 3):
            return None
        rows.append(list(map(_cell_of, edge)))
    return rows


def _cell_of(item: Any) -> str:
    if isinstance(item, Mapping):
        return "{}" if is_link(item) else "{'weight': 0}"
    return str(int(item)) if isinstance(item, bool | np.bool_) else name_of(item)


def _as_a_graph(form: Form[Matrix], n: int | None, table: Table) -> Graph:
    """Two rows of two numbers are rather two edges, unless the order is 2 or they are all 0 or 1."""
    require(table.layout or not (table.width <= 4 and end_columns(table.head[0]) and table.height != table.width))
    require(table.layout or not is_konect(table))
    matrix = form.read(table)
    if len(matrix.cells) == 2 and n != 2 and not table.layout and table.width == 2:
        require(all(not cell.isdecimal() or int(cell) < 2 for row in matrix.cells for cell in row))
    return _of_matrix(InputMatrix(np.array(matrix.cells, dtype=object), matrix.states))


def _of_matrix(matrix: InputMatrix) -> Graph:
    """A mask, an adjacency matrix or a Laplacian."""
    signs = matrix.signs()
    is_laplacian = (signs.diagonal() >= 0).all() and (signs - np.diag(signs.diagonal()) <= 0).all()
    require(is_laplacian or (signs >= 0).all(), "a mask or an adjacency matrix cannot have negative entries")
    return Graph(matrix.labels or list(map(str, range(matrix.n))), np.argwhere(signs), is_mask=True)


def _of_mapping(source: Source, fields: dict[Any, Any]) -> Graph:
    """Node-link data, the neighbours of each node, or a matrix under some key."""
    is_of_a_file = isinstance(source.content, str) or source.title
    if source.columns and len(fields := chosen_key(fields, source.columns)) == 1:
        fields = {"matrix" if source.layout == "matrix" else "edges": next(iter(fields.values()))}
    if is_of_a_file and (graph := json_graph(fields)) is not None:
        return graph
    if all(isinstance(others, Iterable) and not isinstance(others, str) for others in fields.values()):
        name = name_of if is_of_a_file else lambda node: node
        arcs = [(node, name(other)) for node, others in fields.items() for other in _linked(others)]
        if not is_of_a_file or is_nested(fields) or {other for _, other in arcs} <= set(fields):
            return replace(graph_of(arcs, fields, True), is_directed=False)
    matrix = matrix_of_mapping(replace(source, columns=()), fields)
    return _of_matrix(InputMatrix(np.array(matrix.cells, dtype=object), matrix.states))


def _linked(others: Any) -> list[Any]:
    """A dict gives each neighbour its weight, or its attributes."""
    if not isinstance(others, Mapping):
        return list(others)
    weights = {node: value if isinstance(value, Mapping) else {"weight": value} for node, value in others.items()}
    return [
        node
        for node, own in weights.items()
        if is_link(own) and str(own.get("weight")).lower() not in ("none", "nan", "null")
    ]
