"""Sets of parameter values, as conditions on the signs of polynomials."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mpoly


@dataclass(frozen=True)
class Sign:
    """The polynomial is >= 0, or > 0 if `strict`."""

    polynomial: fmpq_mpoly
    strict: bool = False


@dataclass(frozen=True)
class All:
    parts: Sequence["Condition"]


@dataclass(frozen=True)
class Some:
    parts: Sequence["Condition"]


Condition = Sign | All | Some


def holds_at(condition: Condition, point: Sequence[fmpq]) -> bool:
    if isinstance(condition, Sign):
        value = condition.polynomial(*point)
        return bool(value > 0 if condition.strict else value >= 0)
    return (all if isinstance(condition, All) else any)(holds_at(part, point) for part in condition.parts)


def signs_in(condition: Condition) -> Iterator[Sign]:
    if isinstance(condition, Sign):
        yield condition
    else:
        for part in condition.parts:
            yield from signs_in(part)
