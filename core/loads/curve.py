"""Exceedance curves: linear in value against log frequency, and straight on past their ends."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array
from ..errors import InputError
from ..text import tr

MOST_FLOODS = 705.0  # per year: one every tide
_TEN = math.log(10)
_FAR = 1e6  # a value beyond any that matters, where the straight ends stop
_STEP = 1e-9  # the width given to a vertical piece of a curve
_VERTICAL = 1e-6  # no piece that is given with a slope is narrower
_ROUNDED_TO = 0.1  # as tables in reports are
_LEAST_GRID = 10  # points at equal steps: these values were chosen, and their frequencies computed
_PLATEAU_EDGE = 1e-9  # in log frequency: picks the lowest value on a plateau


@dataclass(frozen=True, eq=False)
class Curve:
    """Rising `values` with the log of their yearly exceedance frequency, which never rises.

    `span` holds the values between which the curve is no extrapolation; by default its first and last. `rounding`
    is how far each value may lie from the true one.
    """

    values: Array
    log_frequencies: Array
    span: tuple[float, float] | None = None
    rounding: float = 0.0

    @classmethod
    def through(cls, values: ArrayLike, frequencies: ArrayLike) -> tuple[Curve, bool]:
        """The curve through points in any order, and whether it stepped backwards.

        A backward step is repaired on the safe side: a value is passed at least as often as any higher one.
        A plateau at the low end only shows where the load model stops counting, so the curve starts at its end.
        """
        # As complex numbers the points sort by value and then by falling frequency, and much faster than as rows.
        points = np.unique(np.asarray(values, dtype=float) - 1j * np.asarray(frequencies, dtype=float))
        heights, logs = points.real, np.log(np.minimum(-points.imag, MOST_FLOODS))
        if not heights.size or heights[0] == heights[-1]:
            raise InputError(tr("a curve needs at least two different values"))
        if logs[-1] >= logs[0]:
            raise InputError(tr("the frequency does not fall as the value rises"))
        repaired = np.maximum.accumulate(logs[::-1])[::-1]
        nudges = _STEP * np.cumsum(np.diff(heights, prepend=-np.inf) == 0)
        start = np.count_nonzero(repaired == repaired[0]) - 1
        return cls((heights + nudges)[start:], repaired[start:], None, _rounding(heights)), bool(
            np.any(repaired > logs)
        )

    @classmethod
    def gumbel(cls, value: float, return_period: float, decimation: float) -> Curve:
        """Yearly maxima with a Gumbel distribution: each `decimation` higher is ten times as rare."""
        logs = -np.log([return_period, 10 * return_period])
        return cls(np.array([value, value + decimation]), logs, (-math.inf, math.inf))

    @cached_property
    def knots(self) -> tuple[Array, Array]:
        """The points with the straight ends added, as values and log frequencies."""
        values, logs = self.values, self.log_frequencies
        widths = values[1:] - values[:-1]
        slopes = (logs[1:] - logs[:-1]) / widths
        # A vertical piece comes from rounding, and is no ceiling on the floods.
        sloping = (slopes < 0) & (widths > _VERTICAL)
        falling = slopes[sloping if sloping.any() else slopes < 0]
        low_log = math.log(MOST_FLOODS)
        low_value = values[0] + min((low_log - logs[0]) / falling[0], -_STEP)
        high_log = logs[-1] + falling[-1] * (_FAR - values[-1])
        return np.concatenate([[low_value], values, [_FAR]]), np.concatenate([[low_log], logs, [high_log]])

    def log_frequency(self, value: ArrayLike) -> Array:
        return np.asarray(np.interp(np.asarray(value), *self.knots))

    def frequency(self, value: ArrayLike) -> Array:
        """How often a year `value` is passed."""
        return np.asarray(np.exp(self.log_frequency(value)))

    def value_at_log(self, log_frequency: ArrayLike) -> Array:
        values, logs = self.knots
        # On a plateau np.interp takes the last point, which is the highest value.
        return np.asarray(np.interp(np.negative(log_frequency), -logs, values))

    def value(self, frequency: ArrayLike) -> Array:
        """The value that is passed `frequency` times a year."""
        return self.value_at_log(np.log(frequency))

    @property
    def reach(self) -> tuple[float, float]:
        """The values between which the curve is no extrapolation."""
        return self.span or (self.values[0], self.values[-1])

    def beyond(self, value: Array) -> Array:
        """Whether `value` lies past the ends of the given points."""
        low, high = self.reach
        return np.asarray((value < low) | (value > high))

    def raised(self, amount: float) -> Curve:
        span = self.span and (self.span[0] + amount, self.span[1] + amount)
        return replace(self, values=self.values + amount, span=span)

    def scaled(self, factor: float) -> Curve:
        span = self.span and (self.span[0] * factor, self.span[1] * factor)
        return replace(self, values=self.values * factor, span=span)

    def continued_above(self, decimation: float) -> Curve:
        """Above its reach, each `decimation` higher is ten times as rare."""
        if (top := self.reach[1]) == math.inf:
            return self
        kept, log = self.values < top, float(self.log_frequency(top))
        values, logs = (
            np.append(self.values[kept], [top, top + decimation]),
            np.append(self.log_frequencies[kept], [log, log - _TEN]),
        )
        return Curve(values, logs, self.reach, self.rounding)

    def continued_below(self, decimation: float, most: float = MOST_FLOODS) -> Curve:
        """Below its reach, each `decimation` lower is ten times as frequent, up to `most` a year.

        Where its straight end passes that frequency, it takes over again.
        """
        low, limit = self.reach[0], math.log(most)
        if low == -math.inf or (log := float(self.log_frequency(low))) >= limit:
            return self
        foot, kept = low - decimation * (limit - log) / _TEN, self.values > low
        values, logs = np.append([foot, low], self.values[kept]), np.append([limit, log], self.log_frequencies[kept])
        if most < MOST_FLOODS and (rejoined := float(self.value(most))) < foot:
            values, logs = np.append([self.knots[0][0], rejoined], values), np.append([self.knots[1][0], limit], logs)
        return Curve(values, logs, self.reach, self.rounding)

    def towards(self, other: Curve, weight: float) -> Curve:
        """At each frequency, the value that lies `weight` of the way to `other`; above 1 it lies past it."""
        both = (self, other)
        plateaus = [curve.log_frequencies[1:][np.diff(curve.log_frequencies) == 0] + _PLATEAU_EDGE for curve in both]
        logs = np.unique(np.concatenate([self.log_frequencies, other.log_frequencies, *plateaus]))[::-1]
        values = (1 - weight) * self.value_at_log(logs) + weight * other.value_at_log(logs)
        values = np.maximum.accumulate(values) + _STEP * np.arange(len(logs))
        shared = min(c.log_frequencies[0] for c in both), max(c.log_frequencies[-1] for c in both)
        low, high = np.interp(np.negative(shared), -logs, values)
        return Curve(values, logs, (low, high), max(self.rounding, other.rounding))


def _rounding(values: Array) -> float:
    """Half a step if all of three or more values are round, unless they form a grid."""
    tenths = values / _ROUNDED_TO
    is_round = len(values) > 2 and np.abs(tenths - np.round(tenths)).max() <= 1e-4
    is_grid = is_round and len(values) >= _LEAST_GRID and np.ptp(np.diff(tenths)) < 1e-3
    return _ROUNDED_TO / 2 if is_round and not is_grid else 0.0
