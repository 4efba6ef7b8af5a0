"""The exact question that a certificate answers."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import sympy
from flint import fmpq, fmpq_poly
from sympy import Expr

from ..errors import InputError
from ..limits import DOUBLY
from ..options import described_options, stored_options
from .distribution import Weights, distribution_texts
from .parse import parse_rational
from .shape import Place as Place
from .shape import Shape, Sums
from .shape import Zeros as Zeros
from .signs import conjugate
from .spectrum import Spectrum
from .text import abridged, abridged_list, exact_text, polynomial_text, short_text, upper_bound_text

Rows = list[list[Expr]]


@dataclass(frozen=True)
class Problem(Sums):
    spectrum: Spectrum
    symmetric: bool = False
    zeros: Zeros = frozenset()
    statement: dict[str, Any] = field(default_factory=dict)  # the certificate's `spectrum` or `charpoly`
    adjustments: tuple[str, ...] = ()
    places: dict[Expr, int] = field(default_factory=dict)  # the decimal places that each value was typed with
    is_computed: bool = False  # the list looks like printed doubles, whose last digits are noise
    read: tuple[str, ...] = ()  # an account of each file that was read
    nodes: tuple[str, ...] = ()  # the name of each row, if a graph gave them
    among: str = DOUBLY
    entries: tuple[tuple[Place, Expr], ...] = ()  # real numbers, which may contradict each other
    order: int | None = None  # if given, the list is only part of the spectrum
    tolerance: fmpq | None = None  # if given, each eigenvalue need only lie this near to its entry of the list
    stationary: Weights = ()  # if given, the stationary distribution in coprime integers
    reversible: bool = False
    positive: bool = False
    irreducible: bool = False
    diagonalizable: bool = False
    jordan: tuple[tuple[Expr, tuple[int, ...]], ...] = ()  # eigenvalues, each with its blocks' sizes, descending
    weight_units: tuple[fmpq, ...] = ()  # the last typed place of each weight, as a share of it, if it may be rounded

    @classmethod
    def of_values(cls, values: Sequence[Expr], **details: Any) -> "Problem":
        return cls(Spectrum(values), statement={"spectrum": [exact_text(value) for value in values]}, **details)

    @classmethod
    def of_polynomial(cls, polynomial: fmpq_poly, **details: Any) -> "Problem":
        return cls(Spectrum.of_polynomial(polynomial), statement={"charpoly": polynomial_text(polynomial)}, **details)

    def as_chain(self) -> "Problem":
        """With the class that its distribution implies. A uniform one asks for unit columns, or for symmetry."""
        if not self.stationary:
            return self
        if self.is_weighted:
            return replace(self, among="stochastic")
        return replace(self, among=DOUBLY, symmetric=self.symmetric or self.reversible)

    @property
    def weights(self) -> Weights:
        """The stationary distribution in integers, and ones if none is asked."""
        return self.stationary or (1,) * self.n

    @cached_property
    def is_weighted(self) -> bool:
        """Whether a stationary distribution other than the uniform one is asked."""
        return len(set(self.stationary)) > 1

    @property
    def self_adjoint(self) -> bool:
        """Whether w_i A_ij = w_j A_ji for the weights. Then a diagonal similarity makes the matrix symmetric."""
        return self.symmetric or self.reversible

    @property
    def fixed_columns(self) -> bool:
        """Whether w A = w for the weights."""
        return self.unit_columns or bool(self.stationary)

    @property
    def distribution_texts(self) -> list[str]:
        return distribution_texts(self.stationary)

    @property
    def distribution_text(self) -> str:
        return abridged_list(self.distribution_texts)

    @property
    def last_place(self) -> int | None:
        return max(self.places.values(), default=None)

    @property
    def n(self) -> int:
        """The order of the matrix."""
        return self.order or self.spectrum.n

    @property
    def free(self) -> int:
        """How many eigenvalues the list leaves open."""
        return self.n - self.spectrum.n

    @cached_property
    def shape(self) -> Shape:
        """The class of its matrices, with every entry that is prescribed to be 0."""
        zeros = frozenset(place for place, value in self.prescriptions if value == 0)
        return Shape(self.n, self.symmetric, self.among, zeros, self.reversible)

    @cached_property
    def prescriptions(self) -> list[tuple[Place, Expr]]:
        """Every entry that is prescribed, also by a zero, by symmetry or by reversibility."""
        given = [*self.entries, *((place, sympy.S.Zero) for place in sorted(self.zeros))]
        mirrored = [((j, i), value) for (i, j), value in given if self.self_adjoint and i != j]
        if self.is_weighted:
            w = self.stationary
            mirrored = [((j, i), value * sympy.Rational(w[i], w[j])) for (j, i), value in mirrored]
        return given + mirrored

    @cached_property
    def pins(self) -> dict[Place, Expr]:
        """One prescribed value for each such place."""
        return dict(self.prescriptions)

    @property
    def asks_structure(self) -> bool:
        return self.positive or self.irreducible or self.diagonalizable or bool(self.jordan)

    @cached_property
    def asked_blocks(self) -> dict[int, tuple[int, ...]]:
        """The sizes of the Jordan blocks that `jordan` asks for, by the first position of each value and conjugate."""
        found: dict[int, tuple[int, ...]] = {}
        for value, sizes in self.jordan:
            for place in (self.spectrum.find(value), self.spectrum.find(conjugate(value))):
                found |= dict.fromkeys(place[:1], sizes)
        return found

    def largest_block(self, copies: list[int]) -> int:
        """The most that the question allows for the eigenvalue at these positions, if the list is whole."""
        if self.self_adjoint or self.diagonalizable:
            return 1
        return self.asked_blocks.get(copies[0], (len(copies),))[0]

    def require_consistent_blocks(self) -> None:
        if self.jordan and (self.free or self.tolerance):
            raise InputError("--jordan needs the whole list exactly, so it goes with neither --order nor --tolerance")
        for value, sizes in self.jordan:
            copies, name = self.spectrum.find(value), short_text(value)
            if not copies:
                raise InputError(f"--jordan names {name}, which is not in the list")
            if sum(sizes) != len(copies):
                raise InputError(
                    f"the Jordan blocks at {name} add up to {sum(sizes)}, but its multiplicity is {len(copies)}"
                )
            if sizes != self.asked_blocks[copies[0]]:
                raise InputError(f"--jordan asks for two different forms at {name} or its conjugate")
            if self.diagonalizable and sizes[0] > 1:
                raise InputError(f"a Jordan block of size {sizes[0]} contradicts --diagonalizable")

    @property
    def jordan_pairs(self) -> list[list[Any]]:
        return [[exact_text(value), list(sizes)] for value, sizes in self.jordan]

    @property
    def jordan_text(self) -> str:
        return "; ".join(
            f"{abridged_list(list(map(str, sizes)))} at {short_text(value)}" for value, sizes in self.jordan
        )

    @property
    def options(self) -> dict[str, Any]:
        """The options as a certificate states them."""
        return stored_options(self)

    @property
    def entry_triples(self) -> list[list[Any]]:
        return [[i, j, exact_text(value)] for (i, j), value in self.entries]

    @property
    def entries_text(self) -> str:
        return abridged_list([f"({i + 1}, {j + 1}) = {text}" for i, j, text in self.entry_triples])

    @property
    def tolerance_text(self) -> str:
        exact = self.tolerance or fmpq(0)
        short = upper_bound_text(exact)
        return short if parse_rational(short) == exact else str(exact)

    @property
    def question_text(self) -> str:
        """The whole question in one line."""
        texts = self.statement.get("spectrum")
        subject = (
            f"the list {abridged_list(texts)}" if texts else f"the roots of {abridged(self.statement['charpoly'], 200)}"
        )
        return "; ".join([subject, *described_options(self)])
