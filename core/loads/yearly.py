"""The yearly probability that follows from a fragility curve and the floods."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.special import log_ndtr

from ..arrays import Array
from .curve import Curve

_YEARS = np.linspace(-6, 12, 3601)  # the year's highest level, as a standard normal variable


class Yearly(NamedTuple):
    """A yearly probability, the level that adds most to it, and its share from past the ends of the load curve."""

    pf: float
    level: float
    beyond: float


def yearly_terms(chance: Callable[[Array], Array], curve: Curve) -> tuple[Array, Array]:
    """Values of the year's highest level, and what each adds to the yearly probability."""
    levels = curve.value_at_log(np.log(-log_ndtr(_YEARS)))
    weights = np.exp(-(_YEARS**2) / 2)
    return levels, np.maximum.accumulate(chance(levels)) * weights / weights.sum()


def yearly_probability(chance: Callable[[Array], Array], curve: Curve) -> Yearly:
    """The mean, over the year's highest level, of the `chance` of failing at that level."""
    levels, terms = yearly_terms(chance, curve)
    pf = float(terms.sum())
    # Below its lowest point the load curve hardly matters: the water is then lower than in most years' floods.
    beyond = float(terms[curve.beyond(levels) & (levels > curve.values[0])].sum())
    return Yearly(min(pf, 1.0), float(levels[terms.argmax()]), beyond / max(pf, 1e-300))
