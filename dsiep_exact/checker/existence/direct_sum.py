"""A block diagonal matrix has the eigenvalues of its blocks."""

from dataclasses import replace
from typing import Any

from flint import arb_mat

from ...exact.distribution import Weights
from ...exact.spectrum import Spectrum
from ..fields import Proof, integer_between, items, record, require
from ..kinds import realization_from
from .blocks import assembled
from .realization import Realization


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    """Theorem: a block diagonal matrix has the eigenvalues of its blocks, in any order of its states. It has
    a sum, a symmetry or a balance if each block has it.

    Jordan form: the blocks of all parts, if each vouches for its own.
    Fields: `blocks`, each with its `positions` in the list and its `proof`; optionally `states`, the row of the answer
    that each row of the block diagonal matrix becomes. Proved in docs/proofs.md, "Blocks".
    """
    n = spectrum.n
    blocks = [record(block, "a block", "positions proof") for block in items(proof.get("blocks"), "blocks")]
    parts = [
        [integer_between(i, "a position", 0, n - 1) for i in items(b.get("positions"), "positions")] for b in blocks
    ]
    require(len(parts) > 1 and all(parts), "a direct sum needs two or more blocks, none empty")
    require(sorted(i for part in parts for i in part) == list(range(n)), "the blocks must share out the list")
    inner = [realization_from(spectrum.part(p), b.get("proof")) for p, b in zip(parts, blocks, strict=True)]
    starts = [sum(map(len, parts[:k])) for k in range(len(parts))]
    placed = list(zip(starts, starts, inner, strict=True))
    matrix = assembled(n, placed, all(block.symmetric for block in inner))
    are_simple = (all(len(set(group) & set(part)) < 2 for group in spectrum.groups if len(group) > 1) for part in parts)
    forms = [() if is_simple else block.jordan for block, is_simple in zip(inner, are_simple, strict=True)]
    if None not in forms:
        matrix = replace(matrix, jordan=tuple(block for form in forms for block in form or ()))
    if "states" not in proof:
        return matrix
    states = [integer_between(i, "a state", 0, n - 1) for i in items(proof["states"], "states", n)]
    require(len(set(states)) == n, "a state is repeated")
    rows = sorted(range(n), key=states.__getitem__)

    def renamed(entries: list[list[Any]]) -> list[list[Any]]:
        return [[entries[i][j] for j in rows] for i in rows]

    def balance(weights: Weights, reversible: bool) -> bool:
        shares = (tuple(weights[i] for i in states[at : at + len(p)]) for at, p in zip(starts, parts, strict=True))
        return all(block.is_balanced(share, reversible) for block, share in zip(inner, shares, strict=True))

    def enclose() -> arb_mat:
        return arb_mat(renamed(matrix.enclose().tolist()))

    return replace(matrix, enclose=enclose, entries=matrix.entries and renamed(matrix.entries), balance=balance)
