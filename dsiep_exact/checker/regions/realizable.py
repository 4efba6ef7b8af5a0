"""The key `realizable`: closed intervals with algebraic ends, or a condition on two or three parameters."""

import re
from typing import Any

from flint import fmpq, fmpq_poly

from ...errors import Rejected
from ...exact.algebraic import Root, real_roots
from ...exact.family import Family
from ...exact.polynomials import Reader, ring_of, univariate
from ...exact.text import polynomial_text
from ...limits import MAX_NESTING
from ..fields import items, mapping, rational, require
from .conditions import All, Condition, Sign, Some

Segment = tuple[Root, Root]


def end_from(stated: Any) -> Root:
    """A fraction, or the one root of a polynomial in x between two fractions."""
    if isinstance(stated, str):
        return Root.of(rational(stated, "an end"))
    require(set(mapping(stated, "an end")) == {"polynomial", "between"}, "an end must have a polynomial and between")
    low, high = (Root.of(rational(bound, "a bound")) for bound in items(stated["between"], "between", 2))
    roots = {root for root in real_roots(univariate(Reader(ring_of("x"))(stated["polynomial"]))) if low <= root <= high}
    require(len(roots) == 1, "the polynomial of an end must have just one root between its bounds")
    return roots.pop()


def segments_from(stated: Any) -> list[Segment]:
    pairs = (items(pair, "an interval of realizable", 2) for pair in items(stated, "realizable"))
    return [(end_from(low), end_from(high)) for low, high in pairs]


def is_within(segments: list[Segment], value: fmpq) -> bool:
    return any(low <= Root.of(value) <= high for low, high in segments)


def condition_from(text: Any, family: Family, depth: int = 0) -> Condition:
    """True, False, And(...), Or(...) or `polynomial >= 0`. So the set is closed."""
    require(isinstance(text, str) and depth < MAX_NESTING, "realizable must be a condition in a string")
    if text in ("True", "False"):
        return All([]) if text == "True" else Some([])
    if text.endswith(" >= 0"):
        return Sign(family.real_polynomial(text.removesuffix(" >= 0")))
    if not (found := re.fullmatch(r"(And|Or)\((.*)\)", text, re.DOTALL)):
        raise Rejected("realizable must be made of And, Or and polynomials >= 0")
    parts, level, start = [], 0, 0
    for mark in re.finditer(r"[(),]", f"{found[2]},"):
        level += {"(": 1, ")": -1, ",": 0}[mark[0]]
        require(level >= 0, "the brackets of realizable do not match")
        if mark[0] == "," and not level:
            parts.append(condition_from(found[2][start : mark.start()].strip(), family, depth + 1))
            start = mark.end()
    require(not level, "the brackets of realizable do not match")
    return All(parts) if found[1] == "And" else Some(parts)


def realizable_text(stated: Any, family: Family) -> str:
    """The key as it was understood, and not as it was written."""
    if len(family.names) > 1:
        return condition_text(family, condition_from(stated, family))
    parts = [f"{_end_text(low)} <= {family.names[0]} <= {_end_text(high)}" for low, high in segments_from(stated)]
    return " or ".join(parts) or "False"


def _end_text(end: Root) -> str:
    if end.rational is not None:
        return str(end.rational)
    return f"(the root near {float(end):.12g} of {polynomial_text(fmpq_poly(list(end.coefficients)))})"


def condition_text(family: Family, condition: Condition, is_inner: bool = False) -> str:
    """Of a closed condition."""
    if isinstance(condition, Sign):
        return f"{family.text(condition.polynomial)} >= 0"
    word, if_empty = (" and ", "True") if isinstance(condition, All) else (" or ", "False")
    text = word.join(condition_text(family, part, is_inner=True) for part in condition.parts) or if_empty
    return f"({text})" if is_inner else text
