"""Each connected component has the eigenvalue 1."""

from ...exact.problem import Problem
from ..fields import Proof, require
from ..graphs import allowed_entries, component_count


def refutation(problem: Problem, proof: Proof) -> str:
    count, ones = component_count(allowed_entries(problem)), len(problem.spectrum.ones)
    require(count > ones, "the list has a 1 for each component")
    return f"zero pattern: each of its {count} components has the eigenvalue 1, but the list has only {ones}"
