"""One-to-one matchings between two lists."""

import numpy as np


def perfect_matching(allowed: np.ndarray) -> list[int] | None:
    """A different allowed column for each row, or None if there is no such choice."""
    from scipy.sparse import csgraph, csr_array

    columns = csgraph.maximum_bipartite_matching(csr_array(allowed), perm_type="column").tolist()
    # A proof may rest on this matching, so SciPy's word is not taken for it.
    distinct = len(set(columns)) == len(columns) == len(allowed)
    return list(columns) if distinct and all(j >= 0 and allowed[i, j] for i, j in enumerate(columns)) else None


def closest_matching(costs: np.ndarray) -> list[int]:
    """The matching whose largest cost is least. Costs are only compared, so tiny ones are not lost among large ones."""
    levels = np.unique(costs[costs >= costs.min(axis=1).max()])
    low, high = 0, len(levels) - 1
    while low < high:
        middle = (low + high) // 2 if low else 0
        low, high = (middle + 1, high) if perfect_matching(costs <= levels[middle]) is None else (low, middle)
    return perfect_matching(costs <= levels[low]) or []
