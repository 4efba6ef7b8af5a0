"""Surveys the border of the lists 1, c, a ± bi in doubles: python proofs/families.py

It prints the share of each family of docs/order-four.md, and draws its picture. The shares are estimates.
"""

from collections import Counter
from pathlib import Path

import numpy as np
from flint import ctx, fmpq
from matplotlib import colormaps
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.tri import Triangulation
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from dsiep_exact.checker.extremes.theorem import Extremes
from dsiep_exact.exact.systems import groebner_basis, real_solutions
from dsiep_exact.search.regions.mixtures import least_weights
from dsiep_exact.search.shipped.families import FAMILIES
from dsiep_exact.search.shipped.order_four import shipped_extremes

RAYS = 40_000
DOUBTFUL = 20  # a family that ends fewer rays may stand in for one that Newton's method missed


def directions() -> np.ndarray:
    """Of (a, b, c), spread evenly over the half of the sphere with b > 0 along Fibonacci's spiral."""
    b = (np.arange(RAYS) + 0.5) / RAYS
    angles = np.arange(RAYS) * np.pi * (3 - 5**0.5)
    return np.column_stack([np.sqrt(1 - b**2) * np.cos(angles), b, np.sqrt(1 - b**2) * np.sin(angles)])


def eigenvalues_at(points: np.ndarray) -> np.ndarray:
    a, b, c = points.T
    return np.column_stack([c, a + b * 1j, a - b * 1j])


def power_sums_at(points: np.ndarray) -> np.ndarray:
    return np.column_stack([1 + (eigenvalues_at(points) ** k).sum(axis=1).real for k in (1, 2, 3)])


def exact_least_weight(extremes: Extremes, power_sums: np.ndarray) -> tuple[float, int]:
    """With its family. The power sums are rounded to six decimals."""
    wanted, weights = [fmpq(round(x * 10**6), 10**6) for x in power_sums], []
    for position, cone in enumerate(family.cone for family in extremes.families):
        equations = [*cone.equations, *(own - x for own, x in zip(cone.power_sums, wanted, strict=True))]
        for solution in real_solutions(groebner_basis(equations)):
            if all(solution.number(entry).sign >= 0 for row in cone.matrix for entry in row):
                with ctx.workprec(20_000):
                    weights.append((float(solution.number(cone.ring.gens()[-1]).ball(ctx.prec)), position))
    return min(weights)


def names_at(points: np.ndarray, families: np.ndarray) -> list[str]:
    """Of points on the border. A family that has no letter goes by its number in the theorem."""
    sums, names = power_sums_at(points), np.empty(len(points), dtype=object)
    names[abs(eigenvalues_at(points)).max(axis=1) > 1 - 1e-7] = "modulus 1"
    names[sums[:, 0] < 1e-7] = "trace 0"
    for k in set(families.tolist()):
        if len(own := np.flatnonzero((families == k) & ~names.astype(bool))):
            letters = (family.name for family in FAMILIES if any(family.sides_at(sums[own[len(own) // 2]], 1e-9)))
            names[own] = next(letters, str(k + 1))
    return list(names)


def draw(rays: np.ndarray, points: np.ndarray, names: list[str], path: Path) -> None:
    triangles = Triangulation(*(rays[:, [0, 2]] / (1 + rays[:, [1]])).T).triangles
    greys = {"trace 0": "0.8", "modulus 1": "0.6"}
    shown = sorted(set(names) - set(greys), key=lambda name: (name.isdigit(), len(name), name))
    palette = dict(zip(shown, colormaps["tab20"](np.r_[0:14:2, 16, 18, 1:14:2]), strict=False)) | greys
    colours = [palette[names[corners[0]]] for corners in triangles]
    faces, figure = points[triangles], Figure(figsize=(11, 5), layout="constrained")
    solid, above = figure.add_subplot(1, 2, 1, projection="3d"), figure.add_subplot(1, 2, 2, aspect="equal")
    solid.add_collection3d(Poly3DCollection(faces[..., [0, 2, 1]], facecolors=colours, shade=True, antialiased=False))
    solid.set(
        xlabel="a", ylabel="c", zlabel="b", xlim=(-1, 1), ylim=(-1, 1), zlim=(0, 1), title="The border, for b > 0"
    )
    solid.view_init(35, 60)
    upwards = np.argsort(faces[:, :, 1].mean(axis=1))
    above.add_collection(PolyCollection(faces[upwards][..., [0, 2]], color=[colours[k] for k in upwards], lw=0.3))
    above.set(xlim=(-1, 1), ylim=(-1, 1), xlabel="a", ylabel="c", title="From above")
    figure.legend(
        handles=[Patch(color=colour, label=name) for name, colour in palette.items()],
        loc="outside right",
    )
    figure.savefig(path, dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    rays, extremes = directions(), Extremes.read(shipped_extremes())
    power_sums = power_sums_at(rays / 2)
    weights, families = least_weights(extremes, power_sums)
    for k in np.flatnonzero(np.bincount(families)[families] < DOUBTFUL):
        weights[k], families[k] = exact_least_weight(extremes, power_sums[k])
    points = rays / 2 / weights[:, None]
    names = names_at(points, families)
    for name, count in Counter(names).most_common():
        print(f"{name:<12}{count / RAYS:.2%}")
    draw(rays, points, names, Path(__file__).parent / "regions" / "order-4-families.png")
