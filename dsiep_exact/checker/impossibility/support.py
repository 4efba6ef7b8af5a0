"""The pattern and the sums force a zero, where the demands allow none."""

from ...exact.problem import Problem
from ..fields import Proof, integer_between, items, require
from ..graphs import allowed_entries, is_strongly_connected


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: if some rows weigh as much as all the columns that they may use, no other row can use those columns.
    And an irreducible matrix has a walk from each row to each other one.

    Fields: `sets`, each a list of such rows. They need unit rows and a stationary distribution, or unit columns.
    Proved in docs/structure-proofs.md, "Refutations".
    """
    allowed, weights = allowed_entries(problem), problem.weights
    for stated in items(proof.get("sets"), "sets"):
        rows = sorted({integer_between(i, "a row", 0, problem.n - 1) for i in items(stated, "a set")})
        columns = [j for j in range(problem.n) if allowed[rows, j].any()]
        require(problem.unit_rows and problem.fixed_columns, "the sums on both sides are needed")
        require(
            sum(weights[i] for i in rows) >= sum(weights[j] for j in columns), "the rows leave room in their columns"
        )
        for other in set(range(problem.n)) - set(rows):
            allowed[other, columns] = False
    if problem.positive and (forced := (allowed_entries(problem) & ~allowed).nonzero())[0].size:
        return f"support: the sums force entry ({forced[0][0] + 1}, {forced[1][0] + 1}) to be 0, so it is not positive"
    require(problem.irreducible and not is_strongly_connected(allowed), "the pattern leaves room for the demands")
    return "support: the entries that may be positive do not link every two rows, so the matrix is reducible"
