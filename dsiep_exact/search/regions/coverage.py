"""What the pieces so far leave open: exactly on a line, and by sample points with more parameters."""

import math
from abc import ABC, abstractmethod
from contextlib import suppress
from typing import Any

import numpy as np
from flint import fmpq

from ...checker.regions.intervals import Interval, merged, piece_intervals
from ...checker.regions.pieces import Piece
from ...checker.regions.question import FamilyProblem
from ...checker.regions.solids import Domain
from ...clock import deadline, remaining
from ...errors import OutOfTime
from ...exact.algebraic import simplest_between
from ...exact.parse import parse_rational
from ...exact.rationals import from_double
from ..schedule import budgets
from . import sampling
from .lookup import Lookup
from .statements import grid_for, with_open_stretches, written_stretches

_NEIGHBOURS = 400
_NAMED_POINTS = 5
_FEWEST_POINTS, _CHUNK = 10_000, 100_000  # of an estimate, and of one part of it
_RECENT = 12
_FEWEST_OPEN_POINTS = 8_000  # with fewer, pieces are fitted to the points and not to the region
_MOST_DRAWN_POINTS = 4_000_000
_WITNESSES = 60  # of the points that a piece was the first to cover; they help to tell whether it is still needed
_REACH = 10  # a search sees this many times as many neighbours as a piece usually covers
Choice = tuple[list[fmpq], np.ndarray, int]  # a point to try, open points around it, and the effort to spend


class Coverage(ABC):
    def __init__(self, question: FamilyProblem, domain: Domain, gap: fmpq, rng: np.random.Generator) -> None:
        self.question, self.gap, self.rng = question, gap, rng
        self.ranges, self.given = domain.ranges, domain.given
        self.pieces: list[Piece] = []
        self.needs_larger_relaxations = False

    @abstractmethod
    def add(self, piece: Piece) -> bool:
        """Keep the piece if it covers something new, and tell whether it did."""

    @abstractmethod
    def choose(self) -> Choice: ...

    @abstractmethod
    def record_failure(self, point: list[fmpq]) -> None:
        """Steer the search to other points, and make it try harder when it comes back here."""

    def likely_thresholds(self) -> list[list[fmpq]]:
        """Open points that deserve a last try once the gap is reached."""
        return []

    @property
    @abstractmethod
    def open_share(self) -> float: ...

    @abstractmethod
    def is_covered(self) -> bool: ...

    @abstractmethod
    def summary(self) -> tuple[list[Piece], dict[str, Any]]:
        """The pieces that others do not cover, and the certificate's keys for what is open.

        It never raises OutOfTime. Once the time is up it keeps more pieces, and estimates from fewer points.
        """


def _decimal_near(x: fmpq, room: fmpq) -> fmpq:
    """The shortest decimal within the room."""
    unit = fmpq(1)
    while abs((x / unit).round() * unit - x) > room:
        unit /= 10
    return (x / unit).round() * unit


