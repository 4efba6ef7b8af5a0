import json
from fractions import Fraction

import networkx
import numpy as np
import pytest

from dsiep_exact import InputError, check, realize

from ..planted import charpoly, doubles, matrix_of_class, positive_matrix
from .neighbours import PROVED


def rechecked(**question):
    result = realize(**{"time_limit": 900} | question)  # on a busy machine, compiling alone may take the usual minute
    assert check(json.loads(json.dumps(result.to_dict())))
    return result


@pytest.mark.parametrize(
    ("spectrum", "among", "symmetric", "exists"),
    [
        ("1, 0, -1", "stochastic", False, True),
        ("1, 0, -1", "column-stochastic", False, True),
        ("1, 0, -1", "stochastic", True, False),
        ("2, 0, -2", "nonnegative", True, True),
        ("0, 0, 0", "nonnegative", False, True),
        ("3, 3, -2, -2, -2", "nonnegative", False, False),
        ("3.4379, 2.5621, -2, -2, -2", "nonnegative", False, False),
        ("3.44, 2.56, -2, -2, -2", "nonnegative", False, True),
        ("3.99, 2.01, -2, -2, -2", "nonnegative", True, False),
        ("4, 2, -2, -2, -2", "nonnegative", True, True),
        ("sqrt(2), i, -i", "nonnegative", False, False),
        ("1e9, 3e8 ± 1e8 i", "nonnegative", False, True),
        ("pi, 1, -2", "nonnegative", True, True),
        ("1, -2", "nonnegative", False, False),
    ],
)
def test_classical_results(spectrum, among, symmetric, exists):
    result = rechecked(spectrum=spectrum, among=among, symmetric=symmetric)
    assert result.status in (PROVED if exists else ("impossible",))
    assert result.to_dict()["format"] == 2


@pytest.mark.parametrize(
    ("among", "symmetric"),
    [("stochastic", False), ("column-stochastic", False), ("nonnegative", False), ("nonnegative", True)],
)
@pytest.mark.parametrize("n", [3, 5, 7])
def test_planted_matrices_of_each_class(among, symmetric, n):
    planted = matrix_of_class(np.random.default_rng(n), n, among, symmetric)
    matrix = rechecked(charpoly=charpoly(planted), among=among, symmetric=symmetric).to_numpy()
    assert matrix.min() >= 0
    assert np.allclose(np.poly(matrix), np.poly(doubles(planted)))
    assert among == "nonnegative" or np.allclose(matrix.sum(axis=int(among == "stochastic")), 1)


@pytest.mark.parametrize(("among", "symmetric"), [("stochastic", False), ("nonnegative", True)])
def test_projection_in_another_class(among, symmetric):
    assert (
        rechecked(
            spectrum="1, 3/4, -1/4, -1/2", among=among, symmetric=symmetric, method="projection", digits=15
        ).status
        == "enclosed"
    )


def test_a_class_is_part_of_the_claim():
    certificate = realize("1, 0, -1", among="stochastic").to_dict()
    assert not check({**certificate, "among": "column-stochastic"})
    with pytest.raises(InputError, match="format 1 has no key among"):
        check({**certificate, "format": 1})
    assert not check({**realize("1, 0, -1").to_dict(), "format": 2, "among": "stochastic"})


def test_a_list_without_one_is_pointed_to_the_nonnegative_class():
    assert "--among nonnegative" in realize("3, 1, -1").reason
    assert "--among nonnegative" not in realize("1, -3").reason


@pytest.mark.parametrize(
    "options",
    [
        {"entries": {(0, 1): "1/7", (2, 2): 0.25}},
        {"entries": {(0, 1): "1/7"}, "symmetric": True, "among": "nonnegative"},
        {"entries": {(0, 1): "sqrt(2)/8"}, "among": "stochastic"},
        {"diagonal": "0.3, ?, 0.3, ?", "zeros": [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)]},
        {"diagonal": [0.4, 0.35, 0.35, 0.4], "symmetric": True},
        {"entries": {(0, 1): "1/7"}, "order": 6},
    ],
    ids=str,
)
def test_prescribed_entries_hold_exactly(options):
    result = rechecked(spectrum="1, 0.5, 0.2, -0.2", **options)
    certificate = result.to_dict()
    assert result.status in PROVED
    i, j, value = certificate["entries"][0]
    assert not check({**certificate, "entries": [[i, j, f"{value} + 10^-70"]]})


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"diagonal": "1/3, 1/3, 1/3, 1/3"}, "trace"),
        ({"entries": {(0, 1): 0.6, (0, 2): 0.5}}, "row 1"),
        ({"entries": {(0, 1): 0.1, (1, 0): 0.2}, "symmetric": True}, "both"),
        ({"entries": {(0, 1): "-10^-40"}}, "negative"),
        ({"entries": {(0, 0): 0.7}, "symmetric": True}, "majorization"),
        ({"entries": {(0, 2): 0.1}, "zeros": [(0, 1), (1, 2), (2, 3)]}, "both"),
    ],
    ids=str,
)
def test_contradictory_prescriptions(options, cause):
    result = rechecked(spectrum="1, 0.5, 0.2, -0.2", **options)
    assert (result.status, cause in result.reason) == ("impossible", True)


