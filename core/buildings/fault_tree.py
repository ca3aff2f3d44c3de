"""Collapse and sliding together: Reliability of a dike influenced by a building (2016), 4.2.1 and 6.1.1."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def total_probability(intact: Array, collapsed: Array, collapse: Array) -> Array:
    """Equation 6.7. It holds at one water level; on yearly probabilities it is far too low, as all follow the level."""
    return np.asarray(intact * (1 - collapse) + collapsed * collapse)


def added_probability(without: Array, intact: Array, collapsed: Array, collapse: Array) -> Array:
    """What equation 6.7 gives above the dike alone, at one water level.

    A gain counts as nothing: the dike beside the building is no stronger, and a collapse cannot be relied on.
    """
    intact = np.maximum(intact, without)
    return total_probability(intact - without, np.maximum(collapsed, intact) - without, collapse)


def collapse_chance(bending: Array, bending_share: float, p_collapse: float, p_overlap: float) -> Array:
    """The chance that the building lies collapsed in a flood: by that flood (7.32), or by another cause (4.5)."""
    by_flood, otherwise = np.minimum(bending / bending_share, 1), p_collapse * p_overlap
    return np.asarray(by_flood + otherwise * (1 - by_flood))
