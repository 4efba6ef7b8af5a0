"""The relaxation of order 4 in Hadamard's coordinates. It is so small that it can be solved to many digits.

So it refutes lists that lie much nearer to the border than doubles can tell. docs/order-four-proofs.md derives it.
"""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from flint import ctx, fmpq, fmpq_mpoly

from ....checker.fields import Proof
from ....checker.impossibility.enclosure import power_sum_ball, working_bits
from ....checker.impossibility.hadamard_moments import POWER_SUMS, RING, Exponents, known_signs, leader, mean
from ....clock import tick
from ....exact.polynomials import primitive, product
from ....exact.problem import Problem
from ....exact.rationals import midpoint
from ...numerics.faces import Face, Interior
from ...numerics.programs import Block, Entries, Relations, added_up
from ...numerics.triangles import packing
from ...numerics.writing import integer_rows, polynomial_text
from ...schedule import budgets
from ...schedule.interleaving import Search

DEGREES = (5, 6)  # the second has been sharp at every point of the border that was tried
_DIGITS = 22  # of the solver
_LEAST_MARGIN = 1e-19  # that it can round; a list that lies 1e-15 outside mostly has more
_MOST_ENTRIES = 3  # that multiply one square
_CODES = 8 ** np.arange(RING.nvars())  # of the variables, so that the code of a product is a sum
_LAST_DIAGONAL = 8  # the variable b22, which the trace fixes
_ROUNDING_BITS = (22, 34)  # by which the factors are finer than the margin; the fewer, the shorter the proof


def list_refutations(problem: Problem) -> Search:
    with ctx.workprec(working_bits(problem)):
        centres = [midpoint(power_sum_ball(problem, k)) for k in (1, 2, 3)]
    for step in contradictions(list(map(rounded_sum, centres)), {}):
        yield {"kind": "hadamard-moments", **step} if isinstance(step, dict) else step


def rounded_sum(value: fmpq) -> fmpq_mpoly:
    """To more digits than the solver can use."""
    return RING.constant(fmpq((value * 10 ** (_DIGITS + 2)).round(), 10 ** (_DIGITS + 2)))


def contradictions(
    sums: Sequence[fmpq_mpoly], hypotheses: Mapping[str, fmpq_mpoly], least_margin: float = _LEAST_MARGIN
) -> Search:
    """The fields `blocks` and `multipliers` for the checker's `require_no_matrix`, by rising degree."""
    for degree in DEGREES:
        yield budgets.HADAMARD_PROGRAM
        program = _Program(sums, hypotheses, degree)
        face = Face(program.relations, program.blocks(), _DIGITS)
        solver = face.solver()
        for value, _ in face.rounds(solver):
            yield face.round_cost
            if value < least_margin:  # the best margin is at most that value
                break
            if value > 10 * solver.gap:
                interior = face.polished(face.interior(solver, value))
                if proof := next(filter(None, (program.rounded(interior, bits) for bits in _ROUNDING_BITS)), None):
                    yield proof
                    return


@cache
def _monomials(variables: int, degree: int) -> np.ndarray:
    """The exponents of those in the first few variables, by rising degree in B.

    A basis loses its later members to the relations. In a narrow box those hardly depend on the x_k, which must stay.
    """
    chosen = (c for k in range(degree + 1) for c in itertools.combinations_with_replacement(range(variables), k))
    found = np.array([np.bincount(np.array(c, int), minlength=RING.nvars()) for c in chosen])
    return found[np.argsort(found[:, :9].sum(axis=1), kind="stable")]


@cache
def _products_of_entries(count: int) -> list[tuple[str, ...]]:
    """One for each way to choose so many entries, up to renaming and transposing."""
    renamings = list(itertools.product(itertools.permutations(range(4)), (1, -1)))
    found = set()
    for places in itertools.combinations(itertools.product(range(4), repeat=2), count):
        images = (sorted(f"{row[i]}{row[j]}"[::step] for i, j in places) for row, step in renamings)
        found.add(tuple(min(images)))
    return sorted(found)


@dataclass(frozen=True)
class _Square:
    signs: tuple[str, ...]
    basis: np.ndarray  # exponents


