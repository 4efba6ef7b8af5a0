"""A list with two parameters, as a survey over a grid."""

import itertools
import json
import math
import re
from collections.abc import Iterator

from flint import acb, arb, ctx, fmpq
from sympy import Rational

from ..checker.documents import certificate_texts
from ..errors import InputError
from ..exact.balls import ball
from ..exact.family import parameter_names
from ..exact.grammar import DECIMAL, evaluate
from ..exact.parse import CONSTANTS, parse_rational
from ..exact.rationals import to_sympy
from ..exact.text import exact_text, upper_bound_text
from ..files import PathLike
from ..read.families import ranges_in, read_ranges
from ..read.lists import text_cells
from ..read.text.cells import number_of, require_sound

_MAX_STEPS = 1_000
_WORD = re.compile(rf"{DECIMAL}|([^\W\d]\w*)")
_OUTCOMES = {"exact": "proved", "enclosed": "proved", "impossible": "refuted"}


class Grid:
    def __init__(self, template: str, ranges: list[str], steps: int) -> None:
        self.cells = text_cells(template)
        for cell in self.cells:
            require_sound(cell)
        names = parameter_names(self.cells)
        if len(names) != 2:
            raise InputError(f"a map needs two parameters, and the list has {len(names)}: {', '.join(names)}")
        if not 2 <= steps <= _MAX_STEPS:
            raise InputError(f"--steps must be from 2 to {_MAX_STEPS}")
        ends = {
            name: tuple(map(to_sympy, span))
            for name, span in zip(names, read_ranges(ranges_in(ranges), names), strict=True)
        }
        self.axes = {
            name: [a + (b - a) * Rational(k, steps - 1) for k in range(steps)] for name, (a, b) in ends.items()
        }
        self.size = steps * steps
        for cell in self.cells:  # a slip in the template should not be reported once for each point
            number_of(cell, dict(zip(names, (Rational(13, 101), Rational(29, 103)), strict=True)))

    def lines(self) -> Iterator[tuple[int, str]]:
        for number, point in enumerate(itertools.product(*self.axes.values()), 1):
            values = {name: exact_text(value) for name, value in zip(self.axes, point, strict=True)}
            spectrum = [_substituted(cell, values) for cell in self.cells]
            yield number, json.dumps({"name": ", ".join(map("=".join, values.items())), "spectrum": spectrum})

    def reach(self, line: int) -> fmpq | None:
        """A bound on how far each entry moves within the cell of this line, which ends halfway to its neighbours."""
        centre, cell = {}, {}
        with ctx.workprec(64):
            for (name, values), k in zip(self.axes.items(), divmod(line - 1, math.isqrt(self.size)), strict=True):
                centre[name] = ball(values[k])
                cell[name] = centre[name] + arb(0, ball(values[1] - values[0]).real.upper() / 2)
            gaps = [abs(evaluate(text, _Balls(cell)) - evaluate(text, _Balls(centre))) for text in self.cells]
            finite = all(gap.is_finite() for gap in gaps)
            return parse_rational(upper_bound_text(max(gap.upper() for gap in gaps))) if finite else None

    def outcomes(self, results: PathLike, tolerance: fmpq) -> list[str]:
        outcomes = ["open"] * self.size
        for _, line in certificate_texts(results):
            result = json.loads(line)
            number, outcome = result["survey"]["line"], _OUTCOMES.get(result.get("status"), "open")
            reach = self.reach(number) if outcome == "refuted" and "tolerance" in result else None
            whole = reach is not None and fmpq(result["tolerance"]) >= reach + tolerance
            outcomes[number - 1] = "refuted whole" if whole else outcome
        return outcomes


class _Balls:
    """The algebra in which a template is evaluated over a whole cell."""

    def __init__(self, names: dict[str, acb]) -> None:
        self.names = names

    def rational(self, value: fmpq) -> acb:
        return acb(arb(value))

    def name(self, name: str) -> acb:
        return self.names[name] if name in self.names else ball(CONSTANTS[name])

    def call(self, name: str, argument: acb) -> acb:
        return getattr(argument, name)()

    def add(self, terms: list[acb]) -> acb:
        return sum(terms, acb(0))

    def multiply(self, left: acb, right: acb) -> acb:
        return left * right

    def power(self, base: acb, exponent: acb) -> acb:
        return base**exponent


def _substituted(cell: str, values: dict[str, str]) -> str:
    return _WORD.sub(lambda word: f"({values[word[0]]})" if word[0] in values else word[0], cell)
