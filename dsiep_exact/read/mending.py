"""Undoing what rounding did to the eigenvalue 1, to conjugate pairs and to the real axis. Nothing else moves."""

import re
from collections import Counter

import numpy as np
from flint import fmpq

from ..exact.grammar import DECIMAL
from .cells import PLAIN_NUMBER

Point = tuple[fmpq, fmpq]

ROUNDING = fmpq(2, 10**12)
_MACHINE_DIGITS = 19
FINE_PLACES = 13


def decimal_places(text: str) -> list[int]:
    """For each decimal numeral in the text, the place of its last digit."""
    numerals = (
        re.fullmatch(r"\d*(?:\.(\d*))?(?:[eE]([-+]?\d{1,8}))?", numeral) for numeral in re.findall(DECIMAL, text)
    )
    return [len(m[1] or "") - int(m[2] or 0) for m in numerals if m and (m[1] or m[2])]


def looks_machine_made(cells: list[str]) -> bool:
    """Plain decimals no longer than a double prints, with at least one as fine as rounding is."""
    if not all(map(PLAIN_NUMBER.fullmatch, cells)):
        return False
    text = " ".join(cells)
    mantissas = (numeral.lower().partition("e")[0].replace(".", "").strip("0") for numeral in re.findall(DECIMAL, text))
    return max(map(len, mantissas)) <= _MACHINE_DIGITS and max(decimal_places(text), default=0) >= FINE_PLACES


def mended(points: list[Point], reach: fmpq, to_real_axis: bool, to_one: bool = True) -> list[Point]:
    """The list with each such defect repaired that lies within `reach`."""
    points = [(x, fmpq(0)) if to_real_axis and abs(y) <= reach else (x, y) for x, y in points]
    _pair_up(points, reach)
    if not to_one:
        return points
    gaps = [(x - 1) ** 2 + y * y for x, y in points]
    nearest = gaps.index(min(gaps))
    for i, (x, y) in enumerate(points):
        perron = i == nearest or (points[nearest][1] and (x, -y) == points[nearest])
        if gaps[i] <= reach * reach and (perron or x * x + y * y > 1):
            gaps[i] = fmpq(-1)
    return [(fmpq(1), fmpq(0)) if gap < 0 else point for point, gap in zip(points, gaps, strict=True)]


def _pair_up(points: list[Point], reach: fmpq) -> None:
    spare = Counter(points)
    lonely = []
    for i, (x, y) in enumerate(points):
        if y and spare[x, -y]:
            spare[x, -y] -= 1
        elif y:
            lonely.append(i)
    rough = {i: complex(*(float(max(min(part, 9), -9)) for part in points[i])) for i in lonely}
    while lonely:
        i = lonely.pop()
        x, y = points[i]
        if abs(y) <= reach:
            points[i] = x, fmpq(0)
        elif lonely:
            j = lonely[int(np.argmin([abs(rough[k] - rough[i].conjugate()) for k in lonely]))]
            a, b = points[j]
            if (x - a) ** 2 + (y + b) ** 2 <= 4 * reach * reach:
                points[i], points[j] = ((x + a) / 2, (y - b) / 2), ((x + a) / 2, (b - y) / 2)
                lonely.remove(j)
