"""From fragility curves to yearly probabilities: Reliability of a dike influenced by a building (2016), 6.1.1."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtr

from ..arrays import Array
from ..loads.curve import Curve

_EDGES = np.linspace(-5, 12, 3401)  # in the standard normal value of the year's highest level
FLOOD_INDICES = (_EDGES[:-1] + _EDGES[1:]) / 2
_CHANCES = -np.diff(np.concatenate([[1], ndtr(-_EDGES[1:-1]), [0]]))


class Years(NamedTuple):
    """Rising classes of the year's highest outside level, with the chance of each."""

    levels: Array
    chances: Array

    @classmethod
    def of(cls, curve: Curve) -> Years:
        return cls(curve.value_at_log(np.log(-log_ndtr(FLOOD_INDICES))), _CHANCES)

    def probability(self, fragility: Array) -> float:
        """Equations 6.1 to 6.3, for a fragility curve at `levels`."""
        return float(min(1.0, self.chances @ fragility))


def total_probability(intact: Array, collapsed: Array, collapse: Array) -> Array:
    """Equation 6.7. It holds at one water level; on yearly probabilities it is far too low, as all follow the level."""
    return np.asarray(intact * (1 - collapse) + collapsed * collapse)


def added_probability(without: Array, intact: Array, collapsed: Array, collapse: Array) -> Array:
    """What equation 6.7 gives above the dike alone, at one water level.

    A gain counts as nothing: the dike beside the building is no stronger, and a collapse cannot be relied on.
    """
    intact = np.maximum(intact, without)
    return total_probability(intact - without, np.maximum(collapsed, intact) - without, collapse)


def independent_collapse(p_collapse: Array, p_overlap: Array) -> Array:
    """Equation 4.5: the chance that a flood finds the building collapsed by another cause."""
    return np.asarray(p_collapse * p_overlap)
