import re
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment

from dsiep_exact import nearest


def assert_is_nearest(given_matrix, answer):
    """No permutation matrix may lie at an acute angle, which characterises the projection."""
    found = answer.to_numpy()
    assert answer.converged
    assert found.min() >= 0
    for line in (*answer.matrix, *zip(*answer.matrix, strict=True)):
        assert abs(sum(map(Fraction, line)) - 1) * 10**answer.digits <= len(found)
    gap = given_matrix - found
    assert gap[linear_sum_assignment(gap, maximize=True)].sum() <= (gap * found).sum() + 1e-10 * (1 + abs(gap).max())


@given(
    st.integers(1, 5).flatmap(
        lambda n: st.lists(st.lists(st.integers(-3, 6), min_size=n, max_size=n), min_size=n, max_size=n)
    )
)
def test_degenerate_matrices(rows):
    assert_is_nearest(np.array(rows) / 3, nearest([[f"{x}/3" for x in row] for row in rows], time_limit=20))


@pytest.mark.parametrize("scale", [1e-3, 1, 100, 1e9])
def test_random_matrices_of_any_scale(scale):
    matrix = np.random.default_rng(0).standard_normal((40, 40)) * scale
    assert_is_nearest(matrix, nearest(matrix))


@pytest.mark.parametrize("symmetric", [True, False])
def test_newton_and_dykstra_agree_to_fifty_digits(symmetric):
    matrix = np.random.default_rng(1).random((6, 6))
    newton, dykstra = (nearest(matrix, symmetric=symmetric, method=method) for method in ("auto", "projection"))
    assert newton.matrix == dykstra.matrix
    assert_is_nearest((matrix + matrix.T) / 2 if symmetric else matrix, newton)


def test_running_out_of_time_is_reported():
    assert not nearest(np.random.default_rng(1).random((6, 6)), time_limit=1e-9).converged


def test_a_tiny_distance_is_not_lost():
    assert nearest([["1/2 + 10^-30", "1/2"], ["1/2", "1/2"]]).distance == "8.660254038e-31"
    assert nearest([["1/3", "2/3"], ["2/3", "1/3"]]).distance == "0"
    assert 0 < float(nearest([["1/2 + 10^-30", "1/2"], ["1/2", "1/2"]], digits=5).distance) < 1e-10


def test_the_report_advises_only_its_own_flags(dsiep):
    out = dsiep("nearest", "[[1, 2], [3, 5]]")[1]
    assert set(re.findall(r"(?<= )-+[a-z]+", out)) == {"--json", "--format"}
