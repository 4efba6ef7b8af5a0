"""Proving both bounds on the rate again."""

import operator
import re
from collections.abc import Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mat, fmpz_mat

from ...clock import tick
from ...errors import InputError
from ...exact.distribution import Weights, distribution_texts
from ...exact.problem import Place
from ...exact.text import abridged_list, rounded_text
from ...limits import MAX_ORDER, require_nodes
from ..fields import (
    Proof,
    distribution,
    integer_matrix,
    integers,
    items,
    kind_of,
    place_of,
    proof_record,
    rational,
    record,
    require,
)
from .chains import Chain, chain_of
from .sparse import has_rate_within

SPECTRAL_GAP_SHARE = fmpq(1, 100)
RATE_KEYS = ("nodes", "edges", "stationary", "rate", "gap", "matrix", "exact_matrix", "exact_weights", "proof")


_PROOF_KEYS = {"rate": "plus minus potentials roots scale", "sparse-rate": "plus minus potentials factors"}


@dataclass(frozen=True)
class RateAnswer:
    """A chain on a graph with a rate of at most `upper`, where no chain has one below `lower`."""

    status: str
    nodes: list[str]
    edges: list[Place]
    stationary: Weights  # empty if none was asked
    chain: Chain
    lower: str  # decimals or fractions
    upper: str
    gap: fmpq

    @classmethod
    def read(cls, certificate: Proof) -> "RateAnswer":
        """It tests that the chain is one on the graph. `confirmed_rate` proves the bounds."""
        nodes = certificate.get("nodes")
        if not isinstance(nodes, list) or not nodes or not all(isinstance(name, str) for name in nodes):
            raise InputError("nodes must be a list of strings")
        require_nodes(n := len(nodes))
        require(len(set(nodes)) == n, "a node is repeated")
        edges = [place_of(edge, n) for edge in items(certificate.get("edges"), "edges")]
        stationary = distribution(certificate["stationary"], n) if "stationary" in certificate else ()
        chain = chain_of(certificate, stationary or (1,) * n, edges)
        rate = record(certificate.get("rate"), "rate", "lower upper")
        lower, upper = (_bound_text(rate.get(side), side) for side in ("lower", "upper"))
        gap = rational(certificate.get("gap"), "gap")
        answer = cls(certificate["status"], nodes, edges, stationary, chain, lower, upper, gap)
        links = answer.links
        require(all(place in links for place, entry in chain.entries.items() if entry), "a weight is off the graph")
        return answer

    @property
    def links(self) -> set[Place]:
        """The entries that may be positive."""
        return {*self.edges, *((j, i) for i, j in self.edges), *((i, i) for i in range(len(self.nodes)))}

    @property
    def bounds(self) -> tuple[fmpq, fmpq]:
        return rational(self.lower, "lower"), rational(self.upper, "upper")

    @property
    def reason(self) -> str:
        account = f"this matrix has a rate of at most {self.upper}, and none on the graph beats {self.lower}"
        lower, upper = self.bounds
        if pins_spectral_gap(lower, upper):
            return account
        ends = f"about {rounded_text(max(1 - upper, fmpq(0)), 3)} to {rounded_text(1 - lower, 3)}"
        return f"{account}; the best spectral gap, 1 less the rate, is not pinned down: it may be anything from {ends}"

    @property
    def question_text(self) -> str:
        graph = f"a graph of {len(self.nodes)} nodes and {len(self.edges)} edges"
        if self.stationary:
            shares = abridged_list(distribution_texts(self.stationary))
            return f"a reversible chain on {graph}; stationary distribution {shares}; gap {self.gap}"
        return f"symmetric doubly stochastic weights on {graph}; gap {self.gap}"


def _bound_text(stated: object, side: str) -> str:
    value = rational(stated, side)
    return str(stated) if re.fullmatch(r"[0-9]\.[0-9]+", str(stated)) else str(value)


