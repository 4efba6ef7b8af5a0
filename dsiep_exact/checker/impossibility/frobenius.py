"""The spectrum of an irreducible matrix."""

from ...exact.problem import Problem
from ...exact.signs import is_zero, squared_modulus
from ..fields import Proof, require
from ..graphs import allowed_entries, is_strongly_connected


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Perron and Frobenius): an irreducible nonnegative matrix of order 2 or more has a spectral radius that
    is positive, and is a simple eigenvalue. If h eigenvalues have that modulus, 1/h of a turn keeps the spectrum.

    It has no fields. Proved in docs/structure-proofs.md, "Refutations".
    """
    is_irreducible = problem.irreducible or (problem.positive and is_strongly_connected(allowed_entries(problem)))
    spectrum = problem.spectrum
    require(is_irreducible and problem.n > 1, "the matrix need not be irreducible")
    require(spectrum.perron is not None, "the list has no Perron root")
    radius = spectrum.values[spectrum.perron or 0]
    if len(spectrum.find(radius)) > 1:  # as it is if the radius is 0
        return "Perron and Frobenius: the largest eigenvalue of an irreducible matrix is simple, and this one is not"
    period = sum(is_zero(squared_modulus(value) - radius**2) for value in spectrum.values)
    others = spectrum.part(i for i, value in enumerate(spectrum.values) if not is_zero(value))
    require(period > 1 and others.orbits(period) is None, "the list has the symmetry of its period")
    return (
        f"Perron and Frobenius: with {period} eigenvalues of the largest modulus, an irreducible matrix has the "
        f"period {period}, but 1/{period} of a turn does not keep the list"
    )
