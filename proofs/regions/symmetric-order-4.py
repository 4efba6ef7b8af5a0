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
from math import comb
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


def holds(text: str) -> bool:
    try:
        prove(json.loads(text))
    except (ValueError, LookupError, TypeError, ZeroDivisionError):
        return False
    return True


"""The second part: proves the pieces of a family of lists, and with one parameter its intervals.

A polynomial in the parameters is a dict from a sorted tuple of their names to a coefficient. A condition is a triple:
("sign", p, strict) for p >= 0 or p > 0, and ("all", parts, None) or ("some", parts, None) for several conditions.
"""

import itertools
from fractions import Fraction
from math import comb
from typing import Any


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


DATA = r"""
{
 "order": 4,
 "symmetric": true,
 "doubly_stochastic": true,
 "unit_rows": true,
 "unit_columns": true,
 "parameters": [
  "a",
  "b",
  "c"
 ],
 "family": [
  [
   "1",
   "0"
  ],
  [
   "a",
   "0"
  ],
  [
   "b",
   "0"
  ],
  [
   "c",
   "0"
  ]
 ],
 "intervals": [],
 "cuts": [],
 "pieces": [
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + a/4 + c/2",
      "1/4 + a/4 - c/2",
      "1/4 - a/4",
      "1/4 - a/4"
     ],
     [
      "1/4 + a/4 - c/2",
      "1/4 + a/4 + c/2",
      "1/4 - a/4",
      "1/4 - a/4"
     ],
     [
      "1/4 - a/4",
      "1/4 - a/4",
      "1/4 + a/4 + b/2",
      "1/4 + a/4 - b/2"
     ],
     [
      "1/4 - a/4",
      "1/4 - a/4",
      "1/4 + a/4 - b/2",
      "1/4 + a/4 + b/2"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 107405759505625*a/429641403276338 + 17536332157483489*b/6868677114178815606 + 6833751252520402681*c/13737354228357631212",
      "1/4 - 107402733312525*a/429641403276338 - 244788599399643719*b/6868677114178815606 + 489333636644553985*c/13737354228357631212",
      "1/4 - 53706688403375*a/214820701638169 + 122388048255273332*b/3434338557089407803 - 489455440091476631*c/13737354228357631212",
      "1/4 + 53705175306825*a/214820701638169 - 2920638211397739*b/1144779519029802601 - 2277876483024493345*c/4579118076119210404"
     ],
     [
      "1/4 - 107402733312525*a/429641403276338 - 244788599399643719*b/6868677114178815606 + 489333636644553985*c/13737354228357631212",
      "1/4 + 107399707204689*a/429641403276338 + 3416989245979140049*b/6868677114178815606 + 35038941147217225*c/13737354228357631212",
      "1/4 + 53705175199515*a/214820701638169 - 1708407359453414572*b/3434338557089407803 - 35047662934334735*c/13737354228357631212",
      "1/4 - 53703662145597*a/214820701638169 + 40769012054555469*b/1144779519029802601 - 163108304952478825*c/4579118076119210404"
     ],
     [
      "1/4 - 53706688403375*a/214820701638169 + 122388048255273332*b/3434338557089407803 - 489455440091476631*c/13737354228357631212",
      "1/4 + 53705175199515*a/214820701638169 - 1708407359453414572*b/3434338557089407803 - 35047662934334735*c/13737354228357631212",
      "1/4 + 53710497324050*a/214820701638169 + 1708320100374355232*b/3434338557089407803 + 35056386892453081*c/13737354228357631212",
      "1/4 - 53708984120190*a/214820701638169 - 40766929725404664*b/1144779519029802601 + 163148905377786095*c/4579118076119210404"
     ],
     [
      "1/4 + 53705175306825*a/214820701638169 - 2920638211397739*b/1144779519029802601 - 2277876483024493345*c/4579118076119210404",
      "1/4 - 53703662145597*a/214820701638169 + 40769012054555469*b/1144779519029802601 - 163108304952478825*c/4579118076119210404",
      "1/4 - 53708984120190*a/214820701638169 - 40766929725404664*b/1144779519029802601 + 163148905377786095*c/4579118076119210404",
      "1/4 + 53707470958962*a/214820701638169 + 2918555882246934*b/1144779519029802601 + 2277835882599186075*c/4579118076119210404"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 36119373098450625*a/144457359456031442 + 71386129844295003*b/144457359456031442 + 1675033298555907*c/288914718912062884",
      "1/4 - 36116424267522525*a/144457359456031442 - 7730465495611533*b/144457359456031442 + 15465099798252395*c/288914718912062884",
      "1/4 + 18057169799188875*a/72228679728015721 - 35695505969972076*b/72228679728015721 - 1675335044882917*c/288914718912062884",
      "1/4 - 18058644214652925*a/72228679728015721 + 3867673795630341*b/72228679728015721 - 15464798051925385*c/288914718912062884"
     ],
     [
      "1/4 - 36116424267522525*a/144457359456031442 - 7730465495611533*b/144457359456031442 + 15465099798252395*c/288914718912062884",
      "1/4 + 36113475677340681*a/144457359456031442 + 2511416303525089*b/433372078368094326 + 428354430881047225*c/866744156736188652",
      "1/4 - 18055695589195455*a/72228679728015721 + 11596491272932508*b/216686039184047163 - 46403657205431735*c/866744156736188652",
      "1/4 + 18057169884286377*a/72228679728015721 - 1256501181277753*b/216686039184047163 - 428346073070372675*c/866744156736188652"
     ],
     [
      "1/4 + 18057169799188875*a/72228679728015721 - 35695505969972076*b/72228679728015721 - 1675335044882917*c/288914718912062884",
      "1/4 - 18055695589195455*a/72228679728015721 + 11596491272932508*b/216686039184047163 - 46403657205431735*c/866744156736188652",
      "1/4 + 18054653399880050*a/72228679728015721 + 107093841554219552*b/216686039184047163 + 5026910536702681*c/866744156736188652",
      "1/4 - 18056127609873470*a/72228679728015721 - 11603814917235832*b/216686039184047163 + 46402751803377805*c/866744156736188652"
     ],
     [
      "1/4 - 18058644214652925*a/72228679728015721 + 3867673795630341*b/72228679728015721 - 15464798051925385*c/288914718912062884",
      "1/4 + 18057169884286377*a/72228679728015721 - 1256501181277753*b/216686039184047163 - 428346073070372675*c/866744156736188652",
      "1/4 - 18056127609873470*a/72228679728015721 - 11603814917235832*b/216686039184047163 + 46402751803377805*c/866744156736188652",
      "1/4 + 18057601940240018*a/72228679728015721 + 1257294711622562*b/216686039184047163 + 428337715422771025*c/866744156736188652"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 2034201861687633169*a/8137228963463492978 + 12018284196090445849*b/24411686890390478934 + 375750773279027689*c/48823373780780957868",
      "1/4 - 2034185528221248045*a/8137228963463492978 - 1503009815271303023*b/24411686890390478934 + 3005289354674854849*c/48823373780780957868",
      "1/4 - 1017161785557140657*a/4068614481731746489 + 751323775686070322*b/12205843445195239467 - 3005197121253832871*c/48823373780780957868",
      "1/4 + 1017153618823948095*a/4068614481731746489 - 2002986988698547245*b/4068614481731746489 - 125281002233349889*c/16274457926926985956"
     ],
     [
      "1/4 - 2034185528221248045*a/8137228963463492978 - 1503009815271303023*b/24411686890390478934 + 3005289354674854849*c/48823373780780957868",
      "1/4 + 2034169194886011225*a/8137228963463492978 + 187966806903829321*b/24411686890390478934 + 24036581552461992409*c/48823373780780957868",
      "1/4 + 1017153618335319885*a/4068614481731746489 - 93960751042166494*b/12205843445195239467 - 24035843861050412111*c/48823373780780957868",
      "1/4 - 1017145451667701475*a/4068614481731746489 + 250494085075301115*b/4068614481731746489 - 1002009015362145049*c/16274457926926985956"
     ],
     [
      "1/4 - 1017161785557140657*a/4068614481731746489 + 751323775686070322*b/12205843445195239467 - 3005197121253832871*c/48823373780780957868",
      "1/4 + 1017153618335319885*a/4068614481731746489 - 93960751042166494*b/12205843445195239467 - 24035843861050412111*c/48823373780780957868",
      "1/4 + 1017222643911495842*a/4068614481731746489 + 93938104092229832*b/12205843445195239467 + 24035106192278848969*c/48823373780780957868",
      "1/4 - 1017214476689675070*a/4068614481731746489 - 250433709578711220*b/4068614481731746489 + 1001978263341798671*c/16274457926926985956"
     ],
     [
      "1/4 + 1017153618823948095*a/4068614481731746489 - 2002986988698547245*b/4068614481731746489 - 125281002233349889*c/16274457926926985956",
      "1/4 - 1017145451667701475*a/4068614481731746489 + 250494085075301115*b/4068614481731746489 - 1002009015362145049*c/16274457926926985956",
      "1/4 - 1017214476689675070*a/4068614481731746489 - 250433709578711220*b/4068614481731746489 + 1001978263341798671*c/16274457926926985956",
      "1/4 + 1017206309533428450*a/4068614481731746489 + 2002926613201957350*b/4068614481731746489 + 125311754253696267*c/16274457926926985956"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 55562504089*a/222155116178 + 117494955361081*b/240593990820774 + 5552691652225*c/481187981641548",
      "1/4 + 166616325733*a/666465348534 - 18555797753303*b/37988524866438 - 876928060175*c/75977049732876",
      "1/4 - 83325959500*a/333232674267 + 27113503392731*b/360890986231161 - 108376943248085*c/1443563944924644",
      "1/4 - 83325959500*a/333232674267 - 27075857777974*b/360890986231161 + 108380501434735*c/1443563944924644"
     ],
     [
      "1/4 + 166616325733*a/666465348534 - 18555797753303*b/37988524866438 - 876928060175*c/75977049732876",
      "1/4 + 499635508801*a/1999396045602 + 2930488625689*b/5998188136806 + 138491901025*c/11996376273612",
      "1/4 - 249871121500*a/999698022801 - 4281993927253*b/56982787299657 + 17115804111355*c/227931149198628",
      "1/4 - 249871121500*a/999698022801 + 4276048613162*b/56982787299657 - 17116366050305*c/227931149198628"
     ],
     [
      "1/4 - 83325959500*a/333232674267 + 27113503392731*b/360890986231161 - 108376943248085*c/1443563944924644",
      "1/4 - 249871121500*a/999698022801 - 4281993927253*b/56982787299657 + 17115804111355*c/227931149198628",
      "1/4 + 249924500000*a/999698022801 + 12513593693762*b/1082672958693483 + 2115291567305401*c/4330691834773932",
      "1/4 + 249924500000*a/999698022801 - 12496219254148*b/1082672958693483 - 2115361015676891*c/4330691834773932"
     ],
     [
      "1/4 - 83325959500*a/333232674267 - 27075857777974*b/360890986231161 + 108380501434735*c/1443563944924644",
      "1/4 - 249871121500*a/999698022801 + 4276048613162*b/56982787299657 - 17116366050305*c/227931149198628",
      "1/4 + 249924500000*a/999698022801 - 12496219254148*b/1082672958693483 - 2115361015676891*c/4330691834773932",
      "1/4 + 249924500000*a/999698022801 + 12478868937992*b/1082672958693483 + 2115430466328481*c/4330691834773932"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 975936787760169*a/3903708572484050 + 6101764530625*b/468445028698086 + 11405979623085961*c/23422251434904300",
      "1/4 - 976060623068637*a/3903708572484050 + 37306655326825*b/468445028698086 - 1864531886655503*c/23422251434904300",
      "1/4 + 487963567302093*a/1951854286242025 - 1016146009050*b/78074171449681 - 3802093954545397*c/7807417144968100",
      "1/4 - 487901649647859*a/1951854286242025 - 18655771901575*b/234222514349043 + 1864834127205733*c/23422251434904300"
     ],
     [
      "1/4 - 976060623068637*a/3903708572484050 + 37306655326825*b/468445028698086 - 1864531886655503*c/23422251434904300",
      "1/4 + 976184474090401*a/3903708572484050 + 228095745859921*b/468445028698086 + 304794438639769*c/23422251434904300",
      "1/4 - 488025484343889*a/1951854286242025 - 6212794468074*b/78074171449681 + 621527097940931*c/7807417144968100",
      "1/4 + 487963558833007*a/1951854286242025 - 114062817189151*b/234222514349043 - 304843845807059*c/23422251434904300"
     ],
     [
      "1/4 + 487963567302093*a/1951854286242025 - 1016146009050*b/78074171449681 - 3802093954545397*c/7807417144968100",
      "1/4 - 488025484343889*a/1951854286242025 - 6212794468074*b/78074171449681 + 621527097940931*c/7807417144968100",
      "1/4 + 487958740771842*a/1951854286242025 + 1015331915736*b/78074171449681 + 3802194704065107*c/7807417144968100",
      "1/4 - 487896823730046*a/1951854286242025 + 6213608561388*b/78074171449681 - 621627847460641*c/7807417144968100"
     ],
     [
      "1/4 - 487901649647859*a/1951854286242025 - 18655771901575*b/234222514349043 + 1864834127205733*c/23422251434904300",
      "1/4 + 487963558833007*a/1951854286242025 - 114062817189151*b/234222514349043 - 304843845807059*c/23422251434904300",
      "1/4 - 487896823730046*a/1951854286242025 + 6213608561388*b/78074171449681 - 621627847460641*c/7807417144968100",
      "1/4 + 487834914544898*a/1951854286242025 + 114077763406562*b/234222514349043 + 304893260983249*c/23422251434904300"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 35591998605409*a/142384601255618 + 6849207175801*b/427153803766854 + 413480299666225*c/854307607533708",
      "1/4 + 106788440689885*a/427153803766854 - 20498289211253*b/1281461411300562 - 1240464771367085*c/2562922822601124",
      "1/4 - 53368343240680*a/213576901883427 - 56457658675489*b/640730705650281 + 225520047939835*c/2562922822601124",
      "1/4 - 53413875012376*a/213576901883427 + 56432992517414*b/640730705650281 - 225496175571425*c/2562922822601124"
     ],
     [
      "1/4 + 106788440689885*a/427153803766854 - 20498289211253*b/1281461411300562 - 1240464771367085*c/2562922822601124",
      "1/4 + 320402661042025*a/1281461411300562 + 61347226007809*b/3844384233901686 + 3721465932584761*c/7688768467803372",
      "1/4 - 160123690160200*a/640730705650281 + 168966332309117*b/1922192116950843 - 676573164264911*c/7688768467803372",
      "1/4 - 160260301395640*a/640730705650281 - 168892511496142*b/1922192116950843 + 676501545781405*c/7688768467803372"
     ],
     [
      "1/4 - 53368343240680*a/213576901883427 - 56457658675489*b/640730705650281 + 225520047939835*c/2562922822601124",
      "1/4 - 160123690160200*a/640730705650281 + 168966332309117*b/1922192116950843 - 676573164264911*c/7688768467803372",
      "1/4 + 160046087427200*a/640730705650281 + 930755090714642*b/1922192116950843 + 123002938867561*c/7688768467803372",
      "1/4 + 160182632455040*a/640730705650281 - 930348446997292*b/1922192116950843 - 122989918422155*c/7688768467803372"
     ],
     [
      "1/4 - 53413875012376*a/213576901883427 + 56432992517414*b/640730705650281 - 225496175571425*c/2562922822601124",
      "1/4 - 160260301395640*a/640730705650281 - 168892511496142*b/1922192116950843 + 676501545781405*c/7688768467803372",
      "1/4 + 160182632455040*a/640730705650281 - 930348446997292*b/1922192116950843 - 122989918422155*c/7688768467803372",
      "1/4 + 160319293977728*a/640730705650281 + 929941980941192*b/1922192116950843 + 122976899355025*c/7688768467803372"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 556052799091291441*a/2224319710145660402 + 124638322610823961*b/6672959130436981206 + 6423845255886075241*c/13345918260873962412",
      "1/4 - 556042517524754989*a/2224319710145660402 + 632716954581558481*b/6672959130436981206 - 1265658369233077631*c/13345918260873962412",
      "1/4 - 278045104047692217*a/1112159855072830201 - 105448810563420762*b/1112159855072830201 + 421815803371621715*c/4448639420291320804",
      "1/4 + 278039963264423991*a/1112159855072830201 - 62331206905928935*b/3336479565218490603 - 6423634296767862755*c/13345918260873962412"
     ],
     [
      "1/4 - 556042517524754989*a/2224319710145660402 + 632716954581558481*b/6672959130436981206 - 1265658369233077631*c/13345918260873962412",
      "1/4 + 556032236148327481*a/2224319710145660402 + 3211939443897779401*b/6672959130436981206 + 249366390969948121*c/13345918260873962412",
      "1/4 + 278039962918572693*a/1112159855072830201 - 535302857791678602*b/1112159855072830201 - 83108275580406565*c/4448639420291320804",
      "1/4 - 278034822230358939*a/1112159855072830201 - 316419625864633135*b/3336479565218490603 + 1265616805004349205*c/13345918260873962412"
     ],
     [
      "1/4 - 278045104047692217*a/1112159855072830201 - 105448810563420762*b/1112159855072830201 + 421815803371621715*c/4448639420291320804",
      "1/4 + 278039962918572693*a/1112159855072830201 - 535302857791678602*b/1112159855072830201 - 83108275580406565*c/4448639420291320804",
      "1/4 + 278063809808102658*a/1112159855072830201 + 535282475709820824*b/1112159855072830201 + 83094423146796675*c/4448639420291320804",
      "1/4 - 278058668678983134*a/1112159855072830201 + 105469192645278540*b/1112159855072830201 - 421801950938011825*c/4448639420291320804"
     ],
     [
      "1/4 + 278039963264423991*a/1112159855072830201 - 62331206905928935*b/3336479565218490603 - 6423634296767862755*c/13345918260873962412",
      "1/4 - 278034822230358939*a/1112159855072830201 - 316419625864633135*b/3336479565218490603 + 1265616805004349205*c/13345918260873962412",
      "1/4 - 278058668678983134*a/1112159855072830201 + 105469192645278540*b/1112159855072830201 - 421801950938011825*c/4448639420291320804",
      "1/4 + 278053527644918082*a/1112159855072830201 + 62343254834726450*b/3336479565218490603 + 6423423344577549025*c/13345918260873962412"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 118624619769049*a/474632178548978 + 30302525781529*b/1423896535646934 + 3776986241809*c/7888623466188",
      "1/4 - 118577568519289*a/474632178548978 + 143749291583929*b/1423896535646934 - 797732520431*c/7888623466188",
      "1/4 + 59329011989040*a/237316089274489 - 5062580089683*b/237316089274489 - 1258675392997*c/2629541155396",
      "1/4 - 59352537613920*a/237316089274489 - 71838168413680*b/711948267823467 + 796772457613*c/7888623466188"
     ],
     [
      "1/4 - 118577568519289*a/474632178548978 + 143749291583929*b/1423896535646934 - 797732520431*c/7888623466188",
      "1/4 + 118530535931929*a/474632178548978 + 681918694826329*b/1423896535646934 + 168488083729*c/7888623466188",
      "1/4 - 59305479739440*a/237316089274489 - 24015895794483*b/237316089274489 + 265843248923*c/2629541155396",
      "1/4 + 59328996033120*a/237316089274489 - 340786305821680*b/711948267823467 - 168285310067*c/7888623466188"
     ],
     [
      "1/4 + 59329011989040*a/237316089274489 - 5062580089683*b/237316089274489 - 1258675392997*c/2629541155396",
      "1/4 - 59305479739440*a/237316089274489 - 24015895794483*b/237316089274489 + 265843248923*c/2629541155396",
      "1/4 + 59345718796800*a/237316089274489 + 5074768489446*b/237316089274489 + 1258355453403*c/2629541155396",
      "1/4 - 59369251046400*a/237316089274489 + 24003707394720*b/237316089274489 - 265523309329*c/2629541155396"
     ],
     [
      "1/4 - 59352537613920*a/237316089274489 - 71838168413680*b/711948267823467 + 796772457613*c/7888623466188",
      "1/4 + 59328996033120*a/237316089274489 - 340786305821680*b/711948267823467 - 168285310067*c/7888623466188",
      "1/4 - 59369251046400*a/237316089274489 + 24003707394720*b/237316089274489 - 265523309329*c/2629541155396",
      "1/4 + 59392792627200*a/237316089274489 + 340613352051200*b/711948267823467 + 168082780441*c/7888623466188"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 15868699135802312*a/63474024106227289 + 4381753426934408*b/190422072318681867 + 363314813618680225*c/761688289274727468",
      "1/4 - 15868976248021538*a/63474024106227289 - 19949422092763114*b/190422072318681867 + 79803331028629045*c/761688289274727468",
      "1/4 + 15868506021276024*a/63474024106227289 - 1460749953292140*b/63474024106227289 - 121105048378162825*c/253896096424909156",
      "1/4 - 15868228909056798*a/63474024106227289 + 19949918525705126*b/190422072318681867 - 79802999512820795*c/761688289274727468"
     ],
     [
      "1/4 - 15868976248021538*a/63474024106227289 - 19949422092763114*b/190422072318681867 + 79803331028629045*c/761688289274727468",
      "1/4 + 31738506730159849*a/126948048212454578 + 181653052126971049*b/380844144637363734 + 17529072321144409*c/761688289274727468",
      "1/4 - 15868783130122926*a/63474024106227289 + 6650560757499495*b/63474024106227289 - 26601134615733565*c/253896096424909156",
      "1/4 + 31737012026129079*a/126948048212454578 - 181657572486441791*b/380844144637363734 - 17528999502572759*c/761688289274727468"
     ],
     [
      "1/4 + 15868506021276024*a/63474024106227289 - 1460749953292140*b/63474024106227289 - 121105048378162825*c/253896096424909156",
      "1/4 - 15868783130122926*a/63474024106227289 + 6650560757499495*b/63474024106227289 - 26601134615733565*c/253896096424909156",
      "1/4 + 15868312909099848*a/63474024106227289 + 1460915449687350*b/63474024106227289 + 121105158883533075*c/253896096424909156",
      "1/4 - 15868035800252946*a/63474024106227289 - 6650726253894705*b/63474024106227289 + 26601024110363315*c/253896096424909156"
     ],
     [
      "1/4 - 15868228909056798*a/63474024106227289 + 19949918525705126*b/190422072318681867 - 79802999512820795*c/761688289274727468",
      "1/4 + 31737012026129079*a/126948048212454578 - 181657572486441791*b/380844144637363734 - 17528999502572759*c/761688289274727468",
      "1/4 - 15868035800252946*a/63474024106227289 - 6650726253894705*b/63474024106227289 + 26601024110363315*c/253896096424909156",
      "1/4 + 31735517392490409*a/126948048212454578 + 181662092958399769*b/380844144637363734 + 17528926684303609*c/761688289274727468"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 261715854230023790689*a/1046858439583801533938 + 81692996273126333209*b/3140575318751404601814 + 2977181860200711492169*c/6281150637502809203628",
      "1/4 + 261714609878742319095*a/1046858439583801533938 - 81696922760662541543*b/3140575318751404601814 - 2977181473126831132391*c/6281150637502809203628",
      "1/4 - 130859016557355332522*a/523429219791900766969 - 174360308152351564993*b/1570287659375702300907 + 697461771921967949329*c/6281150637502809203628",
      "1/4 - 130856215497027722370*a/523429219791900766969 + 58120757132039889720*b/523429219791900766969 - 232487386331949436369*c/2093716879167603067876"
     ],
     [
      "1/4 + 261714609878742319095*a/1046858439583801533938 - 81696922760662541543*b/3140575318751404601814 - 2977181473126831132391*c/6281150637502809203628",
      "1/4 + 261713365533377226225*a/1046858439583801533938 + 81700849436921223961*b/3140575318751404601814 + 2977181086053001097449*c/6281150637502809203628",
      "1/4 - 130858394376534746310*a/523429219791900766969 + 174368688596306402111*b/1570287659375702300907 - 697461681242510953631*c/6281150637502809203628",
      "1/4 - 130855593329525026350*a/523429219791900766969 - 58123550644811914440*b/523429219791900766969 + 232487356105446996191*c/2093716879167603067876"
     ],
     [
      "1/4 - 130859016557355332522*a/523429219791900766969 - 174360308152351564993*b/1570287659375702300907 + 697461771921967949329*c/6281150637502809203628",
      "1/4 - 130858394376534746310*a/523429219791900766969 + 174368688596306402111*b/1570287659375702300907 - 697461681242510953631*c/6281150637502809203628",
      "1/4 + 130860106008768794312*a/523429219791900766969 + 744286987769203805522*b/1570287659375702300907 + 163393754945066148889*c/6281150637502809203628",
      "1/4 + 130857304925121284520*a/523429219791900766969 - 248098456071052880880*b/523429219791900766969 - 54464615208174381529*c/2093716879167603067876"
     ],
     [
      "1/4 - 130856215497027722370*a/523429219791900766969 + 58120757132039889720*b/523429219791900766969 - 232487386331949436369*c/2093716879167603067876",
      "1/4 - 130855593329525026350*a/523429219791900766969 - 58123550644811914440*b/523429219791900766969 + 232487356105446996191*c/2093716879167603067876",
      "1/4 + 130857304925121284520*a/523429219791900766969 - 248098456071052880880*b/523429219791900766969 - 54464615208174381529*c/2093716879167603067876",
      "1/4 + 130854503901431464200*a/523429219791900766969 + 248101249583824905600*b/523429219791900766969 + 54464645434676821707*c/2093716879167603067876"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 669243909447570681*a/2676969750649846082 + 3764907211768808161*b/8030909251949538246 + 501085997701266961*c/16061818503899076492",
      "1/4 + 669242437616852559*a/2676969750649846082 - 11294767615192302557*b/24092727755848614738 - 1503192524643048317*c/48185455511697229476",
      "1/4 - 334617732472229070*a/1338484875324923041 + 1456811976172396877*b/12046363877924307369 - 5827373413613648357*c/48185455511697229476",
      "1/4 - 334625441059982550*a/1338484875324923041 - 1456788986229457840*b/12046363877924307369 + 5827307945152895791*c/48185455511697229476"
     ],
     [
      "1/4 + 669242437616852559*a/2676969750649846082 - 11294767615192302557*b/24092727755848614738 - 1503192524643048317*c/48185455511697229476",
      "1/4 + 32792807323679196249*a/131171517781842458018 + 1660337598504008063641*b/3541630980109746366486 + 4509381177100547449*c/144556366535091688428",
      "1/4 - 16396232831741632770*a/65585758890921229009 - 214152232289975593801*b/1770815490054873183243 + 17481358876186235329*c/144556366535091688428",
      "1/4 - 16396610551710853050*a/65585758890921229009 + 214148852754605799920*b/1770815490054873183243 - 17481162479357637827*c/144556366535091688428"
     ],
     [
      "1/4 - 334617732472229070*a/1338484875324923041 + 1456811976172396877*b/12046363877924307369 - 5827373413613648357*c/48185455511697229476",
      "1/4 - 16396232831741632770*a/65585758890921229009 - 214152232289975593801*b/1770815490054873183243 + 17481358876186235329*c/144556366535091688428",
      "1/4 + 16396062003423504200*a/65585758890921229009 + 55243197089677851122*b/1770815490054873183243 + 67769367049717748809*c/144556366535091688428",
      "1/4 + 16396439719457353000*a/65585758890921229009 - 55242325297044598240*b/1770815490054873183243 - 67768605685063039067*c/144556366535091688428"
     ],
     [
      "1/4 - 334625441059982550*a/1338484875324923041 - 1456788986229457840*b/12046363877924307369 + 5827307945152895791*c/48185455511697229476",
      "1/4 - 16396610551710853050*a/65585758890921229009 + 214148852754605799920*b/1770815490054873183243 - 17481162479357637827*c/144556366535091688428",
      "1/4 + 16396439719457353000*a/65585758890921229009 - 55242325297044598240*b/1770815490054873183243 - 67768605685063039067*c/144556366535091688428",
      "1/4 + 16396817444192645000*a/65585758890921229009 + 55241453518169100800*b/1770815490054873183243 + 67767844328961989521*c/144556366535091688428"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 692997253675281*a/2771776639610882 + 285714147292561*b/8315329918832646 + 7743583061612161*c/16630659837665292",
      "1/4 + 346472078235492*a/1385888319805441 - 142901554103932*b/4157664959416323 - 7743723681826499*c/16630659837665292",
      "1/4 - 346459652910540*a/1385888319805441 + 175304439222393*b/1385888319805441 - 701267465052853*c/5543553279221764",
      "1/4 - 693022104325185*a/2771776639610882 - 1051737674419055*b/8315329918832646 + 2103943015372897*c/16630659837665292"
     ],
     [
      "1/4 + 346472078235492*a/1385888319805441 - 142901554103932*b/4157664959416323 - 7743723681826499*c/16630659837665292",
      "1/4 + 346445531667488*a/1385888319805441 + 142946048411168*b/4157664959416323 + 7743864304594441*c/16630659837665292",
      "1/4 - 346433107294560*a/1385888319805441 - 175359022600632*b/1385888319805441 + 701280199775327*c/5543553279221764",
      "1/4 - 346484502608420*a/1385888319805441 + 526032573494660*b/4157664959416323 - 2103981222093923*c/16630659837665292"
     ],
     [
      "1/4 - 346459652910540*a/1385888319805441 + 175304439222393*b/1385888319805441 - 701267465052853*c/5543553279221764",
      "1/4 - 346433107294560*a/1385888319805441 - 175359022600632*b/1385888319805441 + 701280199775327*c/5543553279221764",
      "1/4 + 346420683367200*a/1385888319805441 + 645364887296454*b/1385888319805441 + 190522676761707*c/5543553279221764",
      "1/4 + 346472076837900*a/1385888319805441 - 645310303918215*b/1385888319805441 - 190535411484181*c/5543553279221764"
     ],
     [
      "1/4 - 693022104325185*a/2771776639610882 - 1051737674419055*b/8315329918832646 + 2103943015372897*c/16630659837665292",
      "1/4 - 346484502608420*a/1385888319805441 + 526032573494660*b/4157664959416323 - 2103981222093923*c/16630659837665292",
      "1/4 + 346472076837900*a/1385888319805441 - 645310303918215*b/1385888319805441 - 190535411484181*c/5543553279221764",
      "1/4 + 693046955866225*a/2771776639610882 + 3871534350939025*b/8315329918832646 + 571644441173569*c/16630659837665292"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 95759133192*a/383127574729 + 527001004658*b/1149382724187 + 191034555625*c/4597530896748",
      "1/4 + 95781889848*a/383127574729 - 526907579872*b/1149382724187 - 191135082875*c/4597530896748",
      "1/4 - 95789110710*a/383127574729 + 158641959827*b/1149382724187 - 634481234975*c/4597530896748",
      "1/4 - 95751912330*a/383127574729 - 52911794871*b/383127574729 + 211527254075*c/1532510298916"
     ],
     [
      "1/4 + 95781889848*a/383127574729 - 526907579872*b/1149382724187 - 191135082875*c/4597530896748",
      "1/4 + 95804651912*a/383127574729 + 526814171648*b/1149382724187 + 191235663025*c/4597530896748",
      "1/4 - 95811874490*a/383127574729 - 158613836368*b/1149382724187 + 634815115165*c/4597530896748",
      "1/4 - 95774667270*a/383127574729 + 52902414864*b/383127574729 - 211638565105*c/1532510298916"
     ],
     [
      "1/4 - 95789110710*a/383127574729 + 158641959827*b/1149382724187 - 634481234975*c/4597530896748",
      "1/4 - 95811874490*a/383127574729 - 158613836368*b/1149382724187 + 634815115165*c/4597530896748",
      "1/4 + 191638195225*a/766255149458 + 95511284401*b/2298765448374 + 2107296432409*c/4597530896748",
      "1/4 + 191563775175*a/766255149458 - 31855843773*b/766255149458 - 702543437533*c/1532510298916"
     ],
     [
      "1/4 - 95751912330*a/383127574729 - 52911794871*b/383127574729 + 211527254075*c/1532510298916",
      "1/4 - 95774667270*a/383127574729 + 52902414864*b/383127574729 - 211638565105*c/1532510298916",
      "1/4 + 191563775175*a/766255149458 - 31855843773*b/766255149458 - 702543437533*c/1532510298916",
      "1/4 + 191489384025*a/766255149458 + 31874603787*b/766255149458 + 702654748563*c/1532510298916"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 172666248904009*a/690539453318450 + 93665793815881*b/2071618359955350 + 1884098458877209*c/4143236719910700",
      "1/4 - 172611795695577*a/690539453318450 - 99033853753821*b/690539453318450 + 198021572239571*c/1381078906636900",
      "1/4 + 86317428419796*a/345269726659225 - 46803809351341*b/1035809179977675 - 1884403083609863*c/4143236719910700",
      "1/4 - 86344655024012*a/345269726659225 + 148521693074132*b/1035809179977675 - 593760091986059*c/4143236719910700"
     ],
     [
      "1/4 - 172611795695577*a/690539453318450 - 99033853753821*b/690539453318450 + 198021572239571*c/1381078906636900",
      "1/4 + 172557359659881*a/690539453318450 + 314128684222083*b/690539453318450 + 62437092213747*c/1381078906636900",
      "1/4 - 86290206765588*a/345269726659225 + 49486172289681*b/345269726659225 - 198053588755597*c/1381078906636900",
      "1/4 + 86317424783436*a/345269726659225 - 157033587523812*b/345269726659225 - 62405075697721*c/1381078906636900"
     ],
     [
      "1/4 + 86317428419796*a/345269726659225 - 46803809351341*b/1035809179977675 - 1884403083609863*c/4143236719910700",
      "1/4 - 86290206765588*a/345269726659225 + 49486172289681*b/345269726659225 - 198053588755597*c/1381078906636900",
      "1/4 + 86301735241248*a/345269726659225 + 46774739860802*b/1035809179977675 + 1884707757594841*c/4143236719910700",
      "1/4 - 86328956895456*a/345269726659225 - 148429447378504*b/1035809179977675 + 593856092281813*c/4143236719910700"
     ],
     [
      "1/4 - 86344655024012*a/345269726659225 + 148521693074132*b/1035809179977675 - 593760091986059*c/4143236719910700",
      "1/4 + 86317424783436*a/345269726659225 - 157033587523812*b/345269726659225 - 62405075697721*c/1381078906636900",
      "1/4 - 86328956895456*a/345269726659225 - 148429447378504*b/1035809179977675 + 593856092281813*c/4143236719910700",
      "1/4 + 86356187136032*a/345269726659225 + 471008516875808*b/1035809179977675 + 187119226797409*c/4143236719910700"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 13203016125224450*a/52811035255671289 + 71132408637483698*b/158433105767013867 + 32333489248413409*c/633732423068055468",
      "1/4 + 13202758807535395*a/52811035255671289 - 71132475586948963*b/158433105767013867 - 32336309109642755*c/633732423068055468",
      "1/4 - 13203232249333350*a/52811035255671289 + 23980022834872148*b/158433105767013867 - 95914410114502259*c/633732423068055468",
      "1/4 - 13202542683426495*a/52811035255671289 - 7993318628468961*b/52811035255671289 + 31972409991910535*c/211244141022685156"
     ],
     [
      "1/4 + 13202758807535395*a/52811035255671289 - 71132475586948963*b/158433105767013867 - 32336309109642755*c/633732423068055468",
      "1/4 + 26405002989722569*a/105622070511342578 + 142265085072954481*b/316866211534027734 + 32339129216797225*c/633732423068055468",
      "1/4 - 13202974927432185*a/52811035255671289 - 23980045404749038*b/158433105767013867 + 95922774981168505*c/633732423068055468",
      "1/4 - 26404570749928989*a/105622070511342578 + 15986652303480507*b/105622070511342578 - 31975198362774325*c/211244141022685156"
     ],
     [
      "1/4 - 13203232249333350*a/52811035255671289 + 23980022834872148*b/158433105767013867 - 95914410114502259*c/633732423068055468",
      "1/4 - 13202974927432185*a/52811035255671289 - 23980045404749038*b/158433105767013867 + 95922774981168505*c/633732423068055468",
      "1/4 + 13203448376980050*a/52811035255671289 + 8084099866371848*b/158433105767013867 + 284521537311793609*c/633732423068055468",
      "1/4 + 13202758799785485*a/52811035255671289 - 2694692432164986*b/52811035255671289 - 94843300726153285*c/211244141022685156"
     ],
     [
      "1/4 - 13202542683426495*a/52811035255671289 - 7993318628468961*b/52811035255671289 + 31972409991910535*c/211244141022685156",
      "1/4 - 26404570749928989*a/105622070511342578 + 15986652303480507*b/105622070511342578 - 31975198362774325*c/211244141022685156",
      "1/4 + 13202758799785485*a/52811035255671289 - 2694692432164986*b/52811035255671289 - 94843300726153285*c/211244141022685156",
      "1/4 + 26404138517211009*a/105622070511342578 + 5389369817787387*b/105622070511342578 + 94846089097017075*c/211244141022685156"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 161505794331049*a/645711488133938 + 110553637773601*b/1937134464401814 + 1715559655069225*c/3874268928803628",
      "1/4 - 161427510014169*a/645711488133938 - 102673562941653*b/645711488133938 + 205346401844675*c/1291422976267876",
      "1/4 + 80713926571740*a/322855744066969 - 55252661940223*b/968567232200907 - 1716123703300895*c/3874268928803628",
      "1/4 - 80753068730180*a/322855744066969 + 153986187465902*b/968567232200907 - 615475157302355*c/3874268928803628"
     ],
     [
      "1/4 - 161427510014169*a/645711488133938 - 102673562941653*b/645711488133938 + 205346401844675*c/1291422976267876",
      "1/4 + 161349263642889*a/645711488133938 + 286065499230027*b/645711488133938 + 73737706455075*c/1291422976267876",
      "1/4 - 80674803302940*a/322855744066969 + 51314346390219*b/322855744066969 - 205413916416085*c/1291422976267876",
      "1/4 + 80713926488580*a/322855744066969 - 143010314534406*b/322855744066969 - 73670191883665*c/1291422976267876"
     ],
     [
      "1/4 + 80713926571740*a/322855744066969 - 55252661940223*b/968567232200907 - 1716123703300895*c/3874268928803628",
      "1/4 - 80674803302940*a/322855744066969 + 51314346390219*b/322855744066969 - 205413916416085*c/1291422976267876",
      "1/4 + 80674974784800*a/322855744066969 + 55228515550658*b/968567232200907 + 1716687936982489*c/3874268928803628",
      "1/4 - 80714098053600*a/322855744066969 - 153918892781092*b/968567232200907 + 615677515566661*c/3874268928803628"
     ],
     [
      "1/4 - 80753068730180*a/322855744066969 + 153986187465902*b/968567232200907 - 615475157302355*c/3874268928803628",
      "1/4 + 80713926488580*a/322855744066969 - 143010314534406*b/322855744066969 - 73670191883665*c/1291422976267876",
      "1/4 - 80714098053600*a/322855744066969 - 153918892781092*b/968567232200907 + 615677515566661*c/3874268928803628",
      "1/4 + 80753240295200*a/322855744066969 + 428963648918408*b/968567232200907 + 220808217386689*c/3874268928803628"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 6096746167281*a/24364011229058 + 10621425024675*b/24364011229058 + 3109674459675*c/48728022458116",
      "1/4 - 6095916529857*a/24364011229058 + 4068377149395*b/24364011229058 - 8126926853605*c/48728022458116",
      "1/4 - 3045915035856*a/12182005614529 - 2032366230570*b/12182005614529 + 8131119451175*c/48728022458116",
      "1/4 + 3045500217144*a/12182005614529 - 5312534856465*b/12182005614529 - 3113867057245*c/48728022458116"
     ],
     [
      "1/4 - 6095916529857*a/24364011229058 + 4068377149395*b/24364011229058 - 8126926853605*c/48728022458116",
      "1/4 + 6095087005329*a/24364011229058 + 4674992081929*b/73092033687174 + 63717544334929*c/146184067374348",
      "1/4 + 3045500551632*a/12182005614529 - 2335401976414*b/36546016843587 - 63750415557515*c/146184067374348",
      "1/4 - 3045085789368*a/12182005614529 - 6104659788643*b/36546016843587 + 24413651783401*c/146184067374348"
     ],
     [
      "1/4 - 3045915035856*a/12182005614529 - 2032366230570*b/12182005614529 + 8131119451175*c/48728022458116",
      "1/4 + 3045500551632*a/12182005614529 - 2335401976414*b/36546016843587 - 63750415557515*c/146184067374348",
      "1/4 + 3043458970112*a/12182005614529 + 2333309787848*b/36546016843587 + 63783303738025*c/146184067374348",
      "1/4 - 3043044485888*a/12182005614529 + 6099190880276*b/36546016843587 - 24426246534035*c/146184067374348"
     ],
     [
      "1/4 + 3045500217144*a/12182005614529 - 5312534856465*b/12182005614529 - 3113867057245*c/48728022458116",
      "1/4 - 3045085789368*a/12182005614529 - 6104659788643*b/36546016843587 + 24413651783401*c/146184067374348",
      "1/4 - 3043044485888*a/12182005614529 + 6099190880276*b/36546016843587 - 24426246534035*c/146184067374348",
      "1/4 + 3042630058112*a/12182005614529 + 15943073477762*b/36546016843587 + 9354195922369*c/146184067374348"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 27405147025*a/109972058162 + 141071604025*b/329916174486 + 48300171529*c/659832348972",
      "1/4 + 27492885875*a/109972058162 - 140922117215*b/329916174486 - 48071168063*c/659832348972",
      "1/4 - 13706629365*a/54986029081 + 9692604570*b/54986029081 - 38929929901*c/219944116324",
      "1/4 - 13742387085*a/54986029081 - 29152557115*b/164958087243 + 116560786237*c/659832348972"
     ],
     [
      "1/4 + 27492885875*a/109972058162 - 140922117215*b/329916174486 - 48071168063*c/659832348972",
      "1/4 + 27580905625*a/109972058162 + 140772788809*b/329916174486 + 47843250361*c/659832348972",
      "1/4 - 13750511775*a/54986029081 - 9682333782*b/54986029081 + 38745353147*c/219944116324",
      "1/4 - 13786383975*a/54986029081 + 29121665549*b/164958087243 - 116008141739*c/659832348972"
     ],
     [
      "1/4 - 13706629365*a/54986029081 + 9692604570*b/54986029081 - 38929929901*c/219944116324",
      "1/4 - 13750511775*a/54986029081 - 9682333782*b/54986029081 + 38745353147*c/219944116324",
      "1/4 + 13710686418*a/54986029081 + 3995697816*b/54986029081 + 94132550307*c/219944116324",
      "1/4 + 13746454722*a/54986029081 - 4005968604*b/54986029081 - 93947973553*c/219944116324"
     ],
     [
      "1/4 - 13742387085*a/54986029081 - 29152557115*b/164958087243 + 116560786237*c/659832348972",
      "1/4 - 13786383975*a/54986029081 + 29121665549*b/164958087243 - 116008141739*c/659832348972",
      "1/4 + 13746454722*a/54986029081 - 4005968604*b/54986029081 - 93947973553*c/219944116324",
      "1/4 + 13782316338*a/54986029081 + 12048797378*b/164958087243 + 281291276161*c/659832348972"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 785217856584121*a/3141011818985762 + 752930495697241*b/9423035456957286 + 7917385054536721*c/18846070913914572",
      "1/4 - 2355127433580899*a/9423035456957286 + 5179617449760235*b/28269106370871858 - 10363023483471005*c/56538212741743716",
      "1/4 - 1178142463776886*a/4711517728478643 - 2589197768933893*b/14134553185435929 + 10359947455622275*c/56538212741743716",
      "1/4 + 1177879395691154*a/4711517728478643 - 1130006699492086*b/14134553185435929 - 23749079135761433*c/56538212741743716"
     ],
     [
      "1/4 - 2355127433580899*a/9423035456957286 + 5179617449760235*b/28269106370871858 - 10363023483471005*c/56538212741743716",
      "1/4 + 7063804244766481*a/28269106370871858 + 35632023246736225*b/84807319112615574 + 13564106706852025*c/169614638225231148",
      "1/4 + 3533637975552434*a/14134553185435929 - 17811808688172655*b/42403659556307787 - 13560080510246375*c/169614638225231148",
      "1/4 - 3532848947564326*a/14134553185435929 - 7773629109835810*b/42403659556307787 + 31085044253807365*c/169614638225231148"
     ],
     [
      "1/4 - 1178142463776886*a/4711517728478643 - 2589197768933893*b/14134553185435929 + 10359947455622275*c/56538212741743716",
      "1/4 + 3533637975552434*a/14134553185435929 - 17811808688172655*b/42403659556307787 - 13560080510246375*c/169614638225231148",
      "1/4 + 3535374681855752*a/14134553185435929 + 17807606744482178*b/42403659556307787 + 13556055508725625*c/169614638225231148",
      "1/4 - 3534585266077528*a/14134553185435929 + 7771795250492156*b/42403659556307787 - 31075817365346075*c/169614638225231148"
     ],
     [
      "1/4 + 1177879395691154*a/4711517728478643 - 1130006699492086*b/14134553185435929 - 23749079135761433*c/56538212741743716",
      "1/4 - 3532848947564326*a/14134553185435929 - 7773629109835810*b/42403659556307787 + 31085044253807365*c/169614638225231148",
      "1/4 - 3534585266077528*a/14134553185435929 + 7771795250492156*b/42403659556307787 - 31075817365346075*c/169614638225231148",
      "1/4 + 3533796026568392*a/14134553185435929 + 3391853957819912*b/42403659556307787 + 71238010518823009*c/169614638225231148"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 698911955185249*a/2795516167759218 + 737401791350449*b/8386548503277654 + 6911547441104089*c/16773097006555308",
      "1/4 - 698910791959757*a/2795516167759218 + 1596355678193785*b/8386548503277654 - 3192520856267855*c/16773097006555308",
      "1/4 + 349439520595607*a/1397758083879609 - 368692110986464*b/4193274251638827 - 6911780054840255*c/16773097006555308",
      "1/4 - 116480034069451*a/465919361293203 - 266062207928551*b/1397758083879609 + 1064251156668007*c/5591032335518436"
     ],
     [
      "1/4 - 698910791959757*a/2795516167759218 + 1596355678193785*b/8386548503277654 - 3192520856267855*c/16773097006555308",
      "1/4 + 698909628736201*a/2795516167759218 + 3455851994385025*b/8386548503277654 + 1474660993729225*c/16773097006555308",
      "1/4 - 349438939010251*a/1397758083879609 - 798158821665760*b/4193274251638827 + 3192628303147225*c/16773097006555308",
      "1/4 + 116479840207343*a/465919361293203 - 575981671541215*b/1397758083879609 - 491589480202865*c/5591032335518436"
     ],
     [
      "1/4 + 349439520595607*a/1397758083879609 - 368692110986464*b/4193274251638827 - 6911780054840255*c/16773097006555308",
      "1/4 - 349438939010251*a/1397758083879609 - 798158821665760*b/4193274251638827 + 3192628303147225*c/16773097006555308",
      "1/4 + 349423064373602*a/1397758083879609 + 368683326507008*b/4193274251638827 + 6912012676405225*c/16773097006555308",
      "1/4 - 116474548652986*a/465919361293203 + 266055868715072*b/1397758083879609 - 1064286974904065*c/5591032335518436"
     ],
     [
      "1/4 - 116480034069451*a/465919361293203 - 266062207928551*b/1397758083879609 + 1064251156668007*c/5591032335518436",
      "1/4 + 116479840207343*a/465919361293203 - 575981671541215*b/1397758083879609 - 491589480202865*c/5591032335518436",
      "1/4 - 116474548652986*a/465919361293203 + 266055868715072*b/1397758083879609 - 1064286974904065*c/5591032335518436",
      "1/4 + 38824914171698*a/155306453764401 + 191996003584898*b/465919361293203 + 163875099479641*c/1863677445172812"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 1053718144050625*a/4214610947455218 + 1194061501488025*b/12643832842365654 + 10255317396268681*c/25287665684731308",
      "1/4 - 1053708665431325*a/4214610947455218 - 2474396509115015*b/12643832842365654 + 4949128589635153*c/25287665684731308",
      "1/4 + 175608789180875*a/702435157909203 - 199025517884995*b/2107305473727609 - 3418508872358129*c/8429221894910436",
      "1/4 - 526831106852275*a/2107305473727609 + 1237244057468480*b/6321916421182827 - 4948919368829447*c/25287665684731308"
     ],
     [
      "1/4 - 1053708665431325*a/4214610947455218 - 2474396509115015*b/12643832842365654 + 4949128589635153*c/25287665684731308",
      "1/4 + 1053699186897289*a/4214610947455218 + 5127573476483929*b/12643832842365654 + 2388407189196889*c/25287665684731308",
      "1/4 - 175607209509055*a/702435157909203 + 412431056579357*b/2107305473727609 - 1649743185936377*c/8429221894910436",
      "1/4 + 526826367794183*a/2107305473727609 - 2563881653422528*b/6321916421182827 - 2388306221022911*c/25287665684731308"
     ],
     [
      "1/4 + 175608789180875*a/702435157909203 - 199025517884995*b/2107305473727609 - 3418508872358129*c/8429221894910436",
      "1/4 - 175607209509055*a/702435157909203 + 412431056579357*b/2107305473727609 - 1649743185936377*c/8429221894910436",
      "1/4 + 58532629454450*a/234145052636401 + 66346928897762*b/702435157909203 + 1139526204683161*c/2809740631636812",
      "1/4 - 175599468035170*a/702435157909203 - 412446325387648*b/2107305473727609 + 1649673444245023*c/8429221894910436"
     ],
     [
      "1/4 - 526831106852275*a/2107305473727609 + 1237244057468480*b/6321916421182827 - 4948919368829447*c/25287665684731308",
      "1/4 + 526826367794183*a/2107305473727609 - 2563881653422528*b/6321916421182827 - 2388306221022911*c/25287665684731308",
      "1/4 - 175599468035170*a/702435157909203 - 412446325387648*b/2107305473727609 + 1649673444245023*c/8429221894910436",
      "1/4 + 526803143163602*a/2107305473727609 + 2563976572116992*b/6321916421182827 + 2388205257117289*c/25287665684731308"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + a/4 + b/4 + c/4",
      "1/4 - a/4 + b/4 - c/4",
      "1/4 + a/4 - b/4 - c/4",
      "1/4 - a/4 - b/4 + c/4"
     ],
     [
      "1/4 - a/4 + b/4 - c/4",
      "1/4 + a/4 + b/4 + c/4",
      "1/4 - a/4 - b/4 + c/4",
      "1/4 + a/4 - b/4 - c/4"
     ],
     [
      "1/4 + a/4 - b/4 - c/4",
      "1/4 - a/4 - b/4 + c/4",
      "1/4 + a/4 + b/4 + c/4",
      "1/4 - a/4 + b/4 - c/4"
     ],
     [
      "1/4 - a/4 - b/4 + c/4",
      "1/4 + a/4 - b/4 - c/4",
      "1/4 - a/4 + b/4 - c/4",
      "1/4 + a/4 + b/4 + c/4"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 485809*a/1940450 + 20097882289*b/203566788150 + 163224888121*c/407133576300",
      "1/4 - 242556*a/970225 + 20264458514*b/101783394075 - 81057938963*c/407133576300",
      "1/4 + 242556*a/970225 - 3356900793*b/33927798025 - 54427957909*c/135711192100",
      "1/4 - 485809*a/1940450 - 40485394559*b/203566788150 + 81116924569*c/407133576300"
     ],
     [
      "1/4 - 242556*a/970225 + 20264458514*b/101783394075 - 81057938963*c/407133576300",
      "1/4 + 242208*a/970225 + 40864830728*b/101783394075 + 40253600689*c/407133576300",
      "1/4 - 242208*a/970225 - 6769447236*b/33927798025 + 27029077127*c/135711192100",
      "1/4 + 242556*a/970225 - 40820947534*b/101783394075 - 40282893107*c/407133576300"
     ],
     [
      "1/4 + 242556*a/970225 - 3356900793*b/33927798025 - 54427957909*c/135711192100",
      "1/4 - 242208*a/970225 - 6769447236*b/33927798025 + 27029077127*c/135711192100",
      "1/4 + 242208*a/970225 + 3364170246*b/33927798025 + 54447626883*c/135711192100",
      "1/4 - 242556*a/970225 + 6762177783*b/33927798025 - 27048746101*c/135711192100"
     ],
     [
      "1/4 - 485809*a/1940450 - 40485394559*b/203566788150 + 81116924569*c/407133576300",
      "1/4 + 242556*a/970225 - 40820947534*b/101783394075 - 40282893107*c/407133576300",
      "1/4 - 242556*a/970225 + 6762177783*b/33927798025 - 27048746101*c/135711192100",
      "1/4 + 485809*a/1940450 + 81554222929*b/203566788150 + 40312206841*c/407133576300"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 2827442*a/11309769 + 15871561778*b/152308659123 + 241131084601*c/609234636492",
      "1/4 - 942877*a/3769923 - 10307348515*b/50769553041 + 41250739255*c/203078212164",
      "1/4 + 2827442*a/11309769 - 15884567896*b/152308659123 - 241079033195*c/609234636492",
      "1/4 - 2826253*a/11309769 + 461717189*b/2273263569 - 1847824913*c/9093054276"
     ],
     [
      "1/4 - 942877*a/3769923 - 10307348515*b/50769553041 + 41250739255*c/203078212164",
      "1/4 + 628849*a/2513282 + 13387647025*b/33846368694 + 7056840025*c/67692737388",
      "1/4 - 942877*a/3769923 + 10315794980*b/50769553041 - 41241834725*c/203078212164",
      "1/4 + 1884961*a/7539846 - 599699015*b/1515509046 - 316110815*c/3031018092"
     ],
     [
      "1/4 + 2827442*a/11309769 - 15884567896*b/152308659123 - 241079033195*c/609234636492",
      "1/4 - 942877*a/3769923 + 10315794980*b/50769553041 - 41241834725*c/203078212164",
      "1/4 + 2827442*a/11309769 + 15897584672*b/152308659123 + 241026993025*c/609234636492",
      "1/4 - 2826253*a/11309769 - 462095548*b/2273263569 + 1847426035*c/9093054276"
     ],
     [
      "1/4 - 2826253*a/11309769 + 461717189*b/2273263569 - 1847824913*c/9093054276",
      "1/4 + 1884961*a/7539846 - 599699015*b/1515509046 - 316110815*c/3031018092",
      "1/4 - 2826253*a/11309769 - 462095548*b/2273263569 + 1847426035*c/9093054276",
      "1/4 + 5650129*a/22619538 + 26863489*b/67858614 + 14160169*c/135717228"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 6712154460711200*a/26847653881336369 + 31531819026782258*b/80542961644009107 + 34955755296363889*c/322171846576036428",
      "1/4 - 6712201211560820*a/26847653881336369 + 16600456560913931*b/80542961644009107 - 66398373348934991*c/322171846576036428",
      "1/4 - 6711866714155980*a/26847653881336369 - 5533434709397703*b/26847653881336369 + 22133551812878363*c/107390615525345476",
      "1/4 + 6711913465005600*a/26847653881336369 - 31531971459503080*b/80542961644009107 - 34958037386063987*c/322171846576036428"
     ],
     [
      "1/4 - 6712201211560820*a/26847653881336369 + 16600456560913931*b/80542961644009107 - 66398373348934991*c/322171846576036428",
      "1/4 + 13424495925472129*a/53695307762672738 + 17479179225069409*b/161085923288018214 + 126123550929055729*c/322171846576036428",
      "1/4 + 13423826926002831*a/53695307762672738 - 5826339574509717*b/53695307762672738 - 42042628584322597*c/107390615525345476",
      "1/4 - 6711960214176660*a/26847653881336369 - 16600536811684060*b/80542961644009107 + 66402708172847053*c/322171846576036428"
     ],
     [
      "1/4 - 6711866714155980*a/26847653881336369 - 5533434709397703*b/26847653881336369 + 22133551812878363*c/107390615525345476",
      "1/4 + 13423826926002831*a/53695307762672738 - 5826339574509717*b/53695307762672738 - 42042628584322597*c/107390615525345476",
      "1/4 + 13423157959872609*a/53695307762672738 + 5826286074487563*b/53695307762672738 + 42044073575288763*c/107390615525345476",
      "1/4 - 6711625728781740*a/26847653881336369 + 5533461459408780*b/26847653881336369 - 22134996803844529*c/107390615525345476"
     ],
     [
      "1/4 + 6711913465005600*a/26847653881336369 - 31531971459503080*b/80542961644009107 - 34958037386063987*c/322171846576036428",
      "1/4 - 6711960214176660*a/26847653881336369 - 16600536811684060*b/80542961644009107 + 66402708172847053*c/322171846576036428",
      "1/4 - 6711625728781740*a/26847653881336369 + 5533461459408780*b/26847653881336369 - 22134996803844529*c/107390615525345476",
      "1/4 + 6711672477952800*a/26847653881336369 + 31532123892960800*b/80542961644009107 + 34960319624750521*c/322171846576036428"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 4383458256241*a/17521317490562 + 6139111264729*b/52563952471686 + 40266956640625*c/105127904943372",
      "1/4 - 4383558752449*a/17521317490562 - 11115236340887*b/52563952471686 + 22249848960625*c/105127904943372",
      "1/4 - 2190113860944*a/8760658745281 + 1853609353530*b/8760658745281 - 7414640715625*c/35042634981124",
      "1/4 + 2190164109048*a/8760658745281 - 3072765522511*b/26281976235843 - 40272883454375*c/105127904943372"
     ],
     [
      "1/4 - 4383558752449*a/17521317490562 - 11115236340887*b/52563952471686 + 22249848960625*c/105127904943372",
      "1/4 + 4383659250961*a/17521317490562 + 20124815072761*b/52563952471686 + 12294343056241*c/105127904943372",
      "1/4 + 2190164072016*a/8760658745281 - 3356073079590*b/8760658745281 - 4097022714985*c/35042634981124",
      "1/4 - 2190214321272*a/8760658745281 + 5563429872833*b/26281976235843 - 22253123871911*c/105127904943372"
     ],
     [
      "1/4 - 2190113860944*a/8760658745281 + 1853609353530*b/8760658745281 - 7414640715625*c/35042634981124",
      "1/4 + 2190164072016*a/8760658745281 - 3356073079590*b/8760658745281 - 4097022714985*c/35042634981124",
      "1/4 + 2188499784192*a/8760658745281 + 3358011432600*b/8760658745281 + 4095931368675*c/35042634981124",
      "1/4 - 2188549995264*a/8760658745281 - 1855547706540*b/8760658745281 + 7415732061935*c/35042634981124"
     ],
     [
      "1/4 + 2190164109048*a/8760658745281 - 3072765522511*b/26281976235843 - 40272883454375*c/105127904943372",
      "1/4 - 2190214321272*a/8760658745281 + 5563429872833*b/26281976235843 - 22253123871911*c/105127904943372",
      "1/4 - 2188549995264*a/8760658745281 - 1855547706540*b/8760658745281 + 7415732061935*c/35042634981124",
      "1/4 + 2188600207488*a/8760658745281 + 3075978769298*b/26281976235843 + 40278811140481*c/105127904943372"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 12757734803720449*a/51027343883240018 + 31230719360955409*b/153082031649720054 + 90615199930346569*c/306164063299440108",
      "1/4 - 6378581920373792*a/25513671941620009 - 18808389590292868*b/76541015824860027 + 75235525580796949*c/306164063299440108",
      "1/4 - 911243350675380*a/3644810277374287 + 895655263337715*b/3644810277374287 - 3582457928023627*c/14579241109497148",
      "1/4 + 12756835946482455*a/51027343883240018 - 31231461240553703*b/153082031649720054 - 90619109022647351*c/306164063299440108"
     ],
     [
      "1/4 - 6378581920373792*a/25513671941620009 - 18808389590292868*b/76541015824860027 + 75235525580796949*c/306164063299440108",
      "1/4 + 6378296451663872*a/25513671941620009 + 22654330493744672*b/76541015824860027 + 62466168079634929*c/306164063299440108",
      "1/4 + 911202568654080*a/3644810277374287 - 1078798918254360*b/3644810277374287 - 2974424878973167*c/14579241109497148",
      "1/4 - 6378132511868640*a/25513671941620009 + 18808836379889756*b/76541015824860027 - 75238771201995371*c/306164063299440108"
     ],
     [
      "1/4 - 911243350675380*a/3644810277374287 + 895655263337715*b/3644810277374287 - 3582457928023627*c/14579241109497148",
      "1/4 + 911202568654080*a/3644810277374287 - 1078798918254360*b/3644810277374287 - 2974424878973167*c/14579241109497148",
      "1/4 + 130174275751200*a/520687182482041 + 154117170624150*b/520687182482041 + 424895761944723*c/2082748729928164",
      "1/4 - 911179148237100*a/3644810277374287 - 895676539452405*b/3644810277374287 + 3582612473383733*c/14579241109497148"
     ],
     [
      "1/4 + 12756835946482455*a/51027343883240018 - 31231461240553703*b/153082031649720054 - 90619109022647351*c/306164063299440108",
      "1/4 - 6378132511868640*a/25513671941620009 + 18808836379889756*b/76541015824860027 - 75238771201995371*c/306164063299440108",
      "1/4 - 911179148237100*a/3644810277374287 - 895676539452405*b/3644810277374287 + 3582612473383733*c/14579241109497148",
      "1/4 + 12755937152574225*a/51027343883240018 + 31232203137775201*b/153082031649720054 + 90623018283584329*c/306164063299440108"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 27029004025*a/108074373362 + 374990893225*b/2918008080774 + 2167464117361*c/5836016161548",
      "1/4 + 81055775125*a/324223120086 - 1125375615845*b/8754024242322 - 6503272746221*c/17508048484644",
      "1/4 - 40531751080*a/162111560043 + 956395943555*b/4377012121161 - 3825166778741*c/17508048484644",
      "1/4 - 40539642520*a/162111560043 - 956194475470*b/4377012121161 + 3826047172879*c/17508048484644"
     ],
     [
      "1/4 + 81055775125*a/324223120086 - 1125375615845*b/8754024242322 - 6503272746221*c/17508048484644",
      "1/4 + 243073650625*a/972669360258 + 3377336089009*b/26262072726966 + 19512459778681*c/52524145453932",
      "1/4 - 121548411400*a/486334680129 - 2870215499671*b/13131036363483 + 11477054066401*c/52524145453932",
      "1/4 - 121572076600*a/486334680129 + 2869610878934*b/13131036363483 - 11479695606419*c/52524145453932"
     ],
     [
      "1/4 - 40531751080*a/162111560043 + 956395943555*b/4377012121161 - 3825166778741*c/17508048484644",
      "1/4 - 121548411400*a/486334680129 - 2870215499671*b/13131036363483 + 11477054066401*c/52524145453932",
      "1/4 + 121559998592*a/486334680129 + 4878482210498*b/13131036363483 + 6750700400521*c/52524145453932",
      "1/4 + 121583666048*a/486334680129 - 4877454541492*b/13131036363483 - 6752254130699*c/52524145453932"
     ],
     [
      "1/4 - 40539642520*a/162111560043 - 956194475470*b/4377012121161 + 3826047172879*c/17508048484644",
      "1/4 - 121572076600*a/486334680129 + 2869610878934*b/13131036363483 - 11479695606419*c/52524145453932",
      "1/4 + 121583666048*a/486334680129 - 4877454541492*b/13131036363483 - 6752254130699*c/52524145453932",
      "1/4 + 121607338112*a/486334680129 + 4876427088968*b/13131036363483 + 6753808218481*c/52524145453932"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 1838147543089*a/7354939469858 + 3048344894401*b/22064818409574 + 15971652567025*c/44129636819148",
      "1/4 - 919649301428*a/3677469734929 - 2465953257184*b/11032409204787 + 9867195441085*c/44129636819148",
      "1/4 + 919367298564*a/3677469734929 - 508359822915*b/3677469734929 - 5321499637525*c/14709878939716",
      "1/4 - 1837583537361*a/7354939469858 + 4933720557457*b/22064818409574 - 9874349095535*c/44129636819148"
     ],
     [
      "1/4 - 919649301428*a/3677469734929 - 2465953257184*b/11032409204787 + 9867195441085*c/44129636819148",
      "1/4 + 920225191712*a/3677469734929 + 3989657126912*b/11032409204787 + 6095896806169*c/44129636819148",
      "1/4 - 919943012256*a/3677469734929 + 822473574720*b/3677469734929 - 3287591984785*c/14709878939716",
      "1/4 + 919367121972*a/3677469734929 - 3991124593888*b/11032409204787 - 6100316292899*c/44129636819148"
     ],
     [
      "1/4 + 919367298564*a/3677469734929 - 508359822915*b/3677469734929 - 5321499637525*c/14709878939716",
      "1/4 - 919943012256*a/3677469734929 + 822473574720*b/3677469734929 - 3287591984785*c/14709878939716",
      "1/4 + 919660919328*a/3677469734929 + 508662343350*b/3677469734929 + 5319116154075*c/14709878939716",
      "1/4 - 919085205636*a/3677469734929 - 822776095155*b/3677469734929 + 3289975468235*c/14709878939716"
     ],
     [
      "1/4 - 1837583537361*a/7354939469858 + 4933720557457*b/22064818409574 - 9874349095535*c/44129636819148",
      "1/4 + 919367121972*a/3677469734929 - 3991124593888*b/11032409204787 - 6100316292899*c/44129636819148",
      "1/4 - 919085205636*a/3677469734929 - 822776095155*b/3677469734929 + 3289975468235*c/14709878939716",
      "1/4 + 1837019704689*a/7354939469858 + 7985185201249*b/22064818409574 + 6104738983729*c/44129636819148"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 96076243818801*a/384097806930482 + 28758122896004401*b/93335767084107126 + 35794350338214601*c/186671534168214252",
      "1/4 - 96056718535593*a/384097806930482 + 7564633791552475*b/31111922361369042 - 15124040361023405*c/62223844722738084",
      "1/4 + 48012220523418*a/192048903465241 - 14382186254428927*b/46667883542053563 - 35807016873100151*c/186671534168214252",
      "1/4 - 48021983165022*a/192048903465241 - 11343825880901986*b/46667883542053563 + 45384787617955765*c/186671534168214252"
     ],
     [
      "1/4 - 96056718535593*a/384097806930482 + 7564633791552475*b/31111922361369042 - 15124040361023405*c/62223844722738084",
      "1/4 + 96037197220449*a/384097806930482 + 1989826825875625*b/10370640787123014 + 6390298879029025*c/20741281574246028",
      "1/4 - 48002463145674*a/192048903465241 - 3783138855414325*b/15555961180684521 + 15129392300171155*c/62223844722738084",
      "1/4 + 48012223803246*a/192048903465241 - 2983918279175350*b/15555961180684521 - 19176248576234825*c/62223844722738084"
     ],
     [
      "1/4 + 48012220523418*a/192048903465241 - 14382186254428927*b/46667883542053563 - 35807016873100151*c/186671534168214252",
      "1/4 - 48002463145674*a/192048903465241 - 3783138855414325*b/15555961180684521 + 15129392300171155*c/62223844722738084",
      "1/4 + 47986333103048*a/192048903465241 + 14385311739927458*b/46667883542053563 + 35819687890288201*c/186671534168214252",
      "1/4 - 47996090480792*a/192048903465241 + 11346291080744444*b/46667883542053563 - 45400847917701515*c/186671534168214252"
     ],
     [
      "1/4 - 48021983165022*a/192048903465241 - 11343825880901986*b/46667883542053563 + 45384787617955765*c/186671534168214252",
      "1/4 + 48012223803246*a/192048903465241 - 2983918279175350*b/15555961180684521 - 19176248576234825*c/62223844722738084",
      "1/4 - 47996090480792*a/192048903465241 + 11346291080744444*b/46667883542053563 - 45400847917701515*c/186671534168214252",
      "1/4 + 48005849842568*a/192048903465241 + 8949289637683592*b/46667883542053563 + 57544806028450225*c/186671534168214252"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 19305750856561*a/77182087369122 + 35069006204281*b/231546262107366 + 161346875613121*c/463092524214732",
      "1/4 + 57886557266317*a/231546262107366 - 105191301866357*b/694638786322098 - 484256133026237*c/1389277572644196",
      "1/4 - 28958861354800*a/115773131053683 + 79798286356355*b/347319393161049 - 319006202328869*c/1389277572644196",
      "1/4 - 28943043563200*a/115773131053683 - 79806144729598*b/347319393161049 + 319221708515743*c/1389277572644196"
     ],
     [
      "1/4 + 57886557266317*a/231546262107366 - 105191301866357*b/694638786322098 - 484256133026237*c/1389277572644196",
      "1/4 + 173567634693049*a/694638786322098 + 315526762403329*b/2083916358966294 + 1453415205484489*c/4167832717932588",
      "1/4 - 86830540735600*a/347319393161049 - 239359096166935*b/1041958179483147 + 957444694011793*c/4167832717932588",
      "1/4 - 86783112510400*a/347319393161049 + 239382667764806*b/1041958179483147 - 958091500417571*c/4167832717932588"
     ],
     [
      "1/4 - 28958861354800*a/115773131053683 + 79798286356355*b/347319393161049 - 319006202328869*c/1389277572644196",
      "1/4 - 86830540735600*a/347319393161049 - 239359096166935*b/1041958179483147 + 957444694011793*c/4167832717932588",
      "1/4 + 86877289280000*a/347319393161049 + 363156370518050*b/1041958179483147 + 630721585017241*c/4167832717932588",
      "1/4 + 86829835520000*a/347319393161049 - 363192133420180*b/1041958179483147 - 631147672042427*c/4167832717932588"
     ],
     [
      "1/4 - 28943043563200*a/115773131053683 - 79806144729598*b/347319393161049 + 319221708515743*c/1389277572644196",
      "1/4 - 86783112510400*a/347319393161049 + 239382667764806*b/1041958179483147 - 958091500417571*c/4167832717932588",
      "1/4 + 86829835520000*a/347319393161049 - 363192133420180*b/1041958179483147 - 631147672042427*c/4167832717932588",
      "1/4 + 86782407680000*a/347319393161049 + 363227899844168*b/1041958179483147 + 631574046912769*c/4167832717932588"
     ]
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "1/4 + 21042352829030625*a/84164513437995218 + 44709197355795025*b/252493540313985654 + 163067798785204681*c/504987080627971308",
      "1/4 + 21041128233987975*a/84164513437995218 - 14901549157211205*b/84164513437995218 - 54361414872551149*c/168329026875990436",
      "1/4 - 10521889746204750*a/42082256718997609 + 30188607643915865*b/126246770156992827 - 120738523778199287*c/504987080627971308",
      "1/4 - 10519850785304550*a/42082256718997609 - 30190882585996570*b/126246770156992827 + 120754969610648053*c/504987080627971308"
     ],
     [
      "1/4 + 21041128233987975*a/84164513437995218 - 14901549157211205*b/84164513437995218 - 54361414872551149*c/168329026875990436",
      "1/4 + 21039903710212689*a/84164513437995218 + 14900032683498843*b/84164513437995218 + 54366897369569763*c/168329026875990436",
      "1/4 - 10521277407169890*a/42082256718997609 - 10061845154893293*b/42082256718997609 + 40250233529255123*c/168329026875990436",
      "1/4 - 10519238564930442*a/42082256718997609 + 10062603391749474*b/42082256718997609 - 40255716026273737*c/168329026875990436"
     ],
     [
      "1/4 - 10521889746204750*a/42082256718997609 + 30188607643915865*b/126246770156992827 - 120738523778199287*c/504987080627971308",
      "1/4 - 10521277407169890*a/42082256718997609 - 10061845154893293*b/42082256718997609 + 40250233529255123*c/168329026875990436",
      "1/4 + 10522603126257800*a/42082256718997609 + 40767988931931458*b/126246770156992827 + 89397117228159049*c/504987080627971308",
      "1/4 + 10520564027116840*a/42082256718997609 - 40771061111167444*b/126246770156992827 - 89409294037725131*c/504987080627971308"
     ],
     [
      "1/4 - 10519850785304550*a/42082256718997609 - 30190882585996570*b/126246770156992827 + 120754969610648053*c/504987080627971308",
      "1/4 - 10519238564930442*a/42082256718997609 + 10062603391749474*b/42082256718997609 - 40255716026273737*c/168329026875990436",
      "1/4 + 10520564027116840*a/42082256718997609 - 40771061111167444*b/126246770156992827 - 89409294037725131*c/504987080627971308",
      "1/4 + 10518525323118152*a/42082256718997609 + 40774133521915592*b/126246770156992827 + 89421472505898289*c/504987080627971308"
     ]
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "s1",
    "graphs": "directed",
    "scale": "1",
    "relations": {},
    "blocks": []
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "71151*s4 - 18764*s1*s3 - 19817*s2**2 - 4441*s1**2*s2 + 2871*s1**4 + 100000*s3 - 35981*s1*s2 + 6481*s1**3 + 84617*s2 - 27191*s1**2 + 86539*s1 - 231043",
    "graphs": "undirected",
    "scale": "51497117282",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "11923602922943878 14530978704656416 35434018782501856 -154017115048312 43323306448823840 -23683032848309396 28165585944288956 -23589329715554508 -4506864462824560 36758813847449752 -226964990881602 5921698070468867 1523782668346835 -6343551633555425 -47251397880424568 -72719165419630528 -146527069335849504 114406921788520352 42023381220140160 101020749370675808 -39689105845421584 -20586965589306788"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-20396435738295704 2958972185792596 -15360567824604252 -88565485715820288 117741524806346480 -8436517783238987 -4031957166279283 12123817282260248 37238265046201592 45294090351081960 13836720505134054 50453526968176344 -23745040660010608 129088425890845312"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "01 03 12",
       "01 23 23"
      ],
      "multipliers": "676701211541255 -47001702948017824 5835306237212892 46845648195961504 36451670264355632 58759426991584776 -32527219436039856 -166498692359801440 -50230274557595936 -38836141064420976 -56349780663378232 53865838119397408 9302087202762690 79153741007889152 23623957114021544"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 02 12",
       "01 02 22",
       "01 23 33"
      ],
      "multipliers": "49194873099630312 -18989064002003848 -34809301879841080 -3101498450888728 15560118087834262 75063658480889872 -40116370456383872 -139952318857328944 84731377066774288"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "8605 3877 4727 9535 11556 3022 855 3022 7756 2949 922 722 1055 5790 1686 7431 1381 4407 7492 7929 1188",
       "3779 -6858 10638 12756 -12066 -5337 -1520 -5348 -13711 9575 2583 602 459 17501 735 9938 2213 15297 -9501 -13085 -1646",
       "129117 78649 11016 133519 -1099807 142941 -75678 68217 448785 1749 145851 10046 -3353 11898 -125521 95487 -13085 -79115 379556 339427 29980",
       "-21394 75894 -131106 -83267 -97958 -96568 196891 12719 141606 57525 -1291996 -236678 134011 296146 -423404 417556 -274550 -145006 -292119 118742 534936",
       "334340 26386 155072 159145 -164412 -90838 141141 -21097 -397081 -54074 149068 58275 173817 9441 1064809 -105358 155336 -666068 -213192 218200 1081786",
       "29238 54745 -79066 -240106 -93819 -33495 102300 59401 328572 -122590 -463628 31998 75436 -282726 642144 -142146 52128 796751 852096 -951104 370952",
       "-142038 10707 -96261 -365456 5124 45086 -44494 76393 -593963 -11774 280333 -38001 -16784 -218764 -567721 -182740 281909 1042054 85051 767015 876663",
       "412837 45005 55917 -527682 -105394 -149318 245854 91639 918335 -173403 215118 -45908 610392 -166929 395479 13122 47726 651409 -1216074 175726 -182163",
       "1126898 69948 143549 385569 -159144 1821 78430 14425 -513195 -218415 -722628 209192 220882 -650998 -296740 -558936 845766 -18806 -30276 61078 -515730",
       "-813440 13021 -201147 1537541 10990 -47109 78189 93719 365442 -178260 -15065 54115 87372 -785059 -112510 -217305 -52530 225287 -464211 -126898 330219",
       "1178037 59995 -422632 106857 20957 65120 -19754 176774 -96055 102606 399374 -87758 -820621 -566863 -360312 164599 -1205425 57568 -266558 -467896 371425",
       "-124764 -105871 957566 -312270 52209 -284186 299661 -19398 634147 -66213 49725 216079 -1445236 -315971 -352772 388055 1032026 -250775 -285924 -322446 431477",
       "-184785 -97394 1874979 -122370 6593 145615 -351885 -50818 -24925 131646 -350019 104739 165858 -390827 22042 -709169 -1119515 97059 66025 282853 -30646",
       "-185189 157246 332611 -295036 -25557 254710 -226581 25496 -448326 541441 191080 -221624 871468 -1389649 -31525 1692578 178702 -249197 133050 -213916 -96949",
       "186577 -545226 -148439 -126164 164582 -664158 877150 -213016 582051 2027517 403259 626668 876931 -79570 -823573 -813929 114498 -467846 317038 -377899 497164",
       "-308518 1327677 501062 -28005 -245489 274698 1852586 1718098 -594968 -167853 374020 -431542 187919 334978 -283074 -185733 -108732 -101734 -10857 -458707 -211474",
       "117054 -103213 155742 221072 -173 -320759 1124783 -1547072 31215 181513 159631 -2474521 -293685 -340153 234192 -243545 7749 124045 353783 369768 -294233",
       "-274096 1912514 -195652 -100057 -154499 963926 1137475 -2290165 -248118 235610 -164117 1818260 -389637 -102136 254026 212217 -386403 320664 -229380 226869 -213328",
       "-33090 -3009181 -60896 6382 -18801 1817299 2067692 117114 -218677 -735385 -169424 805814 -64496 -169549 241923 576562 -381849 141135 189796 422094 -239557",
       "-4168956 -375072 -5555556 -564319 -2645115 -448605 -107404 10492850 -3030848 20390088 -8613025 -54475 -13662690 -5257120 14363385 -1159479 23320 4996310 -3134407 10280409 -8575636",
       "-1856461 -6778940 -268375 2071489 -2617808 -95245807 27083397 1260433 -11542136 -29888096 617644 31087857 -756405 -11203750 6645636 24463517 -24002063 5141351 21959899 26312823 -17229343"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-41535 -32366 -3135 -6026 -12093 -26299 -20279 -30455",
       "-10315 -8044 1636 -3902 41031 -52990 -49076 85363",
       "-81564 -59928 687074 -744081 -530707 -239184 503533 333418",
       "3001153 -740057 97515 -1123294 -261079 -1062149 -1433957 -1118555",
       "-498317 3570549 -368499 -775322 1051626 -2571366 590887 -1514136",
       "613941 693573 1184804 3506378 -2734312 -1768194 -218727 368055",
       "727416 -1362577 -4051203 -105428 -1006089 -1783993 2760702 995621",
       "3573755 -11360763 11542585 8586719 16952420 -7485272 13949038 -5243015"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-66664 -6205 -48396 -6024 -6024 -6205 -6024 -6024 -45741 -8855 -45741",
       "111973 151333 -108579 34555 34555 151333 34555 34555 -64113 106715 -64113",
       "0 0 0 156762 -156762 0 156762 -156762 -312944 0 312944",
       "-88297 42957 349097 -239415 -239415 42957 -239415 -239415 -111683 501905 -111683",
       "-3612132 2168922 1482462 695741 695741 2168922 695741 695741 1379804 -96272 1379804",
       "-770760 -2002742 1120738 2385355 2385355 -2002742 2385355 2385355 -741044 3649289 -741044",
       "0 0 0 2937531 -2937531 0 2937531 -2937531 2942976 0 -2942976",
       "1015472 784571 4511433 642060 642060 784571 642060 642060 -3088257 -3242850 -3088257",
       "0 -311842 0 155516 155516 311842 -155516 -155516 0 0 0",
       "0 0 0 335600 -335600 0 -335600 335600 0 0 0",
       "0 2612894 0 2619693 2619693 -2612894 -2619693 -2619693 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-78922 -61519 -7449 -4969 -4969 -61519 -4969 -4969 8 -68963 8",
       "4522033 -2344243 -1234796 609682 609682 -2344243 609682 609682 -737576 -1035175 -737576",
       "0 0 0 2853194 -2853194 0 2853194 -2853194 -2994048 0 2994048",
       "-1667543 -72877 1073994 3600051 3600051 -72877 3600051 3600051 -448361 884668 -448361",
       "-1320767 -1971777 -4811514 -9888 -9888 -1971777 -9888 -9888 2332942 5552472 2332942",
       "0 0 0 2630656 -2630656 0 2630656 -2630656 5013797 0 -5013797",
       "-82418 4020534 -9393329 1208426 1208426 4020534 1208426 1208426 1329192 -6412253 1329192",
       "16377312 -2342875 28297344 4301540 4301540 -2342875 4301540 4301540 54300760 -18846824 54300760",
       "0 0 0 957245 -957245 0 -957245 957245 0 0 0",
       "0 -3890606 0 -2570262 -2570262 3890606 2570262 2570262 0 0 0",
       "0 -8966419 0 6786236 6786236 8966419 -6786236 -6786236 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-205368 -82378 -22144 -50251 -50251 -160016 -11448 -11448 -38734 -104548 -38734",
       "0 0 0 -371948 371948 0 43685 -43685 328263 0 -328263",
       "-89630 396005 -28285 -227791 -227791 -69714 4538 4538 -232256 366809 -232256",
       "0 0 0 -1092843 1092843 0 2688958 -2688958 -1596116 0 1596116",
       "-4565758 2536107 -334291 1042502 1042502 3089552 872324 872324 1563401 -39158 1563401",
       "1425621 2091461 -6245459 -1435536 -1435536 -34042 -1216414 -1216414 1356757 -2432369 1356757",
       "-929582 -4586571 -3605686 -724774 -724774 -187120 1915828 1915828 1645930 5547645 1645930",
       "475056 -2111035 872688 -3881438 -3881438 4912424 2390066 2390066 -1136668 -2923303 -1136668",
       "0 0 0 3968464 -3968464 0 3968464 -3968464 3968464 0 -3968464",
       "4274972 8467876 10124646 -6958419 -6958419 -13271405 8895547 8895547 13221942 -1957697 13221942",
       "31321968 37841314 -76584362 72646909 72646909 -49378668 134345510 134345510 -68358993 -48152547 -68358993"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-77143 -60176 -4716 -4716 -7521 -3652 -60352 -8410 -3652 -8410 -52789",
       "198468 146230 6373 6373 38644 219961 -248007 220049 219961 220049 -280377",
       "5385616 -3204793 194819 194819 228133 -1662419 -1575307 -1704952 -1662419 -1704952 -1710066",
       "-618344 -505145 5322782 5322782 1878178 1133021 1188896 -943199 1133021 -943199 -954709",
       "-247837 -2546663 464272 464272 3483139 -2756079 1314704 4265195 -2756079 4265195 205158",
       "-885297 5992709 486018 486018 2768865 -3480722 -3119292 -1149976 -3480722 -1149976 -1604755",
       "283652 -1288028 185983 185983 3763350 1437187 -5688337 -293342 1437187 -293342 6882332",
       "-13687895 -19448003 -92095948 -92095948 252050006 67865873 104371478 -69310460 67865873 -69310460 -83910246",
       "0 0 66989 -66989 0 304981 0 -371970 -304981 371970 0",
       "0 0 1232380 -1232380 0 -799119 0 -433262 799119 433262 0",
       "0 0 3337067 -3337067 0 3337067 0 3337067 -3337067 -3337067 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "229754 12252 108850 108850 -392 89639 -725 31803 89639 31803 166264",
       "368470 877813 -249548 -249548 -22351 142665 -19139 489881 142665 489881 -588483",
       "-800723 254953 -1895188 -1895188 1992937 3791805 4447 -1838194 3791805 -1838194 188511",
       "95907 3883103 -1730310 -1730310 -2468991 -1267254 1943207 -1719156 -1267254 -1719156 3873706",
       "5075221 -1971713 -2097913 -2097913 -575665 -1256976 -2169863 -2088136 -1256976 -2088136 -1977632",
       "-4946 -3533292 -3498861 -3498861 22497 -21766 9214 3511636 -21766 3511636 3528650",
       "490279 -2688545 53042 53042 -6371896 1932972 5242801 55878 1932972 55878 -2646641",
       "8404063 -2288933 -1061839 -1061839 23078410 -5932027 28889704 -748977 -5932027 -748977 -3190936",
       "0 0 335801 -335801 0 -369144 0 33343 369144 -33343 0",
       "0 0 843107 -843107 0 633573 0 -1476680 -633573 1476680 0",
       "0 0 3337067 -3337067 0 3337067 0 3337067 -3337067 -3337067 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -760215 0 610672 149543 760215 -149543 -610672 -461128 0 461128",
       "0 2850269 0 4579176 1121362 -2850269 -1121362 -4579176 1728907 0 -1728907",
       "0 -191609 191166 0 0 -191609 0 0 191609 -191166 191609",
       "0 2135407 4280713 0 0 2135407 0 0 -2135407 -4280713 -2135407",
       "205110 79932 88604 18322 18322 79932 18322 18322 79932 88604 79932",
       "-378765 -134597 929273 -599720 -599720 -134597 -599720 -599720 -134597 929273 -134597",
       "-1697831 -778456 2413316 2312516 2312516 -778456 2312516 2312516 -778456 2413316 -778456",
       "4054534 -2557378 -38918 -96374 -96374 -2557378 -96374 -96374 -2557378 -38918 -2557378",
       "0 0 0 -863544 863544 0 863544 -863544 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "28411*s4 - 6819*s1*s3 - 10384*s2**2 + 499*s1**2*s2 + 1126*s1**4 + 47993*s3 - 26623*s1*s2 + 7930*s1**3 + 50000*s2 - 16223*s1**2 + 43753*s1 - 110271",
    "graphs": "undirected",
    "scale": "27327738676",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "3015351664848158 3346629789777756 12312485202425500 -63066227558540 10591677219450790 -1330425114553045 32542082619128720 -6612398513872805 -812427494724850 5426280088790171 -507764623598904 -210741486653471 4313467688488953 2860604053258164 -11233727045567282 -14350697032006912 -32052770129905732 15236452147174012 7269482968565412 -8995550494412012 -6151181667724266 -5713707204117141"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-5091918166057662 -326307115081010 19490471065152340 -24611181468932788 24788056813057296 -1742142458146313 -308944067875321 -919101963990712 6979340007772301 7178592574295491 -2011740931403150 -16230936056817374 -5808030808330336 56384410021483416"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "-3264493373393178 -9965129690274950 -2787270454285716 -34500002261941780 37453418518800680 11815708187627606 -1498600701907248 17913321333341386 7098060249030822 -26120226570042584 -8249290449103273 -15027373908079002 -15440588559302708 17736292912213618 -29990339716168064"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 23",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "02 12 22"
      ],
      "multipliers": "11178628817867696 -3321520486243184 -6243311970713865 -1609597661946260 4516770375848904 17687392220843858 2514088817521995 -7944497860534424 16019199754605466"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "8972 3408 5562 8451 12915 2255 1153 2254 6821 2988 1421 999 1574 5196 2935 5583 1867 3327 6512 7735 1729",
       "-5183 7995 -13183 -14870 12548 5328 2667 5328 16022 -11562 -4286 -706 -907 -19488 -1694 -9862 -4290 -15218 9262 15245 2472",
       "118430 44471 42257 100347 -571343 68771 -29851 51171 223650 11093 99682 21140 2993 -12014 42508 2319 55116 -45725 219213 213950 6530",
       "42568 47101 -39922 -57310 -131546 -65783 128651 -19757 153220 3689 -554843 -85656 81844 124044 -104000 162650 -136770 141686 -273102 158519 396219",
       "-35485 48764 -104120 25594 -12040 -15420 72624 52441 270056 -103424 -281043 56664 -38421 -176630 174885 -141642 141584 562625 269771 -393393 -162774",
       "-57057 -3844 -24598 -91795 14144 29427 -41020 26228 129340 23296 180918 -29720 -16867 -31299 -553587 -28434 80131 451659 -285189 367489 -386072",
       "-99606 -1045 -51211 -241532 10945 17051 -22564 16015 -242169 -3182 408162 -17037 -21277 -90433 60003 -60294 47863 440072 170009 132189 643540",
       "23001 -2542 15725 130229 3389 56313 -74755 12686 -538687 40168 -438831 18760 -109340 -33967 -401961 -112341 246762 -43853 486484 174299 -8614",
       "-148820 50163 -162510 733585 6533 -36564 105336 51909 -69735 -180593 42446 101722 -14504 -340547 85562 -213673 288843 -20950 -387575 122868 185001",
       "910896 65833 -84237 -287029 -41114 -20321 104769 32719 -220250 -138687 7362 77549 81504 -237863 58083 -106036 258047 -2908 -257992 -63279 -37554",
       "322236 -19457 -12563 310742 -3748 50708 -94639 43232 29574 144772 88039 -61467 -440836 -367991 -332828 -8385 -748505 60308 56426 -245097 128005",
       "-43215 -41100 320398 -183274 29822 -136523 154743 -20294 282209 -63709 24178 132462 -919126 62259 -156537 136071 495114 -173171 -101460 -131492 194163",
       "133119 53846 -916409 98041 -3544 -12233 87000 28057 -75082 -116049 85041 -48018 -428390 667301 117968 -86837 -78677 39326 49810 101046 -91219",
       "-49866 -43474 -568221 22287 -10561 -11010 -40001 -104341 16609 318802 81792 -159518 94917 -459558 -100723 1012242 331406 -74586 101270 -145700 -18929",
       "-121502 421002 301498 -33793 -88708 377370 -206270 227481 -451167 -737440 -123227 -334851 -391339 -125984 480739 558690 -220560 220458 -145633 254274 -303559",
       "-165852 610848 116882 -21932 -117502 27280 1299711 571106 -239772 301346 203282 -258678 97260 34136 -184175 17645 -82370 -70222 76929 -192031 -115384",
       "123587 -183144 125186 119208 36405 -185883 389082 -1044458 63547 -94779 64017 -1204313 -97070 -130003 128201 -249993 83567 31737 163079 170074 -94354",
       "112870 -973010 27809 83232 58451 -393148 -208252 1292259 145674 -368224 39027 -956788 143850 99201 -141450 -17271 189491 -94454 72755 -132343 110947",
       "6456 1543421 -3049 21641 -1065 -1046400 -1005815 185100 109042 275837 79667 -595684 62029 115198 -179956 -247304 241838 -111480 -58451 -277375 117865",
       "-535305 -1875688 -115205 -1526323 65509 -2482122 -466856 2569614 -1595620 8921029 -2350698 -511231 -3707885 -2946953 6419842 -1888008 -537154 1101628 -1573488 4758114 -2349762",
       "-75795 5381228 -1894906 -945296 757120 43141389 -10689371 3996572 4834935 16464869 -2639202 -16713216 -1566951 4226771 -1160329 -10501458 11538026 -2500219 -9705397 -10728809 6279316"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-44180 -29200 -5184 -9765 -10930 -28032 -18223 -32301",
       "-12976 -8604 5433 -9789 41339 -59783 -49942 93682",
       "-48218 -33236 484767 -555970 -390243 -144512 418936 207383",
       "1524230 -306957 7402 -692976 -94324 -589492 -757360 -628215",
       "-17047 -1588908 187478 -456765 -103461 1700636 -726550 536704",
       "-187714 -102986 -1113569 -1554824 1662437 185838 932428 -251247",
       "551593 -1214259 -1742032 541858 -1091603 -639474 1081979 772937",
       "3785307 -12647631 11809464 9624248 11391326 -4767708 9223056 -3468748"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-69040 -9152 -42881 -8477 -8477 -9152 -8477 -8477 -36438 -15580 -36438",
       "72980 121973 -99263 25067 25067 121973 25067 25067 -73543 95950 -73543",
       "0 0 0 141956 -141956 0 141956 -141956 -282328 0 282328",
       "93977 -26620 -296512 206598 206598 -26620 206598 206598 81753 -401125 81753",
       "-1815020 1149196 891240 452478 452478 1149196 452478 452478 699973 -19055 699973",
       "-498591 -1180119 380534 1145799 1145799 -1180119 1145799 1145799 -405940 1953617 -405940",
       "0 0 0 1533013 -1533013 0 1533013 -1533013 1541616 0 -1541616",
       "-497073 -242134 -2343139 -362424 -362424 -242134 -362424 -362424 1735225 1608385 1735225",
       "0 0 0 238970 -238970 0 -238970 238970 0 0 0",
       "0 -279658 0 138750 138750 279658 -138750 -138750 0 0 0",
       "0 1360713 0 1371291 1371291 -1360713 -1371291 -1371291 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-97738 -64836 -15657 -8571 -8571 -64836 -8571 -8571 105 -80528 105",
       "2437860 -1398989 -806958 -109532 -109532 -1398989 -109532 -109532 -389925 -503607 -389925",
       "-546762 -864774 -22789 1825180 1825180 -864774 1825180 1825180 -436456 1282330 -436456",
       "0 0 0 -2062377 2062377 0 -2062377 2062377 -1100879 0 1100879",
       "700212 658495 2653916 502412 502412 658495 502412 502412 -1494680 -2643993 -1494680",
       "0 0 0 -1236704 1236704 0 -1236704 1236704 4633664 0 -4633664",
       "-703176 1973905 -5560742 304703 304703 1973905 304703 304703 -2805601 -1380943 -2805601",
       "-13250580 -11046092 16824948 -14138726 -14138726 -11046092 -14138726 -14138726 -34845268 36527082 -34845268",
       "0 0 0 719064 -719064 0 -719064 719064 0 0 0",
       "0 -2016340 0 -1357419 -1357419 2016340 1357419 1357419 0 0 0",
       "0 -5436573 0 4037802 4037802 5436573 -4037802 -4037802 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-173577 -64023 -28414 -40223 -40223 -114774 -14873 -14873 -25065 -92630 -25065",
       "-96734 348404 -26170 -206958 -206958 -64338 -1954 -1954 -203729 318825 -203729",
       "0 0 0 -351669 351669 0 81704 -81704 269966 0 -269966",
       "0 0 0 -446436 446436 0 1474117 -1474117 -1027681 0 1027681",
       "-2418995 1203032 641281 769645 769645 1515226 683985 683985 781541 316214 781541",
       "-345429 -1957791 2866286 488572 488572 -127510 396239 396239 -1184947 1368943 -1184947",
       "514405 2124807 2246432 221820 221820 294487 -802839 -802839 -977040 -2892561 -977040",
       "191560 -1092314 101645 -2100141 -2100141 2598225 1386019 1386019 -302655 -1311893 -302655",
       "0 0 0 -2073346 2073346 0 -2073346 2073346 -2073346 0 2073346",
       "-4438623 -5333950 -8849369 3575664 3575664 14297115 -10462527 -10462527 -7638946 1392130 -7638946",
       "-9066426 -10885387 50098125 -40835525 -40835525 11060452 -56360228 -56360228 47945903 23057757 47945903"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-88888 -58766 -7778 -7778 -14504 -5141 -62952 -12958 -5141 -12958 -48410",
       "186415 110759 14772 14772 43156 212143 -268388 227796 212143 227796 -312418",
       "2685891 -1316373 -493327 -493327 -235082 -1125599 -1030355 -972673 -1125599 -972673 -1005101",
       "-72074 -157921 2613096 2613096 1461040 -778483 519802 -155587 -778483 -155587 -1380732",
       "177149 1300827 683366 683366 -1307289 1558267 -392619 -2235723 1558267 -2235723 -355858",
       "526753 -2938760 295876 295876 -1868931 1194740 2719673 474634 1194740 474634 -979425",
       "-789561 2710497 -942181 -942181 -1809016 -1425135 2039135 96100 -1425135 96100 -3396222",
       "-7450408 -11494681 -40968695 -40968695 112195644 27977848 45785045 -30127678 27977848 -30127678 -42167623",
       "0 0 107212 -107212 0 237099 0 -344312 -237099 344312 0",
       "0 0 869208 -869208 0 -675027 0 -194181 675027 194181 0",
       "0 0 1743469 -1743469 0 1743469 0 1743469 -1743469 -1743469 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "196232 18632 89068 89068 -937 64608 -1485 43666 64608 43666 109322",
       "183989 581204 -194681 -194681 -20154 61965 -14023 326854 61965 326854 -446801",
       "2618553 -635162 -1028201 -1028201 -600449 -1250301 -843173 -1021352 -1250301 -1021352 -639485",
       "-59812 -667969 1386711 1386711 416192 -2095075 -6853 1389539 -2095075 1389539 -668631",
       "63707 -2177459 -1783469 -1783469 198735 171668 -59645 1844602 171668 1844602 1487295",
       "-530706 2375084 -487284 -487284 -1354374 -1318830 494608 -35206 -1318830 -35206 2923892",
       "-224610 1057058 -213792 -213792 3651207 -244050 -3103189 -214369 -244050 -214369 1020212",
       "3593446 1141940 -2062497 -2062497 12369428 -1707742 15665996 -1850632 -1707742 -1850632 531609",
       "0 0 296449 -296449 0 -334283 0 37834 334283 -37834 0",
       "0 0 563672 -563672 0 391742 0 -955415 -391742 955415 0",
       "0 0 1743469 -1743469 0 1743469 0 1743469 -1743469 -1743469 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -573709 0 460854 112855 573709 -112855 -460854 -347998 0 347998",
       "0 1489139 0 2392416 585862 -1489139 -585862 -2392416 903277 0 -903277",
       "0 -157496 156592 0 0 -157496 0 0 157496 -156592 157496",
       "0 1113337 2239526 0 0 1113337 0 0 -1113337 -2239526 -1113337",
       "152788 50577 66634 17839 17839 50577 17839 17839 50577 66634 50577",
       "-261454 -65069 628556 -429594 -429594 -65069 -429594 -429594 -65069 628556 -65069",
       "-1757001 164785 1174396 1101525 1101525 164785 1101525 1101525 164785 1174396 164785",
       "1347225 -1564663 584577 459670 459670 -1564663 459670 459670 -1564663 584577 -1564663",
       "0 0 0 -483941 483941 0 483941 -483941 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "2967*s1*s3 + 146*s2**2 + 20684*s1**2*s2 - 6735*s1**4 + 100000*s3 - 74141*s1*s2 + 24999*s1**3 - 565*s2 + 53678*s1**2 - 4133*s1 + 1467",
    "graphs": "undirected",
    "scale": "136458354084",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-181921000113444 30700020031835672 -916154071184975 -6031521853450456 -5824929149858534 -466769362399437 296405197836815040 -43340465533253464 -11605939938282380 255063373942851488 1252802335597148 -1859020342182496 -195914566323333472 -202271140518510752 -83017173628576576 9082388070583074 -210593024940798144 -52503270913244840 -84519844989005552 52581350854308008 16289622886274346 2281585718043070"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-28489292334861656 8810621625327276 -55958821789299648 -247355455605293408 93901774396252224 -11038627116238712 -503041533817343 202852814469375520 65670513349695800 74370148655476544 4293346283767984 109959626275353024 50409927659628752 -128618313753161600"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12"
      ],
      "multipliers": "375587566401878 -70826920263424584 768878648355880 -178989132108214720 -17390516552519744 23596164094785348 -224828762934591 -4161966181729580 50265682906410768 -85522083197715984 44443189211251032 283009182840464896 -176172756577904768 53613897483498728 87871280953826192 -5389881890103355"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "02 12 22"
      ],
      "multipliers": "191311547878309152 -38151171315087048 -42607535276852840 -23281041842930272 -18801983611749680 -63807642605786488 -36838489006326944 33633300874403020 -154679309403266688"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-11399 -1316 -10083 -3590 -20528 -285 -1031 -281 -2635 -7427 -1625 -1016 -1641 -2293 -14608 -777 -1797 -487 -2603 -15430 -1657",
       "22257 -30772 53047 40466 -26869 -6592 -24184 -6633 -61641 68146 9063 -18262 3127 65361 28602 8590 50137 15478 -50113 -77472 -2634",
       "178298 127328 -925 500394 -1377837 33386 96614 317214 -22984 -79256 -29447 340611 -323459 -383537 956857 -309850 379488 847786 377664 718152 -625792",
       "503007 -185332 656889 -190414 -1094062 85183 -294734 -280710 -39529 161371 1449899 18210 460446 214982 -246322 49335 -251378 -1418409 738739 573729 360078",
       "-437025 -162796 -90227 279344 997183 39326 -221727 85551 -1165252 -181228 1001258 273873 -237122 -339639 -244381 -245501 116561 -18106 1264738 -546158 -1689487",
       "323758 128139 -19558 378402 -206160 -171864 352585 185345 -1080088 -140691 -2166391 -50306 319941 -49327 466803 111635 142141 -1371096 1515040 -339684 422663",
       "117322 48790 -26355 648004 -1026 46653 -3712 166965 -1583446 -12517 -456964 -3542 107 -65525 -1759091 -156329 642642 -258153 -1212116 1950630 -295541",
       "-444820 -52683 -129538 -806394 106830 130239 -223415 -5955 -1446012 165200 523079 -117231 -255542 -33311 -168974 -105455 160958 1647910 1150050 292142 2201681",
       "-1517433 95589 -766914 2219888 254629 -6477 117873 140720 -345940 -343381 891522 146728 -512851 -485927 1114209 79440 -414414 -982419 -701875 4597 1212656",
       "-2297683 -390703 1245268 775052 69634 -194157 -193957 -398760 1530569 415579 -542079 16061 284891 870996 -839528 -456830 1468176 135208 1133948 547543 61048",
       "1486622 -363196 836647 1737416 53317 -4033 -428639 -408515 746538 521452 -337366 108304 -1648424 -1088305 -1503474 -872226 -1081628 478594 611503 -654447 590707",
       "-737334 -28168 919821 676518 -173082 344627 -543654 16483 -471706 377767 -446375 -323716 2869118 -656571 78549 -534774 -2331801 991267 -192766 70071 -340776",
       "227623 -135675 502524 19030 77030 -179531 109430 -289331 265116 347272 315709 -143467 1203845 -3331765 -190301 1571367 2034022 -4224 -215951 -597607 358439",
       "1340109 -436759 -3001069 1324028 176398 -294455 -91842 -649183 692176 477201 444051 -389926 1844318 804535 -445353 -737392 958386 479931 747458 -10918 197463",
       "291920 -874729 -181419 -142659 243362 750820 -4084279 -1613900 -58452 -1801054 -856341 2798016 186588 119907 613608 385088 435015 -65942 -430903 115928 265530",
       "422567 76615 813215 636824 12150 160661 -626428 -2247859 -218586 -3274304 51384 -4438985 -390877 201306 614612 278098 329416 504920 144482 341493 -362505",
       "-871600 2479797 -884574 -275722 -447891 1135925 812101 -5098848 -586403 2759883 -448367 465948 -868759 -212385 274832 974764 -735561 -24738 138507 440569 -802303",
       "-821839 -1587828 -1657636 -228053 -307040 -1163486 -3102944 1482451 439237 2645732 -670679 -2370805 -1361271 -295731 144858 3121518 -1324277 -156767 770078 1383784 -862720",
       "164522 6360651 257661 65508 70078 -2906950 -3188535 1387377 187708 335648 424187 -631281 273051 -50046 -310544 -1362891 796698 -313437 -24735 -661305 255900",
       "1439653 3602196 1127825 4072331 -353234 1276178 1935498 1707556 603463 -3030328 843534 2695612 1106199 4022965 -2767144 9726935 -1251041 2982961 2001598 -548677 -26700",
       "718831 31148628 -9387371 2167959 2250959 141663788 -25888060 43854982 12459243 18569014 -3242750 -30299755 -3220144 -2936904 -3353606 -12795069 21906868 -13154937 4481974 -9466551 1952588"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-136887 -29549 -41912 -65362 -11790 -83111 -17487 -107732",
       "-45300 -9819 83931 -119454 28393 -157652 -38111 224775",
       "-5312745 284063 151776 3331594 -211606 2661557 39330 2555704",
       "-559469 774411 -108691 -335059 815029 -1043246 7565432 231660",
       "-547317 -4191912 261266 -5383753 63951 5413707 872607 684807",
       "1413928 -4735443 -7912687 1765915 -3699493 -1848727 598123 3243249",
       "59628 -1416277 -4421970 887939 11861009 5038 -1163595 381194",
       "2804983 -47431371 31684803 24749369 5029481 -12995474 4560588 -9161903"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-88021 -8224 -68140 -5824 -5824 -8224 -5824 -5824 -10713 -65648 -10713",
       "262699 40422 -232045 226861 226861 40422 226861 226861 15543 -207074 15543",
       "4465 -317025 293496 13742 13742 -317025 13742 13742 316287 -339298 316287",
       "0 0 0 912707 -912707 0 912707 -912707 -1791641 0 1791641",
       "6110207 -3074265 -4612122 -2893677 -2893677 -3074265 -2893677 -2893677 -1358122 -1165026 -1358122",
       "2328665 5833948 1055584 -2304884 -2304884 5833948 -2304884 -2304884 2496773 -5676737 2496773",
       "0 0 0 5427222 -5427222 0 5427222 -5427222 5529527 0 -5529527",
       "1048243 -548774 7176288 363630 363630 -548774 363630 363630 -7372558 -6439361 -7372558",
       "0 0 0 358998 -358998 0 -358998 358998 0 0 0",
       "0 -1790381 0 872103 872103 1790381 -872103 -872103 0 0 0",
       "0 4780303 0 4906852 4906852 -4780303 -4906852 -4906852 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "496643 107414 346535 20733 20733 107414 20733 20733 -478 453966 -478",
       "3729171 -6543275 -3596564 10811 10811 -6543275 10811 10811 -4503216 1750648 -4503216",
       "-7602232 -411809 3614613 3327117 3327117 -411809 3327117 3327117 -2978037 5138495 -2978037",
       "0 0 0 -7570052 7570052 0 -7570052 7570052 -2273311 0 2273311",
       "2225023 3795078 5199093 -459448 -459448 3795078 -459448 -459448 -8252162 -8132306 -8252162",
       "0 0 0 2067476 -2067476 0 2067476 -2067476 -13769255 0 13769255",
       "-189076 -7871964 14297219 144330 144330 -7871964 144330 144330 4290737 -6999064 4290737",
       "-196863776 -19913862 112821239 -243279389 -243279389 -19913862 -243279389 -243279389 -63230963 182983030 -63230963",
       "0 -7548359 0 -4463560 -4463560 7548359 4463560 4463560 0 0 0",
       "0 0 0 9650409 -9650409 0 -9650409 9650409 0 0 0",
       "0 -10877896 0 9197845 9197845 10877896 -9197845 -9197845 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "281010 56912 183619 20121 20121 60816 18170 18170 1624 240803 1624",
       "782620 -234371 -509668 754208 754208 172283 551742 551742 186174 -724596 186174",
       "0 0 0 1171302 -1171302 0 -934751 934751 -236551 0 236551",
       "-8082800 293696 5881796 4384102 4384102 2599107 3848942 3848942 500955 2901266 500955",
       "-598798 10970478 -2140347 -1048522 -1048522 5982598 -136791 -136791 3946620 -1630247 3946620",
       "0 0 0 -2860630 2860630 0 -5768182 5768182 8628812 0 -8628812",
       "-1666779 1671868 -7612867 3970739 3970739 -7738498 -1789367 -1789367 4173612 8859494 4173612",
       "833519 7181466 5613888 5154477 5154477 -6457073 -4901006 -4901006 -3416492 -5395656 -3416492",
       "0 0 0 7369225 -7369225 0 7369225 -7369225 7369225 0 -7369225",
       "1067619 11845859 442599 -7746487 -7746487 -18594442 16228569 16228569 -3828271 -789783 -3828271",
       "-8569044 34580726 -78028035 18365903 18365903 51985174 6020617 6020617 -94787375 45496758 -94787375"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-244560 -52823 -14649 -14649 -162338 -1077 -212814 -15918 -1077 -15918 -50284",
       "-790663 -163822 -559050 -559050 494918 -187233 710684 -753010 -187233 -753010 222465",
       "5447897 -2342407 -198157 -198157 -1546238 6067844 -3929560 -6133597 6067844 -6133597 1325903",
       "-6926312 717634 5122875 5122875 3447787 6180350 3602591 1407868 6180350 1407868 2413883",
       "75202 -4809884 -7128746 -7128746 -1179101 3968079 800949 5598796 3968079 5598796 5542432",
       "346080 -2203247 -51397 -51397 -11060571 2051986 10575044 -283871 2051986 -283871 -8294914",
       "-1087428 20411072 -4860134 -4860134 -3481479 3375015 -543316 -246857 3375015 -246857 229693",
       "-3208463 -7741943 -27390903 -27390903 78923593 27252016 -24314678 12622191 27252016 12622191 -121355184",
       "0 0 -929086 929086 0 -235641 0 1164727 235641 -1164727 0",
       "0 0 4514536 -4514536 0 -6750079 0 2235544 6750079 -2235544 0",
       "0 0 -6196755 6196755 0 -6196755 0 -6196755 6196755 6196755 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "368920 34007 167602 167602 -479 39621 -586 162106 39621 162106 44995",
       "-6130 2157181 -1020332 -1020332 -158294 46620 -133371 1103508 46620 1103508 -2015734",
       "-190756 2970037 388404 388404 -3708072 -5238077 3559208 368455 -5238077 368455 3002645",
       "-9252070 1306844 4857905 4857905 2336026 1855630 3099803 4731364 1855630 4731364 1386332",
       "30318 6644180 6463518 6463518 -159837 54241 -85061 -6518716 54241 -6518716 -6549755",
       "-649555 3263481 638412 638412 10801628 -5396978 -10282680 621465 -5396978 621465 3111052",
       "-954101 -14590693 3196107 3196107 -354662 -8054271 -344877 3419797 -8054271 3419797 -15424855",
       "114983687 666025 -65828183 -65828183 420328841 -25877724 432877419 -48350657 -25877724 -48350657 -48779856",
       "0 0 488526 -488526 0 -21193 0 -467333 21193 467333 0",
       "0 0 -969172 969172 0 2076458 0 -1107287 -2076458 1107287 0",
       "0 0 6196755 -6196755 0 6196755 0 6196755 -6196755 -6196755 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -4731381 0 3800663 930718 4731381 -930718 -3800663 -2869945 0 2869945",
       "0 5292797 0 8503284 2082310 -5292797 -2082310 -8503284 3210487 0 -3210487",
       "0 -353658 352850 0 0 -353658 0 0 353658 -352850 353658",
       "0 3965403 7948967 0 0 3965403 0 0 -3965403 -7948967 -3965403",
       "98328 10583 78428 4660 4660 10583 4660 4660 10583 78428 10583",
       "884028 95249 -667011 733339 733339 95249 733339 733339 95249 -667011 95249",
       "-662745 -4817310 1534514 1523281 1523281 -4817310 1523281 1523281 -4817310 1534514 -4817310",
       "-7078414 1903543 3509754 3482140 3482140 1903543 3482140 3482140 1903543 3509754 1903543",
       "0 0 0 -874821 874821 0 874821 -874821 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "100384*s1*s3 + 1893*s2**2 + 248825*s1**2*s2 - 89965*s1**4 + 1000000*s3 - 697418*s1*s2 + 410471*s1**3 - 12968*s2 + 279487*s1**2 - 165379*s1 + 37218",
    "graphs": "undirected",
    "scale": "691678959378",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-24669134667801540 679920522886993664 4529249688361794048 -236111798198517920 2304153293229085440 -61478008016436272 13668869926077085696 -9349441274939858944 -776882369410065536 15931438540876361728 -210624661204521344 -150537624092992992 -11039389469184047104 -11253200031673608192 -4994039345983204352 2719951270062310400 -11117694302480764928 1159952270047257856 -519151389062612032 5152043497021929472 -1719666966761366272 177190651619706240"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-242511810841498848 220494141115277600 -3134651119547870720 -16744662677772437504 9594759924748926976 -717755135867153280 -388066401252039936 11436843551074424832 4757558278744911872 2553774866557818368 304832311118303552 9601065954106896384 -946064824116402688 -10072165437778360320"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "01 23",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "-4603225775526246400 -3094266836505884672 4713458441080105984 -4276134204507631616 -4612615043002836992 -3404075272004557312 238777306187879904 -579251792136424 -2530905226414750208 1378684653403445504 -2233756180940734208 -1267074917350985984 19693153758335070208 -10642160203219720192 4277340564633536000 5820391337511792640 -186483360863810368 1845621335493582080"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "02 12 22"
      ],
      "multipliers": "11630669015102654464 -1474578468751482624 -1746411789997025024 -3543095390778435584 652415671027576704 -2034825328716199936 -9436018807238692864"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-38915 -4405 -34510 -12111 -70126 -936 -3469 -933 -8814 -19781 -11260 -3350 -11379 -7828 -38554 -2574 -6186 -1632 -8576 -41062 -11498",
       "77054 -114050 191114 146797 -106822 -24227 -89825 -24174 -228228 205777 75163 -37217 22536 208184 76378 31151 152857 55334 -122810 -252025 -30170",
       "-38306 1202924 -1438774 3260195 -6026284 -305874 1572886 2785147 -876771 177203 -4254113 2200250 -4260683 -2888848 9285561 -2556370 3283371 7102135 -8171 5305168 -5570455",
       "-2257055 1306532 -3586053 -1164430 7358884 -178457 1570975 -155361 4702245 938289 -9557181 -1841905 -2637827 1553798 656817 70850 1349704 6443130 -12379357 -5463881 4916941",
       "5665588 629066 3554774 -1435997 -13326127 916708 -380156 -1825548 10527379 1472186 4052349 -375092 2303386 2059080 1838111 98 -583037 148086 -6530651 5930734 12568758",
       "-3463127 -1327377 -323110 -1394184 3947911 1916343 -3738057 -1910577 5640954 -758075 18578559 2868246 -3769030 -2411601 -3878390 -3384704 -997034 14529183 -3955662 -1235397 -5362113",
       "809648 195249 89310 5993712 296490 264227 -111393 843029 -6844159 167760 -155288 20465 -261084 775906 -13716545 -499673 4003516 -5568586 -16141930 16164446 -7374089",
       "-2026348 -146699 -791985 -3928331 408941 1063210 -1501111 667912 -15609871 982803 -2024840 -844907 -1235756 -1102411 -7635889 -1572739 3521408 13549766 7421471 7180040 16686299",
       "13714275 -718035 6784383 -16206433 -2542826 -76951 -720937 -798620 5025252 2541539 -9596367 -1279218 5705457 3003949 -9809308 -633070 3181164 8971219 4031239 -186427 -12074304",
       "8705972 -2711371 7484464 20383966 -279479 246768 -3553765 -3190605 5443627 2228669 -8115673 1800423 -4278238 -12921013 -11021746 -7959606 -9331344 3662060 4597724 -5453147 2386852",
       "-22287435 -3121606 11115572 5770944 310740 -1505587 -1612733 -2924555 12176561 2924022 -5727369 -174092 6876668 7404217 -4237846 -2965743 11135315 1517662 7798300 5406897 -870167",
       "5075917 -1310466 1526145 -3536877 1413987 -2531456 2100508 -2388387 5386440 -419992 1497953 3551981 -29352803 5328790 -5155120 -755928 14650369 -8432757 5809773 -968819 3017927",
       "-4611625 866869 6563087 -2842860 -655321 2675306 -3038467 2700209 -3105241 -640342 -4003269 887399 -10669264 21900127 1644950 -10661928 -24862704 1107919 -10126 5074271 -2181178",
       "-9674633 3413656 26277892 -10782815 -1146819 2059515 1099020 5232280 -4903229 -1429790 -1302903 1464134 -7843590 -17207979 2498627 11678321 -5407625 -2188703 -7484347 -1652056 248000",
       "-2449106 3636738 -1282897 2626143 -2054711 -7440236 26946593 12807445 3372275 20062233 7634421 -28524433 -4444935 -1642185 -5894820 145702 -5416306 2790731 4323124 704126 -2287362",
       "2702050 -3436804 3059734 5654768 -93535 848950 -14199873 -17246310 -101731 -23409208 -1467493 -37552230 -6628255 1596084 5931147 11927640 303198 5468471 1735369 5766171 -3964985",
       "-4311075 -13855677 -14382656 -2495933 -454049 -4095066 -23881852 -313323 6076996 29268437 -4974032 2024972 -7965363 -4018747 143252 26543462 -10637302 403713 3632616 9792313 -2519639",
       "4624280 -23807393 1711561 2885159 2381624 -11334978 -11219224 46152079 6732537 -18607755 1176570 -3333196 2086426 3213139 -2459836 1216194 3497974 1256316 -515206 -1293981 4671494",
       "218640 -49789277 -319074 389788 113702 25315400 33493117 -13150971 -1183163 -6938746 -2860266 8073640 -478584 1536790 1992780 10972400 -5624768 3977146 -1058353 3989247 -323517",
       "7537393 40532008 1471197 32931987 -5020554 8547215 21901465 12805231 7026931 -21514869 685811 25691616 -205487 32383641 -18518488 69872545 -5313086 24672318 12342570 -4718282 -2781511",
       "24307 -213998533 71243782 -33278814 -5070566 -1205100983 254837787 -385396048 -83644529 -187039552 21259396 239493689 40261010 18184010 21393321 95724987 -189445730 124585005 -70865185 71265123 19066549"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "406720 86388 115606 204704 32399 258691 53801 296215",
       "-132024 -28069 299361 -403347 127462 -558872 -155474 853742",
       "1105573 161992 8262721 -7692278 -9111976 1931333 9804662 -1944991",
       "46236216 -2561802 -4318562 -23018266 4193456 -24319107 -15189523 -21606649",
       "5066991 13754993 -11999711 18235824 21058041 -32757898 49337635 -1544015",
       "-2988995 43657548 30604082 35444630 -31193066 -29181292 -23953094 -11819929",
       "10802774 -27238623 -51881243 16738098 -65594733 -19038253 3815058 24899998",
       "21932212 -451308822 274857815 239121588 39909514 -115645782 5858299 -75446787"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-310503 -28691 -186032 -47888 -47888 -28691 -47888 -47888 -37205 -177517 -37205",
       "517332 116713 -848275 624384 624384 116713 624384 624384 -7097 -724423 -7097",
       "-17583 1025839 -902351 -70418 -70418 1025839 -70418 -70418 -1028756 1151999 -1028756",
       "0 0 0 1786489 -1786489 0 1786489 -1786489 -3569637 0 3569637",
       "52759690 -26440501 -39820464 -24996135 -24996135 -26440501 -24996135 -24996135 -11621188 -10163530 -11621188",
       "-20089777 -50454684 -9128521 19782720 19782720 -50454684 19782720 19782720 -21571577 48710859 -21571577",
       "0 0 0 47079482 -47079482 0 47079482 -47079482 47123551 0 -47123551",
       "9018771 -4729618 61881061 3059156 3059156 -4729618 3059156 3059156 -63566273 -55751804 -63566273",
       "0 0 0 738224 -738224 0 -738224 738224 0 0 0",
       "0 -3587657 0 1791433 1791433 3587657 -1791433 -1791433 0 0 0",
       "0 41898296 0 41954312 41954312 -41898296 -41954312 -41954312 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-1712130 -363511 -980557 -183741 -183741 -363511 -183741 -183741 251 -1344124 251",
       "67539704 -37273872 -45712147 -21848953 -21848953 -37273872 -21848953 -21848953 -8281912 -20578776 -8281912",
       "-21682630 -44037297 -12850297 24910443 24910443 -44037297 24910443 24910443 -44797487 47175143 -44797487",
       "0 0 0 64994699 -64994699 0 64994699 -64994699 22802385 0 -22802385",
       "17799024 27830174 43306661 -2148500 -2148500 27830174 -2148500 -2148500 -76161072 -68171592 -76161072",
       "0 0 0 21283673 -21283673 0 21283673 -21283673 -121331691 0 121331691",
       "195863 78492445 -132121359 -4522722 -4522722 78492445 -4522722 -4522722 -33728435 56139568 -33728435",
       "-1301664007 -187004962 1147928171 -1770508127 -1770508127 -187004962 -1770508127 -1770508127 -639880217 1889636025 -639880217",
       "0 0 0 8250209 -8250209 0 -8250209 8250209 0 0 0",
       "0 -61275125 0 -42119696 -42119696 61275125 42119696 42119696 0 0 0",
       "0 -216123747 0 157206854 157206854 216123747 -157206854 -157206854 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-1005662 -165074 -493877 -173293 -173293 -213635 -149013 -149013 -24069 -659141 -24069",
       "0 0 0 2482571 -2482571 0 -1933537 1933537 -549034 0 549034",
       "1476064 -1117740 -1552443 2071012 2071012 315907 1354511 1354511 712252 -2664733 712252",
       "0 0 0 -7289397 7289397 0 -15961370 15961370 23250767 0 -23250767",
       "-69724339 768232 52967757 37197185 37197185 18653356 33020739 33020739 3568278 25704497 3568278",
       "7176630 -89798558 19247107 6307709 6307709 -58093336 454114 454114 -35192517 14994906 -35192517",
       "15696718 1210851 76222337 -24176414 -24176414 49700346 6048834 6048834 -42358007 -84401027 -42358007",
       "-4005862 -65222483 -30513420 -51649403 -51649403 65778372 47692854 47692854 17555838 28301273 17555838",
       "0 0 0 63584769 -63584769 0 63584769 -63584769 63584769 0 -63584769",
       "36787690 198931009 106647895 -164527453 -164527453 -427120053 285131291 285131291 85368607 -96065630 85368607",
       "-39742259 560656959 -783863291 100547403 100547403 107127057 421969003 421969003 -935277279 297478144 -935277279"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "869731 184678 120581 120581 443843 15877 596614 136612 15877 136612 152617",
       "1549911 329042 1336354 1336354 -1452360 694558 -2516754 2035826 694558 2035826 -1069305",
       "18500007 -17622581 3633089 3633089 9009488 67251232 -22307376 -35894461 67251232 -35894461 21427172",
       "73526195 -13258797 -39328394 -39328394 -33650357 -29298984 -41313633 -32945545 -29298984 -32945545 -16375846",
       "-368064 -48220979 -62291537 -62291537 -2597489 18884492 5003358 53184906 18884492 53184906 47731106",
       "4630330 -30215517 -690628 -690628 -96014523 25299821 89821682 -2403570 25299821 -2403570 -61596019",
       "-9561567 248017403 -55268927 -55268927 -96855892 33424743 11017479 -278 33424743 -278 73357912",
       "-113972202 436744499 -541929733 -541929733 865546817 323627067 -97372809 122334201 323627067 122334201 -1445540890",
       "0 0 1891540 -1891540 0 494474 0 -2386014 -494474 2386014 0",
       "0 0 -13612444 13612444 0 20214617 0 -6602172 -20214617 6602172 0",
       "0 0 53468204 -53468204 0 53468204 0 53468204 -53468204 -53468204 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "756716 67406 344675 344675 -62 80277 -53 331796 80277 331796 93164",
       "-115700 -4456785 2164026 2164026 17713 -17487 17929 -2280009 -17487 -2280009 4422279",
       "737767 31042417 1210637 1210637 -32607053 -44769144 33815392 1224234 -44769144 1224234 31020919",
       "-80154310 9168934 42531060 42531060 19342028 10472231 25141635 42466244 10472231 42466244 9210902",
       "-15053 -56341554 -56258664 -56258664 67786 -14019 45532 56280332 -14019 56280332 56311081",
       "-4158278 7806327 8303389 8303389 82280067 -58121278 -89948188 8296246 -58121278 8296246 7762075",
       "-3281001 -102243630 19773586 19773586 -48480157 -48928005 8633568 19783419 -48928005 19783419 -102307694",
       "606074163 -427552959 -255478457 -255478457 2388685621 -288768810 2361572303 -249701445 -288768810 -249701445 -443902159",
       "0 0 1564805 -1564805 0 -126658 0 -1438148 126658 1438148 0",
       "0 0 -1931445 1931445 0 4422479 0 -2491034 -4422479 2491034 0",
       "0 0 53468204 -53468204 0 53468204 0 53468204 -53468204 -53468204 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -6542530 0 5255538 1286992 6542530 -1286992 -5255538 -3968546 0 3968546",
       "0 45668477 0 73369908 17967046 -45668477 -17967046 -73369908 27701431 0 -27701431",
       "0 -1249929 1249451 0 0 -1249929 0 0 1249929 -1249451 1249929",
       "0 34254504 68535244 0 0 34254504 0 0 -34254504 -68535244 -34254504",
       "392394 41641 252989 48883 48883 41641 48883 48883 41641 252989 41641",
       "1231100 130345 -1500394 1300974 1300974 130345 1300974 1300974 130345 -1500394 130345",
       "-5538650 -40894788 12812666 12795888 12795888 -40894788 12795888 12795888 -40894788 12812666 -40894788",
       "-60936487 16254046 30228759 30218600 30218600 16254046 30218600 30218600 16254046 30228759 16254046",
       "0 0 0 -1297870 1297870 0 1297870 -1297870 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "1697*s1*s3 + 33*s2**2 + 8105*s1**2*s2 - 2884*s1**4 + 50000*s3 - 32611*s1*s2 + 20372*s1**3 - 652*s2 + 13014*s1**2 - 9627*s1 + 4905",
    "graphs": "undirected",
    "scale": "70788974248",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-341927885651399 3614915966800000 -815755479201148 -844380943210763 17625733981226364 -469985882580613 27019812455208460 -35809293173376160 -2572753839768960 28658952193656440 -2394570353733104 -897801165690649 -6315506024906649 -9893752734375628 -21520016136138704 7412556229716864 -39050109209674928 12290702322642220 8288717855705890 10226504926658846 -9266331020584298 869419476211359"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-1202811102773806 -362292701179553 31892968384940804 -59430939594886448 71357399519687056 -2554615716815933 -1178560543539245 5398590879018993 12123350441580452 10418511984715232 695750789003886 13920342867043714 -10327702321123688 -11404486276518282"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12"
      ],
      "multipliers": "-126545496324959 -21543670694672932 332375276581820 -48022317399208192 11012344585066762 -1498447696424131 50084208348467 -4980106211552060 3811732111130367 -16483897191889438 -13027959217383996 13008304472260398 -7298589525217436 18834899221064180 14643512525378980 -776708200497649"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "02 12 22"
      ],
      "multipliers": "55548866354713176 -35794947969999044 -5651423462259891 -11736658079624058 -12220718014251558 9136991519880416 -8069982801382206 -2626449819409632 876493733406651"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "7977 1676 6300 4235 13399 623 1053 618 3358 4242 1006 1017 1042 2600 7954 1575 1643 942 3285 9632 1078",
       "-9152 11096 -20253 -17900 10734 4112 6984 4106 22236 -23737 -3493 4684 -1188 -26688 -9151 -6629 -15950 -10744 17599 26731 1130",
       "-51607 43354 -97184 78764 -327466 -13884 59441 112957 -51346 34090 -242296 70637 -219683 -137933 426823 -115346 119850 248398 -43762 254379 -261069",
       "-168523 64862 -225960 -78202 521805 -33086 105256 17580 150526 -26706 -483066 -62132 -124886 -6923 -8977 -9547 28625 353388 -525781 -263431 160967",
       "-264997 -67434 -107214 33882 565926 -17621 -52141 65392 -622617 -46140 47312 43541 -113355 -133574 -23751 -40518 14032 -46246 351494 -235449 -697748",
       "-73571 -18984 -16365 -23518 59853 77537 -114958 -20287 471670 -34316 900301 93655 -120724 -139149 -58198 -162036 67619 828621 -18747 -179571 -212065",
       "33542 11961 -2611 -172104 -46686 -19295 37361 904 60342 -30783 -272432 -52 56080 -76106 511813 -4435 -83478 318049 937608 -673156 532790",
       "54964 -2799 34230 66643 -10969 -51440 61499 -54859 774503 -40777 9982 37971 47026 58896 544216 101808 -273120 -633184 -198744 -577845 -637334",
       "640167 -35047 332661 -487821 -128305 -20562 -13386 -57833 295759 92703 -615140 -22383 259520 108468 -629037 -79625 161980 379285 262881 -25634 -653355",
       "-31871 51578 -135730 -1329372 26187 34234 14070 65221 -272555 42102 320745 -109970 15983 527423 491401 324043 -159 -14261 -197249 172547 -51589",
       "-1267426 -114168 445469 11824 16190 -65659 -44285 -119125 449140 105590 -212441 -10411 338194 529950 -54906 -43232 465472 7395 304286 284809 -77331",
       "75857 -72129 256130 -192994 54243 -93284 48476 -109915 238727 23734 2613 180351 -1564753 255655 -298779 -70410 416019 -371316 235131 -87863 159300",
       "236973 18847 -533827 -18642 35367 -152347 253525 -73245 106809 -191896 165486 83964 362892 -424485 45820 414300 1517020 -283517 24888 -157872 41663",
       "282784 -63793 -1207815 357653 17645 -80560 46539 -132808 116656 -90619 29310 19364 76179 1208077 -66011 -642151 -1968 10057 304086 118099 -84243",
       "-163413 -545788 -850477 -49276 -3089 -227836 -384272 -741376 302092 1629239 -73884 -454285 -200925 -511359 -142781 736860 -306117 22427 277172 270474 -71756",
       "123131 -409907 -91248 -62082 106212 316936 -1896834 -671445 637 -642062 -343882 1015627 40358 -12368 273931 187061 108541 10592 -162206 116591 98818",
       "-121844 96080 -171509 -268878 12379 8151 249992 951482 20167 1167299 27801 1981518 294378 -60485 -257525 -338916 -64731 -228588 -97207 -227310 194746",
       "-100344 1449200 163049 -110847 -68267 686733 680417 -2117455 -367933 328435 41461 557546 87889 -99573 97371 -501335 11220 -26117 -105065 -129353 -86929",
       "-39149 2352535 -49698 -37822 -11533 -1367727 -1586566 661142 83174 531637 88859 -674308 -13909 -54109 -97030 -435285 256179 -230686 61625 -168590 3161",
       "160837 -1246891 339664 -785162 338355 -92506 -382741 -292526 -46220 606127 130920 -800172 335951 -875192 498997 -2846518 539356 -700208 -377239 -58678 355461",
       "1614224 -12743388 6439064 -2520775 1000051 -67139047 13658678 -21980953 -4834368 -13316317 3504130 18534159 3432027 -1911791 2730189 355935 -10426881 6539021 -2886519 5697597 1196239"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-62868 -23375 -15396 -24061 -9398 -38033 -13792 -49805",
       "-22825 -8505 30597 -44927 23458 -76894 -31906 108177",
       "-1856630 251900 -236808 1757760 136995 1053575 -918499 873343",
       "-1232555 95496 392307 -250482 -131468 267647 2762802 566089",
       "323707 1523778 -525082 1982656 538686 -2343815 684964 -420780",
       "587876 -2246741 -3538823 354130 491809 -164654 693374 1076197",
       "326006 -236907 -91980 697780 -4547484 -715091 -84920 818721",
       "9506346 -68479286 49741862 41850419 9886289 -12956000 6982577 -9360348"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "59515 8127 43170 4102 4102 8127 4102 4102 13927 37365 13927",
       "25767 125227 -117818 9218 9218 125227 9218 9218 -115168 122411 -115168",
       "-156237 -15474 150586 -145218 -145218 -15474 -145218 -145218 -41054 175973 -41054",
       "0 0 0 310583 -310583 0 310583 -310583 -613719 0 613719",
       "-2538878 1593557 1785925 1014834 1014834 1593557 1014834 1014834 820093 230386 820093",
       "1004908 2199453 24578 -1309341 -1309341 2199453 -1309341 -1309341 868870 -2658653 868870",
       "0 0 0 -2291604 2291604 0 -2291604 2291604 -2319408 0 2319408",
       "564206 -88484 3233895 345696 345696 -88484 345696 345696 -2976222 -2529556 -2976222",
       "0 0 0 237250 -237250 0 -237250 237250 0 0 0",
       "0 -629161 0 309012 309012 629161 -309012 -309012 0 0 0",
       "0 2025019 0 2061508 2061508 -2025019 -2061508 -2061508 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "176846 65634 95614 7654 7654 65634 7654 7654 -229 161341 -229",
       "3467115 -1823524 -2085627 -917884 -917884 -1823524 -917884 -917884 -522358 -907991 -522358",
       "793252 1481718 1285069 -1514069 -1514069 1481718 -1514069 -1514069 2425188 -2542376 2425188",
       "0 0 0 -3165886 3165886 0 -3165886 3165886 -1182979 0 1182979",
       "-1010192 -1688980 -1846369 -100535 -100535 -1688980 -100535 -100535 3450136 3604537 3450136",
       "0 0 0 -1119709 1119709 0 -1119709 1119709 5993122 0 -5993122",
       "115412 -4137587 7120506 300749 300749 -4137587 300749 300749 455213 -1035663 455213",
       "-87823499 -6523843 34075547 -102066735 -102066735 -6523843 -102066735 -102066735 -65411779 100560537 -65411779",
       "0 0 0 2204311 -2204311 0 -2204311 2204311 0 0 0",
       "0 -3051459 0 -2004892 -2004892 3051459 2004892 2004892 0 0 0",
       "0 -6774939 0 5155751 5155751 6774939 -5155751 -5155751 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "148740 50385 73939 12111 12111 55349 9629 9629 2288 124474 2288",
       "344194 -192993 -199182 362854 362854 134005 200244 200244 154272 -381704 154272",
       "0 0 0 -592285 592285 0 374967 -374967 217318 0 -217318",
       "0 0 0 461753 -461753 0 2371322 -2371322 -2833075 0 2833075",
       "-3384294 1681047 1751104 1461398 1461398 2108275 1358195 1358195 903140 858242 903140",
       "-669203 -4322696 2419276 1103505 1103505 -1573757 897968 897968 -1596226 1517127 -1596226",
       "-803742 -1089193 -3978739 595271 595271 -1739609 210571 210571 2065784 4313946 2065784",
       "-11066 2702731 881099 2980869 2980869 -3700864 -2236864 -2236864 -446489 -176081 -446489",
       "0 0 0 -3105351 3105351 0 -3105351 3105351 -3105351 0 3105351",
       "-8010165 -10001216 -28285624 15517124 15517124 46004617 -24193441 -24193441 -26237296 11653801 -26237296",
       "-4658489 -77058025 70616640 -2172099 -2172099 38864973 -84175761 -84175761 85041355 -12150935 85041355"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "113874 42273 6514 6514 58515 1027 98601 7674 1027 7674 39953",
       "-346837 -128258 -198487 -198487 180833 -148839 357716 -356365 -148839 -356365 185876",
       "1044255 -532932 -96665 -96665 -21622 3393331 -1067737 -2079678 3393331 -2079678 910214",
       "-3567702 875063 1777856 1777856 1450359 1752228 1968822 1479187 1752228 1479187 1021607",
       "46130 2207852 3176698 3176698 269717 -956646 -210893 -2449662 -956646 -2449662 -2387694",
       "-250242 1783869 -69028 -69028 4608085 -941509 -4458726 -13019 -941509 -13019 3156507",
       "-1454189 9274285 -2502887 -2502887 -4691524 406824 135141 -386729 406824 -386729 1813378",
       "-10243453 33415330 -46438514 -46438514 77089574 23017308 3342926 6269725 23017308 6269725 -115763365",
       "0 0 -370527 370527 0 -207791 0 578318 207791 -578318 0",
       "0 0 -1948055 1948055 0 2351330 0 -403275 -2351330 403275 0",
       "0 0 2611278 -2611278 0 2611278 0 2611278 -2611278 -2611278 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-239128 -30834 -104382 -104382 762 -44049 632 -91060 -44049 -91060 -57458",
       "58094 822011 -367058 -367058 -42442 14311 -31801 441825 14311 441825 -772519",
       "97250 1634613 23484 23484 -1623165 -1984531 1624639 -278 -1984531 -278 1672787",
       "3829427 -530392 -2120593 -2120593 -946317 -537366 -1321742 -2080972 -537366 -2080972 -555062",
       "-4096 -2805166 -2717909 -2717909 60998 -54593 3282 2756458 -54593 2756458 2745084",
       "351237 -1797846 1030340 1030340 2267332 -3503987 -2565516 961705 -3503987 961705 -1914458",
       "-453693 3802486 -614480 -614480 3917842 141513 -3459765 -614625 141513 -614625 3825290",
       "32165582 -4966047 -16693458 -16693458 117917080 -7104421 118464276 -13485299 -7104421 -13485299 -14045190",
       "0 0 370068 -370068 0 -66773 0 -303295 66773 303295 0",
       "0 0 -273181 273181 0 777728 0 -504547 -777728 504547 0",
       "0 0 2611278 -2611278 0 2611278 0 2611278 -2611278 -2611278 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -1621097 0 1302208 318889 1621097 -318889 -1302208 -983320 0 983320",
       "0 2230356 0 3583237 877474 -2230356 -877474 -3583237 1352882 0 -1352882",
       "0 -142274 141977 0 0 -142274 0 0 142274 -141977 142274",
       "0 1671204 3349381 0 0 1671204 0 0 -1671204 -3349381 -1671204",
       "72600 13468 52090 3523 3523 13468 3523 3523 13468 52090 13468",
       "508006 90890 -461467 446880 446880 90890 446880 446880 90890 -461467 90890",
       "-81095 -1981976 956955 920253 920253 -1981976 920253 920253 -1981976 956955 -1981976",
       "-3012321 1004324 1394297 1371726 1371726 1004324 1371726 1371726 1004324 1394297 1004324",
       "0 0 0 -561178 561178 0 561178 -561178 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "630*s1*s3 + 28*s2**2 + 4047*s1**2*s2 - 1322*s1**4 + 20000*s3 - 13721*s1*s2 + 7142*s1**3 - 398*s2 + 8536*s1**2 - 4853*s1 + 1988",
    "graphs": "undirected",
    "scale": "167408828245",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-326940041715531 7052410064044357 12651605624265242 -703115659945741 5233701029697323 8497008499111099 59531159238468760 -27922872150398332 -2740970444357472 51809677197502496 -2667966242008326 -683727917339241 -34699169338055632 -34701154075583224 -22083104304480192 4542469821657484 -45253570263154728 -14023953834522210 -12568752219840314 11881942804952700 -754436779956520 707551704835093"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "01 23",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-4155099568707907 2096327441516478 -781284700496477 -70539859249064664 29548609260157404 -13504480622160572 -2878040539099732 -435257102327521 35077073054025232 14729675440866376 15286884784925480 -8013287867412370 23843370774820432 -3264476136860638 -25230778590678944"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 23"
      ],
      "multipliers": "-13583704077417958 -17711166843812548 5070420802185078 -29149573144735660 1219996504011220 2193877943160423 8772700904238357 6173448458688985 7967660952324633 -18583601123994292 11989848613700124 51471911911507096 -30887804241867004 14441651008864368 21334125127383336 -1693397908422298 -8679444395773329"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 02 12",
       "01 02 22",
       "02 12 22"
      ],
      "multipliers": "47795728087388808 -8154006288827550 -7771685229955152 -7425349344265381 -9805636118868548 4303915177718535 -24288255886730560"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-9118 -1491 -7627 -3918 -15814 -445 -1046 -440 -2987 -5146 -1434 -1016 -1464 -2462 -9894 -1170 -1732 -714 -2929 -11121 -1494",
       "-12904 16779 -29692 -24486 15535 4970 11810 4971 33629 -35376 -6116 7761 -2058 -37216 -14024 -7243 -24999 -12245 25520 40578 1995",
       "62669 -66148 133438 -120513 413256 22598 -92182 -149482 49705 -32076 326721 -104798 293614 180396 -560015 168470 -178305 -357640 75880 -308365 330490",
       "183345 -78809 256986 172097 -559480 25890 -111336 19105 -266442 -24921 600185 129804 138676 -42464 4099 -23242 8845 -373074 777939 273967 -333830",
       "-368161 -54866 -208349 120855 850109 -38972 -13947 95184 -664679 -102254 -108486 71858 -183297 -150809 -106555 -55179 60489 95723 414772 -416837 -869286",
       "-151556 -51883 -11795 -104613 118274 117793 -200231 -59512 594237 5619 1259594 99852 -195590 -127373 -103481 -174513 23648 1001401 -277317 -95791 -328516",
       "-4989 715 -4088 302091 41815 16456 -19705 28986 -318120 13307 179323 7077 -44312 58055 -740337 -12839 166557 -537686 -1141935 945661 -646533",
       "-84247 -3096 -38627 -144859 17041 72446 -94516 63271 -1003976 70638 -35145 -61561 -64982 -57448 -660258 -113550 320396 924664 343145 676145 880941",
       "908835 -43441 448973 -806603 -175331 -22119 -20941 -54716 412539 133864 -724804 -54930 388317 146725 -735466 -74584 214472 536559 245206 -24993 -832774",
       "-932 -137765 365642 1647350 -22308 -51386 -91633 -129295 622092 51249 -476674 95728 48419 -644105 -704062 -443976 -16122 250274 244190 -191863 154957",
       "-1593993 -122601 544021 -157250 15836 -99412 -7314 -108084 579399 94275 -225491 -15193 572393 694264 -8639 -11120 840027 -45547 325832 404613 -112913",
       "-187313 99290 -279795 277782 -85195 155624 -106233 150096 -382106 5082 -27665 -260746 1919102 -207091 403165 70038 -897951 538629 -303553 126987 -251439",
       "515943 -23117 -1122478 192184 69796 -196596 272388 -164723 173797 -157596 270322 4273 737057 -575856 58647 559839 1738889 -143337 29541 -201201 103181",
       "-375224 124451 1376159 -478351 -32663 99536 713 126241 -250910 77059 4533 -9479 -19582 -1698826 128737 1036592 191869 -73244 -366542 -195856 55148",
       "-188780 339130 -83686 96645 -137450 -501167 2245907 698613 120449 1236002 443151 -1555069 -162090 -95959 -385317 -36788 -242721 25028 292818 -40949 -155176",
       "-346863 -524174 -986726 -399989 -6773 -147093 -709929 -446314 241440 2659352 -169348 1057152 -40446 -577714 -224278 274765 -458885 -297274 232881 237025 -13943",
       "-56084 -503390 -349471 139390 -33516 -107989 -1082556 -1798894 121063 -78260 -185869 -2418892 -543891 -227903 294388 673327 -209337 115463 315515 556360 -351688",
       "88729 -1782978 -305020 148652 68554 -865935 -1082591 2674080 522216 -266189 -100900 -609031 -216252 170842 -121767 1042656 -152375 92108 140509 266980 82288",
       "-25893 3339292 -30809 33049 -26897 -1748336 -1979084 936622 98498 513915 141944 -658942 2478 -4510 -169005 -397186 328610 -224269 97102 -251810 2056",
       "142087 -1603808 447135 -1269592 476288 -219392 -728495 444790 -308912 364387 286175 -1284688 658120 -1567475 688610 -4218451 888820 -1155659 -516158 -285628 486610",
       "977367 -15175060 6378161 -3463711 725680 -70247943 13005469 -23017088 -5722616 -12616533 3456803 17273857 3621405 -2192699 2766217 -846397 -10363697 6465824 -4284071 4645723 1570348"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-83651 -24930 -22595 -36079 -9858 -51144 -14779 -65240",
       "-29208 -8734 46707 -67206 26090 -102028 -34735 145688",
       "-2362982 184316 -238403 2024542 -22705 1463200 -1715689 1167377",
       "-1769749 253663 340799 319026 72753 337702 3613866 783400",
       "414264 1991178 -659803 2873527 720037 -3019626 236401 -447777",
       "770966 -2950727 -4745003 548673 316257 -387966 670323 1583488",
       "333581 20362 73192 639555 -6187987 -935600 131937 824046",
       "4136900 -43466251 29703386 24617637 3551503 -9174618 2288478 -6458827"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-69187 -8251 -49700 -5611 -5611 -8251 -5611 -5611 -12271 -45676 -12271",
       "80728 168269 -215026 63717 63717 168269 63717 63717 -143806 96851 -143806",
       "152322 -53084 -89094 146890 146890 -53084 146890 146890 96971 -238896 96971",
       "0 0 0 428341 -428341 0 428341 -428341 -845512 0 845512",
       "3359695 -1960051 -2481617 -1470399 -1470399 -1960051 -1470399 -1470399 -949069 -448178 -949069",
       "1347217 3067112 269465 -1540766 -1540766 3067112 -1540766 -1540766 1266859 -3365559 1266859",
       "0 0 0 3030944 -3030944 0 3030944 -3030944 3070988 0 -3070988",
       "670905 -217806 4149967 341373 341373 -217806 341373 341373 -4030241 -3455397 -4030241",
       "0 0 0 248642 -248642 0 -248642 248642 0 0 0",
       "0 -856247 0 420091 420091 856247 -420091 -420091 0 0 0",
       "0 2677379 0 2728569 2728569 -2677379 -2728569 -2728569 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "266652 79408 159278 13698 13698 79408 13698 13698 -395 238841 -395",
       "4541771 -2441261 -2588470 -1352618 -1352618 -2441261 -1352618 -1352618 -350143 -1412003 -350143",
       "1206943 2942780 1337197 -1645401 -1645401 2942780 -1645401 -1645401 2760978 -3809413 2760978",
       "0 0 0 -4144170 4144170 0 -4144170 4144170 -1871389 0 1871389",
       "-1198719 -2230389 -1169036 -74457 -74457 -2230389 -74457 -74457 5341793 3635754 5341793",
       "102647 -3843022 8224277 387136 387136 -3843022 387136 387136 383271 -3131333 383271",
       "0 0 0 -1885562 1885562 0 -1885562 1885562 8351110 0 -8351110",
       "-91479520 -11378775 53791070 -112238631 -112238631 -11378775 -112238631 -112238631 -46092468 99421518 -46092468",
       "0 0 0 2859180 -2859180 0 -2859180 2859180 0 0 0",
       "0 -4164275 0 -2532665 -2532665 4164275 2532665 2532665 0 0 0",
       "0 -6530411 0 5368738 5368738 6530411 -5368738 -5368738 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-191003 -51313 -104065 -17698 -17698 -56981 -14864 -14864 -2536 -155625 -2536",
       "-424740 207731 281269 -451049 -451049 -133601 -281203 -281203 -158294 475098 -158294",
       "0 0 0 698868 -698868 0 -495026 495026 -203842 0 203842",
       "0 0 0 -1010439 1010439 0 -3132490 3132490 4142929 0 -4142929",
       "4484239 -1727348 -2743584 -2140441 -2140441 -2413648 -1979770 -1979770 -933780 -1320283 -933780",
       "673862 5921917 -2383057 -1256167 -1256167 2564745 -836083 -836083 2217547 -1751994 2217547",
       "-1037640 -610130 -5088846 1248529 1248529 -2885869 -141980 -141980 2767663 5587155 2767663",
       "-138755 -3803066 -1732555 -3683896 -3683896 4578414 3033938 3033938 1024528 1131340 1024528",
       "0 0 0 -4108555 4108555 0 -4108555 4108555 -4108555 0 4108555",
       "-5065644 -17374772 -10888312 12701666 12701666 40586921 -28581848 -28581848 -6114102 7136564 -6114102",
       "-3601836 40944214 -59988369 8271763 8271763 11858373 28874125 28874125 -69129318 21547877 -69129318"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-155347 -46270 -10914 -10914 -87168 -1366 -130481 -12506 -1366 -12506 -43087",
       "429687 131272 279505 279505 -263004 154157 -451518 446620 154157 446620 -201412",
       "1264500 -1645541 499405 499405 760668 4245717 -1506193 -2429596 4245717 -2429596 1118683",
       "-4746838 950994 2499186 2499186 2103124 1951542 2668510 2129256 1951542 2129256 1131377",
       "30835 2856969 4131455 4131455 428653 -1482703 -327266 -3260591 -1482703 -3260591 -3161597",
       "223563 -1136884 -138735 -138735 -6458595 1701852 5766256 -295442 1701852 -295442 -3847153",
       "937269 -10085834 2258763 2258763 3282454 -1629704 770625 847347 -1629704 847347 -3055482",
       "-7002216 26069098 -35291273 -35291273 59591147 21046364 -5096538 7724521 21046364 7724521 -95811750",
       "0 0 -490185 490185 0 -196578 0 686763 196578 -686763 0",
       "0 0 2544076 -2544076 0 -3389681 0 845605 3389681 -845605 0",
       "0 0 -3454869 3454869 0 -3454869 0 -3454869 3454869 3454869 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "253736 29509 112305 112305 -580 37484 -541 104305 37484 104305 45501",
       "-29037 -1040982 486857 486857 52485 -17594 58692 -557196 -17594 -557196 1018687",
       "130891 2226047 4168 4168 -2171346 -2733589 2193168 25096 -2733589 25096 2193052",
       "5123495 -858090 -2733593 -2733593 -1219405 -865598 -1829966 -2668265 -865598 -2668265 -898503",
       "15577 3674041 3614554 3614554 -55557 -919 -52064 -3630760 -919 -3630760 -3666124",
       "-224382 624196 691537 691537 5544489 -3847635 -5356063 690063 -3847635 690063 615366",
       "-191242 6423537 -1603351 -1603351 2235492 3483654 -2021331 -1608235 3483654 -1608235 6453529",
       "54687533 -2993805 -30771341 -30771341 201730686 -8058874 201117462 -24395223 -8058874 -24395223 -21034291",
       "0 0 382838 -382838 0 -41479 0 -341360 41479 341360 0",
       "0 0 -426847 426847 0 1030814 0 -603967 -1030814 603967 0",
       "0 0 3454869 -3454869 0 3454869 0 3454869 -3454869 -3454869 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -2086238 0 1675850 410387 2086238 -410387 -1675850 -1265463 0 1265463",
       "0 2950887 0 4740826 1160948 -2950887 -1160948 -4740826 1789939 0 -1789939",
       "0 -200958 200481 0 0 -200958 0 0 200958 -200481 200958",
       "0 2210708 4431934 0 0 2210708 0 0 -2210708 -4431934 -2210708",
       "81750 12136 60078 4770 4770 12136 4770 4770 12136 60078 12136",
       "528017 77597 -463913 461717 461717 77597 461717 461717 77597 -463913 77597",
       "-203557 -2680537 1056420 1039413 1039413 -2680537 1039413 1039413 -2680537 1056420 -2680537",
       "-3953370 1184861 1910768 1891061 1891061 1184861 1891061 1891061 1184861 1910768 1184861",
       "0 0 0 -558553 558553 0 558553 -558553 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "2471*s1*s3 + 14*s2**2 + 1335*s1**2*s2 - 583*s1**4 + 20000*s3 - 12166*s1*s2 + 8294*s1**3 + 195*s2 + 5675*s1**2 - 5900*s1 + 2105",
    "graphs": "undirected",
    "scale": "44421120051",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-91474223880505 1074732222753809 -196050306153399 83525456686567 4547613510346875 -289699208610960 8486840009777917 -7774040730635694 -605735070519650 5323206600022457 -893835274655418 -344032915298012 620426706983824 421910695626530 -5716873722483050 1976078845254627 -9411790741572636 4557833926117719 3642569721976124 574906559860484 -2899055484638674 303963224310582"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-105730345071140 -427766695148634 8343941054230414 -14490604033225224 15557286929430640 -658200046703302 -335792920068741 -636518289590249 3130243818357592 876097135956758 181670457738658 568346196394746 -3562168827396636 1116735400799379"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "-49550554390320 -5628776209638806 45114188981002 -13294634333282888 6158923506907468 -283961826977872 -41962656588781 -489499043033213 -952969128416410 -3572528203112414 -4742693512588665 1406280483441061 -892503299405144 4528161229148487 5113103027908758 -200480491889107 -2741377960404380"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 23 33"
      ],
      "multipliers": "13847833110053214 -7906267628860813 -616189450016628 -2683744549619142 -4032141241626961 3210685840192850 -2040826899861220 1269432917593781"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "5954 1520 4432 3714 9724 672 849 665 3049 2922 661 813 696 2235 5274 1641 1258 954 2981 7031 731",
       "5856 -6692 12553 11859 -6889 -2938 -3754 -2941 -13425 14285 2014 -2421 676 17217 5217 5205 9066 8155 -10739 -15948 -667",
       "10337 -23734 37478 -50143 213550 902 -25624 -46075 -3308 -23831 120924 -27619 100029 43191 -201876 36585 -54341 -95287 -9224 -152947 126816",
       "92859 -23859 108114 20586 -226132 10188 -36815 -1332 -77038 23564 203189 -3056 88166 22182 -19042 26538 -12317 -244900 244944 95375 -26559",
       "111603 23887 50469 -26000 -223515 13116 10502 -37970 293975 8364 52921 -5466 51047 45167 -25387 5700 -19704 67749 -175011 89417 332253",
       "24169 577 14011 35714 -6991 -25316 31620 -9188 -186621 25061 -432685 -36246 36223 99498 -93397 87309 -53892 -294448 -108362 171164 145541",
       "19482 7324 -2188 -68628 -23043 -11375 22328 3275 -34964 -17387 -207204 87 30594 -36171 213645 -1932 -33255 104008 394393 -267562 310030",
       "37224 -3558 25952 50322 -5613 -26481 29372 -29272 343866 -17182 -91338 17322 31233 42292 236897 65344 -158194 -316315 -87476 -278096 -217925",
       "-294677 16902 -151571 313130 56811 6728 10582 24468 -128912 -50289 235862 18689 -119263 -58331 264463 21617 -55461 -174761 -114898 26416 274578",
       "213168 -3345 36342 505171 -29588 -11393 11507 -2264 51705 -39055 -108024 52249 10118 -366067 -240463 -170276 52444 10457 35097 -121086 680",
       "-540463 -64466 258540 148161 -2264 -33534 -29907 -61314 248143 64262 -118316 -1657 163972 116134 -125745 -68696 182832 25153 166306 76454 -26789",
       "17935 -36913 149325 -58714 20456 -35077 6249 -47009 111311 37568 3493 65784 -726301 107879 -162086 -43988 95327 -140307 113697 -47637 72286",
       "-68594 -8266 165773 108981 -23518 64255 -107138 27496 -47936 129225 -12135 -94502 -83951 103424 -55456 -196880 -713544 185430 40600 66591 -43993",
       "-114850 54621 533880 -177955 -8479 51961 -13616 80856 -96706 20898 -33 -26402 -53307 -517679 81234 359608 -51402 16353 -157376 -23677 21849",
       "-34607 -234031 -408803 34794 5817 -101933 -146549 -327669 152948 608357 -5313 -229751 -61296 -249284 -88086 427821 -67222 37932 138222 79026 -16128",
       "-69093 171921 -21447 -16674 -39620 -123961 960488 356982 446 402918 108170 -185499 24616 3313 -135396 -47620 -40002 -28054 26997 -86798 -2175",
       "59455 -18783 98403 120480 -4985 -42549 184990 -356464 816 -502528 17802 -968566 -98452 46658 76985 55541 57137 77203 47278 59905 -69100",
       "-49311 678744 66954 -43948 -34855 313480 258408 -974926 -162936 156315 15977 286482 29942 -32245 39998 -151927 -15883 -17120 -25345 -39448 -53592",
       "-29607 1140371 -60038 20014 -20552 -676345 -600294 338138 49824 214288 15890 -355760 -21261 33444 -77972 -26544 100096 -65510 23319 -94644 1539",
       "-92456 618993 -290902 740991 -293966 218921 335117 222714 129092 -918725 -19881 668394 -158925 686880 -613078 1949935 -403652 625919 422318 -53407 -243741",
       "970676 -7139215 3698273 -1307122 565088 -34165661 6511887 -11291582 -2677400 -6957270 2188416 11028412 1506101 -1650749 2036113 -62916 -5809787 3168008 -550681 4134987 -110966"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-41356 -18255 -8984 -14066 -7332 -24982 -10736 -32864",
       "-15130 -6703 17612 -26046 18334 -51098 -24987 72012",
       "1014341 -133486 -29931 -564303 -7878 -464502 -406794 -464830",
       "-61028 21153 -13114 546730 -85475 378880 -1358278 9395",
       "108247 818854 -95929 981302 44029 -1043566 108303 -236760",
       "-324804 892959 1354110 -474070 930239 255113 -166933 -601492",
       "-26065 371664 1151921 -191532 -2027848 -108791 16859 123064",
       "5766543 -31957232 25106925 20677563 6467695 -5568800 5334653 -4171724"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "44397 6478 32119 2885 2885 6478 2885 2885 13032 25555 13032",
       "-21081 -81646 71072 -5290 -5290 -81646 -5290 -5290 71809 -82157 71809",
       "-117259 -15926 123688 -111503 -111503 -15926 -111503 -111503 -32797 140125 -32797",
       "0 0 0 198314 -198314 0 198314 -198314 -387096 0 387096",
       "-1160500 751519 765686 425030 425030 751519 425030 425030 406020 66754 406020",
       "436635 951880 -49310 -643245 -643245 951880 -643245 -643245 358464 -1254328 358464",
       "0 0 0 1035654 -1035654 0 1035654 -1035654 1061154 0 -1061154",
       "277486 -5106 1505491 189350 189350 -5106 189350 189350 -1318531 -1112374 -1318531",
       "0 0 0 183317 -183317 0 -183317 183317 0 0 0",
       "0 -397863 0 191892 191892 397863 -191892 -191892 0 0 0",
       "0 908012 0 941325 941325 -908012 -941325 -941325 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "105921 46736 50619 4133 4133 46736 4133 4133 -186 97383 -186",
       "-1601810 874241 746489 433575 433575 874241 433575 433575 118305 441941 118305",
       "423453 1057188 941879 -640334 -640334 1057188 -640334 -640334 241621 -1855279 241621",
       "0 0 0 -1403662 1403662 0 -1403662 1403662 -735948 0 735948",
       "325941 414608 -210101 447022 447022 414608 447022 447022 -2112728 -727204 -2112728",
       "145079 -1291113 2888733 336036 336036 -1291113 336036 336036 -161398 -477731 -161398",
       "0 0 0 -813539 813539 0 -813539 813539 3103297 0 -3103297",
       "-42492616 -7992827 22097995 -48767176 -48767176 -7992827 -48767176 -48767176 -35281201 50547646 -35281201",
       "0 0 0 1291524 -1291524 0 -1291524 1291524 0 0 0",
       "0 -1442546 0 -853617 -853617 1442546 853617 853617 0 0 0",
       "0 -2082918 0 1759984 1759984 2082918 -1759984 -1759984 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-103497 -41386 -45018 -8384 -8384 -45737 -6210 -6210 -1904 -86601 -1904",
       "229291 -156685 -118779 244210 244210 105869 114558 114558 119897 -262299 119897",
       "0 0 0 410922 -410922 0 -234646 234646 -176276 0 176276",
       "1559408 -724259 -770846 -654601 -654601 -972221 -593558 -593558 -424330 -372833 -424330",
       "0 0 0 133553 -133553 0 1343528 -1343528 -1477081 0 1477081",
       "226005 2096577 -1142608 -404445 -404445 439740 -468017 -468017 789993 -799628 789993",
       "-366994 -607280 -1823599 212558 212558 -714739 150393 150393 923750 1950921 923750",
       "-32069 965430 444298 1451184 1451184 -1736247 -969942 -969942 -237074 131525 -237074",
       "0 0 0 1408676 -1408676 0 1408676 -1408676 1408676 0 -1408676",
       "-4717954 -5157333 -13466998 6356098 6356098 22650540 -13355006 -13355006 -11001455 4309524 -11001455",
       "-2357593 -34128025 38534899 -6522226 -6522226 12699743 -39646556 -39646556 41862542 -2503674 41862542"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-74109 -32681 -3837 -3837 -33674 -696 -64807 -4690 -696 -4690 -30975",
       "-231313 -101362 -114643 -114643 103423 -115237 241421 -241579 -115237 -241579 149561",
       "1286124 -600490 -289345 -289345 -245629 868267 -821001 -1244661 868267 -1244661 -49188",
       "1124968 -149748 -773182 -773182 -563104 -1481684 -555386 12186 -1481684 12186 -504957",
       "24044 992474 1461470 1461470 206479 -638884 -125822 -969445 -638884 -969445 -1105655",
       "-82022 541467 -17559 -17559 2214789 -339627 -2016610 12026 -339627 12026 1452339",
       "-604053 3309078 -946931 -946931 -1426918 332649 -343978 -415159 332649 -415159 570140",
       "-5494452 13521049 -24610732 -24610732 44899517 10374908 7155968 1246492 10374908 1246492 -59649373",
       "0 0 -231127 231127 0 -171044 0 402171 171044 -402171 0",
       "0 0 1089881 -1089881 0 -1204119 0 114238 1204119 -114238 0",
       "0 0 -1184551 1184551 0 -1184551 0 -1184551 1184551 1184551 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "182431 24986 79286 79286 -1764 39308 -1084 64335 39308 64335 54824",
       "53963 535323 -231135 -231135 -37364 23917 -38067 297875 23917 297875 -490356",
       "-124903 -639183 -97459 -97459 750076 1309783 -741123 -109037 1309783 -109037 -623987",
       "1595930 90541 -1043117 -1043117 -563904 -17477 -471605 -1031161 -17477 -1031161 82928",
       "-721423 1463398 -205209 -205209 -571687 1015366 755046 -260515 1015366 -260515 1479143",
       "-11852 -1256719 -1240599 -1240599 11854 17033 36853 1230520 17033 1230520 1289168",
       "-179315 1203428 -65795 -65795 2008932 -560509 -1947000 -64860 -560509 -64860 1220670",
       "13364984 1620954 -7974702 -7974702 48258506 -1093626 48590893 -5970547 -1093626 -5970547 -4051546",
       "0 0 303774 -303774 0 -95825 0 -207949 95825 207949 0",
       "0 0 -109620 109620 0 500297 0 -390676 -500297 390676 0",
       "0 0 1184551 -1184551 0 1184551 0 1184551 -1184551 -1184551 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -993163 0 797796 195367 993163 -195367 -797796 -602430 0 602430",
       "0 1011753 0 1625459 398047 -1011753 -398047 -1625459 613706 0 -613706",
       "0 -92684 92285 0 0 -92684 0 0 92684 -92285 92684",
       "0 757087 1520715 0 0 757087 0 0 -757087 -1520715 -757087",
       "-56935 -12546 -39207 -2596 -2596 -12546 -2596 -2596 -12546 -39207 -12546",
       "-349630 -69335 341477 -326522 -326522 -69335 -326522 -326522 -69335 341477 -69335",
       "764756 505254 -783069 -721474 -721474 505254 -721474 -721474 505254 -783069 505254",
       "1165448 -934680 -217922 -227459 -227459 -934680 -227459 -227459 -934680 -217922 -934680",
       "0 0 0 -414038 414038 0 414038 -414038 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "94705*s1*s3 + 2874*s2**2 + 49834*s1**2*s2 - 19240*s1**4 + 500000*s3 - 276744*s1*s2 + 261497*s1**3 + 13397*s2 + 100152*s1**2 - 265488*s1 + 30270",
    "graphs": "undirected",
    "scale": "94700555370",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-2809666527061888 2208692520239200 619795164513201152 -18818601247062336 385606276818448896 -29204055867210624 320710668619767808 -1232691574245531648 -51650414271168896 503880235657465792 -29104503651090912 -21109368646952580 -22296152038273828 -85392696743524416 -343747371925407936 224250455136171904 -612708371915886464 452407979056327616 374309324542596864 251296288796911360 -303795298179754816 23795783144073500"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "01 23",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "96411100835212432 -32211378974436588 555993340952681984 -1374450610037372672 1231096614653743104 -626870241440312960 -50332480637724016 -52204556874653280 18523933699247292 266815752728450880 12799998004669094 22735529405710964 345813630894788992 -393585768709861632 -192698336147826848"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12"
      ],
      "multipliers": "-628072021432826880 -301059337208704512 635631854523190144 -135977457837696912 81774481843586688 -31732160275151504 -9533314506553686 -162182209380319872 -30393356927742668 -169089935478435008 -440998645085459200 376522898703436160 -92888381682371200 371393098044962880 450542075864672192 -14980351127779924"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "02 12 22"
      ],
      "multipliers": "921840170365679232 -9515835044583128 -189556441779091904 -401836222127614784 368738709374643904 -178837591922312160 -157791378888823328 47107390530681152"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-17790 -3441 -14348 -8956 -30068 -1200 -2241 -1198 -6886 -7230 -4877 -2075 -5044 -5683 -13093 -3123 -3758 -1918 -6552 -16055 -5210",
       "21331 -30073 51407 44946 -32387 -10480 -19594 -10469 -60181 48502 22501 -3148 6048 58561 15716 15660 32430 26115 -27220 -60422 -10432",
       "71103 352351 -355376 907105 -1530774 -35136 404055 753822 -88126 56017 -1137676 488960 -1017534 -677533 2325177 -583812 904908 1552204 295582 1440244 -1454910",
       "249962 -319053 605888 198457 -1068845 21614 -355545 188683 -1254463 -149793 1558824 218681 548132 -315379 -262934 151412 -269640 -1875626 2909733 954367 -1391781",
       "-1590199 -229127 -921865 145951 3569085 -141566 -82777 235462 -2228021 -221532 -1002060 125019 -864390 -404513 -291169 -97088 56753 475070 620398 -1478383 -2946554",
       "613381 120788 176323 826129 -279251 -292945 492033 120833 -1882590 206861 -5192852 -373378 500996 877951 348835 808572 -110140 -3300306 231354 429856 1445286",
       "144163 50691 -13445 1222859 61023 110625 -81420 267064 -1555577 66868 639058 -48331 -52356 72912 -3358224 -164391 1066132 -632050 -3794400 4126372 -1580908",
       "-648833 -58987 -225730 -1201802 142986 243769 -373263 68255 -3448985 231097 -252657 -159885 -418776 -246320 -1625591 -498615 892650 3461045 2359138 1665983 3782747",
       "-3182995 190590 -1647776 3533034 604070 49236 153862 248318 -1396571 -567821 2620227 236154 -1324934 -670142 2592982 187399 -590356 -2012490 -1059705 210277 2909801",
       "-794595 596709 -1723594 -5101509 129020 128010 529844 722471 -1617962 -478499 1366752 -403240 824273 3502309 3113176 2095957 1339572 -916464 -1289140 1355825 -533524",
       "-5951157 -589789 2494144 676834 353 -344435 -221212 -428964 2595741 549412 -1142914 -172606 2568750 1894310 -481685 -214803 2222801 334035 1192554 1236198 -354420",
       "-230059 281275 -1105271 975577 -235416 767400 -787289 453520 -1533200 202695 -336730 -900846 6396796 -809448 1376561 -312067 -4585146 2197891 -1083960 574375 -688407",
       "-1101549 276281 2420048 -476954 -219297 397680 -274427 1414351 63076 152182 -279488 -428270 -3865901 4413282 -147106 -2488895 -5896019 426163 88076 1305869 -410772",
       "-1593147 805872 5972394 -2330922 -152295 686986 -71928 1230026 -1308254 -156098 -183247 -52204 -1051073 -4823198 1067577 3624935 -1220876 -5988 -1912799 -112786 131955",
       "717195 1661983 2833729 -470583 281845 1692894 -2003748 -241070 -1610646 -6940359 -262254 6382687 1909988 998548 796648 -4671696 1663783 -612809 -1357584 -1387741 692092",
       "750808 -3223240 -456281 869345 330979 -54532 -8828431 -3029063 1093524 -4939586 -1136305 -3921851 -1721193 411928 1416963 3066597 -56819 921939 155543 1817873 -319186",
       "-501012 -2850269 -2363203 -1017827 239502 -660574 -5561147 3731966 1462223 4950206 -881798 8280174 -240683 -286483 -568353 2394063 -1237540 -457929 -237321 662751 737689",
       "1074300 -8019238 581032 576398 575330 -1917922 2581840 10477185 784982 -4580713 352436 -2666228 1210017 102605 -542305 -526171 1188384 335299 -231976 -889458 1138415",
       "-207500 -10359682 -148776 -275379 -58077 7559966 6480333 -6869017 -189944 -1073414 -686954 4023243 -735917 179677 856370 2234359 -2077668 910331 -232493 1774073 -384739",
       "-430972 -10979800 2452016 -9639216 2564359 -532738 -6705497 -4068503 -2335228 11585379 144384 -7303059 468492 -8802343 7632990 -22077623 3251153 -7890058 -4489542 1786249 1365739",
       "873612 -59241126 20908558 -23062211 4471277 -313612288 63969028 -110879991 -20220122 -47768312 7250037 71392845 8253851 -14051220 19780207 6246412 -59167554 23732795 -14658398 40322010 2438161"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-128129 -44695 -29653 -53770 -16698 -81764 -27884 -92824",
       "-46625 -16277 71451 -101808 74380 -192472 -90632 291729",
       "69293 17683 1437555 -1412952 -1421468 51692 1475875 21915",
       "-10932886 1101941 687323 5662400 -366183 5242449 4639357 5115344",
       "1674829 3565152 -3056861 3667139 4809434 -9243711 11342229 -1306158",
       "-683743 10389052 7469829 8558098 -7562358 -6367779 -6197394 -2570988",
       "2968342 -6862384 -11733256 4739301 -15496742 -4026433 1031693 6234288",
       "30929275 -250834082 171511749 152076966 33541740 -47504221 14552295 -33359716"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "138233 18388 73677 23080 23080 18388 23080 23080 29774 62290 29774",
       "74652 282446 -327455 59844 59844 282446 59844 59844 -256211 211132 -256211",
       "198270 -55542 -370576 312042 312042 -55542 312042 312042 123753 -549676 123753",
       "0 0 0 416820 -416820 0 416820 -416820 -832896 0 832896",
       "12407050 -7679613 -8871206 -5076816 -5076816 -7679613 -5076816 -5076816 -3883923 -1269001 -3883923",
       "-4969238 -10914167 -304030 6228751 6228751 -10914167 6228751 6228751 -4382320 12788781 -4382320",
       "0 0 0 11246971 -11246971 0 11246971 -11246971 11257012 0 -11257012",
       "2688797 -515906 15683545 1563460 1563460 -515906 1563460 1563460 -14635399 -12539072 -14635399",
       "0 0 0 316080 -316080 0 -316080 316080 0 0 0",
       "0 -835776 0 417357 417357 835776 -417357 -417357 0 0 0",
       "0 10009504 0 10022228 10022228 -10009504 -10022228 -10022228 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "430457 150125 175804 52190 52190 150125 52190 52190 -153 326021 -153",
       "15698994 -11705397 -6977083 -3892092 -3892092 -11705397 -3892092 -3892092 -2011938 -3695214 -2011938",
       "-6000878 -10014161 -1735529 8886418 8886418 -10014161 8886418 8886418 -7894873 12384016 -7894873",
       "0 0 0 -15168471 15168471 0 -15168471 15168471 -7769991 0 7769991",
       "-3213103 -10860097 18564904 -344024 -344024 -10860097 -344024 -344024 15685787 4468030 15685787",
       "3341197 -1203609 23875203 1704081 1704081 -1203609 1704081 1704081 -12084031 -17280059 -12084031",
       "0 0 0 -8428926 8428926 0 -8428926 8428926 32909670 0 -32909670",
       "-292098795 -45681302 239494386 -385620443 -385620443 -45681302 -385620443 -385620443 -297840215 545234802 -297840215",
       "0 0 0 1800866 -1800866 0 -1800866 1800866 0 0 0",
       "0 -14504725 0 -10176038 -10176038 14504725 10176038 10176038 0 0 0",
       "0 -96172299 0 68541051 68541051 96172299 -68541051 -68541051 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "362625 83907 127807 75405 75405 126504 54108 54108 21104 211892 21104",
       "0 0 0 840563 -840563 0 -514802 514802 -325762 0 325762",
       "-373480 722498 250165 -671845 -671845 -131682 -245147 -245147 -423424 968497 -423424",
       "0 0 0 -572018 572018 0 -3529189 3529189 4101208 0 -4101208",
       "-15313895 11056288 6627800 5840074 5840074 11948623 5621939 5621939 6485460 2378564 6485460",
       "7095809 15200961 -13614126 -6241038 -6241038 6479914 -4433871 -4433871 7447663 -8597185 7447663",
       "4034190 6930867 19430535 -2523159 -2523159 7544204 -2166680 -2166680 -10026821 -20972821 -10026821",
       "-198829 14723171 2009412 14186558 14186558 -17731003 -11266935 -11266935 -416945 -375965 -416945",
       "0 0 0 15189777 -15189777 0 15189777 -15189777 15189777 0 -15189777",
       "-20737932 -24844044 -98194369 57215733 57215733 139505935 -59806341 -59806341 -86515837 28323891 -86515837",
       "-42568349 -317696768 333878790 -72944037 -72944037 200740249 -439712835 -439712835 294404837 95259936 294404837"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "279440 97427 38748 38748 104491 9995 181828 48843 9995 48843 77237",
       "433005 150488 241003 241003 -199969 397471 -846334 641016 397471 641016 -648906",
       "3110541 -4372570 -525533 -525533 4424978 15456216 -3614133 -9148562 15456216 -9148562 4881293",
       "17793311 -4115274 -8973673 -8973673 -7390439 -6826151 -10058665 -8030817 -6826151 -8030817 -4579081",
       "549094 11347227 15368996 15368996 270921 -3481299 -1558805 -12225199 -3481299 -12225199 -12054326",
       "-1369544 7768799 12301 12301 23640232 -6519890 -20882402 354435 -6519890 354435 13560770",
       "6157569 -49225309 12507748 12507748 24015510 -6741931 3500009 2012787 -6741931 2012787 -14264445",
       "-70072170 144894006 -209926772 -209926772 306227882 43015737 118009798 -17644945 43015737 -17644945 -399534930",
       "0 0 514332 -514332 0 264947 0 -779278 -264947 779278 0",
       "0 0 2655177 -2655177 0 -3289294 0 634117 3289294 -634117 0",
       "0 0 12773029 -12773029 0 12773029 0 12773029 -12773029 -12773029 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "317175 37871 139679 139679 -82 55233 -70 122307 55233 122307 72613",
       "102835 1168508 -531532 -531532 -4192 19263 -5193 620117 19263 620117 -1132030",
       "-698007 -7548341 -408755 -408755 7895377 11507172 -8355321 -420289 11507172 -420289 -7530877",
       "-17676706 -1235692 11137147 11137147 4465114 -794337 3516841 11116190 -794337 11116190 -1220916",
       "-6333937 13660641 -2061147 -2061147 -2460304 14234869 13158207 -2031223 14234869 -2031223 13668855",
       "19 -13472487 -13436472 -13436472 19958 -13718 -1884 13446529 -13718 13446529 13442537",
       "-1944064 14922469 -972310 -972310 22752177 -4717853 -18061892 -972748 -4717853 -972748 14912110",
       "94090542 -73646974 -31852805 -31852805 356391830 -45221725 345619195 -31024060 -45221725 -31024060 -75994498",
       "0 0 897515 -897515 0 -513206 0 -384309 513206 384309 0",
       "0 0 103321 -103321 0 1027482 0 -1130803 -1027482 1130803 0",
       "0 0 12773029 -12773029 0 12773029 0 12773029 -12773029 -12773029 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -1443099 0 1159224 283874 1443099 -283874 -1159224 -875350 0 875350",
       "0 10909751 0 17527351 4292151 -10909751 -4292151 -17527351 6617600 0 -6617600",
       "0 -372087 371866 0 0 -372087 0 0 372087 -371866 372087",
       "0 8182020 16373774 0 0 8182020 0 0 -8182020 -16373774 -8182020",
       "201110 35047 107460 29304 29304 35047 29304 29304 35047 107460 35047",
       "468324 80294 -820613 605078 605078 80294 605078 605078 80294 -820613 80294",
       "-756502 -9779682 4598646 4562508 4562508 -9779682 4562508 4562508 -9779682 4598646 -9779682",
       "-14618920 5008965 6739591 6734187 6734187 5008965 6734187 6734187 5008965 6739591 5008965",
       "0 0 0 -550801 550801 0 550801 -550801 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "-687*s1*s3 + 2*s2**2 + 1389*s1**2*s2 - 275*s1**4 + 5000*s3 - 3736*s1*s2 - 27*s1**3 - 16*s2 + 3987*s1**2 - 59*s1 + 35",
    "graphs": "undirected",
    "scale": "914569943902",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-28869793311758 17325873540490120 -4352961223113827 -4130114228272411 -18566652166040552 175364284963074 104914785812800400 8819342012546580 -1761805848171452 99363543370511600 4397574488543692 -166169678295435 -95493549638692784 -97210989730349472 -19547299926644412 -20665969838443856 -76471568646774208 -67934749420395720 -69790795100449384 34920790897637492 42145705523187304 171857664228920"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "01 23",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-17114128479502738 7351000687368499 -11815481325199370 -80249277279843552 -4160872284503689 4151579806124976 -1904100945568829 4595682778811931 96696772181600480 6519060642391087 51843507081133424 570204132727781 52767987311136184 63439835846011432 -59504019605431832"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "4263426792095318 -28149604598356644 -4230512513325336 -63195021641682344 -21966296615711040 18196693136549528 51963111727910 13662491292097754 61989889402302288 -76182812774787136 62654707369924832 75998932618285328 -67374866714565288 6037647738364219 16963788644376628 -619999681824164 19814100847903820"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 23 33"
      ],
      "multipliers": "50724172220904360 -27553331903544684 -2402626295652004 19257101216992216 -66684089787390840 -6354671666035400 -33962982229036868"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-4451 -113 -4337 -332 -8685 -7 -106 -4 -229 -3834 -397 -106 -397 -221 -7661 -20 -205 -9 -229 -7685 -397",
       "37050 -53215 91305 61434 -48839 -1020 -52563 -2948 -111964 128894 13650 -41354 1677 105930 64935 1112 102408 10473 -100308 -147459 -4097",
       "-22311 52822 -83768 54156 -441410 -16964 73564 112036 -31558 7888 -238154 32647 -136585 -128427 353469 -68490 88568 225581 -32907 229614 -174011",
       "219327 -36103 225488 -24164 -506505 43881 -88501 -62055 78432 31290 523448 40013 144762 11780 12391 -31433 -38110 -250305 187115 241724 181264",
       "-95556 -33112 -17187 113031 179776 58946 -105954 39175 -158400 -58722 583302 118640 -113534 -175448 25615 -144711 91484 415854 323953 -138978 -517090",
       "7259 10448 -15145 173367 11714 11308 -2428 39819 -246757 -7870 111726 4931 -12366 -16713 -503514 -30242 135878 -259035 -633281 532535 -483338",
       "49690 2923 20494 33895 -15919 -42514 56769 -28662 697044 -42519 76790 26800 56683 16180 360890 63866 -184427 -431018 -242219 -348324 -598074",
       "522488 -27988 253417 -754613 -90045 -424 -31491 -23264 205330 115928 -245456 -67208 209453 147288 -363591 -8294 151671 406006 89636 -1674 -364863",
       "-535484 52076 -222390 -621456 30909 -21931 90246 153076 162282 3815 520789 -144372 119858 166014 264387 237249 190185 290065 -526468 116459 242576",
       "-389478 -116703 329630 557338 11109 -77319 -31388 -30421 717433 116112 -106588 -70037 343470 -19444 -277713 -135082 534486 339891 66649 168474 139847",
       "681685 14464 -236783 329456 4380 -3277 21951 149010 186123 30286 213746 -138498 124960 -589930 -88181 64892 -322483 499644 -536251 -205154 323962",
       "-368259 47837 172435 78895 -73353 132706 -137489 12615 -332406 40773 -154515 -57742 1032992 66686 129685 -137639 -740840 196700 -43391 42477 -211066",
       "-432429 30116 1013746 -251596 -50041 52219 -42601 137783 -16129 120580 -66449 506 -514638 -664763 -134128 136884 -359465 2967 -190979 -119206 58197",
       "8681 -7202 -81202 -161346 32854 72475 -130011 -348313 -274880 -85076 -133163 266381 590930 -861856 179693 651559 694176 -306585 69504 -137052 -63139",
       "-265354 -39447 -563737 -103521 -82983 -184532 508269 -306481 57575 1569275 92103 -362613 -48280 -389031 -258693 -10174 -231369 -177170 336113 55822 -159946",
       "71754 345775 326074 230367 -55345 40557 799716 -791350 -203595 -590430 128760 -1444784 -52095 62439 95533 378414 48935 138962 146607 34361 -199033",
       "-131545 -514300 -387554 -122328 -5521 -231816 -1739034 -364417 185088 -48280 -156116 -985059 -313032 -205242 108333 61281 -188412 -32199 54503 300719 -88887",
       "-33273 1870124 17036 -179705 27236 -148517 -549903 -1160993 65944 159900 43854 326351 -69325 -128293 78319 -1112488 200131 43230 -399636 -192476 195297",
       "-85231 -1537044 -79040 -457758 92994 914965 555701 -1021321 -14502 -315532 -65997 54713 -9369 -467247 256938 -1565462 124303 -101220 -461379 -54910 218236",
       "119646 269445 108273 -540900 284228 -1660009 274635 2135251 -418964 -402845 83964 -1470635 759117 -992139 169441 -1947197 849240 -1100830 321510 -416186 86772",
       "540429 17315729 -5030487 401084 1655312 57137910 -7231757 22699156 5432769 7002503 -2748157 -16524155 -324668 -2130757 -1320944 -2506878 8362542 -8130832 5026798 -1829032 -2318"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-146787 -8520 -56432 -81102 -2490 -87022 -2919 -121607",
       "44175 2981 -96206 137869 -6622 147187 8258 -206224",
       "1805749 -37154 -24060 -1120605 27555 -755597 209978 -883435",
       "211762 -202453 -14501 -10711 -83847 -71394 -2631131 -111589",
       "255693 1369388 -227561 1719371 54277 -1939954 -37181 -57627",
       "-416289 1639056 2880542 -262304 192088 575150 -145851 -1186158",
       "-18739 119793 -366691 -104713 4143858 149090 -147186 66222",
       "-494335 -54708746 31731164 25020971 6109649 -19761807 4789352 -13080882"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-37007 -892 -33597 -1255 -1255 -892 -1255 -1255 -964 -33523 -964",
       "-180223 -3058 109223 -142484 -142484 -3058 -142484 -142484 -5368 111306 -5368",
       "12732 587199 -546512 -1310 -1310 587199 -1310 -1310 -518953 532412 -518953",
       "-2195655 524901 1509383 1113918 1113918 524901 1113918 1113918 130229 708875 130229",
       "0 0 0 -1501342 1501342 0 -1501342 1501342 1557564 0 -1557564",
       "-544229 -2111888 -1031505 356625 356625 -2111888 356625 356625 -957956 1748639 -957956",
       "0 0 0 -1365235 1365235 0 -1365235 1365235 -2631911 0 2631911",
       "-222781 304708 -2160354 40682 40682 304708 40682 40682 2627227 2237661 2627227",
       "0 0 0 226647 -226647 0 -226647 226647 0 0 0",
       "0 -1636739 0 613886 613886 1636739 -613886 -613886 0 0 0",
       "0 1341575 0 1788449 1788449 -1341575 -1788449 -1788449 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-1053874 -90559 -899542 35213 35213 -90559 35213 35213 42782 -992881 42782",
       "-2597996 468447 972853 907922 907922 468447 907922 907922 -1160347 1819544 -1160347",
       "-1023236 1373834 2277035 133568 133568 1373834 133568 133568 2055000 -1031451 2055000",
       "1034624 2554599 204390 -280642 -280642 2554599 -280642 -280642 -2019697 -1963223 -2019697",
       "0 0 0 -2377814 2377814 0 -2377814 2377814 -1673474 0 1673474",
       "-333665 -2435223 4069807 -112641 -112641 -2435223 -112641 -112641 -1455646 -3030249 -1455646",
       "0 0 0 10742609 -10742609 0 10742609 -10742609 -30528025 0 30528025",
       "118619798 -8728728 -30410905 142434383 142434383 -8728728 142434383 142434383 14807702 -75280353 14807702",
       "0 2924827 0 969330 969330 -2924827 -969330 -969330 0 0 0",
       "0 1718662 0 -2592919 -2592919 -1718662 2592919 2592919 0 0 0",
       "0 0 0 -2945761 2945761 0 2945761 -2945761 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "236003 11575 208132 7430 7430 13717 6361 6361 -1614 222022 -1614",
       "1195808 -124869 -811429 857693 857693 194572 708403 708403 -110302 -615564 -110302",
       "0 0 0 1305317 -1305317 0 -1255183 1255183 -50134 0 50134",
       "1006217 3278764 -1358651 -941547 -941547 1121221 -255576 -255576 486394 48599 486394",
       "2383054 -1764292 -1313895 -1401272 -1401272 -1367016 -1482067 -1482067 -221749 -949495 -221749",
       "0 0 0 -1477878 1477878 0 -1662331 1662331 3140209 0 -3140209",
       "-597739 53547 -2764443 1068248 1068248 -2514936 -385018 -385018 1173855 3347099 1173855",
       "-226627 -2370256 -1443931 -1894197 -1894197 2298751 1960298 1960298 840378 1602726 840378",
       "0 0 0 2478662 -2478662 0 2478662 -2478662 2478662 0 -2478662",
       "648063 -1202502 1643040 1103136 1103136 1539765 -1359648 -1359648 5432554 -2178491 5432554",
       "-3730991 -15696795 -17647781 18211434 18211434 55802030 -32421755 -32421755 -14896747 18302804 -14896747"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "228885 12839 7126 7126 200914 -636 213923 7591 -636 7591 11910",
       "1010706 6051 772107 772107 -595658 -35187 -626568 846462 -35187 846462 -134278",
       "268933 -252380 -789062 -789062 1125314 2389730 -1202459 476337 2389730 476337 -1689374",
       "2986883 -355108 -1444594 -1444594 -1429942 -507575 -1609255 -1605538 -507575 -1605538 -270464",
       "87075 1408453 2385097 2385097 -176920 882578 80199 -2341347 882578 -2341347 -1422923",
       "284987 -1534983 -201017 -201017 -3778223 1742774 3327542 35183 1742774 35183 527646",
       "-564052 -1522994 -256734 -256734 -520826 -1766867 1484159 409448 -1766867 409448 -5793562",
       "-182282 -9399243 2021113 2021113 2378143 12640 -1597021 -1336772 12640 -1336772 1489905",
       "0 0 1214941 -1214941 0 57358 0 -1272298 -57358 1272298 0",
       "0 0 -2084298 2084298 0 -2084298 0 -2084298 2084298 2084298 0",
       "0 0 -1595654 1595654 0 2984813 0 -1389159 -2984813 1389159 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "232514 4693 114346 114346 -1294 5851 -736 112634 5851 112634 8112",
       "111850 -2774502 987181 987181 1449771 881126 -500573 -1101664 881126 -1101664 76388",
       "3187197 -292989 -1686702 -1686702 -806992 -324708 -1038957 -1548635 -324708 -1548635 -383273",
       "-147545 596553 1696533 1696533 184611 -2895918 -110078 -1419518 -2895918 -1419518 -327322",
       "171133 2717234 1360991 1360991 -1189094 1941821 695166 -1649171 1941821 -1649171 -1976752",
       "-35982 -2864241 91879 91879 -3683897 -392198 3758934 56079 -392198 56079 -1139963",
       "-839064 -1527763 -646642 -646642 1494477 -812705 -2883520 1949562 -812705 1949562 -9825818",
       "69471557 48018816 -50920612 -50920612 237815816 -13107378 255459409 -16336394 -13107378 -16336394 -49807807",
       "0 0 -259479 259479 0 371 0 259108 -371 -259108 0",
       "0 0 -1149167 1149167 0 2303274 0 -1154107 -2303274 1154107 0",
       "0 0 2084298 -2084298 0 2084298 0 2084298 -2084298 -2084298 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -2081732 0 1672231 409501 2081732 -409501 -1672231 -1262730 0 1262730",
       "0 1780249 0 2860106 700391 -1780249 -700391 -2860106 1079857 0 -1079857",
       "0 -608183 570335 0 0 -608183 0 0 608183 -570335 608183",
       "0 1283682 2737737 0 0 1283682 0 0 -1283682 -2737737 -1283682",
       "-38157 -956 -35325 -938 -938 -956 -938 -938 -956 -35325 -956",
       "-690274 -23966 403662 -556322 -556322 -23966 -556322 -556322 -23966 403662 -23966",
       "-491650 -1628429 335421 344348 344348 -1628429 344348 344348 -1628429 335421 -1628429",
       "-2429159 556777 1219544 1171974 1171974 556777 1171974 1171974 556777 1219544 556777",
       "0 0 0 -652007 652007 0 652007 -652007 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "1024*s1*s3 + 73*s2**2 + 7054*s1**2*s2 - 2356*s1**4 + 20000*s3 - 12408*s1*s2 + 8130*s1**3 - 116*s2 + 3590*s1**2 - 6192*s1 + 170",
    "graphs": "undirected",
    "scale": "123205260956",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-14016408730196 2410030719919168 -142055977081044 -941175243364352 8025256278576244 -355932148040930 60161271073805656 -10318912284932368 -3432280807718752 66378492637290896 1467187179084542 -414466042460840 -47203907321132328 -50218759321011608 -16637355035679152 9451310361631960 -46655721186583256 -3357651079270338 -9360625805405310 19236150874817152 -2283073416423546 611133302233446"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "715016015277349 2059819177232784 -15558116636198892 -39846372066697448 22485542239965584 -2503116378224272 -2605507486051484 47371222125543184 19220621664135744 16143428330621386 1515708810335937 40296160527194440 2918317177349966 -41936965870066752"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12"
      ],
      "multipliers": "90245181119250 -7353624663292147 378982618945176 -36976274976646392 -11775214053433938 -1276107964840660 -181047753330888 -6872320370858401 9832083846021198 -6645258524986906 2503338951377977 75808331564294480 -40229775993032224 18360250264008884 29369154302922276 -734216875124608"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "02 12 22"
      ],
      "multipliers": "41742929874763464 -10193195980689788 -9149989802108192 -6761511943981141 -14856364249021678 -4803629113376007 -10692102011271604 9989089833206286 -36819074979260072"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-10983 -867 -10116 -2446 -20394 -140 -727 -119 -1755 -4916 -4473 -698 -4501 -1629 -9630 -398 -1350 -218 -1695 -10005 -4532",
       "-30517 51347 -82044 -61214 52941 8035 43354 6620 105309 -72880 -52724 3948 -12854 -71647 -27439 -9270 -55755 -15313 20611 91625 29429",
       "22101 -45689 72734 77825 -236372 -12243 -34070 96346 -273939 -135129 315670 144328 64366 -204781 25310 5594 -103655 -243957 758064 403817 -440377",
       "48344 112326 -94583 271612 -331765 -13028 131550 196132 38417 17281 -363736 142072 -293688 -179078 719887 -184835 283161 679330 -138033 346895 -292170",
       "424585 29177 294345 -96002 -1025708 49458 -25506 -102054 534460 89663 392450 -25434 228547 107526 125538 20007 -66605 -181000 -179343 500913 749177",
       "-249933 -76754 -37057 -219130 182244 94135 -198524 -122119 417520 -44502 1358078 139386 -204494 -152893 -364909 -191107 -105054 954809 -314925 40967 -379058",
       "-83830 -13595 -21212 -475406 -16528 -20792 10752 -60560 445986 -24934 131032 4418 14789 -84484 908321 17977 -288926 390583 1067841 -1105240 500857",
       "-150309 -8195 -63700 -300784 27624 64818 -90685 39020 -1074394 49151 -151788 -44578 -86262 -100285 -566987 -126146 230396 893322 472536 449240 1134487",
       "-950699 54592 -477420 1103564 168744 -2710 65957 57881 -331398 -184076 710125 87235 -382135 -222570 644079 23970 -179924 -570450 -271759 39011 791411",
       "1505642 216805 -698500 -250828 -48912 75013 152847 192816 -818170 -247943 361364 53414 -350504 -770885 186544 93107 -691082 -121368 -535808 -444887 28225",
       "-367318 218937 -628739 -1354551 13688 -3181 264782 231734 -500475 -223518 497598 -70876 234107 804070 764076 525886 798056 -348596 -319634 325904 -183245",
       "503846 -103623 31293 -98183 102819 -155844 101378 -167241 373040 24261 138943 170443 -2057496 475885 -329405 -70450 804344 -479824 464565 -3983 175218",
       "-23190 34396 -187698 -19704 -10430 200323 -262476 132596 -237913 18371 -193147 -66211 -445082 1686142 219239 -569148 -1672635 214722 36441 396809 -150079",
       "-731105 276423 1804826 -806873 -92584 176072 73948 456330 -382165 -228993 -176531 168192 -808692 -645733 240387 535868 -685647 -171222 -547926 -9112 -27001",
       "-35481 -589339 -638925 115706 12675 69926 -1337216 -447629 242735 880965 -261053 -1014415 -508730 -313713 219744 2339271 -461282 355497 146802 574823 -164529",
       "169034 -414020 -16650 -147597 149304 362989 -1988839 -861611 -42583 -1381953 -449729 2018033 184229 90283 322084 59107 269885 -109131 -287752 8921 201266",
       "247355 328911 622040 355646 -6795 219961 -174910 -1370546 -273612 -2221305 82380 -2279256 -86911 144210 335290 -268046 327508 243899 27175 21395 -190748",
       "295135 -1769371 47433 152216 170944 -837025 -761169 2918413 504846 -1351759 54352 -710299 106520 169680 -154882 3048 220876 107117 -95325 -73847 353589",
       "-63865 3106848 -36137 -104093 -13065 -1726909 -2493242 882371 74586 653422 166541 -642611 -32054 -200395 -72787 -820811 325637 -336274 107359 -169140 -33828",
       "719442 2996885 395419 2070981 -149433 101856 1590997 1203228 406646 -1980385 284134 1619885 465654 1943460 -1314727 3773608 55675 1489055 634789 -753105 164147",
       "1338169 14188995 -2899418 3447764 773046 77615224 -16126147 25633998 5311429 7553564 724541 -11006604 -1068388 -1671690 -2231699 -7736333 12995401 -6849632 5260013 -5598428 -649787"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-132568 -21136 -38690 -72582 -6678 -87015 -11815 -93507",
       "-44817 -7539 133650 -171501 40993 -219893 -47679 350790",
       "511719 -76890 1220803 -1453939 -1207359 249543 2226872 -512031",
       "3092045 -140596 -372613 -1421678 339966 -1638088 -1397396 -1417576",
       "487427 998339 -932295 1875923 1488254 -2564673 2740462 -53037",
       "348792 -3083333 -2742652 -1842264 2447534 1517098 1499042 991284",
       "629523 -1479228 -3356647 973866 -4914729 -1274599 125426 1596027",
       "399376 -25712231 14946567 12686616 395037 -6761445 -931262 -4404828"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "90737 6178 44518 20009 20009 6178 20009 20009 7528 43163 7528",
       "-140967 -275695 624851 -244781 -244781 -275695 -244781 -244781 252880 96481 252880",
       "-118991 311680 38425 -232068 -232068 311680 -232068 -232068 -316390 661979 -316390",
       "0 0 0 464580 -464580 0 464580 -464580 -916232 0 916232",
       "-3662218 1488695 2720597 1816943 1816943 1488695 1816943 1816943 588348 892187 588348",
       "1238637 3570316 998382 -1068402 -1068402 3570316 -1068402 -1068402 1549093 -3214760 1549093",
       "0 0 0 3182829 -3182829 0 3182829 -3182829 3227742 0 -3227742",
       "528286 -413143 4064736 97227 97227 -413143 97227 97227 -4406587 -3827821 -4406587",
       "0 0 0 168465 -168465 0 -168465 168465 0 0 0",
       "0 -947985 0 464078 464078 947985 -464078 -464078 0 0 0",
       "0 2808375 0 2868372 2868372 -2808375 -2868372 -2868372 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "773951 120163 385168 128969 128969 120163 128969 128969 -5856 508402 -5856",
       "4477834 -2408746 -2916835 -1767128 -1767128 -2408746 -1767128 -1767128 -82151 -1677047 -82151",
       "0 0 0 -3506380 3506380 0 -3506380 3506380 2871964 0 -2871964",
       "-1659477 -4410675 -1333882 1580024 1580024 -4410675 1580024 1580024 -982629 3995880 -982629",
       "0 0 0 -2431897 2431897 0 -2431897 2431897 -5938204 0 5938204",
       "531671 428868 1123402 291666 291666 428868 291666 291666 -6912366 -2318380 -6912366",
       "26469 -3492486 8072185 131320 131320 -3492486 131320 131320 1224441 -4609947 1224441",
       "-68436115 -7632942 94899157 -111915696 -111915696 -7632942 -111915696 -111915696 -29786712 148768862 -29786712",
       "0 0 0 1831758 -1831758 0 -1831758 1831758 0 0 0",
       "0 -4126032 0 -2886844 -2886844 4126032 2886844 2886844 0 0 0",
       "0 -23618621 0 16878498 16878498 23618621 -16878498 -16878498 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "345590 30420 148184 82969 82969 55513 70432 70432 9151 181855 9151",
       "0 0 0 -667637 667637 0 562786 -562786 104851 0 -104851",
       "-486178 1225588 634996 -1106046 -1106046 -158936 -436666 -436666 -520110 1649817 -520110",
       "4780742 32972 -3681368 -2442475 -2442475 -1049398 -2184768 -2184768 -161779 -1833262 -161779",
       "0 0 0 1831288 -1831288 0 3089195 -3089195 -4920483 0 4920483",
       "66585 -5500066 215651 188889 188889 -5138498 169011 169011 -2717745 2156571 -2717745",
       "946430 -1540460 4916781 -2340078 -2340078 3194090 1000256 1000256 -3271928 -4832550 -3271928",
       "440038 4280327 2856663 3168209 3168209 -3888009 -3117371 -3117371 -1700112 -2998216 -1700112",
       "0 0 0 -4315601 4315601 0 -4315601 4315601 -4315601 0 4315601",
       "-1840532 -1907225 -15697126 9931112 9931112 22188449 -7470188 -7470188 -16216163 8190609 -16216163",
       "-5272882 -65485894 54303149 284381 284381 34322606 -70398651 -70398651 38165646 16678447 38165646"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "312474 50212 62922 62922 136011 6570 169597 72987 6570 72987 30093",
       "437926 92530 446627 446627 -553269 439882 -1457488 1030232 439882 1030232 -1044186",
       "855624 -2158895 298861 298861 1866588 3995619 -1390450 -1995638 3995619 -1995638 803495",
       "-5071437 773880 2750664 2750664 2373090 1560789 2861531 2340789 1560789 2340789 977187",
       "149977 3141209 4282048 4282048 -51826 -1058702 -547548 -3638165 -1058702 -3638165 -3274994",
       "358384 -1367498 -149445 -149445 -6717054 2392709 5933703 -312922 2392709 -312922 -3423513",
       "12855 -12937651 3042983 3042983 1870543 -3629192 594658 282007 -3629192 282007 -2860341",
       "-14856521 10638874 -37069940 -37069940 63998120 4224709 17073925 -674749 4224709 -674749 -92513467",
       "0 0 -538578 538578 0 -89934 0 628512 89934 -628512 0",
       "0 0 -2252265 2252265 0 3658727 0 -1406462 -3658727 1406462 0",
       "0 0 3628973 -3628973 0 3628973 0 3628973 -3628973 -3628973 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "172731 10968 80931 80931 -156 12976 -121 78890 12976 78890 15049",
       "-20066 1379789 -662557 -662557 -102699 68968 -143252 720668 68968 720668 -1325984",
       "11778 2001950 9247 9247 -2010435 -2722351 2193950 111353 -2722351 111353 1830300",
       "5466311 -740209 -2865152 -2865152 -1325762 -892199 -1810921 -2773305 -892199 -2773305 -798747",
       "21738 3910601 3781299 3781299 -114010 20841 -66024 -3812490 20841 -3812490 -3835890",
       "-416586 1781818 366007 366007 6041439 -3421182 -6045927 357443 -3421182 357443 1712557",
       "-1178159 -8038426 1677768 1677768 -2196144 -5143667 -626500 1771506 -5143667 1771506 -8395119",
       "45454526 -17065495 -25090577 -25090577 180905168 -18042142 175486021 -15279806 -18042142 -15279806 -44827491",
       "0 0 948746 -948746 0 -202144 0 -746602 202144 746602 0",
       "0 0 -418773 418773 0 1303985 0 -885212 -1303985 885212 0",
       "0 0 3628973 -3628973 0 3628973 0 3628973 -3628973 -3628973 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -1308253 0 1050904 257349 1308253 -257349 -1050904 -793556 0 793556",
       "0 3099593 0 4979734 1219452 -3099593 -1219452 -4979734 1880141 0 -1880141",
       "0 -551242 542229 0 0 -551242 0 0 551242 -542229 551242",
       "0 2302309 4681156 0 0 2302309 0 0 -2302309 -4681156 -2302309",
       "130470 9875 65192 27709 27709 9875 27709 27709 9875 65192 9875",
       "296293 14273 -740223 516921 516921 14273 516921 516921 14273 -740223 14273",
       "-575993 -2869351 813187 744001 744001 -2869351 744001 744001 -2869351 813187 -2869351",
       "-4150414 1038288 2087103 2060422 2060422 1038288 2060422 2060422 1038288 2087103 1038288",
       "0 0 0 -253306 253306 0 253306 -253306 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "281999*s4 - 93428*s1*s3 - 73642*s2**2 - 13705*s1**2*s2 + 12338*s1**4 + 500000*s3 - 210056*s1*s2 + 22662*s1**3 + 388249*s2 - 87869*s1**2 + 374646*s1 - 999909",
    "graphs": "undirected",
    "scale": "45307754987",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "00 11 23",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "45347146934792616 56238327353655032 215260707415932800 -5378080779712282 -119688936708432464 -54838411097116792 298703918157104832 -163052671673726432 -15466383222164338 289064785641533184 325001503404646 22696242791148632 -179586475016559168 -190501212391036800 84712061074849504 -268573121231039424 -285347809786805632 366645115139818624 119218496133964800 403655072458031744 271423131932621632 -129719446466531856 -70966166937774456"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-78524307302841728 7808164074615140 115619443703103472 -439915227380815744 446737464683271744 -35711788787212020 -3400219929924752 222878709192206848 124551340593510720 179220311606700992 22827294805965632 -78410424379787856 -92128165618214752 447497680619696832"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "01 03 12",
       "01 23 23"
      ],
      "multipliers": "-78901030329313520 90743693241161920 57212801018837424 -105355112333377888 -108842538022183648 -41910328903447552 -87663179330752448 -263225428380460320 144439719777519488 -234590776922928448 -155293636423427520 168784282217455968 -298207973006905216 276486892518332224 48515271135603632"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 23",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 02 12",
       "01 02 22",
       "02 12 22"
      ],
      "multipliers": "206102938548507648 -80953840690445456 -138291658538998512 -1654311031609282 71064113992551040 -153241326398064992 -513578058380690624 322812704663690496"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-9815 -5530 -4285 -13267 -11895 -5294 -236 -5296 -11059 -4021 -28 -228 -36 -7743 -763 -12704 -335 -7407 -11049 -11482 -41",
       "-3061 6740 -9801 -12605 13226 6445 295 6458 13468 -10016 -80 219 -4 -19282 -237 -12060 -763 -18531 13366 13943 47",
       "229580 197767 -55556 94163 -2572733 232103 -49451 185768 868850 37 6065 -69043 29349 -70811 -111960 177945 -43546 -175535 531417 719059 209641",
       "-118688 -58451 30090 221584 145511 -32659 -24724 -98338 -875351 197836 -1878381 -182847 7788 622583 -1858202 504405 -376570 -1345342 -1268505 1798759 248549",
       "157355 -34790 151865 594528 39219 53334 -105159 -3795 -234612 98852 3105063 27062 -60775 214218 239582 2197 251461 -1100297 -1613988 1354522 -290864",
       "30158 3515 9703 437380 36091 -51742 68785 -66743 -1397617 -62785 18829 99707 -61774 104817 1395675 -77259 119567 -545651 736032 395972 3369033",
       "322674 -23959 207057 1111810 6486 -168923 186806 -197030 1240796 -119328 -940256 157435 173718 445363 1879907 495030 -1015626 -2372597 -765618 -1296978 -451695",
       "158837 128568 -291422 3278224 -172885 -40533 204077 154911 -249233 -524604 -511668 312052 234442 -2294980 -606771 -1100866 1093403 416231 -556753 -295026 -58984",
       "-4156627 -143488 -167 1130652 119443 8689 -180083 21088 800483 354369 403621 -298248 -191900 392243 -267477 351564 -792885 170054 505882 82497 277383",
       "927508 86117 -485145 591157 -36674 250059 -248617 162146 -644285 603122 868279 -196217 -2876137 -670484 -1464024 177022 -2517693 -491443 840899 -1129188 211139",
       "419172 174353 -1854466 272516 -18103 445144 -456084 460524 -623227 282902 190078 -633992 2923534 -355776 507142 -363281 -3139493 1187997 -509004 472755 -38355",
       "50888 -292361 3315859 -989795 240180 -171112 -103524 604951 1263756 524056 58235 -106387 565998 -2485388 -408034 958001 -1098646 603985 -1459385 -158900 1417571",
       "200777 56540 3065979 639194 -77997 182844 -234008 -332964 -452874 -268243 -147185 95929 201611 1472777 83801 -3732639 -1293002 -57626 1115378 736507 -742852",
       "615141 -1411013 -1480120 -34927 428320 -1601250 1180549 1771361 2870862 8083 59370 256574 -661711 1761173 -1042069 -2160290 -101563 862559 -1610447 -310500 2016612",
       "532207 -1351532 -390685 120887 330277 -984648 187629 -2739946 847392 4121994 665213 1068820 2045747 -518220 -1501640 -491230 594362 -1394729 1692598 -470180 401248",
       "-660877 2647893 376136 -372347 -392912 1095111 2150000 3316306 -1230768 1200913 395682 4099474 1213634 656244 -984916 90679 38942 -831177 46653 -1400284 -88170",
       "-68680 1185687 343134 -35780 -86651 78930 6319119 -897716 -394198 452262 293479 -3667250 107699 -288304 52800 -25843 -191664 -13526 209878 64449 -250171",
       "-74096 -7374496 104004 116066 -120758 4320769 2816374 414881 -690115 -1288230 -134717 2559091 -187358 -470478 596273 854722 -718250 197769 694457 951606 -796174",
       "-378152 3726749 -1231735 -691951 157447 1943839 1949310 -7577237 2124568 -805102 -845470 5837893 -2690650 -417421 1428014 -717836 -2141662 3212261 -3022606 2189304 984354",
       "-4618524 -3710739 -5069244 -3578438 -2074704 -7241831 -150909 19279588 -7243133 44427160 -14854754 59607 -23619367 -13158024 32421055 -10817595 2034275 8232525 -8256972 21204379 -14405024",
       "-305480 -24024071 7583234 5689422 -4378813 -174226572 41606660 4171084 -25934622 -59534333 9142770 66116979 3852362 -22734600 11271623 41601635 -43323284 5616213 48567687 48580105 -34815156"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-51338 -49158 -809 -1368 -18521 -32004 -30637 -38663",
       "-10575 -10129 1870 -2315 48370 -60818 -58498 100489",
       "-6675409 1524438 28402 959927 428082 1651530 3675922 2406106",
       "19618 989650 401640 8782736 -880461 1900051 -3364740 -88297",
       "1021868 -7516803 -115980 -539016 -1325310 6120132 79270 3727754",
       "-2112994 1677422 2943535 -2843441 6616409 5536241 -5116303 -2986082",
       "49047 -1484663 -13673585 1542196 6248853 636771 735113 -2049051",
       "9901234 -27913303 28035315 22786710 42584921 -16961248 34281507 -12575084"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-76718 -960 -75390 -180 -180 -960 -180 -180 -72495 -3852 -72495",
       "-296091 -395857 114961 -7400 -7400 -395857 -7400 -7400 112608 -392832 112608",
       "0 0 0 1294270 -1294270 0 1294270 -1294270 -2516693 0 2516693",
       "-1199836 -464983 2209230 -1417007 -1417007 -464983 -1417007 -1417007 -561062 2273123 -561062",
       "-8189503 4464179 2435308 1164589 1164589 4464179 1164589 1164589 3014629 -471144 3014629",
       "908252 3268327 -4378486 -5632152 -5632152 3268327 -5632152 -5632152 1966814 -7000907 1966814",
       "0 0 0 6292553 -6292553 0 6292553 -6292553 6472195 0 -6472195",
       "2313734 2823108 9335946 593853 593853 2823108 593853 593853 -5902933 -8130489 -5902933",
       "0 -2428412 0 1170928 1170928 2428412 -1170928 -1170928 0 0 0",
       "0 0 0 2790685 -2790685 0 -2790685 2790685 0 0 0",
       "0 5522591 0 5726709 5726709 -5522591 -5726709 -5726709 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "79527 76175 3096 126 126 76175 126 126 0 79267 0",
       "10777700 -4687865 -3363458 72960 72960 -4687865 72960 72960 -2067351 -1672116 -2067351",
       "-1647390 -1411566 662001 7913786 7913786 -1411566 7913786 7913786 -2808059 4289674 -2808059",
       "0 0 0 -8729520 8729520 0 -8729520 8729520 -3316501 0 3316501",
       "-2952745 -4094529 -10612625 -825953 -825953 -4094529 -825953 -825953 5612277 11251839 5612277",
       "0 0 0 -3152045 3152045 0 -3152045 3152045 16593299 0 -16593299",
       "-13406393 19019579 -57489623 983339 983339 19019579 983339 983339 -22800041 -20865924 -22800041",
       "28725810 21777369 -26019330 27072327 27072327 21777369 27072327 27072327 76813758 -69831742 76813758",
       "0 -8599794 0 -5365331 -5365331 8599794 5365331 5365331 0 0 0",
       "0 0 0 11011998 -11011998 0 -11011998 11011998 0 0 0",
       "0 -14761617 0 11830292 11830292 14761617 -11830292 -11830292 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-394633 -363067 -13948 -8426 -8426 -377534 -1197 -1197 -7009 -377032 -7009",
       "1376666 -1424590 -41622 1366260 1366260 1250833 47634 47634 1303226 -1429893 1303226",
       "0 0 0 -2796415 2796415 0 241582 -241582 2554833 0 -2554833",
       "-10164190 5697501 -952927 1834461 1834461 5515962 1892184 1892184 3520236 -560738 3520236",
       "0 0 0 3719925 -3719925 0 -8605311 8605311 4885385 0 -4885385",
       "-3114745 -5488720 12686256 3315593 3315593 2645443 2471526 2471526 -3038578 5376394 -3038578",
       "1974651 9787608 8492862 1799791 1799791 -112610 -3857963 -3857963 -3621358 -11614652 -3621358",
       "-981206 3652424 -1227749 8913379 8913379 -9976501 -5263896 -5263896 2028143 7104673 2028143",
       "0 0 0 -8569113 8569113 0 -8569113 8569113 -8569113 0 8569113",
       "-21233269 -25588421 -41651778 16676501 16676501 49140334 -36744071 -36744071 -43000959 286920 -43000959",
       "-53507916 -67469221 140764146 -129186008 -129186008 61382564 -220356005 -220356005 138564757 56325930 138564757"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "78463 75102 151 151 3056 57 78053 199 57 199 75005",
       "1536505 1197568 128594 128594 27305 1381673 -1409951 1422162 1381673 1422162 -1350482",
       "-11963133 4909196 1995556 1995556 1467105 3036583 4359030 4819508 3036583 4819508 2965116",
       "-256508 -1739146 -9786959 -9786959 -318216 -4040927 -456088 6649155 -4040927 6649155 2507458",
       "372973 -7909916 -3617985 -3617985 -9999486 8909599 5871376 -1321933 8909599 -1321933 1835506",
       "4701988 -13270185 5925798 5925798 7116615 -28987 2455839 6283777 -28987 6283777 5465774",
       "-1474616 562467 -2156775 -2156775 5077746 4587604 -13130242 -3395988 4587604 -3395988 14456053",
       "-184555 -28341914 -167427789 -167427789 501659526 140893546 192568280 -109859054 140893546 -109859054 -191218042",
       "0 0 138632 -138632 0 2552643 0 -2691275 -2552643 2691275 0",
       "0 0 7586986 -7586986 0 -4094356 0 -3492630 4094356 3492630 0",
       "0 0 7205736 -7205736 0 7205736 0 7205736 -7205736 -7205736 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "1832287 54862 901427 901427 -50182 875435 -76076 107468 875435 107468 1628750",
       "-2747628 -6073209 1119236 1119236 2440669 -861581 2021524 -4655798 -861581 -4655798 3766871",
       "-10289800 7053403 -397167 -397167 -1164697 5077825 3596434 461374 5077825 461374 6390369",
       "5179419 4638219 -7579437 -7579437 -5163136 -809079 -685518 -6151406 -809079 -6151406 3897148",
       "430134 -10346550 -7753921 -7753921 1697095 5461447 143689 5020751 5461447 5020751 1972905",
       "900059 -526788 1304275 1304275 -578085 8845273 112461 -5895747 8845273 -5895747 -11181495",
       "1108495 -4625600 1694670 1694670 -14814958 -1079927 13715018 1647304 -1079927 1647304 -1839369",
       "83780758 77184991 -34182347 -34182347 190967067 -9713970 226966056 4618488 -9713970 4618488 -32696311",
       "0 0 -2573726 2573726 0 2520677 0 53049 -2520677 -53049 0",
       "0 0 -4227147 4227147 0 -4499772 0 8726918 4499772 -8726918 0",
       "0 0 -7205736 7205736 0 -7205736 0 -7205736 7205736 7205736 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -8490622 0 6820417 1670204 8490622 -1670204 -6820417 -5150213 0 5150213",
       "0 6154593 0 9887825 2421361 -6154593 -2421361 -9887825 3733232 0 -3733232",
       "0 -360623 359989 0 0 -360623 0 0 360623 -359989 360623",
       "0 4612541 9241312 0 0 4612541 0 0 -4612541 -9241312 -4612541",
       "-423326 -202769 -218225 -1233 -1233 -202769 -1233 -1233 -202769 -218225 -202769",
       "-2124020 -251589 2590395 -5550491 -5550491 -251589 -5550491 -5550491 -251589 2590395 -251589",
       "8772607 -950647 -6715488 -2363216 -2363216 -950647 -2363216 -2363216 -950647 -6715488 -950647",
       "5856414 -5670367 4847841 827986 827986 -5670367 827986 827986 -5670367 4847841 -5670367",
       "0 0 0 -5488542 5488542 0 5488542 -5488542 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "2423*s1*s3 + 203*s2**2 - 1288*s1**2*s2 + 397*s1**4 + 10000*s3 - 3138*s1*s2 + 2468*s1**3 + 288*s2 + 6341*s1**2 - 9279*s1 + 280",
    "graphs": "undirected",
    "scale": "19851447989",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-5136474477541 376199432350294 -11457782816476 42365126819375 1013915114147641 -974916155664869 3128557310604780 -1579492268183659 -98382546294624 1033576405153215 -140699382785610 -18439546312536 -84614590496195 245056652706920 -1368310386965860 -26493211281263 -2389302092987770 2249352332530983 782235312068273 500520411106848 -989902068958719 116556192043482"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "364250914508005 -285114215805331 2487650289801394 -2676584864884976 3371947688012124 -158607747189468 -16578322326813 -20876006380993 637104293341639 -78775583411790 776356310016409 -773807180297270 -232536754333304 1804601883991858"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 23",
       "01 23 33"
      ],
      "multipliers": "-3573303499351 -1785011791758544 901104104298270 -3951966755840470 2706874803152058 165453403335381 -953721401280838 -524829316622278 -93657530196585 -1799926239233446 -2011086635777164 331466827722417 -581280717110755 800194991573048 2330038582915764 -98528377403394 860328757882038 -1645828965952627"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 02 12",
       "02 12 22"
      ],
      "multipliers": "3323886486967084 -1707352141883286 -28335204109603 -281631499940486 -1344127138366154 -768504001848269 1016170541635877"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "4134 927 3206 2359 6847 374 553 363 1866 1545 1107 497 1163 1498 2646 954 906 555 1758 3552 1217",
       "4298 -5959 10269 9410 -6879 -2356 -3604 -2372 -11987 9160 4716 -98 1186 11870 2801 3726 5763 6118 -4953 -11455 -2328",
       "-42539 -11590 -20696 -42432 161803 -11972 1141 -26065 -22337 -3408 -27598 -16224 3597 20601 -71261 13624 -31432 19771 -104699 -104259 46398",
       "-289 -28263 37676 -39432 17907 8123 -39261 -28557 -47334 10211 124718 -9149 38962 20130 -90748 21950 -48621 -161798 80463 -4294 -2916",
       "60593 5318 37185 -31539 -103399 -7235 14223 -24220 84891 17590 -14133 -23315 49645 49787 -21824 32547 -32399 -40600 -103668 39910 197057",
       "-12706 1195 -9341 -86797 -7416 -109 1470 -161 89265 -12260 165689 3512 5688 -44000 112215 -17735 -20826 108324 102131 -154795 91678",
       "-17350 -5184 683 -12690 8106 5060 -12192 -9324 -152854 8193 -166798 1203 -18226 11828 16493 412 -9853 9630 190637 -17875 168422",
       "19709 -4631 18997 41167 170 -11828 9684 -21877 116592 -2284 -133550 10075 7181 38908 134170 35586 -80463 -165221 21649 -152292 -72768",
       "130434 -12514 77118 -207554 -23225 -737 -13343 -17489 65710 36464 -98917 -16487 51291 54414 -111568 4429 5898 100386 70913 -18310 -118638",
       "-281423 -15180 46625 -72107 9710 -6065 -9574 -10348 67821 24310 -8919 -23720 71617 185942 66030 44786 61657 16364 29986 91751 -18341",
       "109835 40128 -168174 -171920 8350 19659 20298 31184 -143484 -50502 45229 -1999 -37258 133805 166495 83584 -1566 -46852 -66384 46094 -27793",
       "7725 -12488 53839 -55252 11799 -39180 42762 -19042 75506 -19227 11226 47055 -298950 34485 -53667 27609 230995 -91507 17018 -34986 45109",
       "10066 -1179 -22507 -39398 8201 -5351 6804 -47101 -30201 -48052 -32079 64171 242269 -154561 31566 89076 279535 -71190 -22468 -53541 12410",
       "-69499 57383 274824 -109058 -9871 51435 -10426 78076 -93459 -31280 -13223 -14460 -77801 -187034 88171 183971 -93234 5959 -84660 27251 -19964",
       "1750 99859 183961 -41820 -2675 34658 81109 110888 -74132 -225305 4520 161460 71593 113517 14160 -312630 15306 -49384 -53107 -48841 15259",
       "56341 -65120 69079 51080 16142 4546 -239002 -221780 9988 -365112 -9130 -322468 -29677 20798 62787 -38573 48890 38345 -984 34444 -8327",
       "-17683 173053 44827 16279 -23257 36318 459063 -220884 -75585 49943 35801 -274752 17006 -12328 -4887 -37316 15117 -12655 37197 -28924 -48319",
       "-32964 475321 -5889 -16959 -20203 14782 -256770 -398800 -15269 131239 6167 222080 -51275 -2823 17331 -45792 -28111 20276 -31263 10359 -19129",
       "5954 430614 -16159 23287 474 -399252 -169500 410150 3846 79352 4281 -353987 51142 21023 -60032 -15536 108877 -73667 37945 -98653 11630",
       "50471 1004116 -256793 1050185 -284161 114300 638158 300846 290827 -1882034 191226 898212 192816 910834 -1171557 2203622 -365924 737161 667205 -396470 -66771",
       "-64148 3154012 -1137186 1074830 -191629 14854867 -2793567 4234373 1365646 2216532 -477515 -3917593 -268854 1314051 -1454141 -230553 2950152 -847719 -152856 -2677806 589250"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "26841 10803 5629 10359 3925 17230 6561 19467",
       "-9993 -4080 12361 -18292 18738 -41165 -22757 62526",
       "-11308 9162 -209183 254384 189252 15859 -263700 -27686",
       "516241 -60978 -27451 -264950 6750 -236453 -242306 -239446",
       "83668 295411 -163699 235930 166353 -517574 461686 -88542",
       "53769 -441897 -484405 -328697 424921 194195 354713 108961",
       "147100 -361699 -476805 264110 -754614 -176272 31212 292890",
       "2997787 -18309729 13577981 11733251 4857244 -3907076 3326451 -2784676"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-32037 -4498 -16437 -5533 -5533 -4498 -5533 -5533 -8236 -12691 -8236",
       "16129 59444 -62348 9567 9567 59444 9567 9567 -52283 49076 -52283",
       "48302 -10969 -113749 85251 85251 -10969 85251 85251 24733 -147589 24733",
       "0 0 0 76204 -76204 0 76204 -76204 -150357 0 150357",
       "-590993 370660 404009 233330 233330 370660 233330 233330 195808 44842 195808",
       "226371 503599 -481 -306613 -306613 503599 -306613 -306613 193296 -644045 193296",
       "0 0 0 530878 -530878 0 530878 -530878 538118 0 -538118",
       "133556 -20177 759519 88002 88002 -20177 88002 88002 -688711 -566164 -688711",
       "0 0 0 71643 -71643 0 -71643 71643 0 0 0",
       "0 -154542 0 75729 75729 154542 -75729 -75729 0 0 0",
       "0 468647 0 478190 478190 -468647 -478190 -478190 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "84445 34022 29272 10326 10326 34022 10326 10326 -497 63571 -497",
       "-781709 508582 358789 194546 194546 508582 194546 194546 79492 203663 79492",
       "-229008 -510146 -260615 436752 436752 -510146 436752 436752 -285468 682012 -285468",
       "0 0 0 -690440 690440 0 -690440 690440 -485896 0 485896",
       "191340 83189 627528 173893 173893 83189 173893 173893 -886448 -759018 -886448",
       "56567 -577627 1367231 109631 109631 -577627 109631 109631 542718 -149181 542718",
       "0 0 0 -3101008 3101008 0 -3101008 3101008 8812846 0 -8812846",
       "-16290757 -6657903 20219324 -22028513 -22028513 -6657903 -22028513 -22028513 -18204076 33483902 -18204076",
       "0 0 0 319742 -319742 0 -319742 319742 0 0 0",
       "0 -700179 0 -470977 -470977 700179 470977 470977 0 0 0",
       "0 -1872638 0 1391981 1391981 1872638 -1391981 -1391981 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "80484 19444 24297 18124 18124 32511 11600 11600 5937 44261 5937",
       "0 0 0 176097 -176097 0 -96993 96993 -79105 0 79105",
       "-66446 185406 24129 -133178 -133178 -29125 -27929 -27929 -96878 197226 -96878",
       "0 0 0 -37233 37233 0 -531202 531202 568435 0 -568435",
       "-799252 270174 493242 349167 349167 463061 302250 302250 189850 228447 189850",
       "-78152 -967285 548386 137756 137756 -396023 147761 147761 -494667 499336 -494667",
       "191496 318629 945646 -115456 -115456 330749 -108511 -108511 -487971 -967913 -487971",
       "-14918 576217 157844 705122 705122 -880760 -527717 -527717 -58597 49166 -58597",
       "0 0 0 -719717 719717 0 -719717 719717 -719717 0 719717",
       "-1127337 -1435320 -3655856 1972908 1972908 6204612 -3477273 -3477273 -2939018 1125304 -2939018",
       "-1908348 -11908401 20032237 -8503396 -8503396 5052362 -20501597 -20501597 16109277 7382678 16109277"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "58768 23531 8092 8092 18940 2301 37568 10697 2301 10697 18324",
       "-83234 -27520 -31390 -31390 9240 -89738 162056 -124708 -89738 -124708 156344",
       "181402 -35885 -99295 -99295 9384 767983 -160431 -513752 767983 -513752 278140",
       "838247 -231198 -402590 -402590 -314447 -388630 -462850 -347641 -388630 -347641 -258467",
       "32752 479236 750031 750031 59078 -166413 -72373 -556376 -166413 -556376 -604136",
       "-77631 487906 -33342 -33342 1067942 -238226 -1007005 -23863 -238226 -23863 700303",
       "-387080 2293350 -654529 -654529 -1134651 19432 -2057 7377 19432 7377 38048",
       "-6301417 5483848 -18199482 -18199482 33140307 2682026 15811755 -4755297 2682026 -4755297 -32552878",
       "0 0 99186 -99186 0 62382 0 -161568 -62382 161568 0",
       "0 0 394021 -394021 0 -458774 0 64753 458774 -64753 0",
       "0 0 605207 -605207 0 605207 0 605207 -605207 -605207 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "71384 8437 31601 31601 -400 14077 -327 25898 14077 25898 19828",
       "25516 228958 -100331 -100331 -8462 9902 -12061 127425 9902 127425 -216778",
       "-88910 -377744 -20895 -20895 408515 705812 -364475 -34657 705812 -34657 -362024",
       "850106 -20666 -526363 -526363 -213303 1257 -236375 -520326 1257 -520326 -24650",
       "-254185 721917 -162330 -162330 -256411 583116 616253 -160895 583116 -160895 722658",
       "1584 650606 632724 632724 -8838 -1847 -5703 -633371 -1847 -633371 -642449",
       "-95751 687819 -61423 -61423 1074567 -194263 -904736 -61322 -194263 -61322 690605",
       "9810038 -4186517 -3901524 -3901524 35257661 -3684453 34971476 -2974091 -3684453 -2974091 -6810577",
       "0 0 164139 -164139 0 -172167 0 8027 172167 -8027 0",
       "0 0 165542 -165542 0 143418 0 -308961 -143418 308961 0",
       "0 0 605207 -605207 0 605207 0 605207 -605207 -605207 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -251310 0 201875 49436 251310 -49436 -201875 -152439 0 152439",
       "0 516922 0 830475 203369 -516922 -203369 -830475 313553 0 -313553",
       "0 -79285 78324 0 0 -79285 0 0 79285 -78324 79285",
       "0 384962 779374 0 0 384962 0 0 -384962 -779374 -384962",
       "50328 10061 24293 8001 8001 10061 8001 8001 10061 24293 10061",
       "92389 11115 -201419 146504 146504 11115 146504 146504 11115 -201419 11115",
       "-107029 -437769 303181 258497 258497 -437769 258497 258497 -437769 303181 -437769",
       "-692858 304729 281221 279430 279430 304729 279430 279430 304729 281221 304729",
       "0 0 0 -120697 120697 0 120697 -120697 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "-89059*s1*s3 + 526*s2**2 + 257445*s1**2*s2 - 73009*s1**4 + 500000*s3 - 364200*s1*s2 + 142845*s1**3 - 2205*s2 + 74072*s1**2 - 23064*s1 + 2364",
    "graphs": "undirected",
    "scale": "337232125015",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "00 11 23",
       "01 23 23"
      ],
      "multipliers": "-575984829025910 237067858759697504 -10234818390936844 -75160547038448800 386584510146651200 2306189102280969 3231569763940885504 -565609337818249792 -163822551100700448 4444701948834798592 197278192271238944 -25554489725127268 -3724280450189061120 -4095199922117369344 -931722087126525824 595097523580848512 -2916464366181173248 -368555294111481984 -823200645900797184 2879705855152530944 -383114449678215808 29892952309536088"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-205767473596971168 233052232807988640 -1832374287329344000 -3025114447634452480 1211032349664780288 -148920561686892256 54129925467746208 3765520540914110976 918011354623995264 1687028836861851136 55235133715237056 3832256383682452992 358959762332366784 -4714134786078782464"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "8595760516532185 -550029415306181696 4492345542335150 -934228162195421056 -1716311139650498816 1829518361481076 -1547943850547705 -1590810708340419584 1145318004360218880 -642253510790149248 253598411025441280 5242696200473544704 -2756536741247861760 1394827850045817344 1467641576445605888 -24696073391952456 1502611143283825920"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "02 12 22"
      ],
      "multipliers": "2657106271891166720 -518237576182114048 -1015337999542727040 -498754841373859456 -714974017163618176 -468625190302011072 -835302717519787904 -2538135121235206144"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "19802 320 19482 948 38976 11 309 9 642 10031 9142 307 9144 632 20045 33 608 18 638 20077 9146",
       "265124 -459530 727682 482630 -434116 -9869 -450642 -17577 -930699 720825 460745 -115819 118467 614508 271333 8970 588881 40329 -285044 -932218 -203228",
       "234768 389468 -288428 409498 -3440276 127696 268029 1424597 -803183 205016 -1233222 647184 -1379984 -2272774 5399602 -1213855 983994 5014884 -1759029 3146656 -1410375",
       "-2637352 7638 -2131410 -125625 6584459 -393190 455957 725479 -2585437 -443853 -3756969 -188637 -1425642 -834813 -29821 -351983 644031 3185478 -2590522 -4276553 -2314006",
       "-1286691 -511010 -32294 -516590 1285175 776421 -1496993 -1239602 5719285 -103910 8578153 1194912 -1864048 -226609 -2035139 -1613535 -45398 4871166 -3127018 -1467466 -1623309",
       "-1128514 -211806 -384875 1842724 1421039 334766 -639097 305211 -2337375 10776 2367435 391329 -1130321 -162538 -838631 85609 280023 -311128 7490351 2906520 -9124320",
       "-97559 -86002 103032 -2021077 -160317 -163246 107498 -446413 3659142 -40568 -275907 36649 130740 -38001 6010889 223369 -1568338 2665785 8409134 -6994693 2510878",
       "1902641 61258 835616 2633346 -416801 -335333 493243 85883 6888175 -148226 -2682550 -50879 1436917 796382 4368980 1590894 -2127369 -5229829 -4340930 -2517921 -7143406",
       "-5300243 759248 -3709979 2089296 709039 -117069 1018198 850470 -4234262 -1885174 6574134 492234 -1447524 -2874790 6080399 578569 -2673983 -6082662 -1682907 -807815 2252536",
       "-4603941 -898977 647374 12146000 976787 206592 -1308007 -863125 3567093 942610 -2635927 174754 -2100289 1563704 -621657 -653093 870174 1263230 1757814 1751476 3917233",
       "-10135031 -218598 1699379 -5108430 210863 -305047 164575 265421 2189327 249113 -453592 -630127 4474555 6797309 2816859 2084093 5573056 -276216 -429192 3244916 -583997",
       "3546960 -127507 -3592702 -2266913 818734 288250 -585031 360320 266159 -661306 -400315 377154 -12200551 9984119 2173237 1460007 375741 -1547091 -204126 1683547 872957",
       "-3787869 -254463 11201070 -3097493 -150077 -177636 -47258 378276 1155843 57190 -1694904 1441281 -9005000 -7066753 -1069723 2216119 2250617 -3396268 168483 -749569 133412",
       "3976596 -645066 -5793157 1336572 694633 -1678970 1771740 -1320586 2526066 -1019688 1463971 92633 -109086 -4777342 396108 4871421 13786080 -1964040 995786 -964091 759592",
       "485637 -2235853 -1190890 -1799638 890230 3214674 -13509703 -6341395 -1095595 -5775045 -3333257 13443546 1992360 -684723 2078126 -4922260 1992984 -2960808 -132625 346462 346715",
       "-1916285 -2363058 -5509576 -2137480 -65941 858471 -8245087 -1589228 645537 13356951 -1226123 1417457 -356818 -3833511 -523684 14160611 -5550217 1793371 -631824 2222330 482468",
       "840464 3616962 3242862 1429153 -236061 2980268 -6252123 -11829022 -2748740 -11814172 318674 -12907390 3613 -107667 2088472 8457689 -1467187 3866231 -1245705 824864 -749821",
       "-1271428 10594019 -108736 116643 -1006205 6281277 11891334 -18595488 -2211534 9111061 -849648 6212700 -1231713 1107380 823032 -2415313 671030 -224907 -537634 -854295 -1469095",
       "-1994631 -9800497 -4648600 -4383445 538753 -4544094 -4551364 -8874189 2515670 8058097 -2158686 -13989584 -3190647 -4497415 2213166 -14704346 1193759 -5214222 372724 2596438 -589374",
       "-125582 25094881 -360463 200100 -105312 -12752690 -12401918 4242607 1131157 5171864 632140 -3133547 -710539 76157 -614743 -4831062 2960607 -1881268 489683 -1524274 -69838",
       "1183571 121064191 -38670481 -15916632 16944233 519057212 -90090294 181523390 42506188 72415206 -16770281 -143463952 -3436890 -37952761 -268888 -81700250 84590994 -67996189 11508686 -30181552 13325714"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "570734 19040 190213 361199 5951 374238 10714 394927",
       "-148158 -5609 707683 -851706 44155 -900893 -48342 1506846",
       "21108119 -567334 298957 -14402143 -946756 -7357672 1959565 -10515834",
       "3496621 -54442 -2526342 5273291 3023720 -7355315 -29671388 -927337",
       "-4102430 -15603766 4189193 -18436218 -270644 22612320 -9732471 365370",
       "-4988788 20471352 32377744 -646036 -4790957 4800155 -4764905 -13128148",
       "-85880 9762924 -111155 -4755335 46633021 4635104 2774336 -1114033",
       "-876945 -58575102 37585075 25681149 16236533 -22235295 9063479 -16919039"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-173381 -2721 -89886 -40385 -40385 -2721 -40385 -40385 -2835 -89772 -2835",
       "-340229 -8148 873098 -602376 -602376 -8148 -602376 -602376 -2875 867522 -2875",
       "-724 -3655563 3580449 13154 13154 -3655563 13154 13154 3585355 -3612115 3585355",
       "0 0 0 4611430 -4611430 0 4611430 -4611430 -8943539 0 8943539",
       "-26190843 5318497 17565538 13208329 13208329 5318497 13208329 13208329 1006363 8842076 1006363",
       "5702979 25739202 11435307 -3500728 -3500728 25739202 -3500728 -3500728 11272306 -18437096 11272306",
       "0 0 0 21470707 -21470707 0 21470707 -21470707 22141270 0 -22141270",
       "2767709 -3075614 25993209 -863869 -863869 -3075614 -863869 -863869 -30077195 -27731331 -30077195",
       "0 0 0 316398 -316398 0 -316398 316398 0 0 0",
       "0 -8900501 0 4265874 4265874 8900501 -4265874 -4265874 0 0 0",
       "0 18785813 0 19597759 19597759 -18785813 -19597759 -19597759 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "7067544 297655 4492188 1038872 1038872 297655 1038872 1038872 -58394 4806382 -58394",
       "-32116462 8242532 20697824 13345944 13345944 8242532 13345944 13345944 -2991114 15248656 -2991114",
       "-3717053 -26459789 -17520319 4725855 4725855 -26459789 4725855 4725855 -18969114 20571232 -18969114",
       "0 0 0 30007863 -30007863 0 30007863 -30007863 9581663 0 -9581663",
       "7666577 14887948 10440210 -2168215 -2168215 14887948 -2168215 -2168215 -39325120 -21955992 -39325120",
       "0 0 0 8793459 -8793459 0 8793459 -8793459 -55078730 0 55078730",
       "-5537563 -35225427 54467363 -2944870 -2944870 -35225427 -2944870 -2944870 3663658 -35766055 3663658",
       "590244538 -67051064 -583547243 941686008 941686008 -67051064 941686008 941686008 164729311 -1124377258 164729311",
       "0 0 0 19316012 -19316012 0 -19316012 19316012 0 0 0",
       "0 -30529146 0 -17144660 -17144660 30529146 17144660 17144660 0 0 0",
       "0 -38686921 0 34444505 34444505 38686921 -34444505 -34444505 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "1387687 29998 699379 328394 328394 46840 319975 319975 5519 732079 5519",
       "0 0 0 -2537651 2537651 0 2464473 -2464473 73178 0 -73178",
       "2598047 -2215641 -5598602 5056940 5056940 139959 3897031 3897031 915991 -7451624 915991",
       "-28931318 -15551835 22571034 14376778 14376778 -13363452 13792811 13792811 -5568585 9898684 -5568585",
       "-15028638 33029627 8801510 8334303 8334303 34560491 8079287 8079287 12404139 1787637 12404139",
       "-1118675 32312724 -4662365 24058582 24058582 -34720337 -21124287 -21124287 3608803 4299249 3608803",
       "7093938 12156661 36605538 -744764 -744764 3680822 -6851912 -6851912 -22001207 -42161494 -22001207",
       "0 0 0 19522208 -19522208 0 21314442 -21314442 -40836650 0 40836650",
       "0 0 0 29262146 -29262146 0 29262146 -29262146 29262146 0 -29262146",
       "4744547 50185816 23825319 -48282875 -48282875 -82981683 52985124 52985124 43453379 -32156983 43453379",
       "-25632570 416247394 -379311637 -63265088 -63265088 -56421058 271447523 271447523 -507027424 224625745 -507027424"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-1359381 -46096 -311507 -311507 -689539 -5341 -722373 -319432 -5341 -319432 -30251",
       "-2449515 -31720 -3880088 -3880088 5319519 -853381 7183412 -4949707 -853381 -4949707 2077051",
       "-10888964 16622048 -6412816 -6412816 -4927095 -29608226 12931793 19432187 -29608226 19432187 -366653",
       "-33947162 118168 21012416 21012416 17934559 12272007 17010151 12726683 12272007 12726683 4452293",
       "-312049 17295939 27137494 27137494 2821395 -17729827 -4417766 -23896281 -17729827 -23896281 -19122129",
       "-1959697 -10122044 -147415 -147415 44769507 -13734861 -41350327 2482902 -13734861 2482902 25880909",
       "-3044133 -70804363 8129835 8129835 -8712098 -17736334 12562238 -304238 -17736334 -304238 -11455005",
       "-82253908 -9520236 -206147488 -206147488 425111061 70898073 -133678050 110835556 70898073 110835556 -907263962",
       "0 0 -2447157 2447157 0 -71889 0 2519045 71889 -2519045 0",
       "0 0 -15599768 15599768 0 29901030 0 -14301262 -29901030 14301262 0",
       "0 0 24606434 -24606434 0 24606434 0 24606434 -24606434 -24606434 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-318783 -4960 -156915 -156915 14 -5106 19 -156773 -5106 -156773 -5243",
       "-646388 12184880 -5724461 -5724461 -1748514 139883 -1347005 6375195 139883 6375195 -11112523",
       "-2225545 12201324 1592753 1592753 -15871662 -21055490 13733081 939837 -21055490 939837 13248198",
       "37587994 -3209384 -19507854 -19507854 -9694858 -6443434 -11158642 -18364510 -6443434 -18364510 -3962511",
       "-296297 -26590008 -25477562 -25477562 1078918 -282323 848676 25789917 -282323 25789917 26421449",
       "-3118467 12229275 1788297 1788297 42292430 -21906671 -41431781 1707438 -21906671 1707438 11523539",
       "-12753833 -57755356 7816393 7816393 -13336851 -32084422 -10776995 8083466 -32084422 8083466 -58767921",
       "360352924 -89604283 -236237279 -236237279 1493747981 -251824453 1585759637 -112798476 -251824453 -112798476 -438840416",
       "0 0 1489899 -1489899 0 -9407 0 -1480492 9407 1480492 0",
       "0 0 -5777605 5777605 0 11666046 0 -5888441 -11666046 5888441 0",
       "0 0 24606434 -24606434 0 24606434 0 24606434 -24606434 -24606434 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -13829655 0 11109200 2720455 13829655 -2720455 -11109200 -8388745 0 8388745",
       "0 21016946 0 33765335 8268558 -21016946 -8268558 -33765335 12748388 0 -12748388",
       "0 -4596638 4482288 0 0 -4596638 0 0 4596638 -4482288 4596638",
       "0 15527933 31848149 0 0 15527933 0 0 -15527933 -31848149 -15527933",
       "238416 3819 128407 53096 53096 3819 53096 53096 3819 128407 3819",
       "560952 9130 -1278812 915979 915979 9130 915979 915979 9130 -1278812 9130",
       "-6218750 -19575934 3796912 3797697 3797697 -19575934 3797697 3797697 -19575934 3796912 -19575934",
       "-28320656 6375424 14188449 14176742 14176742 6375424 14176742 14176742 6375424 14188449 6375424",
       "0 0 0 -461801 461801 0 461801 -461801 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "4047*s1*s3 + 227*s2**2 - 2534*s1**2*s2 + 667*s1**4 + 9859*s3 - 3115*s1*s2 + 2782*s1**3 + 847*s2 + 5915*s1**2 - 10000*s1 + 996",
    "graphs": "undirected",
    "scale": "4931097789",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-4742796532832 84337646192014 -5208297125848 20225107315667 288130577192996 -512291288993495 848847642298600 -354111435327258 -33625321836820 106854791577251 -59377062951691 -27137901783500 272751669717317 327289069845662 -331976794086197 95654874899594 -560431016492404 1161811434611888 565045922799978 -105999473116544 -402146398261478 49794942329516"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "108810806011488 -90352502620813 816552390355396 -673840889330219 752196008397960 -55680870153886 388100438894 -245312235163420 224128429562308 -182532873963096 449455445201920 -451798468716721 -68128907610486 804646791585237"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 23",
       "01 23 33"
      ],
      "multipliers": "-6320814197257 -435151449521971 465198245836686 -1276496201638458 922703622853692 47771687600355 -487113531447091 -166175463447785 -45217667561461 -475725803742324 -1102486811767084 -245110027072290 -205694192927985 226064927087507 660894330748818 -25725649238767 456692217996136 -604513383419451"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 02 12",
       "02 12 22"
      ],
      "multipliers": "857836673256236 -399841599161225 57127971805465 -79204768417006 -469576234725566 -203832517779312 390090701554299"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "3478 1115 2361 2653 5435 608 508 605 2237 1311 542 454 595 1592 1996 1449 747 813 2153 3444 637",
       "-2706 3209 -5920 -6156 4005 1727 1481 1753 6432 -5790 -1607 327 -445 -8231 -1572 -3313 -3157 -5105 4193 6910 673",
       "-18339 -15771 4502 -32145 109822 -5811 -10155 -19050 -37052 -1239 27134 -11047 20486 11936 -59258 13319 -29730 -31905 -23497 -56132 21958",
       "34321 -10548 41776 -15872 -68854 8988 -21587 -14674 5727 14419 94011 -6475 34084 17718 -28285 13678 -21628 -91846 38101 33421 41787",
       "20413 4485 6428 -16502 -24556 -11586 18878 -5579 7861 6230 -110408 -18334 27523 30249 -27230 33450 -30092 -1148 -75153 50373 129302",
       "621 1212 -1842 -42693 -6930 -2879 4938 -1446 21442 -6276 7505 767 8416 -16999 74423 -4058 -16702 60671 111306 -106099 119249",
       "-15777 1662 -11112 -26274 1755 10111 -10914 10903 -106199 6745 44308 -6508 -14074 -17865 -87550 -27165 64032 109743 48616 92110 49991",
       "62674 -2095 29960 -132849 -16438 -6301 5752 3867 104238 15210 28918 -20845 51426 17114 -49842 16014 -3731 100999 -38305 -12320 -64985",
       "70488 -9984 46407 -50246 -6455 8983 -23208 -24188 -57887 16011 -139109 12916 -12236 25758 -51364 -15746 -7812 -43470 120225 -17218 -67564",
       "-144951 -4907 3803 -95102 9953 7277 -15695 -8530 -15399 14378 -6569 -15036 8087 135862 90136 42896 -3495 -8423 29947 67690 -27777",
       "-142559 -24889 118098 77981 -5698 -13413 -10873 -17486 97179 28350 -40141 831 68632 -34136 -85062 -37066 30138 16629 42880 -10169 5666",
       "-2296 -7507 42351 -59216 9563 -30624 36350 -5989 61382 -22162 4450 38114 -156799 20012 -30997 37976 175737 -64106 -17233 -30690 45618",
       "-20276 -2452 65654 14419 -4991 1709 -5688 29656 30031 42266 22783 -38707 -197842 19426 -37014 -24781 -169058 42586 2996 14929 6424",
       "23808 -26984 -138447 50420 2321 -40168 32507 -6368 73875 3837 11739 13623 6375 178940 -68193 -162047 8484 -5418 34048 -14470 21291",
       "6318 90466 165059 -29209 -2189 36371 62949 117225 -63566 -168975 13466 62971 36618 62440 29782 -143135 -12581 -5031 -54594 -19804 8986",
       "42839 -79508 36590 37708 14599 -16939 -158699 -125045 27797 -226585 -9550 -227230 -29242 19379 40246 -33562 37405 28425 -3474 27191 2063",
       "-10483 95584 23792 11747 -13999 12558 307674 -158818 -41251 18311 21393 -186352 4804 -8574 -2045 -6533 5466 -12432 33598 -7961 -35146",
       "12405 -395856 2638 5397 8032 68311 186605 211235 -13576 -54688 -10784 -66077 22480 -16224 9768 48855 -4529 -14630 36820 21668 -13064",
       "-8528 175696 -31143 19760 -8071 -284198 -52140 360786 -20353 56342 -15767 -291764 36658 10176 -41240 65869 60600 -73245 68461 -51370 -23461",
       "151917 -440356 349470 -545083 274252 -278828 -208190 -110377 -151022 1125425 -51113 -405229 2412 -519674 764259 -1382735 304636 -316861 -469530 218367 160771",
       "-255015 1818617 -952234 261979 -122216 8629876 -1630697 2137666 875698 1918684 -610781 -3222624 -277327 823055 -798294 -412332 1806989 -673325 -612988 -1774940 568993"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-19604 -10678 -3226 -5651 -4079 -12245 -6438 -14813",
       "6677 3667 -5871 8875 -13457 26043 17112 -38848",
       "50896 22763 -107277 252132 72400 48771 -353304 -63293",
       "-342017 58800 -6525 218248 19190 156530 111789 145141",
       "-38473 -266639 79693 -220673 -75439 375285 -186229 101447",
       "-83289 319188 538310 -20998 -159403 -5298 -185300 -100292",
       "89692 -122530 -56981 199508 -609314 -124774 -9831 181132",
       "1588500 -6548451 5543660 4664804 2499564 -1197891 1964430 -920718"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-26683 -3844 -16906 -2940 -2940 -3844 -2940 -2940 -10575 -10159 -10575",
       "-19125 -43381 36918 -6318 -6318 -43381 -6318 -6318 32469 -38659 32469",
       "46537 -1982 -81110 63429 63429 -1982 63429 63429 20822 -102521 20822",
       "0 0 0 66951 -66951 0 66951 -66951 -130724 0 130724",
       "-403616 259849 235493 131649 131649 259849 131649 131649 149893 7116 149893",
       "132695 304655 -38656 -234434 -234434 304655 -234434 -234434 103578 -459057 103578",
       "0 0 0 351852 -351852 0 351852 -351852 360403 0 -360403",
       "-102812 -13731 -530904 -79160 -79160 -13731 -79160 -79160 433076 353897 433076",
       "0 0 0 82640 -82640 0 -82640 82640 0 0 0",
       "0 -133607 0 64497 64497 133607 -64497 -64497 0 0 0",
       "0 308632 0 319673 319673 -308632 -319673 -319673 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "46919 25618 14728 3179 3179 25618 3179 3179 -208 40429 -208",
       "538477 -362080 -98229 -82631 -82631 -362080 -82631 -82631 -40309 -104679 -40309",
       "-158118 -339017 96633 327235 327235 -339017 327235 327235 -85867 474131 -85867",
       "0 0 0 -459775 459775 0 -459775 459775 -320600 0 320600",
       "60823 -58488 959502 43092 43092 -58488 43092 43092 52037 -359030 52037",
       "116046 160092 -74521 143372 143372 160092 143372 143372 -689137 -362589 -689137",
       "0 0 0 -1210729 1210729 0 -1210729 1210729 3472632 0 -3472632",
       "-8294725 -3687042 8311769 -10016322 -10016322 -3687042 -10016322 -10016322 -9939066 14319251 -9939066",
       "0 0 0 330730 -330730 0 -330730 330730 0 0 0",
       "0 -477769 0 -301981 -301981 477769 301981 301981 0 0 0",
       "0 -864875 0 684166 684166 864875 -684166 -684166 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-61380 -24876 -15832 -10056 -10056 -33547 -5730 -5730 -3901 -41037 -3901",
       "67985 -108388 -24262 95950 95950 38862 23779 23779 66921 -124780 66921",
       "0 0 0 159200 -159200 0 -70012 70012 -89188 0 89188",
       "544186 -230520 -253089 -210698 -210698 -334884 -184050 -184050 -154912 -118702 -154912",
       "0 0 0 34993 -34993 0 -453257 453257 418264 0 -418264",
       "-45732 -677761 453181 79615 79615 -19094 145810 145810 -322691 301635 -322691",
       "-125865 -320520 -609937 25706 25706 -173310 107249 107249 286782 662476 286782",
       "-24545 227922 124374 518451 518451 -594247 -322811 -322811 -64350 184658 -64350",
       "0 0 0 478536 -478536 0 478536 -478536 478536 0 -478536",
       "-1064245 -909851 -2440803 824049 824049 4081733 -2737025 -2737025 -1640532 420789 -1640532",
       "-765413 -6155955 11319749 -4759871 -4759871 1343192 -10066010 -10066010 9950049 2663537 9950049"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "37570 20374 3065 3065 10981 941 29369 4111 941 4111 18282",
       "-81111 -38963 -26370 -26370 13199 -62377 102600 -94611 -62377 -94611 95165",
       "586298 -187426 -239162 -239162 -182084 -151875 -311901 -304572 -151875 -304572 -152741",
       "12545 89291 260186 260186 -63247 483584 6508 -435530 483584 -435530 -38854",
       "6962 328938 449472 449472 182444 -413241 -90181 -153256 -413241 -153256 -384823",
       "-54643 296946 -72655 -72655 653186 16617 -707720 -73970 16617 -73970 581867",
       "-295445 1171323 -394663 -394663 -625268 -22976 -35161 -96399 -22976 -96399 -88127",
       "-1972637 1892922 -8031745 -8031745 16807441 2767724 6338779 -2063485 2767724 -2063485 -14997481",
       "0 0 72343 -72343 0 80151 0 -152494 -80151 152494 0",
       "0 0 347731 -347731 0 -336061 0 -11670 336061 11670 0",
       "0 0 402399 -402399 0 402399 0 402399 -402399 -402399 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "78602 10060 34707 34707 -1329 21044 -1300 23731 21044 23731 31934",
       "-38113 -203082 79479 79479 15735 -11720 14514 -118673 -11720 -118673 178093",
       "132828 68799 86401 86401 -186565 -556471 170947 84111 -556471 84111 71165",
       "-562216 56074 346150 346150 159147 49559 202735 337965 49559 337965 61015",
       "175211 -580268 126775 126775 320491 -105421 -256990 133521 -105421 133521 -580649",
       "-4019 -430896 -419653 -419653 6948 -674 10160 418097 -674 418097 438019",
       "59409 -365295 21124 21124 -705132 192222 691674 21241 192222 21241 -363150",
       "2484872 724920 -1535906 -1535906 8721222 -154165 9128212 -1157455 -154165 -1157455 -348003",
       "0 0 139667 -139667 0 -123094 0 -16573 123094 16573 0",
       "0 0 103413 -103413 0 151681 0 -255093 -151681 255093 0",
       "0 0 402399 -402399 0 402399 0 402399 -402399 -402399 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -267087 0 214547 52539 267087 -52539 -214547 -162008 0 162008",
       "0 343699 0 552179 135219 -343699 -135219 -552179 208480 0 -208480",
       "0 -51758 51153 0 0 -51758 0 0 51758 -51153 51758",
       "0 256029 518112 0 0 256029 0 0 -256029 -518112 -256029",
       "42914 11718 23519 3858 3858 11718 3858 3858 11718 23519 11718",
       "-104367 -18878 156629 -129826 -129826 -18878 -129826 -129826 -18878 156629 -18878",
       "-422021 28023 275985 247223 247223 28023 247223 247223 28023 275985 28023",
       "242036 -368248 120656 77686 77686 -368248 77686 77686 -368248 120656 -368248",
       "0 0 0 -152248 152248 0 152248 -152248 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "75363*s1*s3 + 2471*s2**2 + 139578*s1**2*s2 - 41897*s1**4 + 500000*s3 - 273508*s1*s2 + 313083*s1**3 + 9683*s2 + 168030*s1**2 - 398941*s1 + 33288",
    "graphs": "undirected",
    "scale": "308918150138",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-9909591452229312 -17024174436685002 -36613717316406984 -141900894756283408 951923194574495104 -67451005299620584 2538561398561874432 -1641034919010162432 -289639279744216960 3973439196441055744 12462768166667010 -40487245353972088 -1960511939685820416 -2438271861617220608 -1180971621130815488 1288945948746834432 -2633816173471547392 1372819562468423424 1018949924052902144 1321289614384078080 -1130298708629351424 39061289426522136"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "509239546279785216 -38671309173333856 1242147673817457664 -2059944686111673600 3377414686766407168 -274475540236755936 -311127939963713664 1842155616596204800 1410055177293232128 103907437279740304 133899908029428480 2785954122375858176 -1319049770031143680 -2504452369075714048"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "3310661199327613 -668261506512288000 -3409073849530992 -3409696419512931840 -1139831147866201856 -426337262457167808 -28454336145459468 209788325923134976 1410245972074780416 -1461941707164786944 -1352897722725118720 3885193078644862464 -2336609462597208064 1345738452394080256 2002122422146211584 -75367390676282224 470113172229516288"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 23 33"
      ],
      "multipliers": "3050978643636285440 -1728645817143624704 -75533334305210336 -661606050606402688 -1630982004414189312 1223247378130250496 -812691169998156544 -1293177132447445504"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "30088 3777 26311 10366 53589 891 2885 883 7562 12484 10942 2721 11106 6762 23813 2447 5198 1541 7232 26012 11271",
       "-54956 88778 -143751 -114664 93673 20911 67871 20760 177825 -126410 -85229 3013 -20328 -138423 -43577 -26978 -90680 -47631 47437 159767 44860",
       "151707 -265065 441701 887752 -2098363 -156001 -107318 910259 -2134272 -691111 1577741 1116563 -28860 -1485906 1232921 -149451 -299963 -1070097 4976468 3122155 -3588853",
       "47356 -790384 950079 -1411715 1263552 173261 -999383 -1099404 -465829 -590887 3291416 -562159 2299372 618587 -4421040 1140727 -1939564 -3741292 2033955 -1494377 1452789",
       "3220437 371514 2023953 -366215 -7731082 338233 9704 -511000 4091686 577336 2345678 -141086 1579113 643324 1366871 51346 -152446 -853811 -1110591 3804180 5310911",
       "1702494 390415 387469 1906569 -887772 -599455 1166448 513321 -3564629 132568 -9761758 -591993 1271788 1119673 1990239 1216258 297711 -7629148 2357130 -956440 3667178",
       "417343 43807 151974 3166514 208668 146931 -134264 336379 -3351385 238068 -638897 -52982 -178477 770023 -6514537 20064 1733559 -3347326 -7976068 8122291 -3269786",
       "-1077221 -85810 -403200 -2170430 213286 520493 -751049 278752 -7321951 476460 -1344735 -385424 -672326 -581559 -4145219 -953746 1932900 7258900 3675894 3766477 7781342",
       "-7263761 353492 -3519625 7335754 1309620 40225 351962 391872 -2465147 -1099057 5931905 457960 -2993800 -1179739 4741936 341748 -1225629 -3589660 -1705384 432668 6109361",
       "11166019 626644 -3113740 4035758 -244447 466601 95110 416464 -3100156 -634961 1212660 377721 -4118979 -7629197 -1753140 -1313682 -6188016 968367 -1801753 -3660595 1072580",
       "4180172 1804541 -6245539 -9813649 263517 401136 1587395 1622684 -5611384 -1619122 4079477 -159811 -2718792 4847896 5009033 3771387 1820099 -2959045 -2733092 754122 -392801",
       "-1539268 952079 -2918364 233201 -507251 1685618 -1309754 1430635 -3906082 -335081 -997606 -1517414 13523712 -344681 4013010 755148 -8247688 3790345 -3558838 1055102 -1411380",
       "1591570 187846 -4260751 1237958 36897 -1206950 2063712 -907387 431337 -731599 2057029 1919 7765586 -8939474 -463086 3464497 12700180 -694009 -219288 -2436266 420892",
       "-4017470 1908041 11725427 -5500832 -421703 1306012 356442 2758733 -2891858 -914510 -522832 518256 -2658204 -9397383 2103434 7909331 -1994626 -623321 -4427085 -740552 352763",
       "-539290 7360444 5876060 -641313 -774725 -173114 14737821 7459269 -3040686 -3833006 3395327 1080088 3267672 1849658 -1984398 -12864885 1299110 -1153848 -1129702 -4141725 412719",
       "-1791283 -39761 -3443669 84194 -818966 -2672767 10327074 3820196 1370409 16945113 1436440 -12876544 -1720205 -1781856 -2181607 5095015 -3193716 -61003 2778527 1465177 -1470884",
       "1456179 1772414 3624457 2887200 -255211 932907 487573 -7713957 -1470924 -12919014 501853 -20558686 -1780654 1060165 2399381 35182 1698018 1991406 808652 963608 -1962421",
       "-1807034 13018189 252296 -1294804 -1019893 6079611 4549773 -22479881 -3663719 7473379 -102147 5375199 -231158 -1489811 1170058 -1769742 -1248414 -892116 432460 272597 -2164227",
       "386541 -23141066 102032 166242 249714 12253578 18091817 -7140187 -406979 -4903473 -1258345 4978131 71332 643364 961983 3973706 -2296460 2131885 -1000388 1537937 335502",
       "5530532 33391936 -2484300 29033523 -4765504 -7505810 23662666 8075590 8489789 -23073283 -1511284 19607611 -762831 28255430 -18342018 58982736 -5909594 22903246 10741719 -4182122 -1601319",
       "10105265 142795927 -33787708 73547146 -9327840 702757907 -136568479 227751297 54737877 72794346 -1429759 -82376872 -25709658 36390558 -43081497 18335414 109841357 -35769440 64087646 -55981899 -20931774"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "274556 64740 73144 136646 23280 178102 40996 193333",
       "-100025 -23633 231234 -307692 129104 -460429 -152637 720928",
       "290409 56304 2672248 -2483671 -2866748 482217 2991682 -420244",
       "22719990 -785785 -2828989 -8934641 4703131 -15306744 -1615869 -10739579",
       "3519007 -3884891 3579107 -11275457 -10320745 11817039 -24825858 -1460344",
       "-1134942 22579498 13894990 17847235 -14961130 -15364307 -10559624 -5625881",
       "-5633583 11788734 27202857 -7620449 31726274 9449144 -3205158 -12698140",
       "7666082 -161467742 97058489 85989674 -1472265 -32406995 -12246054 -21686386"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "241001 24291 116588 50057 50057 24291 50057 50057 32358 108519 32358",
       "107713 726245 -870270 125971 125971 726245 125971 125971 -699919 555615 -699919",
       "437844 -148755 -1039924 812722 812722 -148755 812722 812722 248359 -1436184 248359",
       "0 0 0 900840 -900840 0 900840 -900840 -1799939 0 1799939",
       "26024386 -13711562 -19599372 -12100133 -12100133 -13711562 -12100133 -12100133 -6209872 -4571095 -6209872",
       "-10135597 -24621947 -3807141 10387977 10387977 -24621947 10387977 10387977 -10428281 24674293 -10428281",
       "0 0 0 23347707 -23347707 0 23347707 -23347707 23370303 0 -23370303",
       "4651252 -2203324 31014815 1824856 1824856 -2203324 1824856 1824856 -31392822 -27309876 -31392822",
       "0 0 0 466832 -466832 0 -466832 466832 0 0 0",
       "0 -1814709 0 906094 906094 1814709 -906094 -906094 0 0 0",
       "0 20777741 0 20806643 20806643 -20777741 -20806643 -20806643 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "1234047 290593 524646 209016 209016 290593 209016 209016 -685 815686 -685",
       "-32247616 21304830 18974538 11133003 11133003 21304830 11133003 11133003 2417922 9995855 2417922",
       "11026464 23767620 10072333 -15548111 -15548111 23767620 -15548111 -15548111 17640497 -24128891 17640497",
       "0 0 0 -30694997 30694997 0 -30694997 30694997 -19653133 0 19653133",
       "8305536 19845623 -8147226 -154470 -154470 19845623 -154470 -154470 -41900962 -21377492 -41900962",
       "2577070 -20077937 60424457 3229896 3229896 -20077937 3229896 3229896 -7045414 -31780273 -7045414",
       "0 0 0 -31074415 31074415 0 -31074415 31074415 97066362 0 -97066362",
       "-527470326 -94021497 684433232 -814165703 -814165703 -94021497 -814165703 -814165703 -478378299 1258477438 -478378299",
       "0 0 0 3320045 -3320045 0 -3320045 3320045 0 0 0",
       "0 -30037239 0 -21187449 -21187449 30037239 21187449 21187449 0 0 0",
       "0 -355526342 0 252013105 252013105 355526342 -252013105 -252013105 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-746303 -100612 -289775 -177860 -177860 -176010 -140163 -140163 -37099 -390959 -37099",
       "0 0 0 1533787 -1533787 0 -1135162 1135162 -398625 0 398625",
       "809154 -2417149 -586602 1900161 1900161 202237 592932 592932 1286053 -2976924 1286053",
       "0 0 0 -2521125 2521125 0 -6614538 6614538 9135663 0 -9135663",
       "34912402 -5404720 -26510686 -16785319 -16785319 -13431363 -14882785 -14882785 -4219365 -12812820 -4219365",
       "-1918410 -41831818 9534825 4382828 4382828 -31330958 3948634 3948634 -20837709 18601042 -20837709",
       "-7927134 -2126474 -41486243 9248752 9248752 -15814929 441076 441076 24826433 40105425 24826433",
       "-863858 -31326021 -10711049 -27161351 -27161351 36282805 23755822 23755822 4203224 8197039 4203224",
       "0 0 0 -31533324 31533324 0 -31533324 31533324 -31533324 0 31533324",
       "-7219872 -5612357 -69544529 45389194 45389194 85582030 -24841048 -24841048 -62064514 16535739 -62064514",
       "96207802 714316502 -631990277 80746223 80746223 -530581693 961458095 961458095 -421105488 -343121866 -421105488"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "640954 151171 117611 117611 254493 23868 357329 142081 23868 142081 102235",
       "885542 213208 577982 577982 -485333 1187125 -2663107 1785653 1187125 1785653 -2198287",
       "4237649 -13854035 -133943 -133943 15430939 25848996 -6393293 -15090425 25848996 -15090425 8033678",
       "37017425 -7052339 -19534272 -19534272 -16406358 -11718526 -21065338 -17530851 -11718526 -17530851 -8039443",
       "1331747 23835213 31325263 31325263 -870464 -5330706 -3617564 -26453836 -5330706 -26453836 -24838748",
       "3017754 -13793842 -1097946 -1097946 -48993911 18455933 41995219 -1955091 18455933 -1955091 -24000693",
       "-3591950 103665885 -24202426 -24202426 -33002082 28283230 -9133136 -4312519 28283230 -4312519 37772161",
       "-99988138 169376249 -261576951 -261576951 367586617 21973673 178506725 -30852030 21973673 -30852030 -485196171",
       "0 0 1089942 -1089942 0 316703 0 -1406645 -316703 1406645 0",
       "0 0 -5420456 5420456 0 7852530 0 -2432074 -7852530 2432074 0",
       "0 0 26516259 -26516259 0 26516259 0 26516259 -26516259 -26516259 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "477801 43574 217136 217136 -68 56121 -40 204563 56121 204563 68720",
       "102297 2554306 -1221252 -1221252 -13157 20436 -21128 1324061 20436 1324061 -2529433",
       "1544753 14889072 -336003 -336003 -13400398 -19144988 17509575 -261076 -19144988 -261076 14763179",
       "39341777 -1726622 -21993958 -21993958 -8382839 -671753 -9896692 -21937387 -671753 -21937387 -1765755",
       "17237 27934098 27899808 27899808 -44557 -37408 -69383 -27905585 -37408 -27905585 -27946292",
       "2940576 -16744354 5312118 5312118 15637890 -35894520 -38139838 5354643 -35894520 5354643 -16656502",
       "2473883 -39902294 4351840 4351840 -46243260 -3351423 24899806 4351248 -3351423 4351248 -39863093",
       "250408490 -298937118 -82712994 -82712994 1044769416 -151991647 955319756 -78739802 -151991647 -78739802 -310183469",
       "0 0 2154980 -2154980 0 -1684974 0 -470006 1684974 470006 0",
       "0 0 873003 -873003 0 1886159 0 -2759163 -1886159 2759163 0",
       "0 0 26516259 -26516259 0 26516259 0 26516259 -26516259 -26516259 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -2646186 0 2125650 520536 2646186 -520536 -2125650 -1605114 0 1605114",
       "0 22648174 0 36386027 8910321 -22648174 -8910321 -36386027 13737853 0 -13737853",
       "0 -1006606 1005590 0 0 -1006606 0 0 1006606 -1005590 1006606",
       "0 16981263 33996859 0 0 16981263 0 0 -16981263 -33996859 -16981263",
       "356050 41858 172846 70675 70675 41858 70675 70675 41858 172846 41858",
       "791032 88910 -1939360 1322560 1322560 88910 1322560 1322560 88910 -1939360 88910",
       "-2361095 -20448996 6828743 6734461 6734461 -20448996 6734461 6734461 -20448996 6828743 -20448996",
       "-30218576 8273646 14926622 14906241 14906241 8273646 14906241 14906241 8273646 14926622 8273646",
       "0 0 0 -729828 729828 0 729828 -729828 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "26431*s1*s3 + 1091*s2**2 - 11723*s1**2*s2 + 3249*s1**4 + 100000*s3 - 48471*s1*s2 + 35715*s1**3 + 9087*s2 + 42763*s1**2 - 77231*s1 + 21588",
    "graphs": "undirected",
    "scale": "34735524246",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-731842381817282 7657793047080489 -1141742824157188 1741135393311100 14139310286496996 -3383325672824086 43438275297237904 -17680588069424496 -2279641197823878 2379399818242753 -4960634837669508 -1940198775294668 21519134757810400 25193985390114980 -20925280746611416 7463960977526275 -34629348097622764 36197408426467208 29561621417943828 -3367036504049914 -20271909974503172 2217917969575860"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "2284009578589508 -2669650514225346 33457630831140644 -50085998880735296 37046705515625840 -3421196972130928 -392328048322326 -21128274127030736 13327005428170530 -6745616559791215 780219148482180 -19339602037939868 -26295890312222844 33976140581676796"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 33"
      ],
      "multipliers": "-694200357370179 -22890634485919436 -778012268446637 -51296090542417592 46739181129898208 1286213009608714 -1493765876611932 -5420866452630989 -19838307166864704 -9088033404437772 -34722602307882296 -11049648729185698 7517547591916632 16120220475494590 31326326893954416 -1490845586874519 -27150377234939152"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 23 33"
      ],
      "multipliers": "51841839526908728 -21159974022036268 2160455456523676 -7841119492264871 -23613051830306240 22946411228259508 -9878970008457482 18275357490632280"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "8074 2830 5243 6494 12488 1637 1193 1632 5667 3424 626 1128 691 3734 5436 3757 1609 2112 5533 9428 758",
       "6243 -6642 12886 13862 -8027 -3835 -2807 -3833 -13293 14043 1648 -1687 527 19381 4217 7998 7549 11846 -11054 -15508 -592",
       "-35015 101070 -149877 174871 -398039 -15494 121229 208505 -22423 7324 -368123 72748 -248471 -171431 500710 -157209 253653 261452 42531 227538 -332318",
       "-252160 38318 -260552 -101232 788054 -84117 134862 -2273 -21146 -74188 -525131 -20767 -152623 -51465 9519 -35110 -13676 457678 -547559 -291732 38640",
       "-188693 -73474 -39841 156575 534173 22779 -105443 101450 -630142 -31960 290283 75182 -106272 -143454 12552 -121077 173883 -227731 571091 -399709 -798465",
       "2730 10330 -17041 -318168 -53314 -11858 26275 -4590 390388 -42097 158625 4752 51238 -139057 588971 -41885 -102624 618559 883316 -893457 562561",
       "-59141 2915 -36695 32675 22943 42841 -50552 38965 -1086910 19097 -479700 -6653 -69396 -52866 -367240 -89177 214007 222050 573278 465208 919042",
       "34613 12226 -7063 -521516 -56736 43310 -41190 87369 64878 89301 712227 -125684 68718 -77051 -654119 -112541 388365 1180575 -7719 437677 -404356",
       "-771135 68943 -438345 615640 115563 -276 79233 127019 -156133 -96243 1109418 -44725 -223941 -131469 534985 49600 122835 9204 -404174 241404 596168",
       "556020 -4986 48382 1194719 -73513 -57566 72727 41713 291863 -53006 -2383 66108 27220 -1056361 -732975 -370712 49334 194650 -78564 -430207 168196",
       "-1439535 -172916 739643 445135 -19352 -60551 -121214 -157792 590471 161296 -424311 9538 502342 153853 -308318 -203657 267594 87979 366894 146366 -84181",
       "3557 -76252 358237 -326373 63709 -212014 219068 -90152 461190 -60183 74523 248573 -1420307 109920 -382521 107530 1182377 -467441 64410 -225424 306121",
       "223781 820 -478343 -185497 64231 -88076 135074 -129982 1875 -301420 -72318 246566 1335533 -215982 210634 382747 1463260 -300826 -169166 -157576 116817",
       "216810 -182216 -1217686 445891 12352 -208981 108965 -190980 380090 -37241 2499 119122 43860 1341216 -351299 -1211327 111347 -40252 354279 -19808 21419",
       "-117839 -710917 -1193404 141493 -64 -156729 -826586 -1194791 332686 1212531 -240861 -355876 -370186 -539679 -44036 1017993 -2378 29323 392109 275890 -174134",
       "293373 -256501 394118 326895 61866 93096 -1123480 -1085286 -8891 -1948506 -95357 -1447686 -263030 142216 423658 -182294 303777 258289 -19438 208084 -114566",
       "-65632 689231 154699 -728 -68616 160909 2325123 -1512687 -285917 396357 124615 -1305345 75464 -143501 25028 -179080 -302 -137653 224308 -4935 -218774",
       "-108528 2543986 120186 8147 -109221 341723 -1074576 -1692569 -205584 157545 109690 1561119 -107892 28356 35706 -371359 1135 176627 -200773 -149740 -59135",
       "-4428 2058277 -133187 -157350 74160 -2317974 -1013279 1296903 141894 962026 -56243 -2178119 176985 -21671 -157139 -215510 348988 -518284 102669 -235109 118982",
       "-894180 2292789 -1894801 1967819 -1163705 -774799 1621492 1174111 377971 -3445802 -578294 593098 -526517 1996762 -2384088 5713786 -1061680 1081958 1652729 -573211 -962898",
       "3656628 -17007195 10636734 -3198061 2293123 -69218413 11442420 -21042987 -6861978 -13374307 6471453 27906084 3111761 -7286991 8054483 -2662806 -13084984 5734899 2115817 13630791 -2521315"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "47115 27225 7683 12196 10932 28488 16252 37280",
       "-16321 -9436 14852 -21737 27232 -58412 -36662 84200",
       "64901 166307 -1146334 1754547 968059 274347 -1834322 -235096",
       "-2657679 429446 44345 1359190 100790 1096433 1285301 1163693",
       "332964 1670817 -726037 1272019 788918 -2918513 1908456 -740606",
       "255143 -2186931 -2894731 -1325619 2490734 625996 1715267 348333",
       "909892 -1764718 -2213121 1543560 -3719647 -806273 442507 1603838",
       "12106096 -47041100 40046199 34428745 16246792 -6616753 12365910 -5561542"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-60944 -8713 -45921 -3149 -3149 -8713 -3149 -3149 -26481 -28148 -26481",
       "42024 101222 -72206 6503 6503 101222 6503 6503 -76813 105765 -76813",
       "171868 36326 -213882 174170 174170 36326 174170 174170 60901 -238213 60901",
       "0 0 0 248851 -248851 0 248851 -248851 -494982 0 494982",
       "-3132380 2039585 1742041 899412 899412 2039585 899412 899412 1189590 36638 1189590",
       "-998431 -2234694 469699 1918805 1918805 -2234694 1918805 1918805 -780668 3388964 -780668",
       "0 0 0 2715839 -2715839 0 2715839 -2715839 2730760 0 -2730760",
       "-830725 -255099 -4083256 -610252 -610252 -255099 -610252 -610252 3212374 2846813 3212374",
       "0 0 0 317359 -317359 0 -317359 317359 0 0 0",
       "0 -497053 0 246597 246597 497053 -246597 -246597 0 0 0",
       "0 2410433 0 2429300 2429300 -2410433 -2429300 -2429300 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "103049 59555 36725 3364 3364 59555 3364 3364 -38 96292 -38",
       "4329161 -2323245 -1357843 -1071408 -1071408 -2323245 -1071408 -1071408 -135338 -1091673 -135338",
       "0 0 0 -3579184 3579184 0 -3579184 3579184 -2273963 0 2273963",
       "-1167062 -2464863 -3248295 1053613 1053613 -2464863 1053613 1053613 1518006 5390762 1518006",
       "368739 -2865883 7245551 1035441 1035441 -2865883 1035441 1035441 1370902 243402 1370902",
       "1024660 -1272032 -311043 2863230 2863230 -1272032 2863230 2863230 -6317126 190443 -6317126",
       "0 0 0 -3494022 3494022 0 -3494022 3494022 10999074 0 -10999074",
       "-74603328 -27276574 56940727 -85339275 -85339275 -27276574 -85339275 -85339275 -77756159 103724557 -77756159",
       "0 0 0 1937023 -1937023 0 -1937023 1937023 0 0 0",
       "0 -3783178 0 -2203295 -2203295 3783178 2203295 2203295 0 0 0",
       "0 -5233286 0 4492920 4492920 5233286 -4492920 -4492920 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "133231 69358 43466 10149 10149 77005 6326 6326 3747 112874 3747",
       "279966 -238473 -101832 307739 307739 163036 107580 107580 197297 -336433 197297",
       "0 0 0 561563 -561563 0 -227796 227796 -333766 0 333766",
       "0 0 0 -340735 340735 0 2878824 -2878824 -2538089 0 2538089",
       "-4217471 2009923 1764434 1495397 1495397 2518036 1362766 1362766 1262808 840250 1262808",
       "-474383 -5305488 3224332 850044 850044 314134 1360055 1360055 -2346815 2214556 -2346815",
       "958250 2314505 4731506 -213157 -213157 1417044 -711459 -711459 -2251635 -5074442 -2251635",
       "-182342 1655946 1051691 4102452 4102452 -4429773 -2397006 -2397006 -674498 1390521 -674498",
       "0 0 0 -3672947 3672947 0 -3672947 3672947 -3672947 0 3672947",
       "-11152020 -9114580 -24389514 7534258 7534258 41122433 -28173348 -28173348 -14808372 2887708 -14808372",
       "-4022949 -59456456 91564174 -28531103 -28531103 6102371 -74916928 -74916928 81868045 9953094 81868045"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "81591 47143 3154 3154 28123 880 73477 4063 880 4063 45325",
       "294949 169034 107262 107262 -90111 193479 -310655 304476 193479 304476 -224270",
       "4605052 -2020063 -1198482 -1198482 -849122 -2101374 -2095469 -1734940 -2101374 -1734940 -1705360",
       "689911 830407 -1163364 -1163364 -1673413 3877535 -945019 -2976691 3877535 -2976691 1009635",
       "94344 1228358 4384808 4384808 1045335 -156710 271552 -2528207 -156710 -2528207 -2687164",
       "915065 -5310333 669263 669263 -2920611 1663464 4952375 855836 1663464 855836 -2651307",
       "1228627 -5419424 1245991 1245991 6138069 1685356 -2321606 262825 1685356 262825 3094159",
       "-12420366 26486793 -58603255 -58603255 113996005 21509181 34788175 -5421387 21509181 -5421387 -124027562",
       "0 0 234513 -234513 0 318304 0 -552817 -318304 552817 0",
       "0 0 2159102 -2159102 0 -1951422 0 -207681 1951422 207681 0",
       "0 0 3088568 -3088568 0 3088568 0 3088568 -3088568 -3088568 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "285421 41092 122514 122514 -1074 82169 -1108 81504 82169 81504 123047",
       "156986 739691 -287543 -287543 -15167 46788 -13929 409915 46788 409915 -644366",
       "953184 1797230 94987 94987 -2018672 -3686839 1820739 92079 -3686839 92079 1800449",
       "-4560004 1999865 2028391 2028391 273369 912469 2007297 2008044 912469 2008044 2011995",
       "-59509 3181617 -2126205 -2126205 -2418730 2199217 403877 -2136310 2199217 -2136310 3184932",
       "7899 3261724 3246620 3246620 -12631 -2666 -20719 -3241511 -2666 -3241511 -3275213",
       "509916 -2932936 259151 259151 -5190965 1404596 5410354 259039 1404596 259039 -2935090",
       "4316500 1266564 -3508199 -3508199 18356207 441712 18674540 -3302251 441712 -3302251 663510",
       "0 0 475058 -475058 0 -286046 0 -189011 286046 189011 0",
       "0 0 92183 -92183 0 630868 0 -723052 -630868 723052 0",
       "0 0 3088568 -3088568 0 3088568 0 3088568 -3088568 -3088568 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -1535884 0 1233758 302126 1535884 -302126 -1233758 -931631 0 931631",
       "0 2638020 0 4238182 1037859 -2638020 -1037859 -4238182 1600161 0 -1600161",
       "0 -112391 112287 0 0 -112391 0 0 112391 -112287 112391",
       "0 1978046 3959766 0 0 1978046 0 0 -1978046 -3959766 -1978046",
       "-89962 -25999 -57508 -3230 -3230 -25999 -3230 -3230 -25999 -57508 -25999",
       "-638583 -176104 727281 -610334 -610334 -176104 -610334 -610334 -176104 727281 -176104",
       "2681834 297471 -2135250 -2059517 -2059517 297471 -2059517 -2059517 297471 -2135250 297471",
       "2652295 -2711263 344007 293497 293497 -2711263 293497 293497 -2711263 344007 -2711263",
       "0 0 0 -864950 864950 0 864950 -864950 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "400*s3 - 200*s1*s2 + 100*s1**3 + 100*s2 - 123",
    "graphs": "undirected",
    "scale": "31157043604237",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "4062877872169235 22651795712054392 11999377887445308 2253860983498689 40319261424487528 -15565630342117776 82840633489182640 -51745175767992904 -10133568053738140 14062976627347490 369356177490415 -8614448342620939 -8895760046978821 -5959598120564711 -75003778548033744 -20628703234170800 -137938230284083792 40785257470273632 -8822825040285589 106794122029543456 -34707930897354860 -2631531735627356"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "00 12 13"
      ],
      "multipliers": "-17753256284393908 5572150857415554 44691527248899496 -166150429149511936 147257738869867872 -14572883674326204 5175003310961925 -4273894679262444 24569613012515972 43476290088159000 -4902794858811050 42850764984406136 3954954829821298 32695826701236692 -10152315904742856"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12"
      ],
      "multipliers": "266797177307251 -47082422613326464 -8709872335438606 -55661005007870704 84171485299708992 9313286040151024 -9406024872629894 -133134606852710528 -12382096955870360 -41211576599536040 -55228724245313568 -7214794978051256 16051602200989798 34079352318198132 42698493678633272 2521626590302818"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 02 12",
       "01 02 22",
       "01 23 33"
      ],
      "multipliers": "130929219717036272 -63713841823117152 -35050224903468744 -4281857277298250 -3601407815106834 -35412091722252580 -60924763487936816 72187392690791216"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "172258 61786 110403 155672 251129 39831 21953 40022 123510 69559 18869 20620 20195 94963 86844 100874 34106 60898 121385 175193 21266",
       "114214 -148094 262456 293870 -215265 -94444 -53631 -94269 -297555 274354 41528 -26107 13888 414145 55694 188379 131200 284438 -242401 -345813 -13666",
       "561270 -91745 645113 -398389 1672085 -41174 -50621 -40338 -200818 -877651 1673812 -58699 1620121 -286877 -1708545 -143653 -183298 -150959 -172692 -1723612 1668441",
       "17186 1075531 -1177299 2614709 -2293970 417215 663204 390437 2802121 -1378396 -462100 684161 -434228 1250160 -3161102 455503 1225387 26546 2710084 -1810197 -442184",
       "-3132393 -106825 -2315071 787346 7246269 -587680 560517 -357824 -1333696 -568005 -4325661 375788 -2239240 561927 -1460092 -139337 251958 1847067 -835354 -3631921 -4123595",
       "-310520 879165 -1529096 -1037020 -1292731 311161 586929 2056960 659820 -947610 -2383038 -889036 1079780 -2472668 -1746428 1774451 -1883220 9809669 -1365133 1958214 3260622",
       "-441967 211789 -634608 -1025322 -123732 932920 -907374 1514250 887673 -234231 6687678 96736 -491358 -3404990 5758401 -1544145 1874296 4776801 4367633 -4457477 -4264354",
       "183686 -35896 166724 -656040 -130796 -685122 815754 -933921 -287027 -660813 -6353478 678866 164167 232280 6514647 -313288 -1380968 -1053367 5243724 -5239203 7255194",
       "2568080 -115618 1367954 -2115564 -661955 -982484 1129027 -370587 9237597 -576140 -1692293 -87144 3210538 545129 2827702 1920984 -4923138 -805245 -5825903 -3866090 -3909857",
       "5546593 -490343 2954353 -9988393 -642618 264433 -909810 -1067898 -1228691 1659734 -3301235 -288823 389597 3105693 -3877273 -327869 1487956 1667301 5260411 -110150 -3894190",
       "-9358580 -769979 253075 -4632342 1070170 -550265 -157459 -1084574 3936679 1880439 4362798 -1054193 -2185836 7913960 49002 2639367 -2385216 978733 1998935 1226719 2895351",
       "-4916264 -456864 2781479 -1292094 8137 -1482289 1543257 -1484175 2695182 -2268569 -2738749 1791695 7586970 424566 2038118 -2539675 11553493 1122984 -2112823 2110537 59327",
       "6344428 678557 -7941909 -3934395 969906 -1905101 3607976 -420995 850598 -3459356 2899818 1835557 -6366390 3973536 2256315 777168 5864079 288614 -4903764 -315377 3632369",
       "1062377 1120650 -9977990 1029247 -269040 1236340 -481602 258395 -4092387 -771857 525256 -747212 10690001 6827893 2382871 -1391189 -3629238 1840 1892545 1672771 -2712615",
       "1466894 -645407 3450692 2448450 60065 -1770998 2219764 -1234607 1828713 -2057631 376611 162406 -2789760 4891709 -287402 -16642363 -4180959 3929438 -817247 1552829 659300",
       "-1919244 7335928 7324375 -1751286 -1236156 4337221 1956752 10910129 -5558802 -11299372 -521784 2087006 -1326494 5118275 2680527 2323077 -1611660 -1423492 -2054646 -279016 -2241781",
       "-1138642 7732311 2148573 -280743 -978960 546893 20182390 -8285538 -3715542 2531660 2238061 -5904640 1168785 -2484275 -115040 1802119 -1524739 34472 1534256 -294755 -2086248",
       "1444321 -1969163 1637864 2309524 149702 -18059 -6683753 -10562553 162318 -13668875 -462037 -15935715 -2012082 959438 2137153 3029944 900026 1207736 1298907 2064197 -1509220",
       "-702147 17844464 1013870 -665839 -519914 1724973 -10067468 -15969413 -1158883 -719581 1100040 13166036 -629329 -699769 469545 401844 -2333715 2769019 -2372801 137137 276561",
       "-36547 19484934 -1332103 -792159 488939 -18938212 -6994410 10107122 1397604 8484074 -834120 -15013469 447194 17809 -692284 -3696677 3861276 -2711931 -812923 -2617160 1356747",
       "814591 -20699065 7610731 5457062 -3101685 -86101514 11474910 -5236619 -12383635 -31004040 9317301 36601098 4361278 -5704767 -77294 20821122 -19164052 4780117 21082025 16164027 -14000529"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "863501 553538 112477 196362 210290 539497 342364 647373",
       "277430 178986 -229230 327453 -660877 1168596 841506 -1786809",
       "21715941 -3125935 -922693 -9784365 -63698 -9264675 -10773733 -9725703",
       "-695205 12606884 -3103571 23425097 4300518 -2278070 -18685953 -6034760",
       "4070820 8093246 -2414164 10430941 -8355821 -26601315 20435298 -1018901",
       "-7265332 22491457 33021511 -12318581 6681856 -3876663 -105389 -10425338",
       "1444235 3104434 12134205 910100 -46165024 3809561 -13858149 12185035",
       "22444493 -79421324 77513585 59156372 12772873 -105216 10868538 -3248423"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-1349975 -171289 -954944 -110866 -110866 -171289 -110866 -110866 -677476 -448153 -677476",
       "1234270 2183566 -1573021 310233 310233 2183566 310233 310233 -1454756 2056040 -1454756",
       "3102752 -442012 -4511801 3942749 3942749 -442012 3942749 3942749 779349 -5652435 779349",
       "0 0 0 3865216 -3865216 0 3865216 -3865216 -7573071 0 7573071",
       "7108860 -13031073 6167364 3887508 3887508 -13031073 3887508 3887508 -12216827 8495173 -12216827",
       "-24720518 7241702 19517691 13741685 13741685 7241702 13741685 13741685 1722665 8534688 1722665",
       "0 0 0 -21918617 21918617 0 -21918617 21918617 -22374066 0 22374066",
       "-7682559 -12537425 -27486031 3247652 3247652 -12537425 3247652 3247652 17985220 33704073 17985220",
       "0 0 0 5110415 -5110415 0 -5110415 5110415 0 0 0",
       "0 -7559974 0 3673118 3673118 7559974 -3673118 -3673118 0 0 0",
       "0 19285665 0 19846783 19846783 -19285665 -19846783 -19846783 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-936316 -641871 -257665 -18151 -18151 -641871 -18151 -18151 -20517 -878661 -20517",
       "14659209 -15473493 2069247 7617693 7617693 -15473493 7617693 7617693 -14622004 6432588 -14622004",
       "-29244261 13431389 -5191898 12348194 12348194 13431389 12348194 12348194 -13585746 12676305 -13585746",
       "-11289979 -6144762 49319312 8244443 8244443 -6144762 8244443 8244443 14068702 5207417 14068702",
       "0 0 0 29016323 -29016323 0 29016323 -29016323 18445752 0 -18445752",
       "-9693194 -16986225 -26300361 3036718 3036718 -16986225 3036718 3036718 23549869 41508249 23549869",
       "0 0 0 28401344 -28401344 0 28401344 -28401344 -89354188 0 89354188",
       "-94394682 -35372080 84445388 -115031563 -115031563 -35372080 -115031563 -115031563 -92678360 141337739 -92678360",
       "0 0 0 24125884 -24125884 0 -24125884 24125884 0 0 0",
       "0 -35461446 0 -10959836 -10959836 35461446 10959836 10959836 0 0 0",
       "0 -19244533 0 31133632 31133632 19244533 -31133632 -31133632 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "3093234 1568488 699634 402428 402428 1974072 199983 199983 229601 2237077 229601",
       "4015344 -5302455 -1494622 5223220 5223220 2572600 1343149 1343149 3697576 -6515400 3697576",
       "0 0 0 9138572 -9138572 0 -3064191 3064191 -6074381 0 6074381",
       "0 0 0 -5721217 5721217 0 28913990 -28913990 -23192772 0 23192772",
       "-34815839 6506212 18704430 14282968 14282968 20957215 10541196 10541196 5769429 11027838 5769429",
       "1154952 -49065165 4892236 -5128160 -5128160 20399036 -805543 -805543 -17726077 18901045 -17726077",
       "7918407 11339664 39462528 -5953187 -5953187 16941074 -2870030 -2870030 -19469718 -39539060 -19469718",
       "57207 1383754 10417551 32273159 32273159 -20900000 -30238248 -30238248 -14634257 10934542 -14634257",
       "0 0 0 29778889 -29778889 0 29778889 -29778889 29778889 0 -29778889",
       "-29098535 -9661951 7030333 -43442973 -43442973 84661751 -112545693 -112545693 74733201 -9486393 74733201",
       "-37862957 70951955 -186183311 25933992 25933992 129880128 -16670059 -16670059 -80392592 -43623920 -80392592"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "1818192 1161765 96408 96408 460844 74321 1466772 178023 74321 178023 998639",
       "4514411 2871602 1362711 1362711 -1207903 3954146 -6073320 5259723 3954146 5259723 -4809113",
       "-36871960 11221318 15086012 15086012 11559643 9974348 19270800 18177179 9974348 18177179 9560382",
       "1282217 14990340 28200889 28200889 -2218192 12104815 415445 -28570580 12104815 -28570580 -16420482",
       "-1059496 24530241 13139854 13139854 25446011 -34917468 -22667479 4594433 -34917468 4594433 -4035336",
       "3390133 -5302484 8028312 8028312 -36117958 -20587840 38808802 11952082 -20587840 11952082 -43084510",
       "-30961064 82503293 -44944547 -44944547 -15147361 5544549 3827509 -13053488 5544549 -13053488 -25735297",
       "23235388 -79233146 -57452352 -57452352 291701629 37064779 93116267 -10991319 37064779 -10991319 -212011915",
       "0 0 3217220 -3217220 0 5716712 0 -8933932 -5716712 8933932 0",
       "0 0 24693267 -24693267 0 -20480441 0 -4212826 20480441 4212826 0",
       "0 0 25040961 -25040961 0 25040961 0 25040961 -25040961 -25040961 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "4840030 579609 2146990 2146990 -61435 1379971 -67529 1354804 1379971 1354804 2158368",
       "-2886366 -11381158 4134976 4134976 732383 -144595 475960 -7221203 -144595 -7221203 10588577",
       "1868262 -14889593 10262567 10262567 -1854486 -15285307 -1849602 8606383 -15285307 8606383 -11977454",
       "6547513 22105391 -3742893 -3742893 -19634828 -23888628 15097288 -4278612 -23888628 -4278612 22659295",
       "-36652363 14076564 17782134 17782134 4375285 5841044 16838008 17510273 5841044 17510273 14234124",
       "-130530 -26902965 -26075118 -26075118 341303 -316511 231741 26130030 -316511 26130030 27010711",
       "2786012 -18755119 -920498 -920498 -45955883 15554754 42015541 -877169 15554754 -877169 -18162176",
       "81879846 -22143344 -27159835 -27159835 269627698 -31634297 283376439 -20661564 -31634297 -20661564 -40701292",
       "0 0 -7373299 7373299 0 7974881 0 -601582 -7974881 601582 0",
       "0 0 -25040961 25040961 0 -25040961 0 -25040961 25040961 25040961 0",
       "0 0 29730075 -29730075 0 23473970 0 -53204045 -23473970 53204045 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -18692486 0 15015455 3677030 18692486 -3677030 -15015455 -11338425 0 11338425",
       "0 21388087 0 34361600 8414573 -21388087 -8414573 -34361600 12973514 0 -12973514",
       "0 -2501827 2484249 0 0 -2501827 0 0 2501827 -2484249 2501827",
       "0 15978009 32182128 0 0 15978009 0 0 -15978009 -32182128 -15978009",
       "2229665 703893 1254964 136126 136126 703893 136126 136126 703893 1254964 703893",
       "6443517 -863748 -6289897 7074821 7074821 -863748 7074821 7074821 -863748 -6289897 -863748",
       "-28921327 7090970 14703156 13986820 13986820 7090970 13986820 13986820 7090970 14703156 7090970",
       "-20468292 78658494 -66714923 -15392889 -15392889 78658494 -15392889 -15392889 78658494 -66714923 78658494",
       "0 0 0 -8448016 8448016 0 8448016 -8448016 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "90198*s1*s3 + 7529*s2**2 - 78012*s1**2*s2 + 19358*s1**4 + 53005*s3 + 61088*s1*s2 - 17450*s1**3 - 4862*s2 + 120509*s1**2 - 200000*s1 + 1762",
    "graphs": "undirected",
    "scale": "31223697677",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-50290589040863 1436483478575234 -193430917097343 273859518848141 26100586083148888 -4940225478785940 -5199455229553035 -31250884852818152 -2809871513817363 -5690897699109507 -1634123282895941 -1650068690327698 39454861565012904 38416220098348344 -17000296439442792 1341399110642213 -42720299090533648 100392247809651456 80860263077266352 65337174041892592 -57115081439691248 8648473751734128"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "23580880113456876 -13699147425489052 21634936527684168 -16920934645695328 64172797647471888 -5436738992505691 620235590023052 -31601160274501864 22959553794033276 -27928017621930812 -6160401092239118 6182301446919028 -76196079437870656 50768413803208792"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12"
      ],
      "multipliers": "44933177453308 -44581394408554832 6642006675207843 12504046518762274 22220184627511148 13480129331228132 -3949180293481838 -100338080332021120 -63370237440054888 15507914924066376 -85399507657576560 29005190729172136 35665580255298396 11284836153172940 85378590624464848 -2281252859929304"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 23 33"
      ],
      "multipliers": "63836834159734296 -32868989121507408 6610937837706341 1441425831049985 -59696771872561760 68060548082357896 -25961283608491272 -90563645754044192 60186205870676304"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-12275 -3755 -8520 -9259 -19054 -1993 -1761 -1989 -7515 -4086 -2673 -1524 -2910 -5745 -5713 -4913 -2821 -2911 -7041 -10170 -3147",
       "-9387 13241 -22633 -23217 17724 7046 6195 7053 26505 -19157 -9671 -1252 -2217 -29014 -4374 -12323 -9632 -19412 11630 24332 5220",
       "245531 32133 165337 205389 -954254 149649 -133190 116244 221701 39942 426520 81459 17901 -88863 180427 -84329 171939 -335883 675915 448249 -201350",
       "224039 181879 -77033 128252 -672587 -86973 294659 37642 613728 -38359 -768095 -51302 42940 115039 207105 104788 41179 621066 -436919 284062 599441",
       "-123904 115486 -264997 363805 154149 -2669 128856 209004 147007 -237531 -300023 209927 -252576 -420307 494127 -430857 549067 779987 479285 -548361 -769988",
       "-108837 -11050 -38628 -396103 2700 -12469 3223 -40616 -223602 -26402 252095 4905 -3860 -86501 876496 21548 -252310 95254 852867 -756376 1285677",
       "158818 -8367 97720 439398 -6594 -81486 93300 -100717 577378 -56633 -590978 84192 62287 189166 780754 196812 -431017 -1241303 -280269 -760970 -414741",
       "-37405 5232 -28525 -537784 -34241 -51470 71174 14939 1031655 -925 1309754 -95045 167683 537 391784 149043 -281009 493620 -666411 -310716 -348346",
       "-445146 116041 -423437 1200216 66812 -52314 200029 139741 -343757 -311723 706319 147835 -154813 -485314 419147 -247554 408607 -344442 -809726 305697 626360",
       "-1907212 -151108 304078 412285 70012 7849 -188349 -100985 534761 251078 -148480 -158872 135632 686063 83482 161964 -175452 153565 448686 369353 -40721",
       "175090 -118833 355271 983371 -42368 68640 -240609 34558 326538 406174 65802 -210427 -443504 -955710 -766769 -199295 -1466203 410699 216806 -367952 164911",
       "-63790 -77715 530708 -258313 47073 -238085 260557 -16792 541205 -2321 143153 162607 -2138120 258460 -419930 184766 671120 -331637 -7441 -220116 317961",
       "-346877 -117982 1491610 -235373 7265 -110773 20960 -116213 324998 57248 -190020 241977 865042 -1307958 -327833 235813 974299 -209842 -211264 -385893 285153",
       "59373 -429604 -1443803 266710 34851 -122803 -379715 -644742 324386 861102 -19915 -341131 -15110 -708423 -197594 1863577 654426 -44497 356723 -119254 -20551",
       "254142 -664776 -785758 274863 122414 -668800 380383 -455021 899677 827650 205853 486458 701940 625250 -981845 -1552071 592212 -349971 322573 -555814 526775",
       "400672 -1302933 38099 105570 243932 -229876 -2788930 -464674 540551 -1389278 -243161 5544 -154467 118407 286915 -442462 261592 207320 -274632 237188 336114",
       "-217018 5521 -389991 -246648 -32229 146360 -866256 2159725 64836 751436 -146688 2505352 64326 107409 -214902 579582 -267590 -4474 -279825 -147934 202390",
       "-151828 2318911 20845 -141943 -80442 323786 -914943 -2732090 -109179 621368 27711 1880262 -286132 -115666 201661 -337383 -242174 193276 -235836 160164 -87210",
       "12554 -2893206 88304 -115956 32407 2201208 1682674 -1437897 -124964 -515880 -96132 1839712 -207088 -257643 435204 214621 -581348 352553 -67169 639381 -143482",
       "279104 5022387 -1244515 4454208 -1100517 3726785 2200661 -441817 2237120 -14177990 2519120 2825277 3735809 5017674 -9411769 6534173 478621 484857 3567499 -6245846 1686515",
       "-221082 12100262 -4328488 393837 705670 82083940 -19055407 11374562 8852268 23128349 -3532667 -27351852 -1997450 7444350 -4748314 -16156817 20614150 -5185747 -12927795 -19498302 9627027"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "66846 35459 10913 20450 13172 42735 22204 48273",
       "-22846 -12144 16764 -27458 59725 -99369 -71865 153124",
       "24553 15528 -581103 609765 493750 113106 -501327 -176613",
       "3087484 -495237 -72390 -1527926 -89464 -1294748 -1535917 -1370866",
       "-317548 -2441731 902286 -905938 -718091 3341281 -2469624 787067",
       "-117973 1893591 2609743 2641682 -2609169 -868207 -2400728 -351876",
       "1094490 -2561813 -2835941 1769620 -3687886 -1053624 919060 1773974",
       "8895876 -37245754 31245794 26482904 20428927 -9889517 15735778 -7299391"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-95423 -14535 -50813 -15024 -15024 -14535 -15024 -15024 -36029 -29311 -36029",
       "66496 159928 -150794 28677 28677 159928 28677 28677 -124414 133382 -124414",
       "0 0 0 189866 -189866 0 189866 -189866 -378843 0 378843",
       "136056 -27967 -405928 283825 283825 -27967 283825 283825 94903 -526725 94903",
       "-3598914 2354526 2127146 1124739 1124739 2354526 1124739 1124739 1341912 88852 1341912",
       "-1224599 -2696362 423722 2141537 2141537 -2696362 2141537 2141537 -966315 3911113 -966315",
       "0 0 0 3163242 -3163242 0 3163242 -3163242 3170666 0 -3170666",
       "-928952 -188567 -4696555 -674132 -674132 -188567 -674132 -674132 3827525 3325768 3827525",
       "0 0 0 249185 -249185 0 -249185 249185 0 0 0",
       "0 -378653 0 188701 188701 378653 -188701 -188701 0 0 0",
       "0 2812821 0 2822142 2822142 -2812821 -2822142 -2822142 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "175342 93152 40604 20729 20729 93152 20729 20729 -85 133772 -85",
       "4796405 -3238844 -1078427 -580294 -580294 -3238844 -580294 -580294 -361822 -1089620 -361822",
       "-1335471 -2690813 -42489 3348712 3348712 -2690813 3348712 3348712 -614442 3434499 -614442",
       "0 0 0 -4128157 4128157 0 -4128157 4128157 -2785470 0 2785470",
       "994576 -130739 7938575 1040613 1040613 -130739 1040613 1040613 -1115681 -4177596 -1115681",
       "635544 1889981 -3777630 1028173 1028173 1889981 1028173 1028173 -5911850 -2963400 -5911850",
       "0 0 0 -6009466 6009466 0 -6009466 6009466 17812446 0 -17812446",
       "-43143614 -34102423 71054740 -55461573 -55461573 -34102423 -55461573 -55461573 -84474941 116746297 -84474941",
       "0 0 0 832103 -832103 0 -832103 832103 0 0 0",
       "0 -4172522 0 -2783977 -2783977 4172522 2783977 2783977 0 0 0",
       "0 -10376264 0 7775780 7775780 10376264 -7775780 -7775780 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-227124 -65361 -52801 -54315 -54315 -120592 -26709 -26709 -27349 -118376 -27349",
       "0 0 0 -478338 478338 0 173333 -173333 305005 0 -305005",
       "-132786 519922 -37513 -305770 -305770 -72123 -10743 -10743 -292951 478710 -292951",
       "0 0 0 -308688 308688 0 1836441 -1836441 -1527753 0 1527753",
       "-4886608 2013874 2386645 1843464 1843464 2951599 1602842 1602842 1341359 1157635 1341359",
       "-377696 -5098555 4750518 679299 679299 -1067562 703438 703438 -2951311 2931340 -2951311",
       "1122788 3499383 5190579 -26701 -26701 1197649 -1293141 -1293141 -2384094 -5912091 -2384094",
       "275594 -2626716 -312191 -4302163 -4302163 5444138 3034800 3034800 -161419 -1832206 -161419",
       "0 0 0 -4274016 4274016 0 -4274016 4274016 -4274016 0 4274016",
       "-6990122 -8034154 -17723071 8067511 8067511 29281798 -18677256 -18677256 -13244033 3067808 -13244033",
       "-14539436 -29949499 99972662 -70545152 -70545152 22776717 -107847492 -107847492 86145524 50235720 86145524"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "141349 74975 16746 16746 32832 7784 92195 24577 7784 24577 59316",
       "-225424 -111594 -25302 -25302 -61713 -281221 388597 -307638 -281221 -307638 451422",
       "5113130 -1959480 -1970245 -1970245 -1129254 -2657553 -2394059 -1822841 -2657553 -1822841 -2041067",
       "1084239 1086717 -797746 -797746 -2251640 4156042 -1306519 -3666752 4156042 -3666752 1717993",
       "-173926 -2272153 -4760219 -4760219 -1029670 938399 80070 2918410 938399 2918410 3755051",
       "685773 -4145209 482716 482716 -5147900 1428656 6218087 477749 1428656 477749 -4253458",
       "-2881864 10686070 -3957229 -3957229 -5065098 -1998403 1962404 -6757 -1998403 -6757 -4121879",
       "-21554301 -14666317 -78192656 -78192656 191902838 33054863 88642252 -48629052 33054863 -48629052 -98321061",
       "0 0 208534 -208534 0 239838 0 -448372 -239838 448372 0",
       "0 0 1110546 -1110546 0 -1060032 0 -50514 1060032 50514 0",
       "0 0 3594004 -3594004 0 3594004 0 3594004 -3594004 -3594004 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "227794 25719 101152 101152 -366 60302 -537 66750 60302 66750 94497",
       "154012 671491 -257277 -257277 -7171 41851 -5566 373928 41851 373928 -584973",
       "908654 747171 967075 967075 -1972672 -5152665 977502 960963 -5152665 960963 752392",
       "-5121873 667666 2994987 2994987 1288563 684560 1747665 2989567 684560 2989567 670995",
       "-247213 4727489 3456223 3456223 -573587 189939 523484 -3969360 189939 -3969360 -2723947",
       "-1312049 4541569 -2051292 -2051292 -2973510 979489 2799412 -650109 979489 -650109 5991034",
       "-583406 3446505 -310752 -310752 6522843 -1472395 -5875874 -310877 -1472395 -310877 3443816",
       "13097908 -1057281 -6373357 -6373357 46216853 -5275550 52298053 -6114201 -5275550 -6114201 -1794857",
       "0 0 393593 -393593 0 -472612 0 79019 472612 -79019 0",
       "0 0 732334 -732334 0 417623 0 -1149957 -417623 1149957 0",
       "0 0 3594004 -3594004 0 3594004 0 3594004 -3594004 -3594004 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -664701 0 533947 130754 664701 -130754 -533947 -403192 0 403192",
       "0 3069726 0 4931749 1207702 -3069726 -1207702 -4931749 1862024 0 -1862024",
       "0 -218646 218078 0 0 -218646 0 0 218646 -218078 218646",
       "0 2299427 4610827 0 0 2299427 0 0 -2299427 -4610827 -2299427",
       "174361 46254 76120 26011 26011 46254 26011 26011 46254 76120 46254",
       "-311898 -70947 806017 -530538 -530538 -70947 -530538 -530538 -70947 806017 -70947",
       "-3700370 270394 2345056 2289054 2289054 270394 2289054 2289054 270394 2345056 270394",
       "2223226 -3314069 922695 817328 817328 -3314069 817328 817328 -3314069 922695 -3314069",
       "0 0 0 -465253 465253 0 465253 -465253 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "17157*s1*s3 + 1787*s2**2 - 15182*s1**2*s2 + 3940*s1**4 + 14744*s3 + 12306*s1*s2 - 4905*s1**3 - 3160*s2 + 36363*s1**2 - 50000*s1 + 1800",
    "graphs": "undirected",
    "scale": "124888584495",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "-214105581817496 2589615104721698 -968734059830862 -1353955708047116 14402259185774896 -51895476997835152 56143558433942808 -27355021125175012 -3846909108522378 6799947295014808 894269391435593 1702038354796203 19479456122520536 18341076279655108 -13226931592804140 3798323883380960 -40715426882787312 117851404764945680 49586409599997704 3587631056625980 -44562630614206888 5167397278566113"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "22363459726608256 -12319744978988764 59789516097250120 -10416214037337458 56742399731234032 -5158467239329382 75404846695603 -21984563805554288 23716500793032540 -22660506055858496 46450964327402064 -40587151287576632 -7426409001550378 68324361132867952"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "00 11 23",
       "00 12 13",
       "01 03 12",
       "01 23 23",
       "01 23 33"
      ],
      "multipliers": "321858353810217 -42875270743266296 55232581363691056 -85869918965337360 56173734298491512 11947088885279550 -53988880056882040 -40150290102158304 -7422251788956838 -37960940848393632 -102898780256828512 11121484412953252 -10078954047231952 5074395996090504 81736985712530112 -2846518088293889 50521376861343056 -50484223397419456"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 02 12",
       "02 12 22"
      ],
      "multipliers": "56997617641127304 -28999267642428844 4356424246830278 916507857917756 -53487422591432856 -25210603363948648 28545305344544612"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "10027 1593 8434 4285 17370 472 1121 462 3197 3793 3520 1029 3612 2794 6942 1270 1986 781 3009 8059 3707",
       "-14586 23646 -38258 -32273 26975 6938 16712 6888 47522 -30307 -24695 -2657 -5253 -36479 -10173 -9427 -20150 -16360 8480 38021 14259",
       "44016 -18584 61094 -2758 -175903 50266 -75703 133742 -216703 7726 218812 -39392 105773 -124387 -6581 -11873 66788 -748579 746449 189802 -330083",
       "341339 87847 154154 131487 -896420 26101 63985 12501 460643 23954 73346 38202 80452 30932 287240 -12847 69367 158182 42156 519694 340607",
       "-1764 119371 -182748 354359 22004 -28539 163554 210381 56416 -171333 -447551 134717 -146618 -305365 551867 -289827 462577 569277 472197 -212987 -550462",
       "151974 15893 58517 204413 -49214 -47219 76353 -11993 -280588 3024 -1079071 -3893 70995 120867 376032 92990 -55411 -608434 71703 -398724 762450",
       "-200047 -17427 -74196 -594335 19898 6924 -28243 -29803 47266 -8087 636035 -23476 -26269 -120478 585344 24717 -277455 329829 666737 -665385 689030",
       "82303 -3829 50256 106180 -15770 -61722 73346 -63102 881698 -38119 198657 34463 68262 96919 618055 134691 -315954 -623248 -479009 -626596 -601784",
       "526327 -97775 413437 -880455 -73146 30905 -151755 -114908 380676 253674 -668363 -107612 181888 410794 -425815 163492 -231438 356589 476812 -203220 -470714",
       "1246276 172986 -320306 -624666 -84883 -15133 223133 153985 -549709 -269804 226717 108937 63752 -600191 67020 -101875 311603 -132093 -521111 -245586 -59712",
       "624723 -64269 56956 841714 -18373 61461 -163479 -33752 53276 206461 35729 -82673 -525040 -688941 -482032 -200214 -1152000 190148 278563 -275873 51982",
       "313187 -31238 -201434 -135450 68823 -116186 133658 -82661 181944 -68855 125647 113732 -1736794 741508 -75626 23909 400531 -272216 172558 30865 108546",
       "321927 108365 -1178337 123294 3409 163608 -111756 54369 -455313 -113455 21550 -135472 328615 1078649 473950 -173625 -817797 183353 85177 357857 -272097",
       "328002 -496963 -1258195 388185 109473 -205730 -317359 -529048 556754 743053 50352 -224575 353684 -268494 -361379 895220 779747 -1583 299403 -213743 221462",
       "131817 -282523 -216309 102716 62688 -422330 466625 -178705 452663 365504 187918 461744 532177 445948 -626173 -1916445 318202 -261857 148535 -409943 338599",
       "-199378 336900 -192444 -19415 -109455 -77446 1600150 1867131 2767 1369358 89230 -189820 -13560 159058 -295753 541615 -191309 48775 -50346 -184037 20227",
       "45863 355529 230995 169764 -47094 45459 1305718 -1160983 -162868 -205713 121969 -2360868 5043 41086 28211 -256423 174447 40341 101691 -91717 -129872",
       "-258423 1232626 -70871 -120261 -146811 594491 998911 -1756487 -434544 1013810 -32586 1496705 -68159 -192907 105977 317360 -273257 -56153 130114 103483 -316069",
       "-53567 2848928 -48475 22412 -43308 -1274369 -1677432 298745 94631 767781 71373 -678338 -57232 105066 -141587 -374092 302842 -97067 -105343 -304288 68748",
       "1664566 5014930 657226 4338353 -122990 -314267 3455046 914425 1524347 -9997298 2113490 3251602 3445784 4107958 -6136419 5127433 1009091 962796 3045292 -4161670 1407400",
       "1931540 14443908 -2181136 4736757 707024 84144321 -18165780 12112840 9718456 7549357 1686361 -10572580 -619069 5728271 -7354639 -13113073 17566915 -3198249 -4451333 -15647307 6693430"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "-78068 -23057 -19027 -35933 -8166 -50817 -14493 -54826",
       "-30762 -9215 59877 -81534 48584 -139367 -57634 217511",
       "43362 8152 524993 -518752 -534374 50740 577744 -27542",
       "2490873 -224192 -170732 -1308863 92035 -1187400 -1070024 -1165744",
       "442988 1403964 -846170 1001710 770814 -2290106 2517829 -241809",
       "-242165 2087783 2013961 1859270 -1801750 -1178524 -1764654 -623521",
       "625624 -1864204 -2413617 1185209 -3614781 -927352 38759 1341696",
       "3863931 -34925592 23959900 20523703 9544116 -9780978 6231507 -6583222"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-79090 -9436 -36292 -16669 -16669 -9436 -16669 -16669 -13748 -31976 -13748",
       "25710 203250 -209436 16141 16141 203250 16141 16141 -194325 187585 -194325",
       "0 0 0 218150 -218150 0 218150 -218150 -434246 0 434246",
       "283850 -46250 -876904 588096 588096 -46250 588096 588096 73103 -968688 73103",
       "2841494 -1615369 -2069768 -1284245 -1284245 -1615369 -1284245 -1284245 -781078 -376041 -781078",
       "-1124151 -2622255 -223060 1227923 1227923 -2622255 1227923 1227923 -1072404 2942974 -1072404",
       "0 0 0 2564852 -2564852 0 2564852 -2564852 2576981 0 -2576981",
       "551756 -217065 3522127 273009 273009 -217065 273009 273009 -3423453 -2859721 -3423453",
       "0 0 0 152619 -152619 0 -152619 152619 0 0 0",
       "0 -436334 0 216705 216705 436334 -216705 -216705 0 0 0",
       "0 2277445 0 2292809 2292809 -2277445 -2292809 -2292809 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "324400 95586 107589 60053 60053 95586 60053 60053 -415 203218 -415",
       "2051959 -3391852 509258 267896 267896 -3391852 267896 267896 -162040 -671720 -162040",
       "3119539 540397 -2822155 -2150313 -2150313 540397 -2150313 -2150313 -93839 -1452628 -93839",
       "0 0 0 -3438394 3438394 0 -3438394 3438394 -1894932 0 1894932",
       "875662 1100070 5352564 -486773 -486773 1100070 -486773 -486773 -949765 -4694973 -949765",
       "249191 461039 -2696963 1329443 1329443 461039 1329443 1329443 -5844381 -998958 -5844381",
       "0 0 0 -2199870 2199870 0 -2199870 2199870 7983419 0 -7983419",
       "-50848895 -31830558 99002256 -78893929 -78893929 -31830558 -78893929 -78893929 -75290955 151649174 -75290955",
       "0 0 0 764203 -764203 0 -764203 764203 0 0 0",
       "0 -3322067 0 -2314347 -2314347 3322067 2314347 2314347 0 0 0",
       "0 -16061973 0 11527861 11527861 16061973 -11527861 -11527861 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-223461 -32131 -78251 -56321 -56321 -66160 -39315 -39315 -16338 -110997 -16338",
       "0 0 0 458931 -458931 0 -299635 299635 -159296 0 159296",
       "-145859 984451 -200966 -453887 -453887 -63020 62045 62045 -494174 750054 -494174",
       "0 0 0 -339785 339785 0 -1496832 1496832 1836617 0 -1836617",
       "-3855829 890468 2923878 1673643 1673643 1736757 1468632 1468632 543499 1509540 543499",
       "-215535 -3939482 1804491 409980 409980 -3497503 399627 399627 -2518892 2429228 -2518892",
       "910149 1826952 4673992 -231689 -231689 647367 -925193 -925193 -2549534 -4401052 -2549534",
       "158808 -3207084 222072 -3167224 -3167224 4171364 2573430 2573430 -641585 -454211 -641585",
       "0 0 0 -3467960 3467960 0 -3467960 3467960 -3467960 0 3467960",
       "-1112180 -2705986 -7273570 5717413 5717413 10068821 -4006468 -4006468 -6594251 1125727 -6594251",
       "19907224 48466254 -95407778 61947291 61947291 -61489171 139719097 139719097 -45546550 -98629019 -45546550"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "183346 54116 32975 32975 63150 9355 98115 42778 9355 42778 34516",
       "-192894 -37952 30496 30496 -209442 -453078 649158 -423773 -453078 -423773 859778",
       "1266783 -203450 -102722 -102722 -378021 3377132 -904606 -2659569 3377132 -2659569 1810995",
       "-3884226 976242 2196208 2196208 1485495 2004910 2151432 1477594 2004910 1477594 1322957",
       "-146649 -2252152 -3437271 -3437271 -514661 1068334 505797 2618587 1068334 2618587 3311556",
       "-320740 2151951 -82047 -82047 5068000 -1216895 -4820585 -12660 -1216895 -12660 3608089",
       "-1364929 11303351 -3355180 -3355180 -3558995 568842 878501 41840 568842 41840 -458756",
       "-36556257 -12362913 -77976271 -77976271 158339760 7391661 99689889 -52649391 7391661 -52649391 -84022845",
       "0 0 -290825 290825 0 -113117 0 403942 113117 -403942 0",
       "0 0 -1108831 1108831 0 1489925 0 -381093 -1489925 381093 0",
       "0 0 2916195 -2916195 0 2916195 0 2916195 -2916195 -2916195 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "155230 15447 69941 69941 -163 22704 -154 62679 22704 62679 29969",
       "47465 670641 -310175 -310175 -8549 11951 -10925 356140 11951 356140 -651676",
       "-392763 905994 685710 685710 -1770606 -3601537 1353305 701617 -3601537 701617 886314",
       "-3983047 -982848 2403012 2403012 1238211 597791 27836 2389396 597791 2389396 -972241",
       "-1565873 3836530 -59836 -59836 -419283 1859824 3929903 -54295 1859824 -54295 3839575",
       "1530 3095130 3061890 3061890 -13846 -1073 -5749 -3063790 -1073 -3063790 -3077856",
       "385283 -3031959 58543 58543 -5418415 1369142 4206297 58478 1369142 58478 -3033163",
       "36738171 -41257795 -10029021 -10029021 144671872 -25920676 138246403 -8727386 -25920676 -8727386 -44941039",
       "0 0 -383665 383665 0 617732 0 -234068 -617732 234068 0",
       "0 0 1475430 -1475430 0 259122 0 -1734552 -259122 1734552 0",
       "0 0 2916195 -2916195 0 2916195 0 2916195 -2916195 -2916195 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -607210 0 487764 119445 607210 -119445 -487764 -368319 0 368319",
       "0 2490792 0 4001648 979936 -2490792 -979936 -4001648 1510856 0 -1510856",
       "0 -295262 293131 0 0 -295262 0 0 295262 -293131 295262",
       "0 1860534 3748117 0 0 1860534 0 0 -1860534 -3748117 -1860534",
       "-124419 -18263 -53878 -26149 -26149 -18263 -26149 -26149 -18263 -53878 -18263",
       "-370979 60870 1255849 -895011 -895011 60870 -895011 -895011 60870 1255849 60870",
       "3315392 -390360 -1906119 -1707405 -1707405 -390360 -1707405 -1707405 -390360 -1906119 -390360",
       "509590 -2693486 872517 376151 376151 -2693486 376151 376151 -2693486 872517 -2693486",
       "0 0 0 -239526 239526 0 239526 -239526 0 0 0"
      ]
     }
    ]
   }
  },
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "3598*s4 - 914*s1*s3 - 1390*s2**2 + 237*s1**2*s2 + 221*s1**4 + 10000*s3 - 6545*s1*s2 + 2483*s1**3 + 8071*s2 - 1927*s1**2 + 4598*s1 - 13858",
    "graphs": "undirected",
    "scale": "8293495689",
    "relations": {
     "row 0": {
      "graphs": [
       "",
       "00",
       "01",
       "00 00",
       "00 11",
       "01 01",
       "01 11",
       "01 02",
       "00 00 00",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 11 22",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "00 11 23",
       "01 02 03",
       "01 23 23"
      ],
      "multipliers": "115354131706035 235636717882801 363342258235060 12646661666268 -448031574920176 -100714215436757 823752322377778 -53391224097637 -40267121414313 736500278014722 -53903599040478 -28667677559777 -290314450253805 -264807337360346 314774919241641 -548790787325629 -642513899669970 536255991610019 223994537200843 939490530135138 902391897871495 -183436956344383 -243133147126542"
     },
     "row 1": {
      "graphs": [
       "00",
       "00 00",
       "01 11",
       "00 12",
       "01 02",
       "00 00 00",
       "00 11 11",
       "01 01 11",
       "01 11 11",
       "00 00 12",
       "00 12 12",
       "00 12 22",
       "01 01 02",
       "01 02 22"
      ],
      "multipliers": "-273825938964924 7573908329946 -109200715316755 -1231198574466331 900077619481355 -85048271109816 21783297759415 362488859445963 297465353681403 311941855244848 -35636160525585 -223512847229536 -121755580610151 923156735935600"
     },
     "row 2": {
      "graphs": [
       "01",
       "00 11",
       "01 01",
       "01 11",
       "00 01 11",
       "00 11 11",
       "01 01 01",
       "01 01 11",
       "01 11 11",
       "00 12 22",
       "01 01 02",
       "01 02 22",
       "02 12 22",
       "01 03 12"
      ],
      "multipliers": "-12133992939870 424026939596136 -321433292458804 91844543517757 -458733136297935 -420182965475464 -74302170781996 -1084723808350645 -277517522180702 130015382756984 -335440241391437 728062327463739 -62590522809077 682364673108234"
     },
     "row 3": {
      "graphs": [
       "00 12",
       "01 02",
       "00 00 12",
       "00 11 22",
       "00 12 12",
       "01 01 02",
       "01 02 12",
       "01 02 22",
       "01 23 33"
      ],
      "multipliers": "648424519275837 -126006525534923 -245061937816009 -132419550822050 213184296004731 -24328262282374 -281250837930302 -1190675781563449 584284627943883"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "01",
       "11",
       "12",
       "00 00",
       "00 01",
       "00 11",
       "00 12",
       "01 01",
       "01 02",
       "01 11",
       "01 12",
       "01 22",
       "01 23",
       "11 11",
       "11 12",
       "11 22",
       "11 23",
       "12 12",
       "12 13"
      ],
      "factor": [
       "-1736 -777 -958 -1749 -2505 -566 -211 -564 -1557 -622 -125 -188 -148 -996 -649 -1275 -284 -704 -1513 -1900 -169",
       "1001 -1211 2213 2667 -1887 -876 -335 -882 -2423 2219 328 -91 83 3640 377 1933 822 2825 -1955 -2636 -151",
       "14009 7447 2309 12736 -85438 6873 197 7819 28443 2618 -1678 2179 -3735 -2415 17357 -913 9290 -686 21370 33520 -1767",
       "-15247 4322 -17040 10412 9401 2081 2239 8682 21159 -9745 -24609 8704 -17744 -23894 34140 -21123 24698 58703 35704 -49048 -72592",
       "-4407 1986 -6086 -19328 -2378 -2938 5850 1508 -13530 -4860 -90436 -1992 5687 -7946 -30652 -3661 571 74328 -2889 32536 51568",
       "238 71 2 -20000 -2717 -783 1056 -730 -5799 -1458 26557 -434 3684 -6050 53729 1461 -12153 12603 67140 -55055 88320",
       "-8259 1957 -7826 -39232 -1663 3522 -2262 8779 -1557 5026 98463 -9615 134 -10109 -39464 -7568 27793 76742 -1551 32274 -851",
       "20420 -3870 16313 -61025 -3854 -8872 7068 -4385 93173 1175 -3343 -6080 32534 15427 18532 23457 -52669 22749 -51688 -28176 -7804",
       "69633 -2375 25866 -82131 -6639 5666 -10221 -7099 -33213 17537 -20487 -2551 -5543 29877 -40953 3823 4696 -19773 65971 -12702 -42090",
       "-111525 -5880 15596 -41794 5183 1085 -8425 -9886 5119 9546 -11044 -4523 5537 83609 33060 15160 14749 -9208 29874 38516 -15403",
       "-52382 -13950 95838 32682 -4993 -5994 -8272 -5343 46406 36389 213 -4953 -32089 -37890 -79130 -19187 -36917 -3070 38209 -25720 8436",
       "-7209 -6009 47109 -8023 1654 -9709 7148 -11740 17647 -7816 -10534 16925 107353 -42398 -8699 17963 115113 -23494 -2960 -19033 9459",
       "-10886 6007 -17569 33378 -8212 17744 -19469 2057 -37349 23435 6796 -23963 127234 -6113 -3092 -29552 -83482 18269 36251 11696 -34207",
       "22583 -29603 -51165 27700 6441 -34911 22315 -14022 58291 -127 3426 26848 20064 93620 -46905 -125400 28959 -9590 13281 -19540 27931",
       "11334 52650 119821 -8688 -590 25317 27252 67003 -40430 -105771 7932 2713 4380 31765 35395 -86318 -13161 11755 -31721 4977 -2764",
       "-28721 48220 -26422 -19488 -11118 17000 56662 140965 -15155 85537 -175 156187 13525 8320 -28575 25832 -15862 -11909 -11829 -28963 4575",
       "10830 -48936 677 1103 7475 -9120 -235389 68073 17650 -39697 -4912 66544 1574 7034 1258 -3168 4601 5220 -10282 1968 14728",
       "1071 -184077 -15404 9332 526 -18888 61552 185172 4745 -30277 -8950 -123363 8043 5982 -11914 38860 10305 -15532 22986 -4005 -4857",
       "-12077 213264 -32712 6569 -6391 -183803 -57740 99672 15029 36814 -12697 -156575 1421 23443 -32409 12958 35004 -24123 1704 -42080 7462",
       "-70034 113020 -130072 131304 -87401 52249 59305 -55220 53479 -514399 43361 97857 54246 162327 -319627 353368 -78009 24040 150237 -148688 -14697",
       "468225 -2291428 1400536 -148652 184416 -9824737 1713372 -1180103 -1425949 -1862219 823430 4159785 243011 -1490567 1530896 674814 -2189269 636091 1539987 2862620 -1329286"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "11",
       "12",
       "22",
       "23"
      ],
      "factor": [
       "8977 6530 890 1543 2523 5549 3982 6863",
       "-2602 -1900 1486 -2183 7061 -11158 -8963 17137",
       "217334 -35919 -12482 -54979 -5340 -66070 -147757 -95003",
       "-37223 42681 -28527 235265 15114 88546 -182398 -12443",
       "-9177 -198935 26331 -116677 -22785 246554 -87200 83718",
       "85578 -149243 -155367 138631 -271654 -76196 82161 132860",
       "14769 -107485 -353419 11315 271599 21259 76944 -35411",
       "1266306 -3786718 3650711 3018115 2461642 -807324 2032872 -636284"
      ]
     },
     {
      "placed": 3,
      "weight": "01",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "13453 1367 10495 784 784 1367 784 784 8396 3459 8396",
       "-16683 -25893 15163 -2940 -2940 -25893 -2940 -2940 13646 -24226 13646",
       "-34583 -3698 61217 -44731 -44731 -3698 -44731 -44731 -16638 73009 -16638",
       "0 0 0 43463 -43463 0 43463 -43463 -84692 0 84692",
       "-265894 164194 117128 62049 62049 164194 62049 62049 103225 -8410 103225",
       "63866 161958 -68205 -170002 -170002 161958 -170002 -170002 56011 -287245 56011",
       "0 0 0 219520 -219520 0 219520 -219520 225311 0 -225311",
       "-73759 -45026 -342087 -51727 -51727 -45026 -51727 -51727 242300 231002 242300",
       "0 0 0 70772 -70772 0 -70772 70772 0 0 0",
       "0 -83218 0 40179 40179 83218 -40179 -40179 0 0 0",
       "0 192697 0 199556 199556 -192697 -199556 -199556 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "17173 12514 3391 620 620 12514 620 620 -30 15912 -30",
       "-367502 178976 112218 75368 75368 178976 75368 75368 25608 79570 25608",
       "78768 167910 344896 -118405 -118405 167910 -118405 -118405 -38908 -404316 -38908",
       "0 0 0 -294436 294436 0 -294436 294436 -171207 0 171207",
       "96146 -25802 76916 216651 216651 -25802 216651 216651 -395187 -114815 -395187",
       "100403 -247749 594787 124752 124752 -247749 124752 124752 203315 135892 203315",
       "0 0 0 -213547 213547 0 -213547 213547 734504 0 -734504",
       "-6228721 -3986139 7643743 -7360415 -7360415 -3986139 -7360415 -7360415 -9635745 12472711 -9635745",
       "0 0 0 255326 -255326 0 -255326 255326 0 0 0",
       "0 -328166 0 -155627 -155627 328166 155627 155627 0 0 0",
       "0 -306222 0 322860 322860 306222 -322860 -322860 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 11",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-33587 -19519 -5502 -4143 -4143 -24409 -1703 -1703 -2285 -25122 -2285",
       "43677 -62346 -6449 53984 53984 31046 8073 8073 43857 -65584 43857",
       "0 0 0 -100297 100297 0 27017 -27017 73280 0 -73280",
       "354261 -163437 -112238 -111187 -111187 -205899 -99536 -99536 -111340 -51591 -111340",
       "0 0 0 -80060 80060 0 300382 -300382 -220322 0 220322",
       "-29332 -362666 345553 58945 58945 76150 84674 84674 -200608 176886 -200608",
       "75283 274849 357232 22353 22353 53485 -97111 -97111 -151751 -411018 -151751",
       "-22570 102751 45198 334594 334594 -349467 -196572 -196572 -15502 199112 -15502",
       "0 0 0 -298744 298744 0 -298744 298744 -298744 0 298744",
       "-1051358 -705906 -2031556 409958 409958 2908006 -2160502 -2160502 -1289403 -34276 -1289403",
       "-1361398 -5639840 12966077 -7146768 -7146768 1295163 -12051447 -12051447 11211829 4055596 11211829"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-15381 -11181 -631 -631 -2920 -253 -13596 -883 -253 -883 -10676",
       "53552 34879 9618 9618 -2441 43576 -55322 55254 43576 55254 -54907",
       "-396425 185594 65250 65250 42714 151788 151854 145389 151788 145389 132759",
       "4023 78972 383841 383841 106938 -9882 46213 -157494 -9882 -157494 -195415",
       "927 172318 -89178 -89178 -255816 267641 -49879 -282824 267641 -282824 -3652",
       "-83138 431122 -55856 -55856 241341 -164657 -399673 -81809 -164657 -81809 139163",
       "108291 -372545 108834 108834 352909 251334 -267913 -48753 251334 -48753 462159",
       "-1005647 -267016 -8326859 -8326859 21769938 4570036 8397110 -3631240 4570036 -3631240 -13550459",
       "0 0 28731 -28731 0 69406 0 -98136 -69406 98136 0",
       "0 0 242604 -242604 0 -183706 0 -58898 183706 58898 0",
       "0 0 251213 -251213 0 251213 0 251213 -251213 -251213 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "-58684 -5902 -26855 -26855 1471 -21119 1779 -11983 -21119 -11983 -35475",
       "46786 157192 -51297 -51297 -19933 19399 -15799 91280 19399 91280 -112262",
       "-370341 54057 127152 127152 91286 233568 65539 121498 233568 121498 58017",
       "-111134 187395 151681 151681 -57483 -297844 150297 138681 -297844 138681 189100",
       "-32264 382800 143898 143898 -147510 49741 29020 -313852 49741 -313852 -80033",
       "67569 -126941 272513 272513 245919 -78171 -73582 24015 -78171 24015 -419903",
       "50385 -217744 47851 47851 -434817 60229 470604 47843 60229 47843 -218029",
       "-326129 -289656 283511 283511 -1267286 -36655 -1387339 205472 -36655 205472 -58856",
       "0 0 86389 -86389 0 -82234 0 -4155 82234 4155 0",
       "0 0 95449 -95449 0 110685 0 -206133 -110685 206133 0",
       "0 0 251213 -251213 0 251213 0 251213 -251213 -251213 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 23",
      "basis": [
       "",
       "00",
       "01",
       "02",
       "03",
       "11",
       "12",
       "13",
       "22",
       "23",
       "33"
      ],
      "factor": [
       "0 -203476 0 163450 40026 203476 -40026 -163450 -123424 0 123424",
       "0 214567 0 344718 84416 -214567 -84416 -344718 130151 0 -130151",
       "0 -27863 27622 0 0 -27863 0 0 27863 -27622 27863",
       "0 160132 323064 0 0 160132 0 0 -160132 -323064 -160132",
       "-28442 -10396 -15360 -1358 -1358 -10396 -1358 -1358 -10396 -15360 -10396",
       "-84728 -19976 125391 -112617 -112617 -19976 -112617 -112617 -19976 125391 -19976",
       "261948 -23777 -184229 -147616 -147616 -23777 -147616 -147616 -23777 -184229 -23777",
       "199627 -220939 103755 59404 59404 -220939 59404 59404 -220939 103755 -220939",
       "0 0 0 -143054 143054 0 143054 -143054 0 0 0"
      ]
     }
    ]
   }
  }
 ]
}
"""

print(holds(DATA))
