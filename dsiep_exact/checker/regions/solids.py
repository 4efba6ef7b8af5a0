"""Proving a region in three parameters complete. docs/region-proofs.md, "Why a solid is complete", has the proofs.

The statement is that no *clause* holds. A clause is a few polynomials, and holds where all of them are positive.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mpoly

from ...errors import Rejected
from ...exact.family import Family, Symmetry
from ...exact.polynomials import primitive, product, ring_of
from ..fields import items, rational, record, require
from .completeness import Completeness, Uncovered
from .conditions import All, Condition, Sign, Some, moved, signs_in, substituted
from .density import require_dense
from .intervals import Interval
from .pieces import Piece
from .realizable import condition_from

Clause = tuple[fmpq_mpoly, ...]
_MARGIN = fmpq(1, 1024)


class NotVisible(Rejected):
    """The centre does not serve, though another may."""


@dataclass(frozen=True)
class Domain:
    """The values that a theorem is about: those within the ranges at which each polynomial of `given` is >= 0."""

    family: Family
    ranges: Sequence[Interval]
    given: Sequence[fmpq_mpoly]

    @property
    def exchanges(self) -> list[Symmetry]:
        """The orders of the parameters that keep the list, the ranges and the hypotheses."""
        return [
            symmetry
            for symmetry in self.family.symmetries
            if all(sign > 0 and self.ranges[k] == self.ranges[source] for k, (source, sign) in enumerate(symmetry))
            and all(self.family.moved(polynomial, symmetry) in self.given for polynomial in self.given)
        ]

    @property
    def descending(self) -> list[tuple[int, int]]:
        """Pairs of parameters that may be exchanged, and so may be taken to descend."""
        count = len(self.ranges)
        pairs = [(i, j) for i, j in itertools.combinations(range(count), 2) if _swap(count, i, j) in self.exchanges]
        return [(i, j) for i, j in pairs if not any((i, k) in pairs and (k, j) in pairs for k in range(count))]

    @property
    def order_walls(self) -> list[fmpq_mpoly]:
        return [self.family.ring.gen(i) - self.family.ring.gen(j) for i, j in self.descending]

    @property
    def walls(self) -> list[fmpq_mpoly]:
        """Within the ranges, the sorted part is where these are >= 0."""
        return [*self.given, *self.order_walls]

    def unsorted(self, condition: Condition) -> Condition:
        """A condition on the sorted part, as one on the whole."""
        if not self.descending:
            return condition
        when_sorted = All([*map(Sign, self.order_walls), condition])
        return Some([moved(when_sorted, self.family, symmetry) for symmetry in self.exchanges])


def _swap(count: int, i: int, j: int) -> Symmetry:
    return tuple(({i: j, j: i}.get(k, k), 1) for k in range(count))


@dataclass(frozen=True)
class Solid:
    """The key `solid`: where the family is realizable once its parameters are sorted, and a point to look from."""

    condition: Condition
    centre: list[fmpq]

    @classmethod
    def read(cls, stated: object, family: Family) -> "Solid":
        solid = record(stated, "solid", "realizable centre")
        centre = [rational(text, "the centre") for text in items(solid.get("centre"), "the centre", len(family.names))]
        return cls(condition_from(solid.get("realizable"), family), centre)

    @property
    def clauses(self) -> list[Clause]:
        parts = self.condition.parts if isinstance(self.condition, All) else [self.condition]
        options = [part.parts if isinstance(part, Some) else [part] for part in parts]
        require(all(isinstance(sign, Sign) for signs in options for sign in signs), "a solid must be an And of Ors")
        return [tuple(-sign.polynomial for sign in signs_in(part)) for part in parts]


def require_complete(domain: Domain, solid: Solid, pieces: Sequence[Piece]) -> None:
    """Theorem: on the sorted part of the domain, the family is realizable just where no clause holds."""
    family, clauses = domain.family, solid.clauses
    realizable, impossible = (
        Some([condition for piece in pieces if piece.answer == answer for condition in piece.conditions(family)])
        for answer in ("realizable", "impossible")
    )
    outside = [Sign(-wall, strict=True) for wall in domain.walls]
    planes = _thin_places(domain, solid)
    for clause in clauses:
        options = [*outside, *(Sign(-polynomial) for polynomial in clause), _closed_within(impossible, clause)]
        require_dense(family.ring, domain.ranges, Some(options), "impossible")
    options = [*outside, *(All(list(map(Sign, clause))) for clause in clauses), realizable]
    require_dense(family.ring, domain.ranges, Some(options), "realizable")
    for plane in planes:
        _require_realizable_on(plane, domain, solid.condition, pieces)


def _closed_within(condition: Condition, clause: Clause) -> Condition:
    """A closed condition that implies this one where the clause holds. So it suffices that it holds densely."""
    if not isinstance(condition, Sign):
        return type(condition)([_closed_within(part, clause) for part in condition.parts])
    if not condition.strict:
        return condition
    polynomial = primitive(condition.polynomial)
    positive = [*clause, *(p * p for p in clause), product(polynomial.context(), clause)]
    return Some([Sign(polynomial - _MARGIN * p) for p in positive])


def _thin_places(domain: Domain, solid: Solid) -> list[fmpq_mpoly]:
    """Theorem: each point of the domain is a limit of points in its interior. The same holds for the solid, off the
    planes that are returned.

    For on the way to the centre no other polynomial grows while its clause is the first that holds. So, one after the
    other, no clause can begin to hold.
    """
    family, centre, clauses = domain.family, solid.centre, solid.clauses

    def falls(polynomial: fmpq_mpoly, excuses: Sequence[Condition]) -> bool:
        way = (c - x for c, x in zip(centre, family.ring.gens(), strict=True))
        growth = sum(step * polynomial.derivative(k) for k, step in enumerate(way))
        try:
            require_dense(family.ring, domain.ranges, Some([*excuses, Sign(-growth)]), "visible")
        except Uncovered:
            return False
        return True

    is_in_ranges = all(low < x < high for x, (low, high) in zip(centre, domain.ranges, strict=True))
    if not (is_in_ranges and all(wall(*centre) > 0 and falls(-wall, [Sign(wall)]) for wall in domain.walls)):
        raise NotVisible("the domain is not all visible from the centre")
    if any(polynomial(*centre) == 0 for clause in clauses for polynomial in clause):
        raise NotVisible("the centre lies on a border")
    planes = []
    for k, clause in enumerate(clauses):
        elsewhere: list[Condition] = [Sign(-polynomial) for polynomial in (*domain.walls, *clause)]
        elsewhere += [All(list(map(Sign, earlier))) for earlier in clauses[:k]]
        for polynomial in clause:
            if polynomial not in planes and not falls(polynomial, elsewhere):
                if polynomial.total_degree() != 1:
                    raise NotVisible("a curved border is not all visible from the centre")
                planes.append(polynomial)
    return planes


def _require_realizable_on(plane: fmpq_mpoly, domain: Domain, stated: Condition, pieces: Sequence[Piece]) -> None:
    """The plane is a family in two parameters, once its equation is solved for the third."""
    family, ring = domain.family, ring_of("xy")
    k = max(k for k, degree in enumerate(plane.degrees()) if degree > 0)
    values = [*ring.gens()[:k], ring.constant(0), *ring.gens()[k:]]
    values[k] = -plane.compose(*values, ctx=ring) / plane.derivative(k).leading_coefficient()
    low, high = domain.ranges[k]
    walls = [*domain.walls, family.ring.gen(k) - low, high - family.ring.gen(k)]

    def on_plane(condition: Condition) -> Condition:
        return substituted(condition, lambda polynomial: polynomial.compose(*values, ctx=ring))

    covers = [(piece.answer, on_plane(condition)) for piece in pieces for condition in piece.conditions(family)]
    ranges = [*domain.ranges[:k], *domain.ranges[k + 1 :]]
    Completeness(ring, ranges, covers).require_realizable(on_plane(All([*map(Sign, walls), stated])))
