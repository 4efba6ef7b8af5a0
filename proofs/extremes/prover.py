"""The search for the proof of one support. A step is proved only if the rest of its branch cites it."""

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from flint import fmpq_mat, fmpq_mpoly
from ideals import Ideals, Polynomials
from positivity import Products, distinct

from dsiep_exact.checker.extremes.branches import MAX_WEIGHT, RELATIONS, after_flows, require_family
from dsiep_exact.checker.extremes.cases import RING, A, Case, Z, is_in_entries
from dsiep_exact.checker.extremes.families import PARAMETERS, MatrixFamily
from dsiep_exact.checker.extremes.supports import SYMMETRIES
from dsiep_exact.checker.fields import Proof
from dsiep_exact.errors import Rejected
from dsiep_exact.exact.polynomials import primitive, remainder, ring_of

ONE = RING.constant(1)
QUICK_DEGREES = ((1, 1), (2, 1), (1, 2))  # of products, in the entries and in the multipliers
SLOW_DEGREES = ((2, 2), (3, 1), (4, 1), (3, 2))  # tried before a family is accepted


def text(polynomial: fmpq_mpoly) -> str:
    return str(polynomial).replace(" ", "")


def cited(branch: Proof) -> Iterator[tuple[list, int]]:
    """Each list and place in it where the branch cites an equation. After flows the equations are numbered anew."""
    for step in branch.get("steps", []):
        yield from cited(step["otherwise"])
    yield from ((pair, 0) for pair in branch["end"].get("cofactors", []))
    positions = branch["end"].get("equations", [])
    yield from ((positions, k) for k in range(len(positions)))


