"""A slope's reliability at each outside level."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr

from ...arrays import Array
from ...loads.curve import Curve
from ...loads.yearly import Yearly, yearly_terms
from ...reliability.form import LOAD, DesignPoint, load_index
from ...reliability.variables import reliability_index
from .reliability import Reliability, slope_reliability
from .section import Section
from .uncertainty import MODEL_FACTOR, ModelFactor
from .water import at_level

LEVEL_COUNT = 6
_COMMON, _RARE = 3.0, 1e-9  # per year: the floods between which the curve is computed
_LEAST_STEP = 0.05  # m between two levels
_QUANTILES = (0.5, 0.15, 0.85)  # of the yearly probability: a further level goes where each is reached
_NEAR = 0.2  # of the range of those levels: one that is nearer to a known level adds nothing
_ROUNDS = 3
_SAME_BETA, _SAME_FACTOR = 0.003, 0.001  # well within the error of the search
_ABOVE_CURVE = 0.01  # of the yearly probability: how often floods may pass the highest level
_RAREST = 1e-14  # per year: 1% of the probability at a beta of 7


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


def fragility_levels(section: Section, curve: Curve, count: int = LEVEL_COUNT) -> Array:
    """Levels from an everyday flood up to a very rare one or the crest, with the section's own among them."""
    high = min(float(curve.value(_RARE)), section.crest[1])
    levels = np.linspace(min(float(curve.value(_COMMON)), high - count * _LEAST_STEP), high, count)
    drawn = section.outer_level
    if drawn is not None and levels[0] + _LEAST_STEP < drawn < levels[-1] - _LEAST_STEP:
        levels[1 + np.argmin(np.abs(levels[1:-1] - drawn))] = drawn  # the curve has a kink there
    return levels


def _further_levels(levels: Array, chance: Callable[[Array], Array], curve: Curve) -> Array:
    """Where a first curve at `levels` needs more: in the floods that add most, and above those that can add anything.

    Past its highest level a curve may fall faster than it is drawn, so that level must be passed too seldom to matter.
    """
    floods, terms = yearly_terms(chance, curve)
    seldom, known = max(_ABOVE_CURVE * float(terms.sum()), _RAREST), levels
    if curve.frequency(levels[-1]) > seldom:
        known = np.append(levels, max(float(curve.value(seldom / 3)), levels[-1] + _LEAST_STEP))
    wanted = np.interp(np.multiply(_QUANTILES, terms.sum()), terms.cumsum(), floods)
    for level in wanted[(wanted > known[0]) & (wanted < known[-1])]:
        if np.abs(known - level).min() > max(_NEAR * np.ptp(wanted), _LEAST_STEP):
            known = np.append(known, level)
    return np.asarray(np.setdiff1d(known, levels))


def fragility_under(section: Section, curve: Curve, model_factor: ModelFactor = MODEL_FACTOR) -> Fragility:
    """The fragility curve at the levels that the floods of `curve` call for."""
    found = fragility_curve(section, fragility_levels(section, curve), model_factor)
    for _ in range(_ROUNDS):
        found = fragility_curve(section, _further_levels(found.levels, found.chance, curve), model_factor, known=found)
    return found


def fragility_curve(
    section: Section,
    levels: ArrayLike,
    model_factor: ModelFactor = MODEL_FACTOR,
    water: Callable[[Section, float], Section] = at_level,
    known: Fragility | None = None,
) -> Fragility:
    """`water` puts the section under an outside level. `known` holds levels that were computed before.

    Raises `InputError` if no plane can slide.
    """
    points = dict(zip(known.levels.tolist(), known.points)) if known else {}
    falling = np.unique(np.asarray(levels, dtype=float))[::-1].tolist()

    def at(level: float) -> Reliability:
        nearby = points[min(points, key=lambda other: abs(other - level))] if points else None
        return slope_reliability(water(section, level), model_factor, nearby)

    for position, level in enumerate(falling):
        points[level] = points.get(level) or at(level)
        # Where the water in the dike stays as it is, the outside level may make no difference down to the lowest.
        lower = falling[position + 1 :]
        if position and len(lower) > 1 and _alike(points[falling[position - 1]], points[level]):
            points[lower[-1]] = points.get(lower[-1]) or at(lower[-1])
            if _alike(points[level], points[lower[-1]]):
                points = {**dict.fromkeys(lower, points[level]), **points}
    return Fragility(np.array(sorted(points)), tuple(points[level] for level in sorted(points)))


def _alike(one: Reliability, other: Reliability) -> bool:
    return abs(one.beta - other.beta) < _SAME_BETA and abs(one.slip.fos / other.slip.fos - 1) < _SAME_FACTOR


def design_point(fragility: Fragility, yearly: Yearly, curve: Curve, mode: str) -> DesignPoint:
    """The most likely slide: the flood that adds most, with the soil of the nearest computed level."""
    point = fragility.nearest(yearly.level)
    load, soil = float(load_index(curve.log_frequency(yearly.level))), float(fragility.beta(yearly.level))
    distance = max(float(np.hypot(load, soil)), 1e-12)
    alphas = {name: alpha * abs(soil) / distance for name, alpha in point.alphas.items()}
    alphas[LOAD] = -abs(load) / distance
    return DesignPoint(mode, float(reliability_index(yearly.pf)), {**point.values, LOAD: yearly.level}, alphas)
