"""Writes the certificate, the script and the picture of each region in regions/: python proofs/showpieces.py [NAME ...]

A run goes on from the certificate that is there. Delete that to start afresh, which takes about a quarter of an hour.
"""

import sys
from pathlib import Path
from typing import Any

from dsiep_exact import region
from dsiep_exact.files import write_atomically

FOLDER = Path(__file__).with_name("regions")

# The question, and then the ranges and the gap of each run. Later runs keep the pieces of earlier ones.
SHOWPIECES: dict[str, tuple[dict[str, Any], list[dict[str, Any]]]] = {
    "symmetric-order-4": ({"family": "1, a, b, c", "symmetric": True}, [{"gap": "3e-3"}]),
    "two-pairs": (
        {"family": "1, a, a, b, b", "symmetric": True, "among": "nonnegative"},
        [{"ranges": {"a": (-1, 1), "b": (-1, 1)}, "gap": "1e-2"}],
    ),
    "laffey-smigoc": (
        {"family": "3 + t, 3, -2, -2, -2", "among": "nonnegative"},
        [{"ranges": {"t": (0, 1)}, "gap": "1e-6"}],
    ),
}


def main(names: list[str]) -> None:
    FOLDER.mkdir(exist_ok=True)
    for name in names or SHOWPIECES:
        question, runs = SHOWPIECES[name]
        for run in runs:
            result = region(**question, **run, time_limit=600, output=FOLDER / f"{name}.json")
        write_atomically(FOLDER / f"{name}.py", result.export("python"))
        result.plot(FOLDER / f"{name}.png")
        print(name, repr(result))


if __name__ == "__main__":
    main(sys.argv[1:])
