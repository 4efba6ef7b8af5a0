"""How many digits an exported script carries, and whether its check can be exact."""

import math
import re
from dataclasses import dataclass

from ..checker.lists import ListAnswer
from ..checker.rates.certificate import RateAnswer
from ..errors import InputError
from ..exact.parse import parse_number
from ..exact.rationals import gaussian_parts
from ..exact.signs import is_algebraic
from ..limits import MAX_ORDER
from ..search.strategy.certify import more_places
from .claims import Claims
from .fractions import Texts, over_common_denominator

_DOUBLE_PLACES = 20
_LEAST_CHECKED_DIGITS = 15


@dataclass(frozen=True)
class ScriptMatrix:
    """The matrix is rows / denominator. A check that is not exact allows errors of 10^-digits."""

    denominator: str
    rows: Texts
    digits: int
    working_digits: int
    is_checked_exactly: bool


def _matrix_of_weights(answer: RateAnswer, is_exact: bool) -> Texts | None:
    from ..search.networks.strategy import decimal_weight, dense_matrix  # it loads NetworkX, which a list does not need

    return dense_matrix(answer.chain, str if is_exact else decimal_weight) if len(answer.nodes) <= MAX_ORDER else None


def decimal_matrix(answer: ListAnswer | RateAnswer, places: int = 0) -> Texts | None:
    """A realization has at least this many places. Weights have their 15."""
    if isinstance(answer, RateAnswer):
        return _matrix_of_weights(answer, is_exact=False)
    return answer.matrix and more_places(answer, places)


def exact_matrix(answer: ListAnswer | RateAnswer) -> Texts | None:
    if isinstance(answer, RateAnswer):
        return _matrix_of_weights(answer, is_exact=True)
    return answer.exact_matrix


def required_matrix(answer: ListAnswer | RateAnswer, places: int = 0) -> Texts:
    if rows := decimal_matrix(answer, places):
        return rows
    if isinstance(answer, RateAnswer):
        raise InputError(f"a graph of over {MAX_ORDER} nodes has no dense matrix; use to_sparse, or the format edges")
    raise InputError(f"an {answer.status} result has no matrix")


def plain_matrix(answer: ListAnswer | RateAnswer) -> tuple[str, Texts]:
    """A denominator and the rows: exact if they are known, and otherwise in decimals."""
    exact = exact_matrix(answer)
    return over_common_denominator(exact) if exact else ("1", required_matrix(answer))


def matrix_for_doubles(answer: ListAnswer | RateAnswer) -> tuple[str, Texts]:
    """Short fractions stay, and anything else becomes decimals."""
    denominator, rows = plain_matrix(answer)
    if len(denominator) > 15 or not all(entry.isdigit() for row in rows for entry in row):
        return "1", required_matrix(answer, _DOUBLE_PLACES)
    return denominator, rows


def matrix_for_algebra(answer: ListAnswer | RateAnswer, claims: Claims, system: str) -> ScriptMatrix:
    denominator, rows = plain_matrix(answer)
    n, digits = len(rows), answer.digits if isinstance(answer, ListAnswer) else 0
    if answer.status != "numerical":
        digits = max(digits, _LEAST_CHECKED_DIGITS)
    if claims.blocks:  # a singular value counts if it shows in the first half of the digits
        digits = max(digits, 2 * (_LEAST_CHECKED_DIGITS + max(blocks.lost_digits for blocks in claims.blocks)))
    # An error e in each entry moves a coefficient by at most n^2 (2 r)^n e, where r bounds the sums. So the script
    # carries that many more places.
    largest_sum = 1 if claims.rows or claims.columns else n * claims.size
    places = digits + math.ceil(math.log10(n * n) + n * math.log10(2 * largest_sum))
    if answer.status in ("enclosed", "numerical"):  # as integers, since each system rounds a long decimal its own way
        rows = required_matrix(answer, places)
        denominator = f"10^{len(rows[0][0].partition('.')[2])}"
        rows = [[re.sub(r"^(-?)0*(?=\d)", r"\1", entry.replace(".", "")) for entry in row] for row in rows]
    is_exact = answer.status not in ("enclosed", "numerical") and _decides_equality(system, claims, rows)
    return ScriptMatrix(denominator, rows, digits, places + n + 20, is_exact)


def _decides_equality(system: str, claims: Claims, rows: Texts) -> bool:
    """GP evaluates roots in floating point, and no system decides equalities between transcendental numbers."""
    texts = {*claims.values, *(x for _, _, x in claims.entries), *(x for row in rows for x in row)}
    is_decidable = gaussian_parts if system == "gp" else is_algebraic
    return not (claims.within or claims.rate) and all(is_decidable(parse_number(text)) for text in texts)
