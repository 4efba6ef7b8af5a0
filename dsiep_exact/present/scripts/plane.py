"""Showing that the pieces of a family with two parameters, x1 and x2, prove it realizable just on a stated set.

On a vertical line, the roots of some polynomials cut out cells on which no sign changes. The lines of a strip all have
like cells, as long as no polynomial loses its degree, and no two of them or one and its derivative gain a common root.
So one line stands for each open strip. The lines between the strips are examined by themselves.
"""

import itertools
import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from typing import Any

from .algebraic import number_at, product_of, sum_of, value_at
from .line import Cell, Dense, cells_of, division, sign_of, tidied
from .pieces import Condition, FamilyOfLists
from .reading import Parser, Polynomial, fields, fraction, items, require

X, Y = Polynomial.of("x1"), Polynomial.of("x2")


def polynomials_in(condition: Condition) -> Iterator[Polynomial]:
    kind, content = condition
    yield from [content] if kind in (">", ">=") else (p for part in content for p in polynomials_in(part))


def is_met(condition: Condition, sign: Any) -> bool:
    """`sign` gives that of a polynomial."""
    kind, content = condition
    if kind in (">", ">="):
        return bool(sign(content) >= (1 if kind == ">" else 0))
    return (all if kind == "and" else any)(is_met(part, sign) for part in content)


def moved(condition: Condition, values: dict[str, Polynomial]) -> Condition:
    kind, content = condition
    return kind, content.at(values) if kind in (">", ">=") else [moved(part, values) for part in content]


def with_images(family: FamilyOfLists, pieces: list[tuple[str, Condition]]) -> list[tuple[str, Condition]]:
    """A piece also holds after each exchange or change of sign of the parameters that only reorders the list."""
    found, names = [], [str(parameter) for parameter in family.parameters.values()]
    for order, signs in itertools.product(itertools.permutations(names), itertools.product((1, -1), repeat=len(names))):
        values = {name: Polynomial.of(other) * sign for name, other, sign in zip(names, order, signs, strict=True)}
        entries = [(x.at(values), y.at(values)) for x, y in family.entries]
        if all(entries.count(entry) == family.entries.count(entry) for entry in entries):
            found += [(answer, moved(condition, values)) for answer, condition in pieces]
    return found


def stated_condition(text: str, read: Parser) -> Condition:
    """True, False, And(...), Or(...) or `polynomial >= 0`. So the set is closed."""
    if text in ("True", "False"):
        return "and" if text == "True" else "or", []
    if text.endswith(" >= 0"):
        return ">=", read(text.removesuffix(" >= 0"))
    kind, inner = re.findall(r"^(And|Or)\((.*)\)$", text)[0]
    depths = itertools.accumulate((mark == "(") - (mark == ")") for mark in inner)
    marked = "".join("\n" if mark == "," and not depth else mark for mark, depth in zip(inner, depths, strict=True))
    return kind.lower(), [stated_condition(part.strip(), read) for part in marked.split("\n")]


def hypotheses_in(family: FamilyOfLists, data: dict[str, Any]) -> list[Polynomial]:
    conditions = [stated_condition(text, Parser(family.parameters)) for text in items(data.get("given", []))]
    require(all(kind == ">=" for kind, _ in conditions), "a hypothesis must be one polynomial >= 0")
    return [polynomial for _, polynomial in conditions]


@cache
def by_powers(polynomial: Polynomial) -> list[Polynomial]:
    """The coefficients of the powers of x2, from the highest down."""
    degree = max((term.count("x2") for term in polynomial.terms), default=0)
    terms = polynomial.terms.items()
    return [Polynomial((t[: len(t) - k], c) for t, c in terms if t.count("x2") == k) for k in range(degree, -1, -1)]


def coefficients_in_x(polynomial: Polynomial) -> list[Fraction]:
    return [
        polynomial.terms.get(("x1",) * k, Fraction(0))
        for k in range(max(map(len, polynomial.terms), default=-1), -1, -1)
    ]


def determinant(rows: list[list[Any]]) -> Dense:
    """Of polynomials in x1, up to a factor other than 0, by Bareiss's elimination."""
    previous: Any = [1]
    while rows:
        rows = sorted(
            ([list(itertools.dropwhile(lambda c: not c, x)) for x in row] for row in rows), key=lambda row: not row[0]
        )
        (pivot, *first), *others = rows
        if not pivot:
            return ()
        rows = [
            [
                division(tuple(sum_of(product_of(x, pivot), product_of([-c for c in row[0]], y))), previous)[0]
                for x, y in zip(row[1:], first, strict=True)
            ]
            for row in others
        ]
        previous = pivot
    return tidied(previous)


