"""A line across the dike, and what the map shows on and beside it. x is 0 on the dike line, and rises inland."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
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

    @cached_property
    def foot(self) -> Array:
        return self.axis.at(self.along)

    def at(self, x: ArrayLike) -> Array:
        return np.asarray(self.foot + np.asarray(x)[..., None] * self.inland)

    def x_of(self, points: Array) -> Array:
        return np.asarray((points[:, :2] - self.foot) @ self.inland)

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

    def cover(self, transect: Transect, x: Array) -> tuple[Mask, Mask]:
        """Which of the rising `x` lie under a footprint, and which under one or its eaves."""
        ends = transect.at([x[0] - EAVES, x[-1] + EAVES])
        (west, south), (east, north), line = ends.min(axis=0), ends.max(axis=0), LineString(ends)
        covered = np.zeros((2, len(x)), dtype=bool)
        for polygon in filter(None, (self._polygons[at] for at in self._boxes.near((west, south, east, north), EAVES))):
            for mask, shape in zip(covered, (polygon.mended, polygon.mended.buffer(EAVES, 2))):
                met = line.intersection(shape)
                for part in (part for part in getattr(met, "geoms", [met]) if not part.is_empty):
                    crossed = transect.x_of(np.array(part.coords))
                    mask |= (x >= crossed.min()) & (x <= crossed.max())
        return covered[0], covered[1]
