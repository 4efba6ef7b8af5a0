"""Lists and matrices as they are written in code or in LaTeX: brackets, separators, and blanks that separate."""

import re
from itertools import pairwise
from typing import Any

from ...errors import InputError, excerpt
from ...exact.grammar import DECIMAL
from ...limits import require_order
from .calls import CALLS, transposed
from .cells import PLAIN_NUMBER, PLAIN_REAL, WHOLE, Cell, Lines, require_sound, written
from .expressions import SIGNS, Expression, takes_argument
from .tokens import Token, is_latex, tokens_of

_SIGNED_IMAGINARY = re.compile(rf"[-+±∓]{DECIMAL}\*[ijI]")
_COMPLEX = re.compile(rf"[-+]?{DECIMAL}[-+]{DECIMAL}\*[ijI]")
_POSITIONS = {"data": 0, "real": 0, "imag": 1, "imaginary": 1}
_LINE_GOES_ON = (",", ";", "+", "-", "±", "∓", "*", "/", "×", "·", "=", ":", "&", "|", "\\\\", "\\quad")

Tokens = list[Token]


def literal(text: str, commas: bool = False) -> Any:
    """The value of the whole text: a cell, or nested lists of them. With `commas`, a comma among digits is a point.

    >>> literal("[1 2; 3 4]'")
    [['1', '3'], ['2', '4']]
    """
    reader = Literal(text)
    tokens = tokens_of(re.sub(r"(?<=\d),(?=\d)", ".", text) if commas else text)
    while tokens and (tokens[-1].is_(",", ";", ":", "\n") or tokens[-1].text == "."):
        tokens.pop()
    return reader.sequence(tokens)


def cell_of(text: str, commas: bool = False) -> str:
    """One number, in any notation."""
    if PLAIN_REAL.fullmatch(text):
        return text
    try:
        value = Literal(text).entry(tokens_of(re.sub(r"(?<=\d),(?=\d)", ".", text) if commas else text))
    except InputError as error:
        return Cell(text, text, str(error).removeprefix("entry 1: "))
    return Cell(text, text, "a list stands where one number is needed") if isinstance(value, list) else value


def split(tokens: Tokens, *separators: str) -> list[Tokens]:
    pieces: list[Tokens] = [[]]
    for token in tokens:
        if token.is_(*separators):
            pieces.append([])
        else:
            pieces[-1].append(token)
    return pieces


