"""Rigorous enclosures of the eigenvalues of a given matrix. Doubles only suggest a basis; balls decide."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from flint import acb, acb_mat, arb, arb_mat, ctx, fmpq_mat
from sympy import Expr

from ..clock import tick
from .balls import ball
from .isolation import root_balls
from .matching import closest_matching
from .rationals import to_fmpq

_MAX_POLYNOMIAL_WORK = 3 * 10**11  # order^4 times the bits of an entry


def eigenvalue_balls(rows: list[list[Expr]]) -> Iterator[list[acb]]:
    """Lists of balls that can be matched one to one with the eigenvalues: a quick one, then a tight one."""
    enclosure = arb_mat([[ball(entry).real for entry in row] for row in rows])
    yield gershgorin_balls(enclosure)
    if all(entry.is_Rational for row in rows for entry in row):
        matrix = fmpq_mat([[to_fmpq(entry) for entry in row] for row in rows])
        if len(rows) ** 4 * matrix.numer_denom()[1].bit_length() <= _MAX_POLYNOMIAL_WORK:
            yield root_balls(tuple(map(int, matrix.charpoly().numer().coeffs())), ctx.prec)
            return
    tick("enclosing eigenvalues")
    if len(rows) <= 40:
        with suppress(ValueError):  # FLINT's sign that it could not isolate them
            yield acb_mat(enclosure).eig(multiple=True)


def gershgorin_balls(matrix: arb_mat) -> list[acb]:
    """Valid for every matrix in the ball.

    A connected group of k discs of V^-1 A V holds k eigenvalues, each within the group's span of any of its centres.
    """
    from scipy.sparse.csgraph import connected_components

    n = matrix.nrows()
    largest = max(entry.abs_upper() for entry in matrix.entries())
    # Any basis will do, so a matrix beyond the range of doubles is scaled into it.
    rough = np.array([[float(x) for x in row] for row in (matrix / largest if largest > 2**300 else matrix).tolist()])
    kind = arb_mat if (rough == rough.T).all() else acb_mat
    vectors = kind((np.linalg.eigh if kind is arb_mat else np.linalg.eig)(rough)[1].tolist())
    tick("enclosing eigenvalues")
    with ctx.workprec(128):
        try:
            similar = vectors.solve(kind(matrix) * vectors).tolist()
        except ZeroDivisionError:
            similar = matrix.tolist()
        centres = [acb(similar[i][i].mid()) for i in range(n)]
        radii = [sum(abs(x - centres[i] if i == j else x) for j, x in enumerate(row)) for i, row in enumerate(similar)]
        discs = list(zip(centres, radii, strict=True))
        apart = [[abs(z - w) > r + s for w, s in discs] for z, r in discs]
        labels = connected_components(~np.array(apart), directed=False)[1]
        spans = {label: 2 * sum(radii[i] for i in np.flatnonzero(labels == label)) for label in set(labels)}
        errors = [arb(0, arb(spans[label]).upper()) for label in labels]
        return [centre + acb(error, error) for centre, error in zip(centres, errors, strict=True)]


def distances(wanted: list[acb], found: list[acb]) -> list[list[arb]]:
    rows = []
    for z in wanted:
        tick("matching eigenvalues")
        rows.append([abs(z - w) for w in found])
    return rows


def matched_gaps(gaps: list[list[arb]]) -> list[arb]:
    """The distances under one matching, chosen to make the largest of them small."""
    # Logarithms, since a distance may be far outside the range of a double.
    with ctx.workprec(53):
        sizes = np.array([[float(gap.upper().log()) if gap.upper() > 0 else -np.inf for gap in row] for row in gaps])
    columns = closest_matching(sizes)
    return [row[j] for row, j in zip(gaps, columns, strict=True)]
