"""Shrinking the blocks until an identity between them has a margin (facial reduction, after Borwein and Wolkowicz).

Let M(y) be the blocks at the moments y, and N their total size. The least v for which N M(y) + v I is semidefinite,
with v = 1 - tr M(y), decides. If it is positive, the dual gives definite Gram matrices G with <G, M(y)> = 0 for all y:
an identity. If it is negative, there is no identity. If it is 0, every G lies in the kernel of the optimal M(y).

That is the usual case for a sharp inequality, whose squares must vanish at its extreme matrices. The kernel is then
guessed from the solver's iterates, each block is restricted to it, and the smaller program, a *face*, is solved anew.
Numbers are `Wide`: sums of a few *limbs*, each a small integer in a float, so that BLAS multiplies them exactly.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from flint import arb, arb_mat, ctx

from ...clock import tick
from ...exact.rationals import nearest_integer
from ..schedule import budgets
from ..schedule.meter import spend
from .kernels import KernelWatch
from .precise import Solver, congruent, limbs_for
from .programs import PRIME, Block, Relations, TooLarge, added_up, independent_columns
from .triangles import packing
from .wide import LIMB_BITS, Wide, carried, stacked
from .writing import to_integers

_WEAKEST_SLOPE = 1e-9  # relative to the strongest; doubles cannot tell a weaker one
_MOST_SLOPE_LIMBS = 330_000_000  # of four bytes; the solver holds about three times that


@dataclass(frozen=True)
class Interior:
    """Gram matrices that are definite and nearly an identity, as integers over 2^bits."""

    blocks: list[Block]
    grams: list[np.ndarray]
    bits: int
    margin: float


class Face:
    """The program for one set of blocks, each scaled by powers of two so that its entries are about 1."""

    def __init__(self, relations: Relations, blocks: list[Block], digits: int) -> None:
        self.blocks = sorted(blocks, key=len)
        self.size = sum(map(len, blocks))  # N
        self.digits = digits
        self.limbs = limbs_for(digits) + 1
        self.bits = self.limbs * LIMB_BITS
        null_basis = relations.null_basis[:, self._visible(relations)]
        if sum(len(block) ** 2 for block in blocks) // 2 * null_basis.shape[1] * self.limbs > _MOST_SLOPE_LIMBS:
            raise TooLarge
        lengths = [int(x).bit_length() for x in abs(null_basis).max(axis=0, initial=0)]
        self.null_basis = null_basis << np.array([max(lengths) - length for length in lengths], dtype=object)
        self.null_basis_bits = max(lengths, default=0)  # the moments are the null_basis over 2^null_basis_bits, times y
        self.shifts = [self._shifts(block) for block in self.blocks]

    def _visible(self, relations: Relations) -> list[int]:
        """Free moments on which the blocks depend independently, from a random sample of combinations of entries."""
        rng, count = np.random.default_rng(0), relations.null_basis.shape[1]
        sample = np.zeros((count + 2, relations.moments))
        for block in self.blocks if count else ():
            tick()
            i, j, _, weights = packing(block.vectors.shape[1])
            vectors = rng.integers(PRIME, size=(count + 2, len(block))) @ (block.vectors % PRIME).astype(float) % PRIME
            squares = (
                vectors[:, i] * vectors[:, j] * np.where(i == j, 1, 2) * rng.integers(1, 999, (count + 2, 1)) % PRIME
            )
            sparse = block.entries.sparse((block.entries.values % PRIME).astype(float), relations.moments)
            sample = (sample + squares @ sparse) % PRIME
        return independent_columns(sample.astype(np.int64) @ relations.null_basis_residues.astype(np.int64) % PRIME)

    def _shifts(self, block: Block) -> np.ndarray:
        """For each vector of the block, the power of two that brings its diagonal entry near 1."""
        entries, vectors = block.entries, abs(block.vectors).astype(float)
        sizes = np.bincount(entries.rows, abs(entries.values).astype(float), len(packing(vectors.shape[1]).rows))
        diagonal = vectors**2 @ np.diag(sizes[packing(vectors.shape[1]).places])
        return np.array([round(math.log2(max(x, 1)) / 2) for x in diagonal], dtype=object)

    def _slopes(self, block: Block, shifts: np.ndarray, null_basis: Wide) -> Wide:
        """How each entry of the scaled block changes with each free moment."""
        entries, top = block.entries, LIMB_BITS * math.ceil(max(shifts) / LIMB_BITS)
        sparse = Wide.of_integers(entries.values).rearranged(lambda limb: entries.sparse(limb, len(self.null_basis)))
        packed = sparse.times(null_basis, lambda a, b: a @ b, self.limbs + 2).rearranged(lambda limb: limb[None])
        factor = Wide.of_integers((block.vectors << (top - shifts)[:, None])[None], -top)
        return congruent(factor, packed, self.limbs + 2).rearranged(lambda limb: limb[0])

    def program(self) -> tuple[list[Wide], Wide]:
        """For the solver: N M(y) + v I, with the blocks of each size in one group; and v, the objective."""
        padding = -self.null_basis_bits % LIMB_BITS
        with_constant = np.hstack([np.zeros((len(self.null_basis), 1), object), self.null_basis << padding])
        null_basis = Wide.of_integers(with_constant, -self.null_basis_bits - padding)
        by_size: dict[int, list[Wide]] = {}
        for block, shifts in zip(self.blocks, self.shifts, strict=True):
            by_size.setdefault(len(block), []).append(self._slopes(block, shifts, null_basis))
        groups = {n: stacked(by_size.pop(n), self.limbs + 1) for n in list(by_size)}
        top, count = max(0, *(group.exponent for group in groups.values())), self.limbs + 2

        def aligned(group: Wide) -> list[np.ndarray]:
            zeros = [np.zeros(group.limbs[0].shape, np.float32)]
            return (zeros * ((top - group.exponent) // LIMB_BITS) + group.limbs + zeros)[:count]

        # v = 1 - tr M(y), with the 1 in the column of the constant.
        value = np.zeros((count, with_constant.shape[1]))
        value[top // LIMB_BITS, 0] = 1
        for n, group in groups.items():
            for k, limb in enumerate(aligned(group)):
                value[k] -= limb[:, packing(n).places.diagonal()].sum(axis=(0, 1), dtype=float)
        result = []
        for n in list(groups):
            sums = [limb.astype(float) * self.size for limb in aligned(groups.pop(n))]
            for limb, row in zip(sums, value, strict=True):
                limb[:, packing(n).places.diagonal()] += row
            result.append(carried(sums, top, count))
        value[:, 0] = 0
        return result, carried(list(value), top)

    def settled(self, label: str, is_last: bool) -> Interior | list[Block] | None:
        """An identity, or the blocks that are left for one, which may be none. None if more digits are needed."""
        if not self.null_basis.shape[1]:
            return self.interior(None, 1.0)
        watches, solver = [KernelWatch(len(block)) for block in self.blocks], self.solver()
        for value, slacks in self.rounds(solver):
            tick(f"{label}{solver.unknowns} unknowns, {-math.log10(solver.gap):.0f} digits")
            spend(self.round_cost)
            if value < -solver.gap:
                return []
            if value > 10 * solver.gap:
                return self.interior(solver, value)
            for watch, slack, shifts in zip(watches, slacks, self.shifts, strict=True):
                watch.see(slack, shifts, self.bits)
            if all(watch.is_clear for watch in watches) and any(watch.rank for watch in watches):
                break
        else:
            if not is_last and not all(watch.is_clear or watch.is_steady for watch in watches):
                return None
        if not any(watch.rank for watch in watches):
            return [] if is_last else None
        pairs = zip(self.blocks, watches, strict=True)
        return [block.restricted(watch.kernel) if watch.rank else block for block, watch in pairs if len(watch.kernel)]

    def solver(self) -> Solver:
        return Solver(*self.program(), self.digits)

    @property
    def round_cost(self) -> budgets.Spent:
        entries = sum(len(block) ** 2 for block in self.blocks)
        return budgets.precise_round(entries, self.null_basis.shape[1], self.digits)

    def rounds(self, solver: Solver) -> Iterator[tuple[float, list[np.ndarray]]]:
        """The value v, and each block of N M(y) + v I as integers over 2^bits."""
        try:
            for _ in solver.rounds():
                with ctx.workprec(self.bits + 64):
                    point = [int(nearest_integer(x * (1 << self.bits))) for x in solver.point().entries()[1:]]
                moments, matrices = self.null_basis @ np.array(point, dtype=object), []
                for block, shifts in zip(self.blocks, self.shifts, strict=True):
                    matrix = block.vectors @ block.entries.at(moments) @ block.vectors.T
                    matrices.append(matrix >> (shifts[:, None] + shifts + self.null_basis_bits))
                value = (1 << self.bits) - sum(matrix.trace() for matrix in matrices)
                slacks = [self.size * m + value * np.eye(len(m), dtype=object) for m in matrices]
                yield value / (1 << self.bits), slacks
        except np.linalg.LinAlgError:  # some M(y) is the identity, and so v has no least value
            yield -math.inf, []

    def interior(self, solver: Solver | None, margin: float) -> Interior:
        """The solver's dual, with its value spread over the diagonal, and with the scaling undone."""
        sizes, duals, grams = sorted({len(block) for block in self.blocks}), [], []
        with ctx.workprec(self.bits + 64):
            for group, n in enumerate(sizes):
                count = sum(len(block) == n for block in self.blocks)
                duals += [solver.multipliers(group, k) if solver else arb_mat(n, n) for k in range(count)]
            floor = arb(margin - solver.gap if solver else margin) / self.size
            for dual, shifts in zip(duals, self.shifts, strict=True):
                scaled = (dual + floor * dual**0) * (1 << self.bits)
                gram = np.array([[int(nearest_integer(x)) for x in row] for row in scaled.tolist()], dtype=object)
                grams.append(gram >> (shifts[:, None] + shifts))
        return Interior(self.blocks, grams, self.bits, margin)

    def polished(self, interior: Interior) -> Interior:
        """The solver leaves an identity open by the rounding of doubles, which a thin margin cannot absorb.

        Each G = R R^T becomes R (I + Z) R^T for the least Z that closes it, which keeps G definite.
        """
        moments, unit = len(self.null_basis), 1 << self.null_basis_bits
        null_basis, roots, slopes = (self.null_basis / unit).astype(float), [], []
        for block, gram in zip(self.blocks, interior.grams, strict=True):
            tick("rounding")
            values, vectors = np.linalg.eigh((gram / (1 << self.bits)).astype(float))
            roots.append(vectors * np.sqrt(np.maximum(values, 0)))
            frame = block.vectors.T.astype(float) @ roots[-1]
            packed = block.entries.sparse(block.entries.values.astype(float), moments) @ null_basis
            slopes.append((frame.T @ packed.T[:, packing(len(frame)).places] @ frame).reshape(packed.shape[1], -1))
        inverse, grams = np.linalg.pinv(np.hstack(slopes), rcond=_WEAKEST_SLOPE), interior.grams
        ends = np.cumsum([root.size for root in roots])[:-1]
        for _ in range(2):
            misses = added_up(self.blocks, grams, moments) @ self.null_basis / (unit << self.bits)
            parts = np.split(inverse @ misses.astype(float), ends)
            changes = (r @ z.reshape(r.shape) @ r.T * 2.0**self.bits for r, z in zip(roots, parts, strict=True))
            grams = [gram - to_integers((c + c.T) / 2) for gram, c in zip(grams, changes, strict=True)]
        return replace(interior, grams=grams)
