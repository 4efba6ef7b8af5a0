import numpy as np
import pytest

from dsiep_exact import conditions, realize, verify

from ..planted import assert_is_not_refuted


@pytest.mark.parametrize("scale", [1e-30, 1e-13, 1, 1e30])
def test_mending_goes_by_the_scale_of_the_list(scale):
    def outcome(values):
        return conditions([scale * z for z in values], among="nonnegative", symmetric=True).outcome

    assert (outcome([3, 1 + 1j, 1 - 1j]), outcome([3, 1 + 1e-15j, 1 - 1e-15j])) == ("fails", "holds")


def test_a_tolerance_is_measured_from_the_typed_list():
    typed = "1.000000000002, 0.9999999999981 ± 0.0000000000001i"
    assert_is_not_refuted(spectrum=typed, tolerance="2e-12", diagonal=["0.9999999999976"] * 3)
    assert realize([1 + 1e-12, 0.5], tolerance=1e-14).status == "impossible"
    assert verify(np.eye(2), [1 + 1e-12, 1.0], tolerance=1e-14).outcome == "fails"
    assert verify([["2/10^13", 0], [0, "1/10^13"]], "3.0001e-13, 1.0001e-13", among="nonnegative").outcome != "holds"


def test_a_part_is_mended_only_if_it_cannot_stand_as_typed():
    assert conditions([0.9999999999999], order=3).to_dict()["adjustments"] == []
    assert conditions([1.0000000000001], order=3).to_dict()["spectrum"] == ["1"]


def test_rounding_is_mended_and_reported():
    table = conditions([0.9999999999999996, 0.2 + 0.3j, 0.2 - 0.3000000000000001j, 0.1 + 1e-17j]).to_dict()
    assert table["outcome"] == "holds"
    assert (table["spectrum"][0], table["spectrum"][3], len(table["adjustments"])) == ("1", "1/10", 4)


@pytest.mark.parametrize(
    "spectrum", [[0.99999999, 0.5], "1 - 10^-15, 1/2", "1.000000000000000000000001, 0.5", [1.0, -1.0000000000000002]]
)
def test_nothing_else_is_mended(spectrum):
    table = conditions(spectrum).to_dict()
    assert (table["outcome"], table["adjustments"]) == ("fails", [])
