"""Conditions, then the searches for a yes and a no in turn, until the checker accepts a proof or time is up."""

import math
from contextlib import suppress
from itertools import takewhile

from flint import arb

from ..checker.kinds import KINDS
from ..clock import deadline, tick
from ..errors import Rejected
from ..exact.problem import Problem
from ..exact.text import rounded_text
from ..prove.projected import projected_proofs
from ..prove.ray import bisect_ray
from ..prove.strategy import existence_proofs
from ..refute.conditions import Conditions
from ..refute.simple import structural_refutation
from ..refute.strategy import exhaustive_refutations
from ..schedule import budgets
from ..schedule.budgets import EVEN, Spent
from ..schedule.turns import Search, Task, contained, interleave
from ..search.progress import Progress
from . import certify
from .certify import Certificate

_STOP = Spent(math.inf)

Decision = Task[Certificate]


def decide(conditions: Conditions, method: str, progress: Progress) -> Decision:
    """A certificate that settles the problem, or None if every search has ended without one."""
    problem, digits = conditions.problem, progress.digits
    if refutation := conditions.proof or (structural_refutation(problem) if searchable(conditions) else None):
        return certify.impossible(problem, digits, refutation)
    tick()
    if not searchable(conditions):
        return None
    for step in _searches(problem, method, progress):
        if isinstance(step, Spent):
            yield step
            continue
        with contained():
            if KINDS[step["kind"]].refutes:
                return certify.impossible(problem, digits, step)
            return certify.realized(problem, digits, step, progress.anchor)
    return None


def searchable(conditions: Conditions) -> bool:
    """An unsettled trace or JLL inequality does not stand in the way of a search."""
    return any(row.name == "traces" for row in conditions.rows)


def _searches(problem: Problem, method: str, progress: Progress) -> Search:
    refutations = _while_far(exhaustive_refutations(problem), progress)
    if method == "projection":
        projected = _then_stop(projected_proofs(problem, progress))
        steps = interleave([(projected, EVEN), (refutations, budgets.BESIDE_PROJECTION)])
        return takewhile(lambda step: step is not _STOP, steps)
    ray = iter(()) if problem.zeros else bisect_ray(problem, progress)
    return interleave(
        [
            (existence_proofs(problem, progress), EVEN),
            (refutations, budgets.refutation_turn(problem.n)),
            (ray, budgets.RAY),
        ]
    )


def _while_far(refutations: Search, progress: Progress) -> Search:
    for step in refutations:
        yield step
        if progress.least_entry > -budgets.HAIRLINE:
            return


def _then_stop(search: Search) -> Search:
    yield from search
    yield _STOP


def unsettled(problem: Problem, conditions: Conditions | None, progress: Progress, why: str) -> Certificate:
    """The best honest answer without a proof."""
    if progress.numerical is not None:
        with deadline(math.inf), suppress(Rejected):
            return certify.numerical(problem, progress.digits, progress.numerical)
    notes = [
        why,
        *(f"{row.name}: {row.detail}" for row in (conditions.rows if conditions else ()) if row.outcome == "unsettled"),
    ]
    if progress.least_entry > -math.inf:
        notes.append(f"the best least entry in {progress.starts} starts was {progress.least_entry:.3g}")
    if progress.least_residual < math.inf:
        notes.append(
            f"the least residual in {progress.starts} starts was {rounded_text(arb(progress.least_residual), 3)}"
        )
    if progress.nearest_proved:
        scale = progress.nearest_proved["scale"]
        notes.append(f"the list is proved realizable once every eigenvalue but the first 1 is multiplied by {scale}")
    certificate = certify.undecided(problem, progress.digits, "; ".join(notes))
    return certificate | ({"nearest_proved": progress.nearest_proved} if progress.nearest_proved else {})
