"""A region that the theorem of order 4 decides: as a condition in SymPy, and in LaTeX."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import sympy
from sympy.logic.boolalg import BooleanFunction

from ...checker.extremes.families import MatrixFamily
from ...checker.extremes.theorem import Extremes
from ...checker.regions.certificate import RegionAnswer
from ...errors import InputError, Unsettled
from ...exact.family import Family
from ...read.families import read_real
from ..latex import latex_document, matrix_latex
from ..symbolic import as_root, polynomial_expression
from ..theorems.lemmas import HOW_TO_CHECK

_THEOREM = r"""A list $\sigma$ is the spectrum of a doubly stochastic matrix of order 4 if and only if it is that of
$wA + (1 - w)J/4$, where $0 \le w \le 1$, $J$ is the matrix of ones, and $A$ is a nonnegative matrix of one of the
%d families below."""
_PROOF = r"""Such a mixture is doubly stochastic. Conversely, let $\sigma$ be realizable. The lists of the mixtures form
a closed set, so we may take $\sigma$ to be generic. Multiply its entries besides the 1 by the largest factor that keeps
it realizable, and let $A$ realize the result with as many zeros as can be. It is enough to find $A$ in a family, up to
renumbering and transposing.

If the rows and columns of $X$ add up to 0, then $e^{tX} A e^{-tX}$ has unit sums and the spectrum of $A$. It cannot be
positive, or the factor could grow. So $XA - AX$ is not positive at all the zeros of $A$. By Gordan's theorem there is a
matrix $Z \ge 0$ on those zeros, whose entries add up to 1, with $\langle Z, XA - AX \rangle = 0$ for each such $X$.

For each pattern of zeros of $A$, a tree of cases examines these equations. In a case, either a combination of the
equations is positive; or $\sigma$ is not generic; or $A$ moves along a flow that keeps its spectrum until it meets
further equations; or $A$ is in a family."""


class IsRealizable(BooleanFunction):
    """That the list of a region is realizable, as a condition on its parameters. At numbers it is true or false."""

    extremes: Extremes
    family: Family

    @classmethod
    def of(cls, answer: RegionAnswer, symbols: Sequence[sympy.Symbol]) -> sympy.Basic:
        of_region = type(cls.__name__, (cls,), {"extremes": answer.extremes, "family": answer.question.family})
        return of_region(*symbols)

    @classmethod
    def eval(cls, *values: sympy.Expr) -> Any:
        with suppress(InputError, Unsettled):  # then the condition stays as it is
            point = [root for value in values if value.is_number and (root := as_root(read_real(value, "a value")))]
            if len(point) == len(values):
                return sympy.true if cls.extremes.realizes(cls.family, point) else sympy.false
        return None


def extremes_latex(extremes: Extremes) -> str:
    families = [r"\begin{enumerate}", *map(_family_latex, extremes.families), r"\end{enumerate}"]
    return latex_document([_THEOREM % len(extremes.families)], [_PROOF, HOW_TO_CHECK], families)


def _family_latex(family: MatrixFamily) -> str:
    symbols = [sympy.Symbol(name) for name in family.ring.names()]
    matrix = matrix_latex([[polynomial_expression(entry, symbols) for entry in row] for row in family.matrix])
    equations = (f", where ${sympy.latex(polynomial_expression(f, symbols))} = 0$" for f in family.equations)
    return rf"\item ${matrix}${''.join(equations)}"
