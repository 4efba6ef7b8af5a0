"""Branch and bound over boxes of eigenvectors."""

import numpy as np

from ..checker.fields import Proof
from ..checker.impossibility.boxes import LEAF, MAX_MULTIPLIER, UNIT, Space
from ..exact.problem import Problem
from ..schedule.budgets import Spent
from ..schedule.turns import Search
from .descent import Descent
from .separation import Separator

_BATCH = 1_024
_MAX_QUEUE = 200_000
_MAX_NODES = 4_000_000
_PIVOT_WIDTH = 0.6
_NARROWEST = 5e-4


def box_refutations(problem: Problem) -> Search:
    """Which eigenvectors work best is hard to foresee, so the choice with the fewest open boxes goes on."""
    trees = [_Tree(problem, plan) for plan in _plans(problem)]
    while trees:
        tree = min(trees, key=lambda tree: len(tree.queue))
        yield tree.advance()
        if tree.hopeless:
            trees.remove(tree)
        elif not len(tree.queue):
            yield tree.proof()
            return


def _plans(problem: Problem) -> list[list[int]]:
    spectrum = problem.spectrum
    by_modulus = sorted((block[0] for block in spectrum.blocks), key=lambda i: -abs(spectrum.doubles[i]))
    pairs = [i for i in by_modulus if not spectrum.real[i]][:2]
    reals = sorted(i for i in by_modulus if spectrum.real[i])
    extremes = list(dict.fromkeys(reals[-1:] + reals[:1]))
    if not pairs:
        return [extremes, extremes[::-1], by_modulus[:3]]
    plans = [[i] for i in pairs] + [[pairs[0], i] for i in pairs[1:] + extremes]
    return plans + [[i, pairs[0]] for i in extremes]


class _Tree:
    def __init__(self, problem: Problem, plan: list[int]) -> None:
        self.vectors: list[Proof] = [{"position": i, "left": k % 2 == 1} for k, i in enumerate(plan)]
        self.space = Space.of(problem, self.vectors)
        # At order 4 one complex vector and the trace fix the whole spectrum, so only the size of the gap matters.
        self.bounder = (Separator if problem.n == 4 and len(plan) == 1 else Descent)(self.space)
        self.queue, self.state = self.space.root(), self.bounder.first_state()
        self.actions: list[np.ndarray] = []
        self.leaves: list[np.ndarray] = []
        self.visited, self.hopeless = 0, False

    def advance(self) -> Spent:
        """Close or cut the boxes at the head of the queue, and return the nominal cost."""
        boxes, state = self.queue[:_BATCH], [part[:_BATCH] for part in self.state]
        found, promise, cost = self.bounder.run(boxes, state)
        peaks = np.maximum(abs(found).max(axis=1, keepdims=True), 1e-12)
        multipliers = np.rint(np.nan_to_num(found / peaks) * MAX_MULTIPLIER).astype(np.int64)
        closed = self.space.excluded(boxes, multipliers)
        cuts, stuck = self._branching(boxes, promise)
        self.actions.append(np.where(closed, LEAF, cuts))
        self.leaves.append(multipliers[closed].ravel().astype(np.int16))
        children, parents = self.space.children(boxes, self.actions[-1])
        self.queue = np.concatenate([self.queue[_BATCH:], children])
        self.state = [np.concatenate([part[_BATCH:], part[parents]]) for part in self.state]
        self.visited += len(boxes)
        self.hopeless = bool((stuck & ~closed).any()) or len(self.queue) > _MAX_QUEUE or self.visited > _MAX_NODES
        return cost

    def _branching(self, boxes: np.ndarray, promise: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """An action for each box, and whether the box is too small to cut."""
        normalised = (boxes[:, 0, :, 0] == UNIT).any(axis=-1)
        widest = ((boxes[:, 1] - boxes[:, 0]).max(axis=(2, 3)) * normalised).max(axis=1) / UNIT
        cuts = (promise * normalised[:, :, None, None]).reshape(len(boxes), -1).argmax(axis=1)
        fresh = (widest < _PIVOT_WIDTH) & ~normalised.all(axis=1)
        return np.where(fresh, self.space.axes + normalised.argmin(axis=1), cuts), (widest < _NARROWEST) & ~fresh

    def proof(self) -> Proof:
        actions, leaves = (" ".join(map(str, np.concatenate(parts).tolist())) for parts in (self.actions, self.leaves))
        return {"kind": "boxes", "vectors": self.vectors, "actions": actions, "multipliers": leaves}
