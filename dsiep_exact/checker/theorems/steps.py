"""Reading one identity of a proof: its blocks of squares, and its multiples of what is 0."""

from dataclasses import dataclass

from flint import fmpq, fmpq_mat, fmpq_mpoly

from ...clock import tick
from ...exact.polynomials import Reader
from ..fields import Proof, integer_matrix, items, mapping, rational, record, require
from ..impossibility.gram import MAX_BASIS, texts
from ..impossibility.graph_forms import MatrixClass, block_shape
from ..impossibility.graph_means import Graph, graph_from

STEP_KEYS = "graphs blocks relations"
_MAX_NUMBER_CHARACTERS = 4_000


@dataclass(frozen=True)
class Block:
    """The mean of signs * weight * minor * v^T G v, where v_i is the sum of vectors[i, k] * factors[k] * flags[k]."""

    placed: int  # how many vertices the weight, the minor and all the flags share
    weight: Graph
    minor: tuple[int, ...]
    flags: list[Graph]
    factors: list[fmpq_mpoly]
    signs: list[fmpq_mpoly]
    vectors: fmpq_mat
    gram: fmpq_mat  # G, which is positive definite

    @property
    def has_entries(self) -> bool:
        """Whether any entry of the matrix is in it."""
        return bool(self.weight or self.minor or any(self.flags))


@dataclass(frozen=True)
class Relation:
    """Something that is 0, times graphs and polynomials."""

    name: str  # "equation", or one of `relation_forms`
    equation: fmpq_mpoly | None
    multipliers: list[tuple[Graph, fmpq_mpoly]]


@dataclass(frozen=True)
class Step:
    matrices: MatrixClass  # symmetric only if the identity needs that
    blocks: list[Block]
    relations: list[Relation]

    @classmethod
    def read(cls, matrices: MatrixClass, read: Reader, stated: Proof) -> "Step":
        require(stated.get("graphs") in ("directed", "undirected"), "graphs must be directed or undirected")
        is_symmetric = stated["graphs"] == "undirected"
        require(matrices.symmetric or not is_symmetric, "the proof needs a symmetric matrix")
        matrices = MatrixClass(matrices.n, is_symmetric, matrices.doubly_stochastic)
        blocks = [_block(matrices, read, block) for block in items(stated.get("blocks"), "blocks")]
        relations = [_relation(read, relation) for relation in items(stated.get("relations"), "relations")]
        return cls(matrices, blocks, relations)

    @property
    def squares(self) -> int:
        return sum(block.gram.nrows() for block in self.blocks)


def _relation(read: Reader, stated: object) -> Relation:
    relation = record(stated, "a relation", "name equation multipliers")
    (name,) = texts([relation.get("name")], "the name of a relation")
    require(("equation" in relation) == (name == "equation"), "just the relation of that name has an equation")
    multipliers = mapping(relation.get("multipliers"), "multipliers")
    return Relation(
        name,
        read(relation["equation"]) if name == "equation" else None,
        [(graph_from(graph), read(polynomial)) for graph, polynomial in multipliers.items()],
    )


def _block(matrices: MatrixClass, read: Reader, stated: object) -> Block:
    """G is the identity unless it is stated."""
    tick("checking an identity")
    block = record(stated, "a block", "placed weight minor basis factors signs vectors gram")
    placed, weight, minor, flags = block_shape(matrices, block)
    factors = list(map(read, items(block.get("factors"), "factors", len(flags))))
    signs = list(map(read, items(block.get("signs"), "signs")))
    count = min(len(items(block.get("vectors"), "vectors")), MAX_BASIS + 1)
    gram = _definite_matrix(block["gram"]) if "gram" in block else fmpq_mat(count, count) ** 0
    require(gram.nrows() <= len(flags) <= MAX_BASIS, "a block is too large")
    require(len(str(block["vectors"])) <= gram.nrows() * len(flags) * 100, "a vector is too long")
    vectors = fmpq_mat(integer_matrix(block["vectors"], "vectors", gram.nrows(), len(flags)))
    return Block(placed, weight, minor, flags, factors, signs, vectors, gram)


def _definite_matrix(stated: object) -> fmpq_mat:
    """From the rows of its lower triangle."""
    lower = []
    for i, row in enumerate(items(stated, "gram")):
        require(isinstance(row, str) and i < MAX_BASIS, "gram must be a short list of strings")
        words = items(row.split(), "a row of gram", i + 1)
        require(max(map(len, words)) <= _MAX_NUMBER_CHARACTERS, "a number is too long")
        lower.append([rational(word, "an entry of gram") for word in words])
    require(lower and is_definite(lower), "a Gram matrix is not positive definite")
    return fmpq_mat([[lower[max(i, j)][min(i, j)] for j in range(len(lower))] for i in range(len(lower))])


def is_definite(lower: list[list[fmpq]]) -> bool:
    """A symmetric matrix is positive definite just if every pivot of Gauss's elimination is positive."""
    while lower:
        *lower, last = lower
        if not last[-1] > 0:
            return False
        for i, row in enumerate(lower):
            tick()
            ratio = last[i] / last[-1]
            lower[i] = [x - ratio * y for x, y in zip(row, last, strict=False)]
    return True
