"""Claims: true ones against many matrices of their class, false ones against an independent evaluation."""

import json
import re

import mpmath
import numpy as np
import pytest
import sympy

from dsiep_exact import InputError, check, prove

from ..certificates import compiles, last_line_of
from ..claims import TRUE_CLAIMS, proved, random_matrices, value_at


@pytest.mark.parametrize("name", TRUE_CLAIMS)
def test_a_true_claim_is_proved_with_short_numbers_and_holds_for_many_matrices(name):
    certificate, (claim, question) = proved(name).to_dict(), TRUE_CLAIMS[name]
    assert (certificate["status"], certificate["format"], bool(check(certificate))) == ("proved", 4, True)
    assert max(map(len, re.findall(r"\d+", json.dumps(certificate)))) <= 20
    values = [value_at(claim, matrix) for matrix in random_matrices(400, **question)]
    assert len(values) > 200 and min(values) > -1e-7
    if proved(name).attained:
        assert abs(value_at(claim, np.array(sympy.Matrix(proved(name).attained), dtype=float))) < 1e-7


def test_a_sharp_claim_shows_a_matrix_that_attains_it():
    assert proved("laffey-meehan").attained and "Attained" in str(proved("laffey-meehan"))


def holds_precisely(text, rows):
    with mpmath.workdps(120):
        matrix = mpmath.matrix(sympy.Matrix(rows).evalf(120).tolist())
        roots = [z for f, k in sympy.Matrix(rows).charpoly().sqf_list()[1] for z in f.nroots(n=80, maxsteps=500) * k]
        radius = max(map(abs, roots))
        values = {f"s{k}": sum((matrix**k)[i, i] for i in range(len(rows))) / radius**k for k in range(1, 7)}
        values |= {f"l{k}": x / radius for k, x in enumerate(sorted(map(sympy.re, roots), reverse=True), 1)}
        left, sign, right = re.split(r"(>=|<=|=)", text)
        difference = (sympy.S(left, rational=True) - sympy.S(right, rational=True)).subs(values).evalf(70)
    return {">=": difference > -1e-50, "<=": difference < 1e-50, "=": abs(difference) < 1e-50}[sign]


NONNEGATIVE = {"among": "nonnegative"}


@pytest.mark.parametrize(
    ("claim", "order", "given", "options"),
    [
        ("4*s4 >= s2^2", 5, [], NONNEGATIVE),
        ("5*s4 >= s2^2", 6, ["s1 = 0"], NONNEGATIVE),
        ("4*s4 >= (1 + 10^-30)*s2^2", 5, ["s1 = 0"], NONNEGATIVE),
        ("2 + l2 + 3*l3 >= 0", 3, [], {"symmetric": True, **NONNEGATIVE}),
        ("s3 >= 1.2", 4, ["s2 >= 1.337", "s2 <= 1.3371", "s1 >= 0.71", "s1 <= 0.7101"], {}),
        ("s3 >= 1", 4, ["s2 = 1.337", "s1 = 0.71"], {"among": "column-stochastic"}),
        ("l4 >= -0.4", 4, ["l2 = 0.437", "s1 >= 0.91", "s1 <= 0.91"], {"symmetric": True}),
        ("s2 = s1^2", 3, [], {"among": "stochastic"}),
        ("sqrt(s2 - 2) <= 0.9", 3, [], {}),
    ],
)
def test_a_false_claim_gets_an_exact_counterexample(claim, order, given, options):
    result = prove(claim, order=order, given=given, **options)
    assert result.status == "false" and check(result)
    assert all(holds_precisely(text, result.exact_matrix) for text in given)
    assert not holds_precisely(claim, result.exact_matrix)


def test_the_counterexample_is_simple():
    rows = prove("4*s4 >= s2^2", order=5, among="nonnegative").exact_matrix
    assert {entry for row in rows for entry in row} == {"0", "1"}


def test_hypotheses_that_no_matrix_meets_are_said_to_be_so():
    result = prove("s1 >= 100", order=3, given=["s1 = 2", "s2 <= 1"])
    assert (result.status, result.is_vacuous, bool(check(result))) == ("proved", True, True)
    assert "no matrix of the class meets the hypotheses" in str(result)
    assert last_line_of(result.export("python")) == "True"


def test_an_undecided_claim_reports_what_was_reached():
    result = prove("l2 + l5 <= s1", order=5, symmetric=True, among="nonnegative", time_limit=1e-6)
    assert (result.status, bool(check(result))) == ("undecided", True)
    assert set(result.to_dict()["unproved"]) == {"least_value", "degree"} and "degree" in result.reason
    with pytest.raises(InputError, match="undecided"):
        result.export("latex")


def test_sympy_relations_and_typed_signs():
    s1, s2 = sympy.symbols("s1 s2")
    given = sympy.Ge(s1, sympy.Rational(1, 2))
    assert prove(sympy.sqrt(3 * s2) >= s1, order=3, given=given, time_limit=None).status == "proved"
    assert prove("3·s₂ ≥ s₁²", order=3).to_dict()["claim"] == "3*s2 >= s1^2"
    with pytest.raises(InputError, match="already evaluated"):
        prove(s1 == s2, order=2)


@pytest.mark.parametrize("name", ["laffey-meehan", "cronin-laffey", "perfect-mirsky", "an equality", "typed loosely"])
def test_the_script_prints_its_theorem(name):
    assert last_line_of(proved(name).export("python")) == "True"


def test_the_theorems_compile(tmp_path):
    for result in (
        *map(proved, ("cronin-laffey", "perfect-mirsky", "holtz")),
        prove("s2 >= 2", order=3, given="s1 = 0"),
    ):
        assert compiles(result.export("latex"), tmp_path)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["s2 >= t"], "'t' is no variable"),
        (["s0 >= 1"], "'s0' is no variable"),
        (["l2 >= 0"], "needs --symmetric"),
        (["l6 >= 0", "--symmetric"], "no l6 at order 5"),
        (["s2 > 0"], "strict"),
        (["s2 >= s1 >= 0"], "two expressions"),
        (["s2"], "two expressions"),
        (["s2/s1 >= 0"], "divides by a variable"),
        (["cos(s1) >= 0"], "cos is not allowed"),
        (["s7^2 >= 0"], "limit of 12"),
        (["(1 + s1 + s2 + s3 + s4 + s5)^190 >= 0"], "too large"),
        (["s1 >= 0", "--order", "13"], "limit of 12"),
        (["s1 >= 0", "--given", "s1 != 0"], "strict"),
    ],
)
def test_bad_input_gets_one_line(dsiep, arguments, cause):
    code, out, err = dsiep("prove", "--order", 5, *arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_the_command(dsiep):
    assert dsiep("prove", "-s1^2 + 3*s2 >= 0", "--order", 3, "-o", "true.json")[0] == 0
    assert dsiep("prove", "2*s2 >= s1^2", "--order", 3, "-o", "false.json")[0] == 1
    code, out, _ = dsiep("check", "true.json", "false.json")
    assert (code, "confirmed proved" in out, "confirmed false" in out) == (0, True, True)
    assert last_line_of(dsiep("export", "true.json", "--format", "python")[1]) == "True"
