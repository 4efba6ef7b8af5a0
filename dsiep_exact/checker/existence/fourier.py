"""What the circulant and the Hartley form share."""

from functools import lru_cache

import sympy
from sympy import Expr

from ...clock import tick
from ...exact.functions import function
from ...exact.signs import tidy
from ...exact.spectrum import Spectrum
from ..fields import Proof, integer_between, items, require

MAX_FOURIER_ORDER = 64


def arrangement(spectrum: Spectrum, proof: Proof) -> list[int]:
    """The position in the list of the eigenvalue at each frequency."""
    n = spectrum.n
    require(n <= MAX_FOURIER_ORDER, f"the order is above {MAX_FOURIER_ORDER}")
    order = [integer_between(i, "a position", 0, n - 1) for i in items(proof.get("order"), "order", n)]
    require(len(set(order)) == n and order[0] in spectrum.ones, "order must be a permutation that starts at a 1")
    return order


def transform(values: tuple[Expr, ...], wave: str, j: int) -> Expr:
    tick()
    n = len(values)
    return tidy(sympy.Add(*(value * _wave(wave, j * k % n, n) for k, value in enumerate(values))) / n)


@lru_cache(maxsize=4096)
def _wave(name: str, k: int, n: int) -> Expr:
    return function(name, 2 * sympy.pi * k / n)
