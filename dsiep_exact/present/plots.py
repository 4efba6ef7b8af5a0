"""Pictures, with matplotlib. The regions are drawn in doubles and prove nothing."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from flint import acb

from ..checker.impossibility.karpelevich import karpelevich_excess
from ..checker.lists import ListAnswer
from ..errors import InputError
from ..exact.balls import approximate
from ..exact.problem import Problem
from ..files import PathLike, require_writable, write_atomically
from .notes import Notes

_MAX_REGION_ORDER = 12
_KINDS = ("png", "pdf", "svg", "eps", "jpg", "jpeg")
_CELL_COLOURS = {
    "proved": "#4477aa",
    "refuted whole": "#b23a4c",
    "refuted": "#f4a6b0",
    "open": "#ffd92f",
}
_CELL_LABELS = {"proved": "proved at its centre", "refuted": "refuted at its centre"}


def require_plottable(path: PathLike | None) -> None:
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise InputError(
            "plots need matplotlib: install this package with its extra, as in pip install '.[plot]'"
        ) from None
    if path is not None:
        if Path(path).suffix[1:].lower() not in _KINDS:
            raise InputError(f"cannot draw {path}: its name must end in one of .{', .'.join(_KINDS)}")
        require_writable(path)


def new_figure(width: float, height: float) -> Any:
    from .figure import NotebookFigure

    return NotebookFigure(figsize=(width, height), layout="constrained")


def saved(figure: Any, path: PathLike | None) -> Any:
    if path is not None:
        buffer = io.BytesIO()
        figure.savefig(buffer, format=Path(path).suffix[1:].lower(), dpi=110)
        write_atomically(path, buffer.getvalue())
    return figure


def plot_result(answer: ListAnswer, notes: Notes, path: PathLike | None) -> Any:
    require_plottable(path)
    problem = answer.problem
    count = 1 + bool(answer.matrix) + bool(notes.residuals)
    figure = new_figure(4.8 * count, 4.8)
    panels = list(figure.subplots(1, count, squeeze=False)[0])
    figure.suptitle(
        f"Order {problem.n}, {'symmetric ' if problem.symmetric else ''}{problem.class_name}: {answer.status}"
    )
    _eigenvalues(panels[0], problem)
    if rest := list(map(approximate, answer.rest)):
        panels[0].scatter(np.real(rest), np.imag(rest), s=28, facecolors="none", edgecolors="#aa2222", zorder=3)
    del panels[0]
    if answer.matrix:
        _heat_map(panels.pop(0), np.array([[float(entry) for entry in row] for row in answer.matrix]))
    if panels:
        _history(panels[0], notes.residuals)
    return saved(figure, path)


def _eigenvalues(axes: Any, problem: Problem) -> None:
    n, values = problem.n, problem.spectrum.doubles
    radius = 1 if problem.unit_sums else abs(values).max()
    circle = radius * np.exp(2j * np.pi * np.linspace(0, 1, 400))
    has_regions = n <= _MAX_REGION_ORDER and (problem.unit_sums or not problem.free)
    axes.plot(circle.real, circle.imag, color="0.5", linewidth=0.8)
    if has_regions and n >= 4:
        arc = radius * _karpelevich_boundary(n)
        axes.fill(arc.real, arc.imag, color="#fde3c0", label="Karpelevich: all lie inside")
    for k in range(2, n + 1) if has_regions and problem.unit_sums == 2 else ():
        polygon = np.exp(2j * np.pi * np.arange(k) / k)
        label = "Perfect-Mirsky polygons" if k == n else None
        axes.fill(polygon.real, polygon.imag, facecolor="#d6e4f2", edgecolor="#d6e4f2", label=label)
    axes.scatter(values.real, values.imag, s=28 if n < 50 else 5, color="#aa2222", zorder=3)
    for group in problem.spectrum.groups if n < 50 else ():
        if len(group) > 1:
            z = values[group[0]]
            axes.annotate(f"×{len(group)}", (z.real, z.imag), xytext=(4, 4), textcoords="offset points")
    axes.set(aspect="equal", title="Eigenvalues", xlabel="Re", ylabel="Im")
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.13), ncols=2, frameon=False, fontsize=8)


def _karpelevich_boundary(n: int) -> np.ndarray:
    corners = sorted({p / q for q in range(1, n + 1) for p in range(q // 2 + 1)})
    points = []
    for first, last in zip(corners, corners[1:], strict=False):
        for turn in np.linspace(first + 1e-9, last - 1e-9, 30):
            direction, inside, outside = np.exp(2j * np.pi * turn), 0.0, 1.0
            for _ in range(12):
                radius = (inside + outside) / 2
                found = karpelevich_excess(acb(complex(radius * direction)), n)
                inside, outside = (inside, radius) if found and found[0] > 0 else (radius, outside)
            points.append(inside * direction)
    return np.concatenate([points, np.conj(points[::-1])])


def _heat_map(axes: Any, matrix: np.ndarray) -> None:
    """Darker is larger all the way from white, and a mark tells an exact 0 from a small entry."""
    n = len(matrix)
    image = axes.imshow(matrix, cmap="Blues", vmin=0, extent=(0.5, n + 0.5, n + 0.5, 0.5))
    axes.figure.colorbar(image, ax=axes, shrink=0.8)
    rows, columns = np.nonzero(matrix == 0)
    mark = (
        {"marker": "x", "s": 20, "linewidths": 0.8}
        if n <= 30
        else {"marker": ".", "s": (100 / n) ** 2, "linewidths": 0}
    )
    axes.scatter(columns + 1, rows + 1, color="0.55", rasterized=n > 30, **mark)
    axes.locator_params(integer=True)
    axes.set(title="Matrix" + (" (grey marks are 0)" if len(rows) else ""), xlabel="column", ylabel="row")


def _history(axes: Any, residuals: Sequence[str]) -> None:
    # Split by hand, as a residual may be far below the range of a double.
    parts = [residual.partition("e") for residual in residuals]
    logarithms = [np.log10(float(lead)) + int(power or 0) if float(lead) else np.nan for lead, _, power in parts]
    axes.plot(range(1, len(residuals) + 1), logarithms, marker="." if len(residuals) < 40 else None)
    axes.locator_params(integer=True)
    axes.set(title="Convergence", xlabel="step", ylabel="log10 |X - Y|")


def plot_map(title: str, axes_values: dict[str, list[float]], outcomes: list[str], path: PathLike) -> None:
    """`outcomes` runs through the second parameter fastest."""
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    (x_name, xs), (y_name, ys) = axes_values.items()
    codes = np.array([list(_CELL_COLOURS).index(outcome) for outcome in outcomes]).reshape(len(xs), len(ys))
    figure = new_figure(6.2, 6.4)
    axes = figure.subplots()
    axes.pcolormesh(
        xs, ys, codes.T, cmap=ListedColormap(list(_CELL_COLOURS.values())), vmin=0, vmax=3, shading="nearest"
    )
    axes.set(xlabel=x_name, ylabel=y_name)
    axes.set_title(title, parse_math=False)
    handles = [
        Patch(color=colour, label=f"{_CELL_LABELS.get(name, name)} ({outcomes.count(name)})")
        for name, colour in _CELL_COLOURS.items()
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=2, frameon=False)
    saved(figure, path)
