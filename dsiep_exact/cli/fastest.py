"""`dsiep fastest`."""

from argparse import Namespace

from ..api.fastest import fastest
from ..api.saving import guarding
from .inputs import input_files
from .progress import status_line
from .shared import hand_over, require_outputs


def run(arguments: Namespace) -> int:
    require_outputs(arguments, [arguments.graph, arguments.stationary])
    with guarding(arguments.output, arguments.force), status_line():
        inputs = {"stationary": arguments.stationary} | input_files(arguments)
        result = fastest(**inputs, gap=arguments.gap, time_limit=arguments.time_limit)
    return hand_over(result, arguments)