class Line(Coverage):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.span = self.ranges[0]
        self.length = self.span[1] - self.span[0]
        self.proved: list[list[Interval]] = []  # for each piece
        self.failures: list[fmpq] = []

    def intervals(self, chosen: list[int] | None = None) -> list[tuple[fmpq, fmpq, str]]:
        """Closed intervals with short ends, and the open ones between them."""
        positions = range(len(self.pieces)) if chosen is None else chosen
        closed = []
        for answer in ("realizable", "impossible"):
            proved = merged(found for k in positions if self.pieces[k].answer == answer for found in self.proved[k])
            closed += [(low, high, answer) for low, high in map(self._shortened, proved) if low <= high]
        return with_open_stretches(closed, self.span)

    def _shortened(self, interval: Interval) -> Interval:
        """An end with a long denominator moves inwards to a decimal grid that is much finer than the gap."""
        low, high = interval
        grid = grid_for(self.gap, self.span)
        if low.q * grid > 1 and low != self.span[0]:
            low = (low / grid).ceil() * grid
        if high.q * grid > 1 and high != self.span[1]:
            high = (high / grid).floor() * grid
        return low, high

    def exact_share(self, chosen: list[int] | None = None) -> fmpq:
        return (
            sum((high - low for low, high, answer in self.intervals(chosen) if answer == "open"), fmpq(0)) / self.length
        )

    @property
    def open_share(self) -> float:
        return float(self.exact_share())

    def is_covered(self) -> bool:
        return bool(self.exact_share() <= self.gap)

    def add(self, piece: Piece) -> bool:
        before = self.exact_share()
        found = piece_intervals(self.question, piece, self.span)
        self.proved, self.pieces = [*self.proved, found], [*self.pieces, piece]
        if self.exact_share() < before:
            return True
        del self.pieces[-1], self.proved[-1]
        return False

    def choose(self) -> Choice:
        """The middle of the longest stretch that is open and untried. Stretches between failures count for less."""
        gaps, stretches = [(low, high) for low, high, answer in self.intervals() if answer == "open"], []
        for low, high in gaps:
            inside = sorted(x for x in self.failures if low < x < high)
            for a, b in zip([low, *inside], [*inside, high], strict=True):
                # Next to a closed interval the cheap means may still gain, until little is left to gain there.
                is_outer = a == low or b == high
                effort = (
                    0
                    if is_outer and (not inside or b - a > max(self.gap * self.length, high - low) / 8)
                    else 1 + len(inside) // 6
                )
                stretches.append((float((b - a) / self.length) / 8**effort, a, b, effort))
        _, a, b, effort = max(stretches)
        point = _decimal_near(a + (b - a) * fmpq(int(self.rng.integers(400, 600)), 1000), (b - a) / 20)
        lengths = np.array([float(high - low) for low, high in gaps])
        counts = np.ceil(_NEIGHBOURS * lengths / lengths.sum()).astype(int)
        neighbours = np.concatenate(
            [
                np.linspace(float(low), float(high), count + 2)[1:-1]
                for (low, high), count in zip(gaps, counts, strict=True)
            ]
        )
        return [point], neighbours[:, None], effort

    def record_failure(self, point: list[fmpq]) -> None:
        self.failures.append(point[0])

    def likely_thresholds(self) -> list[list[fmpq]]:
        """A threshold is often a simple fraction. A matrix there makes the end exact, and has short entries."""
        return [[simplest_between(low, high)] for low, high, answer in self.intervals() if answer == "open"]

    def summary(self) -> tuple[list[Piece], dict[str, Any]]:
        kept, share = list(range(len(self.pieces))), self.exact_share()
        for k in sorted(kept, key=lambda k: -len(str(self.pieces[k].proof))):
            if remaining() > 0 and self.exact_share([j for j in kept if j != k]) == share:
                kept.remove(k)
        intervals = written_stretches(self.intervals(kept))
        kept.sort(key=lambda k: self.proved[k][0])
        return [self.pieces[k] for k in kept], {"open": str(share), "intervals": intervals}


