"""A stationary distribution, held as coprime positive integers."""

import math
from collections.abc import Sequence

from flint import fmpq, fmpz

from ..errors import InputError
from ..limits import MAX_WEIGHT_DIGITS

Weights = tuple[int, ...]


def whole_weights(weights: Sequence[fmpq]) -> Weights:
    """The coprime integers in the same proportions as these positive numbers."""
    denominator, largest = fmpz(1), fmpz(10) ** MAX_WEIGHT_DIGITS
    for weight in weights:
        denominator = denominator.lcm(weight.q)
        if max(denominator, weight.p) >= largest:
            raise InputError(f"over their common denominator the weights pass the limit of {MAX_WEIGHT_DIGITS} digits")
    scaled = [int((weight * denominator).p) for weight in weights]
    common = math.gcd(*scaled)
    return tuple(weight // common for weight in scaled)


def distribution_texts(weights: Weights) -> list[str]:
    """Fractions that sum to 1."""
    total = sum(weights)
    return [str(fmpq(weight, total)) for weight in weights]


def are_proportional(first: Weights, second: Weights) -> bool:
    return all(a * second[0] == b * first[0] for a, b in zip(first, second, strict=True))
