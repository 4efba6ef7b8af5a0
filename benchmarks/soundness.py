"""Matrices that are in a class by construction, against the relaxations that must never refute them."""

import numpy as np
from flint import fmpq_mat

from dsiep_exact.checker.impossibility.graph_forms import MatrixClass
from dsiep_exact.exact.problem import Problem
from dsiep_exact.search.impossibility.moments.graphs import graph_relaxation
from dsiep_exact.search.impossibility.moments.hadamard import list_refutations
from dsiep_exact.search.impossibility.moments.hierarchy import moment_refutations
from dsiep_exact.search.impossibility.moments.inequalities import Target, separation
from dsiep_exact.search.impossibility.moments.relaxation import refutations
from dsiep_exact.search.schedule.budgets import GraphLevel
from dsiep_exact.search.schedule.interleaving import finish
from dsiep_exact.search.schedule.threads import one_thread


def planted(rng: np.random.Generator, n: int, among: str, symmetric: bool) -> fmpq_mat:
    """A weighted sum of one to three permutations: sparse, and often reducible or periodic."""
    weights = rng.integers(1, 10, rng.integers(1, 4))
    matrix = sum(int(w) * np.eye(n, dtype=int)[rng.permutation(n)] for w in weights)
    if among == "nonnegative":
        matrix = matrix * rng.integers(0, 4, (n, n))
    return fmpq_mat((matrix + (matrix.T if symmetric else matrix)).tolist()) / (2 * int(weights.sum()))


def is_refuted(problem: Problem, method: str) -> bool:
    """Whether the search so much as offers a proof. The checker is not asked."""
    level = GraphLevel(4, walk_length=3) if problem.symmetric else GraphLevel(6, 2, 2)
    if method == "inequality":
        return bool(finish(separation(MatrixClass.of(problem.shape, problem.symmetric), level, Target.of(problem, 6))))
    if method in ("cycle-moments", "symmetric-moments"):
        search = refutations(
            graph_relaxation(problem, problem.symmetric, GraphLevel(4) if problem.symmetric else level)
        )
    elif method == "hadamard-moments":
        search = list_refutations(problem)
    else:
        search = moment_refutations(problem, 1)
    return any(isinstance(step, dict) for step in search)


def refuted_count(method: str, among: str, symmetric: bool, count: int) -> int:
    """Among this many planted matrices of order 3 to 6 that are not nilpotent."""
    rng, outcomes = np.random.default_rng(0), []
    with one_thread():
        while len(outcomes) < count:
            n = 4 if method == "hadamard-moments" else int(rng.integers(3, 7))
            polynomial = planted(rng, n, among, symmetric).charpoly()
            if any(polynomial.coeffs()[:-1]):
                outcomes.append(is_refuted(Problem.of_polynomial(polynomial, symmetric=symmetric, among=among), method))
    return sum(outcomes)
