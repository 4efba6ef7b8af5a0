"""The answer is about the question that was typed."""

import copy
import numbers
import os
import pickle
import signal
import subprocess
import sys
import time
from fractions import Fraction
from pathlib import Path

import networkx
import numpy as np
import pytest
from flint import fmpq_mat
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment
from sympy.polys.matrices.ddm import DDM

from dsiep_exact import InputError, check, conditions, fastest, nearest, realize, verify
from dsiep_exact.checker.question import STORED_VALUES
from dsiep_exact.exact import matching
from dsiep_exact.limits import CLASSES
from dsiep_exact.options import NAMES, OPTIONS, Options
from dsiep_exact.read.question import TYPED_VALUES

from ..certificates import stored
from ..planted import charpoly, doubles, matrix_of_class


def test_every_option_is_read_as_typed_and_as_stored():
    assert tuple(TYPED_VALUES) == tuple(Options.__annotations__) == NAMES
    assert list(STORED_VALUES) == [option.name for option in OPTIONS if option.format]
    assert all(f"{name} : " in call.__doc__ for name in NAMES for call in (realize, conditions, verify))
    with pytest.raises(TypeError, match="symetric"):
        realize("1", symetric=True)


@pytest.mark.parametrize("scale", [1e-30, 1e-13, 1, 1e30])
def test_mending_goes_by_the_scale_of_the_list(scale):
    def outcome(values):
        return conditions([scale * z for z in values], among="nonnegative", symmetric=True).outcome

    assert (outcome([3, 1 + 1j, 1 - 1j]), outcome([3, 1 + 1e-15j, 1 - 1e-15j])) == ("fails", "holds")


def test_a_tolerance_is_measured_from_the_typed_list():
    typed = "1.000000000002, 0.9999999999981 ± 0.0000000000001i"
    assert realize(typed, tolerance="2e-12", diagonal=["0.9999999999976"] * 3, time_limit=1).status != "impossible"
    assert realize([1 + 1e-12, 0.5], tolerance=1e-14).status == "impossible"
    assert verify(np.eye(2), [1 + 1e-12, 1.0], tolerance=1e-14).outcome == "fails"
    assert verify([["2/10^13", 0], [0, "1/10^13"]], "3.0001e-13, 1.0001e-13", among="nonnegative").outcome != "holds"


def test_a_part_is_mended_only_if_it_cannot_stand_as_typed():
    assert conditions([0.9999999999999], order=3).to_dict()["adjustments"] == []
    assert conditions([1.0000000000001], order=3).to_dict()["spectrum"] == ["1"]


@settings(max_examples=60)
@given(st.integers(0, 10**6), st.sampled_from(CLASSES), st.integers(-30, 30), st.tuples(*[st.booleans()] * 5))
def test_a_planted_question_is_never_impossible_and_is_what_gets_answered(seed, among, exponent, switches):
    rng, (symmetric, zeros, entries, part, rounded) = np.random.default_rng(seed), switches
    n, scale = int(rng.integers(2, 5)), Fraction(10) ** (exponent * (among == "nonnegative"))
    planted = matrix_of_class(rng, n, among, symmetric) * scale.numerator / scale.denominator
    question = {"among": among, "symmetric": symmetric}
    if zeros:
        question["zeros"] = (doubles(planted) > 0).astype(int)
    if entries:
        question["entries"] = {(i, j): str(planted[i, j]) for i, j in np.argwhere(rng.random((n, n)) < 0.3).tolist()}
    values = np.linalg.eigvals(doubles(planted))
    if rounded:
        values = (values + float(scale) * 1e-13 * np.exp(7j * rng.random(n)))[: n - part]
        question |= {"spectrum": values, "tolerance": scale / 1000, "order": n}
    else:
        question["charpoly"] = charpoly(planted)
    result = realize(**question, time_limit=0.5)
    assert result.status != "impossible"
    if result.status in ("exact", "enclosed"):
        assert check(result)
        found = np.array(result.to_sympy().evalf(30).tolist(), dtype=float) / float(scale)
        gaps = abs(values[:, None] / float(scale) - np.linalg.eigvals(found))
        assert gaps[linear_sum_assignment(gaps)].max() < 2e-3
        assert found.min() >= 0 and (not symmetric or np.allclose(found, found.T))
        assert among in ("nonnegative", "column-stochastic") or np.allclose(found.sum(axis=1), 1)
        assert among in ("nonnegative", "stochastic") or np.allclose(found.sum(axis=0), 1)
        assert not zeros or not found[question["zeros"] == 0].any()
        assert all(
            np.isclose(found[place], float(Fraction(x) / scale)) for place, x in question.get("entries", {}).items()
        )


THIRDS = [["0.333", "0.667"], ["0.667", "0.333"]]


@pytest.mark.parametrize(
    ("matrix", "question", "outcomes"),
    [
        (THIRDS, {"diagonal": "1/3, 0.33334"}, ["fails"]),
        (THIRDS, {"diagonal": "1/3, 1/3"}, ["holds"]),
        (THIRDS, {"diagonal": "sqrt(2) - 1.081, ?"}, ["holds"]),
        (THIRDS, {"diagonal": "1/3, 1/3", "spectrum": "1, -0.33334375", "tolerance": "1e-9"}, ["fails", "unsettled"]),
        (THIRDS, {"diagonal": "1/3, 1/3", "spectrum": "1, -0.3334"}, ["fails", "unsettled"]),
        (THIRDS, {"diagonal": "1/3, 1/3", "spectrum": "-333/1000", "order": 2}, ["fails", "unsettled"]),
        (THIRDS, {"spectrum": "-1/3", "order": 2}, ["holds"]),
        (THIRDS, {"spectrum": "1, -0.3333"}, ["holds"]),
        ([["0", "1.00051"], ["1", "0"]], {"among": "stochastic", "digits": 3}, ["fails"]),
        ([["0", "1.0005"], ["1", "0"]], {"among": "stochastic", "digits": 3}, ["holds"]),
        ([["1.000", "-0.001"], ["0.000", "1.000"]], {}, ["holds"]),
        ([["1.000", "-0.002"], ["0.000", "1.000"]], {}, ["fails"]),
    ],
)
def test_verify_holds_only_with_an_exact_witness(matrix, question, outcomes):
    assert verify(matrix, **question).outcome in outcomes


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


