"""The ground around a building in a cross-section: its pit, its disturbance zone, and what a collapse leaves.

A line is an array of (x, z) points by rising x, from outside to inside. Past its ends it runs on level.
Reliability of a dike influenced by a building (2016), 3.1.1, 6.3.1 and C.3.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array

CLAY, SAND = "clay", "sand"
RESIDUAL_SLOPES = {CLAY: 2.0, SAND: 4.0}  # horizontal per vertical, 6.3.1
WALL_WIDTH = 0.01  # m: the run that stands for a vertical face
TOUCHING = 0.005  # m: a building that reaches less deep into a profile only touches it

_FAR = 1e4  # m: where the level ends of a line stop
_HALVINGS = 40


class Pit(NamedTuple):
    """Where a building stands. `floor` is its underside, or NaN if it stands on the ground."""

    start: float
    end: float
    floor: float


def height(line: Array, x: ArrayLike) -> Array:
    return np.asarray(np.interp(np.asarray(x), line[:, 0], line[:, 1]))


def between(line: Array, start: float, end: float) -> Array:
    """The part of a line from `start` to `end`."""
    x = np.concatenate([[start], line[(line[:, 0] > start) & (line[:, 0] < end), 0], [end]])
    return np.column_stack([x, height(line, x)])


def mirrored(line: Array) -> Array:
    return np.asarray(line[::-1] * (-1, 1))


def disturbance_zone(surface: Array, pit: Pit, slope: float) -> Array:
    """The underside of the soil that a collapse disturbs: from the foot of both walls up to the ground."""
    if np.isnan(pit.floor):
        return between(surface, pit.start, pit.end)
    inward = _wedge(surface, pit.end, pit.floor, 1 / slope)[0]
    outward = -_wedge(mirrored(surface), -pit.start, pit.floor, 1 / slope)[0]
    x = np.array([outward, pit.start, pit.end, inward])
    return np.column_stack([x, pit.floor + np.abs(x - x.clip(pit.start, pit.end)) / slope])


def depth_into(profile: Array, underside: Array) -> float:
    """How far `underside` reaches below `profile`, which ends at its last points; -inf if they pass each other."""
    start, end = max(profile[0, 0], underside[0, 0]), min(profile[-1, 0], underside[-1, 0])
    if start > end:
        return -np.inf
    x = np.concatenate([profile[:, 0], underside[:, 0]]).clip(start, end)
    return float(np.max(height(profile, x) - height(underside, x)))


def extended(line: Array) -> Array:
    """A line with its level ends."""
    return np.vstack([line[0] - (_FAR, 0), line, line[-1] + (_FAR, 0)])


def excavated(surface: Array, pit: Pit) -> Array:
    """The surface with the building's pit in it. Ground that is lower than the floor stays as it is."""
    if np.isnan(pit.floor):
        return surface
    under = between(surface, pit.start + WALL_WIDTH, pit.end - WALL_WIDTH)
    above = under[:, 1] - pit.floor
    crossed = np.flatnonzero(above[:-1] * above[1:] < 0)
    crossings = under[crossed, 0] + np.diff(under[:, 0])[crossed] * above[crossed] / -np.diff(above)[crossed]
    x = np.union1d(under[:, 0], crossings)
    return _spliced(surface, pit.start, np.column_stack([x, np.minimum(height(surface, x), pit.floor)]), pit.end)


def residual_profile(surface: Array, pit: Pit, slope: float) -> Array:
    """The surface after both walls gave way: as much soil lies in the pit as slid from behind them."""
    if np.isnan(pit.floor):
        return surface
    slid = _slumped(excavated(surface, pit), pit.start, slope)
    slid = mirrored(_slumped(mirrored(slid), -pit.end, slope))
    return between(slid, surface[0, 0], surface[-1, 0])


def _slumped(surface: Array, wall: float, slope: float) -> Array:
    """The soil on the low-x side of a wall comes to rest at `slope`, through the level at which cut equals fill."""
    low, high = height(surface, [wall + WALL_WIDTH, wall])
    if high - low < 2 * WALL_WIDTH:
        return surface
    behind, upside_down = mirrored(surface), surface * (1, -1)
    for _ in range(_HALVINGS):
        level = (low + high) / 2
        top, cut = _wedge(behind, -wall, level, 1 / slope)
        toe, fill = _wedge(upside_down, wall + WALL_WIDTH, WALL_WIDTH / slope - level, 1 / slope)
        low, high = (level, high) if cut > fill else (low, level)
    return _spliced(surface, -top, np.empty((0, 2)), toe)


def _wedge(surface: Array, x: float, z: float, rise: float) -> tuple[float, float]:
    """Where a line from (x, z) that rises with x first comes out of the ground, and the area of the soil above it."""
    ahead = np.concatenate([[x], surface[surface[:, 0] > x, 0], [max(x, surface[-1, 0]) + _FAR]])
    cover = height(surface, ahead) - z - rise * (ahead - x)
    out = int(np.argmax(cover <= 0))
    if out == 0:
        return x, 0.0
    ahead[out] -= (ahead[out] - ahead[out - 1]) * cover[out] / (cover[out] - cover[out - 1])
    cover[out] = 0
    return float(ahead[out]), float(np.diff(ahead[: out + 1]) @ (cover[:out] + cover[1 : out + 1]) / 2)


def _spliced(line: Array, start: float, middle: Array, end: float) -> Array:
    """`line` with the points `middle` in place of its part between `start` and `end`."""
    first, last = ([x, float(height(line, x))] for x in (start, end))
    return np.vstack([line[line[:, 0] < start], first, middle, last, line[line[:, 0] > end]])
