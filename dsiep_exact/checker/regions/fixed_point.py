"""The piece that widens a realization: Newton's method has a fixed point for all the parameters in a box."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from flint import fmpq_mat, fmpq_mpoly

from ...clock import tick
from ...exact.polynomials import Reader, ring_of, times
from ..fields import Proof, integer_between, items, record, require, strings
from .box import Box, upper_bound
from .conditions import All, Condition, Sign, Some
from .matrices import Matrix, characteristic_coefficients, has_sums, has_zeros, rows_of, transposed
from .question import FamilyProblem

MAX_UNKNOWNS, MAX_FIXED_POINT_ORDER = 10, 8
_MAX_TERMS = 500_000


@dataclass(frozen=True)
class Unknowns:
    """The variables x1, x2, ... of a box, and then the unknowns t1, t2, ... of a matrix."""

    question: FamilyProblem
    box: Box
    count: int

    @cached_property
    def read(self) -> Reader:
        names = [f"x{k + 1}" for k in range(len(self.box.centre))] + [f"t{k + 1}" for k in range(self.count)]
        return Reader(ring_of(names))

    @property
    def x(self) -> Sequence[fmpq_mpoly]:
        return list(self.read.ring.gens()[: len(self.box.centre)])

    @property
    def t(self) -> Sequence[fmpq_mpoly]:
        return list(self.read.ring.gens()[len(self.box.centre) :])

    def in_box(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        return polynomial.compose(*self.box.parameters(self.x), ctx=self.read.ring)

    def equations(self, matrix: Matrix, clusters: list[Proof]) -> tuple[list[fmpq_mpoly], ...]:
        """Theorem: the spectrum of the matrix holds the list, if the first polynomials are 0 and the others are not.
        The last ones are in the parameters.

        A cluster names an entry v of the list and some `rows` on which A - v is not singular. If the minors that border
        those rows vanish, v is an eigenvalue once for each other row. Unit sums give the eigenvalue 1. Once those are
        divided out of the characteristic polynomial, the polynomial of the rest of the list must divide it.
        """
        family, one = self.question.family, self.read.ring.constant(1)
        left = Counter((str(x), str(y)) for x, y in family.entries)
        left |= Counter((str(x), str(-y)) for x, y in family.entries)  # a part of a spectrum may lack a conjugate
        known = [(family.constant(1), 1)] if self.question.shape.unit_sums else []
        zero, nonzero = [], []
        for cluster in clusters:
            value, imaginary = family.entries[integer_between(cluster.get("entry"), "entry", 0, family.n - 1)]
            rows = sorted({integer_between(i, "a row", 0, len(matrix) - 1) for i in items(cluster.get("rows"), "rows")})
            others = [i for i in range(len(matrix)) if i not in rows]
            require(rows and self.question.symmetric and imaginary.is_zero(), "a cluster needs a symmetric matrix")
            shifted = [[x - (i == j) * self.in_box(value) for j, x in enumerate(row)] for i, row in enumerate(matrix)]
            zero += [_minor(shifted, [*rows, i], [*rows, j]) for i in others for j in others if i <= j]
            nonzero.append(_minor(shifted, rows, rows))
            known.append((value, len(others)))
        quotient = [one, *characteristic_coefficients(matrix, times)]
        for value, count in known:
            left[str(value), "0"] -= count
            for _ in range(count):
                quotient, _ = _divided(quotient, [-self.in_box(value)])
        for x, y in {str(entry): entry for entry in family.entries}.values():
            factor = [-x] if y.is_zero() else [-2 * x, x**2 + y**2]
            for _ in range(left.pop((str(x), str(y)), 0)):
                quotient, remainder = _divided(quotient, list(map(self.in_box, factor)))
                zero += remainder
            left.pop((str(x), str(-y)), None)
        apart = [a - b for k, (a, _) in enumerate(known) for b, _ in known[:k]]
        return [p for p in zero if not p.is_zero()], nonzero, apart


def _minor(matrix: Matrix, rows: list[int], columns: list[int]) -> fmpq_mpoly:
    """Up to its sign."""
    return list(characteristic_coefficients([[matrix[i][j] for j in columns] for i in rows], times))[-1]


def _divided(dividend: list[fmpq_mpoly], divisor: list[fmpq_mpoly]) -> tuple[list[fmpq_mpoly], list[fmpq_mpoly]]:
    """The quotient and the remainder. Coefficients descend, and the divisor's leading 1 is left out."""
    require(len(dividend) > len(divisor), "the list is longer than the order allows")
    rest, length = list(dividend), len(dividend) - len(divisor)
    for k in range(length):
        for j, coefficient in enumerate(divisor, k + 1):
            rest[j] = rest[j] - times(rest[k], coefficient)
    return rest[:length], rest[length:]


