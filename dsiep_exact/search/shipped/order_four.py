"""The theorem of order 4, which proofs/extremes/write.py has found. The checker proves it anew when it is used."""

import json
from contextlib import suppress
from functools import cache, lru_cache
from importlib.resources import files

from ...checker.extremes.theorem import POWER_SUMS, Extremes, power_sums_of
from ...checker.fields import Proof
from ...errors import InputError, Unsettled
from ...exact.algebraic import Root
from ...exact.problem import Problem


@cache
def shipped_extremes() -> Proof:
    return dict(json.loads(files(__package__).joinpath("order-four.json").read_text()))


@cache
def _read_extremes() -> Extremes:
    return Extremes.read(shipped_extremes())


def is_decided(problem: Problem) -> bool:
    """Whether the theorem is about this list and class. Symmetric matrices have a shorter one."""
    is_in_class = problem.n == 4 and problem.unit_sums == 2 and not problem.symmetric
    return is_in_class and not (problem.free or problem.tolerance)


def realizing_family(problem: Problem) -> Proof | None:
    """None if none is found. Raises Rejected for a list that is beyond the checker."""
    return _family_at(tuple(power_sums_of(problem.spectrum)))


@lru_cache(maxsize=1)  # the searches for a matrix and for a refutation both ask
def _family_at(power_sums: tuple[Root, ...]) -> Proof | None:
    for stated, family in zip(shipped_extremes()["families"], _read_extremes().families, strict=True):
        with suppress(Unsettled, InputError):
            if family.cone.mixture_with(POWER_SUMS, power_sums):
                return dict(stated)
    return None
