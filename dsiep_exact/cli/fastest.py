"""`dsiep fastest`."""

from argparse import Namespace

from ..api.fastest import fastest
from .inputs import input_files
from .progress import status_line
from .shared import hand_over, require_outputs


def run(arguments: Namespace) -> int:
    require_outputs(arguments, [arguments.graph])
    with status_line():
        result = fastest(input_files(arguments)["graph"], gap=arguments.gap, time_limit=arguments.time_limit)
    return hand_over(result, arguments)
