"""What a library writes comes back the same, or is refused. Nothing comes back different."""

import csv
import itertools
import json
import re
import warnings
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse

from dsiep_exact import InputError, conditions, read_file


def as_json(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


def edge_frame(graph):
    return nx.to_pandas_edgelist(graph)


# Each of these must be read whenever its nodes have plain names.
SIGNED_WRITERS = {
    "graphml": nx.write_graphml,
    "gexf": nx.write_gexf,
    "gml": lambda graph, path: nx.write_gml(graph, path, str),
    "pajek": nx.write_pajek,
    "adjlist": nx.write_adjlist,
    "node-link": as_json(lambda graph: nx.node_link_data(graph, edges="edges")),
    "links": as_json(lambda graph: nx.node_link_data(graph, edges="links")),
    "adjacency-data": as_json(nx.adjacency_data),
    "dot": lambda graph, path: nx.nx_pydot.write_dot(graph, path),
    "pandas-adjacency": lambda graph, path: nx.to_pandas_adjacency(graph).to_csv(path),
    "pandas-edges": lambda graph, path: edge_frame(graph).to_csv(path, index=False),
    "pandas-edges-index": lambda graph, path: edge_frame(graph).to_csv(path),
}
BARE_WRITERS = {
    "edgelist": nx.write_edgelist,
    "edgelist-bare": lambda graph, path: nx.write_edgelist(graph, path, data=False),
    "edgelist-commas": lambda graph, path: nx.write_edgelist(graph, path, delimiter=",", data=False),
    "edgelist-tabs": lambda graph, path: nx.write_edgelist(graph, path, delimiter="\t"),
    "weighted": nx.write_weighted_edgelist,
    "adjlist-commas": lambda graph, path: nx.write_adjlist(graph, path, delimiter=","),
    "adjlist-bare": lambda graph, path: path.write_text("\n".join(nx.generate_adjlist(graph))),
    "multiline": nx.write_multiline_adjlist,
    "multiline-bare": lambda graph, path: path.write_text("\n".join(nx.generate_multiline_adjlist(graph))),
    "network-text": lambda graph, path: nx.write_network_text(graph, path, ascii_only=True),
    "cytoscape": as_json(nx.cytoscape_data),
    "dict-of-lists": as_json(lambda graph: {str(a): list(map(str, graph[a])) for a in graph}),
    "printed-edges": lambda graph, path: path.write_text(str(graph.edges(data=True))),
    "printed-dict": lambda graph, path: path.write_text(str(nx.to_dict_of_lists(graph))),
    "pandas-printed": lambda graph, path: path.write_text(edge_frame(graph).to_string()),
    "pandas-records": lambda graph, path: edge_frame(graph).to_json(path, orient="records"),
    "pandas-no-header": lambda graph, path: edge_frame(graph).to_csv(path, header=False, index=False, sep=";"),
    "unknown-header": lambda graph, path: (
        edge_frame(graph).iloc[:, :2].to_csv(path, header=["here", "there"], index=False)
    ),
    "counted": lambda graph, path: path.write_text(
        "\n".join([str(len(graph)), *nx.generate_edgelist(graph, data=False)])
    ),
    "sized": lambda graph, path: path.write_text(
        "\n".join([f"{len(graph)} {len(graph.edges)}", *nx.generate_edgelist(graph, data=False)])
    ),
}
# These keep no names.
NUMBERED_WRITERS = {
    "graph6": nx.write_graph6,
    "graph6-bare": lambda graph, path: nx.write_graph6(graph, path, header=False),
    "sparse6": nx.write_sparse6,
    "savetxt": lambda graph, path: np.savetxt(path, nx.to_numpy_array(graph)),
    "savetxt-edges": lambda graph, path: np.savetxt(path, np.array(graph.edges)),
    "laplacian": lambda graph, path: np.savetxt(path, nx.laplacian_matrix(graph, weight=None).toarray(), "%d", ","),
    "market": lambda graph, path: scipy.io.mmwrite(path.open("wb", 0), nx.to_scipy_sparse_array(graph)),
}
NAMES = {
    "numbers": lambda k: k,
    "from-one": lambda k: k + 1,
    "words": lambda k: f"né{'abcdefghijkl'[k]}x",
    "blanks": lambda k: f"Site {'ABCDEFGHIJKL'[k]}",
    "tuples": lambda k: divmod(k, 3),
}


def random_graphs(naming):
    rng = np.random.default_rng(len(naming))
    for seed in range(25):
        n = int(rng.integers(3, 10))
        graph = nx.compose(nx.random_labeled_tree(n, seed=seed), nx.gnp_random_graph(n, seed % 3 / 4, seed=seed))
        graph = nx.cycle_graph(n) if seed % 8 == 7 else graph
        for edge in graph.edges if seed % 2 else ():
            graph.edges[edge]["weight"] = int(rng.integers(1, 6)) if seed % 4 == 1 else round(rng.uniform(0.1, 2), 2)
        yield nx.relabel_nodes(graph, NAMES[naming])


@pytest.mark.parametrize(
    ("writer", "naming"),
    [*itertools.product(SIGNED_WRITERS | BARE_WRITERS, NAMES), *((writer, "numbers") for writer in NUMBERED_WRITERS)],
)
def test_graphs(writer, naming, tmp_path):
    for graph in random_graphs(naming):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            (SIGNED_WRITERS | BARE_WRITERS | NUMBERED_WRITERS)[writer](graph, tmp_path / "graph")
        try:
            found = read_file(tmp_path / "graph").graph()
        except InputError:
            assert writer not in SIGNED_WRITERS or naming in ("blanks", "tuples"), (tmp_path / "graph").read_text()
            continue
        wanted = {frozenset(map(str, edge)) for edge in graph.edges}
        spelled = {name: re.sub(r",(?=\d)", ", ", name) for name in found}  # GML writes a tuple without blanks
        links = {frozenset(map(spelled.get, edge)) for edge in found.edges if edge[0] != edge[1]}
        assert (links, len(found)) == (wanted, len(graph)), (tmp_path / "graph").read_text()


def with_csv(**options):
    def write(array, path):
        with path.open("w", newline="") as file:
            csv.writer(file, **options).writerows(array.reshape(len(array), -1).tolist())

    return write


def frame(array, named):
    names = [f"state {'abcdefg'[k]}" for k in range(len(array))] if named else None
    return pd.DataFrame(array, names, names if array.ndim == 2 or not named else ["value"])


ARRAY_WRITERS = [
    *(
        lambda array, path, o=options, named=named: frame(array, named).to_csv(
            path, index=o[0], header=o[1], sep=o[2], decimal="," if o[2] == ";" else ".", quoting=o[3]
        )
        for options in itertools.product((True, False), (True, False), ",;\t", (csv.QUOTE_MINIMAL, csv.QUOTE_ALL))
        for named in (True, False)
    ),
    *(
        lambda array, path, o=orient: frame(array, True).to_json(path, orient=o)
        for orient in ("split", "values", "index", "records")
    ),
    lambda array, path: path.write_text(frame(array, False).to_string()),
    lambda array, path: frame(array, True).iloc[:, ::-1].to_csv(path),
    lambda array, path: np.savetxt(path, array, "%.3f", ",", header="measured"),
    lambda array, path: np.savetxt(path, array, "%g", footer="end"),
    lambda array, path: np.save(path.open("wb", 0), array),
    lambda array, path: scipy.io.savemat(path, {"A": array}, appendmat=False),
    lambda array, path: scipy.io.savemat(path, {"A": array}, appendmat=False, format="4"),
    lambda array, path: scipy.io.mmwrite(path.open("wb", 0), scipy.sparse.coo_array(array.reshape(len(array), -1))),
    with_csv(),
    with_csv(dialect="excel-tab", quoting=csv.QUOTE_ALL),
]


@pytest.mark.parametrize("axes", [1, 2])
def test_lists_and_matrices(axes, tmp_path):
    rng, refused, path = np.random.default_rng(axes), 0, tmp_path / "table"
    for write, n in itertools.product(ARRAY_WRITERS, (2, 3, 4, 6)):
        array = rng.integers(-999 * (axes == 1), 1000, (n,) * axes) / 1000
        write(array, path)
        try:
            found = read_file(path).spectrum() if axes == 1 else read_file(path).matrix()
        except InputError:
            refused += 1
            continue
        assert np.vectorize(lambda x: float(Fraction(x)))(found).tolist() == array.tolist(), path.read_bytes()
    assert refused < len(ARRAY_WRITERS)


def test_triples(tmp_path):
    rng = np.random.default_rng(0)
    for order in itertools.permutations(["row", "col", "value"]):
        triples = pd.DataFrame({"row": [0, 1, 3], "col": rng.permutation(3), "value": [0.5, 0.25, 0.125]})
        for index, separator in itertools.product((True, False), ",;\t"):
            triples[list(order)].to_csv(tmp_path / "triples", index=index, sep=separator)
            found = conditions("1, 0, 0, 0", entries=tmp_path / "triples").to_dict()["entries"]
            assert found == [[i, j, str(Fraction(x))] for i, j, x in triples.itertuples(index=False)]
