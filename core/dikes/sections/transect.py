"""A line across the dike, and what the map shows on and beside it. x is 0 on the dike line, and rises inland."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import LineString

from ...arrays import Array, Mask
from ...places.neighbours import Boxes
from ...places.place import Place
from .dike_line import Axis

EAVES = 1.5  # m by which the hole of a building may reach past its footprint
_FOLLOWS_THE_DIKE = 60.0  # m from the dike line


class Terrain(Protocol):
    """An elevation model, for arrays of points in RD whose last axis holds east and north."""

    def at(self, points: Array) -> Array:
        """The level of the ground; NaN where there is none."""

    def covers(self, points: Array) -> Mask:
        """Whether the points lie within its extent."""


@dataclass(frozen=True, eq=False)
class Transect:
    axis: Axis
    along: float
    inland: Array  # a unit vector

    def at(self, x: ArrayLike) -> Array:
        return np.asarray(self.axis.at(self.along) + np.asarray(x)[..., None] * self.inland)

    def x_of(self, points: Array) -> Array:
        return np.asarray((points[:, :2] - self.at(0)) @ self.inland)

    def beside(self, x: Array, offsets: Array) -> Array:
        """For each offset along the dike, the points that lie as far from the dike line as those at `x`."""
        side = np.sign(self.axis.left(self.along) @ self.inland)
        if np.abs(x).min() > _FOLLOWS_THE_DIKE:  # in a bend, such points would be far apart or swap places
            return np.asarray(self.at(x) + offsets[:, None, None] * side * self.inland[::-1] * [1, -1])
        along = self.along + offsets
        return np.asarray(self.axis.at(along)[:, None] + x[:, None] * side * self.axis.left(along)[:, None])


class Footprints:
    """The buildings that leave holes in the terrain model."""

    def __init__(self, polygons: Sequence[Place | None]) -> None:
        self._polygons, self._boxes = polygons, Boxes(polygons)

    def cover(self, transect: Transect, x: Array, margin: float = 0.0) -> Mask:
        """Which of the rising `x` lie under a footprint, or within `margin` of one."""
        line, covered = LineString(transect.at([x[0] - EAVES, x[-1] + EAVES])), np.zeros(len(x), dtype=bool)
        for polygon in filter(None, (self._polygons[at] for at in self._boxes.near(line.bounds, margin))):
            met = Place.of(line.intersection(polygon.mended.buffer(margin, 2) if margin else polygon.mended))
            for ends in map(transect.x_of, met.parts if met else ()):
                covered |= (x >= ends.min()) & (x <= ends.max())
        return covered
