"""From a graph to its certificate: solve in doubles, round both bounds to proofs, and have them checked."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any

import numpy as np
from flint import fmpq

from ...checker.fields import Proof, mapping, rational
from ...checker.rates.certificate import confirmed_rate, lower_bound, pins_spectral_gap
from ...checker.rates.chains import Chain, chain_by_edges
from ...clock import deadline, remaining, time_limit
from ...errors import InputError, OutOfTime, Rejected
from ...exact.distribution import Weights, distribution_texts
from ...exact.text import fixed_point
from ...read.files.graph import Graph
from ...read.graphs import ascii_name
from ..schedule import budgets
from .dense import Mixing
from .methods import Best, dense_step_seconds, improve
from .network import Network
from .proofs import PLACES, dense_upper_proof, dual_proof, parts_apart, sparse_upper_proofs
from .simple_weights import finest_weights, negligible, simplest_weights

_RATE_NOISE = 1e-14  # of an eigenvalue in doubles
_MOST_DENSE_NODES = 200  # above it a certificate gives the weights by edge, and not as two matrices


def network_of(n: int, edges: Any, stationary: Weights) -> Network:
    """A small one finds its eigenvalues from the dense matrix."""
    return (Mixing if n <= budgets.MAX_DENSE_PROOF_NODES else Network)(n, edges, stationary)


def proof_seconds(network: Network) -> float:
    """A forecast of rounding and checking. It errs on the long side, since no clock stops them."""
    if isinstance(network, Mixing):
        return 0
    factors = network.work * 1.5e-8 + network.fill.sum() * 2e-5
    return float(factors + network.m * 6e-5 + network.n * 3.5e-4)


def fastest_weights(graph: Graph, gap: fmpq, stationary: Weights = ()) -> dict[str, Any]:
    n, edges = len(graph.nodes), graph.edges
    network = network_of(n, edges, stationary)
    count, labels = network.parts(np.ones(network.m))
    best, obstacle, reserve = Best(network.lazy_metropolis(), 1.0), "", proof_seconds(network)
    is_provable = isinstance(network, Mixing) or (
        count == 1 and network.fill.sum() < budgets.MAX_PROOF_ENTRIES and reserve < max(time_limit(), 5)
    )
    if is_provable:
        with deadline(math.inf):
            rules = network.metropolis(), network.lazy_metropolis(), network.maximum_degree()
            distinct = {weights.tobytes(): weights for weights in rules}.values()
            best = min((Best(weights, network.rate(weights)) for weights in distinct), key=lambda found: found.rate)
    rule_rate, budget = best.rate, time_limit() - reserve
    if is_provable and count == 1 and not best.is_within(float(gap), 0.5):
        with deadline(remaining() - reserve):
            obstacle = improve(network, best, float(gap), budget)
    elif count == 1 and not is_provable:
        obstacle = "the factors of a proof on this graph would not fit the time limit or the memory"

    with deadline(math.inf):  # what has been reached is still to be proved
        proof = parts_apart(labels, network.stationary) if count > 1 else dual_proof(network, best.dual)
        lower = int(
            (lower_bound(proof, network.stationary, {*edges, *((i, i) for i in range(n))}) * 10**PLACES).floor()
        )
    best.bound = lower / 10**PLACES
    width = best.wanted_width(float(gap)) if count == 1 else float(gap)
    allowed = min(best.bound + 0.9 * width, rule_rate + _RATE_NOISE)  # simpler weights must not lose to a simple rule
    numerators, denominator = finest_weights(network, best.weights)
    if is_provable and best.rate <= allowed:
        with deadline(max(remaining() - reserve, 0 if reserve else math.inf)), suppress(OutOfTime):
            numerators, denominator = simplest_weights(network, best.weights, allowed)
        with suppress(OutOfTime):
            numerators, denominator = _without_dust(network, numerators, denominator, allowed)

    with deadline(math.inf):
        flows = (fmpq(x * network.total, denominator * n) for x in numerators.tolist())
        forwards = [flow / network.stationary[i] for flow, (i, _) in zip(flows, edges, strict=True)]
        chain = chain_by_edges(network.stationary, edges, forwards)
        candidates: Iterable[tuple[int, Proof]] = [(10**PLACES, {"kind": "sparse-rate"})]
        if is_provable:
            rounded = (numerators / denominator).astype(float)
            candidates = _upper_proofs(network, rounded, chain, max(width, best.rate - best.bound))
        statement: dict[str, Any] = {
            "format": 4 if n > _MOST_DENSE_NODES else 3 if stationary else 2,
            "status": "",
            "reason": "",
            "nodes": graph.nodes,
            "edges": [list(edge) for edge in edges],
            **({"stationary": distribution_texts(stationary)} if stationary else {}),
            "rate": {},
            "gap": str(gap),
            **({"exact_weights": list(map(str, forwards))} if n > _MOST_DENSE_NODES else _matrices(chain)),
        }
        for upper, factors in candidates:
            rate = {"lower": fixed_point(lower, PLACES), "upper": fixed_point(upper, PLACES)}
            with suppress(Rejected):
                certificate = with_status(statement | {"rate": rate, "proof": {"kind": "", **proof, **factors}})
                break
    notes = [*([_parts_text(graph, labels)] if count > 1 else []), certificate["reason"]]
    if certificate["status"] != "optimal":
        notes.append(obstacle or "doubles cannot close so small a gap")
    return certificate | {"reason": "; ".join(notes)}


def with_status(certificate: dict[str, Any]) -> dict[str, Any]:
    """With the status that its bounds earn, and the checker's account as its reason. Raises Rejected if they fail."""
    lower, upper = (rational(certificate["rate"][side], side) for side in ("lower", "upper"))
    is_closed = upper - lower <= rational(certificate["gap"], "gap") and pins_spectral_gap(lower, upper)
    certificate = certificate | {"status": "optimal" if is_closed else "bracketed"}
    return certificate | {"reason": confirmed_rate(certificate)[0].reason}


