"""What a relaxation in graphs is made of, for single lists, claims and regions alike: moments, relations and blocks.

A *graph* is a product of entries, with an edge (u, v) for each factor A_uv. Its *moment* is its mean over all ways to
give its vertices distinct rows. A *flag* is a graph whose first few vertices are *placed*, and whose others are summed
over. A *block* says that a *weight*, which is a graph on the placed vertices, times the square of any combination of
flags has a mean of at least 0. All are listed up to renaming, without going through n! renamings.

>>> moments_up_to(Means(3, True), 1)
((), ((0, 0),), ((0, 1),))
"""

import itertools
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....checker.impossibility.graph_means import MAX_MINOR, Graph, Means, vertex_count
from ....clock import tick

_MOST_MOVED_VERTICES = 5  # a block is split by the renamings of at most this many, which are 120
_LARGEST_UNSPLIT = 8  # a block of this size costs less to solve than to split


class WithRowSums(Means):
    """For a doubly stochastic matrix that need not be symmetric. Its sums tie the cycles to all other graphs."""


def has_all_graphs(means: Means) -> bool:
    return means.symmetric or isinstance(means, WithRowSums)


Relations = Iterator[tuple[str, Graph]]  # each by its name in a proof, with the graph that multiplies it


def _vertices_at(means: Means, graph: Graph) -> range:
    """Its own, and one more that stands for all others."""
    return range(min(vertex_count(graph) + 1, means.n))


def class_relations(means: Means, is_doubly_stochastic: bool, graph: Graph, room: int) -> Relations:
    """What the spectral radius 1 and the unit sums give, with at most `room` edges beside the graph."""
    if is_doubly_stochastic and has_all_graphs(means):
        # A column sum is a row sum of the transpose, which has the reversed graph.
        reverse = graph if means.symmetric else tuple(sorted((v, u) for u, v in graph))
        for own in dict.fromkeys([graph, reverse]) if room > 0 else ():
            yield from ((f"row {v}", own) for v in _vertices_at(means, graph))
        return
    if means.n <= min(room, MAX_MINOR):
        yield "singular", graph
    if is_doubly_stochastic and means.n - 1 <= min(room, MAX_MINOR):
        yield from ((f"cofactor {v}", graph) for v in _vertices_at(means, graph)[1:])


def polynomial_relations(means: Means, kind: str, degree: int, graph: Graph, room: int) -> Relations:
    """The entries of a polynomial of this degree that vanishes at the matrix."""
    if not has_all_graphs(means):  # a walk from u to v closes the cycles of a graph that lacks that edge
        for u, v in dict.fromkeys(graph) if degree <= room + 1 else ():
            place = graph.index((u, v))
            yield f"{kind} {u} {v} {degree}", graph[:place] + graph[place + 1 :]
    elif degree <= room:
        vertices = _vertices_at(means, graph)
        pairs = [(u, v) for u in vertices for v in range(u, min(max(len(vertices), u + 2), means.n))]
        pairs += [] if means.symmetric else [(v, u) for u, v in pairs if u != v]
        yield from ((f"{kind} {u} {v} {degree}", graph) for u, v in pairs)


class Site(NamedTuple):
    """What multiplies the square of a block."""

    weight: Graph
    minor: tuple[int, ...]  # the rows of a principal minor of I - A
    placed: int


@dataclass(frozen=True)
class Block:
    site: Site
    basis: tuple[Graph, ...]  # flags
    symmetries: list[list[int]]  # a group of permutations of the basis that keep the block

    def only(self, is_kept: list[bool]) -> "Block":
        """With a part of its basis that the symmetries keep."""
        kept = {old: new for new, old in enumerate(np.flatnonzero(is_kept).tolist())}
        symmetries = [[kept[images[old]] for old in kept] for images in self.symmetries]
        return Block(self.site, tuple(self.basis[old] for old in kept), symmetries)


@lru_cache(maxsize=64)
def moments_up_to(means: Means, degree: int) -> tuple[Graph, ...]:
    """All graphs, or else the unions of cycles. Fewer edges and vertices come first."""
    if not degree:
        return ((),)
    smaller = moments_up_to(means, degree - 1)
    found: set[Graph] = set()
    for graph in smaller:
        tick("moments")
        if not has_all_graphs(means):
            found.update(_with_a_cycle(means, graph, degree - len(graph)))
        elif len(graph) == degree - 1:
            size = vertex_count(graph)
            ends = itertools.product(range(min(size + 2, means.n)), repeat=2)
            found.update(means.moment((*graph, (u, v))) for u, v in ends)
    return (*smaller, *sorted(found, key=lambda graph: (vertex_count(graph), graph)))


