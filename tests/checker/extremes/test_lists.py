"""The theorem against matrices, and against what is known by other proofs."""

import copy
import itertools
import json

import pytest
from flint import fmpq, fmpq_mat
from hypothesis import given, settings
from hypothesis import strategies as st

from dsiep_exact import check, realize
from dsiep_exact.checker.extremes.theorem import Extremes
from dsiep_exact.checker.regions.conditions import holds_at
from dsiep_exact.checker.regions.realizable import condition_from
from dsiep_exact.exact.algebraic import Root
from dsiep_exact.exact.family import Family
from dsiep_exact.exact.polynomials import ring_of
from dsiep_exact.search.shipped.order_four import shipped_extremes

from ...certificates import ROOT, confirmed, stored

EXTREMES = Extremes.read(shipped_extremes())
PAIR, REAL = Family(["1", "c", "a + b*i", "a - b*i"]), Family(["1", "a", "b", "c"])
HAIR = fmpq(1, 10**30)


def realizes(family, *point):
    return EXTREMES.realizes(family, [Root.of(fmpq(x)) for x in point])


weighted_permutations = st.tuples(st.integers(1, 30), st.sampled_from(list(itertools.permutations(range(4)))))


@settings(max_examples=150)
@given(st.lists(weighted_permutations, min_size=2, max_size=5))
def test_the_list_of_any_matrix_is_that_of_a_mixture(terms):
    matrix = fmpq_mat(4, 4)
    for weight, permutation in terms:
        for place in enumerate(permutation):
            matrix[place] += fmpq(weight, sum(weight for weight, _ in terms))
    traces = [Root.of(sum((matrix**k)[i, i] for i in range(4))) for k in (1, 2, 3)]
    assert EXTREMES.mixture_with(ring_of("stu").gens(), traces) is not None


@settings(max_examples=30)
@given(st.integers(0, 10), st.integers(-3, 10), st.integers(-10, -5))
def test_it_agrees_with_the_theorem_on_real_lists(a, b, c):
    stated = json.loads((ROOT / "proofs" / "regions" / "real-order-4.json").read_text())["realizable"]
    point = [fmpq(x, 10) for x in (a, b, c)]
    assert realizes(REAL, *point) == holds_at(condition_from(stated, REAL), point)


@pytest.mark.parametrize(
    ("family", "point"),
    [
        (REAL, ["3/10", "3/10", "-71/85"]),  # on the quartic
        (PAIR, ["-1/2", "1/10", "0"]),  # the trace is 0
    ],
)
def test_the_border_is_exact(family, point):
    assert realizes(family, *point)
    assert not realizes(family, *(fmpq(x) * (1 + HAIR) for x in point))


@pytest.mark.parametrize(
    ("family", "point"),
    [
        (PAIR, ["0", "9/10", "0"]),
        (REAL, ["-1/2", "-1/2", "-1/2"]),
        (REAL, ["-7/10", "-7/10", "0"]),
        (REAL, ["-11/10", "0", "0"]),
    ],
)
def test_a_ray_on_which_a_family_has_a_curve_of_solutions(family, point):
    assert not realizes(family, *point)
    assert realizes(family, *(fmpq(x) / 2 for x in point))


def test_a_list_needs_its_entry_one():
    """Its first three power sums are also those of a realizable list."""
    assert not realizes(Family(["t", "1/10", "a + i/10", "a - i/10"]), "1/10", "9/10")


def test_realize_refutes_a_list_too_near_for_moments():
    certificate = stored("refutations/extremes")
    result = realize(certificate["spectrum"], time_limit=None)
    assert result.status == "impossible" and result.to_dict()["proof"]["kind"] == "extremes"


def test_the_refutation_fits_no_list_inside_and_no_other_order():
    certificate = stored("refutations/extremes")
    inside = ["1", "0.38", "-0.52 + 0.38826757120031988839*I", "-0.52 - 0.38826757120031988839*I"]
    assert "a family realizes" in check(certificate | {"spectrum": inside}).reason
    assert "order 4" in check(certificate | {"spectrum": [*certificate["spectrum"], "0"]}).reason
    assert "rational" in check(certificate | {"spectrum": ["1", "1/pi", "0", "0"]}).reason
    assert "too long" in check(certificate | {"spectrum": ["1", "10^-400", "0", "0"]}).reason


def test_a_mixture_needs_the_right_family():
    forged = copy.deepcopy(stored("realizations/mixture"))
    forged["proof"]["family"] = shipped_extremes()["families"][0]
    assert not confirmed(forged)
