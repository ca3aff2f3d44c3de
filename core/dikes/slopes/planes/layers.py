"""Weak layers that a slip plane can follow, and the room that such a plane has in them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ....arrays import Array, Mask, Rows, clamp, positive
from ..ground import Ground
from ..strength import UNCERTAIN, ShearStrength, in_zones, mean_values

FREE = -1  # in the place of a layer, for a plane that follows none
_MARGINS = (0.002, 0.01)  # m: the least and the most that a plane stays inside its layer
_STEEPEST = np.radians([60, 50])  # at which a plane falls and rises with its layer
_ANYWHERE = 1e4  # m above and below NAP
_THIN, _BENT = 1.0, 0.05  # m: a thicker layer, with a bottom this close to a straight line, needs no planes of its own
_WEAKER = 0.98  # of the strength of the soil under it
_LOW_SPREADS = 2.0  # a strength may well lie this many standard deviations under its mean
_STRIDE = 8  # columns between the places at which layers are compared
_CORNER, _ON_THE_LINE = 0.01, 0.001  # m off a straight line


class LayerLines:
    """The layers of `ground` that have a bottom, by their position among the soils."""

    def __init__(self, ground: Ground) -> None:
        self.ground = ground

    @cached_property
    def limits(self) -> Array:
        """The lowest and the highest level of a plane, by layer and column. The last layer stands for `FREE`.

        Where a layer has wedged out, both lie just above the soil that was under it. At a step that is too steep to
        slide along, both take a ramp through the soil above.
        """
        top, bottom = self.ground.tops[:-1], self.ground.tops[1:]
        margin = clamp((top - bottom) / 3, *_MARGINS)
        anywhere = np.full(len(self.ground.x), _ANYWHERE)
        falling, rising = np.outer(np.tan(_STEEPEST), self.ground.x - self.ground.start)
        lowest = _with_ramps(bottom + margin, falling, rising)
        highest = np.maximum(-_with_ramps(margin - top, rising, falling), lowest)
        return np.array([np.vstack([lowest, -anywhere]), np.vstack([highest, anywhere])])

    def between(self, layer: Rows, x: Array) -> tuple[Array, Array]:
        """The limits at `x`, which has the planes of `layer` along its last axis."""
        columns = self.ground.x
        place = clamp((x - columns[0]) / (columns[1] - columns[0]), 0, len(columns) - 1)
        column = np.minimum(place.astype(np.intp), len(columns) - 2)
        at, share = layer * len(columns) + column, place - column
        lowest, highest = (limit.take(at) * (1 - share) + limit.take(at + 1) * share for limit in self.limits)
        return lowest, highest

    def weak(self, start: float, end: float) -> Iterator[tuple[int, Array]]:
        """The thin or bent layers that are weaker than the soil under them, each with the x at which it is."""
        x, tops = self.ground.x[::_STRIDE], self.ground.tops[:, ::_STRIDE]
        for layer, (top, bottom) in enumerate(zip(tops, tops[1:])):
            at = (top - bottom > _MARGINS[0]) & (x > start) & (x < end)
            if np.count_nonzero(at) < 2:
                continue
            thin = layer > 0 and np.count_nonzero((top - bottom)[at] < _THIN) > 1
            straight = np.interp(x[at], x[at][[0, -1]], bottom[at][[0, -1]])
            if thin or np.abs(bottom[at] - straight).max() > _BENT:
                weaker = self._is_weaker(x[at], bottom[at])
                if np.count_nonzero(weaker) > 1:
                    yield layer, x[at][weaker]

    def _is_weaker(self, x: Array, bottom: Array) -> Mask:
        """Just above `bottom` than just under it: with mean strengths, or if only the upper one turns out low."""
        ground, soils = self.ground, self.ground.section.soils
        x, z = np.array([x, x]), bottom + np.array([[1], [-1]]) * _MARGINS[0]
        zone, total, pore, _ = ground.stress(x, z)
        effective, means = positive(total - pore), mean_values(soils)
        spreads = {name: np.array([soil.sd.get(name, 0.0) for soil in soils]) for name in UNCERTAIN}
        lows = {name: positive(means[name] - _LOW_SPREADS * spreads[name]) for name in UNCERTAIN}
        daily, pick = ground.daily_stress(x, z, effective), in_zones(zone, effective)
        strengths = (ShearStrength(soils, values).at(pick, effective, daily) for values in (means, lows))
        mean, low = (cohesion + effective * friction for cohesion, friction in strengths)
        return np.asarray(np.minimum(mean[0], low[0]) < _WEAKER * mean[1])

    def corners(self, layer: int, start: float, end: float, count: int) -> Array:
        """x of both ends, and of the sharpest bends of a layer's bottom between them: `count` at the most."""
        x = np.r_[start, self.ground.x[(self.ground.x > start) & (self.ground.x < end)], end]
        return np.asarray(x[corners_of(x, self.between(np.array(layer), x)[0], count, _CORNER)])


class InLayers(NamedTuple):
    """The layer that each of some planes follows, or `FREE`."""

    layers: LayerLines
    layer: Rows

    def level(self, x: Array, z: Array) -> Array:
        """The level in the layer that is nearest to `z`."""
        return clamp(z, *self.layers.between(self.layer, x))

    def level_in(self, column: Array, z: Array) -> Array:
        """The same in the columns of the ground, whose steps would let a plane out of a thin layer that dips."""
        at = self.layer * len(self.layers.ground.x) + column
        return clamp(z, *(limit.take(at) for limit in self.layers.limits))


def _with_ramps(levels: Array, falling: Array, rising: Array) -> Array:
    """The lowest lines at or above `levels` whose falls and rises are no steeper than two straight lines."""
    after = np.maximum.accumulate(levels + falling, axis=1) - falling
    before = np.maximum.accumulate((levels - rising)[:, ::-1], axis=1)[:, ::-1] + rising
    return np.asarray(np.maximum(after, before))


def corners_of(x: Array, z: Array, count: int, tolerance: float = _ON_THE_LINE) -> Rows:
    """The points that outline a line: its ends, and then always the one that lies furthest off."""
    kept = np.array([0, len(x) - 1])
    for _ in range(count - len(kept)):
        off = np.abs(z - np.interp(x, x[kept], z[kept]))
        if off.max() <= tolerance:
            break
        kept = np.union1d(kept, [off.argmax()])
    return kept