def confirmed_rate(certificate: Proof) -> tuple[RateAnswer, str]:
    """Confirms that the matrix is a reversible chain on the graph with rate at most `upper`, and that no such chain
    has a rate below `lower`. The rate is the largest modulus of an eigenvalue once one 1 is taken out.

    Fields: `plus`, `minus` and `potentials` for `lower_bound`; `roots` and `scale` for `_has_dense_roots`, or in the
    kind `sparse-rate` `factors` for `has_rate_within`. The distribution is uniform unless `stationary` gives it.
    Proved in docs/chain-proofs.md, "Why the bounds hold".
    """
    answer, kind = RateAnswer.read(certificate), kind_of(certificate.get("proof"))
    require(kind in _PROOF_KEYS, "the proof is of another kind")
    proof = proof_record(certificate["proof"], _PROOF_KEYS[kind])
    has_upper_bound = _has_dense_roots if kind == "rate" else has_rate_within
    lower, upper = answer.bounds
    require(upper >= 0, "a rate is a modulus, and cannot be negative")
    require(lower <= lower_bound(proof, answer.chain.weights, answer.links), "the lower bound is not proved")
    require(upper >= 1 or has_upper_bound(answer.chain, upper, proof), "the upper bound is not proved")
    is_close, is_pinned = upper - lower <= answer.gap, pins_spectral_gap(lower, upper)
    fits = is_close if answer.status == "optimal" else not (is_close and is_pinned)
    require(fits, "the status does not fit the gap")
    return answer, f"{answer.reason}. The question: {answer.question_text}"


def pins_spectral_gap(lower: fmpq, upper: fmpq) -> bool:
    """Whether these bounds on the rate also fix 1 less the rate, on which the time to mix depends."""
    return bool(upper - lower <= SPECTRAL_GAP_SHARE * (1 - lower))


def _dot(first: Sequence[int], second: Sequence[int]) -> int:
    return sum(map(operator.mul, first, second))


def _factor(value: object, n: int) -> fmpz_mat:
    return integer_matrix(value, "a factor", len(items(value, "a factor")), n)


def lower_bound(proof: Proof, weights: Weights, links: set[tuple[int, int]]) -> fmpq:
    """Theorem: let the rows of F (`plus`) and G (`minus`) be orthogonal to the weights w, and Y = F^T F - G^T G. If the
    `potentials` z have z_i + z_j <= 2 Y_ij on every link, the rate is at least w.z over the trace of W (F^T F + G^T G).
    """
    n = len(weights)
    plus, minus = ([integers(row, key, n) for row in items(proof.get(key), key)] for key in ("plus", "minus"))
    require(not any(_dot(row, weights) for row in (*plus, *minus)), "a row of a factor does not sum to 0")
    z, size = (
        integers(proof.get("potentials"), "potentials", n),
        sum(_dot(list(map(operator.mul, row, row)), weights) for row in (*plus, *minus)),
    )
    points = list(zip(*plus, *minus, strict=True)) or [()] * n
    signed = [(*point[: len(plus)], *map(operator.neg, point[len(plus) :])) for point in points]
    for i, j in {(min(link), max(link)) for link in links}:
        tick()
        require(z[i] + z[j] <= 2 * _dot(points[i], signed[j]), "a potential is too large")
    total = sum(weight * potential for weight, potential in zip(weights, z, strict=True))
    return max(fmpq(total, size), fmpq(0)) if size else fmpq(0)


def _has_dense_roots(chain: Chain, upper: fmpq, proof: Proof) -> bool:
    """Theorem: with M the diagonal matrix of the masses, and the core M A - m m^T / n, the rate is at most `upper`
    if upper * M - core and upper * M + core are semidefinite. Each is shown to be R^T R / scale^2 plus a
    diagonally dominant matrix, for an integer matrix R in `roots`.
    """
    n, (scale,) = len(chain.weights), integers(proof.get("scale"), "scale", 1)
    require(scale > 0 and n <= MAX_ORDER, "the scale must be positive, and the graph small enough for dense roots")
    total = sum(chain.weights)
    masses = [fmpq(n * weight, total) for weight in chain.weights]
    core = fmpq_mat([masses]).transpose() * fmpq_mat([masses]) / -n
    for (i, j), entry in chain.entries.items():
        core[i, j] += masses[i] * entry
    for side, rows in zip((-1, 1), items(proof.get("roots"), "roots", 2), strict=True):
        tick("checking the rate")
        root = _factor(rows, n)
        rest = (core * (side * scale**2) - root.transpose() * root).tolist()
        if not all(
            upper * masses[i] * scale**2 + row[i] + abs(row[i]) >= sum(map(abs, row)) for i, row in enumerate(rest)
        ):
            return False
    return True
