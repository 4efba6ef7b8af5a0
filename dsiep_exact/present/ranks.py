"""Telling a small singular value from a rounded 0, in the exported checks of a Jordan form.

No fixed tolerance can. With another eigenvalue 1e-3 away, the fourth power of A - z has a true singular value of
1e-12. So the threshold is worked out for each matrix.
"""

import math

import numpy as np

from ..exact.balls import approximate
from ..exact.parse import parse_number
from .claims import Blocks

_LEAST_SEPARATION = 1e4  # between the two kinds of singular value, so that another library sorts them alike
_LARGEST_THRESHOLD = 1e-8  # times the norm; with more, a wrong matrix could pass


def coefficients_in_doubles(blocks: Blocks) -> list[complex]:
    return [approximate(parse_number(text)) for text in blocks.polynomial]


def staircase_threshold(matrix: np.ndarray, blocks: Blocks) -> float | None:
    """For Kublanovskaya's staircase, which takes no powers: it deflates the kernel, and finds the next one in the rest.

    None if doubles cannot tell the two kinds of singular value apart.
    """
    terms = [c * np.linalg.matrix_power(matrix, k) for k, c in enumerate(coefficients_in_doubles(blocks))]
    rest, size = np.sum(terms, axis=0), max(float(np.linalg.norm(term, 2)) for term in terms)
    noise, least = len(matrix) * np.finfo(float).eps * size, math.inf
    for growth in np.diff([0, *blocks.nullities]):
        _, values, vectors = np.linalg.svd(rest)
        rank = len(rest) - growth
        noise, least = max(noise, values[rank]), min([least, *values[:rank]])
        rest = vectors[:rank] @ rest @ vectors[:rank].conj().T
    if not size:
        return 0.0
    threshold = min(math.sqrt(noise * least), _LARGEST_THRESHOLD * size)
    return threshold if threshold > noise * math.sqrt(_LEAST_SEPARATION) else None
