"""Rewrites the certificates in this folder: python proofs/gallery.py"""

from collections.abc import Callable
from math import cos, pi
from pathlib import Path
from typing import Any

from dsiep_exact import prove, realize
from dsiep_exact.exact.problem import Problem
from dsiep_exact.files import json_text, write_atomically
from dsiep_exact.paper.reproduction import certificates
from dsiep_exact.read.question import read_question
from dsiep_exact.search.eigenvalue.points import eigenvalue_refutations
from dsiep_exact.search.impossibility.moments.hierarchy import moment_refutations
from dsiep_exact.search.schedule.interleaving import finish, first
from dsiep_exact.search.shipped.claims import as_theorem
from dsiep_exact.search.shipped.order_four import shipped_extremes
from dsiep_exact.search.strategy.certify import impossible

SYMMETRIC = {"symmetric": True}
RING = [(k, (k + 1) % 5) for k in range(5)]
LONG_RING = [(k, (k + 1) % 18) for k in range(18)]
LESLIE = [[0, None, None], ["1/2", 0, 0], [0, "1/2", 0]]
NONNEGATIVE = {"among": "nonnegative"}

JUST_INSIDE = "0.9996363916051880341318199249750332554118807636999334318127548738024945"  # the end of a ray
REALIZATIONS: dict[str, dict[str, Any]] = {
    "outside-perfect-mirsky": {"charpoly": "x^5 - x^4/2 - x^3/4 - x^2/2 + 1/4"},
    "petersen": {"charpoly": "(x - 1) (x - 1/3)^5 (x + 2/3)^4", **SYMMETRIC},
    "trace-zero": {"spectrum": "1, 0.3 ± 0.4i, -0.55 ± 0.15i, -0.2, -0.3"},
    "trace-zero-repeated": {"spectrum": "1, 0.4, 0.4, 0.1, -0.2, -0.23, -0.37, -0.5, -0.6", **SYMMETRIC},
    "period-3": {"charpoly": "(x^3 - 1) (x^6 - x^3/5 + 1/20)"},
    "bipartite": {"spectrum": "±1, ±0.9, ±1/pi, ±0.1, ±0.3", **SYMMETRIC},
    "period-3-irrational": {"spectrum": "1, exp(±2 pi i/3), 1/pi, exp(±2 pi i/3)/pi"},
    "two-blocks": {"spectrum": "1, 1, -1/2 ± sqrt(2) i/2, 1/pi"},
    "circulant": {"spectrum": "1, 1/pi ± i/3"},
    "hartley": {"spectrum": "1, -1, ±sqrt(2)/2, ±1/pi", **SYMMETRIC},
    "mixture": {"spectrum": f"1, 0.846*{JUST_INSIDE}, (-0.483 ± 0.768i)*{JUST_INSIDE}"},
    "cayley": {"spectrum": "1, 0.6, 0, -0.6, -sqrt(2)/2", **SYMMETRIC},
    "irrational": {"spectrum": "1, sqrt(2)/2, 1/pi, -1/2", **SYMMETRIC},
    "roots-of-a-quintic": {"charpoly": "(x - 1) (x^5 - 0.6 x^3 + 0.07 x + 0.003)", **SYMMETRIC},
    "ring-network": {"spectrum": "1, 0.73, 0.56, -0.01, -0.09", "zeros": RING, **SYMMETRIC},
    "laffey-meehan": {"spectrum": "3.44, 2.56, -2, -2, -2", "among": "nonnegative"},
    "pinned": {"spectrum": "1, 0.5, 0.2 ± 0.1i", "entries": {(0, 1): "sqrt(2)/8"}},
    "one-eigenvalue": {"spectrum": "-0.2792870 + 0.7635011i", "order": 5},
    "leslie": {"spectrum": "1.05", "order": 3, "among": "nonnegative", "entries": LESLIE},
    "reversible": {"spectrum": "1, 0.3, -0.1, -0.1", "stationary": [4, 2, 3, 3], "reversible": True},
    "within": {
        "spectrum": [round((1 + 2 * cos(k * pi / 9)) / 3, 6) for k in range(18)],
        "zeros": LONG_RING,
        "tolerance": 1e-5,
    },
}

