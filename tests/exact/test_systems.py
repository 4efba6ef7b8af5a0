import itertools
import math

import pytest
from flint import fmpq, fmpq_mpoly_ctx
from hypothesis import given
from hypothesis import strategies as st

from dsiep_exact.errors import Unsettled
from dsiep_exact.exact.systems import groebner_basis, nonnegative_solution, real_solutions

X, Y = fmpq_mpoly_ctx.get(("x", "y"), "degrevlex").gens()
roots = st.lists(st.integers(-3, 3), min_size=1, max_size=3)


@given(roots, roots)
def test_each_real_solution_is_found_once(sums, differences):
    """Repeated roots make multiple solutions, and the last factor adds complex ones."""
    equations = [math.prod(X + Y - k for k in sums), math.prod(X - Y - k for k in differences) * (X**2 + 1)]
    found = [(point.value(X + Y)[0], point.value(X - Y)[0]) for point in real_solutions(groebner_basis(equations))]
    assert sorted(found) == sorted(set(itertools.product(sums, differences)))


def test_a_sign_of_zero_at_an_irrational_solution():
    equations = [X**2 - 2, Y**2 - 8]
    assert nonnegative_solution(equations, [X, Y - 2 * X]) is not None
    assert nonnegative_solution(equations, [X, Y - 2 * X - fmpq(1, 10**50)]) is None


@pytest.mark.parametrize(
    ("curve", "is_met"),
    [
        (X + Y - 2, True),  # at a corner
        (X + Y - 3, False),
        (4 * X**2 + 4 * Y**2 - 1, True),  # it meets no side
        (X**2 + Y**2, True),  # one real point
        (X**2 + Y**2 + 1, False),
        ((4 * X**2 + 4 * Y**2 - 1) ** 2 * (X - 5), True),
    ],
)
def test_a_curve_of_solutions_and_a_square(curve, is_met):
    assert (nonnegative_solution([curve], [1 - X, 1 + X, 1 - Y, 1 + Y]) is not None) == is_met


def test_a_point_beside_a_curve_is_not_lost():
    equations = [(X + Y - 3) * X, (X + Y - 3) * Y]
    assert nonnegative_solution(equations, [1 - X**2, 1 - Y**2]).value(X) == 0


def test_a_surface_of_solutions_is_not_guessed_at():
    with pytest.raises(Unsettled):
        nonnegative_solution([0 * X], [1 - X**2 - Y**2])
