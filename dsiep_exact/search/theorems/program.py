"""The relaxation of a system at one level, in exact integers."""

import itertools
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from flint import fmpq, fmpq_mpoly

from ...checker.impossibility.graph_means import MAX_MINOR
from ...checker.theorems.system import System
from ...clock import require_time
from ...exact.claim import POWER_SUMS, weighted_degree
from ...exact.polynomials import primitive, product
from ..impossibility.moments.builder import Builder, Forms, Moment, Space, flags_of, permuted
from ..impossibility.moments.flags import Site, block_sites, flag_symmetries, has_all_graphs
from ..numerics.programs import Block, Entries, Relations, TooLarge
from ..numerics.triangles import packing
from ..schedule import budgets
from ..schedule.meter import spend

_MOST_MOMENTS = 6_000  # FLINT eliminates a dense matrix, and no clock can stop it
_MOST_BASIS = 400  # of one block, which is the checker's limit


@dataclass(frozen=True)
class IdentityLevel:
    """How large a relaxation is."""

    degree: int  # in the entries and the parameters together
    edges: int  # in the entries alone
    cycles_only: bool = False  # else all graphs, which needs symmetry or unit sums
    homogeneous: bool = False  # only terms of just that degree, and no minors
    spare: int = 1  # vertices that a block places beyond those of its weight

    @property
    def cost(self) -> int:
        """A rough rank."""
        return 2 * self.degree + self.edges


