"""Regions that the theorem of order 4 completes."""

import json
import pickle

import numpy as np
import pytest
import sympy

from dsiep_exact import InputError, check, load, region
from dsiep_exact.checker.extremes.theorem import Extremes
from dsiep_exact.search.regions import covering
from dsiep_exact.search.regions.mixtures import least_weights
from dsiep_exact.search.shipped.order_four import shipped_extremes

from ..certificates import compiles, confirmed, last_line_of

FAMILY = "1, c, a ± b*i"


@pytest.fixture(scope="module")
def solid():
    return region(FAMILY, gap=0, time_limit=None)


def test_it_is_complete(solid):
    certificate = json.loads(json.dumps(solid.to_dict()))
    assert (solid.status, solid.open, certificate["format"]) == ("covered", "0", 7)
    assert "90 families" in check(certificate).reason
    assert str(load(certificate)) == str(solid) == str(pickle.loads(pickle.dumps(solid)))


def test_an_irrational_point_on_the_border(solid):
    """It lies on the family F."""
    point = {"a": "-8/25", "b": "sqrt(2599)/75", "c": "3/20"}
    assert solid.answer(point) == "realizable"
    assert solid.answer(point | {"b": "sqrt(2599)/75 + 1e-12"}) == "impossible"


def test_the_condition_takes_numbers(solid):
    a, b, c = solid.symbols
    on_a_line = solid.realizable_in_ranges.subs({a: sympy.Rational(-13, 25), c: sympy.Rational(19, 50)})
    assert on_a_line.free_symbols == {b}
    assert on_a_line.subs(b, sympy.Rational(97, 250)) is sympy.true
    assert on_a_line.subs(b, 0.3883) is sympy.false


@pytest.mark.parametrize(
    "change",
    [
        {"among": "stochastic"},
        {"symmetric": True},
        {"zeros": [[0, 1]]},
        {"order": 5},
        {"spectrum": ["1", "0", "c", "a + b*I", "a - b*I"]},
        {"realizable": "True"},
        {"open": "1/10", "gap": "1"},
        {"format": 6},
    ],
)
def test_the_theorem_covers_no_other_question(solid, change):
    assert confirmed(solid.to_dict() | {"pieces": []})
    assert not confirmed(solid.to_dict() | {"pieces": []} | change)


def test_the_script_proves_it_again(solid):
    assert last_line_of(solid.export("python")) == "True"


def test_the_latex_lists_the_families(solid, tmp_path):
    assert solid.export("latex").count("\\item") == 90
    assert compiles(solid.export("latex"), tmp_path)


def test_four_parameters_whose_first_need_not_be_one():
    result = region("r, c, a ± b*i", ranges={"r": (0, 2)}, time_limit=None)
    answers = [result.answer({"r": r, "a": 0, "b": "1/4", "c": 0}) for r in ("1/2", 1)]
    assert result.open == "0" and answers == ["impossible", "realizable"]


def test_a_plane_falls_back_on_it(monkeypatch):
    monkeypatch.setattr(covering.Covering, "_complete_briefly", lambda self: None)
    monkeypatch.setattr(covering, "_LAST_ROUND_OF_A_PLANE", 0)
    result = region("1, 3/10, a ± b*i", gap=0, time_limit=None)
    assert result.status == "covered" and confirmed(result.to_dict())


def test_a_file_keeps_the_theorem_for_its_widest_ranges(solid, tmp_path):
    solid.save(path := tmp_path / "solid.json")
    with pytest.warns(UserWarning, match="keeps its complete theorem"):
        narrow = region(FAMILY, given="a >= c", time_limit=None, output=path)
    with pytest.raises(InputError):
        narrow.save(path)
    assert "given" not in load(path).to_dict()


def test_the_weights_of_a_picture_agree_with_the_exact_answers():
    lists = np.outer([1, 0.5, 1.1], [0.38, -0.52 + 0.3882675712j])  # a threshold that a line's certificate proves
    power_sums = np.column_stack([1 + (lists[:, 0] ** k + 2 * lists[:, 1] ** k).real for k in (1, 2, 3)])
    assert least_weights(Extremes.read(shipped_extremes()), power_sums)[0] == pytest.approx([1, 0.5, 1.1])


def test_a_picture_has_no_open_part():
    ranges = {"a": ("0.19", "0.21"), "b": ("0.5", "0.7"), "c": ("-0.21", "-0.19")}
    figure = region(FAMILY, ranges=ranges, time_limit=None).plot()
    image = figure.axes[0].images[0].get_array()
    assert len(np.unique(image.reshape(-1, 3), axis=0)) == 2 and image.max(axis=2).min() > 0


def test_the_key_does_not_complete_the_region_of_one_eigenvalue():
    certificate = region("a + b*i", order=4, among="stochastic", gap="1e-2", time_limit=None).to_dict()
    assert "realizable" not in certificate and load(certificate | {"extremes": {}}).realizable is None
