"""Matrices in closed form that realize whole families. Nothing rests on this table: the checker proves each anew.

With the shipped claims they give the theorems of docs/order-four.md.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sympy import Expr

from ...checker.fields import Proof
from ...exact.balls import approximate
from ...exact.parse import parse_number
from ...exact.shape import Shape
from ...exact.signs import is_zero, tidy
from ...exact.text import exact_text

_ROUNDING = 1e-14


@dataclass(frozen=True)
class Formula:
    """A matrix for the descending list r, a, b, c, .... A row is one text, with `;` between its entries."""

    rows: tuple[str, ...]
    denominator: str
    names: tuple[tuple[str, str], ...] = ()  # short for expressions, each of which may use the names after it
    symmetric: bool = True
    has_unit_sums: bool = True  # then r is 1, and else the trace is 0

    def proof(self, descending: Sequence[str]) -> Proof:
        """The piece with these texts for the eigenvalues."""
        values = dict(zip("rabcd", descending, strict=False))

        def written(text: str) -> str:
            for name, meaning in self.names:
                text = meaning if text.strip() == name else re.sub(rf"\b{name}\b", f"({meaning})", text)
            text = re.sub(r"\br\*\*3", "1", text).replace("r*", "") if values["r"] == "1" else text
            return re.sub(r"\b[rabcd]\b", lambda found: _bracketed(values[found[0]]), text).strip()

        entries = [list(map(written, row.split(";"))) for row in self.rows]
        return {"kind": "radical", "denominator": written(self.denominator), "entries": entries}

    def matrix(self, descending: Sequence[Expr]) -> list[list[Expr]] | None:
        """At one list, if it seems to be real and nonnegative there."""
        piece = self.proof(list(map(exact_text, descending)))
        denominator = parse_number(piece["denominator"])
        if is_zero(denominator):
            return None
        rows = [[parse_number(text) / denominator for text in row] for row in piece["entries"]]
        rough = [approximate(entry) for row in rows for entry in row]
        if all(abs(x.imag) < _ROUNDING and x.real > -_ROUNDING for x in rough):
            return [list(map(tidy, row)) for row in rows]
        return None


def _bracketed(text: str) -> str:
    return text if re.fullmatch(r"\w+", text) else f"({text})"


HADAMARD = Formula(
    ("s; t; u; v", "t; s; v; u", "u; v; s; t", "v; u; t; s"),
    "4",
    (("s", "1 + a + b + c"), ("t", "1 + a - b - c"), ("u", "1 - a + b - c"), ("v", "1 - a - b + c")),
)
# The weighted cycle of length 4, with loops. It reaches Kaddoura and Mourad's surface where its first entry is 0.
CYCLE = Formula(
    ("s - w; t + w; u; 0", "t + w; s - w; 0; u", "u; 0; s + w; t - w", "0; u; t - w; s + w"),
    "4",
    (("s", "1 + a + b + c"), ("t", "1 + a - b - c"), ("u", "2 - 2*a"), ("w", "sqrt((b - c)**2 - (1 - a)**2)")),
)
# It reaches the quartic surface f = 0, where the last entry of its first row is 0.
QUARTIC = Formula(
    ("4*m + 4*f - x; 0; x; -4*f", "m**2; 0; 0; m*(4 - m)", "x - m**2 - 4*f; 0; 4*m - x; m**2 + 4*f", "0; 4*m; 0; 0"),
    "4*m",
    (
        ("f", "a*b*c*(s - 3) + 3*s*e + s**2 - e - 1"),
        ("m", "a*b*c + 3*e + s + 3"),
        ("x", "4*(1 - a)*(1 - b)*(1 - c)"),
        ("e", "a*b + a*c + b*c"),
        ("s", "a + b + c"),
    ),
    symmetric=False,
)
# Order 5 and trace 0. Each is named for its graph: a complete one, one with two twins, and a house.
COMPLETE = Formula(
    ("0; w; w; w; w", "w; 0; z; y; x", "w; z; 0; x; y", "w; y; x; 0; z", "w; x; y; z; 0"),
    "2",
    (("w", "sqrt(-r*d)"), ("x", "-a - b"), ("y", "-a - c"), ("z", "-b - c")),
    has_unit_sums=False,
)
TWINS = Formula(
    ("0; u; u; v; y", "u; 0; x; 0; u", "u; x; 0; 0; u", "v; 0; 0; 0; v", "y; u; u; v; 0"),
    "-2*b",
    (("u", "sqrt(b*(a + b)*(b + r)*(a + c + r))"), ("v", "sqrt(2*r*a*b*d)"), ("x", "2*b**2"), ("y", "2*b*c")),
    has_unit_sums=False,
)
HOUSE = Formula(
    ("0; x; 0; u; v", "x; 0; u; 0; v", "0; u; 0; y; 0", "u; 0; y; 0; 0", "v; v; 0; 0; 0"),
    "6*m",
    (
        ("x", "2*(r**3 + a**3 + b**3 + c**3 + d**3)"),
        ("y", "-6*r*a*c"),
        ("u", "6*sqrt((a + b)*(b + r)*(b + c)*(a + b + r)*(a + b + c)*(b + c + r))"),
        ("v", "3*m*sqrt(2*m)"),
        ("m", "-(a + b)*(b + c) - r*(a + b + c)"),
    ),
    has_unit_sums=False,
)
_ALL = (HADAMARD, CYCLE, QUARTIC, COMPLETE, TWINS, HOUSE)


def formulas_for(shape: Shape, has_trace: bool) -> Iterator[Formula]:
    for formula in _ALL:
        fits_sums = bool(shape.unit_sums) if formula.has_unit_sums else not (shape.unit_sums or has_trace)
        if len(formula.rows) == shape.n and fits_sums and (formula.symmetric or not shape.symmetric):
            yield formula
