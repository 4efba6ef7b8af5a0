"""`read_file`."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..exact.text import exact_text
from ..files import PathLike, read_bytes
from ..read.files.source import InputFile, source_of
from ..read.graphs import any_graph
from ..read.matrices import read_matrix
from ..read.question import read_question

if TYPE_CHECKING:
    import networkx


class File(InputFile):
    """A file, and how to read it. Every call takes it in place of a path, and `realize` in place of a list."""

    def spectrum(self) -> list[str] | str:
        """The list that it holds as exact numbers, or the polynomial if it holds one."""
        (value,) = read_question(self).statement.values()
        return value

    def matrix(self) -> list[list[str]]:
        """The square matrix that it holds, as exact numbers."""
        return [[exact_text(entry) for entry in row] for row in read_matrix(self).rows]

    def graph(self) -> "networkx.Graph":
        """The graph that it holds, with the names of its nodes as text and without weights."""
        import networkx

        with source_of(self, "graph", self.name) as source:
            graph = any_graph(source, None)
        kind = networkx.DiGraph if graph.is_directed or len(graph.one_way_arcs) else networkx.Graph
        found = kind()
        found.add_nodes_from(graph.nodes)
        found.add_edges_from((graph.nodes[i], graph.nodes[j]) for i, j in graph.arcs.tolist())
        return found


def read_file(
    path: PathLike,
    *,
    format: str | None = None,
    columns: str | Sequence[str | int] | None = None,
    transpose: bool = False,
    decimal: str | None = None,
    sheet: str | None = None,
) -> File:
    """Open a file with the choices that settle an ambiguous one.

    Parameters
    ----------
    path : path
        The file, or "-" for standard input.
    format : str, optional
        Its format or layout, as for ``--as``: "edge-list", "adjacency-list", "matrix", "triples" and so on.
    columns : str or sequence, optional
        The columns of a table to use, by heading or by number from 1. For JSON, the keys. For a wide table,
        the states to keep.
    transpose : bool, default False
        Read a matrix's columns as its rows.
    decimal : {".", ","}, optional
        The decimal mark. The other one then marks thousands.
    sheet : str, optional
        The name of the sheet, for a workbook in which several are filled.

    Returns
    -------
    File
        Give it to any call in place of the path, or look at what it holds.

    Raises
    ------
    InputError
        If the file cannot be opened, or the format is unknown.

    Examples
    --------
    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     _ = Path(folder, "tree.txt").write_text("0 1 2\\n1 3\\n")
    ...     tree = read_file(Path(folder, "tree.txt"), format="adjacency-list")
    >>> list(tree.graph().edges)
    [('0', '1'), ('0', '2'), ('1', '3')]
    """
    chosen = columns.split(",") if isinstance(columns, str) else columns or ()
    return File(
        os.fspath(path),
        read_bytes(path),
        format,
        tuple(str(column).strip() for column in chosen),
        transpose,
        decimal,
        sheet,
    )
