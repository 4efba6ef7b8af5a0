"""What the two moment proofs share: a Gram matrix that is semidefinite by construction, and the closing words."""

from flint import arb, fmpz_mat

from ...exact.text import rounded_text
from ..fields import Proof, integers, items, require

MAX_BASIS = 400
MAX_PRODUCTS = 3_000_000  # of two members of a basis and a term of the weight, in a whole proof
MAX_BITS = 200


def texts(value: object, name: str) -> list[str]:
    found = items(value, name)
    require(all(isinstance(text, str) and len(text) <= 40 for text in found), f"{name} must be short strings")
    return found


def multipliers(value: object, count: int) -> list[int]:
    numbers = integers(value, "multipliers", count)
    require(all(number.bit_length() <= MAX_BITS for number in numbers), "a number is too long")
    return numbers


def gram_entries(block: Proof, size: int) -> list[tuple[int, int, int]]:
    """The upper triangle of F^T F, with the entries off the diagonal doubled. The rows of F are `factor`."""
    rows = items(block.get("factor"), "factor")
    require(0 < len(rows) <= size <= MAX_BASIS, "a block is empty or too large")
    factor = fmpz_mat([multipliers(row, size) for row in rows])
    gram = (factor.transpose() * factor).tolist()
    return [(i, j, int(gram[i][j]) * (1 if i == j else 2)) for i in range(size) for j in range(i + 1) if gram[i][j]]


def margin_text(total: arb, scale: int) -> str:
    return f"a combination of them that is >= 0 for every such matrix is at most {rounded_text(total / scale, 2)} here"
