"""Graph files that say what they are. NetworkX parses them; each function guards what its parser would pass over."""

import io
import re
from contextlib import redirect_stdout
from decimal import Decimal
from typing import Any

from ...errors import InputError, excerpt
from ...limits import require_nodes
from ..tables.cuts import cut
from .graph import ZERO, Graph, graph_of, graph_of_networkx


def _networkx() -> Any:
    import networkx

    return networkx


def xml_text(data: bytes) -> str:
    """In the encoding that it declares."""
    from xml.dom.minidom import parseString

    if b"<!ENTITY" in data:
        raise InputError("its XML defines entities, which are not read")
    return parseString(data.lstrip()).toxml()


def _one_xml_graph(text: str) -> io.BytesIO:
    if "<!ENTITY" in text:
        raise InputError("its XML defines entities, which are not read")
    if len(re.findall(r"<(?:\w+:)?graph[\s>]", text)) > 1:
        raise InputError("it holds several graphs, or nested ones; give one")
    for edge in re.findall(
        r"""<(?:\w+:)?edge(?![\w-])(?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+""", re.sub(r"(?s)<!--.*?(?:-->|\Z)", "", text)
    ):
        if not (re.search(r"""\ssource\s*=\s*["'][^"']""", edge) and re.search(r"""\starget\s*=\s*["'][^"']""", edge)):
            raise InputError(f"the edge {excerpt(edge + '>', 60)} lacks its source or its target")
    return io.BytesIO(re.sub(r"^\s*<\?xml[^>]*>", "", text).encode())


def graphml(text: str) -> Graph:
    return graph_of_networkx(_networkx().read_graphml(_one_xml_graph(text)))


def gexf(text: str) -> Graph:
    if re.search(r"<graph\b[^<>]*mode=.dynamic", text):
        raise InputError("its edges change over time; export one moment of it")
    # NetworkX knows each version under one name only, and their graphs are written alike.
    text = re.sub(
        r"""xmlns=(["'])https?://(?:www\.)?gexf\.net/1\.\d(?:draft)?/?\1""",
        'xmlns="http://www.gexf.net/1.2draft"',
        text,
        count=1,
    )
    graph = _networkx().read_gexf(_one_xml_graph(text))
    return graph_of_networkx(graph, {node: label for node, label in graph.nodes(data="label") if label})


def gml(text: str) -> Graph:
    if not re.search(r"\bmultigraph\s+1", text):  # or NetworkX refuses a repeated edge
        text = re.sub(r"\bgraph\s*\[", "graph [ multigraph 1 ", re.sub(r"\bmultigraph\s+0", "", text), count=1)
    graph = _networkx().parse_gml(text, label=None)
    return graph_of_networkx(graph, _networkx().get_node_attributes(graph, "label"))


def pajek(text: str) -> Graph:
    """`*Vertices N`, lines of a number and a label, and sections `*Edges`, `*Arcs` or `*Matrix`.

    NetworkX's parser merges nodes with one label, reads only the first section, and takes an apostrophe for a quote.
    """
    sections = re.split(r"(?m)^[ \t]*+(?=\*)", re.sub(r"(?m)^[ \t]*+%.*$", "", text))
    split = [[re.findall(r'"[^"]*"|\S+', line) for line in section.split("\n") if line.strip()] for section in sections]
    (heading, *vertices), *others = [lines for lines in split if lines and lines[0][0].lower() != "*network"]
    require_nodes(count := int(heading[1]))
    first_mode = int(heading[2]) if heading[2:] else 0  # in a two-mode network a matrix goes from it to the second
    graph, directed = _networkx().DiGraph(), False
    graph.add_nodes_from(range(1, count + 1))
    for (title, *_), *lines in others:
        if (keyword := title.lower()) not in ("*edges", "*arcs", "*matrix"):
            raise InputError(f"Pajek's section {excerpt(title)} is not read; save the links under *Edges or *Arcs")
        if keyword != "*matrix":
            links = [(int(words[0]), int(words[1])) for words in lines if not ZERO.fullmatch("".join(words[2:3]))]
        elif len(lines) == (first_mode or count) and all(len(words) == count - first_mode for words in lines):
            links = [
                (i, j) for i, row in enumerate(lines, 1) for j, x in enumerate(row, first_mode + 1) if Decimal(x) != 0
            ]
        else:
            raise InputError(f"its matrix must have {first_mode or count} rows of {count - first_mode} entries")
        is_two_way = keyword == "*edges" or (keyword == "*matrix" and first_mode)
        graph.add_edges_from([*links, *((b, a) for a, b in links if is_two_way)])
        directed |= bool(lines) and keyword == "*arcs"
    directed |= any(not graph.has_edge(b, a) for a, b in graph.edges)
    labels = {int(words[0]): re.sub(r"""^(["'])(.*)\1$""", r"\2", words[1]) for words in vertices if len(words) > 1}
    if len(graph) > count or not set(labels) <= set(graph):
        raise InputError(f"it states {count} vertices, and uses another number")
    return graph_of_networkx(graph if directed else graph.to_undirected(), labels)


