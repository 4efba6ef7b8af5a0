"""Closing a region exactly: formulas for the matrices up to the border, and sharp proofs for all beyond it.

The border of the realizable pieces is a guess at the true one. The search alternates: it looks for a matrix just
outside that border, and tries one level of a proof that there is none.
"""

import itertools
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from flint import fmpq, fmpq_mpoly

from ...checker.fields import Proof
from ...checker.regions.cells import Point
from ...checker.regions.completeness import Completeness, Uncovered
from ...checker.regions.pieces import Piece
from ...checker.regions.question import FamilyProblem
from ...checker.regions.realizable import Segment, condition_from
from ...checker.regions.sharp import at_the_list, condition_of, lifted, system_of
from ...checker.regions.solids import Clause, Domain, Solid, require_complete
from ...checker.theorems.system import System
from ...clock import tick
from ...errors import Rejected
from ...exact.algebraic import Root, real_roots, simplest_between
from ...exact.polynomials import primitive, univariate
from ...exact.rationals import from_double
from ..schedule import budgets
from ..schedule.interleaving import contained
from ..schedule.meter import spend, spent
from ..shipped.formulary import formulas_for
from ..theorems.hierarchy import Refutation
from .attempts import Attempt, exact_matrix_piece, inner_piece, piece_at_threshold, point_piece, widths_of
from .borders import Chart, Curves
from .folds import fold_piece
from .named import named_inequalities, named_proof, sharp_proof, violation_of
from .sampling import eigenvalues_at
from .shipped import Instance, instances
from .solids import checked_solid
from .statements import condition_as_text, written_condition, written_end

_MOST_EXACT_POINTS = 60
_MOST_STRIP_UNKNOWNS = 400  # about two minutes


@dataclass(frozen=True)
class Complete:
    realizable: Any  # as the certificate has it
    segments: list[Segment]  # the same, on a line
    pieces: list[Piece]
    solid: Proof | None = None  # that key, with three parameters


def _key_of(system: System) -> str:
    return str((system.positive, system.nonnegative, system.radius))


def _length(piece: Piece) -> tuple[bool, int]:
    """An inequality that a search has found counts as longer than any other proof."""
    return piece.kind == "inequality" and bool(piece.proof["blocks"]), len(str(piece.proof))


def _fraction_near(value: float) -> fmpq:
    exact, room = from_double(value), fmpq(1, 10**11)
    return simplest_between(exact - room, exact + room)


