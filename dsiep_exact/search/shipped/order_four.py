"""The theorem of order 4, which proofs/extremes/write.py has found. The checker proves it anew when it is used."""

import json
from functools import cache
from importlib.resources import files

from ...checker.fields import Proof


@cache
def shipped_extremes() -> Proof:
    return dict(json.loads(files(__package__).joinpath("order-four.json").read_text()))
