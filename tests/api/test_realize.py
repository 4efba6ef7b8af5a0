import json

import mpmath
import numpy as np
import pytest
import sympy
from flint import ctx

from dsiep_exact import InputError, check, conditions, realize
from dsiep_exact.paper import printed

from ..planted import charpoly, doubles, moved_inwards, positive_matrix, random_mixture

PROVED = ("exact", "enclosed")


def rechecked(**question):
    result = realize(**{"time_limit": 900} | question)  # on a busy machine, compiling alone may take the usual minute
    assert check(json.loads(json.dumps(result.to_dict())))
    return result


def assert_has_spectrum(matrix, values):
    assert matrix.min() >= 0
    assert np.allclose([matrix.sum(axis=0), matrix.sum(axis=1)], 1)
    for k in range(1, min(len(values), 12) + 1):
        assert np.trace(np.linalg.matrix_power(matrix, k)) == pytest.approx(
            (np.asarray(values) ** k).sum().real, abs=1e-9
        )


@pytest.mark.parametrize("text", [printed.REAL_LIST_4, printed.REAL_LIST_7])
def test_the_papers_real_lists_get_short_fractions(text):
    matrix = rechecked(spectrum=text, symmetric=True).to_sympy()
    assert sympy.ilcm(*(entry.q for entry in matrix)) < 1000
    assert matrix.is_symmetric()
    assert matrix.eigenvals() == {sympy.Rational(value): 1 for value in text.split(", ")}


def test_a_rational_polynomial_gets_a_rational_matrix():
    assert all(entry.is_Rational for entry in rechecked(spectrum=printed.COMPLEX_LIST_4).to_sympy())


@pytest.mark.parametrize(
    "question", [{"spectrum": printed.REAL_LIST_7}, {"spectrum": "1, 0.3 ± 0.4i, -0.55 ± 0.15i, -0.25 ± 0.2i"}]
)
def test_a_thousand_digits(question):
    result = rechecked(**question, digits=1000)
    with mpmath.workdps(1010):
        matrix = result.to_mpmath()
        assert abs(sum(matrix[0, :]) - 1) < mpmath.mpf(10) ** -999


@pytest.mark.parametrize("symmetric", [True, False])
@pytest.mark.parametrize(("n", "status"), [(8, "exact"), (28, "exact"), (60, "enclosed")])
def test_the_output_of_eigvals(n, status, symmetric):
    values = np.linalg.eigvals(positive_matrix(np.random.default_rng(n), n, symmetric))
    result = rechecked(spectrum=values, symmetric=symmetric)
    assert result.status == status
    assert_has_spectrum(result.to_numpy(), values)


@pytest.mark.parametrize("symmetric", [True, False])
@pytest.mark.parametrize(("n", "places"), [(6, None), (11, None), (6, 30), (7, 60)])
def test_trace_zero_and_just_inside_it(n, places, symmetric):
    matrix = random_mixture(np.random.default_rng(n), n, symmetric=symmetric, derangements=True)
    matrix = moved_inwards(matrix, places) if places else matrix
    result = rechecked(charpoly=charpoly(matrix), symmetric=symmetric)
    assert result.status in PROVED
    assert_has_spectrum(result.to_numpy(), np.linalg.eigvals(doubles(matrix)))


@pytest.mark.parametrize(
    ("polynomial", "symmetric"),
    [
        ("x - 1", True),
        ("(x - 1)^4", True),
        ("(x^5 - 1) (x^3 - 1) (x^2 - 1)", False),
        ("x^45 - 1", False),
        ("(x - 1) (x - 1/3)^5 (x + 2/3)^4", True),
        ("(x^2 - 1) (x^2 - 1/9)^3", True),
        ("x^7 - 7*x^5/4 + 7*x^3/8 - 7*x/64 - 1/64", True),
        ("(x - 1) (x + 1/49)^49", True),
        ("(x - 1) (x^2 + 1/64)^3", False),
        ("(x - 1)^2 (x^2 + x/2 + 1/3) (x + 1/2) (x + 1/5)", False),
    ],
)
def test_structured_lists_are_exact(polynomial, symmetric):
    assert rechecked(charpoly=polynomial, symmetric=symmetric).status == "exact"


@pytest.mark.parametrize(
    ("template", "symmetric"),
    [
        ("1, 0, -2/3 {}", True),
        ("1, 2/5, -4/5 {}", False),
        ("1, 1/4 ± (-sqrt(3)/4 {}) i", False),
        ("1, 1/3, -1/2, -5/6 {}", True),
        ("1, 0, 0, 0, -4/5 {}", True),
    ],
)
def test_both_sides_of_a_boundary(template, symmetric):
    statuses = [
        rechecked(spectrum=template.format(step), symmetric=symmetric).status for step in ("+ 10^-60", "", "- 10^-60")
    ]
    assert statuses == ["exact", "exact", "impossible"]


