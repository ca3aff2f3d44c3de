"""Which cross-sections follow each other along the dike."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..dikes.sections.dike_line import Axis

LONGEST_LINK = 500.0  # m: sections that lie further apart tell nothing of the dike between them
_SAME_PLACE = 0.01  # m
_LOOKED_AT = 24  # of the nearest sections


def next_sections(points: Array, inwards: Array) -> Array:
    """For each section, the positions of the next one on its right and on its left; -1 where there is none.

    `points` are where they cross the dike, and `inwards` their directions. A dike across the river faces the other
    way, and so is not taken for this one.
    """
    found = np.full((len(points), 2), -1)
    if len(points) < 2:
        return found
    gaps, others = cKDTree(points).query(points, min(_LOOKED_AT, len(points)))
    along = inwards[:, ::-1] * (-1, 1)
    chords = points[others] - points[:, None]
    leaving, arriving = np.sum(chords * along[:, None], axis=2), np.sum(chords * along[others], axis=2)
    for side, sign in enumerate((-1, 1)):
        follows = (sign * leaving > _SAME_PLACE) & (sign * arriving > _SAME_PLACE) & (gaps <= LONGEST_LINK)
        found[:, side] = np.where(follows.any(axis=1), others[np.arange(len(points)), follows.argmax(axis=1)], -1)
    return found


def point_and_direction(axis: Array, x: float) -> Array:
    """The point at distance `x` along a line, and the line's direction there."""
    point, ahead = Axis(axis).at([x, x + _SAME_PLACE])
    return np.array([point, (ahead - point) / np.hypot(*(ahead - point))])
