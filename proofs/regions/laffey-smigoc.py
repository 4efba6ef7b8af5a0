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
 "order": 5,
 "symmetric": false,
 "doubly_stochastic": false,
 "unit_rows": false,
 "unit_columns": false,
 "parameters": [
  "t"
 ],
 "family": [
  [
   "3 + t",
   "0"
  ],
  [
   "3",
   "0"
  ],
  [
   "-2",
   "0"
  ],
  [
   "-2",
   "0"
  ],
  [
   "-2",
   "0"
  ]
 ],
 "intervals": [
  {
   "from": "0",
   "to": "519310963/1000000000",
   "answer": "impossible"
  },
  {
   "from": "519310963/1000000000",
   "to": "519310983/1000000000",
   "answer": "open"
  },
  {
   "from": "519310983/1000000000",
   "to": "1",
   "answer": "realizable"
  }
 ],
 "cuts": [
  "-1",
  "-3",
  "-5",
  "-6",
  "0",
  "1",
  "3",
  "5",
  "6"
 ],
 "pieces": [
  {
   "answer": "impossible",
   "proof": {
    "kind": "inequality",
    "inequality": "200826126*s3*s5 + 29564105*s4**2 - 303464941*s1*s3*s4 + 235415454*s2**2*s4 + 319182*s2*s3**2 - 3342347*s1**2*s2*s4 + 187919136*s1**2*s3**2 - 166542920*s1*s2**2*s3 - 35603785*s2**4 - 3897164*s1**4*s4 - 102695657*s1**3*s2*s3 + 237475876*s1**2*s2**3 + 18056337*s1**5*s3 - 48853406*s1**4*s2**2 + 1244410*s1**6*s2 + 404631*s1**8 - 345436811*s2*s5 + 376030551*s3*s4 - 483761759*s1*s3**2 + 143742110*s2**2*s3 - 1714919*s1**3*s4 + 759133526*s1**2*s2*s3 - 55659672*s1*s2**3 - 101161913*s1**4*s3 - 337374952*s1**3*s2**2 + 89609215*s1**5*s2 - 4473434*s1**7 + 1981865485*s2*s4 + 1111759204*s3**2 + 815766719*s1**2*s4 - 3109002718*s1*s2*s3 - 366458582*s2**3 - 504154458*s1**3*s3 + 2829391953*s1**2*s2**2 - 354974407*s1**4*s2 + 3437620*s1**6 - 4524912521*s1*s4 + 172772062*s2*s3 + 5654088211*s1**2*s3 + 2044136024*s1*s2**2 - 3701355403*s1**3*s2 + 546184448*s1**5 + 6777583029*s4 - 10120208435*s1*s3 - 2967186305*s2**2 + 20000000000*s1**2*s2 - 4085367269*s1**4 - 1689046854*s3 - 10362894506*s1*s2 + 9696684287*s1**3 + 1349776892*s2 - 5998892191*s1**2 + 16899297076*s1 + 2819432050",
    "graphs": "directed",
    "scale": "174611118948794",
    "relations": {
     "singular": {
      "graphs": [
       "",
       "00",
       "00 00",
       "00 11",
       "01 10",
       "00 00 00",
       "00 11 11",
       "01 10 11",
       "00 11 22",
       "00 12 21",
       "01 12 20"
      ],
      "multipliers": "352082351011780253188096 15574034783630463346933760 2741062651004553904783360 1044608736960988519071744 6044836430914350462533632 -282061106497656631328768 1020372273002435070394368 -10464213182893154700886016 -741510920860425433120768 13011075587650311277248512 -10375059630219316147781632"
     }
    },
    "blocks": [
     {
      "placed": 1,
      "weight": "",
      "basis": [
       "",
       "00",
       "11",
       "00 00",
       "00 11",
       "01 10",
       "11 11",
       "11 22",
       "12 21",
       "00 00 00",
       "00 00 11",
       "00 01 10",
       "00 11 11",
       "00 11 22",
       "00 12 21",
       "01 10 11",
       "01 10 22",
       "01 12 20",
       "11 11 11",
       "11 11 22",
       "11 12 21",
       "11 22 33",
       "11 23 32",
       "12 23 31",
       "00 00 00 00",
       "00 00 00 11",
       "00 00 01 10",
       "00 00 11 11",
       "00 00 11 22",
       "00 00 12 21",
       "00 01 10 11",
       "00 01 10 22",
       "00 01 12 20",
       "00 11 11 11",
       "00 11 11 22",
       "00 11 12 21",
       "00 11 22 33",
       "00 11 23 32",
       "00 12 23 31",
       "01 01 10 10",
       "01 02 10 20",
       "01 10 11 11",
       "01 10 11 22",
       "01 10 12 21",
       "01 10 22 22",
       "01 10 22 33",
       "01 10 23 32",
       "01 11 12 20",
       "01 12 20 22",
       "01 12 20 33",
       "01 12 23 30",
       "11 11 11 11",
       "11 11 11 22",
       "11 11 12 21",
       "11 11 22 22",
       "11 11 22 33",
       "11 11 23 32",
       "11 12 21 22",
       "11 12 21 33",
       "11 12 23 31",
       "11 22 33 44",
       "11 22 34 43",
       "11 23 34 42",
       "12 12 21 21",
       "12 13 21 31",
       "12 21 34 43",
       "12 23 34 41"
      ],
      "factor": [
       "-763003 -20300 -92291 -2996 0 -342425 -13619 0 -1355226 -442 0 -12390 0 0 -29496 -11478 -26661 -132034 -2010 0 -44856 1 -80773 -210777 -65 0 -1828 0 1 -4352 0 0 0 0 0 0 0 0 -16148 -207084 -8486 -1694 0 -13235 -3935 0 -457948 0 0 -19484 -2 -297 0 -6618 0 0 -11920 0 0 1 1 0 -14957 -848100 -15763 -895455 -6",
       "-1076716 -67475 -91405 -9955 -1 -1313450 -13488 3 -251969 -1470 0 -41191 1 1 -98026 -52913 -99706 -8482 -1991 0 -2882 0 66607 -830943 -217 0 -6077 0 1 -14467 -1 1 0 0 1 0 -1 1 -53667 -857640 -38960 -7806 0 18338 -14711 -3 -1755316 0 0 -1252 -1 -294 0 -428 -2 0 9826 2 0 3 -4 5 -68946 -65960 -69294 3172683 -3",
       "-1227048 1192903 -1374002 176006 5 -1117949 -202750 -18 -1044880 25978 -1 728188 -12 -9 1733112 620746 -1513945 -4295775 -29920 0 -1459394 6 1031503 11911198 3837 -6 107455 -7 -1 255780 14 -13 6 5 -2 5 32 15 948780 -1529834 456112 91575 13 253667 -223413 18 -1349067 6 6 -633939 -9 -4408 -8 -215317 15 4 152194 -36 13 -44 60 -26 808847 1031536 -1045942 1010408 -87",
       "-1161762 -12929392 12757951 -1907816 -80 -460144 1882627 30 -2185921 -281527 -11 -7892406 -36 -26 -18785076 8140598 -316149 -1039130 277785 49 -353014 -87 19168791 2193360 -41556 8 -1164547 -11 -32 -2771880 -31 9 25 -6 -7 30 54 -9 -10283841 -3691394 6003765 1201292 28 -2672327 -46654 21 -510751 62 62 -153567 14 41011 28 -52139 50 34 2828665 -73 24 -57 8 -41 10607769 5486941 -749323 -2109779 54",
       "67906670 -21223326 31445554 -4841141 1385177 25564908 4714433 -1406638 130055301 -755192 364865 -8985087 436665 184659 -39528251 24363190 -12558477 -12878671 1342540 -663369 -5024541 1463151 68190001 90611778 40520 -124902 -2391898 -83082 447608 -7108434 1060056 -444418 -459181 254951 -36100 -52144 -688574 904895 -18295900 74551401 -34996895 2441177 -582929 -21844063 -1633537 -386059 35445963 -846813 -846813 1053985 276212 396081 -459033 700968 -478527 72001 8894147 -241584 -478567 379525 917884 -467397 27624340 -457299134 291686043 101901267 -4187922",
       "187267071 35171957 -11050623 4194280 873876 144883537 -8461025 2613844 223310653 1819378 3542244 22087538 1023994 -2702404 41843500 -24064694 10960352 53627286 2026070 2798870 62137129 -5818628 -127287997 -61396900 1107932 1027069 3391896 253384 -1518878 5935231 1368165 -1621848 116226 724735 -1264102 -1712092 -5359893 -851413 23026047 -1109653159 754035456 -806214 -2384588 448454162 -8326500 8451107 193796012 -312002 -312002 14119935 6379492 1151561 1451792 2186512 -1162227 4560593 -16286762 4950918 -4354894 -15239324 1062072 -7015215 -22933450 -342040346 -214823359 -67945780 11436728",
       "199682253 -301933370 338002988 -36531246 1537141 120296453 39676146 -10622861 251839538 -18516466 15672103 -263303766 10531963 -6856587 -269899161 263666955 -9046335 -56598509 24408744 -18778313 78423663 11104468 188264512 101456984 -2877589 3946597 -25702350 -589167 -3354316 -44112610 24752461 -12797421 -30590909 6702198 -9162523 -5274450 -34532021 20543817 -219266244 52919195 -2409917207 13332388 -15417005 2427466507 -3279206 -8244271 131077701 -18488745 -18488745 54572435 129269343 14344893 647246 21287739 5370654 23122168 39971419 -14094362 -26674814 -32362600 8451838 -48334579 159970161 -894100701 -1991805835 136387996 -218972",
       "374845697 -139226086 313693289 162860685 104300432 222439548 -79849785 -144104047 -198296815 175243749 33501069 -218409616 -2025275 -80755154 -151521184 84499563 254974053 118970103 -99316405 -34294813 167020426 -173713334 -60053643 6107999 184985520 168766439 -109148009 -118719658 -11792258 -40491455 -86339780 65318430 -431201628 -22510070 -83107285 -230948472 -30882827 177672828 1660486566 4904809 -75956157 -6791353 70861594 -223286563 155839084 -370216429 -319451601 -293536436 -293536436 19568465 -286881070 4000668 -39082805 22742774 355958343 139085770 123478411 206406952 141946328 -33943016 -167164678 382623812 747409967 -117172204 -124443100 79132967 7528500719",
       "-2030903579 -1366258477 -938262982 -663112328 337254676 186857422 -3270932521 3665534980 575708742 -118993217 64518190 -859956027 93525422 -20968183 -2090720313 2067561730 -1709892267 -3659134342 -920429192 461937065 1465948362 392552961 -5720808760 -592747350 -82174853 13070421 -363190751 -12938506 -76560886 -1216735816 245988364 98554416 29730587 11563492 12127363 306628375 -323440070 401984405 -2008717882 804171268 453642328 111133241 16747193 509203950 -1428402954 1194753366 2186435717 -233206980 -233206980 -1998072637 502044340 -371464143 90463659 -883246563 21129585 145213079 -3290917755 1245975208 -53160824 667221998 -282339447 1944172066 2831613098 285095336 598424504 695408895 404564606",
       "-1274947789 -125976661 -1401519476 -110289391 598703798 231051055 -1474842795 -756581355 -924140716 -60172927 107844245 990484306 230510807 172201398 -1430442823 -456389224 -1081009215 -1210250176 -827130360 -239191895 13446747 1776718226 2921511625 -263599780 -25456222 104472787 -125538432 -200467816 -56306006 -936072033 -58329666 497824569 613561174 -78604934 -58459361 -221556955 111873619 759699479 -1740105492 312878124 284982784 -152171005 321730598 1588087331 -766611763 -246508367 2923437749 857101394 857101394 -2290285527 -7699531748 -927047524 -261770069 280609071 -127444576 313462459 -950319708 323628607 691125035 2016573735 614969230 197402512 -6544661804 371559129 557034216 870941125 1159464088",
       "1615599413 -42891036 1555236838 -363567526 -111761470 2481239652 2838840508 -4211969343 -3650176128 15387144 115157264 -1925960634 -232593802 327396596 3246816078 923256328 2872258635 1681306167 646381843 -358435623 -333688126 4003522170 -3476297744 523169880 13747777 -39022385 -314416129 -147612732 6768948 -27563838 167892340 -209960275 381030785 -158144639 -152332619 375281044 794509414 1162177211 -713205840 934302609 964983479 163836732 57631027 275153889 1210228361 -1458932148 722961699 -382535960 -382535960 -3829065977 -5313186294 98993832 -534671750 1082355947 -264407606 203956889 407481719 -1605494704 -706048044 3448365771 551254242 534206402 6689208062 -383974870 -462193067 2516696486 -1160453682",
       "748918376 891031813 -1530492655 -473403413 627450421 253871647 -252125820 -15414141 -1063649165 -61209108 25790610 1778147300 369455216 -426217407 -1057293215 -896545548 -1510090249 -818930365 312761953 -86724737 -303247979 13391984748 2113543014 -669902227 16472562 -15848874 -8777025 140963304 -12980237 -815519898 447673686 -148099757 -927309661 143731127 -40131064 -216929894 -1097743622 718682587 389047749 226302866 362719239 -383832023 -155261163 -1482082278 -217830867 -214134477 1767711513 -1274257038 -1274257038 1697977960 4624179620 754235932 237532015 293520378 -19104027 -320619155 -820088710 402231593 -362639863 -1401075622 -850009147 -399444743 -451570964 -728290629 -1731945457 946603861 389336346",
       "689666237 1545286957 -1783949781 -732913704 904900293 2317725619 525445456 -579408784 -6027357264 -392187861 153973567 2686158422 111728149 -31115330 -232763686 -2061313308 -1247554814 957453449 546540286 -282017553 -455730027 -6147090550 3557559172 -455535367 -99354305 -27907548 -87316632 160488641 180564245 -963071291 940394535 -20517902 -1378282217 223357446 121179851 326584560 -623908072 2604084869 -132325798 932722173 962493544 -729502713 224427360 -1442681230 -462796782 -919304140 7381182575 -1923411465 -1923411465 -1937417103 4460085542 566944828 181368254 537490780 -227482243 -562037035 -1431241415 997233419 -697332153 685247020 137078158 1975354945 781102258 -1191650946 -2599628755 4743158891 -205251329",
       "541019033 -1346063410 613586171 99948330 208990851 -1923252163 1169841900 -8658966689 1383577688 55810387 -203794826 -1803200761 300505484 154537758 -188186929 2815532421 -727620347 -2717570904 -179317981 -635408178 -666210006 -1534359828 -5464948937 769801634 -113003227 -73114459 -69533363 -312415599 -129733360 -823690510 36251432 906098478 292248260 -80187136 -170976841 -214192390 -500379673 -1871073181 -7431359222 1886494505 2032177072 631445140 27913144 -4080001073 309363679 -2300094342 904001422 -1706090781 -1706090781 3202992819 1462855179 -448872835 -140486924 2241740029 354141582 -110316811 558505767 281567527 -254922431 -2201261398 588149711 -865812718 -4825247864 -2350788664 -4787433079 468417160 1547503310",
       "2067377859 815812155 -5591384728 -900888010 344937083 3053472350 -514467960 -7020669614 2475918865 -655525394 99819527 4326415720 -117803575 231908953 -4595117298 -990486868 -5212224276 -5901699141 -927172166 -607556476 1557947385 -1683208864 1584248679 -3206881556 -364728568 -72298887 450535789 180457889 571679853 -2274840914 293559816 -245829641 -333152773 -48557460 147404700 41932422 672918029 514236997 3555952188 1221266380 975321930 -643455484 -33740366 1442627836 -145620263 -1816506171 -5930090035 -499869867 -499869867 278410062 -160638539 -1471937731 -503071043 1050961890 109363478 -1109968394 -396016481 -1808636018 -207509080 4526146671 401686339 -657376682 4068901104 111321460 -205719176 -1952106329 -1127062307",
       "812476583 -2538701356 2674806824 310682764 -54015256 1380728948 -1495064897 -6241759504 -2560663789 135169855 -173974440 -1455979182 13464263 59460915 -1722226686 1587278345 249767123 -1546226348 -337296351 829666156 599852874 -223515184 -1627734489 33318217 4704439 -166418362 400458013 418638974 -6731813 2288638990 -206618250 -815646994 -690255991 -92914023 373505249 759565125 394502644 -1259309549 5021069001 -2983009799 -2958372672 419899831 498845369 178595238 -914874579 -1881961140 1862930576 1258000559 1258000559 -3074707159 1651554511 -343210673 385522266 -557090458 -1236724831 803056311 -1952603279 459098836 2440828260 -2441943764 -14066616372 -811405141 -2615840851 1675656492 3469122069 1001383790 -1397544377",
       "856662019 -2393155714 4481930858 123056909 647753405 755051868 -1173808387 -6061910790 -2569087081 293307463 -295407346 -1626505258 180018817 -1230706235 -3055721722 1669866081 -332021366 -611845392 383708212 959809731 242811873 1145633722 -2858057537 910626119 219709095 -336474615 -451647022 585785197 340806430 2692369625 -205601415 -795881646 -924642386 214278433 -617892879 -1234610540 4448708470 3168781492 6493961316 -1312491295 -1213468212 376183071 565397472 1807269384 -155464336 2675007650 731754639 1140647203 1140647203 1548362509 2841695830 1179655349 973811678 -1719999738 734991984 -1812306114 -462300880 1780100874 -1504987655 -548994776 10488320428 7278602272 -4198406718 1741163693 3465387455 841015142 -1438858763",
       "-1682120188 1085118129 1390143315 439423569 1265746573 -604794560 -2967511400 -1099098519 2277750520 115408376 320200450 -17243594 614883117 -753895302 2953724358 -1426797674 1622072158 2973679611 766200634 527884100 997531180 337670312 2638157206 1300490214 88493949 297366325 -704106985 516862945 -110177449 1093494314 -218632093 991275485 2157814376 214993589 559413665 -769179799 2277721769 2935393802 -3529597476 3443867943 3643547449 -389037759 235143449 2312801620 727615866 203129452 -3539483047 -1151684055 -1151684055 5762272590 725908239 1406558963 622083039 -2254386956 511590757 453999409 -2085795447 695547877 -957047676 7090883279 -7875848822 12875545613 -774189804 -862766093 -1670131047 -1287911100 -37417463",
       "-1666587446 -369995957 2005441442 -270467690 199010143 585469488 -2808669515 -4078454923 773197972 89899385 52763571 -1083883864 -106559827 8356485 1153565793 79065296 1672532895 1815669792 -558329056 1224609401 508512700 -276539485 1206838038 630740845 17810338 -236516314 -427665131 -2319231 1185042996 553808065 43107904 543420441 -302985768 39736433 419568472 56745694 -20080809317 -2002523649 2586913212 234598890 328505771 -18003347 1011157370 453355796 -641288488 478540872 -1022144817 485508162 485508162 -180616172 331703921 -522023410 304825163 -448738022 484628343 2278804095 -4124937664 736310217 537599726 1960624544 3188676896 1623772294 233884363 156673590 328003538 -434511111 -820141482",
       "-4018906095 305855937 -5485022615 1170448589 -2821627427 -4090180526 239844531 -6872790633 4014427151 -370515042 -285572088 -97730366 -180134894 121397167 5671925370 -276032180 1801413440 -732031173 -1084114233 1229131017 2712992064 383486735 6577881163 -2141269553 -425586116 -266275738 1125978753 -207172696 -7135642 -1850960552 -175480948 -579993500 -126540856 322222282 -227824103 2102135994 3093671192 -5082343376 -1420340823 -2426030815 -2650388656 399377933 -1712872027 -1964105182 1074324200 6625570194 3656776537 1992775313 1992775313 -3960750552 -1407251331 -997423413 565739079 1728985177 4566881629 -1485609772 -5235262328 -126673727 854879883 -8883577076 1099789727 6805021848 5782693248 -169762294 -183597912 -1903749101 605691182",
       "-3417706507 1262886958 2164689788 -1288148089 1216082729 -1628004033 -4304733990 -6506751040 520209371 -232637864 153556789 1858859477 306630055 -2719236391 436876288 -889940337 489066948 2615511703 1001141691 2911611239 -3040453654 -522408200 -951592607 702575759 340857057 407192227 -758617736 -83522282 -1511445773 -4612450770 1420241865 -351393471 739137518 -218232055 -94824082 704433047 2138549895 4718945399 -1185584960 1277076509 1205860086 -1784810286 -368671761 2503622344 -276933404 14684333221 2145637063 -133432897 -133432896 1501015111 2279565153 1920147850 2203921551 -1930026064 3114345264 7325709078 1503795729 -271211782 408457760 4667600825 -1411182125 -10397747950 1294448466 695402015 1331328448 73257499 1362928156",
       "-4294035012 -842361739 3927965753 2388723185 -966734113 -1079268137 -3361877929 472347234 3781039995 1101328050 -140675500 -2573561961 -41454737 -674453111 -445741575 -453830645 3663901429 2141746891 -2610615919 -920908032 2545803065 490159566 2298432664 1233057147 687081858 95386008 190504728 369361605 -1398159671 1883949426 -348213224 1157524814 -5261859337 -512209014 -312290179 -2079516984 5691501081 -10146429985 7087865508 1947250158 2159700806 1553421889 1673251063 -4081410011 -970931634 976669646 427918179 -4574942183 -4574942183 -5548729108 1775291850 -2214546255 -636480623 1742509698 -2292145331 -2301182064 -6487975846 893114736 -2741713313 9258528582 1620782257 -4682016070 -2320885842 -3107467452 -6123273243 -462729233 -1546009646",
       "77588279 824565238 1000014447 651035795 -796592599 -4182329395 -2086790079 -1798089527 194810943 634591840 718821594 260798690 227588214 746289665 675284008 -556139012 -713405599 374234941 -1159921409 1247340996 -139440859 540745385 -1260183938 -298488306 597690947 893760606 145954433 -133042688 441738883 -1292985475 465321464 309111323 844970287 58887338 521319428 698820439 -4055590924 -251753876 -946005814 946725811 842797085 -457498144 101613888 1510854822 -1051678099 6054968658 2249375031 -150563473 -150563472 -3171222888 842145120 -1256996644 -166456890 -3366534912 -2965021949 -22163681383 10894653999 1142499557 2972002949 3140824005 -2532496828 -96773714 475744067 107956454 305783778 -250698710 1019574392",
       "5279872610 -976448709 -3679862348 3434810393 -2527347671 -5038421589 9674463378 1874476865 -1230306305 1053539757 290155335 -3653262 -424023359 3412482370 -4849644260 -499922872 -816867821 -5468152981 468211073 -3509993851 15403071 -25535149 -1725999719 -1694603484 716677865 393031253 1094002010 394434471 783746023 4858212461 -515240097 242519298 -1889422835 -407718004 1165431250 -2434818843 -3321009976 -4447104370 4115147509 163715824 -82846681 1425003730 -22993276 -3036056679 -520574314 12441938762 3170357101 -976258479 -976258479 2035471217 -4432136562 758859608 -2379214154 -772083838 -3403152661 7714193035 7459025608 5480490392 -3259023241 3300642465 -3438869852 5918498680 414077805 -1526035513 -3168371906 723636330 -1147957038",
       "5111124868 -3448267610 -11655121230 1217927381 106443123 700209183 1457552676 784428489 -4289344246 1260065477 -443528981 -9432614814 25446707 2464994735 5387969283 9616334263 4708203800 -2598924615 -1776848149 1086408849 12708235487 -564146907 5109776256 -361007746 1258602855 513655919 -3741446602 -55618645 -2181611011 7698144223 -146569494 225920389 1477840035 -174612398 -503545431 -1174783324 -334686394 6259813851 -1043668431 1255286381 1551930420 1313417696 625747450 1800973303 -2016644756 4221647374 -612111556 -65832485 -65832484 5136768880 3068573577 -318658501 1692269170 387864265 -752817763 -2759529577 -4211100669 -3934068794 1303943628 3258542093 591421571 -6535868102 -2480275900 690852182 1587466680 1463086476 691854383",
       "6174732244 2418054683 -878119799 -1404474234 -615177052 -1407133354 -13608684162 -3820201001 -5764288067 23644524 327436687 731403587 -692549191 5013415695 1473068251 -1835396983 -3227442987 5337476612 -2945925598 -3562319311 6725573108 518759385 1482094504 1335125724 -98875438 -186943459 -1719119910 -174672536 -270263899 4134373313 1614188666 -911660976 1741263185 -622702601 -789533049 1082763762 2136952626 -9113476845 -4034102416 974763037 608008074 -569790906 -1854441312 3471512822 -2893620606 -3529479134 -538088507 -440559331 -440559332 3070673323 -1617204930 -2851851486 -4152602985 -6845085413 1091833825 3275922383 4821136948 11825755100 -7941240851 -3409495516 1516192985 -3325818565 4291142705 1351964376 2624020367 1328598311 46255893",
       "-481983655 64387828 -4835764919 691230389 -1830659732 -3913368129 -917266525 -2574537350 786327303 39555871 -387530055 475723394 -180606160 -15475058105 1541169842 582426709 3157275660 -1146295343 -1290246597 98496577 5226609433 814799222 1358722743 -560555728 -328788048 257309195 396477189 -1132700431 71043750 -1563287485 -2160826794 1408315304 56205155 515914050 -803091578 1218614130 414332559 -4211933512 -4591812763 -735473474 -785784618 1026493158 943273507 2998114978 1990078169 -4852631208 1604681148 -166527538 -166527537 -8138595614 7092758106 2323664925 353757334 -5554960606 -15126349561 8638649075 8930192380 -3207383205 4998978538 3247243101 3755530694 3236456752 -709143027 1729397040 3650195555 -1214034900 1752652183",
       "-1129190323 -304602263 -1960625052 -164340123 141842969 2021784804 476336131 983489308 -75777826 95014634 -179479909 -1650811685 487148016 -23897882768 -1794042021 1847269345 -45436236 3898534649 -3152327937 -11763262150 1737848505 -662128233 -1069241104 1613165764 -765553087 -624983918 -349835049 1123659618 1020020045 970052760 2049729551 -733774275 -437895551 -660162494 800133125 592446859 -1418519149 5298410157 3371453570 167303526 57643555 443744396 -364783971 -2293192644 -2069516709 1949246143 -420134342 -157573625 -157573625 5172652887 -5084033635 -7282280791 -5289337777 3956809586 5449332523 -3614971724 -432960646 6350257976 -886448870 -3592758890 -2781490394 -1136379225 1719255060 -1042120699 -2193975685 643826836 -2066752519",
       "-5420210042 -698442940 -5514159029 3069503428 -6424712591 614895693 -1303302717 -1569609892 5453318590 455227946 659717283 -373984793 -337186591 1084945332 -4421904088 -1484664345 6007622648 3021320965 -2632338626 18504823729 4994019267 350589884 -751404449 1902148058 139416810 -201756683 3690575498 1901364948 818261123 248204488 -907295426 -523017299 -2580976919 -190914982 -10671371 -201598644 -361254056 13786906643 1707457381 -3400174292 -3743239802 3528082534 -332717476 -6951180348 -3031705495 -6608858277 62812820 -3913735668 -3913735664 -1907095476 -3437401813 -1220933286 -721932654 -1648862215 2054479795 2324977183 7656703609 10011254777 -3339291335 -733063194 -286601102 -879481949 1010274617 -1840135275 -3656956336 -1753192421 -2120363904",
       "-3429376451 127021208 28782110 -1373953217 2856576097 4808600264 -13581853322 -51527883 2524228414 -428491470 -444476497 -1393201300 838717156 9394622514 402489100 3605664920 112598768 4866608909 -2639732787 -10633036920 2176725812 17498322 217482050 1236498181 -410115891 -780524408 -392300048 1984702080 1581808351 -1659129189 1556270224 442552994 -3369134792 272641947 1521609855 1046639494 -376212500 9327957147 3276552406 628116097 718385637 1409439174 1924247534 -3439114934 -474711771 6432691914 -3375215310 -2222769230 -2222769230 -4254862895 -890477575 -3341289928 -1999800764 10957637756 -11967663481 4215212799 9075085734 -9624911508 -1619564444 -9374953518 -515887115 4869754433 -998742466 -1821261695 -3784045174 -432112446 -1078267081",
       "1856157408 -1373289799 155262336 -2006226005 7993842645 5367410251 2642087543 2371098415 -3626273448 -320344434 26336203 2292756299 492137672 -8097948406 -833997405 1093737441 -2804548603 1655485202 -6646428063 19824967132 845110959 -436442534 -692071090 940331716 276702101 -102718861 -1630392335 -1388413716 7425132541 1242603061 944115516 933975005 1396680786 -394575217 -85341502 -1422520448 -524330337 -8308278959 -1023574334 3255673327 3124722783 -2143677208 997951318 2255199893 -209208675 6056179885 -2392615643 1922685466 1922685465 -759554108 -633845259 -2343542125 -7912120675 2831869035 -1800859216 -1481406653 999370846 -12449353097 -18845074567 -5888525219 -3174022569 1634665090 -2785738224 -288794485 -726032585 2215027011 1261408691",
       "2014116572 1777814120 7238018137 -588483008 -1485781253 1913840048 886003245 35351760 -626479153 -1215281744 -2882210246 -3022881225 -473346016 -565567314 6495884799 -2259833105 -14298295617 -131103844 -5937556063 11953004176 -2641283974 -246621234 2293395402 -1998217493 -1239004116 -2194806850 -3788715647 -391462941 -10252049600 5599939331 2892848072 -446471566 190661383 -336421996 -1524399369 -1098307158 1259144948 2825867270 -305325891 989238000 1060601454 -763905815 -4962941602 -838417772 5706402373 4315886915 -2055610301 -1039459314 -1039459319 3666949517 -2359644315 -1732428167 -16620560248 5329278646 -14149233895 773387316 -6689134007 8464338096 16549060227 -1887681364 2140319339 -352040704 2702024250 -865808801 -1844102198 -20999736 -3810956",
       "4627209120 -5367886455 -9882747991 -7825378857 14937615485 7524189929 2418496255 1669074816 -1742973065 -3538096654 1486448287 944710888 202175263 -921068957 -3971821851 4923869524 3159673536 9961758077 1325352310 4965401634 1587808657 -403934880 -2385994778 4439886972 -2298311826 -250914147 -1284276571 -241880990 -6127621057 -8503845751 4848652782 908990504 -2070189989 2354673844 -514417030 210172389 858545496 -8647267247 1894743446 1171626477 1002712392 -4663988581 1254887754 -2565107567 6102651187 4435357408 -8874220243 1553332509 1553332506 -2550364283 -3732504825 5428132648 17449143325 3085670844 -5184400375 -1867106295 40371509 15615151396 6834093443 -3625499158 -519416339 2454935006 -2175889652 -1862664657 -3876834808 715519775 -1407411065",
       "6055633724 4675000623 7461154244 4538076961 -11178964063 332427115 -2422743220 225771346 248024761 2455787036 -1050024724 -1212589464 294866757 -6567597168 1502604162 -6206177132 -11922705723 -2867624793 -639272954 84776324 -401819238 -107212949 1625192757 -2201406386 2482958531 2324449769 -140764880 -3890451323 -685935775 12948848315 -2306798517 2535460160 4385140554 3097901996 -592443907 3664709213 -1596867456 6902602258 -5530254034 -47471100 -210817574 1347445896 -4383434694 -2860051513 1430078554 3124655681 -4877398056 2542498106 2542498103 -8220655400 -1553927056 1307181041 25314186683 7505765022 -7778002184 -1664595937 -5251820620 3940372998 -12713256893 -1302517224 -862003331 -2488389636 712726967 -1254107395 -2523455165 -1308293551 1911074547",
       "-7019498650 -3302966774 -363546858 2788788358 6140290022 -440074988 669372473 -1639919342 3638815955 1436570827 -1577316132 -7861804762 1544687451 722947859 12385440267 5612330979 471155185 -7522298758 322514309 -988296074 -9749042845 -966948481 5333471479 -5612525358 2934770446 -1075598603 -2561840411 2297312443 18189557719 -10973927909 2679139739 -3231576898 4553046827 1799705503 7261614924 -597356975 2397831202 1067093476 7343555979 15559908 499842394 -893607990 -4893836781 454552401 -7731175200 -5766343369 5411081822 4189761905 4189761903 9640729744 -1948987484 7788393432 1359230199 1573817497 -16123555010 -1367496507 -1487765899 12397014381 -8927709884 1871436698 325767515 -4607767438 3567334028 137296802 367907159 -434930589 143032184",
       "-8849558007 2764084999 -3160017087 -1202639513 -707536758 15800381845 2301808042 -1405848601 1134956502 -3258925119 548455617 -634528983 3717855389 -452455116 3398279147 1682960547 7451939604 -6724987437 -4600226377 -416260186 -16190299667 315341779 2970969491 -4584583058 -3616059821 682583291 -1443292332 -486582909 -23576018337 5853722817 -2320631091 -1788921072 3752656876 619476962 -2840186058 2876652846 -428971657 -5995935002 -3937668608 -3538091768 -3341047766 4335891705 10742816991 1754377427 -17547045208 1187210962 -769023853 -2100074027 -2100074026 4376432927 2429514049 -3843199376 2127593563 1971658061 -2731504197 -886961372 5777298552 2619399538 -6598079493 512219921 851435925 2718837301 1427476103 2172695187 4635868590 1275108427 1994659560",
       "165450906 4831532384 -1752019553 758890823 8943877782 6242039672 -1184014402 1802057993 1009215332 2192890309 712491628 -11188248345 2646357909 -565863177 3748105839 2073198154 -7830241495 -1076702366 -7812934881 3918204971 -10472606660 1329221045 2848255923 -4171498148 3018870615 1981975968 -8207294955 1515123056 18413669446 12977251539 2320087262 2452440187 -2037472348 3093621649 1973131625 6465793976 2874102058 -4585147587 -538057780 2591199017 3029595092 2854110011 -3763347805 -109462192 -9083200439 -125112527 -2975283682 -3181510312 -3181510313 -9582590172 3838096998 -5436756134 6275725207 -1218673874 16790667804 6996344534 11681540082 371648369 17340737922 2048863534 2032744107 3227405793 -1061568786 -1650441982 -3107769126 286249365 -1181134511",
       "5478360701 -9991142818 3875776062 -282295343 2357693301 1387883366 2842265037 1009509010 1305343786 1604675210 2247742804 3219594948 -2540033484 2625198654 8747986413 -2280022864 10446241590 -12441908748 -12489832922 -5355969496 -8371760219 -221973816 3929337649 -4360624849 635444568 473784033 1431068957 -384082975 3544398878 -2720627792 2275711566 15388994980 -3109913921 -1650871503 -19415082688 5217132664 49805304 10846467937 1041096889 5198518286 5851828736 -4385995578 8816083281 1944928088 11244318388 2397225297 -6729578887 -644688952 -644688953 -7941828921 2382755519 -8882904534 -2725070152 -17991761015 -1022619404 764747872 -3885532628 8218406981 -4722896834 -8229522525 -1111232670 -2370282107 -2649301309 -1984251616 -3494573693 -599854382 -1376086865",
       "1745095689 16701940366 -14760456361 -1844135747 -9317143976 -1843578382 -6433556100 -3608206117 1494883950 -399067669 5556382055 -7805711334 720609817 -20304469 -18543398968 6142347955 11230332475 7605154269 13654967729 1480004279 -20165689275 -405200264 -1256180603 1154004933 4475542335 3678221894 -1925740063 -2308898964 6780033485 11378289423 5927543463 4461585610 -2531752163 745302635 -6234633161 -1900848717 1784642054 394758539 -2432226988 3152798545 3143909973 -4298838867 -935296044 1865244989 1228621436 748804757 -1861063967 6933358506 6933358484 -2317936394 535994303 448315318 -8590973096 -3517863246 -9524184965 -3394498664 -10620366946 43500268 441254105 -3043672690 -167781657 -827386094 1879204903 -1273839468 -2600169490 -193305666 1510972262",
       "4875260400 767161283 701132748 1226484960 3224302217 -13732384409 -5307523307 1524392442 -3974458020 -818496174 -1857896585 7161242862 -7257288014 874563682 -5608418007 -2778090362 13174653623 -1454711453 -18555434743 5052791450 -6006518007 -239013090 -2331431085 1212310453 -1361960528 -2907061356 1663284420 1653386801 2876730967 886447360 5602518277 -10230565716 -2488598252 -1255754592 -19890674732 139998930 434363913 -2683532616 2025547282 -603089557 -679660215 76656285 -11244354835 2174604082 -1602477555 -4395038505 8893817661 1476992704 1476992700 16581627055 -2508010446 -16176477772 14943616055 12653456347 -5587399594 1283654909 205460268 -7297860604 6909500226 5155083711 274556908 2569733309 6065909631 1024723440 2055843955 1279055271 -840401176",
       "-8109071589 -2508031871 867179406 -130328547 -585600523 12416539891 5035342890 -1009165962 -966203408 -1497460474 -7175134736 4151044493 -2089304253 1913663399 223801517 -5821322567 -8133579955 7063471751 16229238996 -649328794 11736116638 866477597 -2433160454 4093282382 -273289866 2082776783 4665951822 -2055468215 18622757950 515440693 -3426460028 13879937889 -505241753 -306165085 -28683137295 13314762750 1730983902 -5301714295 -5517455718 -7114960447 -7756974708 11684928176 9335030011 -4093937133 -10228477034 6518124949 -66913340 -528115035 -528115029 10691324227 -1625071843 575747776 -2042369038 4071670904 -6803559680 -2640641673 -2405147956 1763453656 5301470655 5159743561 86736273 -1219688306 1456709831 1862975081 3493733020 1200787097 2022678873",
       "6484865519 -3596914099 3318225942 -13653403508 -32680719365 3380097729 -4831498548 3929489923 -6770674179 -906344836 6540910043 7163760436 -217470935 -50202882 4210765601 4863223563 7579938229 -3129280287 -10852962220 3589215363 796257992 842679456 48577858 272384095 -2108701239 3745395556 -645367138 3845628256 8935386639 -9460955406 419935022 15609936124 4398150578 5504619651 5134625504 -7825208302 2700592451 -5717882503 1356995691 3502037059 3792511243 -3370544518 11634455968 4128872783 -3240010430 1223632433 -2553217157 7428905486 7428905488 1632042172 6454217971 6595023772 -2797798069 23151493936 7398680621 1850095382 4890135734 7403150306 7162593201 4160520569 -363084477 2128203777 -2949036366 284183316 744139071 3075151218 -177869148",
       "5520030109 -3450710783 -2165623990 3213897859 4833452471 -7099307629 -6008876449 4019756204 455887137 -358311534 1207304856 -4495480748 -4565921280 -977234088 8079181947 7787727124 -1432593984 -5890168299 28545838007 5581655144 -5164022952 571941040 3342413608 -3968559650 -1348430125 -2465447537 -7803192514 -2731536319 -2983373632 -6510464664 -6478938642 -10097003999 4144627449 1082441533 -10750320225 1973365146 -1798126921 786049302 1074927120 -1272849074 -503185937 860264894 1258300768 4063023233 13591160631 -1399396845 -696365271 -671831239 -671831172 -11298581964 9815284579 -22552012539 -6625349000 21923052216 7638718619 2687519399 7571007189 12515670761 -9268355619 9102328359 -1526410241 2900280074 -5542562354 2540727198 5298838790 -2716220199 162772890",
       "22 -37 9 -5 -9 11 -16 7 -9 -7 -21 33 -9 -10 27 6 21 -20 65 14 -4 0 5 -6 -12 1 5 6 9 -5 -11 -5 -8 -5 24 -25 0 -1 -9 -2 -2 13 -29 -1 -23 13 -16 43756420630 -43756420669 -8 -2 -52 6 -6 -1 2 2 2 8 -3 3 3 -8 1 2 1 1",
       "-9258989103 13011274039 -3804566970 6236532803 6710454420 -7520791220 7326222651 -1612490730 4377345502 4497066683 14779611501 -15974813271 2300786466 4464589138 -8343045181 -1048024654 -11453133203 7450982388 -22613049565 -5210487133 4680666753 578631724 -1791468234 2258863604 6051716287 -1349034977 -5838670754 -3113725165 -6526457307 -3326089696 -368303505 -2993540414 6486139334 1527647214 -14841786661 17229024694 -1230721915 1845362449 4871400652 -527015194 -567778105 -3610075179 16520006653 1736904471 14235545073 -6689694350 7391521894 7647052194 7647052018 -668459478 5109842204 18293121959 -5456029182 11576085920 5888739981 1135035326 4484395543 3315995156 -7636662921 6456655229 -2070834197 -160041176 609318881 1157023799 2164824211 -1774363346 -543808957",
       "-1975862830 -6485498716 -1087342471 -5077065340 -4679121770 4314554472 6233723818 -658748000 2943292901 -17856905 3600555877 7192636871 25918852995 1955573031 4595535732 9803495731 -4579409484 8060162701 -6079846321 -7931491424 342464325 -634566352 -234163646 905796624 -1404356199 3020532993 452355478 7066229218 -1725330344 -1634262756 -6170604478 -14255044846 1276307520 6931002295 -29705196018 -20203502904 -3316231404 2334839090 -2146124721 145703926 357758895 -1325001582 -31012296527 -2390297189 -11008448638 865172093 -5631196362 4211712632 4211712631 -14525814681 5653379408 11654509227 -7242547149 -2006743399 3706057640 352139612 1184145180 1840268764 -4628026655 4081998088 -2463478339 900539141 -4985226289 -880744641 -1919208026 -1626539869 987805437",
       "7268659719 -10047469931 118343878 2463133201 988138287 7259429712 -3091441091 966365479 -1133142613 1880283913 10444160948 19541852234 -759328087 673820797 -2024928687 -3476664972 17450479150 -3338939187 -9288466033 -4226351522 -3973629409 -104910256 -819655568 1942324996 5722115499 10918908513 -3953262906 -18370497349 14853617387 8163657170 -4160309703 -31892387742 2317980349 -7188049618 9862295577 20068334128 495927447 1732070111 -12760942895 -6255544301 -6177978015 8451078117 631555583 -3175673942 4864413292 8368506180 -10352351272 -6896240810 -6896240796 -4410112954 2723948742 13312307843 -11468361597 7078358882 -2651052330 -3895466626 -9835998158 7837370260 3620890875 3944955363 2672605342 -591104850 -5178830311 1196128345 2510232687 -1264049661 2157080578",
       "-2320606068 5448270661 1735120138 -10467715327 -9686705076 -4805658760 7221381512 -137250995 1862977593 632974186 -26532691269 -414156504 39075897253 3140382065 -725908100 -2586769916 -2184040125 1372118801 -599779024 1625318345 4779029735 -93269610 -529640042 1110667490 1297521155 -5549375408 -4213963737 -1389984507 12045644277 2161678504 8762721686 -27716081207 -1340844623 2556770029 -471188156 -7930374575 1366408166 529432946 -2599715917 2299117764 2169573726 -10262889854 35711887913 2568585529 7014445390 -171731046 1053994306 -1577026912 -1577026921 767479281 -1753338809 -15093508533 7508089639 -5756771418 -4066936580 1480527793 -2124959887 2529968798 2941359466 -2808928545 -418601665 -1159198524 2103923369 81254544 112412652 -1058832636 920089050",
       "8105769377 -1318976930 -214870295 -2140688803 -12595223971 1054205066 4635477430 75656315 -2646371515 5256745022 36410179276 -8128978267 -16084119444 -782872696 6540862035 635477971 -17628510645 10301957599 309085303 2054405218 -2887958963 -76788669 -430091278 1438615396 5361733075 21727326939 -6573102019 20394742560 1271678912 -19423915603 1979223880 -22665457835 -3002304132 13681585701 -2189870662 -5757947213 1096704344 -884052548 -1391134968 -4057592067 -4064596171 11450666264 15399612810 -7036844406 -6628985149 2969550682 -3382553500 -1899735883 -1899735872 3944014590 -3121815013 -18201320766 6162023426 -18735836154 -7702067062 2444173724 -8208197646 -8658779110 1137368998 -1258452040 238195033 2826651766 -3047358300 -1124525382 -2440580046 -302155322 -74457243",
       "-18560186046 1490369920 -4362287849 -14684729842 9660055598 7408485492 12157727516 -4966650311 2782262148 -8633351642 29528250869 -2804288351 7222597864 8258530142 2508149653 -1750178278 -7035756710 8263815295 -12111596254 -6383118719 -759515251 1964254421 -1511225194 2210887635 -1948905241 -1060452247 23547973073 -21572715046 13169894872 12829375901 -13912412058 12419176089 -8570802149 -10225289780 14294113583 -30225682621 1489621834 2698674251 -11320553612 -7744419973 -7760381412 4225743794 -3721423038 7143664672 19168222569 1851068790 6161530469 -600924209 -600924213 4452651383 9741713296 -25940964015 5468463938 4632277767 -6123180166 -277337767 -1497643527 9627668147 -2535034546 6696035271 -41619327 -3701453616 3819200922 7212975841 14647087615 -940234382 3144797844",
       "650521881 -3817066087 -5841469931 967959257 -27939157052 5585211387 -1260391660 3567166770 -3844225830 -10983057190 13459935489 1292236583 22253458098 -442907615 2934799721 18163734572 -9661593519 7036173771 -775578132 2689207620 -10502814090 -614272675 -417580746 -641229918 -6753752506 -33019743442 -23605233137 2276314957 1157583126 -11493443001 -786848284 7142828060 -15167211082 -30413331768 2514452065 26790151220 -1171869011 -6430458705 5678159489 -4133572480 -3497648148 9591282689 -15212935633 -119839147 16717076997 743413854 1470301560 -10022060397 -10022060390 11172533351 -5918079467 -1761038432 9758459827 -11892386305 -939708007 -1580998977 539274964 -7928220377 -6049401300 4323712960 -1547285458 3419408580 -5792170571 1902168591 3684201410 1675131542 -152188634",
       "-14169349249 21476933189 14666048514 -11119964364 -6893517937 12738567736 13249159924 -1379452068 3860920280 -1725318145 22266887100 -5407734268 -30593919160 -184013964 -3030949828 -8981206216 10893081882 -15679170263 9428411244 -2411020028 21964335518 40162378 2105976215 -223860577 -8997234377 -45778767475 -13142258810 -4095384111 10076586205 4100816006 -4451790970 -23353724472 -5434714868 -2289134349 -10710800624 -8301240526 150393037 -145526395 -3549587788 11574315744 11186885590 -24758916085 -1415631398 8267732169 -15497450640 5010041646 -5598099925 -4100936107 -4100936106 -5296232935 -1161585774 5447872295 4145774182 -1104297403 -3383491277 -834991945 3675216608 6098775705 4241680763 -13036384969 -2353758277 -1559892475 -5181594838 -810663884 -1845446072 1319683906 1917679954",
       "399536116 -18794749068 -14866605922 -160250778 -6280794320 -4429119830 -14043772790 -137619211 4835375977 -7291965934 -16261597893 5973069330 -37250124732 -6194620283 10578036312 17759643321 -20807694216 11661481552 -6745924288 -3765843264 -23422459059 -986357555 2120202777 -4806254523 161772602 -19280684594 -2790678781 -15196486760 6182454772 13771400418 18069167182 -7212723880 3203459616 -4083714698 -15619773704 -38871856676 -2186061776 516492442 -2308263769 -11988265712 -11420432863 3247442691 23564995326 -6947702844 9703140800 -2660591637 4021171078 -14482360928 -14482360939 -4155109015 -6895220167 29005312290 3329493298 -3901118816 9353822033 -3438637146 3204093483 -6723357655 -4253997986 4730542580 -3407237208 1136427035 3612943190 1791146832 3664745406 -4314768166 -1035155175",
       "-20183270520 -41632278953 -1600622669 9319837415 745785673 -4526537847 1704262767 -2293312251 9523988675 95724004 30836240092 34181764361 9287980629 1463750257 6272981317 -1627893276 -5466044098 5461655645 17901845048 825368163 6302043684 2050859235 -3911357487 1761777029 22987563817 -8181015406 -19559838828 -6560677451 -8883324186 31649341656 28460900095 5487854461 4650295274 10812416002 4581030539 7108626332 2130989975 148258805 6235128561 7501890352 7085149048 -17245734564 5461694133 -3506113623 -6443069796 -10659336129 11511371720 17149194652 17149194657 3880477977 182738633 -9825738406 992301738 456641279 -2930098090 3557570074 8815425033 -5745564615 4882106620 1185723177 3367798090 -3707768017 8913864705 -5025337143 -10346007764 633808967 998936227",
       "34967239073 -424507423 6163638004 30792871458 21739977219 -15457459381 -27839161389 3777297419 -8401624578 -25896029031 43353886368 -11443847398 39571618677 -12539696242 5968776251 -15514424360 4293555659 -14635776337 11392685593 9142175602 -2509969160 -2989383409 4013183669 -5179830418 -7959701596 -25796996945 28581540220 2811472542 3191498305 -2736283844 -6281709392 5333492815 4821831462 -11131871306 -9097758095 -15965282309 1244713909 1602576487 -2637268789 -6085961122 -6170940363 -711471593 26236195854 -12619275511 -20193107911 2906886196 -5091141717 -1729847416 -1729847410 463343661 -10041613340 18586922651 -1568638618 8380084557 2771001079 -712367282 -5110577669 -6646193193 12444055573 -3296462243 3574112182 -1789338635 9424014393 -3031281898 -5829487668 -1157499499 -3000646340",
       "-20901083787 2495232075 5928608256 -14172584298 -3545764274 19502906430 -20196896512 3390287730 2142532752 -10318389040 15533110721 -14353654394 10889170392 -10937420515 6404387256 -12041069221 8156501767 -36762248740 17363917882 3658135928 10337388834 -3516139411 4412976869 -8658323160 -17143499154 50753099735 -5138526555 19777549104 1967534520 20834445393 20817158906 -7410968477 -17724032793 -1917046892 -15857155061 -6606020392 -4612828121 -12286768914 3278956531 -4033762364 -3558609188 -17621402371 -9508589484 -1946034695 44581477965 -2975730990 12320930995 -14357967623 -14357967633 20271976595 -17102710104 25119899200 6064769789 3334826387 6001927109 -3661547972 18728904042 -6815042225 -2528795360 -5720973433 -1144002684 -3786910622 2337635676 1863390624 3860128944 4991647365 -3917813500",
       "2724715248 -2680483724 -2367345122 -8794729060 -3359088722 3063119132 -17614818475 2825444112 -4251952947 -6418817140 1122851479 -2465372554 7965149554 -3284860864 1903460151 4862046975 3284525516 -7129094782 -1589338548 2188201672 -6462364396 -1836285836 504607653 -2931457896 -14967044737 -26176405509 1400176102 -42308341459 -892584218 221479472 -35745560006 -1477925069 -26412283888 106182311592 1910892891 14462134786 -158754719 -1646624900 7347543898 -359827006 17878398 14490466341 -4608760118 -7404955849 19761119856 1522372018 6797952282 1318525051 1318525044 20536045859 -12621522542 4125185849 -4838679976 -15412502639 3626756381 -2857376282 3834767585 -8912391788 -864149376 3600265082 -2702384329 -3726947176 2729779797 -3467156309 -6925731738 4822771880 -3352462103",
       "-6959364341 -3429322581 -4171297020 24355632305 7733822161 -16621974427 9573799387 -5857184759 551795416 -36112129184 -3909742262 27155561222 -1902354244 -580786273 -6322438394 14280902441 -678248459 12944411506 -5575038558 -444301712 -8205302853 -426460945 -3862322792 2008085204 37497694120 9123041485 -24606938782 57243785762 7799775923 16501002824 -67483872976 12597102954 -15122710666 19011678032 1935840196 -2597167592 -1727783698 957769518 -6465760717 8357152449 7785346578 -26663204159 12610052838 29887230666 1314168868 -1500350689 2625543812 -31069600374 -31069600365 1107165028 -10097578035 8835235059 3948627582 17435167426 -6470454974 -5166060866 -10895483058 10136134873 1754707331 -19860209946 -548784992 -7415106018 10003558005 10043894041 19878685517 -3893166107 -1224532437",
       "-9853153 31391088237 22503146424 17530149242 -5704058711 -3022677547 11839566306 2246701972 1231812083 -118545119721 -9036647102 1364185042 -8862641987 3241293318 1670400774 22033035493 2336526479 -5255566774 -5672079876 -2009981742 21804457935 1238058969 2413070093 -2055859686 26820845581 36409844959 -22660576921 -52200848260 -1236340330 -19688066444 23292190494 -896987165 2448823377 -1422608130 -3826288619 -5584229649 -34864159 5636211801 12440574361 3132418066 3482549687 10232932259 -5186386180 -6397933979 -12731809936 -3019804888 -1778665144 7743660244 7743660238 -4649946137 2319326736 -9735097507 1566593686 -11998845730 4025412443 4701097810 5009857159 1813804716 -1650096765 -1569513147 -2817330982 4218062613 -6590629881 -3709555609 -7774373390 -289557689 -3133381423",
       "7713933019 16456631608 7416682490 -61964820100 17434783165 11871370247 -18197584661 4056751833 674831009 -11936748603 -14293149411 112719088 -7301859976 -9401936901 11629185650 -11987734240 11163471227 -27888752505 1574597119 834170188 4235944592 -2233102892 5102880204 -8028548871 111492708855 -39506059471 9124921482 48485744319 -13674069035 7926187393 -10322816017 -10743373146 -40822886342 -14227462171 1109148256 -6358487080 -1446664855 -1240569451 -18647401362 -11892680115 -11934373419 51624533624 1943292220 -24791521640 21884285235 2808651947 -1014136804 37068250080 37068250076 3209016416 230321910 10430912765 -4950055513 -3608026461 8326785334 -3842273586 10079118113 1896857244 -5278761424 17341909608 -1943519916 126267357 516545253 -6376620784 -12474595169 1876396807 2377683456",
       "-3393138577 19427588155 2336198115 39128357233 14493863146 9175304213 22706383258 -5468470321 -551742114 -10327518574 5797629383 7922938825 17415520938 8720720043 -24295362907 -42245558514 34047046475 -9484182746 -9917754276 -13112850431 12218485682 413217250 -7476205993 8202813527 -11953911129 -43751020441 -54855484482 56525367417 11873044192 -7588344751 97210229114 31753269199 40574531641 66110711684 16403172699 -34038075719 -2988894505 -1103609350 -27039204640 -20471273381 -21549255845 77894890775 -16372299408 15105690056 30187230875 10008622764 -11743473606 -23143629459 -23143629461 -20048434912 15631159424 -4965418320 -8780180541 15183218666 -2721457628 -7814484837 -16806897887 10266586166 -12072650629 -513523714 -298840051 -7032247787 -6679233886 17201497568 34823456120 -6329739166 9071964342",
       "97641425 -3694515756 -4111824793 29084456374 -6084249772 -3257776583 -1925124408 -4666457730 -10309755855 84261406367 9324913974 -15974988305 29329840483 -9783954214 -1866576143 -42292748188 3718436454 -8811610713 15524663777 9258239502 2915390058 -6485832495 -2445594278 1501452078 83662939741 27194135228 -59558121526 -101121415658 -22945464021 -54314733498 1449887958 20211257252 -66635294031 -20404175764 -23404051127 -59164226108 -4573269204 -3927794751 9206731393 28277962485 27016872922 50043289827 -3701914957 51476086178 -26208566876 -9589353316 -6440366421 -28087639303 -28087639295 14510332092 -18645368225 20263798292 13163553250 24828743523 5282324656 -315853800 6370232562 1156325969 12459662550 -51740384675 -10261941569 6833876643 10718698936 12007977298 23599959940 2276332754 -19582575708",
       "-681750377 -20814243416 2813355054 -20025598433 69316639092 -121138002579 33247550907 -19320754713 31752245262 -60232051316 -8387005961 68977023576 -31210607389 3610462920 33388903528 -22182524028 -27542291196 20243711145 6715627931 2924301756 -8272015466 3658060675 -1029580064 -5617802346 -313680933255 53734780723 -121523425279 68024894851 6316271930 84751613965 -19194222897 -36517043686 -306489957647 -69654229181 23885408603 -13534814501 624947403 65871963948 -42453803976 91795281198 90916050432 240838412639 93540897850 80238547486 -58255373008 -35544954067 2997219890 142620473660 142620473664 -38529424348 12661418010 76914149685 -2563923713 35335549536 2321759991 -12520602490 -7793663162 42172179530 -33250890579 -7766414839 -17522839623 -35991400184 31753974176 -6188761526 -11718644822 -21689682393 16660564026",
       "-139506738323 42634579188 -152741495 -21508454177 39449811726 106590089164 -128920794120 -74369428 -8362633945 40995554404 30170061327 141745076534 15560477104 -9717087572 -131616378313 1502550772 74201343765 -46511228534 23520727185 28862842983 19309505277 -8286299477 11061493012 -20627381887 -113334499185 19216056364 -285538389957 -9004121739 43931635406 65965741570 -481907536416 -46655496431 704761591132 -186351010112 -71094688575 -239572898078 20413834490 -62250932573 250611448969 165196275043 152489882197 472219865617 69981824163 -75907660572 256175822453 6612597388 129678488167 85539004808 85539004825 56181154616 -38323025839 -18958055400 92247908671 -152304457320 -19233604106 5021714101 50449073608 -16151278694 158693879035 -171388705407 5373229868 -75330677135 102446013672 -123988744457 -249797308644 109912433819 -38630184872",
       "36586089061 -29365149800 37545425215 -864037721421 44355674385 -514475599448 160963476019 -8637118314 91978344741 -122867291119 211300785508 -10052974094 84371676746 -32206519978 37376178452 104349739397 -56197482021 17589495604 138163075351 50882253215 -12721477347 -22876007954 48176828833 -37050419036 74514887873 2081978837 367777997892 -44751132197 -55591268277 183966091851 241602738859 24459053072 313715315516 80822914585 -63491695370 334862661123 -11953665689 66676156599 297051156279 208465151384 208218617576 410937772474 -30745127039 284098747889 -213729779489 -77525111728 63893184130 -393636578271 -393636578256 -103438969200 -112591142165 142556884510 8260236513 94621154088 -42239226989 13144200317 -78537107176 -11702381511 -69028122307 -176430445654 -8954097732 -13812248176 -29717262492 38290373949 70615702199 -103355416290 -5590648288",
       "-324385620133 -366301310272 -214462811765 837324918252 -422538036467 485862130466 -12437000436 43202970680 -161053032183 -297951905225 -134625556607 -229068314906 -137587171395 20891666328 -22029120315 -51862649907 -151697391575 105855271619 41951198207 5502184929 -117258607816 43137154457 -16700776018 42548993962 215319229821 -192131260164 1179838026795 233530514020 -4997030994 -21566105106 256158029612 -544482525344 -55635676832 57079566425 -27479485060 158774559139 -36904780616 -205342057626 32098740398 659229804068 668277066244 469917866014 -75276392876 641382911293 347111714752 34272446006 -67878398528 95321199434 95321199444 36003309574 139526455222 51468925535 70691984633 39984694197 87826455762 23083136083 124522037764 73386997679 121481387866 -227835883898 -5224094986 -78852485206 -112618218997 -3800835344 247647586 216892144005 55096201290",
       "-86015012958 1168882700715 650495148583 536396698208 284035256376 79569377493 41457469717 77282576657 -47906298430 830328869317 273743425959 1084782880652 94306032198 -55443305393 142964315902 1782326584382 -4571860945 -171152071610 86052525890 148990120136 312744260205 -28161116922 213129844277 -286756671620 39025453031 46893809532 538789057580 31196449986 -28955842141 89560608385 390770727331 96371233127 -221392116537 97275921456 -45252154570 -37817225654 -9728750400 -54128295706 -50331015900 -18846509558 -22565213795 265615965476 239677422311 -2580135020 180033495113 -28082908058 -597524784 -41436659966 -41436659984 79256855316 -183332144787 41441218154 116760427709 -76143614653 45857810808 42123153719 30325367500 190186043365 116576614831 -72880416990 5380945571 -5422109284 91317424295 21463360495 21400127566 13395968713 -53886475585"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "00 00",
       "00 11",
       "00 22",
       "01 10",
       "02 20",
       "11 11",
       "11 22",
       "12 21",
       "22 22",
       "22 33",
       "23 32",
       "00 00 00",
       "00 00 11",
       "00 00 22",
       "00 01 10",
       "00 02 20",
       "00 11 11",
       "00 11 22",
       "00 12 21",
       "00 22 22",
       "00 22 33",
       "00 23 32",
       "01 10 11",
       "01 10 22",
       "01 12 20",
       "02 10 21",
       "02 11 20",
       "02 20 22",
       "02 20 33",
       "02 23 30",
       "11 11 11",
       "11 11 22",
       "11 12 21",
       "11 22 22",
       "11 22 33",
       "11 23 32",
       "12 21 22",
       "12 21 33",
       "12 23 31",
       "22 22 22",
       "22 22 33",
       "22 23 32",
       "22 33 44",
       "22 34 43",
       "23 34 42"
      ],
      "factor": [
       "14777746 2180418 58 132 321729 5 12 2734912 6285881 3 -1 4389577 7 -1 12691308 47474 0 1 403523 927455 1 0 647677 1 -1 1872589 41 0 2 2 0 91 1 0 0 0 0 -1 1 76 0 51 2730149 0 -1 1 0 67 3563551",
       "11143655 1644161 -241 428 242598 -20 35 -10338702 17141352 -13 4 20131092 24 -12 -24072103 35795 1 0 -1525394 2529050 -2 1 2970281 4 -2 -3551772 -176 -3 -14 -14 7 302 0 16 0 -1 7 3 0 -333 2 253 7444852 1 -3 -12 7 65 -13471047",
       "16530466 2438964 955 -677 359881 57 -26 38075714 -27984717 29 -24 29436965 -22 54 -34857728 53113 -7 11 5617811 -4128997 0 -18 4343604 1 29 -5143671 634 10 -37 -37 -6 -433 -3 19 -4 -13 13 -14 10 1203 4 162 -12154618 3 17 -30 -41 -1179 49612070",
       "-1334733210 3022491934 -565349663 -2282804786 741310894 -37494000 -187271892 -3467124646 -6461953858 -23503349 20209653 6158791827 -129505720 20349814 2925334951 212351981 -5674333 -29317747 -48906398 913738000 -5929898 3552286 1778900562 -15813975 9030660 1932913179 -333526374 -32690283 143172579 143172579 -48449065 -1391456482 -79362842 297549381 1721008 4342298 21688503 9417697 -25789740 -678208157 17593873 -909869907 262772820 -2926221 5835542 62203863 -22953937 -957936556 -2101888157",
       "-109715150 -10147423642 2743795749 7746109103 -2471181842 317090928 670143974 -1223870511 -4359984626 119689786 42558723 6765317785 90797481 -157177486 4535185482 -754784577 25974014 66706476 -1858300110 -4272894551 30414147 25986264 -2166950997 72499358 18943432 -8894959681 1933244512 -117818229 233493174 233493174 -253951854 4898578544 -381909370 775751534 -26252406 6426408 18834188 9583979 155632409 3995706938 38173180 2737598875 101740174 -91074332 -47821043 179147831 147804040 4026942253 -2646311825",
       "1798466462 446295688 6889042797 -8652990278 -260815032 846914743 -893579996 7782691452 -2255444496 452114797 -40699789 -2694380975 -483104366 208981147 201504322 -208600166 77697369 -1543906 -4227173317 5539726335 50276143 -8144381 3845254307 -73104849 124908 -8573508776 4759250298 167884063 -220226053 -220226053 -160185171 -5368535661 146669051 92157137 -13132390 25603311 -33023065 74688230 3864188 10034951622 -134564986 -4006657512 2132152958 84746070 -55813269 172831197 -25366446 -2603209441 -5888116530",
       "8980121610 1703738546 -7488330217 9868069638 -1099175893 -285738124 -1913191433 22111371026 -11129364639 1008411041 3178536052 -4538060681 -2620663454 -9193562061 -3387064120 -910242445 71320266 -224193727 3467974657 -5601199272 -288842678 133277153 -213395445 425186531 -466247684 7470215867 -3534802830 2168234051 349013753 349013753 -1308403197 3671720467 279249092 4569054762 452473843 222016596 -1157561743 872261440 263546321 -10168727311 -895506645 2471176575 5329407853 -271533374 -935865348 2527322869 43169119 -3864833918 -24761115204",
       "-2430800368 9932556814 -9263933245 -317626361 1685227108 639018901 -627331776 1358285547 1490340457 1029961985 134428766 -2331798858 -834950206 -7093187950 2320003383 568062293 157682553 38499808 5257426071 2196858129 89418552 200595795 11225735516 -37731289 -469904383 -18014501304 -5103386124 884025099 -2820177262 -2820177262 -666825480 -1017299581 -355322525 3541844180 213387174 297861415 -738877577 -166828561 -36692560 -10374823712 161532597 -14761732077 1168888357 -357455505 -313267302 284910043 580791862 30763818200 145235668",
       "-2552828708 5415873887 3430831832 10467999662 10280660646 269042030 2479379559 -5006547686 -5633963471 -302241896 -1510705561 -4214956731 3035446355 -26646627709 -2359673816 7660692998 -410394783 311319186 -3436516958 1789564416 173045441 402539120 598594807 635329231 -791406153 2008628322 2752963366 -741433567 -2818820513 -2818820513 -2097017811 2265888271 -3259678966 -15878555982 -864419300 -83054749 -1752056893 -1321123763 949462080 8902487114 -1071681818 2137726282 29347568097 -1055298519 -2472238882 -1817864465 -196933886 -1161731456 9892682957",
       "-7402090113 -4153370682 -2212993409 -8052163740 -9535502452 -378386539 823158958 2345774816 10888356901 -763585667 -2371280550 9777755453 3355710856 -40019842286 4879068015 -7166745228 -1365121209 -1270131885 2224376039 7239422627 -77402498 472578483 -7675336021 352087095 1670145065 -3770600209 -867681762 1018013416 3273256178 3273256178 150637664 -3515518668 1408755292 4188438818 -1186810846 711312798 225297249 -1620987966 2355448417 -2525404910 1953830663 186859490 -20115874520 -767435411 524913836 2155113180 1578755344 -9159468894 418596493",
       "8450464466 -2788769970 10656397695 -5619672393 3554945587 3203594570 -7273906103 -9495122536 -2650591616 1879789588 2115937818 -5853794765 -7002571589 -14195346824 -5961063388 4752624055 502713614 1107146639 -8352313145 -19721449614 686232454 -633782428 5164374491 2389575567 4390441737 23144936670 6743926553 35105353 -2660144093 -2660144093 2010571978 2762050657 3082478217 34596509949 426098805 314925221 1229167587 -404036632 273860419 18077761774 1412288414 -6155578161 -3916753526 1418745638 3170175427 -840159024 -11338311988 16193790214 2659621363",
       "7600690888 -5606108292 529134499 -22987572951 652910675 61853005 1042901148 -3098801639 -4633689393 78455962 -1005902566 -3929320905 12535407393 -3298502954 -2892667933 705853489 129466361 655269951 -1818375331 -13477671748 -203917360 -894779025 -2314071874 -311172302 -5694875898 5131916989 1262821980 -548622470 1324600149 1324600149 -716770815 11146710489 -1252382311 -3657457801 144693596 -976959436 -930831758 167098175 -5680719182 -150509359 -1023431739 4027738589 1339127451 3489900144 -1901523158 1035716277 54740958052 9239386938 -2051876910",
       "8023250809 -10552671775 -9225024913 -38808858634 -7473436640 320751804 7792639063 -1713558657 -6149461697 2050355869 3547968723 -2769111198 -2481360446 -3306284530 -2212002766 -4012593867 879265987 2263241295 2498371205 -9325239091 346372406 1759759569 -9364683817 -853166714 -15471329672 925028764 -1383860742 -425366694 1550951755 1550951755 -311969268 16428971063 -2545588992 -21834822704 1174191838 1364021997 190266608 1454833281 946293636 -2778793411 -1585194143 12628639932 4973817798 693911563 -1144858686 2781104729 -31629618542 13459947606 -3085277205",
       "-2624375333 -9635429769 -2398915368 -19905171320 3728303486 4702438667 6003290881 635523459 -1450862276 3330421709 -7279047583 88319281 -7114534486 902793959 1441551009 5166754679 870346262 2205547239 4910295230 2527847354 -750372692 -1618462022 -8056091570 -914430917 45032879672 -13497344936 -702456652 341318669 -13170862074 -13170862074 -340890335 5123615799 -4660314098 20479316651 110650537 -2127423349 -531966632 -1790851465 -8651821783 -19688148609 699134917 12936495951 20388999290 -3579375967 3655858165 -4955389870 -605498810 -9699622778 4925281058",
       "-12473218904 12792350085 -6647289552 4142143352 -6779990263 1311200207 18761977594 14606202540 7596870621 -1226848673 6497124985 9878902844 2345765951 3380477482 2050930796 736697412 667823674 -1635410308 4767589979 5915217189 556592967 1869566660 -4508834774 635004694 27422224129 17320751085 -5523647409 820678175 4578612878 4578612878 -324567004 -8467128596 3714940978 -11671468321 143170242 1771400811 1003085250 2703304615 -27521547898 29918612917 -836960869 21147270418 -4271478098 809896974 522482525 13330679228 1100004706 26323353978 -6673168756",
       "-16565401466 6070577239 -2473415178 -3104300807 132578765 2928673745 11399994730 13005402771 6975142672 7180880377 -4014241864 9475483065 21180136690 6777627001 3516374247 -773848778 -405674341 -4260455637 8045570751 13326883476 -317272904 -1585105303 -11412662350 2113294138 -32983575517 2571669003 -2705622775 113126180 -12002106529 -12002106529 -1313411682 -5853812077 -8249159496 33171337317 1152145360 -1965379951 218292321 597405293 21294679699 6596865118 1417455405 25659470322 17164757822 709501366 2146317383 -438423879 1104532171 7588555652 1691655957",
       "2787818042 7648790980 -6041386392 -1737666541 2924228942 826008604 5416983603 1426458182 98232964 2098157066 -333258853 -1291125045 24423699937 3656922615 -450110920 4400129801 763125737 -1561102730 -2217265258 -11721427756 155017226 -466292026 4313266392 -2741474627 33621800978 831733117 -213985733 -869554098 5233672167 5233672167 -1171183589 4194631922 -3157680536 -11053005940 895958219 -230898706 -787099268 -381734316 59758529301 9035630624 -2143919297 66755945 -9515609448 2939987804 -6979417882 -1163768182 -1988471532 3544004257 -5267477671",
       "2531525384 -17665073665 6184899133 1300445544 -16374452935 2116209187 -48987160044 -759212843 -5672881263 2944467491 4729187572 1439540022 -3498672239 1690977523 -3146328692 -14494319826 -236766013 -8351353990 8442578255 31818540453 506027861 -2793165045 -12752187879 1953455786 10732933249 19824342036 -466481974 -3570308740 -8716931492 -8716931492 267270524 -2997389890 -27850352962 -10841075839 1843648663 -427981315 1645769203 1514049853 8926634151 719605002 -555293794 -3485240506 5266489700 2728743382 -3192138056 3139305973 4110141225 19045739790 631708039",
       "13182147069 15858901413 -6857687228 7194002238 -16640618214 -403719634 11493781317 -10441570888 -7823568592 -1267999843 4641882359 -11485462699 30874190887 -1950868070 -3905280202 -5214256698 -808434719 -276206954 -3506685824 152312952 545862927 -1573066433 8938096486 4048614364 2634471751 -7983197829 4227048417 -2484225370 1009208168 1009208168 -6363111190 10240797536 -52396982948 7024133549 107477477 1682294829 -4758087082 27724253 -21366633780 5027241935 -1502877731 -360631817 -11299127883 12503345345 17229873644 -19277903688 -8507543814 -9220477165 -1342836346",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -61994424663 61994424663 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "4933183286 -14183875996 9321661272 3258473441 -1445863937 -1829425111 51002608762 -3408764400 -2936954595 1606771979 -347367861 -1864883834 -30169382551 510426710 -3034110496 -3890239596 -444405870 -5374514362 -2505364778 8815232376 -1119706224 4766684382 -4842408919 -10917555637 -2502056737 11821634310 1791322519 1873705232 1322092015 1322092015 1270404117 -8514237370 -38429335857 4632148182 244319760 429464437 1379690027 -659464323 12237738111 -6320878226 -2006979130 -23114208221 288136239 -5933573435 -20347947062 28582654431 7841060167 2456076523 1740073846",
       "755025054 17970662110 2555964479 1142047759 5260702620 -1857809246 -6531982603 -2303035707 1705464852 -1198227153 4636678033 -1476139218 -48036548015 -4591912713 985366489 10273828723 663657695 21304912673 -1583695301 -6622181133 -136749711 -773572245 -351052188 7327793111 -4530640137 -11854983166 -859529539 709985036 -1800349474 -1800349474 2649422099 -7732131899 -18777971559 -8429433764 457462645 335129935 1452856544 -1013092943 20426616110 2156592155 2038522541 31080277888 -10896284242 20055237529 42458672155 5532540996 12166401308 2345155593 -1126385097",
       "-8881217235 -11662597849 958635236 -4995786826 25479532435 -2119556020 -20561124287 5499506790 8429627298 -3208937913 -2500780460 4493672829 28676781305 1774262629 3724809492 8246191099 -1261445655 -2436840879 -3867642883 -14855717849 -296796489 -1129564394 11624175869 2585960130 483187102 -4204403559 -1032303127 2660306056 9835219120 9835219120 4686821636 -4110818444 -17787155034 2368358314 -2124878612 -953907511 523613132 1321470558 -8950872932 -9798564038 -461836777 -3563246227 6422823792 1364627819 22205712728 67417419946 -9755067258 -7254593221 3145367221",
       "-3855183855 25920966396 11979857735 -868268151 3820489932 2828546012 -22557176986 2039850179 6284066744 1822875527 -30694998169 1182096112 -8402664978 -492624707 2557685138 6311004275 1082940122 10062416454 -3260725682 -20393579025 855554110 -103272574 3054481169 11118677329 -2907524001 -11800392138 2673108235 3410099051 1299511164 1299511164 7859492465 -33385840 -26603221981 412661097 1479367381 2194220630 5046452704 2580275519 -9175515951 -2697521211 722912629 27041235893 -12289774830 -9055026254 -62907274525 3495188810 -3841359977 -420339437 -2779580313",
       "-8321544213 14157554619 27013159888 -91950459 -2701022560 5056640027 3503875961 12249795843 5575314985 9462438607 -51951393838 6790049265 -5274781566 1424912089 1738832347 -10995059899 -1708364835 -43492495417 -2470283850 -16795901209 1331313733 1003935357 -3153525290 -7588713798 6529719 9646955247 4378817725 -5769753608 709171299 709171299 7473584303 9436828325 -6357586931 -14702642551 793958359 -5576968432 7612208899 5176431942 99474740 -8359939133 -5200036725 -7113426166 -597584833 -29892651734 37207773143 -14299866788 -1250130653 8768303806 -6943880476",
       "13639600632 23270239213 -17557907524 6104028464 -34829795470 -7179028326 -742185232 -18800926778 -12586459294 -5451905707 -26852378571 -15891206808 -10930372056 485595262 -5430457498 -20262833281 -2473210712 -15711129356 2395862321 13875602796 -699072046 -9642874952 12243399819 -2217258490 931143876 -10923080980 -1434052844 -14181787036 -13579012358 -13579012358 -10046006798 32569558650 24838860005 9990529777 -511724890 -5863650731 -2388212694 -3518748606 5437433640 19275141025 -4134487461 8251468455 1565656446 5881760122 -2618163324 45955126411 3458757809 -13030970612 6591255635",
       "6045060693 -20154669134 17503785050 1500000990 -16086775353 -5191337862 11570917270 -5003958949 -7163344933 341117333 -20057935779 -9486522125 2457792236 -3535341574 -3096042636 -4227408448 -2123277822 -23341881524 -10540651258 15438176678 3721411276 3670059771 34849865846 32984243906 4111110047 6261201439 5550719496 -1397649132 30253090430 30253090430 -3959439150 -24891697173 13392832535 5441142580 2257958775 -1298281839 -3125281413 2955144029 3395656700 -29822596798 3277336080 29929436710 12939901004 41403028226 -4959684683 -5827438239 -3052453445 14121470069 5598071465",
       "6888302383 7144206472 20533054308 2015829228 1645096678 -595395937 -2338771806 -9242100853 -3784920256 -790995966 46436104212 -9389922066 3164487060 -4909660071 -1847674925 -10578912268 -4750525665 -22980052183 -18896446373 9783435724 -2519515199 -4638680463 31256990126 -37633168535 -32980395 -3667414754 11763129588 14504298168 -2835323856 -2835323856 -6319530680 199286890 2088291715 -45992670 376198498 6201321308 -7302178014 -14762630886 2473986350 -19979180494 15603900321 44168727619 -11482819360 -48828306235 -719094310 5154777742 1654459642 7067920728 3608305624",
       "-8221174950 10773100461 7630115234 -2168283416 6502082970 6958730851 -912080723 3453470255 8939575745 1057405559 30438301288 7627414782 -5780268193 -1571367146 4374670628 -11881890732 -7240596845 -59697482926 1506904110 -36111718162 -1515149957 -9167482869 -8370991576 -14228756091 224681322 -7986794037 2703680066 -664253892 -27614431926 -27614431926 2354206973 -13864192508 563840335 -11337859097 -3798880702 -2494179423 7712424 2753088587 -5634496714 -3601622722 8486000477 -5241719419 -1206030920 60669624260 -16435089109 1059084920 -2691279615 -9096345549 -451840365",
       "-5215710899 -19994942504 -56808257874 -8936552980 29082851661 -11154808822 -11062638505 1371320352 5050147011 -12675709344 -290031665 -162374228 -27565508462 1944038927 2491905158 -5689260661 -4937749543 -47954531885 7368377037 2218102981 -419385821 -2199767058 21997381862 12398611433 -1994583906 -6439113087 -16886801931 22594336851 20102016890 20102016890 3438006542 11299828371 -19608740943 11823267049 -384936113 11551598406 13913680718 -249254214 3294451541 35757493341 13150400643 4082946934 7651529684 -15107410467 -3606525542 -19453945489 7237219146 -13356560737 4790741050",
       "-390715578 -6074590862 -8236469171 1311375771 5589264418 240694622 -11066769458 2307346253 -1276930778 -3575543942 -27751999086 -1419089663 -602822160 -3221301294 -412828792 10088729762 3384733816 12811145768 2541350353 12256663481 1028757491 6679476374 6288454850 -99236278249 -2130809391 1133220582 -3821961150 -6366338060 19493500141 19493500141 8834990802 3294128490 -2999577778 10302536737 -2303379519 -6817991970 9958324873 12962746805 -4720744028 4139618616 2645240525 8958836395 4395004831 35723415834 -2820574060 -9424228791 -2999932861 3564717765 -185485798",
       "9374459092 -29860456369 -31371937879 3971126791 -18550220313 -1803506444 4411815202 -6501954760 -3384467743 -8847115777 -31054711726 -5039648484 10274966925 -2377711832 -1438875632 -30769502108 -1978155642 26202128293 6492161901 -35425844199 -2154764846 -8055284212 30292467792 -9546850569 -2045336746 7820643475 673037539 8447923269 -29242885286 -29242885286 3452106438 -67570647257 -2740539440 -17758544769 -3186367028 -17119834944 5826663341 -9777894225 50903363 9148008788 28418853500 6879550501 4546175646 -15964741257 6054401116 -3339823080 643527720 -1434646349 -839100078",
       "5157627911 -8760964112 3406329465 774358274 29135556992 -14275120252 2518483665 1600401977 -388164147 -7200853561 -29239720963 2322487649 2880899314 1440649141 -617346412 21401618599 6903003580 -2656929956 -15234683806 21945722478 -82303557 17716393095 -3406971228 3418041489 -1240505910 10350169214 6082208550 59057460230 -22553646767 -22553646767 -71187876356 17553593205 2411951256 -10195466723 1857003030 -23169138239 -24858100425 30961417872 -2970665972 -1191839272 34793058176 -822962389 -28777776181 13026894057 615412395 1384791340 -4659380466 7328774225 -6908300922",
       "-10592558898 17466787470 9560982847 -1349499629 -45086888356 -3253234962 -5048928317 -1429798907 2753933058 -5677763671 5747366016 3252049212 -1141045676 4333272924 1112120798 -12106888985 -1715173027 9407017905 -866529132 -12873980439 -590171391 -20710078214 -9353894059 -6243796372 2767671818 -1194204968 716161741 109754211844 13664589823 13664589823 32480544185 4750718296 2202009431 4877593382 -5625513587 -19269861480 -11508563221 -1300771249 4788456292 -141531263 -28000515571 -12067061543 26985206212 6641198582 4190460586 1793557295 1286756021 -2723440387 10846058884",
       "-8248354478 14084288307 11873034335 -4462455348 -24039636289 1042168321 -10580222133 -2102205056 4814263877 300208912 6428045457 1979954720 -7236577703 3638602383 758957312 -21594254452 -2400908515 8430359393 14606186640 -33058127060 393221974 -20512516512 -18833486474 -12866878281 2836727102 -7851093537 -7270584128 -672757462 24121506718 24121506718 -97361316050 -23294754502 -2308277790 9693847050 13396843414 50774350840 26797285631 15965090002 3666549753 -560482921 1491375628 -9429036329 27844515868 -9040118476 1982501238 2879820026 2263956508 -3947855625 9191810580",
       "5185415442 -16683967431 2891728677 3635995979 21839060368 -11803830525 7158414984 583546522 -1123046082 12596527383 -14573131641 -615824337 9992056061 -3378891380 49272496 6161099749 -1263132155 2825909273 -6943457155 15887709142 -2385024434 -6948110805 21270523380 -2147074968 -2085667636 8214781855 -3014868830 28940790510 -25793543627 -25793543627 -13259311954 4585569738 5165570713 -9215066995 7966873336 38708671010 74681008523 -48052271311 -5332033084 -3617888018 -72635254295 8930589551 -21865377768 17945243264 969703107 -2420286060 -2535007923 2634622389 -6012681058",
       "925043654 -4492983349 2547670063 2253711246 35061810905 8476248420 13655965839 4424625473 -640438665 10974800901 -5353837457 1098420880 -1107634793 -2766357548 -380460987 -17878367607 5056730051 14501755466 -9760568097 17419715640 3419257269 -135255798061 -1133764923 4366943522 2030260 5733333320 3715925966 -8347149640 6672059473 6672059473 2472229283 13143369635 85877404 -5060099528 -1960710424 -19582439528 4233671736 14225764358 -3501588525 -3659457900 14367369111 -453492458 -10646098729 5087047036 -2741279177 -4693495672 -4213145452 7371452978 -4357882443",
       "1055493654 -3881409464 -6252319905 1647496516 -1688087443 -11026483359 2241434883 2655303474 -1702810786 -3219663378 -28674930612 2050904844 3536483929 3523321849 -418775864 8160076196 3367424260 605502610 -11369205906 5121732091 -1248388807 -17170215290 -7381684578 -7600025683 -231206867 6096599134 9897929948 12247172801 -11317930374 -11317930374 33369778893 -835767625 4640492190 -4079867292 19321383256 117355714281 -65345993588 -9183462803 401608564 -1757323952 25004934908 -4728272635 -2235605859 10667157699 5226752683 2393792020 233890852 3704752635 -2222374360",
       "-10128703153 11610508642 13113132500 -646052532 -14052493026 11301057839 741788714 12042899502 3526782149 15238193728 -5595298060 5577442637 1599979858 7955843729 1307787844 8115588371 319306961 10034099759 1462188704 3403055359 -3244543176 4498593869 -5776995742 3991574213 720271372 7147626327 -2339637439 9081326962 11820204850 11820204850 -3198074646 30545940856 -1998750814 -4156581307 5452455972 -8454803882 35974871655 -101632993853 -1784197680 -1158738832 93222172471 -17618299052 10574150108 18591335592 610143103 2961041214 -1366544137 356403067 -2791231541",
       "4819807355 -3128234778 -9308408271 -3855162659 21545335626 -19601518803 -11023755016 -1565052684 -669208462 3665802817 -14434997493 815533209 -9256707343 3622201820 -747040867 -1929483303 3115396604 -14969819967 5728172963 -10200380054 1149754617 -12522623084 -24772111007 -13129857352 -2217349099 -4560114806 -6142808167 -13213462037 14743824909 14743824909 -39016266921 -27186388671 -5974114300 5784935991 2890840443 -35601206655 -86040658690 -90964187527 -5373305226 9204709771 -54056949512 4313631934 -5396656726 -806780353 -4435294943 -6110576075 -4213718788 7580251591 -2915226200",
       "-19835870193 194717352 35175805386 -2047966104 45897754626 -34241666421 5079776291 9611619293 12896863468 50558723646 3933302603 6864338825 -5218341396 1301948874 5071724226 -108261289039 -36333424051 44356766363 26859366541 -4078856926 -5790466447 32021335769 42245758026 2427049576 9646761242 10011616231 -22172804739 820752148 -1005722137 -1005722137 153093449 40214563396 -2016582489 20141364 -23902105662 8838398952 -29257719060 6321864619 83701795 10189899783 572046938 34954944 8053944346 19284886251 -2507730214 -8370183871 -225159524 -6734889535 1702353161",
       "17534003735 30343921566 -31637460302 8066572423 54841333777 17933169100 566078737 -6630167436 -17765058121 -57446736575 -10113851409 -8597605614 8580276786 3902051890 -8134060660 -91993346556 14882233279 5637448193 -66991049218 11927880111 -4446956795 30860777251 -74928077473 6234968999 7864013972 -11472649835 52034874867 7334261803 12399606403 12399606403 11923841103 -15858280512 9474616417 12374995568 -5992405101 4443811672 28495035086 -9559393788 507058623 -16085330197 3179673875 5920060314 4289958930 8086048304 3388790545 4002637501 -1459481537 22861332771 1821573941",
       "-606932323 -12841313266 14965712575 1295140064 12399344634 162642145841 5606086135 -1450372830 2253694679 -55428791300 -10847278823 -1319216215 -4517407302 884683788 614219605 -11515782147 -15925655834 6978950194 29985555140 8018847197 -31427058626 5021764902 31856507095 3812146691 -7637392748 7295583223 -28775774528 12041954273 -19135444 -19135444 -16191805705 15745995583 -461720520 -5694073785 -15878546792 13311048743 -27375413618 -11717236327 4183759956 5869439163 -17792506627 4030265580 -8621130429 6573758307 960491887 787304718 210777163 -6966311285 -2518520249",
       "7683283202 914352123 71849068271 -7683774397 16769675236 -63381283164 11179526770 -2112938804 -7107220258 -139596772588 1463080209 -5479815593 12834690914 -4660022485 -1915738068 -10732241904 49645006897 -1619008138 75647038230 -1603713450 32406683226 -10565527487 2054740479 2436804737 2662381496 -4558073325 -44978850942 -5331689193 -7610258633 -7610258633 14425014097 8973924620 -2127889304 6188551236 2083839768 1911946825 10459674353 -11101565903 6248073384 4616787328 10253788800 4417854081 356718351 -260547551 397707594 -7794737518 -6919277715 5540581707 -12462194528",
       "-9040048566 -3012098349 3992721947 -245635632 279436853 25313781863 -210556343 7215225797 6181001707 5658014878 8685305083 4495877735 -1117549409 -4766669758 3379292324 -32082530493 26113931235 8458725741 -71690229399 -3666515072 56660883426 11858848168 12840408816 -3106006039 505626811 -1246752356 -90842113926 -2642754074 -7493635776 -7493635776 9353041725 6300875967 -2070532747 -956292248 174700766847 -25271606918 -8545924759 7875019131 -2089880282 4016294297 -4656145049 -3878214707 5643540600 4428020975 -196874703 -362000523 2299799871 -11399608058 8790883884",
       "31839274331 6671782747 12539726831 8630036837 38218163268 -4116321368 7200892713 -33297675705 -21153593860 23007471384 -3428647738 -19908400594 11824186670 -7507334048 -9162127010 -80386896 -51310635330 -10359337416 123859970869 7231373016 -97069670443 2813279605 -25618053320 1261852420 2608999445 -18176909800 74081856044 22334324511 14604482267 14604482267 22515865569 -17873389250 13077365778 597706026 134795973127 -17733102720 10484375096 11579592876 -6351247596 11641688594 10429372046 8685604984 -15787631419 -1433190453 3900989651 9306593792 -2705401623 1998567501 -9150246656",
       "-18125264136 -1926567818 9596491732 -6705723810 -22676481405 -43986798810 -4973619545 18707768946 11493614836 -26709697421 2743292526 10874681261 -2126279600 -644575637 5180048295 -1631912088 63778927224 2819175497 -72592785827 -6477417452 -224680101849 -8137906859 13031332813 2499108669 818181640 8259308575 -64282612099 -22078523169 -4444280912 -4444280912 -2016814148 8516963659 -8045449237 1663973892 457845784 -7374771759 -1802588316 5226723005 1640081307 -3716239064 -4615275903 -4901402729 11991170017 3596428578 -2261793913 -10939413684 -2498553522 2429822342 5947821172",
       "40386910815 2932097135 13996852663 11475048731 28161521168 39913406269 2348833225 -40471658012 -26557842078 112869667168 209306530 -26484855683 10936617157 -9538069296 -10943704035 -24659075863 198311151326 -26098122682 55124920180 3767779922 6181649782 17338956709 -21741578315 2068880026 -1145620581 -26448926844 -44679039118 31827530119 10784602253 10784602253 14187147508 -31407986091 12233364093 -271377988 -35503608736 15975027463 2956070464 8063174875 -6752910348 19183181773 14567896900 13144106530 -14750729359 -2885457582 5099866402 15702895329 2399300958 -11076252966 -54587850",
       "-79985175966 -8733237157 -47185583934 -4445042949 -25896125990 10282971319 -3336939727 48082912905 58295309407 -33308472370 22072321376 43213998025 -31902263416 4303747311 22471671919 -25910736831 156385393299 22547700333 33230842037 -17694441249 13800370474 5285194686 100491241731 -392796793 -3642643359 44385681316 199923754997 -25148107053 -6826925464 -6826925464 -28111759038 62852571248 -16765408775 -9183821514 57998303435 -12883062210 -21063962149 -9269520580 6109143647 -20028010126 -34766683732 -13557762094 21743881908 13777837866 -6031017272 -9174676376 8225285834 -14191707637 9318395577"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43",
       "00 00 00",
       "00 00 11",
       "00 00 22",
       "00 00 33",
       "00 01 10",
       "00 02 20",
       "00 03 30",
       "00 11 11",
       "00 11 22",
       "00 11 33",
       "00 12 21",
       "00 13 31",
       "00 22 22",
       "00 22 33",
       "00 23 32",
       "00 33 33",
       "00 33 44",
       "00 34 43",
       "01 10 11",
       "01 10 22",
       "01 10 33",
       "01 12 20",
       "01 13 30",
       "02 10 21",
       "02 11 20",
       "02 20 22",
       "02 20 33",
       "02 23 30",
       "03 10 31",
       "03 11 30",
       "03 20 32",
       "03 22 30",
       "03 30 33",
       "03 30 44",
       "03 34 40",
       "11 11 11",
       "11 11 22",
       "11 11 33",
       "11 12 21",
       "11 13 31",
       "11 22 22",
       "11 22 33",
       "11 23 32",
       "11 33 33",
       "11 33 44",
       "11 34 43",
       "12 21 22",
       "12 21 33",
       "12 23 31",
       "13 21 32",
       "13 22 31",
       "13 31 33",
       "13 31 44",
       "13 34 41",
       "22 22 22",
       "22 22 33",
       "22 23 32",
       "22 33 33",
       "22 33 44",
       "22 34 43",
       "23 32 33",
       "23 32 44",
       "23 34 42",
       "33 33 33",
       "33 33 44",
       "33 34 43"
      ],
      "factor": [
       "-8817270435 -670314749 -670314749 41074308 112971681 -38427117 142174 -384696 2249632 -6085504979 20718965 33346419 -38427117 -384696 2249632 20718965 33346419 -7254866 -8551745 -3771517140 -20902295 -4079798 -4008394562 49621391 -44693846 19895785 35549800 -419718082 -2732004 -494491 -44693846 -3712735 7057359 698402 -981072 -9977962 19134117 -269357718 -25215360 10870246 -286728921 -419718082 6455943 11320270 -6518465 -8011050 -6518465 698402 -30017 -10588894 441904 -8011050 -981072 441904 -9516221 -10436270 -14711639 2683123 49621391 19895785 35549800 -2732004 -494491 -9977962 19134117 -269357718 -25215360 10870246 -286728921 -30017 -10588894 441904 441904 -9516221 -10436270 -14711639 2683123 -20399067 -8107398 -13723113 -1575680 -75781294 56977435 -8790976 55535753 -2275869072 -33337337 -12451737 -1395154",
       "4572501895 226160313 226160313 52869816 40390835 61360398 68902193 -228027065 164587507 2354654112 687342825 -259298959 61360398 -228027065 164587507 687342825 -259298959 -221252489 66785719 17164873940 103507161 -85525071 -30353862221 30660797 -27728275 -50202437 45193297 187189034 66778902 -64166115 -27728275 -28091632 14099830 27100426 -1793254 -17404999 -16862938 1345041775 2870425 12822393 -2284622455 187189034 -97285687 75702257 415994662 -463743718 415994662 27100426 -53544530 -12490651 -97503951 -463743718 -1793254 -97503951 3834087 61973297 -44852731 238636355 30660797 -50202437 45193297 66778902 -64166115 -17404999 -16862938 1345041775 2870425 12822393 -2284622455 -53544530 -12490651 -97503951 -97503951 3834087 61973297 -44852731 238636355 -11064677 4751684 -1128968 7025610 -26307542 -307009964 -56301725 112822282 1067057758 -49899597 -26390955 248462",
       "38849014290 -2122765196 -2122765196 879412338 2342071658 2772405880 3102634817 -1752491175 -4287326387 -18221791799 15021668822 38885676167 2772405880 -1752491175 -4287326387 15021668822 38885676167 -1997252777 3865262567 -37709920660 -5200485687 5007824718 -17284512999 1268385025 -501059903 62698755 -65964990 -127474082 206287174 533799669 -501059903 -22508309 -75716989 1049911620 3093761211 -433315193 341186425 -693436665 -1419877453 230803587 753994023 -127474082 -521609666 -549519223 462868175 666532993 462868175 1049911620 -1067952007 -9866516 1859314272 666532993 3093761211 1859314272 454686311 -2183071119 -259329311 1545912810 1268385025 62698755 -65964990 206287174 533799669 -433315193 341186425 -693436665 -1419877453 230803587 753994023 -1067952007 -9866516 1859314272 1859314272 454686311 -2183071119 -259329311 1545912810 -1186574851 13561048 -137497444 10785040 -85543266 -2241470355 -436896835 -2236358544 -6036321338 -2439359341 -221440016 -319707482",
       "11822865323 -61679521532 -61679521532 6168296916 17169431912 -2535911843 -3451387789 803111287 3813496912 -7466772588 -2624977580 -10130843931 -2535911843 803111287 3813496912 -2624977580 -10130843931 -1287565908 287796255 -7006197458 -1679534733 -1240911310 -3212529693 -4882922388 1910228262 -785193131 -1563084907 219251305 1554163599 1933545274 1910228262 1463629436 3473151799 -165852734 -2874577864 -139898789 -3944390849 228401565 705806533 -3740181508 616429975 219251305 -165623305 -1434671733 4771818782 22105200742 4771818782 -165852734 2140251271 995933929 -14290235592 22105200742 -2874577864 -14290235592 464261645 3968727533 1704220600 -10645183318 -4882922388 -785193131 -1563084907 1554163599 1933545274 -139898789 -3944390849 228401565 705806533 -3740181508 616429975 2140251271 995933929 -14290235592 -14290235592 464261645 3968727533 1704220600 -10645183318 3571343475 -107998230 7508711853 642217015 4051407867 -11473356639 7781827335 -11313689442 26517313047 7569837044 1261985675 7757194331",
       "-18342147042 3604406882 3604406882 -13443340211 -86613332341 -2162384591 2778851531 1296398096 1863643351 -2752385460 4950172662 20017523315 -2162384591 1296398096 1863643351 4950172662 20017523315 -1132901130 -5297241893 9405681249 -1826244809 69896960 2703836339 -953874953 759583049 -3549007367 -2795466128 4786857225 3433821708 8504339347 759583049 1099813250 1312941087 430393027 -257398913 -26325537 1347595429 -2684384140 1443210349 -87761719 1700654098 4786857225 -6285829580 -7233240851 -2428636538 11855978333 -2428636538 430393027 -94101211 -140259623 -2324304214 11855978333 -257398913 -2324304214 -5321959817 6053383797 -2602939091 -21732900027 -953874953 -3549007367 -2795466128 3433821708 8504339347 -26325537 1347595429 -2684384140 1443210349 -87761719 1700654098 -94101211 -140259623 -2324304214 -2324304214 -5321959817 6053383797 -2602939091 -21732900027 -1750755648 1453898339 3863795778 -2888090378 -1228157704 -349574494 6536525349 -4760230166 50137407282 627052301 -3519797693 3618904493",
       "1752858342 -11918122743 -11918122743 244376846 6862514528 -3820050607 -4747926895 1221074664 -18159866217 -810201438 -6312723945 -1530630250 -3820050607 1221074664 -18159866217 -6312723945 -1530630250 391751516 -949575306 -6161769499 -10136126491 -208156193 1527789365 -7254510653 1785917809 1022328653 -800680966 2019363736 -5834234471 2884384562 1785917809 -2958561231 -2300189775 -9529632621 7660896740 45286925 -3333653607 2152164468 -70033523 -3918121759 -20622600096 2019363736 -2884021380 11590460105 16934727333 -61201939642 16934727333 -9529632621 -233922189 -2157702892 13390313864 -61201939642 7660896740 13390313864 6519061475 11399563391 -5492707302 -44973452416 -7254510653 1022328653 -800680966 -5834234471 2884384562 45286925 -3333653607 2152164468 -70033523 -3918121759 -20622600096 -233922189 -2157702892 13390313864 13390313864 6519061475 11399563391 -5492707302 -44973452416 -1167813098 1582156996 5447230855 -162234187 550975914 -23601708106 -2362963730 1365617865 13361472935 130271793 1311564456 -2796201910",
       "14621602663 -8003920376 -8003920376 39177354988 -19311496653 12675953589 2072779432 4718750129 -9500167047 1386248473 -3450754039 -17742254512 12675953589 4718750129 -9500167047 -3450754039 -17742254512 3908487955 -630130062 -6293370654 7871769110 12733078759 -5680231462 8547914650 2143046684 -1137258962 7608190768 -5408837874 -1972456215 -6375274605 2143046684 929519668 1641610375 1169101597 683271744 -799633423 2239855739 4327113248 2301715054 -522715541 5664286911 -5408837874 -5683417338 13570072079 -11011076910 35116517755 -11011076910 1169101597 -6906342994 8710963484 38499598596 35116517755 683271744 38499598596 -7055095836 -4691747600 5691089715 -39531390083 8547914650 -1137258962 7608190768 -1972456215 -6375274605 -799633423 2239855739 4327113248 2301715054 -522715541 5664286911 -6906342994 8710963484 38499598596 38499598596 -7055095836 -4691747600 5691089715 -39531390083 -1989962183 3987526488 -6887187098 -1885180383 1533771076 13070838623 -1714364217 1101269619 -36449931814 2390830151 -3190829334 -6586051136",
       "-38648109921 -8436512185 -8436512185 7947989152 29888631457 -16618647243 -2459389618 3445309906 29109312271 21349569757 3447989508 54507476023 -16618647243 3445309906 29109312271 3447989508 54507476023 3408183665 147640360 53564038126 13255976439 10913406483 26734023600 -11588059341 -4772655505 -1057898380 -1881099972 -4239300454 46011476 -348190359 -4772655505 -1103581326 2157236777 -245376955 16589330616 -2874625069 -3789273168 2772933817 -5055901580 -1989483124 -16556594631 -4239300454 -2609236465 6694808746 14868813217 17675528859 14868813217 -245376955 -4624832902 1698374091 5953557268 17675528859 16589330616 5953557268 9648448887 -6884932961 1037693220 -16584597879 -11588059341 -1057898380 -1881099972 46011476 -348190359 -2874625069 -3789273168 2772933817 -5055901580 -1989483124 -16556594631 -4624832902 1698374091 5953557268 5953557268 9648448887 -6884932961 1037693220 -16584597879 2705352332 -848497743 7631891228 164313265 -1635697821 -11574856466 337403751 7563147175 -30308696207 10624581051 2740166391 3696573397",
       "0 0 0 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 74612515315 0 0 -74612515315 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 74612515315 -74612515315 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "-17009901392 5586373433 5586373433 6454808375 18939592703 -10787532518 8713011460 -8388560197 -88710221281 3668430318 4973318776 11034284151 -10787532518 -8388560197 -88710221281 4973318776 11034284151 2809646158 8017977406 19321356257 34036825996 16958905473 6477638762 -24459348705 1306677668 -3053146595 -10865488517 2105607388 1849829890 -829755939 1306677668 2240773976 303056627 3755189567 1342769594 -588124703 534809668 -7373295076 -5745116655 -350315762 3457784219 2105607388 -73104013 -4236826040 -4720477749 15467429631 -4720477749 3755189567 940224526 1134927814 -5272408297 15467429631 1342769594 -5272408298 -1950681366 1304898621 3005009779 3130180529 -24459348705 -3053146595 -10865488517 1849829890 -829755939 -588124703 534809668 -7373295076 -5745116655 -350315762 3457784219 940224526 1134927814 -5272408297 -5272408298 -1950681366 1304898621 3005009779 3130180529 5120277374 524853814 5248680738 4412740213 1500241815 7167959886 6850017265 -3690092213 8868219022 18597251023 2272535967 8739394271",
       "12475907202 49036207533 49036207533 8836386096 51505945844 -26429934221 4209684923 2458144437 10554112806 -20011780110 2153688521 -16301576273 -26429934221 2458144437 10554112806 2153688521 -16301576273 -755056292 -3660523406 -22516626627 -29471335242 -36673254463 -8947877294 -14864629447 -17974739046 -3334538907 -10393062521 7891153980 7535071277 19028699786 -17974739046 705150270 6721519415 1894661362 2595496656 -4612717967 2544680520 -245022386 -4284900619 3246425287 -16938782859 7891153980 -10097608934 -11406103282 1104447712 34084410642 1104447712 1894661362 2344857218 -4657951678 -2773106000 34084410642 2595496656 -2773106000 -7493142675 3615192363 -4527104674 -36583307438 -14864629447 -3334538907 -10393062521 7535071277 19028699786 -4612717967 2544680520 -245022386 -4284900619 3246425287 -16938782859 2344857218 -4657951678 -2773106000 -2773106000 -7493142675 3615192363 -4527104674 -36583307438 4158845677 -664170699 13248664709 1807472593 516587273 -10515268805 11222517527 -235757950 33340949510 6533215754 3412025040 14106615173",
       "-1484816894 -20914979008 -20914979008 -1957183858 -21355855595 -41325568807 352146870 2693140913 -8462793486 12177554115 6649205415 4445686112 -41325568807 2693140913 -8462793486 6649205415 4445686112 6637874509 -7730222526 3902358956 -38799266106 -105261524261 -825510177 -30569977053 4277806924 -5982192199 -15562590706 -1683712330 -4025191631 -20235660891 4277806924 2275327209 -6373298156 7650847220 11688469218 3657650030 3798989236 -6138802096 3155836137 -730957091 11871923972 -1683712330 4014659669 7009980334 -13117367032 -5232934588 -13117367032 7650847220 -1463470026 6696595526 14046511341 -5232934588 11688469218 14046511341 -1386068720 -6791180888 7069689598 14827739820 -30569977053 -5982192199 -15562590706 -4025191631 -20235660891 3657650030 3798989236 -6138802096 3155836137 -730957091 11871923972 -1463470026 6696595526 14046511341 14046511341 -1386068720 -6791180888 7069689598 14827739820 -3059342905 9989241519 -8937647888 2126856112 6249019044 12383999325 -5975345469 -13445030864 -21099826479 -27808705393 -3027364 -11753165420",
       "-23962782763 -441670959 -441670959 1005394792 30554754929 39603726423 -1221252000 5585757400 -22230222092 4194203798 3272248795 23712463663 39603726423 5585757400 -22230222092 3272248795 23712463663 6329056253 26208037112 23565331627 -53003498241 -65409357540 9715344364 46595075734 682956960 12194898808 37860645927 -2058221267 1403885760 1424320929 682956960 459327218 -6983423412 -4818404646 -12714157197 2487764327 4273153188 12729524383 3555428602 633917750 11030760471 -2058221267 -2584512506 -1508450762 5513290790 5234848060 5513290790 -4818404646 4822486305 6370094623 -189218691 5234848060 -12714157197 -189218691 14194168040 15364390802 15428438139 -8497243926 46595075734 12194898808 37860645927 1403885760 1424320929 2487764327 4273153188 12729524383 3555428602 633917750 11030760471 4822486305 6370094623 -189218691 -189218691 14194168040 15364390802 15428438139 -8497243926 12434502036 1075828639 9594711723 3507536868 3001232684 31469353515 3299032603 14428972191 25457228267 13166529487 2486116795 5942713157",
       "6900923819 -6201511427 -6201511427 -62392600041 -23597001750 25708013945 10776695750 -4882587938 -22757928750 1794117906 -517933496 -15260103973 25708013945 -4882587938 -22757928750 -517933496 -15260103973 1531701231 16532036298 -3566383177 2623709611 -34658687701 5857505621 9740351766 -5842782887 -1244774769 1280828269 -3098912828 1103959642 13868832169 -5842782887 -2664118226 12618370935 -1614959526 19978883839 -3926754031 6260788803 6767185428 8619961232 16739681744 -39539331995 -3098912828 -2904365159 -11229133161 41546544179 27782635032 41546544179 -1614959526 -6526141125 -4089393909 6013880596 27782635032 19978883839 6013880596 10045640761 -34071118367 -23585868280 13147440888 9740351766 -1244774769 1280828269 1103959642 13868832169 -3926754031 6260788803 6767185428 8619961232 16739681744 -39539331995 -6526141125 -4089393909 6013880596 6013880596 10045640761 -34071118367 -23585868280 13147440888 -7445758047 -8377558804 3227921879 -5057143655 1372055994 -57618363377 -5558644930 11027250899 -26448347342 -16486297291 944653890 -2267329876",
       "2235139294 3814603757 3814603757 -15732903204 12570604406 -19785047114 23306411324 5735261970 10117145144 -7755150732 -6762020530 3242793283 -19785047114 5735261970 10117145144 -6762020530 3242793283 6846917852 -3445663958 -17705327020 62830497526 -23143058416 -8864557570 1199213113 38171842129 -701518967 -24457067104 -897775223 -7530213375 -15063436135 38171842129 2482315353 18186562231 -15179600469 -13427260095 7788877107 3471987414 54328004549 16235902647 15171513260 34277096592 -897775223 -6530907296 -9755882421 42074858809 3464809391 42074858809 -15179600469 108736530 -12459401142 16602928110 3464809391 -13427260095 16602928110 7678919240 9192842655 -8152374072 4005214453 1199213113 -701518967 -24457067104 -7530213375 -15063436135 7788877107 3471987414 54328004549 16235902647 15171513260 34277096592 108736530 -12459401142 16602928110 16602928110 7678919240 9192842655 -8152374072 4005214453 4664154087 -330673202 175049851 -737066389 2721520646 21435899273 -4533256470 39363096506 32404167574 30860512795 -270374944 -7493165676",
       "-1517514471 4203325638 4203325638 -15136482056 3201192609 -12644594649 3463010257 -14410637717 -1231590656 3102018712 -9011261783 95085738 -12644594649 -14410637717 -1231590656 -9011261783 95085738 -16561782034 -24623186868 -17045801123 13861465078 8159045428 -2412328342 11741377776 -7681047510 -5681251941 24946468363 1391136679 -2574011074 -63984013458 -7681047510 -8982088880 -4719769188 388541404 24785946290 -5034792775 -12328088395 4947209735 18517533028 -8617004407 -39166733144 1391136679 -3184510435 -10686731491 -30057121884 18892600818 -30057121884 388541404 8485208655 325057777 15301243086 18892600818 24785946290 15301243086 27938737350 50939843550 12786446988 21320886433 11741377776 -5681251941 24946468363 -2574011074 -63984013458 -5034792775 -12328088395 4947209735 18517533028 -8617004407 -39166733144 8485208655 325057777 15301243086 15301243086 27938737350 50939843550 12786446988 21320886433 -3146944757 -6737142118 5824986062 2931004421 -8135395162 -38551010531 -8585932348 12675703982 35596105951 -3138274659 14815170149 286309305",
       "5766508241 3442848593 3442848593 -2893056583 -6300753015 8184771387 -4655377401 -4628062804 15318864144 -1561400116 16506507284 -42196903 8184771387 -4628062804 15318864144 16506507284 -42196903 8880873252 87464105939 -5156554175 85465777957 -61919385028 1615081756 -8638591743 18666047559 -3759777899 13166180670 836668001 3628503170 13538622026 18666047559 -1157840642 7292538055 814624009 -27862255785 -3410983009 -10112488985 -4885783513 4156452474 -40958327689 -25110793837 836668001 6357429792 25227986996 -42818687543 -7235160014 -42818687543 814624009 2452225182 -10125338720 -3383682445 -7235160014 -27862255785 -3383682445 -6688925890 2250967181 -7282419210 -8342268088 -8638591743 -3759777899 13166180670 3628503170 13538622026 -3410983009 -10112488985 -4885783513 4156452474 -40958327689 -25110793837 2452225182 -10125338720 -3383682445 -3383682445 -6688925890 2250967181 -7282419210 -8342268088 3478428724 -12197879433 -4755512901 3444737036 -8804675093 -21067388739 -3641306950 -1905119887 -10078456370 28555378026 10421893819 5546347396",
       "11482438136 5058624138 5058624138 -2137268255 -21481556517 -3417767221 -7252397772 14944791284 3368188902 1972266563 -7730573349 -12643550554 -3417767221 14944791284 3368188902 -7730573349 -12643550554 5687206131 30428340076 -15251125078 44991971718 -20391304158 -10656907023 22996870234 -42259841412 4060227312 -6939975994 -5723033425 -843762384 -22776601794 -42259841412 8813524777 -4858663492 4959381179 51568161520 2432730517 9118869589 -21035097426 -58877143182 -37743043008 17816019149 -5723033425 3309334032 3381408447 42479247123 118491330 42479247123 4959381179 -1909469538 -18227782840 -7690002984 118491330 51568161520 -7690002984 12448690666 14005423723 19554864274 -4636449260 22996870234 4060227312 -6939975994 -843762384 -22776601794 2432730517 9118869589 -21035097426 -58877143182 -37743043008 17816019149 -1909469538 -18227782840 -7690002984 -7690002984 12448690666 14005423723 19554864274 -4636449260 2366408697 8569143390 5614688127 3602517523 21507852389 28888978437 -2492566139 -9020421569 -5597373583 15688173807 -9442300347 12093376365",
       "-8419299069 1676695821 1676695821 -24085334583 16238948614 62250108145 -12765870481 -8382374221 13385718452 -1739116129 3793520498 -1809342111 62250108145 -8382374221 13385718452 3793520498 -1809342111 14172982569 65065045292 4143016627 -49063829769 24788954759 2433466114 -47822467809 14854027987 -8648882884 -56158479253 -14067362069 -2106402373 -32049869242 14854027987 5197324987 5733042715 2047472943 15558515962 4396106910 -2570731388 -9383612165 5047189834 -7985055108 -11044456366 -14067362069 -134679144 807503717 518993725 7932685061 518993725 2047472943 122929728 -19873935536 12032303063 7932685061 15558515962 12032303063 -9986479515 9301765287 7027115340 1401372565 -47822467809 -8648882884 -56158479253 -2106402373 -32049869242 4396106910 -2570731388 -9383612165 5047189834 -7985055108 -11044456366 122929728 -19873935536 12032303063 12032303063 -9986479515 9301765287 7027115340 1401372565 7681805365 5651057133 3464954359 -2184464302 -12696346841 37953551676 -10511830838 14368040790 30832770216 -13402211537 -1398444595 1490427037",
       "-2116268093 1935832493 1935832493 -3050774221 -1777456808 -6478940629 18985940759 1345485981 -6747383736 163829062 -12213556578 2087380688 -6478940629 1345485981 -6747383736 -12213556578 2087380688 1850344505 -42076073484 -987156098 -36751320341 18202196563 -572850810 -15373775469 10364018027 -731729801 14337593074 -3285161811 -4776470551 42170052951 10364018027 3615638586 9990331432 -4943935457 -21729061316 5012636159 18611022601 5352434763 9830967597 -90304039551 -812536314 -3285161811 6996956327 31998751988 26237894987 14919764125 26237894987 -4943935457 -9352655260 -36188443105 20390872447 14919764125 -21729061316 20390872447 13968798649 7667357952 11010284554 29815512344 -15373775469 -731729801 14337593074 -4776470551 42170052951 5012636159 18611022601 5352434763 9830967597 -90304039551 -812536314 -9352655260 -36188443105 20390872447 20390872447 13968798649 7667357952 11010284554 29815512344 1865452612 -2537259956 -511837124 18458781863 -23821089117 -4561722427 -25305703364 -17206506317 8846101606 -11814087621 4575116306 20346278310",
       "-11239098901 -3970049222 -3970049222 -20565087706 16374867296 -17973777526 -1762848627 17358619254 -2642551035 8672225047 22735141967 -2040850686 -17973777526 17358619254 -2642551035 22735141967 -2040850686 16471291033 60965306646 6959172536 23674508557 21786306492 3109904403 15926781345 -26751528185 5515154167 -19972131935 12140397009 -2167195939 9328224529 -26751528185 -5391210661 -24018283898 -2134056978 -34507542180 5665947839 7251042033 18914308481 972786235 -751619004 15360970335 12140397009 -25108706274 -54603828942 9256300612 3566373165 9256300612 -2134056978 2921890011 13865076548 9651742806 3566373165 -34507542180 9651742806 4690207002 28550296147 30678750284 -6874857609 15926781345 5515154167 -19972131935 -2167195939 9328224529 5665947839 7251042033 18914308481 972786235 -751619004 15360970335 2921890011 13865076548 9651742806 9651742806 4690207002 28550296147 30678750284 -6874857609 -7836224251 -1093018873 -5216989163 -1048140961 -42916086204 -29896067124 -4358597148 -40354425125 -4778819757 -114327674529 -7655098182 -10249086353",
       "20016376374 -1818678746 -1818678746 -325129902 -14293386511 -7562886855 20442119754 6226669650 5052546004 -33451794056 37639087440 -17241022295 -7562886855 6226669650 5052546004 37639087440 -17241022295 3354047213 -8415164817 13697792578 7059659924 5664633394 11419667432 -8179122299 -323244032 -2468422785 2195684379 21533348154 -13354135395 -4543043803 -323244032 8681195940 33427932956 521058502 -3627707276 1355889897 3940016534 -30258602436 52110201238 -27519333525 -31033685422 21533348154 -16968537704 -71580052890 21907477288 -11179726545 21907477288 521058502 -1186635186 41063862530 -9445477921 -11179726545 -3627707276 -9445477921 31981602698 -14358024984 35847363710 -9774150087 -8179122299 -2468422785 2195684379 -13354135395 -4543043803 1355889897 3940016534 -30258602436 52110201238 -27519333525 -31033685422 -1186635186 41063862530 -9445477921 -9445477921 31981602698 -14358024984 35847363710 -9774150087 1187594501 -5733843556 -6042812058 1236302130 8123810817 67521444758 6375555238 36913009937 -24108370822 21801985621 -4051521354 13070648262",
       "-9027059850 -11764360175 -11764360175 -56625191498 25839111755 -26002558953 -29602562565 11669114559 -10740664757 -1171680393 27744684936 1561861275 -26002558953 11669114559 -10740664757 27744684936 1561861275 -455025336 -18935860495 7986898819 4762877613 22418906240 7045059887 43711353521 -19089690362 -2334830351 -4253057474 -4541616391 4279753895 -25493176359 -19089690362 17271695430 61183127864 5255154863 -6382974658 2841401084 10548397777 17935153216 5960809857 -15554620568 -14963206681 -4541616391 2308755931 21957000014 -33379207917 -5779677635 -33379207917 5255154863 -5153708586 -41154964024 233499517 -5779677635 -6382974658 233499517 -31749670884 -47174974093 -4768542718 -19653397626 43711353521 -2334830351 -4253057474 4279753895 -25493176359 2841401084 10548397777 17935153216 5960809857 -15554620568 -14963206681 -5153708586 -41154964024 233499517 233499517 -31749670884 -47174974093 -4768542718 -19653397626 3711267936 -11726011633 -351066528 1801958555 53767731999 42957641406 -36896957658 16771124013 26663898205 -45804784540 11622997123 4374861334",
       "-11174734089 -2154111491 -2154111491 -32580265244 2162092297 -22548109363 20454991627 3611041430 5384448826 -184895594 72505257900 -22172178151 -22548109363 3611041430 5384448826 72505257900 -22172178151 1776899784 13620441197 3634694517 -33297734829 29184412203 6444156679 15148136808 10612836870 11523188244 -7216187300 -15798053693 -15440537988 -1070204724 10612836870 -5247351200 -48091039687 11805710718 -4049418559 -3674030343 -18954157288 7706770326 -40583402096 -11930036146 -5521282739 -15798053693 21475712090 35206064012 15768933107 187436170 15768933107 11805710718 24363532700 53350963662 24537585120 187436170 -4049418559 24537585120 -22403348237 -10172487743 -1009182570 20305662303 15148136808 11523188244 -7216187300 -15440537988 -1070204724 -3674030343 -18954157288 7706770326 -40583402096 -11930036146 -5521282739 24363532700 53350963662 24537585120 24537585120 -22403348237 -10172487743 -1009182570 20305662303 8769248378 -27771103168 -15731033147 10940719613 7001811335 -19115114156 17124943636 4876221978 33408095869 50629976969 29506200994 13122153699",
       "7195141469 -2135382671 -2135382671 -55116880158 -1105515441 15926659564 10419895262 -10834379389 5042400717 -3930000046 19177194644 -8667755948 15926659564 -10834379389 5042400717 19177194644 -8667755948 -13901986959 -51444542696 1028578644 8888871253 -6664504224 4350939428 -12978214941 43606377819 2083904930 -8255117218 16267998252 17703592014 8613590608 43606377819 -8194030527 -60636349813 5154692161 -12852913825 5784738864 35673127388 15779658996 -47545343326 26207643453 -17275072041 16267998252 -8843526469 -3789305916 -23081765039 1922432208 -23081765039 5154692161 -8053084847 -29499555463 -7031986756 1922432208 -12852913825 -7031986756 27795300177 5314016549 67345862485 -22830705941 -12978214941 2083904930 -8255117218 17703592014 8613590608 5784738864 35673127388 15779658996 -47545343326 26207643453 -17275072041 -8053084847 -29499555463 -7031986756 -7031986756 27795300177 5314016549 67345862485 -22830705941 -1063052149 -12941614172 8922449995 -19221968127 23775912875 -669097426 -35527176175 -8613147106 -34998277226 17065457811 -3270429573 24208982128",
       "-600290572 3356232676 3356232676 12843032904 1193402001 -38641521528 85716106841 -7429936787 2296063167 -11478469683 542627958 -8520606261 -38641521528 -7429936787 2296063167 542627958 -8520606261 34312821049 74089461478 12724987693 -44385229869 35243400696 5331123644 23448307117 49198079572 -4872521790 31736145567 18271790489 7245203786 -24966645598 49198079572 322145496 -29569193398 -3657082487 41830768596 5755875927 18462459789 -592134881 21850063950 -1832448842 6194024897 18271790489 -6293451553 -27537507792 -880309921 -3225152582 -880309921 -3657082487 -7698447150 -37760853446 -8331837480 -3225152582 41830768596 -8331837480 -16817918609 -19071640041 -10604388611 -7235850865 23448307117 -4872521790 31736145567 7245203786 -24966645598 5755875927 18462459789 -592134881 21850063950 -1832448842 6194024897 -7698447150 -37760853446 -8331837480 -8331837480 -16817918609 -19071640041 -10604388611 -7235850865 14922196980 3448974988 1344084696 -20456628675 -7443188235 -9789590236 -8389880174 -59549700835 -7691741159 19735978897 -28774026391 4615696188",
       "-6310042924 2623894956 2623894956 -12723037908 16881313425 23232653488 -2810976760 35891249657 2972232241 12373467069 53302352888 -11375832971 23232653488 35891249657 2972232241 53302352888 -11375832971 -16660513699 -53741694084 -5888821087 51671173024 -19082994368 -2043469251 -19890202711 12985968062 8588882367 43366640987 -6143857948 10585116269 -2546187918 12985968062 6559293421 -8962574403 5774445258 39109640659 2635704492 -17429659184 -12830870762 28390775374 21141403456 5427572214 -6143857948 12811729746 31079608728 21255406656 -4360534992 21255406656 5774445258 -1883421406 -23697695060 -1441440230 -4360534992 39109640659 -1441440230 -40004245092 1243295252 14164322137 -5065627469 -19890202711 8588882367 43366640987 10585116269 -2546187918 2635704492 -17429659184 -12830870762 28390775374 21141403456 5427572214 -1883421406 -23697695060 -1441440230 -1441440230 -40004245092 1243295252 14164322137 -5065627469 5669870642 22539546985 38998110807 18355651059 -93326696779 26813177210 27045946477 -30494161702 10055159285 -30577228142 9355332507 15584571965",
       "-12966952826 3206050189 3206050189 13481796228 13571791680 39208729886 20894502496 16601557190 -894960760 23968977860 11219579810 4512620963 39208729886 16601557190 -894960760 11219579810 4512620963 -23867305302 -43141938496 -3901972273 11384541477 -15608015635 -2159434742 -3221230941 4129667456 -8009788457 -20466218892 -8007300705 -9295230280 -15721100500 4129667456 -2464873346 -36508318828 -996818938 36885362828 581739969 68813029491 38406730487 14428067904 -48604705786 18490763472 -8007300705 -8709068564 -41468561608 -21505869332 -4555209554 -21505869332 -996818938 11808018868 31409495365 -23392618223 -4555209554 36885362828 -23392618223 -21924254586 4791369901 -41870071761 -23112736359 -3221230941 -8009788457 -20466218892 -9295230280 -15721100500 581739969 68813029491 38406730487 14428067904 -48604705786 18490763472 11808018868 31409495365 -23392618223 -23392618223 -21924254586 4791369901 -41870071761 -23112736359 -7746973784 -37627778131 -37479614129 31178852470 7126530839 -28710701829 11315692011 1732534312 -17275260138 -12406212781 23329139495 12856034690",
       "8302607783 1458322398 1458322398 4054570121 -3624955249 -18229967068 -114406200162 -7531991025 -86930841 -26152969003 -13847112331 -4141526501 -18229967068 -7531991025 -86930841 -13847112331 -4141526501 9839884618 33368850418 -390084773 -3370418297 18121508486 56025706 -24270240213 42992804897 -11011231773 49789483541 44928404128 7240405697 -5238418560 42992804897 6247676678 10861211796 -5350567075 22617108740 -1939063102 38564206908 16627031209 -39247399061 -2974223338 4921108630 44928404128 2872909711 -177904884 2968639021 4173941501 2968639021 -5350567075 14347146965 30319039949 6648986320 4173941501 22617108740 6648986320 18706560916 -24711570326 -18926826578 7749980021 -24270240213 -11011231773 49789483541 7240405697 -5238418560 -1939063102 38564206908 16627031209 -39247399061 -2974223338 4921108630 14347146965 30319039949 6648986320 6648986320 18706560916 -24711570326 -18926826578 7749980021 2413728481 -23912422103 14595342052 -4394913191 -37283289051 21521004720 17849755029 39198739800 19109694495 -46992301816 670049784 40758858162",
       "6592490362 1123954532 1123954532 -20414825442 5291941099 6689301205 123934660724 -53571704564 6650222629 -11948946784 -34408585008 2885664548 6689301205 -53571704564 6650222629 -34408585008 2885664548 26754640156 -9920222221 -835711164 20497804572 -3686257213 -906637222 4458877883 9532320165 4490184608 -2444975638 1769180252 4947959830 5674945821 9532320165 5665161625 24526321870 -1204618102 17868808654 2667536082 -20433087083 7537235199 -25060528612 -11322882257 2581921942 1769180252 8080339221 63487983051 -12488518259 -1663511096 -12488518259 -1204618102 13088989932 48703429293 -15025811499 -1663511096 17868808654 -15025811499 3619453253 -17684639569 16838334262 -19896187972 4458877883 4490184608 -2444975638 4947959830 5674945821 2667536082 -20433087083 7537235199 -25060528612 -11322882257 2581921942 13088989932 48703429293 -15025811499 -15025811499 3619453253 -17684639569 16838334262 -19896187972 23791581828 22261517148 24851377060 20853384093 -20582298519 24749763882 7832354172 40094930919 7293500722 -88890606345 25800702661 6999053258",
       "10549506039 4249816326 4249816326 -20728218668 15543619405 1221336318 831025782 32938070614 2276617072 -16136673543 -65976183878 20279125752 1221336318 32938070614 2276617072 -65976183878 20279125752 -16601466765 -16690654494 -57644050 26944081390 -12455689341 -4264329015 19404065021 14321150090 8113517241 -16863569157 -15056091914 6315151054 -33288779323 14321150090 11770958485 -76403372657 -16674065917 -39102791924 36515872160 -2680348209 -50282337384 -3031980740 -5857273414 -22707884727 -15056091914 -17409299960 -35970187893 3750409650 -711630235 3750409650 -16674065917 12981422550 13367004716 17462011895 -711630235 -39102791924 17462011895 -6444142379 -57388704929 -7591622529 -566461988 19404065021 8113517241 -16863569157 6315151054 -33288779323 36515872160 -2680348209 -50282337384 -3031980740 -5857273414 -22707884727 12981422550 13367004716 17462011895 17462011895 -6444142379 -57388704929 -7591622529 -566461988 -6164278100 -968430988 16015851572 16339111091 -21632553487 17852552776 14099438021 -49202586674 29335377815 4013329917 48159019211 45365323007",
       "3710423971 10341471216 10341471216 -25432324095 15756608630 10168599651 7750426005 77289864526 -8584576387 -15895621488 -17169479686 7679556621 10168599651 77289864526 -8584576387 -17169479686 7679556621 -13618645578 -19212617724 14098782084 -11575829849 -3453009810 1789451361 16333285775 67649950062 17387906159 -18213669880 52274559608 5654206441 -1378274965 67649950062 10198173014 71824243398 3552301235 11357009808 5172708301 -34466500500 -38846266005 -25655466825 -13588891703 610054407 52274559608 37076488 9619836736 265259259 14548501036 265259259 3552301235 -1244443083 20759422345 -4627088650 14548501036 11357009808 -4627088650 -18749777115 36172340687 -1033445924 -1190620528 16333285775 17387906159 -18213669880 5654206441 -1378274965 5172708301 -34466500500 -38846266005 -25655466825 -13588891703 610054407 -1244443083 20759422345 -4627088650 -4627088650 -18749777115 36172340687 -1033445924 -1190620528 8461616702 -44563565717 -18725813784 782129663 24479764312 -33241471862 -9928921073 -6900745125 -18459607037 -17775611771 -16912691849 -62136962223",
       "15727103740 -3720958098 -3720958098 -43928031104 -1157777133 -24965056492 -23986314100 41808447254 -7609079794 -19389719140 -39220537251 3137416395 -24965056492 41808447254 -7609079794 -39220537251 3137416395 -10359624185 37205897554 -2848703722 2373314019 14566184021 -2576090559 22437675886 -14440824613 5393542131 -36849958701 7823499348 -12975783970 41423048334 -14440824613 -8005083431 -76941317103 742630025 43097857001 -24076482934 13291571087 11357166024 64791786568 12339553030 -5820476618 7823499348 21177315516 97183892576 -22803645222 7320684939 -22803645222 742630025 -4138312268 21071411033 -7280991085 7320684939 43097857001 -7280991085 8972330687 8548532340 23246124019 3511988570 22437675886 5393542131 -36849958701 -12975783970 41423048334 -24076482934 13291571087 11357166024 64791786568 12339553030 -5820476618 -4138312268 21071411033 -7280991085 -7280991085 8972330687 8548532340 23246124019 3511988570 -7552694896 -36530619142 1773046460 11039605975 -22231477557 36297133432 -18162782471 22285516985 -860968331 18790569206 -37764870503 16617990156",
       "1768875472 -1514640351 -1514640351 9929763808 -12431080097 -2784433143 45114436911 81161831398 -8838718547 -3110198347 21516540528 -12011129202 -2784433143 81161831398 -8838718547 21516540528 -12011129202 -34167923937 19196122583 3289791892 -30182466819 16903756986 1159216403 -6049213009 -3292792745 -17251269507 -7471175777 -13403824206 18205228670 -9166110930 -3292792745 -9314013731 14347324832 2145558718 -6017119380 2713137461 -26682826085 19730628674 -25099645878 3275451357 11867517330 -13403824206 13148089288 4096961945 -34702405111 -394376762 -34702405111 2145558718 6094760349 -16170412843 -10849886401 -394376762 -6017119380 -10849886401 86507283591 -21674311978 -37390734545 -8984515724 -6049213009 -17251269507 -7471175777 18205228670 -9166110930 2713137461 -26682826085 19730628674 -25099645878 3275451357 11867517330 6094760349 -16170412843 -10849886401 -10849886401 86507283591 -21674311978 -37390734545 -8984515724 -27909062410 77161951339 -21729444935 12615796766 -53139921107 -8944208091 -20227132588 40156985065 -5495785278 2079940728 6041110038 44030120828",
       "2567159786 -1731745474 -1731745474 -5880613853 -3150384979 5044672827 64243633617 57834632010 3288912807 2930896640 -16296863236 1998264144 5044672827 57834632010 3288912807 -16296863236 1998264144 -10949955816 28228267557 -10943235650 7019439643 14597284406 -4147728894 -67064041360 -28690898458 -40244450413 68646797883 -30280837900 19545848907 634273528 -28690898458 9423277189 -37692493970 -1240785616 -15846744790 -5411591326 -8469371586 13887300751 -4777380322 13463094331 -5256447594 -30280837900 -1027629182 638436413 12625077035 -3863893865 12625077035 -1240785616 -1845887030 3129589602 2541501226 -3863893865 -15846744790 2541501226 -5618054606 6041160168 -1361452518 7918137117 -67064041360 -40244450413 68646797883 19545848907 634273528 -5411591326 -8469371586 13887300751 -4777380322 13463094331 -5256447594 -1845887030 3129589602 2541501226 2541501226 -5618054606 6041160168 -1361452518 7918137117 12652760808 -93963269809 6087839311 -32878752517 90991607312 36428218281 -1944438349 15693209463 15683879224 -40072803121 1360384904 -17076522007",
       "1484065789 -13807565100 -13807565100 -55763928935 -7039705863 -5107085230 4793412881 -8128678336 -1904296051 26324547098 -32280985485 5565695311 -5107085230 -8128678336 -1904296051 -32280985485 5565695311 42032599444 1826815502 -18946348871 -21853123000 3090289623 -8751683028 -14102049069 -28121425162 -3252703130 19016654979 15265192025 5136097676 17691591718 -28121425162 24858661206 45466160882 12199033133 14292307015 6361510144 -34840719188 35394354367 -19036819266 16200895769 -3773918057 15265192025 -12339548392 -53479633577 -7357150148 -3700374253 -7357150148 12199033133 17865624374 7188162329 -867300639 -3700374253 14292307015 -867300639 -26125555186 16602500442 -1392939236 -11354667577 -14102049069 -3252703130 19016654979 5136097676 17691591718 6361510144 -34840719188 35394354367 -19036819266 16200895769 -3773918057 17865624374 7188162329 -867300639 -867300639 -26125555186 16602500442 -1392939236 -11354667577 -34455010749 -51589886607 -66999952228 35294751775 -83325740284 56884490732 -85292457277 -42720319132 -31987508464 65884300211 64919815911 20186216889",
       "-11331900460 4056880793 4056880793 -1942824832 22965427854 18151943292 -1703231909 -18810062230 6884705014 10464655152 14715000481 3050093508 18151943292 -18810062230 6884705014 14715000481 3050093508 12244319890 -28068055613 -2273219502 36116591776 -13638125157 -1926798110 -5501204657 12261281537 18334410452 5466008813 10127910415 -21205472064 14933768993 12261281537 4714155075 -14547557742 -9715870045 11064967258 -9516791959 -35588488283 -13943200706 8247373327 9543222332 -2434813169 10127910415 10879777683 -2467034522 3777945104 7369902508 3777945104 -9715870045 36345576162 14508947463 12861287212 7369902508 11064967258 12861287212 18911389581 14824882250 -47239686962 -1035188928 -5501204657 18334410452 5466008813 -21205472064 14933768993 -9516791959 -35588488283 -13943200706 8247373327 9543222332 -2434813169 36345576162 14508947463 12861287212 12861287212 18911389581 14824882250 -47239686962 -1035188928 11990736650 23294696183 -64245710721 -8685626011 71833948032 31587587170 -71250407245 -66554866477 19175294443 -42915621073 -108243192553 113667455004",
       "7137992813 13808462166 13808462166 -22372759230 -15437894373 10467755820 -61060110708 16953467468 -9180783133 -6707563466 -9653550643 -767125745 10467755820 16953467468 -9180783133 -9653550643 -767125745 70168724449 -24111555593 -7335198436 -10778664459 6189594703 -2410276812 -10293063207 3668263070 -13206198942 394095834 14848324154 24798542718 2603445096 3668263070 8341899638 -68157955133 -35969697783 20900657226 -23098662866 -83692880572 61528811445 15828063928 -49905857114 10620852327 14848324154 953359966 -48291437078 -7869240877 3963712618 -7869240877 -35969697783 18283301404 8809136774 -11246572748 3963712618 20900657226 -11246572748 -18760949031 -25234838458 23750002778 -1951187910 -10293063207 -13206198942 394095834 24798542718 2603445096 -23098662866 -83692880572 61528811445 15828063928 -49905857114 10620852327 18283301404 8809136774 -11246572748 -11246572748 -18760949031 -25234838458 23750002778 -1951187910 50713483186 82459497594 42998872422 -14511653635 53019886536 -24047875076 1598027023 271222661 -32927112564 7684640438 17632286892 -23940863201",
       "-7463231759 -7192242406 -7192242406 53834092068 4039500924 41132019 15571150984 -2406957932 -2673809997 -10802670267 -7857105089 4056953585 41132019 -2406957932 -2673809997 -7857105089 4056953585 -143126098400 32457753066 8766099080 6327054127 -11460096715 7684748051 -4235211460 -7006508619 15986569062 5018069824 19159673313 -5330212000 25624200842 -7006508619 27623908198 -5561175903 -15618772621 28993202796 35664636112 -2583619322 11923265893 -1982593327 -8895196580 -7356501615 19159673313 -9315220635 -19548617604 4787317500 -2125024539 4787317500 -15618772621 20802067267 10553944166 4637836682 -2125024539 28993202796 4637836682 -58965431226 -13457722245 37086457146 19506507218 -4235211460 15986569062 5018069824 -5330212000 25624200842 35664636112 -2583619322 11923265893 -1982593327 -8895196580 -7356501615 20802067267 10553944166 4637836682 4637836682 -58965431226 -13457722245 37086457146 19506507218 -32485411217 60579318567 -26318959992 -115829831475 -4561848848 -23336296553 -90076341117 57693609481 28920720429 -3447244471 22998052352 11015992372",
       "-5826114203 -582075651 -582075651 -19999433560 17352088076 3519690938 -8069550935 -57001289655 3993589886 -22477187400 17686304304 -7524193623 3519690938 -57001289655 3993589886 17686304304 -7524193623 -121381825012 17255951933 22062395596 267658550 -1331543212 7748647103 -931150773 -5378940571 739834488 -2413566508 33498636858 59705859468 12618560330 -5378940571 13224261250 -37816228499 -37293771991 26989566141 19161492878 -52381182995 4730057755 11115486514 -16399780457 33977726449 33498636858 1274267461 -3249022662 -763695087 3545807609 -763695087 -37293771991 -6049631716 -22714998932 13517802211 3545807609 26989566141 13517802211 41358337460 -23213827797 -8073337359 -12996392203 -931150773 739834488 -2413566508 59705859468 12618560330 19161492878 -52381182995 4730057755 11115486514 -16399780457 33977726449 -6049631716 -22714998932 13517802211 13517802211 41358337460 -23213827797 -8073337359 -12996392203 -66700175569 -56243527339 -44359423377 80796911241 24756643654 31461526494 54483831376 -33279740167 10226415449 -10416896632 -4548881242 -69974682111",
       "737200066 -8360461019 -8360461019 -1180800111 -2023890800 -6479758249 10730018297 10940062692 3614787756 756680743 -13891864983 1885812382 -6479758249 10940062692 3614787756 -13891864983 1885812382 -38325936198 20288118549 -3195235654 -3049469960 1652397083 396492541 -12166959868 5563281042 -2304263224 24202559684 -24358178719 -40317290163 10880317446 5563281042 -6516802214 2231469661 -18688648941 2239566169 -6358686377 3086890172 3471147782 -32095702462 10393906493 -13194108642 -24358178719 -29185937864 -63568310498 -19472815407 -4827445707 -19472815407 -18688648941 -18450467738 3585868712 6180343105 -4827445707 2239566169 6180343105 -44462983948 -16249124861 28997536365 12694306067 -12166959868 -2304263224 24202559684 -40317290163 10880317446 -6358686377 3086890172 3471147782 -32095702462 10393906493 -13194108642 -18450467738 3585868712 6180343105 6180343105 -44462983948 -16249124861 28997536365 12694306067 10551203054 33061024410 36605586496 188269121162 1749286585 -25093670018 -40221811748 55587457998 17698330801 13154045399 -117508117011 -11126240283",
       "5158147701 13453638208 13453638208 74646812125 -23101834815 -235626537 -17961461106 -4659147231 -4286306342 -28092873636 -549916305 -1488705122 -235626537 -4659147231 -4286306342 -549916305 -1488705122 -36210479432 23931825634 15575511258 -7126473323 -7933361814 14614349370 26001132600 40290998820 -54508820832 -13318847442 10966618044 -32517056059 -9176109887 40290998820 21428507351 -21219386905 33617416857 -8021681578 -45865866601 -35287186519 20350678360 3192305348 19005816122 -21691238571 10966618044 13030739564 15821620085 41012814641 244931485 41012814641 33617416857 -78915706778 -6401729247 -18586465722 244931485 -8021681578 -18586465722 -16551250911 23645857455 9975499663 5453425002 26001132600 -54508820832 -13318847442 -32517056059 -9176109887 -45865866601 -35287186519 20350678360 3192305348 19005816122 -21691238571 -78915706778 -6401729247 -18586465722 -18586465722 -16551250911 23645857455 9975499663 5453425002 -35082290241 8888415411 -19992694158 71424476290 52734084136 5735544420 -18445135135 -22762976910 -11299018128 -52178425024 114082748820 85774942868",
       "1994669134 -13804713976 -13804713976 12232926014 16261771343 -10595425556 -7299718486 -4989296929 638427243 -5799076982 15304491391 -99039845 -10595425556 -4989296929 638427243 15304491391 -99039845 44971790006 -18992310303 238747781 25427341177 609557217 1417933316 13569777271 7095693699 -30825094342 9714239073 5836126528 17080350690 23406485357 7095693699 46778490610 -93294270792 -18017089482 -353757189 -17415680747 29734081843 -52751075233 -11046362237 14044292426 -29919986518 5836126528 17255355553 -6544704598 13580605706 16408220266 13580605706 -18017089482 -2778605290 -18389339148 -2431651921 16408220266 -353757189 -2431651921 6621980691 16767060115 -34276061282 -4197527495 13569777271 -30825094342 9714239073 17080350690 23406485357 -17415680747 29734081843 -52751075233 -11046362237 14044292426 -29919986518 -2778605290 -18389339148 -2431651921 -2431651921 6621980691 16767060115 -34276061282 -4197527495 91136655343 61744491685 -125898881986 27813522375 -26517982622 36081049088 -64595047195 66290051195 36684518564 -24121625090 44809979503 -120738498612",
       "10509876653 -6769817616 -6769817616 8267250493 -12702746788 -8403567655 -3992746848 -7351102035 -4311835590 -12821194979 11845915854 -4045061211 -8403567655 -7351102035 -4311835590 11845915854 -4045061211 70013153894 -14254357841 10276909671 -15471720333 -4491706667 2864004821 -741393398 -19860628932 44224192926 -4383971751 2974213358 35255938753 -8800337142 -19860628932 80882067850 -44060823909 -16584478707 -618388507 95070186927 -35165536497 -12110591947 6910854305 -593290023 17263393782 2974213358 9456096285 -7276229630 -11325386119 -1057113151 -11325386119 -16584478707 -81807970428 -15935864837 -3750132684 -1057113151 -618388507 -3750132684 -22156804158 26784628176 -12825589242 -192026576 -741393398 44224192926 -4383971751 35255938753 -8800337142 95070186927 -35165536497 -12110591947 6910854305 -593290023 17263393782 -81807970428 -15935864837 -3750132684 -3750132684 -22156804158 26784628176 -12825589242 -192026576 18487959217 -62631622641 -33932851801 -1062677613 -13555658783 -53797794190 22893838351 122842885377 -24937001081 -10659693289 -30067857813 101813229639",
       "5150808443 7300934163 7300934163 22050606793 -17447314094 -5952165055 -7776746890 -1279553489 -1928365044 -5699850508 18479812985 -3878993702 -5952165055 -1279553489 -1928365044 18479812985 -3878993702 -17276485960 4947605167 4711595398 -11055375300 -3417036250 7086734839 10437170557 -8903685537 -42403669066 -20473512636 -24262279685 118884124463 -33351720274 -8903685537 -14531290660 57446926642 -109365634094 -21148294759 -8798569684 36344420023 757099807 5082695020 8802353452 -13889893456 -24262279685 31182220943 49473840669 25263492820 -3458562466 25263492820 -109365634094 -17112720719 59542887139 -8337493320 -3458562466 -21148294759 -8337493320 -19739531975 20771517102 8983959284 10616833430 10437170557 -42403669066 -20473512636 118884124463 -33351720274 -8798569684 36344420023 757099807 5082695020 8802353452 -13889893456 -17112720719 59542887139 -8337493320 -8337493320 -19739531975 20771517102 8983959284 10616833430 36697969669 -1469022830 21286034292 20412066166 -19086150668 -9521187670 -77370028135 -53701278978 -18748075304 23280023213 -23943219588 35021447805",
       "3235562676 -14069120942 -14069120942 -44540404722 7357214454 -15098077659 22774212425 12510530485 2001968942 6236504119 -21840251367 2758688161 -15098077659 12510530485 2001968942 -21840251367 2758688161 -26491833428 12871711390 -5187712518 2611473064 4615240920 -260287405 -10920516964 14641693071 101985827209 3438564959 -39624999767 19259199797 24652227277 14641693071 300901252 30312919557 -52364610193 17424960214 -96850276769 18779636738 12513823753 -25733666147 -3389110523 -26603925737 -39624999767 68787375279 -81410271916 -32829857678 -6443006552 -32829857678 -52364610193 -75702890181 3293981108 18892520753 -6443006552 17424960214 18892520753 -13276597608 20522439133 -3376789827 13727025863 -10920516964 101985827209 3438564959 19259199797 24652227277 -96850276769 18779636738 12513823753 -25733666147 -3389110523 -26603925737 -75702890181 3293981108 18892520753 18892520753 -13276597608 20522439133 -3376789827 13727025863 382163863 44954437696 -55653766883 -43521849666 6528088390 53716222149 103538717403 -10971921829 9433832783 -9966333663 26465663294 27775546862",
       "10250853231 1057247363 1057247363 -46264136769 -18910380730 -12710962766 -22973234141 -16704110849 524939220 -4160953410 -13540950520 -4873806780 -12710962766 -16704110849 524939220 -13540950520 -4873806780 -136249389365 23038532211 1436196730 -11254035511 8227320381 -1172126674 -9078944574 -9636088164 29520512180 957674605 -5338743236 12063709273 -5081947075 -9636088164 -71069120552 8981754199 72892080348 -6938953894 17630528911 -15087321581 12721570346 13465165754 -5983634041 24620823700 -5338743236 -47111710659 -12411485165 5881315930 -5853194001 5881315930 72892080348 -32435896405 9114300507 2232046023 -5853194001 -6938953894 2232046023 13103162501 8955726052 -31182142027 -14543129786 -9078944574 29520512180 957674605 12063709273 -5081947075 17630528911 -15087321581 12721570346 13465165754 -5983634041 24620823700 -32435896405 9114300507 2232046023 2232046023 13103162501 8955726052 -31182142027 -14543129786 256466638659 -6166080491 8109039118 5939276176 -14836719315 10931670611 -21849616635 -23178589271 -40510214051 6691712482 23646068012 23530693453",
       "-6760282864 -10729149749 -10729149749 70776956017 -12046298195 7655588967 24494587551 -7114933360 -10231574271 14891084618 -10364574153 7459811729 7655588967 -7114933360 -10231574271 -10364574153 7459811729 -46456102420 -37444532224 -11167945700 -4300510603 -29192066584 10265920463 38787474216 -6191836751 -50850369309 -44136119133 22228413109 16115640419 -18956560643 -6191836751 116979852153 -26623267401 52587616758 -30590730159 -42743966011 -28876056280 59986103624 -37127205182 -21686714657 -72880476772 22228413109 81949734197 -37784296014 9348990469 -13495966544 9348990469 52587616758 9708041460 -13595993719 209617300 -13495966544 -30590730159 209617300 -11920173632 -17985580505 -7899400458 10782783566 38787474216 -50850369309 -44136119133 16115640419 -18956560643 -42743966011 -28876056280 59986103624 -37127205182 -21686714657 -72880476772 9708041460 -13595993719 209617300 209617300 -11920173632 -17985580505 -7899400458 10782783566 48282873089 -71052331454 17145775938 -54043845374 -103696221939 46481733983 55000685817 -6772908284 -4737054267 -2276273284 -145036915315 -18229947450",
       "2880684451 5898308085 5898308085 29127003460 -27831317431 2462353338 10766464738 9668288059 1371248839 -12790816502 -6964370722 2364373547 2462353338 9668288059 1371248839 -6964370722 2364373547 12231906789 22636178356 -6110374346 -4226138908 15189983383 8034485598 -48313346599 -24377259333 145551657146 16861336728 64911552158 69378500941 -65612886808 -24377259333 31316424344 -46139586110 85001402730 -55059074487 -4567702877 35636896838 45421510302 19368953311 -6158270381 -43806807058 64911552158 31818433384 58190800749 47166032566 8716148976 47166032566 85001402730 12561766298 16023117279 -17673640355 8716148976 -55059074487 -17673640355 -13842927166 3989336807 -30258640188 -5630761744 -48313346599 145551657146 16861336728 69378500941 -65612886808 -4567702877 35636896838 45421510302 19368953311 -6158270381 -43806807058 12561766298 16023117279 -17673640355 -17673640355 -13842927166 3989336807 -30258640188 -5630761744 -68911620483 74424139370 22583809805 75137173665 41169328907 16248941648 -56624516454 -8223298165 -7826259834 7030874379 -12229002440 -50496354662",
       "-5224081620 -22801689610 -22801689610 58234329474 17070852694 7383023001 17363181829 -5957845680 -3936249051 -9627915233 11021514236 -1174049413 7383023001 -5957845680 -3936249051 11021514236 -1174049413 52808916627 -38149778901 6044670089 21142103937 -26598608240 5113858975 24171443216 -296748978 1278376147 -22238163749 27513133183 51092912284 14590829970 -296748978 -285391103132 -57842466647 30159705196 14405696487 -18846361409 -38159095096 -14216477674 -25120782233 -29252108291 -11421804691 27513133183 -2563042788 -63406717296 -1408867757 -6716260207 -1408867757 30159705196 -62909394867 -2146165767 11105866655 -6716260207 14405696487 11105866655 -25142397973 -11701967335 -45912004316 16247955375 24171443216 1278376147 -22238163749 51092912284 14590829970 -18846361409 -38159095096 -14216477674 -25120782233 -29252108291 -11421804691 -62909394867 -2146165767 11105866655 11105866655 -25142397973 -11701967335 -45912004316 16247955375 -67880247701 -61348211052 62334676733 -39420771537 -37835680871 63706682756 -88463121023 66370816750 44906071433 -20119634383 -20314102001 -16690862149",
       "11306522137 12462256488 12462256488 -18766819068 2650728507 -7095752817 -27228057742 6955573869 -1162768952 -23725045090 -28330169537 9552124208 -7095752817 6955573869 -1162768952 -28330169537 9552124208 8895951689 15579244817 4414183242 9426730417 11669623695 7625781969 2673610901 11487994853 -47600983253 14829086746 -30729251054 6173729562 21722805566 11487994853 -123673115871 36472160721 49160242746 11230019191 141502547217 15784411990 33177249098 14164177618 9108257007 -37604802280 -30729251054 281952759523 -44055110516 11471355297 7357816294 11471355297 49160242746 20800357412 10912538899 -1541563509 7357816294 11230019191 -1541563509 -15170908216 17047769362 42119402924 -19832006989 2673610901 -47600983253 14829086746 6173729562 21722805566 141502547217 15784411990 33177249098 14164177618 9108257007 -37604802280 20800357412 10912538899 -1541563509 -1541563509 -15170908216 17047769362 42119402924 -19832006989 1951905880 66533683484 -86311366053 34128230818 42991933111 2548441579 67606305133 -30961595335 349419786 -10072707167 -16796555976 -12784775855",
       "22808481085 26516527907 26516527907 70775582706 -29651799309 -52637353683 -88490331359 -23806899358 -17064376323 1883319629 10569774070 -15411166000 -52637353683 -23806899358 -17064376323 10569774070 -15411166000 -1381532171 10123236690 -5848561117 -5843937276 6877940968 1975703706 28790733905 114591332218 78698061503 -10395830097 -240368403555 40975945788 48843796326 114591332218 82857126804 -2690797913 46927117578 47025217993 34399724939 -35319551049 5435537673 8966533169 -13807782490 -29065108566 -240368403555 -19488852877 -65274570343 7599323011 15272778670 7599323011 46927117578 41686476503 18419228218 -38427841190 15272778670 47025217993 -38427841190 54300788000 25345220002 -12796744958 -26173745983 28790733905 78698061503 -10395830097 40975945788 48843796326 34399724939 -35319551049 5435537673 8966533169 -13807782490 -29065108566 41686476503 18419228218 -38427841190 -38427841190 54300788000 25345220002 -12796744958 -26173745983 -53195759111 -82477445625 91624919136 -10720494578 -4207528909 36252860889 -112908752498 -7243285152 -9289409720 -68077843967 7738203587 -78294530458",
       "3939872847 -19123049721 -19123049721 22030151720 -1196278711 19390202128 34427632626 17914276658 12104602481 -43617536085 47516256567 -16666504162 19390202128 17914276658 12104602481 47516256567 -16666504162 9175993187 -5567057481 23449613959 24320546695 4916733402 25963567202 2825231861 -39211651100 721506939 -24152248299 71331021728 -99694081815 70779971368 -39211651100 100770668642 -12797689171 -74967279679 42789161694 143449931349 31229106001 58443058206 -44185770206 23707544312 -72246072941 71331021728 30022575048 -13865571638 -73519515764 4507362639 -73519515764 -74967279679 -97753844249 42003124922 24116002076 4507362639 42789161694 24116002076 44490893468 62105667632 -120673462453 58460569486 2825231861 721506939 -24152248299 -99694081815 70779971368 143449931349 31229106001 58443058206 -44185770206 23707544312 -72246072941 -97753844249 42003124922 24116002076 24116002076 44490893468 62105667632 -120673462453 58460569486 29286562899 47330289125 257724335720 -4401644784 44844024379 127522700702 -42305949660 -137656019740 3924757273 21786241106 70476596652 -94135910779",
       "21075781939 3716949576 3716949576 -304881965238 108369467740 -19326814049 -29367731230 -49651005270 4355627062 -31557403741 -26282355118 2576869471 -19326814049 -49651005270 4355627062 -26282355118 2576869471 -61593655224 -14082016747 27598453335 384124091 18157007557 2945488357 9938638580 29076196908 -160826211039 69733331547 -66660937480 47917310122 -17626908060 29076196908 94942201036 -54236145961 136294511475 -46567334900 4004715553 9855996386 -36612386264 -4480262999 -76159019742 62620596993 -66660937480 -98103159983 14430567067 15024206155 1207519703 15024206155 136294511475 -159273734803 131401745816 941835246 1207519703 -46567334900 941835246 -54135507657 86083357006 -88994816744 -48221220047 9938638580 -160826211039 69733331547 47917310122 -17626908060 4004715553 9855996386 -36612386264 -4480262999 -76159019742 62620596993 -159273734803 131401745816 941835246 941835246 -54135507657 86083357006 -88994816744 -48221220047 -203740732249 231340179274 25803397526 -125129230129 -21828347820 36147837440 10665843155 4105800796 -32965562401 64482101138 -153777199841 -38833652533",
       "-32278124172 -66121682824 -66121682824 -86086405897 2910722769 -32629719188 79358240529 -26248635324 22283517083 166658342390 408959166 2813538631 -32629719188 -26248635324 22283517083 408959166 2813538631 -76010929021 57351755060 -40150089208 -18976106159 33391637631 -52782886153 63615670876 16492011624 -63725489201 -47953201762 93099808281 152915824644 110307757679 16492011624 143244399794 -21170705329 82205013116 -1951707277 -110315025509 54115198399 -173240923742 63312224037 27317257279 117594610673 93099808281 289646958009 -218002239147 -20007289868 -26780564785 -20007289868 82205013116 201052377284 -70966010831 98245526153 -26780564785 -1951707277 98245526153 -39647908438 127604083468 -84150781167 -5504895171 63615670876 -63725489201 -47953201762 152915824644 110307757679 -110315025509 54115198399 -173240923742 63312224037 27317257279 117594610673 201052377284 -70966010831 98245526153 98245526153 -39647908438 127604083468 -84150781167 -5504895171 -13415236845 17116185610 377500822665 109899036120 125054168934 -15701169273 -43659921104 220230674324 -146731704661 -4690779560 159501104440 172707319681",
       "30288174637 45833646881 45833646881 -239592719508 -133306962381 -140805338255 -50366112129 -101094698868 -66091082794 225809128514 30505620536 -4293882696 -140805338255 -101094698868 -66091082794 30505620536 -4293882696 -307602859659 47847206958 -106267551413 -201844415640 29593461644 -57707349806 -45992489491 41738163161 75983654273 78395844764 11227221227 -426935554625 -236934733849 41738163161 -245690026334 -225651888640 -420337722799 -266686257536 -2147442603 -118390290191 -69781292780 -51625386083 -78108699522 -28532049169 11227221227 315148468600 98719722943 145519985763 199409916691 145519985763 -420337722799 95886630521 -116723820567 -209906860402 199409916691 -266686257536 -209906860402 -110722255949 136183722174 -183336773921 -239091705624 -45992489491 75983654273 78395844764 -426935554625 -236934733849 -2147442603 -118390290191 -69781292780 -51625386083 -78108699522 -28532049169 95886630521 -116723820567 -209906860402 -209906860402 -110722255949 136183722174 -183336773921 -239091705624 -109102667639 -93379013715 132514616360 -119144605938 -177824134471 245267111151 -47021566226 213090604046 -433301890754 -107597131862 -40986802089 -59077611150",
       "-166469884174 130310139246 130310139246 -49173013186 164233083127 119580553576 -48572716594 -58110811179 49283136226 216095278887 17130357506 3589799402 119580553576 -58110811179 49283136226 17130357506 3589799402 31901053933 -8034602364 -166635559779 86216320748 -16243031392 -166092057904 -136221566515 -65559880196 96638196854 89774835256 65295869696 -254249993613 -164895760726 -65559880196 319508844919 12239724789 51308571870 -14926551953 -219107803553 -29924841309 -166191597484 100013252835 -37307995016 440525139312 65295869696 959097358056 -185219081678 -32483308789 16558874872 -32483308789 51308571870 -510684269181 241267731231 -8198960706 16558874872 -14926551953 -8198960706 295258707420 -429617107094 176162444908 -211489763235 -136221566515 96638196854 89774835256 -254249993613 -164895760726 -219107803553 -29924841309 -166191597484 100013252835 -37307995016 440525139312 -510684269181 241267731231 -8198960706 -8198960706 295258707420 -429617107094 176162444908 -211489763235 74508408628 -319244186411 187926703379 -142986400592 -154173113760 -479532863301 -755216087395 -186538577553 454111486160 106212305024 31980415267 -252917940607",
       "-748405849689 8669593736 8669593736 192840403746 60596053616 -125601891612 -93987898717 67503502838 -8287631209 2401996331914 38127856085 27329177105 -125601891612 67503502838 -8287631209 38127856085 27329177105 -66900895636 293569611144 -1502688915401 -110231982736 218933883790 -709052503471 127938665786 333128470210 -80258742599 -61943391834 276159712753 240496547623 196731663845 333128470210 -60681678172 51766479683 24518744181 62885457050 409492473257 -58086013631 -42194821481 102322960130 -41290269275 -401519446322 276159712753 -523272465351 187671723702 79294996519 65915129733 79294996519 24518744181 -390029989168 268383139750 -105709789265 65915129733 62885457050 -105709789265 182122045283 -214886250601 194569457276 46617059014 127938665786 -80258742599 -61943391834 240496547623 196731663845 409492473257 -58086013631 -42194821481 102322960130 -41290269275 -401519446322 -390029989168 268383139750 -105709789265 -105709789265 182122045283 -214886250601 194569457276 46617059014 -10590742137 253789357218 -126577722234 50771011021 323630619827 348373832114 365104208991 70244328658 205640270230 4412311988 -29911299233 19038056119",
       "0 -2470236108 2470236108 0 0 -1453958477 0 -1047358471 3176337946 0 11252654088 -77924495290 1453958477 1047358471 -3176337946 -11252654088 77924495290 0 0 0 0 0 0 -2174580413 651606 -1011236224 -607896013 198570939 1240635398 244053550 -651606 0 0 -1151848143 8028501898 -268708095 313462368 -771032845 216960180 -33870971 -5125827956 -198570939 0 0 0 0 0 1151848143 -172527294 -239127689 2213317558 0 -8028501898 2213317558 -635524648 787994872 473865640 -1121668261 2174580413 1011236224 607896013 -1240635398 -244053550 268708095 -313462368 771032845 -216960180 33870971 5125827956 172527294 239127689 -2213317558 -2213317558 635524648 -787994872 -473865640 1121668261 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -88051232024 88051232024 0 0 6104327691 0 3372182937 14696135975 0 -3676136940 2128121400 -6104327691 -3372182937 -14696135975 3676136940 -2128121400 0 0 0 0 0 0 -3144864525 -6112689907 428808633 -418768989 18486758312 1361446565 5306440041 6112689907 0 0 2032693179 5330677956 879202276 -5042498073 15462637422 3061153212 -5283476087 20035737187 -18486758312 0 0 0 0 0 -2032693179 1863735248 -1527318000 3803117413 0 -5330677956 3803117413 -1123663031 6280007020 -1054379411 4273685100 3144864525 -428808633 418768989 -1361446565 -5306440041 -879202276 5042498073 -15462637422 -3061153212 5283476087 -20035737187 -1863735248 1527318000 -3803117413 -3803117413 1123663031 -6280007020 1054379411 -4273685100 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -6755718839 -97595016062 6755718839 0 0 0 -2272764137 97595016062 0 2272764137 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 2272764137 -2272764137 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -13145591807 13145591807 0 0 -14900906452 0 -9171677234 -97840172770 0 -9084166314 -2869491960 14900906452 9171677234 97840172770 9084166314 2869491960 0 0 0 0 0 0 -18723472712 -657622513 -4941009238 -7311124782 2941608547 -795508255 -1076602831 657622513 0 0 3107601123 7090847162 1155167008 -1599859369 -157497117 6941593328 759974928 4040394978 -2941608547 0 0 0 0 0 -3107601123 -231105914 -2111429508 8494848181 0 -7090847162 8494848181 -3484794445 5802524517 -2089877730 1085801056 18723472712 4941009238 7311124782 795508255 1076602831 -1155167008 1599859369 157497117 -6941593328 -759974928 -4040394978 231105914 2111429508 -8494848181 -8494848181 3484794445 -5802524517 2089877730 -1085801056 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 7307467233 -7307467233 0 0 -51748122230 0 1587384649 21710516890 0 -85764540487 -10848773453 51748122230 -1587384649 -21710516890 85764540487 10848773453 0 0 0 0 0 0 -18706444713 770739971 -1498380988 -24514985821 3818439911 -1713317812 5450484247 -770739971 0 0 14630413922 5409538494 120123735 -1082163566 -7338995905 6211700305 2200283212 7315293941 -3818439911 0 0 0 0 0 -14630413922 4808859780 -6829812599 -3405667261 0 -5409538494 -3405667261 6619893152 -5460519833 -9108520971 27098591160 18706444713 1498380988 24514985821 1713317812 -5450484247 -120123735 1082163566 7338995905 -6211700305 -2200283212 -7315293941 -4808859780 6829812599 3405667261 3405667261 -6619893152 5460519833 9108520971 -27098591160 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 3186374731 -3186374731 0 0 -84080005169 0 -5954267600 16849048294 0 65767623077 13773654784 84080005169 5954267600 -16849048294 -65767623077 -13773654784 0 0 0 0 0 0 -22612065433 -406649518 -7897725980 -23592128249 9070280821 -407207570 -6120066729 406649518 0 0 -3199429608 11601412086 1171021010 -3360460164 11759583137 7893754218 -4149934892 7770592616 -9070280821 0 0 0 0 0 3199429608 -546449926 -3980300016 8266205655 0 -11601412086 8266205655 -6264800159 2591655635 -575388172 3559371722 22612065433 7897725980 23592128249 407207570 6120066729 -1171021010 3360460164 -11759583137 -7893754218 4149934892 -7770592616 546449926 3980300016 -8266205655 -8266205655 6264800159 -2591655635 575388172 -3559371722 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -7549454713 -3452505678 7549454713 0 0 0 85347470565 3452505678 0 -85347470565 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -85347470565 85347470565 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -4472968934 4472968934 0 0 12495700345 0 -10080755518 -11877234077 0 29402996864 -4405956379 -12495700345 10080755518 11877234077 -29402996864 4405956379 0 0 0 0 0 0 -755267401 -1134554577 12935982566 -15480241499 38167662 -493226074 -5018366470 1134554577 0 0 9155228422 -32659208215 -7010093523 -3984788998 -2701737736 13757282562 -1066937921 9626814317 -38167662 0 0 0 0 0 -9155228422 13332776866 -22094321095 -41909323220 0 32659208215 -41909323220 45748907485 -29647238798 -28211224609 63613061645 755267401 -12935982566 15480241499 493226074 5018366470 7010093523 3984788998 2701737736 -13757282562 1066937921 -9626814317 -13332776866 22094321095 41909323220 41909323220 -45748907485 29647238798 28211224609 -63613061645 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 11132648819 -11132648819 0 0 27531853752 0 -3535806523 7193835107 0 14364437105 7444046436 -27531853752 3535806523 -7193835107 -14364437105 -7444046436 0 0 0 0 0 0 1492187333 -8968196143 4629410512 -13847910855 -4749818515 4240123975 47503008634 8968196143 0 0 9596531556 52325056095 -1790781027 6690495932 -13819104033 43263872818 73308178843 12510492602 4749818515 0 0 0 0 0 -9596531556 5050930384 -8298945890 25026825962 0 -52325056095 25026825962 -2678990837 14751172019 -7942841000 38774803797 -1492187333 -4629410512 13847910855 -4240123975 -47503008634 1790781027 -6690495932 13819104033 -43263872818 -73308178843 -12510492602 -5050930384 8298945890 -25026825962 -25026825962 2678990837 -14751172019 7942841000 -38774803797 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -2699892267 2699892267 0 0 -47053908217 0 21086241879 -11225687706 0 -3020414656 -10241602913 47053908217 -21086241879 11225687706 3020414656 10241602913 0 0 0 0 0 0 45291961360 1095165649 14008644923 58436270302 5784690287 4912751007 33106364250 -1095165649 0 0 -11619072038 -48795244110 -9551114137 -7095374374 -5976717644 21471314937 52776920571 43997520754 -5784690287 0 0 0 0 0 11619072038 -10214697139 5462915703 -18945505241 0 48795244110 -18945505241 -15412285222 -4989189565 -8462236424 -25904981486 -45291961360 -14008644923 -58436270302 -4912751007 -33106364250 9551114137 7095374374 5976717644 -21471314937 -52776920571 -43997520754 10214697139 -5462915703 18945505241 18945505241 15412285222 4989189565 8462236424 25904981486 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -4950268596 4950268596 0 0 -10927393673 0 -6041924458 -5730190838 0 1729178188 4749902675 10927393673 6041924458 5730190838 -1729178188 -4749902675 0 0 0 0 0 0 3861867011 7228878622 409599154 24580772404 7680590381 -2685327089 77691442443 -7228878622 0 0 -3352208928 22795421129 18335265909 29701890561 32436561250 -27283136463 -22251232129 -49237240732 -7680590381 0 0 0 0 0 3352208928 17425064327 439797282 -2293391442 0 -22795421129 -2293391442 -24783883758 -61811018677 -48668824269 2812044558 -3861867011 -409599154 -24580772404 2685327089 -77691442443 -18335265909 -29701890561 -32436561250 27283136463 22251232129 49237240732 -17425064327 -439797282 2293391442 2293391442 24783883758 61811018677 48668824269 -2812044558 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 147252877034 -10486584829 -147252877034 0 0 0 6300561257 10486584829 0 -6300561257 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -6300561257 6300561257 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 6497797272 -6497797272 0 0 -25851958908 0 7952584331 -6812598494 0 144994817 1033699964 25851958908 -7952584331 6812598494 -144994817 -1033699964 0 0 0 0 0 0 49532303120 -7911369087 2277830966 53670027236 -6147334032 13750950161 19903924470 7911369087 0 0 10631448205 19514103666 5847429587 33478736132 8086520167 -3141406368 -51790290170 -3526349226 6147334032 0 0 0 0 0 -10631448205 10400676604 -13274474904 14235605027 0 -19514103666 14235605027 63242258719 66906138209 17689790816 37682416642 -49532303120 -2277830966 -53670027236 -13750950161 -19903924470 -5847429587 -33478736132 -8086520167 3141406368 51790290170 3526349226 -10400676604 13274474904 -14235605027 -14235605027 -63242258719 -66906138209 -17689790816 -37682416642 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -10419770991 10419770991 0 0 -16252949483 0 3247384000 -4168151498 0 -3120972355 4029976438 16252949483 -3247384000 4168151498 3120972355 -4029976438 0 0 0 0 0 0 6293258076 -1058159068 2113939181 19203794958 12728628295 -3461436673 -39786208739 1058159068 0 0 -4629078856 32042046564 1792224155 -26865195750 24245830618 -88157752114 82517107835 -39395673830 -12728628295 0 0 0 0 0 4629078856 2784564590 -21208326226 -10103695112 0 -32042046564 -10103695112 36637804307 15195616659 -15003733310 932938319 -6293258076 -2113939181 -19203794958 3461436673 39786208739 -1792224155 26865195750 -24245830618 88157752114 -82517107835 39395673830 -2784564590 21208326226 10103695112 10103695112 -36637804307 -15195616659 15003733310 -932938319 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -6759191522 6759191522 0 0 -9751628329 0 -18857362512 1705958023 0 -12815789392 1134835599 9751628329 18857362512 -1705958023 12815789392 -1134835599 0 0 0 0 0 0 27444715401 -46595056409 -597972192 20102058159 22062037184 14644223961 -64326704622 46595056409 0 0 13290168847 -13378751229 17023152181 28710017946 50325462771 82525465682 24710912114 -72365629610 -22062037184 0 0 0 0 0 -13290168847 6316226726 6856576915 5794843605 0 13378751229 5794843605 -9391638013 -25638807342 15430311112 5196670255 -27444715401 597972192 -20102058159 -14644223961 64326704622 -17023152181 -28710017946 -50325462771 -82525465682 -24710912114 72365629610 -6316226726 -6856576915 -5794843605 -5794843605 9391638013 25638807342 -15430311112 -5196670255 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -1767897211 1767897211 0 0 4888537823 0 -9010150150 4366916166 0 -1982411130 2360440078 -4888537823 9010150150 -4366916166 1982411130 -2360440078 0 0 0 0 0 0 -23597649122 5747347632 -1912907806 26062699277 6618489257 26289188520 -25731414462 -5747347632 0 0 -1605909695 26249060269 -5477710913 79604064677 -21251436642 -2738102171 -309873767 25129609273 -6618489257 0 0 0 0 0 1605909695 -50047830165 -114346092981 -15380316789 0 -26249060269 -15380316789 -26045306811 -14859117567 5136671785 -17329012612 23597649122 1912907806 -26062699277 -26289188520 25731414462 5477710913 -79604064677 21251436642 2738102171 309873767 -25129609273 50047830165 114346092981 15380316789 15380316789 26045306811 14859117567 -5136671785 17329012612 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 864276359 -864276359 0 0 -186048761 0 132367629762 -9877091541 0 7295439162 1833131366 186048761 -132367629762 9877091541 -7295439162 -1833131366 0 0 0 0 0 0 7340798184 -18967805237 -16349900478 6873720076 -13691035162 -12163772523 -45335281568 18967805237 0 0 10251905724 47432263767 -4357008048 10020223570 -16147319618 15710884451 -13913447784 18294783915 13691035162 0 0 0 0 0 -10251905724 -1348938031 18019933598 8514721658 0 -47432263767 8514721658 18479387037 -44162728883 -48070898273 -4423322165 -7340798184 16349900478 -6873720076 12163772523 45335281568 4357008048 -10020223570 16147319618 -15710884451 13913447784 -18294783915 1348938031 -18019933598 -8514721658 -8514721658 -18479387037 44162728883 48070898273 4423322165 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -4399378766 4399378766 0 0 -8454231568 0 -84984403504 5399667015 0 1230772064 -521179204 8454231568 84984403504 -5399667015 -1230772064 521179204 0 0 0 0 0 0 23292193988 -32883904410 6828923991 33973415469 -21802700823 -19347966316 -51925905697 32883904410 0 0 23949885812 32627584699 -2747219837 41331859059 -40305195842 -31917574049 -813332893 60879587464 21802700823 0 0 0 0 0 -23949885812 24684776711 62066205676 8121829592 0 -32627584699 8121829592 -15653518437 -26492796244 -40352540926 10276989388 -23292193988 -6828923991 -33973415469 19347966316 51925905697 2747219837 -41331859059 40305195842 31917574049 813332893 -60879587464 -24684776711 -62066205676 -8121829592 -8121829592 15653518437 26492796244 40352540926 -10276989388 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -7728646112 7728646112 0 0 -8945241002 0 -39031029360 4070175121 0 -9462711872 5870174644 8945241002 39031029360 -4070175121 9462711872 -5870174644 0 0 0 0 0 0 4407389093 31560581569 4977758424 53658677112 -50757811608 -16320866657 -7230112111 -31560581569 0 0 -25097577627 76329813466 -4927697180 -96351934087 -514525828 52351169092 -26430191887 -1895318648 50757811608 0 0 0 0 0 25097577627 -14784531488 -25642829142 -14874862774 0 -76329813466 -14874862774 22272563583 -40757341095 17467419277 -15389251194 -4407389093 -4977758424 -53658677112 16320866657 7230112111 4927697180 96351934087 514525828 -52351169092 26430191887 1895318648 14784531488 25642829142 14874862774 14874862774 -22272563583 40757341095 -17467419277 15389251194 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -2262682783 2262682783 0 0 -12050069101 0 24022663252 -17273181754 0 1598140472 -2726215057 12050069101 -24022663252 17273181754 -1598140472 2726215057 0 0 0 0 0 0 74077540368 -40610799823 47258838883 -45090556357 -30533169686 -6435263604 3179980607 40610799823 0 0 5085268028 17680546676 -15161395913 -10942244149 17332465270 -45828182403 -7130287941 17607850021 30533169686 0 0 0 0 0 -5085268028 16796011794 -26902004733 -43407162 0 -17680546676 -43407162 -55033665206 -50159270544 98036443249 42263686164 -74077540368 -47258838883 45090556357 6435263604 -3179980607 15161395913 10942244149 -17332465270 45828182403 7130287941 -17607850021 -16796011794 26902004733 43407162 43407162 55033665206 50159270544 -98036443249 -42263686164 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 5189829675 -5189829675 0 0 8220014257 0 -1362058142 5234777873 0 -5697809038 -6734184376 -8220014257 1362058142 -5234777873 5697809038 6734184376 0 0 0 0 0 0 -20519600122 -8051051842 -21508385160 1180574835 -127910463238 38886674666 -6671042732 8051051842 0 0 21516205553 -39821360594 17805327787 -6160219919 106326806535 -11576102904 9828999271 40313904086 127910463238 0 0 0 0 0 -21516205553 -19705571982 -17503257875 24898368102 0 39821360594 24898368102 -9346625937 9185181612 -40126420722 8988453388 20519600122 21508385160 -1180574835 -38886674666 6671042732 -17805327787 6160219919 -106326806535 11576102904 -9828999271 -40313904086 19705571982 17503257875 -24898368102 -24898368102 9346625937 -9185181612 40126420722 -8988453388 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -7618181226 7618181226 0 0 -4760033353 0 -13692434796 -4388532781 0 -15064911074 -2168217768 4760033353 13692434796 4388532781 15064911074 2168217768 0 0 0 0 0 0 32427845890 1633580096 30602207550 -72210789116 -32105952263 -73941924653 7007172480 -1633580096 0 0 -105779740629 21222560636 19336915414 74024345713 42390122763 21513765059 14944392026 19113013014 32105952263 0 0 0 0 0 105779740629 -8173109044 10732882252 -17484592339 0 -21222560636 -17484592339 63643137985 6357437953 -4982685477 -54380912481 -32427845890 -30602207550 72210789116 73941924653 -7007172480 -19336915414 -74024345713 -42390122763 -21513765059 -14944392026 -19113013014 8173109044 -10732882252 17484592339 17484592339 -63643137985 -6357437953 4982685477 54380912481 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -18757249198 18757249198 0 0 -6903189679 0 26383941416 -1420070891 0 6078168007 2496829913 6903189679 -26383941416 1420070891 -6078168007 -2496829913 0 0 0 0 0 0 -41498955330 114418559261 32024573335 22644177414 -43498069625 -5842754467 -16811055910 -114418559261 0 0 47788531758 26633888955 -34859166534 61996956201 26151746366 15966336485 24535950749 -13592250014 43498069625 0 0 0 0 0 -47788531758 62765365753 47406146939 -43386033558 0 -26633888955 -43386033558 -26824448590 22644690532 49952466070 5623224811 41498955330 -32024573335 -22644177414 5842754467 16811055910 34859166534 -61996956201 -26151746366 -15966336485 -24535950749 13592250014 -62765365753 -47406146939 43386033558 43386033558 26824448590 -22644690532 -49952466070 -5623224811 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 10191663820 -10191663820 0 0 9275955914 0 16073348067 7308525802 0 1712339717 -3188495968 -9275955914 -16073348067 -7308525802 -1712339717 3188495968 0 0 0 0 0 0 -92639902808 -72453162087 -79331469610 76872959075 -8270131587 -118970154836 21317744027 72453162087 0 0 -28053020005 -25645692442 20719421150 13446203841 11257685757 -8774851820 17296141739 18635712774 8270131587 0 0 0 0 0 28053020005 38015689365 -10306690649 -5676086223 0 25645692442 -5676086223 2533173292 -11763158086 74457724610 35537568180 92639902808 79331469610 -76872959075 118970154836 -21317744027 -20719421150 -13446203841 -11257685757 8774851820 -17296141739 -18635712774 -38015689365 10306690649 5676086223 5676086223 -2533173292 11763158086 -74457724610 -35537568180 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 12762471093 -12762471093 0 0 4298031168 0 -5844132616 2225892807 0 -5702681117 378152203 -4298031168 5844132616 -2225892807 5702681117 -378152203 0 0 0 0 0 0 -5824140058 -52320587673 36087241834 7388022361 7210921999 -74111338150 3977658726 52320587673 0 0 4505360302 4975831743 -197376307379 -9579848501 46742708240 10151062208 -27234977134 -28661508644 -7210921999 0 0 0 0 0 -4505360302 -22880300163 -18674635926 -1933296931 0 -4975831743 -1933296931 -40632389294 53703781892 -61474773220 1372429172 5824140058 -36087241834 -7388022361 74111338150 -3977658726 197376307379 9579848501 -46742708240 -10151062208 27234977134 28661508644 22880300163 18674635926 1933296931 1933296931 40632389294 -53703781892 61474773220 -1372429172 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 6150739695 -6150739695 0 0 884701233 0 22747218997 1993869191 0 9711163262 -2650986675 -884701233 -22747218997 -1993869191 -9711163262 2650986675 0 0 0 0 0 0 -17604180645 -19886849946 146936818323 15642777751 -7216537743 -107456634847 -16583368412 19886849946 0 0 55934169410 -135940037 140752597492 -31834527955 -10416692780 13162089746 -21217146031 -16082620450 7216537743 0 0 0 0 0 -55934169410 -34794458597 -28854441100 -19763353752 0 135940037 -19763353752 -74232674024 81662196912 -55371595178 13094065722 17604180645 -146936818323 -15642777751 107456634847 16583368412 -140752597492 31834527955 10416692780 -13162089746 21217146031 16082620450 34794458597 28854441100 19763353752 19763353752 74232674024 -81662196912 55371595178 -13094065722 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 30932084353 -30932084353 0 0 12360176364 0 20205978292 3019535194 0 -14971256379 -292334132 -12360176364 -20205978292 -3019535194 14971256379 292334132 0 0 0 0 0 0 -78925860880 -41669841489 109771346595 41805427594 26035355018 106914252793 -30345528044 41669841489 0 0 -149409597495 8635301279 -1370575351 -18277844432 15120504370 3106187718 -18010425201 35263325958 -26035355018 0 0 0 0 0 149409597495 139499553653 -13734761451 13338038254 0 -8635301279 13338038254 -27980281899 16322660109 -23490804668 14853478460 78925860880 -109771346595 -41805427594 -106914252793 30345528044 1370575351 18277844432 -15120504370 -3106187718 18010425201 -35263325958 -139499553653 13734761451 -13338038254 -13338038254 27980281899 -16322660109 23490804668 -14853478460 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 13376385527 -13376385527 0 0 13670413164 0 -4260359131 -2520234475 0 -8704561616 -5667767218 -13670413164 4260359131 2520234475 8704561616 5667767218 0 0 0 0 0 0 121082856802 105463928591 -138293794943 -24372397911 31844997558 -69455985622 -58580671368 -105463928591 0 0 -51753935393 -7835552275 27058513772 -26504307962 16702621110 20607062566 -12533089258 23650880273 -31844997558 0 0 0 0 0 51753935393 123264815193 -90514188851 7322479689 0 7835552275 7322479689 -107753006102 55030516889 -72002524475 41866231185 -121082856802 138293794943 24372397911 69455985622 58580671368 -27058513772 26504307962 -16702621110 -20607062566 12533089258 -23650880273 -123264815193 90514188851 -7322479689 -7322479689 107753006102 -55030516889 72002524475 -41866231185 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -22975734126 22975734126 0 0 -9539025939 0 -18074908994 20254110225 0 9425382973 -8406856053 9539025939 18074908994 -20254110225 -9425382973 8406856053 0 0 0 0 0 0 -17931839909 202158637615 206951145285 45104553371 18812692585 -180801617943 -43969968466 -202158637615 0 0 98601825217 -198604620573 -66007869391 16607054728 -45675013763 -3030259907 35305280796 -1957286570 -18812692585 0 0 0 0 0 -98601825217 132659024622 -175159895048 298416162848 0 198604620573 298416162848 181237073009 -196164373215 12832772421 -70657989915 17931839909 -206951145285 -45104553371 180801617943 43969968466 66007869391 -16607054728 45675013763 3030259907 -35305280796 1957286570 -132659024622 175159895048 -298416162848 -298416162848 -181237073009 196164373215 -12832772421 70657989915 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 166692615267 -166692615267 0 0 86470988113 0 11006757401 -16642945898 0 -37978577756 -25121187093 -86470988113 -11006757401 16642945898 37978577756 25121187093 0 0 0 0 0 0 -27269363448 331520765652 77568006121 142122095427 369711169062 -62304766483 -124020053739 -331520765652 0 0 -215735504913 47207648274 19713755131 11798002575 343259561877 -52103832103 -27802777029 223372972675 -369711169062 0 0 0 0 0 215735504913 -475230742992 244240270173 106179116345 0 -47207648274 106179116345 -62010190214 -115625555832 64595873563 416567239737 27269363448 -77568006121 -142122095427 62304766483 124020053739 -19713755131 -11798002575 -343259561877 52103832103 27802777029 -223372972675 475230742992 -244240270173 -106179116345 -106179116345 62010190214 115625555832 -64595873563 -416567239737 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -578477836314 578477836314 0 0 -265370785482 0 109233373981 34046355777 0 19562422143 63829867639 265370785482 -109233373981 -34046355777 -19562422143 -63829867639 0 0 0 0 0 0 675344308 206218869952 -15347951167 130627397885 -859285752461 4905519525 -150720246146 -206218869952 0 0 -911545359727 -412136523035 -124572290570 203897477380 -934423420194 -66154890064 113227976936 -833527590686 859285752461 0 0 0 0 0 911545359727 -507534057028 179602831415 225646775265 0 412136523035 225646775265 -344377455229 86051365673 -109050703777 784544465406 -675344308 15347951167 -130627397885 -4905519525 150720246146 124572290570 -203897477380 934423420194 66154890064 -113227976936 833527590686 507534057028 -179602831415 -225646775265 -225646775265 344377455229 -86051365673 109050703777 -784544465406 0 0 0 0 0 0 0 0 0 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43",
       "00 00 00",
       "00 00 11",
       "00 00 22",
       "00 00 33",
       "00 01 10",
       "00 02 20",
       "00 03 30",
       "00 11 11",
       "00 11 22",
       "00 11 33",
       "00 12 21",
       "00 13 31",
       "00 22 22",
       "00 22 33",
       "00 23 32",
       "00 33 33",
       "00 33 44",
       "00 34 43",
       "01 10 11",
       "01 10 22",
       "01 10 33",
       "01 12 20",
       "01 13 30",
       "02 10 21",
       "02 11 20",
       "02 20 22",
       "02 20 33",
       "02 23 30",
       "03 10 31",
       "03 11 30",
       "03 20 32",
       "03 22 30",
       "03 30 33",
       "03 30 44",
       "03 34 40",
       "11 11 11",
       "11 11 22",
       "11 11 33",
       "11 12 21",
       "11 13 31",
       "11 22 22",
       "11 22 33",
       "11 23 32",
       "11 33 33",
       "11 33 44",
       "11 34 43",
       "12 21 22",
       "12 21 33",
       "12 23 31",
       "13 21 32",
       "13 22 31",
       "13 31 33",
       "13 31 44",
       "13 34 41",
       "22 22 22",
       "22 22 33",
       "22 23 32",
       "22 33 33",
       "22 33 44",
       "22 34 43",
       "23 32 33",
       "23 32 44",
       "23 34 42",
       "33 33 33",
       "33 33 44",
       "33 34 43"
      ],
      "factor": [
       "8092961 275068 275068 206241 437844 40580 -3 0 2 5048699 70066 110623 40580 0 2 70066 110623 30431 3 3373910 64604 2 4070651 5990 1 -1 0 167914 -2 -2 1 1 1 5717 9247 1 1 114238 -2 0 141246 167914 129270 279892 203836 340218 203836 5717 4629 -6 10466 340218 9247 10467 -18 7110 -13 13626 5990 -1 0 -2 -2 1 1 114238 -2 0 141246 4629 -6 10466 10467 -18 7110 -13 13626 4493 0 116621 3 -1 41197 114530 38230 988474 9537 3 138493",
       "3221729 104738 104738 469821 -203904 15448 -2 -1 2 2065933 -409156 453573 15448 -1 2 -409156 453573 69306 18 11501135 -30074 -31 -18697719 2279 0 1 1 63944 4 -4 0 1 -2 -29150 34840 -2 -1 430346 -1 -2 -719905 63944 378368 -201416 -915879 1152205 -915879 -29150 -31041 -184 46968 1152205 34840 46963 99 31907 84 -91368 2279 1 1 4 -4 -2 -1 430346 -1 -2 -719905 -31041 -184 46968 46963 99 31907 84 -91368 10228 2 348896 4 -6 -74560 434012 53510 376380 -4429 -2 -622325",
       "2645220 16461365 16461365 -9857546 -22675494 2428881 468 146 109 -14474551 2283191 5021166 2428881 146 109 2283191 5021166 -1454245 -737 3092965 -3345563 -310 616272 358274 -62 54 -28 10048403 100 16 -62 -55 -33 289280 605776 -50 -132 7486775 137 -22 7152182 10048403 -6721620 -15511449 -9808326 -19943338 -9808326 289280 46294 1248 194558 -19943338 605776 194610 1625 132310 1245 136286 358274 54 -28 100 16 -50 -132 7486775 137 -22 7152182 46294 1248 194558 194610 1625 132310 1245 136286 -214656 22 -6109357 -140 118 -886095 -7441079 -967181 59152988 -493846 -141 -6663984",
       "-37640805 6221336 6221336 237871 -18233418 917634 606 42 210 79237460 -13678341 -38253191 917634 42 210 -13678341 -38253191 35886 -520 -20744847 -2689540 -316 -9903873 135146 17 -23 -71 3798069 -75 -154 17 -133 -186 178569 159554 -74 -131 1973668 140 -133 4414625 3798069 4606569 -510022 -1070120 8386872 -1070120 178569 -2190116 -6941 -8519574 8386872 159554 -8519543 -7510 -5788738 -8112 -6446247 135146 -23 -71 -75 -154 -74 -131 1973668 140 -133 4414625 -2190116 -6941 -8519574 -8519543 -7510 -5788738 -8112 -6446247 5400 -153 4523511 -224 -39 -8834338 1172593 -12703835 22357684 -396703 -155 -727895",
       "-8918862 2735587 2735587 -65154926 58368424 403576 341 137 -109 19212365 -23796984 11220116 403576 137 -109 -23796984 11220116 -9613512 -1050 -1449585 8613508 295 -9066791 59620 -13 -90 -170 1669728 49 -167 -13 -95 -14 -596397 745210 36 -13 9205778 137 42 -14734907 1669728 -37877326 37373178 34600702 -34812572 34600702 -596397 -2915003 -312 1347317 -34812572 745210 1347212 -5486 915543 633 -8580099 59620 -90 -170 49 -167 36 -13 9205778 137 42 -14734907 -2915003 -312 1347317 1347212 -5486 915543 633 -8580099 -1418668 -110 -33941434 -268 290 -18888017 10286612 5029444 9830843 1270837 -50 23509802",
       "185003 5360900 5360900 -67703364 57005728 790792 -817 10 304 -14395619 21827358 -14890048 790792 10 304 21827358 -14890048 -9992044 1022 -1571443 8412594 -3109 4668232 116503 -543 312 -16 3273670 871 -827 -543 297 -296 2020605 -1730690 -707 -219 -21363508 -50 -248 49934287 3273670 -47950153 39278316 -71163440 59421624 -71163440 2020605 1209437 -9395 -714256 59421624 -1730690 -713867 2288 -485464 16699 3561780 116503 312 -16 871 -827 -707 -219 -21363508 -50 -248 49934287 1209437 -9395 -714256 -713867 2288 -485464 16699 3561780 -1474481 113 -43744856 485 -592 -2470935 84120560 2116840 19263868 1242815 -569 -48350414",
       "13772292 77416 77416 -653488 2531072 11034 482 -267 59 -22972006 102525673 -86604683 11034 -267 59 102525673 -86604683 -93639 -1704 12102551 370889 3138 -5127164 1480 -239 130 -275 47337 463 -318 -239 57 -87 -2049336 2052720 -356 -313 25371245 226 143 -50638573 47337 -35063638 31577948 22971517 -28182968 22971517 -2049336 17132317 45662 -21765725 -28182968 2052720 -21766134 -22969 -14788917 -19875 50430197 1480 130 -275 463 -318 -356 -313 25371245 226 143 -50638573 17132317 45662 -21765725 -21766134 -22969 -14788917 -19875 50430197 -13620 182 -34670958 -342 -271 69286211 15513721 -29799785 277817 55166 -34 15617512",
       "-51 114 114 -189 -46 17 0 0 0 19 -252 220 17 0 0 -252 220 -28 0 -134 -7 0 217 2 0 0 0 70 0 0 0 0 0 24 -18 0 0 -219 0 0 592 70 -4 -132 -652 473 -652 24 -61 0 338637119 473 -18 -338636973 0 50 1 -179 2 0 0 0 0 0 0 -219 0 0 592 -61 0 338637119 -338636973 0 50 1 -179 -4 0 6 0 0 -266 316 98 409 -1 0 -443",
       "-491613344 -306648634 -306648634 405585842 427661618 -45777951 52925710 3273145 11613179 1599511662 -641203470 -474609634 -45777951 3273145 11613179 -641203470 -474609634 137956839 -23670373 -119238015 171591800 -1986074 -99737833 -28347533 2207209 -1310814 -8304776 -214916161 -9576592 -15411093 2207209 -10784847 -5511071 12043815 -16914399 -6045322 -13318236 -318737932 14066145 -9460096 157268741 -214916161 316024095 328995423 -1735109297 -2091133538 -1735109297 12043815 475381329 -577747918 1468708717 -2091133538 -16914399 1468708712 -525734928 1009373746 -519331409 1427562468 -28347533 -1310814 -8304776 -9576592 -15411093 -6045322 -13318236 -318737932 14066145 -9460096 157268741 475381329 -577747918 1468708717 1468708712 -525734928 1009373746 -519331409 1427562468 35829700 -8373870 -847624928 -24934647 3353438 2253531596 -757510653 2302768797 -1061491183 46635541 -18503542 -1262658829",
       "264673473 -65172068 -65172068 -1203933825 1379912418 -11559187 3150048 -404428 1142864 -360481771 2174192811 -1920835960 -11559187 -404428 1142864 2174192811 -1920835960 -132808841 -34037330 272140679 159280510 57156542 -195428143 -3626258 -4686479 666000 -3517225 -37539099 4916197 -6469853 -4686479 -893551 623809 53123074 -66033867 -2455896 -1045014 -481835945 977070 -1481475 879480482 -37539099 1670779853 -1658590787 395050069 -594508918 395050069 53123074 -697713800 938911136 1210641545 -594508918 -66033867 1210641529 -527614105 814004916 -477019687 -2069825022 -3626258 666000 -3517225 4916197 -6469853 -2455896 -1045014 -481835945 977070 -1481475 879480482 -697713800 938911136 1210641545 1210641529 -527614105 814004916 -477019687 -2069825022 -21626334 71621 543648066 -2809482 -453218 -2695414645 -1120231270 1599520339 -232268548 32463523 -670501 445191583",
       "297033443 -8718498 -8718498 4202845487 -4112730760 75068031 -98410064 -1201848 -5305904 -611965117 1103405055 -731428059 75068031 -1201848 -5305904 1103405055 -731428059 635485455 -7129585 399752027 -491256170 -79972105 -337208033 44444057 5440736 4902800 -33243255 -87966757 19928155 -40283879 5440736 13840623 7359948 250706310 -129625946 15084715 10316433 -1243533003 6456887 4892097 2499720087 -87966757 -9996055423 10640669715 139284215 -463365015 139284215 250706310 -191404117 122576011 543208409 -463365015 -129625946 543208356 6750260621 374312014 -7189540997 -575452208 44444057 4902800 -33243255 19928155 -40283879 15084715 10316433 -1243533003 6456887 4892097 2499720087 -191404117 122576011 543208409 543208356 6750260621 374312014 -7189540997 -575452208 84601856 -3606242 5070376441 35047978 29539216 -4377736951 -5409463043 2713113963 -77519747 -133837998 -20075040 91785417",
       "-1278935751 6789740198 6789740198 3222747452 1918665057 8099094061 -7231308831 -1662782194 -2673494995 -7555544695 -1084807963 -950937252 8099094061 -1662782194 -2673494995 -1084807963 -950937252 1654290323 2088857845 6215077 4316675240 -462208067 447383841 1829657676 -433863273 -802558466 -1474257474 -5988947373 46683169 -958806425 -433863273 342649663 620689477 4475629323 11430486289 428342981 354050470 4218894530 100768982 -78019480 -583232701 -5988947373 30186507060 36053519510 6705290156 10234688035 6705290156 4475629323 -517511197 -5233746044 1258077224 10234688035 11430486289 1258077226 -10678257358 1705162272 -5039916680 -5526205367 1829657676 -802558466 -1474257474 46683169 -958806425 428342981 354050470 4218894530 100768982 -78019480 -583232701 -517511197 -5233746044 1258077224 1258077226 -10678257358 1705162272 -5039916680 -5526205367 -87593419 858219550 -1302279275 934813819 569439609 12648419059 -4470268181 11223331101 18043635333 -266238152 538891387 -106038207",
       "4165077477 2380934573 2380934573 8521374 1043488104 2545301116 -2485109328 198053135 -384571648 -2214140733 1205677180 -2657076896 2545301116 198053135 -384571648 1205677180 -2657076896 -3115767321 952923404 -453710800 11695209924 -10011998425 -5396601187 369768191 -548367260 225279902 -245556558 -1977059220 -892659862 909216005 -548367260 621708189 -62582224 8660763637 -4445307419 -627378015 -842650922 -11216984376 199471009 1096130592 27836412504 -1977059220 4912730474 3628538710 12614649037 -11042136980 12614649037 8660763637 7252387904 -11634373822 -9059770027 -11042136980 -4445307419 -9059770042 -6901929178 -8603041496 11270281566 14859588224 369768191 225279902 -245556558 -892659862 909216005 -627378015 -842650922 -11216984376 199471009 1096130592 27836412504 7252387904 -11634373822 -9059770027 -9059770042 -6901929178 -8603041496 11270281566 14859588224 -2108448886 936426497 9657844135 -48571451 721076159 -10513764929 -3106165602 6118797144 -5453120614 4418015910 -570483141 -2670340631",
       "-8197999605 16040849562 16040849562 -11439075671 -14472222359 8882149891 -8170879612 359103601 -212780376 3935479395 4687154925 5020602906 8882149891 359103601 -212780376 4687154925 5020602906 -7138968748 4241040335 14587757127 -25635833945 12744252275 7238670578 2663723323 -2177382564 108088333 -266074570 -3248610800 -379647910 -2638163127 -2177382564 810047452 2109564843 4303394004 11470636926 -102442460 -779510290 12887301586 200430843 48114705 7199262437 -3248610800 2803988827 3283531691 -10401451832 -11779544613 -10401451832 4303394004 228834174 -9361768652 -3132980718 -11779544613 11470636926 -3132980722 -11899792671 4162971643 -11392733414 -1715009747 2663723323 108088333 -266074570 -379647910 -2638163127 -102442460 -779510290 12887301586 200430843 48114705 7199262437 228834174 -9361768652 -3132980718 -3132980722 -11899792671 4162971643 -11392733414 -1715009747 -3097453482 1086370091 8313561127 952116723 1171822434 -11805609683 16855337515 -17435169940 -29900275214 -9965564478 1785608097 13546361231",
       "-24331691628 -11171583748 -11171583748 -2859805788 6632943771 -17461240164 16194446819 2975142453 4052470605 10279237785 12466358576 10817881814 -17461240164 2975142453 4052470605 12466358576 10817881814 -8937581947 14614341919 23518790727 -43642832081 33888153430 10206444181 -489456682 339406014 -542433580 -1734000332 5738310412 -1005920108 -3157866571 339406014 -693058987 -1384271303 2957445007 -9875131653 126141892 -520473896 -13348163248 3633375342 84773245 2878383297 5738310412 13683092488 13497583451 7863129125 4836293162 7863129125 2957445007 2779650913 -1569944582 482497522 4836293162 -9875131653 482497521 5249628116 3794376937 11541413165 10707677263 -489456682 -542433580 -1734000332 -1005920108 -3157866571 126141892 -520473896 -13348163248 3633375342 84773245 2878383297 2779650913 -1569944582 482497522 482497521 5249628116 3794376937 11541413165 10707677263 -4776509329 1119727856 -454169551 77176724 1368343299 -619288337 -9709947275 8160413777 17270813138 -16414163653 511620209 2426250949",
       "9265677279 9341882226 9341882226 -16589058606 -32424126564 -29372413943 29834174916 2346675162 10201321916 2779522885 7798053301 4410631528 -29372413943 2346675162 10201321916 7798053301 4410631528 -177809698 4464427969 -14315867918 11727182871 -13461987479 -7814778884 -8881707460 3248738122 -335567914 -1134976155 24045156186 -1773181389 -707770322 3248738122 -1955942128 511930904 1511976153 -15298888104 -23813964 2568759353 8295555974 -7046830951 -3211305665 6989041636 24045156186 4296841460 26371636556 -2296632499 -2989285141 -2296632499 1511976153 -2513397277 -10823162342 8321785619 -2989285141 -15298888104 8321785619 -2663973908 -10128260886 13131710293 -25701205265 -8881707460 -335567914 -1134976155 -1773181389 -707770322 -23813964 2568759353 8295555974 -7046830951 -3211305665 6989041636 -2513397277 -10823162342 8321785619 8321785619 -2663973908 -10128260886 13131710293 -25701205265 2633839583 859055230 8851728810 -190640264 1881279143 29126023873 11583587825 5364170352 -19452522953 1190535273 -5756651381 18450634788",
       "3159236323 10534127886 10534127886 -2773654350 -4111257266 -31038461456 26101160078 2926959750 5184025902 5517929776 1551892789 9848145865 -31038461456 2926959750 5184025902 1551892789 9848145865 -12780945092 2271621644 -12283561285 15344801562 -6809218235 -5188391615 -7124546976 3736427436 13347017 631832092 10040133189 -720094021 -5127825247 3736427436 3561881295 -4954993147 -15304648767 19193694556 -3217929785 -1967136549 4064400487 -1820922029 5226780040 -755903823 10040133189 21766171261 -126623102 4242239991 -252250494 4242239991 -15304648767 -3814167503 33478603874 -15378662331 -252250494 19193694556 -15378662328 -11677441413 7665846368 -29140334252 27224763579 -7124546976 13347017 631832092 -720094021 -5127825247 -3217929785 -1967136549 4064400487 -1820922029 5226780040 -755903823 -3814167503 33478603874 -15378662331 -15378662328 -11677441413 7665846368 -29140334252 27224763579 -7165210041 -6270915157 1325576990 -3520569460 3271233502 -19017157699 16011579681 24537459269 -4244607602 3604700088 7990272125 -10141505460",
       "-11121298305 7249238859 7249238859 22035039913 11521277144 -17209536546 10058443959 903543622 15795368786 14970138157 15660091639 13724879927 -17209536546 903543622 15795368786 15660091639 13724879927 -29422268663 -2038572493 961223901 -8075201625 -72263833790 355056860 3053087016 8008296032 901319935 4185104478 -25718633804 -3509374790 -1045957495 8008296032 -476714027 -305157951 10509981614 12600082501 4739177875 2278409313 -9493332475 7261076891 318699245 -4341973092 -25718633804 -16037992853 -4713175091 3258661450 319304878 3258661450 10509981614 15310034007 -9451344332 1496979638 319304878 12600082501 1496979640 -6837374901 20411459047 459376091 -14795232260 3053087016 901319935 4185104478 -3509374790 -1045957495 4739177875 2278409313 -9493332475 7261076891 318699245 -4341973092 15310034007 -9451344332 1496979638 1496979640 -6837374901 20411459047 459376091 -14795232260 -15768180185 -6663216725 -7220559803 -6112660224 -5990728975 1929481037 -4938581346 -23740988202 11476029267 -26314114630 -11194129289 -11889191813",
       "-16748536732 -31704575072 -31704575072 -12412774364 -35703303860 31346633954 -21280110323 3405227458 32162581682 5754964656 4940160141 7506098478 31346633954 3405227458 32162581682 4940160141 7506098478 -24720542602 22765705004 23911158960 17066967055 -31517378113 12911950236 12488393850 -6691081894 262864411 -7707698596 5291663957 -470156190 7457421108 -6691081894 -2551655641 1487092389 -14773166871 -18405794800 177971910 -430910770 -901912709 10340604555 5990737869 -6375471397 5291663957 13842445984 23368677485 -1103177617 -11069924850 -1103177617 -14773166871 -7182705765 27247442383 4525324164 -11069924850 -18405794800 4525324167 -3723394360 -9814663628 4353749428 1539393298 12488393850 262864411 -7707698596 -470156190 7457421108 177971910 -430910770 -901912709 10340604555 5990737869 -6375471397 -7182705765 27247442383 4525324164 4525324167 -3723394360 -9814663628 4353749428 1539393298 -9791705156 397996027 10629330505 -9256387761 -6234851011 -7087131701 27659501247 1874419913 1787790430 -2452108342 -6527332045 -14639156576",
       "26428317655 -13444519428 -13444519428 -17400395499 -15046806470 3091979193 -5748287860 887957043 38074418892 -4622569514 -2843472382 -2399797920 3091979193 887957043 38074418892 -2843472382 -2399797920 42599698522 -71033387992 -31404907186 -32952141123 7693150047 -16584220537 1884123742 10150189878 -124065303 4989235891 -9279984153 -87068587 17830037455 10150189878 1481158952 -3165333363 5790289179 -14559236373 -383553543 2551975843 -1840624868 4707559258 8440106016 4353359176 -9279984153 18465888073 7602087756 2143375464 -4608401421 2143375464 5790289179 -9944464951 -5204728224 -12905049595 -4608401421 -14559236373 -12905049596 3222558595 21642613205 -6503952906 2988959061 1884123742 -124065303 4989235891 -87068587 17830037455 -383553543 2551975843 -1840624868 4707559258 8440106016 4353359176 -9944464951 -5204728224 -12905049595 -12905049596 3222558595 21642613205 -6503952906 2988959061 9400122026 -17784888008 -14420959680 -5398649365 -30614065978 -2949542130 11169887610 8626681726 2547999837 -34957421625 -8709116089 3244134734",
       "13529876603 4235784327 4235784327 10994782526 23607528718 -17879148843 -10506771337 -9379961883 78485969573 -5509346188 -2519021441 -5921947975 -17879148843 -9379961883 78485969573 -2519021441 -5921947975 -5103697938 18719255272 -18594419447 16047698245 38866664370 -7029015253 3081680965 -4942203650 -955486358 -622547472 -12005788895 2564561230 -7650367102 -4942203650 5545011519 13535827267 2907619385 22112711196 1174475079 -6306473399 8347263474 789951162 -11990654199 -11353622739 -12005788895 6027119934 1560102368 -13354879819 -2317923091 -13354879819 2907619385 3793558496 -20699486323 9082161460 -2317923091 22112711196 9082161460 7130556765 -19108269463 7049734544 7108609101 3081680965 -955486358 -622547472 2564561230 -7650367102 1174475079 -6306473399 8347263474 789951162 -11990654199 -11353622739 3793558496 -20699486323 9082161460 9082161460 7130556765 -19108269463 7049734544 7108609101 -2465165038 10180302144 14310839148 13593575773 21458378986 -30366622923 -8770795924 -17588903704 9362327069 28844782926 8146018063 -7024648394",
       "-14874578219 38969566332 38969566332 -7211309036 16161739076 20746295845 -39011722223 -4606123068 31237510112 10552730090 6002369936 8027765182 20746295845 -4606123068 31237510112 6002369936 8027765182 10487702832 -29515645706 6515778632 -35200946263 -30582136140 1840652437 -12152713699 -10994854532 -404715916 -12565406777 20862435907 5227524832 -42582292165 -10994854532 -1523197823 -13020186877 -13184867812 5749710729 -1926869320 6915387202 -11980188503 -8538166522 13853432419 4936095178 20862435907 -21226550563 -13461497057 6252728748 20625564843 6252728748 -13184867812 5069412981 21119442844 3772183938 20625564843 5749710729 3772183938 -628728206 -9355366603 11287791442 10635104955 -12152713699 -404715916 -12565406777 5227524832 -42582292165 -1926869320 6915387202 -11980188503 -8538166522 13853432419 4936095178 5069412981 21119442844 3772183938 3772183938 -628728206 -9355366603 11287791442 10635104955 16621419519 -3494535269 6119230286 -19356193531 1747678217 29437226628 -29042363246 33341272687 -12383296787 14550243397 -8200003324 32477440704",
       "-4539567822 46703890073 46703890073 25264080116 1829446510 -4242935407 -25763153810 -10164543477 2202835078 -419644769 -896843383 -2185687797 -4242935407 -10164543477 2202835078 -896843383 -2185687797 -1106496744 16732866168 -315425495 -20948019720 -3976361171 1246287034 -9618501755 -7428325131 -4572676444 -7476371746 -2306731184 -33430453692 17553085948 -7428325131 -4576390602 188083417 24759821989 -31536217675 -5451196830 -2201367105 -4375801563 1890153649 11527785919 -14335304238 -2306731184 7814005262 -9896699299 31465682855 -929706736 31465682855 24759821989 -21363883924 -3804835419 11494623515 -929706736 -31536217675 11494623514 24616859044 19914678123 -2889478244 5919426900 -9618501755 -4572676444 -7476371746 -33430453692 17553085948 -5451196830 -2201367105 -4375801563 1890153649 11527785919 -14335304238 -21363883924 -3804835419 11494623515 11494623514 24616859044 19914678123 -2889478244 5919426900 15859624620 -2945506490 6630439231 20531257103 12307704808 -144645379 69147763314 14432904551 -2816785143 31530501769 500504522 -45241292691",
       "22538825688 -2897640205 -2897640205 40002079652 -2972887003 -13974796801 -12762740399 7793442528 5456287067 -12936383135 -17368364672 -11197178920 -13974796801 7793442528 5456287067 -17368364672 -11197178920 40497337320 41557424122 -18105900428 -34889768039 5421783602 -14094271601 2060747167 -4456093581 2718148700 -7926764514 -9821928024 4422731707 -4035240238 -4456093581 4273749789 10551318541 6835671534 -977765161 6438047998 -3954058716 -21148884329 -5859294498 -16743331930 24966521068 -9821928024 -33188316948 22539291701 12076850514 -13390333934 12076850514 6835671534 -12021052680 53424537424 11626497537 -13390333934 -977765161 11626497539 -46057500049 -350311183 3738181858 -3983591250 2060747167 2718148700 -7926764514 4422731707 -4035240238 6438047998 -3954058716 -21148884329 -5859294498 -16743331930 24966521068 -12021052680 53424537424 11626497537 11626497539 -46057500049 -350311183 3738181858 -3983591250 35876769308 7320338985 -17519716659 3079957856 14090567993 16215458396 12893274388 -48381982613 6978795563 -20903932367 22647762528 6257758579",
       "-9221662374 -19705841068 -19705841068 8884513894 14617106143 20249283991 25439310567 -22593679100 29430248562 -4590504230 -5782471740 -4929166849 20249283991 -22593679100 29430248562 -5782471740 -4929166849 21034572554 55758714395 18413005233 26441536108 -9543695173 7187004357 -6782125358 -22863989591 -472865312 1978540571 40788005398 -15483955157 2197340532 -22863989591 -5098354553 -14749389029 21171751164 8447223060 -9465477336 -4009243811 16137743768 -21485856201 24059529280 21473299858 40788005398 -2996157431 -28713611612 12041564454 9320725291 12041564454 21171751164 -9198707731 -16133159482 -15158913260 9320725291 8447223060 -15158913265 6674352653 25471468141 -24926513019 -7852433331 -6782125358 -472865312 1978540571 -15483955157 2197340532 -9465477336 -4009243811 16137743768 -21485856201 24059529280 21473299858 -9198707731 -16133159482 -15158913260 -15158913265 6674352653 25471468141 -24926513019 -7852433331 13264530690 11404733321 -45098414045 12173283337 21476921425 22502852379 -23254831208 -5214706253 -11074101694 -48110770991 4643811752 -3891402910",
       "-10926285450 -1361807289 -1361807289 35665886489 -11043498139 4829786902 599335109 -1674989347 -131525651 3129677307 5010129863 1833198637 4829786902 -1674989347 -131525651 5010129863 1833198637 39989007 -65085945143 10845793639 45690633147 63908023655 7265358541 2919563217 -14220411145 -1073329628 -4133101718 24480578197 -2843956512 -34796688835 -14220411145 -7440753590 -12115624223 8391647286 5283861108 1917582245 25190297276 9625216788 -24732509012 -6061289161 -8670106814 24480578197 -37067394654 17218383484 20202997637 -4794787423 20202997637 8391647286 22592289633 7487169965 3657762847 -4794787423 5283861108 3657762850 -30102618457 23490791863 25246598715 -17529486720 2919563217 -1073329628 -4133101718 -2843956512 -34796688835 1917582245 25190297276 9625216788 -24732509012 -6061289161 -8670106814 22592289633 7487169965 3657762847 3657762850 -30102618457 23490791863 25246598715 -17529486720 -28157843787 -11349792414 17058506757 -17095810280 15521582201 -21832218381 21393653613 -1380651079 -5614313522 -32519792221 -26878189237 -77168694220",
       "-23433034562 -5958619421 -5958619421 10380635986 13387435753 24306659963 40101868422 -3968663528 9531325981 13308660080 12194343614 15028894506 24306659963 -3968663528 9531325981 12194343614 15028894506 55333057 -32802545330 19182335360 -20344971790 -19111634083 9153301692 -13387120972 -24837011105 4471508467 41758218624 7816875636 -5832531254 13323434552 -24837011105 7152810566 40918689127 16313902656 -1541285714 -6022110296 -25391735347 6228536905 -41106501565 -87149701155 6136138411 7816875636 2928626406 -6120772001 9013212055 1435501738 9013212055 16313902656 -12074328384 5358971718 -436937960 1435501738 -1541285714 -436937961 -5171390735 -16759309813 -16742871315 2600227711 -13387120972 4471508467 41758218624 -5832531254 13323434552 -6022110296 -25391735347 6228536905 -41106501565 -87149701155 6136138411 -12074328384 5358971718 -436937960 -436937961 -5171390735 -16759309813 -16742871315 2600227711 7250626993 -29308722841 -6526984356 -13525402974 -28901761536 8976339454 2779932354 6648078504 2578260204 39283751446 6566449161 -13591195810",
       "-16457011535 -5052225491 -5052225491 7199341817 13444189702 153817733 -6304807175 9770605859 -6663120207 20159852099 19582628871 21459201655 153817733 9770605859 -6663120207 19582628871 21459201655 33230788277 -35965640815 5323147473 7905910250 -5278231691 1460625587 19445828181 9060874480 2245012298 57048429575 -727954662 -8585363050 6328145862 9060874480 1669045656 3833359200 6754046762 10999076308 4362447813 6860400287 -8119169312 18955327504 18690766077 4765865631 -727954662 16038990306 2698619087 -7175880134 -14553022113 -7175880134 6754046762 -20676351570 8822803148 729179644 -14553022113 10999076308 729179644 10077451908 -34618535090 -6049083020 -3677284793 19445828181 2245012298 57048429575 -8585363050 6328145862 4362447813 6860400287 -8119169312 18955327504 18690766077 4765865631 -20676351570 8822803148 729179644 729179644 10077451908 -34618535090 -6049083020 -3677284793 25310417088 -25432163227 -3153827626 -4487222910 142174993269 11519271363 9809875050 -5377474153 3274821362 -11155318187 -37114587361 4367858840",
       "6436972866 21540667762 21540667762 -9911430597 -4925101480 -25096747106 -88960157468 3805951854 -2487077683 -9258376920 -10696985914 -10875067085 -25096747106 3805951854 -2487077683 -10696985914 -10875067085 -11007975595 55772122681 -1836915694 38026123364 23056671706 -1085114948 11171228193 11080623541 2890353208 76323773083 8699343211 -4872497126 -13633376824 11080623541 -796112364 17731274008 -1251185518 -2797176588 -3961411085 -33180190066 -11045547919 -17236458744 -6352837999 -4505131976 8699343211 7393401683 -2424959091 182428074 4611581970 182428074 -1251185518 2661907792 6959395683 2477745068 4611581970 -2797176588 2477745068 17295402757 8410879145 8156648302 8077353495 11171228193 2890353208 76323773083 -4872497126 -13633376824 -3961411085 -33180190066 -11045547919 -17236458744 -6352837999 -4505131976 2661907792 6959395683 2477745068 2477745068 17295402757 8410879145 8156648302 8077353495 -7165266964 -26723056652 7608449412 -37689648133 -55929409323 6752342179 909602679 6610440603 -4877005950 -66080506930 -52270261032 16208843071",
       "-36137851794 22572216767 22572216767 -6528923484 -9843300015 -13833250083 -27669419038 -22168716166 15672668631 19156571507 13871716699 19685197725 -13833250083 -22168716166 15672668631 13871716699 19685197725 4006478232 -1030759432 38204605487 84787999070 48204647966 16271976422 21873247602 34838752046 -334373458 -33902451310 -33749517863 -7724247100 12770519346 34838752046 -4542793408 -33371352410 18013673338 -31486928438 22235933004 33808994991 -7108323913 12639308163 -45334499184 15217429672 -33749517863 -4018191076 -23337790205 -1606252299 5208267311 -1606252299 18013673338 -3593362401 16466918389 -13473632984 5208267311 -31486928438 -13473632984 1289036130 7136088592 -23244999105 -5804797622 21873247602 -334373458 -33902451310 -7724247100 12770519346 22235933004 33808994991 -7108323913 12639308163 -45334499184 15217429672 -3593362401 16466918389 -13473632984 -13473632984 1289036130 7136088592 -23244999105 -5804797622 16130548922 -30086458922 -28765152237 -16628274325 -1915162382 37688971816 -18014866104 1095718896 -5297303034 5613720613 21313153511 40403144415",
       "-406738318 -34379809332 -34379809332 6120381069 23900647281 -30036766444 -89568456387 31047654021 -8302164767 7514201757 6713873438 6220816405 -30036766444 31047654021 -8302164767 6713873438 6220816405 12442188196 6458994415 -5025797945 -37142910056 -16239591140 -1788158500 8069893380 47447870660 3891428680 -62933058097 28437428829 -12342169555 1731097937 47447870660 -1838834980 38892897028 14338019620 23661386004 -19726639834 -28493125579 46991606056 689402110 -22435513982 18826269192 28437428829 -2021762337 -14294566516 4144214519 -6922635025 4144214519 14338019620 -5043616084 -4136798031 -16464566804 -6922635025 23661386004 -16464566806 11091728737 -15377113869 -3514397423 -21963933195 8069893380 3891428680 -62933058097 -12342169555 1731097937 -19726639834 -28493125579 46991606056 689402110 -22435513982 18826269192 -5043616084 -4136798031 -16464566804 -16464566806 11091728737 -15377113869 -3514397423 -21963933195 -12654810757 -11745929584 -8430037672 -32238562747 14919594891 17463422473 -11362277462 27094517985 -10754448456 11954553184 -21985980244 -53761146467",
       "-26255887262 -4238177777 -4238177777 8272062553 -22550720429 -9017702371 7113511655 16567037837 9223284045 18753727148 17379158214 18260669271 -9017702371 16567037837 9223284045 17379158214 18260669271 -11249534479 -27473835263 24838758417 17522000592 34789802501 10298947495 29964005616 22297689709 9884351771 7493670676 -29818149408 8380866502 16222281213 22297689709 2444664801 27432276165 -3219167714 4000130913 18722916095 -55197806530 -394249975 -67168027593 75634379359 14706799519 -29818149408 -23986655030 -3207673355 10829213088 3303763887 10829213088 -3219167714 844192088 7378861058 43545040 3303763887 4000130913 43545041 -17694035209 3991169417 -1536498335 -14506571710 29964005616 9884351771 7493670676 8380866502 16222281213 18722916095 -55197806530 -394249975 -67168027593 75634379359 14706799519 844192088 7378861058 43545040 43545041 -17694035209 3991169417 -1536498335 -14506571710 33760397915 33180972299 -27848816345 28879748081 -32219693660 18464535111 -7723807627 -2483289708 2037082359 75593560795 -23068364816 -1138438970",
       "873751801 -10503805975 -10503805975 -10981594288 -19257261653 -11184632070 -6193498422 -96650289385 2196346723 -2329241130 -2367869859 -4227218087 -11184632070 -96650289385 2196346723 -2367869859 -4227218087 4983846267 24581874533 5604510685 -49724961971 -3509419908 4384324871 21313055578 36391875530 7553597251 49841993530 -7872650589 28730983191 11661925196 36391875530 -1051066456 -46778453133 -10799891040 3011451949 -26554529478 10159459762 21535159200 27456619942 -8617912361 95251588 -7872650589 -47847832466 -3610862743 11192015662 5032578156 11192015662 -10799891040 -6270616919 1029458213 -14041068696 5032578156 3011451949 -14041068694 -36409942412 -2137721939 12342602858 -17716836799 21313055578 7553597251 49841993530 28730983191 11661925196 -26554529478 10159459762 21535159200 27456619942 -8617912361 95251588 -6270616919 1029458213 -14041068696 -14041068694 -36409942412 -2137721939 12342602858 -17716836799 8141535981 43887057195 17015593569 4420576086 -2116787409 9768657862 -7456510674 58704007292 -10236852434 35430296156 -7067887536 -47030938943",
       "-4133248115 7119860252 7119860252 20084269177 4237716369 21623062583 43411110234 -92379025202 -7639405806 -9814798527 -9014646030 -9948144025 21623062583 -92379025202 -7639405806 -9014646030 -9948144025 -8553725163 -17875469486 14918274447 14846620970 4535555690 6907723138 -43726966002 55521336192 7592051952 -44353857476 574283232 -2854993291 -4955962573 55521336192 11611131909 78101669441 -10885246064 5745863491 4386988096 -55810121711 -20807057378 -4264017181 11029611039 -6248972035 574283232 8662016327 13949146817 -11098578348 -11982893927 -11098578348 -10885246064 -1104660416 8785633330 5686388716 -11982893927 5745863491 5686388717 7386455378 -7012359007 15062556479 4946843365 -43726966002 7592051952 -44353857476 -2854993291 -4955962573 4386988096 -55810121711 -20807057378 -4264017181 11029611039 -6248972035 -1104660416 8785633330 5686388716 5686388717 7386455378 -7012359007 15062556479 4946843365 5873275052 -47276357220 7237963116 -21078944036 23549696383 -16097873953 21013705040 -10829456826 4617864782 -46366758093 -27807034150 25882729626",
       "-11904827099 6943741111 6943741111 14442469619 5388310188 -5827911717 17907000876 7343970177 211498543 9768464889 7143152288 9230152758 -5827911717 7343970177 211498543 7143152288 9230152758 -7126033113 -31800110951 9404699569 28398932079 30829383043 2792584314 -10874137547 -42911337772 -17031533553 -16944758587 -8642619622 -14896076931 -3201440726 -42911337772 -1353423785 -35331127691 -7995318329 25975394841 -19571439570 -54137419738 -2482736500 81715150388 -11069224588 13648723217 -8642619622 -16789694966 -18917499729 11906260558 -4959886838 11906260558 -7995318329 -3482721485 7299990705 3586444306 -4959886838 25975394841 3586444304 -5430005972 -45733926418 -12568414812 -16400729072 -10874137547 -17031533553 -16944758587 -14896076931 -3201440726 -19571439570 -54137419738 -2482736500 81715150388 -11069224588 13648723217 -3482721485 7299990705 3586444306 3586444304 -5430005972 -45733926418 -12568414812 -16400729072 47755756484 17229708286 -3707315284 80694888269 -61401696583 29880056938 9911181773 14843896412 -3497986214 -45649111842 -73735090084 -13852122221",
       "-498319970 1900094925 1900094925 -8880466866 6594309413 8433736254 -44004759890 4771895845 6547418078 4266417575 -477739794 4454713468 8433736254 4771895845 6547418078 -477739794 4454713468 -80974175841 -57095127402 -5101662678 13294727024 11468006463 -3672489364 -36127517099 42106191219 -7318543127 25891904828 20602952293 -13540918294 22543503951 42106191219 -14777660459 94067705238 7208386883 -6331744430 -18155044837 36849471712 -3871204312 41892317 -6109679988 6470352528 20602952293 1433141236 -9559933482 9084068281 8880615845 9084068281 7208386883 16138739713 21451866114 4995219317 8880615845 -6331744430 4995219318 -656427058 -8363778205 -14425748802 4346429283 -36127517099 -7318543127 25891904828 -13540918294 22543503951 -18155044837 36849471712 -3871204312 41892317 -6109679988 6470352528 16138739713 21451866114 4995219317 4995219318 -656427058 -8363778205 -14425748802 4346429283 12654674081 122623827794 13347987603 68949328470 9394392221 29794594616 -15638768829 -5958897081 -2597853068 -59133937847 62935231711 -1035253082",
       "-33400513155 1428252433 1428252433 -3067480878 -20603519733 14850560799 10872265530 33663983123 1820492485 15112919531 19302389156 13234766769 14850560799 33663983123 1820492485 19302389156 13234766769 118103541286 34679882683 34200008606 39544078671 -36853897330 18674852799 -14612241195 62744683170 -38110226371 14598415291 527429837 21852917321 -57375881081 62744683170 15422646110 41006562221 -8978692582 4212294581 -32586704665 10686686972 3601168178 11137562985 -22109656568 -10002111815 527429837 -4936361093 15592590397 -3637920616 790292348 -3637920616 -8978692582 -19085903064 -12209263147 -2844626899 790292348 4212294581 -2844626897 2822446822 44008741228 32004297386 16603095361 -14612241195 -38110226371 14598415291 21852917321 -57375881081 -32586704665 10686686972 3601168178 11137562985 -22109656568 -10002111815 -19085903064 -12209263147 -2844626899 -2844626897 2822446822 44008741228 32004297386 16603095361 16309499749 -7874056305 -9072777721 118443254039 -19749184153 -45979924702 9399988056 3021170860 -1714972646 18518512436 -1418526279 1089338726",
       "12721961732 907212790 907212790 -2456794992 -1742082594 -2473004692 15977864283 -13628548753 4865583361 -12760045491 -16471909641 -13360019034 -2473004692 -13628548753 4865583361 -16471909641 -13360019034 -16849654005 37484871242 -2395622228 -33784550385 16941352867 -3609131250 28501814061 -20148340267 -8706887713 -7397821957 236451700 -16392805770 31699626646 -20148340267 -45967238723 111913679159 -21403055195 21887610502 -15602971168 94435443134 -10356467612 -7637423641 12019030724 13768594076 236451700 -5279636252 -11354160166 4721547904 1109582875 4721547904 -21403055195 33774995367 16054466176 -6739205594 1109582875 21887610502 -6739205594 -2536555422 -9197294106 -8087326166 -10246642800 28501814061 -8706887713 -7397821957 -16392805770 31699626646 -15602971168 94435443134 -10356467612 -7637423641 12019030724 13768594076 33774995367 16054466176 -6739205594 -6739205594 -2536555422 -9197294106 -8087326166 -10246642800 -8729746314 -100456921726 -17501485598 69218357924 -23610189769 16901102538 -10547740813 13342336774 -7308242681 35246306066 -106696876604 11503421439",
       "-17956834031 -15083452067 -15083452067 11755003283 -11034807865 -62773708020 -77079539169 -71065626087 -30167436890 17043125173 20034653885 16305134295 -62773708020 -71065626087 -30167436890 20034653885 16305134295 28385053768 -58817000634 7820911795 17379489321 -49441954846 4343163693 61615471239 -83900341588 2715284823 -13767588852 11118458015 -7419817106 -2890228065 -83900341588 -6903898381 47688281596 -25689451822 -3316610009 -752590286 -11884627419 26513439395 -11020349196 193793412 10206866643 11118458015 15882673438 22508484780 -11835547954 2165181138 -11835547954 -25689451822 -4852011751 -5852122642 9905779683 2165181138 -3316610009 9905779681 11146137940 8683196472 24869436926 18772260268 61615471239 2715284823 -13767588852 -7419817106 -2890228065 -752590286 -11884627419 26513439395 -11020349196 193793412 10206866643 -4852011751 -5852122642 9905779683 9905779681 11146137940 8683196472 24869436926 18772260268 5635055977 -9434993366 -28975393259 58479808657 -2996053371 -40712488214 -1512790257 -4399921660 4527964639 -25454216692 79001065253 33836204346",
       "-18701580907 18648414335 18648414335 -3069420268 -812096780 -1719869374 55436041629 17720760592 4324935116 9104107175 10744920320 6853526734 -1719869374 17720760592 4324935116 10744920320 6853526734 52162038320 16262503621 19214905571 35315139614 20023863385 10218421368 20637084582 -24512698055 29023180005 7302673552 -18697535357 -1219363118 -10253787027 -24512698055 -21620593008 128048079155 4952534134 18638665764 -51360560483 20708809606 -2743385815 61211761400 39355361705 -6024920116 -18697535357 -21868077819 -11061098423 8103768981 -2034959513 8103768981 4952534134 -13931498909 -14530663143 -3861573912 -2034959513 18638665764 -3861573913 907055437 -4954534753 10385513012 -14267289227 20637084582 29023180005 7302673552 -1219363118 -10253787027 -51360560483 20708809606 -2743385815 61211761400 39355361705 -6024920116 -13931498909 -14530663143 -3861573912 -3861573913 907055437 -4954534753 10385513012 -14267289227 64263572880 12732671427 15322492057 -144684912750 -50112092691 11272850782 7106932151 20429290339 -4210091464 -2407146845 83717006721 -31023760522",
       "-4287767202 -5613183335 -5613183335 7281572606 2976458676 -17176288432 -5794696583 -11610590344 -9849144584 -1081262234 1073285240 1210665471 -17176288432 -11610590344 -9849144584 1073285240 1210665471 -25102326166 -25068750939 4251460573 23028210574 -7153229116 1465845620 -4539833899 -25366864559 3595315782 -21524611536 8565742735 -9636499766 19648878537 -25366864559 101342170124 5182226405 9501129272 -5969023887 -72007859661 28264590281 5790124071 3234716981 -21879496686 6778193401 8565742735 19916284284 31776297429 -20158132381 3934928071 -20158132381 9501129272 -31406483168 9081034228 1727519157 3934928071 -5969023887 1727519156 340792168 64081694243 14413465558 34623083111 -4539833899 3595315782 -21524611536 -9636499766 19648878537 -72007859661 28264590281 5790124071 3234716981 -21879496686 6778193401 -31406483168 9081034228 1727519157 1727519156 340792168 64081694243 14413465558 34623083111 54044900202 112258625266 -11267603485 -72528509423 12137326339 -27686079059 -28578767659 -69148870685 7331067788 56700807143 -154688520655 51290656493",
       "-14498065977 -2151587393 -2151587393 -30761800031 54630248883 -6803646575 34679106876 -34594651868 -7910291790 3342894783 254296425 4784437985 -6803646575 -34594651868 -7910291790 254296425 4784437985 83299583241 4303536938 15442653976 -16080871032 -24417281846 6872975214 44423892573 27751023423 -110877352956 -4088594097 -5306715067 -53270072416 -5214207440 27751023423 45122516525 -43030892078 -21034296283 22568955278 14923842281 34673438455 4751631050 -55248390652 7903850494 11133199048 -5306715067 55090483671 -2453552949 1844251303 -28454486089 1844251303 -21034296283 54244526296 20682093731 13975420065 -28454486089 22568955278 13975420064 43669635388 -52004302893 -18739475986 -3656113650 44423892573 -110877352956 -4088594097 -53270072416 -5214207440 14923842281 34673438455 4751631050 -55248390652 7903850494 11133199048 54244526296 20682093731 13975420065 13975420064 43669635388 -52004302893 -18739475986 -3656113650 50684904947 58071984138 71800306252 -48042558987 -65248147372 15762400039 28903079007 -56540043838 7420628278 -27446051474 912456876 -48788342334",
       "-9305749597 20309760720 20309760720 -36102996275 15761312567 5699908631 19120908468 -3838252731 412802720 6113569477 2706197456 8101103713 5699908631 -3838252731 412802720 2706197456 8101103713 100406275869 4372370191 5700867970 5285299605 -11949554297 2884519194 39167594889 17610858334 176123359869 -18606929252 8449010360 -29373257859 405426171 17610858334 41860365984 -28552610485 7637351072 5317866139 -42846729085 7715415156 -35661101169 -22118570150 -8369675038 -16675528481 8449010360 26252574004 -8108780294 4098871119 -4689781656 4098871119 7637351072 37045298941 14417646546 13254662115 -4689781656 5317866139 13254662115 14127146324 -32201555331 -24288300539 2653317813 39167594889 176123359869 -18606929252 -29373257859 405426171 -42846729085 7715415156 -35661101169 -22118570150 -8369675038 -16675528481 37045298941 14417646546 13254662115 13254662115 14127146324 -32201555331 -24288300539 2653317813 -81463258946 47270417322 35928081411 61697918421 -24659219484 13086243518 14584784417 -27351358006 2971227641 -24951176847 -18075474234 -11746859405",
       "32271974584 -21057562191 -21057562191 18999802045 2155920198 8999334752 51939274403 -8134239074 -11798642152 -10797160168 -13787758243 -12665847887 8999334752 -8134239074 -11798642152 -13787758243 -12665847887 -102478139105 -770578554 -33981516283 -20822953114 -14552191684 -14984443769 89687927388 11930792773 18511058426 -16301733696 -14420628028 25927915368 -122222357844 11930792773 53590763333 29651366982 86722118398 -8665069130 35078935830 37031011138 3897324751 -25060024235 -4388513794 -15201686061 -14420628028 11176030046 -23080842003 -13111969652 -15603352372 -13111969652 86722118398 -85858026526 -1277527588 -13223823161 -15603352372 -8665069130 -13223823161 27863882851 -34897959445 -8637525098 7847557301 89687927388 18511058426 -16301733696 25927915368 -122222357844 35078935830 37031011138 3897324751 -25060024235 -4388513794 -15201686061 -85858026526 -1277527588 -13223823161 -13223823161 27863882851 -34897959445 -8637525098 7847557301 52131929601 24072259079 -5453357887 35423454788 -32932414133 8548865281 42099931349 60454050259 5471338865 -43901012945 -25128142739 7577456075",
       "10974549249 1148339332 1148339332 34851799488 -78287754684 22773095310 16614708067 29101540187 3730658108 -5933519082 -544976760 -14454146341 22773095310 29101540187 3730658108 -544976760 -14454146341 -57686475261 108971328 -4195338637 -9746976676 648065285 -4359365703 44456082685 43715670791 23895075224 -15447387909 5941932176 -46586970832 35367734395 43715670791 -45767048128 -78665471347 -68779083792 91627521443 -37748759174 11000378998 -38591782576 -43664693724 -52135155766 -1290750832 5941932176 -17172528345 -6610303296 25815111617 9495186722 25815111617 -68779083792 7979480578 -40703203950 21905245715 9495186722 91627521443 21905245715 28563011263 2146013641 48333128058 8286802585 44456082685 23895075224 -15447387909 -46586970832 35367734395 -37748759174 11000378998 -38591782576 -43664693724 -52135155766 -1290750832 7979480578 -40703203950 21905245715 21905245715 28563011263 2146013641 48333128058 8286802585 120906567476 7926278070 -90033191147 -21421214052 25408873687 -58040652268 58658752029 70065615798 -7537685475 -43946116616 31396143617 41270232485",
       "-12018346671 -42621646943 -42621646943 43186513649 -35182531096 -12093537637 -34633980806 -29810634714 -7582626945 9867102548 10303811005 6423742637 -12093537637 -29810634714 -7582626945 10303811005 6423742637 44579688697 -12723584507 18881477373 44015961 8419256494 4769965984 -72785135249 7225816272 17457813184 32673091496 23379711583 -79328846390 -14969300546 7225816272 -29129048321 -7251699654 32710476906 95114901304 99744775769 49703410274 -26452086240 36429298023 17656134065 19888747551 23379711583 -2282115557 9946264571 -5193768956 -24774194849 -5193768956 32710476906 -61568982958 8069457920 5304080167 -24774194849 95114901304 5304080167 20792453179 -15551811602 28004434623 -3558509187 -72785135249 17457813184 32673091496 -79328846390 -14969300546 99744775769 49703410274 -26452086240 36429298023 17656134065 19888747551 -61568982958 8069457920 5304080167 5304080167 20792453179 -15551811602 28004434623 -3558509187 -100673644355 63033653433 -74861639907 -31673444349 -89553963809 -8731472897 37437014703 -2832903055 -1898327249 80119296968 -7184866356 43105225525",
       "-4985507860 47392900558 47392900558 8795254553 -7296076542 4096675752 21986756219 18418984872 6427547946 4431385826 4980168351 1139363952 4096675752 18418984872 6427547946 4980168351 1139363952 91601130462 43077052579 1260115867 -2082282613 -12383093209 3663683758 15175546606 -41583984996 -24660833689 -34703742102 -43407297262 27244920085 46322112604 -41583984996 908452680 86932341617 -58172462907 -19494516865 90400275231 -5801665492 -5813845544 -29640567988 -42843635340 -22952379184 -43407297262 -36701417400 -31011724654 2325259315 10641255491 2325259315 -58172462907 -22684626919 -23578743377 -25640749981 10641255491 -19494516865 -25640749980 -12289959926 -10269481126 5422753018 -1342505556 15175546606 -24660833689 -34703742102 27244920085 46322112604 90400275231 -5801665492 -5813845544 -29640567988 -42843635340 -22952379184 -22684626919 -23578743377 -25640749981 -25640749980 -12289959926 -10269481126 5422753018 -1342505556 -85273015876 155611066255 -11916177663 -27560153791 56681591670 -17870841774 20160574973 126890942906 -4212367861 -89805584334 -86805326178 3514072578",
       "-29625947089 -11209829676 -11209829676 38459637576 15636970455 -17749857626 -61217170412 5582986512 -7066579958 24811610806 27201491865 22473402514 -17749857626 5582986512 -7066579958 27201491865 22473402514 -990837873 40543812453 16484515764 8216833896 -2792952768 11210078401 -124822573502 -21827553586 59638901974 2064549148 -38917563474 77043406073 48728242670 -21827553586 189986056231 -24615154724 -17428720809 7703554959 31813621128 83270198241 58923415628 -42809910644 34267966088 9069639464 -38917563474 3681316 -1396051104 -871200976 -10109282340 -871200976 -17428720809 2818590690 -14846456362 6093261665 -10109282340 7703554959 6093261664 10305142866 -56549796267 15327188437 -7613321318 -124822573502 59638901974 2064549148 77043406073 48728242670 31813621128 83270198241 58923415628 -42809910644 34267966088 9069639464 2818590690 -14846456362 6093261665 6093261664 10305142866 -56549796267 15327188437 -7613321318 117762447072 -68824393738 -11805381567 14328429174 -44329343993 -38634322908 24070750438 47468597633 8378496317 -70089351401 9586856221 -43349894972",
       "3337333076 29383850479 29383850479 46947585075 -7209600205 21157284768 20585898788 22882882569 16841273415 -15130933037 -17453755629 -20977564084 21157284768 22882882569 16841273415 -17453755629 -20977564084 -32191499147 -18238205027 10897013865 -4588466574 32386378174 2859936506 67229393544 9362044019 -66021498674 12609142392 32161648251 -57844259811 50759387735 9362044019 315263428507 17069076271 -6458014338 25996891711 -44700219442 -17622180393 -32380976927 27998377260 21214532974 1698545368 32161648251 -62922019032 -6461394916 415773084 6974030990 415773084 -6458014338 -21728388105 12725379272 -6331957308 6974030990 25996891711 -6331957307 -15896237183 -477099121 37149549545 -32005905270 67229393544 -66021498674 12609142392 -57844259811 50759387735 -44700219442 -17622180393 -32380976927 27998377260 21214532974 1698545368 -21728388105 12725379272 -6331957308 -6331957307 -15896237183 -477099121 37149549545 -32005905270 -162876373918 -64371780245 -24610662516 21008322118 4512797533 48100755696 -10371099260 59558668121 -19576756194 -569537414 98909799358 44015610112",
       "-24367977240 31866634593 31866634593 42995593598 155887491081 27052801753 58039586470 24715935354 209818256 32244721910 31363967560 23884329322 27052801753 24715935354 209818256 31363967560 23884329322 -4987330290 12741967436 -27963763313 36644918347 -5299250926 -6664931510 19500645119 25096451884 7595395868 -21266781198 -17118484621 -67422139993 131631388356 25096451884 -152849411815 -82244455916 36485972548 42127933456 -34531946028 22136292421 101499074285 -64494317960 33249980727 -659094302 -17118484621 -94925483482 42845827273 -77664712908 2645793831 -77664712908 36485972548 -185408564455 51706208324 1149729631 2645793831 42127933456 1149729631 -40984652539 2695702781 124491523647 72980074849 19500645119 7595395868 -21266781198 -67422139993 131631388356 -34531946028 22136292421 101499074285 -64494317960 33249980727 -659094302 -185408564455 51706208324 1149729631 1149729631 -40984652539 2695702781 124491523647 72980074849 -29978500902 -59317340481 252120476147 45409318844 -72089473067 22186556135 -81339019031 24901595674 30035494354 -104672773034 5483888019 55883835187",
       "7751627221 -6328693645 -6328693645 121520538512 -51253232550 21244392687 69038925737 4129938057 -1460497734 16431679392 2378688995 16346703363 21244392687 4129938057 -1460497734 2378688995 16346703363 39577046546 15329672231 -47924813736 -19316402478 6374033150 -17151395276 -31280924315 35176701684 -39342308012 29318934174 -133352111827 -84239294049 -58567513993 35176701684 -64164349742 -25746670483 87467367420 -120895378235 -145533969893 6974459161 213976829407 -10670867878 50953823153 56228150511 -133352111827 -23260836181 -20095402119 4033535144 72849476909 4033535144 87467367420 102531524365 63106577756 88495943355 72849476909 -120895378235 88495943356 -21860658467 -133026946529 -11797020601 60561890244 -31280924315 -39342308012 29318934174 -84239294049 -58567513993 -145533969893 6974459161 213976829407 -10670867878 50953823153 56228150511 102531524365 63106577756 88495943355 88495943356 -21860658467 -133026946529 -11797020601 60561890244 -171274340034 31118904956 -227195699656 -74617297803 486739287 -153237930848 33893352556 105025765275 22144879914 -52029443401 -35515944437 144139941430",
       "-28381139273 1855095398 1855095398 59096726037 -19361387842 -69821739491 -102710857462 -30832955907 -2358805816 1037783723 5979177145 5272587159 -69821739491 -30832955907 -2358805816 5979177145 5272587159 8463088939 -50538827209 75019318825 27039564409 18575420640 26240708204 -81646965167 -49025378482 -124592853826 -53899460230 -71707251531 231795572584 7706753309 -49025378482 -155987896896 -96850099801 15113105632 52633687369 -309429279877 52350216819 -219946798670 -166130954001 37824426919 -32280724459 -71707251531 49130796482 -20637649813 -13989780600 -100366478976 -13989780600 15113105632 -174891207218 -48784712002 -22747122698 -100366478976 52633687369 -22747122698 35537293065 -131616717100 -68033459685 -72716357940 -81646965167 -124592853826 -53899460230 231795572584 7706753309 -309429279877 52350216819 -219946798670 -166130954001 37824426919 -32280724459 -174891207218 -48784712002 -22747122698 -22747122698 35537293065 -131616717100 -68033459685 -72716357940 -255442604051 22345956977 -95512725547 -30743347862 -18783519549 80456854078 102697652621 -49085521574 24143155447 -38014508492 31454046110 1184093008",
       "105303280961 -289646644645 -289646644645 -1011943129886 -724486917142 -29302652953 10945959752 -56988564857 -29627851637 53178262036 -55608572245 -40113237198 -29302652953 -56988564857 -29627851637 -55608572245 -40113237198 87960288556 124025496473 -59375893584 55474628235 60302203316 -31614628231 -304617688061 -416527068157 -81574082628 -79592952599 -717811613942 -25805615703 -32948913100 -416527068157 109556754978 44785904642 667176935370 590995944207 -158016208381 -185860048043 39569369061 -191553830463 -120979916217 34007248576 -717811613942 -135520935110 -196106466782 43041812861 19290772144 43041812861 667176935370 396099454918 553429698827 -73114890287 19290772144 590995944207 -73114890287 515509391624 398500487862 441755244943 -58210056437 -304617688061 -81574082628 -79592952599 -25805615703 -32948913100 -158016208381 -185860048043 39569369061 -191553830463 -120979916217 34007248576 396099454918 553429698827 -73114890287 -73114890287 515509391624 398500487862 441755244943 -58210056437 -31175566072 20895681827 517975745174 148844000537 548465248769 487001923795 163448378374 474154714334 17607449597 -20356786918 116638711354 119655597398",
       "-128000678853 -223526882935 -223526882935 562879505789 680388944610 100251534312 457407511774 73708294877 197322859142 -193058287234 -223049762971 -291427049246 100251534312 73708294877 197322859142 -223049762971 -291427049246 -478777208622 -349923367325 164783501418 24779914690 346951741262 -89816541281 87403413128 132198269560 454096586825 265693126888 -680273376247 647991920173 -655682643948 132198269560 48048544103 86197348784 -1835524109772 92476806847 32145408107 135347518985 1154116514510 219860315528 -208649981493 1803367032025 -680273376247 223216196531 -508886726254 1052814221021 -75244773175 1052814221021 -1835524109772 -598620805768 -157142899090 396664150153 -75244773175 92476806847 396664150153 1067924634091 865948226059 -8592175175 98597141271 87403413128 454096586825 265693126888 647991920173 -655682643948 32145408107 135347518985 1154116514510 219860315528 -208649981493 1803367032025 -598620805768 -157142899090 396664150153 396664150153 1067924634091 865948226059 -8592175175 98597141271 -1144406530312 16338190303 746723425646 -91419272292 256619482488 1776696636615 1370174786580 -752974361226 481112304578 93361823061 36584699646 383860307401",
       "135289925776 -387607575281 -387607575281 5745527 258510740731 -280971321685 -321465684476 109457199621 31896536861 -391604358456 -262696738340 -304141955844 -280971321685 109457199621 31896536861 -262696738340 -304141955844 -394550731722 77223890267 409016549971 -254558218307 49667331317 218750364284 -932134729503 -377717755149 377655569986 232282025420 -1390781659187 -2458372537194 -1335998967586 -377717755149 99701564250 -106321249489 -1471412964599 -974051081542 -580324087029 39957820959 -194720700110 -635437103159 -17606029761 -185113908925 -1390781659187 48036188198 442816992383 -828503474655 -637955161686 -828503474655 -1471412964599 -394824248410 -331622272294 -1073567098970 -637955161686 -974051081542 -1073567098970 -482844772816 -6395642275 -2083822621 -944163867334 -932134729503 377655569986 232282025420 -2458372537194 -1335998967586 -580324087029 39957820959 -194720700110 -635437103159 -17606029761 -185113908925 -394824248410 -331622272294 -1073567098970 -1073567098970 -482844772816 -6395642275 -2083822621 -944163867334 462694415284 18177412219 247106470167 317053106210 478066484937 226647827736 -616073322613 458104271487 241873011579 125556937890 318239909349 -248241739020",
       "-154490385630 -1626092160267 -1626092160267 -195456971134 -73727740963 -277101883731 -910026071032 -96259650612 -89222516362 306485588370 325701035826 330744410398 -277101883731 -96259650612 -89222516362 325701035826 330744410398 471199601165 184379974956 -430952582963 387337925212 61862919214 -197641322520 -229460933579 221737224 -290995289921 -220521103511 319007066990 -562168373741 -227232245812 221737224 432004386045 271967613251 218818676170 79724175764 -162928799459 118780637103 -547390966195 -186543851618 134887814914 -398807624380 319007066990 -1522771809840 -1371376062926 495324611677 617836093270 495324611677 218818676170 276927056738 -1530269387853 503965656249 617836093270 79724175764 503965656249 -1716860280892 175889677673 -1529491160486 525355938230 -229460933579 -290995289921 -220521103511 -562168373741 -227232245812 -162928799459 118780637103 -547390966195 -186543851618 134887814914 -398807624380 276927056738 -1530269387853 503965656249 503965656249 -1716860280892 175889677673 -1529491160486 525355938230 332070141391 -369064897047 2576974006622 -243282004596 162356089955 353740172711 2240349310235 896198278859 1926101711038 206444144641 -227710342264 2359221402711",
       "-1381152206369 19699791757 19699791757 -514765174504 -295995169555 -1802044806139 468985461496 826098126211 612784141974 -2530452725727 -2546708093414 -2523458509725 -1802044806139 826098126211 612784141974 -2546708093414 -2523458509725 325822880336 -1975832475010 4531672091569 -79381463852 -1672628905098 2324555016627 -53808869654 251929759064 202788824792 145897580321 -17391133419 128563789114 393728165515 251929759064 -264487356292 -203630776858 737865742973 123017799202 387929460702 123668592619 551237637818 95070699586 121127497513 -140818887619 -17391133419 -314274221508 -162966436166 109163635040 447865905530 109163635040 737865742973 -216686118660 -95057092647 293965427695 447865905530 123017799202 293965427695 -431302226274 -554870372104 -162678998782 470744370188 -53808869654 202788824792 145897580321 128563789114 393728165515 387929460702 123668592619 551237637818 95070699586 121127497513 -140818887619 -216686118660 -95057092647 293965427695 293965427695 -431302226274 -554870372104 -162678998782 470744370188 377137407108 -178640136371 551560527117 6399158140 356239355361 -434607640756 110313974388 334579988651 -220507534 -243869242410 -197323396388 311408300257",
       "660065279560 64045894367 64045894367 -5038163915891 -3386110341614 -234941472334 -21399172876 -437636018271 -385613476581 299983039212 346221716220 255261220143 -234941472334 -437636018271 -385613476581 346221716220 255261220143 -248601885732 90534773372 -637834331467 -10356857184 -7070187958 -344524711647 -347680821705 219156825238 -390117751805 -576421652175 -1350669584996 -1378992080209 -588247098292 219156825238 1062236427734 653408180805 -874753793580 429609080953 299266604592 315001481153 -241702028505 -431377422737 10319086754 80532419497 -1350669584996 -1018331948983 -760196563110 2088335954025 1917651401945 2088335954025 -874753793580 -3059960187781 -1317399401855 1772611395529 1917651401945 429609080953 1772611395529 -1036942635389 -1138630638911 -748198124072 2176242118604 -347680821705 -390117751805 -576421652175 -1378992080209 -588247098292 299266604592 315001481153 -241702028505 -431377422737 10319086754 80532419497 -3059960187781 -1317399401855 1772611395529 1772611395529 -1036942635389 -1138630638911 -748198124072 2176242118604 -912435376609 -1311061445934 -1035156274524 -276617003398 591359278805 171357136396 -3837876000689 -2631604960096 -1091691576974 -1231172132532 -473011469363 -3993197173642",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 60 -96346635 -60 0 0 0 -19 96346635 0 19 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 19 -19 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -72496762 72496762 0 0 -10697751 0 -10 -36 0 13254195 38261757 10697751 10 36 -13254195 -38261757 0 0 0 0 0 0 -1578530 47 1 -5 -44253357 9 44 -47 0 0 -1418414 -2525268 -4 -12 -31198698 -17 -12 -35046597 44253357 0 0 0 0 0 1418414 536951 509 -4590525 0 2525268 -4590525 872 3119089 871 -1580606 1578530 -1 5 -9 -44 4 12 31198698 17 12 35046597 -536951 -509 4590525 4590525 -872 -3119089 -871 1580606 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 136254703 85 -136254703 0 0 0 -55 -85 0 55 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 55 -55 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 30270038 -30270038 0 0 4466334 0 -34 9 0 -22834002 118673183 -4466334 34 -9 22834002 -118673183 0 0 0 0 0 0 659153 -44 -74 71 18478704 152 -75 44 0 0 1709876 -64565 -167 29 -776786 12 -9 42239939 -18478704 0 0 0 0 0 -1709876 -1659733 371 -25667457 0 64565 -25667457 3361 17440414 2796 4884867 -659153 74 -71 -152 75 167 -29 776786 -12 9 -42239939 1659733 -371 25667457 25667457 -3361 -17440414 -2796 -4884867 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -34656463 34656463 0 0 -5113479 0 91 363 0 -148540490 -29466150 5113479 -91 -363 148540490 29466150 0 0 0 0 0 0 -754431 182 -89 130 -21157102 228 -166 -182 0 0 1881701 -3764960 -182 -51 -46510992 279 -228 46439754 21157102 0 0 0 0 0 -1881701 -20030295 -6310 11933901 0 3764960 11933901 -1944 -8108389 -2812 58958539 754431 89 -130 -228 166 182 51 46510992 -279 228 -46439754 20030295 6310 -11933901 -11933901 1944 8108389 2812 -58958539 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -27007574 27007574 0 0 -3985367 0 -60 482 0 78820275 -24640350 3985367 60 -482 -78820275 24640350 0 0 0 0 0 0 -587887 84 -140 200 -16485573 687 -290 -84 0 0 6886384 -8356035 -375 2 -103182760 150 -38 170064082 16485573 0 0 0 0 0 -6886384 18511288 7249 17643474 0 8356035 17643474 -1849 -11988241 -2467 -54486851 587887 140 -200 -687 290 375 -2 103182760 -150 38 -170064082 -18511288 -7249 -17643474 -17643474 1849 11988241 2467 54486851 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 272 -130 -272 0 0 0 338638167 130 0 -338638167 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -338638167 338638167 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 422713993 -422713993 0 0 -206722402 0 -10414877 -40328579 0 2378561791 4891462939 206722402 10414877 40328579 -2378561791 -4891462939 0 0 0 0 0 0 31137665 -72157284 47055158 88169684 1536549255 149681216 339801108 72157284 0 0 -280993557 -802471777 -494465 40461069 768253531 1098923 52719885 -326602617 -1536549255 0 0 0 0 0 280993557 -1536315727 1311100529 9305784610 0 802471777 9305784610 2301190005 -5774437265 2254867950 4957615735 -31137665 -47055158 -88169684 -149681216 -339801108 494465 -40461069 -768253531 -1098923 -52719885 326602617 1536315727 -1311100529 -9305784610 -9305784610 -2301190005 5774437265 -2254867950 -4957615735 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 253599486 -253599486 0 0 99098945 0 33573339 -3300372 0 -7352325126 2133937277 -99098945 -33573339 3300372 7352325126 -2133937277 0 0 0 0 0 0 23467609 44806123 21219672 -88740119 -322103950 -205483810 -29798896 -44806123 0 0 444252456 -74205931 -10871994 -6321630 1070123751 6881312 -103202163 -2089024332 322103950 0 0 0 0 0 -444252456 4643677643 -4344635345 4050464306 0 74205931 4050464306 1175682647 -2543201492 1001712595 -15356123111 -23467609 -21219672 88740119 205483810 29798896 10871994 6321630 -1070123751 -6881312 103202163 2089024332 -4643677643 4344635345 -4050464306 -4050464306 -1175682647 2543201492 -1001712595 15356123111 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -349917527 349917527 0 0 23538417 0 -243164195 576909039 0 -777186989 476633444 -23538417 243164195 -576909039 777186989 -476633444 0 0 0 0 0 0 292421231 301156133 264101786 -509362493 598269161 1940153043 -2154888546 -301156133 0 0 -433127155 -948667922 -567012774 -1804426699 300800104 439725095 3292361258 -214261073 -598269161 0 0 0 0 0 433127155 -2891115107 6064638225 2338001456 0 948667922 2338001456 -56536305283 3652771517 47451703545 -2771046622 -292421231 -264101786 509362493 -1940153043 2154888546 567012774 1804426699 -300800104 -439725095 -3292361258 214261073 2891115107 -6064638225 -2338001456 -2338001456 56536305283 -3652771517 -47451703545 2771046622 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 19579943357 -19579943357 0 0 -10726559164 0 860442591 574357330 0 -1070581668 -1112619109 10726559164 -860442591 -574357330 1070581668 1112619109 0 0 0 0 0 0 -4527731993 -3415983035 -523727391 -1899677821 -40697831722 2751955692 8288006169 3415983035 0 0 16852231958 42973563562 1645564390 2831091885 6244306985 4042063604 3349657573 4191529118 40697831722 0 0 0 0 0 -16852231958 -372973182 22805924981 -2915101943 0 -42973563562 -2915101943 25081871831 -1042366599 28962115489 -2591036843 4527731993 523727391 1899677821 -2751955692 -8288006169 -1645564390 -2831091885 -6244306985 -4042063604 -3349657573 -4191529118 372973182 -22805924981 2915101943 2915101943 -25081871831 1042366599 -28962115489 2591036843 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -11918136305 11918136305 0 0 14880916922 0 1409210518 -53914260148 0 -3277847419 -3734843047 -14880916922 -1409210518 53914260148 3277847419 3734843047 0 0 0 0 0 0 1789864867 -6622029242 -1817338238 2571455903 27298909013 -470972465 2772660858 6622029242 0 0 -11283319085 -21892205446 -1352090690 -3748492420 -10663198901 -1313773740 -9276637371 -5635529593 -27298909013 0 0 0 0 0 11283319085 -11747651383 28408894807 -22689857090 0 21892205446 -22689857090 31591286216 -41481863246 38467849327 -11536003871 -1789864867 1817338238 -2571455903 470972465 -2772660858 1352090690 3748492420 10663198901 1313773740 9276637371 5635529593 11747651383 -28408894807 22689857090 22689857090 -31591286216 41481863246 -38467849327 11536003871 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -3710408557 3710408557 0 0 16992759916 0 -11443547571 93007353774 0 -1717339559 -1367545070 -16992759916 11443547571 -93007353774 1717339559 1367545070 0 0 0 0 0 0 -472745447 -4908297776 537930454 6585575812 14663097255 565441884 -474905989 4908297776 0 0 2314135522 -11412191507 -383321188 -181827436 -11338887011 -788914485 -5600522077 -6321530860 -14663097255 0 0 0 0 0 -2314135522 -9794971573 17205652784 -14632771916 0 11412191507 -14632771916 14209650194 -33806223586 16606752593 -7280691386 472745447 -537930454 -6585575812 -565441884 474905989 383321188 181827436 11338887011 788914485 5600522077 6321530860 9794971573 -17205652784 14632771916 14632771916 -14209650194 33806223586 -16606752593 7280691386 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 11532437376 -11532437376 0 0 -13950003362 0 14134061561 1380177110 0 7684216260 -344593935 13950003362 -14134061561 -1380177110 -7684216260 344593935 0 0 0 0 0 0 -2844303301 -2804690261 -1663178018 9807284647 1614188273 -18124607614 11109991535 2804690261 0 0 -29201557874 33219852300 -4540002784 13350358069 -18351351114 -3175592563 -23580249224 -4443822853 -1614188273 0 0 0 0 0 29201557874 18737944041 -80454410349 -13557127134 0 -33219852300 -13557127134 1106166663 -37570780190 22639892546 24055611561 2844303301 1663178018 -9807284647 18124607614 -11109991535 4540002784 -13350358069 18351351114 3175592563 23580249224 4443822853 -18737944041 80454410349 13557127134 13557127134 -1106166663 37570780190 -22639892546 -24055611561 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -43901302297 43901302297 0 0 59540649214 0 3786441598 7966638400 0 -14837010 -3546860435 -59540649214 -3786441598 -7966638400 14837010 3546860435 0 0 0 0 0 0 6686548525 7711177841 1135705142 -2629110662 25258592814 1595768130 25524908569 -7711177841 0 0 -13897499516 26118617365 814419907 -3148575278 25031366987 4461999744 -17856047556 15105606969 -25258592814 0 0 0 0 0 13897499516 25808288989 -8492076031 9467428622 0 -26118617365 9467428622 27366175195 51904330225 32492512880 8732733366 -6686548525 -1135705142 2629110662 -1595768130 -25524908569 -814419907 3148575278 -25031366987 -4461999744 17856047556 -15105606969 -25808288989 8492076031 -9467428622 -9467428622 -27366175195 -51904330225 -32492512880 -8732733366 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 4859738641 -4859738641 0 0 42297088614 0 22622129967 -7288938273 0 -220714745 936692341 -42297088614 -22622129967 7288938273 220714745 -936692341 0 0 0 0 0 0 -6934430076 -5338227016 15750270073 93340398081 6482354668 -538411413 10927710895 5338227016 0 0 2764883514 20871801852 3084145338 23932723376 -23357108442 -20201638231 82525534255 -11262931111 -6482354668 0 0 0 0 0 -2764883514 -4147426923 383216040 1725316065 0 -20871801852 1725316065 -4795264986 -1268404762 -8617570202 -1917409390 6934430076 -15750270073 -93340398081 538411413 -10927710895 -3084145338 -23932723376 23357108442 20201638231 -82525534255 11262931111 4147426923 -383216040 -1725316065 -1725316065 4795264986 1268404762 8617570202 1917409390 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 8829516573 -8829516573 0 0 -14634498358 0 -14114946180 -4428969894 0 -1371076598 -506293901 14634498358 14114946180 4428969894 1371076598 506293901 0 0 0 0 0 0 -8224986065 -7945758976 3311502738 98160979454 -12009523342 446810618 -10104237577 7945758976 0 0 19865183996 -28172367120 1577299776 10869341678 3253482574 54848144129 -81139244175 -556213518 12009523342 0 0 0 0 0 -19865183996 23277197563 13463218059 4713747086 0 28172367120 4713747086 -1450054148 17306657285 2446335967 4751108165 8224986065 -3311502738 -98160979454 -446810618 10104237577 -1577299776 -10869341678 -3253482574 -54848144129 81139244175 556213518 -23277197563 -13463218059 -4713747086 -4713747086 1450054148 -17306657285 -2446335967 -4751108165 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 8772697129 -8772697129 0 0 -3759691630 0 20674721166 -2837260741 0 -1182614063 1294989123 3759691630 -20674721166 2837260741 1182614063 -1294989123 0 0 0 0 0 0 -24145926332 -28424739432 8627521909 8530541521 43152184969 5496374844 -5496341292 28424739432 0 0 23561989381 56209663876 5367239234 -56726703545 -54479680633 -66302359593 -60514819165 -26597860470 -43152184969 0 0 0 0 0 -23561989381 -30742105113 15752640280 11088185268 0 -56209663876 11088185268 -9594052133 23862023546 -15202344255 -13166162508 24145926332 -8627521909 -8530541521 -5496374844 5496341292 -5367239234 56726703545 54479680633 66302359593 60514819165 26597860470 30742105113 -15752640280 -11088185268 -11088185268 9594052133 -23862023546 15202344255 13166162508 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 7881289422 -7881289422 0 0 28252367821 0 85071922825 4294642794 0 359255565 1850147521 -28252367821 -85071922825 -4294642794 -359255565 -1850147521 0 0 0 0 0 0 -12441273436 -18741248175 10283950029 -22608299482 3514871381 2643655710 2273678308 18741248175 0 0 -3689279143 15072502055 -12761964489 -52001351017 -20924965732 114905669675 12028384998 -10112109618 -3514871381 0 0 0 0 0 3689279143 -16837385837 858727257 475355613 0 -15072502055 475355613 -10829910617 -11138113533 -16927088304 -4893240759 12441273436 -10283950029 22608299482 -2643655710 -2273678308 12761964489 52001351017 20924965732 -114905669675 -12028384998 10112109618 16837385837 -858727257 -475355613 -475355613 10829910617 11138113533 16927088304 4893240759 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 3327501229 -3327501229 0 0 -47781224129 0 -97470698893 -355485954 0 286995046 -2784337513 47781224129 97470698893 355485954 -286995046 2784337513 0 0 0 0 0 0 5897537396 -1219165914 16367924956 20512983067 27724949700 -10846281219 8074504202 1219165914 0 0 -39808894944 16107782369 -77613198 -82701274290 -22665752158 41861600200 49047336207 -8225558164 -27724949700 0 0 0 0 0 39808894944 -5069646959 -14485061342 2612509449 0 -16107782369 2612509449 21942949658 26557265247 18597786187 -1061891695 -5897537396 -16367924956 -20512983067 10846281219 -8074504202 77613198 82701274290 22665752158 -41861600200 -49047336207 8225558164 5069646959 14485061342 -2612509449 -2612509449 -21942949658 -26557265247 -18597786187 1061891695 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -14205079062 14205079062 0 0 -63806853288 0 90677125589 20837433504 0 -1556698242 -3156681991 63806853288 -90677125589 -20837433504 1556698242 3156681991 0 0 0 0 0 0 15532953413 47336603138 -13481384557 39448662295 -6731455967 -14161141163 -13088964095 -47336603138 0 0 -22954749702 -34261836929 22372104186 -74906107802 41799124599 -42096636457 15072310681 20880813578 6731455967 0 0 0 0 0 22954749702 20504220781 7414370370 -4679514309 0 34261836929 -4679514309 23663953670 7616638477 24582702108 3382032838 -15532953413 13481384557 -39448662295 14161141163 13088964095 -22372104186 74906107802 -41799124599 42096636457 -15072310681 -20880813578 -20504220781 -7414370370 4679514309 4679514309 -23663953670 -7616638477 -24582702108 -3382032838 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -6222464611 6222464611 0 0 69749880172 0 -38901109212 -14013571177 0 2267031170 4137274603 -69749880172 38901109212 14013571177 -2267031170 -4137274603 0 0 0 0 0 0 -41407715579 -33783380747 -42912220710 8388322804 -44890575856 -5501407189 -10350348126 33783380747 0 0 42446846310 -4996614053 6497240038 -93185835459 38733774454 -23193983399 5444195205 16932700857 44890575856 0 0 0 0 0 -42446846310 57812291071 -15508095743 -9960940422 0 4996614053 -9960940422 -26265317978 -57355340001 -21445738342 24859452017 41407715579 42912220710 -8388322804 5501407189 10350348126 -6497240038 93185835459 -38733774454 23193983399 -5444195205 -16932700857 -57812291071 15508095743 9960940422 9960940422 26265317978 57355340001 21445738342 -24859452017 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -13860378770 13860378770 0 0 -8128401872 0 -15275162938 -7638051318 0 -1763511598 2023919932 8128401872 15275162938 7638051318 1763511598 -2023919932 0 0 0 0 0 0 -44581538955 157083575818 -20915160678 1339599885 41514422156 11169067789 26610384654 -157083575818 0 0 53775641742 39159000046 -25702794616 286786859 -15912428315 21458546012 -2763967835 -9587731439 -41514422156 0 0 0 0 0 -53775641742 20854279869 15960033468 -6755955074 0 -39159000046 -6755955074 -17352701774 -33601084023 -17482962915 3024994429 44581538955 20915160678 -1339599885 -11169067789 -26610384654 25702794616 -286786859 15912428315 -21458546012 2763967835 9587731439 -20854279869 -15960033468 6755955074 6755955074 17352701774 33601084023 17482962915 -3024994429 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -10074594818 10074594818 0 0 40892067042 0 -16814082566 -3455934718 0 4383054052 1180714476 -40892067042 16814082566 3455934718 -4383054052 -1180714476 0 0 0 0 0 0 -91379766399 51992437406 67520763872 13618443830 -44164748524 -9898872509 -74908061027 -51992437406 0 0 -63927967213 10868483786 15740207771 -5229207341 48853285321 -4766681943 -23956237582 28334523567 44164748524 0 0 0 0 0 63927967213 -102063691018 -26347635448 571573179 0 -10868483786 571573179 4298655538 -6320723979 -102650867 -24583154289 91379766399 -67520763872 -13618443830 9898872509 74908061027 -15740207771 5229207341 -48853285321 4766681943 23956237582 -28334523567 102063691018 26347635448 -571573179 -571573179 -4298655538 6320723979 102650867 24583154289 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -18073767391 18073767391 0 0 -21395083354 0 10154498009 1464151902 0 -1265932157 -1585466081 21395083354 -10154498009 -1464151902 1265932157 1585466081 0 0 0 0 0 0 -7547405813 -21934488448 121752979449 -10169349704 19532666654 20436441222 -90248558895 21934488448 0 0 36059330731 3523527874 -161148913528 -2890310898 12939992343 -19668875763 17561232993 5239813886 -19532666654 0 0 0 0 0 -36059330731 73771150140 4882160868 -4847519125 0 -3523527874 -4847519125 16537930658 -3526385009 17012289142 22147833302 7547405813 -121752979449 10169349704 -20436441222 90248558895 161148913528 2890310898 -12939992343 19668875763 -17561232993 -5239813886 -73771150140 -4882160868 4847519125 4847519125 -16537930658 3526385009 -17012289142 -22147833302 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 25789169198 -25789169198 0 0 12888398820 0 954548583 -4828848009 0 -139453703 -825184399 -12888398820 -954548583 4828848009 139453703 825184399 0 0 0 0 0 0 -2337232600 24968011635 159420990133 -38231489689 -2298281053 41106895498 7742025250 -24968011635 0 0 34630726005 -30676499619 161833025139 -6542697689 -37009128325 1006533705 335328389 -20960299851 2298281053 0 0 0 0 0 -34630726005 81028022113 -4029011699 -5756369836 0 30676499619 -5756369836 3019287331 -11350257719 11085510046 27206764397 2337232600 -159420990133 38231489689 -41106895498 -7742025250 -161833025139 6542697689 37009128325 -1006533705 -335328389 20960299851 -81028022113 4029011699 5756369836 5756369836 -3019287331 11350257719 -11085510046 -27206764397 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 27799490465 -27799490465 0 0 23011314711 0 -4860177268 -1749893274 0 -1754542422 3395497715 -23011314711 4860177268 1749893274 1754542422 -3395497715 0 0 0 0 0 0 44759852510 22198769439 112405044580 9326715878 -67557007373 -66228191297 202097760329 -22198769439 0 0 -34183235516 -41729795701 -86924359827 -45314410496 18734547871 -38263196216 -44609770183 7648419856 67557007373 0 0 0 0 0 34183235516 -32667270315 26672612288 -49816516 0 41729795701 -49816516 -38014432612 -23151483070 -38408802492 -15137273772 -44759852510 -112405044580 -9326715878 66228191297 -202097760329 86924359827 45314410496 -18734547871 38263196216 44609770183 -7648419856 32667270315 -26672612288 49816516 49816516 38014432612 23151483070 38408802492 15137273772 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -36991137378 36991137378 0 0 34794621433 0 -22512449279 -14483499353 0 3611748585 6085984133 -34794621433 22512449279 14483499353 -3611748585 -6085984133 0 0 0 0 0 0 251709972027 41317925758 30472082178 38946381221 -7969445480 51304138187 -77125381794 -41317925758 0 0 32340071037 94672058902 22504325072 -35581518472 42160672280 13768437123 -32718743815 22924800938 7969445480 0 0 0 0 0 -32340071037 -62250289445 -19033725550 -9812906437 0 -94672058902 -9812906437 -32367554083 -70126618894 -38521926419 -12834060443 -251709972027 -30472082178 -38946381221 -51304138187 77125381794 -22504325072 35581518472 -42160672280 -13768437123 32718743815 -22924800938 62250289445 19033725550 9812906437 9812906437 32367554083 70126618894 38521926419 12834060443 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 123553119674 -123553119674 0 0 93361789476 0 2224653376 -2819100047 0 14952381444 -7597609118 -93361789476 -2224653376 2819100047 -14952381444 7597609118 0 0 0 0 0 0 39350137634 86415598766 -56572673374 -722340971 -100557928621 233817011530 2311191099 -86415598766 0 0 25176198318 -136590351284 -85700692766 -63640607728 -107392960861 -36669671738 -6645780586 -54058903440 100557928621 0 0 0 0 0 -25176198318 -61090077150 -122578814418 9751983250 0 136590351284 9751983250 71307461647 80187815678 78421099716 13667840426 -39350137634 56572673374 722340971 -233817011530 -2311191099 85700692766 63640607728 107392960861 36669671738 6645780586 54058903440 61090077150 122578814418 -9751983250 -9751983250 -71307461647 -80187815678 -78421099716 -13667840426 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 476842689655 -476842689655 0 0 490832828467 0 -33778703076 -7445844997 0 -38403977516 15954918412 -490832828467 33778703076 7445844997 38403977516 -15954918412 0 0 0 0 0 0 327536947135 412786841153 -161852190341 -127454163527 -293960763422 -810411104694 -580070556211 -412786841153 0 0 -567859922665 9849803225 -73741904496 -26351007222 -552953291909 -69619982538 -111467341136 -268002991424 293960763422 0 0 0 0 0 567859922665 475771526916 439889652478 89412362497 0 -9849803225 89412362497 1676832207 155037484475 -30105011162 73232055356 -327536947135 161852190341 127454163527 810411104694 580070556211 73741904496 26351007222 552953291909 69619982538 111467341136 268002991424 -475771526916 -439889652478 -89412362497 -89412362497 -1676832207 -155037484475 30105011162 -73232055356 0 0 0 0 0 0 0 0 0 0 0 0",
       "0 -16261181952 16261181952 0 0 173924109491 0 17703352937 -63152223433 0 127531886452 -54643207848 -173924109491 -17703352937 63152223433 -127531886452 54643207848 0 0 0 0 0 0 240045562410 126279603649 154659057059 -134583441865 89376623487 -1747983593670 -206960206814 -126279603649 0 0 1823107459012 -551347285451 75242959459 -80343159382 -88286627206 103910549883 200888814419 -90285552464 -89376623487 0 0 0 0 0 -1823107459012 -806955804144 -849950594584 17177804717 0 551347285451 17177804717 406142619365 420841250838 558770954112 19467499020 -240045562410 -154659057059 134583441865 1747983593670 206960206814 -75242959459 80343159382 88286627206 -103910549883 -200888814419 90285552464 806955804144 849950594584 -17177804717 -17177804717 -406142619365 -420841250838 -558770954112 -19467499020 0 0 0 0 0 0 0 0 0 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43"
      ],
      "factor": [
       "44175976 657 6517946 2 8 35 55 0 1 26966838 922965 1479275 961741 3 6 6 7 -3 1 18282994 -5 2 22811586",
       "-17732021 -270 -2616256 -47 38 -14 -22 1 -2 -10824386 3891816 -4856027 -386036 2 -6 -25 17 3 -3 -59982491 2 5 96131133",
       "-6554018847 9179252867 -12455669144 264157665 588675258 464562909 745998170 28312828 40851302 19017713189 -6862156871 -16137150001 -2298899611 -15480654 -1830893 90172999 149722563 29959300 59368357 -3407263852 65214600 56812785 -2079091892",
       "10619064232 44615317632 -32191919907 -1309408324 -3928124825 1228177384 5001853118 -182163449 -197197634 -14215545967 -4579539659 31738535865 -8778031161 29258290 -252829098 -128650405 -968451031 -384157670 469068515 1893541015 -762705885 672998967 2417005437",
       "-12741478720 -16305045563 10043138547 2514543341 2156024609 -343927899 -2332905272 -117251073 532609390 20368975904 -63094327454 39324017192 3650783896 513378924 -70644285 1140979517 -1008996503 245710527 -339126902 -5048957901 839402518 365985956 1621647314",
       "56247482924 -57696035662 -67705802539 12698306365 -14925882648 -710583638 3460074018 94899119 3347509882 -33945209133 -29546111754 -21025559715 4250410791 -115522288 -1348887864 17809503728 64410980111 -2992886265 -4001373316 -36432485885 -9652201543 -5729387150 -17871299334",
       "10858584584 -3243589378 -12292006884 -9957487811 139452635559 -5863680987 -3442419797 5985431192 11206917074 2169804656 10117458521 10510314917 775379970 -2013231390 2523727141 30732286063 -5456630279 -4895313581 -4888763259 -16304962032 -8974389753 -14786402188 -8136627187",
       "-68780424643 -16054488247 -39800551940 67949418548 11368340905 -18991465705 -13411799069 1747199641 28438016031 24522639390 39600863178 34072278660 37392710871 -2010515402 -11179536859 -2826096913 89633689068 53441419 -2567028540 84838907306 -6258192994 -15381958370 42195642741",
       "-5496061596 -12811698443 -20137692659 -11685656309 9557901161 -3036403536 -5116531774 -417634228 12875807697 908339529 5648696673 3146802635 24833731395 -1183608145 -542970055 24996684820 -8504608913 -520560904 -3130405007 10715223675 -32606310137 194498196177 5256316843",
       "-30600364875 -31753550232 -49524632079 -130655932013 -6131716325 -6040190064 9222015708 2192015851 -57831673504 -30464424732 -25824855572 -21499673206 25770205972 -5624187745 -18922268825 59911573815 -19614425461 -2584217799 16885437825 84981979105 15943974895 -25242887188 42666042035",
       "-6259500238 -11423425097 -16460045458 -12816475011 -5521472806 -15830872114 1891346191 46639216 -40351146108 20035436917 22082512922 21411972336 20955241534 6577965440 200784201691 -31308853 10182596450 1430102831 5100310183 -7682027476 23928234045 1259683328 -3868156749",
       "-602804009 12285880356 18060072904 44077938178 18020245536 -1152588443 10283043661 -1715821060 -196933359592 18506003386 16352132338 15455534624 1345601111 -1867805776 -39760028504 -879726287 40091123311 933949850 4793513573 -21171763612 -26692466617 15529493923 -10622179698",
       "7061708139 -2039527687 -7451959797 -4553749455 4128831488 -2249849131 -10625382505 -891049734 -6177075697 21444089877 25379012758 22275974560 21778783726 967425759 -38765843125 14917325640 21471733884 -8333787114 -19558114933 -30857399820 209346953985 30729411567 -15554323842",
       "-9414565311 -1972718920 9314048661 18032587926 8133564218 -9272366915 40948360314 24996638 -15367639207 -28433047633 -27776585351 -26213091332 -70953281247 -2987479086 19944138996 5779406741 -778083542 2858348880 -210244684087 42209403620 9279777789 8167670322 21167994487",
       "14756239552 17803086620 -25927828022 -19335424497 -27866554069 -886716906 -152408958250 7616295139 -10865052317 17755619711 20224778235 17354617302 142176232163 10484512773 -16551132217 2123606045 -45637573668 15507270661 -102701508931 -38402247160 -40132197911 -31231449067 -19317299751",
       "-20858249996 -31583645951 -8783524852 -51067342297 -18636467491 224527459589 54052067476 -8305201045 14721038712 62654001902 64545316938 60361220006 -7439792821 -3739527491 -4447370981 38053934685 30785254088 17505669843 -34773501427 -28587591530 -27926512606 -10799102156 -14463192815",
       "1504635442 -11268832955 -9266024373 -18873830013 -24101915909 -104100963065 193141526669 -16095974890 21823029385 45617467370 41858604044 37565904761 112982132391 32122716579 -31366582791 8976906443 -31920399975 21531386501 -33793605670 -48339159949 -28221428799 -20432424890 -24343348501",
       "15096301221 16287252214 -19053931953 99078177799 38580612565 118256300843 79167033979 68132776746 -18551404575 -71958173906 -66910069301 -63607844689 148233938782 -51671838317 21930499143 -74214143960 -74711702175 -98436165023 9608172066 47425328039 34957398427 1780589897 23846373582",
       "-5907715601 -34697616244 -30185941270 30802367766 -13442169567 6710788208 -4460681016 224199139266 -9856546964 8524896334 16499836107 12951340920 -44027959339 228670107823 -9292707806 23188000777 -46803746620 -2823861854 9639975679 8053372554 3277061564 -564967023 3883058643",
       "295715882 -2973441667 5280867721 -24288674999 -18024455943 -36708831600 9493480933 226983446989 6501233517 20672673395 16727807600 18785151810 -15818961081 -219072429492 -2620629770 1016846888 16031315855 110797945061 -2702922173 -21384189919 -4376111268 866911463 -10608812131",
       "11585145554 12357582157 -8319040131 54780036657 40342125400 52655953495 14809316352 -55452206500 -9883730742 -53316781073 -47104404076 -45278782729 45187174095 63954649361 10892035147 -19399750008 -22969994661 321576181080 25212173034 35216120470 37995608145 7042366745 17681967194",
       "10847173554 123243102880 123567188707 -245506895788 71563647370 11934880776 20762060871 80637521125 25533984202 -30814089003 -63738419685 -46379264160 87576610250 109417251391 -963803303 -271362026142 291046721700 -2092940867 -36877697189 -14366650664 -15691003521 39731681151 -6480845297",
       "22211979089 476721886789 485773317180 136573286815 -116203398831 42011701895 47155846877 114107388800 105895755758 -119375425439 -183539780617 -194686924352 251511086524 66150325556 104719433380 908940050013 357409627011 -42956001605 26601117035 -23673293568 -19122839767 -33452903570 -12287681629"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 -157244090804 103709901281 53534189523 0 0 -6848843339 2712893456 5255593015 -17087819040 -16853591946 4977978815 9643663163 -5711896338 -6734222756 4517135512 -7968486471 11270223362 11115739536 -14621641978 3767265290 4441537826 2331707827 5817595678 5737852410 1944631048 2292684930 0 0 0 0",
       "0 -11520099769 7598049654 3922050115 0 0 82594132014 44565872637 86335896609 3492865733 10489255814 -25018938002 -48468308075 74844387352 81732912839 -54474729281 -130901769246 -2303709847 -6918159401 73487246077 -49363406816 -53906714577 -28119402733 -1189155886 -3571096414 -25480980536 -27826198262 0 0 0 0",
       "0 -23861677140 15737902569 8123774571 0 0 149484832671 -43977985419 -85197003392 45053262997 40636236411 1947252705 3772344134 26271119908 26405988310 -98592304233 129174988810 -29714753883 -26801516325 -5719596840 -17327043822 -17415995901 -50892528438 -15338509114 -13834720087 -8944076085 -8989992409 0 0 0 0",
       "0 -13744282110 9065002911 4679279199 0 0 -104996910865 -32305199741 -62583726509 -17594036457 -5793797552 -32791532476 -63525881801 82706001476 95297793382 69250419555 94888926249 11604097647 3821283007 96317414277 -54548512473 -62853393685 35746491310 5989938810 1972514545 -28157489004 -32444399697 0 0 0 0",
       "0 -24891194043 16416917569 8474276474 0 0 -67522611297 10144060917 19651732204 165679343620 124881468308 10998336790 21306690788 8986290768 14715309533 44534349851 -29795793121 -109273348737 -82365223926 -32305027578 -5926882999 -9705441338 22988261446 -56405994884 -42516244382 -3059407769 -5009868195 0 0 0 0",
       "0 -15192108956 10019913067 5172195890 0 0 12417610812 -1620512643 -3139362111 -11515103004 71188676343 -51445696693 -99663937624 -163048058146 -2269034025 -8190000558 4759874754 7594754052 -46952292822 151109634316 107537891745 1496535059 -4227610254 3920348952 -24236383522 55510166401 772498966 0 0 0 0",
       "0 -2427086177 1600777915 826308262 0 0 8295945974 -1392919126 -2698453201 147501078677 -170233939161 -21433593295 -41522545957 -25138044893 -20214558046 -5471568017 4091372327 -97283924822 112277319516 62956139253 16579727358 13332455348 -2824377958 -50217153855 57956619646 8558317535 6882102698 0 0 0 0",
       "0 -9493520076 6261424673 3232095403 0 0 2985386502 -1114418625 -2158923981 -1066911503 42101069331 -33238362069 -64391509047 112868158779 -195605854211 -1969003336 3273342605 703678505 -27767642789 97629871116 -74441879150 129011295283 -1016383166 363232999 -14333426542 -38426279628 66594558928 0 0 0 0",
       "-102443044607 60886126723 60886126723 60886126723 -12469008681 -12472416481 258023875 -2068524033 -2068524033 2104345269 2945684961 2113779239 2113779239 -3457300902 -3745096773 258023875 -2068524033 2104345269 2945684961 2113779239 -3457300902 -3745096773 258023875 2104345269 2945684961 -3457300902 -3745096773 -537229822 -4973544881 9223705132 -534570988",
       "116399588087 65931151282 65931151282 65931151282 15328129942 15317688007 -8947123505 -3073572246 -3073572246 2238362426 4260231697 -15174688569 -15174688569 -7735349600 -8837141605 -8947123505 -3073572246 2238362426 4260231697 -15174688569 -7735349600 -8837141605 -8947123505 2238362426 4260231697 -7735349600 -8837141605 -856493649 2749058212 14005106879 -828476153",
       "-10586445866 1523855290 1523855290 1523855290 -16330300500 -17769727387 -9613719420 55373407128 55373407128 20134918358 -33789250867 -81985414926 -81985414926 27789632639 40138449205 -9613719420 55373407128 20134918358 -33789250867 -81985414926 27789632639 40138449205 -9613719420 20134918358 -33789250867 27789632639 40138449205 682162089 -1060592978 -1236526573 -67763296",
       "-3872937943 -12836292828 -12836292828 -12836292828 -47772286564 -47325324118 -54060518465 53690089149 53690089149 -18635523402 45752900903 -15792709055 -15792709055 -36224028480 -59698391888 -54060518465 53690089149 -18635523402 45752900903 -15792709055 -36224028480 -59698391888 -54060518465 -18635523402 45752900903 -36224028480 -59698391888 -1562123186 3369125680 -8722823559 -742697437",
       "2921680737 3531917874 3531917874 3531917874 31105625873 31480288745 93612655682 67725551850 67725551850 -9814728420 10820595265 6491141662 6491141662 -16775086431 -22877905699 93612655682 67725551850 -9814728420 10820595265 6491141662 -16775086431 -22877905699 93612655682 -9814728420 10820595265 -16775086431 -22877905699 -1554296948 -5173997946 27036451962 -1268514687",
       "-12258371820 -12285595030 -12285595030 -12285595030 -16935220358 -18521022878 45116526448 -65961794780 -65961794780 -6506834903 40253577106 -81554197520 -81554197520 -3822014869 -30642654298 45116526448 -65961794780 -6506834903 40253577106 -81554197520 -3822014869 -30642654298 45116526448 -6506834903 40253577106 -3822014869 -30642654298 -2901679169 3788684298 -6895511202 -2513905862",
       "-3808818998 8706092130 8706092130 8706092130 26651461543 34186895430 -11110555017 12112325760 12112325760 -90042262454 61215718963 -524873552 -524873552 72098809553 34283662353 -11110555017 12112325760 -90042262454 61215718963 -524873552 72098809553 34283662353 -11110555017 -90042262454 61215718963 72098809553 34283662353 1609374858 -5441507733 275839107 5435501695",
       "-1784113145 -771571190 -771571190 -771571190 -39816965724 28306586125 2064290380 -5719745819 -5719745819 -49062678284 3796399806 -12510859033 -12510859033 -100358562553 78841429265 2064290380 -5719745819 -49062678284 3796399806 -12510859033 -100358562553 78841429265 2064290380 -49062678284 3796399806 -100358562553 78841429265 -4397725512 4427488969 209469514 7877396571",
       "7636640979 -1165178369 -1165178369 -1165178369 -15750005446 7245804364 2991405152 11107530196 11107530196 88734145762 98628884188 14885953307 14885953307 1759260066 52635684822 2991405152 11107530196 88734145762 98628884188 14885953307 1759260066 52635684822 2991405152 88734145762 98628884188 1759260066 52635684822 -12363415527 -14360471312 -4676231517 -7993980818",
       "1299395507 181770423 181770423 181770423 190770421942 -198723093938 1008740513 55978703 55978703 -8545170731 10706679382 -173629474 -173629474 -22373747700 24871071408 1008740513 55978703 -8545170731 10706679382 -173629474 -22373747700 24871071408 1008740513 -8545170731 10706679382 -22373747700 24871071408 63082820135 309814919 891809876 -64821082249",
       "-59706125571 -8629293290 -8629293290 -8629293290 185043077898 177860381738 -42385837987 2737410127 2737410127 19648305588 7376465074 -35019140860 -35019140860 -31155455122 -22348390179 -42385837987 2737410127 19648305588 7376465074 -35019140860 -31155455122 -22348390179 -42385837987 19648305588 7376465074 -31155455122 -22348390179 34693369250 -37084379038 -71037528907 31387703974",
       "22111304426 25246349199 25246349199 25246349199 -36938602701 -36910000665 31126489046 11620313875 11620313875 -7437970161 -5403064752 14305905450 14305905450 5478025361 3436131792 31126489046 11620313875 -7437970161 -5403064752 14305905450 5478025361 3436131792 31126489046 -7437970161 -5403064752 5478025361 3436131792 -5359806340 22539074403 -326664866125 -4587438389",
       "279101378 -41520985 -41520985 -41520985 86944329183 -88178228460 138556605 -93557958 -93557958 -246924044 729605793 -52166495 -52166495 -4894839070 4634241059 138556605 -93557958 -246924044 729605793 -52166495 -4894839070 4634241059 138556605 -246924044 729605793 -4894839070 4634241059 -268050457462 -3456609779 325203589 276208843097",
       "-22331321369 -2887089109 -2887089109 -2887089109 52448797356 49474898798 -13364154970 2076896868 2076896868 -2726185594 -3191902908 -6757908664 -6757908664 -3769118521 -3364231285 -13364154970 2076896868 -2726185594 -3191902908 -6757908664 -3769118521 -3364231285 -13364154970 -2726185594 -3191902908 -3769118521 -3364231285 -264833465334 147475978879 -25782611 -255853966309",
       "-18001768383 2105772463 2105772463 2105772463 18542445777 17825547584 136252975 5090591205 5090591205 13165703501 13237161867 834222506 834222506 2927769467 3716998567 136252975 5090591205 13165703501 13237161867 834222506 2927769467 3716998567 136252975 13165703501 13237161867 2927769467 3716998567 112422656371 385953928264 17747831134 113688664524"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "56533124 8341387 4 4 331 331 1230809 -2 -2 28 28 911394 911394 16343018 16343018 -2 3 -1 -1 36138528 2633 2633 -2 -1 -1 2633 2633 23 2 4919958 23",
       "0 0 0 0 4261 -4261 0 0 0 279 -279 0 0 154067939 -154067939 0 0 3 -3 0 -32699 32699 0 3 -3 -32699 32699 247 0 0 -247",
       "111040317 16388959 -597 -597 -587 -587 2418822 -62 -62 -26 -26 108973760 108973760 -75092778 -75092778 -22 -1 -4 -4 -145996716 22495 22495 -22 -4 -4 22495 22495 -41 -61 226590449 -41",
       "2823964787 16395938 771394 771394 170726881 170726881 -27859744 -2255716 -2255716 12876747 12876747 -827548611 -827548611 2408383605 2408383605 -92153 243110 -427888 -427888 -6154894094 2434227032 2434227032 -92153 -427888 -427888 2434227032 2434227032 12999594 -2025782 -2959179578 12999594",
       "0 0 0 0 -666466199 666466199 0 0 0 -41092694 41092694 0 0 3955451 -3955451 0 0 -1326094 1326094 0 9274664559 -9274664559 0 -1326094 1326094 9274664559 -9274664559 -32113060 0 0 32113060",
       "241229515 -31010979348 -362129172 -362129172 15551279137 15551279137 -10570577897 -196681997 -196681997 2119059397 2119059397 29360490943 29360490943 14069685242 14069685242 -220454278 263162033 -7470459 -7470460 -4406524132 -11285952198 -11285952198 -220454278 -7470459 -7470460 -11285952198 -11285952198 770906311 -161137244 -19512152871 770906311",
       "3832981306 -54419205593 1087336620 1087336620 22082203041 22082203041 -13168899979 -168493015 -168493015 2856990046 2856990046 -21666060144 -21666060144 -6285758484 -6285758484 -364328537 129196928 228425100 228425100 10314134946 11857519047 11857519047 -364328537 228425100 228425100 11857519047 11857519047 1019963275 1636671 25512708965 1019963275",
       "0 0 0 0 87363904974 -87363904974 0 0 0 4890205054 -4890205054 0 0 -1087395 1087395 0 0 -1134558237 1134558237 0 3147753347 -3147753347 0 -1134558237 1134558237 3147753347 -3147753347 -1068841410 0 0 1068841410",
       "-5625052247 -26961635846 117884146764 117884146764 -41334505340 -41334505340 -19289389249 14532698591 14532698591 -14535121573 -14535121573 22697923910 22697923910 -4066432739 -4066432739 -2276039289 -14639872838 5508323276 5508323276 19195582809 18930125748 18930125748 -2276039289 5508323276 5508323276 18930125748 18930125748 -12608807120 -8177545872 -7253866532 -12608807120",
       "7835848141 -81282144564 -71114228725 -71114228725 -107967531076 -107967531076 -50932628741 20917650492 20917650492 -13880231148 -13880231148 20996888720 20996888720 -9952779715 -9952779715 9236118718 -8882772497 8226415811 8226415811 17904324859 17541160319 17541160319 9236118718 8226415811 8226415811 17541160319 17541160319 -11122253155 -43020195495 -12681781346 -11122253155",
       "85330464203 -83255549935 20988309574 20988309574 -32317776565 -32317776565 118485161522 -71235985047 -71235985047 15953787576 15953787575 -39181530423 -39181530423 -67487196847 -67487196847 -8092407826 -14666057631 3212055943 3212055943 -45299111237 -47398667572 -47398667572 -8092407826 3212055943 3212055943 -47398667572 -47398667572 301966352 -33899933728 -73271442900 301966352",
       "26676045967 -4203492497 -2022572968 -2022572968 557200245 557200245 -10672490006 104453001944 104453001944 2766712489 2766712488 -24456369579 -24456369579 -13782631723 -13782631723 -163288990608 3278455530 -11117171663 -11117171663 -24755899975 -25039427428 -25039427428 -163288990608 -11117171663 -11117171663 -25039427428 -25039427428 -4504320353 -12297197444 -14207050547 -4504320353",
       "49632564467 2796117069 13083300962 13083300962 16390168111 16390168112 -23302206384 136486656956 136486656956 16363521542 16363521540 -39186389776 -39186389776 -34872847207 -34872847207 118452780170 -3360422908 -996372676 -996372676 -39207732640 -39825800630 -39825800630 118452780170 -996372676 -996372676 -39825800630 -39825800630 -4246002001 -12107344679 -34944361600 -4246002002",
       "-43409132385 -56755659443 -15662977662 -15662977662 -4144443031 -4144443031 248037307559 73464397752 73464397752 -2038429757 -2038429756 40013717146 40013717146 34633358982 34633358982 11068260392 -8635304031 -440915115 -440915114 35145515881 34520532630 34520532629 11068260392 -440915115 -440915114 34520532630 34520532629 7668158564 38415228739 29828813754 7668158564",
       "0 0 0 0 -5035810953 5035810953 0 0 0 16338447256 -16338447256 0 0 30265 -30265 0 0 -166445045001 166445045001 0 -141417907 141417907 0 -166445045001 166445045001 -141417907 141417907 15664759889 0 0 -15664759889",
       "2306289508 -1500224924 -2534495363 -2534495363 -13852222008 -13852222008 -20453358920 -5696841671 -5696841671 51910119126 51910119127 12554034782 12554034782 -15650709582 -15650709582 6027391563 -192066366611 -127711312711 -127711312712 12981241662 13065622591 13065622591 6027391563 -127711312711 -127711312712 13065622591 13065622591 38413971253 41638487230 -14893093927 38413971253",
       "-4931014274 11934585974 -9874245883 -9874245883 6332576521 6332576521 -12433726832 4130954657 4130954657 12741491803 12741491802 -13194191109 -13194191109 18314597852 18314597852 -12206503747 -264360429282 105499768770 105499768770 -12984821366 -12893536418 -12893536418 -12206503747 105499768770 105499768770 -12893536418 -12893536418 21863758886 53523640367 18154656248 21863758886",
       "-27579652247 -2247680270 170127754 170127754 21511815069 21511815069 34684362589 -8943812052 -8943812052 -126230273304 -126230273309 -35003597845 -35003597845 75850812348 75850812348 11451945400 -97830279395 -35284222710 -35284222710 -34557589965 -34604989370 -34604989370 11451945400 -35284222710 -35284222710 -34604989370 -34604989370 -106553254845 -186592357844 74998110053 -106553254846",
       "3 1 -1 -1 12241405455 -12241405448 0 0 0 -254607600154 254607600139 1 1 178371 -178381 0 -3 -18646520649 18646520649 1 -346342218 346342219 0 -18646520649 18646520649 -346342218 346342219 -126768725445 4 -5 126768725434",
       "-47595389508 11946568705 21712273254 21712273254 -29329868351 -29329868352 12285252250 -3008053935 -3008053935 224283402261 224283402278 -11314377376 -11314377376 78843769324 78843769324 -1565969782 17711960512 12716858706 12716858708 -10199902744 -9147980097 -9147980097 -1565969782 12716858706 12716858708 -9147980097 -9147980097 -13638326478 -195503682960 78901365982 -13638326468",
       "19781234082 28911505240 -26703603747 -26703603747 46110621257 46110621257 5181550430 -2594087622 -2594087622 71240838554 71240838546 39063084768 39063084768 -76798022861 -76798022861 -7224746891 -34645933957 6487510643 6487510642 39847932150 40248396713 40248396713 -7224746891 6487510643 6487510642 40248396713 40248396713 -252686816298 68759214633 -74656627324 -252686816312",
       "0 0 0 0 11167516772 -11167516772 0 0 0 -137319428970 137319428967 -1 -1 -257660 257662 0 0 6036082470 -6036082470 -1 574154639 -574154640 0 6036082470 -6036082470 574154639 -574154640 275097620984 -3 1 -275097620975",
       "-22212768417 -82687124577 19846029787 19846029787 -112343317611 -112343317611 -22814306264 -18685801922 -18685801922 27699504816 27699504824 -80878346954 -80878346954 138411738707 138411738707 9794069305 57419299105 -24247836366 -24247836365 -84475642460 -84751557045 -84751557045 9794069305 -24247836366 -24247836365 -84751557045 -84751557045 -91839537569 307358624771 132246938928 -91839537569",
       "0 0 2 -2 0 0 0 10 -10 0 0 541563195 -541563195 0 0 33 0 -201 -201 0 -440 -440 -33 201 201 440 440 0 0 0 0",
       "0 0 498492457 -498492457 0 0 0 23789904 -23789904 0 0 38401 -38401 0 0 -94276050 0 -17807136 -17807136 0 23627898419 23627898419 94276050 17807136 17807136 -23627898419 -23627898419 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -55783921 55783921 0 23919847738 -23919847738 0 55783921 -55783921 -23919847738 23919847738 0 0 0 0",
       "0 0 -133532023353 133532023353 0 0 0 -2059777500 2059777500 0 0 9072 -9072 0 0 -9943684441 0 7496171569 7496171569 0 1395452667 1395452667 9943684441 -7496171569 -7496171569 -1395452667 -1395452667 0 0 0 0",
       "0 0 -13783009445 13783009445 0 0 0 24121620019 -24121620019 0 0 -4073 4073 0 0 194865389046 0 9699263439 9699263439 0 529320175 529320175 -194865389046 -9699263439 -9699263439 -529320175 -529320175 0 0 0 0",
       "0 0 -1242783784 1242783784 0 0 0 198781245141 -198781245141 0 0 -2470 2470 0 0 -24683106738 0 -104517706 -104517706 0 -136284160 -136284160 24683106738 104517706 104517706 136284160 136284160 0 0 0 0",
       "0 0 20028495530 -20028495530 0 0 0 -1576521639 1576521639 0 0 125591 -125591 0 0 -15127516062 0 168158702626 168158702626 0 -113930177 -113930177 15127516062 -168158702626 -168158702626 113930177 113930177 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 169332430581 -169332430581 0 394903302 -394903302 0 -169332430581 169332430581 -394903302 394903302 0 0 0 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 1 -3 1 0 0 2 0 0 -1 -1 54522909 -98337972 1773744 1773744 -3 0 3 2 43815063 -3980969 -3980969 1 -2 -2 2207225 2207225 0 0 0 0",
       "0 -2 0 2 0 0 -3 0 0 3 3 82072098 6182178 -3572755 -3572756 1 0 0 0 -88254277 250270 250270 2 -2 -3 3322485 3322486 0 0 0 0",
       "0 22 -19 -3 0 0 295 -788 232 -981 -810 -90 -79 -446096108 446091647 -3380 556 26 135 169 -760065939 760068062 3085 954 675 1206162047 -1206159709 0 0 0 0",
       "0 -10 -18 28 0 0 -148 117 -1636 1965 -1033 -239 186 -1135203856 1135202456 5393 1519 2651 2102 53 953928167 -953932905 -5244 -4617 -1068 181275689 -181269551 0 0 0 0",
       "0 750670749 -1687028709 936357961 0 0 4791393 -162323343 324468806 -49344456 -22972690 1538801119 -2774231622 -15258871429 -15258758406 -77895395 -162145463 -19710349 -4041635 1235430503 34264634842 34264490287 73104002 69054804 27014325 -19005763412 -19005731881 0 0 0 0",
       "0 -1517286371 106118433 1411167938 0 0 -16449233 -180990708 4810948 96182946 16451646 2316644306 175286395 30777790095 30777938498 -44161658 176179759 -120851765 6797159 -2491930702 -2164958094 -2164976501 60610891 24668819 -23248805 -28612832001 -28612961997 0 0 0 0",
       "0 47499293677 95888613986 -143387907663 0 0 2885155858 -504912704 393488360 1129695146 971646809 286400051 -191602414 1170843713 1170821358 6253873984 111424344 2033309293 2163673347 -94797637 2366429413 2366480495 -9139029842 -3163004439 -3135320156 -3537273126 -3537301853 0 0 0 0",
       "0 -138212769757 110242204084 27970565674 0 0 -8329694683 96590417 308148415 -2933235710 -2728167437 -55266516 -218993342 -3387328197 -3387343738 6801652972 -404738832 2312816255 2235957007 274259858 2704743401 2704755099 1528041712 620419455 492210430 682584796 682588639 0 0 0 0",
       "0 -652301523 559984146 92317377 0 0 46352642861 -76132527704 -56675023377 -172646405877 60380461055 2500085 -15385950 -159264039 -159187903 -17276660954 132807551081 105121371785 -72783539725 12885864 190169613 189958066 -29075981907 67525034092 12403078671 -30905574 -30770163 0 0 0 0",
       "0 -1481341084 -403589386 1884930470 0 0 5916376578 6262840212 -20124866858 71051509706 -23007976865 18666958 -18402085 3531688 3002724 8633004796 13862026646 121009830018 -124021641795 -264873 227017649 227575608 -14549381375 -192061339724 147029618660 -230549336 -230578332 0 0 0 0",
       "0 -1659315980 -13339907786 14999223766 0 0 15542597228 -118335015983 101959001856 23070223616 4530274244 -40070518 38311004 -21249575 -22171171 179548834085 16376014127 17915771297 47440391008 1759514 -473894837 -472524716 -195091431313 -40985994913 -51970665252 495144412 494695887 0 0 0 0",
       "0 4016196759 -1537057363 -2479139396 0 0 -79157606437 35125643946 134947740674 -78244852048 145307851505 6131554 56657428 775304930 775818357 42074345202 -170073384620 54975871745 -123932136276 -62788981 -699644106 -699976119 37083261235 23268980303 -21375715228 -75660824 -75842238 0 0 0 0",
       "0 -2201229479 8685584652 -6484355173 0 0 40220167380 -167788997296 152815051153 36613196868 -52072358250 -63078591 53913460 -113598558 -112859403 -73307008834 14973946143 -120315032506 -88498327163 9165131 -665444232 -666423535 33086841454 83701835637 140570685413 779042790 779282938 0 0 0 0",
       "0 16591088177 -10110555417 -6480532761 0 0 -188452568698 35600242860 -35215820226 -93070826172 -161656624932 32002502 12918260 554858732 554739715 160977377292 -384422633 5175442411 19880430056 -44920762 -159702715 -159526435 27475191406 87895383761 141776194876 -395156017 -395213280 0 0 0 0",
       "0 7108062549 -1589306939 -5518755611 0 0 -196734653509 -126548756183 -25264616658 96355482100 113438935015 -29912598 -15704145 -563219445 -563276989 50108808637 151813372841 -37765729960 -25178280959 45616743 193925197 193922221 146625844873 -58589752140 -88260654056 369294249 369354768 0 0 0 0",
       "0 5455272269 -1479930349 -3975341920 0 0 -23923272856 -102699444909 134319397166 -83663059656 -115025221181 -21742134 62911739 508462789 508379507 -93510120874 -31619952258 172204735255 166022504815 -41169605 -776692803 -777053068 117433393729 -88541675599 -50997283635 268230014 268673561 0 0 0 0",
       "30594844 -1 -1 -1 2257289 2257290 -2 1 1 -1 -1 6853820 6853820 277300 277300 -2 1 -1 -1 6853820 277300 277300 -2 -1 -1 277300 277300 333038 42 18676307 333038",
       "-33 0 0 0 -298262771 298262766 2 -1 -1 -233 231 0 0 36654505 -36654525 2 -1 -233 231 0 36654505 -36654525 2 -233 231 36654505 -36654525 -44012737 1 41 44012738",
       "-8918539182 441090675 441090675 441090675 -1822341274 -1821486442 -7943295 -7884372 -7884372 -15193170 -13152927 -1997807967 -1997807967 -3820947442 -3818472572 -7943295 -7884372 -15193170 -13152927 -1997807967 -3820947442 -3818472572 -7943295 -15193170 -13152927 -3820947442 -3818472572 -924596758 412878972 17623145888 -924235036",
       "-42806175 659703 659703 659703 8461471942 -8475936788 -1408042 -113251 -113251 96351324 -122458630 50715119 50715119 23313116775 -23295253663 -1408042 -113251 96351324 -122458630 50715119 23313116775 -23295253663 -1408042 96351324 -122458630 23313116775 -23295253663 829897911 1690063 15392139 -838325811",
       "14418730074 60611033452 60611033452 60611033452 19206576086 19161635505 572651589 -8896190908 -8896190908 9009746721 11042250322 -39959889486 -39959889486 13466202352 13362145265 572651589 -8896190908 9009746721 11042250322 -39959889486 13466202352 13362145265 572651589 9009746721 11042250322 13466202352 13362145265 25081808651 -17409844944 13645523749 25126366017",
       "27443421840 -43423817259 -43423817259 -43423817259 19675745959 19606083218 27467359740 23760233542 23760233542 -3210885773 203390842 -62351220655 -62351220655 16428732581 16281989547 27467359740 23760233542 -3210885773 203390842 -62351220655 16428732581 16281989547 27467359740 -3210885773 203390842 16428732581 16281989547 -22830717448 27768893688 18295534529 -22725290629",
       "23276764139 -13715389077 -13715389077 -13715389077 41144871974 41090366222 9850469177 44449179956 44449179956 -9183765271 -7516060226 -12197311348 -12197311348 -46079761047 -46177096322 9850469177 44449179956 -9183765271 -7516060226 -12197311348 -46079761047 -46177096322 9850469177 -9183765271 -7516060226 -46079761047 -46177096322 76601730322 -63321411281 -33266582588 76727877877",
       "-53777663892 20304849092 20304849092 20304849092 2563076830 2749145153 33240510182 90306804133 90306804133 15983307041 4881943146 44299941218 44299941218 36284245317 36473115407 33240510182 90306804133 15983307041 4881943146 44299941218 36284245317 36473115407 33240510182 15983307041 4881943146 36284245317 36473115407 2817554481 -29832605727 35355866078 2028655969",
       "19064544425 3689516211 3689516211 3689516211 -17174962544 -17368223971 -107460213437 59490317806 59490317806 2903270506 16848688202 -19627597632 -19627597632 -1655121942 -1765416626 -107460213437 59490317806 2903270506 16848688202 -19627597632 -1655121942 -1765416626 -107460213437 2903270506 16848688202 -1655121942 -1765416626 -6471502978 57116998205 -5082491439 -5437579020",
       "443093295 -69855784 -69855784 -69855784 -1669712393 -4867804967 16205645013 1266631117 1266631117 -66951421879 123131288448 8157294068 8157294068 -6653761660 -7414678585 16205645013 1266631117 -66951421879 123131288448 8157294068 -6653761660 -7414678585 16205645013 -66951421879 123131288448 -6653761660 -7414678585 -22871129333 -9802312868 -7826536629 -3102615796",
       "-28164809149 -9735366847 -9735366847 -9735366847 -10565511279 -12223855376 -20679224703 -9787533711 -9787533711 -116611157932 -50363705767 730908571 730908571 38840459864 38745054281 -20679224703 -9787533711 -116611157932 -50363705767 730908571 38840459864 38745054281 -20679224703 -116611157932 -50363705767 38840459864 38745054281 68795181561 7459477310 41982693689 79793913017",
       "295538359 -51877654283 -51877654283 -51877654283 -103517993889 -101884379495 8372076274 -21230308068 -21230308068 67947222950 48836032000 -6757332659 -6757332659 23347696651 23319094219 8372076274 -21230308068 67947222950 48836032000 -6757332659 23347696651 23319094219 8372076274 67947222950 48836032000 23347696651 23319094219 143763492459 36202562745 24773685275 132621754349",
       "697737238 -863078853 -863078853 -863078853 31282792982 -35795308876 483086677 -246680909 -246680909 11170133224 -6438135554 -467010726 -467010726 -1464127622 1235993538 483086677 -246680909 11170133224 -6438135554 -467010726 -1464127622 1235993538 483086677 11170133224 -6438135554 -1464127622 1235993538 -228440365160 1727373488 -152409192 232876713435",
       "-35162268614 -72063679853 -72063679853 -72063679853 48475705112 48293430291 -80947532342 -38214669069 -38214669069 29182623442 24143573533 -9180621547 -9180621547 41676835429 41710837839 -80947532342 -38214669069 29182623442 24143573533 -9180621547 41676835429 41710837839 -80947532342 29182623442 24143573533 41676835429 41710837839 -26811441265 -311031973647 53231953829 -25491174079",
       "-882901004421 -327694396431 -327694396431 -327694396431 2051372697530 2051659752085 -271529445177 -373061358487 -373061358487 333851940802 335545928650 468922770222 468922770222 163981655718 164888695029 -271529445177 -373061358487 333851940802 335545928650 468922770222 163981655718 164888695029 -271529445177 333851940802 335545928650 163981655718 164888695029 567656299812 1551060220800 399269816103 567976592654"
      ]
     },
     {
      "placed": 3,
      "weight": "00 01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43"
      ],
      "factor": [
       "10754420594 776172715 776172715 -2779859 -7248939 33520357 77810992 -1724624 -3151819 7348674526 -25524590 -47133204 33520357 -1724624 -3151819 -25524590 -47133204 49805 3672086 4635336480 -2199184 4628442 5029463742",
       "-5278632281 -386191077 -386191077 63159769 -58800767 3465152 -47397756 1421782 32077722 -3168097554 -140764899 199590767 3465152 1421782 32077722 -140764899 199590767 100340077 -70001967 -20798696524 -134039111 58784333 35207159936",
       "-45418076331 -69510986842 -69510986842 12783501154 109759646988 10120751199 -10895420529 1107822864 3010633489 41358378884 -965525935 3545721076 10120751199 1107822864 3010633489 -965525935 3545721076 -721507404 2656293525 41605407083 -1439346579 4802243028 20049638864",
       "-90615386078 -4359609128 -4359609128 -5872786080 -105126860707 5051920846 -15466686003 765039415 6504331612 61255595939 7094688232 18098203898 5051920846 765039415 6504331612 7094688232 18098203898 -2720448854 5437703000 75750426455 -6908902197 5895986023 36215273712",
       "52510143360 -100929598412 -100929598412 -138474433 -82669140923 17091642923 20725684202 1118996352 7026800699 -27612340007 270419317 -6753472952 17091642923 1118996352 7026800699 270419317 -6753472952 2009121414 -1020064162 -29559506728 5420260468 -3474763725 -14317111995",
       "9047514062 7973999247 7973999247 -4637457927 12818470354 9143290250 22484595479 5950773633 120937470787 -21196745772 3978102936 47128131140 9143290250 5950773633 120937470787 3978102936 47128131140 -10282014053 -34205867390 7262877636 -40629584086 -62491850165 3160375874",
       "12760683185 8472586823 8472586823 -42766236814 10181907408 63279070447 29110494396 -1991914945 -7054887717 -6290500721 -20942623172 104040362880 63279070447 -1991914945 -7054887717 -20942623172 104040362880 -4439652839 -18907476535 -13691138276 70573534695 130181629397 -7742245762",
       "-2611040330 -1002554684 -1002554684 20825112298 -6236414527 -43786734773 -22471035765 -18515098583 80153730963 18888711796 -2074809746 -68737779106 -43786734773 -18515098583 80153730963 -2074809746 -68737779106 -3972695945 386058477 -15653193931 -10384404892 176987874262 -7735096093",
       "3140244151 -26883579003 -26883579003 -26337690067 -1836978683 -152857354694 29289685115 1920728695 -18017379767 14437631881 -18440867551 72341241635 -152857354694 1920728695 -18017379767 -18440867551 72341241635 -6545194875 -29748846294 -11329815688 12359797167 1164689239 -6329584285",
       "9617133881 -4132468932 -4132468932 -35371057085 2796284543 13799296048 11490991164 31326693680 -43850628391 -12837511049 1575292737 16804692136 13799296048 31326693680 -43850628391 1575292737 16804692136 2934131601 -55519459338 135372908 -233912964445 59811860640 -852803699",
       "-3242265008 -6014578393 -6014578393 -239935533104 16659073804 -3219176168 5484770495 -18954435566 19312910554 11777274688 -8497194090 -22513087867 -3219176168 -18954435566 19312910554 -8497194090 -22513087867 10656454761 135212596434 -6892299276 -15470916534 -14291026526 -2806580385",
       "-22934224210 2887010449 2887010449 -102100540795 10299702274 1419552192 122408786644 34835063591 -7365081844 -23774520262 31140812740 -68921219033 1419552192 34835063591 -7365081844 31140812740 -68921219033 -11833391292 -180363371210 55746000179 67787676366 2298814791 28752795163",
       "19784275327 -10853168921 -10853168921 -77525300915 -6591812027 3132036521 -242415525962 -936009231 1475170874 -7461885424 -20694524590 2109105155 3132036521 -936009231 1475170874 -20694524590 2109105155 -13453370875 -128335958988 -17206551658 26095333339 -20140070482 -8582846499",
       "-9353278403 -642412403 -642412403 -15940674 -2079639999 11777689880 46121824836 -218502793268 -13700973491 -6571570027 -60320597970 -5322840300 11777689880 -218502793268 -13700973491 -60320597970 -5322840300 36551512611 -76371917897 20367200930 -39368483418 -25800544485 9338309586",
       "12190865815 -4480551603 -4480551603 -14240806188 12572689461 -9959283602 -33256736612 -55544919289 -3358561204 21702338121 229808400965 39012308332 -9959283602 -55544919289 -3358561204 229808400965 39012308332 172380799244 -14192187932 -37873899235 4199470618 17911295580 -17815484579",
       "-10903538549 4367030578 4367030578 7624254183 -6789583313 -689967792 5669870496 66405081787 18799519854 -1793131032 -117117370734 -12727875849 -689967792 66405081787 18799519854 -117117370734 -12727875849 368248419480 -18356924565 17681129562 13347911593 -5491398928 6869746433",
       "-105194590511 14169910228 14169910228 -25167451047 -20422816029 68119697412 122778382624 26115616713 18303598291 630766026642 -45242485346 -29065050492 68119697412 26115616713 18303598291 -45242485346 -29065050492 -24322013126 -155081396473 -493222740007 -16868356528 -107674246266 -250102398346",
       "0 116468578679 -116468578679 0 0 -30339827844 0 6677564459 82861926263 0 -2357589724 643465145 30339827844 -6677564459 -82861926263 2357589724 -643465145 0 0 0 0 0 0",
       "0 -85652070823 85652070823 0 0 14956152399 0 2006311690 125555859145 0 -5136668996 364064210 -14956152399 -2006311690 -125555859145 5136668996 -364064210 0 0 0 0 0 0",
       "0 42199381614 -42199381614 0 0 179915202819 0 -21067550265 8152248286 0 16483730351 74168872243 -179915202819 21067550265 -8152248286 -16483730351 -74168872243 0 0 0 0 0 0",
       "0 -4653689932 4653689932 0 0 -49380121245 0 -221908185952 5366533344 0 -17238913867 62640399666 49380121245 221908185952 -5366533344 17238913867 -62640399666 0 0 0 0 0 0",
       "0 -22629857257 22629857257 0 0 -83383429607 0 86101300053 -7396589053 0 4367071060 239442353242 83383429607 -86101300053 7396589053 -4367071060 -239442353242 0 0 0 0 0 0",
       "0 -15594153787 15594153787 0 0 -55986358931 0 -42742067029 23793919882 0 660717006800 -16916325670 55986358931 42742067029 -23793919882 -660717006800 16916325670 0 0 0 0 0 0"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "111615773316 11571628318 -11430635812 22810185389 -5781086650 -5781086650 8937194466 -786382301 67081078 -3318763880 -3318763880 -15310440044 -18225876536 34883430753 34883430753 -3668892484 -3072474575 7221846144 7221846144 95783870047 -14359947219 -14359947219 2993137840 1734749477 1734749477 7976855382 7976855382 -1428715863 -693175660 -18587096281 -1428715863",
       "-95813722820 22701839132 11275870581 -4349996082 6054760311 6054760311 2886008347 1227404309 -13503234658 1080286057 1080286057 804983889 -7784899047 -23667066910 -23667066910 -1131220573 -1965125766 6039827881 6039827881 137827454039 -20372565489 -20372565489 3972834087 -2446463564 -2446463564 -6334708106 -6334708106 -22366877 1013202265 83459145987 -22366877",
       "-35419666941 115252493320 -139015045201 193496845116 -45588912358 -45588912358 -26282793237 2086233072 -1206594726 5373464360 5373464360 -421483695 4184867530 -13293026681 -13293026681 -7820757425 9770263745 -6321752216 -6321752216 -17295776752 31994702884 31994702884 -2169458257 -4423950391 -4423950391 6903365226 6903365226 1519525080 1973676334 2958654915 1519525080",
       "7823567415 -229624234032 -140073354544 37426251556 9824814899 9824814899 22686392165 7281156565 -6827510750 2383883576 2383883576 -18599176590 -20636347544 -27960862472 -27960862472 -5314134132 5783308714 1708309479 1708309479 17984486837 13024886117 13024886117 7124625116 -428826976 -428826976 3889211513 3889211513 4006448776 5667961125 47865446927 4006448776",
       "3418257381 -75293127027 193234373232 198154749535 42218478545 42218478545 3840959375 -3049629979 -5847808134 1069708861 1069708861 -3654483635 -8383958975 -14923443116 -14923443117 -18484640505 -16518942514 1198235747 1198235747 -935140237 15823610899 15823610898 -978932356 -13256140 -13256140 -7645734703 -7645734703 2153831834 -2471553437 -399573150 2153831834",
       "0 0 0 0 32271248533 -32271248534 0 0 0 18214005670 -18214005670 0 0 139868212103 -139868212103 0 0 5104102705 -5104102705 0 81181194880 -81181194880 0 -1584480639 1584480639 -148177740914 148177740914 2365776483 0 0 -2365776483",
       "98559237154 49612418393 28002649601 -39710446158 -40962018564 -40962018564 24386423909 33677501237 13278843913 -13350501821 -13350501821 -121718802993 -114338789118 -132185317820 -132185317820 -51404498213 -39954606648 1879606101 1879606101 -25559357203 54685495709 54685495709 12423463552 9556052624 9556052624 -53955668044 -53955668044 -14429376312 3312015627 75167147730 -14429376312",
       "0 0 0 0 -241544935802 241544935802 0 0 0 7686154362 -7686154362 0 0 52532922039 -52532922039 0 0 469755984 -469755984 0 11768658027 -11768658027 0 -12392124417 12392124417 4576042996 -4576042996 3346192160 0 0 -3346192160",
       "-31271004882 -65160398912 65343474481 -1824887960 -211086809690 -211086809690 54945091639 -12161341837 -46628468507 37892299407 37892299407 1291020407 31230152261 22704042317 22704042317 -49720607534 -91027440817 9803190213 9803190213 -3195092869 -33833035162 -33833035162 -72134029024 -13575282742 -13575282742 28534040735 28534040735 31717578269 19432098194 332941562 31717578270",
       "25591478727 -32936295671 45591476198 1797420838 -89814717169 -89814717168 -50456773511 53310874685 23083190734 -11344144739 -11344144739 56795739729 87568751884 -67263194223 -67263194223 136714553660 116044479476 6360043078 6360043078 38834141663 9978552233 9978552233 229269276007 37545518559 37545518559 11255305419 11255305419 -30931210712 14964840220 -43032244362 -30931210712",
       "2527463788 29522601754 6272005520 13919433486 21262929130 21262929130 80878086280 -13213206657 22583065511 -23257070863 -23257070863 -81374481694 -31514993761 -19064169934 -19064169934 56822103183 -53653672291 -40563823261 -40563823261 -53941644904 -59167990757 -59167990757 52471052656 67941228442 67941228442 198393630110 198393630110 24247627163 -99590892437 78747890132 24247627163",
       "7588155789 27856201533 -40383486545 -7116437856 57741192728 57741192728 46253717707 76137960562 -142350121115 31732898468 31732898468 80939732878 42841066276 -40230309234 -40230309234 -38510650110 -243147556474 25202765037 25202765037 11496685488 5744650308 5744650308 143365897552 11203883495 11203883495 -3062753652 -3062753652 66293158117 67279410463 -81822285310 66293158117",
       "22045070592 11613929375 5039737574 13894056622 8971694024 8971694024 73142823585 291705509879 -74908835937 14676049912 14676049912 18265557911 -3806897153 -20029236129 -20029236129 161894504590 28957768408 -8248108215 -8248108215 -8370839200 -21950367682 -21950367682 -135190973551 -83203740133 -83203740133 7085006823 7085006823 -19433105410 -50906363693 99044828 -19433105410",
       "3642257504 21390630879 3744166153 -9580947136 7025983865 7025983865 151887110853 -34295188092 -219522905892 -51558278957 -51558278957 32297720486 17332255246 -50302208642 -50302208642 -126908648297 217982034843 9717729497 9717729497 11432128303 14503539245 14503539245 -36758519282 48288089368 48288089368 25985964101 25985964101 40486243659 -9604751391 -70945337636 40486243659",
       "-3129203791 5231373292 -9101086137 10581422868 -7058419580 -7058419580 87486339885 -208136127811 -78073260031 -76814789912 -76814789912 16606026386 -43858367048 -26895455993 -26895455993 260969203455 -79151983477 70425655370 70425655370 5637345791 36757347804 36757347804 -63295943592 -18902382609 -18902382609 -30658098443 -30658098443 -16970348956 -2922793530 -34929836114 -16970348956",
       "-25875026234 -13113285472 19579624709 -8235509374 -17930436053 -17930436053 -174277285169 29100787959 -218665545005 -2375309355 -2375309355 -142975636363 -106917169104 113362650873 113362650873 66127792472 35952591288 9533495134 9533495134 -45812191877 25483209756 25483209756 90770638982 10764480851 10764480851 -31636550986 -31636550986 84448190816 -52738662406 80022899165 84448190816",
       "0 0 0 0 -15844078951 15844078951 0 0 0 138494348434 -138494348434 0 0 -73333713240 73333713240 0 0 -155807451346 155807451346 0 -116917057014 116917057014 0 -108900457479 108900457479 -125644479502 125644479502 -108934827736 0 0 108934827736",
       "16674342028 8345252786 27204512186 -18879037458 7345410743 7345410743 -48166582307 25860388623 33930103010 22487009655 22487009655 57141517438 -93604152649 -1956968240 -1956968240 83960616725 48626869198 -41962293387 -41962293387 19399969447 73252036267 73252036267 -98041339933 60646213637 60646213637 83166873813 83166873813 91983036021 337339466211 35830102865 91983036021",
       "0 0 0 0 -28118858092 28118858092 0 0 0 -179426798035 179426798035 0 0 -39844568748 39844568748 0 0 -168231763469 168231763469 0 -33314498862 33314498862 0 193654657808 -193654657808 -92038631660 92038631660 -8264292629 0 0 8264292629",
       "2554250808 32951645066 14687373228 -8153613990 26018995043 26018995043 129120415891 -66641385143 12935927055 141632799461 141632799461 -93224269243 -4776605863 23951029651 23951029652 -12812207683 95753083036 119654481717 119654481717 -40175295984 30900710191 30900710191 132913406287 -194381624716 -194381624716 70753358723 70753358723 -7956833754 94583812156 54824079006 -7956833754",
       "-50814704081 8725267652 -3958207679 28699512907 -11528332342 -11528332342 191521413994 51175135857 -59996889311 -70368518386 -70368518386 -45069647448 -37000401172 125314864293 125314864293 -10819403541 -29718552971 -84677952820 -84677952820 -57819412985 -20854631888 -20854631888 107677950349 47800077324 47800077324 -55960582418 -55960582418 -185509616692 175103797191 79458155751 -185509616692",
       "0 0 0 0 15538667552 -15538667552 0 0 0 133941416960 -133941416960 0 0 53952125683 -53952125683 0 0 -92623619072 92623619072 0 140058434318 -140058434318 0 139571521710 -139571521710 139839889285 -139839889285 -186954524448 0 0 186954524448",
       "30557770293 1283098235 -3178511994 -12628872833 21275684858 21275684858 -51693331678 -94519479576 -144697456321 262287779625 262287779625 -9833973779 -174046273 -41749172179 -41749172179 60913426703 -88384363 -77616085306 -77616085306 25038420859 12919866743 12919866743 -70886054856 104738792194 104738792194 7194774950 7194774950 -144017381519 -43807364056 -31129474860 -144017381519",
       "0 0 0 0 27659620431 -27659620431 0 0 0 -6875770944 6875770944 0 0 59582304370 -59582304370 0 0 -238647895832 238647895832 0 90930380810 -90930380810 0 -122653657866 122653657866 107356386876 -107356386876 189656716622 0 0 -189656716622",
       "0 0 0 0 -28435137774 28435137774 0 0 0 212359362125 -212359362125 0 0 -143266067628 143266067628 0 0 21156181305 -21156181305 0 60479394359 -60479394359 0 162693633928 -162693633928 -79926088996 79926088996 204937488245 0 0 -204937488245",
       "-6085402056 24769713602 -25221257150 50969648101 11975965525 11975965525 113746734182 72442311261 105444116318 88605563147 88605563147 -23135093480 -14749344216 28723348955 28723348955 53049274718 55955797411 227964421283 227964421283 -85589828331 -130587947009 -130587947009 -23317106359 207055706607 207055706607 -110475148553 -110475148553 66553079951 20311093609 58409857896 66553079951",
       "8911892466 -15494870294 9216732628 -22779850897 4436279446 4436279446 -218961882145 78389815974 -101165918393 -91532860392 -91532860392 31137558657 47923968627 -6089399111 -6089399111 -109739360931 -60206973839 246560920173 246560920173 -14454746154 58825324612 58825324612 -94412545808 38603094729 38603094729 154782884099 154782884099 -205413201516 52688218077 48008834793 -205413201516",
       "0 0 0 0 -93403186460 93403186460 0 0 0 -261924095254 261924095254 0 0 -606961237675 606961237675 0 0 37182677558 -37182677558 0 761227344461 -761227344461 0 -325550152822 325550152822 -207110409030 207110409030 -216674111762 0 0 216674111762",
       "344701946056 40754963854 -61019883883 137689184423 64630193010 64630193010 -423693966527 -277802507640 -343145634279 -106861959137 -106861959137 -103147386515 325263114185 -302512191390 -302512191390 29019598901 71819934048 -108283606041 -108283606041 -277632989844 -789191201374 -789191201374 -82738710999 -233905482009 -233905482009 -83487974427 -83487974427 -13442028082 498663508656 278888350828 -13442028082",
       "-87966220297 11603422283 -7678807138 -94560095444 221605972671 221605972671 205154040603 155114262963 73907967118 -138760034284 -138760034284 -2503127936445 2841888469344 42733327115 42733327115 343611614358 -217045654075 -94581413420 -94581413420 441219492451 640473097900 640473097900 -580434345953 323024537159 323024537159 -108968137435 -108968137435 258993250588 498776530135 -199167568351 258993250588",
       "4438964172265 866904283399 406764517560 -241561761136 27745323025 27745323025 1186484992840 -967099152645 -943881939913 286436462574 286436462574 5680099649119 4829682636464 1101866547810 1101866547810 119723270577 -208460668669 -458526058477 -458526058477 -1484807228776 2508119145802 2508119145802 -212548558193 241382226188 241382226188 -733324412042 -733324412042 927035905283 -1995302859966 9299685677458 927035905283"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "-96446599 178 -7101610 -7101610 -14293 -14293 106 -84 -84 28 28 -32042994 -32042994 36 36 -1047878 -20 -1 -1 -35299 -20 -20 -1047878 -1 -1 -20 -20 -1838 -185 -64816260 -1838",
       "2208731766 -21035618 -3195627020 -3195627020 3343038340 3343038348 -15955693 27841307 27841307 -14396965 -14396965 -3778404833 -3778404833 6293029 6293029 -485324649 16973418 5565027 5565026 9385440462 -7703833 -7703834 -485324649 5565027 5565026 -7703833 -7703834 449959543 47675787 1158581487 449959544",
       "-18 0 4 4 -24738687795 24738687785 0 0 0 -20281155 20281155 -1 -1 227493202 -227493202 1 0 9828239 -9828239 -10 -31512439 31512439 1 9828239 -9828239 -31512439 31512439 -3638715009 0 -11 3638715008",
       "2026614831 -1208982952 33919877489 33919877489 -24556135408 -24556135415 868095574 782873734 782873734 -781996859 -781996859 -14681213766 -14681213766 -65712934 -65712934 4823116634 369985459 699802367 699802373 28476113454 -1207960393 -1207960391 4823116634 699802367 699802373 -1207960393 -1207960391 -1869061452 -88551256 3906795566 -1869061453",
       "84298647008 23183254283 -5059711353 -5059711353 3557234259 3557234261 14773489546 -1490780532 -1490780532 -3036368901 -3036368903 -69601189034 -69601189034 73050036251 73050036258 31030595096 -6898787554 40418588030 40418587953 -72450780187 -46078033018 -46078033088 31030595096 40418588030 40418587953 -46078033018 -46078033088 6746719021 -25542995327 -56476182880 6746719032",
       "-31 17 -3 -3 2603999262 -2603999301 -30 -38 -38 -2463548161 2463548193 31 31 -1516508853 1516508819 6 -5 14866281906 -14866281960 39 124437681186 -124437681163 6 14866281906 -14866281960 124437681186 -124437681163 -19860035155 33 11 19860035141",
       "28460703259 -7093264476 24130576719 24130576719 35345889837 35345889836 30011243042 38651628491 38651628491 -44854787593 -44854787600 -60109754140 -60109754140 -73055501686 -73055501673 -46471827232 -6284227464 49126956567 49126956508 -61365101883 49761083654 49761083602 -46471827232 49126956567 49126956508 49761083654 49761083602 -92693239225 -42684697724 13320805831 -92693239218",
       "-14047901481 -14980083254 -94093321344 -94093321344 -93776018830 -93776018832 41305108500 115188558337 115188558337 13259651234 13259651231 -20198561045 -20198561045 -28053391213 -28053391213 83554979678 4468620587 -7697090138 -7697090177 -6401892343 -9107936300 -9107936307 83554979678 -7697090138 -7697090177 -9107936300 -9107936307 -31569491611 -1694140851 58837690698 -31569491605",
       "46251671792 -59238088735 -67593182764 -67593182764 -78975602409 -78975602410 -112596099773 -134106535903 -134106535903 -6171606132 -6171606167 -3841355631 -3841355631 -33863582021 -33863581999 45276356195 -75123124575 22932450337 22932450041 13282134184 27816596748 27816596848 45276356195 22932450337 22932450041 27816596748 27816596848 -55520461495 4816126762 -51645966648 -55520461483",
       "-1785993326 66636148821 -18927536609 -18927536609 -16050336786 -16050336782 74115050791 -67007162681 -67007162681 14747423571 14747423527 -9059331281 -9059331281 -3199461926 -3199461859 -13285936952 236110981680 8331536214 8331535959 -3825767606 -24651573368 -24651573302 -13285936952 8331536214 8331535959 -24651573368 -24651573302 -90597135539 197590226631 16206186059 -90597135562",
       "12731310453 222788817043 5956709268 5956709268 2531378883 2531378871 -190369968446 69441916146 69441916146 -13687277904 -13687278044 2319242775 2319242775 42061265038 42061265116 -30533389341 -117748588355 -35757709409 -35757710120 8522138273 -6274666224 -6274666090 -30533389341 -35757709409 -35757710120 -6274666224 -6274666090 -88696341935 108750785842 -21556174512 -88696341853",
       "-335 4745 -393 -393 4766188178 -4766189068 884 -1678 -1678 55718278986 -55718283436 -898 -898 -25567271113 25567270226 1167 2539 198268811941 -198268814721 -736 -25957647234 25957648790 1167 198268811941 -198268814721 -25957647234 25957648790 -32792459699 -4808 1434 32792462117",
       "7239818725 -222373361754 25486225214 25486225214 29635864804 29635864557 -11131359560 71359049743 71359049743 110668263618 110668260987 39574803178 39574803178 14116170274 14116171372 -43311828477 -114191439911 58950058039 58950048957 30975363130 -33644537937 -33644536754 -43311828477 58950058039 58950048957 -33644537937 -33644536754 -41997651061 195318945360 -54114890320 -41997649372",
       "-28119744575 -59028757195 44375639827 44375639827 79330884089 79330884060 -262187242547 55024256062 55024256062 5510558222 5510558179 31163239423 31163239423 -12826711125 -12826711198 125581979760 204317730108 46392265861 46392265766 18100633187 1527708551 1527708565 125581979760 46392265861 46392265766 1527708551 1527708565 -4149606848 -59221939135 -2799802084 -4149606662",
       "40 53 -85 -85 39938948557 -39938948856 -18 6 6 -67042980752 67042980509 -23 -23 150560792667 -150560792610 -199 116 -5635787435 5635787455 -6 -20352344273 20352344295 -199 -5635787435 5635787455 -20352344273 20352344295 -261425802832 -18 -29 261425802992",
       "-42915741720 60910972339 69095600189 69095600189 131417183391 131417183364 133755188011 -64054717865 -64054717865 78466124848 78466125992 -3127823519 -3127823519 -37363773501 -37363773911 202448884631 -135125780082 -36981976296 -36981975792 -13814397290 -4832173049 -4832173049 202448884631 -36981976296 -36981975792 -4832173049 -4832173049 -89018967731 13744343279 45219516780 -89018967568",
       "-42 136 67 67 12003026800 -12003026479 186 -124 -124 312764202173 -312764202136 -19 -19 -13948097414 13948097351 296 -194 -51679068463 51679068313 -31 2313144671 -2313144682 296 -51679068463 51679068313 2313144671 -2313144682 -84540025582 33 52 84540025257",
       "-29970537100 -208363392183 13771969942 13771969942 41898344134 41898344135 -1760889234 2942691859 2942691859 -281001542040 -281001541964 -20319938893 -20319938893 83224905434 83224905486 56328536684 -36220007088 -70119024913 -70119025201 -30249125216 -18505600811 -18505600797 56328536684 -70119024913 -70119025201 -18505600811 -18505600797 -32407748382 143112705998 59846720447 -32407748390",
       "-62777537948 194027923917 -532513518 -532513518 1093078217 1093078221 15373225537 -4276729030 -4276729030 -125408466682 -125408466727 17216328646 17216328646 -158555335766 -158555335741 85197754812 -116753747447 167192094115 167192094034 3315521976 -2181595425 -2181595428 85197754812 167192094115 167192094034 -2181595425 -2181595428 235955542040 272647457007 73736407732 235955542004",
       "3186 -3918 914 914 -170326082387 170326083778 -6624 -673 -673 549837095415 -549837085012 -10022 -10022 2623007969706 -2623007977417 -688 1125 216359008002 -216359018066 -9966 102561002761 -102560998812 -688 216359008002 -216359018066 102561002761 -102560998812 1318321966684 7167 4996 -1318321954899",
       "1661752717832 -548850975595 242094448760 242094448760 169225580558 169225578600 -708506293470 223202553535 223202553535 448230831887 448230838257 -1214448877366 -1214448877366 -1652288022959 -1652287992905 73409574509 404389040795 -1188021680387 -1188021677094 -1251846634695 -7501539465 -7501538307 73409574509 -1188021680387 -1188021677094 -7501539465 -7501538307 986328196627 1171699145204 -1326803010786 986328211804",
       "1055507855882 499371075327 46736618298 46736618298 46551131079 46551133119 1107005912556 425050355592 425050355592 -1329048106261 -1329048112884 1807643726474 1807643726474 -1649896482032 -1649896513163 67594074347 87401574040 14123660070 14123655561 1709728233453 -1495996910542 -1495996911684 67594074347 14123660070 14123655561 -1495996910542 -1495996911684 -843934840611 -1267180501498 -3371199333955 -843934856433",
       "3292225726735 969131887901 113069166181 113069166181 -197166675848 -197166674486 3278906794752 1776534017519 1776534017519 -399181307641 -399181312045 1767145361223 1767145361223 3008755056082 3008755035596 2300375042087 1346643844508 98406652292 98406648289 1854856406960 4789522906081 4789522905412 2300375042087 98406652292 98406648289 4789522906081 4789522905412 775519431925 2360809194851 -6746197979013 775519421357",
       "0 0 -72395849 72395849 0 0 0 -66 66 0 0 -272737015 272737015 0 0 -10683958 0 136 136 0 162 162 10683958 -136 -136 -162 -162 0 0 0 0",
       "0 0 128506038507 -128506038507 0 0 0 -8315765123 8315765123 0 0 -31907194158 31907194158 0 0 -56255110326 0 8171415985 8171415985 0 2796251476 2796251476 56255110326 -8171415985 -8171415985 -2796251476 -2796251476 0 0 0 0",
       "0 0 1687741165 -1687741165 0 0 0 -236183141690 236183141690 0 0 -1842839431 1842839431 0 0 35608661182 0 -21564655478 -21564655478 0 20718523748 20718523748 -35608661182 21564655478 21564655478 -20718523748 -20718523748 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -186943636256 186943636256 0 20074261630 -20074261630 0 186943636256 -186943636256 -20074261630 20074261630 0 0 0 0",
       "0 0 -28376233587 28376233587 0 0 0 -40338862329 40338862329 0 0 11095686028 -11095686028 0 0 -90972422835 0 -27664102227 -27664102227 0 -178891785617 -178891785617 90972422835 27664102227 27664102227 178891785617 178891785617 0 0 0 0",
       "0 0 396715910 -396715910 0 0 0 38990418584 -38990418584 0 0 2497636412 -2497636412 0 0 -66451657504 0 -223250035025 -223250035025 0 47070127808 47070127808 66451657504 223250035025 223250035025 -47070127808 -47070127808 0 0 0 0",
       "0 0 283884599190 -283884599190 0 0 0 90472034359 -90472034359 0 0 -100345463056 100345463056 0 0 637943143015 0 -125029649720 -125029649720 0 -178700445907 -178700445907 -637943143015 125029649720 125029649720 178700445907 178700445907 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 379521928363 -379521928363 0 3534337184342 -3534337184342 0 -379521928363 379521928363 -3534337184342 3534337184342 0 0 0 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "32712916179 -2235590593 -2235590593 11491742499 1315866397 1315866397 1469164 807692436 268553738 654786584 654786584 13595950042 -6307254466 -2863282262 -2863282262 1469164 268553738 654786584 654786584 -6307254466 -2863282262 -2863282262 540839748 1382064082 1382064082 -4171042921 -4171042921 -70572633 -1262433083 88849803751 -70572633",
       "-11327251254 3753435543 3753435542 -574003609 -14501957093 -14501957093 -2893568172 -2175240478 -5567763762 -1990039878 -1990039878 171196420481 -10995774216 -11906649151 -11906649151 -2893568172 -5567763762 -1990039878 -1990039878 -10995774216 -11906649151 -11906649151 -18766563897 4684116101 4684116101 -22697920702 -22697920702 4470783745 2860330331 -26432214182 4470783745",
       "140178994858 25979135520 25979135520 -25545256029 1921355538 1921355538 -14249864759 -12281356787 -6575033406 21049106381 21049106381 -28620939102 -62656871824 11706683259 11706683259 -14249864759 -6575033406 21049106381 21049106381 -62656871824 11706683259 11706683259 19621377576 7145246015 7145246015 -88893768903 -88893768903 33422268796 -39611334272 -59730360472 33422268796",
       "0 -168301262540 168301262540 -1 0 0 25695494383 0 8204270845 -13160426180 -13160426180 1 52293702883 44117449302 44117449302 -25695494384 -8204270845 13160426180 13160426180 -52293702883 -44117449302 -44117449302 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 -190421856853 190421856853 0 0 0 -1591256505 1591256505 0 0 119069780 -119069780 0 0 -1591256505 1591256505 0 119069780 -119069780 0 -28476114110 28476114110 6618613405 -6618613405 -20779273418 0 0 20779273418",
       "0 0 0 -2 -1 -1 0 0 0 -1369791029 1369791029 0 0 -142573167858 142573167858 0 0 1369791028 -1369791029 0 142573167858 -142573167858 0 0 0 0 0 0 0 0 0",
       "49416787224 -106578422204 -106578422204 185023162710 15654102275 15654102274 -30054897374 -35684014158 -34724527256 8520233317 8520233317 -15698609167 49319601512 -44026304913 -44026304910 -30054897374 -34724527256 8520233317 8520233317 49319601512 -44026304911 -44026304911 -31225665015 -25372319394 -25372319394 -30078717276 -30078717277 14832883735 -12445942758 -45936689136 14832883735",
       "0 1 0 -3 1408323174 -1408323175 0 0 0 -3479141425 3479141425 0 0 -117120708013 117120708013 0 0 -3479141425 3479141425 0 -117120708013 117120708013 0 -2869508668 2869508668 123477716776 -123477716776 29547209883 1 0 -29547209883",
       "-45492075127 44055941189 44055941190 179623184835 76739372487 76739372487 72984838875 71124441562 22370075331 1990027286 1990027286 20465634068 -72023187747 48153105173 48153105177 72984838875 22370075331 1990027286 1990027286 -72023187747 48153105175 48153105175 854387832 2221314937 2221314937 11870656661 11870656659 -12891897876 -71274761852 -14524818368 -12891897877",
       "-2614060788 97754332803 97754332803 -34918605961 175743070919 175743070919 -56828251337 -46120690401 8219265772 645773423 645773423 14356612342 63562174682 -39204085184 -39204085183 -56828251337 8219265772 645773423 645773423 63562174682 -39204085184 -39204085184 -37758166786 -45392171923 -45392171923 -18331213100 -18331213100 11709581252 10359176864 7405478065 11709581252",
       "0 111300755518 -111300755518 0 0 0 96889482093 0 -60420876524 -69520969068 -69520969068 0 111789479515 102707737203 102707737204 -96889482093 60420876524 69520969068 69520969068 -111789479515 -102707737203 -102707737203 0 0 0 0 0 0 0 0 0",
       "29866210581 30654852338 30654852338 -22512046389 24801592017 24801592017 155313439461 -28874276352 -151991358474 -26040660656 -26040660656 -22568946696 28397608986 -32134729099 -32134729099 155313439461 -151991358475 -26040660656 -26040660656 28397608985 -32134729099 -32134729100 -64904580197 99564686359 99564686359 5181141755 5181141755 65464562204 39936697440 -3534205446 65464562204",
       "0 40769718839 -40769718839 0 0 0 -190217204029 1 152026696627 8094784877 8094784877 0 74540329364 77261083379 77261083379 190217204028 -152026696626 -8094784876 -8094784876 -74540329364 -77261083379 -77261083379 0 0 0 0 0 1 0 0 1",
       "7030852732 45861460371 45861460372 39927520633 -19337760800 -19337760800 -89402994984 331038892009 -41532252738 12905561735 12905561735 -9206730894 30434779795 -28377374492 -28377374491 -89402994986 -41532252736 12905561735 12905561735 30434779795 -28377374491 -28377374491 48888183993 39534551825 39534551825 14227413445 14227413445 89043896382 69562870441 -4997883514 89043896382",
       "16038182891 40445792488 40445792489 38647181915 -49305074428 -49305074428 29883428438 -46586924589 159359160759 91872516036 91872516036 -17570326588 23951738965 -24712670354 -24712670353 29883428437 159359160760 91872516036 91872516036 23951738966 -24712670353 -24712670353 -207652779218 68405802918 68405802918 49889318023 49889318023 111499245079 14540307419 -3549528428 111499245079",
       "0 0 0 0 47172530306 -47172530306 0 0 0 -98920881914 98920881914 0 0 -7974528189 7974528189 0 0 -98920881914 98920881914 0 -7974528189 7974528189 0 -125970744977 125970744977 31929243944 -31929243944 -234429671420 0 0 234429671420",
       "-32226745663 28728926367 28728926367 105070982480 12519555388 12519555388 -80225816099 -188888746599 24394734474 -42049861463 -42049861463 9556005830 -75050688132 -7560293924 -7560293924 -80225816099 24394734474 -42049861463 -42049861463 -75050688132 -7560293924 -7560293924 220606463492 103657962112 103657962112 69013996529 69013996528 111393983426 132867597136 -6953061976 111393983426",
       "0 0 0 0 -33170719073 33170719073 0 0 0 -178066554396 178066554396 0 0 -18389467401 18389467401 0 0 -178066554396 178066554396 0 -18389467401 18389467401 0 213583844821 -213583844820 -45300223715 45300223715 23912634981 0 0 -23912634981",
       "0 36253193545 -36253193545 0 0 0 205326798755 0 221750951930 100678408193 100678408193 0 38947473700 -4313331064 -4313331064 -205326798755 -221750951930 -100678408193 -100678408193 -38947473700 4313331064 4313331064 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 249609403386 -249609403386 0 0 -2398156165 2398156165 0 0 -249609403386 249609403386 0 2398156165 -2398156165 0 0 0 0 0 0 0 0 0",
       "0 -10134524167 10134524167 0 0 0 39434726920 0 173593702407 -210216899469 -210216899469 0 -109886042553 -44539040047 -44539040047 -39434726920 -173593702407 210216899469 210216899469 109886042553 44539040047 44539040047 0 0 0 0 0 0 0 0 0",
       "50746952088 -7014957680 -7014957680 15655058460 29460108065 29460108065 84182662898 10970264731 -23414137473 122922378129 122922378129 11760061350 -72415492896 -14869098291 -14869098291 84182662898 -23414137472 122922378129 122922378129 -72415492896 -14869098291 -14869098291 56016321923 -103909945243 -103909945243 15302613568 15302613568 -87156616745 390646884395 -29776018818 -87156616745",
       "-75127536549 -127905788564 -127905788563 -137993465551 59679056776 59679056776 62360176213 19434709432 -24548921085 30813309828 30813309828 33757281199 -80341398504 -604921922 -604921922 62360176213 -24548921085 30813309828 30813309828 -80341398504 -604921922 -604921922 64850097879 -191139013189 -191139013189 76781376378 76781376378 243993990578 -104080537815 31384867507 243993990578",
       "40984819268 -67606542656 -67606542656 -14393387350 28636997076 28636997076 133628747741 103398196712 216914223001 -166529208933 -166529208933 -19843529785 53973827890 -5724637611 -5724637611 133628747741 216914223001 -166529208933 -166529208933 53973827890 -5724637611 -5724637611 17608383735 -36619578254 -36619578254 -159883969675 -159883969675 68142919045 203068773498 -15849573665 68142919045",
       "0 0 0 0 13598909777 -13598909777 0 0 0 -148895287800 148895287800 0 0 1331491194 -1331491194 0 0 -148895287800 148895287800 0 1331491194 -1331491194 0 -293440801084 293440801084 -78707370659 78707370659 275263171295 0 0 -275263171295",
       "-1609800288 -236285076671 -236285076671 -179614424410 210160031019 210160031019 39136039482 97153529121 94517057478 105715414530 105715414530 65788999833 34754482706 -13273441282 -13273441282 39136039482 94517057478 105715414530 105715414530 34754482706 -13273441282 -13273441282 191246519313 271528111734 271528111734 -9981802520 -9981802520 -76674293617 -82960927266 -17556835037 -76674293617",
       "108289467806 -257217163928 -257217163928 -133887742510 210657193131 210657193131 -287743869688 70335869133 -98143104582 -155468967851 -155468967851 -15065922029 -320031566810 180078340941 180078340941 -287743869688 -98143104582 -155468967851 -155468967851 -320031566810 180078340941 180078340941 -720857941492 120935787694 120935787694 156366373586 156366373586 779104811 318423219327 -37276530983 779104811",
       "0 0 0 0 -20404584145 20404584145 0 0 0 317434839061 -317434839061 0 0 -1261895777772 1261895777772 0 0 317434839061 -317434839061 0 -1261895777772 1261895777772 0 -125957515818 125957515818 -2276135258376 2276135258376 -428472524926 0 0 428472524926",
       "0 20631884034 -20631884034 0 0 0 -273514464355 0 35419438462 -412151432413 -412151432413 0 2961509554289 -1762416111220 -1762416111220 273514464355 -35419438462 412151432413 412151432413 -2961509554289 1762416111220 1762416111220 0 0 0 0 0 0 0 0 0",
       "-1998070170157 -175830085419 -175830085419 323353505041 -9612839378 -9612839378 -400338443295 -708408691169 -701838690155 718917735561 718917735561 112665504470 1435603844696 1905504750192 1905504750192 -400338443295 -701838690155 718917735561 718917735561 1435603844696 1905504750192 1905504750192 -82050301505 255782679189 255782679189 -1860911084140 -1860911084140 1013774894341 1081919998295 941784382802 1013774894341",
       "-16353773803870 -443072271199 -443072271199 -522194935823 -594527529294 -594527529294 -1308735321535 139767343358 -629975380366 776407065487 776407065487 -6216139795010 -8650191851483 -6220832421809 -6220832421809 -1308735321535 -629975380366 776407065487 776407065487 -8650191851483 -6220832421809 -6220832421809 -3721289090211 1772726336269 1772726336269 -8806178849408 -8806178849408 -764150263581 -100637138541 4122959264673 -764150263581"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 -161552635522 43463262125 -76901235089 194990608487 0 -8452691317 2764059502 5581371701 -782666079 -6700264550 -525757677 -1061644664 148872591 1142506987 2274067131 782666079 -5581371701 1802603551 -148872591 1061644664 -307374005 -4023595158 -2764059502 -3189416364 525757677 543848747 10202219345 8087077363 -1378981729 0",
       "0 -2710028280 729091600 -1290010040 3270946721 0 10335853304 4796368133 9685143661 -1358130908 75208751724 -75683800200 -152825733434 21430487707 -39472063355 -2780703020 1358130908 -9685143661 -20233762697 -21430487707 152825733434 10619354062 4920005682 -4796368133 35800380962 75683800200 -18789234937 -12475155966 -90775369989 47641944230 0",
       "0 9343413162 -2513702200 4447590779 -11277301741 0 -11744097466 31486162762 63578941656 -8915564787 -137992945684 -44071176998 -88991434499 12479114611 63980972033 3159569542 8915564787 -63578941656 37124888432 -12479114611 88991434499 -17213100544 -5590348911 -31486162762 -65686504726 44071176998 30455806280 14174876835 166554561978 -77223677769 0",
       "0 3159281396 -849956270 1503860588 -3813185714 0 -21608164828 -2343047860 -4731237156 663453186 -82790399032 1433614377 2894848939 -405939649 -174976037886 5813345780 -663453186 4731237156 22273488779 405939649 -2894848939 47074622928 -10285778118 2343047860 -39409347415 -1433614377 -83290955799 26080597166 99926257668 211192370757 0",
       "0 -3188381511 857785210 -1517712635 3848308937 0 -21869260138 -105464140648 -212960165888 29863034939 -46414743750 -23836010513 -48131248420 6749361540 29159571335 5883589474 -29863034939 212960165888 12487175883 -6749361540 48131248420 -7844936038 -10410063009 105464140648 -22094044515 23836010513 13880349541 26395733673 56021612382 -35194984839 0",
       "0 -11751427009 3161541443 -5593837873 14183723439 0 239068156458 -9937798640 -20067060082 2813969053 -35811830771 408618718 825109933 -115703736 -12280101955 -64317625746 -2813969053 20067060082 9634624548 115703736 -825109933 3303773340 113799669332 9937798640 -17046914823 -408618718 -5845494283 -288550200044 43224121046 14821822899 0",
       "-8556820591 92163647171 92163647171 92163647171 92163647171 -7064633794 -4804640947 -4827415300 -4827415300 -4827415300 -6107710138 51895531 51895531 51895531 -3988105265 -4804640947 -4827415300 -4827415300 -6107710138 51895531 51895531 -3988105265 -4804640947 -4827415300 -6107710138 51895531 -3988105265 -4804640947 -6107710138 -3988105265 -2735512716",
       "66457054594 9091447936 9091447936 9091447936 9091447936 -3011160874 57157553172 51906409363 51906409363 51906409363 -12186803446 6181083697 6181083697 6181083697 32286270754 57157553172 51906409363 51906409363 -12186803446 6181083697 6181083697 32286270754 57157553172 51906409363 -12186803446 6181083697 32286270754 57157553172 -12186803446 32286270754 -4788464244",
       "-135450291478 446098739 446098739 446098739 446098739 -12460565844 -8411966101 35345651681 35345651681 35345651681 10484662671 -49132441823 -49132441823 -49132441823 17081157072 -8411966101 35345651681 35345651681 10484662671 -49132441823 -49132441823 17081157072 -8411966101 35345651681 10484662671 -49132441823 17081157072 -8411966101 10484662671 17081157072 2000771898",
       "6278494147 2075655364 2075655364 2075655364 2075655364 -1045481881 -17768957316 -28579791722 -28579791722 -28579791722 12585341815 3586222921 3586222921 3586222921 100063339716 -17768957316 -28579791722 -28579791722 12585341815 3586222921 3586222921 100063339716 -17768957316 -28579791722 12585341815 3586222921 100063339716 -17768957316 12585341815 100063339716 -5282921047",
       "-127282842189 229758257 229758257 229758257 229758257 -25470787528 14553663091 11621643797 11621643797 11621643797 29790164536 70948700052 70948700052 70948700052 1932235238 14553663091 11621643797 11621643797 29790164536 70948700052 70948700052 1932235238 14553663091 11621643797 29790164536 70948700052 1932235238 14553663091 29790164536 1932235238 341102733",
       "-57430776832 -8622607455 -8622607455 -8622607455 -8622607455 4707998861 -14740382820 494986587 494986587 494986587 -109329117641 15442218527 15442218527 15442218527 11781852132 -14740382820 494986587 494986587 -109329117641 15442218527 15442218527 11781852132 -14740382820 494986587 -109329117641 15442218527 11781852132 -14740382820 -109329117641 11781852132 13238535161",
       "-66446894279 -1729228865 -1729228865 -1729228865 -1729228865 -6185192743 96838009759 -54661965758 -54661965758 -54661965758 -9810982303 -21717542157 -21717542157 -21717542157 -2875844067 96838009759 -54661965758 -54661965758 -9810982303 -21717542157 -21717542157 -2875844067 96838009759 -54661965758 -9810982303 -21717542157 -2875844067 96838009759 -9810982303 -2875844067 -8862810347",
       "-35647368585 6982486202 6982486202 6982486202 6982486202 346203030945 6030642111 4744572407 4744572407 4744572407 8031310498 6157374737 6157374737 6157374737 2796985082 6030642111 4744572407 4744572407 8031310498 6157374737 6157374737 2796985082 6030642111 4744572407 8031310498 6157374737 2796985082 6030642111 8031310498 2796985082 -21524825157",
       "-6531298300 -5539079053 -5539079053 -5539079053 -5539079053 -27682220864 -10960415306 2799749135 2799749135 2799749135 -12001093557 1275026718 1275026718 1275026718 -5347143104 -10960415306 2799749135 2799749135 -12001093557 1275026718 1275026718 -5347143104 -10960415306 2799749135 -12001093557 1275026718 -5347143104 -10960415306 -12001093557 -5347143104 -468691364936",
       "0 0 0 0 0 0 0 -24629100349 38071931127 -13442830778 0 -93833676084 145049116802 -51215440718 0 0 -13442830778 38071931127 0 -51215440718 145049116802 0 0 -24629100349 0 -93833676084 0 0 0 0 0",
       "0 0 0 0 0 0 0 -99467227818 153757522330 -54290294512 0 26107773217 -40357679725 14249906508 0 0 -54290294512 153757522330 0 14249906508 -40357679725 0 0 -99467227818 0 26107773217 0 0 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 5945910319 -5945910319 0 0 0 8357952284 0 -1048734496 -1048734496 -9777113486 0 43469955579 43469955579 181173257667 -8357952284 1048734496 1048734496 9777113486 -43469955579 -43469955579 -181173257667 0 0 0 0 0 0 0 0 0",
       "0 138009492030 -138009492030 0 0 0 -36783025247 0 123596931495 123596931495 6425007225 0 22190280020 22190280020 -11703291852 36783025247 -123596931495 -123596931495 -6425007225 -22190280020 -22190280020 11703291852 0 0 0 0 0 0 0 0 0",
       "0 -171851635014 171851635014 0 0 0 34981751798 0 105013910924 105013910924 -26996281556 0 -14744061962 -14744061962 10860343152 -34981751798 -105013910924 -105013910924 26996281556 14744061962 14744061962 -10860343152 0 0 0 0 0 0 0 0 0",
       "0 11424950029 -11424950029 0 0 0 199732163225 0 8074495326 8074495326 181967222512 0 52177336318 52177336318 -24714058084 -199732163225 -8074495326 -8074495326 -181967222512 -52177336318 -52177336318 24714058084 0 0 0 0 0 0 0 0 0",
       "0 55189239207 -55189239207 0 0 0 181920858431 0 -7017640204 -7017640204 -231559415802 0 40619421870 40619421870 -42273275417 -181920858431 7017640204 7017640204 231559415802 -40619421870 -40619421870 42273275417 0 0 0 0 0 0 0 0 0",
       "0 -120542226096 120542226096 0 0 0 -162580800166 0 -21025845913 -21025845913 -16082350896 0 321573971393 321573971393 -143969242665 162580800166 21025845913 21025845913 16082350896 -321573971393 -321573971393 143969242665 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 -163028730335 163028730335 0 0 -32626392955 32626392955 0 0 163028730335 -163028730335 0 32626392955 -32626392955 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 -39669834096 39669834096 0 0 198223649614 -198223649614 0 0 39669834096 -39669834096 0 -198223649614 198223649614 0 0 0 0 0 0 0 0 0 0",
       "23439837264 1789742243 1789742243 -189549174 -189549174 505275058 77823950 -114107285 54674234 54674234 -16927978 16693363337 -34709760 -34709760 -118943269 77823950 54674234 54674234 -16927978 -34709760 -34709760 -118943269 282384363 -46422360 -234793304 9362918973 3438548137 282384363 -234793304 3438548137 243086508",
       "25780932437 -1061915001 -1061915001 1230207705 1230207705 -7736996217 249592701 2710293589 -192170657 -192170657 -3268132780 4639807928 437977761 437977761 -11882786127 249592701 -192170657 -192170657 -3268132780 437977761 437977761 -11882786127 113375881 -2185144606 1726364420 -103571848191 42925120921 113375881 1726364420 42925120921 -3959003782",
       "57752577107 27350246660 27350246660 -37798442475 -37798442475 -30612728056 -9680250948 -16089703702 -1923902020 -1923902020 -6119550038 -2755426071 21979500262 21979500262 -84452391518 -9680250948 -1923902020 -1923902020 -6119550038 21979500262 21979500262 -84452391518 11386556179 -2467573493 -9415949474 -65118317998 -119899082227 11386556179 -9415949474 -119899082227 6824938970",
       "-1844971260 -123533106926 -123533106926 72467658389 72467658389 -118919591860 -34711067350 -45058678235 11699974755 11699974755 -55174194650 44794046351 5413257609 5413257609 334753708 -34711067350 11699974755 11699974755 -55174194650 5413257609 5413257609 334753708 16451439888 -4441389265 -13875735159 -2668959878 -23912819583 16451439888 -13875735159 -23912819583 -19255571959",
       "34330953184 31810896350 31810896350 167682314433 167682314433 99750579173 -6171215 -1248617199 -5845847291 -5845847291 29227958797 -49377814089 8641860386 8641860386 -44182890975 -6171215 -5845847291 -5845847291 29227958797 8641860386 8641860386 -44182890975 14517080329 924937782 -9210265825 -1484639595 -13357832227 14517080329 -9210265825 -13357832227 20438922447",
       "-47947430025 58667245965 58667245965 41597922312 41597922312 2963535652 55755743560 -26080302286 -13083781518 -13083781518 -16068077534 142003884382 -42555233737 -42555233737 106265420915 55755743560 -13083781518 -13083781518 -16068077534 -42555233737 -42555233737 106265420915 -707838591 -2179118998 -14937267930 -95440309092 -78700508580 -707838591 -14937267930 -78700508580 -17358444013",
       "-35655588724 37917809334 37917809334 -705769436 -705769436 77680583547 -4327325823 6801662184 -43443715560 -43443715560 -188853560240 16666484197 25015493229 25015493229 -31631752819 -4327325823 -43443715560 -43443715560 -188853560240 25015493229 25015493229 -31631752819 -26186827756 16736195182 -13984387659 24826459414 23769991648 -26186827756 -13984387659 23769991648 -16924816963",
       "33267857958 -72129628057 -72129628057 -18977178980 -18977178980 12558755898 78496970667 6073811545 -118189031433 -118189031433 24818025851 -34821868102 -27917847172 -27917847172 -11741262375 78496970667 -118189031433 -118189031433 24818025851 -27917847172 -27917847172 -11741262375 76058549091 87003751021 -11895075346 3838158332 -3682136498 76058549091 -11895075346 -3682136498 -1952047848",
       "4732566869 113500124168 113500124168 25169285416 25169285416 -171503018206 -112382417599 -30750579871 -62215953332 -62215953332 13693359804 -48757454277 6782717528 6782717528 36669449913 -112382417599 -62215953332 -62215953332 13693359804 6782717528 6782717528 36669449913 41537648280 4862999494 -10473017781 24267063539 27305699941 41537648280 -10473017781 27305699941 -51448931224",
       "-26843144370 5479847504 5479847504 -13794808809 -13794808809 51225078288 17234760548 -46370274352 9058104677 9058104677 -22262602230 23843496134 26439872167 26439872167 5675474463 17234760548 9058104677 9058104677 -22262602230 26439872167 26439872167 5675474463 177767322565 -198168097176 101394020306 6024189156 9142912255 177767322565 101394020306 9142912255 -26773519548",
       "-34500805238 41218614965 41218614965 586188107 586188107 -15942958590 35334479647 -63207259754 70106399138 70106399138 -14684283013 23526982862 34229896716 34229896716 -5625681043 35334479647 70106399138 70106399138 -14684283013 34229896716 34229896716 -5625681043 108044613880 284456264511 23853032039 7633149435 21748250063 108044613880 23853032039 21748250063 -25050239174",
       "-30750433572 48751407735 48751407735 46878550549 46878550549 -205767403287 173385266705 91869563991 -1989083080 -1989083080 -6949707166 3836144588 39806667011 39806667011 -51212126443 173385266705 -1989083080 -1989083080 -6949707166 39806667011 39806667011 -51212126443 -45175080606 -49795239563 54684198522 47288623211 26080543453 -45175080606 54684198522 26080543453 32027200665",
       "41561380671 12381110119 12381110119 2322684066 2322684066 -44156449885 -32984116362 211033014854 30167848892 30167848892 -66861880120 -53535890661 -58383821653 -58383821653 33057365357 -32984116362 30167848892 30167848892 -66861880120 -58383821653 -58383821653 33057365357 89854625981 11826878474 -26642290845 -10902817695 -14877947043 89854625981 -26642290845 -14877947043 247554228715",
       "-1891545918 27365945464 27365945464 -16977546351 -16977546351 -23262403042 76908455812 -50229398821 42720881433 42720881433 -9015842930 -47826029227 -19900085053 -19900085053 -28017479009 76908455812 42720881433 42720881433 -9015842930 -19900085053 -19900085053 -28017479009 69001689679 -95739282982 -244645145334 32900416042 38820165742 69001689679 -244645145334 38820165742 -82325094991",
       "76128029869 33411648351 33411648351 -5371457731 -5371457731 -47174446945 50299869352 -350334117545 15471014108 15471014108 -59682896960 -138455815300 -108393156155 -108393156155 -18806509255 50299869352 15471014108 15471014108 -59682896960 -108393156155 -108393156155 -18806509255 -43292483188 -18829178687 66315158261 24991905933 19710771412 -43292483188 66315158261 19710771412 170732759146",
       "-126667903799 -10060489249 -10060489249 -20194273057 -20194273057 19453097166 -17923403654 -176207967135 -55642366689 -55642366689 74767870401 164097909793 155955390659 155955390659 26170569340 -17923403654 -55642366689 -55642366689 74767870401 155955390659 155955390659 26170569340 -212263142 -23659509116 -110694561452 -19575669800 44702138908 -212263142 -110694561452 44702138908 396659496294",
       "-2891461100355 350647640027 350647640027 66645886496 66645886496 -228762447576 -883817600161 222457750609 -158822694777 -158822694777 671006557573 3288567630689 -1617144646085 -1617144646085 -2944736600566 -883817600161 -158822694777 -158822694777 671006557573 -1617144646085 -1617144646085 -2944736600566 311126805538 60926353397 134905596142 634507655054 717392112420 311126805538 134905596142 717392112420 309552279340",
       "0 0 0 5151270669 -5151270669 0 0 0 11152424125 -11152424125 0 0 15349984516 -15349984516 0 0 11152424125 -11152424125 0 15349984516 -15349984516 0 6600029039 0 -18921998529 0 162920093623 -6600029039 18921998529 -162920093623 0",
       "0 0 0 -203280475573 203280475573 0 0 0 -1899200651 1899200651 0 0 25471050993 -25471050993 0 0 -1899200651 1899200651 0 25471050993 -25471050993 0 -7936772210 0 -13449668415 0 647200574 7936772210 13449668415 -647200574 0",
       "0 0 0 23434296929 -23434296929 0 0 0 -147163993912 147163993912 0 0 47929183949 -47929183949 0 0 -147163993912 147163993912 0 47929183949 -47929183949 0 -79340027117 0 -84087998169 0 3823120735 79340027117 84087998169 -3823120735 0",
       "0 0 0 29718797012 -29718797012 0 0 0 100195229368 -100195229368 0 0 68508926783 -68508926783 0 0 100195229368 -100195229368 0 68508926783 -68508926783 0 -130824454521 0 -142654396006 0 -38835062123 130824454521 142654396006 38835062123 0",
       "0 0 0 -18105661191 18105661191 0 0 0 614530598 -614530598 0 0 -76093684691 76093684691 0 0 614530598 -614530598 0 -76093684691 76093684691 0 -224395507585 0 119501763640 0 37796829343 224395507585 -119501763640 -37796829343 0",
       "0 0 0 -33037094246 33037094246 0 0 0 -6636011888 6636011888 0 0 -186289283992 186289283992 0 0 -6636011888 6636011888 0 -186289283992 186289283992 0 17015116932 0 -213875151764 0 11527294685 -17015116932 213875151764 -11527294685 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 0 143 -69 -74 0 0 116 -57 -60 0 -322 153 168 0 -152 63 68 -185 186517593 175005252 -29271726 70 -131 89 -361522845 14169793 83 96 15101933 0",
       "0 0 -2 137 -135 0 0 -3 103 -100 0 2 -295 293 0 12 82 -72 -22 309764820 -316411475 538186 -125 -10 -136 6646655 -25619167 112 158 25080982 0",
       "0 0 215859039 29613834 -245472873 0 0 -8661566845 5891742546 2769824299 0 25042816686 -17192628931 -7850187755 0 -515356342 -3170441019 -7768266089 23958837373 4196140774 8914521560 161923804759 1018130934 10938707108 -16841011027 -13110662334 -110099109406 -502774592 -7117826346 -51824695353 0",
       "0 0 159910530 -334058696 174148166 0 0 -1833221968 -6713545198 8546767165 0 5216121606 19674087074 -24890208681 0 -150196474 -6856336577 4994563084 4604992662 12748665688 -9998226141 33969394247 -2077506892 1861773493 20199557139 -2750439547 123483554178 2227703367 -24804549801 -157452948425 0",
       "0 0 13647946740 -196856063927 183208117187 0 0 -438903083 5838967498 -5400064415 0 -296649781 5074510690 -4777860909 0 -469852224 -5143978312 6253664166 -2342349289 -546052505 598286137 645206282 3051315630 -1109685854 38874677819 -52233632 -7390529595 -2581463406 -36532328530 6745323314 0",
       "0 0 221557988530 -98908943507 -122649045023 0 0 -6392856541 2932375697 3460480843 0 -4312077439 1908921523 2403155915 0 -2917367131 3973948718 5712370851 -35103832801 246788648 220403886 5771484433 1486324589 -9686319569 15165614244 -467192534 -2722693423 1431042542 19938218557 -3048791010 0",
       "0 0 -7084911221 50269458964 -43184547743 0 0 -31843984427 130086370038 -98242385611 0 -12313180839 85170635116 -72857454277 0 -16247305471 -7639679926 62051008214 -17070721153 -2757061201 3302829712 6740956679 65354594371 -54411328288 199442285333 -545768511 -40793718961 -49107288900 -182371564179 34052762282 0",
       "0 0 -25554926529 -175559440 25730485969 0 0 -145647190715 67984007062 77663183653 0 -49361280644 2082676729 47278603915 0 -57048758107 19949163520 184619264313 -59662322659 1844772689 -16247599 22584785419 46282217377 -204568427832 -46128721836 -1828525090 200354607 10766540729 105791044496 -22785140026 0",
       "0 0 -8565973375 15524898157 -6958924782 0 0 -143836515176 -58498036460 202334551636 0 -27355980354 38747723004 -11391742650 0 711101576 127486218432 -116607025168 -28234888273 -1818872609 1886237635 831908606 -122216436932 -10879193263 109522115281 -67365027 -23296420301 121505335356 -81287227008 22464511694 0",
       "0 0 4218071770 6565988306 -10784060076 0 0 208442856954 -224569156604 16126299649 0 23428501208 5113582688 -28542083896 0 -31359310417 68671586516 107003601067 39737100592 -999224554 2095042394 13535289439 -9148545875 -175675187583 33264370131 -1095817840 -25876491112 40507856292 -73001470723 12341201673 0",
       "0 0 -1605412738 7547880201 -5942467462 0 0 -46376651801 -138831526476 185208178278 0 -7128564663 -12135314921 19263879584 0 10026277180 -67237690080 597295976 -17961506048 -979345360 707810898 -3353985690 204704866659 66640394104 47178712829 271534462 -8743431353 -214731143839 -29217206782 12097417043 0",
       "0 0 -26884088415 20543521312 6340567103 0 0 50991143898 -73532396782 22541252884 0 -83239065849 82903736333 335329516 0 -12240422613 -226180112727 112373958356 -185817464962 -180705975 3162243472 36825485738 -91425062077 113806154371 108788819507 -2981537497 -39057087240 103665484690 77028645454 2231601502 0",
       "0 0 -33925535903 10349562069 23575973834 0 0 95231196352 -4000173979 -91231022373 0 -121328004219 22738984547 98589019673 0 18323847794 181605113683 -142236743466 -205102907337 3690566409 756074994 54921478568 60235773752 -39368370216 88745843072 -4446641403 -9338361528 -78559621546 116357064265 -45583117040 0",
       "0 0 -4320825046 1147375873 3173449173 0 0 11626600910 209380738 -11835981648 0 68568467389 -45313956218 -23254511171 0 -364693324063 9331720184 -74359482441 -29136341595 -141547928 -791246544 -11519497896 192345542832 65027762257 14838070963 932794472 9771932331 172347781231 14298270632 1747565565 0",
       "0 0 1273433115 -26510067349 25236634234 0 0 2144106004 -29045608478 26901502474 0 -29216262067 493109580156 -463893318088 0 -14051538260 77321161647 -73405338716 12502724757 -3350590476 3521270779 2108290728 68648722320 -3915822931 -196389225500 -170680304 -43494659906 -54597184060 183886500743 41386369177 0",
       "0 0 -41953475342 19017083226 22936392116 0 0 -30529291879 14060015440 16469276439 0 586810652551 -265369405598 -321441246953 0 127453950901 45061204915 17537285932 -331494054587 -1769455690 -1363083888 -38693763847 -59858314881 -62598490848 153153719853 3132539578 16837384173 -67595636020 178340334734 21856379674 0",
       "-111799404 -16495936 48 48 48 -1370 -2434004 -6 -6 -6 -93 37 37 37 -68245898 21 3 3 39 -25045038 -25045038 -2026934 21 3 39 -25045038 -2026934 21 39 -2026934 -21",
       "18585531773 36134929840 1567507005 1567507005 1567507005 -26964844779 12981381630 381440329 381440329 381440329 -3939328057 -936386755 -936386755 -936386755 -50308738513 244522714 72786870 72786870 641728586 8066007277 8066007277 20035943795 244522714 72786870 641728586 8066007277 20035943795 244522714 641728586 20035943795 -1187584950",
       "33397791935 -78124474305 -19015705122 -19015705122 -19015705122 78492741125 -20097575573 -1060904032 -1060904032 -1060904032 5986153434 -6032140865 -6032140865 -6032140865 -45963432351 -5080214773 -536324453 -536324453 7335823 6898233054 6898233054 36542094157 -5080214773 -536324453 7335823 6898233054 36542094157 -5080214773 7335823 36542094157 -4290420528",
       "25004516100 -27885598147 111931545558 111931545558 111931545558 24266844679 4063593338 5815759070 5815759070 5815759070 -1335817252 -3859212555 -3859212555 -3859212555 -5001610956 4613058008 8514995277 8514995277 -18132723479 -28074724615 -28074724615 17322760018 4613058008 8514995277 -18132723479 -28074724615 17322760018 4613058008 -18132723479 17322760018 -9737148614",
       "71521209963 21072485871 -36646378280 -36646378280 -36646378280 28492176748 85131093827 21749166235 21749166235 21749166235 -11456263531 7965120905 7965120905 7965120905 -20105746119 14318090988 25344841973 25344841973 -30726563587 -94196052953 -94196052953 -16663537121 14318090988 25344841973 -30726563587 -94196052953 -16663537121 14318090988 -30726563587 -16663537121 -8195016126",
       "7798246016 -15670381440 575565562 575565562 575565562 -18478113469 -35200783919 145534418480 145534418480 145534418480 -17928451746 -36457658212 -36457658212 -36457658212 -23477702048 -31257646501 -26114615561 -26114615561 -8640854611 16304273483 16304273483 -24735621535 -31257646501 -26114615561 -8640854611 16304273483 -24735621535 -31257646501 -8640854611 -24735621535 4942910983",
       "-2670541540 -58275938759 -4155537786 -4155537786 -4155537786 -44928548830 39131150632 17325098833 17325098833 17325098833 6422354217 -22889421894 -22889421894 -22889421894 17035952787 141720043034 -67031611281 -67031611281 16111685421 -1591651873 -1591651873 20006900821 141720043034 -67031611281 16111685421 -1591651873 20006900821 141720043034 16111685421 20006900821 25819752735",
       "-16686899366 76721923148 -627444300 -627444300 -627444300 76580379213 27395181124 -24780706861 -24780706861 -24780706861 18051168195 6019662564 6019662564 6019662564 16386237264 -41197430495 -139350944219 -139350944219 -84304132462 -8686585136 -8686585136 11110316881 -41197430495 -139350944219 -84304132462 -8686585136 11110316881 -41197430495 -84304132462 11110316881 36902882105",
       "65640278691 -78992363391 -15004775818 -15004775818 -15004775818 -151222187349 -207045933350 -29329325123 -29329325123 -29329325123 -47663893469 27902694960 27902694960 27902694960 -47381439871 12518699290 -14018035174 -14018035174 -84253585614 -28741905155 -28741905155 -22730568325 12518699290 -14018035174 -84253585614 -28741905155 -22730568325 12518699290 -84253585614 -22730568325 -61796652390",
       "-60166627114 5162238666 -13245973962 -13245973962 -13245973962 1822948112 26675432168 -3407634508 -3407634508 -3407634508 -25584493725 -73625013120 -73625013120 -73625013120 38862378216 28144387266 83083101186 83083101186 -128592169906 50216048142 50216048142 24881070274 28144387266 83083101186 -128592169906 50216048142 24881070274 28144387266 -128592169906 24881070274 129372784281",
       "-1811608887 52384170631 -11543599688 -11543599688 -11543599688 -48233477818 -151780011028 12095749177 12095749177 12095749177 1818197695 -11010089391 -11010089391 -11010089391 91745980406 -27514240472 -1299864076 -1299864076 58753204347 -95201693246 -95201693246 98607176850 -27514240472 -1299864076 58753204347 -95201693246 98607176850 -27514240472 58753204347 98607176850 230077378656",
       "-8338878041 225193149572 1288456634 1288456634 1288456634 184895311686 -219837963923 32808311524 32808311524 32808311524 226629673344 18098569895 18098569895 18098569895 -37091525847 95125454080 39062803624 39062803624 -17335285424 5612304062 5612304062 -22695652043 95125454080 39062803624 -17335285424 5612304062 -22695652043 95125454080 -17335285424 -22695652043 -62766582478",
       "17913440163 -139564244275 -2684175046 -2684175046 -2684175046 -163909634704 103186786774 16302094210 16302094210 16302094210 419021659942 50975321762 50975321762 50975321762 -4226529867 -43985534932 7760153781 7760153781 -33641703470 3655967065 3655967065 10246710838 -43985534932 7760153781 -33641703470 3655967065 10246710838 -43985534932 -33641703470 10246710838 69830862698",
       "450591590393 -160347532891 146257941206 146257941206 146257941206 330051232805 -49568540349 -83879792126 -83879792126 -83879792126 -234906181402 408919388839 408919388839 408919388839 -858966378165 116810113493 -22359826040 -22359826040 99168103144 200206848926 200206848926 -663094670960 116810113493 -22359826040 99168103144 200206848926 -663094670960 116810113493 99168103144 -663094670960 1581530438500",
       "-1143917712307 -39761072446 -83975418495 -83975418495 -83975418495 278113663067 453250764388 1102577776473 1102577776473 1102577776473 -1340478974296 3069004314500 3069004314500 3069004314500 1163626947435 391145826878 362727891234 362727891234 -629342808601 541002588467 541002588467 1213812725557 391145826878 362727891234 -629342808601 541002588467 1213812725557 391145826878 -629342808601 1213812725557 -102485246554"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 81635635 -81635635 49518269 -49518269 0 12046625 0 -144 -35 -7 0 -67 -16 -179819505 -12046625 35 144 7 16 67 179819505 7307201 0 -4 0 -109074310 -7307201 4 109074310 0",
       "0 -261170266 261170266 -158419781 158419781 0 -38537723 0 -307 -75 21 0 -123 -30 -121149538 38537723 75 307 -21 30 123 121149538 -23376082 0 13 0 -73486479 23376082 -13 73486479 0",
       "0 22659574417 -22659574417 13744768362 -13744768362 0 -153563017291 0 128686634394 31513173976 -106192033267 0 -48019404892 -11759137751 -547847 153563017291 -31513173976 -128686634394 106192033267 11759137751 48019404892 547847 -93147738030 0 -64413606024 0 -332311 93147738030 64413606024 332311 0",
       "0 -14442127832 14442127832 -8760257278 8760257278 0 97873515503 0 -61647173116 -15096347034 -206968179911 0 12744844309 3120996193 338931 -97873515503 15096347034 61647173116 206968179911 -3120996193 -12744844309 -338931 59367787524 0 -125542061773 0 205588 -59367787524 125542061773 -205588 0",
       "0 -21254807523 21254807523 -12892669589 12892669589 0 144041670629 0 248138134906 60764820311 13268776224 0 19698656099 4823866749 208034 -144041670629 -60764820311 -248138134906 -13268776224 -4823866749 -19698656099 -208034 87372311627 0 8048529610 0 126189 -87372311627 -8048529610 -126189 0",
       "0 -111760322873 111760322873 -67791200386 67791200386 0 757399688014 0 -241717698225 -59192564271 209868363629 0 -4440641303051 -1087437732800 4114126 -757399688014 59192564271 241717698225 -209868363629 1087437732800 4440641303051 -4114126 459420952827 0 127301245449 0 2495533 -459420952827 -127301245449 -2495533 0",
       "0 0 0 0 0 0 0 0 -10237896415 10237896415 0 0 -118798345144 118798345144 0 0 10237896415 -10237896415 0 118798345144 -118798345144 0 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 -146157644275 146157644275 0 0 12595687427 -12595687427 0 0 146157644275 -146157644275 0 -12595687427 12595687427 0 0 0 0 0 0 0 0 0 0",
       "0 15788427 15788427 -15788427 -15788427 0 2330144 994 0 0 1 -111245427 0 0 54276224 2330144 0 0 1 0 0 54276224 -2330144 -994 -1 111245427 -54276224 -2330144 -1 -54276224 0",
       "0 227055072 227055072 -227055072 -227055072 0 33499143 -180 0 0 -240 37823562 0 0 -28724383 33499143 0 0 -240 0 0 -28724383 -33499143 180 240 -37823562 28724383 -33499143 240 28724383 0",
       "0 -14280010521 -14280010521 14280010521 14280010521 0 94338972811 -80914400246 0 0 -2392848065 -8082505992 0 0 -8178446359 94338972811 0 0 -2392848065 0 0 -8178446359 -94338972811 80914400246 2392848065 8082505992 8178446359 -94338972811 2392848065 8178446359 0",
       "0 -5370797664 -5370797664 5370797664 5370797664 0 50562732043 100387437622 0 0 87697243509 46727270638 0 0 47277157305 50562732043 0 0 87697243509 0 0 47277157305 -50562732043 -100387437622 -87697243509 -46727270638 -47277157305 -50562732043 -87697243509 -47277157305 0",
       "0 -7323042498 -7323042498 7323042498 7323042498 0 52178690233 128250000725 0 0 -110755621996 8400093084 0 0 8497419843 52178690233 0 0 -110755621996 0 0 8497419843 -52178690233 -128250000725 110755621996 -8400093084 -8497419843 -52178690233 110755621996 -8497419843 0",
       "0 170980169814 170980169814 -170980169814 -170980169814 0 -385816465997 -1684928860413 0 0 -873832126433 2551037892377 0 0 2581166818225 -385816465997 0 0 -873832126433 0 0 2581166818225 385816465997 1684928860413 873832126433 -2551037892377 -2581166818225 385816465997 873832126433 -2581166818225 0",
       "17608744 605671 605671 605671 605671 175670 89361 12 0 0 0 10958729 0 0 405820 89361 0 0 0 0 0 405820 89361 12 0 10958729 405820 89361 0 405820 25922",
       "-110078389 17637198 17637198 17637198 17637198 -86791101 2603612 -928 -31 -31 184 93338337 152 152 -83459699 2603612 -31 -31 184 152 152 -83459699 2603612 -928 184 93338337 -83459699 2603612 184 -83459699 -12807973",
       "-1914562732 -2595205187 -2595205187 -2595205187 -2595205187 10217165582 -316915305 -55639533 -893215 -893215 8090719 1864879059 6966375 6966375 -1597413527 -316915305 -893215 -893215 8090719 6966375 6966375 -1597413527 -316915305 -55639533 8090719 1864879059 -1597413527 -316915305 8090719 -1597413527 1484386790",
       "-52462323362 -11949426417 -11949426417 -11949426417 -11949426417 -14237365303 -49409495576 50498574451 -761486992 -761486992 21743706514 41387477825 10900988954 10900988954 40860300290 -49409495576 -761486992 -761486992 21743706514 10900988954 10900988954 40860300290 -49409495576 50498574451 21743706514 41387477825 40860300290 -49409495576 21743706514 40860300290 -20432058773",
       "-34378945363 88559932001 88559932001 88559932001 88559932001 83378540790 2408263743 -20672103887 -11817667697 -11817667697 33753856222 15890529253 -2862442051 -2862442051 16163866541 2408263743 -11817667697 -11817667697 33753856222 -2862442051 -2862442051 16163866541 2408263743 -20672103887 33753856222 15890529253 16163866541 2408263743 33753856222 16163866541 30533227286",
       "34968372340 36515334962 36515334962 36515334962 36515334962 22508138198 -61365883365 42655587124 8756978299 8756978299 -66358355856 -29172317156 31914354931 31914354931 -29553365536 -61365883365 8756978299 8756978299 -66358355856 31914354931 31914354931 -29553365536 -61365883365 42655587124 -66358355856 -29172317156 -29553365536 -61365883365 -66358355856 -29553365536 43286471152",
       "-22144193457 -1805336017 -1805336017 -1805336017 -1805336017 7705409910 -17295211190 -125260409934 50477255019 50477255019 -11298999457 17035405552 73449993422 73449993422 17274197782 -17295211190 50477255019 50477255019 -11298999457 73449993422 73449993422 17274197782 -17295211190 -125260409934 -11298999457 17035405552 17274197782 -17295211190 -11298999457 17274197782 -87841386542",
       "-6992746697 -5949164410 -5949164410 -5949164410 -5949164410 3536156962 16094614380 -8669739680 -121158719434 -121158719434 -21979453112 5619031927 57943907367 57943907367 5770392732 16094614380 -121158719434 -121158719434 -21979453112 57943907367 57943907367 5770392732 16094614380 -8669739680 -21979453112 5619031927 5770392732 16094614380 -21979453112 5770392732 -52048443353",
       "35417481193 -29382843733 -29382843733 -29382843733 -29382843733 -68365041245 -76703083285 -109940279709 -41064950938 -41064950938 57069933097 -21988091518 -4948768904 -4948768904 -22286095211 -76703083285 -41064950938 -41064950938 57069933097 -4948768904 -4948768904 -22286095211 -76703083285 -109940279709 57069933097 -21988091518 -22286095211 -76703083285 57069933097 -22286095211 195080139964",
       "32631394160 11683976017 11683976017 11683976017 11683976017 34343867563 -79265590298 -61522850036 -35359821881 -35359821881 -9128025835 -24398773801 -105762527902 -105762527902 -24609812376 -79265590298 -35359821881 -35359821881 -9128025835 -105762527902 -105762527902 -24609812376 -79265590298 -61522850036 -9128025835 -24398773801 -24609812376 -79265590298 -9128025835 -24609812376 -227428226489",
       "134140189643 5526586063 5526586063 5526586063 5526586063 25033498466 -12526200495 95552718636 17261475916 17261475916 153663404142 -100751372141 90682194673 90682194673 -100583495498 -12526200495 17261475916 17261475916 153663404142 90682194673 90682194673 -100583495498 -12526200495 95552718636 153663404142 -100751372141 -100583495498 -12526200495 153663404142 -100583495498 -149004810265"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "factor": [
       "0 225714818 -3083392959 -225714818 3083392959 0 5272612171 -8122739659 0 4008502929 -9103199686 87637995674 0 -40472060342 -45218883110 13927185085 -4008502929 0 -25112538088 40472060342 0 -105617252631 -5272612171 8122739659 9103199686 -87637995674 45218883110 -13927185085 25112538088 105617252631 0",
       "0 -3366415699 1979774698 3366415699 -1979774698 0 15616031475 -2491822461 0 -11378098358 -25766162574 41737924830 0 90450845256 -110325550079 -6107850472 11378098358 0 10329149249 -90450845256 0 46641022492 -15616031475 2491822461 25766162574 -41737924830 110325550079 6107850472 -10329149249 -46641022492 0",
       "0 -4579610647 -15792706151 4579610647 15792706151 0 -479799012 61001552167 0 -59741932052 -13870914983 72597744186 0 -62294427511 15345843924 -11257859999 59741932052 0 -90107420223 62294427511 0 92144456410 479799012 -61001552167 13870914983 -72597744186 -15345843924 11257859999 90107420223 -92144456410 0",
       "0 -22947268650 -7916450069 22947268650 7916450069 0 -13930207677 66917503713 0 108626489770 -91390618398 55639514031 0 65569582369 79272953874 5431157327 -108626489770 0 -2957170955 -65569582369 0 -5138626778 13930207677 -66917503713 91390618398 -55639514031 -79272953874 -5431157327 2957170955 5138626778 0",
       "0 -68235509000 167404221548 68235509000 -167404221548 0 17326629417 53503235527 0 -84835039465 -33805352337 6944870319 0 7233966843 24399456085 -52164816044 84835039465 0 47888426789 -7233966843 0 -34309733786 -17326629417 -53503235527 33805352337 -6944870319 -24399456085 52164816044 -47888426789 34309733786 0",
       "0 -170296758896 -69931197989 170296758896 69931197989 0 56063679335 -102197208099 0 -46296872980 -50702569785 -477506023 0 8560838365 35981218770 26392983951 46296872980 0 -11432791111 -8560838365 0 2066121652 -56063679335 102197208099 50702569785 477506023 -35981218770 -26392983951 11432791111 -2066121652 0",
       "0 -29503883008 138900750507 29503883008 -138900750507 0 6820033446 -122487463509 0 138379924332 26599190442 29217715966 0 -55466178816 -20721434178 -4080230936 -138379924332 0 -63494941974 55466178816 0 77531011496 -6820033446 122487463509 -26599190442 -29217715966 20721434178 4080230936 63494941974 -77531011496 0",
       "0 152439990196 28867650979 -152439990196 -28867650979 0 -10187645729 -146360673130 0 -88710316320 -115321797612 43967612989 0 46480478935 87769673629 -2877109200 88710316320 0 -15452362511 -46480478935 0 1192397112 10187645729 146360673130 115321797612 -43967612989 -87769673629 2877109200 15452362511 -1192397112 0",
       "0 15150317614 103593970373 -15150317614 -103593970373 0 14183135043 59593770271 0 -41341432275 -44226590115 -39531679502 0 -11495558393 -18254464849 443286738125 41341432275 0 5763422411 11495558393 0 31877585693 -14183135043 -59593770271 44226590115 39531679502 18254464849 -443286738125 -5763422411 -31877585693 0",
       "0 -127816442715 20905617937 127816442715 -20905617937 0 -508119944520 -59487580017 0 -74584588735 83401396865 29202030287 0 112383756650 3665496309 33852937496 74584588735 0 -84146050817 -112383756650 0 -27625856682 508119944520 59487580017 -83401396865 -29202030287 -3665496309 -33852937496 84146050817 27625856682 0",
       "0 -14015587455 -68165741444 14015587455 68165741444 0 -146535792469 -46217929345 0 26386326296 -115761160315 162107224573 0 -259254222925 -40401133631 7319721665 -26386326296 0 443813211149 259254222925 0 155772282931 146535792469 46217929345 115761160315 -162107224573 40401133631 -7319721665 -443813211149 -155772282931 0",
       "0 13457668888 12790881305 -13457668888 -12790881305 0 386666047479 -122258509939 0 -136194546965 1375199370855 1043103593253 0 600097904729 729968270577 246942590956 136194546965 0 463356000903 -600097904729 0 150107022762 -386666047479 122258509939 -1375199370855 -1043103593253 -729968270577 -246942590956 -463356000903 -150107022762 0",
       "-50672497850 -2941827767 -2941827767 -2941827767 -2941827767 -97921571659 2744383349 7075251918 9814937207 7075251918 -18770629185 24291896176 -23151683705 24291896176 10981613273 2744383349 7075251918 9814937207 -18770629185 24291896176 -23151683705 10981613273 2744383349 7075251918 -18770629185 24291896176 10981613273 2744383349 -18770629185 10981613273 -99872705466",
       "-11893157169 -26940140755 -26940140755 -26940140755 -26940140755 -32020543152 3149968845 -32005864165 -4112513815 -32005864165 6198858443 -53057294566 61558981646 -53057294566 25287428772 3149968845 -32005864165 -4112513815 6198858443 -53057294566 61558981646 25287428772 3149968845 -32005864165 6198858443 -53057294566 25287428772 3149968845 6198858443 25287428772 -42626788451",
       "-67229350758 -30082214260 -30082214260 -30082214260 -30082214260 39608019891 40479515284 57814931024 16597940560 57814931024 -22413462559 7017049873 73549222395 7017049873 -26972232694 40479515284 57814931024 16597940560 -22413462559 7017049873 73549222395 -26972232694 40479515284 57814931024 -22413462559 7017049873 -26972232694 40479515284 -22413462559 -26972232694 629858345",
       "-74952308290 41575033310 41575033310 41575033310 41575033310 98057929195 63023454306 -42331870151 -22658176500 -42331870151 -13497435516 5013256242 -17526288040 5013256242 21602030609 63023454306 -42331870151 -22658176500 -13497435516 5013256242 -17526288040 21602030609 63023454306 -42331870151 -13497435516 5013256242 21602030609 63023454306 -13497435516 21602030609 -39882645515",
       "17190194615 -61884421264 -61884421264 -61884421264 -61884421264 -14474869384 65784411338 23868573431 29104658201 23868573431 52537108043 -17580856341 -94120077272 -17580856341 35487798912 65784411338 23868573431 29104658201 52537108043 -17580856341 -94120077272 35487798912 65784411338 23868573431 52537108043 -17580856341 35487798912 65784411338 52537108043 35487798912 35120137453",
       "57595484477 -25741038621 -25741038621 -25741038621 -25741038621 -83767695713 56961012418 -96975669565 83391341236 -96975669565 -1361057960 31691611748 13271134766 31691611748 -107012261362 56961012418 -96975669565 83391341236 -1361057960 31691611748 13271134766 -107012261362 56961012418 -96975669565 -1361057960 31691611748 -107012261362 56961012418 -1361057960 -107012261362 29750127137",
       "48597222231 -7743101479 -7743101479 -7743101479 -7743101479 -104782486796 45952109111 11562060822 -226895749839 11562060822 429912786 -7873776018 -6293302478 -7873776018 -47066540281 45952109111 11562060822 -226895749839 429912786 -7873776018 -6293302478 -47066540281 45952109111 11562060822 429912786 -7873776018 -47066540281 45952109111 429912786 -47066540281 16955008147",
       "115684223472 -36149343474 -36149343474 -36149343474 -36149343474 16912646998 10522735811 909725513 21056762832 909725513 -205916903972 -81859756501 -101630872828 -81859756501 10269700054 10522735811 909725513 21056762832 -205916903972 -81859756501 -101630872828 10269700054 10522735811 909725513 -205916903972 -81859756501 10269700054 10522735811 -205916903972 10269700054 61332755046",
       "142629694959 -446510465339 -446510465339 -446510465339 -446510465339 772785636009 -198262036117 -130152698422 -219345053927 -130152698422 -1267573574 184033436475 -141395392046 184033436475 -99003643135 -198262036117 -130152698422 -219345053927 -1267573574 184033436475 -141395392046 -99003643135 -198262036117 -130152698422 -1267573574 184033436475 -99003643135 -198262036117 -1267573574 -99003643135 -677219011400",
       "1082656670715 384140243825 384140243825 384140243825 384140243825 268456435614 183216726155 323069465540 245998435211 323069465540 174459196097 -395534044879 -71262066316 -395534044879 -314094565403 183216726155 323069465540 245998435211 174459196097 -395534044879 -71262066316 -314094565403 183216726155 323069465540 174459196097 -395534044879 -314094565403 183216726155 174459196097 -314094565403 -1318827034669",
       "11409979344334 -88504965332 -88504965332 -88504965332 -88504965332 -539657403365 2175416475041 -24857991118 -52374591750 -24857991118 -1003796372097 4413758028665 4732560191873 4413758028665 4419635197830 2175416475041 -24857991118 -52374591750 -1003796372097 4413758028665 4732560191873 4419635197830 2175416475041 -24857991118 -1003796372097 4413758028665 4419635197830 2175416475041 -1003796372097 4419635197830 -229194784524",
       "0 -39671811922 39671811922 -39671811922 39671811922 0 8777089769 911894769 7608584278 -911894769 11726069964 511089946 -61467557907 -511089946 -68603572894 -8777089769 -911894769 -7608584278 -11726069964 -511089946 61467557907 68603572894 8777089769 911894769 11726069964 511089946 -68603572894 -8777089769 -11726069964 68603572894 0",
       "0 -138248369 138248369 -138248369 138248369 0 98983374 -39725660219 2924397729 39725660219 -2491312055 -103156884153 -169595763 103156884153 -1391624842 -98983374 39725660219 -2924397729 2491312055 103156884153 169595763 1391624842 98983374 -39725660219 -2491312055 -103156884153 -1391624842 -98983374 2491312055 1391624842 0",
       "0 110260939722 -110260939722 110260939722 -110260939722 0 -31912776919 1819218851 29906156594 -1819218851 -542714448 104920335 -66437621132 -104920335 -36490125723 31912776919 -1819218851 -29906156594 542714448 -104920335 66437621132 36490125723 -31912776919 1819218851 -542714448 104920335 -36490125723 31912776919 542714448 36490125723 0",
       "0 19502152451 -19502152451 19502152451 -19502152451 0 23866250589 117876893934 -140166991235 -117876893934 5945443621 -47341815393 80137939 47341815393 -13802437686 -23866250589 -117876893934 140166991235 -5945443621 47341815393 -80137939 13802437686 23866250589 117876893934 5945443621 -47341815393 -13802437686 -23866250589 -5945443621 13802437686 0",
       "0 40629896463 -40629896463 40629896463 -40629896463 0 72020072419 -98071742166 -145442000340 98071742166 -1366166932 36286943958 41164205307 -36286943958 -42054302408 -72020072419 98071742166 145442000340 1366166932 -36286943958 -41164205307 42054302408 72020072419 -98071742166 -1366166932 36286943958 -42054302408 -72020072419 1366166932 42054302408 0",
       "0 -32677860644 32677860644 -32677860644 32677860644 0 -161899647017 -39615187083 -137140993168 39615187083 51262729696 11808219900 -32343866529 -11808219900 13391832887 161899647017 39615187083 137140993168 -51262729696 -11808219900 32343866529 -13391832887 -161899647017 -39615187083 51262729696 11808219900 13391832887 161899647017 -51262729696 -13391832887 0",
       "0 41811889115 -41811889115 41811889115 -41811889115 0 98074786437 -1054914956 72633857266 1054914956 418433689926 -9490496614 427496379 9490496614 63641144431 -98074786437 1054914956 -72633857266 -418433689926 9490496614 -427496379 -63641144431 98074786437 -1054914956 418433689926 -9490496614 63641144431 -98074786437 -418433689926 -63641144431 0",
       "0 47190296233 -47190296233 47190296233 -47190296233 0 -230753210331 92376464052 212454515138 -92376464052 101968986449 -29744347569 997187268262 29744347569 -473325627485 230753210331 -92376464052 -212454515138 -101968986449 29744347569 -997187268262 473325627485 -230753210331 92376464052 101968986449 -29744347569 -473325627485 230753210331 -101968986449 473325627485 0"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "239497187512 9489262554 -21767070182 -21767070182 16414687270 16414687270",
       "0 0 -233725978904 233725978904 0 0",
       "-17754062568 333798350841 -29933409374 -29933409374 -6657981994 -6657981994",
       "39277575691 46292659012 241842577273 241842577273 20781894522 20781894522",
       "0 0 0 0 -280624092968 280624092968",
       "43511669159 -5259841279 21649385678 21649385678 -287197764497 -287197764497"
      ]
     },
     {
      "placed": 4,
      "weight": "10 20 21",
      "basis": [
       "02",
       "00 02",
       "01 12",
       "02 11",
       "02 22",
       "02 33",
       "02 44",
       "03 32",
       "04 42"
      ],
      "factor": [
       "98135314 -4 15387 1 -4 7240429 7240429 -3 -3",
       "0 0 0 0 0 672413828 -672413828 -2146 2146",
       "-2959312 -1847655 8857689108 4554516 -1847655 10642780 10642780 253337 253337",
       "351278372 38305241227 -47754399 150658180835 38305241227 -2380576694 -2380576694 -137998261345 -137998261345",
       "0 0 0 0 0 -670490 670490 -210085816531 210085816531",
       "-18543167007 88086045429 -173956459 -181046752748 88086045429 125665390797 125665390797 -76568637456 -76568637456",
       "0 -223610847121 0 0 223610847121 0 0 0 0",
       "-26972827416 -239530619719 -574951679 56352194837 -239530619719 182792581626 182792581626 -38914940335 -38914940335",
       "30849566183 -162783570443 602633136 -285041656728 -162783570443 -209065175423 -209065175423 -197135041510 -197135041510"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "585595682 -890 -890 86416538 -158 -158",
       "4993428691 -265268479762 -202995946442 -33842430994 4444702181 4444702181",
       "2981453213 202926792586 -264093717345 -20204438479 -53831201623 -53831201623",
       "0 0 0 0 286310066387 -286310066387",
       "-22663031488 49865346501 -79912741059 153575102530 260564499318 260564499318",
       "-76994466285 -56881269880 -21330910827 521746292437 -154933569044 -154933569044"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 11 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "216543982464 -59549191744 -53286394694 -53286394694 21385581241 21385581241",
       "-100616326870 -303566782949 -52415227039 -52415227039 -43845742943 -43845742943",
       "0 0 -245268203313 245268203313 0 0",
       "58044968273 -116775094638 215370775144 215370775144 80182837392 80182837392",
       "0 0 0 0 -282031403496 282031403496",
       "101648530160 13175061530 90598204899 90598204899 -270544665752 -270544665752"
      ]
     },
     {
      "placed": 4,
      "weight": "02 12 20 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-167350390959 65236550472 65236550472 79081788421 -42291296504 -42291296504",
       "678754857 142003096165 142003096165 -260151207742 -25528046397 -25528046397",
       "0 244845236742 -244845236742 0 0 0",
       "-21294544455 -127460814241 -127460814241 -92004001566 -240503366062 -240503366062",
       "0 0 0 0 -291091068804 291091068804",
       "-1373937903924 -760263239424 -760263239424 -960635014963 647490293720 647490293720"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "276808240768 -25598166623 -25598166623 32353610401 -14475831261 6057231791",
       "293562659 1716788295 1716788295 172322058897 319243253573 -156391007822",
       "-22128387366 50672107656 50672107656 210789171712 -230402350467 -236991128539",
       "0 -282435347879 282435347879 0 0 0",
       "32492216619 -40500038647 -40500038647 -282724969614 13450733799 -284896267041",
       "-64210337395 -286367857716 -286367857716 78482382684 -42053159687 -5774356804"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "11899322011 1527849335 6856198 -202364 -202364 185649848",
       "19802708231 -170877105751 8395321847 2277512725 2277512725 136703760134",
       "8827729081 -58983222222 -121090697459 235469028137 235469028137 -75416120758",
       "0 0 0 275341864860 -275341864860 0",
       "-27060791263 181871753723 -258698118715 -3635143051 -3635143051 247264654255",
       "23886994207 -162357565399 -289452963772 -124749773968 -124749773968 -184471362299"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "233139696801 56858789361 35233249028 35233249028 62029197658 -75518780583",
       "35731947847 236807750999 66058967650 66058967650 -252971327003 142460896590",
       "0 0 278276219383 -278276219383 0 0",
       "-27508732802 211970780160 -219334828112 -219334828112 12627015772 -119619109269",
       "-169726346243 232285754687 134075637963 134075637963 255579419474 -14052598398",
       "105988374592 9848144026 -104196851714 -104196851714 192503409456 395510833452"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "166585151 29 29 2748 24578502 -42",
       "10991334739 80962876 80962876 72693416795 -74503849235 -582014447",
       "24564775061 197710573597 197710573597 -175312501644 -166473091827 -67291314771",
       "0 266947235979 -266947235979 0 0 0",
       "-8525872957 113642646567 113642646567 63114647489 57778904988 357309853561",
       "-34796370047 176911352410 176911352410 244991060311 235810426210 -194770477077"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-212877689610 22554683884 21609410891 22554683884 75045207970 -81710158244",
       "-64449368580 40122782592 -187604762309 40122782592 136804903650 266090172326",
       "0 -274597012501 0 274597012501 0 0",
       "45001420643 196263558812 -230458910098 196263558812 -98377792986 -160192280849",
       "73648220494 -208308434519 -274760017007 -208308434519 186015898839 -208695289070",
       "-925234956762 -609387276157 -719828317150 -609387276157 -1697335970098 324816510109"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 20 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "482685443 -948 -291 -670 -291 71230023",
       "-17606780341 179005251594 207637420384 23475618905 207637420384 119315458163",
       "-23395095157 245110147788 -162112502947 175381526609 -162112502947 158538870680",
       "-7286419231 -215313372916 57838297464 362235892000 57838297464 49376943057",
       "0 0 347280019503 0 -347280019503 0",
       "72403526508 230070025355 33882372462 194269120710 33882372462 -490632440752"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "266070290875 -13310425333 -13310425333 -13310425333 -13310425333 -13310425333",
       "0 55344247290 28513671812 93748339534 -344099001782 166492743146",
       "0 -187352119847 -220437702065 67409125221 90749722420 249630974271",
       "0 -10659041681 131113658401 -324050439554 13056716362 190539106472",
       "0 297915358167 -245834043471 -93217753767 14861538689 26274900382",
       "-50310891313 -201139079339 -201139079339 -201139079339 -201139079339 -201139079339"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "238848669166 66288455373 66288455373 66288455373 2511781420 2511781420",
       "0 304298025273 -229532668781 -74765356492 0 0",
       "0 -89354949412 -218852345502 308207294914 0 0",
       "0 0 0 0 281355913960 -281355913960",
       "148758855162 -182173309778 -182173309778 -182173309778 138767521422 138767521422",
       "-91330883205 103317561937 103317561937 103317561937 252405546907 252405546907"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "44591540562 2829286161 2829286161 -278382644 -278382644 -278382644",
       "33093236994 -250964909392 -250964909392 66545491368 66545491368 66545491368",
       "0 0 0 19258065020 306618112876 -325876177896",
       "0 0 0 365170749038 -199263348054 -165907400984",
       "7913780226 -99466253316 -99466253316 -251391792669 -251391792669 -251391792669",
       "0 447461605470 -447461605470 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "279027737 41175109 -172 -172 -172 -172",
       "36786782449 -249291770139 -120650209483 -120650209483 -120650209483 -120650209483",
       "0 0 204575574245 -204575574245 -218873867069 218873867069",
       "0 0 218873867069 -218873867069 204575574245 -204575574245",
       "0 0 -212877830409 -212877830409 212877830409 212877830409",
       "-48251899136 326981511084 -172583272284 -172583272284 -172583272284 -172583272284"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "106981090240 118655036664 20386836848 20386836848 20386836848 20386836848",
       "-175589430419 227682091946 -100933733961 -100933733961 -100933733961 -100933733961",
       "0 0 225757225779 111118448032 -225757225779 -111118448032",
       "0 0 111118448032 -225757225779 -111118448032 225757225779",
       "0 0 221652849714 -221652849714 221652849714 -221652849714",
       "-998779457551 433835101643 679038585041 679038585041 679038585041 679038585041"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "59446961 4385972 4385972 8 8 8",
       "0 407351124 -407351124 0 0 0",
       "0 0 0 24446811367 143761448636 -168208260003",
       "0 0 0 -180115795262 111229457316 68886337946",
       "21308957562 -144409799550 -144409799550 74903946376 74903946376 74903946376",
       "-24836241499 168313182758 168313182758 218686209744 218686209744 218686209744"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 21 34 40",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-122604394678 22086508129 22086508129 22086508129 22086508129 22086508129",
       "0 273757965158 115820478431 -240671930795 53265621263 -202172134058",
       "0 -32876416793 250185714902 -134315759899 -270443428187 187449889978",
       "0 -223253483946 85692122029 -222774850622 275710238902 84625973637",
       "0 -161638071587 261997808400 162483632560 -506414117 -262336955256",
       "-2656601325075 -2949411427596 -2949411427596 -2949411427596 -2949411427596 -2949411427596"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 11 12 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "287161290705 56944084608 56944084608 56944084608 -2470980092 -2470980092",
       "123704759095 -208286457902 -208286457902 -208286457902 -11903526949 -11903526949",
       "0 -225723658608 314848300765 -89124642157 0 0",
       "0 233233887342 78865478919 -312099366260 0 0",
       "0 0 0 0 -334990681375 334990681375",
       "-12299682183 10701124167 10701124167 10701124167 -344781298910 -344781298910"
      ]
     },
     {
      "placed": 4,
      "weight": "10 12 20 22",
      "basis": [
       "01",
       "00 01",
       "01 11",
       "01 22",
       "01 33",
       "01 44",
       "02 21",
       "03 31",
       "04 41"
      ],
      "factor": [
       "213424369541 -17707417995 -17707417995 21767059186 -26795221609 -26795221609 -50951719670 -58259980990 -58259980990",
       "2160945621 -80929944542 -80929944542 72680225503 65438194116 65438194116 -187467646869 94012141077 94012141077",
       "154343597194 131773009509 131773009509 -26032418342 -21178332754 -21178332754 77433435647 213670733523 213670733523",
       "0 -287105403103 287105403103 0 0 0 0 0 0",
       "0 0 0 0 -225380380102 225380380102 0 -196287725058 196287725058",
       "75619397188 97007397700 97007397700 55725266981 320627780577 320627780577 93457179709 -68897144141 -68897144141",
       "0 0 0 0 -281695723032 281695723032 0 323447067876 -323447067876",
       "-42245203765 201984259987 201984259987 -447234608220 26485358160 26485358160 -392732123729 -62764890167 -62764890167",
       "-175092560729 425811856297 425811856297 694474757632 -146801872121 -146801872121 -317351844822 -114105801554 -114105801554"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 11 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "339779862690 34846652810 -36850141410 -36850141410 26843572322 26843572322",
       "13361498239 -352359955567 -103603215984 -103603215984 1918721527 1918721527",
       "54910603565 -142899114161 248134673296 248134673296 85861040076 85861040076",
       "0 0 294663018013 -294663018013 0 0",
       "68851102081 -47884929435 80419470238 80419470238 -294272509820 -294272509820",
       "0 0 0 0 364055371645 -364055371645"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 12 20 21",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "7819186927 -1980516 -1980516 -1980516 588360355 588360355",
       "0 0 0 0 58123759701 -58123759701",
       "13463584435 162163383544 162163383544 162163383544 -88645318388 -88645318388",
       "43512092211 -106768943614 -106768943614 -106768943614 -289672436559 -289672436559",
       "0 652390239594 -257020765367 -395369474227 0 0",
       "0 79875664303 -604924352821 525048688518 0 0"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 12 22",
      "basis": [
       "21",
       "00 21",
       "01 20",
       "11 21",
       "21 22",
       "21 33",
       "21 44",
       "23 31",
       "24 41"
      ],
      "factor": [
       "197173915478 -47428642302 -150668913887 -137846839205 1448478716 58001965836 58001965836 -5459550193 -5459550193",
       "-153053744563 -71344486810 -103465326395 -121686780367 156119882375 -37013749503 -37013749503 137475456404 137475456404",
       "-54775045548 -264269457277 -96385551620 196835568246 82128118330 85990680358 85990680358 -71700535934 -71700535934",
       "0 0 0 0 0 -115294292013 115294292013 -258955984140 258955984140",
       "217844244195 -53229267899 -14672025943 143589594761 146844815136 -240671229429 -240671229429 17303043367 17303043367",
       "27700421753 265369863809 -2238659491 52468932811 378475630087 108695514966 108695514966 -78980031787 -78980031787",
       "0 0 0 0 0 -423722873382 423722873382 188653020931 -188653020931",
       "278871727554 335451710411 -252909554856 752803090448 -241436996960 297889182623 297889182623 697575111674 697575111674",
       "-1270100985854 1591551476705 -3342476842304 646909652627 -1030431198725 -835403309246 -835403309246 -905352198042 -905352198042"
      ]
     },
     {
      "placed": 4,
      "weight": "01 10 11 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "341015710520 24211953098 -31745918740 -54001098859 -33000783006 -33000783006",
       "24337494097 210323129496 294384651176 79373970582 -3636144913 -3636144913",
       "55295912495 28374174871 -125647121577 378181682647 47125032744 47125032744",
       "-59005767482 337510926006 -213414731004 -85491602224 -8460524112 -8460524112",
       "0 0 0 0 333537133237 -333537133237",
       "-55061451909 -15557326067 -18010329548 92197793279 -356969122237 -356969122237"
      ]
     },
     {
      "placed": 5,
      "weight": "00 01 10 11 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "41680245598 2954306255 2954306255 -34028529 -34028529 4355652",
       "-7882572947 55560124468 55560124468 -32354743702 -32354743702 -444856182332",
       "3844788727 -31070703551 -31070703551 -340178973057 -340178973057 41653722186",
       "48415240127 -341163478762 -341163478762 25933369716 25933369716 -89849133266",
       "0 -359878523042 359878523042 0 0 0",
       "0 0 0 373860029808 -373860029808 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "322006594190 -589185769 -589185769 1904644196 1904644196 -7719915953",
       "-6122240101 -227415308851 -227415308851 198892081979 198892081979 -122512299748",
       "0 0 0 -328662279390 328662279390 0",
       "0 -329017978975 329017978975 0 0 0",
       "-10123305572 145421891745 145421891745 34474966427 34474966427 -427440803514",
       "-1697845405 -196725097606 -196725097606 -280093031439 -280093031439 -178999007510"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 32",
      "basis": [
       "13",
       "00 13",
       "03 10",
       "11 13",
       "12 23",
       "13 22",
       "13 33",
       "13 44",
       "14 43"
      ],
      "factor": [
       "357473859 52743521 -162 75 54745 -58 75 5419 190",
       "-60270094 442383484 56723983 38686990 -32597891216 35566742 38686990 -607892881 -55290593",
       "-22699947670 153859885836 6817456105 -6709575783 4704283502 1093695090 -6709575783 -132434545863 -63374939754",
       "3943507902 -26733465110 5812774706 40320810302 -1341287965 -4582599687 40320810302 79332483037 -240187229037",
       "-15019290175 101783017339 164252132629 -19534459270 -345514722 324888394155 -19534459270 124061378858 20621229495",
       "0 0 0 335133969517 0 0 -335133969517 0 0",
       "-43334831950 293676468256 -24942649998 87697956744 -1567928576 -188118672517 87697956744 291259464040 95241327676",
       "-6916116320 46864516048 47380316263 -404303809269 -2856015268 -135743620746 -404303809269 141208723677 -90679674997",
       "-18973661104 128582168317 -1058029189267 -100123452271 -2192131830 434344881793 -100123452271 130496613783 -39016814225"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "340457471045 -23429663736 -24045342460 19190920414 58938220317 -17782960484",
       "-16682721394 -12112735389 165623770939 -259321118500 163918338031 -263960319800",
       "-45440258550 -26582820663 241169719281 276469122241 277161613808 55921607052",
       "51066998746 -281658682759 292021789838 -101212398681 -205075874065 165010735814",
       "-68354862693 -315830695167 -237709348629 -120411909230 255829195912 146825279218",
       "37846511541 311339829577 88709571205 -257053366953 139046838257 377865685514"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 22 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "315328932678 4598687487 -3186429805 9570640738 9570640738 2143238414",
       "-3312780800 -390623907309 16429486089 143342731405 143342731405 69782597214",
       "-1563535734 -23827206170 -411974401021 -61142602888 -61142602888 214732149127",
       "22036083470 -206266089853 121750544975 -297813876058 -297813876058 41258778969",
       "-4482312180 110282433229 207445160488 33793879023 33793879023 429443386003",
       "0 0 0 -375917877562 375917877562 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 23 31 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "277002623027 1647682013 -12130049791 -12130049791 -3912616532 11740433725",
       "-28276096246 203700355309 -169897465773 -169897465773 31942404308 298129391169",
       "0 0 -325434056468 325434056468 0 0",
       "-2875771285 125449272281 65494649546 65494649546 -447137439924 36568074960",
       "19281629023 310251319331 235455634829 235455634829 159262191041 41144280302",
       "453482456 268364917410 -147262318751 -147262318751 3400278294 -351527933853"
      ]
     },
     {
      "placed": 5,
      "weight": "12 20 30 31",
      "basis": [
       "03",
       "00 03",
       "01 13",
       "02 23",
       "03 11",
       "03 22",
       "03 33",
       "03 44",
       "04 43"
      ],
      "factor": [
       "-48413993725 -16034462615 -22063821874 -22063821874 -32621080938 -32621080938 -16034462615 -19083293218 176378579721",
       "92537376827 162003995850 -67254950972 -67254950972 44529211877 44529211877 162003995850 -136903920087 39688492249",
       "36269266590 69913009791 138762512525 138762512525 -219420716949 -219420716949 69913009791 -99097804774 -34501675672",
       "422171646164 -129074553223 -3882888546 -3882888546 -15133759138 -15133759138 -129074553223 -1304695886 85702773408",
       "0 116137093993 125323422738 -125323422738 415654493260 -415654493260 -116137093993 0 0",
       "0 510016563357 154049485695 -154049485695 -188949840909 188949840909 -510016563357 0 0",
       "108349466436 274210652355 1105252476477 1105252476477 684851145413 684851145413 274210652355 266835736099 638312956656",
       "0 718488574405 -1916282642651 1916282642651 377024493064 -377024493064 -718488574405 0 0",
       "-941533066890 -1856986430630 696427433440 696427433440 1003248501498 1003248501498 -1856986430630 -5242053857239 -617902600026"
      ]
     },
     {
      "placed": 5,
      "weight": "10 20 31 32",
      "basis": [
       "03",
       "00 03",
       "01 13",
       "02 23",
       "03 11",
       "03 22",
       "03 33",
       "03 44",
       "04 43"
      ],
      "factor": [
       "55878299533 -24387844032 102952056738 102952056738 -122520216793 -122520216793 -24387844032 123562531280 -2696307665",
       "-40367183326 6075486578 110937660023 110937660023 39779732321 39779732321 6075486578 -90072270868 -217581142975",
       "111831700528 102637694605 -163439233892 -163439233892 -164102664200 -164102664200 102637694605 -67801281817 -213617868103",
       "0 827516080708 0 0 0 0 -827516080708 0 0",
       "327721447563 -536160345321 -328262447584 -328262447584 351249510097 351249510097 -536160345321 869401573715 -656955591104",
       "1036883413022 -1510925792604 -31501399128 -31501399128 -379555398490 -379555398490 -1510925792604 -1759425299949 280693181706",
       "4118640855308 1220030136990 680557015096 680557015096 1196866065732 1196866065732 1220030136990 -130809188080 489793054298",
       "0 0 1235684199197 -1235684199197 -370463398648 370463398648 0 0 0",
       "0 0 -476879136644 476879136644 -1590634908140 1590634908140 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 03 10 20 30",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "220050275035 21810065067 -23953516442 -23953516442 -23953516442 132699709220",
       "129494266462 -3250021151 -145569012696 -145569012696 -145569012696 -293030295420",
       "0 0 348110711574 -312911635947 -35199075627 0",
       "0 0 -160337421458 -221304008824 381641430282 0",
       "-85323203708 495422346171 -50822003317 -50822003317 -50822003317 32540416151",
       "-246204721406 -142962592900 -265268474494 -265268474494 -265268474494 288117449856"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "281064518874 122461587023 6470665359 200495018493 9997690955 2094818243",
       "162262680707 -242037463174 15972638274 -67855744028 -258438390175 56893617618",
       "-47476027321 -128401273114 -127931529962 138589775988 130599536548 383612791076",
       "80121442772 255685136217 -264817937713 -255971358244 -108259799162 136515973643",
       "217549926872 -200170369026 -146990804576 -193337796977 336294295970 -133738292592",
       "117419100526 97293885477 439737948431 -247079874192 127408362201 239634530467"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 12 20 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-223494514143 85614320923 85614320923 145275602908 145275602908 -61191149247",
       "0 288295150827 -288295150827 0 0 0",
       "-26096746055 218906056165 218906056165 -189217107930 -189217107930 -190579728350",
       "0 0 0 -420939771952 420939771952 0",
       "-2099803342839 -673391782188 -673391782188 -1046104616509 -1046104616509 817824317539",
       "-377103734331 -1936623876422 -1936623876422 -52786125012 -52786125012 -4292482421869"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 12 21 30",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-35999421541 158682957381 158682957381 130520852824 130520852824 -374339893331",
       "0 345580019847 -345580019847 -28185949817 28185949817 0",
       "-35869188164 272104063727 272104063727 -267550437008 -267550437008 47566404261",
       "0 33947354585 -33947354585 416218986669 -416218986669 0",
       "-93765360070 245916783568 245916783568 293943142815 293943142815 422483753074",
       "15204090394488 1663950173374 1663950173374 712707239664 712707239664 445554764728"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "249920545441 -9052887343 8252041935 -9052887343 8252041935 3663837362",
       "-26830513321 -283629629470 123785534698 -283629629470 123785534698 -129046254425",
       "14429510558 99296955884 -8420953339 99296955884 -8420953339 -455643237924",
       "0 -244301827681 -233105408081 244301827681 233105408081 0",
       "-13205075717 139046493738 341949437226 139046493738 341949437226 47546330147",
       "0 259268643266 -271721724226 -259268643266 271721724226 0"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 22 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "272509773222 -88894291328 -88894291328 -117251439526 -117251439526 48470457319",
       "-200779561414 -7043816891 -7043816891 -189596203925 -189596203925 185705424439",
       "0 -308492637801 308492637801 20224166491 -20224166491 0",
       "-7845349365 133477025627 133477025627 -190281071118 -190281071118 -386892025863",
       "-169920670845 -315409844633 -315409844633 -2163392496 -2163392496 -212057985268",
       "0 -51260982183 51260982183 -781917792097 781917792097 0"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 21 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-4483241228 221776080212 -213338921237 -213338921237 32716926573 209730451444",
       "-7740252565 -271865150563 -186842381219 -186842381219 222338128022 -127483816047",
       "0 0 361586591053 -361586591053 0 0",
       "-34043979180 -457875002890 47909747356 47909747356 -135343721821 602025854482",
       "216433945659 -170256242353 -279580984368 -279580984368 -817652586827 -256571439871",
       "12321366258420 94730332363 691557969973 691557969973 2393290188333 1196784238507"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 23 30 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-20621228195 -217278478632 98020010392 -217278478632 -172310844786 97799277049",
       "-35326617766 -138651737030 -322148932082 -138651737030 20201316571 -265059296931",
       "0 -332542301386 0 332542301386 0 0",
       "60661592127 133243874960 -40526261760 133243874960 -441182370902 -131853255099",
       "105765609931 37592821875 -500421424029 37592821875 -80746223696 548624732723",
       "-7516857093218 730155645148 -496221641571 730155645148 -780512817490 781562194279"
      ]
     },
     {
      "placed": 5,
      "weight": "03 12 20 22 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "286172540370 -81153893574 -81153893574 -101269164089 -101269164089 -30068975959",
       "-168774423586 -50774942249 -50774942249 -222213102541 -222213102541 164596003093",
       "0 312250843922 -312250843922 0 0 0",
       "50906614795 318738283703 318738283703 -157363110529 -157363110529 -176047528637",
       "-223437542111 -181919643637 -181919643637 -85119437531 -85119437531 -571178935154",
       "0 0 0 -594647554975 594647554975 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "332432961399 -2761156477 -2761156477 -2761156477 -9556788506 -3544695745",
       "-7216938103 -247426290902 -247426290902 -247426290902 13424543698 -134819896472",
       "2898723415 76876171623 76876171623 76876171623 184434519219 -405047994281",
       "0 -33024065618 359703812985 -326679747367 0 0",
       "0 396283733337 -169542186907 -226741546429 0 0",
       "-14479366767 26825045111 26825045111 26825045111 -455597022111 -192281335039"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "94884234217 5851883105 5851883105 315189712 -108936259 -108936259",
       "28979317934 -227965490200 -227965490200 -160929186386 141836910725 141836910725",
       "-24380428993 206866591537 206866591537 -181733083436 231876380067 231876380067",
       "-2627672497 28968957270 28968957270 -415045945363 -188628660835 -188628660835",
       "0 374587058953 -374587058953 0 0 0",
       "0 0 0 0 402035791084 -402035791084"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "330607800189 -53063476508 -53063476508 7987209952 7987209952 -161699979393",
       "-27453409664 224010854865 224010854865 -182358827728 -182358827728 -221168719178",
       "0 0 0 -333164121688 333164121688 0",
       "125384227328 -70624357260 -70624357260 -263947465111 -263947465111 276634195919",
       "0 -357040701235 357040701235 0 0 0",
       "-202423857741 -243461791194 -243461791194 -122421101274 -122421101274 -266176003713"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-7161013761 -295548752737 -79171027141 -79171027141 -311261060546 113087978444",
       "66892448201 -142551200036 169968358077 169968358077 -85877887050 -366697817227",
       "0 0 343041443216 -343041443216 0 0",
       "-9247148140 -2034488643 283221319527 283221319527 -43192764670 271771683409",
       "27952949449 -357401387889 -1329241959 -1329241959 360594893213 58355548627",
       "8328483221082 600896228867 -359418539313 -359418539313 -214980590340 1002833007278"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "263157649657 88315362008 284701928 -47153906033 284701928 -16514198513",
       "103608597701 -273308966011 -40755047701 15040104039 -40755047701 145063597614",
       "86273537584 -59667803328 21814446224 442721738160 21814446224 -207680698567",
       "0 0 -366000985906 0 366000985906 0",
       "-26929922699 146614849737 -385069484318 95419451896 -385069484318 69205202330",
       "-16309381944 972330865235 494384490035 1030518972812 494384490035 2014528488052"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 31 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "1256494420 185416144 -54 -20 -596 -20",
       "35719705867 -242058114770 181900088103 -51454152136 203206953752 -51454152136",
       "42698494924 -289351969682 -98656733916 165677200673 -179964026435 165677200673",
       "0 0 0 352883768273 0 -352883768273",
       "22076148323 -149602465744 -109944375276 -291963651368 -231525723905 -291963651368",
       "10122505524 -68595437255 -475289342912 -23435776454 330095899542 -23435776454"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-195886585 -44 -14417162 -14417162 -35234 -35234",
       "0 0 -1343475716 1343475716 0 0",
       "-1993135843 -89220440 13573070147 13573070147 -13363889597 -13363889597",
       "0 0 0 0 -31086623775 31086623775",
       "-32899392324 299990477299 222945319186 222945319186 227886968993 227886968993",
       "-32818932875 -684513709500 222393583567 222393583567 230606986876 230606986876"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "216553037 3629 31950923 27 27 27",
       "14060149720 95651406274 -95306017011 -567667185 -567667185 -567667185",
       "-20567176007 138896786831 139382335662 -168807737968 -168807737968 -168807737968",
       "0 0 0 279323151914 21605720991 -300928872905",
       "0 0 0 -186215434609 335008662727 -148793228118",
       "41381126013 -288316921424 -280434762254 -157941099153 -157941099153 -157941099153"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-157460492501 -1996276400 -1996276400 16548846825 16548846825 -29616674768",
       "48461076034 -236591721242 -236591721242 -47584978524 -47584978524 -278932495523",
       "0 319846732937 -319846732937 0 0 0",
       "0 0 0 -331182836021 331182836021 0",
       "-149065640344 -58811371116 -58811371116 -498093258219 -498093258219 243815979828",
       "-476247719796 -3180719707149 -3180719707149 1612530940762 1612530940762 4762872539400"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 21 34 40 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-50001746892 -181495043583 -181495043537 -181495043537 -181495043583 118205223615",
       "0 -407261464664 -268417619681 268408230296 407270854048 0",
       "12 -344906659225 344898338150 344900506353 -344892185120 -21",
       "0 -268410749016 407263983473 -407268335467 268415101011 0",
       "378278596786 549174661646 549174661621 549174661621 549174661646 3532876927265",
       "-16449420219000 1289208647118 1289208647127 1289208647127 1289208647118 959688315772"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 20 31 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "0 0 -303605509674 303605509674 -303605509674 303605509674",
       "0 0 -342221850481 -342221850481 342221850481 342221850481",
       "0 0 367172329401 -367172329401 -367172329401 367172329401",
       "-22952279466 860041053767 -319359294637 -319359294637 -319359294637 -319359294637",
       "-2948511751404 1451953523783 1030512283851 1030512283851 1030512283851 1030512283851",
       "-3410028187535 -2438304452374 -1580331341987 -1580331341987 -1580331341987 -1580331341987"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 30 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "factor": [
       "-220784969179 -51062706677 120059854590 -114224233063 58089669076 120059854590",
       "-209721995846 -183162257115 -122850715257 257032470215 55121501900 -122850715257",
       "0 0 -324911252926 0 0 324911252926",
       "-285262154336 511028284516 -112928694548 41869764029 -85870029194 -112928694548",
       "84059473343 160361851588 307910852209 458190939062 88632330469 307910852209",
       "1135671480858 1678728292713 -1187813460420 -919774225560 8893431976634 -1187813460420"
      ]
     },
     {
      "placed": 5,
      "weight": "20 21 30 31",
      "basis": [
       "02 13",
       "03 12"
      ],
      "factor": [
       "-222778913759 -222778913759",
       "-951884304990 951884304990"
      ]
     },
     {
      "placed": 2,
      "weight": "",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "00 00",
       "00 11",
       "00 22",
       "01 10",
       "02 20",
       "11 11",
       "11 22",
       "12 21",
       "22 22",
       "22 33",
       "23 32",
       "00 00 00",
       "00 00 11",
       "00 00 22",
       "00 01 10",
       "00 02 20",
       "00 11 11",
       "00 11 22",
       "00 12 21",
       "00 22 22",
       "00 22 33",
       "00 23 32",
       "01 10 11",
       "01 10 22",
       "01 12 20",
       "02 10 21",
       "02 11 20",
       "02 20 22",
       "02 20 33",
       "02 23 30",
       "11 11 11",
       "11 11 22",
       "11 12 21",
       "11 22 22",
       "11 22 33",
       "11 23 32",
       "12 21 22",
       "12 21 33",
       "12 23 31",
       "22 22 22",
       "22 22 33",
       "22 23 32",
       "22 33 44",
       "22 34 43",
       "23 34 42"
      ],
      "minor": [
       0
      ],
      "factor": [
       "2562412 64493 75761 237856 9516 1 1 392997 912651 11178 1 923115 35096 1 2393725 1404 0 0 11845 27524 0 0 19024 0 0 55653 13903 32243 120953 120953 22350 31485 53313 187990 1649 0 32344 0 0 65372 31524 53322 173687 5179 0 82185 0 67825 227358",
       "2417656 83046 98139 175563 12252 -2 4 -1768671 3820752 14478 5 3790776 25906 -10 -5221500 1807 0 0 -56824 107521 0 0 130195 1 0 -139738 -66672 -137490 -254442 -254443 153249 139884 163136 785165 2136 0 126583 1 0 -163920 140176 162413 728201 3823 -1 -172895 0 -121036 -1090484",
       "4021678 1189637 739700 -1335914 175507 26 7 10799291 4286516 109131 -9 -6742226 -197100 -32 -5934151 25893 2 3 578296 147939 3 -1 263114 1 -4 1202102 702363 312876 -1124291 -1124290 256638 225103 2831 -1552558 16101 2 -250811 0 -1 561392 -276658 -730535 1097952 -29082 -1 -763949 -3 -1111249 11308264",
       "1798949 -244079 1287414 -777888 -36006 12 -23 4906343 -12716402 189933 24 11598406 -114769 -18 -2766744 -5311 1 -1 297168 -446184 1 0 51478 -3 0 -457541 306334 120475 -624321 -624320 205157 -603089 -1032316 3037633 28022 3 479592 2 -1 1460073 552453 627937 -3088363 -16935 -2 -424225 -1 -562344 5328953",
       "5889875 -2922500 -3868299 7659937 -431194 -25 -15 17619898 -3988430 -570758 -22 -2979755 1130275 76 -5555572 -63625 -4 -15 -947351 -836609 -1 1 -214736 4 4 -3816616 -1172195 4719567 6248671 6248671 -466963 251892 463154 -2976083 -84215 -7 -1189093 1 4 -4686337 177960 786179 -1720969 166800 -3 4245861 19 -808528 -18716013",
       "180338 -7428151 7968804 -514052 -1095986 -3 -105 1004022 6035528 1175767 115 -6753152 -75883 23 -90603 -161707 -3 -11 -541787 -3992570 1 2 -3554488 -13 2 -3683352 350792 339147 135043 135045 3990834 -3625871 4518238 22763908 173488 12 4513576 6 -4 3596183 3220342 -5175952 -22424026 -11207 6 91776 -9 -109763 -1686505",
       "1802929 7366910 7273611 -14374504 1086983 -45 119 10473132 -4309847 1073232 96 -4285385 -2120998 -310 1064839 160386 2 12 -920189 5417141 0 2 3005524 3 -5 4692296 -1082041 3547718 -15788877 -15788870 2876234 1471489 -10400900 17673201 158362 4 5522021 1 -6 4815365 482350 -9642323 20275881 -312979 -14 -10728356 12 12106331 -17680023",
       "0 -2 0 1 0 0 0 -2 2 0 0 1 0 0 -1 0 0 0 0 -1 0 0 0 0 0 -1 0 0 -37233466 37233469 0 1 1 -3 0 0 0 0 0 1 -1 2 0 0 0 1 0 -2 0",
       "2427592 14640027 17886907 -32168624 2160414 -92 3 614309 1219883 2639665 -133 1270818 -4747121 526 280429 318822 -6 -8 -875651 9811919 -29 14 7389647 -14 41 6491817 -309261 1275678 11779406 11779405 8312447 -12436259 -5507926 -11703665 389542 -52 11227316 -27 22 9363996 -15203845 -3225394 -7724094 -700578 33 8004135 43 -31822956 -10461545",
       "212451 31299842 -27905061 -3363469 4618690 26 -113 -13546 -909801 -4117900 184 1109938 -496455 81 195385 681580 -3 -14 8677844 10427812 3 10 6458594 -35 15 32559043 -8671053 -8788 357524 357530 -4746779 -15348198 9533133 13803464 -607691 19 -8362304 3 -6 -31050535 13052230 -10984902 -14482120 -73293 -16 242996 -25 -1965800 59633",
       "39490 -15522182 18637081 -3109050 -2290373 30 -69 -1096550 981721 2750100 -51 210658 -458725 125 -86230 -337957 -4 10 16816127 -26291367 10 -2 -31027159 -24 15 39502521 -16404304 -573569 2709644 2709643 41992549 24330570 -39886873 -849926 405796 -18 27780877 5 7 -56907405 -28069637 31346996 -5771075 -67705 22 1841101 10 13710123 3636775",
       "1810134 14920990 9305373 -23959447 2201797 -100 60 -4587026 3532186 1373288 -69 4438369 -3535865 557 -1927518 324914 3 11 -4201684 13309810 -30 5 40490249 -20 68 -59301996 5780735 -2255459 17120481 17120481 26213292 -19459917 -19542408 -20306784 202630 -47 -100639 -36 47 -38906676 -6798100 -32936908 -18103553 -521889 24 11632847 -16 74659563 13947486",
       "218704 47614943 -47175348 -406940 7026519 226 -756 47922 -2666748 -6961900 456 3136790 -60014 488 -450254 1036941 6 57 120625626 -91564341 31 52 56991224 -151 44 -44799499 -120388335 -230071 1084036 1084034 -53904444 88947829 56128842 4888956 -1027594 -140 91595789 4 79 39264136 -89933416 -58191457 -7696375 -9001 61 736214 33 3996196 2093241",
       "-2107553486 -2388289721 -2768672678 -1540197925 -1347198308 405783292 1251209606 1473845622 2197910538 -1505242054 1091230238 2072311824 -11125135437 8712818843 1744524421 -380675514 -64311538 -338997975 482672483 -2354949622 82443592 26830102 824169123 188221919 127152493 -4388747235 -50675380 -525824582 -3726051848 -3726051848 974395437 5178313090 -5433328503 -633753491 -303932538 -55748502 -2755997237 108577364 616281057 -3887927614 5310454390 -4581968558 -878037811 -3876111147 8991342 4810196424 970285377 -7091687176 -58252147",
       "-2323609836 -5052153324 5939839218 986996151 1348290488 192512838 -1876786666 1789251396 -236751664 -2402281455 2280138896 3138113005 -2320806847 8379524779 582904310 774982992 -5115754 -246691653 -8152065940 -4751603809 -20068167 -4586768 2113211448 -457320657 46756477 7739974463 8287716827 42010788 1019346128 1019346128 -3129041155 -372602412 13772513237 -2206128595 -1470422013 388536104 7559063748 268856318 330392505 -6317206829 -4500453766 -9099410783 4162429592 -381713801 512653986 -627246399 396817970 2133576791 217453716",
       "3586015489 -2414002822 2143718282 15440813 3782975842 -1321544851 -3066444523 -4138586505 -3664887576 3017227126 -834729493 -2285318467 9469896322 -12707025521 -545654345 1408707601 17817600 -141984609 -3618870436 -9752029637 -120547640 -154101392 8562561193 -368111208 -219957314 235207039 2238927723 2589731320 -2211361419 -2211361419 6879393982 6913028500 -620592150 -648967995 1158404791 157970129 -5326129449 266018341 -646968068 -5281128825 5481449666 -9970119564 2041209248 2416985819 716522023 1988407470 -1086522712 -9030902946 349444992",
       "1471236480 4103526499 2066940984 1398034327 2490025181 1124595630 -5290531005 -1677395610 -2346438582 3196414420 -4944219885 -2952335564 12456795623 21655691931 -536046879 406960593 -132204716 -504012820 2814380669 -2840595015 271606079 116146888 3964015813 -223319147 -626597863 -4389454146 -995246691 -3302258731 308646549 308646549 5680357208 -2648403529 1231650929 5905576910 1680617083 270726838 -5762637840 -736766894 -605684483 -1478122763 -1760877420 5337896856 4811928578 5891043258 340690852 1969352341 -1834694435 -3702217080 450156425",
       "-11959717408 8105322976 6668877508 16032059810 -826813212 170374150 686626138 4664366478 6523811581 -319516652 2550104637 6109666124 -8228236472 -2330751088 3182338076 54357746 -92781334 265266458 -1363369983 -2494513501 13585230 -622671292 7824480575 655677048 -2243422714 3047922991 -3498820700 7746441721 7725678578 7725678578 8635459816 -2040852882 -4855198508 7431354794 1748715827 652137641 -4303934236 838399001 -1584725894 4856771276 -1714942201 -2048499566 6588473784 2854042646 917148227 -4310317516 -2196610332 -1888511742 3495270766",
       "-1838251502 2720326207 2501378759 431296549 -878175873 1850233160 -982810718 3887440020 -627040780 -1119223863 -915914940 -669896049 -10549067173 -13034029698 1289713011 -166517877 703736974 -733446675 4739782881 -2702609616 729783569 -325254031 4777829267 -592696662 -202945629 -8621493842 5527863162 -17731516931 -4342124559 -4342124559 4159875856 -6508487647 12862854667 7966140842 360779135 -236323407 -2232933798 -84442729 1108909100 -8785210758 -6826740448 13153283553 7759375764 -2252693581 1567913236 7381453935 -984923714 -4433254887 -1721159974",
       "-2294059006 -1948006711 -1065976883 -2740631764 608047365 -920931924 3165930990 2463152755 2240426332 -1400399138 727967145 2200421038 1849959185 333445948 1046924867 -833088692 256919134 -74688143 -640886622 691459832 229041038 308826653 -178597365 -2236087596 1996031835 271859673 -466193768 -1676642809 -759204655 -759204655 -1367928264 1398772491 -167388879 -1530592918 -1992230501 -633823736 776420994 -2369533231 809261804 -187220788 1309014615 103768994 -1653164244 -2097257523 1395542989 -238958075 -43647928552 413003712 -571142887",
       "16022895609 3129780458 2376208000 20666355379 2205751120 -708428922 -3276784033 -13744606485 -12956521858 5502118248 -5319346187 -12487932894 -16009969029 952476167 -6044454888 807536669 -874587567 -2518491012 -1534163640 9035677063 -717202667 915164780 -4732571331 -1607314511 2250433905 -3718277528 196521572 -2860865459 -2236584045 -2236584045 -2712342028 -7597126836 -8201579744 -192208041 3106583156 -1064183366 9698834289 -964954896 2302932348 -4296000622 -8664629185 -11377187438 523989036 6840497615 1604791200 -5351725801 -5769925141 -7040651143 1976526393",
       "-5889937220 634791248 96227404 6076898172 -10505561656 773594319 23597620762 5372724964 4910972594 -8959233306 9045254870 4758021757 17066879818 374934112 3983758257 -2854406673 781067653 2266777458 2403385878 4787094943 127544719 -1116922859 1417414058 1436404562 -420964592 -10166413875 5423726534 -9100370066 -5377516560 -5377516560 -1636725359 -3762824762 -5970956478 -3168177979 -5954717307 -1142913586 7031769526 -24393312 5472737635 -11175193061 -4538469723 -4934401690 -3783905635 11950513327 4515681731 -19784654987 4100967699 -13342190159 -1345817280",
       "-651851459 2469521831 -472628853 1579357901 4727754983 -1215796243 -14370116665 893878861 1006910920 -7308093183 17422900227 248791358 1300952415 350861287 696655133 -303164164 1057404333 7002820 1001482152 -3353228492 -729606015 59528447 -866586159 -3495301327 40768500871 -4311400780 -392217294 -1807140122 -1113968675 -1113968675 1728603405 -5115542861 -2573113136 -1901412375 -2531642216 -1334547402 3600398111 4228418149 -24289301523 -445006851 3231840103 2564509711 -810683956 -1266680241 -1585135256 -6841675546 1218196367 -2595828654 -676698547",
       "-3669120491 -1916703848 -2752751063 5665123530 1570830340 1649595020 -854447092 3291088621 3430685329 5446118628 -9181603563 3276713645 5500870987 -853960934 1817584914 616665205 -261097746 968826769 -367576534 3250334920 -1048860571 -49907346 338832189 -2194138062 -23648114303 -1045179676 3298359145 -4044059325 -5328485552 -5328485552 -3416544535 -4592517343 -4990023780 -2240026738 457878614 -1220855301 4696321557 -1197445783 -43215911946 -2401119862 -6812434764 -3946543343 -3348785470 -11383893919 -7854799218 -150889873 -651500507 -3187835005 -599452049",
       "-2151335348 739925328 -5682311256 3257921838 10084415203 650128641 -33613766990 2101978158 2881533966 -10557579396 20511531061 1910313903 5053308775 -1118832090 1562431939 4448244674 122301909 -1726062045 1658770767 -1527544755 -277717513 628649231 -4279006015 -2066675278 -22237768868 -6254849649 -889847745 -235514737 -4084847461 -4084847461 4647806449 -10285237642 -5518400780 -4771448420 -6677604224 -748927787 8310324158 -286913360 13837810526 1499417995 2101367893 1063417952 -2798944046 -9828845711 11345782742 -8149572924 -440182890 -3583660953 -695672776",
       "-7873781138 -4916749742 -4424843711 3680864626 129625010 3254742149 -6872118586 6453617770 7083063096 7034463798 -29436483603 7027348232 3853662575 -1819162281 3215377444 -526904595 380392855 1021729997 -555096040 3707791990 381629752 550097784 3495638457 269344495 14128480359 3769301014 1064978373 628155251 -5442378138 -5442378138 -406290164 -2991718069 -3637614116 -4254088090 2245730860 317432133 1139618134 605775554 2293359155 2007196770 -7179945436 -3259916768 -5805517573 -7417949951 41949374020 360049015 3118522272 391496726 -969334119",
       "6382281457 -6005001532 -2395223905 -4743159039 4206674846 -3581363382 19129366777 -6702170159 -6573152880 79447627 28942016514 -6150115376 27197155 2197938329 -3570428933 -628829222 -1008193261 -4551968455 3172703924 3070942640 -948239485 1682369350 -4196927362 -2504977189 -8840088509 1258569885 -3699369347 2077462730 6365147573 6365147573 228483730 -1199458506 1203075681 9311650444 2207097939 -510947359 -19110872 -469731460 -16029256860 2037862779 2582375395 -1663775258 11570568824 4951010200 37012723010 17969404110 411395792 2525126851 3944428299",
       "2556313028 3446427812 1825151382 11895426212 -6519328688 -1073350733 12724942915 -3023153563 -3195349980 11984061974 14488258128 -2646108290 15846692609 3659056508 -1629972052 1992184582 -241325232 1575150421 -2048945418 1836056429 1272216814 -3689826555 2235796646 4433895054 8830178147 3197751368 -1383316765 -3453144303 -1628118654 -1628118654 3504982294 -5737298018 -2286290676 2756496898 14230925876 2813483696 -3356224226 3306197312 12436036024 1971271609 -11595207812 -6008427334 2030771047 -50235878026 -6262331405 5469874408 847853935 -924327772 984828265",
       "-12709043001 -6426603168 -17745676250 878622013 4600592638 -7444371231 -9982484058 10055149492 10135074542 43033980922 20210887376 10272160722 2826645365 -2329708775 4847140379 -1230306633 699951046 4977332893 -5376068639 11034384198 -594657622 26871573 -2274370914 2016180730 4079572455 820948141 4561847643 -2902747899 -7473840933 -7473840933 -2453817638 1060862278 -3444396084 1660286249 16529168644 -5308641717 5854664997 -329582038 7213051093 266718634 -14056796297 -4373359317 -3160321461 24916397403 -9756563339 16744708211 17181691 -228559350 866399267",
       "591163028 15631151457 -12036640059 1880448935 -49237617114 6430173536 -16614424105 -3563124702 -2159272730 -13575394611 -2662608394 -2711199355 10193053518 -3275562363 -1813951941 -5524682369 1984442231 16283580656 -8905110130 -1629510669 -743682923 4152776516 -4840313047 -7364718398 1609848160 686157588 17112025518 -399778333 5535981912 5535981912 421836686 7862623204 -9913416272 12081151427 -6230363200 -10610613094 16385374689 -10278500791 -795652005 5187294134 -139234124 -6173103648 8091786809 1597639248 360797832 25339056291 -1423997013 19661667 4598469637",
       "3558706468 20224002373 16029299407 -10007584519 -26394523400 837115850 -14528907410 -406391822 -2582084430 27492184111 11177000605 -930135858 -8195959290 1321193562 -67510879 -9579678883 1072047948 260208086 -6397586811 -2755610325 1132198342 1001948020 -13614204293 1078422174 -7051452951 -9501191378 -3198447893 -329976754 5203743289 5203743289 -10902892816 22171954781 14414352819 -4432538270 11245123584 -2844457670 -19664511171 -1436083309 -7809741592 -13743053696 2063999378 3219397091 -7460783540 -4934787464 16126975067 -31688011718 -2152353835 -1084442134 -3744269224",
       "1384808434 -40821537138 5135862922 -919378044 -29026116408 12399506345 -16768425034 -1619469886 -3107500013 -2898629260 5311139731 -273787845 223828696 -241770274 -60622782 -1137577163 50920425 261760562 25936991917 38707344796 -659185292 -85085102 22312530384 -11270582573 -268057337 10639248347 -19437966969 1690045634 1212741869 1212741869 10995047872 1559218817 11774263021 -262874048 1471777828 10118536081 -8533443459 8277352390 -1917129484 -4621153954 -307179785 -7429451811 5627325370 1788296383 -5298089987 -5684107315 -1081645273 -4231556611 2179953046",
       "-3416553563 6260837026 32725365658 7116981794 -1846197191 -8429270496 -1249738729 4406312806 4309334890 -6810481652 3455777514 5683245873 4900354809 -2434069411 633102255 4063524592 1141288530 18487868047 11138512142 -11799920748 306530991 6081642371 -17769471775 -41374293601 54135531 6082178913 -14730301757 -7809365996 -10477810193 -10477810193 -22004842910 -16549484072 -7152027361 -11315412040 -558026400 12121059040 -27790411923 -8113858280 4264852730 -690825015 -6671520871 -16462869569 -4796048016 8574394956 -1018068981 20797774317 2563266652 6735419460 -4270893297",
       "-170266608 1827610885 -10486919421 -4853952153 12458178393 -3356535566 7333734735 -1590165567 -1335767434 7722074726 -7949330582 -2178775124 -2329034261 1754962052 398671387 -5562994846 -3686550970 42353152582 -7779217619 1581343735 -135114646 -7154394282 -527781048 -46552351035 -5029230291 -10348282666 1319848228 5491140776 7214934689 7214934689 3654024877 4212316567 3766948065 6657989127 6888782170 -939000915 18550054531 53380524424 4183543437 -5400935848 12082142937 9479927336 7390710820 -6134371842 1372391096 -9726476155 -340913433 -5344421468 3718912210",
       "-954556559 562806685 -11048549269 -2745826085 8696767385 -4235077421 681429138 -1162926539 -81947150 1659892512 428721348 -1349572829 -1434850655 -919882236 972331473 -7573908791 -2561999599 18129488432 -9089392049 6281765313 1686831969 10655464915 4730260040 -10183656385 2954016900 -8797188561 4199788789 9045732387 3065347311 3065347311 1901387601 7391759890 1719921599 7119333521 8600591363 70471791183 14577978843 -45348003053 -1292379901 -5916369655 2398852422 10310504237 2504473205 -4248910296 379024478 -7993393021 2386030897 -6007053457 3405208076",
       "4023268696 -6638454799 5074525776 2865132431 25105467052 12533228800 -234681398 -1747342519 -3621949916 -13239190523 5257676989 -1832063014 -4501569422 1446734859 -1530934248 -23953547576 -6118253157 69321597774 4992835113 10782982987 384168759 18897653778 201554819 30486270754 -157668286 4267818200 -3356291475 -6213452037 -613112429 -613112429 10182322478 8555628794 6490445778 -2033402839 3728846408 -31060190451 -14417710593 -22532537317 -1979985042 3193313307 -8295905136 -5639340453 -3637507585 -2460811756 2192161550 -4142290925 380867102 1347418858 -1995484639",
       "-5166078705 1983191486 17227428163 1000333010 -6525993364 -37455288881 -13215127056 1409305561 1441462791 -2761375654 -7761599234 2468159556 7885880691 -3994236331 1367708425 2821211121 -1423093567 19542362170 3108391288 10088081106 -6434017604 -6307979194 -17843504779 57681150980 -773831952 -9827223220 -13240307544 -1324559074 2769626972 2769626972 -18294727847 -2884051823 -1542448565 6828821369 -17293746123 33276815710 3735705495 37858856442 -2999050189 -13531669298 7111939149 -8500204826 12588808892 2225799222 1179338953 17249624826 -4923244714 -5155583672 5011348310",
       "7225178492 3247334429 -13936624041 -135364141 -11608375136 25754465310 5531548841 -2529581112 -2288672434 8344509769 8389807907 -2458857396 -6002489037 2194449253 -2360878048 -16925677685 565159803 -4172480031 -1360168024 -23317428867 -2588959261 68684347890 4069628053 10121527287 -3598247703 9702446166 10767912496 -1172215921 -7684906283 -7684906283 12238959153 -13140441214 -2804744822 -8970393359 -13981633178 28914748308 -11940662231 39466058225 -1356019241 14363733431 -13891567165 -1651438689 -9617479440 6006587547 -473961365 -2340092619 -4184565432 6841916571 -5507557110",
       "-5045848019 14188883121 -1039260431 5780991725 16143225648 -41344507463 -6674690712 3334468209 1264213570 -44924653648 -6330304593 4507256412 9667587361 -1303776182 1690374559 -39112979268 897662725 -33674504345 -7300655114 35155711222 -2167804438 21922848622 -18031765598 -14497970901 -1919777170 -5198742136 10188628153 -1755648885 -4227212965 -4227212965 20410730753 39193158675 12274232449 4718680012 34488993272 -973537470 -11569943621 15524626028 -81633516 3033679809 -25021721151 -9703288098 -9630954089 -141834163 -3021282341 8944683973 1806402048 -1034520211 8886997",
       "2631350903 10278804619 -7363516851 1058511977 14215831801 58932541316 -2494037682 -1465661488 -1901008427 -3516980376 6846687937 831804755 930702966 -2663514732 -1555815828 -37885589722 9662879366 -1752419086 150036264 1840203138 698413925 -71223442323 -23943945642 4218358344 53895159 1390207116 13012398567 -2614115114 -1774588399 -1774588399 11117919118 11672589231 336367840 377346532 -19941904256 31555245564 -20235964090 15256703370 -1491263363 9661178689 -23265753491 -18183469224 -5200599613 7756343741 -50707626 9793304186 -3114854223 4270363180 -1876430703",
       "-11539180513 980078465 19739326276 -4024704842 21235792318 74849020699 -5964435907 5609248457 6624260072 -17592229407 -4510132123 5313984966 14953133327 -9667943429 3238322757 22061683391 14839672650 -13034537118 -1956740576 11283755703 1705771223 29338543059 -16649210397 12016850320 2789313866 -12263881547 -6899758958 -8534949332 14164407467 14164407467 -40480221697 9645453086 -15413100536 13673796490 61068484305 1645921725 16333749281 11210111065 4025398232 -19739641211 19638422815 -6533707472 14052376788 2911163447 -4316124701 10317200681 -2071417699 -7206197038 6962229009",
       "6319776362 -19031042399 -4754079214 -11089198857 -22479560699 -17157804676 -4996517799 -4951538867 231658556 -18428497492 -1861525258 -2531319037 -6965481677 745742016 -795013601 -68330849795 8681962266 1496369595 17948127811 -45091913684 -193461385 -27672532316 16750794678 16748491128 -8258265209 5185960485 6003020394 25110047677 -7728357652 -7728357652 -16714374517 -55063149331 -10015580248 -11393141251 75205063901 289480273 8110877942 2830412047 -1112724422 -2184542008 10084666217 8708511990 4378822532 9646085528 460048574 -7081237549 -5460866216 1164760070 -1701573726",
       "-7994923184 17873475 29206610109 13170351495 21619585577 2683236629 -2961791434 928242769 2472534402 35564061982 -2874258676 113688440 12274976037 -3292176993 1364923571 -88011105503 29496980633 -25117254634 10397357617 13608961647 8770347740 22591177360 15164458242 -13888854680 2905150900 -1282422648 -8702479105 1790918762 7109035398 7109035398 -28764964590 1199325414 -8674495100 7484165662 -55294649846 -17738261485 25780084778 -12593089132 9985648827 -15254346582 32470109897 7310969574 12677112530 -18815853305 -5821813879 15844767811 7051537517 -5209156851 5774616816",
       "1135076419 12283200390 5674311701 13925843324 -10182362963 5079339543 7809208781 10342443718 -2357560470 4386466363 -2117513980 740245455 256781035 5662171728 -1685903181 -13754529472 29737645415 96043708 -44585504988 -2735082991 -111860385970 -9120362145 1997242395 1225975863 -5049334659 14931980402 -60507572624 -70375352264 -5991163951 -5991163951 41546844249 -17964621 15690720202 -30226183278 18310898576 8744163712 29911137933 -6790521389 -1287522091 24210037079 48550273329 -5302751565 -6593130817 7431761434 3862926826 5083719422 3920635161 11282134706 -7205089992",
       "2187420314 11602466821 21348018666 15045101415 -7564436501 20022954654 -5326405764 3813711212 748029585 -9577122025 12105096083 -4433943070 5796274250 695699483 -1431745747 -28370296841 -148184932097 -12979862576 -54123334212 4582453663 49161240280 -13603965235 40222686657 4593886909 -3079456563 14790000713 -42552559200 -31147557849 -15587450576 -15587450576 -18629637828 12739519661 -10371785351 -10057409695 5183564472 6512892659 18662794568 11702639067 -1845913348 2922602479 15249079466 24745621327 -21135654262 10651503235 4591853621 20884137602 1851294561 7051559298 -2749828845",
       "-3602880674 5139329260 -13944947678 3403202477 -14796711535 -6373201526 10037758456 9477680190 -2588242216 9364661959 -15225959416 8722981837 694754921 221372081 837252561 -819804249 55533067173 1408349112 -17007358571 -5668422432 163801049811 5103612153 -55917574482 8352633544 -2201969798 -4075443944 -57268738664 -45166935562 388121847 388121847 75411800885 -25805149879 36602281125 -32589403862 16501682889 5804087841 27929045188 -6047207802 -9613884841 23261884088 48053734758 -40052379582 18546515558 9128014652 -2762388055 -1245137142 2190526020 3857194412 -1793993205",
       "-21777652898 5525168861 -8859737051 -10941796350 -1889054066 22906626738 12004099904 6613358282 5772496810 35723057587 -29188255270 22263566571 11682133681 -13009454073 9020179747 -20675340613 -133592845916 -25313629477 80071087501 -5874889485 -60476581046 23223060187 -113261352474 -7361227494 14334180386 -42320499075 14899638038 49029882049 8782576738 8782576738 64867138487 -49368236467 54728454256 -15212341260 -2204509706 -16078730575 17877043771 -28475958133 4617913121 -9135176695 39555163464 -57029271733 52967613850 -13147612876 -16249416089 -2450977672 -1980404812 -14204512428 7277313721",
       "-1522787227 48990453314 38757077878 23894605680 -27119481047 60976895771 30220488435 -21016124368 -2083642356 -21645735444 12857380870 312667631 7983289571 -3276779722 9251975267 21086557278 57561517836 10133114079 -89516231285 40924670672 -11808001628 5393532668 -4108980507 12381418755 1716212945 -63694725556 -99797830608 226565168368 -109347111273 -109347111273 34808965668 -28593045909 98261424604 -32731272538 -14423620152 -28566699669 28763571374 1570550310 -9005586520 -52355473548 -30472515600 82022141751 -27852773963 11092839666 -198240939 71756160279 -7502041881 -20629282572 20018168088",
       "40092601657 1135332232691 1209172329121 1008651974581 50162216745 48539699037 156891515727 -27740064744 -58672235678 327284995870 381335187880 -75963677573 -15257035975 257745958686 -73430245819 548313743816 131762724644 324130561051 2108563656995 521721055042 285046499568 -252815804409 620902724776 282123429072 -141816124632 550682414157 1959050529746 167094883700 -570818801078 -570818801078 470316182931 909098420028 376720364928 -1048518543300 585232639551 435116391565 988552967308 303974641542 -110897784091 533979914947 1525445062526 493901962359 -878929255208 186715440006 291893316087 599849929734 -106521296096 487181348086 -496423430406"
      ]
     },
     {
      "placed": 2,
      "weight": "00",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "00 00",
       "00 11",
       "00 22",
       "01 10",
       "02 20",
       "11 11",
       "11 22",
       "12 21",
       "22 22",
       "22 33",
       "23 32",
       "00 00 00",
       "00 00 11",
       "00 00 22",
       "00 01 10",
       "00 02 20",
       "00 11 11",
       "00 11 22",
       "00 12 21",
       "00 22 22",
       "00 22 33",
       "00 23 32",
       "01 10 11",
       "01 10 22",
       "01 12 20",
       "02 10 21",
       "02 11 20",
       "02 20 22",
       "02 20 33",
       "02 23 30",
       "11 11 11",
       "11 11 22",
       "11 12 21",
       "11 22 22",
       "11 22 33",
       "11 23 32",
       "12 21 22",
       "12 21 33",
       "12 23 31",
       "22 22 22",
       "22 22 33",
       "22 23 32",
       "22 33 44",
       "22 34 43",
       "23 34 42"
      ],
      "minor": [
       0
      ],
      "factor": [
       "16005592 2361561 66 156 348456 6 14 2962105 6808223 3 -1 4754331 8 -2 13745685 51415 0 1 437041 1004517 1 0 701487 1 0 2028147 47 0 2 2 -1 108 0 -2 0 -1 0 -1 1 88 1 62 2957011 0 0 1 1 79 3859560",
       "12069717 1780779 -270 475 262774 -34 31 -11197616 18565569 -10 -5 21804303 25 -24 -26073148 38777 0 -7 -1652109 2739182 -6 6 3217164 19 3 -3847006 -205 -15 -32 -32 -1 322 -12 40 -1 4 5 10 3 -357 -3 275 8063397 1 -15 -15 10 71 -14590040",
       "17903786 2641505 1123 -724 389703 94 -9 41240343 -30310817 23 13 31882158 -26 67 -37753199 57483 -2 15 6084685 -4472253 13 -31 4704276 -51 10 -5570930 740 39 30 30 8 -403 44 -61 7 -13 25 -38 7 1332 17 281 -13164873 1 36 -7 -64 -1389 53734837",
       "-1526349587 3122982433 -588541087 -2428361417 657469222 -27605961 -163741477 -3633284971 -6665291680 -14564001 20658227 6593913447 -123062638 23651081 3154962743 160159263 1070399 -8544290 -32616954 1044979549 -18599553 5070665 1831623226 -38952143 18098853 1877398299 -328562790 -27742436 137700042 137700042 -28719678 -1458935871 -74623549 309620591 5923799 6550723 24285717 14565208 -30691507 -700120871 12437440 -959130713 147284117 -9798489 1357838 70100101 -16919452 -974985023 -2155891386",
       "-419791772 -10742113422 2359624342 9083759273 -2138956523 265568287 711724051 -2249812634 -4281302404 63018197 15359776 7057423257 53987019 -257568613 4649652569 -500893277 32085801 80306027 -1685838320 -4692089859 78224625 -17336284 -2381908349 168177587 -49785188 -8788401375 1653175362 -227623770 74712514 74712514 -307424447 5408924220 -595273104 293007115 -40924093 -22179588 -27987543 -14158578 251258107 3486419779 22712326 3058937513 819473386 -146712531 -62730892 69176361 225352708 4307946425 -1626262112",
       "1674095279 -412432242 7464009635 -8539539317 -340513449 987180163 -969998697 7063822531 -2481697443 466047842 -19936635 -2283317703 -445996837 393067266 713585237 -62054127 115214925 54235144 -4944052433 5246388413 79555809 1621822 4163573953 -92329102 -123699392 -10491917299 5386905104 156473231 -223201883 -223201883 -120012798 -5183721131 -11092775 -187437711 23977578 24576022 -93697245 58632570 -21028764 11312755833 -180690373 -3917920224 2449520057 24614530 -101603370 140706334 110353245 -2540121348 -5356437118",
       "1178978355 -10227993982 10269150292 -3029041710 -1205364124 -684979053 829161676 -5028586501 397137115 -987321443 -154115308 2919431097 919273523 21470570190 -1603902591 -748306213 28777242 108653385 -4276011591 -1853599998 -184024247 26979791 -10039183182 203608225 149186974 15745845221 4228022204 -1002856556 1456780669 1456780669 379890058 886001942 1326356232 -894839728 -170449674 510806783 1452938302 470126538 179836586 10661273211 216887391 12883701694 -2872202894 695136164 -300479463 -989649549 -1881280603 -24878504543 3480082800",
       "641888891 2826661484 -3244305402 -5870266508 743223127 -825942976 -823766659 -5238967920 1072588681 237259889 582484060 -2053588749 -145021695 38906176357 856454600 -623108006 542350335 249007228 2454021641 -1015408606 242688030 26165601 5856278024 -853571447 -953887221 -9836662641 -2383347477 -1078283259 38413260 38413260 744599906 101059361 -223318216 -3384803275 862475744 -876355471 645821975 1247306130 -1068432438 -4757024554 46272275 -6101578226 -2912599933 1072259069 1654740346 -921108633 1002992924 19005650537 3480586914",
       "-12111357994 -5804474532 2603307936 -27981445578 -869794567 476263480 6953991233 -14383651619 14671967978 -1882061756 -6544420433 9124721597 10301114619 -11938861923 5209732958 394370083 -592973480 -407136681 1988595385 475176479 298367167 849852425 -8032835993 -3682370365 -3606085438 -8403731737 -117864563 -1730970270 1676954090 1676954090 -153176852 2305606492 2518992105 -14373161095 -915720161 -1107019637 1776820289 -1754711888 265003192 4338083861 3294614767 4082615331 -6717374494 -562185671 2227430628 -1789036660 6210855753 6253228514 19888512081",
       "959328366 -282197850 501924945 4859623851 2085119216 -671632895 -40239558 2894300479 -1431935230 -308523729 -361578275 -851745020 9147985380 3020904447 314883260 -568400257 -449000439 -550417276 -55956123 -18083316 50086821 -172304022 909451898 -1512662791 5687702605 -4565147187 -642186431 -137629569 664910523 664910523 110693904 280387002 3452206604 794855751 348026501 -835328212 -1693125637 1180867998 -1681928024 -8946118145 -764547598 -3520463265 1643395389 1537473979 -942112300 2786449486 55770857390 -11766532738 -2768109027",
       "6986814511 -13969481245 1549091792 -26329059334 -3881545645 2430251650 -9560928061 993328293 -3016023093 2707982104 4537710957 -1315195075 -11716614248 -4723865280 -3653266754 -442533695 369916838 2664906657 -3994036926 -19128549826 -14668083 123835277 -2947981956 1982580890 11195624272 18827473092 3549019765 802808465 2511912336 2511912336 3589504405 7055984100 6902868759 28915161577 -467819908 -59725272 -307641607 55128831 -8340910271 4875592444 -3803923954 -47274323 -15648560 1259533458 4210508912 7307617162 8317094331 21086225458 -4796134795",
       "3695418908 -8521153155 -11309561905 -20131378564 -1401409706 578547948 -142285146 1732240439 -2947214215 2772608478 -2151747166 -2911015256 -2220759577 2233788113 2072876418 281669479 941017647 30580918 3146065606 -3853418228 -295281008 -520302235 -3400523335 -1800799396 20608257146 -25611495976 -3336854203 277618828 848253597 848253597 -1179707868 8550702991 -5656004933 13333878057 641022942 1329459668 -2782791077 -1260940168 13030560990 -30119155050 -230212498 6742709003 8361662424 -2047688997 -5648611158 -5668873626 -11312743736 -23159821408 -1596653522",
       "15780761005 -2990879813 -4795958541 -13652934352 3218405237 -2288571958 -5541597729 -5172158143 -17235779550 862311793 5218989530 -12568881518 -1781632398 -2596490213 -6379747800 2937834999 622435753 1632278766 -689774128 -6031871612 -1262956110 -49603912 -5047108828 -3693595912 -44821832562 -1877320524 -76871915 1310566324 -3185651158 -3185651158 -1355037864 16527573028 -6841224468 -12465436805 1561579195 -632464626 -357229773 1764333217 -7056015486 -7231811782 -933221612 7109661261 20055009946 1969468513 -2463043032 3768930220 3399087965 -2594960065 -3178306027",
       "-9415193675 -5707957555 7620663732 6096015537 4821076982 14207496 -10333779875 -2731737357 10464815326 206468126 -5304178571 5331768231 -1835231704 1042358425 3894621167 4406759020 -68551211 -686196684 10173633 -1588653367 740247195 347331009 5551142361 3600130559 -33965009115 -5551769066 1474564228 -815595543 10455956551 10455956551 5395420248 -7633487942 22075353848 30665771457 -661799872 -530869630 1770407174 -1150065977 20181792496 -8387728778 1073636518 -17668161050 -2168140310 1796810339 10321994549 -6968249346 -1707198384 -9525181480 9224107050",
       "-7853196949 -930566361 1618067882 2860120734 -2445094474 -179830927 1491850989 944305709 7284119827 -2973080390 -5550378042 4549386358 -20013899787 642008893 4169907344 2588976586 53405351 2373006135 3635401105 7723566028 1699925015 -596229862 1690100587 4059883988 -5793592520 -11998584728 -2732579440 -2477126875 4035422772 4035422772 -551008444 -6760933620 363112537 10345009129 -875430796 -356247952 -925888565 -987263326 -60192652810 -9846648553 1121281744 5041981654 -2235611619 -4753532299 2447917803 -7196504844 -1615323021 -10354472179 4583331467",
       "-7775102924 -1878730244 -3286849649 1444608773 2178460488 1671599372 46250529060 4514387439 -2168675233 3518414021 -3812338557 -627397532 19532250763 5942791064 -1290909817 -358015851 -1015021639 -7122336407 156090708 12525221531 -1706708876 -658703001 -303929237 -6924703246 -2513086277 6470491803 351016969 528339193 6746816237 6746816237 825574474 1361266138 -201359103 23282903093 -935047850 -1649804006 768086913 -994350407 -4379148199 3982720510 -2877682254 -573678467 32776640207 -7363485581 -8486137616 18312438958 -3464138027 6280542899 7197352382",
       "-15576651769 -3875791128 -11485940126 -9080347452 -5265898224 -105290572 6403152009 32905674284 14673671215 6248165745 5245310685 17859045308 1310799399 5629599403 8673034219 -796719994 1100201837 1344238379 4668919069 -588068419 220274877 1578196396 -2050637717 8727800152 -20775417498 713208141 -6617971170 4961063573 -9177790265 -9177790265 196479003 -8699204482 -12557737763 3209721176 1367963767 2766123560 -1690903319 5242011242 6758870460 -6956049536 -3263566960 22615922769 -20338568557 899614999 4233299184 23003373481 2276782837 1489476672 -21367193661",
       "6028660114 10855871017 -384251180 -1815815445 -9993490261 1678347810 7057214300 -582623831 817240444 1380296015 2555371548 -2077333795 33566930110 -1503411791 -970475353 -2368488757 483503015 -2951374188 -4088447309 -12488775872 902504185 2918233741 3365702423 4473744294 -8963689946 1220670648 4498888617 -4163383522 9807971848 9807971848 -3438436147 9945841226 -37972717451 18982567834 -595792312 -1167342681 -5599772122 453112501 -7352851465 6134561994 -5390077561 -6349957361 -21238906484 4717393648 -995849743 -34184200123 -253433424 -954799721 -6956595024",
       "28307962 19068053071 -19553904977 -2635801277 271669762 -2009387321 14010072733 8120049691 -617939812 -507798822 5310868882 -1677245410 10165560173 785857455 1356401776 -2417241192 -817366621 -6164258230 -1812822386 -25251198949 -145029468 581514472 13826542656 785119589 -816021336 -7962302083 -4433443771 261178411 -2352148673 -2352148673 -1207414131 9911622722 50049472103 -3064136889 73408217 4406238225 -2875485461 2483583550 -5636250693 15207064962 -1385311160 21968865223 -1705559090 806302477 -3052648728 -21461946987 -2483598492 -4558895864 -9928835442",
       "6885546712 5056531458 8437350968 -1793832165 -1559142679 -2149833223 49684676556 -3576597025 -1678677654 749371978 -8390360939 -3316155083 -48668460909 -2429685423 -1633622664 -2294364939 -1211481242 -4131511375 -5028733182 -15910129478 847391338 6338447905 1136472894 -2900242749 -4280320161 402504703 2398584963 857315594 -853970973 -853970973 -1595891255 -931936521 -10273622913 -6893702870 994164113 -261358688 -588945468 1605232854 14768969076 -3014764462 -1073544039 -7947218824 -10732001099 7203566491 18399651358 -13189504265 9055876521 -2696522131 -3353152071",
       "210201579 18998450572 -4162296557 5081780196 -4648448241 1391806108 -5798003551 -10808500061 -2499761235 -1947533018 12583110973 -6107778497 7865145592 -1085757817 -1108624657 -1093999026 295565774 -394985893 2681913571 3844180393 -479287593 -5378617679 1499389550 -5544989769 7168572513 -12432873081 1393428192 -4066311710 -2881199153 -2881199153 -1123806842 4388577109 -7744608207 12467642461 -995085948 757036851 -1978570440 -2835754679 -638847071 9405181248 4220084099 19993784623 9606744192 18956176414 65224942082 16848791835 -863989541 -5488574246 9710436327",
       "8399544796 -22355320374 -4642266340 -2614152585 10385784530 -5378401581 12775162481 -1697240818 697531297 -7311019511 12503758420 -1178569201 22223858001 -1906013133 262162439 -592150724 -557535098 -820416850 -5334756682 -26476507036 1235350649 2963734431 15143801788 5714528322 4090287897 1801112609 -100953465 5347084385 640710731 640710730 -6727442097 119639420 7582689397 -18683920373 -1666895963 1569318701 -5434532090 2027976678 -17068241593 -9611899673 1200134756 -42435582550 -15589042121 -2994089894 17631822575 31224787851 -14424417837 -19429085973 -5752666761",
       "-2535146182 31322735634 5547172592 4594849582 5638959182 -1722892681 -8623837314 -12108139893 6046522263 -5653663407 -36339686340 -4761135664 -7394745101 80616599 743874082 717355962 371607962 6220519787 1526417413 -36324802168 962148186 -1726446180 14407620210 10006065206 -489250991 -13970504722 222181537 -3114938863 7332004044 7332004043 2911734495 5948960491 -15497094848 8101471180 -1067816504 416644462 577385235 743479114 1719514247 15773211075 523866988 8539131829 -2703042103 5193759429 -26023652951 40964631182 -278032441 -9924098314 8745551794",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 64881325023 -64881325023 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "-1029397458 991731932 20030668292 -219960664 15880615715 5015332277 -8069244313 14117477377 -3244628824 12013881628 -56717752926 1103897568 15858568734 2042210140 -648327309 492597033 1800620115 -11422090888 -10334048270 -7393933535 230788670 -1069179534 5708141683 -4832666092 3004698927 10988380407 7966759493 2120276876 -10541055305 -10541055305 10584293562 10381412988 957357712 -9062369961 2495927375 -5735642080 2280740168 6595876795 -3609752707 -17651405358 -8349931440 7278488491 6670214240 -38922833720 31892590076 -10802977907 -3714614629 7175233074 -10768461925",
       "-8112571431 -5165776848 9241645088 -74365481 20237678412 9723191311 -5810642627 7869944856 3960393549 4436481144 -6865900139 6253796403 5123131790 42314721 2212579504 6675290633 2814750721 -53047181036 302633157 -16223310279 -2258697567 -8579561332 -7314852886 -9091221718 3718257821 2538956592 4926596705 6766341692 -10827693216 -10827693216 11038607365 -15490378075 -3727966760 -3984708073 -3875897688 -5292489603 3290992117 6485398925 -10445050149 -9732269970 -4092435370 -3571800194 13946225340 63827412404 -9397421191 -7174185073 -5497642269 2434467348 -223171727",
       "-9119624835 -6136830538 3899909026 1637128149 40590707665 2470671096 -3752007077 223061283 6884179963 -4110697539 31962288002 472953168 -3118945411 -1097974684 1869745275 -270497845 -2016980036 4281740877 -5119275845 -27712365213 -1110265667 -96083712 24025058011 -12026616216 2120525072 943815284 3030943979 33022954875 13800502601 13800502601 8615367402 -30537609497 -22797291067 -4064826410 -189594275 2049667765 161294165 -2918658262 3147927263 -518347290 25230094509 24548485498 17037885892 -25495877156 1142320956 -14122215949 4157340285 4249522870 8232832848",
       "14792883373 -3619635525 41540776446 -93998794 -25485960523 -4325904434 7420019114 -11645415228 -8970684066 -3957212527 18429910 -11843986420 11274001420 -5847231984 -4048974367 -1354031247 2331930260 -13434480287 -14066071872 17281788788 6391704022 6127472640 32297802264 13741107511 -1045471311 3455121448 8184178390 16380504697 13503547100 13503547100 -20425558302 -5542899635 15588180738 -2678834772 3823265336 -939852437 -16443308352 110804551 2152571435 -35751000443 13147360937 34981186971 -17494419886 14780733220 -7461827829 12943893319 -3383517276 14775103621 -228841052",
       "2110140164 18827698054 39842827976 3157206942 13310647893 17107577698 9980734386 -10487252293 1599164939 15534223715 33549716595 -1078999959 8290296533 -1918135238 -224384278 -8213931493 -2723828058 9028495124 -1621645086 -18599851855 1188995616 -5585367005 -12636505219 -8537432387 -4399545457 -8453449012 13360358982 -46528726524 -31053566649 -31053566649 5221014983 -14497635903 6177759480 11319135228 -1468877013 2859195626 -7694540720 -25611233990 -2647414694 -20325282338 -9054765901 3869973968 -8728623675 -16113069070 -13062459406 6567589833 -3165882750 2724769756 4443466717",
       "11678617021 -15204182883 -15506305105 1969381712 -28595432717 -671787543 8421727396 -4217370526 -10665505495 260427660 -28625249204 -6191260000 19443181633 -1525927715 -3960514724 -5869009455 -1901146600 50679805893 5193531005 -22873039666 -2990726833 1508876598 -7825958560 13704459619 -1590738064 1948379291 7705166634 -9130731543 -7835126800 -7835126800 5814181874 -63620089764 3647109218 -4394437451 -2342790686 -16371003672 9019455739 7251805613 -1186247188 -7661760602 14227390011 5531314064 19287692925 21065106050 4997018089 -12133664573 -1334978364 4976101477 -1697886489",
       "-8708330798 31915092986 21246279133 497146526 -4092006372 -534159276 -2306370395 3014760514 2012004184 5622450495 10112386126 7387094091 2320578604 5243501719 1013846817 132177434 -2574212969 8579300139 139337282 -16328529102 -4177603213 -2927368007 -54791219883 33622131807 3043080575 -9235061949 6559269338 56660252178 2597856623 2597856623 -39313791951 -5356782721 8326830393 -2694443244 -1103485925 -6278408162 -17863601134 5866930145 -1499054240 -5470346587 -28381181155 -13454331371 18244708619 -7506756396 4898966308 -2407725056 -1740043024 4265741193 3446877933",
       "8392016736 -1470038738 -12636051610 -3557543937 -3269761052 8307276197 5433174971 -9671262644 -7490542605 -4970761556 9970888278 -6309930279 -1948155718 -164426550 -3101411143 14410094432 4808753255 -46013917374 4891156502 2396529669 1028776003 648692409 -8820326896 91356440816 1505298453 -4773026668 1952930293 -14354295155 -2331194254 -2331194254 36002552049 -7101585130 -4399150656 -4385247119 -252061283 -8816523694 5980246100 -13995042658 4703764706 6204409686 22929218971 2061152723 6546554199 -24623968494 5042109840 -609945604 6059061667 470957849 3573385126",
       "2109164853 -12435536236 -7868497733 -2258062365 27029157882 3978733422 5716298591 -1173198943 97949314 12772012098 -12260526573 -2507312734 519072811 452166686 -840934540 13389019973 -1800842723 5830387161 -1242684110 3867148903 -2430699463 -54579004175 15679648874 24932444831 -863230712 5042767604 4782455630 -4865703726 -8828483697 -8828483697 -72414149085 3163228928 -3798678642 7520933135 2065871119 27755398240 57038982014 -26977586386 1493726678 2167009639 9897645249 3520203664 -4424999990 7024343608 1066564574 -8362534470 5019987460 2949291583 79341413",
       "3030670037 -1537957377 892069711 811062724 -487694562 5990257662 -9632065904 -2357802623 -1522754803 -3917253941 11743815421 -3459587704 -726345712 -2903565132 -553400794 -8878228078 9074890029 -25968497505 12766183352 -9030162468 1483993332 69066237163 5021847738 -5722721772 1468338682 -5461396299 -9008310242 -20052473572 10688948313 10688948313 -37544942934 -18243317969 -870134452 -1124076543 -2876022910 -38596815623 63603941222 5420151869 1384265539 247730667 -40008807532 11292179933 3595367358 -13286653350 3871066342 5839265303 371964467 -1821179745 -628954244",
       "4081834224 -11130918502 -25654782788 -445249172 28949080139 -5963358970 -5379995161 945873601 -1002315272 -1773496791 -15627462665 -208646802 -8216307625 3087542073 -981014397 7058886101 322629827 -15061973205 3105765801 4527715102 -5883557716 -2101655677 -5723512618 -7905073411 -3244511036 3079677809 5166729054 -23702380612 -829563665 -829563665 -50927852165 -9642346287 361617013 7604183861 -9993732159 -70457830758 -68675429354 -23147302779 4879079721 14961117567 21735050361 5559430983 -8008458926 -5794996254 -244116445 853485072 1664647785 2338845730 -4003578278",
       "-14714253796 15372714370 21335495474 -2360487984 18492701397 11983923305 1965606919 19189927441 6065801153 8556321060 16989425199 8227630882 -1885144503 -661880247 2767703865 291082923 -4394815240 21246244286 -10180044728 -1087116103 499812849 843853465 -9838941374 17622231423 7191615225 4203069024 2407671040 -41786900919 12778086567 12778086567 -15273646944 30413437132 2577701227 -5748556581 -1523431929 -20772697996 11952205083 80948925305 -313454846 -11611707300 54824152842 -6396386065 13258456453 10548135246 418649265 -2278598663 -3957718704 2845719033 -4623092472",
       "-1581538014 3708529339 -8031921684 499449843 -14502131053 5749271775 -13364014055 9903764424 -2047748105 2630133238 -15743183842 3305234615 -755322737 4272941837 -904273890 -7037484257 4139525093 -30925032160 1061415477 -15736135957 -4488619233 42550895735 -27821138433 -12760007855 -2571941941 3417308630 -366384531 -32154984674 15225152000 15225152000 -35209301310 -24074875412 -1870770788 -6048258514 20545390309 85196146064 -27803969614 -9434448547 -727043547 1203175398 38033814991 -8056014566 17430458975 -9674411006 5834413406 2508092620 1876660341 6493021890 -5264424541",
       "11060001617 -9804397228 -4742567270 -1270498833 22570131535 -29515783645 2675265820 -6669512205 -6217069185 -36549446491 4772034988 -5534108676 -572700088 -6490294668 -2557533748 17124576566 1862008844 -10729571297 -4319737319 1138518761 7097677606 -48931804265 -10155582222 3906924880 1855516618 -6497952978 -3229367458 -42426820392 23654822952 23654822952 11784564 -35243412653 -1735097412 -5896655476 10853078227 21556009396 -20062743377 51493758057 7036957904 -2276911559 -66955025100 19135452562 -5123180013 -12334350955 4855512099 1146554824 -354843151 10576438904 -742321580",
       "-7648575191 -2655265360 6413951598 -1571713171 62217098036 -39801692492 4615029979 16206989446 208928900 -620164711 -7363115300 4211411192 6531022665 748557422 1381925853 12393645561 -19898869576 45258292601 -30367226876 15452984225 2785716767 55098723141 -3821793149 37648513563 9609766125 2993816045 -7476502005 -18251768482 12115564123 12115564123 15061030908 18840118434 550144144 -8560628868 5693432683 13917305260 -9177057289 -45819122384 -2061489555 -8304633693 -23675359578 11378975895 9341630865 43421510280 6240093432 -8053401592 -3130934228 10745515107 -3975012900",
       "670485828 27797387465 -15442872734 2529752065 -15986624689 -74279320711 -2553766728 12989500753 -30617299 -22800636957 5298066120 5912005278 2874499968 796531465 555079878 -5461717274 27174304249 -19077497340 -78362444426 -8331770520 29846176869 -21427036867 -47127946131 -29638941706 -1271044342 -7292819800 14890395265 -943194501 6261325792 6261325792 11084617662 -7218895259 3551094056 6564891604 22070235317 -27548489633 44578872259 -27458093677 -4224714451 -17130698959 37555507062 -5402382252 -10864080926 -9937059056 -3663110596 10909293516 -2532411037 7139370146 -5683407822",
       "-17950430665 -585041448 32773542257 -4553627296 -44106974175 -7756992794 -8300780764 27000402129 6280323664 54626305012 12824148103 8990240659 -4818310611 1332107729 4075356734 6452646058 -16727982698 -1699464731 28902513626 -28942901828 22280265017 -44882827841 17835308730 -2219561126 4907237863 11762160566 -54672460012 -30017353887 40657512503 40657512503 5966366240 3876517548 -3284610813 -38114079608 53000708790 -32594722510 -5055889941 -48104962378 1937910451 2271107661 -11557663080 -9406250519 35103760431 4455665305 9995801395 -3694256603 -2157996387 -6640556744 -10751494803",
       "6900678357 -4660422804 8709389738 514324509 5851596968 -120505790297 -1164617775 -18266009819 -2044245096 98700996754 5417144145 -5566855080 2433675820 -5656569989 -1444206949 6493650831 -1945341607 -16323154296 61864840803 1047081465 4971658325 12750384641 6280166633 490542333 4691605613 -5935679236 31150796869 4934257489 -10003037844 -10003037844 2707213361 -7807490860 -1331475796 10226862838 -33113866661 13692685229 792643159 30605441292 -4179235262 13235794455 11668165201 872407830 -6928354248 -8184996186 -2928324250 -281313585 900894316 -2553276096 3252837648",
       "-10513744345 -1077865508 36780913805 -6658009175 -7056113584 -19526216512 1282126668 21874123529 482585408 -37684890313 -394877686 5024794799 693054534 2501278039 1742790251 -19889283636 118040842787 12386314145 18862463239 -10645966956 12478937875 -14273824135 6404864419 7806062395 208821199 8417828031 -52458419903 -15908371221 4344547847 4344547847 -4859939694 9405535905 -3233991264 -10288160339 -119048788156 14521233602 -8594490154 -24145709336 6128308628 -1624619535 4010954205 -4010566770 27224140856 2802031779 6103559658 -12802714980 1132983156 3592062314 -10684082558",
       "24822220596 -3087501661 -39726021434 9154492087 17038496594 56890923536 -3578432319 -27544778188 -10556283447 129702833498 -5574974383 -12678434507 -4120547418 -4272091784 -5615182236 -28451641287 2961587325 -5507459247 -109107837878 15702129717 20841722746 -7287725594 -21877846150 1455310266 -4796444860 -15845815585 -73492752547 5342222683 27066005746 27066005746 9566185857 -31955364278 4688040908 -7487725909 -65334112246 9090833222 -6357699287 17431540457 -5244085108 7762783606 -16829416531 8262116224 -30405323943 194122915 -340178700 17832952521 1105375692 -2103035123 17037192965",
       "-23400558735 15399973062 -46532775510 5306288770 -34846970288 32210382398 -9941426872 25112558653 13344199562 16288694176 12087530748 13325127992 -17879093793 7764277903 5225872333 8497207533 -33267706963 643183394 -4835177830 -7344875364 -2928724866 -17251593949 10201380831 -7020108944 -483161136 14836623450 155838846747 -27944203187 52926888351 52926888352 10420339555 15645402971 3563681877 -48815466433 -94377884627 2942689729 6810388897 -36135472748 2331607798 -35293663869 -31222595987 3714336412 13586128184 753567488 3538515516 11204351950 579591104 1849848485 -4787696981",
       "13264207775 3605229332 18556771883 -3461557848 -10255991826 10243547902 2389551380 6629994357 -11652523226 -44296819690 -8060039942 -4461911423 10716312409 6372834688 -3401984447 90752866858 -123027568990 -8640452092 21945912779 -8569590637 166187701811 13470660544 -23398871267 -23719163063 625248370 -3763265046 -44246409356 9863232728 -13736141730 -13736141730 -9863096360 -7448451725 -1414473644 12076009893 -83025933649 9834731871 8911277065 -522130167 5428880493 6950164598 25773953986 701418571 -867545764 -11518465585 1701636231 -1551382919 -511149740 4814490858 -17776042042",
       "-8280198405 -668308053 26057861675 -8567063169 -33632168767 -64243811903 -16584388831 12552958559 2611765075 -50675219564 -1001491989 3489473926 -3929134340 1044230669 2365050062 -97994914102 -160517767545 -39748145230 -37682338775 -9253523874 -136730089603 -25876017357 10150697874 9148204803 -7263364103 871256315 -70101212095 -17688814636 -10100761002 -10100761002 -7319308092 -3656965513 -11510633140 5608456308 -83973759032 -553460717 13465203561 -6522378239 3102411151 -8858441963 8629566058 -3910013350 19017941363 -14140517701 1771137531 -5827183151 -518167940 2277809266 1929434724",
       "-10712043144 14041553335 14901929058 8753104957 -73688699362 -10995407952 3517010558 658111210 10769717589 22535187905 21794450874 3497681376 4366611070 6303897972 2896594169 304404542152 27870179507 12410435534 -79699947174 -28135737383 -169866400283 31885676353 19216544725 -38722154474 14843147572 1829884443 -44498242475 -9675436788 -18432836398 -18432836398 -5252771737 -8292360824 -7730018252 -4111617739 -33747701824 -1049247809 2761850032 5653677191 2050103761 -2997331183 -1744611584 -869899944 2360628176 -20371479747 -2438326067 1196332735 3296735897 -1502741804 14386743025",
       "276327753253 77997603817 144335623045 -5711707110 274174603582 147398776079 112678625499 35051383126 -173202579334 -19587449328 -84522164453 -76230748350 96794044707 -15264812174 -49619640584 80355673584 -29934123248 34242312833 433578709563 70518003138 -337633355169 -92239913918 -421738107017 -178035526630 5265917604 -132905704679 -71849777531 78565496999 306149270334 306149270333 200820102867 -46575066938 147527087122 -4735327423 -71574028989 -34737080299 206553842635 -160356162156 -41385762395 -11526404577 209771130489 68683302512 -354936938486 24184979896 40103382743 107886064812 -42759006758 75122773869 -319256529350"
      ]
     },
     {
      "placed": 3,
      "weight": "00",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43",
       "00 00 00",
       "00 00 11",
       "00 00 22",
       "00 00 33",
       "00 01 10",
       "00 02 20",
       "00 03 30",
       "00 11 11",
       "00 11 22",
       "00 11 33",
       "00 12 21",
       "00 13 31",
       "00 22 22",
       "00 22 33",
       "00 23 32",
       "00 33 33",
       "00 33 44",
       "00 34 43",
       "01 10 11",
       "01 10 22",
       "01 10 33",
       "01 12 20",
       "01 13 30",
       "02 10 21",
       "02 11 20",
       "02 20 22",
       "02 20 33",
       "02 23 30",
       "03 10 31",
       "03 11 30",
       "03 20 32",
       "03 22 30",
       "03 30 33",
       "03 30 44",
       "03 34 40",
       "11 11 11",
       "11 11 22",
       "11 11 33",
       "11 12 21",
       "11 13 31",
       "11 22 22",
       "11 22 33",
       "11 23 32",
       "11 33 33",
       "11 33 44",
       "11 34 43",
       "12 21 22",
       "12 21 33",
       "12 23 31",
       "13 21 32",
       "13 22 31",
       "13 31 33",
       "13 31 44",
       "13 34 41",
       "22 22 22",
       "22 22 33",
       "22 23 32",
       "22 33 33",
       "22 33 44",
       "22 34 43",
       "23 32 33",
       "23 32 44",
       "23 34 42",
       "33 33 33",
       "33 33 44",
       "33 34 43"
      ],
      "minor": [
       1
      ],
      "factor": [
       "22778087 3360834 77 76 156 495903 5 6 12 3461563 3461306 6981618 7 0 -2 2704547 5434711 5 -5 5434917 10 -4 5945646 73175 -1 -1 -1 510735 510698 1030102 -2 -1 -1 399050 801883 0 0 801912 0 1 877272 55 0 -1 1 0 1 -1 53 -1 -1 0 -1 -1 -1 107 -1 -1 -1 0 0 0 1 -1 1 32 -2 1 36 0 34 1516160 1516160 32 0 32 1503346 -1 -1 0 -1 4 32 0 32 1503454 -2 1 0",
       "2908883 429194 -206 -225 460 63330 -16 -19 31 -9221057 -9223764 20220664 -1 4 -1 2867061 11123126 -8 -6 11125665 22 -17 -46005766 9344 1 2 -7 -1360503 -1360890 2983400 -7 2 -3 422938 1641299 2 2 1641654 6 -5 -6788215 -140 7 -10 -11 6 -11 1 -159 -8 -6 6 2 -6 -2 330 1 7 -1 0 -6 6 7 -2 -3 -49 -2 3 -171 8 106 4391128 4391128 -52 -5 99 -4006096 2 -3 3 2 4 -202 -1 101 -4004930 0 -2 -5",
       "1283 346 -717 667 -117 70 -57 38 -31 -30615473 30620571 -4392 0 1 2 -4587 37660163 35 -40 -37651729 -4 -23 -5684 14 3 -13 -11 -4517078 4517859 -577 -23 -5 4 -645 5556698 3 -8 -5555379 10 5 -817 -484 -11 -4 6 -9 6 3 483 -10 15 -9 0 15 -16 -67 -11 -25 -9 -6 0 8 31 -4 -1 -333 -6 -7 -254 -3 -22 -945 -945 334 18 73 13299218 -3 -1 -9 -10 19 203 -1 -130 -13297000 3 3 8",
       "3640630 537171 504 555 -985 79261 40 61 -55 21790741 21781699 -41350477 -1 1 5 -38126038 25394003 33 13 25407524 -63 52 -20060887 11704 -2 4 18 3215077 3213700 -6100932 12 -7 9 -5625573 3747024 2 -2 3749045 1 19 -2960493 336 2 7 -7 8 -7 9 386 5 27 8 -14 27 -9 -688 17 -45 4 -9 0 -12 -6 -1 10 281 1 -5 81 -7 -305 -8979682 -8979682 307 -2 -172 9460344 -6 4 -9 -12 -19 123 -3 -153 9464273 12 8 7",
       "20371716 3005320 976 1017 -1206 443415 54 96 -24 32373671 32449136 -52386351 -9 6 32 94918817 -28340761 35 -4 -28266333 -47 77 -47027844 65442 -13 -1 51 4776431 4787499 -7729419 3 -20 24 14005678 -4182001 -1 5 -4170960 1 58 -6939202 584 -28 25 -67 -33 -67 5 654 26 -18 -33 -10 -18 -1 -724 -26 97 0 -20 -9 3 -5 -2 35 642 12 -4 -151 -15 616 -11376414 -11376414 687 -10 -646 14093416 -1 4 -1 -11 -18 -53 -22 -648 14060647 22 17 -57",
       "11650 1254 1805 -1552 363 139 108 -35 142 67159842 -67120829 -31557 -41 15 28 53691 64654189 -58 98 -64686262 10 28 -26997 24 -17 52 50 9908938 -9903314 -4898 27 23 -12 7838 9540045 9 56 -9545052 8 6 -4067 1088 25 3 -7 -119 -7 -4 -1022 12 64 -119 20 64 22 212 30 45 20 -9 -47 -1 -12 15 23 456 9 50 1181 -9 84 -6865 -6865 -408 -40 814 -29152254 20 7 -44 24 -69 -1014 -36 -600 29169182 12 -10 -21",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 -1 -1 0 0 0 49 1 0 -49 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -167883896 167883896 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "-953445579 6661270478 -1378894189 -1330327432 -3294921126 1595474187 -57928302 -52924072 -185015537 -5596269283 -5588739268 -6318820730 -97487753 12692528 37950899 4628689841 4558560574 -90237161 92472022 4549632579 -217376861 97110833 2203649743 502576622 -20994652 18675960 30114388 278046107 223348718 1590927733 8136866 9996802 20815804 1332337681 1806758129 16317797 -9851205 1867080126 20844049 -14159616 1415656505 -865854083 -16691056 -29054237 71937490 157912750 71937490 -26135045 -790335683 -36168597 139059859 157912750 -47916819 139059859 -30491246 -1984925614 -34172811 142726620 187975 1975418 6325454 2970243 9842236 2619848 -34951495 -544763766 7975595 -32693767 -572805661 15806226 -653193466 539535561 539535561 -515578683 26129293 -623293594 -677103510 38111873 157368 33721610 6593930 -83101473 -539112653 28103942 -662478937 -678042142 70563941 -11519026 33894374",
       "1130628988 -14100232926 1787391109 531591231 12756326685 -3151619146 -68644419 -185878550 899770008 -5822035460 -5989968377 -4638831295 56580163 54423440 -86735481 6712499016 6781056413 -67130305 -235718263 6873712514 496424784 -417212173 3371090527 -1010796690 -919425 -117039009 -144813657 -1277938868 -519629561 -7560922505 -65617393 -14336315 -57199081 -1866495911 -2331451089 -84106664 111372844 -2959254256 -63116003 96740887 -1034085015 1304123030 -135489865 -296059597 228276527 397520540 228276527 -69523951 452769798 -251072660 545319205 397520540 -194255363 545319205 -330485138 8160314191 -302989716 483634362 -70723185 -15856774 -16440690 77204258 125393071 -17756270 97197354 619605057 -41344490 89458197 760175085 6305760 2463167123 -535883016 -535883016 156312347 83424501 2378861374 184132539 -184454190 15463299 -11284119 -24991201 312140404 227259859 65069974 2504148865 54547669 -416803757 18874361 37457211",
       "-1052931182 9795708804 -9229720742 -10122067706 11382641420 2481240054 -950639687 -1025492118 1464371893 -299677874 -575888559 4445274328 -572489726 190028401 34080749 -1864154545 -2542343717 -527101150 101002560 -2479072459 789365251 -280378577 -2656013424 937473727 -83899731 -72148211 145302170 6069880802 6568342128 -8092865815 -91929576 38372022 10520747 -2634131905 1962352642 -6717869 952421 1533515913 192843140 -125661089 10366558921 -6123545019 75731535 77130775 52258855 -156126981 52258855 66069306 -6630924778 98924746 -209335848 -156126981 124664139 -209335848 115744981 7005856397 48252123 -507591130 56769206 -75688368 17492608 33847901 -92135548 -55192054 1543438 -3789882117 11519174 -9323851 -4462797632 -53017988 2434880402 -3009252888 -3009252888 -4002128788 -22106882 2270464462 3573376240 72259572 64201594 -152980904 2707624 -130770934 -4878319678 -8071595 2169462899 3106670887 40770361 -39867105 -79061336",
       "-15230640 -520498324 -16059458934 15544540260 1235489852 -204625628 -1877927395 1631464402 -9463549 -4416645418 3920277189 -17596571 -972124440 366261 336192526 346067526 1442884854 933706576 -524226335 -795353410 177926061 -203298084 132563741 -97060179 -124919260 44179867 -148050308 10721147390 -10379957594 -894463535 -303913077 -45157083 -38445672 -239431585 -7672744071 111102887 14697555 7496195497 -12574666 115276889 154582699 -10315095236 -64947426 -57205795 55378646 210980956 55378646 56650495 10117375880 -161704661 -142075116 210980956 103827737 -142075116 -184857192 874220816 -120906438 247297119 61974261 9318625 -151714672 13265542 118447114 -55956758 122631053 -6824030603 -169087532 138439514 -7052778484 53899943 235941150 -141984617 -141984617 6633761206 19725311 604467677 -5988008550 -189196238 -9983169 -65902779 62703724 128132079 6429328074 -231038471 -129217478 6042242280 -263137665 69855064 -119370849",
       "2920565316 -14030206000 5609807930 8820774180 -24919633661 -9002413912 -501275745 -224300551 -445564611 -2050300656 -4553817239 2814623171 -699528968 -1227776400 979881592 1367553866 2610799787 -172783581 632488736 2923520067 -84077549 5580334040 -6125237960 -6573553777 -77534756 378430845 455396535 -771880501 -537639220 -2385056466 -593446036 127679044 165288924 -2343543416 -10766732435 497662804 463337413 -12886323856 -1079254282 -40040752 44976486122 2093911607 674876784 -443006726 3899752524 -1111134100 3899752524 323499181 2955946077 -1746634777 379591296 -1111134100 1866054572 379591296 2694322027 -3564450038 680618543 4336844940 453098359 -152778671 -150238684 1101230567 -218890469 -899405299 -298446009 10306096864 1255017625 229616293 -20738669120 1171929221 -374327323 -10858138531 -10858138531 10781388066 -474678988 -952040542 5477900252 488017701 -425019725 538067490 492219865 -614216947 -20653635889 -1008091514 1382025678 -206392659 853309256 891330812 337152746",
       "-3392548943 -10034998340 -24333221941 -15687299277 -21243530878 -37031257957 597715417 -1049843815 1674745207 6868467005 -63236772 8354123306 257343074 89331176 511863119 7297302681 5974551433 -864450504 -1122539533 6763640654 1027441304 2847466455 5815263078 -24656452736 -734795182 268075955 374291114 11816072241 12474441389 7067204773 -711004708 -463750987 -684494382 -5714071139 3249966420 -264899409 -78274082 -2098866697 -369130457 318735888 -17541566255 -8990408600 444633785 1114771073 56534393 3022571385 56534393 -498753674 -7187351078 -393839806 7911802442 3022571385 1209280510 7911802442 1722823887 -1095287545 246025174 1797386937 2244213683 -507474275 136726991 405568325 947678905 631640003 88879468 -6359875505 495242433 236332729 3012599317 1248276330 1721319524 -17598256884 -17598256884 -11302880445 3868535074 -2161521746 -54766783 597465249 734466652 2194782148 245375403 -1181943551 10862377620 2114149086 4157077973 -15790094912 2143728679 927228030 296713916",
       "1590765590 -1300135730 -1492555193 23004991005 -16104378096 19905391377 1268819909 -2241537319 3314738795 -3847405362 -19283890277 8544571658 1303428341 -2246777363 1608456087 -608124001 -5362857056 -3872470698 -5739175224 -1275768234 5730493593 15376496289 581760162 13195508958 1087161518 909924194 -471862282 -2754381996 -1205840281 -18239159826 196607159 -572730486 -203190288 -8580599297 23644426964 214016329 -258205456 -4056551030 -1800308963 227357423 -10293396528 895706848 377698642 -588019018 -1945442901 -1325015905 -1945442901 -2815600709 6907454681 -6615219767 6555034232 -1325015905 2186408714 6555034232 6272769420 3882752458 -760492013 -13225503002 -993797715 -490800918 2033455764 649154631 -269966896 -86782894 -586591379 1371835519 -537649077 614175290 -2565129841 -735363645 10662252348 -15412224838 -15412224838 -10189478021 -139337654 -8972523920 42871933151 -1065508654 -484780658 3151644735 -355394005 1554046586 21534322966 592708942 2675772780 7858349513 -500832972 1667786561 -4655137641",
       "2610196597 -6345071821 -29009661987 5938618301 6907499473 4423343086 4256907772 -1530786159 -4007948766 14706945444 -4172137337 -11280308578 4424082065 1972609442 8098551869 -3512775332 -5322554112 -3087448490 -4204451300 2192290078 -8135206226 -13358866307 -1981124923 3911051050 -47606991 -1038429047 -1195306491 -1398534776 689420886 10496580153 203869564 16007626 154160746 7842772959 20109388548 767747804 -369578675 -30823769566 -107481203 -1527606884 5444243680 -3786376375 417061555 1637020722 -167371690 -7285359908 -167371690 -2120679890 4494564863 -787172932 -3288424348 -7285359908 -7149522826 -3288424347 -2505764333 6344049969 -1834957019 4924244288 1367442806 470621107 -352319003 -186888462 -1047944643 -165144070 196481718 9172453527 666145673 301211067 -24860700367 147724872 -9754939488 22135428082 22135428082 -4494920185 148907645 -12146628419 9100881676 -51014407 -1541664555 3855293012 -982201686 -1359926185 9145707960 3359641677 17989238097 -33654933825 -514250768 -1510049276 5527894151",
       "-27025032997 12004816837 6023948972 14042514299 27518973865 -3176638707 1329287449 -354095288 19442474036 14581404431 10015131722 17234791476 3339630037 -1029869422 -3683685728 16469132087 17987007185 -1514850306 -8974358169 18871105023 20775821772 -6158030701 8006387493 -3736868338 -3321687330 -3577320016 -7109503148 11073028182 9841915541 36387637661 915920792 1049991215 886836693 -968446714 -11254951673 1064768262 920796882 -17246818430 1557133252 86184863 1062371690 -2554639661 -465611918 -1213598791 1277727750 -5471247903 1277727750 -1276218774 -1362181368 -2264418316 -2849969276 -5471247903 -539456855 -2849969276 846093010 -20703462675 109007799 -17017601267 -1694090596 -1748483671 -1160259149 416031556 -1938398634 -332023169 845235860 10735809213 -899136094 968326728 -2686905690 -552318947 4416944022 -1219984841 -1219984841 7684992210 665885166 -812596488 24420570935 -3160745473 -403604691 -995907151 -2720320509 1846744470 -1523760717 276257711 -843719338 13489258130 -3305371117 -1379777990 -702663315",
       "-1993872148 -12798688827 -20124242517 2538964362 -18923741616 15408648196 504544309 3843211329 1526050829 14238021590 -13711793962 670444159 1527108282 -1810886058 8775442546 656768910 5576514875 2983467797 -9981984516 -1513369954 2172713441 -11670585136 1506973001 5349195047 -2643350428 -70749579 -2652360527 894271477 9927710269 186853415 -992578126 1131116232 3079358457 4832504258 -28512268628 -1232806632 -198091208 19540950261 -87033780 1191648324 -5571951429 -2324301993 560114066 1384848863 663980309 -3499295344 663980309 -3328678949 451404754 -2907194079 -10654961180 -3499295344 -3380878400 -10654961180 434130229 12427396126 -1866335818 -1713923913 -189115931 -659431825 1766607232 -436114694 -2969058809 -318307670 1163789364 -20344077718 -402193068 1751469079 32667110286 358516362 -8527062966 7953072965 7953072965 13225082517 -7192712049 26145690226 37758159304 -389396443 -1922126864 2826034998 -3231383421 -672381641 -31468805129 4821873822 -7143199375 -23525114038 -624787274 129188668 2784779631",
       "-9862289693 919856971 -261220613 427010144 -15958990583 17073873535 8329018316 8813328305 -3815686594 -7159893870 8074833268 14881357172 5131791506 -8034702232 -1396872646 3167026238 7296109795 7085782643 9535269820 10514750226 -3750189978 -15238822328 5539678122 9781991546 1279511446 475432953 4404633056 9891395355 6709811843 -16307426732 -1554759290 -2509514381 -802136231 21997921922 -5988111774 -1136698097 1316120893 -27802330709 438137616 4195909317 -15815134999 -1332540255 -1625073728 1492316048 2412658751 -11749509109 2412658751 2665900156 -8294939929 4208342908 -4483915826 -11749509109 4960898694 -4483915827 548145550 -1009584311 -68421336 35422505897 -2744807337 -867752242 -924275984 1789763442 2142736486 -2486548335 -229568148 1402517271 -2356416548 -657063759 5956980580 4853663985 -44281715731 -11127214915 -11127214915 -6027438520 1159970041 15880657856 -3274873692 -1114317136 1098920168 -3917467466 186368481 1216980807 3202219666 -1206471832 37834836105 30720602028 -153899712 3895093823 -2107335093",
       "-4788027862 14569907175 10956760591 29800197433 33243148502 -10286216153 -1704615199 2176585981 -35522176306 9383099075 -4089793754 5594768124 -4048247182 2151343873 7826877278 1434108353 3316034290 -3370165378 -3589217500 3174931496 -53141534099 33709060407 972399082 -3437918197 2997051432 907699778 -198228343 581735695 4435909216 29559558 1148150139 -841280998 2072247763 12863719714 108469824 1672240649 -695469477 1064979302 6985389889 3800615513 4700449391 -6222275617 2160452220 433086609 -3432934169 8021897117 -3432934169 -498979378 -2190330161 -2263963105 4710072720 8021897117 5889174222 4710072720 9970464013 -20946039079 3581708858 10010206466 1991478790 -1938605525 -1313985876 2111132117 3040373991 150930307 -1071377290 -11433888715 6388113713 -4529864049 12552153959 4231207106 -14755302191 -11184521560 -11184521560 -1612934368 1688177301 3430043057 9616209396 1169160748 -1189605045 6420197171 1475566641 -5365559980 -8380385788 3861708526 4263470757 -20094083459 164957388 191565937 -704386125",
       "10779688672 42629282224 6543331085 27742584291 13578538304 -48593483799 -4409451749 3035319458 -840312569 -6687188069 -15263065573 -5660086654 -3927937465 -4655244342 6980137706 -11533177988 -11421418161 1502960529 -3059954868 -9623200912 31379493134 -33475496230 -4516381593 -10588564810 -2436782184 -580866135 -271980874 -20672875905 -10255468718 -14803524760 5295166582 -1302724548 -1991169748 8127053226 7368894579 1259937423 -5081064026 -4818001449 5413105246 -6289300076 -4409819055 10059931845 -1509603930 175339531 9307986896 2391244674 9307986896 -3476217682 14355042859 -4695355719 -9078845169 2391244674 -6310515900 -9078845169 -3589620529 13701983143 -5466713095 2685956781 1313253221 367999117 2512285194 -2525431931 -8273676867 348875272 387952069 4301145225 -21755990 2307510082 10942543237 -941704431 -15178827922 -13888999911 -13888999911 8864351643 -6505522081 3636325853 6675495253 -403059636 -1456913593 -4423437151 -4130916001 1276118987 -5888385872 -575042155 8015341234 -9530134410 6840373553 1402392742 -2959962702",
       "4191684989 5147472152 -15669212819 -894425850 -4353872796 -6697767722 -2303424802 -243960407 30716881722 -6476433891 3614120570 -6534754938 -2923622999 5050513965 -13936622237 -6652440203 -5077630368 8077263243 -8265115899 396117057 7147249441 47447235503 -3201533161 810618008 1098151652 2573519351 -4369048527 -537567344 -5413740456 1489578237 1454759153 1987935562 -4843343370 16305690050 5633026875 -1526274828 -28853485 -31464413849 -4384954686 -4389193982 7306976968 -651444351 2488085552 -7771365406 -5477393359 3927542325 -5477393359 -201532388 6454293908 -4642103676 3826561304 3927542325 -2106724994 3826561304 -2067864488 10922110227 625969901 -18816768721 2004803122 1599632982 695455864 -2633326121 1650850937 -1477432251 -323107400 -18731911074 2513819461 -415803245 46580662566 105880619 60284543 8040135198 8040135198 17336988966 -6937580943 -29110439169 -12981222646 3278726309 -774494525 -1164238622 5015914738 2526717382 -21099758951 -6510203111 35445054053 8594984855 -6761416459 -3284538239 2187629120",
       "-10819335969 -5672394251 -1644790316 19574653936 -4405991999 12443406712 1353359056 6004175826 -23833063634 6740718745 12885766119 9321925254 544539736 -5843472671 10270477123 15007761971 4327181174 1294631778 4176741840 9095486366 3483318102 -44983121179 3870628020 1199758476 -3455298400 -1490669543 2599365708 4180870764 3783701892 -11410722536 -1349767194 833885731 1636966178 -38568912703 33817577086 -62854698 1300884595 1500963894 6391950525 3599215229 5340486936 -5268867103 1684037419 3187199760 -3220884976 3744165861 -3220884976 1323531301 -4646071023 4294151263 3828060077 3744165861 3088753709 3828060077 3899434630 -12371566841 5892025231 17980266100 -4144175598 2151170852 -1973288147 -576606962 5321396254 923690173 1693499893 -14896466361 -1234874784 142110790 30012491526 2767838319 30597649963 -185862033 -185862033 14389637419 7225676606 -41652515693 -13554056702 285283906 -1415397145 580182115 -1044034586 457189553 -30783220996 1851429863 13855527791 459921117 685392599 4790404145 2302316902",
       "-2616974808 9040263885 -4677390359 1303258167 7070270715 8129461237 6576495516 -14345595900 78216385076 10697181469 3491093517 6039324858 4945096639 607309679 6664775728 2479960161 4125410835 -12328224842 2967672503 2222630028 -30048885378 -19815706689 1639171678 7250377648 4789586280 -1147116870 7244922526 -19465618186 -21467317108 -23805691344 -3708520081 4870245829 2846834325 6616806243 -4535161795 -450445862 7035215359 8361307480 -3413761206 190275077 603117269 4801542184 1892301004 9738899313 6972483285 -2552605468 6972483285 1798194727 2796620045 6257353769 26345318422 -2552605468 1836525824 26345318422 275504192 -19236199938 4933745675 11676539514 -1684486376 -1367429203 -3110348881 1503485616 4155258936 1499796678 -1417395281 943685940 -2674793907 -3201650749 1380856294 1997903341 -2323970041 -11203645217 -11203645217 6676722981 11459563817 -795085873 -6131317110 -2671454703 3699868632 3120263238 -1309253685 -1819547283 -3735653561 7095218439 -4866715912 -23402813261 3626255744 1535551188 11997810551",
       "-12325182500 21374029969 9140016884 23965289848 -21188107690 -13484162829 -3379070274 17972707818 32099127099 7885977510 9792348135 5513163373 2822983489 -11884639844 -13886242559 10067353542 5054011751 26773193205 -13126736999 6901885088 -42936122464 6890581674 4743569252 -3563017492 -803763842 -1081847863 -10148276056 -2930863022 17599596905 -15892030602 6120565962 -457907716 6786376050 -26924549304 7052919374 343229871 -1684677556 -5470871904 -8717638335 29025416 -11494847966 -2013343571 425769359 5387171768 -2315144638 12510155806 -2315144638 -1743372063 -7310596822 1752115965 -31294362063 12510155806 -5985189509 -31294362063 -579405923 29924551673 -4197425339 9560810315 771630917 2788256588 718908174 -3070919424 -2117738769 -1253306405 -2660015138 15059726019 334016861 -6377364971 -12921469767 -1299816451 21851269799 11748682062 11748682062 -3939880183 -10963588713 16049899753 -9482037142 815589534 -5675602906 6734535354 695306161 912832522 660005986 -3378421453 -2525067286 1881978576 -18900319160 -1224628581 -3350842676",
       "16623668875 -19815561261 6376588773 7327628500 6342212794 -15555071785 -17165354997 -16072874537 30053605184 -22818806494 -17773816420 -13123155021 -14806398398 -8993086397 27108710397 -11182343336 -15449770199 -8895167082 47695908235 -13705955585 -38099496466 -11518459220 -4702774674 -8289385207 2530815420 143089513 11486115862 19330368184 14053428628 38701363030 1404845701 589835759 -1519538295 -9012583648 19908147846 -2048143413 1472491024 8090032402 -10149893781 -8083919821 -10526719721 -8187799371 -5748290707 -6594606579 2494415002 -13331772865 2494415003 -1223715702 -4733259889 -12461880 -14939729488 -13331772865 601696374 -14939729491 -4030076691 -5299026920 -2548453934 -2824892251 2591370575 316614373 4087442558 -1288470753 -3070830539 1349420361 -3670690038 -8510221986 -4982635306 -7078884540 705290041 -3564279332 -3547579193 1055610246 1055610246 588492531 -7645296999 -6639961181 20136882933 548570762 2481885623 -10256772713 -3602774088 -7634427665 -17537531636 -3746260195 7783138638 29959515312 8067606660 4202451868 -7633907318",
       "-3204850604 -8102502830 -17496178106 8911420450 11049598184 17288599122 -16327708539 12330150663 14721624952 8018567903 6017913093 3152304051 -17812088677 -5604466609 62048698843 4376129579 1672141781 12047811757 27576923879 3472038953 48000068077 48733820527 4335894786 -7456961125 2083358099 3618090989 -16211886702 -18073226926 6552699139 -6639908107 -447606410 -2230362924 3192690923 4000771304 22325853886 890935043 -1029119032 10127784793 -9892769737 -652100941 -12555252706 -1251366419 -501012153 11954607450 6984578516 7447376338 6984578516 -1603386963 -11064717639 8628858020 -13470957392 7447376338 -4501254977 -13470957395 2116513443 -17828179941 5346031054 29843595998 -1500091592 3192006976 2529237379 -3223710495 -18397509 1090860662 3998067098 15302666888 11989872279 9008904385 -11010922176 5305232497 -4500624068 -3342090630 -3342090630 5390169397 5176649034 9781910362 -14421686872 5199101258 -2237003243 5120425173 9822230329 11937618150 -14545212787 4853527286 -9687524917 -10661992936 -6669888139 -56722359 -4435715241",
       "0 2 1 1 0 -3 6 0 -1 0 0 -1 4 0 3 0 0 0 -1 0 1 1 0 2 -1 0 -1 2 1 0 -1 0 0 -1 -1 0 1 1 -1 1 0 2 0 -2 -4125833490 19324538758 4125833487 0 0 -2 91504030979 -19324538764 1 -91504030972 -1 2 -1 4 -1 0 -1 0 1 0 0 0 0 0 0 0 3 26612 -26609 1 -1 1 1 1 0 1 1 0 0 0 0 0 2 1 0",
       "-28205998 17471484562 8809258702 11722928503 1215755762 -27635205876 48831730934 1093578863 1648065472 -2892829535 -1694687146 -5975432552 38072724894 -7067290235 29649235373 -2426629979 -3694287261 6611369260 -1665904901 -6179137711 7982631691 22447826512 -2096039192 10717291381 -6568258994 1696634477 -13190870958 18725889470 9046962534 8215730827 -12516590304 -1412963868 -4325715733 -12839969426 -4248316368 778068760 8709592576 12593523486 -11648749573 12233841335 -436372755 18652013947 -5403347210 -18687530878 -14122844926 -29258386868 -14122844927 3751784187 -3936003738 -13281085676 26943674084 -29258386864 11331258602 26943674104 -13919511284 20200232029 -14811195617 39962219883 -4626664776 -2905077124 -13841740678 3411634564 13924502359 -1927564568 2549528554 1506207218 -701617374 5991966539 -392494681 -959414692 19259946033 15328198553 15328198553 9535180824 -5437800592 7893159772 5189989657 9687393060 1812724674 8074597228 13109916668 -443355428 -1444341799 -4838238446 -1598570303 4659738986 16002737006 7463066319 -1202757547",
       "-2991472068 -678734033 -29515331526 -1802946559 128482068 -23486054790 -16244025129 16537307950 -1283775842 5256735001 -1495293991 1462143863 -20638064786 5402659919 -48705659921 1672377873 -475705814 388433580 36698513949 4032553153 4475526756 12737230125 2325195704 50131765489 16264394084 1059782691 41912578305 -9660408308 7656483214 -538434080 -34537460 1600204509 7250660724 -158681215 14399392331 5276759258 8971275423 -16152063501 43640470577 16418358391 -10169171294 2652544064 -2494967371 1581765557 -4342082633 1963161415 -4342082633 3790870557 3662673652 -7001102962 2016364340 1963161417 5842356633 2016364340 -9532420610 -15222569947 -7176741456 18244008312 7499051212 -3996452414 -8020813141 4920915456 12577120497 1069295639 3484809394 16638009318 6470409138 5781086468 -199127276 -5694336600 25944436641 5280218962 5280218962 26083159448 -8158887058 29226431059 9304996625 436976998 10451640271 -6755943736 4943199004 7328428712 -9335314950 4661300119 -15481643943 -357847305 36455469131 6611907971 -4449197100",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 -1 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1676268105 98623009062 -1676268105 0 0 0 -20752398971 -98623009062 0 20752398972 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -6772 6773 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "-7043562288 5194912342 20657396327 6857753570 -2917826938 6799497086 11223979124 -4833529927 -2185322317 12998831877 1368161510 3737458833 23312110136 -4000538629 -54793732561 5083446492 2467781425 -28564045413 79092222959 3045510834 14911497715 8509145496 2107954769 -21555420885 -420903712 -11487398417 -51299986538 8476020720 -11663370918 -4545452012 1493496907 -680317260 -629195642 903645232 18629497470 -290686711 732888616 14714028116 -585234009 -6782263714 3390984496 -12199642030 -5902502362 -2168131530 6596862208 -1562505091 6596862208 3245028619 6255503902 12436194411 -2331443271 -1562505089 8199782423 -2331443272 -3943829460 20844299779 -209034630 383832387 14000779987 -5799776228 -11263355656 6283437105 22676734467 6919305233 -4716156573 -15381222063 14824525340 -692023264 -3505190778 -1955408394 -10929310823 2023443372 2023443372 12915343045 -3000964593 5478987712 9896748158 -7043458661 2743192765 1903287416 -9729253185 1769154283 428710225 15814487162 7415669331 -23723212892 -26622644282 -2056199006 12907219177",
       "901611892 -13489475817 1204291953 16753026841 -1212752182 14207185863 -32652873544 -13591288696 13981829490 -3081313399 296466087 -1264537320 20124002405 419397034 -14674888903 -271816770 -3132576448 20955744156 -24366834696 -2012762971 539802803 2898434296 -1224850405 -34928352882 -23868328034 -5034170029 -18233930083 9940137445 14464065416 -11728026661 71610054 -1324056463 -10319156407 1314409373 20701085459 3653529157 -8400418029 13112600371 66339386734 -79638019850 8036564057 7449637577 -1294761985 -11570703272 -2061253737 -7210589941 -2061253737 4368936068 -8666894893 2570399048 8175546767 -7210589941 -9243184836 8175546767 -5347799138 -16345502782 -8459282332 12751106515 3029663885 -1833497181 -14094903655 193344146 6926006753 -898384438 5252469678 -779775835 1872985927 8521823348 3074370235 1329302564 -12095727141 10472820001 10472820001 -11525848799 -5873395772 14163638774 -2019388018 3738546798 -911375808 7782964889 8239408678 2561867355 1457187682 -6655204472 -4352324978 7294413667 37739728662 -4723955760 3858825313",
       "11469346728 -21073061148 -20605983714 4670172998 13419163791 -4013953896 -14593980844 32457598513 19695210195 -11405068639 -9462444152 -7657734899 -10502083008 6234443548 -40851277003 -7810909099 -11396330565 14660530696 -26799730040 -8827663490 2737784143 -15522758941 -5559949719 -11035145679 -16177511581 -8394477132 -64245560703 -13011194766 5773697202 12419904582 -1744624133 -2623284334 11078273971 3611547545 27909770830 2033457236 2589990525 10501940015 -16821422859 64376193938 13018322860 15198076412 -3193278152 -4080178390 -15362113176 6634105775 -15362113176 -3394289879 -1190547695 224218039 7194670227 6634105775 7956240891 7194670226 14112762017 -19676041088 5228900868 25130956592 4382825797 -726870250 5932876493 -1638576804 7203008231 -5687112153 1214330484 -7547069038 -1846686183 228333727 1211759528 3375119712 -26864036527 2285389675 2285389675 -13960795189 10221383932 -345151254 8698457259 2534847610 -10007190898 -5636158076 -2414725460 -28065387650 -6166721822 2669163297 -20955414045 19552925685 15146400556 620690530 -14861328464",
       "-8990332164 7053646018 337782675 -4253874886 -11690060818 2170617967 -28919452351 2711015506 -5907143507 6582599326 10862487484 5648561066 -10629653647 836169126 35278400686 5762959537 8115264367 3440550556 34754700556 9224261678 -18039554146 -19396933290 -148216925 20344333284 -2834271642 -4232927109 -57147794188 -2101492519 1916176404 -3089233297 8139529361 1971246666 -5512049726 4922500241 -11019773674 -1769136715 -8475977504 -18535266294 -8625126799 12046913907 22992513530 -3341853987 9463557921 -12372727983 2618318604 4028972978 2618318604 -866361573 -1787892266 -15195627226 5882767638 4028972978 5600979225 5882767640 14685687215 15753221658 -9621387747 -35932500568 -8449058874 8594803051 11671763555 367355351 -5820034870 3159550559 -8639149799 7893363743 21587039855 -2210338878 27208519594 -711578082 10268545586 -177380734 -177380734 1118654115 -8309391030 17217197199 -13882006058 -3612327579 -9729019708 14187844110 14931345063 10520034113 37986867456 -23031354488 1648805073 -2663240750 65226907589 33561459437 28062896124",
       "-607178467 1327711515 -19651025173 8446460065 -4226208226 -1068149910 -24671620868 -25917084847 -10365978023 215991598 4670745781 -1299003439 -25976061912 -13181874366 10279234966 784566186 -99037724 -4045088356 -14945218481 66334107 -5529393955 -7242936406 -428158158 32114865249 14073378683 9688955083 -29830756009 -36323063364 -7155467021 51085484510 4698921577 4261033784 1291411711 -3138547467 2849260462 10157291343 9089117088 1729199064 38144395307 -17168605018 3990782195 3901575901 645355416 8624456833 5789795210 -3495219667 5789795210 5294301344 -18032608356 18713700476 21253843281 -3495219667 46208376908 21253843281 2963965156 48199957956 -18904639067 10138639300 2249578104 1451722412 10497673589 4285308150 19724217376 2832703028 -1375750140 10189276014 -19813740482 10042881767 5994791698 4335623306 3337096733 -13995928466 -13995928466 2132778860 9301275871 15362873785 -7953671684 16026318295 7159217913 8600540034 -4988071590 -21161096301 103038310 -17805711759 2219791169 12211905105 -60740815215 3025198452 5422486910",
       "-1887077134 6050314903 16306080739 -11304068980 -3484445210 4015005228 -43690822991 -28387695277 -9630109224 2561004434 996619875 3728459091 8824710632 -4742477784 -17753423454 2216538350 3605663917 -24110559538 -33262777862 555552758 -5930304773 12936665365 5636829229 35585971504 6371227696 -3422941287 -37372690650 6936020569 -11471846113 17046242403 4695338891 485801506 12179400066 -6410943003 -15823918431 7223569819 10475337143 4845477947 -33228160797 -16874150029 -33894711956 -3888865243 -9119617059 19236891340 8148761718 2640098563 8148761718 -3212112775 1351709065 4760591171 -5202052854 2640098564 -9357959813 -5202052854 -35266615253 26105626614 5049923485 26294886276 -4667842784 -6274863919 3691243181 -755082366 -16958719878 1558357073 13671254293 -2272898412 21913910416 13561428805 -28230661344 1504976953 4895764546 -14867717112 -14867717112 12447328508 16928710617 -30083760479 1110391711 2821988847 17826176068 -12782043008 11248642877 -66406944 -29228708902 25700841918 21020206580 -8744786073 56382187068 -5743962620 -20083675806",
       "-1307459425 11327926493 -27050695373 -571462732 11941354412 31954513347 -35848614875 36770485456 -10912161804 3038902131 726428701 1355298210 32328005135 13054372434 -13753831312 665615398 117227273 10665517900 20331451603 2084514488 -10531023630 -6618052009 -424829885 -34139357773 -9980069395 -2003867996 39224076012 -26635769969 -8146522842 20930676182 8052190904 -3838582910 8344613699 -5933804131 -2217255187 -6042616771 -22295818735 -15549086314 -74845776483 -42093060274 2167934136 19115422086 -1149299499 -27392038547 -6954492427 2771454972 -6954492427 -158110956 6705642745 -20031317317 12694766824 2771454972 30262389786 12694766823 2620765280 12589799918 -21348563835 9981352160 1097535398 -7063168683 -9313312861 1994879631 2589447201 775920379 27104564815 13277610359 -4824364321 22930819809 10765753352 -1526687934 8995674530 -13239926737 -13239926737 9229914050 -1010005040 12288721919 -1913402645 -7678464092 6011548419 3773874638 -6095747861 -18580359376 827952616 3786373707 -10333219070 -956328055 -160671212 10264299925 -14145575233",
       "2728693186 4576559430 18220649177 29508006468 -4101590385 15884973546 -48662607582 -16898751582 8269791191 -470637804 -305885508 -3450470289 44876060413 -7142185101 -433444663 -3708720927 -1550850620 1508419542 9030858923 -498817594 4171240910 2472112894 55479744 -20243952283 3221271555 6339652155 31783800345 4149858106 11529990619 9621992204 1984299581 4904931022 -6743336281 8046890303 -6577432723 2753860657 -15199329962 -13706762655 26307724599 72993199021 -8919875921 -6751932025 6107554949 2541180079 4339270442 -126324019 4339270442 -2753018254 -14345756588 -9482160583 7496098550 -126324019 -19403662680 7496098550 -10989603243 26442537811 8367505482 -5901528522 3170206561 -3632882275 -23965390005 -3834981493 -11982807000 1608703276 5091457490 -24598648465 -3585823309 74036057917 -11012675149 808958139 -3555347064 -2314382970 -2314382970 -26149879390 13698222963 -6731629963 -10202439400 5991222904 -5484828801 -8652254539 13296582042 8952150773 -13532010679 -24573380759 -14464722561 -7315906140 -9389915599 12634987919 31733804784",
       "146650151 -10308604931 11981585335 33851853591 -4672756589 -28906337383 -5451407805 -13403838440 -3187778147 1435370214 1868906816 -1215296061 -21706409203 8882536226 -21236962414 1959008231 -544752998 -9436744012 -7202848357 1383721959 21707456761 -4581224191 -864867130 45176335939 24917666411 9131050577 12542247296 13756767740 23106100675 -12904910328 -5736996850 7258906011 22490215124 -2487737184 14478948207 -4280684714 16695840459 1410652514 -68011576301 -31641376288 11254492407 -21232558530 7976300913 -20978721251 6073241717 -5518508115 6073241717 1926905557 -28498927223 40186416983 6376076773 -5518508115 -36045534750 6376076773 14971525384 -13099207036 -14630217843 -8995031557 -34950541 -2079521850 -21453477458 -6759064543 22076145558 1034289076 -3299240969 -11476212470 -8639440764 27446892233 11307280331 8590024684 -21588068346 9831412889 9831412889 -16443770982 22261872455 17058447159 -9503363588 -1097875946 -18325714726 24730192193 4482663393 -14266039394 2562691463 -30919069799 -15838686571 -5329242338 3601455645 -22754483241 18409804700",
       "3062054539 -7914439516 27859508876 -13560421838 5007910700 -585742984 -34423164415 13971581824 14975502166 738969251 -4970230271 -2392915398 24552106736 10610076318 1363455109 -1673358588 -2743388209 14451205449 -13192032766 -3075262756 12259843122 -3131931335 -3192203767 8336053735 13048956138 1891156747 22218007608 14956310924 -6323356382 19907870042 -1692722293 2548411074 -8073456899 -1113236303 6139253076 4646931963 -14235243161 8387435641 3138685702 20953382239 15406884339 -16986782521 -8202849362 7414217614 -5864175169 14125866692 -5864175169 -6987551144 3946399889 23266141249 -669525399 14125866692 -1863424296 -669525399 12957680685 6007676039 -89367374370 24619284670 -11192762468 -202700236 2300857937 -6442512090 12833202135 4277360632 -3158806378 -19158951932 11487046348 -50805850121 1192658717 1363598598 -17524779125 -3416484324 -3416484324 7608272465 12270614799 -15531718459 11428923150 3264951787 17180556493 46265462954 -15465494196 61179669648 14285079225 3521146437 2329452214 -8944836510 -4939874031 11778868036 -5637262303",
       "1436224344 9111451518 -14416814233 20466247285 3064701059 34611855006 64598647975 -32702532372 -6519333583 -354453408 -1017113955 766439689 -62229106432 14790467453 -20577788420 -1082545493 -198179360 22828812685 15430024158 674021882 -11366224312 1601484642 1398464229 -38953187725 -14879556600 -9539239484 -5802967975 -8011618287 -1519173542 3843964246 -2884831011 1492952146 -32947352336 -6011000703 -12003914769 -857988841 12892339061 -17914648948 -1388200025 10112490715 -16150563928 16341241637 -1729832457 3662832482 1193572525 2579125465 1193572525 -745655257 -9379158575 19893056915 -1106722296 2579125465 -18882789519 -1106722297 -14655043670 10078138027 -69239361878 -5632076641 11632938063 -948274511 14161160584 -5471581471 -12720997113 5257700355 16542417258 -3220906572 4811651320 21013395309 -8022736422 1709664905 5904654911 -10532707209 -10532707209 -4398589403 28208347039 -3258535255 -4604417709 -5393624426 20225987270 2621468324 -1189258706 8418095972 -20689584968 -28354545138 -12665386657 -3924383750 27678733285 1959745624 -10980314693",
       "3293451849 -1814987339 6914474521 20420088153 964824872 5198892462 9907104956 -6296796550 4281958119 1960897566 -3088728258 -4163856989 -35085780384 14165087509 -16689300267 -2785601401 -2322771538 53329693559 3337024067 -3828044322 5985223136 -11080578085 -1928344586 6868263224 16104449354 -7893881253 3362960976 -6994957549 4065181935 27069826002 -1637448109 -6255174523 6608433086 405446462 -2731797862 -360146940 -2934442278 7469662339 -9241292457 -15093235335 3831748034 -13294757166 8862383539 -55849377224 -892018172 3382853585 -892018172 -2273628458 -2273345290 -38640009613 13854168122 3382853585 3360586909 13854168121 -31285840823 20335276100 66150011368 14494644954 843418532 -1115127692 3844379310 6561082457 1437480429 963614853 -4478978546 -3451262323 16305327277 -29545305467 -2919478502 5654954048 -3577775146 -4063282769 -4063282769 -36347809302 43435943560 5190391346 1277067846 1130162527 3216617604 -3503169303 -10568285948 72925985921 -10245350812 17639994420 -230551747 -6591443444 -8649473210 19688975479 17168168171",
       "-4650725315 4839615517 -12043251162 8897299498 426814973 13114844933 -14292028779 -44702831494 -5716966349 5282235486 1652358858 2237267431 -4570799877 -19286524239 -9667461890 1611849112 3033517367 -18688639032 -21874577051 1651178836 9341890943 4154824244 3482520144 -36867880340 -12105887789 1604212828 30013046707 -13060352290 -1960554843 -11946121974 20445860962 3610023499 -15515685269 9865689982 231277655 19183819728 -107742632 9599192176 -16233490496 39211161894 -13206258274 -11355449680 -1966248536 -44478749064 7367626628 -11418611366 7367626628 7086763638 -8980116022 50935331875 -10959647702 -11418611366 54449980240 -10959647702 -7426840623 12639386334 38660633928 2892217637 15080957214 -978240986 -7409823458 2562931479 29986373342 -3012851693 -16393829324 32785774099 10340757374 -41796010119 1794979620 -12792550800 -2425233960 4719778491 4719778491 10432704458 -32861869642 -11910907066 2673989427 -6356341716 -3630356873 41238599869 7903547625 6091846198 -7423361062 -35267864324 -4367317988 -1912240105 33842352093 -13283217562 -6521113706",
       "-3164107900 -11282149997 4028850877 -5197867767 3516151833 -8976301243 30436841287 -80451054170 2145459596 3228768271 4466342090 885902104 29811738554 18091569460 -1811690865 5333748600 -755120050 65147744240 -7322992606 3483678246 2452572379 -3538640412 -205745235 13179384900 -10002667176 1911332823 19475713850 1955626364 -13218543516 13393289737 5955079861 2323167349 3272763378 -3506177641 37757394622 13467618343 -2271069280 9030731405 -20164537938 2058652165 17714036782 -18666038551 -15410702503 41444529481 -2989775952 19660894210 -2989775952 -6044276384 6669292993 -4152824325 -12509006606 19660894210 44189415120 -12509006607 33997534933 1812123409 3993569467 -6014115823 -21276375733 -787613550 14921929751 -5244156780 29354677684 3801873029 10381606677 -1636294739 28695785456 35899994927 8725838371 45497509 -20515742554 -995742590 -995742590 12508505188 -18687887033 24247558294 -198349398 -7565117245 -21145834914 -46560585147 899456420 9701064921 9710305689 13791411613 465250354 -2503666115 15440697155 789030574 -4648825597",
       "-2419904220 861377387 -21381326980 11459795957 -716917068 -17662749498 -15863195057 -12770335636 -11432731722 2153174209 -324139244 2390668132 56770235697 19167014274 3790251606 -161397011 4079305738 54671676109 37009865033 2838564684 2138665131 980454122 1482377470 28314392106 -7612192413 -17455481125 -9421863627 -3946384141 -5524750755 -5399805990 -7339813947 3185870198 -2381047612 16338356138 -12400608643 -10255597330 36257702308 -3992172559 2837017633 -1541520983 -2423693870 26595171800 7039278103 711711350 -260339426 61777652 -260339426 6223427 752765028 63487605332 7209081602 61777652 -11448087255 7209081602 23099419278 -2753995587 26998857805 -11211801483 -10475899379 -2842720325 -6376496769 6991644539 -53646553075 5469538172 37109166537 -5611644527 12778752901 -46291384102 -4230682051 -1920589570 14319506854 -77933993 -77933993 -32954568180 -5397164442 -10484834655 6214882015 7584824622 40122269496 -10654398174 -32376577404 -15745084224 -15469946116 -39042844830 -9952304344 -25043071 -9052414635 -3392282679 -18178123611",
       "-1263626735 853184934 -3750822072 28566723434 -4221354107 -2177298427 -24741384093 2934451538 -6034536048 -2866524413 89645346 1369737670 -15709713634 45233695752 -5248973221 355652020 -72085550 -4280744598 -2474923349 -1442402994 4097269111 3125233236 -1258908300 -8891049377 -17397169890 -7327669183 9390620858 19468297794 9084881964 -9374712360 -8819064262 -7845440349 3645515682 -355128725 2543942812 -2709225106 -11384021504 11830451116 -20392233297 14190623473 9558994383 18992427551 -13749051409 18731045136 -2405918766 -11032911035 -2405918766 6771824317 -15261538017 24634887468 11187887080 -11032911035 24430737625 11187887080 -51462332804 -10488132197 -26057366365 5414674369 -18692747862 -1110922183 48881824742 12303021000 -29451125624 -443327495 -18693578033 24218176968 11756171022 -7922500628 16647664185 -746133029 12496132553 3778178565 3778178565 -23569900312 -37433586370 9004227742 453939790 13504039251 18411019466 -30633603475 2125342448 3142199556 4978433604 38465041547 13056181908 3732489902 -10810402399 -49203388292 87077166376",
       "1817184810 4077231932 -5460313016 8778913507 -70705737 5233366821 -13387788827 -6519555599 -4328685051 -2524688278 221544766 -3635932666 -28137047720 -38043471763 -5970491042 -1925227858 -74768124 11748530374 1155769786 -2064086594 8677767328 -4700308082 674240212 -290304733 13389258539 11648391986 -530883907 -668730500 11806108448 444033159 2436186730 3009088935 -29680889668 -5410559482 -17951378736 12450880281 6017993133 -4469280985 -16660504175 -4657185559 -13798320676 18533026047 -9731641228 37342665959 -806153111 -8066201737 -806153111 -7770894028 -2378266408 -28687217112 15646025846 -8066201737 25123979362 15646025845 56669317283 6657475753 -24741043096 -3954038902 46764096270 304763174 -93603165291 6489429176 -28035961534 -3889620455 6164545058 -5037934268 26492117959 -47802865320 -10729037088 7132834686 107006580 6133674979 6133674979 -17277657542 -9109124262 -10558940519 -6607545927 -3296441225 -36935767817 -30410204757 15085482073 7995631254 -13554361483 27132520598 -4258213577 3953072281 2516189313 -29258744690 32572559695",
       "5092785276 -3966412054 2465264488 8599224149 4520023610 3177968952 39981652059 48897329664 17612925993 -5102966047 -5264915565 -5896843863 -4260540482 20862871564 -5041209569 -3411343246 -2878873221 -35623882288 -3749088915 -2665277154 2331780754 4391795481 -4293734551 -4314716860 3864726683 7284531738 15017642710 -3074748813 1006908876 27369509974 -13391825306 -3630671481 36962138571 -2425570348 -6032855116 -12485570843 10848065420 -7480859187 17049942763 -29727856677 16326624763 -2895882832 -10526661433 47897389129 -1267881938 5602262105 -1267881938 -13873469026 -13194496442 39578420268 -9274567801 5602262105 53359545557 -9274567801 -7269870360 27564778099 27762431681 26078448495 2549038362 436512647 -12429634441 5141798899 -55103489855 -6504584619 -16817963180 -20934296514 43473131740 29020750979 13534788976 1976634082 -6876845232 -2604207151 -2604207151 -13347270372 -8406344642 -25687790478 4897338170 -23830437493 -36272273621 19323817984 -15816472734 21654959787 19952385348 -32726991600 -23412666722 5910935932 24330644282 17835371320 2619888860",
       "313412908 1961138078 4818010307 -786838447 1074007607 4703772529 13817046079 49842944605 -560138635 1863468102 2819658315 -1673750087 14663677324 -4945378731 4973500457 936502572 -1058809818 -8612076169 -2234550797 226243369 -8859666035 -1439996050 3141698570 -11875969359 8407113854 6955841195 -6757298590 -17270396634 -17182911033 12456826414 857534886 2961501754 17054034497 -7234077895 6287458421 1006629136 49966172567 -2421241437 9811191608 -7952378851 -21734817955 -29572132644 5245716362 -38019147633 663540900 2440747507 663540900 5391703027 367427907 24416226483 14522419344 2440747507 5451712477 14522419344 72467487507 22097070147 -8816754235 -20703928539 -9427071019 -5835076093 31874900104 1956532221 2365057074 4027493223 -19281618809 3538214656 -45333709580 22007988742 -22741614084 2882717834 -14832498078 -2535520041 -2535520041 -11312228067 -36815907130 -3061968675 -2811203856 -1431214341 21664600844 -41470998473 36773011883 60629860685 -37178892139 11080602251 -4037644877 -579903619 28219265363 -37008647389 7389182826",
       "4389810493 -14044974006 2387430760 -2529017344 6244532118 -342521355 14782923477 2647769546 11155328785 5092452625 -642137525 175853506 29914508766 -34891353796 -3109215886 2489879637 1552614087 15490878111 9000554812 -282751177 12994586510 -2964026352 2053162032 28983917339 31117520923 1518398680 -6469001752 -11004728009 14357311347 -14732561894 9219117049 517269690 7008700868 -11580933165 -5229368167 -2992628797 15419169848 7207806063 16279881666 -2540789321 -11268230432 -14660229117 13839349802 -55213784531 4650526937 15313148604 4650526937 -1207624560 8885639621 -45075164936 -13737142859 15313148604 71147368416 -13737142860 -47293640458 -38488281220 -49155548838 -17369901205 -5527572155 7977383598 31375649476 1768372915 -33598996791 -1484733881 14745106138 -25992844092 15110735588 -2680313370 -25573520752 1558738330 -18991257701 -6602876029 -6602876029 -22496694358 -2735459624 -16064381484 -14602419037 -15704349224 -30616151383 10134740897 9495038431 -32370601676 -17513183457 -30123335839 6092208847 -19188837010 -2165779687 -37603297518 6646516731",
       "-932895640 -1524897644 -1211635362 -706240253 -8463685645 -9711938342 20272983114 8436247030 4216170542 2181161330 -3795131019 -191777288 15098097576 9797924523 19005607538 -1979062463 1273872487 -5126712506 -6482123485 -1339965616 -3170899687 8935941180 -420061077 5166972461 -2856968546 -6680669873 -3025161776 -22690072166 8754499123 -5291576136 28288095757 -573146530 24660599758 17941305638 -4103403629 -6663405549 -69329608778 13610201676 16802743629 4075394624 5111507633 -20977661796 -3415022961 -43171057692 -7052341150 3336819159 -7052341150 -3483697218 9828014319 71669404288 -16033362670 3336819159 26043784173 -16033362670 2293928617 -2806363465 -24712965305 -10795900026 14619080964 1871498958 -38106877844 11642752371 -12717523048 -106414941 -12310104659 9288742913 -13572608884 -3612375675 2375986238 -14331228029 26992428946 5510236073 5510236073 2941106345 92080240433 7551439155 9034292080 -4931716606 -7068556874 -68063768978 15209629877 -13832169241 4227322356 21757967756 28416457463 5957747391 14893726982 8599440337 7294616718",
       "-114091807 2686649150 1220998400 -19420078512 3276873550 -13397154761 2359582582 -9002878910 -451858134 -1167351286 -2176979929 880410438 -22804514972 -24833081733 -2495161635 -1530512989 3024096681 41858318257 22242076343 -2670194857 -8010195346 5019404487 964115742 20045848104 8668403248 -21594657543 -18814243049 12221350523 -19726950740 -5129610483 -16076214994 2236581116 8957971655 7475882673 -23389624839 2301564295 -77664172299 15199587161 5404233171 2440721433 -7981345749 4773705944 -3543317274 -2156719458 -11717055449 -3242664925 -11717055449 -4320046461 1856137463 7017822901 2114647548 -3242664925 9822987920 2114647548 32107174016 -6771038719 11788125182 14204271320 13119217802 -10292484606 2013066114 2971239198 -16173204849 3076452616 13304372094 24384876244 -52495683838 60463869282 -4628984931 -9607849927 11561647338 678892876 678892876 -4291431426 -18522352012 -33009626867 12677173273 -9066797288 -15848641726 60675943090 -70615449354 20695303235 -6548962517 11138219274 19756092187 -501252656 18931827398 -55281846242 11817360959",
       "-1025081133 -2312818874 669441667 2066695193 -5726005039 -4435796927 1697926408 40004392864 -3670615530 -46294505 -1893464129 -635068722 23809053324 21823207314 10279734530 -599018448 -1826377893 458939279 6120752328 -1718340538 -11707552172 -10781241945 -645353827 -7022130 3938148719 -19557993233 3170478573 -39194263131 13046896449 22833440313 -3796454885 13357679280 -71468498294 5403351429 13720290001 -5990412003 -16101092410 12988734691 -3226337645 4130521860 5045232575 -14008351596 8252669721 48551646807 6209739560 -1263441144 6209739560 883437879 1869015965 -13380947462 11225546754 -1263441144 -9979353242 11225546754 -16161549525 12798879519 29237895254 -12417474049 -12233110360 -3639664276 5001107394 94312377 24877957007 4410871783 -10761594799 -14730385767 22810337947 -8197789850 -6142344395 3223085769 16001012690 -1320566741 -1320566741 16723125276 47413726758 32687967647 4901774598 -33159290295 -1875699968 15192879671 16617757233 8670982862 1600173981 -38917751386 28012193222 18397070278 14881830687 -111522883044 -19466746986",
       "-1024011603 6651119912 -22335506686 12273147231 175565525 -13267272145 -25361064607 -13951518956 -2255081826 2045699172 587895774 -1057043747 11036527202 21136924313 -9627831139 4065910623 2121066183 -9949428380 21454347636 1324141087 -7167972945 -1661505345 -1511918930 19194705405 4911848856 11199446791 -10854745437 26432369242 7724904779 -18426581992 184806401 3254531060 -73480171727 -28531138369 -15351253321 7426773284 7688573046 -9950274344 -9151171010 -4619981893 9757803274 60132351324 -4491325328 -1147182396 -994976022 1347853106 -994976022 -5439465409 -5140390023 30676941740 -795746191 1347853106 37121570910 -795746192 -16968362248 -16871718891 9294302088 -12968567282 -9485497653 7317702893 12602857864 -12075162414 -28712088975 5071402095 -36060175010 -3641501017 -53497595801 20967622008 8828555731 -9238978261 -21955564711 10106359344 10106359344 -8431582484 21522086740 747176251 -2565394104 -2745613432 -53805862515 8176988411 41866104418 49540371450 3598390475 42085651511 -9912518914 -12277652758 -18708872100 12993306591 -69273508551",
       "-625315732 -1992013530 -18282229623 11452301275 1579678183 -1530649808 4123213596 9639124730 12065269182 1697579624 3314650875 -731057662 1552286871 -9230198869 -13123846374 2050089126 3120607870 -33725471067 -6748298198 -2726396169 1328236031 48029457 1895128001 22510345583 9730343394 4585477227 11514869981 13515125343 -1001327171 4209004066 -22337575542 8909589164 -55775947279 -10107518238 -17362098277 1503494868 -51183561809 22262906194 7877451444 -9266300374 -10949956554 28772841025 4176216851 -51285976542 5573148332 6214258360 5573148332 12149040627 -24576191343 -6798845955 1534213700 6214258361 -22079671623 1534213700 61625840066 6293857734 -6891717319 15573972616 -28765591188 -2396736950 33687609238 -7829932599 8348577285 1365226100 -48143823681 27290994572 102919320867 21177439797 -5783935351 -832849052 -7780630600 2042560203 2042560203 -14972089518 -6978212495 -20942121876 -5501962285 7875522003 2929073866 -37136647922 -34020948450 -18977931541 -13332041920 -10783402642 4645341735 -6710758679 -14866601112 10749005201 -17272013889",
       "-2912681956 5600620989 16086099750 14708039955 -5293709129 3909167656 -18950407046 -1756385135 5796530070 5268620104 814456765 -697898504 193965721 38367644951 12310380656 -87096026 4800601291 19222477123 -2341817689 -1031263068 17556294438 12361388841 -730140398 -12576817767 37279346666 -50449496254 16697802037 -30114045909 31350506100 -1849451314 -9196148208 7852017018 -46253020930 10005754295 -23117224008 -34588998592 80879838710 16404705332 11966893992 4468152051 9655994753 -37877920439 -13577714081 -6951615286 -5629277054 -8538396001 -5629277054 16625399911 3055747702 -10241057165 -12554003000 -8538396001 9334883218 -12554003000 19919966111 21165792628 -8455961661 13578551373 11922386195 3682825253 3631858150 -355232127 13045989152 -4931757781 -30415537845 11151059739 -17305622979 16609535349 7709651320 -15355290897 6843570099 6128396017 6128396017 -15333697382 11254808921 -28382587913 -8632891121 -40616351674 -4787461513 12252667511 -46878267740 -57568804699 17485130791 63756221568 12855805201 1993697294 25370252993 22923356003 3767940936",
       "2066570357 2258124216 5184416581 7872894840 1356514265 20036026883 13456909736 -9898211338 3946561394 2578499234 -1984988877 473841210 1659655551 25893000758 -233643750 2845540396 597148924 6509415604 6008675959 1987392541 2884347023 -4080652472 -1149789449 -3773689842 65758014118 21985345791 -12134788491 -34736928704 11113801584 23931913302 -61875038092 -2661729558 -16968705953 -23586509344 -8348630186 7277210340 -59344249412 -17770156846 13160639150 6951345568 5641411017 -43505356002 -4662946588 -18798462412 -5726206023 1371344385 -5726206023 8909030610 7421343552 41044265814 13357557194 1371344385 -49313410881 13357557194 -27971192014 14411384283 4509972827 14472056524 -10402270671 -837311914 -629729490 6414747289 -3935093100 -9886487969 47814025988 -6310645833 -11364973068 -34609072459 7594037180 3554737180 -4612919574 -18133268009 -18133268009 -5330356947 -73882237409 711239596 -8117462470 -15236465010 -53319778910 -19878127089 31769515262 -26861332132 9025832609 24224733171 -14615508237 -3047039478 8800815836 307449773 -23378460686",
       "2198706679 -16748481428 8407840762 17756256203 -3905217174 -2338822135 29694261779 16764181602 12356800690 2074782738 3033504269 -1322364336 -286652281 39107598163 10649351991 2488265313 817724251 -12285444636 -12875340114 1612429755 6687397899 -15343724104 13273469 20685307661 22151255483 19601263994 -20151091525 -17041468972 6875039031 -4364232372 42551801838 2032469996 -53198640813 -5060134850 6260417884 792278696 -31871207464 874312140 -14606095914 -2584143091 5811030284 -36185892910 -5577777955 4634875034 -6427003677 18326118111 -6427003677 -5820661946 -29069030027 -11724934558 -3029570305 18326118111 32379732753 -3029570305 -27058036263 -22050254001 8788934337 -21375236269 22890696686 1217783411 -63812238055 -3319609918 -9875189979 3932372916 -15400616200 -17295441469 -13828720696 24727592031 -9311923046 5629584133 -11811156491 725518328 725518328 -18127743974 -58613574510 11761393825 -13121465278 57424484661 98359776988 5897575739 -27289228218 171782796 -3064839350 8175051143 7617041233 -2788928374 10777372301 13787869494 -26122898755",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -1 0 0 0 0 0 0 0 0 0 0 0 0 0 -149834424029 1077237650 149834424029 0 0 -1 -6983397325 -1077237650 1 6983397325 0 0 0 0 0 0 0 0 0 0 0 0 -1 0 0 0 0 -3113 3113 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0",
       "-1141913228 6912291424 15636742472 36625660014 -9072272697 11285017900 -4971091666 -578742759 13239940290 3633457166 3250552181 -3333356444 -5875372997 50006058147 -407644426 -3231526613 1360347363 -20137645337 14690903383 1184311618 21281632072 1113625404 1701330879 -16913263959 33998036643 8017693531 1295802195 53911008225 14848574021 -18332301293 -58277493183 6845242233 34455748765 23878203668 -7241186902 39234425205 -31421798906 -6048131218 11467896128 -2783321386 -10540932318 11793923698 -6733826378 25133142849 3366471979 10091227068 3366471976 -18089003116 -40884979359 -52687354277 -5165159474 10091227068 50336468503 -5165159474 31432560546 34130240355 7493455157 -7871503507 -22734482700 9997380209 16168735283 -13059869202 17977028690 140212336 16550992933 17221626872 -55213434403 -47366665392 102542114 -3712592222 -8499449022 12841046919 12841046919 1699699975 39040510406 -17384129937 -13590139398 1320782309 32219440269 -23879045451 -1717692253 -30411630614 -7421193648 -29528637636 -16520644471 -27742765406 27750048467 -13769417364 -25507545160",
       "-3049458705 6787488262 3326167768 -19493877105 6181763914 6886235557 3281435497 -17372698683 9767572620 1663841777 -2471415800 2866787673 -22674486954 25717240390 3177967634 9158536521 1155160732 21375765636 4957678630 -361408173 3139635826 -2953680719 -1139509416 12070272933 13945042417 -38302054468 11681116774 25473695999 12100456246 14732576785 -2740750237 1733589883 23198356272 -51965100421 2273959512 -30461956303 -18768421449 12551200985 17733127424 7088159993 12773575740 33497363706 -3698568245 -21583098318 -1794009371 6511184778 -1794009371 1279502230 55465375979 155106558 -9452904227 6511184778 -68030161 -9452904227 28903176787 19626938461 19565034723 16366605423 14325457907 -1183373349 -27329563739 -16867951898 -29470847086 6801520736 -18748549554 12302619569 16403698407 14359285450 14073636757 6234666416 -48247521393 -8677640861 -8677640861 10204578839 -1793215512 -13873604610 4506958118 -30019625248 78100691444 38531983370 104749076849 -35156277632 18741874244 -462156725 834574848 -9557397608 -17601940472 -24802288349 11399640166",
       "-903001516 -6975093353 23265730982 -8569617273 -2365768645 1701297007 8639971368 31318047262 1727378984 -3518517766 6722773116 -696072262 -7188312704 -11521545864 -6159919860 -2534287497 -4158996816 34151373111 -1131765287 -588397222 3754103328 -12180188787 1403483101 -15052482657 2659253091 29147620485 16202271711 42953544946 -86443126200 15353229219 -37154752653 14511005663 -24228818869 28766939608 39776526566 31025966645 26193132160 15578573834 5601748272 5298346068 -3715448052 -28663363376 32517424756 -9187173861 -3056754768 11188299329 -3056754768 -37890975801 -35366182310 13527056100 5888271512 11188299329 1788830211 5888271512 -7021833376 13254348310 881256107 -25783698638 -15575396882 -5798173158 -17119153269 12592398559 -47801007738 13205800054 -7907198031 45329973998 21675142227 9137898573 7128270042 -9340256697 15863540520 -969544864 -969544864 -5721516485 18993701031 37030511006 16533703215 20455315080 -14596725391 53647489162 37053318875 -56110865069 -28458239988 40918687201 30518801960 -3847976749 4450247782 13931417985 -2441831466",
       "7030914191 10963720678 -970592672 -1361216627 -6637236818 13884964945 -8080738328 -22084547467 4102164738 -8806524952 -771891298 -4632556569 -933496930 12242821848 15791833671 67920833 -5853461237 -27256602460 1302019970 -55836803 -13987733949 -3430485811 -4214290405 -15786972779 -15084155780 39050865639 -9873029918 6624434072 16465868674 -7236543703 -19476202074 6588459529 33749408347 -35677617414 4451216769 -22529310440 34746502498 -34838103968 24615003877 26431491556 10951548214 -22604863753 17745931461 -39537531175 -5638853402 -19542464536 -5638853402 12586878411 17620713688 -5564094253 -6575569683 -19542464536 8800304267 -6575569683 3965507734 11984082917 -2657981743 -11933869295 -21919343582 23135831136 -32900845402 -19011906662 -26396979844 10639465743 36182191882 28116173149 45563784452 13403368108 38577692904 -4062841977 -20554992986 -6206848524 -6206848524 25241066800 31783090035 21917550468 -23148116361 57680574207 716476533 5966741346 -59290842889 19705347647 26035332339 49861858442 -26755838898 -1306014156 -637004572 -80847535452 -42258266394",
       "1367499073 11164444870 -4047497239 -22612434144 8376067826 19205535362 -22297587776 6296364669 -10660683807 748009925 -3880282490 924901008 1910263071 -39516793947 17231509214 2333113580 -2678265177 37744501812 -13835001727 2227770478 -4981088934 2495316989 -601090863 -22426638673 61321142605 4631224107 -15128310677 28842609505 -30386815535 -248165027 -75344444050 -21826277676 7429179098 -26449988228 7511772980 -39035197838 17922682393 -25736205810 -9327040388 -1484676612 -1245452669 29318685786 764541371 8109620934 -9908404150 12238788968 -9908404150 -13325043532 39347967057 25262643268 -2666552887 12238788968 7934339130 -2666552888 -52415302377 -12788220657 -3346629815 -12243751315 7929098283 -4377528358 -41594944925 1213319007 45684075069 6553991716 -95049917086 5185448088 -8630144851 5523447982 5677848647 -7138141781 -4085266496 -10420882352 -10420882352 155536953 -1259895816 20464049969 10881372432 5458576578 11034273273 -49937223029 -45261226400 -33474976 -6003945289 -46773442952 -3402689523 -19896785179 15450326826 -8196069828 4401401625",
       "6017453919 4049935937 8026929361 -18617402907 4489628541 -9637770300 -2375443633 14869690119 1120277290 -6656234538 -8952853626 -4883711846 -7022388901 -27450234126 -12080496808 -3092851596 -8694414898 -27015933801 -29422495634 -3801753069 -6280526397 8962956459 -1348647800 -6519546301 40030683774 6110482627 -12865857000 24529749474 2270499314 -11200512547 -18495328131 2908338280 -93559313870 -17525571033 20436154933 -53325250125 3956694506 -12720781139 -8209822276 -9076992642 -10102820979 -11858913271 -20028613773 -6147588670 -2183331999 -1353146406 -2183331999 -33238627192 25803233491 22258194374 -15911065267 -1353146406 37631415009 -15911065267 22673220625 -13862006676 30743891142 11875580972 -28996347818 3144098609 19117236366 -4109412667 -3492162011 -35002708381 104155383979 12951195279 -11399011494 10095961144 1951234172 -3242337728 -8057991653 6529520668 6529520668 31407615935 32862501717 17330761242 11321482822 5951305475 24168170140 -8017077520 -4571203518 13383353830 -1578719173 -19001048646 -20166569102 -1528475527 -4222742932 31231050777 79212856113",
       "-7246368 824328647 16591174498 10452068526 -4478563951 2507302887 3578179150 55709793821 14147433996 -1134153606 19528788 329781544 -31378565212 -14860994291 29448467160 -2132089742 2001393827 7698066732 5768262777 -430975976 60642591 -7680440477 -713581345 24953419437 -28098347883 -29832355618 13841709583 65973515560 2497094184 3848734978 51136597050 28189054662 -1247237079 11645705606 -16367451805 -39246815777 -346415501 116677936 17608771170 1284933506 3434117515 17113569033 18289381609 17416222966 7468173131 23088232602 7468173131 2178452211 23824081765 35006011541 20990245150 23088232602 14201016210 20990245150 -40920921290 31174763481 -1143985441 -29536549843 -2356299286 10099175084 -14552045518 -1320925588 97704682248 19896713392 69035315872 31928616806 21129947646 6810639393 5919381324 -17774005107 -24845354338 -1872915199 -1872915199 -58715068267 -21425033043 -30468117139 -699484239 -5053097848 -21619961019 -18520849782 2751473072 -11784462205 -19482620494 22462825037 -12271852254 -19608673804 4436934493 -8331817309 -27569815924",
       "-5609109421 3206489115 -2308317485 -7452906814 497835135 7436166600 6215435901 -2543910995 5079499306 4594395500 7469418993 6134148896 13519431405 53533908974 12527023633 13395138681 3493224427 -6385240307 10468757593 4505928841 8313126013 24887770185 2281970780 25190161945 -30399338755 42560292851 10273675780 16500810803 -72780728606 27249207524 73102846814 -19572643984 -24447545424 -61084533437 6020944179 -32966376318 9291513558 -842554762 20687934848 5325587099 -617137774 26941001683 15852666329 -28249230939 -11260549183 23784671287 -11260549183 -9059973318 -55504727833 -18832524260 -12482318986 23784671287 -36007402069 -12482318986 -3513764667 26247350740 10756799475 32504991247 27919508403 -13654556037 -7602104526 -37665425394 -3951503764 -11252135872 -6422324199 -26721434 -47052286303 -40616200114 -3332862392 2123939710 -40638920214 -16930686904 -16930686904 21439820151 3482925129 473654951 13978785165 -13024442698 -44759496074 -22064876245 -39571957754 -31675697730 6873719601 -20713547579 -4276459163 -9734257508 28627358325 -27127445026 49542679362",
       "2494836498 3254450610 -18541434146 5962562506 -332091018 -5933054134 -10685425 -1908352810 -3773056395 -7185628243 -4769622620 -1596000398 6260348359 56075103898 3196179811 521450267 -1067823643 -15890447910 -1085859600 -10246587467 -6433121494 -5160250817 1989180397 -9863393326 8866272525 76387747928 -14483166145 -22973371435 38534104030 1328107994 -32515274301 -9963877978 26286729412 -21225488709 -10456456896 28822097122 19518062104 51746718576 6075733962 8381835377 -22326561053 52959195350 68338759028 8474719394 -25748523674 11391210936 -25748523674 13452176452 19653608413 13491849274 -1675596007 11391210936 5867475725 -1675596007 -1661123157 -16336485053 -2401944343 -45828353335 -13358879730 9826195142 -35185065211 -41189372512 32398589601 -17148554456 34682468252 21543863977 18528408881 14179120096 -40227746740 -21159422895 -14609820981 -237622261 -237622261 2771374361 -7514091014 9999877375 -5571171109 -71236458776 7071428390 28100481218 -22117329623 24942919857 -28208463336 5272352431 85127283828 20887900251 -2931465254 36259951899 32608048632",
       "-3910835095 11898240185 32445014582 -7922473877 -10777386559 -345776340 -12105350392 7567622936 4488349550 -2243428477 714751870 -1875569590 -15027905019 -21552945839 33203997759 -2210396225 -3739883867 25662732698 -2375274189 5285812076 6990375720 -5725766558 -1022780837 -14019649631 28067288654 52539132478 -186384777 37518974091 24514804334 -19829404131 47311753334 -2364229613 -7948461960 -2544614862 7820240672 76778377731 -7013120188 -53345505165 -222417066 -6236583534 -1830696103 3954026562 44021688284 -8464500105 -4792230820 5521684636 -4792230820 -12771321500 20874547308 38542951364 37105126546 5521684636 9799144283 37105126546 -3903516207 12150805862 15643522647 8945569339 62977124355 -46014565535 62761977557 -2859092188 -12182272155 -33529825191 -9401880578 -50353734165 31187467360 10856952592 -7618077463 12430302519 -1424383692 26467368612 26467368612 32299506394 11061160849 16226600458 5438131535 -71819133602 43618612675 -9764048724 -37198089431 -30938932606 13131548795 39798289513 -46264284634 7830506938 -1639664380 -14395518322 -10342440265",
       "9467496982 3673263154 16035236351 -801622587 -1185720947 10861171009 -6324627886 -31590079171 -4380401142 -8304146788 -7654022836 -6486903756 -3526927347 42661044429 -12391843030 -13718789057 -10239359126 3508430758 295543246 -5283231088 10165287982 -11313701404 2086903029 -4154560530 -18108377821 70910745477 -28464716978 39837233469 28705167616 -6673302957 50628052504 25917861847 5451375746 33112455973 9532072338 -101055784605 -22921343931 -24054693334 -2049966784 -1065655368 -44071907309 -50363375262 -20134805349 15542389697 -4587365692 13119119923 -4587365692 23381440853 50771687385 -17478322474 36791658448 13119119923 5047396231 36791658448 18328992484 -4316621372 -7943958012 24418586227 -41917379170 15851091390 -4633775505 34544842988 -31924114490 -13199734813 -53334607591 45191025113 -9940917598 -13106539337 -12166120219 9964870239 32573213238 2809074009 2809074009 2908472509 -8839133938 24471877915 -6523223947 -49650432749 -20126211573 22100065887 -4399439519 -6997207228 -59308928340 -26257998332 -12882345007 -8808232306 -21928628432 11481608924 -19816814124",
       "-1416149169 13273993152 31796117681 -13445235887 -7947636439 10060946282 -8000498325 -11066868162 2711292439 -1344206029 -163376183 -2295875961 -17309242678 63639443343 7070984756 540765502 -3806351807 -24189876875 -11110104745 616800210 14858266295 -241161969 4353985591 -13464933685 12346057547 -104529080628 11068967870 8211984778 16481731063 -2631812312 3607562741 4278614240 7530802397 -21102121309 8357056479 -5781546733 -13245825157 -21618123456 -3852932310 -5141834351 -38225561399 -4312018471 83999135336 6877336902 -8885451073 4147259367 -8885451073 -16547003728 52078819809 12083459437 26292021170 4147259367 26363509823 26292021170 30754982802 -5343280268 5398521289 13605626324 33079144122 -16548440000 24954163601 -51302178309 -16755551685 29350175208 -6943188991 -35413388477 8411995806 -11322113485 -45105003359 -13655749688 10433930193 10521028888 10521028888 17254157506 -15647960138 50469569713 -882440451 100449555693 -64868604428 7553200441 -10820721862 -10597931780 -32034102933 -22562363312 30411852362 4645793779 -931129979 21786049306 3153469601",
       "717332595 -11004369785 -2007201094 -4486971183 -195848508 2680156720 12034593787 -5779061909 -2107439552 -1723161945 -1015261683 3625802918 -14711129284 -29098991944 -647691605 -3101333856 -4243720261 -17344140405 -8760005640 1770733709 -5427737026 13850360344 1112487352 18343795782 -47294798832 -81900409190 3295721055 9907842913 33402694370 12888974463 -5142654156 -14001460391 -27460627946 25511497631 33253169304 57738340014 395529604 -7506933538 -9212897281 -2684578999 -5292507227 -1487538328 76774551480 -26421521847 11233815881 30172646797 11233815881 -16774558298 1481669584 5099713776 11493429476 30172646797 -5413732157 11493429476 -20170450144 24343628758 -6931237860 19288297891 -108409965682 77926689226 -69410853085 8147019857 -36468495205 1758743520 -24247014543 -9038918870 -39881249314 -3301355087 -7424834687 10540897033 -15440935035 -11567091183 -11567091183 51139112017 -28455061797 -1188907442 -7850783741 -60782031585 9488143962 -23382652410 -35652611138 -56258171 6238730385 11970243945 -39811647972 1761396835 -6762537586 -1483660222 20709013332",
       "-11736787349 -4244842593 -150233994 23321274888 -4655594633 -8095983325 -1084242331 -15986887206 -7248796149 7833367708 13825928431 4335199433 -15304683284 -45866411882 -6384147237 4684924589 4285370489 9611293943 -15977977538 7549043756 7074047458 3711145618 3545401864 -17368604561 12552195185 8245644792 18265530426 -18945596449 -7439324173 4172060346 -27095518178 70723791617 30579736995 28727996593 31435403257 -144399411284 -32492073074 9316272994 1221683566 14435670310 6210878359 65565458302 45349115566 -8321897700 16666589050 -6442253757 16666589050 -327943381 -83420015063 7384839037 4474664225 -6442253757 19868749090 4474664225 1960332462 15315691026 3439896307 -27420226372 -6787149139 3729757539 15242619779 -6771479521 -7462615518 23463448035 6301603140 -82648964062 -1572728520 -19249969453 -46437855531 31428461448 4910694902 11656124886 11656124886 46849966717 -21839553639 15733757994 -6250133352 -20854862425 19114197689 4206232161 -239219727 3660516770 23383007332 57663724703 11878343625 11456276312 24223113432 7888431266 -18492286870",
       "5375578289 1738503147 7851079660 5669401197 -1272337588 19172386936 966201944 -22171044791 19798122100 -2558749866 2794501807 -8082395741 -14133850833 11426391503 3695197380 -6321095961 -4218622664 -41164626082 -18826256142 -1016803332 16474477308 -8627668734 -5901780862 -23529972800 70244623835 -9909853930 -5696009658 46240615043 -47724616898 32843306200 48979328829 -42508644322 4553759367 23562247770 9315217004 12839076401 20720320724 -12384097299 1210556368 14420950557 30357759292 67111185803 28236073394 -21517898525 14799699766 10254812993 14799699766 60387075411 13964943068 -2897201322 -37588170042 10254812993 -1048594481 -37588170043 41257749223 -17889077178 -1528431377 53684477564 -22747773451 31048284622 -13711301192 67032695002 9619411469 -36485274009 33899997176 -53809747640 -5677611118 14897003618 21585720389 244406064 90921089049 -7288859473 -7288859473 -67962788660 -16607421392 62118709081 -4959300790 -14579903322 2820652595 4142094378 2911631646 10039832172 19170678542 -291156132 46983676067 -24557666291 9594778841 -32723258476 -24280254171",
       "-1492287467 16365822830 2953067600 -6870339982 -10679250215 -15232471623 -21324183639 -20485263375 -6383009504 536212151 4965552366 229279428 -23619374079 34655568915 11265297857 1161764256 3898875696 -2563524332 18523508734 4835195579 2542216673 -3305334400 1455519684 -8185331758 -19363549381 -3137189928 -9174605248 -41547960824 -44632127897 -19290503691 11805805643 5439821014 24023369092 -23611551124 -42160516295 -8328556529 -4077835932 -48505097215 14610087230 -8456835666 -17732951011 -4678258718 -32249325179 -20407646240 -23530859442 -24227833821 -23530859442 -176780476629 -19070154921 218154827 -797617956 -24227833821 40155582 -797617955 12362130038 -23303175591 -3135552928 16229783659 -56691495717 56832742284 -10456760378 10704952728 57416537294 -52022021103 -16449459891 -64014961356 34948486146 6626532845 -25551718664 -74377285226 16289266664 10259124367 10259124367 -39017377932 -12716014168 1560513627 7964135975 -18964322901 11763396404 16916336328 18358893860 -11338964639 -15296735628 16729541496 -9370543508 17113920895 -17964438065 -22762663145 -4926502486",
       "5301539337 276586174 5957483737 -10372762594 -133501708 7248336784 -15825491373 6767144665 6135664547 -3119416807 -15077923941 1490253792 -11830576876 58398926720 5175016861 -8887242547 -1008685188 30830949307 565875559 -9297786996 -16435316048 -30616932411 518182264 -15199104944 48657030286 -12915081832 -9703079057 22748251189 39283090063 -22980399412 36798088898 -67961553043 3630674924 36839557252 -16552305354 -13660537298 36848917059 39621960758 12447188795 7436652773 -15205227749 22006571109 5787376574 -30471797474 -15340393103 -407422880 -15340393103 -82123480470 -47727374380 8626415889 3486949654 -407422880 -7337495898 3486949654 -2266203574 641894998 -3909900203 -16012058134 4174005077 -27694415265 -15574529010 101707710316 16723854377 5988582180 18370845228 35635735855 24622181210 31769348718 -20040094856 103988521730 5233721423 -6728766414 -6728766414 101921503792 -20573672187 -50553632910 10264010898 26352052760 -35168448127 -19927581426 13614707493 15711765220 37095997881 -26723517964 20111985524 -11651501310 -28896694239 -14730254883 -22034527061",
       "-4369984737 -5131195583 2199162346 3353791571 -1428261269 -8059432857 -15434747057 -26625835548 4533664619 6269127617 12662590887 1359879243 12424935787 10879073322 5238874872 8025206867 3564826261 -47611709983 -6147352780 2605191092 3076275615 9532618622 -188571479 33323846317 -77334905927 -25309287751 4144078360 1149129707 -15278585751 6154381696 -77983478699 70779897429 -11247036650 -13975526912 16252689701 -21449336985 214994997 22756397566 -8291587189 8798444095 21483447450 -32216003091 88251150089 -4543250944 -282947608 -2717683840 -282947608 -70108604711 21914461751 -23849214865 -17163741692 -2717683840 3022778050 -17163741692 -8155092947 -1704258230 -27035533321 19227656386 112223216240 -16624813091 12661102921 65527957385 -8385293993 -100586535252 10773448360 45215135359 -19236481435 3373686679 37860354162 63267744458 -284178543 -1964280495 -1964280495 -47795713154 -14987169518 17845134030 -20705601179 -40110825334 16339737961 -34516178271 -8129395580 35123662462 216430092 -22255649855 13273374244 -11566697882 -10060348560 4497925160 -39148552892",
       "15068900093 -2222684732 -3493500969 -15865777951 -806935830 -4687313487 -8930186766 29638999830 -15889654009 -13893621987 -7065859673 -3114736089 5428209200 54840436114 15386827731 -4356775947 -9323600259 35147838377 -20957947815 -3100241310 -20092385525 -4400219812 2056727786 -4943344969 52272994172 -87857689176 -28172894108 29557624122 -63260506402 -21923532006 29812934340 105059268769 26230878723 -11378603848 22280952191 34253625479 -9666934394 -19893625214 8303148757 2008427528 -34390119946 -1900576310 -35033804423 -3689080452 -6922234560 -57897432695 -6922234560 88179019164 -64143983545 -1961664336 -7249546100 -57897432695 7641474158 -7249546100 -19920601493 -17997100569 -8789854571 -47487400507 1556677275 22082513928 -32071108472 -38225279614 -2046975405 -122313620133 -1557100275 13258714774 35166507875 9425975914 -9107566361 7935866297 -8727150922 -23996652850 -23996652850 45908642081 -4759152533 3461553892 -856108982 -34184400812 -16752737921 -7357914835 -1939153826 26930278304 -23231769642 -11903045644 -28758099086 -16669807863 -36383761724 14602895649 -2634614997",
       "-4387389793 11713432140 4785861793 3344102074 -4192575358 15380767773 3045380764 6999645690 3809474646 6676207232 7532406826 -3348166900 -7986781447 -28737267425 -117694808 6579716731 875250069 -21911593300 14316106896 -1154581949 14447834180 17297372270 -709056809 -12147758952 -3717379729 -7877985334 30639077003 -4283447096 13328960443 18093350525 19772411776 72618819075 14736634648 -38889298825 -231344209 47707782080 9342855235 13524537807 11948466702 11783000945 7655530814 33787476729 -129077100431 -19920994672 -14231823315 18816630469 -14231823315 -45741728149 53977421552 25111732038 18412993743 18816630469 -11434166702 18412993743 -2909943341 9066394929 18557176793 -30024667074 -34917404829 40439750458 6215159298 -37802504913 -7485061117 -10827853939 -4160116745 -9632797722 -15016902196 -9832050615 -12944923670 181626298808 1676868237 8169890244 8169890244 -32190074367 4915520686 52961370378 -15262630115 10617548826 -13161905650 17282324446 -46179054345 -26384771827 -8797047701 7053746526 62388568114 -7307716097 32309308676 7838508217 40619494",
       "-25281135633 3939731898 14759153249 -10242856247 4603239745 2770482106 -337272787 11728467203 -1660400488 20248987109 4107676289 16536094773 -5489919830 301752707 -2856775914 14281760715 12313064580 29938471477 17742790269 6952837325 -1158256953 -2390405931 5980266965 -14081343238 9114994286 43893357208 27253945384 -5138953349 30109985993 4860270415 -7020603314 56879298320 -368550308 -5378205254 7962712267 12402484902 11809286822 44287749693 -16357980965 -8466378348 5175780391 27490134051 -21382469590 870702909 10616579730 43876044249 10616579730 38111557144 20247405111 7441559070 32601458541 43876044249 -27996564383 32601458541 -3496314948 27303971692 11069818828 6974019129 68181581611 188095968874 35098583249 100434839653 -19649295950 -80111189720 -4090328157 -14715503288 -5018252556 16159132059 -26481722421 -88108451986 -49487154154 16424093811 16424093811 48610398228 10531529814 -23044109080 36460737127 89632009285 -9622447914 -5531196890 -3743924968 -12006725708 21977409964 -22823262316 26257061101 11272844754 19587049334 -7362575248 6273680238",
       "8812587257 -2315234260 4717701138 6477516242 -5489184743 -8659494396 -13659161713 -1561739960 -3643112959 -9513322314 -519440497 -8103596338 27190110494 4561081114 2864388482 -6428116251 -7643433076 -17157035846 -31793327924 -5127967573 -3772854419 -2537388860 -2423383628 6560399868 18108841196 -32524109474 -8455699793 23464804270 -41273661191 -8314116465 -12087366265 -95427421867 2496429157 -2617079610 5618532998 -19137883196 -9676630457 -11427554554 -1488333921 9007107249 -6666718709 -35202139214 -32519117489 -5133763073 -2127906230 -15471470301 -2127906230 -17678011703 -51548129688 88672514 23599696566 -15471470301 371181278 23599696566 1980407832 -24773411011 -168851869 1005110172 126955156970 187339720334 34000541798 -67021676938 -13983362731 126058155223 33908901895 36419801252 25328316733 10368026794 15208657360 29603599401 18090727660 8834624586 8834624586 2286582243 -10656293853 37863540563 2570770555 -96298486525 14001582742 -14961872285 -3263183875 22328642032 -19688458235 -10188586468 6271469186 1283650554 -25038539224 9333407369 -22940639196",
       "-21844453759 18587858313 11250375364 -21988653081 -10629692257 -49248942056 -23419051317 -9744178519 456823457 13753271456 3759211881 9302901328 -21103126392 16591601546 8247909551 7046372670 11643799515 12528094353 38067096238 10982221535 -1864432291 -4120132711 6588070265 -7300406335 -42371671247 15748875938 14897300065 -39801647826 -68546211183 -30767972049 -46728366958 -126359228386 -18592759056 -1656233386 -32812168099 -31331407434 -25775388532 -28328549916 1038991791 -13832491162 -21597869738 -37833407784 62123682732 21774130550 -16988435842 6268787402 -16988435842 106402144262 4777351518 9561166507 -6897901217 6268787402 46370733454 -6897901217 -3426172893 15750402426 -7950302566 -6857769595 -34196562845 54980991090 -7367942683 -17803227625 44456969785 -88961175470 -7391815238 -30217998591 16778497047 9886139478 -25034232029 149122419410 -13930542456 46576490453 46576490453 -40586704737 30562036037 -49356770621 72174686462 43974894608 6272965778 22311447762 34777605829 -25607195266 -27431785041 22555232581 -46469933177 39398814017 12708251719 -2788371728 1133553838",
       "12701982214 -16843369145 -12084789463 36128324753 5873737732 30795860839 30702908529 -14318358576 -1699568450 -8506114016 -7789996661 -6619600265 37203163592 -64595810022 -14970168606 -17796922588 -6247964644 -255042929 20059159594 -9594623638 -574814153 -29482335060 -5269767910 12701247436 5827512987 -30328265397 3768508506 24682471397 59352126181 32942950762 3471758966 -115996850025 20112578406 76641421594 -1625837414 -54513259673 15335469615 21053260854 2367308933 1348714950 13728478532 4594757753 -31740526078 -1675305363 24950789989 57206669465 24950789989 -51568150848 -30696282819 15485324205 34405469175 57206669465 -17977486469 34405469174 -1509146679 8054469434 -1896737029 -11207509104 29669803302 -10141342632 10161773610 -174087531678 -11963128426 -199046406384 -18442763546 43269768266 1655758768 -5501937132 15217071020 -35274468554 50860516347 -19391930623 -19391930623 21990329143 -13699577737 13895335971 -25669528089 36212296452 459754447 15761055289 21881547192 10371306792 15720355611 31635393103 24696217405 -12241542960 1074063133 -27156784704 -24346045060",
       "-17719939230 -3091771987 -13329890785 20879896863 -1119411453 -5907811780 2775172991 11243136287 -6526618313 17530820455 35728069676 -1146898536 -4641921812 -42904484519 -26359330184 32581039169 6916341572 -2571635148 -13380996013 6103916231 4891320532 62578155682 5132037433 -18730550743 70314753301 -47962741114 35799807562 -19790979894 -15001235230 -334412052 84034434326 -147222120099 32853505344 -118973558160 54952138105 -29528069638 -52794027616 60460671591 7515546458 35124871670 16133236741 -8129794549 22708371224 75487105382 51858856302 -87636917653 51858856302 -35067994162 10958771076 -13953167646 49338414200 -87636917653 -18286012648 49338414200 6198284600 30066091273 -20181423620 -91833363033 -59732580948 -17096696383 23538607877 96351462945 -55268126645 -60905522012 4676265401 40026749790 -8294382119 -28061864249 23629450550 -34292745645 -110619049276 30853397212 30853397212 -31354673390 23551710369 38894469046 -49064014480 -20152968313 9802100258 10675726137 -56121184842 -7522957993 -50363696042 -439210921 26558752786 -5540016066 40624395215 46607255397 -59443550876",
       "3079791308 -1881411849 59241366393 -2034231630 -15059967225 8663672537 -23034271340 43907956792 27228595429 7610036292 15863801604 2920304462 -50717527436 64563486483 50420990724 6228052503 -2661710873 3963686066 -43235294644 12839873202 1239291250 -6897862238 9847689131 92962295264 -184920104197 -12616678677 20957091305 33219314108 20295555043 12188633734 -142399559022 -138619947430 -29732846341 6035042468 66278936595 -1571971162 -7161958418 -38775576929 12402140516 18620644858 -42617237286 32549178148 -175227463467 -82395943846 27125878075 -4099097043 27125878075 65617749743 8754852157 15614179073 -5654501137 -4099097043 36564492026 -5654501137 27831186246 22704636989 15585999823 -92554601464 54972776092 -62692210311 -22768346779 98302091614 11376695426 -23612746012 19412575525 -118992400853 8968358637 510908748 -83106694174 -57072728696 -2385510556 -42775928879 -42775928879 48504868713 -9533936134 61339278552 -75331172661 -36281376154 -22987700430 40188053691 -35028346172 -21779361412 -37521440737 13193886642 18109193658 -60718283903 -14316934905 9301972215 -6671344893",
       "3869189934 -17288817249 36087064131 -36355068035 48830221542 38127125805 16040118580 103090777373 8851000429 13908984579 -5461096329 13620576427 -2740415308 74226065734 -86046133810 8295418684 11493718929 145182099709 -10658468136 9893350245 -20140016918 29176818018 8484710740 56005625961 -35263003382 165526972283 -3074454153 27725176943 58887336123 42491181838 31711572464 -2202737381 -53212147218 66559748957 44887921384 26689783034 -38469801727 55734776827 -344058650 -2075305403 3888027657 28702218788 112147953821 13990418893 146669149271 -216624369238 146669149271 -89894964792 133386650654 34754130196 -75719530993 -216624369238 28953825390 -75719530994 36952750026 16840645918 5002043409 9830067762 17154846591 137202332817 22585181644 -123111661496 50713929216 -3148850458 -61771377196 -56039366992 -36303518307 4450560977 -3161743238 79756618112 88462178365 -104218431291 -104218431291 -11094500273 -20735679569 -71163412424 -65855292186 69946115595 -14401656843 -13095642019 -5907104115 -47463631976 15627209954 5788924021 -33759357507 -99865900593 33676940916 13548661561 32944479227",
       "128866759748 -10522105436 -165219584952 114836937248 54845427007 76400433846 190237808525 -65359059113 -1881726373 -157640435660 -49481703553 -57413786044 346668117568 -65268617234 -2048108723 -70573491944 -69999310870 -67801186716 -5649311514 -42623701829 32776809622 -31510089224 -18595961318 99388207562 77676691561 -98012849365 -13075824123 40651382300 116816074187 102850852157 35533679282 -22249182253 14970944558 -26363617949 -30256542164 3887914838 -101921291765 -215778890229 22612228339 -69746054441 -126293444163 123095789147 118847354810 134396718038 -166362456802 40577658493 -166362456802 -38604411512 -41142068518 55696879452 -136752712396 40577658492 -72242676787 -136752712396 64648577704 5397467924 63709160657 -181076190684 135241337034 136888475854 145938260248 313230076411 190287013844 5358197005 -146257188697 59832825418 22999838566 -113964231236 -318740113 102183968690 -30807611607 -186401700184 -186401700184 2921949349 117238356722 38356910113 -209409026567 110891886731 13461730048 292485564359 18621807647 -37222383317 -184691378428 274079902332 -234401270309 65492182100 102864797587 9275750679 231945701861",
       "-338646162908 -106084340654 -341902632169 -181739054581 -119814404806 -247109055543 192698822411 -147098991959 -193665827433 18955303876 301725247466 286823415162 254517938520 555519741538 297747826268 130377084398 125419240170 -285144356382 -146820599945 194513080767 -343084781428 -17661055580 107086815986 -67075698279 491999665036 -30698162868 -109140652930 -39642569426 -149963490177 -141811586865 -86344541573 29051114299 49659017522 526437601970 560037211447 24442395887 -37645340421 91791604821 25884441836 34519017840 -20725586842 397374645320 -326323435892 -315000051339 639143548952 207556255643 639143548952 -291887930528 442492410324 -234097669363 -33475131419 207556255643 -126159089477 -33475131417 -167106534507 274432180136 -229512860201 -17115110923 243281437123 -169957695174 -183836566401 -62245851613 27170692256 95002662753 37665933465 60522402209 67965053139 46110213636 42981480889 64952929218 -60009177443 175166376198 175166376198 -213184786222 -13576833796 -150330472363 143626242786 -5964600552 -173424733947 241490296886 -162481812533 135182358838 -416431436591 200534099122 -571403147658 757194912499 -1590447096 -72857502353 181227659404",
       "-376185926706 -141549680905 110125740814 27123547820 -91373627899 -120664530686 -121300784584 -120987856363 85635363155 281221300941 328023061650 337788895051 -286680238276 -196643311828 93417920618 234000590930 273075288708 -334770958864 43260179685 298632006444 -2202414949 -152342647953 140017744529 68086218475 229071936959 65088523377 190387358732 -33511141800 -58308898555 -75125753548 193515588528 -172512078169 -163597689071 889459988721 624649031453 -75299800203 -18953317938 451457992403 -54173655752 -139215382939 288747780910 216839933701 -82401988676 315792735 -1311962802086 -384019183218 -1311962802086 -6596742421 433925498472 -108333215631 -163801033377 -384019183218 -165467362151 -163801033378 -135501002590 521045498170 -53766891145 -134525519388 18269417479 82249975193 152571801371 -265940072079 -300023032790 -3288557006 22357139088 -113376668730 22939961195 -9535557205 -137796185869 -179764714780 -137498157092 -246224983227 -246224983227 -141708091174 -56859171515 -61087591835 -229453531134 21548458086 -38701066115 -165434363082 19176640932 80978808265 -213802625484 -191067391425 -335676794448 -130123367153 -16674266576 -121116442292 -168129903753"
      ]
     },
     {
      "placed": 3,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43"
      ],
      "minor": [
       1
      ],
      "factor": [
       "9461803571 662746685 719381118 -12691958 -18868264 25003132 77844460 -7120123 -18182356 6475533806 -7578839 -3091037 38960375 -5204883 -14604937 -11119652 -11383163 -8308939 21759736 4039811082 -21289743 22773570 4341431034",
       "5141807371 236270340 218286303 284578473 -134646044 77994535 58774406 -199395841 111716191 2535846587 768385840 -274300485 68536126 -194134584 141642556 709422945 -166332721 -202589623 94612060 17704792377 115536247 -97688570 -31534281379",
       "42356633678 -6887452766 -7230400787 3314880793 8986051174 1849187271 1395802616 -1729941174 -4000231504 -21847053420 12766656672 30435282124 2039288178 -1382617331 -3133454356 13362642467 33707735964 -1956241940 3551607857 -41970539615 -4888002756 4192201278 -18360396251",
       "8087416566 -28960615193 -27501884576 15197842528 93020469776 -1383107703 -1153518274 64549700 -193482564 -4240547287 -6799537710 -27284723826 -1995144496 -2727861424 -2512859729 -8102154202 -23565568487 290399482 5835799422 -1552743737 -215719185 -67203664 -538240091",
       "6926712773 -728782133 -10557214453 1993349783 -4519134258 2210248653 -811746076 718252047 -5470393771 -4974114033 -11914927614 76193406807 1545869348 409433264 6165832662 11087143116 -89095298773 475669938 374348389 -4344047322 -1500848133 1282067671 -1987323875",
       "21452008950 -58532509216 -80257658820 1416515716 -61939883273 -3023983515 -9623804754 -930260745 -3217666515 -7284071986 -8602552156 -39425178203 5619272633 4468460297 5307751396 -11800145724 -17352168438 -1109917301 -395888841 -10758170030 -304927247 10230562995 -3934764859",
       "38753957545 44179351192 32201950097 -10552828667 -11613375488 5817591188 3438424607 85347929 -1934807360 -15858483116 -8673754077 -61475138412 -1076020568 2660376683 3531135148 -12681999967 -49755074173 -651196471 -11471173719 -52916080620 -32469010639 -63563734100 -23798710261",
       "-8411369558 -96217987163 41880478086 -6966772338 -4987132512 6738249825 -8584140393 5703630414 31394409450 2746558037 260327657 22240135996 -18004805928 -1032996409 -7255376848 11309401036 11709419173 1172373340 -7985424585 16219723098 -43729394755 -75868349458 7542599868",
       "18050278377 -50453299676 82007252298 19981396521 -13103255818 33541488117 -7347942555 1067468688 -1469107970 -9741516074 -11942558109 -26207101968 -7224448739 -4096989113 -37783214598 -3853700254 -28000343861 -1782646030 -12303615679 -22401620051 54024682861 66306987679 -10129426048",
       "1163205488 -28254897347 24982975818 -20102099576 4938252841 472821736 -3265443015 -9041942567 -99017649987 -1810340123 2627062727 -3182794676 -25013808892 6993347418 108469246598 898026751 6175687341 1641222456 1442693803 433192184 33416557452 -13916968271 375960328",
       "7826226960 3689409148 10482205439 -160121159 4944879899 15592274601 -4731605442 9268456602 94939069083 -6620287064 306436295 -3679521033 -20486882879 6514986489 99906725801 -12296369224 -2299441157 -5759012380 -27180031441 -6590557745 -38426008395 56779348121 -2793531290",
       "8731775262 595118743 -5291277276 -33790184374 -328834373 -9053335115 -8750182522 4939677007 72208044970 -521067611 33266019922 6035326753 -2471776303 3392490032 17913216432 -26637191412 -6951117249 5737750295 67163180662 -12538529244 113477598062 -50980875744 -4819636895",
       "-1736174422 -6483559571 4328112203 -4733562676 144399703 30377054004 -4147354917 -8924471347 -25092824302 -5047175754 109623777856 18706704938 2563014888 4356047567 -15445250653 -120400488330 -12550679534 -1916616488 -2336549483 8056068737 -34457766653 12084180405 3424080261",
       "5555014876 -4877580006 -1719608775 19625455488 3843494734 -100315317039 17359706163 -224290238 10217117261 -1250286893 14733257662 12634060387 -5378420677 2806989672 -4326877779 -26707874683 1400133400 -19732506406 -129977562282 -5478327899 50008677444 -19395620099 -2763874276",
       "-154877261 -14393147984 2560022951 -164349198056 23544635551 -9437193718 -44481433100 1968192489 -1797972102 6963471173 11966478271 -7864930060 61769531807 -24676209162 -15371046926 25668419824 -9626390511 -4933621019 -37072149011 -5463499602 -9128029221 31889062799 -3338019908",
       "-8725873295 20901609899 -52156403221 -39769303772 8964896564 118900939106 18179203435 3027448955 389992428 23530183822 -7190499354 9453497073 -107122112726 4358855595 -26937695150 10652560304 11170933320 -27568567928 -70650571741 -6752092361 35545859095 -22837285632 -3904178440",
       "4933522143 -24038167524 6753812470 -54161939653 -4130431286 -31266957252 185657940464 -2474645125 4201994309 -12867591424 16704753554 -12701258235 -29404372770 -4323153942 -7730676813 10747946680 -15568668174 10860301134 30241559443 4999074796 -14749197033 26370959108 2925775065",
       "24807233651 17878954916 5478269375 -32537543194 -3487374321 -80864748384 -71806093394 685574153 -5254218986 -72745004618 30569786187 -15841338706 -145381693900 42794121931 -37254416075 28286051231 -16473747528 31781288344 32152430519 36894588283 -22993715526 31757433218 19014593568",
       "8561108857 1373337786 1138617236 -36092336339 2456565068 -15393297011 -4057356198 -74720277790 3916903099 6681091013 -133021788731 38522436924 -34195603990 -54828587010 -9776589301 -119562588565 34264238112 119972739630 752110665 -16169919050 -5504967469 4619691637 -14053240675",
       "-27455961303 -7224245321 -10285490285 28614688417 919554407 11358373315 -3566055018 -85326555458 13591340375 80983080817 98828714272 -21084120978 4319183564 23305693652 6938286363 85364976614 -22776287412 166843576129 -35840832858 -42520138280 3648485903 2149402557 -17742681234",
       "-1052359574 -7741936147 9573468315 -25504780624 12323595519 5797863740 9084663174 -127086300066 11190073468 3438626148 -44143739532 10903530694 34184389551 212215048776 -12709063609 -18181043900 9387542365 -54776156276 5278046922 -1406478953 -1816814051 2517731368 -2649735153",
       "-16930565712 -9095589233 95666218 -17670451336 8750969167 -18107773578 2848909724 196207499962 -21264552605 79984676932 -29887244092 16156871072 -4229978608 121524192799 -11658091513 -38566285717 12609799385 73225190330 4371730435 -53369600613 -9151311536 14172133922 -31059881787",
       "-48899029223 -16784480122 6868650823 -2133485002 -3428694782 -81970393761 -27209068891 -51656677031 -3740157955 175872216467 7136282747 3909255169 -85101626174 -52871204276 -9526509933 -9252945421 -10137550931 -123222125407 66914119704 -107753302426 -36868606132 31655688675 -53508706518"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-11184166188 -882401544 -882401544 38597211 80947194 80947194 -33710153 -42592087 20506629 6952323 6952323 -7645774520 -12163721 -3575643 -3575643 -33710153 20506629 6952323 6952323 -12163721 -3575643 -3575643 23799280 -17302210 -17302210 -2372642358 -2372642358 10322725 -7860266 -2431734441 10322725",
       "0 0 0 0 -220082811 220082811 0 0 0 -579593321 579593321 0 0 1563809327 -1563809327 0 0 -579593321 579593321 0 1563809327 -1563809327 0 121696565 -121696565 45011779953 -45011779953 -528362281 0 0 528362281",
       "121214097 -1110438899 -1110438899 -550038934 284473710 284473710 -183464054 -73258990 619529990 -340320567 -340320567 -251258902 -1966512991 989663635 989663635 -183464054 619529990 -340320567 -340320567 -1966512991 989663635 989663635 619884236 -138114633 -138114633 -26174340439 -26174340439 -258843398 225539688 52157074311 -258843398",
       "-49034208164 20208711379 20208711379 -9079844105 -274202446 -274202446 -4375793294 -2624582629 2426583318 2343661529 2343661529 41756735539 -27374879956 -24868683873 -24868683873 -4375793294 2426583318 2343661529 2343661529 -27374879956 -24868683873 -24868683873 3673896687 -2752012593 -2752012593 26837500528 26837500528 4223465285 -2448249035 27805494261 4223465285",
       "332032842 -76083188621 -76083188621 8756293223 8732743024 8732743024 -3618141010 -7250803147 638902567 3238971361 3238971361 10538506898 -13045115767 -13373596376 -13373596376 -3618141010 638902567 3238971361 3238971361 -13045115767 -13373596376 -13373596376 -1309664558 -392117699 -392117699 8413825096 8413825096 682143712 -1465944263 5343807203 682143712",
       "22953251601 21672218719 21672218719 90597290544 70126181789 70126181789 -55255014098 408908923 2143793373 545227127 545227127 -23147755508 -21090551404 -15942183423 -15942183423 -55255014098 2143793373 545227127 545227127 -21090551404 -15942183423 -15942183423 -9637003551 -6421226229 -6421226229 -13792258628 -13792258628 -4947079070 -329596367 -13666890873 -4947079070",
       "-29010272364 -10476548324 -10476548324 -40913113752 -4361080618 -4361080618 -94612825560 5344254243 8880778674 7156892088 7156892088 24829745619 40420619941 30141042769 30141042769 -94612825560 8880778674 7156892088 7156892088 40420619941 30141042769 30141042769 3181715124 -6712596558 -6712596558 21978832301 21978832301 3070787685 -10356387710 21496581532 3070787685",
       "39627683574 2338405155 2338405155 -140998182696 31319889286 31319889286 -25500836857 38324028489 -41340797228 -15574971625 -15574971625 -34456193636 -22475278223 -31930873866 -31930873866 -25500836857 -41340797228 -15574971625 -15574971625 -22475278223 -31930873866 -31930873866 1023200100 12274060317 12274060317 -25592367646 -25592367646 -5911912456 -25619614164 -26389791922 -5911912456",
       "0 0 0 0 -127286756256 127286756256 0 0 0 5717556917 -5717556917 0 0 37260422641 -37260422641 0 0 5717556917 -5717556917 0 37260422641 -37260422641 0 21043373308 -21043373308 -2811706152 2811706152 26351828251 0 0 -26351828251",
       "-16746133402 -9349845906 -9349845906 60927308004 -28767278193 -28767278193 -8619605133 122655241818 -79261964210 -43392959135 -43392959135 13910968286 -9097883114 11415691455 11415691455 -8619605133 -79261964210 -43392959135 -43392959135 -9097883114 11415691455 11415691455 8577839968 -11837222254 -11837222254 12126593064 12126593064 16444300593 13776273551 12083879664 16444300593",
       "43983548394 3095051189 3095051189 18785588331 -100789157816 -100789157816 -50158966496 -12810097564 23851355831 10760322138 10760322138 -40261977565 -66305522727 -12995139239 -12995139239 -50158966496 23851355831 10760322138 10760322138 -66305522727 -12995139239 -12995139239 34741310091 -30354226183 -30354226183 -25933055828 -25933055828 11782035016 -18882150335 -29940474091 11782035016",
       "-5990046239 1284004967 1284004967 3304791112 -2642317066 -2642317066 -12855726570 -166736374768 -53938529637 -57339797019 -57339797019 7922359458 -11232792280 12612829686 12612829686 -12855726570 -53938529637 -57339797019 -57339797019 -11232792280 12612829686 12612829686 19033399523 1104204361 1104204361 1991055254 1991055254 8286723704 -3499564206 -298313021 8286723704",
       "6633322758 -2433151134 -2433151134 10728878209 -17680713834 -17680713834 -7116308850 20902929684 80981147840 -68476990064 -68476990064 -8488819081 63361414900 -45900196658 -45900196658 -7116308850 80981147840 -68476990064 -68476990064 63361414900 -45900196658 -45900196658 -8412464036 518967822 518967822 -2676279132 -2676279132 10595433554 -14489614417 2260475760 10595433554",
       "0 0 0 0 -47311167544 47311167544 0 0 0 -64087509560 64087509560 0 0 -85170256805 85170256805 0 0 -64087509560 64087509560 0 -85170256805 85170256805 0 3277370824 -3277370824 4473418379 -4473418379 37998632834 0 0 -37998632834",
       "10953587990 6987961402 6987961402 34408184199 -30955337860 -30955337860 -7889838051 -35109477559 -75191419897 42458118754 42458118754 -20523111692 93109315031 -58950566398 -58950566398 -7889838051 -75191419897 42458118754 42458118754 93109315031 -58950566398 -58950566398 22901526195 -10922309886 -10922309886 -2517686171 -2517686171 8725135828 -7442316857 12420572858 8725135828",
       "0 0 0 0 -30719377145 30719377145 0 0 0 96743058786 -96743058786 0 0 -65102047732 65102047732 0 0 96743058786 -96743058786 0 -65102047732 65102047732 0 -1364161422 1364161422 6816323073 -6816323073 -4443945125 0 0 4443945125",
       "-11807018661 -1412267906 -1412267906 13410825099 -12786011488 -12786011488 7063624771 3089988710 -9667972908 -9472079011 -9472079011 11593639156 4412197478 504474608 504474608 7063624771 -9667972908 -9472079011 -9472079011 4412197478 504474608 504474608 -16082695508 -54544266299 -54544266299 6047691422 6047691422 -160813308962 -101024468894 5447845664 -160813308962",
       "4852073734 2020338129 2020338129 -18254625017 -16527890620 -16527890620 -2769343988 -19751237877 -13381835172 877343814 877343814 -9802694844 -3960468104 -3839185146 -3839185146 -2769343988 -13381835172 877343814 877343814 -3960468104 -3839185146 -3839185146 -241988832459 -69757594895 -69757594895 585424105 585424105 26458797068 30704227347 3525629198 26458797068",
       "0 0 0 0 54535868158 -54535868158 0 0 0 19228324497 -19228324497 0 0 9280888821 -9280888821 0 0 19228324497 -19228324497 0 9280888821 -9280888821 0 77058464554 -77058464554 1874771313 -1874771313 167498711127 0 0 -167498711127",
       "0 0 0 0 6375186099 -6375186099 0 0 0 -7906957945 7906957945 0 0 -12294355430 12294355430 0 0 -7906957945 7906957945 0 -12294355430 12294355430 0 200239076265 -200239076265 -927852102 927852102 -91008296471 0 0 91008296471",
       "-4605404600 2695337347 2695337347 43595940563 -13976369700 -13976369700 4142810599 3565974743 -9818587650 7737633863 7737633863 1014555143 -7503017777 10064343137 10064343137 4142810599 -9818587650 7737633863 7737633863 -7503017777 10064343137 10064343137 -80064591578 101231910019 101231910019 3928924536 3928924536 52804658923 -254717782145 6938908468 52804658923",
       "18617850317 4001140112 4001140112 22165151007 -57003607174 -57003607174 -40978684152 -7798027391 -8700330408 -2476431852 -2476431852 -74256323177 -16449149430 -14233315626 -14233315626 -40978684152 -8700330408 -2476431852 -2476431852 -16449149430 -14233315626 -14233315626 -89411598222 174362951500 174362951500 46523620356 46523620356 -94775292441 137279388886 47453969489 -94775292441",
       "127251468399 10729849912 10729849912 -37383154591 49796830111 49796830111 47534406669 -3242814009 17207560516 -8488619721 -8488619721 -472874508692 -27200396240 22700818173 22700818173 47534406669 17207560516 -8488619721 -8488619721 -27200396240 22700818173 22700818173 85874560529 -113202198861 -113202198861 306783155746 306783155746 52750037943 -88949933193 300069386711 52750037943",
       "0 -91165094438 91165094438 0 0 0 13578508525 0 1422293682 4989663649 4989663649 0 -10339557542 -873223563 -873223563 -13578508525 -1422293682 -4989663649 -4989663649 10339557542 873223563 873223563 0 0 0 0 0 0 0 0 0",
       "0 8454215248 -8454215248 0 0 0 -6584719112 0 2847725105 -2852182607 -2852182607 0 -91789027252 36935198145 36935198145 6584719112 -2847725105 2852182607 2852182607 91789027252 -36935198145 -36935198145 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 4537189172 -4537189172 0 0 -76110673243 76110673243 0 0 -4537189172 4537189172 0 76110673243 -76110673243 0 0 0 0 0 0 0 0 0",
       "0 -5857710364 5857710364 0 0 0 -79497844210 0 -2420526750 3228558315 3228558315 0 -40453654279 -56339759138 -56339759138 79497844210 2420526750 -3228558315 -3228558315 40453654279 56339759138 56339759138 0 0 0 0 0 0 0 0 0",
       "0 19209229166 -19209229166 0 0 0 89190724843 0 7651708593 -442722172 -442722172 0 -43417710675 -48526718519 -48526718519 -89190724843 -7651708593 442722172 442722172 43417710675 48526718519 48526718519 0 0 0 0 0 0 0 0 0",
       "0 -7238075547 7238075547 0 0 0 5766317962 0 -119180490402 -61348988602 -61348988602 0 -3650632997 -3336789746 -3336789746 -5766317962 119180490402 61348988602 61348988602 3650632997 3336789746 3336789746 0 0 0 0 0 0 0 0 0",
       "0 10373065814 -10373065814 0 0 0 7783009574 0 -95545397268 92545611465 92545611465 0 -5626262280 3345381431 3345381431 -7783009574 95545397268 -92545611465 -92545611465 5626262280 -3345381431 -3345381431 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 -117181960314 117181960314 0 0 -6985573755 6985573755 0 0 117181960314 -117181960314 0 6985573755 -6985573755 0 0 0 0 0 0 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43"
      ],
      "minor": [
       1
      ],
      "factor": [
       "-8299004 -288735 -246029 -220457 -469381 -42600 -6 0 0 -5178138 -68774 -108831 -36298 0 0 -74797 -118588 -32527 -3 -3458969 -69254 -4 -4173314",
       "3374866 115411 98149 493779 -209343 17027 2 0 0 2160679 -409846 454896 14480 0 0 -441464 493153 72845 15 11893015 -30877 -26 -19277300",
       "-39258495 -4581416 -3601790 2950592 -559800 -676326 188 38 79 89599932 -16307361 -40573863 -531770 37 76 -16434333 -40952776 436081 -684 -21993540 -81465 -508 -11644380",
       "3510277 73260802 27077649 39748663 -139569818 10809459 946 13 55 -6057643 21377606 -44642914 3994588 7 40 29620032 -2467980 5865980 -563 4915477 -20594221 -480 3896718",
       "2572556 -66651423 80021868 23777127 -36768386 -9835630 263 29 38 -3669175 22406013 94203337 11808083 -42 -34 -870808 -110993968 3508670 -52 1804649 -5425582 -13 1118425",
       "11964865 -101493601 -63741066 150861518 16139435 -14974544 -1678 -104 -108 -18880404 57235672 -65100240 -9404042 -41 -30 42003691 -234017 22260855 808 1095507 2378882 1763 -249780",
       "-2251129 -95001619 143730648 -34663609 -14397758 -14018940 747 -39 -20 4024781 42653407 -84366917 21207903 79 48 -64707051 98795602 -5114869 -216 227070 -2123836 -448 727764",
       "381331 62789285 -67502590 1079351 3689754 9264595 -201 27 211 -1028979 198407525 22622116 -9959678 -33 -224 -191081993 -28469525 159395 -110 71091 544248 250 -21292",
       "-18199415 -25386812 -31036664 132223103 -78485230 -3745768 -380 224 -115 39388829 -144364586 124150174 -4579468 149 -35 -151990587 123680984 19504375 4644 -18447192 -11575277 -9052 6506060",
       "22905459158 9891109223 9605748250 7527504417 2111993418 5020793775 -5038323870 -785513971 -1025150472 -10933348368 -10758158116 -10759268182 6955061819 -879213130 -1190927681 -10758184691 -10759277328 16593527299 -16992115307 -25615447819 53298067785 -29601045191 -12807725893",
       "-18266022261 8100087750 8360448372 16753485362 17154561823 51590878368 -45261154508 -2321528388 -7485356702 -10819061222 -11354935644 -11354490779 49828669855 -1310178615 -4504928247 -11354949579 -11354509989 6657181815 6991790527 34475499713 3936964259 15491694320 17237756024",
       "23143466253 14154368272 13534340733 4811425167 14562583900 -9013576697 5794137625 487631999 -11651326697 -9310896133 -9092080823 -9088129173 -4812000119 436464097 -11707265629 -9092060486 -9088169764 48634216496 -31589377086 -28059854358 -17464965118 87452405437 -14029900342",
       "24960788383 -15941688556 -15583172641 -14501199011 -5814526640 26505349822 -53186001702 6079732011 24002492859 10888039242 11551006304 11551976075 24076753157 6037683384 22919087831 11551036025 11551996841 -285682415 -49813719573 -45323708477 -59157597620 -27930257880 -22661844391",
       "-11609260468 65863029237 64294521537 62603984881 66926300690 -19337147227 2444214057 -864731599 4578157702 13615612036 13895682845 13895355072 -8708055911 653079393 14883874496 13895545581 13895233243 -4421658282 4049085669 -10052155232 -33712388131 -31772897507 -5026072070",
       "45478853876 708383526 39291364 4518903450 95216776 915178926 -37285509642 -4251847516 -17646876228 -7378431825 -6749677476 -6751192740 5449794694 -4302577707 -19319492027 -6749684561 -6751178121 -41043726645 110044287570 -60608036174 -11058585950 18017878694 -30304026927",
       "-4225437467 3909156409 5245476473 3703660501 -2946012072 1548067893 -14378839065 2105169522 109048905612 6733309494 6828228384 6828367240 -7508022870 1835747260 88629758045 6828194352 6828322648 511621243 28230012528 -1289622190 45574583710 49085187939 -644814632",
       "1851470269 -2818306900 -4841418588 -3769252331 -4840867279 -9265688788 -2510586611 12223495808 -106441176394 -1475245407 -1488142627 -1488219762 4444273491 -13553055132 126090931750 -1488302785 -1488269442 -2488310455 1314523852 -375514168 4773994228 5768482820 -187758650",
       "21910330677 -6104589837 -10383202680 -9063078318 8943163130 32464123083 110735658108 -23001592037 34586335906 -27210629904 -27469527876 -27468793854 61460093127 -20487417698 34170694914 -27469416349 -27468673207 59126250859 45568597003 -5374863143 -62901407529 -40846896232 -2687407437",
       "3868178658 1173194874 2596825174 22660133413 3479290667 76783551520 94984171629 21656249590 -15455407444 31695942336 32542411233 32541497773 67135603106 13499641888 -10927546090 32542335723 32541421447 -90528009619 -32013729666 -39924005910 39460443625 45716736966 -19962027743",
       "3743108273 17519695111 -24496122118 4885668510 -3853149323 -150066108167 -9903426377 -31902703306 17266713366 -13509371588 -13773758978 -13774072208 134673278572 8331965709 -265364697 -13772780131 -13773119055 -57680080994 -30515064869 8830875767 1542603459 13077852672 4415429983",
       "-21845189531 3383218088 -11734976135 -21022537971 -7184358151 -33305943628 -3848026416 103684459958 -18897885257 41124476119 41703616311 41703977598 69149327362 107644699267 -16498435477 41703928917 41704286139 117247818840 63778645006 -7887283419 23467472785 -14737103434 -3943633724",
       "2176116563 -3983600662 2856647464 -112785356 -590648550 23841783965 5051041647 -167720342731 -19807815077 -1185732426 -1176440404 -1176382150 -22514867308 189002624485 22244264525 -1176644207 -1176721373 -2626455401 542301148 -1963551721 611910892 1321666731 -981775704",
       "-25790806201 -1288253006 -7869422431 -17447406253 -10904622606 -3790548178 -17661580830 -152567123152 -23125921447 59444536223 60384143242 60384796815 40809524568 -126992738085 -18115160576 60384252610 60384899740 81629690258 24147400416 -20098832543 37287832043 4178049776 -10049407632"
      ]
     },
     {
      "placed": 4,
      "weight": "01 10",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-9722769 -335785 -335785 -227883 -267620 -267620 -49541 -8 0 0 0 -6067835 -68869 -73395 -73395 -49541 0 0 0 -68869 -73395 -73395 -33623 -2 -2 -2147019 -2147019 -39486 -2 -2204962 -39486",
       "251560 54129 54129 1103069 -587101 -587101 7986 1 0 0 0 -149442 -1316996 735996 735996 7986 0 0 0 -1316996 735996 735996 162723 20 20 16690473 16690479 -86607 -42 -33205195 -86607",
       "0 0 0 0 1125486 -1125486 0 0 0 1 -1 0 0 -1288774 1288774 0 0 1 -1 0 -1288774 1288774 0 36 -36 29114155 -29114151 166035 0 -3 -166035",
       "54295092 5995084 5995084 -1878740 -1050149 -1050149 885029 -240 -46 -53 -53 -102805019 20488371 24040413 24040414 885029 -46 -53 -53 20488371 24040413 24040414 -277859 347 347 12271100 12271100 -155653 391 13710410 -155653",
       "6678283 -109767141 -109767141 14754421 102883031 102883033 -16194981 -2213 -33 -34 -34 -6566752 -17830843 14070889 14070890 -16194981 -33 -34 -34 -17830843 14070889 14070890 2175932 604 604 -1426672 -1426672 15180440 557 -2274316 15180441",
       "0 1 1 0 -136397996 136397995 0 0 0 17 -17 0 0 -52232497 52232497 0 0 17 -17 0 -52232497 52232497 0 177 -177 763344 -763344 -20127500 0 0 20127500",
       "5431598 -47098593 -47098593 187367904 -46184739 -46184739 -6948862 -978 -57 -3 -3 -6330558 61985842 -27486424 -27486423 -6948862 -57 -3 -3 61985842 -27486424 -27486423 27647961 292 292 -339685 -339685 -6816138 627 245845 -6816138",
       "0 0 0 0 -120299063 120299063 0 0 0 -226 226 0 0 160629785 -160629785 0 0 -226 226 0 160629785 -160629785 0 -4787 4787 18972636 -18972636 -17744669 0 0 17744669",
       "3731496 2108390 2108390 -144998896 70665061 70665061 311461 -186 -230 42 42 -7644897 194733302 -94903711 -94903711 311461 -230 42 42 194733302 -94903711 -94903711 -21387025 -3113 -3113 11328732 11328732 10422055 6997 -19877815 10422055",
       "4241514270 3947736234 3947736234 10629883957 10259321396 10259321396 55103514825 -51284120067 -676843249 -1050326507 -1050326506 -9816721748 -9941737963 -9941957810 -9941957810 55103514825 -676843249 -1050326507 -1050326506 -9941737963 -9941957810 -9941957810 13012627474 -5113594178 -5113594178 758203332 758203332 15523757219 -6178456883 758196855 15523757219",
       "-25038179253 -20494577925 -20494577925 -11076065574 -9271407725 -9271407725 24353681997 -21800264476 1328744108 2334642894 2334642895 14798572899 14660715868 14661218904 14661218904 24353681997 1328744108 2334642894 2334642895 14660715868 14661218904 14661218904 -35988889496 15571866901 15571866901 26338915123 26338915123 -48218847565 21009027598 26338917292 -48218847568",
       "29539487280 -63685399994 -63685399994 -64676372578 -61802280564 -61802280567 15666800959 17733882135 2107816641 -1335753221 -1335753219 -15613845903 -15621654217 -15620565258 -15620565258 15666800959 2107816641 -1335753221 -1335753219 -15621654217 -15620565258 -15620565258 22563099619 -13186568209 -13186568215 -15032058197 -15032058197 3081225843 9998124727 -15032016177 3081225859",
       "-4 5 5 7 15731686972 -15731686961 -1 10 -9 -6556643362 6556643349 -7 -7 2603212 -2603226 -1 -9 -6556643362 6556643349 -7 2603212 -2603226 -12 63252385921 -63252385899 55879 -55855 -106621861049 4 12 106621861052",
       "-18249698885 -7637001161 -7637001161 8279594435 -9963386820 -9963386815 21066295632 72595836496 -36356405376 -18699218398 -18699218395 -13169096975 -13808842998 -13812992702 -13812992702 21066295632 -36356405376 -18699218398 -18699218395 -13808842998 -13812992702 -13812992702 -70332019386 42539801627 42539801651 41228538493 41228538493 53314620967 -28446523487 41228408496 53314620929",
       "-17985027049 12480027764 12480027764 996101512 20868518107 20868518109 13554562622 64018573807 -11122234796 -29628142687 -29628142683 -12594570756 -13171813191 -13168618282 -13168618282 13554562622 -11122234796 -29628142687 -29628142683 -13171813191 -13168618282 -13168618282 106136026273 -13744151744 -13744151733 36087237680 36087237680 -28551219878 70855468651 36087295280 -28551219896",
       "20738045923 -391257893 -391257893 -4651115727 -4292660500 -4292660498 -54189644125 -104289296683 -81954748367 -30446139088 -30446139110 -25721226168 -25983903667 -25983624349 -25983624349 -54189644125 -81954748367 -30446139088 -30446139110 -25983903667 -25983624349 -25983624349 -18608898949 22319039220 22319039240 -3550475683 -3550475683 -21039159604 37755455408 -3550472947 -21039159618",
       "-7695095191 -3215957935 -3215957935 -4269853390 -9792589173 -9792589174 -34952267378 -55687730377 113637095300 -47516319676 -47516319741 -14308639391 -14801245327 -14802773435 -14802773435 -34952267378 113637095300 -47516319676 -47516319741 -14801245327 -14802773435 -14802773435 -15155085328 23598866048 23598866056 27483095175 27483095175 22277098502 13661286841 27483030492 22277098505",
       "-210 -39 -39 -103 1871185203 -1871185371 -207 -260 -47 111409412844 -111409412007 -47 -52 365196 -365299 -207 -47 111409412844 -111409412007 -52 365196 -365299 358 1253901192 -1253901136 14464 -13716 -12682149667 48 374 12682150126",
       "36828925214 6899141385 6899141385 18546237127 15485357116 15485357095 40212852998 51517374657 3359309717 -71350549917 -71350551180 9427005438 10328845082 10329463002 10329463002 40212852998 3359309717 -71350549917 -71350551180 10328845082 10329463002 10329463002 -61876580500 -6831931506 -6831931521 -67016426525 -67016426525 -41134274794 -10205625179 -67016381880 -41134274649",
       "48671028719 16161324224 16161324224 24963858020 22959438406 22959438405 16935217542 47255861685 35291472482 49528686699 49528686694 -40594875477 -40646300392 -40645923539 -40645923539 16935217542 35291472482 49528686699 49528686694 -40646300392 -40645923539 -40645923539 -41442041258 87010712755 87010712799 -36356250208 -36356250208 -27859568456 113917267224 -36356243505 -27859568452",
       "0 -17 -17 -77 -16098508561 16098508509 23 -50 -26 5280951615 -5280951690 85 87 366901 -366727 23 -26 5280951615 -5280951690 87 366901 -366727 378 188994708616 -188994707773 -22937 22773 109094502554 -149 -82 -109094502494",
       "390199472 -6721754419 -6721754419 -30736320180 -7024358619 -7024358700 7519252073 -16000546667 -8107581927 -13942759745 -13942759718 27240241858 27873170885 27873376844 27873376844 7519252073 -8107581927 -13942759745 -13942759718 27873170885 27873376844 27873376844 154030774283 161348652625 161348653565 -26346477941 -26346477941 -6659920417 -104566193352 -26346397072 -6659919865",
       "20074920234 3407180521 3407180521 6357397777 22667418572 22667418589 -11982979426 28219294924 20107285883 15027348597 15027348592 -60089214065 -61144576322 -61145943328 -61145943328 -11982979426 20107285883 15027348597 15027348592 -61144576322 -61145943328 -61145943328 -4908238498 -21403907945 -21403908117 29296844961 29296844961 -115433689601 -216623942186 29296812690 -115433689721",
       "0 130733594 -130733594 0 0 0 19291166 0 0 5 5 0 -26325311 -29922788 -29922788 -19291166 0 -5 -5 26325311 29922788 29922788 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 -42 42 0 0 140872599 -140872599 0 0 42 -42 0 -140872599 140872599 0 0 0 0 0 0 0 0 0",
       "0 -33911775 33911775 0 0 0 -5003603 0 -101 -11 -11 0 106031410 -122335581 -122335580 5003603 101 11 11 -106031410 122335581 122335580 0 0 0 0 0 0 0 0 0",
       "0 -69358503 69358503 0 0 0 -10233269 0 -81 -168 -168 0 -188532298 -71880447 -71880447 10233269 81 168 168 188532298 71880447 71880447 0 0 0 0 0 0 0 0 0",
       "0 19745161891 -19745161891 0 0 0 -133812240066 0 -17429587280 -5523387764 -5523387764 0 -504629 -416133 -416133 133812240066 17429587280 5523387764 5523387764 504629 416133 416133 0 0 0 0 0 0 0 0 0",
       "0 2054773949 -2054773949 0 0 0 -13925154513 0 135962257865 -42169597451 -42169597451 0 -10039 -77551 -77551 13925154513 -135962257865 42169597451 42169597451 10039 77551 77551 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 -108551925527 108551925527 0 0 -32263 32263 0 0 108551925527 -108551925527 0 32263 -32263 0 0 0 0 0 0 0 0 0",
       "0 2494825973 -2494825973 0 0 0 -16907841449 0 64709373300 107169663138 107169663138 0 -193607 -136326 -136326 16907841449 -64709373300 -107169663138 -107169663138 193607 136326 136326 0 0 0 0 0 0 0 0 0"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43"
      ],
      "minor": [
       0
      ],
      "factor": [
       "44175657 671 6517884 1 6 40 57 -1 -3 26966646 922952 1479279 961729 1 1 -3 -5 0 1 18283000 1 1 22811140",
       "-17731947 -280 -2616234 -48 41 -18 -23 2 -1 -10824351 3891991 -4856197 -386032 2 -4 -13 14 -2 -3 -59983543 2 7 96133341",
       "-6481557310 9170873062 -12358753120 225270060 515963080 583774016 821517945 21820499 47952347 18925515152 -6831602904 -16127257256 -2280415416 -6337273 -122066 53119936 196935373 47958251 -18919911 -3454021552 99494125 -21973591 -2103311816",
       "10484598620 43119120650 -31897463154 -1083628605 -3472490420 1675742107 4256204025 -253299006 -576085962 -14179090570 -2945824401 29919493677 -8522533800 -39620844 -306327675 4700957 -1451513202 -231671329 652849096 2134801757 -531619902 774432555 2397888692",
       "-12460092682 -14032885812 9617272058 2292950579 1442832467 -529097853 -1413947270 233089095 296747567 20759601966 -60795967310 40331405152 3430501656 375844652 -74727675 2039469889 -3658464938 328932343 -491860862 -5803422509 673203135 -157615011 1192237028",
       "-42013343145 48194249632 55933026360 -12945795016 17981081394 2481883104 4873368581 1201728475 635206626 30314086545 30525136831 17821753610 1654982690 -293352953 2921254680 -16147757782 -73052552166 1832842338 108681567 21203540043 7627451814 1565829967 10087485483",
       "13998567342 -5266393786 -12993830320 -13625839030 127160608769 -4957518698 -3028722871 4182170474 7603869247 -1154897949 5212888979 6232277441 416780277 -2432978927 2865620525 33082068051 662595778 -4342378479 -2262823000 -17445369463 -7406533581 -10941017328 -8681468724",
       "-52139810763 18916256047 13242026660 77088811208 26026987681 -12394684455 2796799882 -5069224955 -2810426310 30948557147 34148451394 32666231344 9832876057 -950698364 -33245643128 -29110894943 100959185381 3598128170 641359011 43602026686 5025809124 -34257156424 21741010293",
       "-43348348771 -8291916782 -20168258790 -58198427588 10365117262 -14608415474 11763079605 -1192349428 -29559022529 -46617749314 -45200034924 -38693393908 -8078703511 -8472217125 -33644748846 40115736522 -31945844 -2546091625 5967151204 114665120769 511152744 -5907639591 57595932945",
       "-17171088779 -759015620 -4997212725 26663247036 14414096392 -14215053813 519129944 201919932 36371919350 3116210992 5257390125 4019276208 10096001861 1336177972 17670907091 7490755899 15459381692 1370558344 2497091911 23164418364 -42215638061 164501479677 11532079900",
       "17769292987 13747611446 27779105962 12907602185 3199503807 38276907331 16028627105 -4547491881 -76621577018 -2329762775 -8054420456 -8237227766 -15035760359 -5406810119 -115998328803 -4745282463 -12004687916 -3923099456 -14611853258 -29269479833 -111449852870 12669435011 -14642137556",
       "11892564760 6352124015 12273302374 18522027358 3613943142 25512571412 -10133334778 -1007269096 154266105503 -25793698478 -27356087826 -24366618467 -39830675943 3172078482 -89524772501 -19405041864 -19278536247 -84572070 -1627520677 6300274885 11315770267 -15044199140 3271167334",
       "-2179138682 -18618878799 -25813123389 -32415969024 -10878052701 -3610246806 -2122509526 -799851909 -23376885002 29624338114 36405493637 29909775446 37739211489 1772561521 -100725507434 41322834279 -482641283 -4411312416 -78109340787 -21640841663 117039567494 49254260863 -11083400885",
       "15356643903 32884482727 64465026653 33735894060 24669930230 63905638675 17780433450 2036832290 -45091351833 -31572088846 -41035599899 -34634463593 -114686858074 -4716343360 39644052866 -4799923653 34202593287 -1407523010 -60591988941 -1808891354 72156309042 33844086621 -645315829",
       "439012118 2120172810 22194268195 -46911136282 590078968 49262419019 21165591782 4885982704 -15678208104 18833176267 13359492855 14048049286 -31858372748 6343084810 -36424625300 16270914629 38587331214 -17184059622 181060756544 -22737129089 53540327751 31386056862 -11340712349",
       "-41247240514 -50345221337 -23995808999 -85126903102 -28079626963 99972240684 39400256022 -24627259445 48203794891 58107625610 63565495655 58959171103 -74011953937 -26712534666 34432497505 47774035808 38549665960 31486937031 -51879846944 11490454067 -62573475008 -17972891691 5558728007",
       "6788430302 -39728604567 -11399680220 25531202100 -1047183755 -115636748867 200320840678 -6395115880 7012437825 8450089981 10549277828 8025874651 -65804400928 13359725943 -11509900615 -8008952262 -29102462669 -6268884580 3548800049 -13790670972 6763087838 -4295476984 -6997477677",
       "-11101549983 -61869341552 -77904397489 121576233998 12865024497 150465362480 69349203281 75176682147 -13014790223 -10213183723 9514914616 2928017568 62000323286 -39285455524 16500254171 2149906520 -84361815155 -77472584397 16144378822 40654608635 24315442411 -7176406617 20060705869",
       "19131999070 53344127344 40753223715 -59855398459 18111857428 62779061210 111352530278 -142184408499 29088117281 -27551367408 -41424256040 -31665874321 144169082019 -57397810618 20030538545 -53839121170 53131713899 -22561597994 -20156363781 -14499080359 10511189558 5670364258 -6854536300",
       "-8148949423 -21716765827 -26277416618 22022388333 13677122115 57018005410 3471344464 -115026397545 -12646864310 -3382894122 3989518693 1190022550 5895177503 276207686629 7859469954 2420470791 -23724289765 -7822177727 -3617414493 20680290599 -800336304 -3800519504 10226815889",
       "-9950257014 -8043909017 616341853 45127837859 -22966107261 -47923579816 -66919391155 -156968798174 366482383 17214831794 20167218724 13785380618 -66251100439 -65991683754 5268335954 74333844010 -26507410045 -218393239046 6558179734 64975769 -8436148486 -8780968512 -225823861",
       "-6344625596 -26579118318 -23271156682 -126252960127 26310043024 -7740406995 -8116003877 105763045984 -816077949 9763137967 2102063124 15410492539 -23245683937 50236804114 -757977655 -199209560381 46160520375 -180594433811 -44720039054 5188129376 -15481198270 18538852956 3132723955",
       "-271853278 100454440121 105244148889 -10975114488 -56052346856 -4817057563 62851233956 151767212257 56475952272 1462151 -13432447999 -19228115353 74706499441 88068446991 23436220354 195940494387 74310051052 -118664011412 -35530281477 -23568777905 -41526109112 -30757287454 -12018983208"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "01 10",
       "02 20",
       "03 30",
       "11 11",
       "11 22",
       "11 33",
       "12 21",
       "13 31",
       "22 22",
       "22 33",
       "23 32",
       "33 33",
       "33 44",
       "34 43"
      ],
      "minor": [
       1
      ],
      "factor": [
       "47845531 816 7059252 0 5 46 70 -1 -1 29207024 999591 1602078 1041603 3 5 0 -2 -2 3 19801669 -5 3 24706511",
       "19204851 341 2833507 55 -49 18 30 -3 4 11723529 -4214956 5259195 418089 1 1 -10 11 -7 8 64964493 3 -13 -104115528",
       "-6645764289 9482609318 -13199733377 290509568 629407747 567167519 787674014 41646122 71730032 19415033363 -6834706222 -16077682230 -2462510805 -32278263 -53445137 18985231 45391385 84887112 72133754 -3468032671 178431638 74337527 -2108164877",
       "10314232730 45793516252 -32009865639 -1499139489 -4455448155 789752688 4908388696 -322369387 -359654696 -14309503530 -7688949685 35522475137 -8266823469 103687877 -136289639 -89281448 -387210825 -496732431 662221790 2069513643 -1229006370 701508861 2784003364",
       "-15463049911 -19978986214 12145118178 2286621316 3071090000 278366578 -2501984534 -205443885 660716193 23122819934 -62173017872 38987233412 4248827009 371777617 -166815980 479646247 -891906729 945350554 70020256 -3954096840 1705797988 -30127648 2118034745",
       "-57048925061 41694987493 46886592369 -8204655099 -5097708469 6379664359 1949168679 -504442963 -1610881605 26602776048 28007567521 15848452919 1946374397 939196914 4373372312 -16570815641 -51485527213 4172900746 3696004712 49083521535 12585046713 6140164892 24049523770",
       "-1210385791 -10151178937 -1803948328 7367275467 -130040939321 2918402674 2728927633 -3903423061 -8664423335 -2342823438 -9767210827 -8529340122 -1251859540 3203644305 -1190488022 -25171083842 12304531803 3933828114 2519714261 5055950502 6593862579 11346115435 2578151153",
       "-49206489133 -32473445627 -50586883417 24610267894 9805594125 -4476602090 -15368241453 -159637862 -1255283157 8342680067 26010922763 19526450705 8535879615 1071329175 -1017632201 14691875786 83976459630 -122895538 2555747704 74890256214 -3991302830 -1284138893 37182627461",
       "-2229297102 13549842232 14970815741 6629142254 -6580243031 -811803282 8641204018 -2419039755 -38249778251 804405287 -2245602860 -1749508342 -14611768 5383814120 -9009690469 -17402835068 15173304099 2834914591 6104113319 -558553743 14467656798 -168418979330 -259164235",
       "-2583583604 -40186338277 -50226158157 -101440923120 -9702457575 -7243181167 -1422889951 -996013119 -21611298647 -41289655760 -38938738516 -31901545513 -11084400843 -1073618622 54607999486 42296234908 -62461350025 -7531896007 1098605809 55316351599 -20183995668 -20739264926 27942990543",
       "-5671624357 14652202903 25748153205 26908186113 6214951579 16445878882 8980001312 -4568200599 -49074010213 -20950635713 -28851915774 -25023615983 -33603945580 1791268715 -64340894486 -15692716773 -1648969935 -8998090207 2010579375 24929122907 -149368112815 8459156085 12619534291",
       "415145476 -2466098862 -7059332698 9398565033 -6985906234 -223926367 -24081976602 6287468996 164487426337 -28126195635 -26186683983 -24143895999 -21560874006 4553280658 -54978539542 -13837853713 -22640072527 1088046943 26381442523 29131718152 -8075228815 -35764259029 14648568364",
       "-1839194508 -12497751643 -18767489692 -74746951822 -7534493479 28601804792 -8775028003 1407319705 -36263315367 13168433692 16527127584 14105727974 37060027840 3933727268 -156498676216 44974517702 -8922544792 -66482552 36408192838 -7445728293 42916302759 10105452935 -3820918280",
       "-906834238 -1126427515 28311439500 4722786369 14934406755 639627464 27681035612 165450122 -23691476270 -28668326157 -31454097571 -26894748704 -150193226035 -832217065 -37852141809 8734793887 24758780002 -6206605921 -68393461965 28215186260 85640584689 17394877453 14292149617",
       "-486675829 -10059151653 17739712937 -19554482764 4402911606 13681592935 14774323341 5382868233 -7974848153 16473293706 14601246307 13662453587 -90541916091 -4486657151 36236379407 1196508338 28026103890 -1880753117 180246411967 -16305736966 82497999 8902494838 -8190871975",
       "10090446793 15050767418 3263623601 8562503645 1782138578 138101007552 -177021337724 9241340407 -22159552885 -11240740254 -8721187330 -7352759879 -19320782982 -13848869937 26250447846 -6824346901 366229623 -6127284344 -9222974356 -4299995243 12060577189 -3565547459 -2094599587",
       "-15631552518 -25411920645 7632163215 -77056680775 -30369696336 74504301734 39377466979 -37821610938 61549154177 70611457061 71356802513 64155199772 -64863732505 -17129036443 17304828714 54733977676 26610596668 40219171751 -76243927377 -45643296304 -72426135648 -28907175893 -23113204271",
       "3870902018 -38861678339 -40649913364 59239162524 18803293169 181550755236 145531918720 -21256203884 7502320183 -22900745921 -12333310372 -11608709963 43604790932 -33092207534 10701624035 -32665367611 -34860442551 -77948638151 13399048368 23492838294 33785608969 755155249 11775777148",
       "3474876183 -74683713348 -75579124443 94437764261 -2339897440 15935079835 -633998423 84654637230 -25400521461 23272440070 44870704872 38606495519 -51797790345 176162646315 -9546011243 13344895060 -111509045079 71435735745 -2420508081 -11160655171 -4041696615 -9873928363 -5833879580",
       "-885873201 -6486687527 -6068333096 -11114689875 -2766896719 14953929144 32061567581 244732962274 -4231247823 -2254485507 -1797519463 683884372 4159261411 -150965639134 -4839575117 -22621475070 4918586881 94387324096 -11484356943 4508186273 -9180131115 -3775479269 2354528669",
       "-10046071826 -31917086138 -23425432986 70585352328 -41167294454 -68551944699 -43320815979 49905898803 -2353692244 45745025367 51036694675 45982329843 -48136040234 -91667754949 -14106314475 85983574255 -74699261912 -222246416804 -11752356410 -23620296778 -16292501437 -26400359189 -12014702842",
       "6180733027 -28033163668 -38202958775 124904837342 -8546699048 -23451689702 -16505900636 -143080839653 -26830032971 -10970692261 2574578622 -1173243155 -16119460838 -162383708485 -18204760532 88029831122 -93009328330 159582686708 31701119066 9773130766 17031238481 -9575386894 4734893540",
       "4022537913 -106270710087 -111987718506 -71906772425 50963832169 -54030340781 -43636056396 -71255882747 -25139704967 36284992370 56535319381 57523894627 -61465613714 -79425018846 -41557129308 -309462010635 -56499712818 -12524815313 -23490102417 -17018558562 -3389417580 5489586976 -8469292552"
      ]
     },
     {
      "placed": 4,
      "weight": "01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-52099235 -786 -7686965 -6 -3 -3 -43 -66 -3 1 1 -31803547 -944359 -944363 -944363 -1134234 -4 -3 -3 4 -6 -6 0 -1 -1 -11671245 -11671245 2 3 -11671174 2",
       "-236 80 -69 139 -70 -70 13 4 -6 3 3 62 -13643375 6820554 6822711 -16 -43 9 9 105 -40 -40 10 9 9 84268042 84241394 6 -4 -168509531 6",
       "0 0 0 0 -116 116 0 0 0 2 -2 0 -1246 11816147 -11814902 0 0 -7 7 0 -70 70 0 -10 10 -145926013 145941399 -5 0 -15385 5",
       "8674776794 -11740507293 15498148662 -296096448 -245130699 -245130699 -575150434 -984969159 -50267490 21680834 21680834 -21014516989 8904332001 8675649452 8675649452 2880104622 -133892898 -10280544 -10280544 -35592407 -65416942 -65416942 4922492 -63429321 -63429321 1982584922 1982584922 -19877022 -23417079 1964030695 -19877022",
       "-18213788141 -47438826995 31681846176 1793089673 2477197450 2477197450 -1098774535 -5600067498 121106662 5942857 5942857 25388309722 -15344513004 -13748042049 -13748042049 9258935878 606549451 176504389 176504389 797104712 226206391 226206391 283755757 -248129752 -248129752 -2101090659 -2101090659 392959027 -124484016 -1971824152 392959027",
       "-131487150 -1175368986 304059726 -1430283101 632408920 632408920 -399831996 -23847459 203013233 -255856357 -255856357 803335123 72071593105 -36898989105 -36898989105 260172450 -561791655 107463976 107463976 -3353133466 440253427 440253427 -330116502 117240739 117240739 2378298479 2378298479 -320667390 -315988674 -6444486657 -320667390",
       "0 0 0 0 -1661225474 1661225474 0 0 0 155504184 -155504184 0 0 63293513531 -63293513531 0 0 -733830298 733830298 0 -543882734 543882734 0 -22750478 22750478 5124561753 -5124561753 -110120733 0 0 110120733",
       "48864412327 -74245246681 -91095210487 2930279151 7142029320 7142029318 -4173856676 2929625352 1828745231 4051109043 4051109043 -37942045847 -22555530428 -22827663174 -22827663175 7941130625 -6370051141 -524060871 -524060871 43486403250 24764108389 24764108389 -5861896724 -2625170134 -2625170134 -16654545303 -16654545303 -4281160383 834381608 -16676623275 -4281160384",
       "47725561 8899929829 13348921833 -159078217240 48867206979 48867206983 4736856617 265968610 3089180400 -6587146267 -6587146267 -1402811848 -4240494502 -3972293799 -3972293799 -14563175769 -3800205214 3148970834 3148970834 72450969490 -35165988114 -35165988115 -10221109719 1553236108 1553236108 -934426097 -934426097 3682362238 -2020909191 -912817552 3682362238",
       "-4 -2 -5 7 -131601134071 131601134084 -4 -3 1 6048292960 -6048292958 4 5 -3056656246 3056656256 7 0 -5585748715 5585748716 4 54079887339 -54079887333 1 4043845832 -4043845833 -247403481 247403487 -5274045790 -1 3 5274045789",
       "-33456794205 666733154 -24386148098 62488546041 99740781558 99740781533 -41447338861 -39531591771 18612171962 13276375706 13276375706 36402058424 47688253307 45546042939 45546042939 46865539188 7626151506 4783021354 4783021353 45124284083 14460685451 14460685462 3928781976 -4136217854 -4136217854 16868442888 16868442888 -5355639617 -10574157232 16695009410 -5355639618",
       "39775923305 22414351174 59148985855 71203106422 70196519412 70196519419 23468569275 36312774918 5523541765 9588871004 9588871004 -23829256414 -29215520646 -28774063549 -28774063549 -131616235016 -14044946993 -2004750903 -2004750903 1058079138 -11163770845 -11163770849 -19124813039 -5797916752 -5797916753 -43935286692 -43935286692 -5399075153 692458208 -43899555647 -5399075153",
       "23517848863 24735474556 2499202602 7644296947 -244086872 -244086870 122151415469 -213423756846 8574312189 2389552944 2389552943 -13230665257 -11252646782 -11275398394 -11275398394 21024929243 -23525354649 -9344306467 -9344306467 -6764359751 -12683562547 -12683562548 -16845206241 -1745875445 -1745875445 -23293895124 -23293895124 -5476560643 2473022726 -23295730597 -5476560643",
       "-31486282552 -55110845130 -32064820076 16271229 -4567172820 -4567172823 195458962435 63606015628 21738271893 3730346175 3730346175 43826886874 52955484277 49597041889 49597041889 -59375514544 59177889066 29687324886 29687324885 29996735125 20479290627 20479290629 60876372443 11633071502 11633071502 11992656119 11992656119 16851002767 -11691752477 11720776158 16851002766",
       "-16987556254 -24647044427 -9962079528 -17733849926 -44043676132 -44043676132 -93467588541 -94310048691 105809160702 53235318062 53235318064 918850390 5329567980 3185949952 3185949952 -143468121969 88120560698 64653073563 64653073563 19548138606 11824988895 11824988895 -13884291573 -27893050182 -27893050182 31020022825 31020022825 1199497175 -1945876773 30846472957 1199497175",
       "49884942963 17360054699 7550544856 1441916453 8615827335 8615827337 -41852292415 -13633762137 -5597712248 -11771023304 -11771023303 -11200040 -3100727602 -2701209281 -2701209282 61723431699 186932652107 13725072402 13725072403 -20392316969 -38597453908 -38597453910 117758232521 10281306115 10281306115 -77655939049 -77655939049 48734206680 -20550108890 -77623655677 48734206681",
       "18925648900 4975394884 -8100347841 -20353005065 19994144383 19994144384 42382132411 65274275816 174447599916 88467413720 88467413719 -10057415928 -14649312420 -8613489453 -8613489453 102871699399 -20825289294 40670094923 40670094924 -98005745466 -31969479194 -31969479196 -87550901774 23354649804 23354649804 -19882933146 -19882933146 10849738632 -23622099109 -19394329352 10849738633",
       "2327351674 12678143882 10163929891 7200751750 506206695 506206695 -8698396140 2886121845 182061849886 -55660734756 -55660734755 -21870859956 -22190581518 -22595228384 -22595228384 933347860 -79353758154 -41975449113 -41975449113 16348522336 -6647876997 -6647876997 193132938823 -13400659074 -13400659074 15969012032 15969012032 -40205043030 15667858900 15936278306 -40205043031",
       "0 0 0 0 -5141255578 5141255578 0 0 1 -22366979897 22366979898 0 0 2379751123 -2379751123 1 1 184054988871 -184054988873 0 15555658051 -15555658051 -1 55032319422 -55032319423 192656707 -192656708 108018934241 0 0 -108018934240",
       "-8187222194 3374906207 4071367158 27955564284 -12779774329 -12779774329 16157217242 15194437531 106130173506 -76507282729 -76507282737 3369919888 6758050991 2805177305 2805177305 2372714806 80298907980 -111312125745 -111312125745 51452649724 3775593043 3775593043 -136008119569 -52399903120 -52399903120 7923640795 7923640795 89311693442 16540183996 7603621699 89311693446",
       "0 0 0 -1 9137508825 -9137508825 0 0 -4 156879787845 -156879787830 -2 -2 671852747 -671852751 -1 3 89990989179 -89990989185 0 -183513426 183513425 5 19801893961 -19801893962 54390569 -54390564 -130494566395 2 2 130494566390",
       "-10123590201 13469167236 7527995031 -5727924349 5385787978 5385787978 29244259753 13039524395 -41668873311 147569220678 147569220687 -30104960254 -26155390048 -30295914739 -30295914739 9392735080 75563850031 -125518465858 -125518465847 19515808443 -10404572252 -10404572251 56931732263 -24586878391 -24586878389 42902584420 42902584420 -25628996207 42367100099 42567329951 -25628996222",
       "-1 0 0 0 -3554592604 3554592604 1 0 0 -160210910531 160210910534 0 0 861699860 -861699859 1 0 69087228399 -69087228406 1 2861546661 -2861546660 0 -9503327942 9503327942 69769809 -69769808 -146651562393 0 0 146651562393",
       "-1004086766 -1513312173 -2998907840 5525396091 -5505720061 -5505720062 -21332903264 -17548192802 -30367945546 61003778200 61003778199 -2255751304 124589832 -1968500158 -1968500158 -20290690005 -145159426568 4662371235 4662371235 13966329435 595097100 595097101 85741507385 -30589393647 -30589393647 5018093516 5018093516 193834468068 -82489253732 4848699987 193834468069",
       "3373021775 33284690700 21993694186 34346802928 -2801224252 -2801224252 33183292225 30327957349 -16560223304 7418857206 7418857208 -13687303638 -12731411002 -18254844962 -18254844962 69675753276 -11982216327 96348502564 96348502563 62438165952 -22453818600 -22453818600 11224573195 -123951914930 -123951914927 1804176440 1804176440 25033945923 251117973480 1357054022 25033945923",
       "0 0 0 0 -465929480 465929480 0 0 0 -18000904191 18000904191 0 0 -834031984 834031984 0 0 -59590280602 59590280602 0 -26347362406 26347362406 0 248534815474 -248534815475 -67527185 67527185 -25020908651 1 0 25020908652",
       "-6125552151 9821629524 6148401839 31548054576 9195022009 9195022009 -17529342701 -24104184711 23000391041 -2485086251 -2485086250 -27620021539 -21842418500 -25604004870 -25604004870 -20435302073 9751231369 -51505774 -51505774 43224809517 7446660191 7446660192 464198652 217084387157 217084387157 35586152089 35586152089 74268125021 190222427391 35281655422 74268125022",
       "10281655241 -6881408608 29538436440 -33003734159 -73548882467 -73548882467 -55280118824 1625606273 40519936082 66242957371 66242957367 116954270599 100715397963 99154127542 99154127541 -22122755285 -92904887988 -63958891434 -63958891434 87107372775 38494052880 38494052880 -8009438363 18102952413 18102952413 -135321425996 -135321425996 -27935190905 95308784436 -135447727435 -27935190905",
       "-843840348 100020214186 95712069692 133190746842 -93384542139 -93384542139 27978277766 42094297922 20092134902 31698658387 31698658387 -27009834783 -29371490910 -48985944797 -48985944797 93878145819 7334560681 59586181511 59586181511 341699816417 -50030841834 -50030841835 -34564870498 44272173640 44272173640 5696712896 5696712896 -37553996094 -174036637812 4109083633 -37553996094",
       "2 -1 -1 2 -217402051793 217402051792 -1 0 0 4146240837 -4146240837 -1 -1 -9617118280 9617118279 0 0 43490331914 -43490331914 0 -520952847598 520952847589 0 -43546716316 43546716317 -778227490 778227485 13827985499 0 -2 -13827985501",
       "77235546135 936254199110 950861386377 -702239792584 214580556132 214580556153 200650409629 36482471591 181895109275 67263250916 67263250914 -231763893581 -391289904091 -354880282699 -354880282699 463203627816 370602681162 208664953677 208664953675 55675751603 2226356314579 2226356314612 99446409259 -65071084274 -65071084271 -99475068266 -99475068266 108591368961 -189586310084 -96528893426 108591368960"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-133280271006 20159394294 20159394294 11207194208 -14156208855 -14156208855 75322850 -569508605 -1995124634 621761016 621761016 4031445190 1206658992 -2128823952 -2128823952 75322850 -1995124634 621761016 621761016 1206658992 -2128823952 -2128823952 1080111976 4264956003 4264956003 -1222486508 -1222486508 -354610893 -5288637545 7220046495 -354610893",
       "-36864884731 -124259336840 -124259336840 -3066349264 -8851986253 -8851986253 4650427724 10624584360 3180476167 -6660857253 -6660857253 10829337874 -908002893 3852818305 3852818305 4650427724 3180476167 -6660857253 -6660857253 -908002893 3852818305 3852818305 3934999136 2020897261 2020897261 6969302709 6969302709 1117251256 -697864812 -13993056841 1117251256",
       "-26118938722 4845661372 4845661372 -181658192040 54215849429 54215849429 30848363724 1653068196 -1251743377 1255308258 1255308258 3758525504 29700734658 9798733341 9798733341 30848363724 -1251743377 1255308258 1255308258 29700734658 9798733341 9798733341 27887638573 -11976729017 -11976729017 7905934581 7905934581 5103909357 -935904704 -4269281111 5103909357",
       "10066465254 5070069689 5070069689 -104553521366 -97875646841 -97875646841 -95917229843 11972067139 30131082947 -2437866723 -2437866723 -20489767019 -31575491158 -4899213815 -4899213815 -95917229843 30131082947 -2437866723 -2437866723 -31575491158 -4899213815 -4899213815 303685430 859803338 859803338 -1757038124 -1757038124 -10320311290 4666845021 -26599606084 -10320311290",
       "9240209262 -8199911059 -8199911059 5478450018 -20765049942 -20765049942 -47224281348 -366973856 -85053708355 11167526690 11167526690 -899409339 133693558028 -33505443460 -33505443460 -47224281348 -85053708355 11167526690 11167526690 133693558028 -33505443460 -33505443460 -4379808133 5227972116 5227972116 -15599887741 -15599887741 1927994136 3380593860 -15304582503 1927994136",
       "-7875181465 -2318664431 -2318664431 29010086265 49028765040 49028765040 -52790458760 -33573376741 139902883245 -8497453762 -8497453762 40578170605 68439153689 -22034473450 -22034473450 -52790458760 139902883245 -8497453762 -8497453762 68439153689 -22034473450 -22034473450 5934470840 5958425330 5958425330 -623042436 -623042436 17669395388 1279531959 16516534320 17669395388",
       "0 0 0 0 -169896234223 169896234223 0 0 0 -12032427899 12032427899 0 0 -38784635362 38784635362 0 0 -12032427899 12032427899 0 -38784635362 38784635362 0 -2160039394 2160039394 -16886471514 16886471514 -47439487798 0 0 47439487798",
       "17829772266 -1065252457 -1065252457 -24883633525 -93710690527 -93710690527 119979013929 -48005946393 54096375673 17407815320 17407815320 -33742241584 35379302072 -40833102827 -40833102827 119979013929 54096375673 17407815320 17407815320 35379302072 -40833102827 -40833102827 -43074104489 -11230607432 -11230607432 -27785362384 -27785362384 -9717186957 23510335423 9270161530 -9717186957",
       "0 0 0 0 65449614781 -65449614781 0 0 0 -97797724960 97797724960 0 0 -98353190514 98353190514 0 0 -97797724960 97797724960 0 -98353190514 98353190514 0 8985912283 -8985912283 -6220260080 6220260080 -22161734905 0 0 22161734905",
       "3038107083 -1588319987 -1588319987 -12370446290 10941078771 10941078771 -3555254411 -40353253597 -11295007651 84500253749 84500253749 192994933210 -46161995585 -43199090362 -43199090362 -3555254411 -11295007651 84500253749 84500253749 -46161995585 -43199090362 -43199090362 5820884951 7252116930 7252116930 51229041 51229041 -14021766726 -19375252010 -79672546121 -14021766726",
       "2846036762 4507536229 4507536229 24211208209 -22818066289 -22818066289 8188951308 141121160987 41849602837 86922358863 86922358863 -31185766924 51864157269 77459021544 77459021544 8188951308 41849602837 86922358863 86922358863 51864157269 77459021544 77459021544 -21446677669 3468708623 3468708623 26166301767 26166301767 -2029054214 -33717235655 -21039248717 -2029054214",
       "0 0 0 0 25875542473 -25875542473 0 0 0 108694601046 -108694601046 0 0 -99504069708 99504069708 0 0 108694601046 -108694601046 0 -99504069708 99504069708 0 22450957704 -22450957704 59474991418 -59474991418 -7298491635 0 0 7298491635",
       "-11679762035 1685668440 1685668440 5708423892 48879497255 48879497255 10777638713 153160983366 16623397350 7282272639 7282272639 -127794317482 -32169046076 -79634634182 -79634634182 10777638713 16623397350 7282272639 7282272639 -32169046076 -79634634182 -79634634182 47490671577 60737573187 60737573187 -34929036095 -34929036095 13901219274 -5642942919 -128939681403 13901219274",
       "9454946921 8986044 8986044 13920840760 -20222500209 -20222500209 10108167439 4843631899 8466411367 -11848483740 -11848483740 50514431687 10278732130 41324182503 41324182503 10108167439 8466411367 -11848483740 -11848483740 10278732130 41324182503 41324182503 168804668227 -6667693343 -6667693343 -178330920669 -178330920669 -15408425237 -47723705423 -14630441348 -15408425237",
       "-3964823622 -25349960558 -25349960558 5775771792 21665891344 21665891344 -26607166733 -153967855874 -3612106689 71011282744 71011282744 -159082705142 -17366030381 -10620290851 -10620290851 -26607166733 -3612106689 71011282744 71011282744 -17366030381 -10620290851 -10620290851 128462638727 30509266915 30509266915 23982969456 23982969456 -46507723574 -60492159642 92406095409 -46507723574",
       "-21747161123 -6098644521 -6098644521 -7496458748 33906591574 33906591574 -19942141364 -155682772860 -3121139452 19322676729 19322676729 -80267935191 -6407122385 48618130308 48618130308 -19942141364 -3121139452 19322676729 19322676729 -6407122385 48618130308 48618130308 -152344631948 45811868025 45811868025 -79060116825 -79060116825 58279272969 49849354872 -154604599638 58279272969",
       "0 0 0 0 21497234988 -21497234988 0 0 0 489250425 -489250425 0 0 31091653966 -31091653966 0 0 489250425 -489250425 0 31091653966 -31091653966 0 196415265523 -196415265523 1854938940 -1854938940 -137678932118 0 0 137678932118",
       "0 0 0 0 36293967213 -36293967213 0 0 0 42182924440 -42182924440 0 0 -19437191301 19437191301 0 0 42182924440 -42182924440 0 -19437191301 19437191301 0 -21250316969 21250316969 -231439322442 231439322442 -36246397814 0 0 36246397814",
       "-936920657 -4533753706 -4533753706 -25843421858 33617259716 33617259716 -4245220360 29334778067 6542997993 -16368891037 -16368891037 23046803036 8618866142 5936586472 5936586472 -4245220360 6542997993 -16368891037 -16368891037 8618866142 5936586472 5936586472 -124135825317 101913250627 101913250627 -41677119030 -41677119030 -205388967496 -4560376967 43411110329 -205388967496",
       "0 0 0 0 -42487078503 42487078503 0 0 0 -8145135752 8145135752 0 0 -20049501066 20049501066 0 0 -8145135752 8145135752 0 -20049501066 20049501066 0 152088922418 -152088922418 -51634299359 51634299359 200529871573 0 0 -200529871573",
       "-1966751075 2292983263 2292983263 5761025454 -8973722619 -8973722619 2776303599 12589671738 -2298185811 18638518045 18638518045 27915373496 1569263394 16774508292 16774508292 2776303599 -2298185811 18638518045 18638518045 1569263394 16774508292 16774508292 107444196660 81656076201 81656076201 12049019135 12049019135 4580718559 332539231220 39244165264 4580718559",
       "-15143261065 17552675758 17552675758 53175872195 1136271484 1136271484 10349043846 -59642704625 16673729161 -25605294513 -25605294513 -34885452961 30463476154 18215305091 18215305091 10349043846 16673729161 -25605294513 -25605294513 30463476154 18215305091 18215305091 95214688163 -115527661811 -115527661811 73250673000 73250673000 -129445697868 57803085154 -235078409746 -129445697868",
       "-30439186838 -25382034763 -25382034763 474488537 59220353163 59220353163 -49284789899 61288240920 -3072876998 50154669180 50154669180 -61762674384 -35669329490 -31190005592 -31190005592 -49284789899 -3072876998 50154669180 50154669180 -35669329490 -31190005592 -31190005592 -98268097924 -191165254759 -191165254759 -98684795187 -98684795187 -34857859993 124047524597 102409049256 -34857859993",
       "0 -125794350097 125794350097 0 0 0 -8526146226 0 924910377 -8928411051 -8928411051 0 6873803665 -885446161 -885446161 8526146226 -924910377 8928411051 8928411051 -6873803665 885446161 885446161 0 0 0 0 0 0 0 0 0",
       "0 -14578142539 14578142539 0 0 0 153369567979 0 16581459533 4929387038 4929387038 0 -63655755406 9008235401 9008235401 -153369567979 -16581459533 -4929387038 -4929387038 63655755406 -9008235401 -9008235401 0 0 0 0 0 0 0 0 0",
       "0 2110773343 -2110773343 0 0 0 69204026490 0 -57304316615 7784853518 7784853518 0 151076457559 -5144979085 -5144979085 -69204026490 57304316615 -7784853518 -7784853518 -151076457559 5144979085 5144979085 0 0 0 0 0 0 0 0 0",
       "0 7554224993 -7554224993 0 0 0 10046506086 0 169075396412 -25179256946 -25179256946 0 61828967742 -2787023071 -2787023071 -10046506086 -169075396412 25179256946 25179256946 -61828967742 2787023071 2787023071 0 0 0 0 0 0 0 0 0",
       "0 12103004416 -12103004416 0 0 0 16515704650 0 -25983182450 -89299838869 -89299838869 0 -16249251117 -115433234198 -115433234198 -16515704650 25983182450 89299838869 89299838869 16249251117 115433234198 115433234198 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 22935502322 -22935502322 0 0 146670436469 -146670436469 0 0 -22935502322 22935502322 0 -146670436469 146670436469 0 0 0 0 0 0 0 0 0",
       "0 -15194313813 15194313813 0 0 0 -3150361246 0 34408595209 118305514827 118305514827 0 -4033260608 -96132459610 -96132459610 3150361246 -34408595209 -118305514827 -118305514827 4033260608 96132459610 96132459610 0 0 0 0 0 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 153754568851 -153754568851 0 0 -24043279313 24043279313 0 0 -153754568851 153754568851 0 24043279313 -24043279313 0 0 0 0 0 0 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "0 -152364192333 100491377863 51872814470 0 0 -412939742 1712522978 3317610494 -19120483001 -17384545814 3978079212 7706592854 -3881753682 -6620480961 272353254 -5030133472 12610861205 11465928678 -11684672066 2560199809 4366519743 140586488 6509621796 5918617136 1321553874 2253961219 0 0 0 0",
       "0 13366994553 -8816163955 -4550830598 0 0 -66617813334 -45310033870 -87777533976 -38189307135 -46756354711 9476374181 18358246191 -60828959154 -86729798580 43937592880 133087567845 25187650949 30838023270 -27834620372 40119570259 57202396623 22680220455 13001656186 15918331440 20709388894 29527401956 0 0 0 0",
       "0 28116432588 -18544114651 -9572317937 0 0 22557422304 18734389569 36293473574 -130646710144 -125811360769 -17549572437 -33998169043 11660008732 3197188610 -14877684931 -55027863143 86167673090 82978531903 51547741480 -7690326221 -2108696826 -7679737372 44479037054 42832828865 -3969682511 -1088491784 0 0 0 0",
       "0 -47425918 31279632 16146286 0 0 183279704027 -26956542366 -52221960817 12348699560 -23382401198 7542581890 14611978443 5692773862 -9000214684 -120881617327 79178503182 -8144550334 15421797459 -22154560333 -3754653114 5936066479 -62398086700 -4204149226 7960603739 -1938120748 3064148205 0 0 0 0",
       "0 -12382209520 8166651735 4215557785 0 0 -36298963663 -38275920480 -74150593664 -24299855275 -1519019344 -17587466476 -34071579831 75007613290 140824602881 23940880187 112426514143 16026901735 1001864969 51659046306 -49471062028 -92880473842 12358083476 8272953540 517154375 -25536551262 -47944129039 0 0 0 0",
       "0 14133847679 -9321939795 -4811907885 0 0 -33110168754 5104591123 9888944731 62723809280 -114021715920 51941941142 100625294532 101815746806 16007958839 21837719404 -14993535854 -41369313372 75202704544 -152567235674 -67152291677 -10558004580 11272449350 -21354495908 38819011376 -34663455129 -5449954259 0 0 0 0",
       "0 11946640667 -7879373514 -4067267154 0 0 9068356816 -177394245 -343659628 -147989717765 120606640845 35996482655 69734718989 72482587598 -21084243874 -5981009432 521053874 97606205369 -79545773402 -105731201644 -47805688379 13906054209 -3087347384 50383512396 -41060867443 -24676899219 7178189665 0 0 0 0",
       "0 -11883177963 7837516864 4045661099 0 0 -8220425310 -5961400227 -11548810854 33201623118 8329945637 -35366248798 -68513789118 167924220771 -138872293833 5421758573 17510211081 -21898037874 -5493992399 103880037917 -110753951197 91592833858 2798666737 -11303585244 -2835953238 -57170269574 47279459975 0 0 0 0",
       "-84582819809 67208977619 67208977619 67208977619 -9651775187 -4768816059 3545314367 -2409713101 -2409713101 2460328880 3064541063 3253705084 3253705084 -1373740666 -3738172135 3545314367 -2409713101 2460328880 3064541063 3253705084 -1373740666 -3738172135 3545314367 2460328880 3064541063 -1373740666 -3738172135 2642851405 -4212504241 10943279739 -466559693",
       "-119826498798 -51229096781 -51229096781 -51229096781 -14999220234 -9141862872 15893632015 3501840054 3501840054 -404996138 -11314390267 23463000190 23463000190 12413943701 11856986449 15893632015 3501840054 -404996138 -11314390267 23463000190 12413943701 11856986449 15893632015 -404996138 -11314390267 12413943701 11856986449 3954973889 -5853023797 -10253920343 -2202790003",
       "21065337498 17892126236 17892126236 17892126236 16353682409 21477893217 -13789754283 60429999943 60429999943 28118511523 -55186262815 9146804090 9146804090 36325164507 53018196653 -13789754283 60429999943 28118511523 -55186262815 9146804090 36325164507 53018196653 -13789754283 28118511523 -55186262815 36325164507 53018196653 -1721364793 -258530490 -2162423236 87184786",
       "-25235796663 -9698435968 -9698435968 -9698435968 -24320121127 -29509569311 28855712894 55685539795 55685539795 2598965985 8694803486 -87878212888 -87878212888 6746591556 -24552396746 28855712894 55685539795 2598965985 8694803486 -87878212888 6746591556 -24552396746 28855712894 2598965985 8694803486 6746591556 -24552396746 5315086433 -495490363 3203743253 -2316406487",
       "19741582359 2926720199 2926720199 2926720199 35772700623 42829794275 50628642657 63324957607 63324957607 2996790131 33219563761 57284515441 57284515441 -23393520485 -32740208654 50628642657 63324957607 2996790131 33219563761 57284515441 -23393520485 -32740208654 50628642657 2996790131 33219563761 -23393520485 -32740208654 -4298840227 -2145944614 18466953537 3256132037",
       "-13387315260 -5681847628 -5681847628 -5681847628 -54713797919 -58370689999 -87092660082 49089120553 49089120553 -21760232898 23135974485 22465353006 22465353006 -13376522962 -20569508411 -87092660082 49089120553 -21760232898 23135974485 22465353006 -13376522962 -20569508411 -87092660082 -21760232898 23135974485 -13376522962 -20569508411 8469133868 -7754389327 -11631948248 -6596139245",
       "2152411420 -6763852724 -6763852724 -6763852724 -2410945329 -31615328844 -14298897855 -14681640258 -14681640258 105574178441 13394494254 10759119722 10759119722 33846936815 -47512469316 -14298897855 -14681640258 105574178441 13394494254 10759119722 33846936815 -47512469316 -14298897855 105574178441 13394494254 33846936815 -47512469316 1153351513 3547427941 2193558763 -10473433115",
       "3727336459 -1213431240 -1213431240 -1213431240 -15224226632 -35617475705 6396908626 -1279529293 -1279529293 4914904268 -95554652278 6799558071 6799558071 -62260227608 -50994110581 6396908626 -1279529293 4914904268 -95554652278 6799558071 -62260227608 -50994110581 6396908626 4914904268 -95554652278 -62260227608 -50994110581 -1832127794 7420106215 13294765523 -8234251495",
       "-1495502649 -2967197937 -2967197937 -2967197937 -60905720424 -13372379150 8819942261 4233275996 4233275996 56881458194 27894797585 -8832645929 -8832645929 -89668061795 67968099769 8819942261 4233275996 56881458194 27894797585 -8832645929 -89668061795 67968099769 8819942261 56881458194 27894797585 -89668061795 67968099769 -3204893448 -3563590938 -40786577125 1383227746",
       "-27860432938 -9745279919 -9745279919 -9745279919 -93955113601 232799608034 -34216037721 -1292810193 -1292810193 11496853817 -8300848922 -19321855299 -19321855299 -7819584629 -28358793611 -34216037721 -1292810193 11496853817 -8300848922 -19321855299 -7819584629 -28358793611 -34216037721 11496853817 -8300848922 -7819584629 -28358793611 -5615422075 -6300078043 339613817 41357919288",
       "-56845692063 -8551566722 -8551566722 -8551566722 216172187681 47993626944 -43770839071 4859458734 4859458734 12663980965 2171691941 -29101735562 -29101735562 -38684864196 -8222487469 -43770839071 4859458734 12663980965 2171691941 -29101735562 -38684864196 -8222487469 -43770839071 12663980965 2171691941 -38684864196 -8222487469 93423068929 -50498499200 -74523571516 -14874758944",
       "-22903496663 -22422510555 -22422510555 -22422510555 46266561227 1407622834 -27447457462 -1626735925 -1626735925 13780622230 9841376356 -13775331502 -13775331502 -24512743676 26713194575 -27447457462 -1626735925 13780622230 9841376356 -13775331502 -24512743676 26713194575 -27447457462 13780622230 9841376356 -24512743676 26713194575 17867649395 -28112323443 301260133692 9471458452",
       "24715734757 2601722795 2601722795 2601722795 -43317400947 19698670230 11563274853 -5631179786 -5631179786 -3971483220 -4308079485 1185479898 1185479898 7726556052 -1765016664 11563274853 -5631179786 -3971483220 -4308079485 1185479898 7726556052 -1765016664 11563274853 -3971483220 -4308079485 7726556052 -1765016664 -54376754407 -286656003097 -1330119167 -210535625433",
       "-35949217762 -5025021982 -5025021982 -5025021982 50858000708 51612617457 -21228729661 5098505262 5098505262 -1005041115 9151511934 -12298376407 -12298376407 -13546047880 3421263426 -21228729661 5098505262 -1005041115 9151511934 -12298376407 -13546047880 3421263426 -21228729661 -1005041115 9151511934 -13546047880 3421263426 -147191038434 203637130242 11477664003 -255558041532",
       "-34694464729 -5175176474 -5175176474 -5175176474 94273908100 -22243089123 -22867716342 4442050674 4442050674 5709734164 1173188484 -14011685536 -14011685536 -12404018228 -6291655195 -22867716342 4442050674 5709734164 1173188484 -14011685536 -12404018228 -6291655195 -22867716342 5709734164 1173188484 -12404018228 -6291655195 -327619724691 -75947761495 -21095581751 156451138954"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "-61228493 -9034110 -9 -9 -393 -393 -1333024 4 4 -37 -37 -987097 -987097 -17700430 -17700430 -1 -2 -1 -1 -39139763 -2914 -2914 -1 -1 -1 -2914 -2914 -23 -2 -5328519 -23",
       "0 0 0 0 -5183 5183 0 0 0 -344 344 0 0 -166867697 166867697 0 0 -19 19 0 36314 -36314 0 -19 19 36314 -36314 -321 0 0 321",
       "120267954 17751013 -673 -673 -703 -703 2619600 -71 -71 -13 -13 118029022 118029022 -81333424 -81333424 -85 -44 -9 -9 -158129557 24888 24888 -85 -9 -9 24888 24888 -63 -63 245421278 -63",
       "3026847344 -11072822 3348921 3348921 195721595 195721595 -36242037 -2566510 -2566510 15795090 15795090 -880333442 -880333442 2585246024 2585246024 -1284775 267795 -75241 -75241 -6594147347 2606206806 2606206806 -1284775 -75241 -75241 2606206806 2606206806 14445013 -2317435 -3171633731 14445013",
       "0 0 0 0 785353118 -785353118 0 0 0 42993837 -42993837 0 0 -4343000 4343000 0 0 3574629 -3574629 0 -9921931382 9921931382 0 3574629 -3574629 -9921931382 9921931382 32400765 0 0 -32400765",
       "713443167 24499812400 354470398 354470398 -14062881652 -14062881652 7173274836 358776433 358776433 -1896629552 -1896629552 -34461982137 -34461982137 -15606696068 -15606696068 370653891 -306429811 82895038 82895038 5544350279 13161274578 13161274578 370653891 82895038 82895038 13161274578 13161274578 -863031415 -43394625 24171661709 -863031415",
       "4181412974 -62337233968 1284093760 1284093760 25490162918 25490162918 -14201248188 -667500100 -667500100 3494634286 3494634286 -16851017444 -16851017444 -3531736751 -3531736751 -287083846 129320996 295774280 295774280 9312190978 9332180951 9332180951 -287083846 295774280 295774280 9332180951 9332180951 1055322514 -264480495 22474920011 1055322514",
       "0 0 0 0 -86983989775 86983989775 0 0 0 -5356884612 5356884612 0 0 1208257 -1208257 0 0 556261689 -556261689 0 -3452428742 3452428742 0 556261689 -556261689 -3452428742 3452428742 924880151 0 0 -924880151",
       "2513265326 3475292707 -126242701934 -126242701934 6002504885 6002504885 -6571597858 -8956487367 -8956487367 5781086635 5781086635 -10284483153 -10284483153 3845018781 3845018781 2166019488 9416540056 -2584420699 -2584420699 -8245076372 -8048879132 -8048879132 2166019488 -2584420699 -2584420699 -8048879132 -8048879132 5009974358 -1639371707 5717928819 5009974358",
       "-36608331374 112148521375 12481554715 12481554715 115484902590 115484902590 -14922799279 -4359457822 -4359457822 1393300222 1393300222 -14119045461 -14119045461 35784576785 35784576785 -5946773434 22017209646 -8494211806 -8494211806 -5701942805 -4138349971 -4138349971 -5946773434 -8494211806 -8494211806 -4138349971 -4138349971 7049398628 36745722713 43614707975 7049398628",
       "45374406915 1189220881 13585875600 13585875600 11681859379 11681859379 -5109269083 -128402634869 -128402634869 5669200700 5669200699 -28052509764 -28052509764 -38720502804 -38720502804 -74643120232 -9032552814 1513098100 1513098100 -29223170813 -29836346314 -29836346314 -74643120232 1513098100 1513098100 -29836346314 -29836346314 -6608579852 -5785127148 -39765943681 -6608579852",
       "8437695833 -1167437137 -6042553757 -6042553757 -6158421065 -6158421065 -29890378307 95929814839 95929814839 8346970757 8346970757 -7781013503 -7781013503 -3747520445 -3747520445 -149199062550 12608034945 -24678190902 -24678190902 -7631375116 -7673298351 -7673298351 -149199062550 -24678190902 -24678190902 -7673298351 -7673298351 -19945865259 -5232601035 -3645162650 -19945865259",
       "-84984738520 -3229297833 -8723548503 -8723548503 -52246325292 -52246325293 -69670845661 -73013811518 -73013811518 -35094188775 -35094188772 54613882311 54613882311 73443105000 73443105000 -47148797494 -24597165645 -27034475926 -27034475926 56624219746 57976086165 57976086165 -47148797494 -27034475926 -27034475926 57976086165 57976086165 -3189467941 36796060248 75232157085 -3189467941",
       "0 0 0 0 1617114070 -1617114071 0 0 0 7243420269 -7243420269 0 0 -63586 63586 0 1 146828538867 -146828538866 0 163029084 -163029084 0 146828538867 -146828538866 163029084 -163029084 18641021644 0 0 -18641021644",
       "-23707007636 -11845677047 -3631021494 -3631021494 -3287848839 -3287848839 55424786230 -6492054018 -6492054018 -46465745978 -46465745977 9035636715 9035636715 28020849436 28020849436 -39680411394 167752084673 104428145445 104428145447 8428588689 8597468895 8597468895 -39680411394 104428145445 104428145447 8597468895 8597468895 -19702219350 -23804043019 27191389314 -19702219350",
       "11944963388 51751702633 5372519268 5372519268 -15011691800 -15011691800 -263986732747 9764485623 9764485623 50907946442 50907946442 -1647156486 -1647156486 -20944417440 -20944417440 19813497787 -6113570626 56118210423 56118210424 -15132651 394002249 394002249 19813497787 56118210423 56118210424 394002249 394002249 -8088148414 -36663770346 -19086695506 -8088148414",
       "18989384773 -5812379952 13984881034 13984881034 -18556431599 -18556431599 -59456056565 -16233653400 -16233653400 6776879623 6776879624 4189732412 4189732412 -29625487409 -29625487409 33473739156 259840706154 -82321286640 -82321286640 4218931420 4074128238 4074128238 33473739156 -82321286640 -82321286640 4074128238 4074128238 14832872739 -13311932983 -29199808161 14832872739",
       "1 1 -1 -1 12076838876 -12076838872 5 0 0 -165984103675 165984103694 4 4 -207363 207352 -1 1 -7844301366 7844301368 4 420868445 -420868437 -1 -7844301366 7844301368 420868445 -420868437 187015521475 9 -5 -187015521484",
       "-3244654866 13358180496 -14436341939 -14436341939 16535264237 16535264237 67106392025 -9407380481 -9407380481 154691179275 154691179264 56624347587 56624347587 -60888121391 -60888121391 -10826563916 26759883514 18351145750 18351145748 59600823460 60605938316 60605938316 -10826563916 18351145750 18351145748 60605938316 60605938316 -73954091540 166726028464 -56536134887 -73954091507",
       "-1 -1 0 0 -10700677595 10700677592 1 0 0 200652690060 -200652690049 1 1 -290674 290675 0 2 -16153317114 16153317116 1 295111519 -295111517 0 -16153317114 16153317116 295111519 -295111517 177422256859 11 0 -177422256857",
       "-28002635285 24482613986 -3957284013 -3957284013 31856299352 31856299353 38515107998 -18442984738 -18442984738 40492217558 40492217549 15654014668 15654014668 17820524626 17820524626 17359207304 -14741998832 -26228227040 -26228227040 17285113821 18053457850 18053457850 17359207304 -26228227040 -26228227040 18053457850 18053457850 -178758889162 -268106616413 19425278753 -178758889167",
       "-46106432006 -20057242075 25742733108 25742733108 -59314997173 -59314997174 58839815008 -17918877654 -17918877654 199602294652 199602294659 -36954584896 -36954584896 112034903380 112034903380 -16542752251 30105185940 5955067605 5955067604 -39387544308 -39054577088 -39054577088 -16542752251 5955067605 5955067604 -39054577088 -39054577088 104896584507 -81333849659 107856708697 104896584509",
       "-7406994031 63824169780 -19123763861 -19123763861 76778121248 76778121248 54151265456 -2598953938 -2598953938 9099657346 9099657338 96318710391 96318710391 -112601080783 -112601080783 -55032386043 -30386077513 12309527502 12309527502 105685400509 107121771743 107121771743 -55032386043 12309527502 12309527502 107121771743 107121771743 223591945748 -247490194296 -100789296420 223591945746",
       "0 0 -9 9 0 0 0 31 -31 0 0 586570662 -586570662 0 0 90 0 -330 -330 0 -1110 -1110 -90 330 330 1110 1110 0 0 0 0",
       "0 0 -566120445 566120445 0 0 0 85047207 -85047207 0 0 -94179 94179 0 0 133747311 0 45087372 45087372 0 -24880614221 -24880614221 -133747311 -45087372 -45087372 24880614221 24880614221 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -351217 351217 0 -24934110535 24934110535 0 351217 -351217 24934110535 -24934110535 0 0 0 0",
       "0 0 -122475566627 122475566627 0 0 0 -1503173421 1503173421 0 0 11377 -11377 0 0 -7501990541 0 5975882870 5975882870 0 1381468795 1381468795 7501990541 -5975882870 -5975882870 -1381468795 -1381468795 0 0 0 0",
       "0 0 -6841399175 6841399175 0 0 0 147525096099 -147525096099 0 0 -10625 10625 0 0 96123435865 0 8643064531 8643064531 0 603990125 603990125 -96123435865 -8643064531 -8643064531 -603990125 -603990125 0 0 0 0",
       "0 0 -8694143240 8694143240 0 0 0 -97416528473 97416528473 0 0 -24909 24909 0 0 150173944729 0 -7157368705 -7157368705 0 323080367 323080367 -150173944729 7157368705 7157368705 -323080367 -323080367 0 0 0 0",
       "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -149431624134 149431624134 0 2104867 -2104867 0 149431624134 -149431624134 -2104867 2104867 0 0 0 0",
       "0 0 -14587321961 14587321961 0 0 0 18682079825 -18682079825 0 0 -168434 168434 0 0 -2923362710 0 -148950243814 -148950243814 0 -79891558 -79891558 2923362710 148950243814 148950243814 79891558 79891558 0 0 0 0"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "56533199 8341390 2 6 338 338 1230808 -3 -2 30 30 911384 911386 16343054 16343054 -2 2 -1 -1 36138561 2643 2643 -3 0 0 2634 2634 23 2 4919930 23",
       "0 0 0 0 -4358 4358 0 0 0 -303 303 0 0 -154067374 154067374 0 0 4 -4 0 32861 -32861 0 0 0 32788 -32788 -267 0 0 267",
       "111040481 16388962 -595 -575 -589 -589 2418820 -99 -112 -29 -29 108973751 108973738 -75092811 -75092811 -35 -14 19 19 -145996662 22436 22436 -31 -15 -15 22510 22510 -35 -69 226590464 -35",
       "109 43 -2 26 -200 -200 -9 9 -51 60 60 541562732 -541563042 110 110 -111 144 -205 -205 -247 -521 -521 182 154 154 483 483 -119 -318 -25 -119",
       "-2823628686 -14267832 -841156 -875920 -173216722 -173216722 28688573 1938025 3142491 -13430110 -13430110 828773116 828768606 -2408672107 -2408672107 675822 491200 -464763 -464763 6154337453 -2435080608 -2435080608 -288736 632056 632056 -2436881005 -2436881005 -13055272 1857685 2957126127 -13055272",
       "0 0 0 0 678297385 -678297385 0 0 0 44395976 -44395976 0 0 -3967687 3967687 0 0 1894310 -1894310 0 -9276251347 9276251347 0 2293083 -2293083 -9256034545 9256034545 36126152 0 0 -36126152",
       "105443419 -24471759 -507644113 597764841 48998697 48998697 -101235311 -24057339 15855284 -25760778 -25760778 16976703 17065053 9804680 9804680 57527114 48802895 17926587 17926587 -144829009 -23998023838 -23998023838 -70248970 -34006789 -34006789 23636702113 23636702113 -57470620 135026924 -151954413 -57470620",
       "0 0 0 0 -82668880 82668880 0 0 0 -59864126 59864126 0 0 1401 -1401 0 0 -56538033 56538033 0 23987373801 -23987373801 0 21306912 -21306912 -24046228996 24046228996 -28447029 0 0 28447029",
       "537171438 -34624752626 -551457032 -67140837 17082238424 17082238424 -11577112269 -186231026 -288236100 2267467667 2267467667 27810311488 27810289621 13514712368 13514712368 -385710818 111698779 13465107 13465107 -3657151313 -10246199667 -10246199667 -277611221 -12779296 -12779296 -10576452225 -10576452225 828036896 -126316150 -17779330858 828036896",
       "-4058124155 51464781790 -1038726964 -1463465265 -20200277178 -20200277178 12171047199 144227123 -147191998 -2657261021 -2657261021 24635494299 24635508534 7749503301 7749503301 229156067 -163874107 -178916871 -178916871 -10492680159 -12538706593 -12538706593 450725847 -310492148 -310492148 -12764376048 -12764376048 -902511890 -70596529 -27178743091 -902511890",
       "0 0 1 0 84219422150 -84219422152 0 0 0 5247884911 -5247884911 0 0 -1073724 1073724 0 0 -1274705704 1274705704 0 3248090714 -3248090713 0 -1092044521 1092044521 2939944456 -2939944455 -319739007 0 0 319739007",
       "-1008020322 -57759151566 104217804076 43097602747 -80025165283 -80025165281 -33508995081 16170005658 13977185544 -18970467461 -18970467461 24628385023 24628424705 -4322651863 -4322651863 643559214 -15912599377 4125922593 4125922593 19899192958 18975933244 18975933244 -3998241158 7837824538 7837824538 19943043504 19943043504 -15532858574 -19747973780 -8711068617 -15532858574",
       "2719481841 9911878182 118219954941 -163282375909 16879090775 16879090775 8654516258 -3521183364 -7815575379 7582932549 7582932549 -6700438505 -6700438973 -690432994 -690432994 10024260859 9003055084 -11423953493 -11423953493 -5880905751 -7491067353 -7491067353 -11026956758 8678908996 8678908996 -4314868979 -4314868979 5730613943 6883411843 58404633 5730613943",
       "-18603643804 61898771465 124361775552 112981384830 77030171604 77030171604 35779435588 57102462 2500920647 1625863130 1625863130 897773448 897700726 10595043968 10595043968 -1258241721 2386038075 -2729991541 -2729991541 2342658908 2727334867 2727334867 -7941996871 -2846827294 -2846827294 2592752440 2592752440 1149409302 36075280577 11926072673 1149409302",
       "-80377476499 72121623788 -27121176227 -37763543335 19749143769 19749143769 -132742231530 48303132760 38637869245 -30195630830 -30195630828 33183428435 33183373263 68437780257 68437780257 -21886115901 -8744606010 7290580530 7290580530 39857020151 41398052885 41398052886 -4326243083 7946986269 7946986269 42369035137 42369035137 -9378404759 14181812679 74696810647 -9378404759",
       "58146590961 47919364719 21943895282 26678571038 11721487299 11721487298 -201731542050 -553584385 -59730311852 7249151618 7249151616 -39447555551 -39447536917 -55326104593 -55326104593 12606854295 4965363745 6610876113 6610876113 -36064589314 -35062065956 -35062065956 -38073563607 -8288072168 -8288072168 -36555624236 -36555624236 -3316393864 -1823719662 -51757561282 -3316393864",
       "-3511813357 -2032867218 -25883807198 4449465277 27927953 27927953 18673509285 31745688546 54366394663 11559529164 11559529164 8606077925 8605932677 -2797827523 -2797827523 202641664063 -34601170705 11193981534 11193981534 7882296119 8169064442 8169064442 -190574290753 25224150261 25224150261 7526627510 7526627510 16121884311 25025512871 -3387891998 16121884311",
       "-32202974700 -4527011677 -9329595918 2066251458 -4857053234 -4857053234 25235140416 -15654045228 -274171517223 -20866974838 -20866974835 17736254405 17736266946 29957142847 29957142847 54585352667 -37535334401 -15259046526 -15259046526 18415564357 18559653077 18559653077 -15704639659 7701559461 7701559462 18926557263 18926557263 -35140925724 270022696 30493021761 -35140925724",
       "18284749950 -13992460933 -5597323576 -3232863950 7242941816 7242941815 46537861723 270642548989 -38528731512 -13637681422 -13637681423 -13853778309 -13853753358 -10408755560 -10408755560 -74521444565 47892668762 22439834207 22439834207 -15231286707 -15601398086 -15601398086 -51219428448 13256026973 13256026973 -15808408574 -15808408574 -13612171538 -5110844738 -11826312774 -13612171539",
       "7227261917 6786890152 8998977622 -592548418 6828314774 6828314774 -14786878719 109150372200 16291995702 21402103255 21402103254 -13813680460 -13813669079 1658188587 1658188587 139962913749 -154282264563 -13737935366 -13737935365 -13422423308 -13651062959 -13651062959 194746063347 -8176894623 -8176894623 -13455080360 -13455080360 17257606924 2645035361 1868289177 17257606924",
       "-13806329785 117447888 8709899932 15828129694 -15958109801 -15958109801 -19690563216 17467526478 -21866291214 29673467215 29673467217 9881167791 9881224194 11452763239 11452763239 130989642573 258975429542 29491122082 29491122082 9831682951 10079115964 10079115964 100636441669 2220748588 2220748588 10025445983 10025445983 26151470311 -2269181122 11384949074 26151470311",
       "-1 0 0 0 -9529376194 9529376194 1 -1 0 167359784842 -167359784846 1 1 -158340 158340 1 1 -55429810450 55429810453 1 485002100 -485002099 1 96483555883 -96483555881 156449873 -156449872 134653495323 0 0 -134653495326",
       "-1251601475 -11359143009 -11096958799 11796333220 -27085056803 -27085056802 -20494868825 42751598748 -19530057412 11255174234 11255174232 22043656624 22043634079 -17345409705 -17345409705 -24465803791 26287110390 -178054270318 -178054270318 22134382135 22144378190 22144378190 -26302669495 -69376756836 -69376756839 22230923858 22230923858 113381679622 109577339291 -16792986750 113381679619",
       "0 0 0 0 3746578730 -3746578730 0 0 0 8670446277 -8670446277 0 0 37355 -37355 0 0 147166906947 -147166906946 0 99430781 -99430781 0 182730637284 -182730637283 -23724250 23724250 -80863061508 0 0 80863061507",
       "19899709819 -23767748586 692032139 -22492976305 13614655610 13614655610 18977372044 -13353599908 14115101163 -211288719235 -211288719235 -14881865446 -14882049876 -8865631772 -8865631772 53430507460 18246895612 43302609564 43302609562 -16129670854 -16679492712 -16679492712 15288759356 -104881841614 -104881841611 -17401319387 -17401319387 14883708740 68685918000 -10183146035 14883708743",
       "-6627988287 14447456892 5207543786 11596830200 26436308731 26436308731 5005251902 14281291258 44648069288 -31188646598 -31188646598 -18757126360 -18756885702 24231918887 24231918887 54123267980 43086690666 -129085184653 -129085184654 -17503812978 -17329080375 -17329080375 -24237823994 -59377082790 -59377082790 -17378873564 -17378873564 -93467953945 -245199834434 24981219824 -93467953945",
       "0 0 0 0 -3519302279 3519302279 0 0 0 81376604243 -81376604242 1 1 -91644 91644 0 0 196796063807 -196796063809 1 639704749 -639704748 0 -130063273891 130063273894 -216447725 216447726 72811712149 0 0 -72811712150",
       "19180031089 -1910508043 -17618957722 20849096181 15651764133 15651764134 -5281773532 -18269709555 14140739531 -114599616369 -114599616388 -16210995115 -16210817566 -10896115410 -10896115410 7545683201 26398230222 -85624267263 -85624267257 -17093528050 -17341476043 -17341476042 41671033761 221750786288 221750786295 -17883541947 -17883541947 29541543222 1658255889 -11840632729 29541543248",
       "1 0 1 3 13215780828 -13215780828 -1 -1 -1 -177861108493 177861108476 -4 -4 -169610 169615 -1 -1 41786184460 -41786184464 -4 390078859 -390078867 0 61017685475 -61017685449 511049996 -511050004 195475526349 -9 2 -195475526325",
       "-23657043289 5456579816 31393418426 23139556162 -11451111546 -11451111544 -1322954794 -6451177232 -45798684627 -13283703435 -13283703455 -22962209887 -22962189602 56848557451 56848557451 -27363844630 -35702899872 57769140739 57769140742 -22178422829 -22614387301 -22614387301 -36906624628 -3933079804 -3933079798 -21685553935 -21685553935 207470708718 -202488356016 56697330387 207470708736",
       "28292913536 58861260544 -26666211388 -36851055032 88218827607 88218827605 15734699325 16503174234 -17118250464 -29172741289 -29172741283 107808794024 107808602434 -169516515226 -169516515226 2273181856 -17293604651 30179117380 30179117380 111589289051 110865329846 110865329846 34641924857 2035527956 2035527955 112915012753 112915012753 37626587071 -148600910850 -162488341704 37626587068"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "-56533555 -8341459 -5 -5 -322 -328 -1230823 0 0 -24 -24 -911396 -911396 -16342964 -16343302 0 -3 2 2 -36138826 -2635 -2617 0 2 2 -2635 -2617 -25 -3 -4920006 -21",
       "-373 -277 3 3 -4178 4296 -52 -15 -15 -293 283 -81 -81 -154068250 154068347 6 19 -13 -4 -790 32783 -32445 6 -13 -4 32783 -32445 -240 -15 -311 276",
       "111040037 16388905 -595 -595 -565 -562 2418828 -65 -65 -37 -24 108973936 108973936 -75092941 -75092771 -31 23 3 -11 -145996211 22468 22183 -31 3 -11 22468 22183 -16 -39 226590613 -25",
       "-2830683272 -21152309 -1170667 -1170667 -163235818 -174685311 26086103 1790409 1790409 -11810770 -13085769 831626062 831626062 -2417581134 -2417518938 171489 -1199957 704550 536419 6173847088 -2465678063 -2423545348 171489 704550 536419 -2465678063 -2423545348 -13281007 1065932 2965023743 -13720928",
       "28793203 28393359 -1317876 -1317876 669471663 -670189896 -19664 1892096 1892096 37168400 -41576574 -4002075 -4002075 17162574 25069731 601983 -1308747 4069256 -405491 -65014236 -9286714192 9303036005 601983 4069256 -405491 -9286714192 9303036005 31113147 730821 -40187764 -34275353",
       "258053350 -32937054755 -335609314 -335609314 15846365000 16383490282 -10947628170 -201524457 -201524457 2208136541 2295976089 28580503543 28580503543 13853095782 13853024717 -226678916 290689206 -47036840 -7714695 -3886855245 -10638942545 -10622892112 -226678916 -47036840 -7714695 -10638942545 -10622892112 1189121536 -160886938 -18435885664 726584668",
       "-4618976221 52872636733 -831863254 -831863254 -20970196650 -21179896108 12258092057 51692316 51692316 -2407646370 -2416130436 23507810411 23507810411 7584070513 7584081960 247632119 -61686909 -160493683 -222891536 -9941445640 -11742420911 -11901189153 247632119 -160493683 -222891536 -11742420911 -11901189153 -1166847906 103630469 -25676807431 -788668608",
       "632063790 -1817094221 -1457167668 -1457167668 -87091180021 81155067740 -704970290 -589125006 -589125006 -4966072497 4431293642 -686460909 -686460909 1502018 -567392 275369337 573729350 568649313 -1222258819 -531058564 -3596825223 2485301571 275369337 568649313 -1222258819 -3596825223 2485301571 -721390775 96016571 147831341 -903831474",
       "-6637589321 -10911331119 125630952765 125630952765 -20203050203 -16430645244 -6989398293 9741072439 9741072439 -7543335305 -8593021556 17066659520 17066659520 -2417984755 -2418000022 -3824369893 -12925089709 3738200682 4218108322 15036555601 14787092588 14985352850 -3824369893 3738200682 4218108322 14787092588 14985352850 -5996004905 884610375 -4218800796 -7401659263",
       "1651189622 -88444513481 -38027631147 -38027631147 -112611395212 -122769429387 -37772801332 22256633184 22256633184 -8123169587 -5274235333 31827335386 31827335386 -9830197334 -9830040316 14736234897 -18159172390 7995097966 6903920545 28167591037 27936449163 27746139767 14736234897 7995097966 6903920545 27936449163 27746139767 -1774176416 -32776046989 -13000613273 -1701260939",
       "79375786669 -77311111700 16043339955 16043339955 -30976246160 -36084816402 106936503799 -31021484806 -31021484806 -607394696 -1117313023 -45605343705 -45605343705 -50502206325 -50502234522 -61514041430 -17278910571 5625862789 20471338864 -53967874736 -55885420762 -56209226004 -61514041430 5625862789 20471338864 -55885420762 -56209226004 -2741051753 -53299963771 -58805435682 -14382920037",
       "-28262333599 -11080604377 -2895281975 -2895281975 -13789637677 -16313409103 30618717200 -164098349739 -164098349739 -15744346556 14976692099 30312248257 30312248257 12427634232 12427646631 -26833453350 -33225015058 -37741415080 -10512825222 31118467960 31324060604 31546996683 -26833453350 -37741415080 -10512825222 31324060604 31546996683 -2957690506 36304518354 13443110531 37563135539",
       "15895307753 -22536324589 11862728514 11862728514 4897773886 5616839300 84126655514 -37908859091 -37908859091 31591521244 -4061180313 -5863267410 -5863267410 -12629786473 -12629786039 173080710534 -24774430835 32548522779 6019815424 -8711294889 -9407535185 -9495079834 173080710534 32548522779 6019815424 -9407535185 -9495079834 -2539555425 -8292323203 -15397944932 -9407657222",
       "28550663094 38263988409 13390809883 13390809883 -10444980683 -11114961829 -204578211895 -65127621692 -65127621692 9833515756 -3074686413 -35338513759 -35338513759 -11942642188 -11942664298 26149103073 19816992890 -7573722181 92381958376 -32638195288 -32019533258 -32282818289 26149103073 -7573722181 92381958376 -32019533258 -32282818289 18683699195 -57212329634 -9516631911 -19603955650",
       "22216618536 14297607522 9431359296 9431359296 -6324031983 -14344591432 -93122901804 -35777247636 -35777247636 29980456719 40535543429 -16024079823 -16024079823 -18571214822 -18571137500 -10081217769 -26993504737 110700972733 -156538389252 -14901900170 -14518579188 -14968816032 -10081217769 110700972733 -156538389252 -14518579188 -14968816032 37370753277 -23237169460 -17419216659 1594127818",
       "-20920837096 -5082693873 -8043827094 -8043827094 4683416733 5343942372 39993785016 -31557830919 -31557830919 -40973739675 -67057276313 18398184122 18398184122 12981796835 12981824499 -28276215211 153483200214 154005603900 65566571127 18124832385 18213111168 18204517988 -28276215211 154005603900 65566571127 18213111168 18204517988 -16941281337 21398680702 12771777570 -12511038129",
       "7047221409 -11880246979 18554825407 18554825407 -11746774091 -19606729021 12691642942 -11025781493 -11025781493 18513299816 105859631163 3854224193 3854224193 -12116095513 -12116156449 23516874131 260199931083 -73254966392 -57064217809 3694690851 3650259977 3740214562 23516874131 -73254966392 -57064217809 3650259977 3740214562 -46993799878 -93703536463 -12088451869 12861205600",
       "40748984895 -27104294766 812043391 812043391 -26262913032 -14034688508 -37822329841 -10582213137 -10582213137 69018333575 -245660281565 -6805759426 -6805759426 -44387221764 -44387048040 10887552591 93468713187 -60123819619 -55925889732 -9375218750 -9961103581 -10361726458 10887552591 -60123819619 -55925889732 -9961103581 -10361726458 44137556883 161597619217 -46515376626 -35515885623",
       "-30643917718 9101006884 -8714383567 -8714383567 -6535001995 3983018017 20045621300 -18295003624 -18295003624 232456729289 19509355020 13697553637 13697553637 27850511656 27850834984 -32627783800 -23558397618 5508527650 9496100995 15283863225 16334789127 16035655283 -32627783800 5508527650 9496100995 16334789127 16035655283 -85547649440 -32455929269 29270431321 -253203681103",
       "-16644891219 6919218357 -7549976249 -7549976249 24688222232 24547747807 -19011946697 -15207189985 -15207189985 -129759095942 -185806327128 -6359274738 -6359274738 30403730707 30403553001 9901352252 -43134440770 -16215418084 -56864086309 -6191160221 -6343341569 -6159819160 9901352252 -16215418084 -56864086309 -6343341569 -6159819160 -230268444552 -169769246767 30141098089 -26656122582",
       "-15611869564 19970629874 -7225471959 -7225471959 37256934147 38962812904 42643760357 -11466825281 -11466825281 -116585182939 -63983605704 28838636665 28838636665 -13275481174 -13275136898 1560602801 7133605898 -27084867002 -16859931674 30427271739 30888020258 30364498519 1560602801 -27084867002 -16859931674 30888020258 30364498519 268851277808 -167437094200 -11193896139 -168480748137",
       "48331854813 -4914308807 -13444280360 -13444280360 23227274613 -958874319 -42461467845 -3635601133 -3635601133 -224945224189 130849234101 6164249103 6164249103 -74239153763 -74239093918 20605910009 162357976 -6124934363 -10294702193 4071228603 3783251877 3361466948 20605910009 -6124934363 -10294702193 3783251877 3361466948 -104612303873 179730701147 -75389742391 -222261207980",
       "87193770481 89576333155 -31580538935 -31580538935 109904687637 134106163791 -26342947262 11091549018 11091549018 117897149807 -21631040545 99889202741 99889202741 -254135262070 -254135496191 -23171674055 -50556660693 19002503574 40885844724 102310762529 101840933627 102774258175 -23171674055 19002503574 40885844724 101840933627 102774258175 -89014748177 -111579603837 -247567756325 114557461460",
       "0 0 205 -205 0 0 0 -50 50 0 0 541562443 -541562443 0 0 81 0 -83 121 0 -385 -763 -81 83 -121 385 763 0 0 0 0",
       "0 0 472563822 -472563822 0 0 0 32683285 -32683285 0 0 34099 -34099 0 0 -76909533 0 -70219705 125419861 0 32320629524 8055460181 76909533 70219705 -125419861 -32320629524 -8055460181 0 0 0 0",
       "0 0 -231543342 231543342 0 0 0 46995495 -46995495 0 0 -40426 40426 0 0 92039753 0 9691871 -12508170 0 8205273358 -32907168961 -92039753 -9691871 12508170 -8205273358 32907168961 0 0 0 0",
       "0 0 -125038552572 125038552572 0 0 0 -1466602795 1466602795 0 0 50346 -50346 0 0 -7017065138 0 6436110843 7124604817 0 1492885928 1229515398 7017065138 -6436110843 -7124604817 -1492885928 -1229515398 0 0 0 0",
       "0 0 1686622608 -1686622608 0 0 0 180218468374 -180218468374 0 0 26063 -26063 0 0 -41471466840 0 27835343202 751154662 0 -265760895 71159160 41471466840 -27835343202 -751154662 265760895 -71159160 0 0 0 0",
       "0 0 -11428214722 11428214722 0 0 0 41873868634 -41873868634 0 0 -13830 13830 0 0 185806199419 0 6828544412 -15343394860 0 447056618 779218896 -185806199419 -6828544412 15343394860 -447056618 -779218896 0 0 0 0",
       "0 0 10022581064 -10022581064 0 0 0 -32859202070 32859202070 0 0 30999 -30999 0 0 -1576869229 0 210401789281 -22583675056 0 414703618 52097859 1576869229 -210401789281 22583675056 -414703618 -52097859 0 0 0 0",
       "0 0 -12408751101 12408751101 0 0 0 405464966 -405464966 0 0 52943 -52943 0 0 -17787916541 0 -22564440728 -215061266827 0 843564383 323577845 17787916541 22564440728 215061266827 -843564383 -323577845 0 0 0 0"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-30595765 10 10 8 -2257363 -2257363 5 2 1 0 0 -6853952 -6854070 -277323 -277323 5 1 0 0 -6854069 -277323 -277323 -3 -3 -3 -277312 -277312 -333066 -36 -18676777 -333066",
       "0 2 -2 0 0 0 2 0 -2 -1 -1 -151529 -85255531 3457495 3457495 -2 2 1 1 85407061 -3451361 -3451361 0 0 0 -6134 -6134 0 0 0 0",
       "-315 7 7 2 -29 -29 9 0 0 -3 -3 -98532244 49397262 1989077 1989077 9 0 -3 -3 49134805 1999702 1999702 -8 1 1 -3988854 -3988854 -9 10 -34 -9",
       "0 0 0 0 298262968 -298262968 0 0 0 224 -224 0 0 -36654541 36654541 0 0 224 -224 0 -36654541 36654541 0 147 -147 -36654522 36654522 44012741 0 0 -44012741",
       "0 0 0 0 5191 -5191 0 0 0 -70 70 0 0 -609852490 609852490 0 0 -70 70 0 -609852936 609852936 0 568 -568 1219743306 -1219743306 -4153 0 0 4153",
       "0 0 0 0 0 0 0 0 0 -709 709 0 0 1056322596 -1056322596 0 0 709 -709 0 -1056322339 1056322339 0 0 0 -257 257 0 0 0 0",
       "9086998599 -401058246 -401058247 -336066036 1815839943 1815839943 -17273671 29132469 30682440 13578705 13578705 1860009260 1865603504 3884671021 3884671021 -17273671 30682440 13578705 13578705 1865603504 3884671021 3884671021 -113477874 -28768628 -28768628 3953352392 3953352393 731167569 -324975410 -17751080539 731167569",
       "0 0 0 0 8510263174 -8510263173 0 0 0 57313501 -57313501 0 0 23453533984 -23453533984 0 0 57313501 -57313501 0 23453533984 -23453533984 0 98642103 -98642103 23452772504 -23452772504 924977823 0 0 -924977823",
       "-458393454 -965428704 -965428705 1718684721 101606526 101606526 88128334 -275626245 179885989 -74224181 -74224181 3287629099 -915530444 17686613244 17686613244 88128334 179885989 -74224181 -74224181 -915530444 17686613246 17686613245 -26344799 -75628059 -75628059 -34226676873 -34226676873 -150433884 595403925 163123975 -150433884",
       "0 1211721933 -1211721933 0 0 0 93545138 0 334434200 -148518526 -148518526 0 -2429208416 -30003161361 -30003161361 -93545138 -334434200 148518526 148518526 2429208416 30003161361 30003161361 0 0 0 1 1 0 0 0 0",
       "-817973051 -85510485868 -85510485770 -54096574078 -14492986861 -14492986862 8620616862 22412237616 20874586763 -10462734884 -10462734883 11493502875 11641251687 -4535003967 -4535003966 8620616867 20874586772 -10462734887 -10462734887 11641251687 -4535003965 -4535003964 9549903713 -7426848613 -7426848614 -2710123287 -2710123287 -57335630969 43844066008 -5524190905 -57335630962",
       "0 -133163619821 133163619990 -48 8 8 -16698647611 -29 -2311465784 -1382882012 -1382882012 -13 -219596193 -2712183796 -2712183796 16698647605 2311465750 1382882050 1382882050 219596166 2712183836 2712183836 -34 -1 -1 16 16 -14 19 11 -14",
       "5131129585 62111372175 62111372029 -168384267278 10293567803 10293567803 11474658591 8375864808 1682421178 -1292152386 -1292152386 -10724955402 -11209007330 2928266868 2928266868 11474658574 1682421169 -1292152385 -1292152385 -11209007330 2928266865 2928266865 -13667747678 -5648152751 -5648152751 -3050192972 -3050192972 -14360892171 3103700679 1697785934 -14360892173",
       "-43239601714 24522947383 24522947349 -10184667747 -77898925421 -77898925423 -29254702887 -27068734461 -25903537364 10222459327 10222459326 81180873630 81263283965 10671286976 10671286977 -29254702906 -25903537328 10222459315 10222459315 81263283965 10671286976 10671286977 -17183235067 -814417796 -814417797 11689394338 11689394339 -18796800001 -13732032247 -82257362 -18796799981",
       "34705820813 30588907732 30588907618 40451573936 -25751684342 -25751684339 -42430769941 -30108889460 -39773934100 7992402203 7992402204 -50982160682 -50959485618 15116055518 15116055518 -42430769949 -39773934146 7992402216 7992402216 -50959485618 15116055516 15116055515 -51076210902 10812195419 10812195420 15396056993 15396056992 -72342601169 105438833960 6707731301 -72342601190",
       "-13749566458 13076479623 13076479590 16294792330 48134307596 48134307592 49129280155 -47036406642 -59297773863 33855538392 33855538383 5665842682 5685063328 8348840751 8348840751 49129280149 -59297773907 33855538401 33855538398 5685063328 8348840750 8348840751 158247996509 25612516946 25612516941 8586159407 8586159408 -91785926467 -68754708400 7159732138 -91785926441",
       "7 -3870860164 3870860167 2 -33 -32 2456126130 -89 208498434076 -4889992461 -4889992454 22 89725009 1108264984 1108264984 -2456126100 -208498433928 4889992458 4889992459 -89724965 -1108265030 -1108265030 -41 9 10 -23 -23 -4 -43 -26 -8",
       "3477023709 7760664022 7760663985 10870049767 -3733989222 -3733989233 56305576778 -223861812261 108603534020 -4372454968 -4372454981 728117680 845225365 -3194746250 -3194746249 56305576740 108603534226 -4372454968 -4372454985 845225365 -3194746249 -3194746249 -65850599270 36877503914 36877503886 -1748144116 -1748144115 -26326406045 -18778752571 -4500215764 -26326405971",
       "13 4 4 0 -27046820284 27046820238 5 -47 19 -45437225482 45437225475 6 6 1006097938 -1006097974 9 25 -45437225483 45437225478 6 1006097938 -1006097974 20 -73876852632 73876852646 1006843629 -1006843667 185804324035 -35 -20 -185804324068",
       "-14818556240 33187476273 33187476263 25260166071 45786836668 45786836668 -95797003930 114496577965 109983785395 26010351925 26010351905 16721031236 16681213027 -2885350476 -2885350476 -95797003892 109983785433 26010351931 26010351929 16681213027 -2885350476 -2885350476 -15880832352 93530112169 93530112162 -3377246803 -3377246803 -64914969880 -59957649870 -2585336486 -64914969879",
       "-16 -28238004878 28238004885 2 18 19 222507544566 38 -2264803929 18698974598 18698974593 -6 -26509507 -327455968 -327455968 -222507544567 2264803957 -18698974549 -18698974546 26509496 327456017 327456017 10 8 11 25 25 16 36 25 12",
       "-4 -9 -9 11 -588 644 18 10 -40 166057123085 -166057123134 7 7 111461 -111479 23 -45 -166057116624 166057116575 7 -111469 111452 -104 6752 -6758 -4 -13 4156 -63 -6 -4217",
       "-13 0 0 0 15721227129 -15721227110 5 11 12 -82973113664 82973113698 -3 -3 -120017691 120017728 5 14 -82973126681 82973126716 -3 -120017691 120017728 2 -172398931018 172398931032 -120373846 120373884 -106837423520 35 19 106837423546",
       "4917055403 14561790074 14561790056 -25497402680 -55490305876 -55490305873 -38737585919 -32191058290 83760672735 44778607503 44778607335 -12911724289 -12887265147 19692300306 19692300306 -38737585848 83760672725 44778607337 44778607491 -12887265147 19692300306 19692300306 210586066324 80598721 80598665 19994104369 19994104369 69730220393 142729412139 15305109263 69730220372",
       "1 0 0 -2 -1691979252 1691979244 -6 -8 4 137974079130 -137974079134 0 0 24714863 -24714865 -3 1 137974079136 -137974079141 0 24714863 -24714865 14 -140107631482 140107631477 24841580 -24841582 11527021527 9 -1 -11527021518",
       "-9295794335 -7257283256 -7257283332 19642667253 -40175976624 -40175976613 141159795851 113221015725 19521406918 112194402950 112194402922 -6111940289 -6003763357 31354787899 31354787899 141159795931 19521406906 112194402957 112194402936 -6003763357 31354787897 31354787897 -106010348435 21019977446 21019977422 32691198278 32691198278 10538527590 27467849881 28380434861 10538527519",
       "-28 -79453410 79453404 -5 35 35 -33698501463 -5 9835030031 201015044276 201015044278 -4 -80251575 -991118932 -991118932 33698501477 -9835030062 -201015044318 -201015044318 80251568 991119001 991119001 -11 63 63 36 36 4 22 38 4",
       "81575393457 17775068915 17775068928 27585242475 -48164791191 -48164791206 -51545514738 -14208754740 56033868466 88169115020 88169115019 -34512945279 -34854538994 -69215224364 -69215224365 -51545514778 56033868571 88169114850 88169114859 -34854538993 -69215224362 -69215224364 -973648127 -221626516367 -221626516354 -73434992560 -73434992561 -62442211984 -126435220106 -75224974163 -62442211889",
       "-142259708046 -34434643270 -34434643413 -7404408420 200255807057 200255807080 -75273440305 -75384423675 22981578683 40133338515 40133338517 50428586197 51074832718 98409568162 98409568164 -75273440214 22981578574 40133338585 40133338571 51074832717 98409568158 98409568161 -80629514679 -163201583339 -163201583357 106391799969 106391799971 1501842983 65639596673 119586611918 1501842831",
       "-8432541223 -63537791732 -63537791717 -104806980592 301166146843 301166146842 -84731891291 -211810148682 -196724637880 235001064807 235001064818 186831687908 186510631438 -276669500769 -276669500769 -84731891315 -196724637825 235001064747 235001064747 186510631438 -276669500767 -276669500767 -147153570649 178435425437 178435425437 -280634873222 -280634873222 127024995719 471807095295 -244207732524 127024995726",
       "200681184827 -913552638766 -913552638631 -871482471031 -287002491577 -287002491573 -784285356933 -728119477958 -451412059584 486848549362 486848549323 -520582425852 -522112607085 219725656567 219725656567 -784285356905 -451412059618 486848549500 486848549498 -522112607085 219725656567 219725656567 -275942647809 553252639498 553252639497 200820322252 200820322253 452186528397 -1254647476695 279740708978 452186528372"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44",
       "00 00",
       "00 11",
       "00 22",
       "00 33",
       "00 44",
       "01 10",
       "02 20",
       "03 30",
       "04 40",
       "11 11",
       "11 22",
       "11 33",
       "11 44",
       "12 21",
       "13 31",
       "14 41",
       "22 22",
       "22 33",
       "22 44",
       "23 32",
       "24 42",
       "33 33",
       "33 44",
       "34 43",
       "44 44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "0 -4 6 -2 0 0 -2 1 -2 3 5 -31586326 100130598 -2996632 -2553040 3 1 -4 -8 -68544271 4377530 3729524 -1 2 2 -1380898 -1176483 0 0 0 0",
       "0 -5 -1 6 0 0 -2 -2 1 3 7 97384482 -21337680 -3324628 -2832485 0 1 0 2 -76046802 -932845 -794756 2 -3 -9 4257473 3627241 0 0 0 0",
       "0 -10 31 -21 0 0 0 713 -347 403 836 7899268 -5873290 313801436 -313930356 5307 -367 -3291 420 -2025978 909805064 -910197381 -5307 2888 -1257 -1223606500 1224127736 0 0 0 0",
       "0 -11 -23 35 0 0 1020 -308 1168 -6264 846 2221720 5729994 1231727997 -1232252405 -6229 -860 -770 -2121 -7951714 -887618791 888003416 5209 7034 1274 -344109207 344248989 0 0 0 0",
       "0 -1003959547 1793349619 -789390072 0 0 21136746 73230554 -172487593 122949677 -282455463 -1235451378 2810392049 19451364947 19453112069 32236412 99257039 -80584017 564904408 -1574940672 -34709842537 -34712980655 -53373159 -42365660 -282448945 15258477590 15259868587 0 0 0 0",
       "0 -1491460104 -125819226 1617279330 0 0 25065819 -50628201 62965160 162372886 -441285291 2532744600 -196063398 28859117128 28862044188 -50553040 -12336958 -130051018 -24142652 -2336681201 2421495695 2421689804 25487221 -32321868 465427943 -31280612823 -31283733991 0 0 0 0",
       "0 345463883 121086310970 -121431774853 0 0 -19020113 -1442511148 1613608775 194736122 20944565 259376519 -258669399 8756068 8710494 8167240395 -171097628 2876753348 8712286387 -707120 3194578343 3194954676 -8148220281 -3071489470 -8733230951 -3203334411 -3203665171 0 0 0 0",
       "0 -140134801126 70370089703 69764711423 0 0 -8707484761 876646394 812938670 -3479145473 -9543672032 -148175386 -148488048 -3663843576 -3664197313 4352059603 -1689585064 1695946285 4789008863 296663434 1833858848 1834018477 4355425158 1783199188 4754663169 1829984728 1830178836 0 0 0 0",
       "0 -3255560289 3425356853 -169796564 0 0 32768890408 -69423192990 -57528511145 -163664086229 54415800405 20882493 39143027 741011165 741783168 -5396054005 126951704135 93134466668 -62626804285 -60025519 -483201272 -483805815 -27372836403 70529619561 8211003880 -257809893 -257977353 0 0 0 0",
       "0 138779688 -1565812197 1427032509 0 0 -1798327183 -16383538150 29422164475 -56051205205 23214516608 71256597 -60182477 136305679 137378012 -65119676646 -13038626325 -107334534598 113178176202 -11074121 743647977 743106566 66918003829 163385739802 -136392692810 -879953657 -880484577 0 0 0 0",
       "0 174791115 17328970501 -17503761616 0 0 479347030 41844822498 -32604556067 -4190112251 725100516 -12264958 16809880 55727731 56549367 -193587711226 -9240266432 32096781520 -65299479811 -4544922 -206861415 -208548214 193108364196 -27906669270 64574379295 151133684 151998847 0 0 0 0",
       "0 379519364 239578712 -619098075 0 0 -136814935894 22354130016 90835911219 -50335868562 156155873578 28645869 94208516 1517355032 1517768631 79717790930 -113190041234 43264300379 -107835459853 -122854386 -1163563247 -1163791972 57097144964 7071568183 -48320413725 -353791784 -353976659 0 0 0 0",
       "0 -2459836797 8326265691 -5866428894 0 0 75953197815 -150527000500 192389339123 4574946742 -27586655164 -95590078 77902909 -218795537 -218190735 -44908450952 -41862338623 -65242500949 -86600976083 17687169 -961993194 -962555753 -31044746862 60667554206 114187631247 1180788730 1180746488 0 0 0 0",
       "0 -12530362117 2842073630 9688288487 0 0 189895882318 119226249278 23449892676 -58510749175 56957875675 20775935 2460288 286823561 287080832 -81796587155 -142676141954 74233505052 -761703469 -23236223 -30263735 -30396918 -108099295163 -15722755877 -56196172205 -256559826 -256683913 0 0 0 0",
       "0 -8708498464 -5466966409 14175464873 0 0 27852348649 -154173020226 89484922323 59868896517 67588131440 43164974 -30821256 152915099 152160712 -58645685479 64688097903 101111047483 78329445754 -12343719 380825360 380881295 30793336830 -160979944000 -145917577194 -533740459 -533042007 0 0 0 0",
       "0 -21367592001 15938939397 5428652604 0 0 70224254883 2784466001 -86970004869 144593519218 182680672384 10463010 9308156 244519732 244399536 -28159544187 84185538868 -152984344025 -136291316828 -19771165 -115400637 -114925166 -42064710696 8390824808 -46389355556 -129119095 -129474371 0 0 0 0",
       "-31787995 1 1 1 -2157154 -2533486 -1 -1 -1 0 0 -7121109 -7121109 -311223 -264978 -1 -1 0 0 -7121109 -311223 -264978 -1 0 0 -311223 -264978 -318262 -48 -19404730 -373793",
       "-2555467 274 274 274 -311089682 310713904 90 -2 -2 -204 268 -572289 -572289 38186048 -38229586 90 -2 -204 268 -572289 38186048 -38229586 90 -204 268 38186048 -38229586 -45904371 -738 -1569416 45850902",
       "-8979715245 457814454 457814454 457814454 -1875809245 -1722383066 34860802 -10628005 -10628005 16282472 -4740246 -1981641827 -1981641827 -4013938825 -3668350662 34860802 -10628005 16282472 -4740246 -1981641827 -4013938825 -3668350662 34860802 16282472 -4740246 -4013938825 -3668350662 -708205004 363763144 17697219629 -880044393",
       "864386804 -40498437 -40498437 -40498437 -8313310195 8905182431 -39560930 46218206 46218206 -208863592 127146865 -411158963 -411158963 -23665761855 23751432476 -39560930 46218206 -208863592 127146865 -411158963 -23665761855 23751432476 -39560930 -208863592 127146865 -23665761855 23751432476 -908924304 109782485 -1038106350 875208410",
       "5174524653 68333063062 68333063062 68333063062 17466416152 15737379330 -5564118307 -16452884490 -16452884490 9197980878 19526233324 -24610068043 -24610068043 13712656061 13444088442 -5564118307 -16452884490 9197980878 19526233324 -24610068043 13712656061 13444088442 -5564118307 9197980878 19526233324 13712656061 13444088442 17245266892 -17673630799 12582767896 28288705450",
       "5416565945 -25041574672 -25041574672 -25041574672 19504673633 18318008384 32268158418 21649764299 21649764299 7295046714 7556423054 -49066962215 -49066962215 38273522322 37620275159 32268158418 21649764299 7295046714 7556423054 -49066962215 38273522322 37620275159 32268158418 7295046714 7556423054 38273522322 37620275159 -31971886047 27223422601 38220376959 -25559211987",
       "-54457390761 16666482991 16666482991 16666482991 -38793507630 -32896219164 -10033637505 -4131801005 -4131801005 27676663391 -32682985858 53798300827 53798300827 41663463792 44059458086 -10033637505 -4131801005 27676663391 -32682985858 53798300827 41663463792 44059458086 -10033637505 27676663391 -32682985858 41663463792 44059458086 -2961115779 1718496627 35539349309 -36937770820",
       "-28718082679 10561028126 10561028126 10561028126 46444919585 43940507708 55356473599 61951908363 61951908363 12426981938 -12301971989 29950518320 29950518320 -5869421900 -4956091349 55356473599 61951908363 12426981938 -12301971989 29950518320 -5869421900 -4956091349 55356473599 12426981938 -12301971989 -5869421900 -4956091349 33078982357 -80108153458 2106265898 52329053288",
       "-1464344849 -6464225164 -6464225164 -6464225164 21395954101 22214603324 71945507874 -90427415182 -90427415182 -1646918786 -39301170226 191504716 191504716 -4662463798 -4359981649 71945507874 -90427415182 -1646918786 -39301170226 191504716 -4662463798 -4359981649 71945507874 -1646918786 -39301170226 -4662463798 -4359981649 -5423369137 -27678196816 -2402112006 -10215442243",
       "22551612637 2486813478 2486813478 2486813478 30951338270 23042664026 -42699288121 13994287251 13994287251 8136732689 -114994764620 -44111968752 -44111968752 -1420929788 -1758986330 -42699288121 13994287251 8136732689 -114994764620 -44111968752 -1420929788 -1758986330 -42699288121 8136732689 -114994764620 -1420929788 -1758986330 17584518867 28662414791 3669133605 70336616653",
       "-16325292574 -37623758909 -37623758909 -37623758909 -52778286110 -58259484776 -2686341748 -18121425525 -18121425525 -73699924855 12612570686 -4819038379 -4819038379 34097535095 34670015373 -2686341748 -18121425525 -73699924855 12612570686 -4819038379 34097535095 34670015373 -2686341748 -73699924855 12612570686 34097535095 34670015373 96202092901 -49870086699 38287615305 134773688873",
       "27806112953 -34845666622 -34845666622 -34845666622 -64843466865 -71181482571 12879252746 -14772732379 -14772732379 126112965653 22829612185 -18844008084 -18844008084 -10441255742 -9449433255 12879252746 -14772732379 126112965653 22829612185 -18844008084 -10441255742 -9449433255 12879252746 126112965653 22829612185 -10441255742 -9449433255 50316748893 6179793485 -10083029257 95746377388",
       "-10951894190 -56493689848 -56493689848 -56493689848 63627662855 94207364762 -75698221814 -27094319529 -27094319529 34501608353 10952728176 -22808537763 -22808537763 11057486698 9763114944 -75698221814 -27094319529 34501608353 10952728176 -22808537763 11057486698 9763114944 -75698221814 34501608353 10952728176 11057486698 9763114944 96680427258 -202247431657 23353295503 -113785019089",
       "-26961596029 -26322334154 -26322334154 -26322334154 68136612844 -324410642 -46702114871 -25933441640 -25933441640 12641788593 17423137434 20791692890 20791692890 9218474395 12275388620 -46702114871 -25933441640 12641788593 17423137434 20791692890 9218474395 12275388620 -46702114871 12641788593 17423137434 9218474395 12275388620 -310495637082 -124126599660 14788263330 161087983559",
       "-203749765842 -90175971047 -90175971047 -90175971047 391467942260 384081392757 -68527714912 -92370442540 -92370442540 46124247123 102200515689 142967120780 142967120780 24941082989 26992681036 -68527714912 -92370442540 46124247123 102200515689 142967120780 24941082989 26992681036 -68527714912 46124247123 102200515689 24941082989 26992681036 173033339487 465343879508 73171892295 228212454941"
      ]
     },
     {
      "placed": 3,
      "weight": "00 01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33"
      ],
      "minor": [
       1
      ],
      "factor": [
       "20337957565 1406793735 1505545860 -3840256 -7744887",
       "2372883708 -12532778905 -19517152840 9897284560 155792666548",
       "18420389298 -121824242136 -135124116523 7508335423 -27485606321",
       "-558280249 170699932304 -151958467606 13706634094 -6167080082",
       "-1181889948 -3281687337 19603917422 251952629476 -13796274492"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 10 11",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "19624122349 1415147139 1415147139 -12037420 -17264223 -17264223",
       "20112865567 -139107965940 -139107965940 21328843934 20971415502 20971415502",
       "-4059764626 30236182800 30236182800 196407843606 102632295618 102632295618",
       "-1304140398 10183933747 10183933747 -158819703015 148940906658 148940906658",
       "0 -188617238915 188617238915 0 0 0",
       "0 0 0 0 -192675596541 192675596541"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "155855620497 1782271137 -9188471291 2884839675 1464992247 1464992247",
       "-7996282702 154396547377 -59191871892 178139035709 -29589331128 -29589331128",
       "7590702739 182957229142 133249210200 -110199458742 11307649935 11307649935",
       "-9494241052 69148283384 -204764681258 -141603960430 -39754419005 -39754419005",
       "0 0 0 0 -220764930488 220764930488",
       "9203714954 -37624315952 77431493609 -11767787397 -212277142764 -212277142764"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "152947144083 -569943523 -2867541339 10397240406 -5309725601 -5309725601",
       "-15371194434 143855050225 -33576942120 195219365843 -28903903794 -28903903794",
       "10394363618 160211124432 181700569059 -82712244508 11061207531 11061207531",
       "-3729648498 -130618646363 173167730318 138104372744 41748381912 41748381912",
       "-12966547812 -55351438150 70366398549 -11516209462 -214056694125 -214056694125",
       "0 0 0 0 -223975770944 223975770944"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "158019516999 -2779888216 -3092957199 4711001470 28266034 28266034",
       "-6284730027 92161106724 -109217366684 193943562860 -38305206078 -38305206078",
       "6695924060 196687184935 161442743755 -2537370645 -517311916 -517311916",
       "4010221367 128667744049 -159682860180 -163058467328 -30688257848 -30688257848",
       "0 0 0 0 223082729642 -223082729642",
       "-1081829191 53669045669 -63590703376 23625492275 215117221023 215117221023"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "159526667674 5085813768 -12797339633 9199962605 1516468073 -2868134152",
       "22844078709 -126834864602 87369796522 -197936237138 43693766910 44047630938",
       "-8681959838 -212943686871 -145120443942 66961639599 -14287143359 -5739572549",
       "8912969887 -82638792624 188590084979 165357127252 58043002175 68831945561",
       "8721438973 -11521886689 35265530940 -6574855838 -278434006147 139001253204",
       "-6823443649 58780549979 -108237574754 -279513537 118022454408 269159124810"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "160583703 66 11818617 11818617 29153 29153",
       "0 0 1101353365 -1101353365 0 0",
       "1628499584 104943346 -11090392781 -11090392781 10902865930 10902865930",
       "0 0 0 0 25248497271 -25248497271",
       "-18031815315 -44220337627 122191984422 122191984422 125853131442 125853131442",
       "4296043661 -324177661423 -29115018491 -29115018491 -28376474703 -28376474703"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "166829440 68 13264278 11287292 32714 32714",
       "-13494261 -1931 1147266447 -1148761361 -247522 -247522",
       "-1627152697 -106507177 11081291846 11090675340 -10882940736 -10882940736",
       "0 0 0 0 25249737350 -25249737350",
       "18073163456 39845902286 -122472444974 -122471008322 -126302753799 -126302753799",
       "3784736523 -317002343845 -25650471449 -25650304028 -24860691931 -24860691931"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "160597840 22 11821782 11821782 25457 28702",
       "0 0 -1101356365 1101356365 0 0",
       "1683424976 99118590 -11460559362 -11460559362 10177412693 12367126836",
       "-191471903 -42112765 1299743412 1299743412 -27487432929 25055862102",
       "19020059744 23863345368 -128889228816 -128889228816 -132927898849 -132270607173",
       "-2365337076 341311737980 16031842463 16031842463 14795631201 15123807783"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "158683310513 -5130777105 -4458943501 42206052353 -6175820418 -6175820418",
       "-42559536775 48987065423 -180382553240 156245344753 31897374305 31897374305",
       "-38930840358 -179033583196 92959518742 142117189411 26280805888 26280805888",
       "0 0 0 0 183473212982 -183473212982",
       "12092198682 128352582122 115110966635 29748250240 162129434087 162129434087",
       "56678760604 -228026055224 -194559444075 -209731352563 176456017694 176456017694"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "172103150474 -6640751320 -6640751320 47502934653 -14068269097 -14068269097",
       "50798383161 44960812165 44960812165 -213703204916 -71299273879 -71299273879",
       "0 178789572984 -178789572984 0 0 0",
       "0 0 0 0 -190927377358 190927377358",
       "42097487720 137251908343 137251908343 -28605414268 144415689237 144415689237",
       "58167477507 -191766549485 -191766549485 -171487680426 156792067313 156792067313"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "167066083329 -27383380808 -27383380808 25513900531 -18541766892 21403084111",
       "-49859699103 -13904776192 -13904776192 198294170013 33932066389 146625962936",
       "9428169068 -53938756759 -53938756759 87512103559 173594009705 -165546878098",
       "0 -190611697517 190611697517 0 0 0",
       "62562590559 129874816354 129874816354 -64036260991 193298998407 87775009068",
       "47262621464 219694060574 219694060574 210271157892 -154146009845 -190954984782"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "194701279132 105251909 105251909 105251909 -16707002987 20808488493",
       "0 175027141670 46637151603 -221664293272 0 0",
       "0 154903911422 -229029906749 74125995326 0 0",
       "-7034452629 -163655685913 -163655685913 -163655685913 -10282134928 60048017722",
       "27450893378 -9302377298 -9302377298 -9302377298 291088104137 -22999121251",
       "-29606311714 36558846453 36558846453 36558846453 30046890951 300590626503"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "200516600892 3720810082 3720810082 3720810082 3720810082 23152003629",
       "3817808353 -139974237572 -139974237572 -139974237572 -139974237572 56916726726",
       "0 146677461533 65703935324 -238625206165 26243809308 0",
       "0 31661621241 162938318397 38670779366 -233270719004 0",
       "0 -200199332056 178130867113 -64491009787 86559474731 0",
       "37274728853 -30566056618 -30566056618 -30566056618 -30566056618 -303182397281"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "36441916992 2552616546 2767321235 9755188 9755188 -113528489",
       "13250392333 -100760815893 -91395794661 18528658019 18528658019 -236892527383",
       "-7037825636 37621628803 56532822710 -196328911953 -196328911953 -68918698865",
       "0 0 0 226204833177 -226204833177 0",
       "28840814066 -118773302795 -263874102109 -74851980451 -74851980451 142229124434",
       "-8161506705 309964544126 -181011155793 14352940938 14352940938 -60216688946"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "35077064538 2567270597 2567270597 -64981238 -2813474 -4296333",
       "15638659341 -106770202660 -106770202660 18247074038 25528297971 -213037843215",
       "-8010847065 52071191193 52071191193 -195792823474 -184371541304 -91645313697",
       "819234878 -8317371414 -8317371414 -225883891623 227061476169 16258517608",
       "27519038899 -188941319912 -188941319912 -81195895938 -107005519035 171630120073",
       "0 266814252439 -266814252439 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "35123039479 2442870525 2442870525 -24658900 -24658900 -88379297",
       "14555829344 -108226653363 -108226653363 40549247250 40549247250 -220891483674",
       "-4707350340 30093147576 30093147576 -191713255316 -191713255316 -100184654948",
       "0 0 0 -227057376946 227057376946 0",
       "28499653831 -202546790690 -202546790690 -77097957767 -77097957767 172049323828",
       "0 273694044591 -273694044591 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "183250207 27037451 -19 -19 -19 2985",
       "12245874221 -83006138206 -4279971286 -4279971286 -4279971286 72072780984",
       "4792302093 -32478949660 151066209964 151066209964 151066209964 -11307472517",
       "0 0 -85099509376 -152717623143 237817132519 0",
       "0 0 -225475346309 186436010124 39039336185 0",
       "34633657876 -234703671772 -24185119472 -24185119472 -24185119472 -280501174083"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "169191827 24963443 -25 -25 -7 2610",
       "11491467833 -77891308525 -4170440915 -4170440915 -3044195589 66119481967",
       "5358862423 -36317949989 158759634892 158759634892 134401268273 -17500057566",
       "9899604940 -67086869039 89557239346 89557239346 -240585147620 -80530680858",
       "0 0 -211925892455 211925892455 0 0",
       "27858738889 -188790777682 -68841990629 -68841990629 80272903817 -232233141356"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "169192954 24963739 9 9 9 2504",
       "11418987420 -77399401972 -3585921525 -3585921525 -3585921525 66452772313",
       "-3474826801 23550511245 -145587107154 -145587107154 -145587107154 4458544857",
       "0 0 72796852201 -225453351741 152656499540 0",
       "0 0 -218301824420 46106988889 172194835531 0",
       "31749093098 -215155087684 -14491707940 -14491707940 -14491707940 -258398790557"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "31716672 1112472 1112472 1112432 947632 395101",
       "-4536 181133777 181133754 -361533224 -718241 -16953",
       "0 -313357470 313357484 -13 0 0",
       "2333765 -138087515 -138087515 -139173187 405040863 10651697",
       "13094609 -149715484 -149715484 -149711260 -169930961 621023313",
       "18624315090 -126215610034 -126215610034 -126215534101 -126215687755 -126211976929"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "-31362445 -1075569 -1075569 -1075569 -1075569 -325562",
       "0 221524455 221524407 -221524434 -221524428 0",
       "0 -282788247 282788276 -134995110 134995082 0",
       "0 -134995086 134995105 282788252 -282788271 0",
       "15882410 -166292041 -166292041 -166292041 -166292041 667530368",
       "20501734113 -138938730998 -138938730998 -138938730998 -138938730998 -138934859121"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "-73926400089 -35596807523 -43998116606 -35596807523 -45516490391 -159617419919",
       "-192639837285 5407989170 11523728639 5407989170 -78131783849 105912109254",
       "-17671585918 -184284386773 265979486738 -184284386773 58000146081 524434349",
       "-97044003428 -91936622531 -194845499029 -91936622528 279198035027 60044415262",
       "0 270500491948 -1 -270500491948 1 0",
       "2159263721512 -2701358573724 -2852758101120 -2701358573724 -3443758205051 1973197283935"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "166740426866 -37935786160 -37935786160 -37935786160 -37935786160 -126751806702",
       "0 191165064568 -191165064568 191165064568 -191165064568 0",
       "0 259435738910 144183552150 -259435738910 -144183552150 0",
       "0 -144183552150 259435738910 144183552150 -259435738910 0",
       "268624643776 -223925125171 -223925125171 -223925125171 -223925125171 621448265528",
       "-4247078474592 -2813288855700 -2813288855700 -2813288855700 -2813288855700 -2219000954362"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "218936734900 5980107391 -14125695985 -14125695985 11880139056 11880139056",
       "0 0 -212757154288 212757154288 0 0",
       "-2147212118 -285073886073 -70626047926 -70626047926 7558493183 7558493183",
       "21508832930 -96236011023 200833431875 200833431875 64824663453 64824663453",
       "0 0 0 0 -253815715523 253815715523",
       "-37592338185 47559846975 -68316614869 -68316614869 253191115596 253191115596"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "213782278082 8662131412 -6191328953 -14256196263 11297355341 11297355341",
       "-15888268347 100752489060 170680492460 -219986520086 19671284017 19671284017",
       "12064477080 -277592024940 99713610868 -53133546440 -13930485760 -13930485760",
       "16167123761 43492437966 236530967596 206863539842 25693911249 25693911249",
       "0 0 0 0 -253103065350 253103065350",
       "-26198060906 -40264691597 -41416620613 -4082001439 249387634793 249387634793"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 12 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "230657135013 7434799671 -20213992006 -20213992006 14774613976 17970062148",
       "0 0 -224668103277 224668103277 0 0",
       "12090018708 244471589308 140685212441 140685212441 38959083421 28145018511",
       "26915643343 -210620056250 166556510824 166556510824 64852856839 63049352132",
       "11114302777 -9319729681 7896960178 7896960178 210423786208 -294043220457",
       "49404806050 -22031017733 78512150034 78512150034 -295992628844 -205036020928"
      ]
     },
     {
      "placed": 4,
      "weight": "10 20 21",
      "basis": [
       "02",
       "00 02",
       "01 12",
       "02 11",
       "02 22",
       "02 33",
       "02 44",
       "03 32",
       "04 42"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-98135309 2 -15368 -2 3 -7240428 -7240428 1 1",
       "0 0 0 0 0 -672412906 672412906 3012 -3012",
       "3029783 5010570 -8846863302 -51690 711227 -11143712 -11143712 -278934 -278934",
       "-2194038865 8789539007 -45016861 -155030222532 -68356733832 14868844213 14868844213 114111803817 114111803817",
       "8726637338 82808402869 179591901 147451850267 -192120322283 -59139777243 -59139777243 47220192450 47220192450",
       "0 0 0 0 0 -932092 932092 -208117980435 208117980435",
       "-12916334089 252073962005 -79364150 -54736056696 -19411919998 87532820289 87532820289 -64233752243 -64233752243",
       "-5797878756 100658609710 -37733010 149957568275 210665547063 39291745159 39291745159 155910483387 155910483387",
       "-35674950663 -147612076593 -716153362 112301492844 -121086665242 241766268708 241766268708 13857480299 13857480299"
      ]
     },
     {
      "placed": 4,
      "weight": "10 20 21",
      "basis": [
       "02",
       "00 02",
       "01 12",
       "02 11",
       "02 22",
       "02 33",
       "02 44",
       "03 32",
       "04 42"
      ],
      "minor": [
       1
      ],
      "factor": [
       "98135319 -4 15344 -1 -4 7240432 7240432 1 1",
       "0 0 0 0 0 672413442 -672413442 -2794 2794",
       "3955506 5673084 -8947767852 -10205255 5673084 -17324744 -17324744 -5913502 -5913502",
       "4538747330 38397936049 3438788 216368597332 38397936049 -30758590919 -30758590919 -60833183537 -60833183537",
       "16774677813 -113512793562 92333652 65669551682 -113512793562 -113680430497 -113680430497 103240946260 103240946260",
       "0 0 0 0 0 838169 -838169 201749192990 -201749192990",
       "0 -204104753240 0 0 204104753240 0 0 0 0",
       "-15398877945 -214404419486 -548478578 32959196165 -214404419486 104357086558 104357086558 -130058019201 -130058019201",
       "-79321555273 8647085119 -3210537767 418413407073 8647085119 537557389162 537557389162 474794609478 474794609478"
      ]
     },
     {
      "placed": 5,
      "weight": "10 20 21",
      "basis": [
       "02",
       "00 02",
       "01 12",
       "02 11",
       "02 22",
       "02 33",
       "02 44",
       "03 32",
       "04 42"
      ],
      "minor": [
       3
      ],
      "factor": [
       "101961972 -5 15960 1 -5 6917293 8128227 1 -4",
       "-8234689 -930 -21871 -460 -930 -701514623 700301310 2169 -4655",
       "-2885570 -571908 9201878004 5499830 -571908 9647980 9918112 6017846 -1867939",
       "1275250116 28800592047 59863450 131350101786 28800592047 -8642575678 -8642058561 -189321147983 -38419265514",
       "-18255794773 65026455544 -74390428 -162520658856 65026455544 123717560831 123718083050 -117029266548 62284074239",
       "0 -214081603110 0 0 214081603110 0 0 0 0",
       "-10880968543 -236105940689 -125331469 -8538165157 -236105940689 73739467264 73738985876 -86871022912 11364406397",
       "37552904534 -38861779037 836593478 -226087910155 -38861779037 -254494240596 -254492099900 -180515676727 174054379984",
       "28132261072 -48851596695 714387604 -955261217008 -48851596695 -190643627101 -190656909805 -239098804596 -2074216361998"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "585594706 -869 -942 86416281 -101 -101",
       "-2319337682 -166254512480 248379637317 15717988384 42561078267 42561078267",
       "-2734213708 265117178130 178620038682 18532831903 -6887673558 -6887673558",
       "14524024292 -45483398579 59201690275 -98421554893 -243011226271 -243011226271",
       "0 0 0 0 -261124129150 261124129150",
       "-59610655557 -23939015284 -13694591689 403947422648 -83010229327 -83010229327"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "585594694 -940 -828 86416280 -210 -210",
       "1664505726 -11597926200 -306681293324 -11282549502 -12613491219 -12613491219",
       "1810156574 -313696185443 10578573379 -12269623949 21224111904 21224111904",
       "0 0 0 0 -249199134002 249199134002",
       "-35482822018 17650855788 -26827281806 240448142700 208141530099 208141530099",
       "-51220578965 -41134565524 5187855063 347091775217 -202770170399 -202770170399"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "634260849 -1059 -1059 93599392 -362 -362",
       "-1702222382 293978017421 -8849408733 11537583549 -60954739972 -60954739972",
       "-7131705335 18917868938 304528830964 48330702796 28187281083 28187281083",
       "-26664142844 73995996175 -71120028503 180686755948 201072495009 201072495009",
       "0 0 0 0 264597271262 -264597271262",
       "52466102598 78481249508 24435600679 -355525548199 153099716574 153099716574"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "585595256 -839 -949 86416305 -82 -71",
       "264871643 -253562728241 -185204679869 -1799332987 16795214451 42489030695",
       "-1506722312 -192211795512 254340843820 10211141690 41971075950 -54573464352",
       "-18112923162 34379080844 18921486645 122742156229 259703279231 190295721500",
       "-7929091885 -24414353600 74133828786 53731633096 -225013764399 268711652224",
       "66458187353 6040230150 41824966576 -450349446017 95604257646 161079957728"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 11 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "193979138278 -41512542221 -38997764763 -38997764763 14609711641 14609711641",
       "40053041244 296969466348 -57028638309 -57028638309 3782560658 3782560658",
       "0 0 222599699333 -222599699333 0 0",
       "75810283676 62013047000 195086493206 195086493206 105566083323 105566083323",
       "0 0 0 0 -257097366636 257097366636",
       "83915554919 34376619013 103606623981 103606623981 -231693576500 -231693576500"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 11 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "195891825974 -43244305231 -41390193940 -30543041871 12335518122 12335518122",
       "-38140850925 125781804398 -202599979999 -171127983745 -28437960877 -28437960877",
       "-82204954872 -271271969787 -56441104310 -100376096747 -41732690804 -41732690804",
       "30009894077 42402770269 212907458522 -206741145577 -62714717736 -62714717736",
       "0 0 0 0 251454519971 -251454519971",
       "47250682859 20838721218 -32688794170 123465280764 -240640756002 -240640756002"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 11 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "209364710462 -56398859593 -55493778515 -55493778515 16843879451 20740019919",
       "0 0 222203906625 -222203906625 0 0",
       "-90066838901 -285700594519 -43762264908 -43762264908 -46442034813 -64183781336",
       "-52513539306 112929860208 -190028115870 -190028115870 -111197917263 -89399853957",
       "53632050908 25333459768 43928923790 43928923790 118554513681 -333713979008",
       "93560631144 9704382907 106295327546 106295327546 -336654478769 -75841399488"
      ]
     },
     {
      "placed": 4,
      "weight": "02 12 20 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "161072364290 -41539929416 -39077804992 -46399194694 31324228211 31324228211",
       "-10751946940 -143332341809 -125356144992 226402135570 22092482571 22092482571",
       "11049481197 -205486312704 228000237078 921409224 -21758741004 -21758741004",
       "10876776826 108568784549 136290536116 104434432399 206383377663 206383377663",
       "0 0 0 0 264710757444 -264710757444",
       "-228529503079 -207851998535 -142358836132 -254867106692 172181906742 172181906742"
      ]
     },
     {
      "placed": 4,
      "weight": "02 12 20 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "161253938485 -36439486392 -36439486392 -44708263058 29344380970 29344380970",
       "2144213319 136368997124 136368997124 -229704022866 -11535399114 -11535399114",
       "0 216827870069 -216827870069 0 0 0",
       "-4950659028 -114471745066 -114471745066 -114307005650 -215624545255 -215624545255",
       "0 0 0 0 -261422784721 261422784721",
       "-226857287548 -200617882363 -200617882363 -258151427126 177534908649 177534908649"
      ]
     },
     {
      "placed": 5,
      "weight": "02 12 20 21 22",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "-164830051251 70410048528 70410048528 90508158017 -45130778181 -43087683513",
       "5848768350 -142916085063 -142916085063 243688434672 21566390993 -163072404",
       "0 235888382035 -235888382035 0 0 0",
       "-27248234871 -105417099650 -105417099650 -99543822848 -266264059425 -170497494858",
       "9945833615 12519101045 12519101045 33595191862 -214130348239 297720274003",
       "-1115336175451 -561221145129 -561221145129 -674053890640 484570307850 509038544754"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "248240420606 -12568173150 -14141576054 22994490498 -10230120865 5353148460",
       "-247209890 158676909991 -50510897851 179049220611 230392336622 -78245819617",
       "-43324864563 -123684565068 -240103575978 193019168176 -87758612343 87591807949",
       "13587587514 159361711301 -236042676183 -210083169417 27224491701 74936641684",
       "3196102543 -133538451110 51030020556 -38078603914 220174461138 257403312547",
       "-3379349448 222005386983 108090583959 110135228854 -137475964780 227672609117"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "257878628440 -20623477282 -20623477282 24573726649 -13556275963 10069855325",
       "-6534038392 -102379087056 -102379087056 -199604287222 -237449566809 -84583872229",
       "-7484548500 -61725766694 -61725766694 -131273175789 48296370513 324204784156",
       "0 -260190273388 260190273388 0 0 0",
       "-36817280581 21529088198 21529088198 225403445701 -255729059945 136711276253",
       "47778853775 240881005565 240881005565 -161805825711 -87380228768 40326721227"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "249251659504 -18827200689 -18827200689 21795308725 -14794445093 6761794416",
       "-4583120347 -170256645490 -170256645490 -252918285496 -3802589961 27746065637",
       "32978352405 42212243760 42212243760 -92051157909 179566204602 -290982898060",
       "0 264178331657 -264178331657 0 0 0",
       "-38609329637 -179332664905 -179332664905 234547867538 127864853826 -51699040726",
       "22595964010 45559849053 45559849053 -42752521270 299658999725 214224249361"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "252803757955 -18335328647 -18335328647 28971446824 -8491286407 6862121086",
       "-18272005973 24457663757 24457663757 273868911689 172070393821 -139485914368",
       "0 -253855438653 253855438653 0 0 0",
       "-24782688228 -113808530122 -113808530122 55310260450 164713372039 275123862545",
       "36248954622 -10461214802 -10461214802 -223415440659 265568923412 -119467612832",
       "-35009825014 -245787217425 -245787217425 9314850293 -79165341191 -160977014294"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "12734803335 1612827762 8483989 481961 481961 214375499",
       "19728610818 -173981138294 7579416744 -2701661447 -2701661447 136675747600",
       "7331389154 -48099326718 105552383565 -219927605689 -219927605689 -76834254003",
       "0 0 0 245337157933 -245337157933 0",
       "-6744726707 45329306153 -328432021167 -96646942990 -96646942990 73067951463",
       "-34253774563 231222578811 124718697692 -46674662547 -46674662547 290517186020"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "11892103641 1526456911 7734416 446283 446283 186298532",
       "19060786542 -164632522744 8524735034 3691627433 3691627433 131844163751",
       "-1520434562 11128821550 -136958383880 222931671798 222931671798 10487527008",
       "0 0 0 -256593156615 256593156615 0",
       "8460110457 -55712153424 323509718891 103086679469 103086679469 -97480527176",
       "33778018419 -228225513315 -111159489418 -21713232844 -21713232844 -281463032029"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "11887258287 1525369534 7681547 -2041777 -701960 187280537",
       "19143674894 -165154201719 9592890218 -4142826394 4076164009 129624222675",
       "-20605547773 139156926266 81019549033 -226564062069 -45071757763 168523360749",
       "8688613599 -58991949679 153487410911 16998862107 -288050687327 -78202382592",
       "17398207597 -117388087849 -207533387147 -241688627353 -61577011213 -142563112177",
       "14580931776 -96190950866 247973042084 -122528781225 186535900047 -152843476879"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "11968266969 1545147897 6268380 -84358 -84358 180738846",
       "18894090752 -161976596108 8083517683 1743883539 1743883539 133329933175",
       "0 0 0 -233503231088 233503231088 0",
       "5880883212 -40233650452 82519090050 -235818018945 -235818018945 -48545662154",
       "11716163413 -78244805069 315388683152 74125201075 74125201075 -117776815021",
       "34111598382 -231249670267 -170479024044 18725691621 18725691621 -275922906776"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "233655464536 32356641292 36051555591 36051555591 66051481270 -64979287680",
       "55023973233 231251364273 -97619629241 -97619629241 -187686136879 13905094462",
       "0 0 -249557242085 249557242084 0 0",
       "-30545241756 -20871574293 -187960674826 -187960674826 147610619246 -178749975440",
       "156433520368 -227791438177 -135202991674 -135202991674 -77868240412 219902565302",
       "-19378757729 183903932075 -28506149635 -28506149635 270189610029 264909072219"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "223935980380 49979224085 33958477139 28089629594 55937394994 -72569941809",
       "41560850350 59651236390 25122435020 233967724923 -208394965297 111015758797",
       "37174552914 -12501530865 280050992483 -163334530614 -90140365750 104447991382",
       "-61827807563 -155316990796 176041502196 199860206379 195620378450 12767014306",
       "-100057328102 323116137383 63956272443 23859751058 139064484167 60130021185",
       "-115836081808 54703980494 128330704440 41152772897 -128341835746 -342718072298"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "232597030452 57242858947 36028797296 36028797296 68687824469 -51641839151",
       "109059359328 57179843133 -12226601498 -12226601498 -254134208208 199510234497",
       "0 0 -258988525259 258988525259 0 0",
       "-58099781604 -10421007565 239488182753 239488182753 56287185775 135797289508",
       "-104395160361 347131595897 36646902826 36646902826 -64772418936 -120437000140",
       "-19902539325 159101384323 -106609020836 -106609020836 253218722078 274761711042"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 31 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "210329506050 43609862768 20815357130 20815357130 55550443551 -40899234891",
       "-14271221177 -122069688450 -167222494372 -167222494372 145207896479 -176539490438",
       "42114314925 -301841707268 91628390262 91628390262 81616680294 98852845526",
       "0 0 -255008211887 255008211887 0 0",
       "126350601571 -54043030892 -165794257188 -165794257188 -153343402899 215114612452",
       "57007609859 -132076445763 34707756186 34707756186 -311184508706 -234991732293"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "166584933 22 39 2769 24578450 -42",
       "10886971456 -673903793 550485865 71653669306 -73796511874 -670638780",
       "-6688808898 -203166534776 258761026177 44316108170 45329499324 54859545388",
       "20826382346 181529070354 203726603160 -148842530215 -141138405078 -49266068296",
       "-11894230784 169792381662 41540893310 88843855598 80605596865 293046214989",
       "-28602342380 152556583299 96598837074 202628982971 193834100742 -217994298104"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "166586322 30 30 2594 24578841 -42",
       "11168734022 154561359 154561359 73945118018 -75705366936 -625279132",
       "0 234756430072 -234756430072 0 0 0",
       "23599749599 167553360906 167553360906 -168592532357 -159933147360 -69446135569",
       "-12293363253 144003605491 144003605491 88940971653 83310627027 282917707076",
       "-27044013254 132739729663 132739729663 189054780317 183273644660 -249704481373"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "180425902 32 32 3253 26620331 -49",
       "11316843429 -397987051 -397987051 74932642085 -76711873230 -479824204",
       "17446916189 212792442268 212792442268 -121428197157 -118236488445 -1513842637",
       "0 -249306562871 249306562871 0 0 0",
       "19800302591 -79844807365 -79844807365 -142950124536 -134184301024 -271912304697",
       "26585834630 -103881709364 -103881709364 -187959938115 -180168417541 250668712944"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 32 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "166584922 28 28 2765 24578448 -42",
       "10881957610 -28858251 -28858251 72011940126 -73762559701 -1001970578",
       "0 242491952701 -242491952701 0 0 0",
       "22579383711 185110867717 185110867717 -160249144441 -153018327231 -17769336744",
       "-6325302227 56474452910 56474452910 49785575471 42865756111 350486146842",
       "-29940443001 171690070378 171690070378 210957501779 202902509848 -110651443479"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "-205682284480 2736227004 3784127057 -676628370 55692045400 -65069537565",
       "-5219324175 45640843229 -59561241244 -167500769432 186622382176 176422598129",
       "53692907562 99236351501 148926744220 -220515524779 -14931924451 -167374346624",
       "31204233748 -345739998389 119961167152 -55649504665 95965945275 -23483171182",
       "86432008096 -56171384754 -317036224502 -53023450105 80038511457 -224952425602",
       "-622425480197 -584825185903 -658491214694 -1152166518540 -1619839478547 530160223385"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "-198891162882 4800166489 -475617798 4800166489 44946256395 -85942710407",
       "-46673103198 12271316304 -156971858372 12271316304 166795563824 197482383314",
       "-57870493832 -171529489925 202027787586 -171529489925 39908411797 134517927569",
       "0 262933280992 0 -262933280992 0 0",
       "117041273803 -168945327194 -148572668739 -168945327194 160481597510 -204981848148",
       "-332729274350 -394896842691 -720307499555 -394896842691 -973972140757 220518535381"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "202938894028 -8474998109 -4322749153 -8474998109 -29491608438 53000055108",
       "-52697606777 37467804822 -18802212018 37467804822 91166835303 262959208664",
       "-16594864063 -160432085596 330260441999 -160432085595 29714528597 55705270452",
       "0 -290516949208 0 290516949208 0 0",
       "-91117161024 11338416257 22837832315 11338416257 -414373543102 123803304062",
       "-205701787795 -1310126248302 -1322448470999 -1310126248302 -25709746413 246479433873"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 23 30 33",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "211693160259 -33521361002 -3315771164 -33521361002 -126839092559 -9347846196",
       "48087548226 -140873241045 144329545420 -140873241048 137297327336 185186876121",
       "0 -240950617221 1 240950617219 1 1",
       "93090580812 50576768322 -264560264000 50576768322 123196136791 167629001182",
       "-111420182180 -216405023181 -208850120376 -216405023181 -59214493650 -93636203145",
       "-1393690788913 168549935673 -15732434041 168549935673 -2603461131704 2560799364663"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 20 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "482684147 -870 -319 -717 -319 71229596",
       "-39382077953 164575420342 86152954936 -85476777963 86152954936 266872798156",
       "1068675325 -177276281178 23681527551 -316705400078 23681527551 -7246970021",
       "-3990741978 -188564815562 204526376371 135503883365 204526376371 27043977877",
       "0 0 305457217253 0 -305457217253 0",
       "46001562169 266493242509 181894875555 -114679510819 181894875555 -311723779975"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 20 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       3
      ],
      "factor": [
       "482684558 -981 -460 -666 -215 71229824",
       "-27550327809 150106663033 -26122462171 239521187198 12234101738 186697290809",
       "-6716535737 -114431171644 227147578368 47076394486 257649872098 45515303963",
       "19550627790 -233616031750 -131146429360 238012770424 -7710910906 -132485499082",
       "2641898619 -50068506243 293087499292 92632643755 -294321080125 -17901481441",
       "-58285894396 -304975525568 -90749969285 -128055910558 -103338182035 394964509396"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 20 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "482685007 -981 -252 -532 -252 71229856",
       "12855132616 -135232705711 -173615636125 -129476026393 -173615636125 -87116120553",
       "-26105260831 -291465380097 88310450388 -54022856196 88310450388 176896996757",
       "-15736634424 155941779841 41733404036 -348109060648 41733404036 106638238052",
       "0 0 -287167922745 0 287167922745 0",
       "-49749440590 91014200897 -161940538329 107465098725 -161940538329 337125123410"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 20 31",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "522798300 -1322 -365 -850 -365 77149767",
       "-16040833485 202965710300 159551940620 1739954880 159551940620 108704240049",
       "1244429392 200431455575 -123245098253 -239112550795 -123245098253 -8433128423",
       "-30702221136 119309543584 -149650279116 246779009006 -149650279116 208054120682",
       "0 0 -292015822654 0 292015822654 0",
       "-97094685442 -382886052587 16494184212 -361659841703 16494184212 657942813638"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33 44",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "241440262129 -4497110514 -4497110514 -4497110514 -4497110514 -6385017698",
       "0 -147291187510 -36653131486 -113716902374 297661221370 0",
       "0 -212411477965 -56902861771 275990471174 -6676131438 0",
       "0 -163142827087 298073018225 -65777183390 -69153007749 0",
       "-15090692935 -85718697442 -85718697442 -85718697442 -85718697442 -329138482562",
       "-7957422610 -169672752078 -169672752078 -169672752078 -169672752078 177118736666"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       2
      ],
      "factor": [
       "248546279234 52143577714 52143577714 41960798145 479344938 479344938",
       "0 -236480151731 236480151731 0 0 0",
       "73628366703 -90341598190 -90341598190 -215527548354 172234689568 172234689568",
       "0 0 0 0 256046012646 -256046012646",
       "-343637502 115082469202 115082469202 -281343433412 -115593701529 -115593701529",
       "98913630253 -216557751913 -216557751913 -43966834365 -162241590287 -162241590287"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "227873344734 50970195772 50970195772 50970195772 5926399934 2865669721",
       "0 125665287512 159738814141 -285404101654 0 0",
       "0 -257003382262 237331022491 19672359771 0 0",
       "-35357801449 67011790242 67011790242 67011790242 -319385015258 -103608726719",
       "63895366975 -94373907622 -94373907622 -94373907622 -157517838276 280643772946",
       "114429444418 -164675457405 -164675457405 -164675457405 -45663828234 -217811987871"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "45810131285 2613825427 3150268559 -239869245 -239869245 -239869245",
       "29207122491 -228289273124 -214740556171 90025972971 90025972971 90025972971",
       "12900320822 -34937839976 -202435312760 -191884576134 -191884576134 -191884576134",
       "0 0 0 -305703842550 254380809440 51323033110",
       "0 0 0 -117235461826 -206129562770 323365024596",
       "-246287444 -364764547876 288141678014 -79195426422 -79195426422 -79195426422"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "44135306918 2838123921 2838123921 -260453781 -260453781 -117189233",
       "30883582270 -235622692361 -235622692361 32785718887 32785718887 72747760851",
       "899089369 -31225197456 -31225197456 -274061071012 -274061071012 44373615597",
       "0 0 0 -283550211898 283550211898 0",
       "-7004529970 65062650812 65062650812 25104283773 25104283773 401808585825",
       "0 -330103240915 330103240915 0 0 0"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "302215693 44596789 -217 -217 -217 -217",
       "14806136325 -100339018670 -174544488330 -174544488330 -174544488330 -174544488330",
       "0 0 235857223879 -235857223879 107225848463 -107225848463",
       "0 0 -107225848463 107225848463 235857223879 -235857223879",
       "0 0 -194514550028 -194514550028 194514550028 194514550028",
       "-149126488927 1010571326134 -148397298701 -148397298701 -148397298701 -148397298701"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "279027603 41175067 -178 -178 -177 -160",
       "34875325795 -236338496071 -114900385037 -114900385037 -79007076783 -124600065193",
       "5301087155 -35922659649 -96105112374 -96105112374 347931954275 26249799292",
       "0 0 266224317232 -266224317232 0 0",
       "-763405000 5173636274 133349217495 133349217495 98222826824 -318245457118",
       "-39476855834 267517105083 -175103370106 -175103370106 -56461442686 -159723958697"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       0
      ],
      "factor": [
       "122441162872 -114263590971 100086890450 100086890450 100086890450 100086890450",
       "0 0 142368626967 -142368626967 142368626967 -142368626967",
       "0 0 -208471625487 47126367129 208471625487 -47126367129",
       "0 0 -47126367129 -208471625487 47126367129 208471625487",
       "-472850316686 -200364189583 87429059586 87429059586 87429059586 87429059586",
       "-117547315392 677810021558 229404761791 229404761791 229404761791 229404761791"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "109792043315 116746050912 24052823098 36558246607 24052823098 38229845109",
       "-104964457461 123854048500 -62684939946 -179991186486 -62684939946 174221290065",
       "0 0 224463470592 0 -224463470592 0",
       "67255312340 -130987900770 171202921681 -133410750737 171202921681 119008013264",
       "-24386304325 -134689102434 -53699228417 254601456138 -53699228417 305449740138",
       "-402788841708 219719781120 246304706456 199802149465 246304706456 -15209847531"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       1
      ],
      "factor": [
       "61764990 4923739 4190249 9 9 9",
       "-4988218 424245069 -424980630 -3 -3 -3",
       "0 0 0 94122573743 88347969857 -182470543600",
       "0 0 0 -156357141646 159691110754 -3333969108",
       "-24158822262 163723079787 163723271853 -59064263554 -59064263554 -59064263554",
       "17807694109 -120681024257 -120681160997 -225442560391 -225442560391 -225442560391"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "59446962 4385972 4385972 9 9 6",
       "0 407351068 -407351068 0 0 0",
       "17646848959 -119591879660 -119591879660 70279998370 70279998370 85043334088",
       "0 0 0 154000201957 -154000201957 0",
       "-127968659 867326748 867326748 -99403546215 -99403546215 166760522734",
       "-25006317588 169465880967 169465880967 169981232640 169981232640 200864745875"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 21 34 40",
      "basis": [
       "",
       "00",
       "11",
       "22",
       "33",
       "44"
      ],
      "minor": [
       4
      ],
      "factor": [
       "-122237677364 20026360765 20026360769 20026360769 20026360765 25616800152",
       "0 130082539320 -200243007520 200164915139 -130004446939 0",
       "-96 -168754623717 168778421399 168839514744 -168863312421 -511",
       "0 200224421265 130023041579 -130063960960 -200183501885 0",
       "-69713864423 797153191 797152664 797152664 797153191 -335151818517",
       "-1156490449869 -1836099232230 -1836099232192 -1836099232192 -1836099232230 223089378565"
      ]
     },
     {
      "placed": 3,
      "weight": "00 01 11 12 20 22",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "281918593136"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 11 12 20 22",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "287636796086"
      ]
     },
     {
      "placed": 4,
      "weight": "10 12 20 22",
      "basis": [
       "01"
      ],
      "minor": [
       1
      ],
      "factor": [
       "232515813161"
      ]
     },
     {
      "placed": 4,
      "weight": "10 12 20 22",
      "basis": [
       "01"
      ],
      "minor": [
       2
      ],
      "factor": [
       "250113660966"
      ]
     },
     {
      "placed": 5,
      "weight": "10 12 20 22",
      "basis": [
       "01"
      ],
      "minor": [
       3
      ],
      "factor": [
       "233620339156"
      ]
     },
     {
      "placed": 3,
      "weight": "01 02 10 11 20 22",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "305232406031"
      ]
     },
     {
      "placed": 3,
      "weight": "01 02 10 11 20 22",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "298990853246"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 11 20 22",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "327129666784"
      ]
     },
     {
      "placed": 3,
      "weight": "01 02 10 12 20 21",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "7872676388"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 12 20 21",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "8185364850"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 12 22",
      "basis": [
       "21"
      ],
      "minor": [
       0
      ],
      "factor": [
       "287961439429"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 12 22",
      "basis": [
       "21"
      ],
      "minor": [
       1
      ],
      "factor": [
       "271143437828"
      ]
     },
     {
      "placed": 4,
      "weight": "02 10 12 22",
      "basis": [
       "21"
      ],
      "minor": [
       2
      ],
      "factor": [
       "283859932010"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 12 22",
      "basis": [
       "21"
      ],
      "minor": [
       3
      ],
      "factor": [
       "311833306234"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10 11 12 21 22",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "307325972580"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10 11 12 21 22",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "302528533245"
      ]
     },
     {
      "placed": 3,
      "weight": "01 10 11 12 21 22",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "300689405596"
      ]
     },
     {
      "placed": 4,
      "weight": "01 10 11 12 21 22",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "318925248576"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 10 11 23 32",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "43514981840"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 10 11 23 32",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "41956810067"
      ]
     },
     {
      "placed": 5,
      "weight": "00 01 10 11 23 32",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "41983903873"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "293512935583"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "293967197501"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "292048037834"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 32",
      "basis": [
       "13"
      ],
      "minor": [
       0
      ],
      "factor": [
       "395551742"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 32",
      "basis": [
       "13"
      ],
      "minor": [
       3
      ],
      "factor": [
       "365210414"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 32",
      "basis": [
       "13"
      ],
      "minor": [
       2
      ],
      "factor": [
       "365210384"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 32",
      "basis": [
       "13"
      ],
      "minor": [
       4
      ],
      "factor": [
       "365216079"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 31 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "309980362734"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 31 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "309827912598"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 31 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "319564602583"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "325732619964"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "311651073797"
      ]
     },
     {
      "placed": 4,
      "weight": "00 13 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "289675002527"
      ]
     },
     {
      "placed": 4,
      "weight": "00 13 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "287905595657"
      ]
     },
     {
      "placed": 4,
      "weight": "00 13 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "290664167705"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "288987796472"
      ]
     },
     {
      "placed": 4,
      "weight": "00 13 23 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "259073013500"
      ]
     },
     {
      "placed": 4,
      "weight": "00 13 23 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "255934799255"
      ]
     },
     {
      "placed": 4,
      "weight": "00 13 23 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "257962515446"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 23 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "262018648235"
      ]
     },
     {
      "placed": 5,
      "weight": "12 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       3
      ],
      "factor": [
       "374032894071"
      ]
     },
     {
      "placed": 5,
      "weight": "12 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       2
      ],
      "factor": [
       "371770406066"
      ]
     },
     {
      "placed": 5,
      "weight": "12 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       4
      ],
      "factor": [
       "324392085964"
      ]
     },
     {
      "placed": 5,
      "weight": "10 20 31 32",
      "basis": [
       "03"
      ],
      "minor": [
       3
      ],
      "factor": [
       "480221675787"
      ]
     },
     {
      "placed": 5,
      "weight": "10 20 31 32",
      "basis": [
       "03"
      ],
      "minor": [
       2
      ],
      "factor": [
       "372101299644"
      ]
     },
     {
      "placed": 5,
      "weight": "10 20 31 32",
      "basis": [
       "03"
      ],
      "minor": [
       4
      ],
      "factor": [
       "783530896611"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 03 10 20 30",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "275612473042"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 03 10 20 30",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "257950320316"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 03 10 20 30",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "325568097233"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 23 30 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "355967852615"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 23 30 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "345789943395"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 23 30 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "381318841390"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 23 30 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "334516371410"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 30 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "348114534186"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 20 31",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "329234201491"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 20 31",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "306412622686"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 12 20 31",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "385362744737"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 21 30",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "616031118114"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 21 30",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "674177328499"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 12 21 30",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "667594254701"
      ]
     },
     {
      "placed": 4,
      "weight": "01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "233938938052"
      ]
     },
     {
      "placed": 4,
      "weight": "01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "239349304249"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "237841243434"
      ]
     },
     {
      "placed": 4,
      "weight": "01 13 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "309949521056"
      ]
     },
     {
      "placed": 4,
      "weight": "01 13 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "316526422275"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "320316498504"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 10 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "870980578260"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 10 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "868346107566"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 10 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "699976908361"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "736335905148"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "724085154535"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "638688300433"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "600347210274"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "660947181235"
      ]
     },
     {
      "placed": 4,
      "weight": "03 12 20 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "307314793949"
      ]
     },
     {
      "placed": 4,
      "weight": "03 12 20 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "310430731992"
      ]
     },
     {
      "placed": 5,
      "weight": "03 12 20 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "306090115000"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "301022291132"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "299651144446"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "300805694197"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "96711365947"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "94382030435"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "94282981976"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "335259934029"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "344309427328"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "322461417182"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "626359224512"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "712962079481"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "695618124948"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "597600300773"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "281228336943"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "258695972994"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "252960666391"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 23 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "269071018497"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 31 42",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "1390542679"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 31 42",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "1283852539"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 31 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "1283852444"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 31 42",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "1283852870"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "197892319"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "205593953"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "197918008"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "221243954"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "239620093"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "221240175"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "142403240652"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "136363904122"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "159219148525"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "774632064205"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "774632064090"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "623254985047"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 20 31 42",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "642769243326"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 20 31 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "653514011034"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "354279302333"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "299500244198"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "353913294706"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "302601628912"
      ]
     },
     {
      "placed": 3,
      "weight": "00 01 02 10 11 20 22",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "310903542288"
      ]
     },
     {
      "placed": 3,
      "weight": "00 01 02 10 11 20 22",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "304401884972"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 02 10 11 20 22",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "314782187649"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 11 21 22",
      "basis": [
       "10"
      ],
      "minor": [
       0
      ],
      "factor": [
       "302163257017"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 11 21 22",
      "basis": [
       "10"
      ],
      "minor": [
       1
      ],
      "factor": [
       "301511925301"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 11 21 22",
      "basis": [
       "10"
      ],
      "minor": [
       2
      ],
      "factor": [
       "294977157115"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 11 21 22",
      "basis": [
       "10"
      ],
      "minor": [
       3
      ],
      "factor": [
       "318534179400"
      ]
     },
     {
      "placed": 3,
      "weight": "01 02 10 12 20 21 22",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "414868583390"
      ]
     },
     {
      "placed": 3,
      "weight": "01 02 10 12 20 21 22",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "316456729835"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 12 20 21 22",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "338807736780"
      ]
     },
     {
      "placed": 4,
      "weight": "01 11 20 21 22",
      "basis": [
       "12"
      ],
      "minor": [
       0
      ],
      "factor": [
       "326080057299"
      ]
     },
     {
      "placed": 4,
      "weight": "01 11 20 21 22",
      "basis": [
       "12"
      ],
      "minor": [
       2
      ],
      "factor": [
       "330649776882"
      ]
     },
     {
      "placed": 5,
      "weight": "01 11 20 21 22",
      "basis": [
       "12"
      ],
      "minor": [
       3
      ],
      "factor": [
       "342332705933"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "372028171398"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "381416177767"
      ]
     },
     {
      "placed": 4,
      "weight": "00 01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "362646719979"
      ]
     },
     {
      "placed": 5,
      "weight": "00 01 10 11 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "373878163658"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 12 22 23 31 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "363366452145"
      ]
     },
     {
      "placed": 4,
      "weight": "00 11 12 22 23 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "364923629188"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 12 22 23 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "361047260915"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 23 31 33",
      "basis": [
       "12"
      ],
      "minor": [
       0
      ],
      "factor": [
       "419209555679"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 23 31 33",
      "basis": [
       "12"
      ],
      "minor": [
       2
      ],
      "factor": [
       "395235886770"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 23 31 33",
      "basis": [
       "12"
      ],
      "minor": [
       3
      ],
      "factor": [
       "437729628088"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 23 31 33",
      "basis": [
       "12"
      ],
      "minor": [
       4
      ],
      "factor": [
       "418359920148"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "361051828023"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "354972647110"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "358821403011"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 22 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "375253328855"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 23 31 32",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "30860615542"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 13 21 23 31 32",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "28697033543"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 23 31 32",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "28940530564"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       0
      ],
      "factor": [
       "348818615204"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       1
      ],
      "factor": [
       "351779477529"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       2
      ],
      "factor": [
       "347032314923"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       3
      ],
      "factor": [
       "349081589267"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 21 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       4
      ],
      "factor": [
       "382383416056"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "367440412791"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "369890282808"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "370451917565"
      ]
     },
     {
      "placed": 4,
      "weight": "00 12 21 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "379697009243"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "364065023929"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       0
      ],
      "factor": [
       "1499629069482"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       1
      ],
      "factor": [
       "414689080749"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       2
      ],
      "factor": [
       "438394189521"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       3
      ],
      "factor": [
       "906534908601"
      ]
     },
     {
      "placed": 5,
      "weight": "02 10 20 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       4
      ],
      "factor": [
       "3119767963966"
      ]
     },
     {
      "placed": 5,
      "weight": "01 21 23 30 33",
      "basis": [
       "12"
      ],
      "minor": [
       0
      ],
      "factor": [
       "371658498918"
      ]
     },
     {
      "placed": 5,
      "weight": "01 21 23 30 33",
      "basis": [
       "12"
      ],
      "minor": [
       1
      ],
      "factor": [
       "348815767117"
      ]
     },
     {
      "placed": 5,
      "weight": "01 21 23 30 33",
      "basis": [
       "12"
      ],
      "minor": [
       2
      ],
      "factor": [
       "348719959304"
      ]
     },
     {
      "placed": 5,
      "weight": "01 21 23 30 33",
      "basis": [
       "12"
      ],
      "minor": [
       3
      ],
      "factor": [
       "337399681518"
      ]
     },
     {
      "placed": 5,
      "weight": "01 21 23 30 33",
      "basis": [
       "12"
      ],
      "minor": [
       4
      ],
      "factor": [
       "353444581014"
      ]
     },
     {
      "placed": 5,
      "weight": "10 21 23 30 33",
      "basis": [
       "02"
      ],
      "minor": [
       2
      ],
      "factor": [
       "455581209688"
      ]
     },
     {
      "placed": 5,
      "weight": "10 21 23 30 33",
      "basis": [
       "02"
      ],
      "minor": [
       1
      ],
      "factor": [
       "1207257403914"
      ]
     },
     {
      "placed": 5,
      "weight": "10 21 23 30 33",
      "basis": [
       "02"
      ],
      "minor": [
       3
      ],
      "factor": [
       "394545959922"
      ]
     },
     {
      "placed": 5,
      "weight": "10 21 23 30 33",
      "basis": [
       "02"
      ],
      "minor": [
       4
      ],
      "factor": [
       "349105003000"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 03 10 20 30 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "391740837593"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 03 10 20 30 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "397026237360"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 03 10 20 30 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "402131897030"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 03 10 20 30 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "408488999303"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 12 21 23 30",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "347444985735"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 12 21 23 30",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "339638572060"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 12 21 23 30",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "340897694397"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 12 21 23 30",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "404234186543"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 13 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "454156499821"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 13 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "567087479647"
      ]
     },
     {
      "placed": 4,
      "weight": "01 02 10 13 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "464236084442"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 13 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "468567244220"
      ]
     },
     {
      "placed": 5,
      "weight": "02 12 30 31 33",
      "basis": [
       "23"
      ],
      "minor": [
       1
      ],
      "factor": [
       "377974362529"
      ]
     },
     {
      "placed": 5,
      "weight": "02 12 30 31 33",
      "basis": [
       "23"
      ],
      "minor": [
       2
      ],
      "factor": [
       "364973336544"
      ]
     },
     {
      "placed": 5,
      "weight": "02 12 30 31 33",
      "basis": [
       "23"
      ],
      "minor": [
       3
      ],
      "factor": [
       "329771298951"
      ]
     },
     {
      "placed": 5,
      "weight": "02 12 30 31 33",
      "basis": [
       "23"
      ],
      "minor": [
       4
      ],
      "factor": [
       "347961260144"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "357925540617"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "355411950590"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "366687771691"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 12 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "334832113311"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 12 21 30 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "347127695840"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "348961578375"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "339587600711"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 10 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "344989980457"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 20 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "337412461153"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 12 20 22 30 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "358559590980"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 12 20 22 30 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "372131355275"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 12 20 22 30 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "359168983855"
      ]
     },
     {
      "placed": 4,
      "weight": "01 03 12 20 22 30 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "343955981432"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 12 20 22 30 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "352173977356"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       0
      ],
      "factor": [
       "347680721478"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       1
      ],
      "factor": [
       "347512848905"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       2
      ],
      "factor": [
       "415044027934"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       3
      ],
      "factor": [
       "342224005048"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 20 23 33",
      "basis": [
       "32"
      ],
      "minor": [
       4
      ],
      "factor": [
       "292098110641"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "359613297667"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "353365466664"
      ]
     },
     {
      "placed": 4,
      "weight": "01 12 20 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "347803201452"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 20 22 23 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "407565591492"
      ]
     },
     {
      "placed": 5,
      "weight": "10 12 21 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       3
      ],
      "factor": [
       "601615868"
      ]
     },
     {
      "placed": 5,
      "weight": "10 12 21 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       1
      ],
      "factor": [
       "601615721"
      ]
     },
     {
      "placed": 5,
      "weight": "10 12 21 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       2
      ],
      "factor": [
       "601615917"
      ]
     },
     {
      "placed": 5,
      "weight": "10 12 21 30 31",
      "basis": [
       "03"
      ],
      "minor": [
       4
      ],
      "factor": [
       "651614168"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 10 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "365741620382"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 10 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "401849695438"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 10 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "425911432353"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 10 23 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "361713613007"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 13 20 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "367985263929"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 13 20 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "369679931076"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 13 20 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "367000544320"
      ]
     },
     {
      "placed": 4,
      "weight": "02 03 13 20 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "363429498081"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 13 20 30 31 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "366275272492"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 20 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "348306645163"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 20 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "372320140956"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 20 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "375902425839"
      ]
     },
     {
      "placed": 4,
      "weight": "02 13 20 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "376955155028"
      ]
     },
     {
      "placed": 5,
      "weight": "02 13 20 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "344568186315"
      ]
     },
     {
      "placed": 4,
      "weight": "03 10 11 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "372731611815"
      ]
     },
     {
      "placed": 4,
      "weight": "03 10 11 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "402829242631"
      ]
     },
     {
      "placed": 4,
      "weight": "03 10 11 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "395659640883"
      ]
     },
     {
      "placed": 5,
      "weight": "03 10 11 21 22 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "377810583293"
      ]
     },
     {
      "placed": 4,
      "weight": "03 13 23 30 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "344779475782"
      ]
     },
     {
      "placed": 4,
      "weight": "03 13 23 30 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "339120969075"
      ]
     },
     {
      "placed": 5,
      "weight": "03 13 23 30 31 32 33",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "363204526652"
      ]
     },
     {
      "placed": 5,
      "weight": "00 01 10 11 23 34 42",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "56239980859"
      ]
     },
     {
      "placed": 5,
      "weight": "00 01 10 11 23 34 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "54019307451"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 12 21 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "370319367481"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 12 21 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "357284888835"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 12 21 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "360167052179"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "366336724600"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 22 33 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "360917727247"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 32 42 43",
      "basis": [
       "24"
      ],
      "minor": [
       1
      ],
      "factor": [
       "96308233508"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 32 42 43",
      "basis": [
       "24"
      ],
      "minor": [
       4
      ],
      "factor": [
       "93742741640"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 32 42 43",
      "basis": [
       "24"
      ],
      "minor": [
       3
      ],
      "factor": [
       "93264056851"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "361789610555"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "361466109991"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "388976718873"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 23 24 32 42 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "358105224399"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 24 32 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "358652040406"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 24 32 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "358871243178"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 24 32 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "362276294050"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 24 34 42 43 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "363220879945"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 24 34 42 43 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "348557944922"
      ]
     },
     {
      "placed": 5,
      "weight": "00 11 24 34 42 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "355982992646"
      ]
     },
     {
      "placed": 5,
      "weight": "00 23 31 41 42",
      "basis": [
       "14"
      ],
      "minor": [
       0
      ],
      "factor": [
       "376473895402"
      ]
     },
     {
      "placed": 5,
      "weight": "00 23 31 41 42",
      "basis": [
       "14"
      ],
      "minor": [
       4
      ],
      "factor": [
       "326777385398"
      ]
     },
     {
      "placed": 5,
      "weight": "00 23 31 41 42",
      "basis": [
       "14"
      ],
      "minor": [
       3
      ],
      "factor": [
       "417861982246"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 42 43",
      "basis": [
       "14"
      ],
      "minor": [
       0
      ],
      "factor": [
       "324651077696"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 42 43",
      "basis": [
       "14"
      ],
      "minor": [
       4
      ],
      "factor": [
       "297880618610"
      ]
     },
     {
      "placed": 5,
      "weight": "00 21 31 42 43",
      "basis": [
       "14"
      ],
      "minor": [
       3
      ],
      "factor": [
       "271315770290"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 14 21 31 41",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "337128912345"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 14 21 31 41",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "297093971832"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 14 21 31 41",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "293279311880"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "358696467152"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "352549505109"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "350188950748"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "366970310784"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 13 21 34 41 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "358850843466"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 14 21 23 31 42",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "304907980376"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 14 21 23 31 42",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "317394021518"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 14 21 23 31 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "347960911105"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 14 21 23 32 41",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "352096203870"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 14 21 23 32 41",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "356927623064"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 14 21 23 32 41",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "349082733129"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 22 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "360072855096"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 22 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "359578688545"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 21 22 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "357054340564"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 24 31 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "378889493262"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 24 31 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "362256583559"
      ]
     },
     {
      "placed": 5,
      "weight": "00 12 24 31 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "348798886327"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 32 41 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "351627898509"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 32 41 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "415191374403"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 32 41 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "356952817027"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 14 21 32 41 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "383434013816"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 24 34 41 42 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "342259248774"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 24 34 41 42 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "352010985432"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 24 34 41 42 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "402324768586"
      ]
     },
     {
      "placed": 5,
      "weight": "00 13 24 34 41 42 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "357282935346"
      ]
     },
     {
      "placed": 5,
      "weight": "00 14 23 31 33 42 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "361313573208"
      ]
     },
     {
      "placed": 5,
      "weight": "00 14 23 31 33 42 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "381561394620"
      ]
     },
     {
      "placed": 5,
      "weight": "00 14 23 31 33 42 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "372635405629"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 32 42 43",
      "basis": [
       "24"
      ],
      "minor": [
       1
      ],
      "factor": [
       "131926581"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 32 42 43",
      "basis": [
       "24"
      ],
      "minor": [
       4
      ],
      "factor": [
       "126966606"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 32 42 43",
      "basis": [
       "24"
      ],
      "minor": [
       3
      ],
      "factor": [
       "126966625"
      ]
     },
     {
      "placed": 5,
      "weight": "13 20 32 40 41",
      "basis": [
       "04"
      ],
      "minor": [
       4
      ],
      "factor": [
       "200881459922"
      ]
     },
     {
      "placed": 5,
      "weight": "13 20 32 40 41",
      "basis": [
       "04"
      ],
      "minor": [
       2
      ],
      "factor": [
       "189152287579"
      ]
     },
     {
      "placed": 5,
      "weight": "13 20 32 40 41",
      "basis": [
       "04"
      ],
      "minor": [
       3
      ],
      "factor": [
       "189301374229"
      ]
     },
     {
      "placed": 5,
      "weight": "10 23 30 41 42",
      "basis": [
       "04"
      ],
      "minor": [
       4
      ],
      "factor": [
       "326849022579"
      ]
     },
     {
      "placed": 5,
      "weight": "10 23 30 41 42",
      "basis": [
       "04"
      ],
      "minor": [
       1
      ],
      "factor": [
       "334113795876"
      ]
     },
     {
      "placed": 5,
      "weight": "10 23 30 41 42",
      "basis": [
       "04"
      ],
      "minor": [
       3
      ],
      "factor": [
       "2383971599022"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "729879555"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "729879405"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "790537150"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 22 34 43",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "729879221"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "14688292816"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "14679687703"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "14806652590"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 20 34 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "15723795697"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "412846607998"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "446629384243"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "429823917085"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "360446818670"
      ]
     },
     {
      "placed": 5,
      "weight": "01 02 10 23 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "441734018404"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 14 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "631313297"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 14 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "631312671"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 14 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "631312677"
      ]
     },
     {
      "placed": 5,
      "weight": "01 03 10 14 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "683783487"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 10 13 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "591052333538"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 10 13 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "391813031693"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 10 13 21 30 42",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "393209670747"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 12 13 20 30 41",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "343283016714"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 12 13 20 30 41",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "351750528232"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 12 13 20 30 41",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "429090834947"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 12 13 20 31 40",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "1346958746553"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 12 13 20 31 40",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "710496077188"
      ]
     },
     {
      "placed": 5,
      "weight": "01 04 12 13 20 31 40",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "399102293358"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "330369307209"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "341132006635"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "355983259495"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 11 23 34 42 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "397615765801"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 24 32 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "541600305273"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 24 32 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "459360528180"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 24 32 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "469595055093"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 24 34 42 43 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "914539146956"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 24 34 42 43 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "388295833099"
      ]
     },
     {
      "placed": 5,
      "weight": "01 10 24 34 42 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "352508606180"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "305472334566"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "331145145051"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "334677502491"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 13 21 34 40 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "343786246528"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 24 30 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "378246678403"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 24 30 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "378246678411"
      ]
     },
     {
      "placed": 5,
      "weight": "01 12 24 30 33 43 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "329951243320"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 14 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "362113013300"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 14 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "355186551121"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 14 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "353485697438"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 14 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "357673558512"
      ]
     },
     {
      "placed": 5,
      "weight": "01 13 14 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "321001780068"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 04 10 20 30 41",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "955486624276"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 04 10 20 30 41",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "376654981047"
      ]
     },
     {
      "placed": 5,
      "weight": "02 03 04 10 20 30 41",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "505296711774"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 31 33 40 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "378246678411"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 31 33 40 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "378246678404"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 31 33 40 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "329951243322"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 34 40 41 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "332773396692"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 34 40 41 44",
      "basis": [
       ""
      ],
      "minor": [
       1
      ],
      "factor": [
       "318657437551"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 34 40 41 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "327784140159"
      ]
     },
     {
      "placed": 5,
      "weight": "02 14 23 34 40 41 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "314948483507"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       0
      ],
      "factor": [
       "380859511520"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "437264154341"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       2
      ],
      "factor": [
       "406291680748"
      ]
     },
     {
      "placed": 5,
      "weight": "03 04 10 21 32 40 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "322076535581"
      ]
     },
     {
      "placed": 5,
      "weight": "03 12 24 34 40 41 44",
      "basis": [
       ""
      ],
      "minor": [
       3
      ],
      "factor": [
       "355849641560"
      ]
     },
     {
      "placed": 5,
      "weight": "03 12 24 34 40 41 44",
      "basis": [
       ""
      ],
      "minor": [
       4
      ],
      "factor": [
       "313594563496"
      ]
     }
    ]
   }
  },
  {
   "answer": "realizable",
   "proof": {
    "kind": "matrix",
    "entries": [
     [
      "t",
      "1",
      "0",
      "0",
      "0"
     ],
     [
      "136985289/20000000 + 136985289*t/100000000",
      "0",
      "1",
      "0",
      "0"
     ],
     [
      "0",
      "6101337/10000000 + 6101337*t/50000000",
      "0",
      "1",
      "0"
     ],
     [
      "-1385108629974487587/8000000000000000000000 + 4152891370025512413*t/20000000000000000000000 + 40618180496525512413*t**2/200000000000000000000000 + 150462578253*t**3/2000000000000000",
      "0",
      "0",
      "0",
      "1"
     ],
     [
      "-7014711/2000000 - 31382121877166585512413*t/8000000000000000000000 + 335406455722833414487587*t**2/20000000000000000000000 + 1289899447233706914487587*t**3/200000000000000000000000 + 3260143757421747*t**4/2000000000000000",
      "-30011802973157405512413/8000000000000000000000 + 89982659026842594487587*t/20000000000000000000000 + 880093303737716094487587*t**2/200000000000000000000000 + 3260143757421747*t**3/2000000000000000",
      "10 + 43014711*t/20000000 + 163014711*t**2/100000000",
      "150812037/20000000 + 150812037*t/100000000",
      "0"
     ]
    ]
   }
  }
 ]
}
"""

print(holds(DATA))
