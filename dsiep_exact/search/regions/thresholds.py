"""The pieces that close a line of order 4 around its extreme matrix: up to the threshold, just past it, and beyond.

docs/order-four-proofs.md states what each proves. Their sizes are found by trying the checker's own tests.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np
from flint import fmpq, fmpq_mpoly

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
from ..schedule.threads import scipy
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
    family = question.family
    farthest = farthest_realization(family, span, side, rng)
    if farthest is None or (extreme := Extreme.near(family, *farthest)) is None:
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


def _short(value: float) -> fmpq:
    """To six digits."""
    mantissa, exponent = f"{value:.5e}".replace(".", "").split("e")
    return int(mantissa) * fmpq(10) ** (int(exponent) - 5)


def _combination(numbers: np.ndarray, polynomials: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
    return sum(_short(x) * polynomial for x, polynomial in zip(numbers, polynomials, strict=True))


class _Pieces:
    def __init__(self, question: FamilyProblem, extreme: Extreme, side: int) -> None:
        self.question, self.extreme, self.face, self.side = question, extreme, extreme.face, side
        self.theta, self.threshold = extreme.theta.bounds(200)[0], extreme.threshold.bounds(200)[0]
        self.wanted = [univariate(question.family.power_sum(k)) for k in (1, 2, 3)]
        self.velocity = np.array([float(power_sum.derivative()(self.threshold)) for power_sum in self.wanted])
        normal = np.array([float(weight(self.theta)) for weight in extreme.normal])
        self.sign = -1 if side * normal @ self.velocity > 0 else 1  # makes the combination grow past the threshold
        self.normal = self.sign * normal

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
        face, fields = self.face, self.threshold_fields(-self.side, width)
        theta, tau, *unknowns = APPROACH_RING.gens()
        along = np.linalg.svd(face.slopes(face.power_sums(), face.v))[2][:2]
        inwards = np.append(0.25 - np.array(face.start), [0.25] * len(face.z))
        directions = np.vstack([np.pad(along, ((0, 0), (0, len(face.z)))), inwards])
        slopes = power_sum_slopes(face.matrices[0]) @ face.slopes(face.entries, [*face.v, *face.z]) @ directions.T
        length = float(fmpq(fields["threshold"]["between"][self.side < 0]) - self.threshold)
        steps = np.linalg.solve(slopes, self.velocity * length)
        room = np.append(np.full(2, abs(steps).max() / 4), steps[2] * 0.9)
        moves = [tau * (_short(step) + _short(r) * w) for step, r, w in zip(steps, room, unknowns, strict=True)]
        values = [_combination(column, moves) for column in directions.T]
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

    def near_face(self) -> Proof:
        """The fields of `NearFace`, but for the distance."""
        face, theta = self.face, self.face.ring.gen(0)
        return {
            "zeros": list(map(list, face.zeros)),
            "coordinates": [list(map(list, places)) for places in face.coordinates],
            "entries": rows_of(list(map(polynomial_text, face.entries)), 4),
            "balance": polynomial_text(self._balance()),
            "point": [polynomial_text(value_in(coordinate, theta)) for coordinate in self.extreme.point],
            "multipliers": list(map(polynomial_text, self._multipliers())),
        }

    def past(self) -> Proof | None:
        near_face = self.near_face()
        if (distance := next(filter(lambda own: self._is_empty(near_face, own), _DISTANCES), None)) is None:
            return None
        hypothesis, sums = (
            off_the_face(self.face.zeros, distance),
            [rounded_sum(s(self.threshold)) for s in self.wanted],
        )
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

    def _balance(self) -> fmpq_mpoly:
        """A multiple of a relation between the zeros moves slope from some of them to others. The least slope is made
        as large as it can be, at all the extreme matrices.
        """
        face = self.face
        if not face.relations:
            return face.ring.constant(0)
        factors = [face.ring.constant(1), *face.v[face.steady_count :]]
        of_entries, of_relations = face.slopes(face.entries, face.z), face.slopes(face.relations, face.z)
        slopes = np.concatenate([self.normal @ power_sum_slopes(matrix) @ of_entries for matrix in face.matrices])
        values = [[1, *face.coordinates_of(matrix)[face.steady_count :]] for matrix in face.matrices]
        rows = np.column_stack([-np.kron(values, of_relations.T), np.ones(len(slopes))])
        best = scipy().optimize.linprog(-np.eye(rows.shape[1])[-1], rows, slopes, bounds=(None, None))
        return _combination(best.x[:-1], [factor * relation for factor in factors for relation in face.relations])

    def _multipliers(self) -> list[fmpq_mpoly]:
        """The normal, with linear terms. Those remove the coordinates along which the matrix can slide, and make the
        combination convex in the directions in which an equation changes.
        """
        face, theta = self.face, self.face.ring.gen(0)
        point = [value_in(coordinate, theta) for coordinate in self.extreme.point]
        sums, steady = face.power_sums(), list(face.v[: face.steady_count])
        linear, usable = [0 * theta] * 3, 3
        if len(face.v) == len(steady) + 2:  # the power sums see only one quadratic form in those two
            pairs = itertools.combinations_with_replacement(map(str, face.v[-2:]), 2)
            curvatures = ([own.derivative(u).derivative(v) for own in sums[1:]] for u, v in pairs)
            second, third = next(pair for pair in curvatures if pair[0] != 0)
            change = third - third.compose(theta, theta, *point, *face.z)
            linear[1], usable = -self.sign * value_in(self.extreme.normal[2], theta) * change / second, 1
        slopes = face.slopes(sums, steady)
        hessian = sum(
            weight * face.slopes([own.derivative(str(v)) for v in steady], steady)
            for weight, own in zip(self.normal, sums, strict=True)
        )
        growth = np.array(
            [float(linear[1].derivative(str(v))(self.theta, *[fmpq(0)] * (face.ring.nvars() - 1))) for v in steady]
        )
        hessian = hessian + np.outer(growth, slopes[1]) + np.outer(slopes[1], growth)
        deviations = [v - value for v, value in zip(steady, point, strict=False)]
        for k, row in enumerate(_convexifying(hessian, slopes[:usable])):
            linear[k] = linear[k] + _combination(row, deviations)
        return [
            self.sign * value_in(weight, theta) + own for weight, own in zip(self.extreme.normal, linear, strict=True)
        ]


def _convexifying(hessian: np.ndarray, slopes: np.ndarray) -> np.ndarray:
    """L for which W + L^T S + S^T L is W on the kernel of the slopes S, and as curved as that across it."""
    inverse = np.linalg.pinv(slopes, rcond=1e-5)
    across = inverse @ slopes
    along = np.eye(len(hessian)) - across
    curvature = max(np.linalg.eigvalsh(along @ hessian @ along).max(), 1)
    return np.asarray(inverse.T @ ((curvature * across - hessian @ across) / 2 - hessian @ along))
