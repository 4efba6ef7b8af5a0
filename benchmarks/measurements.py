"""Single timed runs. Each is called in a fresh process, and returns its seconds and an outcome."""

import importlib
import json
import resource
import tempfile
import time
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Any

import literal
import networkx
import numpy as np
from flint import arb, arb_mat, ctx
from mpmath import mp

from dsiep_exact import check, conditions, fastest, nearest, read_file, realize, region
from dsiep_exact.paper.printed import COMPLEX_LIST_4, REAL_LIST_7
from dsiep_exact.read.matrices import read_matrix
from dsiep_exact.read.question import read_question

Timed = tuple[float, Any]
_QUESTION_KEYS = (
    *("spectrum", "charpoly", "symmetric", "among", "order", "tolerance", "stationary", "reversible"),
    *("positive", "irreducible", "diagonalizable", "jordan"),
)


def timed(work: Callable[[], Any]) -> Timed:
    start = time.perf_counter()
    outcome = work()
    return time.perf_counter() - start, outcome


def peak_memory() -> str:
    """Of this process so far."""
    return f"{resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB"


def cases(family: str | None = None, file: str = "spectra") -> list[dict[str, Any]]:
    """The cases of one family in a file, or all of them."""
    lines = Path(__file__).with_name(f"{file}.jsonl").read_text().splitlines()
    return [case for case in map(json.loads, lines) if family in (None, case.get("family"))]


def unseen_cases(n: int, symmetric: bool, count: int) -> list[dict[str, Any]]:
    """Uniform random lists that pass the necessary conditions. A general one has one conjugate pair."""
    rng = np.random.default_rng([2026, n, symmetric])
    found: list[dict[str, Any]] = []
    while len(found) < count:
        values = [f"{x:.3f}" for x in rng.uniform(-1, 1, n - 1)]
        entries = values if symmetric else [f"{values[0]} ± {values[1].lstrip('-')}i", *values[2:]]
        if conditions(spectrum := ", ".join(["1", *entries])):
            found.append({"spectrum": spectrum, "symmetric": symmetric})
    return found


def fresh_cases(n: int, symmetric: bool, count: int) -> list[dict[str, Any]]:
    """Like those of frontier.jsonl. A general list has one conjugate pair or more, drawn evenly from the unit disc."""
    rng = np.random.default_rng([2027, n, symmetric])
    found: list[dict[str, Any]] = []
    while len(found) < count:
        pairs = 0 if symmetric else rng.integers(1, (n + 1) // 2)
        points = np.sqrt(rng.random(pairs)) * np.exp(1j * np.pi * rng.random(pairs))
        entries = [f"{z.real:.3f} ± {z.imag:.3f}i" for z in points]
        entries += [f"{x:.3f}" for x in rng.uniform(-1, 1, n - 1 - 2 * pairs)]
        if conditions(spectrum := ", ".join(["1", *entries])):
            found.append({"spectrum": spectrum, "symmetric": symmetric})
    return found


def curved_face_cases(count: int) -> list[dict[str, Any]]:
    """Symmetric lists of order 4 that pass the conditions, and fail Kaddoura and Mourad's criterion by under 0.05."""
    rng = np.random.default_rng(2027)
    found: list[dict[str, Any]] = []
    while len(found) < count:
        c, b, a = np.sort(rng.uniform(-1, 1, 3).round(3))
        if -0.05 < (1 + b) * (1 + c) + (a + b) * (a + c) < -1e-9 and conditions(spectrum := f"1, {a}, {b}, {c}"):
            found.append({"spectrum": spectrum, "symmetric": True})
    return found


def ours_on_family(case: dict[str, Any]) -> Timed:
    question = {key: case[key] for key in ("ranges", "symmetric", "among", "gap") if key in case}
    seconds, result = timed(lambda: region(case["spectrum"], **question, time_limit=case["seconds"]))
    size, peak = len(json.dumps(result.to_dict())), peak_memory()
    if not check(result.to_dict()):
        raise SystemExit(f"{case['name']} is not confirmed")
    return seconds, (result.status, float(Fraction(result.open)), len(result.pieces), size, peak)


def ours_near_the_border(case: dict[str, Any]) -> Timed:
    """The status with the open share, how many of the case's points are answered, and the size of the certificate."""
    question = {key: case[key] for key in ("ranges", "gap")}
    seconds, result = timed(lambda: region(case["spectrum"], **question, time_limit=case["seconds"]))
    answers = [(result.answer(dict(zip(case["ranges"], point, strict=True))), label) for *point, label in case["near"]]
    if not check(result.to_dict()) or any(answer not in (label, "open") for answer, label in answers):
        raise SystemExit(f"{case['name']} is not confirmed, or is against a label")
    status = f"{result.status}, {float(Fraction(result.open)):.2g} open"
    return seconds, (status, sum(answer != "open" for answer, _ in answers), len(json.dumps(result.to_dict())))


def reading_edges(count: int) -> Timed:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "edges.txt")
        path.write_text("".join(f"{k % 2000} {(k % 2000 + 1 + k // 2000) % 2000}\n" for k in range(count)))
        return timed(lambda: bool(read_file(path, format="edge-list").graph()) and "read")


