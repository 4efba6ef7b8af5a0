"""An inequality that refutes a list, as a theorem in LaTeX and as a script that proves it without this package."""

from typing import Any

import sympy
from flint import ctx, fmpq

from ..checker.impossibility.graph_forms import MatrixClass
from ..checker.impossibility.inequality import Inequality
from ..checker.theorems.system import System
from ..exact.balls import accurate_ball
from ..exact.claim import POWER_SUMS
from ..exact.polynomials import product, ring_of
from ..exact.power_sums import degree_of
from ..exact.problem import Problem
from ..exact.rationals import gaussian_parts, midpoint
from ..exact.shape import Shape
from ..search.theorems.shortening import short_refutation
from .latex import SCALED_SUMS, displayed, latex_document
from .standalone import script
from .symbolic import inequality_expression, plain_sympy
from .theorems.identities import Printer, jll_indices
from .theorems.lemmas import HOW_TO_CHECK, lemma_paragraphs
from .theorems.report import counted

_LARGEST_PRINTED_ORDER = 12
_PLACES = 60  # of an irrational entry in a script


def export_inequality(inequality: Inequality, problem: Problem, format: str) -> str:
    if format == "latex":
        return _theorem(inequality, problem)
    # A reversible chain is similar to a symmetric matrix, which has no unit sums.
    loses_sums = problem.is_weighted and inequality.needs_symmetry
    symmetric, among = (True, "nonnegative") if loses_sums else (problem.symmetric, problem.among)
    listed = {} if loses_sums and (problem.free or problem.tolerance) else _listed(problem)
    return script(
        "one_list",
        {"order": problem.n, "symmetric": symmetric, "among": among, **listed, "proof": inequality.proof},
    )


def _listed(problem: Problem) -> dict[str, Any]:
    """An irrational entry is rounded, and the tolerance then covers that too."""
    parts, error, unit = [], fmpq(0), fmpq(1, 10**_PLACES)
    for value in problem.spectrum.values:
        if (pair := gaussian_parts(value)) is None:
            with ctx.workprec(1000):
                ball = accurate_ball(value, 800)
                pair, error = tuple((midpoint(x) / unit).round() * unit for x in (ball.real, ball.imag)), unit
        parts.append(list(map(str, pair)))
    tolerance = error + (problem.tolerance or 0)
    return {"spectrum": parts, **({"tolerance": str(tolerance)} if tolerance else {})}


def _theorem(inequality: Inequality, problem: Problem) -> str:
    opening = rf"Let $A$ be a {problem.shape.text} with spectral radius $\rho > 0$, and let {SCALED_SUMS}. Then"
    paragraphs = [opening, displayed(inequality_expression(inequality), r"\ge 0.")]
    if "spectrum" in problem.statement and not (problem.free or problem.tolerance):
        values = ", ".join(f"${sympy.latex(plain_sympy(value))}$" for value in problem.spectrum.as_given)
        paragraphs.append(f"The left side is negative at the list {values}, so no such matrix has that spectrum.")
    printer = Printer([f"s_{{{k}}}" for k in range(1, len(POWER_SUMS) + 1)])
    proof = inequality_proof(printer, problem.shape, inequality)
    return latex_document(
        paragraphs, [proof], [*printer.notation_paragraph(problem.n), *lemma_paragraphs(printer.lemmas)]
    )


def inequality_proof(printer: Printer, shape: Shape, inequality: Inequality) -> str:
    """The stored proof has a margin, and thousands of small terms. So an exact identity is looked for."""
    ring, matrices = ring_of(POWER_SUMS), MatrixClass.of(shape, inequality.needs_symmetry)
    terms = inequality.terms
    failure = -sum(c * product(ring, (ring.gen(k - 1) for k in indices)) for indices, c in terms.items())
    system = System(matrices, ring, ring.constant(1), (), (), (), (failure,))
    opening = r"Scale $A$ to $\rho = 1$, and suppose that the inequality fails. "
    if shape.reversible and matrices.symmetric:
        opening = "A diagonal similarity makes $A$ symmetric. " + opening
    if jll_indices(system):
        return opening + printer.by_jll(system)
    if matrices.n <= _LARGEST_PRINTED_ORDER and (found := short_refutation(system, degree_of(terms))):
        return opening + printer.refutation(found)
    return inequality_described(printer, inequality)


def inequality_described(printer: Printer, inequality: Inequality) -> str:
    """What the certificate holds, for a proof that is too long to print."""
    printer.lemmas.add("minors")
    squares = counted(inequality.squares, "square")
    return (
        rf"Scale $A$ to $\rho = 1$. A positive multiple of the left side is a sum of {squares} of polynomials in the "
        r"entries, each times entries or a principal minor of $I - A$; of terms that vanish on the class; and of a "
        "remainder. All are averaged over distinct indices. The constant of the remainder outweighs its negative "
        f"terms, each of which is a mean of products of entries that are at most $1$. {HOW_TO_CHECK}"
    )