def test_order_three_is_decided_in_full():
    grid = [f"{k}/7" for k in range(-7, 8)]
    lists = [f"1, {a}, {b}" for a in grid for b in grid] + [f"1, {a} ± {b}*i" for a in grid for b in grid[8:]]
    assert {realize(text, digits=5).status for text in lists} == {"exact", "impossible"}


@pytest.mark.parametrize(
    ("spectrum", "symmetric", "kind"),
    [
        ("1, 0.075, -0.936, 0.006", True, "inequality"),
        ("1, -0.623 ± 0.182i, 0.791", False, "entry-moments"),
        ("1, 0, 0, 0, 0, 0, 0, 0, -0.9", True, "diagonal"),
        ("±1, 0, 0, ±0.85i", False, "period"),
    ],
)
def test_refutations(spectrum, symmetric, kind):
    certificate = rechecked(spectrum=spectrum, symmetric=symmetric).to_dict()
    assert certificate["status"] == "impossible"
    assert certificate["proof"]["kind"] == kind


def test_the_same_seed_gives_the_same_certificate():
    first, again, other = (realize("1, 0.1 ± 0.4i, -0.4, 0.9, -0.38", seed=seed).to_dict() for seed in (3, 3, 4))
    assert first == again != other


def test_no_time_means_undecided():
    result = rechecked(spectrum=printed.REAL_LIST_7, time_limit=1e-9)
    assert result.status == "undecided"
    assert "time limit" in result.reason
    with pytest.raises(InputError, match="no matrix"):
        result.to_numpy()


def test_undecided_reports_the_nearest_proved_list(monkeypatch):
    from dsiep_exact.search.existence import strategy
    from dsiep_exact.search.schedule.interleaving import within
    from dsiep_exact.search.strategy import solver

    def brief(problem, progress):
        yield from within(0.05, strategy.existence_proofs(problem, progress))

    monkeypatch.setattr(solver, "existence_proofs", brief)
    monkeypatch.setattr(solver, "exhaustive_refutations", lambda problem: iter(()))
    monkeypatch.setattr(solver, "structural_refutation", lambda problem: None)
    certificate = rechecked(spectrum="1, 0.075, -0.936, 0.006", symmetric=True).to_dict()
    assert certificate["status"] == "undecided"
    assert "best least entry" in certificate["reason"]
    assert 0.9 < float(certificate["nearest_proved"]["scale"]) < 1
    assert 1 < float(certificate["nearest_refuted"]["scale"]) < 1.01
    assert not check({**certificate, "nearest_refuted": {**certificate["nearest_refuted"], "scale": "0.9"}})
    certificate["nearest_proved"]["scale"] = "0.9999"
    assert not check(certificate)


def test_a_fit_without_proof_is_only_numerical(monkeypatch):
    from dsiep_exact.search.existence import projected

    monkeypatch.setattr(projected, "krawczyk_proof", lambda *arguments: None)
    certificate = rechecked(spectrum="1, 0.5, -0.3, 0.1", symmetric=True, method="projection", digits=20).to_dict()
    assert certificate["status"] == "numerical"
    assert not check({**certificate, "spectrum": ["1", "0.5", "-0.3", "0.1000000001"]})
    assert not check({**certificate, "status": "enclosed"})


def test_a_list_that_misses_by_its_last_digit():
    assert "--tolerance 1e-4" in realize("1, 0, -0.6667").reason
    assert "--tolerance" not in realize("1, 0, -0.7777").reason
    certificate = rechecked(spectrum="1, 0, -0.6667", tolerance="1e-4").to_dict()
    assert (certificate["status"], certificate["spectrum"]) == ("exact", ["1", "0", "-2/3"])
    assert certificate["adjustments"]


@pytest.mark.parametrize(
    ("spectrum", "status"),
    [
        ("1, 0.5", "exact"),
        ("0.9995, 0.2 + 0.3i, 0.2004 - 0.3i", "exact"),
        ("1, 0, -0.9", "impossible"),
        ("1, -0.9, -0.9", "impossible"),
    ],
)
def test_impossible_with_a_tolerance_covers_every_nearby_list(spectrum, status):
    assert rechecked(spectrum=spectrum, tolerance=0.001).status == status


@pytest.mark.parametrize("symmetric", [True, False])
def test_prescribed_zeros(symmetric):
    planted = doubles(random_mixture(np.random.default_rng(5), 8, 4, symmetric))
    planted = (planted + np.eye(8)) / 2
    result = rechecked(spectrum=np.linalg.eigvals(planted), symmetric=symmetric, zeros=planted > 0)
    assert result.status in PROVED
    assert not result.to_numpy()[planted == 0].any()


