"""`dsiep verify`."""

import sys
from argparse import Namespace

from ..api.answer import EXIT_CODES
from ..api.saving import guarding
from ..api.verify import verify
from ..errors import InputError
from ..present.birkhoff import mixture_lines
from ..present.terminal import labelled
from .progress import status_line
from .shared import option_files, question_of, require_outputs, save, show


def run(arguments: Namespace) -> int:
    require_outputs(arguments, [arguments.matrix, arguments.file, *option_files(arguments)])
    with guarding(arguments.output, arguments.force), status_line():
        settings = {"digits": arguments.digits, "time_limit": arguments.time_limit, "certify": bool(arguments.output)}
        report = verify(**question_of(arguments), **settings)
    show(report, arguments)
    if arguments.birkhoff:
        try:
            print(*mixture_lines(report.birkhoff()), sep="\n")
        except InputError as obstacle:
            print(labelled("Birkhoff", str(obstacle)))
    if arguments.output and report.certificate:
        save(report.certificate, arguments)
    elif arguments.output:
        print(f"no realization was proved, so {arguments.output} was not written", file=sys.stderr)
        return EXIT_CODES[report.outcome] or EXIT_CODES["unsettled"]
    return EXIT_CODES[report.outcome]
