"""The piece that excludes the lists just past a threshold of order 4.

A *face* holds the doubly stochastic matrices that are 0 at some places. The proof has two parts. A mean of squares
shows that a realization would lie near one face. There, a combination of its equations would be positive.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from flint import fmpq, fmpq_mat, fmpq_mpoly

from ...clock import tick
from ...exact.polynomials import ring_of, times
from ...exact.problem import Place
from ..fields import Proof, items, place_of, rational, record, require, strings
from ..impossibility.hadamard_moments import ENTRIES, RING, require_no_matrix
from ..theorems.steps import is_definite
from .conditions import Condition
from .hadamard import sums_in
from .matrices import rows_of
from .question import FamilyProblem
from .thresholds import Approach, Threshold, short_polynomial

MAX_COORDINATES = 5
_MAX_CELLS, _MAX_HALVINGS = 50_000, 14  # the latter of each coordinate
_UNIT = fmpq(1, 2**48)  # of the coefficients that cells are tested with


def off_the_face(zeros: Sequence[Place], distance: fmpq) -> dict[str, fmpq_mpoly]:
    """The hypothesis that the entries at these places add up to at least the distance."""
    return {"off": sum(ENTRIES[place] for place in zeros) - distance}


def past_threshold_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Approach]:
    """Theorem: no list past the threshold is realizable, up to the end. By `require_no_matrix`, a realization would
    have a renaming or a transpose whose entries at the `zeros` add up to less than the `distance`. `NearFace` rules
    that out.

    Fields: `zeros` and `distance`; `squares`, with `multipliers` and `blocks` as for one list; and those of `Threshold`
    and `NearFace`. Proved in docs/order-four-proofs.md, "Past a threshold".
    """
    threshold = Threshold.of(question, proof)
    face, squares = NearFace(threshold, proof), record(proof.get("squares"), "squares", "multipliers blocks")
    require_no_matrix(squares, sums_in(question, threshold.box), off_the_face(face.zeros, face.distance))
    face.require_empty()
    return threshold.condition(includes_root=False), Approach(threshold)


@dataclass(frozen=True)
class _Enclosure:
    """Near the face, a quantity is within the `error` of a polynomial in the coordinates alone."""

    polynomial: fmpq_mpoly
    error: fmpq

    def on(self, cell: Sequence[fmpq_mpoly]) -> tuple[fmpq, fmpq]:
        """A value, and the most that the quantity differs from it. A cell is the image of the cube [-1, 1]^d."""
        moved = self.polynomial.compose(*cell)
        value = moved[(0,) * len(cell)]
        return value, sum(map(abs, moved.coeffs()), self.error) - abs(value)

    def is_positive_on(self, cell: Sequence[fmpq_mpoly]) -> bool:
        value, spread = self.on(cell)
        return bool(value > spread)


class NearFace:
    """A matrix is linear in its *coordinates* v_i, each the mean of some entries, and in its entries z_j at the zeros.
    With its equations g_k, the *combination* is f = b + sum of m_k g_k. It is 0 at a realization.

    Fields: `coordinates`, each a list of places; `entries`, in the v_i and z_j; `point`, the coordinates of the extreme
    matrix as polynomials in theta; `multipliers`, the m_k; and `balance`, the b, which the unit sums make 0.
    """

    def __init__(self, threshold: Threshold, proof: Proof) -> None:
        self.threshold, self.distance = threshold, rational(proof.get("distance"), "distance")
        self.zeros = _places(proof.get("zeros"), "zeros")
        means = [_places(places, "a coordinate") for places in items(proof.get("coordinates"), "coordinates")]
        require(0 < len(means) <= MAX_COORDINATES, f"a face needs from 1 to {MAX_COORDINATES} coordinates")
        require(self.distance > 0, "the distance must be positive")
        ring = ring_of(variable_names(len(means), len(self.zeros)))
        read = partial(short_polynomial, ring)
        self.theta, self.tau, *others = ring.gens()
        self.v, self.z = others[: len(means)], others[len(means) :]
        self.cube = ring_of(list(map(str, self.v)))
        self.entries = list(map(read, strings(proof.get("entries"), "entries", 4)))
        balance = read(proof.get("balance"))
        self._require_every_matrix(means, balance)
        self.point = [threshold.reduced(read(text)) for text in items(proof.get("point"), "point", len(means))]
        require(all(max(value.degrees()[1:]) <= 0 for value in self.point), "the point may depend on theta alone")
        multipliers = [threshold.reduced(read(text)) for text in items(proof.get("multipliers"), "multipliers", 3)]
        require(all(sum(own[1:]) <= 1 for m in multipliers for own in m.monoms()), "a multiplier is not linear")
        self.equations = threshold.equations(rows_of(self.entries, 4))
        self.combination = threshold.reduced(sum(map(times, multipliers, self.equations), balance))

    def _require_every_matrix(self, means: list[list[Place]], balance: fmpq_mpoly) -> None:
        """At the coordinates and zeros of any doubly stochastic matrix, these are its entries, and the balance is 0."""
        stated = [*self.entries, balance]
        require(all(max(p.degrees()[:2]) <= 0 for p in stated), "an entry or the balance depends on the threshold")
        is_low = all(entry.total_degree() <= 1 for entry in self.entries) and balance.total_degree() <= 2
        require(is_low, "an entry or the balance has too high a degree")
        values = [RING.constant(0)] * 2
        values += [sum(ENTRIES[place] for place in places) / len(places) for places in means]
        values += [ENTRIES[place] for place in self.zeros]
        found = [polynomial.compose(*values, ctx=RING) for polynomial in stated]
        require(found == [*ENTRIES.values(), 0], "the entries and the balance do not fit every matrix")

    def _enclosure(self, polynomial: fmpq_mpoly) -> _Enclosure:
        """For coordinates from 0 to 1, and entries up to the distance at the zeros."""
        tick("checking a face")
        moved = self.threshold.in_cube(polynomial, [*self.v, *(self.distance * z for z in self.z)])
        count, terms, error = len(self.v), {}, _UNIT
        for exponents, coefficient in moved.terms():
            own = exponents[2 : 2 + count]
            if sum(own) == sum(exponents):
                terms[own] = (coefficient / _UNIT).floor() * _UNIT
                error += _UNIT
            else:
                error += abs(coefficient)
        return _Enclosure(self.cube.from_dict(terms), (error / _UNIT).ceil() * _UNIT)

    def _shifted(self, polynomial: fmpq_mpoly, side: int) -> fmpq_mpoly:
        """With the point added to the coordinates, or taken from them."""
        moved = [v + side * value for v, value in zip(self.v, self.point, strict=True)]
        return self.threshold.reduced(polynomial.compose(self.theta, self.tau, *moved, *self.z))

    def _expansion(self) -> tuple[list[_Enclosure], list[list[_Enclosure]]]:
        """The slopes P and the symmetric Q in f = tau P_0 + sum of z_j P_j + y^T Q y, where y = v - point.

        Q has a row for each coordinate that occurs in f on the face. Along the others the extreme matrix can slide.
        P_0 comes divided by the width of the threshold's bounds, so that it is not lost in the rounding.
        """
        rest, slopes = self._shifted(self.combination, 1), []
        for variable in (self.tau * (self.threshold.high - self.threshold.low), *self.z):
            slope, rest = divmod(rest, variable)
            slopes.append(self._enclosure(self._shifted(slope, -1)))
        occurring = [v for v, degree in zip(self.v, rest.degrees()[2:], strict=False) if degree > 0]
        form = {}
        for i, j in itertools.combinations_with_replacement(range(len(occurring)), 2):
            quotient, rest = divmod(rest, occurring[i] * occurring[j])
            form[i, j] = form[j, i] = self._enclosure(self._shifted(quotient if i == j else quotient / 2, -1))
        require(rest.is_zero(), "the combination is not stationary at the point")
        return slopes, [[form[i, j] for j in range(len(occurring))] for i in range(len(occurring))]

    def _turns(self) -> Iterator[fmpq_mpoly]:
        """Of the renamings and transposes that keep the zeros, take the one with the largest inner product with a fixed
        matrix near the extreme one. These are what the others would add to that product, so none is positive.
        """
        centre = [self._enclosure(value).polynomial(*[0] * len(self.v)) for value in self.point]
        fixed = [entry(0, 0, *centre, *[0] * len(self.z)) for entry in self.entries]
        entries = dict(zip(ENTRIES, self.entries, strict=True))
        for row, step in itertools.product(itertools.permutations(range(4)), (1, -1)):
            image = {(i, j): (row[i], row[j]) if step == 1 else (row[j], row[i]) for i, j in entries}
            if {image[place] for place in self.zeros} == set(self.zeros):
                yield sum(c * (entries[image[place]] - entries[place]) for c, place in zip(fixed, entries, strict=True))

    def require_empty(self) -> None:
        """Theorem: no realization with tau > 0 is near the face, if cells cover the coordinates, and each has no
        solution of the equations, or a negative entry, or a better renaming, or positive slopes and a definite Q.
        """
        faults = list(map(self._enclosure, [*(-entry for entry in self.entries), *self._turns()]))
        equations = list(map(self._enclosure, [*self.equations, self.combination]))
        slopes, form = self._expansion()
        variables = self.cube.gens()
        pending, count = [([(1 + v) / 2 for v in variables], 0)], 0
        while pending:
            tick("checking a face")
            cell, depth = pending.pop()
            count += 1
            require(count < _MAX_CELLS and depth < _MAX_HALVINGS * len(cell), "a realization may lie near the face")
            if _has_no_solution_on(equations, cell) or any(fault.is_positive_on(cell) for fault in faults):
                continue
            if all(slope.is_positive_on(cell) for slope in slopes) and _is_definite_on(form, cell):
                continue
            k = depth % len(cell)
            for side in (1, -1):
                half = [*variables[:k], (variables[k] + side) / 2, *variables[k + 1 :]]
                pending.append(([span.compose(*half) for span in cell], depth + 1))


def variable_names(coordinates: int, zeros: int) -> list[str]:
    return ["theta", "tau", *(f"v{k + 1}" for k in range(coordinates)), *(f"z{k + 1}" for k in range(zeros))]


def _places(stated: object, name: str) -> list[Place]:
    places = [place_of(place, 4) for place in items(stated, name)]
    require(places and len(set(places)) == len(places), f"{name} must have distinct places")
    return places


def _is_definite_on(form: list[list[_Enclosure]], cell: Sequence[fmpq_mpoly]) -> bool:
    """A symmetric change is at least minus the diagonal matrix of its absolute row sums (Gershgorin)."""
    lower = []
    for i, row in enumerate(form):
        values, spreads = zip(*(entry.on(cell) for entry in row), strict=True)
        lower.append([*values[:i], values[i] - sum(spreads)])
    return is_definite(lower)


def _has_no_solution_on(equations: list[_Enclosure], cell: Sequence[fmpq_mpoly]) -> bool:
    """Whether a combination of them keeps one sign. Least squares choose the one whose other terms are smallest."""
    terms = [equation.polynomial.compose(*cell).to_dict() for equation in equations]
    values = fmpq_mat([[own.pop((0,) * len(cell), 0)] for own in terms])
    monomials, rows = set().union(*terms), []
    for k, own in enumerate(terms):
        errors = [equation.error if j == k else 0 for j, equation in enumerate(equations)]
        rows.append([own.get(monomial, 0) for monomial in monomials] + errors)
    others, denominator = fmpq_mat(rows).numer_denom()
    weights, _ = fmpq_mat(others * others.transpose()).solve(values).transpose().numer_denom()
    return bool((weights * values)[0, 0] * denominator > sum(map(abs, (weights * others).entries())))
