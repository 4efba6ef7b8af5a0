"""The table of proof kinds. docs/proofs.md states the theorems of existence, and docs/conditions.md the others."""

from dataclasses import dataclass, replace
from importlib import import_module
from types import ModuleType
from typing import Any

from ..errors import excerpt
from ..exact.problem import Problem
from ..exact.spectrum import Spectrum
from .existence.realization import Realization
from .fields import kind_of, proof_record, require


@dataclass(frozen=True)
class Kind:
    """A refutation holds for doubly stochastic matrices with the whole list exactly, unless its row says more.

    Zeros, prescribed entries, a distribution and a structure only narrow a problem, so they void none.
    A proof of existence shows its own class.
    """

    file: str
    keys: str = ""  # those that its proof may have besides `kind`, with blanks between them
    sums: int = 2  # on how many sides it needs unit sums: 1 admits stochastic matrices, and 0 nonnegative ones
    part: bool = False  # it covers every completion of a part of a spectrum
    tolerance: bool = False  # it covers every list within the tolerance
    cited: str = ""  # a theorem that it rests on, which the docs cite and do not prove

    @property
    def refutes(self) -> bool:
        return not self.file.startswith("existence/")

    def covers(self, problem: Problem) -> bool:
        return (
            problem.unit_sums >= self.sums
            and (self.part or not problem.free)
            and (self.tolerance or not problem.tolerance)
        )

    @property
    def code(self) -> ModuleType:
        return import_module("." + self.file.removesuffix(".py").replace("/", "."), __package__)


# The one other kind, "rate", answers `fastest` and is checked in rates/certificate.py.
KINDS = {
    "matrix": Kind("existence/matrix.py", "entries given"),
    "similarity": Kind("existence/similarity.py", "basis exact links weights"),
    "cayley": Kind("existence/cayley.py", "exact scale skew weights"),
    "circulant": Kind("existence/circulant.py", "order"),
    "hartley": Kind("existence/hartley.py", "order"),
    "krawczyk": Kind("existence/krawczyk.py", "centre clusters directions weights"),
    "mixture": Kind("existence/mixture.py", "family"),
    "direct-sum": Kind("existence/direct_sum.py", "blocks states"),
    "cyclic": Kind("existence/cyclic.py", "period proof"),
    "bipartite": Kind("existence/bipartite.py", "proof"),
    "scaled": Kind("existence/scaled.py", "factor proof"),
    "pinned": Kind("existence/pinned.py", "entries start"),
    "completion": Kind("existence/completion.py", "rest proof", part=True),
    "divisor": Kind("existence/divisor.py", "entries", part=True),
    "within": Kind("existence/within.py", "entries", part=True, tolerance=True),
    "no-one": Kind("impossibility/no_one.py", sums=1),
    "modulus": Kind("impossibility/modulus.py", "position", sums=1, part=True),
    "unpaired": Kind("impossibility/unpaired.py", "position", sums=0),
    "not-real": Kind("impossibility/not_real.py", "position", sums=0, part=True),
    "trace": Kind("impossibility/trace.py", "k", sums=0),
    "jll": Kind("impossibility/jll.py", "k m", sums=0),
    "trace-zero": Kind("impossibility/trace_zero.py", sums=0),
    "diagonal": Kind("impossibility/diagonal.py", "k"),
    "interlacing": Kind("impossibility/interlacing.py", sums=0),
    "spector": Kind("legacy/spector.py", sums=0),
    "broken-claim": Kind("impossibility/broken_claim.py", "theorem", sums=1),
    "wedge": Kind("impossibility/wedge.py", "position", part=True),
    "order-four": Kind(
        "impossibility/order_four.py", "position", part=True, cited="the region of Levick, Pereira and Kribs"
    ),
    "extremes": Kind("impossibility/extremes.py", "extremes"),
    "karpelevich": Kind(
        "impossibility/karpelevich.py", "position", sums=1, part=True, cited="Karpelevich's theorem, in polar form"
    ),
    "eigenvector-orders": Kind(
        "impossibility/eigenvector_orders.py",
        "position point radius trees uses_zeros",
        sums=1,
        part=True,
        tolerance=True,
    ),
    "support": Kind("impossibility/support.py", "sets", sums=0, part=True, tolerance=True),
    "frobenius": Kind("impossibility/frobenius.py", sums=0),
    "positive-trace": Kind("impossibility/positive_trace.py", "k", sums=0),
    "semisimple": Kind("impossibility/semisimple.py", sums=0),
    "zero-forcing": Kind("impossibility/zero_forcing.py", "rows", sums=0),
    "stretched": Kind("impossibility/stretched.py", "piece", sums=0),
    "normal": Kind("impossibility/normal.py", "steps"),
    "unit-circle": Kind("impossibility/unit_circle.py", "position", sums=1, part=True),
    "period": Kind("impossibility/period.py", "proof"),
    "partition": Kind("impossibility/partition.py", "cases", sums=1),
    "hall": Kind("impossibility/hall.py", "rows", sums=1, part=True, tolerance=True),
    "walks": Kind("impossibility/walks.py", "k", sums=0),
    "components": Kind("impossibility/components.py", sums=1),
    "cones": Kind("legacy/cones.py", "first nodes"),
    "boxes": Kind("legacy/boxes.py", "actions multipliers vectors"),
    "perron": Kind("impossibility/perron.py", sums=0),
    "johnson": Kind("impossibility/johnson.py", "proof", sums=0),
    "implied": Kind("impossibility/implied.py", "proof", sums=0, part=True),
    "prescribed": Kind("impossibility/prescribed.py", "k multipliers place", sums=0, part=True, tolerance=True),
    "heaviest-state": Kind("impossibility/heaviest_state.py", "k", sums=1, part=True, tolerance=True),
    "linear": Kind("impossibility/linear.py", "multipliers", sums=0, part=True),
    "majorization": Kind("impossibility/majorization.py", "weights", sums=0, tolerance=True),
    "subdivision": Kind("impossibility/subdivision.py", "nodes", sums=1, tolerance=True),
    "enclosure": Kind("impossibility/enclosure.py", "test position k m", sums=0, part=True, tolerance=True),
    "entry-moments": Kind("impossibility/entry_moments.py", "blocks relations", sums=1, part=True, tolerance=True),
    "hadamard-moments": Kind("impossibility/hadamard_moments.py", "blocks multipliers", part=True, tolerance=True),
    "eigenvector-moments": Kind("impossibility/eigenvector_moments.py", "blocks relations", tolerance=True),
    "cycle-moments": Kind("impossibility/cycle_moments.py", "blocks relations", sums=0, part=True, tolerance=True),
    "symmetric-moments": Kind(
        "impossibility/symmetric_moments.py", "blocks relations", sums=0, part=True, tolerance=True
    ),
    "inequality": Kind(
        "impossibility/inequality.py", "inequality graphs scale blocks relations", sums=0, part=True, tolerance=True
    ),
}


