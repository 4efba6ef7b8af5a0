"""Conditions, then the searches for a yes and a no interleaved, until the checker accepts a proof or time is up."""

import math
from contextlib import suppress
from itertools import takewhile
from typing import Any

from flint import arb

from ...checker.kinds import KINDS
from ...clock import deadline, tick
from ...errors import Rejected
from ...exact.problem import Problem
from ...exact.text import rounded_text
from ..existence.linear import linear_proofs
from ..existence.projected import projected_proofs
from ..existence.ray import bisect_inwards, bisect_outwards
from ..existence.strategy import existence_proofs
from ..impossibility.conditions import Screening
from ..impossibility.simple import structural_refutation
from ..impossibility.strategy import exhaustive_refutations
from ..numerics.progress import Progress
from ..schedule import budgets
from ..schedule.budgets import EVEN, Spent
from ..schedule.interleaving import Search, Task, contained, in_sequence, interleave
from . import certify
from .certify import Certificate

_STOP = Spent(math.inf)

Decision = Task[Certificate]


def decide(conditions: Screening, method: str, progress: Progress) -> Decision:
    """A certificate that settles the problem, or None if every search has ended without one."""
    problem, digits = conditions.problem, progress.digits
    if refutation := conditions.proof or (structural_refutation(problem) if conditions.searchable else None):
        return certify.impossible(problem, digits, refutation)
    tick()
    if not conditions.searchable:
        return None
    return (yield from first_certificate(problem, _searches(problem, method, progress), progress))


def first_certificate(problem: Problem, search: Search, progress: Progress) -> Decision:
    """The certificate of the first candidate that the checker accepts."""
    digits = progress.digits
    for step in search:
        if isinstance(step, Spent):
            yield step
            continue
        with contained():
            if KINDS[step["kind"]].refutes:
                return certify.impossible(problem, digits, step)
            return certify.realized(problem, digits, step, progress.anchor)
    return None


def _searches(problem: Problem, method: str, progress: Progress) -> Search:
    refutations = exhaustive_refutations(problem)
    # Under a structure, a matrix with the list may be near, and yet none with the structure.
    if not problem.asks_structure and problem.n > budgets.MAX_HAIRLINE_ORDER:
        refutations = while_far(refutations, progress)
    if method == "projection":
        projected = _then_stop(projected_proofs(problem, progress))
        steps = interleave([(projected, EVEN), (refutations, budgets.BESIDE_PROJECTION)])
        return takewhile(lambda step: step is not _STOP, steps)
    on_a_ray = problem.unit_sums and problem.n > 1 and not (problem.pins or problem.free or problem.asks_structure)
    ray = in_sequence(bisect_inwards(problem, progress), bisect_outwards(problem, progress)) if on_a_ray else iter(())
    searches = [
        (existence_proofs(problem, progress), EVEN),
        (refutations, budgets.refutation_share(problem.n)),
        (while_far(ray, progress), budgets.RAY),
    ]
    if problem.asks_structure and progress.sharp_refutations:
        searches.append((progress.sharp_refutations(problem), budgets.SHARP_STRUCTURE))
    return in_sequence(linear_proofs(problem) if problem.pins else iter(()), interleave(searches))


def while_far(refutations: Search, progress: Progress) -> Search:
    for step in refutations:
        yield step
        if progress.least_entry > -budgets.HAIRLINE or (progress.fit and progress.fit[1] < budgets.HAIRLINE):
            return


def _then_stop(search: Search) -> Search:
    yield from search
    yield _STOP


def unsettled(problem: Problem, conditions: Screening | None, progress: Progress, why: str) -> Certificate:
    """The best honest answer without a proof."""
    if progress.numerical is not None:
        with deadline(math.inf), suppress(Rejected):
            return certify.numerical(problem, progress.digits, progress.numerical)
    if progress.typed_refutation:
        why = "no list within the tolerance was proved realizable; the list as typed is impossible"
        why += f" ({progress.typed_refutation})"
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
    extras: dict[str, Any] = {}
    for key, outcome in (("nearest_proved", "proved realizable"), ("nearest_refuted", "proved impossible")):
        if claim := getattr(progress, key):
            notes.append(
                f"the list is {outcome} once every eigenvalue but the first 1 is multiplied by {claim['scale']}"
            )
            extras[key] = claim
    if progress.fit:
        matrix, distance = progress.fit
        # The enclosure in the proof is wider than the error that doubles show.
        tolerance = f"1e{math.ceil(math.log10(3 * distance + 1e-15 * problem.n**2))}"
        notes.append(f"an unproved matrix fits the list to {distance:.1g}; --tolerance {tolerance} would prove it")
        extras["unproved"] = {
            "tolerance": tolerance,
            "matrix": [[repr(float(x)) for x in row] for row in matrix.tolist()],
        }
    return certify.undecided(problem, progress.digits, "; ".join(notes)) | extras
