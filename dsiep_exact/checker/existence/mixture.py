"""A mixture of the uniform matrix with a matrix of a family of order 4."""

from flint import arb, arb_mat, ctx

from ...errors import InputError, Rejected
from ...exact.algebraic import Algebraic
from ...exact.rationals import to_sympy
from ...exact.spectrum import Spectrum
from ..extremes.families import MatrixFamily
from ..extremes.theorem import POWER_SUMS, power_sums_of
from ..fields import Proof
from .matrix import as_it_stands
from .realization import Realization


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    """Theorem: a doubly stochastic matrix of order 4 has a list with an entry 1 if three power sums agree.

    The checker solves those equations in the family exactly.
    Fields: `family`. Proved in docs/order-four-theorem.md, "Deciding one list".
    """
    try:
        mixture = MatrixFamily.read(proof.get("family")).cone.mixture_with(POWER_SUMS, power_sums_of(spectrum))
    except InputError as error:
        raise Rejected(f"the family: {error}") from None
    if mixture is None:
        raise Rejected("no mixture with a matrix of the family has the list")
    values = [list(map(mixture.solution.value, row)) for row in mixture.entries]
    if all(value.degree() < 1 for row in values for value in row):
        return as_it_stands([[to_sympy(value[0]) for value in row] for row in values])
    numbers = [list(map(mixture.solution.number, row)) for row in mixture.entries]
    return Realization(False, lambda: arb_mat([list(map(_ball, row)) for row in numbers]))


def _ball(number: Algebraic) -> arb:
    """At FLINT's current precision, however much cancels in its polynomial."""
    bits = wanted = ctx.prec
    while True:
        with ctx.workprec(bits):
            if (ball := number.ball(bits)).rel_accuracy_bits() >= wanted:
                return ball
        bits *= 2
