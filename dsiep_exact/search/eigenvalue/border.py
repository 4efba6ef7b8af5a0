"""Covering the border of the polygons by intervals of angles, each with one point a little inside it.

The point must lie in the hull of the witnesses of every border point of its interval. So a short interval allows a
point near the border, whose trees are small, and the *depth* of a point is how far inside it may be, as a share.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from flint import fmpq
from scipy.spatial import ConvexHull

from ...checker.eigenvalue.border import edge_at, edges_of
from ...checker.eigenvalue.cases import border_cases
from ...checker.eigenvalue.plane import largest_polygons
from ...checker.fields import Proof, rational
from ...clock import tick
from ...errors import Rejected
from ..schedule.interleaving import finish
from .polygons import polygon_radius, polygons_radius

_CELLS = 128  # of an interval that is being divided
_POWERS = 48
_TIMES = [fmpq(round(8 * 1.3**j), 1024) for j in range(26)]
_RIVAL = 0.005  # a polygon that comes this near to the point has eigenvectors that nearly admit it
_GRID = 10**6
_MOST_HALVINGS = 10


@dataclass(frozen=True)
class Stretch:
    """The angles from `start` to `end`, in turns, with the point that is to cover them, in millionths."""

    start: fmpq
    end: fmpq
    point: tuple[int, int]
    depth: float

    @property
    def written(self) -> list[object]:
        return [str(self.start), str(self.end), *self.point, f"{self.depth:.6g}"]


def unfinished_stretches(written: Any, open_angles: list[tuple[fmpq, fmpq]]) -> list[Stretch] | None:
    """Those that a certificate lists and that are still open. None if it lists none, or they cannot be read."""
    try:
        listed = [
            Stretch(rational(start, "start"), rational(end, "end"), (int(x), int(y)), float(depth))
            for start, end, x, y, depth in written
        ]
    except (TypeError, ValueError, OverflowError, Rejected):
        return None
    is_sane = all(0 < each.depth < 1 and max(map(abs, each.point)) <= _GRID for each in listed)
    found = [each for each in listed if any(low <= each.start < each.end <= high for low, high in open_angles)]
    return found if is_sane else None


def _radians(turns: fmpq) -> float:
    return 2 * np.pi * float(turns)


def _witness_names(k: int) -> list[tuple[int, fmpq]]:
    return [(p, fmpq(0)) for p in range(_POWERS)] + [(p, time) for p in range(k) for time in _TIMES]


def _witnesses(k: int, edge: int, is_from_far_end: bool, angles: np.ndarray) -> np.ndarray:
    """A row for the polygon's border point at each angle, with a column for each name."""
    vertex, other = np.exp(2j * np.pi * (edge + np.array([is_from_far_end, not is_from_far_end])) / k)
    border = (polygon_radius(k, angles) * np.exp(1j * angles))[:, None]
    rate = (other / vertex - 1) * sum((border / vertex) ** j for j in range(k))
    powers, times = np.array([(p, float(time)) for p, time in _witness_names(k)]).T
    return np.asarray(border**powers * np.exp(times * rate))


def _outermost(n: int, angle: float) -> tuple[int, int, bool]:
    """The polygon that reaches farthest, its edge, and whether the far end of that is the nearer one."""
    k = max(range(3, n + 1), key=lambda k: (round(float(polygon_radius(k, np.array(angle))), 12), k))
    edge, share = divmod(angle * k / (2 * np.pi), 1)
    return k, int(edge), share > 0.5


def _hull_radii(n: int, angle: float, inward: float, directions: np.ndarray) -> np.ndarray:
    """How far the hull of the witnesses at one angle reaches in each direction. `inward` tells a vertex's edge."""
    (points,) = _witnesses(*_outermost(n, angle + inward), np.array([angle]))
    sides = ConvexHull(np.c_[points.real, points.imag]).equations
    return np.asarray(
        1 / (sides[:, :2] @ [np.cos(directions), np.sin(directions)] / np.maximum(-sides[:, 2:], 1e-12)).max(axis=0)
    )


def between_vertices(n: int, start: fmpq, end: fmpq) -> list[tuple[fmpq, fmpq]]:
    """The interval, cut at each vertex of a polygon."""
    vertices = {fmpq(j, k) for k in range(2, n + 1) for j in range(k)}
    return list(pairwise(sorted({start, end, *(vertex for vertex in vertices if start < vertex < end)})))


