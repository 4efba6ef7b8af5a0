"""The pieces that close a line of order 4: they meet at its threshold, and forged ones are rejected."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from flint import fmpq

from dsiep_exact import load
from dsiep_exact.checker.regions.conditions import holds_at
from dsiep_exact.checker.regions.faces import NearFace
from dsiep_exact.checker.regions.pieces import Piece
from dsiep_exact.checker.regions.question import FamilyProblem
from dsiep_exact.checker.regions.thresholds import Threshold
from dsiep_exact.errors import Rejected
from dsiep_exact.exact.family import Family
from dsiep_exact.present.scripts import region as script
from dsiep_exact.present.scripts import thresholds
from dsiep_exact.present.scripts.pieces import FamilyOfLists
from dsiep_exact.present.scripts.reading import holds
from dsiep_exact.search.regions.combinations import near_face_fields
from dsiep_exact.search.regions.extremes import Extreme, farthest_realization
from dsiep_exact.search.regions.thresholds import _Pieces, threshold_pieces

from ...certificates import ROOT

SAMPLE = ROOT / "tests" / "samples" / "format-4-later-kinds" / "region-order-four.json"
ANSWERS = {"up-to-threshold": "realizable", "past-threshold": "impossible", "hadamard": "impossible"}


def line(real, middle):
    return FamilyProblem(Family(["1", real, f"{middle} + t*I", f"{middle} - t*I"]), False, "doubly-stochastic")


LINE = line("19/50", "-13/25")


@cache
def proof_of(kind):
    return next(piece["proof"] for piece in json.loads(SAMPLE.read_text())["pieces"] if piece["proof"]["kind"] == kind)


def is_accepted(question, proof):
    """By the checker. The exported script must agree."""
    try:
        by_checker = bool(Piece.proved(question, proof))
    except Rejected:
        by_checker = False

    def prove(data):
        return [script.proved_piece(FamilyOfLists(question.statement), data)[0]]

    assert holds(prove, json.dumps({"answer": ANSWERS[proof["kind"]], "proof": proof})) == by_checker
    return by_checker


@pytest.mark.parametrize("kind", ANSWERS)
def test_a_sound_piece_is_accepted(kind):
    assert is_accepted(LINE, proof_of(kind))


def test_the_pieces_meet_at_the_threshold():
    result = load(SAMPLE)
    low, high = Piece.proved(LINE, proof_of("past-threshold")).grounds.threshold.root.bounds(300)
    assert [result.answer({"t": str(t)}) for t in (low, high)] == ["realizable", "impossible"]
    extreme = np.array(Piece.proved(LINE, proof_of("up-to-threshold")).grounds.extreme, dtype=float)
    assert extreme.min() >= 0 and np.allclose(
        np.poly(extreme), np.poly([1, 0.38, *(-0.52 + s * 1j * float(low) for s in (1, -1))])
    )
    assert "Extreme" in str(result) and "by Brouwer's theorem" in result.export("latex")


def bounds(proof, low=0, high=0):
    moved = [str(fmpq(bound) + step) for bound, step in zip(proof["threshold"]["between"], (low, high), strict=True)]
    return {"threshold": proof["threshold"] | {"between": moved}}


def plus(texts, extra):
    return [f"{texts[0]} + {extra}", *texts[1:]]


@pytest.mark.parametrize(
    ("kind", "damage"),
    [
        ("up-to-threshold", lambda proof: {"side": "above"}),
        ("up-to-threshold", lambda proof: bounds(proof, low=fmpq(-1, 4))),
        ("up-to-threshold", lambda proof: {"value": "-theta"}),
        ("up-to-threshold", lambda proof: {"value": "theta + 1/1000000"}),
        ("up-to-threshold", lambda proof: {"entries": [plus(row, "tau") for row in proof["entries"]]}),
        ("up-to-threshold", lambda proof: {"entries": [proof["entries"][k] for k in (1, 2, 0, 3)]}),
        (
            "up-to-threshold",
            lambda proof: {"entries": [[x.replace("w3", "9*w3") for x in r] for r in proof["entries"]]},
        ),
        ("up-to-threshold", lambda proof: {"value": "theta + tau"}),
        ("past-threshold", lambda proof: {"side": "below"}),
        ("past-threshold", lambda proof: bounds(proof, high=fmpq(1, 100))),
        ("past-threshold", lambda proof: {"distance": str(fmpq(proof["distance"]) / 100)}),
        ("past-threshold", lambda proof: {"distance": "0"}),
        ("past-threshold", lambda proof: {"zeros": proof["zeros"][::-1]}),
        ("past-threshold", lambda proof: {"coordinates": proof["coordinates"][::-1]}),
        ("past-threshold", lambda proof: {"point": plus(proof["point"], "1/1000000000")}),
        ("past-threshold", lambda proof: {"multipliers": plus(proof["multipliers"], "1/1000000000")}),
        ("past-threshold", lambda proof: {"multipliers": ["0", "0", "0"]}),
        ("past-threshold", lambda proof: {"balance": f"{proof['balance']} + z1"}),
        ("past-threshold", lambda proof: {"squares": proof["squares"] | {"blocks": []}}),
        ("hadamard", lambda proof: {"centre": [str(fmpq(proof["centre"][0]) - fmpq(1, 10**8))]}),
        ("hadamard", lambda proof: {"reach": [str(2 * fmpq(proof["reach"][0]))]}),
    ],
)
def test_a_damaged_piece_is_rejected(kind, damage, monkeypatch):
    changes = damage(proof_of(kind))
    if kind == "past-threshold" and not {"threshold", "distance", "squares"} & set(changes):
        monkeypatch.setattr(thresholds, "require_no_matrix", lambda *_: None)  # the script's slow half is undamaged
    assert not is_accepted(LINE, proof_of(kind) | changes)


@pytest.mark.parametrize("kind", ANSWERS)
@pytest.mark.parametrize("change", [{"among": "stochastic"}, {"family": line("2/5", "-13/25").family}, {"order": 5}])
def test_a_piece_does_not_cover_another_question(kind, change):
    with pytest.raises(Rejected):
        Piece.proved(replace(LINE, **change), proof_of(kind))


@pytest.mark.parametrize("change", [{"symmetric": True}, {"zeros": frozenset((k, k) for k in range(4))}])
def test_the_matrix_must_be_in_the_class(change):
    assert not is_accepted(replace(LINE, **change), proof_of("up-to-threshold"))


def extreme_of(question, low, high, side=1):
    farthest = farthest_realization(question.family, (fmpq(low), fmpq(high)), side, np.random.default_rng(0), 40)
    return Extreme.near(question.family, *farthest)


@pytest.mark.parametrize(
    ("question", "span", "threshold", "degree"),
    [
        (line("11/25", "-1/10"), ("1/2", "7/10"), 0.582218033898, 6),  # a curve of extreme matrices
        (line("3/20", "-8/25"), ("3/5", "4/5"), 0.679738511815, 2),  # another, whose zeros depend on each other
        (line("73/100", "-11/20"), ("1/10", "1/5"), 0.168968080144, 18),  # a fold with no formula
    ],
)
def test_no_realization_is_near_the_face(question, span, threshold, degree):
    extreme = extreme_of(question, *span)
    assert abs(float(extreme.threshold) - threshold) < 1e-11 and len(extreme.threshold.coefficients) == degree + 1
    pieces = _Pieces(question, extreme, 1)
    assert Piece.proved(question, pieces.up_to(fmpq(1, 1000))).answer == "realizable"
    near_face = near_face_fields(extreme, pieces.velocity) | {"distance": "1/100000"}
    NearFace(Threshold.of(question, pieces.threshold_fields(1, fmpq(1, 10**8))), near_face).require_empty()
    with pytest.raises(Rejected):  # on the other side there are realizations, and they are near the face
        NearFace(Threshold.of(question, pieces.threshold_fields(-1, fmpq(1, 10**8))), near_face).require_empty()


def test_a_line_that_becomes_realizable_upwards():
    found = threshold_pieces(LINE, (fmpq(-43, 100), fmpq(-35, 100)), -1, np.random.default_rng(0))
    up_to, past, beyond = (Piece.proved(LINE, proof) for proof in found)
    assert holds_at(up_to.condition, [fmpq(-38826757, 10**8)]) and holds_at(beyond.condition, [fmpq(-43, 100)])
    assert past.grounds.threshold.end < past.grounds.threshold.root.bounds(200)[0]
