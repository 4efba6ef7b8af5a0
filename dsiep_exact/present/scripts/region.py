"""The second part: proves the pieces of a family of lists, and with one parameter its intervals.

A polynomial in the parameters is a dict from a sorted tuple of their names to a coefficient. A condition is a triple:
("sign", p, strict) for p >= 0 or p > 0, and ("all", parts, None) or ("some", parts, None) for several conditions.
"""

import itertools
from fractions import Fraction
from math import comb
from typing import Any

from .inequality import prove_inequality, require, terms_of

InParameters = dict[tuple[str, ...], Fraction]
Condition = tuple[str, Any, Any]
ONE: InParameters = {(): Fraction(1)}


def parsed(text: str, names: list[str]) -> InParameters:
    """From text such as "1/2 - 3*a**2*b/4"."""
    terms = []
    for term in text.replace(" - ", " + -").replace("**", "^").split(" + "):
        top, _, bottom = term.partition("/")
        coefficient, powers = Fraction(-1 if top.startswith("-") else 1, int(bottom or 1)), []
        for base, _, exponent in (factor.partition("^") for factor in top.lstrip("-").split("*")):
            if base in names:
                powers += [base] * int(exponent or 1)
            else:
                coefficient *= int(base) ** int(exponent or 1)
        terms.append({tuple(sorted(powers)): coefficient})
    return plus(*terms)


def plus(*polynomials: InParameters) -> InParameters:
    total: InParameters = {}
    for polynomial in polynomials:
        for term, coefficient in polynomial.items():
            total[term] = total.get(term, Fraction(0)) + coefficient
    return {term: coefficient for term, coefficient in total.items() if coefficient}


def product(number: int | Fraction, *polynomials: InParameters) -> InParameters:
    result = plus({(): Fraction(number)})
    for factor in polynomials:
        result = plus(*({tuple(sorted(x + y)): a * b} for x, a in result.items() for y, b in factor.items()))
    return result


