"""`dsiep export`."""

import sys
from argparse import Namespace

from ..api.check import checked
from ..api.load import result_of
from .check import NOT_CONFIRMED
from .progress import status_line
from .shared import require_outputs, write_export


def run(arguments: Namespace) -> int:
    require_outputs(arguments, [arguments.certificate])
    with status_line():
        verdict, certificate, answer = checked(arguments.certificate, arguments.time_limit)
    if not verdict:
        print(f"{arguments.certificate}: {verdict}", file=sys.stderr)
        return NOT_CONFIRMED
    write_export(result_of(certificate, answer), arguments.format, arguments.export_to, arguments.force)
    return 0
