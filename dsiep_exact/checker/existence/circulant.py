"""The Fourier transform diagonalises a circulant matrix."""

from ...exact.signs import conjugate, real_and_imaginary, tidy
from ...exact.spectrum import Spectrum
from ..fields import Proof, require
from .fourier import arrangement, transform
from .realization import Realization


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    n = spectrum.n
    order = arrangement(spectrum, proof)
    paired = all(order[-k] in spectrum.find(conjugate(spectrum.values[order[k]])) for k in range(n))
    require(paired, "frequencies k and n - k must hold conjugates")
    real, imaginary = zip(*(real_and_imaginary(spectrum.values[i]) for i in order), strict=True)
    row = [tidy(transform(real, "cos", j) + transform(imaginary, "sin", j)) for j in range(n)]
    return Realization.of_entries([[row[j - i] for j in range(n)] for i in range(n)], all(spectrum.real))
