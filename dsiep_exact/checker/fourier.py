"""Circulant matrices and their real form, the matrices that the Hartley transform diagonalises."""

from functools import lru_cache

import sympy
from sympy import Expr

from ..clock import tick
from ..exact.functions import function
from ..exact.signs import conjugate, real_and_imaginary, tidy
from ..exact.spectrum import Spectrum
from .fields import Proof, items, require, whole
from .realization import Realization

MAX_FOURIER_ORDER = 64


def circulant(spectrum: Spectrum, proof: Proof) -> Realization:
    n = spectrum.n
    order = _arrangement(spectrum, proof)
    paired = all(order[-k] in spectrum.find(conjugate(spectrum.values[order[k]])) for k in range(n))
    require(paired, "frequencies k and n - k must hold conjugates")
    real, imaginary = zip(*(real_and_imaginary(spectrum.values[i]) for i in order), strict=True)
    row = [tidy(_transform(real, "cos", j) + _transform(imaginary, "sin", j)) for j in range(n)]
    return Realization.of_entries([[row[j - i] for j in range(n)] for i in range(n)], all(spectrum.real))


def hartley(spectrum: Spectrum, proof: Proof) -> Realization:
    n = spectrum.n
    require(all(spectrum.real), "the list is not real")
    values = tuple(spectrum.values[i] for i in _arrangement(spectrum, proof))
    even, odd = ([_transform(values, wave, j) for j in range(n)] for wave in ("cos", "sin"))
    return Realization.of_entries([[even[abs(i - j)] + odd[(i + j) % n] for j in range(n)] for i in range(n)], True)


def _arrangement(spectrum: Spectrum, proof: Proof) -> list[int]:
    """The position in the list of the eigenvalue at each frequency."""
    n = spectrum.n
    require(n <= MAX_FOURIER_ORDER, f"the order is above {MAX_FOURIER_ORDER}")
    order = [whole(i, "a position", 0, n - 1) for i in items(proof.get("order"), "order", n)]
    require(len(set(order)) == n and order[0] in spectrum.ones, "order must be a permutation that starts at a 1")
    return order


def _transform(values: tuple[Expr, ...], wave: str, j: int) -> Expr:
    tick()
    n = len(values)
    return tidy(sympy.Add(*(value * _wave(wave, j * k % n, n) for k, value in enumerate(values))) / n)


@lru_cache(maxsize=4096)
def _wave(name: str, k: int, n: int) -> Expr:
    return function(name, 2 * sympy.pi * k / n)
