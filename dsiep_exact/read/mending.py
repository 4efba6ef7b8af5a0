"""Undoing what rounding did to the eigenvalue 1, to conjugate pairs and to the real axis. Nothing else moves."""

import math
import re
from collections import Counter

import numpy as np
from flint import fmpq, fmpq_poly

from ..exact.grammar import DECIMAL
from .text.cells import PLAIN_NUMBER

Point = tuple[fmpq, fmpq]

ROUNDING = fmpq(2, 10**12)  # times the scale of the list
_MACHINE_DIGITS = 19
FINE_PLACES = 13


def decimal_places(text: str) -> list[int]:
    """For each decimal numeral in the text, the place of its last digit."""
    numerals = (
        re.fullmatch(r"\d*(?:\.(\d*))?(?:[eE]([-+]?\d{1,8}))?", numeral) for numeral in re.findall(DECIMAL, text)
    )
    return [len(m[1] or "") - int(m[2] or 0) for m in numerals if m and (m[1] or m[2])]


def scale_of(points: list[Point]) -> fmpq:
    """The largest real or imaginary part. What rounding can do is in proportion to it."""
    return max(abs(part) for point in points for part in point)


def leading_place(scale: fmpq) -> int:
    """The power of 10 that is nearest to the scale."""
    return round(math.log10(int(scale.p)) - math.log10(int(scale.q))) if scale else 0


def looks_machine_made(cells: list[str], scale: fmpq) -> bool:
    """Plain decimals no longer than a double prints, with at least one as fine, at this scale, as rounding is."""
    if not all(map(PLAIN_NUMBER.fullmatch, cells)):
        return False
    text = " ".join(cells)
    mantissas = (numeral.lower().partition("e")[0].replace(".", "").strip("0") for numeral in re.findall(DECIMAL, text))
    places = decimal_places(text)
    return (
        max(map(len, mantissas)) <= _MACHINE_DIGITS
        and bool(places)
        and max(places) + leading_place(scale) >= FINE_PLACES
    )


def mended(points: list[Point], reach: fmpq, to_real_axis: bool, to_one: bool = True, free: int = 0) -> list[Point]:
    """The list with each such defect repaired that lies within `reach`.

    A missing conjugate or 1 is no defect while the `free` eigenvalues, which the list leaves open, can supply it.
    """
    points = [(x, fmpq(0)) if to_real_axis and abs(y) <= reach else (x, y) for x, y in points]
    one = (fmpq(1), fmpq(0))
    if to_one:
        points = [one if x * x + y * y > 1 and (x - 1) ** 2 + y * y <= reach * reach else (x, y) for x, y in points]
    unpaired = Counter(points) - Counter((x, -y) for x, y in points)
    if unpaired.total() + (to_one and one not in points) <= free:
        return points
    _pair_up(points, reach)
    x, y = min(points, key=lambda point: (point[0] - 1) ** 2 + point[1] ** 2)
    if to_one and (x - 1) ** 2 + y * y <= reach * reach:
        for point in {(x, y), (x, -y)}.intersection(points):
            points[points.index(point)] = one
    return points


def mended_polynomial(polynomial: fmpq_poly) -> fmpq_poly:
    """With 1 as a root, if rounding alone keeps it from being one."""
    miss = polynomial(1)
    if not miss or abs(miss) > ROUNDING * sum(map(abs, polynomial.coeffs())):
        return polynomial
    short = fmpq_poly([(c * 10**12).round() for c in polynomial.coeffs()], 10**12)
    return polynomial - miss if short(1) else short


def _pair_up(points: list[Point], reach: fmpq) -> None:
    spare = Counter(points)
    lonely = []
    for i, (x, y) in enumerate(points):
        if y and spare[x, -y]:
            spare[x, -y] -= 1
        elif y:
            lonely.append(i)
    scale = scale_of(points)
    rough = {i: complex(*(float(part / scale) for part in points[i])) for i in lonely}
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
