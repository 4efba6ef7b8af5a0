"""The table of file formats. A file that shows a format's signature goes to that reader, and to no other."""

import re
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from ...errors import InputError, OutOfTime
from ...files import text_of
from ...limits import MAX_ORDER, require_order
from . import arrays, networks
from .graph import Graph
from .json_objects import json_object
from .market import market_cells
from .workbooks import sheet_text

WORKBOOK = "a workbook"
_HEAD = 20_000  # characters, within which a signature must show


@dataclass(frozen=True)
class Format:
    name: str  # for --as
    title: str
    signature: str | bytes  # a pattern for the start of the text, or of the bytes if the format is binary
    reader: Callable[..., Any] | str  # or, for a format that is refused, what to do instead
    is_graph: bool = False


def _after_comments(marks: str, pattern: str) -> str:
    return rf"(?:[ \t]*(?:(?:{marks}).*)?\n)*+[ \t]*{pattern}"


def _xml(root: str) -> str:
    return rf"(?s)\s*+(?>(?:<!--.*?-->|<!DOCTYPE[^[>]*+(?:\[.*?\])?\s*>|<[?!][^>]*+>)\s*+)*+<(?:\w+:)?{root}\b"


_TO_EDGES, _TO_CSV = "save it as GraphML or as an edge list", "save the numbers as CSV"
FORMATS = (
    Format("npy", "a NumPy array", rb"\x93NUMPY", arrays.numpy_array),
    Format("mat-7.3", "a version 7.3 .mat file", rb"MATLAB 7\.3", "save it with -v7"),
    Format("mat", "a .mat file", arrays.MAT_SIGNATURE, arrays.matlab_array),
    Format("workbook", WORKBOOK, rb"PK\x03\x04", sheet_text),
    Format("encoded-xml", "XML", rb"\s*<\?xml[^>]{0,200}?encoding=.(?![uU][tT][fF])", networks.xml_text),
    Format("archive", "an old workbook or an archive", rb"\x1f\x8b|\xd0\xcf\x11\xe0|BZh\d1AY", _TO_CSV),
    Format("hdf5", "HDF5, Parquet or a pickle", rb"\x89HDF|PAR1[\0-\x1f]|\x80[\x02-\x05]", _TO_CSV),
    Format("matrix-market", "Matrix Market", r"(?i)\s*%%?\s?matrixmarket", market_cells),
    Format(
        "octave",
        "an Octave text file",
        _after_comments("[#%](?! name: )", r"[#%] name: .*\n[#%] type: "),
        arrays.octave_text,
    ),
    Format("json", "JSON", r'\s*(?:```.*\s*)?\{\s*"[^"]*"\s*:', json_object),
    Format("graphml", "GraphML", _xml("graphml"), networks.graphml, True),
    Format("gexf", "GEXF", _xml("gexf"), networks.gexf, True),
    Format(
        "xml", "XML or HTML of an unknown kind", r"(?i)\s*<(?:\?xml|!doctype|html|table)", f"{_TO_EDGES}, or as CSV"
    ),
    Format("gml", "GML", _after_comments("#|Creator|Version", r"graph\s*\["), networks.gml, True),
    Format("pajek", "Pajek", "(?i)" + _after_comments("%", r"\*(?:vertices|network)\b"), networks.pajek, True),
    Format("dimacs", "DIMACS", _after_comments(r"c\b|%", r"p +[a-z]+ +\d+ +\d+"), networks.dimacs, True),
    Format("graph6", "graph6", r"\s*>>(?:graph|sparse)6<<", networks.graph6, True),
    Format(
        "dot",
        "DOT",
        _after_comments(r"#|/[/*]", r'(?i:(?:strict\s+)?(?:di)?graph)(?:\s+(?:\w+|".*"))?\s*\{'),
        networks.dot,
        True,
    ),
    Format(
        "networkx-adjacency", "a NetworkX adjacency list", r"#.*\n# GMT .*\n#.*\n", networks.networkx_adjacency, True
    ),
    Format("konect-bipartite", "a bipartite KONECT file", r"%\s*bip\b", "its sides share numbers, so rename one side"),
    Format("digraph6", "digraph6", r"\s*>>digraph6<<|&[?-~]+\s*$", _TO_EDGES),
    Format("leda", "a LEDA graph", _after_comments("#", r"LEDA\.GRAPH"), _TO_EDGES),
    Format("ucinet", "a UCINET DL file", r"(?i)\s*dl[\s,]+n[a-z]?\s*=", _TO_EDGES),
    Format("tsplib", "a TSPLIB or SteinLib file", r"\s*(?:NAME\s*:.*\n(?:.*\n){0,4}TYPE\s*:|33D32945)", _TO_EDGES),
    Format("tgf", "Trivial Graph Format", r"(?:\d+(?: +[^\d\s].*)?\n)++#[ \t]*\n\d+ +\d", _TO_EDGES),
    Format(
        "harwell-boeing",
        "a Harwell-Boeing file",
        r".*\n[ \d]+\n[RCPIrcpi][SUHZRsuhzr][AEae] ",
        "save it as Matrix Market",
    ),
)
FORMAT_NAMES = tuple(row.name for row in FORMATS if callable(row.reader) and row.name != "encoded-xml")


