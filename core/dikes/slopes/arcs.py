"""Slip circles, named by where they enter and leave the surface and by how far they bulge."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Array, Mask
from ...inputs.lines import height
from .ground import water_table
from .section import Circle, Section

_SHARP = 0.2  # radians: the bend at the foot of a slope
_WATER_POINTS = 2000  # along the surface, over which the push of standing water is summed


class Arcs(NamedTuple):
    """Per circle: its centre and radius, and its entry (1) and exit (2), also as a distance s along the surface."""

    x: Array
    z: Array
    radius: Array
    x1: Array
    z1: Array
    x2: Array
    z2: Array
    s1: Array
    s2: Array


class Outline:
    """The surface between two values of x, by the distance along it, so that a circle can also leave a sheer face."""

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
        self._water = (s, np.r_[0, np.cumsum(push)], np.r_[0, np.cumsum(push * z)]) if push.any() else None

    def point(self, s: Array) -> tuple[Array, Array]:
        return np.interp(s, self.s, self.x), np.interp(s, self.s, self.z)

    def distance(self, x: ArrayLike) -> Array:
        return np.asarray(np.interp(np.asarray(x), self.x, self.s))

    def emerges(self, arcs: Arcs) -> Mask:
        """Where an arc comes out of the ground between its ends, which it can only do at a hollow bend."""
        x, z, s = (values[self._hollows, None] for values in (self.x, self.z, self.s))
        outside = ((x - arcs.x) ** 2 + (z - arcs.z) ** 2 > (arcs.radius + 1e-6) ** 2) & (z < arcs.z)
        return np.asarray(np.any(outside & (s > arcs.s1) & (s < arcs.s2), axis=0))

    def water_moment(self, arcs: Arcs) -> Array:
        """The driving moment of the horizontal push of water that stands on the sliding soil."""
        if self._water is None:
            return np.zeros(len(arcs.x))
        s, *sums = self._water
        force, moment = (np.interp(arcs.s2, s, total) - np.interp(arcs.s1, s, total) for total in sums)
        return np.asarray(force * arcs.z - moment)

    def arcs(self, trials: Array) -> Arcs:
        """The arcs of rows (s1, s2, bulge). A bulge of 0 is the chord; at 1 the higher end is vertical."""
        s1, s2, bulge = trials.T
        (x1, z1), (x2, z2) = self.point(s1), self.point(s2)
        x2 = np.maximum(x2, x1 + 1e-3)
        dx, dz = x2 - x1, z2 - z1
        angle = bulge * np.arctan2(dx, np.abs(dz))
        offset = 0.5 / np.tan(angle)
        radius = np.hypot(dx, dz) / (2 * np.sin(angle))
        return Arcs((x1 + x2) / 2 - offset * dz, (z1 + z2) / 2 + offset * dx, radius, x1, z1, x2, z2, s1, s2)

    def bulge_through(self, s1: Array, s2: Array, x: Array | float, z: Array | float) -> Array:
        """The bulge of the arcs from s1 to s2 that pass through a point under their chord."""
        (x1, z1), (x2, z2) = self.point(s1), self.point(s2)
        turn = np.arctan2(z2 - z, x2 - x) - np.arctan2(z - z1, x - x1)
        return np.asarray(turn / np.maximum(np.arctan2(x2 - x1, np.abs(z2 - z1)), 1e-9))

    def bulge_down_to(self, s1: Array, s2: Array, level: Array) -> Array:
        """The bulge of the arcs whose lowest point is at `level`; 0 where that is not under both ends."""
        (x1, z1), (x2, z2) = self.point(s1), self.point(s2)
        d1, d2 = np.maximum(z1 - level, 1e-9), np.maximum(z2 - level, 1e-9)
        dx, root = x2 - x1, np.sqrt(d1 * d2)
        x = x1 + (d1 * (dx**2 + d2 * (d2 - d1))) / np.maximum(d1 * dx + root * np.hypot(dx, d2 - d1), 1e-12)
        return np.where(level < np.minimum(z1, z2), self.bulge_through(s1, s2, x, level), 0)

    def trials_of(self, circle: Circle) -> Array:
        """A row (s1, s2, bulge) for each piece of the circle's lower half that runs under the ground."""
        dx, dz, from_x, from_z = np.diff(self.x), np.diff(self.z), self.x[:-1] - circle.x, self.z[:-1] - circle.z
        square = dx**2 + dz**2
        nearest = -(from_x * dx + from_z * dz) / square
        reach = nearest**2 - (from_x**2 + from_z**2 - circle.radius**2) / square
        along = nearest + np.array([[-1], [1]]) * np.sqrt(np.maximum(reach, 0))
        hits = (reach > 0) & (along >= -1e-9) & (along <= 1 + 1e-9)
        s = np.unique(np.round((self.s[:-1] + along * np.sqrt(square))[hits], 7))
        x, z = self.point(s)
        middle_x, middle_z = self.point((s[1:] + s[:-1]) / 2)
        buried = np.hypot(middle_x - circle.x, middle_z - circle.z) < circle.radius
        buried &= (np.maximum(z[1:], z[:-1]) <= circle.z + 1e-6) & (np.diff(x) > 0)
        angle = np.arcsin(np.minimum(np.hypot(np.diff(x), np.diff(z)) / (2 * circle.radius), 1))[buried]
        bulge = angle / np.arctan2(np.diff(x), np.abs(np.diff(z)))[buried]
        return np.column_stack([s[:-1][buried], s[1:][buried], bulge])
