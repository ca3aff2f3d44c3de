"""The toes and the edges of the crest, in ground that is sampled evenly with x = 0 on the dike line."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array, Mask
from ..slopes.section import TOE_SLOPES
from .sampling import runs

_OFF_THE_CREST = 20.0  # m that a dike line may lie beside the crest
_NEARER_IS_BETTER = 0.02  # m of height for each metre from the dike line, so that noise does not choose the top
_DIP = 0.3  # m: ground that falls and rises again by more is another ridge
RELIEF = 0.5  # m: a smaller difference in height is no slope
_WIDEST_SLOPE, _WIDEST_BERM = 100.0, 40.0  # m
_RIVAL_REACH = 60.0  # m from the dike line, within which a higher ridge may be the dike that was meant
_BUMP = 1.5  # m above the ground between the two: a lower ridge is no dike of its own
_GAUGE = 2.0  # m over which steepness is measured
_LOW_GROUND = 10  # percentile


class DikePoints(NamedTuple):
    outer_toe: float
    outer_crest: float
    inner_crest: float
    inner_toe: float


def dike_points(x: Array, z: Array, water: Mask) -> DikePoints:
    """Those of the ridge on which the dike line lies, whatever else is higher. `z` runs level over `water`."""
    top = _top(x, z)
    outward, inward = np.s_[top::-1], np.s_[top:]
    outer_crest, outer_toe = _edge_and_toe(x[top] - x[outward], z[outward], water[outward])
    inner_crest, inner_toe = _edge_and_toe(x[inward] - x[top], z[inward], water[inward])
    return DikePoints(*x[[top - outer_toe, top - outer_crest, top + inner_crest, top + inner_toe]].tolist())


def higher_ridge(x: Array, z: Array, points: DikePoints) -> float | None:
    """x of a ridge nearby on whose berm or foot the crest of `points` is a mere bump, such as a road."""
    on_crest = np.flatnonzero((x >= points.outer_crest) & (x <= points.inner_crest))
    top = int(on_crest[np.argmax(z[on_crest])])
    for way in (np.s_[top::-1], np.s_[top:]):
        levels = z[way]
        peak = int(np.argmax(np.where(np.abs(x[way]) <= _RIVAL_REACH, levels, -np.inf)))
        higher, own_height = levels[peak] - z[top], z[top] - levels[: peak + 1].min()
        if higher > RELIEF and own_height < max(higher, _BUMP) and levels[peak] - levels[peak:].min() > RELIEF:
            return float(x[way][peak])
    return None


def _top(x: Array, z: Array) -> int:
    """The highest point that is reached from the dike line without going down first."""
    line, reached = int(np.argmin(np.abs(x))), np.zeros(len(x), dtype=bool)
    for way in (np.s_[line::-1], np.s_[line:]):
        reached[way] = np.logical_and.accumulate(np.maximum.accumulate(z[way]) - z[way] < _DIP)
    return int(np.argmax(np.where(reached & (np.abs(x) <= _OFF_THE_CREST), z - _NEARER_IS_BETTER * np.abs(x), -np.inf)))


def _edge_and_toe(x: Array, z: Array, water: Mask) -> tuple[int, int]:
    """Their positions, for ground that starts at the top of the crest."""
    count = np.count_nonzero(np.logical_and.accumulate((x <= _WIDEST_SLOPE) & (z < z[0] + RELIEF)))
    x, z, dry = x[:count], z[:count], z[:count][~water[:count]]
    if len(dry) < 2:
        return 0, 0
    halfway, land = (z[0] + np.percentile(dry, _LOW_GROUND)) / 2, float(np.median(dry[-max(1, len(dry) // 3) :]))
    for steepness in TOE_SLOPES:
        toe = _toe(x, z, steepness, halfway, land)
        if z[toe] <= halfway:
            break
    on_crest = np.logical_and.accumulate(z[: toe + 1] > z[0] - RELIEF)
    return int(np.argmax((z + steepness * x)[: toe + 1][on_crest])), toe


def _toe(x: Array, z: Array, steepness: float, halfway: float, land: float) -> int:
    """Where the last steep stretch of the slope ends. A berm belongs to the slope, and a ditch or a road does not."""
    toe = 0
    for steep in runs(z - np.interp(x + _GAUGE, x, z) > steepness * _GAUGE):
        between = z[toe : steep.start + 1]
        on_berm = z[steep.start] > land + RELIEF and x[steep.start] - x[toe] < _WIDEST_BERM
        if z[toe] <= halfway and (not on_berm or np.max(between - np.minimum.accumulate(between), initial=0) > _DIP):
            break
        end = np.searchsorted(x, x[steep.stop - 1] + _GAUGE, "right")
        toe = steep.start + int(np.argmin((z + steepness * x)[steep.start : end]))
    return toe
