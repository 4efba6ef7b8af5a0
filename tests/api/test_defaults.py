"""An ordinary call with the default settings gives the right answer, or is refused."""

import csv
import gzip
import io
import json
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from dsiep_exact import InputError, check, conditions, fastest, load, nearest, region, verify
from dsiep_exact.checker import documents

COUNTS = [[70, 30, 0], [27, 114, 9], [0, 8, 8]]


@pytest.mark.parametrize("seed", range(20))
def test_the_computed_eigenvalues_of_a_singular_chain(seed):
    rng = np.random.default_rng(seed)
    n = int(rng.integers(3, 7))
    chain = rng.dirichlet(np.ones(n), n) if seed % 2 else rng.multinomial(20, np.ones(n) / n, n) / 20
    chain[-1] = chain[0]
    values = np.linalg.eigvals(chain)
    is_simple = np.sort(abs(values))[1] > 1e-6  # doubles may find a repeated 0 to only eight places
    assert verify(chain, values, among="stochastic").status in ("holds", "holds" if is_simple else "unsettled")
    assert verify(chain, values - 1e-3 * (np.arange(n) == abs(values).argmin()), among="stochastic").status == "fails"


def test_a_computed_list_may_split_a_defective_eigenvalue():
    chain = np.array([[0.25, 0.5, 0.25], [0.25, 0.25, 0.5], [0.25, 0.25, 0.5]])
    assert verify(chain, [1.0, 3.1234567890123457e-09, -3.1234567890123457e-09], among="stochastic").status != "fails"


@pytest.mark.parametrize("row", [[0.8, 0.1, 0.05, 0, 0], [0.81, 0.1, 0.05, 0, 0], [0.19] * 5])
def test_a_row_that_falls_short_does_not_hold(row):
    assert not verify([row, *np.eye(5)[1:].tolist()], among="stochastic")
    assert verify([[0.33] * 3] * 3)


def test_counts_give_their_chain():
    assert nearest(COUNTS, counts=True, digits=2).matrix[1] == ["0.18", "0.76", "0.06"]
    for options in ({"symmetric": True}, {"distance": "entropy"}):
        assert np.allclose(nearest(COUNTS, counts=True, **options).to_numpy().sum(axis=0), 1)


def test_percentages_are_refused_until_they_are_named(dsiep):
    Path("p").write_text("70 20 10\n5 60 34\n25 20 56\n")
    code, _, error = dsiep("nearest", "p")
    assert code == 2 and "--counts" in error and "--as matrix" in error
    assert dsiep("nearest", "p", "--counts")[0] == dsiep("nearest", "p", "--as", "matrix")[0] == 0


@pytest.mark.parametrize("key", ['"symetric": true', '"Among": "stochastic"', '"class": "symmetric"', '"digits": 9'])
def test_a_key_that_is_not_known_is_no_demand_to_drop(dsiep, key):
    Path("lists").write_text('{"spectrum": "1, 0.2 ± 0.1i", ' + key + "}\n", encoding="utf-8")
    code, _, error = dsiep("survey", "lists", "-o", "out", "--jobs", 1)
    assert code == 2 and "is not known" in error and "status" not in json.loads(Path("out").read_text())
    assert dsiep("realize", "--file", "lists")[0] == 2


def as_json(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


WRITERS = [
    None,
    nx.write_graphml,
    nx.write_gml,
    nx.write_gexf,
    nx.write_pajek,
    nx.write_multiline_adjlist,
    nx.write_edgelist,
    nx.write_weighted_edgelist,
    nx.nx_pydot.write_dot,
    as_json(lambda graph: nx.node_link_data(graph, edges="edges")),
    as_json(nx.adjacency_data),
    as_json(lambda graph: list(graph.edges(data=True))),
    as_json(nx.to_dict_of_dicts),
]


@pytest.mark.parametrize("write", WRITERS)
def test_an_edge_of_weight_0_is_no_link(write, tmp_path):
    source = graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", 1.5), ("b", "c", 2.0), ("a", "c", 0.0), ("c", "d", 1.0)])
    if write:
        write(graph, source := tmp_path / "graph")
    assert set(map(frozenset, fastest(source, gap=0.1).weights)) == set(map(frozenset, ["ab", "bc", "cd"]))


@pytest.mark.parametrize("name", ["x\r=1+1", "x\n@A1", "=1+1", " =1", "x;=1+1", "x\t-1"])
def test_a_name_stays_text_in_its_cell(name):
    text = fastest(nx.Graph([(name, "b")])).export("edges")
    assert len(text.splitlines()) == 5
    for separator in ",;\t":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
        assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)


def test_a_network_of_over_200_nodes_is_stored_by_its_edges():
    result = fastest(nx.star_graph(200), gap=0.5)
    assert "matrix" not in result.to_dict()
    loaded = load(result.to_dict())
    assert loaded.exact_matrix == result.exact_matrix and np.allclose(loaded.to_numpy(), result.to_sparse().toarray())


@pytest.mark.parametrize("family", ["a + a*i", "b + a*i", "a - b*i"])
def test_a_region_of_one_number_is_checked_as_it_was_asked(family):
    assert check(region(family, order=3, gap=0.9))


@pytest.mark.parametrize(("item", "things"), [(b"[],", "lists"), (b"0,", "values"), (b" ", "bytes")])
def test_a_file_is_refused_before_it_has_expanded(item, things, tmp_path, monkeypatch):
    for name in ("MAX_JSON_LISTS", "MAX_JSON_VALUES", "MAX_FILE_BYTES"):
        monkeypatch.setattr(documents, name, getattr(documents, name) // 100)
    (path := tmp_path / "large.json.gz").write_bytes(gzip.compress(b"[" + item * 20_000_000)[:-9])
    with pytest.raises(InputError, match=f"over the limit of .* {things}"):
        check(path)


@pytest.mark.parametrize("separator", [", ", " ", "\n", ";"])
def test_a_long_list_is_refused_before_it_is_parsed(separator):
    with pytest.raises(InputError, match="over the limit"):
        conditions(separator.join(["0.5"] * 100_000) + " (never read")
