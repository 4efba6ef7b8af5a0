"""Every cost, share, order limit and margin of the searches. No claim depends on any of them.

Costs are nominal seconds, fitted to one core of a desktop. Searches take turns by these and not by the clock, so that
a seed fixes the outcome whatever the load.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Spent:
    """What a search reports between candidates."""

    seconds: float

    def __mul__(self, count: float) -> "Spent":
        return Spent(self.seconds * count)

    def __add__(self, other: "Spent") -> "Spent":
        return Spent(self.seconds + other.seconds)


@dataclass(frozen=True)
class Turn:
    """A search sets out once the others have spent its delay, and then gets time in proportion to its share."""

    share: float = 1
    delay: float = 0


# Shares

EVEN = Turn()
RAY = Turn(0.3, 0.15)  # it only improves the report of an undecided list
BESIDE_PROJECTION = Turn(0.1, 1)  # the caller asked for the paper's iteration, so refutations wait
BESIDE_STRUCTURE = Turn(0.1, 0.05)  # where blocks or a period are forced, a plain search seldom finds them
BESIDE_PINNED_STRUCTURE = Turn(1, 0.05)  # but the blocks know nothing of prescribed entries
LAST_RESORT = Turn(1, 0.5)  # a closed form with long entries waits for a search to find shorter ones
NEARBY_LISTS = Turn(2, 0.1)  # the typed list has a head start, and the few nearby ones share two turns


def refutation_turn(n: int) -> Turn:
    """Most lists that have a matrix get it within the delay. Beyond order 7 an exhaustive proof seldom finishes."""
    return Turn(20 if n <= 6 else 1 if n <= 7 else 0.3, 0.06)


def split_turn(rank: int) -> Turn:
    """The more promising splits set out first."""
    return Turn(1, 0.03 * rank)


# Budgets of side jobs

HINT_BUDGET = 0.15  # to tell whether the last typed digit is to blame
RAY_POINT_BUDGET = 0.03  # for each point of a bisection; a hard point counts as unproved
VERIFY_BUDGET = 1.0  # for the product's own answer, which may be the very matrix that is being verified

# Costs

CLOSED_FORMS = Spent(0.002)
SCREENING = Spent(0.002)  # the conditions of one smaller list
RAY_POINT = Spent(0.01)


def descent_step(n: int) -> Spent:
    return Spent(4e-4 + 8e-9 * n**4)


def krawczyk_attempt(n: int) -> Spent:
    return descent_step(n) * 40


def mpmath_step(n: int) -> Spent:
    return Spent(5e-5 * n**3)


def projection_step(n: int) -> Spent:
    return Spent(0.002) + mpmath_step(n)


def first_order_run(n: int) -> Spent:
    return Spent(0.1 + 1e-7 * n**3)


def cone_cell(n: int) -> Spent:
    return Spent(3e-6 * n**4)


def box_descent(boxes: int, vectors: int, n: int, permutations: int) -> Spent:
    return Spent(0.003 + boxes * (vectors * 4e-7 * n**2 + 1e-7 * permutations))


def box_separation(steps: int, size: int) -> Spent:
    return Spent(0.003 + steps * size * 1e-6)


def elimination(entries: int) -> Spent:
    """Building a relaxation and solving its relations, by the size of the result."""
    return Spent(0.02 + 8e-6 * entries)


def interior_point_step(flops: float, blocks: int) -> Spent:
    return Spent(0.002 + flops / 1.5e10 + 5e-4 * blocks)


# Orders and sizes

MAX_ONE_THREAD_ORDER = 300  # below it BLAS threads cost more than they save, and let the core count change the result
MAX_HINTED_ORDER = 30  # above it a few starts cost more than the hint's budget
MAX_SECOND_ORDER = 24  # a Levenberg-Marquardt step costs n^4, so above this first-order steps come first
MAX_SECOND_ORDER_PINS = 600  # with more, such a step is worth its cost only near a solution
MAX_ZOOM_ORDER = 16  # above it a descent in mpmath takes minutes
MAX_RATIONAL_ORDER = 200  # above it an exact product of rational matrices is slower than an enclosure
MAX_IRRATIONAL_ORDER = 12  # above it irrational entries are too long to print
MAX_COMPANION_ORDER = 20  # above it a Krylov basis is too ill-conditioned to round
MAX_SURD_ORDER = 8  # above it so many entries are seldom all short surds
MAX_EXACT_BITS = 6_000  # a longer denominator helps no reader
MAX_BOX_SEARCH_ORDER = 7  # each box is bounded over all n! permutations
MAX_TRIED_SPLITS = 200  # for a direct sum, where any one will do
MAX_RANKED_SPLITS = 4_096  # with more, splits are drawn at random
MAX_REFUTED_SPLITS = 1_024  # for a refutation, which needs every one
ARRANGEMENTS = 720  # of a list on the frequencies of a transform: all of them up to order 7
TREE_VISITS = 4_000  # enough for every Soules tree up to order 6

# Margins

SOLVED = 1e-12  # a shortfall this small is rounding
CLOSED_FORM_SLACK = 1e-13  # an entry this negative in doubles may be an exact 0
CONDITION_SLACK = 1e-11  # a condition this near to a tie goes to the checker
THINNEST_MOMENT_MARGIN = 1e-9  # doubles cannot round a dual with less
MOMENT_ROUNDING = 1e5  # over the margin: the scale of a dual's factors, at which rounding costs little of it
NEAR_MISS = 1e-5  # a point this near to nonnegative is worth a boundary proof
HAIRLINE = 1e-8  # no refutation is fine enough for a list that a matrix misses by less
WIDEST_MARGIN = 0.05  # over n: the least entry that a descent aims at, which leaves room for short fractions
FIRST_ORDER_MARGIN = 0.2  # over n: first-order steps overshoot less, so they aim further inside
NARROWER_MARGINS = (30, 1e3, 1e5, 1e7)  # divisors of the widest, tried in turn once the boundary is reached
ZERO_THRESHOLDS = (1e-9, 1e-6, 1e-4, 1e-2)  # over n: entries below are taken for zeros, as convergence to them is slow
