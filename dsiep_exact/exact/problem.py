"""The exact question that a certificate answers."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from flint import fmpq_poly
from sympy import Expr

from .spectrum import Spectrum
from .text import exact_text, polynomial_text

Rows = list[list[Expr]]
Zeros = frozenset[tuple[int, int]]


@dataclass(frozen=True)
class Problem:
    spectrum: Spectrum
    symmetric: bool = False
    zeros: Zeros = frozenset()
    statement: dict[str, Any] = field(default_factory=dict)  # the certificate's `spectrum` or `charpoly`
    adjustments: tuple[str, ...] = ()
    places: dict[Expr, int] = field(default_factory=dict)  # the decimal places that each value was typed with

    @classmethod
    def of_values(cls, values: Sequence[Expr], **details: Any) -> "Problem":
        return cls(Spectrum(values), statement={"spectrum": [exact_text(value) for value in values]}, **details)

    @classmethod
    def of_polynomial(cls, polynomial: fmpq_poly, **details: Any) -> "Problem":
        return cls(Spectrum.of_polynomial(polynomial), statement={"charpoly": polynomial_text(polynomial)}, **details)

    @property
    def last_place(self) -> int | None:
        return max(self.places.values(), default=None)

    @property
    def n(self) -> int:
        return self.spectrum.n
