"""One attempt to find a piece that covers a point. It may run in a process of its own."""

import itertools
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from flint import fmpq, fmpq_mat, fmpq_mpoly

from ...checker.claims import Existence, prove_existence
from ...checker.fields import Proof
from ...checker.impossibility.graph_forms import MatrixClass
from ...checker.kinds import refutation_from
from ...checker.regions.box import Box
from ...checker.regions.conditions import holds_at
from ...checker.regions.fixed_point import MAX_FIXED_POINT_ORDER
from ...checker.regions.pieces import Piece, problem_at
from ...checker.regions.question import FamilyProblem
from ...errors import InputError, OutOfTime, Rejected
from ...exact.algebraic import simplest_between
from ...exact.family import Family
from ...exact.problem import Problem, Rows
from ...exact.rationals import from_double, to_fmpq
from ...exact.text import exact_text
from ..existence.strategy import proved
from ..impossibility.conditions import screen
from ..impossibility.moments.inequalities import Target, separation
from ..impossibility.moments.relaxation import refutations
from ..impossibility.simple import structural_refutation
from ..impossibility.strategy import exhaustive_refutations
from ..numerics.hessenberg import Shares, best_shares, companion_shares, diagonal_totals, hessenberg_rows
from ..numerics.polynomials import values_at
from ..numerics.progress import Progress
from ..schedule import budgets
from ..schedule.budgets import GraphLevel
from ..schedule.interleaving import contained, finish, first, within
from ..schedule.meter import spend
from ..schedule.threads import one_thread
from .eigenvectors import Eigenvectors, entries_of, widened
from .fixed_points import fixed_point_proof
from .formulas import radical_proof
from .moments import box_relaxation
from .sampling import eigenvalues_at, holds, scaled_coefficients_at
from .vertices import Equations

Entries = list[list[fmpq_mpoly]]
TOP_DEGREE = 10
_SHELL_POINTS = 60
_ENOUGH = 0.97  # of the points that the best candidate covers; a shorter one that covers so many wins


@dataclass(frozen=True)
class Attempt:
    question: FamilyProblem
    point: tuple[str, ...]  # exact
    neighbours: np.ndarray  # open points, which it would be good to cover too
    effort: int  # how many attempts near here have failed
    widths: tuple[str, ...]  # of the ranges
    skips_small_relaxations: bool
    seed: int

    @property
    def exact(self) -> list[fmpq]:
        return list(map(fmpq, self.point))

    @property
    def rough(self) -> np.ndarray:
        return np.array([float(x) for x in self.exact])

    @property
    def problem(self) -> Problem:
        """The question at the point."""
        return problem_at(self.question, self.exact)


def candidate_piece(attempt: Attempt) -> Proof | None:
    """The proof of a piece that should cover the point, or None. It has not been checked."""
    rng = np.random.default_rng(attempt.seed)
    spend(budgets.ATTEMPT)
    with one_thread(), np.errstate(all="ignore"), suppress(OutOfTime), contained():
        return _piece_of_a_class(attempt, rng) if attempt.question.is_plain else _piece_of_any_question(attempt, rng)
    return None


def _piece_of_a_class(attempt: Attempt, rng: np.random.Generator) -> Proof | None:
    proof = inner_piece(attempt, rng)
    # With a trace of 0 no other piece has any room. Otherwise a formula is for where the cheap means fail.
    if not proof and (attempt.effort or attempt.question.family.power_sum(1).is_zero()):
        proof = _radical_piece(attempt, rng) or _fixed_point_piece(attempt, rng)
    return proof or _refuting_piece(attempt)


def _piece_of_any_question(attempt: Attempt, rng: np.random.Generator) -> Proof | None:
    """For a part of a spectrum, or a pattern of zeros."""
    is_whole = not attempt.question.order
    proof = (is_whole and _radical_piece(attempt, rng)) or _fixed_point_piece(attempt, rng)
    return proof or (is_whole and _refuting_piece(attempt)) or _neighbourhood_piece(attempt)


def _widest(attempt: Attempt, proofs: Iterable[Proof]) -> Proof | None:
    """Of those that hold at the point, the shortest that covers nearly as many neighbours as any."""
    found = []
    for proof in proofs:
        with suppress(Rejected):
            condition = Piece.proved(attempt.question, proof).condition
            if holds_at(condition, attempt.exact):
                found.append((holds(condition, attempt.neighbours).sum(), proof))
    enough = [proof for covered, proof in found if covered >= _ENOUGH * max(covered for covered, _ in found)]
    return min(enough, key=lambda proof: len(str(proof)), default=None)


