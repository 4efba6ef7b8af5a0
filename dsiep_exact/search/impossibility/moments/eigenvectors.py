"""The relaxation in moments of the eigenvectors of a symmetric matrix. docs/moments.md derives it."""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from ....checker.fields import Proof
from ....checker.impossibility import eigenvector_moments as checker
from ....checker.impossibility.eigenvector_moments import LETTERS, Moment, Monomial, averaged, entry_monomials, times
from ....clock import tick
from ....exact.problem import Problem
from ...numerics.writing import to_integers
from ...schedule.threads import scipy
from .relaxation import Relaxation, Square, split

_WEIGHTS = ((), ("ii",), ("ij",), ("ii", "ij"), ("ii", "jj"), ("ii", "ij", "jj"))


@dataclass(frozen=True)
class _Family:
    """The blocks of one weight. Row k of `forms` is for product k // terms and term k % terms of the weight."""

    weight: tuple[str, ...]
    forms: Any
    blocks: list[tuple[list[str], list[tuple[np.ndarray, Any]]]]  # each basis, and its parts in terms of the products


@dataclass(frozen=True)
class _Structure:
    bounds: np.ndarray
    named: list[tuple[str, str]]
    relations: Any
    families: list[_Family]


def eigenvector_relaxation(problem: Problem, degree: int) -> Relaxation:
    sparse, structure = scipy().sparse, _structure(problem.n, degree)
    entry = np.array(checker.entry_coefficients(problem), dtype=float) / checker.UNIT
    squares = []
    for family in structure.families:
        terms = np.prod(list(itertools.product(entry, repeat=len(family.weight))), axis=1)
        count = family.forms.shape[0] // len(terms)
        products = sparse.kron(sparse.eye_array(count), sparse.csr_array(terms[None]), format="csr") @ family.forms
        for basis, parts in family.blocks:
            name = {"weight": list(family.weight), "basis": basis}
            squares.append(Square(name, [(columns, choice @ products) for columns, choice in parts]))

    def written(multipliers: np.ndarray, weights: np.ndarray, blocks: list[Proof]) -> Proof:
        relations = {}
        for place in ("ii", "ij"):
            pairs = [
                (m, x)
                for (at, m), x in zip(structure.named, to_integers(multipliers), strict=True)
                if x and at == place
            ]
            relations[place] = {"monomials": [m for m, _ in pairs], "multipliers": " ".join(str(x) for _, x in pairs)}
        return {"kind": "eigenvector-moments", "relations": relations, "blocks": blocks}

    return Relaxation(
        structure.relations, sparse.csr_array((0, len(structure.bounds))), squares, structure.bounds, written
    )


def _words(n: int, length: int) -> Iterator[str]:
    return map("".join, itertools.combinations_with_replacement(LETTERS[: n - 1], length))


def _monomials(n: int, degree: int, rows: int) -> dict[int, list[Monomial]]:
    """Those with one mean at most, by the set of eigenvectors whose change of sign changes theirs."""
    classes = defaultdict(list)
    for total in range(degree + 1):
        for word in _words(n, total):
            classes[reduce(lambda odd, k: odd ^ 1 << LETTERS.index(k), word, 0)].append(word)
    return {odd: [m for word in words for m in _ways(word, rows)] for odd, words in classes.items()}


def _ways(word: str, rows: int) -> list[Monomial]:
    ways: set[Monomial] = {("", "", "")}
    for letter in word:
        ways = {(*way[:k], way[k] + letter, *way[k + 1 :]) for way in ways for k in (0, 2, 1)[: rows + 1]}
    return sorted(way if way[2] else way[:2] for way in ways if len(way[2]) not in (1, 2))


@lru_cache(maxsize=4)
def _structure(n: int, degree: int) -> _Structure:
    sparse = scipy().sparse
    columns: dict[Moment, int] = {(): 0}

    def listed(monomials: list[Monomial], terms: list[Monomial]) -> tuple[Any, int]:
        found = []
        for k, monomial in enumerate(monomials):
            tick("moments")
            for row, term in enumerate(terms, k * len(terms)):
                for moment, count in averaged(times(monomial, term), n):
                    found.append((row, columns.setdefault(moment, len(columns)), count / (n - 1)))
        return np.array(found).reshape(-1, 3), len(monomials) * len(terms)

    even = [m for size in range(degree // 2) for word in _words(n, size) for m in _ways("".join(sorted(2 * word)), 2)]
    named = [(place, m) for place in ("ii", "ij") for m in even if place == "ii" or m[0] <= m[1]]
    identities = [listed([m for at, m in named if at == place], entry_monomials(place, n)) for place in ("ii", "ij")]
    drafts = []
    for weight in (weight for weight in _WEIGHTS if len(weight) <= degree // 2):
        products: dict[Monomial, int] = {}
        blocks = []
        for basis in _monomials(n, degree // 2 - len(weight), 2 if weight else 1).values():
            chosen = [products.setdefault(times(x, y), len(products)) for x in basis for y in basis]
            mirrored = weight and weight.count("ii") == weight.count("jj")
            blocks.append((basis, chosen, [[basis.index((m[1], m[0], *m[2:])) for m in basis]] if mirrored else []))
        factors = itertools.product(*(entry_monomials(place, n) for place in weight))
        drafts.append(
            (weight, listed(list(products), [reduce(times, f, ("", "")) for f in factors]), blocks, len(products))
        )
    # The relations eliminate the later moments first.
    moments = sorted(columns, key=lambda moment: (len("".join(moment)), -len(moment), moment))
    ranks = np.argsort([columns[moment] for moment in moments])

    def matrix(entries: np.ndarray, height: int) -> Any:
        places = entries[:, 0].astype(int), ranks[entries[:, 1].astype(int)]
        return sparse.csr_array((entries[:, 2], places), shape=(height, len(moments)))

    relations = [
        sparse.kron(sparse.eye_array(found[1] // n), np.array([checker.identity_coefficients(place, n)]))
        @ matrix(*found)
        for place, found in zip(("ii", "ij"), identities, strict=True)
    ]
    families = []
    for weight, found, blocks, count in drafts:
        choices = sparse.eye_array(count, format="csr")
        parts = [(list(map(".".join, basis)), split(choices[chosen], mirror)) for basis, chosen, mirror in blocks]
        families.append(_Family(weight, matrix(*found), parts))
    bounds = np.array([checker.bound(moment, n) for moment in moments], dtype=float)
    return _Structure(bounds, [(place, ".".join(m)) for place, m in named], sparse.vstack(relations).tocsr(), families)