@dataclass
class Prover:
    case: Case
    families: list[Proof]  # shared by all the branches of the support

    def given(self, case: Case) -> "Prover":
        return Prover(case, self.families)

    @cached_property
    def free(self) -> list[fmpq_mpoly]:
        return [variable for variable in RING.gens() if self.case.simplified(variable) == variable]

    @cached_property
    def ideals(self) -> Ideals:
        return Ideals(list(map(str, self.free)))

    @cached_property
    def entry_ideals(self) -> Ideals:
        return Ideals([str(x) for x in self.free if is_in_entries(x)])

    @cached_property
    def equations(self) -> list[fmpq_mpoly]:
        return list(map(self.case.simplified, self.case.equations))

    @cached_property
    def basis(self) -> list[fmpq_mpoly]:
        return self.ideals.basis(self.equations)

    @cached_property
    def products(self) -> Products:
        return Products(self.case, self.ideals)

    def saturated(self, divisors: Polynomials) -> list[fmpq_mpoly]:
        """The ideal of the solutions at which no divisor is 0."""
        ideal = self.basis
        for divisor in divisors:
            while (larger := self.ideals.quotient(ideal, divisor)) != ideal:
                ideal = larger
        return ideal

    def in_entries(self, ideal: Polynomials) -> list[fmpq_mpoly]:
        return self.ideals.without(ideal, [str(x) for x in self.free if not is_in_entries(x)])

    def new_in(self, polynomials: Polynomials) -> list[fmpq_mpoly]:
        return [f for f in polynomials if not remainder(f, self.basis).is_zero()]

    def proof(self) -> Proof:
        """The cheapest step that applies. Dividing by what is not 0 comes before any decomposition."""
        case = self.case
        if self.basis == [ONE]:
            return self.contradiction(ONE)
        for k, polynomial in enumerate(case.nonzero):
            if remainder(case.simplified(polynomial), self.basis).is_zero():
                return self.contradiction(ONE, k)
        if linear := [f for f in self.basis if f.total_degree() == 1]:
            return self.deducing(linear, ONE)
        for degrees in QUICK_DEGREES:
            if (member := self.products.member_of(self.basis, *degrees)) is not None:
                return self.by_positive(member)
        for polynomial in distinct(case, case.nonzero):
            if new := self.new_in(self.ideals.quotient(self.basis, case.simplified(polynomial))):
                least = min(f.total_degree() for f in new)
                return self.deducing([f for f in new if f.total_degree() == least], polynomial)
        return self.by_components()

    def contradiction(self, positive: fmpq_mpoly, *nonzero: int) -> Proof:
        member = self.case.simplified(math.prod((self.case.nonzero[k] for k in nonzero), start=positive))
        cofactors = [] if member.is_zero() else self.ideals.cofactors(self.equations, member)
        scale = math.lcm(*(int(c.q) for cofactor in cofactors for c in cofactor.coeffs()))
        end = {"kind": "contradiction", "positive": text(scale * positive), "nonzero": list(nonzero)}
        return {"end": end | {"cofactors": [[k, text(scale * f)] for k, f in enumerate(cofactors) if not f.is_zero()]}}

    def splitting(
        self, zero: fmpq_mpoly, then: Callable[["Prover"], Proof], otherwise: Callable[["Prover"], Proof]
    ) -> Proof:
        """A step that is not linear and is never cited is left out, and the later equations move up."""
        case, position = self.case.with_zero(zero), len(self.case.equations)
        rest = then(self.given(case))
        if case.linear == self.case.linear and all(holder[k] != position for holder, k in cited(rest)):
            for holder, k in cited(rest):
                holder[k] -= holder[k] > position
            return rest
        step = {"zero": text(zero), "otherwise": otherwise(self.given(self.case.with_nonzero(zero)))}
        return {"steps": [step, *rest.get("steps", [])], "end": rest["end"]}

    def deducing(
        self, zeros: Polynomials, factor: fmpq_mpoly, then: Callable[["Prover"], Proof] | None = None
    ) -> Proof:
        """Each of the zeros, times a factor that is not 0, is in the ideal."""
        if not zeros:
            return (then or Prover.proof)(self)
        nonzero = self.case.nonzero
        used = [len(nonzero)] if factor == ONE else [nonzero.index(factor), len(nonzero)]
        return self.splitting(
            zeros[0], lambda rest: rest.deducing(zeros[1:], factor, then), lambda other: other.contradiction(ONE, *used)
        )

    def by_positive(self, member: fmpq_mpoly) -> Proof:
        """Each of its terms is 0. So take the one with the fewest variables that may be, and split on the first."""
        variables = RING.gens()
        doubtful = min(
            ([x for x in itertools.compress(variables, m) if x not in self.case.nonzero] for m in member.monoms()),
            key=len,
        )
        if not doubtful:
            return self.contradiction(member)
        return self.splitting(doubtful[0], Prover.proof, lambda other: other.by_positive(member))

    def by_components(self) -> Proof:
        """Take the matrices that the equations allow one irreducible component at a time, the largest first."""
        ideal = self.in_entries(self.basis)
        if self.entry_ideals.dimension(ideal) <= 1:
            return self.citing(self.enough_for_a_curve(ideal), lambda _, cited: {"kind": "curve", "equations": cited})
        if (relation := self.relation(ideal)) is not None:
            return self.citing(ideal, lambda _, cited: {"kind": "cone", "equations": cited, "relation": text(relation)})
        largest = max(self.entry_ideals.components(ideal), key=self.entry_ideals.dimension)
        if new := self.new_in(largest):
            return self.splitting(new[0], Prover.proof, Prover.proof)
        # Where a pivot of the equations for the multipliers is 0, further multipliers may hide a contradiction.
        pivots = [f for f in self.pivots(ideal) if self.ideals.quotient(self.basis, f) != self.basis]
        generic = self.saturated(pivots)
        for degrees in (*QUICK_DEGREES, *SLOW_DEGREES):
            if (member := self.products.member_of(generic, *degrees)) is not None:
                return self.splitting(pivots[0], Prover.proof, Prover.proof) if pivots else self.by_positive(member)
        if fields := self.entry_ideals.fields(ideal, [*ideal, *self.case.power_sums]):
            return self.citing(ideal, lambda rest, cited: rest.flows(cited, ideal, fields))
        return self.citing(ideal, Prover.family)

    def pivots(self, prime: Polynomials) -> list[fmpq_mpoly]:
        """The factors of the leading coefficients, as polynomials in the multipliers, that are not in the prime."""
        count, found = len(Z), {}
        for f in self.ideals.block_basis(self.basis, len(self.free) - len(self.entry_ideals.variables)):
            leading = max((m[:count] for m in f.monoms()), key=lambda m: (sum(m), [-e for e in reversed(m)]))
            coefficient = {(0,) * count + m[count:]: c for m, c in f.terms() if m[:count] == leading}
            for factor, _ in RING.from_dict(coefficient).factor()[1]:
                if not remainder(factor, prime).is_zero():
                    found[str(factor)] = factor
        return sorted(found.values(), key=len)

    def citing(self, members: Polynomials, end: Callable[["Prover", list[int]], Proof]) -> Proof:
        """Deduce these members of the ideal, and end the branch with their positions."""
        missing = [f for f in members if f not in self.equations]
        return self.deducing(
            missing,
            ONE,
            lambda rest: {"end": end(rest, [rest.equations.index(f) for f in members])},
        )

    def enough_for_a_curve(self, ideal: Polynomials) -> list[fmpq_mpoly]:
        """Few members of a Groebner basis whose leading monomials show it, since each needs a proof."""
        names, chosen = RING.names(), []
        for pair in itertools.combinations(self.entry_ideals.variables, 2):
            chosen.append(
                next(f for f in [*chosen, *ideal] if set(itertools.compress(names, f.monomial(0))) <= set(pair))
            )
        return [f for f in ideal if f in chosen]

    def relation(self, ideal: Polynomials) -> fmpq_mpoly | None:
        """One of a single weight between the power sums, which holds on the ideal's matrices."""
        for weight in range(1, MAX_WEIGHT + 1):
            powers = itertools.product(range(weight + 1), repeat=3)
            terms = [RELATIONS.term(1, m) for m in powers if sum(k * e for k, e in enumerate(m, 1)) == weight]
            values = [remainder(term.compose(*self.case.power_sums), ideal) for term in terms]
            monomials = {m for value in values for m in value.monoms()}
            system = fmpq_mat([[value[m] for value in values] for m in monomials] or [[0] * len(terms)])
            kernel, nullity = system.numer_denom()[0].nullspace()
            if nullity:
                return primitive(sum(kernel[k, 0] * term for k, term in enumerate(terms)))
        return None

    def flows(self, cited: list[int], ideal: Polynomials, vectors: list[list[fmpq_mpoly]]) -> Proof:
        """With the height that leaves the least."""
        fields = [
            {name: text(f) for name, f in zip(self.entry_ideals.variables, vector, strict=True) if not f.is_zero()}
            for vector in vectors
        ]
        entries = distinct(self.case, list(A.values()))
        ends = [{"kind": "flows", "equations": cited, "height": text(height), "fields": fields} for height in entries]
        end = min(ends, key=lambda end: self.given(after_flows(self.case, end)).size_left())
        return end | {"then": self.given(after_flows(self.case, end)).proof()}

    def size_left(self) -> tuple[int, int]:
        """The dimension and the length of the equations, once the zeros of the entries are left out."""
        ideal = self.saturated(list(map(self.case.simplified, self.products.entries)))
        if self.products.member_of(ideal, 3, 0) is not None:
            return -1, 0
        return self.entry_ideals.dimension(ideal), sum(map(len, ideal))

    def family(self, cited: list[int]) -> Proof:
        """One that is there already, up to symmetry, or a new one."""
        while True:
            families = [MatrixFamily.read(stated) for stated in self.families]
            for k, symmetry in itertools.product(range(len(families)), range(len(SYMMETRIES))):
                end = {"kind": "family", "equations": cited, "family": k, "symmetry": symmetry}
                try:
                    require_family(self.case, end, families)
                except Rejected:
                    continue
                return end
            ring = ring_of(PARAMETERS)
            names = dict(zip(self.entry_ideals.variables, ring.gens(), strict=False))
            values = [names.get(name, ring.constant(0)) for name in RING.names()]
            matrix = [[text(x.compose(*values)) for x in row] for row in self.case.matrix()]
            self.families.append(
                {"matrix": matrix, "equations": [text(self.equations[k].compose(*values)) for k in cited]}
            )
