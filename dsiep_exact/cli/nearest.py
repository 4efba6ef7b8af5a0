"""`dsiep nearest`."""

import sys
from argparse import Namespace

from ..api.nearest import nearest
from ..errors import NoSuchMatrix
from ..files import json_text
from ..present import terminal
from .inputs import input_files
from .progress import status_line
from .shared import EXIT_CODES, options_of


def run(arguments: Namespace) -> int:
    settings = {name: getattr(arguments, name) for name in ("digits", "method", "time_limit")}
    try:
        with status_line():
            answer = nearest(**options_of(arguments) | input_files(arguments), **settings)
    except NoSuchMatrix as contradiction:
        print(f"impossible: {contradiction}", file=sys.stderr)
        return EXIT_CODES["impossible"]
    if arguments.format:
        print(answer.to_csv(), end="")
        print(*answer.read, terminal.nearest_summary(answer), sep="\n", file=sys.stderr)
    else:
        print(json_text(answer.to_dict()) if arguments.json else terminal.nearest_report(answer))
    return 0 if answer.converged else EXIT_CODES["numerical"]
