"""Sets of parameter values, as conditions on the signs of polynomials."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from flint import fmpq, fmpq_mpoly

from ...exact.family import Family, Symmetry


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


def holds(condition: Condition, sign_of: Callable[[fmpq_mpoly], int | fmpq]) -> bool:
    """`sign_of` gives a number with the sign of a polynomial at the point."""
    if isinstance(condition, Sign):
        value = sign_of(condition.polynomial)
        return bool(value > 0 if condition.strict else value >= 0)
    return (all if isinstance(condition, All) else any)(holds(part, sign_of) for part in condition.parts)


def holds_at(condition: Condition, point: Sequence[fmpq]) -> bool:
    return holds(condition, lambda polynomial: polynomial(*point))


def substituted(condition: Condition, image: Callable[[fmpq_mpoly], fmpq_mpoly]) -> Condition:
    if isinstance(condition, Sign):
        return Sign(image(condition.polynomial), condition.strict)
    return type(condition)([substituted(part, image) for part in condition.parts])


def moved(condition: Condition, family: Family, symmetry: Symmetry) -> Condition:
    return substituted(condition, lambda polynomial: family.moved(polynomial, symmetry))


def signs_in(condition: Condition) -> Iterator[Sign]:
    if isinstance(condition, Sign):
        yield condition
    else:
        for part in condition.parts:
            yield from signs_in(part)


def negated(condition: Condition) -> Condition:
    if isinstance(condition, Sign):
        return Sign(-condition.polynomial, not condition.strict)
    return (Some if isinstance(condition, All) else All)(list(map(negated, condition.parts)))
