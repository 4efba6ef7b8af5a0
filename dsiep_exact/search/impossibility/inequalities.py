"""Refuting a list by an inequality: one that ships with the package, or the shortest that a search can find."""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from importlib.resources import files

from ...checker.fields import Proof
from ...checker.impossibility.graph_forms import MatrixClass
from ...clock import deadline, remaining
from ...errors import OutOfTime
from ...exact.power_sums import PowerSumPolynomial, polynomial_in_power_sums
from ...exact.problem import Problem
from ..schedule import budgets
from ..schedule.budgets import GraphLevel
from ..schedule.interleaving import Search, finish, within
from .moments.inequalities import Target, classical_inequalities, separation
from .moments.shortening import shortenings

_HIGHEST_DEGREE = 10
_CHECKING_SECONDS = 1  # shortening stops this long before the time limit, so that its proof can still be checked
Known = tuple[PowerSumPolynomial, Proof]


@cache
def known_inequalities(matrices: MatrixClass) -> list[Known]:
    """The shortest come first. proofs/inequalities.py found those that ship, and the checker proves them anew."""
    known = list(classical_inequalities(matrices.n, min(_HIGHEST_DEGREE - 2, 2 * matrices.n)))
    if matrices == MatrixClass(4, True, True):
        lines = files(__package__).joinpath("symmetric-order-4.jsonl").read_text().splitlines()
        known += [(polynomial_in_power_sums(proof["inequality"]), proof) for proof in map(json.loads, lines)]
    return known


def levels_for(matrices: MatrixClass) -> list[tuple[MatrixClass, GraphLevel]]:
    """By rising cost. A symmetric matrix obeys the inequalities of cycles too."""
    directed = MatrixClass(matrices.n, False, matrices.doubly_stochastic)
    if matrices.symmetric:
        tables = {matrices: budgets.SYMMETRIC_INEQUALITY_LEVELS, directed: budgets.CYCLE_LEVELS}
    else:
        tables = {directed: budgets.CYCLE_INEQUALITY_LEVELS}
    return [(kind, level) for kind, table in tables.items() for level in budgets.within_order(table, matrices.n)]


def _applies(problem: Problem) -> bool:
    spectrum = problem.spectrum
    if problem.n > budgets.CYCLE_LEVELS[0].last_order or not spectrum.doubles.any():
        return False
    return bool(problem.unit_sums) if problem.free else bool(problem.tolerance) or spectrum.self_conjugate


def known_refutations(problem: Problem) -> Iterator[Proof]:
    if _applies(problem):
        target = Target.of(problem, _HIGHEST_DEGREE)
        known = known_inequalities(MatrixClass.of(problem.shape, problem.self_adjoint))
        yield from (proof for polynomial, proof in known if target.value(polynomial) < 0)


def inequality_refutations(problem: Problem, is_asked: bool) -> Search:
    """Unless one is asked for, only the levels that cost little more than other moments, with a brief shortening."""
    if not _applies(problem):
        return
    target, levels = (
        Target.of(problem, _HIGHEST_DEGREE),
        levels_for(MatrixClass.of(problem.shape, problem.self_adjoint)),
    )
    for matrices, level in levels if is_asked else _cheap(problem, levels):
        yield budgets.SCREENING
        if proof := (yield from separation(matrices, level, target)):
            found, budget = [proof], budgets.ASKED_SHORTENING_BUDGET if is_asked else budgets.SHORTENING_BUDGET
            with deadline(remaining() - _CHECKING_SECONDS), suppress(OutOfTime):
                finish(within(budget, shortenings(matrices, level, target, proof, found)))
            yield from sorted(found, key=lambda proof: len(proof["inequality"]))


def _cheap(problem: Problem, levels: list[tuple[MatrixClass, GraphLevel]]) -> list[tuple[MatrixClass, GraphLevel]]:
    if problem.free or problem.n > 6:
        return []
    if problem.unit_sums == 2:
        return [(kind, level) for kind, level in levels if problem.n <= 5 and kind.symmetric and level == GraphLevel(4)]
    return [
        pair
        for pair in levels
        if pair[1] == (GraphLevel(4, walk_length=3) if problem.self_adjoint else GraphLevel(6, 2, 2))
    ]
