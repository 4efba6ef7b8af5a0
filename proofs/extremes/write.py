"""Finds the families of order 4 and their proof, and writes the shipped file: python proofs/extremes/write.py

It needs the program Singular, and takes a few minutes on two cores.
"""

import json
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from prover import Prover

from dsiep_exact.checker.extremes.cases import Case
from dsiep_exact.checker.extremes.supports import STATES, Support, all_supports, images_of, support_of
from dsiep_exact.checker.extremes.theorem import Extremes
from dsiep_exact.checker.fields import Proof

SHIPPED = Path(__file__).parents[2] / "dsiep_exact" / "search" / "shipped" / "order-four.json"


def pattern_of(support: Support) -> str:
    return " ".join("".join(str(int((i, j) in support)) for j in STATES) for i in STATES)


def patterns() -> list[str]:
    """One for each support up to symmetry, the sparse ones first."""
    found = {max(map(pattern_of, images_of(support))) for support in all_supports()}
    return sorted(found, key=lambda pattern: (pattern.count("1"), pattern))


def proof_for(pattern: str) -> tuple[Proof, list[Proof]]:
    """With the families that it names."""
    prover = Prover(Case.of_support(support_of(pattern)), [])
    return prover.proof(), prover.families


def ends_in(branch: Proof) -> Iterator[Proof]:
    for step in branch.get("steps", []):
        yield from ends_in(step["otherwise"])
    yield from ends_in(branch["end"]["then"]) if "then" in branch["end"] else [branch["end"]]


def main() -> None:
    with ProcessPoolExecutor() as pool:
        found = dict(zip(patterns(), pool.map(proof_for, patterns()), strict=True))
    # A list is tried against the families in their order, so those that are quick to solve come first.
    families = sorted((family for _, own in found.values() for family in own), key=lambda f: len(str(f["equations"])))
    for branch, own in found.values():
        for end in ends_in(branch):
            if end["kind"] == "family":
                end["family"] = families.index(own[end["family"]])
    theorem = {"families": families, "supports": {pattern: branch for pattern, (branch, _) in found.items()}}
    Extremes.proved(theorem)
    SHIPPED.write_text(json.dumps(theorem, separators=(",", ":")) + "\n")
    print(f"{len(families)} families, on {len(found)} supports")


if __name__ == "__main__":
    main()
