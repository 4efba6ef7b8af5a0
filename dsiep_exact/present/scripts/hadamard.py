"""Doubly stochastic matrices of order 4, as A = (J + H B H^T)/4. The entries b00 to b22 of B lie in [-1, 1].

Renaming the rows of A renames those of B and changes their signs. So the mean of a monomial over all renamings and the
transpose is 0 if one row occurs in it an odd number of times, and else that of any of its own renamings.
"""

import itertools
from fractions import Fraction
from typing import Any

from .boxes import Box
from .pieces import Condition, FamilyOfLists, Matrix
from .reading import Parser, Polynomial, Term, fields, integers, items, product, require, total, variables

HADAMARD = ((1, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1))
ALL_PLACES = [(i, j) for i in range(4) for j in range(4)]
INNER = [[Polynomial.of(f"b{u}{v}") for v in range(3)] for u in range(3)]
ANY_MATRIX = {
    (i, j): (total(INNER[u][v] * (HADAMARD[i][u] * HADAMARD[j][v]) for u in range(3) for v in range(3)) + 1)
    * Fraction(1, 4)
    for i, j in ALL_PLACES
}


def three_traces(matrix: Matrix) -> list[Polynomial]:
    """Of its first three powers."""
    rows = range(len(matrix))
    square = [[total(matrix[i][k] * matrix[k][j] for k in rows) for j in rows] for i in rows]
    third = total(square[i][j] * matrix[j][i] for i in rows for j in rows)
    return [total(matrix[i][i] for i in rows), total(square[i][i] for i in rows), third]


def mean_of(polynomial: Polynomial) -> Polynomial:
    def leader(term: Term) -> Term:
        renamings = itertools.product(map("".join, itertools.permutations("012")), (1, -1))
        return min(
            tuple(sorted(x if x[0] == "x" else "b" + x[1:].translate(str.maketrans("012", rows))[::step] for x in term))
            for rows, step in renamings
        )

    def is_even(term: Term) -> bool:
        ends = "".join(name for name in term if name[0] == "b")
        return not any(ends.count(row) % 2 for row in "012")

    return Polynomial((leader(term), c) for term, c in polynomial.terms.items() if is_even(term))


def require_no_matrix(family: FamilyOfLists, box: Box, squares: Any, hypotheses: dict[str, Polynomial]) -> None:
    """No matrix has a list of the box, while the hypotheses are >= 0 at all its renamings and their transposes.

    There the squares times their signs, and the multiples of the equations, would have a mean of at least 0.
    """
    require(family.n == len(family.entries) == 4 and family.matrices.doubly_stochastic, "the piece is for order 4")
    in_box = variables(["x1", "x2", "x3", *box.names])
    read = Parser(in_box | {str(entry): entry for row in INNER for entry in row})
    signs = {f"{i}{j}": entry for (i, j), entry in ANY_MATRIX.items()} | {x: -p * p + 1 for x, p in in_box.items()}
    parts = []
    for k, (text, trace) in enumerate(zip(items(squares["multipliers"], 3), three_traces(INNER), strict=True), 1):
        parts.append(read(text) * (trace + 1 - family.at_the_list(Polynomial.of(f"s{k}")).at(box.inside)))
    for stated in items(squares["blocks"]):
        block = fields(stated, "signs basis factor")
        basis = list(map(read, items(block["basis"])))
        columns = list(zip(*(integers(row, len(basis)) for row in items(block["factor"])), strict=True))
        square = total(
            basis[i] * basis[j] * (sum(map(int.__mul__, columns[i], columns[j])) * (1 if i == j else 2))
            for i, j in itertools.combinations_with_replacement(range(len(basis)), 2)
        )
        parts.append(square * product((signs | hypotheses)[name] for name in items(block["signs"])))
    mean = mean_of(total(parts))
    require(mean.constant + sum(abs(c) for term, c in mean.terms.items() if term) < 0, "a mean is not negative")


def hadamard_piece(family: FamilyOfLists, stated: Any) -> Condition:
    proof = fields(stated, "kind centre reach multipliers blocks")
    box = Box(family, proof)
    require_no_matrix(family, box, proof, {})
    return "and", box.sides