def _with_a_cycle(means: Means, graph: Graph, length: int) -> Iterator[Graph]:
    """The graph times each cycle of this length. A cycle starts at its least vertex, and takes new ones in turn."""
    size = vertex_count(graph)
    cycles: list[tuple[int, ...]] = [()]
    for _ in range(length):
        cycles = [
            (*cycle, v)
            for cycle in cycles
            for v in range(cycle[0] if cycle else 0, min(max(size, max(cycle, default=-1) + 1) + 1, means.n))
            if v not in cycle
        ]
    return (means.moment((*graph, *zip(cycle, cycle[1:] + cycle[:1], strict=True))) for cycle in cycles)


@dataclass(frozen=True)
class KnownSums:
    """Sums that the relations fix. A flag that contains one is a combination of flags with fewer free vertices."""

    rows: bool
    traces: bool

    def occur_in(self, flag: Graph, placed: int) -> bool:
        degrees = Counter(vertex for edge in flag for vertex in edge)
        if self.rows and any(count == 1 for vertex, count in degrees.items() if vertex >= placed):
            return True
        # A free cycle is what is left after peeling off each edge at a vertex that is placed or has another degree.
        edges = list(flag) if self.traces else []
        while edges:
            left = Counter(vertex for edge in edges for vertex in edge)
            kept = [edge for edge in edges if all(v >= placed and left[v] == degrees[v] == 2 for v in edge)]
            if kept == edges:
                return True
            edges = kept
        return False


def block_sites(
    means: Means, degree: int, widest_minor: int, spare_vertices: int
) -> Iterator[tuple[Site, tuple[Graph, ...]]]:
    """The site and the flags of each block.

    There is one for each weight without a repeated edge, and each principal minor of I - A up to the widest. Besides
    their vertices, up to `spare_vertices` more are placed, which gives a stronger block at a higher cost.
    """
    for size in range(min(widest_minor, means.n - 1, degree) + 1):
        for weight, minor in _weights_and_minors(means, degree - size, size):
            tick("moments")
            used = max(vertex_count(weight), max(minor, default=-1) + 1)
            edges = (degree - size - len(weight)) // 2  # of a flag
            reachable = 2 * edges if has_all_graphs(means) else edges
            placed = min(used + min(spare_vertices, reachable), means.n)
            yield Site(weight, minor, placed), flags_with(means, placed, edges, _surplus_of(means, weight, placed))


def blocks_of(means: Means, degree: int, widest_minor: int, spare_vertices: int, known: KnownSums) -> Iterator[Block]:
    """Without the flags that the relations reduce to others."""
    for site, flags in block_sites(means, degree, widest_minor, spare_vertices):
        basis = tuple(flag for flag in flags if not known.occur_in(flag, site.placed))
        if len(basis) > 1 or (basis and site.minor):
            yield Block(site, basis, flag_symmetries(means, site, basis, len(basis)))


def _weights_and_minors(means: Means, degree: int, size: int) -> list[tuple[Graph, tuple[int, ...]]]:
    """A repeated edge is a square, which the flags supply. So a weight is what a graph has an odd number of times."""
    odd_parts = (
        sorted(edge for edge, count in Counter(graph).items() if count % 2) for graph in moments_up_to(means, degree)
    )
    found = {}
    for weight in dict.fromkeys(map(means.moment, odd_parts)):
        used = vertex_count(weight)
        for fresh in range(min(size, means.n - used) + 1):
            for inside in itertools.combinations(range(used), size - fresh):
                minor = (*inside, *range(used, used + fresh))
                found[means.moment([*weight, *[(v, v) for v in minor] * 2])] = weight, minor  # two loops mark a vertex
    return list(found.values())


