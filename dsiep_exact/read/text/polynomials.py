"""A characteristic polynomial, or an equation whose roots are the list."""

import re
from typing import Any

import numpy as np
import sympy
from flint import fmpq_poly

from ...errors import InputError, excerpt
from ...exact.parse import parse_polynomial
from .cells import Cell, quoting, require_sound
from .expressions import TIGHT_SIGNS
from .literals import Literal, split
from .printouts import is_content
from .symbolic import polynomial_text
from .tokens import SUBSCRIPT, Token, tokens_of
from .values import as_sequence, cell_text

_FUNCTION = re.compile(
    rf"\\?[^\W\d]\w*{SUBSCRIPT}?(?:\\left)?\((\\?[^\W\d]+)(?:\\right)?\)|\\?det\s*(?:\\left)?\([^=]*\)"
)


def looks_like_polynomial(text: str) -> bool:
    first = next(filter(is_content, text.split("\n")), "")
    return bool(re.search(r"(?:(?<![A-Za-z\\])[xtzλ]|lambda)\s?(?:(?:\^|\*\*)\s?[{(]?\d|[²³⁴-⁹¹])", first))


def read_polynomial(source: Any) -> fmpq_poly:
    """
    >>> read_polynomial("p(x) = x^{3} − x = 0") == read_polynomial("x³ = x")
    True
    """
    if isinstance(source, sympy.Basic) and not isinstance(source, sympy.Dict | sympy.Tuple):
        cell = Cell(polynomial_text(source), "the polynomial")
    elif isinstance(source, str):
        cell = _from_text(" ".join(filter(is_content, source.replace("\r", "\n").split("\n"))).strip())
    elif hasattr(source, "_sympy_"):
        return read_polynomial(source._sympy_())
    else:
        terms = enumerate(reversed(coefficients_of(source)))
        cell = Cell("+".join(f"({_real_text(c)})*x^{k}" for k, c in terms) or "0", "the coefficients")
    with quoting(cell):
        return parse_polynomial(cell)


def coefficients_of(source: Any) -> list[Any]:
    """The highest power first, as from `numpy.poly`. NumPy's Polynomial class keeps them the other way round."""
    if hasattr(source, "convert") and hasattr(source, "coef"):
        return list(source.convert(kind=np.polynomial.Polynomial).coef[::-1])
    return as_sequence(source, "the polynomial")


def _real_text(coefficient: Any) -> str:
    cell = cell_text(coefficient.real if isinstance(coefficient, complex) and not coefficient.imag else coefficient)
    require_sound(cell)
    return cell


def _from_text(text: str) -> Cell:
    reader = Literal(text, polynomial=True)
    tokens = tokens_of(text)
    while tokens and (tokens[-1].is_(",", ";", ":") or tokens[-1].text == "."):
        tokens.pop()
    sides = split(tokens, "=")
    if len(sides) > 1 and not sides[1] and len(sides) == 3:  # written with ==
        del sides[1]
    if len(sides) > 1 and _is_its_name(sides[0], [token for side in sides[1:] for token in side], reader):
        del sides[0]
    if len(sides) > 2:
        raise InputError(f"{excerpt(text)} has more than two sides; give one equation")
    cells = [reader.entry(side) for side in sides]
    for cell in cells:
        if isinstance(cell, list) or not cell:
            raise InputError(f"{excerpt(text)} is not a polynomial; write it in a variable, as in x^3 - x")
        require_sound(cell)
    whole = "-".join(f"({cell})" for cell in cells).replace(TIGHT_SIGNS, "-")
    if "±" in whole or "∓" in whole:
        raise InputError(f"{excerpt(text)} stands for two polynomials; give one")
    if (lost := re.search(r"(?<![\w.])([^\W\d]+)(\d+)\b", whole)) and f"{lost[0]}^" not in whole:
        raise InputError(
            f"{excerpt(lost[0])} may be a variable or a power; write {lost[1]}^{lost[2]}, or use one letter"
        )
    return Cell(whole, text)


def _is_its_name(side: list[Token], rest: list[Token], reader: Literal) -> bool:
    """p, p(x) or det(xI - A), where p is not the variable."""
    if not side or side[0].kind != "name":
        return False
    names = _names(rest)
    return (
        bool(names) and side[0].text not in names and (len(side) == 1 or bool(_FUNCTION.fullmatch(reader.source(side))))
    )


def _names(tokens: list[Token]) -> set[str]:
    return {name for token in tokens for name in ({token.text} if token.kind == "name" else _names(token.inside))}
