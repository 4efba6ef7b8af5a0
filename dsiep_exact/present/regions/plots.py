"""A region as a line, a plane, a solid or a panel of slices. The picture is drawn in doubles, and proves nothing."""

import itertools
import textwrap
from typing import Any

import numpy as np

from ...checker.regions.conditions import All, Sign
from ...files import PathLike
from ...search.numerics.polynomials import values_at
from ...search.regions.mixtures import least_weights
from ...search.regions.sampling import ANSWERS, answers_at, holds, meets_all
from ..plots import new_figure, require_plottable, saved
from .report import end_text, heading, number_text, percentage, verdict_text
from .statement import Statement

# Blue, orange and black from Okabe and Ito's palette, which also differ in lightness. A thin open part must show.
COLOURS = {"open": "#000000", "realizable": "#0072B2", "impossible": "#F3C87A"}
_MOST_LABELLED_GAPS = 8
_SOLID_LAYERS, _SOLID_PIXELS = 90, 200


def plot_region(statement: Statement, path: PathLike | None) -> Any:
    require_plottable(path)
    from matplotlib.patches import Patch

    coverage, question = statement.answer.coverage, statement.question
    ranges = {name: list(map(float, ends)) for name, ends in statement.ranges.items()}
    figure = (_line if statement.is_line else _solid if statement.answer.solid else _slices)(statement, ranges)
    title = textwrap.fill(heading(question), 75)
    if statement.is_complete:
        title += "\n" + textwrap.fill(verdict_text(statement), 62, max_lines=4)
    figure.suptitle(title, parse_math=False, fontsize=11)
    if statement.is_complete and len(ranges) == 2:
        _draw_borders(statement, figure.axes[0], ranges)
    share = ("" if len(ranges) == 1 else "about ") + percentage(coverage.share)
    labels = {"realizable": "realizable", "impossible": "impossible", "open": f"open ({share})"}
    if statement.is_complete:
        del labels["open"]
    if statement.answer.solid:
        del labels["impossible"]
    handles = [Patch(color=COLOURS[answer], label=label) for answer, label in labels.items()]
    handles += figure.axes[0].get_legend_handles_labels()[0]
    figure.legend(handles=handles, loc="outside lower center", ncols=3 if len(handles) < 4 else 2, frameon=False)
    return saved(figure, path)


def _draw_borders(statement: Statement, axes: Any, ranges: dict[str, list[float]]) -> None:
    """The curves that have a name."""
    xs, ys = np.meshgrid(*(np.linspace(low, high, 400) for low, high in ranges.values()))
    borders = [(curve, named) for curve, named in statement.borders() if named]
    for (curve, named), style in zip(borders, itertools.cycle(["-", "--", ":", "-."]), strict=False):
        heights = values_at(curve, np.column_stack([xs.ravel(), ys.ravel()])).reshape(xs.shape)
        axes.contour(xs, ys, heights, [0], colors="black", linewidths=1, linestyles=style)
        axes.plot([], [], style, color="black", linewidth=1, label=f"{named.name.removeprefix('the ')}, {named.text}")


def _line(statement: Statement, ranges: dict[str, list[float]]) -> Any:
    ((name, span),), figure = ranges.items(), new_figure(7.5, 2.7)
    axes, gaps = figure.subplots(), []
    for interval in statement.answer.intervals:
        low, high = float(interval.low), float(interval.high)
        colour, is_open = COLOURS[interval.answer], interval.answer == "open"
        # The edge keeps an interval visible however short it is.
        axes.fill_between(
            [low, high], -0.15 * is_open, 1 + 0.15 * is_open, color=colour, linewidth=1.2, zorder=2 + is_open
        )
        if is_open and not statement.is_complete:
            gaps.append((high - low, (low + high) / 2, f"{number_text(interval.low)} to\n{number_text(interval.high)}"))
    for root in statement.thresholds if statement.is_complete else ():
        gaps.append((0, float(root), textwrap.fill(end_text(root).replace(" (", "\n("), 30, max_lines=3)))
    widest = sorted(gaps, key=lambda gap: -gap[0])[:_MOST_LABELLED_GAPS]
    for k, (_, middle, text) in enumerate(sorted(widest, key=lambda gap: gap[1])):
        place = (k + 0.5) / len(widest)
        if len(widest) == 1:
            place = min(max((middle - span[0]) / (span[1] - span[0]), 0.1), 0.9)
        line = {"arrowstyle": "-", "linewidth": 0.6}
        axes.annotate(
            text, (middle, 1.15), (place, 0.72), textcoords="axes fraction", ha="center", fontsize=9, arrowprops=line
        )
    axes.set(xlim=span, ylim=(-0.3, 2.6), yticks=[])
    axes.set_xlabel(name, parse_math=False)
    axes.spines[["left", "right", "top"]].set_visible(False)
    return figure


