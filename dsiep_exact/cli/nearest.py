"""`dsiep nearest`."""

import sys
from argparse import Namespace

from ..api.answer import EXIT_CODES
from ..api.nearest import nearest
from ..errors import NoSuchMatrix
from .inputs import input_files
from .progress import status_line
from .shared import option_files, options_of, require_outputs, show


def run(arguments: Namespace) -> int:
    require_outputs(arguments, [arguments.matrix, *option_files(arguments)])
    settings = {name: getattr(arguments, name) for name in ("counts", "distance", "digits", "method", "time_limit")}
    try:
        with status_line():
            answer = nearest(**options_of(arguments) | input_files(arguments), **settings)
    except NoSuchMatrix as contradiction:
        print(f"impossible: {contradiction}", file=sys.stderr)
        return EXIT_CODES["impossible"]
    show(answer, arguments)
    if arguments.format and answer.converged:
        print(answer.reason, file=sys.stderr)
    return EXIT_CODES[answer.status]
