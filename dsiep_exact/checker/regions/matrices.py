"""The pieces that give a matrix as a formula in the parameters."""

from collections.abc import Callable, Iterator
from functools import cache

from flint import fmpq_mpoly

from ...clock import tick
from ...errors import InputError
from ...exact.family import Entry, Family
from ...exact.polynomials import Reader, ring_of, times
from ..fields import Proof, mapping, rational, require, strings
from .conditions import All, Condition, Sign, Some
from .question import FamilyProblem

Matrix = list[list[fmpq_mpoly]]
Product = Callable[[fmpq_mpoly, fmpq_mpoly], fmpq_mpoly]
MAX_RADICALS = 4
_MAX_PATHS = 100_000


def matrix_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, "Radicals"]:
    """Theorem: if det(xI - A) is the family's polynomial identically in the parameters, and A has the sums and the
    symmetry identically, then A is a realization wherever its entries are nonnegative.

    If the class has unit sums on one side only, A need not have them. By Johnson's theorem a nonnegative matrix with
    spectral radius 1 has the spectrum of a stochastic one, so 1 must then be in the list and no modulus above it.

    Fields: `entries`, polynomials in the parameters. Proved in docs/region-proofs.md, "Why each piece holds".
    """
    family = question.family
    entries = list(map(cache(family.real_polynomial), strings(proof.get("entries"), "entries", family.n)))
    matrix = rows_of(entries, family.n)
    require(not question.symmetric or matrix == transposed(matrix), "a matrix is not symmetric")
    _require_realization(question, matrix, family.coefficients, times)
    signs = [Sign(entry) for entry in {str(entry): entry for entry in entries}.values()]
    condition = All([*signs, *_for_the_sums(question, matrix, family.constant(1))])
    return condition, Radicals(family, proof | {"denominator": "1"})


def radical_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, "Radicals"]:
    """Theorem: the same holds for a matrix with square roots of polynomials in its entries, over one denominator,
    wherever each root is real and the denominator is not 0.

    Without unit sums, a symmetric matrix may be given as an R in which each cycle has the same product both ways. The
    matrix of the sqrt(R_ij R_ji) has the same product along each cycle, and so the same polynomial.

    Fields: `entries` and `denominator`; and `at`, values of parameters to which the piece is confined. Proved in
    docs/region-proofs.md, "Why each piece holds".
    """
    family, radicals = question.family, Radicals(question.family, proof)
    matrix, denominator = radicals.matrix, radicals.lifted(radicals.denominator)
    if question.symmetric and matrix != transposed(matrix):
        require(not question.shape.unit_sums, "a matrix is not symmetric")
        require(all(a == b for a, b in _cycle_products(matrix, radicals.times)), "a matrix cannot be made symmetric")
    coefficients, power = [], denominator
    for coefficient in family.coefficients:
        coefficients.append(times(radicals.lifted(coefficient), power))
        power = times(power, denominator)
    _require_realization(question, matrix, coefficients, radicals.times)
    parts: list[Condition] = [Some([Sign(side * radicals.denominator, strict=True) for side in (1, -1)])]
    parts += [Sign(side * (family.ring.gen(k) - value)) for k, value in radicals.fixed.items() for side in (1, -1)]
    parts += [Sign(radicals.lowered(radicand)) for radicand in radicals.radicands]
    for entry in {str(entry): entry for row in matrix for entry in row if not entry.is_zero()}.values():
        common = entry.gcd(denominator)
        parts.append(radicals.is_nonnegative(times(entry / common, denominator / common)))
    return All([*parts, *_for_the_sums(question, matrix, denominator)]), radicals


