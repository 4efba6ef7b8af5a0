"""Refutations that need no search: doubles pick the candidates, and the checker decides."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np
from flint import acb

from ...checker.fields import Proof
from ...checker.graphs import allowed_entries, closed_walks
from ...checker.impossibility.implied import implied_values
from ...checker.impossibility.johnson import stochastic_problem
from ...checker.impossibility.karpelevich import karpelevich_excess
from ...checker.impossibility.partition import part_problem, split_count, splits
from ...checker.kinds import refutation_from
from ...clock import tick
from ...errors import Rejected, Unsettled
from ...exact.problem import Problem
from ..numerics.balancing import overloaded_rows
from ..schedule import budgets
from ..schedule.interleaving import contained
from .conditions import screen
from .inequalities import known_refutations


def simple_refutation(problem: Problem) -> Proof | None:
    """A checked proof from the necessary conditions or from anything below."""
    conditions = screen(problem)
    return conditions.proof or (structural_refutation(problem) if conditions else None)


def structural_refutation(problem: Problem) -> Proof | None:
    """A checked proof for a list that has passed the necessary conditions."""
    whole = not (problem.free or problem.tolerance)
    sources = (
        [_inequalities, _regions, _blocks, _reductions]
        if whole
        else []
        if problem.tolerance
        else [_regions, _reductions]
    )
    for source in (*sources, _patterns):
        with contained():
            for proof in source(problem):
                with suppress(Rejected, Unsettled):
                    refutation_from(problem, proof)
                    return proof
    return None


def reduction(problem: Problem) -> tuple[str, Problem] | None:
    """A kind of proof, and the other problem that it hands a refutation on from."""
    if problem.tolerance:
        return None
    if problem.free:
        more = implied_values(problem)
        return (
            ("implied", replace(problem, spectrum=problem.spectrum.extended(more), order=problem.n)) if more else None
        )
    return ("johnson", stochastic_problem(problem)) if not problem.unit_sums and any(problem.spectrum.doubles) else None


def _reductions(problem: Problem) -> Iterator[Proof]:
    # Dividing by an irrational root makes every exact test slow, and at a large order they find nothing.
    found = reduction(problem) if problem.free or problem.n <= budgets.MAX_ENTRY_MOMENT_ORDER else None
    if found and (inner := simple_refutation(found[1])):
        yield {"kind": found[0], "proof": inner}


def _inequalities(problem: Problem) -> Iterator[Proof]:
    n, values = problem.n, problem.spectrum.doubles
    if n == 4 and problem.symmetric and problem.unit_sums:
        yield from known_refutations(problem)
    if n == 5 and problem.self_adjoint:
        yield {"kind": "interlacing"}
    if n % 2 == 0 or n == 1:
        return
    if all(problem.spectrum.real) and (problem.symmetric or n == 3):
        for k in (1, 3, 5, 7):
            second, last = values[1].real ** k, values[-1].real ** k
            if 1 / n + second * (n - 1) / n - (second - last) / (n - 1) < budgets.CONDITION_SLACK:
                yield {"kind": "diagonal", "k": k}
    if abs(values.sum()) < budgets.CONDITION_SLACK * max(1, abs(values).max()):
        yield {"kind": "trace-zero"}


def _regions(problem: Problem) -> Iterator[Proof]:
    n, spectrum = problem.n, problem.spectrum
    for i in (i for i, j in enumerate(spectrum.mirror) if problem.unit_sums and (j is None or i < j)):
        z = spectrum.doubles[i]
        if spectrum.moduli[i] == 0:
            yield {"kind": "unit-circle", "position": i}
        elif abs(z) > np.cos(np.pi / n) - budgets.CONDITION_SLACK or n <= 4:  # the n-gon holds this disc
            if abs(z.imag) * np.sin(np.pi / n) > (1 - z.real) * np.cos(np.pi / n) - budgets.CONDITION_SLACK:
                yield {"kind": "wedge", "position": i}
            if n == 4 and abs(z.real) + abs(z.imag) > 1 - budgets.CONDITION_SLACK:
                yield {"kind": "order-four", "position": i}
            found = karpelevich_excess(acb(z.real, abs(z.imag)), n) if n >= 4 else None
            if n >= 4 and (found is None or found[0] > -budgets.CONDITION_SLACK):
                yield {"kind": "karpelevich", "position": i}


def _blocks(problem: Problem) -> Iterator[Proof]:
    spectrum = problem.spectrum
    period = spectrum.moduli.count(0)
    if not problem.unit_sums:
        return
    if len(spectrum.ones) == 1 and period > 1 and problem.unit_sums == 2:
        yield {"kind": "period"}
        if (smaller := spectrum.powered(period)) and (inner := simple_refutation(Problem(smaller))):
            yield {"kind": "period", "proof": inner}
    elif 1 < len(spectrum.ones) <= 8 and split_count(spectrum) <= budgets.MAX_REFUTED_SPLITS:
        cases = []
        # The last splits leave the least to the rest, and an open one ends the attempt soonest.
        for split in reversed(list(splits(spectrum))):
            if not (case := refuted_side(problem, split)):
                return
            cases.append(case)
        yield {"kind": "partition", "cases": cases[::-1]}


def refuted_side(problem: Problem, split: tuple[list[int], list[int]]) -> Proof | None:
    tick()
    tables = []
    for side, positions in enumerate(split):
        tables.append(screen(part_problem(problem, positions)))
        if proof := tables[side].proof:
            return {"rest": bool(side), "proof": proof}
    for side, table in enumerate(tables):
        if table and (proof := structural_refutation(table.problem)):
            return {"rest": bool(side), "proof": proof}
    return None


def _patterns(problem: Problem) -> Iterator[Proof]:
    if not problem.pins:
        return
    allowed = allowed_entries(problem)
    yield {"kind": "hall", "rows": overloaded_rows(allowed, problem.weights)}
    yield {"kind": "components"}
    for k, walk_exists in enumerate(closed_walks(allowed, min(problem.n, 40)), 1):
        if not walk_exists:
            yield {"kind": "walks", "k": k}