def reading_long_table(count: int) -> Timed:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "moves.csv")
        path.write_text("from,to,n\n" + "".join(f"s{k % 1000},s{k // 1000},{k % 97}\n" for k in range(count)))
        return timed(lambda: read_matrix(path, counts=True).n)


def warm_up() -> None:
    """Loads what the package imports on first use."""
    for part in ("linalg", "optimize", "sparse.linalg"):
        importlib.import_module(f"scipy.{part}")
    realize("1, 1/4 ± i/3, -0.4")


def paper_start(n: int) -> np.ndarray:
    """Integers from 0 to 99, as in the paper's Appendix A."""
    start = np.random.default_rng(0).integers(100, size=(n, n))
    return (start + start.T) / 2


def literal_seven() -> Timed:
    mp.dps = 60
    values = [mp.mpf(text) for text in REAL_LIST_7.split(", ")]
    return timed(lambda: literal.algorithm_2(mp.matrix(paper_start(7).tolist()), values, mp.mpf(10) ** -50) and "fit")


def literal_complex() -> Timed:
    mp.dps = 60
    pair = mp.mpc(1, mp.sqrt(mp.mpf(519) / 10**5)) / 6
    values = [mp.mpf(1), mp.mpf(1) / 3, pair, pair.conjugate()]
    start = mp.matrix(np.random.default_rng(0).random((4, 4)).tolist())
    seconds, found = timed(lambda: literal.algorithm_3(start, values, mp.mpf(10) ** -50))
    error = max(min(abs(z - w) for w in mp.eig(found, right=False)) for z in values)
    return seconds, "fit" if error < 1e-40 else "wrong spectrum"


def ours_on_list(text: str, symmetric: bool, options: dict[str, Any]) -> Timed:
    warm_up()
    return timed(lambda: realize(text, symmetric=symmetric, time_limit=None, **options).to_dict()["status"])


def ours_on_complex() -> Timed:
    return ours_on_list(COMPLEX_LIST_4, False, {"method": "projection"})


def question_of(case: dict[str, Any]) -> dict[str, Any]:
    question = {key: case[key] for key in _QUESTION_KEYS if key in case}
    entries = {(i, j): value for i, j, value in case.get("entries", [])}
    mask = [list(map(int, row)) for row in case.get("mask", "").split()]
    return question | {"zeros": mask or case.get("edges"), "entries": entries}


def ours_on_cases(chosen: list[dict[str, Any]], seconds: float = 10) -> list[Timed]:
    warm_up()
    return [timed(lambda q=q: realize(**q, time_limit=seconds).to_dict()["status"]) for q in map(question_of, chosen)]


