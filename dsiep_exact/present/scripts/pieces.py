"""The pieces of a family of lists. Each proves its answer wherever its condition holds.

A condition is a pair: (">=", p) or (">", p) for the sign of a polynomial, or ("and", parts) or ("or", parts).
"""

import itertools
import re
from typing import Any

from .identities import System, require_contradiction
from .inequality import proved_inequality
from .reading import (
    POWER_SUMS,
    MatrixClass,
    Parser,
    Polynomial,
    fields,
    fraction,
    items,
    product,
    require,
    total,
    variables,
    whole,
)

Condition = tuple[str, Any]
Matrix = list[list[Polynomial]]
ONE = Polynomial.of(1)
RESERVED = set("i j e E pi sqrt cos sin exp cosh sinh nan inf infinity oo zoo".split())  # noqa: SIM905


class FamilyOfLists:
    """Its parameters are x1, x2, ... inside the proofs, so that none can be taken for another symbol."""

    def __init__(self, data: dict[str, Any]) -> None:
        texts = items(data["spectrum"])
        self.is_part = "order" in data
        self.n = whole(data["order"], len(texts) + 1, 12) if self.is_part else len(texts)
        self.matrices = MatrixClass(data, self.n)
        self.zeros = {tuple(whole(i, 0, self.n - 1) for i in items(place, 2)) for place in items(data.get("zeros", []))}
        self.names = sorted({name for text in texts for name in re.findall(r"[^\W\d]\w*", text)} - {"I"})
        require(0 < len(self.names) <= 4 and not RESERVED & set(self.names), "the parameters are not understood")
        self.parameters = {name: Polynomial.of(f"x{k}") for k, name in enumerate(self.names, 1)}
        read = Parser(self.parameters | variables("I"))
        self.entries = [read(text).reduced("I", -ONE) for text in texts]  # real and imaginary parts
        is_paired = all(self.entries.count((x, y)) == self.entries.count((x, -y)) for x, y in self.entries)
        require(is_paired or self.is_part, "a conjugate is missing")
        used = {name for entry in self.entries for part in entry for term in part.terms for name in term}
        require(len(used) == len(self.names), "a parameter cancels")
        self.moduli = [x * x + y * y for x, y in self.entries]  # squared
        self.sums: dict[str, Polynomial] = {}

    def text(self, polynomial: Polynomial) -> str:
        return str(polynomial.at({f"x{k}": Polynomial.of(name) for k, name in enumerate(self.names, 1)}))

    def at_the_list(self, polynomial: Polynomial) -> Polynomial:
        """With the family's power sums for the s_k."""
        for name in {name for term in polynomial.terms for name in term if name in POWER_SUMS} - set(self.sums):
            self.sums[name] = total((x + y * "I") ** int(name[1:]) for x, y in self.entries).reduced("I", -ONE)[0]
        return polynomial.at(self.sums)

    def has_zeros(self, matrix: Matrix) -> bool:
        return all(matrix[i][j] == 0 for i, j in self.zeros)

    def is_largest(self, radius: Polynomial) -> list[Condition]:
        return [(">=", radius), *((">=", radius * radius - square) for square in self.moduli)]

    def matrix(self, stated: Any) -> Condition:
        """The entries, over their denominator, wherever they are real and nonnegative."""
        is_plain = stated["kind"] == "matrix"
        proof = fields(stated, "kind entries") if is_plain else fields(stated, "kind entries denominator", "at")
        fixed = {name: Polynomial.of(fraction(value)) for name, value in proof.get("at", {}).items()}
        values = {str(self.parameters[name]): value for name, value in fixed.items()}
        roots: dict[str, Polynomial] = {}

        def root(radicand: Polynomial) -> Polynomial:
            require(not any(name in roots for term in radicand.terms for name in term), "a square root is nested")
            if radicand not in roots.values():
                roots[f"r{len(roots)}"] = radicand
            return Polynomial.of(next(name for name in roots if roots[name] == radicand))

        def reduced(polynomial: Polynomial) -> Polynomial:
            for name, radicand in roots.items():
                even, odd = polynomial.reduced(name, radicand)
                polynomial = even + odd * name
            return polynomial

        def is_nonnegative(polynomial: Polynomial) -> Condition:
            for name, radicand in roots.items():
                a, b = polynomial.reduced(name, radicand)
                if b != 0:  # a + b sqrt(p) >= 0 just if a >= 0 and a^2 >= b^2 p, or b >= 0 and b^2 p >= a^2
                    norm = reduced(a * a - b * b * radicand)
                    return "or", [("and", [is_nonnegative(x), is_nonnegative(y)]) for x, y in ((a, norm), (b, -norm))]
            return ">=", polynomial

        read, denominator = Parser(self.parameters | fixed, None if is_plain else root), ONE
        rows = [[reduced(read(text)) for text in items(row, self.n)] for row in items(proof["entries"], self.n)]
        if not is_plain:
            denominator = Parser(self.parameters | fixed)(proof["denominator"])
        columns = [list(column) for column in zip(*rows, strict=True)]
        require(self.has_zeros(rows), "a matrix lacks its zeros")
        power = rows
        for k in range(1, self.n + 1):  # by Newton's identities these traces fix the spectrum
            wanted = self.at_the_list(Polynomial.of(f"s{k}")).at(values) * denominator**k
            require(total(power[i][i] for i in range(self.n)) == wanted, "a matrix has another spectrum")
            power = (
                [[reduced(total(map(Polynomial.__mul__, row, column))) for column in columns] for row in power]
                if k < self.n
                else power
            )
        if self.matrices.symmetric and rows != columns:
            # If each cycle has one product both ways, the matrix of the sqrt(R_ij R_ji) has the same spectrum.
            require(not is_plain and not self.matrices.has_sums, "a matrix is not symmetric")
            for cycle in (
                c
                for size in range(3, self.n + 1)
                for c in itertools.permutations(range(self.n), size)
                if c[0] == min(c)
            ):
                steps = list(itertools.pairwise((*cycle, cycle[0])))
                there, back = (reduced(product(side[i][j] for i, j in steps)) for side in (rows, columns))
                require(there == back, "a matrix cannot be made symmetric")
        signs: list[Condition] = [("or", [(">", denominator), (">", -denominator)])]
        signs += [(">=", (Polynomial.of(name) - value) * side) for name, value in values.items() for side in (1, -1)]
        signs += [(">=", radicand) for radicand in roots.values()]
        for entry in {entry for row in rows for entry in row}:
            sides = [("and", [(">", denominator * side), is_nonnegative(entry * side)]) for side in (1, -1)]
            signs.append(("or", sides))
        lines = (rows if self.matrices.unit_rows else []) + (columns if self.matrices.unit_columns else [])
        if any(total(line) != denominator for line in lines):
            # Johnson: a nonnegative matrix with spectral radius 1 has the spectrum of a stochastic one.
            is_free = not self.matrices.doubly_stochastic and not self.zeros
            require(is_free and (ONE, ONE * 0) in self.entries, "a matrix lacks its sums")
            signs += self.is_largest(ONE)
        return "and", signs

    def inequality(self, proof: Any) -> Condition:
        """It is violated where it is negative with the spectral radius: 1, or else the largest real entry."""
        terms = proved_inequality(proof, self.matrices).terms
        degrees = {term: sum(int(name[1:]) for name in term) for term in terms}

        def is_violated(radius: Polynomial) -> Condition:
            top = max(degrees.values())
            return ">", self.at_the_list(
                total(product(t) * -c * radius ** (top - degrees[t]) for t, c in terms.items())
            )

        if self.matrices.has_sums or len(set(degrees.values())) == 1:
            return is_violated(ONE)
        return "or", [("and", [(">", x), *self.is_largest(x), is_violated(x)]) for x, y in set(self.entries) if y == 0]

    def sharp(self, stated: Any) -> Condition:
        """A realization of the list contradicts these signs. Here s_k is tr(A^k), with no scaling."""
        matrices = self.matrices
        proof = fields(stated, "kind positive nonnegative steps", "" if matrices.has_sums else "radius")
        read = Parser(variables([*POWER_SUMS, *map(str, self.parameters.values())]))
        positive, nonnegative = (list(map(read, items(proof[key]))) for key in ("positive", "nonnegative"))
        signs: list[Condition] = [(">", self.at_the_list(p)) for p in positive]
        signs += [(">=", self.at_the_list(p)) for p in nonnegative]
        radius = ONE if matrices.has_sums else None
        if "radius" in proof:
            require((radius := read(proof["radius"]), ONE * 0) in self.entries, "the radius is no entry")
            signs += self.is_largest(radius)
        zero = [s - self.at_the_list(s) for s in map(Polynomial.of, POWER_SUMS[: self.n])]
        eigenvalues = [x for x, _ in self.entries] if all(y == 0 for _, y in self.entries) else []
        require_contradiction(System(matrices, read, radius, eigenvalues, zero, nonnegative, positive), proof["steps"])
        return "and", signs

    def perron(self, proof: Any) -> Condition:
        """The largest modulus is an eigenvalue, and with unit sums it is 1."""
        fields(proof, "kind")
        if self.is_part:
            return "or", [(">", square - 1) for square in self.moduli if self.matrices.has_sums]
        if self.matrices.has_sums:
            lacks_one = "and", [(">", (x - 1) ** 2 + y * y) for x, y in self.entries]
            return "or", [lacks_one, *((">", square - 1) for square in self.moduli)]
        exceeds = ([("or", [(">", -x), (">", square - x * x)]) for x, _ in self.entries] for square in self.moduli)
        return "or", [("and", parts) for parts in exceeds]

    def interlacing(self, proof: Any) -> Condition:
        """McDonald and Neumann: at symmetric order 5, lambda_2 + lambda_5 is at most the trace."""
        require(fields(proof, "kind") and self.matrices.symmetric and self.n == 5, "that needs symmetric order 5")
        values = [x for x, _ in self.entries]
        return "or", [
            ("and", [(">=", first - second), *((">=", x - last) for x in values), (">", second + last - total(values))])
            for first, second, last in itertools.permutations(values, 3)
        ]

    def not_real(self, proof: Any) -> Condition:
        require(fields(proof, "kind") and self.matrices.symmetric, "the matrix need not be symmetric")
        return "or", [(">", y * side) for _, y in self.entries for side in ((1, -1) if self.is_part else (1,))]
