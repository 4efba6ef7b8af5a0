"""A threshold on a line of order 4, of any algebraic degree, and the piece that realizes the lists up to it.

The threshold T and the extreme matrix are polynomials in one algebraic number, *theta*. So what vanishes there vanishes
exactly, and all else needs only bounds on theta. A piece holds from T to a fraction, its *end*. Within it the parameter
is T + tau (end - T), with tau from 0 to 1.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from ...exact.algebraic import Root
from ...exact.family import Entry
from ...exact.polynomials import Reader, ring_of, times, univariate
from ..fields import Proof, mapping, rational, require, strings
from .box import Box, upper_bound
from .conditions import All, Condition, Sign
from .fixed_point import newton_map
from .hadamard import is_of_order_four
from .matrices import Matrix, has_sums, has_zeros, rows_of, three_traces, transposed
from .question import FamilyProblem
from .realizable import end_from

APPROACH_RING = ring_of(["theta", "tau", "w1", "w2", "w3"])
_BITS = 200  # of the bounds on theta
_MAX_DEGREE = 48  # of its polynomial
_MAX_HEIGHT = 10_000  # bits of a coefficient; no clock can stop FLINT when it puts one polynomial into another


@dataclass(frozen=True)
class Threshold:
    """Its polynomials are in theta, tau and then any further variables.

    Fields: `threshold` and `theta`, each a `polynomial` with one root `between` two fractions; `value`, the threshold
    as a polynomial in theta; and `side`, which says whether the end is the bound "above" the threshold or "below" it.
    """

    question: FamilyProblem
    root: Root
    low: fmpq
    high: fmpq
    end: fmpq
    theta: Root
    value: fmpq_poly

    @classmethod
    def of(cls, question: FamilyProblem, proof: Proof) -> "Threshold":
        require(is_of_order_four(question) and len(question.family.names) == 1, "the piece is for a line of order 4")
        require(proof.get("side") in ("above", "below"), "side must be above or below")
        root, theta = (end_from(mapping(proof.get(key), key)) for key in ("threshold", "theta"))
        require(max(len(root.coefficients), len(theta.coefficients)) <= _MAX_DEGREE + 1, "a degree is too high")
        low, high = (rational(bound, "a bound") for bound in proof["threshold"]["between"])
        value = short_polynomial(APPROACH_RING, proof.get("value"))
        require(max(value.degrees()[1:]) <= 0, "the value may depend on theta alone")
        threshold = cls(question, root, low, high, high if proof["side"] == "above" else low, theta, univariate(value))
        rough = threshold.in_cube(value, APPROACH_RING.gens()[2:])
        is_between = low < -upper_bound(-rough) and upper_bound(rough) < high
        is_a_root = threshold.put_into(fmpq_poly(list(root.coefficients)), value) == 0
        require(is_a_root and is_between, "the value is not the threshold, strictly between its bounds")
        return threshold

    @property
    def box(self) -> Box:
        return Box(((self.low + self.high) / 2,), ((self.high - self.low) / 2,))

    def condition(self, includes_root: bool) -> Condition:
        """Between the bounds, the polynomial has the sign that it has at the end just on that side of its root."""
        family = self.question.family
        side = 1 if _polynomial_of(self.root, self.end) > 0 else -1
        sign = Sign(side * _polynomial_of(self.root, family.ring.gen(0)), strict=not includes_root)
        return All([*self.box.sides(family), sign])

    def reduced(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        """The same at the number theta, with the least degree in it."""
        return polynomial % _polynomial_of(self.theta, polynomial.context().gen(0))

    def put_into(self, polynomial: fmpq_poly, argument: fmpq_mpoly) -> fmpq_mpoly:
        """By Horner's rule, reducing each step."""
        total = 0 * argument
        for coefficient in reversed(polynomial.coeffs()):
            total = self.reduced(times(total, argument)) + coefficient
        return total

    def equations(self, matrix: Matrix) -> list[fmpq_mpoly]:
        """tr(A^k) less the list's power sum, for k = 1, 2, 3."""
        theta, tau = matrix[0][0].context().gens()[:2]
        parameter = value_in(self.value, theta) * (1 - tau) + self.end * tau
        traces = three_traces(matrix, lambda left, right: self.reduced(times(left, right)))
        wanted = (self.put_into(univariate(self.question.family.power_sum(k)), parameter) for k in (1, 2, 3))
        return [trace - power_sum for trace, power_sum in zip(traces, wanted, strict=True)]

    def in_cube(self, polynomial: fmpq_mpoly, others: Sequence[fmpq_mpoly]) -> fmpq_mpoly:
        """With these for the further variables. Theta and tau give way to variables that run from -1 to 1."""
        theta, tau = polynomial.context().gens()[:2]
        least, most = self.theta.bounds(_BITS)
        return polynomial.compose(least + (most - least) * theta, (1 + tau) / 2, *others)