class Space(Coverage):
    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.family = self.question.family
        self.widths = np.array([float(high - low) for low, high in self.ranges])
        self.batch = int(np.clip(300 / float(self.gap or 1e-9), 40_000, 400_000))
        self.open, self.efforts = np.zeros((0, len(self.ranges))), np.zeros(0, dtype=int)
        self.drawn, self.usual_gain = 0, 1.0  # the gain is a share of all points
        self.is_searching = False  # pieces that were known beforehand say nothing about the pace
        self.inequality_gains: list[float] = []
        self.witnesses = [self._random_points(2 * self.batch)]
        self._draw(self.batch)

    def _random_points(self, count: int) -> np.ndarray:
        return sampling.representatives(self.family, sampling.uniform_points(self.ranges, count, self.rng, self.given))

    def _draw(self, count: int) -> float:
        """The open share of fresh points, which is fair as no piece was fitted to them. Then they guide the search."""
        points = self._random_points(count)
        for piece in self.pieces:
            points = points[~sampling.holds(piece.condition, points)]
        self.drawn += count
        self.open, self.efforts = np.vstack([self.open, points]), np.pad(self.efforts, (0, len(points)))
        return len(points) / count

    @property
    def open_share(self) -> float:
        return len(self.open) / self.drawn

    def is_covered(self) -> bool:
        """With some room, since the last estimate is made on other points again."""
        if not len(self.open) and self.drawn >= _MOST_DRAWN_POINTS:
            return True
        return self.open_share <= 0.84 * float(self.gap) and self._draw(self.batch) <= 0.88 * float(self.gap)

    def add(self, piece: Piece) -> bool:
        covered = sampling.holds(piece.condition, self.open)
        if not covered.any():
            return False
        self.pieces.append(piece)
        self.witnesses.append(self.open[covered][:_WITNESSES])
        self.usual_gain = self.usual_gain**0.8 * float(covered.sum() / self.drawn) ** 0.2
        self.open, self.efforts = self.open[~covered], self.efforts[~covered]
        if piece.proof["kind"] == "inequality" and self.is_searching:
            self._watch_pace(float(covered.sum() / self.drawn))
        return True

    def _watch_pace(self, gain: float) -> None:
        self.inequality_gains.append(gain)
        recent, missing = self.inequality_gains[-_RECENT:], self.open_share - float(self.gap)
        if len(recent) == _RECENT and np.mean(recent) * budgets.REGION_PATIENCE < missing:
            self.needs_larger_relaxations = True

    def _nearest(self, point: np.ndarray, count: int) -> tuple[np.ndarray, float]:
        distances = (((self.open - point) / self.widths) ** 2).sum(axis=1)
        chosen = np.argpartition(distances, min(count, len(distances)) - 1)[:count]
        return chosen, float(distances[chosen].max())

    def choose(self) -> Choice:
        """Of a few open points, the one with the most others close by. Each failure makes a point less likely."""
        self.is_searching = True
        if len(self.open) < _FEWEST_OPEN_POINTS and self.drawn < _MOST_DRAWN_POINTS:
            self._draw(min(self.drawn, _MOST_DRAWN_POINTS // 8))
        chances = 0.15 ** (self.efforts - self.efforts.min())
        drawn = self.rng.choice(len(self.open), 12, p=chances / chances.sum())
        k = min(drawn, key=lambda k: self._nearest(self.open[k], 12)[1] * 2.0 ** self.efforts[k])
        near = self._nearest(self.open[k], max(_NEIGHBOURS, round(_REACH * self.usual_gain * self.drawn)))[0]
        point = [from_double(x) for x in self.open[k]]
        short = [
            _decimal_near(x, (high - low) * min(self.gap or 1, fmpq(1, 1000)) / 100)
            for x, (low, high) in zip(point, self.ranges, strict=True)
        ]
        return short, self.open[self.rng.permutation(near)[:_NEIGHBOURS]], int(self.efforts[k])

    def record_failure(self, point: list[fmpq]) -> None:
        parts = 20 if len(point) == 2 else 60  # a border in a plane has few kinds of place
        if len(self.open):
            self.efforts[self._nearest(np.array(list(map(float, point))), 1 + len(self.open) // parts)[0]] += 1

    def summary(self) -> tuple[list[Piece], dict[str, Any]]:
        pieces, rng = self._needed_pieces(), np.random.default_rng(self.drawn)
        with deadline(math.inf):
            points = sampling.uniform_points(self.ranges, _FEWEST_POINTS, rng, self.given)
            answers = sampling.answers_at(self.family, pieces, points)
        with suppress(OutOfTime):
            while len(points) < self.batch:
                more = sampling.uniform_points(self.ranges, min(len(points), _CHUNK), rng, self.given)
                answers = np.append(answers, sampling.answers_at(self.family, pieces, more))
                points = np.vstack([points, more])
        shares = {answer: f"{(answers == k).mean():.6f}" for k, answer in enumerate(sampling.ANSWERS)}
        with deadline(math.inf):
            open_points = self._named(points[answers == 0], pieces)
        named = [dict(zip(self.family.names, point, strict=True)) for point in open_points]
        return pieces, {"open": shares["open"], "shares": shares, "open_points": named}

    def _needed_pieces(self) -> list[Piece]:
        """Those that cover the most come first."""
        witnesses = np.vstack(self.witnesses)
        try:
            with deadline(remaining() / 2):
                covers = np.array([sampling.holds(piece.condition, witnesses) for piece in self.pieces])
        except OutOfTime:
            return list(self.pieces)
        counts, kept = covers.sum(axis=0), list(range(len(self.pieces)))
        for k in sorted(kept, key=lambda k: covers[k].sum()):
            if (counts[covers[k]] > 1).all():
                kept.remove(k)
                counts = counts - covers[k]
        return [self.pieces[k] for k in sorted(kept, key=lambda k: -covers[k].sum())]

    def _named(self, points: np.ndarray, pieces: list[Piece]) -> list[list[str]]:
        """A few open points with short decimals, far from each other."""
        for places in range(1, 12):
            rounded = np.unique(points[:2_000].round(places), axis=0)
            rounded = rounded[sampling.answers_at(self.family, pieces, rounded + 1e-13) == 0]
            rounded = rounded[sampling.meets_all(self.given, rounded)]
            if len(rounded) >= min(len(points), 10 * _NAMED_POINTS):
                break
        lookup = Lookup(self.family, pieces)
        texts = [[f"{x + 0:.{places}f}" for x in point] for point in rounded]
        scaled = sampling.representatives(self.family, rounded) / self.widths
        chosen: list[list[str]] = []
        distances = np.full(len(texts), np.inf)
        while len(chosen) < _NAMED_POINTS and distances.any():
            k = int(distances.argmax())
            if lookup.answer([parse_rational(text) for text in texts[k]]) == "open":
                chosen.append(texts[k])
                distances = np.minimum(distances, np.linalg.norm(scaled - scaled[k], axis=1))
            distances[k] = 0
        return chosen
