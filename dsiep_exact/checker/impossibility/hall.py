"""Some rows may have entries in too few columns to hold their weight."""

from flint import fmpq

from ...exact.problem import Problem
from ..fields import Proof, integer_between, items, require
from ..graphs import allowed_entries


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Hall): if A has unit rows and w A = w, any set of rows passes its whole weight on. So it weighs no more
    than the columns in which it may have entries. For a doubly stochastic matrix every weight is 1.

    Fields: `rows`. Proved in docs/conditions.md, "Zeros and prescribed entries".
    """
    require(problem.unit_rows and problem.fixed_columns, "only one side has fixed sums")
    rows = sorted({integer_between(i, "a row", 0, problem.n - 1) for i in items(proof.get("rows"), "rows")})
    allowed = allowed_entries(problem)
    columns = [j for j in range(problem.n) if allowed[rows, j].any()]
    sent, received = (sum(problem.weights[k] for k in states) for states in (rows, columns))
    require(received < sent, "those rows reach enough columns")
    if not problem.is_weighted:
        return f"zero pattern: {len(rows)} rows must put their whole weight in {len(columns)} columns"
    sent, received = (fmpq(weight, sum(problem.weights)) for weight in (sent, received))
    return f"zero pattern: states of probability {sent} in all may only move to states of probability {received}"
