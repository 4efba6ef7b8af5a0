"""Every list of order 4: each ray of lists ends at a matrix of one of a few families.

A ray scales the eigenvalues besides the 1. Take a generic one, and a realization A of its last realizable list with as
many zeros as can be. No similarity by exp(tX) makes A positive, if the rows and columns of X add up to 0. So by
Gordan's theorem some Z >= 0 on the zeros of A, with the sum 1, has <Z, XA - AX> = 0 for each such X. For each support
of A, a tree of cases leads from there to a family. The lists of the mixtures form a closed set, so the other rays
follow.
"""

import itertools
from functools import cache
from typing import Any

from .reading import Parser, Polynomial, Term, fields, items, product, require, total, variables, whole

Place = tuple[int, int]
Entries = dict[Place, Polynomial]
STATES = range(4)
PLACES = list(itertools.product(STATES, STATES))
MULTIPLIERS, ENTRIES = ([f"{letter}{i + 1}{j + 1}" for i, j in PLACES] for letter in "za")
Z, A = (dict(zip(PLACES, map(Polynomial.of, names), strict=True)) for names in (MULTIPLIERS, ENTRIES))
RENUMBERINGS = [{(i, j): (new[i], new[j]) for i, j in PLACES} for new in itertools.permutations(STATES)]
SYMMETRIES = RENUMBERINGS + [{(i, j): sources[j, i] for i, j in PLACES} for sources in RENUMBERINGS]
read = Parser(variables(MULTIPLIERS + ENTRIES))


@cache
def rank(term: Term) -> tuple[int, list[int]]:
    """In the graded reverse lexicographic order, with the multipliers first."""
    return len(term), sorted(-(MULTIPLIERS + ENTRIES).index(name) for name in term)


def leading(polynomial: Polynomial) -> Term:
    return max(polynomial.terms, key=rank)


def divided(term: Term, divisor: Term) -> Term | None:
    rest = list(term)
    for name in divisor:
        if name not in rest:
            return None
        rest.remove(name)
    return tuple(rest)


def follows(polynomial: Polynomial, equations: list[Polynomial]) -> bool:
    """Whether division by the equations leaves no remainder."""
    heads = list(map(leading, equations))
    while polynomial != 0:
        term = leading(polynomial)
        for equation, head in zip(equations, heads, strict=True):
            if (rest := divided(term, head)) is not None:
                polynomial -= equation * Polynomial([(rest, polynomial.terms[term] / equation.terms[head])])
                break
        else:
            return False
    return True


def is_in_entries(polynomial: Polynomial) -> bool:
    return all(name in ENTRIES for term in polynomial.terms for name in term)


def line_sums(matrix: Entries) -> list[Polynomial]:
    return [total(matrix[place] for place in PLACES if place[side] == k) for side in (0, 1) for k in STATES]


def along(field: dict[str, Polynomial], polynomial: Polynomial) -> Polynomial:
    """The derivative along a vector field."""
    return total(
        field[name] * Polynomial([(term[:k] + term[k + 1 :], coefficient)])
        for term, coefficient in polynomial.terms.items()
        for k, name in enumerate(term)
        if name in field
    )


class Case:
    """What a branch knows. No variable is negative, and each linear equation has eliminated one."""

    def __init__(self, values: dict[str, Polynomial], zero: list[Polynomial], nonzero: list[Polynomial]) -> None:
        self.values, self.zero, self.nonzero = values, zero, nonzero

    def simplified(self, polynomial: Polynomial) -> Polynomial:
        return polynomial.at(self.values)

    def with_zero(self, polynomial: Polynomial) -> "Case":
        values, simple = self.values, self.simplified(polynomial)
        if simple != 0 and len(head := leading(simple)) == 1:
            new = {head[0]: Polynomial.of(head[0]) - simple * (1 / simple.terms[head])}
            values = {name: value.at(new) for name, value in values.items()} | new
        return Case(values, [*self.zero, simple], self.nonzero)

    def equation(self, position: Any) -> Polynomial:
        return self.simplified(self.zero[whole(position, 0, len(self.zero) - 1)])

    def cited(self, end: dict[str, Any]) -> list[Polynomial]:
        equations = list(map(self.equation, items(end["equations"])))
        require(all(map(is_in_entries, equations)), "a cited equation has a multiplier")
        return [equation for equation in equations if equation != 0]

    def power_sums(self) -> list[Polynomial]:
        """The first three of the eigenvalues besides the 1."""
        a = {place: self.simplified(entry) for place, entry in A.items()}
        walks = (itertools.product(STATES, repeat=length) for length in (1, 2, 3))
        return [total(product(a[walk[k - 1], i] for k, i in enumerate(walk)) for walk in own) - 1 for own in walks]


