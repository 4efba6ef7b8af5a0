"""Proves an inequality in the power sums of a nonnegative matrix, by plain expansion in exact integers.

A is a nonnegative matrix of order n, scaled so that its spectral radius is 1, and s_k = tr(A^k). Renaming the rows of
A, or transposing it, keeps its class and every s_k. So to show Q(s) >= 0 it is enough to write

    scale * Q(s) = blocks + relations + remainder

on average over all those renamings, where each part is nonnegative:

- A block is a product of entries, times a principal minor of I - A, times a sum of squares. The minor is nonnegative
  because I - A is an M-matrix.
- A relation is a product of entries times a polynomial that vanishes on the whole class.
- In the remainder, the constant outweighs all negative coefficients, which stand only at products of at most 1.

A polynomial is a Counter from monomials to coefficients. A monomial is a sorted tuple of places (i, j).
Order 6 takes about a minute, and each further order much longer.
"""

import itertools
import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import comb, prod
from typing import Any

Monomial = tuple[tuple[int, int], ...]
Polynomial = Counter[Monomial]


def require(condition: object) -> None:
    if not condition:
        raise ValueError("a step of the proof fails")


def terms_of(text: str) -> list[tuple[int, list[int]]]:
    """From "3*s1**2*s2 - 1" to [(3, [1, 1, 2]), (-1, [])]."""
    terms = []
    for term in text.replace(" - ", " + -").replace("**", "^").split(" + "):
        coefficient, indices = -1 if term.startswith("-") else 1, []
        for factor in term.lstrip("-").split("*"):
            if power := re.fullmatch(r"s(\d+)(?:\^(\d+))?", factor):
                indices += [int(power[1])] * int(power[2] or 1)
            else:
                coefficient *= int(factor)
        terms.append((coefficient, indices))
    return terms


class Expansion:
    """Polynomials in the entries of a matrix of order n."""

    def __init__(self, n: int, symmetric: bool) -> None:
        self.n, self.symmetric = n, symmetric
        self.leaders: dict[Monomial, Monomial] = {}

    def monomial(self, places: Iterable[tuple[int, int]]) -> Monomial:
        return tuple(sorted((j, i) if self.symmetric and j < i else (i, j) for i, j in places))

    def graph(self, text: str) -> Monomial:
        """From "01 12" to A[0, 1] * A[1, 2]."""
        places = [(int(edge[0], 36), int(edge[1], 36)) for edge in text.split()]
        require(all(max(place) < self.n for place in places))
        return self.monomial(places)

    def times(self, first: Polynomial, second: Polynomial) -> Polynomial:
        product: Polynomial = Counter()
        for (x, a), (y, b) in itertools.product(first.items(), second.items()):
            product[tuple(sorted(x + y))] += a * b
        return product

    def trace(self, k: int) -> Polynomial:
        walks = itertools.product(range(self.n), repeat=k)
        return Counter(self.monomial(zip(walk, walk[1:] + walk[:1], strict=True)) for walk in walks)

    def minor(self, rows: Sequence[int]) -> Polynomial:
        """det(I - A) on these rows, by Leibniz's formula."""
        require(len(set(rows)) == len(rows) and all(0 <= row < self.n for row in rows))
        total: Polynomial = Counter()
        for size in range(len(rows) + 1):
            for chosen in itertools.combinations(sorted(rows), size):
                for images in itertools.permutations(chosen):
                    inversions = sum(a > b for a, b in itertools.combinations(images, 2))
                    total[self.monomial(zip(chosen, images, strict=True))] += (-1) ** (size + inversions)
        return total

    def flag(self, text: str, placed: int) -> list[Monomial]:
        """The terms of the sum in which the vertices from `placed` on run over distinct other rows."""
        graph = self.graph(text)
        free = sorted({vertex for place in graph for vertex in place if vertex >= placed})
        choices = (
            dict(zip(free, rows, strict=True)) for rows in itertools.permutations(range(placed, self.n), len(free))
        )
        return [self.monomial((row.get(i, i), row.get(j, j)) for i, j in graph) for row in choices]

    def block(self, block: dict[str, Any]) -> Polynomial:
        """Each row of the factor combines the flags into one polynomial, which is squared."""
        flags = [self.flag(text, block["placed"]) for text in block["basis"]]
        factor = [[int(word) for word in row.split()] for row in block["factor"]]
        squares: Polynomial = Counter()
        for i, j in itertools.combinations_with_replacement(range(len(flags)), 2):
            if coefficient := sum(row[i] * row[j] for row in factor) * (1 if i == j else 2):
                for x, y in itertools.product(flags[i], flags[j]):
                    squares[tuple(sorted(x + y))] += coefficient
        weight = self.times(Counter([self.graph(block["weight"])]), self.minor(block.get("minor", [])))
        return self.times(weight, squares)

    def relation(self, name: str, doubly_stochastic: bool) -> Polynomial:
        if name == "singular":  # the spectral radius 1 is an eigenvalue
            return self.minor(range(self.n))
        kind, row = name.split()[0], int(name.split()[1])
        require(doubly_stochastic and kind in ("row", "cofactor") and 0 <= row < self.n)
        if kind == "row":  # it sums to 1
            return Counter({(): -1} | {self.monomial([(row, j)]): 1 for j in range(self.n)})
        difference = self.minor([i for i in range(self.n) if i != row])  # the adjugate of I - A is constant
        difference.subtract(self.minor(range(1, self.n)))
        return difference

    def leader(self, monomial: Monomial) -> Monomial:
        """One fixed monomial among all its renamings and their transposes. All of them have the same average."""
        if monomial not in self.leaders:
            vertices = sorted({vertex for place in monomial for vertex in place})
            for rows in itertools.permutations(range(self.n), len(vertices)):
                row = dict(zip(vertices, rows, strict=True))
                self.leaders[self.monomial((row[i], row[j]) for i, j in monomial)] = monomial
                self.leaders[self.monomial((row[j], row[i]) for i, j in monomial)] = monomial
        return self.leaders[monomial]

    def averaged(self, polynomial: Polynomial) -> Polynomial:
        total: Polynomial = Counter()
        for monomial, coefficient in polynomial.items():
            total[self.leader(monomial)] += coefficient
        return total


