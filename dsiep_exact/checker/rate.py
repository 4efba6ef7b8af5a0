"""The bounds on the fastest mixing rate of a graph, in exact arithmetic. docs/networks.md proves both."""

from flint import fmpq, fmpq_mat, fmpz_mat

from ..clock import tick
from ..errors import InputError
from ..exact.rationals import to_fmpq
from ..limits import require_size
from .claims import Existence, Printed, require_rounding
from .existence.matrix import as_it_stands
from .fields import (
    Proof,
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
RATE_KEYS = ("nodes", "edges", "rate", "gap", "matrix", "exact_matrix", "proof")


def rate_question(certificate: Proof) -> str:
    graph = f"a graph of {len(certificate['nodes'])} nodes and {len(certificate['edges'])} edges"
    return f"symmetric doubly stochastic weights on {graph}; gap {certificate['gap']}"


def confirmed_rate(certificate: Proof) -> str:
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
    require(found.symmetric and all(found.sums), "the matrix is not symmetric and doubly stochastic")
    require(
        all(rows[i][j].p == 0 for i in range(n) for j in range(i) if (i, j) not in links), "a weight is off the graph"
    )
    printed = Printed.read(strings(certificate.get("matrix"), "matrix", n))
    require_rounding(printed, Existence(found.enclosure(printed.places), None))
    lower, upper = (rational(rate.get(side), side) for side in ("lower", "upper"))
    require(lower <= lower_bound(proof, n, links), "the lower bound is not proved")
    core = fmpq_mat([[to_fmpq(x) - fmpq(1, n) for x in row] for row in rows])
    require(upper >= 1 or _within(core, upper, proof), "the upper bound is not proved")
    gap = rational(certificate.get("gap"), "gap")
    require((upper - lower <= gap) == (certificate["status"] == "optimal"), "the status does not fit the gap")
    return f"this matrix has a rate of at most {rate['upper']}, and none on the graph beats {rate['lower']}"


def _factor(value: object, n: int) -> fmpz_mat:
    return integer_matrix(value, "a factor", len(items(value, "a factor")), n)


def lower_bound(proof: Proof, n: int, links: set[tuple[int, int]]) -> fmpq:
    """From Y = F^T F - G^T G, where the rows of F and G sum to 0, and z with z_i + z_j <= 2 Y_ij on every link."""
    f, g = (_factor(proof.get(key), n) for key in ("plus", "minus"))
    require(all((m * fmpz_mat([[1]] * n)).is_zero() for m in (f, g)), "a row of a factor does not sum to 0")
    z, y = integers(proof.get("potentials"), "potentials", n), f.transpose() * f - g.transpose() * g
    require(all(z[i] + z[j] <= 2 * y[i, j] for i, j in links), "a potential is too large")
    size = sum(x * x for m in (f, g) for x in m.entries())
    return max(fmpq(sum(z), size), fmpq(0)) if size else fmpq(0)


def _within(core: fmpq_mat, upper: fmpq, proof: Proof) -> bool:
    """Whether upper I - core and upper I + core are each a square plus a diagonally dominant matrix."""
    n, (scale,) = core.nrows(), integers(proof.get("scale"), "scale", 1)
    require(scale > 0, "the scale must be positive")
    for side, rows in zip((-1, 1), items(proof.get("roots"), "roots", 2), strict=True):
        tick("checking the rate")
        root = _factor(rows, n)
        rest = (core * (side * scale**2) - root.transpose() * root).tolist()
        if not all(upper * scale**2 + row[i] + abs(row[i]) >= sum(map(abs, row)) for i, row in enumerate(rest)):
            return False
    return True
