"""What the hypotheses of a region leave of its ranges."""

from dataclasses import replace

import numpy as np

from ...checker.regions.cells import Decomposition
from ...checker.regions.conditions import All, Sign
from ...checker.regions.solids import Domain
from ...errors import InputError
from .sampling import meets_all, uniform_points

_POINTS = 50_000
_LEAST_SHARE = 0.004  # of the ranges; the checker draws its points from all of them


def narrowed(domain: Domain) -> Domain:
    """On a line the hypotheses become its range. Raises InputError if they leave too little to work on."""
    if not domain.given:
        return domain
    if len(domain.ranges) == 1:
        return _on_a_line(domain)
    points = uniform_points(domain.ranges, _POINTS, np.random.default_rng(0))
    if meets_all(domain.given, points).mean() < _LEAST_SHARE:
        raise InputError(f"--given leaves less than {_LEAST_SHARE:.1%} of the ranges; narrow those with --range")
    return domain


def _on_a_line(domain: Domain) -> Domain:
    line, condition = Decomposition(domain.family.ring, domain.ranges), All(list(map(Sign, domain.given)))
    cells, _ = line.cells((), line.curves_of(condition), [condition], lambda cell: True)
    meeting = [k for k, cell in enumerate(cells) if cell.cover is not None]
    if len(meeting) > 1 and meeting == list(range(meeting[0], meeting[-1] + 1)):
        low, high = (cells[k].point[0].rational for k in (meeting[0], meeting[-1]))
        if low is not None and high is not None:
            return replace(domain, ranges=[(low, high)])
    raise InputError("with one parameter, --given must leave one interval of the range, with rational ends")