# One for each kind of proof, under its name. No search writes `cones` or `boxes`, so their files stay as they are.
REFUTATIONS: dict[str, dict[str, Any]] = {
    "no-one": {"spectrum": "0.9, 1/3, 0"},
    "modulus": {"spectrum": "1, -1 - 10^-60"},
    "unpaired": {"spectrum": "1, 1/3 + i/5, 1/3"},
    "not-real": {"spectrum": "1, 1/3 ± i/9", **SYMMETRIC},
    "trace": {"spectrum": "1, -1/2, -1/2, -1/3"},
    "jll": {"spectrum": "1, 0.3 ± 0.5i"},
    "trace-zero": {"spectrum": "1, -0.67 ± 0.34i, -0.36, 0.7"},
    "diagonal": {"spectrum": "1, 0, -2/3 - 10^-60"},
    "wedge": {"spectrum": "1, 0.7 ± 0.31i, 0.3"},
    "period": {"spectrum": "1, 1/3, 0, -1"},
    "partition": {"spectrum": "1, 1, -0.7, -0.7, -0.3"},
    "hall": {"spectrum": "1, 0, 0", "zeros": [[1, 0, 0], [1, 0, 0], [1, 1, 1]]},
    "walks": {"spectrum": "1, 0, 0", "zeros": [[0, 1, 1], [1, 0, 1], [1, 1, 0]]},
    "components": {"spectrum": "1, 1/2, 0, 0", "zeros": [(0, 1), (2, 3)]},
    "entry-moments": {"spectrum": "1, -0.623 ± 0.182i, 0.791"},
    "hadamard-moments": {"spectrum": "1, 0.44, -0.1 ± 0.582218035i"},
    "enclosure": {"spectrum": "1, -0.9, -0.9", "tolerance": "1/10"},
    "perron": {"spectrum": "1, -2", "among": "nonnegative"},
    "johnson": {"spectrum": "2, 2, -1.2, -1.2, -1.2", "among": "nonnegative"},
    "implied": {"spectrum": "0.1 + 0.1i", "order": 2},
    "prescribed": {"spectrum": "1, 1/2, 0", "diagonal": "1/3, 1/3, 1/3"},
    "majorization": {"spectrum": "1, 1/5, 1/10, 0", "entries": {(0, 0): "1/2"}, **SYMMETRIC},
    "inequality": {"spectrum": "3.45, 3, -2, -2, -2", "inequality": True, **NONNEGATIVE},
    "heaviest-state": {"spectrum": "1, -0.5, -0.4", "stationary": [8, 1, 1]},
    "linear": {"spectrum": "1, 0.3", "order": 3, "entries": LESLIE, **NONNEGATIVE},
    "subdivision": {
        "spectrum": "1, -0.359, 0.302, 0.969, 0.601, -0.547",
        "zeros": [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5)],
        **SYMMETRIC,
    },
    "support": {"spectrum": "1, 1, 0", "zeros": [[1, 0, 0], [1, 1, 1], [1, 1, 1]], "positive": True},
    "frobenius": {"spectrum": "1, -1, 1/10", "irreducible": True, **NONNEGATIVE},
    "positive-trace": {"spectrum": "1, -1/2, -1/2", "positive": True},
    "semisimple": {"spectrum": "1, 1, 1/10", "jordan": {1: [2]}, "among": "stochastic"},
    "zero-forcing": {"spectrum": "1, 1/10, 1/10", "zeros": [(0, 1), (1, 2)], "positive": True, **SYMMETRIC},
    "stretched": {"spectrum": "1, 0, -2/3", "positive": True},
    "normal": {"spectrum": "1, -1/2, -1/2", "jordan": {"-1/2": [2]}},
    "diagonalizable": {"spectrum": "3.7, 2.3, -2, -2, -2", "diagonalizable": True, **NONNEGATIVE},  # by cycle moments
}

# Other arguments refute these lists as well, and `realize` would name one of those.
CHOSEN_ARGUMENTS: dict[str, tuple[dict[str, Any], Callable[[Problem], Any]]] = {
    "extremes": (
        {"spectrum": "1, 0.38, -0.52 ± 0.38826757120031988840i"},
        lambda _: {"kind": "extremes", "extremes": shipped_extremes()},
    ),
    "karpelevich": ({"spectrum": "1, -0.23 ± 0.85i, 0.9, -0.6"}, lambda _: {"kind": "karpelevich", "position": 2}),
    "unit-circle": ({"spectrum": "1, 1, 3/5 ± 4i/5"}, lambda _: {"kind": "unit-circle", "position": 2}),
    "interlacing": ({"spectrum": "1, 0.64, -0.5, -0.55, -0.57", **SYMMETRIC}, lambda _: {"kind": "interlacing"}),
    "broken-claim": (
        {"spectrum": "1, 0, -3/4", **SYMMETRIC},
        lambda _: {
            "kind": "broken-claim",
            "theorem": as_theorem(prove("2 + l2 + 3*l3 >= 0", order=3, **SYMMETRIC).to_dict()),
        },
    ),
    "spector": ({"spectrum": "1, 0.62, -0.5, -0.55, -0.57", **SYMMETRIC}, lambda _: {"kind": "spector"}),
    "order-four": ({"spectrum": "1, -0.53 ± 0.52i, 0.98"}, lambda _: {"kind": "order-four", "position": 2}),
    "eigenvector-orders": (
        {"spectrum": "1, -0.53 ± 0.52i, 0.98"},
        lambda problem: finish(first(eigenvalue_refutations(problem))),
    ),
    "eigenvector-moments": (
        {"spectrum": "1, 0.159, 0.288, -0.818", **SYMMETRIC},
        lambda problem: finish(first(moment_refutations(problem))),
    ),
    "cycle-moments": (
        {"spectrum": "3.45, 3, -2, -2, -2", **NONNEGATIVE},
        lambda problem: finish(first(moment_refutations(problem))),
    ),
    "symmetric-moments": (
        {"spectrum": "1, 0.45, 0.45, -0.775, -0.775", **NONNEGATIVE, **SYMMETRIC},
        lambda problem: finish(first(moment_refutations(problem))),
    ),
}


def main() -> None:
    folders = {
        "paper": {name: entry["certificate"] for name, entry in certificates().items()},
        "realizations": {name: realize(**question).to_dict() for name, question in REALIZATIONS.items()},
        "refutations": {name: realize(**question).to_dict() for name, question in REFUTATIONS.items()},
    }
    for name, (question, proof_for) in CHOSEN_ARGUMENTS.items():
        options = {key: value for key, value in question.items() if key != "spectrum"}
        problem = read_question(question["spectrum"], **options)
        folders["refutations"][name] = impossible(problem, 50, proof_for(problem))
    for folder, found in folders.items():
        Path(__file__).with_name(folder).mkdir(exist_ok=True)
        for name, certificate in found.items():
            write_atomically(Path(__file__).with_name(folder) / f"{name}.json", json_text(certificate) + "\n")
            print(f"{folder}/{name}: {certificate['status']} ({certificate['proof']['kind']})")


if __name__ == "__main__":
    main()
