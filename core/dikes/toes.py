"""Where water can enter before a dike and leave behind it, for piping and its screening. x rises towards the land.

The limits are this project's choice. Lengths are in metres.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..inputs.lines import Line, height

LEAST_FALL = 0.02  # ground that is lower by less is level
LEAST_DITCH = 0.25  # deep
_LEAST_RIVER = 0.5  # below the foreland
_NEAR_THE_TOE = 50.0  # of land that give its level


def ground_at(surface: Line, x: Array) -> Array:
    """At a sheer step, its foot."""
    return np.asarray(np.minimum(height(surface, x - 1e-9), height(surface, x + 1e-9)))


def beside_steps(line: Line) -> Array:
    """x just before and after each sheer step."""
    x = line[1:, 0][np.diff(line[:, 0]) == 0]
    return np.asarray(np.r_[x - 1e-6, x + 1e-6])


def hinterland_level(surface: Line, inner_toe: float) -> float:
    """The ground beside the ditches."""
    end = np.clip(surface[-1, 0], inner_toe, inner_toe + _NEAR_THE_TOE)
    ground = ground_at(surface, np.linspace(inner_toe, end, 100))
    return float(max(ground[0], np.median(ground)))


def first_low_ground(surface: Line, crest: float, inner_toe: float) -> float:
    """x of `inner_toe`, or of a place before it that is as low, or that is a ditch in the lower half of the dike."""
    x, z = surface[(surface[:, 0] > crest) & (surface[:, 0] < inner_toe)].T
    at_toe = float(ground_at(surface, np.array(inner_toe)))
    beyond = np.maximum.accumulate(np.r_[z, at_toe][::-1])[::-1][1:]
    ditch = (z < beyond - LEAST_DITCH) & (z < (height(surface, crest) + at_toe) / 2)
    return float(x[ditch | (z <= at_toe)].min(initial=inner_toe))


def bare_place(surface: Line, top: Line, start: float, end: float) -> float:
    """The last x from `start` to `end` at which the ground reaches down to `top`, or else `start`."""
    x = np.unique(np.r_[start, end, surface[:, 0], beside_steps(surface), top[:, 0]])
    x = x[(x >= start) & (x <= max(end, start))]
    cover = ground_at(surface, x) - height(top, x)
    if not np.any(cover <= 1e-6):
        return start
    last = np.flatnonzero(cover <= 1e-6)[-1]
    return round(float(np.interp(0, cover[last : last + 2], x[last : last + 2])), 6)


def cut_in_foreland(surface: Line, toes: tuple[float, float], entry: float, cover: float, sand_known: bool) -> float:
    """x of `entry`, or of a nearer ditch or river that may reach the sand. `cover` is that of the hinterland, or NaN.

    Unless the top of the sand is known, the cover may be as thin in the foreland, and a river bed may have none.
    """
    outer_toe, land = toes[0], hinterland_level(surface, toes[1])
    near = np.linspace(max(min(surface[0, 0], outer_toe), outer_toe - _NEAR_THE_TOE), outer_toe, 100)
    foreland = float(np.quantile(ground_at(surface, near), 0.75))

    def down_to(level: float, end: float) -> float:
        return bare_place(surface, np.array([[outer_toe, level]]), entry, min(end, outer_toe))

    places = [entry]
    if not np.isnan(cover):
        places.append(down_to((land if sand_known else max(land, foreland)) - max(cover, LEAST_DITCH), outer_toe))
    if surface[0, 1] <= (river := foreland - _LEAST_RIVER):
        bank = surface[np.argmax(surface[:, 1] > river), 0]
        places.append(min(surface[0, 0], outer_toe) if sand_known else down_to(river, bank))
    return float(max(places))
