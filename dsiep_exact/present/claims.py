"""What an exported script tests about its matrix."""

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import sympy
from flint import ctx, fmpq_poly

from ..checker.existence.divisor import divided
from ..checker.existence.matrix import characteristic_coefficients
from ..checker.graphs import allowed_entries
from ..checker.lists import ListAnswer
from ..checker.rates.certificate import RateAnswer
from ..checker.structure import rational_matrix
from ..exact.distribution import distribution_texts
from ..exact.parse import parse_number
from ..exact.roots import Root, roots_of_irreducible
from ..exact.spectrum import Spectrum
from ..exact.text import exact_text, polynomial_text


class Blocks(NamedTuple):
    """The Jordan blocks at the roots of a polynomial p, as the nullities of p(A), p(A)^2, and so on."""

    polynomial: list[str]  # its coefficients, from the constant up
    nullities: list[int]
    lost_digits: int  # a singular value of those powers that is not 0 may have so many zeros after the point


@dataclass(frozen=True)
class Claims:
    """Every script also tests that no entry is negative. Numbers are texts in SymPy's syntax."""

    rows: bool  # whether the rows sum to 1
    columns: bool
    symmetric: bool
    entries: list[tuple[int, int, str]]
    stationary: list[str]
    reversible: bool
    values: list[str] = field(default_factory=list)  # the whole spectrum, or what `factors` leave of it
    factors: list[str] = field(default_factory=list)  # of the characteristic polynomial, in x
    is_part: bool = False  # if so, `values` alone are fewer than the eigenvalues
    within: str | None = None  # if given, each value need only be this near to an eigenvalue
    rate: str | None = None
    size: float = 1  # a bound on the entries
    positive_entries: int | None = None  # how many there must be
    irreducible: bool = False
    blocks: list[Blocks] = field(default_factory=list)


def claims_of(answer: ListAnswer | RateAnswer) -> Claims:
    if isinstance(answer, RateAnswer):
        return _of_weights(answer)
    problem = answer.problem
    count = int(allowed_entries(problem).sum()) if problem.positive else None
    return replace(
        _of_a_list(answer), positive_entries=count, irreducible=problem.irreducible, blocks=_jordan_blocks(answer)
    )


def _jordan_blocks(answer: ListAnswer) -> list[Blocks]:
    problem, found = answer.problem, []
    asked, spectrum = list(problem.jordan), problem.spectrum
    if problem.diagonalizable and not problem.self_adjoint:
        spectrum = spectrum.extended(answer.rest) if answer.rest else spectrum
        if answer.kind in ("within", "divisor") and (matrix := rational_matrix(answer.entries)) is not None:
            spectrum = Spectrum.of_polynomial(matrix.charpoly())
        asked += [(spectrum.values[copies[0]], (1,) * len(copies)) for copies in spectrum.groups if len(copies) > 1]
    for value, sizes in asked:
        polynomial = [exact_text(-value), "1"]
        if isinstance(value, Root):  # in a rational matrix, all roots of its polynomial have the same blocks
            polynomial = list(map(str, value.coefficients))
        degree, powers = len(polynomial) - 1, range(1, sizes[0] + 1)
        nullities = [degree * sum(min(k, size) for size in sizes) for k in powers]
        found.append(Blocks(polynomial, nullities, degree * sizes[0] * _closeness(spectrum, value)))
    return found


def _closeness(spectrum: Spectrum, value: sympy.Expr) -> int:
    """The zeros after the point in the product of those distances to the other eigenvalues that are below 1."""
    own, zeros = spectrum.find(value), 0.0
    with ctx.workprec(64 + 4 * spectrum.input_bits):
        balls = spectrum.balls()
        for distance in (abs(z - balls[own[0]]).abs_upper() for k, z in enumerate(balls) if k not in own):
            zeros += max(-float(distance.log()), 0) / math.log(10)
    return math.ceil(zeros)


def _of_weights(answer: RateAnswer) -> Claims:
    n, links, is_uniform = len(answer.nodes), answer.links, not answer.stationary
    absent = [(i, j, "0") for j in range(n) for i in range(j) if (i, j) not in links]
    shares = distribution_texts(answer.stationary)
    return Claims(True, is_uniform, is_uniform, absent, shares, not is_uniform, rate=answer.upper)


def _of_a_list(answer: ListAnswer) -> Claims:
    problem = answer.problem
    entries = [(i, j, text) for i, j, text in problem.entry_triples] + [(i, j, "0") for i, j in sorted(problem.zeros)]
    shape = Claims(
        problem.unit_rows,
        problem.unit_columns,
        problem.symmetric,
        entries,
        problem.distribution_texts,
        problem.reversible,
        size=max(1, *(float(entry) for row in answer.matrix or () for entry in row)),
    )
    listed = problem.statement.get("spectrum", [])
    if answer.kind == "within":
        values = listed or [f"{z.real:.17f}{z.imag:+.17f}*I" for z in problem.spectrum.doubles]
        return replace(shape, values=values, within=str(problem.tolerance))
    values, factors = _without_whole_sets_of_roots([*listed, *map(exact_text, answer.rest)])
    if "charpoly" in problem.statement:
        factors.insert(0, problem.statement["charpoly"])
    if answer.kind == "divisor":
        factors.append(_cofactor(answer))
    return replace(shape, values=values, factors=factors, is_part=answer.kind == "divisor")


def _without_whole_sets_of_roots(texts: list[str]) -> tuple[list[str], list[str]]:
    """The other values, and a monic polynomial for each time that all its roots occur. No system need name them."""
    texts, polynomials = list(texts), []
    for root in [parse_number(text) for text in texts if text.startswith("RootOf")]:
        if isinstance(root, Root):
            names = list(map(exact_text, roots_of_irreducible(root.coefficients)))
            if set(names) <= set(texts):
                polynomials.append(polynomial_text(fmpq_poly(list(root.coefficients)) / root.coefficients[-1]))
                for name in names:
                    texts.remove(name)
    return texts, polynomials


def _cofactor(answer: ListAnswer) -> str:
    """The polynomial of the eigenvalues that the list leaves open."""
    quotient, _ = divided(characteristic_coefficients(answer.entries), answer.problem.spectrum.coefficients())
    return " + ".join(f"({exact_text(c)})*x^{k}" for k, c in enumerate(quotient) if c != sympy.S.Zero)
