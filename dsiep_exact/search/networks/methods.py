"""Choosing between the dense and the sparse method by the graph, and keeping the best of each bound."""

import time
from collections.abc import Iterator
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from typing import TypeVar

import networkx
import numpy as np

from ...checker.rates.certificate import SPECTRAL_GAP_SHARE
from ...clock import remaining, tick
from ...errors import OutOfTime
from ...limits import MAX_ORDER
from ..schedule import budgets
from ..schedule.threads import all_threads
from .dense import Mixing
from .embedding import Embedding, LowRank
from .network import Network

T = TypeVar("T")

_STEPS = 25  # that either method usually takes
_PATIENCE = 10  # steps within which the gap must halve, or the rank is too low
_SPARSE_SHARE = 0.8  # of the gap; the rest is for rounding and the proof


@dataclass
class Best:
    weights: np.ndarray
    rate: float
    dual: Embedding | None = None
    bound: float = 0.0

    def wanted_width(self, gap: float) -> float:
        """How close the bounds must come: within the gap, and close enough to pin down the spectral gap too."""
        return min(gap, float(SPECTRAL_GAP_SHARE) * (1 - self.bound))

    def is_within(self, gap: float, share: float) -> bool:
        return self.rate - self.bound < share * self.wanted_width(gap)

    def take(self, weights: np.ndarray, rate: float) -> None:
        if rate < self.rate:
            self.weights, self.rate = weights, rate
        tick(f"the rate is from {self.bound:.10f} to {self.rate:.10f}, a gap of {self.rate - self.bound:.1e}")


def dense_step_seconds(network: Network) -> float:
    """A rough forecast, as is the next."""
    is_possible = network.m <= budgets.MAX_MIXING_EDGES and network.n <= MAX_ORDER
    return network.m**3 * 1e-11 + network.n**3 * 1.5e-9 + network.m**2 * 2e-8 if is_possible else np.inf


def sparse_step_seconds(network: Network, rank: int) -> float:
    if (network.fill.sum() + 2 * network.m) * (rank + 1) ** 2 > budgets.MAX_FACTOR_ENTRIES:
        return np.inf
    return network.work * (rank + 1) ** 3 * 4e-10 + network.m * (rank + 1) ** 2 * 3e-7 + network.n * 2e-5


def improve(network: Network, best: Best, gap: float, budget: float) -> str:
    """What stopped it short of the gap, if anything but the precision did. The methods are to fit the `budget`."""
    dense = dense_step_seconds(network)
    with suppress(OutOfTime):
        if _STEPS * dense > budgets.QUICK_MIXING_SECONDS:
            _improve_sparsely(network, best, gap, dense, budget)
        if best.is_within(gap, _SPARSE_SHARE):
            return ""
        if dense == np.inf:
            return "the graph is too large for the dense method, and the sparse one could get no further"
        if dense < remaining():
            with all_threads() if network.m > budgets.MAX_ONE_THREAD_EDGES else nullcontext():
                _improve_densely(Mixing.of(network), best, gap)
            return ""
    return "the time limit passed"


def _in_time(steps: Iterator[T]) -> Iterator[T]:
    """No clock can stop a factorization, so no step starts that would end too late."""
    started = time.monotonic()
    for step in steps:
        yield step
        if time.monotonic() - started > remaining():
            raise OutOfTime
        started = time.monotonic()


def _improve_sparsely(network: Network, best: Best, gap: float, dense: float, budget: float) -> None:
    """A graph like a map has few small eigenvalues, and then a low rank. Any other must promise more, to get a try."""
    lowest = network.end_of_spectrum(network.metropolis(), 1, rough=True)[0]
    ratio = lowest[-1] / lowest[0]
    slow, lead = (3, 2) if ratio > 5 else (5, 3) if ratio > 2.5 else (10, 15)
    fast = int(networkx.is_bipartite(networkx.Graph(zip(network.i.tolist(), network.j.tolist(), strict=True))))
    if dense == np.inf or _STEPS * dense > budget:
        dense = np.inf
        slow = next((k for k in range(slow, 1, -1) if sparse_step_seconds(network, k + fast) * _STEPS < budget), 1)
    while (seconds := sparse_step_seconds(network, slow + fast)) * lead < dense and slow + fast < network.n // 4:
        if seconds > remaining():
            raise OutOfTime
        gaps, crowding = list[float](), (0, 0)
        with suppress(RuntimeError, np.linalg.LinAlgError):  # doubles have run out
            for found in _in_time(LowRank(network, slow, fast).embeddings()):
                if found.bound > best.bound:
                    best.dual, best.bound = found, found.bound
                best.take(found.weights, found.rate)
                gaps.append(min([found.rate - found.bound, *gaps[-1:]]))
                crowding = found.crowding
                if best.is_within(gap, _SPARSE_SHARE):
                    return
                if len(gaps) > 2 * _PATIENCE and gaps[-1] > gaps[-1 - _PATIENCE] / 2:
                    break
        if gaps and gaps[-1] < min(1e-11, best.wanted_width(gap)):
            return
        if crowding[1] > fast:
            fast = 2 * crowding[1]
        else:
            slow = max(2 * slow, crowding[0] + 2)


def _improve_densely(mixing: Mixing, best: Best, gap: float) -> None:
    last = None
    try:
        for iterate in _in_time(mixing.iterates(mixing.start())):
            plus, minus = (mixing.centred(gram) for gram in iterate.grams)
            y, slacks = (plus - minus) * mixing.scales, iterate.weights[mixing.m :]
            cuts, excess = np.zeros(mixing.n), mixing.across(plus - minus) - slacks[mixing.i] - slacks[mixing.j]
            for ends in (mixing.i, mixing.j):
                np.maximum.at(cuts, ends, excess / 2)
            if (bound := mixing.masses @ (y.diagonal() - slacks - cuts) / (plus + minus).trace()) > best.bound:
                last, best.bound = iterate, bound
            best.take(iterate.point[:-1], mixing.rate(iterate.point[:-1]))
            if best.is_within(gap, 0.5):
                break
    finally:
        if last is not None:
            parts = []
            for values, vectors in (np.linalg.eigh(mixing.centred(gram)) for gram in last.grams):
                kept = values > 1e-17
                parts.append(vectors[:, kept] * np.sqrt(values[kept]) / np.sqrt(mixing.masses)[:, None])
            best.dual = Embedding(parts[0], parts[1], last.weights[mixing.m :], best.bound, best.weights, best.rate)