def test_a_refutation_by_the_pattern_needs_the_pattern():
    certificate = rechecked(spectrum="1, 0.9, -0.9, -0.5", zeros=[(0, 1), (0, 2), (0, 3)]).to_dict()
    assert certificate["status"] == "impossible"
    del certificate["zeros"]
    assert not check(certificate)


def test_conditions_say_how_far_they_went():
    assert "for every k and m" in conditions(printed.REAL_LIST_7).rows[-1].detail
    assert "not checked" in conditions("1, 0, -1").rows[-1].detail
    assert conditions("1, 0, -1")


def test_entries_are_recognised_as_quadratic_surds():
    from dsiep_exact.read.question import read_question
    from dsiep_exact.search.existence.recognition import recognised_proofs

    weight = 2**0.5 / 4 + 1e-9
    noisy = np.array([[1 - weight, weight], [weight, 1 - weight]])
    (proof,) = recognised_proofs(read_question("1, 1 - sqrt(2)/2").spectrum, noisy)
    assert proof["entries"][0] == ["1 - sqrt(2)/4", "sqrt(2)/4"]


def test_rounding_copes_with_roots_that_doubles_cannot_tell_apart():
    from dsiep_exact.checker.claims import prove_existence
    from dsiep_exact.read.question import read_question
    from dsiep_exact.search.existence.rounding import rounded_proofs
    from dsiep_exact.search.numerics.isospectral import form_of, random_point

    problem = read_question(None, "(x - 1) ((x - 1/5)^2 - 2/10^60)")
    point = random_point(form_of(problem.spectrum), False, (), np.random.default_rng(0))
    assert min(prove_existence(problem, next(rounded_proofs(problem.spectrum, point)), 50).balls) > 0


def test_birkhoff_decomposition():
    for result in (realize(printed.REAL_LIST_7), realize("1, sqrt(2)/2, -1/2")):
        n = result.to_sympy().rows
        total = sum((weight * sympy.eye(n)[list(columns), :] for weight, columns in result.birkhoff()), sympy.zeros(n))
        assert (total - result.to_sympy()).expand().is_zero_matrix
        assert all(weight > 0 for weight, _ in result.birkhoff())


@pytest.mark.parametrize(
    "question",
    [
        {},
        {"spectrum": "1", "charpoly": "x - 1"},
        {"spectrum": []},
        {"spectrum": [1, None]},
        {"spectrum": [1, float("nan")]},
        {"spectrum": 1},
        {"spectrum": "1", "digits": 0},
        {"spectrum": "1", "digits": 10**6},
        {"spectrum": "1", "method": "x"},
        {"spectrum": "1", "seed": -1},
        {"spectrum": "1", "time_limit": 0},
        {"spectrum": "1", "tolerance": -1},
        {"spectrum": "1, 0", "start": np.eye(3)},
        {"spectrum": [0.0] * 5000},
        {"spectrum": "1", "symmetric": "no"},
    ],
    ids=lambda question: str(question)[:40],
)
def test_bad_arguments(question):
    with pytest.raises(InputError):
        realize(**question)


def test_a_search_that_breaks_down_costs_only_itself(monkeypatch):
    from dsiep_exact.errors import SearchFailure
    from dsiep_exact.search.existence import strategy

    monkeypatch.setattr(strategy, "orthogonal_basis_proofs", lambda *arguments: 1 / 0)
    with pytest.warns(SearchFailure, match="ZeroDivisionError"):
        assert realize(printed.REAL_LIST_7, symmetric=True).status == "exact"
    with pytest.raises(SearchFailure):  # so that every other test would notice one
        realize(printed.REAL_LIST_7, symmetric=True)


def test_a_mixture_of_two_permutations_is_found_by_its_pair():
    from dsiep_exact.checker.claims import prove_existence
    from dsiep_exact.exact.problem import Problem
    from dsiep_exact.search.existence.pairs import pair_proofs
    from dsiep_exact.search.schedule.interleaving import finish, first

    problem = Problem.of_polynomial(random_mixture(np.random.default_rng(1), 7, 2).charpoly())
    assert prove_existence(problem, finish(first(pair_proofs(problem, np.random.default_rng(0)))), 5).entries


def test_global_precisions_are_left_alone():
    before = mpmath.mp.prec, ctx.prec
    realize("1, 1/2, -1/3", method="projection", digits=30).to_mpmath()
    assert (mpmath.mp.prec, ctx.prec) == before


@pytest.mark.parametrize("spectrum", ["1, 1.7e308+1.7e308i", "1, -1.7e308, 1.7e308", "1, 1e400i, -1e400i"])
def test_entries_near_the_largest_double(spectrum):
    assert realize(spectrum).status == realize(spectrum, tolerance=0.1).status == "impossible"
