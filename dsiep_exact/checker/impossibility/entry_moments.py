"""No matrix with unit sums: a nonnegative combination of means of products of its entries comes out negative."""

import re
from collections.abc import Iterator

import numpy as np
from flint import acb_poly, arb, ctx

from ...errors import Rejected
from ...exact.problem import Problem
from ..fields import Proof, items, mapping, record, require
from .enclosure import power_sum_ball, working_bits
from .gram import MAX_PRODUCTS, gram_entries, margin_text, multipliers, texts
from .multigraphs import CONSTANT, PLACED, SUMMED, moments_of

MAX_MOMENT_ORDER = 100
_RELATION = re.compile(rf"(row|column) ([{PLACED}])|trace ([1-7])|polynomial ([{PLACED}])([{PLACED}])")
_OTHER_LETTERS = str.maketrans("abc", "def")

Term = tuple[str, str, int]  # a graph, the name of its coefficient, and a whole factor


def walk(start: str, end: str, length: int, letters: str = SUMMED) -> str:
    stops = [start, *letters[: length - 1], end]
    return "".join(stops[k] + stops[k + 1] for k in range(length))


def relation_terms(relation: str, n: int) -> list[Term]:
    """Terms whose sum is 0 wherever the placed vertices are."""
    if not (found := _RELATION.fullmatch(relation)):
        raise Rejected("a relation is not known")
    line, vertex, power, start, end = found.groups()
    if line:
        return [(vertex + "a" if line == "row" else "a" + vertex, "1", 1), ("", "1", -1)]
    if power:
        return [(walk("a", "a", int(power), SUMMED[1:]), "1", 1), ("", f"s{power}", -1)]
    require(n <= len(SUMMED) + 1, "the polynomial's degree is too large")
    return [(walk(start, end, k), f"q{k}", 1) for k in range(n) if k or start == end] + [("", "q(1)/n", -1)]


def product_term(weight: str, first: str, second: str) -> str:
    return weight + first + second.translate(_OTHER_LETTERS)


def coefficient(problem: Problem, name: str) -> arb:
    """q is the characteristic polynomial without one factor x - 1."""
    if not name.startswith("q"):
        return arb(1) if name == "1" else power_sum_ball(problem, int(name[1:]))
    spectrum = problem.spectrum
    exact = problem.unit_sums == 2 and not problem.free and not problem.tolerance
    require(exact and spectrum.ones, "the polynomial relation needs both sums, and the whole list exactly")
    q = acb_poly.from_roots([z for i, z in enumerate(spectrum.balls()) if i != spectrum.ones[0]])
    return (q(1) / problem.n if name == "q(1)/n" else q.coeffs()[int(name[1:])]).real


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: at a realization with unit row sums, each relation vanishes, each block is nonnegative, and each mean of
    a product of entries lies in [0, 1]. So no combination of them can be negative for all such means.

    Fields: `relations`, each with its `graphs` and `multipliers`; and `blocks`, each with its `weight`, `basis` and
    `factor`.
    Proved in docs/moments.md, "Moments of the entries".
    """
    require(problem.n <= MAX_MOMENT_ORDER, f"the order is above {MAX_MOMENT_ORDER}")
    terms: list[Term] = []
    for term in (term for source in (_relations, _blocks) for term in source(problem, proof)):
        terms.append(term)
        if len(terms) > MAX_PRODUCTS // 5:
            raise Rejected("the proof is too large")
    require(terms, "the proof is empty")
    graphs, names, factors = zip(*terms, strict=True)
    origins, codes, counts = moments_of(list(graphs), problem.n, problem.unit_sums == 2)
    moments, places = np.unique(np.append(codes, CONSTANT), return_inverse=True)
    symbols, kinds = np.unique(names, return_inverse=True)
    totals = np.zeros((len(moments), len(symbols)), dtype=object)
    np.add.at(totals, (places[:-1], kinds[origins]), np.array(factors, dtype=object)[origins] * counts.astype(object))
    with ctx.workprec(working_bits(problem) + 256):
        values = [coefficient(problem, str(name)) for name in symbols]
        *others, constant = (
            sum((x * v for x, v in zip(row, values, strict=True) if x), arb(0)) for row in totals.tolist()
        )
        total = constant + sum(x.upper() for x in others if not x <= 0)  # each moment is between 0 and 1
        require(total < 0, "the combination of moments is not negative")
        degree = max(len(graph.replace(" ", "")) for graph in graphs) // 2
        return (
            f"moments of the entries, degree {degree}: the sums and the list tie together the means of all products of "
            f"up to {degree} entries, and {margin_text(total, max(map(abs, factors)))}"
        )


def _relations(problem: Problem, proof: Proof) -> Iterator[Term]:
    for name, group in mapping(proof.get("relations"), "relations").items():
        require(problem.unit_sums == 2 or not name.startswith("column"), "only one side has unit sums")
        terms, graphs = (
            relation_terms(name, problem.n),
            texts(record(group, "a relation", "graphs multipliers").get("graphs"), "graphs"),
        )
        require(not re.search("[a-z]", "".join(graphs)), "a relation may be multiplied by placed vertices only")
        require(
            all(PLACED.index(v) < problem.n for v in name.split()[1] if not name.startswith("trace")), "too few rows"
        )
        for graph, multiplier in zip(graphs, multipliers(group.get("multipliers"), len(graphs)), strict=True):
            yield from ((graph + edges, symbol, factor * multiplier) for edges, symbol, factor in terms)


def _blocks(problem: Problem, proof: Proof) -> Iterator[Term]:
    for block in items(proof.get("blocks"), "blocks"):
        weight, *basis = texts(
            [record(block, "a block", "weight basis factor").get("weight"), *items(block.get("basis"), "basis")],
            "a block",
        )
        require(not re.search("[a-z]", weight) and not re.search("[d-z]", "".join(basis)), "a block reuses a letter")
        require(all(len(text.replace(" ", "")) % 2 == 0 for text in (weight, *basis)), "an edge needs two ends")
        require(all(PLACED.find(v) < problem.n for v in weight + "".join(basis)), "a block needs more rows")
        yield from ((product_term(weight, basis[i], basis[j]), "1", x) for i, j, x in gram_entries(block, len(basis)))
