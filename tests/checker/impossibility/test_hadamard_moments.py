import itertools
from math import prod

import numpy as np
import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

from dsiep_exact import realize
from dsiep_exact.checker.impossibility.hadamard_moments import ENTRIES, POWER_SUMS, RING, H, mean

from ...certificates import confirmed, stored

PERMUTATIONS = [np.eye(4, dtype=int)[list(order)].astype(object) for order in itertools.permutations(range(4))]
mixtures = st.lists(st.tuples(st.integers(0, 23), st.integers(1, 9)), min_size=1, max_size=5).map(
    lambda parts: sum(PERMUTATIONS[k] * fmpq(weight, sum(w for _, w in parts)) for k, weight in parts)
)


def coordinates(matrix):
    hadamard = np.array(H, dtype=object)
    return [*((hadamard.T @ matrix @ hadamard).ravel() * fmpq(1, 4)), *[fmpq(0)] * 3]


@given(mixtures)
def test_the_coordinates_give_back_the_matrix_and_its_traces(matrix):
    point = coordinates(matrix)
    assert max(map(abs, point)) <= 1
    assert [entry(*point) for entry in ENTRIES.values()] == matrix.ravel().tolist()
    traces = [np.trace(power) for power in (matrix, matrix @ matrix, matrix @ matrix @ matrix)]
    assert [power_sum(*point) for power_sum in POWER_SUMS] == traces


@given(mixtures, st.lists(st.integers(0, 8), max_size=6))
def test_a_monomial_has_the_mean_of_its_leader(matrix, variables):
    images = [coordinates(p @ side @ p.T) for p in PERMUTATIONS for side in (matrix, matrix.T)]
    monomial = prod((RING.gen(k) for k in variables), start=RING.constant(1))
    collected = RING.from_dict(mean(monomial))
    assert sum(monomial(*image) for image in images) == sum(collected(*image) for image in images)


@pytest.fixture(scope="module")
def certificate():
    return stored("refutations/hadamard-moments")


def with_pair(certificate, imaginary):
    return certificate | {"spectrum": ["1", "11/25", f"-1/10 + {imaginary}*I", f"-1/10 - {imaginary}*I"]}


def test_the_proof_reaches_no_list_on_the_other_side(certificate):
    assert confirmed(with_pair(certificate, "582218035/10**9"))
    assert realize("1, 0.44, -0.1 ± 0.582218033i", time_limit=None).status in ("exact", "enclosed")
    assert not confirmed(with_pair(certificate, "582218033/10**9"))


@pytest.mark.parametrize(
    "change",
    [{"format": 2, "among": "stochastic"}, {"format": 2, "tolerance": "1/10000"}, {"format": 2, "order": 5}],
)
def test_it_covers_no_other_problem(certificate, change):
    assert not confirmed(certificate | change)


@pytest.mark.parametrize(
    "damage",
    [
        lambda proof: {"multipliers": ["0", "0", "0"]},
        lambda proof: {"multipliers": proof["multipliers"][:2]},
        lambda proof: {"blocks": proof["blocks"][1:]},
        lambda proof: {"blocks": [block | {"signs": ["off"]} for block in proof["blocks"]]},
        lambda proof: {"blocks": [{"signs": ["-1"], "basis": ["1"], "factor": ["1"]}], "multipliers": ["0"] * 3},
        lambda proof: {"blocks": [], "multipliers": ["0"] * 3},
    ],
)
def test_a_damaged_proof_is_rejected(certificate, damage):
    assert not confirmed(certificate | {"proof": certificate["proof"] | damage(certificate["proof"])})


@pytest.mark.parametrize("pair", ["0.388267571201i", "(0.388267571201 + sqrt(2)/10^15)*i"])
def test_a_list_a_hair_outside_is_refuted(pair):
    """The threshold is 0.3882675712003..."""
    result = realize(f"1, 0.38, -0.52 ± {pair}", time_limit=None)
    assert result.status == "impossible" and confirmed(result.to_dict())