class Literal:
    def __init__(self, text: str, polynomial: bool = False) -> None:
        self.text, self.polynomial, self.latex = text, polynomial, is_latex(text)

    def source(self, tokens: Tokens) -> str:
        return self.text[tokens[0].start : tokens[-1].end] if tokens else ""

    def entry(self, tokens: Tokens) -> Any:
        if not tokens:
            return ""
        if len(tokens) == 1 and tokens[0].kind in ("group", "string"):
            return self.group(tokens[0])
        try:
            sides = split([token for token in tokens if not token.is_("\n")], "\\over")
            values = [Expression(side, self).entire_value() for side in sides[:2]]
            if len(sides) > 2 or (len(sides) == 2 and any(isinstance(value, list) for value in values)):
                raise InputError("\\over needs one number on each side")
        except InputError as error:
            return Cell(self.source(tokens), fault=str(error))
        value = values[0] if len(values) == 1 else "({})/({})".format(*values)
        if isinstance(value, list):
            return value
        bare = value[1:-1] if value.startswith("(") and PLAIN_NUMBER.fullmatch(value[1:-1]) else value
        return Cell(bare, self.source(tokens))

    def group(self, token: Token) -> Any:
        if token.value is None:
            token.value = self._grouped(token)
        return token.value

    def _grouped(self, token: Token) -> Any:
        if token.kind == "string":
            return self.sequence(tokens_of(self.text, token.start + 1, token.end - 1), blanks=False)
        if token.text == "{" and any(inner.is_(":") for inner in token.inside):
            return self._multiplicities(token.inside)
        if token.text == "<" and len(columns := split(token.inside, "|")) > 1:
            return transposed([self.sequence(column) for column in columns])
        # Round brackets and braces around a number are arithmetic, and a blank in them is a product.
        listing = token.text not in ("(", "{")
        numerals = sum(inner.kind == "number" for inner in token.inside)
        spaced = numerals > 1 and any(
            a.kind == "number" and b.spaced and b.kind == "number" for a, b in pairwise(token.inside)
        )
        value = self.sequence(token.inside, blanks=listing or spaced)
        return [value] if listing and not isinstance(value, list) else value

    def call(self, name: str, arguments: Token) -> Any:
        if arguments.text == "{":  # plain TeX
            return CALLS["pmatrix"]([self.group(arguments)], {})
        values: list[Any] = []
        keywords = {}
        for piece in filter(None, split([token for token in arguments.inside if not token.is_("\n")], ",")):
            key = self.source(piece[:1]) if len(piece) > 2 and piece[1].is_("=") else None
            if key is None or _POSITIONS.get(key) == len(values):
                values.append(self.entry(piece[2:] if key else piece))
            else:
                keywords[key] = self.source(piece[2:])
        for value in values:
            if not isinstance(value, list) and name != "c":
                require_sound(value)
        return CALLS[name](values, keywords)

    def _multiplicities(self, tokens: Tokens) -> list[Any]:
        """SymPy's eigenvals() maps each value to its multiplicity."""
        values: list[Any] = []
        for pair in filter(None, split([token for token in tokens if not token.is_("\n")], ",")):
            key, *counts = split(pair, ":")
            if len(counts) != 1 or not WHOLE.fullmatch(count := self.source(counts[0])) or not int(count):
                raise InputError(f"{excerpt(self.source(pair))} is not an eigenvalue and its multiplicity")
            require_order(len(values) + int(count))
            values += [self.entry(key)] * int(count)
        return values

    def sequence(self, tokens: Tokens, blanks: bool = True) -> Any:
        """Rows, a row, or one entry."""
        tokens = self._without_idle_breaks(tokens)
        rows = split(tokens, ";", "\\\\", "\n")
        if len(rows) > 1 and not rows[-1]:
            rows.pop()
        if len(rows) == 1:
            return self._row(rows[0], blanks)
        blanks = blanks and not any(token.is_("\\\\") for token in tokens)
        values = [self._row(row, blanks) for row in rows]
        if not any(isinstance(value, list) for value in values):
            return values
        own_brackets = all(len(row) == 1 for row in rows)
        shape = list if own_brackets or any(token.is_(";", "\\\\") for token in tokens) else Lines
        return shape(value if isinstance(value, list) else [value] for value in values)

    def _without_idle_breaks(self, tokens: Tokens) -> Tokens:
        """A line break or a \\quad separates only where nothing else does."""
        tabular = any(token.is_("&", "\\\\") for token in tokens)
        kept: Tokens = []
        for token, following in zip(tokens, [*tokens[1:], None], strict=False):
            if token.is_("\n", "\\quad"):
                goes_on = following is None or following.is_(",", ";", "\n", "*", "/", "\\\\")
                if tabular or goes_on or not kept or kept[-1].is_(*_LINE_GOES_ON):
                    continue
            if len(kept) > 1 and kept[-2].is_("\n", "\\quad") and kept[-1].is_("+", "-") and token.spaced:
                line = self.source([kept[-1], token])
                raise InputError(f"{excerpt(line)} may go on with the entry before it or start a new one; add a comma")
            kept.append(token)
        return kept

    def _row(self, tokens: Tokens, blanks: bool) -> Any:
        pieces = split(tokens, ",", "&", "\\quad")
        if len(pieces) == 1:
            return self._between_blanks(tokens) if blanks else self.entry(tokens)
        if not pieces[-1] and tokens[-1].is_(","):
            pieces.pop()
        return [self.entry(piece) for piece in self._without_names(pieces)]

    def _without_names(self, pieces: list[Tokens]) -> list[Tokens]:
        """As in λ1 = 1, λ2 = λ3 = 1/2. Every entry must be named, and with the same letter."""
        equations = [split(piece, "=") for piece in pieces]
        names = [side for *sides, _ in equations for side in sides]
        is_named = all(len(sides) > 1 and sides[-1] for sides in equations)
        if not is_named or not all(len(name) == 1 and name[0].kind == "name" for name in names):
            return pieces
        if len({re.split(r"[_\d₀-₉]", name[0].text)[0] for name in names}) > 1:
            return pieces
        for piece, (*own, value) in zip(pieces, equations, strict=True):
            several = any(re.search(r"\d[^\d,:-]*[,:-]\D*\d|_\{?23\b", name[0].text) for name in own)
            is_double = any(token.is_("±", "∓") for token in value)
            if (several and not is_double) or (len(own) > 1 and is_double):
                raise InputError(f"{excerpt(self.source(piece))} may be one entry or several; write each one")
        return [value for *own, value in equations for _ in own]

    def _between_blanks(self, tokens: Tokens) -> Any:
        pieces = [tokens[:1]]
        for k in range(1, len(tokens)):
            if self._separates(tokens, k):
                pieces.append([])
            pieces[-1].append(tokens[k])
        if len(pieces) == 1:
            return self.entry(tokens)
        values = [self.entry(piece) for piece in pieces]
        arrays = [isinstance(value, list) for value in values]
        if all(arrays) and any(token.is_(",") for token in pieces[0][0].inside):
            raise InputError("lists side by side may be rows or columns; put commas between rows")
        if any(arrays):
            return values if all(arrays) else self.entry(tokens)
        return self._with_complex_parts_joined(values)

    def _separates(self, tokens: Tokens, k: int) -> bool:
        """As in MATLAB, a blank separates unless an operator ends the left side or stands apart on the right."""
        left, right = tokens[k - 1], tokens[k]
        if not right.spaced or left.kind == "operator" or takes_argument(left):
            return False
        if right.is_(*SIGNS):
            right = tokens[k + 1] if k + 1 < len(tokens) else right
            if right.spaced:
                return False
        if self.latex:
            return left.kind == right.kind == "number" and not any(token.is_("\\frac") for token in tokens)
        return right.kind != "operator" or right.is_("√")

    @staticmethod
    def _with_complex_parts_joined(cells: list[str]) -> list[str]:
        joined: list[str] = []
        doubts = []
        for cell in cells:
            pair = f"{written(joined[-1])} {written(cell)}" if joined else ""
            if joined and PLAIN_REAL.fullmatch(joined[-1]) and _SIGNED_IMAGINARY.fullmatch(cell):
                joined[-1] = Cell(joined[-1] + cell, pair)
                doubts.append(pair)
                continue
            unit = re.match(r"[ijI]\b|[-+±∓].*\b[ijI]\b", cell) and not _COMPLEX.fullmatch(cell)
            if joined and unit and not re.search(r"\b[ijI]\b", joined[-1]) and not re.search(r"\w[-+±∓]", cell):
                raise InputError(f"{excerpt(pair)} may be one entry or two; separate entries by commas")
            if re.fullmatch(rf"[-+]?{DECIMAL}(?:-{DECIMAL})+", cell):
                raise InputError(f"{excerpt(written(cell))} may be one entry or several; separate entries by commas")
            joined.append(cell)
        # NumPy pads between the two parts of a complex number, but always prints both.
        if doubts and not all(map(_COMPLEX.fullmatch, joined)):
            raise InputError(f"{excerpt(doubts[0])} may be one entry or two; separate entries by commas")
        return joined
