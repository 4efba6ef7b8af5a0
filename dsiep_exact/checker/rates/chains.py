"""The chain of a certificate, by its entries on the graph."""

from dataclasses import dataclass

from flint import fmpq, fmpz

from ...clock import tick
from ...exact.distribution import Weights
from ...exact.parse import parse_rational
from ...exact.problem import Place
from ...exact.rationals import to_fmpq
from ..claims import Printed
from ..fields import Proof, exact_numbers, items, rational, require

_STRETCH = 50


@dataclass(frozen=True)
class Chain:
    """It is stochastic and reversible for the weights."""

    weights: Weights
    entries: dict[Place, fmpq]

    def __post_init__(self) -> None:
        sums, weights = [fmpq(0)] * len(self.weights), self.weights
        for (i, j), entry in self.entries.items():
            is_balanced = weights[i] * entry == weights[j] * self.entries.get((j, i), 0)
            require(entry >= 0 and is_balanced, "the matrix has a negative entry, or is not reversible")
            sums[i] += entry
        require(all(total == 1 for total in sums), "the matrix is not stochastic")


def chain_by_edges(weights: Weights, edges: list[Place], forwards: list[fmpq]) -> Chain:
    """From the entry (i, j) of each edge. Reversibility gives (j, i), and each node keeps the rest."""
    entries = {(i, i): fmpq(1) for i in range(len(weights))}
    for (i, j), forward in zip(edges, forwards, strict=True):
        require((i, j) not in entries, "an edge is repeated, or is a loop")
        entries[i, j], entries[j, i] = forward, forward * weights[i] / weights[j]
        entries[i, i] -= entries[i, j]
        entries[j, j] -= entries[j, i]
    return Chain(weights, entries)


def chain_of(certificate: Proof, weights: Weights, edges: list[Place]) -> Chain:
    if "exact_weights" in certificate:
        require("matrix" not in certificate and "exact_matrix" not in certificate, "it gives its chain twice")
        texts = items(certificate["exact_weights"], "exact_weights", len(edges))
        return chain_by_edges(weights, edges, [rational(text, "a weight") for text in texts])
    n = len(weights)
    entries = {place: fmpq(0) for i, j in edges for place in ((i, j), (j, i))} | {(i, i): fmpq(0) for i in range(n)}
    for i, row in enumerate(items(certificate.get("exact_matrix"), "exact_matrix", n)):
        tick("checking the chain")
        for j in _places_other_than("0", items(row, "each row of exact_matrix", n)):
            text = row[j]
            if (value := parse_rational(text) if isinstance(text, str) else None) is None:
                (number,) = exact_numbers([text], "exact_matrix")
                require(number.is_Rational, "the weights must be rational")
                value = to_fmpq(number)
            entries[i, j] = value
    _require_rounding(certificate.get("matrix"), entries, n)
    return Chain(weights, entries)


def _places_other_than(zero: str, row: list[object]) -> list[int]:
    """Most of a row is 0, so stretches of it are passed over whole."""
    stretch = [zero] * _STRETCH
    starts = (k for k in range(0, len(row), _STRETCH) if row[k : k + _STRETCH] != stretch)
    return [j for k in starts for j, text in enumerate(row[k : k + _STRETCH], k) if text != zero]


def _require_rounding(matrix: object, entries: dict[Place, fmpq], n: int) -> None:
    """Each printed entry is within 0.51 units of its last place. A bare 0 stands for a 0 to all places."""
    rows = [items(row, "each row of matrix", n) for row in items(matrix, "matrix", n)]
    first = next((text for text in rows[0] if text != "0"), None)
    require(isinstance(first, str), "the entries of matrix must be strings")
    zero, places = "0." + "0" * Printed.read([str(first)]).places, set(entries)
    for i, row in enumerate(rows):
        tick("checking the digits")
        places.update((i, j) for j in _places_other_than("0" if "0" in row else zero, row))
    texts = [zero if rows[i][j] == "0" else rows[i][j] for i, j in places]
    require(all(isinstance(text, str) for text in texts), "the entries of matrix must be strings")
    printed = Printed.read([*texts, zero])
    scale = fmpz(10) ** printed.places
    misses = (
        abs(entries.get(place, 0) * scale - digits) for place, digits in zip(places, printed.scaled, strict=False)
    )
    require(all(100 * miss < 51 for miss in misses), "matrix is not the rounding of the proved matrix")