class Completion:
    """`take` hands a proof to the checker, and adds its piece to `pieces` if it holds."""

    def __init__(
        self,
        question: FamilyProblem,
        domain: Domain,
        pieces: list[Piece],
        take: Callable[[Proof], Piece | None],
        rng: np.random.Generator,
    ) -> None:
        self.question, self.family = question, question.family
        self.domain, self.ranges = domain, list(domain.ranges)
        self.pieces, self.take, self.rng = pieces, take, rng
        self.curves, self.exact = Curves(self.family), list[Point]()
        self.complete: Complete | None = None
        self.failures = 0  # of the search for a matrix, since its last success
        self._chart: Chart | None = None
        self._refutations: dict[str, tuple[System, Refutation]] = {}
        self._tried: set[object] = set()
        self._prefers_shipped = False  # at first a proof of its own is looked for, as that is shorter

    @property
    def chart(self) -> Chart:
        chart = self._chart
        if chart is None or (len(chart.pieces), chart.exact_count) != (len(self.pieces), len(self.exact)):
            chart = self._chart = Chart(self.curves, self.domain, list(self.pieces), list(self.exact), self.rng)
        return chart

    @cached_property
    def _instances(self) -> list[Instance]:
        return list(instances(self.question))

    def try_named(self, most_unknowns: int) -> None:
        for inequality in named_inequalities(self.question):
            system = violation_of(self.question, inequality)
            is_useful = (self.chart.signs.holds(condition_of(self.question, system)) & self.chart.is_open).any()
            if is_useful and (proof := named_proof(self.question, system, most_unknowns)):
                self.take(proof)

    def try_folds(self) -> None:
        """On a line, at each end of the realizable part that has open points beside it."""
        chart = self.chart
        beside = chart.points[chart.pairs : 2 * chart.pairs][chart.is_open[chart.pairs : 2 * chart.pairs]]
        for end in np.unique(beside.round(5)).tolist() if len(self.ranges) == 1 else ():
            if end not in self._tried:
                self._tried.add(end)
                if proof := fold_piece(self.question, end, self.rng):
                    self.take(proof)

    def try_shipped(self) -> bool:
        """Whether a theorem that ships with the package gave a piece."""
        count, self._prefers_shipped = len(self.pieces), True
        for instance in self._instances:
            if (self.chart.signs.holds(instance.condition) & self.chart.is_open).any():
                self.take(instance.proof())
        if len(self.ranges) == 3:
            self._try_formulas()
        return len(self.pieces) > count

    def _try_formulas(self) -> None:
        """Each matrix of the formulary, for each order that the entries have at an open point."""
        family, chart = self.family, self.chart
        formulas = list(formulas_for(self.question.shape, has_trace=not family.power_sum(1).is_zero()))
        if not formulas or not all(entry.imag.is_zero() for entry in family.entries):
            return
        values = eigenvalues_at(family, chart.points[chart.is_open]).real
        orders = np.unique(np.argsort(-values, kind="stable"), axis=0).tolist()
        for formula, order in itertools.product(formulas, orders):
            if (key := (formula, *order)) not in self._tried:
                self._tried.add(key)
                with suppress(Rejected):
                    proof = formula.proof([family.texts[k] for k in order])
                    if (self.chart.signs.covered([Piece.proved(self.question, proof)]) & self.chart.is_open).any():
                        self.take(proof)

    def try_strip(self) -> None:
        """In a plane, a sharp proof along just one curve. It may succeed where the whole border is out of reach."""
        if strip := self.chart.widest_strip(self.ranges):
            curve, bounds = strip
            target = int((self.chart.inside((curve, *bounds)) & self.chart.is_open).argmax())
            system = self._system(target, [curve], bounds)
            _, refutation = self._refutations.setdefault(_key_of(system), (system, Refutation(system)))
            refutation.allow(_MOST_STRIP_UNKNOWNS)
            while refutation.advance():
                pass
            if refutation.is_complete:
                self.take(sharp_proof(self.question, system, refutation.steps))

    def run(self, most_unknowns: float, patience: int, until: float = np.inf) -> None:
        """Until the region is complete, or no proof of this size is left to try, or the meter has passed `until`."""
        self.failures, seconds = 0, 0.0
        while self.complete is None and spent() < until:
            if not self.chart.is_open.any():
                if not self.try_to_finish():
                    return
            elif self._prefers_shipped and self.try_shipped():
                self.failures = 0
            elif self.failures < patience or seconds > 0:
                started = spent()
                self._look_for_a_matrix()
                seconds -= spent() - started
            else:
                started = spent()
                if not self._try_a_level(most_unknowns):
                    return
                seconds = (spent() - started) / 4

    def try_to_finish(self) -> bool:
        """False if that failed, and showed no new point to work on."""
        if len(self.ranges) > 3 or len(self.exact) > _MOST_EXACT_POINTS:
            return False
        try:
            self.complete = self._checked_solid() if len(self.ranges) == 3 else self._checked()
        except Uncovered as failure:
            if failure.point in self.exact:
                return False
            self.exact.append(failure.point)
            self._cover_all_around(failure.point)
            return True
        return self.complete is not None

    def adopt(self, certificate: Proof) -> None:
        """Complete the region with no search, by the pieces at hand. Raises Rejected if they do not suffice."""
        if len(self.ranges) == 3:
            require_complete(self.domain, Solid.read(certificate["solid"], self.family), self.pieces)
            self.complete = self._as_complete(certificate["solid"], list(self.pieces))
            return
        completeness, realizable = Completeness.of(self.family, self.ranges, self.pieces), certificate["realizable"]
        if len(self.ranges) == 2:
            completeness.require_exactly(condition_from(realizable, self.family), self.domain.given)
            self.complete = Complete(realizable, [], list(self.pieces))
        else:
            segments = completeness.segments()
            realizable = [list(map(written_end, segment)) for segment in segments]
            self.complete = Complete(realizable, segments, list(self.pieces))

    def _as_complete(self, stated: Proof, pieces: list[Piece]) -> Complete:
        """Of a solid that has been checked."""
        unsorted = self.domain.unsorted(Solid.read(stated, self.family).condition)
        return Complete(condition_as_text(self.family, unsorted), [], pieces, stated)

    def _checked_solid(self) -> Complete | None:
        found = checked_solid(self.domain, self.chart, sorted(self.pieces, key=_length))
        return self._as_complete(*found) if found else None

    def _cover_all_around(self, point: Point) -> None:
        """In a plane, formulas often leave a speck between them, where no border is."""
        if len(point) == 2:
            with contained():
                if proof := inner_piece(self._attempt([_fraction_near(float(x)) for x in point]), self.rng):
                    self.take(proof)

    def _checked(self) -> Complete | None:
        """With as few pieces as can be, and the short ones rather than the long."""
        pieces = sorted(self.pieces, key=_length)
        if len(self.ranges) == 1:
            segments = Completeness.of(self.family, self.ranges, pieces).segments()
            realizable: Any = [list(map(written_end, segment)) for segment in segments]
        elif (clauses := self.chart.clauses()) is not None:
            segments, realizable = [], written_condition(self.family, clauses)
        else:
            return None

        def used(chosen: list[Piece]) -> list[Piece]:
            completeness = Completeness.of(self.family, self.ranges, chosen)
            if len(self.ranges) == 1:
                completeness.segments()
            else:
                completeness.require_exactly(condition_from(realizable, self.family), self.domain.given)
            return [chosen[k] for k in sorted({cover // len(self.family.symmetries) for cover in completeness.used})]

        pieces = used(pieces)
        self.complete = Complete(realizable, segments, pieces)  # in case the time runs out below
        for piece in pieces[::-1]:
            others = [other for other in pieces if other is not piece]
            if (
                len(others) < len(pieces)
                and (self.chart.signs.covered(others) | ~self.chart.is_asked)[: len(self.chart.signs.points)].all()
            ):
                try:
                    pieces = used(others)
                except Uncovered:
                    continue
        return Complete(realizable, segments, pieces)

    def _target(self) -> int:
        """An open point: an exact one, or alternately any one and one near the border."""
        chart = self.chart
        near = chart.trail[chart.is_open[chart.trail]]
        inner = np.flatnonzero(chart.is_open[2 * chart.pairs + len(chart.trail) :]) + 2 * chart.pairs + len(chart.trail)
        choices = [group for group in (near, inner, np.flatnonzero(chart.is_open)) if len(group)]
        return int(self.rng.choice(choices[self.failures % 3 == 0 and len(choices) > 2]))

    def _attempt(self, point: list[fmpq]) -> Attempt:
        neighbours = self.rng.permutation(self.chart.points[self.chart.is_open])[:400]
        effort, seed = min(self.failures // 10, 3), int(self.rng.integers(2**62))
        return Attempt(self.question, tuple(map(str, point)), neighbours, effort, widths_of(self.ranges), False, seed)

    def _special_points(self) -> Iterator[list[fmpq]]:
        """Open ones at which the answer may be another than all around."""
        chart = self.chart
        for point, is_open in zip(self.exact, chart.is_open[len(chart.signs.points) :], strict=False):
            if is_open and None not in (values := [root.rational for root in point]):
                yield values
        if len(self.ranges) == 1 and self.failures > 2:
            points, (start, end) = np.sort(chart.points[chart.is_open, 0]), self.ranges[0]
            room = (end - start) / 1000
            for stretch in np.split(points, np.flatnonzero(np.diff(points) > 5 * float(room)) + 1):
                low, high = (from_double(x) for x in stretch[[0, -1]])
                self._watch(Root.of(simplest_between(max(low - room, start), min(high + room, end))))

    def _watch(self, value: Root) -> None:
        if (value,) not in self.exact and Root.of(self.ranges[0][0]) <= value <= Root.of(self.ranges[0][1]):
            self.exact.append((value,))

    def _look_for_a_matrix(self) -> None:
        tick(f"{len(self.pieces)} pieces; looking for a matrix at the border")
        spend(budgets.ATTEMPT)
        if point := next((point for point in self._special_points() if str(point) not in self._tried), None):
            self._tried.add(str(point))
            attempt, searches = self._attempt(point), [piece_at_threshold, point_piece]
        else:
            attempt = self._attempt(list(map(_fraction_near, self.chart.points[self._target()])))
            searches = [exact_matrix_piece]
        is_found = any((proof := search(attempt)) and self.take(proof) for search in searches)
        self.failures = 0 if is_found else self.failures + 1

    def _try_a_level(self, most_unknowns: float) -> bool:
        """The cheapest level that is left, of the proofs for a few open points."""
        refutations, chart = {}, self.chart
        is_open = np.flatnonzero(self.chart.is_open)
        for target in is_open[:: 1 + len(is_open) // 3].tolist():
            if (clause := self.chart.clause_at(target, self.chart.is_open)) is not None:
                for system in self._systems(clause, target):
                    key = _key_of(system)
                    refutations[key] = self._refutations.setdefault(key, (system, Refutation(system)))
        for _, refutation in refutations.values():
            refutation.allow(most_unknowns)
        waiting = [(level, *pair) for pair in refutations.values() if (level := pair[1].next_level())]
        if not waiting:
            return False
        _, system, refutation = min(waiting, key=lambda item: item[0].cost)
        refutation.advance()
        if refutation.is_complete:
            self.take(sharp_proof(self.question, system, refutation.steps))
        elif len(self.ranges) == 1:  # a step may have shown that only a few points can be realizable
            for equation in refutation.system.zero[len(system.zero) :]:
                for root in real_roots(univariate(at_the_list(self.family, equation))):
                    self._watch(root)
            self.failures = 0 if self.chart is not chart else self.failures
        return True

    def _systems(self, clause: Clause, target: int) -> Iterator[System]:
        """For the clause's whole set, and then for a part near the target, which may need a lower degree."""
        chart, descending = self.chart, self._descending(target)
        positive = [p for p in clause if chart.touches(clause, p)]
        own = [p for p in clause if p not in positive]
        if len(self.ranges) == 1:
            wide = self._window(np.array(self.ranges[0], dtype=float), clause)
            near = self._window(chart.points[chart.is_open & chart.inside(clause), 0], clause)
        else:
            wide, near = [], [a - b for a, b in itertools.pairwise(descending)]
        for bounds in (wide, near):
            yield self._system(target, positive, [*own, *bounds])

    def _descending(self, target: int) -> list[fmpq_mpoly]:
        """The real entries of the list, in their order at that point."""
        entries, values = self.family.entries, eigenvalues_at(self.family, self.chart.points[target][None])[0]
        return [entries[k].real for k in np.argsort(-values.real) if entries[k].imag.is_zero()]

    def _system(self, target: int, positive: list[fmpq_mpoly], bounds: list[fmpq_mpoly]) -> System:
        """With the spectral radius that the list has at the target."""
        family, system = self.family, system_of(self.question, {"positive": [], "nonnegative": []})
        if system.radius is None and (descending := self._descending(target)):
            system = replace(system, radius=lifted(family, descending[0]))
        nonnegative = {str(p): p for p in map(primitive, bounds) if not p.is_constant() and p not in positive}
        return replace(
            system,
            positive=tuple(lifted(family, p) for p in positive),
            nonnegative=tuple(lifted(family, p) for p in nonnegative.values()),
        )

    def _window(self, points: np.ndarray, clause: Clause) -> list[fmpq_mpoly]:
        """Simple bounds around these points, on each side on which the clause does not end there."""
        (low, high), parameter, bounds = self.ranges[0], self.family.ring.gen(0), []
        room = (high - low) / 25
        for side, end in ((1, points.min()), (-1, points.max())):
            end = from_double(end)
            bound = simplest_between(*sorted([end - side * room / 20, end - side * room]))
            bound = min(max(bound, low), high)
            if all(p(bound) > 0 for p in clause):
                bounds.append(side * (parameter - bound))
        return bounds
