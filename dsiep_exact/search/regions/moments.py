"""Finding a `moments` piece: the relaxation of one list, with its numbers as polynomials in the parameters.

The unknowns are the means of x^p times a graph, where x runs over a box and p is a tuple of powers. With the mean of
each x^p alone held at 0, the dual is a polynomial that is negative at the centre and at no realizable point of the box.
"""

import numpy as np
from flint import fmpq

from ...checker.fields import Proof
from ...checker.regions.box import Box
from ...checker.regions.moments import system_in
from ...checker.regions.question import FamilyProblem
from ..impossibility.moments.graphs import structure_of, unit_rows
from ..impossibility.moments.relaxation import Relaxation
from ..numerics.writing import polynomial_text, to_integers
from ..schedule import budgets
from ..schedule.budgets import GraphLevel
from ..schedule.threads import scipy


def box_relaxation(question: FamilyProblem, box: Box, scale: fmpq, level: GraphLevel, is_wide: bool) -> Relaxation:
    """If `is_wide`, the means of the even powers are not held at 0, but cost a little of the margin. The dual then
    gives up nearly all of its margin at the centre, so as to stay negative as far as it can on both sides.
    """
    system, sparse = system_in(question, box, scale), scipy().sparse
    structure = structure_of(system.matrices, level, True, not system.has_empty_diagonal, len(box.centre))
    builder, multiples, rows = structure.builder, [], []
    for own, forms in builder.relations(system, has_radius=system.radius is not None, may_overflow=True):
        multiples += own
        rows.append(structure.in_units(builder.in_doubles(forms)))
    powers = builder.monomials(level.degree)[1:]  # the moments after the constant
    is_even = np.array([is_wide and not any(p % 2 for p in own) for own in powers])
    alone = sparse.eye_array(len(powers), len(builder.moments), k=1, format="csr")
    relations, scales = unit_rows(sparse.vstack([*rows, alone[~is_even]]).tocsr())

    def written_block(block: Proof) -> Proof:
        factors = [polynomial_text(builder.polynomial(system, monomial)) for monomial in block["factors"]]
        return {"vectors": block.pop("factor"), "signs": [], **block, "factors": factors}

    def written(multipliers: np.ndarray, _: np.ndarray, blocks: list[Proof]) -> Proof:
        return {
            "kind": "moments",
            "centre": list(map(str, box.centre)),
            "reach": list(map(str, box.reach)),
            "scale": str(scale),
            "graphs": "undirected" if system.matrices.symmetric else "directed",
            "relations": builder.written(system, zip(multiples, to_integers(multipliers * scales), strict=False)),
            "blocks": list(map(written_block, blocks)),
        }

    signs = sparse.vstack([structure.signs, -alone[is_even]]).tocsr()
    weights = np.append(np.ones(structure.signs.shape[0]), np.full(is_even.sum(), budgets.PRICE_OF_WIDTH))
    return Relaxation(relations, signs, structure.squares, structure.bounds, written, weights)
