"""Whether a proved matrix is positive, irreducible or diagonalizable, and has the Jordan blocks that are asked.

All of it is about the true matrix, and not its decimals. docs/structure-proofs.md has the theorems.
"""

import numpy as np
from flint import arb, fmpq_mat, fmpq_poly
from sympy import Expr

from ..clock import tick
from ..exact.problem import Problem, Rows
from ..exact.rationals import to_fmpq, to_sympy
from ..exact.signs import is_zero, sign
from .existence.matrix import require_affordable
from .existence.realization import Realization
from .fields import require
from .graphs import allowed_entries, is_strongly_connected


def require_structure(problem: Problem, realization: Realization, balls: list[arb], is_listed: bool) -> None:
    """`is_listed` if the list is the matrix's whole spectrum, exactly."""
    if problem.positive or problem.irreducible:
        positive = surely_positive(balls, realization.entries)
        require(not problem.positive or positive[allowed_entries(problem)].all(), "an entry is not proved positive")
        require(not problem.irreducible or is_strongly_connected(positive), "the matrix is not proved irreducible")
    if not (problem.diagonalizable or problem.jordan):
        return
    spectrum, form = problem.spectrum, () if problem.self_adjoint else realization.jordan
    if problem.diagonalizable and form != () and not (is_listed and len(spectrum.groups) == problem.n):
        matrix = rational_matrix(realization.entries) if form is None else None
        require(matrix is not None and is_diagonalizable(matrix), "the matrix is not proved diagonalizable")
    for value, sizes in problem.jordan:
        if form is not None:
            found = sorted((size for own, size in form if is_zero(own - value)), reverse=True)
            require(found == [size for size in sizes if size > 1], "the matrix has other Jordan blocks")
        elif sizes != (1,):
            matrix = rational_matrix(realization.entries)
            require(matrix is not None and jordan_blocks(matrix, value) == sizes, "the Jordan blocks are not proved")


def surely_positive(balls: list[arb], entries: Rows | None) -> np.ndarray:
    n, zero = round(len(balls) ** 0.5), arb(0)
    positive = np.array([ball > zero for ball in balls]).reshape(n, n)
    for i, j in np.argwhere(~positive).tolist() if entries else ():
        positive[i, j] = entries is not None and sign(entries[i][j]) > 0
    return positive


def rational_matrix(rows: Rows | None) -> fmpq_mat | None:
    if rows is None or not all(entry.is_Rational for row in rows for entry in row):
        return None
    require_affordable(rows)
    return fmpq_mat([list(map(to_fmpq, row)) for row in rows])


def _at(polynomial: fmpq_poly, matrix: fmpq_mat) -> fmpq_mat:
    identity, value = matrix**0, matrix * 0
    for coefficient in polynomial.coeffs()[::-1]:
        tick("finding the Jordan form")
        value = value * matrix + identity * coefficient
    return value


def is_diagonalizable(matrix: fmpq_mat) -> bool:
    """Theorem: that holds if, for each repeated irreducible factor f of the characteristic polynomial, the kernel of
    f(A) has the dimension of all its roots, counted as often as they occur.
    """
    factors = matrix.charpoly().factor_squarefree()[1]
    n = matrix.nrows()
    return all(n - _at(factor, matrix).rank() == count * factor.degree() for factor, count in factors if count > 1)


def jordan_blocks(matrix: fmpq_mat, value: Expr) -> tuple[int, ...]:
    """Theorem: let f be the minimal polynomial of the value. The rank of f(A)^k falls, from k - 1 to k, by the degree
    of f for each block of size k or more. The sizes are returned in descending order.
    """
    for factor, count in matrix.charpoly().factor()[1]:
        if is_zero(sum(to_sympy(c) * value**k for k, c in enumerate(factor.coeffs()))):
            step, power, ranks = _at(factor, matrix), matrix**0, [matrix.nrows()]
            while ranks[0] - ranks[-1] < count * factor.degree():
                tick("finding the Jordan form")
                ranks.append((power := power * step).rank())
            at_least = [(before - after) // factor.degree() for before, after in zip(ranks, ranks[1:], strict=False)]
            return tuple(sum(blocks > k for blocks in at_least) for k in range(at_least[0]))
    return ()
