"""What several conditions are stated in: one chosen eigenvalue, the power sums and the extremes."""

from sympy import Expr

from ...exact.problem import Problem
from ...exact.signs import sign
from ...exact.spectrum import Spectrum
from ...exact.text import short_text
from ..fields import Proof, integer_between, require

MAX_POWER = 4_096


def chosen(problem: Problem, proof: Proof) -> int:
    return integer_between(proof.get("position"), "position", 0, problem.spectrum.n - 1)


def power_sum(spectrum: Spectrum, k: int) -> Expr:
    require(spectrum.self_conjugate, "the power sums need not be real")
    require(k <= MAX_POWER and k * spectrum.input_bits < 10**7, "the power is too large")
    return spectrum.power_sum(k)


def extremes(spectrum: Spectrum) -> tuple[Expr, Expr]:
    """The largest and the smallest of a real list with one 1 taken out."""
    require(spectrum.ones and all(spectrum.real) and max(spectrum.moduli) == 0, "the list is not real with largest 1")
    rest = [spectrum.values[i] for (i,) in spectrum.blocks]
    largest, smallest = rest[0], rest[-1]
    for value in rest:
        largest = value if sign(value - largest) > 0 else largest
        smallest = value if sign(value - smallest) < 0 else smallest
    return largest, smallest


def excess_text(left: Expr, right: Expr) -> str:
    return f"{short_text(left)} exceeds {short_text(right)} by {short_text(left - right)}"