@cache
def critical_polynomials(first: Polynomial, second: Polynomial) -> list[Dense]:
    """Where none of these is 0, both keep their degree in x2, and so does their greatest common divisor.

    That degree is the index of the first principal subresultant that is not 0. For one polynomial, the other is its
    derivative.
    """
    p, q = (list(map(coefficients_in_x, by_powers(polynomial))) for polynomial in (first, second))
    if first == second:
        q = [[c * (len(p) - 1 - k) for c in coefficient] for k, coefficient in enumerate(p[:-1])]
    for j in range(min(len(p), len(q)) - 1):
        size = len(p) + len(q) - 2 - 2 * j
        rows: list[list[Any]] = [
            [[]] * shift + own for own, other in ((p, q), (q, p)) for shift in range(len(other) - 1 - j)
        ]
        if found := determinant([(row + [[]] * size)[:size] for row in rows]):
            return [tidied(p[0]), found]
    return [tidied(p[0])]


class Plane:
    def __init__(
        self,
        stated: Condition,
        spans: list[list[Fraction]],
        given: list[Polynomial],
        pieces: list[tuple[str, Condition]],
    ) -> None:
        """Only the points at which each polynomial of `given` is >= 0 count."""
        self.stated, self.spans, self.given, self.pieces = stated, spans, given, pieces
        self.own = {*polynomials_in(stated), *given, *(Y - end for end in spans[1])}

    def examine(self, x: Any, answer: str) -> set[Polynomial]:
        """Each cell of this line that is stated to have the answer must have such a piece. Returns the curves used.

        Realizable lists form a closed set, so the end of a realizable interval needs no piece of its own.
        """

        @cache
        def on_line(polynomial: Polynomial) -> Dense:
            return tidied(value_at(coefficient, {"x1": x}) for coefficient in by_powers(polynomial))

        def meets(cell: Cell, condition: Condition, y: Any = None) -> bool:
            return is_met(
                condition, lambda p: cell.sign(on_line(p)) if p in curves else sign_of(value_at(p, {"x1": x, "x2": y}))
            )

        curves, chosen = set(self.own), list[Condition]()
        in_range = (
            "and",
            [(">=", Y - self.spans[1][0]), (">=", -Y + self.spans[1][1]), *((">=", p) for p in self.given)],
        )
        curves |= set(polynomials_in(in_range))
        while True:
            cells = cells_of(map(on_line, curves), *self.spans[1])
            is_asked = [meets(c, in_range) and meets(c, self.stated) == (answer == "realizable") for c in cells]
            left = [k for k, cell in enumerate(cells) if is_asked[k] and not any(meets(cell, own) for own in chosen)]
            left = [k for k in left if not (answer == "realizable" and k % 2 and (is_asked[k - 1] or is_asked[k + 1]))]
            if not left:
                return curves
            cell = cells[min(left, key=lambda k: k % 2)]
            y = number_at(cell)
            fitting = [condition for kind, condition in self.pieces if kind == answer and meets(cell, condition, y)]
            require(fitting, "the pieces leave a part of the ranges open")
            chosen.append(fitting[0])
            curves |= set(polynomials_in(fitting[0]))

    def lines_of(self, curves: set[Polynomial]) -> list[Cell]:
        """The strips and the lines between them, within the range."""
        low, high = self.spans[0]
        pairs = itertools.combinations_with_replacement(sorted(curves, key=str), 2)
        cuts = [p for pair in pairs for p in critical_polynomials(*pair)]
        cells = cells_of([*cuts, X - low, X - high], low, high)
        return [cell for cell in cells if cell.sign(X - low) >= 0 >= cell.sign(X - high)]

    def require_answer(self, answer: str) -> None:
        """The strips are cut finer until their lines need no new curve.

        A realizable point on a line between strips is a limit of such points in the strips beside it, unless the
        stated set itself changes there.
        """
        curves = set(self.own)
        while True:
            cells = self.lines_of(curves)
            used = curves.union(*(self.examine(cell.point, answer) for cell in cells if not cell.factor))
            if used == curves:
                break
            curves = used
        for cell in self.lines_of(self.own) if answer == "realizable" else cells:
            if cell.factor:
                self.examine(number_at(cell), answer)


def proved_plane(family: FamilyOfLists, data: dict[str, Any], pieces: list[tuple[str, Condition]]) -> str:
    ranges = fields(data["ranges"], " ".join(family.names))
    spans = [list(map(fraction, items(ranges[name], 2))) for name in family.names]
    require(len(spans) == 2 and all(low < high for low, high in spans), "there must be two ranges")
    stated, given = stated_condition(data["realizable"], Parser(family.parameters)), hypotheses_in(family, data)
    plane = Plane(stated, spans, given, with_images(family, pieces))
    for answer in ("impossible", "realizable"):
        plane.require_answer(answer)
    where = " and ".join(f"{name} from {low} to {high}" for name, (low, high) in zip(family.names, spans, strict=True))
    where += "".join(f" and {family.text(polynomial)} >= 0" for polynomial in given)
    return f"For {where}, it is realizable if and only if {data['realizable']}."