def stretches(n: int, start: fmpq, end: fmpq, depth: float) -> list[Stretch]:
    """Cover an interval that has no vertex inside it, by as few points of at most this depth as its cells allow."""
    low, high = next(part for part in between_vertices(n, fmpq(0), fmpq(1, 2)) if part[0] <= start and end <= part[1])
    reach = 2 * (end - start)
    directions = np.linspace(_radians(max(low, start - reach)), _radians(min(high, end + reach)), 402)[1:-1]
    ends = [start + (end - start) * fmpq(j, _CELLS) for j in range(_CELLS + 1)]
    border, middle = polygons_radius(n, directions), _radians(start + end) / 2
    shares = np.array([_hull_radii(n, x, 1e-7 * np.sign(middle - x), directions) / border for x in map(_radians, ends)])

    def parts(most_depth: float) -> list[tuple[int, int]]:
        found, first = [], 0
        while first < _CELLS:
            best = np.minimum.accumulate(shares[first:], axis=0).max(axis=1)
            found.append((first, first + max(1, int((1 - best <= most_depth).sum()) - 1)))
            first = found[-1][1]
        return found

    count = len(parts(depth))
    while depth > 1e-5 and len(parts(0.95 * depth)) == count:  # so that the last one is as long as the others
        depth *= 0.95
    found = []
    for first, last in parts(depth):
        common = shares[first : last + 1].min(axis=0)
        best = int(common.argmax())
        share = common[best] - 0.04 * (1 - common[best]) - 1e-5  # the checker's balls need some room
        point = share * border[best] * np.exp(1j * directions[best]) * _GRID
        found.append(Stretch(ends[first], ends[last], (round(point.real), round(point.imag)), 1 - share))
    return found


def _steps(n: int, point: complex, start: fmpq, end: fmpq, halvings: int = 0) -> list[list[object]] | None:
    """Halve the interval until three witnesses surround the point all along each part."""
    tick("covering the border")
    k, _, is_from_far_end = _outermost(n, _radians(start + end) / 2)
    witnesses = _witnesses(k, edge_at(start, k), is_from_far_end, np.linspace(_radians(start), _radians(end), 17))
    hulls = [ConvexHull(np.c_[row.real, row.imag]).vertices for row in witnesses[::8]]
    corners = np.unique(np.concatenate(hulls))
    tails, heads = witnesses[:, corners, None], witnesses[:, None, corners]
    # How far the point stays to the left of each possible side, and so inside each triangle.
    room = (((heads - tails).conj() * (point - tails)).imag / (abs(heads - tails) + 1e-3)).min(axis=0)
    triangles = np.minimum(np.minimum(room[:, :, None], room[None, :, :]), room.T[:, None, :])
    if triangles.max() > 1e-4 / 2**halvings:
        names = [_witness_names(k)[corners[i]] for i in np.unravel_index(triangles.argmax(), triangles.shape)]
        return [[str(end), k, int(is_from_far_end), *([power, str(time)] for power, time in names)]]
    if halvings == _MOST_HALVINGS or not (first := _steps(n, point, start, (start + end) / 2, halvings + 1)):
        return None
    second = _steps(n, point, (start + end) / 2, end, halvings + 1)
    return second and first + second


def border_proof(n: int, stretch: Stretch, most_nodes: int) -> Proof | None:
    """None if the point has eigenvectors that are not near a polygon, or the trees grow too large."""
    from .trees import grown_trees

    point = complex(*stretch.point) / _GRID
    if not (steps := _steps(n, point, stretch.start, stretch.end)):
        return None
    angle = np.array(np.angle(point))
    polygons = [k for k in largest_polygons(n) if polygon_radius(k, angle) > abs(point) - _RIVAL]
    cases = border_cases(n, edges_of(polygons, stretch.start, stretch.end, n))
    if not (trees := finish(grown_trees(cases, point, 0.0, most_nodes))):
        return None
    return {
        "kind": "border",
        "from": str(stretch.start),
        "steps": steps,
        "point": [str(fmpq(part, _GRID)) for part in stretch.point],
        "polygons": polygons,
        "trees": trees,
    }
