"""The forms of a graph that are no matrix: edges, lists of neighbours, and incidences."""

import re
from dataclasses import replace

import numpy as np

from ...errors import excerpt
from ...limits import require_nodes
from ..files.graph import MISSING, Graph, graph_of
from ..notes import counted, note, note_skipped
from ..text.cells import PLAIN_REAL, WHOLE, Grid, whole_number
from .headings import chosen_columns, end_columns, has_role, is_index, twin_columns
from .readings import Form, refuse, require_one_spelling
from .table import BAD_CELL, RAGGED, Misfit, Table, is_number, require

_EDGE_LAYOUTS = ("edge-list", "directed-edge-list", "pairs")
_LINKS = ("-", "--", "–", "<->", "->")
_OFF = re.compile(r"(?i)[-+]?0*[.,]?0*(?:e[-+]?\d+)?%?|false|no|off")  # also a blank
_NO_NAME = re.compile(r"^[-+.,\d ]+$|,$|^\([^)]*$|^[^(]*\)$|^\{")  # a weight, or a piece of a tuple or a dict
_ADDRESS = re.compile(r"\d+(?:\.\d+){2,}|\d+-\d+")
_WEIGHT_IN_DICT = re.compile(r"""(?i)["']weight["']\s*:\s*(?:np\.\w+\()?([^,})]+)""")


def _node(cell: str) -> str:
    """A whole number has one name, also as NumPy prints it."""
    number = None if cell.isdecimal() else whole_number(cell)
    return cell if number is None else str(number)


def _nodes(table: Table, cells: list[str]) -> dict[str, str]:
    """The name of each distinct cell. One that is a missing value, a total or several cells names no node."""
    names = {cell: _node(cell) for cell in dict.fromkeys(cells)}
    require_nodes(len(names))
    for name in names.values():
        if name.isdecimal() or (table.has_header is False and not is_number(name)):
            continue
        if _NO_NAME.search(name) and not _ADDRESS.fullmatch(name) and not table.layout:
            raise Misfit(f"{excerpt(name)} is no name of a node; if it is one, give --as edge-list", BAD_CELL)
        require(not re.search(r"[;|\t]", name), f"{excerpt(name)} may be several nodes; give --as adjacency-list")
        if not name or (not table.layout and (MISSING.fullmatch(name) or re.match(r"(?i)totals?$|sum$", name))):
            raise Misfit(f"{excerpt(name)} may be a missing node or a total; remove those rows, or give --as edge-list")
    if not table.layout and table.has_header is not False:
        require_one_spelling(names.values(), "edge-list")
    return names


def _graph(table: Table, rows: Grid, ends: list[int], weights: list[str] | None, is_directed: bool = False) -> Graph:
    """An edge of weight 0 is no link, and its ends are still nodes."""
    names = _nodes(table, [row[k] for row in rows for k in ends])
    links = [(names[row[ends[0]]], names[row[ends[1]]]) for row in rows]
    if weights and (off := set(filter(_OFF.fullmatch, set(weights)))):
        require("" not in off, "an edge lacks its weight; to keep every row, pick its two ends with --columns")
        links = [link for link, weight in zip(links, weights, strict=True) if weight not in off]
        note(f"skipped {counted(len(rows) - len(links), 'edge')} of weight 0")
    says_so = any(re.search(r"(?i)(?<![\w-])(?:directed|asym)\b", line) for line in (*table.comments, *table.titles))
    is_directed = table.layout == "directed-edge-list" or ((is_directed or says_so) and table.layout != "edge-list")
    graph = graph_of(links, names.values(), is_directed)
    return replace(graph, may_lack_nodes=all(map(WHOLE.fullmatch, graph.nodes)))


def _is_header(table: Table) -> bool:
    """Whether the first row is words, none of which is a node in the next rows."""
    first, *others = table.head
    names = {cell for row in others for cell in row}
    is_words = not any(map(is_number, first)) and names.isdisjoint(filter(None, first)) and bool(others)
    return bool(table.has_header if table.has_header is not None else is_words)


