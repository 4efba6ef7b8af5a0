"""The lines of a survey, and the work on one of them."""

import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from flint import fmpq

from ..api.realize import realize, refuted_within
from ..errors import InputError
from ..files import parse_json
from ..read.question_files import question_in, require_known_keys
from ..read.text.polynomials import looks_like_polynomial
from ..read.text.printouts import is_content

Reach = Callable[[int], fmpq | None]  # for a line of a map, how far the lists of its cell are from that of its centre


@dataclass(frozen=True)
class Settings:
    symmetric: bool
    digits: int
    seed: int
    time_limit: float
    shape: dict[str, Any] = field(default_factory=dict)  # further keywords of `realize`
    reach: Reach | None = None


@dataclass(frozen=True)
class Case:
    line: int
    text: str
    settings: Settings

    @property
    def fingerprint(self) -> str:
        """Ties a result to its input. The time limit is left out, so that a survey may resume with another."""
        s = self.settings
        shape = json.dumps(s.shape, sort_keys=True, default=_file_text) if s.shape else ""
        text = f"{s.symmetric} {s.digits} {s.seed} {shape}{self.text}"
        return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


def _file_text(file: object) -> str:
    """A choice that was not made is left out, so that the surveys of earlier releases resume."""
    return str(
        {key: value for key, value in vars(file).items() if value or key not in ("transpose", "decimal", "sheet")}
    )


def cases_in(lines: Iterable[tuple[int, str]], settings: Settings) -> Iterator[Case]:
    return (Case(number, text.strip(), settings) for number, text in lines if is_content(text))


def solve_case(case: Case) -> str:
    """One line of output. The seed comes from the case alone, so it does not matter which worker runs it."""
    origin: dict[str, Any] = {"line": case.line, "fingerprint": case.fingerprint}
    settings = case.settings
    try:
        question = _question(case.text)
        if isinstance(question.get("name"), str):
            origin["name"] = question["name"]
        require_known_keys(question)
        keywords: dict[str, Any] = {"symmetric": settings.symmetric, **settings.shape, **question_in(question)}
        seed = int(case.fingerprint, 16)
        result = realize(**keywords, digits=settings.digits, seed=seed, time_limit=settings.time_limit)
        reach = settings.reach(case.line) if settings.reach and result.status == "impossible" else None
        whole = reach and refuted_within(result, reach, settings.time_limit)
        return json.dumps({"survey": origin, **(whole or result.to_dict())})
    except InputError as error:
        return failure_line(case, str(error), origin)
    except Exception as error:  # one list must not end a long survey
        return failure_line(case, f"internal error: {error!r}", origin)


def failure_line(case: Case, message: str, origin: dict[str, Any] | None = None) -> str:
    return json.dumps(
        {"survey": origin or {"line": case.line, "fingerprint": case.fingerprint}, "format": 1, "error": message}
    )


def _question(text: str) -> dict[str, Any]:
    if re.match(r'\{\s*"', text):
        return dict(parse_json(text, parse_float=str))
    if looks_like_polynomial(text):
        return {"charpoly": text}
    return {"spectrum": text.rstrip(",;\t ")}
