"""The table of proof kinds. docs/proofs.md states the theorems of existence, and docs/conditions.md the others."""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import Any

from ..errors import excerpt
from ..exact.problem import Problem
from ..exact.spectrum import Spectrum
from .existence.realization import Realization
from .fields import kind_of, require


@dataclass(frozen=True)
class Kind:
    """A refutation holds for doubly stochastic matrices with the whole list exactly, unless its row says more."""

    file: str
    sums: int = 2  # on how many sides it needs unit sums: 1 admits stochastic matrices, and 0 nonnegative ones
    part: bool = False  # it covers every completion of a part of a spectrum
    tolerance: bool = False  # it covers every list within the tolerance

    @property
    def refutes(self) -> bool:
        return self.file.startswith("impossibility/")

    def covers(self, problem: Problem) -> bool:
        return problem.unit_sums >= self.sums and (self.part or not problem.free) and (self.tolerance or not problem.tolerance)

    @property
    def code(self) -> ModuleType:
        return import_module("." + self.file.removesuffix(".py").replace("/", "."), __package__)


KINDS = {
    "matrix": Kind("existence/matrix.py"),
    "similarity": Kind("existence/similarity.py"),
    "cayley": Kind("existence/cayley.py"),
    "circulant": Kind("existence/circulant.py"),
    "hartley": Kind("existence/hartley.py"),
    "krawczyk": Kind("existence/krawczyk.py"),
    "direct-sum": Kind("existence/direct_sum.py"),
    "cyclic": Kind("existence/cyclic.py"),
    "bipartite": Kind("existence/bipartite.py"),
    "no-one": Kind("impossibility/no_one.py"),
    "modulus": Kind("impossibility/modulus.py"),
    "unpaired": Kind("impossibility/unpaired.py"),
    "not-real": Kind("impossibility/not_real.py"),
    "trace": Kind("impossibility/trace.py"),
    "jll": Kind("impossibility/jll.py"),
    "trace-zero": Kind("impossibility/trace_zero.py"),
    "diagonal": Kind("impossibility/diagonal.py"),
    "spector": Kind("impossibility/spector.py"),
    "wedge": Kind("impossibility/wedge.py"),
    "order-four": Kind("impossibility/order_four.py"),
    "karpelevich": Kind("impossibility/karpelevich.py"),
    "unit-circle": Kind("impossibility/unit_circle.py"),
    "period": Kind("impossibility/period.py"),
    "partition": Kind("impossibility/partition.py"),
    "hall": Kind("impossibility/hall.py"),
    "walks": Kind("impossibility/walks.py"),
    "components": Kind("impossibility/components.py"),
    "cones": Kind("impossibility/cones.py"),
    "boxes": Kind("impossibility/boxes.py"),
    "enclosure": Kind("impossibility/enclosure.py", sums=0, part=True, tolerance=True),
    "entry-moments": Kind("impossibility/entry_moments.py", sums=1, part=True, tolerance=True),
    "eigenvector-moments": Kind("impossibility/eigenvector_moments.py", tolerance=True),
}


def realization_from(spectrum: Spectrum, proof: Any) -> Realization:
    kind = kind_of(proof)
    require(kind in KINDS and not KINDS[kind].refutes, f"{excerpt(kind)} is not a kind of proof of existence")
    require(spectrum.ones and spectrum.self_conjugate, "the list lacks 1, or a conjugate")
    return KINDS[kind].code.realization(spectrum, proof)


def refutation_from(problem: Problem, proof: Any) -> str:
    """Why no realization exists, in words."""
    kind = kind_of(proof)
    require(kind in KINDS and KINDS[kind].refutes, f"{excerpt(kind)} is not a kind of proof of impossibility")
    require(KINDS[kind].covers(problem), f"a {kind} proof does not cover this class, part or tolerance")
    return str(KINDS[kind].code.refutation(problem, proof))
