import io
import re
import shutil
import subprocess

import numpy as np
import pytest
import sympy
from flint import fmpq

from dsiep_exact import fastest, realize
from dsiep_exact.checker.lists import ListAnswer
from dsiep_exact.checker.question import problem_of
from dsiep_exact.exact.problem import Problem
from dsiep_exact.paper.printed import REAL_LIST_4
from dsiep_exact.present.exports import export
from dsiep_exact.read.matrices import read_matrix

RING = (1 + 2 * np.cos(2 * np.pi * np.arange(20) / 20)) / 3
QUESTIONS = {
    "rational": {"spectrum": REAL_LIST_4, "symmetric": True},
    "single": {"spectrum": "1"},
    "complex": {"spectrum": "1, 0.2 ± 0.3i, 0.1"},
    "irrational": {"spectrum": "1, cos(2 pi/7), -sqrt(2)/4"},
    "enclosed": {"charpoly": "(x - 1) (x^5 - 0.6 x^3 + 0.07 x + 0.003)", "symmetric": True},
    "stochastic": {"spectrum": "1, 0, -1", "among": "stochastic"},
    "nonnegative": {"charpoly": "x^3 - 28 x^2 + 138 x + 432", "among": "nonnegative", "symmetric": True},
    "entries": {"spectrum": "1, 0.5, 0.2, -0.2", "entries": {(0, 1): "1/7"}},
    "part": {"spectrum": "0.3 + 0.3i", "order": 4},
    "within": {"spectrum": RING, "zeros": [(k, (k + 1) % 20) for k in range(20)], "tolerance": 1e-9},
    "stationary": {"spectrum": "1, 0.2 ± 0.1i", "stationary": [1, 2, 3]},
    "reversible": {"spectrum": "1, 0.5, 0.1", "stationary": [1, 2, 3], "reversible": True},
    "one root": {"spectrum": "1, RootOf(64x^3 - 12x + 1, -0.5)"},
    "all roots": {"spectrum": [1, *sympy.Poly([64, 0, 12, 1], sympy.Symbol("x")).all_roots()]},
    "structure": {"spectrum": "1, 0.1, 0.1, 0.1", "positive": True, "irreducible": True, "jordan": "0.1: 2, 1"},
    "diagonalizable": {"spectrum": "1, 1/pi ± i/9, 1/pi ± i/9", "diagonalizable": True},
    "fastest": {"graph": [(0, 1), (1, 2), (2, 3), (1, 3)]},
}
SYSTEMS = {"gp": ["gp", "-q", "-f"], "matlab": ["octave", "--no-gui", "--quiet"]}


def verdict(name, script):
    if not shutil.which(SYSTEMS[name][0]):
        pytest.skip(f"{SYSTEMS[name][0]} is not installed")
    return subprocess.run(SYSTEMS[name], input=script, capture_output=True, text=True).stdout.split()[-1]


@pytest.fixture(params=QUESTIONS)
def result(request):
    return (fastest if request.param == "fastest" else realize)(**QUESTIONS[request.param])


def test_data_formats_read_back(result):
    assert (np.load(io.BytesIO(result.export("npy"))) == result.to_numpy()).all()
    for name in ("csv", "latex"):
        assert np.allclose(read_matrix(result.export(name)).doubles, result.to_numpy(), atol=1e-14, rtol=0)


@pytest.mark.parametrize("name", ["latex", "maple", "mathematica", "matlab", "sage", "gp"])
def test_exact_matrices_come_over_a_common_denominator(name):
    text = realize("1, 1/3").export(name)
    assert "/ 3" in text or "\\frac{1}{3}" in text
    assert "2/3" not in text


def test_each_system_gets_its_own_spelling():
    result = realize(**QUESTIONS["irrational"])
    assert "Cos[2*Pi/7]" in result.export("mathematica")
    assert "cos(2*Pi/7)" in result.export("maple")
    assert "cos(2*pi/7)" in result.export("sage")


@pytest.mark.parametrize("name", SYSTEMS)
def test_scripts_run_in_a_real_system(result, name):
    script = result.export(name)
    assert verdict(name, script) == "true"
    assert verdict(name, script.replace(" / ", " / 2 / ", 1)) == "false"


@pytest.mark.parametrize("name", SYSTEMS)
@pytest.mark.parametrize("digits", [3, 12, 50])
def test_scripts_tell_a_damaged_matrix_at_any_digits(name, digits):
    result = realize("1, 0.3 ± 0.4i, -0.55 ± 0.15i, -0.2, -0.3", digits=digits)
    script = result.export(name)
    # This keeps every sum and sign, so only the spectrum can tell.
    size = 10.0 ** -min(digits, 8)
    mixing = {
        "gp": f"A = A * (1 - {size}) + matrix(7, 7, i, j, {size} / 7);\np =",
        "matlab": f"A = A * (1 - {size}) + {size} / 7;\nlambda =",
    }
    damaged = script.replace({"gp": "p =", "matlab": "lambda ="}[name], mixing[name], 1)
    assert (verdict(name, script), verdict(name, damaged)) == ("true", "false")


