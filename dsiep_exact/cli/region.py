"""`dsiep region`."""

from argparse import Namespace

from ..api.answer import EXIT_CODES
from ..api.region import region
from ..read.families import ranges_in
from ..search.schedule.processes import core_count
from .inputs import input_files
from .progress import status_line
from .shared import option_files, options_of, require_outputs, show


def run(arguments: Namespace) -> int:
    require_outputs(arguments, option_files(arguments))
    keywords = {
        name: getattr(arguments, name)
        for name in ("given", "gap", "time_limit", "seed", "output", "force", "scheduler")
    }
    keywords["jobs"] = core_count() if arguments.jobs is None else arguments.jobs
    keywords |= options_of(arguments) | input_files(arguments)
    with status_line():
        result = region(arguments.family, ranges=ranges_in(arguments.range), **keywords)
    show(result, arguments)
    return EXIT_CODES[result.status]
