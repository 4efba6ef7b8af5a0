"""A family of doubly stochastic matrices of order 4, and the lists of its mixtures with the uniform matrix."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from flint import fmpq_mpoly, fmpq_mpoly_ctx

from ...exact.algebraic import Root
from ...exact.polynomials import Reader
from ...exact.systems import Solution, nonnegative_solution
from ..fields import items, record, require, strings
from ..regions.matrices import Matrix, three_traces
from .cases import line_sums
from .supports import STATES

PARAMETERS = ("x", "y", "z")
_MAX_DEGREE, _MAX_BITS = 4, 64  # of an equation and of a coefficient, since no clock stops a Groebner basis


@dataclass(frozen=True)
class Mixture:
    """The matrix wA + (1 - w)J/4, for A in a family and J the matrix of ones."""

    entries: Matrix  # in the unknowns of the solution
    solution: Solution


@dataclass(frozen=True)
class MatrixFamily:
    """The nonnegative values of the matrix, at real values of the parameters at which the equations are 0."""

    matrix: Matrix  # its entries are linear, its rows and columns add up to 1, and each parameter is one of them
    equations: list[fmpq_mpoly]

    @classmethod
    def read(cls, stated: object) -> "MatrixFamily":
        fields = record(stated, "a family", "matrix equations")
        texts = strings(fields.get("matrix"), "the matrix of a family", len(STATES))
        names = [name for name in PARAMETERS if name in texts]
        require(len(names) >= 2, "a family needs two or three of x, y and z among its entries")
        read = Reader(fmpq_mpoly_ctx.get(names, "degrevlex"))
        entries = list(map(read, texts))
        equations = list(map(read, items(fields.get("equations"), "the equations of a family", len(names) - 2)))
        require(all(entry.total_degree() <= 1 for entry in entries), "an entry of a family is not linear")
        require(all(0 < f.total_degree() <= _MAX_DEGREE for f in equations), "an equation of a family is too large")
        sizes = (coefficient.height_bits() for f in (*entries, *equations) for coefficient in f.coeffs())
        require(max(sizes) <= _MAX_BITS, "a coefficient of a family is too large")
        matrix = [entries[4 * i : 4 * i + 4] for i in STATES]
        require(all(total == 1 for total in line_sums(matrix)), "a row or a column of a family does not add up to 1")
        return cls(matrix, equations)

    @property
    def ring(self) -> fmpq_mpoly_ctx:
        return self.matrix[0][0].context()

    def conditions_on(self, other: Matrix) -> list[fmpq_mpoly]:
        """A nonnegative matrix is in the family if these are 0."""
        own, others = list(itertools.chain(*self.matrix)), list(itertools.chain(*other))
        values = [others[own.index(parameter)] for parameter in self.ring.gens()]
        differences = [mine.compose(*values) - theirs for mine, theirs in zip(own, others, strict=True)]
        return differences + [equation.compose(*values) for equation in self.equations]

    @cached_property
    def cone(self) -> "Cone":
        ring = fmpq_mpoly_ctx.get([*self.ring.names(), "w"], "degrevlex")

        def homogeneous(polynomial: fmpq_mpoly, degree: int) -> fmpq_mpoly:
            return ring.from_dict({(*m, degree - sum(m)): coefficient for m, coefficient in polynomial.terms()})

        matrix = [[homogeneous(entry, 1) for entry in row] for row in self.matrix]
        equations = [homogeneous(equation, equation.total_degree()) for equation in self.equations]
        w = ring.gens()[-1]
        return Cone(ring, matrix, equations, [1 + trace - w**k for k, trace in enumerate(three_traces(matrix), 1)])


@dataclass(frozen=True)
class Cone:
    """The multiples N = wA of the matrices A of a family. The unknowns are its parameters times w, and then w."""

    ring: fmpq_mpoly_ctx
    matrix: Matrix
    equations: list[fmpq_mpoly]
    power_sums: list[fmpq_mpoly]  # s1, s2 and s3 of the mixture N + (1 - w)J/4

    def mixture_with(self, power_sums: Sequence[fmpq_mpoly], point: Sequence[Root]) -> Mixture | None:
        """One with 0 <= w <= 1 whose s1, s2 and s3 are these polynomials at the point. It may raise Unsettled.

        An irrational coordinate is a further unknown, with its polynomial and two bounds that hold no other root.
        """
        irrational = {f"t{k}": root for k, root in enumerate(point) if root.rational is None}
        ring = self.ring.append_gens(*irrational)
        unknown = dict(zip(ring.names(), ring.gens(), strict=True))
        values = [unknown[f"t{k}"] if x.rational is None else ring.constant(x.rational) for k, x in enumerate(point)]
        matrix = [[entry.project_to_context(ring) for entry in row] for row in self.matrix]
        equations = [equation.project_to_context(ring) for equation in self.equations]
        for own, wanted in zip(self.power_sums, power_sums, strict=True):
            equations.append(own.project_to_context(ring) - wanted.compose(*values, ctx=ring))
        signs = [1 - unknown["w"], *itertools.chain(*matrix)]
        for name, root in irrational.items():
            low, high = root.bounds(64)
            equations.append(sum(c * unknown[name] ** k for k, c in enumerate(root.coefficients)))
            signs += [unknown[name] - low, high - unknown[name]]
        if (solution := nonnegative_solution(equations, signs)) is None:
            return None
        return Mixture([[entry + (1 - unknown["w"]) / 4 for entry in row] for row in matrix], solution)