def load(data: bytes | str, kind: str, chosen: str | None, sheet: str | None = None) -> tuple[Any, str]:
    """What the file holds, and the title of its format. Bare text stays text."""
    row = _row_for(data, chosen)
    if sheet is not None and (row is None or row.title != WORKBOOK):
        raise InputError("--sheet picks from a workbook, and this is none")
    if isinstance(data, bytes) and (row is None or row.name == "encoded-xml"):
        _require_narrow(data)
        text = _guarded(row.title, networks.xml_text, data) if row else text_of(data)
        return load(text, kind, chosen)
    if isinstance(data, str):
        data = data.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
        row = _row_for(data, "graph6" if kind == "graph" and not chosen and networks.is_bare_graph6(data) else chosen)
    if row is None or (row.name == "networkx-adjacency" and chosen == "edge-list"):
        return data, ""
    if isinstance(row.reader, str):
        raise InputError(f"this is {row.title}, which is not read; {row.reader}")
    if row.is_graph and kind != "graph":
        raise InputError(f"this is {row.title}, which holds a graph and no {kind}")
    reader = partial(row.reader, sheet=sheet) if row.title == WORKBOOK else row.reader
    if isinstance(content := _guarded(row.title, reader, data), Graph) and kind != "graph":
        require_order(len(content.nodes))
    return content, row.title


def _require_narrow(data: bytes) -> None:
    """Refuse a text matrix of too large an order from its first rows, before the rest is read."""
    head = data[:2_000_000]
    if len(data) > MAX_ORDER**2 and not re.match(rb'\s*(?:<|\{\s*"|>>|:)', head):  # one line may hold a whole graph
        for row in re.split(rb"[]};\n]" if re.search(rb"[\[{]", head[:200]) else rb"\n", head)[:4]:
            width = next((row.count(mark) for mark in b"\t;," if mark in row), len(row.split()) - 1) + 1
            if width > MAX_ORDER + 2:  # a label and a last separator may add two
                raise InputError(f"a row of {width} entries is over the limit of order {MAX_ORDER}")


def _row_for(data: Any, chosen: str | None) -> Format | None:
    rows = [row for row in FORMATS if type(row.signature) is type(data)]
    if chosen in FORMAT_NAMES:
        return next((row for row in rows if row.name == chosen), None)
    return next((row for row in rows if re.match(row.signature, data[:_HEAD])), None)


def _guarded(title: str, reader: Callable[[Any], Any], data: Any) -> Any:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return reader(data)
    except (InputError, OutOfTime):
        raise
    except Exception as error:  # the libraries raise many types for a damaged file
        raise InputError(f"it is damaged, as {title}: {' '.join(str(error).split())[:100]}") from None