def variable_degrees(system: System) -> list[int]:
    """An s_k has degree k. A parameter has degree 1, unless it is the square root of something of a higher degree."""
    degrees = [*range(1, len(POWER_SUMS) + 1), *[1] * (system.ring.nvars() - len(POWER_SUMS))]
    for k, variable in list(enumerate(system.ring.gens()))[len(POWER_SUMS) :]:
        for radicand in (variable**2 - equation for equation in system.zero):
            if radicand.degrees()[k] <= 0:
                degrees[k] = max((weighted_degree(radicand, degrees) + 1) // 2, 1)
                break
    return degrees


@dataclass(frozen=True)
class Shape:
    """A block: signs * weight * minor * (a square of combinations of the basis)."""

    signs: tuple[fmpq_mpoly, ...]
    site: Site
    basis: tuple[Moment, ...]  # flags times monomials

    @property
    def is_scalar(self) -> bool:
        """Whether it has no entry of the matrix, so that its vanishing is an equation."""
        return not (self.site.weight or self.site.minor or any(flag for flag, _ in self.basis))


class IdentityProgram:
    def __init__(self, system: System, level: IdentityLevel) -> None:
        if level.cycles_only:
            system = replace(system, matrices=replace(system.matrices, symmetric=False))
        self.system, self.level, self.degrees = system, level, variable_degrees(system)
        self.has_minors = system.radius is not None and not level.homogeneous
        self.builder = builder = Builder(self._space())
        count = len(builder.moments)
        if count > _MOST_MOMENTS:
            raise TooLarge
        spend(budgets.identity_program(count))
        require_time(3e-10 * count**3)  # the longest call into FLINT
        # The first columns are solved for, so the moments of a low degree come last, and stay free.
        ranks = [(len(moment[0]), builder.degree(moment)) for moment in builder.moments]
        self._columns = np.argsort(sorted(range(count), key=ranks.__getitem__)[::-1])
        found = []
        for multiples, forms in builder.relations(system, self.has_minors, may_overflow=False):
            rows: list[dict[int, fmpq]] = [{} for _ in multiples]
            for row, column, value in zip(*(part.tolist() for part in self._terms(forms)), strict=True):
                rows[row][column] = fmpq(value, forms.denominator)
            found += [(multiple, row) for multiple, row in zip(multiples, rows, strict=True) if -1 not in row]
        found.sort(key=lambda pair: len(pair[1]))
        self.multiples = [multiple for multiple, _ in found]
        self.relations = Relations([row for _, row in found], count)

    def _space(self) -> Space:
        system, level = self.system, self.level
        stated = (*system.zero, *system.nonnegative, *system.positive)
        places = range(len(POWER_SUMS), system.ring.nvars())
        parameters = tuple((k, self.degrees[k]) for k in places if any(p.degrees()[k] > 0 for p in stated))
        all_graphs, has_loops = not level.cycles_only, not system.has_empty_diagonal
        return Space(system.matrices, level.edges, level.degree, all_graphs, parameters, has_loops, level.homogeneous)

    def _terms(self, forms: Forms) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The rows, columns and values, once like terms are added up. What is no moment has the column -1."""
        width, places = len(self._columns) + 1, self.builder.columns(forms)
        keys, copies = np.unique(forms.rows * width + np.append(self._columns + 1, 0)[places], return_inverse=True)
        values = np.zeros(len(keys), dtype=object)
        np.add.at(values, copies, np.where(places < 0, 1, forms.values))
        kept = values != 0
        return keys[kept] // width, keys[kept] % width - 1, values[kept]

    def _room_after(self, signs: tuple[fmpq_mpoly, ...]) -> tuple[int, int]:
        """The degree and the edges that are left beside their product."""
        polynomial = product(self.system.ring, signs)
        edges = weighted_degree(polynomial, self.degrees[: len(POWER_SUMS)])
        return self.level.degree - weighted_degree(polynomial, self.degrees), self.level.edges - edges

    def _shapes(self) -> Iterator[Shape]:
        system = self.system
        signs = (*system.positive, *system.nonnegative)
        singles = [(), *((sign,) for sign in signs)]
        scalar = [*singles, *itertools.combinations(signs, 2)]
        scalar += [(sign, s) for sign in system.positive for s in system.power_sums[: self.level.edges]]
        scalar += [(*system.positive,)] if len(system.positive) > 2 else []
        for chosen in scalar:
            degree, edges = self._room_after(chosen)
            if edges >= 0 and (basis := self.builder.basis([()], degree)):
                yield Shape(chosen, Site((), (), 0), basis)
        for chosen in singles:
            yield from self._matrix_shapes(chosen)

    def _matrix_shapes(self, signs: tuple[fmpq_mpoly, ...]) -> Iterator[Shape]:
        builder, (degree, edges) = self.builder, self._room_after(signs)
        # With row sums, a minor of I - A is a sum of products of entries.
        has_rows = has_all_graphs(builder.means) and self.system.matrices.doubly_stochastic
        widest_minor = MAX_MINOR if self.has_minors and not has_rows else 0
        for site, flags in block_sites(builder.means, min(edges, degree), widest_minor, self.level.spare):
            room = degree - len(site.minor) - len(site.weight)
            shape = Shape(signs, site, builder.basis(list(filter(builder.may_be_positive, flags)), room))
            if shape.basis and not shape.is_scalar and builder.may_be_positive(site.weight):
                yield shape

    def blocks(self) -> list[Block]:
        found = []
        for shape in self._shapes():
            if len(shape.basis) > _MOST_BASIS:
                raise TooLarge
            if (entries := self._entries(shape)) is None:
                continue
            for vectors in self._symmetric_parts(shape):
                block = Block(entries, np.array(vectors, dtype=object))
                if self._is_decisive(shape) and not block.residues_at(self.relations.sample)[0, 0, 0]:
                    return [Block(entries, block.vectors[:1])]  # the relations alone are contradictory
                if kept := block.independent(self.relations):
                    found.append(kept)
        return found

    def _is_decisive(self, shape: Shape) -> bool:
        """Whether the first entry of the block is positive at every solution."""
        is_positive = all(sign in self.system.positive for sign in shape.signs)
        return shape.is_scalar and is_positive and not any(shape.basis[0][1])

    def _entries(self, shape: Shape) -> Entries | None:
        """None if the block leaves the moments of the relaxation."""
        builder, site, flags = self.builder, shape.site, flags_of(shape.basis)
        signs, rows = product(self.system.ring, shape.signs), builder.entries(site, flags)
        scale = primitive(signs).leading_coefficient() / signs.leading_coefficient() if signs != 0 else fmpq(1)
        parts = [(signs * scale, rows)]
        if site.minor and self.system.radius != 1:
            lengths, (i, j, _, _) = np.array(list(map(len, flags))), packing(len(flags))
            edges = len(site.weight) + len(site.minor) + lengths[i] + lengths[j]
            parts = [
                (signs * scale * power, own) for power, own in builder.with_radius(rows, edges, self.system.radius)
            ]
        forms = builder.block(shape.basis, builder.added_up(parts))
        places, columns, values = self._terms(forms)
        return None if -1 in columns else Entries(shape, scale * forms.denominator, places, columns, values)

    def _symmetric_parts(self, shape: Shape) -> list[list[list[int]]]:
        """Combinations of the basis that split the block, by renamings of its vertices that are their own inverses."""
        flags, size = flags_of(shape.basis), len(shape.basis)
        parts, chosen = [[Counter({k: 1}) for k in range(size)]], [list(range(size))]
        for renaming in flag_symmetries(self.builder.means, shape.site, flags, size):
            move = permuted(shape.basis, flags, renaming)
            commutes = all(move[other[k]] == other[move[k]] for other in chosen for k in range(size))
            if commutes and move not in chosen and all(move[move[k]] == k for k in range(size)):
                chosen += [[move[k] for k in other] for other in chosen]
                parts = [half for part in parts for sign in (1, -1) if (half := _eigenvectors(part, move, sign))]
        return [[[vector[k] for k in range(size)] for vector in part] for part in parts]


def _eigenvectors(vectors: list[Counter[int]], move: list[int], sign: int) -> list[Counter[int]]:
    found: dict[int, Counter[int]] = {}
    for vector in vectors:
        total = Counter(vector)
        total.update({move[k]: sign * c for k, c in vector.items()})
        if terms := {k: 1 if c > 0 else -1 for k, c in total.items() if c}:
            found.setdefault(min(terms), Counter(terms))
    return list(found.values())
