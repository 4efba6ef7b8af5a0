"""Conditions at many points at once, in doubles."""

from collections.abc import Iterator, Sequence

import numpy as np
from flint import fmpq_mpoly

from ...checker.regions.conditions import All, Condition, Sign
from ...checker.regions.intervals import Interval
from ...checker.regions.pieces import Piece
from ...exact.family import Family
from ..numerics.polynomials import values_at

ANSWERS = ("open", "realizable", "impossible")


def holds(condition: Condition, points: np.ndarray) -> np.ndarray:
    if isinstance(condition, Sign):
        values = values_at(condition.polynomial, points)
        return values > 0 if condition.strict else values >= 0
    needs_all = isinstance(condition, All)
    undecided = np.arange(len(points))
    for part in condition.parts:
        if len(undecided):
            undecided = undecided[holds(part, points[undecided]) == needs_all]
    result = np.full(len(points), not needs_all)
    result[undecided] = needs_all
    return result


def images(family: Family, points: np.ndarray) -> Iterator[np.ndarray]:
    for symmetry in family.symmetries:
        yield np.column_stack([sign * points[:, source] for source, sign in symmetry])


def representatives(family: Family, points: np.ndarray) -> np.ndarray:
    """One image of each point, so that a search need cover only one of the parts that the symmetries exchange."""
    weights = np.arange(points.shape[1], 0, -1)
    best = points.copy()
    for moved in images(family, points):
        is_better = moved @ weights > best @ weights
        best[is_better] = moved[is_better]
    return best


def answers_at(family: Family, pieces: Sequence[Piece], points: np.ndarray) -> np.ndarray:
    """For each point, the position of its answer in ANSWERS."""
    answers = _first_answers(pieces, representatives(family, points))
    if len(family.symmetries) > 1 and len(left := np.flatnonzero(answers == 0)):
        moved = np.vstack(list(images(family, points[left])))
        answers[left] = _first_answers(pieces, moved).reshape(-1, len(left)).max(axis=0)
    return answers


def _first_answers(pieces: Sequence[Piece], points: np.ndarray) -> np.ndarray:
    answers, left = np.zeros(len(points), dtype=int), np.arange(len(points))
    for piece in pieces:
        covered = holds(piece.condition, points)
        answers[left[covered]] = ANSWERS.index(piece.answer)
        left, points = left[~covered], points[~covered]
    return answers


def meets_all(given: Sequence[fmpq_mpoly], points: np.ndarray) -> np.ndarray:
    return holds(All(list(map(Sign, given))), points)


def uniform_points(
    ranges: Sequence[Interval], count: int, rng: np.random.Generator, given: Sequence[fmpq_mpoly] = ()
) -> np.ndarray:
    """Among those at which each polynomial of `given` is >= 0, which must not be too few."""
    low, high = np.array([[float(end) for end in span] for span in ranges]).T
    parts: list[np.ndarray] = []
    while not parts or sum(map(len, parts)) < count:
        points = low + (high - low) * rng.random((count, len(ranges)))
        parts.append(points[meets_all(given, points)] if given else points)
    return np.vstack(parts)[:count]


def eigenvalues_at(family: Family, points: np.ndarray) -> np.ndarray:
    return np.column_stack([values_at(x, points) + 1j * values_at(y, points) for x, y in family.entries])


def scaled_coefficients_at(family: Family, point: np.ndarray) -> np.ndarray:
    """Those of the list's polynomial after the leading 1, with the list divided by its spectral radius."""
    values = eigenvalues_at(family, point[None])[0]
    return np.asarray(np.poly(values / (abs(values).max() or 1)).real[1:])
