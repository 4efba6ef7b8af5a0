"""No symmetric realization: the eigenvectors' space is cut into cones, and each is excluded by a dual matrix."""

import itertools
import math
from collections.abc import Iterator

from flint import arb, arb_mat, ctx, fmpz_mat

from ...clock import tick
from ...errors import Rejected
from ...exact.balls import ball
from ...exact.problem import Problem
from ..fields import Proof, integer_between, integers, items, record, require

MAX_CONE_ORDER = 12
_MAX_GENERATOR = 1 << 2000

Cone = tuple[tuple[int, ...], ...]  # n - 1 generators, each with sum 0
Cell = tuple[Cone | None, ...]  # for each eigenvector, a cone that holds it up to sign, or None


def sorted_cone(n: int) -> Cone:
    """The descending vectors with sum 0 whose first gap is at least their last. It spans all vectors with sum 0."""
    *steps, last = (tuple(1000 * (n - k if i < k else -k) for i in range(n)) for k in range(1, n))
    return (*steps, tuple(x + y for x, y in zip(steps[0], last, strict=True)))


def root_cell(n: int, first: int) -> Cell:
    return tuple(sorted_cone(n) if k == first else None for k in range(n - 1))


def orthants(cell: Cell, k: int, basis: Cone) -> list[Cell]:
    flips = itertools.product((1, -1), repeat=len(basis) - 1)
    cones = (tuple(tuple(s * x for x in v) for s, v in zip((1, *signs), basis, strict=True)) for signs in flips)
    return [(*cell[:k], cone, *cell[k + 1 :]) for cone in cones]


def halves(cell: Cell, k: int, a: int, b: int, p: int, q: int) -> list[Cell]:
    cone = cell[k]
    if cone is None or a == b:
        raise Rejected("a cut needs two generators of one cone")
    middle = tuple(p * x + q * y for x, y in zip(cone[a], cone[b], strict=True))
    require(max(map(abs, middle)) < _MAX_GENERATOR, "the subdivision is too deep")
    return [(*cell[:k], (*cone[:c], middle, *cone[c + 1 :]), *cell[k + 1 :]) for c in (a, b)]


def lengths(cone: Cone) -> list[int]:
    return [math.isqrt(sum(x * x for x in generator)) for generator in cone]


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: the eigenvectors of a symmetric doubly stochastic matrix lie in one cell of any subdivision into cones.
    None does in a cell whose leaf bounds a nonnegative sum of the entries below 0.

    Fields: `first`, the eigenvector that is sorted, and `nodes`, the tree of cells in preorder.
    Proved in docs/conditions.md, "Exhaustive searches".
    """
    n, spectrum = problem.n, problem.spectrum
    require(
        problem.symmetric and 3 <= n <= MAX_CONE_ORDER, f"this needs symmetry and an order from 3 to {MAX_CONE_ORDER}"
    )
    require(spectrum.ones and all(spectrum.real), "the list lacks 1, or is not real")
    pending = [root_cell(n, integer_between(proof.get("first"), "first", 0, n - 2))]
    leaves = 0
    with ctx.workprec(256):
        values = [ball(spectrum.values[i]).real for (i,) in spectrum.blocks]
        for node in items(proof.get("nodes"), "nodes"):
            tick("checking the subdivision")
            require(pending, "the subdivision has more nodes than cells")
            cell = pending.pop()
            if "leaf" in record(node, "a node", "leaf vector cut basis"):
                require(excludes(cell, values, integers(node["leaf"], "a leaf")), "a leaf does not exclude its cell")
                leaves += 1
            else:
                pending += reversed(_children(cell, node, n))
    require(not pending, "the subdivision leaves a cell open")
    return (
        f"exhaustive search: every choice of orthonormal eigenvectors gives a negative entry (shown on {leaves} cones)"
    )


def _children(cell: Cell, node: Proof, n: int) -> list[Cell]:
    k = integer_between(node.get("vector"), "vector", 0, n - 2)
    if "cut" in node:
        a, b, p, q = integers(node["cut"], "a cut", 4)
        require(0 <= a < n - 1 and 0 <= b < n - 1 and p > 0 and q > 0, "a cut is out of range")
        return halves(cell, k, a, b, p, q)
    basis = tuple(tuple(integers(row, "a basis vector", n)) for row in items(node.get("basis"), "basis", n - 1))
    require(not any(map(sum, basis)) and fmpz_mat(basis).rank() == n - 1, "not a basis of the vectors with sum 0")
    return orthants(cell, k, basis)


def excludes(cell: Cell, values: list[arb], numbers: list[int]) -> bool:
    """Whether Y >= 0, Z, and t_k and N_k >= 0 for each eigenvector, show that <Y, A> < 0 throughout the cell."""
    d = len(cell)
    n = d + 1
    size = n * (n + 1) + d + sum(cone is not None for cone in cell) * d * (d - 1) // 2
    stream = iter(items(numbers, "a leaf", size))
    y, z = _symmetric(stream, n, 0), _symmetric(stream, n, 0)
    shifts = list(itertools.islice(stream, d))
    total = sum(y.entries()) - sum(z.entries()) + n * (sum(z[i, i] for i in range(n)) + sum(shifts))
    if min(y.entries()) < 0 or total >= 0:
        return False
    for cone, value, shift in zip(cell, values, shifts, strict=True):
        v = fmpz_mat(cone or sorted_cone(n))
        form = v * z * v.transpose() + v * v.transpose() * shift
        if cone:
            slack, scale = _symmetric(stream, d, 1), lengths(cone)
            if min(slack.entries()) < 0:
                return False
            form -= fmpz_mat([[slack[a, b] * scale[a] * scale[b] for b in range(d)] for a in range(d)])
        if not _positive_definite((arb_mat(form) - arb_mat(v * y * v.transpose()) * value).tolist()):
            return False
    return True


def _symmetric(stream: Iterator[int], n: int, skip: int) -> fmpz_mat:
    matrix = fmpz_mat(n, n)
    for i in range(n):
        for j in range(i + skip, n):
            matrix[i, j] = matrix[j, i] = next(stream)
    return matrix


def _positive_definite(rows: list[list[arb]]) -> bool:
    while rows:
        (pivot, *top), *rest = rows
        if not pivot > 0:
            return False
        rows = [[x - row[0] * y / pivot for x, y in zip(row[1:], top, strict=True)] for row in rest]
    return True
