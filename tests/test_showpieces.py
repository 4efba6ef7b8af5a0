"""The stored theorems say what docs/showpieces.md says of them."""

import json
from functools import cache

import pytest
from flint import fmpq

from dsiep_exact import check
from dsiep_exact.api.region_result import region_of
from dsiep_exact.checker.regions.completeness import Completeness, Uncovered
from dsiep_exact.checker.regions.realizable import condition_from
from dsiep_exact.present.notes import Notes

from .certificates import ROOT, compiles
from .regions import assert_agrees, is_realizable_at_order_four, points_in

FOLDERS = ("proofs/claims", "proofs/regions", "dsiep_exact/search/theorems")
STORED = [path for folder in FOLDERS for path in sorted((ROOT / folder).glob("*.json"))]


@cache
def showpiece(name):
    return region_of(json.loads((ROOT / "proofs" / "regions" / f"{name}.json").read_text()), Notes(), {})


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.stem)
def test_each_is_confirmed(path):
    assert check(path)


def test_order_four_agrees_with_kaddoura_and_mourad(tmp_path):
    result, points = showpiece("symmetric-order-4"), points_in(1000, a=(-1, 1), b=(-1, 1), c=(-1, 1))
    assert_agrees(result, lambda a, b, c: is_realizable_at_order_four(a, b, c), points, 0.002)
    assert len(result.pieces) <= 5
    assert "Kaddoura and Mourad's inequality" in " ".join(str(result).split())
    assert compiles(result.export("latex"), tmp_path)


def test_laffey_and_smigocs_list_is_realizable_from_their_very_root(tmp_path):
    report = " ".join(str(showpiece("laffey-smigoc")).split())
    assert (
        "proved realizable ends at t = the root near 0.519310982049 of 25*x**16 + 660*x**15 + 6510*x**14 + 27816*x**13"
        in report
    )
    assert "+ 33501*x**12 -" in report
    assert "33501 t^{12}" in (latex := showpiece("laffey-smigoc").export("latex")) and compiles(latex, tmp_path)


def test_two_pairs_are_as_conjectured_outside_a_narrow_strip():
    statement = showpiece("two-pairs")._statement
    family, pieces = statement.question.family, [piece for piece in statement.pieces if not piece.proof.get("blocks")]
    conjecture = "And(1 + 2*a + 2*b >= 0, Or(1 + 4*a*b >= 0, 1 + a + 2*b >= 0))"

    def between(low, high):
        return Completeness.of(family, [(fmpq(low), fmpq(high)), (fmpq(-1), fmpq(0))], pieces)

    between(0, 1).require_realizable(condition_from(conjecture, family))
    for low, high in (("0", "3/10"), ("2/5", "1")):
        between(low, high).require_exactly(condition_from(conjecture, family))
    with pytest.raises(Uncovered):
        between(0, 1).require_realizable(condition_from(conjecture.replace("1 + 4", "1000001/1000000 + 4"), family))
    with pytest.raises(Uncovered):
        between(0, 1).require_exactly(condition_from(conjecture, family))
