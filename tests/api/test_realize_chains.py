import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dsiep_exact import check, conditions, fastest, realize

from ..certificates import confirmed, stored
from ..chains import assert_is_chain
from ..planted import assert_is_not_refuted, chain_with_distribution, charpoly, doubles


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
    if result := assert_is_not_refuted(**question):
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
