"""Surveys the border of the lists 1, c, a ± bi in doubles: python proofs/families.py

It prints the share of each family of docs/order-four.md, and draws its picture. The shares are estimates.
"""

from collections import Counter
from pathlib import Path

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.tri import Triangulation
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from dsiep_exact.checker.extremes.theorem import Extremes
from dsiep_exact.search.regions.mixtures import least_weights
from dsiep_exact.search.shipped.order_four import shipped_extremes
from dsiep_exact.search.shipped.families import FAMILIES

RAYS = 40_000
NAMES = [*dict.fromkeys(family.name for family in FAMILIES), "no formula", "trace 0", "modulus 1"]
COLOURS = dict(zip(NAMES, [*colormaps["tab20"](np.r_[0:14:2, 16, 18, 5, 9]), "black", "0.8", "0.6"], strict=True))


def directions() -> np.ndarray:
    """Of (a, b, c), spread evenly over the half of the sphere with b > 0 along Fibonacci's spiral."""
    b = (np.arange(RAYS) + 0.5) / RAYS
    angles = np.arange(RAYS) * np.pi * (3 - 5**0.5)
    return np.column_stack([np.sqrt(1 - b**2) * np.cos(angles), b, np.sqrt(1 - b**2) * np.sin(angles)])





def name_at(point: np.ndarray) -> str:
    a, b, c = point
    values = np.array([c, a + b * 1j, a - b * 1j])
    sums = np.array([1 + (values**k).sum().real for k in (1, 2, 3)])
    if sums[0] < 1e-7 or abs(values).max() > 1 - 1e-7:
        return "trace 0" if sums[0] < 1e-7 else "modulus 1"
    return next((family.name for family in FAMILIES if any(family.sides_at(sums, 1e-9))), "no formula")


def draw(rays: np.ndarray, points: np.ndarray, names: list[str], path: Path) -> None:
    triangles = Triangulation(*(rays[:, [0, 2]] / (1 + rays[:, [1]])).T).triangles
    colours = [COLOURS[Counter(names[k] for k in corners).most_common(1)[0][0]] for corners in triangles]
    faces, figure = points[triangles], Figure(figsize=(11, 5), layout="constrained")
    solid, above = figure.add_subplot(1, 2, 1, projection="3d"), figure.add_subplot(1, 2, 2, aspect="equal")
    solid.add_collection3d(Poly3DCollection(faces[..., [0, 2, 1]], facecolors=colours, shade=True))
    solid.set(
        xlabel="a", ylabel="c", zlabel="b", xlim=(-1, 1), ylim=(-1, 1), zlim=(0, 1), title="The border, for b > 0"
    )
    solid.view_init(35, 60)
    for k in np.argsort(faces[:, :, 1].mean(axis=1)):
        above.fill(faces[k, :, 0], faces[k, :, 2], color=colours[k], linewidth=0.3)
    above.set(xlabel="a", ylabel="c", title="From above")
    figure.legend(handles=[Patch(color=colour, label=name) for name, colour in COLOURS.items()], loc="outside right")
    figure.savefig(path, dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    generator, rays = np.random.default_rng(0), directions()
    points = np.array([border_point(ray, generator) for ray in rays])
    names = list(map(name_at, points))
    for name, count in Counter(names).most_common():
        print(f"{name:<12}{count / RAYS:.1%}")
    draw(rays, points, names, Path(__file__).parent / "regions" / "order-4-families.png")