def _solid(statement: Statement, ranges: dict[str, list[float]]) -> Any:
    """As a stack of thin slices, which grow lighter upwards."""
    from matplotlib.colors import to_rgb

    figure, (across, upwards, height) = new_figure(6.6, 7.2), ranges.values()
    axes = figure.add_subplot(projection="3d")
    xs, ys = np.meshgrid(*(np.linspace(low, high, _SOLID_PIXELS) for low, high in (across, upwards)))
    condition = All([*map(Sign, statement.given), statement.answer.condition or All([])])
    for share in (np.arange(_SOLID_LAYERS) + 0.5) / _SOLID_LAYERS:
        z = height[0] + share * (height[1] - height[0])
        is_inside = holds(condition, np.column_stack([xs.ravel(), ys.ravel(), np.full(xs.size, z)])).reshape(xs.shape)
        if is_inside.any():
            colour = np.array(to_rgb(COLOURS["realizable"])) * (0.5 + 0.5 * share) * (1 - 0.6 * share) + 0.6 * share
            axes.contourf(xs, ys, is_inside.astype(float), [0.5, 1.5], colors=[colour], offset=z)
    axes.set(xlim=across, ylim=upwards, zlim=height)
    axes.locator_params(nbins=4)
    axes.view_init(elev=18, azim=-150)
    for set_label, name in zip((axes.set_xlabel, axes.set_ylabel, axes.set_zlabel), ranges, strict=True):
        set_label(name, parse_math=False)
    return figure


def _slices(statement: Statement, ranges: dict[str, list[float]]) -> Any:
    """The first two parameters across and upwards, and one panel for each choice of the others."""
    from matplotlib.colors import to_rgb

    (across, xs), (upwards, ys), *others = ranges.items()
    rows, columns, pixels = {0: (1, 1, 1000), 1: (2, 3, 420), 2: (3, 3, 300)}[len(others)]
    pixels = pixels // 3 if statement.answer.extremes else pixels  # each costs Newton's method in many families
    count = rows * columns if len(others) == 1 else rows
    levels = [
        [float(f"{low + (high - low) * (k + 0.5) / count:.6g}") for k in range(count)] for _, (low, high) in others
    ]
    figure = new_figure(*((6.2, 6.6) if not others else (2.9 * columns, 2.9 * rows + 0.9)))
    panels = figure.subplots(rows, columns, squeeze=False, sharex=True, sharey=True)
    centres = (np.arange(pixels) + 0.5) / pixels
    grid = np.stack(np.meshgrid(*(low + (high - low) * centres for low, high in (xs, ys))), axis=-1).reshape(-1, 2)
    palette = np.array([to_rgb(COLOURS[answer]) for answer in ANSWERS])
    for axes, fixed in zip(panels.flat, itertools.product(*levels), strict=True):
        points = np.column_stack([grid, np.tile(fixed, (len(grid), 1))])
        colours = palette[_answers_at(statement, points)]
        colours[~meets_all(statement.given, points)] = 1  # white
        image = colours.reshape(pixels, pixels, 3)
        axes.imshow(image, origin="lower", extent=(*xs, *ys), aspect="auto", interpolation="antialiased")
        title = ", ".join(f"{name} = {value:.3g}" for (name, _), value in zip(others, fixed, strict=True))
        axes.set_title(title, fontsize=10, parse_math=False)
        axes.set_xlabel(across, parse_math=False)
        axes.set_ylabel(upwards, parse_math=False)
        axes.label_outer()
    return figure


def _answers_at(statement: Statement, points: np.ndarray) -> np.ndarray:
    """For each point, the position of its answer in ANSWERS."""
    family = statement.question.family
    answers = answers_at(family, statement.pieces, points)
    if statement.answer.extremes and len(left := np.flatnonzero(answers == ANSWERS.index("open"))):
        power_sums = np.column_stack([values_at(family.power_sum(k), points[left]) for k in (1, 2, 3)])
        is_realizable = least_weights(statement.answer.extremes, power_sums, enough=1)[0] <= 1 + 1e-9
        answers[left] = np.where(is_realizable, ANSWERS.index("realizable"), ANSWERS.index("impossible"))
    return answers
