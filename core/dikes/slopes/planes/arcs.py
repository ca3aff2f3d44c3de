"""Slip circles, named by where they enter and leave the surface and by how far they bulge."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....arrays import Array, Mask
from ..section import Circle
from .outline import Outline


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


def arcs_of(outline: Outline, trials: Array) -> Arcs:
    """The arcs of rows (s1, s2, bulge). A bulge of 0 is the chord; at 1 the higher end is vertical."""
    s1, s2, bulge = trials.T
    (x1, z1), (x2, z2) = outline.point(s1), outline.point(s2)
    x2 = np.maximum(x2, x1 + 1e-3)
    dx, dz = x2 - x1, z2 - z1
    angle = bulge * np.arctan2(dx, np.abs(dz))
    offset = 0.5 / np.tan(angle)
    radius = np.hypot(dx, dz) / (2 * np.sin(angle))
    return Arcs((x1 + x2) / 2 - offset * dz, (z1 + z2) / 2 + offset * dx, radius, x1, z1, x2, z2, s1, s2)


def bulge_through(outline: Outline, s1: Array, s2: Array, x: Array | float, z: Array | float) -> Array:
    """The bulge of the arcs from s1 to s2 that pass through a point under their chord."""
    (x1, z1), (x2, z2) = outline.point(s1), outline.point(s2)
    turn = np.arctan2(z2 - z, x2 - x) - np.arctan2(z - z1, x - x1)
    return np.asarray(turn / np.maximum(np.arctan2(x2 - x1, np.abs(z2 - z1)), 1e-9))


def bulge_down_to(outline: Outline, s1: Array, s2: Array, level: Array) -> Array:
    """The bulge of the arcs whose lowest point is at `level`; 0 where that is not under both ends."""
    (x1, z1), (x2, z2) = outline.point(s1), outline.point(s2)
    d1, d2 = np.maximum(z1 - level, 1e-9), np.maximum(z2 - level, 1e-9)
    dx, root = x2 - x1, np.sqrt(d1 * d2)
    x = x1 + (d1 * (dx**2 + d2 * (d2 - d1))) / np.maximum(d1 * dx + root * np.hypot(dx, d2 - d1), 1e-12)
    return np.where(level < np.minimum(z1, z2), bulge_through(outline, s1, s2, x, level), 0)


def piercing(
    from_x: Array, from_z: Array, dx: Array | float, dz: Array | float, radius: Array | float
) -> tuple[Array, Mask]:
    """Where lines enter and leave circles, in shares of (dx, dz), and whether they do.

    `from_x` and `from_z` are the start of a line, counted from the centre.
    """
    square = np.maximum(dx * dx + dz * dz, 1e-12)
    nearest = -(from_x * dx + from_z * dz) / square
    reach = nearest**2 - (from_x**2 + from_z**2 - radius**2) / square
    return nearest + np.array([[-1], [1]]) * np.sqrt(np.maximum(reach, 0)), reach > 0


def crossings(outline: Outline, circle: Circle) -> Array:
    """The distances along the surface at which it meets a circle, in rising order."""
    dx, dz = np.diff(outline.x), np.diff(outline.z)
    along, meets = piercing(outline.x[:-1] - circle.x, outline.z[:-1] - circle.z, dx, dz, circle.radius)
    hits = meets & (along >= -1e-9) & (along <= 1 + 1e-9)
    return np.unique(np.round((outline.s[:-1] + along * np.sqrt(dx**2 + dz**2))[hits], 7))


def trials_of(outline: Outline, circle: Circle) -> Array:
    """A row (s1, s2, bulge) for each piece of the circle's lower half that runs under the ground."""
    s = crossings(outline, circle)
    x, z = outline.point(s)
    middle_x, middle_z = outline.point((s[1:] + s[:-1]) / 2)
    buried = np.hypot(middle_x - circle.x, middle_z - circle.z) < circle.radius
    buried &= (np.maximum(z[1:], z[:-1]) <= circle.z + 1e-6) & (np.diff(x) > 0)
    angle = np.arcsin(np.minimum(np.hypot(np.diff(x), np.diff(z)) / (2 * circle.radius), 1))[buried]
    bulge = angle / np.arctan2(np.diff(x), np.abs(np.diff(z)))[buried]
    return np.column_stack([s[:-1][buried], s[1:][buried], bulge])