class Radicals:
    """Polynomials in the parameters and in square roots of polynomials in them. No root stands to a power above 1."""

    def __init__(self, family: Family, proof: Proof) -> None:
        self.family, count, self.radicands = family, len(family.names), list[fmpq_mpoly]()
        self.ring = ring_of([f"x{k}" for k in range(count + MAX_RADICALS)])
        self.roots, stated = self.ring.gens()[count:], mapping(proof.get("at", {}), "at")
        require(set(stated) <= set(family.names), "at names no parameter")
        self.fixed = {family.names.index(name): rational(value, "a value of at") for name, value in stated.items()}
        self.values = [self.ring.constant(self.fixed[k]) if k in self.fixed else self.ring.gen(k) for k in range(count)]
        read = cache(Reader(self.ring, self._variable, self._root).__call__)
        self.matrix = rows_of(
            [self.reduced(read(text)) for text in strings(proof.get("entries"), "entries", family.n)], family.n
        )
        self.denominator = self.lowered(Reader(self.ring, self._variable)(proof.get("denominator")))
        require(not self.denominator.is_zero(), "the denominator is 0")
        self.entry_texts = [[" ".join(text.split()) for text in row] for row in proof["entries"]]
        self.denominator_text = " ".join(proof["denominator"].split())

    def _variable(self, name: str) -> fmpq_mpoly:
        if name not in self.family.names:
            raise InputError("an entry has a name that is no parameter")
        return self.values[self.family.names.index(name)]

    def _root(self, radicand: fmpq_mpoly) -> fmpq_mpoly:
        require(all(k <= 0 for k in radicand.degrees()[len(self.values) :]), "a square root is nested")
        if radicand not in self.radicands:
            require(len(self.radicands) < MAX_RADICALS, "a matrix has too many square roots")
            self.radicands.append(radicand)
        return self.roots[self.radicands.index(radicand)]

    def lifted(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        return polynomial.compose(*self.values, ctx=self.ring)

    def lowered(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        """One without roots, in the family's ring."""
        return self.family.ring.from_dict({m[: len(self.values)]: c for m, c in polynomial.terms()})

    def reduced(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        for k, (root, radicand) in enumerate(zip(self.roots, self.radicands, strict=False), len(self.values)):
            while polynomial.degrees()[k] > 1:
                quotient, rest = divmod(polynomial, root**2)
                polynomial = rest + times(quotient, radicand)
        return polynomial

    def times(self, left: fmpq_mpoly, right: fmpq_mpoly) -> fmpq_mpoly:
        return self.reduced(times(left, right))

    def is_nonnegative(self, polynomial: fmpq_mpoly) -> Condition:
        """a + b sqrt(p) >= 0 just if a >= 0 and a^2 >= b^2 p, or b >= 0 and b^2 p >= a^2."""
        for root, radicand in zip(self.roots, self.radicands, strict=False):
            b, a = divmod(polynomial, root)
            if not b.is_zero():
                norm = self.times(a, a) - times(self.times(b, b), radicand)
                return Some([All([self.is_nonnegative(x), self.is_nonnegative(y)]) for x, y in ((a, norm), (b, -norm))])
        return Sign(self.lowered(polynomial))


def rows_of(entries: list[fmpq_mpoly], n: int) -> Matrix:
    return [entries[i * n : (i + 1) * n] for i in range(n)]


def transposed(matrix: Matrix) -> Matrix:
    return [list(column) for column in zip(*matrix, strict=True)]


def three_traces(matrix: Matrix, multiply: Product = times) -> list[fmpq_mpoly]:
    """tr(A^k) for k = 1, 2, 3."""
    powers, columns = [matrix], transposed(matrix)
    for _ in range(2):
        powers.append([[sum(map(multiply, row, column)) for column in columns] for row in powers[-1]])
    return [sum(row[i] for i, row in enumerate(power)) for power in powers]


def characteristic_coefficients(matrix: Matrix, multiply: Product) -> Iterator[fmpq_mpoly]:
    """c_1 to c_n in det(xI - A) = x^n + c_1 x^(n-1) + ... + c_n, by the recurrence of Faddeev and LeVerrier."""
    power, n = [list(row) for row in matrix], len(matrix)
    for k in range(1, n + 1):
        tick("checking a piece")
        yield (coefficient := -sum(power[i][i] for i in range(n)) / k)
        for i in range(n):
            power[i][i] = power[i][i] + coefficient
        if k < n:
            power = [[sum(map(multiply, row, column)) for column in transposed(power)] for row in matrix]


def _require_realization(
    question: FamilyProblem, matrix: Matrix, coefficients: list[fmpq_mpoly], multiply: Product
) -> None:
    require(has_zeros(question, matrix), "a matrix does not have the zeros")
    for found, wanted in zip(characteristic_coefficients(matrix, multiply), coefficients, strict=True):
        require(found == wanted, "a matrix does not have the family's polynomial")


def has_zeros(question: FamilyProblem, matrix: Matrix) -> bool:
    return all(matrix[i][j].is_zero() for i, j in question.zeros)


def _cycle_products(matrix: Matrix, multiply: Product) -> Iterator[tuple[fmpq_mpoly, fmpq_mpoly]]:
    """Of each cycle from its least vertex, forwards and backwards."""
    one = matrix[0][0] ** 0
    paths, count = [([start], one, one) for start in range(len(matrix))], 0
    while paths:
        require((count := count + 1) < _MAX_PATHS, "a matrix has too many cycles")
        path, forwards, backwards = paths.pop()
        for stop in range(path[0], len(matrix)):
            there, back = matrix[path[-1]][stop], matrix[stop][path[-1]]
            if (there != 0 or back != 0) and stop not in path[1:]:
                products = multiply(forwards, there), multiply(backwards, back)
                if stop == path[0]:
                    yield products
                else:
                    paths.append(([*path, stop], *products))


def has_sums(question: FamilyProblem, matrix: Matrix, denominator: fmpq_mpoly) -> bool:
    shape = question.shape
    lines = (matrix if shape.unit_rows else []) + (transposed(matrix) if shape.unit_columns else [])
    return all(sum(line) == denominator for line in lines)


def _for_the_sums(question: FamilyProblem, matrix: Matrix, denominator: fmpq_mpoly) -> list[Sign]:
    """What Johnson's theorem needs of a matrix that lacks the sums of its class."""
    if has_sums(question, matrix, denominator):
        return []
    family = question.family
    has_one = Entry(family.constant(1), family.constant(0)) in family.entries
    require(
        question.shape.unit_sums == 1 and has_one and not question.zeros, "a matrix does not have the sums of the class"
    )
    return [Sign(1 - entry.squared_modulus) for entry in family.entries]
