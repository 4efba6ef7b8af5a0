"""Guessing the key `solid` of a region in three parameters, until the checker accepts one."""

import itertools
from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from flint import fmpq

from ...checker.fields import Proof
from ...checker.regions.pieces import Piece
from ...checker.regions.solids import Domain, NotVisible, Solid, require_complete
from ...exact.algebraic import simplest_between
from ...exact.rationals import from_double
from .borders import Chart
from .sampling import eigenvalues_at
from .statements import written_condition

_CENTRES = 12  # sample points that are tried as the centre
_ROUNDINGS = (fmpq(1, 10), fmpq(1, 200))  # of a range, to a short fraction. The coarse one finds the axis of a cone.


def checked_solid(domain: Domain, chart: Chart, pieces: list[Piece]) -> tuple[Proof, list[Piece]] | None:
    """With the pieces that it needs; the last are dropped first. Raises Uncovered at a point that is left."""
    if (clauses := chart.clauses()) is None:
        return None
    for piece in pieces[::-1]:
        others = [other for other in pieces if other is not piece]
        if chart.signs.covered(others)[chart.is_asked].all():
            pieces = others
    realizable = written_condition(domain.family, clauses)
    for centre in _centres(domain, chart):
        stated = {"realizable": realizable, "centre": list(map(str, centre))}
        with suppress(NotVisible):
            require_complete(domain, Solid.read(stated, domain.family), pieces)
            return stated, pieces
    return None


def _centres(domain: Domain, chart: Chart) -> Iterator[list[fmpq]]:
    """Realizable lists are visible from 1, 0, 0, ..., so the points nearest to a multiple of that come first."""
    points = chart.points[chart.is_realizable if chart.is_realizable.any() else chart.is_asked]
    moduli = abs(eigenvalues_at(domain.family, points))
    innermost = points[np.argsort(moduli.sum(axis=1) / np.maximum(moduli.max(axis=1), 1e-9))[:_CENTRES]]
    for point, share in itertools.product((innermost.mean(axis=0), points.mean(axis=0), *innermost), _ROUNDINGS):
        rooms = [(high - low) * share for low, high in domain.ranges]
        yield [simplest_between(x - room, x + room) for x, room in zip(map(from_double, point), rooms, strict=True)]
