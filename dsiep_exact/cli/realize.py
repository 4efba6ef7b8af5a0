"""`dsiep realize`."""

import sys
from argparse import Namespace

from ..api.realize import realize
from ..api.result import Result
from ..errors import InputError
from ..exact.text import exact_text
from ..files import write_atomically
from ..present import terminal
from ..present.plots import require_plottable
from .progress import status_line
from .shared import EXIT_CODES, json_text, question_of, require_apart


def run(arguments: Namespace) -> int:
    require_apart([arguments.output, arguments.plot], [arguments.file, arguments.start, arguments.zeros])
    if arguments.plot:
        require_plottable(arguments.plot)
    if arguments.format == "npy" and sys.stdout.isatty():
        raise InputError("npy is a binary format; redirect it to a file, as in > matrix.npy")
    names = ("digits", "method", "start", "seed", "time_limit", "tolerance", "zeros")
    with status_line():
        result = realize(**question_of(arguments), **{name: getattr(arguments, name) for name in names})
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
