"""Covering the plane of one eigenvalue with pieces.

The border of the polygons comes first, since it is exact. What stays open is covered by loops of matrices from the
inside and by refuted discs from the outside, which random sample points steer.
"""

from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from typing import Any

import numpy as np
from flint import fmpq
from scipy.spatial import KDTree

from ...checker.eigenvalue.cases import Matrices
from ...checker.eigenvalue.certificate import EigenvalueProblem
from ...checker.eigenvalue.pieces import Piece, in_testing_order, is_complete, open_angles
from ...checker.fields import Proof
from ...checker.regions.shares import Interval
from ...clock import tick
from ...errors import OutOfTime, Rejected
from ...exact.text import rounded_text
from ..schedule import budgets
from ..schedule.covering import Autosave, Job, results
from ..schedule.executors import Workers
from ..schedule.interleaving import finish
from ..schedule.processes import uninterrupted
from ..schedule.threads import one_thread
from .border import Stretch, between_vertices, border_proof, stretches, unfinished_stretches
from .loops import LoopSearch, loop_proof
from .points import disc_refutation
from .sampling import OPEN, REALIZABLE, answers_at, covered_by_disc, mark

_SAMPLE_POINTS = 100_000
_FIRST_DEPTH = 0.02  # how far inside the border the first points lie
_FIRST_DEPTH_OF_SMALL_ORDERS = 0.07  # up to order 4 trees grow slowly with the depth, so fewer points are cheaper
_NARROWEST_STRETCH = fmpq(1, 3_000)  # of a turn; one that fails is not divided further
_LOOP_TRIALS = 150
_IDLE_LOOP_ROUNDS = 8  # without a gain, after which discs take over
_DISCS_PER_ROUND, _CANDIDATES, _SCORING_POINTS = 24, 400, 4_000
_SHARES_OF_A_RADIUS = (1, 0.6, 0.3, 0.1)
_DISC_GRID = 10**5

Found = tuple[Proof, int] | None  # a proof that the checker has accepted, with the number of its leaves


def _checked(matrices: Matrices, search: Callable[..., Proof | None], *arguments: Any) -> Found:
    """One task, as a worker runs it."""
    with one_thread(), np.errstate(all="ignore"), suppress(OutOfTime, Rejected):
        if proof := search(*arguments):
            return proof, Piece.proved(matrices, proof).leaves
    return None


def _widest_disc(matrices: Matrices, point: complex, radius: float) -> Proof | None:
    """Shrink the radius until the disc is refuted. Without zeros a point's shadow is wider than any disc."""
    for share in _SHARES_OF_A_RADIUS if matrices.has_zeros else [0]:
        nodes = budgets.disc_tree_nodes(matrices.n)
        if proof := finish(disc_refutation(matrices, point, radius * share, nodes, _DISC_GRID)):
            return proof
    return None


