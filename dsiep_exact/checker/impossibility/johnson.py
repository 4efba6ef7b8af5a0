"""The spectrum of a nonnegative matrix, over its Perron root, is that of a stochastic one."""

from ...exact.problem import Problem
from ...exact.signs import is_zero
from ...exact.text import short_text
from ..fields import Proof, require
from ..kinds import refutation_from


def stochastic_problem(problem: Problem) -> Problem:
    """Symmetry, zeros and entries do not carry over."""
    spectrum = problem.spectrum
    require(
        spectrum.perron is not None and not is_zero(spectrum.values[spectrum.perron]),
        "there is no positive Perron root",
    )
    return Problem(spectrum.divided(spectrum.values[spectrum.perron or 0]), among="stochastic")


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem (Johnson): the spectrum of a nonnegative matrix, divided by its spectral radius, is that of a stochastic
    matrix.

    Fields: `proof`, which refutes the divided list as that of a stochastic matrix.
    Proved in docs/conditions.md, "Nonnegative matrices".
    """
    inner = refutation_from(stochastic_problem(problem), proof.get("proof"))
    radius = short_text(problem.spectrum.values[problem.spectrum.perron or 0])
    return f"the list over its Perron root {radius} would be that of a stochastic matrix, and is not ({inner})"
