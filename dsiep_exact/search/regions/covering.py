"""From a family to its certificate: take an open point, find a piece that covers it, and repeat."""

import math
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from typing import Any

import numpy as np
from flint import fmpq

from ...checker.extremes.theorem import Extremes
from ...checker.fields import Proof
from ...checker.impossibility.graph_forms import MatrixClass
from ...checker.regions.certificate import confirmed_statement, extremes_decide
from ...checker.regions.conditions import holds_at
from ...checker.regions.pieces import Piece
from ...checker.regions.question import FamilyProblem
from ...checker.regions.solids import Domain
from ...clock import deadline, remaining, tick
from ...errors import InputError, OutOfTime, Rejected, Unsettled
from ...exact.parse import parse_rational
from ..impossibility.inequalities import known_inequalities
from ..schedule import budgets
from ..schedule.covering import Autosave, Job, results
from ..schedule.executors import Workers
from ..schedule.interleaving import contained
from ..schedule.meter import allowance, spent
from ..schedule.processes import uninterrupted
from ..shipped.order_four import shipped_extremes
from .attempts import Attempt, candidate_piece, piece_at_threshold, point_piece, widths_of
from .completion import Complete, Completion
from .coverage import Coverage, Line, Space
from .statements import grid_for, shares_of, stretches_of, written_stretches
from .thresholds import has_extreme_matrices, threshold_pieces

_SECONDS_BEFORE_WORKERS = 2  # nominal; most families are covered sooner than a worker starts
_TIDYING_SHARE = 0.04  # of the time limit
_SHIPPED_BUDGET = 30  # nominal seconds for the matrices that a shipped theorem lacks
_HAIRS_BREADTH = 1e-10  # the share of a line that its rational intervals leave open beside an exact threshold
_LAST_ROUND_OF_A_PLANE = 40  # nominal seconds; after it, the theorem of order 4 is answer enough
_FIRST_BRACKET = 0.02  # the open share at which a sharp proof gets its first try with hypotheses near the threshold


