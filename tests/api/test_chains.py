"""A stationary distribution and reversibility, in every call that takes them; and entries that fix a matrix."""

import json
from fractions import Fraction

import networkx
import numpy as np
import pandas
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from dsiep_exact import InputError, check, conditions, fastest, nearest, realize, verify

from ..certificates import confirmed, stored
from ..planted import chain_with_distribution, charpoly, doubles

WEATHER = ",sun,cloud,rain\nsun,0.62,0.30,0.09\ncloud,0.35,0.41,0.22\nrain,0,0.48,0.53\n"


def assert_is_chain(matrix, weights, reversible, tolerance=1e-12):
    flows = np.array(weights, dtype=float)[:, None] / sum(weights) * matrix
    assert matrix.min() >= 0 and abs(matrix.sum(axis=1) - 1).max() < tolerance
    assert abs(flows.sum(axis=0) - flows.sum(axis=1)).max() < tolerance
    assert not reversible or abs(flows - flows.T).max() < tolerance


@settings(max_examples=60)
@given(st.integers(0, 10**6), st.tuples(*[st.booleans()] * 5))
def test_a_planted_chain_is_never_impossible_and_breaks_no_search(seed, switches):
    """A search that breaks down warns, and that warning is an error in these tests."""
    rng, (reversible, zeros, entries, part, rounded) = np.random.default_rng(seed), switches
    n = int(rng.integers(2, 5))
    planted, weights = chain_with_distribution(rng, n, reversible)
    question = {"stationary": weights, "reversible": reversible, "charpoly": charpoly(planted)}
    if zeros:
        question["zeros"] = (doubles(planted) > 0).astype(int)
    if entries:
        question["entries"] = {(i, j): str(planted[i, j]) for i, j in np.argwhere(rng.random((n, n)) < 0.3).tolist()}
    if rounded:
        values = np.linalg.eigvals(doubles(planted))[: n - part]
        question |= {"charpoly": None, "spectrum": values, "tolerance": "1e-3", "order": n}
    result = realize(**question, time_limit=0.4)
    assert result.status != "impossible"
    if result.matrix:
        assert check(result)
        assert_is_chain(result.to_numpy(), weights, reversible)


@pytest.mark.parametrize(
    ("spectrum", "weights", "reversible"),
    [
        ("1, 0.5, 0.1", [1, 2, 3], True),
        ("1, 0.2 ± 0.1i, 0.3", [1, 2, 3, 4], False),
        ("1, 1, -1/2", [1, 5, 2], True),
        ("1, 0.3, -0.1, -0.1", [4, 2, 3, 3], True),
        ("1, 0.5, 0.2", [1, 10**4, 10**9], False),
    ],
)
def test_exact_chains(spectrum, weights, reversible):
    result = realize(spectrum, stationary=weights, reversible=reversible)
    assert (result.status, result.to_dict()["format"], bool(check(result))) == ("exact", 3, True)
    assert_is_chain(result.to_numpy(), weights, reversible)


@pytest.mark.parametrize("spectrum", ["1, 0, -1", "1, 0, -2/3", "1, 0.159, 0.288, -0.818", "1, 0.2 ± 0.3i"])
@pytest.mark.parametrize("reversible", [False, True])
def test_a_uniform_distribution_is_the_doubly_stochastic_class(spectrum, reversible):
    plain = realize(spectrum, symmetric=reversible)
    uniform = realize(spectrum, stationary=[5] * (spectrum.count(",") + 1 + ("±" in spectrum)), reversible=reversible)
    assert (uniform.status, uniform.matrix) == (plain.status, plain.matrix) and check(uniform)


def test_the_heaviest_state_is_sharp():
    assert realize("1, -1/3", stationary=[3, 1]).exact_matrix == [["2/3", "1/3"], ["1", "0"]]
    assert realize("1, -1/3 - 10^-40", stationary=[3, 1]).status == "impossible"
    assert not conditions("1, -0.4", stationary=[3, 1])


