"""A polynomial in the power sums that is nonnegative for every matrix of a class, and negative at the list."""

import hashlib
import json
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from flint import arb, ctx

from ...exact.power_sums import PowerSumPolynomial, Product, degree_of, evaluated, polynomial_in_power_sums
from ...exact.problem import Problem
from ...exact.shape import Shape
from ...exact.text import rounded_text
from ..fields import Proof, integers, require
from .enclosure import working_bits
from .graph_forms import MatrixClass, expanded, is_at_most_one
from .graph_means import MAX_DEGREE, Form, Graph, Means
from .graph_proofs import scaled_power_sum, spectral_radius

_proved: set[tuple[MatrixClass, bytes]] = set()  # a proof does not mention the list, so one check serves a process


@dataclass(frozen=True)
class Inequality:
    """A polynomial in the power sums that is >= 0 for a class of matrices."""

    terms: PowerSumPolynomial
    text: str
    needs_symmetry: bool
    squares: int  # how many its proof has
    proof: Proof  # for an exported script, which proves it again

    @classmethod
    def of(cls, proof: Proof) -> "Inequality":
        """Of a proof that `proved_inequality` has accepted."""
        text = " ".join(proof["inequality"].split())
        squares = sum(len(block["factor"]) for block in proof["blocks"])
        return cls(polynomial_in_power_sums(text), text, proof["graphs"] == "undirected", squares, proof)


@lru_cache(maxsize=1024)
def product_form(means: Means, product: Product) -> Form:
    """A product of power sums, as a form in the moments."""
    if not product:
        return {(): 1}
    form: Counter[Graph] = Counter()
    for graph, count in product_form(means, product[1:]).items():
        for moment, ways in means.times_trace(graph, product[0]).items():
            form[moment] += count * ways
    return form


def least_remainder(matrices: MatrixClass, polynomial: PowerSumPolynomial, scale: int, body: Form) -> int:
    """A lower bound on scale * polynomial - body, from moments that lie in [0, 1]."""
    remainder = Counter({moment: -count for moment, count in body.items()})
    for product, coefficient in polynomial.items():
        for moment, count in product_form(matrices.means, product).items():
            remainder[moment] += scale * coefficient * count
    constant = remainder.pop((), 0)
    negative = {moment: count for moment, count in remainder.items() if count < 0}
    require(all(is_at_most_one(matrices, moment) for moment in negative), "a product that is left over has no bound")
    return constant + sum(negative.values())


def proved_inequality(shape: Shape, proof: Proof) -> PowerSumPolynomial:
    """Theorem: if scale * Q is a sum of blocks, of relations of the class, and of a remainder that is nonnegative for
    all moments in [0, 1], then Q(s) >= 0 for each matrix of the class with spectral radius rho > 0, where
    s_k = tr(A^k)/rho^k.
    """
    polynomial = polynomial_in_power_sums(proof.get("inequality"))
    require(degree_of(polynomial) <= MAX_DEGREE, f"the degree is above {MAX_DEGREE}")
    require(proof.get("graphs") in ("directed", "undirected"), "graphs must be directed or undirected")
    matrices = MatrixClass.of(shape, symmetric=proof["graphs"] == "undirected")
    key = matrices, hashlib.sha256(json.dumps(proof, default=repr).encode()).digest()
    if key not in _proved:
        (scale,), totals = integers(proof.get("scale"), "scale", 1), expanded(matrices, proof)
        require(set(totals) == {"1"}, "a relation uses the list, so the inequality would not hold for the class")
        require(scale > 0, "the scale must be positive")
        require(least_remainder(matrices, polynomial, scale, totals["1"]) >= 0, "the inequality is not proved")
        _proved.add(key)
    return polynomial


def refutation(problem: Problem, proof: Proof) -> str:
    """Theorem: no matrix of the class has a list at which an inequality of the class is negative.

    Fields: `inequality`, `graphs`, `scale`, `relations` and `blocks`. Proved in docs/moments.md, "Inequalities".
    """
    polynomial = proved_inequality(problem.shape, proof)
    with ctx.workprec(working_bits(problem) + 256):
        has_radius_one = (
            problem.free or problem.tolerance or (problem.spectrum.ones and max(problem.spectrum.moduli) == 0)
        )
        require(has_radius_one or not problem.unit_sums, "the list has another spectral radius than its class")
        require(problem.free or problem.tolerance or problem.spectrum.self_conjugate, "the power sums are not real")
        spectral_radius(problem)
        value = arb(evaluated(polynomial, lambda k: scaled_power_sum(problem, k)))
        require(value < 0, "the inequality is not negative at the list")
        hedge = "at most " if problem.free or problem.tolerance else ""
        return (
            f"inequality: with s_k = tr(A^k)/rho^k, every {problem.shape.text} has {Inequality.of(proof).text} >= 0, "
            f"but here that is {hedge}{rounded_text(value.upper())}"
        )
