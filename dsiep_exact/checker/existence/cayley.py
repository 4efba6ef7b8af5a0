"""A symmetric matrix whose orthogonal eigenvectors come from a Cayley transform."""

from flint import arb_mat, fmpz_mat

from ...clock import tick
from ...exact.spectrum import Spectrum
from ..fields import Proof, integer_matrix, integers, require
from .forms import MAX_EXACT_ORDER, conjugated, from_orthogonal_columns, nonnegative, real_form
from .realization import Realization


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    return nonnegative(signed(spectrum, proof))


def signed(spectrum: Spectrum, proof: Proof) -> Realization:
    """Its enclosure may have negative entries."""
    """P = (qI + S)^-1 (qI - S) H has orthogonal columns, because S is skew and those of H are orthogonal."""
    n = spectrum.n
    require(all(spectrum.real), "the list is not real")
    skew = integer_matrix(proof.get("skew"), "skew", n, n)
    (scale,) = integers(proof.get("scale"), "scale", 1)
    require(scale > 0 and skew.transpose() == -skew, "the matrix is not skew, or its scale is not positive")
    unit = bool(spectrum.ones) and (fmpz_mat([[1] * n]) * skew).is_zero()
    form = real_form(spectrum)
    plus, minus = cayley_factors(skew, scale)
    if proof.get("exact") is True:
        require(n <= MAX_EXACT_ORDER, "the basis is too large to invert exactly")
        return Realization.of_entries(conjugated(plus.solve(minus), form), True, (unit, unit))

    def enclose() -> arb_mat:
        tick("enclosing the matrix")
        columns = arb_mat(plus).solve(arb_mat(minus), algorithm="precond")
        return from_orthogonal_columns(columns, form, [k * (k + 1) or n for k in range(n)])

    return Realization(True, enclose, None, (unit, unit))


def cayley_factors(skew: fmpz_mat, scale: int) -> tuple[fmpz_mat, fmpz_mat]:
    """qI + S and (qI - S) H. Column 0 of H is all ones; column k is k ones, then -k, then zeros."""
    n = skew.nrows()
    helmert = fmpz_mat([[1 if k == 0 or i < k else -k * (i == k) for k in range(n)] for i in range(n)])
    plus, minus = fmpz_mat(skew), -skew
    for i in range(n):
        plus[i, i] = minus[i, i] = scale
    return plus, minus * helmert
