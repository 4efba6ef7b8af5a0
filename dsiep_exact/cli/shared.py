"""What several commands share."""

import json
import os
from argparse import Namespace
from typing import Any

from ..errors import InputError
from ..files import require_writable
from ..read.problems import problem_in_file

EXIT_CODES = {
    "exact": 0,
    "enclosed": 0,
    "holds": 0,
    "impossible": 1,
    "fails": 1,
    "numerical": 3,
    "undecided": 3,
    "unsettled": 3,
}


def json_text(value: Any, indent: str = "") -> str:
    """JSON with each row of a matrix on a line of its own."""
    deeper = indent + " "
    if isinstance(value, dict) and value:
        return (
            "{\n"
            + ",\n".join(f"{deeper}{json.dumps(k)}: {json_text(v, deeper)}" for k, v in value.items())
            + f"\n{indent}}}"
        )
    if isinstance(value, list) and value and isinstance(value[0], list | dict):
        return "[\n" + ",\n".join(deeper + json.dumps(item) for item in value) + f"\n{indent}]"
    return json.dumps(value)


def question_of(arguments: Namespace) -> dict[str, Any]:
    path = "-" if arguments.spectrum == "-" else arguments.file
    question = problem_in_file(path) if path else {"spectrum": arguments.spectrum, "charpoly": arguments.charpoly}
    return question | {"symmetric": arguments.symmetric or question.get("symmetric", False)}


def require_apart(outputs: list[str | None], inputs: list[str | None]) -> None:
    """Fail at once if an output cannot be written, or would replace an input or another output."""
    taken = {os.path.realpath(path) for path in inputs if path}
    for path in filter(None, outputs):
        require_writable(path)
        if os.path.realpath(path) in taken:
            raise InputError(f"{path} is already an input or an output of this command; choose another name")
        taken.add(os.path.realpath(path))
