"""A = P B P^-1, whose spectrum and sums hold by construction, so that only signs need proof."""

from flint import arb_mat, fmpq_mat, fmpz_mat

from ...clock import tick
from ...exact.balls import ball
from ...exact.spectrum import Spectrum
from ..fields import Proof, integer_matrix, items, require, whole
from .forms import MAX_EXACT_ORDER, conjugated, from_orthogonal_columns, nonnegative, real_form, times_sparse
from .realization import Realization


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    return nonnegative(signed(spectrum, proof))


def signed(spectrum: Spectrum, proof: Proof) -> Realization:
    """Its enclosure may have negative entries."""
    n = spectrum.n
    basis = integer_matrix(proof.get("basis"), "basis", n, n)
    links = [whole(k, "a link", 0, n) for k in items(proof.get("links", []), "links")]
    rows, columns = all(basis[i, 0] == 1 for i in range(n)), not any((fmpz_mat([[1] * n]) * basis).entries()[1:])
    sums = (rows, columns) if spectrum.ones else (False, False)
    form = real_form(spectrum, links)
    gram = basis.transpose() * basis if len(form) == n else None
    symmetric = gram is not None and _is_diagonal(gram)
    if proof.get("exact") is True:
        require(n <= MAX_EXACT_ORDER and basis.det() != 0, "the basis is singular, or too large to invert exactly")
        return Realization.of_entries(conjugated(fmpq_mat(basis), form), symmetric, sums)

    def enclose() -> arb_mat:
        tick("enclosing the matrix")
        columns = arb_mat(basis)
        if gram is not None and symmetric:
            return from_orthogonal_columns(columns, form, [gram[k, k] for k in range(n)])
        image = times_sparse(columns, {place: ball(value).real for place, value in form.items()})
        tick()
        return columns.transpose().solve(image.transpose(), algorithm="precond").transpose()

    return Realization(symmetric, enclose, None, sums)


def _is_diagonal(matrix: fmpz_mat) -> bool:
    n = matrix.nrows()
    return not any(entry for place, entry in enumerate(matrix.entries()) if place % (n + 1))
