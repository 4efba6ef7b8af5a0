"""The pieces that widen the proof of a point: they hold where they say, and forged ones do not."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from flint import fmpq

from dsiep_exact import region
from dsiep_exact.checker.regions.box import Box
from dsiep_exact.checker.regions.conditions import holds_at
from dsiep_exact.checker.regions.pieces import Piece
from dsiep_exact.checker.regions.question import FamilyProblem
from dsiep_exact.errors import Rejected
from dsiep_exact.exact.family import Family
from dsiep_exact.present.scripts import region as script
from dsiep_exact.present.scripts.reading import holds
from dsiep_exact.search.regions.attempts import Attempt, _moments_piece, _neighbourhood_piece
from dsiep_exact.search.regions.fixed_points import fixed_point_proof
from dsiep_exact.search.schedule import budgets

from ...certificates import confirmed, last_line_of
from ...regions import assert_agrees, is_realizable_at_order_four, points_in

DOUBLY = "doubly-stochastic"
PLANE = FamilyProblem(Family(["1", "a", "b", "-9/10"]), True, DOUBLY)
TWO_PAIRS = FamilyProblem(Family(["1", "a", "a", "b"]), True, DOUBLY)
PATH = [[1, 1, 0], [1, 1, 1], [0, 1, 1]]
ON_A_PATH = FamilyProblem(Family(["1", "a", "b"]), True, DOUBLY, zeros=frozenset({(0, 2), (2, 0)}))
HADAMARD = np.array([[1, 1, 1, 1], [1, -1, 1, -1], [1, 1, -1, -1], [1, -1, -1, 1]]) / 2


def box(a, b):
    return Box((fmpq(a), fmpq(b)), (fmpq(1, 2), fmpq(1, 2)))


def is_realizable_on_a_path(a, b):
    """With the weights x and y on its edges, 1 - a and 1 - b have the sum 2(x + y) and the product 3xy."""
    total, product = (2 - a - b) / 2, (1 - a) * (1 - b) / 3
    return 0 <= total <= 1 and 0 <= 4 * product <= total**2


@cache
def proof_of(name):
    if name == "moments":
        return _moments_piece(PLANE, box("1/2", "1/5"), budgets.FAMILY_LEVELS[True][0], is_wide=False)
    if name == "neighbourhood":
        return _neighbourhood_piece(Attempt(ON_A_PATH, ("1/2", "2/5"), np.zeros((0, 2)), 0, ("2", "2"), False, 0))
    values = [1, 0.3, -0.3, -0.9] if name == "fixed-point" else [1, 0.3, 0.3, -0.3]
    return fixed_point_proof(CASES[name][0], box("3/10", "-3/10"), HADAMARD @ np.diag(values) @ HADAMARD)


CASES = {
    "fixed-point": (PLANE, lambda a, b: is_realizable_at_order_four(a, b, fmpq(-9, 10))),
    "cluster": (TWO_PAIRS, lambda a, b: is_realizable_at_order_four(a, a, b)),
    "moments": (PLANE, lambda a, b: is_realizable_at_order_four(a, b, fmpq(-9, 10))),
    "neighbourhood": (ON_A_PATH, is_realizable_on_a_path),
}


def covered_points(question, proof):
    """On a grid over twice its box. A rejected piece covers none."""
    try:
        condition = Piece.proved(question, proof).condition
    except Rejected:
        return []
    reach = proof.get("reach") or [proof["tolerance"]] * 2
    a, b = ([fmpq(c) + fmpq(r) * k / 10 for k in range(-20, 21)] for c, r in zip(proof["centre"], reach, strict=True))
    return [(x, y) for x in a for y in b if holds_at(condition, [x, y])]


def script_accepts(question, proof):
    answer = "realizable" if proof["kind"] == "fixed-point" else "impossible"
    return holds(script.prove, json.dumps(question.statement | {"pieces": [{"answer": answer, "proof": proof}]}))


@pytest.mark.parametrize("name", CASES)
def test_it_covers_its_centre_and_agrees_with_the_known_criterion(name):
    (question, is_realizable), proof = CASES[name], proof_of(name)
    points = covered_points(question, proof)
    assert tuple(map(fmpq, proof["centre"])) in points and len(points) > 20
    assert {bool(is_realizable(*point)) for point in points} == {proof["kind"] == "fixed-point"}
    assert script_accepts(question, proof) == (name != "neighbourhood")


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("key", ["centre", "reach"])
@pytest.mark.parametrize("factor", [-3, 3, 30])
def test_a_moved_or_widened_box_claims_nothing_false(name, key, factor):
    (question, is_realizable), proof = CASES[name], proof_of(name)
    if key in proof:
        forged = proof | {key: [str(fmpq(text) * factor) for text in proof[key]]}
    else:
        forged = proof | {"tolerance": str(fmpq(proof["tolerance"]) * factor)}
    points = covered_points(question, forged)
    assert {bool(is_realizable(*point)) for point in points} <= {proof["kind"] == "fixed-point"}


def doubled(rows):
    return [[f"2*({entry})" for entry in row] for row in rows]


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("fixed-point", lambda proof: {"reach": [str(30 * fmpq(text)) for text in proof["reach"]]}),
        ("fixed-point", lambda proof: {"solution": [f"{text} + 1/10" for text in proof["solution"]]}),
        ("fixed-point", lambda proof: {"solution": proof["solution"][:-1]}),
        ("fixed-point", lambda proof: {"entries": doubled(proof["entries"])}),
        ("fixed-point", lambda proof: {"entries": [proof["entries"][k] for k in (1, 2, 0, 3)]}),
        ("cluster", lambda proof: {"clusters": [{"entry": 3, "rows": proof["clusters"][0]["rows"]}]}),
        ("moments", lambda proof: {"scale": "1/2"}),
        ("moments", lambda proof: {"blocks": [block | {"signs": ["-s1"]} for block in proof["blocks"]]}),
        ("moments", lambda proof: {"relations": [{"name": "equation", "equation": "s1", "multipliers": {"": "-1"}}]}),
        ("neighbourhood", lambda proof: {"tolerance": "1"}),
        ("neighbourhood", lambda proof: {"tolerance": "0"}),
    ],
)
def test_a_damaged_piece_is_rejected(name, damage):
    question, forged = CASES[name][0], proof_of(name) | damage(proof_of(name))
    with pytest.raises(Rejected):
        Piece.proved(question, forged)
    assert not script_accepts(question, forged)


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("fixed-point", {"family": Family(["1", "a", "b", "-1/2"])}),
        ("fixed-point", {"zeros": frozenset({(0, 0)})}),
        ("cluster", {"symmetric": False}),
        ("moments", {"symmetric": False}),
        ("moments", {"among": "nonnegative"}),
        ("moments", {"order": 5}),
        ("moments", {"family": Family(["1", "a", "b", "1/2"])}),
        ("neighbourhood", {"zeros": frozenset()}),
    ],
)
def test_a_piece_does_not_cover_another_question(name, change):
    assert not covered_points(replace(CASES[name][0], **change), proof_of(name))


def test_a_region_on_a_pattern():
    result = region("1, a, b", symmetric=True, zeros=PATH, gap="1/4", time_limit=None)
    assert_agrees(result, is_realizable_on_a_path, points_in(300, a=(-1, 1), b=(-1, 1)), 0.4)
    certificate = result.to_dict()
    assert certificate["format"] == 5 and confirmed(certificate)
    assert not confirmed({key: value for key, value in certificate.items() if key != "zeros"})
    assert not confirmed(certificate | {"format": 3})


def test_a_region_of_a_part():
    """The mixtures of I and a transposition have every eigenvalue from -1 to 1."""
    result = region("t", order=3, symmetric=True, ranges={"t": (-2, 2)}, gap="1/10", time_limit=None)
    assert_agrees(result, lambda t: abs(t) <= 1, points_in(100, t=(-2, 2)), 0.2)
    assert confirmed(result.to_dict()) and not confirmed(result.to_dict() | {"order": 2})
    assert last_line_of(result.export("python")) == "True"
