"""Proofs that no realization exists: the table of kinds, and those that rest on the block structure."""

import itertools
import math
from collections.abc import Callable, Iterator
from typing import Any

from flint import ctx

from ..clock import tick
from ..errors import excerpt
from ..exact.balls import ball
from ..exact.problem import Problem
from ..exact.signs import is_zero
from ..exact.spectrum import Spectrum
from ..exact.text import short_text
from . import inequalities, patterns, regions
from .boxes import box_subdivision
from .cones import cone_subdivision
from .fields import Proof, items, kind_of, record, require


def refutation_from(problem: Problem, proof: Any) -> str:
    """Why no realization exists, in words."""
    kind = kind_of(proof)
    require(kind in KINDS, f"{excerpt(kind)} is not a kind of proof of impossibility")
    return KINDS[kind](problem, proof)


def unit_circle(problem: Problem, proof: Proof) -> str:
    i = inequalities.chosen(problem, proof)
    value = problem.spectrum.values[i]
    require(problem.spectrum.moduli[i] == 0, "that eigenvalue is not on the unit circle")
    with ctx.workprec(128):
        near_one = [h for h in range(1, problem.n + 1) if (ball(value) ** h).contains(1)]
    require(not any(is_zero(value**h - 1) for h in near_one), "that eigenvalue is a root of unity")
    return f"unit circle: {short_text(value)} has modulus 1, but is no root of unity of order at most {problem.n}"


def period(problem: Problem, proof: Proof) -> str:
    spectrum = problem.spectrum
    require(len(spectrum.ones) == 1, "1 is not a simple eigenvalue")
    h = spectrum.moduli.count(0)
    require(h > 1, "no other eigenvalue has modulus 1")
    opening = f"period: with a simple 1 and {h} eigenvalues of modulus 1 the matrix has period {h}"
    if problem.n % h:
        return f"{opening}, which does not divide the order {problem.n}"
    smaller = spectrum.powered(h)
    if smaller is None:
        return f"{opening}, but the list is not invariant under 1/{h} of a turn"
    inner = refutation_from(Problem(smaller), proof.get("proof"))
    return f"{opening}, so one block of A^{h} has the {h}-th powers, which are impossible ({inner})"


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


def partition(problem: Problem, proof: Proof) -> str:
    spectrum = problem.spectrum
    require(len(spectrum.ones) > 1 and spectrum.self_conjugate, "1 is not repeated, or a conjugate is missing")
    cases = items(proof.get("cases"), "cases", split_count(spectrum))
    reasons = []
    for (block, rest), case in zip(splits(spectrum), cases, strict=True):
        tick()
        part = spectrum.part(rest if record(case, "a case").get("rest") is True else block)
        reasons.append(refutation_from(Problem(part, problem.symmetric), case.get("proof")))
    return (
        f"partition: a repeated 1 makes the matrix a direct sum, but each of the {len(cases)} ways to split the list "
        f"leaves an impossible part (the first: {reasons[0]})"
    )


KINDS: dict[str, Callable[[Problem, Proof], str]] = {
    "no-one": inequalities.no_one,
    "modulus": inequalities.modulus,
    "unpaired": inequalities.unpaired,
    "not-real": inequalities.not_real,
    "trace": inequalities.trace,
    "jll": inequalities.jll,
    "trace-zero": inequalities.trace_zero,
    "diagonal": inequalities.diagonal,
    "spector": inequalities.spector,
    "wedge": regions.wedge,
    "order-four": regions.order_four,
    "karpelevich": regions.karpelevich,
    "unit-circle": unit_circle,
    "period": period,
    "partition": partition,
    "hall": patterns.hall,
    "walks": patterns.walks,
    "components": patterns.components,
    "cones": cone_subdivision,
    "boxes": box_subdivision,
}
