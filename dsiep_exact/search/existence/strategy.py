"""The order in which ways to a realization are tried: closed forms, then block structure, then search."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cmp_to_key
from itertools import accumulate

import numpy as np
from sympy import Expr

from ...checker.claims import prove_existence
from ...checker.existence.forms import MAX_EXACT_ORDER
from ...checker.fields import Proof
from ...checker.kinds import realization_from
from ...errors import Rejected, Unsettled
from ...exact.problem import Problem
from ...exact.rationals import to_fmpq
from ...exact.roots import Root
from ...exact.signs import compare, tidy
from ...exact.spectrum import Spectrum
from ...exact.text import exact_text
from ..impossibility.scale import perron_scale
from ..impossibility.simple import simple_refutation
from ..numerics.progress import Progress
from ..schedule import budgets
from ..schedule.budgets import EVEN, Spent, TimeShare
from ..schedule.interleaving import Search, Task, in_sequence, interleave
from ..shipped.families import FAMILIES
from ..shipped.formulary import formulas_for
from ..shipped.order_four import is_decided, realizing_family
from .chains import soules_proofs, split_chain_proofs
from .closed_forms import fourier_forms, orthogonal_basis_proofs
from .completion import completed_proofs
from .hessenberg import companion_proofs, hessenberg_proofs
from .pairs import pair_proofs
from .recognition import recognised_proofs
from .restarts import searched_proofs
from .rounding import printable
from .splitting import Split, cycles, nonnegative_splits, promising_splits
from .weights import weight_proofs

_IDENTITY: Proof = {"kind": "matrix", "entries": [["1"]]}


def existence_proofs(problem: Problem, progress: Progress) -> Search:
    """Candidates for a list that has passed the necessary conditions."""
    if problem.free:
        return completed_proofs(problem, progress, proved)
    if not problem.unit_sums and (factor := perron_scale(problem.spectrum)) != 1:
        return _scaled(problem, factor, progress)
    return _in_the_unit_disc(problem, progress)


def _scaled(problem: Problem, factor: Expr, progress: Progress) -> Search:
    entries = tuple((place, value / factor) for place, value in problem.entries)
    jordan = tuple((value / factor, sizes) for value, sizes in problem.jordan)
    smaller = replace(problem, spectrum=problem.spectrum.divided(factor), entries=entries, jordan=jordan)
    start = None if progress.start is None else progress.start.astype(float) / float(factor)
    inner = Progress(progress.rng, start)
    for step in _in_the_unit_disc(smaller, inner):
        progress.starts, progress.least_entry = inner.starts, inner.least_entry
        if inner.fit:
            progress.fit = inner.fit[0] * to_fmpq(factor), inner.fit[1] * float(factor)
        yield step if isinstance(step, Spent) else {"kind": "scaled", "factor": exact_text(factor), "proof": step}


def _in_the_unit_disc(problem: Problem, progress: Progress) -> Search:
    last_resort: list[Proof] = []  # closed forms with long entries
    yield from in_sequence(*_closed_forms(problem, progress, last_resort))
    yield budgets.CLOSED_FORMS
    if problem.n > 1:
        yield from interleave([(in_sequence(iter(last_resort)), budgets.LAST_RESORT), *_routes(problem, progress)])


def _closed_forms(problem: Problem, progress: Progress, last_resort: list[Proof]) -> Iterator[Search]:
    yield _diagonal(problem)
    is_large_pattern = problem.pins and problem.n > budgets.MAX_EXACT_PATTERN_ORDER
    if problem.is_weighted:
        yield iter(()) if is_large_pattern else soules_proofs(problem, progress.rng)
        return
    if problem.spectrum.ones and problem.n > 1 and not is_large_pattern:
        yield _real_forms(problem.spectrum, progress)
        yield _permutations(problem)
        yield _fourier(problem, progress, last_resort)
    yield companion_proofs(problem)
    yield _from_the_formulary(problem)
    yield _from_the_extreme_families(problem)


def _from_the_formulary(problem: Problem) -> Search:
    """These reach the border of the real lists of order 4, and of the symmetric ones of order 5 and trace 0."""
    spectrum = problem.spectrum
    if problem.n in (4, 5) and all(spectrum.real) and not any(value.has(Root) for value in spectrum.values):
        descending = sorted(spectrum.values, key=cmp_to_key(compare), reverse=True)
        for formula in formulas_for(problem.shape, has_trace=abs(spectrum.doubles.sum()) > budgets.CONDITION_SLACK):
            if rows := formula.matrix(descending):
                yield {"kind": "matrix", "entries": [list(map(exact_text, row)) for row in rows]}


def _from_the_extreme_families(problem: Problem) -> Search:
    """These reach most of the border of the lists of order 4 with a complex pair."""
    spectrum = problem.spectrum
    has_pair = problem.n == 4 and spectrum.ones and not all(spectrum.real)
    has_plain_sums = has_pair and (spectrum.polynomial is not None or not any(x.has(Root) for x in spectrum.values))
    if has_plain_sums and problem.unit_sums == 2:
        rough = np.array([(spectrum.doubles**k).sum().real for k in (1, 2, 3)])
        for family in FAMILIES:
            for side in family.sides_at(rough, budgets.CLOSED_FORM_SLACK):
                sums = [tidy(spectrum.power_sum(k)) for k in (1, 2, 3)]
                yield {
                    "kind": "matrix",
                    "entries": [list(map(exact_text, row)) for row in family.realization(sums, side)],
                }


def _routes(problem: Problem, progress: Progress) -> Iterator[tuple[Search, TimeShare]]:
    """The searches that run interleaved, each with its share of the time."""
    spectrum = problem.spectrum
    yield pair_proofs(problem, progress.rng), budgets.PAIRS
    has_forced_structure = len(spectrum.ones) > 1 or spectrum.moduli.count(0) > 1
    if problem.is_weighted:
        yield split_chain_proofs(problem, progress, proved) if len(spectrum.ones) > 1 else iter(()), EVEN
    elif len(spectrum.ones) > 1 and problem.unit_sums:
        yield _direct_sums(problem, progress), EVEN
    elif len(spectrum.ones) == 1 and has_forced_structure:
        yield _cyclic_forms(problem, progress), EVEN
    if not problem.unit_sums and not (problem.irreducible or (problem.positive and not problem.pins)):
        yield _nonnegative_sums(problem, progress), EVEN if has_forced_structure else budgets.LAST_RESORT

    descent_turn = EVEN
    if len(problem.zeros) > budgets.MAX_SECOND_ORDER_PINS:  # here a fit in the weights comes far sooner
        yield weight_proofs(problem, progress), EVEN
        descent_turn = budgets.LAST_RESORT
    elif has_forced_structure:
        is_pinned = problem.pins or problem.unit_sums < 2
        descent_turn = budgets.BESIDE_PINNED_STRUCTURE if is_pinned else budgets.BESIDE_STRUCTURE
    yield searched_proofs(problem, progress), descent_turn
    if problem.pins and len(problem.zeros) <= budgets.MAX_SECOND_ORDER_PINS:
        yield weight_proofs(problem, progress), budgets.WEIGHTS
    yield hessenberg_proofs(problem, progress.rng), budgets.HESSENBERG
    if is_decided(problem):
        yield _mixtures(problem), budgets.AFTER_SHORT_PROOFS


def _mixtures(problem: Problem) -> Search:
    yield budgets.ALL_FAMILIES
    if family := realizing_family(problem):
        yield {"kind": "mixture", "family": family}


def _diagonal(problem: Problem) -> Search:
    spectrum, n = problem.spectrum, problem.n
    suits = not problem.unit_sums and n <= MAX_EXACT_ORDER and all(spectrum.real) and spectrum.doubles.real.min() >= 0
    if n == 1 or (suits and not any(value.has(Root) for value in spectrum.values)):
        rows = [[exact_text(value) if i == j else "0" for j in range(n)] for i, value in enumerate(spectrum.values)]
        for first, sizes in problem.asked_blocks.items():
            for count in set(range(1, sum(sizes))) - set(accumulate(sizes)):
                rows[first + count - 1][first + count] = "1"
        yield {"kind": "matrix", "entries": rows}


def _nonnegative_sums(problem: Problem, progress: Progress) -> Search:
    splits = nonnegative_splits(problem.spectrum)[: budgets.MAX_TRIED_SPLITS]
    yield from interleave(
        (_direct_sum(problem, split, progress), budgets.split_share(rank)) for rank, split in enumerate(splits)
    )


def _real_forms(spectrum: Spectrum, progress: Progress) -> Search:
    if all(spectrum.real):
        yield from orthogonal_basis_proofs(spectrum, progress.rng)


def _permutations(problem: Problem) -> Search:
    if not problem.symmetric and (parts := cycles(problem.spectrum)):
        yield _permutation_proof(parts)


def _fourier(problem: Problem, progress: Progress, last_resort: list[Proof]) -> Search:
    spectrum = problem.spectrum
    for proof, matrix in fourier_forms(spectrum, progress.rng):
        yield from recognised_proofs(spectrum, matrix)
        # Elsewhere a search gives shorter entries, or a zero entry among roots is slow to prove.
        small = problem.n <= 4
        has_zero = matrix.min() < 1e-9
        is_best = (small or printable(spectrum)) if has_zero else (small and spectrum.polynomial is None)
        if is_best:
            yield proof
        else:
            last_resort.append(proof)


def proved(problem: Problem, progress: Progress) -> Task[Proof]:
    """The first candidate that the checker accepts."""
    for step in existence_proofs(problem, progress):
        if isinstance(step, Spent):
            yield step
            continue
        with suppress(Rejected, Unsettled):
            prove_existence(problem, step, 1)
            return step
    return None


def _permutation_proof(parts: list[list[int]]) -> Proof:
    proofs = [{"kind": "cyclic", "period": len(p), "proof": _IDENTITY} if len(p) > 1 else _IDENTITY for p in parts]
    blocks = [{"positions": part, "proof": proof} for part, proof in zip(parts, proofs, strict=True)]
    return {"kind": "direct-sum", "blocks": blocks} if len(blocks) > 1 else proofs[0]


def _direct_sums(problem: Problem, progress: Progress) -> Search:
    splits = promising_splits(problem.spectrum, progress.rng)[: budgets.MAX_TRIED_SPLITS]
    return interleave(
        (_direct_sum(problem, split, progress), budgets.split_share(rank)) for rank, split in enumerate(splits)
    )


def _part(problem: Problem, positions: list[int]) -> Problem:
    """It takes over the Jordan blocks of each eigenvalue that it has every copy of."""
    spectrum = problem.spectrum.part(positions)
    jordan = tuple((value, sizes) for value, sizes in problem.jordan if len(spectrum.find(value)) == sum(sizes))
    return Problem(
        spectrum, problem.symmetric, among=problem.among, diagonalizable=problem.diagonalizable, jordan=jordan
    )


def _coupled(problem: Problem, proof: Proof, rng: np.random.Generator) -> Search:
    """A direct sum with entries added above its blocks keeps its spectrum, and may join their Jordan blocks."""
    rows, sizes = (
        realization_from(problem.spectrum, proof).entries,
        [len(block["positions"]) for block in proof["blocks"]],
    )
    block = np.repeat(np.arange(len(sizes)), sizes)
    for attempt in range(2 ** min(len(sizes), 4)) if rows else ():
        is_linked = np.triu(rng.random((len(sizes),) * 2) < 0.5 if attempt else np.ones((len(sizes),) * 2, bool), 1)
        added = is_linked[block][:, block].tolist()
        entries = [
            ["1" if new else exact_text(x) for x, new in zip(*pair, strict=True)]
            for pair in zip(rows or [], added, strict=True)
        ]
        yield {"kind": "matrix", "entries": entries}


def _direct_sum(problem: Problem, split: Split, progress: Progress) -> Search:
    parts = [(positions, _part(problem, positions)) for positions in split]
    yield budgets.SCREENING
    if any(simple_refutation(part) for _, part in parts):
        return
    blocks = []
    for positions, part in parts:
        proof = yield from proved(part, Progress(progress.rng))
        if proof is None:
            return
        if proof["kind"] == "direct-sum":  # kept flat, as many ones would nest too deeply
            blocks += [{**block, "positions": [positions[i] for i in block["positions"]]} for block in proof["blocks"]]
        else:
            blocks.append({"positions": positions, "proof": proof})
    yield (whole := {"kind": "direct-sum", "blocks": blocks})
    if problem.jordan and not problem.unit_sums:
        yield from _coupled(problem, whole, progress.rng)


def _cyclic_forms(problem: Problem, progress: Progress) -> Search:
    spectrum = problem.spectrum
    period = spectrum.moduli.count(0)
    smaller: Spectrum | None
    if all(spectrum.real) and (leaders := spectrum.orbits(2)):
        smaller = spectrum.part(leaders)
        # Squaring may make an irrational half rational, and so give an exact matrix below.
        preferred = problem.symmetric or smaller.polynomial is not None
        half = Problem(smaller, symmetric=True, among=problem.among)
        proof = (yield from proved(half, Progress(progress.rng))) if preferred else None
        if proof:
            yield {"kind": "bipartite", "proof": proof}
    smaller = None if problem.symmetric else spectrum.powered(period)
    if smaller:
        proof = yield from proved(Problem(smaller, among=problem.among), Progress(progress.rng))
        if proof:
            yield {"kind": "cyclic", "period": period, "proof": proof}
