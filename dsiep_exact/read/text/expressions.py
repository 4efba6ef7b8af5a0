"""One entry, from its tokens to the exact parser's notation. An array may stand in it, with a factor or a transpose."""

import re
from typing import Any, NoReturn, Protocol

from ...errors import InputError, excerpt
from ...exact.grammar import FUNCTIONS
from ...limits import MAX_NESTING
from .calls import CALLS, ELEMENT_TYPE, transposed
from .cells import PLAIN_NUMBER, WHOLE, require_sound, scaled
from .tokens import Token

SIGNS = ("+", "-", "±", "∓")
TIGHT_SIGNS = "‡"  # "+-" with no blank beside it: both signs, or a plus before a negative number
_SIMPLE_FRACTION = re.compile(r"\(\(*[0-9]+\)*/\(*[0-9]+\)*\)")
_END = Token("end", "", 0, 0)


class Context(Protocol):
    text: str
    latex: bool
    polynomial: bool

    def entry(self, tokens: list[Token]) -> Any: ...
    def group(self, token: Token) -> Any: ...
    def call(self, name: str, arguments: Token) -> Any: ...


def takes_argument(token: Token) -> bool:
    return token.kind == "name" and (token.text in FUNCTIONS or token.text in CALLS)


class Expression:
    """Each method returns text for a number, or a list for an array."""

    def __init__(self, tokens: list[Token], context: Context) -> None:
        self.rest, self.context = tokens[::-1], context
        self.last, self.depth = _END, 0

    @property
    def next(self) -> Token:
        return self.rest[-1] if self.rest else _END

    def take(self) -> Token:
        if not self.rest:
            raise InputError("a number is missing")
        self.last = self.rest.pop()
        return self.last

    def source(self, first: Token, last: Token) -> str:
        return self.context.text[first.start : last.end]

    def ambiguous(self, first: Token, readings: str, remedy: str) -> NoReturn:
        raise InputError(f"{excerpt(self.source(first, self.last))} may be {readings}; {remedy}")

    def entire_value(self) -> Any:
        value = self.sum()
        if self.rest:
            raise InputError(f"unexpected {excerpt(self.source(self.next, self.next))}")
        return value

    def sum(self) -> Any:
        first, value = self.next, self.product()
        while self.next.is_(*SIGNS):
            sign = self.take()
            detached, tight = sign.spaced and not self.next.spaced, not (sign.spaced or self.next.spaced)
            term = self.product()
            if isinstance(value, list) or isinstance(term, list):
                raise InputError("something is added to the array; give the result itself")
            loose = self.context.latex or self.context.polynomial or re.search(r"\b[ijI]\b", term)
            if detached and not loose:
                self.ambiguous(first, "one entry or several", "add a comma, or blanks on both sides of the sign")
            value += (TIGHT_SIGNS if tight and self.source(sign, sign) == "+-" else sign.text) + term
        return value

    def product(self) -> Any:
        first, value = self.next, self.signed()
        previous, divided = value, False
        while True:
            left = self.last
            operator = self.take() if self.next.is_("*", "/", "×", "·") else None
            if operator is None and not self._starts_a_factor(self.next):
                return value
            right, factor = self.next, self.signed()
            divides = bool(operator and operator.text == "/")
            if isinstance(value, list) or isinstance(factor, list):
                value = self._scaling(value, factor, operator, divides)
                continue
            if operator:
                self._require_multiplication(first, left, operator, right, factor)
            else:
                self._require_juxtaposition(first, previous, right, factor, divided)
            value += ("/" if divides else "*") + factor
            previous, divided = factor, divides

    @staticmethod
    def _starts_a_factor(token: Token) -> bool:
        return token.kind in ("number", "fraction", "name", "group") or token.is_("√", "\\frac", "\\sqrt")

    def _scaling(self, left: Any, right: Any, operator: Token | None, divides: bool) -> list[Any]:
        array, number = (left, right) if isinstance(left, list) else (right, left)
        if isinstance(number, list) or (array is right and divides) or (array is left and not operator):
            raise InputError("only a number may multiply or divide an array, and rows need a separator")
        flat = not any(isinstance(item, list) for item in array)
        if flat and operator and not divides and WHOLE.fullmatch(number) and "array" not in self.context.text:
            raise InputError(f"{number} may scale the list or repeat it; write its entries out")
        return list(scaled(array, after=f"/({number})") if divides else scaled(array, f"({number})*"))

    def _require_multiplication(self, first: Token, left: Token, operator: Token, right: Token, factor: str) -> None:
        if not WHOLE.match(factor) or "^" in factor or self.context.polynomial:
            return
        if operator.text == "·" and WHOLE.fullmatch(left.text) and not (operator.spaced or self.context.latex):
            self.ambiguous(first, "a decimal or a product", "write a . or a *")
        if operator.text == "×" and WHOLE.fullmatch(factor):
            self.ambiguous(first, "a product or a multiplicity", "write a *, or repeat the entry")

    def _require_juxtaposition(self, first: Token, previous: str, right: Token, factor: str, divided: bool) -> None:
        previous = previous.lstrip("+-")
        if (
            _SIMPLE_FRACTION.fullmatch(factor)
            and right.kind != "group"
            and (PLAIN_NUMBER.fullmatch(previous) or _SIMPLE_FRACTION.fullmatch(previous))
        ):
            self.ambiguous(first, "a mixed number or a product", "write a + or a *")
        if right.kind == "number":
            self.ambiguous(first, "one entry or two", "write an operator or a comma")
        # Mathematica prints a product as 1/10 (1 + Sqrt[3]), with a blank that nobody would put inside a divisor.
        if divided and not (right.spaced and right.kind == "group" and WHOLE.fullmatch(previous)):
            raise InputError("a/b c may mean (a/b)*c or a/(b*c); add * or brackets")
        inner = factor[1:-1] if right.kind == "group" and not self.context.polynomial else ""
        if WHOLE.fullmatch(inner):
            self.ambiguous(first, "a product, or a repeat or error in brackets", "write a *, or the exact entries")
        if right.spaced and PLAIN_NUMBER.fullmatch(inner):
            self.ambiguous(first, "one entry or two", "write a * or a comma")

    def signed(self) -> Any:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise InputError(f"it is nested more than {MAX_NESTING} deep")
        if self.next.is_(*SIGNS):
            sign, value = self.take().text, self.signed()
            value = scaled(value, sign) if isinstance(value, list) else sign + value
        else:
            value = self.power()
        self.depth -= 1
        return value

    def power(self) -> Any:
        first, base = self.next, self.atom()
        if isinstance(base, list):
            while self._transposes():
                base = transposed(base)
            return base
        if self.next.kind == "superscript":
            exponent = f"({self.take().text})"
        elif self.next.is_("^"):
            self.take()
            braced = self.next.kind == "group"
            doubly = braced and self.next.text == "{" and [t.text for t in self.next.inside] == ["("]
            exponent = self.number(self.signed())
            if doubly and WHOLE.fullmatch(exponent.strip("()")):
                self.ambiguous(first, "a power or a multiplicity", "drop the inner brackets, or repeat the entry")
            if base == "e" and not braced and self._starts_a_factor(self.next):
                self.take()
                self.ambiguous(first, "a power times a factor, or one power", "bracket the exponent")
        else:
            return base
        if (
            base.strip("()") in ("0", "1", "-1")
            and WHOLE.fullmatch(exponent.strip("()"))
            and not self.context.polynomial
        ):
            self.ambiguous(first, "a power or a multiplicity", "write its value, or repeat the entry")
        return f"{base}^{exponent}"

    def _transposes(self) -> bool:
        if self.next.is_("'", "~"):
            return bool(self.take())
        if not self.next.is_("^"):
            return False
        self.take()
        mark = self.source(self.next, self.take())
        if not re.fullmatch(r"\{?(?:\\math(?:rm|sf)\{T\}|[Tt]|\\top|\\intercal|\\prime)\}?", mark):
            raise InputError("a power of the array is taken; give the result itself")
        return True

    def number(self, value: Any) -> str:
        if isinstance(value, list):
            raise InputError("a list stands where one number is needed")
        require_sound(value)
        return str(value)

    def atom(self) -> Any:
        token = self.take()
        if token.kind == "number":
            if re.fullmatch(r"0[0-9]+", token.text):
                self.ambiguous(token, "a number, or digits after a comma", "write decimals with a point")
            return token.text
        if token.kind == "fraction":
            return token.text
        if token.kind in ("group", "string"):
            value = self.context.group(token)
            return value if isinstance(value, list) else f"({self.number(value)})"
        if token.is_("\\frac"):
            return f"({self.latex_argument()}/{self.latex_argument()})"
        if token.is_("\\sqrt"):
            index = self.number(self.context.entry(self.take().inside)) if self.next.text == "[" else "2"
            return f"({self.latex_argument()}^(1/({index})))"
        if token.is_("√"):
            radicand = self.number(self.signed() if self.next.is_("√") else self.atom())
            if self.next.text == "pi" and not radicand.startswith("("):
                self.take()
                self.ambiguous(token, "a root times pi, or one root", "add brackets")
            return f"sqrt({radicand})"
        if token.kind != "name":
            raise InputError(f"unexpected {excerpt(self.source(token, token))}")
        return self.named(token)

    def latex_argument(self) -> str:
        token = self.next
        if token.kind == "number" and len(token.text) > 1 and token.text[0].isdigit():
            self.rest[-1] = Token("number", token.text[1:], token.start + 1, token.end)
            return f"({token.text[0]})"
        if token.kind not in ("number", "name", "group"):
            raise InputError("an argument in braces is missing")
        return f"({self.number(self.atom())})"

    def named(self, token: Token) -> Any:
        name = token.text
        if name in FUNCTIONS:
            return f"{name}({self.argument(token)})"
        if self.context.polynomial:
            return name
        if name == "RootOf" and self.next.text == "(":
            return self.source(token, self.take()).replace("_Z", "x")
        if ELEMENT_TYPE.fullmatch(name) and self.rest and self.next.text in ("[", "{"):
            if self.next.text == "{":  # Julia's parameters of a type
                self.take()
            return self.context.group(self.take()) if self.next.text == "[" else self.atom()
        if name in CALLS and self.next.kind == "group":
            if name == "Vector" and re.fullmatch(r"\[(?:row|column)\]", self.source(self.next, self.next)):
                self.take()
            value = self.context.call(name, self.take())
            return value if isinstance(value, list) else f"({self.number(value)})"
        if self.source(token, token).startswith("\\") and name not in ("pi", "i"):
            raise InputError(f"the LaTeX command {excerpt(self.source(token, token))} is not understood")
        return name

    def argument(self, function: Token) -> str:
        if self.next.kind == "group":
            return self.number(self.context.entry(self.take().inside))
        bare = self.number(self.signed())
        if self.next.is_("*", "/", "×", "·") or (self._starts_a_factor(self.next) and not takes_argument(self.next)):
            self.take()
            self.ambiguous(function, "read with a short or a long argument", "put the argument in brackets")
        return bare