@pytest.mark.parametrize(
    ("spectrum", "order", "options", "exists"),
    [
        ("0.3589 + 0.3672i", 4, {}, True),
        ("0.3916 + 0.6134i", 4, {}, False),
        ("-0.2792870 + 0.7635011i", 5, {}, True),
        ("(1 + i)/2", 4, {}, True),
        ("i", 5, {}, True),
        ("0.1 + 0.1i", 2, {}, False),
        ("-9/10", 3, {"symmetric": True}, True),
        ("-3 + i", 4, {"among": "nonnegative"}, True),
        ("-0.55 + 0.5i", 4, {"among": "stochastic"}, True),
        ("-0.55 + 0.5i", 4, {}, False),
    ],
)
def test_a_part_of_a_spectrum(spectrum, order, options, exists):
    result = rechecked(spectrum=spectrum, order=order, **options)
    assert result.status in (PROVED if exists else ("impossible",))
    if exists:
        assert len(result.to_dict()["proof"]["rest"]) == order - 1
        assert "Completed" in str(result)
    else:
        assert not check({**result.to_dict(), "order": 40})


def weights_on(graph, rng):
    weights = networkx.to_numpy_array(graph) * rng.uniform(0.2, 1, (len(graph),) * 2)
    weights = (weights + weights.T) / (weights + weights.T).sum(axis=1).max() * 0.95
    return weights + np.diag(1 - weights.sum(axis=1))


@pytest.mark.parametrize("kind", ["random", "repeated", "directed"])
def test_a_spectrum_on_a_graph_within_a_tolerance(kind):
    graph, rng = networkx.grid_2d_graph(5, 5, periodic=kind != "random"), np.random.default_rng(0)
    planted = weights_on(graph, rng)
    if kind != "random":
        shift = np.kron(np.eye(5), np.roll(np.eye(5), 1, axis=0))
        planted = (networkx.to_numpy_array(graph) + np.eye(25) + (shift - shift.T) / 2 * (kind == "directed")) / 5
    result = rechecked(spectrum=np.linalg.eigvals(planted), symmetric=kind != "directed", zeros=graph, tolerance=1e-9)
    certificate = result.to_dict()
    matrix = np.array([[Fraction(x) for x in row] for row in certificate["exact_matrix"]])
    assert {*matrix.sum(axis=0), *matrix.sum(axis=1)} == {1}
    assert not matrix[planted == 0].any()
    assert not check({**certificate, "spectrum": ["1", *["1/1000"] * 24]})
    assert not check({key: value for key, value in certificate.items() if key != "tolerance"} | {"format": 1})


def test_a_fit_without_a_proof_is_handed_back_as_unproved():
    graph = networkx.cycle_graph(30)
    question = {"spectrum": np.linalg.eigvalsh((networkx.to_numpy_array(graph) + np.eye(30)) / 3), "zeros": graph}
    result = rechecked(**question, symmetric=True, time_limit=3)
    certificate = result.to_dict()
    assert (result.status, certificate["matrix"], "UNPROVED" in str(result)) == ("undecided", None, True)
    assert rechecked(**question, symmetric=True, tolerance=certificate["unproved"]["tolerance"]).status in PROVED


@pytest.mark.parametrize("symmetric", [True, False])
def test_a_large_list_of_trace_zero(symmetric):
    n = 84 if symmetric else 30
    result = rechecked(spectrum=[1, *(Fraction(-2 * k, n * (n - 1)) for k in range(1, n))], symmetric=symmetric)
    assert result.status == "enclosed"
    assert not result.to_numpy().diagonal().any()


def test_interior_lists_of_a_large_order_in_another_class():
    values = 7 * np.linalg.eigvals(positive_matrix(np.random.default_rng(0), 50, False))
    assert rechecked(spectrum=values, among="nonnegative").status == "enclosed"


@pytest.mark.parametrize(
    "options",
    [{"among": "magic"}, {"order": 1}, {"order": 2.5}, {"entries": {(0, 2): 1}}, {"entries": {(0, 0): 1j}},
     {"diagonal": "1"}, {"order": 3, "method": "projection"}, {"entries": "1 1 0.5\n"}],
    ids=str,
)  # fmt: skip
def test_bad_options(options):
    with pytest.raises(InputError):
        realize("1, 0", **options)
