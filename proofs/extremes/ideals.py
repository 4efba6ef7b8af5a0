"""Ideals of polynomials, computed by the program Singular. The checker relies on none of its answers."""

import subprocess
from collections.abc import Sequence
from functools import cache

from flint import fmpq_mpoly

from dsiep_exact.checker.extremes.cases import RING
from dsiep_exact.exact.polynomials import primitive

Polynomials = Sequence[fmpq_mpoly]


@cache
def _singular() -> subprocess.Popen[str]:
    command = ["Singular", "-q", "--no-rc", "--no-tty", "--no-warn", "--random=1"]
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    process.stdin.write('LIB "primdec.lib"; option(redSB);\n')
    return process


def _listed(polynomials: Polynomials) -> str:
    return ",".join(map(str, polynomials)) or "0"


class Ideals:
    """Those of the polynomials in some of the entries and multipliers, in the checker's order of monomials."""

    def __init__(self, variables: Sequence[str]) -> None:
        self.variables = list(variables) or [RING.names()[-1]]

    def _printed(self, generators: Polynomials, program: str) -> list[list[fmpq_mpoly]]:
        """The lines that the program prints, in which I is the ideal of the generators."""
        process, lines = _singular(), []
        start = f"ring R = 0, ({','.join(self.variables)}), dp; short = 0; ideal I = {_listed(generators)};"
        process.stdin.write(f'{start}\n{program}\nkill R; "end";\n')
        process.stdin.flush()
        while (line := process.stdout.readline().strip()) != "end":
            if not line or line.startswith("?"):
                raise RuntimeError(f"Singular failed: {line} in {program[:200]}")
            if not line.startswith("//"):
                lines.append([fmpq_mpoly(text, RING) for text in line.split(",")])
        return lines

    def _bases(self, generators: Polynomials, program: str) -> list[list[fmpq_mpoly]]:
        return [[primitive(f) for f in line if not f.is_zero()] for line in self._printed(generators, program)]

    def basis(self, generators: Polynomials) -> list[fmpq_mpoly]:
        """The reduced Groebner basis, from the least leading monomial up. So is each ideal that the others return."""
        return self._bases(generators, "string(std(I));")[0]

    def block_basis(self, generators: Polynomials, count: int) -> list[fmpq_mpoly]:
        """A Groebner basis in an order in which the first variables, this many, outweigh the others."""
        order = f"(dp({count}), dp)" if count else "dp"
        program = f"ring S = 0, ({','.join(self.variables)}), {order}; short = 0; string(std(imap(R, I))); kill S;"
        return self._bases(generators, program)[0]

    def dimension(self, generators: Polynomials) -> int:
        return int(sum(self._printed(generators, "string(dim(std(I)));")[0][0].coeffs()))

    def quotient(self, generators: Polynomials, divisor: fmpq_mpoly) -> list[fmpq_mpoly]:
        return self._bases(generators, f"string(std(quotient(I, ideal({divisor}))));")[0]

    def without(self, generators: Polynomials, variables: Sequence[str]) -> list[fmpq_mpoly]:
        """The part of the ideal that has none of these variables."""
        if not variables:
            return self.basis(generators)
        return self._bases(generators, f"string(std(eliminate(I, {'*'.join(variables)})));")[0]

    def components(self, generators: Polynomials) -> list[list[fmpq_mpoly]]:
        """The minimal primes."""
        if not generators:
            return [[]]
        return self._bases(generators, "list L = minAssGTZ(I); for (int k = 1; k <= size(L); k++) {string(std(L[k]));}")

    def remainders(self, basis: Polynomials, polynomials: Polynomials) -> list[fmpq_mpoly]:
        return self._printed(basis, f'attrib(I, "isSB", 1); string(reduce(ideal({_listed(polynomials)}), I));')[0]

    def cofactors(self, generators: Polynomials, member: fmpq_mpoly) -> list[fmpq_mpoly]:
        return self._printed(generators, f"string(ideal(lift(I, ideal({member}))));")[0]

    def fields(self, basis: Polynomials, kept: Polynomials) -> list[list[fmpq_mpoly]]:
        """Generators of the vector fields along which the derivative of each kept polynomial is in the ideal."""
        program = (
            f"ideal K = {_listed(kept)}; module M = modulo(module(jacob(K)), I * freemodule(ncols(K)));"
            "M = simplify(reduce(std(M), std(I * freemodule(nvars(R)))), 2);"
            "for (int k = 1; k <= size(M); k++) {string(ideal(matrix(M[k], nvars(R), 1)));}"
        )
        return self._printed(basis, program)