class Covering:
    """One run. Its certificate is valid at every moment, so it may be stopped at any."""

    def __init__(self, question: FamilyProblem, domain: Domain, gap: fmpq, seed: int, earlier: list[Piece]) -> None:
        """The `earlier` pieces are all kept, also those that lie outside these ranges."""
        self.question, self.gap, self.rng = question, gap, np.random.default_rng(seed)
        self.domain, self.ranges = domain, list(domain.ranges)
        self.earlier, self.pieces = earlier, list(earlier)
        self.completion = Completion(question, domain, self.pieces, self._take_exact, self.rng)
        self._extremes: Proof | None = None  # the theorem of order 4, once it has been proved
        self._workers = Workers()
        self._autosave: Autosave | None = None
        with deadline(math.inf):
            self.coverage: Coverage = (Line if len(self.ranges) == 1 else Space)(question, domain, gap, self.rng)
            for piece in earlier:
                self.coverage.add(piece)

    def resume_complete(self, certificate: Proof) -> None:
        """Take over what an earlier run stated, if its pieces prove that for these ranges too."""
        with deadline(math.inf), suppress(Rejected, Unsettled, InputError):
            self.completion.adopt(certificate)

    def run(self, workers: Workers, autosave: Autosave | None) -> None:
        """Until the gap is reached or the time is nearly up."""
        self._workers, self._autosave = workers, autosave
        if self.completion.complete:
            return
        with deadline(remaining() * (1 - _TIDYING_SHARE)), suppress(OutOfTime):
            for proof in self._free_proofs():
                self._take(proof)
            if not self.question.is_plain:
                self._cover(lambda: False)
                return
            if self._needs_extremes():
                Extremes.proved(shipped_extremes())
                self._extremes = shipped_extremes()
                if len(self.ranges) > 2:
                    return
            self._complete_briefly()
            if self.gap or len(self.ranges) > 3:
                self._cover(lambda: self.completion.complete is not None)
                self._reach_thresholds()
            else:
                self._complete()

    def _needs_extremes(self) -> bool:
        """A condition in polynomials says more. Real lists have one, and for a plane one is looked for afterwards."""
        has_pair = not all(entry.imag.is_zero() for entry in self.question.family.entries)
        is_wanted = {2: has_pair and not self.gap, 3: has_pair, 4: True}
        return extremes_decide(self.question) and is_wanted[len(self.ranges)]

    def _complete_briefly(self) -> None:
        """It ends once the small proofs are used up. The allowance guards against a family that is slow throughout."""
        with allowance(8 if self.question.family.n < 5 else 2), suppress(InputError), contained():
            self.completion.try_named(budgets.BRIEF_UNKNOWNS)
            if len(self.ranges) < 3:
                self.completion.run(budgets.BRIEF_UNKNOWNS, patience=4 * len(self.ranges))
        if self.gap or len(self.ranges) > 1:  # a line that must be complete first gets a longer try at a short proof
            self._complete_by_shipped()

    def _complete_by_shipped(self) -> None:
        with allowance(_SHIPPED_BUDGET), suppress(InputError), contained():
            if self.completion.complete is None and self.completion.try_shipped():  # then only matrices are missing
                self.completion.run(0, patience=12 * len(self.ranges))

    def _prove_a_strip(self, seconds: float) -> None:
        """One sharp piece can replace the hundreds that would approach its curve. The matrices must show that first."""
        with suppress(InputError), contained():
            self.completion.run(0, patience=12, until=spent() + seconds)
            self.completion.try_strip()

    def _complete(self) -> None:
        """In rounds of growing length. The pieces that only bracket the border narrow what a sharp proof must cover."""
        seconds, bracket = 10.0, _FIRST_BRACKET
        while self.completion.complete is None and not (self._extremes and seconds > _LAST_ROUND_OF_A_PLANE):
            until = spent() + seconds
            self._cover(lambda: self.coverage.open_share <= bracket or spent() > until)  # noqa: B023
            self._close_thresholds(3 * seconds)
            with suppress(InputError), contained():
                self.completion.try_folds()
                self.completion.run(math.inf, patience=12 * len(self.ranges), until=spent() + 6 * seconds)
            self._complete_by_shipped()
            if len(self.ranges) == 2 and self.completion.complete is None:
                self._prove_a_strip(3 * seconds)
            tick()
            seconds, bracket = 2 * seconds, bracket / 10

    def _close_thresholds(self, seconds: float) -> None:
        """Of a line of order 4, in each stretch that is still open. A shipped theorem gives a shorter proof."""
        if not isinstance(self.coverage, Line) or not has_extreme_matrices(self.question):
            return
        self._complete_by_shipped()
        count = len(self.pieces)
        for low, high, answer in self.coverage.intervals():
            for side in (1, -1) if answer == "open" and self.completion.complete is None else ():
                with suppress(InputError), contained():
                    for proof in threshold_pieces(self.question, (low, high), side, self.rng):
                        self._take_exact(proof)
        if len(self.pieces) > count:  # then what is left most likely has a margin
            until = spent() + seconds
            self._cover(lambda: self.coverage.open_share <= _HAIRS_BREADTH or spent() > until)
            with suppress(InputError), contained():
                self.completion.try_to_finish()

    def _cover(self, is_enough: Callable[[], bool]) -> None:
        if spent() < _SECONDS_BEFORE_WORKERS:
            self._cover_with(Workers(), lambda: is_enough() or spent() >= _SECONDS_BEFORE_WORKERS)
        self._cover_with(self._workers, is_enough)

    def _cover_with(self, workers: Workers, is_enough: Callable[[], bool]) -> None:
        if is_enough() or self.coverage.is_covered():
            return
        with closing(results(workers, self._next_job, self._stage)) as found:
            for job, proof in found:
                piece = self._take(proof) if proof else None
                if piece is None or not holds_at(piece.condition, job.subject):
                    self.coverage.record_failure(job.subject)
                if is_enough() or self.coverage.is_covered():
                    return

    def _reach_thresholds(self) -> None:
        for point in self.coverage.likely_thresholds() if self.completion.complete is None else ():
            attempt = self._attempt_at(point, np.zeros((0, len(point))), 1)
            if not ((proof := piece_at_threshold(attempt)) and self._take(proof)) and (proof := point_piece(attempt)):
                self._take(proof)
        if len(self.ranges) == 1 and self.completion.complete is None:
            with suppress(InputError), contained():
                self.completion.try_to_finish()

    def _free_proofs(self) -> Iterator[Proof]:
        yield {"kind": "perron"}
        if self.question.symmetric:
            yield {"kind": "not-real"}
        if self.question.symmetric and self.question.family.n == 5 and not self.question.order:
            yield {"kind": "interlacing"}
        matrices = MatrixClass.of(self.question.shape, self.question.symmetric)
        for _, proof in () if self.question.order else known_inequalities(matrices):
            if not self.coverage.is_covered():
                yield proof

    def _take(self, proof: Proof, is_always_kept: bool = False) -> Piece | None:
        """A piece that has been found is worth its check, even if that runs into the time for tidying."""
        piece = None
        with deadline(max(remaining(), 1)), contained():
            found = Piece.proved(self.question, proof)
            with uninterrupted():
                if self.coverage.add(found) or (is_always_kept and all(proof != other.proof for other in self.pieces)):
                    self.pieces.append(piece := found)
        if self._autosave:
            self._autosave.if_due()
        return piece

    def _take_exact(self, proof: Proof) -> Piece | None:
        """It may add no more than a border, which no share shows."""
        return self._take(proof, is_always_kept=True)

    def _stage(self) -> str:
        return f"{len(self.coverage.pieces)} pieces, {self.coverage.open_share:.3%} open"

    def _next_job(self) -> Job:
        attempt = self._attempt_at(*self.coverage.choose())
        return Job(candidate_piece, (attempt,), attempt.exact)

    def _attempt_at(self, point: list[fmpq], neighbours: np.ndarray, effort: int) -> Attempt:
        seed = int(self.rng.integers(2**62))
        exact, skips = tuple(map(str, point)), self.coverage.needs_larger_relaxations
        return Attempt(self.question, exact, neighbours, effort, widths_of(self.ranges), skips, seed)

    def certificate(self) -> tuple[dict[str, Any], list[Piece]]:
        """With its pieces. The checker sees each exact statement as it is written, after all tidying."""
        if complete := self.completion.complete:
            for pieces in (complete.pieces, self.pieces):
                with suppress(Rejected, Unsettled):
                    return self._confirmed(*self._written(replace(complete, pieces=pieces)))
        return self._confirmed(*self._written(None))

    def _confirmed(self, certificate: dict[str, Any], pieces: list[Piece]) -> tuple[dict[str, Any], list[Piece]]:
        if "realizable" in certificate or "intervals" in certificate:  # the rest state only pieces and estimates
            with deadline(math.inf):
                confirmed_statement(certificate, self.question, pieces)
        return certificate, pieces

    def _written(self, complete: Complete | None) -> tuple[dict[str, Any], list[Piece]]:
        question, names = self.question, self.question.family.names
        if complete:
            pieces, account = complete.pieces, {"open": "0", "realizable": complete.realizable}
            if len(self.ranges) == 1:
                stretches = stretches_of(complete.segments, self.ranges[0], grid_for(self.gap, self.ranges[0]))
                account["intervals"] = written_stretches(stretches)
            else:
                with deadline(math.inf):
                    account |= {"shares": shares_of(self.domain, pieces), "open_points": []}
            account |= {"solid": complete.solid} if complete.solid else {}
        elif self._extremes:
            pieces, account = list(self.pieces), {"open": "0", "extremes": self._extremes}
        else:
            pieces, account = self.coverage.summary()
            if len(self.ranges) > 1 and not parse_rational(account["open"]) and not self.gap:
                account["open"] = "0.000001"  # no sample proves that nothing is open
        pieces = [*pieces, *(piece for piece in self.earlier if not any(piece is other for other in pieces))]
        given = [f"{question.family.text(polynomial)} >= 0" for polynomial in self.domain.given]
        account = ({"given": given} if given else {}) | account
        needs = {
            7: "extremes" in account,
            6: given or "solid" in account,
            5: not question.is_plain,
            4: complete,
            3: True,
        }
        return {
            "format": max(format for format, is_needed in needs.items() if is_needed),
            "status": "covered" if parse_rational(account["open"]) <= self.gap else "partial",
            "spectrum": question.family.texts,
            "ranges": {name: list(map(str, span)) for name, span in zip(names, self.ranges, strict=True)},
            **question.statement,
            "gap": str(self.gap),
            **account,
            "pieces": [{"answer": piece.answer, "proof": piece.proof} for piece in pieces],
        }, pieces
