"""The commands that answer one question."""

import json
import os
import sys
from argparse import Namespace
from typing import Any

from ..api import conditions, realize
from ..birkhoff_polytope import nearest
from ..errors import InputError
from ..exact.text import exact_text
from ..files import require_writable, write_atomically
from ..paper.reproduction import paper_report, reproduce
from ..present import terminal
from ..present.plots import require_plottable
from ..read.problems import problem_in_file
from ..result import Result
from ..verify_call import verify
from .progress import status_line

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


def _question(arguments: Namespace) -> dict[str, Any]:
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


def run_realize(arguments: Namespace) -> int:
    require_apart([arguments.output, arguments.plot], [arguments.file, arguments.start, arguments.zeros])
    if arguments.plot:
        require_plottable(arguments.plot)
    if arguments.format == "npy" and sys.stdout.isatty():
        raise InputError("npy is a binary format; redirect it to a file, as in > matrix.npy")
    names = ("digits", "method", "start", "seed", "time_limit", "tolerance", "zeros")
    with status_line():
        result = realize(**_question(arguments), **{name: getattr(arguments, name) for name in names})
    try:
        if arguments.output:
            write_atomically(arguments.output, json_text(result.to_dict()) + "\n")
    finally:  # a full disk must not cost the answer as well
        _show(result, arguments)
    if arguments.plot:
        result.plot(arguments.plot)
    return EXIT_CODES[result.status]


def _show(result: Result, arguments: Namespace) -> None:
    if arguments.json:
        print(json_text(result.to_dict()))
    elif not arguments.format:
        print(result)
    elif result.status in ("impossible", "undecided"):
        print(f"{result.status}: {result.reason}", file=sys.stderr)
    else:
        exported = result.export(arguments.format)
        sys.stdout.buffer.write(exported.encode() if isinstance(exported, str) else exported)
        for note in [*result.adjustments, *[f"numerical: {result.reason}"] * (result.status == "numerical")]:
            print(note, file=sys.stderr)
    if arguments.birkhoff and result.status == "exact":
        print(terminal.labelled("Birkhoff", "each weight, and the column of the 1 in each row of its permutation"))
        print(*terminal.table((exact_text(w), " ".join(str(j + 1) for j in p)) for w, p in result.birkhoff()), sep="\n")
    elif arguments.birkhoff:
        print(terminal.labelled("Birkhoff", "a decomposition needs an exact result"))


def run_conditions(arguments: Namespace) -> int:
    table = conditions(**_question(arguments), time_limit=arguments.time_limit)
    print(json_text(table.to_dict()) if arguments.json else terminal.conditions_report(table))
    return EXIT_CODES[table.outcome]


def run_verify(arguments: Namespace) -> int:
    require_apart([arguments.output], [arguments.matrix, arguments.file])
    with status_line():
        report = verify(
            arguments.matrix, **_question(arguments), digits=arguments.digits, time_limit=arguments.time_limit
        )
    print(json_text(report.to_dict()) if arguments.json else terminal.verification_report(report))
    if arguments.output and report.certificate:
        write_atomically(arguments.output, json_text(report.certificate) + "\n")
    elif arguments.output:
        print(f"no realization was proved, so {arguments.output} was not written", file=sys.stderr)
        return EXIT_CODES[report.outcome] or EXIT_CODES["unsettled"]
    return EXIT_CODES[report.outcome]


def run_nearest(arguments: Namespace) -> int:
    with status_line():
        options = {name: getattr(arguments, name) for name in ("symmetric", "digits", "method", "time_limit")}
        answer = nearest(arguments.matrix, **options)
    print(json_text(answer.to_dict()) if arguments.json else terminal.nearest_report(answer))
    return 0 if answer.converged else EXIT_CODES["numerical"]


def run_paper(arguments: Namespace) -> int:
    with status_line():
        reproduction = reproduce()
    print(json_text(reproduction) if arguments.json else paper_report(reproduction))
    return 0
