"""Blocks and relations as forms in the moments of graphs. They hold for a whole class, and mention no list."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from ...clock import tick
from ...errors import Rejected
from ...exact.shape import Shape
from ..fields import Proof, integer_between, items, mapping, record, require
from .gram import MAX_PRODUCTS, gram_entries, multipliers, texts
from .graph_means import MAX_DEGREE, VERTICES, Form, Graph, Means, graph_from, is_balanced, vertex_count

MAX_GRAPH_ORDER = 100


@dataclass(frozen=True)
class MatrixClass:
    """The matrices that a proof is about. Each is nonnegative, and is scaled to the spectral radius 1."""

    n: int
    symmetric: bool
    doubly_stochastic: bool

    @classmethod
    def of(cls, shape: Shape, symmetric: bool) -> "MatrixClass":
        require(shape.symmetric or shape.reversible or not symmetric, "the proof needs a symmetric matrix")
        require(shape.n <= MAX_GRAPH_ORDER, f"the order is above {MAX_GRAPH_ORDER}")
        return cls(shape.n, symmetric, shape.unit_sums == 2)

    @property
    def means(self) -> Means:
        return Means(self.n, self.symmetric)


def relation_forms(matrices: MatrixClass, name: str, graph: Graph) -> dict[str, Form]:
    """A relation times a graph, as one form for each number that multiplies it. Their sum is 0.

    These hold for the whole class, and their only number is "1":

    - `singular`: det(I - A), since the spectral radius 1 is an eigenvalue.
    - `row v`: the sum of row v less 1, for a doubly stochastic matrix.
    - `cofactor v`: the minor of I - A without row v, less that without row 0. For a doubly stochastic matrix the
      adjugate of I - A has constant rows and constant columns.

    These use the list:

    - `trace k`: tr(A^k) less its value "s k".
    - `squares`: the sum of the squared entries, less its value "squares".
    - `minimal u v d`: entry (u, v) of m(A). The polynomial m has degree d and the coefficients "minimal k d", and has
      each eigenvalue as often as its largest Jordan block allows. With unit sums, `deflated u v d` takes one eigenvalue
      1 out of the list first, and then m(A) = m(1) J; "j d" is m(1)/n.
    """
    kind, *words = name.split() or [""]
    require(all(word.isascii() and word.isdigit() and len(word) < 3 for word in words), "a relation is malformed")
    numbers, means, n = list(map(int, words)), matrices.means, matrices.n
    own, rows = {means.moment(graph): -1}, tuple(range(n))
    require(len(graph) <= MAX_DEGREE and vertex_count(graph) <= n, "a graph has too many edges or vertices")
    if (kind, len(numbers)) == ("singular", 0):
        return {"1": means.times_minor(graph, rows)}
    if (kind, len(numbers)) == ("trace", 1) and 0 < numbers[0] <= MAX_DEGREE:
        return {"1": means.times_trace(graph, numbers[0]), f"s {numbers[0]}": own}
    if (kind, len(numbers)) == ("squares", 0):
        return {"1": means.times_squares(graph), "squares": own}
    require(all(vertex < n for vertex in numbers[:2]), "a relation names too many rows")
    require(matrices.doubly_stochastic or kind == "minimal", "a relation is not known, or needs unit sums")
    if (kind, len(numbers)) == ("row", 1):
        v, placed = numbers[0], max(vertex_count(graph), numbers[0] + 1)
        form = Counter(own)
        for end in range(min(placed + 1, n)):
            form[means.moment((*graph, (v, end)))] += n - placed if end == placed else 1
        return {"1": form}
    if (kind, len(numbers)) == ("cofactor", 1):
        form = Counter(means.times_minor(graph, tuple(row for row in rows if row != numbers[0])))
        form.subtract(means.times_minor(graph, rows[1:]))
        return {"1": form}
    if kind in ("minimal", "deflated") and len(numbers) == 3 and numbers[2] <= MAX_DEGREE:
        u, v, degree = numbers
        placed = max(vertex_count(graph), u + 1, v + 1)
        forms = {f"{kind} {k} {degree}": means.times_walks(graph, placed, u, v, k) for k in range(degree + 1)}
        return forms | ({f"j {degree}": own} if kind == "deflated" else {})
    raise Rejected("a relation is not known")


def expanded(matrices: MatrixClass, proof: Proof) -> dict[str, Counter[Graph]]:
    """The sum of the blocks and relations, by the number that multiplies each part. At a realization it is >= 0."""
    totals: dict[str, Counter[Graph]] = {"1": Counter()}
    for name, group in mapping(proof.get("relations"), "relations").items():
        graphs = texts(record(group, "a relation", "graphs multipliers").get("graphs"), "graphs")
        for text, multiplier in zip(graphs, multipliers(group.get("multipliers"), len(graphs)), strict=True):
            tick("moments")
            for number, form in relation_forms(matrices, name, graph_from(text)).items():
                _add(totals.setdefault(number, Counter()), form, multiplier)
    products = 0
    for block in items(proof.get("blocks"), "blocks"):
        for form, coefficient in _block_terms(matrices, record(block, "a block", "placed weight minor basis factor")):
            products += 1
            require(products <= MAX_PRODUCTS, "the proof is too large")
            _add(totals["1"], form, coefficient)
    return totals


def _add(total: Counter[Graph], form: Form, factor: int) -> None:
    for moment, count in form.items():
        total[moment] += count * factor


def block_shape(matrices: MatrixClass, block: Proof) -> tuple[int, Graph, tuple[int, ...], list[Graph]]:
    """The number of placed vertices, the weight, the rows of the minor, and the flags."""
    placed = integer_between(block.get("placed"), "placed", 0, min(matrices.n, len(VERTICES)))
    weight, *flags = map(graph_from, texts([block.get("weight"), *items(block.get("basis"), "basis")], "a block"))
    minor = tuple(
        sorted({integer_between(v, "a row of a minor", 0, placed - 1) for v in items(block.get("minor", []), "minor")})
    )
    require(vertex_count(weight) <= placed, "a weight has a vertex that is not placed")
    for flag in flags:
        free = {vertex for edge in flag for vertex in edge if vertex >= placed}
        require(
            free == set(range(placed, vertex_count(flag))) and vertex_count(flag) <= matrices.n, "a flag is malformed"
        )
        require(len(weight) + len(minor) + 2 * len(flag) <= MAX_DEGREE, "a block is of too high a degree")
    return placed, weight, minor, flags


def _block_terms(matrices: MatrixClass, block: Proof) -> Iterator[tuple[Form, int]]:
    """The mean of weight * minor * (a sum of squares of combinations of flags), which is >= 0.

    The weight is a product of entries. The minor is one of I - A, which is an M-matrix.
    """
    placed, weight, minor, flags = block_shape(matrices, block)
    means = matrices.means
    for i, j, coefficient in gram_entries(block, len(flags)):
        if not j:
            tick("moments")
        yield means.square_entry(weight, minor, placed, flags[j], flags[i]), coefficient


def is_at_most_one(matrices: MatrixClass, moment: Graph) -> bool:
    """At spectral radius 1 no cycle has a product above 1. In a symmetric or a stochastic matrix no entry has."""
    return matrices.symmetric or matrices.doubly_stochastic or is_balanced(moment)
