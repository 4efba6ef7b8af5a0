"""The fastest mixing weights, as a report and as a picture."""

from fractions import Fraction
from typing import Any

import numpy as np
from flint import fmpq

from ..checker.rates.certificate import RateAnswer
from ..exact.distribution import distribution_texts
from ..exact.rationals import to_sympy
from ..exact.text import abridged_list, decimal_text
from ..files import PathLike
from ..read.graphs import ascii_name
from ..search.networks.strategy import decimal_weight, network_of, proof_seconds
from ..search.schedule.threads import one_thread, scipy
from .notes import Notes
from .plots import new_figure, require_plottable, saved
from .spreadsheets import csv_text, inert
from .terminal import labelled, read_lines, table

_MAX_NAMED_NODES = 40
_MAX_LABELLED_EDGES = 30
_SHORTEST_LABELLED_EDGE = 0.2  # of the width of the picture
_MAX_LISTED_EDGES = 500
_MAX_STRESSED_NODES, _PIVOTS = 600, 60  # a larger graph is laid out from its distances to a few nodes
_LAYOUT_STEPS = 200


def edges_csv(answer: RateAnswer) -> str:
    """A long table of the whole chain, with each edge both ways and what each node keeps."""
    names, entries = list(map(inert, answer.nodes)), answer.chain.entries
    rows = ([names[i], names[j], decimal_weight(entries[i, j])] for i, j in sorted(entries))
    return csv_text([["from", "to", "weight"], *rows])


def network_report(answer: RateAnswer, notes: Notes) -> str:
    names, edges = list(map(ascii_name, answer.nodes)), answer.edges
    chain, stationary = answer.chain, bool(answer.stationary)
    network = network_of(len(names), edges, chain.weights)
    rates = [
        ("these weights", f"at most {answer.upper}, proved"),
        ("any weights", f"at least {answer.lower}, proved"),
    ]
    if not proof_seconds(network) or answer.bounds[1] < 1:
        rules = {
            "Metropolis-Hastings" if stationary else "Metropolis": network.metropolis(),
            "maximum degree": network.maximum_degree(),
        }
        with one_thread():  # on a busy machine, threads make these many small products ten times slower
            rates += [(name, f"about {network.rate(weights):.9f}") for name, weights in rules.items()]
    weights = [
        (names[i], names[j], *map(_weight_text, [chain.entries[i, j], chain.entries[j, i]][: 1 + stationary]))
        for i, j in (edges if len(edges) <= _MAX_LISTED_EDGES else edges[:10])
    ]
    more = [f"  and {len(edges) - len(weights)} more; --format edges gives all"] if len(weights) < len(edges) else []
    caption = "exact, there and back" if stationary else "exact"
    return "\n".join(
        [
            labelled("Graph", f"{len(names)} nodes, {len(edges)} edges"),
            *([labelled("Stationary", abridged_list(distribution_texts(answer.stationary)))] if stationary else []),
            *read_lines(notes.read),
            labelled("Rate", "the second largest modulus of an eigenvalue"),
            *table(rates),
            labelled("Weights", f"{caption}; each node keeps what its edges leave of 1"),
            *(table(weights) if weights else []),
            *more,
            labelled("Result", f"{answer.status}: {notes.reason or answer.reason}"),
        ]
    )


def _weight_text(fraction: fmpq) -> str:
    return decimal_text(to_sympy(fraction)) or str(fraction)


def _layout_from_pivots(links: Any) -> np.ndarray:
    """Brandes and Pich's scaling, from the distances to a few nodes that lie far apart."""
    hops = [np.full(links.shape[0], np.inf)]
    for _ in range(_PIVOTS):
        hops.append(scipy().sparse.csgraph.dijkstra(links, False, int(np.min(hops, axis=0).argmax()), unweighted=True))
    table = np.array(hops[1:])
    squares = np.where(np.isfinite(table), table, table[np.isfinite(table)].max() + 2) ** 2
    squares -= squares.mean(axis=0)
    _, values, vectors = np.linalg.svd(squares - squares.mean(axis=1, keepdims=True), full_matrices=False)
    return np.asarray(vectors[:2].T * np.sqrt(values[:2]))


