"""Matrices in the forms that proofs store."""

from typing import Any

import numpy as np
from flint import fmpq_mat, fmpz, fmpz_mat

from ..checker.fields import Proof


def integer_rows(matrix: np.ndarray | fmpz_mat) -> list[str]:
    rows: Any = matrix.tolist()
    if isinstance(matrix, np.ndarray) and matrix.dtype == object:
        rows = [map(fmpz, row) for row in rows]  # Python refuses to print very long integers
    return [" ".join(map(str, row)) for row in rows]


def fraction_rows(matrix: fmpq_mat) -> list[list[str]]:
    return [[str(entry) for entry in row] for row in matrix.tolist()]


def matrix_proof(matrix: fmpq_mat) -> Proof:
    return {"kind": "matrix", "entries": fraction_rows(matrix)}
