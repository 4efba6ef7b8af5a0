"""Some rows may have entries in too few columns to hold their weight."""

from ...exact.problem import Problem
from ..fields import Proof, items, require, whole
from ..graphs import allowed_entries


def refutation(problem: Problem, proof: Proof) -> str:
    rows = sorted({whole(i, "a row", 0, problem.n - 1) for i in items(proof.get("rows"), "rows")})
    columns = int(allowed_entries(problem)[rows].any(axis=0).sum())
    require(columns < len(rows), "those rows reach enough columns")
    return f"zero pattern: {len(rows)} rows must put their whole weight in {columns} columns"
