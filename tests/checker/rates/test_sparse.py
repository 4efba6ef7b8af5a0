"""The sparse proof of the rate, and certificates that list their weights by edge."""

import copy
import csv
import io
import math
from fractions import Fraction

import networkx
import numpy as np
import pytest
import scipy.io

from dsiep_exact import InputError, check, fastest
from dsiep_exact.limits import MAX_NODES
from dsiep_exact.search.schedule import budgets

from ...certificates import confirmed


@pytest.fixture(scope="module")
def grid():
    return fastest(networkx.grid_2d_graph(12, 20), gap=1e-7)


@pytest.fixture(scope="module")
def path():
    return fastest(networkx.path_graph(3_100), gap=1e-7)


def test_the_bounds_enclose_the_rate_of_the_matrix(grid):
    rate = np.sort(abs(np.linalg.eigvalsh(grid.to_numpy())))[-2]
    assert (grid.status, grid.to_dict()["proof"]["kind"], grid.to_dict()["format"]) == ("optimal", "sparse-rate", 4)
    assert float(grid.rate["lower"]) <= rate <= float(grid.rate["upper"]) and check(grid)


@pytest.mark.parametrize("seed", range(6))
def test_the_sparse_method_agrees_with_the_dense_one(seed, monkeypatch):
    graph = (
        networkx.connected_watts_strogatz_graph(60, 4, 0.03, seed=seed)
        if seed % 2
        else networkx.random_labeled_tree(60, seed=seed)
    )
    weights = np.random.default_rng(seed).integers(1, 9, 60) if seed > 2 else None
    dense = fastest(graph, stationary=weights)
    for name, value in (("MAX_DENSE_PROOF_NODES", 0), ("MAX_MIXING_EDGES", 0)):
        monkeypatch.setattr(budgets, name, value)
    sparse = fastest(graph, stationary=weights)
    assert sparse.status == "optimal" and check(sparse)
    assert sparse.rate["lower"] <= dense.rate["upper"] and dense.rate["lower"] <= sparse.rate["upper"]


def test_forged_factors_and_moved_bounds_are_rejected(grid):
    certificate = grid.to_dict()
    slow, fast = certificate["proof"]["factors"]
    lower = str(Fraction(certificate["rate"]["lower"]) - Fraction(1, 10**9))
    for factors in (
        [fast, slow],
        [slow],
        [{key: value for key, value in slow.items() if key != "negative"}, fast],
        [slow, fast | {"negative": 0}],
        [slow | {"values": slow["values"][::-1]}, fast],
        [slow | {"scale": "0"}, fast],
        [slow | {"columns": [*slow["columns"], "0"], "values": [*slow["values"], str(2**63)]}, fast],
    ):
        assert not confirmed(certificate | {"proof": certificate["proof"] | {"factors": factors}})
    assert not confirmed(certificate | {"rate": {"lower": "0", "upper": lower}, "status": "bracketed"})
    assert not confirmed(certificate | {"edges": certificate["edges"][1:]})


def test_a_large_graph_lists_its_weights_by_edge(path):
    certificate = path.to_dict()
    assert (path.status, certificate["format"], path.matrix, path.exact_matrix) == ("optimal", 4, None, None)
    assert float(path.rate["lower"]) <= math.cos(math.pi / 3_100) <= float(path.rate["upper"]) and check(path)
    for value in ("0", "3/4", "-1/2"):
        damaged = copy.deepcopy(certificate)
        damaged["exact_weights"][1_000] = value
        assert not confirmed(damaged)
    assert not confirmed(certificate | {"format": 2})
    assert not confirmed(certificate | {"exact_matrix": [["1"]]})
    with pytest.raises(InputError, match="to_sparse"):
        path.to_numpy()


def test_the_weights_come_in_three_sparse_forms(path):
    sparse, graph = path.to_sparse(), path.to_networkx()
    header, *rows = csv.reader(io.StringIO(path.export("edges")))
    assert np.allclose(sparse.sum(axis=1), 1) and (sparse != sparse.T).nnz == 0
    assert graph["7"]["8"]["weight"] == sparse[7, 8] == pytest.approx(float(path.weights["7", "8"]))
    assert header == ["from", "to", "weight"] and ["8", "7", path.weights["7", "8"]] in rows
    assert "--format edges gives all" in str(path) and path.plot().axes


def test_large_sparse_inputs_are_read_and_a_larger_one_is_refused(tmp_path):
    matrix = networkx.laplacian_matrix(networkx.disjoint_union(networkx.path_graph(2_000), networkx.path_graph(1_500)))
    scipy.io.mmwrite(tmp_path / "graph.mtx", matrix)
    for source in (matrix, tmp_path / "graph.mtx"):
        result = fastest(source)
        assert (len(result.weights), result.rate["lower"]) == (3_498, "1.000000000000000")
    with pytest.raises(InputError, match=f"limit of {MAX_NODES}"):
        fastest(networkx.empty_graph(MAX_NODES + 1))
