"""A slope's reliability at each outside level, and the yearly probability that follows from it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import log_ndtr, ndtr

from ..arrays import Array
from ..loads.curve import Curve
from ..reliability.form import LOAD, DesignPoint, load_index
from ..reliability.variables import reliability_index
from .reliability import MODEL_FACTOR, ModelFactor, Reliability, slope_reliability
from .section import Section
from .water import at_level

LEVEL_COUNT = 6
_COMMON, _RARE = 3.0, 1e-9  # per year: the floods between which the curve is computed
_LEAST_STEP = 0.05  # m between two levels
_YEARS = np.linspace(-6, 12, 3601)  # the year's highest level, as a standard normal variable


@dataclass(frozen=True, eq=False)
class Fragility:
    """The reliability at rising outside `levels`."""

    levels: Array
    points: tuple[Reliability, ...]

    @property
    def betas(self) -> Array:
        """A flood passes every lower level on its way up, so these never rise."""
        return np.asarray(np.minimum.accumulate([point.beta for point in self.points]))

    @property
    def factors(self) -> Array:
        """The factor of safety at each level, with mean strengths."""
        return np.array([point.slip.fos for point in self.points])

    def nearest(self, level: float) -> Reliability:
        return self.points[int(np.argmin(np.abs(self.levels - level)))]

    def beta(self, level: ArrayLike) -> Array:
        """Linear between the levels, flat below the lowest, and straight on above the highest."""
        level, betas = np.asarray(level), self.betas
        slope = (betas[-1] - betas[-2]) / (self.levels[-1] - self.levels[-2]) if len(betas) > 1 else 0.0
        return np.asarray(np.interp(level, self.levels, betas) + slope * np.maximum(level - self.levels[-1], 0))

    def chance(self, level: ArrayLike) -> Array:
        """The chance of sliding, given that the water reaches `level`."""
        return np.asarray(ndtr(-self.beta(level)))


class Yearly(NamedTuple):
    """A yearly probability, the level that adds most to it, and its share from past the ends of the load curve."""

    pf: float
    level: float
    beyond: float


def fragility_levels(section: Section, curve: Curve, count: int = LEVEL_COUNT) -> Array:
    """Levels from an everyday flood up to a very rare one or the crest, with the section's own among them."""
    high = min(float(curve.value(_RARE)), section.crest[1])
    levels = np.linspace(min(float(curve.value(_COMMON)), high - count * _LEAST_STEP), high, count)
    drawn = section.outer_level
    if drawn is not None and levels[0] + _LEAST_STEP < drawn < levels[-1] - _LEAST_STEP:
        levels[1 + np.argmin(np.abs(levels[1:-1] - drawn))] = drawn  # the curve has a kink there
    return levels


def fragility_curve(
    section: Section,
    levels: ArrayLike,
    model_factor: ModelFactor = MODEL_FACTOR,
    water: Callable[[Section, float], Section] = at_level,
) -> Fragility:
    """`water` puts the section under an outside level. Raises `InputError` if no circle can slide."""
    rising = np.unique(np.asarray(levels, dtype=float))
    points: list[Reliability] = []
    for level in rising[::-1]:
        points.append(slope_reliability(water(section, float(level)), model_factor, points[-1] if points else None))
    return Fragility(rising, tuple(points[::-1]))


def yearly_probability(chance: Callable[[Array], Array], curve: Curve) -> Yearly:
    """The mean, over the year's highest level, of the `chance` of failing at that level."""
    levels = curve.value_at_log(np.log(-log_ndtr(_YEARS)))
    weights = np.exp(-(_YEARS**2) / 2)
    terms = np.maximum.accumulate(chance(levels)) * weights / weights.sum()
    pf = float(terms.sum())
    # Below its lowest point the load curve hardly matters: the water is then lower than in most years' floods.
    beyond = float(terms[curve.beyond(levels) & (levels > curve.values[0])].sum())
    return Yearly(min(pf, 1.0), float(levels[terms.argmax()]), beyond / max(pf, 1e-300))


def design_point(fragility: Fragility, yearly: Yearly, curve: Curve, mode: str) -> DesignPoint:
    """The most likely way to slide: the flood that adds most, with the soil of the nearest computed level."""
    point = fragility.nearest(yearly.level)
    load, soil = float(load_index(curve.log_frequency(yearly.level))), float(fragility.beta(yearly.level))
    distance = max(float(np.hypot(load, soil)), 1e-12)
    alphas = {name: alpha * abs(soil) / distance for name, alpha in point.alphas.items()}
    alphas[LOAD] = -abs(load) / distance
    return DesignPoint(mode, float(reliability_index(yearly.pf)), {**point.values, LOAD: yearly.level}, alphas)
