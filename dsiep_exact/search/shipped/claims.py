"""The proved claims that ship with the package. The checker proves each anew when it is used."""

import json
from functools import cache
from importlib.resources import files
from typing import Any

from ...checker.fields import Proof
from ...checker.theorems.certificate import CLAIM_KEYS, claim_of
from ...exact.claim import Claim

SHIPPED = {  # by the names of their files; proofs/showpieces.py writes those that take a search
    "kaddoura-mourad": "Kaddoura and Mourad's inequality",
    "mcdonald-neumann": "McDonald and Neumann's inequality",
    "quartic-low-trace": "the quartic inequality",
    "quartic-high-trace": "the quartic inequality",
}


@cache
def shipped_certificate(name: str) -> dict[str, Any]:
    return dict(json.loads(files(__package__).joinpath(f"{name}.json").read_text()))


@cache
def shipped_claim(name: str) -> Claim:
    return claim_of(shipped_certificate(name))


def as_theorem(certificate: Proof) -> Proof:
    """A proved claim, as another proof holds it."""
    return {key: certificate[key] for key in ("status", *CLAIM_KEYS)}


def shipped_name(claim: Claim) -> str | None:
    """Of the shipped theorem that says just this."""
    return next((name for file, name in SHIPPED.items() if claim.says_the_same(shipped_claim(file))), None)
