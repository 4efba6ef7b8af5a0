"""Matrices in radicals and sharp proofs: where they hold, and that forged ones do not."""

import numpy as np
import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

from dsiep_exact.checker.regions.certificate import family_problem_of
from dsiep_exact.checker.regions.conditions import holds_at
from dsiep_exact.checker.regions.pieces import Piece
from dsiep_exact.checker.regions.question import FamilyProblem
from dsiep_exact.errors import Rejected
from dsiep_exact.exact.family import Family

from ...certificates import confirmed
from ...regions import complete


def piece(texts, entries, denominator="1", symmetric=False, among="nonnegative", **more):
    question = FamilyProblem(Family(texts), symmetric, among)
    return Piece.proved(question, {"kind": "radical", "entries": entries, "denominator": denominator, **more})


def holds(found, value):
    return holds_at(found.condition, [fmpq(value)])


@given(st.fractions(-3, 3, max_denominator=12))
def test_the_condition_is_that_the_matrix_is_real_and_nonnegative(t):
    entries = [["t + sqrt(2 - t)", "1"], ["t**2 + t - 2", "t - sqrt(2 - t)"]]
    found = piece(["2*t", "0"], entries)
    assert holds(found, str(t)) == (1 <= t <= 2)


def test_a_vanishing_denominator_is_left_out():
    found = piece(["t", "-t"], [["0", "t**2*(t - 1)**2"], ["1", "0"]], "t - 1")
    assert [holds(found, x) for x in ("1/2", 1, 2)] == [False, False, True]
    certificate = complete("rational").to_dict()
    proof = {
        "kind": "radical",
        "denominator": "2*(2*c + 1)**2",
        "entries": [["(2*c + 1)**2*(1 + c)", "(2*c + 1)**2*(1 - c)"], ["(2*c + 1)**2*(1 - c)", "(2*c + 1)**2*(1 + c)"]],
    }
    line = {key: certificate[key] for key in ("symmetric", "among", "status", "open", "gap", "ranges")}
    line |= {"format": 3, "spectrum": ["1", "c"], "pieces": [{"answer": "realizable", "proof": proof}]}
    assert not confirmed(line | {"intervals": [{"from": "-1", "to": "0", "answer": "realizable"}]})
    assert confirmed(
        line | {"ranges": {"c": ["-1/4", "0"]}, "intervals": [{"from": "-1/4", "to": "0", "answer": "realizable"}]}
    )


def test_a_root_cannot_jump_to_its_other_branch():
    """sqrt(t^2) is not t, so neither an identity nor a sign may take it for that."""
    with pytest.raises(Rejected, match="polynomial"):
        piece(["t", "0"], [["sqrt(t**2)", "0"], ["0", "0"]])
    found = piece(["t", "-t"], [["0", "-sqrt(t**2)"], ["-sqrt(t**2)", "0"]])
    assert [holds(found, x) for x in (-1, 0, 1)] == [False, True, False]


def test_a_matrix_is_made_symmetric_only_if_its_cycles_agree():
    assert holds(piece(["t", "-t"], [["0", "t**2"], ["1", "0"]], symmetric=True), 2)
    with pytest.raises(Rejected, match="not symmetric"):
        piece(["1", "t"], [["t", "1 - t"], ["0", "1"]], symmetric=True, among="stochastic")
    with pytest.raises(Rejected, match="cannot be made symmetric"):
        piece(["2*t", "-t", "-t"], [["0", "1", "0"], ["0", "0", "1"], ["2*t**3", "3*t**2", "0"]], symmetric=True)


def test_the_geometric_means_have_the_same_spectrum():
    rng = np.random.default_rng(0)
    for _ in range(200):
        symmetric, scales = np.triu(rng.random((5, 5)) * (rng.random((5, 5)) < 0.6)), rng.random(5) + 0.1
        matrix = (symmetric + symmetric.T) * scales / scales[:, None]
        assert np.allclose(np.poly(matrix), np.poly(np.sqrt(matrix * matrix.T)))


def test_a_piece_at_one_point_holds_only_there():
    found = piece(["1", "t"], [["0", "1"], ["1", "0"]], at={"t": "-1"})
    assert [holds(found, x) for x in (-1, "-99/100", "-101/100")] == [True, False, False]
    with pytest.raises(Rejected):
        piece(["1", "t"], [["0", "1"], ["1", "0"]], at={"t": "1"})


@pytest.mark.parametrize("kind", ["matrix", "radical"])
def test_a_huge_piece_is_refused_before_it_is_multiplied(kind):
    question = FamilyProblem(Family(["a", "b", "c", "d", *["0"] * 8]), False, "nonnegative")
    entries = [["(1+a+b+c+d)**22" if i != j else "(a+b+c+d)/12" for j in range(12)] for i in range(12)]
    with pytest.raises(Rejected, match="too large"):
        Piece.proved(question, {"kind": kind, "entries": entries} | ({"denominator": "1"} if kind == "radical" else {}))


def test_a_sharp_proof_covers_only_its_own_family_class_and_signs():
    certificate = complete("rational").to_dict()
    (proof,) = (piece["proof"] for piece in certificate["pieces"] if piece["proof"]["kind"] == "sharp")
    assert Piece.proved(family_problem_of(certificate), proof).answer == "impossible"
    for changed in ({"spectrum": ["1", "0.51", "c"]}, {"spectrum": ["1", "1/2", "0", "c"]}, {"among": "nonnegative"}):
        with pytest.raises(Rejected):
            Piece.proved(family_problem_of(certificate | changed), proof)
    for changed in (
        {"positive": []},
        {"positive": [], "nonnegative": proof["positive"] + proof["nonnegative"]},
        {"radius": "2"},
        {"steps": []},
    ):
        with pytest.raises(Rejected):
            Piece.proved(family_problem_of(certificate), proof | changed)
