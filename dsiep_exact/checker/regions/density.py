"""Proving that a condition holds on a dense part of a box, by covering the box with open cylindrical cells.

Only rational points are looked at, since the walls between the cells may be left out.
docs/region-proofs.md, "Why a solid is complete", has the proof.

>>> from ...exact.polynomials import ring_of
>>> x, y = ring_of("xy").gens()
>>> require_dense(x.context(), [(fmpq(0), fmpq(1))] * 2, Some([Sign(x - y**2), Sign(y - x)]), "on either side")
"""

import random
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from ...clock import tick
from ...errors import Unsettled
from ...exact.algebraic import Root, between, real_roots, simplest_between
from ...exact.polynomials import factors_of, leading_in, resultant, univariate
from .cells import Curves
from .completeness import Uncovered
from .conditions import Condition, Sign, Some
from .intervals import Interval

_TRIES = 4  # for a sample point at which no polynomial happens to vanish
_SLOTS = 64  # a sample point lies in one of so many parts of its interval, taken at random


class _Vanishes(Unsettled):
    """A polynomial is 0 at the sample point, which therefore stands for no open cell."""


class _Wall(NamedTuple):
    """The end of an interval, with the surface that it lies on."""

    root: Root
    surface: fmpq_mpoly


def require_dense(ring: fmpq_mpoly_ctx, ranges: Sequence[Interval], condition: Condition, wanted: str) -> None:
    """Theorem: the condition holds on a dense part of the box. Else it raises Uncovered, and names what was wanted."""
    _Covering(ring, ranges, condition, wanted).surfaces_over([])


@dataclass
class _Covering:
    ring: fmpq_mpoly_ctx
    ranges: Sequence[Interval]
    condition: Condition
    wanted: str
    rng: random.Random = field(default_factory=lambda: random.Random(0))
    _factors: dict[str, Curves] = field(default_factory=dict)
    _resultants: dict[tuple[str, str, int], Curves] = field(default_factory=dict)

    def surfaces_over(self, start: list[fmpq]) -> Curves:
        """Polynomials in the first coordinates, of which none is 0 at `start`.

        As far as one can move from there before one of them vanishes, the condition holds densely in the others.
        """
        tick("checking that the region is complete")
        surfaces = self._deciding(start) if len(start) == len(self.ranges) else self._covering_the_line(start)
        padded = [*start, *[fmpq(0)] * (len(self.ranges) - len(start))]
        if any(surface(*padded) == 0 for surface in surfaces.values()):
            raise _Vanishes("no sample point was found that stands for its cell")
        return surfaces

    def _deciding(self, point: list[fmpq]) -> Curves:
        signs = _sufficient(self.condition, point)
        if signs is None:
            raise Uncovered(tuple(map(Root.of, point)), self.wanted)
        return {key: factor for sign in signs for key, factor in self._factors_of(sign).items()}

    def _covering_the_line(self, start: list[fmpq]) -> Curves:
        """The next coordinate's range is covered by intervals. Their walls must go on, and meet no other surface."""
        k, found = len(start), Curves()
        low, high = (_Wall(Root.of(end), self.ring.gen(k) - end) for end in self.ranges[k])
        pending = [(low, high)]
        while pending:
            low, high = pending.pop()
            sample, surfaces = self._sampled(start, low.root, high.root)
            crossing = [surface for surface in surfaces.values() if surface.degrees()[k] > 0]
            found |= {key: surface for key, surface in surfaces.items() if surface.degrees()[k] <= 0}
            below, above = low, high
            for surface in crossing:
                found |= self._folds(surface, k)
                for root in real_roots(univariate(surface.subs(dict(enumerate(start))), k)):
                    if below.root < root < sample:
                        below = _Wall(root, surface)
                    elif sample < root < above.root:
                        above = _Wall(root, surface)
            for surface in (*crossing, below.surface):
                found |= self._meetings(surface, below.surface, k) | self._meetings(surface, above.surface, k)
            pending += [(first, second) for first, second in ((low, below), (above, high)) if first is not second]
        return found

    def _sampled(self, start: list[fmpq], low: Root, high: Root) -> tuple[Root, Curves]:
        middle = Root.of(between(low, high))
        first, last = between(low, middle), between(middle, high)
        for _ in range(_TRIES):
            slot, width = self.rng.randrange(_SLOTS), (last - first) / _SLOTS
            value = simplest_between(first + (slot + fmpq(1, 4)) * width, first + (slot + fmpq(1, 2)) * width)
            try:
                return Root.of(value), self.surfaces_over([*start, value])
            except _Vanishes:
                continue
        raise _Vanishes("no sample point was found that stands for its cell")

    def _factors_of(self, polynomial: fmpq_mpoly) -> Curves:
        if (key := str(polynomial)) not in self._factors:
            self._factors[key] = {str(factor): factor for factor, _ in factors_of(polynomial)}
        return self._factors[key]

    def _folds(self, surface: fmpq_mpoly, k: int) -> Curves:
        """Where a root in coordinate k may run off, or meet another root of the same surface."""
        double_roots = self._meetings(surface, surface.derivative(k), k) if surface.degrees()[k] > 1 else {}
        return self._factors_of(leading_in(surface, k)) | double_roots

    def _meetings(self, first: fmpq_mpoly, second: fmpq_mpoly, k: int) -> Curves:
        """Where the two may share a root in coordinate k. The first is irreducible, so if their resultant is 0
        throughout, they are one surface."""
        if (key := (str(first), str(second), k)) not in self._resultants:
            self._resultants[key] = self._factors_of(resultant(first, second, k))
        return self._resultants[key]


def _sufficient(condition: Condition, point: list[fmpq]) -> list[fmpq_mpoly] | None:
    """A few polynomials whose signs at the point make the condition true. None if it is false there."""
    if isinstance(condition, Sign):
        if condition.polynomial.is_zero():
            return None if condition.strict else []
        return [condition.polynomial] if condition.polynomial(*point) >= 0 else None
    if isinstance(condition, Some):
        options = [found for part in condition.parts if (found := _sufficient(part, point)) is not None]
        return min(options, key=lambda found: sum(len(p) * p.total_degree() ** 2 for p in found), default=None)
    needed: list[fmpq_mpoly] = []
    for part in condition.parts:
        if (found := _sufficient(part, point)) is None:
            return None
        needed += found
    return needed
