"""Design values under the Water Act: figures 37 and 38 of Werkwijzer Ontwerpen Waterkerende Kunstwerken (2018).

The figures themselves were not at hand. The guide's examples read three points from them (11.6.12, 7.10.3.3 and
7.10.3.6), and the lines here run straight through those.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr, ndtri

from ...arrays import Array, Mask

_BETAS = np.array([4.0, 4.6, 4.7])
_PROBABILITIES = np.array([7e-4, 7e-5, 5e-5])
_WEIGHT_FACTORS = np.array([1.10, 1.25, 1.28])
_ACCOMPANYING_INFLUENCE = 0.4  # equation 7.10


def dominant_probability(beta: Array) -> Array:
    """Figure 37: the yearly exceedance probability of the dominant load, at the required yearly beta."""
    return np.asarray(np.minimum(np.exp(_straight_on(beta, np.log(_PROBABILITIES))), 0.5))


def weight_factor(beta: Array) -> Array:
    """Figure 38: the partial factor on self-weight. Below the first point it stays level, which is safe."""
    return np.asarray(np.maximum(_straight_on(beta, _WEIGHT_FACTORS), _WEIGHT_FACTORS[0]))


def is_extrapolated(beta: Array) -> Mask:
    return np.asarray((beta < _BETAS[0]) | (beta > _BETAS[-1]))


def accompanying_index(dominant: Array) -> Array:
    """Equation 7.10: how many standard deviations a load that accompanies the dominant one lies off its mean."""
    return np.asarray(-_ACCOMPANYING_INFLUENCE * ndtri(dominant))


def accompanying_probability(dominant: Array) -> Array:
    """The exceedance probability of that load. It gives all six pairs of tables 12 and 28."""
    return np.asarray(ndtr(-accompanying_index(dominant)))


def _straight_on(beta: Array, values: Array) -> Array:
    piece = (beta > _BETAS[1]).astype(int)
    return np.asarray(values[piece] + (np.diff(values) / np.diff(_BETAS))[piece] * (beta - _BETAS[piece]))
