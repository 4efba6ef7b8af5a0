import numpy as np
import pytest

from dsiep_exact import InputError, check, fastest, realize
from dsiep_exact.exact import matching

from ..certificates import stored


def test_check_refuses_an_unproved_option_and_names_a_note():
    certificate, weights = realize("1, 0, -2/3").to_dict(), fastest([(0, 1)]).to_dict()
    for forged in (
        {**certificate, "diagonal": ["1"] * 3},
        {**certificate, "Zeros": []},
        {**weights, "symmetric": False},
    ):
        with pytest.raises(InputError, match="names an option"):
            check(forged)
    verdict = check({**certificate, "author": "me"})
    assert (verdict.valid, verdict.unchecked, verdict.reason.endswith("Not checked: 'author'")) == (
        True,
        ("author",),
        True,
    )


def test_check_states_the_question():
    assert (
        "the list 1, 0, -2/3; doubly stochastic; not necessarily"
        in check(realize("1, 0, -0.6667", tolerance=1e-4)).reason
    )
    reason = check(realize("1/2", order=3, among="stochastic", entries={(0, 1): "1/7"})).reason
    assert "the list 1/2; stochastic" in reason and "order 3" in reason and "(1, 2) = 1/7" in reason
    assert "(40 in all)" in check(realize([1] + [0] * 39, digits=5)).reason


def test_a_false_matching_is_not_believed(monkeypatch):
    monkeypatch.setattr("scipy.sparse.csgraph.maximum_bipartite_matching", lambda *_, **__: np.zeros(2, dtype=int))
    assert matching.perfect_matching(np.ones((2, 2), dtype=bool)) is None


@pytest.mark.parametrize("kind", ["order-four", "karpelevich"])
def test_check_names_a_cited_theorem(kind):
    assert "cite and do not prove" in check(stored(f"refutations/{kind}")).reason
