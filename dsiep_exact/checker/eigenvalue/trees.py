"""Checking a tree of cases, each of which ends in inequalities that add up to a contradiction.

A tree is two lists of whole numbers. `nodes` has the nodes in depth-first order:

- LEAF, a count, and that many rules, each with the next of the `multipliers`;
- ORDER, a direction, and entries i and j. Its two subtrees assume i above j, and j above i;
- ASSIGNMENT, and the two parts of n weights, each plus WEIGHT_UNIT. It has a subtree for each possible assignment.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from flint import acb, acb_mat, arb, ctx

from ...clock import tick
from ..fields import Proof, items, record, require
from .cases import BITS, Case, Row, order_row
from .orders import DIRECTIONS, learn, possible_assignments
from .packing import unpacked
from .rules import WEIGHT_UNIT, Rules

LEAF, ORDER, ASSIGNMENT = range(3)
MAX_ASSUMPTIONS = 4_000


@dataclass(frozen=True)
class Node:
    arcs: list[int]
    assumptions: list[Row]


def refuted_leaves(cases: list[Case], point: acb, radius: arb, trees: object) -> int:
    """Theorem (Lemma 7): no vector v in one of these cases has Av = zv, for a matrix A of the class and a number z
    within the radius of the point. Returns the number of leaves, or raises Rejected.
    """
    leaves = 0
    with ctx.workprec(BITS):
        for case, tree in zip(cases, items(trees, "trees", len(cases)), strict=True):
            nodes, multipliers = (
                unpacked(record(tree, "a tree", "nodes multipliers").get(key)) for key in ("nodes", "multipliers")
            )
            leaves += _leaves_of_tree(Rules(case, point, radius), nodes, multipliers)
            require(next(nodes, None) is None and next(multipliers, None) is None, "a tree goes on past its end")
    return leaves


def _leaves_of_tree(rules: Rules, nodes: Iterator[int], multipliers: Iterator[int]) -> int:
    waiting, projection, leaves = [Node(*rules.case.start())], _projection(rules.case), 0
    while waiting:
        node, (kind,) = waiting.pop(), _taken(nodes, 1)
        if kind != LEAF:
            waiting += reversed(children(rules, node, kind, nodes))
            continue
        (count,) = _taken(nodes, 1)
        require(1 <= count <= 2 * rules.n + 2, "a leaf has no rule, or too many")
        rows = [rules.row(rule, node.arcs, node.assumptions) for rule in _taken(nodes, count)]
        total = acb_mat([_taken(multipliers, count)]) * acb_mat(rows)
        require(_is_contradiction(total, projection), "the inequalities of a leaf add up to no contradiction")
        leaves += 1
        tick("checking a tree")
    return leaves


def children(rules: Rules, node: Node, kind: int, nodes: Iterator[int]) -> list[Node]:
    """Theorem (Lemmas 3 and 6): an eigenvector that fits the node fits one of these."""
    n = rules.n
    require(len(node.assumptions) <= MAX_ASSUMPTIONS, "a tree is too deep")
    tick("checking a tree")
    if kind == ORDER:
        direction, i, j = _taken(nodes, 3)
        require(direction < DIRECTIONS and i < n and j < n and i != j, "a split names no direction or no two entries")
        found = []
        for upper, lower in ((i, j), (j, i)):
            found.append(Node(node.arcs[:], [*node.assumptions, order_row(n, direction, upper, lower)]))
            learn(found[-1].arcs, n, direction, upper, lower)
        return found
    require(kind == ASSIGNMENT, "a node is of no known kind")
    parts = [number - WEIGHT_UNIT for number in _taken(nodes, 2 * n)]
    require(max(parts) <= WEIGHT_UNIT, "a weight is too large")
    weights = list(zip(parts[::2], parts[1::2], strict=True))
    assignments = possible_assignments(node.arcs, rules.case.matrices.allowed, weights)
    require(assignments is not None, "a split leaves too many assignments")
    return [Node(node.arcs, node.assumptions + rows) for rows in rules.assignment_rows(weights, assignments or [])]


def _taken(numbers: Iterator[int], count: int) -> list[int]:
    taken = list(islice(numbers, count))
    require(len(taken) == count, "a tree ends before each case is refuted")
    return taken


def _projection(case: Case) -> acb_mat:
    """Write v = c + z, with z orthogonal to the case's equations. This matrix takes a row (a, b) to the part of a that
    is orthogonal to them too, followed by a number whose real part is <a, c> - b.
    """
    n = case.matrices.n
    matrix = acb_mat([[int(i == j) for j in range(n + 1)] for i in range(n + 1)])
    matrix[n, n] = -1
    for vector, value in case.equations():
        square = sum(x * x.conjugate() for x in vector)
        matrix += acb_mat([[x.conjugate() / square] for x in (*vector, acb(0))]) * acb_mat(
            [[*(-x for x in vector), value]]
        )
    return matrix


def _is_contradiction(total: acb_mat, projection: acb_mat) -> bool:
    """Theorem (Lemma 7): since |z| <= n, the inequality fails if it fails at c by more than n times the rest of a."""
    *rest, at_centre = (total * projection).entries()
    square = (acb_mat([rest]) * acb_mat([rest]).conjugate().transpose())[0, 0].real
    excess = at_centre.real
    return bool(excess > 0 and excess * excess > len(rest) ** 2 * square)


def leaf_count(trees: list[Proof], n: int) -> int:
    """Of trees that have been checked."""
    count = 0
    for nodes in (unpacked(tree["nodes"]) for tree in trees):
        for kind in nodes:
            count += kind == LEAF
            _taken(nodes, next(nodes) if kind == LEAF else 3 if kind == ORDER else 2 * n)
    return count