def _is_named_by(header: list[str]) -> list[int]:
    return end_columns(header) or twin_columns(header)


def headed_edges(table: Table) -> Graph:
    """Headings or --columns name the ends. Above numbers, any two words do."""
    header = table.head[0]
    require(_is_header(table) and len(header) > 1)
    chosen = chosen_columns(table.columns, header, len(header))
    ends = chosen[:2] or _is_named_by(header) or _first_two(table)
    rows = table.rectangle()[1:]
    others = [k for k in range(len(header)) if k not in ends]
    unread = {k: {row[k] for row in rows} for k in others if not chosen and not is_index(header[k])}
    weighing = chosen[2:] or [k for k, cells in unread.items() if has_role(header[k], "value") and "" not in cells][:1]
    for k in (k for k in unread if k not in weighing):
        if any(map(_OFF.fullmatch, unread[k])) or re.match(r"(?i)neighbou?r|node", header[k]):
            both = f"--columns {header[ends[0]]},{header[ends[1]]}"
            refuse({"an edge on every row": both, f"none where {excerpt(header[k])} is 0": f"{both},{header[k]}"})
    if not (table.layout or table.has_header):
        _require_no_note(rows, ends)
    if others:
        note_skipped("the column", *(header[k] or "(index)" for k in others))
    is_directed = any(cell.lower() == "directed" for cells in unread.values() for cell in cells)
    return _graph(table, rows, ends, [row[weighing[0]] for row in rows] if weighing else None, is_directed)


def _first_two(table: Table) -> list[int]:
    """They are the ends if there is no other column, or just one of weights."""
    header, *below = table.head
    is_above_numbers = all(header) and all(WHOLE.fullmatch(cell) for row in below for cell in row[:2])
    if len(header) == 2 and (table.has_header or is_above_numbers):
        return [0, 1]
    if len(header) == 3 and is_above_numbers and has_role(header[2], "value") and table.height > 3:
        return [0, 1]
    require(table.height > len(header) + 1)
    names = list(filter(None, header))
    advice = f"--columns {','.join(names[:2])}" + f", or with a weight --columns {','.join(names)}" * (len(names) == 3)
    raise Misfit(f"name the two ends of its edges, as with {advice}", BAD_CELL)


def bare_edges(table: Table) -> Graph:
    """Two nodes in each row, and perhaps a weight or NetworkX's dict. A dash or an arrow may stand between them."""
    lengths = set(map(len, table.head))
    require(not table.has_header and max(lengths) > 1)
    if table.columns:
        return _picked_edges(table)
    if len(lengths) > 1 and not table.layout:
        advice = "for lists of neighbours give --as adjacency-list, and for edges --columns 1,2"
        raise Misfit(f"its lines differ in length; {advice}", RAGGED + 0.1)
    if table.width > 3 and not is_konect(table) and table.head[0][1] not in _LINKS:
        raise Misfit("for edges, pick their ends with --columns 1,2", RAGGED / 2)
    rows = table.rectangle()
    if table.width > 2 and rows[0][1] in _LINKS:
        marks = {row[1] for row in rows}
        require(marks <= set(_LINKS))
        if "->" in marks and not table.layout:
            refuse({"a directed graph": "--as directed-edge-list", "an undirected one": "--as edge-list"})
        rows = [[row[0], row[2].rstrip(";"), *row[3:]] for row in rows]
    require(not (_is_named_by(rows[0]) and (_is_header(table) or (end_columns(rows[0]) and len(rows) == 1))))
    graph = _graph(table, rows, [0, 1], _weights(table, rows) if len(rows[0]) > 2 else None)
    if not table.layout:
        _require_edges_throughout(table, rows)
    return graph


