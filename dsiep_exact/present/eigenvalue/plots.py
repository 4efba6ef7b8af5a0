"""The unit disc, with what is proved of each point. The picture is drawn in doubles, and proves nothing."""

import textwrap
from typing import Any

import numpy as np

from ...checker.eigenvalue.certificate import EigenvalueAnswer
from ...checker.eigenvalue.plane import largest_polygons
from ...files import PathLike
from ...search.eigenvalue.sampling import CODES, answers_at
from ..plots import new_figure, require_plottable, saved
from ..regions.plots import COLOURS
from ..regions.report import percentage
from .report import theorem_text

_PIXELS = 450  # for a length of 1


def plot_eigenvalues(region: EigenvalueAnswer, path: PathLike | None) -> Any:
    require_plottable(path)
    from matplotlib.colors import to_rgb
    from matplotlib.patches import Circle, Patch

    question, pieces = region.question, region.pieces
    centres = (np.arange(2 * _PIXELS) + 0.5) / _PIXELS - 1
    upper_half = centres + 1j * centres[_PIXELS:, None]
    answers = answers_at(upper_half.ravel(), pieces, question.matrices).reshape(upper_half.shape)
    palette = np.array([to_rgb(COLOURS[answer]) for answer in CODES])
    figure = new_figure(6.2, 7)
    axes = figure.subplots()
    image = axes.imshow(palette[np.vstack([answers[::-1], answers])], origin="lower", extent=(-1, 1, -1, 1))
    image.set_clip_path(axes.add_patch(Circle((0, 0), 1, fill=False, linewidth=0.8)))
    for k in () if question.zeros else largest_polygons(question.order):
        vertices = np.exp(2j * np.pi * np.arange(k + 1) / k)
        axes.plot(
            vertices.real, vertices.imag, color="white", linewidth=0.5, marker="o", markersize=3.5, mfc="black", mew=0
        )
    x, y = question.real_and_imaginary(question.family.names)
    axes.set(xlim=(-1.05, 1.05), ylim=(-1.05, 1.05))
    axes.set_xlabel(x, parse_math=False)
    axes.set_ylabel(y, parse_math=False)
    labels = {"realizable": "an eigenvalue", "impossible": "no eigenvalue"}
    if region.coverage.is_complete:
        title = f"{question.family.texts[0]} is {theorem_text(question)}"
    else:
        title = f"Is {question.family.texts[0]} an eigenvalue of a {question.class_text}?"
        labels["open"] = f"open (about {percentage(region.coverage.share)} of the ranges)"
    figure.suptitle(textwrap.fill(title, 70), parse_math=False, fontsize=11)
    handles = [Patch(color=COLOURS[answer], label=label) for answer, label in labels.items()]
    figure.legend(handles=handles, loc="outside lower center", ncols=3, frameon=False)
    return saved(figure, path)