def _nearest(known: np.ndarray, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each point, its distance from the nearest known one, and the place of that."""
    distances, places = KDTree(np.c_[known.real, known.imag]).query(np.c_[points.real, points.imag])
    return distances, places


class EigenvalueCovering:
    def __init__(
        self,
        question: EigenvalueProblem,
        ranges: list[Interval],
        gap: fmpq,
        seed: int,
        earlier: list[Piece],
        unfinished: object = None,
    ) -> None:
        """`unfinished` is what an earlier certificate says of the stretches that its run had not tried yet."""
        self.question, self.matrices, self.ranges, self.gap = question, question.matrices, ranges, gap
        self.rng = np.random.default_rng(seed)
        x, y = (self.rng.uniform(float(a), float(b), _SAMPLE_POINTS) for a, b in question.real_and_imaginary(ranges))
        self.points = x + 1j * abs(y)
        held = {piece.kind for piece in earlier}
        classical = [
            Piece.proved(self.matrices, {"kind": kind}) for kind in self._classical_kinds() if kind not in held
        ]
        self.pieces = [*earlier, *classical]
        self.answers = answers_at(self.points, self.pieces, self.matrices)
        self.radii: dict[complex, float] = {}  # about how wide a disc can be refuted, at each point that was tried
        self._autosave: Autosave | None = None
        self.unfinished = unfinished_stretches(unfinished, open_angles(self.matrices, self.pieces))

    def _classical_kinds(self) -> list[str]:
        matrices = self.matrices
        applies = {
            "unit-disc": True,
            "polygons": not matrices.has_zeros,
            "wedge": matrices.doubly,
            "order-three": matrices.n == 3,
            "karpelevich": not matrices.doubly and matrices.n >= 4,
        }
        return [kind for kind in applies if applies[kind]]

    @property
    def open_share(self) -> fmpq:
        """An estimate. No sample proves that nothing is open."""
        if is_complete(self.matrices, self.pieces):
            return fmpq(0)
        return fmpq(max(int((self.answers == OPEN).sum()), 1), _SAMPLE_POINTS)

    def _is_done(self) -> bool:
        """With some room, so that another sample would agree."""
        return bool(self.open_share <= self.gap * fmpq(4, 5))

    def run(self, pool: Workers, autosave: Autosave | None) -> None:
        self._autosave = autosave
        if is_complete(self.matrices, self.pieces):
            return
        with suppress(OutOfTime):
            if self.matrices.doubly and not self.matrices.has_zeros and self.matrices.n <= budgets.MAX_BORDER_ORDER:
                self._cover_border(pool)
            if not is_complete(self.matrices, self.pieces):
                self._cover_open_points(pool)

    def _add(self, proof: Proof, leaves: int) -> None:
        with uninterrupted():
            piece = Piece.with_checked_trees(self.matrices, proof, leaves)
            if mark(self.answers, self.points, piece, self.matrices) or piece.kind == "border":
                self.pieces.append(piece)
        if self._autosave:
            self._autosave.if_due()

    def _border_stage(self) -> str:
        left = 360 * float(sum(end - start for start, end in open_angles(self.matrices, self.pieces)))
        return f"{left:.1f} degrees of the border left, {sum(piece.leaves for piece in self.pieces)} leaves"

    def _disc_stage(self) -> str:
        return f"{rounded_text(100 * self.open_share, 3)}% open, {len(self.pieces)} pieces"

    def _cover_border(self, pool: Workers) -> None:
        """A stretch that fails is halved, until it is too narrow."""
        n = self.matrices.n
        if self.unfinished is None:
            gaps = [part for gap in open_angles(self.matrices, self.pieces) for part in between_vertices(n, *gap)]
            depth = _FIRST_DEPTH if n > 4 else _FIRST_DEPTH_OF_SMALL_ORDERS
            self.unfinished = [stretch for gap in gaps for stretch in stretches(n, *gap, depth)]
        unfinished, started = self.unfinished, list[Stretch]()

        def next_job() -> Job | None:
            if (stretch := next((each for each in unfinished if each not in started), None)) is None:
                return None
            started.append(stretch)
            return Job(_checked, (self.matrices, border_proof, n, stretch, budgets.border_tree_nodes(n)), stretch)

        with closing(results(pool, next_job, self._border_stage)) as pieces:
            for job, found in pieces:
                stretch = job.subject
                if found:
                    self._add(*found)
                tick()  # else it may have been the time that ran out
                unfinished.remove(stretch)
                if not found and stretch.end - stretch.start > _NARROWEST_STRETCH:
                    middle = (stretch.start + stretch.end) / 2
                    for half in ((stretch.start, middle), (middle, stretch.end)):
                        unfinished += stretches(n, *half, stretch.depth)
                if n > budgets.MAX_ALWAYS_EXACT_ORDER and self._is_done():
                    return

    def _cover_open_points(self, pool: Workers) -> None:
        loops, is_untried = LoopSearch(self.matrices, self.rng), np.ones(_SAMPLE_POINTS, bool)
        self._add_loops(loops, _IDLE_LOOP_ROUNDS)
        while not self._is_done() and (is_untried & (self.answers == OPEN)).any():
            discs = self._discs_to_try(is_untried)
            jobs = (Job(_checked, (self.matrices, _widest_disc, self.matrices, *disc), disc) for disc in discs)
            failures = 0
            for job, found in results(pool, partial(next, jobs, None), self._disc_stage):
                point, radius = job.subject
                self.radii[point] = float(fmpq(found[0]["radius"])) if found else radius * _SHARES_OF_A_RADIUS[-1] / 2
                if found:
                    self._add(*found)
                failures += not found
            self._add_loops(loops, failures // 4)  # a point that is not refuted may be realizable

    def _add_loops(self, loops: LoopSearch, patience: int) -> None:
        idle = 0
        while idle < patience and not self._is_done():
            before = self.open_share
            if (corners := loops.best_loop(self.points[self.answers == OPEN], _LOOP_TRIALS)) is not None:
                self._add(loop_proof(corners), 0)
            idle += before - self.open_share < before / 50

    def _likely_radii(self, centres: np.ndarray) -> np.ndarray:
        """Most of the distance from the realizable points, but not far more than at the nearest point tried."""
        radii = 0.7 * _nearest(np.append(self.points[self.answers == REALIZABLE], 1), centres)[0]
        if self.radii and self.matrices.has_zeros:
            distances, places = _nearest(np.array(list(self.radii)), centres)
            radii = np.minimum(radii, 1.2 * np.array(list(self.radii.values()))[places] + 0.2 * distances)
        return np.asarray(radii)

    def _discs_to_try(self, is_untried: np.ndarray) -> list[tuple[complex, float]]:
        """Each is the candidate that is likely to cover most of what the earlier ones leave open."""
        places = self.rng.permutation(np.flatnonzero(is_untried & (self.answers == OPEN)))[:_CANDIDATES]
        scoring = self.rng.permutation(self.points[self.answers == OPEN])[:_SCORING_POINTS]
        candidates = list(
            zip(self.points[places].tolist(), self._likely_radii(self.points[places]).tolist(), strict=True)
        )
        covers = np.array([covered_by_disc(self.matrices, *disc, scoring, uses_zeros=True) for disc in candidates])
        chosen: list[int] = []
        while len(chosen) < _DISCS_PER_ROUND and (covers.any() or not chosen):
            chosen.append(int(covers.sum(axis=1).argmax()))
            covers = covers[:, ~covers[chosen[-1]]]
        is_untried[places[chosen]] = False
        return [candidates[k] for k in chosen]

    def certificate(self) -> tuple[dict[str, Any], list[Piece]]:
        question, share = self.question, self.open_share
        pieces = sorted(self.pieces, key=lambda piece: fmpq(piece.proof.get("from", "0")))
        pieces = in_testing_order(pieces)
        return {
            "format": 5,
            "status": "covered" if share <= self.gap else "partial",
            **question.statement,
            "ranges": {
                name: list(map(str, ends)) for name, ends in zip(question.family.names, self.ranges, strict=True)
            },
            "gap": str(self.gap),
            "open": str(share),
            **({} if share else {"realizable": question.polygons_condition}),
            **(
                {"unfinished": [each.written for each in self.unfinished]}
                if share and self.unfinished is not None
                else {}
            ),
            "pieces": [{"answer": piece.answer, "proof": piece.proof} for piece in pieces],
        }, pieces