def _upper_proofs(network: Network, weights: np.ndarray, chain: Chain, gap: float) -> Iterator[tuple[int, Proof]]:
    """Dense roots lose fewer digits, which a tiny gap needs. A wide gap allows short numbers, and a quick check."""
    if isinstance(network, Mixing):
        yield dense_upper_proof(network, weights, chain)
    elif gap < 2e-10 and dense_step_seconds(network) < math.inf:
        yield dense_upper_proof(Mixing.of(network), weights, chain)
    yield from sparse_upper_proofs(network, weights, min(max(gap / 25, 1e-13), max(gap / 200, 1e-7)))


def with_stronger_bounds(certificate: dict[str, Any], earlier: dict[str, Any]) -> dict[str, Any] | None:
    """With each bound that an earlier certificate of the same graph proves better. None if there is no such bound."""
    if any(earlier.get(key) != certificate.get(key) for key in ("nodes", "edges", "stationary")):
        return None
    with suppress(Rejected, InputError):
        old, new = (
            [rational(mapping(each.get("rate"), "rate").get(side), side) for side in ("lower", "upper")]
            for each in (earlier, certificate)
        )
        if old[0] > new[0] or old[1] < new[1]:
            below, above = earlier if old[0] > new[0] else certificate, earlier if old[1] < new[1] else certificate
            dual = {key: mapping(below.get("proof"), "proof").get(key) for key in ("plus", "minus", "potentials")}
            rate = {"lower": below["rate"]["lower"], "upper": above["rate"]["upper"]}
            return with_status(above | {"rate": rate, "proof": mapping(above.get("proof"), "proof") | dual})
    return None


def decimal_weight(value: fmpq) -> str:
    return fixed_point((value * 10**PLACES + fmpq(1, 2)).floor(), PLACES)


def dense_matrix(chain: Chain, text: Callable[[fmpq], str]) -> list[list[str]]:
    n = len(chain.weights)
    rows = [[text(fmpq(0))] * n for _ in range(n)]
    for (i, j), entry in chain.entries.items():
        rows[i][j] = text(entry)
    return rows


def _matrices(chain: Chain) -> dict[str, list[list[str]]]:
    return {"matrix": dense_matrix(chain, decimal_weight), "exact_matrix": dense_matrix(chain, str)}


def _parts_text(graph: Graph, labels: np.ndarray) -> str:
    count = labels.max() + 1
    parts = [
        [ascii_name(graph.nodes[k]) for k in np.flatnonzero(labels == part)[:13]] for part in range(min(count, 12))
    ]
    shown = ["{" + ", ".join(part[:12] + (["..."] if len(part) > 12 else [])) + "}" for part in parts]
    return f"the graph is not connected, so the rate is 1; its {count} parts are {', '.join(shown)}"


def _without_dust(network: Network, numerators: np.ndarray, denominator: int, allowed: float) -> tuple[np.ndarray, int]:
    """A tiny weight that cannot just be dropped is one that the others must make up for, so solve again without it."""
    kept = (numerators >= negligible(network) * denominator).astype(bool)
    if not numerators[~kept].any() or network.m > budgets.MAX_POLISHED_EDGES or not isinstance(network, Mixing):
        return numerators, denominator
    smaller = Mixing(network.n, list(zip(network.i[kept], network.j[kept], strict=True)), network.stationary)
    for iterate in smaller.iterates(smaller.start()):
        if -iterate.point[-1] < allowed and iterate.bound - iterate.point[-1] < (allowed + iterate.point[-1]) / 2:
            weights = np.zeros(network.m)
            weights[kept] = iterate.point[:-1]
            return simplest_weights(network, weights, allowed)
    return numerators, denominator
