"""Typed access to the fields of an untrusted proof."""

import re
from typing import Any, TypeGuard

from flint import fmpq, fmpz, fmpz_mat
from sympy import Expr

from ..errors import InputError, Rejected, excerpt
from ..exact.distribution import Weights, whole_weights
from ..exact.parse import parse_number, parse_rational
from ..exact.problem import Place, Rows
from ..exact.signs import is_real
from ..limits import MAX_NUMBER_DIGITS

Proof = dict[str, Any]

_INTEGERS = re.compile(rf"(?:-?[0-9]{{1,{MAX_NUMBER_DIGITS}}}+(?: |\Z))*+")


def require(condition: object, failure: str) -> None:
    if not condition:
        raise Rejected(failure)


def kind_of(proof: object) -> str:
    if not isinstance(proof, dict) or not isinstance(proof.get("kind"), str):
        raise Rejected("the proof has no kind")
    return str(proof["kind"])


def integer_between(value: Any, name: str, least: int, most: int) -> int:
    require(type(value) is int and least <= value <= most, f"{name} must be a whole number from {least} to {most}")
    return int(value)


def items(value: Any, name: str, count: int | None = None) -> list[Any]:
    require(isinstance(value, list), f"{name} must be a list")
    require(count in (None, len(value)), f"{name} must have {count} items")
    return list(value)


def mapping(value: Any, name: str) -> dict[str, Any]:
    """An object whose keys are data, such as the names of parameters."""
    require(isinstance(value, dict), f"{name} must be an object")
    return dict(value)


def record(value: Any, name: str, keys: str) -> Proof:
    """An object with no keys but these, which have blanks between them. Another would look as if it had been proved."""
    fields, known = mapping(value, name), keys.split()
    for key in fields:
        if key not in known:
            raise Rejected(f"{name} has no key {excerpt(key)}")
    return fields


def proof_record(proof: Any, keys: str) -> Proof:
    """A proof with its kind, and no further keys but these."""
    return record(proof, f"a proof of the kind {kind_of(proof)}", f"kind {keys}")


def integers(value: Any, name: str, count: int | None = None) -> list[int]:
    """Integers written in one string, with a space between them."""
    require(isinstance(value, str) and _INTEGERS.fullmatch(value), f"{name} must be a string of integers")
    return items([int(word) if len(word) < 600 else int(fmpz(word)) for word in value.split()], name, count)


def integer_matrix(value: Any, name: str, rows: int, columns: int) -> fmpz_mat:
    return fmpz_mat(rows, columns, [x for row in items(value, name, rows) for x in integers(row, name, columns)])


def rational(value: Any, name: str) -> fmpq:
    number = parse_rational(value) if isinstance(value, str) else None
    require(number is not None, f"{name} must be a decimal or a fraction in a string")
    return number


def strings(value: Any, name: str, n: int) -> list[str]:
    """The entries of an n by n matrix of strings, row after row."""
    entries = [entry for row in items(value, name, n) for entry in items(row, f"each row of {name}", n)]
    require(all(isinstance(entry, str) for entry in entries), f"the entries of {name} must be strings")
    return entries


def exact_numbers(texts: list[Any], name: str) -> list[Expr]:
    require(all(isinstance(text, str) for text in texts), f"the numbers of {name} must be strings")
    try:
        numbers = {text: parse_number(text) for text in set(texts)}
    except InputError as error:
        raise Rejected(f"{name}: {error}") from None
    return [numbers[text] for text in texts]


def exact_rows(value: Any, name: str, n: int) -> Rows:
    entries = exact_numbers(strings(value, name, n), name)
    return [entries[i * n : (i + 1) * n] for i in range(n)]


def place_of(value: Any, n: int) -> Place:
    i, j = items(value, "a place", 2)
    return integer_between(i, "a row", 0, n - 1), integer_between(j, "a column", 0, n - 1)


def placed_values(value: Any, n: int) -> list[tuple[Place, Expr]]:
    """From rows of [row, column, a real number]."""
    triples = [items(triple, "an entry", 3) for triple in items(value, "entries")]
    numbers = exact_numbers([triple[2] for triple in triples], "entries")
    require(all(map(is_real, set(numbers))), "an entry is not real")
    return [(place_of(triple[:2], n), number) for triple, number in zip(triples, numbers, strict=True)]


def is_text_list(value: object) -> TypeGuard[list[str]]:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def distribution(value: Any, n: int) -> Weights:
    """From the n positive fractions of a certificate's `stationary`."""
    shares = [rational(text, "each weight of stationary") for text in items(value, "stationary", n)]
    require(min(shares) > 0, "a stationary weight is not positive")
    return whole_weights(shares)


def weights_of(proof: Proof, n: int) -> Weights:
    """The field `weights`: n positive integers, which are all 1 if it is absent."""
    weights = tuple(integers(proof["weights"], "weights", n)) if "weights" in proof else (1,) * n
    require(min(weights) > 0, "a weight is not positive")
    return weights