def _surplus_of(means: Means, weight: Graph, placed: int) -> tuple[int, ...] | None:
    """How many more edges must leave each vertex than enter it, in a flag whose square balances the weight."""
    if has_all_graphs(means):
        return None
    return tuple(sum((v == k) - (u == k) for u, v in weight) // 2 for k in range(placed))


@lru_cache(maxsize=4096)
def flags_with(means: Means, placed: int, edges: int, surplus: tuple[int, ...] | None) -> tuple[Graph, ...]:
    """Those with at most so many edges, grown edge by edge. If a `surplus` is given, they must have it.

    >>> flags_with(Means(3, True), 1, 1, None)
    ((), ((0, 0),), ((0, 1),), ((1, 1),), ((1, 2),))
    """
    found: list[Graph] = []
    level: set[Graph] = {()}
    for remaining in reversed(range(edges + 1)):
        longer: set[Graph] = set()
        for flag in sorted(level):
            size = max(vertex_count(flag), placed)
            owing = [] if surplus is None else _owing_vertices(flag, surplus)
            if not owing:
                found.append(flag)
            if remaining >= max(len(owing), 1):
                for u in owing[:1] or range(min(size + 1, means.n)):
                    ends = range(min(max(size, u + 1) + 1, means.n))
                    longer.update(_flag_name(means.symmetric, placed, (*flag, (u, v))) for v in ends)
        level = longer
    return tuple(found)


def _owing_vertices(flag: Graph, surplus: tuple[int, ...]) -> list[int]:
    """Each vertex, as often as an edge must still leave it."""
    lacking = Counter(dict(enumerate(surplus)))
    lacking.subtract(u for u, _ in flag)
    lacking.update(v for _, v in flag)
    return sorted(lacking.elements())


@lru_cache(maxsize=1 << 16)
def _flag_name(symmetric: bool, placed: int, flag: Graph) -> Graph:
    """The least of the renamings of its free vertices, of which there are few."""
    renamings = ((*range(placed), *free) for free in itertools.permutations(range(placed, vertex_count(flag))))
    return min(_renamed(flag, names, symmetric) for names in renamings)


def _renamed(graph: Graph, names: tuple[int, ...], symmetric: bool) -> Graph:
    edges = ((names[u], names[v]) for u, v in graph)
    return tuple(sorted((v, u) if symmetric and v < u else (u, v) for u, v in edges))


def flag_symmetries(means: Means, site: Site, basis: tuple[Graph, ...], size: int) -> list[list[int]]:
    """From the renamings of the last few placed vertices that keep the weight and the minor.

    A block of a small `size` is not worth splitting, and gets none.
    """
    weight, minor, placed = site
    places, found = {flag: k for k, flag in enumerate(basis)}, []
    fixed = max(placed - _MOST_MOVED_VERTICES, 0)
    for moved in itertools.permutations(range(fixed, placed)) if size > _LARGEST_UNSPLIT else ():
        names = (*range(fixed), *moved, *range(placed, means.n))
        keeps_weight = _renamed(weight, names, means.symmetric) == tuple(sorted(weight))
        if keeps_weight and {names[v] for v in minor} == set(minor):
            found.append([places[_flag_name(means.symmetric, placed, _renamed(flag, names, False))] for flag in basis])
    return found


def walk_block(means: Means, length: int) -> tuple[Block, np.ndarray]:
    """A block at two placed vertices, and the combinations of its flags to use, in columns.

    These are all flags with fewer edges than `length`, and the entries of powers of A times traces that have just that
    degree. So the block holds the square of a minimal polynomial, at a small part of the cost of all flags.
    """
    combinations = [Counter([flag]) for flag in flags_with(means, 2, length - 1, None)]
    for steps in range(length + 1):
        lengths = (
            part
            for count in range(length + 1)
            for part in itertools.combinations_with_replacement(range(1, length + 1), count)
        )
        for traces in (part for part in lengths if sum(part) == length - steps):
            for ends in ((0, 1), (0, 0), (1, 1)) if steps else ((0, 0),):
                letters = itertools.count(2)
                walks = [[ends[0], *itertools.islice(letters, steps - 1), ends[1]]] if steps else []
                walks += [[*stops, stops[0]] for stops in (list(itertools.islice(letters, k)) for k in traces)]
                edges = [edge for walk in walks for edge in itertools.pairwise(walk)]
                combinations.append(_summed(means, edges, next(letters)))
    basis = tuple(dict.fromkeys(flag for combination in combinations for flag in combination))
    columns = np.array([[combination[flag] for combination in combinations] for flag in basis])
    return Block(Site((), (), 2), basis, []), columns


def _summed(means: Means, edges: list[tuple[int, int]], size: int) -> Counter[Graph]:
    """The flags of a product whose vertices from 2 on are summed over all rows, placed ones too."""
    namings: list[tuple[int, ...]] = [(0, 1)]
    for _ in range(2, size):
        namings = [(*names, name) for names in namings for name in range(min(max(names) + 2, means.n))]
    return Counter(_flag_name(means.symmetric, 2, _renamed(tuple(edges), names, means.symmetric)) for names in namings)
