"""From Gram matrices with a margin to an exact identity with short numbers.

All entries are rounded to whole numbers on a grid. Then a few *pivot* entries are solved for, so that the identity
holds exactly. The simplest entries serve as pivots, which keeps their denominators short.
"""

import numpy as np
from flint import fmpq, fmpz_mat

from ...checker.fields import Proof
from ...checker.impossibility.graph_means import graph_text
from ...checker.theorems.steps import is_definite
from ...clock import tick
from ..numerics.faces import Interior
from ..numerics.programs import PRIME, Block, added_up, integers
from ..numerics.triangles import packing
from ..numerics.writing import polynomial_text
from .program import IdentityProgram

Place = tuple[int, int, int]  # a block, a row and a column


def exact_step(program: IdentityProgram, interior: Interior) -> Proof | None:
    """None if no grid gives definite matrices."""
    blocks, places = interior.blocks, _pivot_places(program, interior.blocks)
    forms = np.zeros((len(places), program.relations.moments), dtype=object)
    for form, (k, i, j) in zip(forms, places, strict=True):
        tick("rounding")
        outer = np.outer(blocks[k].vectors[i], blocks[k].vectors[j])
        blocks[k].entries.add_product(form, outer if i == j else outer + outer.T)
    null_basis = fmpz_mat(program.relations.null_basis.tolist())
    if places:
        system = fmpz_mat(forms.tolist()) * null_basis
        columns = _first_independent(np.asarray(integers(system).T % PRIME, dtype=np.int64))
        square = fmpz_mat(integers(system)[:, columns].T.tolist())
    least = min(int(gram.diagonal().min()) for gram in interior.grams).bit_length()
    for extra in (*range(0, 12, 2), *range(12, least, 6)):
        shift = max(least - 1 - extra, 1)
        grams = [(gram + (1 << shift - 1)) >> shift for gram in interior.grams]
        total, denominator = added_up(blocks, grams, program.relations.moments), 1
        if places:
            misses = integers(fmpz_mat([total.tolist()]) * null_basis)[0, columns]
            numerators, common = square.solve(fmpz_mat([[-x] for x in misses])).numer_denom()
            changes, denominator = integers(numerators)[:, 0], int(common)
            grams, total = [gram * denominator for gram in grams], total * denominator + changes @ forms
            for (k, i, j), change in zip(places, changes, strict=True):
                grams[k][i, j] += change
        lowers = [[[fmpq(x, denominator) for x in row[: i + 1]] for i, row in enumerate(gram)] for gram in grams]
        if all(map(is_definite, lowers)):
            return {
                "graphs": "undirected" if program.builder.means.symmetric else "directed",
                "blocks": [_written_block(program, *pair) for pair in zip(blocks, lowers, strict=True)],
                "relations": _written_relations(program, total, denominator),
            }
    return None


def _pivot_places(program: IdentityProgram, blocks: list[Block]) -> list[Place]:
    places, rows, costs = [], [], []
    for k, block in enumerate(blocks if program.relations.null_basis.size else ()):
        i, j, layout, _ = packing(len(block))
        entries, sizes = block.entries, abs(block.vectors).astype(float)
        i_all, _, full_layout, _ = packing(sizes.shape[1])
        weights = np.bincount(entries.rows, abs(entries.values).astype(float), len(i_all))[full_layout]
        places += [(k, int(a), int(b)) for a, b in zip(i, j, strict=True)]
        rows.append(block.residues_at(program.relations.null_basis_residues)[i, j])
        costs.append((sizes @ weights @ sizes.T)[i, j])
    if not places:
        return []
    table = np.concatenate(rows).astype(np.int64)
    order = np.lexsort((np.concatenate(costs), np.count_nonzero(table, axis=1)))
    return [places[order[k]] for k in _first_independent(table[order])]


def _first_independent(rows: np.ndarray) -> list[int]:
    """Modulo the prime. The rows are overwritten."""
    chosen, alive = [], np.flatnonzero(rows.any(axis=1))
    while len(alive):
        tick("rounding")
        chosen.append(int(alive[0]))
        column = int(np.flatnonzero(pivot := rows[alive[0]].copy())[0])
        touched = alive[rows[alive, column] != 0]
        ratios = rows[touched, column] * pow(int(pivot[column]), -1, PRIME) % PRIME
        rows[touched] = (rows[touched] - np.outer(ratios, pivot)) % PRIME
        alive = np.setdiff1d(alive, touched[~rows[touched].any(axis=1)], assume_unique=True)
    return chosen


def _written_block(program: IdentityProgram, block: Block, lower: list[list[fmpq]]) -> Proof:
    shape, used = block.entries.shape, np.flatnonzero((block.vectors != 0).any(axis=0))
    return {
        "signs": list(map(polynomial_text, shape.signs)),
        "placed": shape.site.placed,
        "weight": graph_text(shape.site.weight),
        "minor": list(shape.site.minor),
        "basis": [graph_text(shape.basis[k][0]) for k in used],
        "factors": [polynomial_text(program.builder.polynomial(program.system, shape.basis[k][1])) for k in used],
        "vectors": [" ".join(map(str, vector)) for vector in block.vectors[:, used]],
        "gram": [" ".join(str(x * block.entries.scale) for x in row) for row in lower],
    }


def _written_relations(program: IdentityProgram, total: np.ndarray, denominator: int) -> list[Proof]:
    """The multiples of relations that cancel the total over the denominator."""
    multipliers = program.relations.multipliers(total).items()
    return program.builder.written(
        program.system, ((program.multiples[row], x / denominator) for row, x in multipliers)
    )