def short_polynomial(ring: fmpq_mpoly_ctx, text: object) -> fmpq_mpoly:
    polynomial = Reader(ring)(text)
    is_short = all(coefficient.height_bits() <= _MAX_HEIGHT for coefficient in polynomial.coeffs())
    require(is_short and polynomial.degrees()[0] <= _MAX_DEGREE, "a polynomial is too large")
    return polynomial


def value_in(polynomial: fmpq_poly, argument: Any) -> Any:
    """At a number, or at a polynomial of any ring."""
    total = 0 * argument
    for coefficient in reversed(polynomial.coeffs()):
        total = total * argument + coefficient
    return total


def _polynomial_of(root: Root, argument: Any) -> Any:
    return value_in(fmpq_poly(list(root.coefficients)), argument)


@dataclass(frozen=True)
class Approach:
    """What a report may say of a piece that ends at a threshold."""

    threshold: Threshold
    extreme: list[list[fmpq]] | None = None  # nearly the matrix at the threshold, if the piece has one


def up_to_threshold_piece(question: FamilyProblem, proof: Proof) -> tuple[Condition, Approach]:
    """Theorem (Brouwer): let A(tau, w) have unit sums, and the power sums of the threshold wherever tau = 0. Divide the
    three equations by tau. If Newton's map for them takes the cube |w_j| <= 1 into itself, it has a fixed point. So if
    the entries are nonnegative on that cube, the list is realizable for each tau from 0 to 1.

    Fields: those of `Threshold`; and `entries`, polynomials in theta, tau, w1, w2 and w3. Proved in
    docs/order-four-proofs.md, "Up to a threshold".
    """
    threshold, family, read = Threshold.of(question, proof), question.family, partial(short_polynomial, APPROACH_RING)
    _, tau, *unknowns = APPROACH_RING.gens()
    require(Entry(family.constant(1), family.constant(0)) in family.entries, "the list lacks the entry 1")
    entries = [threshold.reduced(read(text)) for text in strings(proof.get("entries"), "entries", 4)]
    require(all(max(entry.degrees()[1:]) <= 1 for entry in entries), "an entry is not linear")
    matrix = rows_of(entries, 4)
    require(not question.symmetric or matrix == transposed(matrix), "a matrix is not symmetric")
    has_its_class = has_sums(question, matrix, APPROACH_RING.constant(1)) and has_zeros(question, matrix)
    require(has_its_class, "a matrix lacks the sums or the zeros")
    equations = threshold.equations(matrix)
    require(all(equation % tau == 0 for equation in equations), "a matrix lacks the list of its threshold")
    images = newton_map([threshold.in_cube(equation / tau, unknowns) for equation in equations], unknowns)
    require(all(sum(map(abs, image.coeffs())) <= 1 for image in images), "Newton's map leaves its cube")
    for entry in entries:
        with_its_sign = entry / tau if entry % tau == 0 else entry
        require(upper_bound(-threshold.in_cube(with_its_sign, unknowns)) <= 0, "an entry may be negative")
    extreme = [[entry(threshold.theta.bounds(_BITS)[0], *[fmpq(0)] * 4) for entry in row] for row in matrix]
    return threshold.condition(includes_root=True), Approach(threshold, extreme)
