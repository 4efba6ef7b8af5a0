"""The region of one eigenvalue as a theorem in LaTeX, and as a script that proves it again without this package."""

import sympy

from ...checker.eigenvalue.certificate import EigenvalueAnswer
from ...checker.eigenvalue.pieces import Piece
from ...errors import InputError
from ...exact.rationals import to_sympy
from ...exact.shape import Shape
from ...exact.text import decimal_text
from ..formats import THEOREM_FORMATS
from ..latex import latex_document, pattern_latex
from ..standalone import script
from .report import findings, open_degrees, theorem_text

_CLASSICAL = r"""Write $\Pi_k$ for the convex hull of the $k$-th roots of $1$, and $\langle u, z\rangle$ for
$\operatorname{Re}(\bar u z)$. A mixture of the powers of a $k$-cycle, with fixed points added, has any given point of
$\Pi_k$ as an eigenvalue. For the converse, let $Av = \lambda v$ with $\operatorname{Im}\lambda \ge 0$. Then
$|\lambda| \le 1$. By Birkhoff's theorem $v^*Av$ is a mean of values $v^*Pv$ over permutation matrices, which are
normal. So $\lambda$ lies in the convex hull of the roots of $1$ of order at most $n$, and that settles the angles from
$0$ to $2\pi/n$."""
_ORDER_THREE = r"""If $n = 3$ and $\lambda$ is not real, the trace gives $1 + 2\operatorname{Re}\lambda \ge 0$."""
_BORDER = r"""
The other angles are covered by the intervals in the table, each with a point $\mu$. Suppose that $\lambda$ lies
outside the polygons, at an angle of one interval. The set $M(v)$ of all $z$ with $Bv = zv$ for a doubly
stochastic $B$ is convex, is closed under products, and holds $0$.
So it holds the point $b$ where the ray to $\lambda$ leaves a polygon $\Pi_k$,
and each $b^p \exp(\tau(b^k - 1))$ with $\tau \ge 0$. The certificate names three of these that surround $\mu$, which is
checked in ball arithmetic along the whole interval. Hence $\mu \in M(v)$.

Among the polygons of that row of the table and all orders of the entries, take the one for which
$|\sum_{i<k} \omega^{-i} v_i|/\sqrt{k}$ is largest, where $\omega = e^{2\pi i/k}$, and scale $v$ so that the sum is $k$.
Then $|v| \le n$. Let $\nu$ be the outer normal of the edge of $\Pi_k$ that faces $\lambda$. Since
$\langle \nu, \lambda\rangle > \cos(\pi/k)$, some permutation $P$ has
$\sum_{i<k} \langle \nu\omega^i, v_{P(i)}\rangle > k\cos(\pi/k)$. That leaves fewer than $2k$ cases, each given
by linear inequalities in $v$.

For each case the certificate holds a tree. It splits on the sign of some $\langle u, v_i - v_j\rangle$, or on which
permutation makes $\sum_i \langle w_i, v_{P(i)}\rangle$ largest. Once that permutation is known, Birkhoff's theorem
bounds $\sum_i \langle w_i, \mu^p v_i\rangle$ by a linear form in $v$. Each leaf holds whole multipliers with which such
inequalities add up to a contradiction.
"""
_CHECKING = r"""
The command \texttt{dsiep check} verifies the certificate in ball arithmetic. The script that
\texttt{dsiep export --format python} writes verifies it again in integers, with Python alone. The page
``Where one eigenvalue can lie: the proof'' in the manual of dsiep-exact proves each lemma, and defines the format."""


def export_eigenvalues(region: EigenvalueAnswer, format: str) -> str:
    question, pieces = region.question, region.pieces
    if format not in THEOREM_FORMATS:
        raise InputError(f"the format of a region must be one of {', '.join(THEOREM_FORMATS)}")
    if format == "python":
        data = {key: value for key, value in question.statement.items() if key in ("among", "order", "zeros")}
        stated = [{"answer": piece.answer, "proof": piece.proof} for piece in pieces]
        return script("eigenvalues", data | {"complete": region.coverage.is_complete, "pieces": stated})
    borders = [piece for piece in pieces if piece.kind == "border"]
    method = [_BORDER, _table(question.order, borders)] if borders else []
    if region.coverage.is_complete:
        classical = [f"Let $n = {question.order}$.", _CLASSICAL, *([_ORDER_THREE] if question.order == 3 else [])]
        return latex_document([f"A complex number is {theorem_text(question)}."], [*classical, *method, _CHECKING])
    shape = Shape(question.order, False, question.among, question.zeros)
    pattern = pattern_latex(shape) if question.zeros else "."
    theorem = [f"Call a complex number realizable if it is an eigenvalue of a {shape.text}{pattern}"]
    if borders and not question.zeros:
        theorem.append(
            f"It is realizable if and only if it lies in {question.polygons_text}, except perhaps at angles "
            f"{open_degrees(question, pieces)} degrees, above or below the real axis."
        )
    theorem += ["The certificate states the loops, intervals and discs of these parts.", r"\begin{itemize}"]
    theorem += [rf"\item {answer.capitalize()}: {text}." for answer, text in findings(question, pieces)]
    cited = [f"It relies on {text}, which is cited." for text in region.cited_theorems]
    opening = [f"Let $n = {question.order}$.", _CLASSICAL] if borders else []
    return latex_document([*theorem, r"\end{itemize}"], [*opening, *method, *cited, _CHECKING])


def _table(n: int, borders: list[Piece]) -> str:
    """As lines and not as a float, so that it may break across pages."""
    lines = [r"\begin{tabbing}", r"\hspace{5.5cm}\=\hspace{5.5cm}\=\hspace{3cm}\=\kill"]
    lines.append(r"angles, in turns \> $\mu$ \> polygons \> leaves \\")
    for piece in borders:
        border = piece.border(n)
        x, y = map(to_sympy, border.point)
        angles, polygons = f"${border.start}$ to ${border.end}$", ", ".join(map(str, border.polygons))
        lines.append(rf"{angles} \> ${_exact_decimal(x)} + {_exact_decimal(y)}\,i$ \> {polygons} \> {piece.leaves} \\")
    return "\n".join([*lines, r"\end{tabbing}"])


def _exact_decimal(value: sympy.Rational) -> str:
    return decimal_text(value) or str(value)
