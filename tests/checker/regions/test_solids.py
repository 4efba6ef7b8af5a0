import copy
import itertools
import json
import random
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
from flint import fmpq

from dsiep_exact import InputError, check, load, prove, realize, region
from dsiep_exact.checker.regions.completeness import Uncovered
from dsiep_exact.checker.regions.conditions import All, Sign, Some
from dsiep_exact.checker.regions.density import require_dense
from dsiep_exact.checker.regions.pieces import Piece
from dsiep_exact.checker.regions.question import FamilyProblem
from dsiep_exact.checker.regions.realizable import condition_from
from dsiep_exact.checker.regions.solids import Domain
from dsiep_exact.errors import Rejected
from dsiep_exact.exact.family import Family
from dsiep_exact.exact.polynomials import ring_of
from dsiep_exact.search.regions.statements import condition_as_text
from dsiep_exact.search.shipped import formulary

STORED = Path(__file__).parents[3] / "proofs" / "regions"
NAMES = ["symmetric-order-4", "real-order-4", "spector"]
RING = ring_of("xyz")
X, Y, Z = RING.gens()
CUBE = [(fmpq(-1), fmpq(1))] * 3


def stored(name):
    return json.loads((STORED / f"{name}.json").read_text())


def restated(certificate, text):
    """With another condition, in both keys that state it."""
    family = Family(certificate["spectrum"])
    given = [family.real_polynomial(own.removesuffix(" >= 0")) for own in certificate.get("given", [])]
    whole = Domain(family, CUBE, given).unsorted(condition_from(text, family))
    return certificate | {
        "solid": certificate["solid"] | {"realizable": text},
        "realizable": condition_as_text(family, whole),
    }


def run_script(text, tmp_path):
    (tmp_path / "proof.py").write_text(text)
    return subprocess.run([sys.executable, tmp_path / "proof.py"], capture_output=True, text=True, check=False)


def test_a_speck_between_surfaces_is_found_wherever_it_lies():
    rng = random.Random(1)
    for _ in range(10):
        a, b, c = (fmpq(rng.randrange(-90, 90), 101) for _ in range(3))
        ball = (X - a) ** 2 + (Y - b) ** 2 + 3 * (Z - c - X * Y + a * b) ** 2
        require_dense(RING, CUBE, Some([Sign(ball - fmpq(1, 10**20)), Sign(fmpq(2, 10**20) - ball)]), "so")
        with pytest.raises(Uncovered):
            require_dense(RING, CUBE, Some([Sign(ball - fmpq(2, 10**20)), Sign(fmpq(1, 10**20) - ball)]), "so")


def test_a_thin_wedge_between_planes_is_found():
    corner = All([Sign(X + Y + Z - 3 + fmpq(1, 10**9)), Sign(X - Y)])
    with pytest.raises(Uncovered):
        require_dense(RING, CUBE, Some([corner, Sign(3 - fmpq(1, 10**9) - X - Y - Z)]), "so")


@pytest.mark.parametrize("name", NAMES)
def test_a_solid_needs_each_of_its_pieces(name):
    certificate = stored(name)
    assert check(certificate)
    for k in range(len(certificate["pieces"])):
        assert not check(certificate | {"pieces": certificate["pieces"][:k] + certificate["pieces"][k + 1 :]})


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("shift", ["+ 1/1000000000000", "- 1/1000000000000"])
def test_the_last_border_cannot_be_moved(name, shift):
    certificate = stored(name)
    text = certificate["solid"]["realizable"]
    assert check(restated(certificate, text))
    start, _, end = text.rpartition(" >= 0")
    assert not check(restated(certificate, f"{start} {shift} >= 0{end}"))


def test_a_hypothesis_that_is_needed_cannot_be_removed():
    certificate = stored("spector")
    for k in range(3):
        fewer = certificate | {"given": certificate["given"][:k] + certificate["given"][k + 1 :]}
        assert not check(restated(fewer, certificate["solid"]["realizable"]))


def test_a_flap_or_a_needle_of_no_volume_cannot_be_added():
    certificate = stored("symmetric-order-4")
    trace, surface = certificate["solid"]["realizable"].removeprefix("And(").removesuffix(")").split(", ")
    for thin in ("-1 - c >= 0", "-(a + 1/2)**2 >= 0", "-(a + 1/2)**2 - (b + 3/5)**2 >= 0"):
        assert not check(restated(certificate, f"And(Or({trace}, {thin}), Or({surface}, {thin}))"))


def test_the_two_statements_of_a_solid_must_agree():
    certificate = stored("symmetric-order-4")
    assert not check(certificate | {"realizable": certificate["solid"]["realizable"]})
    assert not check({key: value for key, value in certificate.items() if key != "solid"} | {"format": 4})


