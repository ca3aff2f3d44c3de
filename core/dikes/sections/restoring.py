"""The ground in a hole of the terrain model that is no water, from the ground to its left and right."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from .transect import Terrain, Transect

NEAR = np.array([2.0, 4, 6, 8, 10, 13, 16, 20, 25, 30])  # m along the dike at which ground is sought
_FAR = np.array([37.0, 45, 55, 70, 85, 100, 125, 150])  # the same, for a row of houses
_RIM = 2.0  # m of ground on both ends of the hole, to which the ground beside it is fitted
_ONE_SIDED = 0.25  # m that the ground may be off if it is seen on one side only


def ground_beside(terrain: Terrain, transect: Transect, x: Array, offsets: Array) -> Array:
    """At each x, the level at the first of `offsets` that has one."""
    levels = terrain.at(transect.beside(x, offsets))
    return np.asarray(levels[np.argmax(~np.isnan(levels), axis=0), np.arange(len(x))])


def restored(terrain: Terrain, transect: Transect, x: Array, z: Array, hole: slice) -> tuple[Array, Array]:
    """The lowest and the highest that the ground in `hole` may be. NaN where neither side has any."""
    first, last = x[hole][[0, -1]]
    around = np.flatnonzero((x >= first - _RIM) & (x <= last + _RIM))
    sides = []
    for way in (-1, 1):
        side = ground_beside(terrain, transect, x[around], way * NEAR)
        if np.isnan(side[hole.start - around[0] : hole.stop - around[0]]).any():
            side = np.where(np.isnan(side), ground_beside(terrain, transect, x[around], way * _FAR), side)
        misfit = z[around] - side
        rims = [misfit[rim & ~np.isnan(misfit)] for rim in (x[around] < first, x[around] > last)]
        shifts = [float(np.median(rim)) for rim in rims if rim.size] or [0.0]
        shift = np.interp(x[hole], [first, last], [shifts[0], shifts[-1]])
        sides.append(side[hole.start - around[0] : hole.stop - around[0]] + shift)
    doubt = _ONE_SIDED * np.isnan(sides).any(axis=0)
    return np.fmin(*sides) - doubt, np.fmax(*sides) + doubt


def between_rims(z: Array) -> tuple[Array, Array]:
    """At each sample, the lower and the higher of the nearest known levels before and after it."""
    known, each = np.flatnonzero(~np.isnan(z)), np.arange(len(z))
    before = z[known[np.maximum(np.searchsorted(known, each, "right") - 1, 0)]]
    after = z[known[np.minimum(np.searchsorted(known, each), len(known) - 1)]]
    return np.minimum(before, after), np.maximum(before, after)
