import itertools
import math
from functools import cache

import numpy as np
import pytest
import sympy

from dsiep_exact.checker.impossibility.graph_forms import MatrixClass, relation_forms
from dsiep_exact.checker.impossibility.graph_means import vertex_count
from dsiep_exact.checker.impossibility.graph_proofs import number_named
from dsiep_exact.checker.impossibility.inequality import proved_inequality
from dsiep_exact.errors import Rejected
from dsiep_exact.exact.problem import Problem
from dsiep_exact.search.impossibility.moments.flags import KnownSums, blocks_of
from dsiep_exact.search.impossibility.moments.graphs import structure_of
from dsiep_exact.search.schedule.budgets import GraphLevel

from ...certificates import confirmed, stored
from ...inequalities import CLASSES, planted

KINDS = ["cycle-moments", "symmetric-moments", "inequality"]


def evaluator(matrix):
    """The value of a form, straight from the definition of a moment."""

    @cache
    def moment(graph):
        placements = list(itertools.permutations(range(len(matrix)), vertex_count(graph)))
        return np.mean([math.prod(m[p[u], p[v]] for u, v in graph) for m in (matrix, matrix.T) for p in placements])

    return lambda form: sum(count * moment(graph) for graph, count in form.items())


@pytest.mark.parametrize(("among", "symmetric"), CLASSES)
@pytest.mark.parametrize("n", [3, 4])
def test_each_relation_vanishes_and_each_block_is_semidefinite(n, among, symmetric):
    rng, level = np.random.default_rng(n), GraphLevel(4) if symmetric else GraphLevel(5, 2, 2)
    for _ in range(3):
        problem, matrix = planted(rng, n, among, symmetric)
        matrices, value = MatrixClass.of(problem.shape, symmetric), evaluator(matrix)
        families = ["class", "trace"]
        if symmetric:
            families.append(f"minimal {len(problem.spectrum.groups)}")
        if symmetric and matrices.doubly_stochastic:
            families.append(f"deflated {len(problem.spectrum.groups) - (len(problem.spectrum.ones) == 1)}")
        for family in families:
            for name, graph in structure_of(matrices, level).relations(family)[0]:
                forms = relation_forms(matrices, name, graph).items()
                assert abs(sum(float(number_named(problem, k).mid()) * value(form) for k, form in forms)) < 1e-9
        for block in blocks_of(
            matrices.means, level.degree, level.widest_minor, level.spare_vertices, KnownSums(False, False)
        ):
            rows = [[value(matrices.means.square_entry(*block.site, f, g)) for f in block.basis] for g in block.basis]
            assert np.linalg.eigvalsh(rows).min() > -1e-9


@pytest.mark.parametrize("kind", KINDS)
def test_forged_proofs_fail(kind):
    certificate = stored(f"refutations/{kind}")
    proof, block = certificate["proof"], certificate["proof"]["blocks"][0]
    huge = {**block, "factor": [" ".join([str(10**50)] * len(block["basis"]))]}
    for changed in (
        {"blocks": []},
        {"blocks": [huge, *proof["blocks"]]},
        {"blocks": [{**block, "placed": 9}, *proof["blocks"][1:]]},
        {"relations": {**proof["relations"], "row 0": {"graphs": [""], "multipliers": "1"}}},
        {"relations": {**proof["relations"], "trace 1": {"graphs": ["01"], "multipliers": str(10**40)}}},
    ):
        assert not confirmed({**certificate, "proof": {**proof, **changed}})


@pytest.mark.parametrize("kind", KINDS)
def test_a_proof_fails_for_what_it_does_not_cover(kind):
    certificate = stored(f"refutations/{kind}")
    for changed in ({"tolerance": "1/2"}, {"order": 9}, {"spectrum": [*certificate["spectrum"], "0", "0", "0"]}):
        assert not confirmed({**certificate, **changed})


def test_a_product_that_is_no_union_of_cycles_has_no_bound():
    """An entry of a nonnegative matrix with spectral radius 1 may exceed 1, so 1 - A01^2 must not count as >= 0."""
    block = {"placed": 2, "weight": "", "basis": ["01"], "factor": ["1"]}
    proof = {"inequality": "1", "graphs": "directed", "scale": "1", "relations": {}, "blocks": [block]}
    assert proved_inequality(Problem.of_values([sympy.S.One] * 2), proof)
    with pytest.raises(Rejected, match="no bound"):
        proved_inequality(Problem.of_values([sympy.S.One] * 2, among="nonnegative"), proof)
