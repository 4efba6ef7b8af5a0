"""A block diagonal matrix has the eigenvalues of its blocks."""

from ...exact.spectrum import Spectrum
from ..fields import Proof, items, record, require, whole
from ..kinds import realization_from
from .blocks import assembled
from .realization import Realization


def realization(spectrum: Spectrum, proof: Proof) -> Realization:
    n = spectrum.n
    blocks = [record(block, "a block") for block in items(proof.get("blocks"), "blocks")]
    parts = [[whole(i, "a position", 0, n - 1) for i in items(b.get("positions"), "positions")] for b in blocks]
    require(len(parts) > 1 and all(parts), "a direct sum needs two or more blocks, none empty")
    require(sorted(i for part in parts for i in part) == list(range(n)), "the blocks must share out the list")
    inner = [realization_from(spectrum.part(p), b.get("proof")) for p, b in zip(parts, blocks, strict=True)]
    starts = [sum(map(len, parts[:k])) for k in range(len(parts))]
    return assembled(n, [(at, at, r) for at, r in zip(starts, inner, strict=True)], all(r.symmetric for r in inner))
