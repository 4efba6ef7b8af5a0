"""What a heading says about its column. A column's role never comes from what its values look like."""

import re
from collections.abc import Sequence
from functools import lru_cache

from ...errors import InputError, excerpt

_ROLES = {
    "from": r"from\w*|source|src|origin|orig|start|tail|sender|before|prev|previous|von|row\w*",
    "to": r"to|to(?:node|state|bus)\w*|target|tgt|dst|dest\w*|end|head|receiver|after|next|nach|col(?:umn|idx|index)?",
    "value": r"w|p|n|weight|prob\w*|value|val|entry|count|freq\w*|share|proportion|percent\w*|flow|area",
    "index": r"index|idx|id|no|nr|unnamed|rank|mode|[kn]",
    "re": r"re|real",
    "im": r"im|imag|imaginary",
    "multiplicity": r"m|mult|multiplicity|multiplicities|count|times|copies|degeneracy",
    "modulus": r"abs|mod|modulus|magnitude|arg|angle|phase",
    "eigenvalue": r"eig|ev|eigenvalue|eigval|lambda|λ|value|spectrum",
    "state": r"state|status",
}
_LETTER_PAIRS = (("i", "j"), ("r", "c"), ("u", "v"))  # a single letter names an end only beside its partner
TOTAL = re.compile(r"(?i)\W*(?:(?:(?:grand|row|column) |sub)?totals?|sums?|summe|gesamt|trace|mean|average|all|Σ)\W*")


def words_of(name: str) -> list[str]:
    """
    >>> words_of("FromNodeId_2")
    ['from', 'node', 'id']
    """
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower())


@lru_cache(maxsize=4096)
def has_role(heading: str, role: str) -> bool:
    """A sentence has none."""
    words = words_of(heading[:100])
    return len(words) <= 4 and any(re.fullmatch(f"(?:{_ROLES[role]})s?", word) for word in words)


def is_known(heading: str) -> bool:
    return any(has_role(heading, role) for role in _ROLES)


def is_index(heading: str) -> bool:
    """pandas leaves the heading of its index empty, and R calls it X."""
    return heading in ("", "X", "...1") or has_role(heading, "index")


def end_columns(header: Sequence[str]) -> list[int]:
    """Where a move starts and where it ends, if the header names just one column for each.

    >>> end_columns(["n", "To", "from_state"]), end_columns(["u", "v"]), end_columns(["state", "previous_state"])
    ([2, 1], [0, 1], [1, 0])
    """
    starts, ends, states = (
        [k for k, name in enumerate(header) if has_role(name, role)] for role in ("from", "to", "state")
    )
    others = [k for k in states if k not in (*starts, *ends)]
    found = (starts or others) + (ends or others)
    if len(found) == len(set(found)) == 2 and len(starts) < 2 > len(ends) and (starts or ends):
        return found
    letters = [name.lower() for name in header]
    pairs = (pair for pair in _LETTER_PAIRS if set(pair) <= set(letters))
    return list(map(letters.index, next(pairs, ())))


def twin_columns(header: Sequence[str]) -> list[int]:
    """Two columns that differ only in a last 1 and 2, or a and b, as node1 and node2 do. They have no direction."""
    stems = [re.fullmatch(r"(.+?)(?:[\W_]*[12]|[\W_]+[abAB]|[AB])", name[-100:]) for name in header]
    found = [k for k, stem in enumerate(stems) if stem]
    return found if len(found) == 2 and len({stem[1] for stem in stems if stem}) == 1 else []


def chosen_columns(columns: Sequence[str], header: Sequence[str], width: int) -> list[int]:
    """From headings, or from numbers that count from 1."""
    found = []
    for column in columns:
        named = [k for k, name in enumerate(header) if name.casefold() == column.casefold()]
        if column.isdecimal() and len(column) < 9 and 0 < int(column) <= width:
            found.append(int(column) - 1)
        elif len(named) == 1:
            found += named
        else:
            headed = f", headed {excerpt(', '.join(header), 80)}" if header else ""
            raise InputError(f"--columns: {excerpt(column)} is not one of its {width} columns{headed}")
    if len(set(found)) < len(found):
        raise InputError("--columns names one column twice")
    return found


def side_named(label: str) -> str:
    """Whether the name of an axis says "from" or "to". A sentence says neither, and gives ""."""
    words = words_of(label)
    sides = [side for side in ("from", "to") if has_role(label, side) and not re.match(r"(?i)row|col", label)]
    is_an_axis = len(sides) == 1 and len(words) <= 3 and not re.search(r":\s*\S", label)
    return sides[0] if is_an_axis and (has_role(words[0], sides[0]) or "_" in label) else ""
