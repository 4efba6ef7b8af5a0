"""Matrices in the forms that proofs store."""

from typing import Any

import numpy as np
from flint import fmpq_mat, fmpq_mpoly, fmpz, fmpz_mat

from ...checker.fields import Proof
from ...exact.distribution import Weights
from ...exact.family import polynomial_as_text


def integer_rows(matrix: np.ndarray | fmpz_mat) -> list[str]:
    rows: Any = matrix.tolist()
    if isinstance(matrix, np.ndarray) and matrix.dtype == object:
        rows = [map(fmpz, row) for row in rows]  # Python refuses to print very long integers
    return [" ".join(map(str, row)) for row in rows]


def fraction_rows(matrix: fmpq_mat) -> list[list[str]]:
    return [[str(entry) for entry in row] for row in matrix.tolist()]


def matrix_proof(matrix: fmpq_mat) -> Proof:
    return {"kind": "matrix", "entries": fraction_rows(matrix)}


def weights_field(weights: Weights) -> Proof:
    """The field that names a stationary distribution, which a uniform one does without."""
    return {"weights": " ".join(map(str, weights))} if len(set(weights)) > 1 else {}


def polynomial_text(polynomial: fmpq_mpoly) -> str:
    """In the names of its own ring."""
    return polynomial_as_text(polynomial, polynomial.context().names())


def to_integers(values: np.ndarray) -> np.ndarray:
    return np.frompyfunc(int, 1, 1)(np.rint(values))
