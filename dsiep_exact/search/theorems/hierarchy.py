"""Refuting a system by relaxations of rising size."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...checker.fields import Proof
from ...checker.impossibility.graph_means import MAX_DEGREE
from ...checker.theorems.identities import is_contradictory, proved_identity
from ...checker.theorems.system import System
from ...clock import tick
from ...exact.claim import POWER_SUMS, weighted_degree
from ...exact.polynomials import primitive
from ..numerics.faces import Face, Interior
from ..numerics.programs import TooLarge
from .program import IdentityLevel, IdentityProgram, variable_degrees
from .rounding import exact_step

_MOST_STEPS = 12  # of one proof
_DIGITS = (22, 50, 110)  # of the solver; the next is tried when the kernel is still unclear


def levels_for(system: System) -> Iterator[IdentityLevel]:
    """Roughly by rising cost. Cycles alone are much cheaper than all graphs, so they run a degree ahead."""
    degrees, matrices = variable_degrees(system), system.matrices
    least = max([1, *(weighted_degree(p, degrees) for p in system.positive)])
    stated = (*system.zero, *system.nonnegative, *system.positive)
    is_homogeneous = all(
        len({weighted_degree(p.context().term(1, m), degrees) for m in p.monoms()}) <= 1 for p in stated
    )
    has_parameters = any(any(k > 0 for k in p.degrees()[len(POWER_SUMS) :]) for p in stated)
    kinds = [(True, 0), (False, -1)] if matrices.symmetric or matrices.doubly_stochastic else [(True, 0)]
    if system.eigenvalues and matrices.symmetric:  # cycles cannot use the minimal polynomial
        kinds = [(False, 0)]
    elif matrices.doubly_stochastic and has_parameters:
        kinds = [(False, 0), (True, 0)]
    for degree in range(least, MAX_DEGREE + 2):
        for cycles_only, lead in kinds:
            if (own := degree + lead) >= least and own <= MAX_DEGREE:
                if is_homogeneous and (cycles_only or matrices.symmetric):
                    yield IdentityLevel(own, own, cycles_only, homogeneous=True)
                if has_parameters and own > 4:
                    yield IdentityLevel(own, own - 1, cycles_only)
                yield IdentityLevel(own, own, cycles_only)


def interior_identity(program: IdentityProgram, label: str = "") -> Interior | None:
    """None if there is no identity with a block that tells something about the parameters."""
    blocks = program.blocks()
    while any(block.entries.shape.is_scalar for block in blocks):
        for digits in _DIGITS:
            outcome = Face(program.relations, blocks, digits).settled(label, is_last=digits == _DIGITS[-1])
            if outcome is not None:
                break
        if not isinstance(outcome, list):
            return outcome
        blocks = outcome
    return None


@dataclass
class Refutation:
    """A search that may be stopped by the clock, and then goes on with the level that it was at."""

    system: System
    most_unknowns: float = math.inf
    steps: list[Proof] = field(default_factory=list)
    degree: int = 0  # the highest that was tried to its end
    _tried: set[IdentityLevel] = field(default_factory=set)
    _too_large: list[IdentityLevel] = field(default_factory=list)

    @property
    def is_complete(self) -> bool:
        return is_contradictory(self.system)

    def allow(self, most_unknowns: float) -> None:
        if most_unknowns != self.most_unknowns:
            self.most_unknowns = most_unknowns
            self._too_large.clear()

    def next_level(self, top_degree: int = MAX_DEGREE) -> IdentityLevel | None:
        """None if the proof is complete, or no level up to that degree is left that may fit."""
        if self.is_complete or len(self.steps) == _MOST_STEPS:
            return None
        return next(
            (level for level in levels_for(self.system) if level.degree <= top_degree and self._is_worth(level)), None
        )

    def advance(self, top_degree: int = MAX_DEGREE) -> bool:
        """Try the next level, if there is one."""
        if (level := self.next_level(top_degree)) is None:
            return False
        try:
            self._solve(level)
        except TooLarge:
            self._too_large.append(level)
        return True

    def _is_worth(self, level: IdentityLevel) -> bool:
        return level not in self._tried and not any(
            level.edges >= large.edges and level.degree >= large.degree
            for large in self._too_large
            if (large.cycles_only, large.homogeneous) == (level.cycles_only, level.homogeneous)
        )

    def _solve(self, level: IdentityLevel) -> None:
        tick(label := f"degree {level.degree}")
        program = IdentityProgram(self.system, level)
        if program.relations.null_basis.shape[1] > self.most_unknowns:
            raise TooLarge
        interior = interior_identity(program, f"{label}: ")
        step = exact_step(program, interior) if interior else None
        self._tried.add(level)
        self.degree = max(self.degree, level.degree)
        known = {str(primitive(sign * p)) for p in self.system.zero for sign in (1, -1)}
        found = {str(primitive(p)): p for p in (proved_identity(self.system, step).vanishing if step else ())}
        if step and (new := [p for key, p in found.items() if key not in known]):
            self.system = replace(self.system, zero=(*self.system.zero, *new))
            self.steps.append(step)
            self._tried.clear()  # the new equations may make a low degree enough
            self._too_large.clear()
