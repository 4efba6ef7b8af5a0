"""Lines and planes that end in "if and only if"."""

import json

import pytest
import sympy
from sympy import FiniteSet, Interval, Rational, Union, sqrt

from dsiep_exact import check, region

from ..certificates import ROOT, compiles, last_line_of
from ..regions import FAMILIES, complete

A, B = sympy.symbols("a b")


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("rational", Interval(Rational(-5, 6), 0)),
        ("irrational", Interval(-4 * sqrt(3) / 15, 4 * sqrt(3) / 15)),
        ("trace zero", Interval(sqrt(16 * sqrt(6) - 39), 1)),
        ("one point", FiniteSet(Rational(-1, 2))),
        ("touching", Interval(-sqrt(Rational(1, 2) + sqrt(2) / 2), sqrt(Rational(1, 2) + sqrt(2) / 2))),
        ("two intervals", Union(Interval(-sqrt(2), -sqrt(6) / 6), Interval(sqrt(6) / 6, sqrt(2)))),
    ],
)
def test_exact_lines(name, wanted):
    result = complete(name)
    assert (result.status, result.open, result.to_dict()["format"], bool(check(result))) == ("covered", "0", 4, True)
    assert result.realizable == wanted
    assert last_line_of(result.export("python")) == "True"


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("triangle", {2 * A + 1, (1 - A) ** 2 - 3 * B**2}),
        ("wedge", {2 + A + 3 * B, 2 + 3 * A + B}),
    ],
)
def test_exact_planes(name, wanted):
    result = complete(name)
    assert result.status == "covered" and check(result)
    assert result.realizable == sympy.And(*(sympy.expand(side) >= 0 for side in wanted))
    assert last_line_of(result.export("python")) == "True"


def test_the_report_leads_with_the_theorem_and_names_its_borders():
    first, *others = str(complete("rational")).split("\n")
    assert first == "Theorem    1, 1/2, c is realizable if and only if c >= -5/6  (for c from -1 to 0)"
    assert "Extreme    a matrix at c = -5/6" in others
    report = " ".join(str(complete("trace zero")).split())
    assert "t >= sqrt(-39 + 16*sqrt(6)) (about 0.4379907" in report and "Laffey and Meehan's inequality" in report
    assert "the JLL inequality 4*s4 >= s2**2" in " ".join(str(complete("reams")).split())


def test_an_answer_is_exact_inside_the_hair_that_intervals_leave():
    result = complete("rational")
    assert [interval["answer"] for interval in result.intervals] == ["impossible", "open", "realizable"]
    assert (result.answer({"c": "-5/6 - 10^-40"}), result.answer({"c": "-5/6"})) == ("impossible", "realizable")


def test_a_small_line_is_complete_by_default():
    assert region("1, 1/2, 0, c", ranges={"c": (-1, 0)}, symmetric=True).realizable == Interval(Rational(-5, 6), 0)


def test_a_gap_of_0_is_never_met_by_a_sample():
    result = region("1, a, b, c, d", among="nonnegative", ranges=dict.fromkeys("abcd", (0, 1)), gap=0, time_limit=5)
    assert (result.status, result.realizable, bool(check(result))) == ("partial", None, True)


def test_a_symmetric_face_of_trace_zero_is_realized():
    result = region("3+t, 3-t, -2, -2, -2", ranges={"t": (1, 2)}, symmetric=True, among="nonnegative", gap=0)
    assert result.realizable == Interval(1, 2) and check(result)
    assert last_line_of(result.export("python")) == "True"


@pytest.mark.parametrize("name", FAMILIES)
def test_the_theorem_compiles_within_the_page(name, tmp_path):
    assert compiles(complete(name).export("latex"), tmp_path)


@pytest.mark.parametrize("name", ["irrational", "reams"])
def test_the_picture_leads_with_the_condition(name):
    assert "if and only if" in complete(name).plot().get_suptitle()


def test_a_region_of_format_3_resumes(tmp_path):
    old = json.loads((ROOT / "tests" / "samples" / "format-3" / "region-line.json").read_text())
    (tmp_path / "line.json").write_text(json.dumps(old))
    question = {key: old[key] for key in ("ranges", "symmetric", "among")}
    result = region(old["spectrum"], gap=0, output=tmp_path / "line.json", **question)
    assert result.realizable is not None and all(piece in result.pieces for piece in old["pieces"])


@pytest.mark.parametrize("name", ["rho", "s1", "sigma"])
def test_a_parameter_is_not_confused_with_a_symbol_of_the_theorem(name):
    result = region(f"1, {name}, 0", gap=0)
    assert "x_{1}" in result.export("latex") and rf"\le \{name}" not in result.export("latex")
    assert f"{name} >= -2/3" in str(result) and "s_k =" not in str(result)
    assert last_line_of(result.export("python")) == "True"
