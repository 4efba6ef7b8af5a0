import math
import re

import numpy as np
import pytest
import sympy

from dsiep_exact import realize
from dsiep_exact.search.shipped.families import FAMILIES

from ..certificates import ROOT, confirmed

X, Y, Z = sympy.symbols("x y z")
SURFACES = dict(
    re.findall(r"^\| (\w) \| [^|]* \| (`.*`) \|", (ROOT / "docs" / "order-four.md").read_text(), re.MULTILINE)
)
each_family = pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.name)


def sums_of(matrix):
    return [(matrix**k).trace() for k in (1, 2, 3)]


def matrix_and_fold(family):
    """The fold is 0 where the three power sums fold over, or without z is just z."""
    matrix = sympy.Matrix([[sympy.sympify(text) for text in row.split(",")] for row in family.rows])
    return matrix, sympy.factor(sympy.Matrix(sums_of(matrix)).jacobian([X, Y, Z]).det() / Z) if matrix.has(Z) else Z


def members(family):
    """Its nonnegative matrices on a grid, with a complex pair."""
    matrix, fold = matrix_and_fold(family)
    for steps in np.ndindex(16, 16):
        point = {X: sympy.Rational(steps[0], 16), Y: sympy.Rational(steps[1], 16)}
        if min(matrix.subs(point | {Z: 0})) >= 0 and (
            roots := [z for z in sympy.solve(fold.subs(point), Z) if z.is_real]
        ):
            member = matrix.subs(point | {Z: roots[-1]})
            rough = np.array(member, dtype=float)
            if rough.min() >= 0 and np.linalg.eigvals(rough).imag.max() > 0.05:
                yield member


@each_family
def test_it_is_doubly_stochastic(family):
    assert all(sum(line) == 1 for line in (*family.matrix, *zip(*family.matrix, strict=True)))


@each_family
def test_all_its_lists_lie_on_the_surface_of_the_manual(family):
    surface, *root = re.findall(r"`(.*?)`", SURFACES[family.name])
    difference, r = sympy.sympify(surface.replace("=", "- (") + ")"), sympy.Symbol("r")
    for text in root:  # for either sign of the root
        difference = sympy.expand(difference * difference.subs(r, -r)).subs(r, sympy.sympify(text.removeprefix("r = ")))
    matrix, fold = matrix_and_fold(family)
    ring = sympy.ring([X, Y, Z], sympy.QQ)[0]
    sums = [ring(sympy.expand(own)) for own in sums_of(matrix)]
    terms = sympy.Poly(difference, *sympy.symbols("s1:4")).terms()
    value = sum(math.prod(map(pow, sums, powers)) * int(c) for powers, c in terms)
    assert len(terms) > 3 and value % ring(sympy.expand(fold)) == 0


@each_family
def test_the_matrix_comes_back_from_its_list(family):
    sums = list(map(sympy.expand, sums_of(next(members(family)))))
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
