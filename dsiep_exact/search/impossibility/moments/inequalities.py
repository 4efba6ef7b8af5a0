"""Finding an inequality in the power sums that holds for a whole class and fails at one list."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from flint import ctx

from ....checker.fields import Proof
from ....checker.impossibility.graph_forms import MatrixClass, expanded
from ....checker.impossibility.graph_proofs import scaled_power_sum
from ....checker.impossibility.inequality import least_remainder, product_form
from ....exact.power_sums import PowerSumPolynomial, Product, power_sum_text
from ....exact.problem import Problem
from ...schedule import budgets
from ...schedule.budgets import GraphLevel
from ...schedule.interleaving import Task, first
from ...schedule.threads import scipy
from .graphs import structure_of, unit_rows, written_relations
from .relaxation import Relaxation, refutations

_MULTIPLES = (*range(1, 10), *(factor * 10**power for power in range(1, 17) for factor in (1, 2, 5)))


@dataclass(frozen=True)
class Target:
    """The power sums that an inequality must exclude. Each is known to within its radius."""

    sums: Mapping[int, float]
    radii: Mapping[int, float]

    @classmethod
    def of(cls, problem: Problem, degree: int) -> "Target":
        with ctx.workprec(128):
            balls = {k: scaled_power_sum(problem, k) for k in range(1, degree + 1)}
        return cls({k: float(x.mid()) for k, x in balls.items()}, {k: float(x.rad()) for k, x in balls.items()})

    def value(self, polynomial: Mapping[Product, float]) -> float:
        return math.fsum(c * math.prod(self.sums[k] for k in product) for product, c in polynomial.items())

    def most(self, polynomial: Mapping[Product, float]) -> float:
        """With what the radii, and the rounding of doubles, may add."""
        growth = (
            abs(c)
            * (math.prod(abs(self.sums[k]) + self.radii[k] + 1e-15 for k in product) - abs(self.value({product: 1})))
            for product, c in polynomial.items()
        )
        return self.value(polynomial) + sum(growth)


@lru_cache(maxsize=64)
def products_up_to(degree: int, largest: int) -> tuple[Product, ...]:
    """Every product of power sums up to s_largest whose indices add up to between 1 and the degree."""
    return tuple(
        (*rest, k) for k in range(1, min(degree, largest) + 1) for rest in ((), *products_up_to(degree - k, k))
    )


def separation(
    matrices: MatrixClass,
    level: GraphLevel,
    target: Target,
    terms: Sequence[PowerSumPolynomial] = (),
    depth: float = 0.5,
    nearby: np.ndarray | None = None,
) -> Task[Proof]:
    """An inequality made of a constant and these `terms`, by default all products. `depth` is the share of the best
    margin that it must keep: the less, the shorter its numbers.

    The widest margin belongs to an inequality that fails only close to the target. So lists `nearby` may be given, in
    rows. The means of the products may then move towards their means over those, at a small price in the margin. That
    asks for an inequality which rises as slowly as it can in those directions.
    """
    structure, means = structure_of(matrices, level), matrices.means
    terms = terms or [{product: 1} for product in products_up_to(level.top_degree, matrices.n)]
    products = sorted({product for term in terms for product in term})
    mixing = np.array([[term.get(product, 0) for product in products] + [-target.value(term)] for term in terms], float)
    forms = structure.in_units(structure.builder.rows(product_form(means, product) for product in (*products, ())))
    named, rows = structure.relations("class")
    sparse, priced = scipy().sparse, np.zeros((0, len(products) + 1))
    if nearby is not None:
        sums = {k: (nearby**k).sum(axis=1).real for k in range(1, matrices.n + 1)}
        shift = mixing @ np.append([np.prod([sums[k] for k in product], axis=0).mean() for product in products], 1)
        priced, mixing = -shift[None] @ mixing / (shift @ shift), scipy().linalg.null_space(shift[None]).T @ mixing
    relations, scales = unit_rows(sparse.vstack([rows["1"], sparse.csr_array(mixing) @ forms]).tocsr())
    prices, count = sparse.csr_array(priced) @ forms, structure.signs.shape[0]

    def written(multipliers: np.ndarray, weights: np.ndarray, blocks: list[Proof]) -> Proof:
        own, listed = np.split(multipliers * scales, [len(named)])
        coefficients = dict(zip(products, -(listed @ mixing + weights[count:] @ priced)[:-1], strict=True))
        return {"relations": written_relations(named, own), "blocks": blocks, "coefficients": coefficients}

    weights = np.append(np.ones(count), budgets.PRICE_OF_WIDTH * np.linalg.norm(prices.toarray(), axis=1))
    signs = sparse.vstack([structure.signs, prices]).tocsr()
    relaxation = Relaxation(relations, signs, structure.squares, structure.bounds, written, weights)
    if (body := (yield from first(refutations(relaxation, depth)))) is None:
        return None
    yield budgets.SCREENING
    coefficients = body.pop("coefficients")
    unit = max(map(abs, coefficients.values())) / (max(map(abs, terms[0].values())) if len(terms) == 1 else 1)
    return _with_short_numbers(matrices, body, coefficients, unit, target, depth)


def _with_short_numbers(
    matrices: MatrixClass, body: Proof, coefficients: dict[Product, float], unit: float, target: Target, depth: float
) -> Proof | None:
    """Round the coefficients to ever finer grids, each with the least constant that the blocks and relations prove."""
    form = expanded(matrices, body)["1"]
    margin = (target.value(coefficients) + form[()]) / unit
    for multiple in _MULTIPLES:
        scale = max(round(unit / multiple), 1)
        polynomial = {product: number for product, c in coefficients.items() if (number := round(c / scale))}
        polynomial[()] = -(least_remainder(matrices, polynomial, scale, form) // scale)
        if target.most(polynomial) < min(depth * margin * multiple, 0) or (scale == 1 and target.most(polynomial) < 0):
            divisor = math.gcd(*polynomial.values())
            return inequality_proof(matrices, {p: c // divisor for p, c in polynomial.items()}, scale * divisor, body)
    return None


def inequality_proof(matrices: MatrixClass, polynomial: PowerSumPolynomial, scale: int, body: Proof) -> Proof:
    graphs = "undirected" if matrices.symmetric else "directed"
    return {
        "kind": "inequality",
        "inequality": power_sum_text(polynomial),
        "graphs": graphs,
        "scale": str(scale),
        **body,
    }


def classical_inequalities(n: int, degree: int) -> Iterator[tuple[PowerSumPolynomial, Proof]]:
    """s_k >= 0, and n s_2 >= s_1^2. These are tight, so a rounded dual would miss them by a constant."""
    matrices = MatrixClass(n, False, False)
    for k in range(1, degree + 1):
        yield {(k,): 1}, inequality_proof(matrices, {(k,): 1}, 1, {"relations": {}, "blocks": []})
        if k == 2 <= n:  # n s_2 - s_1^2 is the sum over pairs of (A_ii - A_jj)^2, and products of two entries
            block = {
                "placed": 2,
                "weight": "",
                "basis": ["00", "11"],
                "factor": [f"{math.comb(n, 2)} {-math.comb(n, 2)}"],
            }
            polynomial = {(2,): n, (1, 1): -1}
            yield (
                polynomial,
                inequality_proof(matrices, polynomial, math.comb(n, 2), {"relations": {}, "blocks": [block]}),
            )
