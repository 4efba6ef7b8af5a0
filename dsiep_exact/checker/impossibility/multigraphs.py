"""Products of entries as directed multigraphs, and their means over the rows, on arrays of integers.

A term is written as its edges, two characters each: "01 1a a0" is the sum over a of A[0,1] A[1,a] A[a,0]. Digits and
capitals are vertices that are placed on distinct rows, and small letters are summed over every row.
"""

import re

import numpy as np

from ...clock import tick
from ..fields import require

MAX_EDGES = 7
PLACED, SUMMED = "0123456789ABCD", "abcdefg"
CONSTANT = np.uint64(2**64 - 1)  # the code of the empty graph, whose moment is 1
_NO_VERTEX = 15
_MAX_PLACEMENTS = 4_000_000
_BATCH = 10_000
_TERM = re.compile(rf"(?:[{PLACED}{SUMMED}]{{2}}){{0,{MAX_EDGES}}}")
_VERTEX = np.full(128, _NO_VERTEX, dtype=np.int8)
_VERTEX[list(PLACED.encode())], _VERTEX[list(SUMMED.encode())] = range(len(PLACED)), range(-1, -len(SUMMED) - 1, -1)


def moments_of(terms: list[str], n: int, transposable: bool) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rows of (term, moment, count): the mean of each term is the sum of its counts times its moments."""
    texts = [term.replace(" ", "") for term in terms]
    require(all(map(_TERM.fullmatch, texts)), f"a term is not a graph of at most {MAX_EDGES} edges")
    ends = _VERTEX[np.frombuffer("".join(text.ljust(16) for text in texts).encode(), dtype=np.uint8)].reshape(-1, 16)
    placed = np.where(ends == _NO_VERTEX, -1, ends).max(axis=1, initial=-1).astype(np.int64) + 1
    require((placed <= n).all(), "a term places more vertices than there are rows")
    origins, counts = np.arange(len(ends)), np.ones(len(ends), dtype=np.int64)
    for letter in range(-1, -len(SUMMED) - 1, -1):
        # A summed vertex falls on a placed one, or on any of the n - placed other rows.
        summed = (ends == letter).any(axis=1)
        choices = np.where(summed, np.minimum(placed + 1, n), 1)
        require(choices.sum() <= _MAX_PLACEMENTS and choices.max(initial=0) < _NO_VERTEX, "the terms are too large")
        parent = np.repeat(np.arange(len(ends)), choices)
        row = np.arange(len(parent)) - np.repeat(np.cumsum(choices) - choices, choices)
        fresh = summed[parent] & (row == placed[parent])
        ends = np.where(ends[parent] == letter, row[:, None].astype(np.int8), ends[parent])
        origins, counts = origins[parent], counts[parent] * np.where(fresh, n - placed[parent], 1)
        placed = placed[parent] + fresh
    distinct, copies = np.unique(_codes(ends), return_inverse=True)
    return origins, _relabelled(distinct, transposable)[copies], counts


def _codes(ends: np.ndarray) -> np.ndarray:
    """One byte for each edge, in ascending order."""
    pairs = ends.astype(np.uint8)
    return np.ascontiguousarray(np.sort(pairs[:, ::2] * 16 + pairs[:, 1::2], axis=1)).view("<u8")[:, 0]


def ends_of(codes: np.ndarray) -> np.ndarray:
    edges = codes.astype("<u8").view(np.uint8).reshape(-1, 8)
    return np.stack([edges // 16, edges % 16], axis=2).reshape(-1, 16).astype(np.int64)


def vertex_counts(ends: np.ndarray) -> np.ndarray:
    return np.where(ends == _NO_VERTEX, -1, ends).max(axis=1) + 1


def _relabelled(codes: np.ndarray, transposable: bool) -> np.ndarray:
    """Any renaming of the vertices keeps a moment. This one seeks to give isomorphic graphs the same code."""
    ends, found = ends_of(codes), codes.copy()
    sizes = vertex_counts(ends)
    for size in np.unique(sizes[sizes > 0]).tolist():
        for chosen in np.array_split(np.flatnonzero(sizes == size), 1 + int((sizes == size).sum()) // _BATCH):
            tick("moments")
            sides = [ends[chosen], ends[chosen][:, np.arange(16) ^ 1]][: 1 + transposable]
            found[chosen] = np.min([_codes(np.take_along_axis(_names(side, size), side, 1)) for side in sides], axis=0)
    return found


def _names(ends: np.ndarray, size: int) -> np.ndarray:
    """A permutation for each graph. Vertices are named in the order of a hash of the walks through them."""
    graphs, one = np.arange(len(ends)), np.uint64(1)
    steps = np.zeros((len(ends), size + 1, size + 1), dtype=np.uint64)
    for k in range(0, 2 * MAX_EDGES, 2):
        steps[graphs, np.minimum(ends[:, k], size), np.minimum(ends[:, k + 1], size)] += one
    steps = steps[:, :size, :size]
    degrees = _scrambled(steps.sum(axis=1) + (steps.sum(axis=2) << np.uint64(8)))
    walks = _scrambled(steps + (steps.swapaxes(1, 2) << np.uint64(8))) + degrees[:, None] * np.eye(
        size, dtype=np.uint64
    )
    for _ in range(2):
        walks = _scrambled(walks @ walks)
    hashes = walks.diagonal(axis1=1, axis2=2) + _scrambled(walks.sum(axis=2))
    names = np.full((len(ends), 16), _NO_VERTEX)
    for name in range(size):
        ranks = np.where(degrees == 0, 0, (hashes >> one).astype(np.int64) | 1)  # an isolated vertex comes last
        vertex = np.where(names[:, :size] == _NO_VERTEX, ranks, -1).argmax(axis=1)
        names[graphs, vertex] = name
        hashes = _scrambled(hashes) + walks[graphs, vertex]
    return names


def _scrambled(values: np.ndarray) -> np.ndarray:
    values = values * np.uint64(0x9E3779B97F4A7C15)
    return values ^ (values >> np.uint64(29))
