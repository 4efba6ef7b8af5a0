"""Refutations that use prescribed entries and zeros."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from math import lcm

import numpy as np

from ..checker.fields import Proof
from ..checker.impossibility.majorization import MAX_MAJORIZATION_ORDER
from ..checker.kinds import refutation_from
from ..errors import Rejected
from ..exact.problem import Problem
from ..exact.signs import is_zero, sign
from ..schedule import budgets
from ..schedule.threads import scipy
from ..schedule.turns import Search
from ..search.isospectral import frame_of, pin_arrays
from ..search.writing import integer_rows

_MAX_LINEAR_PROGRAM = 100  # the order; it has a row for each free entry


def prescription_refutation(problem: Problem) -> Proof | None:
    if not problem.entries and problem.unit_sums == 2:
        return None  # for zeros alone the arguments on patterns say the same more plainly
    for parameters in _contradictions(problem):
        with suppress(Rejected):
            refutation_from(problem, proof := {"kind": "prescribed", **parameters})
            return proof
    return None


def _contradictions(problem: Problem) -> Iterator[Proof]:
    n, pins = problem.n, problem.pins
    for place, value in problem.prescriptions:
        if value != 0 and (sign(value) < 0 or not is_zero(value - pins[place])) or value == 0 != pins[place]:
            yield {"place": list(place)}
    pinned, targets = pin_arrays(problem)
    trace = problem.spectrum.doubles.real.sum()
    # One sum alone gives the plainest reason, and is tested exactly however near the tie.
    totals = np.concatenate([targets.sum(axis=1) - 1, targets.sum(axis=0) - 1, [targets.trace() - trace]])
    full = np.concatenate([pinned.all(axis=1), pinned.all(axis=0), [pinned.diagonal().all()]])
    for side, suspects in ((1, totals > -budgets.CONDITION_SLACK), (-1, full & (totals < budgets.CONDITION_SLACK))):
        for k in np.flatnonzero(suspects)[:20]:
            yield {"multipliers": " ".join(str(side * (m == k)) for m in range(2 * n + 1))}
    if n <= _MAX_LINEAR_PROGRAM and problem.unit_sums and not pinned.all():
        i, j = np.nonzero(~pinned)
        unit = np.eye(n)
        sides = [problem.unit_rows] * n + [problem.unit_columns] * n + [not problem.free]
        weights = np.column_stack([unit[i], unit[j], i == j])
        found = scipy().optimize.linprog(-totals, -weights, np.zeros(len(i)), bounds=[(-s, s) for s in map(int, sides)])
        if found.status == 0 and found.fun < 0:
            fractions = [Fraction(x).limit_denominator(1000) for x in found.x]
            scale = lcm(*(x.denominator for x in fractions))
            yield {"multipliers": " ".join(str(x * scale) for x in fractions)}


def majorization_refutations(problem: Problem) -> Search:
    """Gilbert's method, for the gap between the prescriptions and the convex hull of all matrices with the list."""
    n = problem.n
    if not (problem.symmetric and problem.pins and not problem.free and 2 <= n <= MAX_MAJORIZATION_ORDER):
        return
    pinned, targets = pin_arrays(problem)
    summed = bool(problem.unit_sums)
    frame, values = frame_of(n, summed), np.sort(problem.spectrum.doubles.real)[: n - summed]
    reach = float(problem.tolerance or 0)

    def furthest(weights: np.ndarray) -> tuple[np.ndarray, float]:
        partners, vectors = np.linalg.eigh(frame.T @ weights @ frame)
        return summed / n + (frame @ vectors * values) @ (frame @ vectors).T, reach * abs(partners).sum()

    matrix = summed / n + frame @ frame.T * values.mean()
    for _ in range(budgets.MAJORIZATION_STEPS):
        yield budgets.eigenvalue_step(n)
        weights = np.where(pinned, targets - matrix, np.maximum(-matrix, 0))
        weights, size = (weights + weights.T) / 2, abs(weights).max()
        if size < budgets.HAIRLINE:
            return
        corner, room = furthest(weights)
        if (weights * (corner - targets)).sum() + room < -1e-3 * size * size:
            yield {"kind": "majorization", "weights": integer_rows(np.rint(weights / size * 1e9).astype(np.int64))}
        step = corner - matrix
        counted = step * (pinned | (matrix < 0) | (corner < 0))
        matrix = matrix + step * np.clip((weights * step).sum() / max((counted * counted).sum(), 1e-300), 0, 1)
