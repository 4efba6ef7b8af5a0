"""What an exported script tests about its matrix."""

from dataclasses import dataclass, field
from typing import Any

import sympy

from ..checker.existence.divisor import divided
from ..checker.existence.matrix import characteristic_coefficients
from ..checker.fields import exact_rows
from ..exact.problem import Problem
from ..exact.text import exact_text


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


def claims_of(certificate: dict[str, Any], problem: Problem | None) -> Claims:
    """`problem` is None for the fastest mixing weights."""
    stationary = certificate.get("stationary", [])
    if problem is None:
        n, edges = len(certificate["nodes"]), set(map(tuple, certificate["edges"]))
        absent = [(i, j, "0") for j in range(n) for i in range(j) if (i, j) not in edges]
        is_uniform = not stationary
        return Claims(
            True, is_uniform, is_uniform, absent, stationary, not is_uniform, rate=certificate["rate"]["upper"]
        )
    entries = [*map(tuple, certificate.get("entries", [])), *((i, j, "0") for i, j in certificate.get("zeros", []))]
    shape = problem.unit_rows, problem.unit_columns, problem.symmetric, entries, stationary, problem.reversible
    size, kind = max(1, *(float(entry) for row in certificate["matrix"] for entry in row)), certificate["proof"]["kind"]
    if kind == "within":
        values = certificate.get("spectrum") or [f"{z.real:.17f}{z.imag:+.17f}*I" for z in problem.spectrum.doubles]
        return Claims(*shape, values, within=certificate["tolerance"], size=size)
    values = [*certificate.get("spectrum", []), *certificate["proof"].get("rest", [])]
    factors = [certificate["charpoly"]] if "charpoly" in certificate else []
    if kind == "divisor":
        factors.append(_cofactor(certificate, problem))
    return Claims(*shape, values, factors, is_part=kind == "divisor", size=size)


def _cofactor(certificate: dict[str, Any], problem: Problem) -> str:
    """The polynomial of the eigenvalues that the list leaves open."""
    rows = exact_rows(certificate["exact_matrix"], "exact_matrix", problem.n)
    quotient, _ = divided(characteristic_coefficients(rows), problem.spectrum.coefficients())
    return " + ".join(f"({exact_text(c)})*x^{k}" for k, c in enumerate(quotient) if c != sympy.S.Zero)