def is_konect(table: Table) -> bool:
    """The first comment of such a file says that it is an edge list."""
    return any(re.match(r"%\s*a?sym\b", line) for line in table.comments[:1])


def _picked_edges(table: Table) -> Graph:
    require(all(map(str.isdecimal, table.columns)) and len(table.columns) in (2, 3) and not _is_named_by(table.head[0]))
    rows = table.all_rows()
    chosen = chosen_columns(table.columns, [], min(map(len, rows)))
    require(not (_is_header(table) and is_number(rows[-1][chosen[0]])))
    return _graph(table, rows, chosen[:2], [row[chosen[2]] for row in rows] if chosen[2:] else None)


def _weights(table: Table, rows: Grid) -> list[str]:
    cells = [row[2] for row in rows]
    if all(cell.startswith("{") for cell in cells):
        return [found[1].strip() if (found := _WEIGHT_IN_DICT.search(cell)) else "1" for cell in cells]
    table.numbers([cells])
    return cells


def _require_edges_throughout(table: Table, rows: Grid) -> None:
    """A small square of numbers is rather a matrix, and a first or last row of strangers rather prose."""
    if len(rows[0]) == 3 and not rows[0][2].startswith("{"):
        require(not all(whole_number(cell) in (0, 1) for row in rows for cell in row))
    if len(rows) == len(rows[0]) and all(is_number(cell) for row in rows for cell in row):
        require(len({frozenset(map(_node, row[:2])) for row in rows if _node(row[0]) != _node(row[1])}) == len(rows))
    if table.has_header is False or len(rows) < 3:
        return
    if _is_strange(rows[0], rows[1:]):
        require(not all(map(is_number, rows[1][:2])))
        with_header = f"an edge list with the header {excerpt(' '.join(rows[0]))}"
        refuse({with_header: f"--columns {rows[0][0]},{rows[0][1]}", "one with that edge": "--as edge-list"})
    _require_no_note(rows, [0, 1])


def _require_no_note(rows: Grid, ends: list[int]) -> None:
    if len(rows) > 2 and _is_strange([rows[-1][k] for k in ends], rows[:-1]):
        with_note = f"an edge list with the note {excerpt(' '.join(rows[-1]))}"
        refuse({with_note: "remove it", "one with that edge": "--as edge-list"})


def _is_strange(row: list[str], others: Grid) -> bool:
    return not any(map(is_number, row[:2])) and all(row[0] not in other and row[1] not in other for other in others)


def counted_edges(table: Table) -> Graph:
    """Under the number of nodes, and perhaps that of the edges: on one line, or on two."""
    require(table.has_header is None and table.height > 1 and not table.columns)
    lines = 2 if len(table.head[0]) == len(table.head[1]) == 1 else 1
    sizes = [cell for row in table.head[:lines] for cell in row if cell]
    require(len(sizes) in (1, 2) and all(map(WHOLE.fullmatch, sizes)) and table.height > lines)
    if sizes[1:] not in ([], [str(table.height - lines)]):
        raise Misfit("its line of sizes does not count its edges" if table.layout else "")
    graph = bare_edges(replace(table.with_rows(table.all_rows()[lines:]), layout=None))
    if len(graph.nodes) == (n := int(sizes[0])):
        return replace(graph, may_lack_nodes=False)
    numbers = [int(name) for name in graph.nodes] if graph.may_lack_nodes else []
    require(numbers and max(numbers) < n + (min(numbers) > 0), f"it states {n} nodes, and uses others", RAGGED)
    require(0 in numbers or n in numbers, f"neither node 0 nor node {n} occurs, so the numbering is unclear", RAGGED)
    require_nodes(n)
    first = int(0 not in numbers)
    links = [(numbers[i], numbers[j]) for i, j in graph.arcs.tolist()]
    return graph_of(links, range(first, first + n), graph.is_directed)