class _Program:
    def __init__(self, sums: Sequence[fmpq_mpoly], hypotheses: Mapping[str, fmpq_mpoly], degree: int) -> None:
        self.degree, self.hypotheses, self.signs = degree, hypotheses, known_signs(hypotheses)
        self.variables = 1 + max(k for k in range(RING.nvars()) if k < 9 or any(p.degrees()[k] > 0 for p in sums))
        monomials = _monomials(self.variables, degree)
        leaders = [leader(tuple(exponents)) for exponents in monomials.tolist()]
        self.moments: list[Exponents] = sorted(set(filter(None, leaders)), key=lambda m: (sum(m[:9]), m))[::-1]
        columns = {moment: k for k, moment in enumerate(self.moments)}
        order = np.argsort(monomials @ _CODES)
        self._codes = (monomials @ _CODES)[order]
        self._columns = np.array([columns[moment] if moment else -1 for moment in leaders])[order]
        equations = [power_sum - value for power_sum, value in zip(POWER_SUMS, sums, strict=True)]
        self.multiples = [
            (k, RING.term(1, moment))
            for k, equation in enumerate(equations)
            for moment in self.moments
            if sum(moment) + equation.total_degree() <= degree
        ]
        forms = (mean(equations[k] * monomial) for k, monomial in self.multiples)
        self.relations = Relations([{columns[m]: c for m, c in form.items()} for form in forms], len(self.moments))

    def _weights(self) -> Iterator[tuple[str, ...]]:
        """A hypothesis comes with each entry too. That lets its squares tell one renaming from most of the others."""
        for count in range(_MOST_ENTRIES + 1):
            yield from _products_of_entries(count)
        yield from ((name,) for name in RING.names()[9 : self.variables])
        for name, hypothesis in self.hypotheses.items():
            yield (name,)
            if (self.degree - hypothesis.total_degree()) % 2:
                yield from ((name, f"{i}{j}") for i, j in itertools.product(range(4), repeat=2))

    def blocks(self) -> list[Block]:
        found = []
        for signs in self._weights():
            tick("moments")
            weight = product(RING, (self.signs[name] for name in signs))
            basis = _monomials(self.variables, (self.degree - int(weight.total_degree())) // 2)
            basis = basis[basis[:, _LAST_DIAGONAL] == 0]
            for part in [basis] if max(weight.degrees()[:9]) > 0 else _by_parity(basis):
                block = Block(self._entries(_Square(signs, part), weight), np.eye(len(part), dtype=int).astype(object))
                found.append(block.independent(self.relations))
        return list(filter(len, found))

    def _entries(self, square: _Square, weight: fmpq_mpoly) -> Entries:
        whole, codes = primitive(weight), square.basis @ _CODES
        i, j, _, _ = packing(len(codes))
        products = (codes[i] + codes[j])[:, None] + np.array(whole.monoms(), dtype=int) @ _CODES
        columns = self._columns[np.searchsorted(self._codes, products)]
        rows, terms = np.nonzero(columns >= 0)
        values = np.array([int(c.p) for c in whole.coeffs()], dtype=object)
        scale = whole.leading_coefficient() / weight.leading_coefficient()
        return Entries(square, scale, rows, columns[rows, terms], values[terms])

    def rounded(self, interior: Interior, spare_bits: int) -> Proof | None:
        """The identity adds up to 0. Without the square of a constant that it holds, it adds up to a negative number.

        None if that does not outweigh what the solver and the rounding leave over.
        """
        unit = spare_bits - math.floor(math.log2(interior.margin))  # the factors are times 2^unit
        blocks, total = [], np.zeros(len(self.moments), dtype=object)
        for block, gram in zip(interior.blocks, interior.grams, strict=True):
            square, scale = block.entries.shape, block.entries.scale
            basis = square.basis[block.vectors.argmax(axis=1)]
            factor = _triangular_factor((gram * int(scale.p) << 2 * unit >> interior.bits) // int(scale.q))
            factor = factor[1:] if not square.signs and not basis[0].any() else factor
            if len(factor := factor[(factor != 0).any(axis=1)]):
                total += added_up([block], [factor.T @ factor], len(total)) / scale
                monomials = [polynomial_text(RING.term(1, exponents)) for exponents in basis.tolist()]
                blocks.append({"signs": list(square.signs), "basis": monomials, "factor": integer_rows(factor)})
        total = np.array([int(fmpq(x).round()) for x in total], dtype=object)
        constant, *others = self.relations.reduced(total)
        if not constant + 2 * sum(map(abs, others)) < 0:
            return None
        multipliers = [RING.constant(0) for _ in POWER_SUMS]
        for row, number in self.relations.multipliers(total).items():
            k, monomial = self.multiples[row]
            multipliers[k] += number.round() * monomial
        return {"blocks": blocks, "multipliers": list(map(polynomial_text, multipliers))}


def _by_parity(basis: np.ndarray) -> list[np.ndarray]:
    """The monomials that no change of sign moves, and one of the three other classes, which renamings exchange.

    A product from two classes has the mean 0.
    """
    powers = basis[:, :9].reshape(-1, 3, 3)
    parities = (powers.sum(axis=1) + powers.sum(axis=2)) % 2
    return [basis[(parities == wanted).all(axis=1)] for wanted in ((0, 0, 0), (1, 1, 0))]


def _triangular_factor(gram: np.ndarray) -> np.ndarray:
    """Whole numbers F with F^T F nearly this definite matrix. Row k of F ends at column k.

    >>> _triangular_factor(np.array([[1000, 300], [300, 100]], dtype=object)).tolist()
    [[10, 0], [30, 10]]
    """
    factor = np.zeros(gram.shape, dtype=object)
    for k in reversed(range(len(gram))):
        if gram[k, k] > 0:
            root = math.isqrt(gram[k, k])
            factor[k, : k + 1] = (gram[k, : k + 1] + root // 2) // root
            gram = gram - np.outer(factor[k], factor[k])
    return factor
