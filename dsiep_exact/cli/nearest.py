"""`dsiep nearest`."""

from argparse import Namespace

from ..api.nearest import nearest
from ..files import json_text
from ..present import terminal
from .inputs import input_files
from .progress import status_line
from .shared import EXIT_CODES


def run(arguments: Namespace) -> int:
    with status_line():
        options = {name: getattr(arguments, name) for name in ("symmetric", "digits", "method", "time_limit")}
        answer = nearest(input_files(arguments)["matrix"], **options)
    print(json_text(answer.to_dict()) if arguments.json else terminal.nearest_report(answer))
    return 0 if answer.converged else EXIT_CODES["numerical"]
