"""The lines of a survey, and the work on one of them."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from ..api.realize import realize
from ..errors import InputError
from ..read.documents import parse_json
from ..read.polynomials import looks_like_polynomial
from ..read.printouts import is_content

_OWN_KEYS = ("spectrum", "charpoly", "symmetric", "zeros")


@dataclass(frozen=True)
class Settings:
    symmetric: bool
    digits: int
    seed: int
    time_limit: float


@dataclass(frozen=True)
class Case:
    line: int
    text: str
    settings: Settings

    @property
    def fingerprint(self) -> str:
        """Ties a result to its input. The time limit is left out, so that a survey may resume with another."""
        s = self.settings
        return hashlib.sha256(f"{s.symmetric} {s.digits} {s.seed} {self.text}".encode(errors="replace")).hexdigest()[
            :16
        ]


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
        keywords: dict[str, Any] = {"symmetric": settings.symmetric} | {
            k: question[k] for k in _OWN_KEYS if question.get(k) is not None
        }
        seed = int(case.fingerprint, 16)
        result = realize(**keywords, digits=settings.digits, seed=seed, time_limit=settings.time_limit)
        return json.dumps({"survey": origin, **result.to_dict()})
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
        fields = dict(parse_json(text, parse_float=str))
        if isinstance(fields.get("zeros"), str):
            raise InputError("zeros must be a mask or a list of edges, not the name of a file")
        return fields
    if looks_like_polynomial(text):
        return {"charpoly": text}
    return {"spectrum": text.rstrip(",;\t ")}
