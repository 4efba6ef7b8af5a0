"""Conditions in balls, which fail for every list within the tolerance and for every completion of a part."""

from flint import acb, arb, ctx

from ...errors import Rejected
from ...exact.problem import Problem
from ...exact.text import rounded_text, short_text
from ..fields import Proof, integer_between, require
from .terms import MAX_POWER, chosen


def working_bits(problem: Problem) -> int:
    return (
        192
        + min(2 * problem.spectrum.input_bits, 8_000)
        + (problem.tolerance.height_bits() if problem.tolerance else 0)
    )


def power_sum_ball(problem: Problem, k: int) -> arb:
    """Holds tr(A^k) for every matrix that answers the problem. An open eigenvalue needs unit sums, to be bounded."""
    require(problem.unit_sums or not problem.free, "an eigenvalue that is left open has no bound")
    values, reach = problem.spectrum.balls(), arb(problem.tolerance or 0)
    moved = sum(((abs(z).upper() + reach) ** k - abs(z).upper() ** k for z in values), arb(problem.free))
    return sum((z**k for z in values), acb(0)).real + arb(0, moved.abs_upper())


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: if a necessary condition fails throughout balls that hold every list within the tolerance, and every
    completion of a part, then no such list is realizable.

    Fields: `test`, the kind of proof whose condition fails; and the `position`, `k` or `m` of that kind.
    Proved in docs/conditions.md, "Parts and tolerances".
    """
    test, spectrum = proof.get("test"), problem.spectrum
    with ctx.workprec(working_bits(problem)):
        values, reach = spectrum.balls(), arb(problem.tolerance or 0)
        if test == "no-one":
            require(problem.unit_sums and not problem.free and all(abs(z - 1) > reach for z in values), "1 may occur")
            return "Perron root: unit sums make 1 an eigenvalue, and no entry of the list is near enough to 1"
        if test in ("trace", "jll"):
            return _power_sums(problem, proof)
        i = chosen(problem, proof)
        z, name = values[i], short_text(spectrum.values[i])
        if test == "modulus":
            require(problem.unit_sums and abs(z) > 1 + reach, "that eigenvalue may be in the unit disc")
            return f"Perron root: no eigenvalue may exceed 1 in modulus, but {name} is too far outside the unit disc"
        require(abs(z.imag) > reach, "that eigenvalue may be real")
        if test == "not-real":
            require(problem.self_adjoint, "the matrix need not be symmetric")
            return f"symmetry: a symmetric matrix has real eigenvalues, and {name} is too far from the real axis"
        if test == "unpaired":
            lonely = all(abs(z.conjugate() - w) > 2 * reach for w in values)
            require(lonely and not problem.free, "that eigenvalue may have its conjugate")
            return f"conjugation: no entry of the list is near enough to the conjugate of {name}"
        if test == "wedge":
            sine, cosine = (arb(1) / problem.n).sin_cos_pi()
            excess = abs(z.imag) * sine - (1 - z.real) * cosine
            require(problem.unit_sums == 2 and problem.n > 1 and excess > reach, "that eigenvalue may be in the wedge")
            return f"wedge: {name} lies {rounded_text(excess)} outside the wedge that the roots of 1 span at 1"
    raise Rejected("the test is not known")


def _power_sums(problem: Problem, proof: Proof) -> str:
    k = integer_between(proof.get("k"), "k", 1, MAX_POWER)
    if proof["test"] == "trace":
        total = power_sum_ball(problem, k)
        require(total < 0, f"s_{k} may be nonnegative")
        return f"trace: s_{k} = tr(A^{k}) must be >= 0, but it is at most about {rounded_text(total.upper())}"
    m = integer_between(proof.get("m"), "m", 2, MAX_POWER // k)
    least = power_sum_ball(problem, k).lower()
    require(least > 0 and least**m > problem.n ** (m - 1) * power_sum_ball(problem, k * m), "that inequality may hold")
    return f"JLL: s_{k}^{m} <= {problem.n}^{m - 1} * s_{k * m} must hold, and it fails throughout"
