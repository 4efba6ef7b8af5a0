"""The sizes and choices beyond which input is refused at once."""

import numbers
from typing import Any

from .errors import InputError

MAX_ORDER = 3_000
MAX_NODES = 50_000  # of a graph for the fastest weights
MAX_DIGITS = 20_000
MAX_MATRIX_DIGITS = 500_000_000
MAX_NUMBER_DIGITS = 100_000
MAX_RADICAND_DIGITS = 600
MAX_NESTING = 60
MAX_TEXT_CHARACTERS = 20_000_000
MAX_FILE_BYTES = 1_000_000_000
MAX_JSON_LISTS = MAX_ORDER**2 + 1_000_000  # and objects; a pattern has one for each zero
MAX_JSON_VALUES = 4 * MAX_JSON_LISTS  # two for each zero, and two matrices
MAX_WEIGHT_DIGITS = 1_000  # of a stationary distribution over its common denominator
MAX_WEIGHT_RATIO = 10**12  # of the largest to the least, since the searches work in doubles
LARGEST_ENTRY = 1e100
LEAST_SCALED_ENTRY = 1e-150  # of those that are not 0, as their products must fit in a double
MAX_FAMILY_ORDER = 12
MAX_PARAMETERS = 4
MAX_FAMILY_DEGREE = 4  # of an entry, in the parameters
MAX_CLAIM_ORDER = 12
MAX_CLAIM_DEGREE = 12  # in the entries of the matrix
MAX_HYPOTHESES = 12
MAX_SQUARE_ROOTS = 4
DOUBLY = "doubly-stochastic"
CLASSES = (DOUBLY, "stochastic", "column-stochastic", "nonnegative")
DISTANCES = ("frobenius", "entropy")
METHODS = ("auto", "projection")


def require_method(method: object) -> None:
    if method not in METHODS:
        raise InputError(f"the method must be one of {', '.join(METHODS)}")


def require_size(order: int, digits: object) -> None:
    if isinstance(digits, bool) or not isinstance(digits, int) or not 1 <= digits <= MAX_DIGITS:
        raise InputError(f"digits must be a whole number from 1 to {MAX_DIGITS}")
    require_order(order)
    if order * order * digits > MAX_MATRIX_DIGITS:
        raise InputError(f"order {order} at {digits} digits is over the limit of {MAX_MATRIX_DIGITS} printed digits")


def require_order(order: int) -> None:
    if order > MAX_ORDER:
        raise InputError(f"order {order} is over the limit of {MAX_ORDER}")


def require_nodes(count: int) -> None:
    if count > MAX_NODES:
        raise InputError(f"{count} nodes are over the limit of {MAX_NODES}")


def plain_integer(value: Any) -> Any:
    """The integers of NumPy, Sage and gmpy2 as an `int`. Anything else is left for the caller to refuse."""
    return int(value) if isinstance(value, numbers.Integral) and not isinstance(value, bool) else value
