import re

import numpy as np
import pytest
import sympy

from dsiep_exact import realize
from dsiep_exact.search.shipped.families import FAMILIES

from ..certificates import ROOT, confirmed

SURFACES = dict(
    re.findall(r"^\| (\w) \| [^|]* \| (`.*`) \|", (ROOT / "docs" / "order-four.md").read_text(), re.MULTILINE)
)
each_family = pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.name)


def sums_of(matrix):
    return [(matrix**k).trace() for k in (1, 2, 3)]


def members(family):
    """Its nonnegative matrices on a grid, with a complex pair. With z, the slope of the surface in y must be 0."""
    x, y, z = sympy.symbols("x y z", real=True)
    matrix = sympy.Matrix(
        [[sympy.sympify(text, {"x": x, "y": y, "z": z}) for text in row.split(",")] for row in family.rows]
    )
    variables = [x, y, z] if matrix.has(z) else []
    fold = sympy.factor(sympy.Matrix(sums_of(matrix)).jacobian(variables).det() / z) if variables else z
    for steps in np.ndindex(16, 16):
        point = {x: sympy.Rational(steps[0], 16), y: sympy.Rational(steps[1], 16)}
        rough = np.array(matrix.subs(point | {z: 0}), dtype=float)
        if rough.min() >= 0 and (roots := sympy.solve(fold.subs(point), z)):
            member = matrix.subs(point | {z: roots[-1]})
            rough = np.array(member, dtype=float)
            if rough.min() >= 0 and np.linalg.eigvals(rough).imag.max() > 0.05:
                yield member


@each_family
def test_it_is_doubly_stochastic(family):
    assert all(sum(line) == 1 for line in (*family.matrix, *zip(*family.matrix, strict=True)))


@each_family
def test_its_lists_lie_on_the_surface_of_the_manual_and_get_an_exact_matrix(family):
    member = next(members(family))
    sums = list(map(sympy.expand, sums_of(member)))
    values = dict(zip(("s1", "s2", "s3"), sums, strict=True))
    surface, *root = re.findall(r"`(.*?)`", SURFACES[family.name])
    roots = [side * sympy.sympify(text.removeprefix("r = "), values) for text in root for side in (1, -1)] or [0]
    assert any(sympy.simplify(sympy.sympify(f"Eq({surface.replace('=', ',')})", values | {"r": r})) for r in roots)
    side = next(family.sides_at(np.array(sums, dtype=float), 1e-13))
    assert [sympy.expand(own) for own in sums_of(sympy.Matrix(family.realization(sums, side)))] == sums


@each_family
def test_the_manual_has_its_matrix(family):
    assert "; ".join(family.rows) in (ROOT / "docs" / "order-four.md").read_text()


def test_a_list_on_the_border_gets_an_exact_matrix():
    """It lies on the family F. A little further out, it has none."""
    result = realize("1, 3/20, -8/25 ± sqrt(2599)*i/75", time_limit=None)
    assert result.status == "exact" and confirmed(result.to_dict())
    assert realize("1, 3/20, -8/25 ± sqrt(2599.0000001)*i/75", time_limit=None).status == "impossible"


def test_so_does_one_whose_roots_have_no_short_form():
    matrix = sympy.Matrix([[1, 4, 2, 0], [6, 1, 0, 0], [0, 0, 5, 2], [0, 2, 0, 5]]) / 7  # of the family A
    assert realize(charpoly=str(matrix.charpoly(sympy.Symbol("x")).as_expr()), time_limit=None).status == "exact"
