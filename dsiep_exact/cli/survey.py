"""`dsiep survey`."""

import re
from argparse import Namespace
from collections import Counter
from pathlib import Path

import numpy as np

from ..api.realize import require_options
from ..clock import seconds_allowed
from ..files import read_bytes, text_of
from ..read.files.formats import WORKBOOK, load
from ..read.files.source import InputFile
from ..read.text.cells import naming
from ..survey.cases import Reach, Settings
from ..survey.run import Lines, survey
from .inputs import input_files
from .shared import option_files, options_of, require_apart


def surveyed(lines: Lines, output: str | Path, arguments: Namespace, reach: Reach | None = None) -> Counter[str]:
    require_options(arguments.digits, "auto", arguments.seed)
    shape = options_of(arguments)
    symmetric = shape.pop("symmetric", False)
    for name, given in input_files(arguments).items():  # read once, since a worker may be on another machine
        shape[name] = (
            given
            if isinstance(given, InputFile)
            else _content(given, "distribution" if name == "stationary" else "graph")
        )
    seconds = seconds_allowed(arguments.time_limit)
    settings = Settings(symmetric, arguments.digits, arguments.seed, seconds, shape, reach)
    return survey(lines, output, settings, arguments.jobs, arguments.scheduler)


def _content(path: str, kind: str) -> object:
    """Text or rows, as the fingerprints of released surveys have them."""
    data = read_bytes(path)
    with naming(path):
        content, title = load(data, kind, None)
        if isinstance(content, np.ndarray) and title != "an Octave text file":
            return content.tolist()
        if title == WORKBOOK:
            return InputFile(path, data)
        return _lines_joined(data) + "\n"


def run(arguments: Namespace) -> int:
    require_apart([arguments.output], [arguments.file, *option_files(arguments)])
    with naming(arguments.file):
        lines = _lines_joined(read_bytes(arguments.file)).split("\n")
    counts = surveyed(lambda: enumerate(lines, 1), arguments.output, arguments)
    print(f"{arguments.output}: " + ", ".join(f"{count} {status}" for status, count in sorted(counts.items())))
    return 2 if counts["error"] else 0


def _lines_joined(data: bytes) -> str:
    """With one kind of line end."""
    return re.sub(r"\r\n?", "\n", text_of(data)).rstrip("\x1a")
