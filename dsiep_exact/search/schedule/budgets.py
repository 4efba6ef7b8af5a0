"""Every cost, share, order limit and margin of the searches. No claim depends on any of them.

Costs are nominal seconds, fitted to one core of a desktop. Searches share their time by these and not by the clock,
so that with one process a seed fixes the outcome whatever the load, unless the time limit passes.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Spent:
    """What a search reports between candidates."""

    seconds: float

    def __mul__(self, count: float) -> "Spent":
        return Spent(self.seconds * count)

    def __add__(self, other: "Spent") -> "Spent":
        return Spent(self.seconds + other.seconds)


@dataclass(frozen=True)
class TimeShare:
    """A search sets out once the others have spent its delay, and then gets time in proportion to its share."""

    share: float = 1
    delay: float = 0


@dataclass(frozen=True)
class GraphLevel:
    """A level of the hierarchy of relaxations in moments of graphs: how large one is."""

    degree: int
    widest_minor: int = 0
    spare_vertices: int = 1  # that a block places, besides those of its weight and its minor
    walk_length: int = 0  # if given, a block of walks is added, and the products of power sums reach twice this degree
    all_graphs: bool = False  # not just cycles, even without symmetry; that needs a doubly stochastic matrix
    last_order: int = field(default=30, compare=False)  # above it the relaxation is out of reach

    @property
    def top_degree(self) -> int:
        return max(self.degree, 2 * self.walk_length)


@dataclass(frozen=True)
class EigenvectorLevel:
    degree: int
    last_early_order: int  # up to here it costs less than the relaxations in graphs
    last_order: int  # by memory, or by the number of letters


@dataclass(frozen=True)
class EntryLevel:
    degree: int
    vertices: int  # of the widest block; wider ones refute no more


def within_order(levels: Iterable[GraphLevel], n: int) -> list[GraphLevel]:
    return [level for level in levels if n <= level.last_order]


# Shares

EVEN = TimeShare()
RAY = TimeShare(0.3, 0.15)  # it only improves the report of an undecided list
BESIDE_PROJECTION = TimeShare(0.1, 1)  # the caller asked for the paper's iteration, so refutations wait
BESIDE_STRUCTURE = TimeShare(0.1, 0.05)  # where blocks or a period are forced, a plain search seldom finds them
BESIDE_PINNED_STRUCTURE = TimeShare(1, 0.05)  # but the blocks know nothing of prescribed entries
LAST_RESORT = TimeShare(1, 0.5)  # a closed form with long entries waits for a search to find shorter ones
NEARBY_LISTS = TimeShare(2, 0.1)  # the typed list has a head start, and the few nearby ones get two shares


SUBDIVISION = TimeShare(10)  # where it applies it is complete, while a list that has a matrix elsewhere defies the rest
FITTED_COMPLETION = TimeShare(3, 0.05)  # after zeros, which give the shortest answer
WEIGHTS = TimeShare(1, 0.05)  # beside the isospectral search, which proves more when it succeeds
EIGENVECTOR_ORDERS = TimeShare(10)  # it is complete for one eigenvalue, and ends at once if that has an eigenvector
SHARP_STRUCTURE = TimeShare(2, 0.3)  # a list on the border is rare, and its proof is slow
PAIRS = TimeShare(1, 0.2)  # once a descent has had its chance
HESSENBERG = TimeShare(1, 0.1)  # a descent comes first, as it gives smaller entries
AFTER_SHORT_PROOFS = TimeShare(10, 1)  # the shipped theorems of order 4 decide each list, but slowly and at length
REGION = TimeShare(2, 0.15)  # refuting every list within a tolerance, once the typed one has had its chance


def refutation_share(n: int) -> TimeShare:
    """Nearly every list that has a matrix gets it within the delay, so after that a refutation is the better bet."""
    return TimeShare(6, 0.06 + 40 * descent_step(n).seconds * 4)


def weights_share(n: int) -> TimeShare:
    """Under a tolerance a small typed list gets a head start, since its answer is the stronger one."""
    return TimeShare(2, 0.1) if n <= MAX_ZOOM_ORDER else TimeShare(50, -1)


def split_share(rank: int) -> TimeShare:
    """The more promising splits set out first."""
    return TimeShare(1, 0.03 * rank)


# Budgets of side jobs

HINT_BUDGET = 0.15  # to tell whether the last typed digit is to blame
RAY_POINT_BUDGET = 0.03  # for each point of a bisection; a hard point counts as unproved
OUTER_RAY_BUDGET = 0.5  # the same for a refutation by the cheaper moments
NEIGHBOURHOOD_BUDGET = 0.1  # to refute all lists near one point of a region
CELL_BUDGET = 0.5  # to refute a whole cell of a map
COMPLETION_BUDGET = 0.2  # for one choice of the open eigenvalues
SHORTENING_BUDGET = 1.0  # for an inequality that was not asked for
ASKED_SHORTENING_BUDGET = 20.0
UPGRADE_BUDGET = 0.7  # to replace a cited theorem by moments
VERIFY_BUDGET = 1.0  # for the product's own answer, which may be the very matrix that is being verified

# Costs

CLOSED_FORMS = Spent(0.002)
SCREENING = Spent(0.002)  # the conditions of one smaller list
RAY_POINT = Spent(0.01)
SHARP_LEVEL = Spent(0.05)  # the first of a sharp proof; each later one costs a few times as much
PAIR_BATCH = Spent(0.01)
CLAIM_DESCENT = Spent(0.06)  # towards a counterexample
VERTEX_STEP = Spent(2e-4)  # towards a matrix with many zeros
FORMULA_POINT = Spent(0.01)  # such a matrix at one more point, to many digits
EIGENVECTOR_START = Spent(0.02)
CHART = Spent(0.1)  # of the border of a region's pieces
HADAMARD_PROGRAM = Spent(0.3)  # listing its relations and blocks
EXTREME_START = Spent(0.015)  # of the search for the farthest realization on a line of order 4
ALL_FAMILIES = Spent(1)  # solving the equations of one list in each family of order 4
EXACT_EXTREME = Spent(1)  # its algebraic numbers
THRESHOLD_CHECK = Spent(0.3)  # of one width for a piece beside that threshold
FACE_CHECK = Spent(2)  # of one distance from its face
ATTEMPT = Spent(0.02)  # at one piece of a region, besides the searches that count for themselves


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


def fitting_step(n: int, unknowns: int, symmetric: bool) -> Spent:
    return Spent(4e-4 + (3e-9 if symmetric else 2e-8) * n**3 + 1e-9 * n * n * unknowns)


def subdivision_node(points: int) -> Spent:
    return Spent(2e-4 + 2e-6 * points)


def eigenvalue_step(n: int) -> Spent:
    return Spent(1e-4 + 3e-9 * n**3)


def elimination(entries: int) -> Spent:
    """Building a relaxation and solving its relations, by the size of the result."""
    return Spent(0.05 + 4e-7 * entries)


def interior_point_step(flops: float, blocks: int) -> Spent:
    return Spent(0.002 + flops / 3e10 + 5e-4 * blocks)


def identity_program(moments: int) -> Spent:
    """Listing the relations and the blocks of a sharp proof, and solving the relations exactly."""
    return Spent(0.02 + 1.5e-3 * moments + 3e-10 * moments**3)


def precise_round(entries: int, unknowns: int, digits: int) -> Spent:
    """Of a semidefinite program in many digits, by the entries of its blocks."""
    return Spent(0.03 + 2e-8 * entries * unknowns * digits)


def border_tree_nodes(n: int) -> int:
    """Of one point's trees. With more, two points nearer to the border are the cheaper proof."""
    return int(8 * 5**n)


