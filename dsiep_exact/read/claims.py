"""A claim and its hypotheses, as they were typed or as SymPy's relations."""

import re
import unicodedata
from typing import Any

import sympy
from flint import fmpq_mpoly
from sympy.core.relational import Relational
from sympy.logic.boolalg import BooleanAtom

from ..errors import InputError, excerpt
from ..exact.claim import Claim
from ..exact.family import Family
from ..exact.polynomials import primitive
from ..limits import MAX_HYPOTHESES, plain_integer
from .question import read_class, read_switch
from .text.symbolic import EVERY_SYMBOL, symbolic_text

_SPELLINGS = {"≥": ">=", "⩾": ">=", "≤": "<=", "⩽": "<=", "==": "=", "−": "-", "·": "*", "×": "*"}
_SUPERSCRIPTS = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹]+")


def read_claim(claim: Any, given: Any, order: Any, symmetric: Any, among: Any) -> Claim:
    text, *hypotheses = map(_relation_text, (claim, *_listed(given)))
    return Claim(text, hypotheses, plain_integer(order), read_switch(symmetric, "symmetric"), read_class(among))


def read_inequalities(given: Any, family: Family) -> tuple[fmpq_mpoly, ...]:
    """The hypotheses of a region, as polynomials that are >= 0. A chain such as a >= b >= c gives one for each sign."""
    found: list[fmpq_mpoly] = []
    for text in (_relation_text(relation, keeps_names=True) for relation in _listed(given)):
        parts = re.split(r"([<>=!]+)", text)
        if len(parts) < 3 or not set(parts[1::2]) <= {">=", "<="}:
            raise InputError(f"the hypothesis {excerpt(text)} must be polynomials joined by >= or <=")
        sides = list(map(family.real_polynomial, parts[::2]))
        for sign, left, right in zip(parts[1::2], sides, sides[1:], strict=False):
            polynomial = primitive(left - right if sign == ">=" else right - left)
            if polynomial.is_constant():
                raise InputError(f"the hypothesis {excerpt(text)} does not depend on the parameters")
            found += [] if polynomial in found else [polynomial]
    if len(found) > MAX_HYPOTHESES:
        raise InputError(f"{len(found)} hypotheses are over the limit of {MAX_HYPOTHESES}")
    return tuple(found)


def _listed(given: Any) -> list[Any]:
    if isinstance(given, str | sympy.Basic):
        return [given]
    if not isinstance(given, list | tuple):
        raise InputError("given must be a hypothesis, or a list of them")
    return list(given)


def _relation_text(relation: Any, keeps_names: bool = False) -> str:
    """In a claim λ stands for l, but a family's parameter may have that name."""
    if isinstance(relation, bool | BooleanAtom):
        raise InputError(f"the relation was already evaluated to {relation}; write it as a string, or with sympy.Eq")
    if isinstance(relation, Relational):
        left, right = (_side_text(side) for side in relation.args)
        relation = f"{left} {relation.rel_op} {right}"
    if not isinstance(relation, str):
        raise InputError(f"{excerpt(relation)} is no relation; give a string such as '4*s4 >= s2^2'")
    text = _SUPERSCRIPTS.sub(lambda found: f"^{found[0]}", relation)
    text = "".join(unicodedata.normalize("NFKC", c) if c.isdigit() else c for c in text)
    for typed, plain in _SPELLINGS.items():
        text = text.replace(typed, plain)
    text = text if keeps_names else text.replace("λ", "l")
    return " ".join(text.split())


def _side_text(value: sympy.Expr, depth: int = 0) -> str:
    """With each power of a half as a power of `sqrt`."""
    symbolic_text(value, EVERY_SYMBOL, depth)  # refuses what is no expression, or is nested too deeply
    if value.is_Pow and value.exp.is_Rational and value.exp.q == 2:
        return f"sqrt({_side_text(value.base, depth + 1)})" + (f"^{value.exp.p}" if value.exp.p != 1 else "")
    if not (value.is_Add or value.is_Mul or value.is_Pow):
        return symbolic_text(value, EVERY_SYMBOL)
    parts = [_side_text(part, depth + 1) for part in value.args]
    if value.is_Add:
        return " + ".join(parts).replace("+ -", "- ")
    is_bare = re.compile(r"\w+" if value.is_Pow else r"[\w^]+").fullmatch
    return ("^" if value.is_Pow else "*").join(part if is_bare(part) else f"({part})" for part in parts)