def _box_around(attempt: Attempt, share: fmpq) -> Box:
    """It reaches this share of each range to either side."""
    return Box(tuple(attempt.exact), tuple(fmpq(width) * share for width in attempt.widths))


def _fixed_point_piece(attempt: Attempt, rng: np.random.Generator) -> Proof | None:
    question, found = attempt.question, []
    if question.shape.n > MAX_FIXED_POINT_ORDER or (len(attempt.point) > 2 and question.is_plain):
        return None
    for matrix in itertools.islice(_rough_realizations(attempt, rng), budgets.REGION_SUCCESSES):
        with suppress(Rejected, InputError, np.linalg.LinAlgError):
            found.append(fixed_point_proof(question, _box_around(attempt, fmpq(1, 4)), matrix))
    return max(filter(None, found), key=lambda proof: fmpq(proof["reach"][0]), default=None)


def _rough_realizations(attempt: Attempt, rng: np.random.Generator) -> Iterator[np.ndarray]:
    """In doubles."""
    shape = attempt.question.shape
    if attempt.question.order:
        if found := _existence(attempt, rng):
            yield np.array(found.balls, dtype=float).reshape(shape.n, shape.n)
        return
    equations = Equations(attempt.question, attempt.rough)
    for _ in range(budgets.REGION_STARTS * 2 ** min(attempt.effort, 4) if equations.may_be_solved else 0):
        if vertex := equations.solved(equations.random_start(rng)):
            yield equations.radius * (vertex.matrix.T if equations.is_transposed else vertex.matrix)


def _neighbourhood_piece(attempt: Attempt) -> Proof | None:
    """The widest tolerance at which the point is soon refuted. It is doubled from a fine one."""
    problem, found = attempt.problem, None
    budget = budgets.NEIGHBOURHOOD_BUDGET * 4 ** min(attempt.effort, 4)
    finest = max(map(fmpq, attempt.widths)) / 2 ** (10 + min(attempt.effort, 10))
    low, high = 0, 8 + min(attempt.effort, 10)
    while low < high:
        doublings = (low + high) // 2 if found else 0
        region = replace(problem, tolerance=finest * 2**doublings)
        proof = screen(region).proof or structural_refutation(region)
        if proof := proof or finish(within(budget, first(exhaustive_refutations(region)))):
            with suppress(Rejected):
                refutation_from(region, proof)
                found = {
                    "kind": "neighbourhood",
                    "centre": list(attempt.point),
                    "tolerance": str(region.tolerance),
                    "proof": proof,
                }
                low = doublings + 1
                continue
        high = doublings
    return found


def exact_matrix_piece(attempt: Attempt) -> Proof | None:
    """Of the kinds that may reach all the way to the border."""
    rng, family = np.random.default_rng(attempt.seed), attempt.question.family
    with contained():
        for entries in _from_hessenberg(attempt, rng):
            is_short = all(c.q <= 10**4 for row in entries for entry in row for c in entry.coeffs())
            if is_short and all(entry(*attempt.exact) >= 0 for row in entries for entry in row):
                return proof_of_entries(family, entries)
        return _radical_piece(attempt, rng)
    return None


def _radical_piece(attempt: Attempt, rng: np.random.Generator) -> Proof | None:
    if attempt.question.family.n > budgets.MAX_FORMULA_ORDER:
        return None
    return _widest(attempt, itertools.islice(_formulas(attempt, rng), budgets.REGION_SUCCESSES))


def _formulas(attempt: Attempt, rng: np.random.Generator) -> Iterator[Proof]:
    """From random starts. It gives up early where none leads to a matrix."""
    equations, seen = Equations(attempt.question, attempt.rough), set()
    starts, solved, found = budgets.REGION_STARTS * 2 ** min(attempt.effort, 8), 0, 0
    for count in range(8 * starts if equations.may_be_solved else 0):
        if (count >= starts and not solved) or (count >= 2 * starts and found):
            return
        solved += (start := equations.solved(equations.random_start(rng))) is not None
        if start is None or (vertex := equations.thinned(start, rng)) is None:
            continue
        if (key := str(np.sort(vertex.matrix.ravel()).round(8))) not in seen:
            seen.add(key)
            with suppress(Rejected, InputError, np.linalg.LinAlgError):
                if proof := radical_proof(equations, vertex, attempt.exact, rng):
                    found += 1
                    yield proof


def point_piece(attempt: Attempt) -> Proof | None:
    """For a point that is realizable where its neighbours need not be."""
    with contained():
        if screen(attempt.problem) and (rows := _realization(attempt, np.random.default_rng(attempt.seed))):
            at = dict(zip(attempt.question.family.names, attempt.point, strict=True))
            return {
                "kind": "radical",
                "at": at,
                "denominator": "1",
                "entries": [list(map(exact_text, row)) for row in rows],
            }
    return None


