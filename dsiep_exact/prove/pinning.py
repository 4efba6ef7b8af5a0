"""Setting up Krawczyk's test at a matrix with zeros: an exact centre, and the directions in which to move it."""

import math
from typing import Any

import numpy as np
from flint import arb, arb_mat, ctx, fmpq, fmpq_mat, fmpz, fmpz_mat

from ..checker.existence.equations import Cluster, Equations
from ..checker.existence.krawczyk import MAX_KRAWCZYK_ORDER
from ..checker.fields import Proof
from ..clock import tick
from ..exact.problem import Place, Problem
from ..exact.rationals import bits_for, nearest_integer, to_fmpq, to_sympy
from ..exact.signs import is_zero
from ..exact.spectrum import Spectrum
from ..schedule.threads import scipy
from ..search.isospectral import pin_arrays
from ..search.writing import fraction_rows, integer_rows, matrix_proof

Move = dict[tuple[int, int], int]


def krawczyk_proof(
    problem: Problem, matrix: np.ndarray, support: np.ndarray, symmetric: bool, digits: int
) -> Proof | None:
    """A candidate for a matrix that is accurate to about `digits`, or None if this support cannot carry one."""
    spectrum, n = problem.spectrum, problem.n
    if n > MAX_KRAWCZYK_ORDER or not all(value.is_Rational for value in problem.pins.values()):
        return None
    held = {place: to_fmpq(value) for place, value in problem.pins.items() if value != 0}
    support = support & ~pin_arrays(problem)[0]
    trace_holds = is_zero(spectrum.power_sum(1) - to_sympy(sum(x for (i, j), x in held.items() if i == j)))
    support = support & ~np.eye(n, dtype=bool) if trace_holds else support
    sides = (bool(problem.unit_sums), False) if symmetric else (problem.unit_rows, problem.unit_columns)
    family = _family(matrix, support & support.T if symmetric else support, symmetric, digits, held, sides)
    if family is None:
        return None
    centre, moves, room = family
    for place in held:
        support[place] = True
    clusters = _clusters(spectrum, matrix.astype(float)) if symmetric else []
    equations = Equations(spectrum, support, clusters, trace_holds, any(sides))
    if not equations.count or not moves:
        return matrix_proof(centre)
    chosen = _independent_moves(equations, centre, moves, room) if equations.count <= len(moves) else None
    if chosen is None:
        return None
    return {
        "kind": "krawczyk",
        "centre": fraction_rows(centre),
        "directions": [" ".join(f"{i} {j} {x}" for (i, j), x in moves[k].items()) for k in chosen],
        "clusters": [{"position": c.position, "border": integer_rows(c.border)} for c in clusters],
    }


def _family(
    matrix: np.ndarray,
    support: np.ndarray,
    symmetric: bool,
    digits: int,
    held: dict[Place, fmpq],
    sides: tuple[bool, bool],
) -> tuple[fmpq_mat, list[Move], list[float]] | None:
    """The matrices on this support with unit sums: one near `matrix`, a basis of moves, and the room for each."""
    n = len(matrix)
    pairs: Any = np.argwhere(np.triu(support) if symmetric else support).tolist()
    # The largest entries come first, so that they take up what rounding leaves over.
    places: list[tuple[int, int]] = sorted(map(tuple, pairs), key=lambda place: -matrix[place])
    sums, totals = fmpz_mat(2 * n, len(places) + 1), [fmpq(1)] * (2 * n)
    for column, (i, j) in enumerate(places):
        sums[i, column] = int(sides[0])
        sums[j if symmetric else n + j, column] = int(sides[not symmetric])
    for (i, j), value in held.items():
        totals[i], totals[n + j] = totals[i] - value, totals[n + j] - value
    denominator = math.lcm(*(int(total.q) for total in totals))
    for row, total in enumerate(totals):
        sums[row, len(places)] = (total * denominator).p * int(sides[row // n])
    echelon, scale, rank = sums.rref()
    rows = [[int(x) for x in row] for row in echelon.tolist()[:rank]]
    basic = [next(column for column, x in enumerate(row) if x) for row in rows]
    if len(places) in basic:
        return None

    def mirrored(entries: dict[tuple[int, int], Any]) -> dict[tuple[int, int], Any]:
        return entries | {(j, i): x for (i, j), x in entries.items()} if symmetric else entries

    values = {places[column]: fmpq(row[-1], scale * denominator) for column, row in zip(basic, rows, strict=True)}
    moves, room = [], []
    for free in sorted(set(range(len(places))) - set(basic)):
        with ctx.workprec(bits_for(digits) + 32):
            unit = fmpz(10) ** digits
            value = values[places[free]] = fmpq(nearest_integer(arb(matrix[places[free]]) * unit), unit)
        move = {places[column]: -row[free] for column, row in zip(basic, rows, strict=True) if row[free]}
        for place, x in move.items():
            values[place] += value * x / scale
        move[places[free]] = int(scale)
        common = int(np.gcd.reduce(list(move.values())))
        moves.append(mirrored({place: x // common for place, x in move.items()}))
        room.append(float(matrix[places[free]]))
    centre = fmpq_mat(n, n)
    for place, value in (mirrored(values) | held).items():
        centre[place] = value
    return centre, moves, room


def _clusters(spectrum: Spectrum, matrix: np.ndarray) -> list[Cluster]:
    vectors = np.linalg.eigh(matrix)[1][:, ::-1]
    repeated = [group for group in spectrum.groups if len(group) > 1 and group != spectrum.ones]
    return [Cluster(group[0], fmpz_mat(np.rint(vectors[:, group] * 100).astype(int).tolist())) for group in repeated]


def _independent_moves(
    equations: Equations, centre: fmpq_mat, moves: list[Move], room: list[float]
) -> list[int] | None:
    """One move for each equation, by pivoted QR on the Jacobian with its rows made orthonormal."""
    n = centre.nrows()
    spread = arb_mat(n * n, len(moves))
    for k, move in enumerate(moves):
        for (i, j), x in move.items():
            spread[i * n + j, k] = x
    # Gradients of power sums are too close to dependent for doubles.
    with ctx.workprec(128 + 12 * n):
        try:
            jacobian = (equations.at(arb_mat(centre))[1] * spread).mid()
        except ZeroDivisionError:
            return None
        frame = arb_mat(jacobian.nrows(), len(moves))
        for k, entries in enumerate(jacobian.tolist()):
            tick("choosing directions")
            row = arb_mat([entries])
            row = (row - (frame * row.transpose()).transpose().mid() * frame).mid()
            length = (row * row.transpose())[0, 0].mid().sqrt()
            if not length > 0:
                return None
            for column, x in enumerate((row / length).mid().entries()):
                frame[k, column] = x
    weighted = np.array([[float(x) for x in row] for row in frame.tolist()]) * np.sqrt(np.abs(room))
    return [int(k) for k in scipy().linalg.qr(weighted, mode="r", pivoting=True)[1][: equations.count]]
