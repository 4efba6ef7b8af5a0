"""Writes the certificate, the script and the picture of each region in regions/: python proofs/showpieces.py [NAME ...]

A run goes on from the certificate that is there. Delete that to start afresh, which takes a few minutes.
"""

import sys
from pathlib import Path
from typing import Any

from dsiep_exact import region
from dsiep_exact.files import write_atomically

FOLDER = Path(__file__).with_name("regions")

SHOWPIECES: dict[str, dict[str, Any]] = {
    "symmetric-order-4": {"family": "1, a, b, c", "symmetric": True, "gap": "5e-3"},
    "two-pairs": {"family": "1, a, a, b, b", "symmetric": True, "among": "nonnegative", "gap": "1e-2"},
    "laffey-smigoc": {"family": "3 + t, 3, -2, -2, -2", "among": "nonnegative", "ranges": {"t": (0, 1)}, "gap": "1e-7"},
}


def main(names: list[str]) -> None:
    FOLDER.mkdir(exist_ok=True)
    for name in names or SHOWPIECES:
        result = region(**SHOWPIECES[name], time_limit=600, output=FOLDER / f"{name}.json")
        write_atomically(FOLDER / f"{name}.py", result.export("python"))
        result.plot(FOLDER / f"{name}.png")
        print(name, repr(result))


if __name__ == "__main__":
    main(sys.argv[1:])