def adjacency_lists(table: Table) -> Graph:
    """A node and its neighbours in each row. Without --as it is only a rival to three columns of edges."""
    require(table.has_header is None and not table.columns and max(map(len, table.head)) > 1)
    if not table.layout:
        require(table.width == 3 and all(len(row) == 3 and WHOLE.fullmatch(row[2]) for row in table.head))
    rows = [list(filter(None, row)) for row in table.all_rows()]
    if _is_header(table) and (end_columns(rows[0]) or all(map(is_number, rows[-1]))):
        note_skipped("the header", ", ".join(rows.pop(0)))
    heads = [row[0].removesuffix(":") for row in rows]
    require(not any(re.match(r"[^(]*,\S", head) for head in heads))
    links = [
        (head, other.strip())
        for head, row in zip(heads, rows, strict=True)
        for cell in row[1:]
        for other in re.split(r"[;|]", cell)
    ]
    if not table.layout:
        require(len(set(heads)) == len(heads) > 3 and all(a != b and b in heads for a, b in links))
    return graph_of(links, heads)


def neighbour_rows(table: Table) -> Graph:
    """Row k lists the neighbours of node k, so each link is listed from both of its ends."""
    require(table.has_header is None and not table.columns and (table.layout or table.height > 4))
    require(all(WHOLE.fullmatch(cell) for row in table.head for cell in row))
    require(table.layout or table.height <= 10_000)
    rows = table.all_rows()
    require(all(WHOLE.fullmatch(cell) for row in rows for cell in row))
    first = int(not any("0" in row for row in rows))
    links = {(k, int(cell)) for k, row in enumerate(rows, first) for cell in row}
    reason = "its rows do not list each link from both of its ends" * bool(table.layout)
    require(all(a != b and (b, a) in links for a, b in links), reason)
    require(table.layout or table.width == 2, "for the neighbours of one node on each row, give --as neighbour-rows")
    return graph_of(sorted(links))


def metis(table: Table) -> Graph:
    """The same under the numbers of nodes and of edges. Weights, and nodes without a neighbour, are not read."""
    sizes = table.head[0]
    require(len(sizes) in (2, 3) and sizes[0] == str(table.height - 1) and not "".join(sizes[2:]).strip("0"))
    graph = neighbour_rows(replace(table.with_rows(table.all_rows()[1:]), layout="metis"))
    require(sizes[1] == str(len(graph.edges)))
    require(table.layout or table.width == 2, "for METIS's lists of neighbours, give --as metis")
    return graph


def incidence(table: Table) -> Graph:
    """Two entries of one size for each edge, in its column or in its row. A square one must show its signs."""
    require(not table.has_header and not table.columns and min(table.width, table.height) > 1)
    require(table.height <= max(table.width**2 - table.width, 3))
    cells = table.numbers(table.rectangle())
    require(all(map(PLAIN_REAL.fullmatch, {cell for row in cells for cell in row})))
    values = np.array(cells, dtype=float)
    is_square = table.height == table.width
    for side in (values, values.T):
        has_pairs = ((side != 0).sum(axis=0) == 2).all() and np.allclose(abs(side).sum(0), 2 * abs(side).max(0))
        is_oriented = is_square and not np.sign(side).sum(axis=0).any() and (side != side.T).any()
        if has_pairs and (is_oriented or not is_square or table.layout):
            return graph_of([np.flatnonzero(column).tolist() for column in side.T], range(len(side)))
    raise Misfit()


EDGE_FORMS = (
    Form("an edge list with a header", headed_edges, _EDGE_LAYOUTS),
    Form("an edge list", bare_edges, _EDGE_LAYOUTS),
    Form("an edge list under its sizes", counted_edges, ("counted-edge-list",)),
    Form("lists of neighbours", adjacency_lists, ("adjacency-list",)),
    Form("the neighbours of one node on each row", neighbour_rows, ("neighbour-rows",)),
    Form("METIS's lists of neighbours", metis, ("metis",)),
    Form("an incidence matrix", incidence, ("incidence",)),
)
