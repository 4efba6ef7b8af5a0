"""A repeated 1 makes the matrix a direct sum."""

import itertools
import math
from collections.abc import Iterator

from ...clock import tick
from ...exact.problem import Problem
from ...exact.spectrum import Spectrum
from ..fields import Proof, items, record, require
from ..kinds import refutation_from


def split_count(spectrum: Spectrum) -> int:
    return math.prod(len(copies) + 1 for copies in _movable(spectrum))


def splits(spectrum: Spectrum) -> Iterator[tuple[list[int], list[int]]]:
    """Every way to take out a self-conjugate block with exactly one 1: its positions, and the rest."""
    movable = _movable(spectrum)
    for counts in itertools.product(*(range(len(copies) + 1) for copies in movable)):
        taken = {i for copies, count in zip(movable, counts, strict=True) for block in copies[:count] for i in block}
        taken.add(spectrum.ones[0])
        yield sorted(taken), [i for i in range(spectrum.n) if i not in taken]


def _movable(spectrum: Spectrum) -> list[list[tuple[int, ...]]]:
    by_value = ([block for block in spectrum.blocks if block[0] in group] for group in spectrum.groups)
    return [copies for copies in by_value if copies and copies[0][0] not in spectrum.ones]


def part_problem(problem: Problem, positions: list[int]) -> Problem:
    """With one side of unit sums the matrix is only block triangular, and its diagonal blocks only nonnegative."""
    among = problem.among if problem.unit_sums == 2 else "nonnegative"
    return Problem(problem.spectrum.part(positions), problem.self_adjoint, among=among)


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a stochastic matrix with a repeated eigenvalue 1 is reducible. So its list splits into that of a block
    with a single 1, and that of the rest, and both parts are realizable.

    Fields: `cases`, one for each of `splits` in order. Its `proof` refutes the block, or the rest if `rest` is true.
    Proved in docs/conditions.md, "Block structure".
    """
    spectrum = problem.spectrum
    require(len(spectrum.ones) > 1 and spectrum.self_conjugate, "1 is not repeated, or a conjugate is missing")
    cases = items(proof.get("cases"), "cases", split_count(spectrum))
    reasons = []
    for (block, rest), case in zip(splits(spectrum), cases, strict=True):
        tick()
        positions = rest if record(case, "a case", "rest proof").get("rest") is True else block
        reasons.append(refutation_from(part_problem(problem, positions), case.get("proof")))
    return (
        f"partition: a repeated 1 makes the matrix reducible, but each of the {len(cases)} ways to split the list "
        f"leaves an impossible part (the first: {reasons[0]})"
    )
