import numbers
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment

from dsiep_exact import InputError, check, conditions, realize, verify
from dsiep_exact.checker.question import STORED_VALUES
from dsiep_exact.limits import CLASSES
from dsiep_exact.options import NAMES, OPTIONS, Options
from dsiep_exact.read.question import TYPED_VALUES

from ..certificates import stored
from ..planted import assert_is_not_refuted, charpoly, doubles, matrix_of_class


def test_every_option_is_read_as_typed_and_as_stored():
    assert tuple(TYPED_VALUES) == tuple(Options.__annotations__) == NAMES
    assert list(STORED_VALUES) == [option.name for option in OPTIONS if option.format]
    assert all(f"{name} : " in call.__doc__ for name in NAMES for call in (realize, conditions, verify))
    with pytest.raises(TypeError, match="symetric"):
        realize("1", symetric=True)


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
    if result := assert_is_not_refuted(**question):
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


def test_huge_numbers_are_refused_cleanly():
    certificate = stored("realizations/within")
    certificate["exact_matrix"][0][0] = "1e400"
    assert not check(certificate)
    for question in ({"charpoly": "x^2 - 1e4000"}, {"spectrum": "1, 0", "entries": {(0, 1): "1e4000"}}):
        with pytest.raises(InputError, match="1e100"):
            realize(**question, among="nonnegative")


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