def piece_at_threshold(attempt: Attempt) -> Proof | None:
    """Only from the search for one list, which alone reaches a point on the boundary."""
    with contained():
        if screen(attempt.problem):
            for entries in _from_the_point(attempt, np.random.default_rng(attempt.seed)):
                return proof_of_entries(attempt.question.family, entries)
    return None


def _refuting_piece(attempt: Attempt) -> Proof | None:
    """The small relaxations at first, and one larger one after each failure.

    An inequality of the whole class reaches furthest among many parameters. With few, one for the family does.
    """
    question, step = attempt.question, attempt.effort + attempt.skips_small_relaxations
    matrices, has_loops = MatrixClass.of(question.shape, question.symmetric), question.family.power_sum(1) != 0
    levels = budgets.within_order(budgets.REGION_LEVELS[matrices.symmetric, matrices.doubly_stochastic], matrices.n)
    own = budgets.within_order(budgets.FAMILY_LEVELS[has_loops], matrices.n)
    if question.symmetric and len(attempt.point) <= 2 and own:
        proof = None if step else _inequality_piece(attempt, matrices, levels[:1])
        level = own[min(attempt.effort, len(own) - 1)]
        return proof or _moments_piece(question, _box_around(attempt, fmpq(1, 5)), level, is_wide=False)
    proof = _inequality_piece(attempt, matrices, levels[:2] if step == 0 else levels[step + 1 : step + 2])
    top = budgets.ALL_GRAPHS_LEVEL
    if not proof and step == 2 and len(attempt.point) == 1 and top in levels:
        # This level is so slow that one proof must do for the whole open interval.
        return _moments_piece(question, _open_interval(attempt), top, is_wide=True)
    return proof


def _open_interval(attempt: Attempt) -> Box:
    """The run of evenly spaced neighbours that holds the point."""
    points = np.sort(np.append(attempt.neighbours, attempt.rough))
    runs = np.split(points, 1 + np.flatnonzero(np.diff(points) > 2 * np.median(np.diff(points))))
    run = next(run for run in runs if attempt.rough[0] in run)
    margin = from_double(np.ptp(run)) / 50 + fmpq(attempt.widths[0]) / 10**9
    low, high = (simplest_between(from_double(end) - margin, from_double(end) + margin) for end in (run[0], run[-1]))
    return Box(((low + high) / 2,), (max((high - low) / 2, margin),))


def _inequality_piece(attempt: Attempt, matrices: MatrixClass, levels: list[GraphLevel]) -> Proof | None:
    target, nearby = Target.of(attempt.problem, TOP_DEGREE), None
    if len(attempt.point) > 2 and attempt.question.shape.unit_sums and len(attempt.neighbours):
        # The open points form a thin shell. Their offsets, taken both ways, run along it.
        offsets = attempt.neighbours - attempt.rough
        offsets = offsets[np.argsort(np.linalg.norm(offsets, axis=1))[:_SHELL_POINTS]] / 2
        nearby = eigenvalues_at(attempt.question.family, attempt.rough + np.vstack([offsets, -offsets]))
    proofs = (finish(separation(matrices, level, target, (), budgets.REGION_DEPTH, nearby)) for level in levels)
    return next(filter(None, proofs), None)


def _moments_piece(question: FamilyProblem, box: Box, level: GraphLevel, is_wide: bool) -> Proof | None:
    scale = fmpq(1)
    if not question.shape.unit_sums:
        corners = itertools.product(*((c - r, c + r) for c, r in zip(box.centre, box.reach, strict=True)))
        entries, radius = question.family.entries, max(abs(x(*box.centre)) for x, _ in question.family.entries)
        if not any(x == radius for x, _ in entries):  # the spectral radius moves, so it needs room
            radius = max(abs(x(*corner)) for corner in corners for x, _ in entries)
        scale = radius or scale
    return finish(first(refutations(box_relaxation(question, box, scale, level, is_wide), budgets.REGION_DEPTH)))


def inner_piece(attempt: Attempt, rng: np.random.Generator) -> Proof | None:
    """For a point that lies inside the realizable part: the shortest that covers nearly as many neighbours as any."""
    if not (problem := screen(attempt.problem)):
        return None
    family = attempt.question.family
    found: list[tuple[int, list[list[str]]]] = []  # how many neighbours each covers, and its entries
    for source in (_from_hessenberg, _from_eigenvectors, _from_the_point):
        if source is _from_the_point and not found and not attempt.effort and len(problem.problem.spectrum.ones) < 2:
            break
        for entries in source(attempt, rng):
            distinct = {str(entry): entry for row in entries for entry in row}.values()
            if all(entry(*attempt.exact) >= 0 for entry in distinct):
                covered = np.all([values_at(entry, attempt.neighbours) >= 0 for entry in distinct], axis=0).sum()
                found.append((int(covered), [[family.text(entry) for entry in row] for row in entries]))
    most = max((covered for covered, _ in found), default=0)
    enough = [rows for covered, rows in found if covered >= _ENOUGH * most]
    return {"kind": "matrix", "entries": min(enough, key=lambda rows: len(str(rows)))} if enough else None