def newton_map(equations: list[fmpq_mpoly], unknowns: Sequence[fmpq_mpoly]) -> list[fmpq_mpoly]:
    """t - C F(x, t), with C the inverse of the derivative of F in t at 0. Its fixed points are the zeros of F."""
    origin, names = [0] * unknowns[0].context().nvars(), list(map(str, unknowns))
    slopes = fmpq_mat([[equation.derivative(name)(*origin) for name in names] for equation in equations])
    require(len(equations) == len(unknowns) and slopes.det() != 0, "the equations do not fix the unknowns")
    rows = slopes.inv().tolist()
    return [t - sum(c * p for c, p in zip(row, equations, strict=True)) for t, row in zip(unknowns, rows, strict=True)]


def fixed_point_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Box]:
    """Theorem (Brouwer): let A(t) have the sums, the symmetry and the zeros identically, and put polynomials in x and t
    for t. If Newton's map for `Unknowns.equations` takes the cube |t_j| <= 1 into itself for each x of the box, it has
    a fixed point there. So the list is realizable wherever the entries are nonnegative on that whole cube.

    Fields: `centre` and `reach`; `entries`, linear in the unknowns; `solution`, which replaces each unknown; and
    `clusters`. Proved in docs/region-proofs.md, "Why each piece holds".
    """
    family, n, box = question.family, question.shape.n, Box.of(question.family, proof)
    texts = items(proof.get("solution"), "solution")
    require(0 < len(texts) <= MAX_UNKNOWNS and n <= MAX_FIXED_POINT_ORDER, "the piece is too large")
    unknowns = Unknowns(question, box, len(texts))
    entries, solution = (
        list(map(unknowns.read, part)) for part in (strings(proof.get("entries"), "entries", n), texts)
    )
    require(all(entry.total_degree() <= 1 for entry in entries), "an entry is not linear")
    require(is_moderate(unknowns, solution), "the piece is too large")
    matrix, one = rows_of(entries, n), unknowns.read.ring.constant(1)
    require(not question.symmetric or matrix == transposed(matrix), "a matrix is not symmetric")
    require(has_sums(question, matrix, one) and has_zeros(question, matrix), "a matrix lacks the sums or the zeros")

    def solved(polynomial: fmpq_mpoly) -> fmpq_mpoly:
        tick("checking a piece")
        return polynomial.compose(*unknowns.x, *solution)

    clusters = [record(cluster, "a cluster", "entry rows") for cluster in items(proof.get("clusters"), "clusters")]
    equations, nonzero, apart = unknowns.equations(matrix, clusters)
    images = newton_map(list(map(solved, equations)), unknowns.t)
    require(all(sum(map(abs, image.coeffs())) <= 1 for image in images), "Newton's map leaves its cube")
    require(all(min(upper_bound(p), upper_bound(-p)) < 0 for p in map(solved, nonzero)), "a minor may be 0")
    signs: list[Condition] = [*box.sides(family)]
    for entry in map(solved, {str(entry): entry for entry in entries}.values()):
        central = entry.compose(*unknowns.x, *[0 * one] * unknowns.count)
        least, values = (
            central - upper_bound(central - entry),
            [*box.variables(family), *[family.constant(0)] * len(texts)],
        )
        signs.append(Sign(least.compose(*values, ctx=family.ring)))
    return All([*signs, *(Some([Sign(side * p, strict=True) for side in (1, -1)]) for p in apart)]), box


def is_moderate(unknowns: Unknowns, solution: list[fmpq_mpoly]) -> bool:
    """Whether FLINT will soon have put the solution into the equations. No clock can stop that."""
    n, count = unknowns.question.shape.n, len(unknowns.x)
    powers = [own for polynomial in solution for own in polynomial.monoms()]
    degree = n * max([1, *(int(sum(own[:count])) for own in powers)])
    is_short = all(c.height_bits() < 200 for polynomial in solution for c in polynomial.coeffs())
    size = math.comb(count + degree, count) * math.comb(unknowns.count + n, n)
    return is_short and size <= _MAX_TERMS and all(sum(own[count:]) <= 1 for own in powers)
