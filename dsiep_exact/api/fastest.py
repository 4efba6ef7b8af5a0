"""`fastest`: the symmetric doubly stochastic weights on a graph that mix fastest."""

from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..clock import deadline, reading, seconds_allowed
from ..decide.mixing import fastest_weights
from ..errors import InputError
from ..files import PathLike
from ..read.graphs import read_graph
from ..read.notes import collected_notes
from ..read.question import read_tolerance
from ..schedule import budgets
from ..schedule.threads import one_thread
from .result import Certified


@dataclass(frozen=True, repr=False)
class Fastest(Certified):
    """`status` is "optimal" if the proved bounds are within the gap, and otherwise "bracketed"."""

    @property
    def nodes(self) -> list[str]:
        return list(self._certificate["nodes"])

    @property
    def rate(self) -> dict[str, str]:
        """This matrix has a rate of at most `upper`, and no matrix on the graph beats `lower`."""
        return dict(self._certificate["rate"])

    @property
    def weights(self) -> dict[tuple[str, str], str]:
        """The weight of each edge as a decimal of 15 places, by the names of its ends."""
        return self._on_edges(self._matrix())

    @property
    def exact_weights(self) -> dict[tuple[str, str], str]:
        """The same weights as exact fractions."""
        return self._on_edges(self._certificate["exact_matrix"])

    def _on_edges(self, matrix: list[list[str]]) -> dict[tuple[str, str], str]:
        nodes = self.nodes
        return {(nodes[i], nodes[j]): matrix[i][j] for i, j in self._certificate["edges"]}

    def export(self, format: str) -> str | bytes:
        """The matrix for another system; bytes for "npy", and text for the others."""
        from ..present.exports import export

        return export(self._certificate, None, format)

    def plot(self, path: PathLike | None = None) -> Any:
        """A matplotlib figure of the graph with its weights, saved to `path` if one is given."""
        from ..present.networks import plot_network

        return plot_network(self._certificate, path)

    def __str__(self) -> str:
        from ..present.networks import network_report

        return network_report(self._certificate)

    def __repr__(self) -> str:
        return f"<Fastest {self.status}, {len(self.nodes)} nodes: {self.reason}>"


def fastest(graph: Any, *, gap: Any = 1e-8, time_limit: float | None = 60) -> Fastest:
    """The weights whose second largest eigenvalue modulus is least, with proved bounds on it.

    >>> fastest([("a", "b"), ("b", "c")]).to_sympy().tolist()
    [[1/2, 1/2, 0], [1/2, 0, 1/2], [0, 1/2, 1/2]]
    """
    with deadline(seconds_allowed(time_limit)):
        with reading(), collected_notes() as notes:
            found, width = read_graph(graph), read_tolerance(gap, "gap")
        if not width:
            raise InputError("gap: it must be positive")
        small = len(found.edges) <= budgets.MAX_ONE_THREAD_EDGES
        with one_thread() if small else nullcontext(), np.errstate(all="ignore"):
            return Fastest(fastest_weights(found, min(width, width / width)) | {"read": notes})
