"""`dsiep survey`."""

import os
import tempfile
from argparse import Namespace
from collections import Counter
from functools import partial
from pathlib import Path

from ..api.realize import require_options
from ..clock import seconds_allowed
from ..files import read_bytes
from ..read.certificates import numbered_lines
from ..survey.cases import Settings
from ..survey.run import Lines, survey
from .shared import require_apart


def surveyed(lines: Lines, output: str | Path, arguments: Namespace) -> Counter[str]:
    require_options(arguments.digits, "auto", arguments.seed)
    settings = Settings(arguments.symmetric, arguments.digits, arguments.seed, seconds_allowed(arguments.time_limit))
    return survey(lines, output, settings, arguments.jobs, arguments.scheduler)


def run(arguments: Namespace) -> int:
    require_apart([arguments.output], [arguments.file])
    with tempfile.TemporaryDirectory() as scratch:
        source = arguments.file
        if source == "-" or not os.path.isfile(source):  # a pipe can be read only once
            source = Path(scratch, "input")
            source.write_bytes(read_bytes(arguments.file))
        counts = surveyed(partial(numbered_lines, source), arguments.output, arguments)
    print(f"{arguments.output}: " + ", ".join(f"{count} {status}" for status, count in sorted(counts.items())))
    return 2 if counts["error"] else 0