def test_a_certificate_holds_only_for_its_own_chain():
    general = realize("1, 0.2 ± 0.1i", stationary=[1, 2, 3]).to_dict()
    reversible = realize("1, 0.5, 0.1", stationary=[1, 2, 3], reversible=True).to_dict()
    not_reversible = realize("1, 0.2 ± 0.1i", stationary=[1, 2, 3], reversible=True).to_dict()
    rate = fastest([(0, 1), (1, 2)], stationary=[1, 2, 3]).to_dict()
    heavy = stored("refutations/heaviest-state")
    for certificate in (general, reversible, rate, heavy):
        assert confirmed(certificate)
        assert not confirmed({**certificate, "stationary": ["1/3", "1/3", "1/3"]})
        assert not confirmed({**certificate, "format": 2})
    assert not confirmed({**general, "stationary": ["1/2", "1/3", "1/6"]})
    assert not confirmed({**general, "reversible": True})
    assert confirmed(not_reversible)
    assert not confirmed({key: value for key, value in not_reversible.items() if key != "reversible"})
    assert confirmed({key: value for key, value in reversible.items() if key != "reversible"})


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--stationary", "1, 2"], "2 weights, but there are 3 states"),
        (["--stationary", "1, 2, 0"], "must be positive"),
        (["--stationary", "1, 2, -1"], "must be positive"),
        (["--stationary", "1, 2, 1e13"], "limit"),
        (["--stationary", "1, 2, 3", "--among", "doubly-stochastic"], "uniform"),
        (["--stationary", "1, 2, 3", "--among", "nonnegative"], "sum to 1"),
        (["--stationary", "1, 2, 3", "--symmetric"], "--reversible"),
        (["--reversible"], "needs --stationary"),
        (["--stationary", "a=1, b=2, x=3", "--zeros", "graph"], "'x' is not one of the states"),
        (["--stationary", "a=1, b=2", "--zeros", "graph"], "no weight for 'c'"),
    ],
)
def test_a_bad_distribution_gets_one_line(dsiep, tmp_path, arguments, cause):
    (tmp_path / "graph").write_text("a b\nb c\n")
    code, out, err = dsiep("realize", "1, 0.5, 0.1", *arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize(
    "text",
    ["state,p\nc,0.5\na,0.2\nb,0.3\n", "c;0,5\r\na;0,2\r\nb;0,3\r\n", "c,a,b\n50%,20%,30%\n", "2\n3\n5\n"]
    + ['{"c": 5, "a": 2, "b": 3}'],
)
def test_weights_are_matched_to_nodes_by_name(tmp_path, text):
    (tmp_path / "weights.csv").write_text(text)
    for weights in (tmp_path / "weights.csv", pandas.Series({"c": 5, "a": 2, "b": 3})):
        assert fastest([("a", "b"), ("b", "c")], stationary=weights).to_dict()["stationary"] == ["1/5", "3/10", "1/2"]


def test_the_fastest_chain_beats_metropolis_and_hastings():
    graph, weights = networkx.karate_club_graph(), np.arange(1, 35)
    result = fastest(graph, stationary=weights)
    matrix, links = result.to_numpy(), networkx.to_numpy_array(graph, weight=None)
    assert result.status == "optimal" and check(result)
    assert_is_chain(matrix, weights, True)
    assert not matrix[links + np.eye(34) == 0].any()
    assert np.sort(abs(np.linalg.eigvals(matrix)))[-2] == pytest.approx(float(result.rate["upper"]), abs=1e-8)
    flows = weights[:, None] * links / links.sum(axis=1, keepdims=True)
    moves = np.minimum(flows, flows.T) / weights[:, None]
    metropolis = np.sort(abs(np.linalg.eigvals(moves + np.diag(1 - moves.sum(axis=1)))))[-2]
    assert metropolis > float(result.rate["upper"]) and f"{metropolis:.9f}" in str(result)


@pytest.mark.parametrize("reversible", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_the_nearest_chain_is_optimal(seed, reversible):
    """X is the projection of M exactly if no feasible Y has <M - X, Y - X> > 0, which a linear program tells."""
    rng, n = np.random.default_rng(seed), 5
    planted, weights = chain_with_distribution(rng, n, reversible)
    mask, given = (doubles(planted) > 0) | (rng.random((n, n)) < 0.5), rng.random((n, n))
    found = nearest(given, zeros=mask.astype(int), stationary=weights, reversible=reversible, digits=15).to_numpy()
    assert_is_chain(found, weights, reversible)
    assert not found[~mask].any()
    units = np.eye(n * n).reshape(-1, n, n)
    flows = units * np.array(weights)[:, None]
    balance = (flows - flows.mT).reshape(n * n, -1) if reversible else flows.sum(axis=1) - flows.sum(axis=2)
    equations = np.hstack([units.sum(axis=2), balance]).T
    bounds = [(0, int(allowed)) for allowed in mask.flat]
    best = linprog((found - given).ravel(), A_eq=equations, b_eq=np.arange(len(equations)) < n, bounds=bounds)
    assert ((found - given) * found).sum() <= best.fun + 1e-9


def test_a_measured_matrix_is_repaired_with_its_labels_and_certified(dsiep, tmp_path):
    (tmp_path / "measured.csv").write_text(WEATHER)
    demands = "--zeros", "measured.csv", "--stationary", "rain=1, sun=2, cloud=2", "--reversible"
    _, table, _ = dsiep("nearest", "measured.csv", *demands, "--digits", 12, "--format", "csv")
    (tmp_path / "repaired.csv").write_text(table)
    repaired = pandas.read_csv(tmp_path / "repaired.csv", index_col=0)
    assert list(repaired.index) == list(repaired.columns) == ["sun", "cloud", "rain"]
    assert_is_chain(repaired.to_numpy(), [2, 2, 1], True, 1e-11)
    assert dsiep("verify", "repaired.csv", *demands, "-o", "chain.json")[0] == 0
    certificate = json.loads((tmp_path / "chain.json").read_text())
    assert confirmed(certificate) and certificate["reversible"] and certificate["exact_matrix"][2][0] == "0"
    assert abs(np.vectorize(Fraction)(certificate["exact_matrix"]) - repaired.to_numpy()).max() < 2e-12
    assert dsiep("verify", "measured.csv", *demands)[0] == 1


def test_demands_that_admit_no_matrix():
    with pytest.raises(InputError, match="no matrix meets these demands"):
        nearest(np.eye(3), zeros=[[0, 1, 0], [1, 0, 1], [0, 1, 0]], stationary=[1, 1, 8])


def test_verify_tells_a_distribution_from_reversibility():
    cycle = [["1/2", "1/2", "0"], ["0", "3/4", "1/4"], ["1/2", "0", "1/2"]]
    assert verify(cycle, stationary=[1, 2, 1])
    assert verify(cycle, stationary=[1, 2, 1], reversible=True).outcome == "fails"
    assert verify(cycle, stationary=[2, 1, 1]).outcome == "fails"


def test_a_survey_takes_both_options(dsiep, tmp_path):
    (tmp_path / "lists").write_text('1, 0.5, 0.1\n1, 0.2 ± 0.1i\n{"spectrum": "1, -0.5", "stationary": [2, 1]}\n')
    _, out, _ = dsiep("survey", "lists", "-o", "out", "--stationary", "1,2,3", "--reversible", "--jobs", 1)
    assert out == "out: 2 exact, 1 impossible\n" and dsiep("check", "out")[0] == 0


def leslie_entries(n):
    """Fixed survival and no births in the first year, so that the other births are free."""
    return {(0, 0): 0} | {(i, j): "1/2" if i == j + 1 else 0 for i in range(1, n) for j in range(n)}


@pytest.mark.parametrize("n", [2, 3, 6])
@pytest.mark.parametrize("growth", ["1.05", "sqrt(2)"])
def test_a_leslie_matrix_with_a_chosen_growth_rate(n, growth):
    result = realize(growth, order=n, among="nonnegative", entries=leslie_entries(n))
    assert result.status == "exact" and check(result)


def test_entries_that_fix_the_whole_matrix():
    result = realize("1", order=3, among="stochastic", entries=[[0, 1, 0], [0, 0, 1], [1, 0, None]])
    assert result.exact_matrix == [["0", "1", "0"], ["0", "0", "1"], ["1", "0", "0"]]


def test_a_linear_refutation_needs_its_multipliers_and_its_entries():
    certificate = stored("refutations/linear")
    proof = certificate["proof"]
    negated = " ".join(str(-int(x)) for x in proof["multipliers"].split())
    assert not confirmed({**certificate, "proof": {**proof, "multipliers": negated}})
    assert not confirmed({**certificate, "entries": certificate["entries"][:1]})