def first_case(support: frozenset[Place]) -> Case:
    case = Case({}, [], [A[place] for place in sorted(support)])
    for zero in (*(Z[place] if place in support else A[place] for place in PLACES), *(x - 1 for x in line_sums(A))):
        case = case.with_zero(zero)
    case = Case(case.values, [], case.nonzero).with_zero(total(Z.values()) - 1)
    bracket = {(i, j): total(Z[i, k] * A[j, k] - A[k, i] * Z[k, j] for k in STATES) for i, j in PLACES}
    for i, j in itertools.product(range(3), repeat=2):  # X = (e_i - e_4)(e_j - e_4)'
        case = case.with_zero(bracket[i, j] - bracket[i, 3] - bracket[3, j] + bracket[3, 3])
    return case


class MatrixFamily:
    """Its rows and columns add up to 1, and each parameter is one of its entries."""

    def __init__(self, stated: Any) -> None:
        data = fields(stated, "matrix equations")
        texts = dict(zip(PLACES, (text for row in items(data["matrix"], 4) for text in items(row, 4)), strict=True))
        self.places = {text: place for place, text in reversed(texts.items()) if text in ("x", "y", "z")}
        parser = Parser(variables(self.places))
        self.matrix = {place: parser(text) for place, text in texts.items()}
        self.equations = list(map(parser, items(data["equations"])))
        require(all(x == 1 for x in line_sums(self.matrix)), "a row or a column of a family does not add up to 1")

    def conditions_on(self, other: Entries) -> list[Polynomial]:
        values = {name: other[place] for name, place in self.places.items()}
        differences = [self.matrix[place].at(values) - other[place] for place in PLACES]
        return differences + [equation.at(values) for equation in self.equations]

    def __str__(self) -> str:
        rows = "; ".join(", ".join(str(self.matrix[i, j]) for j in STATES) for i in STATES)
        return f"[{rows}]" + "".join(f" where {equation} = 0" for equation in self.equations)


def require_contradiction(case: Case, end: dict[str, Any]) -> None:
    """A sum of multiples of the equations is a product of polynomials that are not 0."""
    positive = read(end["positive"])
    is_strict = any(all(Polynomial.of(name) in case.nonzero for name in term) for term in positive.terms)
    require(is_strict and min(positive.terms.values()) > 0, "a polynomial is not plainly positive")
    factors = [positive, *(case.nonzero[whole(k, 0, len(case.nonzero) - 1)] for k in items(end.get("nonzero", [])))]
    pairs = (items(pair, 2) for pair in items(end["cofactors"]))
    combination = total(read(cofactor) * case.equation(position) for position, cofactor in pairs)
    require(combination == product(map(case.simplified, factors)), "the identity of a contradiction does not hold")


def require_curve(case: Case, end: dict[str, Any]) -> None:
    """For any two free entries, a leading term has no other variable. The rays of a curve are not generic."""
    heads = [set(leading(equation)) for equation in case.cited(end)]
    for pair in itertools.combinations((name for name in ENTRIES if name not in case.values), 2):
        require(any(head <= set(pair) for head in heads), "the equations may leave more than a curve")


