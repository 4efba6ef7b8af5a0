"""What every result has, and SymPy in and out."""

import inspect
import json
from functools import cache

import pytest
import sympy

import dsiep_exact
from dsiep_exact import InputError, check, conditions, fastest, load, nearest, prove, realize, region, verify

from ..certificates import ROOT
from ..regions import complete

MATRIX = [["1/3", "2/3"], ["2/3", "1/3"]]
CALLS = {
    "Result": lambda **options: realize("1, -1/3", **options),
    "Region": lambda **options: region("1, t", **options),
    "Theorem": lambda **options: prove("2*s2 >= s1^2", order=2, **options),
    "Fastest": lambda: fastest([(0, 1), (1, 2)]),
    "Conditions": lambda **options: conditions("1, -1/3", **options),
    "Verification": lambda **options: verify(MATRIX, "1, -1/3", **options),
    "Nearest": lambda **options: nearest(MATRIX, **options),
    "Verdict": lambda: check(realize("1, -1/3")),
}
WITH_CERTIFICATES = ["Result", "Region", "Theorem", "Fastest"]


@cache
def result_of(name):
    return CALLS[name]()


@pytest.mark.parametrize("name", CALLS)
def test_what_every_result_has(name, tmp_path):
    result = result_of(name)
    assert type(result) is getattr(dsiep_exact, name)
    assert result.to_dict()["status"] == result.status and isinstance(result.reason, str) and result.reason
    result.save(tmp_path / "saved.json")
    assert json.loads((tmp_path / "saved.json").read_text()) == result.to_dict() == json.loads(result.export("json"))
    assert result.export("text") == f"{result}\n" and "object at" not in str(result)
    assert all(result.can_export(format) and result.export(format) for format in result.formats)
    assert not result.can_export("bogus")
    with pytest.raises(InputError, match="format"):
        result.export("bogus")


@pytest.mark.parametrize("name", WITH_CERTIFICATES)
@pytest.mark.parametrize("file", ["saved.json", "saved.json.gz"])
def test_a_saved_result_goes_on_as_itself(name, file, tmp_path):
    result = result_of(name)
    result.save(tmp_path / file)
    loaded = load(tmp_path / file)
    assert (type(loaded), loaded.to_dict(), loaded.export("latex")) == (
        type(result),
        result.to_dict(),
        result.export("latex"),
    )
    assert name == "Theorem" or loaded.plot().axes
    assert loaded.to_dict()["written_by"] == f"dsiep-exact {dsiep_exact.__version__}"


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/samples/*/*.json")), ids=lambda path: "/".join(path.parts[-2:])
)
def test_every_released_certificate_loads_and_reports(path):
    loaded = load(path)
    assert loaded.to_dict() == json.loads(path.read_text()) and loaded.status in str(loaded)


def test_a_result_is_true_just_if_its_command_would_exit_0():
    failures = [prove("s1 >= 3", order=2), realize("1, 0, -1"), region("1, 0, t", time_limit=1e-9)]
    failures += [fastest([(0, 1), (1, 2), (2, 3), (1, 3)], gap="1e-30"), conditions("1, -2"), verify([[1, 1], [0, 1]])]
    assert not any(failures)
    assert all(map(result_of, CALLS))


@pytest.mark.parametrize("name", sorted(set(CALLS) - {"Fastest", "Verdict"}))
def test_among_may_be_none(name):
    assert CALLS[name](among=None).status == result_of(name).status


def test_check_takes_a_verification_and_prints_json(dsiep):
    assert check(result_of("Verification")).status == "exact"
    dsiep("realize", "1, -2", "-o", "x.json")
    code, out, _ = dsiep("check", "x.json", "--json")
    assert code == 0 and json.loads(out).items() >= {"file": "x.json", "valid": True, "status": "impossible"}.items()


def test_errors_name_keywords_in_python_and_flags_in_the_shell(dsiep):
    with pytest.raises(InputError) as refusal:
        realize("1, 0", reversible=True)
    assert "--" not in str(refusal.value) and "stationary" in str(refusal.value)
    assert "--stationary" in dsiep("realize", "1, 0", "--reversible")[2]


@pytest.mark.parametrize("name", [name for name in dsiep_exact.__all__ if name.islower()])
def test_each_keyword_is_visible_and_documented(name):
    call = getattr(dsiep_exact, name)
    for parameter in inspect.signature(call).parameters.values():
        assert parameter.kind == parameter.VAR_KEYWORD or f"\n{parameter.name} : " in inspect.getdoc(call)
        assert parameter.annotation is not parameter.empty


def test_a_region_answers_in_the_callers_symbols():
    a, b = sympy.symbols("a b", real=True)
    result = region([1, a + b * sympy.I, a - b * sympy.I], ranges={a: (0, 1)}, gap=0)
    assert result.symbols == (a, b) and result.realizable.subs({a: 0, b: sympy.S.Half}) is sympy.true
    assert result.realizable_in_ranges.subs({a: 0, b: 0}) and not result.realizable_in_ranges.subs({a: -0.25, b: 0})
    x = sympy.Symbol("x")
    assert result.to_sympy()
    for matrix in result.to_sympy():
        assert sympy.expand((x * sympy.eye(3) - matrix).det() - (x - 1) * ((x - a) ** 2 + b**2)) == 0


def test_a_counterexample_comes_back_in_sympy():
    assert prove("s1 >= 1", order=2).to_sympy().trace() < 1


def test_a_region_answers_at_its_own_irrational_threshold():
    result = complete("trace zero")
    threshold = result.realizable.inf
    assert result.answer({"t": threshold}) == "realizable"
    assert result.answer({"t": threshold - sympy.Rational(1, 10**40)}) == "impossible"


def test_a_crootof_is_an_eigenvalue():
    x = sympy.Symbol("x")
    result = realize([1, *sympy.Poly(64 * x**3 - 12 * x + 1).all_roots()], symmetric=True)
    assert result.status in ("exact", "enclosed") and check(result)
