"""The relaxation in moments of the entries. docs/moments.md derives it."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from flint import ctx

from ....checker.fields import Proof
from ....checker.impossibility.entry_moments import coefficient, product_term, relation_terms
from ....checker.impossibility.multigraphs import CONSTANT, PLACED, ends_of, moments_of, vertex_counts
from ....exact.problem import Problem
from ...numerics.writing import to_integers
from ...schedule.threads import scipy
from .relaxation import Relaxation, Square, split

Named = list[tuple[str, str]]  # relations, and the graphs that they are multiplied by


@dataclass(frozen=True)
class _Structure:
    """All that does not depend on the list."""

    units: np.ndarray  # the usual size of each moment
    named: Named
    forms: dict[str, Any]  # for each coefficient, the part of the relations that it multiplies
    squares: list[Square]


def entry_relaxation(problem: Problem, degree: int, widest: int) -> Relaxation:
    """`widest` is the number of vertices at which all single entries form a block."""
    sparse, exact = scipy().sparse, not (problem.tolerance or problem.free)
    structure = _structure(problem.n, degree, problem.unit_sums == 2, exact, widest)
    with ctx.workprec(128):
        values = {name: coefficient(problem, name) for name in structure.forms}
    forms, named = structure.forms, structure.named
    zero = 0 * forms["1"]
    relations = sum((forms[name] * float(value.mid()) for name, value in values.items()), zero).tocsr()
    # Where a power sum is known only roughly, its relation becomes two inequalities.
    widths = sum((abs(forms[name]) * float(value.rad()) for name, value in values.items()), zero).tocsr()
    rough = np.array([not exact and name.startswith("trace") for name, _ in named])
    count = len(structure.units)
    signs = sparse.eye_array(count, format="csr")[1:]
    inequalities = sparse.vstack([(widths + relations)[rough], (widths - relations)[rough], signs]).tocsr()
    scales = 1 / np.maximum(abs(relations).max(axis=1).toarray().ravel(), 1e-30)

    def written(multipliers: np.ndarray, weights: np.ndarray, blocks: list[Proof]) -> Proof:
        numbers, sides = np.zeros(len(named)), weights[: 2 * rough.sum()].reshape(2, -1)
        numbers[~rough], numbers[rough] = multipliers * scales[~rough], sides[0] - sides[1]
        groups: dict[str, list[tuple[str, int]]] = {}
        for (name, graph), number in zip(named, to_integers(numbers), strict=True):
            if number:
                groups.setdefault(name, []).append((graph, number))
        listed = {
            name: {"graphs": [graph for graph, _ in pairs], "multipliers": " ".join(str(x) for _, x in pairs)}
            for name, pairs in groups.items()
        }
        return {"kind": "entry-moments", "relations": listed, "blocks": blocks}

    kept = (sparse.diags_array(scales) @ relations).tocsr()[~rough]
    return Relaxation(kept, inequalities, structure.squares, 1 / structure.units, written)


def _texts(codes: np.ndarray) -> list[str]:
    return ["".join(PLACED[v] for v in row if v < len(PLACED)) for row in ends_of(codes).tolist()]


@lru_cache(maxsize=8)
def _structure(n: int, degree: int, doubly: bool, exact: bool, widest: int) -> _Structure:
    levels = [np.array([CONSTANT])]
    for _ in range(degree):
        levels.append(np.unique(moments_of([graph + "ab" for graph in _texts(levels[-1])], n, doubly)[1]))
    # The relations eliminate the later moments first: those with more edges, and then those with more vertices.
    levels = [codes[np.argsort(vertex_counts(ends_of(codes)), kind="stable")] for codes in levels]
    codes = np.concatenate(levels)
    units = np.concatenate([np.full(len(level), float(n) ** (-0.75 * k)) for k, level in enumerate(levels)])
    order = np.argsort(codes)

    def forms(terms: list[str]) -> Any:
        origins, found, counts = moments_of(terms, n, doubly)
        columns = order[np.searchsorted(codes, found, sorter=order)]
        assert (codes[columns] == found).all(), "two isomorphic graphs got different codes"
        return scipy().sparse.csr_array((counts * units[columns], (origins, columns)), shape=(len(terms), len(codes)))

    named = [
        pair for size in range(degree) for pair in _relations(_texts(levels[size]), n, degree - size, doubly, exact)
    ]
    known = {name: relation_terms(name, n) for name, _ in dict(named).items()}
    terms = [(k, graph + edges, symbol, x) for k, (name, graph) in enumerate(named) for edges, symbol, x in known[name]]
    rows, texts, symbols, factors = map(np.array, zip(*terms, strict=True))
    distinct, copies = np.unique(texts, return_inverse=True)
    means = forms(distinct.tolist())
    by_symbol = {}
    for symbol in np.unique(symbols).tolist():
        mine = symbols == symbol
        shape = len(named), len(distinct)
        by_symbol[symbol] = scipy().sparse.csr_array((factors[mine], (rows[mine], copies[mine])), shape=shape) @ means
    squares = []
    for weight, basis, symmetries in _blocks(n, levels, doubly, widest):
        i, j = np.triu_indices(len(basis))
        places = np.zeros((len(basis), len(basis)), dtype=int)
        places[i, j] = places[j, i] = np.arange(len(i))
        upper = forms([product_term(weight, basis[a], basis[b]) for a, b in zip(i, j, strict=True)])
        squares.append(Square({"weight": weight, "basis": basis}, split(upper[places.ravel()], symmetries)))
    return _Structure(units, named, by_symbol, squares)


def _relations(graphs: list[str], n: int, room: int, doubly: bool, exact: bool) -> Named:
    named = []
    for graph in graphs:
        size = len(set(graph))
        vertices = PLACED[: min(size + 1, n)]
        named += [(f"{line} {v}", graph) for v in vertices for line in ("row", "column")[: 1 + doubly]]
        # The sums reduce a graph with a leaf to smaller ones, so its other relations would say nothing new.
        leaves = {v for v in graph if graph.count(v) == 1 and (doubly or v in graph[1::2])}
        if not leaves:
            named += [(f"trace {k}", graph) for k in range(1, min(room, n - doubly * exact) + 1)]
        if doubly and exact and n - 1 <= room:
            pairs = [(u, v) for u in vertices for v in PLACED[: min(max(size, PLACED.index(u) + 1) + 1, n)]]
            named += [(f"polynomial {u}{v}", graph) for u, v in pairs if leaves <= {u, v}]
    return named


def _sorted(text: str) -> str:
    """One spelling for a term in the letters a and b."""
    spellings = (text, text.translate(str.maketrans("ab", "ba")))
    return min("".join(sorted(s[k : k + 2] for k in range(0, len(s), 2))) for s in spellings)


def _basis(named: str, edges: int, doubly: bool, letters: str) -> list[str]:
    """Terms at the named vertices, leaving out those that the sums or the traces reduce to others."""
    pairs = [u + v for u, v in itertools.product(named + letters, repeat=2)]
    found = set()
    for size in range(edges + 1):
        for chosen in itertools.combinations_with_replacement(pairs, size):
            text = "".join(chosen)
            leaf = any(text.count(v) == 1 and (doubly or v in text[1::2]) for v in letters)
            attached = {v for edge in chosen if set(edge) & set(named) for v in edge}
            attached |= {v for edge in chosen if set(edge) & attached for v in edge}
            if not leaf and set(text) <= attached:
                found.add(_sorted(text))
    return sorted(found, key=lambda text: (len(text), text))


def _blocks(
    n: int, levels: list[np.ndarray], doubly: bool, widest: int
) -> Iterator[tuple[str, list[str], list[list[int]]]]:
    """Weights, bases, and the permutations of each basis that keep its block."""
    degree = len(levels) - 1
    shapes = [(count, half) for count in (1, 2) for half in range(1, degree // 2 + 1)]
    for count, half in dict.fromkeys([*shapes, (widest, 1)]):
        named = PLACED[: min(count, n)]
        basis = _basis(named, half, doubly, "ab" if count == 1 else "a" if count == 2 else "")
        places = {text: k for k, text in enumerate(basis)}
        swap = str.maketrans(named[:2], named[1::-1])
        moves = [(swap, 1), ({}, -1), (swap, -1)] if doubly else [(swap, 1)]
        for weight in (
            text for level in levels[max(degree - 2 * half - 1, 0) : degree - 2 * half + 1] for text in _texts(level)
        ):
            if set(weight) <= set(named) and (count <= 2 or len(weight) == 2 * (degree - 2)):
                keeping = [(r, step) for r, step in moves if _sorted(weight.translate(r)[::step]) == _sorted(weight)]
                yield (
                    weight,
                    basis,
                    [[places[_sorted(t.translate(r)[::step])] for t in basis] for r, step in keeping[:2]],
                )