def network(name: str) -> networkx.Graph:
    """The largest connected part of a graph of this kind and size."""
    if name == "karate club":
        return networkx.karate_club_graph()
    kind, _, size = name.rpartition(" ")
    if name == "Minnesota roads":  # from David Gleich's MatlabBGL, as PyGSP ships it
        from pygsp.graphs import Minnesota

        graph = networkx.from_scipy_sparse_array(Minnesota().A)
    elif kind == "geometric":
        graph = networkx.random_geometric_graph(int(size), (4.5 / int(size)) ** 0.5, seed=1)
    elif kind == "grid":
        graph = networkx.grid_2d_graph(*[round(int(size) ** 0.5)] * 2)
    elif kind == "tree":
        graph = networkx.random_labeled_tree(int(size), seed=1)
    else:
        graph = networkx.connected_watts_strogatz_graph(int(size), 6, 20 / int(size), seed=1)
    return networkx.convert_node_labels_to_integers(graph.subgraph(max(networkx.connected_components(graph), key=len)))


def ours_fastest(name: str, gap: float = 1e-8) -> Timed:
    graph = network(name)
    fastest(networkx.path_graph(4))
    seconds, answer = timed(lambda: fastest(graph, gap=gap, time_limit=600).to_dict())
    return seconds, f"{answer['status']}, {float(answer['rate']['upper']):.8f}"


def conic_fastest(name: str, solver: str) -> Timed:
    import cvxpy

    graph = network(name)
    incidence, n = networkx.incidence_matrix(graph, oriented=True), len(graph)
    weights, rate = cvxpy.Variable(incidence.shape[1], nonneg=True), cvxpy.Variable()
    core = np.eye(n) - 1 / n - incidence @ cvxpy.diag(weights) @ incidence.T
    constraints = [abs(incidence) @ weights <= 1, core << rate * np.eye(n), core >> -rate * np.eye(n)]
    problem = cvxpy.Problem(cvxpy.Minimize(rate), constraints)
    seconds, _ = timed(lambda: problem.solve(solver=solver))
    return seconds, f"unproved, {rate.value:.8f}"


def peer_on_cases(name: str, chosen: list[dict[str, Any]]) -> list[Timed]:
    import peers
    from threadpoolctl import threadpool_limits

    runs = []
    for case in chosen:
        values = read_question(case.get("spectrum"), case.get("charpoly")).spectrum.doubles
        arguments = getattr(peers, name), values, case["symmetric"], 10
        with threadpool_limits(1), np.errstate(all="ignore"):
            runs.append(timed(lambda arguments=arguments: "fit" if peers.restarted(*arguments) else "failed"))
    return runs


def floor_product(n: int) -> Timed:
    with ctx.workprec(256):
        matrix = arb_mat(np.random.default_rng(0).random((n, n)).tolist()) * arb.pi()
        return timed(lambda: (matrix * matrix).nrows())


def ours_at_order(n: int, symmetric: bool, among: str = "doubly-stochastic", demand: str = "") -> Timed:
    matrix = np.random.default_rng(0).random((n, n))
    matrix = matrix + matrix.T if symmetric else matrix
    for _ in range(50):
        matrix /= matrix.sum(axis=0)
        matrix /= matrix.sum(axis=1, keepdims=True)
    values = np.linalg.eigvals((matrix + matrix.T) / 2 if symmetric else matrix)
    values *= 7 if among == "nonnegative" else 1
    warm_up()
    question = {"symmetric": symmetric, "among": among} | ({demand: True} if demand else {})
    seconds, certificate = timed(lambda: realize(values, **question, time_limit=None).to_dict())
    return seconds, certificate["status"] + (", rechecked" if check(certificate) else ", NOT CONFIRMED")


def nearest_input(n: int) -> np.ndarray:
    return np.random.default_rng(0).random((n, n))


def ours_nearest(n: int) -> Timed:
    matrix = nearest_input(n)
    nearest(np.eye(2))
    return timed(lambda: f"sums off by {nearest(matrix, digits=15).residual}")


def qp_nearest(n: int, solver: str) -> Timed:
    import cvxpy

    x = cvxpy.Variable((n, n), nonneg=True)
    problem = cvxpy.Problem(
        cvxpy.Minimize(cvxpy.sum_squares(x - nearest_input(n))), [x.sum(axis=0) == 1, x.sum(axis=1) == 1]
    )
    seconds, _ = timed(lambda: problem.solve(solver=solver))
    return seconds, f"sums off by {abs(x.value.sum(axis=0) - 1).max():.1e}"
