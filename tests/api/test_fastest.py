import math
from fractions import Fraction

import networkx
import numpy as np
import pytest

from dsiep_exact import InputError, check, fastest, load

from ..chains import assert_is_chain


def bounds(result):
    return float(result.rate["lower"]), float(result.rate["upper"])


def ring_rate(n):
    first, last = math.cos(2 * math.pi / n), math.cos(2 * math.pi * (n // 2) / n)
    return (first - last) / (2 - first - last)


@pytest.mark.parametrize(
    ("graph", "rate"),
    [
        *((networkx.path_graph(n), math.cos(math.pi / n)) for n in (2, 3, 10, 41)),
        *((networkx.cycle_graph(n), ring_rate(n)) for n in (5, 8)),
        (networkx.star_graph(6), 5 / 6),
        (networkx.complete_graph(7), 0),
        (networkx.empty_graph(1), 0),
    ],
    ids=str,
)
def test_closed_forms(graph, rate):
    result = fastest(graph)
    lower, upper = bounds(result)
    assert result.status == "optimal"
    assert upper - 1e-8 <= lower <= rate + 1e-15 <= upper + 1e-15
    assert check(result)


def test_moved_bounds_and_other_graphs_fail():
    certificate = fastest(networkx.karate_club_graph()).to_dict()
    rate, step = certificate["rate"], Fraction(1, 10**7)
    for changed in (
        {"rate": {**rate, "lower": str(Fraction(rate["lower"]) + step)}},
        {"rate": {**rate, "upper": str(Fraction(rate["upper"]) - step)}},
        {"edges": [*certificate["edges"], [16, 26]]},
        {"edges": certificate["edges"][20:]},
        {"gap": "1e-14"},
        {"status": "bracketed"},
        {"matrix": certificate["matrix"][::-1]},
        {"proof": {**certificate["proof"], "plus": [" ".join(["1"] * 34)]}},
    ):
        assert not check({**certificate, **changed})
    with pytest.raises(InputError):
        check({**certificate, "format": 1})


def test_bounds_are_proved_when_time_runs_out():
    result = fastest(networkx.karate_club_graph(), time_limit=1e-9)
    assert (result.status, "time limit" in result.reason, bool(check(result))) == ("bracketed", True, True)


def test_a_graph_in_parts_and_a_directed_one():
    result = fastest([("a", "b"), ("c", "d"), ("d", "e")])
    assert bounds(result) == (1, 1)
    assert "{a, b}, {c, d, e}" in result.reason
    for graph in (networkx.DiGraph([(0, 1), (1, 0)]), [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [1, 0, 0, 0]]):
        with pytest.raises(InputError, match="directed"):
            fastest(graph)


def test_the_command_and_names_that_must_stay_text(dsiep, tmp_path):
    (tmp_path / "graph").write_text("from,to\n$x^$,quit*)\nd,e\nquit*),c\n")
    code, out, _ = dsiep("fastest", "graph", "--as", "edge-list", "-o", "c.json", "--plot", "g.png")
    assert (code, "Metropolis" in out, "$x^$    quit*)" in out) == (0, True, True)
    assert dsiep("check", "c.json")[0] == 0
    assert "quit" not in load(tmp_path / "c.json").export("mathematica")


def test_fastest_prefers_simple_fractions_and_zeros():
    assert set(fastest(networkx.complete_graph(3)).exact_weights.values()) == {"1/3"}
    for graph in (networkx.karate_club_graph(), networkx.lollipop_graph(4, 2), networkx.florentine_families_graph()):
        result = fastest(graph)
        assert result.status == "optimal"
        assert not any(0 < float(weight) < 1e-5 for weight in result.weights.values())


def test_the_fastest_chain_beats_metropolis_and_hastings():
    graph, weights = networkx.karate_club_graph(), np.arange(1, 35)
    result = fastest(graph, stationary=weights)
    matrix, links = result.to_numpy(), networkx.to_numpy_array(graph, weight=None)
    assert result.status == "optimal" and check(result)
    assert_is_chain(matrix, weights, True)
    assert not matrix[links + np.eye(34) == 0].any()
    assert np.sort(abs(np.linalg.eigvals(matrix)))[-2] == pytest.approx(float(result.rate["upper"]), abs=1e-8)
    flows = weights[:, None] * links / links.sum(axis=1, keepdims=True)
    moves = np.minimum(flows, flows.T) / weights[:, None]
    metropolis = np.sort(abs(np.linalg.eigvals(moves + np.diag(1 - moves.sum(axis=1)))))[-2]
    assert metropolis > float(result.rate["upper"]) and f"{metropolis:.9f}" in str(result)


def test_no_label_covers_another_in_the_plot_of_a_path():
    figure = fastest([(f"node{k}", f"node{k + 1}") for k in range(15)], gap=1e-3).plot()
    figure.draw_without_rendering()
    boxes = [text.get_window_extent() for text in (figure.axes[0].title, *figure.axes[0].texts)]
    assert len(boxes) == 32 and all(box.count_overlaps(boxes) == 1 for box in boxes)
