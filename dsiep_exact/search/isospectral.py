"""Points A = P B P^-1 of the set of matrices with unit sums and the wanted spectrum."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..checker.existence.forms import real_form
from ..exact.spectrum import Spectrum
from ..schedule.threads import scipy
from .arithmetic import DOUBLES, Doubles


@dataclass(frozen=True)
class Point:
    """The first column of `basis` is constant and the others sum to 0. If `symmetric`, it is orthogonal."""

    basis: np.ndarray
    form: np.ndarray
    symmetric: bool
    links: tuple[int, ...] = ()
    numbers: Doubles = DOUBLES

    @cached_property
    def matrix(self) -> np.ndarray:
        if self.symmetric:
            return (self.basis * self.form.diagonal()) @ self.basis.T
        return self.numbers.solve(self.basis.T, (self.basis @ self.form).T).T

    def moved(self, step: np.ndarray) -> "Point":
        """The point (I + X) A (I + X)^-1 to first order, for an X with zero sums that is skew if need be."""
        if not self.symmetric:
            return replace(self, basis=self.basis + step @ self.basis)
        identity = np.eye(len(step), dtype=int)
        return replace(self, basis=self.numbers.solve(identity - step / 2, self.basis + step @ self.basis / 2))

    def refined(self, spectrum: Spectrum, numbers: Doubles) -> "Point":
        """The same point, made to satisfy its invariants at a higher precision."""
        n = len(self.basis)
        basis = numbers.array(self.basis)
        basis -= basis.sum(axis=0) / n
        basis[:, 0] = 1 / numbers.sqrt(numbers.array([n]))[0]
        for _ in range(math.ceil(math.log2(numbers.digits / 10)) if self.symmetric else 0):
            basis = (3 * basis - basis @ (basis.T @ basis)) / 2
        return replace(self, basis=basis, form=form_of(spectrum, self.links, numbers), numbers=numbers)


def form_of(spectrum: Spectrum, links: tuple[int, ...] = (), numbers: Doubles = DOUBLES) -> np.ndarray:
    form = numbers.array(np.zeros((spectrum.n, spectrum.n)))
    for place, value in real_form(spectrum, links).items():
        form[place] = numbers.real(value)
    return form


def jordan_links(spectrum: Spectrum) -> tuple[int, ...]:
    """The links that give each repeated eigenvalue a single Jordan block."""
    values = [spectrum.doubles[block[0]] for block in spectrum.blocks]
    return tuple(k for k in range(len(values) - 1) if values[k] == values[k + 1] and abs(values[k]) < 1)


def random_point(form: np.ndarray, symmetric: bool, links: tuple[int, ...], rng: np.random.Generator) -> Point:
    n = len(form)
    basis = np.linalg.qr(np.column_stack([np.ones(n), rng.standard_normal((n, n - 1))]))[0]
    column = 1
    for k in range(max(links, default=-1) + 1):
        width = 2 if form[column + 1, column] else 1
        column += width
        if k in links:
            basis[:, column:] *= 4  # weakens the link, as a Jordan block with ones is far from nonnegative
    return Point(basis, form, symmetric, links)


def helmert(n: int, numbers: Doubles = DOUBLES) -> np.ndarray:
    """The orthogonal matrix whose columns are those of the checker's H, normalised."""
    k = np.arange(n)
    columns = np.triu(np.ones((n, n), dtype=int), 1) - np.diag(k)
    columns[:, 0] = 1
    return columns / numbers.sqrt(numbers.array((columns * columns).sum(axis=0)))


def point_near(start: np.ndarray, spectrum: Spectrum, symmetric: bool) -> Point:
    """The point whose basis is the eigenvectors, or the real Schur vectors, of a starting matrix."""
    frame = helmert(spectrum.n)
    inner = frame[:, 1:].T @ start.astype(float) @ frame[:, 1:]
    vectors = np.linalg.eigh(inner + inner.T)[1][:, ::-1] if symmetric else scipy().linalg.schur(inner)[1]
    return Point(np.column_stack([frame[:, 0], frame[:, 1:] @ vectors]), form_of(spectrum), symmetric)
