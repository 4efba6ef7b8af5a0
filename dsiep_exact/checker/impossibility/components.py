"""Each connected component has the eigenvalue 1."""

from ...exact.problem import Problem
from ..fields import Proof, require
from ..graphs import allowed_entries, component_count


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: a stochastic matrix has the eigenvalue 1 at least once for each connected component of its pattern.

    It has no fields. Proved in docs/conditions.md, "Zeros and prescribed entries".
    """
    count, ones = component_count(allowed_entries(problem)), len(problem.spectrum.ones)
    require(count > ones, "the list has a 1 for each component")
    return f"zero pattern: each of its {count} components has the eigenvalue 1, but the list has only {ones}"
