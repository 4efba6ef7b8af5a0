"""`fastest`: the reversible chain on a graph that mixes fastest."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from flint import fmpq

from ..checker.rates.certificate import RateAnswer
from ..clock import deadline, reading, seconds_allowed
from ..errors import InputError
from ..exact.distribution import distribution_texts
from ..files import PathLike
from ..limits import MAX_ORDER
from ..options import Number, Numbers, Table
from ..present.formats import MATRIX_FORMATS
from ..present.networks import edges_csv, network_report, plot_network
from ..present.notes import Notes
from ..read.distributions import read_distribution
from ..read.graphs import read_graph
from ..read.notes import collected_notes
from ..read.question import read_tolerance
from ..search.networks.strategy import decimal_weight, fastest_weights
from ..search.schedule.threads import one_thread, scipy
from ..version import stamped
from .notes import notes_of
from .result import Certified
from .saving import announce

if TYPE_CHECKING:
    import networkx
    from matplotlib.figure import Figure
    from scipy.sparse import csr_array


@dataclass(frozen=True, repr=False)
class Fastest(Certified):
    """The answer of `fastest`: a chain on the graph, and proved bounds on the best rate.

    `status` is "optimal" if the bounds are within the gap, and otherwise "bracketed". Above 3,000 nodes `matrix` and
    `exact_matrix` are None, and the weights come by edge.
    """

    _answer: RateAnswer = field(compare=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _fastest_of, (self._certificate, self._notes)

    @property
    def nodes(self) -> list[str]:
        """The name of each row."""
        return list(self._answer.nodes)

    @property
    def rate(self) -> dict[str, str]:
        """This matrix has a rate of at most `upper`, and no matrix on the graph beats `lower`."""
        return {"lower": self._answer.lower, "upper": self._answer.upper}

    @property
    def weights(self) -> dict[tuple[str, str], str]:
        """The weight of each edge as a decimal of 15 places, by the names of its ends.

        Under a stationary distribution both directions are listed, as their probabilities differ.
        """
        return self._on_edges(decimal_weight)

    @property
    def exact_weights(self) -> dict[tuple[str, str], str]:
        """The same weights as exact fractions."""
        return self._on_edges(str)

    def _on_edges(self, text: Callable[[fmpq], str]) -> dict[tuple[str, str], str]:
        nodes, edges, entries = self.nodes, self._answer.edges, self._answer.chain.entries
        backwards = [(j, i) for i, j in edges if self._answer.stationary]
        return {(nodes[i], nodes[j]): text(entries[i, j]) for i, j in [*edges, *backwards]}

    def to_sparse(self) -> "csr_array":
        """The whole chain in doubles, with its rows in the order of `nodes`.

        Returns
        -------
        scipy.sparse.csr_array
        """
        entries = {place: float(x) for place, x in self._answer.chain.entries.items() if x}
        return scipy().sparse.csr_array(
            (list(entries.values()), np.array(list(entries)).T), shape=(len(self.nodes),) * 2
        )

    def to_networkx(self) -> "networkx.Graph":
        """The graph with the chain on it. What a node keeps for itself is on a loop.

        Returns
        -------
        networkx.Graph
            Its nodes are the names. Each edge has its `weight` as a double, and `exact` as a fraction in a string.
            Under a stationary distribution it is a DiGraph, as the two directions differ.
        """
        import networkx

        graph, nodes = networkx.DiGraph() if self._answer.stationary else networkx.Graph(), self.nodes
        graph.add_nodes_from(nodes)
        entries = sorted(self._answer.chain.entries.items())
        graph.add_edges_from((nodes[i], nodes[j], {"weight": float(x), "exact": str(x)}) for (i, j), x in entries)
        return graph

    def _own_formats(self) -> tuple[str, ...]:
        return (*(MATRIX_FORMATS if len(self._answer.nodes) <= MAX_ORDER else ()), "edges")

    def _exported(self, format: str) -> str | bytes:
        from ..present.exports import export

        if format == "edges":
            return edges_csv(self._answer)
        return export(self._answer, format)

    def plot(self, path: PathLike | None = None) -> "Figure":
        """Draw the graph with its weights.

        Parameters
        ----------
        path : path, optional
            A .png, .pdf or .svg file to save it in.

        Returns
        -------
        matplotlib.figure.Figure

        Raises
        ------
        InputError
            If Matplotlib is not installed, or the file cannot be written.
        """
        return plot_network(self._answer, path)

    def _report(self) -> str:
        return network_report(self._answer, self._notes)

    def __repr__(self) -> str:
        return f"<Fastest {self.status}, {len(self.nodes)} nodes: {self.reason}>"


def _fastest_of(certificate: dict[str, Any], notes: Notes) -> Fastest:
    return Fastest(certificate, RateAnswer.read(certificate), notes)


def fastest(
    graph: Table, *, stationary: Numbers | PathLike | None = None, gap: Number = 1e-8, time_limit: float | None = 60
) -> Fastest:
    """Find the reversible chain on a graph with the least rate, and prove bounds on that rate.

    The rate is the largest modulus of an eigenvalue once one 1 is taken out.

    Parameters
    ----------
    graph : path, NetworkX graph, list of edges or array_like
        An undirected graph. Every node may also keep weight for itself.
    stationary : str, sequence, dict or path, optional
        A positive weight for each node. By default they are equal, and the chain is symmetric and doubly stochastic.
    gap : number or str, default 1e-8
        How close the two bounds must come for the status "optimal".
    time_limit : float or None, default 60
        Seconds. None means no limit.

    Returns
    -------
    Fastest
        The exact chain, the bounds and their certificate.

    Raises
    ------
    InputError
        If the graph or the distribution cannot be read, or they do not fit each other.

    Examples
    --------
    >>> fastest([("a", "b"), ("b", "c")]).exact_matrix
    [['1/2', '1/2', '0'], ['1/2', '0', '1/2'], ['0', '1/2', '1/2']]
    >>> fastest([("a", "b")], stationary={"a": 1, "b": 3}).exact_matrix
    [['1/4', '3/4'], ['1/4', '3/4']]
    """
    with deadline(seconds_allowed(time_limit)):
        with reading(), collected_notes() as notes:
            found, width = read_graph(graph), read_tolerance(gap, "gap")
            weights = () if stationary is None else read_distribution(stationary, len(found.nodes), found.nodes)[0]
        if not width:
            raise InputError("gap: it must be positive")
        announce({"nodes": found.nodes, "edges": found.edges, "stationary": distribution_texts(weights)})
        with one_thread(), np.errstate(all="ignore"):
            certificate = stamped(fastest_weights(found, min(width, fmpq(1)), weights) | {"read": notes})
    return _fastest_of(certificate, notes_of(certificate))
