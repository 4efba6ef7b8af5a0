import itertools
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings

from dsiep_exact.checker.kinds import KINDS, refutation_from
from dsiep_exact.errors import Rejected, Unsettled
from dsiep_exact.exact.problem import Problem
from dsiep_exact.search.impossibility.simple import simple_refutation
from dsiep_exact.search.impossibility.strategy import exhaustive_refutations

from ..planted import (
    assert_is_not_refuted,
    charpoly,
    doubles,
    mixtures,
    moved_inwards,
    planted_problems,
    random_mixture,
)


def problem_of(matrix, symmetric):
    zeros = frozenset(map(tuple, np.argwhere(doubles(matrix) == 0).tolist()))
    return Problem.of_polynomial(matrix.charpoly(), symmetric=symmetric, zeros=zeros)


def accepted_refutations(problem):
    """Every argument, with every small parameter, whether or not a search would think of it."""
    parameters = [{"position": i, "k": i + 1, "m": 2 + i % 2, "rows": list(range(i + 1))} for i in range(problem.n)]
    tests = ("no-one", "modulus", "not-real", "unpaired", "trace", "jll", "wedge")
    candidates = [*itertools.product(KINDS, parameters)]
    candidates += [("enclosure", {**extra, "test": test}) for extra in parameters for test in tests]
    accepted = []
    for kind, extra in candidates:
        with suppress(Rejected, Unsettled):
            own = {key: value for key, value in extra.items() if key in KINDS[kind].keys.split()}
            accepted.append(refutation_from(problem, {"kind": kind, **own}))
    return accepted


@settings(max_examples=150)
@given(mixtures(7))
def test_no_argument_refutes_a_planted_matrix(planted):
    problem = problem_of(*planted)
    assert simple_refutation(problem) is None
    assert accepted_refutations(problem) == []


@pytest.mark.parametrize(("n", "symmetric"), [(3, False), (5, True), (5, False), (7, True), (7, False)])
def test_no_argument_refutes_a_planted_trace_zero_matrix(n, symmetric):
    rng = np.random.default_rng(n)
    for count in [1, 2, 2, 3, 4] * 6:
        assert accepted_refutations(problem_of(random_mixture(rng, n, count, symmetric, True), symmetric)) == []


@settings(max_examples=60)
@given(mixtures())
def test_a_planted_spectrum_is_never_impossible(planted):
    matrix, symmetric = planted
    assert_is_not_refuted(charpoly=charpoly(matrix), symmetric=symmetric)


@pytest.mark.parametrize(("n", "symmetric"), [(4, True), (5, True), (4, False), (5, False)])
@pytest.mark.parametrize("places", [3, 10, 40])
def test_exhaustive_searches_do_not_refute_just_inside_the_boundary(n, symmetric, places):
    rng = np.random.default_rng(places)
    for count in (2, 2, 3):
        matrix = moved_inwards(random_mixture(rng, n, count, symmetric, derangements=count == 3), places)
        search = exhaustive_refutations(Problem.of_polynomial(matrix.charpoly(), symmetric=symmetric))
        assert not any(isinstance(step, dict) for step in itertools.islice(search, 30))


@settings(max_examples=200)
@given(planted_problems())
def test_no_argument_refutes_a_planted_matrix_of_any_class(problem):
    assert simple_refutation(problem) is None
    assert accepted_refutations(problem) == []


@settings(max_examples=30)
@given(planted_problems(largest=4))
def test_no_search_refutes_a_planted_matrix_of_any_class(problem):
    for step in itertools.islice(exhaustive_refutations(problem), 25):
        if isinstance(step, dict):
            with pytest.raises(Rejected):
                refutation_from(problem, step)