def _realization(attempt: Attempt, rng: np.random.Generator) -> Rows | None:
    return found.entries if (found := _existence(attempt, rng)) else None


def _existence(attempt: Attempt, rng: np.random.Generator) -> Existence | None:
    """The search for one list knows the closed forms and the block structures."""
    problem, budget = attempt.problem, budgets.REGION_POINT_BUDGET * 4 ** min(attempt.effort, 4)
    proof = finish(within(budget, proved(problem, Progress(rng))))
    return prove_existence(problem, proof, 17) if proof else None


def _from_the_point(attempt: Attempt, rng: np.random.Generator) -> Iterator[Entries]:
    rows, family = _realization(attempt, rng), attempt.question.family
    if rows and all(entry.is_Rational for row in rows for entry in row):
        combination = widened(family, fmpq_mat([list(map(to_fmpq, row)) for row in rows]), attempt.exact)
        if combination:
            yield entries_of(family, combination)


def proof_of_entries(family: Family, entries: Entries) -> Proof:
    return {"kind": "matrix", "entries": [list(map(family.text, row)) for row in entries]}


def admits_hessenberg(question: FamilyProblem) -> bool:
    return not question.shape.symmetric and question.shape.unit_sums != 2


def hessenberg_entries(family: Family, shares: Shares) -> Entries:
    rows = hessenberg_rows(diagonal_totals(family.coefficients, shares), shares)
    return [[family.constant(0) + entry for entry in row] for row in rows]


def _from_hessenberg(attempt: Attempt, rng: np.random.Generator) -> Iterator[Entries]:
    family = attempt.question.family
    if not admits_hessenberg(attempt.question) or family.n < 2:
        return
    coefficients = scaled_coefficients_at(family, attempt.rough)
    choices = [companion_shares(family.n, False), companion_shares(family.n, True)]
    for _ in range(2 + 4 * min(attempt.effort, 4) if 2 < family.n <= budgets.MAX_HESSENBERG_ORDER else 0):
        choices += best_shares(coefficients, rng)
    for shares in {str(shares): shares for shares in choices}.values():
        if min(diagonal_totals(coefficients.tolist(), [list(map(float, part)) for part in shares])) > -1e-12:
            exact = [[fmpq(x.numerator, x.denominator) for x in part] for part in shares]
            yield hessenberg_entries(family, exact)


def _from_eigenvectors(attempt: Attempt, rng: np.random.Generator) -> Iterator[Entries]:
    question, point, family = attempt.question, attempt.rough, attempt.question.family
    searches = [Eigenvectors(question, point, linked=False)]
    if not question.symmetric and len(set(family.texts)) < family.n:
        searches.append(Eigenvectors(question, point, linked=True))
    if not question.symmetric and all(entry.imag.is_zero() for entry in family.entries):
        symmetric = replace(
            question, symmetric=True, among=question.among if question.shape.unit_sums != 1 else "doubly-stochastic"
        )
        searches.append(Eigenvectors(symmetric, point, linked=False))
    points, found = np.vstack([point, attempt.neighbours]), []
    for count in range(budgets.REGION_STARTS * 2 ** min(attempt.effort, 5)):
        search = searches[count % len(searches)]
        basis, least = search.widest(rng)
        if least > 0:
            found.append((search, basis))
            weighted = np.vstack([np.tile(point, (len(points) // 20, 1)), points])
            found.append((search, search.widened_over(basis, weighted, max(least, 1e-7))))
        if len(found) >= 2 * budgets.REGION_SUCCESSES:
            break
    scores = [(inside := search.least_entries(basis, points) > 0).sum() * inside[0] for search, basis in found]
    if scores:
        search, basis = found[int(np.argmax(scores))]
        for exact in search.roundings(basis):
            inside = search.least_entries(np.array([list(map(float, row)) for row in exact.tolist()]), points) > -1e-15
            if inside[0] and inside.sum() >= _ENOUGH * max(scores):
                yield entries_of(family, search.combination(exact))
                return


def widths_of(ranges: list[tuple[fmpq, fmpq]]) -> tuple[str, ...]:
    """As text, since FLINT's numbers cannot be sent to another process."""
    return tuple(str(high - low) for low, high in ranges)
