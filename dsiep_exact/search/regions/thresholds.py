"""The pieces that close a line of order 4 around its extreme matrix: up to the threshold, just past it, and beyond.

docs/order-four-proofs.md states what each proves. Their sizes are found by trying the checker's own tests.
"""

import math
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from flint import fmpq

from ...checker.fields import Proof
from ...checker.impossibility.hadamard_moments import RING, largest_mean
from ...checker.regions.box import Box
from ...checker.regions.faces import NearFace, off_the_face
from ...checker.regions.hadamard import is_of_order_four, sums_in
from ...checker.regions.intervals import Interval
from ...checker.regions.matrices import rows_of
from ...checker.regions.question import FamilyProblem
from ...checker.regions.thresholds import APPROACH_RING, Threshold, up_to_threshold_piece, value_in
from ...errors import Rejected
from ...exact.family import Entry
from ...exact.polynomials import Reader, univariate
from ..impossibility.moments.hadamard import contradictions, rounded_sum
from ..numerics.writing import polynomial_text
from ..schedule import budgets
from ..schedule.interleaving import finish, first
from ..schedule.meter import spend
from .combinations import near_face_fields, short_combination, short_fraction
from .extremes import Extreme, farthest_realization, power_sum_slopes
from .statements import written_root

_DISTANCES = [fmpq(1, 10**k) for k in range(5, 10)]  # from the face; a smaller one leaves a thinner margin
_WIDTHS = [fmpq(1, 10**k) for k in range(2, 10)]  # of the piece up to the threshold
_LEAST_NEAR_MARGIN = 1e-13  # the piece beyond is left about 1e-5 of the margin of the one just past the threshold
_LEAST_FAR_WIDTH = fmpq(1, 1000)  # in a much narrower box the solver loses the parameter
_FAR_SHARES = (1, 16, 256)  # the piece beyond reaches this part of the way to the end of the span


def has_extreme_matrices(question: FamilyProblem) -> bool:
    """Whether these pieces apply to the family."""
    family = question.family
    has_one = Entry(family.constant(1), family.constant(0)) in family.entries
    return is_of_order_four(question) and question.is_plain and has_one and not question.symmetric


def threshold_pieces(question: FamilyProblem, span: Interval, side: int, rng: np.random.Generator) -> Iterator[Proof]:
    """If the lists of the span stop being realizable somewhere towards this side, which is 1 or -1."""
    farthest = farthest_realization(question.family, span, side, rng)
    if farthest is None or (extreme := Extreme.near(question.family, *farthest)) is None:
        return
    pieces = _Pieces(question, extreme, side)
    if up_to := next(filter(pieces.is_accepted, map(pieces.up_to, _WIDTHS)), None):
        yield up_to
    if up_to and (past := pieces.past()):
        yield past
        if beyond := _beyond(question, Threshold.of(question, past).end, span[side > 0], side):
            yield beyond


def _beyond(question: FamilyProblem, start: fmpq, end: fmpq, side: int) -> Proof | None:
    """It starts so near to the threshold that no piece in doubles could."""
    for share in _FAR_SHARES:
        reach = max(abs(end - start), _LEAST_FAR_WIDTH) / share / 2
        box = Box((start + side * reach,), (reach,))
        if squares := finish(first(contradictions(sums_in(question, box), {}))):
            return {"kind": "hadamard", "centre": [str(box.centre[0])], "reach": [str(box.reach[0])], **squares}
    return None


class _Pieces:
    def __init__(self, question: FamilyProblem, extreme: Extreme, side: int) -> None:
        self.question, self.extreme, self.side = question, extreme, side
        self.threshold = extreme.threshold.bounds(200)[0]
        self.power_sums = [univariate(question.family.power_sum(k)) for k in (1, 2, 3)]
        self.velocity = np.array([float(power_sum.derivative()(self.threshold)) for power_sum in self.power_sums])

    def threshold_fields(self, side: int, width: fmpq) -> Proof:
        """The fields of a piece that reaches about two widths to that side."""
        extreme, middle = self.extreme, (self.threshold / width).round()
        bounds = [(middle + steps) * width for steps in ((-1, 2) if side > 0 else (-2, 1))]
        return {
            "threshold": written_root(extreme.threshold) | {"between": list(map(str, bounds))},
            "theta": written_root(extreme.theta),
            "value": polynomial_text(value_in(extreme.value, APPROACH_RING.gen(0))),
            "side": "above" if side > 0 else "below",
        }

    def up_to(self, width: fmpq) -> Proof:
        """The matrix moves along its face in two directions, and towards J. The last keeps its zeros nonnegative."""
        face, fields = self.extreme.face, self.threshold_fields(-self.side, width)
        theta, tau, *unknowns = APPROACH_RING.gens()
        along = np.linalg.svd(face.slopes(face.power_sums(), face.v))[2][:2]
        inwards = np.append(0.25 - np.array(face.start), [0.25] * len(face.z))
        directions = np.vstack([np.pad(along, ((0, 0), (0, len(face.z)))), inwards])
        slopes = power_sum_slopes(face.matrices[0]) @ face.slopes(face.entries, [*face.v, *face.z]) @ directions.T
        length = float(fmpq(fields["threshold"]["between"][self.side < 0]) - self.threshold)
        steps = np.linalg.solve(slopes, self.velocity * length)
        room = np.append(np.full(2, abs(steps).max() / 4), steps[2] * 0.9)  # for the unknowns, around those steps
        moves = [
            tau * (short_fraction(step) + short_fraction(r) * w)
            for step, r, w in zip(steps, room, unknowns, strict=True)
        ]
        values = [short_combination(column, moves) for column in directions.T]
        for k, coordinate in enumerate(self.extreme.point):
            values[k] += value_in(coordinate, theta)
        entries = [polynomial_text(entry.compose(theta, tau, *values, ctx=APPROACH_RING)) for entry in face.entries]
        return {"kind": "up-to-threshold", **fields, "entries": rows_of(entries, 4)}

    def is_accepted(self, up_to: Proof) -> bool:
        spend(budgets.THRESHOLD_CHECK)
        with suppress(Rejected):
            up_to_threshold_piece(self.question, up_to)
            return True
        return False

    def past(self) -> Proof | None:
        near_face = near_face_fields(self.extreme, self.side * self.velocity)
        if (distance := next(filter(lambda own: self._is_empty(near_face, own), _DISTANCES), None)) is None:
            return None
        hypothesis = off_the_face(self.extreme.face.zeros, distance)
        sums = [rounded_sum(power_sum(self.threshold)) for power_sum in self.power_sums]
        if (squares := finish(first(contradictions(sums, hypothesis, _LEAST_NEAR_MARGIN)))) is None:
            return None
        # A change of the power sums costs the margin at most that much times the size of their multipliers.
        sizes = [float(sum(map(abs, Reader(RING)(text).coeffs()))) for text in squares["multipliers"]]
        room = -float(largest_mean(squares, sums, hypothesis)) / (abs(self.velocity) @ sizes)
        fields = self.threshold_fields(self.side, min(fmpq(10) ** math.floor(math.log10(room / 4)), distance / 100))
        return {"kind": "past-threshold", **fields, "distance": str(distance), **near_face, "squares": squares}

    def _is_empty(self, near_face: Proof, distance: fmpq) -> bool:
        spend(budgets.FACE_CHECK)
        with suppress(Rejected):
            threshold = Threshold.of(self.question, self.threshold_fields(self.side, distance / 100))
            NearFace(threshold, near_face | {"distance": str(distance)}).require_empty()
            return True
        return False