def disc_tree_nodes(n: int) -> int:
    return int(8 * 4**n)


# Orders and sizes
MAX_POINT_TREE_NODES = 2_000_000  # a longer proof would take minutes to check
MAX_BORDER_ORDER = 9  # above it the placings of the polygons are too many to hold
MAX_ALWAYS_EXACT_ORDER = 6  # up to here the whole border of the polygons takes seconds, so no gap ends it early

MAX_ONE_THREAD_ORDER = 300  # below it BLAS threads cost more than they save, and let the core count change the result
MAX_ONE_THREAD_EDGES = 3_000  # the same for the normal equations of the fastest mixing weights
MAX_HINTED_ORDER = 30  # above it a few starts cost more than the hint's budget
MAX_SECOND_ORDER = 24  # a Levenberg-Marquardt step costs n^4, so above this first-order steps come first
MAX_SECOND_ORDER_PINS = 600  # with more, such a step is worth its cost only near a solution
MAX_ZOOM_ORDER = 16  # above it a descent in mpmath takes minutes
MAX_RATIONAL_ORDER = 200  # above it an exact product of rational matrices is slower than an enclosure
MAX_IRRATIONAL_ORDER = 12  # above it irrational entries are too long to print
MAX_COMPANION_ORDER = 20  # above it a Krylov basis is too ill-conditioned to round
MAX_EXACT_PATTERN_ORDER = 40  # above it a closed form costs seconds, and hardly ever fits a pattern
MAX_MIXING_EDGES = 10_000  # the normal equations take 800 MB, and each step their cube
QUICK_MIXING_SECONDS = 0.6  # a graph that the dense method does so soon gets no sparse try
MAX_DENSE_PROOF_NODES = 200
MAX_FACTOR_ENTRIES = 45_000_000  # of a step of the sparse method; SuperLU needs about 50 bytes for each
MAX_PROOF_ENTRIES = 8_000_000  # of a sparse factor in a certificate
MAX_POLISHED_EDGES = 1_000  # up to here a second solve, which clears away tiny weights, takes about a second
MAX_PAIR_ORDER = 9  # there are about n! pairs of permutations up to renaming
PAIRS_IN_A_BATCH, PAIR_BATCHES = 4_000, 60  # enough to meet nearly every pair up to order 8
MAX_SURD_ORDER = 8  # above it so many entries are seldom all short surds
MAX_EXACT_BITS = 6_000  # a longer denominator helps no reader
MAX_ENTRY_MOMENT_ORDER = 16  # above it products of six entries say too little
LEVELS_BEFORE_HADAMARD = 1  # at order 4 that one is quicker, and refutes most lists
MAX_EARLY_ENTRY_ORDER = 5  # above it cycles of degree 8 refute more than entries of degree 6, and sooner
# Each table of relaxations ascends in cost.
EIGENVECTOR_LEVELS = (
    EigenvectorLevel(degree=4, last_early_order=52, last_order=52),
    EigenvectorLevel(degree=6, last_early_order=10, last_order=20),
    EigenvectorLevel(degree=8, last_early_order=6, last_order=8),
    EigenvectorLevel(degree=10, last_early_order=0, last_order=5),
)
ENTRY_LEVELS = (EntryLevel(degree=4, vertices=3), EntryLevel(degree=5, vertices=4), EntryLevel(degree=6, vertices=2))
CYCLE_LEVELS = (
    GraphLevel(6, widest_minor=2, spare_vertices=2),
    GraphLevel(7, widest_minor=2),
    GraphLevel(8, widest_minor=1),
    GraphLevel(9, last_order=12),
)
CYCLE_MOMENT_LEVELS = (
    *CYCLE_LEVELS[:2],
    GraphLevel(8),
    CYCLE_LEVELS[2],
    GraphLevel(9, spare_vertices=0, last_order=12),
    CYCLE_LEVELS[3],
)
SYMMETRIC_LEVELS = (GraphLevel(4), GraphLevel(5), GraphLevel(6, spare_vertices=0), GraphLevel(6, last_order=8))
TOP_SYMMETRIC_LEVEL = GraphLevel(7, spare_vertices=0, last_order=14)  # only unit sums make its blocks small enough
CYCLE_INEQUALITY_LEVELS = (*(GraphLevel(degree, widest_minor=2) for degree in range(3, 6)), *CYCLE_LEVELS)
SYMMETRIC_INEQUALITY_LEVELS = (
    GraphLevel(3),
    GraphLevel(4),
    GraphLevel(4, walk_length=3, last_order=12),
    GraphLevel(5, walk_length=3, last_order=8),
    GraphLevel(6, last_order=5),
)
ALL_GRAPHS_LEVEL = GraphLevel(6, spare_vertices=0, all_graphs=True, last_order=5)
# For an inequality in a region, by whether the class is symmetric, and whether it is doubly stochastic.
REGION_LEVELS = {
    (False, False): (GraphLevel(4, widest_minor=2, spare_vertices=2), *CYCLE_LEVELS[:3]),
    (False, True): (
        GraphLevel(4, widest_minor=2, spare_vertices=2),
        GraphLevel(4, all_graphs=True, last_order=6),
        GraphLevel(5, all_graphs=True, last_order=5),
        *CYCLE_LEVELS[:3],
        ALL_GRAPHS_LEVEL,
    ),
    (True, False): (GraphLevel(3), GraphLevel(4, walk_length=3), *SYMMETRIC_INEQUALITY_LEVELS[3:]),
    (True, True): (GraphLevel(4), GraphLevel(5), GraphLevel(6, spare_vertices=0, last_order=12), SYMMETRIC_LEVELS[3]),
}
# For a symmetric family in a box, by whether its trace leaves room for loops.
FAMILY_LEVELS = {
    True: (GraphLevel(5, last_order=8), GraphLevel(6, spare_vertices=0, last_order=8)),
    False: (GraphLevel(7, spare_vertices=0, last_order=6), GraphLevel(8, spare_vertices=0, last_order=5)),
}
REGION_STARTS, REGION_SUCCESSES = 8, 3  # of the search for eigenvectors at one point
REGION_DEPTH = 0.9  # of the best margin, which an inequality must keep so as to reach far from its point
MAX_FORMULA_ORDER = 8  # of a matrix whose formula in radicals is looked for
BRIEF_UNKNOWNS = 70  # of a sharp proof in a region that is not asked to be complete
REGION_POINT_BUDGET = 0.02
REGION_PATIENCE = 400  # once small relaxations would need more inequalities than this, a larger one gains faster
MAX_HESSENBERG_ORDER = 10  # above it a descent finds what the pattern would
MAX_UPGRADED_ORDER = 8  # above it moments seldom replace a cited theorem in time
MAX_FITTED_UNKNOWNS = 20_000  # entries on a graph; the Jacobian has a row of them for each eigenvalue
MAX_COMPLETED_ORDER = 60  # above it a part of a spectrum is only padded with zeros
MAX_SUBDIVISION_NODES = 400_000  # a longer proof would take minutes to check
MAJORIZATION_STEPS = 300  # Gilbert's method finds a wide gap in a few steps, and a thin one hardly ever
MAX_TRIED_SPLITS = 200  # for a direct sum, where any one will do
MAX_RANKED_SPLITS = 4_096  # with more, splits are drawn at random
MAX_REFUTED_SPLITS = 1_024  # for a refutation, which needs every one
ARRANGEMENTS = 720  # of a list on the frequencies of a transform: all of them up to order 7
TREE_VISITS = 4_000  # enough for every Soules tree up to order 6

