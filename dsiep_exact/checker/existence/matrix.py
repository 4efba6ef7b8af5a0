"""A matrix given entry by entry, checked in SymPy."""

import math

import sympy
from flint import fmpz
from sympy import QQ, Expr
from sympy.polys.matrices import DomainMatrix

from ...clock import tick
from ...exact.problem import Rows
from ...exact.signs import is_zero, tidy
from ...exact.spectrum import Spectrum
from ..fields import Proof, exact_rows, require
from .realization import Realization

_MAX_RATIONAL_WORK = 2 * 10**12
_MAX_SYMBOLIC_WORK = 2 * 10**7


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    rows = exact_rows(proof.get("entries"), "the exact matrix", spectrum.n)
    found = as_it_stands(rows)
    require_affordable(rows)
    require(has_spectrum(rows, spectrum), "the characteristic polynomial of the matrix is not that of the list")
    return found


def as_it_stands(rows: Rows) -> Realization:
    """With its signs, sums and symmetry tested, and not its spectrum."""
    across, down = (all(is_zero(sympy.Add(*line, -1)) for line in lines) for lines in (rows, zip(*rows, strict=True)))
    return Realization.of_entries(rows, is_symmetric(rows), (across, down))


def is_symmetric(rows: Rows) -> bool:
    return all(rows[i][j] == rows[j][i] or is_zero(rows[i][j] - rows[j][i]) for i in range(len(rows)) for j in range(i))


def has_spectrum(rows: Rows, spectrum: Spectrum) -> bool:
    pairs = zip(characteristic_coefficients(rows), spectrum.coefficients(), strict=True)
    return all(is_zero(found - wanted) for found, wanted in pairs)


def require_affordable(rows: Rows) -> None:
    """A characteristic polynomial cannot be interrupted, so its cost is bounded first."""
    denominator = fmpz(1)
    for entry in {entry for row in rows for entry in row}:
        for coefficient in entry.as_coefficients_dict().values():
            denominator = denominator.lcm(coefficient.q)
            bits = max(denominator.bit_length(), coefficient.p.bit_length())
            require(bits < 10**6 and len(rows) ** 4 * bits <= _MAX_RATIONAL_WORK, "the exact matrix is too large")


def characteristic_coefficients(rows: Rows) -> list[Expr]:
    """Those of det(xI - A), the constant term first."""
    n = len(rows)
    tick("characteristic polynomial")
    if all(entry.is_Rational for row in rows for entry in row):
        matrix = DomainMatrix([[QQ(entry.p, entry.q) for entry in row] for row in rows], (n, n), QQ)
        return [QQ.to_sympy(c) for c in reversed(matrix.to_dfm_or_ddm().charpoly())]
    # Each irrational term stands in as an indeterminate, so that no step needs a test for zero.
    terms = [[tidy(entry).as_coefficients_dict() for entry in row] for row in rows]
    atoms = list(dict.fromkeys(atom for row in terms for entry in row for atom in entry if atom != 1))
    require(n**4 * math.comb(n + len(atoms), n) <= _MAX_SYMBOLIC_WORK, "the irrational matrix is too large")
    ring = QQ[sympy.symbols(f"t:{len(atoms) + 1}")]
    stand_in = {sympy.S.One: ring.one, **dict(zip(atoms, ring.gens, strict=False))}
    lifted = [[sum((stand_in[a] * QQ(c.p, c.q) for a, c in e.items()), ring.zero) for e in row] for row in terms]
    return [c.as_expr(*atoms, 0) for c in reversed(DomainMatrix(lifted, (n, n), ring).charpoly())]
