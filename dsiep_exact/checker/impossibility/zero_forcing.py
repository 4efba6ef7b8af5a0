"""A graph that leaves an eigenvalue too few eigenvectors."""

import numpy as np

from ...clock import tick
from ...exact.problem import Problem
from ..fields import Proof, integer_between, items, require
from ..graphs import allowed_entries


def forced_by(allowed: np.ndarray, start: list[int]) -> np.ndarray:
    """Where an eigenvector must be 0 if it is 0 at the start, when every allowed entry is positive."""
    known = np.isin(np.arange(len(allowed)), start)
    while True:
        tick()
        unknown = allowed[known] & ~known
        if not (forced := unknown[unknown.sum(axis=1) == 1].any(axis=0)).any():
            return known
        known |= forced


def most_eigenvectors(problem: Problem) -> int:
    """The largest number of independent ones that the question asks of one eigenvalue."""
    counts = [len(copies) for copies in problem.spectrum.groups if problem.largest_block(copies) == 1]
    return max([1, *counts, *(len(sizes) for _, sizes in problem.jordan)])


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: if an eigenvector is 0 at a row and at all but one of its neighbours, it is 0 at the last one too. If
    that spreads from m rows to all, no eigenvalue has more than m independent eigenvectors.

    Fields: `rows`. Proved in docs/structure-proofs.md, "Refutations".
    """
    rows = [integer_between(i, "a row", 0, problem.n - 1) for i in items(proof.get("rows"), "rows")]
    require(problem.positive and forced_by(allowed_entries(problem), rows).all(), "the rows do not force all others")
    require(len(rows) < (needed := most_eigenvectors(problem)), "the rows leave room for the eigenvectors")
    return (
        f"zero forcing: the graph allows an eigenvalue at most {len(rows)} independent eigenvectors, and not {needed}"
    )
