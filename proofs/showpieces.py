"""Writes the theorems of docs/showpieces.md: python proofs/showpieces.py [NAME ...]

A region goes on from the certificate that is there. Delete that to start afresh. Each takes up to a quarter of an hour.
"""

import json
import sys
from pathlib import Path
from typing import Any
from unittest import mock

from dsiep_exact import prove, region
from dsiep_exact.files import write_atomically
from dsiep_exact.search.shipped import claims

HERE = Path(__file__).parent
SHIPPED = HERE.parent / "dsiep_exact" / "search" / "shipped"

QUARTIC = "8*s3 + 3*s1^2*s2 + 6*s1^2 >= s1^4 + 2*s1^3 + 6*s1*s2 + 2*s1*s3"
CLAIMS: dict[str, tuple[Path, dict[str, Any]]] = {
    "kaddoura-mourad": (
        SHIPPED,
        {"claim": "(1 + l3)*(1 + l4) + (l2 + l3)*(l2 + l4) >= 0", "order": 4, "symmetric": True},
    ),
    "quartic-low-trace": (SHIPPED, {"claim": QUARTIC, "order": 4, "given": ["s1 <= 1", "s2 >= 17/10"]}),
    "quartic-high-trace": (
        SHIPPED,
        {"claim": QUARTIC, "order": 4, "given": ["s1 >= 1", "s1 <= 2", "s2 >= 13*s1^2/10 - 9*s1/5 + 12/5"]},
    ),
    "laffey-meehan-order-7": (
        HERE / "claims",
        {"claim": "6*s4 >= s2^2", "order": 7, "given": ["s1 = 0"], "among": "nonnegative"},
    ),
}
REGIONS: dict[str, dict[str, Any]] = {
    "symmetric-order-4": {"family": "1, a, b, c", "symmetric": True, "gap": 0},
    "real-order-4": {"family": "1, a, b, c", "gap": 0},
    "spector": {
        "family": "1, a, b, c, -1 - a - b - c",
        "given": "a >= b >= c >= -1 - a - b - c",
        "symmetric": True,
        "among": "nonnegative",
        "gap": 0,
    },
    "two-pairs": {
        "family": "1, a, a, b, b",
        "symmetric": True,
        "among": "nonnegative",
        "ranges": {"a": (0, 1), "b": (-1, 0)},
        "gap": "2e-3",
    },
    "laffey-smigoc": {"family": "3 + t, 3, -2, -2, -2", "among": "nonnegative", "ranges": {"t": (0, 1)}, "gap": "1e-7"},
}
# Runs with a gap of 0 come first, as they drive both answers right up to the border. Their pieces are all kept.
EXACT_RUNS: dict[str, list[dict[str, Any]]] = {
    "two-pairs": [{"time_limit": 520}, {"time_limit": 120, "ranges": {"a": (0, "1/10"), "b": ("-3/5", "-2/5")}}],
    "laffey-smigoc": [{"time_limit": 120}],
}


def write_claim(name: str) -> None:
    folder, question = CLAIMS[name]
    with mock.patch.dict(claims.SHIPPED, clear=True):  # or a shipped theorem would be proved by itself
        result = prove(**question, time_limit=3600)
    if result.status == "proved":
        write_atomically(folder / f"{name}.json", json.dumps(result.to_dict(), separators=(",", ":")))
    print(name, result.status)


def write_region(name: str) -> None:
    question, certificate = REGIONS[name], HERE / "regions" / f"{name}.json"
    for options in EXACT_RUNS.get(name, []):
        region(**question | {"gap": 0} | options, output=certificate)
    result = region(**question, time_limit=780, output=certificate)
    result.plot(certificate.with_suffix(".png"))
    print(name, repr(result))


def draw_order_seven() -> None:
    """Its certificate is too large to keep, so only the picture is written."""
    result = region("a + b*i", order=7, ranges={"b": (0, 1)}, gap=0, time_limit=None, jobs=2)
    result.plot(HERE / "regions" / "one-eigenvalue-order-7.png")
    print("order-7", repr(result))


if __name__ == "__main__":
    for name in sys.argv[1:] or [*CLAIMS, *REGIONS, "order-7"]:
        if name == "order-7":
            draw_order_seven()
        else:
            (write_claim if name in CLAIMS else write_region)(name)
