"""A matrix that is put together from smaller realizations."""

from typing import Any

import sympy
from flint import arb_mat

from .realization import Realization

Placed = list[tuple[int, int, list[list[Any]]]]


def assembled(n: int, blocks: list[tuple[int, int, Realization]], symmetric: bool) -> Realization:
    def filled(placed: Placed, zero: Any) -> list[list[Any]]:
        rows = [[zero] * n for _ in range(n)]
        for top, left, block in placed:
            for i, row in enumerate(block):
                rows[top + i][left : left + len(row)] = row
        return rows

    def enclose() -> arb_mat:
        return arb_mat(filled([(top, left, block.enclose().tolist()) for top, left, block in blocks], 0))

    exact = [(top, left, block.entries) for top, left, block in blocks if block.entries is not None]
    sums = all(block.sums[0] for _, _, block in blocks), all(block.sums[1] for _, _, block in blocks)
    return Realization(symmetric, enclose, filled(exact, sympy.S.Zero) if len(exact) == len(blocks) else None, sums)
