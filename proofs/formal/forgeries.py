"""Tests that the extracted checker rejects the certificate of order 4 once it is damaged."""

import base64
import gzip
import json
import lzma
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

HERE = Path(__file__).parent
Certificate = dict[str, Any]


def border(certificate: Certificate) -> list[dict[str, Any]]:
    return [piece["proof"] for piece in certificate["pieces"] if piece["proof"]["kind"] == "border"]


def claim_order_five(certificate: Certificate) -> None:
    """Each case of order 5 gets some tree."""
    certificate["order"] = 5
    for proof in border(certificate):
        count = sum(2 * k - 2 for k in proof["polygons"])
        proof["trees"] = (proof["trees"] * count)[:count]


def drop_a_piece(certificate: Certificate) -> None:
    certificate["pieces"] = [piece for piece in certificate["pieces"] if piece["proof"] != border(certificate)[5]]


def move_a_point(certificate: Certificate) -> None:
    """The witnesses still surround it, but it is an eigenvalue for every vector."""
    border(certificate)[5]["point"] = ["0", "0"]


def give_up_a_witness(certificate: Certificate) -> None:
    border(certificate)[5]["steps"][0][3] = [0, "0"]
    border(certificate)[5]["steps"][0][4] = [0, "0"]


def zero_the_multipliers(certificate: Certificate) -> None:
    tree = border(certificate)[5]["trees"][0]
    count = len(lzma.decompress(base64.b64decode(tree["multipliers"])))
    tree["multipliers"] = base64.b64encode(lzma.compress(bytes(count))).decode()


def cut_a_tree_short(certificate: Certificate) -> None:
    tree = border(certificate)[5]["trees"][0]
    nodes = lzma.decompress(base64.b64decode(tree["nodes"]))
    tree["nodes"] = base64.b64encode(lzma.compress(nodes[: len(nodes) // 2] + b"\0")).decode()


def is_accepted(damage: Callable[[Certificate], None]) -> bool:
    certificate = json.loads(gzip.decompress((HERE / "order-4.json.gz").read_bytes()))
    damage(certificate)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "certificate.json").write_text(json.dumps(certificate))
        return subprocess.run([HERE / "check", path], capture_output=True, check=False).returncode == 0


if __name__ == "__main__":
    if not is_accepted(lambda certificate: None):
        sys.exit("the sound certificate is rejected")
    damages = (claim_order_five, drop_a_piece, move_a_point, give_up_a_witness, zero_the_multipliers, cut_a_tree_short)
    if accepted := [damage.__name__ for damage in damages if is_accepted(damage)]:
        sys.exit(f"accepted after {', '.join(accepted)}")
