"""The bounds on the fastest mixing rate of a graph, in exact arithmetic. docs/networks.md proves both."""

from flint import fmpq, fmpq_mat, fmpz_mat

from ..clock import tick
from ..errors import InputError
from ..exact.distribution import Weights
from ..exact.rationals import to_fmpq
from ..exact.text import abridged_list
from ..limits import require_size
from .claims import Existence, Printed, require_rounding
from .existence.matrix import as_it_stands
from .fields import (
    Proof,
    distribution,
    exact_rows,
    integer_matrix,
    integers,
    items,
    kind_of,
    place_of,
    rational,
    record,
    require,
    strings,
)

RATE_STATUSES = ("optimal", "bracketed")
RATE_KEYS = ("nodes", "edges", "stationary", "rate", "gap", "matrix", "exact_matrix", "proof")


def rate_question(certificate: Proof) -> str:
    graph = f"a graph of {len(certificate['nodes'])} nodes and {len(certificate['edges'])} edges"
    if "stationary" in certificate:
        shares = abridged_list(certificate["stationary"])
        return f"a reversible chain on {graph}; stationary distribution {shares}; gap {certificate['gap']}"
    return f"symmetric doubly stochastic weights on {graph}; gap {certificate['gap']}"


def confirmed_rate(certificate: Proof) -> str:
    """Confirms that the matrix is a reversible chain on the graph with rate at most `upper`, and that no such chain
    has a rate below `lower`. The rate is the largest modulus of an eigenvalue once one 1 is taken out.

    Fields: `plus`, `minus` and `potentials` for `lower_bound`; `roots` and `scale` for `_has_rate_within`. The
    distribution is uniform unless `stationary` gives it. Proved in docs/networks.md, "Why the bounds hold".
    """
    nodes = certificate.get("nodes")
    if not isinstance(nodes, list) or not nodes or not all(isinstance(name, str) for name in nodes):
        raise InputError("nodes must be a list of strings")
    n, proof, rate = len(nodes), record(certificate.get("proof"), "proof"), record(certificate.get("rate"), "rate")
    require_size(n, 1)
    require(kind_of(proof) == "rate" and len(set(nodes)) == n, "the proof is of another kind, or a node is repeated")
    edges = {place_of(edge, n) for edge in items(certificate.get("edges"), "edges")}
    links = {*edges, *((j, i) for i, j in edges), *((i, i) for i in range(n))}
    rows = exact_rows(certificate.get("exact_matrix"), "exact_matrix", n)
    require(all(x.is_Rational for row in rows for x in row), "the weights must be rational")
    found = as_it_stands(rows)
    weights = distribution(certificate["stationary"], n) if "stationary" in certificate else (1,) * n
    require(found.sums[0] and found.is_balanced(weights, True), "the matrix is not stochastic, or not reversible")
    require(
        all(rows[i][j].p == 0 for i in range(n) for j in range(i) if (i, j) not in links), "a weight is off the graph"
    )
    printed = Printed.read(strings(certificate.get("matrix"), "matrix", n))
    require_rounding(printed, Existence(found.enclosure(printed.places), None))
    lower, upper = (rational(rate.get(side), side) for side in ("lower", "upper"))
    require(lower <= lower_bound(proof, weights, links), "the lower bound is not proved")
    masses = [fmpq(n * weight, sum(weights)) for weight in weights]
    core = fmpq_mat(
        [[(to_fmpq(x) - masses[j] / n) * masses[i] for j, x in enumerate(row)] for i, row in enumerate(rows)]
    )
    require(upper >= 1 or _has_rate_within(core, masses, upper, proof), "the upper bound is not proved")
    gap = rational(certificate.get("gap"), "gap")
    require((upper - lower <= gap) == (certificate["status"] == "optimal"), "the status does not fit the gap")
    return f"this matrix has a rate of at most {rate['upper']}, and none on the graph beats {rate['lower']}"


def _factor(value: object, n: int) -> fmpz_mat:
    return integer_matrix(value, "a factor", len(items(value, "a factor")), n)


def lower_bound(proof: Proof, weights: Weights, links: set[tuple[int, int]]) -> fmpq:
    """Theorem: let the rows of F (`plus`) and G (`minus`) be orthogonal to the weights w, and Y = F^T F - G^T G. If the
    `potentials` z have z_i + z_j <= 2 Y_ij on every link, the rate is at least w.z over the trace of W (F^T F + G^T G).
    """
    n = len(weights)
    plus, minus = (_factor(proof.get(key), n) for key in ("plus", "minus"))
    column = fmpz_mat(n, 1, weights)
    require((plus * column).is_zero() and (minus * column).is_zero(), "a row of a factor does not sum to 0")
    z, y = integers(proof.get("potentials"), "potentials", n), plus.transpose() * plus - minus.transpose() * minus
    require(all(z[i] + z[j] <= 2 * y[i, j] for i, j in links), "a potential is too large")
    size = sum(x * x * weights[k % n] for factor in (plus, minus) for k, x in enumerate(factor.entries()))
    total = sum(weight * potential for weight, potential in zip(weights, z, strict=True))
    return max(fmpq(total, size), fmpq(0)) if size else fmpq(0)


def _has_rate_within(core: fmpq_mat, masses: list[fmpq], upper: fmpq, proof: Proof) -> bool:
    """Theorem: with M the diagonal matrix of the masses, the rate is at most `upper` if upper * M - core and
    upper * M + core are semidefinite. Each is shown to be R^T R / scale^2 plus a diagonally dominant matrix, for an
    integer matrix R in `roots`.
    """
    n, (scale,) = core.nrows(), integers(proof.get("scale"), "scale", 1)
    require(scale > 0, "the scale must be positive")
    for side, rows in zip((-1, 1), items(proof.get("roots"), "roots", 2), strict=True):
        tick("checking the rate")
        root = _factor(rows, n)
        rest = (core * (side * scale**2) - root.transpose() * root).tolist()
        if not all(
            upper * masses[i] * scale**2 + row[i] + abs(row[i]) >= sum(map(abs, row)) for i, row in enumerate(rest)
        ):
            return False
    return True
