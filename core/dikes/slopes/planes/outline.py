"""The surface of a section, on which slip planes begin and end."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ....arrays import Array, Mask
from ....inputs.lines import height
from ..ground import water_table
from ..section import Section

_SHARP = 0.2  # radians: the bend at the foot of a slope
_WATER_POINTS = 2000  # along the surface, over which the push of standing water is summed


class Outline:
    """The surface between two values of x, by the distance along it, so that a plane can also leave a sheer face."""

    def __init__(self, section: Section, start: float, end: float) -> None:
        surface = section.surface
        inside = surface[(surface[:, 0] > start) & (surface[:, 0] < end)]
        points = np.insert(np.column_stack([[start, end], height(surface, [start, end])]), 1, inside, axis=0)
        self.x, self.z = points[np.r_[True, np.diff(points, axis=0).any(axis=1)]].T
        self.s = np.r_[0, np.cumsum(np.hypot(np.diff(self.x), np.diff(self.z)))]
        turn = np.diff(np.arctan2(np.diff(self.z), np.diff(self.x)))
        self._hollows = 1 + np.flatnonzero(turn > 1e-9)
        self.feet = self.s[1 + np.argsort(-turn, kind="stable")[: np.count_nonzero(turn > _SHARP)]]  # sharpest first

        s = np.union1d(self.s, np.linspace(0, self.s[-1], _WATER_POINTS))
        x, z = self.point((s[1:] + s[:-1]) / 2)
        pressure = section.water_weight * np.maximum(water_table(section, x, z) - z, 0)
        push = pressure * np.diff(self.point(s)[1])
        self._pushed = np.union1d(s[:-1][push != 0], s[1:][push != 0])
        bends = np.r_[True, (push[1:] != 0) | (push[:-1] != 0), True]  # fewer points are quicker to look up
        sums = np.r_[0, np.cumsum(push)][bends], np.r_[0, np.cumsum(push * z)][bends]
        self._water = (s[bends], *sums) if push.any() else None

    def point(self, s: Array) -> tuple[Array, Array]:
        return np.interp(s, self.s, self.x), np.interp(s, self.s, self.z)

    def distance(self, x: ArrayLike) -> Array:
        return np.asarray(np.interp(np.asarray(x), self.x, self.s))

    def hollows(self, s1: Array, s2: Array) -> tuple[Array, Array, Array]:
        """x, z and s of the hollow bends that some plane passes, as columns. Only there can it emerge."""
        s = self.s[self._hollows]
        at = self._hollows[(s > s1.min(initial=np.inf)) & (s < s2.max(initial=-np.inf)), None]
        return self.x[at], self.z[at], self.s[at]

    def under_water(self, s1: Array, s2: Array) -> Mask:
        """Whether standing water pushes anywhere between two distances."""
        return np.searchsorted(self._pushed, s2) > np.searchsorted(self._pushed, s1)

    def water_push(self, s: Array) -> tuple[Array, Array]:
        """The horizontal push of standing water between successive rows of `s`, and that push times its level."""
        if self._water is None:
            return np.zeros_like(s[1:]), np.zeros_like(s[1:])
        along, *sums = self._water
        force, moment = (np.interp(s, along, total) for total in sums)
        return force[1:] - force[:-1], moment[1:] - moment[:-1]