def dimacs(text: str) -> Graph:
    """`p edge N M`, then a line `e U V` for each edge, or `a U V ...` for each arc. NetworkX has no reader for it."""
    (_, problem, size, stated, *_), *lines = [
        words for words in map(str.split, text.split("\n")) if words and words[0] not in ("c", "%")
    ]
    if problem not in ("edge", "edges", "col", "sp", "max", "min", "tw", "ds"):
        raise InputError(f"a DIMACS problem of the kind {excerpt(problem)} is no graph")
    require_nodes(int(size))
    links = [words if words[0].isalpha() else ["e", *words] for words in lines if words[0] != "n"]
    edges, kinds = [(int(words[1]), int(words[2])) for words in links], {words[0] for words in links}
    if len(kinds) > 1 or not kinds <= {"e", "a"} or not all(0 < end <= int(size) for edge in edges for end in edge):
        raise InputError(f"each of its lines must be an edge, or each an arc, between nodes from 1 to {size}")
    if int(stated) not in (len(edges), 2 * len(edges), len(edges) / 2):  # some count each edge both ways
        raise InputError(f"it states {stated} edges, and holds {len(edges)}")
    edges = [edge for edge, words in zip(edges, links, strict=True) if not ZERO.fullmatch("".join(words[3:4]))]
    return graph_of(edges, range(1, int(size) + 1), kinds == {"a"})


def _graph6_order(code: str) -> tuple[int, int]:
    """The number of nodes, and how many characters state it."""
    width = 8 if code.startswith("~~") else 4 if code.startswith("~") else 1
    digits = code[width // 4 : width]
    return sum((ord(digit) - 63) << 6 * k for k, digit in enumerate(reversed(digits))), width


def is_bare_graph6(text: Any) -> bool:
    """Without its header the format shows by its alphabet, and by a length that fits its first character."""
    if not (found := re.fullmatch(r"\s*(:?)([?-~]+)\s*", text)):
        return False
    n, width = _graph6_order(found[2])
    return bool(found[1]) or len(found[2]) == width + -(-n * (n - 1) // 12)


def graph6(text: str) -> Graph:
    code, *others = re.sub(r">>\w+6<<", "", text).split()
    if others:
        raise InputError(f"it holds {1 + len(others)} graphs; give one")
    require_nodes(_graph6_order(code.lstrip(":"))[0])
    parse = _networkx().from_sparse6_bytes if code.startswith(":") else _networkx().from_graph6_bytes
    return graph_of_networkx(parse(code.encode()))


def dot(text: str) -> Graph:
    try:
        import pydot
    except ImportError:
        raise InputError("this is DOT, which needs pydot: install this package as in pip install '.[dot]'") from None
    bare = re.sub(r'"[^"]*"', "x", text)
    if bare.count("{") > 1 or ":" in bare or re.search(r"\bdir\s*=|\bedge\s*\[[^]]*weight", bare):
        raise InputError(
            "DOT with subgraphs, ports, a dir attribute or a default weight is not read; save it as GraphML"
        )
    with redirect_stdout(io.StringIO()):  # pydot prints its complaints
        parsed = pydot.graph_from_dot_data(text) or []
    if len(parsed) != 1:
        raise InputError("it must hold exactly one graph in valid DOT")
    return graph_of_networkx(_networkx().nx_pydot.from_pydot(parsed[0]))


def networkx_adjacency(text: str) -> Graph:
    """What `write_adjlist` and `write_multiline_adjlist` write, under the same three lines of comment."""
    lines = [line for line in text.split("\n")[3:] if line.strip()]
    if "{" in text.split("\n", 3)[3]:
        return graph_of_networkx(_networkx().parse_multiline_adjlist(iter(lines), comments="\0"))
    delimiter = next((mark for mark in "\t;," if mark in re.sub(r"\([^()]*\)", "", "".join(lines))), " ")
    rows = [list(filter(None, row)) for row in cut(lines, delimiter) if any(row)]
    heads = [row[0] for row in rows]
    if len(rows) > 1 and all(row[1:] == ["0"] for row in rows) and "0" not in heads[1:]:
        raise InputError("it may be lists of neighbours, or nodes with the degree 0; save it as GraphML")
    if len(set(heads)) < len(heads) or not {name for row in rows for name in row} <= set(heads):
        raise InputError("not each of its nodes starts one line, so a name may hold a blank; save it as GraphML")
    return graph_of([(row[0], other) for row in rows for other in row[1:]], heads)
