"""Writing what is known of a whole line or plane: its `intervals`, and its key `realizable`."""

import math
from typing import Any

import numpy as np
from flint import fmpq, fmpz_poly

from ...checker.regions.conditions import All, Condition, Sign
from ...checker.regions.intervals import Interval
from ...checker.regions.pieces import Piece
from ...checker.regions.realizable import Segment
from ...checker.regions.solids import Domain
from ...exact.algebraic import Root, between, real_roots
from ...exact.family import Family, polynomial_as_text
from ...exact.polynomials import ring_of
from .borders import Clause
from .sampling import ANSWERS, answers_at, uniform_points

Stretch = tuple[fmpq, fmpq, str]


def with_open_stretches(closed: list[Stretch], span: Interval) -> list[Stretch]:
    result, reached = [], span[0]
    for low, high, answer in sorted(closed):
        if reached < low:
            result.append((reached, low, "open"))
        result.append((low, high, answer))
        reached = high
    if reached < span[1]:
        result.append((reached, span[1], "open"))
    return result


def written_stretches(stretches: list[Stretch]) -> list[dict[str, str]]:
    return [{"from": str(low), "to": str(high), "answer": answer} for low, high, answer in stretches]


def grid_for(gap: fmpq, span: Interval) -> fmpq:
    """A power of ten that is much finer than the gap."""
    return fmpq(10) ** (math.floor(math.log10(float((gap or fmpq(1, 10**10)) * (span[1] - span[0])))) - 2)


def stretches_of(segments: list[Segment], span: Interval, grid: fmpq) -> list[Stretch]:
    """With rational ends, so that a hair's breadth stays open beside each threshold."""

    def above(root: Root) -> fmpq:
        return ((root.bounds(256)[1] / grid).floor() + 1) * grid

    def below(root: Root) -> fmpq:
        return ((root.bounds(256)[0] / grid).ceil() - 1) * grid

    closed = []
    for low, high in segments:
        closed.append(
            (
                above(low) if low.rational is None else low.rational,
                below(high) if high.rational is None else high.rational,
                "realizable",
            )
        )
    starts, ends = [span[0], *(above(high) for _, high in segments)], [*(below(low) for low, _ in segments), span[1]]
    closed += [(start, end, "impossible") for start, end in zip(starts, ends, strict=True)]
    return with_open_stretches([stretch for stretch in closed if stretch[0] <= stretch[1]], span)


def written_end(root: Root) -> Any:
    return written_root(root) if root.rational is None else str(root.rational)


def written_root(root: Root) -> dict[str, Any]:
    roots, (low, high) = real_roots(fmpz_poly(list(root.coefficients))), root.bounds(64)
    roots = [Root.of(low - 1), *roots, Root.of(high + 1)]
    before = max((other for other in roots if other < root), key=float)
    after = min((other for other in roots if root < other), key=float)
    polynomial = ring_of("x").from_dict({(k,): c for k, c in enumerate(root.coefficients)})
    return {
        "polynomial": polynomial_as_text(polynomial, "x"),
        "between": [str(between(before, root)), str(between(root, after))],
    }


def written_condition(family: Family, clauses: list[Clause]) -> str:
    """That none of the clauses holds."""

    def joined(word: str, parts: list[str], empty: str) -> str:
        return f"{word}({', '.join(sorted(parts, key=len))})" if len(parts) > 1 else parts[0] if parts else empty

    return joined(
        "And", [joined("Or", [f"{family.text(-p)} >= 0" for p in clause], "False") for clause in clauses], "True"
    )


def condition_as_text(family: Family, condition: Condition) -> str:
    """A closed condition, as `condition_from` reads it."""
    if isinstance(condition, Sign):
        return f"{family.text(condition.polynomial)} >= 0"
    word, if_empty = ("And", "True") if isinstance(condition, All) else ("Or", "False")
    parts = [condition_as_text(family, part) for part in condition.parts]
    return f"{word}({', '.join(parts)})" if parts else if_empty


def shares_of(domain: Domain, pieces: list[Piece]) -> dict[str, str]:
    """Estimates for a complete region."""
    answers = answers_at(
        domain.family, pieces, uniform_points(domain.ranges, 40_000, np.random.default_rng(0), domain.given)
    )
    share = (answers == ANSWERS.index("realizable")).mean()
    return {"open": "0", "realizable": f"{share:.6f}", "impossible": f"{1 - share:.6f}"}