@pytest.mark.parametrize("name", ["maple", "mathematica", "sage", "gp"])
def test_every_script_carries_more_digits_than_it_checks(name):
    script = realize("1, 0.3 ± 0.4i, -0.55 ± 0.15i, -0.2, -0.3", digits=3).export(name)
    assert "<= 1/10^15" in script
    assert "/ 10^19" in script


def test_sage_keeps_transcendental_numbers_out_of_qqbar():
    assert "QQbar" not in realize("1, cos(1)").export("sage")
    assert "QQbar" in realize("1, cos(pi/7)").export("sage")


def test_html_for_notebooks():
    html = realize(REAL_LIST_4)._repr_html_()
    assert html.count("<td>") == 16
    assert "&lt;=" in realize("1, 0.3 ± 0.5i")._repr_html_()


@pytest.mark.parametrize(
    ("spectrum", "method", "titles"),
    [("1, 0, -1", "auto", 1), (REAL_LIST_4, "auto", 2), ("1, 0.5, 0.1", "projection", 3)],
)
def test_plots_have_a_panel_for_what_there_is(spectrum, method, titles, tmp_path):
    figure = realize(spectrum, symmetric=True, method=method).plot(tmp_path / "picture.png")
    assert sum(bool(axes.get_title()) for axes in figure.axes) == titles
    assert (tmp_path / "picture.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("name", SYSTEMS)
def test_scripts_match_eigenvalues_one_to_one(name):
    result = realize(**QUESTIONS["within"])
    repeated = Problem.of_values([sympy.S.One] * 20, tolerance=fmpq(1, 10**9))
    forged = {**result.to_dict(), **repeated.statement}
    assert verdict(name, export(ListAnswer(repeated, forged), name)) == "false"


@pytest.mark.parametrize(
    ("name", "demand"),
    [
        *((name, {demand: True}) for name in SYSTEMS for demand in ("positive", "irreducible")),
        ("gp", {"diagonalizable": True}),
        ("gp", {"jordan": [["1/2", [1, 1]]]}),
    ],
)
def test_a_script_tests_each_demand(name, demand):
    triangular = [[None, 0, 0], ["1/2", None, 0], [0, "1/2", None]]
    certificate = realize("1, 1/2, 1/2", among="stochastic", entries=triangular).to_dict()
    del certificate["entries"]
    assert verdict(name, export(ListAnswer(problem_of(certificate), certificate), name)) == "true"
    assert verdict(name, export(ListAnswer(problem_of(certificate | demand), certificate), name)) == "false"


@pytest.mark.parametrize("seed", range(4))
def test_gp_confirms_a_matrix_with_a_repeated_eigenvalue_in_decimals(seed):
    assert verdict("gp", realize(**QUESTIONS["diagonalizable"], seed=seed).export("gp")) == "true"


@pytest.mark.parametrize("name", SYSTEMS)
@pytest.mark.parametrize(
    "question",
    [
        {"spectrum": "1, 0.1, 0.1, 0.1, 0.1, 0.101", "jordan": "0.1: 4"},
        {"spectrum": "1, 1/10, 1/10, 1/10, 1/10 + pi/10^4", "jordan": "0.1: 2, 1", "digits": 3},
        {"spectrum": "1e-6, 1e-7, 1e-7, 1e-7", "jordan": "1e-7: 3", "among": "nonnegative"},
        {"spectrum": "1e9, 1e8, 1e8, 1e8", "jordan": "1e8: 2, 1", "among": "nonnegative"},
    ],
)
def test_a_jordan_form_is_checked_at_any_scale_and_beside_a_near_eigenvalue(name, question):
    script = realize(**question).export(name)
    assert "not checked" not in script
    assert verdict(name, script) == "true"


@pytest.mark.parametrize("demand", [{"jordan": "0.1: 4"}, {"jordan": "0.1: 2, 2"}, {"diagonalizable": True}])
def test_octave_rejects_another_jordan_form(demand):
    right, wrong = (realize("1, 0.1, 0.1, 0.1, 0.1, 0.101", **asked) for asked in (demand, {"jordan": "0.1: 3, 1"}))
    matrices = [re.search(r"(?s)A = .*?;\n(?=lambda)", result.export("matlab"))[0] for result in (right, wrong)]
    assert verdict("matlab", right.export("matlab").replace(*matrices)) == "false"


def test_irreducibility_does_not_overflow():
    assert verdict("matlab", realize([1] + [0] * 259, irreducible=True, digits=3).export("matlab")) == "true"


@pytest.mark.parametrize(("name", "real_part"), [("maple", "Re(evalf(e)) > 0"), ("mathematica", "Flatten[Re[N[A")])
def test_only_real_numbers_are_compared_with_0(name, real_part):
    assert real_part in realize("1, 0.1 ± 0.1i", positive=True).export(name)