def test_sympy_runs_just_where_the_reason_says_so(monkeypatch):
    runs, own = [], DDM.charpoly
    monkeypatch.setattr(DDM, "charpoly", lambda matrix: runs.append(matrix.shape) or own(matrix))
    assert realize("1, 1/2, 0").reason.endswith("checked in SymPy") and runs == [(3, 3)]
    large = fmpq_mat([[1] * 70] * 70) / 70
    assert "in FLINT" in verify(large.tolist(), [1] + [0] * 69).certificate["reason"] and len(runs) == 1


def test_a_false_matching_is_not_believed(monkeypatch):
    monkeypatch.setattr("scipy.sparse.csgraph.maximum_bipartite_matching", lambda *_, **__: np.zeros(2, dtype=int))
    assert matching.perfect_matching(np.ones((2, 2), dtype=bool)) is None


def test_huge_numbers_are_refused_cleanly():
    certificate = stored("realizations/within")
    certificate["exact_matrix"][0][0] = "1e400"
    assert not check(certificate)
    for question in ({"charpoly": "x^2 - 1e4000"}, {"spectrum": "1, 0", "entries": {(0, 1): "1e4000"}}):
        with pytest.raises(InputError, match="1e100"):
            realize(**question, among="nonnegative")


@pytest.mark.parametrize(
    "make",
    [
        lambda: realize(charpoly="(x - 1) (x^5 - 0.6 x^3 + 0.07 x + 0.003)", symmetric=True),
        lambda: realize("1, sqrt(2 + sqrt(2))/4, cos(1)/3", entries={(0, 0): "1/2"}),
        lambda: realize("1, -0.9, -0.9", tolerance="1/10"),
        lambda: conditions(charpoly="x^3 - x/2 - 1/2"),
        lambda: verify(THIRDS, "1, -1/3"),
        lambda: fastest([(0, 1), (1, 2)]),
        lambda: nearest(THIRDS),
        lambda: check(realize("1")),
    ],
)
def test_results_pickle_and_copy(make):
    result = make()
    assert str(pickle.loads(pickle.dumps(result))) == str(copy.deepcopy(result)) == str(result)


@numbers.Rational.register
class MethodRational:
    """As in Sage, where these are methods."""

    def numerator(self):
        return -1

    def denominator(self):
        return 3


@numbers.Real.register
class ForeignFloat:
    """As gmpy2's."""

    precision = 53

    def as_integer_ratio(self):
        return (0.85).as_integer_ratio()


def test_numbers_of_other_systems():
    table = conditions([1, MethodRational(), ForeignFloat()], time_limit=np.int64(5))
    assert table.to_dict()["spectrum"] == ["1", "-1/3", "17/20"]
    wanted = conditions(charpoly="(x - 1) (x - 0.3) (x + 0.1)").to_dict()["charpoly"]
    for coefficients in (
        np.poly([1, 0.3, -0.1]),
        np.poly1d([10, -12, 1.7, 0.3]),
        np.polynomial.Polynomial([3, 17, -120, 100]),
    ):
        assert conditions(charpoly=coefficients).to_dict()["charpoly"] == wanted


def test_a_result_has_its_matrices_and_shows_its_picture():
    result, refuted = realize("1, 0", digits=2), realize("1, 2")
    assert (result.matrix[0], result.exact_matrix[0], refuted.matrix) == (["0.50", "0.50"], ["1/2", "1/2"], None)
    assert result.plot()._repr_png_().startswith(b"\x89PNG")


@pytest.mark.skipif(sys.platform != "linux", reason="it finds the child through /proc")
def test_sigterm_ends_the_child_that_isolates_roots():
    script = (
        "from dsiep_exact.clock import deadline; from dsiep_exact.exact.isolation import root_balls\n"
        "with deadline(100): root_balls((1, *range(2, 2500), 1), 20000)"
    )
    with subprocess.Popen([sys.executable, "-c", script]) as parent:
        listing = Path(f"/proc/{parent.pid}/task/{parent.pid}/children")
        while not (children := listing.read_text().split()):
            time.sleep(0.05)
        time.sleep(1)
        parent.terminate()
    time.sleep(0.3)
    status = Path(f"/proc/{children[0]}/status")
    if alive := status.exists() and "zombie" not in status.read_text():
        os.kill(int(children[0]), signal.SIGKILL)
    assert (parent.returncode, alive) == (-signal.SIGTERM, False)


def test_fastest_prefers_simple_fractions_and_zeros():
    assert set(fastest(networkx.complete_graph(3)).exact_weights.values()) == {"1/3"}
    for graph in (networkx.karate_club_graph(), networkx.lollipop_graph(4, 2), networkx.florentine_families_graph()):
        result = fastest(graph)
        assert result.status == "optimal"
        assert not any(0 < float(weight) < 1e-5 for weight in result.weights.values())


def test_hints_on_the_command_line(dsiep):
    assert "in quotes" in dsiep("realize", "1,", "0.5,", "-0.25")[2]
    assert "m.tex holds the certificate" in dsiep("realize", "1, 0", "--format", "latex", "-o", "m.tex")[2]