def prove_inequality(proof: dict[str, Any], n: int, symmetric: bool, doubly_stochastic: bool) -> None:
    """Raises ValueError unless the inequality holds for every matrix of this order and class."""
    entries, scale = Expansion(n, symmetric and proof["graphs"] == "undirected"), int(proof["scale"])
    require(scale > 0)
    remainder: Polynomial = Counter()
    for coefficient, indices in terms_of(proof["inequality"]):
        term: Polynomial = Counter({(): scale * coefficient})
        for k in indices:  # a renaming keeps a trace, so the average may be taken after each factor
            term = entries.averaged(entries.times(term, entries.trace(k)))
        remainder.update(term)
    for block in proof["blocks"]:
        remainder.subtract(entries.averaged(entries.block(block)))
    for name, group in proof["relations"].items():
        for graph, multiplier in zip(group["graphs"], group["multipliers"].split(), strict=True):
            factor = Counter({entries.graph(graph): int(multiplier)})
            remainder.subtract(entries.averaged(entries.times(factor, entries.relation(name, doubly_stochastic))))
    negative = {monomial: coefficient for monomial, coefficient in remainder.items() if monomial and coefficient < 0}
    for monomial in negative:
        # A product along cycles is at most 1, and so is any entry of a symmetric or stochastic matrix.
        require(symmetric or doubly_stochastic or sorted(i for i, _ in monomial) == sorted(j for _, j in monomial))
    require(remainder[()] + sum(negative.values()) >= 0)


def value_at(text: str, spectrum: list[tuple[Fraction, Fraction]], radius: Fraction) -> Fraction:
    """The inequality at a list of (real part, imaginary part) with this spectral radius."""
    require(radius > 0 and radius**2 == max(x * x + y * y for x, y in spectrum))

    def power_sum(k: int) -> Fraction:
        even = range(0, k + 1, 2)
        parts = (comb(k, m) * x ** (k - m) * (-y * y) ** (m // 2) for x, y in spectrum for m in even)
        return sum(parts, Fraction(0)) / radius**k

    return Fraction(sum(coefficient * prod(map(power_sum, indices)) for coefficient, indices in terms_of(text)))


def prove(data: dict[str, Any]) -> None:
    prove_inequality(data["proof"], data["order"], data["symmetric"], data["doubly_stochastic"])
    kind = "symmetric " * data["symmetric"] + ("doubly stochastic" if data["doubly_stochastic"] else "nonnegative")
    print(f"Every {kind} matrix of order {data['order']} has {data['proof']['inequality']} >= 0.")
    if "spectrum" not in data:
        print("The list is not one of exact fractions, so this script does not evaluate the inequality at it.")
        return
    spectrum = [(Fraction(x), Fraction(y)) for x, y in data["spectrum"]]
    value = value_at(data["proof"]["inequality"], spectrum, Fraction(data["radius"]))
    print(f"At the list, with (real, imaginary) parts {data['spectrum']}, it is about {float(value):.6g}.")
    require(len(spectrum) == data["order"] and value < 0)


def holds(text: str) -> bool:
    try:
        prove(json.loads(text))
    except (ValueError, LookupError, TypeError, ZeroDivisionError):
        return False
    return True
