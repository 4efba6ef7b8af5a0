"""Showing that the pieces of a family with three parameters prove it realizable just where no clause holds.

A clause is a few polynomials, and holds where all are positive. Within a clause, closed conditions that imply the
impossible pieces hold densely, and so throughout. Outside the clauses the realizable pieces hold densely. Realizable
lists form a closed set, so that reaches each point that is a limit of inner ones. A point is such a limit if no
polynomial grows on the way to the centre while its clause is the first that holds. Where a linear one does, its plane
is examined apart.
"""

import itertools
import math
from fractions import Fraction
from typing import Any

from .dense import holds_densely
from .pieces import ONE, Condition, FamilyOfLists
from .plane import Plane, hypotheses_in, moved, stated_condition, with_images
from .reading import Parser, Polynomial, fields, fraction, items, product, require, total
from .region import proved_piece

NAMES = ("x1", "x2", "x3")
Clause = list[Polynomial]


def clauses_of(stated: Condition) -> list[Clause]:
    parts = stated[1] if stated[0] == "and" else [stated]
    options = [part[1] if part[0] == "or" else [part] for part in parts]
    require(all(kind == ">=" for signs in options for kind, _ in signs), "a solid must be an And of Ors")
    return [[-polynomial for _, polynomial in signs] for signs in options]


def order_walls(family: FamilyOfLists, spans: list[list[Fraction]], given: list[Polynomial]) -> list[Polynomial]:
    """x_i - x_j for each two parameters whose exchange keeps the list, the ranges and the hypotheses."""
    walls = []
    for i, j in itertools.combinations(range(3), 2):
        swap = {NAMES[i]: Polynomial.of(NAMES[j]), NAMES[j]: Polynomial.of(NAMES[i])}
        entries = [(x.at(swap), y.at(swap)) for x, y in family.entries]
        keeps_list = all(entries.count(entry) == family.entries.count(entry) for entry in entries)
        if keeps_list and spans[i] == spans[j] and all(polynomial.at(swap) in given for polynomial in given):
            walls.append(Polynomial.of(NAMES[i]) - NAMES[j])
    return walls


def closed_within(condition: Condition, clause: Clause) -> Condition:
    """It has no strict sign, and implies the condition where the clause holds."""
    kind, content = condition
    if kind == ">":
        numbers = content.terms.values()
        scale = Fraction(
            math.gcd(*(c.numerator for c in numbers)) or 1, 1024 * math.lcm(*(c.denominator for c in numbers))
        )
        return "or", [(">=", content - p * scale) for p in (*clause, *(p * p for p in clause), product(clause))]
    return condition if kind == ">=" else (kind, [closed_within(part, clause) for part in content])


def slope(polynomial: Polynomial, name: str) -> Polynomial:
    lowered = (
        (term[: term.index(name)] + term[term.index(name) + 1 :], c * term.count(name))
        for term, c in polynomial.terms.items()
        if name in term
    )
    return Polynomial(lowered)


class Solid:
    def __init__(self, spans: list[list[Fraction]], walls: list[Polynomial], centre: list[Fraction]) -> None:
        """The theorem is about the part of the ranges where each of the walls is >= 0."""
        self.spans, self.walls = spans, walls
        self.centre = {name: Polynomial.of(value) for name, value in zip(NAMES, centre, strict=True)}
        self.outside: list[Condition] = [(">=", -wall) for wall in walls]
        require(all(low < x < high for x, (low, high) in zip(centre, spans, strict=True)), "the centre is not inside")
        for wall in walls:
            require(wall.at(self.centre).constant > 0 and self.falls(-wall, [(">=", wall)]), "a wall is not visible")

    def falls(self, polynomial: Polynomial, excuses: list[Condition]) -> bool:
        growth = total((self.centre[name] - name) * slope(polynomial, name) for name in NAMES)
        return holds_densely(self.spans, ("or", [*excuses, (">=", -growth)]))

    def require_exactly(self, stated: Condition, pieces: list[tuple[str, Condition]]) -> None:
        clauses, planes = clauses_of(stated), set()
        realizable, impossible = (
            ("or", [condition for own, condition in pieces if own == answer]) for answer in ("realizable", "impossible")
        )
        excluded: list[Condition] = [("and", [(">=", p) for p in clause]) for clause in clauses]
        for k, clause in enumerate(clauses):
            require(all(p.at(self.centre) != 0 for p in clause), "the centre lies on a border")
            elsewhere = [*self.outside, *((">=", -p) for p in clause)]
            covered = "or", [*elsewhere, closed_within(impossible, clause)]
            require(holds_densely(self.spans, covered), "the impossible pieces leave a part open")
            planes |= {p for p in clause if not self.falls(p, [*elsewhere, *excluded[:k]])}
        covered = "or", [*self.outside, *excluded, realizable]
        require(holds_densely(self.spans, covered), "the realizable pieces leave a part open")
        for plane in planes:
            self.require_realizable_on(plane, stated, pieces)

    def require_realizable_on(self, plane: Polynomial, stated: Condition, pieces: list[tuple[str, Condition]]) -> None:
        require(max(map(len, plane.terms)) == 1, "a curved border is not visible from the centre")
        k = max(k for k, name in enumerate(NAMES) if (name,) in plane.terms)
        values = dict(zip((*NAMES[:k], *NAMES[k + 1 :]), map(Polynomial.of, NAMES), strict=False))
        values[NAMES[k]] = plane.at(values | {NAMES[k]: ONE * 0}) * (-1 / plane.terms[NAMES[k],])
        low, high = self.spans[k]
        walls = [*self.walls, Polynomial.of(NAMES[k]) - low, -Polynomial.of(NAMES[k]) + high]
        on_plane = [(answer, moved(condition, values)) for answer, condition in pieces]
        spans = [*self.spans[:k], *self.spans[k + 1 :]]
        given = [wall.at(values) for wall in walls]
        Plane(moved(stated, values), spans, given, on_plane).require_answer("realizable")


def prove(stated: Any) -> list[str]:
    family = FamilyOfLists(stated)
    data = fields(stated, "spectrum symmetric among pieces ranges solid", "given")
    ranges, solid = fields(data["ranges"], " ".join(family.names)), fields(data["solid"], "realizable centre")
    spans = [list(map(fraction, items(ranges[name], 2))) for name in items(family.names, 3)]
    given = hypotheses_in(family, data)
    walls = [*given, *order_walls(family, spans, given)]
    pieces = with_images(family, [proved_piece(family, piece) for piece in items(data["pieces"])])
    condition = stated_condition(solid["realizable"], Parser(family.parameters))
    Solid(spans, walls, list(map(fraction, items(solid["centre"], 3)))).require_exactly(condition, pieces)
    listed = ", ".join(family.text(x + y * "I") for x, y in family.entries)
    where = [f"{name} from {low} to {high}" for name, (low, high) in zip(family.names, spans, strict=True)]
    where += [f"{family.text(wall)} >= 0" for wall in walls]
    return [
        f"Call the list {listed} realizable if it is the spectrum of a {family.matrices.text}.",
        f"For {' and '.join(where)}, it is realizable if and only if {solid['realizable']}.",
    ]
