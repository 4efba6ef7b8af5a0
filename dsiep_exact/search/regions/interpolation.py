"""Guessing exact numbers from their digits, and rational functions from their values."""

import itertools
import math
from collections.abc import Sequence

from flint import arb, fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mat, fmpz_mod_ctx, fmpz_mod_mat

from ...clock import tick
from ...exact.rationals import nearest_integer
from ..numerics.programs import pivots_of

_PRIME = 2**255 - 19
_SPARE_POINTS = 3
Quotient = tuple[fmpq_mpoly, fmpq_mpoly]


def quadratic_of(value: arb, bits: int) -> tuple[fmpq, fmpq] | None:
    """The m and d with value = m ± sqrt(d), if it is rational or quadratic. `bits` of it must be right."""
    for degree in (1, 2):
        rows = [
            [int(i == k) for i in range(degree + 1)] + [nearest_integer(value**k * (1 << bits))]
            for k in range(degree + 1)
        ]
        relation = fmpz_mat(rows).lll().tolist()[0]
        if relation[degree] and max(abs(x).bit_length() for x in relation) < bits / (degree + 1) - 12:
            if degree == 1:
                return fmpq(-relation[0], relation[1]), fmpq(0)
            mean = fmpq(-relation[1], 2 * relation[2])
            return mean, mean**2 - fmpq(relation[0], relation[2])
    return None


def points_needed(variables: int, degree: int) -> int:
    return 2 * math.comb(variables + degree, degree) + _SPARE_POINTS


def quotient_through(
    ring: fmpq_mpoly_ctx, degree: int, points: Sequence[Sequence[fmpq]], values: Sequence[fmpq]
) -> Quotient | None:
    """Two polynomials up to this degree whose quotient has these values. It is solved modulo a large prime."""
    tick("fitting a formula")
    monomials = [m for m in itertools.product(range(degree + 1), repeat=ring.nvars()) if sum(m) <= degree]
    monomials.sort(key=sum)
    rows = []
    for point, value in zip(points, values, strict=True):
        powers = [[pow(_residue(x), k, _PRIME) for k in range(degree + 1)] for x in point]
        terms = [math.prod(map(list.__getitem__, powers, m)) % _PRIME for m in monomials]
        factor = -_residue(value)
        rows.append(terms + [term * factor for term in terms])
    echelon, rank = fmpz_mod_mat(rows, fmpz_mod_ctx(_PRIME)).rref()
    pivots = pivots_of(echelon, rank)
    if (free := next((k for k in range(2 * len(monomials)) if k not in pivots), None)) is None:
        return None
    solution = [_fraction(-int(echelon[k, free])) for k in range(free)] + [fmpq(1)]
    top, bottom = (
        ring.from_dict(dict(zip(monomials, solution[start:], strict=False))) for start in (0, len(monomials))
    )
    is_right = bottom != 0 and all(top(*x) == value * bottom(*x) for x, value in zip(points, values, strict=True))
    return (top, bottom) if is_right else None


def _residue(value: fmpq) -> int:
    return int(value.p) * pow(int(value.q), -1, _PRIME) % _PRIME


def _fraction(residue: int) -> fmpq:
    """The short fraction with this residue, by Euclid's algorithm."""
    previous, current = (_PRIME, 0), (residue % _PRIME, 1)
    while 2 * current[0] ** 2 > _PRIME:
        whole = previous[0] // current[0]
        previous, current = current, (previous[0] - whole * current[0], previous[1] - whole * current[1])
    return fmpq(*current)