def require_cone(case: Case, end: dict[str, Any]) -> None:
    """A relation of one weight between the power sums holds on no generic ray."""
    weight_of = {"p1": 1, "p2": 2, "p3": 3}
    relation = Parser(variables(weight_of))(end["relation"])
    require(len({sum(weight_of[name] for name in term) for term in relation.terms}) == 1, "a relation needs one weight")
    value = relation.at(dict(zip(weight_of, case.power_sums(), strict=True)))
    require(follows(value, case.cited(end)), "a relation does not follow")


def require_family(case: Case, end: dict[str, Any], families: list[MatrixFamily]) -> None:
    family = families[whole(end["family"], 0, len(families) - 1)]
    sources, equations = SYMMETRIES[whole(end["symmetry"], 0, len(SYMMETRIES) - 1)], case.cited(end)
    conditions = family.conditions_on({place: case.simplified(A[sources[place]]) for place in PLACES})
    require(all(follows(condition, equations) for condition in conditions), "a matrix is not in its family")


def after_flows(case: Case, end: dict[str, Any], support: frozenset[Place]) -> Case:
    """Of the realizations that meet the cited equations, take one with the greatest height. No flow raises it."""
    equations, height = case.cited(end), case.simplified(read(end["height"]))
    values = {name: value for name, value in case.values.items() if name in ENTRIES}
    then, kept = Case(values, equations, [A[place] for place in sorted(support)]), equations + case.power_sums()
    for stated in items(end["fields"]):
        field = {name: case.simplified(read(text)) for name, text in fields(stated, "", " ".join(ENTRIES)).items()}
        require(all(map(is_in_entries, (height, *field.values()))), "a height or a field has a multiplier")
        require(all(follows(along(field, f), equations) for f in kept), "a field changes the list or the case")
        then = then.with_zero(along(field, height))
    return then


def require_settled(case: Case, stated: Any, support: frozenset[Place], families: list[MatrixFamily]) -> None:
    branch = fields(stated, "end", "steps")
    for step in items(branch.get("steps", [])):
        zero = read(fields(step, "zero otherwise")["zero"])
        require_settled(Case(case.values, case.zero, [*case.nonzero, zero]), step["otherwise"], support, families)
        case = case.with_zero(zero)
    end = branch["end"]
    if end["kind"] == "contradiction":
        require_contradiction(case, fields(end, "kind positive cofactors", "nonzero"))
    elif end["kind"] == "curve":
        require_curve(case, fields(end, "kind equations"))
    elif end["kind"] == "cone":
        require_cone(case, fields(end, "kind equations relation"))
    elif end["kind"] == "family":
        require_family(case, fields(end, "kind equations family symmetry"), families)
    else:
        require(fields(end, "kind equations height fields then")["kind"] == "flows", "an end is not understood")
        require_settled(after_flows(case, end, support), end["then"], support, families)


def prove(stated: Any) -> list[str]:
    data = fields(stated, "families supports")
    families = list(map(MatrixFamily, items(data["families"])))
    left: set[frozenset[Place]] = set()
    for permutation in itertools.permutations(STATES):  # by Birkhoff's theorem, a support is a union of these
        places = frozenset(enumerate(permutation))
        left |= {places, *(union | places for union in left)}
    for pattern, branch in data["supports"].items():
        digits = dict(zip(PLACES, pattern.replace(" ", ""), strict=True))
        support = frozenset(place for place, digit in digits.items() if whole(int(digit), 0, 1))
        require(support in left, "a pattern is no support, or an image of an earlier one")
        require_settled(first_case(support), branch, support, families)
        left -= {frozenset(symmetry[place] for place in support) for symmetry in SYMMETRIES}
    require(not left, "a support has no proof")
    return [
        "A list is the spectrum of a doubly stochastic matrix of order 4 if and only if it is that of wA + (1 - w)J/4,",
        "where 0 <= w <= 1, J is the matrix of ones, and A is a nonnegative matrix of one of these families:",
        *map(str, families),
    ]
