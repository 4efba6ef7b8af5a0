"""The order in which ways to a realization are tried: closed forms, then block structure, then search."""

from contextlib import suppress

from ..checker.claims import prove_existence
from ..checker.fields import Proof
from ..errors import Rejected, Unsettled
from ..exact.problem import Problem
from ..exact.spectrum import Spectrum
from ..refute.simple import simple_refutation
from ..schedule import budgets
from ..schedule.budgets import EVEN, Spent
from ..schedule.turns import Search, Task, in_turn, interleave
from ..search.progress import Progress
from .closed_forms import fourier_forms, orthogonal_basis_proofs
from .recognition import recognised_proofs
from .restarts import searched_proofs
from .rounding import printable
from .splitting import Split, cycles, promising_splits

_IDENTITY: Proof = {"kind": "matrix", "entries": [["1"]]}


def existence_proofs(problem: Problem, progress: Progress) -> Search:
    """Candidates for a list that has passed the necessary conditions."""
    spectrum = problem.spectrum
    if problem.n == 1:
        yield _IDENTITY
        return
    last_resort: list[Proof] = []
    yield from in_turn(
        _real_forms(spectrum, progress), _permutations(problem), _fourier(problem, progress, last_resort)
    )
    yield budgets.CLOSED_FORMS
    searched = searched_proofs(problem, progress)
    routes = [(in_turn(iter(last_resort)), budgets.LAST_RESORT)]
    beside = budgets.BESIDE_PINNED_STRUCTURE if problem.zeros else budgets.BESIDE_STRUCTURE
    if len(spectrum.ones) > 1:
        routes += [(_direct_sums(problem, progress), EVEN), (searched, beside)]
    elif spectrum.moduli.count(0) > 1:
        routes += [(_cyclic_forms(problem, progress), EVEN), (searched, beside)]
    else:
        routes.append((searched, EVEN))
    yield from interleave(routes)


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
        if (small or printable(spectrum)) if matrix.min() < 1e-9 else (small and spectrum.polynomial is None):
            yield proof
        else:
            last_resort.append(proof)


def proved(problem: Problem, progress: Progress) -> Task[Proof]:
    """The first candidate that the checker accepts."""
    for step in existence_proofs(problem, Progress(progress.rng)):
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
        (_direct_sum(problem, split, progress), budgets.split_turn(rank)) for rank, split in enumerate(splits)
    )


def _direct_sum(problem: Problem, split: Split, progress: Progress) -> Search:
    parts = [(positions, Problem(problem.spectrum.part(positions), problem.symmetric)) for positions in split]
    yield budgets.SCREENING
    if any(simple_refutation(part) for _, part in parts):
        return
    blocks = []
    for positions, part in parts:
        proof = yield from proved(part, progress)
        if proof is None:
            return
        if proof["kind"] == "direct-sum":  # kept flat, as many ones would nest too deeply
            blocks += [{**block, "positions": [positions[i] for i in block["positions"]]} for block in proof["blocks"]]
        else:
            blocks.append({"positions": positions, "proof": proof})
    yield {"kind": "direct-sum", "blocks": blocks}


def _cyclic_forms(problem: Problem, progress: Progress) -> Search:
    spectrum = problem.spectrum
    period = spectrum.moduli.count(0)
    smaller: Spectrum | None
    if all(spectrum.real) and (leaders := spectrum.orbits(2)):
        smaller = spectrum.part(leaders)
        # Squaring may make an irrational half rational, and so give an exact matrix below.
        preferred = problem.symmetric or smaller.polynomial is not None
        if preferred and (proof := (yield from proved(Problem(smaller, True), progress))):
            yield {"kind": "bipartite", "proof": proof}
    smaller = None if problem.symmetric else spectrum.powered(period)
    if smaller and (proof := (yield from proved(Problem(smaller), progress))):
        yield {"kind": "cyclic", "period": period, "proof": proof}
