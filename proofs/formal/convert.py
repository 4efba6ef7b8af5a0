"""Turn a certificate of `dsiep region` into the input of the extracted checker, or with --coq into a Coq file.

Nothing here is trusted. The trees pass through unchanged. Angles become rays, and fractions fixed-point numbers.
"""

import base64
import gzip
import json
import lzma
import math
import sys
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

DIRECTIONS = 10_080
ONE = 1 << 80
TIME_UNIT = 1 << 40


class Natural(int):
    """A number that has the type nat in Coq. All others have Z."""


class Record(NamedTuple):
    name: str
    fields: tuple[Any, ...]


def ray(turns: Fraction) -> tuple[int, int]:
    direction, rest = divmod(turns * DIRECTIONS, 1)
    return direction, round(math.tan(2 * math.pi * rest / DIRECTIONS) * ONE)


def cases(n: int, edges: list[tuple[int, int]]) -> Iterator[tuple[Natural, ...]]:
    """The polygon, the entry and the places of each case, in the order of the trees."""
    for k, edge in edges:
        places = [(column - edge) % k for column in range(k)]
        own = [(0, t) for t in places if t >= 2] + [(k, t) for t in places if k < n]
        yield from (tuple(map(Natural, (k, j, t))) for j, t in own)


def pieces(n: int, proofs: list[dict[str, Any]]) -> Iterator[Record]:
    """In the order of their angles, and without the steps that earlier ones have covered."""
    reached = Fraction(1, n)
    for proof in sorted(proofs, key=lambda proof: Fraction(proof["from"])):
        edges = [(k, math.floor(Fraction(proof["from"]) * k)) for k in sorted(proof["polygons"])]
        steps = []
        for end, k, is_from_far_end, *stated in proof["steps"]:
            if Fraction(end) > reached:
                witnesses = [(Natural(power), round(Fraction(time) * TIME_UNIT)) for power, time in stated]
                edge = Natural(math.floor(reached * k))
                reached = Fraction(end)
                steps.append(Record("step", (ray(reached), Natural(k), edge, bool(is_from_far_end), *witnesses)))
        trees = [
            Record("case_tree", (*case, (unpacked(tree["nodes"]), unpacked(tree["multipliers"]))))
            for case, tree in zip(cases(n, edges), proof["trees"], strict=True)
        ]
        point = tuple(round(Fraction(part) * ONE) for part in proof["point"])
        yield Record("piece", (point, [tuple(map(Natural, edge)) for edge in edges], steps, trees))


def unpacked(text: str) -> bytes:
    return lzma.decompress(base64.b64decode(text))


def for_the_driver(value: Any) -> Iterator[bytes]:
    if isinstance(value, list | bytes):
        yield b"%d\n" % len(value)
    if isinstance(value, int):
        yield b"%d\n" % value
    elif isinstance(value, bytes):
        yield value
    else:
        for part in value.fields if isinstance(value, Record) else value:
            yield from for_the_driver(part)


def numbers_in(data: bytes) -> Iterator[int]:
    number = shift = 0
    for byte in data:
        number |= (byte & 127) << shift
        shift += 7
        if byte < 128:
            yield number
            number = shift = 0


def for_coq(value: Any) -> str:
    if isinstance(value, Record):
        return f"Build_{value.name} {' '.join(map(for_coq, value.fields))}\n"
    if isinstance(value, tuple):
        return f"({', '.join(map(for_coq, value))})"
    if isinstance(value, list | bytes):
        return f"[{'; '.join(map(for_coq, numbers_in(value) if isinstance(value, bytes) else value))}]"
    return f"{value}%nat" if isinstance(value, Natural) else str(value).lower()


def main(arguments: list[str]) -> None:
    data = Path(arguments[-1]).read_bytes()
    certificate = json.loads(gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data)
    n = int(certificate["order"])
    if certificate["among"] != "doubly-stochastic" or certificate.get("zeros"):
        raise ValueError("it is not about all doubly stochastic matrices")
    proofs = [piece["proof"] for piece in certificate["pieces"] if piece["proof"]["kind"] == "border"]
    converted = list(pieces(n, proofs))
    if arguments[0] != "--coq":
        sys.stdout.buffer.writelines(for_the_driver((n, converted)))
        return
    print("From DSIEP Require Import Checker.\nOpen Scope Z_scope.")
    for k, piece in enumerate(converted):
        print(f"Definition piece_{k} := {for_coq(piece).strip()}.")
    print(f"Definition stored : certificate := [{'; '.join(f'piece_{k}' for k in range(len(converted)))}].")


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (OSError, EOFError, ValueError, LookupError, TypeError, ArithmeticError, lzma.LZMAError) as error:
        sys.exit(f"check: this is no certificate of the region of one eigenvalue: {error!r:.200}")
