"""Growing the trees that refute an eigenvector, by branch and bound."""

from dataclasses import dataclass

import numpy as np

from ...checker.eigenvalue.cases import Case
from ...checker.eigenvalue.orders import possible_assignments
from ...checker.eigenvalue.packing import packed
from ...checker.eigenvalue.rules import WEIGHT_UNIT
from ...checker.eigenvalue.trees import ASSIGNMENT, LEAF, MAX_ASSUMPTIONS, ORDER
from ...checker.fields import Proof
from ...clock import tick
from ..schedule.budgets import Spent
from ..schedule.interleaving import Task
from .compiling import stoppable_compiling
from .model import model_of
from .simplex import BOX, assume_order, solve
from .splits import best_order_split, separating_weights

_NODES_PER_STEP = 500
_SECONDS_PER_NODE = 5e-5
_MOST_DEPTH = 200
_WEAK_VIOLATION = 0.003  # if no rule on top sums fails by more, general weights are tried
_MOST_ASSIGNMENTS = 12


@dataclass(slots=True)
class _Node:
    """Its assumptions are the first `count` rows of the tree's table, and those of its `split`."""

    arcs: np.ndarray
    rows: np.ndarray  # the basis of its parent's linear program
    rules: np.ndarray
    inverse: np.ndarray
    count: int
    depth: int
    split: tuple[int, int, int] | np.ndarray  # an order, or the rows of an assignment


class _Tree:
    """One case's tree, grown depth first."""

    def __init__(self, case: Case, point: complex, radius: float) -> None:
        self.matrices, self.model = case.matrices, model_of(case, point, radius)
        self.nodes: list[int] = []
        self.multipliers: list[int] = []
        n, size = case.matrices.n, self.model.basis.shape[1] + 1
        self.assumptions = np.zeros((MAX_ASSUMPTIONS, size + 1))
        self.eigenvector, self.whole = np.zeros(n, complex), np.zeros(size + 1, np.int64)
        arcs, assumed = case.start()
        box = np.eye(size + 1)
        box[:, -1] = n
        first_rows = self._rows(np.array([[complex(a) for a in row[:n]] for row in assumed]).reshape(-1, n))
        self.waiting = [
            _Node(np.array(arcs, np.int64), box, np.full(size + 1, BOX, np.int64), np.eye(size), 0, 0, first_rows)
        ]

    def _rows(self, coefficients: np.ndarray) -> np.ndarray:
        """The rows that say that the sum of <a_i, v_i> is at most 0."""
        rows = np.zeros((len(coefficients), self.assumptions.shape[1]))
        rows[:, :-2] = (coefficients.conj() @ self.model.basis).real
        rows[:, -1] = -(coefficients.conj() @ self.model.centre).real
        return rows

    def advance(self) -> bool:
        """Refute or split the next node. False if neither can be done, as when the eigenvector exists."""
        node = self.waiting.pop()
        arcs, rows, rules, inverse = node.arcs.copy(), node.rows.copy(), node.rules.copy(), node.inverse.copy()
        if isinstance(node.split, tuple):
            count = node.count + 1
            assume_order(self.model, arcs, self.assumptions[node.count], *node.split)
        else:
            count = node.count + len(node.split)
            self.assumptions[node.count : count] = node.split
        is_refuted, slack = solve(
            self.model, arcs, self.assumptions[:count], rows, rules, inverse, self.eigenvector, self.whole
        )
        if is_refuted:
            used = sorted(pair for pair in zip(rules.tolist(), self.whole.tolist(), strict=True) if pair[1])
            self.nodes += [LEAF, len(used), *(rule for rule, _ in used)]
            self.multipliers += [multiplier for _, multiplier in used]
            return True
        splits = self._splits(arcs, slack) if node.depth < _MOST_DEPTH and count < MAX_ASSUMPTIONS - 100 else None
        if splits is None:
            return False
        if node.depth % 8 == 7:  # rounding errors gather in the updates
            inverse = np.ascontiguousarray(np.linalg.pinv(rows[:-1, :-1]))
        self.waiting += [_Node(arcs, rows, rules, inverse, count, node.depth + 1, split) for split in splits[::-1]]
        return True

    def _splits(self, arcs: np.ndarray, slack: float) -> list[tuple[int, int, int] | np.ndarray] | None:
        violation, direction, upper, lower = best_order_split(self.model, arcs, self.eigenvector, slack)
        if self.matrices.doubly and violation < slack + _WEAK_VIOLATION:
            needed = 2 * violation + 1e-5
            found, weights = separating_weights(self.model, self.eigenvector, needed)
            if found > needed and (cases := self._assignment_cases(arcs, weights)) is not None:
                return list(cases)
        if not violation:
            return None
        self.nodes += [ORDER, direction, upper, lower]
        return [(direction, upper, lower), (direction, lower, upper)]

    def _assignment_cases(self, arcs: np.ndarray, weights: np.ndarray) -> list[np.ndarray] | None:
        parts = [(round(w.real * WEIGHT_UNIT), round(w.imag * WEIGHT_UNIT)) for w in weights.tolist()]
        assignments = possible_assignments(arcs.tolist(), self.matrices.allowed, parts, _MOST_ASSIGNMENTS)
        if assignments is None:
            return None
        self.nodes += [ASSIGNMENT, *(part + WEIGHT_UNIT for pair in parts for part in pair)]
        w = np.array([complex(*pair) for pair in parts]) / WEIGHT_UNIT
        sums = w[np.argsort(np.array(assignments, int).reshape(-1, len(w)), axis=1)]
        rows = self._rows(np.vstack([w * self.model.powers[1].conjugate(), sums]))
        rows[0, -2] = 1
        rows[0, -1] += abs(w).sum() * self.model.errors[1]
        return [rows - best for best in rows[1:]]


def grown_trees(cases: list[Case], point: complex, radius: float, most_nodes: int) -> Task[list[Proof]]:
    """A tree for each case, or None if one case cannot be refuted within the number of nodes."""
    trees, nodes = [_Tree(case, point, radius) for case in cases], 0
    # The cases are interleaved, so that one which cannot be refuted is met early.
    while growing := [tree for tree in trees if tree.waiting]:
        for tree in growing:
            tick("splitting the eigenvector into cases")
            with stoppable_compiling():
                for _ in range(_NODES_PER_STEP):
                    nodes += 1
                    if nodes > most_nodes or not tree.advance():
                        return None
                    if not tree.waiting:
                        break
            yield Spent(_NODES_PER_STEP * _SECONDS_PER_NODE)
    return [{"nodes": packed(tree.nodes), "multipliers": packed(tree.multipliers)} for tree in trees]
