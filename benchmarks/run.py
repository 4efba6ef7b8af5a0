"""Runs the benchmarks and prints them as Markdown tables: python benchmarks/run.py [SECTION ...]"""

import itertools
import json
import multiprocessing
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import chains as c
import eigenvalues as e
import measurements as m
import numpy as np
import theorems as t
from scaling import beside_sinkhorn
from soundness import refuted_count

Rows = Iterator[tuple[object, ...]]
_MOST_PEER_NODES = {"CLARABEL": 50, "SCS": 150}  # what each finishes within ten minutes


def _with_peak(work: Callable[..., Any], *arguments: Any) -> tuple[Any, str]:
    return work(*arguments), m.peak_memory()


def measured(work: Callable[..., Any], *arguments: Any) -> tuple[Any, str]:
    """The result and the peak memory of a run in a process of its own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_with_peak, work, *arguments).result()


def class_name(among: str, symmetric: bool) -> str:
    name = among.replace("-", " ")
    return f"symmetric {name}" if symmetric else name


def paper() -> Rows:
    yield "run", "outcome", "seconds", "times faster than literal", "peak memory"
    projection = {"method": "projection", "start": m.paper_start(7)}
    for runs in (
        {
            "n = 7, literal Algorithm 2": (m.literal_seven,),
            "n = 7, `--method projection`, same start": (m.ours_on_list, m.REAL_LIST_7, True, projection),
            "n = 7, default method": (m.ours_on_list, m.REAL_LIST_7, True, {}),
        },
        {
            "complex n = 4, literal Algorithm 3": (m.literal_complex,),
            "complex n = 4, `--method projection`": (m.ours_on_complex,),
        },
    ):
        baseline = None
        for name, call in runs.items():
            (seconds, outcome), peak = measured(*call)
            baseline = baseline or (seconds, outcome)
            yield name, outcome, f"{seconds:.3g}", f"{baseline[0] / seconds:.1f}" if baseline[1] == "fit" else "", peak


def peers() -> Rows:
    yield "family", "solver", "solved", "median seconds, n >= 10", "times ours", "peak memory"
    for family in ("interior", "sparse"):
        chosen = m.cases(family)
        large = [m.read_question(case.get("spectrum"), case.get("charpoly")).n >= 10 for case in chosen]
        ours = None
        for name, call in (
            ("dsiep, with proof", (m.ours_on_cases,)),
            ("pymanopt", (m.peer_on_cases, "riemannian_cg")),
            ("SLSQP", (m.peer_on_cases, "slsqp")),
        ):
            runs, peak = measured(*call, chosen)
            median = statistics.median(seconds for (seconds, _), counted in zip(runs, large, strict=True) if counted)
            ours = ours or median
            solved = sum(outcome in ("exact", "enclosed", "fit") for _, outcome in runs)
            yield family, name, f"{solved} of {len(runs)}", f"{median:.3g}", f"{median / ours:.2f}", peak


def orders() -> Rows:
    yield "order", "matrix", "outcome", "seconds", "floor products", "peak memory"
    for n in (200, 500, 1000):
        (floor, _), _ = measured(m.floor_product, n)
        for symmetric in (True, False):
            (seconds, outcome), peak = measured(m.ours_at_order, n, symmetric)
            yield n, "symmetric" if symmetric else "general", outcome, f"{seconds:.3g}", f"{seconds / floor:.1f}", peak


def digits() -> Rows:
    yield "list", "digits", "outcome", "seconds", "times 50 digits", "peak memory"
    for name, text, symmetric in (
        ("the paper's, n = 7", m.REAL_LIST_7, True),
        ("trace zero, n = 7", "1, 0.3 ± 0.4i, -0.55 ± 0.15i, -0.2, -0.3", False),
    ):
        first = None
        for count in (50, 500, 5000):
            (seconds, outcome), peak = measured(m.ours_on_list, text, symmetric, {"digits": count})
            first = first or seconds
            yield name, count, outcome, f"{seconds:.3g}", f"{seconds / first:.1f}", peak


def nearest() -> Rows:
    yield "solver", "accuracy", "seconds", "times ours", "peak memory"
    (ours, outcome), peak = measured(m.ours_nearest, 500)
    yield "dsiep", outcome, f"{ours:.3g}", 1, peak
    for solver in ("OSQP", "CLARABEL"):
        (seconds, outcome), peak = measured(m.qp_nearest, 500, solver)
        yield f"CVXPY, {solver}", outcome, f"{seconds:.3g}", f"{seconds / ours:.1f}", peak


def startup() -> Rows:
    yield "command", "seconds", "times the imports"
    commands = {
        '`python -c "import sympy, numpy"`': ["-c", "import sympy, numpy"],
        '`dsiep realize "1, 3/4, -1/4, -1/2"`': ["-m", "dsiep_exact", "realize", "1, 3/4, -1/4, -1/2"],
        "`dsiep --help`": ["-m", "dsiep_exact", "--help"],
    }
    floor, with_bytecode = None, os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    for name, words in commands.items():
        run = partial(subprocess.run, [sys.executable, *words], check=True, capture_output=True, env=with_bytecode)
        seconds = min(m.timed(run)[0] for _ in range(7))
        floor = floor or seconds
        yield name, f"{seconds:.2f}", f"{seconds / floor:.2f}"


def fastest() -> Rows:
    yield "graph", "edges", "solver", "rate", "seconds", "times ours", "peak memory"
    for name in ("karate club", *(f"geometric {n}" for n in (50, 100, 150, 200, 400))):
        ours, size = None, len(m.network(name))
        peers = [
            (f"CVXPY, {solver}", m.conic_fastest, solver)
            for solver in ("CLARABEL", "SCS")
            if size <= _MOST_PEER_NODES[solver]
        ]
        for solver, work, *more in [("dsiep, with proof", m.ours_fastest), *peers]:
            (seconds, outcome), peak = measured(work, name, *more)
            ours = ours or seconds
            yield (
                name,
                m.network(name).number_of_edges(),
                solver,
                outcome,
                f"{seconds:.3g}",
                f"{seconds / ours:.1f}",
                peak,
            )


def classes() -> Rows:
    yield "class, order 200", "matrix", "outcome", "seconds", "times doubly stochastic"
    for symmetric in (False, True):
        base = None
        one_sided = () if symmetric else ("stochastic", "column-stochastic")
        for among in ("doubly-stochastic", *one_sided, "nonnegative"):
            (seconds, outcome), _ = measured(m.ours_at_order, 200, symmetric, among)
            base = base or seconds
            yield among, "symmetric" if symmetric else "general", outcome, f"{seconds:.3g}", f"{seconds / base:.2f}"


def structure() -> Rows:
    yield "demand, order 200", "matrix", "outcome", "seconds", "times none"
    for symmetric in (False, True):
        base = None
        for demand in ("", "positive", "irreducible", "diagonalizable"):
            (seconds, outcome), _ = measured(m.ours_at_order, 200, symmetric, "doubly-stochastic", demand)
            base, matrix = base or seconds, "symmetric" if symmetric else "general"
            yield demand or "none", matrix, outcome, f"{seconds:.3g}", f"{seconds / base:.2f}"


def scaling() -> Rows:
    yield "matrix", "order", "seconds", "POT's seconds", "times ours", "POT's sums are off by", "the two differ by"
    for n, name in itertools.product((500, 2_000), ("positive", "nearly decomposable")):
        (ours, theirs, error, difference), _ = measured(beside_sinkhorn, name, n)
        yield name, n, f"{ours:.2g}", f"{theirs:.2g}", f"{theirs / ours:.1f}", f"{error:.0e}", f"{difference:.0e}"


def stationary() -> Rows:
    yield "task", "solver", "outcome", "seconds", "times the first"
    tasks = {}
    for reversible, chain in ((False, "general"), (True, "reversible")):
        tasks[f"`realize`, order 200, {chain}"] = {
            "dsiep, uniform": (c.ours_at_order, 200, reversible, True),
            "dsiep": (c.ours_at_order, 200, reversible, False),
        }
        conic = {f"CVXPY, {solver}": (c.conic_nearest, 200, reversible, solver) for solver in ("OSQP", "CLARABEL")}
        tasks[f"`nearest`, order 200, {chain}"] = {"dsiep": (c.ours_nearest, 200, reversible), **conic}
    conic = {f"CVXPY, {solver}": (c.conic_fastest, "geometric 50", solver) for solver in ("CLARABEL", "SCS")}
    tasks["`fastest`, 50 nodes"] = {"dsiep": (c.ours_fastest, "geometric 50"), **conic}
    for task, runs in sorted(tasks.items()):
        first = None
        for solver, call in runs.items():
            (seconds, outcome), _ = measured(*call)
            first = first or seconds
            yield task, solver, outcome, f"{seconds:.3g}", f"{seconds / first:.1f}"


def networks() -> Rows:
    yield "graph", "nodes", "edges", "rate", "seconds", "peak memory"
    sizes = [
        ("geometric", 400),
        *itertools.product(("geometric", "grid", "tree", "small world"), (1_000, 2_000, 10_000)),
    ]
    for name in (*(f"{kind} {n}" for kind, n in sizes), "Minnesota roads"):
        (seconds, outcome), peak = measured(m.ours_fastest, name, 1e-6)
        graph = m.network(name)
        yield name.rstrip("0123456789 "), len(graph), graph.number_of_edges(), outcome, f"{seconds:.3g}", peak


def reading() -> Rows:
    yield "file", "lines", "seconds", "peak memory"
    for name, work in (("an edge list", m.reading_edges), ("a long table of counts", m.reading_long_table)):
        (seconds, _), peak = measured(work, 1_000_000)
        yield name, 1_000_000, f"{seconds:.1f}", peak


def theorem_cases(*prefixes: str) -> list[dict[str, Any]]:
    return [case for case in m.cases(file="theorems") if case["name"].startswith(prefixes)]


def theorems(prefixes: tuple[str, ...] = ("claim", "line", "plane")) -> Rows:
    yield "case", "status", "seconds", "certificate", "longest number", "peak memory"
    for case in theorem_cases(*prefixes):
        (seconds, (status, size, longest)), peak = measured(t.ours_on_theorem, case)
        yield case["name"], status, f"{seconds:.1f} of {case['seconds']}", f"{size} KB", f"{longest} digits", peak


def solids() -> Rows:
    return theorems(("solid",))


def stretch() -> Rows:
    return theorems(("stretch",))


def solver() -> Rows:
    yield "program", "unknowns", "solver", "gap", "seconds", "times ours"
    for name, degree in (("claim-jll-square", 4), ("claim-cronin-laffey", 5), ("claim-holtz", 6)):
        ours = None
        for label, work in (("dsiep", t.ours_on_program), ("SDPA-GMP", t.sdpa_on_program)):
            (seconds, (unknowns, gap)), _ = measured(work, *theorem_cases(name), degree)
            ours = ours or seconds
            yield name, unknowns, label, f"{gap:.0e}", f"{seconds:.3g}", f"{seconds / ours:.1f}"


def face() -> Rows:
    yield "lists", "refuted", "median seconds", "over the time to import SymPy and NumPy"
    runs, _ = measured(m.ours_on_cases, m.curved_face_cases(100))
    run = partial(subprocess.run, [sys.executable, "-c", "import sympy, numpy"], check=True)
    median, imports = statistics.median(seconds for seconds, _ in runs), min(m.timed(run)[0] for _ in range(7))
    yield len(runs), sum(status == "impossible" for _, status in runs), f"{median:.2g}", f"{median / imports:.3f}"


def regions() -> Rows:
    yield "family", "matrix", "gap", "status", "open", "pieces", "certificate", "seconds", "peak memory"
    for case in map(json.loads, Path(__file__).with_name("regions.jsonl").read_text().splitlines()):
        (seconds, (status, share, pieces, size, peak)), _ = measured(m.ours_on_family, case)
        matrix = class_name(case.get("among", "doubly-stochastic"), case["symmetric"])
        timing = f"{seconds:.0f} of {case['seconds']}"
        yield (
            f"`{case['spectrum']}`",
            matrix,
            case["gap"],
            status,
            f"{share:.1e}",
            pieces,
            f"{size / 1e6:.2g} MB",
            timing,
            peak,
        )


def lines() -> Rows:
    yield "line of order 4", "status", "points beside the border", "answered", "certificate", "seconds"
    yield from _near_the_border("line")


def whole() -> Rows:
    yield "solid of order 4", "status", "points beside the border", "answered", "certificate", "seconds"
    yield from _near_the_border("whole")


def _near_the_border(prefix: str) -> Rows:
    for case in m.cases(file="order-four"):
        if case["name"].startswith(prefix):
            (seconds, (status, answered, size)), _ = measured(m.ours_near_the_border, case)
            yield f"`{case['spectrum']}`", status, len(case["near"]), answered, f"{size / 1e6:.2g} MB", f"{seconds:.0f}"


def border() -> Rows:
    return coverage("order-four-lists")


def parts() -> Rows:
    return coverage("parts", 60)


def points() -> Rows:
    yield "order", "points", "refuted", "median seconds", "slowest", "most leaves", "largest certificate", "peak memory"
    for n in (5, 6, 7, 8):
        runs, peak = measured(e.ours_on_points, n, 12)
        times, (statuses, leaves, sizes) = [run[0] for run in runs], zip(*(run[1] for run in runs), strict=True)
        figures = f"{statistics.median(times):.2g}", f"{max(times):.2g}", max(leaves), f"{max(sizes) / 1e6:.2g} MB"
        yield n, len(runs), statuses.count("impossible"), *figures, peak


def discs(prefix: str = "disc") -> Rows:
    yield "case", "gap", "status", "open", "leaves", "compressed", "seconds", "seconds to check"
    for case in m.cases(file="discs"):
        if case["name"].startswith(prefix):
            (seconds, (status, share, leaves, size, checking)), _ = measured(e.ours_on_disc, case)
            figures = f"{share:.1e}" if share else 0, leaves, f"{size / 1e6:.2g} MB"
            yield case["name"], case["gap"], status, *figures, f"{seconds:.0f} of {case['seconds']}", f"{checking:.0f}"


def prize() -> Rows:
    return discs("prize")


def soundness() -> Rows:
    yield "kind of proof", "matrix", "planted", "refuted"
    both = ("doubly-stochastic", "nonnegative")
    for method, classes, symmetries, count in (
        ("eigenvector-moments", both[:1], [True], 1000),
        ("entry-moments", both[:1], [False], 1000),
        ("hadamard-moments", both[:1], [False], 30),
        ("cycle-moments", both, [False], 1000),
        ("symmetric-moments", both, [True], 1000),
        ("inequality", both, [False, True], 500),
    ):
        for among, symmetric in itertools.product(classes, symmetries):
            refuted, _ = measured(refuted_count, method, among, symmetric, count)
            if refuted:
                raise SystemExit(f"{method} refuted a planted {among} matrix")
            yield f"`{method}`", class_name(among, symmetric), count, refuted


def published() -> Rows:
    return coverage("published")


def chains() -> Rows:
    return coverage("chains")


def fresh() -> Rows:
    yield "order", "matrix", "lists", "decided in 10 s", "decided in 60 s", "peak memory"
    for n, symmetric in ((6, True), (8, True), (10, True), (5, False), (6, False), (7, False)):
        runs, peak = measured(m.ours_on_cases, m.fresh_cases(n, symmetric, 40), 60)
        times = [seconds for seconds, status in runs if status in ("exact", "enclosed", "impossible")]
        yield n, "symmetric" if symmetric else "general", len(runs), sum(t <= 10 for t in times), len(times), peak


def frontier() -> Rows:
    return coverage("frontier", 60)


def wider() -> Rows:
    return coverage("wider", 60)


def coverage(file: str = "spectra", limit: float = 10) -> Rows:
    yield (
        "family",
        "lists",
        "exact",
        "enclosed",
        "impossible",
        "open",
        "decided in 10 s",
        "median seconds",
        "slowest decided",
    )
    for family in dict.fromkeys(case["family"] for case in m.cases(file=file)):
        chosen = m.cases(family, file=file)
        runs, _ = measured(m.ours_on_cases, chosen, 10 if family.startswith("class-") else limit)
        for case, (_, status) in zip(chosen, runs, strict=True):
            if case["realizable"] is {"exact": False, "enclosed": False, "impossible": True}.get(status, "open"):
                raise SystemExit(f"{case['name']} is {status}, against its label")
        counts = Counter(status for _, status in runs)
        decided = [counts[status] for status in ("exact", "enclosed", "impossible")]
        times = [seconds for seconds, status in runs if status in ("exact", "enclosed", "impossible")]
        figures = sum(t <= 10 for t in times), f"{statistics.median(times):.2g}", f"{max(times):.2g}"
        yield family, len(runs), *decided, len(runs) - sum(decided), *figures


def unseen() -> Rows:
    yield "order", "matrix", "lists", "realized", "refuted", "decided"
    for n, symmetric in [*((n, True) for n in (4, 5, 6, 8, 10, 14, 20)), *((n, False) for n in (4, 5, 6, 7, 8, 10))]:
        runs, _ = measured(m.ours_on_cases, m.unseen_cases(n, symmetric, 30))
        counts = Counter(status for _, status in runs)
        realized, refuted = counts["exact"] + counts["enclosed"], counts["impossible"]
        yield (
            n,
            "symmetric" if symmetric else "general",
            len(runs),
            realized,
            refuted,
            f"{(realized + refuted) / len(runs):.0%}",
        )


def _survey(count: int) -> tuple[float, int, int, str]:
    """Seconds, the lines at the kill, the distinct lines at the end, and the peak of the largest process."""
    with tempfile.TemporaryDirectory() as folder:
        lists, output = Path(folder, "lists"), Path(folder, "results")
        values = np.random.default_rng(0).uniform(-1, 1, (count, 3))
        lists.write_text("".join("1, {:.3f}, {:.3f}, {:.3f}\n".format(*row) for row in values))
        command = [sys.executable, "-m", "dsiep_exact", "survey", str(lists), "-o", str(output), "--symmetric"]
        start, process, killed_at = time.perf_counter(), subprocess.Popen(command), 0
        while killed_at < count // 3 and process.poll() is None:
            time.sleep(0.5)
            killed_at = output.read_bytes().count(b"\n") if output.exists() else 0
        process.kill()
        process.wait()
        subprocess.run(command, check=True, capture_output=True)
        seconds, peak = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
        subprocess.run([*command[:3], "check", str(output)], check=True, capture_output=True)
        lines = Counter(json.loads(line)["survey"]["line"] for line in output.read_text().splitlines())
        return seconds, killed_at, sum(times == 1 for times in lines.values()), f"{peak / 1024:.0f} MB"


def survey() -> Rows:
    yield "lists", "killed after", "done exactly once", "seconds", "peak memory of a process"
    for count in (1_000, 10_000):
        (seconds, killed_at, once, peak), _ = measured(_survey, count)
        yield count, killed_at, once, f"{seconds:.0f}", peak


_SPEED = (
    startup,
    paper,
    peers,
    orders,
    classes,
    structure,
    digits,
    nearest,
    scaling,
    fastest,
    networks,
    stationary,
    reading,
    face,
    survey,
    solver,
)
_COVERAGE = (coverage, frontier, wider, published, chains, parts, border, unseen, fresh, soundness)
_THEOREMS = (regions, lines, whole, points, discs, prize, theorems, solids, stretch)
SECTIONS = {section.__name__: section for section in (*_SPEED, *_COVERAGE, *_THEOREMS)}

if __name__ == "__main__":
    if set(sys.argv[1:]) - set(SECTIONS):
        raise SystemExit(f"the sections are {', '.join(SECTIONS)}")
    for title in sys.argv[1:] or SECTIONS:
        print(f"\n{title}\n")
        for number, row in enumerate(SECTIONS[title]()):
            print(
                "| " + " | ".join(map(str, row)) + " |" + ("\n" + "| --- " * len(row) + "|") * (number == 0), flush=True
            )
