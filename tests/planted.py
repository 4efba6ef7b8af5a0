"""Matrices that are doubly stochastic by construction, and their exact polynomials."""

from dataclasses import replace

import numpy as np
from flint import fmpq, fmpq_mat
from hypothesis import strategies as st
from sympy import I, Rational

from dsiep_exact import load
from dsiep_exact.exact.distribution import whole_weights
from dsiep_exact.exact.problem import Problem
from dsiep_exact.exact.rationals import to_sympy
from dsiep_exact.exact.spectrum import Spectrum
from dsiep_exact.exact.text import polynomial_text
from dsiep_exact.limits import CLASSES
from dsiep_exact.read.question import read_question
from dsiep_exact.search.impossibility.conditions import screen
from dsiep_exact.search.numerics.progress import Progress
from dsiep_exact.search.schedule.interleaving import finish, within
from dsiep_exact.search.schedule.threads import one_thread
from dsiep_exact.search.strategy.solver import decide
from dsiep_exact.search.strategy.tolerance import decide_within


def mixture(permutations, weights, symmetric=False):
    n = len(permutations[0])
    matrix = fmpq_mat(n, n)
    for permutation, weight in zip(permutations, weights, strict=True):
        for i, j in enumerate(permutation):
            matrix[i, int(j)] += fmpq(int(weight), int(sum(weights)))
    return (matrix + matrix.transpose()) / 2 if symmetric else matrix


def random_mixture(rng, n, count=3, symmetric=False, derangements=False):
    permutations = []
    while len(permutations) < count:
        permutation = rng.permutation(n)
        if not derangements or (permutation != np.arange(n)).all():
            permutations.append(permutation)
    return mixture(permutations, rng.integers(1, 10, count), symmetric)


def moved_inwards(matrix, places):
    n, step = matrix.nrows(), fmpq(1, 10**places)
    return matrix * (1 - step) + fmpq_mat(n, n, [step / n] * (n * n))


def charpoly(matrix):
    return polynomial_text(matrix.charpoly())


def doubles(matrix):
    return np.array([[float(x) for x in row] for row in matrix.tolist()])


def positive_matrix(rng, n, symmetric):
    matrix = rng.random((n, n))
    matrix = matrix + matrix.T if symmetric else matrix
    for _ in range(200):
        matrix /= matrix.sum(axis=0)
        matrix /= matrix.sum(axis=1, keepdims=True)
    return (matrix + matrix.T) / 2 if symmetric else matrix


@st.composite
def mixtures(draw, largest=6):
    """A matrix, and whether it is symmetric."""
    n, count, symmetric = draw(st.integers(1, largest)), draw(st.integers(1, 4)), draw(st.booleans())
    permutations = [draw(st.permutations(range(n))) for _ in range(count)]
    return mixture(permutations, [draw(st.integers(1, 9)) for _ in range(count)], symmetric), symmetric


def matrix_of_class(rng, n, among, symmetric):
    """Sparse, and often reducible or periodic."""
    if among == "doubly-stochastic" or (symmetric and among != "nonnegative"):
        return random_mixture(rng, n, int(rng.integers(1, 4)), symmetric)
    counts = rng.integers(1, 4, (n, n)) * (rng.random((n, n)) < rng.choice([0.15, 0.4]))
    if among == "nonnegative":
        return fmpq_mat((counts + counts.T * symmetric).tolist())
    counts[np.arange(n), rng.integers(n, size=n)] += 1
    matrix = fmpq_mat([[fmpq(int(x), int(row.sum())) for x in row] for row in counts])
    return matrix if among == "stochastic" else matrix.transpose()


@st.composite
def planted_problems(draw, largest=6):
    """Any combination of options that a planted matrix answers."""
    rng, n = np.random.default_rng(draw(st.integers(0, 10**6))), draw(st.integers(2, largest))
    among, symmetric = draw(st.sampled_from(CLASSES)), draw(st.booleans())
    matrix = matrix_of_class(rng, n, among, symmetric)
    problem = Problem.of_polynomial(matrix.charpoly(), symmetric=symmetric, among=among)
    if among == "stochastic" and draw(st.booleans()):
        matrix, weights = chain_with_distribution(rng, n, reversible=symmetric)
        chain = {"among": among, "stationary": whole_weights(list(map(fmpq, weights))), "reversible": symmetric}
        problem = Problem.of_polynomial(matrix.charpoly(), **chain).as_chain()
    if draw(st.booleans()):
        problem = replace(problem, zeros=frozenset(map(tuple, np.argwhere(doubles(matrix) == 0).tolist())))
    if draw(st.booleans()):
        places = np.argwhere(rng.random((n, n)) < 0.3).tolist()
        problem = replace(problem, entries=tuple(((i, j), to_sympy(matrix[i, j])) for i, j in places))
    if draw(st.booleans()):
        problem = replace(problem, spectrum=problem.spectrum.part(rng.permutation(n)[: n - 1]), order=n)
    if draw(st.booleans()):
        moved = problem.spectrum.doubles + 0.049 * np.exp(2j * np.pi * rng.integers(8, size=problem.spectrum.n) / 8)
        values = [Rational(round(z.real * 10**4), 10**4) + I * Rational(round(z.imag * 10**4), 10**4) for z in moved]
        problem = replace(problem, spectrum=Spectrum(values), tolerance=fmpq(1, 20))
    return problem


def chain_with_distribution(rng, n, reversible):
    """A sparse chain and its stationary weights, from flows along random cycles."""
    flows = np.zeros((n, n), dtype=int)
    while not flows.any(axis=1).all():
        cycle = rng.permutation(n)[: rng.integers(1, n + 1)]
        flows[cycle, np.roll(cycle, 1)] += rng.integers(1, 9)
    flows = flows + flows.T if reversible else flows
    return fmpq_mat([[fmpq(int(x), int(row.sum())) for x in row] for row in flows]), flows.sum(axis=1).tolist()


def assert_is_not_refuted(**question):
    """Returns the realization, if one is found. The searches get a fixed amount of work and no time limit, so a busy
    machine cannot let this pass by trying less."""
    problem, progress = (
        read_question(question.pop("spectrum", None), question.pop("charpoly", None), **question),
        Progress(np.random.default_rng(0), digits=50),
    )
    table = screen(replace(problem, tolerance=None))
    task = (
        decide_within(table, problem.tolerance, "auto", progress)
        if problem.tolerance
        else decide(table, "auto", progress)
    )
    with one_thread(), np.errstate(all="ignore"):
        certificate = finish(within(0.4, task))
    assert certificate is None or certificate["status"] != "impossible"
    return certificate and load(certificate)
