"""Ditches and other open water, of which a terrain model shows only the banks.

The least favourable sizes are this project's choice, and come from no publication.
"""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .transect import Terrain

UNDER_THE_EDGE = 0.3  # m that the water may stand below the last cell of the bank
UNDER_THE_LAND = 1.0  # m that it may stand below the land beside it, as it does behind a timber revetment
DEPTH_PER_WIDTH, LEAST_DEPTH, GREATEST_DEPTH = 1 / 3, 1.0, 10.0  # of the water
WIDEST_DITCH = 15.0  # m: wider water may be an old scour hole, for which no stated depth of ditches holds
_BANK = 3.0  # m beside the water, within which the land is reached
SPECK = 3.0  # m: a hole that is no longer in any direction is a car or a bush
_DIRECTIONS, _RAY_STEP, _LONGEST_RAY = 16, 0.5, 30.0


def chords(terrain: Terrain, points: Array, reach: float) -> Array:
    """For each point in a hole and each direction: how long the hole is there, looking `reach` metres both ways."""
    angles = np.arange(2 * _DIRECTIONS) * np.pi / _DIRECTIONS
    distances = np.arange(_RAY_STEP, min(reach, _LONGEST_RAY) + _RAY_STEP, _RAY_STEP)
    rays = np.column_stack([np.cos(angles), np.sin(angles)])[:, None] * distances[:, None]
    in_hole = np.logical_and.accumulate(np.isnan(terrain.at(points[:, None, None] + rays)), axis=2)
    return np.asarray(_RAY_STEP * (in_hole.sum(axis=2).reshape(len(points), 2, _DIRECTIONS).sum(axis=1) + 1))


def bed(x: Array, z: Array, water: slice, width: float, depth: float, polder_level: float) -> tuple[Array, Array]:
    """The lowest and the highest that it may be, at the samples in the `water`.

    `width` is measured square to the banks. `depth`, below the lower edge, and `polder_level` are NaN if unknown.
    """
    edges = [at for at in (water.start - 1, water.stop) if at < len(x)]
    edge = float(z[edges].min())
    land = min(land_beside(x, z, at, 1 if at == water.stop else -1) for at in edges)
    level = float(np.fmin(min(edge - UNDER_THE_EDGE, land - UNDER_THE_LAND), polder_level))
    stated = not np.isnan(depth) and width <= WIDEST_DITCH
    bottom = edge - depth if stated else level - float(np.clip(DEPTH_PER_WIDTH * width, LEAST_DEPTH, GREATEST_DEPTH))

    # The banks go on at 1:1, or as much steeper as leaves a third of the width for the bed.
    span = x[edges[-1]] - x[edges[0]] if len(edges) > 1 else np.inf
    banks = [z[at] - np.abs(x[water] - x[at]) * max(1, 3 * (z[at] - bottom) / span) for at in edges]
    lowest = np.maximum(np.max(banks, axis=0), bottom)
    return lowest, lowest if stated else np.maximum(lowest, edge - UNDER_THE_EDGE)


def land_beside(x: Array, z: Array, edge: int, way: int) -> float:
    """The top of the bank that rises from `edge`, towards higher x if `way` is 1."""
    distance = way * (x - x[edge])
    return float(np.nanmax(z[(distance >= 0) & (distance <= _BANK)]))