def test_spectors_family_has_a_flap_where_another_entry_is_the_largest():
    result = region("1, a, b, c, -1 - a - b - c", symmetric=True, among="nonnegative", gap=0, time_limit=None)
    assert result.answer({"a": -1, "b": "-0.9", "c": "-0.8"}) == "realizable"
    assert result.answer({"a": "-0.999999", "b": "-0.9", "c": "-0.8"}) == "impossible"
    assert check(result.to_dict())


def test_the_real_lists_agree_with_the_conjecture_and_hold_every_real_spectrum():
    result, rng = load(STORED / "real-order-4.json"), random.Random(0)
    for _ in range(300):
        c, b, a = sorted(Fraction(rng.randint(-20, 20), 20) for _ in range(3))
        s1, s2, s3 = (1 + a**k + b**k + c**k for k in (1, 2, 3))
        quartic = s1**4 + 2 * s1**3 - 3 * s1**2 * s2 - 6 * s1**2 + 6 * s1 * s2 + 2 * s1 * s3 - 8 * s3
        expected = s1 >= 0 and ((1 + b) * (1 + c) + (a + b) * (a + c) >= 0 or quartic <= 0)
        assert (result.answer({"a": c, "b": a, "c": b}) == "realizable") == expected
    numbers = np.random.default_rng(0)
    for _ in range(300):
        matrix = sum(w * np.eye(4)[numbers.permutation(4)] for w in numbers.dirichlet([1] * 3))
        if not np.iscomplexobj(values := np.linalg.eigvals(0.999 * matrix + 0.001 / 4)):
            point = {name: f"{x:.9f}" for name, x in zip("abc", np.sort(values), strict=False)}
            assert result.answer(point) == "realizable"


def test_the_script_proves_a_whole_solid_and_no_other(tmp_path):
    text = load(STORED / "symmetric-order-4.json").export("python")
    assert "if and only if" in (done := run_script(text, tmp_path)).stdout and done.returncode == 0
    forged = text.replace('"And(1 + a + b + c >= 0', '"And(1 + a + b + c - 1/1000000000000 >= 0')
    assert forged != text and run_script(forged, tmp_path).returncode == 1


def test_the_report_leads_with_the_sorted_theorem():
    report = " ".join(str(load(STORED / "real-order-4.json")).split())
    assert report.startswith("Theorem 1, a, b, c is realizable if and only if, once sorted to a >= b and b >= c,")
    assert "8*s3 + 3*s1^2*s2" in report.split("Family")[0]


@pytest.mark.parametrize("name", ["HADAMARD", "CYCLE", "QUARTIC", "COMPLETE", "TWINS", "HOUSE"])
def test_each_formula_has_its_list(name):
    formula = getattr(formulary, name)
    texts = ["1", "a", "b", "c"] if formula.has_unit_sums else ["t", "a", "b", "c", "-t - a - b - c"]
    among = "doubly-stochastic" if formula.has_unit_sums else "nonnegative"
    question = FamilyProblem(Family(texts), formula.symmetric, among)
    assert Piece.proved(question, formula.proof(texts)).answer == "realizable"


@pytest.mark.parametrize(
    ("on_the_border", "beyond", "options"),
    [
        ("1, 3/10, 3/10, -71/85", "1, 3/10, 3/10, -71/85 - 1e-30", {}),
        ("1, 4/5, 1/5, -1/2 - 3*sqrt(13)/26", "1, 4/5, 1/5, -1/2 - 3*sqrt(13)/26 - 1e-30", {}),
        ("1, 4/5, 1/5, -10/11", "1, 4/5, 1/5, -10/11 - 1e-30", {"symmetric": True}),
    ],
)
def test_realize_answers_on_the_border_and_just_beyond(on_the_border, beyond, options):
    assert realize(on_the_border, **options).status == "exact"
    assert realize(beyond, **options).status == "impossible"


def test_a_broken_claim_refutes_only_lists_that_it_covers():
    refuted = realize("1, 4/5, 1/5, -10/11 - 1e-30", symmetric=True).to_dict()
    assert refuted["proof"]["kind"] == "broken-claim" and check(refuted)
    assert not check(refuted | {"symmetric": False})
    assert not check(refuted | {"spectrum": ["1", "4/5", "1/5", "-10/11"]})
    forged = copy.deepcopy(refuted)
    forged["proof"]["theorem"]["claim"] = "s1 >= 4"
    assert not check(forged)


def test_mcdonald_and_neumanns_inequality_is_a_lemma(tmp_path):
    options = {"order": 5, "symmetric": True, "among": "nonnegative", "time_limit": None}
    theorem = prove("l2 + l5 <= 0", given="s1 = 0", **options)
    assert theorem.status == "proved" and "McDonald and Neumann" in theorem.reason
    assert run_script(theorem.export("python"), tmp_path).returncode == 0
    assert "interlacing" in theorem.export("latex")
    lemma = theorem.to_dict()["proof"]["lemmas"][0]["theorem"] | {"format": 4}
    assert check(lemma)
    assert not check(lemma | {"claim": "s1 >= l2 + l4"}) and not check(lemma | {"order": 6})