def _layout(links: Any) -> np.ndarray:
    """Distances in the plane follow those in the graph, by stress majorization from classical scaling."""
    if (n := links.shape[0]) > _MAX_STRESSED_NODES:
        return _layout_from_pivots(links)
    hops = scipy().sparse.csgraph.shortest_path(links, directed=False, unweighted=True)
    hops = np.where(np.isfinite(hops), hops, hops[np.isfinite(hops)].max() + 2)
    centring = np.eye(n) - 1 / n
    values, vectors = np.linalg.eigh(-centring @ hops**2 @ centring / 2)
    points = np.random.default_rng(0).standard_normal((n, 2)) / 20
    points[:, : min(n, 2)] += (vectors * np.sqrt(abs(values)))[:, ::-1][:, :2]
    pulls = np.where(hops > 0, 1 / np.maximum(hops, 1) ** 2, 0)
    inverse = np.linalg.pinv(np.diag(pulls.sum(axis=1)) - pulls, hermitian=True)
    for _ in range(_LAYOUT_STEPS):
        pushes = pulls * hops / np.maximum(np.linalg.norm(points[:, None] - points, axis=2), 1e-9)
        points = inverse @ (pushes.sum(axis=1)[:, None] * points - pushes @ points)
    return points


def _bent(points: np.ndarray) -> np.ndarray:
    """A long thin layout, such as a path's, is bent around most of a circle. That leaves room for its labels."""
    centred = points - points.mean(axis=0)
    along, across = (centred @ np.linalg.eigh(centred.T @ centred)[1][:, ::-1]).T
    if len(points) < 8 or np.ptp(across) > np.ptp(along) / 6:
        return points
    radius = np.ptp(along) / (1.8 * np.pi)
    return np.asarray((radius + across)[:, None] * np.c_[np.sin(along / radius), np.cos(along / radius)])


def _label_edges(axes: Any, ends: np.ndarray, weights: np.ndarray, extent: float) -> None:
    """On the edge if that is long enough. Otherwise beside it and at right angles, clear of the names at its ends."""
    for (start, stop), weight in zip(ends, weights, strict=True):
        style: dict[str, Any] = {"ha": "center", "backgroundcolor": "white", "xytext": (0, 0)}
        if np.linalg.norm(stop - start) < _SHORTEST_LABELLED_EDGE * extent:
            angle = (np.degrees(np.arctan2(*(stop - start)[::-1])) + 180) % 180 - 90
            offset = 11 * np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
            style = {"ha": "left", "rotation": angle, "rotation_mode": "anchor", "xytext": offset}
        axes.annotate(f"{weight:.3f}", (start + stop) / 2, textcoords="offset points", va="center", fontsize=8, **style)


def plot_network(answer: RateAnswer, path: PathLike | None) -> Any:
    require_plottable(path)
    from matplotlib.collections import LineCollection

    names, edges = answer.nodes, np.array(answer.edges, dtype=int).reshape(-1, 2)
    links = scipy().sparse.csr_matrix((np.ones(len(edges)), edges.T), shape=(len(names), len(names)))
    entries, thinning = answer.chain.entries, min(1, (200 / len(names)) ** 0.5)
    points, weights = _bent(_layout(links)), np.array([float(entries[i, j]) for i, j in edges.tolist()])
    shares = np.array([float(Fraction(share)) for share in distribution_texts(answer.stationary)])
    weights = weights * shares[edges[:, 0]] if len(shares) else weights  # the same in both directions
    figure = new_figure(7, 5)
    axes, heaviest = figure.subplots(), max(weights.max(initial=0), 1e-9)
    axes.add_collection(
        LineCollection(list(points[edges]), colors="0.75", linewidths=0.6 * thinning, linestyles="dotted")
    )
    lines = LineCollection(
        list(points[edges]), array=weights, cmap="Blues", linewidths=5 * thinning * weights / heaviest
    )
    lines.set_clim(-heaviest / 3, heaviest)  # so that a light edge still shows
    figure.colorbar(
        axes.add_collection(lines), ax=axes, shrink=0.8, label="flow each way" if len(shares) else "weight"
    ).ax.set_ylim(0, heaviest)
    axes.scatter(*points.T, s=12 * thinning**2, linewidths=0, color="#aa2222", zorder=3)
    style = {"ha": "center", "va": "center", "parse_math": False, "zorder": 4}
    for name, point in zip(names, points, strict=True) if len(names) <= _MAX_NAMED_NODES else ():
        axes.text(*point, ascii_name(name), fontsize=9, bbox={"boxstyle": "round", "facecolor": "white"}, **style)
    if len(edges) <= _MAX_LABELLED_EDGES:
        _label_edges(axes, points[edges], weights, float(np.ptp(points, axis=0).max()))
    axes.margins(0.13)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_title(f"Rate {float(answer.bounds[1]):.8f}: {answer.status}", pad=20)
    axes.set_axis_off()
    return saved(figure, path)