def answer_from(problem: Problem, proof: Any) -> Realization:
    """A matrix whose eigenvalues are as the problem asks."""
    kind = KINDS.get(kind_of(proof))
    if kind and not kind.refutes and kind.part:
        return kind.code.realization(problem, proof_record(proof, kind.keys))
    require(not problem.free, "the proof does not name the rest of the spectrum")
    return realization_from(problem.spectrum, proof)


def realization_from(spectrum: Spectrum, proof: Any) -> Realization:
    """A matrix with exactly this spectrum."""
    name = kind_of(proof)
    kind = KINDS.get(name)
    require(kind and not kind.refutes and not kind.part, f"{excerpt(name)} is not a kind of proof for a whole spectrum")
    require(spectrum.self_conjugate, "the list lacks a conjugate")
    found: Realization = KINDS[name].code.realization(spectrum, proof_record(proof, KINDS[name].keys))
    return replace(found, jordan=()) if found.symmetric else found


def refutation_from(problem: Problem, proof: Any) -> str:
    """Why no realization exists, in words."""
    kind = kind_of(proof)
    require(kind in KINDS and KINDS[kind].refutes, f"{excerpt(kind)} is not a kind of proof of impossibility")
    require(KINDS[kind].covers(problem), f"a {kind} proof does not cover this class, part or tolerance")
    return str(KINDS[kind].code.refutation(problem, proof_record(proof, KINDS[kind].keys)))


def cited_theorems(proof: Any) -> list[str]:
    """Those that a proof, or any proof inside it, rests on."""
    inner = list(proof.values()) if isinstance(proof, dict) else proof if isinstance(proof, list) else []
    found = {theorem for part in inner if isinstance(part, dict | list) for theorem in cited_theorems(part)}
    if isinstance(proof, dict) and isinstance(proof.get("kind"), str) and proof["kind"] in KINDS:
        found.add(KINDS[proof["kind"]].cited)
    return sorted(found - {""})