# Margins

SOLVED = 1e-12  # a shortfall this small is rounding
CLOSED_FORM_SLACK = 1e-13  # an entry this negative in doubles may be an exact 0
CONDITION_SLACK = 1e-11  # a condition this near to a tie goes to the checker
THINNEST_MOMENT_MARGIN = 1e-12  # doubles cannot round a dual with less
PRICE_OF_WIDTH = 1e-6  # the margin that is left when a proof trades it for a wider piece; it must survive rounding
MOMENT_ROUNDING = 1e5  # over the margin: the scale of a dual's factors, at which rounding costs little of it
NEAR_MISS = 1e-5  # a point this near to nonnegative is worth a boundary proof
HAIRLINE = 1e-8  # no refutation is fine enough for a list that a matrix misses by less,
MAX_HAIRLINE_ORDER = 4  # except up to this order
WIDEST_MARGIN = 0.05  # over n: the least entry that a descent aims at, which leaves room for short fractions
FIRST_ORDER_MARGIN = 0.2  # over n: first-order steps overshoot less, so they aim further inside
NARROWER_MARGINS = (30, 1e3, 1e5, 1e7)  # divisors of the widest, tried in turn once the boundary is reached
ZERO_THRESHOLDS = (1e-9, 1e-6, 1e-4, 1e-2)  # over n: entries below are taken for zeros, as convergence to them is slow
