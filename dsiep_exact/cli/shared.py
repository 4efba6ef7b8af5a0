"""What several commands share."""

import sys
from argparse import Namespace
from typing import Any

from ..api.answer import EXIT_CODES, Answer
from ..api.saving import require_no_proof, save_result
from ..errors import InputError
from ..files import is_same_file, require_writable
from ..options import NAMES, OPTIONS
from .inputs import input_files


def options_of(arguments: Namespace) -> dict[str, Any]:
    """The options of the question that the command line gives."""
    given = {name: getattr(arguments, name, None) for name in NAMES}
    if (order := given["order"] or "").isdecimal():
        given["order"] = int(order[:20])
    return {name: value for name, value in given.items() if value is not None and value is not False}


def option_files(arguments: Namespace) -> list[str | None]:
    return [getattr(arguments, option.name, None) for option in OPTIONS if option.file_kind]


def question_of(arguments: Namespace) -> dict[str, Any]:
    """The keywords of the Python call: the list, the options, and any other file that the command names."""
    files = input_files(arguments)
    return (
        {"spectrum": files.pop("file", arguments.spectrum), "charpoly": arguments.charpoly}
        | options_of(arguments)
        | files
    )


def require_outputs(arguments: Namespace, inputs: list[str | None]) -> None:
    """Fail before a long run, and not after it."""
    output, plot, export_to = (getattr(arguments, name, None) for name in ("output", "plot", "export_to"))
    require_apart([output, plot, export_to], inputs)
    if export_to:
        require_no_proof(export_to, arguments.force)
    if plot:
        from ..present.plots import require_plottable

        require_plottable(plot)
    if getattr(arguments, "format", None) == "npy" and not export_to and sys.stdout.isatty():
        raise InputError("npy is a binary format; name a file for it, as in --export-to matrix.npy")


def hand_over(result: Answer, arguments: Namespace) -> int:
    """Save, show and draw the result, as the command asks. Returns the exit code."""
    try:
        if getattr(arguments, "output", None):
            save(result.to_dict(), arguments)
    finally:  # a full disk must not cost the answer as well
        show(result, arguments)
    return EXIT_CODES[result.status]


def save(certificate: dict[str, Any], arguments: Namespace) -> None:
    if notice := save_result(arguments.output, certificate, arguments.force):
        print(notice, file=sys.stderr)


def show(result: Any, arguments: Namespace) -> None:
    """An export goes to standard output or to its file, and what is said about it to standard error."""
    format, path = (
        "json" if arguments.json else getattr(arguments, "format", None),
        getattr(arguments, "export_to", None),
    )
    if not format and not path:
        print(result)
    elif format and not result.can_export(format):
        print(f"{result.status}: {result.reason}", file=sys.stderr)
        print(f"nothing was exported, since this answer has nothing to write as {format}", file=sys.stderr)
    else:
        write_export(result, format or "text", path, getattr(arguments, "force", False))
        if format not in (None, "json"):
            doubts = [f"{result.status}: {result.reason}"] if EXIT_CODES[result.status] else []
            for note in [*getattr(result, "read", ()), *getattr(result, "adjustments", ()), *doubts]:
                print(note, file=sys.stderr)
            if getattr(arguments, "output", None) and not path:
                advice = f"--format {format} goes to standard output, so use --export-to FILE to save that"
                print(f"{arguments.output} holds the certificate, in JSON; {advice}", file=sys.stderr)
    if getattr(arguments, "plot", None):
        result.plot(arguments.plot)


def write_export(result: Answer, format: str, path: str | None, force: bool) -> None:
    """As UTF-8, whatever the console's encoding."""
    content = result.export(format, path, force=force)
    if path is None:
        sys.stdout.flush()
        sys.stdout.buffer.write(content.encode() if isinstance(content, str) else content)


def require_apart(outputs: list[str | None], inputs: list[str | None]) -> None:
    """Fail at once if an output cannot be written, or would replace an input or another output."""
    taken = [path for path in inputs if path]
    for path in filter(None, outputs):
        require_writable(path)
        if any(is_same_file(path, other) for other in taken):
            raise InputError(f"{path} is already an input or an output of this command; choose another name")
        taken.append(path)