class FamilyOfLists:
    def __init__(self, data: dict[str, Any]) -> None:
        self.data, self.n = data, data["order"]
        self.entries = [(parsed(x, data["parameters"]), parsed(y, data["parameters"])) for x, y in data["family"]]
        require(len(self.entries) == self.n)
        require(all(self.entries.count((x, y)) == self.entries.count((x, product(-1, y))) for x, y in self.entries))
        self.moduli = [plus(product(1, x, x), product(1, y, y)) for x, y in self.entries]  # squared
        self.has_sums = data["unit_rows"] or data["unit_columns"]

    def power_sum(self, k: int) -> InParameters:
        terms = itertools.product(self.entries, range(0, k + 1, 2))
        return plus(*(product(comb(k, m) * (-1) ** (m // 2), *[x] * (k - m), *[y] * m) for (x, y), m in terms))

    def matrix(self, proof: dict[str, Any]) -> Condition:
        """By Newton's identities, the traces of the first n powers fix the spectrum."""
        rows = [[parsed(text, self.data["parameters"]) for text in row] for row in proof["entries"]]
        columns = [list(column) for column in zip(*rows, strict=True)]
        require(len(rows) == len(columns) == self.n and (rows == columns or not self.data["symmetric"]))
        power = rows
        for k in range(1, self.n + 1):
            require(plus(*(power[i][i] for i in range(self.n))) == self.power_sum(k))
            power = [[plus(*map(product, [1] * self.n, row, column)) for column in columns] for row in power]
        signs: list[Condition] = [("sign", entry, False) for row in rows for entry in row]
        if any(plus(*line) != ONE for line in rows * self.data["unit_rows"] + columns * self.data["unit_columns"]):
            # Johnson: a nonnegative matrix with spectral radius 1 has the spectrum of a stochastic one.
            require(not self.data["doubly_stochastic"] and (ONE, {}) in self.entries)
            signs += [("sign", plus(ONE, product(-1, square)), False) for square in self.moduli]
        return "all", signs, None

    def inequality(self, proof: dict[str, Any]) -> Condition:
        """It is violated where it is negative with the spectral radius: 1, or else the largest real entry."""
        prove_inequality(proof, self.n, self.data["symmetric"], self.data["doubly_stochastic"])
        terms = terms_of(proof["inequality"])
        degrees = {sum(indices) for _, indices in terms}

        def is_violated(radius: InParameters) -> Condition:
            parts = (product(-c, *map(self.power_sum, ks), *[radius] * (max(degrees) - sum(ks))) for c, ks in terms)
            return "sign", plus(*parts), True

        if self.has_sums or len(degrees) == 1:
            return is_violated(ONE)
        cases = []
        for radius in (x for x, y in self.entries if not y):
            is_largest = [
                ("sign", plus(product(1, radius, radius), product(-1, square)), False) for square in self.moduli
            ]
            cases.append(("all", [("sign", radius, True), *is_largest, is_violated(radius)], None))
        return "some", cases, None

    def perron(self, proof: dict[str, Any]) -> Condition:
        """The largest modulus is an eigenvalue, and with unit sums it is 1."""
        if self.has_sums:
            misses = [
                ("sign", plus(square, product(-2, x), ONE), True)
                for (x, _), square in zip(self.entries, self.moduli, strict=True)
            ]
            return (
                "some",
                [("all", misses, None), *(("sign", plus(square, product(-1, ONE)), True) for square in self.moduli)],
                None,
            )
        cases = []
        for square in self.moduli:
            pairs = ([product(-1, x), plus(square, product(-1, x, x))] for x, _ in self.entries)
            cases.append(("all", [("some", [("sign", p, True) for p in pair], None) for pair in pairs], None))
        return "some", cases, None

    def not_real(self, proof: dict[str, Any]) -> Condition:
        require(self.data["symmetric"])
        return "some", [("sign", y, True) for _, y in self.entries], None

    def is_even(self) -> bool:
        """Whether changing the sign of the one parameter only reorders the list."""
        turned = [
            tuple({term: c * (-1) ** len(term) for term, c in part.items()} for part in entry) for entry in self.entries
        ]
        return all(turned.count(entry) == self.entries.count(entry) for entry in self.entries)


def holds_throughout(condition: Condition, start: Fraction, end: Fraction) -> bool:
    """A polynomial on an interval is a mean of its Bernstein coefficients, so their signs are enough."""
    kind, content, strict = condition
    if kind != "sign":
        return (all if kind == "all" else any)(holds_throughout(part, start, end) for part in content)
    degree = max(map(len, content), default=0)
    shifted = [
        sum(
            c * comb(len(term), k) * start ** (len(term) - k) * (end - start) ** k
            for term, c in content.items()
            if len(term) >= k
        )
        for k in range(degree + 1)
    ]
    least = min(
        sum(Fraction(comb(i, k), comb(degree, k)) * shifted[k] for k in range(i + 1)) for i in range(degree + 1)
    )
    return least > 0 if strict else least >= 0


def prove_interval(
    conditions: list[Condition], sides: list[int], low: Fraction, high: Fraction, depth: int = 0
) -> None:
    if not any(holds_throughout(condition, side * low, side * high) for condition in conditions for side in sides):
        require(depth < 150)
        prove_interval(conditions, sides, low, (low + high) / 2, depth + 1)
        prove_interval(conditions, sides, (low + high) / 2, high, depth + 1)


def prove(data: dict[str, Any]) -> None:
    family = FamilyOfLists(data)
    kinds = {
        "matrix": family.matrix,
        "inequality": family.inequality,
        "perron": family.perron,
        "not-real": family.not_real,
    }
    conditions: dict[str, list[Condition]] = {"realizable": [], "impossible": []}
    print(f"The family, as (real, imaginary) parts: {data['family']}")
    for piece in data["pieces"]:
        require((piece["answer"] == "realizable") == (piece["proof"]["kind"] == "matrix"))
        conditions[piece["answer"]].append(kinds[piece["proof"]["kind"]](piece["proof"]))
    print(f"All {len(data['pieces'])} pieces hold.")
    for interval in (interval for interval in data["intervals"] if interval["answer"] != "open"):
        low, high = Fraction(interval["from"]), Fraction(interval["to"])
        require(len(data["parameters"]) == 1)
        cuts = [low, *sorted(x for x in map(Fraction, data["cuts"]) if low < x < high), high]
        for start, end in itertools.pairwise(cuts):
            prove_interval(conditions[interval["answer"]], [1, -1] if family.is_even() else [1], start, end)
        print(f"It is {interval['answer']} for {low} <= {data['parameters'][0]} <= {high}.")
