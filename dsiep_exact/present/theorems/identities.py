"""The identities of a proof in LaTeX, in the entries of the matrix and sums over distinct indices.

Each term is one item of a list, as a coefficient followed by factors. A sum sign reaches to the end of its product.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from flint import fmpq, fmpq_mat, fmpq_mpoly

from ...checker.impossibility.graph_means import Graph, vertex_count
from ...checker.theorems.identities import Contradiction, Identity
from ...checker.theorems.steps import Block, Relation
from ...checker.theorems.system import System
from ...exact.polynomials import primitive
from ...search.theorems.shortening import shortened, squares_of
from .lemmas import HOW_TO_CHECK
from .report import counted, proof_text

_LETTERS = "ijklpquvwyzghbcdefxrt"
_LONGEST = 16_000  # characters of terms that fit on two pages
Term = tuple[fmpq, str]


def number_latex(value: fmpq) -> str:
    return str(value) if value.q == 1 else rf"\tfrac{{{value.p}}}{{{value.q}}}"


def sum_latex(terms: Iterable[Term]) -> str:
    text = ""
    for coefficient, factors in terms:
        size = "" if abs(coefficient) == 1 and factors else number_latex(abs(coefficient))
        text += f" {'-' if coefficient < 0 else '+'} {size} {factors}" if coefficient else ""
    return " ".join(text.split()).removeprefix("+ ") or "0"


def _power(base: str, exponent: int) -> str:
    return base if exponent == 1 else f"{base}^{{{exponent}}}"


def jll_indices(system: System) -> tuple[int, int] | None:
    """The k and m, if the system assumes that this JLL inequality fails."""
    n, sums = system.matrices.n, system.power_sums
    pairs = ((k, m) for k in range(1, len(sums)) for m in range(2, len(sums) // k + 1))
    failures = {str(primitive(p)) for p in system.positive}
    return next(
        ((k, m) for k, m in pairs if str(primitive(sums[k - 1] ** m - n ** (m - 1) * sums[k * m - 1])) in failures),
        None,
    )


def _negative_power_sum(system: System) -> int | None:
    """The k, if the system assumes that s_k < 0."""
    failures = {str(primitive(p)) for p in system.positive}
    return next((k for k, power_sum in enumerate(system.power_sums, 1) if str(-power_sum) in failures), None)


@dataclass
class Printer:
    """For one document. It notes the lemmas and the notation that its identities need."""

    names: Sequence[str]  # of the variables of the ring, in LaTeX
    lemmas: set[str] = field(default_factory=set)
    notation: dict[str, str] = field(default_factory=dict)
    room: int = _LONGEST

    @property
    def letters(self) -> list[str]:
        return [letter for letter in _LETTERS if letter not in self.names]

    def _terms(self, polynomial: fmpq_mpoly) -> list[Term]:
        return [
            (c, " ".join(_power(name, int(k)) for name, k in zip(self.names, powers, strict=False) if k))
            for powers, c in polynomial.terms()
        ]

    def polynomial(self, polynomial: fmpq_mpoly) -> str:
        return sum_latex(sorted(self._terms(polynomial), key=lambda term: term[0] < 0))

    def _factor(self, polynomial: fmpq_mpoly) -> Term:
        if len(terms := self._terms(polynomial)) == 1:
            return terms[0]
        return fmpq(1), rf"\bigl( {self.polynomial(polynomial)} \bigr)"

    def _entries(self, graph: Graph, first_summed: int, count: int) -> str:
        """The product, summed over the vertices from `first_summed` up to `count`."""
        letters = self.letters
        powers = (_power(f"a_{{{letters[u]}{letters[v]}}}", k) for (u, v), k in Counter(graph).items())
        return " ".join(
            [rf"\sum'_{{{','.join(letters[first_summed:count])}}}" if count > first_summed else "", *powers]
        ).strip()

    def _square(self, system: System, block: Block, weight: fmpq, combination: list[int]) -> Term:
        """One of the squares that a block's Gram matrix is a sum of."""
        placed, vector = block.placed, (fmpq_mat([combination]) * block.vectors).entries()
        by_flag: dict[Graph, fmpq_mpoly] = {}
        for flag, factor, entry in zip(block.flags, block.factors, vector, strict=True):
            if entry:
                by_flag[flag] = by_flag.get(flag, 0) + factor * entry
        parts: list[Term] = []
        for flag, polynomial in by_flag.items():
            own = self._terms(polynomial) if not flag else [self._factor(polynomial)]
            parts += [(c, f"{text} {self._entries(flag, placed, vertex_count(flag))}".strip()) for c, text in own]
        side = -1 if 2 * sum(c < 0 for c, _ in parts) > len(parts) else 1
        inside = sum_latex(sorted(((c * side, text) for c, text in parts), key=lambda term: term[0] < 0))
        signs = list(map(self._factor, block.signs))
        factors = [*(text for _, text in signs), self._entries(block.weight, 0, placed)]
        if block.minor:
            self.lemmas.add("minors")
            self.notation["D"] = r"$D_{ij\dots}$ is the principal minor of $\rho I - A$ on those rows."
            factors.append(f"D_{{{''.join(self.letters[row] for row in block.minor)}}}")
        if inside != "1":
            factors.append(rf"\bigl( {inside} \bigr)^{{2}}")
        coefficient = weight * math.prod(c for c, _ in signs) / math.perm(system.matrices.n, placed)
        return coefficient, " ".join(filter(None, factors))

    def _vanishing_factor(self, system: System, relation: Relation) -> tuple[Term, int]:
        """With the number of indices that it uses."""
        kind, *words = relation.name.split()
        rows, one = [self.letters[int(word)] for word in words[:2]], fmpq(1)
        if relation.equation is not None:
            return self._factor(relation.equation), 0
        if kind == "singular":
            self.lemmas.add("minors")
            return (one, r"\det(\rho I - A)"), 0
        count = 1 + max(map(int, words[:2]))
        if kind == "row":
            self.notation["R"] = r"$R_i$ is the sum of row $i$, which is $1$."
            return (one, rf"\bigl( R_{{{rows[0]}}} - 1 \bigr)"), count
        if kind == "cofactor":
            self.lemmas.add("cofactors")
            self.notation["C"] = r"$C_i$ is the principal minor of $I - A$ without row $i$."
            return (one, rf"\bigl( C_{{{rows[0]}}} - C_{{{self.letters[0]}}} \bigr)"), count
        values = list(system.eigenvalues)
        if kind == "deflated":
            values.remove(system.ring.constant(1))
        roots = ", ".join(f"${self.polynomial(value)}$" for value in {str(value): value for value in values}.values())
        self.notation["M"] = (
            rf"Let $m$ be the monic polynomial with the roots {roots}. $M_{{ij}}$ is that entry of $m(A)$"
            + (r", less $m(1)/n$" if kind == "deflated" else "")
            + ". It is $0$, as $A$ is symmetric"
            + (
                r" and $A - \frac{1}{n} \mathbf{1}\mathbf{1}^T$ takes away one eigenvalue $1$."
                if kind == "deflated"
                else "."
            )
        )
        return (one, f"M_{{{''.join(rows)}}}"), count

    def _relation_terms(self, system: System, relation: Relation) -> list[Term]:
        (scale, factor), named = self._vanishing_factor(system, relation)
        terms = []
        for graph, multiplier in relation.multipliers:
            coefficient, times = self._factor(multiplier)
            count = max(vertex_count(graph), named)
            product = (
                [times, self._entries(graph, 0, count), factor]
                if named
                else [times, factor, self._entries(graph, 0, count)]
            )
            terms.append((scale * coefficient / math.perm(system.matrices.n, count), " ".join(filter(None, product))))
        return terms

    def _identity(self, identity: Identity) -> list[Term]:
        """The terms that hold no entry come first. They are scaled to be whole, if that keeps them short."""
        system, step = identity.system, identity.step
        terms = [
            self._square(system, block, *square)
            for block in sorted(step.blocks, key=lambda block: block.has_entries)
            for square in squares_of(block.gram.tolist())
        ]
        for graph, left in identity.leftover.items():
            count = vertex_count(graph)
            terms.append(
                (-sum(left.coeffs(), fmpq(0)) / math.perm(system.matrices.n, count), self._entries(graph, 0, count))
            )
        terms += [term for relation in step.relations for term in self._relation_terms(system, relation)]
        scale = fmpq(math.lcm(*(int(c.q) for c, _ in terms)), math.gcd(*(int(c.p) for c, _ in terms)))
        return min(
            ([(c * factor, text) for c, text in terms if c] for factor in (scale, 1 / abs(terms[0][0]))),
            key=lambda own: len(sum_latex(own)),
        )

    def by_jll(self, system: System) -> str:
        """For a system that has `jll_indices`."""
        self.lemmas.add("JLL")
        return "That contradicts the JLL lemma with $k = {}$ and $m = {}$.".format(*jll_indices(system) or ())

    def refutation(self, contradiction: Contradiction) -> str:
        """Paragraphs that lead the assumptions to a contradiction."""
        system = contradiction.system
        if jll_indices(system):
            return self.by_jll(system)
        if k := _negative_power_sum(system):
            return f"But $s_{{{k}}} \\ge 0$, since $A^{{{k}}}$ is nonnegative.".replace("A^{1}", "A")
        contradiction = shortened(contradiction)
        self.lemmas.add("averaging")
        trial = replace(self, lemmas=set(self.lemmas), notation=dict(self.notation))
        text = trial._steps(contradiction.identities)
        if len(text) <= self.room and self.notation.get("M", trial.notation.get("M")) == trial.notation.get("M"):
            self.lemmas, self.notation, self.room = trial.lemmas, trial.notation, self.room - len(text)
            return text
        self.lemmas = trial.lemmas
        return _described(contradiction)

    def _steps(self, identities: list[Identity]) -> str:
        paragraphs: list[str] = []
        for identity in identities:
            system, is_symmetric = identity.system, identity.step.matrices.symmetric
            kind = ("symmetric " if is_symmetric else "") + f"matrix of order {system.matrices.n}"
            kind += " with zero diagonal" if system.has_empty_diagonal else ""
            paragraphs.append(
                "The trace is $0$, so the diagonal is $0$." if system.has_empty_diagonal and not paragraphs else ""
            )
            paragraphs.append(
                "Let $F(A)$ be the sum of these terms."
                + "\n\\begin{itemize}\\raggedright\n"
                + "\n".join(rf"\item ${sum_latex([term])}$" for term in self._identity(identity))
                + "\n\\end{itemize}\n"
                + r"Put $\operatorname{tr} A^k$ for each $s_k$. "
                + f"Expanding then shows that ${'F(A)' if is_symmetric else 'F(A) + F(A^T)'} = 0$ for every {kind}."
                + " So each term is $0$, by the lemma on averaging."
            )
            found = identity.vanishing
            if any(p.is_constant() and not p.is_zero() for p in found):
                paragraphs.append("But one of them is a product of positive numbers, which is a contradiction.")
            else:
                paragraphs.append("Hence " + " and ".join(f"${self.polynomial(p)} = 0$" for p in found) + ".\n")
        self.notation["sum"] = (
            r"The entries of $A$ are $a_{ij}$. A sum $\sum'$ runs over all values from $1$ to $n$ of its indices that "
            r"differ from each other and from those of the sums around it, and reaches to the end of its product."
        )
        return "\n".join(filter(None, paragraphs))

    def notation_paragraph(self, n: int) -> list[str]:
        sentences = [self.notation[key] for key in sorted(self.notation, key=lambda key: key != "sum")]
        opening = rf"\paragraph{{Notation.}} $A$ is a nonnegative matrix of order $n = {n}$ and spectral radius $\rho$."
        return [" ".join([opening, *sentences])] if sentences or self.lemmas else []


def _described(contradiction: Contradiction) -> str:
    steps = [identity.step for identity in contradiction.identities]
    blocks = [block for step in steps for block in step.blocks]
    relations = sum(len(relation.multipliers) for step in steps for relation in step.relations)
    edges = max(len(block.weight) + len(block.minor) + 2 * len(flag) for block in blocks for flag in block.flags)
    return (
        f"A contradiction follows from {proof_text([contradiction])}, which would not fit here. "
        "Each square is of a polynomial "
        r"in the entries, and is multiplied by entries, by a principal minor of $\rho I - A$ or by assumed "
        f"inequalities, to a degree of at most {edges} in the entries. With {counted(relations, 'multiple')} of the "
        "assumed equations "
        "and some products of entries, they add up to $0$ when summed over distinct indices. So each is $0$, by the "
        f"lemma on averaging, although one is a product of positive numbers. {HOW_TO_CHECK}"
    )
