"""The upper bound on the rate of a chain, from sparse factors."""

import operator
from collections.abc import Iterator
from functools import reduce
from typing import Any

import numpy as np
from flint import fmpq

from ...clock import tick
from ..fields import Proof, integers, items, record, require
from .chains import Chain

_MAX_ROWS = 1 << 16
_CHUNK = 2_000_000  # entries of a product that may be held at once


def has_rate_within(chain: Chain, upper: fmpq, proof: Proof) -> bool:
    """Theorem: with M the diagonal matrix of the masses, the rate is at most `upper` < 1 if upper * M + M A is
    semidefinite, and upper * M - M A is so but for one direction. That one is then the eigenvalue 1.

    Each is shown to be R^T S R / scale^2 plus a diagonally dominant matrix, for the two `factors`. S is diagonal with
    entries 1, but for a -1 at the row `negative` of the first. Proved in docs/chain-proofs.md, "Why the bounds hold".
    """
    sides = zip((-1, 1), items(proof.get("factors"), "factors", 2), strict=True)
    return all(
        is_dominant(chain, upper, side, record(factor, "a factor", "scale columns values negative"))
        for side, factor in sides
    )


def is_dominant(chain: Chain, upper: fmpq, side: int, factor: Proof) -> bool:
    n, total = len(chain.weights), sum(chain.weights)
    (scale,), masses = integers(factor.get("scale"), "scale", 1), [fmpq(n * weight, total) for weight in chain.weights]
    require(scale > 0 and (side < 0 or "negative" not in factor), "a scale or a sign of a factor is wrong")
    by_row: list[dict[int, fmpq]] = [{i: upper * masses[i] * scale**2} for i in range(n)]
    for (i, j), entry in chain.entries.items():
        by_row[i][j] = by_row[i].get(j, 0) + side * scale**2 * masses[i] * entry
    for i, columns, values in _gram_rows(factor, n):
        own, rest = dict(zip(columns, values, strict=True)), sum(map(abs, values))
        rest += sum(abs(entry - own.get(j, 0)) - abs(own.get(j, 0)) for j, entry in by_row[i].items())
        if 2 * (by_row[i][i] - own.get(i, 0)) < rest:
            return False
    return True


def _gram_rows(factor: Proof, n: int) -> Iterator[tuple[int, list[int], list[int]]]:
    """Each row of R^T S R, exactly: its number, its columns and its values."""
    from scipy.sparse import csr_array

    rows = items(factor.get("columns"), "columns")
    require(len(rows) <= _MAX_ROWS, "a factor has too many rows")
    columns, values, starts = [], [], [0]
    for places, numbers in zip(rows, items(factor.get("values"), "values", len(rows)), strict=True):
        tick("checking the rate")
        columns += (own := integers(places, "columns"))
        values += integers(numbers, "values", len(own))
        starts.append(len(columns))
        require(len(set(own)) == len(own) and 0 <= min(own, default=0) <= max(own, default=0) < n, "a column is wrong")
    require(max(map(abs, values), default=0) < 2**62, "a number of a factor is too long")
    signs, entries = np.ones(len(rows), dtype=np.int64), np.array(values, dtype=np.int64)
    if "negative" in factor:
        require(type(factor["negative"]) is int and 0 <= factor["negative"] < len(rows), "negative is no row")
        signs[factor["negative"]] = -1

    def matrix(data: np.ndarray) -> Any:
        return csr_array((data, np.array(columns, dtype=np.int64), starts), shape=(len(rows), n))

    # Each number has at most three limbs, and a sum of three products of limbs over all rows fits in 63 bits.
    bits = (61 - len(rows).bit_length()) // 2
    count = max((int(abs(entries).max(initial=0)).bit_length() + bits - 1) // bits, 1)
    limbs = [np.sign(entries) * (abs(entries) >> bits * k & (1 << bits) - 1) for k in range(count)]
    left = [matrix(limb).T.tocsr() for limb in limbs]
    right = [matrix(limb * np.repeat(signs, np.diff(starts))) for limb in limbs]
    step = max(_CHUNK // n, 1)
    for start in range(0, n, step):
        tick("checking the rate")
        parts = [part[start : start + step] for part in left]
        sums = [
            reduce(operator.add, (parts[a] @ right[k - a] for a in range(count) if 0 <= k - a < count)).tocoo()
            for k in range(2 * count - 1)
        ]
        keys = [part.row.astype(np.int64) * n + part.col for part in sums]
        places = np.sort(np.concatenate(keys))
        places = places[np.diff(places, prepend=-1) > 0]
        total = np.zeros(len(places), dtype=object)
        for k, (part, own_keys) in enumerate(zip(sums, keys, strict=True)):
            total[np.searchsorted(places, own_keys)] += part.data.astype(object) << bits * k
        ends = np.searchsorted(places, np.arange(min(step, n - start) + 1) * n)
        for i, (first, last) in enumerate(zip(ends, ends[1:], strict=False), start):
            yield i, (places[first:last] % n).tolist(), total[first:last].tolist()
