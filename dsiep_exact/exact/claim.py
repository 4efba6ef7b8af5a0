"""A claim about every matrix of a class: a relation between its power sums or eigenvalues, under hypotheses."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from flint import fmpq_mpoly

from ..errors import InputError, Unreadable, excerpt
from ..limits import MAX_CLAIM_DEGREE, MAX_CLAIM_ORDER, MAX_HYPOTHESES, MAX_SQUARE_ROOTS
from .family import polynomial_as_text
from .polynomials import Reader, primitive, ring_of
from .shape import Shape

POWER_SUMS = tuple(f"s{k}" for k in range(1, MAX_CLAIM_DEGREE + 1))
_MAX_CHARACTERS = 20_000


class Relation(NamedTuple):
    """The polynomial is >= 0, or is 0 if `is_equality`."""

    polynomial: fmpq_mpoly
    is_equality: bool


class Claim:
    """The variables are s1 to s12, then l2 to ln for a symmetric matrix, and then r1, r2, ... for the square roots.

    The square roots are numbered as they end in the text, those of the claim first. Equal ones share their number.
    """

    def __init__(self, text: str, given: Sequence[str], order: int, symmetric: bool, among: str) -> None:
        if type(order) is not int or not 1 <= order <= MAX_CLAIM_ORDER:
            raise InputError(f"the order of a claim must be a whole number from 1 to the limit of {MAX_CLAIM_ORDER}")
        if len(given) > MAX_HYPOTHESES:
            raise InputError(f"{len(given)} hypotheses are over the limit of {MAX_HYPOTHESES}")
        self.text, self.given, self.n, self.symmetric, self.among = text, list(given), order, symmetric, among
        eigenvalues = [f"l{k}" for k in range(2, order + 1)] if symmetric else []
        self.ring = ring_of([*POWER_SUMS, *eigenvalues, *(f"r{k}" for k in range(1, MAX_SQUARE_ROOTS + 1))])
        variables = self.ring.gens()
        self.eigenvalues = [self.ring.constant(1), *variables[len(POWER_SUMS) : -MAX_SQUARE_ROOTS]] if symmetric else []
        self.roots, self.has_eigenvalues = variables[-MAX_SQUARE_ROOTS:], False
        self.radicands: list[fmpq_mpoly] = []
        self.conclusion = self._relation(text)
        self.hypotheses = list(map(self._relation, given))

    def __reduce__(self) -> tuple[Any, ...]:
        return Claim, (self.text, self.given, self.n, self.symmetric, self.among)

    @property
    def statement(self) -> dict[str, Any]:
        """The keys with which a certificate states it."""
        return {
            "claim": self.text,
            "given": self.given,
            "order": self.n,
            "symmetric": self.symmetric,
            "among": self.among,
        }

    @property
    def shape(self) -> Shape:
        return Shape(self.n, self.symmetric, self.among)

    def says_the_same(self, other: "Claim") -> bool:
        """Whether the two differ at most in how they are written."""
        return self._meaning == other._meaning

    @property
    def _meaning(self) -> list[object]:
        relations = [(str(primitive(p)), is_equality) for p, is_equality in (self.conclusion, *self.hypotheses)]
        return [self.shape.text, self.root_hypotheses, relations]

    def degree(self, polynomial: fmpq_mpoly) -> int:
        """In the entries of the matrix. A square root has half the degree of what is under it, rounded up."""
        degrees = [*range(1, len(POWER_SUMS) + 1), *[1] * len(self.eigenvalues[1:])]
        for radicand in self.radicands:
            degrees.append((weighted_degree(radicand, degrees) + 1) // 2)
        return weighted_degree(polynomial, degrees)

    @property
    def variable_names(self) -> list[str]:
        """Those of the ring, with each square root that occurs written out."""
        names = list(self.ring.names())
        for k, radicand in enumerate(self.radicands):
            names[k - len(self.roots)] = f"sqrt({polynomial_as_text(radicand, names)})"
        return names

    @property
    def root_hypotheses(self) -> list[str]:
        """That each square root is real. They restrict the matrices even where a root cancels from the claim."""
        return [f"{polynomial_as_text(radicand, self.variable_names)} >= 0" for radicand in self.radicands]

    @property
    def variables_text(self) -> str:
        text = "s_k = tr(A^k)/rho^k, with rho > 0 the spectral radius"
        return text + ("; l_k is the k-th largest eigenvalue over rho" if self.has_eigenvalues else "")

    def side(self, text: str) -> fmpq_mpoly:
        """One side of a relation."""
        return Reader(self.ring, self._variable, self._root)(text)

    def _relation(self, text: str) -> Relation:
        if len(text) > _MAX_CHARACTERS:
            raise InputError(f"{excerpt(text)} is over the limit of {_MAX_CHARACTERS} characters")
        parts = re.split(r"([<>=!]+)", text)
        if parts[1::2] in ([">"], ["<"], ["!="]):
            raise InputError(f"{excerpt(text)} is strict; only >=, <= and = can be proved or assumed")
        if parts[1::2] not in ([">="], ["<="], ["="]):
            raise InputError(f"{excerpt(text)} must be two expressions joined by one >=, <= or =")
        try:
            left, right = map(self.side, parts[::2])
        except Unreadable as error:
            raise Unreadable(text, error.cause) from None
        polynomial = right - left if parts[1] == "<=" else left - right
        if (degree := max(map(self.degree, [polynomial, *self.radicands]))) > MAX_CLAIM_DEGREE:
            raise InputError(
                f"{excerpt(text)} has degree {degree} in the entries, which is over the limit of {MAX_CLAIM_DEGREE}"
            )
        return Relation(polynomial, parts[1] == "=")

    def _variable(self, name: str) -> fmpq_mpoly:
        if not (found := re.fullmatch(r"([sl])_?([1-9][0-9]{0,5})", name)):
            raise InputError(f"{excerpt(name)} is no variable; use s1, s2, ... and, with --symmetric, l1, l2, ...")
        k = int(found[2])
        if found[1] == "s":
            if k > len(POWER_SUMS):
                raise InputError(f"{name} is over the limit of degree {MAX_CLAIM_DEGREE}")
            return self.ring.gen(k - 1)
        if not self.symmetric:
            raise InputError(f"{name} needs --symmetric, since only real eigenvalues have an order")
        if k > self.n:
            raise InputError(f"there is no {name} at order {self.n}")
        self.has_eigenvalues = True
        return self.eigenvalues[k - 1]

    def _root(self, radicand: fmpq_mpoly) -> fmpq_mpoly:
        if radicand not in self.radicands:
            if len(self.radicands) == MAX_SQUARE_ROOTS:
                raise InputError(f"the square roots are over the limit of {MAX_SQUARE_ROOTS}")
            self.radicands.append(radicand)
        return self.roots[self.radicands.index(radicand)]


def weighted_degree(polynomial: fmpq_mpoly, degrees: Sequence[int]) -> int:
    """With these degrees of the first variables, and 0 for the others."""
    return max((sum(int(k) * d for k, d in zip(m, degrees, strict=False)) for m in polynomial.monoms()), default=0)
