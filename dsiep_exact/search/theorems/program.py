"""The relaxation of a system as integer matrices: its relations, and its blocks in the moments."""

import math

import numpy as np
from flint import fmpq

from ...checker.impossibility.graph_means import Graph
from ...checker.theorems.identities import with_radius
from ...clock import require_time, tick
from ...exact.polynomials import primitive, product
from ..numerics.programs import Block, Entries, Relations, TooLarge
from ..schedule import budgets
from ..schedule.meter import spend
from .model import Model, Moment, Shape, shifted

_MOST_MOMENTS = 6_000  # FLINT eliminates a dense matrix, and no clock can stop it
_MOST_BASIS = 400


class IdentityProgram:
    def __init__(self, model: Model) -> None:
        self.model = model
        moments = [(g, e) for g in model.graphs for e in model.monomials(model.level.degree - len(g))]
        # The first moments are solved for, so those of a low degree stay free.
        self.moments = sorted(moments, key=lambda m: (len(m[0]), model.moment_degree(m)))[::-1]
        self.columns = {moment: k for k, moment in enumerate(self.moments)}
        if len(self.moments) > _MOST_MOMENTS:
            raise TooLarge
        spend(budgets.identity_program(len(self.moments)))
        require_time(3e-10 * len(self.moments) ** 3)  # the longest call into FLINT
        inside = (multiple for multiple in model.relations() if all(moment in self.columns for moment in multiple.row))
        self.multiples = sorted(inside, key=lambda multiple: len(multiple.row))
        rows = [{self.columns[moment]: c for moment, c in multiple.row.items()} for multiple in self.multiples]
        self.relations = Relations(rows, len(self.moments))

    def blocks(self) -> list[Block]:
        found = []
        for shape in self.model.shapes():
            if len(shape.basis) > _MOST_BASIS:
                raise TooLarge
            if (entries := self._entries(shape)) is None:
                continue
            for vectors in self.model.symmetric_parts(shape):
                block = Block(entries, np.array(vectors, dtype=object))
                if self.is_decisive(shape) and not block.residues_at(self.relations.sample)[0, 0, 0]:
                    return [Block(entries, block.vectors[:1])]  # the relations alone are contradictory
                if kept := block.independent(self.relations):
                    found.append(kept)
        return found

    def is_decisive(self, shape: Shape) -> bool:
        """Whether the first entry of the block is positive at every solution."""
        is_positive = all(sign in self.model.system.positive for sign in shape.signs)
        return shape.is_scalar and is_positive and not any(shape.basis[0][1])

    def _entries(self, shape: Shape) -> Entries | None:
        """None if the block leaves the moments of the relaxation."""
        system, rows, columns, values = self.model.system, [], [], []
        by_flags: dict[tuple[Graph, Graph], list[tuple[Moment, int]]] = {}
        signs = product(system.ring, shape.signs)
        radius = system.radius if shape.minor and system.radius is not None else system.ring.constant(1)
        scale = primitive(signs).leading_coefficient() / signs.leading_coefficient() if signs != 0 else fmpq(1)
        scale *= math.lcm(*(int(c.q) for c in radius.coeffs())) ** len(shape.minor)
        factor, place = signs * scale, 0
        for i, (second, later) in enumerate(shape.basis):
            tick()
            for first, earlier in shape.basis[: i + 1]:
                if (first, second) not in by_flags:
                    form = self.model.means.square_entry(shape.weight, shape.minor, shape.placed, first, second)
                    degree = len(shape.weight) + len(shape.minor) + len(first) + len(second)
                    mixed = with_radius(system, form, degree) if radius != 1 else form
                    row = self.model.row({graph: factor * count for graph, count in mixed.items()})
                    by_flags[first, second] = [(moment, int(c.p)) for moment, c in row.items()]
                monomial = shifted(earlier, later)
                for (graph, own), value in by_flags[first, second]:
                    if (column := self.columns.get((graph, shifted(own, monomial)))) is None:
                        return None
                    rows.append(place)
                    columns.append(column)
                    values.append(value)
                place += 1
        return Entries(shape, scale, np.array(rows, int), np.array(columns, int), np.array(values, object))
