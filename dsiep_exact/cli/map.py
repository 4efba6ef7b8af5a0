"""`dsiep map`."""

import tempfile
from argparse import Namespace
from pathlib import Path

from ..present.plots import plot_map, require_plottable
from ..survey.grid import Grid
from .shared import require_apart
from .survey import surveyed

_MARKS = {"proved": "#", "refuted": ".", "open": "?"}


def run(arguments: Namespace) -> int:
    require_apart([arguments.output, arguments.plot], [])
    if arguments.plot:
        require_plottable(arguments.plot)
    grid = Grid(arguments.template, arguments.range, arguments.steps)
    with tempfile.TemporaryDirectory() as scratch:
        output = arguments.output or Path(scratch, "map.jsonl")
        counts = surveyed(grid.lines, output, arguments)
        outcomes = grid.outcomes(output)
    (across, xs), (upwards, ys) = grid.axes.items()
    print(f"{across} from {xs[0]} to {xs[-1]} across, {upwards} from {ys[0]} to {ys[-1]} upwards")
    for row in reversed(range(len(ys))):
        print(" ".join(_MARKS[outcome] for outcome in outcomes[row :: len(ys)]))
    print(", ".join(f"{mark} {outcome} ({outcomes.count(outcome)})" for outcome, mark in _MARKS.items()))
    if arguments.plot:
        axes = {name: [float(value) for value in values] for name, values in grid.axes.items()}
        plot_map(", ".join(grid.cells) + ", symmetric" * arguments.symmetric, axes, outcomes, arguments.plot)
    return 2 if counts["error"] else 0