def test_symmetric_matrices_obey_it_and_no_piece_says_otherwise():
    rng = np.random.default_rng(0)
    for _ in range(2000):
        upper = np.triu(rng.random((5, 5)) * (rng.random((5, 5)) < 0.5), rng.integers(2))
        values = np.linalg.eigvalsh(upper + upper.T)
        assert values[0] + values[3] <= values.sum() + 1e-12
    for texts, symmetric in ((["1", "a", "b", "c", "d"], False), (["1", "a", "b", "c", "d", "0"], True)):
        with pytest.raises(Rejected):
            Piece.proved(FamilyProblem(Family(texts), symmetric, "nonnegative"), {"kind": "interlacing"})


def test_hypotheses_narrow_a_plane(tmp_path):
    result = region("1, a, b", given=["a >= b", "a^2 + b^2 <= 1"], gap=0, time_limit=None)
    certificate = result.to_dict()
    assert certificate["given"] == ["a - b >= 0", "1 - a**2 - b**2 >= 0"] and certificate["format"] == 6
    assert check(certificate) and run_script(result.export("python"), tmp_path).returncode == 0
    assert not check({key: value for key, value in certificate.items() if key != "given"} | {"format": 4})
    assert result.answer({"a": 0, "b": "-0.7"}) == "impossible"
    assert result.answer({"a": "-0.7", "b": 0}) != "realizable"
    assert not result.realizable_in_ranges.subs(dict(zip(result.symbols, ("-0.7", 0), strict=True)))


def test_hypotheses_narrow_a_line_and_an_estimate():
    assert region("1, 0, t", given="4*t^2 <= 1").to_dict()["ranges"] == {"t": ["-1/2", "1/2"]}
    estimate = region("1, a, b, c, d", given="a >= b >= 0", gap="0.9", time_limit=None)
    assert estimate.status == "covered" and check(estimate.to_dict())


def test_a_run_whose_time_is_up_still_saves_under_hypotheses(tmp_path):
    path = tmp_path / "plane.json"
    region("1, a, b", given="a >= b", gap=0, time_limit=None, output=path)
    assert region("1, a, b", given="a >= b", gap=0, time_limit=1e-9, output=path).status == "covered"
    assert check(path)


def test_a_cone_is_complete_up_to_its_tip():
    result = region("a, b, c", among="nonnegative", gap=0, time_limit=None)
    assert result.answer({"a": "1e-40", "b": "1e-40", "c": "-2e-40"}) == "impossible"
    assert result.answer({"a": "2e-40", "b": "-1e-40", "c": "-1e-40"}) == "realizable"
    assert result.realizable is not None and check(result)


def test_order_three_with_a_complex_pair_is_loewy_and_londons_cone():
    result = region("r, a ± b*i", among="nonnegative", ranges={"r": (0, 1)}, given="a <= r", gap=0, time_limit=None)
    assert result.realizable is not None and check(result)
    for r, a, b in itertools.product(*(range(low, 5) for low in (0, -4, -4))):
        point = {"r": Fraction(r, 4), "a": Fraction(a, 4), "b": Fraction(b, 4)}
        assert a > r or (result.answer(point) == "realizable") == (-r <= 2 * a and 3 * b * b <= (r - a) ** 2)


def test_a_theorem_under_fewer_hypotheses_is_not_replaced(tmp_path):
    path = tmp_path / "plane.json"
    region("1, a, b", given="a >= b", gap=0, time_limit=None, output=path)
    with pytest.raises(InputError, match="would be lost"):
        region("1, a, b", given="a >= 0", gap=0, output=path)


@pytest.mark.parametrize(
    ("family", "given", "cause"),
    [
        ("1, a, b", "a > b", ">= or <="),
        ("1, a, b", "a = b", ">= or <="),
        ("1, a, b", "a >= c", "no parameter"),
        ("1, a, b", "a >= a", "does not depend"),
        ("1, a, b", "a >= b + 3", "leaves less than"),
        ("1, 0, t", "2*t^2 <= 1", "rational ends"),
    ],
)
def test_a_hypothesis_that_cannot_be_used_is_named(family, given, cause):
    with pytest.raises(InputError, match=cause):
        region(family, given=given)


@pytest.mark.parametrize(("spectrum", "symmetric"), [("1, 0.879, 0.454, -0.944", True), ("1, 0.3, 0.3, -0.9", False)])
def test_a_list_well_outside_gets_a_shorter_proof_than_a_shipped_claim(spectrum, symmetric):
    result = realize(spectrum, symmetric=symmetric, time_limit=None)
    assert result.status == "impossible" and result.to_dict()["proof"]["kind"] not in ("broken-claim", "extremes")
