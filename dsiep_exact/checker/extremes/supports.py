"""The supports of doubly stochastic matrices of order 4, and the symmetries that keep a spectrum."""

import itertools
import re

from ...exact.problem import Place
from ..fields import require

Support = frozenset[Place]  # the places of the entries that are not 0
STATES = range(4)
PLACES = list(itertools.product(STATES, STATES))

_RENUMBERINGS = [{(i, j): (new[i], new[j]) for i, j in PLACES} for new in itertools.permutations(STATES)]
# The renumberings of the states, and then the same with transposing. Each says where an entry comes from.
SYMMETRIES = _RENUMBERINGS + [{(i, j): sources[j, i] for i, j in PLACES} for sources in _RENUMBERINGS]


def all_supports() -> set[Support]:
    """Theorem (Birkhoff): the support of a doubly stochastic matrix is a union of those of permutations."""
    unions: set[Support] = set()
    for permutation in itertools.permutations(STATES):
        places = frozenset(enumerate(permutation))
        unions |= {places, *(union | places for union in unions)}
    return unions


def images_of(support: Support) -> set[Support]:
    return {frozenset(symmetry[place] for place in support) for symmetry in SYMMETRIES}


def support_of(pattern: str) -> Support:
    """
    >>> sorted(support_of("0100 1000 0010 0001"))
    [(0, 1), (1, 0), (2, 2), (3, 3)]
    """
    require(re.fullmatch(r"[01]{4}( [01]{4}){3}", pattern), "a support must be four rows of four digits 0 or 1")
    return frozenset((i, j) for i, j in PLACES if pattern.split()[i][j] == "1")
