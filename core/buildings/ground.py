"""The ground around a building in a cross-section: its pit, its disturbance zone, and what a collapse leaves.

THESIS, 3.1.1, 6.3.1 and C.3.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import clamp
from ..inputs.lines import Z_RANGE, Line, height, highest, mirror

CLAY, SAND = "clay", "sand"
RESIDUAL_SLOPES = {CLAY: 2.0, SAND: 4.0}  # horizontal per vertical, 6.3.1
WALL_WIDTH = 0.01  # m: the run that stands for a vertical face
NARROWEST = 0.1  # m: less across the dike is a sliver, with no room for two walls
TOUCHING = 0.005  # m: a building that reaches less deep into a profile only touches it
LEAST_CREST = 3.0  # m: a narrower rim of soil is not counted on to hold water

_CREST_STEP = 0.05  # m
_FAR = 1e4  # m: where the level ends of a line stop
_HALVINGS = 30
_LEAST_AREA = 0.01  # m2


class Pit(NamedTuple):
    """Where a building stands. `floor` is its underside, or NaN if it stands on the ground."""

    start: float
    end: float
    floor: float


def between(line: Line, start: float, end: float) -> Line:
    """The part of a line from `start` to `end`."""
    first, last = height(line, [start, end])
    return np.concatenate([[[start, first]], line[(line[:, 0] > start) & (line[:, 0] < end)], [[end, last]]])


def underside(surface: Line, pit: Pit) -> Line:
    if np.isnan(pit.floor):
        return between(surface, pit.start, pit.end)
    return np.array([[pit.start, pit.floor], [pit.end, pit.floor]])


def disturbance_zone(surface: Line, pit: Pit, slope: float) -> Line:
    """The underside of the soil that a collapse disturbs: from the foot of both walls up to the ground."""
    inward = _wedge(surface, pit.end, pit.floor, 1 / slope)[0]
    outward = -_wedge(mirror(surface), -pit.start, pit.floor, 1 / slope)[0]
    x = np.array([outward, pit.start, pit.end, inward])
    return np.column_stack([x, pit.floor + np.abs(x - clamp(x, pit.start, pit.end)) / slope])


def depth_into(profile: Line, line: Line) -> float:
    """How far `line` reaches below `profile`, which ends at its last points; -inf if they pass each other."""
    start, end = max(profile[0, 0], line[0, 0]), min(profile[-1, 0], line[-1, 0])
    if start > end:
        return -np.inf
    x = clamp(np.concatenate([profile[:, 0], line[:, 0]]), start, end)
    return float((height(profile, x) - height(line, x)).max())


def extended(line: Line) -> Line:
    """A line with its level ends."""
    return np.vstack([line[0] - (_FAR, 0), line, line[-1] + (_FAR, 0)])


def envelope(lines: Iterable[Line]) -> Line:
    """The highest of the lines, each of which ends at its last points."""
    lines = list(lines)
    beyond = np.array([[-WALL_WIDTH, 0], [WALL_WIDTH, 0]])
    ends = ((line[[0, -1]] + beyond) * (1, 0) + (0, Z_RANGE[0]) for line in lines)
    whole = reduce(highest, (np.vstack([first, line, last]) for line, (first, last) in zip(lines, ends)))
    return between(whole, min(line[0, 0] for line in lines), max(line[-1, 0] for line in lines))


def excavated(surface: Line, pit: Pit) -> Line:
    """The surface with the building's pit in it. Ground that is lower than the floor stays as it is."""
    under = between(surface, pit.start + WALL_WIDTH, pit.end - WALL_WIDTH)
    above = under[:, 1] - pit.floor
    crossed = np.flatnonzero(above[:-1] * above[1:] < 0)
    crossings = under[crossed, 0] + np.diff(under[:, 0])[crossed] * above[crossed] / -np.diff(above)[crossed]
    under[:, 1] = np.minimum(under[:, 1], pit.floor)
    bottom = np.insert(under, crossed + 1, np.column_stack([crossings, np.full(len(crossed), pit.floor)]), axis=0)
    return _spliced(surface, pit.start, bottom, pit.end)


def residual_profile(surface: Line, pit: Pit, slope: float) -> Line:
    """The surface after both walls gave way: as much soil lies in the pit as slid from behind them."""
    slid = _slumped(excavated(surface, pit), pit.start, slope)
    return mirror(_slumped(mirror(slid), -pit.end, slope))


def crest_loss(surface: Line, residual: Line) -> float:
    """How much lower the highest ground that is wide enough to hold water has become."""
    x = np.arange(surface[0, 0], max(surface[-1, 0], surface[0, 0] + 2 * LEAST_CREST), _CREST_STEP)
    width = round(LEAST_CREST / _CREST_STEP) + 1
    before, after = (sliding_window_view(height(line, x), width).min(axis=1).max() for line in (surface, residual))
    return max(0.0, float(before - after))


def _slumped(surface: Line, wall: float, slope: float) -> Line:
    """The soil on the low-x side of a wall comes to rest at `slope`, through the level at which cut equals fill."""
    foot, top = height(surface, [wall + WALL_WIDTH, wall])
    if top - foot < 2 * WALL_WIDTH:
        return surface
    behind, upside_down = mirror(surface), surface * (1, -1)

    def slide(level: float, past: float) -> tuple[float, float, float]:
        scarp, cut = _wedge(behind, -wall, level, 1 / slope, past)
        toe, fill = _wedge(upside_down, wall + WALL_WIDTH, WALL_WIDTH / slope - level, 1 / slope)
        return scarp, toe, cut - fill

    # A slide that undercuts a steeper slope takes all of that along, and then comes to rest higher.
    scarp = -np.inf
    for high in (top, surface[:, 1].max()):
        low, past = foot, scarp
        for _ in range(_HALVINGS):
            level = (low + high) / 2
            low, high = (level, high) if slide(level, past)[2] > 0 else (low, level)
        scarp, toe, lost = slide(low, past)
        if lost < _LEAST_AREA:
            break
    return _spliced(surface, -scarp, np.empty((0, 2)), toe)


def _wedge(surface: Line, x: float, z: float, rise: float, past: float = -np.inf) -> tuple[float, float]:
    """Where a line from (x, z) that rises with x comes out of the ground, and the net area of the soil above it.

    That is the first time, or else the last time up to `past`.
    """
    ahead, ground = between(surface, x, max(x, surface[-1, 0]) + _FAR).T
    cover = ground - z - rise * (ahead - x)
    buried = np.flatnonzero((cover > 0) & (ahead <= past)).max(initial=0)
    out = buried + int(np.argmax(cover[buried:] <= 0))
    if out == 0:
        return x, 0.0
    ahead[out] -= (ahead[out] - ahead[out - 1]) * cover[out] / (cover[out] - cover[out - 1])
    cover[out] = 0
    return float(ahead[out]), float(np.diff(ahead[: out + 1]) @ (cover[:out] + cover[1 : out + 1]) / 2)


def _spliced(line: Line, start: float, middle: Line, end: float) -> Line:
    """`line` with the points `middle` in place of its part between `start` and `end`."""
    first, last = ([x, float(height(line, x))] for x in (start, end))
    return np.vstack([line[line[:, 0] < start], first, middle, last, line[line[:, 0] > end]])
